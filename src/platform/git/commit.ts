import type { Git } from './git.js';

export const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';

/** The committer of what GitHub signs. */
export const GITHUB_ITSELF = 'GitHub <noreply@github.com>';

export const PLAIN_FILE = '100644';

export interface NewCommit {
  message: string;
  /** Undefined for the first commit of a branch. */
  parent: string | undefined;
  /** Path to content; null removes the file. */
  changes: ReadonlyMap<string, Buffer | null>;
  /** By path. Any other file is written as a plain one. */
  modes?: ReadonlyMap<string, string>;
}

/** Makes a commit in one git call, with no index and no work tree, and so without fetching any other file. */
export function createCommit(git: Git, { message, parent, changes, modes }: NewCommit): Promise<string> {
  const data = (content: Buffer): (string | Buffer)[] => [`data ${content.length}\n`, content, '\n'];
  const quote = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const script = [
    `reset refs/draft\ncommit refs/draft\nmark :1\ncommitter ${BOT} now\n`,
    ...data(Buffer.from(`${message}\n`)),
    parent ? `from ${parent}\n` : '',
    ...[...changes].flatMap(([path, content]) =>
      content
        ? [`M ${modes?.get(path) ?? PLAIN_FILE} inline ${quote(path)}\n`, ...data(content)]
        : [`D ${quote(path)}\n`],
    ),
    '\nget-mark :1\n',
  ];
  const input = Buffer.concat(script.map((part) => Buffer.from(part)));
  return git.text(['fast-import', '--quiet', '--force', '--date-format=now'], { input });
}

export interface CommitHeader {
  tree: string;
  parents: string[];
  /** `name <address>`, as is the committer. */
  author: string;
  committer: string;
  /** When it was committed, in milliseconds since 1970. */
  time: number;
  message: string;
}

/** Reads the commit's own text, because `git log` hides the parents of a shallow clone's commits. */
export async function readCommitHeader(git: Git, commit: string): Promise<CommitHeader> {
  const [fields = '', ...paragraphs] = (await git.text(['cat-file', 'commit', commit])).split('\n\n');
  return {
    tree: /^tree (\w+)$/m.exec(fields)?.[1] ?? '',
    parents: [...fields.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id),
    author: /^author (.*>)/m.exec(fields)?.[1] ?? '',
    committer: /^committer (.*>)/m.exec(fields)?.[1] ?? '',
    time: Number(/^committer .*> (\d+)/m.exec(fields)?.[1]) * 1000,
    message: paragraphs.join('\n\n'),
  };
}
