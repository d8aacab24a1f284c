import { statSync } from 'node:fs';
import { diskFile } from '../../platform/workspace/disk-file.js';
import { problemOf } from '../../reports/measure.js';
import { readReport } from '../../reports/read.js';
import type { ValidReport } from '../../reports/report.js';
import { figuresOf, linesOf } from '../../reports/summary.js';
import { hasCode } from '../../support/errors.js';
import { oneLine } from '../../support/escape.js';
import type { Command } from '../command.js';
import { formatTable } from '../table.js';
import type { Terminal } from '../terminal.js';

type Inspection = { file: string; report: ValidReport } | { file: string; error: string };

export const command: Command<object> = {
  summary: 'Say what each report is and what it measures',
  examples: ['inspect coverage/lcov.info', 'inspect reports/*.xml results.sarif --json'],
  define(parser) {
    parser.argument('<file...>', 'coverage, test or scan reports, in any format');
  },
  async run({ args, terminal }) {
    const inspections: Inspection[] = [];
    for (const file of args) {
      terminal.progress(`Reading ${file}`);
      inspections.push({ file, ...(await inspect(file)) });
    }
    return {
      json: inspections.map(jsonOf),
      text: inspections.map((inspection) => textOf(inspection, terminal)).join('\n\n'),
      failed: inspections.some((inspection) => 'error' in inspection),
    };
  },
};

async function inspect(file: string): Promise<{ report: ValidReport } | { error: string }> {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return { error: 'It is a folder. Name the reports in it.' };
    if (!stats.isFile()) return { error: 'It is a pipe or a device. Save the report to a file first.' };
    if (stats.size === 0) return { error: 'It is empty. Check that the tool ran and wrote its report here.' };
    const report = await readReport(diskFile(file, file, stats.size));
    if (!report) return { error: 'It is not a report in any known format. docs/formats.md lists them.' };
    return report.kind === 'invalid' ? { error: `Invalid ${report.format} report. ${report.problem}` } : { report };
  } catch (error) {
    return { error: hasCode(error, 'ENOENT', 'ENOTDIR') ? 'There is no such file. Check the path.' : problemOf(error) };
  }
}

function jsonOf(inspection: Inspection): object {
  if ('error' in inspection) return inspection;
  return { file: inspection.file, format: inspection.report.format, ...figuresOf(inspection.report) };
}

function textOf(inspection: Inspection, terminal: Terminal): string {
  const heading = terminal.paint('bold', oneLine(inspection.file));
  if ('error' in inspection) return `${heading}\n  ${terminal.paint('red', 'error')}  ${oneLine(inspection.error)}`;
  const rows = [['format', inspection.report.format], ...linesOf(inspection.report)];
  return `${heading}\n${formatTable(rows.map((row) => ['', ...row]))}`;
}
