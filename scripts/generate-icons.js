// Packs Simple Icons into one file, whose format src/platform/icon-data.ts describes. The package's own module is
// 5 MB of JavaScript, which is slow to load and would be half of what every job downloads.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';

const PACKAGE = 'node_modules/simple-icons';
const CATALOGUE = `${PACKAGE}/data/simple-icons.json`;
const LOCATOR = 'generated/icon-data.js';
const COMMITTED = 'dist/icons.bin';

/** Larger blocks hardly compress better, and a look-up unpacks a whole one. */
const ICONS_PER_BLOCK = 100;

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const read = (path) => readFileSync(path, 'utf8');

export function generateIcons() {
  if (modified(LOCATOR) > Math.max(modified(CATALOGUE), modified(new URL(import.meta.url)))) return;
  writeFileSync('generated/icons.bin', pack(JSON.parse(read(CATALOGUE))));
  // The bundler follows this form of URL and copies the file. Written last, it also marks the work as done.
  writeFileSync(LOCATOR, "export const iconData = new URL('./icons.bin', import.meta.url);\n");
}

function pack(catalogue) {
  const reusable = committedBlocks();
  const index = [];
  const blocks = [];
  for (let start = 0; start < catalogue.length; start += ICONS_PER_BLOCK) {
    const icons = catalogue.slice(start, start + ICONS_PER_BLOCK);
    const paths = icons.map(pathOf).join('\n');
    const block = reusable.get(paths) ?? brotliCompressSync(paths);
    index.push({ size: block.length, icons: icons.map(({ slug, title, hex }) => [slug, title, hex]) });
    blocks.push(block);
  }
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...blocks]);
}

function pathOf({ slug }) {
  const [, path] = read(`${PACKAGE}/icons/${slug}.svg`).match(/<path d="([^"]+)"/);
  return path;
}

/**
 * The blocks in dist/, by what they unpack to. Using them again saves a quarter of a minute, and keeps dist/ the same
 * under a Node whose Brotli would choose other bytes.
 */
function committedBlocks() {
  const blocks = new Map();
  try {
    const file = readFileSync(COMMITTED);
    let offset = file.indexOf('\n') + 1;
    for (const { size } of JSON.parse(file.toString('utf8', 0, offset))) {
      const block = file.subarray(offset, offset + size);
      blocks.set(brotliDecompressSync(block).toString(), block);
      offset += size;
    }
  } catch {
    // The file is missing, damaged or in another format, so the blocks are compressed anew.
  }
  return blocks;
}
