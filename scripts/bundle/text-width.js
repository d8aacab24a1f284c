// badge-maker measures text with anafanafo, whose tables for all of Unicode take longer to load than a small `build`
// takes to run. The bundle asks a short table of the same widths first, and loads the library only for other scripts.
import { resolve } from 'node:path';
import measure from 'anafanafo';
import { build } from 'esbuild';

/** Where the bundle finds what stands in for the library. */
export const TEXT_WIDTH_FILE = 'text-width.js';
const LIBRARY_FILE = 'anafanafo.js';

const FONTS = ['10px Verdana', 'bold 10px Verdana', '11px Verdana', 'bold 11px Helvetica'];
/** Unicode's Latin letters end here. */
const CHARACTERS = 0x250;

/** The two files by their path in dist/, and the paths of the modules that went into them. */
export async function compileTextWidth() {
  const { outputFiles, metafile } = await build({
    entryPoints: ['anafanafo'],
    bundle: true,
    platform: 'node',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return {
    files: { [TEXT_WIDTH_FILE]: shortTable(), [LIBRARY_FILE]: outputFiles[0].text },
    sources: Object.keys(metafile.inputs).map((path) => resolve(path)),
  };
}

function shortTable() {
  const widthsIn = (font) =>
    Array.from({ length: CHARACTERS }, (_, code) => measure(String.fromCharCode(code), { font }));
  const widths = Object.fromEntries(FONTS.map((font) => [font, widthsIn(font)]));
  return `const WIDTHS = JSON.parse('${JSON.stringify(widths)}');

module.exports = (text, options) => {
  const widths = Array.from(text, (character) => WIDTHS[options.font]?.[character.codePointAt(0)]);
  if (widths.includes(undefined)) return require('./${LIBRARY_FILE}')(text, options);
  return widths.reduce((sum, width) => sum + width, 0);
};
`;
}
