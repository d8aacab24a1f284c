// The samples here are what releases stored. Add one with record.ts when that changes, and never edit an old one.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extendHistory, parseHistory } from '../../src/badges/history.js';
import { readDirectory } from '../../src/output/delivery/directory.js';
import { startGitHub, succeed } from '../helpers/action.js';
import { badgesFrom, runOf } from '../helpers/evidence.js';
import { recordingLog } from '../helpers/log.js';
import { expectCarriedOn } from './carried-on.js';
import { addCiRun, restore, stepAfter } from './project.js';

test('a publication of format version 1 is carried on whole', async () => {
  const { manifest, history } = await readDirectory(join(import.meta.dirname, 'v1'));
  const next = await badgesFrom('', [runOf(3, { day: 5 })], { previous: manifest });
  expect(next.named.coverage).toMatchObject({
    message: '78.5%',
    kept: { days: 4 },
    origin: { reports: ['reports/lcov.info'] },
  });
  expect(next.named.tests.message).toBe('unknown');

  const log = recordingLog();
  const entries = parseHistory(extendHistory(history, next, next.badges), log);
  expect(entries.map(({ values }) => values.coverage?.value)).toEqual([70, 78.5, undefined]);
  expect(log.warnings).toEqual([]);
});

test('a publication with parts is carried on whole: its stored counts stand for an artifact that has expired', async () => {
  const github = await startGitHub();
  const sample = await restore(github, 'with-parts');
  for (const artifact of github.actions.artifacts) artifact.expired = true;

  const result = await succeed(github, stepAfter(await addCiRun(github, { covered: 9, skipsWeb: true })));

  expectCarriedOn(github, sample, result);
  expect(result.summary).toMatch(/carries the artifact .*web/);
});
