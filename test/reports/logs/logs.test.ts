import { describe, expect, it } from 'vitest';
import { isNamedForOtherTask } from '../../../src/badges/parts/names.js';
import { pickTotal } from '../../../src/reports/logs/counts.js';
import { figuresOfLog } from '../../../src/reports/logs/figures.js';
import { readLog } from '../../../src/reports/logs/read.js';
import { TEST_RUNNERS } from '../../../src/reports/logs/table.js';
import { EXIT_1, jobLog, step } from '../../helpers/job-log.js';

async function figuresOfText(text, chunkSize = 1 << 20) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const log = await readLog(chunks());
  const { counts, why, totals } = figuresOfLog(log, (command) => !isNamedForOtherTask(command));
  return { tests: counts ? [counts.passed, counts.failed, counts.skipped] : why, total: pickTotal(totals), log };
}
const testsOf = async (...steps) => (await figuresOfText(jobLog(...steps))).tests;
const percentOf = async (...steps) => (await figuresOfText(jobLog(...steps))).total?.percent;

const pytest = (text) => ['===== test session starts =====', `===== ${text} in 0.52s =====`];
const jest = (passed) => `Tests:       ${passed} passed, ${passed} total`;
const goTest = (name, outcome = 'PASS') => [`=== RUN   ${name}`, `--- ${outcome}: ${name} (0.00s)`];
const FINISHED = '    Finished `test` profile [unoptimized] target(s) in 2.10s';
const RUNNING = '     Running unittests src/lib.rs (target/debug/deps/till-0f)';
const result = (passed) => `test result: ok. ${passed} passed; 0 failed; 0 ignored; 0 measured; 0 filtered out`;
const plugin = (name, module) => `[INFO] --- ${name}:3.5.2:test (default-test) @ ${module} ---`;
const mavenTotal = (run) => `[INFO] Tests run: ${run}, Failures: 0, Errors: 0, Skipped: 0`;
const assembly = (passed, name) =>
  `Passed!  - Failed:     0, Passed:    ${passed}, Skipped:     0, Total:    ${passed}, Duration: 9 ms - ${name}`;
const allFiles = (lines) => `All files |   11.11 |   22.22 |   33.33 |   ${lines} |`;

describe('each runner', () => {
  const CASES = [
    ['pytest', pytest('1 failed, 6 passed, 2 skipped, 4 deselected, 1 xfailed, 1 xpassed, 9 warnings, 1 error')],
    ['pytest', ['2 failed, 7 passed, 3 skipped, 5 rerun in 75.10s (0:01:15)']],
    ['unittest', ['Ran 12 tests in 0.3s', '', 'FAILED (failures=1, errors=1, skipped=1, expected failures=2)']],
    ['cargo test', [FINISHED, RUNNING, 'test result: FAILED. 7 passed; 2 failed; 3 ignored; 0 measured']],
    ['nextest', ['     Summary [   1.200s] 9 tests run: 7 passed (1 flaky), 1 failed, 1 timed out, 3 skipped']],
    [
      'go test',
      [
        ...[...'PPPPPPPFFSSS'].flatMap((o, n) => goTest(`Test${n}`, { P: 'PASS', F: 'FAIL', S: 'SKIP' }[o])),
        'FAIL\ttill\t0.1s',
      ],
    ],
    ['gotestsum', ['DONE 12 tests, 3 skipped, 2 failures in 1.204s']],
    [
      'Maven',
      [
        'Tests run: 40, Failures: 9, Errors: 0, Skipped: 0, Time elapsed: 1 s',
        '[ERROR] Tests run: 12, Failures: 1, Errors: 1, Skipped: 3',
      ],
    ],
    [
      'dotnet test',
      ['Failed!  - Failed:     2, Passed:     7, Skipped:     3, Total:    12, Duration: 1 s - Till.dll (net8.0)'],
    ],
    [
      'dotnet test',
      ['Total tests: 12', '     Passed: 7', '     Failed: 2', '    Skipped: 3', ' Total time: 1.2 Seconds'],
    ],
    ['Jest', ['Test Suites: 1 failed, 1 total', 'Tests:       2 failed, 2 skipped, 1 todo, 7 passed, 12 total']],
    ['Vitest', [' Test Files  1 failed (1)', '      Tests  2 failed | 7 passed | 2 skipped | 1 todo (12)']],
    ['Mocha', ['  7 passing (2s)', '  3 pending', '  2 failing']],
    ['AVA', ['  2 tests failed', '  7 tests passed', '  1 known failure', '  1 test skipped', '  1 test todo']],
    ['node --test', ['# tests 12', '# pass 7', '# fail 1', '# cancelled 1', '# skipped 2', '# todo 1']],
    [
      'Playwright',
      ['  2 failed', '    a.spec.ts:3:1 › pays', '  1 flaky', '  2 skipped', '  1 did not run', '  6 passed (1.5m)'],
    ],
    ['Bun', [' 7 pass', ' 2 skip', ' 1 todo', ' 2 fail', 'Ran 12 tests across 2 files. [9.00ms]']],
    ['RSpec', ['12 examples, 2 failures, 3 pending']],
    ['Minitest', ['12 runs, 30 assertions, 1 failures, 1 errors, 3 skips']],
    ['PHPUnit', ['Tests: 12, Assertions: 20, Errors: 1, Failures: 1, Skipped: 2, Incomplete: 1.']],
    [
      'CTest',
      [
        '82% tests passed, 2 tests failed out of 11',
        '\t  1 - a (Skipped)',
        '\t  2 - b (Skipped)',
        '\t  3 - c (Disabled)',
      ],
    ],
    ['Dart', ['##[error]7 tests passed, 2 failed, 3 skipped.']],
    ['Dart', ['00:04 +7 ~3 -2: Some tests failed.']],
    ['mix test', ['2 doctests, 1 property, 9 tests, 2 failures, 1 excluded, 2 skipped']],
  ];

  it.each(CASES)('%s', async (runner, lines) => {
    const { tests, log } = await figuresOfText(jobLog(step('make check', ...lines, EXIT_1)));
    expect([tests, log.steps[0].runners]).toEqual([[7, 2, 3], [runner]]);
  });

  it('has a case, but for the one that never counts', () => {
    const untested = TEST_RUNNERS.filter(({ name }) => !CASES.some(([runner]) => runner === name));
    expect(untested.map(({ name }) => name)).toEqual(['Gradle']);
  });
});

describe('lines', () => {
  const log = jobLog(step('npm test', 'x'.repeat(5000), 'ℹ pass \x1b[32m41\x1b[0m', 'ℹ skipped 1'));

  it.each([1, 7, 4096])('are the same in chunks of %i bytes', async (size) => {
    expect((await figuresOfText(log, size)).tests).toEqual([41, 0, 1]);
  });

  it.each([
    ['CRLF', log.replaceAll('\n', '\r\n')],
    ['a byte-order mark on every line', log.replaceAll('\n', '\n\uFEFF')],
    ['the columns of gh', log.replace(/^(?=.)/gm, 'test\tUNKNOWN STEP\t')],
    ['no times', log.replace(/2026\S+ /g, '')],
  ])('may have %s', async (_, text) => {
    expect((await figuresOfText(text)).tests).toEqual([41, 0, 1]);
  });
});

describe('steps and packages', () => {
  it('believes only the runner that closes last', async () => {
    expect(await testsOf(step('pytest -s', jest(500), result(900), '3 passed in 0.10s'))).toEqual([3, 0, 0]);
  });

  it("does not count a pytest session within a test's output", async () => {
    const [start, end] = pytest('3 passed');
    expect(await testsOf(step('pytest -s', start, ...pytest('1 failed, 80 passed'), '90 passed in 1s', end))).toEqual([
      3, 0, 0,
    ]);
  });

  it("does not count a step's script, and does count within a program's own group", async () => {
    const lines = ['##[group]Run the suite', jest(4), '##[endgroup]'];
    expect(await testsOf(step(`cat <<END\n${jest(99)}\nEND`), step('./check', ...lines))).toEqual([4, 0, 0]);
  });

  it.each([
    [
      'pnpm',
      [
        'a test$ jest',
        'b test$ mocha',
        'b test:   5 passing (1ms)',
        `a test: ${jest(4)}`,
        '. test$ jest',
        `. test: ${jest(8)}`,
      ],
    ],
    [
      'turbo',
      [
        'a:test: cache miss, executing 1f',
        'b:test: cache hit, replaying logs 2e',
        `b:test: ${jest(5)}`,
        `a:test: ${jest(4)}`,
      ],
    ],
    [
      "turbo's groups",
      ['a:test', 'a:test:cov', 'b:test'].flatMap((task) => [
        `##[group]${task}`,
        'cache miss, executing 1f',
        jest(task < 'b' ? 4 : 5),
        '##[endgroup]',
      ]),
    ],
  ])('adds the packages of %s, each once', async (_, lines) => {
    expect(await testsOf(step('npm test', ...lines))).toEqual([9, 0, 0]);
  });
});

describe('only what bears different names is added', () => {
  it.each([
    ['two invocations', [jest(9), jest(4)]],
    [
      "Maven's modules",
      [
        plugin('surefire', 'a'),
        mavenTotal(4),
        plugin('maven-surefire-plugin', 'a'),
        mavenTotal(4),
        plugin('failsafe', 'a'),
        mavenTotal(2),
        plugin('surefire', 'b'),
        mavenTotal(3),
        plugin('invoker', 'b'),
        mavenTotal(50),
      ],
    ],
    ['assemblies', [assembly(4, 'A.dll (net8.0)'), assembly(6, 'A.dll (net9.0)'), assembly(3, 'B.dll (net8.0)')]],
    [
      "Go's packages, with -count",
      [...'abcabc'].flatMap((name) => [...[1, 2, 3, 1].flatMap((n) => goTest(`Test${n}`)), `ok  \t${name}\t0.1s`]),
    ],
    ["cargo's binaries", [FINISHED, RUNNING, result(8), FINISHED, RUNNING, result(4), result(5), RUNNING]],
    ['cargo, then cargo -q', [FINISHED, RUNNING, result(4), RUNNING, result(5), result(4), result(5)]],
  ])('%s', async (_, lines) => {
    expect(await testsOf(step('make check', ...lines))).toEqual([9, 0, 0]);
  });

  it('takes the largest step', async () => {
    expect(await testsOf(step('npm test', jest(9)), step('npm run e2e', jest(4)))).toEqual([9, 0, 0]);
  });

  it.each([
    [['jest --shard=1/2', 'jest --shard=2/2'], 8],
    [['pytest --splits 2 --group 1 --junitxml=r-1.xml', 'pytest --splits 2 --group 2 --junitxml=r-2.xml'], 8],
    [['jest --shard=1/3', 'jest --shard=2/3'], 4],
    [['jest --shard=1/2', 'jest --shard=1/2', 'jest --shard=2/2'], 4],
    [['jest unit --shard=1/2', 'jest e2e --shard=2/2'], 4],
  ])('the shards %j give %i', async (commands, passed) => {
    expect(await testsOf(...commands.map((command) => step(command, jest(4))))).toEqual([passed, 0, 0]);
  });
});

describe('a counted failure is shown', () => {
  it('in a step that passed', async () => {
    const script = 'pytest a | tee a.txt\npytest b | tee b.txt';
    expect(await testsOf(step(script, ...pytest('1 failed, 2 passed'), ...pytest('50 passed')))).toEqual([2, 1, 0]);
  });

  it('from the invocation with most failures', async () => {
    const runs = ['1 failed, 50 passed', '3 failed, 2 passed', '70 passed'].flatMap(pytest);
    expect(await testsOf(step('tox', ...runs, EXIT_1))).toEqual([2, 3, 0]);
  });
});

describe('there is no count', () => {
  const failsThenPasses = [...pytest('1 failed, 8 passed'), ...pytest('1 passed')];

  it.each([
    ['failed', [step('npm test', jest(4), EXIT_1)]],
    ['failed', [step('npm test', jest(4)), step('./integration.sh', 'Segmentation fault', EXIT_1)]],
    ['failed', [step('jest | tee out', 'Test Suites: 1 failed, 1 passed, 2 total', jest(4))]],
    ['failed', [step('rspec || true', '4 examples, 0 failures, 1 error occurred outside of examples')]],
    ['failed', [step('go test -v ./... | tee out', ...goTest('TestA'), 'ok  \ta\t0.1s', 'FAIL\tb [build failed]')]],
    ['failed', [step('jest | tee out\npytest', 'Tests:       1 failed, 1 total', ...pytest('3 passed'))]],
    ['failed', [step('go test ./...', '--- FAIL: TestA (0.00s)', 'FAIL\ta\t0.1s', EXIT_1)]],
    ['failed', [step('./gradlew test', '27 tests completed, 1 failed', EXIT_1)]],
    ['retried', [step('pytest || pytest --lf', ...failsThenPasses)]],
    ['retried', [step('./check.sh', ...failsThenPasses)]],
    ['retried', [step('pytest', ...pytest('1 failed, 8 passed'), EXIT_1), step('pytest --lf', ...pytest('1 passed'))]],
    ['retried', [step('gotestsum --rerun-fails', 'DONE 2 runs, 9 tests, 1 failure in 1.1s')]],
    ['masked', [step('pytest', ...pytest('***3 passed'))]],
    ['masked', [step('mocha | tee out', '  4 passing (2ms)', '  *** failing')]],
    ['cancelled', [step('pytest', ...pytest('3 passed'), '##[error]The operation was canceled.')]],
    ['uncounted', [step('go test ./...', 'ok  \ta\t0.1s')]],
    ['uncounted', [step('dotnet test', 'Test run summary: Passed!', '  total: 8', '  succeeded: 8')]],
    ['none', [step('./gradlew test', 'BUILD SUCCESSFUL in 9s')]],
  ])('%s, case %#', async (why, steps) => {
    expect(await testsOf(...steps)).toBe(why);
  });

  it('from a log that is cut short', async () => {
    const cut = jobLog(step('npm test', jest(4))).replace(/Cleaning.*/, '');
    expect((await figuresOfText(cut)).tests).toBe('cut');
  });

  it('but there is if only a lint failed', async () => {
    expect(await testsOf(step('npm test', jest(4)), step('npm run lint', EXIT_1))).toEqual([4, 0, 0]);
  });
});

describe('coverage', () => {
  it.each([
    [['Name   Stmts   Miss Branch BrPart  Cover', 'TOTAL      8      3      4      0    75%']],
    [[allFiles(62.5)]],
    [['Coverage report generated for RSpec to /w/coverage. 5 / 8 LOC (62.5%) covered.']],
    [['Line Coverage: 62.5% (5 / 8)']],
    [[' Summary:', '  Lines:   62.50% (5/8)', 'Till', '  Lines:   10.00% (1/10)']],
    [['coverage: 99.0% of statements', 'total:\t\t(statements)\t62.5%']],
    [['    90.00% | Till', '    62.50% | Total']],
  ])('is read from %j', async (lines) => {
    expect(await percentOf(step('make check', ...lines))).toBe(62.5);
  });

  it('is the lowest of totals within two points', async () => {
    expect(await percentOf(step('a', allFiles(81.9)), step('b', allFiles(80)))).toBe(80);
  });

  it.each([
    ['totals that lie further apart', [step('a', allFiles(82.1)), step('b', allFiles(80))]],
    ['a step that failed', [step('jest', allFiles(80), jest(4), EXIT_1)]],
    ['a shard', [step('npm test', '> jest --shard=1/2', allFiles(80), jest(4))]],
    ['the step after a shard', [step('pytest --splits 2 --group 1', ...pytest('3 passed')), step('b', allFiles(80))]],
    [
      'one package of two',
      [step('pnpm -r test', 'a test$ jest', 'b test$ jest', `a test: ${allFiles(80)}`, `b test: ${jest(1)}`)],
    ],
    ['a masked total', [step('jest', allFiles('8***'))]],
    ['a TOTAL row without its table', [step('make', 'TOTAL  10  0  100%')]],
  ])('is not read from %s', async (_, steps) => {
    expect(await percentOf(...steps)).toBeUndefined();
  });
});
