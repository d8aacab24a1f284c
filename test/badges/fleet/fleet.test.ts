import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMemberManifest, UNPUBLISHED, unreadable } from '../../../src/badges/fleet/member.js';
import { distinctOwners, globProblem, memberMatcher, ownerProblem } from '../../../src/badges/fleet/selection.js';
import { fleetFileBytes, requireReach } from '../../../src/badges/fleet/stored.js';
import { fleetTotalsOf } from '../../../src/badges/fleet/totals.js';
import { badge, coverage, findings, manifest, member, status, tests, unknown } from '../../helpers/fleet.js';

const read = (text) => readMemberManifest(Buffer.from(text), 'on the branch badges');
const totalOf = (name, ...members) => {
  const whole = members.map((each) => (Array.isArray(each) ? member('acme/a', each) : each));
  const { badge, basis } = fleetTotalsOf(whole).find(({ badge }) => badge.name === name);
  return { ...badge, basis };
};
const withoutCounts = (stored) => ({ ...stored, measurement: undefined });

describe("a member's manifest", () => {
  test('is read as the first release wrote it', () => {
    const { state, time, badges } = read(readFileSync('test/stored/v1/meta/manifest.json'));
    expect([state, time]).toEqual(['read', '2026-01-02T00:00:00Z']);
    expect(badges).toMatchObject({ coverage: { message: '78.5%', kept: true }, tests: { unknown: true } });
  });

  test.each([
    ['{"formatVersion":2}', 'has format version 2, newer than'],
    ['', 'is damaged'],
    ['<<<<<<< HEAD', 'is damaged'],
    ['[]', 'is damaged'],
    [manifest([{ ...status('passing'), name: '__proto__' }]), 'is damaged: /badges/0/name'],
    [manifest([coverage(11, 10)]), '"coverage" on the branch badges has impossible counts'],
    [manifest([coverage(1, 2 ** 52)]), 'impossible counts'],
    [manifest([findings({ critical: -5 })]), 'impossible counts'],
    [manifest(Array(1001).fill(status('passing'))), 'over 1000 badges'],
  ])('is unreadable, with the cause (%#)', (text, cause) => {
    expect(read(text)).toEqual({ state: 'unreadable', cause: expect.stringContaining(cause), badges: {} });
  });

  test("is passed over if it is a fleet's", () => {
    expect(read(manifest([coverage(1, 2)], { files: ['meta/fleet.json'] }))).toBeUndefined();
  });

  test('gives the fleet no link, no name from its code, and no key that is unknown', () => {
    const origin = { runs: [], reports: ['secret.xml'], logs: ['secret job'] };
    const incomplete = { message: 'incomplete', measurement: { kind: 'incomplete', failedJobs: ['secret job'] } };
    const padded = coverage(1, 2, { link: 'https://secret.example', secret: 1 });
    padded.measurement.secret = 1;
    const reading = read(manifest([tests(1, 0, { ...incomplete, origin }), padded]));
    expect(reading.badges.tests).toMatchObject({ message: 'incomplete', fromLogs: true });
    expect(JSON.stringify(reading)).not.toContain('secret');
  });
});

describe('the selection', () => {
  const LISTED = [
    { name: 'Acme/API' },
    { name: 'Acme/api-old', isArchived: true },
    { name: 'Acme/api-fork', isFork: true },
    { name: 'Acme/api-secret', isPrivate: true },
    { name: 'Acme/.github' },
    { name: 'labs/web' },
  ];

  test.each([
    [[], ['Acme/API', 'Acme/.github', 'labs/web']],
    [['api*'], ['Acme/API']],
    [['!api'], ['Acme/.github', 'labs/web']],
    [
      ['labs/*', 'API-FORK', 'api-secret'],
      ['Acme/api-fork', 'labs/web'],
    ],
    [
      ['*', 'api-{old,fork}', '!*-fork', '!acme/.*'],
      ['Acme/API', 'Acme/api-old', 'labs/web'],
    ],
  ])('%j takes %j', (repositories, names) => {
    const isMember = memberMatcher({ owners: ['acme', 'labs'], repositories, includePrivate: false });
    expect(LISTED.filter(isMember).map(({ name }) => name)).toEqual(names);
  });

  test('knows an owner in any letter case, and refuses what can name nothing', () => {
    expect(distinctOwners(['acme', 'labs', 'ACME'])).toHaveLength(2);
    expect(['acme', 'a-1', 'ada_corp'].filter(ownerProblem)).toEqual([]);
    expect(['acme/api', '@acme', 'a, b', ''].filter(ownerProblem)).toHaveLength(4);
    expect(['*', '!a', '{a,b}-*', 'acme/a'].filter(globProblem)).toEqual([]);
    expect(['', '!', 'a b', 'a,b'].filter(globProblem)).toHaveLength(4);
  });
});

describe('coverage', () => {
  test('is covered over total lines, and says from how many', () => {
    const others = [[withoutCounts(coverage(1, 100))], [unknown('coverage', 'coverage')], UNPUBLISHED];
    expect(totalOf('coverage', [coverage(10, 10)], [coverage(90, 990)], ...others)).toMatchObject({
      message: '10%',
      measurement: { covered: 100, total: 1000 },
      basis: 'From the 2 of 5 repositories with line counts. For 2 it is unknown or incomplete.',
    });
  });

  test.each([
    ['the automatic badge', [coverage(5, 9, { name: 'api' }), coverage(1, 8)], 8],
    ['else the largest', [coverage(1, 3, { name: 'web' }), coverage(1, 9, { name: 'api' })], 9],
    ['lines, not branches', [coverage(1, 50, { metric: 'branches' }), coverage(1, 9, { name: 'lines' })], 9],
    ['nothing of another metric', [coverage(1, 50, { metric: 'combined' })], undefined],
    ['no part of an unknown whole', [unknown('coverage', 'coverage'), coverage(1, 9, { name: 'api' })], undefined],
    ['a kept value', [coverage(1, 7, { kept: { days: 1, since: null } })], 7],
  ])('takes one badge of a member: %s', (_, badges, total) => {
    expect(totalOf('coverage', badges).measurement?.total).toBe(total);
  });
});

describe('builds', () => {
  const passing = [status('passing')];

  test('counts a member once, as failing if any status is', () => {
    const members = [...Array(41).fill(passing), [withoutCounts(status('failing'))], [tests(3)], UNPUBLISHED];
    members.push([status('passing'), status('failing', { name: 'e2e' })]);
    expect(totalOf('builds', ...members)).toMatchObject({ message: '41 of 43 passing', color: 'yellow' });
  });

  test('is green only if no failure can be out of sight', () => {
    expect(totalOf('builds', passing, UNPUBLISHED).color).toBe('brightgreen');
    for (const other of [unreadable('why'), [status('passing'), unknown('e2e', 'status')]]) {
      expect(totalOf('builds', passing, other)).toMatchObject({ message: '1 of 1 passing', color: 'yellow' });
    }
  });
});

describe('security', () => {
  const supplyChain = (counts) => findings(counts, { name: 'supply-chain' });
  const alerts = (counts) => findings(counts, { name: 'alerts', source: 'alerts' });
  const lint = findings({ high: 9, isLint: true }, { name: 'style' });
  const failedScan = badge('security', 'findings', { ...status('failing'), name: 'security', source: 'findings' });

  test.each([
    ['adds members up', [[findings({ critical: 1, high: 1 })], [findings({ high: 2 })]], '1 critical, 3 high'],
    ['adds dependencies, not lint', [[findings({ high: 1 }), supplyChain({ high: 2 }), lint]], '3 high'],
    ['adds no badge that may overlap', [[findings({ high: 2 }), alerts({ high: 2 })]], '2 high'],
    ['takes the worse of two such badges', [[findings({}), alerts({ critical: 1 })]], '1 critical'],
    ["reads the first release's", [[withoutCounts(findings({ high: 2 })), withoutCounts(lint)]], '2 high'],
    ['has no figure without counts', [[failedScan], [lint]], 'unknown'],
  ])('%s', (_, members, message) => {
    expect(totalOf('security', ...members).message).toBe(message);
  });

  test('counts as unrated what an old message does not name', () => {
    const { measurement } = totalOf('security', [withoutCounts(findings({ critical: 1, medium: 2, low: 4 }))]);
    expect(measurement).toMatchObject({ critical: 1, medium: 2, low: 0, unknown: 4 });
  });

  test('is not green beside a scan that failed', () => {
    expect(totalOf('security', [findings({})]).color).toBe('brightgreen');
    expect(totalOf('security', [findings({})], [failedScan]).color).toBe('yellow');
  });
});

describe("the token's reach", () => {
  const names = ['acme/a', 'acme/B', 'acme/c', 'labs/d'];
  const previous = fleetFileBytes([...names.map((name) => ({ name })), { name: 'acme/secret', isPrivate: true }]);
  const check =
    (listed, settings = {}) =>
    () =>
      requireReach(previous, new Set(listed), {
        owners: ['acme', 'labs'],
        repositories: [],
        includePrivate: false,
        ...settings,
      });

  test('holds with half of the previous members, and not with fewer, however many others are new', () => {
    expect(check(['acme/a', 'acme/b'])).not.toThrow();
    expect(check(['acme/a', 'acme/x', 'acme/y', 'acme/z'])).toThrow("only 1 of the previous publication's 4");
    expect(check(['acme/a', 'acme/b'], { includePrivate: true })).toThrow("only 2 of the previous publication's 5");
  });

  test('misses none that the settings have dropped', () => {
    expect(check(['labs/d'], { owners: ['labs'] })).not.toThrow();
    expect(check(['acme/a'], { repositories: ['!{b,c}'] })).not.toThrow();
  });

  test('is not taken on trust from a damaged file, which is not quoted', () => {
    expect(() => requireReach(Buffer.from('acme/secret'), new Set(), {})).toThrow(/damaged: it is not JSON\.$/);
  });
});
