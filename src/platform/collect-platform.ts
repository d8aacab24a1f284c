import { appendFile, mkdtemp, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Log } from '../support/log.js';
import { type Checkout, openCheckout } from './checkout.js';
import { SYSTEM_CLOCK } from './clock.js';
import type { Connection } from './connection.js';
import { type ArtifactUploader, artifactUploader } from './github/upload.js';

/** The outside world, as `mode: collect` sees it. It has no token, so it can read no run and push nothing. */
export interface CollectPlatform {
  workspace: string;
  checkout: Checkout;
  /** Absent on a server that takes no uploads. */
  upload?: ArtifactUploader;
  /** Counts this step among the job's collecting steps: 1 for the first. */
  countUse(): Promise<number>;
}

/** Runs `work` on the real platform, and then removes the copies that were made for the upload. */
export async function withCollectPlatform<T>(
  { server, workspace, temporaryFolder }: Omit<Connection, 'token'>,
  log: Log,
  work: (platform: CollectPlatform) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(temporaryFolder, 'badge-publisher-'));
  try {
    return await work({
      workspace,
      checkout: openCheckout(workspace, log),
      upload: artifactUploader(server, folder, SYSTEM_CLOCK, log),
      countUse: () => countUse(temporaryFolder),
    });
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The runner empties its temporary folder for each job, so a file there that grows by a byte counts the job's steps. */
async function countUse(temporaryFolder: string): Promise<number> {
  const tally = join(temporaryFolder, 'badge-publisher-uses');
  await appendFile(tally, '.');
  return (await stat(tally)).size;
}
