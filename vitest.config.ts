import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const ALL_TESTS = 'test/**/*.test.ts';
const BUNDLE_TESTS = 'test/bundle/**/*.test.ts';
// These need no bundle, but start git in a real folder or build GitHub's GraphQL schema, which takes longer than any rule.
const GIT_TESTS = [
  'test/{cli,pipelines/review,platform/git,tools/preview}/**/*.test.ts',
  'test/tools/changelog/history.test.ts',
  'test/pipelines/fleet.test.ts',
];
const SLOW_TESTS = [BUNDLE_TESTS, ...GIT_TESTS];
const BROWSER_TESTS = 'test/browser/**/*.test.ts';
const ADVICE_TESTS = 'test/advice/**/*.test.ts';

/** By `--mode`, whose default is `test`. As projects, they would each transform the source and start workers of their own. */
const SUITES = {
  test: { include: [ALL_TESTS], exclude: [BROWSER_TESTS, ADVICE_TESTS] },
  unit: { include: [ALL_TESTS], exclude: [...SLOW_TESTS, BROWSER_TESTS, ADVICE_TESTS] },
  browser: { include: [BROWSER_TESTS] },
  advice: { include: [ADVICE_TESTS] },
};

/** A worker starts processes faster while it is small, and short files at the end keep every worker busy. */
class SlowTestsFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = picomatch(SLOW_TESTS);
    const rank = ({ moduleId }) => (isSlow(posix.relative(this.ctx.config.root, moduleId)) ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    ...SUITES[mode],
    globalSetup: 'scripts/generate.js',
    // A worker often waits for the process under test, and the default would be one worker on two cores.
    maxWorkers: availableParallelism() + 1,
    // V8's optimising compiler costs a worker more than it saves, and more room for new objects means fewer collections.
    execArgv: ['--no-opt', '--min-semi-space-size=32', '--max-semi-space-size=32'],
    sequence: { sequencer: SlowTestsFirst },
    // Loading the modules again for each file would take longer than the tests. A worker keeps them, so a test passes
    // its stand-ins as arguments: vi.mock would miss a module that an earlier file has loaded.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    setupFiles: 'test/helpers/environment.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The parser imports JSON in a way that only a bundler accepts.
    deps: { optimizer: { ssr: { enabled: true, include: ['@actions/workflow-parser'] } } },
    coverage: { include: ['src/**'], reporter: ['lcovonly', 'text-summary'], reportsDirectory: 'reports/coverage' },
  },
}));
