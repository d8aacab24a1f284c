import { FLEET_PATH } from '../../badges/publication.js';
import { UserError } from '../../support/errors.js';

/** What stands where a file is to go. `blocked` is a folder, a link, or a file where a folder is needed. */
export type Occupant = 'nothing' | 'same' | 'different' | 'blocked';

export interface Destination {
  /** The files that its manifest lists. */
  owned: string[];
  occupant(path: string, content: Buffer): Promise<Occupant>;
  /** Reads like "on the branch badges". */
  place: string;
  /** The input or flag that moves the files elsewhere. */
  setting: string;
}

/** The files that differ from what is there. Refuses, before anything is written, to replace someone else's. */
export async function filesToWrite(
  files: ReadonlyMap<string, Buffer>,
  destination: Destination,
): Promise<Map<string, Buffer>> {
  const owned = new Set(destination.owned);
  if (owned.size > 0 && owned.has(FLEET_PATH) !== files.has(FLEET_PATH)) {
    const other = owned.has(FLEET_PATH) ? "A fleet's page is" : "One repository's own badges are";
    throw new UserError(
      'other-publication',
      `${other} published ${destination.place}. That publication was left as it is.`,
      `Set ${destination.setting} to another folder, so that each keeps its own files and history.`,
    );
  }
  const writes = new Map<string, Buffer>();
  const foreign: string[] = [];
  for (const [path, content] of files) {
    const occupant = await destination.occupant(path, content);
    if (occupant === 'blocked' || (occupant === 'different' && !owned.has(path))) foreign.push(path);
    if (occupant !== 'same') writes.set(path, content);
  }
  if (foreign.length === 0) return writes;
  throw new UserError(
    'foreign-file',
    `Something that badge-publisher did not write is in the way of ${foreign.join(', ')} ${destination.place}. It was left as it is.`,
    `Set ${destination.setting} to a folder of the badges' own.`,
  );
}

/** The product's own files that are still there, though `files` no longer has them. */
export async function retiredFiles(
  files: ReadonlyMap<string, Buffer>,
  { owned, occupant }: Destination,
): Promise<string[]> {
  const retired: string[] = [];
  for (const path of owned.filter((path) => !files.has(path))) {
    if (['same', 'different'].includes(await occupant(path, Buffer.alloc(0)))) retired.push(path);
  }
  return retired;
}
