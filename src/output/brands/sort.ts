import { createHash } from 'node:crypto';
import type { BrandSort } from '../../config/config.js';
import { type Rgb, toRgb } from './color.js';

interface SortOptions {
  /** Turns the hue wheel of the step sorts. A full turn is 255. */
  hueRotate: number;
  /** Decides the `random` order. */
  seed: string;
}

type SortKey = (color: Rgb, options: SortOptions, position: number) => number[];

const KEYS: Record<BrandSort, SortKey> = {
  hilbert: (color) => [hilbertIndex(color)],
  hsv: toHsv,
  step: stepKey,
  step_invert(color, options) {
    const [band, light, value] = stepKey(color, options);
    return band % 2 === 1 ? [band, BANDS - light, BANDS - value] : [band, light, value];
  },
  luminance: (color) => [luminance(color)],
  random: (_, { seed }, position) => [createHash('sha256').update(`${position} ${seed}`).digest().readUInt32BE()],
  none: () => [],
};

/** Ascending and stable. */
export function sortByColor<T extends { hex: string }>(
  items: readonly T[],
  sort: BrandSort,
  options: SortOptions,
): T[] {
  return items
    .map((item, position) => ({ item, key: KEYS[sort](toRgb(item.hex), options, position) }))
    .sort((a, b) => a.key.map((part, index) => part - (b.key[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ item }) => item);
}

const BANDS = 8;

function stepKey(color: Rgb, { hueRotate }: SortOptions): [band: number, light: number, value: number] {
  const [hue, , value] = toHsv(color);
  return [Math.floor(BANDS * fraction(hue + hueRotate / 255)), luminance(color), BANDS * value];
}

function luminance([red, green, blue]: Rgb): number {
  return Math.sqrt(0.241 * red + 0.691 * green + 0.068 * blue);
}

function toHsv([red, green, blue]: Rgb): [hue: number, saturation: number, value: number] {
  const value = Math.max(red, green, blue);
  const spread = value - Math.min(red, green, blue);
  if (spread === 0) return [0, 0, value];
  const lack = (channel: number): number => (value - channel) / spread;
  let sixths = 4 + lack(green) - lack(red);
  if (red === value) sixths = lack(blue) - lack(green);
  else if (green === value) sixths = 2 + lack(red) - lack(blue);
  return [fraction(sixths / 6), spread / value, value];
}

function fraction(value: number): number {
  return value - Math.floor(value);
}

/** The order in which the curve walks a cube's corners, and the steps at which it enters and leaves each. */
const GRAY_CODE = [0, 1, 3, 2, 6, 7, 5, 4];
const ENTRY_STEP = [0, 0, 0, 2, 2, 4, 4, 6];
const EXIT_STEP = [1, 3, 3, 5, 5, 7, 7, 7];

/** How far along a Hilbert curve through the RGB cube a colour lies. Neighbours on the curve look alike. */
export function hilbertIndex(color: Rgb): number {
  let [entry, exit, index] = [0, 1, 0];
  for (let bit = 7; bit >= 0; bit -= 1) {
    const corner = color.reduce((bits, channel) => (bits << 1) | ((channel >> bit) & 1), 0);
    const turn = (entry ^ exit) % 4;
    const walk = GRAY_CODE.map((code) => (((code << turn) | (code >> (3 - turn))) & 0b111) ^ entry);
    const step = walk.indexOf(corner);
    index = index * 8 + step;
    entry = walk[ENTRY_STEP[step] ?? 0] ?? 0;
    exit = walk[EXIT_STEP[step] ?? 0] ?? 0;
  }
  return index;
}
