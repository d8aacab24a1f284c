import { unescape as unescapeUrl } from 'node:querystring';
import { groupBy } from '../../support/group-by.js';
import { sum } from '../../support/numbers.js';
import type { Component, SbomReport } from '../report.js';
import { distinct, type MergeMode } from './distinct.js';

/** How many components the reports list together. A single report keeps its own count. */
export function mergeComponents(all: SbomReport[], mode: MergeMode): number {
  const reports = mode === 'sum' ? all : distinct(all);
  if (mode === 'sum' || reports.length === 1) return sum(reports.map(({ components }) => components.length));

  const keyOf = keyMaker(reports);
  // One format lists the project itself and another does not, and a monorepo's packages list each other.
  const subjects = new Set(reports.flatMap((report) => report.subjects.map(keyOf)));
  // A report may list one package for each place that it is installed in, so the most that any lists counts.
  const counts = new Map<string, number>();
  for (const { components } of reports) {
    for (const [key, { length }] of groupBy(components, keyOf)) {
      if (!subjects.has(key)) counts.set(key, Math.max(length, counts.get(key) ?? 0));
    }
  }
  return sum([...counts.values()]);
}

/** A component is known by its package URL. One without takes that of another with its name and version. */
function keyMaker(reports: SbomReport[]): (component: Component) => string {
  const nameOf = ({ name, version }: Component): string => `${name}@${version}`.toLowerCase();
  const withUrl = reports.flatMap(({ components, subjects }) => [...subjects, ...components]).filter(({ url }) => url);
  const urlsByName = new Map(withUrl.map((component) => [nameOf(component), plainUrl(component.url)]));
  return (component) => plainUrl(component.url) || (urlsByName.get(nameOf(component)) ?? nameOf(component));
}

/** Generators differ in letter case, in what they escape, and in the qualifiers that they add after `?`. */
function plainUrl(url: string): string {
  return unescapeUrl(url.replace(/\?[^#]*/, '')).toLowerCase();
}
