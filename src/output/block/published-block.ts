import type { PlannedBadge } from '../../badges/plan.js';
import type { ReadmeSettings } from '../../config/config.js';
import type { Site } from '../site.js';
import type { BlockBadge } from './block-badge.js';
import { blockBadges, imagesOf } from './published.js';

/** The published badges, as the README's writer needs them. */
export interface PublishedBlock {
  published(readmePath: string): BlockBadge[];
  isPublished(imageUrl: string): boolean;
}

/** `earlier` names the badges of the previous publication, whose images may still stand in the block. */
export function publishedBlock(
  badges: PlannedBadge[],
  earlier: string[],
  site: Site,
  settings: ReadmeSettings,
): PublishedBlock {
  return {
    published: (readmePath) => blockBadges(badges, site, settings, readmePath),
    isPublished: imagesOf([...badges.map(({ name }) => name), ...earlier], site),
  };
}
