/** Lines that were replaced by others. With a count of 0, the start is the line after which the others go. */
export interface Hunk {
  oldStart: number;
  oldCount: number;
  start: number;
  count: number;
}

/** A file that was added, edited or renamed. */
export interface FileChange {
  path: string;
  /** Differs from `path` after a rename. */
  oldPath: string;
  /** Ascending. */
  hunks: Hunk[];
  /** Its changed lines have no sure numbers: it is binary, or what was tested may differ from what was compared. */
  isUnnumbered?: boolean;
}

export function addsLines({ hunks, isUnnumbered }: FileChange): boolean {
  return isUnnumbered === true || hunks.some(({ count }) => count > 0);
}

/** Whether a line of the new file was added or changed. */
export function isChangedLine({ hunks }: FileChange, line: number): boolean {
  const hunk = lastWhere(hunks, ({ start, count }) => firstLineOf(start, count) <= line);
  return hunk !== undefined && line < hunk.start + hunk.count;
}

/** The number that a line of the old file has in the new one. Undefined if it was changed or removed. */
export function lineAfterChange({ hunks }: FileChange, oldLine: number): number | undefined {
  const hunk = lastWhere(hunks, ({ oldStart, oldCount }) => firstLineOf(oldStart, oldCount) <= oldLine);
  if (!hunk) return oldLine;
  const linesPastHunk = oldLine - firstLineOf(hunk.oldStart, hunk.oldCount) - hunk.oldCount;
  if (linesPastHunk < 0) return undefined;
  return firstLineOf(hunk.start, hunk.count) + hunk.count + linesPastHunk;
}

function firstLineOf(start: number, count: number): number {
  return count === 0 ? start + 1 : start;
}

/** A binary search. `holds` must be true of a first run of the hunks, and of no other. */
function lastWhere(hunks: Hunk[], holds: (hunk: Hunk) => boolean): Hunk | undefined {
  let [low, high] = [0, hunks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(hunks[middle] as Hunk)) low = middle + 1;
    else high = middle;
  }
  return hunks[low - 1];
}
