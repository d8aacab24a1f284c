import { posix } from 'node:path';
import { ManifestError, readPublication } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import { artifactPath } from '../../output/site.js';
import { undefinedIfGone } from '../../platform/github/errors.js';
import type { Artifact, ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import { readWhole } from '../../support/collected-file.js';
import type { RunsContext } from './context.js';
import { isPullRequestEvent, whyUntrusted } from './trust.js';

// Each artifact costs a request for its run, and the first is nearly always the one.
const MAX_ARTIFACTS_ASKED = 30;
const MAX_PAGES = 10;

export interface ArtifactSearch {
  /** Undefined if nothing is uploaded. */
  name: string | undefined;
  /**
   * - `listener`: the calling workflow, which other runs wake.
   * - `ordinary-job`: the calling workflow, which also runs on other branches.
   * - `any`: whichever workflow publishes.
   */
  uploadedBy: 'listener' | 'ordinary-job' | 'any';
}

interface EarlierArtifact {
  publication?: Publication;
  /** Why the newest publication could not be had. `publication` is then an older one, or none. */
  problem?: string;
}

/** The publication in the newest artifact of its name. It is asked for by name, since many runs have none. */
export async function readEarlierArtifact(context: RunsContext, search: ArtifactSearch): Promise<EarlierArtifact> {
  const { platform } = context;
  const uploaders = uploadersOf(context, search);
  if (uploaders.length === 0 || !search.name) return {};
  const isOfUploader = (run: WorkflowRun): boolean => uploaders.some((workflow) => isRunOf(workflow, run));

  let problem: string | undefined;
  const tooMany = `Too many artifacts of other runs are called "${search.name}" to find our own among them.`;
  let [pagesLeft, artifactsLeft] = [MAX_PAGES, MAX_ARTIFACTS_ASKED];
  for await (const page of platform.github.artifactPages(search.name)) {
    if (pagesLeft-- === 0) return { problem: problem ?? tooMany };
    for (const artifact of newestFirst(page).filter((listed) => mayBeOurs(context, search, listed))) {
      if (artifactsLeft-- === 0) return { problem: problem ?? tooMany };
      const run = await platform.github.run(runIdOf(artifact));
      if (!run || !isOfUploader(run) || !mayHoldPublication(context, search, run)) continue;
      const found = await readArtifact(context, artifact);
      problem ??= found.problem;
      if (found.publication) return { publication: found.publication, problem };
    }
  }
  return { problem };
}

/** Whether the calling workflow has passed before. GitHub does not list the artifacts that have expired since. */
export async function mayHavePublished(context: RunsContext, search: ArtifactSearch): Promise<boolean> {
  const [caller] = uploadersOf(context, search);
  if (!caller || !search.name) return false;
  const firstPage = await undefinedIfGone(context.platform.github.runPages(caller, { status: 'success' }).next());
  const runs: WorkflowRun[] = firstPage?.value ?? [];
  return runs.some((run) => run.id !== context.job.runId && mayHoldPublication(context, search, run));
}

async function readArtifact({ platform, site }: RunsContext, artifact: Artifact): Promise<EarlierArtifact> {
  const place = `artifact "${artifact.name}" of run ${runIdOf(artifact)}`;
  const download = await platform.downloads.open(artifact);
  if (download.state === 'expired') return { problem: `The ${place} has expired.` };
  if (download.state === 'unreadable') return { problem: `The ${place} cannot be read: ${download.why}.` };
  const read = async (path: string): Promise<Buffer | undefined> => {
    const file = download.files.find((entry) => entry.path === posix.join(artifact.name, artifactPath(site, path)));
    return file && readWhole(file);
  };
  try {
    return { publication: await readPublication(read, `in the ${place}`) };
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    return { problem: `${error.message} That artifact stays as it is.` };
  }
}

function uploadersOf({ workflows, job }: RunsContext, { uploadedBy }: ArtifactSearch): ListedWorkflow[] {
  return uploadedBy === 'any' ? workflows : workflows.filter(({ file }) => file === job.workflowFile);
}

function runIdOf(artifact: Artifact): number {
  return artifact.workflow_run?.id ?? 0;
}

/** By time, because a re-run of an old run publishes the current state too. */
function newestFirst(artifacts: Artifact[]): Artifact[] {
  const createdAt = (artifact: Artifact): number => Date.parse(artifact.created_at ?? '') || 0;
  return artifacts.toSorted((a, b) => createdAt(b) - createdAt(a) || runIdOf(b) - runIdOf(a));
}

/** What the list itself tells, without a request for the run. */
function mayBeOurs(
  { policy, repository }: RunsContext,
  search: ArtifactSearch,
  { workflow_run: run }: Artifact,
): boolean {
  if (run?.head_repository_id !== policy.repositoryId) return false;
  if (search.uploadedBy === 'listener' || run.head_branch === policy.branch) return true;
  // A listener runs on the default branch, whichever branch its badges describe.
  return search.uploadedBy === 'any' && run.head_branch === repository.defaultBranch;
}

function mayHoldPublication({ policy }: RunsContext, search: ArtifactSearch, run: WorkflowRun): boolean {
  // In an ordinary job, the artifact holds the figures of whichever branch the job ran on.
  if (search.uploadedBy === 'ordinary-job') return !whyUntrusted(run, policy);
  return run.headRepositoryId === policy.repositoryId && !isPullRequestEvent(run.event);
}
