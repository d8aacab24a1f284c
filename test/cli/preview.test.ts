import { once } from 'node:events';
import { Server } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { escapeHtml } from '../../src/support/escape.js';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';
import { CONFIG, get, lcov } from '../tools/preview/start.js';

/** Runs the command, which returns once it listens. Only Ctrl-C would stop its server, so the test closes it. */
async function previewCommand(folder, ...flags) {
  const listen = vi.spyOn(Server.prototype, 'listen');
  const { status, stdout, stderr } = await cli(['preview', '--port', '0', ...flags], { cwd: folder.root });
  expect(status, stderr).toBe(0);
  const server = listen.mock.contexts.at(-1);
  onTestFinished(() => once(server.close(), 'close'));
  return { stdout, url: /http:[^\s"]+/.exec(stdout)[0] };
}

describe('preview', () => {
  it('takes the flags of build, and serves the bytes that build writes', async () => {
    const folder = project({
      'a/lcov.info': lcov(5),
      'b/lcov.info': lcov(10),
      'my.yml': 'defaults: { style: plastic }',
    });
    // The server outlives the command's working folder, so --out is absolute.
    const flags = ['--reports', 'a/**', '--config', 'my.yml', '--out', folder.path('site')];
    await cli(['build', ...flags], { cwd: folder.root });
    folder.write({ 'a/lcov.info': lcov(7) });
    const { url, stdout } = await previewCommand(folder, ...flags, '--json');
    expect(JSON.parse(stdout)).toEqual({ url });
    const { body } = await get(url, '/index.html');
    expect(body).toContain('from 50% to 70%');
    await cli(['build', ...flags], { cwd: folder.root });
    expect(body).toBe(folder.read('site/index.html'));
  });

  it.each([{}, { [CONFIG]: 'readme: { layout: grouped, exclude: [social], trends: [coverage] }' }])(
    'shows the block that readme writes after build, given %j',
    async (files) => {
      const folder = project({ ...files, 'package.json': '{"name":"widget"}' }).init('https://github.com/acme/widget');
      folder.commit('Start').write({ 'lcov.info': lcov(8) });
      const { body } = await get((await previewCommand(folder)).url, '/');
      await cli(['build'], { cwd: folder.root });
      const { block } = JSON.parse((await cli(['readme', '--dry-run', '--json'], { cwd: folder.root })).stdout);
      expect(block).toMatch(/coverage.*JavaScript/s);
      expect(body).toContain(escapeHtml(block));
    },
  );

  it('passes the conformance probe', async () => {
    const declaration = { spec_version: '1.2.0', profiles: [{ id: 'core-discovery', conformance: 'full' }] };
    const { url } = await previewCommand(
      project({
        [CONFIG]: 'badges: { openric: { source: conformance, reports: root.json } }',
        'root.json': JSON.stringify({ openric_conformance: declaration }),
      }),
    );
    expect(await cli(['check', '--conformance', url, '--profile', 'core-discovery'])).toMatchObject({ status: 0 });
  });

  it('fails on a port that is in use', async () => {
    const folder = project();
    const { port } = new URL((await previewCommand(folder)).url);
    const stderr = expect.stringContaining(`Port ${port} is in use.\nChoose another with --port`);
    expect(await cli(['preview', '--port', port], { cwd: folder.root })).toMatchObject({
      status: 1,
      stdout: '',
      stderr,
    });
  });

  it.each([
    [['--port', '65536'], 'It must be a whole number from 0 to 65535.'],
    [['--port', 'http'], 'It must be a whole number from 0 to 65535.'],
    [['nowhere'], 'nowhere is not a directory.'],
  ])('refuses %j', async (args, message) => {
    expect(await cli(['preview', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
