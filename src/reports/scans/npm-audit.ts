import { isRecord } from '../../support/json.js';
import type { JsonFormat } from '../format.js';
import {
  arrayItems,
  at,
  firstValue,
  has,
  objectEntries,
  requiredCount,
  requiredEntries,
  textAt,
} from '../input/json-values.js';
import { findingsContent, listOrTotals, type ScanFinding, scanOf, severityOfWord } from './scan.js';

export const npmAudit: JsonFormat = {
  name: 'npm-audit',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'moderate',
  recognises: (beginning) =>
    has(beginning, 'auditReportVersion') ||
    (isRecord(at(beginning, 'advisories')) && (has(beginning, 'actions') || has(beginning, 'metadata'))) ||
    has(firstValue(at(beginning, 'advisories')), 'findings') ||
    has(beginning, 'actions', 0, 'resolves') ||
    has(beginning, 'metadata', 'vulnerabilities', 'moderate') ||
    isFailedAudit(beginning),
  read(document) {
    if (isFailedAudit(document)) return findingsContent(scanOf('npm audit', 'supply-chain', [], true));
    const totals = totalsOf(document);
    const listed = objectEntries(at(document, 'vulnerabilities')).map(([name, entry]) => findingOf(name, entry));
    return findingsContent(scanOf('npm audit', 'supply-chain', listOrTotals(listed, totals)));
  },
};

/** From npm 7 on, a finding is a package, vulnerable through advisories or through other packages. */
function findingOf(name: string, entry: unknown): ScanFinding {
  const rules = arrayItems(at(entry, 'via')).flatMap(idsOf);
  return {
    severity: severityOfWord(textAt(entry, 'severity')),
    rules: [name, ...rules],
    position: textAt(entry, 'range'),
  };
}

/** The report's own totals. npm 6 and pnpm count in ways that their lists do not show, so each stands for many findings. */
function totalsOf(document: unknown): ScanFinding[] {
  const advisories = objectEntries(at(document, 'advisories'));
  const totals = requiredEntries(document, 'metadata', 'vulnerabilities').filter(([word]) => word !== 'total');
  return totals.map(([word]) => {
    const ofLevel = advisories.filter(([, advisory]) => at(advisory, 'severity') === word);
    return {
      severity: severityOfWord(word),
      rules: ofLevel.flatMap(([, advisory]) => idsOf(advisory)),
      message: ofLevel.map(([id]) => id).join(' '),
      times: requiredCount(document, 'metadata', 'vulnerabilities', word),
    };
  });
}

/** What converters to SARIF take for an advisory's rule. */
function idsOf(advisory: unknown): string[] {
  return [textAt(advisory, 'url').split('/').at(-1) ?? '', textAt(advisory, 'title')];
}

/** An audit that could not run leaves only an error: in npm's shape, in pnpm's, or the registry's answer. */
function isFailedAudit(document: unknown): boolean {
  const error = at(document, 'error');
  const code = textAt(error, 'code');
  if (has(document, 'metadata')) return false;
  return (
    (has(error, 'summary') && has(error, 'detail')) ||
    /^(?:ENOLOCK|ENOAUDIT|EAUDIT|ERR_PNPM_AUDIT)/.test(code) ||
    /\/-\/npm\/v1\/security\//.test(textAt(document, 'message') + textAt(document, 'uri'))
  );
}
