import { BOT } from '../../platform/git/commit.js';
import type { CommitTree } from '../../platform/git/commit-tree.js';
import type { GitRemote } from '../../platform/git/remote.js';
import { ApiError } from '../../platform/github/errors.js';
import type { GitHubRepository, PullRequest } from '../../platform/github/repository.js';
import { UserError } from '../../support/errors.js';
import type { ReadmeUpdate } from '../readme/update.js';
import { commitUpdate, isUnchanged, README_SUBJECT, type ReadmeDelivery, type ReadmeWriter } from './readme.js';

const BODY =
  'The set of badges has changed. badge-publisher keeps this pull request up to date. Values change without it.';

export interface Proposal {
  git: GitRemote;
  github: GitHubRepository;
  /** The branch that holds the README. */
  base: string;
  write: ReadmeWriter;
}

/** Keeps one pull request that brings the README up to date, and closes it when there is nothing left to propose. */
export async function proposeReadme(proposal: Proposal): Promise<ReadmeDelivery> {
  const { git, github, base, write } = proposal;
  const headBranch = `badge-publisher/${base}`;
  const update = await write(await git.tip(base));
  const open = await github.findPullRequest(headBranch);
  if (isUnchanged(update) && !open) return { update };

  const head = await git.tip(headBranch);
  let commit: string | undefined;
  if (open && (await holdsWorkOfOthers(git, head))) {
    commit = await commitBesideOthers(proposal, head);
  } else if (open && isUnchanged(update)) {
    await github.closePullRequest(open);
    return { update };
  } else {
    commit = await commitOnBase(proposal, head, update, open);
  }
  if (commit) await git.push(commit, headBranch);
  const pullRequest = open ?? (await openPullRequest(proposal, headBranch));
  return { update, commit, pullRequestUrl: pullRequest.html_url };
}

async function holdsWorkOfOthers(git: GitRemote, { commit }: CommitTree): Promise<boolean> {
  if (!commit) return false;
  const { committer, subject } = await git.header(commit);
  return committer !== BOT || subject !== README_SUBJECT;
}

/** Changes only the block, on top of what others added. The commit's own subject tells later runs to do the same. */
async function commitBesideOthers({ git, write }: Proposal, head: CommitTree): Promise<string | undefined> {
  const update = await write(head);
  if (isUnchanged(update)) return undefined;
  return commitUpdate(git, head, update, 'Update the badges beside other changes');
}

/** Commits the base's files with the new README. The old head is the second parent, so the push needs no force. */
async function commitOnBase(
  { git, base }: Proposal,
  head: CommitTree,
  update: ReadmeUpdate,
  open: PullRequest | undefined,
): Promise<string | undefined> {
  const baseTree = await git.tip(base);
  const headHasUpdate = (await head.read(update.path))?.equals(update.after);
  if (head.commit && headHasUpdate) {
    if (open) return undefined;
    // The branch may be left from a pull request that was merged. It serves again only if it starts at the base's tip.
    if ((await git.header(head.commit)).firstParent === baseTree.commit) return undefined;
  }
  return commitUpdate(git, baseTree, update, README_SUBJECT, head.commit);
}

async function openPullRequest({ github, base }: Proposal, head: string): Promise<PullRequest> {
  try {
    return await github.openPullRequest({ title: README_SUBJECT, head, base, body: BODY });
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
