// Follows the advice of `init` in a small project, runs the real tool, and reads what that wrote.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { cli } from '../helpers/cli.js';
import { CLEAN_ENV, PROJECT_ROOT } from '../helpers/process.js';
import { project } from '../helpers/project.js';

const TOOLS = join(PROJECT_ROOT, '.cache/advice-tools');
const DEBIAN = join(TOOLS, 'debian/usr');

if (!existsSync(join(TOOLS, 'installed-by.sh'))) throw new Error('Run test/advice/install-tools.sh first.');

/** The project's node_modules, which holds links to the tools. */
function linkPackages(repo) {
  mkdirSync(repo.path('node_modules/.bin'), { recursive: true });
  const link = (from, path) => symlinkSync(join(from, 'node_modules', path), repo.path(`node_modules/${path}`));
  for (const path of ['.bin/vitest', 'vitest', '@vitest']) link(PROJECT_ROOT, path);
  for (const path of ['.bin/c8', '.bin/jest', '.bin/mocha', 'mocha-multi']) link(TOOLS, path);
}

/** Runs a step's script as the runner would. */
function runScript(repo, script) {
  const env = {
    HOME: CLEAN_ENV.HOME ?? repo.root,
    CI: 'true',
    NO_COLOR: '1',
    PATH: [join(DEBIAN, 'bin'), process.env.PATH].join(delimiter),
    PYTHONPATH: join(DEBIAN, 'lib/python3/dist-packages'),
    GOROOT: join(
      DEBIAN,
      'lib',
      readdirSync(join(DEBIAN, 'lib')).find((name) => name.startsWith('go-')),
    ),
    GOCACHE: join(TOOLS, 'go-cache'),
    GOPROXY: 'off',
    CGO_ENABLED: '0',
    npm_config_offline: 'true',
  };
  return new Promise((resolve) => {
    execFile('bash', ['-e', '-c', script], { cwd: repo.root, env }, (error, stdout, stderr) =>
      resolve({ hasFailed: error !== null, log: stdout + stderr }),
    );
  });
}

async function commandAdvice(repo) {
  const { advice } = JSON.parse((await cli(['init', repo.root, '--dry-run', '--json'])).stdout);
  return advice.filter(({ lacks }) => lacks !== 'upload');
}

/** `step` is the CI's test command. Returns the advised command, the log of its run, and the badges' messages. */
export async function followAdvice(step, files) {
  const workflow = '.github/workflows/ci.yml';
  const repo = project({ ...files, [workflow]: `on: push\njobs:\n  test:\n    steps:\n      - run: ${step}\n` });
  linkPackages(repo);

  const [{ file, replace, add }] = await commandAdvice(repo);
  repo.write({ [file]: repo.read(file).replace(replace, () => add) });
  expect(await commandAdvice(repo)).toEqual([]);

  const { hasFailed, log } = await runScript(repo, file === workflow ? add : step);
  expect(hasFailed, `Each sample has a failing test, which must still fail the step:\n${log}`).toBe(true);
  const built = await cli(['build', repo.root, '--json']);
  expect(built.status, built.stderr).toBe(0);
  expect(built.stderr).not.toContain('warning');
  const { tests, coverage } = JSON.parse(built.stdout);
  return { command: add, log, tests: tests?.message, coverage: coverage?.message };
}
