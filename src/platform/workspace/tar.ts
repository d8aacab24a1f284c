import { Readable } from 'node:stream';
import { extract } from 'tar-stream';
import type { CollectedFile } from '../../support/collected-file.js';
import type { ArchiveLimits } from './archive-limits.js';
import type { ScratchFile } from './scratch-file.js';

const BLOCK_BYTES = 512;

/**
 * A tar's files, by their paths inside it. A tar can only be read from its start, so each file is copied on the way.
 * Throws if it is damaged or past a limit, after yielding what it had of the files up to there.
 */
export async function* readTar(
  chunks: AsyncIterable<Buffer>,
  scratch: ScratchFile,
  limits: ArchiveLimits,
): AsyncGenerator<CollectedFile> {
  let length = 0;
  let inputError: unknown;
  // An error ends the input instead of breaking it, so that the entries before it still come out.
  async function* input(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of chunks) {
        length += chunk.length;
        yield Buffer.from(chunk);
      }
    } catch (error) {
      inputError = error;
    }
  }

  const source = Readable.from(input(), { objectMode: false });
  const entries = extract();
  source.pipe(entries as unknown as NodeJS.WritableStream);
  let endOfEntries = 0;
  try {
    for await (const entry of entries) {
      const { name, size, type } = entry.header;
      limits.addEntries(1);
      limits.addBytes(size);
      endOfEntries = entry.offset + BLOCK_BYTES + size;
      if (type === 'file') yield* copyOf(name, entry as AsyncIterable<Buffer>, scratch);
      else entry.resume();
    }
  } catch (error) {
    throw inputError ?? error;
  } finally {
    source.destroy();
  }
  if (inputError) throw inputError;
  // The library does not miss the empty block that ends a tar, so a cut between two entries would go unseen.
  if (length < endOfEntries + BLOCK_BYTES) throw new Error('it is cut short');
}

/** Yields the one file, even if its content breaks off. */
async function* copyOf(
  path: string,
  content: AsyncIterable<Buffer>,
  scratch: ScratchFile,
): AsyncGenerator<CollectedFile> {
  const start = scratch.size;
  try {
    for await (const chunk of content) scratch.append(chunk);
  } finally {
    const end = scratch.size;
    yield { path, size: end - start, open: () => scratch.read(start, end) };
  }
}
