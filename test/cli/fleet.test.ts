import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startGitHub } from '../helpers/action.js';
import { cli } from '../helpers/cli.js';
import { coverage, publishing, status } from '../helpers/fleet.js';
import { FleetApi } from '../helpers/github/fleet.js';
import { project } from '../helpers/project.js';

async function start() {
  const fleet = new FleetApi(await startGitHub(), [
    publishing('acme/api', [status('passing'), coverage(8, 10)]),
    publishing('acme/vault', [status('failing')], { visibility: 'PRIVATE' }),
  ]);
  const folder = project();
  const run = (args, settings = {}) => cli(['fleet', ...args], { cwd: folder.root, env: fleet.env, ...settings });
  return { fleet, folder, run };
}

test('writes to "fleet", and a rerun changes nothing', async () => {
  const { folder, run } = await start();
  expect((await run(['acme', '--dry-run'])).stdout).toContain('Would change 13 files in fleet.');
  expect(existsSync(folder.path('fleet'))).toBe(false);
  expect(await run(['acme'])).toEqual({
    status: 0,
    stderr: '',
    stdout: `builds    1 of 1 passing
coverage  80%
security  unknown

1 repository: 1 read, 0 unpublished, 0 unreadable.
Changed 13 files in fleet.
`,
  });
  expect((await run(['acme'])).stdout).toContain('Nothing to change in fleet.');
});

test('shows progress on a terminal, and counts only members in it', async () => {
  const { run } = await start();
  expect((await run(['acme'], { isTTY: true })).stderr).toContain('Reading acme: 1 repository so far…');
});

test('carries the history on without a manifest, and is not overwritten by "build"', async () => {
  const { folder, run } = await start();
  await run(['acme']);
  rmSync(folder.path('fleet/meta/manifest.json'));
  expect((await run(['acme', '--include-private'])).stdout).toContain('1 of 2 passing');
  expect(folder.read('fleet/meta/history.jsonl').trim().split('\n')).toHaveLength(2);
  expect((await cli(['build', '--out', 'fleet'], { cwd: folder.root })).stderr).toContain(
    "A fleet's page is published",
  );
});

test.each([
  [[], {}, 2, 'usage'],
  [['acme/api'], {}, 2, 'usage'],
  [['acme', '--repositories', ''], {}, 2, 'usage'],
  [['acme'], { GITHUB_TOKEN: '' }, 2, 'no-token'],
  [['acme'], { GITHUB_TOKEN: 'expired' }, 1, 'bad-token'],
  [['acme', 'nobody'], {}, 1, 'unknown-owner'],
  [['acme', '--repositories', 'typo', '--strict', '--dry-run'], {}, 1, 'strict'],
])('%j with %j exits with %i and %s', async (args, env, status, code) => {
  const { fleet, folder, run } = await start();
  const result = await run([...args, '--json'], { env: { ...fleet.env, ...env } });
  expect([result.status, JSON.parse(result.stderr.trim().split('\n').at(-1)).error.code]).toEqual([status, code]);
  expect(existsSync(folder.path('fleet'))).toBe(false);
});
