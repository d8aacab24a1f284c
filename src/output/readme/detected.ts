import type { ReadmeSettings } from '../../config/config.js';
import type { BlockBadge } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import type { Suggestions } from '../detect/suggest.js';
import { isBadge, parseBadgeUrl } from './badge-url.js';
import type { Document } from './document.js';
import { topicOf } from './identity.js';
import { fingerprint } from './ledger.js';
import type { Image } from './outline.js';
import { prevailingStyle } from './style.js';
import { survey } from './survey.js';
import type { ReadmeUpdateRequest } from './update.js';

/** The badges that suit the project's files, given those that its README has. */
export async function detectBadges(request: ReadmeUpdateRequest, document: Document): Promise<Suggestions> {
  const { tree, repository, settings, log } = request;
  if (!request.detect) return { badges: [], leftOut: [] };
  const [{ detectProject }, { suggestBadges }] = await Promise.all([
    import('../detect/detect.js'),
    import('../detect/suggest.js'),
  ]);
  const { written, others } = badgesByAuthor(document, request);
  const urlsOf = (images: Image[]): string[] => [...new Set(images.map(({ url }) => url))];
  const project = await detectProject(tree, log, repository);
  const published = request.published(document.path).map(({ name }) => name);
  const present = { written: urlsOf(written), others: urlsOf(others), published };
  return suggestBadges(project, repository, settings, log, present);
}

/**
 * The published badges, and the settings with which the detected ones match them. Published badges are flat unless
 * their URL says otherwise, so beside them flat is the default.
 */
export function inOneStyle(
  document: Document,
  request: ReadmeUpdateRequest,
  detected: BlockBadge[],
): { published: BlockBadge[]; settings: ReadmeSettings } {
  const { settings } = request;
  const published = request.published(document.path);
  const ownImages = published.flatMap(({ image }) =>
    image.kind === 'fixed' && topicOf(parseBadgeUrl(image.url)).kind !== 'workflow' ? imageUrl(image, {}) : [],
  );
  if (settings.style || detected.length === 0 || ownImages.length === 0) return { published, settings };

  const { ledger } = survey(document);
  const { others } = badgesByAuthor(document, request);
  const style = prevailingStyle(detected, settings.provider, ledger, others, 'flat');
  // The published badges that a block has already stay as they look.
  const staysFlat = style === 'flat' || ownImages.some((url) => ledger.wrote.has(fingerprint(url)));
  return {
    published: staysFlat ? published : request.published(document.path, style),
    settings: { ...settings, style },
  };
}

function badgesByAuthor(
  document: Document,
  { isPublished, settings }: ReadmeUpdateRequest,
): { written: Image[]; others: Image[] } {
  const { inside, outside, ledger } = survey(document);
  const isWritten = ({ url }: Image): boolean => ledger.wrote.has(fingerprint(url));
  const stays = ({ url }: Image): boolean => !settings.replace || ledger.moved.has(fingerprint(url));
  const others = [...inside.filter(stays), ...outside]
    .filter((image) => isBadge(image.url) && !isWritten(image) && !isPublished(image.url))
    .sort((a, b) => a.start - b.start);
  return { written: inside.filter(isWritten), others };
}
