import type { JsonFormat } from '../format.js';
import { arrayItems, at, optionalList, textAt } from '../input/json-values.js';
import type { Component } from '../report.js';

export const spdx: JsonFormat = {
  name: 'spdx',
  topic: 'sbom',
  syntax: 'json',
  key: 'spdxVersion',
  // Some generators write `spdxVersion` after the files and packages.
  recognises(beginning) {
    const document = unwrapped(beginning);
    const ids = [
      textAt(document, 'SPDXID'),
      textAt(document, 'files', 0, 'SPDXID'),
      textAt(document, 'packages', 0, 'SPDXID'),
    ];
    return textAt(document, 'spdxVersion').startsWith('SPDX-2') || ids.some((id) => id.startsWith('SPDXRef-'));
  },
  read(document) {
    const packages = optionalList(unwrapped(document), 'packages');
    const ids = describedIds(unwrapped(document));
    const described = packages.filter((entry) => ids.has(at(entry, 'SPDXID')));
    // Some generators say that the document describes every package, which names no subject.
    const describesAll = described.length > 1 && described.length === packages.length;
    return {
      kind: 'sbom',
      components: packages.map(componentOf),
      subjects: describesAll ? [] : described.map(componentOf),
    };
  },
};

function describedIds(document: unknown): Set<unknown> {
  const ids = new Set(arrayItems(at(document, 'documentDescribes')));
  for (const relationship of arrayItems(at(document, 'relationships'))) {
    const type = at(relationship, 'relationshipType');
    if (type === 'DESCRIBES') ids.add(textAt(relationship, 'relatedSpdxElement'));
    if (type === 'DESCRIBED_BY') ids.add(textAt(relationship, 'spdxElementId'));
  }
  return ids;
}

function componentOf(entry: unknown): Component {
  const purl = arrayItems(at(entry, 'externalRefs')).find((reference) => at(reference, 'referenceType') === 'purl');
  return { url: textAt(purl, 'referenceLocator'), name: textAt(entry, 'name'), version: textAt(entry, 'versionInfo') };
}

/** GitHub's API wraps the document that it exports. */
function unwrapped(document: unknown): unknown {
  return at(document, 'sbom') ?? document;
}
