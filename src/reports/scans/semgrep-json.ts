import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, isCount, requiredList, textAt } from '../input/json-values.js';
import type { Severity } from '../report.js';
import { findingsContent, type ScanFinding, scanOf, severityOfWord } from './scan.js';

const LEVELS = new Map<string, Severity>([
  ['ERROR', 'high'],
  ['WARNING', 'medium'],
]);

export const semgrepJson: JsonFormat = {
  name: 'semgrep-json',
  topic: 'security',
  syntax: 'json',
  key: 'check_id|scanned',
  // Empty `results` and `errors` alone could be any tool's.
  recognises(beginning) {
    const result = at(beginning, 'results', 0);
    const isFinding = has(result, 'check_id') && (has(result, 'extra') || has(result, 'start', 'line'));
    return isFinding || (has(beginning, 'errors') && Array.isArray(at(beginning, 'paths', 'scanned')));
  },
  read(document) {
    const results = requiredList(document, 'results');
    const findings = results.filter((result) => at(result, 'extra', 'is_ignored') !== true).map(findingOf);
    // A scan that finishes also has errors, for the files and rules that it could not parse.
    const scannedNothing = results.length === 0 && !has(document, 'paths', 'scanned', 0);
    const hasError = arrayItems(at(document, 'errors')).some((error) => at(error, 'level') === 'error');
    return findingsContent(scanOf('Semgrep', 'security', findings, scannedNothing && hasError));
  },
};

function findingOf(result: unknown): ScanFinding {
  const word = textAt(result, 'extra', 'severity');
  return {
    severity: LEVELS.get(word.toUpperCase()) ?? severityOfWord(word),
    rules: [textAt(result, 'check_id')],
    path: textAt(result, 'path'),
    position: [at(result, 'start', 'line'), at(result, 'start', 'col')].filter(isCount).join(':'),
    message: textAt(result, 'extra', 'message'),
  };
}
