// The fleet, from the bundle as a process. Its rules are tested in test/pipelines/fleet.test.ts.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { messages, startGitHub, startGitHubForBundle, succeed } from '../helpers/action.js';
import { coverage, findings, manifest, publishing, status } from '../helpers/fleet.js';
import { secondaryRateLimit } from '../helpers/github/faults.js';
import { FleetApi, graphqlError, graphqlRateLimit, IN_FOLDER, ON_BRANCH, timeOut } from '../helpers/github/fleet.js';
import { cli } from '../helpers/process.js';
import { project } from '../helpers/project.js';

const REPOSITORIES = [
  publishing('acme/api', [status('passing'), coverage(90, 100), findings({ high: 1 })]),
  { name: 'acme/web', files: { [IN_FOLDER]: ' '.repeat(512_000) + manifest([status('failing'), coverage(0, 900)]) } },
  { name: 'acme/first-release', files: { [ON_BRANCH]: readFileSync('test/stored/v1/meta/manifest.json') } },
  { name: 'acme/empty' },
  { name: 'acme/refused', files: { [ON_BRANCH]: graphqlError('FORBIDDEN', 'Not accessible') } },
  publishing('acme/fork', [status('failing')], { isFork: true }),
  publishing('acme/vault', [status('passing'), findings({ high: 2 })], { visibility: 'PRIVATE' }),
  publishing('ada/notes', [status('passing')]),
];

/** A proxy that opens tunnels to this port of loopback alone, and counts them. */
async function startProxy(port) {
  const proxy = { tunnels: 0 };
  const server = createServer().on('connect', (_, client) => {
    proxy.tunnels += 1;
    const target = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const socket of [client, target]) socket.on('error', () => socket.destroy());
    client.pipe(target).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(proxy, { url: `http://127.0.0.1:${server.address().port}` });
}

test('the action reads through a time-out and rate limits, and delivers every way', async () => {
  const github = await startGitHubForBundle();
  const fleet = new FleetApi(github, REPOSITORIES);
  fleet.faults = [timeOut(504), graphqlRateLimit('RATE_LIMIT', -5), secondaryRateLimit(0)];
  const result = await succeed(github, {
    inputs: { mode: 'fleet', 'fleet-token': fleet.token, 'commit-readme': true },
  });

  expect(messages(result)).toEqual({ builds: '1 of 2 passing', coverage: '9%', security: '1 high' });
  expect(result.summary).toContain('5 repositories: 3 read, 1 unpublished, 1 unreadable.');
  expect(result.warnings).toEqual(['acme/refused is unreadable: GitHub answered "Not accessible".']);
  expect(JSON.stringify(result)).not.toContain('vault');
  expect(result.artifact).toEqual(result.written);
  expect(github.repository.files('badges')).toEqual(Object.keys(result.written));
  expect(Object.keys(result.written)).toEqual(
    expect.arrayContaining(['index.html', 'details.md', 'trends/builds.svg']),
  );
  expect(String(github.repository.bytes('README.md', 'main'))).toContain('details.md#builds');
});

test('the command reads an Enterprise Server through a proxy, and notices a token that has lost its reach', async () => {
  const github = await startGitHub({ enterprise: true });
  const fleet = new FleetApi(github, REPOSITORIES);
  const proxy = await startProxy(new URL(github.apiUrl).port);
  // The client reaches an address that looks like loopback without the proxy, so the server gets a name.
  const named = (url) => url.replace('127.0.0.1', 'github.localhost');
  const urls = { GITHUB_API_URL: named(github.apiUrl), GITHUB_GRAPHQL_URL: named(github.graphqlUrl) };
  const folder = project();
  const options = { cwd: folder.root, env: { ...urls, GH_TOKEN: fleet.token, http_proxy: proxy.url } };
  const args = ['fleet', 'acme', 'ada', '--include-private', '--repositories', '!refused', '--out', 'site', '--json'];

  const { status, stdout, stderr } = await cli(args, options);
  expect([status, stderr]).toEqual([0, '']);
  expect(proxy.tunnels).toBeGreaterThan(0);
  expect(JSON.parse(stdout)).toEqual(folder.json('site/meta/fleet.json'));
  expect(JSON.parse(stdout).repositories.map(({ name, state, badges }) => [name, state, badges.ci?.message])).toEqual([
    ['acme/api', 'read', 'passing'],
    ['acme/empty', 'unpublished', undefined],
    ['acme/first-release', 'read', undefined],
    ['acme/vault', 'read', 'passing'],
    ['acme/web', 'read', 'failing'],
    ['ada/notes', 'read', 'passing'],
  ]);
  expect(folder.json('site/security.json').message).toBe('3 high');

  fleet.repositories = [REPOSITORIES[0], REPOSITORIES.at(-1)];
  const shrunk = await cli(args, options);
  expect([shrunk.status, shrunk.stdout, JSON.parse(shrunk.stderr).error.code]).toEqual([1, '', 'fleet-shrank']);
  expect(folder.json('site/meta/fleet.json').repositories).toHaveLength(6);
});
