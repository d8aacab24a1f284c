import type { Evidence } from '../../badges/evidence.js';
import { needsSourceFiles } from '../../badges/plan.js';
import type { Publication, Revision } from '../../badges/publication.js';
import type { Run, Skipped } from '../../badges/run.js';
import { MOST_BYTES_IN_DETAIL } from '../../reports/read.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { joinRemarks, type Remarks, withRemarks } from '../../support/remarks.js';
import { once, remember } from '../../support/remember.js';
import { compareRuns } from '../../support/run-record.js';
import { sideBySide } from '../../support/side-by-side.js';
import { readEarlierParts } from '../runs/earlier-parts.js';
import { type LogCache, readLogs } from '../runs/read-logs.js';
import { readRuns } from '../runs/read-runs.js';
import { fetchFacts } from '../shared/facts.js';
import { type FilesRead, readFiles } from '../shared/read-files.js';
import { configuredGlobs, namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';
import { chooseRuns, skippedBy, type WorkflowChoice } from './choose-runs.js';
import type { PublishContext } from './context.js';
import { factFetchers } from './fact-fetchers.js';
import { type ManifestWithMemo, recall, type Situation } from './memo.js';

interface Found {
  /** With parts even if it recorded none, once the runs have been read. */
  previous: Publication | undefined;
  situation: Situation;
  /** All that was skipped: runs, artifacts and files. */
  skipped: Skipped[];
}

/** The runs were read. */
export interface Gathered extends Found {
  evidence: Evidence;
  revision: Revision;
  /** What reading the artifacts and their files said, and what it skipped. */
  remarks: Remarks;
  skippedFiles: Skipped[];
}

/** Nothing is new since these badges were made, so nothing was read. */
export interface Recalled extends Found {
  recalled: ManifestWithMemo;
}

/** There is neither a run, nor a report, nor a publication. */
interface Nothing {
  isEmpty: true;
  skipped: Skipped[];
}

type Outcome = Gathered | Recalled | Nothing;

interface ReadCache {
  files: Map<string, Promise<[RunFilesRead, Remarks]>>;
  logs: LogCache;
}

/** A function that gathers the evidence from GitHub's current state. Called again, it reads no report twice. */
export function createGatherer(context: PublishContext): (previous: Publication | undefined) => Promise<Outcome> {
  const { platform, inputs, plan, log } = context;
  const cache: ReadCache = { files: new Map(), logs: new Map() };
  const findInWorkspace = once(async () =>
    withConfiguredFiles(platform.workspace, await namedFiles(platform.workspace, inputs.reports, log), plan, log),
  );

  const recallOrRead = async (previous: Publication | undefined, facts: Situation['facts']): Promise<Outcome> => {
    const choices = await chooseRuns(context, previous?.manifest);
    const situation = { choices, facts, workspaceFiles: await workspaceFiles(context, choices, findInWorkspace) };
    const found = { previous, situation, skipped: choices.flatMap(skippedBy) };
    const recalled = await recall(context, situation, previous?.manifest);
    if (!recalled) return readEvidence(context, found, cache);
    log.info('Nothing is new since the badges were last made, so no report is downloaded.');
    return { ...found, recalled, skipped: [...found.skipped, ...recalled.memo.skipped] };
  };

  return async (previous) => {
    // The tags are fetched after the previous publication was read, so that we never publish an older release than it has.
    const facts = fetchFacts(plan, factFetchers(context));
    const [, outcome] = await sideBySide([facts, recallOrRead(previous, facts)]);
    return outcome;
  };
}

async function readEvidence(context: PublishContext, found: Found, cache: ReadCache): Promise<Gathered | Nothing> {
  const { situation } = found;
  const [artifacts, onArtifacts] = await withRemarks(context.log, (log) =>
    readRuns({ ...context, log }, situation.choices, found.previous?.manifest),
  );
  // Downloads end in any order, and the same evidence must give the same bytes.
  onArtifacts.warnings.sort();
  const { runs } = artifacts;
  const currentFiles = [...artifacts.files, ...situation.workspaceFiles];
  const isEmpty = runs.length === 0 && !found.previous && currentFiles.every(({ onRequest }) => onRequest);
  if (isEmpty) return { isEmpty, skipped: found.skipped };

  const { previous, earlierFiles } = await withEarlierParts(context, found.previous, runs);
  const files = [...currentFiles, ...earlierFiles];
  const treeCommit = commitOfTree(context, runs, files, previous);
  const [{ skipped, ...read }, onFiles] = await readRunFilesOnce(context, files, treeCommit, cache);
  const known = { runs, reports: read.reports, previous: previous?.manifest };
  const { logs, skipped: skippedLogs } = await readLogs(context, known, cache.logs);

  const skippedFiles = [...artifacts.skipped, ...skipped, ...skippedLogs];
  return {
    evidence: { runs, stoppedWorkflows: stoppedWorkflowsOf(situation), facts: await situation.facts, logs, ...read },
    revision: revisionOf(runs, found.previous),
    previous,
    situation,
    remarks: joinRemarks(onArtifacts, onFiles),
    skippedFiles,
    skipped: [...found.skipped, ...skippedFiles],
  };
}

/** The previous publication with its parts, and the files of those that the current runs lack. */
async function withEarlierParts(
  context: PublishContext,
  previous: Publication | undefined,
  runs: Run[],
): Promise<{ previous: Publication | undefined; earlierFiles: CollectedFile[] }> {
  if (!previous) return { previous, earlierFiles: [] };
  const readsWorkspace = context.watch.own !== undefined || context.inputs.reports.length > 0;
  const { manifest, files } = await readEarlierParts(context, previous.manifest, { runs, readsWorkspace });
  return { previous: { ...previous, manifest }, earlierFiles: files };
}

function stoppedWorkflowsOf({ choices }: Situation): string[] {
  return choices.filter(({ whyStopped }) => whyStopped).map(({ workflow }) => workflow.file);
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

/** After a lost race, the same files are not read again. */
function readRunFilesOnce(
  context: PublishContext,
  files: CollectedFile[],
  treeCommit: string | undefined,
  cache: ReadCache,
): Promise<[RunFilesRead, Remarks]> {
  const key = JSON.stringify([treeCommit, files.map(({ run, path }) => [run?.id, run?.attempt, path])]);
  return remember(cache.files, key, () =>
    withRemarks(context.log, (log) => readRunFiles({ ...context, log }, files, treeCommit)),
  );
}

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
  const sourceFiles = needsSourceFiles(plan) || files.every(({ size }) => size <= MOST_BYTES_IN_DETAIL);
  const read = await readFiles({ files, trackedFiles, ...globs, log, sourceFiles });
  for (const { file, format } of read.reports) log.debug(`${file.path} is a report in the format ${format}.`);
  return { ...read, trackedFiles };
}

/** In an ordinary job the workspace's files belong to the job's own run, so a newer published run replaces them too. */
async function workspaceFiles(
  { watch }: PublishContext,
  choices: WorkflowChoice[],
  find: () => Promise<CollectedFile[]>,
): Promise<CollectedFile[]> {
  const own = choices.find(({ workflow }) => workflow === watch.own?.workflow);
  if (own?.chosen && 'unavailable' in own.chosen) return [];
  return (await find()).map((file) => ({ ...file, run: own?.record }));
}

function revisionOf(runs: Run[], previous: Publication | undefined): Revision {
  const records = runs.map(({ record }) => record).sort(compareRuns);
  const latest = records.at(-1) ?? previous?.manifest;
  return { time: latest?.time || null, commit: latest?.commit ?? null, runs: records };
}
