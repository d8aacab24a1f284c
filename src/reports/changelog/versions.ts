import { parseVersion, type Version } from '../../support/version.js';

/** A word that may be a version. `parseVersion` decides. Three numbers that end in a year are a date. */
const WORD = String.raw`(?!\d\d?\.\d\d?\.\d{4}\b)(?:v\.?\d+|\d+[._]\d)(?:[\w.+-]*\w)?`;

const ANYWHERE = new RegExp(String.raw`(?<![a-z\d.])${WORD}`, 'i');
const LEADING = new RegExp(String.raw`^[\s*_=\[-]*(?:(?:version|release) +)?(${WORD})`, 'i');
const WHOLE = new RegExp(`^${WORD}$`, 'i');

/** The first version in a heading, link targets aside. */
export function firstVersion(text: string): Version | undefined {
  return parseVersion(ANYWHERE.exec(withoutLinkTargets(text))?.[0] ?? '');
}

/** The version that a heading or a line starts with. */
export function leadingVersion(text: string): Version | undefined {
  return parseVersion(LEADING.exec(text)?.[1] ?? '');
}

/** The version that is all of `text`. */
export function wholeVersion(text: string): Version | undefined {
  return WHOLE.test(text) ? parseVersion(text) : undefined;
}

export function withoutLinkTargets(markdown: string): string {
  return markdown.replace(/\]\([^()]*\)/g, ']');
}
