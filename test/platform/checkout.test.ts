import { expect, test } from 'vitest';
import { openCheckout } from '../../src/platform/checkout.js';
import { SILENT } from '../../src/support/log.js';
import { project } from '../helpers/project.js';

const listed = async (folder) => Object.fromEntries((await openCheckout(folder, SILENT).listing()).files);

test("lists a folder's own files, with an id for those that git tracks as they are", async () => {
  const repository = project({ 'api/same.js': '', 'api/edited.js': '', 'web/a.js': '', '.gitignore': 'dist' });
  repository.init().commit('one');
  repository.write({ 'api/edited.js': '1', 'api/new.js': '', 'api/dist/a.js': '', 'api/node_modules/a.js': '' });
  const id = repository.git(['rev-parse', 'HEAD:api/same.js']);
  expect(await listed(repository.path('api'))).toEqual({ 'same.js': id, 'edited.js': '', 'new.js': '' });
});

test('outside git no file has an id', async () => {
  expect(await listed(project({ 'src/a.js': '', 'node_modules/a.js': '' }).root)).toEqual({ 'src/a.js': '' });
});
