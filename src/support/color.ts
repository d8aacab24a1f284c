import cssColors from 'color-name';

const SHIELDS_COLORS = [
  ...['brightgreen', 'green', 'yellowgreen', 'yellow', 'orange', 'red', 'blue', 'grey', 'lightgrey'],
  ...['success', 'important', 'critical', 'informational', 'gray', 'lightgray', 'inactive'],
];

export const COLOR_NAMES: ReadonlySet<string> = new Set([...SHIELDS_COLORS, ...Object.keys(cssColors)]);

const HEX = /^#?([\da-f]{3}){1,2}$/i;
const FUNCTIONAL = /^(rgba?\(\d+, ?\d+, ?\d+|hsla?\(\d+, ?\d+%, ?\d+%)(, ?(0|1|0?\.\d+))?\)$/;

/** A colour as shields.io takes it, or undefined. Drawing an unknown one would silently give bright green. */
export function parseColor(text: string): string | undefined {
  if (HEX.test(text)) return text;
  const lowered = text.toLowerCase();
  return COLOR_NAMES.has(lowered) || FUNCTIONAL.test(lowered) ? lowered : undefined;
}
