import { expect, test } from 'vitest';
import { fail, runWithCoverage, startGitHub, succeed, TO_README } from '../helpers/action.js';

const said = ({ commands }, name) => commands.filter((command) => command.name === name).map(({ message }) => message);

test('the log is grouped by stage, and the result stands after the last group', async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 70);

  const result = await succeed(github, TO_README);

  expect(said(result, 'group')).toEqual([
    'Read the settings',
    'Read the previous publication',
    'Gather the evidence',
    'Compute the badges',
    'Deliver the badges',
    'Upload the artifact',
  ]);
  expect(result.log.split('::endgroup::').at(-1)).toMatch(/coverage: 70%.*Changed README\.md/s);
});

test('debug lines name each request and each report', async () => {
  const github = await startGitHub();
  const { id } = await runWithCoverage(github, 70);

  const lines = said(await succeed(github), 'debug');

  expect(lines).toContainEqual(expect.stringMatching(new RegExp(`^GET .*/runs/${id}/artifacts`)));
  expect(lines).toContain('coverage/lcov.info is a report in the format lcov.');
});

test("an error's cause is a debug line", async () => {
  const github = await startGitHub();
  const result = await fail(github, { inputs: { token: 'ghp_revoked' } });
  expect(said(result, 'debug')).toContain('Caused by: Bad credentials');
});
