import { join, relative, resolve } from 'node:path';
import type { Revision } from '../badges/publication.js';
import type { Evidence } from '../badges/source.js';
import { readDirectory } from '../output/delivery/directory.js';
import { DEFAULT_PLACE } from '../output/site.js';
import { type Git, openRepository } from '../platform/git/git.js';
import { localRelease } from '../platform/git/local-release.js';
import { localRepository } from '../platform/git/origin.js';
import { diskTree } from '../platform/workspace/disk-tree.js';
import { toPosixPath } from '../platform/workspace/files.js';
import { globInside, untrackedFiles } from '../platform/workspace/find-files.js';
import { readReports } from '../reports/read.js';
import type { CollectedFile } from '../support/collected-file.js';
import { UsageError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { loadLocalConfig } from './local/config.js';
import { localSetup } from './local/setup.js';
import { type ComputedBadges, produce, type Setup } from './shared/compute.js';
import { namedFiles, withConfiguredFiles } from './shared/workspace-reports.js';

export interface LocalBuild {
  folder: string;
  config?: string;
  reports?: string[];
  out?: string;
  log: Log;
}

export interface LocalBadges extends ComputedBadges, Omit<Setup, 'log'> {
  /** The output directory, which is also the previous publication. */
  out: string;
}

/** The action's job from local files and tags. Nothing is written. */
export async function buildLocally({
  folder,
  config: configPath,
  reports = [],
  out: outFlag,
  log,
}: LocalBuild): Promise<LocalBadges> {
  const out = resolve(outFlag ?? join(folder, DEFAULT_PLACE));
  const git = openRepository(folder);
  const [config, repository, moment, previous] = await Promise.all([
    loadLocalConfig(folder, configPath),
    localRepository(folder),
    momentOf(git),
    readDirectory(out),
  ]);
  const setup = await localSetup(folder, config, repository, { outputDir: toPosixPath(relative(folder, out)) });

  const ours = new Set(previous?.manifest.files.map((file) => join(out, file)));
  const found = await withConfiguredFiles(folder, await findFiles(folder, reports, log), setup.plan);
  const files = found.filter(({ path }) => !ours.has(join(folder, path)));
  const evidence: Evidence = {
    runs: [],
    files,
    reports: await readReports(files),
    release: async (query) => (git && moment.commit ? localRelease(git, moment.commit, query, log) : null),
    alerts: async () => undefined,
    project: async () => diskTree(folder),
  };
  return { ...setup, ...(await produce({ ...setup, log }, evidence, moment, previous)), out };
}

async function findFiles(folder: string, globs: string[], log: Log): Promise<CollectedFile[]> {
  if (globs.length === 0) return untrackedFiles(folder);
  const inside = globs.map(async (glob) => {
    const inner = await globInside(folder, glob);
    if (inner !== undefined) return inner;
    throw new UsageError(
      'outside-project',
      `--reports ${glob} is outside ${folder}.`,
      'Name a DIR that holds the reports, or move them into it.',
    );
  });
  return namedFiles(folder, await Promise.all(inside), log);
}

async function momentOf(git: Git | undefined): Promise<Revision> {
  const [commit, seconds] = (await git?.ask(['log', '-1', '--no-show-signature', '--format=%H %ct']))?.split(' ') ?? [];
  const time = seconds && new Date(Number(seconds) * 1000).toISOString().replace('.000', '');
  return { time: time ?? null, commit: commit ?? null, runs: [] };
}
