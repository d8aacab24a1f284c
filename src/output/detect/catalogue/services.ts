import { posix } from 'node:path';
import { encodeUrlPart, encodeUrlPath } from '../../../support/escape.js';
import type { Repository } from '../../../support/repository.js';
import type { Technology } from '../signals.js';
import { isNamedCi } from '../workflows.js';
import { type CatalogueEntry, type CatalogueSubject, live } from './entry.js';
import { isOnPublicServer } from './hosted.js';

/** In `path` and `link`, `{host}` is the host's name, `{slug}` the repository and `{project}` its last part. */
interface Service {
  name: string;
  path: string;
  link: string;
  logo?: string;
  /** By default every one. */
  hosts?: Repository['host'][];
  doubt?(subject: CatalogueSubject): string | undefined;
}

const SERVICES = {
  CircleCI: {
    name: 'circleci',
    path: '/circleci/build/{host}/{slug}',
    link: 'https://app.circleci.com/pipelines/{host}/{slug}',
    logo: 'circleci',
    hosts: ['github', 'bitbucket'],
  },
  'Travis CI': {
    name: 'travis',
    path: '/travis/com/{slug}',
    link: 'https://app.travis-ci.com/{host}/{slug}',
    logo: 'travisci',
    hosts: ['github'],
    doubt: ({ project }) =>
      project.workflows.some(isNamedCi) ? 'GitHub Actions seems to have taken the place of Travis CI' : undefined,
  },
  Codecov: {
    name: 'codecov',
    path: '/codecov/c/{host}/{slug}',
    link: 'https://app.codecov.io/{host}/{slug}',
    logo: 'codecov',
  },
  Coveralls: {
    name: 'coveralls',
    path: '/coverallsCoverage/{host}/{slug}',
    link: 'https://coveralls.io/{host}/{slug}',
    logo: 'coveralls',
  },
  'OpenSSF Scorecard': {
    name: 'scorecard',
    path: '/ossf-scorecard/github.com/{slug}',
    link: 'https://scorecard.dev/viewer/?uri=github.com/{slug}',
    hosts: ['github'],
    doubt({ project, settings }) {
      const isPublished = project.workflows.some(({ text }) => /publish_results["']?: *["']?(?:true|\$)/.test(text));
      return isPublished || settings.profile === 'enterprise' ? undefined : 'its workflow does not publish the results';
    },
  },
  'Read the Docs': {
    name: 'readthedocs',
    path: '/readthedocs/{project}',
    link: 'https://{project}.readthedocs.io',
    logo: 'readthedocs',
    doubt({ project, repository }) {
      const names = project.manifests.flatMap(({ name }) => (name ? asSubdomain(name) : []));
      const agree = names.length === 0 || names.includes(asSubdomain(posix.basename(repository?.slug ?? '')));
      return agree ? undefined : 'the package and the repository differ in name, so its name there is not known';
    },
  },
} satisfies Partial<Record<Technology, Service>>;

/** The badge of an outside service that follows the repository, if the project uses it or has that profile. */
export function service(title: keyof typeof SERVICES, alwaysFor?: 'enterprise'): CatalogueEntry {
  const { name, path, link, logo, hosts, doubt }: Service = SERVICES[title];
  return (subject) => {
    const { project, repository, settings } = subject;
    const isWanted = project.technologies.includes(title) || (alwaysFor && settings.profile === alwaysFor);
    if (!isWanted || !repository || !isOnPublicServer(repository)) return [];
    if (hosts && !hosts.includes(repository.host)) return [];
    const { host, slug } = repository;
    const projectName = asSubdomain(posix.basename(slug));
    const fill = (template: string): string =>
      template.replace('{host}', host).replace('{slug}', encodeUrlPath(slug)).replace('{project}', projectName);
    return [{ ...live(name, title, fill(link), { path: fill(path), logo }), doubt: doubt?.(subject) }];
  };
}

function asSubdomain(name: string): string {
  return name
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/[^a-z\d-]/g, '');
}

export const sonar: CatalogueEntry = ({ project }) => {
  if (!project.sonar) return [];
  const { server = 'https://sonarcloud.io' } = project.sonar;
  // A plain-HTTP address is a server on the developer's own network.
  if (!server.startsWith('https://')) return [];
  const key = encodeUrlPart(project.sonar.key);
  const image = { path: `/sonar/quality_gate/${key}`, query: { server }, logo: 'sonarqubecloud' };
  return [live('sonar', 'Sonar quality gate', `${server}/dashboard?id=${key}`, image)];
};
