import type { JsonFormat } from '../format.js';
import { at, has, requiredList, textAt } from '../input/values.js';
import { findingsOf, scanOf, severityOfWord } from './scan.js';

export const grype: JsonFormat = {
  name: 'grype',
  topic: 'supply-chain',
  syntax: 'json',
  recognises: (beginning) =>
    Array.isArray(at(beginning, 'matches')) &&
    (has(beginning, 'descriptor') ||
      has(beginning, 'ignoredMatches') ||
      has(beginning, 'source', 'target') ||
      has(beginning, 'matches', 0, 'vulnerability')),
  read(document) {
    const findings = requiredList(document, 'matches').map((match) => ({
      severity: severityOfWord(textAt(match, 'vulnerability', 'severity')),
      rules: [textAt(match, 'vulnerability', 'id')],
    }));
    return findingsOf(scanOf('Grype', 'supply-chain', findings));
  },
};
