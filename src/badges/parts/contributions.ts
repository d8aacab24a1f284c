import type { Report } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { groupBy } from '../../support/group-by.js';
import { SILENT } from '../../support/log.js';
import type { RunRecord } from '../../support/run-record.js';
import type { BadgeEvidence } from '../evidence.js';
import type { Measurement } from '../measurement.js';
import type { PlannedBadge } from '../plan.js';
import { SOURCES } from '../sources/table.js';

/** What an artifact that was downloaded gives a badge. */
export interface Contribution {
  artifact: string;
  run: RunRecord;
  files: CollectedFile[];
  /** The reports that the badge counts. */
  reports: Report[];
  measurement?: Measurement;
}

/** Reads each artifact by itself, to see whether it feeds the badge, and with what. */
export async function readContributions(badge: PlannedBadge, evidence: BadgeEvidence): Promise<Contribution[]> {
  const { madeFrom } = SOURCES[badge.source];
  if (!madeFrom) return [];
  const artifactOf = ({ run, artifact }: CollectedFile): string => `${run?.id} ${artifact}`;
  const reportsByArtifact = groupBy(evidence.reports, ({ file }) => artifactOf(file));

  const contributions: Contribution[] = [];
  for (const [key, files] of groupBy(evidence.files, artifactOf)) {
    const { artifact, run } = files[0] ?? {};
    if (artifact === undefined || !run) continue;
    if (madeFrom === 'files') {
      contributions.push({ artifact, run, files, reports: [] });
      continue;
    }
    const reports = reportsByArtifact.get(key) ?? [];
    const reading = await SOURCES[badge.source].read(badge, { ...evidence, files, reports }, SILENT);
    if (!reading?.files?.length) continue;
    const used = new Set(reading.files);
    const counted = reports.filter(({ file }) => used.has(file));
    contributions.push({ artifact, run, files, reports: counted, measurement: reading.measurement });
  }
  return contributions;
}
