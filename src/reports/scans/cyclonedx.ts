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

function componentsIn(parent: unknown): number {
  return optionalList(parent, 'components').reduce<number>(
    (count, component) => count + 1 + componentsIn(component),
    0,
  );
}
