import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { HISTORY_PATH } from '../../src/badges/publication.js';
import { GitHub } from '../../test/helpers/github/github.js';
import { prepareStep } from '../../test/helpers/github/runner.js';
import { junit, lcov, npmAudit, sarif } from '../../test/helpers/github/sample-reports.js';
import { BUNDLE, type Measurement, measure, median } from '../measure.js';
import { writeReport } from '../reports.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const BADGES = 10;
const REPEATS = 3;
const QUIET_ARTIFACTS = 200;
const HOUR = 60 * 60 * 1000;

// The other eight are automatic.
const CONFIG = 'badges: { build-time: { source: duration }, license: { source: text, message: MIT } }';

/** Brings a new stand-in to the state that is measured. It may return the coverage report to use. */
type Scenario = (github: GitHub, folder: string) => Promise<unknown>;

const SCENARIOS: Record<string, Scenario> = {
  'The first run, which commits the README': async () => {},
  'A later run': async (github) => {
    await publish(github, lcov(60));
  },
  'The first run, 50,000 commits after the tag': async (github) => addCommits(github, 50_000),
  'A later run, with 10,000 lines of history': async (github) => {
    await publish(github, lcov(60));
    lengthenHistory(github, 10_000);
  },
  'The first run, with a 200 MB report': async (_, folder) => {
    writeReport(join(folder, 'lcov.info'), 'lcov', 200);
    return createReadStream(join(folder, 'lcov.info'));
  },
};

function addCommits({ repository }: GitHub, count: number): void {
  const start = Number(repository.git(['log', '-1', '--format=%ct']));
  const commits = Array.from({ length: count }, (_, index) =>
    [
      'commit refs/heads/main',
      `committer Test <test@example.com> ${start + index + 1} +0000`,
      `data <<END\nChange ${index}\nEND`,
      ...(index === 0 ? [`from ${repository.tip()}`] : []),
      `M 100644 inline src/${index % 40}/${index % 1000}.js\ndata <<END\n${index}\nEND\n`,
    ].join('\n'),
  );
  repository.git(['fast-import', '--quiet'], commits.join('\n'));
}

function lengthenHistory({ repository }: GitHub, length: number): void {
  const latest = repository.json(HISTORY_PATH, 'badges');
  const lines = Array.from({ length }, (_, index) => {
    const age = length - 1 - index;
    const value = 60 + (age % 300) / 10;
    const time = new Date(Date.parse(latest.time) - age * HOUR).toISOString();
    const values = { ...latest.values, coverage: { message: `${value}%`, value } };
    return `${JSON.stringify({ ...latest, time, runs: [latest.runs[0] - age], values })}\n`;
  });
  repository.commit({ [HISTORY_PATH]: lines.join('') }, { branch: 'badges' });
}

function addRun(github: GitHub, coverage: unknown): Promise<unknown> {
  return github.actions.addRun({
    jobs: { test: 'success', docs: 'success' },
    artifacts: {
      coverage: { 'lcov.info': coverage },
      results: { 'junit.xml': junit({ passed: 500 }) },
      scans: { code: sarif('CodeQL', { low: 3 }), lint: sarif('ESLint'), audit: npmAudit({ moderate: 1 }) },
    },
  });
}

async function publish(github: GitHub, coverage: unknown): ReturnType<typeof wake> {
  return wake(github, await addRun(github, coverage));
}

async function wake(github: GitHub, after: unknown): Promise<Measurement & { requests: number }> {
  const { main, cwd, env, finish } = await prepareStep(github, { after, inputs: { 'commit-readme': true } });
  github.requests.length = 0;
  const measured = await measure([join(BUNDLE, main)], { runs: 1, cwd, env });
  const { badges, warnings } = await finish({ status: 0, stdout: measured.stdout, stderr: '' });
  if (Object.keys(badges).length !== BADGES || warnings.length > 0) {
    throw new Error(`The action did not publish ${BADGES} badges without a warning:\n${measured.stdout}`);
  }
  return { ...measured, requests: github.requests.filter(({ service }) => service === 'api').length };
}

/** Publishes a run with many more artifacts, and measures the wake after a pull request's run. */
async function wakeWithNothingNew(github: GitHub): ReturnType<typeof wake> {
  const run = await addRun(github, lcov(70));
  for (let shard = 3; shard < QUIET_ARTIFACTS; shard++) {
    await github.actions.addArtifact(run, `shard-${shard}`, { 'lcov.info': lcov(70, 100, `src/${shard}.js`) });
  }
  await wake(github, run);
  const measured = await wake(github, await github.actions.addRun({ event: 'pull_request', branch: 'feature' }));
  if (github.requested(/\/zip$/).length > 0) throw new Error('A wake with nothing new downloaded an artifact.');
  return measured;
}

async function play(measureRun: (github: GitHub) => ReturnType<typeof wake>): ReturnType<typeof wake> {
  const github = await GitHub.start({ files: { '.github/badges.yml': CONFIG } });
  try {
    github.repository.tag('v1.0.0');
    return await measureRun(github);
  } finally {
    await github.stop();
  }
}

export const suite: Suite = {
  title: `The action against the stand-in: ${BADGES} badges, one workflow, three artifacts, \`commit-readme: true\``,
  async run(folder) {
    const rows = [['Run', 'Time', 'API requests', 'Peak memory, without git']];
    const addRow = async (name: string, measureRun: Parameters<typeof play>[0]): Promise<void> => {
      const plays = [];
      for (let repeat = 0; repeat < REPEATS; repeat++) plays.push(await play(measureRun));
      const { ms, requests, peakMb } = median(plays);
      rows.push([name, duration(ms), String(requests), megabytes(peakMb)]);
    };
    for (const [name, scenario] of Object.entries(SCENARIOS)) {
      await addRow(name, async (github) => publish(github, (await scenario(github, folder)) ?? lcov(70)));
    }
    await addRow(`A wake with nothing new, ${QUIET_ARTIFACTS} artifacts`, wakeWithNothingNew);
    return rows;
  },
};
