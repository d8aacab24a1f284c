import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf, UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { sum } from '../../support/numbers.js';
import type { Clock } from '../clock.js';
import { abandonedAt, TRANSFER_SECONDS, withDeadline } from '../deadline.js';

export interface Upload {
  name: string;
  /** Path in the artifact to content. */
  files: ReadonlyMap<string, Buffer | CollectedFile>;
  retentionDays?: number;
}

/** Uploads an artifact to the current run, and returns its id. */
export type ArtifactUploader = (upload: Upload) => Promise<number | undefined>;

/** The account's storage for artifacts is used up. */
export class StorageFullError extends UserError {}

// @actions/artifact takes every other host for GitHub Enterprise Server, and refuses it.
const HOSTS_WITH_UPLOADS = /^github\.com$|\.(ghe\.com|localhost)$/;

const SLOWEST_BYTES_A_SECOND = 100_000;

/** Undefined if the server takes no uploads. The library reads from disk, so the files are staged in `folder`. */
export function artifactUploader(server: string, folder: string, clock: Clock, log: Log): ArtifactUploader | undefined {
  if (!HOSTS_WITH_UPLOADS.test(new URL(server).hostname)) return undefined;
  return async ({ name, files, retentionDays }) => {
    for (const [path, content] of files) await stage(join(folder, path), content);
    const locations = [...files.keys()].map((path) => join(folder, path));
    const { DefaultArtifactClient } = await import('@actions/artifact');
    const send = async (): Promise<number | undefined> =>
      (await new DefaultArtifactClient().uploadArtifact(name, locations, folder, { retentionDays })).id;
    return uploadInTime({ name, files }, send, clock, log);
  };
}

/** The library tells of no progress and cannot be stopped. So the whole upload has a deadline, which grows with its size. */
export async function uploadInTime<T>(
  { name, files }: Upload,
  send: () => Promise<T>,
  clock: Clock,
  log: Log,
): Promise<T> {
  const bytes = sum([...files.values()].map((file) => (Buffer.isBuffer(file) ? file.length : file.size)));
  const seconds = TRANSFER_SECONDS + Math.floor(bytes / SLOWEST_BYTES_A_SECOND);
  const what = `the upload of the artifact "${name}"`;
  try {
    return await withDeadline({ what, seconds, clock, log }, ({ signal }) => abandonedAt(signal, send()));
  } catch (error) {
    throw uploadError(name, error);
  }
}

async function stage(location: string, content: Buffer | CollectedFile): Promise<void> {
  await mkdir(dirname(location), { recursive: true });
  await writeFile(location, Buffer.isBuffer(content) ? content : content.open());
}

function uploadError(name: string, cause: unknown): UserError {
  const isNameTaken = messageOf(cause).includes('(409)');
  const hint = isNameTaken
    ? 'This run already has an artifact of that name. Choose another "artifact-name".'
    : 'Check the storage quota and run the workflow again, or set artifact-name: "" to skip the upload.';
  const message = `The artifact "${name}" could not be uploaded: ${messageOf(cause)}`;
  if (/storage quota/i.test(messageOf(cause))) return new StorageFullError('upload-failed', message, hint, { cause });
  return new UserError('upload-failed', message, hint, { cause });
}
