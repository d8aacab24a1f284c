import type { CollectedFile } from '../support/collected-file.js';
import type { OutcomeList } from './tests/outcome-list.js';
import type { TestIndex } from './tests/test-index.js';

/** `practices` are OpenSSF Scorecard's findings, which are no flaws in the code and feed no automatic badge. */
export type ScanTopic = 'security' | 'supply-chain' | 'lint' | 'practices';

/** The automatic badge that a report feeds. */
export type Topic = 'coverage' | 'tests' | ScanTopic | 'scorecard' | 'sbom';

export const METRICS = ['lines', 'branches', 'functions', 'statements'] as const;

export type Metric = (typeof METRICS)[number];

export interface Ratio {
  covered: number;
  total: number;
}

export type Totals = Partial<Record<Metric, Ratio>>;

export interface TestCounts {
  passed: number;
  failed: number;
  skipped: number;
}

export function totalTests({ passed, failed, skipped }: TestCounts): number {
  return passed + failed + skipped;
}

export const SEVERITIES = ['critical', 'high', 'medium', 'low', 'unknown'] as const;

export type Severity = (typeof SEVERITIES)[number];

/** What a report does not say of a finding is empty. */
export interface Finding {
  severity: Severity;
  /** The id of its rule or advisory, then any aliases. */
  rules: string[];
  /** Its file, as the report gives it. */
  path: string;
  /** Its line and column, or the dependency that it is in. */
  position: string;
  message: string;
  /** How many findings it stands for, if not one. */
  times?: number;
  /** The report itself calls it a secret. */
  isSecret?: boolean;
}

/** One tool's open findings of one topic. A linter's errors are `high`, its warnings `medium`, its notes `low`. */
export interface Scan {
  tool: string;
  topic: ScanTopic;
  counts: Record<Severity, number>;
  /** A linter's findings as they rate for security, where a score beats the level. */
  risks?: Record<Severity, number>;
  /** The tool says that it did not finish, so the counts mean nothing. */
  failed: boolean;
  findings: Finding[];
}

/**
 * The lines, branches or functions of one source file. A point is one of them: something that can run or not.
 * Points that share a line are told apart by their order.
 */
export interface Points {
  /** The line of each point, ascending. Files with the same points share one array. */
  lines: Uint32Array;
  /** 1 for each point that ran. */
  hits: Uint8Array;
  /** The report says how many of a line's points ran, but not which. */
  countsOnly?: boolean;
}

/** What one report says of one source file. */
export interface SourceCoverage {
  /** As the report gives it. */
  path: string;
  /** Which of the report's modules holds it, where two may each have a file of one path. */
  module?: string;
  totals: Totals;
  /** Absent for a metric of which the report has only the totals. */
  points: Partial<Record<Metric, Points>>;
  /** Its `lines` are statements, as in a Go profile, and so cannot be united with real lines. */
  countsStatements?: boolean;
  /** For a Go profile, three numbers for each block: its first line, its last line, and 1 if it ran. */
  blocks?: Uint32Array;
  /** How many of the lines listed as hit are not counted by the producer, which does not say which they are. */
  uncountedHits?: number;
}

/** Which tests a report lists. */
export interface TestDetail {
  /** Shared by the reports that were read together, and gives the ids their meaning. */
  index: TestIndex;
  outcomes: OutcomeList;
  /** The files, and the qualified classes and packages, in which it has tests. */
  places: string[];
  /** As the report writes it. */
  startedAt: string | undefined;
}

/** The names of some of a report's tests, each by the first id of its name. */
export interface TestNames {
  failed: Map<number, string>;
  /** Those that passed at a later attempt. */
  retried: Map<number, string>;
}

interface Recognised {
  file: CollectedFile;
  format: string;
  /** Equal for byte-identical files. Absent if no other file could be one. */
  fingerprint?: string;
}

export interface CoverageReport extends Recognised {
  kind: 'coverage';
  /** The producer's own figures. A metric that the report does not measure is absent. */
  totals: Totals;
  /** Absent if there was nothing to merge it with, and the caller did not ask for source files. */
  sources?: SourceCoverage[];
  /** The folders at which its paths start, if there are several. */
  roots?: string[];
  /** JaCoCo's count of bytecode instructions, with which its own reports lead. */
  instructions?: Ratio;
  /** The classes that JaCoCo's XML lists, as `package/Outer`. Its CSV knows them by no other name. */
  classes?: ReadonlySet<string>;
}

export interface TestReport extends Recognised {
  kind: 'tests';
  counts: TestCounts;
  /** Absent if there was nothing to merge it with. */
  detail?: TestDetail;
  /** Absent if no test failed or was retried, or if names were not read. */
  names?: TestNames;
}

export interface FindingsReport extends Recognised {
  kind: 'findings';
  scans: Scan[];
}

interface ScorecardReport extends Recognised {
  kind: 'scorecard';
  score: number;
}

/** A package in an SBOM. What the report does not say is empty. */
export interface Component {
  /** Its package URL, such as `pkg:npm/ms@2.1.3`. */
  url: string;
  name: string;
  version: string;
}

export interface SbomReport extends Recognised {
  kind: 'sbom';
  components: Component[];
  /** What the report describes. SPDX lists that among its components too. */
  subjects: Component[];
}

/** Recognised, but cut short, malformed or past a limit. */
export interface InvalidReport extends Recognised {
  kind: 'invalid';
  /** The badge that it would have fed. */
  topic: Topic;
  /** A sentence that names the cause and the fix. */
  problem: string;
  /** Only the file's name says that it is a report: it is empty, cannot be opened, or shows no known format. */
  isUnrecognised?: true;
}

export type ValidReport = CoverageReport | TestReport | FindingsReport | ScorecardReport | SbomReport;

export type Report = ValidReport | InvalidReport;
