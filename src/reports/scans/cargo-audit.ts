import type { JsonFormat } from '../format.js';
import { at, has, requiredList, textAt } from '../input/json-values.js';
import type { Severity } from '../report.js';
import { dependencyOf, findingsContent, scanOf, severityOfScore } from './scan.js';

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
      severity: await severityOfVector(textAt(entry, 'advisory', 'cvss')),
      rules: [textAt(entry, 'advisory', 'id')],
      position: dependencyOf(at(entry, 'package')),
    }));
    return findingsContent(scanOf('cargo-audit', 'supply-chain', await Promise.all(findings)));
  },
};

async function severityOfVector(vector: string): Promise<Severity> {
  if (!vector) return 'unknown';
  const { CVSS30, CVSS31, CVSS40 } = await import('@pandatix/js-cvss');
  try {
    const Version3 = vector.startsWith('CVSS:3.0/') ? CVSS30 : CVSS31;
    const score = vector.startsWith('CVSS:4') ? new CVSS40(vector).Score() : new Version3(vector).BaseScore();
    return severityOfScore(score) ?? 'low';
  } catch {
    return 'unknown';
  }
}
