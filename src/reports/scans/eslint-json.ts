import type { JsonFormat } from '../format.js';
import { at, has, isCount, requiredCount, requiredList, textAt } from '../input/json-values.js';
import { findingsContent, listOrTotals, type ScanFinding, scanOf } from './scan.js';

const ERROR = 2;

export const eslintJson: JsonFormat = {
  name: 'eslint-json',
  topic: 'lint',
  syntax: 'json',
  key: 'errorCount',
  // secretlint has `filePath` and `messages` too, but no counts.
  recognises(beginning) {
    const file = at(at(beginning, 'results') ?? beginning, 0);
    return ['filePath', 'messages', 'errorCount'].every((key) => has(file, key));
  },
  read(document) {
    const files = Array.isArray(document) ? document : requiredList(document, 'results');
    return findingsContent(scanOf('ESLint', 'lint', files.flatMap(findingsIn)));
  },
};

function findingsIn(file: unknown): ScanFinding[] {
  const path = textAt(file, 'filePath');
  const listed = requiredList(file, 'messages').map(
    (message): ScanFinding => ({
      severity: at(message, 'severity') === ERROR || at(message, 'fatal') === true ? 'high' : 'medium',
      rules: [textAt(message, 'ruleId')],
      path,
      position: [at(message, 'line'), at(message, 'column')].filter(isCount).join(':'),
      message: textAt(message, 'message'),
    }),
  );
  const rules = listed.flatMap((finding) => finding.rules);
  return listOrTotals(listed, [
    { severity: 'high', rules, path, times: requiredCount(file, 'errorCount') },
    { severity: 'medium', rules, path, times: requiredCount(file, 'warningCount') },
  ]);
}
