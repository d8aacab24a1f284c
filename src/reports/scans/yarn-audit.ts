import { cutShort } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { eventOf } from '../input/json-lines.js';
import { at, requiredCount, requiredEntries, textAt } from '../input/json-values.js';
import { findingsContent, listOrTotals, type ScanFinding, scanOf, severityOfWord } from './scan.js';

const AUDIT_EVENT = /^\{"type": ?"audit(?:Advisory|Summary)"/;
/** Every command of Yarn writes its errors alike, so one that stands alone has to mention the audit. */
const AUDIT_ERROR = /^\{"type": ?"error", ?"data": ?".*\baudits?\b/;

export const yarnAudit: LineFormat = {
  name: 'yarn-audit',
  topic: 'supply-chain',
  syntax: 'lines',
  opening: new RegExp(`${AUDIT_EVENT.source}|${AUDIT_ERROR.source}`, 'm'),
  reader: () => new YarnAuditReader(),
};

class YarnAuditReader implements LineReader {
  private readonly audits: ScanFinding[][] = [];
  /** The advisories since the last summary. Several audits may follow each other in one file. */
  private listed: ScanFinding[] = [];
  private hasError = false;

  line(bytes: Buffer, start: number, end: number): void {
    const event = eventOf(bytes, start, end, AUDIT_EVENT);
    const type = at(event, 'type');
    if (type === 'auditAdvisory') this.listed.push(findingOf(at(event, 'data')));
    else if (type === 'auditSummary') this.readSummary(at(event, 'data'));
    else if (type === 'error') this.hasError = true;
  }

  finish(): ReportContent {
    const lacksSummary = this.audits.length === 0 || this.listed.length > 0;
    if (lacksSummary && !this.hasError) throw cutShort('the audit has no summary');
    return findingsContent(scanOf('yarn audit', 'supply-chain', this.audits.flat(), lacksSummary));
  }

  /** `--level` shortens the list and leaves the summary whole. */
  private readSummary(summary: unknown): void {
    const words = requiredEntries(summary, 'vulnerabilities').filter(([word]) => word !== 'total');
    const totals = words.map(([word]) => {
      const severity = severityOfWord(word);
      const rules = this.listed.filter((finding) => finding.severity === severity).flatMap(({ rules }) => rules);
      return { severity, rules, times: requiredCount(summary, 'vulnerabilities', word) };
    });
    this.audits.push(listOrTotals(this.listed, totals));
    this.listed = [];
  }
}

/** Yarn counts an advisory once for each path that leads to it. */
function findingOf(data: unknown): ScanFinding {
  const advisory = at(data, 'advisory');
  return {
    severity: severityOfWord(textAt(advisory, 'severity')),
    rules: [textAt(advisory, 'url').split('/').at(-1) ?? '', textAt(advisory, 'title')],
    position: textAt(data, 'resolution', 'path'),
  };
}
