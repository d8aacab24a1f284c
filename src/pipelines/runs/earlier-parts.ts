// The artifacts of earlier runs, for the parts that the current runs lack.

import pMap from 'p-map';
import type { Badge } from '../../badges/badge.js';
import { hasHiddenNames, withKnownNames } from '../../badges/hidden-names.js';
import { isUploadOf } from '../../badges/parts/collected.js';
import { outcomeOfJobs, possibleUploaders } from '../../badges/parts/jobs.js';
import { currentRunOf, type Part } from '../../badges/parts/part.js';
import type { Manifest } from '../../badges/publication.js';
import type { Run } from '../../badges/run.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { RunRecord } from '../../support/run-record.js';
import type { RunsContext } from './context.js';
import { markIfLanded } from './merge-queue.js';
import { DOWNLOADS_AT_ONCE, openArtifact, toDated } from './read-artifacts.js';
import { jobsOfRun } from './read-runs.js';
import { whyUntrusted } from './trust.js';

interface Current {
  runs: Run[];
  /** Whether reports may also come from the workspace. */
  readsWorkspace: boolean;
}

/** The manifest with parts that can be matched against the current runs, and the files of those that may be carried. */
export async function readEarlierParts(
  context: RunsContext,
  stored: Manifest,
  current: Current,
): Promise<{ manifest: Manifest; files: CollectedFile[] }> {
  const named = await withNamesOfParts(context, stored, current.runs);
  const manifest = await withDerivedParts(context, named, current);
  return { manifest, files: await downloadParts(context, manifest, current.runs) };
}

/** Downloads each part that may be carried. Whether it is, each badge decides. */
async function downloadParts(context: RunsContext, manifest: Manifest, runs: Run[]): Promise<CollectedFile[]> {
  const planned = manifest.badges.filter((badge) => context.plan.some(({ name }) => name === badge.name));
  const wanted = planned.flatMap(({ parts = [] }) => parts).filter((part) => mayBeCarried(part, runs));
  const distinct = new Map(wanted.map((part) => [`${part.run.id} ${part.artifact}`, part]));

  const runIds = new Set(wanted.map(({ run }) => run.id));
  const trustedIds = new Set<number>();
  for (const id of runIds) {
    // Anyone who can push to the publish branch can edit the manifest, so a run that it names is checked again.
    const run = await context.platform.github.run(id);
    if (run && !whyUntrusted(await markIfLanded(context, run), context.policy)) trustedIds.add(id);
  }
  const trusted = [...distinct.values()].filter(({ run }) => trustedIds.has(run.id));
  return (await pMap(trusted, (part) => filesOfPart(context, part), { concurrency: DOWNLOADS_AT_ONCE })).flat();
}

function mayBeCarried(part: Part, runs: Run[]): boolean {
  const run = currentRunOf(part, runs);
  if (!run || run.isAccepted || run.record.id === part.run.id) return false;
  if (part.state === 'lost' || part.state === 'retired') return false;
  if (run.unavailable) return true;
  const isUploadedAgain = run.artifacts.some(({ name, jobs }) => isUploadOf(part, name, jobs));
  // A part that was published without its sources has to be read to know them. A derived one has no counts either.
  if (!part.sources) return !isUploadedAgain || !part.measurement;
  const { state } = outcomeOfJobs(part.jobs, run);
  const maySurvive = state === 'skipped' || (state === 'gone' && part.sources.hashes.length > 0);
  return maySurvive && !isUploadedAgain;
}

async function filesOfPart(context: RunsContext, { run, artifact: name }: Part): Promise<CollectedFile[]> {
  const artifact = (await context.platform.github.artifacts(run)).find((candidate) => candidate.name === name);
  const opened = artifact && (await openArtifact(context, artifact, run));
  return opened && 'files' in opened ? opened.files : [];
}

/**
 * Gives parts to the badges of a publication that recorded none, as far as the current runs lack them.
 * Such a badge still names its reports, and the path of each starts with its artifact.
 */
async function withDerivedParts(context: RunsContext, manifest: Manifest, current: Current): Promise<Manifest> {
  const badges: Badge[] = [];
  for (const badge of manifest.badges) {
    const parts = badge.parts ?? (await deriveParts(context, badge, current));
    badges.push(parts.length > 0 ? { ...badge, parts } : badge);
  }
  return { ...manifest, badges };
}

async function deriveParts(
  context: RunsContext,
  { origin }: Badge,
  { runs, readsWorkspace }: Current,
): Promise<Part[]> {
  const names = [...new Set(origin.reports.map((path) => path.split('/')[0] ?? ''))];
  const parts: Part[] = [];
  for (const run of names.length > 0 ? origin.runs : []) parts.push(...(await partsOfRun(context, run, names, runs)));

  // An artifact that has expired is no longer listed. But a name that no run lists may be a folder of the workspace.
  const unlisted = readsWorkspace ? [] : names.filter((name) => !parts.some(({ artifact }) => artifact === name));
  const withoutParts = origin.runs.filter((run) => !parts.some((part) => part.run === run));
  for (const run of withoutParts.length > 0 ? withoutParts : origin.runs.slice(0, 1)) {
    const jobs = unlisted.length > 0 ? await jobsOfRun(context, run) : [];
    for (const name of unlisted) {
      parts.push({ artifact: name, run, jobs: possibleUploaders({ name }, jobs).map((job) => job.name) });
    }
  }
  return parts;
}

async function partsOfRun(context: RunsContext, run: RunRecord, names: string[], runs: Run[]): Promise<Part[]> {
  if (!runs.some(({ record }) => record.workflow === run.workflow)) return [];
  const [artifacts, jobs] = await Promise.all([context.platform.github.artifacts(run), jobsOfRun(context, run)]);
  return artifacts
    .filter(({ name }) => names.includes(name))
    .map((artifact) => {
      const uploaders = possibleUploaders(toDated(artifact), jobs);
      return { artifact: artifact.name, run, jobs: uploaders.map(({ name }) => name) };
    });
}

/**
 * Gives a publication that hides its names those of its parts back, so that they are matched as any others are.
 * The current runs know most of them. For the rest, GitHub is asked about the run that made the part.
 */
async function withNamesOfParts(context: RunsContext, manifest: Manifest, runs: Run[]): Promise<Manifest> {
  if (!manifest.hidesNames) return manifest;
  const names = runs.flatMap(({ jobs, artifacts }) => [...jobs, ...artifacts]).map(({ name }) => name);
  const parts = manifest.badges
    .map((badge) => withKnownNames(badge, names))
    .flatMap((badge) => [...(badge.parts ?? []), ...(badge.logs ?? [])]);
  const earlierRuns = new Map(parts.filter(hasHiddenNames).map(({ run }) => [run.id, run]));
  for (const run of earlierRuns.values()) {
    const [artifacts, jobs] = await Promise.all([context.platform.github.artifacts(run), jobsOfRun(context, run)]);
    names.push(...[...artifacts, ...jobs].map(({ name }) => name));
  }
  const badges = manifest.badges.map((badge) => withKnownNames(badge, names));
  return { ...manifest, badges };
}
