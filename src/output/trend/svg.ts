import type { Badge } from '../../badges/badge.js';
import type { Change } from '../../badges/compare.js';
import { hasFailures } from '../../badges/measurement.js';
import type { HistoryEntry } from '../../badges/publication.js';
import { escapeHtml, oneLine } from '../../support/escape.js';
import { axisByStep } from './axis.js';
import { type Frame, failureMarks, plot } from './plot.js';
import { lastChange, samplesOf, trendPointsOf } from './series.js';
import { describeTrend } from './text.js';
import { thin } from './thin.js';

const WIDTH = 80;
const HEIGHT = 20;
const FRAME: Frame = { left: 3, right: WIDTH - 3, top: 3, bottom: HEIGHT - 4, floor: HEIGHT };
const MOST_POINTS = 40;
const FAILURE_HEIGHT = 4;

// An image cannot know the page's theme, so each colour has a contrast of 3:1 or more on both white and near-black.
const INK = '#2f81f7';
const FAINT = '#848d97';
const DIRECTION_COLORS: Record<Change['direction'], string> = { better: '#2a9d4a', worse: '#e5534b', neutral: INK };

/** A sparkline as high as a badge. Its last dot shows whether the latest change was for the better, and is red while a test fails. */
export function renderTrend(badge: Badge, history: HistoryEntry[]): string {
  const samples = samplesOf(badge.name, history);
  const all = trendPointsOf(samples);
  const axis = axisByStep(samples[0]?.step ?? 0, history.length - 1);
  const failures = failureMarks(samples, axis, FRAME, FAILURE_HEIGHT);
  const { points, line, area, dots, bridges } = plot(thin(all, MOST_POINTS), axis, FRAME);
  const last = points.at(-1);
  const color = DIRECTION_COLORS[hasFailures(badge) ? 'worse' : (lastChange(badge, all)?.direction ?? 'neutral')];
  const dotted = points.length > 1 ? bridges : `M${FRAME.left},${last?.y ?? HEIGHT / 2}H${FRAME.right}`;
  const title = escapeHtml(oneLine(`${badge.label || badge.name} trend: ${describeTrend(all, badge.quantity?.unit)}`));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`,
    ` role="img" aria-label="${title}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${title}</title>`,
    area && `<path d="${area}" fill="${INK}" fill-opacity=".16"/>`,
    failures && `<path d="${failures}" stroke="${DIRECTION_COLORS.worse}" stroke-width="1.5"/>`,
    dotted && `<path d="${dotted}" stroke="${FAINT}" stroke-dasharray="0.5 2.5"/>`,
    line && `<path d="${line}" stroke="${INK}" stroke-width="1.5"/>`,
    dots && `<path d="${dots}" stroke="${INK}" stroke-width="2.5"/>`,
    last && `<circle cx="${last.x}" cy="${last.y}" r="2.5" fill="${color}"/>`,
    '</svg>\n',
  ].join('');
}
