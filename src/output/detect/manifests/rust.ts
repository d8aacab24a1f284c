import type { Field } from '../fields.js';
import type { Source } from '../project-files.js';
import { parseToml } from '../syntax.js';
import { type ManifestFacts, requiredIn } from './manifest.js';

export function readCargoToml(source: Source, root?: ManifestFacts): ManifestFacts {
  const toml = source.parse(parseToml);
  const [crate, workspace] = [toml.get('package'), toml.get('workspace')];
  const shared = workspace.exists ? packageFacts(workspace.get('package')) : root?.shared;
  const excluded = workspace.get('exclude').texts();
  const binaries = toml.get('bin').items();
  return {
    ...(crate.exists ? packageFacts(crate, shared) : shared),
    name: crate.get('name').text(),
    dependencies: requiredIn((workspace.exists && !crate.exists ? workspace : toml).get('dependencies')),
    workspaces: [...workspace.get('members').texts(), ...excluded.map((path) => `!${path}`)],
    commands: binaries.flatMap((binary) => binary.get('name').texts()),
    shared,
  };
}

/** A table in place of a value is `{ workspace = true }`. */
function packageFacts(table: Field, shared: ManifestFacts = {}): ManifestFacts {
  const text = (key: string, inherited?: string): string | undefined =>
    table.get(key).isTable ? inherited : table.get(key).text();
  const publish = table.get('publish');
  return {
    version: text('version', shared.version),
    description: text('description', shared.description),
    license: text('license', shared.license),
    isPrivate: publish.isTable ? shared.isPrivate : !allowsPublicRegistry(publish.value),
    requires: { Rust: text('rust-version', shared.requires?.Rust)?.replace(/^(?:>=)?/, '>=') },
  };
}

function allowsPublicRegistry(publish: unknown): boolean {
  return Array.isArray(publish) ? publish.includes('crates-io') : publish !== false;
}
