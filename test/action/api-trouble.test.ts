import { describe, expect, test } from 'vitest';
import { HANG_UP, outage, primaryRateLimit, secondaryRateLimit, storageQuotaHit } from '../support/github/faults.js';
import { fail, messages, publishedMessage, runWithCoverage, startGitHub, succeed, TO_BRANCH } from './support.js';

const BLOB_DOWNLOAD = /^GET \/account\//;

describe('what may pass is tried again', () => {
  test('an outage, a dropped connection and a download that breaks off', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(/\/actions\/workflows(\?|$)/, outage(502));
    github.intercept(/\/runs\/\d+\/artifacts/, HANG_UP);
    github.intercept(BLOB_DOWNLOAD, async (_, usual) => ({ ...(await usual()), cutAfter: 100 }));

    const result = await succeed(github);

    expect(messages(result).coverage).toBe('70%');
    expect(github.requested(BLOB_DOWNLOAD)).toHaveLength(2);
  });

  test.each([
    ['primary', () => primaryRateLimit()],
    ['secondary', () => secondaryRateLimit(1, 429)],
  ])('a %s rate limit', async (_, limit) => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(/\/runs\/\d+\/artifacts/, limit);
    expect(messages(await succeed(github)).coverage).toBe('70%');
  });

  test('an outage of git, when fetching and when pushing', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(/service=git-upload-pack/, outage());
    github.intercept(/^PUSH/, outage(502));

    await succeed(github, TO_BRANCH);

    expect(publishedMessage(github, 'coverage')).toBe('70%');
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

  test('a rate limit that lasts an hour is not waited for', async () => {
    const github = await startGitHub();
    github.intercept(/\/actions\//, primaryRateLimit(3600), Infinity);
    expect((await fail(github)).error).toMatch(/rate limit/i);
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

  test('a full artifact store, after the branch and the README were delivered', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    github.intercept(/CreateArtifact/, storageQuotaHit());

    const result = await fail(github, { inputs: { 'commit-readme': true } });

    expect(result.error).toMatch(/quota/);
    expect(publishedMessage(github, 'coverage')).toBe('70%');
    expect(result.outputs['commit-sha']).toBe(github.repository.tip());
    expect(result.summary).toContain('70%');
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
