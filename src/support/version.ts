import { compareText } from './words.js';

/** A version, as the release badge, `check` and the changelog all understand it. */
export interface Version {
  /** What names the project or package before it, such as `api/` or `curl-`. A `v` is no part of that. */
  prefix: string;
  /** As a changelog writes it: with dots, and without the prefix and the `v`. */
  text: string;
  numbers: number[];
  /** What follows the numbers, in one spelling: `rc.1` for both `-rc.1` and `RC1`. */
  suffix: string;
  isStable: boolean;
}

const REST = String.raw`(?<rest>[-._]?(?<suffix>[\w.-]*)(?:\+.*)?)$`;

/** Tried in this order, after any prefix. A date or a build number has none of these forms. */
const FORMS = [
  // `1.2`, `v.1.4.2`, `2026.01.15.1`, `go1.21.0`
  String.raw`(?:(?<![a-z\d])v\.?|(?<![\d.]))(?<digits>\d+(?:\.\d+)+)`,
  // `curl-8_5_0`, but not `backup_2026_01_15` or `x86_64`
  String.raw`(?<![a-z\d]|\d_)v?(?<digits>\d{1,3}(?:_\d+)+)`,
  // `v1`
  String.raw`(?<![a-z\d])v\.?(?<digits>\d+)`,
].map((form) => new RegExp(form + REST, 'i'));

const MOVING_TAG = /^(nightly|snapshot|canary|latest|daily|weekly)\b/i;
/** `2.1.x` and `v1.x` stand for a series of releases, as the tag of a retired maintenance branch does. */
const SERIES_WILDCARD = /^\.x(?![a-z\d])/i;
const MEANS_FINAL = /^(final|release|ga)$/;
const POST_RELEASE = /^post(\.\d+)?$/;

export function parseVersion(tag: string): Version | undefined {
  if (MOVING_TAG.test(tag)) return undefined;
  const match = FORMS.map((form) => form.exec(tag)).find(Boolean);
  if (!match) return undefined;
  const { digits = '', rest = '', suffix: written = '' } = match.groups ?? {};
  if (SERIES_WILDCARD.test(rest)) return undefined;
  const numbers = digits.split(/[._]/);
  const words = written.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  const suffix = words.join('.').replace(MEANS_FINAL, '');
  return {
    prefix: tag.slice(0, match.index),
    text: numbers.join('.') + rest,
    numbers: numbers.map(Number),
    suffix,
    isStable: suffix === '' || POST_RELEASE.test(suffix),
  };
}

/** Whether the version starts with a year, as `2026.01.15` and `20260115.1` do. */
export function isCalendarVersion({ numbers: [first = 0] }: Version): boolean {
  return /^(?:199\d|20\d\d)(?:\d\d){0,2}$/.test(String(first));
}

/** The same for all spellings of one version, such as `v1.2`, `1.2.0` and `1.2.0+build.5`. */
export function versionKey({ numbers, suffix }: Version): string {
  const significant = numbers.slice(0, numbers.findLastIndex((number) => number !== 0) + 1);
  return `${significant.join('.')}-${suffix}`;
}

/** Ascending by precedence. */
export function compareVersions(a: Version, b: Version): number {
  return (
    compareNumbers(a.numbers, b.numbers) ||
    Number(a.isStable) - Number(b.isStable) ||
    compareText(padNumbers(a.suffix), padNumbers(b.suffix))
  );
}

export interface VersionTag {
  name: string;
  version: Version;
}

/** The tags among `names` that are versions. */
export function versionTags(names: string[]): VersionTag[] {
  return names.flatMap((name) => {
    const version = parseVersion(name);
    return version ? [{ name, version }] : [];
  });
}

/** Ascending by precedence. Of two equal versions the one with more numbers is higher, so `v1.0.0` beats `v1`. */
export function compareTags(a: VersionTag, b: VersionTag): number {
  return (
    compareVersions(a.version, b.version) ||
    a.version.numbers.length - b.version.numbers.length ||
    compareText(padNumbers(a.name), padNumbers(b.name))
  );
}

function compareNumbers(a: number[], b: number[]): number {
  for (let index = 0; index < Math.max(a.length, b.length); index += 1) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

function padNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}
