import { describeReport, figuresOf } from '../../reports/summary.js';
import { oneLine, withoutCommands } from '../../support/escape.js';
import { type Inspection, inspectFile } from '../../tools/inspect/inspect.js';
import type { Command } from '../command.js';
import { formatTable } from '../table.js';
import type { Terminal } from '../terminal.js';

export const command: Command<object> = {
  summary: 'Say what each report is and what it measures',
  examples: ['inspect coverage/lcov.info', 'inspect reports/*.xml results.sarif --json'],
  define(parser) {
    parser.argument('<file...>', 'coverage, test or scan reports, in any format, or a zip or tar of them');
  },
  async run({ args, terminal }) {
    const inspections: Inspection[] = [];
    for (const file of args) {
      terminal.progress(`Reading ${file}`);
      for (const inspection of await inspectFile(file, terminal)) inspections.push(inspection);
    }
    return {
      json: inspections.map(jsonOf),
      text: inspections.map((inspection) => textOf(inspection, terminal)).join('\n\n'),
      failed: inspections.some((inspection) => 'problem' in inspection),
    };
  },
};

function jsonOf(inspection: Inspection): object {
  if ('problem' in inspection) return { file: inspection.file, error: inspection.problem };
  return { file: inspection.file, format: inspection.report.format, ...figuresOf(inspection.report) };
}

function textOf(inspection: Inspection, terminal: Terminal): string {
  const heading = terminal.paint('bold', withoutCommands(oneLine(inspection.file)));
  if ('problem' in inspection)
    return `${heading}\n  ${terminal.paint('red', 'error')}  ${withoutCommands(oneLine(inspection.problem))}`;
  const rows = [['format', inspection.report.format], ...describeReport(inspection.report)];
  return `${heading}\n${formatTable(rows.map((row) => ['', ...row]))}`;
}
