import { formatTable } from '../src/cli/table.js';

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

/** A comment as a terminal can show it: its folds closed, its table aligned, and its links without their addresses. */
export function asPlainText(markdown) {
  const cellsOf = (row) => row.slice(2, -2).replaceAll('**', '').split(' | ');
  const aligned = (table) => formatTable(table.trim().split('\n').toSpliced(1, 1).map(cellsOf));
  return markdown
    .replace(/<details><summary>(.*?)<\/summary>.*?<\/details>/gs, '▸ $1')
    .replace(/<!--.*-->|<\/?sub>|`/g, '')
    .replace(/^(?:\|.*\n)+/gm, (table) => `${aligned(table)}\n`)
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\*\*(.*?)\*\*/g, (_, words) => bold(words))
    .trim();
}
