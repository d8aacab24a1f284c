import { isBadge } from '../badge-url.js';
import { isBlank, splitLines } from '../lines.js';
import type { Image } from '../outline.js';

/** Where the block goes in a text without a title: below the paragraph of a picture that opens it, else at the top. */
export function offsetAfterLogo(text: string, [first]: Image[]): number {
  if (!first || isBadge(first.url) || !isBlank(text.slice(0, first.start))) return 0;
  const gap = splitLines(text).find((line) => line.start > first.end && isBlank(line.text));
  return gap?.start ?? text.length;
}
