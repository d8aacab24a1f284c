import { parseBadgeUrl } from './badge-url.js';
import type { Document } from './document.js';
import { identityOf } from './identity.js';
import { fingerprint } from './ledger.js';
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
  const { inside: old, ledger } = survey(before);
  const current = survey(after).inside;
  const oldUrls = new Set(old.map(({ url }) => url));
  const currentUrls = new Set(current.map(({ url }) => url));
  const origins = new Map(scattered.toReversed().map((image) => [image.url, image]));
  const isGone = ({ url }: Image): boolean => !currentUrls.has(url);

  // One of the product's badges that only changes its style is still there.
  const identify = ({ url }: Image): string => `${parseBadgeUrl(url).host} ${identityOf(url, undefined)}`;
  const arrivals = new Set(current.filter(({ url }) => !oldUrls.has(url)).map(identify));
  const isRedrawn = (image: Image): boolean =>
    ledger.wrote.has(fingerprint(image.url)) && arrivals.has(identify(image));
  const redrawn = new Set(old.filter(isRedrawn).map(identify));
  const isKept = (image: Image): boolean => oldUrls.has(image.url) || redrawn.has(identify(image));

  const inBlock = (change: BadgeChange['change'], { alt, url }: Image): BadgeChange => ({ change, alt, url });
  const located = (change: BadgeChange['change'], image: Image): BadgeChange => ({
    ...inBlock(change, image),
    line: lineNumberAt(lines, image.start),
  });
  return [
    ...current.map((image) => {
      const origin = origins.get(image.url);
      return origin ? located('moved', origin) : inBlock(isKept(image) ? 'kept' : 'added', image);
    }),
    ...old.filter((image) => isGone(image) && !isRedrawn(image)).map((image) => inBlock('removed', image)),
    ...scattered
      .filter((image) => isGone(image) || origins.get(image.url) !== image)
      .map((image) => located('removed', image)),
    ...standIns.map((image) => located('elsewhere', image)),
  ];
}
