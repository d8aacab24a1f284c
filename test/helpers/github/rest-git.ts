// The API's git data: blobs, trees, commits and refs.
import { randomUUID } from 'node:crypto';
import { json } from './http.js';
import { violations } from './rules.js';

const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const WEB = 'GitHub <noreply@github.com>';
const MAX_TREE_ENTRIES = 100;

const refuse = (message) => json(422, { message });

function keep({ gitData }, object) {
  const sha = randomUUID();
  gitData.set(sha, object);
  return json(201, { sha });
}

export function createBlob(github, request) {
  const { content, encoding } = JSON.parse(request.body);
  return keep(github, Buffer.from(content, encoding));
}

/** A tree is kept as its changes to a commit's tree. */
export function createTree(github, request) {
  const { base_tree, tree } = JSON.parse(request.body);
  if (tree.length > MAX_TREE_ENTRIES) return refuse('Sorry, your request timed out.');
  const { base, changes } = github.gitData.get(base_tree) ?? { base: base_tree, changes: [] };
  const added = tree.map(({ path, mode, sha, content }) => [
    path,
    sha === null ? null : { mode, content: content ?? github.gitData.get(sha) },
  ]);
  return keep(github, { base, changes: [...changes, ...added] });
}

/** GitHub signs for a bot, unless the request says who made the commit. */
export function createCommit(github, request) {
  const { repository } = github;
  const { message, tree, parents, ...identity } = JSON.parse(request.body);
  const { base, changes } = github.gitData.get(tree);
  if (base !== (parents[0] && repository.treeOf(parents[0]))) return refuse("The tree is not built on the parent's.");
  const isSigned = request.headers.authorization[0].includes(' ghs_') && Object.keys(identity).length === 0;
  const sha = repository.store({ parents, message, changes, author: BOT, committer: isSigned ? WEB : BOT });
  github.gitData.set(sha, { message, parents, isSigned });
  return json(201, { sha, verification: { verified: isSigned, reason: isSigned ? 'valid' : 'unsigned' } });
}

export function createRef(github, request) {
  const { ref, sha } = JSON.parse(request.body);
  if (github.repository.tip(ref)) return refuse('Reference already exists');
  return moveBranch(github, ref.replace('refs/heads/', ''), sha, 201);
}

export function getRef(github, _request, branch) {
  const sha = github.repository.tip(`refs/heads/${branch}`);
  return sha ? json(200, { ref: `refs/heads/${branch}`, object: { sha } }) : json(404, { message: 'Not Found' });
}

export function updateRef(github, request, branch) {
  const { sha, force } = JSON.parse(request.body);
  const tip = github.repository.tip(`refs/heads/${branch}`);
  if (!tip) return refuse('Reference does not exist');
  const isFastForward = github.repository.log(sha).some((commit) => commit.sha === tip);
  return isFastForward || force ? moveBranch(github, branch, sha, 200) : refuse('Update is not a fast forward');
}

function moveBranch(github, branch, sha, status) {
  if (github.guards.get(branch) === 'protection') return refuse('Changes must be made through a pull request.');
  const broken = github.guards.has(branch)
    ? 'Changes must be made through a pull request.'
    : violations(github, branch, github.gitData.get(sha));
  if (broken) return refuse(`Repository rule violations found\n\n${broken}`);
  github.repository.fastForward(sha, branch);
  return json(status, { ref: `refs/heads/${branch}`, object: { sha } });
}
