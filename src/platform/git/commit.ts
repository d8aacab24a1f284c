import type { Git } from './git.js';

export const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';

export interface NewCommit {
  message: string;
  /** The first one's files are the starting point. None for the first commit of a branch. */
  parents: string[];
  /** Path to content; null removes the file. */
  changes: ReadonlyMap<string, Buffer | null>;
  /** Of the files written. */
  mode?: string;
}

/** Makes a commit in one git call, with no index and no work tree, and so without fetching any other file. */
export function createCommit(git: Git, { message, parents, changes, mode = '100644' }: NewCommit): Promise<string> {
  const data = (content: Buffer): (string | Buffer)[] => [`data ${content.length}\n`, content, '\n'];
  const quote = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const script = [
    `reset refs/draft\ncommit refs/draft\nmark :1\ncommitter ${BOT} now\n`,
    ...data(Buffer.from(`${message}\n`)),
    ...parents.map((parent, index) => `${index === 0 ? 'from' : 'merge'} ${parent}\n`),
    ...[...changes].flatMap(([path, content]) =>
      content ? [`M ${mode} inline ${quote(path)}\n`, ...data(content)] : [`D ${quote(path)}\n`],
    ),
    '\nget-mark :1\n',
  ];
  const input = Buffer.concat(script.map((part) => Buffer.from(part)));
  return git.text(['fast-import', '--quiet', '--force', '--date-format=now'], { input });
}

export interface CommitHeader {
  firstParent: string | undefined;
  /** `name <address>` */
  committer: string;
  subject: string;
}

/** Reads the commit's own text, because `git log` hides the parents of a shallow clone's commits. */
export async function readCommitHeader(git: Git, commit: string): Promise<CommitHeader> {
  const [fields = '', subject = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n');
  return {
    firstParent: /^parent (\w+)$/m.exec(fields)?.[1],
    committer: /^committer (.*>)/m.exec(fields)?.[1] ?? '',
    subject,
  };
}
