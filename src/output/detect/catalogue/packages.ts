import { encodeUrlPath } from '../../../support/escape.js';
import type { Ecosystem, Manifest } from '../manifests/manifest.js';
import { type Candidate, type Entry, live } from './entry.js';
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
};

/** A published package's badges, its version first. */
export function registryBadges({ ecosystem, name, isPrivate }: Manifest): Candidate[] {
  const registry = REGISTRIES[ecosystem];
  if (!registry || !name || isPrivate) return [];
  const { page, logo, badges } = registry;
  const subject = encodeUrlPath(name).replace(/^%40/, '@');
  return badges.map(([badge, alt, route]) => live(badge, alt, page + subject, { path: route + subject, logo }));
}

export const registries: Entry = ({ project }) => project.manifests.flatMap(registryBadges);

export const goReference: Entry = ({ project }) => {
  const module = project.manifests.find(({ ecosystem, isPrivate }) => ecosystem === 'go' && !isPrivate)?.name;
  if (!module) return [];
  const image = { kind: 'static', label: 'go', message: 'reference', color: '007D9C', logo: 'go' } as const;
  const link = `https://pkg.go.dev/${encodeUrlPath(module)}`;
  return [{ name: 'go-reference', alt: 'Go reference', link, image, needsPublic: true }];
};

export const latestRelease: Entry = ({ project: { manifests }, repository }) => {
  const badge = figureBadge('release', repository);
  const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.isPrivate);
  return badge && !isPrivate ? [badge] : [];
};

/** The host tells the licence by its file, so without a file only the manifest's word can be shown. */
export const license: Entry = ({ project, repository }) => {
  const { id, file } = project.license ?? {};
  const hosted = file === undefined ? undefined : figureBadge('license', repository, file);
  const fixed = id === undefined ? undefined : staticLicense(id, hosted?.link ?? (file && encodeUrlPath(file)));
  const badge = hosted ? { ...hosted, otherwise: fixed } : fixed;
  return badge ? [badge] : [];
};

function staticLicense(id: string, link: string | undefined): Candidate {
  const listing = /^[\w.-]+$/.test(id) ? `https://spdx.org/licenses/${id}.html` : 'https://spdx.org/licenses/';
  const image = { kind: 'static', label: 'license', message: id, color: 'blue' } as const;
  return { name: 'license', alt: `License: ${id}`, link: link ?? listing, image };
}
