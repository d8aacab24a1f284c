import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { project } from '../../helpers/project.js';
import { CONFIG, lcov, previewOf } from './start.js';

describe('serving', () => {
  it('gives the built files with their types, on 127.0.0.1 alone', async () => {
    const { get, server } = await previewOf(project({ 'lcov.info': lcov(8) }));
    expect(server.address().address).toBe('127.0.0.1');
    for (const [path, type, text] of [
      ['/coverage.json?fresh', 'application/json', '"message": "80%"'],
      ['/coverage.svg', 'image/svg+xml', 'coverage: 80%'],
      ['/trends/coverage.svg', 'image/svg+xml', 'coverage trend'],
      ['/index.html', 'text/html; charset=utf-8', '<strong>80%</strong>'],
      ['/meta/history.jsonl', 'text/plain; charset=utf-8', '"value":80'],
    ]) {
      const headers = { 'content-type': type, 'cache-control': 'no-store' };
      expect(await get(path)).toMatchObject({ status: 200, headers, body: expect.stringContaining(text) });
    }
  });

  it('gives nothing from the disk, inside the output directory or outside', async () => {
    const folder = project({ 'notes.txt': 'private', 'badges/notes.txt': 'private' });
    const { get } = await previewOf(folder);
    const paths = [
      '/notes.txt',
      '/badges/notes.txt',
      '/../notes.txt',
      '/%2e%2e/notes.txt',
      '/..\\notes.txt',
      '/%',
      '//',
    ];
    for (const path of [...paths, `/${folder.path('notes.txt')}`, '/meta/']) {
      expect(await get(path), path).toMatchObject({ status: 404, body: 'The build has no such file.\n' });
    }
  });

  it('answers only to its own names', async () => {
    const { get } = await previewOf(project());
    const statusFor = async (host) => (await get('/release.json', { headers: { host } })).status;
    const foreign = ['example.com', 'localhost.example.com', '127.0.0.1.example.com:80', 'example.com@localhost'];
    expect(await Promise.all(foreign.map(statusFor))).toEqual([403, 403, 403, 403]);
    expect(await Promise.all(['127.0.0.1', 'LOCALHOST:8080'].map(statusFor))).toEqual([200, 200]);
  });

  it('can only be read', async () => {
    const { get } = await previewOf(project());
    expect(await get('/', { method: 'POST' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
    expect(await get('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  });

  it('keeps what the address holds as text, and passes over choices that do not exist', async () => {
    const { get } = await previewOf(project());
    const { status, body } = await get('/?search=%22%3E%3Cb%3E&brand=%3Cb%3E&layout=%3Cb%3E&sort=%3Cb%3E');
    expect(status).toBe(200);
    expect(body).toContain('No icon matches “&quot;&gt;&lt;b&gt;”');
    expect(body).not.toContain('<b>');
  });
});

describe('following the project', () => {
  it('sees a report appear, change and go', async () => {
    const folder = project();
    const { get, message } = await previewOf(folder, { reports: ['out/**'] });
    expect((await get('/')).body).toContain('No file matches the reports out/**');
    folder.write({ 'out/deep/lcov.info': lcov(5) });
    expect(await message('coverage')).toBe('50%');
    folder.write({ 'out/deep/lcov.info': lcov(7) });
    expect(await message('coverage')).toBe('70%');
    rmSync(folder.path('out'), { recursive: true });
    expect((await get('/coverage.json')).status).toBe(404);
  });

  it('sees a new tag, and a change to a configuration outside the project', async () => {
    const [folder, elsewhere] = [project().init().commit('Start'), project({ 'badges.yml': 'auto: true' })];
    const { message } = await previewOf(folder, { config: elsewhere.path('badges.yml') });
    folder.git(['tag', 'v1.2.3']);
    expect(await message('release')).toBe('v1.2.3');
    elsewhere.write({ 'badges.yml': 'badges: { license: { source: text, message: MIT } }' });
    expect(await message('license')).toBe('MIT');
  });

  it('starts on a mistake in the configuration, shows it and recovers', async () => {
    const folder = project({ [CONFIG]: 'badges:\n  release: { colr: red }\n' });
    const { get, message, log } = await previewOf(folder);
    expect((await get('/')).body).toMatch(/role="alert"><pre>\.github\/badges\.yml:2.*colr.*color/);
    expect(await get('/release.json')).toMatchObject({ status: 503, body: expect.stringContaining('colr') });
    expect(log.warnings).toEqual([expect.stringContaining('colr')]);
    folder.write({ [CONFIG]: 'badges:\n  release: { color: red }\n' });
    expect(await message('release')).toBe('unreleased');
    expect((await get('/')).body).not.toContain('role="alert"');
  });

  it('has news only when the result differs', async () => {
    const folder = project({ 'lcov.info': lcov(5), [CONFIG]: 'auto: true' });
    const { get, log } = await previewOf(folder);
    const versionAfter = async (files) => {
      folder.write(files);
      return (await get('/preview/version')).body;
    };
    const first = await versionAfter({});
    expect(await versionAfter({ 'notes.txt': 'unrelated', 'lcov.info': lcov(5) })).toBe(first);
    expect(log.infos).toEqual([expect.stringContaining('coverage (50%)')]);
    expect(await versionAfter({ [CONFIG]: 'readme: { layout: table }' })).not.toBe(first);
  });
});

describe('the README block', () => {
  it("is given in the README's own markup, and drawn all the same", async () => {
    const { get } = await previewOf(project({ 'README.rst': 'Widget\n======\n', 'lcov.info': lcov(8) }));
    const { body } = await get('/');
    expect(body).toMatch(/\.\. BADGES:START.*\.\. image:: badges\/coverage\.svg/s);
    expect(body).toMatch(/<div class="rendition">\s*<p><img src="data:/);
  });

  it('shows a fault of the README without losing the badges', async () => {
    const { get } = await previewOf(project({ 'README.md': '<!-- BADGES:START -->\n', 'lcov.info': lcov(8) }));
    const { body } = await get('/');
    expect(body).toContain('has no end marker after it');
    expect(body).toContain('<strong>80%</strong>');
  });
});

describe('the conformance route', () => {
  const declaration = {
    spec_version: '1.2.0',
    profiles: [
      { id: 'core-discovery', version: '0.3.0', conformance: 'full' },
      { id: 'export', conformance: 'partial', notes: 'No paging.' },
    ],
  };
  const declaring = () =>
    project({
      [CONFIG]: 'badges: { openric: { source: conformance, reports: root.json, profile: export } }',
      'root.json': JSON.stringify({ openric_conformance: declaration, other: 'private' }),
    });

  it.each([
    ['', 'openric', '1.2.0 · 2 profiles', 'blue'],
    ['?profile=', 'openric', '1.2.0 · 2 profiles', 'blue'],
    ['?profile=core-discovery', 'openric core-discovery', 'full', 'brightgreen'],
    ['?profile=export', 'openric export', 'partial', 'yellow'],
    ['?profile=graph', 'openric graph', 'not declared', 'lightgrey'],
  ])('answers %j', async (query, label, message, color) => {
    const { status, headers, body } = await (await previewOf(declaring())).get(`/conformance/badge${query}`);
    expect([status, JSON.parse(body)]).toEqual([200, { schemaVersion: 1, label, message, color }]);
    expect(headers).toMatchObject({
      'content-type': 'application/json',
      'access-control-allow-origin': '*',
      'cache-control': 'public, max-age=300',
    });
  });

  it('gives the declaration alone to a client that asks the root for JSON, and to no other site', async () => {
    const { headers, body } = await (await previewOf(declaring())).get('/', {
      headers: { accept: 'application/json' },
    });
    expect(JSON.parse(body)).toEqual({ openric_conformance: declaration });
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  });

  it('takes the document from a url', async () => {
    const { server } = await previewOf(declaring());
    const url = `http://127.0.0.1:${server.address().port}`;
    const { get } = await previewOf(
      project({ [CONFIG]: `badges: { openric: { source: conformance, url: "${url}" } }` }),
    );
    expect(JSON.parse((await get('/conformance/badge?profile=export')).body).message).toBe('partial');
  });

  it('says why it has no answer', async () => {
    const folder = declaring().write({ 'root.json': '{}' });
    const { get } = await previewOf(folder);
    expect(await get('/conformance/badge')).toMatchObject({ status: 503, body: expect.stringContaining('no valid') });
    folder.write({ [CONFIG]: 'auto: true' });
    expect(await get('/conformance/badge')).toMatchObject({ status: 404, body: expect.stringContaining('Add one') });
  });
});
