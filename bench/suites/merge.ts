import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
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

const packagesOf = (count: number): string[] => Array.from({ length: count }, (_, index) => `packages/p${index}`);

/** Two shards that each list `count` files called `index.ts`, in a repository of `tracked` files. */
function buildNamesakes(folder: string, count: number, tracked = 0, inAFolder = 20): Promise<Measurement> {
  const project = join(folder, `namesakes-${count}-${tracked}-${inAFolder}`);
  for (const [shard, start] of ['/srv/app/', ''].entries()) {
    const record = (name: string): string => `SF:${start}${name}/index.ts\nDA:1,${shard}\nDA:2,0\nend_of_record\n`;
    mkdirSync(join(project, `shard-${shard}`), { recursive: true });
    writeFileSync(join(project, `shard-${shard}`, 'lcov.info'), packagesOf(count).map(record).join(''));
  }
  for (const name of packagesOf(tracked / inAFolder)) {
    mkdirSync(join(project, name), { recursive: true });
    for (let file = 0; file < inAFolder; file++) writeFileSync(join(project, name, `${file || 'index'}.ts`), '');
  }
  if (tracked > 0) {
    execFileSync('git', ['init', '--quiet'], { cwd: project });
    execFileSync('git', ['add', 'packages'], { cwd: project });
  }
  return measure([CLI, 'build', project, '--out', `${project}-badges`, '--json'], { runs: 3, prints: '"50%"' });
}

function row(title: string, base: Measurement, measured: Measurement): string[] {
  return [title, duration(base.ms), duration(measured.ms), times(measured.ms / base.ms), megabytes(measured.peakMb)];
}

export const suite: Suite = {
  title: 'Merging, through `build`',
  async run(folder) {
    const rows = [['From, to', 'First', 'Second', 'Ratio', 'Peak memory for the second']];
    for (const format of FORMATS) {
      const title = `${format}: one report of 100 MB, 20 shards of 5 MB`;
      rows.push(row(title, await build(folder, format, 1), await build(folder, format, 20)));
    }
    const few = await buildNamesakes(folder, 2500);
    rows.push(row('Files called `index.ts`: 2,500, 30,000', few, await buildNamesakes(folder, 30_000)));
    rows.push(row('Those 2,500: no repository, one of 50,000 files', few, await buildNamesakes(folder, 2500, 50_000)));
    rows.push(row('The same, with a folder for each file', few, await buildNamesakes(folder, 2500, 50_000, 1)));
    return rows;
  },
};
