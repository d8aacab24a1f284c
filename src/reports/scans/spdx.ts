import type { JsonFormat } from '../format.js';
import { at, optionalList, textAt } from '../input/json-values.js';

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
  read: (document) => ({ kind: 'sbom', components: optionalList(unwrapped(document), 'packages').length }),
};

/** GitHub's API wraps the document that it exports. */
function unwrapped(document: unknown): unknown {
  return at(document, 'sbom') ?? document;
}
