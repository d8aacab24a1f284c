import { posix } from 'node:path';
import { compareTags, compareVersions, parseVersion, versionTags } from '../../../support/version.js';
import type { Repair, Rule, Suspect } from '../rule.js';

/** Labels under which a version is the project's own, and not that of a language or a dependency. */
const OWN_VERSION =
  /^(?:(?:latest|current|stable)[ -]?)?(?:version|release|tag|ver|v)?$|^(?:npm|pypi|crates\.io|gem|nuget|packagist)$/i;
const PLAIN_VERSION = /^(?:v\.?)?(\d+(?:\.\d+)+(?:-[\w.]+)?)$/i;

export const staleVersion: Rule = (badge, { tags, slug = '' }) => {
  const { label = '', message = '' } = badge.text ?? {};
  const shown = PLAIN_VERSION.exec(message)?.[1];
  // With no label, a logo says whose version it is.
  const isOwn = label
    ? OWN_VERSION.test(label) || label.toLowerCase() === posix.basename(slug)
    : !badge.url.query.has('logo');
  if (!shown || !isOwn || badge.image.isInSubsection) return undefined;
  const latest = laterVersion(tags, shown);
  if (!latest) return undefined;
  return {
    message: `The badge shows ${message}, but the tags have reached ${message.replace(shown, latest)}.`,
    remedy: `Change it to ${message.replace(shown, latest)}, or show the release badge, which follows the tags.`,
    repair: withVersion(badge, shown, latest),
  };
};

/** The highest version that has passed `shown`. A pre-release passes only another one, and `1.2.3` does not pass `1.2`. */
function laterVersion(names: string[], shown: string): string | undefined {
  const current = parseVersion(shown);
  const tags = versionTags(names).filter(({ version }) => version.numbers.length > 1);
  // Tags with several prefixes belong to parts of the project.
  const hasOnePrefix = new Set(tags.map(({ version }) => version.prefix)).size === 1;
  const latest = tags
    .filter(({ version }) => hasOnePrefix || version.prefix === '')
    .filter(({ version }) => version.isStable || !current?.isStable)
    .sort(compareTags)
    .at(-1)?.version;
  if (!current || !latest) return undefined;
  if (latest.text.startsWith(`${shown}.`)) return undefined;
  return compareVersions(latest, current) > 0 ? latest.text : undefined;
}

function withVersion({ image, url }: Suspect, shown: string, latest: string): Repair {
  const swap = (text: string, spell = (version: string): string => version): string => {
    const pattern = new RegExp(String.raw`(?<!\d\.?)${spell(shown).replaceAll('.', '\\.')}(?!\.?\d)`, 'g');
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
