// Judges numbers against the bounds that the user set.
import { pickTotal } from '../reports/logs/counts.js';
import { UserError } from '../support/errors.js';
import { compareExactly, type Exact, percentageOf, roundDown } from '../support/exact.js';
import type { Badge } from './badge.js';
import type { PlannedBadge } from './plan.js';

interface Bounds {
  min?: number;
  max?: number;
}

/** A number, and how a sentence names it. */
interface Figure {
  /** What stands before "is": `patch coverage`. */
  subject: string;
  value: Exact;
  /** Follows the number and the bound directly: `%`, ` points`. */
  unit?: string;
}

export interface BrokenThreshold {
  badge: string;
  /** As in `coverage is 79.9%, below 80%`. */
  sentence: string;
}

/** What a badge's number counts, where its message shows other numbers too. */
const COUNT_NAMES: Partial<Record<Badge['source'], string>> = {
  tests: 'the passed count',
  findings: 'the finding count',
  alerts: 'the alert count',
  sbom: 'the component count',
};

/** The `min` and `max` that these badges break. A kept value breaks none, nor does one without a number. */
export function brokenThresholds(plan: Pick<PlannedBadge, 'name' | 'settings'>[], badges: Badge[]): BrokenThreshold[] {
  return badges.flatMap((badge) => {
    const { min, max } = plan.find(({ name }) => name === badge.name)?.settings ?? {};
    const figure = badge.kept ? undefined : figureOf(badge);
    // Failures are shown though a part is lost. The whole count may be higher, but not lower.
    const isPartial = badge.parts?.some(({ state }) => state === 'lost');
    const sentence = figure && describeBreach(figure, { min: isPartial ? undefined : min, max });
    return sentence ? [{ badge: badge.name, sentence }] : [];
  });
}

/** For a new value that has no number, such as `n/a`: its threshold must not seem to have held. */
export function describeUnjudged({ settings }: PlannedBadge, badge: Badge): string | undefined {
  const hasThreshold = settings.min !== undefined || settings.max !== undefined;
  if (!hasThreshold || badge.quantity || badge.kept || badge.unknown) return undefined;
  return `The threshold of the badge "${badge.name}" was not judged: "${badge.message}" is no number.`;
}

/** As in `patch coverage is 50%, below 90%`. Undefined if the figure is within its bounds, or on one. */
export function describeBreach({ subject, value, unit = '' }: Figure, { min, max }: Bounds): string | undefined {
  if (min !== undefined && compareExactly(value, min) < 0) {
    return `${subject} is ${shownBeside(value, min)}${unit}, below ${min}${unit}`;
  }
  if (max !== undefined && compareExactly(value, max) > 0) {
    return `${subject} is ${shownBeside(value, max)}${unit}, above ${max}${unit}`;
  }
  return undefined;
}

/** What fails a run that has delivered these badges. */
export function thresholdError(broken: BrokenThreshold[]): UserError | undefined {
  if (broken.length === 0) return undefined;
  const count = broken.length === 1 ? 'A threshold is' : `${broken.length} thresholds are`;
  return new UserError(
    'broken-threshold',
    `${count} broken: ${broken.map(({ sentence }) => sentence).join('; ')}.`,
    'Bring the number within its bound, or change the badge\'s "min" or "max" in the configuration.',
  );
}

/** A coverage badge's percentage before it was rounded for the message. Undefined if it shows none. */
export function exactCoverageOf({ measurement, quantity, logs = [] }: Badge): Exact | undefined {
  if (!quantity) return undefined;
  if (measurement?.kind === 'coverage') return percentageOf(measurement.covered, measurement.total);
  const printed = logs.filter(({ state }) => state !== 'lost').flatMap(({ totals = [] }) => totals);
  return pickTotal(printed)?.percent ?? quantity.value;
}

function figureOf(badge: Badge): Figure | undefined {
  const { name, source, quantity } = badge;
  if (!quantity) return undefined;
  const countName = COUNT_NAMES[source];
  if (countName) return { subject: `${countName} of ${name}`, value: quantity.value };
  const exact = source === 'coverage' ? exactCoverageOf(badge) : undefined;
  return { subject: name, value: exact ?? quantity.value, unit: quantity.unit };
}

/** A fraction is rounded down as on a badge, to as many decimals as it takes to stay on its side of the bound. */
function shownBeside(value: Exact, bound: number): string {
  if (typeof value === 'number') return String(value);
  const side = compareExactly(value, bound);
  for (let decimals = 1; ; decimals += 1) {
    const rounded = roundDown(value, decimals);
    if (compareExactly(rounded.fraction, bound) === side) return rounded.text;
  }
}
