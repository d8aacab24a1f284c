import { groupBy } from '../../support/group-by.js';
import { remember } from '../../support/remember.js';
import type { TestCounts } from '../report.js';
import { joinClosings } from './counts.js';
import { Packages, type Task } from './packages.js';
import { isKnownLine, Piece } from './piece.js';
import { isSharded, type Shard, shardOf } from './shard.js';
import { lowestAndHighest, type Tally, type Total } from './tally.js';

const LONGEST_HEADER = 20_000;

/** What the runner or a problem matcher puts before a program's line. */
const ANNOTATION = /^##\[(?:error|warning|notice)\]/;
const STEP_FAILED = /^##\[error\](?:Process completed with exit code|The action .* has timed out)/;
const ACTION = /^[\w.-]+\/[\w./-]+@\S+$/;

/** npm and yarn print a script before they run it, and Playwright says which shard it runs. */
const ECHOED_COMMAND = /^(?:[>$] |Running \d+ tests? using)/;

const HIDES_FAILURE = /\| *tee\b|\|\| *(?:true|:|echo|exit 0)(?!\S)|\bset \+e\b/;
const RETRIES = /\|\|(?! *(?:true|:|echo|exit)(?!\S))|\buntil\b|(?<![-\w])(?:retry|attempts?)\b/;
const RUNS_ONLY_FAILED = /--(?:lf|last-failed|only-?failures|rerun-failed|failed)\b/i;

/** What one step of a log says. */
export interface LogStep {
  /** The first line of its script, or its action. */
  command: string;
  hasFailed: boolean;
  /** The runners that were believed. Empty if the step shows no tests. */
  runners: string[];
  counts?: TestCounts;
  /** The runner says that something failed which it does not count. */
  isBroken: boolean;
  isRetried: boolean;
  /** It runs only the tests that failed before. */
  runsOnlyFailed: boolean;
  /** A secret hides a part of a closing line. `counts` then only tells whether something may have failed. */
  isMasked: boolean;
  isSharded: boolean;
  shard?: Shard;
  totals: Total[];
}

/** Reads one step: first its header, then its output. */
export class StepReader {
  private script = '';
  /** The header's `shell:`, `with:` and `env:`. */
  private settings = '';
  private shardLine = '';
  private hasFailed = false;
  private endsInError = false;
  private readonly packages = new Packages();
  private readonly pieces = new Map<Task, Piece>();

  constructor(private readonly command: string) {}

  readHeader(line: string): void {
    if (this.script.length + this.settings.length > LONGEST_HEADER) return;
    if (this.settings || /^(?:shell: |with:$|env:$)/.test(line)) this.settings += `${line}\n`;
    else this.script += `${line}\n`;
  }

  readOutput(line: string): void {
    this.endsInError = line.startsWith('##[error]');
    if (this.endsInError && STEP_FAILED.test(line)) this.hasFailed = true;
    const [task, text] = this.packages.place(line.startsWith('##[') ? line.replace(ANNOTATION, '') : line);
    if (!this.shardLine && ECHOED_COMMAND.test(text) && isSharded(text)) this.shardLine = text;
    if (isKnownLine(text)) remember(this.pieces, task, () => new Piece(task.packageName)).read(text);
  }

  /** The repository that the step checks out, if it does. */
  repository(): string | undefined {
    if (!this.command.startsWith('actions/checkout@')) return undefined;
    return /^ {2}repository: (\S+)$/m.exec(this.settings)?.[1];
  }

  finish(): LogStep {
    const pieces = [...this.pieces.values()];
    const believed = pieces.flatMap((piece) => piece.lastRunner() ?? []);
    const byPackage = pieces.flatMap((piece) => {
      const counts = joinClosings(piece.lastRunner()?.closings ?? []);
      return counts ? [{ ...counts, name: piece.packageName }] : [];
    });
    // An action that fails prints no fixed line.
    const hasFailed = this.hasFailed || (this.endsInError && ACTION.test(this.command));
    return {
      command: this.command,
      hasFailed,
      runners: [...new Set(believed.map(({ runner }) => runner))],
      counts: joinClosings(byPackage),
      isBroken: pieces.some((piece) => this.isBroken(piece)),
      isRetried: believed.some((tally) => this.isRetried(tally, hasFailed)),
      runsOnlyFailed: RUNS_ONLY_FAILED.test(this.script),
      isMasked: believed.some(({ isMasked }) => isMasked),
      isSharded: this.shardLine !== '' || isSharded(`${this.script}${this.settings}`),
      shard: shardOf(this.script) ?? shardOf(this.shardLine),
      totals: totalsOf(pieces),
    };
  }

  private isBroken(piece: Piece): boolean {
    const last = piece.lastRunner();
    if (!last) return piece.tests.some(({ isBroken }) => isBroken);
    // Where the script hides a failure, the step's success does not show that an earlier runner was a test's output.
    const suspects = HIDES_FAILURE.test(this.script) ? piece.tests : [last];
    return suspects.some(({ isBroken, closings }) => isBroken || closings.some(({ failed }) => failed > 0));
  }

  private isRetried({ closings, isRepeated }: Tally, hasFailed: boolean): boolean {
    if (isRepeated) return true;
    const afterFailure = [...groupBy(closings, ({ name }) => name).values()].flatMap((same) => {
      const firstFailure = same.findIndex(({ failed }) => failed > 0);
      return firstFailure < 0 ? [] : same.slice(firstFailure + 1);
    });
    if (afterFailure.length === 0) return false;
    if (RETRIES.test(`${this.command}\n${this.script}`) || RUNS_ONLY_FAILED.test(this.script)) return true;
    // A script file can retry unseen. It shows by a step that passes after a failure, with nothing that would hide one.
    return !hasFailed && !HIDES_FAILURE.test(this.script) && afterFailure.at(-1)?.failed === 0;
  }
}

/** None if a total is masked, or if a package was tested without one: the others' totals are not the workspace's. */
function totalsOf(pieces: Piece[]): Total[] {
  const tallies = pieces.flatMap(({ coverage }) => coverage);
  if (tallies.some(({ isMasked }) => isMasked)) return [];
  const measured = pieces.filter(({ coverage }) => coverage.some(({ totals }) => totals.length > 0));
  const isMeasured = (piece: Piece): boolean =>
    measured.some(({ packageName }) => packageName === undefined || packageName === piece.packageName);
  if (pieces.some((piece) => piece.lastRunner() && !isMeasured(piece))) return [];
  return lowestAndHighest(tallies.flatMap(({ totals }) => totals));
}
