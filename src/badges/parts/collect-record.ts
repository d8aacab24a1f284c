// The file that `mode: collect` puts beside the reports. It is a stored format: see docs/stored-formats.md.
import { validate } from '#generated/collect-validator';
import { type CollectedFile, readWhole } from '../../support/collected-file.js';
import { messageOf } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';
import { decodeTextFile } from '../../support/text-file.js';

export const RECORD_PATH = 'badge-publisher-collect.json';
export const RECORD_VERSION = 1;

const MAX_BYTES = 256 * 1024;

/** Where the reports of one artifact come from. schema/collect.schema.json describes each key. */
export interface CollectRecord {
  formatVersion: typeof RECORD_VERSION;
  artifact: string;
  job: string;
  matrix: Record<string, string>;
  runner?: string;
  workspace: string;
  commit?: string;
  withheld?: string[];
}

/** The record in `file`, or why it cannot be used. The job that ran the tests could have written anything there. */
export async function readCollectRecord(file: CollectedFile): Promise<{ record: CollectRecord } | { problem: string }> {
  if (file.size > MAX_BYTES) return { problem: 'it is over 256 kB' };
  let data: unknown;
  try {
    data = JSON.parse(decodeTextFile(await readWhole(file)).text);
  } catch (error) {
    return { problem: `it is damaged (${messageOf(error)})` };
  }
  const { formatVersion } = asRecord(data);
  if (typeof formatVersion === 'number' && formatVersion > RECORD_VERSION) {
    return { problem: `it has format version ${formatVersion}, newer than this release's ${RECORD_VERSION}` };
  }
  if (!validate(data)) {
    const [error] = validate.errors ?? [];
    return { problem: `it is damaged (${error?.instancePath || 'it'} ${error?.message})` };
  }
  return { record: data as CollectRecord };
}
