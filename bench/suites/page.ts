import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HISTORY_PATH } from '../../src/badges/publication.js';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const NAMES = Array.from({ length: 10 }, (_, index) => `metric-${index}`);
const HOUR = 60 * 60 * 1000;

function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** A wave for each badge, with a gap now and then. */
function historyLine(step: number): string {
  const values = NAMES.filter((_, index) => (step + index) % 701 !== 0).map((name, index) => {
    const value = Math.round(700 + 200 * Math.sin(step / 300 + index) + (step % 17)) / 10;
    return [name, { message: `${value}%`, value }];
  });
  const time = new Date(Date.UTC(2025, 0) + step * HOUR).toISOString();
  const commit = step.toString(16).padEnd(40, 'f');
  return `${JSON.stringify({ time, commit, runs: [step], values: Object.fromEntries(values) })}\n`;
}

export const suite: Suite = {
  title: `The status page and charts for ${NAMES.length} numeric badges, through \`build\``,
  async run(folder) {
    const badges = Object.fromEntries(NAMES.map((name) => [name, { source: 'coverage' }]));
    write(join(folder, '.github/badges.yml'), JSON.stringify({ auto: false, badges }));
    write(join(folder, 'lcov.info'), 'SF:a.js\nDA:1,1\nend_of_record\n');
    const build = [CLI, 'build', folder];
    await measure(build, { runs: 1 });

    const rows = [['History lines', 'Time', 'CPU time', 'Peak memory', '`index.html`']];
    for (const length of [0, 100, 10_000]) {
      write(join(folder, 'badges', HISTORY_PATH), Array.from({ length }, (_, step) => historyLine(step)).join(''));
      const { ms, cpuMs, peakMb } = await measure(build, { prints: NAMES.at(-1) });
      const size = `${Math.round(statSync(join(folder, 'badges/index.html')).size / 1000)} kB`;
      rows.push([length.toLocaleString('en'), duration(ms), duration(cpuMs), megabytes(peakMb), size]);
    }
    return rows;
  },
};
