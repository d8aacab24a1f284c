import type { JsonFormat } from '../format.js';
import { at, has, optionalList, requiredList, textAt } from '../input/json-values.js';
import { dependencyOf, findingsContent, type ScanFinding, scanOf, severityOfWord } from './scan.js';

export const snyk: JsonFormat = {
  name: 'snyk',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'packageManager|dependencyCount',
  recognises: (beginning) => projectsIn(beginning).some(isProject),
  read(document) {
    const projects = projectsIn(document);
    if (projects.some(hasFailed)) return findingsContent(scanOf('Snyk', 'supply-chain', [], true));
    // The report of an image has the projects that are installed in it as `applications`.
    const all = projects.flatMap((project) => [project, ...optionalList(project, 'applications')]);
    return findingsContent(scanOf('Snyk', 'supply-chain', all.flatMap(findingsIn)));
  },
};

function projectsIn(document: unknown): unknown[] {
  return Array.isArray(document) ? document : [document];
}

function isProject(project: unknown): boolean {
  // `snyk iac test` writes the same keys, and has looked at no dependency.
  if (has(project, 'infrastructureAsCodeIssues')) return false;
  // The keys that describe the project come after its long list.
  const first = at(project, 'vulnerabilities', 0);
  if (has(first, 'semver', 'vulnerable') && has(first, 'packageManager')) return true;
  const isDescribed = has(project, 'dependencyCount') || has(project, 'packageManager');
  return Array.isArray(at(project, 'vulnerabilities')) && has(project, 'ok') && isDescribed;
}

function hasFailed(project: unknown): boolean {
  return has(project, 'error') && !has(project, 'vulnerabilities');
}

/** Snyk lists a vulnerability once for each path that leads to it, and counts it once. */
function findingsIn(project: unknown): ScanFinding[] {
  const listed = requiredList(project, 'vulnerabilities').filter((entry) => at(entry, 'type') !== 'license');
  const distinct = new Map(listed.map((entry) => [textAt(entry, 'id'), entry]));
  const path = textAt(project, 'displayTargetFile');
  return [...distinct].map(([id, entry]) => ({
    severity: severityOfWord(textAt(entry, 'severityWithCritical') || textAt(entry, 'severity')),
    rules: [id],
    path,
    // An image has no file in the project, so only its name tells it from another.
    position: path ? dependencyOf(entry) : `${textAt(project, 'projectName')} ${dependencyOf(entry)}`,
  }));
}
