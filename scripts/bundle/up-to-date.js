// Remembers which inputs gave which bundle, by content: a checkout or a rebase changes the times of unchanged files.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const RECORD = '.cache/bundle.txt';

// npm's list of what it installed stands in for node_modules, so an edit in there needs --force.
const INPUTS = ['src', 'generated', 'scripts', 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json'];

export function digestInputs() {
  return digest(INPUTS);
}

/** Whether `folder` holds exactly what the last build wrote, and that build had these inputs. */
export function isUpToDate(folder, inputs) {
  if (!existsSync(RECORD) || !existsSync(folder)) return false;
  return readFileSync(RECORD, 'utf8') === describeBuild(folder, inputs);
}

export function recordBuild(folder, inputs) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync(RECORD, describeBuild(folder, inputs));
}

function describeBuild(folder, inputs) {
  return `inputs ${inputs}\noutput ${digest([folder])}\n`;
}

function digest(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

function filesAt(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).sort();
  return names.flatMap((name) => filesAt(join(path, name)));
}
