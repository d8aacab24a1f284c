import type { JsonFormat } from '../format.js';
import { at, firstValue, has, requiredList, textAt } from '../input/values.js';
import { findingsOf, scanOf, severityOfWord } from './scan.js';

export const bandit: JsonFormat = {
  name: 'bandit',
  topic: 'security',
  syntax: 'json',
  recognises: (beginning) =>
    has(beginning, 'results', 0, 'issue_severity') ||
    has(firstValue(at(beginning, 'metrics')), 'CONFIDENCE.HIGH') ||
    (has(beginning, 'generated_at') && has(beginning, 'metrics', '_totals')) ||
    ['generated_at', 'metrics', 'errors'].every((key) => has(beginning, key)),
  read(document) {
    const findings = requiredList(document, 'results').map((result) => ({
      severity: severityOfWord(textAt(result, 'issue_severity')),
      rules: [textAt(result, 'test_id')],
    }));
    return findingsOf(scanOf('Bandit', 'security', findings));
  },
};
