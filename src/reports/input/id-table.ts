const BACKSLASH = 0x5c;
const SLASH = 0x2f;
const LOW_SEED = 0x011c9dc5;
const HIGH_SEED = 0x2545f491;

/**
 * A 64-bit hash that stands for a name, so that millions of names need no strings.
 * It takes a backslash for a slash, so that paths from Windows match the others.
 */
export class NameHash {
  low = LOW_SEED;
  high = HIGH_SEED;

  reset(): this {
    this.low = LOW_SEED;
    this.high = HIGH_SEED;
    return this;
  }

  add(bytes: Buffer, start: number, end: number): this {
    let { low, high } = this;
    for (let at = start; at < end; at++) {
      const byte = bytes[at] === BACKSLASH ? SLASH : (bytes[at] ?? 0);
      low = Math.imul(low ^ byte, 0x01000193);
      high = Math.imul(high ^ byte, 0x5bd1e995);
      high ^= high >>> 15;
    }
    this.low = low;
    this.high = high;
    return this.addNumber(end - start);
  }

  addText(text: string): this {
    const bytes = Buffer.from(text);
    return this.add(bytes, 0, bytes.length);
  }

  addNumber(value: number): this {
    const low = Math.imul(this.low ^ value, 0x85ebca6b);
    const high = Math.imul(this.high + value, 0xc2b2ae35);
    this.low = low ^ (low >>> 16);
    this.high = high ^ (high >>> 13);
    return this;
  }

  /** The hash cut to the 53 bits that a number holds exactly. */
  toNumber(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }
}

/** Gives each distinct hash an id, from 0 up, in some 20 bytes each. A Map of strings would take ten times that. */
export class IdTable {
  size = 0;
  private keys: Uint32Array = new Uint32Array(512);
  /** Open addressing: an id plus one, or 0. */
  private slots = new Uint32Array(512);

  idOf({ low, high }: NameHash): number {
    const slot = this.slotOf(low >>> 0, high >>> 0);
    const known = this.slots[slot] ?? 0;
    if (known > 0) return known - 1;
    const id = this.size++;
    this.keys = withRoom(this.keys, 2 * id + 1);
    this.keys[2 * id] = low;
    this.keys[2 * id + 1] = high;
    this.slots[slot] = id + 1;
    if (this.size * 4 > this.slots.length * 3) this.grow();
    return id;
  }

  private slotOf(low: number, high: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    for (let slot = (low ^ high) & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot] ?? 0;
      if (entry === 0 || (keys[2 * entry - 2] === low && keys[2 * entry - 1] === high)) return slot;
    }
  }

  private grow(): void {
    const { keys } = this;
    const slots = new Uint32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = ((keys[2 * id] ?? 0) ^ (keys[2 * id + 1] ?? 0)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}

/** The array itself if it has a place at `index`, else a longer copy. */
export function withRoom(array: Uint32Array, index: number): Uint32Array {
  if (index < array.length) return array;
  const longer = new Uint32Array(2 * index + 2);
  longer.set(array);
  return longer;
}
