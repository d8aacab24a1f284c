// Strangers choose the names in a pull request's reports. In a comment, a backslash does not stop `@name` from
// mentioning someone, nor `#1` from linking; only a code span does. https://github.com/github/markup/issues/1168
import { clip } from '../../support/words.js';

const LONGEST_NAME = 200;
const LONGEST_SENTENCE = 600;

const PLAIN_CHARACTERS = /^(?:[\p{L}\d ,.;%()'+/▲▼…-]|:(?= |$))*$/u;
/** What GitHub turns into a link though it has only plain characters: a host, an issue, a commit or an advisory. */
const LINKED_BY_GITHUB = /www\.|\b(?:GH|CVE|GHSA)-\w|\b[\da-f]{7,}\b/i;
/** These would show the rest of the line backwards. */
const DIRECTION_MARKS = /[\u202a-\u202e\u2066-\u2069]/g;

/** A code span, whatever the text holds. */
export function codeSpan(raw: string): string {
  const content = clip(raw.replace(DIRECTION_MARKS, ''), LONGEST_NAME) || ' ';
  const longestRun = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${content} ${fence}` : `${fence}${content}${fence}`;
}

/** Plain words stay as they are. Anything else becomes a code span. */
export function inertText(raw: string): string {
  const content = clip(raw, LONGEST_NAME);
  return PLAIN_CHARACTERS.test(content) && !LINKED_BY_GITHUB.test(content) ? content : codeSpan(raw);
}

/** A sentence of ours with its quoted names as code spans. The other words are checked too, since a name may hold a quote. */
export function inertSentence(sentence: string): string {
  const pieces = clip(sentence, LONGEST_SENTENCE).split(/"([^"]*)"/);
  const written = pieces.map((piece, index) => {
    const isName = index % 2 === 1;
    return isName ? codeSpan(piece) : piece.replace(/\S+/g, (word) => inertText(word));
  });
  // Two spans that touch would be read as one, with a longer fence inside.
  return written.reduce((text, piece) =>
    text.endsWith('`') && piece.startsWith('`') ? `${text} ${piece}` : text + piece,
  );
}

/** A bar ends a table's cell even inside a code span. */
export function inertCell(raw: string): string {
  return inertText(raw).replaceAll('|', '\\|');
}
