// Builds dist/: the action and the CLI side by side, so that they share the icon data.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import generate from './generate.js';
import { ICON_LICENSES } from './generate-icons.js';

const folder = process.env.BADGE_PUBLISHER_DIST ?? 'dist';

const BUNDLES = [
  // The artifact library's Azure client works only as an ES module.
  { name: 'action', filename: 'action.mjs', esm: true },
  // Starting Node's ES module loader would add a fifth to a short command.
  { name: 'cli', filename: 'cli.js', esm: false, mode: 0o755 },
];

generate();
const files = new Map([['icon-licenses.txt', { source: readFileSync(ICON_LICENSES) }]]);
for (const { name, filename, esm, mode } of BUNDLES) {
  const options = { filename, esm, cache: false, quiet: true, transpileOnly: true, target: 'es2022' };
  const { code, assets } = await ncc(resolve(`src/${name}.ts`), { ...options, license: `${name}-licenses.txt` });
  for (const [path, { source }] of Object.entries(assets)) files.set(path, { source });
  files.set(filename, { source: code, mode });
}
files.set('package.json', { source: '{ "type": "commonjs" }\n' });

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [path, { source, mode }] of files) writeFileSync(join(folder, path), source, { mode });
