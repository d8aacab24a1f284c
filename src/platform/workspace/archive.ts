import { stat } from 'node:fs/promises';
import { type Entry, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import type { CollectedFile } from '../../support/collected-file.js';
import { diskFile } from './disk-file.js';

const MAX_ENTRIES = 100_000;
const MAX_UNPACKED_BYTES = 4 * 1024 ** 3;

export interface Archive {
  files: CollectedFile[];
  close(): void;
}

/**
 * A downloaded artifact's files, each read as a stream and never written to disk.
 * Throws if it is damaged or past a limit.
 */
export async function openArchive(location: string, name: string): Promise<Archive> {
  const whole = diskFile(location, `${name}/${name}`, (await stat(location)).size);
  if (!(await isZip(whole))) return { files: [whole], close: () => {} };

  // Names are decoded here, because the library would refuse the whole archive for one with ".." in it.
  const zip = await openPromise(location, { autoClose: false, decodeStrings: false });
  try {
    return { files: await listFiles(zip, name), close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}

async function isZip(file: CollectedFile): Promise<boolean> {
  for await (const head of file.open()) return ['504b0304', '504b0506'].includes(head.toString('hex', 0, 4));
  return false;
}

async function listFiles(zip: ZipFile, name: string): Promise<CollectedFile[]> {
  if (zip.entryCount > MAX_ENTRIES) throw new Error('it is over the limit of 100,000 entries');
  const files: CollectedFile[] = [];
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    // The library ends a stream that outgrows the size which its entry declares.
    unpacked += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_BYTES) throw new Error('it is over the limit of 4 GB unpacked');
    const path = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
    if (path.endsWith('/') || path.split('/').includes('node_modules')) continue;
    files.push({ path: `${name}/${path}`, size: entry.uncompressedSize, open: () => readEntry(zip, entry) });
  }
  return files;
}

async function* readEntry(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  yield* await zip.openReadStreamPromise(entry);
}
