import type { Clock } from './clock.js';
import type { GitRemote } from './git/remote.js';
import type { ArtifactDownloads } from './github/downloads.js';
import type { GitHubRepository } from './github/repository.js';
import type { ArtifactUploader } from './github/upload.js';

/** The outside world, as a pipeline on GitHub sees it. The action passes the real one, and tests their own. */
export interface Platform {
  github: GitHubRepository;
  git: GitRemote;
  downloads: ArtifactDownloads;
  /** Absent on a server that takes no uploads. */
  upload?: ArtifactUploader;
  /** The folder of the job's own files. */
  workspace: string;
  fetchDeclaration(url: string): Promise<unknown>;
  clock: Clock;
}
