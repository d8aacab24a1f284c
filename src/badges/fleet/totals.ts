import { formatCount, formatPlural } from '../../support/words.js';
import type { Badge, BadgeIdentity, TracedValue, Value } from '../badge.js';
import { UNKNOWN } from '../keep.js';
import { addCounts, verdictOf } from '../measurement.js';
import { colorAt } from '../scale.js';
import { coverageValue, percentOf } from '../sources/coverage.js';
import { findingsValue } from '../sources/severities.js';
import { countedFindings, figuresOf, type MemberFigures } from './figures.js';
import type { Member } from './member.js';

const BUILD_COLORS = { 100: 'brightgreen', 90: 'yellow', 75: 'orange' };

/** One of the fleet's own badges, with a sentence on whom it rests. */
interface Total {
  badge: Badge;
  basis: string;
}

interface Sum {
  /** Undefined if no member has a figure. */
  value?: Value;
  /** How many members it comes from, and what they have. */
  count: number;
  having: string;
  /** How many members have such a badge, but no figure to add. */
  doubtful: number;
}

export function fleetTotalsOf(members: Member[]): Total[] {
  const figures = members.map(figuresOf);
  const unreadable = members.filter(({ state }) => state === 'unreadable').length;
  const total = (name: string, source: BadgeIdentity['source'], { value, count, having, doubtful }: Sum): Total => {
    const unknown = doubtful + unreadable;
    const from = `From the ${formatCount(count)} of ${repositories(members.length)} with ${having}.`;
    return {
      badge: { name, source, label: name, ...trace(value, unknown > 0 && source !== 'coverage') },
      basis: unknown > 0 ? `${from} For ${formatCount(unknown)} it is unknown or incomplete.` : from,
    };
  };
  return [
    total('builds', 'status', sumBuilds(figures)),
    total('coverage', 'coverage', sumCoverage(figures)),
    total('security', 'findings', sumFindings(figures)),
  ];
}

export function repositories(count: number): string {
  return formatPlural(count, 'repository', 'repositories');
}

/** Green says that nothing is wrong anywhere, which cannot be said while a failure may be out of sight. */
function trace(value: Value | undefined, mayHideFailure: boolean): TracedValue {
  if (!value) return UNKNOWN;
  const color = mayHideFailure && value.color === 'brightgreen' ? 'yellow' : value.color;
  return { ...value, color, origin: { runs: [], reports: [] } };
}

function sumBuilds(figures: MemberFigures[]): Sum {
  const countOf = (wanted: MemberFigures['status']): number => figures.filter(({ status }) => status === wanted).length;
  const passing = countOf('passing');
  const count = passing + countOf('failing');
  const basis = { count, having: 'a build status', doubtful: countOf('unknown') };
  if (count === 0) return basis;
  const percent = percentOf({ covered: passing, total: count });
  const value: Value = {
    message: `${passing} of ${count} passing`,
    color: colorAt(BUILD_COLORS, percent) ?? 'red',
    quantity: { value: percent, unit: '%', better: 'higher' },
    measurement: { kind: 'verdict', verdict: passing === count ? 'passing' : 'failing' },
  };
  return { ...basis, value };
}

function sumCoverage(figures: MemberFigures[]): Sum {
  const counts = figures.flatMap(({ lines }) => lines ?? []);
  return {
    value: counts.length > 0 ? coverageValue(counts.reduce(addCounts)) : undefined,
    count: counts.length,
    having: 'line counts',
    doubtful: figures.filter(({ coverage, lines }) => coverage && !lines).length,
  };
}

function sumFindings(figures: MemberFigures[]): Sum {
  const counts = figures.flatMap(({ findings }) => findings ?? []);
  const hasDoubtfulScan = ({ scans }: MemberFigures): boolean =>
    scans.some((scan) => !countedFindings(scan) && verdictOf(scan) !== 'passing');
  return {
    value: counts.length > 0 ? findingsValue(counts.reduce(addCounts)) : undefined,
    count: counts.length,
    having: 'counts of findings',
    doubtful: figures.filter(hasDoubtfulScan).length,
  };
}
