import { expect, test } from 'vitest';
import { messages, parseHistory, runWithCoverage, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { lcov } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';

test("the new server's runs replace the recorded one, and date the publication", async () => {
  const files = {
    '.github/workflows/nightly.yml': ciWorkflow('nightly'),
    '.github/workflows/badges.yml': badgesWorkflow('ci', 'nightly'),
  };
  const github = await startGitHub({ files });
  await runWithCoverage(github, 90);
  await github.actions.addRun({ workflow: 'nightly.yml' });
  await succeed(github, TO_BRANCH);
  github.actions.restartIdsAt(9001);
  github.commit({ 'moved.txt': '' });
  const after = await runWithCoverage(github, 60, { conclusion: 'failure' });

  const result = await succeed(github, { after, ...TO_BRANCH });

  const revision = { commit: after.head_sha, time: after.created_at };
  expect(messages(result)).toMatchObject({ ci: 'failing', coverage: '60%' });
  expect(JSON.parse(result.written['meta/manifest.json'])).toMatchObject(revision);
  expect(parseHistory(result.written['meta/history.jsonl'])).toMatchObject([{}, revision]);
});

test("so does an ordinary job's own run", async () => {
  const github = await startGitHub();
  const publish = async (percent) =>
    succeed(github, {
      within: await github.actions.addRun({ status: 'in_progress', conclusion: null }),
      files: { 'lcov.info': lcov(percent) },
      inputs: { reports: 'lcov.info', ...TO_BRANCH.inputs },
    });
  await publish(90);
  github.actions.restartIdsAt(9001);

  expect(messages(await publish(60)).coverage).toBe('60%');
});
