import { mergeComponents } from '../../reports/merge/components.js';
import { plural } from '../../support/words.js';
import type { Value } from '../badge.js';
import type { SbomMeasurement } from '../measurement.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

export const sbom: BadgeSource = {
  madeFrom: 'reports',
  show: (counts) => (counts.kind === 'sbom' ? sbomValue(counts) : undefined),
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['sbom'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'sbom');
    if (reports.length === 0) return undefined;

    const components = mergeComponents(reports, settings.merge ?? 'auto');
    return { ...sbomValue({ kind: 'sbom', components }), files: filesOf(reports) };
  },
};

function sbomValue(measurement: SbomMeasurement): Value {
  const { components: value } = measurement;
  return { message: plural(value, 'component'), color: 'blue', quantity: { value }, measurement };
}
