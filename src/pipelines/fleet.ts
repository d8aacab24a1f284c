import type { Publication } from '../badges/publication.js';
import { describeStates } from '../output/fleet/rows.js';
import type { FleetReader } from '../platform/github/fleet-reader.js';
import type { Platform } from '../platform/platform.js';
import type { StepLog } from '../support/log.js';
import { computeFleet } from './fleet/compute.js';
import { type FleetRequest, prepareFleet } from './fleet/prepare.js';
import { type Fleet, readMembers } from './fleet/read-members.js';
import { hasForeignDetails } from './publish/compute.js';
import { type Delivery, deliverPublication, prepareRetry, shouldRetry } from './publish/deliver.js';
import { finish, type PublishResult } from './publish/finish.js';
import { readPrevious } from './publish/previous.js';

/** `mode: fleet`: one publication for many repositories, from their manifests. It is delivered as any other is. */
export async function publishFleet(
  request: FleetRequest,
  platform: Platform & { reader: FleetReader },
  log: StepLog,
): Promise<PublishResult> {
  const context = await log.group('Read the settings', () => prepareFleet(request, platform, log));
  const { owners, repositories, includePrivate } = request;
  const selection = { owners, repositories, includePrivate: includePrivate !== 'false' };
  const deliveries: Delivery[] = [];
  let fleet: Fleet | undefined;
  let changesMembers = false;

  for (;;) {
    const previous = await log.group('Read the previous publication', () => readPrevious(context));
    // After a lost race the members are read again only if the winner has read them since we did.
    if (!fleet || isNewer(previous.publication, fleet)) {
      fleet = await log.group('Read the repositories', () => readMembers({ selection, reader: platform.reader, log }));
    }
    const isDetailsTaken = await hasForeignDetails(context, previous.publication);
    const computed = await computeFleet({
      ...context,
      fleet,
      selection,
      previous: previous.publication,
      isDetailsTaken,
    });
    changesMembers ||= computed.changesMembers;

    const delivery = await log.group('Deliver the page', () => deliverPublication(context, computed, previous));
    deliveries.push(delivery);
    if (!shouldRetry(deliveries)) {
      const result = await finish(context, deliveries, delivery, []);
      const notes = [describeStates(fleet.members), ...result.notes];
      return { ...result, notes, changed: result.changed || changesMembers };
    }
    await prepareRetry(context, deliveries);
  }
}

function isNewer(publication: Publication | undefined, { time }: Fleet): boolean {
  return Date.parse(publication?.manifest.time ?? '') > Date.parse(time);
}
