import { posix } from 'node:path';
import picomatch from 'picomatch';
import { readWorkflowFiles, type WorkflowFile } from '../../config/workflow-file.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { detectLicense, type License } from './license.js';
import { withManager } from './manager.js';
import type { Manifest } from './manifests/manifest.js';
import { readManifests, readSolution } from './manifests/read.js';
import { ProjectFiles, type Source } from './project-files.js';
import { type Clues, COMPOSE_FILES, SIGNALS, SONAR_FILE, type Technology } from './signals.js';
import { parseIni, parseYaml } from './syntax.js';

/** What a project is made of. */
export interface Project {
  technologies: Technology[];
  /** One for each ecosystem in the root folder, the main one first. */
  manifests: Manifest[];
  workflows: WorkflowFile[];
  license?: License;
  sonar?: { key: string; server?: string };
  /** The GitHub account that takes sponsorship. */
  sponsor?: string;
}

/** What the signals are matched against. */
interface Evidence {
  files: ProjectFiles;
  manifests: Manifest[];
  images: string[];
  workflows: WorkflowFile[];
}

/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
export async function detectProject(tree: FileTree, log: Log): Promise<Project> {
  const files = new ProjectFiles(tree, log);
  const manifests = await rootManifests(files);
  const workflows = await readWorkflowFiles(tree, log);
  const images = (await files.readAll(COMPOSE_FILES, composeImages)).flat();
  const [sonar] = await files.readAll(SONAR_FILE, sonarProject);
  const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
  const technologies = await technologiesIn({ files, manifests, images, workflows });
  return { technologies, manifests, workflows, license: await detectLicense(files, manifests), sonar, sponsor };
}

async function rootManifests(files: ProjectFiles): Promise<Manifest[]> {
  const manifests = await readManifests(files);
  const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await readSolution(files);
  if (solution) manifests.push(solution);
  return Promise.all(manifests.map((manifest) => withManager(files, manifest)));
}

async function technologiesIn(evidence: Evidence): Promise<Technology[]> {
  const found = new Map<string, Clues>();
  for (const [technology, clues] of Object.values(SIGNALS).flatMap((kind) => Object.entries<Clues>(kind))) {
    if (await shows(clues, evidence)) found.set(technology, clues);
  }
  return [...found].filter(([, { unless }]) => !unless || !found.has(unless)).map(([name]) => name as Technology);
}

async function shows(clues: Clues, { files, manifests, images, workflows }: Evidence): Promise<boolean> {
  const qualified = (key: 'dependencies' | 'sections'): string[] =>
    manifests.flatMap((manifest) => (manifest[key] ?? []).map((name) => `${manifest.ecosystem}:${name}`));
  const paths = await Promise.all((clues.files ?? []).map((pattern) => files.find(pattern)));
  return (
    paths.flat().length > 0 ||
    matchesAny(clues.needs, qualified('dependencies')) ||
    matchesAny(clues.sections, qualified('sections')) ||
    matchesAny(clues.images, images) ||
    manifests.some(({ ecosystem }) => ecosystem === clues.ecosystem) ||
    workflows.some(({ text, badgeStep }) => !badgeStep && clues.mention?.test(text))
  );
}

function matchesAny(globs: string[] | undefined, names: string[]): boolean {
  const matches = picomatch(globs ?? []);
  return names.some((name) => matches(name));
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
