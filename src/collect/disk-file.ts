import { open } from 'node:fs/promises';
import type { CollectedFile } from './file.js';

// Most files are dismissed by their first bytes, so the first read is a small one.
const FIRST_CHUNK = 64 * 1024;
const LATER_CHUNKS = 1024 * 1024;

/** The file at `location`, known to the later stages as `path`. */
export function diskFile(location: string, path: string, size: number): CollectedFile {
  return { path, size, open: () => readChunks(location) };
}

async function* readChunks(location: string): AsyncGenerator<Buffer> {
  const handle = await open(location);
  try {
    let buffer = Buffer.allocUnsafe(FIRST_CHUNK);
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
      if (bytesRead === FIRST_CHUNK && buffer.length === FIRST_CHUNK) buffer = Buffer.allocUnsafe(LATER_CHUNKS);
    }
  } finally {
    await handle.close();
  }
}
