import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, isCount, optionalList, textAt } from '../input/json-values.js';
import { dependencyOf, findingsContent, pathInTarget, type ScanFinding, scanOf, severityOfWord } from './scan.js';

export const trivy: JsonFormat = {
  name: 'trivy',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'Results',
  recognises: (beginning) =>
    (has(beginning, 'ArtifactName') && (has(beginning, 'SchemaVersion') || has(beginning, 'ArtifactType'))) ||
    resultsOf(beginning, looseList).some(
      (result) => has(result, 'Target') && (isAboutCode(result) || isAboutDependencies(result)),
    ),
  read(document) {
    const results = resultsOf(document, optionalList);
    const listed = (key: string): ScanFinding[] =>
      results.flatMap((result) =>
        optionalList(result, key)
          .filter((entry) => key !== 'Misconfigurations' || (at(entry, 'Status') ?? 'FAIL') === 'FAIL')
          .map((entry) => findingOf(entry, textAt(result, 'Target'), document)),
      );
    const dependencies = scanOf('Trivy', 'supply-chain', listed('Vulnerabilities'));
    const code = scanOf('Trivy', 'security', [...listed('Misconfigurations'), ...listed('Secrets')]);
    // A topic that Trivy did not look at must not read as clean.
    if (!results.some(isAboutCode)) return findingsContent(dependencies);
    if (!results.some(isAboutDependencies)) return findingsContent(code);
    return findingsContent(dependencies, code);
  },
  topicOf(beginning) {
    const results = resultsOf(beginning, looseList);
    return results.some(isAboutCode) && !results.some(isAboutDependencies) ? 'security' : 'supply-chain';
  },
};

/** Where the report of a Kubernetes cluster has or had its resources, each with results of its own. */
const RESOURCE_LISTS = ['Resources', 'Findings', 'Vulnerabilities', 'Misconfigurations'];

/** Early versions wrote the bare list. */
function resultsOf(document: unknown, listAt: (value: unknown, key: string) => unknown[]): unknown[] {
  if (Array.isArray(document)) return document;
  const resources = has(document, 'ClusterName') ? RESOURCE_LISTS.flatMap((key) => listAt(document, key)) : [document];
  return resources.flatMap((resource) => listAt(resource, 'Results'));
}

function looseList(value: unknown, key: string): unknown[] {
  return arrayItems(at(value, key));
}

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

function findingOf(entry: unknown, target: string, document: unknown): ScanFinding {
  const line = at(entry, 'StartLine') ?? at(entry, 'CauseMetadata', 'StartLine');
  const finding = {
    severity: severityOfWord(textAt(entry, 'Severity')),
    rules: ['VulnerabilityID', 'ID', 'AVDID', 'RuleID'].map((key) => textAt(entry, key)),
    position: isCount(line) ? String(line) : dependencyOf(entry, 'PkgName', 'InstalledVersion'),
    message: textAt(entry, 'Message'),
    isSecret: has(entry, 'Match'),
  };
  const scanned = textAt(document, 'ArtifactName');
  const isOfFiles = ['filesystem', 'repository'].includes(textAt(document, 'ArtifactType'));
  if (isOfFiles) return { ...finding, path: pathInTarget(scanned, target) };
  // The targets in an image or a cluster are no files of the project.
  return { ...finding, position: `${scanned} ${target} ${finding.position}` };
}
