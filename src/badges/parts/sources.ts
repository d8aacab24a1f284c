import { createHash } from 'node:crypto';
import { measuredPaths } from '../../reports/merge/measured-paths.js';
import type { Report } from '../../reports/report.js';
import { once, remember } from '../../support/remember.js';
import type { RunRecord } from '../../support/run-record.js';
import { compareText } from '../../support/words.js';
import { type Evidence, isFromEarlierRun } from '../evidence.js';
import type { SourceSample } from './part.js';

/** A package is taken for removed once all of these files are. More of them would only lengthen the manifest. */
const SAMPLE_SIZE = 12;

type MeasuredBy = SourceSample['measuredBy'];

/** Knows which of the repository's files each report measured. Nothing is worked out until it is asked for. */
export class MeasuredSources {
  private readonly pathsByReport: () => Map<Report, string[]>;
  private readonly reportCounts = new Map<MeasuredBy, Map<string, number>>();
  private readonly trackedByHash: () => Map<string, string>;

  constructor(private readonly evidence: Evidence) {
    this.pathsByReport = once(() => measuredPaths(evidence.reports, evidence.trackedFiles));
    this.trackedByHash = once(
      () => new Map([...(evidence.trackedFiles?.keys() ?? [])].map((path) => [hashOf(path), path])),
    );
  }

  pathsOf(reports: Report[], measuredBy: MeasuredBy): Set<string> {
    const ofKind = reports.filter(({ kind }) => kind === measuredBy);
    return new Set(ofKind.flatMap((report) => this.pathsByReport().get(report) ?? []));
  }

  reportsOfRun(run: RunRecord): Report[] {
    return this.evidence.reports.filter(({ file }) => file.run?.id === run.id);
  }

  reportsOfArtifact({ run, artifact }: { run: RunRecord; artifact: string }): Report[] {
    return this.reportsOfRun(run).filter(({ file }) => file.artifact === artifact);
  }

  /** Some files that the reports measured, above all those that few other reports did. Undefined if none is known. */
  sampleOf(reports: Report[]): SourceSample | undefined {
    for (const measuredBy of ['coverage', 'tests'] as const) {
      const paths = [...this.pathsOf(reports, measuredBy)].sort(compareText);
      if (paths.length === 0) continue;
      const counts = this.currentCounts(measuredBy);
      const fewest = paths.reduce((least, path) => Math.min(least, counts.get(path) ?? 0), Number.POSITIVE_INFINITY);
      const rarest = paths.filter((path) => (counts.get(path) ?? 0) === fewest);
      const step = Math.ceil(rarest.length / SAMPLE_SIZE);
      return { measuredBy, hashes: rarest.filter((_, index) => index % step === 0).map(hashOf) };
    }
    return undefined;
  }

  /** How many of the sample's files are still in the repository: measured by the current runs, and not. */
  lookUp(sample: SourceSample | undefined): { measured: number; unmeasured: number } {
    if (!sample?.hashes.length) return { measured: 0, unmeasured: 0 };
    const held = sample.hashes.flatMap((hash) => this.trackedByHash().get(hash) ?? []);
    const measured = held.filter((path) => this.currentCounts(sample.measuredBy).has(path)).length;
    return { measured, unmeasured: held.length - measured };
  }

  /** For each file, how many reports of the current runs measured it. */
  private currentCounts(measuredBy: MeasuredBy): Map<string, number> {
    return remember(this.reportCounts, measuredBy, () => {
      const counts = new Map<string, number>();
      for (const report of this.evidence.reports) {
        if (isFromEarlierRun(report.file, this.evidence)) continue;
        for (const path of this.pathsOf([report], measuredBy)) counts.set(path, (counts.get(path) ?? 0) + 1);
      }
      return counts;
    });
  }
}

function hashOf(path: string): string {
  return createHash('sha256').update(path).digest('hex').slice(0, 12);
}
