import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  downloadedRuns,
  expectNothingSent,
  fail,
  messages,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';

describe('trust', () => {
  test('never reads a newer run of a fork, a pull request, a tag or another branch', async () => {
    const github = await startGitHub();
    const trusted = await runWithCoverage(github, 70);
    await runWithCoverage(github, 91, { branch: 'feature' });
    await runWithCoverage(github, 92, { branch: 'v1.0.0' });
    await runWithCoverage(github, 93, { event: 'release' });
    await runWithCoverage(github, 94, { event: 'pull_request' });
    await runWithCoverage(github, 95, { event: 'pull_request_target' });
    await runWithCoverage(github, 96, { fork: true });
    await runWithCoverage(github, 97, { head_repository: null });
    const fromFork = await runWithCoverage(github, 98, { fork: true, event: 'pull_request', conclusion: 'failure' });

    const result = await succeed(github, { after: fromFork });

    expect(messages(result)).toEqual({ ci: 'passing', coverage: '70%', release: 'unreleased' });
    expect(downloadedRuns(github)).toEqual([trusted.id]);
    expect(result.summary).toMatch(/fork|pull.request/i);
  });

  test('finds the trusted run behind more than a page of others', async () => {
    const github = await startGitHub();
    const { head_sha } = await runWithCoverage(github, 70);
    for (let count = 0; count < 120; count++) {
      await github.actions.addRun({ head_sha, fork: true, event: 'pull_request' });
    }
    expect(messages(await succeed(github)).coverage).toBe('70%');
  });

  test('`events` in the configuration replaces the trusted events', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'events: [schedule]' } });
    await runWithCoverage(github, 70, { event: 'schedule' });
    const pushed = await runWithCoverage(github, 90);
    expect(messages(await succeed(github, { after: pushed })).coverage).toBe('70%');
  });

  test('with no trusted run and no publication: a notice, nothing published, success', async () => {
    const github = await startGitHub();
    const untrusted = await runWithCoverage(github, 90, { fork: true });

    const result = await succeed(github, { after: untrusted, ...TO_README });

    expect(result.notices.join()).toMatch(/run/);
    expect(downloadedRuns(github)).toEqual([]);
    expectNothingSent(github);
  });
});

describe('the newest verdict', () => {
  test('a cancelled, skipped or unfinished run leaves the last real result standing', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    await runWithCoverage(github, 70, { conclusion: 'failure' });
    await runWithCoverage(github, 91, { conclusion: 'skipped' });
    await runWithCoverage(github, 92, { conclusion: 'action_required' });
    const cancelled = await runWithCoverage(github, 93, { conclusion: 'cancelled' });
    await runWithCoverage(github, 94, { status: 'in_progress', conclusion: null });

    const result = await succeed(github, { after: cancelled });

    expect(messages(result)).toMatchObject({ ci: 'failing', coverage: '70%' });
    expect(result.summary).toMatch(/cancelled/);
  });

  test('re-running an old run does not make it new, and a run name hides no run', async () => {
    const github = await startGitHub();
    const old = await runWithCoverage(github, 60, { conclusion: 'failure' });
    await runWithCoverage(github, 70, { name: 'Deploy by someone', path: '.github/workflows/ci.yml@refs/heads/main' });
    github.actions.rerun(old);

    const result = await succeed(github, { after: old });

    expect(messages(result)).toEqual({ ci: 'passing', coverage: '70%', release: 'unreleased' });
    expect(result.badges.ci.label).toBe('ci');
  });

  test('a second attempt at the newest run replaces the first', async () => {
    const github = await startGitHub();
    const run = await runWithCoverage(github, 70, { conclusion: 'failure' });
    await succeed(github, { after: run, ...TO_BRANCH });

    await succeed(github, { after: github.actions.rerun(run, { conclusion: 'success' }), ...TO_BRANCH });

    expect(publishedMessage(github, 'ci')).toBe('passing');
  });

  test("a later attempt in the lists beats the earlier one in the event's payload", async () => {
    const github = await startGitHub();
    const run = await runWithCoverage(github, 70, { conclusion: 'failure' });
    const firstAttempt = { ...run };
    github.actions.rerun(run, { conclusion: 'success' });

    expect(messages(await succeed(github, { after: firstAttempt })).ci).toBe('passing');
  });

  test('a later attempt that is published beats the earlier one in stale lists', async () => {
    const github = await startGitHub();
    const run = await runWithCoverage(github, 70, { conclusion: 'failure' });
    const staleList = JSON.stringify({ total_count: 1, workflow_runs: [run] });
    github.actions.rerun(run, { conclusion: 'success' });
    await succeed(github, TO_BRANCH);
    github.intercept(/workflows\/[^/]+\/runs/, async (_, usual) => ({ ...(await usual()), body: staleList }), Infinity);

    expect(messages(await succeed(github, TO_BRANCH)).ci).toBe('passing');
  });

  test('a stale filtered list hides no run', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    github.actions.letFilteredListsGoStale();
    await runWithCoverage(github, 70);
    expect(messages(await succeed(github)).coverage).toBe('70%');
  });

  test('the event counts when no list has its run yet, and then the publication does', async () => {
    const github = await startGitHub();
    const old = await runWithCoverage(github, 60);
    const newest = await runWithCoverage(github, 70);
    const staleList = JSON.stringify({ total_count: 1, workflow_runs: [old] });
    github.intercept(/workflows\/[^/]+\/runs/, async (_, usual) => ({ ...(await usual()), body: staleList }), Infinity);

    expect(messages(await succeed(github, { after: newest, ...TO_BRANCH })).coverage).toBe('70%');
    expect(messages(await succeed(github, { after: old, ...TO_BRANCH })).coverage).toBe('70%');
  });

  test('once GitHub has deleted the published run, its recorded values beat an older run', async () => {
    const github = await startGitHub();
    const old = await runWithCoverage(github, 60, { conclusion: 'failure' });
    const newest = await runWithCoverage(github, 70);
    await succeed(github, { after: newest, ...TO_BRANCH });
    github.actions.deleteRun(newest);

    const result = await succeed(github, { after: old, ...TO_BRANCH });

    expect(messages(result)).toMatchObject({ ci: 'passing', coverage: '70%' });
    expect(result.outputs.changed).toBe('false');
  });
});

describe('run-id', () => {
  test("publishes that run in place of its workflow's newest", async () => {
    const github = await startGitHub();
    const chosen = await runWithCoverage(github, 60);
    await runWithCoverage(github, 70);
    expect(messages(await succeed(github, { inputs: { 'run-id': chosen.id } })).coverage).toBe('60%');
  });

  test('warns and keeps a newer run that is already published', async () => {
    const github = await startGitHub();
    const old = await runWithCoverage(github, 60);
    await runWithCoverage(github, 70);
    await succeed(github, TO_BRANCH);

    const result = await succeed(github, { inputs: { ...TO_BRANCH.inputs, 'run-id': old.id } });

    expect(result.warnings.join()).toMatch(/older|newer/);
    expect(publishedMessage(github, 'coverage')).toBe('70%');
  });

  test.each([
    ["a fork's run", { fork: true }, /fork|stranger/],
    ["a pull request's run", { event: 'pull_request' }, /pull.request/],
    ['a run without a verdict', { conclusion: 'cancelled' }, /cancelled/],
  ])('refuses %s', async (_, fields, cause) => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    const run = await runWithCoverage(github, 99, fields);

    const { error } = await fail(github, { inputs: { 'run-id': run.id } });

    expect(error).toContain(String(run.id));
    expect(error).toMatch(cause);
    expect(downloadedRuns(github)).toEqual([]);
    expectNothingSent(github);
  });

  test('names a run that does not exist', async () => {
    const github = await startGitHub();
    expect((await fail(github, { inputs: { 'run-id': 12345 } })).error).toMatch(/12345/);
  });
});
