// Small reports from a short description. `files` is a source file's path to its lines, each a number to its hits.
const entries = Object.entries;
const covered = (lines) => Object.values(lines).filter(Boolean).length;
const size = (lines) => Object.keys(lines).length;
const each = (object, write) =>
  entries(object)
    .map(([key, value]) => write(key, value))
    .join('');
const mapValues = (object, map) => Object.fromEntries(entries(object).map(([key, value]) => [key, map(value, key)]));

export function lcov(files, more = '') {
  return each(
    files,
    (path, lines) => `SF:${path}\n${each(lines, (n, hits) => `DA:${n},${hits}\n`)}${more}end_of_record\n`,
  );
}

export function cobertura(files, { sources = [], root = '', line = '' } = {}) {
  const tags = (lines) => each(lines, (n, hits) => `<line number="${n}" hits="${hits}" ${line}/>`);
  const classes = each(files, (path, lines) => `<class filename="${path}"><lines>${tags(lines)}</lines></class>`);
  const roots = sources.map((source) => `<source>${source}</source>`).join('');
  return `<coverage ${root}><sources>${roots}</sources><packages><package><classes>${classes}</classes></package></packages></coverage>`;
}

export function clover(files) {
  const metrics = (all) =>
    `<metrics statements="${all.map(size).reduce((a, b) => a + b)}" coveredstatements="${all.map(covered).reduce((a, b) => a + b)}"/>`;
  const tags = (lines) => each(lines, (n, hits) => `<line num="${n}" count="${hits}" type="stmt"/>`);
  const listed = each(files, (path, lines) => `<file path="${path}">${metrics([lines])}${tags(lines)}</file>`);
  return `<coverage><project>${metrics(Object.values(files))}${listed}</project></coverage>`;
}

export function istanbulFinal(files) {
  return mapValues(files, (lines, path) => ({
    path,
    statementMap: mapValues(lines, (_, n) => ({ start: { line: Number(n) } })),
    s: lines,
  }));
}

export function istanbulSummary(files) {
  const summary = (all) => ({
    lines: {
      total: all.map(size).reduce((a, b) => a + b, 0),
      covered: all.map(covered).reduce((a, b) => a + b, 0),
      pct: 0,
    },
  });
  return { total: summary(Object.values(files)), ...mapValues(files, (lines) => summary([lines])) };
}

const JUNIT_CHILDREN = { passed: '', failed: '<failure/>', skipped: '<skipped/>' };

/** `tests` is a list of a name and an outcome. */
export function junit(tests, suite = 'suite') {
  const cases = tests.map(
    ([name, outcome]) => `<testcase classname="C" name="${name}">${JUNIT_CHILDREN[outcome]}</testcase>`,
  );
  return `<testsuite name="${suite}">${cases.join('')}</testsuite>`;
}

export function ctrf(tests) {
  const count = (outcome) => tests.filter(([, own]) => own === outcome).length;
  const summary = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  return { results: { tool: { name: 'jest' }, summary, tests: tests.map(([name, status]) => ({ name, status })) } };
}

export function sarif(name, results = [], rules = [], run = {}) {
  return { version: '2.1.0', runs: [{ tool: { driver: { name, rules } }, results, ...run }] };
}

export function jsonLines(...events) {
  return events.map((event) => `${JSON.stringify(event)}\n`).join('');
}

export function goEvents(...events) {
  return jsonLines(...events.map(([Action, Test]) => ({ Time: '2026', Action, Package: 'p', Test })));
}

export function dartTest(id, name, done = {}) {
  return [
    { test: { id, name, suiteID: 0 }, type: 'testStart' },
    { testID: id, result: 'success', ...done, type: 'testDone' },
  ];
}

export function dartEvents(events, success) {
  return jsonLines({ protocolVersion: '0.1.1', type: 'start' }, ...events, { success, type: 'done' });
}
