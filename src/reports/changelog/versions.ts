import type SemVer from 'semver/classes/semver.js';
import coerce from 'semver/functions/coerce.js';

/** Wider than SemVer, since people also write `1.2`, `v3` and `1.0.0rc1`. Three numbers ending in a year are a date. */
const VERSION = String.raw`(?!\d\d?\.\d\d?\.\d{4}\b)(?:v\d+|\d+\.\d)(?:[\w.+-]*\w)?`;

const ANYWHERE = new RegExp(String.raw`(?<![a-z\d.])${VERSION}`, 'i');
const LEADING = new RegExp(String.raw`^[\s*_=\[-]*(?:(?:version|release) +)?(${VERSION})`, 'i');

/** The first version in a heading or a tag's name, link targets aside. */
export function firstVersion(text: string): string | undefined {
  return ANYWHERE.exec(withoutLinkTargets(text))?.[0];
}

/** The version that a heading or a line starts with. */
export function leadingVersion(text: string): string | undefined {
  return LEADING.exec(text)?.[1];
}

/** The same for all spellings of one version, such as `v1.2`, `1.2.0` and `1.2.0+build.5`. */
export function versionKey(version: string): string {
  const [, numbers = '', suffix = ''] = /^v?([\d.]*)([^+]*)/.exec(version.toLowerCase()) ?? [];
  const [major, minor = '0', patch = '0', ...more] = numbers.split('.');
  return [major, minor, patch, ...more].join('.') + suffix;
}

/** The first version in the text, for ordering. `1.2` is taken as 1.2.0. */
export function toSemVer(text: string): SemVer | undefined {
  return coerce(firstVersion(text), { includePrerelease: true, loose: true }) ?? undefined;
}

export function withoutLinkTargets(markdown: string): string {
  return markdown.replace(/\]\([^()]*\)/g, ']');
}
