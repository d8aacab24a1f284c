import { posix } from 'node:path';
import type { Field } from '../fields.js';
import type { Source } from '../project-files.js';
import { parseJson, parseYaml } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

const ENGINES: Record<string, string> = { node: 'Node.js', bun: 'Bun', deno: 'Deno', vscode: 'VS Code' };

export function readPackageJson(source: Source): ManifestFacts {
  const json = source.parse(parseJson);
  const name = json.get('name').text();
  const registry = json.get('publishConfig', 'registry').text();
  const [license, workspaces, bin] = [json.get('license'), json.get('workspaces'), json.get('bin')];
  return {
    name,
    version: json.get('version').text(),
    description: json.get('description').text(),
    license: (license.isTable ? license.get('type') : license).text(),
    // npm takes any truthy value, such as the text "true".
    isPrivate: Boolean(json.get('private').value) || (registry !== undefined && !registry.includes('npmjs')),
    manager: json.get('packageManager').text()?.split('@')[0],
    dependencies: [...json.get('dependencies').keys(), ...requiredPeers(json)],
    sections: json.keys(),
    workspaces: (workspaces.isTable ? workspaces.get('packages') : workspaces).texts(),
    commands: typeof bin.value === 'string' ? [posix.basename(name ?? '')].filter(Boolean) : bin.keys(),
    requires: textsByKey(json.get('engines'), ENGINES),
    scripts: textsByKey(json.get('scripts')),
  };
}

function requiredPeers(json: Field): string[] {
  const isOptional = (name: string): boolean => json.get('peerDependenciesMeta', name, 'optional').value === true;
  return json
    .get('peerDependencies')
    .keys()
    .filter((name) => !isOptional(name));
}

export function readDenoJson(source: Source): ManifestFacts {
  const json = source.parse(parseJson);
  const workspace = json.get('workspace');
  return {
    name: json.get('name').text(),
    version: json.get('version').text(),
    license: json.get('license').text(),
    workspaces: (workspace.isTable ? workspace.get('members') : workspace).texts(),
  };
}

export function readPnpmWorkspace(source: Source): ManifestFacts {
  return { workspaces: source.parse(parseYaml).get('packages').texts() };
}

export function readLernaJson(source: Source): ManifestFacts {
  return { workspaces: source.parse(parseJson).get('packages').texts() };
}

/** A key that starts with `//` is the customary comment, and may hold anything. */
function textsByKey(table: Field, titles: Record<string, string> = {}): Record<string, string | undefined> {
  const keys = table.keys().filter((key) => !key.startsWith('//'));
  return Object.fromEntries(keys.map((key) => [titles[key] ?? key, table.get(key).text()]));
}
