import type { JsonFormat } from '../format.js';
import { at, has, optionalList, textAt } from '../input/json-values.js';

export const cyclonedx: JsonFormat = {
  name: 'cyclonedx',
  topic: 'sbom',
  syntax: 'json',
  key: 'bomFormat',
  // Some generators write `bomFormat` after the components.
  recognises: (beginning) =>
    at(beginning, 'bomFormat') === 'CycloneDX' ||
    textAt(beginning, '$schema').includes('cyclonedx.org/schema/bom-') ||
    has(beginning, 'components', 0, 'bom-ref'),
  read: (document) => ({ kind: 'sbom', components: componentsIn(document) }),
};

/** Components may have components of their own, which count too. */
function componentsIn(parent: unknown): number {
  let count = 0;
  for (const component of optionalList(parent, 'components')) count += 1 + componentsIn(component);
  return count;
}
