import type { Rule } from '../rule.js';

/** Versions and variants are not compared: people write them in too many ways. */
const FAMILIES: Record<string, RegExp> = {
  AGPL: /\bagpl|affero/i,
  LGPL: /\blgpl|lesser/i,
  GPL: /\bgpl/i,
  MIT: /\b(?:mit|expat)\b/i,
  Apache: /\bapache/i,
  BSD: /bsd/i,
  MPL: /\bmpl|mozilla/i,
  EPL: /\bepl|eclipse/i,
  ISC: /\bisc\b/i,
  Unlicense: /\bunlicense\b/i,
};

export const wrongLicense: Rule = ({ text, image }, { licenses }) => {
  // In a table, a list or a subsection, a badge may speak of another package.
  if (!text || image.isAnchored || !/^licen[sc]e:?$/i.test(text.label.trim())) return undefined;
  const [shown, actual] = [familiesIn(text.message), licenses.flatMap(familiesIn)];
  if (shown.length === 0 || actual.length === 0) return undefined;
  if (shown.some((family) => actual.includes(family))) return undefined;
  return {
    message: `The badge says ${text.message}, but the project's files say ${licenses.join(' and ')}.`,
    remedy: 'Correct whichever is wrong.',
  };
};

function familiesIn(license: string): string[] {
  return Object.keys(FAMILIES).filter((family) => FAMILIES[family]?.test(license));
}
