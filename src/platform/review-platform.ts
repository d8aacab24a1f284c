import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { StepLog } from '../support/log.js';
import { type Checkout, openCheckout } from './checkout.js';
import { SYSTEM_CLOCK } from './clock.js';
import type { Connection } from './connect.js';
import { remoteWithToken } from './git/clone.js';
import { objectFormatOf } from './git/commit-tree.js';
import { PullRequestReader } from './git/pull-request-reader.js';
import { GitHubClient } from './github/client.js';
import { ArtifactDownloads } from './github/downloads.js';
import { PullRequests } from './github/pull-requests.js';
import { RepositoryReader } from './github/reader.js';
import type { ReadingPlatform } from './platform.js';

/** The outside world, as `mode: review` sees it. It reads what strangers made, so it has no way to push or to upload. */
export interface ReviewPlatform extends ReadingPlatform {
  git: PullRequestReader;
  pulls: PullRequests;
  /** The workspace, where the job has checked something out. */
  checkout: Checkout;
}

/** Runs `work` on the real platform, and then removes all that was cloned or downloaded for it. */
export async function withReviewPlatform<T>(
  connection: Connection,
  log: StepLog,
  work: (platform: ReviewPlatform) => Promise<T>,
): Promise<T> {
  const { server, slug, token, workspace } = connection;
  const clock = SYSTEM_CLOCK;
  const folder = await mkdtemp(join(connection.temporaryFolder, 'badge-publisher-'));
  const client = new GitHubClient(connection, clock, log);
  const github = new RepositoryReader(client, slug);
  const address = remoteWithToken(`${server}/${slug}.git`, token);
  const git = new PullRequestReader({ address, objectFormat: objectFormatOf(connection.commit), folder, clock, log });
  const downloads = new ArtifactDownloads(github, folder, clock, log);
  const pulls = new PullRequests(client, slug);
  try {
    return await work({ github, git, downloads, pulls, checkout: openCheckout(workspace, log), workspace, clock });
  } finally {
    downloads.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
