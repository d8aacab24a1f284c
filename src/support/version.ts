import { compareText } from './words.js';

export interface Version {
  numbers: number[];
  /** What follows the numbers in a pre-release, such as `rc.1`; empty in a release. */
  prerelease: string;
}

// After any prefix, such as `api/` or `pkg@`: `v1`, or numbers with a dot. A date or a build number has neither.
const VERSION = /(?:(?<![a-z\d])v(\d+(?:\.\d+)*)|(?<![\d.])(\d+(?:\.\d+)+))[-._]?([\w.-]*)(?:\+.*)?$/i;
const MOVING_TAG = /^(nightly|snapshot|canary|latest|daily|weekly)\b/i;
const STILL_A_RELEASE = /^(final|release|ga|post\d*)$/i;

export function parseVersion(tag: string): Version | undefined {
  const [, afterV, dotted, suffix = ''] = (!MOVING_TAG.test(tag) && VERSION.exec(tag)) || [];
  const numbers = (afterV ?? dotted)?.split('.').map(Number);
  return numbers && { numbers, prerelease: STILL_A_RELEASE.test(suffix) ? '' : suffix };
}

/** Ascending by precedence. Of two equal versions the one with more numbers is higher, so `v1.0.0` beats `v1`. */
export function compareTags(a: string, b: string): number {
  const [first, second] = [versionOf(a), versionOf(b)];
  return (
    compareNumbers(first.numbers, second.numbers) ||
    Number(!first.prerelease) - Number(!second.prerelease) ||
    compareText(padNumbers(first.prerelease), padNumbers(second.prerelease)) ||
    first.numbers.length - second.numbers.length ||
    compareText(padNumbers(a), padNumbers(b))
  );
}

/** For tags on one commit: a full version says more than a moving `v2`, even if it is a pre-release. */
export function compareTagsOfOneCommit(a: string, b: string): number {
  const precision = (tag: string): number => Math.min(3, versionOf(tag).numbers.length);
  return precision(a) - precision(b) || compareTags(a, b);
}

function versionOf(tag: string): Version {
  return parseVersion(tag) ?? { numbers: [], prerelease: '' };
}

function compareNumbers(a: number[], b: number[]): number {
  const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}

function padNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}
