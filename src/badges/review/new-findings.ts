import { placeOf, placeScans } from '../../reports/merge/finding-places.js';
import { plainMessage } from '../../reports/merge/findings.js';
import { SEVERITIES, type Severity } from '../../reports/report.js';
import { mayQuoteSecrets } from '../../reports/scans/secrets.js';
import { type FileChange, isChangedLine } from '../../support/file-change.js';
import { groupBy } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import type { BadgeEvidence } from '../evidence.js';
import type { PlannedBadge } from '../plan.js';
import { countedScans } from '../sources/findings.js';
import { levelName } from '../sources/severities.js';
import type { ComparedBadge } from './compared-badge.js';
import { evidenceBehind, isOwnFile, type Sides } from './sides.js';

/** The numbers with which a message points to a line, which move when lines are added above. */
const LINE_IN_MESSAGE = /(?<=\bline |\w:)\d+(?::\d+)?/gi;

export interface NewFinding {
  tool: string;
  rule: string;
  severity: Severity;
  /** The severity in the tool's kind of words: `high`, or a linter's `error`. */
  level: string;
  /** Empty if the report names no file. */
  path: string;
  /** The repository has this path, so it can be linked to. */
  isTracked: boolean;
  line?: number;
  /** For a finding that is on no line: its dependency. */
  position?: string;
  /** Empty if it may quote a secret. */
  message: string;
}

interface Listed {
  finding: NewFinding;
  /** What stays the same when lines move: all but the file and the position. */
  traits: string;
  isOwn: boolean;
}

export interface NewFindings {
  /** From the worst. */
  findings: NewFinding[];
  /** For some tool the base has no report, so its findings on changed lines were taken for the new ones. */
  areByLine: boolean;
}

/** The findings that the base does not have, going by rule, file and message. */
export async function findNewFindings(badges: ComparedBadge[], sides: Sides): Promise<NewFindings> {
  const changes = new Map(sides.changes.map((change) => [change.path, change]));
  const isInPatch = ({ finding }: Listed): boolean => touches(changes.get(finding.path), finding);
  const found = new Map<string, NewFinding>();
  let areByLine = false;
  for (const { planned, now } of badges) {
    const measurement = now?.measurement;
    if (measurement?.kind !== 'findings') continue;
    const before = listFindings(planned, await evidenceBehind(planned, sides.base));
    const after = listFindings(planned, await evidenceBehind(planned, sides.now));
    const counted = after.listed.filter(({ finding }) => measurement[finding.severity] > 0);
    const isComparable = ({ finding }: Listed): boolean => before.tools.has(finding.tool);

    // Of several findings that read alike, those outside the patch are the likelier to be the old ones.
    const patchLast = counted.filter(isComparable).sort((a, b) => Number(isInPatch(a)) - Number(isInPatch(b)));
    const byLine = counted.filter((entry) => !isComparable(entry) && isInPatch(entry));
    areByLine ||= byLine.length > 0;
    const fresh = [...withoutOld(patchLast, before.listed, changes), ...byLine].filter(({ isOwn }) => isOwn);
    for (const { finding } of fresh) found.set(JSON.stringify(finding), finding);
  }
  return { findings: [...found.values()].sort(worstFirst), areByLine };
}

/** Each finding of the base accounts for one that reads like it. */
function withoutOld(after: Listed[], before: Listed[], changes: Map<string, FileChange>): Listed[] {
  const unmatched = groupBy(before, ({ finding, traits }) => `${finding.path}\n${traits}`);
  return after.filter(({ finding: { path }, traits }) => {
    const oldPath = changes.get(path)?.oldPath ?? path;
    return unmatched.get(`${oldPath}\n${traits}`)?.pop() === undefined;
  });
}

function listFindings(badge: PlannedBadge, evidence: BadgeEvidence): { tools: Set<string>; listed: Listed[] } {
  const scans = placeScans(countedScans(badge, evidence), evidence.trackedFiles ?? new Map());
  const listed = scans.flatMap((entry) => {
    const { scan, report } = entry;
    const [isOwn, hidesMessages] = [isOwnFile(report.file, evidence), mayQuoteSecrets(report)];
    return scan.findings.map((written): Listed => {
      const {
        severity,
        position,
        rules: [rule = ''],
      } = written;
      const path = written.path && placeOf(written, entry).path;
      const line = /^\d+(?::\d*)*$/.test(position) ? Number.parseInt(position, 10) : undefined;
      const message = plainMessage(written.message);
      const finding: NewFinding = {
        tool: scan.tool,
        rule,
        severity,
        level: levelName(severity, scan.topic === 'lint'),
        path,
        isTracked: evidence.trackedFiles?.has(path) ?? false,
        ...(line ? { line } : { position }),
        message: hidesMessages ? '' : message,
      };
      return { finding, isOwn, traits: [scan.tool, rule, message.replace(LINE_IN_MESSAGE, '')].join('\n') };
    });
  });
  return { tools: new Set(scans.map(({ scan }) => scan.tool)), listed };
}

function touches(change: FileChange | undefined, { line }: NewFinding): boolean {
  if (!change || change.isUnnumbered || line === undefined) return false;
  return isChangedLine(change, line);
}

function worstFirst(a: NewFinding, b: NewFinding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    compareText(a.path, b.path) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.rule, b.rule)
  );
}
