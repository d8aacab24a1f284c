import { mergeFindings } from '../../reports/merge/findings.js';
import type { Scan, ScanTopic } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { namePattern } from '../../support/workflow.js';
import { findingDetails } from '../details.js';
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
    const topics = ownTopic ? [ownTopic] : ALL_TOPICS;
    const tool = namePattern(`*${settings.tool ?? ''}*`);
    const isCounted = (scan: Scan): boolean => topics.includes(scan.topic) && tool.test(scan.tool);
    const reports = ofKind(evidence.reports, 'findings').filter(({ scans }) => scans.some(isCounted));
    const scans = mergeFindings(reports, settings.merge ?? 'auto', evidence.trackedFiles).filter(isCounted);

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

/** The automatic badges are named for their topics. Any other badge, or one that names a tool, counts all topics. */
export function ownTopicOf({ automatic, name, settings }: PlannedBadge): ScanTopic | undefined {
  if (!automatic || settings.tool) return undefined;
  return ALL_TOPICS.find((topic) => topic === name);
}
