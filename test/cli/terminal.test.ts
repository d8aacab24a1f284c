import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { Terminal } from '../../src/cli/terminal.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** Puts streams of the test's own in place of the process's. */
function attach({ isTTY, noColor = '' }) {
  vi.stubEnv('NO_COLOR', noColor);
  vi.stubEnv('TERM', 'xterm');
  const streams = {};
  for (const name of ['stdin', 'stdout', 'stderr']) {
    streams[name] = Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY });
    vi.spyOn(process, name, 'get').mockReturnValue(streams[name]);
  }
  return streams;
}

test.each([
  [{ isTTY: true }, '\x1b[31mx\x1b[0m'],
  [{ isTTY: true, noColor: '1' }, 'x'],
  [{ isTTY: false }, 'x'],
])('with %j, red text is %j', (setting, painted) => {
  attach(setting);
  expect(new Terminal().paint('red', 'x')).toBe(painted);
});

test.each([
  [true, '\r\x1b[2KReading\r\x1b[2KDone\n'],
  [false, 'Done\n'],
])('progress shows only on a terminal (%s), and gives way to what is said next', (isTTY, printed) => {
  const { stderr } = attach({ isTTY });
  const terminal = new Terminal();
  terminal.progress('Reading');
  terminal.info('Done\x07');
  expect(stderr.read()).toBe(printed);
});

test.each([
  ['y\n', true],
  ['YES\n', true],
  ['n\n', false],
  ['\n', false],
])('on a terminal, the answer %j gives consent: %s', async (typed, consents) => {
  const { stdin, stderr } = attach({ isTTY: true });
  stderr.once('data', () => setImmediate(() => stdin.write(typed)));
  expect(await new Terminal().confirm('Write README.md', false)).toBe(consents);
});

test('off a terminal, only --yes gives consent', async () => {
  attach({ isTTY: false });
  expect(await new Terminal().confirm('Write README.md', true)).toBe(true);
  await expect(new Terminal().confirm('Write README.md', false)).rejects.toThrow('no terminal to ask on');
});
