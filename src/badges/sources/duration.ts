import type { Source } from '../source.js';
import { type Subject, subjectsOf } from './verdicts.js';

/** From the first start to the last end, since jobs overlap. Of several workflows, the slowest. */
export const duration: Source = (badge, { runs }) => {
  const subjects = subjectsOf(badge, runs);
  const value = Math.round(Math.max(...subjects.map(secondsOf)));
  if (!Number.isFinite(value)) return undefined;
  return {
    message: formatDuration(value),
    color: 'blue',
    quantity: { value, unit: ' s', better: 'lower' },
    runs: subjects.map(({ run }) => run),
  };
};

/** Not a number unless every result has ended. */
function secondsOf({ results }: Subject): number {
  const spans = results.map(({ seconds }) => seconds ?? { start: Number.NaN, end: Number.NaN });
  return Math.max(...spans.map(({ end }) => end)) - Math.min(...spans.map(({ start }) => start));
}

function formatDuration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds}s`;
  if (minutes < 60) return `${minutes}m ${seconds % 60}s`;
  return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
