import { posix } from 'node:path';
import { sum } from '../../support/numbers.js';
import type { FindingsReport, Scan } from '../report.js';
import { distinct, folderOf, type MergeMode } from './distinct.js';

interface ScanInReport {
  scan: Scan;
  report: FindingsReport;
}

/** The scans that count. Of one written both as SARIF and in the tool's own format, the latter has the truer levels. */
export function mergeFindings(reports: FindingsReport[], mode: MergeMode): Scan[] {
  if (mode === 'sum') return reports.flatMap(({ scans }) => scans);
  const all = distinct(reports).flatMap((report) => report.scans.map((scan) => ({ scan, report })));
  const sarifs = new Set(all.filter(({ report }) => report.format === 'sarif'));
  const natives = all.filter((entry) => !sarifs.has(entry));
  for (const native of natives) {
    const twin = [...sarifs].find((sarif) => isSameScan(native, sarif));
    if (twin) sarifs.delete(twin);
  }
  return [...natives, ...sarifs].map(({ scan }) => scan);
}

function isSameScan(native: ScanInReport, sarif: ScanInReport): boolean {
  const [a, b] = [native.scan, sarif.scan];
  if (a.topic !== b.topic) return false;
  if (a.failed !== b.failed) return false;
  const isSameTool = lettersOf(b.tool).includes(lettersOf(a.tool));
  if (!isSameTool) return false;

  const isSameFolder = folderOf(native.report) === folderOf(sarif.report);
  const isSameCount = findingCount(a) === findingCount(b);
  if (!a.rules?.size || !b.rules?.size) return isSameFolder && isSameCount;
  const sharesRule = [...a.rules].some((rule) => b.rules?.has(rule));
  if (!sharesRule) return false;
  if (isSameCount) return true;
  // A tool may count differently in its two formats, so `scan.json` and `scan.sarif` side by side are still one scan.
  return isSameFolder && stemOf(native) === stemOf(sarif);
}

function lettersOf(tool: string): string {
  return tool.toLowerCase().replace(/[^a-z]/g, '');
}

function findingCount({ counts }: Scan): number {
  return sum(Object.values(counts));
}

function stemOf({ report }: ScanInReport): string {
  return posix.basename(report.file.path).replace(/(?:\.(?:json|sarif|gz)){1,3}$/, '');
}
