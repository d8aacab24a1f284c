import { describe, expect, it } from 'vitest';
import { mergeFindings } from '../../../src/reports/merge/findings.js';
import { sarif } from '../builders.js';
import { readAll } from '../files.js';
import { SAMPLES } from '../samples.js';

/** How many findings the files have together, in a repository with the `tracked` paths. */
async function count(files, tracked = [], mode = 'auto') {
  const scans = mergeFindings(await readAll(files), mode, new Map(tracked.map((path) => [path, 'id'])));
  return scans.flatMap(({ scan }) => Object.values(scan.counts)).reduce((a, b) => a + b, 0);
}

const result = (uri, { line = 1, ruleId = 'no-undef', text = 'x is not defined' } = {}) => ({
  ruleId,
  message: { text },
  locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
});
const eslint = (...results) => sarif('ESLint', results);
const HERE = result('src/a b.js');
const LINUX = 'file:///home/runner/work/w/w';

describe('findings in code', () => {
  it.each([
    `${LINUX}/src/a%20b.js`,
    'file:///Users/runner/work/w/w/src/a%20b.js',
    'file:///D:/a/w/w/src/a%20b.js',
    'src\\a b.js',
    '/__w/w/w/src/a b.js',
    '/app/src/a b.js',
    '/builds/x/src/a b.js',
  ])('are one at %s', async (uri) => {
    const files = { 'one/x': eslint(HERE, result('b.js')), 'two/x': eslint(result(uri)) };
    expect([await count(files), await count(files, ['src/a b.js', 'b.js'])]).toEqual([2, 2]);
  });

  it.each([
    ['line', eslint(result('src/a b.js', { line: 2 }))],
    ['rule', eslint(result('src/a b.js', { ruleId: 'other' }))],
    ['message', eslint(result('src/a b.js', { text: 'y is not defined' }))],
    ['file', eslint(result('lib/a b.js'))],
    ['tool', sarif('oxlint', [HERE])],
  ])('are two with another %s', async (_, other) => {
    expect(await count({ a: eslint(HERE), b: other })).toBe(2);
  });

  it('are one if their messages quote a path as two systems spell it', async () => {
    const quoting = (path) => eslint(result('a.js', { text: `Cannot read '${path}'` }));
    expect(await count({ a: quoting('/home/runner/work/w/w/lib/b.js'), b: quoting('D:\\a\\w\\w\\lib\\b.js') })).toBe(1);
  });

  it("keep a report's own repeats", async () => {
    expect(await count({ a: eslint(HERE), b: eslint(HERE, HERE) })).toBe(2);
  });

  it('are two in namesakes of two packages', async () => {
    const report = eslint(HERE);
    const tracked = ['api/src/a b.js', 'web/src/a b.js'];
    expect(await count({ 'lint-api/x': report, 'lint-web/x': report }, tracked)).toBe(2);
    expect(await count({ 'packages/api/x': report, 'packages/web/x': report, 'copies/x': report })).toBe(2);
    expect(await count({ a: eslint(result('/repo/api/a.js')), b: eslint(result('/repo/web/a.js')) })).toBe(2);
  });
});

describe('findings in dependencies', () => {
  const [A, B] = ['CVE-2026-1', 'CVE-2026-2'];
  const dependency = { name: 'p', version: '1' };
  const AUDITS = {
    'npm-audit': (ids) => ({
      auditReportVersion: 2,
      vulnerabilities: Object.fromEntries(ids.map((id) => [id, { severity: 'high' }])),
      metadata: { vulnerabilities: { high: ids.length } },
    }),
    'pip-audit': (ids) => ({ dependencies: [{ ...dependency, vulns: ids.map((id) => ({ id })) }] }),
    'cargo-audit': (ids) => ({
      lockfile: {},
      vulnerabilities: { list: ids.map((id) => ({ advisory: { id }, package: dependency })) },
    }),
    'osv-scanner': (ids) => ({
      results: [
        { source: { path: 'lock' }, packages: [{ package: dependency, groups: ids.map((id) => ({ ids: [id] })) }] },
      ],
    }),
    trivy: (ids) => ({
      ArtifactName: '.',
      ArtifactType: 'filesystem',
      Results: [{ Target: 'lock', Vulnerabilities: ids.map((id) => ({ VulnerabilityID: id })) }],
    }),
    grype: (ids) => ({
      source: { type: 'directory', target: '.' },
      matches: ids.map((id) => ({
        vulnerability: { id, severity: 'Critical' },
        artifact: { ...dependency, locations: [{ path: '/lock' }] },
      })),
    }),
  };
  const PACKAGES = ['package.json', 'api/package.json', 'api/lock', 'web/package.json', 'web/lock'];

  describe.each(Object.entries(AUDITS))('%s', (_, audit) => {
    it('counts two legs of a matrix once', async () => {
      const files = { 'audit-api-ubuntu-20/x': audit([A]), 'audit-api-windows-22/x': audit([A, B]) };
      expect([await count(files), await count(files, PACKAGES)]).toEqual([2, 2]);
    });

    it('counts two packages twice', async () => {
      expect(await count({ 'audit-api/x': audit([A]), 'audit-web/x': audit([A, B]) })).toBe(3);
      expect(await count({ 'audits/api.json': audit([A]), 'audits/web.json': audit([A]) }, PACKAGES)).toBe(2);
    });
  });

  it.each(['lock', '/lock', `${LINUX}/lock`])(
    "counts one scan in two formats once, by the tool's own: %s",
    async (uri) => {
      const asSarif = sarif('Anchore Grype', [result(uri, { ruleId: `${A}-p` }), result(uri, { ruleId: `${B}-p` })]);
      const scans = mergeFindings(await readAll({ a: asSarif, b: AUDITS.grype([A]) }), 'auto');
      expect(scans.map(({ scan }) => scan.counts)).toMatchObject([{ medium: 1 }, { critical: 1 }]);
    },
  );

  it('counts two packages in two formats twice', async () => {
    const asSarif = sarif('Trivy', [result('lock', { ruleId: A })]);
    expect(await count({ 'api/x': asSarif, 'web/x': AUDITS.trivy([A]) }, PACKAGES)).toBe(2);
  });
});

it.each(['sarif', 'npm-audit', 'pip-audit', 'cargo-audit', 'osv-scanner', 'trivy', 'grype', 'bandit'])(
  'counts the same %s twice only when told to',
  async (format) => {
    const [sample] = SAMPLES[format];
    const files = { 'first/x': sample, 'second/x': `${sample}\n` };
    const own = await count({ x: sample });
    expect([await count(files), await count(files, [], 'sum')]).toEqual([own, 2 * own]);
  },
);
