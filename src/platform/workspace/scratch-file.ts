import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CHUNK_BYTES = 64 * 1024;

/** Files are read as long as any evidence refers to them, so the descriptor is closed when nothing does. */
const descriptors = new FinalizationRegistry<number>(closeSync);

/**
 * Room on disk for what archives hold, so that each is unpacked once however often its files are read.
 * The file has no name once it is open, so nothing is left behind, even after Ctrl-C.
 */
export class ScratchFile {
  size = 0;
  private readonly descriptor: number;

  constructor() {
    const location = join(tmpdir(), `badge-publisher-${randomUUID()}`);
    this.descriptor = openSync(location, 'ax+', 0o600);
    unlinkSync(location);
    descriptors.register(this, this.descriptor);
  }

  append(bytes: Uint8Array): void {
    writeFileSync(this.descriptor, bytes);
    this.size += bytes.length;
  }

  async *read(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < end; at += CHUNK_BYTES) {
      // Lets Ctrl-C through.
      await new Promise(setImmediate);
      yield this.bytesAt(at, Math.min(CHUNK_BYTES, end - at));
    }
  }

  /** Fewer than `length` if the file ends before. */
  bytesAt(start: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, length, start));
  }
}
