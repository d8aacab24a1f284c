import { isRecord } from '../../support/json.js';
import type { JsonFormat } from '../format.js';
import { at, firstValue, has, requiredCount, requiredEntries, textAt } from '../input/json-values.js';
import { findingsContent, scanOf, severityOfWord } from './scan.js';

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
    const scan = scanOf('npm audit', 'supply-chain', [], isFailedAudit(document));
    if (scan.failed) return findingsContent(scan);
    for (const [word] of requiredEntries(document, 'metadata', 'vulnerabilities')) {
      if (word === 'total') continue;
      scan.counts[severityOfWord(word)] += requiredCount(document, 'metadata', 'vulnerabilities', word);
    }
    return findingsContent(scan);
  },
};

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
