// What @actions/artifact talks to: the results service, and the blob store behind signed URLs.
import { randomUUID } from 'node:crypto';
import { digestOf } from './actions.js';
import { json, NOT_FOUND } from './http.js';

export const RESULTS_ROUTE = /^\/twirp\/github\.actions\.results\.api\.v1\.ArtifactService\/(\w+)$/;

/** The job's ACTIONS_RUNTIME_TOKEN. The client decodes it and checks no signature. */
export function runtimeToken(run) {
  const parts = [{ alg: 'none' }, { scp: `Actions.Results:${run.id}:job` }];
  return `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.unsigned`;
}

export class ArtifactService {
  /** Every upload that was begun: `{ key, run, name, expiresAt, blocks, bytes }`. */
  uploads = [];
  #github;

  constructor(github) {
    this.#github = github;
  }

  answerResults({ url, headers, body }) {
    const call = JSON.parse(body);
    const run = this.#github.actions.findRun(call.workflow_run_backend_id);
    if (!run || headers.authorization?.[0] !== `Bearer ${runtimeToken(run)}`)
      return json(401, { msg: 'unauthenticated' });
    const methods = {
      CreateArtifact: () => this.#create(run, call),
      FinalizeArtifact: () => this.#finalize(run, call),
    };
    return methods[RESULTS_ROUTE.exec(url.pathname)[1]]?.() ?? json(404, { msg: 'no such method' });
  }

  answerBlob({ method, url, headers, body }) {
    if (headers.authorization) return { status: 400, body: 'A signed URL takes no Authorization header.' };
    const key = url.pathname.split('/').at(-1);
    if (url.pathname.includes('/job-logs/')) {
      return {
        status: 200,
        headers: { 'content-type': 'text/plain' },
        body: this.#github.actions.logs.get(Number(key)),
      };
    }
    if (method === 'GET') return this.#download(Number(key));
    const upload = this.uploads.find((candidate) => candidate.key === key);
    if (!upload) return NOT_FOUND;
    if (url.searchParams.get('comp') === 'block') {
      upload.blocks.set(url.searchParams.get('blockid'), body);
    } else {
      const listed = [...String(body).matchAll(/<Latest>([^<]+)/g)];
      upload.bytes = Buffer.concat(listed.map(([, id]) => upload.blocks.get(id)));
    }
    return { status: 201 };
  }

  #download(id) {
    const body = this.#github.actions.archives.get(id);
    if (!body) return NOT_FOUND;
    const type = body.toString('latin1', 0, 2) === 'PK' ? 'application/zip' : 'application/octet-stream';
    return { status: 200, headers: { 'content-type': type }, body };
  }

  #create(run, { name, expires_at }) {
    // A name is taken only within one attempt, which is why a re-run leaves two artifacts of one name.
    const isOfAttempt = ({ workflow_run, created_at }) => workflow_run.id === run.id && created_at > run.run_started_at;
    if (this.#github.actions.artifacts.some((artifact) => artifact.name === name && isOfAttempt(artifact))) {
      return json(409, { msg: 'an artifact with this name already exists on the workflow run' });
    }
    const key = randomUUID();
    this.uploads.push({ key, run, name, expiresAt: expires_at, blocks: new Map() });
    return json(200, { ok: true, signed_upload_url: `${this.#github.blobUrl}/account/uploads/${key}?sig=c2lnbmVk` });
  }

  async #finalize(run, { name, hash }) {
    const bytes = this.uploads.findLast((upload) => upload.run === run && upload.name === name)?.bytes;
    if (!bytes || digestOf(bytes) !== hash) return json(400, { msg: 'the upload is missing or incomplete' });
    const { id } = await this.#github.actions.addArtifact(run, name, bytes);
    return json(200, { ok: true, artifact_id: String(id) });
  }
}
