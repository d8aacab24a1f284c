import type { ProjectFiles } from '../../output/detect/project-files.js';

interface CiService {
  name: string;
  /** Tried on a badge's `<host><path>`. */
  address: RegExp;
  /** Globs of its configuration, the usual one first. */
  files: [string, ...string[]];
  /** It can also be set up on its own site, or told to read another file. */
  mayBeSetUpElsewhere?: boolean;
}

export const TRAVIS = 'Travis CI';

export const CI_SERVICES: CiService[] = [
  {
    name: TRAVIS,
    address: /^(?:(?:\w+\.)?travis-ci\.com|shields\/travis\/com|(?:flat\.)?badgen\.net\/travis)\//,
    files: ['.travis.yml', '.travis.yaml'],
  },
  {
    name: 'CircleCI',
    address: /^(?:(?:\w+\.)?circleci\.com|(?:shields|(?:flat\.)?badgen\.net)\/circleci)\//,
    files: ['.circleci/config.yml', '.circleci/*.{yml,yaml}'],
  },
  { name: 'Cirrus CI', address: /^api\.cirrus-ci\.com\//, files: ['.cirrus.yml', '.cirrus.{yaml,star}'] },
  {
    name: 'Bitbucket Pipelines',
    address: /^shields\/bitbucket\/pipelines\//,
    files: ['bitbucket-pipelines.yml', 'bitbucket-pipelines.yaml'],
  },
  {
    name: 'AppVeyor',
    address: /^(?:ci\.appveyor\.com|(?:shields|(?:flat\.)?badgen\.net)\/appveyor)\//,
    files: ['appveyor.yml', '*appveyor*', '{,.}appveyor/'],
    mayBeSetUpElsewhere: true,
  },
  {
    name: 'GitLab CI',
    address: /^shields\/gitlab\/pipeline|^gitlab\.com\/.*\/badges\/.*\/(?:pipeline|build)$/,
    files: ['.gitlab-ci.yml', '.gitlab-ci.yaml'],
    mayBeSetUpElsewhere: true,
  },
];

/** The names of the services that the repository has a configuration for. */
export async function configuredCiServices(files: ProjectFiles): Promise<string[]> {
  const names: string[] = [];
  for (const service of CI_SERVICES) {
    const found = await Promise.all(service.files.map((pattern) => files.find(pattern)));
    if (found.flat().length > 0) names.push(service.name);
  }
  return names;
}
