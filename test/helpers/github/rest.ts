// The REST API: who may call what. The answers are in the rest-*.ts files.
import { json, NOT_FOUND } from './http.js';
import * as actions from './rest-actions.js';
import * as alerts from './rest-alerts.js';
import { getContents } from './rest-contents.js';
import * as git from './rest-git.js';
import * as pulls from './rest-pulls.js';
import * as review from './rest-review.js';
import { listRules } from './rules.js';

/** A pattern for the method and the path below `/repos/O/R`, the scope that it needs, and its answer. */
const ROUTES = [
  ['GET ', undefined, (github) => json(200, github.describe())],
  ['GET /actions/workflows', 'actions', actions.listWorkflows],
  ['GET /actions/workflows/([^/]+)/runs', 'actions', actions.listRuns],
  ['GET /actions/runs/(\\d+)', 'actions', actions.getRun],
  ['GET /actions/runs/(\\d+)/jobs', 'actions', actions.listJobs],
  ['GET /actions/runs/(\\d+)/artifacts', 'actions', actions.listRunArtifacts],
  ['GET /actions/jobs/(\\d+)/logs', 'actions', actions.downloadJobLog],
  ['GET /actions/artifacts', 'actions', actions.listArtifacts],
  ['GET /actions/artifacts/(\\d+)/zip', 'actions', actions.downloadArtifact],
  ['GET /contents/?(.*)', 'contents', getContents],
  ['GET /rules/branches/(.+)', undefined, listRules],
  ['POST /git/blobs', 'contents', git.createBlob],
  ['POST /git/trees', 'contents', git.createTree],
  ['POST /git/commits', 'contents', git.createCommit],
  ['GET /git/ref/heads/(.+)', 'contents', git.getRef],
  ['POST /git/refs', 'contents', git.createRef],
  ['PATCH /git/refs/heads/(.+)', 'contents', git.updateRef],
  ['GET /pulls/(\\d+)', 'pull-requests', pulls.getPull],
  ['GET /pulls', 'pull-requests', pulls.listPulls],
  ['POST /pulls', 'pull-requests', pulls.createPull],
  ['PATCH /pulls/(\\d+)', 'pull-requests', pulls.updatePull],
  ['GET /issues/(\\d+)/comments', 'pull-requests', review.listComments],
  ['POST /issues/(\\d+)/comments', 'pull-requests', review.createComment],
  ['PATCH /issues/comments/(\\d+)', 'pull-requests', review.editComment],
  ['POST /statuses/(\\w+)', 'statuses', review.createStatus],
  ['GET /code-scanning/alerts', 'security-events', alerts.listCodeScanningAlerts],
  ['GET /dependabot/alerts', 'vulnerability-alerts', alerts.listDependabotAlerts],
];

export function answerRest(github, request) {
  const may = github.tokens.rightsOf(request.headers.authorization?.[0]);
  if (!may) return json(401, { message: 'Bad credentials' });
  if (request.url.pathname.endsWith('/user')) return review.getUser(request);
  const root = new URL(`${github.apiUrl}/repos/${github.slug}`).pathname;
  if (!request.url.pathname.startsWith(root)) return NOT_FOUND;
  const call = `${request.method} ${request.url.pathname.slice(root.length)}`;
  for (const [pattern, scope, answer] of ROUTES) {
    const match = new RegExp(`^${pattern}$`).exec(call);
    if (!match) continue;
    if (scope && !may(scope, request.method === 'GET' ? 'read' : 'write')) {
      return json(403, { message: 'Resource not accessible by integration' });
    }
    return answer(github, request, decodeURIComponent(match[1] ?? ''));
  }
  return NOT_FOUND;
}
