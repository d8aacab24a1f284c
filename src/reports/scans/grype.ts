import { posix } from 'node:path';
import type { JsonFormat } from '../format.js';
import { at, has, requiredList, textAt } from '../input/json-values.js';
import { dependencyOf, findingsContent, pathInTarget, type ScanFinding, scanOf, severityOfWord } from './scan.js';

/** Other files have `matches` too. Grype's has one of these beside it. */
const MARKERS = [['descriptor'], ['ignoredMatches'], ['source', 'target'], ['matches', 0, 'vulnerability']];

export const grype: JsonFormat = {
  name: 'grype',
  topic: 'supply-chain',
  syntax: 'json',
  key: 'matches',
  recognises(beginning) {
    const tool = at(beginning, 'descriptor', 'name');
    // xeol borrows the format, and matches packages with the ends of their support.
    if (tool === 'xeol' || has(beginning, 'matches', 0, 'Cycle')) return false;
    const hasMatches = Array.isArray(at(beginning, 'matches'));
    return tool === 'grype' || (hasMatches && MARKERS.some((path) => has(beginning, ...path)));
  },
  read(document) {
    const findings = requiredList(document, 'matches').map((match) => findingOf(match, at(document, 'source')));
    return findingsContent(scanOf('Grype', 'supply-chain', findings));
  },
};

function findingOf(match: unknown, source: unknown): ScanFinding {
  const severity = severityOfWord(textAt(match, 'vulnerability', 'severity'));
  const rules = [textAt(match, 'vulnerability', 'id')];
  const dependency = dependencyOf(at(match, 'artifact'));
  if (at(source, 'type') !== 'directory') {
    const target = textAt(source, 'target', 'userInput') || textAt(source, 'target');
    return { severity, rules, position: `${posix.basename(target.replaceAll('\\', '/'))} ${dependency}` };
  }
  const path = pathInTarget(textAt(source, 'target'), textAt(match, 'artifact', 'locations', 0, 'path'));
  return { severity, rules, path, position: dependency };
}
