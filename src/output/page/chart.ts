import type { Badge } from '../../badges/badge.js';
import { hasFailures } from '../../badges/measurement.js';
import type { HistoryEntry } from '../../badges/publication.js';
import { clip } from '../../support/words.js';
import { axisByDate } from '../trend/axis.js';
import { type Frame, failureMarks, plot, round } from '../trend/plot.js';
import { extremesOf, type Point, type Sample, trendPointsOf } from '../trend/series.js';
import {
  describeFailures,
  describeTrend,
  describeVerdicts,
  formatNumber,
  formatTime,
  shortCommit,
} from '../trend/text.js';
import { thin } from '../trend/thin.js';
import { type Content, type Html, html } from './html.js';

type Ends = [start: string | undefined, end: string | undefined];

// Across, coordinates are percentages and down they are pixels, so a chart stretches while its text keeps its size.
const HEIGHT = 120;
const FRAME: Frame = { left: 1.5, right: 98.5, top: 28, bottom: 88, floor: 98 };
const UPPER_TEXT = 13;
const LOWER_TEXT = 115;
const LONGEST_READOUT = 40;
const MOST_VERDICTS = 40;
const FAILURE_HEIGHT = 9;
const UNDATED: Ends = ['Earlier', 'Latest'];
const BETWEEN_BARS = 0.8;

/** The values of a numeric badge, thinned out to `mostPoints`. */
export function lineChart(
  badge: Badge,
  samples: readonly Sample[],
  history: readonly HistoryEntry[],
  mostPoints: number,
): Html {
  const all = trendPointsOf(samples);
  const axis = axisByDate(samples[0]?.step ?? 0, history);
  const unit = badge.quantity?.unit;
  const { points, line, area, dots, bridges } = plot(thin(all, mostPoints), axis, FRAME);
  const drawing = html`<svg viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
    <path class="rule" d="M0,${FRAME.floor}H100"/>
    <path class="area" d="${area}"/>
    <path class="failures" d="${failureMarks(samples, axis, FRAME, FAILURE_HEIGHT)}"/>
    <path class="bridge" d="${bridges}"/>
    <path class="line" d="${line}"/>
    <path class="dots" d="${dots}"/>
  </svg>`;
  const stops = points.map(({ x, y, ...sample }, index) => {
    const from = ((points[index - 1]?.x ?? -x) + x) / 2;
    const to = ((points[index + 1]?.x ?? 200 - x) + x) / 2;
    return stop(
      sample,
      from,
      to,
      html`<circle${hasFailures(sample) && html` class="failed"`} cx="${x}%" cy="${y}" r="4"/>`,
    );
  });
  const failures = describeFailures(samples);
  const description = `${badge.label || badge.name}: ${describeTrend(all, unit)}${failures ? `. ${failures}` : ''}`;
  return chart(description, failures ?? rangeOf(all, unit), axis.days ?? UNDATED, [drawing, stops]);
}

/** The latest verdicts of a workflow or job, one bar each. A failure is taller as well as red. */
export function verdictChart(badge: Badge, all: readonly Sample[]): Html {
  const samples = all.slice(-MOST_VERDICTS);
  const width = 100 / samples.length;
  const stops = samples.map((sample, index) => {
    const [kind, top] = hasFailures(sample) ? ['failing', FRAME.top + 14] : ['passing', FRAME.top + 40];
    const from = index * width;
    const bar = html`<rect class="${kind}" x="${round(from + BETWEEN_BARS / 2)}%" width="${round(width - BETWEEN_BARS)}%"
      y="${top}" height="${FRAME.floor - top}" rx="2"/>`;
    return stop(sample, from, from + width, bar);
  });
  const caption = describeVerdicts(all, samples);
  return chart(`${badge.label || badge.name}: ${caption}`, caption, UNDATED, stops);
}

function rangeOf(points: readonly Point[], unit: string | undefined): string {
  const extremes = extremesOf(points);
  if (!extremes) return '';
  const [low, high] = [extremes.low, extremes.high].map(({ value }) => formatNumber(value, unit));
  return extremes.low === extremes.high ? `Steady at ${low}` : `Low ${low} · High ${high}`;
}

function chart(description: string, caption: string, [start, end]: Ends, content: Content): Html {
  return html`<svg class="chart" width="100%" height="${HEIGHT}" role="img" tabindex="0" aria-label="${description}">
    <g class="captions">
      <text y="${UPPER_TEXT}">${caption}</text>
      <text y="${LOWER_TEXT}">${start !== end && start}</text>
      <text y="${LOWER_TEXT}" x="100%" text-anchor="end">${end}</text>
    </g>
    ${content}
  </svg>`;
}

/** A strip of the chart that shows its sample in place of the captions, by style alone, while it is pointed at. */
function stop({ time, commit, message }: Sample, from: number, to: number, mark: Html): Html {
  const when = formatTime(time);
  const origin = [when && `${when} UTC`, commit && shortCommit(commit)].filter(Boolean).join(' · ');
  return html`<g class="stop">
    <rect x="${round(from)}%" width="${round(round(to) - round(from))}%" height="100%"/>${mark}
    <text y="${UPPER_TEXT}">${clip(message, LONGEST_READOUT)}</text><text y="${LOWER_TEXT}">${origin}</text>
  </g>`;
}
