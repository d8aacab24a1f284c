/** One character of a pattern, or what stands for one, and the `?` or `+` that may follow it. */
const PIECE = /(\*+|\[[\da-z-]+\]|\\?.)([?+]?)/gis;

/** Whether a workflow's `branches` or `branches-ignore` lists the branch. The last pattern that matches decides. */
export function listsBranch(patterns: string[], branch: string): boolean {
  const last = patterns.findLast((pattern) => toRegExp(pattern.replace(/^!/, '')).test(branch));
  return last !== undefined && !last.startsWith('!');
}

/**
 * GitHub's patterns are no globs: `?` makes the character before it optional, `+` repeats it, and `**` crosses slashes.
 * https://docs.github.com/en/actions/reference/workflow-syntax-for-github-actions#filter-pattern-cheat-sheet
 */
function toRegExp(pattern: string): RegExp {
  const source = pattern.replace(PIECE, (_, piece: string, repeat: string) => {
    if (piece.startsWith('*')) return piece === '*' ? '[^/]*' : '.*';
    if (piece.startsWith('[') && piece.endsWith(']')) return `${characterClass(piece)}${repeat}`;
    return `${piece.slice(-1).replace(/\W/, '\\$&')}${repeat}`;
  });
  return new RegExp(`^${source}$`);
}

/** A range that runs backwards matches nothing, where a regular expression would be invalid. */
function characterClass(brackets: string): string {
  const inner = brackets.slice(1, -1).replace(/(\w)-(\w)|-/g, (range, first?: string, last = '') => {
    if (first === undefined) return '\\-';
    return first <= last ? range : '';
  });
  return `[${inner}]`;
}
