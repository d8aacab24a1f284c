import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isForThisAction } from '../../config/action-steps.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import { cmakeLanguage } from './cmake.js';
import type { Ecosystem, PackageManifest } from './manifests/manifest.js';
import type { ProjectFiles } from './project-files.js';
import { type Clues, SIGNALS, type Technology } from './signals.js';

/** What the signals are matched against. */
interface Evidence {
  files: ProjectFiles;
  /** The root's, and its namesake's. */
  manifests: PackageManifest[];
  images: string[];
  workflows: WorkflowFile[];
}

/** Ecosystems in which projects of every language keep their tools, such as a formatter or a documentation site. */
const TOOL_ECOSYSTEMS: Ecosystem[] = ['npm', 'deno', 'python', 'ruby'];

/** The technologies that the project is made of, in the order of the signals. */
export async function findTechnologies(given: Evidence): Promise<Technology[]> {
  const evidence = { ...given, manifests: await withoutGoTestNeeds(given) };
  const cmake = await cmakeLanguage(evidence.files);
  const onlyForTools = toolEcosystems(evidence.manifests, cmake !== undefined);

  const found = new Map<string, Clues>();
  for (const [technology, clues] of Object.values(SIGNALS).flatMap((kind) => Object.entries<Clues>(kind))) {
    if (clues.partOf && onlyForTools.includes(clues.partOf)) continue;
    if (technology === cmake || (await shows(clues, evidence))) found.set(technology, clues);
  }
  const isReplaced = ({ unless = [] }: Clues): boolean => unless.some((other) => found.has(other));
  return [...found].filter(([, clues]) => !isReplaced(clues)).map(([name]) => name as Technology);
}

/** go.mod does not tell what only tests need, and a library that lists a database's driver mostly just tests with it. */
async function withoutGoTestNeeds({ files, manifests }: Evidence): Promise<PackageManifest[]> {
  const [sources, program, commands] = await Promise.all(['*.go', 'main.go', 'cmd/'].map((glob) => files.find(glob)));
  const isLibrary = sources?.length && !program?.length && !commands?.length;
  return manifests.map((manifest) =>
    isLibrary && manifest.ecosystem === 'go' ? { ...manifest, dependencies: [] } : manifest,
  );
}

/** The ecosystems whose manifests only hold the tools of a project that is written in something else. */
function toolEcosystems(manifests: PackageManifest[], isBuiltByCmake: boolean): Ecosystem[] {
  const products = manifests.filter(isProduct).map(({ ecosystem }) => ecosystem);
  if (products.length === 0 && !isBuiltByCmake) return [];
  if (products.includes('deno')) products.push('npm');
  return manifests.map(({ ecosystem }) => ecosystem).filter((ecosystem) => !products.includes(ecosystem));
}

function isProduct(manifest: PackageManifest): boolean {
  const { ecosystem, name, isPrivate } = manifest;
  if (!TOOL_ECOSYSTEMS.includes(ecosystem)) return true;
  const isPrivateNpm = ecosystem === 'npm' && isPrivate;
  if (name && !isPrivateNpm) return true;
  return Object.values<Clues>(SIGNALS.frameworks).some(({ needs }) => matchesAny(needs, [manifest], 'dependencies'));
}

async function shows(clues: Clues, { files, manifests, images, workflows }: Evidence): Promise<boolean> {
  const packageFolders = manifests
    .filter(({ ecosystem }) => !TOOL_ECOSYSTEMS.includes(ecosystem))
    .map(({ file }) => posix.parse(file).dir);
  const paths = await Promise.all([
    ...(clues.files ?? []).map((pattern) => files.find(pattern)),
    ...(clues.sources ?? []).flatMap((pattern) => packageFolders.map((folder) => files.find(pattern, folder))),
  ]);
  return (
    paths.flat().length > 0 ||
    matchesAny(clues.needs, manifests, 'dependencies') ||
    matchesAny(clues.sections, manifests, 'sections') ||
    images.some((image) => picomatch.isMatch(image, clues.images ?? [])) ||
    manifests.some(({ ecosystem }) => ecosystem === clues.ecosystem) ||
    workflows.some((workflow) => !isForThisAction(workflow) && clues.mention?.test(workflow.text))
  );
}

function matchesAny(
  globs: string[] | undefined,
  manifests: PackageManifest[],
  key: 'dependencies' | 'sections',
): boolean {
  const matches = picomatch(globs ?? []);
  return manifests.some((manifest) => manifest[key]?.some((name) => matches(`${manifest.ecosystem}:${name}`)));
}
