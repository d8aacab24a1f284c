import { posix } from 'node:path';
import type { VersionTag } from './version.js';

/** The names of a project's root package and of its repository. They cost a read, so they are asked for only if needed. */
export type ProjectNames = () => Promise<string[]>;

/** The tags of the project itself, not of its parts: those with no prefix; else those named for it; else all. */
export async function ownTags<Tag extends VersionTag>(tags: Tag[], projectNames: ProjectNames): Promise<Tag[]> {
  const plain = tags.filter(({ version }) => version.prefix === '');
  if (plain.length > 0) return plain;
  const prefixes = new Set(tags.map(({ version }) => version.prefix));
  if (prefixes.size <= 1) return tags;

  const named = namedTags(tags, await projectNames());
  return named.length > 0 ? named : tags;
}

/** The tags whose prefix is one of `names`. */
export function namedTags<Tag extends VersionTag>(tags: Tag[], names: string[]): Tag[] {
  for (const spell of [lettersOf, lettersOfLastPart]) {
    const wanted = new Set(names.map(spell));
    const named = tags.filter(({ version }) => wanted.has(spell(version.prefix)));
    if (named.length > 0) return named;
  }
  return [];
}

/** The same for `My_Tool` and the prefix `my-tool@`. */
function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** Without a scope, a folder or a Maven group: the same for `@acme/tool`, `crates/tool/` and `org.acme:tool`. */
function lettersOfLastPart(name: string): string {
  return lettersOf(posix.basename(name.replaceAll(':', '/')));
}
