import type { BadgeSource } from '../source.js';
import { selectEndings, type VerdictSelection } from './verdicts.js';

/** Of several workflows, the slowest. */
export const duration: BadgeSource = {
  read(badge, { runs }) {
    const selections = selectEndings(badge, runs);
    const times = selections.flatMap((selection) => secondsOf(selection) ?? []);
    if (times.length === 0 || times.length < selections.length) return undefined;
    const value = Math.round(Math.max(...times));
    return {
      message: formatDuration(value),
      color: 'blue',
      quantity: { value, unit: ' s', better: 'lower' },
      runs: selections.map(({ run }) => run),
    };
  },
};

/** From the first start to the last end, since jobs overlap. Undefined unless all of them have ended. */
function secondsOf({ endings }: VerdictSelection): number | undefined {
  const spans = endings.flatMap(({ seconds }) => seconds ?? []);
  if (spans.length < endings.length) return undefined;
  return Math.max(...spans.map(({ end }) => end)) - Math.min(...spans.map(({ start }) => start));
}

function formatDuration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds}s`;
  if (minutes < 60) return `${minutes}m ${seconds % 60}s`;
  return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
