import { join } from 'node:path';
import { CLI, type Measurement, measure } from '../measure.js';
import { FORMATS, type Format, writeReport } from '../reports.js';
import type { Suite } from '../suite.js';
import { duration, megabytes, times } from '../table.js';

const TOTAL_MB = 100;

function build(folder: string, format: Format, shards: number): Promise<Measurement> {
  const project = join(folder, `${format}-${shards}`);
  for (let shard = 0; shard < shards; shard++) {
    writeReport(join(project, `shard-${shard}`, 'report'), format, TOTAL_MB / shards, shard);
  }
  const args = [CLI, 'build', project, '--out', `${project}-badges`, '--json'];
  return measure(args, { runs: 3, prints: format === 'junit' ? ' passed' : '%"' });
}

export const suite: Suite = {
  title: 'Merging 20 shards of 5 MB, through `build`',
  async run(folder) {
    const rows = [['Format', 'One report of 100 MB', '20 shards', 'Ratio', 'Peak memory for the shards']];
    for (const format of FORMATS) {
      const whole = await build(folder, format, 1);
      const shards = await build(folder, format, 20);
      rows.push([
        format,
        duration(whole.ms),
        duration(shards.ms),
        times(shards.ms / whole.ms),
        megabytes(shards.peakMb),
      ]);
    }
    return rows;
  },
};
