import type { Document } from './document.js';
import { lineNumberAt, splitLines } from './lines.js';
import type { Image } from './outline.js';
import type { Plan } from './plan.js';
import { survey } from './survey.js';

export interface BadgeChange {
  /** `elsewhere`: left out of the block, because the README shows it already. */
  change: 'added' | 'kept' | 'moved' | 'removed' | 'elsewhere';
  alt: string;
  url: string;
  /** For a badge from outside the block, its line in the README as it was. */
  line?: number;
}

/** Every badge of the new block in its order, then those that are not in it. */
export function listChanges(before: Document, after: Document, { scattered, standIns }: Plan): BadgeChange[] {
  const lines = splitLines(before.text);
  const [old, current] = [survey(before).inside, survey(after).inside];
  const oldUrls = new Set(old.map(({ url }) => url));
  const currentUrls = new Set(current.map(({ url }) => url));
  const origins = new Map(scattered.toReversed().map((image) => [image.url, image]));
  const isGone = ({ url }: Image): boolean => !currentUrls.has(url);

  const inBlock = (change: BadgeChange['change'], { alt, url }: Image): BadgeChange => ({ change, alt, url });
  const located = (change: BadgeChange['change'], image: Image): BadgeChange => ({
    ...inBlock(change, image),
    line: lineNumberAt(lines, image.start),
  });
  return [
    ...current.map((image) => {
      const origin = origins.get(image.url);
      return origin ? located('moved', origin) : inBlock(oldUrls.has(image.url) ? 'kept' : 'added', image);
    }),
    ...old.filter(isGone).map((image) => inBlock('removed', image)),
    ...scattered
      .filter((image) => isGone(image) || origins.get(image.url) !== image)
      .map((image) => located('removed', image)),
    ...standIns.map((image) => located('elsewhere', image)),
  ];
}
