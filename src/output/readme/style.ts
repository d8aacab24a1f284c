import { type Provider, STYLES, type Style } from '../../config/config.js';
import { DEFAULT_STYLE } from '../block/block.js';
import type { BlockBadge } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import { parseBadgeUrl } from './badge-url.js';
import { fingerprint, type Ledger } from './ledger.js';
import type { Image } from './outline.js';

/** The style that the product's badges already have; else that of the first shields.io badge among `others`. */
export function prevailingStyle(
  badges: BlockBadge[],
  provider: Provider | undefined,
  ledger: Ledger,
  others: Image[],
  fallback: Style = DEFAULT_STYLE,
): Style {
  const written = (style: Style): number =>
    badges.filter(({ image }) => ledger.wrote.has(fingerprint(imageUrl(image, { provider, style })))).length;
  return STYLES.reduce(
    (best, style) => (written(style) > written(best) ? style : best),
    styleOfFirst(others) ?? fallback,
  );
}

function styleOfFirst(images: Image[]): Style | undefined {
  const first = images.find(({ url }) => parseBadgeUrl(url).host === 'shields');
  if (!first) return undefined;
  const named = parseBadgeUrl(first.url).query.get('style');
  return STYLES.find((style) => style === named) ?? 'flat';
}
