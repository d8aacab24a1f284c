import { sum } from '../../support/numbers.js';
import { clip } from '../../support/words.js';
import { type Badge, MAX_TEXT_LENGTH } from '../badge.js';
import { ManifestError, parseManifest } from '../manifest.js';
import { countsIn, isMeasurement, type Measurement } from '../measurement.js';
import { FLEET_PATH, MANIFEST_PATH, type Manifest } from '../publication.js';

// One repository's claims must neither bloat the fleet's files nor push its sums past what a number holds exactly.
const MOST_BADGES = 1000;
const LARGEST_COUNT = 1e10;
const LONGEST_WORD = 40;

/** What the fleet keeps of a member's badge: no link, and no name of a file, test or job. */
export interface MemberBadge
  extends Pick<Badge, 'source' | 'label' | 'message' | 'color' | 'quantity' | 'measurement' | 'isError' | 'unknown'> {
  kept?: true;
  fromLogs?: true;
}

/** What came of looking for a repository's manifest. */
export interface MemberReading {
  state: 'read' | 'unpublished' | 'unreadable';
  /** Why it is unreadable. */
  cause?: string;
  /** The manifest's own. */
  time?: string;
  badges: Record<string, MemberBadge>;
}

/** An entry of `meta/fleet.json`. Users store it, so every later release must read it. */
export interface Member extends MemberReading {
  /** `owner/name`, as GitHub lists it. */
  name: string;
  url: string;
  isPrivate?: true;
}

export const UNPUBLISHED: MemberReading = { state: 'unpublished', badges: {} };

export function unreadable(cause: string): MemberReading {
  return { state: 'unreadable', cause: clip(cause.replace(/\.$/, ''), MAX_TEXT_LENGTH), badges: {} };
}

/** Undefined for the manifest of a fleet, whose figures are those of other repositories. */
export function readMemberManifest(bytes: Buffer, place: string): MemberReading | undefined {
  let manifest: Manifest;
  try {
    manifest = parseManifest(bytes, place);
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    return unreadable(error.message);
  }
  const { files, badges, time } = manifest;
  if (files.includes(FLEET_PATH)) return undefined;
  if (badges.length > MOST_BADGES) return unreadable(`${MANIFEST_PATH} ${place} has over ${MOST_BADGES} badges`);
  const impossible = badges.find(({ measurement }) => isMeasurement(measurement) && !isPossible(measurement));
  if (impossible) return unreadable(`The badge "${impossible.name}" ${place} has impossible counts`);
  return {
    state: 'read',
    time: time?.slice(0, LONGEST_WORD),
    badges: Object.fromEntries(badges.map((badge) => [badge.name.slice(0, MAX_TEXT_LENGTH), toMemberBadge(badge)])),
  };
}

function isPossible(measurement: Measurement): boolean {
  if (measurement.kind === 'coverage' && measurement.covered > measurement.total) return false;
  const counts = Object.values(countsIn(measurement));
  return counts.every((count) => count >= 0) && sum(counts) <= LARGEST_COUNT;
}

function toMemberBadge(badge: Badge): MemberBadge {
  const { label, message, quantity, measurement, isError, unknown } = badge;
  return {
    source: badge.source.slice(0, LONGEST_WORD) as Badge['source'],
    label,
    message,
    color: badge.color.slice(0, LONGEST_WORD),
    quantity: quantity && { value: quantity.value },
    measurement: isMeasurement(measurement) ? withKnownKeys(measurement) : undefined,
    isError: isError || undefined,
    unknown,
    kept: badge.kept && true,
    fromLogs: badge.origin.logs && true,
  };
}

/** A manifest may hold any other key, of any size. */
function withKnownKeys(measurement: Measurement): Measurement {
  if (measurement.kind === 'incomplete') return { kind: 'incomplete', failedJobs: [] };
  const known = ['kind', 'verdict', 'metric', 'isLint', ...Object.keys(countsIn(measurement))];
  const isKept = ([key, value]: [string, unknown]): boolean =>
    known.includes(key) && String(value).length <= LONGEST_WORD;
  return Object.fromEntries(Object.entries(measurement).filter(isKept)) as Measurement;
}
