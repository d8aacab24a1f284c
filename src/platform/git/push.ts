import { UserError } from '../../support/errors.js';
import { isOutage } from './clone.js';
import { type Git, GitFailure, GitTimeout } from './git.js';

const RETRY_HINTS = {
  race: 'The branch kept moving. Add "concurrency: badges" to the workflow and run it again.',
  outage: 'GitHub may be having trouble. Run the workflow again later.',
};

/** A push that may succeed on the branch's new tip. The user sees this error only once the attempts are used up. */
export class RetryablePushError extends UserError {
  constructor(
    readonly reason: keyof typeof RETRY_HINTS,
    readonly branch: string,
    printed: string,
    options?: ErrorOptions,
  ) {
    super('push-failed', `The push to ${branch} failed again and again: ${printed}`, RETRY_HINTS[reason], options);
  }
}

const LOST_RACE =
  /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/;

interface Refusal {
  code: string;
  because: string;
  fix: string;
}

// GitHub takes no bypass for the app behind the workflow's own token.
const BYPASS =
  'let a GitHub App of your own bypass it and give that App\'s token as "token". The workflow\'s own token cannot bypass a rule';

const WANTS_SIGNATURES = /must have (verified|valid) signatures|requires signed commits/i;

/** Why a server refuses a push for good, by what git prints or the API answers. */
const REFUSALS: (Refusal & { printed: RegExp })[] = [
  {
    printed: /Commit message must/i,
    code: 'ruleset',
    because: 'a ruleset forbids its commit message',
    fix: 'set "commit-message" to one that the rule allows',
  },
  {
    printed: /GH013|repository rule violations/i,
    code: 'ruleset',
    because: 'a ruleset forbids it',
    fix: `take the branch out of the ruleset's targets (Settings > Rules > Rulesets), or ${BYPASS}`,
  },
  {
    printed: /GH006|protected branch|through a pull request|required status check/i,
    code: 'protected-branch',
    because: 'it is a protected branch',
    fix: `take the branch out of the protection rule (Settings > Branches), or ${BYPASS}`,
  },
  {
    printed: /exists; cannot create|directory file conflict|refname conflict/,
    code: 'branch-name-taken',
    because: 'git cannot have both a branch "a" and a branch "a/b"',
    fix: 'rename or delete the branch whose name is in the way',
  },
  {
    printed: /Permission to .* denied|Write access to repository not granted|returned error: 403/i,
    code: 'missing-permission',
    because: 'the token is read-only',
    fix: 'add "contents: write" to the workflow\'s permissions',
  },
  {
    printed: /could not read Username|Authentication failed/i,
    code: 'bad-token',
    because: 'the token was not accepted',
    fix: 'check the "token" input; a personal token may have expired',
  },
];

const OTHER_REFUSAL: Refusal = {
  code: 'push-refused',
  because: 'the server declined it',
  fix: 'see what the server says above',
};

/** Pushes without force. `alternative` is another way out of a refusal, as a sentence. */
export function push(git: Git, commit: string, branch: string, alternative?: string): Promise<void> {
  return runPush(git, ['origin', `${commit}:refs/heads/${branch}`], branch, alternative);
}

/** The lease makes git refuse if the branch has moved on from `tip`. */
export function deleteBranch(git: Git, branch: string, tip: string): Promise<void> {
  const ref = `refs/heads/${branch}`;
  return runPush(git, [`--force-with-lease=${ref}:${tip}`, 'origin', `:${ref}`], branch);
}

async function runPush(git: Git, args: string[], branch: string, alternative?: string): Promise<void> {
  try {
    await git.text(['push', '--progress', '--no-verify', '--no-signed', ...args]);
  } catch (error) {
    if (error instanceof GitTimeout) throw new RetryablePushError('outage', branch, error.message, { cause: error });
    throw error instanceof GitFailure ? toPushError(error, branch, alternative) : error;
  }
}

export function toPushError(cause: GitFailure, branch: string, alternative?: string): UserError {
  const printed = cause.message
    .split('\n')
    .filter((line) => !/^(hint:|To |remote:\s*$)/.test(line))
    .map((line) => line.trim())
    .join('\n');
  // A known refusal comes first, because git words some of them like a lost race.
  const refusal = toRefusalError(printed, branch, alternative, cause);
  if (refusal) return refusal;
  if (LOST_RACE.test(printed)) return new RetryablePushError('race', branch, printed, { cause });
  if (isOutage(cause)) return new RetryablePushError('outage', branch, printed, { cause });
  return refusalError(OTHER_REFUSAL, printed, branch, alternative, cause);
}

/** Undefined unless the server's words are those of a known refusal. */
export function toRefusalError(
  printed: string,
  branch: string,
  alternative: string | undefined,
  cause: Error,
): UserError | undefined {
  const refusal = REFUSALS.find((candidate) => candidate.printed.test(printed));
  return refusal && refusalError(refusal, printed, branch, alternative, cause);
}

/** Whether a push was refused, perhaps among other reasons, for a commit without a signature. */
export function wantsSignatures(error: unknown): boolean {
  return error instanceof UserError && WANTS_SIGNATURES.test(error.message);
}

function refusalError(
  { code, because, fix }: Refusal,
  printed: string,
  branch: string,
  alternative: string | undefined,
  cause: Error,
): UserError {
  const message = `The push to ${branch} was refused, because ${because}:\n${printed}`;
  return new UserError(code, message, `To push there, ${fix}. ${alternative ?? ''}`.trim(), { cause });
}
