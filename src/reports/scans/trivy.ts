import type { JsonFormat } from '../format.js';
import { at, has, itemsOf, optionalList, textAt } from '../input/values.js';
import { type Finding, findingsOf, scanOf, severityOfWord } from './scan.js';

export const trivy: JsonFormat = {
  name: 'trivy',
  topic: 'supply-chain',
  syntax: 'json',
  recognises(beginning) {
    const first = at(beginning, 'Results', 0) ?? at(beginning, 0);
    return (
      (has(beginning, 'ArtifactName') && (has(beginning, 'SchemaVersion') || has(beginning, 'ArtifactType'))) ||
      (has(first, 'Target') && ['Vulnerabilities', 'Misconfigurations', 'Secrets'].some((key) => has(first, key)))
    );
  },
  read(document) {
    const results = Array.isArray(document) ? document : optionalList(document, 'Results');
    const listed = (key: string): unknown[] => results.flatMap((result) => optionalList(result, key));
    const misconfigurations = listed('Misconfigurations').filter((entry) => (at(entry, 'Status') ?? 'FAIL') === 'FAIL');
    const dependencies = scanOf('Trivy', 'supply-chain', listed('Vulnerabilities').map(findingOf));
    const code = scanOf('Trivy', 'security', [...misconfigurations, ...listed('Secrets')].map(findingOf));
    // A topic that Trivy did not look at must not read as clean.
    if (!results.some(isAboutCode)) return findingsOf(dependencies);
    return results.some(isAboutDependencies) ? findingsOf(dependencies, code) : findingsOf(code);
  },
  topicOf(beginning) {
    const results = itemsOf(at(beginning, 'Results') ?? beginning);
    return results.some(isAboutCode) && !results.some(isAboutDependencies) ? 'security' : 'supply-chain';
  },
};

function isAboutCode(result: unknown): boolean {
  return (
    ['config', 'secret'].includes(textAt(result, 'Class')) ||
    has(result, 'Misconfigurations', 0) ||
    has(result, 'Secrets', 0)
  );
}

function isAboutDependencies(result: unknown): boolean {
  return textAt(result, 'Class').endsWith('-pkgs') || has(result, 'Vulnerabilities');
}

function findingOf(entry: unknown): Finding {
  return {
    severity: severityOfWord(textAt(entry, 'Severity')),
    rules: ['VulnerabilityID', 'ID', 'AVDID', 'RuleID'].map((key) => textAt(entry, key)),
  };
}
