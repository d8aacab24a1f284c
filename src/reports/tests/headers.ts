import { numberOf } from '../input/bytes.js';
import { isCount } from '../input/json-values.js';
import type { XmlTag } from '../input/xml-tag.js';

/** What the attributes of a run or a suite claim. */
export interface HeaderCounts {
  total: number;
  failed: number;
  skipped: number;
}

/** A format's attributes for each part of a header. Several add up. */
export type HeaderAttributes = Record<keyof HeaderCounts, string[]>;

export const EMPTY_HEADER: HeaderCounts = Object.freeze({ total: 0, failed: 0, skipped: 0 });

/** Tools leave these attributes out or empty, so whatever is no count is taken for 0. */
export function headerOf(tag: XmlTag, { total, failed, skipped }: HeaderAttributes): HeaderCounts {
  return { total: sumOf(tag, total), failed: sumOf(tag, failed), skipped: sumOf(tag, skipped) };
}

function sumOf(tag: XmlTag, attributes: string[]): number {
  let sum = 0;
  for (const attribute of attributes) {
    if (!tag.has(attribute)) continue;
    const { bytes, start, end } = tag.valueBytes(attribute);
    const count = numberOf(bytes, start, end);
    if (isCount(count)) sum += count;
  }
  return sum;
}

export function combineHeaders(
  a: HeaderCounts,
  b: HeaderCounts,
  combine = (x: number, y: number): number => x + y,
): HeaderCounts {
  return {
    total: combine(a.total, b.total),
    failed: combine(a.failed, b.failed),
    skipped: combine(a.skipped, b.skipped),
  };
}
