import type { Badge } from '../../badges/badge.js';
import { type BrokenThreshold, brokenThresholds, thresholdError } from '../../badges/thresholds.js';
import { applyDirectory, planDirectory } from '../../output/delivery/directory.js';
import { endpointsByName } from '../../output/endpoint.js';
import { buildLocally, type LocalBadges } from '../../pipelines/build.js';
import { strictFailure } from '../../support/errors.js';
import { NO_LOCAL_REPORT } from '../../support/manual.js';
import { plural } from '../../support/words.js';
import { type BuildFlags, defineBuildFlags } from '../build-flags.js';
import type { Command } from '../command.js';
import { describeChanges, existingDirectory } from '../directory.js';
import { formatTable } from '../table.js';
import { printable } from '../terminal.js';

interface Flags extends BuildFlags {
  strict?: boolean;
  dryRun?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Write badges from local reports and tags',
  examples: [
    'build',
    'build --reports "coverage/**" --reports junit.xml --out site/badges',
    'build packages/api --json',
  ],

  define(parser) {
    defineBuildFlags(parser)
      .option('--strict', 'exit with 1 after a warning')
      .option('--dry-run', 'show the badges and write nothing');
  },

  async run({ args, flags, terminal }) {
    terminal.progress('Reading reports…');
    const built = await buildLocally({ ...flags, folder: existingDirectory(args[0]), log: terminal });
    const changes = await planDirectory(built.out, built.files, '--out');
    if (!flags.dryRun) applyDirectory(changes);

    if (lacksReports(built) && terminal.warnings === 0) terminal.info(NO_LOCAL_REPORT);

    const table = formatTable(
      built.badges.map((badge) => [badge.name, badge.message, terminal.paint('gray', printable(provenance(badge)))]),
    );
    const broken = brokenThresholds(built.plan, built.badges);
    const strictError = flags.strict && terminal.warnings > 0 ? strictFailure(terminal.warnings) : undefined;
    return {
      json: withBroken(endpointsByName(built.badges), broken),
      text: `${table}\n\n${describeChanges(changes, flags.dryRun)}`.trimStart(),
      error: built.errors[0] ?? thresholdError(broken) ?? strictError,
    };
  },
};

/** The top level's keys are the badges' names, so a broken threshold is told in its badge's entry. */
function withBroken(endpoints: Record<string, object>, broken: BrokenThreshold[]): Record<string, object> {
  const marked = broken.map(({ badge, sentence }) => [badge, { ...endpoints[badge], broken: sentence }]);
  return { ...endpoints, ...Object.fromEntries(marked) };
}

/** Whether badges for tests or coverage are wanted, yet no badge rests on a report. */
function lacksReports({ plan, badges }: LocalBadges): boolean {
  const wantsReports = plan.some(({ source }) => source === 'tests' || source === 'coverage');
  return wantsReports && badges.every(({ origin }) => origin.reports.length === 0);
}

function provenance({ origin: { reports }, kept }: Badge): string {
  const from = reports.length > 2 ? `${reports[0]} and ${reports.length - 1} more` : reports.join(', ');
  return kept ? `kept from an earlier build, ${plural(kept.days, 'day')} old` : from;
}
