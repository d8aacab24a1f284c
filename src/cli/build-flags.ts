import type { Command as Parser } from 'commander';
import type { LocalBuild } from '../pipelines/build.js';
import { repeatable } from './command.js';
import { projectArgument } from './directory.js';

export type ReportFlags = Pick<LocalBuild, 'reports' | 'config'>;
export type BuildFlags = ReportFlags & Pick<LocalBuild, 'out'>;

/** What `build` and `preview` both take. */
export function defineBuildFlags(parser: Parser): Parser {
  return defineReportFlags(parser).option('--out <path>', 'the output directory (default: badges in the project)');
}

/** What every command takes that reads a project's reports. */
export function defineReportFlags(parser: Parser): Parser {
  return parser
    .addArgument(projectArgument())
    .option(
      '--reports <glob>',
      'report files in the project; repeatable (default: untracked and changed files)',
      repeatable,
    )
    .option('--config <path>', 'the configuration file (default: .github/badges.yml in the project)');
}
