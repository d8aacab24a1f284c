import type { Review } from '../../badges/review/review.js';
import { COMMENT_MARKER, renderFailure } from '../../output/review/comment.js';
import { commitStatus, statusOf } from '../../output/review/status.js';
import { ApiError } from '../../platform/github/errors.js';
import type { Comment } from '../../platform/github/pull-requests.js';
import { messageOf, UserError } from '../../support/errors.js';
import { once } from '../../support/remember.js';
import { urlOfRun } from '../runs/context.js';
import type { ReviewContext } from './context.js';

type Conversation = Pick<ReviewContext, 'platform' | 'pull' | 'job' | 'log'>;

const READ_ONLY_TOKEN =
  'The token of a fork\'s or Dependabot\'s pull request cannot write, so the report is only in the job summary. For a comment and a status, run "mode: review" in a job of a workflow_run workflow: "badge-publisher init --review" writes it.';

/** Writes the comment and sets the status. Neither is given up because the other failed. Returns what did fail. */
export async function deliver(context: ReviewContext, review: Review, body: string): Promise<UserError[]> {
  const { platform, pull, job, isOwnRun, log } = context;
  const errors: UserError[] = [];
  const attempt = async <T>(write: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const isExpected = isOwnRun && pull.hasReadOnlyToken && error.code === 'missing-permission';
      if (isExpected) log.notice(READ_ONLY_TOKEN);
      else errors.push(error);
      return undefined;
    }
  };
  const comment = await attempt(() => writeComment(context, review, body));
  await attempt(async () => {
    const status = statusOf(review, comment?.html_url ?? urlOfRun(job));
    await platform.pulls.setStatus(pull.head, status);
    log.info(`The status of ${pull.head} is ${status.state}.`);
  });
  return errors;
}

/** Without a status the author would wait for ever, and an earlier comment would pass for this commit's. */
export async function deliverFailure(context: Conversation, error: unknown): Promise<void> {
  const { platform, pull, job, log } = context;
  const noteFailure = (cause: unknown): void => log.info(`The failure could not be reported: ${messageOf(cause)}`);
  const status = commitStatus('error', `The review failed: ${messageOf(error)}`, urlOfRun(job));
  await platform.pulls.setStatus(pull.head, status).catch(noteFailure);

  const body = renderFailure(messageOf(error), { commit: pull.head, runUrl: urlOfRun(job) });
  await findOwnComment(context)
    .then((existing) => existing && platform.pulls.editComment(existing, body))
    .catch(noteFailure);
}

async function writeComment(context: ReviewContext, review: Review, body: string): Promise<Comment | undefined> {
  const { platform, config, pull, log } = context;
  const existing = await findOwnComment(context);
  if (existing?.body?.trim() === body.trim()) return existing;
  const isWanted = { always: true, 'on-change': hasNews(review), never: false }[config.review.comment];
  try {
    const edited = existing && (await platform.pulls.editComment(existing, body));
    if (edited || !isWanted) return edited;
    return await platform.pulls.createComment(pull.number, body, () => findOwnComment(context));
  } catch (error) {
    if (!(error instanceof ApiError && /is locked/i.test(error.message))) throw error;
    log.warn(
      `The conversation of pull request #${pull.number} is locked, so the report is only in the job summary. Unlock it to get the comment.`,
    );
    return undefined;
  }
}

/** Anyone can start a comment with the marker, so it must also be a bot's, or that of the token's own user. */
async function findOwnComment({ platform: { pulls }, pull }: Conversation): Promise<Comment | undefined> {
  const ownLogin = once(() => pulls.ownLogin());
  for await (const page of pulls.commentPages(pull.number)) {
    for (const comment of page) {
      const { body, user } = comment;
      if (!user || !body?.startsWith(COMMENT_MARKER)) continue;
      if (user.type === 'Bot' || user.login === (await ownLogin())) return comment;
    }
  }
  return undefined;
}

/** A duration differs in nearly every run, so it is no news. */
function hasNews({ state, badges, patch, failedTests, newFindings }: Review): boolean {
  if (state === 'failure' || state === 'error') return true;
  if (failedTests.count > 0 || newFindings.length > 0) return true;
  if (patch && patch.covered < patch.total) return true;
  return badges.some(
    ({ planned, standing, change }) => standing === 'lost' || (change && planned.source !== 'duration'),
  );
}
