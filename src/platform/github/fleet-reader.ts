import { buffer } from 'node:stream/consumers';
import { messageOf, UserError } from '../../support/errors.js';
import { encodeUrlPath } from '../../support/escape.js';
import type { Clock } from '../clock.js';
import { abandonedAt, TRANSFER_SECONDS, withDeadline } from '../deadline.js';
import { pauseAfterAttempt, withRetries } from '../retry.js';
import { BatchSize } from './batch-size.js';
import { type ClientLog, GitHubClient } from './client.js';
import { ApiError, type ApiErrorCode } from './errors.js';
import type { ApiUrls } from './graphql.js';
import { fetchOwnerPage, isTimeOut, type ListedFile, type OwnerPage, type PageRequest } from './owner-page.js';

/** A spent hourly limit lifts within the hour. */
const LONGEST_WAIT_SECONDS = 61 * 60;
const LARGEST_MANIFEST_MB = 10;
const ATTEMPTS_ALONE = 2;
const ATTEMPTS_WITHOUT_FILES = 4;
/** When so many repositories in a row time out alone, the trouble is GitHub's and not theirs. */
const MOST_TIME_OUTS_IN_A_ROW = 10;

const TOKEN_HINT =
  'The token ("fleet-token", or GITHUB_TOKEN for the command) must be able to read the contents of the repositories.';
const HINTS: Record<ApiErrorCode, string> = {
  'bad-token': `${TOKEN_HINT} It may have expired: an App's lasts one hour.`,
  'missing-permission': TOKEN_HINT,
  'github-refused': `${TOKEN_HINT} Check GITHUB_GRAPHQL_URL too, if you have set it.`,
  'rate-limited': 'The rate limit did not lift in time. Run it again later.',
  'github-unavailable': 'GitHub may be down, or out of reach. Run it again later.',
};

/** Lists an owner's repositories with their manifests. It sends one query at a time, as GitHub's secondary limits ask. */
export class FleetReader {
  private readonly client: GitHubClient;
  private readonly batch = new BatchSize();
  private timeOutsInARow = 0;

  constructor(
    access: ApiUrls & { token: string },
    readonly clock: Clock,
    private readonly log: ClientLog,
  ) {
    this.client = new GitHubClient({ ...access, longestWaitSeconds: LONGEST_WAIT_SECONDS }, clock, log);
  }

  async *pages(owner: string, includePrivate: boolean): AsyncGenerator<OwnerPage> {
    let after: string | undefined;
    do {
      const page = await this.nextPage({ owner, includePrivate, after, withFiles: true }).catch(throwWithHint);
      yield page;
      after = page.next;
    } while (after);
  }

  /** A listed file's bytes, or why they cannot be had. An error that every repository would meet is thrown. */
  async read(repository: string, file: ListedFile): Promise<Buffer | { problem: string }> {
    if ('problem' in file) return file;
    if ('text' in file) return Buffer.from(file.text);
    if (file.byteSize > LARGEST_MANIFEST_MB * 1e6) {
      return { problem: `${file.path} is over the limit of ${LARGEST_MANIFEST_MB} MB` };
    }
    try {
      return await this.download(repository, file);
    } catch (error) {
      if (error instanceof ApiError && ['bad-token', 'rate-limited'].includes(error.code)) throwWithHint(error);
      return { problem: messageOf(error) };
    }
  }

  private async nextPage(request: Omit<PageRequest, 'first'>): Promise<OwnerPage> {
    while (this.batch.current > 1) {
      try {
        return await this.fetchWithFiles(request);
      } catch (error) {
        if (!isTimeOut(error)) throw error;
        this.batch.timedOut();
        this.log.info(`GitHub did not answer in time. Asking for ${this.batch.current} at once.`);
        await pauseAfterAttempt(1, this.clock);
      }
    }
    return this.nextRepository(request);
  }

  /** A repository that times out even alone is listed without its files, so that it holds up no other. */
  private async nextRepository(request: Omit<PageRequest, 'first'>): Promise<OwnerPage> {
    const policy = { isTemporary: isTimeOut, clock: this.clock };
    try {
      return await withRetries(() => this.fetchWithFiles(request), { ...policy, attempts: ATTEMPTS_ALONE });
    } catch (error) {
      this.timeOutsInARow += 1;
      if (!isTimeOut(error) || this.timeOutsInARow >= MOST_TIME_OUTS_IN_A_ROW) throw error;
      const fetchName = (): Promise<OwnerPage> =>
        fetchOwnerPage(this.client, { ...request, first: 1, withFiles: false });
      return withRetries(fetchName, { ...policy, attempts: ATTEMPTS_WITHOUT_FILES });
    }
  }

  private async fetchWithFiles(request: Omit<PageRequest, 'first'>): Promise<OwnerPage> {
    const page = await fetchOwnerPage(this.client, { ...request, first: this.batch.current });
    this.batch.succeeded();
    this.timeOutsInARow = 0;
    return page;
  }

  /** GraphQL cuts a text at 512,000 bytes, and gives none of a file in UTF-16. */
  private async download(repository: string, { branch, path }: ListedFile): Promise<Buffer> {
    const body = await this.client.download({
      path: `/repos/${encodeUrlPath(repository)}/contents/${path}`,
      query: branch ? { ref: branch } : {},
      accept: 'application/vnd.github.raw',
      needs: 'contents: read',
    });
    const deadline = { what: `the manifest of ${repository}`, seconds: TRANSFER_SECONDS };
    return withDeadline({ ...deadline, clock: this.clock, log: this.log }, ({ signal }) =>
      abandonedAt(signal, buffer(body)),
    );
  }
}

/** The usual hints speak of the workflow's permissions, which do not reach other repositories. */
function throwWithHint(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  throw new UserError(error.code, error.message, `Nothing was written. ${HINTS[error.code]}`, { cause: error });
}
