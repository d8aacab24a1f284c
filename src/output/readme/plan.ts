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
import { type Survey, survey } from './survey.js';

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

/** A README's images, and how to tell whose they are and what they show. */
interface Images extends Pick<Survey, 'inside' | 'outside' | 'branded' | 'ledger'> {
  /** In the block, but not among `inside`. */
  ofOtherUses: Image[];
  isOwn(image: Image): boolean;
  /** The same for two addresses that show one thing. */
  identify(url: string): string;
}

/** A requested badge, with the address that it would be written with. */
interface Requested {
  badge: BlockBadge;
  url: string;
}

export function planBlock(document: Document, request: BlockRequest): Plan {
  const { provider, replace } = request.settings;
  const surveyed = survey(document);
  const { ledger, otherLedgers, isOfOtherUse } = sharesOf(surveyed, request);
  const images = imagesOf({ ...surveyed, ledger }, isOfOtherUse, request);
  const { isOwn, identify } = images;

  const style = request.settings.style ?? prevailingStyle(request.badges, provider, ledger, othersImages(images));
  const requested = request.badges.map((badge) => ({ badge, url: imageUrl(badge.image, { provider, style }) }));
  const scattered = toGather(document, images, request);
  const elsewhere = stayingOutside(images, scattered);
  const shown = new Set([...elsewhere.keys(), ...shownByOthersInBlock(images, requested, request)]);
  const own = requested.filter(({ url }) => !shown.has(identify(url)));

  const identities = new Set(own.map(({ url }) => identify(url)));
  const isSuperseded = (image: Image): boolean => isOwn(image) || identities.has(identify(image.url));
  const movedEarlier = images.inside.filter(({ url }) => ledger.moved.has(fingerprint(url)));
  const moved = distinct([...movedEarlier, ...scattered], identify).filter((image) => !isSuperseded(image));

  const badges = own.map(({ badge }) => badge);
  if (replace) badges.push(...moved.map(asBlockBadge));
  const ledgers = new Set(otherLedgers);
  const ownLedger = formatLedger({ wrote: fingerprintsOf(own), moved: fingerprintsOf(moved), use: request.use });
  if (ownLedger) ledgers.add(ownLedger);

  return {
    settings: { ...request.settings, style },
    badges,
    standIns: requested.flatMap(({ url }) => elsewhere.get(identify(url)) ?? []),
    scattered,
    isSuperseded: (image) => !isOfOtherUse(image) && (replace || isSuperseded(image)),
    isShared: otherLedgers.length > 0,
    isOfOtherUse,
    ledgers: [...ledgers].sort(),
  };
}

function imagesOf(surveyed: Survey, isOfOtherUse: Plan['isOfOtherUse'], request: BlockRequest): Images {
  const identities = new Map<string, string>();
  return {
    ...surveyed,
    inside: surveyed.inside.filter((image) => !isOfOtherUse(image)),
    ofOtherUses: surveyed.inside.filter(isOfOtherUse),
    isOwn: ({ url }) => surveyed.ledger.wrote.has(fingerprint(url)) || request.isPublished(url),
    identify: (url) => remember(identities, url, () => identityOf(url, request.defaultBranch)),
  };
}

/** The images that people wrote, in the README's order. */
function othersImages({ inside, outside, isOwn }: Images): Image[] {
  return [...inside, ...outside].filter((image) => !isOwn(image)).sort((a, b) => a.start - b.start);
}

/** The badges outside the block that `replace` takes into it. */
function toGather(document: Document, { outside }: Images, { settings, isPublished }: BlockRequest): Image[] {
  if (!settings.replace) return [];
  const badges = outside.filter(({ url }) => isBadge(url) || isPublished(url));
  return [...new Set(freeStanding(document, badges))];
}

/** By identity: the images that stay where they are, outside the block. */
function stayingOutside({ outside, branded, identify }: Images, scattered: Image[]): Map<string, Image> {
  const leaving = new Set(scattered);
  const staying = [...outside, ...branded].filter((image) => !leaving.has(image));
  return new Map(staying.map((image) => [identify(image.url), image]));
}

/** The identities of the images that people and other uses have put in the block, and that stay there. */
function shownByOthersInBlock(images: Images, requested: Requested[], { settings }: BlockRequest): string[] {
  const staying = [...images.ofOtherUses];
  if (!settings.replace) {
    // Should the ledger be lost, the product still knows an exact copy of what it is about to write.
    const copies = new Set(requested.map(({ badge, url }) => wording({ ...badge, url })));
    staying.push(...images.inside.filter((image) => !images.isOwn(image) && !copies.has(wording(image))));
  }
  return staying.map(({ url }) => images.identify(url));
}

function fingerprintsOf(images: { url: string }[]): Set<string> {
  return new Set(images.map(({ url }) => fingerprint(url)));
}

function wording({ url, alt, link = '' }: Pick<Image, 'url' | 'alt' | 'link'>): string {
  return [decodeUrl(url), alt, decodeUrl(link)].join('\n');
}

function distinct(images: Image[], identify: (url: string) => string): Image[] {
  const firsts = new Map<string, Image>();
  for (const image of images) remember(firsts, identify(image.url), () => image);
  return [...firsts.values()];
}
