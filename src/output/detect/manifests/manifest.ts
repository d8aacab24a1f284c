import type { Field } from '../fields.js';
import type { Source } from '../project-files.js';

export type Ecosystem =
  | 'npm'
  | 'python'
  | 'cargo'
  | 'go'
  | 'deno'
  | 'ruby'
  | 'maven'
  | 'gradle'
  | 'composer'
  | 'hex'
  | 'pub'
  | 'swift'
  | 'nuget';

/** What a manifest says. */
export interface ManifestFacts {
  /** As the ecosystem's registry knows it; for Go, the module's path. */
  name?: string;
  version?: string;
  description?: string;
  /** As it is written: an SPDX expression, a licence's title or its whole text. */
  license?: string;
  /** Not meant for the ecosystem's public registry. */
  isPrivate?: boolean;
  /** On the JVM, the group that it is published under. */
  group?: string;
  /** On the JVM, what it is published as, if that is not its name. */
  artifact?: string;
  /** Its build shows that it is published to Maven Central. */
  isOnCentral?: boolean;
  /** It has the classifiers from which PyPI learns its Python versions. */
  listsPythonVersions?: boolean;
  /** The package manager, if the manifest names one. */
  manager?: string;
  /** What it cannot run without, by name: nothing optional, and nothing for tests. Build plugins count. */
  dependencies?: string[];
  /** The tools that are configured in the manifest itself, such as `ruff` for `[tool.ruff]`. */
  sections?: string[];
  /** Globs of the members' folders. A leading `!` excludes. */
  workspaces?: string[];
  /** The programs that it installs. */
  commands?: string[];
  /** Tool to version range, as in `{ 'Node.js': '>=20' }`. */
  requires?: Record<string, string | undefined>;
  /** Script name to command line. */
  scripts?: Record<string, string | undefined>;
  /** What the members of a workspace may inherit. */
  shared?: ManifestFacts;
}

export interface PackageManifest extends ManifestFacts {
  file: string;
  ecosystem: Ecosystem;
}

/** Throws if the file cannot be parsed. `root` is the workspace's manifest, when a member's is read. */
export type ManifestReader = (source: Source, root?: ManifestFacts) => ManifestFacts;

/** The names in a TOML table of dependencies, without those that are marked `optional`. */
export function requiredIn(table: Field): string[] {
  const isOptional = (entry: Field): boolean => entry.isTable && entry.get('optional').value === true;
  return table.keys().filter((name) => !isOptional(table.get(name)));
}
