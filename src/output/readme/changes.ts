import { parseBadgeUrl } from './badge-url.js';
import type { Document } from './document.js';
import { identityOf } from './identity.js';
import { fingerprint, type Ledger } from './ledger.js';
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
  const arrivals = current.filter(({ url }) => !oldUrls.has(url));
  const redrawn = redrawnAmong(old, arrivals, ledger);
  const redrawnSubjects = new Set(redrawn.map(subjectOf));
  const located = (change: BadgeChange['change'], image: Image): BadgeChange => ({
    ...changeOf(change, image),
    line: lineNumberAt(lines, image.start),
  });

  const changes: BadgeChange[] = [];
  for (const image of current) {
    const origin = origins.get(image.url);
    if (origin) changes.push(located('moved', origin));
    else if (oldUrls.has(image.url) || redrawnSubjects.has(subjectOf(image))) changes.push(changeOf('kept', image));
    else changes.push(changeOf('added', image));
  }
  for (const image of old) {
    if (!currentUrls.has(image.url) && !redrawn.includes(image)) changes.push(changeOf('removed', image));
  }
  for (const image of scattered) {
    const wasMoved = currentUrls.has(image.url) && origins.get(image.url) === image;
    if (!wasMoved) changes.push(located('removed', image));
  }
  return [...changes, ...standIns.map((image) => located('elsewhere', image))];
}

/** The product's badges that only change their style, and so are still there. */
function redrawnAmong(old: Image[], arrivals: Image[], ledger: Ledger): Image[] {
  const subjects = new Set(arrivals.map(subjectOf));
  return old.filter((image) => ledger.wrote.has(fingerprint(image.url)) && subjects.has(subjectOf(image)));
}

function subjectOf({ url }: Image): string {
  return `${parseBadgeUrl(url).host} ${identityOf(url, undefined)}`;
}

function changeOf(change: BadgeChange['change'], { alt, url }: Image): BadgeChange {
  return { change, alt, url };
}
