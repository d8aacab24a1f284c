import type { Appearance, BadgeIdentity } from '../../badges/badge.js';
import type { PlannedBadge } from '../../badges/plan.js';
import { TEXT_COLOR } from '../../badges/sources/text.js';
import type { ReadmeSettings, SourceName } from '../../config/config.js';
import { encodeUrlPart, encodeUrlPath } from '../../support/escape.js';
import { repositoryUrl } from '../../support/repository.js';
import { detailsUrl, endpointUrl, isOpenToAll, readerUrl, type Site } from '../site.js';
import type { BlockBadge, Category } from './block-badge.js';

const CATEGORY_BY_SOURCE: Record<SourceName, Category> = {
  status: 'status',
  duration: 'status',
  tests: 'quality',
  coverage: 'quality',
  json: 'quality',
  conformance: 'quality',
  findings: 'security',
  alerts: 'security',
  scorecard: 'security',
  sbom: 'security',
  release: 'package',
  changelog: 'package',
  text: 'package',
};

const CATEGORY_BY_NAME = new Map<string, Category>([
  ['lint', 'code-style'],
  ['docs', 'docs'],
  ['license', 'license'],
  ['licence', 'license'],
]);

/** GitHub has a page of its own for these, or there is nothing behind them. */
const SOURCES_WITHOUT_DETAILS: SourceName[] = ['release', 'changelog', 'alerts', 'text'];

/** Points each badge at its details, unless it has a `link` or is a workflow's own status image. */
export function withDetailsLinks(badges: PlannedBadge[], site: Site, readmePath: string): PlannedBadge[] {
  return badges.map((badge) => {
    const keepsLink = badge.settings.link || badge.workflow || SOURCES_WITHOUT_DETAILS.includes(badge.source);
    return keepsLink ? badge : { ...badge, link: detailsUrl(site, readmePath, badge.name) };
  });
}

export const trendPath = (name: string): string => `trends/${name}.svg`;

/** Badges as the README block shows them, each followed by its trend if `settings.trends` asks for it. */
export function blockBadges(
  badges: PlannedBadge[],
  site: Site,
  settings: ReadmeSettings,
  readmePath: string,
): BlockBadge[] {
  return badges.flatMap((badge): BlockBadge[] => {
    const { name, link, source } = badge;
    const category = CATEGORY_BY_NAME.get(name) ?? CATEGORY_BY_SOURCE[source];
    const label = badge.label || name;
    const alt = source === 'text' ? `${label}: ${badge.settings.message}` : label;
    const shown = { name, category, alt, link, image: imageOf(badge, site, settings, readmePath) };
    if (!settings.trends?.includes(name)) return [shown];
    const chart = { kind: 'fixed', url: readerUrl(site, trendPath(name), readmePath) } as const;
    return [shown, { name, category, alt: `${label} trend`, link, image: chart }];
  });
}

function imageOf(badge: PlannedBadge, site: Site, settings: ReadmeSettings, readmePath: string): BlockBadge['image'] {
  const isHosted = Boolean(site.publishBranch ?? site.baseUrl);
  const prefersSvg = settings.images ? settings.images === 'svg' : !isOpenToAll(site);
  if (badge.source === 'text' && !(isHosted && prefersSvg)) {
    const { message = '', color = TEXT_COLOR, labelColor, logo, logoColor, style } = badge.settings;
    const bare = (hex: string): string => hex.replace(/^#/, '');
    return {
      kind: 'static',
      label: badge.label,
      message,
      color: bare(color),
      labelColor: labelColor && bare(labelColor),
      logo,
      logoColor: logoColor && bare(logoColor),
      style,
    };
  }
  return { kind: 'fixed', url: publishedUrl({ ...badge, style: badge.settings.style }, site, settings, readmePath) };
}

export function showsGitHubsImage({ workflow }: BadgeIdentity, { status }: ReadmeSettings): boolean {
  return workflow !== undefined && status !== 'published';
}

/** The image of a badge whose files are published. */
export function publishedUrl(
  badge: BadgeIdentity & Appearance & Pick<PlannedBadge, 'runsOnPush'>,
  site: Site,
  settings: ReadmeSettings,
  readmePath: string,
): string {
  if (badge.workflow && site.repository && showsGitHubsImage(badge, settings)) {
    const workflow = `${repositoryUrl(site.repository)}/actions/workflows/${encodeUrlPath(badge.workflow)}`;
    // Without an event, GitHub also counts a pull request from a fork's branch of the same name.
    return `${workflow}/badge.svg?branch=${encodeUrlPart(site.branch)}${badge.runsOnPush ? '&event=push' : ''}`;
  }
  const isReadable = isOpenToAll(site) || (site.baseUrl !== undefined && badge.source !== 'text');
  const endpoint =
    (settings.images ? settings.images === 'endpoint' : isReadable) && endpointUrl(site, `${badge.name}.json`);
  if (!endpoint) return readerUrl(site, `${badge.name}.svg`, readmePath);
  return settings.style && !badge.style ? `${endpoint}&style=${settings.style}` : endpoint;
}

/** Tells the images of the badges called `names` from all others, in whichever form they were written. */
export function imagesOf(names: string[], site: Site): (url: string) => boolean {
  const bare = (url: string): string => url.replace(/^(\.\.?\/)+|&style=.*$/g, '');
  const forms = names.flatMap((name) => [
    endpointUrl(site, `${name}.json`),
    readerUrl(site, `${name}.svg`, ''),
    readerUrl(site, trendPath(name), ''),
  ]);
  const known = new Set(forms);
  return (url) => known.has(bare(url));
}
