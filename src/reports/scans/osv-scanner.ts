import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, objectEntries, optionalList, textAt } from '../input/json-values.js';
import { SEVERITIES, type Severity } from '../report.js';
import { severityOfVectors } from './cvss.js';
import { dependencyOf, findingsContent, type ScanFinding, scanOf, severityOfScore, severityOfWord } from './scan.js';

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
  async read(document) {
    const findings = optionalList(document, 'results').flatMap((result) =>
      optionalList(result, 'packages').flatMap((entry) => findingsIn(entry, textAt(result, 'source', 'path'))),
    );
    return findingsContent(scanOf('osv-scanner', 'supply-chain', await Promise.all(findings)));
  },
};

/** A group is one vulnerability under all its aliases. */
function findingsIn(entry: unknown, path: string): Promise<ScanFinding>[] {
  const groups = has(entry, 'groups')
    ? optionalList(entry, 'groups')
    : optionalList(entry, 'vulnerabilities').map((vulnerability) => ({ ids: [textAt(vulnerability, 'id')] }));
  return groups.filter(isCalled).map(async (group) => ({
    severity: severityOfScore(at(group, 'max_severity')) ?? (await severityOfAdvisories(group, entry)),
    rules: [...arrayItems(at(group, 'ids')), ...arrayItems(at(group, 'aliases'))].filter(
      (id) => typeof id === 'string',
    ),
    path,
    position: dependencyOf(at(entry, 'package')),
  }));
}

/** For a group without a score: by its advisories' vectors, else by the worst of their labels. */
async function severityOfAdvisories(group: unknown, entry: unknown): Promise<Severity> {
  const ids = arrayItems(at(group, 'ids'));
  const advisories = arrayItems(at(entry, 'vulnerabilities')).filter((advisory) => ids.includes(at(advisory, 'id')));
  const ratings = advisories.flatMap((advisory) => arrayItems(at(advisory, 'severity')));
  const scored = await severityOfVectors(ratings.map((rating) => textAt(rating, 'score')));
  const labels = advisories.map((advisory) => severityOfWord(textAt(advisory, 'database_specific', 'severity')));
  return scored ?? SEVERITIES.find((severity) => labels.includes(severity)) ?? 'unknown';
}

/** Without call analysis, the vulnerable code has to be taken as called. */
function isCalled(group: unknown): boolean {
  const analyses = objectEntries(at(group, 'experimental_analysis') ?? at(group, 'experimentalAnalysis'));
  return analyses.length === 0 || analyses.some(([, analysis]) => at(analysis, 'called') !== false);
}
