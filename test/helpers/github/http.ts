import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** A reply that closes the connection without a word. */
export const HANG_UP = { hangUp: true };

/** A reply that never comes. */
export const SILENCE = { isSilent: true };

export function json(status, value, headers = {}) {
  const body = JSON.stringify(value);
  return { status, headers: { 'content-type': 'application/json; charset=utf-8', ...headers }, body };
}

export const NOT_FOUND = json(404, { message: 'Not Found' });

/**
 * Serves on a free loopback port. `answer` turns `{ method, url, headers, body }` into `{ status, headers, body }`;
 * each header of a request is a list. With `cutAfter`, the connection drops after that many bytes of the body.
 * With `stream`, that function writes the body to the response.
 */
export async function serve(answer) {
  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    send(outgoing, await answer({ method: incoming.method, url, headers: incoming.headersDistinct, body }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function send(outgoing, { hangUp, isSilent, status, headers, body = '', cutAfter, stream }) {
  if (isSilent) return;
  if (hangUp) return outgoing.destroy();
  outgoing.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) });
  if (stream) stream(outgoing, Buffer.from(body));
  else if (cutAfter === undefined) outgoing.end(body);
  else outgoing.write(Buffer.from(body).subarray(0, cutAfter), () => outgoing.destroy());
}
