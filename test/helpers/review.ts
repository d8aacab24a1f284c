// A small project with a pull request, for the tests of `mode: review`.
import { expect } from 'vitest';
import { CONFIG, startGitHubForReview } from './action.js';
import { addPullRun, openPull } from './github/pull-requests.js';

export const PERMISSIONS = { actions: 'read', contents: 'read', 'pull-requests': 'write', statuses: 'write' };

/** A file of numbered statements. */
export function source(count, name = 'a') {
  return Array.from({ length: count }, (_, index) => `const ${name}${index + 1} = ${index + 1};\n`).join('');
}

export function insertAfter(text, line, inserted) {
  const lines = text.split(/(?<=\n)/);
  return [...lines.slice(0, line), inserted, ...lines.slice(line)].join('');
}

/** lcov for files given as `path: [number of lines, ...those that did not run]`. */
export function lcovOf(files) {
  const records = Object.entries(files).map(([path, [count, ...missed]]) => {
    const lines = Array.from(
      { length: count },
      (_, index) => `DA:${index + 1},${missed.includes(index + 1) ? 0 : 1}\n`,
    );
    return `SF:${path}\n${lines.join('')}end_of_record\n`;
  });
  return records.join('');
}

export function coverageOf(files) {
  return { artifacts: { coverage: { 'lcov.info': lcovOf(files) } } };
}

export const BASE_SOURCE = source(20);
/** 80% */
export const BASE_COVERAGE = coverageOf({ 'src/a.ts': [20, 1, 2, 3, 4] });
/** Adds the lines 16 and 17. */
export const CHANGE = { 'src/a.ts': insertAfter(BASE_SOURCE, 15, source(2, 'added')) };
/** Only the second added line ran. */
export const HALF_COVERED = coverageOf({ 'src/a.ts': [22, 1, 2, 3, 4, 16] });

/** A repository with `src/a.ts`, a run of its tip unless `baseRun` is null, and a pull request that changes `change`. */
export async function startWithPull({
  start = startGitHubForReview,
  config,
  files,
  baseRun = BASE_COVERAGE,
  change = CHANGE,
  ...pullOptions
} = {}) {
  const github = await start({ files: { 'src/a.ts': BASE_SOURCE, ...(config && { [CONFIG]: config }), ...files } });
  const base = baseRun && (await github.actions.addRun(baseRun));
  return { github, base, pull: openPull(github, { files: change, ...pullOptions }) };
}

/** Runs `mode: review`. Its result gains `review`, the output, and the `comment` and `state` that stand afterwards. */
export async function runReview(github, pull, { inputs, status = 0, ...options }) {
  const result = await github.runAction({
    permissions: PERMISSIONS,
    inputs: { mode: 'review', ...inputs },
    ...options,
  });
  expect(result.status, result.log).toBe(status);
  expect(github.requested(/^PUSH|receive-pack|CreateArtifact/)).toEqual([]);
  return {
    ...result,
    review: JSON.parse(result.outputs.review || 'null'),
    comment: github.comments.findLast(({ number }) => number === pull.number)?.body,
    state: github.statuses.findLast(({ sha }) => sha === pull.head.sha)?.state,
  };
}

/** Finishes a run of the pull request, and lets that wake the review. */
export async function reviewAfter(github, pull, run = HALF_COVERED, options = {}) {
  return runReview(github, pull, { after: await addPullRun(github, pull, run), ...options });
}
