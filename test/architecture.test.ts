import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { toPosixPath } from '../src/platform/workspace/files.js';

/** The flow of data. A folder may import only from those in earlier rows. */
const LAYERS = [
  ['support'],
  ['config'],
  ['collect'],
  ['reports', 'brands', 'changelog', 'conformance'],
  ['badges'],
  ['detect'],
  ['render'],
  ['readme'],
  ['publish'],
  ['pipeline'],
  ['setup', 'check', 'scaffold', 'preview'],
  ['action', 'cli'],
  ['action.ts', 'cli.ts'],
];

const files = readdirSync('src', { recursive: true })
  .map(toPosixPath)
  .filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
const sourceOf = (path) => (files.includes(path) ? path : path.replace(/\.js$/, '.ts'));
const imports = files.flatMap((file) =>
  ts.preProcessFile(readFileSync(`src/${file}`, 'utf8')).importedFiles.map(({ fileName }) => ({
    file,
    target: fileName.startsWith('.') ? sourceOf(posix.join(posix.dirname(file), fileName)) : fileName,
  })),
);
const folderOf = (path) => path.split('/')[0];
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));

test('every folder has its place in the flow', () => {
  expect([...new Set(files.map(folderOf))].sort()).toEqual(LAYERS.flat().sort());
});

test('no import goes against the flow', () => {
  const crossing = imports.filter(({ file, target }) => files.includes(target) && folderOf(file) !== folderOf(target));
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ file, target }) => layerOf(target) >= layerOf(file))).toEqual([]);
});

test("only the action's edge knows the Actions toolkit and Octokit", () => {
  const importers = imports.filter(({ target }) => /^@(actions|octokit)\//.test(target));
  expect([...new Set(importers.map(({ file }) => folderOf(file)))]).toEqual(['action']);
});

test('every file is used', () => {
  const used = new Set(imports.map(({ target }) => target));
  expect(files.filter((file) => file.includes('/') && !used.has(file))).toEqual([]);
});
