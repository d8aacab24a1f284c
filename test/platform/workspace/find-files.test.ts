import fs, { symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openCheckout } from '../../../src/platform/checkout.js';
import { filesMatching, globInside } from '../../../src/platform/workspace/find-files.js';
import { namesArtifact } from '../../../src/support/glob.js';
import { SILENT } from '../../../src/support/log.js';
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

/** A project whose folder `out/closed` cannot be listed. Modes would not stop a test that runs as root. */
function withClosedFolder() {
  const { root } = project({ 'a.xml': '', 'out/closed/b.xml': '' });
  const { readdirSync } = fs;
  const listing = vi.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
    if (/closed\W*$/.test(path)) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return readdirSync(path, options);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    listing.mockRestore();
    syncBuiltinESMExports();
  });
  const warnings = [];
  return { root, warnings, log: { ...SILENT, warn: (message) => warnings.push(message) } };
}

const CLOSED = expect.stringContaining('The folder out/closed could not be searched for reports');

test.each([
  [['**/*.xml', 'out/**'], [CLOSED]],
  [['out'], [CLOSED]],
  [['*/*/b.xml'], [CLOSED]],
  [['*.xml', 'out/*.xml'], []],
  [['**/*.xml', '!out/closed/**'], []],
  [['**/*.xml', '!out'], []],
])('a closed folder is named if %j may match in it', async (globs, expected) => {
  const { root, warnings, log } = withClosedFolder();
  await filesMatching(root, globs, log);
  expect(warnings).toEqual(expected);
});

test('a closed folder is named when the whole project is searched', async () => {
  const { root, warnings, log } = withClosedFolder();
  const checkout = openCheckout(root, log);
  await checkout.listing();
  expect(warnings).toEqual([]);
  expect([await checkout.paths(), warnings]).toEqual([['a.xml'], [CLOSED]]);
});

test('only a glob that singles an artifact out names it', () => {
  expect(
    ['dist-*/stats.json', '**/stats.json', '*/stats.json', 'other'].map((glob) => namesArtifact([glob], 'dist-linux')),
  ).toEqual([true, false, false, false]);
});
