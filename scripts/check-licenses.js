// Checks that dist/licenses.txt has the licence of every bundled package. It shares nothing with the code that writes
// the file: a second bundler, esbuild, says which packages the source reaches.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import generate from './generate.js';

const LICENSES = join(process.env.BADGE_PUBLISHER_DIST ?? 'dist', 'licenses.txt');

/** Words with which a licence grants its rights, as opposed to the mere name of one. */
const GRANT = /permission is hereby granted|permission to use|redistribution and use|hereby grants|licenses you|waive/i;

/** How WebAssembly starts in base64. It is compiled from works that npm knows nothing of. */
const INLINE_WASM = 'AGFzbQ';

const read = (path) => readFileSync(path, 'utf8');
const squeeze = (text) => text.replaceAll(/\s+/g, ' ').trim();

generate();
const sections = readSections();
const packages = await reachedPackages();
const problems = [...packages].flatMap(([folder, files]) => checkPackage(folder, files));
for (const problem of problems) console.error(`${LICENSES}: ${problem}`);
if (problems.length > 0) process.exitCode = 1;
else console.log(`${LICENSES} covers all ${packages.size} packages.`);

/** The text under each title. */
function readSections() {
  const [, ...parts] = read(LICENSES).split(/^={80}\n(\S+@\d.*)\n={80}$/m);
  const texts = new Map();
  for (let index = 0; index < parts.length; index += 2) texts.set(parts[index], squeeze(parts[index + 1]));
  return texts;
}

/** The files that the source reaches, by the folder of their package. */
async function reachedPackages() {
  const { metafile } = await build({
    entryPoints: ['scripts/bundle/entry.js'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  // No module imports the icons' package: scripts/generate-icons.js copies from it.
  const reached = new Map([['node_modules/simple-icons', []]]);
  for (const file of Object.keys(metafile.inputs).filter((path) => path.includes('node_modules/'))) {
    const folder = owningFolder(file);
    reached.set(folder, [...(reached.get(folder) ?? []), file]);
  }
  return reached;
}

function owningFolder(path) {
  const folder = dirname(path);
  const manifest = join(folder, 'package.json');
  // A package.json further in, which only sets the module type, has no version.
  return existsSync(manifest) && JSON.parse(read(manifest)).version ? folder : owningFolder(folder);
}

function checkPackage(folder, files) {
  const { name, version } = JSON.parse(read(join(folder, 'package.json')));
  const title = `${name}@${version}`;
  const text = sections.get(title);
  if (text === undefined) return [`${title} is missing.`];

  const found = [];
  if (!GRANT.test(text)) found.push(`${title} has no licence text.`);
  for (const file of readdirSync(folder).filter((entry) => /licen[cs]e/i.test(entry))) {
    if (!text.includes(squeeze(read(join(folder, file))))) found.push(`${title} lacks the text of its ${file}.`);
  }
  const namesEmbeddedWorks = [...sections.keys()].some((other) => other.startsWith(`${title} includes `));
  if (!namesEmbeddedWorks && files.some(holdsOtherWorks)) {
    found.push(`${title} holds code of others. Name it in EMBEDDED_WORKS in scripts/bundle/licenses.js.`);
  }
  return found;
}

/** Whether a file uses WebAssembly, or has the comments with which a bundler marks the packages that it copied in. */
function holdsOtherWorks(file) {
  const code = read(file);
  return code.includes(INLINE_WASM) || /\w\.wasm['"]|^\/\/(#region)? \S*node_modules\//m.test(code);
}
