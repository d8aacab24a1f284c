// Replies for `github.intercept`.
import { json } from './http.js';

export { HANG_UP, SILENCE } from './http.js';

export function outage(status = 503) {
  return json(status, { message: 'Service Unavailable' });
}

export function primaryRateLimit(secondsLeft = 1) {
  const reset = Math.ceil(Date.now() / 1000) + secondsLeft;
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) };
  return json(403, { message: 'API rate limit exceeded for installation.' }, headers);
}

export function secondaryRateLimit(retryAfter = 1, status = 403) {
  return json(status, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': String(retryAfter) });
}

export function storageQuotaHit() {
  return json(403, { code: 'permission_denied', msg: 'insufficient usage to create artifact' });
}
