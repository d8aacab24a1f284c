import { expect, test } from 'vitest';
import { withReadmeSettings } from '../../src/config/save.js';

const save = (text, changes) =>
  withReadmeSettings(text === undefined ? undefined : Buffer.from(text), changes).toString();

test('a new file holds the settings under their keys', () => {
  expect(save(undefined, { darkMode: true, order: ['ci', 'tests'], follow: '@me', exclude: [] })).toBe(
    'readme:\n  dark-mode: true\n  order: [ci, tests]\n  follow: "@me"\n  exclude: []\n',
  );
});

test('other lines stay as they were typed', () => {
  const rest =
    '# Ours\r\nauto: false      # few\r\n\r\nbadges:\r\n    a: { source: text, message: 1.10, color: 007700 }\r\n';
  expect(save(`${rest}readme:\r\n    layout: table # wide\r\n`, { layout: 'inline', replace: false })).toBe(
    `${rest}readme:\r\n    layout: inline # wide\r\n    replace: false\r\n`,
  );
});

test.each([
  ['# only a comment\n', ['only a comment']],
  ['readme: # later\n  # layout: table\nauto: true\n', ['later', 'layout: table']],
  ['readme:\n  # why\n  exclude: [social] # noisy\n  order:\n    - a # first\n    - b\n', ['why', 'noisy', 'first']],
])('no comment of %j is lost', (text, comments) => {
  const saved = save(text, { exclude: undefined, order: ['c'] });
  for (const comment of comments) expect(saved).toContain(`# ${comment}`);
  expect(saved).toContain('order: [c]');
  expect(saved).not.toContain('exclude');
});

test('settings that are already there change nothing', () => {
  const text = 'readme:\n  order:\n  - a\n  dark-mode: true';
  expect(save(text, { order: ['a'], darkMode: true, include: undefined })).toBe(text);
});
