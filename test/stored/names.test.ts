import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS } from '../../src/cli/commands.js';
import { publicNames } from './names.js';
import { FILES, jobs } from './project.js';

const read = (path) => readFileSync(path, 'utf8');
const RELEASED = read('test/stored/first-release/names.txt').trim().split('\n');
const releasedOfKind = (kind) => RELEASED.filter((line) => line.startsWith(kind)).map((line) => line.split(' ')[1]);

test('every input, default, output, command, flag, key and value of the first release is still there', async () => {
  const sources = { action: parse(read('action.yml')), schema: JSON.parse(read('schema/config.schema.json')) };
  const names = new Set(await publicNames({ ...sources, commands: COMMANDS }));
  expect(RELEASED.filter((name) => !names.has(name))).toEqual([]);
});

test("the samples' project uses every input and key of the first release", () => {
  expect(Object.keys(jobs.badges.steps[0].with)).toEqual(releasedOfKind('input'));
  const keys = new Set(releasedOfKind('key').map((path) => path.split('.').at(-1)));
  const unused = [...keys].filter((key) => !FILES['ci/badges.yml'].includes(`${key}:`));
  // It cannot go with `include`.
  expect(unused).toEqual(['exclude']);
});
