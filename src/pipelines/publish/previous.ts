import { listArtifacts } from '../../platform/github/downloads.js';
import type { Api } from '../../platform/github/errors.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { ArtifactStore } from './artifact-files.js';
import { type ApiWorkflow, runPages } from './choose-run.js';
import type { ApiRun } from './trust.js';

// Each run costs a request, and the artifact is nearly always in the first.
const MAX_RUNS_ASKED = 30;
const MAX_PAGES = 5;

export interface ArtifactSearch {
  workflow: ApiWorkflow;
  name: string;
  isTrusted(run: ApiRun): boolean;
}

/** The files of each artifact that the workflow's trusted runs uploaded under `name`, from the newest run back. */
export async function* earlierArtifacts(
  api: Api,
  store: ArtifactStore,
  search: ArtifactSearch,
): AsyncGenerator<{ runId: number; files: CollectedFile[] }> {
  for await (const run of candidateRuns(api, search)) {
    const artifact = (await listArtifacts(api, run.id)).find(({ name }) => name === search.name);
    const files = artifact && (await store.filesOf(artifact));
    if (Array.isArray(files)) yield { runId: run.id, files };
  }
}

async function* candidateRuns(api: Api, { workflow, isTrusted }: ArtifactSearch): AsyncGenerator<ApiRun> {
  let [runsLeft, pagesLeft] = [MAX_RUNS_ASKED, MAX_PAGES];
  for await (const page of runPages(api, workflow)) {
    const runs = page
      .filter((run) => isTrusted(run) && run.conclusion !== 'skipped')
      .sort((a, b) => b.id - a.id)
      .slice(0, runsLeft);
    yield* runs;
    runsLeft -= runs.length;
    pagesLeft -= 1;
    if (runsLeft === 0 || pagesLeft === 0) return;
  }
}
