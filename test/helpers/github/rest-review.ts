// Comments and commit statuses.
import { json, NOT_FOUND } from './http.js';
import { page } from './paging.js';

export const ACTIONS_BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const TOKEN_OWNER = { login: 'maintainer', type: 'User' };

const FIRST_COMMENT_ID = 3_000_000_001;

export function addComment(github, number, body, user) {
  const id = FIRST_COMMENT_ID + github.comments.length;
  github.comments.push({ id, number, body, user, html_url: `${github.url}/pull/${number}#issuecomment-${id}` });
  return github.comments.at(-1);
}

export function listComments({ comments }, { url }, number) {
  const ofPull = comments.filter((comment) => comment.number === Number(number));
  return page(url, ofPull);
}

export function createComment(github, request, number) {
  const { body } = JSON.parse(request.body);
  const refusal = refusalOf(github, number, body);
  return refusal ?? json(201, addComment(github, Number(number), body, userOf(request) ?? ACTIONS_BOT));
}

export function editComment(github, request, id) {
  const comment = github.comments.find((candidate) => candidate.id === Number(id));
  if (!comment) return NOT_FOUND;
  const { body } = JSON.parse(request.body);
  return refusalOf(github, comment.number, body) ?? json(200, Object.assign(comment, { body }));
}

export function createStatus({ statuses }, request, sha) {
  const status = { sha, ...JSON.parse(request.body) };
  if (status.description.length > 140) return invalid('description is too long (maximum is 140 characters)');
  if (/[\u{10000}-\u{10ffff}]/u.test(status.description)) return invalid("description doesn't accept 4-byte Unicode");
  statuses.push(status);
  return json(201, status);
}

/** Only a personal token has a user. */
export function getUser(request) {
  return userOf(request) ? json(200, TOKEN_OWNER) : json(403, { message: 'Resource not accessible by integration' });
}

function userOf({ headers }) {
  return / ghp_/.test(headers.authorization[0]) ? TOKEN_OWNER : undefined;
}

function refusalOf({ pulls }, number, body) {
  if (pulls[number - 1].locked) return json(403, { message: 'Unable to create comment because issue is locked.' });
  return body.length > 65_536 ? invalid('Body is too long (maximum is 65536 characters)') : undefined;
}

function invalid(message) {
  return json(422, { message: 'Validation Failed', errors: [{ code: 'custom', message }] });
}
