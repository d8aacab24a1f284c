// Other repositories than the stand-in's own, behind GraphQL. Only the fleet's tests load this file, and so the schema.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, execute, parse, validate } from 'graphql';
import { PROJECT_ROOT } from '../process.js';
import { json, NOT_FOUND } from './http.js';

// The package's own entry would also parse the schema's 6 MB of JSON.
const IDL = readFileSync(join(PROJECT_ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql'), 'utf8');
const SCHEMA = buildSchema(IDL, { assumeValid: true, noLocation: true });
const TEXT_LIMIT = 512_000;
const checkedQueries = new Map();

export const ON_BRANCH = 'badges:meta/manifest.json';
export const IN_FOLDER = 'HEAD:badges/meta/manifest.json';

/** An error as GitHub gives it. In place of a file or as a repository's `error`, it makes that value null. */
export const graphqlError = (type, message) => Object.assign(new Error(message), { type });

export const timeOut = (status = 502) => ({ status, headers: { 'content-type': 'text/html' }, body: '<h1>Error</h1>' });

export function graphqlRateLimit(type, secondsLeft) {
  const reset = Math.ceil(Date.now() / 1000) + secondsLeft;
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) };
  return json(200, { errors: [{ type, message: 'No points are left.' }] }, headers);
}

/**
 * Gives `github` a GraphQL API, and raw contents, for `repositories`:
 * `{ name, visibility, isFork, isArchived, files, error, timesOut }`, where `files` maps an expression to its content.
 */
export class FleetApi {
  /** The variables of each query so far. */
  queries = [];
  /** Replies that take the place of the next ones. Undefined lets a query through. */
  faults = [];
  /** A query that reads the files of more repositories times out. */
  mostAtOnce = 100;
  /** A query that reads the files of more repositories gets nulls for the rest. */
  mostResources = 100;
  /** Owners that exist even without a repository. */
  owners = ['acme'];
  downloadFault = undefined;

  constructor(github, repositories) {
    Object.assign(this, { github, repositories });
    /** The one token that sees private repositories. */
    this.token = github.tokens.issue({ contents: 'read' });
    this.env = { GITHUB_API_URL: github.apiUrl, GITHUB_GRAPHQL_URL: github.graphqlUrl, GITHUB_TOKEN: this.token };
    const route = new RegExp(`^POST ${new URL(github.graphqlUrl).pathname}$`);
    github.intercept(route, (request) => this.#answerQuery(request), Number.POSITIVE_INFINITY);
    github.intercept(
      /^GET .*\/contents\/.*manifest\.json/,
      (request) => this.#answerRaw(request),
      Number.POSITIVE_INFINITY,
    );
  }

  #answerQuery({ headers, body }) {
    if (!this.github.tokens.rightsOf(headers.authorization?.[0])) return json(401, { message: 'Bad credentials' });
    const { query, variables } = JSON.parse(body);
    this.queries.push(variables);
    const fault = this.faults.shift();
    if (fault) return fault;
    const { document, problems } = check(query);
    if (problems.length > 0) return json(200, { errors: problems });

    const work = { read: new Set(), seesPrivate: headers.authorization[0].endsWith(this.token) };
    const rootValue = { repositoryOwner: ({ login }) => this.#owner(login, work) };
    const { data, errors } = execute({ schema: SCHEMA, document, rootValue, variableValues: variables });
    if (work.read.size > this.mostAtOnce) return timeOut(502);
    if ([...work.read].some(({ timesOut }) => timesOut)) return timeOut(504);
    const listed = errors?.map(({ originalError, path, message }) => ({ type: originalError?.type, path, message }));
    return json(200, { data, errors: listed });
  }

  #owner(login, work) {
    const prefix = `${login.toLowerCase()}/`;
    const owned = this.repositories.filter(({ name }) => name.toLowerCase().startsWith(prefix));
    if (owned.length === 0 && !this.owners.includes(login.toLowerCase())) return null;
    const repositories = ({ first, after = 0, privacy }) => {
      if (!(first >= 1 && first <= 100)) throw graphqlError('EXCESSIVE_PAGINATION', '`first` must be 1 to 100.');
      const seesPrivate = work.seesPrivate && privacy !== 'PUBLIC';
      // Whether `privacy` holds back an internal repository is not documented, so here it does not.
      const visible = owned.filter(({ visibility }) => visibility !== 'PRIVATE' || seesPrivate);
      const end = Number(after) + first;
      return {
        pageInfo: { hasNextPage: end < visible.length, endCursor: String(end) },
        nodes: visible.slice(Number(after), end).map((repository) => repository.error ?? this.#node(repository, work)),
      };
    };
    return { __typename: login === 'ada' ? 'User' : 'Organization', repositories };
  }

  #node(repository, work) {
    const { name, visibility = 'PUBLIC', isFork = false, isArchived = false, files = {} } = repository;
    const object = ({ expression }) => {
      work.read.add(repository);
      if (work.read.size <= this.mostResources) return toGitObject(files[expression]);
      throw graphqlError('RESOURCE_LIMITS_EXCEEDED', 'Resource limits for this query exceeded.');
    };
    return { nameWithOwner: name, url: `${this.github.serverUrl}/${name}`, visibility, isFork, isArchived, object };
  }

  #answerRaw({ url, headers }) {
    if (this.downloadFault) return this.downloadFault;
    const [, name, path] = /\/repos\/(.+)\/contents\/(.+)/.exec(url.pathname);
    const { files } = this.repositories.find((repository) => repository.name === name);
    const body = files[`${url.searchParams.get('ref') ?? 'HEAD'}:${path}`];
    if (!body || !headers.accept[0].includes('raw')) return NOT_FOUND;
    return { status: 200, headers: { 'content-type': 'application/vnd.github.raw; charset=utf-8' }, body };
  }
}

function check(query) {
  if (!checkedQueries.has(query)) {
    const document = parse(query);
    checkedQueries.set(query, { document, problems: validate(SCHEMA, document) });
  }
  return checkedQueries.get(query);
}

function toGitObject(content) {
  if (typeof content !== 'string' && !Buffer.isBuffer(content)) return content ?? null;
  const bytes = Buffer.from(content);
  const text = bytes.includes(0) ? null : bytes.toString('utf8', 0, TEXT_LIMIT);
  return { __typename: 'Blob', byteSize: bytes.length, isTruncated: bytes.length > TEXT_LIMIT, text };
}
