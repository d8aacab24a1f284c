import { posix } from 'node:path';
import { compareTags, parseVersion } from '../../../support/version.js';
import type { Repair, Rule, Suspect } from '../rule.js';

/** Labels under which a version is the project's own, and not that of a language or a dependency. */
const OWN_VERSION =
  /^(?:(?:latest|current|stable)[ -]?)?(?:version|release|tag|ver|v)?$|^(?:npm|pypi|crates\.io|gem|nuget|packagist)$/i;
const PLAIN_VERSION = /^v?(\d+(?:\.\d+)+(?:-[\w.]+)?)$/i;

export const staleVersion: Rule = (badge, { tags, slug = '' }) => {
  const { label = '', message = '' } = badge.text ?? {};
  const shown = PLAIN_VERSION.exec(message)?.[1];
  // With no label, a logo says whose version it is.
  const isOwn = label
    ? OWN_VERSION.test(label) || label.toLowerCase() === posix.basename(slug)
    : !badge.url.query.has('logo');
  const latest = shown && isOwn && !badge.image.isInSubsection ? latestVersion(tags, shown) : undefined;
  if (!shown || !latest || latest.startsWith(`${shown}.`) || compareTags(latest, shown) <= 0) return undefined;
  return {
    message: `The badge shows ${message}, but the tags have reached ${message.replace(shown, latest)}.`,
    remedy: `Change it to ${message.replace(shown, latest)}, or show the release badge, which follows the tags.`,
    repair: withVersion(badge, shown, latest),
  };
};

/** A pre-release passes only another one. Tags with a prefix belong to parts of the project, unless all share it. */
function latestVersion(tags: string[], shown: string): string | undefined {
  const split = tags.map((tag) => /^(\D*?)v?(\d+(?:\.\d+)+.*)$/i.exec(tag) ?? []).filter((parts) => parts.length > 0);
  const hasOnePrefix = new Set(split.map(([, prefix]) => prefix)).size === 1;
  return split
    .flatMap(([, prefix, version]) => (version && (hasOnePrefix || !prefix) ? [version] : []))
    .filter((version) => shown.includes('-') || !parseVersion(version)?.prerelease)
    .sort(compareTags)
    .at(-1);
}

function withVersion({ image, url }: Suspect, shown: string, latest: string): Repair {
  const swap = (text: string, spell = (version: string): string => version): string => {
    const pattern = new RegExp(String.raw`(?<![\d.])${spell(shown).replaceAll('.', '\\.')}(?!\.?\d)`, 'g');
    return text.replace(pattern, () => spell(latest));
  };
  const isInPath = url.host === 'shields' && url.path.startsWith('/badge/');
  return {
    url: swap(image.url, (version) => (isInPath ? version.replace(/[-_]/g, '$&$&') : version)),
    link: image.link && swap(image.link),
    alt: swap(image.alt),
  };
}

/** Tried on `<label> <message>`. */
const MEASURED_VALUES: { pattern: RegExp; remedy: string }[] = [
  {
    pattern: /\b(?:coverage|cov|codecov|coveralls):? \d+(?:[.,]\d+)? ?%$|^\d+(?:[.,]\d+)? ?% coverage$/i,
    remedy: 'Upload a coverage report in CI, and show the published coverage badge.',
  },
  {
    pattern: /^(?:unit )?tests?:? \d|\b\d+ (?:tests? )?(?:passed|passing)\b/i,
    remedy: 'Upload a test report in CI, and show the published tests badge.',
  },
  {
    pattern: /(?:^| )(?:passing|failing)$|^(?:build|ci|tests?|pipeline|checks?):? (?:pass|passed|failed|success|ok)$/i,
    remedy: 'Show the status badge of the workflow itself.',
  },
  { pattern: /^(?:stars|forks|downloads):? \d/i, remedy: 'Use the live badge that shields.io has for this count.' },
];

export const staticValue: Rule = ({ text }) => {
  const says = `${text?.label ?? ''} ${text?.message ?? ''}`.trim();
  const remedy = MEASURED_VALUES.find(({ pattern }) => pattern.test(says))?.remedy;
  return remedy ? { message: `"${says}" is fixed text, so it stays when the facts change.`, remedy } : undefined;
};
