import type { Source } from '../project-files.js';
import { captures } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readGoMod({ text }: Source): ManifestFacts {
  const [name] = captures(text, /^module[ \t]+"?([\w.~/-]+)/gm, '//');
  if (!name) throw new SyntaxError('no "module" line');
  const [go] = captures(text, /^go[ \t]+(\d[\w.]*)/gm, '//');
  return {
    name,
    // A path that does not start with a host name cannot be fetched.
    isPrivate: !/^[^/.]+\./.test(name),
    dependencies: captures(text, /^(?:require[ \t]+)?(\S+)[ \t]+v\d\S*$/gm, '//'),
    requires: { Go: go && `>=${go}` },
  };
}

export function readGoWork({ text }: Source): ManifestFacts {
  return { workspaces: captures(text, /^(?:use[ \t]+)?"?(\.\/[^\s"]+)/gm, '//') };
}
