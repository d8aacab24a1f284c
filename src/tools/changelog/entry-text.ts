import { withoutLinkTargets } from '../../reports/changelog/versions.js';

export const BREAKING_MARK = '**BREAKING:**';

/** Capitalised and without a full stop. A name such as `iOS`, a path or a URL keeps its case. */
export function sentence(summary: string): string {
  const isName = /^\p{Ll}+(?:\p{Lu}|_|:\/\/|[./]\p{L})/u.test(summary);
  const text = summary.replace(/(?<!\.)\.( \(#\d+\))?$/, '$1');
  return isName ? text : text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

const CODE_SPAN = /((?<!`)`[^`]+`(?!`))/;
/** People read a changelog's source too, so `snake_case` and `a & b` are left as they are: they are not markup. */
const INLINE_MARKUP = /[\\`*[\]~<$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
const BLOCK_MARKUP = /^(?:(\d+)(?=[.)](?: |$))|(?=[>+-]|#+(?: |$)))/;

/** Text from a commit that stays text in a bullet. Only its code spans are still Markdown. */
export function literalMarkdown(text: string): string {
  return text
    .split(CODE_SPAN)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(INLINE_MARKUP, '\\$&')))
    .join('')
    .replace(BLOCK_MARKUP, '$1\\');
}

/** The same for entries that differ only in letter case, wrapping, emphasis, links or a full stop. */
export function entryKey(markdown: string): string {
  return withoutLinkTargets(markdown.toLowerCase().replaceAll('\\', ''))
    .replace(/[`*_[\]]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\.$/, '');
}
