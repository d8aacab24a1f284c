import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONFIG, messages, runWithCoverage, startGitHub, succeed } from '../../helpers/action.js';
import { json } from '../../helpers/github/http.js';
import { junit, lcov, npmAudit, sarif } from '../../helpers/github/sample-reports.js';
import { zip } from '../../helpers/github/zip.js';
import { tarGz } from '../../helpers/tar.js';

const LARGE = { size_in_bytes: 30 * 1024 * 1024 };
const DIRECTORY_ENTRY = 'PK\x01\x02';
const UNPACKED_SIZE_OFFSET = 24;
const ZIP64_END = 'PK\x06\x06';
const ENTRY_COUNT_OFFSET = 32;

test('follows every page of artifacts', async () => {
  const github = await startGitHub();
  const run = await github.actions.addRun();
  for (let index = 0; index < 100; index++) await github.actions.addArtifact(run, `log-${index}`, Buffer.from('ok'));
  await github.actions.addArtifact(run, 'wanted', { 'lcov.info': lcov(70) });
  expect(messages(await succeed(github, { after: run })).coverage).toBe('70%');
});

test('of two artifacts with one name, reads the one created later, whatever their ids and order', async () => {
  const github = await startGitHub();
  const run = await github.actions.addRun();
  const add = (percent, id, created_at) =>
    github.actions.addArtifact(run, 'coverage', { 'lcov.info': lcov(percent) }, { id, created_at });
  await add(90, 3, '2026-03-02T10:00:00Z');
  await add(70, 2, '2026-03-02T12:00:00Z');
  await add(95, 1, '2026-03-02T11:00:00Z');
  expect(messages(await succeed(github, { after: run })).coverage).toBe('70%');
});

test('passes over an artifact that has expired, before or after it was listed, and reads the rest', async () => {
  const github = await startGitHub();
  const run = await runWithCoverage(github, 70);
  await github.actions.addArtifact(run, 'old-results', { 'junit.xml': junit({ passed: 1 }) }, { expired: true });
  const vanishing = await github.actions.addArtifact(run, 'old-scan', { 'scan.sarif': sarif('CodeQL') });
  github.intercept(new RegExp(`${vanishing.id}/zip`), json(410, { message: 'Artifact has expired' }), Infinity);

  const result = await succeed(github, { after: run });

  expect(messages(result)).toEqual({ ci: 'passing', coverage: '70%', release: 'unreleased' });
  expect(result.summary).toMatch(/old-results.*expired/);
  expect(result.summary).toMatch(/old-scan.*expired/);
});

test('reads an artifact that is no zip, merges shards, and passes over node_modules and other files', async () => {
  const github = await startGitHub();
  const run = await github.actions.addRun({
    artifacts: {
      'audit.json': Buffer.from(npmAudit({ high: 1 })),
      'shard-1': { 'lcov.info': lcov(10, 10, 'a.js'), 'node_modules/x/lcov.info': lcov(0, 500, 'x.js') },
      'shard-2': { 'lcov.info': lcov(15, 30, 'b.js'), 'app/node_modules/y/junit.xml': junit({ failed: 1 }) },
      build: { 'app.bin': Buffer.from([0, 1, 2, 255]), 'package.json': '{"name":"widget"}', empty: '' },
      nothing: {},
    },
  });

  const result = await succeed(github, { after: run });

  expect(messages(result)).toEqual({
    ci: 'passing',
    coverage: '62.5%',
    'supply-chain': '1 high',
    release: 'unreleased',
  });
  expect(result.warnings).toEqual([]);
});

test('fetches a large artifact only if its name suggests reports or a pattern names it', async () => {
  const github = await startGitHub({ files: { [CONFIG]: 'badges: { security: { reports: "bundle/**" } }' } });
  const run = await github.actions.addRun();
  await github.actions.addArtifact(run, 'coverage-html', { 'lcov.info': lcov(70) }, LARGE);
  await github.actions.addArtifact(run, 'bundle', { 'scan.sarif': sarif('CodeQL', { low: 1 }) }, LARGE);
  const installer = await github.actions.addArtifact(run, 'installer', { 'junit.xml': junit({ passed: 1 }) }, LARGE);

  const result = await succeed(github, { after: run });

  expect(messages(result)).toEqual({ ci: 'passing', coverage: '70%', security: '1 low', release: 'unreleased' });
  expect(github.requested(new RegExp(`${installer.id}/zip`))).toEqual([]);
  expect(result.summary).toMatch(/installer.*25 MB/);
});

test('a report that is cut short spoils its own badge and no other', async () => {
  const github = await startGitHub();
  const run = await runWithCoverage(github, 70);
  await github.actions.addArtifact(run, 'results', {
    'whole.xml': junit({ passed: 5 }, 'whole'),
    'cut.xml': junit({ passed: 20 }).slice(0, 400),
  });

  const result = await succeed(github, { after: run });

  expect(result.badges.tests).toMatchObject({ message: 'invalid report', color: 'lightgrey', isError: true });
  expect(messages(result).coverage).toBe('70%');
  expect(result.warnings).toEqual([expect.stringContaining('results/cut.xml')]);
});

test('a damaged zip is named in a warning, and gives no number', async () => {
  const github = await startGitHub();
  const archive = await zip({ 'junit.xml': junit({ passed: 200 }) });
  const run = await runWithCoverage(github, 70);
  await github.actions.addArtifact(run, 'results', archive.subarray(0, -40));

  const result = await succeed(github, { after: run });

  expect(result.warnings).toEqual([expect.stringContaining('results')]);
  expect(messages(result).coverage).toBe('70%');
  expect(messages(result).tests ?? '').not.toMatch(/passed/);
});

test('an entry whose name leads out of the archive is never written', async () => {
  const github = await startGitHub();
  const archive = await zip({ 'up/up/escaped.txt': 'text', 'lcov.info': lcov(70) });
  const climbing = Buffer.from(archive.toString('latin1').replaceAll('up/up/', '../../'), 'latin1');
  const run = await github.actions.addRun({ artifacts: { coverage: climbing } });

  const result = await succeed(github, { after: run });

  expect(readdirSync(github.folder, { recursive: true }).filter((path) => path.endsWith('escaped.txt'))).toEqual([]);
  expect(messages(result).coverage).toBe('70%');
});

test('an artifact that unpacks to more than the limit is refused by name', async () => {
  const github = await startGitHub();
  const archive = await zip({ 'a.info': lcov(1), 'b.info': lcov(2), 'c.info': lcov(3) });
  for (const { index } of archive.toString('latin1').matchAll(DIRECTORY_ENTRY)) {
    archive.writeUInt32LE(1_900_000_000, index + UNPACKED_SIZE_OFFSET);
  }
  const run = await github.actions.addRun({ artifacts: { coverage: archive } });

  const result = await github.runAction({ after: run });

  expect([...result.warnings, ...result.errors].join()).toMatch(/coverage.*4 GB/);
  expect(messages(result).coverage ?? '').not.toMatch(/%/);
});

test('an artifact with more entries than the limit is refused by name', async () => {
  const github = await startGitHub();
  const archive = await zip({ 'lcov.info': lcov(70) }, { forceZip64Format: true });
  archive.writeBigUInt64LE(100_001n, archive.lastIndexOf(ZIP64_END) + ENTRY_COUNT_OFFSET);

  const result = await succeed(github, { after: await github.actions.addRun({ artifacts: { coverage: archive } }) });

  expect(result.warnings).toEqual([expect.stringMatching(/"coverage".*100,000 entries/)]);
  expect(result.badges).not.toHaveProperty('coverage');
});

test('reads archives in artifacts, skips a report that the repository tracks, and mentions raw data', async () => {
  const old = junit({ failed: 3 }, 'old');
  const github = await startGitHub({ files: { 'samples/junit.xml': old } });
  const run = await github.actions.addRun({
    artifacts: {
      'shard-1.tar.gz': await tarGz({ 'lcov.info': lcov(10, 10, 'a.js') }),
      'shard-2': { 'out.zip': await zip({ 'lcov.info': lcov(15, 30, 'b.js') }), 'samples/junit.xml': old },
      native: { 'main.gcda': 'adcg' },
    },
  });

  const result = await succeed(github, { after: run });

  expect(messages(result)).toEqual({ ci: 'passing', coverage: '62.5%', release: 'unreleased' });
  expect(result.summary).toMatch(/samples\/junit.xml.*tracks it/);
  expect(result.log).toMatch(/::notice::native\/main.gcda/);
  expect(result.warnings).toEqual([]);
});
