import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { StepLog } from '../support/log.js';
import { type Clock, SYSTEM_CLOCK } from './clock.js';
import { type CloneOptions, remoteWithToken } from './git/clone.js';
import { objectFormatOf } from './git/commit-tree.js';
import { GitHubClient } from './github/client.js';
import { ArtifactDownloads } from './github/downloads.js';
import { RepositoryReader } from './github/reader.js';

export interface Connection {
  server: string;
  apiUrl: string;
  /** `owner/name` */
  slug: string;
  token: string;
  /** Any commit of the repository. Its id tells how git names objects there. */
  commit: string;
  workspace: string;
  /** Where clones and downloads may go. */
  temporaryFolder: string;
}

/** What each mode builds its platform from. */
interface OpenConnection {
  client: GitHubClient;
  cloneOptions: Omit<CloneOptions, 'holds'>;
  downloads: ArtifactDownloads;
  /** For temporary files. */
  folder: string;
  clock: Clock;
}

/** Runs `work`, and then removes all that was cloned or downloaded for it. */
export async function withConnection<T>(
  connection: Connection,
  log: StepLog,
  work: (open: OpenConnection) => Promise<T>,
): Promise<T> {
  const { server, slug, token } = connection;
  const clock = SYSTEM_CLOCK;
  const folder = await mkdtemp(join(connection.temporaryFolder, 'badge-publisher-'));
  const client = new GitHubClient(connection, clock, log);
  const address = remoteWithToken(`${server}/${slug}.git`, token);
  const cloneOptions = { address, objectFormat: objectFormatOf(connection.commit), folder, clock, log };
  const downloads = new ArtifactDownloads(new RepositoryReader(client, slug), folder, clock, log);
  try {
    return await work({ client, cloneOptions, downloads, folder, clock });
  } finally {
    downloads.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
