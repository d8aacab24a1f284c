import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, times } from '../table.js';

const RUNS = 21;

export const suite: Suite = {
  title: 'Start-up',
  async run(folder) {
    writeFileSync(join(folder, 'lcov.info'), 'SF:a.js\nDA:1,1\nend_of_record\n');
    const node = await measure(['-e', '0'], { runs: RUNS });
    const rows = [
      ['Command', 'Time', 'CPU time', 'Against Node'],
      ['`node -e 0`', duration(node.ms), duration(node.cpuMs), times(1)],
    ];
    for (const command of ['--version', 'inspect lcov.info', 'build']) {
      const { ms, cpuMs } = await measure([CLI, ...command.split(' ')], { runs: RUNS, cwd: folder });
      rows.push([`\`${command}\``, duration(ms), duration(cpuMs), times(ms / node.ms)]);
    }
    return rows;
  },
};
