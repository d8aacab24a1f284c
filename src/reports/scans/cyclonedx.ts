import type { JsonFormat } from '../format.js';
import { at, has, optionalList, textAt } from '../input/json-values.js';
import type { Component } from '../report.js';

export const cyclonedx: JsonFormat = {
  name: 'cyclonedx',
  topic: 'sbom',
  syntax: 'json',
  key: 'bomFormat',
  recognises: (beginning) => isCyclonedx(beginning) && !listsOnlyVulnerabilities(beginning),
  read(document) {
    const subject = at(document, 'metadata', 'component');
    return { kind: 'sbom', components: componentsIn(document), subjects: subject ? [componentOf(subject)] : [] };
  },
};

/** Some generators write `bomFormat` after the components. */
function isCyclonedx(beginning: unknown): boolean {
  return (
    at(beginning, 'bomFormat') === 'CycloneDX' ||
    textAt(beginning, '$schema').includes('cyclonedx.org/schema/bom-') ||
    has(beginning, 'components', 0, 'bom-ref')
  );
}

/** A statement about vulnerabilities has the same format, and is no inventory. */
function listsOnlyVulnerabilities(beginning: unknown): boolean {
  if (!has(beginning, 'components')) return has(beginning, 'vulnerabilities');
  return !has(beginning, 'components', 0) && has(beginning, 'vulnerabilities', 0);
}

/** Components may have components of their own, which count too. Files do not, as in SPDX. */
function componentsIn(parent: unknown): Component[] {
  return optionalList(parent, 'components').flatMap((entry) =>
    at(entry, 'type') === 'file' ? componentsIn(entry) : [componentOf(entry), ...componentsIn(entry)],
  );
}

function componentOf(entry: unknown): Component {
  const name = [textAt(entry, 'group'), textAt(entry, 'name')].filter(Boolean).join('/');
  return { url: textAt(entry, 'purl'), name, version: textAt(entry, 'version') };
}
