// A repository with the packages `api` (20 of 90 lines covered) and `web` (10 of 10): 30% and 5 tests in all.
import { startGitHub, succeed, TO_BRANCH } from './action.js';
import { junit, lcov } from './github/sample-reports.js';

const SOURCES = { 'api/index.js': '', 'web/index.js': '' };

export const api = (tests = { passed: 3 }, covered = 20) => ({
  'lcov.info': lcov(covered, 90, 'api/index.js'),
  'junit.xml': junit(tests, 'api'),
});

export const web = (tests = { passed: 2 }, covered = 10) => ({
  'lcov.info': lcov(covered, 10, 'web/index.js'),
  'junit.xml': junit(tests, 'web'),
});

/** A job that uploads these artifacts. */
export const uploads = (artifacts, conclusion = 'success', steps = {}) => ({ conclusion, artifacts, steps });

export const API_JOB = { api: uploads({ 'reports-api': api() }) };
export const WEB_JOB = { web: uploads({ 'reports-web': web() }) };

export function startMonorepo(files = {}) {
  return startGitHub({ files: { ...SOURCES, ...files } });
}

/** Adds a run with these jobs, which fails if one of them does. */
export function addRunOf(github, jobs, fields = {}) {
  const hasFailed = Object.values(jobs).some((job) => (job.conclusion ?? job) === 'failure');
  return github.actions.addRun({ jobs, conclusion: hasFailed ? 'failure' : 'success', ...fields });
}

/** Wakes the action. `coverage` and `tests` are the messages. */
export async function wake(github, inputs = {}) {
  const result = await succeed(github, { inputs: { ...TO_BRANCH.inputs, 'artifact-name': '', ...inputs } });
  return { ...result, coverage: result.badges.coverage?.message, tests: result.badges.tests?.message };
}

/** Adds a run, and wakes the action. */
export async function publishRun(github, jobs, fields = {}) {
  const run = await addRunOf(github, jobs, fields);
  return { ...(await wake(github)), run };
}

/** A monorepo whose first run, with both packages unless `jobs` says otherwise, is published. */
export async function publishedMonorepo(jobs = { ...API_JOB, ...WEB_JOB }, files = {}) {
  const github = await startMonorepo(files);
  return { github, first: await publishRun(github, jobs) };
}

/** As on GitHub, an expired artifact is no longer listed. */
export function expire(github, name) {
  github.actions.artifacts = github.actions.artifacts.filter((artifact) => artifact.name !== name);
}
