import type { Badge } from '../badges/badge.js';
import { extendHistory, parseHistory } from '../badges/history.js';
import {
  FORMAT_VERSION,
  HISTORY_PATH,
  type HistoryEntry,
  MANIFEST_PATH,
  type Manifest,
  type Memo,
  type Publication,
  type Revision,
} from '../badges/publication.js';
import type { ReadmeSettings } from '../config/config.js';
import { jsonBytes } from '../support/json.js';
import type { Log } from '../support/log.js';
import { repositoryUrl } from '../support/repository.js';
import { publishedUrl, trendPath } from './block/published.js';
import { toEndpoint } from './endpoint.js';
import type { StatusPage } from './page/card.js';
import { renderPage } from './page/page.js';
import type { Site } from './site.js';
import { renderSvg } from './svg.js';
import { renderTrend } from './trend/svg.js';

const PAGE_PATH = 'index.html';

export interface OutputFiles {
  manifest: Manifest;
  /** What `index.html` was made from. */
  page: StatusPage;
  /** Path to content, for all that the manifest lists. */
  files: Map<string, Buffer>;
}

export interface RenderInput {
  badges: Badge[];
  revision: Revision;
  previous?: Publication;
  memo?: Memo;
  site: Site;
  readme: ReadmeSettings;
  log: Log;
}

/** The whole output directory, in memory. The same input gives the same bytes. */
export async function renderFiles({
  badges,
  revision,
  previous,
  memo,
  site,
  readme,
  log,
}: RenderInput): Promise<OutputFiles> {
  const historyFile = extendHistory(previous?.history ?? Buffer.alloc(0), revision, badges);
  const history = parseHistory(historyFile, log);
  const files = new Map([[HISTORY_PATH, historyFile]]);
  const svgs = new Map<string, string>();
  for (const badge of badges) {
    const svg = await renderSvg(badge, log);
    svgs.set(badge.name, svg);
    files.set(`${badge.name}.json`, jsonBytes(toEndpoint(badge)));
    files.set(`${badge.name}.svg`, Buffer.from(svg));
    if (hasTrend(badge, history, readme)) files.set(trendPath(badge.name), Buffer.from(renderTrend(badge, history)));
  }

  const paths = [...files.keys(), PAGE_PATH, MANIFEST_PATH].sort();
  const manifest: Manifest = { formatVersion: FORMAT_VERSION, ...revision, files: paths, badges, memo };
  const { repository } = site;
  const page: StatusPage = {
    title: repository?.slug ?? 'Badges',
    manifest,
    history,
    svgs,
    imageUrl: (badge) => publishedUrl(badge, site, readme, 'README.md'),
    commitUrl: repository && ((commit) => `${repositoryUrl(repository)}/commit/${commit}`),
  };
  files.set(PAGE_PATH, Buffer.from(renderPage(page)));
  files.set(MANIFEST_PATH, jsonBytes(manifest));
  return { manifest, page, files };
}

/** A chart outlasts a run without a number, and one that the README shows is there before the first. */
function hasTrend({ name, quantity }: Badge, history: HistoryEntry[], { trends }: ReadmeSettings): boolean {
  return (
    quantity !== undefined || trends?.includes(name) || history.some(({ values }) => values[name]?.value !== undefined)
  );
}
