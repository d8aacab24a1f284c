import { expect, onTestFinished } from 'vitest';
import { GitHub } from './github/github.js';
import { InProcessGitHub, InProcessGitHubWithGit } from './github/in-process.js';
import { lcov } from './github/sample-reports.js';

export const CONFIG = '.github/badges.yml';
export const TO_BRANCH = { inputs: { 'publish-branch': 'badges' } };
export const TO_README = { inputs: { 'commit-readme': true } };

/** A stand-in that runs the action's source in this process, and stops when the test ends. */
export function startGitHub(options = {}) {
  return startForTest(InProcessGitHub, options);
}

/** A stand-in that runs the bundle as a process, with real git and the real artifact library. */
export function startGitHubForBundle(options = {}) {
  return startForTest(GitHub, options);
}

/** The same with no upload, whose library takes a good part of a run to load. */
export async function startGitHubForGit(options = {}) {
  return Object.assign(await startGitHubForBundle(options), { defaultInputs: { 'artifact-name': '' } });
}

/** A stand-in with real git, since a review needs git's own diff. It runs the source, or with REVIEW_WITH_BUNDLE the bundle. */
export function startGitHubForReview(options = {}) {
  return startForTest(process.env.REVIEW_WITH_BUNDLE ? GitHub : InProcessGitHubWithGit, options);
}

async function startForTest(StandIn, options) {
  const github = await StandIn.start(options);
  onTestFinished(() => github.stop());
  return github;
}

/** A run whose one artifact reports this coverage. */
export function runWithCoverage(github, percent, fields = {}) {
  return github.actions.addRun({ artifacts: { coverage: { 'lcov.info': lcov(percent) } }, ...fields });
}

/** Runs the action and expects the step to pass. */
export async function succeed(github, options = {}) {
  const result = await github.runAction(options);
  expect(result.status, result.log).toBe(0);
  expect(result.errors).toEqual([]);
  return result;
}

/** Runs the action and expects the step to fail with words for a person, which come back as `error`. */
export async function fail(github, options = {}) {
  const result = await github.runAction(options);
  expect(result.status, result.log).toBe(1);
  expect(result.errors, result.log).not.toEqual([]);
  const error = result.errors.join('\n');
  expect(error).not.toMatch(/^\s+at .+:\d+/m);
  return { ...result, error };
}

/** Badge name to message, from the `badges` output. */
export function messages({ badges }) {
  return Object.fromEntries(Object.entries(badges).map(([name, { message }]) => [name, message]));
}

export function publishedMessage(github, name, branch = 'badges') {
  return github.repository.json(`${name}.json`, branch).message;
}

export function parseHistory(text) {
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The ids of the runs whose artifacts were asked for, once for each download. */
export function downloadedRuns(github) {
  const ids = github.requested(/\/zip$/).map((line) => Number(line.split('/').at(-2)));
  return ids.map((id) => github.actions.artifacts.find((artifact) => artifact.id === id)?.workflow_run.id);
}

export function expectNothingSent(github) {
  expect(github.requested(/^PUSH|CreateArtifact|^(POST|PATCH) .*\/pulls/)).toEqual([]);
}
