import type { StepLog } from '../support/log.js';
import { type Checkout, openCheckout } from './checkout.js';
import { type Connection, withConnection } from './connection.js';
import { PullRequestReader } from './git/pull-request-reader.js';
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

/** Runs `work` on the real platform. */
export function withReviewPlatform<T>(
  connection: Connection,
  log: StepLog,
  work: (platform: ReviewPlatform) => Promise<T>,
): Promise<T> {
  const { slug, workspace } = connection;
  return withConnection(connection, log, ({ client, cloneOptions, downloads, clock }) => {
    const github = new RepositoryReader(client, slug);
    const git = new PullRequestReader(cloneOptions);
    const pulls = new PullRequests(client, slug);
    return work({ github, git, downloads, pulls, checkout: openCheckout(workspace, log), workspace, clock });
  });
}
