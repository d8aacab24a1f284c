import { mergeComponents } from '../../reports/merge/components.js';
import { plural } from '../../support/words.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

export const sbom: BadgeSource = {
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['sbom'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'sbom');
    if (reports.length === 0) return undefined;

    const components = mergeComponents(reports, settings.merge ?? 'auto');
    return {
      message: plural(components, 'component'),
      color: 'blue',
      quantity: { value: components },
      measurement: { kind: 'sbom', components },
      files: filesOf(reports),
    };
  },
};
