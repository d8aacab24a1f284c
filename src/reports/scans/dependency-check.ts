// OWASP Dependency-Check writes the same report as JSON and as XML.
import type { JsonFormat, ReportContent, XmlFormat } from '../format.js';
import { has, optionalList, requiredList, textAt } from '../input/json-values.js';
import { findingsContent, scanOf, severityOfWord } from './scan.js';

interface Vulnerability {
  name: string;
  severity: string;
  /** The dependency's file name. Its path is in some machine's cache, and is no place in the project. */
  dependency: string;
}

const COMMON = { name: 'dependency-check', topic: 'supply-chain' } as const;

export const dependencyCheckJson: JsonFormat = {
  ...COMMON,
  syntax: 'json',
  key: 'reportSchema',
  recognises: (beginning) => has(beginning, 'reportSchema') && has(beginning, 'scanInfo'),
  read: (document) => contentOf(requiredList(document, 'dependencies').flatMap(vulnerabilitiesOf)),
};

export const dependencyCheckXml: XmlFormat = {
  ...COMMON,
  syntax: 'xml',
  roots: ['analysis'],
  marker: /<analysis\s[^>]*dependency-?check/i,
  reader() {
    const vulnerabilities: Vulnerability[] = [];
    let dependency = '';
    return {
      textElements: ['fileName', 'name', 'severity'],
      open({ name, parent }) {
        if (name !== 'vulnerability' || parent !== 'vulnerabilities') return;
        vulnerabilities.push({ name: '', severity: '', dependency });
      },
      text(text, { name, parent }) {
        if (name === 'fileName' && parent === 'dependency') dependency = text;
        const latest = vulnerabilities.at(-1);
        if (!latest || parent !== 'vulnerability') return;
        if (name === 'name' || name === 'severity') latest[name] ||= text;
      },
      finish: () => contentOf(vulnerabilities),
    };
  },
};

function vulnerabilitiesOf(dependency: unknown): Vulnerability[] {
  return optionalList(dependency, 'vulnerabilities').map((entry) => ({
    name: textAt(entry, 'name'),
    severity: textAt(entry, 'severity'),
    dependency: textAt(dependency, 'fileName'),
  }));
}

function contentOf(vulnerabilities: Vulnerability[]): ReportContent {
  const findings = vulnerabilities.map(({ name, severity, dependency }) => ({
    severity: severityOfWord(severity),
    rules: [name],
    position: dependency,
  }));
  return findingsContent(scanOf('Dependency-Check', 'supply-chain', findings));
}
