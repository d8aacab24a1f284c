import { join, resolve } from 'node:path';
import { HISTORY_PATH, MANIFEST_PATH } from '../../badges/publication.js';
import { localConfigPath } from '../../pipelines/local/config.js';
import { openRepository } from '../../platform/git/git.js';
import { filesMatching } from '../../platform/workspace/find-files.js';
import { changeStamp } from '../../platform/workspace/stat.js';
import { type Build, build, type PreviewProject } from './build.js';

/**
 * Gives a function for the project's present build, which builds again if any file has changed. It looks when it is
 * asked, as a recursive watcher would have to hold all of node_modules and misses changes on shared drives.
 */
export function followProject(project: PreviewProject, onNews: (build: Build) => void): () => Promise<Build> {
  let known: { state: string; build: Build } | undefined;
  let pending: Promise<Build> | undefined;

  const refresh = async (): Promise<Build> => {
    const state = await stateOf(project);
    if (state === known?.state) return known.build;

    const fresh = await build(project);
    if (fresh.version !== known?.build.version) onNews(fresh);
    known = { state, build: fresh };
    return fresh;
  };
  return () => {
    pending ??= refresh().finally(() => {
      pending = undefined;
    });
    return pending;
  };
}

/** Changes with anything that a build reads. Any file of the project may turn out to be a report. */
async function stateOf({ folder, config, out }: PreviewProject): Promise<string> {
  const [files, refs] = await Promise.all([
    filesMatching(folder, ['**']),
    openRepository(folder)?.ask(['show-ref', '--head', '--tags']),
  ]);
  const paths = [
    ...files.map(({ path }) => join(folder, path)),
    localConfigPath(folder, config),
    ...(out ? [MANIFEST_PATH, HISTORY_PATH].map((path) => resolve(out, path)) : []),
  ];
  return [refs, ...(await Promise.all(paths.map(changeStamp)))].join('\n');
}
