import { encodeUrlPath } from './escape.js';

/** Where a project is hosted. */
export interface Repository {
  host: 'github' | 'gitlab' | 'bitbucket' | 'other';
  /** Without a trailing slash, as in `https://github.com`. */
  server: string;
  /** `owner/repo`, or a longer path for a GitLab subgroup. */
  slug: string;
  defaultBranch: string;
  /** Undefined where it cannot be known, as offline. */
  isPrivate?: boolean;
  isFork?: boolean;
}

export function repositoryUrl({ server, slug }: Pick<Repository, 'server' | 'slug'>): string {
  return `${server}/${slug}`;
}

/** GitHub's words for a file and a folder. */
export type PathView = 'blob' | 'tree';

/** GitHub's page for a path at a commit. The top folder is `.`. */
export function urlAtCommit(
  repository: Pick<Repository, 'server' | 'slug'>,
  commit: string,
  path: string,
  view: PathView = 'blob',
): string {
  return `${repositoryUrl(repository)}/${view}/${encodeUrlPath(path === '.' ? commit : `${commit}/${path}`)}`;
}
