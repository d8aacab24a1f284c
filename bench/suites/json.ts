import { join } from 'node:path';
import { JSON_WRITERS, writeJsonReport } from '../json-reports.js';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const BARE_PARSE = "JSON.parse(require('fs').readFileSync(process.argv[1], 'utf8'))";

export const suite: Suite = {
  title: '200 MB of JSON: `inspect` against a bare `JSON.parse`',
  async run(folder) {
    const report = join(folder, 'report');
    const rows = [['Format', 'CPU time', 'Of `JSON.parse`', 'Peak memory', 'Of `JSON.parse`']];
    for (const [format, writer] of Object.entries(JSON_WRITERS)) {
      const prints = writeJsonReport(report, writer, 200);
      const ours = await measure([CLI, 'inspect', report, '--json'], { runs: 3, prints });
      const bare = await measure(['-e', BARE_PARSE, report], { runs: 3 });
      rows.push([format, duration(ours.cpuMs), duration(bare.cpuMs), megabytes(ours.peakMb), megabytes(bare.peakMb)]);
    }
    return rows;
  },
};
