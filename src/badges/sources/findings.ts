import type { ScanInReport } from '../../reports/merge/finding-places.js';
import { mergeFindings } from '../../reports/merge/findings.js';
import type { Scan, ScanTopic } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { namePattern } from '../../support/workflow.js';
import { findingDetails } from '../details.js';
import type { BadgeEvidence } from '../evidence.js';
import type { PlannedBadge } from '../plan.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';
import { scanVerdict } from './scan-verdicts.js';
import { findingsValue, measureFindings } from './severities.js';
import { verdictValue } from './verdicts.js';

const ALL_TOPICS: ScanTopic[] = ['security', 'supply-chain', 'lint', 'practices'];

export const findings: BadgeSource = {
  madeFrom: 'reports',
  show: (counts) => (counts.kind === 'findings' ? findingsValue(counts) : undefined),
  read(badge, evidence, log) {
    const { settings } = badge;
    const ownTopic = ownTopicOf(badge);
    const topics = topicsOf(badge);
    const isCounted = scanFilter(badge);
    const reports = ofKind(evidence.reports, 'findings').filter(({ scans }) => scans.some(isCounted));
    const scans = countedScans(badge, evidence).map(({ scan }) => scan);

    // An invalid report does not say which tool wrote it, but one of another topic than the tool's is not the tool's.
    const isToolKnown = settings.tool !== undefined && scans.length > 0;
    const invalid = invalidReading(evidence.reports, isToolKnown ? scans.map(({ topic }) => topic) : topics, log);
    if (invalid) return invalid;
    if (scans.length === 0) return ownTopic && scanVerdict(ownTopic, evidence.runs);

    const failed = reports.filter((report) => report.scans.some((scan) => scan.failed && isCounted(scan)));
    for (const { file } of failed) log.warn(`${file.path} says that the scan failed. See the scanner's own log.`);
    if (failed.length > 0) return { ...verdictValue('failing'), message: 'scan failed', files: filesOf(failed) };

    const measurement = measureFindings((severity) => sum(scans.map(({ counts }) => counts[severity])), settings);
    const isLint = scans.every(({ topic }) => topic === 'lint') || undefined;
    return {
      ...findingsValue({ ...measurement, isLint }),
      files: filesOf(reports),
      listDetails: () => findingDetails(scans, measurement),
    };
  },
};

/** The scans that a badge counts, each finding in only one of them. */
export function countedScans(badge: PlannedBadge, evidence: BadgeEvidence): ScanInReport[] {
  const isCounted = scanFilter(badge);
  const reports = ofKind(evidence.reports, 'findings').filter(({ scans }) => scans.some(isCounted));
  const merged = mergeFindings(reports, badge.settings.merge ?? 'auto', evidence.trackedFiles);
  return merged.filter(({ scan }) => isCounted(scan));
}

function scanFilter(badge: PlannedBadge): (scan: Scan) => boolean {
  const topics = topicsOf(badge);
  const tool = namePattern(`*${badge.settings.tool ?? ''}*`);
  return (scan) => topics.includes(scan.topic) && tool.test(scan.tool);
}

function topicsOf(badge: PlannedBadge): ScanTopic[] {
  const ownTopic = ownTopicOf(badge);
  return ownTopic ? [ownTopic] : ALL_TOPICS;
}

/** The automatic badges are named for their topics. Any other badge, or one that names a tool, counts all topics. */
export function ownTopicOf({ automatic, name, settings }: PlannedBadge): ScanTopic | undefined {
  if (!automatic || settings.tool) return undefined;
  return ALL_TOPICS.find((topic) => topic === name);
}
