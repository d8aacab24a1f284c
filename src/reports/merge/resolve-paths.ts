// Finds the files of a report among those of the repository.
import type { TrackedFiles } from '../../support/file-tree.js';
import type { WorkspacePath } from '../workspace-path.js';
import { EndingIndex, prefixOf } from './ending-index.js';
import { namesIn, wordsOf } from './origin.js';

/** A change of prefix that leads from a report's paths to the repository's. */
interface Move {
  drop: string;
  add: string;
  /** How many of the report's files it leads to a tracked file. */
  files: number;
  /** How well the report's folders name the added one. */
  affinity: number;
}

interface ResolvedPath {
  path: string;
  /** False for a generated file, whose path only follows the report's other files. */
  isTracked: boolean;
  /** The path fits as it stands, but all the report's paths fit just as well in some package. */
  hasRival?: boolean;
}

interface PathHints {
  /** The report's own folders, its artifact's name, and any name that it gives itself. */
  folders: string[];
  /** The paths start at one of these folders, and the report does not say at which. */
  roots?: WorkspacePath[];
}

/** Past this many namesakes, only those in a folder that the report names are tried. That keeps the time linear. */
const MAX_NAMESAKES = 100;

const indexes = new WeakMap<TrackedFiles, EndingIndex<string>>();

export function indexOfTracked(trackedFiles: TrackedFiles): EndingIndex<string> {
  let index = indexes.get(trackedFiles);
  if (index) return index;
  index = new EndingIndex((path: string) => path);
  for (const path of trackedFiles.keys()) index.add(path);
  indexes.set(trackedFiles, index);
  return index;
}

/**
 * The place in the repository of each of one report's paths, or undefined where that is open. Among namesakes, the
 * change of prefix that fits most of the report's files wins, and then the one that the report's folder names.
 */
export function resolvePaths(
  paths: WorkspacePath[],
  hints: PathHints,
  trackedFiles: TrackedFiles,
): (ResolvedPath | undefined)[] {
  const moves = new Map<string, Move>();
  const words = new Set(hints.folders.flatMap(wordsOf));
  const optionsByPath = paths.map((place) =>
    namesakesOf(place, hints, trackedFiles).map(({ path, drop, add }) => {
      const key = `${drop}\n${add}`;
      const move = moves.get(key) ?? { drop, add, files: 0, affinity: affinityOf(add, words) };
      moves.set(key, move);
      move.files++;
      return { path, move };
    }),
  );
  const main = mainMove([...moves.values()], paths);
  const hasRival = main?.affinity === 0 && [...moves.values()].some((move) => move.add && move.files === main.files);

  return paths.map((place, index) => {
    const moved = main && place.path.startsWith(main.drop) ? main.add + place.path.slice(main.drop.length) : undefined;
    if (moved !== undefined && trackedFiles.has(moved)) return { path: moved, isTracked: true, hasRival };
    // Any other dropped folder may be a dependency's or a build's, with a mere namesake in it.
    const options = (optionsByPath[index] ?? []).filter(
      ({ move }) => move === main || !move.drop || place.isImportPath,
    );
    const best = soleBest(options, ({ move }) => move);
    if (best) return { path: best.path, isTracked: true };
    if (moved === undefined || options.length > 0 || hints.roots) return undefined;
    return { path: moved, isTracked: false };
  });
}

/** The tracked files that a path may stand for, each with the change of prefix that leads there. */
function namesakesOf(
  place: WorkspacePath,
  { folders, roots }: PathHints,
  trackedFiles: TrackedFiles,
): { path: string; drop: string; add: string }[] {
  const index = indexOfTracked(trackedFiles);
  const match = index.find(place.path);
  if (!match) return [];
  const drop = prefixOf(place.path, match.length);
  const ending = place.path.slice(drop.length);
  let found = match.items;
  if (place.base === 'repository' || (drop && !hasForeignStart(place))) {
    // Such a path may have a folder too many, from `checkout path:`, but not a wrong one.
    found = trackedFiles.has(ending) ? [ending] : found.slice(0, MAX_NAMESAKES);
    found = found.filter((path) => path.length === ending.length);
  } else if (found.length > MAX_NAMESAKES) {
    const named = [...folders, ...namesIn(folders)].flatMap((name) => {
      const inFolder = index.find(`${name}/${ending}`);
      return inFolder && inFolder.length > ending.length ? inFolder.items.slice(0, MAX_NAMESAKES) : [];
    });
    found = [...new Set(trackedFiles.has(ending) ? [ending, ...named] : named)];
  }
  found = narrowed(found, (path) => path.endsWith(ending));
  if (roots) found = narrowed(found, (path) => roots.some((root) => isRoot(root, prefixOf(path, ending.length))));
  return found.map((path) => ({ path, drop, add: prefixOf(path, ending.length) }));
}

function hasForeignStart({ base, isImportPath }: WorkspacePath): boolean {
  return base === 'machine' || base === 'image' || isImportPath;
}

/** The paths that pass, or all if none does. */
function narrowed(paths: readonly string[], passes: (path: string) => boolean): readonly string[] {
  const passing = paths.filter(passes);
  return passing.length > 0 ? passing : paths;
}

function isRoot({ path }: WorkspacePath, prefix: string): boolean {
  return prefix === '' ? path === '' : `/${path}`.endsWith(`/${prefix}`);
}

/** A folder that the report names beats the root, which beats any other. `api` beats `api-client` unless both words are named. */
function affinityOf(prefix: string, words: Set<string>): number {
  if (prefix === '') return 0;
  const own = wordsOf(prefix);
  const named = own.filter((word) => words.has(word));
  const isNamed = namesIn(named).length > 0 || words.has(own.at(-1) ?? '');
  return isNamed ? named.length + 1 / own.length : -1;
}

/** The move of the report as a whole. One that drops folders must fit at least half of the files in them. */
function mainMove(moves: Move[], paths: WorkspacePath[]): Move | undefined {
  const best = soleBest(moves, (move) => move);
  if (!best?.drop) return best;
  const affected = paths.filter(({ path }) => path.startsWith(best.drop));
  const isOneOfSeveralFolders = affected.length < paths.length && affected.every(({ base }) => base !== 'machine');
  if (isOneOfSeveralFolders) return undefined;
  const fitsOnlyAName = best.files === 1 && affected.every(({ path }) => !path.includes('/', best.drop.length));
  const dropsForeignStart = best.add === '' && affected.every(hasForeignStart);
  if (fitsOnlyAName && !dropsForeignStart) return undefined;
  return best.files * 2 >= affected.length ? best : undefined;
}

/** Undefined if two are equally good. */
function soleBest<T>(options: T[], moveOf: (option: T) => Move): T | undefined {
  const compare = (a: T, b: T): number => {
    const [first, second] = [moveOf(a), moveOf(b)];
    return second.files - first.files || second.affinity - first.affinity || first.drop.length - second.drop.length;
  };
  const [best, next] = options.toSorted(compare);
  return best && next && compare(best, next) === 0 ? undefined : best;
}
