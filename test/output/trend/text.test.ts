import { expect, it } from 'vitest';
import { formatNumber, formatTime } from '../../../src/output/trend/text.js';
import { clip } from '../../../src/support/words.js';

it.each([
  [99.9969, '%', '99.99%'],
  [78.6 - 78.5, '%', '0.1%'],
  [78.501, undefined, '78.5'],
  [-0.000427, ' s', '-0.00042 s'],
  [123456789012, ' findings', '123456789012'],
])('formats %d with the unit %j as %j', (value, unit, text) => {
  expect(formatNumber(value, unit)).toBe(text);
});

it.each([
  ['2026-03-01T23:30:00-02:00', '2026-03-02 01:30'],
  ['2026-03-01T23:30:59.999Z', '2026-03-01 23:30'],
  ['2026-03-01T23:30', '2026-03-01 23:30'],
  ['2026-03-01', '2026-03-01 00:00'],
  ['2026-02-30', undefined],
  ['2026-03-01T25:00Z', undefined],
  ['March 1, 2026', undefined],
  [null, undefined],
])('shows the time %j as %j', (time, text) => {
  expect(formatTime(time)).toBe(text);
});

it('clips to one line without splitting a character', () => {
  expect(clip('a\n😀😀😀', 4)).toBe('a 😀…');
  expect(clip('😀😀', 2)).toBe('😀😀');
});
