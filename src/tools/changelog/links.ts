import { decodeUrl } from '../../output/readme/badge-url.js';
import type { LinkDefinition } from '../../reports/changelog/blocks.js';
import { wholeVersion } from '../../reports/changelog/versions.js';
import { encodeUrlPart } from '../../support/escape.js';
import { type Repository, repositoryUrl } from '../../support/repository.js';
import { compareVersions, parseVersion, type Version } from '../../support/version.js';
import { insertBlock, insertLines, type LineEdit } from './edits.js';
import type { Tag } from './history.js';
import { type ChangelogOutline, type Release, UNRELEASED } from './outline.js';

interface Host {
  compare(from: string, to: string): string;
  firstVersion(tag: string): string;
  /** Recognises what `compare` writes. */
  comparison: RegExp;
}

/** GitLab's pattern also matches as GitHub's, so it is tried first. */
const HOSTS: Partial<Record<Repository['host'], Host>> = {
  gitlab: {
    compare: (from, to) => `/-/compare/${from}...${to}`,
    firstVersion: (tag) => `/-/tags/${tag}`,
    comparison: /\/-\/compare\/(?<from>[^/]+?)\.{2,3}(?<to>.+)/,
  },
  bitbucket: {
    compare: (from, to) => `/branches/compare/${to}%0D${from}`,
    firstVersion: (tag) => `/src/${tag}`,
    comparison: /\/branches\/compare\/(?<to>[^/]+?)%0D(?<from>.+)/i,
  },
  github: {
    compare: (from, to) => `/compare/${from}...${to}`,
    firstVersion: (tag) => `/releases/tag/${tag}`,
    comparison: /\/compare\/(?<from>[^/]+?)\.{2,3}(?<to>.+)/,
  },
};

interface Site {
  host: Host;
  url: string;
}

interface Comparison extends Site {
  from: string;
  to: string;
}

export function readComparison(link: string): Comparison | undefined {
  for (const host of Object.values(HOSTS)) {
    const match = host.comparison.exec(link);
    const { from, to } = match?.groups ?? {};
    if (match && from && to) return { host, url: link.slice(0, match.index), from, to };
  }
  return undefined;
}

/** The version of a tag as a link spells it. */
export function versionOfRef(ref: string): Version | undefined {
  return parseVersion(decodeUrl(ref.replace(/[?#].*/, '')));
}

/** Whether a link definition is for a release's heading, and not for an issue or a person. */
export function isReleaseLabel(label: string): boolean {
  return label.toLowerCase() === UNRELEASED.toLowerCase() || wholeVersion(label) !== undefined;
}

/** Link labels match in any letter case, and the first definition wins. */
export function definitionsByLabel({ definitions }: ChangelogOutline): Map<string, LinkDefinition> {
  return new Map(definitions.toReversed().map((definition) => [definition.label.toLowerCase(), definition]));
}

/**
 * Defines the links that `releases` lack, and moves that of Unreleased on to the latest tag.
 * `tags` are listed highest first.
 */
export function updateLinks(
  outline: ChangelogOutline,
  releases: Release[],
  tags: Tag[],
  repository?: Repository,
): LineEdit[] {
  const defined = definitionsByLabel(outline);
  const current = defined.get((outline.unreleased?.label ?? UNRELEASED).toLowerCase());
  const comparison = current && readComparison(current.url);
  // The file's own link knows better than `origin`, which may be a fork or a mirror.
  const site = comparison ?? siteOf(repository);
  const [latest] = tags;
  if (!site || !latest) return [];

  const missing = releases.flatMap(({ label, version }) => {
    const url = label && !defined.has(label.toLowerCase()) && linkFor(site, tags, version);
    return url ? [{ version, line: `[${label}]: ${url}` }] : [];
  });
  const edits = insertDefinitions(outline, missing);
  const base = comparison && versionOfRef(comparison.from);
  if (current && (!base || compareVersions(base, latest.version) < 0)) {
    const url = site.url + site.host.compare(encodeUrlPart(latest.name), comparison?.to ?? 'HEAD');
    edits.push({ start: current.start, end: current.end, lines: [`[${current.label}]: ${url}`] });
  }
  return edits;
}

function siteOf(repository: Repository | undefined): Site | undefined {
  const host = repository && HOSTS[repository.host];
  return host && { host, url: repositoryUrl(repository) };
}

/** Undefined for a version that has no tag. */
function linkFor({ host, url }: Site, tags: Tag[], version: Version | undefined): string | undefined {
  const tag = version && tags.find((candidate) => compareVersions(candidate.version, version) === 0);
  if (version && !tag) return undefined;
  const earlier = tags.slice(tag ? tags.indexOf(tag) + 1 : 0);
  // A stable version lists all since the stable one before it, and its link shows the same.
  const base = version?.isStable ? earlier.find((candidate) => candidate.version.isStable) : earlier[0];
  const to = encodeUrlPart(tag?.name ?? 'HEAD');
  return url + (base ? host.compare(encodeUrlPart(base.name), to) : host.firstVersion(to));
}

/** Among the other releases' definitions in version order, or else together at the end of the file. */
function insertDefinitions(outline: ChangelogOutline, missing: { version?: Version; line: string }[]): LineEdit[] {
  const others = outline.definitions.filter(({ label }) => isReleaseLabel(label));
  const last = others.at(-1);
  if (!last)
    return missing.length > 0
      ? [
          insertBlock(
            outline.lines.length,
            missing.map(({ line }) => line),
          ),
        ]
      : [];
  const versions = others.map(({ label }) => parseVersion(label));
  return missing.map(({ version, line }) => {
    const lower = others[version ? versions.findIndex((other) => other && compareVersions(other, version) < 0) : 0];
    return insertLines(lower?.start ?? last.end, [line]);
  });
}
