// The project of which the samples here were recorded. Its workflow and configuration are those of the first release.
import { join } from 'node:path';
import { parse } from 'yaml';
import { fingerprint } from '../../src/output/readme/ledger.js';
import { json } from '../helpers/github/http.js';
import { junit, lcov, sarif } from '../helpers/github/sample-reports.js';
import { readFolder } from '../helpers/github/step-result.js';

export const PUBLISH_BRANCH = 'gh-pages';
export const README = 'docs/index.md';
export const FILES = readFolder(import.meta.dirname, 'project');
export const { permissions, jobs } = parse(FILES['.github/workflows/badges.yml']);

const SERVER = 'https://github.com';
const DECLARATION = {
  openric_conformance: { spec_version: '1.2.0', profiles: [{ id: 'core-discovery', conformance: 'full' }] },
};

/** Gives a new stand-in the project, and two runs of its CI. `publish` is called with each. */
export async function playHistory(github, publish) {
  const config = FILES['ci/badges.yml'].replace('https://api.github.com', github.apiUrl);
  github.commit({ ...FILES, 'ci/badges.yml': config });
  github.repository.tag('v1.2.0');
  github.alerts.codeScanning = [{ severity: 'medium' }];
  github.intercept(/^GET \/ric\/$/, json(200, DECLARATION), Number.POSITIVE_INFINITY);
  for (const covered of [6, 7]) await publish(await addCiRun(github, { covered }));
}

/** `covered` of the ten lines of the package `api` ran, and eight of the ten of `web`. */
export function addCiRun(github, { covered, skipsWeb = false }) {
  const tested = (name, hit, passed) => ({
    conclusion: 'success',
    artifacts: { [name]: { 'lcov.info': lcov(hit, 10, `${name}/index.js`), 'junit.xml': junit({ passed }, name) } },
  });
  const scan = { conclusion: 'success', artifacts: { scan: { 'codeql.sarif': sarif('CodeQL', { high: 1, low: 2 }) } } };
  return github.actions.addRun({
    head_sha: github.repository.tip('v1.2.0'),
    jobs: { api: tested('api', covered, 3), web: skipsWeb ? 'skipped' : tested('web', 8, 2), e2e: 'success', scan },
  });
}

/** The workflow's step after a run of CI, as options of `runAction`. */
export function stepAfter(run) {
  const inputs = { ...jobs.badges.steps[0].with, 'run-id': run.id };
  return { after: run, permissions, inputs, files: { 'metrics/size.json': '{ "bytes": 42000 }' } };
}

/** Puts the stand-in in the state in which a sample was recorded, and returns the sample. */
export async function restore(github, name) {
  const files = moveServer(readFolder(join(import.meta.dirname, name)), SERVER, github.serverUrl);
  const published = Object.fromEntries(Object.entries(files).filter(([path]) => path.startsWith('status/')));
  await playHistory(github, () => github.actions.addRun({ workflow: 'badges.yml', event: 'workflow_run' }));
  github.commit(published, { branch: PUBLISH_BRANCH });
  github.commit({ [README]: files['index.md'] });
  return { published, readme: files['index.md'], outputs: JSON.parse(files['outputs.json']) };
}

/** What the action has stored and put out, as the files of a sample. */
export function sampleOf({ repository, serverUrl }, { outputs, workspace }) {
  const published = repository.files(PUBLISH_BRANCH).map((path) => [path, repository.read(path, PUBLISH_BRANCH)]);
  const text = `${JSON.stringify(outputs, null, 2).replace(workspace, '.')}\n`;
  const files = { ...Object.fromEntries(published), 'index.md': repository.read(README), 'outputs.json': text };
  return moveServer(files, serverUrl, SERVER);
}

/** The stand-in has a new port each time. The block's ledger holds the hashes of its images' URLs, so those move too. */
function moveServer(files, from, to) {
  const urls = files['index.md'].match(/https?:[^\s)"]+/g).filter((url) => url.startsWith(`${from}/acme/`));
  const moves = [
    ...urls.map((url) => [` ${fingerprint(url)}`, ` ${fingerprint(url.replace(from, to))}`]),
    [`${from}/acme/`, `${to}/acme/`],
  ];
  const move = (text) => moves.reduce((moved, [before, after]) => moved.replaceAll(before, after), text);
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, move(text)]));
}
