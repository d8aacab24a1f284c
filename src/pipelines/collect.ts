import { randomBytes } from 'node:crypto';
import { type CollectRecord, RECORD_PATH, RECORD_VERSION } from '../badges/parts/collect-record.js';
import { collectedName } from '../badges/parts/collected.js';
import type { CollectPlatform } from '../platform/collect-platform.js';
import type { Upload } from '../platform/github/upload.js';
import { messageOf } from '../support/errors.js';
import { jsonBytes } from '../support/json.js';
import type { Log } from '../support/log.js';
import { RECIPES_URL } from '../support/manual.js';
import { chooseFiles } from './collect/choose-files.js';
import { readProject } from './local/read-project.js';

const MOST_WITHHELD_LISTED = 20;

export interface CollectInputs {
  reports: string[];
  matrix: Record<string, string>;
  retentionDays?: number;
  dryRun: boolean;
}

interface CollectRequest {
  inputs: CollectInputs;
  job: { id: string; runner?: string; runAttempt: number };
}

/** Uploads the workspace's reports as one artifact, with a record of where they come from. Returns the artifact's id. */
export async function collect(
  { inputs, job }: CollectRequest,
  platform: CollectPlatform,
  log: Log,
): Promise<number | undefined> {
  const { workspace, checkout } = platform;
  const { matrix, retentionDays } = inputs;
  const use = await platform.countUse();

  const found = await readProject({ folder: workspace, reports: inputs.reports, log }, checkout, [], new Set());
  const { files, withheld } = chooseFiles(found, inputs.reports, log);
  if (files.size === 0 && withheld.length === 0) {
    log.notice(`No report was found to upload. Put this step after the tests, and have them write one: ${RECIPES_URL}`);
    return undefined;
  }

  const random = randomBytes(6).toString('hex').slice(1);
  const name = collectedName({ job: job.id, matrix, use, attempt: job.runAttempt, random });
  const record: CollectRecord = {
    formatVersion: RECORD_VERSION,
    artifact: name,
    job: job.id,
    matrix,
    runner: job.runner,
    workspace,
    commit: (await checkout.head())?.commit,
    withheld: withheld.length > 0 ? withheld.slice(0, MOST_WITHHELD_LISTED) : undefined,
  };
  files.set(RECORD_PATH, jsonBytes(record));

  if (inputs.dryRun) {
    log.info(`Would upload the artifact "${name}".`);
    return undefined;
  }
  return uploadOrWarn({ name, files, retentionDays }, platform, log);
}

/** Badges are not worth failing the user's tests for. */
async function uploadOrWarn(artifact: Upload, { upload }: CollectPlatform, log: Log): Promise<number | undefined> {
  if (!upload) {
    log.warn('This server takes no uploads from this action. Upload the reports with actions/upload-artifact.');
    return undefined;
  }
  try {
    const id = await upload(artifact);
    log.info(`Uploaded the artifact "${artifact.name}".`);
    return id;
  } catch (error) {
    log.warn(
      `${messageOf(error)}\nThe badges will lack these reports. Check the storage quota, and run the job again.`,
    );
    return undefined;
  }
}
