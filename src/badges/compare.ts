import type { Badge } from './badge.js';

export interface Change {
  /** As in `▲ +1.5%, better`. */
  text: string;
  verdict: 'better' | 'worse' | 'neutral';
}

/** How a badge moved, and whether that is for the better. Undefined if it did not. */
export function describeChange(before: Badge, after: Badge): Change | undefined {
  if (before.message === after.message) return undefined;
  const difference =
    before.quantity && after.quantity ? Number((after.quantity.value - before.quantity.value).toFixed(6)) : 0;
  const amount =
    difference === 0 ? 'changed' : `${difference > 0 ? '▲ +' : '▼ '}${difference}${after.quantity?.unit ?? ''}`;
  const gain =
    troubleFaded(before, after) ||
    difference * { higher: 1, lower: -1, neither: 0 }[after.quantity?.better ?? 'neither'];
  if (gain === 0) return { text: amount, verdict: 'neutral' };
  const verdict = gain > 0 ? 'better' : 'worse';
  return { text: `${amount}, ${verdict}`, verdict };
}

/** A new failure or a worse finding outweighs the count: more passed tests are no comfort beside a failed one. */
function troubleFaded(before: Badge, after: Badge): number {
  if ([before, after].some((badge) => badge.unknown || badge.isError)) return 0;
  const counts = TROUBLES.map((trouble) => countOf(trouble, before) - countOf(trouble, after));
  return counts.find((difference) => difference !== 0) ?? 0;
}

const TROUBLES = ['failing', 'failed', 'critical', 'high', 'error'];

function countOf(trouble: string, { source, message }: Badge): number {
  const found =
    ['status', 'tests', 'findings', 'alerts'].includes(source) && new RegExp(`(?:(\\d+) )?${trouble}`).exec(message);
  return found ? Number(found[1] ?? 1) : 0;
}
