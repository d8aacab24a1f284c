import type { Badge } from '../../badges/badge.js';
import { verdictOf } from '../../badges/measurement.js';
import { plural } from '../../support/words.js';
import { type Frame, plot, round } from '../trend/plot.js';
import { extremesOf, type Point, type Sample } from '../trend/series.js';
import { clip, describeTrend, formatDay, formatNumber, formatTime, shortCommit } from '../trend/text.js';
import { thin } from '../trend/thin.js';
import { type Content, type Html, html } from './html.js';

// Across, coordinates are percentages and down they are pixels, so a chart stretches while its text keeps its size.
const HEIGHT = 120;
const FRAME: Frame = { left: 1.5, right: 98.5, top: 28, bottom: 88, floor: 98 };
const UPPER_TEXT = 13;
const LOWER_TEXT = 115;
const LONGEST_READOUT = 40;
const MOST_VERDICTS = 40;
const BETWEEN_BARS = 0.8;

/** The values of a numeric badge, thinned out to `mostPoints`. */
export function lineChart(badge: Badge, all: readonly Point[], lastStep: number, mostPoints: number): Html {
  const unit = badge.quantity?.unit;
  const { points, line, area, dots, bridges } = plot(thin(all, mostPoints), lastStep, FRAME);
  const drawing = html`<svg viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
    <path class="rule" d="M0,${FRAME.floor}H100"/>
    <path class="area" d="${area}"/>
    <path class="bridge" d="${bridges}"/>
    <path class="line" d="${line}"/>
    <path class="dots" d="${dots}"/>
  </svg>`;
  const stops = points.map(({ x, y, ...sample }, index) => {
    const from = ((points[index - 1]?.x ?? -x) + x) / 2;
    const to = ((points[index + 1]?.x ?? 200 - x) + x) / 2;
    return stop(sample, from, to, html`<circle cx="${x}%" cy="${y}" r="4"/>`);
  });
  const description = `${badge.label || badge.name}: ${describeTrend(all, unit)}`;
  return chart(description, rangeOf(all, unit), all, [drawing, stops]);
}

/** The latest verdicts of a workflow or job, one bar each. A failure is taller as well as red. */
export function verdictChart(badge: Badge, all: readonly Sample[]): Html {
  const samples = all.slice(-MOST_VERDICTS);
  const width = 100 / samples.length;
  const stops = samples.map((sample, index) => {
    const [kind, top] = verdictOf(sample) === 'failing' ? ['failing', FRAME.top + 14] : ['passing', FRAME.top + 40];
    const from = index * width;
    const bar = html`<rect class="${kind}" x="${round(from + BETWEEN_BARS / 2)}%" width="${round(width - BETWEEN_BARS)}%"
      y="${top}" height="${FRAME.floor - top}" rx="2"/>`;
    return stop(sample, from, from + width, bar);
  });
  const passes = samples.filter((sample) => verdictOf(sample) === 'passing').length;
  const caption = `Passed ${passes} of ${samples.length < all.length ? 'the last ' : ''}${plural(samples.length, 'time')}`;
  return chart(`${badge.label || badge.name}: ${caption}`, caption, samples, stops);
}

function rangeOf(points: readonly Point[], unit: string | undefined): string {
  const extremes = extremesOf(points);
  if (!extremes || points.length === 1) return 'First value';
  const [low, high] = [extremes.low, extremes.high].map(({ value }) => formatNumber(value, unit));
  return extremes.low === extremes.high ? `Steady at ${low}` : `Low ${low} · High ${high}`;
}

function chart(description: string, caption: string, samples: readonly Sample[], content: Content): Html {
  const [firstDay, lastDay] = [samples[0], samples.at(-1)].map((sample) => sample && formatDay(sample.time));
  return html`<svg class="chart" width="100%" height="${HEIGHT}" role="img" tabindex="0" aria-label="${description}">
    <g class="captions">
      <text y="${UPPER_TEXT}">${caption}</text>
      <text y="${LOWER_TEXT}">${firstDay !== lastDay && firstDay}</text>
      <text y="${LOWER_TEXT}" x="100%" text-anchor="end">${lastDay}</text>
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
