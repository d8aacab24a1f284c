// Records which inputs gave a bundle, inside the bundle's folder, so that a fresh clone need not build it again.
// The record goes by content: a checkout or a rebase changes the times of unchanged files.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const RECORD = 'digests.txt';

// The lockfile stands in for node_modules, so an edit in there needs --force.
const INPUTS = ['src', 'schema', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];

export function digestInputs() {
  return digest('.', INPUTS);
}

/** Whether `folder` holds exactly what a build wrote, and that build had these inputs. */
export function isUpToDate(folder, inputs) {
  const record = join(folder, RECORD);
  return existsSync(record) && readFileSync(record, 'utf8') === describeBuild(folder, inputs);
}

export function recordBuild(folder, inputs) {
  writeFileSync(join(folder, RECORD), describeBuild(folder, inputs));
}

function describeBuild(folder, inputs) {
  const outputs = namesIn(folder).filter((name) => name !== RECORD);
  return `inputs ${inputs}\noutput ${digest(folder, outputs)}\n`;
}

function digest(root, paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(root, path))) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** The paths are relative to `root` and have forward slashes, so that every machine gets the same digest. */
function filesAt(root, path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return namesIn(join(root, path)).flatMap((name) => filesAt(root, `${path}/${name}`));
}

/** Hidden files are an editor's or the system's, and in no other clone. */
function namesIn(folder) {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort();
}
