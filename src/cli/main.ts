import { hasCode, toUserError, UsageError } from '../support/errors.js';
import { runProgram } from './program.js';
import { Terminal } from './terminal.js';

export async function main(argv: string[]): Promise<void> {
  const terminal = new Terminal();
  // With a handler, Ctrl-C waits for a write in progress instead of cutting it short.
  process.on('SIGINT', () => process.exit(130));
  process.stdout.on('error', (error) => process.exit(hasCode(error, 'EPIPE') ? 0 : 1));
  try {
    process.exitCode = await runProgram(argv, terminal);
  } catch (thrown) {
    const { code, message, hint } = toUserError(thrown);
    terminal.clearProgress();
    if (argv.includes('--json')) process.stderr.write(`${JSON.stringify({ error: { code, message, hint } })}\n`);
    else terminal.error(message, hint);
    process.exitCode = thrown instanceof UsageError ? 2 : 1;
  }
}
