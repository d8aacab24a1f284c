import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import { remember } from '../../support/remember.js';
import { compareText } from '../../support/words.js';
import type { Finding, FindingsReport, Scan } from '../report.js';
import { countBySeverity } from '../scans/scan.js';
import { workspacePath } from '../workspace-path.js';
import { withoutCheckstyleCopies } from './checkstyle-copies.js';
import type { MergeMode } from './distinct.js';
import { type Place, type PlacedScan, placeOf, placeScans, type ScanInReport } from './finding-places.js';

/** A word with a slash in it. Messages quote paths as their system spells them. */
const PATH_IN_TEXT = /(?<![^\s'"`(])[^\s'"`(\\/]*[\\/][^\s'"`)]*/g;

/** The scans, each without the findings that another has: those of the same tool, rule, place and message. */
export function mergeFindings(
  reports: FindingsReport[],
  mode: MergeMode,
  trackedFiles: TrackedFiles = new Map(),
): ScanInReport[] {
  if (mode === 'sum' || reports.length === 1) return scansIn(reports);
  const all = scansIn(reports.toSorted((a, b) => compareText(a.file.path, b.file.path)));
  const ownFormats = [...new Set(all.filter((entry) => !isSarif(entry)).map(({ scan }) => lettersOf(scan.tool)))];
  // SARIF may give a tool a longer name, such as "Anchore Grype".
  const toolOf = ({ tool }: Scan): string =>
    ownFormats.find((name) => lettersOf(tool).includes(name)) ?? lettersOf(tool);

  const merged = [...groupBy(all, ({ scan }) => `${scan.topic} ${toolOf(scan)}`).values()].flatMap((ofTool) => {
    const isOneReport = new Set(ofTool.map(({ report }) => report)).size === 1;
    if (isOneReport) return ofTool;
    return mergeTool(withoutCopies(placeScans(ofTool, trackedFiles)));
  });
  return withoutCheckstyleCopies(merged, trackedFiles);
}

function scansIn(reports: FindingsReport[]): ScanInReport[] {
  return reports.flatMap((report) => report.scans.map((scan) => ({ scan, report })));
}

function mergeTool(scans: PlacedScan[]): ScanInReport[] {
  const isInOwnFormat = ownFormatMatcher(scans.filter((entry) => !isSarif(entry)));
  // What one report repeats is another finding each time, so the most that any report has of it counts.
  const counted = new Map<string, number>();
  const listedByReport = new Map<FindingsReport, Map<string, number>>();

  return scans.map((entry) => {
    const listed = remember(listedByReport, entry.report, () => new Map<string, number>());
    const findings: Finding[] = [];
    for (const finding of entry.scan.findings) {
      const place = placeOf(finding, entry);
      if (isSarif(entry) && isInOwnFormat(finding, place)) continue;
      const key = JSON.stringify([place.label, place.path, ...traitsOf(finding)]);
      const total = (listed.get(key) ?? 0) + (finding.times ?? 1);
      listed.set(key, total);
      const times = total - (counted.get(key) ?? 0);
      if (times <= 0) continue;
      counted.set(key, total);
      findings.push({ ...finding, times });
    }
    return { report: entry.report, scan: { ...entry.scan, findings, counts: countBySeverity(findings) } };
  });
}

/**
 * Whether the tool's own format, which has the truer levels, lists a finding of its SARIF. The two word their messages
 * and positions differently, so the rule and the file decide.
 */
function ownFormatMatcher(scans: PlacedScan[]): (finding: Finding, place: Place) => boolean {
  const anywhere = new Set<string>();
  const pathsByRuleAndName = new Map<string, Set<string>>();
  for (const entry of scans) {
    for (const finding of entry.scan.findings) {
      const { path } = placeOf(finding, entry);
      for (const rule of finding.rules) {
        if (!finding.path) anywhere.add(rule);
        for (const name of ['', posix.basename(path)]) {
          remember(pathsByRuleAndName, `${rule} ${name}`, () => new Set<string>()).add(path);
        }
      }
    }
  }
  return (finding, { path, base }) =>
    finding.rules.some((rule) => {
      if (anywhere.has(rule)) return true;
      if (!finding.path) return pathsByRuleAndName.has(`${rule} `);
      const paths = pathsByRuleAndName.get(`${rule} ${posix.basename(path)}`) ?? new Set();
      if (paths.has(path)) return true;
      // A path that is not known from the repository's root may start in another folder in each format.
      return (
        base !== 'repository' && [...paths].some((own) => `/${path}`.endsWith(`/${own}`) || own.endsWith(`/${path}`))
      );
    });
}

/** A scan whose package is not known, and that says exactly what another report says, is taken for the same scan. */
function withoutCopies(scans: PlacedScan[]): PlacedScan[] {
  const isPlaced = ({ places }: PlacedScan): boolean => [...places.values()].every(({ base }) => base === 'repository');
  if (scans.every(isPlaced)) return scans;
  const firstReports = new Map<string, FindingsReport>();
  const placedFirst = scans.toSorted((a, b) => Number(isPlaced(b)) - Number(isPlaced(a)));
  return placedFirst.filter((entry) => {
    const lines = entry.scan.findings.map((finding) =>
      JSON.stringify([finding.path, finding.times, traitsOf(finding)]),
    );
    const first = remember(firstReports, lines.sort().join('\n'), () => entry.report);
    return isPlaced(entry) || first === entry.report;
  });
}

/** All but the file that tells one finding of a tool from another. */
function traitsOf({ rules, position, message, severity }: Finding): string[] {
  return [rules[0] ?? '', position, plainMessage(message), severity];
}

/** A finding's message as it would read on any machine. */
export function plainMessage(message: string): string {
  return message.replace(PATH_IN_TEXT, (path) => workspacePath(path).path).replace(/\s+/g, ' ');
}

function isSarif({ report }: ScanInReport): boolean {
  return report.format === 'sarif';
}

function lettersOf(tool: string): string {
  return tool.toLowerCase().replace(/[^\p{L}]/gu, '');
}
