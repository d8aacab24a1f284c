import type { CollectedFile } from '../../support/collected-file.js';
import { sniffEncoding } from '../../support/text-file.js';
import { tooLarge } from '../errors.js';

type Chunks = AsyncIterable<Buffer>;

const SIGNATURE_BYTES = 4;

/**
 * A file's text: unpacked, without a byte-order mark, and with UTF-16 turned into UTF-8. A legacy code page stays as it
 * is, since its ASCII reads the same. A chunk may be overwritten once the next is requested.
 */
export async function* decode(file: CollectedFile, limit = Number.POSITIVE_INFINITY): Chunks {
  yield* convertBySignature(unpack(file, limit), toUtf8);
}

/** A file's bytes, without the gzip around them if there is one. */
export async function* unpack(file: CollectedFile, limit = Number.POSITIVE_INFINITY): Chunks {
  if (file.size > limit) throw tooLarge(limit);
  yield* upToLimit(convertBySignature(file.open(), gunzipIfPacked), limit);
}

export async function decodeWhole(file: CollectedFile, limit: number): Promise<Buffer> {
  const copies: Buffer[] = [];
  for await (const chunk of decode(file, limit)) copies.push(Buffer.from(chunk));
  return Buffer.concat(copies);
}

export function decodeHead(file: CollectedFile, length: number): Promise<Buffer> {
  return headOf(decode(file), length);
}

/** Up to `length` bytes. An error ends them early: it comes again when the file is read whole. */
export async function headOf(chunks: Chunks, length: number): Promise<Buffer> {
  const copies: Buffer[] = [];
  let missing = length;
  try {
    for await (const chunk of chunks) {
      copies.push(Buffer.from(chunk.subarray(0, missing)));
      missing -= chunk.length;
      if (missing <= 0) break;
    }
  } catch (error) {
    if (copies.length === 0) throw error;
  }
  return Buffer.concat(copies);
}

/** Lets the first bytes choose how all of them are converted. */
async function* convertBySignature(source: Chunks, convert: (signature: Buffer, all: Chunks) => Chunks): Chunks {
  const iterator = source[Symbol.asyncIterator]();
  let first: Buffer = Buffer.alloc(0);
  async function* all(): Chunks {
    yield first;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
  }
  try {
    while (first.length < SIGNATURE_BYTES) {
      // A copy, since asking for the next chunk may overwrite this one.
      first = Buffer.from(first);
      const next = await iterator.next();
      if (next.done) break;
      first = first.length === 0 ? next.value : Buffer.concat([first, next.value]);
    }
    yield* convert(first, all());
  } finally {
    await iterator.return?.();
  }
}

async function* gunzipIfPacked(signature: Buffer, chunks: Chunks): Chunks {
  const isGzip = signature[0] === 0x1f && signature[1] === 0x8b;
  if (isGzip) {
    const { gunzip } = await import('./gunzip.js');
    yield* gunzip(chunks);
  } else {
    yield* chunks;
  }
}

async function* upToLimit(chunks: Chunks, limit: number): Chunks {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    yield chunk;
  }
}

async function* toUtf8(signature: Buffer, chunks: Chunks): Chunks {
  const { encoding, markLength } = sniffEncoding(signature);
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
  let skip = markLength;
  for await (const chunk of chunks) {
    const body = chunk.subarray(skip);
    skip = 0;
    yield decoder ? Buffer.from(decoder.decode(body, { stream: true })) : body;
  }
}
