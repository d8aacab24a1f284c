import { posix } from 'node:path';
import { type CollectedFile, readWhole } from '../../support/collected-file.js';
import type { TrackedFiles } from '../../support/file-tree.js';
import { addTo, groupBy } from '../../support/group-by.js';
import { isFixture } from './names.js';

/** A clean scan is this small, and is the same every time. */
const TINY_BYTES = 2048;
/** Changing line ends needs the whole file in memory. */
const MAX_TEXT_BYTES = 64 * 1024 * 1024;
const SHA1_DIGITS = 40;

interface Match {
  file: CollectedFile;
  /** The paths in the repository that it may be a copy of. */
  originals: string[];
}

/** The files that the repository tracks, unchanged. They came along with the results, and are none themselves. */
export async function unchangedFiles(files: CollectedFile[], tracked: TrackedFiles): Promise<Set<CollectedFile>> {
  const matches = await matchesOf(files, tracked);
  const byOrigin = groupBy(matches, ({ file }) => file.archive ?? file.artifact);
  // Several files that equal tracked ones are no coincidence.
  const certain = [...byOrigin.values()].filter((group) => group.length > 1 || !group.every(mayBeCoincidence));
  return new Set(certain.flat().map(({ file }) => file));
}

async function matchesOf(files: CollectedFile[], tracked: TrackedFiles): Promise<Match[]> {
  if (files.length === 0) return [];
  const names = new Set(files.map(({ path }) => posix.basename(path)));
  const trackedNames = new Set<string>();
  const pathsByContent = new Map<string, string[]>();
  let algorithm = 'sha1';
  for (const [path, id] of tracked) {
    const name = posix.basename(path);
    if (!id || !names.has(name)) continue;
    trackedNames.add(name);
    addTo(pathsByContent, `${id} ${name}`, path);
    if (id.length > SHA1_DIGITS) algorithm = 'sha256';
  }

  const matches: Match[] = [];
  for (const file of files) {
    const name = posix.basename(file.path);
    if (!trackedNames.has(name) || file.size === 0) continue;
    // A file that cannot be read equals nothing. The error is reported when it is read as a report.
    const ids = await blobIdsOf(file, algorithm).catch(() => []);
    const sameContent = ids.flatMap((id) => pathsByContent.get(`${id} ${name}`) ?? []);
    const originals = sameContent.filter((path) => endAlike(path, innerPathOf(file)));
    if (originals.length > 0) matches.push({ file, originals });
  }
  return matches;
}

/** A fresh `audit.json` with no findings may equal a fixture of that name. Only its name ties it to the fixture. */
function mayBeCoincidence({ file, originals }: Match): boolean {
  if (file.size > TINY_BYTES) return false;
  if (innerPathOf(file).includes('/')) return false;
  return originals.every(isFixture);
}

function innerPathOf({ path, archive, artifact }: CollectedFile): string {
  const origin = archive ?? artifact;
  return origin === undefined ? path : path.slice(origin.length + 1);
}

/** An upload drops the folders that its files share, and an archive may add one. */
function endAlike(a: string, b: string): boolean {
  return `/${a}`.endsWith(`/${b}`) || `/${b}`.endsWith(`/${a}`);
}

/** The ids that git would give the file: as it is, and with the line ends that it had before a checkout on Windows. */
async function blobIdsOf(file: CollectedFile, algorithm: string): Promise<string[]> {
  const { createHash } = await import('node:crypto');
  const hash = createHash(algorithm).update(`blob ${file.size}\0`);
  let hasCarriageReturn = false;
  for await (const chunk of file.open()) {
    hash.update(chunk);
    hasCarriageReturn ||= chunk.includes('\r');
  }
  const id = hash.digest('hex');
  if (!hasCarriageReturn || file.size > MAX_TEXT_BYTES) return [id];
  const text = (await readWhole(file)).toString('latin1').replaceAll('\r\n', '\n');
  return [id, createHash(algorithm).update(`blob ${text.length}\0${text}`, 'latin1').digest('hex')];
}
