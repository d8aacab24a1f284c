import type { Evidence, Facts } from '../../badges/evidence.js';
import type { Publication, Revision } from '../../badges/publication.js';
import type { Run, Skipped } from '../../badges/run.js';
import type { BadgeSettings } from '../../config/config.js';
import { ApiError } from '../../platform/github/errors.js';
import { findChangelog } from '../../platform/workspace/changelog-file.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { once, remember } from '../../support/remember.js';
import { compareRuns } from '../../support/run-record.js';
import { declarationFetcher, type FactFetchers, fetchFacts } from '../shared/facts.js';
import { type FilesRead, readFiles } from '../shared/read-files.js';
import { readProjectNames, releaseSearch } from '../shared/release-search.js';
import { configuredGlobs, namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';
import type { PublishContext } from './context.js';
import { readEarlierParts, withDerivedParts } from './earlier-parts.js';
import { readRuns } from './read-runs.js';

const LARGE_REPORT_BYTES = 20 * 1024 * 1024;

export interface Gathered {
  /** Undefined while there is neither a run, nor a report, nor a publication. */
  evidence: Evidence | undefined;
  revision: Revision;
  /** The previous publication, with parts even if it recorded none. */
  previous: Publication | undefined;
  skipped: Skipped[];
}

/** A function that gathers the evidence from GitHub's current state. Called again, it reads no report twice. */
export function createGatherer(context: PublishContext): (previous: Publication | undefined) => Promise<Gathered> {
  const { platform, inputs, plan, log } = context;
  const readByFiles = new Map<string, Promise<RunFilesRead>>();
  const findInWorkspace = once(async () =>
    withConfiguredFiles(platform.workspace, await namedFiles(platform.workspace, inputs.reports, log), plan),
  );

  return async (previous) => {
    // The tags are fetched after the previous publication was read, so that we never publish an older release than it has.
    const [{ runs, stoppedWorkflows, files: artifactFiles, skipped }, facts] = await bothSettled(
      readRuns(context, previous?.manifest),
      fetchFacts(plan, factFetchers(context)),
    );
    const files = [...artifactFiles, ...(await workspaceFiles(context, runs, findInWorkspace))];
    const revision = revisionOf(runs, previous);
    const hasNothing = runs.length === 0 && !previous && files.every(({ onRequest }) => onRequest);
    if (hasNothing) return { evidence: undefined, revision, previous, skipped };

    const withParts = await withDerivedParts(context, previous, runs);
    const allFiles = [...files, ...(await readEarlierParts(context, withParts, runs))];
    const treeCommit = commitOfTree(context, runs, allFiles, withParts);
    const filesKey = JSON.stringify([treeCommit, allFiles.map(({ run, path }) => [run?.id, run?.attempt, path])]);
    const { skipped: skippedFiles, ...read } = await remember(readByFiles, filesKey, () =>
      readRunFiles(context, allFiles, treeCommit),
    );
    return {
      evidence: { runs, stoppedWorkflows, facts, ...read },
      revision,
      previous: withParts,
      skipped: [...skipped, ...skippedFiles],
    };
  };
}

/** The commit whose files the reports measure. A run that lacks a part needs it too, even if it has no report at all. */
function commitOfTree(
  { job }: PublishContext,
  runs: Run[],
  files: CollectedFile[],
  previous: Publication | undefined,
): string | undefined {
  const parts = previous?.manifest.badges.flatMap((badge) => badge.parts ?? []) ?? [];
  if (files.length === 0 && parts.length === 0) return undefined;
  const workflows = new Set([...files, ...parts].map(({ run }) => run?.workflow));
  const records = runs.map(({ record }) => record).filter(({ workflow }) => workflows.has(workflow));
  return records.sort(compareRuns).at(-1)?.commit ?? job.commit;
}

type RunFilesRead = FilesRead & Pick<Evidence, 'trackedFiles'>;

async function readRunFiles(
  context: PublishContext,
  files: CollectedFile[],
  treeCommit: string | undefined,
): Promise<RunFilesRead> {
  const { platform, inputs, plan, site, log } = context;
  if (treeCommit === undefined) return { files, reports: [], skipped: [] };
  const trackedFiles = await platform.git.trackedFiles(treeCommit, site.branch);
  const globs = { inputGlobs: inputs.reports, badgeGlobs: configuredGlobs(plan) };
  // A part records some of its source files. Those of a very large report are read only if its part goes missing.
  const sourceFiles = files.every(({ size }) => size <= LARGE_REPORT_BYTES);
  const read = await readFiles({ files, trackedFiles, ...globs, log, sourceFiles });
  for (const { file, format } of read.reports) log.debug(`${file.path} is a report in the format ${format}.`);
  return { ...read, trackedFiles };
}

/** As `Promise.all`, but after an error no git process is left at work in a folder that is about to be removed. */
async function bothSettled<A, B>(first: Promise<A>, second: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}

/** In an ordinary job the workspace's files belong to the job's own run, so a newer published run replaces them too. */
async function workspaceFiles(
  { watch }: PublishContext,
  runs: Run[],
  find: () => Promise<CollectedFile[]>,
): Promise<CollectedFile[]> {
  const own = runs.find(({ workflow }) => workflow === watch.own?.workflow);
  if (own?.unavailable) return [];
  return (await find()).map((file) => ({ ...file, run: own?.record }));
}

function factFetchers(context: PublishContext): FactFetchers {
  const { platform, site, repository } = context;
  const isDefaultBranch = site.branch === repository.defaultBranch;
  const projectNames = async (): Promise<string[]> =>
    readProjectNames(await platform.git.tip(site.branch), repository.slug);
  return {
    release: (settings) =>
      platform.git.release(site.branch, releaseSearch(settings, { isDefaultBranch, projectNames })),
    changelog: async () => (await findChangelog(await platform.git.tip(site.branch)))?.bytes,
    declaration: declarationFetcher(platform.fetchDeclaration),
    alerts: (settings) => fetchAlerts(context, settings),
  };
}

async function fetchAlerts({ platform, site }: PublishContext, settings: BadgeSettings): Promise<Facts['alerts']> {
  const kind = settings.of ?? 'code-scanning';
  try {
    return { severities: await platform.github.alertSeverities(kind, site.branch) };
  } catch (error) {
    // GitHub refuses the request if the feature is off or has never run. A missing permission has another code.
    if (!(error instanceof ApiError && error.code === 'github-refused')) throw error;
    return {
      problem: `There are no ${kind} alerts to count. ${error.message} Switch the feature on in the repository's settings.`,
    };
  }
}

function revisionOf(runs: Run[], previous: Publication | undefined): Revision {
  const records = runs.map(({ record }) => record).sort(compareRuns);
  const latest = records.at(-1) ?? previous?.manifest;
  return { time: latest?.time || null, commit: latest?.commit ?? null, runs: records };
}
