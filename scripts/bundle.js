// Builds dist/, unless it was built from these very inputs. With --force it builds in any case.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestInputs, isUpToDate, recordBuild } from './bundle/up-to-date.js';
import generate from './generate.js';

const folder = process.env.BADGE_PUBLISHER_DIST ?? 'dist';

generate();
const inputs = digestInputs();
if (process.argv.includes('--force') || !isUpToDate(folder, inputs)) {
  const { compile } = await import('./bundle/compile.js');
  replaceFolder(await compile());
  recordBuild(folder, inputs);
}

function replaceFolder(files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
  }
}
