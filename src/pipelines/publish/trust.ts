/** A workflow run as the API and the event payload give it. */
export interface ApiRun {
  id: number;
  run_attempt?: number;
  workflow_id: number;
  path: string;
  event: string;
  status: string | null;
  conclusion: string | null;
  head_branch: string | null;
  head_sha: string;
  head_repository: { id: number; full_name?: string } | null;
  created_at: string;
  run_started_at?: string;
  updated_at: string;
  html_url: string;
}

export interface TrustPolicy {
  repositoryId: number;
  branch: string;
  events: readonly string[];
}

export type Verdict = 'passing' | 'failing';

const VERDICTS: Record<string, Verdict> = {
  success: 'passing',
  failure: 'failing',
  timed_out: 'failing',
  startup_failure: 'failing',
};

/** Of a run or a job. One that was cancelled or skipped, or is still going, has none. */
export function verdictOf({ status, conclusion }: Pick<ApiRun, 'status' | 'conclusion'>): Verdict | undefined {
  return status === 'completed' ? VERDICTS[conclusion ?? ''] : undefined;
}

export function isPullRequestEvent(event: string): boolean {
  return event.startsWith('pull_request') || event === 'merge_group';
}

/** Why nothing that a run produced may be read; undefined if it may. */
export function distrust(
  run: Pick<ApiRun, 'event' | 'head_branch' | 'head_repository'>,
  policy: TrustPolicy,
): string | undefined {
  // A fork's branch can have any name, so the branch alone proves nothing.
  if (run.head_repository?.id !== policy.repositoryId) return 'it comes from a fork';
  if (!policy.events.includes(run.event)) return `its event, ${run.event}, is not trusted`;
  if (run.head_branch !== policy.branch) return `it ran on ${run.head_branch ?? 'no branch'}, not on ${policy.branch}`;
  return undefined;
}

/** Why badges cannot be made from a run; undefined if they can. */
export function objectionTo(run: ApiRun, policy: TrustPolicy): string | undefined {
  const noVerdict =
    run.status === 'completed' ? `it ended as ${run.conclusion}, without a verdict` : 'it has not finished';
  return distrust(run, policy) ?? (verdictOf(run) ? undefined : noVerdict);
}
