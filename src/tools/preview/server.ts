import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { hasCode, messageOf, UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';

export interface Request {
  /** As it was sent, so still percent-encoded. */
  path: string;
  query: URLSearchParams;
  accept: string;
}

export interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

export interface Listening {
  url: string;
  server: Server;
}

type Handler = (request: Request) => Promise<Reply>;

const ADDRESS = '127.0.0.1';

/** A site that points its own name at this machine could otherwise read the preview. Any port passes, for tunnels. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const COMMON_HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
};

export function textReply(status: number, text: string): Reply {
  return { status, type: 'text/plain; charset=utf-8', body: `${text}\n` };
}

/** Answers reading requests from this machine. Port 0 is any free one. */
export async function serve(handler: Handler, port: number, log: Log): Promise<Listening> {
  const server = createServer(async (request, response) => {
    const { status, type, body, headers } = await screen(request, handler).catch((error: unknown) => {
      log.warn(`${request.url} failed: ${messageOf(error)}`);
      return textReply(500, messageOf(error));
    });
    response.writeHead(status, { ...COMMON_HEADERS, 'Content-Type': type, ...headers }).end(body);
  });
  try {
    await once(server.listen(port, ADDRESS), 'listening');
  } catch (error) {
    if (!hasCode(error, 'EADDRINUSE', 'EACCES')) throw error;
    const cause = hasCode(error, 'EACCES') ? 'is reserved' : 'is in use';
    throw new UserError(
      'port-unavailable',
      `Port ${port} ${cause}.`,
      'Choose another with --port; 0 takes any free one.',
    );
  }
  const address = server.address();
  return { url: `http://${ADDRESS}:${typeof address === 'object' ? address?.port : port}/`, server };
}

async function screen({ method, url = '/', headers }: IncomingMessage, handler: Handler): Promise<Reply> {
  if (!LOCAL_HOST.test(headers.host ?? ''))
    return textReply(403, `The preview answers only to ${ADDRESS} and localhost.`);
  if (method !== 'GET' && method !== 'HEAD') {
    return { ...textReply(405, 'The preview can only be read.'), headers: { Allow: 'GET, HEAD' } };
  }
  const [path = '/'] = url.split('?', 1);
  return handler({ path, query: new URLSearchParams(url.slice(path.length)), accept: headers.accept ?? '' });
}
