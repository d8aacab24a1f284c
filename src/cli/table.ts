import { stripVTControlCharacters } from 'node:util';
import { withoutCommands } from '../support/escape.js';

/** Rows as columns, two spaces apart. Cells may be coloured. A row stays one line, whatever a file's name holds. */
export function formatTable(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map((cell) => withoutCommands(cell.replace(/[\r\n]+/g, ' '))));
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function widthOf(cell: string): number {
  return [...stripVTControlCharacters(cell)].length;
}
