import type { CollectedFile } from '../collect/file.js';

export type ScanTopic = 'security' | 'supply-chain' | 'lint';

/** The automatic badge that a report feeds. */
export type Topic = 'coverage' | 'tests' | ScanTopic | 'scorecard' | 'sbom';

export type Metric = 'lines' | 'branches' | 'functions';

export interface Ratio {
  covered: number;
  total: number;
}

export interface TestCounts {
  passed: number;
  failed: number;
  skipped: number;
}

export const SEVERITIES = ['critical', 'high', 'medium', 'low', 'unknown'] as const;

export type Severity = (typeof SEVERITIES)[number];

/** One tool's open findings of one topic. A linter's errors are `high`, its warnings `medium`, its notes `low`. */
export interface Scan {
  tool: string;
  topic: ScanTopic;
  counts: Record<Severity, number>;
  /** The tool says that it did not finish, so the counts mean nothing. */
  failed: boolean;
}

interface Recognised {
  file: CollectedFile;
  format: string;
}

export interface CoverageReport extends Recognised {
  kind: 'coverage';
  /** The producer's own figures. A metric that the report does not measure is absent. */
  totals: Partial<Record<Metric, Ratio>>;
}

export interface TestReport extends Recognised {
  kind: 'tests';
  counts: TestCounts;
}

export interface FindingsReport extends Recognised {
  kind: 'findings';
  scans: Scan[];
}

export interface ScorecardReport extends Recognised {
  kind: 'scorecard';
  score: number;
}

export interface SbomReport extends Recognised {
  kind: 'sbom';
  components: number;
}

/** Recognised, but cut short, malformed or past a limit. */
export interface InvalidReport extends Recognised {
  kind: 'invalid';
  /** The badge that it would have fed. */
  topic: Topic;
  /** A sentence that names the cause and the fix. */
  problem: string;
}

export type Report = CoverageReport | TestReport | FindingsReport | ScorecardReport | SbomReport | InvalidReport;
