import type { ReadmeSettings } from '../../config/config.js';
import { remember } from '../../support/remember.js';
import type { BlockBadge } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import { decodeUrl, isBadge } from './badge-url.js';
import type { Document } from './document.js';
import { identityOf } from './identity.js';
import { fingerprint, formatLedger } from './ledger.js';
import { asBlockBadge } from './moved.js';
import type { Image } from './outline.js';
import { freeStanding } from './removal.js';
import { sharesOf, type Writer } from './sharing.js';
import { prevailingStyle } from './style.js';
import { survey } from './survey.js';

export interface BlockRequest extends Writer {
  badges: BlockBadge[];
  defaultBranch: string | undefined;
  settings: ReadmeSettings;
}

/** What is to become of a README's badges. */
export interface Plan {
  /** With the style decided. */
  settings: ReadmeSettings;
  /** To be laid out in the block: the product's, then those that `replace` gathers. */
  badges: BlockBadge[];
  /** Images outside the block that make a requested badge needless. */
  standIns: Image[];
  /** To be taken from where they stand, outside the block. */
  scattered: Image[];
  /** Whether an image in the block is the product's to remove. */
  isSuperseded(image: Image): boolean;
  /** Whether another use of the action has badges in the block. */
  isShared: boolean;
  isOfOtherUse(image: Image): boolean;
  /** Ours and those of other uses, in an order on which all agree. */
  ledgers: string[];
}

export function planBlock(document: Document, request: BlockRequest): Plan {
  const { isPublished, defaultBranch } = request;
  const { provider, replace } = request.settings;
  const surveyed = survey(document);
  const { outside, branded } = surveyed;
  const { ledger, otherLedgers, isOfOtherUse } = sharesOf(surveyed, request);
  const inside = surveyed.inside.filter((image) => !isOfOtherUse(image));
  const known = new Map<string, string>();
  const identify = (url: string): string => remember(known, url, () => identityOf(url, defaultBranch));
  const isOwn = ({ url }: Image): boolean => ledger.wrote.has(fingerprint(url)) || isPublished(url);

  const others = [...inside, ...outside].filter((image) => !isOwn(image)).sort((a, b) => a.start - b.start);
  const style = request.settings.style ?? prevailingStyle(request.badges, provider, ledger, others);
  const urlOf = ({ image }: BlockBadge): string => imageUrl(image, { provider, style });

  const outsideBadges = outside.filter(({ url }) => isBadge(url) || isPublished(url));
  const scattered = new Set(replace ? freeStanding(document, outsideBadges) : []);
  const staying = [...outside, ...branded].filter((image) => !scattered.has(image));
  const ofOtherUses = surveyed.inside.filter(isOfOtherUse);
  const elsewhere = new Map(staying.map((image) => [identify(image.url), image]));
  // Should the ledger be lost, the product still knows an exact copy of what it is about to write.
  const copies = new Set(request.badges.map((badge) => wording({ ...badge, url: urlOf(badge) })));
  const theirs = replace ? [] : inside.filter((image) => !isOwn(image) && !copies.has(wording(image)));
  const shown = new Set([...elsewhere.keys(), ...[...theirs, ...ofOtherUses].map(({ url }) => identify(url))]);
  const own = request.badges.filter((badge) => !shown.has(identify(urlOf(badge))));

  const identities = new Set(own.map((badge) => identify(urlOf(badge))));
  const isSuperseded = (image: Image): boolean => isOwn(image) || identities.has(identify(image.url));
  const movedEarlier = inside.filter(({ url }) => ledger.moved.has(fingerprint(url)));
  const moved = distinct([...movedEarlier, ...scattered], identify).filter((image) => !isSuperseded(image));

  const ownLedger = formatLedger({
    wrote: new Set(own.map(urlOf).map(fingerprint)),
    moved: new Set(moved.map(({ url }) => fingerprint(url))),
    use: request.use,
  });

  return {
    settings: { ...request.settings, style },
    badges: [...own, ...(replace ? moved.map(asBlockBadge) : [])],
    standIns: request.badges.flatMap((badge) => elsewhere.get(identify(urlOf(badge))) ?? []),
    scattered: [...scattered],
    isSuperseded: (image) => !isOfOtherUse(image) && (replace || isSuperseded(image)),
    isShared: otherLedgers.length > 0,
    isOfOtherUse,
    ledgers: [...new Set([...otherLedgers, ...(ownLedger ? [ownLedger] : [])])].sort(),
  };
}

function wording({ url, alt, link = '' }: Pick<Image, 'url' | 'alt' | 'link'>): string {
  return [decodeUrl(url), alt, decodeUrl(link)].join('\n');
}

function distinct(images: Image[], identify: (url: string) => string): Image[] {
  const firsts = new Map<string, Image>();
  for (const image of images) remember(firsts, identify(image.url), () => image);
  return [...firsts.values()];
}
