import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, measureInTurn } from '../measure.js';
import { FORMATS, type Format, writeReport } from '../reports.js';
import type { Suite } from '../suite.js';
import { duration, megabytes, times } from '../table.js';

const PEERS: Record<Format, string> = {
  lcov: 'lcov-parse',
  cobertura: '@cvrg-report/cobertura-json',
  junit: 'junit2json',
};

const READ_BYTES = `const fs = require('fs'), file = fs.openSync(process.argv[1]), buffer = Buffer.allocUnsafe(1 << 20);
while (fs.readSync(file, buffer) > 0);`;

export const suite: Suite = {
  title: '50 MB, beside other parsers',
  async run(folder) {
    const peers = join(folder, 'peers');
    cpSync(join(import.meta.dirname, '../peers'), peers, { recursive: true });
    execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: peers });

    const rows = [['Format', 'Reader', 'Time', 'CPU time', 'Peak memory', 'Speed against the peer']];
    for (const format of FORMATS) {
      const report = join(folder, format, 'report');
      const { total, inspected } = writeReport(report, format, 50);
      const build = [CLI, 'build', join(folder, format), '--out', join(folder, `${format}-badges`), '--json'];
      const results = await measureInTurn([
        { name: `\`${PEERS[format]}\``, args: [join(peers, 'run.mjs'), format, report], prints: `${total}\n` },
        { name: '`inspect`', args: [CLI, 'inspect', report, '--json'], prints: inspected },
        { name: '`build`', args: build, prints: format === 'junit' ? ' passed' : '%"' },
        { name: 'only reading the bytes', args: ['-e', READ_BYTES, report] },
      ]);
      const [peer] = results;
      for (const { name, ms, cpuMs, peakMb } of results) {
        rows.push([format, name, duration(ms), duration(cpuMs), megabytes(peakMb), times(peer.ms / ms)]);
      }
    }
    return rows;
  },
};
