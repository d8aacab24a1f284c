import { expect, it } from 'vitest';
import { findComponents } from '../../../src/output/detect/components.js';
import { recordingLog } from '../../helpers/log.js';
import { detect, memoryTree } from './support.js';

const packages = (...folders) => Object.fromEntries(folders.map((folder) => [`${folder}/package.json`, '{}']));
const components = async (files) => findComponents(memoryTree(files), await detect(files), recordingLog());

it.each([
  [
    'npm workspaces',
    {
      'package.json': '{"workspaces": ["./libs/*/", "app", "gone", "../up", "."]}',
      ...packages('libs/b', 'app', 'other'),
    },
    ['app', 'libs/b'],
  ],
  [
    'a deep glob with an exclusion',
    {
      'pnpm-workspace.yaml': "packages: ['libs/**', '!**/test/**']",
      ...packages('libs/a', 'libs/group/b', 'libs/a/test/c', 'libs/a/node_modules/d'),
    },
    ['libs/a', 'libs/group/b'],
  ],
  ['a Go workspace', { 'go.work': 'use ./api', 'api/go.mod': 'module example.com/api' }, ['api']],
  ['three undeclared manifests', packages('web', 'services/a', 'services/b'), ['services/a', 'services/b', 'web']],
  ['two and some incidental ones', packages('a', 'b', 'examples/c', 'node_modules/d', '.cache/e', 'a/test'), []],
])('finds the components of %s', async (_, files, folders) => {
  expect((await components(files)).map(({ folder }) => folder)).toEqual(folders);
});

it('gives a crate what it inherits from the workspace', async () => {
  const [{ manifest }] = await components({
    'Cargo.toml': '[workspace]\nmembers = ["a"]\n[workspace.package]\nversion = "2.0.0"\npublish = false',
    'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\npublish.workspace = true',
  });
  expect(manifest).toMatchObject({ name: 'a', version: '2.0.0', isPrivate: true });
});
