import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startGitHub } from '../../helpers/action.js';
import { zip } from '../../helpers/github/zip.js';
import { addRunOf, uploads, wake } from '../../helpers/monorepo.js';
import { jobsOf, projects, reportsOf, sourcesOf, wholeFigures } from '../../helpers/split-project.js';

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));

/** What may become of a job: its conclusion, and the arguments of its upload if it makes one. */
const FATES = {
  passes: async (files) => ['success', [files]],
  'is skipped': async () => ['skipped'],
  fails: async () => ['failure'],
  'is cancelled': async () => ['cancelled'],
  'passes without its upload': async () => ['success'],
  'uploads what expires': async (files) => ['success', [files, { expired: true }]],
  'uploads a damaged archive': async (files) => ['success', [(await zip(files)).subarray(0, -40)]],
  'uploads empty reports': async (files) => ['success', [mapFiles(files, () => '')]],
  'uploads reports that are cut off': async (files) => ['success', [mapFiles(files, (text) => text.slice(0, -20))]],
};
const KEEPS_EVIDENCE_WHOLE = ['passes', 'is skipped'];

// Half of the jobs pass, so that there is a rest from which a wrong figure could be made.
const fate = fc.oneof(fc.constant('passes'), fc.constantFrom(...Object.keys(FATES)));
const fates = fc.array(fate, { minLength: 3, maxLength: 3 });

async function publish(github, project, when, fateOf) {
  const jobs = jobsOf(project);
  const endings = await Promise.all(jobs.map((job) => FATES[fateOf(job)](reportsOf(project, job, when))));
  const run = await addRunOf(github, Object.fromEntries(jobs.map(({ name }, i) => [name, uploads({}, endings[i][0])])));
  for (const [i, [, upload]] of endings.entries()) {
    if (upload) await github.actions.addArtifact(run, jobs[i].artifact, ...upload);
  }
  const { written, warnings } = await wake(github);
  const manifest = JSON.parse(written['meta/manifest.json']);
  return { warnings, badge: (name) => manifest.badges.find((badge) => badge.name === name) };
}

test("however a run is split and whatever it lacks, a badge shows the whole run's figure, or a warning says why not", async () => {
  const property = fc.asyncProperty(projects, fates, async (project, chosenFates) => {
    const github = await startGitHub({ files: sourcesOf(project) });
    const fateOf = ({ share }) => chosenFates[share % chosenFates.length];
    const before = wholeFigures(project, () => 'before');
    const after = wholeFigures(project, (job) => (fateOf(job) === 'is skipped' ? 'before' : 'after'));
    const isWhole = jobsOf(project).every((job) => KEEPS_EVIDENCE_WHOLE.includes(fateOf(job)));

    const first = await publish(github, project, 'before', () => 'passes');
    const second = await publish(github, project, 'after', fateOf);

    expect(first.warnings).toEqual([]);
    if (isWhole) expect(second.warnings).toEqual([]);
    for (const name of ['coverage', 'tests']) {
      expect(first.badge(name).measurement).toMatchObject(before[name]);
      const { measurement, message } = second.badge(name);
      const showsNoFigure = ['incomplete', 'invalid report'].includes(message);
      if (!isWhole) expect(second.warnings).not.toEqual([]);
      if (isWhole || !showsNoFigure) expect(measurement).toMatchObject(isWhole ? after[name] : before[name]);
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 20 });
});
