import type { SourceName } from './config.js';

/** The badges that need no configuration, in display order, with their sources. */
export const AUTOMATIC_SOURCES: ReadonlyMap<string, SourceName> = new Map([
  ['tests', 'tests'],
  ['coverage', 'coverage'],
  ['lint', 'findings'],
  ['security', 'findings'],
  ['supply-chain', 'findings'],
  ['scorecard', 'scorecard'],
  ['sbom', 'sbom'],
  ['docs', 'status'],
  ['release', 'release'],
]);

/** Leaves room for `-workflow` within the limit on a badge's name. */
const MAX_STEM_LENGTH = 90;

/** The name of a workflow's own badge. `docs.yml` has none: it feeds `docs`. */
export function workflowBadgeName(file: string): string | undefined {
  const stem = file.replace(/^.*\/|\.ya?ml$/g, '');
  const validCharacters = stem.replace(/[^\w.-]+/g, '-').replace(/^[._-]+/, '');
  const name = validCharacters.slice(0, MAX_STEM_LENGTH) || 'workflow';
  if (name.toLowerCase() === 'docs') return undefined;
  if (AUTOMATIC_SOURCES.has(name.toLowerCase())) return `${name}-workflow`;
  return name;
}
