import { posix } from 'node:path';
import { readWorkflowFiles, type WorkflowFile } from '../../config/workflow-file.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { detectLicense, type License } from './license.js';
import { withManager } from './manager.js';
import type { PackageManifest } from './manifests/manifest.js';
import { readManifests, readSolution } from './manifests/read.js';
import { findNamesake } from './namesake.js';
import { ProjectFiles, type Source } from './project-files.js';
import { COMPOSE_FILES, SONAR_FILE, type Technology } from './signals.js';
import { parseIni, parseYaml } from './syntax.js';
import { findTechnologies } from './technologies.js';

/** What a project is made of. */
export interface Project {
  technologies: Technology[];
  /** One for each ecosystem in the root folder, the main one first. */
  manifests: PackageManifest[];
  /** The package in a folder that stands for a project whose root is none. */
  namesake?: PackageManifest;
  workflows: WorkflowFile[];
  license?: License;
  sonar?: { key: string; server?: string };
  /** The GitHub account that takes sponsorship. */
  sponsor?: string;
}

/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
export async function detectProject(tree: FileTree, log: Log, repository?: Repository): Promise<Project> {
  const files = new ProjectFiles(tree, log);
  const manifests = await rootManifests(files);
  const namesake = await findNamesake(files, manifests, repository && posix.basename(repository.slug));
  const workflows = await readWorkflowFiles(tree, log);
  const images = (await files.readAll(COMPOSE_FILES, composeImages)).flat();
  const [sonar] = await files.readAll(SONAR_FILE, sonarProject);
  const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
  const technologies = await findTechnologies({
    files,
    manifests: namesake ? [...manifests, namesake] : manifests,
    images,
    workflows,
  });
  const license = await detectLicense(files, manifests);
  return { technologies, manifests, namesake, workflows, license, sonar, sponsor };
}

async function rootManifests(files: ProjectFiles): Promise<PackageManifest[]> {
  const manifests = await readManifests(files);
  const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await readSolution(files);
  if (solution) manifests.push(solution);
  return Promise.all(manifests.map((manifest) => withManager(files, manifest)));
}

function composeImages(source: Source): string[] {
  const services = source.parse(parseYaml).get('services').values();
  const references = services.flatMap((service) => service.get('image').texts());
  // `${DB_IMAGE:-postgres:17}` stands for its default.
  const withDefaults = references.map((reference) => reference.replace(/\$\{\w+:?-([^{}]*)\}/g, '$1'));
  return withDefaults.map((reference) => posix.basename(reference).replace(/[:@].*/s, ''));
}

function sonarProject({ text }: Source): Project['sonar'] {
  const properties = parseIni(text);
  const key = properties.get('sonar.projectKey');
  return key ? { key, server: properties.get('sonar.host.url')?.replace(/\/$/, '') } : undefined;
}

function sponsorAccount(source: Source): string | undefined {
  return source.parse(parseYaml).get('github').texts()[0];
}
