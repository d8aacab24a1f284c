import type { HistoryEntry } from '../badges/publication.js';
import { extremesOf, type Point, samplesOf, trendPointsOf } from '../output/trend/series.js';
import { sparkline } from '../output/trend/sparkline.js';
import { formatNumber, formatTime, shortCommit } from '../output/trend/text.js';
import { clip } from '../support/words.js';
import { badgeNames } from '../tools/history/filter.js';
import { formatTable } from './table.js';
import type { Terminal } from './terminal.js';

const LONGEST_CELL = 40;
const NOTHING = '-';

/** A row for each entry and a column for each badge. */
export function valuesTable(history: readonly HistoryEntry[], terminal: Terminal): string {
  const names = badgeNames(history);
  const rows = history.map(({ time, commit, values }) => [
    formatTime(time),
    commit && shortCommit(commit),
    ...names.map((name) => values[name]?.message),
  ]);
  return formatTable([headings(['Time (UTC)', 'Commit', ...names], terminal), ...rows.map((row) => row.map(cell))]);
}

/** A row for each badge, with its sparkline. */
export function trendsTable(history: readonly HistoryEntry[], terminal: Terminal): string {
  const rows = badgeNames(history).map((name) => {
    const samples = samplesOf(name, history);
    const points = trendPointsOf(samples);
    const { low, high } = extremesOf(points) ?? {};
    const figures = [
      samples.at(-1)?.message,
      samples.at(-1)?.value === undefined ? undefined : lastDifference(points),
      low && formatNumber(low.value),
      high && formatNumber(high.value),
    ];
    return [cell(name), ...figures.map(cell), sparkline(samples)];
  });
  return formatTable([headings(['Badge', 'Latest', 'Change', 'Low', 'High', 'Trend'], terminal), ...rows]);
}

function lastDifference(points: readonly Point[]): string | undefined {
  const [before, last] = points.slice(-2);
  return before && last && `${last.value > before.value ? '+' : ''}${formatNumber(last.value - before.value)}`;
}

function headings(texts: string[], terminal: Terminal): string[] {
  return texts.map((text) => terminal.paint('bold', cell(text)));
}

function cell(text: string | null | undefined): string {
  return clip(text ?? '', LONGEST_CELL) || NOTHING;
}
