import { json, NOT_FOUND } from './http.js';
import { page } from './paging.js';

const FILTERED_LIST_LIMIT = 1000;
const CARRIED_JOB_ID_STEP = 1_000_000;
const RUN_FILTERS = {
  branch: (run, value) => run.head_branch === value,
  event: (run, value) => run.event === value,
  head_sha: (run, value) => run.head_sha === value,
  status: (run, value) => run.status === value || run.conclusion === value,
};

export function listWorkflows({ actions }, { url }) {
  return page(url, actions.workflows, 'workflows');
}

export function listRuns({ actions }, { url }, idOrFile) {
  const workflow = actions.findWorkflow(idOrFile);
  if (!workflow) return NOT_FOUND;
  const all = actions.runs.filter((run) => run.workflow_id === workflow.id).reverse();
  const filters = [...url.searchParams].filter(([name]) => name in RUN_FILTERS);
  if (filters.length === 0) return page(url, all, 'workflow_runs');
  const indexed = all.filter((run) => run.id <= actions.lastIndexedRun);
  const matching = indexed.filter((run) => filters.every(([name, value]) => RUN_FILTERS[name](run, value)));
  return page(url, matching.slice(0, FILTERED_LIST_LIMIT), 'workflow_runs');
}

export function getRun({ actions }, _, id) {
  const run = actions.findRun(id);
  return run ? json(200, run) : NOT_FOUND;
}

/** As on GitHub, a job that was not run again is listed under the latest attempt too, with its old times and a new id. */
export function listJobs({ actions }, { url }, id) {
  const run = actions.findRun(id);
  if (!run) return NOT_FOUND;
  const all = actions.jobs.get(run.id);
  const idNow = (job) => job.id + (run.run_attempt - job.run_attempt) * CARRIED_JOB_ID_STEP;
  const byName = new Map(all.map((job) => [job.name, { ...job, id: idNow(job), run_attempt: run.run_attempt }]));
  const earlier =
    url.searchParams.get('filter') === 'all' ? all.filter((job) => job.run_attempt < run.run_attempt) : [];
  return page(url, [...earlier, ...byName.values()], 'jobs');
}

export function listRunArtifacts({ actions }, { url }, id) {
  if (!actions.findRun(id)) return NOT_FOUND;
  const ofRun = actions.artifacts.filter((artifact) => artifact.workflow_run.id === Number(id));
  return artifactPage(url, ofRun);
}

export function listArtifacts({ actions }, { url }) {
  return artifactPage(url, actions.artifacts.toReversed());
}

export function downloadArtifact({ actions, blobUrl }, _, id) {
  const artifact = actions.artifacts.find((candidate) => candidate.id === Number(id));
  if (!artifact) return NOT_FOUND;
  if (artifact.expired) return json(410, { message: 'Artifact has expired' });
  return { status: 302, headers: { location: `${blobUrl}/account/artifacts/${id}?sig=c2lnbmVk` } };
}

export function downloadJobLog({ actions, blobUrl }, _, id) {
  if (!actions.logs.has(Number(id))) return NOT_FOUND;
  return { status: 302, headers: { location: `${blobUrl}/account/job-logs/${id}?sig=c2lnbmVk` } };
}

function artifactPage(url, artifacts) {
  const name = url.searchParams.get('name');
  return page(url, name ? artifacts.filter((artifact) => artifact.name === name) : artifacts, 'artifacts');
}
