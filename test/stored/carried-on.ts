import { expect } from 'vitest';
import { parseHistory } from '../helpers/action.js';
import { PUBLISH_BRANCH, README } from './project.js';

const HISTORY = 'status/meta/history.jsonl';

const imagesOf = (readme) => [...readme.matchAll(/!\[(.*?)\]/g)].map(([, text]) => text);
const outsideBlock = (readme) => readme.replace(/<!-- BADGES:START.*BADGES:END -->/s, '');

/** Expects that a run in which nine lines of `api` are covered was published on top of the sample, and nothing lost. */
export function expectCarriedOn({ repository }, sample, result) {
  const released = JSON.parse(sample.outputs.badges);
  expect(result.badges).toEqual({
    ...released,
    coverage: { ...released.coverage, message: '85%' },
    api: { ...released.api, message: '90%' },
  });
  expect(repository.files(PUBLISH_BRANCH)).toEqual(expect.arrayContaining(Object.keys(sample.published)));
  expect(repository.json('status/coverage.json', PUBLISH_BRANCH)).toEqual(result.badges.coverage);

  const history = parseHistory(repository.read(HISTORY, PUBLISH_BRANCH));
  expect(history.slice(0, -1)).toEqual(parseHistory(sample.published[HISTORY]));
  expect(history.map(({ values }) => values.coverage.value)).toEqual([70, 75, 85]);

  const readme = repository.read(README);
  expect(imagesOf(readme)).toEqual(imagesOf(sample.readme));
  expect(outsideBlock(readme)).toBe(outsideBlock(sample.readme));
  expect(readme).toContain(result.outputs.markdown);
}
