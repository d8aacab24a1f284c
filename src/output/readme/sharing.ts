import { parseBadgeUrl, sourceOf } from './badge-url.js';
import type { Document } from './document.js';
import { topicOf } from './identity.js';
import { fingerprint, type Ledger, parseLedgers } from './ledger.js';
import type { Image } from './outline.js';
import { type Survey, survey } from './survey.js';

/** The use of the action that is writing the block. */
export interface Writer {
  /** Its name in the ledger. The usual use has none. */
  use?: string;
  /** The repository's `owner/name`. */
  slug?: string;
  isPublished(imageUrl: string): boolean;
}

/** How a block is divided between the writer and any other uses of the action. */
interface Shares {
  ledger: Ledger;
  /** The text of the other uses' ledgers. */
  otherLedgers: string[];
  isOfOtherUse(image: Image): boolean;
}

export function sharesOf({ inside, ledgerComments }: Survey, writer: Writer): Shares {
  const texts = ledgerComments.map(({ text }) => text);
  const otherLedgers = texts.filter((text) => !isWriters(parseLedgers([text]), inside, writer));
  const { wrote, moved } = parseLedgers(otherLedgers);
  return {
    ledger: parseLedgers(texts.filter((text) => !otherLedgers.includes(text))),
    otherLedgers,
    isOfOtherUse: ({ url }) => wrote.has(fingerprint(url)) || moved.has(fingerprint(url)),
  };
}

/** A use stays known by its name when it publishes elsewhere, and by its images when its name changes. */
function isWriters(ledger: Ledger, inside: Image[], writer: Writer): boolean {
  if (ledger.use === writer.use) return true;
  const urls = inside.map(({ url }) => url).filter((url) => ledger.wrote.has(fingerprint(url)));
  if (urls.some((url) => writer.isPublished(url))) return true;
  // The CLI writes a ledger without a name before there is any workflow, and the first use then takes it over.
  return ledger.use === undefined && !urls.some((url) => isFromPublication(url, writer.slug));
}

/** Whether an image is drawn from a file of this repository, or of a site. */
function isFromPublication(imageUrl: string, slug: string | undefined): boolean {
  const url = parseBadgeUrl(imageUrl);
  const { kind, subject } = topicOf(url);
  if (kind === 'file') return subject?.toLowerCase() === slug?.toLowerCase();
  return url.host === '' || (url.path === '/endpoint' && sourceOf(url) !== url);
}

/**
 * Whether an edit only moves the writer's badges past those of another use. Where the badges cannot go back into their
 * old place, each use would otherwise put its own last, on every run.
 */
export function onlyChangesPlaces(before: Document, after: Document, isOfOtherUse: (image: Image) => boolean): boolean {
  const words = ({ text }: Document): string =>
    text
      .split(/[\s<>]+/)
      .sort()
      .join(' ');
  const ownOrder = (document: Document): string =>
    survey(document)
      .inside.filter((image) => !isOfOtherUse(image))
      .map(({ url }) => url)
      .join(' ');
  return words(before) === words(after) && ownOrder(before) === ownOrder(after);
}
