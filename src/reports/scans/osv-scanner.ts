import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, objectEntries, optionalList, textAt } from '../input/json-values.js';
import { dependencyOf, findingsContent, type ScanFinding, scanOf, severityOfScore } from './scan.js';

export const osvScanner: JsonFormat = {
  name: 'osv-scanner',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'results',
  recognises(beginning) {
    const result = at(beginning, 'results', 0);
    return (
      (has(beginning, 'results') && has(beginning, 'experimental_config')) ||
      (has(result, 'source', 'path') && (has(result, 'source', 'type') || has(result, 'packages'))) ||
      has(result, 'packages', 0, 'package', 'ecosystem') ||
      ['ids', 'max_severity'].some((key) => has(result, 'packages', 0, 'groups', 0, key))
    );
  },
  read(document) {
    const findings = optionalList(document, 'results').flatMap((result) =>
      optionalList(result, 'packages').flatMap((entry) => findingsIn(entry, textAt(result, 'source', 'path'))),
    );
    return findingsContent(scanOf('osv-scanner', 'supply-chain', findings));
  },
};

/** A group is one vulnerability under all its aliases. */
function findingsIn(entry: unknown, path: string): ScanFinding[] {
  const groups = has(entry, 'groups')
    ? optionalList(entry, 'groups')
    : optionalList(entry, 'vulnerabilities').map((vulnerability) => ({ ids: [textAt(vulnerability, 'id')] }));
  return groups.filter(isCalled).map((group) => ({
    severity: severityOfScore(at(group, 'max_severity')) ?? 'unknown',
    rules: [...arrayItems(at(group, 'ids')), ...arrayItems(at(group, 'aliases'))].filter(
      (id) => typeof id === 'string',
    ),
    path,
    position: dependencyOf(at(entry, 'package')),
  }));
}

/** Without call analysis, the vulnerable code has to be taken as called. */
function isCalled(group: unknown): boolean {
  const analyses = objectEntries(at(group, 'experimental_analysis') ?? at(group, 'experimentalAnalysis'));
  return analyses.length === 0 || analyses.some(([, analysis]) => at(analysis, 'called') !== false);
}
