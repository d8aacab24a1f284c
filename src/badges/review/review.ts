import type { ReviewSettings, SourceName } from '../../config/config.js';
import type { PlannedBadge } from '../plan.js';
import { SOURCES } from '../sources/table.js';
import { type ComparedBadge, compareBadge } from './compared-badge.js';
import { type FailedTests, listFailedTests } from './failed-tests.js';
import { type Judgement, judge } from './judge.js';
import { findNewFindings, type NewFinding } from './new-findings.js';
import { describeAbsent, describeBase, describeCarried, describeIncomplete } from './notes.js';
import { measurePatch, type Patch } from './patch.js';
import { hasOwnEvidence, type Sides } from './sides.js';

/** What a change does to the badges. */
export interface Review extends Judgement {
  state: 'pending' | 'success' | 'failure' | 'error';
  /** The workflows that have not finished. While there are any, nothing is compared. */
  waitingFor: string[];
  badges: ComparedBadge[];
  /** Absent for a project that measures no coverage. */
  patch?: Patch;
  failedTests: FailedTests;
  newFindings: NewFinding[];
  /** Sentences, in which each name from a run stands in double quotes. */
  notes: string[];
}

export const EMPTY_REVIEW: Review = {
  state: 'success',
  waitingFor: [],
  broken: [],
  unjudged: [],
  badges: [],
  failedTests: { named: [], count: 0 },
  newFindings: [],
  notes: [],
};

/** Compares the two sides, and judges the result by the thresholds. */
export async function reviewOf(plan: PlannedBadge[], sides: Sides, settings: ReviewSettings): Promise<Review> {
  const all = await Promise.all(plan.map((planned) => compareBadge(planned, sides)));
  const ofSource = (source: SourceName): ComparedBadge[] => all.filter(({ planned }) => planned.source === source);
  const patchBadges = preferringLines(ofSource('coverage'));
  const patch = await patchOf(patchBadges, sides);
  const { findings, areByLine } = await findNewFindings(ofSource('findings'), sides);
  const { broken, unjudged } = await judge({ badges: all, patchBadges, patch, settings, sides });

  const hasReports = await hasOwnEvidence(plan, sides.now.evidence);
  const badges = all.filter((badge) => unjudged.includes(badge.planned.name) || isWorthShowing(badge, hasReports));
  const notes = [
    ...describeIncomplete(badges),
    ...describeAbsent(badges),
    ...describeBase(badges, settings),
    ...describeCarried(badges),
  ];
  if (areByLine) notes.push('With no report of the base to compare, the findings on changed lines count as new.');
  return {
    state: stateOf({ broken, unjudged }),
    waitingFor: [],
    broken,
    unjudged,
    badges,
    patch,
    failedTests: await listFailedTests(
      ofSource('tests').filter(({ standing }) => standing !== 'carried'),
      sides,
    ),
    newFindings: findings,
    notes,
  };
}

/** A second badge for branches or functions often lacks the `paths` of the first, which would then count for nothing. */
function preferringLines(badges: ComparedBadge[]): ComparedBadge[] {
  const ofLines = badges.filter(({ planned }) => (planned.settings.metric ?? 'lines') === 'lines');
  return ofLines.length > 0 ? ofLines : badges;
}

async function patchOf(badges: ComparedBadge[], sides: Sides): Promise<Patch | undefined> {
  const existing = badges.filter(({ now, base, areFilesWhole }) => now ?? base ?? areFilesWhole);
  if (existing.length === 0) return undefined;
  const whole = existing.filter(({ areFilesWhole }) => areFilesWhole);
  const plannedOf = (some: ComparedBadge[]): PlannedBadge[] => some.map(({ planned }) => planned);
  return measurePatch(plannedOf(whole), sides, plannedOf(existing));
}

/** Where CI uploaded nothing at all and nothing failed, the base's figures would only pose as this change's. */
function isWorthShowing({ planned, standing, now, base }: ComparedBadge, hasReports: boolean): boolean {
  if (standing === 'measured') return true;
  if (standing === 'lost') return (now ?? base) !== undefined;
  const isFedByArtifacts = SOURCES[planned.source].madeFrom !== undefined && Boolean(base?.origin.reports.length);
  return hasReports && (now !== undefined || isFedByArtifacts);
}

function stateOf({ broken, unjudged }: Judgement): Review['state'] {
  if (broken.length > 0) return 'failure';
  return unjudged.length > 0 ? 'error' : 'success';
}
