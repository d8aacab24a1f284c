import { posix } from 'node:path';
import type { Source } from '../project-files.js';
import { parseJson } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readComposerJson(source: Source): ManifestFacts {
  const json = source.parse(parseJson);
  // PHP writes an empty object as `[]`.
  const required = Array.isArray(json.get('require').value) ? undefined : json.get('require');
  const license = json.get('license').texts().join(' OR ') || undefined;
  const programs = json.get('bin').texts();
  return {
    name: json.get('name').text(),
    version: json.get('version').text(),
    description: json.get('description').text(),
    license,
    // An application keeps the name of the skeleton that it was made from, which is someone else's package.
    isPrivate: json.get('type').text() === 'project' || license === 'proprietary',
    dependencies: required?.keys(),
    commands: programs.map((path) => posix.basename(path)),
    requires: { PHP: required?.get('php').text() },
  };
}
