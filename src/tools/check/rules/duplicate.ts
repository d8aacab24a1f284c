import type { Rule, Suspect } from '../rule.js';

export const duplicate: Rule = (badge, { originals }) => {
  const original = originals.get(badge);
  if (!original) return undefined;
  return {
    message: `The badge on line ${original.line} tells the same.`,
    remedy: 'Remove this one.',
    repair: 'remove',
  };
};

/** Further apart than this, two static badges are one label on two things. */
const MOST_LINES_BETWEEN_STATIC = 20;

/** Each badge that repeats another, with that other. Of a person's and the product's, the person's is the repeat. */
export function findOriginals(badges: Suspect[]): Map<Suspect, Suspect> {
  const originals = new Map<Suspect, Suspect>();
  const seen = new Map<string, Suspect>();
  // A table or a list is a catalogue, where one badge may well serve several rows.
  for (const badge of badges.filter(({ image }) => !image.isAnchored)) {
    // GitHub shows only one of a pair that is marked for its dark and its light theme.
    const theme = /#gh-(\w+)-mode-only$/.exec(badge.image.url)?.[1];
    const key = [badge.identity, theme, badge.text && badge.image.link].join(' ');
    const earlier = seen.get(key);
    const repeats = earlier && (!badge.text || badge.line - earlier.line <= MOST_LINES_BETWEEN_STATIC);
    if (repeats && !badge.isOwn) originals.set(badge, earlier);
    else seen.set(key, badge);
    if (repeats && badge.isOwn && !earlier.isOwn) originals.set(earlier, badge);
  }
  return originals;
}
