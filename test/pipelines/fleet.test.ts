import { describe, expect, test } from 'vitest';
import {
  expectNothingSent,
  fail,
  messages,
  parseHistory,
  runWithCoverage,
  startGitHub,
  succeed,
} from '../helpers/action.js';
import { coverage, manifest, publishing, status } from '../helpers/fleet.js';
import { HANG_UP, secondaryRateLimit } from '../helpers/github/faults.js';
import { FleetApi, graphqlError, graphqlRateLimit, IN_FOLDER, ON_BRANCH, timeOut } from '../helpers/github/fleet.js';
import { json } from '../helpers/github/http.js';

const GOOD = manifest([status('passing'), coverage(1, 2)]);
const BAD = manifest([status('failing')]);
const TO_BRANCH = { 'publish-branch': 'badges', 'artifact-name': '' };
const api = (covered = 8) => publishing('acme/api', [status('passing'), coverage(covered, 10)]);
const empty = (count) => Array.from({ length: count }, (_, index) => ({ name: `acme/r${index}` }));
const asFleet = (inputs = {}, options = {}) => ({ inputs: { mode: 'fleet', ...inputs }, ...options });
const membersOf = ({ written }) => JSON.parse(written['meta/fleet.json']).repositories;
const statesOf = (result) =>
  Object.fromEntries(membersOf(result).map(({ name, state, cause }) => [name, cause ?? state]));

async function start(repositories, settings = {}) {
  const github = await startGitHub(settings);
  return { github, fleet: new FleetApi(github, repositories) };
}

describe('reading', () => {
  test('accounts for every repository, and takes no error for "unpublished"', async () => {
    const ofFleet = manifest([coverage(9, 9)], { files: ['meta/fleet.json'] });
    const refused = graphqlError('FORBIDDEN', 'Resource not accessible by integration');
    const places = {
      both: { [ON_BRANCH]: GOOD, [IN_FOLDER]: BAD },
      folder: { [IN_FOLDER]: GOOD },
      long: { [ON_BRANCH]: ' '.repeat(512_000) + GOOD },
      utf16: { [IN_FOLDER]: Buffer.from(`\ufeff${GOOD}`, 'utf16le') },
      'hub-with-own': { [ON_BRANCH]: ofFleet, [IN_FOLDER]: GOOD },
      'second-refused': { [ON_BRANCH]: GOOD, [IN_FOLDER]: refused },
      hub: { [ON_BRANCH]: ofFleet },
      none: {},
      refused: { [ON_BRANCH]: refused, [IN_FOLDER]: GOOD },
      damaged: { [ON_BRANCH]: '{}', [IN_FOLDER]: GOOD },
      huge: { [ON_BRANCH]: { __typename: 'Blob', byteSize: 2e7, isTruncated: true, text: '{' } },
      vanished: { [ON_BRANCH]: { __typename: 'Tree' } },
    };
    const repositories = Object.entries(places).map(([name, files]) => ({ name: `acme/${name}`, files }));
    const { github } = await start([...repositories, { name: 'acme/sso', error: graphqlError('FORBIDDEN', 'SAML') }]);
    const result = await fail(github, asFleet({ strict: true }));

    const read = ['both', 'folder', 'long', 'utf16', 'hub-with-own', 'second-refused'];
    expect(statesOf(result)).toEqual({
      ...Object.fromEntries(read.map((name) => [`acme/${name}`, 'read'])),
      'acme/hub': 'unpublished',
      'acme/none': 'unpublished',
      'acme/refused': 'GitHub answered "Resource not accessible by integration"',
      'acme/damaged': expect.stringContaining('on the branch badges is damaged'),
      'acme/huge': 'meta/manifest.json is over the limit of 10 MB',
      'acme/vanished': 'meta/manifest.json is not a file',
    });
    expect(messages(result)).toEqual({ builds: '6 of 6 passing', coverage: '50%', security: 'unknown' });
    expect(result.summary).toContain('12 repositories: 6 read, 2 unpublished, 4 unreadable.');
    expect(result.warnings[0]).toContain('would not name some repositories');
    expect(result.error).toContain('5 warnings, and "strict" is on');
    expect(result.artifact).toEqual(result.written);
  });

  test('takes users, an owner only once, and globs, on an Enterprise Server', async () => {
    const repositories = [api(), { name: 'acme/old', isArchived: true }, { name: 'acme/web' }, { name: 'ada/notes' }];
    const { github, fleet } = await start([...repositories, { name: 'ada/fork', isFork: true }], { enterprise: true });
    const result = await succeed(github, asFleet({ owners: 'acme\nada\nACME', repositories: '*\nold\ntypo\n!web' }));
    expect(membersOf(result).map(({ url }) => url)).toEqual(
      ['acme/api', 'acme/old', 'ada/notes'].map((name) => `${github.serverUrl}/${name}`),
    );
    expect(fleet.queries).toHaveLength(2);
    expect(result.warnings).toEqual([expect.stringContaining('No member matches "typo"')]);
  });

  test('shrinks its batches when GitHub times out or runs short, and grows them again', async () => {
    const { github, fleet } = await start(empty(150));
    fleet.faults = [timeOut(502), json(200, { data: null, errors: [{ message: 'Something went wrong' }] }), HANG_UP];
    fleet.mostResources = 40;
    expect(new Set(Object.values(statesOf(await succeed(github, asFleet()))))).toEqual(new Set(['unpublished']));
    expect(fleet.queries.map(({ first }) => first)).toEqual([50, 25, 12, 6, 12, 24, 48, 24, 24, 48, 24, 24, 24]);
  });

  test('gets past a repository that times out even alone', async () => {
    const { github } = await start([{ name: 'acme/a' }, { name: 'acme/slow', timesOut: true }, api()]);
    expect(statesOf(await succeed(github, asFleet()))).toEqual({
      'acme/a': 'unpublished',
      'acme/api': 'read',
      'acme/slow': 'GitHub times out on this repository',
    });
  });

  test('waits out every kind of rate limit, without shrinking', async () => {
    const { github, fleet } = await start(empty(51));
    const secondary = json(200, { errors: [{ message: 'You have exceeded a secondary rate limit.' }] });
    fleet.faults = [graphqlRateLimit('RATE_LIMITED', 3000), graphqlRateLimit('RATE_LIMIT', 3300), undefined];
    fleet.faults.push(secondaryRateLimit(40), secondary);
    expect(membersOf(await succeed(github, asFleet()))).toHaveLength(51);
    expect(fleet.queries.map(({ first }) => first)).toEqual([50, 50, 50, 100, 100, 100]);
    expect(github.waited / 1000).toBeGreaterThan(3300 + 40 + 60);
  });

  const expired = json(401, { message: 'Bad credentials' });
  const refusal = json(200, { errors: [{ type: 'FORBIDDEN', message: 'No access to Acme/secret-plans.' }] });
  const long = [{ name: 'acme/long', files: { [ON_BRANCH]: 'x\0' } }];
  test.each([
    ['an unknown owner', { owners: [], repositories: [] }, /no organisation or user called "acme"/],
    ['a token that expires halfway', { faults: [undefined, expired] }, /401.*Nothing was written.*lasts one hour/s],
    ['one that expires before a download', { repositories: long, downloadFault: expired }, /401.*fleet-token/s],
    ['a refusal, without the name in it', { faults: [refusal] }, /No access to Acme\/…\..*fleet-token/s],
    ['an outage', { faults: Array(20).fill(timeOut(504)) }, /504.*GitHub may be down/s],
    ['time-outs on every repository', { mostAtOnce: 0 }, /502.*GitHub may be down/s],
  ])('publishes nothing after %s', async (_, trouble, error) => {
    const { github, fleet } = await start(empty(51));
    Object.assign(fleet, trouble);
    const result = await fail(github, asFleet(TO_BRANCH));
    expect(result.error).toMatch(error);
    expect(result.log).not.toContain('secret');
    expectNothingSent(github);
  });

  test('lists every problem of the inputs, and asks GitHub nothing', async () => {
    const { github } = await start([]);
    const inputs = { owners: 'acme/api', repositories: 'a, b', 'include-private': 'yes', 'run-id': 1, config: 'a.yml' };
    expect((await fail(github, asFleet(inputs))).error).toContain('5 problems');
    expect((await fail(github, { inputs: { owners: 'acme' } })).error).toContain('no effect without "mode: fleet"');
    expect(github.requests).toEqual([]);
  });
});

describe('private repositories', () => {
  const hidden = () => [
    publishing('acme/secret-a', [status('failing')], { visibility: 'PRIVATE' }),
    { name: 'acme/secret-b', visibility: 'INTERNAL', files: { [ON_BRANCH]: graphqlError('X', 'acme/secret-b') } },
    { name: 'acme/secret-c', visibility: 'INTERNAL', timesOut: true },
  ];

  test('are read with "fleet-token" if asked for, and otherwise appear nowhere, even if they once did', async () => {
    const { github, fleet } = await start([...hidden(), api()], { isPrivate: true });
    const inputs = { 'publish-branch': 'main', 'fleet-token': fleet.token };
    const withPrivate = await succeed(github, asFleet({ ...inputs, 'include-private': true }));
    expect(messages(withPrivate).builds).toBe('1 of 2 passing');
    expect(withPrivate.log).toContain(`::add-mask::${fleet.token}`);

    const { log, summary, written, outputs } = await succeed(github, asFleet(inputs));
    const pushed = github.repository.files('main').map((path) => String(github.repository.bytes(path, 'main')));
    expect(JSON.stringify([log, summary, written, outputs, pushed])).not.toContain('secret');
    expect(summary).toContain('1 repository: 1 read, 0 unpublished, 0 unreadable.');
  });

  test.each([
    [{}, {}, 'this repository is public'],
    [{ isPrivate: true }, { 'base-url': 'https://acme.example' }, '"base-url" says'],
    [{ isPrivate: true }, { 'publish-branch': 'gh-pages' }, 'GitHub Pages serves'],
  ])('are refused where anyone could look, unless "publicly" is said: %j %j', async (settings, place, why) => {
    const { github, fleet } = await start(hidden().slice(0, 1), settings);
    const inputs = { ...place, 'fleet-token': fleet.token };
    expect((await fail(github, asFleet({ ...inputs, 'include-private': true }))).error).toContain(why);
    expect(fleet.queries).toEqual([]);
    const result = await succeed(github, asFleet({ ...inputs, 'include-private': 'publicly' }));
    expect(statesOf(result)).toEqual({ 'acme/secret-a': 'read' });
  });
});

describe('delivery', () => {
  test('goes to the branch and the README, keeps a history, and commits nothing for nothing new', async () => {
    const { github, fleet } = await start([api(5)]);
    const step = asFleet({ 'commit-readme': true, 'artifact-name': '' }, { permissions: { contents: 'write' } });
    await succeed(github, { ...step, inputs: { ...step.inputs, 'dry-run': true } });
    expectNothingSent(github);
    const first = await succeed(github, step);
    expect(first.outputs.markdown).toMatch(/details\.md#builds.*details\.md#coverage.*details\.md#security/s);
    expect(String(github.repository.bytes('README.md', 'main'))).toContain(first.outputs.markdown);

    fleet.repositories = [api(8)];
    const { written } = await succeed(github, step);
    expect(parseHistory(written['meta/history.jsonl']).map(({ values }) => values.coverage.value)).toEqual([50, 80]);
    expect(written['details.md']).toContain('![Trend](trends/coverage.svg)');
    expect(written['index.html']).toContain('From the 1 of 1 repository with line counts.');
    expect(github.repository.files('badges')).toEqual(Object.keys(written));

    const tip = github.repository.tip('badges');
    expect((await succeed(github, step)).outputs.changed).toBe('false');
    expect(github.repository.tip('badges')).toBe(tip);
  });

  test("commits a change of rows on the README's own branch, though no badge moves", async () => {
    const { github, fleet } = await start([api()]);
    await succeed(github, asFleet({ 'publish-branch': 'main' }));
    fleet.repositories.push({ name: 'acme/new' });
    expect((await succeed(github, asFleet({ 'publish-branch': 'main' }))).outputs.changed).toBe('true');
    expect(github.repository.json('badges/meta/fleet.json', 'main').repositories).toHaveLength(2);
  });

  test.each([
    ['branch', TO_BRANCH, (github) => github.commit({ 'meta/fleet.json': null }, { branch: 'badges' }) && {}],
    ['artifact', {}, () => ({ 'artifact-name': 'fleet' })],
  ])('stops if under half of the members in the %s are listed, and names the ways on', async (_, inputs, startAnew) => {
    const { github, fleet } = await start([api(), ...empty(2)]);
    await succeed(github, asFleet(inputs));
    fleet.repositories.length = 1;
    github.requests.length = 0;
    const { error, written } = await fail(github, asFleet(inputs));
    expect(error).toMatch(
      /only 1 of the previous publication's 3.*exclude them.*delete meta\/fleet.json.*artifact-name/s,
    );
    expect(written).toEqual({});
    expectNothingSent(github);
    await succeed(github, asFleet({ ...inputs, repositories: '!r*', 'dry-run': true }));
    await succeed(github, asFleet({ ...inputs, ...startAnew(github) }));
  });

  test("never replaces the repository's own badges, nor they the fleet's", async () => {
    const { github } = await start([api()]);
    const after = await runWithCoverage(github, 70);
    await succeed(github, { after, inputs: TO_BRANCH });
    expect((await fail(github, asFleet(TO_BRANCH))).error).toMatch(/own badges are published.*"publish-dir"/s);
    const beside = { ...TO_BRANCH, 'publish-dir': 'fleet' };
    await succeed(github, asFleet(beside));
    expect((await fail(github, { after, inputs: beside })).error).toContain("A fleet's page is published in fleet");
    const shown = ['coverage.json', 'fleet/coverage.json'].map(
      (path) => github.repository.json(path, 'badges').message,
    );
    expect(shown).toEqual(['70%', '80%']);
  });

  test("reads what this release publishes, and shares the README with the repository's own badges", async () => {
    const { github, fleet } = await start([api()]);
    const own = { after: await runWithCoverage(github, 70), inputs: { 'commit-readme': true, 'artifact-name': '' } };
    const { written } = await succeed(github, own);
    fleet.repositories = [{ name: 'acme/widget', files: { [ON_BRANCH]: written['meta/manifest.json'] } }];
    github.commit({ '.github/workflows/fleet.yml': 'name: fleet\non: workflow_dispatch\n' });
    const within = await github.actions.addRun({ workflow: 'fleet.yml', status: 'in_progress', conclusion: null });
    const result = await succeed(github, asFleet({ ...own.inputs, 'publish-branch': 'fleet' }, { within }));
    expect(messages(result)).toMatchObject({ builds: '1 of 1 passing', coverage: '70%' });
    const readme = String(github.repository.bytes('README.md', 'main'));
    expect(readme.match(/\w+%2Fcoverage\.json/g).sort()).toEqual([
      '2Fbadges%2Fcoverage.json',
      '2Ffleet%2Fcoverage.json',
    ]);
  });

  test('after a lost race, reads the members again only if the winner has read them since', async () => {
    const { github, fleet } = await start([api(5)]);
    github.intercept(/^PUSH badges/, () => void github.commit({ 'other.txt': '' }, { branch: 'badges' }));
    await succeed(github, asFleet(TO_BRANCH));
    expect([fleet.queries.length, github.requested(/^PUSH/).length]).toEqual([1, 2]);

    fleet.repositories = [api(6)];
    github.intercept(/^PUSH badges/, async () => {
      github.waited += 60_000;
      fleet.repositories = [api(9)];
      await succeed(github, asFleet(TO_BRANCH));
    });
    await succeed(github, asFleet(TO_BRANCH));
    expect(github.repository.json('coverage.json', 'badges').message).toBe('90%');
  });

  test('pushes nothing from a pull request', async () => {
    const { github } = await start([api()]);
    const within = await github.actions.addRun({ event: 'pull_request', status: 'in_progress', conclusion: null });
    expect((await succeed(github, asFleet(TO_BRANCH, { within }))).log).toContain('this run is for a pull request');
    expectNothingSent(github);
  });
});
