import type { Total } from '../../reports/logs/tally.js';
import { describeReport, figuresOfReport } from '../../reports/summary.js';
import { oneLine, withoutCommands } from '../../support/escape.js';
import { type Inspection, inspectFile } from '../../tools/inspect/inspect.js';
import type { LogInspection } from '../../tools/inspect/inspect-log.js';
import type { Command } from '../command.js';
import { formatTable } from '../table.js';
import type { Terminal } from '../terminal.js';

type Result = Inspection | LogInspection;

export const command: Command<{ log?: boolean }> = {
  summary: 'Say what each report is and what it measures',
  examples: ['inspect coverage/lcov.info', 'inspect reports/*.xml results.sarif --json', 'inspect --log job.log'],
  define(parser) {
    parser.argument('<file...>', 'coverage, test or scan reports, in any format, or a zip or tar of them');
    parser.option('--log', 'read each file as the log of a GitHub Actions job');
  },
  async run({ args, flags, terminal }) {
    const inspect = flags.log ? (await import('../../tools/inspect/inspect-log.js')).inspectLog : inspectFile;
    const inspections: Result[] = [];
    for (const file of args) {
      terminal.progress(`Reading ${file}`);
      for (const inspection of await inspect(file, terminal)) inspections.push(inspection);
    }
    return {
      json: inspections.map(jsonOf),
      text: inspections.map((inspection) => textOf(inspection, terminal)).join('\n\n'),
      failed: inspections.some((inspection) => 'problem' in inspection),
    };
  },
};

function jsonOf(inspection: Result): object {
  if ('problem' in inspection) return { file: inspection.file, error: inspection.problem };
  if ('runners' in inspection) return logJson(inspection);
  return { file: inspection.file, format: inspection.report.format, ...figuresOfReport(inspection.report) };
}

function textOf(inspection: Result, terminal: Terminal): string {
  const heading = terminal.paint('bold', withoutCommands(oneLine(inspection.file)));
  if ('problem' in inspection)
    return `${heading}\n  ${terminal.paint('red', 'error')}  ${withoutCommands(oneLine(inspection.problem))}`;
  const rows =
    'runners' in inspection
      ? logRows(inspection)
      : [['format', inspection.report.format], ...describeReport(inspection.report)];
  return `${heading}\n${formatTable(rows.map((row) => ['', ...row]))}`;
}

function logJson({ file, runners, counts, whyNoCount, total }: LogInspection): object {
  return { file, runners, ...counts, whyNoCount, ...total, percent: total && roundedPercent(total) };
}

function logRows({ runners, counts, whyNoCount, total }: LogInspection): string[][] {
  const tests = counts && `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`;
  const rows = [['tests', tests ?? `no count: ${whyNoCount}`]];
  if (runners.length > 0) rows.unshift(['runner', runners.join(', ')]);
  if (total) rows.push(['coverage', `${roundedPercent(total)}%`]);
  return rows;
}

/** Down to two decimals. The inner rounding removes the noise of binary fractions. */
function roundedPercent({ percent }: Total): number {
  return Math.floor(Math.round(percent * 1e8) / 1e6) / 100;
}
