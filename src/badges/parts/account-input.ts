// What every step that accounts for a badge's parts is given.
import { createHash } from 'node:crypto';
import type { RunRecord } from '../../support/run-record.js';
import type { Badge } from '../badge.js';
import type { BadgeEvidence } from '../evidence.js';
import type { PlannedBadge } from '../plan.js';
import type { MeasuredSources } from './sources.js';

export interface AccountInput {
  badge: PlannedBadge;
  evidence: BadgeEvidence;
  /** The badge as the previous publication has it. */
  published: Badge | undefined;
  publishedRuns: RunRecord[];
  /** The jobs that, by the previous publication, ran tests which no other job ran. */
  jobsWithOwnTests: Set<string>;
  sources: MeasuredSources;
}

/** A hash of the settings that choose and count a badge's evidence. Its label and colours are not among them. */
export function settingsHashOf({ settings }: PlannedBadge): string {
  const { reports, paths, metric, merge, tool, minSeverity, query } = settings;
  const chosen = JSON.stringify({ reports, paths, metric, merge, tool, minSeverity, query });
  return createHash('sha256').update(chosen).digest('hex').slice(0, 12);
}

export function haveSettingsChanged({ badge, published }: AccountInput): boolean {
  return published?.settingsHash !== undefined && published.settingsHash !== settingsHashOf(badge);
}
