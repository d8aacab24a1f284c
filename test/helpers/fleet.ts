// Members of a fleet, and their manifests.
import { readMemberManifest } from '../../src/badges/fleet/member.js';
import { coverageValue } from '../../src/badges/sources/coverage.js';
import { findingsValue } from '../../src/badges/sources/severities.js';
import { testsValue } from '../../src/badges/sources/tests.js';
import { verdictValue } from '../../src/badges/sources/verdicts.js';

const DAY = 24 * 60 * 60 * 1000;
const NO_FINDINGS = { kind: 'findings', critical: 0, high: 0, medium: 0, low: 0, unknown: 0 };

const daysAgo = (days) => new Date(Date.now() - days * DAY).toISOString();

export const badge = (name, source, value, more = {}) => ({
  name,
  source,
  label: name,
  origin: { runs: [], reports: [] },
  ...value,
  ...more,
});
export const status = (verdict, more = {}) => badge('ci', 'status', verdictValue(verdict), more);
export const release = (message) => badge('release', 'release', { message, color: 'blue' });
export const coverage = (covered, total, { metric = 'lines', ...more } = {}) =>
  badge('coverage', 'coverage', coverageValue({ kind: 'coverage', metric, covered, total }), more);
export const tests = (passed, failed = 0, more = {}) =>
  badge('tests', 'tests', testsValue({ kind: 'tests', passed, failed, skipped: 0 }), more);
export const findings = (counts, more = {}) =>
  badge('security', 'findings', findingsValue({ ...NO_FINDINGS, ...counts }), more);
export const unknown = (name, source) => badge(name, source, { message: 'unknown', color: 'lightgrey', unknown: true });

export function manifest(badges, more = {}) {
  const files = ['meta/manifest.json'];
  return JSON.stringify(
    { formatVersion: 1, time: daysAgo(0), commit: null, runs: [], files, badges, ...more },
    null,
    2,
  );
}

/** The member that a repository with these badges becomes. */
export function member(name, badges, more = {}) {
  const reading = readMemberManifest(Buffer.from(manifest(badges, more)), 'on the branch badges');
  return { name, url: `https://github.com/${name}`, ...reading };
}

/** A repository for `FleetApi` that has published these badges on its `badges` branch. */
export function publishing(name, badges, { time = daysAgo(0), ...more } = {}) {
  return { name, files: { 'badges:meta/manifest.json': manifest(badges, { time }) }, ...more };
}

const AREAS = ['billing', 'search', 'checkout', 'identity', 'ledger', 'mobile', 'catalogue'];
const KINDS = ['api', 'web', 'worker', 'sdk', 'gateway'];

/** A fleet of mostly healthy repositories with every kind of trouble among them. `more` joins each one's last badge. */
export function variedFleet(count, more = {}) {
  return Array.from({ length: count }, (_, index) => {
    const name = `acme/${AREAS[index % 7]}-${KINDS[index % 5]}-${index}`;
    if (index % 10 === 9) return { name };
    if (index % 500 === 13) return { name, files: { 'badges:meta/manifest.json': '{"formatVersion":2}' } };
    const failed = index % 17 === 3 ? 1 + (index % 4) : 0;
    const kept = index % 23 === 5 ? { kept: { days: 2, since: null } } : {};
    const badges = [
      status(failed ? 'failing' : 'passing'),
      tests(20 + ((index * 37) % 900), failed),
      coverage(450 + ((index * 131) % 550), 1000, kept),
      findings({ high: Number(index % 19 === 7), low: index % 6 === 0 ? 2 : 0 }),
      { ...release(`v${index % 12}.${index % 9}.0`), ...more },
    ];
    return publishing(name, badges, { time: daysAgo(index % 13 === 11 ? 40 + (index % 200) : index % 8) });
  });
}
