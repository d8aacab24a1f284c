import type { BlockBadge, Category } from '../block/block-badge.js';
import { identityOf } from './identity.js';
import type { Image } from './outline.js';

/** Tried on a badge's identity; the first match decides. */
const CATEGORY_HINTS: [RegExp, Category][] = [
  [/^workflow /, 'status'],
  [/licen[cs]e|\/l\//, 'license'],
  [/cover|codecov|sonar|codacy|scorecard|best-practices|snyk/, 'quality'],
  [
    /^(?:npm|pypi|gem|github)\/v|\/(?:npm|pypi|crates|nuget|gem|packagist|hexpm|maven-central|conda)\/|version/,
    'package',
  ],
  [/\/(?:stars|forks|issues|contributors|last-commit|discord|twitter|sponsors)\/|gitter/, 'social'],
  [/^static /, 'language'],
];

/** A person's badge, to be laid out among the product's as it is. */
export function asBlockBadge({ url, alt, link }: Image): BlockBadge {
  const identity = identityOf(url, undefined);
  const category = CATEGORY_HINTS.find(([hint]) => hint.test(identity))?.[1] ?? 'status';
  return { name: alt, category, alt, link, image: { kind: 'fixed', url } };
}
