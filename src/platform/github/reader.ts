import type { AlertKind } from '../../config/config.js';
import { UsageError } from '../../support/errors.js';
import { encodeUrlPath } from '../../support/escape.js';
import { remember } from '../../support/remember.js';
import { type Workflow, workflowFileAt } from '../../support/workflow.js';
import type { ApiRequest, GitHubClient } from './client.js';
import { type Permission, undefinedIfGone } from './errors.js';
import {
  type JobPayload,
  type RunJob,
  type RunPayload,
  toRunJob,
  toWorkflowRun,
  type WorkflowRun,
} from './workflow-run.js';

/** A repository as the API and most event payloads give it. */
export interface RepositoryPayload {
  id: number;
  default_branch: string;
  private: boolean;
  fork?: boolean;
}

export interface ListedWorkflow extends Workflow {
  id: number;
  /** A person has switched it off. */
  isDisabled?: boolean;
}

export interface Artifact {
  id: number;
  name: string;
  size_in_bytes: number;
  expired: boolean;
  created_at: string | null;
  digest?: string | null;
  workflow_run?: { id: number; head_repository_id?: number; head_branch?: string } | null;
}

interface Alert {
  rule?: { security_severity_level?: string | null; severity?: string | null };
  security_advisory?: { severity?: string };
}

type Attempt = Pick<WorkflowRun, 'id' | 'attempt'>;

/** Every question that we ask the API about one repository's files and runs. Files, jobs and artifacts are fetched only once. */
export class RepositoryReader {
  private readonly files = new Map<string, Promise<Buffer | undefined>>();
  private readonly jobsByAttempt = new Map<string, Promise<RunJob[]>>();
  private readonly artifactsByAttempt = new Map<string, Promise<Artifact[]>>();

  constructor(
    protected readonly client: GitHubClient,
    /** `owner/name` */
    readonly slug: string,
  ) {}

  describe(): Promise<RepositoryPayload> {
    return this.client.get(this.request('', 'contents: read'));
  }

  /** A file of at most 1 MB. Undefined if there is none. */
  readFile(path: string, ref: string): Promise<Buffer | undefined> {
    return remember(this.files, `${ref}:${path}`, () => this.fetchFile(path, ref));
  }

  private async fetchFile(path: string, ref: string): Promise<Buffer | undefined> {
    const query = { ref: ref.replace(/^refs\/heads\//, '') };
    const request = this.request(`/contents/${encodeUrlPath(path)}`, 'contents: read', query);
    const file = await undefinedIfGone(this.client.get<{ content?: string; size?: number }>(request));
    if (file?.content === undefined) return undefined;
    if (file.content === '' && file.size) {
      throw new UsageError('file-too-large', `${path} is over the limit of 1 MB.`, 'Make the file smaller.');
    }
    return Buffer.from(file.content, 'base64');
  }

  async workflows(): Promise<ListedWorkflow[]> {
    type Listed = { id: number; name: string; path: string; state: string };
    const listed = await this.client.list<Listed>(this.request('/actions/workflows', 'actions: read'));
    return listed
      .filter(({ state }) => state !== 'deleted')
      .map(({ id, name, path, state }) => ({
        id,
        name,
        file: workflowFileAt(path),
        isDisabled: state === 'disabled_manually',
      }));
  }

  /** The run's latest attempt. Undefined if there is no such run. */
  async run(id: number): Promise<WorkflowRun | undefined> {
    const request = this.request(`/actions/runs/${id}`, 'actions: read');
    const run = await undefinedIfGone(this.client.get<RunPayload>(request));
    return run && toWorkflowRun(run);
  }

  /** A workflow's runs, newest first, a page at a time. */
  async *runPages(workflow: ListedWorkflow, filter?: Record<string, string>): AsyncGenerator<WorkflowRun[]> {
    const request = this.request(`/actions/workflows/${workflow.id}/runs`, 'actions: read', filter);
    for await (const page of this.client.pages<RunPayload>(request)) yield page.map(toWorkflowRun);
  }

  /** The jobs of the run's latest attempt. */
  jobs(run: Attempt): Promise<RunJob[]> {
    return remember(this.jobsByAttempt, `${run.id}.${run.attempt}`, async () => {
      const request = this.request(`/actions/runs/${run.id}/jobs`, 'actions: read');
      const jobs = await undefinedIfGone(this.client.list<JobPayload>(request));
      return jobs?.map(toRunJob) ?? [];
    });
  }

  /** The jobs of the run's attempts before the latest. */
  async earlierJobs(run: Attempt): Promise<RunJob[]> {
    const request = this.request(`/actions/runs/${run.id}/jobs`, 'actions: read', { filter: 'all' });
    const jobs = (await undefinedIfGone(this.client.list<JobPayload>(request))) ?? [];
    return jobs.map(toRunJob).filter(({ attempt }) => attempt < run.attempt);
  }

  /** A run's artifacts, oldest first. A re-run can leave two of one name, of which only the later is listed. */
  artifacts(run: Attempt): Promise<Artifact[]> {
    return remember(this.artifactsByAttempt, `${run.id}.${run.attempt}`, async () => {
      const request = this.request(`/actions/runs/${run.id}/artifacts`, 'actions: read');
      const artifacts = (await undefinedIfGone(this.client.list<Artifact>(request))) ?? [];
      // Ids are not given out in the order of time.
      const createdAt = (artifact: Artifact): number => Date.parse(artifact.created_at ?? '') || 0;
      const oldestFirst = artifacts.sort((a, b) => createdAt(a) - createdAt(b) || a.id - b.id);
      return [...new Map(oldestFirst.map((artifact) => [artifact.name, artifact])).values()];
    });
  }

  /** The artifacts of this name, of all runs, a page at a time. */
  artifactPages(name: string): AsyncGenerator<Artifact[]> {
    return this.client.pages(this.request('/actions/artifacts', 'actions: read', { name }));
  }

  artifactBytes(artifact: Artifact): Promise<ReadableStream<Uint8Array>> {
    return this.client.download(this.request(`/actions/artifacts/${artifact.id}/zip`, 'actions: read'));
  }

  /** A finished job's log, as plain text. */
  jobLog(jobId: number): Promise<ReadableStream<Uint8Array>> {
    return this.client.download(this.request(`/actions/jobs/${jobId}/logs`, 'actions: read'));
  }

  /** The severity of each open alert, in GitHub's words. */
  async alertSeverities(kind: AlertKind, branch: string): Promise<string[]> {
    if (kind === 'dependabot') {
      const request = this.request('/dependabot/alerts', 'vulnerability-alerts: read', { state: 'open' });
      return (await this.client.list<Alert>(request)).map((alert) => alert.security_advisory?.severity ?? '');
    }
    const query = { state: 'open', ref: `refs/heads/${branch}` };
    const alerts = await this.client.list<Alert>(this.request('/code-scanning/alerts', 'security-events: read', query));
    return alerts.map(({ rule }) => rule?.security_severity_level ?? rule?.severity ?? '');
  }

  protected request(path: string, needs: Permission, query?: Record<string, string>): ApiRequest {
    return { path: `/repos/${this.slug}${path}`, needs, query };
  }
}
