import type { JsonFormat } from '../format.js';
import { at, has, requiredList, textAt } from '../input/json-values.js';
import { findingsContent, scanOf, severityOfWord } from './scan.js';

/** Other files have `matches` too. Grype's has one of these beside it. */
const MARKERS = [['descriptor'], ['ignoredMatches'], ['source', 'target'], ['matches', 0, 'vulnerability']];

export const grype: JsonFormat = {
  name: 'grype',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'matches',
  recognises: (beginning) =>
    at(beginning, 'descriptor', 'name') === 'grype' ||
    (Array.isArray(at(beginning, 'matches')) && MARKERS.some((path) => has(beginning, ...path))),
  read(document) {
    const findings = requiredList(document, 'matches').map((match) => ({
      severity: severityOfWord(textAt(match, 'vulnerability', 'severity')),
      rules: [textAt(match, 'vulnerability', 'id')],
    }));
    return findingsContent(scanOf('Grype', 'supply-chain', findings));
  },
};
