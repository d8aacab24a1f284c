import { mkdtemp } from 'node:fs/promises';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import type { Clock } from '../clock.js';
import { withRetries } from '../retry.js';
import { type GitObjects, localObjects, type ObjectFormat } from './commit-tree.js';
import { Git, GitFailure, GitTimeout } from './git.js';
import { MAX_SILENCE_SECONDS } from './silence.js';

export interface RemoteAddress {
  url: string;
  /** Settings that authenticate. They reach git through the environment alone. */
  credentials: [key: string, value: string][];
}

export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

export function remoteWithToken(url: string, token: string): RemoteAddress {
  const header = `http.${new URL(url).origin}/.extraheader`;
  return {
    url,
    credentials: [
      ['credential.helper', ''],
      // The empty value drops a header that the machine's configuration holds; GitHub refuses two.
      [header, ''],
      [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
    ],
  };
}

const KINDS = {
  /** The folders of single commits. A file is fetched when it is read. */
  files: { filter: 'blob:none', flags: ['--depth=1', '--no-tags'] },
  /** Every commit and tag, and no folders. Unasked, git would bring only the tags that the fetched branch reaches. */
  history: { filter: 'tree:0', flags: ['--tags', '--force'] },
};

// Without --progress a long transfer would be taken for a stalled one. --keep makes one of few objects show it too.
const FETCH = ['fetch', '--verbose', '--progress', '--keep'];

export interface CloneOptions {
  address: RemoteAddress;
  holds: keyof typeof KINDS;
  /** The server's, whatever git's own default is. */
  objectFormat: ObjectFormat;
  /** The clone gets a folder of its own inside this one. */
  folder: string;
  clock: Clock;
  log?: Log;
  /** How often a fetch is tried during an outage. */
  attempts?: number;
}

const SERVER_ERROR = /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|fatal error in commit_refs/i;
const NETWORK_ERROR =
  /early EOF|unexpected disconnect|Empty reply|Operation too slow|Connection (reset|timed out)|Failed to connect|Could not resolve host|Recv failure|transfer closed|RPC failed; curl|GnuTLS recv error|gnutls_handshake|SSL_read/i;

const NO_SUCH_REF = /couldn't find remote ref|not our ref|unadvertised object/i;

export function isOutage(error: unknown): boolean {
  return error instanceof GitTimeout || gitPrinted(error, SERVER_ERROR) || gitPrinted(error, NETWORK_ERROR);
}

/** A bare, partial clone in a temporary folder. No hook runs in it. */
export class Clone {
  /** The latest fetch. Two at once would both want the lock on a shallow clone's list of commits. */
  private fetching: Promise<unknown> = Promise.resolve();
  private readonly fetchedCommits = new Set<string>();

  private constructor(
    readonly git: Git,
    private readonly options: CloneOptions,
  ) {}

  static async create(options: CloneOptions): Promise<Clone> {
    const { address, holds, objectFormat, folder, log } = options;
    const config: [key: string, value: string][] = [
      ['remote.origin.url', address.url],
      ['remote.origin.promisor', 'true'],
      ['remote.origin.partialclonefilter', KINDS[holds].filter],
      ['core.hooksPath', devNull],
      ['safe.bareRepository', 'all'],
      ['maintenance.auto', 'false'],
      ['gc.auto', '0'],
      // The clone is thrown away, so nothing in it need reach the disk, and a new commit can stay in its pack.
      ['core.fsync', 'none'],
      ['fastimport.unpackLimit', '0'],
      // A diff takes a larger file for a binary one, and so does not print it.
      ['core.bigFileThreshold', '10m'],
      // To build deltas, a push would first fetch the files that it replaces. Over HTTP, --no-thin does not stop that.
      ['pack.window', '0'],
      // Stopping a silent git does not stop its HTTP helper, so that gives up by itself a little later.
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', String(MAX_SILENCE_SECONDS + 5)],
      ...address.credentials,
    ];
    const git = new Git(await mkdtemp(join(folder, 'clone-')), config, log);
    await git.text(['init', '--bare', '--initial-branch=unused', `--object-format=${objectFormat}`]);
    return new Clone(git, options);
  }

  /** Fetches a ref or a commit and returns the commit; undefined if the server does not give it. */
  fetch(source: string, { withParents = false } = {}): Promise<string | undefined> {
    const fetched = Promise.allSettled([this.fetching]).then(() => this.fetchNow(source, withParents));
    this.fetching = fetched;
    return fetched;
  }

  private async fetchNow(source: string, withParents: boolean): Promise<string | undefined> {
    if (this.fetchedCommits.has(source)) return source;
    const { filter, flags } = KINDS[this.options.holds];
    const local = `refs/fetched/${source}`;
    const [depth, parents] = withParents ? [['--depth=2'], [`${local}^@`]] : [[], []];
    return this.retryOutages(source, async () => {
      try {
        await this.git.text([...FETCH, `--filter=${filter}`, ...flags, ...depth, 'origin', `+${source}:${local}`]);
        // An id from an artifact may be that of a folder or a file.
        const commits = (await this.git.ask(['rev-parse', `${local}^{commit}`, ...parents]))?.split('\n') ?? [];
        for (const commit of commits) this.fetchedCommits.add(commit);
        return commits[0];
      } catch (error) {
        if (gitPrinted(error, NO_SUCH_REF)) return undefined;
        throw error;
      }
    });
  }

  /** The folders and files of a branch that was fetched. */
  objectsOf(branch: string): GitObjects {
    const objects = localObjects(this.git);
    const readBlob = async (id: string): Promise<Buffer> => {
      try {
        return await objects.readBlob(id);
      } catch (error) {
        if (!gitPrinted(error, /unadvertised object/)) throw error;
        // A server on git's old protocol hands out no single file, so fetch all of the branch's.
        await this.git.text([...FETCH, '--refetch', '--no-filter', '--no-tags', 'origin', `refs/heads/${branch}`]);
        return objects.readBlob(id);
      }
    };
    return { ...objects, readBlob: (id) => this.retryOutages(`a file of the branch ${branch}`, () => readBlob(id)) };
  }

  /** Runs a command that fetches, by itself or because it reads a file that the clone lacks. */
  async retryOutages<T>(subject: string, fetch: () => Promise<T>): Promise<T> {
    const { attempts = 4, clock } = this.options;
    try {
      return await withRetries(fetch, { attempts, isTemporary: isOutage, clock });
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      const hint = isOutage(error)
        ? 'The server may be having trouble. Try again later.'
        : 'Check the token, and that the workflow\'s permissions have "contents: read" or "contents: write".';
      throw new UserError('fetch-failed', `git could not fetch ${subject}: ${error.message}`, hint, { cause: error });
    }
  }
}

function gitPrinted(error: unknown, words: RegExp): boolean {
  return error instanceof GitFailure && words.test(error.message);
}
