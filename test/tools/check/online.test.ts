import { makeBadge } from 'badge-maker';
import { expect, test, vi } from 'vitest';
import { parseDocument } from '../../../src/output/readme/document.js';
import { auditOnline } from '../../../src/tools/check/online.js';
import { serve } from '../../helpers/serve.js';

const readme = (urls) => parseDocument(Buffer.from(urls.map((url) => `![a](${url})`).join('\n')), 'README.md');
const PUBLIC = { repository: undefined, isPrivate: false };

/** Draws the `message` parameter, in the `style` parameter. */
function draw(request, response) {
  const {
    message = 'ok',
    style = 'flat',
    label = 'x',
  } = Object.fromEntries(new URL(request.url, 'http://x').searchParams);
  response.setHeader('content-type', 'image/svg+xml').end(makeBadge({ label, message, style }));
}

test.each([
  ['message=repo+not+found', true],
  ['message=invalid&style=for-the-badge', true],
  ['message=no+status', true],
  ['message=no+longer+available', true],
  ['message=0+errors', false],
  ['message=failing', false],
  ['message=3&label=unknown', false],
])('an image with %s shows an error: %s', async (query, isError) => {
  const { url } = await serve(draw);
  const findings = await auditOnline(readme([`${url}/b.svg?${query}`]), PUBLIC);
  expect(findings.map(({ rule }) => rule)).toEqual(isError ? ['error-image'] : []);
});

test('a bad status, a web page and silence are each told apart', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/gone') response.writeHead(404).end();
    if (request.url === '/page') response.setHeader('content-type', 'text/html').end('<!doctype html>');
  });
  const findings = await auditOnline(readme([`${url}/gone`, `${url}/page`]), PUBLIC);
  expect(findings.map(({ line, message }) => `${line} ${message}`)).toEqual([
    "1 The badge's server answered with status 404.",
    "2 The badge's server answered with a web page instead of an image.",
  ]);
  const [silent] = await auditOnline(readme([`${url}/silent`]), PUBLIC, { seconds: 0.01 });
  expect(silent.message).toBe('The badge could not be fetched: no answer within 0.01 s.');
});

test('each badge is fetched once, four at a time', async () => {
  const seen = [];
  let waiting = 0;
  let most = 0;
  vi.stubGlobal('fetch', async (url) => {
    seen.push(url);
    waiting += 1;
    most = Math.max(most, waiting);
    // Every request that may start does so before this one is answered.
    await new Promise(setImmediate);
    waiting -= 1;
    return new Response(makeBadge({ label: 'x', message: 'ok' }), { headers: { 'content-type': 'image/svg+xml' } });
  });
  const urls = Array.from({ length: 8 }, (_, index) => `https://badges.test/${index}.svg`);
  expect(await auditOnline(readme([...urls, ...urls]), PUBLIC)).toEqual([]);
  expect([seen.length, most]).toEqual([8, 4]);
});

test("pictures, relative paths and a private repository's own images are not fetched", async () => {
  const { url } = await serve((_, response) => response.writeHead(404).end());
  const facts = { repository: { server: url, slug: 'o/r' }, isPrivate: true };
  const urls = [`${url}/photo.jpg`, 'badges/a.svg', `${url}/o/r/raw/badges/a.svg`, `${url}/o/other/a.svg`];
  expect((await auditOnline(readme(urls), facts)).map(({ line }) => line)).toEqual([4]);
});
