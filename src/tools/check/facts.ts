import { join, resolve } from 'node:path';
import { listWorkflowFiles, readWorkflowFiles } from '../../config/workflow-file.js';
import { loadLocalConfig } from '../../pipelines/local/config.js';
import { localPublication } from '../../pipelines/local/publication.js';
import { readProjectNames } from '../../pipelines/shared/release-search.js';
import { openRepository } from '../../platform/git/git.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { toPosixPath } from '../../platform/workspace/files.js';
import { exists } from '../../platform/workspace/stat.js';
import type { Log } from '../../support/log.js';
import { ownTags } from '../../support/own-tags.js';
import { versionTags } from '../../support/version.js';
import { splitList } from '../../support/words.js';
import type { Facts } from './rule.js';

/** What a checkout shows of its project. It uses no network. */
export async function gatherFacts(
  folder: string,
  { configPath, isPrivate, log }: { configPath?: string; isPrivate: boolean; log: Log },
): Promise<Facts> {
  const git = openRepository(folder);
  // A package of a monorepo has a README of its own, but the repository's workflows.
  const top = exists(join(folder, '.github')) ? undefined : await git?.ask(['rev-parse', '--show-toplevel']);
  const root = top ?? folder;
  const tree = diskTree(root);
  const [origin, config, files, parsed, tags] = await Promise.all([
    localRepository(root),
    loadLocalConfig(root, configPath),
    listWorkflowFiles(tree),
    readWorkflowFiles(tree, log),
    git?.ask(['tag', '--merged', 'HEAD', '--no-column']),
  ]);
  const repository = origin && { ...origin, isPrivate };
  const publishes = config.exists || parsed.some(({ badgeStep }) => badgeStep);
  const projectNames = (): Promise<string[]> => readProjectNames(tree, origin?.slug ?? toPosixPath(resolve(root)));
  const own = await ownTags(versionTags(splitList(tags ?? '', '\n')), projectNames);
  return {
    repository,
    isPrivate,
    workflows: files.map((file) => parsed.find((workflow) => workflow.file === file) ?? { file, name: file }),
    tags: own.map(({ name }) => name),
    publication: publishes ? await localPublication({ folder: root, config, repository }) : undefined,
  };
}
