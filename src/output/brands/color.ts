export type Rgb = [red: number, green: number, blue: number];

/** The channels, 0 to 255, of three or six hex digits with or without `#`. */
export function toRgb(hex: string): Rgb {
  const digits = hex.replace('#', '');
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

/** How bright a colour looks, from 0 to 1. */
export function brightness(hex: string): number {
  const [red, green, blue] = toRgb(hex);
  return (299 * red + 587 * green + 114 * blue) / 255_000;
}

export function logoColorOn(hex: string): 'white' | 'black' {
  return brightness(hex) < 0.695 ? 'white' : 'black';
}

const BRIGHTEST_UNDER_WHITE = 0.7;

/** The colour, dimmed if white text would not show on it. */
export function dimmedForWhite(hex: string): string {
  const factor = BRIGHTEST_UNDER_WHITE / brightness(hex);
  return factor < 1 ? Buffer.from(toRgb(hex).map((channel) => Math.trunc(channel * factor))).toString('hex') : hex;
}
