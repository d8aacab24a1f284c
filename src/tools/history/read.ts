import { join } from 'node:path';
import { parseHistory } from '../../badges/history.js';
import { HISTORY_PATH, type HistoryEntry } from '../../badges/publication.js';
import { readIfExists } from '../../platform/workspace/files.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';

/** The history in `folder`, which is an output directory or a project that has one named badges. */
export async function readLocalHistory(folder: string, log: Log): Promise<HistoryEntry[]> {
  const bytes =
    (await readIfExists(join(folder, HISTORY_PATH))) ?? (await readIfExists(join(folder, 'badges', HISTORY_PATH)));
  if (bytes) return parseHistory(bytes, log);
  throw new UserError(
    'no-history',
    `${folder} has neither ${HISTORY_PATH} nor badges/${HISTORY_PATH}.`,
    'Name an output directory or a checkout of the publish branch, or run "badge-publisher build" first.',
  );
}
