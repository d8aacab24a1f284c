// `badge-publisher review` and diff-cover on one working tree. They must find the same lines.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CLEAN_ENV } from '../test/helpers/process.js';
import { largeChange, REPORT_MB } from './large-change.js';
import { CLI, measure, median } from './measure.js';
import { writeReport } from './reports.js';
import { duration, megabytes } from './table.js';

const REPORTS = { lcov: 'lcov.info', cobertura: 'coverage.xml' } as const;
const REPEATS = 3;

interface Result {
  total: number;
  uncovered: Record<string, number[]>;
}

/** Rows for the suite `review`. None if diff-cover is not installed. */
export async function besideDiffCover(folder: string): Promise<string[][]> {
  if (spawnSync('diff-cover', ['--version']).error) {
    console.log(
      '\nThe comparison with diff-cover is skipped: it is not on the PATH. "apt install diff-cover" adds it.',
    );
    return [];
  }
  const rows: string[][] = [];
  for (const format of ['lcov', 'cobertura'] as const) {
    const [cwd, report] = [join(folder, format), REPORTS[format]];
    makeClone(cwd, writeReport(join(cwd, report), format, REPORT_MB).parts);

    const args = [CLI, 'review', '--reports', report, '--json'];
    const ours = await measure(args, { cwd, env: CLEAN_ENV, runs: REPEATS });
    const theirs = runDiffCover(cwd, report);
    const { total, uncovered } = JSON.parse(ours.stdout).patch;
    if (total === 0 || !isDeepStrictEqual({ total, uncovered }, theirs.result)) {
      throw new Error(`review and diff-cover find other lines in ${report}: ${total} and ${theirs.result.total}.`);
    }
    rows.push([`\`review\`, ${format}`, duration(ours.ms), duration(ours.cpuMs), '', megabytes(ours.peakMb)]);
    rows.push([`diff-cover, ${format}, with the same lines`, duration(theirs.ms), '', '', '']);
  }
  return rows;
}

function makeClone(cwd: string, fileCount: number): void {
  const git = (...args: string[]): unknown => execFileSync('git', args, { cwd, env: CLEAN_ENV });
  const commit = (files: Record<string, string>): void => {
    for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
    git('add', 'src');
    git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'gc.auto=0', 'commit', '-qm', 'Change');
  };
  const { base, changed } = largeChange('edited', fileCount);
  mkdirSync(join(cwd, 'src'));
  git('init', '--quiet', '--initial-branch=main');
  commit(base);
  git('switch', '--quiet', '--create', 'topic');
  commit(changed);
}

function runDiffCover(cwd: string, report: string): { ms: number; result: Result } {
  const args = [report, '--compare-branch=main', '--json-report=result.json', '--quiet'];
  const runs = Array.from({ length: REPEATS }, () => {
    const started = performance.now();
    execFileSync('diff-cover', args, { cwd, env: CLEAN_ENV, stdio: ['ignore', 'ignore', 'inherit'] });
    return { ms: performance.now() - started };
  });
  const { total_num_lines: total, src_stats: files } = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
  const uncovered = Object.keys(files)
    .map((path) => [path, files[path].violation_lines])
    .filter(([, lines]) => lines.length > 0);
  return { ms: median(runs).ms, result: { total, uncovered: Object.fromEntries(uncovered) } };
}
