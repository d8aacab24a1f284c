import { posix } from 'node:path';
import { type Component, findComponents } from '../../output/detect/components.js';
import type { Project } from '../../output/detect/detect.js';
import type { License } from '../../output/detect/license.js';
import type { Manifest } from '../../output/detect/manifests/manifest.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';

/** All that a first README is written from. */
export interface ReadmeFacts {
  title: string;
  manifest: Manifest | undefined;
  /** The programs that the package installs. */
  commands: string[];
  components: Component[];
  license: License | undefined;
  /** The path of the guide for contributors. */
  guide: string | undefined;
  repository: Repository | undefined;
}

export interface FactSources {
  tree: FileTree;
  project: Project;
  repository: Repository | undefined;
  folderName: string;
  log: Log;
}

/** Files that make a package a program of its own name, though its manifest lists none. */
const ENTRY_POINTS: Partial<Record<Manifest['ecosystem'], string>> = { cargo: 'src/main.rs', go: 'main.go' };

export async function gatherFacts({ tree, project, repository, folderName, log }: FactSources): Promise<ReadmeFacts> {
  const files = new ProjectFiles(tree, log);
  // A package.json without a name only holds the tools of a project in another language.
  const manifest = project.manifests.find(({ name }) => name) ?? project.manifests[0];
  const title = (manifest && shortName(manifest)) ?? folderName;
  const entryPoint = manifest && ENTRY_POINTS[manifest.ecosystem];
  const isProgram = entryPoint !== undefined && (await files.find(entryPoint)).length > 0;
  const guides = await Promise.all(['', '.github', 'docs'].map((folder) => files.find('CONTRIBUTING{,.*}', folder)));
  return {
    title,
    manifest,
    commands: isProgram && !manifest?.commands?.length ? [title] : (manifest?.commands ?? []),
    components: await findComponents(tree, project, log),
    license: project.license,
    guide: guides.flat()[0],
    repository,
  };
}

/** A Go module goes by the last part of its path, before any major version. */
function shortName({ ecosystem, name }: Manifest): string | undefined {
  return name && ecosystem === 'go' ? posix.basename(name.replace(/\/v\d+$/, '')) : name;
}
