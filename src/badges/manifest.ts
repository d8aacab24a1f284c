import { validate } from '#generated/manifest-validator';
import { messageOf, UserError } from '../support/errors.js';
import { asRecord } from '../support/json.js';
import { decodeTextFile } from '../support/text-file.js';
import {
  FLEET_PATH,
  FORMAT_VERSION,
  HISTORY_PATH,
  MANIFEST_PATH,
  type Manifest,
  type Publication,
} from './publication.js';

/** The stored manifest cannot be understood, so nothing may be written over what it describes. */
export class ManifestError extends UserError {}

/** The publication among the files that `read` gives, if there is one. `place` reads like "on the branch badges". */
export async function readPublication(
  read: (path: string) => Promise<Buffer | undefined>,
  place: string,
): Promise<Publication | undefined> {
  const bytes = await read(MANIFEST_PATH);
  if (!bytes) return undefined;
  const manifest = parseManifest(bytes, place);
  const history = (await read(HISTORY_PATH)) ?? Buffer.alloc(0);
  return { manifest, history, fleet: manifest.files.includes(FLEET_PATH) ? await read(FLEET_PATH) : undefined };
}

export function parseManifest(bytes: Buffer, place: string): Manifest {
  const damaged = (problem: string, cause?: unknown): ManifestError =>
    new ManifestError(
      'damaged-manifest',
      `${MANIFEST_PATH} ${place} is damaged: ${problem}.`,
      'Restore an earlier version of it, or delete it: the history is carried on without it.',
      { cause },
    );
  let data: unknown;
  try {
    data = JSON.parse(decodeTextFile(bytes).text);
  } catch (error) {
    throw damaged(messageOf(error), error);
  }
  const { formatVersion } = asRecord(data);
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new ManifestError(
      'newer-manifest',
      `${MANIFEST_PATH} ${place} has format version ${formatVersion}, newer than this release's ${FORMAT_VERSION}.`,
      'Upgrade badge-publisher to the release that wrote it, or a later one.',
    );
  }
  if (!validate(data)) throw damaged(`${validate.errors?.[0]?.instancePath || 'it'} ${validate.errors?.[0]?.message}`);
  return data as Manifest;
}
