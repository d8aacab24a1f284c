import { hasFailures } from '../../badges/measurement.js';
import type { ComparedBadge } from '../../badges/review/compared-badge.js';

export const COLUMNS = ['Badge', 'Base', 'Now', 'Change'];

/** A badge's cells under `COLUMNS`, as plain text. */
export function cellsOf(badge: ComparedBadge): string[] {
  const { planned, base, now } = badge;
  return [now?.label || planned.label || planned.name, base?.message ?? '', now?.message ?? 'unknown', changeOf(badge)];
}

export function isUnchanged({ standing, base, change }: ComparedBadge): boolean {
  return standing === 'measured' && base !== undefined && !change && !hasFailures(base);
}

function changeOf({ standing, change }: ComparedBadge): string {
  if (standing === 'carried') return 'not run';
  if (standing !== 'measured') return 'cannot be compared';
  return change?.text ?? '';
}

/** Ascending lines as runs of neighbours. */
export function rangesOf(lines: number[]): { first: number; last: number }[] {
  const ranges: { first: number; last: number }[] = [];
  for (const line of lines) {
    const open = ranges.at(-1);
    if (open?.last === line - 1) open.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges;
}
