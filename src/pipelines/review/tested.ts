// Reports number their lines as in the commit that was tested. That is mostly GitHub's merge of the pull request into
// its base, so the head's numbers are wrong in each file to which the base has added lines.
import { UserError } from '../../support/errors.js';
import type { FileChange } from '../../support/file-change.js';
import { sideBySide } from '../../support/side-by-side.js';
import type { Claim } from './claims.js';
import { runsOfBase } from './commit-runs.js';
import type { Pull, ReviewContext } from './context.js';

export interface Tested {
  /** The commit whose line numbers the changes have. */
  commit: string;
  /** The commit that it was tested against. Undefined if that cannot be established. */
  base: string | undefined;
  /** If the commit is only a guess: the files that may have other numbers in the one that was tested. */
  unsurePaths?: ReadonlySet<string>;
  /** The commit from which the changes are counted. */
  start: string;
}

/** What the pull request changes, and what a reader must know of that. */
export async function readChanges(
  { platform, pull }: ReviewContext,
  { start, commit, unsurePaths = new Set() }: Tested,
): Promise<{ changes: FileChange[]; notes: string[] }> {
  const changes = await platform.git.changes(start, commit);
  const isUnsure = ({ path, oldPath }: FileChange): boolean => unsurePaths.has(path) || unsurePaths.has(oldPath);
  const note = `Which commit CI tested cannot be established, so the files that "${pull.baseBranch}" has changed too are not measured. The next push measures them, if each test job ends with "mode: collect".`;
  return {
    changes: changes.map((change) => (isUnsure(change) ? { ...change, isUnnumbered: true } : change)),
    notes: changes.some(isUnsure) ? [note] : [],
  };
}

export function mergeRefOf({ number }: Pull): string {
  return `refs/pull/${number}/merge`;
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
  return { commit, base, start: base };
}

/** The head, or a merge of it. Undefined if the claim leads to neither. */
async function commitOf(context: ReviewContext, claim: Claim, startedAt: number): Promise<string | undefined> {
  const { platform, pull } = context;
  if (claim === 'head' || claim === pull.head) return pull.head;
  if (claim === 'unknown') return undefined;

  const current = await platform.git.fetchMerge(mergeRefOf(pull));
  if (pull.sharesItsBranch && claim !== current) return undefined;
  const commit = claim === 'merge' ? current : await platform.git.fetchMerge(claim);
  const { parents: [base, head] = [], time = 0 } = commit ? await platform.git.header(commit) : {};
  if (!base || head !== pull.head) return undefined;
  // A merge into any other commit would hide what the pull request changes.
  if (commit !== current) return (await platform.git.commitsOf(pull.baseBranch)).has(base) ? commit : undefined;
  if (claim !== 'merge' || time <= startedAt) return commit;

  // GitHub has made the merge anew since. It has the same files only if its base was on the branch before the run.
  const baseRuns = await runsOfBase(context, base);
  return baseRuns.some(({ run }) => Date.parse(run.createdAt) < startedAt) ? commit : undefined;
}

async function fromMergeBase({ platform: { git }, pull }: ReviewContext): Promise<Tested> {
  const [base, head] = await sideBySide([git.mergeBase(pull.head, pull.baseBranch), git.fetch(pull.head)]);
  if (!base || !head || !(await git.fetch(base))) {
    throw new UserError(
      'no-merge-base',
      `The pull request shares no commit with ${pull.baseBranch}, so its changes cannot be told.`,
      'Rebase it on that branch.',
    );
  }
  return { commit: head, base, start: base };
}

/** A file that the base branch has left alone is the same in the head and in any merge, so its numbers are sure. */
async function withUnknownCommit(context: ReviewContext): Promise<Tested> {
  const { platform, pull } = context;
  const tested = await fromMergeBase(context);
  const { commit: tip = tested.start } = await platform.git.tip(pull.baseBranch);
  if (tip === tested.start) return tested;
  return { ...tested, base: undefined, unsurePaths: await platform.git.differingPaths(tested.start, tip) };
}
