import { posix } from 'node:path';
import { foldersMatching } from './components.js';
import type { PackageManifest } from './manifests/manifest.js';
import { readManifests } from './manifests/read.js';
import type { ProjectFiles } from './project-files.js';

/** Where a repository keeps its packages without declaring a workspace. */
const USUAL_PARENTS = ['', 'packages', 'pkgs', 'crates', 'libs'];

/** In the action each manifest is a request, so a large workspace is searched by its folders' names alone. */
const MOST_MEMBERS_READ = 12;

const ROOT_SUFFIX = /[-_.](?:root|parent|project|monorepo|workspaces?)$/i;

/** Whether a root manifest only holds the workspace together, and is no package that people install. */
export function isWorkspaceRoot({ ecosystem, name, isPrivate, workspaces = [] }: PackageManifest): boolean {
  if (workspaces.length === 0) return false;
  if (ecosystem === 'maven' || ecosystem === 'gradle') return true;
  return !name || Boolean(isPrivate) || ROOT_SUFFIX.test(name);
}

/** The package in a folder that is named like the whole project, and stands for it where the root is no package. */
export async function findNamesake(
  files: ProjectFiles,
  roots: PackageManifest[],
  repositoryName: string | undefined,
): Promise<PackageManifest | undefined> {
  if (roots.some((root) => root.name && !root.isPrivate && !isWorkspaceRoot(root))) return undefined;
  const rootNames = roots.map(({ name }) => name?.replace(ROOT_SUFFIX, ''));
  const names = [repositoryName, ...rootNames].flatMap((name) => (name ? plainName(name) : []));
  if (names.length === 0) return undefined;

  for (const folder of await foldersToSearch(files, roots, names)) {
    const members = (await readManifests(files, folder, roots)).map((member) => asPublished(member, folder, roots));
    const namesake = members.find(({ name, isPrivate }) => name && !isPrivate && names.includes(plainName(name)));
    if (namesake) return namesake;
  }
  return undefined;
}

async function foldersToSearch(files: ProjectFiles, roots: PackageManifest[], names: string[]): Promise<string[]> {
  const declared = await foldersMatching(
    files,
    roots.flatMap(({ workspaces }) => workspaces ?? []),
  );
  const usual = await Promise.all(USUAL_PARENTS.map((parent) => files.find('*/', parent)));
  const named = [...declared, ...usual.flat()].filter((folder) => names.includes(plainName(folder)));
  return [...new Set([...named, ...(declared.length <= MOST_MEMBERS_READ ? declared : [])])];
}

/** A Gradle module is called after its folder, and any JVM module is published as its root says. */
function asPublished(member: PackageManifest, folder: string, roots: PackageManifest[]): PackageManifest {
  const root = roots.find(({ ecosystem }) => ecosystem === member.ecosystem);
  return {
    ...member,
    name: member.name ?? (member.ecosystem === 'gradle' ? posix.basename(folder) : undefined),
    group: member.group ?? root?.group,
    isOnCentral: member.isOnCentral || root?.isOnCentral,
  };
}

/** The same for `My_Tool`, `@acme/my-tool` and `packages/my-tool`. */
function plainName(name: string): string {
  return posix.basename(name).toLowerCase().replaceAll('_', '-');
}
