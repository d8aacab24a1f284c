import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../../src/reports/formats.js';
import { mergeCoverage } from '../../../src/reports/merge/coverage.js';
import { clover, cobertura, istanbulFinal, istanbulSummary, lcov } from '../builders.js';
import { readAll } from '../files.js';
import { JACOCO_HEADER, SAMPLES } from '../samples.js';

const FIRST = { 1: 1, 2: 0, 3: 0 };
const SECOND = { 1: 0, 2: 1, 3: 0 };
const WORKSPACE = '/home/runner/work/app/app';

async function merged(files, metric = 'lines', mode = 'auto') {
  const ratio = mergeCoverage(await readAll(files), metric, mode)?.ratio;
  return ratio && `${ratio.covered}/${ratio.total}`;
}

describe('source files', () => {
  async function filesOf(reports, { metric = 'lines', mode = 'auto', sourceFiles = false } = {}) {
    const { files } = mergeCoverage(await readAll(reports, { sourceFiles }), metric, mode);
    return files?.map(({ path, ratio, lineNumbers }) => [path, `${ratio.covered}/${ratio.total}`, lineNumbers()]);
  }

  it('gives each merged file with the lines that ran in any report', async () => {
    const reports = {
      'a/r': lcov({ 'src/a.js': { 1: 1, 4: 0, 9: 0 }, 'src/b.js': { 2: 0 } }),
      'b/r': cobertura({ [`${WORKSPACE}/x/src/a.js`]: { 1: 0, 4: 1, 9: 0 } }),
    };
    expect(await filesOf(reports)).toEqual([
      ['x/src/a.js', '2/3', { covered: [1, 4], uncovered: [9] }],
      ['src/b.js', '0/1', { covered: [], uncovered: [2] }],
    ]);
  });

  it("gives a file's ratio in the metric, and still its lines", async () => {
    const shard = (lines, hits) => lcov({ a: lines }, `BRDA:1,0,0,${hits}\nBRDA:1,0,1,0\n`);
    const reports = { a: shard({ 1: 1, 2: 0 }, 1), b: shard({ 1: 0, 2: 1 }, 0) };
    expect(await filesOf(reports, { metric: 'branches' })).toEqual([['a', '1/2', { covered: [1, 2], uncovered: [] }]]);
  });

  it('lists a file once for each report when told to add up', async () => {
    expect(await filesOf({ a: lcov({ a: { 1: 1 } }), b: lcov({ a: { 1: 0 } }) }, { mode: 'sum' })).toEqual([
      ['a', '1/1', { covered: [1], uncovered: [] }],
      ['a', '0/1', { covered: [], uncovered: [1] }],
    ]);
  });

  it('has no line numbers where the reports have only totals', async () => {
    const reports = { a: istanbulSummary({ a: FIRST }), b: istanbulSummary({ a: { 1: 1, 2: 1, 3: 0 } }) };
    expect(await filesOf(reports)).toEqual([['a', '2/3', undefined]]);
  });

  it('names each line of a block once, however many statements it has', async () => {
    const profile = 'mode: set\na.go:1.1,1.9 2 0\na.go:1.9,2.1 3 1\na.go:5.1,6.1 2 0\n';
    expect(await filesOf({ profile }, { sourceFiles: true })).toEqual([
      ['a.go', '3/7', { covered: [1, 2], uncovered: [5, 6] }],
    ]);
  });

  it.each(FORMATS.filter(({ topic }) => topic === 'coverage'))(
    'reads those of a lone $name report only on request, and gives the same figure',
    async ({ name }) => {
      const [sample, { covered, total }] = SAMPLES[name];
      const reports = { report: sample, copy: sample };
      expect(mergeCoverage(await readAll(reports), 'lines', 'auto')).toEqual({ ratio: { covered, total } });
      const detailed = mergeCoverage(await readAll(reports, { sourceFiles: true }), 'lines', 'auto');
      expect(detailed).toEqual({ ratio: { covered, total }, files: expect.any(Array) });
    },
  );

  it('does not look at the lines of a lone report that states its totals', async () => {
    const report = cobertura(
      { a: { 1: 'x' } },
      { root: 'lines-covered="1" lines-valid="2" branches-covered="0" branches-valid="0"' },
    );
    expect(await readAll({ report })).toMatchObject([{ kind: 'coverage' }]);
    expect(await readAll({ report }, { sourceFiles: true })).toMatchObject([{ kind: 'invalid' }]);
  });

  it('keeps none of a lone report that had to be counted from them', async () => {
    const report =
      '<coverage><project><file path="a"><line num="1" count="1" type="stmt"/></file></project></coverage>';
    expect(await merged({ report })).toBe('1/1');
    expect(await filesOf({ report })).toBeUndefined();
  });
});

describe('paths', () => {
  const pair = (a, b) => merged({ 'a/r': lcov({ [a]: FIRST }), 'b/r': lcov({ [b]: SECOND }) });

  it.each([
    ['src/a.js', './src/a.js'],
    ['src/a.js', 'src\\a.js'],
    [`${WORKSPACE}/src/a.js`, 'D:\\a\\app\\app\\src\\a.js'],
    [`${WORKSPACE}/src/a.js`, '/Users/runner/work/app/app/src/a.js'],
    [`${WORKSPACE}/src/a.js`, '/__w/app/app/src/a.js'],
    [`${WORKSPACE}/src/a.js`, '/github/workspace/src/a.js'],
    [`${WORKSPACE}/src/a.js`, '/opt/runner-2/_work/app/app/build/../src/a.js'],
    [`${WORKSPACE}/src/a.js`, 'file:///d:/a/app/app/src/a.js'],
    [`${WORKSPACE}/src/a.js`, '/srv/anywhere/src/a.js'],
    [`${WORKSPACE}/packages/x/src/a.js`, 'src/a.js'],
    ['/home/dev/app/src/a.js', 'C:\\code\\src\\a.js'],
    ['/home/dev/app/src/a.js', '/builds/app/src/a.js'],
  ])('takes %s and %s for one file', async (a, b) => {
    expect(await pair(a, b)).toBe('2/3');
  });

  it.each([
    ['x/a.js', 'y/a.js'],
    ['src/a.js', 'src/extra.js'],
    ['src/a.js', 'packages/x/src/a.js'],
    [`${WORKSPACE}/src/a.js`, `${WORKSPACE}/packages/x/src/a.js`],
    ['/repo/packages/x/src/lib/a.js', '/repo/packages/y/src/lib/a.js'],
  ])('takes %s and %s for two files', async (a, b) => {
    expect(await pair(a, b)).toBe('2/6');
  });

  it.each([
    [{ 1: 1, 2: 1, 3: 1, 4: 1, 6: 0 }, '4/6'],
    [{ 1: 1, 2: 1, 3: 1, 6: 0, 7: 0 }, '3/10'],
    [{ 1: 1 }, '1/6'],
  ])('needs 80%% of the lines in common under one relative path', async (other, expected) => {
    const files = { a: lcov({ 'index.ts': { 1: 0, 2: 0, 3: 0, 4: 0, 5: 0 } }), b: lcov({ 'index.ts': other }) };
    expect(await merged(files)).toBe(expected);
  });

  it("matches a package's own report with one from the repository's root", async () => {
    const files = { 'e2e/r': lcov({ 'libs/x/src/a.js': FIRST }), 'libs/x/coverage/r': lcov({ 'src/a.js': SECOND }) };
    expect(await merged(files)).toBe('2/3');
  });

  it('needs none under one path in the workspace', async () => {
    const files = {
      a: lcov({ [`${WORKSPACE}/a.c`]: { 1: 1, 2: 1 } }),
      b: lcov({ 'D:/a/app/app/a.c': { 1: 0, 7: 0 } }),
    };
    expect(await merged(files)).toBe('2/3');
  });

  it("follows Cobertura's source roots", async () => {
    const under = (root, lines) => cobertura({ 'a.py': lines }, { sources: [root] });
    expect(await merged({ a: under(`${WORKSPACE}/x`, FIRST), b: under(`${WORKSPACE}/y`, SECOND) })).toBe('2/6');
    expect(await merged({ a: under(`${WORKSPACE}/x`, FIRST), b: lcov({ 'x/a.py': SECOND }) })).toBe('2/3');
  });

  it('matches a path in a legacy code page', async () => {
    expect(await merged({ a: lcov({ 'é.c': FIRST }), b: Buffer.from(lcov({ 'é.c': SECOND }), 'latin1') })).toBe('2/3');
  });
});

describe('one run in several formats', () => {
  const jest = (folder, lines) => {
    const absolute = { [`${WORKSPACE}/${folder}/src/index.js`]: lines };
    return {
      [`${folder}/lcov.info`]: lcov({ 'src/index.js': lines }),
      [`${folder}/clover.xml`]: clover(absolute),
      [`${folder}/final.json`]: istanbulFinal(absolute),
      [`${folder}/summary.json`]: istanbulSummary(absolute),
    };
  };

  it("counts Jest's four files once, in each package", async () => {
    expect(await merged(jest('x', FIRST))).toBe('1/3');
    expect(await merged({ ...jest('x', FIRST), ...jest('y', SECOND) })).toBe('2/6');
  });

  it('still merges two runs in one folder, even with equal totals', async () => {
    expect(await merged({ 'c/lcov.info': lcov({ a: FIRST }), 'c/e2e.xml': cobertura({ a: SECOND }) })).toBe('2/3');
  });

  it("prefers JaCoCo's XML to its CSV, and adds the CSV of another module", async () => {
    const files = { 'a/xml': SAMPLES['jacoco-xml'][0], 'a/csv': `${JACOCO_HEADER}a,com.x,A.Inner,0,0,0,0,1,3,0,0` };
    expect(await merged(files)).toBe('2/3');
    expect(await merged({ ...files, 'b/csv': `${JACOCO_HEADER}b,com.y,B,0,0,0,0,1,4,0,0` })).toBe('6/8');
  });

  it("prefers nyc's report to its working files", async () => {
    const raw = { 'x/.nyc_output/1.json': istanbulFinal({ '/p/a.ts': { 7: 1, 8: 1 } }) };
    expect(await merged({ ...raw, 'x/coverage/lcov.info': lcov({ 'a.ts': FIRST }) })).toBe('1/3');
    expect(await merged({ ...raw, 'y/coverage/lcov.info': lcov({ 'b.ts': FIRST }) })).toBe('3/5');
  });

  it('prefers a Go profile to its conversion', async () => {
    expect(
      await merged({ out: SAMPLES['go-cover'][0], xml: cobertura({ 'a.go': { 1: 1, 2: 1, 3: 1, 4: 0, 5: 0 } }) }),
    ).toBe('2/3');
  });

  it('skips a summary that has only the totals', async () => {
    expect(await merged({ a: lcov({ a: FIRST }), b: { total: istanbulSummary({ a: FIRST }).total } })).toBe('1/3');
  });
});

describe('totals', () => {
  it('counts a class that two reports list at its best', async () => {
    const csv = (missed, covered) => `${JACOCO_HEADER}g,p,C,0,0,0,0,${missed},${covered},0,0\n`;
    expect(await merged({ a: csv(115, 211), b: csv(31, 295) })).toBe('295/326');
    expect(await merged({ a: csv(2, 8), b: csv(5, 15) })).toBe('15/20');
  });

  it("keeps a producer's own figure where no other report adds to its files", async () => {
    const own = cobertura({ 'a.cs': FIRST }, { root: 'lines-covered="2" lines-valid="5"' });
    expect(await merged({ a: own, b: lcov({ 'b.js': FIRST }) })).toBe('3/8');
  });

  it('counts copies once, unless told to add up', async () => {
    const { total } = istanbulSummary({ a: FIRST });
    expect(await merged({ 'a/r': { total }, 'b/r': { total } })).toBe('1/3');
    expect(await merged({ 'a/r': { total }, 'b/r': { total } }, 'lines', 'sum')).toBe('2/6');
  });

  it('has no figure for a metric that no report measures', async () => {
    expect(await merged({ a: lcov({ a: FIRST }), b: lcov({ a: SECOND }) }, 'branches')).toBeUndefined();
  });
});

describe('shards', () => {
  const branching = (lines, first, second) =>
    lcov(
      { a: lines },
      `BRDA:1,0,0,${first}\nBRDA:1,0,1,${second}\nFN:1,f\nFN:1,3,g\nFNDA:${first},f\nFNDA:${second},g\n`,
    );

  it.each(['branches', 'functions'])('unites %s', async (metric) => {
    expect(await merged({ a: branching(FIRST, 1, 0), b: branching(SECOND, 0, 1) }, metric)).toBe('2/2');
  });

  it('never takes branches that are only counted for different ones', async () => {
    const half = cobertura({ a: { 1: 1 } }, { line: 'condition-coverage="50% (1/2)"' });
    expect(await merged({ 'a/r': branching({ 1: 1 }, 0, 1), 'b/r': half }, 'branches')).toBe('1/2');
  });

  it("unites OpenCover's methods", async () => {
    const method = (line, hits) => `<Method><FileRef uid="1"/><SequencePoint sl="${line}" vc="${hits}"/></Method>`;
    const summary = '<Summary numSequencePoints="2" visitedSequencePoints="1" numMethods="2" visitedMethods="1"/>';
    const report = (a, b) =>
      `<CoverageSession>${summary}<File uid="1" fullPath="A.cs"/>${method(1, a)}${method(5, b)}</CoverageSession>`;
    expect(await merged({ a: report(1, 0), b: report(0, 1) }, 'functions')).toBe('2/2');
  });

  it("unites Go's blocks", async () => {
    const profile = (a, b) => `mode: set\na.go:1.1,1.9 2 ${a}\na.go:1.9,2.1 3 ${b}\na.go:5.1,6.1 1 0\n`;
    expect(await merged({ a: profile(1, 0), b: profile(0, 1) })).toBe('5/6');
  });

  it("does not count coverage.py's docstrings", async () => {
    const report = (executed_lines, missing_lines) => {
      const summary = { covered_lines: 3 - missing_lines.length, num_statements: 3 };
      return { files: { 'a.py': { executed_lines, missing_lines, summary } }, totals: summary };
    };
    expect(await merged({ a: report([1, 2], [3, 4]), b: report([1, 3], [2, 4]), c: report([], [2, 3, 4]) })).toBe(
      '2/3',
    );
  });

  it.each(['llvm-cov-json', 'opencover', 'jacoco-xml', 'simplecov-resultset'])(
    'has the lines of %s',
    async (format) => {
      const [{ sources }] = await readAll({ a: SAMPLES[format][0], b: lcov({ a: FIRST }) });
      expect(
        sources.map(({ points }) => [points.lines.lines.length, points.lines.hits.filter(Boolean).length]),
      ).toEqual([[3, 2]]);
    },
  );
});

describe('any order', () => {
  const hits = fc
    .array(fc.nat(1), { minLength: 5, maxLength: 5 })
    .map((list) => Object.fromEntries(list.map((hit, i) => [i + 1, hit])));
  const writer = fc.constantFrom(lcov, cobertura, clover, istanbulFinal);
  const prefix = fc.constantFrom('', './', `${WORKSPACE}/`, 'D:/a/app/app/');
  const shard = fc.tuple(
    writer,
    prefix,
    fc.dictionary(fc.constantFrom('x/a.js', 'y/a.js', 'b.js'), hits, { minKeys: 1 }),
  );
  const shards = fc.array(shard, { minLength: 1, maxLength: 5 });

  it('gives the lines that ran in any shard', async () => {
    await fc.assert(
      fc.asyncProperty(
        shards.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }))),
        async (orders) => {
          const lines = orders[0].flatMap(([, , files]) =>
            Object.entries(files).flatMap(([path, all]) => Object.entries(all).map(([n, hit]) => [path + n, hit])),
          );
          const distinct = (list) => new Set(list.map(([line]) => line)).size;
          for (const order of orders) {
            const files = order.map(([write, start, listed], index) => [
              `out/${index}`,
              write(Object.fromEntries(Object.entries(listed).map(([path, all]) => [start + path, all]))),
            ]);
            expect(await merged(Object.fromEntries(files))).toBe(
              `${distinct(lines.filter(([, hit]) => hit))}/${distinct(lines)}`,
            );
          }
        },
      ),
      { seed: 4, numRuns: 200 },
    );
  });
});
