// A made-up project whose tests run in packages, shards and matrix legs, and whose whole figures are known.
import fc from 'fast-check';

const LINES = 10;
const FILES = ['src/index.js', 'src/util.js'];
const WORKSPACES = { linux: '/home/runner/work/app/app/', windows: 'D:\\a\\app\\app\\' };

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);

const COVERAGE_FORMATS = {
  'lcov.info': (files) =>
    files
      .map(({ path, hits }) => `SF:${path}\n${hits.map((hit, i) => `DA:${i + 1},${hit}\n`).join('')}end_of_record\n`)
      .join(''),
  'cobertura.xml': (files) => {
    const lines = (hits) => hits.map((hit, i) => `<line number="${i + 1}" hits="${hit}"/>`).join('');
    const classes = files.map(
      ({ path, hits }) => `<class name="a" filename="${path}"><lines>${lines(hits)}</lines></class>`,
    );
    return `<coverage line-rate="0"><packages><package><classes>${classes.join('')}</classes></package></packages></coverage>`;
  },
  'coverage-final.json': (files) => {
    const place = (i) => ({ start: { line: i + 1, column: 0 }, end: { line: i + 1, column: 9 } });
    const entry = ({ path, hits }) => {
      const statementMap = { ...hits.map((_, i) => place(i)) };
      return [path, { path, statementMap, s: { ...hits }, fnMap: {}, f: {}, branchMap: {}, b: {} }];
    };
    return JSON.stringify(Object.fromEntries(files.map(entry)));
  },
};

const TEST_FORMATS = {
  'junit.xml': (suite, names) => {
    const cases = names.map((name) => `<testcase classname="${suite}" name="${name}"/>`);
    return `<testsuite name="${suite}" tests="${names.length}">${cases.join('')}</testsuite>`;
  },
  'results.tap': (suite, names) =>
    `TAP version 13\n${names.map((name, i) => `ok ${i + 1} - ${suite} ${name}\n`).join('')}1..${names.length}\n`,
};

/** For each shard of each package: how many tests it has, and which lines of the package's files they run. */
const results = fc.array(
  fc.record({
    tests: fc.integer({ min: 1, max: 4 }),
    hits: fc.array(fc.constantFrom(0, 0, 1), { minLength: FILES.length * LINES, maxLength: FILES.length * LINES }),
  }),
  { minLength: 6, maxLength: 6 },
);

export const projects = fc.record({
  packages: fc.constantFrom(['api'], ['api', 'web'], ['api', 'web']),
  shards: fc.integer({ min: 1, max: 3 }),
  systems: fc.constantFrom(['linux'], ['linux'], ['linux', 'windows']),
  paths: fc.constantFrom('absolute', 'from the root', 'from the package'),
  coverageFormats: fc.array(fc.constantFrom(...Object.keys(COVERAGE_FORMATS)), { minLength: 1, maxLength: 3 }),
  testFormat: fc.constantFrom(...Object.keys(TEST_FORMATS)),
  before: results,
  after: results,
});

export function sourcesOf({ packages }) {
  return Object.fromEntries(packages.flatMap((name) => FILES.map((file) => [`${name}/${file}`, ''])));
}

/** The project's jobs. The legs for each system run the same tests, and so share a `share`. */
export function jobsOf({ packages, shards, systems }) {
  return packages.flatMap((packageName, index) =>
    range(shards).flatMap((shard) =>
      systems.map((system) => ({
        name: `test (${packageName}, ${system}, ${shard}/${shards})`,
        artifact: `reports-${packageName}-${system}-${shard}`,
        share: index * shards + shard - 1,
        packageName,
        system,
      })),
    ),
  );
}

/** The files that a job uploads, from the project's results `before` or `after`. */
export function reportsOf(project, { packageName, system, share }, when) {
  const { tests, hits } = project[when][share];
  const pathOf = {
    absolute: (file) => WORKSPACES[system] + [packageName, ...file.split('/')].join(system === 'linux' ? '/' : '\\'),
    'from the root': (file) => `${packageName}/${file}`,
    'from the package': (file) => file,
  }[project.paths];
  const files = FILES.map((file, index) => ({
    path: pathOf(file),
    hits: hits.slice(index * LINES, (index + 1) * LINES),
  }));
  const coverageFormat = project.coverageFormats[share % project.coverageFormats.length];
  const names = range(tests).map((number) => `case ${share}.${number}`);
  return {
    [`${packageName}/${coverageFormat}`]: COVERAGE_FORMATS[coverageFormat](files),
    [`${packageName}/${project.testFormat}`]: TEST_FORMATS[project.testFormat](packageName, names),
  };
}

/** What one run of all tests would give. `whenOf` says for each job whether its results are those `before` or `after`. */
export function wholeFigures(project, whenOf) {
  const covered = new Set();
  const tests = new Set();
  for (const job of jobsOf(project)) {
    const result = project[whenOf(job)][job.share];
    for (const [line, hit] of result.hits.entries()) if (hit) covered.add(`${job.packageName} ${line}`);
    for (const number of range(result.tests)) tests.add(`${job.share}.${number}`);
  }
  return {
    coverage: { covered: covered.size, total: project.packages.length * FILES.length * LINES },
    tests: { passed: tests.size, failed: 0 },
  };
}
