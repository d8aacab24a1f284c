import type { PlannedBadge } from '../../badges/plan.js';
import { filesMatching } from '../../platform/workspace/find-files.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { Log } from '../../support/log.js';

export function configuredGlobs(plan: PlannedBadge[]): string[] {
  return [...new Set(plan.flatMap(({ settings }) => settings.reports ?? []))].filter((glob) => !glob.startsWith('!'));
}

/** The files that an input's or a flag's globs match. Matching nothing at all is a warning. */
export async function namedFiles(root: string, globs: string[], log: Log): Promise<CollectedFile[]> {
  const files = await filesMatching(root, globs, log);
  if (globs.length > 0 && files.length === 0) warnOfNoMatch(globs, log);
  return files;
}

export function warnOfNoMatch(globs: string[], log: Log): void {
  log.warn(`No file matches the reports ${globs.join(', ')}. Check the globs, and that the tools ran first.`);
}

/** `files`, and those that only a badge's own `reports` asks for. */
export async function withConfiguredFiles(
  root: string,
  files: CollectedFile[],
  plan: PlannedBadge[],
  log: Log,
): Promise<CollectedFile[]> {
  const known = new Set(files.map(({ path }) => path));
  const configured = await filesMatching(root, configuredGlobs(plan), log);
  return [...files, ...configured.filter(({ path }) => !known.has(path)).map((file) => ({ ...file, onRequest: true }))];
}
