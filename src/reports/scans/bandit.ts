import type { JsonFormat } from '../format.js';
import { at, firstValue, has, isCount, requiredList, textAt } from '../input/json-values.js';
import { findingsContent, scanOf, severityOfWord } from './scan.js';

export const bandit: JsonFormat = {
  name: 'bandit',
  topic: 'security',
  syntax: 'json',
  key: 'generated_at',
  recognises: (beginning) =>
    has(beginning, 'results', 0, 'issue_severity') ||
    ['CONFIDENCE.HIGH', 'nosec'].some((key) => has(firstValue(at(beginning, 'metrics')), key)) ||
    (has(beginning, 'generated_at') && has(beginning, 'metrics', '_totals')) ||
    (['generated_at', 'metrics', 'errors', 'results'].every((key) => has(beginning, key)) &&
      !has(beginning, 'results', 0)),
  read(document) {
    const findings = requiredList(document, 'results').map((result) => ({
      severity: severityOfWord(textAt(result, 'issue_severity')),
      rules: [textAt(result, 'test_id')],
      path: textAt(result, 'filename'),
      position: [at(result, 'line_number'), at(result, 'col_offset')].filter(isCount).join(':'),
      message: textAt(result, 'issue_text'),
    }));
    return findingsContent(scanOf('Bandit', 'security', findings));
  },
};
