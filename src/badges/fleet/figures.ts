// Which of a member's badges speak for it. Its badges may overlap, and nothing tells how far, so few can be added up.
import { SEVERITIES } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import {
  addCounts,
  type CoverageMeasurement,
  type FindingsMeasurement,
  hasFailures,
  sizeOf,
  type Verdict,
  verdictOf,
} from '../measurement.js';
import { measureFindings } from '../sources/severities.js';
import type { Member, MemberBadge } from './member.js';

export interface NamedBadge extends MemberBadge {
  name: string;
}

export interface MemberFigures {
  /** Of all its status badges together. Undefined if it has none. */
  status?: Verdict | 'unknown';
  tests?: NamedBadge;
  coverage?: NamedBadge;
  /** What it adds to the fleet's coverage. */
  lines?: CoverageMeasurement;
  /** Its badges for security findings, with or without counts. */
  scans: NamedBadge[];
  /** What it adds to the fleet's findings. */
  findings?: FindingsMeasurement;
  release?: NamedBadge;
}

/** These two count different scanners' findings. Any other badge may count the same ones again. */
const DISJOINT_SCANS = ['security', 'supply-chain'];

export function figuresOf(member: Member): MemberFigures {
  const badges = Object.entries(member.badges).map(([name, badge]) => ({ ...badge, name }));
  const from = (...sources: string[]): NamedBadge[] => badges.filter(({ source }) => sources.includes(source));
  const coverage = mainCoverage(from('coverage'));
  const scans = from('findings', 'alerts').filter((badge) => !isLint(badge));
  return {
    status: statusOf(from('status')),
    tests: from('tests').find(showsFailedTests) ?? mainBadge(from('tests'), 'tests'),
    coverage,
    lines: coverage && linesOf(coverage),
    scans,
    findings: findingsOf(scans),
    release: mainBadge(from('release'), 'release'),
  };
}

/** Below 0 if `a` is worse: the most serious level in which the two differ decides. */
export function compareFindings(a: FindingsMeasurement | undefined, b: FindingsMeasurement | undefined): number {
  return SEVERITIES.map((severity) => (b?.[severity] ?? 0) - (a?.[severity] ?? 0)).find(Boolean) ?? 0;
}

/** A value that was stored without its counts has the sum, and names the two worst levels. The rest is unrated. */
export function countedFindings({ measurement, quantity, message }: MemberBadge): FindingsMeasurement | undefined {
  if (measurement) return measurement.kind === 'findings' ? measurement : undefined;
  if (!quantity || !/^(no findings|\d{1,9} \w+(, \d{1,9} \w+)?)$/.test(message)) return undefined;
  const named = measureFindings((severity) => Number(new RegExp(`(\\d+) ${severity}`).exec(message)?.[1] ?? 0), {});
  const rest = quantity.value - sum(SEVERITIES.map((severity) => named[severity]));
  return rest >= 0 && rest < 1e9 && Number.isInteger(rest) ? { ...named, unknown: named.unknown + rest } : undefined;
}

function statusOf(badges: NamedBadge[]): MemberFigures['status'] {
  const verdicts = badges.map(verdictOf);
  if (verdicts.length === 0) return undefined;
  if (verdicts.includes('failing')) return 'failing';
  return verdicts.includes(undefined) ? 'unknown' : 'passing';
}

/** A value that was stored without its counts shows a failure only by its colour. */
function showsFailedTests(badge: NamedBadge): boolean {
  return hasFailures(badge) || (!badge.measurement && badge.color === 'red');
}

/** The automatic badge is about the whole repository. Without it, the largest comes nearest. */
function mainBadge(badges: NamedBadge[], automaticName: string): NamedBadge | undefined {
  const largestFirst = badges.toSorted((a, b) => sizeOf(b.measurement) - sizeOf(a.measurement));
  return badges.find(({ name }) => name === automaticName) ?? largestFirst[0];
}

function mainCoverage(badges: NamedBadge[]): NamedBadge | undefined {
  const mayBeLines = badges.filter((badge) => badge.measurement?.kind !== 'coverage' || linesOf(badge));
  return mainBadge(mayBeLines, 'coverage') ?? mainBadge(badges, 'coverage');
}

function linesOf({ measurement }: MemberBadge): CoverageMeasurement | undefined {
  return measurement?.kind === 'coverage' && measurement.metric === 'lines' ? measurement : undefined;
}

function isLint({ name, measurement, message }: NamedBadge): boolean {
  if (measurement?.kind === 'findings') return measurement.isLint === true;
  return name === 'lint' || /^\d+ (error|warning|note)/.test(message);
}

/** The worst of the automatic badges' sum and of each other badge. */
function findingsOf(scans: NamedBadge[]): FindingsMeasurement | undefined {
  const countsOf = (some: NamedBadge[]): FindingsMeasurement[] => some.flatMap((scan) => countedFindings(scan) ?? []);
  const [first, ...rest] = countsOf(scans.filter(({ name }) => DISJOINT_SCANS.includes(name)));
  const others = countsOf(scans.filter(({ name }) => !DISJOINT_SCANS.includes(name)));
  const candidates = first ? [rest.reduce(addCounts, first), ...others] : others;
  return candidates.sort(compareFindings)[0];
}
