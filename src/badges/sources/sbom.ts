import { posix } from 'node:path';
import { distinct } from '../../reports/merge/distinct.js';
import type { SbomReport } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { plural } from '../../support/words.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

export const sbom: BadgeSource = {
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['sbom'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'sbom');
    if (reports.length === 0) return undefined;

    const value = settings.merge === 'sum' ? componentsIn(reports) : countOnce(distinct(reports));
    return { message: plural(value, 'component'), color: 'blue', quantity: { value }, files: filesOf(reports) };
  },
};

/** CycloneDX and SPDX files in one folder describe the same thing twice, so the fuller format counts. */
function countOnce(reports: SbomReport[]): number {
  const folderOf = ({ file }: SbomReport): string => posix.dirname(file.path);
  const perFolder = [...new Set(reports.map(folderOf))].map((folder) => {
    const neighbours = reports.filter((report) => folderOf(report) === folder);
    return Math.max(
      ...neighbours.map(({ format }) => componentsIn(neighbours.filter((other) => other.format === format))),
    );
  });
  return sum(perFolder);
}

function componentsIn(reports: SbomReport[]): number {
  return sum(reports.map(({ components }) => components));
}
