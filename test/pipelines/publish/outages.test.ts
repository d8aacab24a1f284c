import { describe, expect, test } from 'vitest';
import {
  fail,
  messages,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { HANG_UP, outage, primaryRateLimit, secondaryRateLimit } from '../../helpers/github/faults.js';
import { json, NOT_FOUND } from '../../helpers/github/http.js';

const BLOB_DOWNLOAD = /^GET \/account\//;
const ARTIFACT_LIST = /\/runs\/\d+\/artifacts/;
const NO_UPLOAD = { inputs: { 'artifact-name': '' } };

describe('what may pass is tried again', () => {
  test('an outage, a dropped connection and a download that breaks off', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(/\/actions\/workflows(\?|$)/, outage(502));
    github.intercept(ARTIFACT_LIST, HANG_UP);
    github.intercept(BLOB_DOWNLOAD, async (_, usual) => ({ ...(await usual()), cutAfter: 100 }));

    const result = await succeed(github);

    expect(messages(result).coverage).toBe('70%');
    expect(github.requested(BLOB_DOWNLOAD)).toHaveLength(2);
  });

  test('a list that breaks off or is no JSON, which must not pass for an empty one', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(ARTIFACT_LIST, async (_, usual) => ({ ...(await usual()), cutAfter: 20 }));
    github.intercept(ARTIFACT_LIST, { status: 200, headers: { 'content-type': 'text/html' }, body: '<h1>Wait</h1>' });
    expect(messages(await succeed(github, NO_UPLOAD)).coverage).toBe('70%');
  });

  test.each([
    ['a primary rate limit', () => primaryRateLimit(2)],
    ['a secondary rate limit', () => secondaryRateLimit(2, 429)],
    ['a 403 that only says `retry-after`', () => json(403, { message: 'Slow down' }, { 'retry-after': '2' })],
    ['a 429 that only says `retry-after`', () => json(429, { message: 'Slow down' }, { 'retry-after': '2' })],
  ])('%s is waited out before the next request', async (_, refusal) => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    let lifts;
    const refuseUntilLifted = () => {
      lifts ??= github.actionClock.now() + 1900;
      return github.actionClock.now() < lifts ? refusal() : undefined;
    };
    github.intercept(ARTIFACT_LIST, refuseUntilLifted, Infinity);

    expect(messages(await succeed(github, NO_UPLOAD)).coverage).toBe('70%');
    expect(github.requested(ARTIFACT_LIST)).toHaveLength(2);
  });
});

describe('what does not pass fails the step', () => {
  test('a lasting outage is never taken for missing evidence', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(BLOB_DOWNLOAD, outage(), Infinity);

    const { error } = await fail(github, TO_BRANCH);

    expect(error).toMatch(/503/);
    expect(github.repository.branches()).toEqual(['main']);
  });

  test.each([
    ['primary', () => primaryRateLimit(3600)],
    ['secondary', () => secondaryRateLimit(3600, 429)],
  ])('a %s rate limit that lasts an hour is neither waited for nor asked again', async (_, limit) => {
    const github = await startGitHub();
    github.intercept(/\/actions\//, limit, Infinity);
    expect((await fail(github)).error).toMatch(/rate limit/i);
    expect(github.requested(/\/actions\//)).toHaveLength(1);
  });

  test.each([
    ['actions: read', { contents: 'write' }],
    ['contents: read', { actions: 'read' }],
  ])('a token without `%s` is told that line, and no request is repeated', async (line, permissions) => {
    const github = await startGitHub({ isPrivate: true });
    const after = await runWithCoverage(github, 70);

    const { error } = await fail(github, { after, permissions });

    expect(error).toContain(line);
    const refused = github.requests.filter(({ status }) => status === 403).map((request) => request.line);
    expect(refused).toEqual([...new Set(refused)]);
  });

  test('a token that GitHub does not know', async () => {
    const github = await startGitHub();
    expect((await fail(github, { inputs: { token: 'ghp_revoked' } })).error).toMatch(/token/);
  });
});

test('one workflow with three artifacts costs at most 15 API requests', async () => {
  const github = await startGitHub();
  const after = await runWithCoverage(github, 70);
  await github.actions.addArtifact(after, 'second', { 'a.txt': 'a' });
  await github.actions.addArtifact(after, 'third', { 'b.txt': 'b' });

  await succeed(github, { after, inputs: { 'commit-readme': true } });

  expect(github.requests.filter(({ service }) => service === 'api').length).toBeLessThanOrEqual(15);
});

describe('a server that offers less', () => {
  test('the payload stands in for a repository and a list of runs that the API does not give', async () => {
    const github = await startGitHub({ isPrivate: true, defaultBranch: 'trunk' });
    const after = await runWithCoverage(github, 70);
    github.intercept(/^GET \/repos\/acme\/widget$|\/runs\?/, NOT_FOUND, Infinity);

    await succeed(github, { after, ...TO_README });

    expect(publishedMessage(github, 'coverage')).toBe('70%');
    expect(github.repository.read('README.md')).toContain(`${github.url}/raw/badges/coverage.svg`);
  });
});
