import { encodeUrlPart, encodeUrlPath } from '../../../support/escape.js';
import { type Repository, repositoryUrl } from '../../../support/repository.js';
import type { ShieldsImage } from '../../block/block-badge.js';
import { type Candidate, type CatalogueEntry, live } from './entry.js';

const TITLES = {
  release: 'Latest release',
  license: 'License',
  stars: 'Stars',
  forks: 'Forks',
  issues: 'Open issues',
  contributors: 'Contributors',
  'last-commit': 'Last commit',
  'repo-size': 'Repository size',
};

type Figure = keyof typeof TITLES;

/** What shields.io can say about a repository: its route, and the page below the repository's that it links to. */
const ROUTES: Record<Repository['host'], Partial<Record<Figure, [route: string, page: string]>>> = {
  github: {
    release: ['v/release', '/releases'],
    license: ['license', '/blob/{branch}/{file}'],
    stars: ['stars', '/stargazers'],
    forks: ['forks', '/forks'],
    issues: ['issues', '/issues'],
    contributors: ['contributors', '/graphs/contributors'],
    'last-commit': ['last-commit', '/commits'],
    'repo-size': ['repo-size', ''],
  },
  gitlab: {
    release: ['v/release', '/-/releases'],
    license: ['license', '/-/blob/{branch}/{file}'],
    stars: ['stars', '/-/starrers'],
    forks: ['forks', '/-/forks'],
    issues: ['issues/open', '/-/issues'],
    contributors: ['contributors', '/-/graphs/{branch}'],
    'last-commit': ['last-commit', '/-/commits'],
  },
  bitbucket: { 'last-commit': ['last-commit', '/commits'] },
  other: {},
};

const PUBLIC_SERVERS = ['https://github.com', 'https://gitlab.com', 'https://bitbucket.org'];

/** Whether the repository is on a server that every outside service knows. */
export function isOnPublicServer({ server }: Repository): boolean {
  return PUBLIC_SERVERS.includes(server);
}

export function figures(...wanted: Figure[]): CatalogueEntry {
  return ({ repository }) => wanted.flatMap((figure) => figureBadge(figure, repository) ?? []);
}

/** Undefined where shields.io has no such badge for the host. `file` is the one that the figure is about. */
export function figureBadge(figure: Figure, repository: Repository | undefined, file = ''): Candidate | undefined {
  const found = repository && ROUTES[repository.host][figure];
  // Of the self-hosted servers, shields.io can only be pointed at GitLab.
  if (!found || !(repository.host === 'gitlab' || isOnPublicServer(repository))) return undefined;
  const [route, page] = found;
  const path = page.replace('{branch}', encodeUrlPath(repository.defaultBranch)).replace('{file}', encodeUrlPath(file));
  return live(figure, TITLES[figure], repositoryUrl(repository) + path, hostImage(route, repository));
}

export function hostImage(route: string, repository: Repository): Omit<ShieldsImage, 'kind'> {
  const { host, server, slug, defaultBranch } = repository;
  const subject = host === 'gitlab' ? encodeUrlPart(slug) : encodeUrlPath(slug);
  const branch = host === 'bitbucket' ? `/${encodeUrlPath(defaultBranch)}` : '';
  const query = isOnPublicServer(repository) ? undefined : { gitlab_url: server };
  return { path: `/${host}/${route}/${subject}${branch}`, query, logo: host };
}
