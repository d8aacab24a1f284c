// Runs the bundled action against a stand-in for GitHub on loopback, for each commit and pull request of a sample repository.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { formatTable } from '../src/cli/table.js';
import { GitHub } from '../test/helpers/github/github.js';
import { addPullRun, openPull } from '../test/helpers/github/pull-requests.js';
import { PROJECT_ROOT } from '../test/helpers/process.js';
import { asPlainText, bold, drawBadge, paintDiff } from './paint.js';
import { COMMITS, COMMITS_WITHOUT_REPORTS, FILES, logOf, reportsOf, SLUG, sourceOf } from './sample.js';
import { PULLS } from './sample-pulls.js';

const OUTPUT = join(PROJECT_ROOT, '.cache', 'demo');
const REVIEW_PERMISSIONS = { actions: 'read', contents: 'read', 'pull-requests': 'write', statuses: 'write' };
const SUBJECT_WIDTH = Math.max(...COMMITS.map(({ subject }) => subject.length));

const indent = (text) => text.replace(/^(?=.)/gm, '  ');

function section(title, body) {
  console.log(`\n${bold(title)}\n${indent(body)}`);
}

async function runAction(github, options) {
  const result = await github.runAction(options);
  if (result.status !== 0) throw new Error(`The action failed:\n${result.log}`);
  return result;
}

/** Pushes a commit, finishes its CI run and lets that wake the action. */
async function publish(github, commit, { collects }) {
  github.clock.skipDays(2);
  github.commit({ 'src/tides.js': sourceOf(commit) }, { message: commit.subject });
  if (commit.tag) github.repository.tag(commit.tag);
  const conclusion = commit.failed ? 'failure' : 'success';
  const jobs = { test: { conclusion, log: collects ? undefined : logOf(commit) }, docs: 'success' };
  const run = await github.actions.addRun({ conclusion, jobs });
  if (collects) {
    const env = { GITHUB_JOB: 'test' };
    await runAction(github, { within: run, env, files: reportsOf(commit), inputs: { mode: 'collect' } });
  }
  const result = await runAction(github, { after: run, inputs: { 'commit-readme': true } });
  const { ci, coverage, tests } = result.badges;
  const values = `${ci.message}  ${(coverage?.message ?? '').padEnd(5)}  ${tests.message}`;
  console.log(indent(`${run.head_sha.slice(0, 7)}  ${commit.subject.padEnd(SUBJECT_WIDTH)}  ${values}`));
  return result;
}

/** Opens a pull request, finishes its CI run and lets that wake `mode: review`. */
async function review(github, { title, files, reports, conclusion, ...origin }) {
  const pull = openPull(github, { files, ...origin });
  const jobs = { test: { conclusion, artifacts: { reports } }, docs: 'success' };
  const run = await addPullRun(github, pull, { conclusion, jobs });
  await runAction(github, { after: run, inputs: { mode: 'review' }, permissions: REVIEW_PERMISSIONS });

  const { body } = github.comments.find(({ number }) => number === pull.number);
  const { state } = github.statuses.find(({ sha }) => sha === pull.head.sha);
  writeFileSync(join(OUTPUT, `review-${pull.number}.md`), body);
  const heading = `Pull request #${pull.number}, "${title}", gets the status ${state} and this comment`;
  return { heading, comment: body };
}

function showBadges({ badges, workspace, outputs }) {
  rmSync(OUTPUT, { recursive: true, force: true });
  cpSync(resolve(workspace, outputs.directory), OUTPUT, { recursive: true });
  const rows = Object.entries(badges).map(([name, badge]) => [drawBadge(badge), `${name}.json`, `${name}.svg`]);
  section(`The badges, written to ${OUTPUT}`, formatTable(rows));
}

function showPublishBranch(repository) {
  const files = repository.files('badges');
  const folders = [...new Set(files.map(dirname))];
  const lines = folders.map((folder) => files.filter((path) => dirname(path) === folder).join(' '));
  const wrapped = lines.join('\n').replace(/(.{1,96})(?: |$)\n?/gm, '$1\n');
  section(`The branch "badges", after ${repository.log('badges').length} commits`, wrapped.trimEnd());
}

function showReadmeCommit(repository, sha) {
  const commit = repository.git(['show', '--format=%h %s%nby %an', sha]);
  section(
    'The first README commit. The block holds no values, so it changes only when a badge is added',
    paintDiff(commit),
  );
}

const github = await GitHub.start({ slug: SLUG, files: FILES });
try {
  console.log(bold(`Running the action with "commit-readme: true" after each CI run of ${SLUG}`));
  console.log(indent(`GitHub is a stand-in at ${github.serverUrl}; nothing leaves this machine.`));
  const results = [];
  console.log(`\n${bold("CI uploads nothing, so the count comes from the job's log")}`);
  for (const commit of COMMITS.slice(0, COMMITS_WITHOUT_REPORTS)) {
    results.push(await publish(github, commit, { collects: false }));
  }
  console.log(`\n${bold('The test job ends with "mode: collect"')}`);
  for (const commit of COMMITS.slice(COMMITS_WITHOUT_REPORTS)) {
    results.push(await publish(github, commit, { collects: true }));
  }
  showPublishBranch(github.repository);
  showReadmeCommit(github.repository, results[0].outputs['commit-sha']);
  showBadges(results.at(-1));
  section('What lies behind each badge', `${join(OUTPUT, 'details.md')}\n${join(OUTPUT, 'index.html')}`);
  const reviews = await Promise.all(PULLS.map((pull) => review(github, pull)));
  for (const { heading, comment } of reviews) section(heading, asPlainText(comment));
} finally {
  await github.stop();
}
