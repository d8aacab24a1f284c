import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { runProgram } from '../../src/cli/program.js';
import { Terminal } from '../../src/cli/terminal.js';

/** A terminal on streams in memory. They count as pipes unless `isTTY` is given. */
export function fakeTerminal({ env = {}, isTTY = false, columns = undefined } = {}) {
  const stream = () => Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY, columns });
  const streams = { stdin: stream(), stdout: stream(), stderr: stream() };
  return { terminal: new Terminal({ ...streams, env }), ...streams };
}

/**
 * Runs a command line in this process: `{ status, stdout, stderr }`.
 * A process has one working folder, so calls that give `cwd` must not overlap.
 */
export async function cli(args, { cwd = undefined, ...settings } = {}) {
  const { terminal, stdout, stderr } = fakeTerminal(settings);
  const home = process.cwd();
  if (cwd) process.chdir(cwd);
  try {
    const status = await runProgram(args, terminal);
    return { status, stdout: await text(stdout.end()), stderr: await text(stderr.end()) };
  } finally {
    if (cwd) process.chdir(home);
  }
}
