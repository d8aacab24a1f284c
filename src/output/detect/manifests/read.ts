import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { oneLine } from '../../../support/escape.js';
import type { ProjectFiles, Source } from '../project-files.js';
import { readPubspec } from './dart.js';
import { readCsproj, solutionProjects } from './dotnet.js';
import { readMixExs } from './elixir.js';
import { readGoMod, readGoWork } from './go.js';
import { readDenoJson, readLernaJson, readPackageJson, readPnpmWorkspace } from './javascript.js';
import { readGradleBuild, readGradleProperties, readGradleSettings, readPom } from './jvm.js';
import type { Ecosystem, ManifestFacts, ManifestReader, PackageManifest } from './manifest.js';
import { readComposerJson } from './php.js';
import { readPipfile, readPyproject, readRequirements, readSetupCfg, readSetupPy } from './python.js';
import { readGemfile, readGemspec } from './ruby.js';
import { readCargoToml } from './rust.js';
import { readPackageSwift } from './swift.js';

/** File pattern to reader. A project's main manifest is its first in this order; so is the main file of an ecosystem. */
const READERS: Record<Ecosystem, Record<string, ManifestReader>> = {
  npm: { 'package.json': readPackageJson, 'pnpm-workspace.{yaml,yml}': readPnpmWorkspace, 'lerna.json': readLernaJson },
  python: {
    'pyproject.toml': readPyproject,
    'setup.cfg': readSetupCfg,
    'setup.py': readSetupPy,
    'requirements.txt': readRequirements,
    Pipfile: readPipfile,
  },
  cargo: { 'Cargo.toml': readCargoToml },
  go: { 'go.mod': readGoMod, 'go.work': readGoWork },
  deno: { 'deno.{json,jsonc}': readDenoJson },
  ruby: { '*.gemspec': readGemspec, Gemfile: readGemfile },
  maven: { 'pom.xml': readPom },
  gradle: {
    'build.gradle{,.kts}': readGradleBuild,
    'settings.gradle{,.kts}': readGradleSettings,
    'gradle.properties': readGradleProperties,
  },
  composer: { 'composer.json': readComposerJson },
  hex: { 'mix.exs': readMixExs },
  pub: { 'pubspec.{yaml,yml}': readPubspec },
  swift: { 'Package.swift': readPackageSwift },
  nuget: { '*.csproj': readCsproj },
};

/** One manifest for each ecosystem in `folder`. `roots` are the workspace's, when the folder is a member. */
export async function readManifests(
  files: ProjectFiles,
  folder = '',
  roots: PackageManifest[] = [],
): Promise<PackageManifest[]> {
  const manifests: PackageManifest[] = [];
  for (const ecosystem of Object.keys(READERS) as Ecosystem[]) {
    const root = roots.find((manifest) => manifest.ecosystem === ecosystem);
    const parts: PackageManifest[] = [];
    for (const [pattern, reader] of Object.entries(READERS[ecosystem])) {
      const read = (source: Source): PackageManifest => ({
        ecosystem,
        ...describe(source, reader(source, root), files),
      });
      parts.push(...(await files.readAll(pattern, read, folder)));
    }
    if (parts.length > 0) manifests.push(parts.reduce(merge));
  }
  return manifests;
}

/** A .NET solution keeps its projects in folders. The one that is named like it stands for the whole. */
export async function readSolution(files: ProjectFiles): Promise<PackageManifest | undefined> {
  const [file] = await files.find('*.{sln,slnx}');
  const projects = (file && (await files.read(file, solutionProjects))) || [];
  if (!file || projects.length === 0) return undefined;
  const main = projects.find((path) => posix.parse(path).name.toLowerCase() === posix.parse(file).name.toLowerCase());
  const facts = main ? await files.read(main, (source) => describe(source, readCsproj(source), files)) : undefined;
  const workspaces = projects.map((path) => posix.dirname(path));
  return { ecosystem: 'nuget', file, ...facts, workspaces };
}

/** The file that names the package speaks first. */
function merge(earlier: PackageManifest, later: PackageManifest): PackageManifest {
  const [main, other] = later.name && !earlier.name ? [later, earlier] : [earlier, later];
  const both = (key: 'dependencies' | 'sections' | 'workspaces'): string[] => [
    ...(main[key] ?? []),
    ...(other[key] ?? []),
  ];
  return {
    ...main,
    version: main.version ?? other.version,
    description: main.description ?? other.description,
    license: main.license ?? other.license,
    commands: main.commands?.length ? main.commands : other.commands,
    group: main.group ?? other.group,
    artifact: main.artifact ?? other.artifact,
    isOnCentral: main.isOnCentral || other.isOnCentral,
    listsPythonVersions: main.listsPythonVersions || other.listsPythonVersions,
    // Beside a package that lists what it needs, a file such as requirements.txt is for its developers.
    dependencies: main.name && main.dependencies?.length ? main.dependencies : both('dependencies'),
    sections: both('sections'),
    workspaces: both('workspaces'),
  };
}

/** The facts of one file, with the words that get shown made fit for one line. */
function describe(
  { path, isUnicode }: Source,
  facts: ManifestFacts,
  files: ProjectFiles,
): Omit<PackageManifest, 'ecosystem'> {
  const [name, version, description] = [facts.name, facts.version, facts.description].map(
    (text = '') => oneLine(stripVTControlCharacters(text)).replace(/ {2,}/g, ' ') || undefined,
  );
  if (!isUnicode && /\P{ASCII}/u.test(`${name}${description}`)) {
    files.warn(`${path} is not UTF-8, so it is read as Windows-1252. If its words come out garbled, save it as UTF-8.`);
  }
  return { ...facts, file: path, name, version, description };
}
