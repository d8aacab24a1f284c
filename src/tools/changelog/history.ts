import { type Git, GitFailure, openRepository } from '../../platform/git/git.js';
import { UsageError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import type { VersionTag } from '../../support/version.js';
import { type PlacedTag, releaseTags, type TagOwner, warnOfOtherTags } from './release-tags.js';

export interface Commit {
  subject: string;
  body: string;
  author: string;
  isMerge: boolean;
  /** It changes the changelog, and does not only create it. */
  editsChangelog: boolean;
}

export type Tag = VersionTag;

export interface TaggedRelease extends Tag {
  /** YYYY-MM-DD, in the time zone where the tag was made. */
  date: string;
  /** Those after the previous tag; for a stable version, after the previous stable one. */
  commits: Commit[];
}

/** Commits are listed oldest first. */
export interface History {
  /** Highest version first. */
  releases: TaggedRelease[];
  unreleased: Commit[];
}

interface Node extends Commit {
  hash: string;
  parents: string[];
  tags: string[];
}

interface HistoryQuery extends Required<TagOwner> {
  /** The path of the changelog, if there is one. */
  changelog?: string;
}

/**
 * What leads to HEAD, divided among the project's own version tags. It takes three git calls, and one to find the edits
 * of an existing changelog. Below the repository's root, another narrows it to the commits that touch the folder.
 */
export async function readHistory(folder: string, query: HistoryQuery, log: Log): Promise<History> {
  const git = openRepository(folder);
  if (!git) {
    throw new UsageError('no-repository', `${folder} is not in a git repository.`, 'Run this in a clone, or name one.');
  }
  const { isShallow, isRoot } = await inspect(git);
  if (isShallow) {
    log.warn('This clone is shallow, so older commits and tags are missing. Run "git fetch --unshallow --tags" first.');
  }
  const [nodes, refs, touching] = await Promise.all([
    readNodes(git, query.changelog),
    readTagRefs(git),
    isRoot
      ? undefined
      : git.text(['rev-list', '--full-history', 'HEAD', '--', '.']).then((text) => new Set(text.split('\n'))),
  ]);

  adoptMergeTags(nodes, refs);
  const tags = await releaseTags(nodes, isRoot ? { projectNames: query.projectNames } : query);
  warnOfOtherTags(tags, nodes, [...refs.keys()], log);
  const releases = new Map(
    tags.map((tag): [PlacedTag, TaggedRelease] => {
      const { name, version } = tag;
      return [tag, { name, version, date: refs.get(name)?.date ?? '', commits: [] }];
    }),
  );
  const stableTags = tags.filter(({ version }) => version.isStable);
  const [firstTags, firstStableTags] = [firstTagOfEach(nodes, tags), firstTagOfEach(nodes, stableTags)];
  const unreleased: Commit[] = [];
  for (const node of nodes) {
    if (touching && !touching.has(node.hash)) continue;
    const [first, firstStable] = [firstTags.get(node.hash), firstStableTags.get(node.hash)];
    if (!first) unreleased.push(node);
    if (first && !first.version.isStable) releases.get(first)?.commits.push(node);
    if (firstStable) releases.get(firstStable)?.commits.push(node);
  }
  return { releases: [...releases.values()].reverse(), unreleased };
}

async function inspect(git: Git): Promise<{ isShallow: boolean; isRoot: boolean }> {
  try {
    const answers = await git.text(['rev-parse', '--is-shallow-repository', '--show-prefix', 'HEAD', '--']);
    const [shallow, prefix] = answers.split('\n');
    return { isShallow: shallow === 'true', isRoot: !prefix };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    throw error.message.includes("bad revision 'HEAD'")
      ? new UsageError('no-commits', 'The repository has no commits yet.', 'Commit something, then run this again.')
      : new UsageError(
          'no-repository',
          `git cannot read ${git.folder}: ${error.message}`,
          'Mend that, then run this again.',
        );
  }
}

/** Spelt out, because a user's `log.*` and `i18n.*` settings would change the output. */
const LOG_FLAGS = [
  '--no-show-signature',
  '--no-color',
  '--encoding=UTF-8',
  '--decorate=short',
  '--decorate-refs=refs/tags/',
];

async function readNodes(git: Git, changelog: string | undefined): Promise<Node[]> {
  const format = '--format=%H%n%P%n%D%n%an%n%s%n%b';
  const [output, edits] = await Promise.all([
    git.text(['log', '-z', '--date-order', '--reverse', ...LOG_FLAGS, format, 'HEAD', '--']),
    changelog &&
      git.text(['log', ...LOG_FLAGS, '--no-follow', '--diff-filter=M', '--format=%H', 'HEAD', '--', changelog]),
  ]);
  const editing = new Set(edits?.split('\n'));
  return output
    .split('\0')
    .slice(0, -1)
    .map((record) => {
      const [hash = '', parentList = '', decorations = '', author = '', subject = '', ...body] = record.split('\n');
      const parents = parentList.split(' ').filter(Boolean);
      const tags = decorations.split(', ').flatMap((entry) => /^tag: (.+)/.exec(entry)?.[1] ?? []);
      const commit = { subject, body: body.join('\n'), author, isMerge: parents.length > 1 };
      return { ...commit, editsChangelog: editing.has(hash), hash, parents, tags };
    });
}

interface TagRef {
  date: string;
  /** If the tag is on a merge, the commit that was merged in. */
  merged?: string;
}

async function readTagRefs(git: Git): Promise<Map<string, TagRef>> {
  // A lightweight tag has `parent`, and an annotated one `*parent`.
  const format = '--format=%(refname:strip=2) %(creatordate:short) %(parent)%(*parent)';
  const rows = (await git.text(['for-each-ref', format, 'refs/tags'])).split('\n').map((row) => row.split(' '));
  return new Map(rows.map(([name = '', date = '', , merged]) => [name, { date, merged }]));
}

/** A project that releases by merging this branch into another tags the merge, which this branch never gets. */
function adoptMergeTags(nodes: Node[], refs: Map<string, TagRef>): void {
  const reachable = new Set(nodes.flatMap(({ tags }) => tags));
  const byHash = new Map(nodes.map((node) => [node.hash, node]));
  for (const [name, { merged }] of refs) {
    if (merged && !reachable.has(name)) byHash.get(merged)?.tags.push(name);
  }
}

/** For each commit, the earliest of `tags` that contains it. Every commit is visited once. */
function firstTagOfEach(nodes: Node[], tags: PlacedTag[]): Map<string, PlacedTag> {
  const parentsOf = new Map(nodes.map(({ hash, parents }) => [hash, parents]));
  const firstTags = new Map<string, PlacedTag>();
  for (const tag of tags.toSorted((a, b) => a.position - b.position)) {
    const waiting = [tag.hash];
    for (let hash = waiting.pop(); hash; hash = waiting.pop()) {
      if (firstTags.has(hash)) continue;
      firstTags.set(hash, tag);
      waiting.push(...(parentsOf.get(hash) ?? []));
    }
  }
  return firstTags;
}
