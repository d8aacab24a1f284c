import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { StepLog } from '../support/log.js';
import { SYSTEM_CLOCK } from './clock.js';
import { fetchDeclaration } from './conformance-server.js';
import { remoteWithToken } from './git/clone.js';
import { objectFormatOf } from './git/commit-tree.js';
import { ClonedRemote } from './git/remote.js';
import { GitHubClient } from './github/client.js';
import { ArtifactDownloads } from './github/downloads.js';
import { GitHubRepository } from './github/repository.js';
import { artifactUploader } from './github/upload.js';
import type { Platform } from './platform.js';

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

/** Runs `work` on the real platform, and then removes all that was cloned or downloaded for it. */
export async function withPlatform<T>(
  connection: Connection,
  log: StepLog,
  work: (platform: Platform) => Promise<T>,
): Promise<T> {
  const { server, slug, token, workspace } = connection;
  const clock = SYSTEM_CLOCK;
  const folder = await mkdtemp(join(connection.temporaryFolder, 'badge-publisher-'));
  const github = new GitHubRepository(new GitHubClient(connection, clock, log), slug);
  const address = remoteWithToken(`${server}/${slug}.git`, token);
  const git = new ClonedRemote({ address, objectFormat: objectFormatOf(connection.commit), folder, clock, log });
  const downloads = new ArtifactDownloads(github, folder, clock, log);
  const upload = artifactUploader(server, join(folder, 'upload'), clock, log);
  try {
    return await work({ github, git, downloads, upload, workspace, fetchDeclaration, clock });
  } finally {
    downloads.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
