import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalList, requiredList, textAt } from '../input/json-values.js';
import { dependencyOf, findingsContent, type ScanFinding, scanOf } from './scan.js';

export const pipAudit: JsonFormat = {
  name: 'pip-audit',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'vulns',
  recognises(beginning) {
    const dependencies = at(beginning, 'dependencies') ?? beginning;
    const isAudited = (entry: unknown): boolean =>
      has(entry, 'name') && (has(entry, 'vulns') || has(entry, 'skip_reason'));
    return isAudited(arrayItems(dependencies)[0]) || (Array.isArray(dependencies) && has(beginning, 'fixes'));
  },
  read(document) {
    const dependencies = Array.isArray(document) ? document : requiredList(document, 'dependencies');
    const findings = dependencies.flatMap(findingsIn);
    return findingsContent(scanOf('pip-audit', 'supply-chain', findings));
  },
};

function findingsIn(dependency: unknown): ScanFinding[] {
  return optionalList(dependency, 'vulns').map((vuln) => ({
    severity: 'unknown',
    rules: [textAt(vuln, 'id')],
    position: dependencyOf(dependency),
  }));
}
