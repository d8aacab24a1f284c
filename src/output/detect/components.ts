import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { compareText } from '../../support/words.js';
import type { Project } from './detect.js';
import type { PackageManifest } from './manifests/manifest.js';
import { readManifests } from './manifests/read.js';
import { ProjectFiles } from './project-files.js';

/** One package of a monorepo. */
export interface ProjectComponent {
  /** The manifest's, else the folder's. */
  name: string;
  folder: string;
  manifest: PackageManifest;
}

/** Where no workspace is declared, this many manifests in the usual places make a monorepo. */
const UNDECLARED = { least: 3, globs: ['*', '*/*'] };

const DEEPEST = 4;

/** Folders of other people's packages, which a wildcard never means. */
const INSTALLED = /^(\..*|node_modules|vendor|third[_-]party|venv)$/;
/** Folders whose manifests are not the project's products, unless a workspace says so. */
const INCIDENTAL =
  /(^|\/)(_*(tests?|fixtures?)_*|testdata|examples?|samples?|templates?|docs?|build|dist|target|deps)(\/|$)/;

/** A monorepo's packages by name; none for any other project. It reads a manifest for each, so only when asked. */
export async function findComponents(
  tree: FileTree,
  { manifests }: Pick<Project, 'manifests'>,
  log: Log,
): Promise<ProjectComponent[]> {
  const files = new ProjectFiles(tree, log);
  const declared = manifests.map(({ workspaces }) => workspaces ?? []).filter((globs) => globs.length > 0);
  const folders =
    declared.length > 0
      ? (await Promise.all(declared.map((globs) => foldersMatching(files, globs)))).flat()
      : (await foldersMatching(files, UNDECLARED.globs)).filter((folder) => !INCIDENTAL.test(folder));

  const components: ProjectComponent[] = [];
  for (const folder of new Set(folders)) {
    const found = await readManifests(files, folder, manifests);
    const manifest = found.find(({ name }) => name) ?? found[0];
    if (manifest) components.push({ name: manifest.name ?? posix.basename(folder), folder, manifest });
  }
  if (declared.length === 0 && components.length < UNDECLARED.least) return [];
  return components.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
}

export async function foldersMatching(files: ProjectFiles, globs: string[]): Promise<string[]> {
  const segmentsOf = (glob: string): string[] => glob.split('/').filter((segment) => segment && segment !== '.');
  const exclusions = globs.filter((glob) => glob.startsWith('!')).map((glob) => segmentsOf(glob.slice(1)).join('/'));
  const isExcluded = picomatch(exclusions.filter(Boolean));
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const folders = await Promise.all(wanted.map((glob) => expand(files, segmentsOf(glob), '')));
  return folders.flat().filter((folder) => folder && !isExcluded(folder));
}

async function expand(files: ProjectFiles, segments: string[], folder: string): Promise<string[]> {
  const [segment, ...rest] = segments;
  if (segment === undefined) return [folder];
  const isDeep = segment === '**';
  const found = isDeep ? await expand(files, rest, folder) : [];
  if (isDeep && folder.split('/').length >= DEEPEST) return found;
  for (const child of await files.find(isDeep ? '*/' : `${segment}/`, folder)) {
    if (segment.includes('*') && INSTALLED.test(posix.basename(child))) continue;
    found.push(...(await expand(files, isDeep ? segments : rest, child)));
  }
  return found;
}
