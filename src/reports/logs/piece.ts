import type { LineRule, LogRunner } from './runner.js';
import { COVERAGE_TOOLS, TEST_RUNNERS } from './table.js';
import { Tally } from './tally.js';

/** What GitHub prints in place of a secret. */
const MASK = '***';

/** One test in place of eighty dismisses nearly every line of a log. */
const ANY_LINE = anyLineOf([...TEST_RUNNERS, ...COVERAGE_TOOLS]);
const COVERAGE_LINE = anyLineOf(COVERAGE_TOOLS);

/** Whether any runner or coverage tool knows the line. */
export function isKnownLine(text: string): boolean {
  return ANY_LINE.test(unmasked(text));
}

/** The output of a step, or of one workspace package within it, as every runner reads it. */
export class Piece {
  readonly tests: Tally[] = [];
  readonly coverage: Tally[] = [];
  private readonly line = { number: 0, isMasked: false };
  private readonly rulesOfRunners: LineRule[][];
  private readonly coverageRules: LineRule[];
  private latestRules: LineRule[] = [];

  constructor(readonly packageName?: string) {
    const start = (runner: LogRunner, tallies: Tally[]): LineRule[] => {
      const tally = new Tally(runner.name, this.line);
      tallies.push(tally);
      return runner.rules(tally);
    };
    this.rulesOfRunners = TEST_RUNNERS.map((runner) => start(runner, this.tests));
    this.coverageRules = COVERAGE_TOOLS.flatMap((tool) => start(tool, this.coverage));
  }

  read(text: string): void {
    const line = unmasked(text);
    this.line.number += 1;
    this.line.isMasked = line !== text;
    if (COVERAGE_LINE.test(line)) applyRules(this.coverageRules, line);
    // No two runners know the same line, and it is most likely of the one that printed the last.
    if (applyRules(this.latestRules, line)) return;
    this.latestRules = this.rulesOfRunners.find((rules) => applyRules(rules, line)) ?? this.latestRules;
  }

  /** The runner that closed last. What another one printed before may be the output of a test. */
  lastRunner(): Tally | undefined {
    return this.tests
      .filter(({ closedAt }) => closedAt > 0)
      .sort((a, b) => a.closedAt - b.closedAt)
      .at(-1);
  }
}

/** With a digit in place of each secret, a closing line is still known for one, though its counts are not. */
function unmasked(text: string): string {
  return text.includes(MASK) ? text.replaceAll(MASK, '1') : text;
}

/** Returns whether any of them matched. */
function applyRules(rules: LineRule[], line: string): boolean {
  let hasMatched = false;
  for (const [pattern, read] of rules) {
    const match = pattern.exec(line);
    if (!match) continue;
    hasMatched = true;
    read(...match.slice(1).map((group) => group ?? ''));
  }
  return hasMatched;
}

function anyLineOf(runners: LogRunner[]): RegExp {
  const rules = runners.flatMap((runner) => runner.rules(new Tally(runner.name, { number: 0, isMasked: false })));
  return new RegExp(`^(?:${rules.map(([pattern]) => pattern.source).join('|')})`);
}
