import type { Clone } from '../../platform/git/clone.js';
import { BOT } from '../../platform/git/commit.js';
import type { CommitTree } from '../../platform/git/commit-tree.js';
import { push } from '../../platform/git/push.js';
import { type Api, ApiError } from '../../platform/github/errors.js';
import { UserError } from '../../support/errors.js';
import type { ReadmeUpdate } from '../readme/update.js';
import { commitUpdate, isUnchanged, README_SUBJECT, type ReadmeDelivery, type ReadmeWriter } from './readme.js';

const BODY =
  'The set of badges has changed. badge-publisher keeps this pull request up to date. Values change without it.';

export interface Proposal {
  clone: Clone;
  api: Api;
  owner: string;
  base: string;
  write: ReadmeWriter;
}

interface PullRequest {
  number: number;
  html_url: string;
}

export function headBranchFor(base: string): string {
  return `badge-publisher/${base}`;
}

/** Keeps one pull request that brings the README up to date, and closes it when there is nothing left to propose. */
export async function proposeReadme(proposal: Proposal): Promise<ReadmeDelivery> {
  const { clone, api, base, write } = proposal;
  const update = await write(await clone.tip(base));
  const open = await findOpen(proposal);
  if (isUnchanged(update) && !open) return { update };

  const head = await clone.tip(headBranchFor(base));
  const holdsOthersWork = open !== undefined && !(await isOursAlone(clone, head));
  if (open && isUnchanged(update) && !holdsOthersWork) {
    await api.send('PATCH', { path: `/pulls/${open.number}`, needs: 'pull-requests: write' }, { state: 'closed' });
    return { update };
  }
  const commit = await (holdsOthersWork
    ? commitBesideOthers(proposal, head)
    : commitOnBase(proposal, head, update, open));
  if (commit) await push(clone, commit, headBranchFor(base));
  return { update, commit, pullRequestUrl: (open ?? (await create(proposal))).html_url };
}

/** The base's files with the new README. The old head is its second parent, so the push needs no force. */
async function commitOnBase(
  { clone, base }: Proposal,
  head: CommitTree,
  update: ReadmeUpdate,
  open: PullRequest | undefined,
): Promise<string | undefined> {
  const tree = await clone.tip(base);
  const holdsUpdate = (await head.read(update.path))?.equals(update.after);
  // Without an open pull request the branch may be left from a merged one, which has nothing to propose.
  if (holdsUpdate && (open || (await firstParent(clone, head)) === tree.commit)) return undefined;
  return commitUpdate(clone, tree, update, README_SUBJECT, head.commit);
}

/** From the commit's own text, since a shallow clone hides parents from the log. */
async function firstParent({ git }: Clone, { commit }: CommitTree): Promise<string | undefined> {
  return commit && /^parent (\w+)$/m.exec(await git.text(['cat-file', 'commit', commit]))?.[1];
}

/** Someone has added to the pull request, so only the block changes. The other subject makes later runs do the same. */
async function commitBesideOthers({ clone, write }: Proposal, head: CommitTree): Promise<string | undefined> {
  const update = await write(head);
  return isUnchanged(update) ? undefined : commitUpdate(clone, head, update, 'Update the badges beside other changes');
}

async function isOursAlone(clone: Clone, { commit }: CommitTree): Promise<boolean> {
  return (
    !commit ||
    (await clone.git.text(['log', '-1', '--no-mailmap', '--format=%cn <%ce> %s', commit])) ===
      `${BOT} ${README_SUBJECT}`
  );
}

async function findOpen({ api, owner, base }: Proposal): Promise<PullRequest | undefined> {
  const query = { head: `${owner}:${headBranchFor(base)}`, state: 'open' };
  const [open] = await api.get<PullRequest[]>({ path: '/pulls', query, needs: 'pull-requests: write' });
  return open;
}

async function create(proposal: Proposal): Promise<PullRequest> {
  const { api, base } = proposal;
  const head = headBranchFor(base);
  try {
    return await api.send(
      'POST',
      { path: '/pulls', needs: 'pull-requests: write' },
      { title: README_SUBJECT, head, base, body: BODY },
    );
  } catch (error) {
    if (error instanceof ApiError && /not permitted to create/i.test(error.message)) {
      throw new UserError(
        'pull-requests-forbidden',
        `GitHub Actions is not permitted to create pull requests in this repository. The change waits on the branch ${head}.`,
        'Switch on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General.',
      );
    }
    // Another run may have opened it a moment ago.
    const rival = error instanceof ApiError && error.status === 422 && (await findOpen(proposal));
    if (rival) return rival;
    throw error;
  }
}
