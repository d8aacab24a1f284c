import { verdictOf } from '../../badges/measurement.js';
import { shareOf } from './plot.js';
import { extremesOf, type Sample, trendPointsOf, verdictsOf } from './series.js';
import { thin } from './thin.js';

const BLOCKS = '▁▂▃▄▅▆▇█';
const GAP = '·';
const MOST_MARKS = 24;

/** A trend as one line of text: blocks for numbers, ticks and crosses for verdicts, and nothing for other words. */
export function sparkline(samples: readonly Sample[]): string {
  const points = trendPointsOf(samples);
  const extremes = extremesOf(points);
  if (!extremes) {
    const verdicts = verdictsOf(samples).slice(-MOST_MARKS);
    return verdicts.map((sample) => (verdictOf(sample) === 'passing' ? '✓' : '✗')).join('');
  }
  const block = (value: number): string =>
    BLOCKS.charAt(Math.round(shareOf(value, extremes.low.value, extremes.high.value) * (BLOCKS.length - 1)));
  return thin(points, MOST_MARKS)
    .map(({ value, afterGap }) => (afterGap ? GAP : '') + block(value))
    .join('');
}
