/** Safe as text or as a quoted attribute's value, in HTML and in SVG. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => HTML_ENTITIES[character] ?? character);
}

const HTML_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Stays literal in a Markdown paragraph, link text or table cell. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]|~$]/g, '\\$&').replace(/[&<>]/g, escapeHtml);
}

/** One segment or query value of a URL. Also encodes the brackets and quotes that would end a link in a README. */
export function encodeUrlPart(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function encodeUrlPath(path: string): string {
  return path.split('/').map(encodeUrlPart).join('/');
}

/** Replaces line breaks, control characters and whatever else XML forbids with single spaces. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ').trim();
}

/** GitHub's runner obeys `::` at the start of a line and `##[` anywhere, so text from a report must hold neither. */
export function withoutCommands(text: string): string {
  return text.replace(/^((?:[^\S\r\n]|\x85)*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with the escape character
const COLOR_CODE = /\x1b\[[\d;:]*[mK]/g;

/** Without the codes that colour text in a terminal. Unlike Node's own function, it leaves bytes beyond ASCII alone. */
export function withoutColorCodes(text: string): string {
  return text.replace(COLOR_CODE, '');
}
