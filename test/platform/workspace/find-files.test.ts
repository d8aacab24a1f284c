import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesMatching, globInside } from '../../../src/platform/workspace/find-files.js';
import { namesArtifact } from '../../../src/support/glob.js';
import { project } from '../../helpers/project.js';

const pathsOf = async (files) => (await files).map(({ path }) => path).sort();

test.each([
  [['**/*.xml'], ['.hidden/b.xml', 'out/a.xml']],
  [['./out/'], ['out/a.xml', 'out/c.info']],
  [['out\\*.info'], ['out/c.info']],
  [['out/**', '!**/*.xml'], ['out/c.info']],
  [['node_modules/tool/*'], ['node_modules/tool/d.xml']],
  [['nothing/*'], []],
])('%j match %j', async (globs, paths) => {
  const { root } = project({ 'out/a.xml': '', '.hidden/b.xml': '', 'out/c.info': '', 'node_modules/tool/d.xml': '' });
  expect(await pathsOf(filesMatching(root, globs))).toEqual(paths);
});

test('no link leads out of the workspace', async () => {
  const [inside, outside] = [project({ 'a.xml': '' }), project({ 'secret.xml': '' })];
  symlinkSync(outside.root, inside.path('folder'));
  symlinkSync(outside.path('secret.xml'), inside.path('file.xml'));
  symlinkSync('a.xml', inside.path('alias.xml'));
  expect(await pathsOf(filesMatching(inside.root, ['**', 'folder/*', 'file.xml']))).toEqual(['a.xml', 'alias.xml']);
  const globs = ['folder/*', '../*', outside.path('*'), inside.path('out/*')];
  expect(await Promise.all(globs.map((glob) => globInside(inside.root, glob)))).toEqual([
    undefined,
    undefined,
    undefined,
    'out/*',
  ]);
});

test('only a glob that singles an artifact out names it', () => {
  expect(
    ['dist-*/stats.json', '**/stats.json', '*/stats.json', 'other'].map((glob) => namesArtifact([glob], 'dist-linux')),
  ).toEqual([true, false, false, false]);
});
