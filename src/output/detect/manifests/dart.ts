import type { Source } from '../project-files.js';
import { parseYaml } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readPubspec(source: Source): ManifestFacts {
  const yaml = source.parse(parseYaml);
  const dependencies = yaml.get('dependencies').keys();
  return {
    name: yaml.get('name').text(),
    version: yaml.get('version').text(),
    description: yaml.get('description').text(),
    isPrivate: yaml.get('publish_to').exists,
    manager: dependencies.includes('flutter') ? 'flutter' : undefined,
    dependencies,
    workspaces: yaml.get('workspace').texts(),
    commands: yaml.get('executables').keys(),
    requires: { Dart: yaml.get('environment', 'sdk').text() },
  };
}
