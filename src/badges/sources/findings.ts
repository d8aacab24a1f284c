import { mergeFindings } from '../../reports/merge/findings.js';
import type { Scan, ScanTopic } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { namePattern } from '../../support/workflow.js';
import type { PlannedBadge } from '../plan.js';
import type { Source } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';
import { findingsReading, LINT_LEVELS, RISK_LEVELS } from './severities.js';
import { verdictOfNamed } from './verdicts.js';

const TOPICS: ScanTopic[] = ['security', 'supply-chain', 'lint'];

/** Without a report, the jobs and workflows with one of these words in their name speak for the badge. */
const JOB_WORDS: Record<string, string[]> = {
  security: ['security', 'codeql', 'sast'],
  'supply-chain': ['audit', 'supply chain', 'dependency', 'osv'],
};

export const findings: Source = (badge, evidence, log) => {
  const { settings } = badge;
  const ownTopics = TOPICS.filter((topic) => !badge.automatic || settings.tool || topic === badge.name);
  const tool = namePattern(`*${settings.tool ?? ''}*`);
  const counts = (scan: Scan): boolean => ownTopics.includes(scan.topic) && tool.test(scan.tool);
  const reports = ofKind(evidence.reports, 'findings').filter(({ scans }) => scans.some(counts));
  const scans = mergeFindings(reports, settings.merge ?? 'auto').filter(counts);

  // An invalid report does not say which tool wrote it, but one of another topic is surely not this tool's.
  const topics = settings.tool && scans.length > 0 ? scans.map(({ topic }) => topic) : ownTopics;
  const invalid = invalidReading(evidence.reports, topics, log);
  if (invalid) return invalid;
  if (scans.length === 0) return verdictOfNamed(jobWordsFor(badge), evidence.runs);

  const failed = reports.filter((report) => report.scans.some((scan) => scan.failed && counts(scan)));
  for (const { file } of failed) log.warn(`${file.path} says that the scan failed. See the scanner's own log.`);
  if (failed.length > 0) return { message: 'scan failed', color: 'red', files: filesOf(failed) };

  const levels = scans.every(({ topic }) => topic === 'lint') ? LINT_LEVELS : RISK_LEVELS;
  const reading = findingsReading((severity) => sum(scans.map((scan) => scan.counts[severity])), levels, settings);
  return { ...reading, files: filesOf(reports) };
};

function jobWordsFor({ automatic, name, settings }: PlannedBadge): string[] {
  return (automatic && !settings.tool && JOB_WORDS[name]) || [];
}
