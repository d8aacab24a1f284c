import type { BadgeChange } from '../readme/changes.js';
import { oneLine } from '../support/escape.js';
import type { Tint } from './terminal.js';

const MARKS: Record<BadgeChange['change'], { mark: string; tint: Tint; note?: string }> = {
  added: { mark: '[+]', tint: 'green' },
  moved: { mark: '[+]', tint: 'green', note: 'moved from line' },
  kept: { mark: '[=]', tint: 'gray' },
  elsewhere: { mark: '[=]', tint: 'gray', note: 'stays on line' },
  removed: { mark: '[-]', tint: 'red', note: 'from line' },
};

/** One line for each badge. */
export function previewLines(changes: BadgeChange[], paint = (_: Tint, text: string): string => text): string[] {
  return changes.map(({ change, alt, url, line }) => {
    const { mark, tint, note } = MARKS[change];
    const where = line === undefined ? '' : ` (${note} ${line})`;
    return `${paint(tint, mark)} ${oneLine(alt) || 'no alt text'}${where}  ${paint('gray', oneLine(url))}`;
  });
}
