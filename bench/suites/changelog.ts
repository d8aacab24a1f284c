import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const SIZES = [500, 5_000, 50_000];
const COMMITS_PER_TAG = 100;
const SUBJECTS = ['feat(api): add route', 'fix: repair case', 'docs: explain part', 'Improve module', 'Polish corner'];

/** One commit for `git fast-import`. Of every ten, three are on a branch that the tenth merges. */
function commitCommands(number: number): string[] {
  const step = number % 10;
  const subject = step === 0 ? `Merge branch 'topic-${number}'` : `${SUBJECTS[number % SUBJECTS.length]} ${number}`;
  const parent = number - (step === 7 || step === 0 ? 4 : 1);
  const author = `Bench <bench@example.com> ${1_600_000_000 + number * 600} +0000`;
  const tag = [`tag v1.${number / COMMITS_PER_TAG}.0`, `from :${number}`, `tagger ${author}`, 'data 0'];
  return [
    ...['commit refs/heads/main', `mark :${number}`, `committer ${author}`, `data ${subject.length}`, subject],
    ...(parent > 0 ? [`from :${parent}`] : []),
    ...(step === 0 ? [`merge :${number - 1}`] : []),
    ...(number % COMMITS_PER_TAG === 0 ? tag : []),
  ];
}

function makeRepository(folder: string, commits: number): void {
  const commands = Array.from({ length: commits }, (_, index) => commitCommands(index + 1)).flat();
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', folder]);
  execFileSync('git', ['remote', 'add', 'origin', 'https://github.com/example/widget'], { cwd: folder });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, input: `${commands.join('\n')}\n` });
}

/** Given a folder to trace into, every git process writes a file of its own there. */
async function countGitCalls(args: string[], traces: string): Promise<number> {
  const config = `${traces}.gitconfig`;
  mkdirSync(traces);
  execFileSync('git', ['config', '--file', config, 'trace2.normalTarget', traces]);
  await measure(args, { runs: 1, env: { ...process.env, GIT_CONFIG_GLOBAL: config } });
  return readdirSync(traces).length;
}

export const suite: Suite = {
  title: 'A whole changelog, through `changelog --dry-run`',
  async run(folder) {
    const rows = [['Commits', 'Tags', 'Time', 'Peak memory', 'git calls']];
    for (const commits of SIZES) {
      const repository = join(folder, String(commits));
      const tags = commits / COMMITS_PER_TAG;
      makeRepository(repository, commits);
      const args = [CLI, 'changelog', repository, '--dry-run'];
      const { ms, peakMb } = await measure(args, { runs: 3, prints: `## [1.${tags}.0]` });
      const calls = await countGitCalls(args, `${repository}-traces`);
      rows.push([String(commits), String(tags), duration(ms), megabytes(peakMb), String(calls)]);
    }
    return rows;
  },
};
