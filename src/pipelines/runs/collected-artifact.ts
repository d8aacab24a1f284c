import { type CollectRecord, RECORD_PATH, readCollectRecord } from '../../badges/parts/collect-record.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { Log } from '../../support/log.js';

export interface ArtifactContent {
  files: CollectedFile[];
  /** Set if `mode: collect` made the artifact, and its record can be used. */
  record?: CollectRecord;
}

/** Takes the record of `mode: collect` out of an artifact's files. Without one, they are read like any others. */
export async function separateRecord(artifact: string, all: CollectedFile[], log: Log): Promise<ArtifactContent> {
  const recordFile = all.find(({ path }) => path === `${artifact}/${RECORD_PATH}`);
  if (!recordFile) return { files: all };
  const files = all.filter((file) => file !== recordFile);

  const read = await readCollectRecord(recordFile);
  if ('problem' in read) {
    log.warn(
      `${recordFile.path} was ignored: ${read.problem}. The reports still count. Collect and publish with the same release of badge-publisher.`,
    );
    return { files };
  }
  const { record } = read;
  // A job that merges artifacts passes on one record with the reports of many jobs.
  if (record.artifact !== artifact) return { files };
  return { files: files.map((file) => ({ ...file, workspace: record.workspace })), record };
}

export function warnOfWithheld({ artifact, withheld = [] }: CollectRecord, log: Log): void {
  for (const path of withheld) {
    log.warn(
      `The findings of ${path} are not counted: it may quote a secret, and was left out of the artifact "${artifact}". Name it in "reports" of the collecting step to have them count.`,
    );
  }
}
