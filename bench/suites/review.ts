import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { GitHub } from '../../test/helpers/github/github.js';
import { addPullRun, openPull } from '../../test/helpers/github/pull-requests.js';
import { prepareStep } from '../../test/helpers/github/runner.js';
import { ciWorkflow } from '../../test/helpers/github/workflows.js';
import { besideDiffCover } from '../diff-cover.js';
import { CHANGED_FILES, type Change, largeChange, REPORT_MB } from '../large-change.js';
import { BUNDLE, type Measurement, measure, median } from '../measure.js';
import { writeReport } from '../reports.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const REPEATS = 3;
const PERMISSIONS = { actions: 'read', contents: 'read', 'pull-requests': 'write', statuses: 'write' };

const CHECKOUT_OF_HEAD = `      - uses: actions/checkout@v5
        with: { ref: '\${{ github.head_ref }}' }
`;

interface Scenario {
  change: Change;
  testsHead?: boolean;
  /** Otherwise the stand-in spends its own share of the two cores on compressing the changed files. */
  isPacked?: boolean;
}

const SCENARIOS: Record<string, Scenario> = {
  'Added files': { change: 'added' },
  'Edited files': { change: 'edited' },
  'Edited files, tested at the head': { change: 'edited', testsHead: true },
  "Edited files, the server's repository packed": { change: 'edited', isPacked: true },
};

type Played = Measurement & { requests: number };

async function play(folder: string, { change, testsHead, isPacked }: Scenario): Promise<Played[]> {
  const [before, after] = [join(folder, 'base.info'), join(folder, 'pull.info')];
  writeReport(before, 'lcov', REPORT_MB);
  const { parts } = writeReport(after, 'lcov', REPORT_MB, 1);
  const { base, changed } = largeChange(change, parts);
  const settings = {
    '.github/badges.yml': 'review: { patch-coverage: 90, max-drop: 0 }',
    '.github/workflows/ci.yml': ciWorkflow('ci') + (testsHead ? CHECKOUT_OF_HEAD : ''),
  };
  const uploadOf = (report: string): object => ({ artifacts: { coverage: { 'lcov.info': createReadStream(report) } } });

  const github = await GitHub.start({ files: { ...base, ...settings } });
  try {
    await github.actions.addRun(uploadOf(before));
    const run = await addPullRun(github, openPull(github, { files: changed, fork: 'ada' }), uploadOf(after));
    if (isPacked) github.repository.git(['repack', '-a', '-d', '-f', '-q']);
    const plays = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) plays.push(await review(github, run));
    return plays;
  } finally {
    await github.stop();
  }
}

async function review(github: GitHub, after: unknown): Promise<Played> {
  const step = { after, inputs: { mode: 'review' }, permissions: PERMISSIONS };
  const { main, cwd, env, finish } = await prepareStep(github, step);
  github.requests.length = 0;
  github.comments.length = 0;
  const measured = await measure([join(BUNDLE, main)], { runs: 1, cwd, env });
  const { outputs, warnings } = await finish({ status: 0, stdout: measured.stdout, stderr: '' });
  const { badges, patch } = JSON.parse(outputs.review);
  const isWhole = badges.coverage.base && patch.total >= CHANGED_FILES && patch.unmeasured.length === 0;
  if (!isWhole || warnings.length > 0 || github.comments.length !== 1) {
    throw new Error(`The action did not review every file without a warning:\n${measured.stdout}`);
  }
  const requests = github.requests.filter(({ service, line }) => service === 'api' && !line.endsWith('/zip'));
  return { ...measured, requests: requests.length };
}

export const suite: Suite = {
  title: `A review of 3,000 changed files with ${REPORT_MB} MB of coverage: the action, then the command beside diff-cover`,
  async run(folder) {
    const rows = [['Run', 'Time', 'CPU time, without git', 'API requests', 'Peak memory, without git']];
    for (const [name, scenario] of Object.entries(SCENARIOS)) {
      const { ms, cpuMs, requests, peakMb } = median(await play(folder, scenario));
      rows.push([name, duration(ms), duration(cpuMs), String(requests), megabytes(peakMb)]);
    }
    return [...rows, ...(await besideDiffCover(join(folder, 'clone')))];
  },
};
