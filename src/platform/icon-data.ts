// Reads the file that scripts/generate-icons.js packs. Its first line is an index in JSON, with an entry for each
// block. The blocks follow: each is the SVG paths of its icons, one to a line, compressed with Brotli.
import { readFile } from 'node:fs/promises';
import { brotliDecompressSync } from 'node:zlib';
import { iconData } from '#generated/icon-data';

export interface Icon {
  slug: string;
  title: string;
  /** The brand's colour: six digits, without `#`. */
  hex: string;
  /** SVG path data on a 24 by 24 grid. */
  readonly path: string;
}

interface IndexEntry {
  /** The length of the compressed block in bytes. */
  size: number;
  icons: [slug: string, title: string, hex: string][];
}

/** Every icon. A block is unpacked only when the `path` of one of its icons is read. */
export async function readIcons(): Promise<Icon[]> {
  const file = await readFile(iconData);
  let offset = file.indexOf('\n') + 1;
  const index: IndexEntry[] = JSON.parse(file.toString('utf8', 0, offset));
  const icons: Icon[] = [];
  for (const entry of index) {
    icons.push(...iconsOfBlock(entry, file.subarray(offset, offset + entry.size)));
    offset += entry.size;
  }
  return icons;
}

function iconsOfBlock({ icons }: IndexEntry, block: Buffer): Icon[] {
  let paths: string[] | undefined;
  return icons.map(([slug, title, hex], line) => ({
    slug,
    title,
    hex,
    get path() {
      paths ??= brotliDecompressSync(block).toString().split('\n');
      return paths[line] ?? '';
    },
  }));
}
