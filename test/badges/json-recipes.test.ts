import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { badgesFrom, runOf } from '../helpers/evidence.js';

const manual = readFileSync(new URL('../../docs/configuration.md', import.meta.url), 'utf8');
const [, recipes] = /### Lighthouse and Stryker.*?```yaml\n(.*?)```/s.exec(manual);

const lighthouse = (score) => JSON.stringify({ lighthouseVersion: '12', categories: { performance: { score } } });
const mutants = (...statuses) => ({ mutants: statuses.map((status) => ({ status })) });

async function looksOf(score, files) {
  const reports = {
    'web/lighthouse.json': lighthouse(score),
    'stryker/mutation/mutation.json': JSON.stringify({ files }),
  };
  return (await badgesFrom(recipes, [runOf(1, { files: reports })])).looks;
}

test("the manual's recipes give the tools' own scores", async () => {
  const files = {
    'a.js': mutants('Killed', 'Killed', 'Killed', 'Timeout', 'Survived'),
    'b.js': mutants('NoCoverage', 'Ignored', 'CompileError', 'RuntimeError'),
  };
  expect(await looksOf(0.57, files)).toMatchObject({ lighthouse: '57 (orange)', mutation: '66.6% (orange)' });
});

test('they give no figure where the tools have none', async () => {
  expect(await looksOf(null, { 'a.js': mutants('Ignored') })).toMatchObject({
    lighthouse: 'error (lightgrey)',
    mutation: 'error (lightgrey)',
  });
});
