// A repository whose files are those of a generated report, and a change to many of them.

/** The longest file of a generated report has fewer lines. */
const LINES = 540;
const LINES_BETWEEN_EDITS = 60;

export const CHANGED_FILES = 3000;
export const REPORT_MB = 50;

export type Change = 'added' | 'edited';

export interface LargeChange {
  /** Path to text. */
  base: Record<string, string>;
  changed: Record<string, string>;
}

/** The first 3,000 of `count` files are added, or have nine lines edited. */
export function largeChange(change: Change, count: number): LargeChange {
  const { base, changed }: LargeChange = { base: {}, changed: {} };
  for (let index = 0; index < count; index++) {
    const path = `src/Module${index}.ts`;
    // Nothing reads a file that did not change, so one line will do.
    if (index >= CHANGED_FILES) base[path] = `// ${index}\n`;
    else changed[path] = sourceOf(index, (line) => line % LINES_BETWEEN_EDITS === 0);
    if (index < CHANGED_FILES && change === 'edited') base[path] = sourceOf(index, () => false);
  }
  return { base, changed };
}

function sourceOf(file: number, isEdited: (line: number) => boolean): string {
  const lineOf = (_: unknown, line: number): string => `  sum${file} ${isEdited(line) ? '-' : '+'}= ${line};\n`;
  return Array.from({ length: LINES }, lineOf).join('');
}
