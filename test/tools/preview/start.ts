import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startPreview } from '../../../src/tools/preview/preview.js';
import { recordingLog } from '../../helpers/log.js';
import { startBundle } from '../../helpers/process.js';

export const CONFIG = '.github/badges.yml';

/** A coverage report with `hit` of ten lines covered. */
export function lcov(hit) {
  const lines = Array.from({ length: 10 }, (_, index) => `DA:${index + 1},${Number(index < hit)}\n`);
  return `SF:src/index.js\n${lines.join('')}end_of_record\n`;
}

/** Sends `path` and `headers` exactly as given, which `fetch` would not. */
export async function get(url, path, options = {}) {
  const [response] = await once(request(url, { path, agent: false, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

/** A preview in this process, until the test ends. */
export async function previewOf(folder, settings = {}) {
  const log = recordingLog();
  const { url, server } = await startPreview({ folder: folder.root, ...settings }, 0, log);
  onTestFinished(() => once(server.close(), 'close'));
  const message = async (name) => JSON.parse((await get(url, `/${name}.json`)).body).message;
  return { server, log, message, get: (path, options = {}) => get(url, path, options) };
}

/** The built CLI's preview, once it has printed its address, until the test ends. */
export async function previewCommand(folder, ...flags) {
  const running = startBundle('cli.js', ['preview', '--port', '0', ...flags], { cwd: folder.root });
  onTestFinished(async () => {
    running.child.kill();
    await running.done;
  });
  await Promise.race([once(running.child.stdout, 'data'), running.done]);
  const [url] = /http:[^\s"]+/.exec(running.printed.stdout) ?? [];
  if (!url) throw new Error(`The preview did not start:\n${running.printed.stderr}`);
  return { ...running, url };
}
