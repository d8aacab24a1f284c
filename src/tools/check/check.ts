import { type Document, parseDocument } from '../../output/readme/document.js';
import { findReadme } from '../../output/readme/find.js';
import { readmePath, writeChanges } from '../../pipelines/local/user-files.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { audit, type BadgeProblem } from './audit.js';
import { gatherCheckFacts } from './facts.js';
import { applyFixes } from './fix.js';
import type { CheckFacts } from './rule.js';

export interface CheckRequest {
  readme?: string;
  config?: string;
  private?: boolean;
}

interface Readme {
  folder: string;
  path: string;
  bytes: Buffer;
  document: Document;
  facts: CheckFacts;
}

interface AuditedReadme extends Readme {
  badgeCount: number;
  /** In the order of their lines. */
  findings: BadgeProblem[];
  /** The findings that `fixReadme` removes. */
  fixable: BadgeProblem[];
}

/** Audits the README's badges against what the checkout shows. It uses no network and writes nothing. */
export async function auditReadme(folder: string, request: CheckRequest, log: Log): Promise<AuditedReadme> {
  const { path, bytes } = await findReadme(diskTree(folder), await readmePath(folder, request.readme));
  if (!bytes) {
    throw new UserError(
      'no-readme',
      `There is no ${path} in ${folder}.`,
      'Name the file with --readme, or write one with "badge-publisher readme".',
    );
  }
  const document = parseDocument(bytes, path);
  const facts = await gatherCheckFacts(folder, {
    readmePath: path,
    configPath: request.config,
    isPrivate: Boolean(request.private),
    log,
  });
  return audited({ folder, path, bytes, document, facts });
}

/** Writes the README with every sure remedy applied, and audits the result. */
export async function fixReadme(readme: Readme): Promise<AuditedReadme> {
  const document = applyFixes(readme.document, readme.facts);
  const bytes = document.encode(document.text);
  await writeChanges(readme.folder, [{ path: readme.path, before: readme.bytes, after: bytes }]);
  return audited({ ...readme, bytes, document });
}

/** The README's findings, together with those from fetching each badge. */
export async function withOnlineFindings(
  readme: AuditedReadme,
  onFetch: (url: string) => void,
): Promise<BadgeProblem[]> {
  const { auditOnline } = await import('./online.js');
  return byLine([...readme.findings, ...(await auditOnline(readme.document, readme.facts, { onFetch }))]);
}

function audited(readme: Readme): AuditedReadme {
  const { badgeCount, findings } = audit(readme.document, readme.facts);
  return { ...readme, badgeCount, findings: byLine(findings), fixable: findings.filter(({ fix }) => fix) };
}

function byLine(findings: BadgeProblem[]): BadgeProblem[] {
  return findings.toSorted((a, b) => a.line - b.line);
}
