import { expect, test } from 'vitest';
import { planBadges } from '../../src/badges/plan.js';
import { configOf } from '../helpers/evidence.js';

async function plan(yaml, ...files) {
  const workflows = files.map((file) => ({ file, name: `.github/workflows/${file}` }));
  return planBadges(await configOf(yaml, workflows), { workflows, watched: workflows, repositoryUrl: 'https://h/o/r' });
}

test("a workflow's badge takes a free, valid name", async () => {
  const badges = await plan('', 'ci.yml', 'CI.yaml', 'Tests.yml', 'docs.yml', '_my flow.yml');
  const names = badges.filter(({ workflow }) => workflow).map(({ name }) => name);
  expect(names).toEqual(['ci', 'CI-2', 'Tests-workflow', 'my-flow']);
});

test('a listed name takes the place of an automatic one in another letter case', async () => {
  const names = (await plan('badges: { Coverage: { source: coverage } }')).map(({ name }) => name);
  expect(names.filter((name) => /coverage/i.test(name))).toEqual(['Coverage']);
});

test('auto: false leaves only what is listed, with labels and lasting links', async () => {
  const badges = await plan('auto: false\nbadges: { ci: {}, supply-chain: {}, release: {} }', 'ci.yml');
  expect(badges.map(({ label, link }) => [label, link])).toEqual([
    ['ci', 'https://h/o/r/actions/workflows/ci.yml'],
    ['supply chain', 'https://h/o/r/actions/workflows/ci.yml'],
    ['release', 'https://h/o/r/releases'],
  ]);
});
