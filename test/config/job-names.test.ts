import { expect, test } from 'vitest';
import { definitionOf } from '../../src/config/job-names.js';

const JOBS = [
  { id: 'any', name: '${{ matrix.name }}' },
  { id: 'test' },
  { id: 'test-e2e' },
  { id: 'build', name: 'Build ${{ matrix.os }} / ${{ matrix.node }}' },
];

test.each([
  ['test', 'test'],
  ['test (ubuntu-latest, 20)', 'test'],
  ['test / unit (20)', 'test'],
  ['test-e2e', 'test-e2e'],
  ['Build linux / 20', 'build'],
  ['Build linux', 'any'],
])('the job shown as "%s" is %s in the file', (shown, id) => {
  expect(definitionOf(shown, JOBS).id).toBe(id);
});
