import type { FleetSelection } from '../../badges/fleet/selection.js';
import { fleetFileBytes, requireReach } from '../../badges/fleet/stored.js';
import { fleetTotalsOf } from '../../badges/fleet/totals.js';
import type { PlannedBadge } from '../../badges/plan.js';
import { FLEET_PATH, type Publication } from '../../badges/publication.js';
import { renderFiles } from '../../output/files.js';
import { renderFleetDetails } from '../../output/fleet/details.js';
import { renderFleetPage } from '../../output/fleet/page.js';
import { rowsOf } from '../../output/fleet/rows.js';
import type { StatusPage } from '../../output/page/card.js';
import type { Site } from '../../output/site.js';
import type { Log } from '../../support/log.js';
import type { ComputedBadges } from '../shared/compute.js';
import type { Fleet } from './read-members.js';

/** The fleet's badges are always the same three, whatever its members are. */
export const FLEET_PLAN: PlannedBadge[] = fleetTotalsOf([]).map(({ badge: { name, source, label } }) => ({
  name,
  source,
  label,
  settings: {},
  always: true,
  automatic: false,
  workflows: [],
}));

interface FleetInput {
  fleet: Fleet;
  selection: FleetSelection;
  previous: Publication | undefined;
  /** Someone else's `details.md` stands where ours would go. */
  isDetailsTaken: boolean;
  site: Site;
  log: Log;
}

export interface ComputedFleet extends ComputedBadges {
  /** Whether `meta/fleet.json` differs from the previous one, or there is none. */
  changesMembers: boolean;
}

/** From the members to the files of the output directory, in memory. The action and the CLI share this step. */
export async function computeFleet(input: FleetInput): Promise<ComputedFleet> {
  const { fleet, selection, isDetailsTaken, site, log } = input;
  // The history of one repository's own badges is no past of the fleet's.
  const previous = input.previous?.manifest.files.includes(FLEET_PATH) ? input.previous : undefined;
  if (previous?.fleet) requireReach(previous.fleet, fleet.listed, selection);

  const fleetFile = fleetFileBytes(fleet.members);
  const changesMembers = !previous?.fleet?.equals(fleetFile);
  const time = changesMembers ? fleet.time : timeOfRerun(fleet.time, previous?.manifest.time);
  const totals = fleetTotalsOf(fleet.members);
  const badges = totals.map(({ badge }) => badge);
  const rows = rowsOf(fleet.members, time);
  const notes = new Map(totals.map(({ badge, basis }) => [badge.name, basis]));
  const forFleet = (page: StatusPage): StatusPage => ({ ...page, title: selection.owners.join(', '), notes });

  const output = await renderFiles({
    badges,
    revision: { time, commit: null, runs: [] },
    previous,
    isDetailsTaken,
    site,
    readme: {},
    log,
    moreFiles: new Map([[FLEET_PATH, fleetFile]]),
    pages: {
      html: (page) => renderFleetPage(forFleet(page), rows),
      markdown: (page) => renderFleetDetails(forFleet(page), rows),
    },
  });
  return { ...output, badges, errors: [], previous, changesMembers };
}

/** Ages need the clock, but are in days. So a run that finds nothing new on the same day changes no byte. */
function timeOfRerun(now: string, published: string | null | undefined): string {
  const today = now.slice(0, 'yyyy-mm-dd'.length);
  return published?.startsWith(today) ? published : now;
}
