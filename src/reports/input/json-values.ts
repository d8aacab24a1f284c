// Parsed JSON is `unknown`. These look into it: the `required` ones throw, the others take anything.
import { isRecord } from '../../support/json.js';
import { malformed } from '../errors.js';

/** The value at the end of a path of keys and indexes, if there is one. */
export function at(value: unknown, ...path: (string | number)[]): unknown {
  let found = value;
  for (const key of path) {
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key)) return undefined;
    found = Reflect.get(found, key);
  }
  return found;
}

export function has(value: unknown, ...path: (string | number)[]): boolean {
  return at(value, ...path) !== undefined;
}

export function textAt(value: unknown, ...path: (string | number)[]): string {
  const found = at(value, ...path);
  return typeof found === 'string' ? found : '';
}

export function objectEntries(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : [];
}

/** The value of an object's first key. */
export function firstValue(value: unknown): unknown {
  return objectEntries(value)[0]?.[1];
}

export function arrayItems(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A list that may be absent or null. Anything else in its place makes the report malformed. */
export function optionalList(value: unknown, ...path: string[]): unknown[] {
  return at(value, ...path) == null ? [] : requiredList(value, ...path);
}

export function requiredList(value: unknown, ...path: string[]): unknown[] {
  const found = at(value, ...path);
  if (!Array.isArray(found)) throw malformed(`"${path.join('.')}" is missing or not a list`);
  return found;
}

export function requiredEntries(value: unknown, ...path: string[]): [string, unknown][] {
  const found = at(value, ...path);
  if (!isRecord(found)) throw malformed(`"${path.join('.')}" is missing or not an object`);
  return Object.entries(found);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

export function requiredCount(value: unknown, ...path: string[]): number {
  const found = at(value, ...path);
  if (!isCount(found)) throw malformed(`"${path.join('.')}" is missing or not a count`);
  return found;
}

export function optionalCount(value: unknown, ...path: string[]): number {
  return at(value, ...path) == null ? 0 : requiredCount(value, ...path);
}

/** Whether a count of hits says that the code ran. Tools write null for a count that overflowed or is unknown. */
export function wasHit(hits: unknown): boolean {
  if (typeof hits !== 'number' && hits != null) throw malformed('a count of hits is not a number');
  return Number(hits) > 0;
}
