import { posix } from 'node:path';
import { sum } from '../../support/numbers.js';
import type { FindingsReport, Scan } from '../report.js';
import { distinct, folderOf, type MergeMode } from './distinct.js';

interface Located {
  scan: Scan;
  report: FindingsReport;
}

/** The scans that count. Of one written both as SARIF and in the tool's own format, the latter has the truer levels. */
export function mergeFindings(reports: FindingsReport[], mode: MergeMode): Scan[] {
  if (mode === 'sum') return reports.flatMap(({ scans }) => scans);
  const all = distinct(reports).flatMap((report) => report.scans.map((scan) => ({ scan, report })));
  const sarifs = new Set(all.filter(({ report }) => report.format === 'sarif'));
  const natives = all.filter((located) => !sarifs.has(located));
  for (const native of natives) {
    const twin = [...sarifs].find((sarif) => isSameScan(native, sarif));
    if (twin) sarifs.delete(twin);
  }
  return [...natives, ...sarifs].map(({ scan }) => scan);
}

function isSameScan(native: Located, sarif: Located): boolean {
  const [a, b] = [native.scan, sarif.scan];
  if (a.topic !== b.topic || a.failed !== b.failed || !lettersOf(b.tool).includes(lettersOf(a.tool))) return false;
  const isSideBySide = folderOf(native.report) === folderOf(sarif.report);
  const isSameSize = sizeOf(a) === sizeOf(b);
  if (!a.rules?.size || !b.rules?.size) return isSideBySide && isSameSize;
  const sharesRule = [...a.rules].some((rule) => b.rules?.has(rule));
  return sharesRule && (isSameSize || (isSideBySide && stemOf(native) === stemOf(sarif)));
}

function lettersOf(tool: string): string {
  return tool.toLowerCase().replace(/[^a-z]/g, '');
}

function sizeOf({ counts }: Scan): number {
  return sum(Object.values(counts));
}

function stemOf({ report }: Located): string {
  return posix.basename(report.file.path).replace(/(?:\.(?:json|sarif|gz)){1,3}$/, '');
}
