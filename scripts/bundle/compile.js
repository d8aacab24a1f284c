// Makes the files of dist/: one set of minified CommonJS chunks, and a launcher each for the action and the CLI.
import { resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { transform } from 'esbuild';
import { licenseFile } from './licenses.js';
import { quickenStart } from './quick-start.js';
import { compileTextWidth, TEXT_WIDTH_FILE } from './text-width.js';

const LAUNCHERS = {
  'action.mjs': `import { createRequire } from 'node:module';

createRequire(import.meta.url)('./index.js').startAction();
`,
  'cli.js': `#!/usr/bin/env node
require('./index.js').startCli();
`,
  'package.json': '{ "type": "commonjs" }\n',
};

/** The content of each file, by its path in dist/. */
export async function compile() {
  const { code, assets, stats } = await ncc(resolve('scripts/bundle/entry.js'), {
    filename: 'index.js',
    // Starting Node's ES module loader would add a fifth to a short command.
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    externals: { anafanafo: `./${TEXT_WIDTH_FILE}` },
  });
  const textWidth = await compileTextWidth();
  const files = new Map(Object.entries(LAUNCHERS));
  for (const [path, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    files.set(path, path.endsWith('.js') ? await minify(quickenStart(repairModuleUrl(source.toString()))) : source);
  }
  for (const [path, source] of Object.entries(textWidth.files)) files.set(path, await minify(source));
  const sources = [...stats.compilation.modules].flatMap(sourceFilesOf);
  files.set('licenses.txt', licenseFile([...sources, ...textWidth.sources]));
  return files;
}

/** webpack joins ES modules into one that has no file of its own. */
function sourceFilesOf({ modules, resource }) {
  return modules?.flatMap(sourceFilesOf) ?? resource ?? [];
}

/**
 * ncc rewrites `import.meta.url` to an expression that uses `require` and `__filename`. An ES module that declares
 * those names itself, as crc64.js of @azure/storage-common does, captures them while they are still undefined, and
 * fails to load. webpack gives such variables a prefix, so taking it off points the expression at Node's own again.
 */
function repairModuleUrl(code) {
  return code.replaceAll(
    /\b\w*require\("url"\)\.pathToFileURL\(\w*_filename\)/g,
    'require("url").pathToFileURL(__filename)',
  );
}

/** ncc's own `minify` leaves out every chunk but the first. */
async function minify(code) {
  const minified = await transform(code, {
    target: 'node20',
    minifyWhitespace: true,
    minifySyntax: true,
    // Names make a stack trace readable, and the Azure client and undici tell classes apart by them.
    minifyIdentifiers: false,
    // Node prints the whole line on which an uncaught error was thrown.
    lineLimit: 500,
    legalComments: 'none',
  });
  return minified.code;
}
