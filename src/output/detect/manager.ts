import type { Ecosystem, PackageManifest } from './manifests/manifest.js';
import type { ProjectFiles } from './project-files.js';

const MANAGERS: Record<Ecosystem, { usual: string; lockfiles?: Record<string, string> }> = {
  npm: { usual: 'npm', lockfiles: { pnpm: 'pnpm-{lock,workspace}.yaml', yarn: 'yarn.lock', bun: 'bun.{lock,lockb}' } },
  python: {
    usual: 'pip',
    lockfiles: { uv: 'uv.lock', poetry: 'poetry.lock', pdm: 'pdm.lock', pipenv: 'Pipfile{,.lock}' },
  },
  cargo: { usual: 'cargo' },
  go: { usual: 'go' },
  deno: { usual: 'deno' },
  ruby: { usual: 'bundler' },
  maven: { usual: 'maven' },
  gradle: { usual: 'gradle' },
  composer: { usual: 'composer' },
  hex: { usual: 'mix' },
  pub: { usual: 'dart' },
  swift: { usual: 'swift' },
  nuget: { usual: 'dotnet' },
};

/** Fills in the package manager: the manifest's own word, else the lockfile's owner, else the ecosystem's usual one. */
export async function withManager(files: ProjectFiles, manifest: PackageManifest): Promise<PackageManifest> {
  if (manifest.manager) return manifest;
  const { usual, lockfiles = {} } = MANAGERS[manifest.ecosystem];
  for (const [manager, lockfile] of Object.entries(lockfiles)) {
    if ((await files.find(lockfile)).length > 0) return { ...manifest, manager };
  }
  return { ...manifest, manager: usual };
}
