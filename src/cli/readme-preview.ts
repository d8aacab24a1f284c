import type { BadgeChange } from '../output/readme/changes.js';
import { oneLine } from '../support/escape.js';
import type { Terminal, Tint } from './terminal.js';

const MARKS: Record<BadgeChange['change'], { mark: string; color: Tint; note?: string }> = {
  added: { mark: '[+]', color: 'green' },
  moved: { mark: '[+]', color: 'green', note: 'moved from line' },
  kept: { mark: '[=]', color: 'gray' },
  elsewhere: { mark: '[=]', color: 'gray', note: 'stays on line' },
  removed: { mark: '[-]', color: 'red', note: 'from line' },
};

const WIDEST_NAME = 40;
const SHORTEST_URL = 30;

/** One line for each badge, to be written to `stream`. On a terminal, a URL is cut short so that it does not wrap. */
export function previewLines(changes: BadgeChange[], terminal: Terminal, stream = terminal.stdout): string[] {
  const rows = changes.map(({ change, alt, url, line }) => {
    const { mark, color, note } = MARKS[change];
    const where = line === undefined ? '' : ` (${note} ${line})`;
    return { mark, color, name: (oneLine(alt) || 'no alt text') + where, url: oneLine(url) };
  });
  const width = rows.reduce((most, { name }) => Math.max(most, Math.min(name.length, WIDEST_NAME)), 0);
  return rows.map(({ mark, color, name, url }) => {
    const lead = ` ${name.padEnd(width)}  `;
    const room = Math.max((stream.columns || Infinity) - mark.length - lead.length, SHORTEST_URL);
    const shownUrl = url.length > room ? `${url.slice(0, room - 1)}…` : url;
    return terminal.paint(color, mark, stream) + lead + terminal.paint('gray', shownUrl, stream);
  });
}
