import type { Source } from '../project-files.js';
import { captures } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readMixExs({ text }: Source): ManifestFacts {
  const first = (pattern: RegExp): string | undefined => captures(text, pattern)[0];
  const apps = first(/\bapps_path: "([^"\n]+)"/g);
  return {
    name: first(/(?:\bapp:|@app) :(\w+)/g),
    version: first(/(?:\bversion:|@version) "([^"#\n]+)"/g),
    description: first(/(?:\bdescription:|@description)\s"([^"#\n]+)"/g),
    license: first(/\blicenses: \["([^"\n]+)"/g),
    // Hex accepts nothing without a `package` entry.
    isPrivate: first(/\b(package):/g) === undefined,
    dependencies: captures(text, /\{:(\w+),/g),
    workspaces: apps ? [`${apps}/*`] : [],
    requires: { Elixir: first(/\belixir: "([^"\n]+)"/g) },
  };
}
