import { CommanderError, Command as Parser } from 'commander';
import { version } from '#generated/version';
import { toUserError, UsageError } from '../support/errors.js';
import type { Command } from './command.js';
import { COMMANDS, SIDE_TOOLS } from './commands.js';
import type { Terminal } from './terminal.js';

/** Runs one command line and prints its result or its error. Returns the exit status. */
export async function runProgram(argv: string[], terminal: Terminal): Promise<number> {
  try {
    return await runCommand(argv, terminal);
  } catch (error) {
    const { code, message, hint } = toUserError(error);
    if (argv.includes('--json')) terminal.say(toJson({ error: { code, message, hint } }));
    else terminal.error(message, hint);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function runCommand(argv: string[], terminal: Terminal): Promise<number> {
  let status = 0;
  const program = new Parser('badge-publisher')
    .description(
      'True README badges from your own reports, tags and CI runs. To set them up, run "badge-publisher init".',
    )
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: () => {},
    });

  const named = Object.entries(COMMANDS).filter(([name]) => name === argv[0]);
  const needsAll = named.length === 0 && !['--version', '-V'].includes(argv[0] ?? '');
  for (const [name, load] of needsAll ? Object.entries(COMMANDS) : named) {
    const { command } = await load();
    const parser = declare(program, name, command);
    parser.action(async () => {
      const outcome = await command.run({ args: parser.args, flags: parser.opts() as never, terminal });
      const result = parser.opts().json ? toJson(outcome.json, 2) : outcome.text;
      terminal.clearProgress();
      if (result) terminal.stdout.write(`${result}\n`);
      if (outcome.error) throw outcome.error;
      status = outcome.failed ? 1 : 0;
    });
  }

  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const message = error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');
    const help = ['badge-publisher', ...named.map(([name]) => name), '--help'].join(' ');
    throw new UsageError('usage', message, `Run "${help}" to see what it takes.`);
  }
}

/** GitHub's runner obeys `##[` anywhere in a line. Its escaped form is the same JSON. */
function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent)?.replaceAll('##[', '##\\u005b');
}

function declare(program: Parser, name: string, command: Command): Parser {
  const parser = program.command(name).description(command.summary);
  if (SIDE_TOOLS.includes(name)) parser.helpGroup('Side tools:');
  command.define(parser);
  const examples = command.examples.map((example) => `  badge-publisher ${example}`);
  return parser
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${examples.join('\n')}`);
}
