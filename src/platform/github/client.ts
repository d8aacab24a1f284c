import { getOctokit } from '@actions/github';
import type { Log } from '../../support/log.js';
import type { Api, ApiRequest } from './errors.js';
import { patiently, translate } from './retries.js';

export function githubApi(token: string, slug: string, log: Log): Api {
  const octokit = getOctokit(token);
  octokit.hook.wrap('request', (send, options) => patiently(async () => whole(await send(options)), log));

  const call = async <T>(method: string, request: ApiRequest, extra?: object): Promise<T> => {
    try {
      return (await octokit.request(`${method} /repos/${slug}${request.path}`, { ...request.query, ...extra })).data;
    } catch (error) {
      throw translate(error, request);
    }
  };

  return {
    get: (request) => call('GET', request),
    send: call,
    download: (request) => call('GET', request, { request: { parseSuccessResponseBody: false } }),
    async *pages<T>(request: ApiRequest) {
      try {
        // Octokit takes the list out of a reply that wraps it.
        const replies = octokit.paginate.iterator<T>(`GET /repos/${slug}${request.path}`, {
          ...request.query,
          per_page: 100,
        });
        for await (const { data } of replies) yield data;
      } catch (error) {
        throw translate(error, request);
      }
    },
  };
}

/** Octokit gives a body that broke off, or is no JSON, as text, and would take it for an empty list. */
function whole<Reply extends { data: unknown }>(reply: Reply): Reply {
  if (typeof reply.data === 'object') return reply;
  // The status that Octokit itself gives to a connection that fails.
  throw Object.assign(new Error('the reply broke off or is no JSON'), { status: 500 });
}
