// Writes the text of dist/licenses.txt: a section for each bundled package, and for what came inside one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const INTRODUCTION = 'The files in this folder contain the following works of others, each under the licence given.';
const RULE = '='.repeat(80);

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
const notice = (name) => read(`scripts/bundle/notices/${name}.txt`);
const mit = (copyright) => `${copyright}\n\n${notice('mit')}`;

/** The licence of each package that is published without a licence file. */
const MISSING_TEXTS = {
  '@nodable/entities': mit('Copyright (c) Amit Gupta'),
  binary: mit('Copyright (c) James Halliday'),
  'binary-search':
    'To the extent possible by law, The Dark Sky Company, LLC has waived all copyright and related or neighboring\n' +
    'rights to this library: https://creativecommons.org/publicdomain/zero/1.0/',
  // Only its repository names the licence: https://github.com/substack/node-buffers/issues/12
  buffers: mit('Copyright (c) James Halliday'),
  chainsaw: mit('Copyright (c) James Halliday'),
  isarray: mit('Copyright (c) 2013 Julian Gruber <julian@juliangruber.com>'),
};

const EMSCRIPTEN_RUNTIME = {
  Emscripten: mit('Copyright (c) 2010-2014 Emscripten authors'),
  musl: mit('Copyright (c) 2005-2020 Rich Felker, et al.'),
};

/** Works that were compiled or copied into a package before it was published, and that its licence file leaves out. */
const EMBEDDED_WORKS = {
  '@azure/storage-common': () => EMSCRIPTEN_RUNTIME,
  '@protobuf-ts/runtime': (folder) => ({
    'Protocol Buffers': openingComment(join(folder, 'build/es2015/goog-varint.js')),
    'protobuf.js': openingComment(join(folder, 'build/es2015/protobufjs-utf8.js')),
  }),
  'jq-wasm': () => ({ jq: notice('jq'), Oniguruma: notice('oniguruma'), ...EMSCRIPTEN_RUNTIME }),
  'simple-icons': (folder) => ({ 'Brand icons': iconLicenses(folder) }),
  undici: (folder) => ({
    llhttp: mit('Copyright Fedor Indutny, 2018.'),
    'undici-fetch': read(join(folder, 'lib/web/fetch/LICENSE')),
    'formdata-polyfill': mit('Copyright (c) Jimmy Wärting'),
    ws: mit('Copyright (c) Einar Otto Stangvik'),
  }),
};

/** `bundledFiles` are the paths of all modules that the bundler read. */
export function licenseFile(bundledFiles) {
  // The icons arrive through generated/, where the bundler cannot see their origin.
  const folders = new Set(['node_modules/simple-icons', ...bundledFiles.flatMap(packageFolder)]);
  const sections = new Set([...folders].flatMap(sectionsOf));
  return `${[INTRODUCTION, ...[...sections].sort()].join('\n\n')}\n`;
}

function packageFolder(file) {
  return file.replaceAll('\\', '/').match(/^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [];
}

function sectionsOf(folder) {
  const { name, version } = JSON.parse(read(join(folder, 'package.json')));
  const embedded = Object.entries(EMBEDDED_WORKS[name]?.(folder) ?? {});
  return [
    section(`${name}@${version}`, licenseText(folder, name)),
    ...embedded.map(([work, text]) => section(`${name}@${version} includes ${work}`, text)),
  ];
}

function section(title, text) {
  return `${RULE}\n${title}\n${RULE}\n\n${text}`;
}

function licenseText(folder, name) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => read(join(folder, file)));
  if (texts.length > 0) return texts.join('\n\n');
  if (name in MISSING_TEXTS) return MISSING_TEXTS[name];
  throw new Error(`${name} has no licence file. Add its licence to MISSING_TEXTS in scripts/bundle/licenses.js.`);
}

function openingComment(path) {
  const [comment] = read(path).match(/^(?:\/\/.*\n)+/);
  return comment.replaceAll(/^\/\/ ?/gm, '').trim();
}

function iconLicenses(folder) {
  const exceptions = JSON.parse(read(join(folder, 'data/simple-icons.json')))
    .filter(({ license }) => license)
    .map(({ title, license, source }) => `- ${title}: ${license.url ?? license.type}, from ${source}`);
  return `These icons have a licence of their own:\n\n${exceptions.join('\n')}\n\n${read(join(folder, 'DISCLAIMER.md'))}`;
}
