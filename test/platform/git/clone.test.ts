import { expect, onTestFinished, test, vi } from 'vitest';
import { Clone, isOutage } from '../../../src/platform/git/clone.js';
import { GitFailure } from '../../../src/platform/git/git.js';
import { serve } from '../../helpers/github/http.js';
import { project } from '../../helpers/project.js';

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

test('a fetch from a silent server is mentioned in the log, stopped after a minute, and tried again', async () => {
  // Each request gets no answer while a minute passes.
  const server = await serve(() => new Promise(() => vi.advanceTimersByTime(60_000)));
  onTestFinished(() => server.close());
  const lines = [];
  const clone = await Clone.create({
    address: { url: `${server.origin}/o/r.git`, credentials: [['http.proxy', '']] },
    holds: 'files',
    objectFormat: 'sha1',
    folder: project({}).root,
    clock: { sleep: async () => {} },
    log: { info: (line) => lines.push(line) },
    attempts: 2,
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());

  await expect(clone.fetch('refs/heads/main')).rejects.toThrow('git fetch made no progress for 60 seconds');

  const waiting = [20, 40].map((seconds) => `Waiting for git fetch, which has been silent for ${seconds} s.`);
  expect(lines).toEqual([...waiting, ...waiting]);
});
