import { asRecord } from '../../support/json.js';

const TOO_MANY_REQUESTS = 429;

export interface GraphqlError {
  type?: string;
  message: string;
  /** The keys that lead to the value which is null because of this error. */
  path?: (string | number)[];
}

/** A reply may hold both: the data that could be had, and errors for the rest. */
export interface GraphqlReply<T> {
  data?: T | null;
  errors?: GraphqlError[];
}

export interface ApiUrls {
  apiUrl: string;
  graphqlUrl: string;
}

/** Either variable implies the other, so that an Enterprise Server's token is never sent to github.com. */
export function apiUrlsFrom({ GITHUB_API_URL, GITHUB_GRAPHQL_URL }: NodeJS.ProcessEnv): ApiUrls {
  const givenApiUrl = GITHUB_API_URL?.replace(/\/+$/, '');
  const givenGraphqlUrl = GITHUB_GRAPHQL_URL?.replace(/\/+$/, '');
  // Enterprise Server has /api/v3 beside /api/graphql.
  const impliedApiUrl = givenGraphqlUrl?.replace(/\/graphql$/, '').replace(/\/api$/, '/api/v3');
  const apiUrl = givenApiUrl || impliedApiUrl || 'https://api.github.com';
  return { apiUrl, graphqlUrl: givenGraphqlUrl || `${apiUrl.replace(/\/v3$/, '')}/graphql` };
}

/**
 * GraphQL reports a rate limit with status 200. This throws it as REST would, so that it is waited out in the same way.
 * https://docs.github.com/en/graphql/overview/rate-limits-and-query-limits-for-the-graphql-api#exceeding-the-rate-limit
 */
export function throwIfRateLimited(reply: { data: unknown }): void {
  const body = asRecord(reply.data);
  const errors = Array.isArray(body.errors) ? body.errors.map(asRecord) : [body];
  const isLimited = errors.some(
    ({ type, message }) => /^RATE_LIMIT(ED)?$/.test(String(type)) || /rate limit/i.test(String(message)),
  );
  if (!isLimited) return;
  throw Object.assign(new Error('the rate limit is reached'), { status: TOO_MANY_REQUESTS, response: reply });
}
