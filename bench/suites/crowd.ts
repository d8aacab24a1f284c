import { randomInt } from 'node:crypto';
import { GitHub } from '../../test/helpers/github/github.js';
import { lcov } from '../../test/helpers/github/sample-reports.js';
import type { Suite } from '../suite.js';
import { duration } from '../table.js';

const PUBLISHERS = 50;
const OPTIONS = { inputs: { 'commit-readme': true, 'artifact-name': '' } };

/** Starts a publisher as each run ends. The runs end in random order, and the newest one has the highest coverage. */
async function publishAll(github: GitHub): Promise<{ status: number }[]> {
  const running = [];
  for (let percent = 1; percent <= PUBLISHERS; percent++) {
    const artifacts = { coverage: { 'lcov.info': lcov(percent) } };
    running.push(await github.actions.addRun({ artifacts, status: 'in_progress', conclusion: null }));
  }
  const publishers = [];
  while (running.length > 0) {
    const [after] = running.splice(randomInt(running.length), 1);
    Object.assign(after, { status: 'completed', conclusion: 'success' });
    publishers.push(await github.startAction({ after, ...OPTIONS }));
  }
  return Promise.all(publishers.map(({ done }) => done));
}

export const suite: Suite = {
  title: `${PUBLISHERS} publishers at once, in random order, with no concurrency group`,
  async run() {
    const github = await GitHub.start();
    try {
      const start = performance.now();
      const results = await publishAll(github);
      const time = duration(performance.now() - start);

      const { repository } = github;
      const failed = results.filter(({ status }) => status !== 0).length;
      const { message } = repository.json('coverage.json', 'badges');
      const readmeCommits = repository.log().length - 1;
      if (failed > 0 || message !== `${PUBLISHERS}%` || readmeCommits !== 1) {
        throw new Error(
          `${failed} publishers failed, coverage ended on ${message}, and ${readmeCommits} commits changed the README.`,
        );
      }
      const counts = [readmeCommits, repository.log('badges').length, github.requested(/^PUSH/).length];
      return [
        ['Time for all', 'Failed', 'Last value', 'README commits', 'Commits of files', 'Pushes sent'],
        [time, String(failed), `${message}, the newest`, ...counts.map(String)],
      ];
    } finally {
      await github.stop();
    }
  },
};
