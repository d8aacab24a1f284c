import { Readable } from 'node:stream';
import zlib from 'node:zlib';
import {
  type Entry,
  fromRandomAccessReaderPromise,
  getFileNameLowLevel,
  RandomAccessReader,
  type ZipFile,
} from 'yauzl';
import type { CollectedFile } from '../../support/collected-file.js';
import type { ArchiveLimits } from './archive-limits.js';
import type { ScratchFile } from './scratch-file.js';

/** Names are decoded here, because the library would refuse the whole archive for one with ".." in it. */
export const ZIP_OPTIONS = { autoClose: false, decodeStrings: false };

/** An open zip's files, by their paths inside it. Throws if it is damaged or past a limit. */
export async function* filesInZip(zip: ZipFile, limits: ArchiveLimits): AsyncGenerator<CollectedFile> {
  limits.addEntries(zip.entryCount);
  for await (const entry of zip.eachEntry()) {
    // The library ends a stream that outgrows the size which its entry declares.
    limits.addBytes(entry.uncompressedSize);
    const path = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
    if (!path.endsWith('/')) yield { path, size: entry.uncompressedSize, open: () => readEntry(zip, entry) };
  }
}

/** The files of a zip that comes as a stream. It is copied first, because its index is at its end. */
export async function* readZip(
  chunks: AsyncIterable<Buffer>,
  scratch: ScratchFile,
  limits: ArchiveLimits,
): AsyncGenerator<CollectedFile> {
  const start = scratch.size;
  for await (const chunk of chunks) scratch.append(chunk);
  const zip = await fromRandomAccessReaderPromise(new ScratchReader(scratch, start), scratch.size - start, ZIP_OPTIONS);
  yield* filesInZip(zip, limits);
}

/** The library's own versions of these methods pipe each read through several streams, which is most of the time. */
class ScratchReader extends RandomAccessReader {
  constructor(
    private readonly scratch: ScratchFile,
    private readonly offset: number,
  ) {
    super();
  }

  override createReadStream({ start, end }: { start: number; end: number }): Readable {
    return Readable.from(this.scratch.read(this.offset + start, this.offset + end), { objectMode: false });
  }

  override read(
    target: Buffer,
    targetStart: number,
    length: number,
    start: number,
    done: (error: Error | null, length?: number) => void,
  ): void {
    const copied = this.scratch.bytesAt(this.offset + start, length).copy(target, targetStart);
    setImmediate(done, null, copied);
  }
}

/** The library leaves the checksum to us, and a flipped digit would still parse. Node has `crc32` from 20.15 on. */
async function* readEntry(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  const canCheck = typeof zlib.crc32 === 'function';
  let checksum = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    if (canCheck) checksum = zlib.crc32(chunk, checksum);
    yield chunk;
  }
  if (canCheck && checksum !== entry.crc32) throw new Error('its bytes do not match their checksum in the zip');
}
