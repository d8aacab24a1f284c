import { join } from 'node:path';
import { CLI, type Measurement, measure } from '../measure.js';
import { FORMATS, type Format, writeReport } from '../reports.js';
import type { Suite } from '../suite.js';
import { duration, megabytes, times } from '../table.js';

function inspect(report: string, format: Format, mb: number): Promise<Measurement> {
  const { inspected } = writeReport(report, format, mb);
  return measure([CLI, 'inspect', report, '--json'], { runs: 3, prints: inspected });
}

export const suite: Suite = {
  title: '500 MB against 50 MB, through `inspect`',
  async run(folder) {
    const report = join(folder, 'report');
    const rows = [['Format', '50 MB', '500 MB', 'Ratio', 'Peak memory at 500 MB']];
    for (const format of FORMATS) {
      const small = await inspect(report, format, 50);
      const large = await inspect(report, format, 500);
      rows.push([format, duration(small.ms), duration(large.ms), times(large.ms / small.ms), megabytes(large.peakMb)]);
    }
    return rows;
  },
};
