import { hasHiddenNames, withKnownNames } from '../../badges/hidden-names.js';
import type { Manifest } from '../../badges/publication.js';
import type { Run } from '../../badges/run.js';
import type { RunsContext } from './context.js';
import { jobsOfRun } from './read-runs.js';

/**
 * Gives a publication that hides its names those of its parts back, so that they are matched as any others are.
 * The current runs know most of them. For the rest, GitHub is asked about the run that made the part.
 */
export async function withNamesOfParts(context: RunsContext, manifest: Manifest, runs: Run[]): Promise<Manifest> {
  if (!manifest.hidesNames) return manifest;
  const names = runs.flatMap(({ jobs, artifacts }) => [...jobs, ...artifacts]).map(({ name }) => name);
  const parts = manifest.badges
    .map((badge) => withKnownNames(badge, names))
    .flatMap((badge) => [...(badge.parts ?? []), ...(badge.logs ?? [])]);
  const earlierRuns = new Map(parts.filter(hasHiddenNames).map(({ run }) => [run.id, run]));
  for (const run of earlierRuns.values()) {
    const [artifacts, jobs] = await Promise.all([context.platform.github.artifacts(run), jobsOfRun(context, run)]);
    names.push(...[...artifacts, ...jobs].map(({ name }) => name));
  }
  const badges = manifest.badges.map((badge) => withKnownNames(badge, names));
  return { ...manifest, badges };
}
