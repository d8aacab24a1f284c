import { expect, test } from 'vitest';
import { brokenThresholds, describeBreach } from '../../src/badges/thresholds.js';
import { percentageOf, subtract } from '../../src/support/exact.js';
import { badgesFrom, junit, lcov, runOf, sarif } from '../helpers/evidence.js';

const sentences = ({ plan, badges }) => brokenThresholds(plan, badges).map(({ sentence }) => sentence);

test.each([
  [percentageOf(1, 2), { min: 90 }, 'it is 50%, below 90%'],
  [percentageOf(29, 100), { min: 29 }, undefined],
  [percentageOf(7, 100), { max: 7 }, undefined],
  [percentageOf(801, 1000), { min: 80.1, max: 80.1 }, undefined],
  [percentageOf(79_996, 100_000), { min: 80 }, 'it is 79.9%, below 80%'],
  [percentageOf(80_004, 100_000), { max: 80 }, 'it is 80.004%, above 80%'],
  [percentageOf(0, 3), { min: 1e-7 }, 'it is 0%, below 1e-7%'],
  [percentageOf(3, 3), { max: 99 }, 'it is 100%, above 99%'],
  [subtract(percentageOf(703, 1000), percentageOf(700, 1000)), { max: 0.3 }, undefined],
  [subtract(percentageOf(2, 3), 66.16), { max: 0.5 }, 'it is 0.506%, above 0.5%'],
  [subtract(0, percentageOf(1, 30_000)), { min: 0 }, 'it is -0.1%, below 0%'],
  [2.34567, { max: 2.3456 }, 'it is 2.34567%, above 2.3456%'],
])('compares exactly, and shows enough digits: case %#', (value, bounds, sentence) => {
  expect(describeBreach({ subject: 'it', value, unit: '%' }, bounds)).toBe(sentence);
});

test('each source is judged by its own number', async () => {
  const yaml = `badges:
    tests: { min: 3 }
    coverage: { min: 66.66 }
    security: { max: 0, min-severity: high }
    time: { source: duration, max: 60 }
    size: { source: json, reports: a/size.json, query: .mb, format: "{} MB", max: 12 }`;
  const files = {
    'a/junit.xml': junit(2, 1, 4),
    'a/lcov.info': lcov(2, 3),
    'a/scan.sarif': sarif('CodeQL', [9.5, 7.5, 2]),
    'a/size.json': '{ "mb": 12.25 }',
  };
  expect(sentences(await badgesFrom(yaml, [runOf(1, { files, seconds: { start: 0, end: 61 } })]))).toEqual([
    'the passed count of tests is 2, below 3',
    'the finding count of security is 2, above 0',
    'time is 61 s, above 60 s',
    'size is 12.25 MB, above 12 MB',
  ]);
});

test('a percentage from a log counts as it was printed', () => {
  const badge = { name: 'c', source: 'coverage', quantity: { value: 79.9, unit: '%' } };
  const badges = [{ ...badge, logs: [{ totals: [{ percent: 79.97 }] }] }];
  expect(sentences({ badges, plan: [{ name: 'c', settings: { min: 79.95 } }] })).toEqual([]);
  expect(sentences({ badges, plan: [{ name: 'c', settings: { min: 80 } }] })).toEqual(['c is 79.97%, below 80%']);
});

test('a kept or unknown value breaks none, and a new threshold does not retire a lost part', async () => {
  const both = { 'api/lcov.info': lcov(1, 4, 'api.js'), 'web/lcov.info': lcov(1, 4, 'web.js') };
  const previous = await badgesFrom('', [runOf(1, { files: both })]);
  const failed = runOf(2, { verdict: 'failing', files: { 'api/lcov.info': lcov(0, 4, 'api.js') } });
  const result = await badgesFrom('badges: { coverage: { min: 80 }, sbom: { min: 1 } }', [failed], { previous });
  expect(result.named).toMatchObject({ coverage: { message: '25%', kept: {} }, sbom: { unknown: true } });
  expect([sentences(result), result.notices]).toEqual([[], []]);
});

test('a count that lacks a part breaks no minimum', async () => {
  const both = { 'api/junit.xml': junit(2), 'web/junit.xml': junit(9).replace('"s"', '"web"') };
  const previous = await badgesFrom('', [runOf(1, { files: both })]);
  const failed = runOf(2, { verdict: 'failing', files: { 'api/junit.xml': junit(1, 1) } });
  const result = await badgesFrom('badges: { tests: { min: 5 } }', [failed], { previous });
  expect([result.named.tests.message, sentences(result)]).toEqual(['1 passed, 1 failed', []]);
});

test('a value that is no number gives a notice', async () => {
  const yaml = 'badges: { size: { source: json, reports: a/size.json, query: .size, max: 1 } }';
  const result = await badgesFrom(yaml, [runOf(1, { files: { 'a/size.json': '{ "size": "12 MB" }' } })]);
  expect(sentences(result)).toEqual([]);
  expect(result.notices).toEqual(['The threshold of the badge "size" was not judged: "12 MB" is no number.']);
});
