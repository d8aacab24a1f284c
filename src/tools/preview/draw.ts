import type { Appearance, Badge } from '../../badges/badge.js';
import { STYLES } from '../../config/config.js';
import { imagesOf, trendPath } from '../../output/block/published.js';
import type { OutputFiles } from '../../output/files.js';
import { type BadgeUrl, decodeUrl, parseBadgeUrl, staticText } from '../../output/readme/badge-url.js';
import type { Site } from '../../output/site.js';
import { renderSvg } from '../../output/svg.js';
import { oneLine } from '../../support/escape.js';
import { SILENT } from '../../support/log.js';
import { clip } from '../../support/words.js';

/** A build, and the site at which a README looks for its images. */
export interface OwnImages extends Pick<OutputFiles, 'manifest' | 'files'> {
  site: Site;
}

type Look = Appearance & Pick<Badge, 'label' | 'message' | 'color'>;

export const PLACEHOLDER = 'placeholder';
const LONGEST_LABEL = 40;

/** The image at `url` as an SVG, without asking any service: a badge of `own`, fixed text, or else a placeholder. */
export async function drawImage(url: string, alt: string, own?: OwnImages): Promise<string> {
  const parts = parseBadgeUrl(url);
  const badge = own?.manifest.badges.find(({ name }) => imagesOf([name], own.site)(url));
  if (badge && url.endsWith(trendPath(badge.name))) {
    const trend = own?.files.get(trendPath(badge.name));
    if (trend) return trend.toString();
  } else if (badge) {
    return draw({ ...badge, style: appearanceOf(parts).style ?? badge.style });
  }
  const placeholder = { label: clip(alt, LONGEST_LABEL), message: PLACEHOLDER, color: 'lightgrey' };
  return draw({ ...appearanceOf(parts), ...(staticLook(parts) ?? placeholder) });
}

function draw(look: Look): Promise<string> {
  return renderSvg({ name: '', source: 'text', origin: { runs: [], reports: [] }, ...look }, SILENT);
}

function staticLook(parts: BadgeUrl): Look | undefined {
  const text = staticText(parts);
  if (!text) return undefined;
  const { host, path, query } = parts;
  const inPath = host === 'shields' ? path.slice(path.lastIndexOf('-') + 1) : path.split('/')[4];
  const color = query.get('color') ?? query.get('secondaryBGColor') ?? decodeUrl(inPath ?? 'blue');
  return { label: oneLine(text.label), message: oneLine(text.message), color };
}

/** The other providers' looks are shown by the nearest of shields.io's styles. */
const STYLE_BY_HOST = new Map<string, Appearance['style']>([
  ['flat.badgen.net', 'flat-square'],
  ['forthebadge.com', 'for-the-badge'],
]);

function appearanceOf({ host, query }: BadgeUrl): Appearance {
  return {
    style: STYLES.find((style) => style === query.get('style')) ?? STYLE_BY_HOST.get(host),
    labelColor: query.get('labelColor') ?? query.get('primaryBGColor') ?? undefined,
    logo: query.get('logo') ?? query.get('icon') ?? undefined,
    logoColor: query.get('logoColor') ?? undefined,
  };
}
