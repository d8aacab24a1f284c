import { isRecord } from '../../support/json.js';

/** A value in parsed JSON, TOML or YAML. Asking for it in a shape that it does not have complains, and gives nothing. */
export class Field {
  constructor(
    readonly value: unknown,
    private readonly complain: (problem: string) => void,
    private readonly path: string[] = [],
  ) {}

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get isTable(): boolean {
    return isRecord(this.value);
  }

  get(...keys: string[]): Field {
    return keys.reduce<Field>((field, key) => field.child(key, field.table()[key]), this);
  }

  keys(): string[] {
    return Object.keys(this.table());
  }

  /** The values of a table. */
  values(): Field[] {
    return this.keys().map((key) => this.get(key));
  }

  items(): Field[] {
    if (Array.isArray(this.value)) return this.value.map((item, index) => this.child(String(index), item));
    return this.unexpected('a list') ?? [];
  }

  text(): string | undefined {
    return typeof this.value === 'string' ? this.value.trim() || undefined : this.unexpected('text');
  }

  /** A list of texts, or one text. */
  texts(): string[] {
    return (typeof this.value === 'string' ? [this] : this.items()).flatMap((item) => item.text() ?? []);
  }

  private table(): Record<string, unknown> {
    return isRecord(this.value) ? this.value : (this.unexpected('a set of keys and values') ?? {});
  }

  private child(key: string, value: unknown): Field {
    return new Field(value, this.complain, [...this.path, key]);
  }

  private unexpected(shape: string): undefined {
    const subject = this.path.length > 0 ? `"${this.path.join('.')}"` : 'its content';
    if (this.exists) this.complain(`${subject} should be ${shape}`);
    return undefined;
  }
}
