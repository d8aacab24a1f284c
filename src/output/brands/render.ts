import type { BrandSettings } from '../../config/config.js';
import type { Log } from '../../support/log.js';
import { imageMarkup } from '../markup.js';
import { type BrandBadge, brandBadges } from './badges.js';

/** The lines of one brand block, without its markers. The same settings always give the same lines. */
export async function renderBrands(settings: BrandSettings, log: Log): Promise<string[]> {
  // Only what names the brands is in the seed, so that a new style keeps a random block's picks.
  const seed = JSON.stringify([settings.id ?? 'default', settings.slugs ?? []]);
  return brandLines(await brandBadges(settings, seed, log), settings.format);
}

export function brandLines(badges: readonly BrandBadge[], format: BrandSettings['format'] = 'markdown'): string[] {
  const lines = badges.map((badge) => imageMarkup(format, badge));
  return format === 'html' ? ['<p>', ...lines, '</p>'] : lines;
}
