// The Markdown that `details.md` and the job summary share.
import type { Badge } from '../../badges/badge.js';
import { escapeMarkdown, oneLine } from '../../support/escape.js';
import { formatCount } from '../../support/words.js';
import { inertUrl } from '../markup.js';
import { isNumeric, type Row, type Table } from './tables.js';
import { describeConcern, HEALTH_MARKS, verdictsOn } from './verdict.js';

export function text(raw: string): string {
  return withoutTemplates(escapeMarkdown(oneLine(raw)));
}

/** A code span, in which GitHub makes no link, mention or emoji of a name. */
export function code(raw: string): string {
  const content = withoutTemplates(oneLine(raw));
  // Nothing can be escaped inside a span, so a name that holds markup is written as an element.
  return /^$|[`<>[\]|\\]/.test(content) ? `<code>${text(raw)}</code>` : `\`${content}\``;
}

/** GitHub Pages runs a Markdown file through Liquid, and fails on a stray `{{`. A space of no width breaks it up. */
function withoutTemplates(content: string): string {
  return content.replace(/\{(?=[{%])/g, '{\u200b');
}

/** A link if `url` is one to a web page or a section, else the content alone. */
export function linked(content: string, url: string | undefined): string {
  return url && /^(?:https?:\/\/|#)/.test(url) ? `[${content}](${inertUrl(url)})` : content;
}

export function tableRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function markdownTable(table: Table): string {
  const { title, columns, rows, more } = table;
  const nameOf = ({ name, url }: Row): string => linked(code(name), url);
  const alignments = columns.map((_, column) => (column > 0 && isNumeric(table, column - 1) ? '---:' : '---'));
  const cellsOf = (row: Row): string[] => [nameOf(row), ...row.cells.map(text)];
  const lines =
    columns.length > 0
      ? [columns, alignments, ...rows.map(cellsOf)].map(tableRow)
      : rows.map((row) => `- ${nameOf(row)}`);
  return paragraphs([`**${text(title)}**`, lines.join('\n'), more > 0 && `And ${formatCount(more)} more.`]);
}

export function markdownVerdict(badges: Badge[], urlOf: (badge: Badge) => string | undefined): string {
  const reasonOf = (badge: Badge): string =>
    `${linked(text(badge.label || badge.name), urlOf(badge))} ${text(describeConcern(badge))}`.trim();
  const lines = verdictsOn(badges).map(({ health, headline, concerns }) => {
    const reasons = concerns.length > 0 ? `: ${concerns.map(reasonOf).join(', ')}` : '';
    return `${HEALTH_MARKS[health]} **${headline}**${reasons}`.trim();
  });
  return paragraphs(lines);
}

export function paragraphs(blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}
