import { describe, expect, it } from 'vitest';
import { measuredPaths } from '../../../src/reports/merge/measured-paths.js';
import { measureCoverage } from '../../../src/reports/merge/metrics.js';
import { cobertura, istanbulFinal, istanbulSummary, lcov } from '../builders.js';
import { readAll } from '../files.js';

const FIRST = { 2: 1, 4: 0, 7: 0 };
const SECOND = { 2: 0, 4: 1, 7: 0 };
const OTHER = { 3: 1, 5: 1 };
const WORKSPACE = '/home/runner/work/app/app';

const tree = (...paths) => new Map(paths.map((path) => [path, 'id']));
const everyLine = (length, hits = 1) => Object.fromEntries(Array.from({ length }, (_, index) => [index + 1, hits]));
const profile = (...paths) => `mode: set\n${paths.map((path) => `${path}:1.1,2.2 2 1\n`).join('')}`;
const lineTags = (lines) => Object.entries(lines).map(([nr, ci]) => `<line nr="${nr}" ci="${ci}"/>`);
const javaPackage = (lines) =>
  `<package name="com/x"><sourcefile name="App.java">${lineTags(lines).join('')}</sourcefile></package>`;
const jacoco = (name, content) => `<report name="${name}"><sessioninfo id="1"/>${content}</report>`;

/** The figure, and after it the doubt if there is one. It must not depend on the order of the reports. */
async function merged(files, { tracked = undefined, metric = 'lines' } = {}) {
  const reports = await readAll(files, { sourceFiles: true });
  const [result, reversed] = [reports, reports.toReversed()].map((order) => {
    const { ratio, doubt } = measureCoverage(order, metric, 'auto', { trackedFiles: tracked });
    return [`${ratio.covered}/${ratio.total}`, doubt].filter(Boolean).join(' ');
  });
  expect(reversed).toBe(result);
  return result;
}

describe("the repository's files", () => {
  async function resolved(content, tracked, path = 'coverage/report') {
    const reports = await readAll({ [path]: content }, { sourceFiles: true });
    return [...measuredPaths(reports, tree(...tracked)).values()].flat();
  }

  it.each([
    ['a container', '/srv/build/src/a.js', 'src/a.js'],
    ["a package's image", '/usr/src/app/src/a.js', 'services/api/src/a.js'],
    ['a checkout in a folder', `${WORKSPACE}/main/src/a.js`, 'src/a.js'],
    ['site-packages', `${WORKSPACE}/.tox/py/lib/python3.12/site-packages/shop/a.py`, 'src/shop/a.py'],
    ['site-packages on Windows', 'C:\\hostedtoolcache\\x64\\Lib\\site-packages\\shop\\a.py', 'shop/a.py'],
    ['Windows, in another letter case', 'd:\\a\\app\\app\\SRC\\price.cs', 'src/Price.cs'],
    ['a build folder', '../src/a.c', 'native/src/a.c'],
  ])('are found from %s', async (_, written, tracked) => {
    expect(await resolved(lcov({ [written]: FIRST }), [tracked, 'docs/other.md'])).toEqual([tracked]);
  });

  it('are found from the import paths of several Go modules', async () => {
    const tracked = ['api/db/db.go', 'api/main.go', 'tools/gen/main.go', 'tools/gen/emit.go'];
    const written = ['x.io/shop/v2/db/db.go', 'x.io/shop/v2/main.go', 'x.io/gen/main.go', 'x.io/gen/emit.go'];
    expect(await resolved(profile(...written), tracked)).toEqual(tracked);
  });

  it("are found from JaCoCo's packages and groups", async () => {
    const tracked = ['api', 'web'].map((module) => `${module}/src/main/java/com/x/App.java`);
    expect(await resolved(jacoco('Shop', javaPackage(FIRST)), tracked, 'r/web/target/jacoco.xml')).toEqual([
      tracked[1],
    ]);
    const groups = ['api', 'web'].map((name) => `<group name="shop-${name}">${javaPackage(FIRST)}</group>`);
    expect(await resolved(jacoco('all', groups.join('')), tracked)).toEqual(tracked);
  });

  it("are found below Cobertura's several roots", async () => {
    const report = cobertura({ 'a.py': FIRST, 'b.py': FIRST }, { sources: [`${WORKSPACE}/x`, `${WORKSPACE}/y`] });
    expect(await resolved(report, ['x/a.py', 'y/b.py', 'old/a.py', 'old/b.py'])).toEqual(['x/a.py', 'y/b.py']);
  });

  it.each([
    ['its artifact', 'coverage-api/lcov.info', [], ['packages/api/src/index.js']],
    ['every word of its artifact', 'api-client-node20/lcov.info', [], ['packages/api-client/src/index.js']],
    ['its own name', 'coverage/lcov-web.info', [], ['packages/web/src/index.js']],
    ['its folder', 'out/packages/web/coverage/lcov.info', [], ['packages/web/src/index.js']],
    ['its other files', 'c/lcov.info', ['src/ui.js'], ['packages/web/src/index.js', 'packages/web/src/ui.js']],
    ['nothing, if nothing tells', 'coverage/lcov.info', [], []],
  ])('give a report one of several namesakes by %s', async (_, path, others, expected) => {
    const tracked = ['api', 'api-client', 'web'].map((name) => `packages/${name}/src/index.js`);
    const report = lcov(Object.fromEntries(['src/index.js', ...others].map((file) => [file, FIRST])));
    expect(await resolved(report, [...tracked, 'packages/web/src/ui.js'], path)).toEqual(expected);
  });

  it.each(['dist/index.js', '/usr/include/lib/index.js', `${WORKSPACE}/build/src/index.js`])(
    'do not include %s for its name',
    async (path) => {
      const report = lcov({ [`${WORKSPACE}/src/a.js`]: FIRST, [`${WORKSPACE}/src/b.js`]: FIRST, [path]: FIRST });
      expect(await resolved(report, ['src/a.js', 'src/b.js', 'src/index.js'])).toEqual(['src/a.js', 'src/b.js']);
    },
  );

  it('tell identical reports of two packages apart, generated files included', async () => {
    const report = lcov({ 'src/index.js': FIRST, 'gen/api.js': OTHER });
    const tracked = tree('api/src/index.js', 'web/src/index.js');
    expect(await merged({ 'cov-api/r': report, 'cov-web/r': report }, { tracked })).toBe('6/10');
    expect(await merged({ 'cov-api-1/r': report, 'cov-api-2/r': report }, { tracked })).toBe('3/5');
  });

  it('leave it to the reports where the root and a package both fit', async () => {
    const tracked = tree('src/index.js', 'ui/src/index.js');
    const first = lcov({ 'src/index.js': FIRST });
    expect(await merged({ 'back/r': first, 'front/r': lcov({ 'src/index.js': OTHER }) }, { tracked })).toBe('3/5');
    expect(await merged({ 'back/r': first, 'front/r': lcov({ 'src/index.js': SECOND }) }, { tracked })).toBe('2/3');
  });
});

describe.each([
  ['no repository', undefined],
  ['a repository without the sources', tree('README.md')],
])('with %s', (_, tracked) => {
  const pair = (a, b) => ({ 'unit/r': lcov(a), 'e2e/r': lcov(b) });
  const two = (start, lines) => ({ [`${start}src/a.js`]: lines, [`${start}src/b.js`]: OTHER });
  const withOwnFile = (name) => lcov({ 'src/index.js': FIRST, [`src/${name}.js`]: OTHER });

  it.each([
    ['a checkout in a folder', pair(two(`${WORKSPACE}/`, FIRST), two(`${WORKSPACE}/go/src/app/`, SECOND)), '4/5'],
    ['two temporary folders', pair(two('/tmp/x1/', FIRST), two('/tmp/x2/', SECOND)), '4/5'],
    ['two working folders', pair(two('', FIRST), two('app/', SECOND)), '4/5'],
    ['letter case on Windows', pair({ 'src/App.cs': FIRST }, { 'SRC\\app.cs': SECOND }), '2/3'],
    ['letter case elsewhere', pair({ 'src/App.cs': FIRST }, { 'src/app.cs': SECOND }), '2/6'],
    ['two environments', pair({ '/a/site-packages/p/a.py': FIRST }, { '/a/b/site-packages/p/a.py': SECOND }), '2/3'],
    ['twins in the workspace', pair(two(`${WORKSPACE}/x/`, FIRST), two(`${WORKSPACE}/y/`, FIRST)), '6/10'],
    ['identical packages', { 'packages/a/r': lcov({ a: FIRST }), 'packages/b/r': lcov({ a: FIRST }) }, '2/6'],
    [
      'packages in one artifact',
      { 'r/api/coverage/r': withOwnFile('a'), 'r/web/coverage/r': withOwnFile('b') },
      '6/10',
    ],
    ['shards in one artifact', { 'r/shard-a/coverage/r': withOwnFile('a'), 'r/2/coverage/r': withOwnFile('b') }, '5/7'],
    ['packages in an artifact each', { 'cov-api/r': withOwnFile('a'), 'cov-web/r': withOwnFile('b') }, '6/10'],
    ['files of two lengths', { 'api/r': lcov({ a: everyLine(10) }), 'web/r': lcov({ a: everyLine(9, 0) }) }, '10/19'],
    ['a shared library', { 'apps/a/r': lcov({ '../l/a': FIRST }), 'apps/b/r': lcov({ '../l/a': SECOND }) }, '2/3'],
    ['a Ruby file that one shard never loaded', pair({ 'a.rb': FIRST }, { 'a.rb': everyLine(9, 0) }), '1/3'],
    [
      'modules beside their aggregate',
      {
        'r/api/r': jacoco('API', javaPackage(FIRST)),
        'r/web/r': jacoco('Web', javaPackage(OTHER)),
        'r/all/r': jacoco(
          '',
          `<group name="a">${javaPackage(SECOND)}</group><group name="b">${javaPackage(OTHER)}</group>`,
        ),
      },
      '4/5',
    ],
  ])('joins %s in silence', async (_, files, expected) => {
    expect(await merged(files, { tracked })).toBe(expected);
  });
});

it('does not exchange the folders inside a project, however many namesakes it has', async () => {
  const packages = (start, first) =>
    lcov(Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`${start}p${first + index}/index.ts`, FIRST])));
  expect(await merged({ '1/r': packages('/srv/', 0), '2/r': packages('/opt/', 150) })).toBe('300/900');
  expect(await merged({ '1/r': packages('/srv/', 0), '2/r': packages('/opt/', 50) })).toBe('200/600');
});

describe('a doubt', () => {
  const half = (lines) => cobertura({ a: lines }, { line: 'condition-coverage="50% (1/2)"' });
  const branches = (lines, at) => lcov({ a: lines }, `BRDA:${at},0,0,1\nBRDA:${at},0,1,0\n`);
  const hiding = (lines, covered) => cobertura({ a: lines }, { root: `lines-covered="${covered}" lines-valid="9"` });

  it.each([
    ['counts of branches', { '1/r': half(FIRST), '2/r': half(SECOND) }, 'branches', /^3\/6 .* but not which/],
    ['unlike branches', { '1/r': branches(FIRST, 2), '2/r': branches(SECOND, 4) }, 'branches', /different branches/],
    [
      'totals',
      { '1/r': istanbulSummary({ a: FIRST }), '2/r': istanbulSummary({ a: { ...FIRST, 4: 1 } }) },
      'lines',
      /^2\/3 .* too low/,
    ],
    [
      'two tools',
      { '1/r': lcov({ a: FIRST }), '2/r': lcov({ a: everyLine(8) }) },
      'lines',
      /^8\/8 .* two coverage tools/,
    ],
    ['a filtered copy', { 'c/a': profile('a.go'), 'c/b': profile('a.go', 'mock.go') }, 'lines', /such as mock\.go/],
    [
      'lines that are not listed',
      { '1/r': hiding(FIRST, 5), '2/r': hiding(SECOND, 2) },
      'lines',
      /9 lines but lists 3/,
    ],
    ['two images', { 'api/r': lcov({ '/app/a': FIRST }), 'web/r': lcov({ '/app/a': SECOND }) }, 'lines', /container/],
    ['missing statements', { 'a/r': profile('a.go'), 'b/r': lcov({ 'b.js': FIRST }) }, 'statements', /^2\/2 b\/r does/],
  ])('comes with %s', async (_, files, metric, expected) => {
    expect(await merged(files, { metric })).toMatch(expected);
  });

  it.each([
    ['legs with one result', { 'linux/r': half(FIRST), 'mac/r': `${half(FIRST)}\n` }, 'branches', '3/6'],
    [
      'a merged report',
      { '1/r': half(FIRST), '2/r': half(SECOND), 'm/r': half({ ...FIRST, 4: 1 }) },
      'branches',
      '3/6',
    ],
    ['a summary of the same run', { 'a/r': lcov({ a: FIRST }), 'b/r': istanbulSummary({ a: FIRST }) }, 'lines', '1/3'],
    [
      'profiles beside their sum',
      { 'c/a': profile('a.go'), 'c/b': profile('b.go'), 'c/all': profile('a.go', 'b.go') },
      'lines',
      '4/4',
    ],
  ])('does not come with %s', async (_, files, metric, expected) => {
    expect(await merged(files, { metric })).toBe(expected);
  });
});

describe('metrics', () => {
  it('unites two statements on one line', async () => {
    const start = { start: { line: 1 } };
    const shard = (s) => ({ a: { ...istanbulFinal({ a: { 1: 1 } }).a, statementMap: [start, start, start], s } });
    const files = { a: shard({ 0: 1, 1: 0, 2: 0 }), b: shard({ 0: 0, 1: 1, 2: 0 }) };
    expect([await merged(files), await merged(files, { metric: 'statements' })]).toEqual(['1/1', '2/3']);
  });

  it("takes coverage.py's lines for its statements, and adds its branches", async () => {
    const files = { a: lcov({ 'a.py': FIRST }, 'BRDA:2,0,0,1\nBRDA:2,0,1,1\n') };
    expect(await merged(files, { metric: 'statements' })).toBe('1/3');
    expect(await merged(files, { metric: 'combined' })).toBe('3/5');
  });
});

describe('SimpleCov', () => {
  const suite = (...lines) => ({ coverage: { '/app/a.rb': { lines } }, timestamp: 1 });
  const resultSet = { 'c/.resultset.json': { RSpec: suite(1, 1, 0, 0, 0) } };

  it('has the lines of a suite that loaded the file', async () => {
    expect(await merged({ r: { A: suite(0, 0, 0, 0), B: suite(1, null, 0, null) } })).toBe('1/2');
  });

  it.each([
    [{ 'c/.last_run.json': { result: { line: 66.66 } } }, '2/3'],
    [{ 'c/.last_run.json': { result: { line: 40 } } }, '2/5'],
    [{ 'c/.last_run.json': '{' }, '2/5'],
    [{ 'other/.last_run.json': { result: { line: 100 } } }, '2/5'],
    [{ 'c/coverage.json': { coverage: { '/app/a.rb': { lines: [1, 1, 0, 0, 'ignored'] } } } }, '2/4'],
  ])('learns of :nocov: from %j', async (beside, expected) => {
    expect(await merged({ ...resultSet, ...beside })).toBe(expected);
  });
});
