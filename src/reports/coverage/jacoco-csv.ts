import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, findLast, numberOf, textOf } from '../input/bytes.js';
import { isCount } from '../input/json-values.js';
import type { SourceCoverage, Totals } from '../report.js';
import { JACOCO_COUNTERS } from './jacoco-xml.js';
import { addTotals, EMPTY_RATIO } from './source-file-builder.js';

export const jacocoCsv: LineFormat = {
  name: 'jacoco-csv',
  topic: 'coverage',
  syntax: 'lines',
  opening: /^"?GROUP"?[,;\t]"?PACKAGE"?[,;\t]"?CLASS"?[,;\t]/m,
  reader: ({ linePool }) => new JacocoCsvReader(linePool ? [] : undefined),
};

/** GROUP, PACKAGE and CLASS */
const NAME_COLUMNS = 3;
const QUOTE = 0x22;

class JacocoCsvReader implements LineReader {
  private header = '';
  private separator = ',';
  private columns: string[] = [];
  private readonly totals: Totals = { lines: EMPTY_RATIO };

  constructor(private readonly sources: SourceCoverage[] | undefined) {}

  line(bytes: Buffer, start: number, end: number): void {
    if (!this.header) {
      this.readHeader(textOf(bytes, start, end));
      return;
    }
    if (this.readRow(bytes, start, end)) return;
    const text = textOf(bytes, start, end);
    const isRepeatedHeader = text === this.header;
    const isEmptyRow = /^[\s,;"]*$/.test(text);
    if (!isRepeatedHeader && !isEmptyRow)
      throw malformed(`the row ${excerpt(bytes, start, end)} lacks some of its counts`);
  }

  finish(): ReportContent {
    const hasRows = this.totals.lines !== EMPTY_RATIO;
    if (!hasRows && this.columns.at(-1) !== 'METHOD_COVERED') throw cutShort('it ends in its header');
    return { kind: 'coverage', totals: this.totals, sources: this.sources };
  }

  private readHeader(header: string): void {
    this.header = header;
    this.separator = /[,;\t]/.exec(header)?.[0] ?? ',';
    const cells = header.replaceAll('"', '').split(this.separator);
    this.columns = cells.slice(NAME_COLUMNS).map((cell) => cell.trim());
    if (!this.columns.includes('LINE_MISSED') || !this.columns.includes('LINE_COVERED')) {
      throw malformed('its header lacks LINE_MISSED or LINE_COVERED');
    }
  }

  /** Reads from the right, since a name may hold the separator. False if the line is no whole row. */
  private readRow(bytes: Buffer, start: number, end: number): boolean {
    const counts: number[] = [];
    let namesEnd = end;
    for (let column = this.columns.length - 1; column >= 0; column--) {
      const cell = findLast(bytes, this.separator.charCodeAt(0), start, namesEnd) + 1;
      const quote = Number(bytes[cell] === QUOTE);
      counts[column] = numberOf(bytes, cell + quote, namesEnd - quote);
      if (cell === start || !isCount(counts[column])) return false;
      namesEnd = cell - 1;
    }
    // A row without a class is a total that someone added.
    if (bytes[namesEnd - 1] === this.separator.charCodeAt(0)) return true;
    const totals: Totals = {};
    for (const [type, metric] of JACOCO_COUNTERS) {
      const covered = counts[this.columns.indexOf(`${type}_COVERED`)];
      const missed = counts[this.columns.indexOf(`${type}_MISSED`)];
      if (covered !== undefined && missed !== undefined) totals[metric] = { covered, total: covered + missed };
    }
    addTotals(this.totals, totals);
    this.sources?.push({ ...this.classOf(textOf(bytes, start, namesEnd)), totals, points: {} });
    return true;
  }

  /** `com/example/Outer$Inner`, nearly as the XML report names it. */
  private classOf(names: string): { path: string; module?: string } {
    const [module, folder = '', ...name] = names.replaceAll('"', '').split(this.separator);
    const prefix = folder === 'default' ? '' : `${folder.replaceAll('.', '/')}/`;
    return { path: prefix + name.join().replaceAll('.', '$'), module };
  }
}
