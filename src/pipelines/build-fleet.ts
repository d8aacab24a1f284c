import { relative } from 'node:path';
import type { Member } from '../badges/fleet/member.js';
import { DETAILS_PATH } from '../badges/publication.js';
import { isForeignIn, readDirectory } from '../output/delivery/directory.js';
import { siteFor } from '../output/site.js';
import { toPosixPath } from '../platform/workspace/files.js';
import { type ComputedFleet, computeFleet } from './fleet/compute.js';
import { type FleetSource, readMembers } from './fleet/read-members.js';

/** The job of `mode: fleet` for a local folder, which is also the previous publication. Nothing is written. */
export async function buildFleet(source: FleetSource, out: string): Promise<ComputedFleet & { members: Member[] }> {
  const previous = await readDirectory(out);
  const fleet = await readMembers(source);
  const site = siteFor(undefined, { outputDir: toPosixPath(relative('.', out)) });
  const isDetailsTaken = await isForeignIn(out, DETAILS_PATH);
  return { ...(await computeFleet({ ...source, fleet, previous, isDetailsTaken, site })), members: fleet.members };
}
