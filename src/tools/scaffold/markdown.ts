import { escapeMarkdown, oneLine } from '../../support/escape.js';

/** People edit a README's source, and neither `a & b` nor `snake_case` is markup. */
const NEEDLESS_ESCAPE = /&amp;(?= )|(?<=[\p{L}\d])\\_(?=[\p{L}\d])/gu;

/** Text that stays literal even as a whole paragraph or heading, where `#`, `-` or `1.` would start something. */
export function plainText(text: string): string {
  return escapeMarkdown(oneLine(text))
    .replace(NEEDLESS_ESCAPE, (escaped) => (escaped === '&amp;' ? '&' : '_'))
    .replace(/^[#+=-]|(?<= )#(?=#*$)/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

const LONGEST_TAGLINE = 120;

/** A description is said once: as the tagline or, if it is long, its first sentence there and the rest further down. */
export function splitDescription(description = ''): { tagline: string[]; rest: string[] } {
  if (description === '') return { tagline: [], rest: [] };
  const end = description.length > LONGEST_TAGLINE ? description.search(/(?<=[\p{L}\d)]{3}[.!?]) \p{L}/u) : -1;
  if (end < 0) return { tagline: [description], rest: [] };
  return { tagline: [description.slice(0, end)], rest: [description.slice(end + 1)] };
}

export function codeBlock(language: string, lines: string[]): string {
  const code = lines.map(oneLine).join('\n');
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A heading that can be linked to: emoji and images make the automatic anchors unpredictable. */
export function anchored(id: string, heading: string): string {
  return `<a id="${id}"></a>\n\n${heading}`;
}
