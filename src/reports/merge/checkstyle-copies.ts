// Checkstyle's format does not name its linter, so its findings are known in other formats by what they say, and where.
import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import { addTo } from '../../support/group-by.js';
import type { Finding } from '../report.js';
import { countBySeverity } from '../scans/scan.js';
import { type Place, placeOf, placeScans, type ScanInReport } from './finding-places.js';

/** The scans, with those in Checkstyle's format less the findings that a report in another format has. */
export function withoutCheckstyleCopies(scans: ScanInReport[], trackedFiles: TrackedFiles): ScanInReport[] {
  if (!scans.some(isCheckstyle) || scans.every(isCheckstyle)) return scans;
  const placed = placeScans(scans, trackedFiles);
  const elsewhere = new Map<string, Place[]>();
  for (const entry of placed.filter((other) => !isCheckstyle(other) && other.scan.topic === 'lint')) {
    for (const finding of entry.scan.findings) {
      const place = placeOf(finding, entry);
      for (const key of keysOf(finding, place)) addTo(elsewhere, key, place);
    }
  }
  const isCopy = (finding: Finding, place: Place): boolean =>
    keysOf(finding, place).some((key) => elsewhere.get(key)?.some((other) => mayBeSameFile(place, other)));

  return placed.map((entry) => {
    if (!isCheckstyle(entry)) return entry;
    const findings = entry.scan.findings.filter((finding) => !isCopy(finding, placeOf(finding, entry)));
    return { report: entry.report, scan: { ...entry.scan, findings, counts: countBySeverity(findings) } };
  });
}

/** The same line, with the same rule or message. Formats put different prefixes before a rule, as in `eslint.rules.semi`. */
function keysOf({ rules: [rule = ''], position, message }: Finding, { path }: Place): string[] {
  const [line] = position.split(':');
  const traits = [rule.slice(rule.lastIndexOf('.') + 1), message].filter(Boolean);
  return traits.map((trait) => `${posix.basename(path)} ${line} ${trait}`);
}

/** A path that is not known from the repository's root may start in another folder in each format. */
function mayBeSameFile(a: Place, b: Place): boolean {
  if (a.base === 'repository' && b.base === 'repository') return a.path === b.path;
  return `/${a.path}`.endsWith(`/${b.path}`) || `/${b.path}`.endsWith(`/${a.path}`);
}

function isCheckstyle({ report }: ScanInReport): boolean {
  return report.format === 'checkstyle';
}
