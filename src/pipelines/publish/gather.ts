import type { Evidence, Facts } from '../../badges/evidence.js';
import type { Publication, Revision } from '../../badges/publication.js';
import type { Run, Skipped } from '../../badges/run.js';
import type { BadgeSettings } from '../../config/config.js';
import { ApiError } from '../../platform/github/errors.js';
import { findChangelog } from '../../platform/workspace/changelog-file.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { once, remember } from '../../support/remember.js';
import { compareRuns, type RunRecord } from '../../support/run-record.js';
import { declarationFetcher, type FactFetchers, fetchFacts } from '../shared/facts.js';
import { type FilesRead, readFiles } from '../shared/read-files.js';
import { readProjectNames, releaseSearch } from '../shared/release-search.js';
import { configuredGlobs, namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';
import type { PublishContext } from './context.js';
import { readRuns } from './read-runs.js';

export interface Gathered {
  /** Undefined while there is neither a run, nor a report, nor a publication. */
  evidence: Evidence | undefined;
  revision: Revision;
  skipped: Skipped[];
}

/** A function that gathers the evidence from GitHub's current state. Called again, it reads no report twice. */
export function createGatherer(context: PublishContext): (previous: Publication | undefined) => Promise<Gathered> {
  const { platform, inputs, plan, log } = context;
  const readByRuns = new Map<string, Promise<RunFilesRead>>();
  const findInWorkspace = once(async () =>
    withConfiguredFiles(platform.workspace, await namedFiles(platform.workspace, inputs.reports, log), plan),
  );

  return async (previous) => {
    // The tags are fetched after the previous publication was read, so that we never publish an older release than it has.
    const [{ runs, stoppedWorkflows, files: artifactFiles, skipped }, facts] = await bothSettled(
      readRuns(context, publishedRuns(previous)),
      fetchFacts(plan, factFetchers(context)),
    );
    const files = [...artifactFiles, ...(await workspaceFiles(context, runs, findInWorkspace))];
    const revision = revisionOf(runs, previous);
    const hasNothing = runs.length === 0 && !previous && files.every(({ onRequest }) => onRequest);
    if (hasNothing) return { evidence: undefined, revision, skipped };

    const runsKey = runs.map(({ record, unavailable }) => `${record.id}.${record.attempt}.${unavailable}`).join();
    const { skipped: skippedFiles, ...read } = await remember(readByRuns, runsKey, () => readRunFiles(context, files));
    return { evidence: { runs, stoppedWorkflows, facts, ...read }, revision, skipped: [...skipped, ...skippedFiles] };
  };
}

type RunFilesRead = FilesRead & Pick<Evidence, 'trackedFiles'>;

async function readRunFiles(context: PublishContext, files: CollectedFile[]): Promise<RunFilesRead> {
  const { platform, inputs, plan, site, job, log } = context;
  if (files.length === 0) return { files, reports: [], skipped: [] };
  const [newestRun] = files.flatMap(({ run }) => run ?? []).sort((a, b) => compareRuns(b, a));
  const trackedFiles = await platform.git.trackedFiles(newestRun?.commit ?? job.commit, site.branch);
  const globs = { inputGlobs: inputs.reports, badgeGlobs: configuredGlobs(plan) };
  const read = await readFiles({ files, trackedFiles, ...globs, log, sourceFiles: true });
  for (const { file, format } of read.reports) log.debug(`${file.path} is a report in the format ${format}.`);
  return { ...read, trackedFiles };
}

/** As `Promise.all`, but after an error no git process is left at work in a folder that is about to be removed. */
async function bothSettled<A, B>(first: Promise<A>, second: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}

/** When the jobs of several workflows publish to one folder, the other workflows' runs show only in the kept values. */
function publishedRuns(previous: Publication | undefined): RunRecord[] {
  const { runs = [], badges = [] } = previous?.manifest ?? {};
  return [...runs, ...badges.flatMap(({ origin }) => origin.runs).sort((a, b) => compareRuns(b, a))];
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
