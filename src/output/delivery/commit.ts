import type { NewCommit } from '../../platform/git/commit.js';
import { RetryablePushError, toRefusalError, wantsSignatures } from '../../platform/git/push.js';
import { ApiError } from '../../platform/github/errors.js';
import type { Platform } from '../../platform/platform.js';
import { UserError } from '../../support/errors.js';

/** The two ways to a branch: git, and the API. */
export type Remotes = Pick<Platform, 'git' | 'github'>;

interface BranchCommit extends NewCommit {
  branch: string;
  /** The tip that the branch is known to have. Undefined for a new branch. */
  tip: string | undefined;
  /** For a commit that needs a signature although its own branch would take it without. */
  mustBeSigned?: boolean;
  /** Another way out of a refusal, as a sentence. */
  alternative?: string;
}

/**
 * Puts a commit on a branch and returns its id. It never forces: a lost race throws a RetryablePushError.
 * Only a refused push tells for certain that signatures are wanted, since the API lists no classic protection rule.
 */
export async function commitToBranch(remotes: Remotes, commit: BranchCommit): Promise<string> {
  if (commit.mustBeSigned) return commitSigned(remotes, commit);
  const id = await remotes.git.commit(commit);
  try {
    await remotes.git.push(id, commit.branch, commit.alternative);
    return id;
  } catch (error) {
    if (!wantsSignatures(error)) throw error;
    return commitSigned(remotes, commit);
  }
}

async function commitSigned({ git, github }: Remotes, commit: BranchCommit): Promise<string> {
  const { branch, tip, parent } = commit;
  const parentTree = parent && (await git.header(parent)).tree;
  try {
    const { sha, verification } = await github.gitData.createCommit(commit, parentTree);
    if (!verification?.verified) throw notSigned(branch);
    if (tip) await github.gitData.fastForward(branch, sha);
    else await github.gitData.createBranch(branch, sha);
    git.noteTip(branch, sha);
    return sha;
  } catch (error) {
    throw error instanceof ApiError ? asPushError(error, commit) : error;
  }
}

function asPushError(cause: ApiError, { branch, alternative }: BranchCommit): UserError {
  if (cause.code === 'github-unavailable') return new RetryablePushError('outage', branch, cause.message, { cause });
  const refusal = toRefusalError(cause.message, branch, alternative, cause);
  if (refusal) return refusal;
  // GitHub documents the statuses of a lost race, but not its words.
  const isRace = [409, 422].includes(cause.status) && cause.message.includes('/git/refs');
  return isRace ? new RetryablePushError('race', branch, cause.message, { cause }) : cause;
}

function notSigned(branch: string): UserError {
  return new UserError(
    'unsigned-commit',
    `A rule wants signed commits, but GitHub did not sign the one for ${branch}. It signs for bots, and not for a personal token.`,
    'Leave out the "token" input, or give it the token of a GitHub App.',
  );
}
