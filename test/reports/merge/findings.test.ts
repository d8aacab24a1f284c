import { expect, it } from 'vitest';
import { mergeFindings } from '../../../src/reports/merge/findings.js';
import { sarif } from '../builders.js';
import { readAll } from '../files.js';

const asJson = (...ids) => ({
  matches: ids.map((id) => ({ vulnerability: { id, severity: 'Critical' } })),
  descriptor: {},
});
const asSarif = (...ids) =>
  sarif(
    'Grype',
    ids.map((id) => ({ ruleId: `${id}-openssl`, level: 'error' })),
  );
const [A, B] = ['CVE-2026-1', 'CVE-2026-2'];

async function merged(files, mode = 'auto') {
  const scans = mergeFindings(await readAll(files), mode);
  return ['critical', 'high'].map((level) => scans.reduce((sum, { counts }) => sum + counts[level], 0));
}

it.each([
  ['two scans', { a: asJson(A), b: asJson(A, B) }, [3, 0]],
  ['copies once', { a: asJson(A), b: asJson(A) }, [1, 0]],
  ['one scan in two formats once', { a: asSarif(A), b: asJson(A) }, [1, 0]],
  ['them once by their name if their counts differ', { 'x.sarif': asSarif(A), 'x.json': asJson(A, A) }, [2, 0]],
  ['two scans in two formats', { 'x.sarif': asSarif(A), 'x.json': asJson(B) }, [1, 1]],
  ['two tools with one finding', { a: sarif('Trivy', [{ ruleId: A, level: 'error' }]), b: asJson(A) }, [1, 1]],
])('counts %s', async (_, files, expected) => {
  expect(await merged(files)).toEqual(expected);
});

it('adds everything up when told to', async () => {
  expect(await merged({ a: asJson(A), b: asJson(A), c: asSarif(A) }, 'sum')).toEqual([2, 1]);
});
