import { escapeMarkdown, oneLine } from '../../support/escape.js';

/** Text that stays literal even as a whole paragraph or heading, where `#`, `-` or `1.` would start something. */
export function plainText(text: string): string {
  return escapeMarkdown(oneLine(text))
    .replace(/^[#+=-]|(?<= )#(?=#*$)/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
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
