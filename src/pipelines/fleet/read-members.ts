import {
  type Member,
  type MemberReading,
  readMemberManifest,
  UNPUBLISHED,
  unreadable,
} from '../../badges/fleet/member.js';
import { type FleetSelection, memberMatcher, unmatchedChoices } from '../../badges/fleet/selection.js';
import { repositories } from '../../badges/fleet/totals.js';
import type { FleetReader } from '../../platform/github/fleet-reader.js';
import type { ListedRepository } from '../../platform/github/owner-page.js';
import type { Log } from '../../support/log.js';
import { compareText, formatCount } from '../../support/words.js';

const MOST_WARNINGS = 10;

export interface Fleet {
  /** In the order of their names. */
  members: Member[];
  /** In lower case, the name of each repository that GitHub listed, member or not. It is never shown. */
  listed: Set<string>;
  /** When the reading began, in ISO 8601. */
  time: string;
}

export interface FleetSource {
  selection: FleetSelection;
  reader: FleetReader;
  log: Log;
  onProgress?(message: string): void;
}

/** Finds the members and reads their manifests. Nothing is said of any other repository, not even how many there are. */
export async function readMembers({ selection, reader, log, onProgress }: FleetSource): Promise<Fleet> {
  const time = new Date(reader.clock.now()).toISOString().replace(/\.\d+/, '');
  const isMember = memberMatcher(selection);
  const members: Member[] = [];
  const listed = new Set<string>();
  let unnamed = 0;

  for (const owner of selection.owners) {
    onProgress?.(`Listing the repositories of ${owner}…`);
    for await (const page of reader.pages(owner, selection.includePrivate)) {
      unnamed += page.unnamed;
      for (const repository of page.repositories) {
        const { name, url, isPrivate } = repository;
        if (listed.has(name.toLowerCase())) continue;
        listed.add(name.toLowerCase());
        if (!isMember(repository)) continue;
        members.push({ name, url, isPrivate: isPrivate || undefined, ...(await readManifest(reader, repository)) });
      }
      onProgress?.(`Reading ${owner}: ${repositories(members.length)} so far…`);
    }
  }

  members.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  if (unnamed > 0) {
    // A repository without a name may be a private one.
    const some = selection.includePrivate ? repositories(unnamed) : 'some repositories';
    log.warn(`GitHub would not name ${some}, which the page therefore lacks. Check the token.`);
  }
  warnOfGaps(members, selection, log);
  return { members, listed, time };
}

/** The first place that holds anything decides. To go on after an error could show an abandoned manifest as current. */
async function readManifest(reader: FleetReader, { name, files }: ListedRepository): Promise<MemberReading> {
  for (const file of files) {
    const content = await reader.read(name, file);
    if ('problem' in content) return unreadable(content.problem);
    const place = file.branch ? `on the branch ${file.branch}` : 'in badges on the default branch';
    const reading = readMemberManifest(content, place);
    if (reading) return reading;
  }
  return UNPUBLISHED;
}

function warnOfGaps(members: Member[], selection: FleetSelection, log: Log): void {
  const names = members.map(({ name }) => name);
  for (const glob of unmatchedChoices(selection, names)) {
    log.warn(
      `No member matches "${glob}". The token must reach it, a private one needs "include-private", and a fork or an archived one must be named in full.`,
    );
  }
  const failed = members.filter(({ state }) => state === 'unreadable');
  for (const { name, cause } of failed.slice(0, MOST_WARNINGS)) log.warn(`${name} is unreadable: ${cause}.`);
  const more = failed.length - MOST_WARNINGS;
  if (more > 0) log.warn(`And ${formatCount(more)} more cannot be read. The page gives each cause.`);
}
