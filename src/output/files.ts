import type { Badge } from '../badges/badge.js';
import { withoutNames } from '../badges/hidden-names.js';
import { extendHistory, parseHistory } from '../badges/history.js';
import type { PlannedBadge } from '../badges/plan.js';
import {
  DETAILS_PATH,
  FORMAT_VERSION,
  HISTORY_PATH,
  type HistoryEntry,
  MANIFEST_PATH,
  type Manifest,
  type Memo,
  PAGE_PATH,
  type Publication,
  type Revision,
} from '../badges/publication.js';
import type { ReadmeSettings } from '../config/config.js';
import { jsonBytes } from '../support/json.js';
import type { Log } from '../support/log.js';
import { repositoryUrl } from '../support/repository.js';
import { publishedUrl, trendPath } from './block/published.js';
import { renderDetails } from './details/details-file.js';
import { toEndpoint } from './endpoint.js';
import type { StatusPage } from './page/card.js';
import { renderPage } from './page/page.js';
import { hidesNames, type Site } from './site.js';
import { renderSvg } from './svg.js';
import { renderTrend } from './trend/svg.js';

export interface OutputFiles {
  manifest: Manifest;
  /** What `index.html` was made from. */
  page: StatusPage;
  /** Path to content, for all that the manifest lists. */
  files: Map<string, Buffer>;
}

interface RenderInput {
  badges: Badge[];
  plan?: PlannedBadge[];
  revision: Revision;
  previous?: Publication;
  memo?: Memo;
  /** Someone else's `details.md` stands where ours would go. */
  isDetailsTaken?: boolean;
  /** Path to content, for files that the manifest lists beside the usual ones. */
  moreFiles?: ReadonlyMap<string, Buffer>;
  /** What makes `index.html` and `details.md`, if they are to show more than the badges. */
  pages?: Record<'html' | 'markdown', (page: StatusPage) => string>;
  site: Site;
  readme: ReadmeSettings;
  log: Log;
}

/** The whole output directory, in memory. The same input gives the same bytes. */
export async function renderFiles(input: RenderInput): Promise<OutputFiles> {
  const { plan = [], revision, previous, memo, site, readme, log } = input;
  const { moreFiles = [], pages = { html: renderPage, markdown: renderDetails } } = input;
  const badges = storedBadges(input.badges, site);
  const historyFile = extendHistory(previous?.history ?? Buffer.alloc(0), revision, badges);
  const history = parseHistory(historyFile, log);
  const files = new Map([[HISTORY_PATH, historyFile], ...moreFiles]);
  const svgs = new Map<string, string>();
  for (const badge of badges) {
    const svg = await renderSvg(badge, log);
    svgs.set(badge.name, svg);
    files.set(`${badge.name}.json`, jsonBytes(toEndpoint(badge)));
    files.set(`${badge.name}.svg`, Buffer.from(svg));
    if (hasTrend(badge, history, readme)) files.set(trendPath(badge.name), Buffer.from(renderTrend(badge, history)));
  }

  const paths = [...files.keys(), PAGE_PATH, MANIFEST_PATH, ...(input.isDetailsTaken ? [] : [DETAILS_PATH])].sort();
  const manifest: Manifest = {
    formatVersion: FORMAT_VERSION,
    ...revision,
    files: paths,
    badges,
    hidesNames: hidesNames(site) || undefined,
    memo,
  };
  const { repository } = site;
  const page: StatusPage = {
    title: repository?.slug ?? 'Badges',
    repository,
    manifest,
    history,
    svgs,
    imageUrl: (badge) =>
      publishedUrl({ ...plan.find(({ name }) => name === badge.name), ...badge }, site, readme, 'README.md'),
    commitUrl: repository && ((commit) => `${repositoryUrl(repository)}/commit/${commit}`),
  };
  files.set(PAGE_PATH, Buffer.from(pages.html(page)));
  if (!input.isDetailsTaken) files.set(DETAILS_PATH, Buffer.from(pages.markdown(page)));
  files.set(MANIFEST_PATH, jsonBytes(manifest));
  return { manifest, page, files };
}

/** The badges as the manifest holds them. Every file is made from these, so none can say more than it does. */
export function storedBadges(badges: Badge[], site: Site): Badge[] {
  return hidesNames(site) ? badges.map(withoutNames) : badges;
}

/** A chart outlasts a run without a number, and one that the README shows is there before the first. */
function hasTrend({ name, quantity }: Badge, history: HistoryEntry[], { trends }: ReadmeSettings): boolean {
  return (
    quantity !== undefined || trends?.includes(name) || history.some(({ values }) => values[name]?.value !== undefined)
  );
}
