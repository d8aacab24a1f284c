import { posix } from 'node:path';
import { findComponents, type ProjectComponent } from '../../output/detect/components.js';
import type { Project } from '../../output/detect/detect.js';
import type { License } from '../../output/detect/license.js';
import type { PackageManifest } from '../../output/detect/manifests/manifest.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import type { FileTree } from '../../support/file-tree.js';
import { type Log, SILENT } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { findImport, type ImportLine } from './imports.js';
import { findPrograms, type Programs } from './programs.js';

/** All that a first README is written from. */
export interface ReadmeFacts extends Programs {
  title: string;
  manifest: PackageManifest | undefined;
  importLine: ImportLine | undefined;
  /** The scripts in the root that run the build tool, such as `gradlew`. */
  wrappers: string[];
  components: ProjectComponent[];
  license: License | undefined;
  /** Files such as `LICENSE-MIT`, of which a project with several licences has one for each. */
  licenseFiles: string[];
  /** The path of the guide for contributors. */
  guide: string | undefined;
  repository: Repository | undefined;
}

interface FactSources {
  tree: FileTree;
  project: Project;
  repository: Repository | undefined;
  folderName: string;
  log: Log;
}

/** A workspace's root is often named for its role, as in `widget-root` or `@widget/monorepo`. */
const ROLE_NAME = /(?:^|[-_/])(?:root|monorepo|repo|repository|workspaces?|parent)$/i;
const NO_PRODUCT =
  /(?:^|[/_-])(?:tests?|fixtures?|examples?|samples?|benchmarks?|fuzz)(?:\/|$)|^(?:tools|assets|internal)$/;

export async function gatherScaffoldFacts({
  tree,
  project,
  repository,
  folderName,
  log,
}: FactSources): Promise<ReadmeFacts> {
  // Reading the manifests has already warned of those that are broken.
  const files = new ProjectFiles(tree, SILENT);
  const projectName = repository ? posix.basename(repository.slug) : folderName;
  const manifest = mainManifest(project.manifests, projectName);
  const name = manifest && shortName(manifest);
  const hasRoleName = Boolean(manifest?.workspaces?.length) && ROLE_NAME.test(name ?? '');
  const title = hasRoleName ? projectName : (name ?? folderName);
  const components = (await findComponents(tree, project, log)).filter(isProduct);
  const guides = await Promise.all(['', '.github', 'docs'].map((folder) => files.find('CONTRIBUTING{,.*}', folder)));
  return {
    title,
    manifest,
    ...(manifest ? await findPrograms(manifest, title, files) : { commands: [] }),
    importLine: manifest && (await findImport(manifest, files)),
    wrappers: await files.find('{gradlew,mvnw}'),
    components: components.every((component) => component.name === name) ? [] : components,
    license: project.license,
    licenseFiles: await files.find('{LICEN[SC]E[-_]*,UNLICENSE}'),
    guide: guides.flat()[0],
    repository,
  };
}

function mainManifest(manifests: PackageManifest[], projectName: string): PackageManifest | undefined {
  const candidates = manifests.filter((manifest) => manifests.length === 1 || !holdsOnlyTools(manifest, projectName));
  return candidates.find(({ name }) => name) ?? candidates[0];
}

/** Beside another language's manifest, a private package.json of another name only holds that project's tools. */
function holdsOnlyTools({ ecosystem, name, isPrivate, workspaces }: PackageManifest, projectName: string): boolean {
  if (ecosystem !== 'npm' || workspaces?.length) return false;
  return !name || (isPrivate === true && posix.basename(name).toLowerCase() !== projectName.toLowerCase());
}

/** A workspace also lists its tests and examples, which no reader comes for. */
function isProduct({ folder, manifest }: ProjectComponent): boolean {
  const looksPublished = manifest.description !== undefined && !manifest.isPrivate;
  return looksPublished || !NO_PRODUCT.test(folder);
}

/** A Go module goes by the last part of its path, before any major version. */
function shortName({ ecosystem, name }: PackageManifest): string | undefined {
  return name && ecosystem === 'go' ? posix.basename(name.replace(/\/v\d+$/, '')) : name;
}
