import { hasCode } from '../support/errors.js';
import { runProgram } from './program.js';
import { Terminal } from './terminal.js';

/** Connects the program to this process: its streams, its signals and its exit status. */
export async function main(argv: string[]): Promise<void> {
  // With a handler, Ctrl-C waits for a write in progress instead of cutting it short.
  process.on('SIGINT', () => process.exit(130));
  process.stdout.on('error', (error) => process.exit(hasCode(error, 'EPIPE') ? 0 : 1));
  process.exitCode = await runProgram(argv, new Terminal(process));
}
