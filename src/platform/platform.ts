import type { Clock } from './clock.js';
import type { GitReader } from './git/reader.js';
import type { GitRemote } from './git/remote.js';
import type { ArtifactDownloads } from './github/downloads.js';
import type { RepositoryReader } from './github/reader.js';
import type { GitHubRepository } from './github/repository.js';
import type { ArtifactUploader } from './github/upload.js';

/** The outside world, as far as it can be read from a job on GitHub. */
export interface ReadingPlatform {
  github: RepositoryReader;
  git: GitReader;
  downloads: ArtifactDownloads;
  /** The folder of the job's own files. */
  workspace: string;
  clock: Clock;
}

/** The outside world, as a pipeline that publishes sees it. The action passes the real one, and tests their own. */
export interface Platform extends ReadingPlatform {
  github: GitHubRepository;
  git: GitRemote;
  /** Absent on a server that takes no uploads. */
  upload?: ArtifactUploader;
  fetchDeclaration(url: string): Promise<unknown>;
}
