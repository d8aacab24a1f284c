import { isRecord } from '../../support/json.js';
import { malformed, ReportError } from '../errors.js';
import type { JsonFormat } from '../format.js';
import { at, has } from '../input/json-values.js';

export const scorecardJson: JsonFormat = {
  name: 'scorecard',
  topic: 'scorecard',
  syntax: 'json',
  key: 'scorecard',
  recognises: (beginning) =>
    isRecord(at(beginning, 'scorecard')) && (has(beginning, 'checks') || has(beginning, 'repo', 'name')),
  read(document) {
    const score = at(document, 'score');
    if (score === -1) throw new ReportError("It has no score, since no check reached a result. See Scorecard's log.");
    if (typeof score !== 'number' || score < 0 || score > 10) throw malformed('"score" is not a number from 0 to 10');
    return { kind: 'scorecard', score };
  },
};
