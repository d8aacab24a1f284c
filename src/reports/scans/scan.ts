import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ReportContent } from '../format.js';
import { textAt } from '../input/json-values.js';
import type { Finding, Scan, ScanTopic, Severity } from '../report.js';

const SEVERITY_WORDS = new Map<string, Severity>([
  ['critical', 'critical'],
  ['high', 'high'],
  ['medium', 'medium'],
  ['moderate', 'medium'],
  ['low', 'low'],
  ['info', 'low'],
  ['negligible', 'low'],
  ['unknown', 'unknown'],
]);

const SCORE_FLOORS: [number, Severity][] = [
  [9, 'critical'],
  [7, 'high'],
  [4, 'medium'],
  [Number.MIN_VALUE, 'low'],
];

/** Some tools add the package's name to an advisory's id in one format and not in another. */
const ADVISORY = /^(?:CVE-\d+-\d+|GHSA(?:-\w{4}){3})/;

/** A finding with as much as its format says. */
export type ScanFinding = Pick<Finding, 'severity' | 'rules'> & Partial<Finding>;

export function severityOfWord(word: string): Severity {
  return knownSeverityOf(word) ?? 'unknown';
}

/** Undefined for a word that names no severity. */
export function knownSeverityOf(word: string): Severity | undefined {
  return SEVERITY_WORDS.get(word.trim().toLowerCase());
}

/** The CVSS band of a score, which may be written as a string. Undefined for 0 and for what is no score. */
export function severityOfScore(score: unknown): Severity | undefined {
  const value = typeof score === 'string' || typeof score === 'number' ? Number(score) : 0;
  return SCORE_FLOORS.find(([floor]) => value >= floor)?.[1];
}

export function countBySeverity(findings: Pick<Finding, 'severity' | 'times'>[]): Scan['counts'] {
  const counts = { critical: 0, high: 0, medium: 0, low: 0, unknown: 0 };
  for (const { severity, times = 1 } of findings) counts[severity] += times;
  return counts;
}

/** A report's own totals beat its list, which says more where the two agree. */
export function listOrTotals(listed: ScanFinding[], totals: ScanFinding[]): ScanFinding[] {
  return isDeepStrictEqual(countBySeverity(listed), countBySeverity(totals)) ? listed : totals;
}

export function scanOf(tool: string, topic: ScanTopic, listed: ScanFinding[], failed = false): Scan {
  const findings = listed.map(({ severity, rules, path = '', position = '', message = '', times, isSecret }) => ({
    severity,
    rules: withPlainAdvisory(rules.filter(Boolean)),
    path,
    position,
    message,
    times,
    isSecret,
  }));
  return { tool, topic, counts: countBySeverity(findings), failed, findings };
}

function withPlainAdvisory(rules: string[]): string[] {
  const advisory = ADVISORY.exec(rules[0] ?? '')?.[0];
  return advisory && advisory !== rules[0] ? [...rules, advisory] : rules;
}

/** The position of a finding that is in a dependency. */
export function dependencyOf(entry: unknown, nameKey = 'name', versionKey = 'version'): string {
  return `${textAt(entry, nameKey)}@${textAt(entry, versionKey)}`;
}

/** The path of a file that a scanner gives from the folder which it was told to scan. */
export function pathInTarget(target: string, path: string): string {
  if (!path || path === target) return path;
  return posix.join(target || '.', path);
}

export function findingsContent(...scans: Scan[]): ReportContent {
  return { kind: 'findings', scans };
}
