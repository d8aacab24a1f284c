import { parseHistory } from '../../badges/history.js';
import { readPublication } from '../../badges/manifest.js';
import {
  DETAILS_PATH,
  FLEET_PATH,
  FORMAT_VERSION,
  HISTORY_PATH,
  type HistoryEntry,
  type Publication,
} from '../../badges/publication.js';
import { SILENT } from '../../support/log.js';
import { trendPath } from '../block/published.js';

type ReadFile = (path: string) => Promise<Buffer | undefined>;

/** The files that belong to no one badge. Each is ours if it says so. */
const PAGES = ['index.html', DETAILS_PATH];
const SIGNATURE = /Made by badge-publisher/;

/**
 * The publication in a folder that we write to. A history whose manifest was deleted is adopted: it is carried on,
 * as a publication with no runs and no badges that owns those of the files which are still as we wrote them.
 */
export async function readStored(read: ReadFile, place: string): Promise<Publication | undefined> {
  const publication = await readPublication(read, place);
  if (publication) return publication;
  const history = await read(HISTORY_PATH);
  const entries = history ? parseHistory(history, SILENT) : [];
  if (!history || entries.length === 0) return undefined;
  const files = [HISTORY_PATH, ...(await ownPages(read)), ...(await ownBadgeFiles(read, entries))];
  const fleet = await read(FLEET_PATH);
  if (fleet) files.push(FLEET_PATH);
  return {
    history,
    fleet,
    manifest: { formatVersion: FORMAT_VERSION, time: null, commit: null, runs: [], files, badges: [] },
  };
}

async function ownPages(read: ReadFile): Promise<string[]> {
  const pages: string[] = [];
  for (const page of PAGES) if (SIGNATURE.test(String(await read(page)))) pages.push(page);
  return pages;
}

/** A badge's files are ours if its JSON still holds the history's last message, and its chart also without the JSON. */
async function ownBadgeFiles(read: ReadFile, entries: HistoryEntry[]): Promise<string[]> {
  const lastValues = new Map(entries.flatMap(({ values }) => Object.entries(values)));
  const files: string[] = [];
  for (const [name, { message }] of lastValues) {
    // A history that was edited by hand must not name a path.
    if (!/^[a-z\d][\w.-]*$/i.test(name)) continue;
    const json = await read(`${name}.json`);
    if (!json) files.push(trendPath(name));
    else if (json.includes(`"message": ${JSON.stringify(message)}`))
      files.push(`${name}.json`, `${name}.svg`, trendPath(name));
  }
  return files;
}
