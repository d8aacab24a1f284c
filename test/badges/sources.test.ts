import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { badgesFrom, junit, lcov, runOf, sarif } from '../helpers/evidence.js';

const looksOf = async (files, yaml = '') => (await badgesFrom(yaml, [runOf(1, { files })])).looks;
const job = (name, verdict, start = 0, end = 1) => ({
  name,
  verdict,
  skipped: false,
  seconds: verdict && { start, end },
});

test('with no evidence there is the workflow, and release', async () => {
  expect(await looksOf({})).toEqual({ ci: 'passing (brightgreen)', release: 'unreleased (lightgrey)' });
});

test('a sum has no more decimals than its terms', async () => {
  const yaml = 'badges: { size: { source: json, reports: "*/n.json", query: .n, merge: sum } }';
  expect((await looksOf({ 'a/n.json': '{"n":0.1}', 'b/n.json': '{"n":0.2}' }, yaml)).size).toBe('0.3 (blue)');
});

describe('coverage', () => {
  test.each([
    [32847, 32848, '99.9% (brightgreen)'],
    [10, 10, '100% (brightgreen)'],
    [8999, 10000, '89.9% (green)'],
    [4, 5, '80% (green)'],
    [33, 42, '78.5% (yellowgreen)'],
    [3, 5, '60% (yellow)'],
    [29, 50, '58% (orange)'],
    [0, 5, '0% (red)'],
    [0, 0, 'n/a (lightgrey)'],
  ])('%i of %i is %s', async (covered, total, look) => {
    expect((await looksOf({ 'a/x': lcov(covered, total) })).coverage).toBe(look);
  });

  test('a metric that nothing measures is n/a', async () => {
    expect((await looksOf({ 'a/x': lcov(1, 2) }, 'badges: { coverage: { metric: branches } }')).coverage).toBe(
      'n/a (lightgrey)',
    );
  });

  test.each([
    ['packages/api', '25%'],
    ['["**/*.js", "!packages/api"]', '100%'],
    ['"!**/*.pb.go"', '62.5%'],
    ['gen', '0%'],
  ])('paths: %s gives %s', async (paths, message) => {
    const files = {
      'js/x': lcov(1, 4, 'packages/api/a.js') + lcov(4, 4, '/home/runner/work/r/r/packages/web/b.js'),
      'go/x': 'mode: set\nexample.com/r/gen/a.pb.go:1.1,2.2 8 0\n',
    };
    const { named, warnings } = await badgesFrom(`badges: { coverage: { paths: ${paths} } }`, [runOf(1, { files })]);
    expect([named.coverage.message, warnings]).toEqual([message, []]);
  });

  test('paths that match nothing are a warning', async () => {
    const runs = [runOf(1, { files: { 'a/x': lcov(1, 2) } })];
    const { named, warnings } = await badgesFrom('badges: { coverage: { paths: lib } }', runs);
    expect([named.coverage.message, warnings]).toEqual(['n/a', [expect.stringContaining('match no measured file')]]);
  });

  test("coverage.py's own total stands beside the lines, and is the metric combined", async () => {
    const files = { 'a/x': 'SF:a.py\nDA:1,1\nDA:2,1\nBRDA:1,0,0,1\nBRDA:1,0,1,0\nend_of_record\n' };
    const { named } = await badgesFrom('badges: { both: { source: coverage, metric: combined } }', [
      runOf(1, { files }),
    ]);
    expect(named.coverage).toMatchObject({ message: '100%', headline: expect.stringMatching(/^75% of lines and br/) });
    expect(named.both).toMatchObject({ message: '75%', headline: undefined });
  });

  test('reports narrows a badge to an artifact, a glob, or all but some', async () => {
    const files = { 'api-1/x': lcov(1, 4, 'api.js'), 'web/x': lcov(4, 4, 'web.js') };
    const yaml = `badges:
      api: { source: coverage, reports: "api-*/**" }
      web: { source: coverage, reports: web }
      rest: { source: coverage, reports: "!web/**" }`;
    expect(await looksOf(files, yaml)).toMatchObject({
      coverage: '62.5% (yellow)',
      api: '25% (red)',
      web: '100% (brightgreen)',
      rest: '25% (red)',
    });
  });

  test("a badge's own colour beats the default scale, and a scale beats the source", async () => {
    const yaml = `
      defaults: { colors: { 50: pink, 0: black } }
      badges: { own: { source: coverage, color: navy }, high: { source: coverage, colors: { 51: pink } } }`;
    expect(await looksOf({ 'a/x': lcov(1, 2) }, yaml)).toMatchObject({
      coverage: '50% (pink)',
      own: '50% (navy)',
      high: '50% (orange)',
    });
  });
});

test.each([
  [[12], '12 passed (brightgreen)'],
  [[10, 2, 1], '10 passed, 2 failed, 1 skipped (red)'],
  [[0, 0, 2], '0 passed, 2 skipped (yellow)'],
  [[0], 'no tests (yellow)'],
])('tests %j are %s', async (counts, look) => {
  expect((await looksOf({ 'a/x': junit(...counts) })).tests).toBe(look);
});

test('a cut-off report costs its own badge only, whatever colour that is given', async () => {
  const files = { 'a/good': junit(1), 'a/cut': junit(5).slice(0, -20), 'a/lcov': lcov(1, 1) };
  const { named, looks, warnings } = await badgesFrom('badges: { tests: { color: green } }', [runOf(1, { files })]);
  expect(looks).toMatchObject({ tests: 'invalid report (lightgrey)', coverage: '100% (brightgreen)' });
  expect(named.tests.isError).toBe(true);
  expect(warnings).toEqual([expect.stringContaining('a/cut')]);
});

test('an invalid shard of coverage gives no figure from the other shards', async () => {
  const files = { 'one/x': lcov(2, 2, 'a.js'), 'two/x': lcov(0, 20, 'b.js').replace('end_of_record\n', '') };
  const { named, warnings } = await badgesFrom('', [runOf(1, { files })]);
  expect(named.coverage).toMatchObject({ message: 'invalid report', isError: true, measurement: undefined });
  expect(warnings).toEqual([expect.stringContaining('two/x')]);
});

describe('findings', () => {
  test.each([
    ['CodeQL', [], 'security', 'no findings (brightgreen)'],
    ['CodeQL', [9.8, 7, 7, 4], 'security', '1 critical, 2 high (red)'],
    ['CodeQL', ['warning', 'note'], 'security', '1 medium, 1 low (orange)'],
    ['CodeQL', ['note'], 'security', '1 low (yellow)'],
    ['Grype', [5], 'supply-chain', '1 medium (orange)'],
    ['ESLint', ['error', 'error', 'warning'], 'lint', '2 errors, 1 warning (red)'],
    ['ESLint', ['warning', 'warning'], 'lint', '2 warnings (yellow)'],
  ])('%s %j make %s %s', async (tool, found, name, look) => {
    const { ci, release, ...others } = await looksOf({ 'a/x': sarif(tool, found) });
    expect(others).toEqual({ [name]: look });
  });

  test('a failed scan is never a count', async () => {
    const files = {
      'a/x': sarif('Semgrep', [], { invocations: [{ executionSuccessful: false }] }),
      'a/y': sarif('CodeQL', []),
    };
    expect((await looksOf(files)).security).toBe('scan failed (red)');
  });

  test('tool and min-severity narrow them', async () => {
    const files = { 'a/x': sarif('Semgrep OSS', [8, 5]), 'a/y': sarif('CodeQL', [9.5]) };
    const yaml = 'badges: { s: { source: findings, tool: semgrep, min-severity: high }, all: { source: findings } }';
    expect(await looksOf(files, yaml)).toMatchObject({ s: '1 high (red)', all: '1 critical, 1 high (red)' });
  });

  test('without a report, the jobs named for them speak, unless they were skipped', async () => {
    const jobs = [
      job('npm audit', 'failing'),
      job('build_docs', 'passing'),
      job('mkdocs', 'failing'),
      { name: 'CodeQL', skipped: true },
    ];
    const { looks } = await badgesFrom('', [runOf(1, { jobs })]);
    expect(looks).toMatchObject({ 'supply-chain': 'failing (red)', docs: 'passing (brightgreen)' });
    expect(looks).not.toHaveProperty('security');
  });

  test('alerts are counted by severity', async () => {
    const alerts = async ({ of }) => ({ severities: of === 'dependabot' ? ['low', 'low', ''] : ['critical', 'error'] });
    const yaml = 'badges: { code: { source: alerts }, deps: { source: alerts, of: dependabot } }';
    expect((await badgesFrom(yaml, [], { alerts })).looks).toMatchObject({
      code: '1 critical, 1 high (red)',
      deps: '2 low, 1 unrated (orange)',
    });
  });
});

describe('status and duration', () => {
  const jobs = [
    job('e2e (a)', 'passing', 10, 70),
    job('e2e (b)', 'passing', 20, 202),
    job('unit', 'failing'),
    job('unit 2', undefined),
  ];
  const runs = [runOf(1, { verdict: 'failing', jobs, seconds: { start: 0, end: 3900 } })];

  test.each([
    ['{ source: status, job: "e2e*" }', 'passing (brightgreen)'],
    ['{ source: status, job: e2e }', 'passing (brightgreen)'],
    ['{ source: status, job: "unit*" }', 'failing (red)'],
    ['{ source: status, job: "*2*" }', 'unknown (lightgrey)'],
    ['{ source: status, workflow: ci.yml }', 'failing (red)'],
    ['{ source: duration, job: "e2e*" }', '3m 12s (blue)'],
    ['{ source: duration, workflow: CI }', '1h 5m (blue)'],
    ['{ source: duration, job: nothing }', 'unknown (lightgrey)'],
  ])('%s is %s', async (badge, look) => {
    expect((await badgesFrom(`badges: { x: ${badge} }`, runs)).looks.x).toBe(look);
  });
});

test.each([
  ['v1.2.3', 'blue'],
  ['v0.1.0', 'blue'],
  ['v2.0.0-rc.1', 'orange'],
])('the release %s is %s', async (tag, color) => {
  expect((await badgesFrom('', [], { release: async () => tag })).looks.release).toBe(`${tag} (${color})`);
});

test('the changelog is up to date when it documents the release', async () => {
  const changelog = async () => Buffer.from('# Changelog\n\n## [1.1.0] - 2026-01-01\n');
  const at = async (tag) =>
    (await badgesFrom('badges: { notes: { source: changelog } }', [], { changelog, release: async () => tag })).looks
      .notes;
  expect([await at('v1.1.0'), await at('v1.2.0')]).toEqual(['up to date (brightgreen)', 'missing v1.2.0 (orange)']);
});

test('conformance comes from a report', async () => {
  const profiles = [{ id: 'core', version: '1.0.0', conformance: 'full' }];
  const files = { 'a/doc.json': JSON.stringify({ openric_conformance: { spec_version: '1.2.0', profiles } }) };
  const { named } = await badgesFrom('badges: { c: { source: conformance, reports: a, profile: core } }', [
    runOf(1, { files }),
  ]);
  expect(named.c).toMatchObject({ label: 'openric core', message: 'full', color: 'brightgreen' });
});

test('a scorecard shows its score, and one SBOM in two formats counts once', async () => {
  const files = {
    'a/score': JSON.stringify({ scorecard: { version: 'v5' }, score: 5.8, checks: [] }),
    'a/cdx': JSON.stringify({ bomFormat: 'CycloneDX', components: [{ name: 'a' }, { name: 'b' }] }),
    'a/spdx': JSON.stringify({ spdxVersion: 'SPDX-2.3', packages: [{ name: 'a' }] }),
  };
  expect(await looksOf(files)).toMatchObject({ scorecard: '5.8 (yellow)', sbom: '2 components (blue)' });
});

describe('json', () => {
  const query = async (settings, files = { 'size/stats.json': '{"bytes": 20480}' }) =>
    badgesFrom(`badges: { x: ${JSON.stringify({ source: 'json', reports: 'size', ...settings })} }`, [
      runOf(1, { files }),
    ]);

  test('a scalar is the message, and a number has a trend', async () => {
    const { named } = await query({ query: '.bytes / 1024 | round', format: '{} kB' });
    expect(named.x).toMatchObject({ label: 'x', message: '20 kB', quantity: { value: 20, unit: ' kB' } });
  });

  test('an object gives message, colour and label', async () => {
    const { named } = await query({ query: '{ message: "big", color: "red", label: "size" }' });
    expect(named.x).toMatchObject({ label: 'size', message: 'big', color: 'red' });
  });

  test('a legacy code page is read, with a warning', async () => {
    const { named, warnings } = await query({ query: '.a' }, { 'size/a': Buffer.from('{"a":"café"}', 'latin1') });
    expect(named.x.message).toBe('café');
    expect(warnings).toEqual([expect.stringContaining('size/a is not UTF-8')]);
  });

  test('colour codes in a value are stripped', async () => {
    const { named } = await query({ query: '.a' }, { 'size/a': JSON.stringify({ a: '\x1b[32m98\x1b[0m' }) });
    expect(named.x).toMatchObject({ message: '98', quantity: { value: 98 } });
  });

  test('a query may start with a minus, and sees no environment', async () => {
    expect((await query({ query: '-.bytes' })).named.x.message).toBe('-20480');
    expect((await query({ query: `$ENV.PATH == ${JSON.stringify(process.env.PATH)}` })).named.x.message).toBe('false');
  });

  test('jq prints nothing of its own when it runs out of memory', async () => {
    const printed = vi.spyOn(console, 'error');
    onTestFinished(() => printed.mockRestore());
    expect((await query({ query: '"x" * 1e9' })).warnings).toEqual([expect.stringContaining('ran out of memory')]);
    expect(printed).not.toHaveBeenCalled();
  });

  test('several files add up under merge: sum', async () => {
    expect(
      (await query({ query: '.', merge: 'sum' }, { 'size/a': '{"n":1}', 'size/b': '{"n":2}' })).named.x.message,
    ).toBe('error');
    expect(
      (await query({ query: '.n', merge: 'sum' }, { 'size/a': '{"n":1}', 'size/b': '{"n":2}' })).named.x.message,
    ).toBe('3');
  });

  test.each([
    ['.bytes |', 'its query failed'],
    ['.nothing', 'gave null'],
    ['1, 2', 'gave 2 results'],
    ['""', 'a badge needs'],
    ['{ message: 1, color: "nope" }', 'colour "nope"'],
    ['"x" * 201', 'limit of 200 characters'],
    ['"a\\nb"', 'on one line'],
  ])('%s is an error, and the other badges stand', async (filter, cause) => {
    const { named, warnings } = await query({ query: filter });
    expect(named.x).toMatchObject({ message: 'error', color: 'lightgrey', isError: true });
    expect(named.ci.message).toBe('passing');
    expect(warnings).toEqual([expect.stringContaining(cause)]);
  });
});
