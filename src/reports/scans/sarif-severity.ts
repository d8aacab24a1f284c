import { arrayItems, at, textAt } from '../input/json-values.js';
import type { Severity } from '../report.js';
import { knownSeverityOf, severityOfScore } from './scan.js';

export interface ResultWithRule {
  result: unknown;
  rule: unknown;
}

const LEVELS = new Map<string, Severity>([
  ['error', 'high'],
  ['warning', 'medium'],
  ['note', 'low'],
  ['none', 'low'],
]);

/** A value of one of SARIF's lists of words, which some tools write in capitals. */
export function wordAt(holder: unknown, key: string): string {
  return textAt(holder, key).trim().toLowerCase();
}

export function levelOf({ result, rule }: ResultWithRule): Severity {
  const stated = (holder: unknown): Severity | undefined => LEVELS.get(wordAt(holder, 'level'));
  return stated(result) ?? stated(at(rule, 'defaultConfiguration')) ?? 'medium';
}

/** A score decides, then a severity given as a word, then the level, which cannot say "critical". */
export function riskOf(entry: ResultWithRule): Severity {
  const stated = [entry.result, entry.rule].map((holder) => at(holder, 'properties', 'security-severity'));
  const scored = stated.map(severityOfScore).find(Boolean);
  if (scored) return scored;
  const tags = arrayItems(at(entry.rule, 'properties', 'tags'));
  const words = [...stated, ...tags].filter((word) => typeof word === 'string');
  return words.map(knownSeverityOf).find(Boolean) ?? levelOf(entry);
}
