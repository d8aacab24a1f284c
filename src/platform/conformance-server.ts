import { UsageError, UserError } from '../support/errors.js';
import { httpGet } from './http.js';

/** The JSON at the root of an OpenRiC server, which holds its declaration. */
export async function fetchDeclaration(base: string): Promise<unknown> {
  return fetchJson(routeUrl(base, ''));
}

/** The URL of a route below a server's base URL, which may have a path of its own. */
export function routeUrl(base: string, route: string): URL {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new UsageError(
      'invalid-url',
      "The conformance server's address must be an http or https URL without a user name or password.",
      'Give the base URL of the API, such as https://example.org/api/ric/v1.',
    );
  }
  url.pathname = [...url.pathname.split('/').filter(Boolean), route].join('/');
  return url;
}

export async function fetchJson(url: URL): Promise<unknown> {
  const { status, text } = await httpGet(url.href, { accept: 'application/json' });
  const unexpected = (problem: string, cause?: unknown): UserError =>
    new UserError('unexpected-reply', `${url} ${problem}.`, 'Check that this is the base URL of an OpenRiC API.', {
      cause,
    });
  if (status !== 200) throw unexpected(`answered with status ${status}`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw unexpected('did not answer with JSON', error);
  }
}
