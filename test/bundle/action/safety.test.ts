import { chmodSync, existsSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect, test } from 'vitest';
import {
  CONFIG,
  runWithCoverage,
  startGitHubForBundle,
  startGitHubForGit,
  succeed,
  TO_README,
} from '../../helpers/action.js';
import { junit, lcov } from '../../helpers/github/sample-reports.js';
import { readFolder } from '../../helpers/github/step-result.js';
import { basicCredential } from '../../helpers/github/tokens.js';
import { ciWorkflow } from '../../helpers/github/workflows.js';
import { project } from '../../helpers/project.js';

/** A folder of shell scripts. */
function scripts(bodies) {
  const folder = project();
  for (const [name, body] of Object.entries(bodies)) {
    chmodSync(folder.write({ [name]: `#!/bin/sh\n${body}\n` }).path(name), 0o755);
  }
  return folder;
}

test('the token is in no URL, argument, file or log', async () => {
  const github = await startGitHubForBundle({ isPrivate: true });
  await runWithCoverage(github, 70);
  const spy = scripts({ git: `echo "$@" >> "$0.arguments"\nPATH='${process.env.PATH}' exec git "$@"` });
  let filesDuringPush;
  let job;
  github.intercept(/^PUSH main/, () => {
    filesDuringPush = readFolder(job);
  });

  const result = await succeed(github, {
    ...TO_README,
    env: { PATH: `${spy.root}${delimiter}${process.env.PATH}`, DEBUG: 'simple-git*', RUNNER_DEBUG: '1' },
    prepare(workspace) {
      job = dirname(workspace);
    },
  });

  expect(spy.read('git.arguments')).toContain('push');
  expect(spy.read('git.arguments')).not.toMatch(/push.* (--force|-f\b|\+)/);
  const seen = JSON.stringify([spy.read('git.arguments'), github.requested(/./), filesDuringPush, readFolder(job)]);
  for (const secret of [result.token, basicCredential(result.token)]) {
    expect(seen).not.toContain(secret);
    // The runner hides a secret from the line that masks it onwards.
    expect(result.log.split(`::add-mask::${secret}`)[0]).not.toContain(secret);
  }
});

test("the runner's own git hooks, signing and credentials play no part", async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  const hook = 'touch "$(dirname "$0")/ran"; exit 1';
  const hooks = scripts({ 'pre-push': hook, 'pre-commit': hook, 'reference-transaction': hook, 'post-checkout': hook });
  const config = `
[core]
  hooksPath = ${hooks.root}
  autocrlf = true
[commit]
  gpgSign = true
[push]
  gpgSign = true
[http "${github.serverUrl}/"]
  extraheader = AUTHORIZATION: basic ${basicCredential('ghs_stale')}
`;
  hooks.write({ config });

  await succeed(github, {
    ...TO_README,
    env: { GIT_CONFIG_GLOBAL: hooks.path('config'), EDITOR: 'vi', GIT_DIR: hooks.root },
  });

  expect(existsSync(hooks.path('ran'))).toBe(false);
  expect(github.repository.read('README.md')).toContain('coverage.json');
});

test('text from workflows, artifacts and reports stays text in the log, the summary and every file', async () => {
  const name = '<img src=x> | [a](b) ##[error]workflow';
  const github = await startGitHubForBundle({
    files: {
      '.github/workflows/ci.yml': ciWorkflow(name),
      [CONFIG]: 'badges: { note: { source: json, reports: "*/note.json", query: .text } }',
    },
  });
  await github.actions.addRun({
    artifacts: {
      '##[error]artifact': {
        'note.json': JSON.stringify({ text: '<script>1 & 2</script> ##[error]report' }),
        'a\n::error::file\n<img src=y>.info': lcov(70),
        'b\n::set-output name=changed::no\n.xml': junit({ passed: 20 }).slice(0, 400),
      },
    },
  });

  const result = await succeed(github, { inputs: { 'commit-readme': true, workflows: 'ci.yml' } });

  expect(result.badges.ci.label).toBe(name);
  expect(result.badges.note.message).toBe('<script>1 & 2</script> ##[error]report');
  expect(result.commands.map((command) => command.name)).not.toContain('set-output');
  const drawn = Object.entries(result.written).filter(([path]) => /\.(svg|html)$/.test(path));
  for (const text of [result.summary, github.repository.read('README.md'), ...drawn.map(([, content]) => content)]) {
    expect(text).not.toMatch(/<img src=[xy]|<script>1/);
  }
  expect(result.summary).not.toContain('[a](b)');
});
