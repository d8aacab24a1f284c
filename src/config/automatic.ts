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

/** The name of a workflow's own badge. `docs.yml` has none: it feeds `docs`. */
export function workflowBadgeName(file: string): string | undefined {
  const stem = file.replace(/^.*\/|\.ya?ml$/g, '');
  const name =
    stem
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[._-]+/, '')
      .slice(0, 90) || 'workflow';
  if (name.toLowerCase() === 'docs') return undefined;
  return AUTOMATIC_SOURCES.has(name.toLowerCase()) ? `${name}-workflow` : name;
}
