// Git's smart HTTP protocol: GitHub's own refusals, in front of `git http-backend`.
import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { CLEAN_ENV } from '../process.js';
import { violations } from './rules.js';

export const GIT_ROUTE = /^\/(.+?)(?:\.git)?\/(info\/refs|git-upload-pack|git-receive-pack)$/;

export const GUARDS = {
  protection: {
    reason: 'protected branch hook declined',
    explain: (ref) =>
      `error: GH006: Protected branch update failed for ${ref}.\n\n- Changes must be made through a pull request.\n`,
  },
  ruleset: {
    reason: 'push declined due to repository rule violations',
    explain: (ref, broken = '- Changes must be made through a pull request.\n') =>
      `error: GH013: Repository rule violations found for ${ref}.\n\n${broken}`,
  },
};

export async function answerGit(github, request) {
  const [, slug, route] = GIT_ROUTE.exec(request.url.pathname);
  if (slug !== github.slug) return refuse(404, 'Repository not found.');
  return checkAccess(github, request) ?? checkGuards(github, request) ?? runBackend(github, route, request);
}

/** The branches that a request would move: none, unless it is the last step of a push. */
export function pushedBranches({ url, body }) {
  if (!url.pathname.endsWith('/git-receive-pack')) return [];
  const commands = body.toString('latin1', 0, 4096).split('PACK')[0];
  return [...commands.matchAll(/[0-9a-f]{40,64} [0-9a-f]{40,64} refs\/heads\/([^\0\n]+)/g)].map(([, branch]) =>
    Buffer.from(branch, 'latin1').toString(),
  );
}

function checkAccess(github, { url, headers: { authorization = [] } }) {
  const writes = url.href.endsWith('git-receive-pack');
  if (authorization.length > 1) return refuse(400, 'Duplicate header: "Authorization"');
  if (authorization.length === 0 && !writes && !github.isPrivate) return undefined;
  const may = github.tokens.rightsOf(authorization[0]);
  if (!may) return refuse(401, 'Invalid username or token.', { 'www-authenticate': 'Basic realm="GitHub"' });
  if (github.isPrivate && !may('contents', 'read')) return refuse(404, 'Repository not found.');
  if (!writes || may('contents', 'write')) return undefined;
  return github.isPrivate
    ? refuse(403, 'Write access to repository not granted.')
    : refuse(403, `Permission to ${github.slug}.git denied to github-actions[bot].`);
}

// A pre-receive hook cannot choose the reason that git prints, so the refusal is written in the protocol itself.
function checkGuards(github, request) {
  const branches = pushedBranches(request);
  // The pack is not opened, so of the rules only that for signatures is held against a real push.
  const signatures = { rules: github.rules.filter(({ type }) => type === 'required_signatures') };
  const broken = (branch) => violations(signatures, branch, { isSigned: false });
  const guarded = branches.find((branch) => github.guards.has(branch) || broken(branch));
  if (!guarded) return undefined;
  const { reason, explain } = GUARDS[github.guards.get(guarded) ?? 'ruleset'];
  const verdicts = branches.map((branch) => packet(`ng refs/heads/${branch} ${reason}\n`));
  const report = `${packet('unpack ok\n')}${verdicts.join('')}0000`;
  return {
    status: 200,
    headers: { 'content-type': 'application/x-git-receive-pack-result' },
    body: `${packet(`\x02${explain(`refs/heads/${guarded}`, broken(guarded))}`)}${packet(`\x01${report}`)}0000`,
  };
}

async function runBackend(github, route, { method, url, headers, body }) {
  const backend = spawn('git', ['http-backend'], {
    env: {
      ...CLEAN_ENV,
      GIT_PROJECT_ROOT: github.repository.folder,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol']?.[0],
      PATH_INFO: `/${route}`,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type']?.[0],
      HTTP_CONTENT_ENCODING: headers['content-encoding']?.[0],
    },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  // The backend does not read the body of a request that it refuses.
  backend.stdin.on('error', () => {}).end(body);
  const output = await buffer(backend.stdout);
  const headEnd = output.indexOf('\r\n\r\n');
  const fields = output.toString('latin1', 0, headEnd).split('\r\n');
  const { Status = '200', ...rest } = Object.fromEntries(fields.map((field) => field.split(': ')));
  return { status: Number.parseInt(Status, 10), headers: rest, body: output.subarray(headEnd + 4) };
}

function refuse(status, message, headers = {}) {
  return { status, headers: { 'content-type': 'text/plain', ...headers }, body: `${message}\n` };
}

function packet(text) {
  return `${(Buffer.byteLength(text) + 4).toString(16).padStart(4, '0')}${text}`;
}
