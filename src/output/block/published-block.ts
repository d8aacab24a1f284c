import type { PlannedBadge } from '../../badges/plan.js';
import { DETAILS_PATH } from '../../badges/publication.js';
import type { ReadmeSettings, Style } from '../../config/config.js';
import type { Site } from '../site.js';
import type { BlockBadge } from './block-badge.js';
import { blockBadges, imagesOf, withDetailsLinks } from './published.js';

/** The published badges, as the README's writer needs them. */
export interface PublishedBlock {
  /** `style` takes the place of the settings' own. */
  published(readmePath: string, style?: Style): BlockBadge[];
  isPublished(imageUrl: string): boolean;
}

/**
 * `earlier` names the badges of the previous publication, whose images may still stand in the block.
 * `files` are those of the publication; undefined if there is none yet.
 */
export function publishedBlock(
  badges: PlannedBadge[],
  earlier: string[],
  site: Site,
  settings: ReadmeSettings,
  files?: string[],
): PublishedBlock {
  const hasDetails = site.baseUrl !== undefined || (files?.includes(DETAILS_PATH) ?? true);
  return {
    published: (readmePath, style = settings.style) => {
      const linked = hasDetails ? withDetailsLinks(badges, site, readmePath) : badges;
      return blockBadges(linked, site, { ...settings, style }, readmePath);
    },
    isPublished: imagesOf([...badges.map(({ name }) => name), ...earlier], site),
  };
}
