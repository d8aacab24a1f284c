import type { Config } from '../config/config.js';
import type { Badge } from './badge.js';
import type { Evidence } from './evidence.js';
import type { PlannedBadge } from './plan.js';
import type { Manifest } from './publication.js';
import { ownTopicOf } from './sources/findings.js';
import { ofKind } from './sources/reports.js';
import { isScorecardRun, onlyLooksLikeScan } from './sources/scan-verdicts.js';

/** The previous publication without the values that must not be kept, because what they rest on is no evidence. */
export function withoutWithdrawn(
  previous: Manifest,
  plan: PlannedBadge[],
  evidence: Evidence,
  { logs }: Config,
): Manifest {
  const isWithdrawn = (badge: Badge): boolean => {
    if (logs === false && isFromLogs(badge)) return true;
    const planned = plan.find(({ name }) => name === badge.name);
    return isFromStoppedWorkflows(badge, evidence) || (planned !== undefined && isFromNoScan(badge, planned, evidence));
  };
  return { ...previous, badges: previous.badges.filter((badge) => !isWithdrawn(badge)) };
}

function isFromLogs({ origin, logs }: Badge): boolean {
  return origin.reports.length === 0 && (origin.logs ?? logs) !== undefined;
}

/** A kept value ages with its workflow's runs, so one of a workflow that has stopped would be kept for ever. */
function isFromStoppedWorkflows({ origin }: Badge, { stoppedWorkflows = [] }: Evidence): boolean {
  return origin.runs.length > 0 && origin.runs.every(({ workflow }) => stoppedWorkflows.includes(workflow));
}

/** Earlier releases took Scorecard's findings, and the verdict of a job that cannot fail, for those of a scan. */
function isFromNoScan({ source, origin }: Badge, planned: PlannedBadge, evidence: Evidence): boolean {
  const topic = source === 'findings' ? ownTopicOf(planned) : undefined;
  if (!topic) return false;
  const runs = evidence.runs.filter(({ workflow }) => origin.runs.some((run) => run.workflow === workflow.file));
  if (runs.some(isScorecardRun)) return true;
  if (origin.reports.length === 0) return runs.some((run) => onlyLooksLikeScan(topic, run));
  return ofKind(evidence.reports, 'findings')
    .filter(({ file }) => origin.reports.includes(file.path))
    .some(({ scans }) => scans.every((scan) => scan.topic === 'practices'));
}
