import { UserError } from '../../support/errors.js';
import { retry } from '../retry.js';
import { type Clone, isOutage } from './clone.js';
import { GitFailure } from './git.js';

const ATTEMPTS = { afterRace: 15, afterOutage: 4 };

const RACE =
  /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/;

/** A push that may succeed on the new tip. */
class LostPush extends UserError {
  constructor(
    readonly isRace: boolean,
    branch: string,
    printed: string,
  ) {
    super(
      'push-failed',
      `The push to ${branch} failed again and again: ${printed}`,
      isRace
        ? 'The branch kept moving. Add "concurrency: badges" to the workflow and run it again.'
        : 'GitHub may be having trouble. Run the workflow again later.',
    );
  }
}

const REFUSALS = [
  {
    sign: /GH013|repository rule violations/i,
    code: 'ruleset',
    cause: 'a ruleset forbids it',
    remedy:
      "add the token's account or app to the ruleset's bypass list, or take the branch out of its targets (Settings > Rules > Rulesets)",
  },
  {
    sign: /GH006|protected branch/i,
    code: 'protected-branch',
    cause: 'it is a protected branch',
    remedy: "let the token's account or app bypass the protection rule (Settings > Branches)",
  },
  {
    sign: /exists; cannot create|directory file conflict|refname conflict/,
    code: 'branch-name-taken',
    cause: 'git cannot have both a branch "a" and a branch "a/b"',
    remedy: 'rename or delete the branch whose name is in the way',
  },
  {
    sign: /Permission to .* denied|Write access to repository not granted|returned error: 403/i,
    code: 'missing-permission',
    cause: 'the token is read-only',
    remedy: 'add "contents: write" to the workflow\'s permissions',
  },
  {
    sign: /could not read Username|Authentication failed/i,
    code: 'bad-token',
    cause: 'the token was not accepted',
    remedy: 'check the "token" input; a personal token may have expired',
  },
];

/** Pushes without force. `alternative` is another way out of a refusal, as a sentence. */
export async function push(clone: Clone, commit: string, branch: string, alternative = ''): Promise<void> {
  try {
    await clone.git.text(['push', '--no-verify', '--no-signed', 'origin', `${commit}:refs/heads/${branch}`]);
    clone.moveTip(branch, commit);
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    const printed = error.message
      .split('\n')
      .filter((line) => !/^(hint:|To |remote:\s*$)/.test(line))
      .map((line) => line.trim())
      .join('\n');
    const refusal = REFUSALS.find(({ sign }) => sign.test(printed));
    if (!refusal && (RACE.test(printed) || isOutage(error))) throw new LostPush(RACE.test(printed), branch, printed);
    const {
      code = 'push-refused',
      cause = 'the server declined it',
      remedy = 'see what the server says above',
    } = refusal ?? {};
    throw new UserError(
      code,
      `The push to ${branch} was refused, because ${cause}:\n${printed}`,
      `To push there, ${remedy}. ${alternative}`.trim(),
    );
  }
}

/** Runs `work`, which builds on the clone's tips and pushes, again on fresh tips for as long as it loses races. */
export function untilPushed<T>(clone: Clone, work: (isRetry: boolean) => Promise<T>): Promise<T> {
  let outages = 0;
  const when = (error: unknown): boolean =>
    error instanceof LostPush && (error.isRace || ++outages < ATTEMPTS.afterOutage);
  return retry(
    (attempt) => {
      if (attempt > 1) clone.forgetTips();
      return work(attempt > 1);
    },
    { attempts: ATTEMPTS.afterRace, when },
  );
}
