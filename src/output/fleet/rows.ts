// The fleet's table, which `index.html` and `details.md` both show.

import type { NamedBadge } from '../../badges/fleet/figures.js';
import { compareFindings, countedFindings, figuresOf, type MemberFigures } from '../../badges/fleet/figures.js';
import type { Member } from '../../badges/fleet/member.js';
import { repositories } from '../../badges/fleet/totals.js';
import { verdictOf } from '../../badges/measurement.js';
import { findingsValue } from '../../badges/sources/severities.js';
import { DAY_MS } from '../../support/run-record.js';
import { clip, formatCount, plural } from '../../support/words.js';
import { type Health, healthOf } from '../details/verdict.js';
import { instantOf } from '../trend/text.js';

export const STALE_DAYS = 30;
export const FLEET_COLUMNS = ['Status', 'Tests', 'Coverage', 'Findings', 'Release', 'Age'];

/** From the worst to the best. */
const CONDITIONS = ['failing', 'unreadable', 'attention', 'neutral', 'passing', 'unpublished'] as const;

const LONGEST_TEXT = 48;
/** In a column of numbers, a cell without one sorts after them all. */
const LAST = 1e6;

type Condition = (typeof CONDITIONS)[number];

export interface Cell {
  text: string;
  /** What the text alone would hide, such as `kept`. */
  note?: string;
  health: Health;
  /** The lower, the worse. A column without ranks is sorted by its text. */
  rank?: number;
}

export interface FleetRow {
  member: Member;
  condition: Condition;
  isStale: boolean;
  /** One for each of the columns, undefined where the member has no such badge. */
  cells: (Cell | undefined)[];
}

/** Worst first: by condition, then by findings, then by coverage. `now` is in ISO 8601. */
export function rowsOf(members: Member[], now: string): FleetRow[] {
  const entries = members.map((member) => ({ member, figures: figuresOf(member) }));
  entries.sort((a, b) => percentRank(a.figures.coverage) - percentRank(b.figures.coverage));
  entries.sort((a, b) => compareFindings(a.figures.findings, b.figures.findings));
  const rows = entries.map(({ member, figures }, findingsRank): FleetRow => {
    const days = ageInDays(member.time, now);
    const isStale = days !== undefined && days > STALE_DAYS;
    const { tests, coverage, release } = figures;
    const cells = [
      statusCell(member, figures),
      tests && { ...badgeCell(tests, 'tests'), rank: testsRank(tests) },
      coverage && { ...badgeCell(coverage, 'coverage'), rank: percentRank(coverage) },
      findingsCell(figures, findingsRank),
      release && badgeCell(release, 'release'),
      days === undefined ? undefined : ageCell(days, isStale),
    ];
    return { member, condition: conditionOf(member, cells), isStale, cells };
  });
  return rows.sort((a, b) => CONDITIONS.indexOf(a.condition) - CONDITIONS.indexOf(b.condition));
}

/** As in `43 repositories: 40 read, 2 unpublished, 1 unreadable.` */
export function describeStates(members: Member[]): string {
  const counts = ['read', 'unpublished', 'unreadable'].map(
    (wanted) => `${formatCount(members.filter(({ state }) => state === wanted).length)} ${wanted}`,
  );
  return `${repositories(members.length)}: ${counts.join(', ')}.`;
}

/** Only what the row shows counts, so that a reader can always see the reason. */
function conditionOf({ state }: Member, cells: FleetRow['cells']): Condition {
  if (state !== 'read') return state;
  const healths = cells.map((cell) => cell?.health);
  if (healths.includes('failing')) return 'failing';
  if (healths.includes('attention')) return 'attention';
  return healths.includes('passing') ? 'passing' : 'neutral';
}

function statusCell({ state, badges }: Member, { status }: MemberFigures): Cell | undefined {
  if (state === 'unreadable') return { text: state, health: 'attention', rank: 1 };
  if (state === 'unpublished') return { text: state, health: 'neutral', rank: 4 };
  if (!status) return undefined;
  if (status === 'unknown') return { text: status, health: 'attention', rank: 2 };
  const isKept = Object.values(badges).some(({ source, kept }) => source === 'status' && kept);
  const note = isKept ? 'kept' : undefined;
  if (status === 'failing') return { text: status, note, health: 'failing', rank: 0 };
  return { text: status, note, health: isKept ? 'attention' : 'passing', rank: 3 };
}

function badgeCell(badge: NamedBadge, usualName: string): Cell {
  const { name, message, measurement, kept, fromLogs } = badge;
  const metric = measurement?.kind === 'coverage' && measurement.metric !== 'lines' && measurement.metric;
  const note = noteOf([name !== usualName && name, metric, kept && 'kept', fromLogs && 'from logs']);
  return { text: clip(message, LONGEST_TEXT), note, health: healthOf(badge) };
}

function findingsCell({ findings, scans }: MemberFigures, rank: number): Cell | undefined {
  const uncounted = scans.filter((scan) => !countedFindings(scan));
  const doubtful = uncounted.find((scan) => verdictOf(scan) !== 'passing');
  const value = findings && findingsValue(findings);
  // A scan that failed says more than another that found nothing.
  if (!value || (doubtful && value.quantity?.value === 0)) {
    const shown = doubtful ?? uncounted[0];
    return shown && { ...badgeCell(shown, 'security'), rank };
  }
  const isKept = scans.some(({ kept }) => kept);
  const note = noteOf([doubtful && `${doubtful.name}: ${doubtful.message}`, isKept && 'kept']);
  const health = doubtful ? healthOf(doubtful) : healthOf({ ...value, source: 'findings', kept: isKept });
  return { text: value.message, note, health, rank };
}

function ageCell(days: number, isStale: boolean): Cell {
  const text = days === 0 ? 'today' : plural(days, 'day');
  return isStale ? { text, note: 'stale', health: 'attention', rank: -days } : { text, health: 'neutral', rank: -days };
}

/** In calendar days of UTC. Undefined for a time that is none, or that is yet to come and so would never grow stale. */
function ageInDays(time: string | undefined, now: string): number | undefined {
  const dayOf = (text: string | undefined): number => Math.floor((instantOf(text ?? null) ?? Number.NaN) / DAY_MS);
  const days = dayOf(now) - dayOf(time);
  // A member may have published after midnight, while the fleet was being read.
  return days >= -1 ? Math.max(0, days) : undefined;
}

function noteOf(notes: (string | false | undefined)[]): string | undefined {
  return clip(notes.filter(Boolean).join(', '), LONGEST_TEXT) || undefined;
}

function percentRank(coverage: NamedBadge | undefined): number {
  return coverage?.quantity?.value ?? LAST;
}

/** The most failures come first, then what else is wrong, then the fewest passes. */
function testsRank(tests: NamedBadge): number {
  const { measurement, quantity } = tests;
  if (measurement?.kind === 'tests' && measurement.failed > 0) return -1 - measurement.failed;
  return healthOf(tests) === 'failing' ? -1 : (quantity?.value ?? 0);
}
