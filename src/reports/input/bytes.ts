import { isUtf8 } from 'node:buffer';
import { oneLine } from '../../support/escape.js';
import { decodeTextFile } from '../../support/text-file.js';

/** A part of a buffer, valid only as long as the buffer is not reused. */
export interface ByteRange {
  bytes: Buffer;
  start: number;
  end: number;
}

export function bytesOfText(text: string): ByteRange {
  const bytes = Buffer.from(text);
  return { bytes, start: 0, end: bytes.length };
}

export const NO_BYTES = bytesOfText('');

/** UTF-8, or else a legacy code page. */
export function textOf(bytes: Buffer, start = 0, end = bytes.length): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\uFFFD')) return text;
  const part = bytes.subarray(start, end);
  return isUtf8(part) ? text : decodeTextFile(part).text;
}

/** A short quotation for a message. */
export function excerpt(bytes: Buffer, start: number, end = bytes.length): string {
  return `"${oneLine(textOf(bytes, start, Math.min(end, start + 60)))}"`;
}

export function startsWith(bytes: Buffer, at: number, ascii: string): boolean {
  if (at + ascii.length > bytes.length) return false;
  for (let i = 0; i < ascii.length; i++) if (bytes[at + i] !== ascii.charCodeAt(i)) return false;
  return true;
}

/** The first position of `byte`, or `end`. For a few bytes this is faster than `Buffer.indexOf`. */
export function find(bytes: Buffer, byte: number, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** The last position of `byte`, or `start - 1`. */
export function findLast(bytes: Buffer, byte: number, start: number, end: number): number {
  let at = end - 1;
  while (at >= start && bytes[at] !== byte) at--;
  return at;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/** The number that the bytes spell, or NaN. */
export function numberOf(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = (bytes[at] ?? 0) - 0x30;
    if (digit < 0 || digit > 9) return Number(bytes.toString('latin1', start, end).trim() || Number.NaN);
    value = value * 10 + digit;
  }
  return start < end ? value : Number.NaN;
}
