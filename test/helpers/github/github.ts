import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { Actions } from './actions.js';
import { ArtifactService, RESULTS_ROUTE } from './artifact-service.js';
import { Clock } from './clock.js';
import { GitRepository } from './git-repository.js';
import { answerGit, GIT_ROUTE, pushedBranches } from './git-server.js';
import { serve } from './http.js';
import { answerRest } from './rest.js';
import { startAction } from './runner.js';
import { Tokens } from './tokens.js';
import { badgesWorkflow, ciWorkflow } from './workflows.js';

const FIRST_FILES = {
  'README.md': '# Widget\n\nMakes widgets.\n',
  '.github/workflows/ci.yml': ciWorkflow('ci'),
  '.github/workflows/badges.yml': badgesWorkflow('ci'),
};

/**
 * A stand-in for GitHub on loopback, with one repository: a README, `ci.yml`, and a `badges.yml` that watches it.
 *
 *     const github = await GitHub.start({ files: { '.github/badges.yml': 'auto: true' } });
 *     const ci = await github.actions.addRun({ artifacts: { coverage: { 'lcov.info': report } } });
 *     const result = await github.runAction({ after: ci, inputs: { 'commit-readme': true } });
 *     github.repository.json('coverage.json', 'badges');
 *     await github.stop();
 */
export class GitHub {
  /** Every request so far: `{ service, line, time, status }`, where `line` reads like `GET /path?query`. */
  requests = [];
  /** Branch name to `protection` or `ruleset`: what refuses pushes to it. */
  guards = new Map();
  /** Rulesets' rules, as in rules.ts: `{ type }` for all branches, or `{ type, branch }`. */
  rules = [];
  /** By id: the blobs, trees and commits that were made through the API. */
  gitData = new Map();
  /** Lists of `{ severity, state }` under `codeScanning` and `dependabot`. Without its list, a feature is off. */
  alerts = {};
  pulls = [];
  /** Of all pull requests, oldest first. */
  comments = [];
  statuses = [];
  actionsMayOpenPulls = true;
  clock = new Clock();
  tokens = new Tokens();
  actions = new Actions(this);
  artifactService = new ArtifactService(this);
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'github-stand-in-')));
  #interceptors = [];
  #servers;

  /** `files` join the first commit; null leaves one out. With `enterprise` it is a GitHub Enterprise Server. */
  static async start({ files = {}, enterprise = false, ...settings } = {}) {
    const github = new this(settings);
    await github.#listen(enterprise);
    github.commit({ ...FIRST_FILES, ...files }, { message: 'Start the project' });
    return github;
  }

  constructor({
    slug = 'acme/widget',
    defaultBranch = 'main',
    isPrivate = false,
    isFork = false,
    objectFormat = 'sha1',
  }) {
    Object.assign(this, { slug, isPrivate, isFork, objectFormat, owner: slug.split('/')[0] });
    this.repository = this.createRepository(defaultBranch);
  }

  createRepository(defaultBranch) {
    return new GitRepository(join(this.folder, 'repository.git'), defaultBranch, this.clock, this.objectFormat);
  }

  async stop() {
    await Promise.all(this.#servers.map((server) => server.close()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Commits as `repository.commit` does, and learns of the workflows among the files. */
  commit(files, options = {}) {
    for (const [path, content] of Object.entries(files)) {
      if (content && /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path))
        this.actions.setWorkflow(path, parse(content).name);
    }
    return this.repository.commit(files, options);
  }

  /** Starts the bundled action, with the options of `prepareStep` in runner.ts: `{ child, done }`. */
  startAction(options = {}) {
    return startAction(this, options);
  }

  async runAction(options = {}) {
    return (await this.startAction(options)).done;
  }

  /**
   * Steps in before the next `times` requests whose line matches. The last step of a push has the line
   * `PUSH <branch>`. `handler` is a reply (see faults.ts), or a function that may wait, change things and return
   * one; if it returns none, the request goes on. It is given the request, and a function for the usual reply.
   */
  intercept(pattern, handler, times = 1) {
    this.#interceptors.push({ pattern, handler, left: times });
  }

  /** The lines of the requests so far that match. */
  requested(pattern) {
    return this.requests.map(({ line }) => line).filter((line) => pattern.test(line));
  }

  /** The repository, as the API and event payloads give it. */
  describe() {
    return {
      id: 4242,
      name: this.slug.split('/')[1],
      full_name: this.slug,
      owner: { login: this.owner },
      private: this.isPrivate,
      fork: this.isFork,
      visibility: this.isPrivate ? 'private' : 'public',
      default_branch: this.repository.defaultBranch,
      html_url: this.url,
    };
  }

  async #listen(enterprise) {
    // Blobs get a port of their own because a client drops its Authorization header only between origins.
    const site = await serve((request) => this.#answerHttp(serviceOf(request), request));
    const blobs = await serve((request) => this.#answerHttp('blob', request));
    this.#servers = [site, blobs];
    // The artifact client takes any other host for GHES. git resolves this name to loopback, but Node may not.
    this.serverUrl = enterprise ? site.origin : `http://github.localhost:${site.port}`;
    this.apiUrl = enterprise ? `${site.origin}/api/v3` : site.origin;
    this.graphqlUrl = `${site.origin}${enterprise ? '/api' : ''}/graphql`;
    this.resultsUrl = `${site.origin}/`;
    this.blobUrl = blobs.origin;
    this.url = `${this.serverUrl}/${this.slug}`;
  }

  #answerHttp(service, request) {
    return this.answer(service, lineOf(request), request, async () => SERVICES[service](this, request));
  }

  /** Records a request, and gives the reply of an interceptor or else the `usual` one. */
  async answer(service, line, request, usual) {
    const entry = { service, line, time: Date.now() };
    this.requests.push(entry);
    const interceptor = this.#interceptors.find(({ pattern, left }) => left > 0 && pattern.test(entry.line));
    if (interceptor) interceptor.left -= 1;
    const { handler } = interceptor ?? {};
    const reply = (typeof handler === 'function' ? await handler(request, usual) : handler) ?? (await usual());
    entry.status = reply.status;
    return reply;
  }
}

const SERVICES = {
  api: answerRest,
  git: answerGit,
  results: (github, request) => github.artifactService.answerResults(request),
  blob: (github, request) => github.artifactService.answerBlob(request),
};

function serviceOf({ url }) {
  if (RESULTS_ROUTE.test(url.pathname)) return 'results';
  return GIT_ROUTE.test(url.pathname) ? 'git' : 'api';
}

function lineOf(request) {
  const pushed = pushedBranches(request);
  return pushed.length > 0
    ? `PUSH ${pushed.join(' ')}`
    : `${request.method} ${request.url.pathname}${request.url.search}`;
}
