import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  downloadedRuns,
  fail,
  messages,
  parseHistory,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { junit, lcov } from '../../helpers/github/sample-reports.js';

const MANIFEST = 'meta/manifest.json';
const apiRequests = (github) => github.requests.filter(({ service }) => service === 'api');

async function wake(github, options, expectStatus = succeed) {
  github.requests.length = 0;
  return expectStatus(github, options);
}

function editManifest(github, edit) {
  const manifest = github.repository.json(MANIFEST, 'badges');
  edit(manifest);
  github.commit({ [MANIFEST]: JSON.stringify(manifest) }, { branch: 'badges' });
}

describe('a wake with nothing new', () => {
  test.each([
    ['a side branch', TO_README],
    ['the branch itself', { inputs: { 'publish-branch': 'main' } }],
    ['an artifact', {}],
  ])("after a pull request's run downloads no report, when the publication is on %s", async (_, options) => {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    await succeed(github, options);
    const run = await runWithCoverage(github, 70);
    for (const shard of [1, 2, 3, 4, 5, 6]) await github.actions.addArtifact(run, `logs-${shard}`, { 'a.txt': 'a' });
    const full = await succeed(github, options);

    const after = await runWithCoverage(github, 99, { event: 'pull_request', branch: 'feature' });
    const quiet = await wake(github, { after, ...options });

    expect(downloadedRuns(github).filter((id) => id !== full.run.id)).toEqual([]);
    expect(apiRequests(github).length).toBeLessThan(12);
    expect(github.requested(/^PUSH/)).toEqual([]);
    expect([quiet.written, quiet.artifact]).toEqual([full.written, full.artifact]);
    expect(quiet.outputs).toMatchObject({ badges: full.outputs.badges, markdown: full.outputs.markdown });
    expect(quiet.outputs.changed).toBe('false');
  });

  test('gives the files, warnings, errors and summary of a full run, also when a part is lost', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'badges: { sbom: { missing: fail } }' } });
    const leg = (name) => ({
      conclusion: 'success',
      artifacts: { [name]: { 'lcov.info': lcov(70, 100, `${name}.js`) } },
    });
    await github.actions.addRun({ jobs: { api: leg('api'), web: leg('web') } });
    await fail(github, TO_BRANCH);
    const run = await github.actions.addRun({ conclusion: 'failure', jobs: { api: leg('api'), web: 'failure' } });
    await github.actions.addArtifact(run, 'results', { 'junit.xml': junit({ passed: 3 }).slice(0, -20) });
    await github.actions.addArtifact(run, 'binary-ubuntu-latest', { app: 'x' }, { size_in_bytes: 9e8 });
    await fail(github, TO_BRANCH);

    const quiet = await wake(github, TO_BRANCH, fail);
    expect(downloadedRuns(github)).toEqual([]);
    editManifest(github, (manifest) => delete manifest.memo);
    const full = await wake(github, TO_BRANCH, fail);

    expect(downloadedRuns(github)).toContain(run.id);
    expect(quiet.warnings.join()).toMatch(/lacks the artifact "web"/);
    expect(quiet.summary).toMatch(/binary-ubuntu-latest.*over 25 MB/);
    for (const key of ['written', 'warnings', 'notices', 'errors', 'badges']) expect(quiet[key]).toEqual(full[key]);
  });

  test('fails for a broken threshold as the run that delivered the badge did, until the threshold is lowered', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'badges: { coverage: { min: 80 } }' } });
    await runWithCoverage(github, 70);
    const full = await fail(github, TO_README);
    expect(full.summary).toContain('coverage is 70%, below 80%');
    expect(github.repository.json('coverage.json', 'badges').message).toBe('70%');
    expect([full.outputs['commit-sha'], full.outputs['artifact-id']]).not.toContain('');

    const quiet = await wake(github, TO_README, fail);
    expect(downloadedRuns(github)).not.toContain(github.actions.runs[0].id);
    expect(quiet.errors).toEqual(full.errors);

    github.commit({ [CONFIG]: 'badges: { coverage: { min: 70 } }' });
    await succeed(github, TO_README);
  });

  test('stores no warning where a private repository serves its files to others', async () => {
    const github = await startGitHub({ isPrivate: true });
    await github.actions.addRun({ artifacts: { results: { 'junit.xml': junit({ passed: 3 }).slice(0, -20) } } });
    const { written, warnings } = await succeed(github, { inputs: { 'base-url': 'https://example.com' } });
    expect(warnings).toHaveLength(1);
    expect(JSON.parse(written[MANIFEST])).not.toHaveProperty('memo');
  });
});

test('each kind of news has the reports read again, once', async () => {
  const github = await startGitHub();
  const run = await runWithCoverage(github, 70);
  const options = { inputs: { ...TO_BRANCH.inputs }, files: {} };
  await succeed(github, options);
  const news = {
    'a tag': () => github.repository.tag('v1.0.0'),
    'a configuration': () => github.commit({ [CONFIG]: 'badges: { coverage: { label: lines } }' }),
    'an attempt': () => github.actions.rerun(run),
    'an input': () => Object.assign(options.inputs, { reports: '*.xml' }),
    'a report in the workspace': () => Object.assign(options.files, { 'junit.xml': junit({ passed: 1 }) }),
    'a value that was edited': () => editManifest(github, ({ badges }) => Object.assign(badges[0], { message: 'x' })),
    "another release's fingerprint": () => editManifest(github, ({ memo }) => Object.assign(memo, { fingerprint: '' })),
    '`run-id`': () => Object.assign(options.inputs, { 'run-id': run.id }),
  };
  for (const [name, happen] of Object.entries(news)) {
    happen();
    await wake(github, options);
    expect(downloadedRuns(github), name).toEqual([run.id]);
  }

  const quiet = await wake(github, { ...options, inputs: { ...options.inputs, 'run-id': '' } });
  expect(downloadedRuns(github)).toEqual([]);
  expect(messages(quiet)).toEqual({ ci: 'passing', release: 'v1.0.0', coverage: '70%', tests: '1 passed' });
});

describe('a history that only the artifact holds', () => {
  test('outlasts any number of cancelled runs of our own workflow', async () => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    await succeed(github);
    for (let count = 0; count < 120; count++) {
      await github.actions.addRun({ workflow: 'badges.yml', event: 'workflow_run', conclusion: 'cancelled' });
    }
    await runWithCoverage(github, 70);

    const { written } = await wake(github);

    expect(parseHistory(written['meta/history.jsonl'])).toHaveLength(2);
    expect(apiRequests(github).length).toBeLessThan(15);
  });

  test.each([
    ['is listed as expired', 'warnings', ({ artifacts }) => Object.assign(artifacts.at(-1), { expired: true })],
    ['is gone from the list', 'notices', ({ artifacts }) => artifacts.pop()],
  ])('does not start anew in silence when the artifact %s', async (_, kind, expire) => {
    const github = await startGitHub();
    await runWithCoverage(github, 60);
    expect((await succeed(github))[kind]).toEqual([]);
    expire(github.actions);
    expect((await succeed(github))[kind]).toEqual([expect.stringMatching(/history starts anew.*publish-branch/)]);
  });
});
