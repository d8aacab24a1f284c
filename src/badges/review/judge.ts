import type { ReviewSettings } from '../../config/config.js';
import { percentageOf } from '../../support/exact.js';
import { brokenThresholds, describeBreach } from '../thresholds.js';
import type { ComparedBadge } from './compared-badge.js';
import { describeDrop } from './drop.js';
import type { Patch } from './patch.js';
import type { Sides } from './sides.js';

export interface Judgement {
  /** A sentence for each threshold that is broken. */
  broken: string[];
  /** The badges that a threshold is about, and whose evidence is lost. */
  unjudged: string[];
}

export interface JudgeInput {
  badges: ComparedBadge[];
  /** Those that the patch was measured with. */
  patchBadges: ComparedBadge[];
  patch: Patch | undefined;
  settings: ReviewSettings;
  sides: Sides;
}

/** Holds the figures against every threshold that is set. */
export async function judge(input: JudgeInput): Promise<Judgement> {
  const { badges, patch, settings } = input;
  const ownValues = badges.flatMap(({ standing, now }) => (now && standing === 'measured' ? [now] : []));
  const plan = badges.map(({ planned }) => planned);
  const broken = [
    describePatchBreach(patch, settings),
    ...brokenThresholds(plan, ownValues).map(({ sentence }) => sentence),
    ...(await describeDrops(input)),
  ];
  const unjudged = badges.filter((badge) => badge.standing === 'lost' && hasThreshold(badge, input));
  return {
    broken: broken.filter((sentence) => sentence !== undefined),
    unjudged: unjudged.map(({ planned }) => planned.name),
  };
}

function describePatchBreach(patch: Patch | undefined, { patchCoverage }: ReviewSettings): string | undefined {
  if (!patch || patch.total === 0) return undefined;
  const figure = { subject: 'patch coverage', value: percentageOf(patch.covered, patch.total), unit: '%' };
  return describeBreach(figure, { min: patchCoverage });
}

async function describeDrops({ badges, settings: { maxDrop }, sides }: JudgeInput): Promise<(string | undefined)[]> {
  if (maxDrop === undefined) return [];
  const drops: (string | undefined)[] = [];
  for (const badge of badges) {
    const isJudged = badge.planned.source === 'coverage' && badge.standing === 'measured' && !badge.isBasePublished;
    if (isJudged) drops.push(await describeDrop(badge, maxDrop, sides));
  }
  return drops;
}

function hasThreshold(badge: ComparedBadge, { patchBadges, settings }: JudgeInput): boolean {
  const { source, settings: own } = badge.planned;
  if (own.min !== undefined || own.max !== undefined) return true;
  if (source === 'coverage' && settings.maxDrop !== undefined) return true;
  return patchBadges.includes(badge) && settings.patchCoverage !== undefined;
}
