import type { HistoryEntry } from '../../badges/publication.js';
import { formatDay, instantOf } from './text.js';

/** Runs from a badge's first line of the history to the last line of all, so a value that is no longer measured stops short. */
export interface Axis {
  /** How far along a line of the history lies, from 0 to 1. */
  shareAt(step: number): number;
  /** The days at its ends. Only an axis that is spaced by date has them. */
  days?: [first: string | undefined, last: string | undefined];
}

export function axisByStep(firstStep: number, lastStep: number): Axis {
  return { shareAt: (step) => (step === lastStep ? 1 : (step - firstStep) / (lastStep - firstStep)) };
}

/** Falls back on even steps if a time is unknown, or if no time has passed. */
export function axisByDate(firstStep: number, history: readonly HistoryEntry[]): Axis {
  // A line that is dated before its predecessor stands at the same place, so the chart never runs backwards.
  let latest = Number.NEGATIVE_INFINITY;
  const instants = history.slice(firstStep).map(({ time }) => {
    latest = Math.max(latest, instantOf(time) ?? Number.NaN);
    return latest;
  });
  const [start = Number.NaN] = instants;
  if (!(latest > start)) return axisByStep(firstStep, history.length - 1);
  const dayOf = (instant: number): string | undefined => formatDay(new Date(instant).toISOString());
  return {
    shareAt: (step) => ((instants[step - firstStep] ?? start) - start) / (latest - start),
    days: [dayOf(start), dayOf(latest)],
  };
}
