// Git's smart HTTP protocol: GitHub's own refusals, in front of git's `upload-pack` and `receive-pack`.
import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { remember } from '../../../src/support/remember.js';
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

/** By object format. In version 2 of the protocol the greeting lists no refs, so all repositories give the same. */
const capabilities = new Map();

export async function answerGit(github, request) {
  const [, slug, route] = GIT_ROUTE.exec(request.url.pathname);
  if (slug !== github.slug) return refuse(404, 'Repository not found.');
  return checkAccess(github, request) ?? checkGuards(github, request) ?? runService(github, route, request);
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

/** Does the work of `git http-backend`, which would add two processes to each request. */
async function runService({ repository, objectFormat }, route, { url, headers, body }) {
  const isGreeting = route === 'info/refs';
  const service = isGreeting ? url.searchParams.get('service') : route;
  const protocol = headers['git-protocol']?.[0];
  const git = (input, ...flags) =>
    run([service.replace('git-', ''), '--stateless-rpc', ...flags, repository.folder], protocol, input);
  const reply = (kind, content) => ({
    status: 200,
    headers: { 'content-type': `application/x-${service}-${kind}` },
    body: content,
  });

  if (!isGreeting) return reply('result', await git(headers['content-encoding'] ? gunzipSync(body) : body));
  const greet = () => git('', '--advertise-refs');
  if (service === 'git-upload-pack' && protocol === 'version=2') {
    return reply('advertisement', await remember(capabilities, objectFormat, greet));
  }
  return reply('advertisement', Buffer.concat([Buffer.from(`${packet(`# service=${service}\n`)}0000`), await greet()]));
}

function run(args, protocol, input) {
  const git = spawn('git', args, { env: { ...CLEAN_ENV, GIT_PROTOCOL: protocol }, stdio: ['pipe', 'pipe', 'ignore'] });
  // git does not read all of a request that it refuses.
  git.stdin.on('error', () => {}).end(input);
  return buffer(git.stdout);
}

function refuse(status, message, headers = {}) {
  return { status, headers: { 'content-type': 'text/plain', ...headers }, body: `${message}\n` };
}

function packet(text) {
  return `${(Buffer.byteLength(text) + 4).toString(16).padStart(4, '0')}${text}`;
}
