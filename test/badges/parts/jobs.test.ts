import { expect, test } from 'vitest';
import { possibleUploaders } from '../../../src/badges/parts/jobs.js';

const uploaders = (artifact, jobs) => possibleUploaders(artifact, jobs).map(({ name }) => name);
const uploading = (name) => ({ steps: [{ uses: 'actions/upload-artifact@v4', with: { name } }] });

test.each([
  ['coverage-api', ['api', 'web', 'lint'], ['api']],
  ['results-py3.12', ['test (3.11)', 'test (3.12)'], ['test (3.12)']],
  ['shard-4', ['test (1/4)', 'test (2/4)', 'test (4/4)'], ['test (4/4)']],
  [
    'junit-windows-latest-20',
    ['t (ubuntu-latest, 20)', 't (windows-latest, 20)', 't (windows-latest, 22)'],
    ['t (windows-latest, 20)'],
  ],
  ['results-attempt-1', ['test (1)', 'test (2)'], ['test (1)', 'test (2)']],
  ['results-2c1ab9f0', ['test (1)', 'test (2)'], ['test (1)', 'test (2)']],
  ['test-results', ['build', 'test-e2e'], ['build', 'test-e2e']],
  ['results-linux', ['test (linux, 20)', 'lint (linux)'], ['test (linux, 20)', 'lint (linux)']],
])('by names alone, %s among %j may be of %j', (name, jobs, expected) => {
  expect(
    uploaders(
      { name },
      jobs.map((job) => ({ name: job })),
    ),
  ).toEqual(expected);
});

test('a job that was skipped, had ended or had not started made no artifact, whatever its name', () => {
  const jobs = [
    { name: 'api', skipped: true },
    { name: 'api build', startedAt: 0, endedAt: 10_000 },
    { name: 'test', startedAt: 10_000, endedAt: 60_000 },
    { name: 'api deploy', startedAt: 70_000, endedAt: 90_000 },
  ];
  expect(uploaders({ name: 'api', createdAt: 61_000 }, jobs)).toEqual(['test']);
});

test("the upload step in the workflow's file beats a likeness of names", () => {
  const jobs = [
    { name: 'backend', definition: uploading('api-${{ github.sha }}') },
    { name: 'api docs', definition: uploading('site') },
  ];
  expect(uploaders({ name: 'api-3f9a1c2' }, jobs)).toEqual(['backend']);
});
