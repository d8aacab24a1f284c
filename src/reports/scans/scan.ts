import type { ReportContent } from '../format.js';
import type { Scan, ScanTopic, Severity } from '../report.js';

const SEVERITY_WORDS = new Map<string, Severity>([
  ['critical', 'critical'],
  ['high', 'high'],
  ['medium', 'medium'],
  ['moderate', 'medium'],
  ['low', 'low'],
  ['info', 'low'],
  ['negligible', 'low'],
]);

const SCORE_FLOORS: [number, Severity][] = [
  [9, 'critical'],
  [7, 'high'],
  [4, 'medium'],
  [Number.MIN_VALUE, 'low'],
];

/** Some tools add the package's name to an advisory's id in one format and not in another. */
const ADVISORY = /^(?:CVE-\d+-\d+|GHSA(?:-\w{4}){3})/;

export interface ScanFinding {
  severity: Severity;
  /** The ids of its rule or advisory. */
  rules: string[];
}

export function severityOfWord(word: string): Severity {
  return SEVERITY_WORDS.get(word.trim().toLowerCase()) ?? 'unknown';
}

/** The CVSS band of a score, which may be written as a string. Undefined for 0 and for what is no score. */
export function severityOfScore(score: unknown): Severity | undefined {
  const value = typeof score === 'string' || typeof score === 'number' ? Number(score) : 0;
  return SCORE_FLOORS.find(([floor]) => value >= floor)?.[1];
}

export function countsOf(severities: Severity[]): Scan['counts'] {
  const counts = { critical: 0, high: 0, medium: 0, low: 0, unknown: 0 };
  for (const severity of severities) counts[severity]++;
  return counts;
}

export function scanOf(tool: string, topic: ScanTopic, findings: ScanFinding[], failed = false): Scan {
  const counts = countsOf(findings.map(({ severity }) => severity));
  const rules = findings.flatMap((finding) => finding.rules).map((rule) => ADVISORY.exec(rule)?.[0] ?? rule);
  return { tool, topic, counts, failed, rules: new Set(rules.filter(Boolean)) };
}

export function findingsContent(...scans: Scan[]): ReportContent {
  return { kind: 'findings', scans };
}
