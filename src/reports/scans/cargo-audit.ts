import type { JsonFormat } from '../format.js';
import { at, has, requiredList, textAt } from '../input/json-values.js';
import { severityOfVectors } from './cvss.js';
import { dependencyOf, findingsContent, scanOf } from './scan.js';

export const cargoAudit: JsonFormat = {
  name: 'cargo-audit',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'lockfile',
  recognises: (beginning) =>
    has(beginning, 'database', 'advisory-count') ||
    has(beginning, 'lockfile', 'dependency-count') ||
    (has(beginning, 'lockfile') && has(beginning, 'vulnerabilities', 'list')),
  async read(document) {
    const findings = requiredList(document, 'vulnerabilities', 'list').map(async (entry) => ({
      severity: (await severityOfVectors([textAt(entry, 'advisory', 'cvss')])) ?? 'unknown',
      rules: [textAt(entry, 'advisory', 'id')],
      position: dependencyOf(at(entry, 'package')),
    }));
    return findingsContent(scanOf('cargo-audit', 'supply-chain', await Promise.all(findings)));
  },
};
