import { expect, test } from 'vitest';
import { isOutage } from '../../../src/platform/git/clone.js';
import { GitFailure } from '../../../src/platform/git/git.js';

test.each([
  ['fatal: unable to access: The requested URL returned error: 503', true],
  ['! [remote rejected] main -> main (Internal Server Error)', true],
  ['error: RPC failed; curl 92 HTTP/2 stream 5 was not closed cleanly', true],
  ['fatal: unable to access: GnuTLS recv error (-110): The TLS connection was non-properly terminated.', true],
  ['fatal: unable to access: The requested URL returned error: 403', false],
  ['fatal: unable to access: server certificate verification failed', false],
])('"%s" is an outage: %s', (printed, expected) => {
  expect(isOutage(new GitFailure(printed))).toBe(expected);
});
