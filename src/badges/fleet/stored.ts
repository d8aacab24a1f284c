// `meta/fleet.json`: how it is written, and what the next run learns from it.
import { messageOf, UserError } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';
import { decodeTextFile } from '../../support/text-file.js';
import { formatCount } from '../../support/words.js';
import { FLEET_PATH, FORMAT_VERSION } from '../publication.js';
import type { Member } from './member.js';
import { type FleetCandidate, type FleetSelection, memberMatcher } from './selection.js';
import { repositories } from './totals.js';

const START_ANEW = `delete ${FLEET_PATH} from the previous publication; if that is an artifact, choose another "artifact-name"`;

interface FleetFile {
  formatVersion: typeof FORMAT_VERSION;
  repositories: Member[];
}

export function toFleetFile(members: Member[]): FleetFile {
  return { formatVersion: FORMAT_VERSION, repositories: members };
}

/** A line for each repository keeps the file small, and its diffs readable. */
export function fleetFileBytes(members: Member[]): Buffer {
  const lines = members.map((member) => JSON.stringify(member));
  return Buffer.from(`{"formatVersion":${FORMAT_VERSION},"repositories":[\n${lines.join(',\n')}\n]}\n`);
}

/**
 * A token that has lost its reach gets no error, only a short list. So this throws if under half of the previous members
 * are `listed`. Those that the settings no longer select are not missed: a user may narrow the fleet at will.
 */
export function requireReach(previous: Buffer, listed: ReadonlySet<string>, selection: FleetSelection): void {
  const expected = storedMembers(previous).filter(memberMatcher(selection));
  const found = expected.filter(({ name }) => listed.has(name.toLowerCase())).length;
  if (found * 2 >= expected.length) return;
  throw new UserError(
    'fleet-shrank',
    `GitHub lists only ${formatCount(found)} of the previous publication's ${repositories(expected.length)}, so the token has probably lost its reach. Nothing was written.`,
    `Check that the token still covers them; an App's token needs "owner". If they are gone for good, exclude them with "!" in "repositories", or ${START_ANEW}.`,
  );
}

function storedMembers(bytes: Buffer): FleetCandidate[] {
  try {
    const { repositories: stored } = asRecord(JSON.parse(decodeTextFile(bytes).text));
    if (!Array.isArray(stored)) throw new Error('it has no list of repositories');
    return stored.map(asRecord).map(({ name, isPrivate }) => ({ name: String(name), isPrivate: isPrivate === true }));
  } catch (error) {
    // The parser's own message quotes the file, which may name a private repository.
    const problem = error instanceof SyntaxError ? 'it is not JSON' : messageOf(error);
    const message = `The previous ${FLEET_PATH} is damaged: ${problem}.`;
    throw new UserError('damaged-fleet', message, `Restore an earlier version of it, or ${START_ANEW}.`);
  }
}
