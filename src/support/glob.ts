import picomatch from 'picomatch';

/** Whether a path is matched by, or lies in a folder matched by, one of the globs. A glob after `!` excludes. */
export function pathMatcher(globs: readonly string[]): (path: string) => boolean {
  const { included, excluded } = partGlobs(globs);
  const compile = (list: string[]): ((path: string) => boolean) =>
    picomatch(
      list.flatMap((glob) => (/\*$/.test(glob) ? [glob] : [glob, `${glob}/**`])),
      { dot: true },
    );
  const [isIncluded, isExcluded] = [compile(included), compile(excluded)];
  return (path) => isIncluded(path) && !isExcluded(path);
}

/** The folders or files below which everything that the globs match must lie. */
export function globBases(globs: readonly string[]): string[] {
  return [...new Set(partGlobs(globs).included.map((glob) => picomatch.scan(glob, { unescape: true }).base))];
}

/** Whether a glob singles out an artifact by its name, rather than taking any. */
export function namesArtifact(globs: readonly string[], artifact: string): boolean {
  return partGlobs(globs).included.some((glob) => {
    const [first = ''] = glob.split('/');
    return /[^*]/.test(first) && picomatch.isMatch(artifact, first, { dot: true });
  });
}

function partGlobs(globs: readonly string[]): { included: string[]; excluded: string[] } {
  const tidy = (glob: string): string => glob.replace(/\\(?=[\w*.])/g, '/').replace(/^(\.(\/|$))+|\/$/g, '') || '**';
  const included = globs.filter((glob) => !glob.startsWith('!')).map(tidy);
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => tidy(glob.slice(1)));
  return { included: included.length === 0 && excluded.length > 0 ? ['**'] : included, excluded };
}
