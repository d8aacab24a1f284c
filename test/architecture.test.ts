import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { toPosixPath } from '../src/platform/workspace/files.js';

/** From the bottom up. A folder may import only from those in earlier rows. */
const LAYERS = [
  ['support'],
  ['config'],
  ['platform'],
  ['reports'],
  ['badges'],
  ['output'],
  ['pipelines'],
  ['tools'],
  ['action', 'cli'],
];

const files = readdirSync('src', { recursive: true })
  .map(toPosixPath)
  .filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
const sourceOf = (path) => (files.includes(path) ? path : path.replace(/\.js$/, '.ts'));
const imports = files.flatMap((file) => {
  const text = readFileSync(`src/${file}`, 'utf8');
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    file,
    target: fileName.startsWith('.') ? sourceOf(posix.join(posix.dirname(file), fileName)) : fileName,
    isOnlyTypes: text.startsWith('import type', text.lastIndexOf('import', pos)),
  }));
});
const loads = imports.filter(({ isOnlyTypes }) => !isOnlyTypes);
const folderOf = (path) => path.split('/')[0];
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));
const isInFolder = (file) => file.includes('/');
const importersOf = (pattern) => [
  ...new Set(imports.filter(({ target }) => pattern.test(target)).map(({ file }) => file)),
];
const foldersImporting = (pattern) => [...new Set(importersOf(pattern).map(folderOf))];

test('src has these ten folders and no other', () => {
  expect([...new Set(files.filter(isInFolder).map(folderOf))].sort()).toEqual(LAYERS.flat().sort());
  expect(LAYERS.flat()).toHaveLength(10);
});

test('a folder imports only from those below it', () => {
  const crossing = imports.filter(
    ({ file, target }) => isInFolder(file) && files.includes(target) && folderOf(file) !== folderOf(target),
  );
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ file, target }) => layerOf(target) >= layerOf(file))).toEqual([]);
});

test('only the action knows @actions/core', () => {
  expect(foldersImporting(/^@actions\/core$/)).toEqual(['action']);
});

test('only the platform talks to GitHub and to git', () => {
  expect(foldersImporting(/^(@actions\/(github|artifact)|@octokit\/.*|simple-git|node:child_process)$/)).toEqual([
    'platform',
  ]);
});

test('only the platform reads files and opens sockets', () => {
  const outside = importersOf(/^node:(fs|http|https|net)(\/|$)/).filter((file) => folderOf(file) !== 'platform');
  // The runner hands the action its event as a file, and the preview is itself a server.
  expect(outside.sort()).toEqual(['action/job.ts', 'tools/preview/server.ts']);
});

test('reports and badges are pure: they import nothing from the platform', () => {
  expect(foldersImporting(/^platform\//).filter((folder) => ['reports', 'badges'].includes(folder))).toEqual([]);
});

test('no step of a pipeline calls back into a pipeline', () => {
  const importers = importersOf(/^pipelines\/[^/]+$/);
  expect(importers.length).toBeGreaterThan(2);
  expect(importers.filter((file) => /^pipelines\/.+\//.test(file))).toEqual([]);
});

test('a review loads no code that could push, upload or write a publication', () => {
  const reached = new Set(['action/review-step.ts']);
  for (const file of reached) for (const { target } of loads.filter((load) => load.file === file)) reached.add(target);
  expect(reached).toContain('platform/github/pull-requests.ts');
  const writers =
    /^(platform\/(git\/(push|remote)|github\/(git-data|repository|upload))\.|output\/delivery\/|pipelines\/publish)/;
  expect([...reached].filter((file) => writers.test(file))).toEqual([]);
});

test('every file is used', () => {
  const used = new Set(imports.map(({ target }) => target));
  expect(files.filter((file) => isInFolder(file) && !used.has(file))).toEqual([]);
});
