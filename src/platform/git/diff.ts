import type { FileChange, Hunk } from '../../support/file-change.js';
import { addTo } from '../../support/group-by.js';
import type { Git } from './git.js';

/** Each flag overrides a setting with which a user's own configuration would change the output. */
const PLAIN_OUTPUT = [
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules',
  '--inter-hunk-context=0',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--src-prefix=a/',
  '--dst-prefix=b/',
];
/** A list of the files, then their hunks. Deleted files serve only to find renames. */
const DIFF = ['diff', '-z', '--raw', '--patch', '--unified=0', '--find-renames', '-l5000', '--diff-filter=d'];

/** Modes and ids, a letter for what happened, and a path or the two of a rename. */
const LISTED_FILE = /:[\da-f ]+(?:R\d+\0([^\0]+)|[A-Z]\d*)\0([^\0]+)\0/gy;
/** In `Binary files a/x and b/x differ`. A name may hold these words too, so every reading is taken. */
const BINARY_FILE = / and (?=("?b\/.*) differ$)/gs;
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const LINE_FEED = 0x0a;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** What differs between two commits, or between one and the working tree below git's folder. */
export async function diffFiles(git: Git, from: string, to?: string): Promise<FileChange[]> {
  const sides = to === undefined ? ['--relative', from] : [from, to];
  return parseDiff(await git.bytes([...DIFF, ...PLAIN_OUTPUT, ...sides, '--']));
}

/** Every file that differs between two commits. In a partial clone this fetches no file. */
export async function listDifferingPaths(git: Git, from: string, to: string): Promise<Set<string>> {
  const listing = await git.text(['diff', '-z', '--name-only', '--no-renames', from, to, '--']);
  return new Set(listing.split('\0').filter(Boolean));
}

function parseDiff(output: Buffer): FileChange[] {
  const patchStart = output.indexOf('\0\0') + 2;
  const { hunksByPath, binary } = readPatch(output.subarray(patchStart));
  const listed = output.toString('utf8', 0, patchStart).matchAll(LISTED_FILE);
  return [...listed].map(([, oldPath, path = '']) => ({
    path,
    oldPath: oldPath ?? path,
    hunks: hunksByPath.get(path) ?? [],
    isUnnumbered: binary.has(path),
  }));
}

/** The lines of the files themselves are passed over as bytes. Each starts with `+` or `-`, so none can pose as a header. */
function readPatch(patch: Buffer): { hunksByPath: Map<string, Hunk[]>; binary: Set<string> } {
  const binary = new Set<string>();
  const hunksByPath = new Map<string, Hunk[]>();
  let path: string | undefined;
  for (let start = 0, end = 0; start < patch.length; start = end + 1) {
    end = patch.indexOf(LINE_FEED, start);
    if (end < 0) break;
    const first = String.fromCharCode(patch[start] ?? 0);
    const isInHeader = path === undefined;
    if (!isInHeader && first !== '@' && first !== 'd') continue;

    const line = patch.toString('utf8', start, end);
    if (line.startsWith('diff --git ')) path = undefined;
    else if (path !== undefined) addTo(hunksByPath, path, hunkOf(line));
    else if (line.startsWith('+++ ')) path = newPathOf(line.slice('+++ '.length));
    else if (line.startsWith('Binary files ')) {
      for (const [, name = ''] of line.matchAll(BINARY_FILE)) binary.add(newPathOf(name));
    }
  }
  return { hunksByPath, binary };
}

function newPathOf(written: string): string {
  return unquote(written).slice('b/'.length);
}

function hunkOf(header: string): Hunk {
  const [, oldStart, oldCount = 1, start, count = 1] = HUNK_HEADER.exec(header) ?? [];
  return { oldStart: Number(oldStart), oldCount: Number(oldCount), start: Number(start), count: Number(count) };
}

/** git ends a name that holds a space with a tab, and writes an unusual one as C does, byte by byte. */
function unquote(written: string): string {
  const name = written.replace(/\t$/, '');
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1))
    .toString('latin1')
    .replace(/\\(?:([0-7]{3})|(.))/g, (_, octal?: string, letter = '') =>
      octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
