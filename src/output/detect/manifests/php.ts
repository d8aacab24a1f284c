import { posix } from 'node:path';
import type { Source } from '../project-files.js';
import { parseJson } from '../syntax.js';
import type { Facts } from './manifest.js';

export function readComposerJson(source: Source): Facts {
  const json = source.parse(parseJson);
  // PHP writes an empty object as `[]`.
  const tables = ['require', 'require-dev'].map((key) => json.get(key)).filter(({ value }) => !Array.isArray(value));
  const license = json.get('license').texts().join(' OR ') || undefined;
  const programs = json.get('bin').texts();
  return {
    name: json.get('name').text(),
    version: json.get('version').text(),
    description: json.get('description').text(),
    license,
    // An application keeps the name of the skeleton that it was made from, which is someone else's package.
    isPrivate: json.get('type').text() === 'project' || license === 'proprietary',
    dependencies: tables.flatMap((table) => table.keys()),
    commands: programs.map((path) => posix.basename(path)),
    requires: { PHP: tables[0]?.get('php').text() },
  };
}
