import { messageOf } from '../../support/errors.js';
import { oneLine } from '../../support/escape.js';
import { cutShort, LIMITS, malformed, tooDeep } from '../errors.js';
import { textOf } from './bytes.js';

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;

interface Extent {
  /** After the closing bracket. If that is missing, after the last whole member. */
  end: number;
  /** The brackets that are still open there, as the bytes that would close them. */
  unclosed: number[];
}

/** How far the object or array at `start` goes, by its brackets alone. It stops at the nesting limit. */
export function extentOf(bytes: Buffer, start: number, limit = bytes.length): Extent {
  const unclosed: number[] = [];
  let end = start;
  for (let at = start; at < limit && unclosed.length <= LIMITS.depth; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === QUOTE) at = closingQuote(bytes, at + 1, limit);
    else if (byte === COMMA) end = at;
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      unclosed.push(byte === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
      end = at + 1;
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
      unclosed.pop();
      end = at + 1;
      if (unclosed.length === 0) break;
    }
  }
  return { end, unclosed };
}

/** `limit` or more if the string is not closed before it. */
export function closingQuote(bytes: Buffer, start: number, limit: number): number {
  let at = start;
  while (at < limit && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}

/** Where the document at `start` ends. Throws if it does not, or is nested too deeply. */
export function documentEnd(bytes: Buffer, start: number): number {
  const { end, unclosed } = extentOf(bytes, start);
  if (unclosed.length > LIMITS.depth) throw tooDeep();
  if (unclosed.length > 0) throw cutShort('the JSON is never closed');
  return end;
}

export function parseJsonText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw malformed(`it is not valid JSON (${oneLine(messageOf(error))})`);
  }
}

/** As much of the document at `start` as can be read, with its open brackets closed. For recognising, never counting. */
export function parseBeginning(bytes: Buffer, start: number): unknown {
  for (let limit = bytes.length; limit > start; ) {
    const { end, unclosed } = extentOf(bytes, start, limit);
    try {
      return JSON.parse(textOf(bytes, start, end) + String.fromCharCode(...unclosed.reverse()));
    } catch {
      // The damage is somewhere before `end`, so try a shorter beginning.
      limit = start + Math.floor((end - start) * 0.75);
    }
  }
  return undefined;
}
