import { malformed, type ReportError } from '../errors.js';
import { excerpt, find, startsWith } from './bytes.js';
import type { XmlTag } from './xml-tag.js';

/** In place of a position: the bytes end before the token does. */
export const UNFINISHED = -1;

export const LESS = 0x3c;
export const GREATER = 0x3e;
export const SLASH = 0x2f;
const EQUALS = 0x3d;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;

/** `-`, `.`, digits, `:`, letters, `_` and all that is not ASCII */
const IN_NAME = new Uint8Array(256)
  .fill(1, 0x2d, 0x2f)
  .fill(1, 0x30, 0x3b)
  .fill(1, 0x41, 0x5b)
  .fill(1, 0x5f, 0x60)
  .fill(1, 0x61, 0x7b)
  .fill(1, 0x80);

export function skipName(bytes: Buffer, start: number): number {
  const { length } = bytes;
  let at = start;
  while (at < length && IN_NAME[bytes[at] ?? 0] === 1) at++;
  return at;
}

export function skipSpace(bytes: Buffer, start: number): number {
  const { length } = bytes;
  let at = start;
  while (at < length && (bytes[at] ?? 0) <= 0x20) at++;
  return at;
}

export function brokenTag(bytes: Buffer, start: number): ReportError {
  return malformed(`the tag at ${excerpt(bytes, start)} is not valid XML`);
}

/** Notes the attributes in `tag`, and returns the position of the `>` that ends the tag at `start`. */
export function readAttributes(bytes: Buffer, start: number, nameEnd: number, tag: XmlTag): number {
  const { length } = bytes;
  const { bounds } = tag;
  let count = 0;
  let at = skipSpace(bytes, nameEnd);
  while (at < length && bytes[at] !== GREATER && bytes[at] !== SLASH) {
    const keyEnd = skipName(bytes, at);
    if (keyEnd + 1 >= length) return UNFINISHED;
    const isUsual = bytes[keyEnd] === EQUALS && bytes[keyEnd + 1] === QUOTE;
    const opening = isUsual ? keyEnd + 1 : openingQuote(bytes, start, keyEnd);
    if (opening === UNFINISHED) return UNFINISHED;
    if (keyEnd === at) throw brokenTag(bytes, start);
    const quote = bytes[opening];
    let closing = opening + 1;
    while (closing < length && bytes[closing] !== quote) closing++;
    bounds[count++] = at;
    bounds[count++] = keyEnd;
    bounds[count++] = opening + 1;
    bounds[count++] = closing;
    at = skipSpace(bytes, closing + 1);
  }
  tag.boundsLength = count;
  if (at < length && bytes[at] === SLASH) at++;
  if (at >= length) return UNFINISHED;
  if (bytes[at] !== GREATER) throw brokenTag(bytes, start);
  return at;
}

function openingQuote(bytes: Buffer, tagStart: number, keyEnd: number): number {
  const equals = skipSpace(bytes, keyEnd);
  const opening = skipSpace(bytes, equals + 1);
  if (opening >= bytes.length) return UNFINISHED;
  if (bytes[equals] === EQUALS && (bytes[opening] === QUOTE || bytes[opening] === APOSTROPHE)) return opening;
  throw brokenTag(bytes, tagStart);
}

/** The position after a DOCTYPE. What it declares is skipped, so no entity is ever expanded or fetched. */
export function skipDoctype(bytes: Buffer, start: number): number {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (startsWith(bytes, at, '<!--')) {
      const end = bytes.indexOf('-->', at + 4);
      if (end < 0) break;
      at = end + 2;
    } else if (byte === QUOTE || byte === APOSTROPHE) at = find(bytes, byte, at + 1, bytes.length);
    else if (byte === LESS) depth++;
    else if (byte === GREATER && --depth === 0) return at + 1;
  }
  return UNFINISHED;
}
