import { join } from 'node:path';
import type { StepLog } from '../support/log.js';
import { fetchDeclaration } from './conformance-server.js';
import { type Connection, withConnection } from './connection.js';
import { ClonedRemote } from './git/remote.js';
import { GitHubRepository } from './github/repository.js';
import { artifactUploader } from './github/upload.js';
import type { Platform } from './platform.js';

/** Runs `work` on the real platform. */
export function withPlatform<T>(
  connection: Connection,
  log: StepLog,
  work: (platform: Platform) => Promise<T>,
): Promise<T> {
  const { server, slug, workspace } = connection;
  return withConnection(connection, log, ({ client, cloneOptions, downloads, folder, clock }) => {
    const github = new GitHubRepository(client, slug);
    const git = new ClonedRemote(cloneOptions);
    const upload = artifactUploader(server, join(folder, 'upload'), clock, log);
    return work({ github, git, downloads, upload, workspace, fetchDeclaration, clock });
  });
}
