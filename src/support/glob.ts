import picomatch from 'picomatch';
import { type CollectedFile, isNamedLikeArchive } from './collected-file.js';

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

/** As `pathMatcher`. A glob that matches an archive, such as `out/*`, takes the files in it too. */
export function fileMatcher(globs: readonly string[]): (file: CollectedFile) => boolean {
  const matches = pathMatcher(globs);
  const isAllowed = pathMatcher(['**', ...globs.filter((glob) => glob.startsWith('!'))]);
  return ({ path, archive }) => matches(path) || (archive !== undefined && matches(archive) && isAllowed(path));
}

/** Whether a glob singles out an archive, as `out/*.zip` and `out/reports.zip/*.xml` do and `out/**` does not. */
export function namesArchive(globs: readonly string[], path: string): boolean {
  return partGlobs(globs).included.some((glob) => {
    const archive = archiveIn(glob);
    return archive !== undefined && picomatch.isMatch(path, archive, { dot: true });
  });
}

/** Whether the path is that of an archive in which the globs may match a file. */
export function archiveMatcher(globs: readonly string[]): (path: string) => boolean {
  const { included } = partGlobs(globs);
  const reaching = included.flatMap((glob) => archiveIn(glob) ?? /^.*?\*\*/.exec(glob)?.[0] ?? []);
  if (reaching.length === 0) return () => false;
  const isReached = pathMatcher([...reaching, ...globs.filter((glob) => glob.startsWith('!'))]);
  return (path) => isNamedLikeArchive(path) && isReached(path);
}

/** Whether the globs may match a file below a folder. The top folder is the empty path. */
export function folderMatcher(globs: readonly string[]): (folder: string) => boolean {
  const beginnings = partGlobs(globs).included.flatMap((glob) =>
    [...glob.matchAll(/(?<=.)\//g)].map(({ index }) => glob.slice(0, index)),
  );
  const [leadsToMatch, matches] = [picomatch(beginnings, { dot: true }), pathMatcher(globs)];
  const isAllowed = pathMatcher(['**', ...globs.filter((glob) => glob.startsWith('!'))]);
  return (folder) => folder === '' || matches(folder) || (leadsToMatch(folder) && isAllowed(folder));
}

/** The glob as far as its first part that is named like an archive. */
export function archiveIn(glob: string): string | undefined {
  const parts = glob.split('/');
  const index = parts.findIndex(isNamedLikeArchive);
  return index < 0 ? undefined : parts.slice(0, index + 1).join('/');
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
