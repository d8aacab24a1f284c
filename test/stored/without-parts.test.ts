// Publications of format version 1 need not have measurements or parts: the first release stored neither.
import { expect, test } from 'vitest';
import { junit } from '../helpers/github/sample-reports.js';
import {
  API_JOB,
  api,
  expire,
  publishedMonorepo,
  publishRun,
  uploads,
  WEB_JOB,
  wake,
  web,
} from '../helpers/monorepo.js';

const ADDED_KEYS = ['measurement', 'parts', 'settingsHash'];
const WHOLE = { coverage: '30%', tests: '5 passed', warnings: [] };

async function publishedWithoutParts(jobs = undefined) {
  const { github, first } = await publishedMonorepo(jobs);
  const strip = (text) =>
    JSON.stringify(JSON.parse(text), (key, value) => (ADDED_KEYS.includes(key) ? undefined : value));
  const files = ['meta/manifest.json', 'meta/history.jsonl'].map((path) => [path, `${strip(first.written[path])}\n`]);
  github.commit(Object.fromEntries(files), { branch: 'badges' });
  return { github, first };
}

test('the same runs give the same publication, now with its parts', async () => {
  const { github, first } = await publishedWithoutParts();
  const result = await wake(github);
  expect(result).toMatchObject({ ...WHOLE, outputs: { changed: 'false' } });
  expect(result.written).toEqual(first.written);
});

test('a part is carried', async () => {
  const { github } = await publishedWithoutParts();
  const newWeb = { web: uploads({ 'reports-web': web({ passed: 2 }, 5) }) };
  expect(await publishRun(github, { api: 'skipped', ...newWeb })).toMatchObject({ ...WHOLE, coverage: '25%' });
  expect(await publishRun(github, { api: 'skipped', ...WEB_JOB })).toMatchObject(WHOLE);
});

test('a part of a computed matrix is carried', async () => {
  const { github } = await publishedWithoutParts({ 'test (api)': API_JOB.api, 'test (web)': WEB_JOB.web });
  expect(await publishRun(github, { 'test (web)': WEB_JOB.web })).toMatchObject(WHOLE);
});

test.each([
  ['is still there', () => {}],
  ['has expired', (github) => expire(github, 'reports-api')],
  ['went with its run', (github, run) => github.actions.deleteRun(run)],
])('a part whose artifact %s is lost when its job fails', async (_, age) => {
  const { github, first } = await publishedWithoutParts();
  age(github, first.run);

  const result = await publishRun(github, { api: 'failure', ...WEB_JOB });

  expect(result).toMatchObject({ coverage: '30%', tests: 'incomplete' });
  expect(result.warnings).toEqual(Array(2).fill(expect.stringContaining('"reports-api"')));
});

test('artifacts that expire while nothing runs change nothing', async () => {
  const { github } = await publishedWithoutParts();
  expire(github, 'reports-api');
  expect(await wake(github)).toMatchObject(WHOLE);
  expect(await wake(github)).toMatchObject(WHOLE);
});

test('an artifact with a commit in its name is not missed', async () => {
  const { github } = await publishedWithoutParts({ api: uploads({ 'api-3f9a1c2': api() }), ...WEB_JOB });
  expire(github, 'api-3f9a1c2');
  expect(await publishRun(github, { api: uploads({ 'api-b07d44a': api() }), ...WEB_JOB })).toMatchObject(WHOLE);
});

test('a stored failure ends when its job passes', async () => {
  const failing = uploads({ results: { 'junit.xml': junit({ failed: 1 }) } }, 'failure');
  const { github } = await publishedWithoutParts({ build: failing });
  expect(await publishRun(github, { build: 'success' })).toMatchObject({ tests: 'passing', warnings: [] });
});
