// Writes Simple Icons as one line for each icon: reading that text is far quicker than loading the 5 MB module.
import { readFileSync, statSync, writeFileSync } from 'node:fs';

const PACKAGE = 'node_modules/simple-icons';
const CATALOGUE = `${PACKAGE}/data/simple-icons.json`;
const LOCATOR = 'generated/icon-data.js';

export const ICON_LICENSES = 'generated/icon-licenses.txt';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const read = (path) => readFileSync(path, 'utf8');

function dataLine({ slug, title, hex }) {
  const [, path] = read(`${PACKAGE}/icons/${slug}.svg`).match(/<path d="([^"]+)"/);
  return `${[slug, title, hex, path].join('\t')}\n`;
}

function licenses(icons) {
  const exceptions = icons
    .filter(({ license }) => license)
    .map(({ title, license, source }) => `- ${title}: ${license.url ?? license.type}, from ${source}`);
  return [
    'The brand icons come from Simple Icons (https://simpleicons.org). These have a licence of their own:\n',
    ...exceptions,
    `\n${read(`${PACKAGE}/LICENSE.md`)}`,
    read(`${PACKAGE}/DISCLAIMER.md`),
  ].join('\n');
}

export function generateIcons() {
  if (modified(LOCATOR) > Math.max(modified(CATALOGUE), modified(new URL(import.meta.url)))) return;
  const icons = JSON.parse(read(CATALOGUE));
  writeFileSync('generated/icons.tsv', icons.map(dataLine).join(''));
  writeFileSync(ICON_LICENSES, licenses(icons));
  // The bundler follows this form of URL and copies the file. Written last, it also marks the work as done.
  writeFileSync(LOCATOR, "export const iconData = new URL('./icons.tsv', import.meta.url);\n");
}
