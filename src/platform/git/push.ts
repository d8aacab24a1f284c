import { UserError } from '../../support/errors.js';
import { isOutage } from './clone.js';
import { type Git, GitFailure } from './git.js';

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

/** Why a server refuses a push for good, by what git prints. */
const REFUSALS: (Refusal & { printed: RegExp })[] = [
  {
    printed: /GH013|repository rule violations/i,
    code: 'ruleset',
    because: 'a ruleset forbids it',
    fix: "add the token's account or app to the ruleset's bypass list, or take the branch out of its targets (Settings > Rules > Rulesets)",
  },
  {
    printed: /GH006|protected branch/i,
    code: 'protected-branch',
    because: 'it is a protected branch',
    fix: "let the token's account or app bypass the protection rule (Settings > Branches)",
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
export async function push(git: Git, commit: string, branch: string, alternative?: string): Promise<void> {
  try {
    await git.text(['push', '--no-verify', '--no-signed', 'origin', `${commit}:refs/heads/${branch}`]);
  } catch (error) {
    throw error instanceof GitFailure ? toPushError(error, branch, alternative) : error;
  }
}

export function toPushError(cause: GitFailure, branch: string, alternative = ''): UserError {
  const printed = cause.message
    .split('\n')
    .filter((line) => !/^(hint:|To |remote:\s*$)/.test(line))
    .map((line) => line.trim())
    .join('\n');
  // A known refusal comes first, because git words some of them like a lost race.
  const refusal = REFUSALS.find((candidate) => candidate.printed.test(printed));
  if (!refusal && LOST_RACE.test(printed)) return new RetryablePushError('race', branch, printed, { cause });
  if (!refusal && isOutage(cause)) return new RetryablePushError('outage', branch, printed, { cause });

  const { code, because, fix } = refusal ?? OTHER_REFUSAL;
  const message = `The push to ${branch} was refused, because ${because}:\n${printed}`;
  return new UserError(code, message, `To push there, ${fix}. ${alternative}`.trim(), { cause });
}
