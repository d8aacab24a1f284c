import { expect, test } from 'vitest';
import { fakeTerminal } from '../helpers/cli.js';

test.each([
  [{ isTTY: true }, '\x1b[31mx\x1b[0m'],
  [{ isTTY: true, env: { NO_COLOR: '1' } }, 'x'],
  [{ isTTY: true, env: { TERM: 'dumb' } }, 'x'],
  [{ isTTY: false }, 'x'],
])('with %j, red text is %j', (setting, painted) => {
  expect(fakeTerminal(setting).terminal.paint('red', 'x')).toBe(painted);
});

test.each([
  [true, '\r\x1b[2KReading\r\x1b[2KDone\n'],
  [false, 'Done\n'],
])('progress shows only on a terminal (%s), and gives way to what is said next', (isTTY, printed) => {
  const { terminal, stderr } = fakeTerminal({ isTTY });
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
  const { terminal, stdin, stderr } = fakeTerminal({ isTTY: true });
  stderr.once('data', () => setImmediate(() => stdin.write(typed)));
  expect(await terminal.confirm('Write README.md', false)).toBe(consents);
});

test('off a terminal, only --yes gives consent', async () => {
  const { terminal } = fakeTerminal();
  expect(await terminal.confirm('Write README.md', true)).toBe(true);
  await expect(terminal.confirm('Write README.md', false)).rejects.toThrow('no terminal to ask on');
});
