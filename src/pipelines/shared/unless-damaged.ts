import { ManifestError } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import type { Log } from '../../support/log.js';

/** A review can do without the published values, so a manifest that cannot be read is only a warning. */
export async function unlessDamaged(
  reading: Promise<Publication | undefined>,
  log: Log,
): Promise<Publication | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    log.warn(`${error.message} The review does without the published values. ${error.hint}`);
    return undefined;
  }
}
