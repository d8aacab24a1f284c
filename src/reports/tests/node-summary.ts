import type { TestCounts } from '../report.js';

const COUNT = /^\s*(pass|fail|cancelled|skipped|todo|duration_ms) ([\d.]+)\s*$/;

/**
 * The comments with which `node --test` closes its TAP and its JUnit. Only they count right: the lists mix tests with
 * suites, and JUnit's leaves out a test that has subtests.
 */
export class NodeSummary {
  /** Undefined if the report is not Node's. Several runs in one file add up. */
  counts: TestCounts | undefined;
  private readonly latest = new Map<string, number>();

  read(comment: string): void {
    const [, key, value] = COUNT.exec(comment) ?? [];
    if (key === undefined) return;
    this.latest.set(key, Number(value));
    if (key !== 'duration_ms' || !this.latest.has('cancelled')) return;
    const count = (word: string): number => Math.floor(this.latest.get(word) ?? 0);
    const { passed = 0, failed = 0, skipped = 0 } = this.counts ?? {};
    this.counts = {
      passed: passed + count('pass'),
      failed: failed + count('fail') + count('cancelled'),
      skipped: skipped + count('skipped') + count('todo'),
    };
    this.latest.clear();
  }
}
