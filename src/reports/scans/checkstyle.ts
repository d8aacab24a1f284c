import type { XmlFormat } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Severity } from '../report.js';
import { findingsContent, type ScanFinding, scanOf, severityOfWord } from './scan.js';

const LEVELS = new Map<string, Severity>([
  ['error', 'high'],
  ['fatal', 'high'],
  ['warning', 'medium'],
  ['warn', 'medium'],
  ['notice', 'low'],
  ['style', 'low'],
]);

/** Many linters write this format, and none of them says its name in it. */
export const checkstyle: XmlFormat = {
  name: 'checkstyle',
  topic: 'lint',
  syntax: 'xml',
  roots: ['checkstyle'],
  // Settings have the same root, with other elements in it. A clean report may have none.
  marker: /<checkstyle(?:\s[^>]*)?(?:\/>|>(?:\s|<!--(?:(?!-->).)*-->)*<(?:file\b|error\b|\/checkstyle))/s,
  reader() {
    const findings: ScanFinding[] = [];
    let path = '';
    return {
      open(tag) {
        if (tag.name === 'file') path = tag.text('name') ?? '';
        else if (tag.name === 'error' && levelOf(tag) !== 'ignore') findings.push(findingOf(tag, path));
        // Checkstyle writes this for a file that it could not parse, and counts it as an error.
        else if (tag.name === 'exception') findings.push({ severity: 'high', rules: [], path });
      },
      finish: () => findingsContent(scanOf('Checkstyle', 'lint', findings)),
    };
  },
};

function levelOf(error: XmlTag): string {
  return error.text('severity')?.trim().toLowerCase() || 'error';
}

function findingOf(error: XmlTag, path: string): ScanFinding {
  const level = levelOf(error);
  return {
    severity: LEVELS.get(level) ?? severityOfWord(level),
    rules: [error.text('source') ?? ''],
    path,
    position: [error.text('line'), error.text('column')].filter(Boolean).join(':'),
    message: error.text('message') ?? '',
  };
}
