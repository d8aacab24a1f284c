import { join } from 'node:path';
import type { Evidence } from '../../badges/evidence.js';
import { needsSourceFiles, type PlannedBadge } from '../../badges/plan.js';
import type { Checkout } from '../../platform/checkout.js';
import { describeFiles, globInside } from '../../platform/workspace/find-files.js';
import { isFixture, topicOfName } from '../../reports/files/names.js';
import type { ReadOptions } from '../../reports/read.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { UsageError } from '../../support/errors.js';
import type { TrackedFiles } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { readFiles, skippedAsTracked } from '../shared/read-files.js';
import { configuredGlobs, namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';

interface ProjectRequest extends Pick<ReadOptions, 'sourceFiles'> {
  folder: string;
  reports?: string[];
  log: Log;
}

/** The files that `--reports` names, or else all results; and those that a badge's `reports` names. */
export async function readProject(
  { folder, reports: globs = [], sourceFiles, log }: ProjectRequest,
  checkout: Checkout,
  plan: PlannedBadge[],
  ownFiles: ReadonlySet<string>,
): Promise<Pick<Evidence, 'files' | 'reports' | 'trackedFiles'>> {
  const isNotOurs = (path: string): boolean => !ownFiles.has(join(folder, path));
  const inputGlobs = await Promise.all(globs.map((glob) => globInProject(folder, glob)));
  const [found, { files: trackedFiles }] = await Promise.all([
    inputGlobs.length > 0 ? namedFiles(folder, inputGlobs, log) : resultFiles(folder, checkout),
    checkout.listing(),
  ]);
  const candidates = await withConfiguredFiles(folder, found, plan, log);
  const { files, reports, skipped } = await readFiles({
    files: candidates.filter(({ path }) => isNotOurs(path)),
    trackedFiles,
    inputGlobs,
    badgeGlobs: configuredGlobs(plan),
    sourceFiles: sourceFiles ?? needsSourceFiles(plan),
    log,
  });
  if (inputGlobs.length === 0)
    skipped.push(...skippedAsTracked(unreadReports(trackedFiles, candidates).filter(isNotOurs)));
  for (const { what, why } of skipped) log.info(`Skipped ${what}: ${why}.`);
  return { files, reports, trackedFiles };
}

/** Every file that a tool may have written: what git tracks only if it has changed, and is no fixture under edit. */
async function resultFiles(folder: string, checkout: Checkout): Promise<CollectedFile[]> {
  const [paths, { files, changed }] = await Promise.all([checkout.paths(), checkout.listing()]);
  const mayBeResult = (path: string): boolean => (changed.has(path) ? !isFixture(path) : !files.get(path));
  return describeFiles(folder, paths.filter(mayBeResult));
}

/** Tracked files are not opened, so their names must tell which of them the user may have expected to count. */
function unreadReports(tracked: TrackedFiles, read: CollectedFile[]): string[] {
  const readPaths = new Set(read.map(({ path }) => path));
  return [...tracked].flatMap(([path, id]) => (id && !readPaths.has(path) && topicOfName(path) ? [path] : []));
}

async function globInProject(folder: string, glob: string): Promise<string> {
  const inner = await globInside(folder, glob);
  if (inner !== undefined) return inner;
  throw new UsageError(
    'outside-project',
    `--reports ${glob} is outside ${folder}.`,
    'Name a DIR that holds the reports, or move them into it.',
  );
}
