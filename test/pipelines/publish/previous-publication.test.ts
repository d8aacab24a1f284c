import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  downloadedRuns,
  fail,
  messages,
  parseHistory,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
} from '../../helpers/action.js';
import { junit } from '../../helpers/github/sample-reports.js';

const coverageHistory = (text) => parseHistory(text).map(({ values }) => values.coverage?.message);

describe.each([
  ['the publish branch', TO_BRANCH],
  ["the workflow's own artifact", {}],
])('from %s', (_, options) => {
  test('it gives `changed`, the previous values, the history and the values to keep', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    await succeed(github, options);

    await runWithCoverage(github, 70);
    const risen = await succeed(github, options);
    expect(risen.outputs.changed).toBe('true');
    expect(risen.summary).toMatch(/70%.*60%/);

    github.clock.skipDays(3);
    await github.actions.addRun();
    const kept = await succeed(github, options);
    expect(messages(kept).coverage).toBe('70%');
    expect(kept.outputs.changed).toBe('false');
    expect(kept.summary).toMatch(/3 days/);
    expect(coverageHistory(kept.artifact['meta/history.jsonl'])).toEqual(['60%', '70%', undefined]);
  });
});

test('an artifact of a pull request, a fork or another workflow is no publication', async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 60);
  const { artifact: genuine, run } = await succeed(github);
  const forged = Object.fromEntries(
    Object.entries(genuine).map(([path, text]) => [path, text.replaceAll('60%', '99%')]),
  );
  const artifacts = { badges: forged };
  await github.actions.addRun({ workflow: 'badges.yml', event: 'pull_request', artifacts });
  await github.actions.addRun({ workflow: 'badges.yml', event: 'pull_request_target', artifacts });
  await github.actions.addRun({ workflow: 'badges.yml', event: 'workflow_dispatch', fork: true, artifacts });
  await github.actions.addRun({ conclusion: 'cancelled', artifacts });
  await github.actions.addRun();
  github.requests.length = 0;

  const result = await succeed(github);

  expect(messages(result).coverage).toBe('60%');
  expect(downloadedRuns(github)).toEqual([run.id]);
});

describe('missing evidence', () => {
  test('a value is kept for `keep-days` from when it was measured, and `missing: unknown` keeps none', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'badges: { tests: { missing: unknown }, lint: {} }' } });
    const run = await runWithCoverage(github, 70);
    await github.actions.addArtifact(run, 'results', { 'junit.xml': junit({ passed: 3 }) });
    await succeed(github, TO_BRANCH);

    github.clock.skipDays(20);
    await github.actions.addRun();
    const soon = await succeed(github, TO_BRANCH);
    github.clock.skipDays(20);
    await github.actions.addRun();
    const late = await succeed(github, TO_BRANCH);

    expect(messages(soon)).toMatchObject({ coverage: '70%', tests: 'unknown', lint: 'unknown' });
    expect(late.badges.coverage).toMatchObject({ message: 'unknown', color: 'lightgrey' });
  });

  test('`missing: fail` fails the step and names the badge', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'badges: { coverage: { missing: fail } }' } });
    await github.actions.addRun();
    expect((await fail(github)).error).toMatch(/coverage/);
  });
});

describe('a publication that cannot be read is never overwritten in silence', () => {
  test.each([
    ['of a newer format', '{"formatVersion": 2}', /newer|version 2/],
    ['that is damaged', '{"formatVersion": 1, "files": [', /damaged|valid/],
  ])('a manifest %s', async (_, manifest, cause) => {
    const github = await startGitHub();
    const tip = github.commit({ 'meta/manifest.json': manifest, 'coverage.json': '{}' }, { branch: 'badges' });
    await runWithCoverage(github, 70);

    const { error } = await fail(github, TO_BRANCH);

    expect(error).toContain('meta/manifest.json');
    expect(error).toMatch(cause);
    expect(github.repository.tip('badges')).toBe(tip);
  });

  test('a damaged manifest in an artifact is named in a warning, since nothing is overwritten', async () => {
    const github = await startGitHub();
    const artifacts = { badges: { 'meta/manifest.json': '{"formatVersion": 1' } };
    await github.actions.addRun({ workflow: 'badges.yml', event: 'workflow_run', artifacts });
    await runWithCoverage(github, 70);

    const result = await succeed(github);

    expect(result.warnings.join()).toContain('manifest');
    expect(messages(result).coverage).toBe('70%');
  });

  test('a damaged line of the history stays where it is', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    const { written } = await succeed(github, TO_BRANCH);
    const history = `${written['meta/history.jsonl']}<<<<<<< half a merge\n`;
    github.commit({ 'meta/history.jsonl': history }, { branch: 'badges' });
    await runWithCoverage(github, 70);

    await succeed(github, TO_BRANCH);

    const now = github.repository.read('meta/history.jsonl', 'badges');
    expect(now.slice(0, history.length)).toBe(history);
    expect(coverageHistory(now.slice(history.length))).toEqual(['70%']);
    expect(publishedMessage(github, 'coverage')).toBe('70%');
  });
});
