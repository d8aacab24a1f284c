import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import type { CollectedFile } from '../../support/collected-file.js';

// Most files are dismissed by their first bytes, so the first read is a small one.
const FIRST_CHUNK = 64 * 1024;
const LATER_CHUNKS = 512 * 1024;

/** The file at `location`, known to the later stages as `path`. */
export function diskFile(location: string, path: string, size: number): CollectedFile {
  return { path, size, open: () => readChunks(location) };
}

/** In milliseconds. Undefined if there is no such file. */
export function modifiedAt(location: string): number | undefined {
  return existsSync(location) ? statSync(location).mtimeMs : undefined;
}

/** Reads synchronously, since a trip to the thread pool takes longer than the read itself. */
async function* readChunks(location: string): AsyncGenerator<Buffer> {
  const descriptor = openSync(location, 'r');
  try {
    let buffer = Buffer.allocUnsafe(FIRST_CHUNK);
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      // Lets Ctrl-C through.
      await new Promise(setImmediate);
      yield buffer.subarray(0, length);
      if (length === FIRST_CHUNK && buffer.length === FIRST_CHUNK) buffer = Buffer.allocUnsafe(LATER_CHUNKS);
    }
  } finally {
    closeSync(descriptor);
  }
}
