import { createGunzip } from 'node:zlib';
import { hasCode } from '../../support/errors.js';
import { cutShort, malformed } from '../errors.js';

// Deflate expands a thousandfold at most, so one step's output stays under 32 MB.
const STEP_BYTES = 32 * 1024;

/**
 * Unpacks step by step. A pipeline would read ahead into chunks that get overwritten, and on an error would drop the
 * text before it, by which a damaged report is still recognised.
 */
export async function* gunzip(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const output: Buffer[] = [];
  let streamError: Error | undefined;
  let resume = (): void => {};
  const stream = createGunzip({ chunkSize: 256 * 1024 })
    .on('data', (chunk: Buffer) => output.push(chunk))
    .on('error', (error) => {
      streamError = error;
    })
    .on('close', () => resume());

  async function* step(input?: Buffer): AsyncIterable<Buffer> {
    if (!stream.closed) {
      await new Promise<void>((resolve) => {
        resume = resolve;
        // After an error or the end, the stream closes, which resumes this step.
        if (input) {
          stream.write(input, (error) => {
            if (!error) resolve();
          });
        } else {
          stream.end();
        }
      });
    }
    yield* output.splice(0);
    if (hasCode(streamError, 'Z_BUF_ERROR')) throw cutShort('the gzip data ends early');
    if (streamError) throw malformed(`the gzip data is damaged (${streamError.message})`);
  }

  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) yield* step(chunk.subarray(at, at + STEP_BYTES));
    }
    yield* step();
  } finally {
    stream.destroy();
  }
}
