import { FLEET_PATH, PAGE_PATH } from '../../badges/publication.js';
import { formatCount } from '../../support/words.js';
import { badgeSection, SIGNATURE_LINE } from '../details/details-file.js';
import { linked, paragraphs, tableRow, text } from '../details/markdown.js';
import { HEALTH_MARKS } from '../details/verdict.js';
import type { StatusPage } from '../page/card.js';
import { formatTime } from '../trend/text.js';
import { type Cell, describeStates, FLEET_COLUMNS, type FleetRow } from './rows.js';

/** GitHub renders about 2 MB of Markdown. Half of that holds some 6,000 rows. */
const MOST_TABLE_BYTES = 1_000_000;

/** The fleet's `details.md`. The best rows are left out of a table that GitHub would not render. */
export function renderFleetDetails(page: StatusPage, rows: FleetRow[]): string {
  const lines: string[] = [];
  let bytes = 0;
  for (const row of rows) {
    const line = markdownRow(row);
    bytes += Buffer.byteLength(line) + 1;
    if (bytes > MOST_TABLE_BYTES) break;
    lines.push(line);
  }
  const head = ['Repository', ...FLEET_COLUMNS];
  const more = rows.length - lines.length;
  return `${paragraphs([
    `# ${text(page.title)}`,
    `As of ${formatTime(page.manifest.time)} UTC · ${describeStates(rows.map(({ member }) => member))}`,
    ...page.manifest.badges.map((badge) => badgeSection(badge, page)),
    '## Repositories',
    [tableRow(head), tableRow(head.map(() => '---')), ...lines].join('\n'),
    more > 0 && `And ${formatCount(more)} more, none of them worse. \`${PAGE_PATH}\` and \`${FLEET_PATH}\` have all.`,
    '---',
    SIGNATURE_LINE,
  ])}\n`;
}

function markdownRow({ member, cells }: FleetRow): string {
  const [status = '', ...others] = cells.map(markdownCell);
  const cause = member.cause ? `: ${unlinked(member.cause)}` : '';
  return tableRow([linked(text(member.name), member.url), status + cause, ...others]);
}

function markdownCell(cell: Cell | undefined): string {
  if (!cell) return '';
  const note = cell.note ? ` (${unlinked(cell.note)})` : '';
  return `${HEALTH_MARKS[cell.health]} ${unlinked(cell.text)}${note}`.trim();
}

/** GitHub makes a link of a bare address, and an emoji of `:name:`. A hair space prevents both. */
function unlinked(raw: string): string {
  return text(raw).replace(/[:@](?=\S)|\/(?=\/)|www(?=\.)/gi, '$&\u200a');
}
