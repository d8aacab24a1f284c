import { posix } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { headOf } from '../input/decode.js';
import { recognise } from '../recognise.js';
import type { InvalidReport, Topic } from '../report.js';
import { isForeign, isNamedForReports, showsPackage, TAR_BLOCK_BYTES } from './archives.js';
import { isFixture, suggestsReports, topicOfFolder, topicOfName } from './names.js';
import { unrecognised } from './unreadable.js';

/** How far into a damaged archive the names of its entries are looked for. */
const ZIP_SEARCH_BYTES = 1024 * 1024;
const GZIP_SEARCH_BYTES = 32 * 1024;
/** A zip entry's header: the length of its name, which starts four bytes later. */
const ZIP_HEADER = /PK\cC\cD.{22}(.).{3}/gs;
/** A tar entry's header: its name, in a field of 100 bytes. */
const TAR_HEADER = /^(?=.{257}ustar)([^\0]{1,100})/s;

/** An archive that could not be read to its end, and the entries that came out before that. */
export interface DamagedArchive {
  file: CollectedFile;
  entries: CollectedFile[];
  problem: string;
}

/**
 * An invalid report for each topic that a damaged archive held; undefined if nothing shows that it held reports.
 * The rest of it is not known, so it is charged to each of `otherTopics` too, unless its name says what it is about.
 */
export async function reportsLostIn(
  damaged: DamagedArchive,
  otherTopics: Topic[],
): Promise<InvalidReport[] | undefined> {
  const { file, problem } = damaged;
  const entries = damaged.entries.length > 0 ? damaged.entries : await salvageEntries(file);
  if (!entries) return undefined;
  const lost = new Map<Topic, InvalidReport>();
  for (const entry of entries) {
    // The archive's problem is reported, so an entry's own adds nothing.
    const topic = topicOfName(entry.path) ?? (await recognise(entry).catch(() => undefined))?.format.topic;
    if (topic && !lost.has(topic)) lost.set(topic, unrecognised(entry, topic, problem));
  }

  const folder = posix.basename(posix.dirname(file.path));
  const isNamed = isNamedForReports(file.path);
  const isAmongReports = entries.length === 0 && suggestsReports(folder);
  if (lost.size === 0 && !isNamed && !isAmongReports) return undefined;

  const namedTopic = isNamed ? topicOfFolder(posix.basename(file.path)) : undefined;
  for (const topic of namedTopic ? [namedTopic] : otherTopics) {
    if (!lost.has(topic)) lost.set(topic, unrecognised(file, topic, problem));
  }
  return [...lost.values()];
}

/** The entries whose headers are still whole, without their content. Undefined if they are those of a package. */
async function salvageEntries(archive: CollectedFile): Promise<CollectedFile[] | undefined> {
  const names = namesIn(await salvageHead(archive)).map((name) => name.replace(/^\.\//, ''));
  if (names.some((name) => showsPackage(name, archive.path))) return undefined;
  return names
    .filter((name) => !isForeign(name) && !isFixture(name))
    .map((name) => ({ ...archive, path: `${archive.path}/${name}`, archive: archive.path, size: 0, async *open() {} }));
}

/** zlib gives nothing of the step in which it meets damage, so shorter and shorter beginnings are tried. */
async function salvageHead(archive: CollectedFile): Promise<Buffer> {
  // If the archive cannot even be opened, that is the problem which it is reported for.
  const head = await headOf(archive.open(), ZIP_SEARCH_BYTES).catch(() => Buffer.alloc(0));
  if (head.toString('hex', 0, 2) !== '1f8b') return head;
  const { constants, gunzipSync } = await import('node:zlib');
  for (let length = Math.min(head.length, GZIP_SEARCH_BYTES); length > 0; length = Math.floor(length * 0.9)) {
    try {
      return gunzipSync(head.subarray(0, length), { finishFlush: constants.Z_SYNC_FLUSH });
    } catch {
      // The damage lies before `length`.
    }
  }
  return Buffer.alloc(0);
}

function namesIn(head: Buffer): string[] {
  const text = head.toString('latin1');
  const names: string[] = [];
  for (const { 0: header, 1: length = '', index } of text.matchAll(ZIP_HEADER)) {
    const start = index + header.length;
    names.push(head.toString('utf8', start, start + length.charCodeAt(0)));
  }
  for (let at = 0; at < text.length; at += TAR_BLOCK_BYTES) {
    const name = TAR_HEADER.exec(text.slice(at, at + TAR_BLOCK_BYTES))?.[1];
    if (name) names.push(head.toString('utf8', at, at + name.length));
  }
  return names;
}
