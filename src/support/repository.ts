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

export function repositoryUrl({ server, slug }: Repository): string {
  return `${server}/${slug}`;
}
