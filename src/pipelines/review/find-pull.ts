import type { PullPayload, PullRequests } from '../../platform/github/pull-requests.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { Pull } from './context.js';

/** The pull request was updated when its run began, so it is near the top of the list. */
const MAX_PAGES = 3;

/**
 * The open pull request whose tip a run has tested. Undefined if it was closed, or pushed to since.
 * A run names no pull request of a fork, and what an artifact says is the fork's own word.
 */
export async function findPull(
  pulls: PullRequests,
  run: WorkflowRun,
  home: { id: number; default_branch: string },
): Promise<Pull | undefined> {
  const isFromBranch = ({ head, base }: PullPayload): boolean =>
    head.repo?.id === run.headRepositoryId && head.ref === run.branch && base.repo.id === home.id;
  const labelled =
    run.headOwner && run.branch ? (await pulls.from(run.headOwner, run.branch)).filter(isFromBranch) : [];
  const fromBranch = labelled.length > 0 ? labelled : await search(pulls, isFromBranch);

  const current = fromBranch.filter(({ head }) => head.sha === run.commit).sort((a, b) => a.number - b.number);
  const chosen = current.find(({ base }) => base.ref === home.default_branch) ?? current[0];
  return chosen && { ...toPull(chosen), sharesItsBranch: current.length > 1 };
}

export function toPull({ number, head, base, user }: PullPayload): Pull {
  const hasReadOnlyToken = head.repo?.id !== base.repo.id || user?.login === 'dependabot[bot]';
  return { number, head: head.sha, baseBranch: base.ref, hasReadOnlyToken, sharesItsBranch: false };
}

/** GitHub's filter by branch has been seen to miss a pull request. */
async function search(pulls: PullRequests, isWanted: (pull: PullPayload) => boolean): Promise<PullPayload[]> {
  let pagesLeft = MAX_PAGES;
  for await (const page of pulls.openPages()) {
    pagesLeft -= 1;
    if (page.some(isWanted) || pagesLeft === 0) return page.filter(isWanted);
  }
  return [];
}
