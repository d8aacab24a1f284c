import { describe, expect, test } from 'vitest';
import { planBadges } from '../../src/badges/plan.js';
import { resolveBadges } from '../../src/badges/resolve.js';
import { reviewOf } from '../../src/badges/review/review.js';
import { isReviewed } from '../../src/badges/review/sides.js';
import { isSourceFile } from '../../src/badges/review/source-file.js';
import { parseConfig } from '../../src/config/parse.js';
import { SILENT } from '../../src/support/log.js';
import { lcovOf } from '../helpers/review.js';
import { readAll } from '../reports/files.js';

const hunk = (oldStart, oldCount, start, count) => ({ oldStart, oldCount, start, count });
const edited = (path, ...hunks) => ({ path, oldPath: path, hunks });

/** `base` and `now` are report files. The repository has `tracked`, less `deleted` in the pull request. */
async function review({ config = '', base, now, changes = [], tracked = ['a.ts', 'b.ts'], deleted = [] }) {
  const settings = parseConfig(Buffer.from(config || 'auto: true'), 'badges.yml', {
    badgeNames: [],
    problemWith: () => {},
  });
  const plan = planBadges(settings, { workflows: [], watched: [] }).filter(isReviewed);
  const measure = async (files, paths, sourceFiles) => {
    const reports = await readAll(files, { sourceFiles });
    const trackedFiles = new Map(paths.map((path) => [path, '']));
    const evidence = { runs: [], files: reports.map(({ file }) => file), reports, trackedFiles, facts: new Map() };
    const revision = { time: null, commit: null, runs: [] };
    return { evidence, ...(await resolveBadges(plan, { evidence, revision, log: SILENT })) };
  };
  const remaining = tracked.filter((path) => !deleted.includes(path));
  const sides = {
    // As with a large report, whose lines are read only on demand.
    base: base && (await measure(base, tracked, false)),
    now: await measure(now, remaining, true),
    published: [],
    changes,
  };
  return reviewOf(plan, sides, settings.review);
}

const coverage = (files) => ({ 'lcov.info': lcovOf(files) });

describe('max-drop', () => {
  const config = 'review: { max-drop: 1 }';
  const base = coverage({ 'a.ts': [10, 9, 10], 'b.ts': [10] });
  const withoutTop = edited('a.ts', hunk(1, 4, 0, 0));

  test.each([
    ['covered lines were deleted', { 'a.ts': [6, 5, 6], 'b.ts': [10] }, [withoutTop], [], 'success'],
    ['a covered file was deleted', { 'a.ts': [10, 9, 10] }, [], ['b.ts'], 'success'],
    ['a line also lost its cover', { 'a.ts': [6, 4, 5, 6], 'b.ts': [10] }, [withoutTop], [], 'failure'],
    [
      'a new line is not covered',
      { 'a.ts': [6, 5, 6], 'b.ts': [11, 11] },
      [withoutTop, edited('b.ts', hunk(10, 0, 11, 1))],
      [],
      'failure',
    ],
    ['no test loads a file any more', { 'a.ts': [10, 9, 10] }, [], [], 'failure'],
  ])('%s', async (_, files, changes, deleted, state) => {
    expect((await review({ config, base, now: coverage(files), changes, deleted })).state).toBe(state);
  });

  test('a drop of just the bound holds', async () => {
    const [before, after] = [coverage({ 'a.ts': [1000, 1] }), coverage({ 'a.ts': [1000, 1, 2, 3, 4] })];
    expect((await review({ config: 'review: { max-drop: 0.3 }', base: before, now: after })).broken).toEqual([]);
    expect((await review({ config: 'review: { max-drop: 0.29 }', base: before, now: after })).broken).toEqual([
      'the drop of coverage is 0.3 points, above 0.29 points',
    ]);
  });

  test('a branch that lost its cover is a drop, though every line kept its own', async () => {
    const branches = (second) => ({
      'lcov.info': `SF:a.ts\nDA:1,1\nBRDA:1,0,0,1\nBRDA:1,0,1,${second}\nend_of_record\n`,
    });
    const settings = `${config}\nbadges: { coverage: { metric: branches } }`;
    expect((await review({ config: settings, base: branches(1), now: branches(0) })).state).toBe('failure');
  });
});

describe('patch coverage', () => {
  const changes = [
    edited('a.ts', hunk(0, 0, 1, 2)),
    edited('b.ts', hunk(0, 0, 1, 2)),
    edited('c.ts', hunk(0, 0, 1, 2)),
  ];

  test('goes by `paths`, which a second badge for branches does not undo', async () => {
    const config = 'badges: { coverage: { paths: [a.ts] }, branches: { source: coverage, metric: branches } }';
    const { patch } = await review({ config, now: coverage({ 'a.ts': [2, 2], 'b.ts': [2, 1, 2] }), changes });
    expect(patch).toEqual({ covered: 1, total: 2, uncovered: [{ path: 'a.ts', lines: [2] }], unmeasured: [] });
  });

  test('does not miss a file that a report lists with no code', async () => {
    const { patch } = await review({ now: coverage({ 'a.ts': [2], 'b.ts': [0] }), changes });
    expect(patch.unmeasured).toEqual(['c.ts']);
  });

  test('counts a line that any shard ran', async () => {
    const now = { '1/lcov.info': lcovOf({ 'a.ts': [2, 1] }), '2/lcov.info': lcovOf({ 'a.ts': [2, 2] }) };
    expect((await review({ now, changes })).patch).toMatchObject({
      covered: 2,
      total: 2,
      unmeasured: ['b.ts', 'c.ts'],
    });
  });

  test("counts every line of a Go profile's blocks", async () => {
    const now = { 'cover.out': 'mode: set\nexample.com/m/a.go:3.10,5.2 2 1\nexample.com/m/a.go:7.10,12.2 3 0\n' };
    const inBlocks = [edited('a.go', hunk(4, 1, 4, 1), hunk(6, 1, 6, 1), hunk(9, 2, 9, 2))];
    const { patch } = await review({ now, changes: inBlocks, tracked: ['a.go'] });
    expect(patch).toMatchObject({ covered: 1, total: 3, uncovered: [{ path: 'a.go', lines: [9, 10] }] });
  });

  test('has no figure from a report of totals, and so breaks no threshold', async () => {
    const lines = { total: 10, covered: 1, skipped: 0, pct: 10 };
    const totals = { lines, statements: lines, functions: lines, branches: lines };
    const now = { 'coverage-summary.json': JSON.stringify({ total: totals, 'a.ts': totals }) };
    const { patch, state } = await review({
      config: 'review: { patch-coverage: 90 }',
      now,
      changes: changes.slice(0, 1),
    });
    expect([state, patch.total, patch.unmeasured]).toEqual(['success', 0, ['a.ts']]);
  });

  test.each([
    ['src/new.ts', true],
    ['tool.py', true],
    ['src/contest.ts', true],
    ['src/coverage/lcov.ts', true],
    ['lib/own.ext', true],
    ['README.md', false],
    ['src/a.test.ts', false],
    ['pkg/a_test.go', false],
    ['test_a.py', false],
    ['src/test/java/A.java', false],
    ['App/CartTests.cs', false],
    ['types.d.ts', false],
    ['vite.config.ts', false],
    ['coverage/lcov-report/sorter.js', false],
  ])('is expected for %s: %s', (path, isExpected) => {
    expect(isSourceFile(path, new Set(['.ext']))).toBe(isExpected);
  });
});

describe('new findings', () => {
  const scan = (name, ...findings) => {
    const results = findings.map(([uri, startLine, text = 'Bad']) => ({
      ruleId: 'rule',
      level: 'error',
      message: { text },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine } } }],
    }));
    return { 'scan.sarif': JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name } }, results }] }) };
  };
  const placesOf = ({ newFindings }) => newFindings.map(({ path, line }) => `${path}:${line}`);

  test('are not those of a renamed file, nor those whose message names a line that moved', async () => {
    const base = scan('ESLint', ['a.ts', 1], ['a.ts', 5, 'Declared on line 2']);
    const now = scan('ESLint', ['b.ts', 4], ['b.ts', 8, 'Declared on line 5'], ['b.ts', 9, 'Other']);
    const changes = [{ path: 'b.ts', oldPath: 'a.ts', hunks: [hunk(0, 0, 1, 3)] }];
    expect(placesOf(await review({ base, now, changes }))).toEqual(['b.ts:9']);
  });

  test('are those on changed lines where the base has no report', async () => {
    const result = await review({
      now: scan('ESLint', ['a.ts', 1], ['a.ts', 5]),
      changes: [edited('a.ts', hunk(4, 0, 5, 1))],
    });
    expect(placesOf(result)).toEqual(['a.ts:5']);
    expect(result.notes.join()).toContain('findings on changed lines');
  });

  test("leave out a secret scanner's message", async () => {
    const { newFindings } = await review({
      base: scan('gitleaks'),
      now: scan('gitleaks', ['a.ts', 1, 'Found hunter2']),
    });
    expect(newFindings).toMatchObject([{ path: 'a.ts', line: 1, message: '' }]);
  });
});

test('an empty report leaves its own threshold unjudged, and no other', async () => {
  const now = { 'lcov.info': '', 'junit.xml': '<testsuite><testcase name="a"/></testsuite>' };
  const result = await review({ config: 'badges: { coverage: { min: 80 }, tests: { min: 1 } }', now });
  expect(result).toMatchObject({ state: 'error', unjudged: ['coverage'] });
});
