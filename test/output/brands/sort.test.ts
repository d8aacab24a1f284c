import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRgb } from '../../../src/output/brands/color.js';
import { hilbertIndex, sortByColor } from '../../../src/output/brands/sort.js';

const BRANDS = Object.entries({
  github: '181717',
  python: '3776AB',
  docker: '2496ED',
  typescript: '3178C6',
  javascript: 'F7DF1E',
  rust: '000000',
  go: '00ADD8',
  react: '61DAFB',
  kubernetes: '326CE5',
  redis: 'FF4438',
}).map(([slug, hex]) => ({ slug, hex }));

const order = (sort, { hueRotate = 0, seed = '', brands = BRANDS } = {}) =>
  sortByColor(brands, sort, { hueRotate, seed })
    .map(({ slug }) => slug)
    .join(' ');

test.each([
  ['hilbert', 0, 'rust github javascript redis react go docker typescript kubernetes python'],
  ['hsv', 0, 'rust github redis javascript go react docker python typescript kubernetes'],
  ['hsv', 240, 'rust github redis javascript go react docker python typescript kubernetes'],
  ['step', 0, 'rust github redis javascript kubernetes python typescript docker go react'],
  ['step_invert', 0, 'rust github redis javascript kubernetes python typescript docker go react'],
  ['step', 240, 'javascript go react kubernetes python typescript docker rust github redis'],
  ['step', -15, 'javascript go react kubernetes python typescript docker rust github redis'],
  ['step_invert', 240, 'javascript react go kubernetes python typescript docker redis github rust'],
  ['luminance', 0, 'rust github kubernetes python typescript redis docker go react javascript'],
  ['none', 0, 'github python docker typescript javascript rust go react kubernetes redis'],
])('%s, turned by %i', (sort, hueRotate, expected) => {
  expect(order(sort, { hueRotate })).toBe(expected);
});

test('brands of one colour keep their order', () => {
  const brands = ['c', 'a', 'b'].map((slug) => ({ slug, hex: '123456' }));
  expect(order('hilbert', { brands })).toBe('c a b');
});

test('the seed decides a random order', () => {
  expect(order('random', { seed: 'a' })).toBe(order('random', { seed: 'a' }));
  expect(order('random', { seed: 'a' })).not.toBe(order('random', { seed: 'b' }));
});

test.each(
  Object.entries({
    FF0000: 6657625,
    '00FF00': 2929355,
    '0000FF': 16777215,
    FFFFFF: 11317963,
    '3178C6': 14896987,
    181717: 21414,
    F7DF1E: 5435594,
  }),
)('%s lies at %i on the Hilbert curve', (hex, index) => {
  expect(hilbertIndex(toRgb(hex))).toBe(index);
});

test('the curve goes on from any colour to one that touches it', () => {
  const channel = fc.integer({ min: 1, max: 254 });
  const touching = (color) => [0, 1, 2].flatMap((axis) => [-1, 1].map((step) => color.with(axis, color[axis] + step)));
  fc.assert(
    fc.property(fc.tuple(channel, channel, channel), (color) => {
      expect(touching(color).map(hilbertIndex)).toContain(hilbertIndex(color) + 1);
    }),
    { seed: 1 },
  );
});
