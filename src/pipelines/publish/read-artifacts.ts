import pMap from 'p-map';
import type { Skipped } from '../../badges/run.js';
import type { Artifact } from '../../platform/github/repository.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { namesArtifact } from '../../support/glob.js';
import type { RunRecord } from '../../support/run-record.js';
import { plural } from '../../support/words.js';
import { configuredGlobs } from '../shared/workspace-reports.js';
import type { PublishContext } from './context.js';

const DOWNLOADS_AT_ONCE = 6;
const LARGE_BYTES = 25 * 1024 * 1024;
const SUGGESTS_REPORTS =
  /cov|test|spec|unit|report|result|sarif|scan|audit|secur|lint|sbom|spdx|cyclonedx|clover|cobertura|jacoco|ctrf|trx|trivy|grype|osv|bandit|codeql|semgrep|scorecard/i;

export interface RunFiles {
  files: CollectedFile[];
  skipped: Skipped[];
}

export const NO_FILES: RunFiles = { files: [], skipped: [] };

/** The files in all of a run's artifacts. */
export async function readArtifacts(context: PublishContext, run: RunRecord): Promise<RunFiles> {
  const read = async (artifact: Artifact): Promise<RunFiles> => {
    const result = await filesOfArtifact(context, artifact);
    if ('files' in result)
      return { files: result.files.map((file) => ({ ...file, run, artifact: artifact.name })), skipped: [] };
    return { files: [], skipped: [{ what: `Artifact ${artifact.name} of run ${run.id}`, why: result.why }] };
  };
  const results = await pMap(await context.platform.github.artifacts(run), read, { concurrency: DOWNLOADS_AT_ONCE });
  return { files: results.flatMap(({ files }) => files), skipped: results.flatMap(({ skipped }) => skipped) };
}

async function filesOfArtifact(
  context: PublishContext,
  artifact: Artifact,
): Promise<{ files: CollectedFile[] } | { why: string }> {
  const { name, size_in_bytes: size } = artifact;
  const isWanted =
    size <= LARGE_BYTES || SUGGESTS_REPORTS.test(name) || namesArtifact(configuredGlobs(context.plan), name);
  if (!isWanted) return { why: 'it is over 25 MB, and neither its name nor a "reports" glob asks for it' };
  return openArtifact(context, artifact);
}

/** An artifact's files, or why there are none. */
export async function openArtifact(
  { platform, log }: PublishContext,
  artifact: Artifact,
): Promise<{ files: CollectedFile[] } | { why: string }> {
  const download = await platform.downloads.open(artifact);
  if (download.state === 'expired') return { why: 'it has expired' };
  if (download.state === 'unreadable') {
    log.warn(
      `The artifact "${artifact.name}" was skipped: ${download.why}. Upload the reports in an artifact of their own.`,
    );
    return download;
  }
  log.debug(`The artifact "${artifact.name}" holds ${plural(download.files.length, 'file')}.`);
  return download;
}
