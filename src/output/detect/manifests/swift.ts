import type { Source } from '../project-files.js';
import { captures } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readPackageSwift({ text }: Source): ManifestFacts {
  const tools = /swift-tools-version: ?([\d.]+)/.exec(text)?.[1];
  return {
    name: captures(text, /\bPackage\(\s*name: ?"([^"\n]+)"/g, '//')[0],
    requires: { Swift: tools && `>=${tools}` },
  };
}
