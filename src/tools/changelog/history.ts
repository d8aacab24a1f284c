import { type Git, GitFailure, openRepository } from '../../platform/git/git.js';
import { UsageError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { ownTags, type ProjectNames } from '../../support/own-tags.js';
import { compareTags, compareVersions, type VersionTag, versionTags } from '../../support/version.js';

export interface Commit {
  subject: string;
  body: string;
  isMerge: boolean;
}

export type Tag = VersionTag;

export interface TaggedRelease extends Tag {
  /** YYYY-MM-DD, in the time zone where the tag was made. */
  date: string;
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

/**
 * What leads to HEAD, divided among the project's own version tags. It takes three git calls; below the repository's
 * root, a fourth narrows it to the commits that touch the folder.
 */
export async function readHistory(folder: string, projectNames: ProjectNames, log: Log): Promise<History> {
  const git = openRepository(folder);
  if (!git) {
    throw new UsageError('no-repository', `${folder} is not in a git repository.`, 'Run this in a clone, or name one.');
  }
  const { isShallow, isRoot } = await inspect(git);
  if (isShallow) {
    log.warn('This clone is shallow, so older commits and tags are missing. Run "git fetch --unshallow --tags" first.');
  }
  const [nodes, dates, touching] = await Promise.all([
    readNodes(git),
    readTagDates(git),
    isRoot
      ? undefined
      : git.text(['rev-list', '--full-history', 'HEAD', '--', '.']).then((text) => new Set(text.split('\n'))),
  ]);

  const tags = await releaseTags(nodes, projectNames);
  const releases = tags.map(
    ({ name, version }): TaggedRelease => ({ name, version, date: dates.get(name) ?? '', commits: [] }),
  );
  const owners = firstReachedFrom(
    tags.map(({ hash }) => hash),
    nodes,
  );
  const unreleased: Commit[] = [];
  for (const node of nodes) {
    if (touching && !touching.has(node.hash)) continue;
    (releases[owners.get(node.hash) ?? -1]?.commits ?? unreleased).push(node);
  }
  return { releases: releases.reverse(), unreleased };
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

async function readNodes(git: Git): Promise<Node[]> {
  const format = '--format=%H%n%P%n%D%n%s%n%b';
  const output = await git.text(['log', '-z', '--date-order', '--reverse', ...LOG_FLAGS, format, 'HEAD', '--']);
  return output
    .split('\0')
    .slice(0, -1)
    .map((record) => {
      const [hash = '', parentList = '', decorations = '', subject = '', ...body] = record.split('\n');
      const parents = parentList.split(' ').filter(Boolean);
      const tags = decorations.split(', ').flatMap((entry) => /^tag: (.+)/.exec(entry)?.[1] ?? []);
      return { hash, parents, tags, subject, body: body.join('\n'), isMerge: parents.length > 1 };
    });
}

async function readTagDates(git: Git): Promise<Map<string, string>> {
  const listing = await git.text(['for-each-ref', '--format=%(refname:strip=2) %(creatordate:short)', 'refs/tags']);
  const rows = listing.split('\n').map((row) => row.split(' '));
  return new Map(rows.map(([name = '', date = '']) => [name, date]));
}

/** Lowest version first. Of two tags for one version, `v1.0.0` beats `1.0.0`. */
async function releaseTags(nodes: Node[], projectNames: ProjectNames): Promise<(Tag & { hash: string })[]> {
  const all = nodes.flatMap(({ hash, tags }) => {
    const ofCommit = versionTags(tags);
    return ofCommit.filter((tag) => !isMoving(tag, ofCommit)).map((tag) => ({ ...tag, hash }));
  });
  const sorted = (await ownTags(all, projectNames)).sort(compareTags);
  return sorted.filter((tag, index) => {
    const next = sorted[index + 1];
    return !next || compareVersions(tag.version, next.version) !== 0;
  });
}

/** `v1`, and `v1.2` beside `v1.2.3`, follow the releases and are none themselves. */
function isMoving({ version }: Tag, ofCommit: Tag[]): boolean {
  if (version.numbers.length === 1) return true;
  return ofCommit.some(
    (other) => other.version.prefix === version.prefix && other.version.text.startsWith(`${version.text}.`),
  );
}

/** For each commit, the index of the first tip that has it as an ancestor. Every commit is visited once. */
function firstReachedFrom(tips: string[], nodes: Node[]): Map<string, number> {
  const parentsOf = new Map(nodes.map(({ hash, parents }) => [hash, parents]));
  const owners = new Map<string, number>();
  for (const [index, tip] of tips.entries()) {
    const waiting = [tip];
    for (let hash = waiting.pop(); hash; hash = waiting.pop()) {
      if (owners.has(hash)) continue;
      owners.set(hash, index);
      waiting.push(...(parentsOf.get(hash) ?? []));
    }
  }
  return owners;
}
