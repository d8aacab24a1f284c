import { statSync } from 'node:fs';
import { join } from 'node:path';
import { variedFleet } from '../../test/helpers/fleet.js';
import { FleetApi } from '../../test/helpers/github/fleet.js';
import { InProcessGitHub } from '../../test/helpers/github/in-process.js';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const RUNS = 3;

/** Lists, such as a real manifest has, which bring each one to about 5 kB. */
const files = Array.from({ length: 20 }, (_, index) => ({ path: `src/folder/file-${index}.ts`, covered: 1, total: 9 }));
const DETAILS = { details: { files: { items: files, more: 100 } } };

export const suite: Suite = {
  title: 'The page for a fleet, through `fleet`, from a stand-in on loopback',
  async run(folder) {
    const rows = [['Repositories', 'Requests', 'Time', 'CPU time', 'Peak memory', '`index.html`', '`details.md`']];
    for (const count of [5000, 50_000]) {
      const github = await InProcessGitHub.start();
      try {
        const fleet = new FleetApi(github, variedFleet(count, DETAILS));
        const out = join(folder, String(count));
        const label = count.toLocaleString('en');
        // Every run but the first also reads the previous publication.
        const options = { runs: RUNS, env: fleet.env, prints: `${label} repositories` };
        const { ms, cpuMs, peakMb } = await measure([CLI, 'fleet', 'acme', '--out', out], options);
        const sizes = ['index.html', 'details.md'].map(
          (file) => `${(statSync(join(out, file)).size / 1e6).toFixed(1)} MB`,
        );
        rows.push([
          label,
          String(github.requests.length / RUNS),
          duration(ms),
          duration(cpuMs),
          megabytes(peakMb),
          ...sizes,
        ]);
      } finally {
        await github.stop();
      }
    }
    return rows;
  },
};
