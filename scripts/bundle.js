// Builds dist/. The action and the CLI share one set of chunks, and each gets a small launcher.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import generate from './generate.js';
import { ICON_LICENSES } from './generate-icons.js';

const folder = process.env.BADGE_PUBLISHER_DIST ?? 'dist';
const launcher = (entry) => `require('./index.js').${entry}();\n`;

function write(name, content, mode = 0o644) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content, { mode });
}

generate();
const { code, assets } = await ncc(resolve('src/index.ts'), {
  cache: false,
  // Starting Node's ES module loader takes about as long as all that `inspect` does.
  esm: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  license: 'licenses.txt',
});

rmSync(folder, { recursive: true, force: true });
for (const [name, { source }] of Object.entries(assets)) write(name, source);
write('index.js', code);
write('package.json', '{ "type": "commonjs" }\n');
write('icon-licenses.txt', readFileSync(ICON_LICENSES));
write('action.js', launcher('runAction'));
write('cli.js', `#!/usr/bin/env node\n${launcher('runCli')}`, 0o755);
