import { posix } from 'node:path';
import { ManifestError, readPublication } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import { PublishBranch } from '../../output/delivery/branch.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import { readWhole } from '../../support/collected-file.js';
import type { PublishContext } from './context.js';
import { openArtifact } from './read-artifacts.js';
import { isPullRequestEvent, whyUntrusted } from './trust.js';

// Each run costs a request, and the artifact is nearly always in the first.
const MAX_RUNS_ASKED = 30;
const MAX_PAGES = 5;

export interface Previous {
  publication?: Publication;
  /** Set if the publish branch holds a manifest that cannot be read. Nothing may then be pushed over it. */
  error?: ManifestError;
}

/** The previous publication: on the publish branch, or else in an earlier artifact of the calling workflow. */
export async function readPrevious(context: PublishContext): Promise<Previous> {
  const { platform, inputs, site, log } = context;
  // The README's branch is fetched first. If another run then changes both, our push to it loses the race, as it should.
  if (inputs.commitsReadme) await platform.git.tip(site.branch);
  try {
    const publication = site.publishBranch
      ? await new PublishBranch(platform.git, site, site.publishBranch).read()
      : await readEarlierArtifact(context);
    log.info(publication ? `It describes the commit ${publication.manifest.commit}.` : 'There is none.');
    return { publication };
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    if (site.publishBranch) return { error };
    log.warn(`${error.message} That artifact stays as it is, but its values and history are not carried on.`);
    return {};
  }
}

async function readEarlierArtifact(context: PublishContext): Promise<Publication | undefined> {
  const { platform, inputs, workflows, job, site } = context;
  const name = inputs.artifactName;
  const caller = workflows.find(({ file }) => file === job.workflowFile);
  if (!caller || !name) return undefined;

  for await (const run of earlierRuns(context, caller)) {
    const artifact = (await platform.github.artifacts(run)).find((candidate) => candidate.name === name);
    const opened = artifact && (await openArtifact(context, artifact));
    if (!opened || !('files' in opened)) continue;
    const read = async (path: string): Promise<Buffer | undefined> => {
      const file = opened.files.find((candidate) => candidate.path === posix.join(name, site.subfolder, path));
      return file && readWhole(file);
    };
    const publication = await readPublication(read, `in the artifact "${name}" of run ${run.id}`);
    if (publication) return publication;
  }
  return undefined;
}

/** The calling workflow's runs that may hold a publication, newest first. */
async function* earlierRuns(context: PublishContext, caller: ListedWorkflow): AsyncGenerator<WorkflowRun> {
  let runsLeft = MAX_RUNS_ASKED;
  let pagesLeft = MAX_PAGES;
  for await (const page of context.platform.github.runPages(caller)) {
    const runs = page
      .filter((run) => mayHoldPublication(context, run))
      .sort((a, b) => b.id - a.id)
      .slice(0, runsLeft);
    yield* runs;
    runsLeft -= runs.length;
    pagesLeft -= 1;
    if (runsLeft === 0 || pagesLeft === 0) return;
  }
}

function mayHoldPublication({ watch, policy }: PublishContext, run: WorkflowRun): boolean {
  if (run.conclusion === 'skipped') return false;
  // In an ordinary job, the artifact holds the figures of whichever branch the job ran on.
  if (watch.own) return !whyUntrusted(run, policy);
  return run.headRepositoryId === policy.repositoryId && !isPullRequestEvent(run.event);
}
