import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';

export const PROJECT_ROOT = resolve(import.meta.dirname, '../..');
export const BUNDLE = resolve(PROJECT_ROOT, process.env.BADGE_PUBLISHER_DIST ?? 'dist');

/** Keeps the developer's git configuration, proxies and CI variables away from what is tested. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
};

/** A run ends before V8's optimising compilers have paid for themselves. cli-install.test.ts starts one without these. */
const SHORT_RUN_FLAGS = ['--no-opt', '--liftoff-only', '--min-semi-space-size=16'];

/** Starts a file of the bundle under the Node that runs the tests. `done` resolves when it has ended. */
export function startBundle(file, args, { cwd = PROJECT_ROOT, env = {} } = {}) {
  const child = spawn(process.execPath, [...SHORT_RUN_FLAGS, join(BUNDLE, file), ...args], {
    cwd,
    env: { ...CLEAN_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  const done = new Promise((ended, failed) => {
    child.on('error', failed).on('close', (status, signal) => ended({ status, signal, ...printed }));
  });
  return { child, printed, done };
}

/** Runs the built CLI to its end: `{ status, stdout, stderr }`. */
export function cli(args, options = {}) {
  return startBundle('cli.js', args, options).done;
}
