import { addTo } from '../../support/group-by.js';
import { EndingIndex, type EndingMatch } from './ending-index.js';
import type { Listing } from './listings.js';

/** The records of one file. The first has the fullest path, and stands for the others. */
export type SourceFile = [Listing, ...Listing[]];

/** Comparing a record with every namesake would take quadratic time. Past `MANY`, a `FEW` likely ones must do. */
const MANY = 100;
const FEW = 4;

/** The source files of the reports so far. */
export class KnownFiles {
  readonly files: SourceFile[] = [];
  private readonly byFullPath = new Map<string, SourceFile>();
  private readonly byEnding = new EndingIndex<SourceFile>(([{ path }]) => path);
  private readonly byLines = new Map<Uint32Array | undefined, SourceFile[]>();

  /** Adds a record to a known file, or as a new one. */
  add(listing: Listing, known: SourceFile | undefined): void {
    const file = known ?? [listing];
    if (hasFullPath(listing)) this.byFullPath.set(listing.path, file);
    if (known) {
      known.push(listing);
      return;
    }
    this.files.push(file);
    this.byEnding.add(file);
    addTo(this.byLines, listing.source.points.lines?.lines, file);
  }

  withFullPathOf(listing: Listing): SourceFile | undefined {
    return hasFullPath(listing) ? this.byFullPath.get(listing.path) : undefined;
  }

  /** The files whose paths share the longest ending with the record's. */
  namesakesOf({ path, source }: Listing): EndingMatch<SourceFile> | undefined {
    const match = this.byEnding.find(path);
    if (!match || match.items.length <= MANY) return match;
    const ending = `/${path.slice(-match.length)}`;
    const withSameLines = (this.byLines.get(source.points.lines?.lines) ?? [])
      .slice(-FEW)
      .filter(([first]) => `/${first.path}`.endsWith(ending));
    return { length: match.length, items: [...new Set([...withSameLines, ...match.items.slice(-FEW)])] };
  }
}

function hasFullPath({ base }: Listing): boolean {
  return base === 'repository' || base === 'machine';
}
