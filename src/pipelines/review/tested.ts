// Reports number their lines as in the commit that was tested. That is mostly GitHub's merge of the pull request into
// its base, so the head's numbers are wrong in each file to which the base has added lines.
import { UserError } from '../../support/errors.js';
import type { FileChange } from '../../support/file-change.js';
import type { Claim } from './claims.js';
import { runsOfBase } from './commit-runs.js';
import type { ReviewContext } from './context.js';

export interface Tested {
  /** The commit whose line numbers `changes` has. */
  commit: string;
  /** The commit that it was tested against. Undefined if that cannot be established. */
  base: string | undefined;
  changes: FileChange[];
  notes: string[];
}

/** `startedAt` is when the first of the pull request's runs was created, in milliseconds. */
export async function findTested(context: ReviewContext, claims: Set<Claim>, startedAt: number): Promise<Tested> {
  const { git } = context.platform;
  const commits = new Set<string | undefined>();
  for (const claim of claims) commits.add(await commitOf(context, claim, startedAt));
  const [commit] = commits;
  if (commit === undefined || commits.size > 1) return withUnknownCommit(context);
  if (commit === context.pull.head) return fromMergeBase(context);

  const [base = ''] = (await git.header(commit)).parents;
  // A branch that was rewritten may have lost the commit.
  if (!(await git.fetch(base))) return withUnknownCommit(context);
  return { commit, base, changes: await git.changes(base, commit), notes: [] };
}

/** The head, or a merge of it. Undefined if the claim leads to neither. */
async function commitOf(context: ReviewContext, claim: Claim, startedAt: number): Promise<string | undefined> {
  const { platform, pull } = context;
  if (claim === 'head' || claim === pull.head) return pull.head;
  if (claim === 'unknown') return undefined;

  const mergeRef = `refs/pull/${pull.number}/merge`;
  if (pull.sharesItsBranch && claim !== (await platform.git.fetch(mergeRef))) return undefined;
  const commit = await platform.git.fetch(claim === 'merge' ? mergeRef : claim);
  const { parents: [base, head] = [], time = 0 } = commit ? await platform.git.header(commit) : {};
  if (!base || head !== pull.head) return undefined;
  if (claim !== 'merge' || time <= startedAt) return commit;

  // GitHub has made the merge anew since. It has the same files only if its base was on the branch before the run.
  const baseRuns = await runsOfBase(context, base);
  return baseRuns.some(({ run }) => Date.parse(run.createdAt) < startedAt) ? commit : undefined;
}

async function fromMergeBase({ platform: { git }, pull }: ReviewContext): Promise<Tested & { base: string }> {
  const base = await git.mergeBase(pull.head, pull.baseBranch);
  if (!base || !(await git.fetch(base)) || !(await git.fetch(pull.head))) {
    throw new UserError(
      'no-merge-base',
      `The pull request shares no commit with ${pull.baseBranch}, so its changes cannot be told.`,
      'Rebase it on that branch.',
    );
  }
  return { commit: pull.head, base, changes: await git.changes(base, pull.head), notes: [] };
}

/** A file that the base branch has left alone is the same in the head and in any merge, so its numbers are sure. */
async function withUnknownCommit(context: ReviewContext): Promise<Tested> {
  const { platform, pull } = context;
  const tested = await fromMergeBase(context);
  const { commit: tip = tested.base } = await platform.git.tip(pull.baseBranch);
  if (tip === tested.base) return tested;

  const changedInBase = await platform.git.differingPaths(tested.base, tip);
  const isUnsure = ({ path, oldPath }: FileChange): boolean => changedInBase.has(path) || changedInBase.has(oldPath);
  const note = `Which commit CI tested cannot be established, so the files that "${pull.baseBranch}" has changed too are not measured. The next push measures them, if each test job ends with "mode: collect".`;
  return {
    commit: tested.commit,
    base: undefined,
    changes: tested.changes.map((change) => (isUnsure(change) ? { ...change, isUnnumbered: true } : change)),
    notes: tested.changes.some(isUnsure) ? [note] : [],
  };
}
