/** Keep a Changelog's sections in order, with the commit types and the first words of a subject that lead to each. */
const TABLE = {
  Added: { types: ['feat', 'feature'], words: ['add', 'new', 'introduce', 'implement', 'support'] },
  Changed: { types: ['perf', 'revert'], words: ['update', 'change', 'improve', 'rename', 'migrate'] },
  Deprecated: { types: ['deprecate'], words: ['deprecate', 'sunset'] },
  Removed: { types: ['remove'], words: ['remove', 'drop', 'delete', 'strip'] },
  Fixed: { types: ['fix', 'bugfix'], words: ['fix', 'bug', 'bugfix', 'hotfix', 'resolve', 'patch', 'correct'] },
  Security: { types: ['security', 'vuln'], words: ['security', 'sanitize', 'sanitise', 'escape'] },
};

export type SectionName = keyof typeof TABLE;

export const SECTION_NAMES = Object.keys(TABLE) as SectionName[];

/** Commit types that a project's users do not notice. */
export const SKIPPED_TYPES = new Set([
  'docs',
  'doc',
  'test',
  'tests',
  'ci',
  'chore',
  'style',
  'build',
  'refactor',
  'deps',
  'release',
  'changelog',
]);

export const SECTION_BY_TYPE = new Map(
  SECTION_NAMES.flatMap((name) => TABLE[name].types.map((type) => [type, name] as const)),
);

export const SECTION_BY_WORD = new Map(
  SECTION_NAMES.flatMap((name) => TABLE[name].words.flatMap(inflections).map((word) => [word, name] as const)),
);

/** The section that a `###` heading stands for, in any letter case. */
export function sectionNamed(heading: string): SectionName | undefined {
  return SECTION_NAMES.find((name) => name.toLowerCase() === heading.toLowerCase());
}

/** Every regular spelling. Those that are not words (`fixxed`) do no harm. */
function inflections(word: string): string[] {
  const stems = [word.replace(/e$/, ''), word + word.slice(-1)];
  return [word, `${word}s`, `${word}es`, ...stems.flatMap((stem) => [`${stem}ed`, `${stem}ing`])];
}
