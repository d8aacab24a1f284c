import { mkdtemp } from 'node:fs/promises';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../support/errors.js';
import { retry } from '../retry.js';
import { type BlobReader, CommitTree } from './commit-tree.js';
import { Git, GitFailure } from './git.js';

export interface Remote {
  url: string;
  /** Settings that authenticate. They reach git through the environment alone. */
  credentials: [key: string, value: string][];
}

export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

export function remoteWithToken(url: string, token: string): Remote {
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

/** How much a clone fetches: a tip's trees with files on demand, or every commit and tag with no trees at all. */
const DEPTHS = {
  tips: { filter: 'blob:none', flags: ['--depth=1', '--no-tags'] },
  history: { filter: 'tree:0', flags: [] },
};

const ATTEMPTS = 4;

const SERVER_TROUBLE = /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|fatal error in commit_refs/i;
const NETWORK_TROUBLE =
  /early EOF|unexpected disconnect|Empty reply|Connection (reset|timed out)|Failed to connect|Could not resolve host|Recv failure|transfer closed|RPC failed; curl|GnuTLS recv error|gnutls_handshake|SSL_read/i;

export function isOutage(error: unknown): boolean {
  return gitSaid(error, SERVER_TROUBLE) || gitSaid(error, NETWORK_TROUBLE);
}

/** A bare, partial clone in a temporary folder. No hook runs in it. */
export class Clone {
  private readonly tips = new Map<string, CommitTree>();

  private constructor(
    readonly git: Git,
    private readonly flags: string[],
  ) {}

  static async create(remote: Remote, temporary: string, depth: keyof typeof DEPTHS): Promise<Clone> {
    const { filter, flags } = DEPTHS[depth];
    const git = new Git(await mkdtemp(join(temporary, 'clone-')), [
      ['remote.origin.url', remote.url],
      ['remote.origin.promisor', 'true'],
      ['remote.origin.partialclonefilter', filter],
      ['core.hooksPath', devNull],
      ['safe.bareRepository', 'all'],
      ['maintenance.auto', 'false'],
      ['gc.auto', '0'],
      // To build deltas, a push would first fetch the files that it replaces. Over HTTP, --no-thin does not stop that.
      ['pack.window', '0'],
      ...remote.credentials,
    ]);
    await git.text(['init', '--bare', '--initial-branch=unused']);
    return new Clone(git, [`--filter=${filter}`, ...flags]);
  }

  /** A branch as it was when last fetched or pushed. */
  async tip(branch: string): Promise<CommitTree> {
    return this.tips.get(branch) ?? this.moveTip(branch, await this.fetch(`refs/heads/${branch}`));
  }

  moveTip(branch: string, commit: string | undefined): CommitTree {
    const tree = new CommitTree(this.git, commit, this.blobReader(branch));
    this.tips.set(branch, tree);
    return tree;
  }

  /** Makes `tip` ask the server again. */
  forgetTips(): void {
    this.tips.clear();
  }

  /** Fetches a ref or a commit and returns the commit; undefined if the server has no such ref. */
  fetch(source: string, { attempts = ATTEMPTS } = {}): Promise<string | undefined> {
    const local = `refs/fetched/${source}`;
    return fetching(source, attempts, async () => {
      try {
        await this.git.text(['fetch', '--verbose', ...this.flags, 'origin', `+${source}:${local}`]);
        return await this.git.text(['rev-parse', local]);
      } catch (error) {
        if (gitSaid(error, /couldn't find remote ref/i)) return undefined;
        throw error;
      }
    });
  }

  /** git fetches a file when it is read. A server on the old protocol refuses that, and must send all of them. */
  private blobReader(branch: string): BlobReader {
    const read: BlobReader = (id) => this.git.bytes(['cat-file', 'blob', id]);
    const fetchAll = ['fetch', '--refetch', '--no-filter', '--no-tags', 'origin', `refs/heads/${branch}`];
    return (id) =>
      fetching(`a file of the branch ${branch}`, ATTEMPTS, async () => {
        try {
          return await read(id);
        } catch (error) {
          if (!gitSaid(error, /unadvertised object/)) throw error;
          await this.git.text(fetchAll);
          return read(id);
        }
      });
  }
}

async function fetching<T>(what: string, attempts: number, work: () => Promise<T>): Promise<T> {
  try {
    return await retry(work, { attempts, when: isOutage });
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    throw new UserError(
      'fetch-failed',
      `git could not fetch ${what}: ${error.message}`,
      isOutage(error)
        ? 'The server may be having trouble. Try again later.'
        : 'Check the token, and that the workflow\'s permissions have "contents: read" or "contents: write".',
    );
  }
}

function gitSaid(error: unknown, words: RegExp): boolean {
  return error instanceof GitFailure && words.test(error.message);
}
