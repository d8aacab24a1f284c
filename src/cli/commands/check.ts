import { dirname, resolve } from 'node:path';
import { Option } from 'commander';
import { repositoryRoot } from '../../platform/git/git.js';
import { exists, isDirectory } from '../../platform/workspace/stat.js';
import { UsageError } from '../../support/errors.js';
import { oneLine } from '../../support/escape.js';
import { plural } from '../../support/words.js';
import type { BadgeProblem } from '../../tools/check/audit.js';
import { auditReadme, type CheckRequest, fixReadme, withOnlineFindings } from '../../tools/check/check.js';
import type { Command, Invocation, Outcome } from '../command.js';
import { existingDirectory } from '../directory.js';
import type { Terminal } from '../terminal.js';

interface Flags extends CheckRequest {
  online?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  yes?: boolean;
  conformance?: string;
  profile?: string;
}

export const command: Command<Flags> = {
  summary: "Audit a README's badges, or a server's conformance badge",
  examples: [
    'check',
    'check docs/README.md',
    'check --fix --dry-run',
    'check --online',
    'check --conformance https://example.org/api --profile core-discovery',
  ],

  define(parser) {
    const conformance = new Option('--conformance <base>', 'probe this OpenRiC server instead of a README');
    parser
      .argument('[dir]', 'the project, or a README in it (default: the current directory)')
      .option('--readme <path>', 'the file to check (default: the README that GitHub shows)')
      .option('--config <path>', 'the configuration file (default: .github/badges.yml)')
      .option('--private', 'the repository is private')
      .option('--online', 'also fetch each badge')
      .option('--fix', 'apply the remedies that are sure')
      .option('--dry-run', 'with --fix, show what it would mend and write nothing')
      .option('-y, --yes', 'with --fix, write without asking')
      .addOption(conformance.conflicts(['readme', 'config', 'private', 'online', 'fix']))
      .option('--profile <id>', 'with --conformance, the profile that the server must meet');
  },

  run(invocation) {
    const { conformance, profile } = invocation.flags;
    if (conformance !== undefined) return probe(conformance, profile, invocation.terminal);
    if (profile === undefined) return checkReadme(invocation);
    throw new UsageError(
      'usage',
      '--profile goes with --conformance.',
      "Add --conformance with the server's base URL.",
    );
  },
};

async function checkReadme({ args, flags, terminal }: Invocation<Flags>): Promise<Outcome> {
  const { folder, readme } = placeToCheck(args[0], flags.readme);
  const original = await auditReadme(folder, { ...flags, readme }, terminal);
  const { fixable } = original;
  const written = Boolean(flags.fix) && fixable.length > 0 && (await consents(original.path, fixable, flags, terminal));
  const current = written ? await fixReadme(original) : original;

  const { path, badgeCount } = current;
  const findings = flags.online
    ? await withOnlineFindings(current, (url) => terminal.progress(`Fetching ${url}`))
    : current.findings;
  const fixed = written ? fixable : [];
  return {
    json: { path, badges: badgeCount, findings: findings.map(findingJson), fixed: fixed.map(findingJson) },
    text: [
      ...fixed.map(({ line, message }) => `${terminal.paint('green', 'Fixed')} line ${line}: ${oneLine(message)}`),
      ...findingLines(path, findings, terminal),
      summary(path, badgeCount, findings, flags),
    ].join('\n'),
    failed: findings.length > 0,
  };
}

/** The argument is the project's folder, or a file whose project is the repository that it lies in. */
function placeToCheck(argument: string | undefined, readme: string | undefined): { folder: string; readme?: string } {
  const isFile = argument !== undefined && exists(argument) && !isDirectory(argument);
  if (!isFile) return { folder: existingDirectory(argument), readme };
  if (readme !== undefined) {
    throw new UsageError('usage', `Both ${argument} and --readme name the file to check.`, 'Leave one of them out.');
  }
  const file = resolve(argument);
  return { folder: repositoryRoot(dirname(file)) ?? dirname(file), readme: file };
}

async function consents(path: string, fixable: BadgeProblem[], flags: Flags, terminal: Terminal): Promise<boolean> {
  if (flags.dryRun) return false;
  if (!flags.yes && terminal.hasKeyboard) {
    for (const { line, message, remedy } of fixable) terminal.info(`${path}:${line}: ${message} ${remedy}`);
  }
  return terminal.confirm(`Fix ${plural(fixable.length, 'fault')} in ${path}`, flags.yes);
}

function summary(path: string, badgeCount: number, findings: BadgeProblem[], { fix, dryRun }: Flags): string {
  const found = `${path}: ${plural(badgeCount, 'badge')}, ${findings.length > 0 ? plural(findings.length, 'fault') : 'no faults'}.`;
  const fixable = findings.filter((finding) => finding.fix).length;
  if (fixable === 0) return found;
  return `${found} ${fix && dryRun ? 'Would fix' : '--fix mends'} ${fixable}.`;
}

async function probe(base: string, profile: string | undefined, terminal: Terminal): Promise<Outcome> {
  const { probeConformance } = await import('../../tools/check/conformance-probe.js');
  const result = await probeConformance(base, profile);
  const lines = result.checks.map(
    ({ passed, message }) =>
      `${passed ? terminal.paint('green', 'pass') : terminal.paint('red', 'FAIL')}  ${oneLine(message)}`,
  );
  return { json: result, text: lines.join('\n'), failed: !result.passed };
}

/** Each finding as `file:line: message (rule)`, which editors can follow, with its badge and remedy below. */
function findingLines(path: string, findings: BadgeProblem[], terminal: Terminal): string[] {
  return findings.flatMap(({ rule, line, url, message, remedy, fix }) => [
    `${terminal.paint('bold', `${path}:${line}:`)} ${oneLine(message)} ${terminal.paint('gray', `(${rule})`)}`,
    `  ${terminal.paint('gray', oneLine(url))}`,
    `  ${oneLine(remedy)}${fix ? terminal.paint('green', ' [fixable]') : ''}`,
  ]);
}

function findingJson({ rule, line, url, message, remedy, fix }: BadgeProblem): object {
  return { rule, line, url, message, remedy, fixable: fix !== undefined };
}
