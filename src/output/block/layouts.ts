import type { Layout } from '../../config/config.js';
import type { Markup } from '../markup.js';
import { GROUPS, type Group } from './block-badge.js';

/** One badge, already in its markup. */
interface Tile {
  group: Group;
  source: string;
}

type Arrange = (tiles: Tile[]) => string;

/** A layout that a markup lacks is one that it cannot express. */
export const ARRANGEMENTS: Record<Markup, { inline: Arrange } & Partial<Record<Layout, Arrange>>> = {
  markdown: {
    inline: paragraph,
    centered: (tiles) => ['<p align="center">', ...tiles.map(({ source }) => `  ${source}`), '</p>'].join('\n'),
    grouped: paragraphPerGroup,
    table(tiles) {
      const columns = byGroup(tiles);
      const rows = [
        columns.map(([group]) => group),
        columns.map(() => '---'),
        columns.map(([, members]) => join(members, ' ')),
      ];
      return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
    },
    collapsible: folded((inner) => `<details><summary>More badges</summary>\n\n${inner}\n\n</details>`),
  },
  asciidoc: {
    inline: paragraph,
    centered: (tiles) => `[.text-center]\n${paragraph(tiles)}`,
    grouped: paragraphPerGroup,
    table(tiles) {
      const columns = byGroup(tiles);
      const header = columns.map(([group]) => `| ${group}`).join(' ');
      return ['|===', header, '', ...columns.map(([, members]) => `| ${join(members, ' ')}`), '|==='].join('\n');
    },
    collapsible: folded((inner) => `.More badges\n[%collapsible]\n====\n${inner}\n====`),
  },
  rst: {
    inline: (tiles) => join(tiles, '\n\n'),
    table(tiles) {
      const columns = byGroup(tiles);
      const header = listTableRow(columns.map(([group]) => group));
      const body = listTableRow(columns.map(([, members]) => join(members, '\n\n')));
      return `.. list-table::\n   :header-rows: 1\n\n${header}\n${body}`;
    },
  },
};

/** Stands where a badge was taken out of a text. Unicode sets this character aside for a program's own use. */
export const HOLE = '\uFDD0';

const GROUP = `(?:${Object.keys(GROUPS).join('|')})`;

/** What each of the arrangements above leaves behind when all of its badges have become holes. */
export const EMPTY_FRAMES: Record<Markup, RegExp[]> = {
  markdown: [
    /<(p|div)(?: align="?\w+"?)?>[\s\uFDD0]*<\/\1>/g,
    new RegExp(String.raw`^\|(?: *${GROUP} *\|)+\r?\n\|[ :|-]+\r?\n\|[ |\uFDD0]+$`, 'gm'),
    /<details>\s*<summary>More badges<\/summary>[\s\uFDD0]*<\/details>/g,
  ],
  asciidoc: [
    /^\[\.text-center\](?:\r?\n\uFDD0)+$(?!\r?\n\S)/gm,
    new RegExp(String.raw`^\|===\r?\n(?:\| ${GROUP} ?)+[\s|\uFDD0]+===$`, 'gm'),
    /^\.More badges\r?\n\[%collapsible\]\r?\n====[\s\uFDD0]+====$/gm,
  ],
  rst: [
    new RegExp(String.raw`\.\. list-table::\s+:header-rows: 1\s+\*(?:\s+- ${GROUP})+\s+\*(?:\s+(?:- )?\uFDD0)+$`, 'gm'),
  ],
};

function join(tiles: Tile[], separator: string): string {
  return tiles.map(({ source }) => source).join(separator);
}

function paragraph(tiles: Tile[]): string {
  return join(tiles, '\n');
}

function paragraphPerGroup(tiles: Tile[]): string {
  return byGroup(tiles)
    .map(([, members]) => paragraph(members))
    .join('\n\n');
}

/** The groups that have badges, in display order. */
function byGroup(tiles: Tile[]): [group: string, members: Tile[]][] {
  return Object.keys(GROUPS)
    .map((group): [string, Tile[]] => [group, tiles.filter((tile) => tile.group === group)])
    .filter(([, members]) => members.length > 0);
}

function folded(fold: (inner: string) => string): Arrange {
  const isFolded = ({ group }: Tile): boolean => group === 'Tech Stack' || group === 'Social';
  return (tiles) => {
    const shown = paragraph(tiles.filter((tile) => !isFolded(tile)));
    const hidden = paragraph(tiles.filter(isFolded));
    return [shown, hidden && fold(hidden)].filter(Boolean).join('\n\n');
  };
}

function listTableRow(cells: string[]): string {
  const indented = cells.map((cell) => cell.replace(/\n(?=.)/g, '\n       '));
  return `   * - ${indented.join('\n     - ')}`;
}
