import type { Log } from '../../support/log.js';

/** One run may search the same folder for several globs. */
const alreadyNamed = new WeakMap<Log, Set<string>>();

/** For folders that a search for reports was not allowed into. */
export function warnOfClosedFolders(folders: string[], log: Log): void {
  const named = alreadyNamed.get(log) ?? new Set();
  alreadyNamed.set(log, named);
  for (const folder of folders.filter((path) => !named.has(path))) {
    named.add(folder);
    log.warn(
      `The folder ${folder || '.'} could not be searched for reports: permission denied. Make it readable, or give "reports" globs that leave it out.`,
    );
  }
}
