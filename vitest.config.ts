import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// These need no bundle, but start git in a real folder or build GitHub's GraphQL schema, which takes longer than any rule.
const GIT_TESTS = [
  'test/{cli,pipelines/review,platform/git,tools/preview}/**/*.test.ts',
  'test/tools/changelog/history.test.ts',
  'test/pipelines/fleet.test.ts',
];
const PROCESS_TESTS = 'test/bundle/**/*.test.ts';
const BROWSER_TESTS = 'test/browser/**/*.test.ts';
const ADVICE_TESTS = 'test/advice/**/*.test.ts';

// The workflow parser's source maps point to files that it does not ship, which Vite would say of each one.
const withoutParserSourceMaps = {
  name: 'without-parser-source-maps',
  load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? { code: readFileSync(id, 'utf8'), map: null } : null),
};

export default defineConfig({
  plugins: [withoutParserSourceMaps],
  test: {
    globalSetup: 'scripts/generate.js',
    // A worker mostly waits for the process under test, and the default would be one worker on two cores.
    maxWorkers: availableParallelism() + 1,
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
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    coverage: { include: ['src/**'], reporter: ['lcovonly', 'text-summary'], reportsDirectory: 'reports/coverage' },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [...GIT_TESTS, PROCESS_TESTS, BROWSER_TESTS, ADVICE_TESTS],
        },
      },
      { extends: true, test: { name: 'git', include: GIT_TESTS } },
      { extends: true, test: { name: 'process', include: [PROCESS_TESTS] } },
      { extends: true, test: { name: 'browser', include: [BROWSER_TESTS] } },
      { extends: true, test: { name: 'advice', include: [ADVICE_TESTS] } },
    ],
  },
});
