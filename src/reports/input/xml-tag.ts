import { malformed } from '../errors.js';
import { type ByteRange, bytesOfText, excerpt, NO_BYTES, numberOf, startsWith, textOf } from './bytes.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const AMPERSAND = 0x26;
const LAST_CODE_POINT = 0x10ffff;

/** Resolves character references and XML's own five entities. Any other entity stays as it is written. */
export function unescapeXml(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#(x[\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g, (whole, decimal, hex, name) => {
    if (name) return ENTITIES[name] ?? whole;
    const code = Number(decimal ?? `0${hex}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

/** The start tag that the scanner is at. It is reused for the next one. */
export class XmlTag {
  name = '';
  /** Empty for the root. */
  parent = '';
  /** 0 for the root. */
  depth = 0;
  bytes = NO_BYTES.bytes;
  /** Four positions for each attribute: where its name starts and ends, and where its value does. */
  readonly bounds: number[] = [];
  boundsLength = 0;

  has(attribute: string): boolean {
    return this.locate(attribute) >= 0;
  }

  is(attribute: string, ascii: string): boolean {
    const at = this.locate(attribute);
    if (at < 0) return false;
    const start = this.bound(at);
    return this.bound(at + 1) - start === ascii.length && startsWith(this.bytes, start, ascii);
  }

  text(attribute: string): string | undefined {
    const at = this.locate(attribute);
    if (at < 0) return undefined;
    return unescapeXml(textOf(this.bytes, this.bound(at), this.bound(at + 1)).replace(/\r\n|[\t\n\r]/g, ' '));
  }

  /** The value in UTF-8, without making a string where it is plain ASCII. Empty if the attribute is absent. */
  valueBytes(attribute: string): ByteRange {
    const at = this.locate(attribute);
    if (at < 0) return NO_BYTES;
    const { bytes } = this;
    const start = this.bound(at);
    const end = this.bound(at + 1);
    for (let i = start; i < end; i++) {
      const byte = bytes[i] ?? 0;
      const needsDecoding = byte < 0x20 || byte > 0x7f || byte === AMPERSAND;
      if (needsDecoding) return bytesOfText(this.text(attribute) ?? '');
    }
    return { bytes, start, end };
  }

  /** An attribute that must be a number. It may be absent only if there is a `fallback`. */
  number(attribute: string, fallback?: number): number {
    const at = this.locate(attribute);
    if (at < 0 && fallback !== undefined) return fallback;
    if (at < 0) throw malformed(`<${this.name}> has no "${attribute}"`);
    const value = numberOf(this.bytes, this.bound(at), this.bound(at + 1));
    if (!Number.isNaN(value)) return value;
    const found = excerpt(this.bytes, this.bound(at), this.bound(at + 1));
    throw malformed(`"${attribute}" of <${this.name}> is ${found}, not a number`);
  }

  /** Where in `bounds` the attribute's value is, or -1. */
  private locate(attribute: string): number {
    const { bounds, boundsLength } = this;
    for (let at = 0; at < boundsLength; at += 4) {
      const start = bounds[at] ?? 0;
      if ((bounds[at + 1] ?? 0) - start === attribute.length && startsWith(this.bytes, start, attribute)) return at + 2;
    }
    return -1;
  }

  private bound(at: number): number {
    return this.bounds[at] ?? 0;
  }
}
