import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { httpGet } from '../../src/platform/http.js';
import { proxyFor } from '../../src/platform/proxy.js';
import { serve } from '../helpers/serve.js';

/** A proxy on loopback that answers for every address itself, and refuses tunnels. */
async function startProxy(answer = (response) => response.end('from the proxy')) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push([request.url, request.headers['proxy-authorization']].join(' ').trim());
    answer(response);
  }).on('connect', (request, socket) => {
    asked.push(`CONNECT ${request.url}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, host: `127.0.0.1:${server.address().port}` };
}

const startOrigin = () => serve((_, response) => response.end('direct'));

test('a request goes through `http_proxy`, with its password', async () => {
  const [{ asked, host }, { url }] = await Promise.all([startProxy(), startOrigin()]);
  const { text } = await httpGet(`${url}/a.svg`, { env: { http_proxy: `http://me:secret@${host}` } });
  expect([text, asked]).toEqual(['from the proxy', [`${url}/a.svg Basic ${btoa('me:secret')}`]]);
});

test('a redirect to a host of `no_proxy` leaves the proxy', async () => {
  const [first, second] = await Promise.all([startOrigin(), startOrigin()]);
  const { asked, host } = await startProxy((response) => response.writeHead(302, { location: second.url }).end());
  const { text } = await httpGet(first.url, { env: { HTTP_PROXY: host, NO_PROXY: new URL(second.url).host } });
  expect([text, asked]).toEqual(['direct', [`${first.url}/`]]);
});

test('HTTPS asks for a tunnel, and a refusal is named', async () => {
  const [{ asked, host }, { url }] = await Promise.all([startProxy(), startOrigin()]);
  await expect(httpGet(url.replace('http', 'https'), { env: { https_proxy: host } })).rejects.toThrow(/Proxy.*403/);
  expect(asked).toEqual([`CONNECT ${new URL(url).host}`]);
});

test.each([
  ['https://img.example', { https_proxy: 'http://s', http_proxy: 'http://p' }, 'http://s'],
  ['https://img.example', { http_proxy: 'p:3128' }, 'http://p:3128'],
  ['http://img.example', { https_proxy: 'http://s' }, undefined],
  ['https://img.example', { https_proxy: 's', no_proxy: 'other, .example' }, undefined],
  ['https://img.example', { https_proxy: 's', no_proxy: 'img.example:443' }, undefined],
  ['https://img.example', { https_proxy: 's', no_proxy: 'mg.example,img.example:80' }, 'http://s'],
  ['http://[::1]:8080', { http_proxy: 'p', no_proxy: '::1' }, undefined],
  ['https://img.example', { https_proxy: 's', no_proxy: '*' }, undefined],
])('the proxy for %s with %o is %s', (url, env, proxy) => {
  expect(proxyFor(new URL(url), env)).toBe(proxy);
});
