import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { withDeadline } from '../../../src/platform/deadline.js';
import { GitHubClient } from '../../../src/platform/github/client.js';
import { uploadInTime } from '../../../src/platform/github/upload.js';
import { SILENT } from '../../../src/support/log.js';
import { fail, messages, runWithCoverage, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { HANG_UP, outage, SILENCE, secondaryRateLimit } from '../../helpers/github/faults.js';

const BLOB_DOWNLOAD = /^GET \/account\//;
const ARTIFACT_LIST = /\/runs\/\d+\/artifacts/;

const silenceFor = (github, seconds) => () => {
  github.passSeconds(seconds);
  return SILENCE;
};

describe('deadlines', () => {
  test('a request that is silent for 20 seconds is tried again, and the log says what is awaited', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(ARTIFACT_LIST, silenceFor(github, 20));
    github.intercept(ARTIFACT_LIST, () => github.passSeconds(19));

    const result = await succeed(github, TO_BRANCH);

    expect(messages(result).coverage).toBe('70%');
    expect(github.requested(ARTIFACT_LIST)).toHaveLength(2);
    expect(result.log).toMatch(/Still waiting for .*artifacts.* after 10 s/);
    expect(github.ticks.size).toBe(0);
  });

  test('an API that stays silent fails the step after five tries', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(ARTIFACT_LIST, silenceFor(github, 20), Infinity);
    expect((await fail(github, TO_BRANCH)).error).toMatch(/answered nothing.*nothing came for 20 s/);
    expect(github.requested(ARTIFACT_LIST)).toHaveLength(5);
  });

  test('a download that stalls halfway is tried again', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    const everySecond = github.actionClock.everySecond;
    // The next deadline to start after the headers is that of the transfer.
    const stream = (response, body) => {
      github.actionClock.everySecond = (tick) => {
        github.actionClock.everySecond = everySecond;
        void setImmediate().then(() => github.passSeconds(60));
        return everySecond(tick);
      };
      response.write(body.subarray(0, 50));
    };
    github.intercept(BLOB_DOWNLOAD, async (_, usual) => ({ ...(await usual()), stream }));

    const result = await succeed(github, TO_BRANCH);

    expect(messages(result).coverage).toBe('70%');
    expect(result.log).toMatch(/Still waiting for the download of the artifact "coverage" after 50 s/);
  });

  test('work that keeps moving has all the time it needs', async () => {
    const github = await startGitHub();
    await withDeadline({ what: 'it', seconds: 60, clock: github.actionClock, log: SILENT }, async (watchdog) => {
      for (const _ of [1, 2, 3]) {
        watchdog.progress();
        github.passSeconds(59);
      }
      expect(watchdog.signal.aborted).toBe(false);
    });
  });

  test('an upload that never ends is given up after a minute', async () => {
    const github = await startGitHub();
    const upload = { name: 'badges', files: new Map([['a.json', Buffer.from('{}')]]) };
    const stalled = uploadInTime(upload, () => new Promise(() => {}), github.actionClock, SILENT);
    github.passSeconds(60);
    await expect(stalled).rejects.toThrow(/"badges" could not be uploaded: nothing came for 60 s/);
  });
});

describe('a request that changes something', () => {
  const POST = /^POST .*\/pulls/;
  const PROPOSE = { inputs: { 'commit-readme': 'pull-request' } };
  const permissions = { actions: 'read', contents: 'write', 'pull-requests': 'write' };

  test.each([
    ['is not repeated after a reply that broke off', async (_, usual) => ({ ...(await usual()), cutAfter: 20 }), 1],
    ['is not repeated after a reply that was lost', async (_, usual) => (await usual()) && HANG_UP, 1],
    ['is repeated once it is known to have had no effect', outage(502), 2],
    ['is repeated after a rate limit', secondaryRateLimit(), 2],
  ])('%s', async (_, trouble, posts) => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(POST, trouble);

    const { outputs } = await succeed(github, { ...PROPOSE, permissions });

    expect(github.requested(POST)).toHaveLength(posts);
    expect(github.pulls.map((pull) => pull.html_url)).toEqual([outputs['pull-request-url']]);
  });

  test('may be answered with 204, which is no outage', async () => {
    const github = await startGitHub();
    github.intercept(/^PATCH/, { status: 204 });
    const client = new GitHubClient({ token: 't', apiUrl: github.apiUrl }, github.actionClock, {
      ...SILENT,
      debug() {},
    });
    expect(await client.send('PATCH', { path: '/anything', needs: 'contents: read' }, {})).toBeUndefined();
    expect(github.requested(/^PATCH/)).toHaveLength(1);
  });
});
