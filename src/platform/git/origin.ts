import type { Repository } from '../../support/repository.js';
import { type Git, openRepository } from './git.js';

type Remote = Pick<Repository, 'host' | 'server' | 'slug'>;

/** The first match decides. `server` is set where a service has other names: for SSH, or as a local SSH alias. */
const HOSTS: { name: RegExp; host: Repository['host']; server?: string }[] = [
  { name: /^((www|ssh)\.)?github(\.com)?([-_][\w-]*)?$/, host: 'github', server: 'https://github.com' },
  { name: /^((www|altssh)\.)?gitlab(\.com)?([-_][\w-]*)?$/, host: 'gitlab', server: 'https://gitlab.com' },
  { name: /^((www|altssh)\.)?bitbucket(\.org)?([-_][\w-]*)?$/, host: 'bitbucket', server: 'https://bitbucket.org' },
  { name: /(^|[.-])(github|ghes?)[.-]/, host: 'github' },
  { name: /(^|[.-])gitlab[.-]/, host: 'gitlab' },
];

/** Where `folder` is hosted, by its `origin` and without the network. Undefined with no origin, or one on disk. */
export async function localRepository(folder: string): Promise<Repository | undefined> {
  const git = openRepository(folder);
  const remote = git && (await originOf(git));
  return remote && { ...remote, defaultBranch: await defaultBranchOf(git) };
}

async function originOf(git: Git): Promise<Remote | undefined> {
  const written = await git.ask(['config', '--get', 'remote.origin.url']);
  if (written === undefined) return undefined;
  const remote = parseRemote(written);
  if (remote && remote.host !== 'other') return remote;
  // `url.<base>.insteadOf` is applied only now: it expands a shorthand, but may also lead from a host to its mirror.
  return parseRemote((await git.ask(['remote', 'get-url', 'origin'])) ?? written) ?? remote;
}

/** A remote's URL as the address of its web pages. A user name or password in it is dropped. */
export function parseRemote(address: string): Remote | undefined {
  const url = toUrl(address.trim());
  if (!url?.hostname) return undefined;
  const segments = url.pathname.split('/').filter(Boolean);
  if (segments.length < 2) return undefined;
  const hostname = url.hostname.toLowerCase();
  const known = HOSTS.find(({ name }) => name.test(hostname));
  // The port of an SSH server says nothing about the port of the web server.
  const ownServer = /^https?:$/.test(url.protocol) ? url.origin : `https://${hostname}`;
  return {
    host: known?.host ?? 'other',
    server: known?.server ?? ownServer,
    slug: segments.join('/').replace(/\.git$/i, ''),
  };
}

function toUrl(address: string): URL | undefined {
  // One letter before the colon is a Windows drive.
  const text = address.includes('://') ? address : address.replace(/^([^/\\:]{2,}):/, 'ssh://$1/');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'file:' ? undefined : url;
}

/** Whether the default branch is checked out, or its tip without a branch, as many CI services leave it. */
export async function isOnDefaultBranch(git: Git): Promise<boolean> {
  const [current, fetched] = await Promise.all([git.ask(['branch', '--show-current']), fetchedDefaultBranch(git)]);
  const name = fetched ?? (await firstBranchAmong(git, 'refs/heads/', ['main', 'master']));
  // With nothing else to go by, the only line of work is the main one, unless it was cloned from among others.
  if (current && !name) return (await git.ask(['config', '--get', `branch.${current}.remote`])) === undefined;
  if (current) return current === name;
  if (!name) return false;
  const branch = fetched ? `refs/remotes/origin/${name}` : `refs/heads/${name}`;
  const [head, tip] = (await git.ask(['rev-parse', 'HEAD', branch]))?.split('\n') ?? [];
  return head !== undefined && head === tip;
}

/** The default branch as it was last fetched, or else the local one, as in `origin/main`. Undefined if neither is known. */
export async function defaultBranchRef(git: Git): Promise<string | undefined> {
  const fetched = await fetchedDefaultBranch(git);
  return fetched ? `origin/${fetched}` : firstBranchAmong(git, 'refs/heads/', ['main', 'master']);
}

async function defaultBranchOf(git: Git): Promise<string> {
  return (await fetchedDefaultBranch(git)) || (await git.ask(['branch', '--show-current'])) || 'main';
}

/** A repository that was pushed rather than cloned has no `origin/HEAD`, and may stand on a feature branch. */
function fetchedDefaultBranch(git: Git): Promise<string | undefined> {
  return firstBranchAmong(git, 'refs/remotes/origin/', ['HEAD', 'main', 'master']);
}

async function firstBranchAmong(git: Git, prefix: string, names: string[]): Promise<string | undefined> {
  const format = '--format=%(if)%(symref)%(then)%(symref)%(else)%(refname)%(end)';
  const found = await git.ask(['for-each-ref', '--count=1', format, ...names.map((name) => prefix + name)]);
  return found?.slice(prefix.length) || undefined;
}
