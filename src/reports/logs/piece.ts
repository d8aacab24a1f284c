import type { LineRule, Runner } from './runner.js';
import { COVERAGE_TOOLS, TEST_RUNNERS } from './table.js';
import { Tally } from './tally.js';

/** What GitHub prints in place of a secret. */
export const MASK = '***';

/** The output of a step, or of one workspace package within it, as every runner reads it. */
export class Piece {
  private readonly line = { number: 0, isMasked: false };
  private readonly rules: LineRule[] = [];
  readonly tests: Tally[];
  readonly coverage: Tally[];

  /** Matches a line if any rule does. One test in place of eighty dismisses nearly every line of a log. */
  private static readonly anyRule = new RegExp(
    `^(?:${new Piece().rules.map(([pattern]) => pattern.source).join('|')})`,
  );

  constructor(readonly packageName?: string) {
    const start = (runner: Runner): Tally => {
      const tally = new Tally(runner.name, this.line);
      this.rules.push(...runner.rules(tally));
      return tally;
    };
    this.tests = TEST_RUNNERS.map(start);
    this.coverage = COVERAGE_TOOLS.map(start);
  }

  static mayRead(text: string): boolean {
    return Piece.anyRule.test(unmasked(text));
  }

  read(text: string): void {
    const line = unmasked(text);
    this.line.number += 1;
    this.line.isMasked = line !== text;
    for (const [pattern, read] of this.rules) {
      const match = pattern.exec(line);
      if (match) read(...match.slice(1).map((group) => group ?? ''));
    }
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
