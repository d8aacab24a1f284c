import { hasCode } from '../support/errors.js';
import { runProgram } from './program.js';
import { Terminal } from './terminal.js';

/** Connects the program to this process: its streams and its exit status. */
export async function main(argv: string[]): Promise<void> {
  // Ctrl-C gets no handler here: one would not run until a long computation had ended.
  process.stdout.on('error', (error) => process.exit(hasCode(error, 'EPIPE') ? 0 : 1));
  process.exitCode = await runProgram(argv, new Terminal(process));
}
