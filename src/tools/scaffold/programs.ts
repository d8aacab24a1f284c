import { posix } from 'node:path';
import type { PackageManifest } from '../../output/detect/manifests/manifest.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';

export interface Programs {
  /** The programs that the package installs. */
  commands: string[];
  /** What to install to get them, where that is not the package's name. */
  installPath?: string;
}

/** Cargo and Go know a program by its files, though the manifest lists none. `name` is the package's short name. */
export async function findPrograms(manifest: PackageManifest, name: string, files: ProjectFiles): Promise<Programs> {
  if (manifest.ecosystem === 'go') return goPrograms(manifest, name, files);
  if (manifest.ecosystem === 'cargo') return { commands: await cargoPrograms(manifest, name, files) };
  return { commands: manifest.commands ?? [] };
}

async function cargoPrograms({ commands = [] }: PackageManifest, name: string, files: ProjectFiles): Promise<string[]> {
  if ((await files.find('src/main.rs')).length > 0) return commands.length > 0 ? commands : [name];
  // A library's binaries of other names are its helpers, such as a test's fixture.
  const isLibrary = (await files.find('src/lib.rs')).length > 0;
  return isLibrary ? commands.filter((command) => command === name) : commands;
}

async function goPrograms(manifest: PackageManifest, name: string, files: ProjectFiles): Promise<Programs> {
  const sources = (await files.find('*.go')).filter((path) => !path.endsWith('_test.go'));
  for (const path of sources) {
    const text = (await files.read(path, (source) => source.text)) ?? '';
    // A generator beside a library is `package main` too, but a build constraint keeps it out.
    if (/^\/\/ ?(?:go:|\+)build\b/m.test(text)) continue;
    const clause = /^package (\w+)/m.exec(text)?.[1] ?? posix.parse(path).name;
    return { commands: clause === 'main' ? [name] : [] };
  }
  const [folder] = await files.find(`cmd/${name}/`);
  return folder ? { commands: [posix.basename(folder)], installPath: `${manifest.name}/${folder}` } : { commands: [] };
}
