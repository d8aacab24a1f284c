// Small reports for the artifacts of the stand-in's runs.

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const eachOf = (counts, make) => Object.entries(counts).flatMap(([kind, count]) => repeat(count, (i) => make(kind, i)));

/** One file whose first `hit` lines ran. */
export function lcov(hit, total = 100, file = 'src/widget.js') {
  const lines = repeat(total, (index) => `DA:${index + 1},${index < hit ? 1 : 0}\n`);
  return `TN:\nSF:${file}\n${lines.join('')}LF:${total}\nLH:${hit}\nend_of_record\n`;
}

const OUTCOMES = { passed: '', failed: '<failure message="not equal"/>', skipped: '<skipped/>' };

/** `counts` has `passed`, `failed` and `skipped`. */
export function junit(counts, suite = 'widget') {
  const cases = eachOf(
    counts,
    (outcome, index) => `<testcase classname="${suite}" name="${outcome} ${index}">${OUTCOMES[outcome]}</testcase>\n`,
  );
  const head = `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n<testsuite name="${suite}" tests="${cases.length}">`;
  return `${head}\n${cases.join('')}</testsuite>\n</testsuites>\n`;
}

const SCORES = { critical: '9.5', high: '7.5', medium: '5.0', low: '2.0' };

/** `counts` is by severity for a scanner, and by level (`error`, `warning`) for a linter. */
export function sarif(tool, counts = {}) {
  const rules = Object.keys(counts).map((id) => ({ id, properties: { 'security-severity': SCORES[id] } }));
  const results = eachOf(counts, (ruleId, index) => ({
    ruleId,
    level: ruleId in SCORES ? 'warning' : ruleId,
    message: { text: `Finding ${index + 1}` },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/widget.js' }, region: { startLine: index + 1 } } }],
  }));
  return JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: tool, rules } }, results }] });
}

/** `counts` is by npm's severities: `critical`, `high`, `moderate`, `low`. */
export function npmAudit(counts = {}) {
  const packages = eachOf(counts, (severity, index) => {
    const name = `${severity}-package-${index}`;
    return [name, { name, severity, via: [{ source: name, name, title: 'An advisory', severity }], effects: [] }];
  });
  const totals = { info: 0, low: 0, moderate: 0, high: 0, critical: 0, ...counts, total: packages.length };
  return JSON.stringify({
    auditReportVersion: 2,
    vulnerabilities: Object.fromEntries(packages),
    metadata: { vulnerabilities: totals },
  });
}
