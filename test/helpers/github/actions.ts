import { createHash } from 'node:crypto';
import { basename } from 'node:path/posix';
import { zip } from './zip.js';

// Real ids no longer fit in 32 bits.
const FIRST_RUN_ID = 21_000_000_001;
const FIRST_JOB_ID = 60_000_000_001;
const FIRST_ARTIFACT_ID = 5_000_000_001;

export const digestOf = (bytes) => `sha256:${createHash('sha256').update(bytes).digest('hex')}`;

/** What GitHub Actions remembers. Workflows, runs and artifacts have the API's shape, and tests may edit them. */
export class Actions {
  workflows = [];
  runs = [];
  artifacts = [];
  /** By run id: the jobs of all its attempts. */
  jobs = new Map();
  /** Each artifact's bytes, by its id. */
  archives = new Map();
  /** By job id. A job without one answers 404, as when its log has expired. */
  logs = new Map();
  /** Filtered lists know of no later run. */
  lastIndexedRun = Number.POSITIVE_INFINITY;
  #github;
  #nextRunId = FIRST_RUN_ID;
  #nextJobId = FIRST_JOB_ID;
  #nextArtifactId = FIRST_ARTIFACT_ID;

  constructor(github) {
    this.#github = github;
  }

  findWorkflow(idOrFile) {
    return this.workflows.find(({ id, path }) => [String(id), basename(path)].includes(String(idOrFile)));
  }

  findRun(id) {
    return this.runs.find((run) => run.id === Number(id));
  }

  setWorkflow(path, name = path) {
    const known = this.workflows.find((workflow) => workflow.path === path);
    if (known) known.name = name;
    else this.workflows.push({ id: 101 + this.workflows.length, name, path, state: 'active' });
  }

  /**
   * A run, by default a successful one of `ci.yml` for a push of the default branch's tip. `jobs` maps names to
   * conclusions (see `addJobs`) and `artifacts` names to contents. Any other field, such as `event`, is the API's own.
   */
  async addRun({ workflow: file = 'ci.yml', branch, fork, seconds = 90, jobs, artifacts = {}, ...fields } = {}) {
    const { repository, clock, url } = this.#github;
    const workflow = this.findWorkflow(file);
    if (!workflow) throw new Error(`The repository has no workflow ${file}.`);
    const id = this.#nextRunId++;
    const started = clock.next();
    const { id: repositoryId, full_name } = this.#github.describe();
    const home = { id: repositoryId, full_name };
    const run = {
      id,
      name: workflow.name,
      display_title: 'Change some files',
      workflow_id: workflow.id,
      path: workflow.path,
      event: 'push',
      status: 'completed',
      conclusion: 'success',
      head_branch: branch ?? repository.defaultBranch,
      head_sha: fields.head_sha ?? repository.tip(branch) ?? repository.tip(),
      repository: home,
      head_repository: fork ? { id: home.id + 1, full_name: `stranger/${basename(full_name)}` } : home,
      pull_requests: [],
      run_number: this.runs.filter((other) => other.workflow_id === workflow.id).length + 1,
      run_attempt: 1,
      created_at: started,
      run_started_at: started,
      updated_at: secondsAfter(started, seconds),
      html_url: `${url}/actions/runs/${id}`,
      ...fields,
    };
    this.runs.push(run);
    this.jobs.set(id, []);
    await this.addJobs(run, jobs ?? { build: run.conclusion });
    for (const [name, content] of Object.entries(artifacts)) await this.addArtifact(run, name, content);
    return run;
  }

  /**
   * Jobs of the run's current attempt. `jobs` maps a name to a conclusion, or to `{ conclusion, steps, seconds,
   * artifacts, log }`, where `steps` maps names to conclusions. The jobs run side by side, and upload while all of them run.
   */
  async addJobs(run, jobs) {
    for (const [name, job] of Object.entries(jobs)) {
      const {
        conclusion,
        steps = {},
        seconds,
        artifacts = {},
        log,
      } = job?.constructor === Object ? job : { conclusion: job };
      const { id, status, run_attempt, run_started_at, updated_at } = run;
      const jobId = this.#nextJobId++;
      if (log !== undefined) this.logs.set(jobId, log);
      this.jobs.get(id).push({
        id: jobId,
        run_id: id,
        name,
        status,
        conclusion,
        run_attempt,
        started_at: run_started_at,
        completed_at: seconds === undefined ? updated_at : secondsAfter(run_started_at, seconds),
        steps: Object.entries(steps).map(([name, conclusion]) => ({ name, conclusion })),
      });
      for (const [name, content] of Object.entries(artifacts)) {
        await this.addArtifact(run, name, content, { created_at: secondsAfter(run_started_at, 30) });
      }
    }
  }

  /** `content` is the files to zip, or the bytes to serve as they are. `fields`, such as `expired`, are the API's. */
  async addArtifact(run, name, content, fields = {}) {
    const bytes = Buffer.isBuffer(content) ? content : await zip(content);
    const artifact = {
      id: this.#nextArtifactId++,
      name,
      size_in_bytes: bytes.length,
      digest: digestOf(bytes),
      expired: false,
      created_at: this.#github.clock.next(),
      workflow_run: {
        id: run.id,
        repository_id: run.repository.id,
        head_repository_id: run.head_repository?.id,
        head_branch: run.head_branch,
        head_sha: run.head_sha,
      },
      ...fields,
    };
    this.artifacts.push(artifact);
    this.archives.set(artifact.id, bytes);
    return artifact;
  }

  /** Another attempt at a run: it keeps its id and its `created_at`. */
  rerun(run, fields = {}) {
    const started = this.#github.clock.next();
    const attempt = {
      run_attempt: run.run_attempt + 1,
      run_started_at: started,
      updated_at: secondsAfter(started, 90),
    };
    return Object.assign(run, attempt, fields);
  }

  deleteRun({ id }) {
    this.runs = this.runs.filter((run) => run.id !== id);
    this.artifacts = this.artifacts.filter((artifact) => artifact.workflow_run.id !== id);
  }

  /** As after a move to another server: no run is left, and the next one gets this id. */
  restartIdsAt(id) {
    for (const run of this.runs) this.deleteRun(run);
    this.#nextRunId = id;
  }

  /** From now on, new runs are missing from filtered lists. */
  letFilteredListsGoStale() {
    this.lastIndexedRun = this.#nextRunId - 1;
  }
}

function secondsAfter(time, seconds) {
  return new Date(Date.parse(time) + seconds * 1000).toISOString().replace('.000', '');
}
