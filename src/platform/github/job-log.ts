import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type Deadline, TRANSFER_SECONDS, withDeadline } from '../deadline.js';
import type { RepositoryReader } from './reader.js';

/** A longer log ends here, and so reads as one that was cut short. */
const LARGEST_LOG_BYTES = 1024 * 1024 * 1024;

/** Hands a job's log to `read` as it arrives. Throws if the transfer breaks off or stalls. */
export async function streamJobLog<T>(
  { github, clock, log }: { github: RepositoryReader } & Pick<Deadline, 'clock' | 'log'>,
  jobId: number,
  read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  const body = await github.jobLog(jobId);
  const deadline = { what: `the log of job ${jobId}`, seconds: TRANSFER_SECONDS, clock, log };
  return withDeadline(deadline, ({ signal, progress }) => {
    async function* upToLimit(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      let size = 0;
      for await (const chunk of chunks) {
        progress();
        size += chunk.length;
        if (size > LARGEST_LOG_BYTES) return;
        yield chunk;
      }
    }
    return pipeline(Readable.fromWeb(body), (chunks) => read(upToLimit(chunks)), { signal }).catch((error: unknown) => {
      throw signal.reason ?? error;
    });
  });
}
