import { join, posix, resolve } from 'node:path';
import { listWorkflowFiles, readWorkflowFiles } from '../../config/workflow-file.js';
import { namedLicenses } from '../../output/detect/license.js';
import { readManifests } from '../../output/detect/manifests/read.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { loadLocalConfig } from '../../pipelines/local/config.js';
import { localPublication } from '../../pipelines/local/publication.js';
import { readProjectNames } from '../../pipelines/shared/release-search.js';
import { type Git, openRepository } from '../../platform/git/git.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { toPosixPath } from '../../platform/workspace/files.js';
import { exists } from '../../platform/workspace/stat.js';
import { type Log, SILENT } from '../../support/log.js';
import { ownTags } from '../../support/own-tags.js';
import { versionTags } from '../../support/version.js';
import { splitList } from '../../support/words.js';
import { configuredCiServices } from './ci-services.js';
import type { CheckFacts } from './rule.js';

interface FactsRequest {
  readmePath: string;
  configPath?: string;
  isPrivate: boolean;
  log: Log;
}

/** What a checkout shows of its project. It uses no network. */
export async function gatherCheckFacts(
  folder: string,
  { readmePath, configPath, isPrivate, log }: FactsRequest,
): Promise<CheckFacts> {
  const git = openRepository(folder);
  // A package of a monorepo has a README of its own, but the repository's workflows.
  const top = exists(join(folder, '.github')) ? undefined : await git?.ask(['rev-parse', '--show-toplevel']);
  const root = top ?? folder;
  const tree = diskTree(root);
  const [origin, config, files, parsed, tags, refs, ciServices, ofPackage] = await Promise.all([
    localRepository(root),
    loadLocalConfig(root, configPath),
    listWorkflowFiles(tree),
    readWorkflowFiles(tree, log),
    git?.ask(['tag', '--merged', 'HEAD', '--no-column']),
    git && allRefs(git),
    configuredCiServices(new ProjectFiles(tree, log)),
    packageBeside(folder, readmePath),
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
    refs,
    ciServices,
    ...ofPackage,
    publication: publishes ? await localPublication({ folder: root, config, repository }) : undefined,
  };
}

/** The names of the branches and tags, unless the clone was made with only some of them. */
async function allRefs(git: Git): Promise<string[] | undefined> {
  const [isShallow, fetches, refs] = await Promise.all([
    git.ask(['rev-parse', '--is-shallow-repository']),
    git.ask(['config', '--get-all', 'remote.origin.fetch']),
    git.ask(['for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes/origin', 'refs/tags']),
  ]);
  if (isShallow !== 'false' || !fetches?.includes('refs/heads/*') || !refs) return undefined;
  return splitList(refs, '\n').map((ref) => ref.replace(/^refs\/(?:heads|remotes\/origin|tags)\//, ''));
}

/** A README speaks of the package in its own folder, unless that is one from which GitHub shows the repository's. */
async function packageBeside(folder: string, readmePath: string): Promise<Pick<CheckFacts, 'licenses' | 'goModule'>> {
  const packageFolder = posix.parse(readmePath).dir.replace(/^(?:\.github|docs)$/, '');
  // A manifest that cannot be parsed only gives no facts. `detect` is the command that reports it.
  const files = new ProjectFiles(diskTree(folder), SILENT);
  const manifests = await readManifests(files, packageFolder);
  return {
    licenses: await namedLicenses(files, manifests, packageFolder),
    goModule: manifests.find(({ ecosystem }) => ecosystem === 'go')?.name,
  };
}
