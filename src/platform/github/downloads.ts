import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf, UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { remember } from '../../support/remember.js';
import type { Clock } from '../clock.js';
import { TRANSFER_SECONDS, withDeadline } from '../deadline.js';
import { withRetries } from '../retry.js';
import { type Archive, openArchive } from '../workspace/archive.js';
import { ApiError, undefinedIfGone } from './errors.js';
import type { Artifact, RepositoryReader } from './reader.js';

const ATTEMPTS = 4;

type Download =
  | { state: 'read'; files: CollectedFile[] }
  | { state: 'expired' }
  /** The archive is damaged or past a limit. */
  | { state: 'unreadable'; why: string };

/** Downloads each artifact once into a temporary folder, and keeps it open for reading. */
export class ArtifactDownloads {
  private readonly downloads = new Map<number, Promise<Download>>();
  private readonly archives: Archive[] = [];

  constructor(
    private readonly github: RepositoryReader,
    private readonly folder: string,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Throws if GitHub cannot deliver it now: an outage must never pass for missing evidence. */
  open(artifact: Artifact): Promise<Download> {
    return remember(this.downloads, artifact.id, async (): Promise<Download> => {
      if (artifact.expired) return { state: 'expired' };
      const location = await undefinedIfGone(this.download(artifact));
      if (!location) return { state: 'expired' };
      try {
        const archive = await openArchive(location, artifact.name);
        this.archives.push(archive);
        return { state: 'read', files: archive.files };
      } catch (error) {
        return { state: 'unreadable', why: messageOf(error).replace(/\.$/, '') };
      }
    });
  }

  close(): void {
    for (const archive of this.archives) archive.close();
  }

  /** Saves the artifact to a file, because a zip's index is at its end. Returns the file's location. */
  private async download(artifact: Artifact): Promise<string> {
    const location = join(this.folder, randomUUID());
    // The client has already retried a request that failed. A transfer that breaks off later is retried here.
    const isTemporary = (error: unknown): boolean => !(error instanceof ApiError);
    try {
      await withRetries(() => this.transfer(artifact, location), {
        attempts: ATTEMPTS,
        isTemporary,
        clock: this.clock,
      });
      return location;
    } catch (error) {
      if (error instanceof ApiError) throw error;
      throw new UserError(
        'download-failed',
        `The artifact "${artifact.name}" could not be downloaded: ${messageOf(error)}.`,
        'Nothing was published from half the evidence. Run this workflow again.',
        { cause: error },
      );
    }
  }

  private async transfer(artifact: Artifact, location: string): Promise<void> {
    const body = await this.github.artifactBytes(artifact);
    const hash = createHash('sha256');
    const what = `the download of the artifact "${artifact.name}"`;
    await withDeadline(
      { what, seconds: TRANSFER_SECONDS, clock: this.clock, log: this.log },
      ({ signal, progress }) => {
        async function* hashed(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
          for await (const chunk of chunks) {
            progress();
            hash.update(chunk);
            yield chunk;
          }
        }
        return pipeline(Readable.fromWeb(body), hashed, createWriteStream(location), { signal }).catch(
          (error: unknown) => {
            throw signal.reason ?? error;
          },
        );
      },
    );
    if (artifact.digest?.startsWith('sha256:') && artifact.digest !== `sha256:${hash.digest('hex')}`) {
      throw new Error('its bytes do not match its digest');
    }
  }
}
