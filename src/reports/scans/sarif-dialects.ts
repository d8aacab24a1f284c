// What single tools mean by their SARIF.
import { at, textAt } from '../input/json-values.js';
import type { ScanTopic } from '../report.js';
import { levelOf, type ResultWithRule } from './sarif-severity.js';

/** The other bits of SpotBugs's exit code stand for a bug found and for a missing class. */
const SPOTBUGS_ERROR_BIT = 4;

export function isTrivy(tool: string): boolean {
  return /^trivy/i.test(tool);
}

/** Trivy scans more than dependencies, and names each rule for its kind. */
export function trivyTopicOf(rule: unknown): ScanTopic {
  const kinds = [textAt(rule, 'name'), textAt(rule, 'properties', 'tags', 0)];
  return kinds.some((kind) => /^(?:misconfiguration|secret)$/i.test(kind)) ? 'security' : 'supply-chain';
}

/** Trivy and Snyk list licences as results, and govulncheck, below `error`, vulnerable code that is never called. */
export function isOnlyInformation(tool: string, entry: ResultWithRule): boolean {
  if (isTrivy(tool)) return textAt(entry.rule, 'name') === 'License';
  if (tool === 'govulncheck') return levelOf(entry) !== 'high';
  return textAt(entry.result, 'ruleId').startsWith('snyk:lic:');
}

export function hasInvocationFailed(tool: string, invocation: unknown): boolean {
  if (at(invocation, 'executionSuccessful') !== false) return false;
  const exitCode = at(invocation, 'exitCode');
  if (/^spotbugs/i.test(tool) && typeof exitCode === 'number') return (exitCode & SPOTBUGS_ERROR_BIT) !== 0;
  return true;
}
