import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startGitHubForBundle, succeed } from '../../helpers/action.js';
import { expectCarriedOn } from '../../stored/carried-on.js';
import { addCiRun, restore, stepAfter } from '../../stored/project.js';

test("the first release's workflow, configuration and publication work as they did", async () => {
  const github = await startGitHubForBundle();
  const sample = await restore(github, 'first-release');

  const result = await succeed(github, stepAfter(await addCiRun(github, { covered: 9 })));

  expectCarriedOn(github, sample, result);
  const artifact = github.actions.artifacts.at(-1);
  expect(Object.keys(result.outputs)).toEqual(expect.arrayContaining(Object.keys(sample.outputs)));
  expect(result.outputs).toMatchObject({
    changed: 'true',
    directory: join(result.workspace, sample.outputs.directory),
    'artifact-id': String(artifact.id),
    'commit-sha': github.repository.tip(),
    'pull-request-url': '',
  });
  const names = Object.keys(sample.published).map((path) => path.replace('status/', ''));
  expect(Object.keys(result.written)).toEqual(expect.arrayContaining(names));
  expect([artifact.name, result.artifact]).toEqual(['shields', result.written]);
});
