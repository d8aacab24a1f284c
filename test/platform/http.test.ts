import { expect, test } from 'vitest';
import { httpGet } from '../../src/platform/http.js';
import { serve } from '../helpers/serve.js';

test('follows a redirect and gives back any status', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/old') response.writeHead(301, { location: '/new' }).end();
    else response.writeHead(404, { 'content-type': 'text/plain' }).end(`\uFEFFno ${request.url}`);
  });
  const reply = await httpGet(`${url}/old`);
  expect([reply.status, reply.text, reply.headers.get('content-type')]).toEqual([404, 'no /new', 'text/plain']);
});

test('names a refused connection', async () => {
  const { url, close } = await serve(() => {});
  await close();
  await expect(httpGet(url)).rejects.toThrow(`Could not fetch ${url}: the connection was refused.`);
});

test.each([
  ['a silent server', () => {}],
  ['a body that never ends', (_, response) => response.write('{')],
])('gives up on %s', async (_, handler) => {
  const { url } = await serve(handler);
  await expect(httpGet(url, { seconds: 0.2 })).rejects.toThrow('no answer within 0.2 s');
});

test.each([
  ['the connection was cut', (request) => request.socket.destroy()],
  ['the reply is larger than 5 MB', (_, response) => response.end(Buffer.alloc(6 * 1024 * 1024))],
  ['redirect count exceeded', (_, response) => response.writeHead(302, { location: '/' }).end()],
])('says when %s', async (reason, handler) => {
  const { url } = await serve(handler);
  await expect(httpGet(url)).rejects.toMatchObject({ code: 'unreachable', reason });
});
