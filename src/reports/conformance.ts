import { httpGet } from '../platform/http.js';
import { UsageError, UserError } from '../support/errors.js';
import { isRecord } from '../support/json.js';

export interface ConformanceProfile {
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

/** Reads the JSON that a server's root answers with. Throws a UserError that names the first fault. */
export function parseConformance(value: unknown): Conformance {
  const declaration = field(value, ROOT);
  if (declaration === undefined) throw invalid(`it has no "${ROOT}" key`);
  const specVersion = requiredText(declaration, 'spec_version', ROOT);
  const listed = field(declaration, 'profiles');
  if (!Array.isArray(listed) || listed.length === 0) throw invalid(`${ROOT}.profiles must list at least one profile`);

  const profiles = new Map<string, ConformanceProfile>();
  for (const [index, entry] of listed.entries()) {
    const profile = parseProfile(entry, `${ROOT}.profiles[${index}]`);
    if (profiles.has(profile.id)) throw invalid(`the profile "${profile.id}" is declared twice`);
    profiles.set(profile.id, profile);
  }
  return { specVersion, profiles: [...profiles.values()] };
}

export async function fetchConformance(base: string): Promise<Conformance> {
  return parseConformance(await fetchJson(routeUrl(base, '')));
}

/** The URL of a route below a server's base URL, which may have a path of its own. */
export function routeUrl(base: string, route: string): URL {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new UsageError(
      'invalid-url',
      "The conformance server's address must be an http or https URL without a user name or password.",
      'Give the base URL of the API, such as https://example.org/api/ric/v1.',
    );
  }
  url.pathname = [...url.pathname.split('/').filter(Boolean), route].join('/');
  return url;
}

export async function fetchJson(url: URL): Promise<unknown> {
  const { status, text } = await httpGet(url.href, { accept: 'application/json' });
  const refusal = (fault: string): UserError =>
    new UserError('unexpected-reply', `${url} ${fault}.`, 'Check that this is the base URL of an OpenRiC API.');
  if (status !== 200) throw refusal(`answered with status ${status}`);
  try {
    return JSON.parse(text);
  } catch {
    throw refusal('did not answer with JSON');
  }
}

function parseProfile(entry: unknown, place: string): ConformanceProfile {
  const id = requiredText(entry, 'id', place);
  const conformance = field(entry, 'conformance');
  if (conformance !== 'full' && conformance !== 'partial') {
    throw invalid(`${place}.conformance must be "full" or "partial"`);
  }
  if (conformance === 'partial' && !isText(field(entry, 'notes'))) {
    throw invalid(`${place} is partial, so it needs "notes" that say what is missing`);
  }
  const version = field(entry, 'version');
  return isText(version) ? { id, version, conformance } : { id, conformance };
}

/** One key of parsed JSON, which may not be an object at all. */
export function field(value: unknown, key: string): unknown {
  return isRecord(value) ? value[key] : undefined;
}

function requiredText(parent: unknown, key: string, place: string): string {
  const value = field(parent, key);
  if (!isText(value)) throw invalid(`${place}.${key} must be a string that is not empty`);
  return value;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

function invalid(fault: string): UserError {
  return new UserError(
    'invalid-conformance',
    `The conformance document is not valid: ${fault}.`,
    `It needs the form {"${ROOT}": {"spec_version": "1.2.0", "profiles": [{"id": "core-discovery", "conformance": "full"}]}}.`,
  );
}
