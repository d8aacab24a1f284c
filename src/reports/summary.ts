import { oneLine } from '../support/escape.js';
import { sum } from '../support/numbers.js';
import { plural } from '../support/words.js';
import { METRICS, type Ratio, type Scan, SEVERITIES, type Severity, type Totals, type ValidReport } from './report.js';

type Figures = Record<string, number | boolean>;

/** What a report says, under the keys that `inspect --json` prints. */
export function figuresOfReport(report: ValidReport): Figures {
  switch (report.kind) {
    case 'coverage':
      return coverageFigures(report.totals);
    case 'tests':
      return { ...report.counts };
    case 'findings':
      return findingFigures(report.scans);
    case 'scorecard':
      return { score: report.score };
    case 'sbom':
      return { components: report.components.length };
  }
}

/** What a report says, for people: a label and a value for each line. */
export function describeReport(report: ValidReport): [label: string, value: string][] {
  switch (report.kind) {
    case 'coverage':
      return METRICS.flatMap((metric) => {
        const ratio = report.totals[metric];
        return ratio ? [[metric, describeRatio(ratio)]] : [];
      });
    case 'tests': {
      const { passed, failed, skipped } = report.counts;
      return [['tests', `${passed} passed, ${failed} failed, ${skipped} skipped`]];
    }
    case 'findings':
      return report.scans.map((scan) => [scan.topic, `${describeScan(scan)} (${oneLine(scan.tool)})`]);
    case 'scorecard':
      return [['score', `${report.score} of 10`]];
    case 'sbom':
      return [['components', String(report.components.length)]];
  }
}

function coverageFigures({ lines, branches, functions }: Totals): Figures {
  return {
    ...(lines && { covered: lines.covered, total: lines.total }),
    ...(branches && { branchesCovered: branches.covered, branchesTotal: branches.total }),
    ...(functions && { functionsCovered: functions.covered, functionsTotal: functions.total }),
  };
}

function findingFigures(scans: Scan[]): Figures {
  if (scans.some(({ failed }) => failed)) return { scanFailed: true };
  return Object.fromEntries(
    SEVERITIES.map((severity) => [severity, sum(scans.map(({ counts, risks = counts }) => risks[severity]))]),
  );
}

function describeRatio({ covered, total }: Ratio): string {
  const counts = `${covered} of ${total}`;
  if (total === 0) return counts;
  return `${counts} (${Math.floor((covered * 1000) / total) / 10}%)`;
}

const LINT_NOUNS: Partial<Record<Severity, string>> = { high: 'error', medium: 'warning', low: 'note' };

function describeScan({ topic, counts, failed }: Scan): string {
  if (failed) return 'scan failed';
  const found = SEVERITIES.filter((severity) => counts[severity] > 0);
  if (found.length === 0) return 'no findings';
  return found.map((severity) => describeCount(counts[severity], severity, topic)).join(', ');
}

function describeCount(count: number, severity: Severity, topic: Scan['topic']): string {
  const lintNoun = LINT_NOUNS[severity];
  if (topic === 'lint' && lintNoun) return plural(count, lintNoun);
  if (severity === 'unknown') return `${count} unrated`;
  return `${count} ${severity}`;
}
