import { cutShort, LIMITS, tooDeep } from '../errors.js';
import { textOf } from './bytes.js';
import type { Scanner } from './feed.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, closingQuote, OPEN_ARRAY, OPEN_OBJECT, parseJsonText, QUOTE } from './json.js';
import { at } from './json-values.js';

/** Makes a large document small while it is read: each value at `path` is parsed alone, and replaced by `reduce`'s result. */
export interface Reducer {
  /** Keys from the root on. `*` stands for any key or index. */
  path: string[];
  /** `key` is empty for an item of a list. */
  reduce(value: unknown, key: string): unknown;
}

interface OpenBracket {
  isObject: boolean;
  /** The reducers whose paths lead through this object or list. */
  reducers: Reducer[];
}

/**
 * Cuts a document's large values out as its bytes pass. It follows only brackets and strings: each value, and the rest
 * around them, goes to `JSON.parse`, so exactly the same documents are valid.
 */
export class JsonScanner implements Scanner {
  private readonly open: OpenBracket[] = [];
  private readonly reduced: unknown[] = [];
  /** The document, with `[n]` in the place of `reduced[n]`. */
  private readonly rest = new GrowingBuffer();
  private readonly after = new GrowingBuffer();
  private lastString = '""';
  private isClosed = false;

  /** Up to `trailerBytes` of what follows the document are kept. */
  constructor(
    private readonly reducers: Reducer[],
    private readonly trailerBytes: number,
  ) {}

  scan(bytes: Buffer, isLast: boolean): number {
    const done = this.isClosed ? 0 : this.scanDocument(bytes);
    if (!this.isClosed && isLast) throw cutShort('the JSON is never closed');
    if (!this.isClosed) return done;
    this.after.add(bytes.subarray(done, done + this.trailerBytes - this.after.length));
    return bytes.length;
  }

  finish(): { document: unknown; trailer: Buffer } {
    const document = parseJsonText(textOf(this.rest.bytes()));
    for (const reducer of this.reducers) this.putBack(document, reducer, 0);
    return { document, trailer: this.after.bytes() };
  }

  /** Stops at the document's end, or before a string or a value to reduce that is not whole yet. */
  private scanDocument(bytes: Buffer): number {
    let copied = 0;
    let position = 0;
    while (position < bytes.length && !this.isClosed) {
      const byte = bytes[position];
      let end: number | undefined = position + 1;
      if (byte === QUOTE) end = this.readString(bytes, position);
      else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) this.leave();
      else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
        const reducer = this.enterUnlessReduced(byte === OPEN_OBJECT);
        if (reducer) {
          this.rest.add(bytes.subarray(copied, position));
          end = this.reduceValue(bytes, position, reducer);
          copied = end ?? position;
        }
      }
      if (end === undefined) break;
      position = end;
    }
    this.rest.add(bytes.subarray(copied, position));
    return position;
  }

  private readString(bytes: Buffer, start: number): number | undefined {
    const end = closingQuote(bytes, start + 1, bytes.length) + 1;
    if (end > bytes.length) return undefined;
    if (this.open.at(-1)?.reducers.length) this.lastString = textOf(bytes, start, end);
    return end;
  }

  /** The key of the value that starts here. */
  private key(): string {
    return this.open.at(-1)?.isObject ? String(parseJsonText(this.lastString)) : '';
  }

  private enterUnlessReduced(isObject: boolean): Reducer | undefined {
    const depth = this.open.length;
    if (depth >= LIMITS.depth) throw tooDeep();
    const isOnPath = ({ path }: Reducer): boolean => path[depth - 1] === '*' || path[depth - 1] === this.key();
    const reducers = this.open.at(-1)?.reducers.filter(isOnPath) ?? this.reducers;
    const reducer = reducers.find(({ path }) => path.length === depth);
    if (!reducer) this.open.push({ isObject, reducers });
    return reducer;
  }

  private leave(): void {
    this.open.pop();
    this.isClosed = this.open.length === 0;
  }

  private reduceValue(bytes: Buffer, start: number, { reduce }: Reducer): number | undefined {
    const end = endOfBrackets(bytes, start, LIMITS.depth - this.open.length);
    if (end === undefined) return undefined;
    this.rest.add(Buffer.from(`[${this.reduced.length}]`));
    this.reduced.push(reduce(parseJsonText(textOf(bytes, start, end)), this.key()));
    return end;
  }

  private putBack(parent: unknown, reducer: Reducer, depth: number): void {
    if (typeof parent !== 'object' || parent === null) return;
    const step = reducer.path[depth];
    for (const key of Object.keys(parent).filter((name) => step === '*' || step === name)) {
      const value = at(parent, key);
      if (depth + 1 < reducer.path.length) this.putBack(value, reducer, depth + 1);
      else if (Array.isArray(value)) Reflect.set(parent, key, this.reduced[value[0]]);
      // Only objects and lists were cut out.
      else Reflect.set(parent, key, reducer.reduce(value, Array.isArray(parent) ? '' : key));
    }
  }
}

/** The position after the bracket that closes the one at `start`. Nearly all of a large report passes through here. */
function endOfBrackets(bytes: Buffer, start: number, mostLevels: number): number | undefined {
  let levels = 0;
  for (let position = start; position < bytes.length; position++) {
    const byte = bytes[position];
    if (byte === QUOTE) position = closingQuote(bytes, position + 1, bytes.length);
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      if (++levels > mostLevels) throw tooDeep();
    } else if ((byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) && --levels === 0) return position + 1;
  }
  return undefined;
}

class GrowingBuffer {
  length = 0;
  private room = Buffer.alloc(0);

  add(bytes: Buffer): void {
    if (this.length + bytes.length > this.room.length) {
      this.room = Buffer.concat([this.bytes()], 2 * this.length + bytes.length);
    }
    this.length += bytes.copy(this.room, this.length);
  }

  bytes(): Buffer {
    return this.room.subarray(0, this.length);
  }
}
