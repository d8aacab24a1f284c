/** The items whose paths share the longest ending with some path, and the length of that ending in characters. */
export interface EndingMatch<T> {
  items: readonly T[];
  length: number;
}

/** The items whose paths have one ending. `longer` sorts them by the folder before it, once a search needs that. */
interface Ending<T> extends EndingMatch<T> {
  items: T[];
  longer?: Map<string, Ending<T>>;
}

/** Finds paths by their last segments, in any letter case, in a time that does not grow with the number of namesakes. */
export class EndingIndex<T> {
  private readonly root: Ending<T> = { items: [], length: -1 };

  constructor(private readonly pathOf: (item: T) => string) {}

  add(item: T): void {
    let ending: Ending<T> | undefined = this.root;
    while (ending) {
      ending.items.push(item);
      ending = ending.longer && this.longerEnding(ending.longer, ending.length, item);
    }
  }

  /** Undefined if no path has the same file name. */
  find(path: string): EndingMatch<T> | undefined {
    let ending = this.root;
    while (ending.length < path.length) {
      const longer = this.sorted(ending).get(segmentBefore(path, ending.length).toLowerCase());
      if (!longer) break;
      ending = longer;
    }
    return ending === this.root ? undefined : ending;
  }

  private sorted(ending: Ending<T>): Map<string, Ending<T>> {
    if (ending.longer) return ending.longer;
    ending.longer = new Map();
    for (const item of ending.items) this.longerEnding(ending.longer, ending.length, item)?.items.push(item);
    return ending.longer;
  }

  private longerEnding(endings: Map<string, Ending<T>>, length: number, item: T): Ending<T> | undefined {
    const path = this.pathOf(item);
    if (length >= path.length) return undefined;
    const segment = segmentBefore(path, length);
    const key = segment.toLowerCase();
    const ending = endings.get(key) ?? { items: [], length: length + 1 + segment.length };
    endings.set(key, ending);
    return ending;
  }
}

/** The segment before the path's last `length` characters and their slash. With -1, the file's name. */
function segmentBefore(path: string, length: number): string {
  const end = path.length - length - 1;
  return end === 0 ? '' : path.slice(path.lastIndexOf('/', end - 1) + 1, end);
}

/** What stands before the path's last `length` characters: nothing, or folders with their last slash. */
export function prefixOf(path: string, length: number): string {
  return path.slice(0, path.length - length);
}
