import { UserError } from '../support/errors.js';
import { asRecord } from '../support/json.js';

interface ConformanceProfile {
  id: string;
  version?: string;
  conformance: 'full' | 'partial';
}

/** What an OpenRiC server says of itself. */
export interface Conformance {
  specVersion: string;
  /** At least one. */
  profiles: ConformanceProfile[];
}

const ROOT = 'openric_conformance';

/** Reads the JSON that a server's root answers with. Throws a UserError that names the first problem. */
export function parseConformance(value: unknown): Conformance {
  const declaration = asRecord(value)[ROOT];
  if (declaration === undefined) throw invalid(`it has no "${ROOT}" key`);
  const specVersion = requiredText(declaration, 'spec_version', ROOT);
  const listed = asRecord(declaration).profiles;
  if (!Array.isArray(listed) || listed.length === 0) throw invalid(`${ROOT}.profiles must list at least one profile`);

  const profiles = new Map<string, ConformanceProfile>();
  for (const [index, entry] of listed.entries()) {
    const profile = parseProfile(entry, `${ROOT}.profiles[${index}]`);
    if (profiles.has(profile.id)) throw invalid(`the profile "${profile.id}" is declared twice`);
    profiles.set(profile.id, profile);
  }
  return { specVersion, profiles: [...profiles.values()] };
}

function parseProfile(entry: unknown, place: string): ConformanceProfile {
  const id = requiredText(entry, 'id', place);
  const conformance = asRecord(entry).conformance;
  if (conformance !== 'full' && conformance !== 'partial') {
    throw invalid(`${place}.conformance must be "full" or "partial"`);
  }
  if (conformance === 'partial' && !isText(asRecord(entry).notes)) {
    throw invalid(`${place} is partial, so it needs "notes" that say what is missing`);
  }
  const version = asRecord(entry).version;
  return isText(version) ? { id, version, conformance } : { id, conformance };
}

function requiredText(parent: unknown, key: string, place: string): string {
  const value = asRecord(parent)[key];
  if (!isText(value)) throw invalid(`${place}.${key} must be a string that is not empty`);
  return value;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

function invalid(problem: string): UserError {
  return new UserError(
    'invalid-conformance',
    `The conformance document is not valid: ${problem}.`,
    `It needs the form {"${ROOT}": {"spec_version": "1.2.0", "profiles": [{"id": "core-discovery", "conformance": "full"}]}}.`,
  );
}
