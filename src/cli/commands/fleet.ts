import { distinctOwners, globProblem, ownerProblem } from '../../badges/fleet/selection.js';
import { toFleetFile } from '../../badges/fleet/stored.js';
import { ProblemsError } from '../../config/problem.js';
import { applyDirectory, planDirectory } from '../../output/delivery/directory.js';
import { describeStates } from '../../output/fleet/rows.js';
import { buildFleet } from '../../pipelines/build-fleet.js';
import { SYSTEM_CLOCK } from '../../platform/clock.js';
import type { FleetReader } from '../../platform/github/fleet-reader.js';
import { apiUrlsFrom } from '../../platform/github/graphql.js';
import { strictFailure, UsageError } from '../../support/errors.js';
import { type Command, repeatable } from '../command.js';
import { describeChanges } from '../directory.js';
import { formatTable } from '../table.js';
import type { Terminal } from '../terminal.js';

interface Flags {
  repositories?: string[];
  includePrivate?: boolean;
  out: string;
  strict?: boolean;
  dryRun?: boolean;
}

export const command: Command<Flags> = {
  summary: "Write one page for all of an owner's repositories",
  examples: ['fleet acme', 'fleet acme acme-labs --repositories "api-*" --repositories "!*-old"', 'fleet acme --json'],

  define(parser) {
    parser
      .argument('<owner...>', 'organisations or users; the token is GITHUB_TOKEN or GH_TOKEN')
      .option(
        '--repositories <glob>',
        'names to take, or after ! to leave out; repeatable (default: all but forks and archived ones)',
        repeatable,
      )
      .option('--include-private', 'take private and internal repositories too')
      .option('--out <path>', 'the output directory', 'fleet')
      .option('--strict', 'exit with 1 after a warning')
      .option('--dry-run', 'show the badges and write nothing');
  },

  async run({ args, flags, terminal }) {
    const { repositories = [], includePrivate = false, out } = flags;
    const problems = [...args.map(ownerProblem), ...repositories.map(globProblem)].flatMap((problem) => problem ?? []);
    if (problems.length > 0) throw new ProblemsError('usage', problems);

    const selection = { owners: distinctOwners(args), repositories, includePrivate };
    const onProgress = (message: string): void => terminal.progress(message);
    const built = await buildFleet({ selection, reader: await connect(terminal), log: terminal, onProgress }, out);
    const changes = await planDirectory(out, built.files, '--out');
    if (!flags.dryRun) applyDirectory(changes);

    const table = formatTable(built.badges.map(({ name, message }) => [name, message]));
    return {
      json: toFleetFile(built.members),
      text: `${table}\n\n${describeStates(built.members)}\n${describeChanges(changes, flags.dryRun)}`,
      error: flags.strict && terminal.warnings > 0 ? strictFailure(terminal.warnings) : undefined,
    };
  },
};

async function connect(terminal: Terminal): Promise<FleetReader> {
  const token = terminal.env.GITHUB_TOKEN?.trim() || terminal.env.GH_TOKEN?.trim();
  if (!token) {
    throw new UsageError(
      'no-token',
      "GitHub's GraphQL API needs a token, even for public repositories.",
      'Set GITHUB_TOKEN or GH_TOKEN, such as to what "gh auth token" prints.',
    );
  }
  const { FleetReader } = await import('../../platform/github/fleet-reader.js');
  return new FleetReader({ ...apiUrlsFrom(terminal.env), token }, SYSTEM_CLOCK, terminal);
}
