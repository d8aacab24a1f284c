import type { BrandSettings } from '../../config/config.js';
import { UsageError, UserError } from '../../support/errors.js';
import { encodeUrlPart } from '../../support/escape.js';
import type { Log } from '../../support/log.js';
import { staticBadgePath } from '../../support/static-badge.js';
import { dimmedForWhite, logoColorOn } from './color.js';
import { allIcons, iconDataUri } from './icons.js';
import { type Brand, brandOf, readBrands } from './items.js';
import { sortByColor } from './sort.js';

export interface BrandBadge {
  slug: string;
  /** Six hex digits, without `#`. */
  color: string;
  alt: string;
  url: string;
  link: string;
}

/** The longest URL that GitHub's image proxy fetches. */
const MAX_URL_BYTES = 4058;

/** The badges of one block, in order. Equal seeds give equal random picks and orders. */
export async function brandBadges(settings: BrandSettings, seed: string, log: Log): Promise<BrandBadge[]> {
  const { sort = 'hilbert', hueRotate = 0, provider = 'shields' } = settings;
  const brands = sortByColor(await chooseBrands(settings, seed, log), sort || 'none', { hueRotate, seed });
  if (settings.reverse) brands.reverse();
  return brands.map((brand) => {
    const { icon, hex, text, link } = brand;
    const url = IMAGE_URLS[provider](brand, settings);
    if (url.length > MAX_URL_BYTES) {
      log.warn(
        `The URL for ${icon.slug} has ${url.length} bytes, and GitHub shows no image above ${MAX_URL_BYTES}. ` +
          'The shields provider without embed-svg gives short URLs.',
      );
    }
    return { slug: icon.slug, color: hex, alt: text || icon.title, url, link };
  });
}

async function chooseBrands({ slugs = [], random }: BrandSettings, seed: string, log: Log): Promise<Brand[]> {
  if (slugs.length > 0) {
    const brands = await readBrands(slugs, log);
    if (brands.length > 0) return brands;
    throw new UserError('unknown-brands', 'None of the brands is known.', 'Look up slugs at https://simpleicons.org.');
  }
  if (!random) {
    throw new UsageError(
      'no-brands',
      'No brands are named.',
      'Give slugs, such as "github python", or ask for some at random: --random 5, or "random: 5" in the configuration.',
    );
  }
  const icons = await allIcons();
  const picked = random < 0 ? icons : sortByColor(icons, 'random', { hueRotate: 0, seed }).slice(0, random);
  return picked.map(brandOf);
}

const IMAGE_URLS: Record<NonNullable<BrandSettings['provider']>, (brand: Brand, settings: BrandSettings) => string> = {
  shields({ icon, hex, text }, { style = 'for-the-badge', embedSvg }) {
    const color = logoColorOn(hex);
    const logo = embedSvg ? encodeUrlPart(iconDataUri(icon, color)) : `${icon.slug}&logoColor=${color}`;
    return `https://img.shields.io${staticBadgePath({ message: text, color: hex })}.svg?style=${style}&logo=${logo}`;
  },
  // badgen's text is always white.
  badgen({ icon, hex, text }) {
    const [logo, color] = [encodeUrlPart(iconDataUri(icon, 'white')), dimmedForWhite(hex)];
    return `https://badgen.net/badge/icon/${encodeUrlPart(text)}?icon=${logo}&label&color=${color}&labelColor=${color}`;
  },
};
