import { compareText } from '../../support/words.js';
import type { Badge } from '../badge.js';
import { failedTestNames } from '../sources/tests.js';
import type { ComparedBadge } from './compared-badge.js';
import { detailsBehind, evidenceBehind, type Sides } from './sides.js';

export interface FailedTest {
  name: string;
  /** Undefined if the base's failures are not all known by name. */
  isNew?: boolean;
}

export interface FailedTests {
  /** New failures first. */
  named: FailedTest[];
  /** With those that have no name. */
  count: number;
}

/** The failures of all tests badges. One that several of them count is listed once. */
export async function listFailedTests(badges: ComparedBadge[], sides: Sides): Promise<FailedTests> {
  const byName = new Map<string, FailedTest>();
  let count = 0;
  for (const compared of badges.filter(({ now }) => failuresOf(now) > 0)) {
    const names = failedTestNames(compared.planned, await evidenceBehind(compared.planned, sides.now));
    const before = await failedInBase(compared, sides);
    count += failuresOf(compared.now) - names.filter((name) => byName.has(name)).length;
    for (const name of names) {
      const isNew = before.names.has(name) ? false : before.areAll || undefined;
      byName.set(name, { name, isNew });
    }
  }
  const rankOf = ({ isNew }: FailedTest): number => [true, undefined, false].indexOf(isNew);
  const named = [...byName.values()].sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.name, b.name));
  return { named, count };
}

async function failedInBase(
  { planned, base, isBasePublished }: ComparedBadge,
  sides: Sides,
): Promise<{ names: Set<string>; areAll: boolean }> {
  const names = isBasePublished
    ? (base?.details?.failed?.items ?? [])
    : failedTestNames(planned, await detailsBehind(planned, sides.base));
  return { names: new Set(names), areAll: base?.measurement?.kind === 'tests' && names.length >= failuresOf(base) };
}

function failuresOf(badge: Badge | undefined): number {
  return badge?.measurement?.kind === 'tests' ? badge.measurement.failed : 0;
}
