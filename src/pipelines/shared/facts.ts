import type { Evidence, Facts } from '../../badges/evidence.js';
import type { PlannedBadge } from '../../badges/plan.js';
import { SOURCES } from '../../badges/sources/table.js';
import type { BadgeSettings } from '../../config/config.js';
import { messageOf, UserError } from '../../support/errors.js';

/** How a pipeline gets each kind of fact for a badge with these settings. */
export type FactFetchers = { [Name in keyof Facts]-?: (settings: BadgeSettings) => Promise<Facts[Name]> };

/** Fetches what the planned badges' sources need. A fetch that fails costs only the badge that needed it. */
export async function fetchFacts(plan: PlannedBadge[], fetchers: FactFetchers): Promise<Evidence['facts']> {
  const factsByBadge: Evidence['facts'] = new Map();
  for (const { name, source, settings } of plan) {
    try {
      const facts: Facts = {};
      for (const need of SOURCES[source].needs ?? []) Object.assign(facts, { [need]: await fetchers[need](settings) });
      factsByBadge.set(name, facts);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      factsByBadge.set(name, error);
    }
  }
  return factsByBadge;
}

/** The server is someone else's, so its failure is a problem of that one badge and does not fail the run. */
export function declarationFetcher(fetchDeclaration: (url: string) => Promise<unknown>): FactFetchers['declaration'] {
  return async ({ url }) => {
    if (!url) return undefined;
    try {
      return { json: await fetchDeclaration(url) };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  };
}
