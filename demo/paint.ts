const SHOWS_COLOR = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

/** shields.io's colours, as near as a terminal's 256 come. */
const BACKGROUNDS = {
  brightgreen: 34,
  green: 70,
  yellowgreen: 106,
  yellow: 178,
  orange: 208,
  red: 167,
  blue: 32,
  grey: 240,
  lightgrey: 246,
};

const paint = (codes, text) => (SHOWS_COLOR ? `\x1b[${codes}m${text}\x1b[0m` : text);
const half = (color, text) => paint(`97;48;5;${BACKGROUNDS[color]}`, ` ${text} `);

export const bold = (text) => paint(1, text);

export function drawBadge({ label, message, color }) {
  return SHOWS_COLOR ? half('grey', label) + half(color, message) : `[ ${label} | ${message} ]`;
}

export function paintDiff(diff) {
  return diff.replace(/^\+.*/gm, (line) => paint(32, line));
}
