import type { Clock } from '../../platform/clock.js';
import { BOT, GITHUB_ITSELF } from '../../platform/git/commit.js';
import type { CommitTree } from '../../platform/git/commit-tree.js';
import { ApiError } from '../../platform/github/errors.js';
import type { PullRequest } from '../../platform/github/repository.js';
import { pauseAfterAttempt } from '../../platform/retry.js';
import { UserError } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import type { ReadmeUpdate } from '../readme/update.js';
import { commitToBranch } from './commit.js';
import { subjectOf } from './message.js';
import { isUnchanged, type ReadmeDelivery, type ReadmeTask, readmeCommit } from './readme.js';

const BODY =
  'The set of badges has changed. badge-publisher keeps this pull request up to date. Values change without it.';

/** Only a branch's last commit is fetched, so each of ours passes on that there are others below it. */
const BESIDE_OTHERS = 'This branch also holds commits of others.';

/** The message of our commits on pull requests that an earlier release opened. */
const EARLIER_MESSAGE = 'Update the badges in the README';

const MERGEABLE_ATTEMPTS = 3;

interface Proposal extends ReadmeTask {
  clock: Clock;
  log: Log;
}

/**
 * Keeps one pull request that brings the README up to date, and closes it when there is nothing left to propose.
 * Its commits change only the block, and none is a merge. So one that conflicts with its base gives way to a new one.
 */
export async function proposeReadme(proposal: Proposal): Promise<ReadmeDelivery> {
  const { git, github, branch, write } = proposal;
  const update = await write(await git.tip(branch));
  const open = await github.findPullRequest(headBranch(proposal));
  if (open) {
    if (await isWorthKeeping(proposal, open, update)) {
      return { update, commit: await commitOnHead(proposal, update), pullRequestUrl: open.html_url };
    }
    await github.closePullRequest(open);
  }
  if (isUnchanged(update)) return { update };

  await deleteStaleHead(proposal);
  const commit = await commitOnHead(proposal, update);
  return { update, commit, pullRequestUrl: (await openPullRequest(proposal)).html_url };
}

function headBranch({ branch }: Proposal): string {
  return `badge-publisher/${branch}`;
}

async function isWorthKeeping(proposal: Proposal, open: PullRequest, update: ReadmeUpdate): Promise<boolean> {
  const head = await proposal.git.tip(headBranch(proposal));
  if (await holdsWorkOfOthers(proposal, head)) return true;
  // With nothing to propose ourselves, the pull request may still hold the badges of another use of the action.
  if (isUnchanged(update) && (await updateOfHead(proposal, head, update)).block === update.block) return false;
  return !(await hasConflict(proposal, open));
}

async function holdsWorkOfOthers({ git, message }: Proposal, { commit }: CommitTree): Promise<boolean> {
  if (!commit) return false;
  const header = await git.header(commit);
  const isByBot = header.author.includes('[bot]') && [BOT, GITHUB_ITSELF].includes(header.committer);
  return !isByBot || ![message, EARLIER_MESSAGE].includes(header.message);
}

/** GitHub starts to work out whether a pull request can be merged when it is asked, and answers null meanwhile. */
async function hasConflict({ github, clock }: Proposal, open: PullRequest): Promise<boolean> {
  for (let attempt = 1; ; attempt += 1) {
    const isMergeable = await github.isMergeable(open);
    if (isMergeable !== null || attempt === MERGEABLE_ATTEMPTS) return isMergeable === false;
    await pauseAfterAttempt(attempt, clock);
  }
}

/** Deletes the branch that an earlier pull request left, unless it starts at the base's tip or work would be lost. */
async function deleteStaleHead(proposal: Proposal): Promise<void> {
  const { git, github, branch, log } = proposal;
  const name = headBranch(proposal);
  const head = await git.tip(name);
  if (!head.commit) return;
  if (await holdsWorkOfOthers(proposal, head)) {
    // GitHub keeps the commits of a closed pull request, and can restore its branch.
    const closed = await github.findPullRequest(name, 'closed');
    if (closed?.head?.sha !== head.commit) return;
  } else if ((await git.header(head.commit)).parents[0] === (await git.tip(branch)).commit) {
    return;
  }
  try {
    await git.deleteBranch(name, head.commit);
  } catch (error) {
    if (!(error instanceof UserError && ['ruleset', 'protected-branch'].includes(error.code))) throw error;
    log.warn(
      `A rule forbids deleting the old branch ${name}, so the pull request builds on it and may conflict. Allow deletions for that branch (Settings > Rules).`,
    );
  }
}

/** Brings the block on the pull request's branch up to date. A branch that is missing starts at the base's tip. */
async function commitOnHead(proposal: Proposal, baseUpdate: ReadmeUpdate): Promise<string | undefined> {
  const { git, github, branch, message } = proposal;
  const head = await git.tip(headBranch(proposal));
  const update = head.commit ? await updateOfHead(proposal, head, baseUpdate) : baseUpdate;
  if (isUnchanged(update)) return undefined;
  const parent = head.commit ? head : await git.tip(branch);
  const fullMessage = (await holdsWorkOfOthers(proposal, head)) ? `${message}\n\n${BESIDE_OTHERS}` : message;
  return commitToBranch(proposal, {
    ...(await readmeCommit(parent, update, fullMessage)),
    branch: headBranch(proposal),
    tip: head.commit,
    // An unsigned commit could be pushed here, but the base's rule would then block the merge.
    mustBeSigned: await github.requiresSignatures(branch),
  });
}

/** The head's README with the block that suits the base's other files, which may have changed since. */
async function updateOfHead(
  proposal: Proposal,
  head: CommitTree,
  { path, source }: ReadmeUpdate,
): Promise<ReadmeUpdate> {
  const base = await proposal.git.tip(proposal.branch);
  const tree: FileTree = {
    list: (folder) => base.list(folder),
    read: (file) => (file === path || file === source?.path ? head : base).read(file),
  };
  return proposal.write(tree);
}

async function openPullRequest(proposal: Proposal): Promise<PullRequest> {
  const { github, branch, message } = proposal;
  const head = headBranch(proposal);
  try {
    // A squashed pull request's title becomes the commit's subject, so it has to meet the same rules.
    return await github.openPullRequest({ title: subjectOf(message), head, base: branch, body: BODY });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (/not permitted to create/i.test(error.message)) {
      throw new UserError(
        'pull-requests-forbidden',
        `GitHub Actions is not permitted to create pull requests in this repository. The change waits on the branch ${head}.`,
        'Switch on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General.',
        { cause: error },
      );
    }
    // GitHub answers 422 if another run has opened the pull request a moment ago.
    const openedByAnotherRun = error.status === 422 && (await github.findPullRequest(head));
    if (openedByAnotherRun) return openedByAnotherRun;
    throw error;
  }
}
