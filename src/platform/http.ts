import { version } from '#generated/version';
import { causesOf, messageOf, UserError } from '../support/errors.js';
import { fetchWithProxy } from './proxy.js';

export interface HttpReply {
  status: number;
  headers: Headers;
  text: string;
}

/** No reply came, or not a whole one. A reply with an error status is no such failure. */
export class HttpFailure extends UserError {
  constructor(
    url: string,
    /** The cause alone, such as "the connection was refused". */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    const hint = 'Check the address, the server and the network.';
    super('unreachable', `Could not fetch ${url}: ${reason}.`, hint, options);
  }
}

const MAX_MEGABYTES = 5;

const REASONS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
  ENOTFOUND: 'the host name is unknown',
  EAI_AGAIN: 'the host name could not be looked up',
  ENETUNREACH: 'there is no route to the host',
  EHOSTUNREACH: 'there is no route to the host',
  UND_ERR_CONNECT_TIMEOUT: 'the host did not accept a connection in time',
};

/** An anonymous GET that follows redirects and obeys a proxy. The time limit covers the body. Throws HttpFailure. */
export async function httpGet(
  url: string,
  { seconds = 15, accept = '*/*', env = process.env } = {},
): Promise<HttpReply> {
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    const response = await fetchWithProxy(
      url,
      { signal, headers: { accept, 'user-agent': `badge-publisher/${version}` } },
      env,
    );
    return { status: response.status, headers: response.headers, text: await readBody(response) };
  } catch (error) {
    throw new HttpFailure(url, signal.aborted ? `no answer within ${seconds} s` : reasonFor(error), { cause: error });
  }
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_MEGABYTES * 1024 * 1024) throw new Error(`the reply is larger than ${MAX_MEGABYTES} MB`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** fetch itself only says "fetch failed"; what happened is in the innermost cause. */
function reasonFor(error: unknown): string {
  const cause = (error instanceof Error && causesOf(error).at(-1)) || error;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  return REASONS[code] ?? (messageOf(cause) || code);
}
