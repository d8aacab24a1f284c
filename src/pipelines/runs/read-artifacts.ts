import pMap from 'p-map';
import { isCollectedName } from '../../badges/parts/collected.js';
import { type DatedArtifact, provenanceOf, type RunJobs, showsFailure } from '../../badges/parts/reruns.js';
import type { RunArtifact, Skipped } from '../../badges/run.js';
import type { Artifact } from '../../platform/github/reader.js';
import { LARGE_ARCHIVE_BYTES } from '../../reports/files/archives.js';
import { artifactNameSuggestsReports } from '../../reports/files/artifact-names.js';
import { readReports } from '../../reports/read.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { namesArtifact } from '../../support/glob.js';
import type { RunRecord } from '../../support/run-record.js';
import { plural } from '../../support/words.js';
import { configuredGlobs } from '../shared/workspace-reports.js';
import { type ArtifactContent, separateRecord, warnOfWithheld } from './collected-artifact.js';
import type { RunsContext } from './context.js';

export const DOWNLOADS_AT_ONCE = 6;
const TOO_LARGE = 'it is over 25 MB, and neither its name nor a "reports" glob asks for it';

interface ArtifactsRead {
  artifacts: RunArtifact[];
  files: CollectedFile[];
  skipped: Skipped[];
}

export const NO_ARTIFACTS: ArtifactsRead = { artifacts: [], files: [], skipped: [] };

interface ArtifactsQuery {
  run: RunRecord;
  jobs: RunJobs;
  /** Whether an artifact of this name fed a badge before. It is then read whatever its size. */
  wasPart(name: string): boolean;
}

/** The files in a run's artifacts, without those of an earlier attempt at a job that ran again. */
export async function readArtifacts(context: RunsContext, query: ArtifactsQuery): Promise<ArtifactsRead> {
  const listed = await context.platform.github.artifacts(query.run);
  const all = listed.map(toDated);
  const results = await pMap(listed, (artifact) => readArtifact(context, query, artifact, all), {
    concurrency: DOWNLOADS_AT_ONCE,
  });
  return {
    artifacts: results.flatMap(({ artifacts }) => artifacts),
    files: results.flatMap(({ files }) => files),
    skipped: results.flatMap(({ skipped }) => skipped),
  };
}

export function toDated({ name, created_at }: Artifact): DatedArtifact {
  return { name, createdAt: Date.parse(created_at ?? '') || undefined };
}

async function readArtifact(
  context: RunsContext,
  { run, jobs: runJobs, wasPart }: ArtifactsQuery,
  artifact: Artifact,
  all: DatedArtifact[],
): Promise<ArtifactsRead> {
  const { name } = artifact;
  const what = `Artifact ${name} of run ${run.id}`;
  const replaced = { ...NO_ARTIFACTS, skipped: [{ what, why: 'its job has run again since' }] };
  // A collected artifact says itself which job made it, so it is opened before that is worked out.
  const collected = isCollectedName(name) ? await openArtifact(context, artifact, run) : undefined;
  const record = collected && 'record' in collected ? collected.record : undefined;
  const { jobs, isReplaced } = provenanceOf({ ...toDated(artifact), record }, all, runJobs);
  context.log.debug(`The artifact "${name}" comes from: ${jobs.join(', ')}.`);
  if (isReplaced === true) return replaced;

  const isTooLarge = !wasPart(name) && !isWanted(context, artifact);
  const opened = isTooLarge ? { why: TOO_LARGE } : (collected ?? (await openArtifact(context, artifact, run)));
  if ('why' in opened) {
    const { why } = opened;
    return { artifacts: [{ name, jobs, problem: why, isTooLarge }], files: [], skipped: [{ what, why }] };
  }
  if (isReplaced === 'if-it-failed' && (await readReports(opened.files)).some(showsFailure)) return replaced;
  if (record) warnOfWithheld(record, context.log);
  return { artifacts: [{ name, jobs, commit: record?.commit }], files: opened.files, skipped: [] };
}

function isWanted({ plan }: RunsContext, { name, size_in_bytes: size }: Artifact): boolean {
  return size <= LARGE_ARCHIVE_BYTES || artifactNameSuggestsReports(name) || namesArtifact(configuredGlobs(plan), name);
}

/** An artifact's files, or why there are none. */
export async function openArtifact(
  { platform, log }: RunsContext,
  artifact: Artifact,
  run: RunRecord,
): Promise<ArtifactContent | { why: string }> {
  const download = await platform.downloads.open(artifact);
  if (download.state === 'expired') return { why: 'it has expired' };
  if (download.state === 'unreadable') {
    log.warn(
      `The artifact "${artifact.name}" was skipped: ${download.why}. Upload the reports in an artifact of their own.`,
    );
    return download;
  }
  log.debug(`The artifact "${artifact.name}" holds ${plural(download.files.length, 'file')}.`);
  const files = download.files.map((file) => ({ ...file, run, artifact: artifact.name }));
  return separateRecord(artifact.name, files, log);
}
