import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readFiles } from '../../../src/pipelines/shared/read-files.js';
import { zip } from '../../helpers/github/zip.js';
import { recordingLog } from '../../helpers/log.js';
import { tar, tarGz } from '../../helpers/tar.js';
import { junit, lcov } from '../../reports/builders.js';
import { memoryFile } from '../../reports/files.js';

const JUNIT = junit([['a', 'passed']]);
const LCOV = lcov({ 'a.js': { 1: 1 } });
const MB = 1024 * 1024;

/** The first folder of each path is its artifact. `tracked` maps the repository's paths to their content. */
async function read(contents, { tracked = {}, badgeGlobs = [], fields = {} } = {}) {
  const files = [];
  for (const [path, content] of Object.entries(contents))
    files.push({ ...memoryFile(path, await content), artifact: path.split('/')[0], ...fields });
  const idOf = (text) => createHash('sha1').update(`blob ${text.length}\0${text}`).digest('hex');
  const trackedFiles = new Map(Object.entries(tracked).map(([path, text]) => [path, idOf(text)]));
  const log = recordingLog();
  const result = await readFiles({ files, trackedFiles, inputGlobs: [], badgeGlobs, log });
  const found = result.reports.map(
    ({ file, kind, topic }) => `${file.path} ${kind === 'invalid' ? `lost ${topic}` : kind}`,
  );
  return { ...result, ...log, found };
}

function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 1;
  return copy;
}

describe('archives', () => {
  it.each([
    ['r.zip', zip],
    ['r.tar', tar],
    ['r.tar.gz', tarGz],
    ['r.tgz', tarGz],
    ['r.zip.gz', async (files) => gzipSync(await zip(files))],
    ['no-ending', tarGz],
  ])('reads %s like a folder', async (name, packer) => {
    const inner = { 'junit.xml': JUNIT, 'c/lcov.info.gz': gzipSync(LCOV), 'node_modules/x/junit.xml': JUNIT, e: '' };
    const { found, reports } = await read({ [`a/${name}`]: packer(inner) }, { fields: { run: { id: 7 } } });
    expect(found).toEqual([`a/${name}/c/lcov.info.gz coverage`, `a/${name}/junit.xml tests`]);
    expect(reports[0].file).toMatchObject({ artifact: 'a', run: { id: 7 } });
  });

  it('knows the files of a bare archive by its artifact', async () => {
    const { found } = await read({ 'r.tar.gz/r.tar.gz': tarGz({ './junit.xml': JUNIT }) });
    expect(found).toEqual(['r.tar.gz/junit.xml tests']);
  });

  it('unpacks a tar once, however many entries it has', async () => {
    const entries = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.info`, LCOV]));
    const file = memoryFile('r.tgz', await tarGz(entries));
    let opened = 0;
    const open = () => {
      opened++;
      return file.open();
    };
    expect((await read({ 'a/r.tgz': '' }, { fields: { size: file.size, open } })).found).toHaveLength(30);
    expect(opened).toBe(2);
  });

  it.each([
    ['w-1.0.0.tgz', tarGz({ 'package/coverage/lcov.info': LCOV })],
    ['pytest-cov-4.1.0.tar.gz', tarGz({ 'pytest-cov-4.1.0/junit.xml': '', 'pytest-cov-4.1.0/PKG-INFO': '' })],
    ['source.zip', zip({ 'w-main/old/junit.xml': JUNIT, 'w-main/README.md': '' })],
    ['source.tar', tar({ 'tests/fixtures/junit.xml': JUNIT })],
    ['source.tar', tar({ 'w/go.mod': '', 'w/examples/junit.xml': JUNIT, 'w/parser/input.txt': LCOV })],
    ['app.zip', zip({ 'META-INF/MANIFEST.MF': '', 'junit.xml': JUNIT })],
    ['tests.jar', zip({ 'junit.xml': JUNIT })],
    ['photos.zip', 'PK\x03\x04 and no more'],
    ['pytest-cov-4.1.0.tar.gz', ''],
  ])('says nothing of the unrelated %s', async (name, content) => {
    const result = await read({ [`a/${name}`]: content });
    expect(result).toMatchObject({ found: [], warnings: [], notices: [], skipped: [] });
  });

  it('finds the results in a packed workspace', async () => {
    const { found } = await read({ 'a/w.tgz': tarGz({ 'package.json': '{}', 'coverage/lcov.info': LCOV }) });
    expect(found).toEqual(['a/w.tgz/coverage/lcov.info coverage']);
  });

  it('opens a package that a glob names', async () => {
    const files = { 'a/w-1.0.0.tgz': tarGz({ 'package/lcov.info': LCOV }) };
    expect((await read(files, { badgeGlobs: ['a/*.tgz/**/lcov.info'] })).found).toHaveLength(1);
    expect((await read(files, { badgeGlobs: ['a/**'] })).found).toEqual([]);
  });

  it('opens a large one only if its path suggests reports', async () => {
    const packed = zip({ 'junit.xml': JUNIT });
    const { found, skipped } = await read(
      { 'a/latest.zip': packed, 'tests/b.zip': packed },
      { fields: { size: 30 * MB } },
    );
    expect(found).toEqual(['tests/b.zip/junit.xml tests']);
    expect(skipped).toEqual([{ what: 'Archive a/latest.zip', why: expect.stringContaining('25 MB') }]);
  });

  it('counts one beside its unpacked copy once', async () => {
    const packed = tarGz({ 'junit.xml': JUNIT, 'lcov.info': LCOV });
    const { found } = await read({ 'a/r.tgz': packed, 'a/out/junit.xml': JUNIT });
    expect(found).toEqual(['a/out/junit.xml tests', 'a/r.tgz/lcov.info coverage']);
  });

  it('mentions an archive of reports that it does not open', async () => {
    const { found, notices } = await read({ 'a/r.zip': zip({ 'coverage.zip': await zip({ 'lcov.info': LCOV }) }) });
    expect([found, notices]).toEqual([[], [expect.stringContaining('a/r.zip/coverage.zip was not opened')]]);
  });

  it.each([
    ['a zip without its index', 'x.zip', zip, (bytes) => bytes.subarray(0, -30)],
    ['a gzip that is cut short', 'x.tgz', tarGz, (bytes) => bytes.subarray(0, -10)],
    ['a gzip with a wrong checksum', 'x.tgz', tarGz, (bytes) => flipped(bytes, bytes.length - 6)],
    ['a tar that is cut inside an entry', 'x.tar', tar, (bytes) => bytes.subarray(0, 530)],
    ['a tar that is cut between entries', 'x.tar', tar, (bytes) => bytes.subarray(0, 1024)],
    ['an empty file', 'reports.zip', zip, () => ''],
  ])('charges %s to what it may have held', async (_, name, packer, damage) => {
    const packed = damage(await packer({ 'junit.xml': JUNIT, 'lcov.info': LCOV }));
    const { reports } = await read({ [`a/${name}`]: packed, 'b/junit.xml': JUNIT, 'b/lcov.info': LCOV });
    const lost = reports.filter(({ isUnrecognised }) => isUnrecognised);
    expect(lost.map(({ topic }) => topic).sort()).toEqual(['coverage', 'tests']);
  });

  it('warns of a damaged archive of reports that no badge misses', async () => {
    expect((await read({ 'a/reports.tgz': 'oops' })).warnings).toEqual([expect.stringContaining('a/reports.tgz')]);
  });

  it("checks a zip entry's checksum", async () => {
    const packed = await zip({ 'lcov.info': LCOV });
    const { found } = await read({ 'a/x.zip': flipped(packed, packed.indexOf('PK\x01\x02') + 16) });
    expect(found).toEqual(['a/x.zip/lcov.info lost coverage']);
  });

  it('refuses one past the limit', async () => {
    const packed = await zip({ 'a.info': LCOV, 'b.info': LCOV, 'c.info': LCOV });
    for (const { index } of packed.toString('latin1').matchAll('PK\x01\x02')) packed.writeUInt32LE(2e9, index + 24);
    const { reports } = await read({ 'a/coverage.zip': packed });
    expect(reports).toMatchObject([{ topic: 'coverage', problem: expect.stringContaining('4 GB') }]);
  });
});

describe('a file that is named like a report', () => {
  it.each([
    ['junit.xml', '', 'tests'],
    ['TEST-com.example.App.xml', '\n', 'tests'],
    ['test-results/chrome.xml', '<?xml version="1.0"?>\n', 'tests'],
    ['report.xml', Buffer.alloc(100), 'tests'],
    ['junit.xml', 'Killed\n', 'tests'],
    ['junit.xml', `an open \`\n${JUNIT}`, 'tests'],
    ['lcov.info.gz', flipped(gzipSync(LCOV), 12), 'coverage'],
    ['lcov.info.gz', flipped(gzipSync(LCOV), 0), 'coverage'],
    ['coverage-final.json', '{"/src/a.js": {"pa', 'coverage'],
    ['cover.out', '', 'coverage'],
    ['eslint.sarif', '', 'lint'],
    ['npm-audit.json', 'npm error network', 'supply-chain'],
    ['sbom.cdx.json', '', 'sbom'],
  ])('is lost if it cannot be read: %s', async (name, content, topic) => {
    expect((await read({ [`a/${name}`]: content })).reports).toMatchObject([{ topic, isUnrecognised: true }]);
  });

  it('is lost if it cannot be opened', async () => {
    const open = () => {
      throw new Error('EACCES: permission denied');
    };
    const { reports } = await read({ 'a/junit.xml': JUNIT, 'a/notes.txt': 'text' }, { fields: { open } });
    expect(reports).toMatchObject([{ topic: 'tests', problem: expect.stringContaining('permission denied') }]);
  });

  it('is lost behind a log that is too long to search', async () => {
    const content = 'GET /health <- 200\n'.repeat(70_000) + JUNIT;
    expect((await read({ 'a/junit.xml': content })).found).toEqual(['a/junit.xml lost tests']);
  });

  it.each([
    ['coverage.json', '// settings\n{ "threshold": 80 }'],
    ['coverage.json', '{}'],
    ['coverage.json', '85.3\n'],
    ['htmlcov/status.json', '{"format":2}'],
    ['surefire-reports/com.example.AppTest.txt', ''],
    ['test-results/.last-run.json', '{"status":"passed"}'],
    ['test-results/test.log', ''],
    ['testng-results.xml', '<?xml version="1.0"?><testng-results></testng-results>'],
    ['audit.json', '{"type":"a"}\n{"type":"b"}\n'],
    ['coverage.out', 'a.go:3:\tmain\t80.0%\n'],
    ['._junit.xml', Buffer.alloc(100)],
    ['tests/fixtures/junit.xml', ''],
  ])('is no alarm if it is something else: %s', async (name, content) => {
    expect(await read({ [`a/${name}`]: content })).toMatchObject({ found: [], warnings: [], notices: [] });
  });
});

describe('raw data', () => {
  const DATABASE = 'SQLite format 3\0 CREATE TABLE coverage_schema';

  it.each([
    ['.coverage.host.12', DATABASE, 'coverage xml'],
    ['jacoco.exec', Buffer.from('01c0c01007', 'hex'), 'mvn jacoco:report'],
    ['default.profraw', '\0', 'llvm-cov export'],
    ['a.gcda', 'adcg\0', 'gcovr'],
    ['tmp/coverage-1-2-0.json', '{"result":[{"scriptId":"1"}]}', 'c8 report'],
    ['.vitest-reports/blob-1-2.json', '[["1","2"]]', '--merge-reports'],
    ['host_2026.coverage', 'PCH\0', 'dotnet-coverage'],
    ['htmlcov/index.html', '<a>coverage.py v7.6.0</a>', 'coverage xml'],
  ])('is one notice: %s', async (name, content, command) => {
    const result = await read({ [`a/${name}`]: content, [`b/${name}`]: content });
    expect(result).toMatchObject({ found: [], warnings: [], notices: [expect.stringContaining(command)] });
  });

  it('is silent beside a report of it, but not beside one of another language', async () => {
    expect((await read({ 'a/.coverage': DATABASE, 'b/x': lcov({ 'a.py': { 1: 1 } }) })).notices).toEqual([]);
    expect((await read({ 'a/.coverage': DATABASE, 'b/x': LCOV })).notices).toHaveLength(1);
  });
});

describe('a report that the repository tracks', () => {
  const tracked = { 'old/lcov.info': LCOV, 'test/fixtures/junit.xml': JUNIT };

  it.each([
    ['at its path', { 'a/old/lcov.info': LCOV }],
    ['without its folder', { 'a/lcov.info': LCOV }],
    ['with CRLF', { 'a/old/lcov.info': LCOV.replaceAll('\n', '\r\n') }],
    ['in an archive', { 'a/all.tgz': tarGz({ 'widget/old/lcov.info': LCOV }) }],
    ['as a fixture', { 'a/fixtures/junit.xml': JUNIT }],
  ])('is skipped %s', async (_, files) => {
    expect(await read(files, { tracked })).toMatchObject({
      found: [],
      skipped: [{ why: expect.stringMatching('tracks') }],
    });
  });

  it.each([
    ['it has changed', { 'a/old/lcov.info': lcov({ 'a.js': { 1: 0 } }) }],
    ['it lies elsewhere', { 'a/new/lcov.info': LCOV }],
    ['it is tiny and only happens to equal a fixture', { 'a/junit.xml': JUNIT }],
  ])('counts if %s', async (_, files) => {
    expect((await read(files, { tracked })).found).toHaveLength(1);
  });

  it('counts only for the badge that names it', async () => {
    const { reports, skipped } = await read({ 'a/old/lcov.info': LCOV }, { tracked, badgeGlobs: ['a/old'] });
    expect([reports, skipped]).toMatchObject([[{ file: { onRequest: true } }], []]);
  });
});
