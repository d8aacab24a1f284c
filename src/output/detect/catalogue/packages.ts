import { encodeUrlPath } from '../../../support/escape.js';
import type { Project } from '../detect.js';
import type { Ecosystem, PackageManifest } from '../manifests/manifest.js';
import { isWorkspaceRoot } from '../namesake.js';
import { type Candidate, type CatalogueEntry, doubted, live } from './entry.js';
import { figureBadge } from './hosted.js';

interface Registry {
  /** The package's page is this and its name. */
  page: string;
  logo: string;
  /** The version's comes first. */
  badges: [name: string, alt: string, route: string][];
}

const REGISTRIES: Partial<Record<Ecosystem, Registry>> = {
  npm: {
    page: 'https://www.npmjs.com/package/',
    logo: 'npm',
    badges: [
      ['npm', 'npm version', '/npm/v/'],
      ['npm-downloads', 'npm downloads', '/npm/dm/'],
    ],
  },
  python: {
    page: 'https://pypi.org/project/',
    logo: 'pypi',
    badges: [
      ['pypi', 'PyPI version', '/pypi/v/'],
      ['pypi-downloads', 'PyPI downloads', '/pypi/dm/'],
      ['python-versions', 'Python versions', '/pypi/pyversions/'],
    ],
  },
  cargo: {
    page: 'https://crates.io/crates/',
    logo: 'rust',
    badges: [
      ['crate', 'Crate version', '/crates/v/'],
      ['crate-downloads', 'Crate downloads', '/crates/d/'],
    ],
  },
  nuget: { page: 'https://www.nuget.org/packages/', logo: 'nuget', badges: [['nuget', 'NuGet version', '/nuget/v/']] },
  composer: {
    page: 'https://packagist.org/packages/',
    logo: 'packagist',
    badges: [['packagist', 'Packagist version', '/packagist/v/']],
  },
  ruby: { page: 'https://rubygems.org/gems/', logo: 'rubygems', badges: [['gem', 'Gem version', '/gem/v/']] },
  hex: { page: 'https://hex.pm/packages/', logo: 'elixir', badges: [['hex', 'Hex version', '/hexpm/v/']] },
  pub: { page: 'https://pub.dev/packages/', logo: 'dart', badges: [['pub', 'Pub version', '/pub/v/']] },
};

/** A published package's badges, its version first. */
export function registryBadges({ ecosystem, name, isPrivate }: PackageManifest): Candidate[] {
  const registry = REGISTRIES[ecosystem];
  if (!registry || !name || isPrivate) return [];
  const { page, logo, badges } = registry;
  const subject = encodeUrlPath(name).replace(/^%40/, '@');
  return badges.map(([badge, alt, route]) => live(badge, alt, page + subject, { path: route + subject, logo }));
}

function packagesOf({ manifests, namesake }: Project): PackageManifest[] {
  return namesake ? [namesake, ...manifests] : manifests;
}

export const registries: CatalogueEntry = ({ project }) =>
  packagesOf(project).flatMap((manifest) =>
    registryBadges(manifest).map((badge) => ({ ...badge, doubt: registryDoubt(badge, manifest) })),
  );

function registryDoubt({ name }: Candidate, manifest: PackageManifest): string | undefined {
  if (isWorkspaceRoot(manifest)) return `${manifest.file} only holds a workspace together`;
  if (manifest.requires?.['VS Code']) return 'an extension of VS Code is not published to npm';
  if (name === 'python-versions' && !manifest.listsPythonVersions) return 'no classifier names a Python version';
  return undefined;
}

export const mavenCentral: CatalogueEntry = ({ project }) => {
  const library = packagesOf(project).find((manifest) => manifest.isOnCentral && !isWorkspaceRoot(manifest));
  const artifact = library?.artifact ?? library?.name;
  if (!library?.group || !artifact) return [];
  const subject = encodeUrlPath(`${library.group}/${artifact}`);
  const image = { path: `/maven-central/v/${subject}`, logo: 'apachemaven' };
  return [live('maven-central', 'Maven Central version', `https://central.sonatype.com/artifact/${subject}`, image)];
};

export const goReference: CatalogueEntry = ({ project }) => {
  const module = project.manifests.find(({ ecosystem, isPrivate }) => ecosystem === 'go' && !isPrivate)?.name;
  if (!module) return [];
  const image = { kind: 'static', label: 'go', message: 'reference', color: '007D9C', logo: 'go' } as const;
  const link = `https://pkg.go.dev/${encodeUrlPath(module)}`;
  return [{ name: 'go-reference', alt: 'Go reference', link, image, needsPublic: true }];
};

/** In a workflow: the actions and commands that make a release on the host. A tag alone is none. */
const MAKES_RELEASES =
  /\bgh release\b|gh-release|(?:create|upload)-release|release-(?:action|drafter|please|plz)|goreleaser|semantic-release|changesets\/action/;
const RELEASE_TOOLS = ['semantic-release', 'Release Please'];

export const latestRelease: CatalogueEntry = ({ project: { manifests, workflows, technologies }, repository }) => {
  const badge = figureBadge('release', repository);
  const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.isPrivate);
  if (!badge || isPrivate) return [];
  const hasReleases =
    workflows.some(({ text, triggers }) => triggers.includes('release') || MAKES_RELEASES.test(text)) ||
    technologies.some((technology) => RELEASE_TOOLS.includes(technology));
  return [doubted(badge, hasReleases, 'nothing shows that the project makes releases on its host')];
};

/** The host tells the licence by its file, so where that is missing or not plain, the badge is fixed text. */
export const license: CatalogueEntry = ({ project, repository }) => {
  const { id, file, isPlain } = project.license ?? {};
  const hosted = file === undefined ? undefined : figureBadge('license', repository, file);
  const fixed = id === undefined ? undefined : staticLicense(id, hosted?.link ?? (file && encodeUrlPath(file)));
  if (!hosted) return fixed ? [fixed] : [];
  if (isPlain) return [{ ...hosted, otherwise: fixed }];
  return [{ ...hosted, doubt: `the host may not recognise ${file}` }, ...(fixed ? [fixed] : [])];
};

function staticLicense(id: string, link: string | undefined): Candidate {
  const listing = /^[\w.-]+$/.test(id) ? `https://spdx.org/licenses/${id}.html` : 'https://spdx.org/licenses/';
  const image = { kind: 'static', label: 'license', message: id, color: 'blue' } as const;
  return { name: 'license', alt: `License: ${id}`, link: link ?? listing, image };
}
