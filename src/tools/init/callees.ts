// What a command calls in the project's own files: a package script, a make target, a tox environment, a shell script.
import { posix } from 'node:path';
import type { ProjectFiles } from '../../output/detect/project-files.js';
import { asRecord } from '../../support/json.js';
import { programsIn, variablesOf } from './shell.js';
import { recipesOf, toxCommandsOf } from './task-files.js';

export interface Script {
  text: string;
  /** The file in which it is written. */
  file: string;
  /** The folder in which it runs, from the repository's root. */
  folder: string;
}

/** `bun test` is Bun's own runner; the others' `test` is a script. */
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun run|node --run|turbo|lerna|composer) (.*)/;
const FOR_ALL_PACKAGES = /^(?:turbo|lerna) | (?:-r|--recursive|--workspaces|-ws|workspaces)(?: |$)/;
const FOR_SOME_PACKAGES = / (?:--filter|-F|--workspace|-w|workspace|--prefix|--dir|--cwd|-C)[= ]/;
const NOT_A_SCRIPT = /^(?:-.*|run|run-script|workspaces|foreach)$/;
const PACKAGE_PARENTS = ['packages', 'apps', 'libs'];
const SHELL_SCRIPT = /^(?:(?:bash|sh|pwsh)(?: -\S+)* )?((?:[\w.-]+\/)+[\w-]+|[\w./-]+\.(?:sh|bash|ps1))(?: |$)/;

export async function calleesOf(text: string, folder: string, files: ProjectFiles): Promise<Script[]> {
  for (const program of programsIn(text)) {
    const scripts = await tasksOf(program, folder, files);
    if (scripts.length > 0) return scripts;
  }
  const path = SHELL_SCRIPT.exec(text.slice(variablesOf(text).length))?.[1];
  // The wrappers of Gradle and Maven are scripts too, but stand for the tool.
  if (!path || /(?:gradlew|mvnw)$/.test(path)) return [];
  const scripts = await readScripts(files, path, folder, (script) => [script]);
  return scripts.filter(({ text, file }) => /\.(?:sh|bash|ps1)$/.test(file) || /^#!.*sh\b/.test(text));
}

async function tasksOf(program: string, folder: string, files: ProjectFiles): Promise<Script[]> {
  if (PACKAGE_MANAGER.test(program)) return packageScriptsOf(program, folder, files);
  if (/^(?:make|just)(?: |$)/.test(program)) {
    const subfolder = / -C ?(\S+)/.exec(program)?.[1] ?? '';
    const words = program.replace(/ -C ?\S+/, '').split(' ');
    const targets = words.slice(1).filter((word) => !/^-|=|^\d+$/.test(word));
    const name = program.startsWith('make') ? '{,GNU}Makefile' : '{,.}justfile';
    return readScripts(files, name, inside(folder, subfolder), (text) => recipesOf(text, targets));
  }
  if (/^tox(?: |$)/.test(program)) {
    const environments = / -e ?(\S+)/.exec(program)?.[1]?.split(',') ?? [];
    return readScripts(files, 'tox.ini', folder, (text) => toxCommandsOf(text, environments));
  }
  return [];
}

async function packageScriptsOf(program: string, folder: string, files: ProjectFiles): Promise<Script[]> {
  const [ownPart = ''] = program.split(' -- ');
  // Which packages a filter chooses is not worked out.
  if (FOR_SOME_PACKAGES.test(ownPart)) return [];
  const words = PACKAGE_MANAGER.exec(ownPart)?.[1]?.split(' ') ?? [];
  const name = words.find((word) => !NOT_A_SCRIPT.test(word)) ?? '';
  // pnpm takes a pattern between slashes. Only its plain start is used.
  const prefix = /^["']?\/\^([\w:-]+)/.exec(name)?.[1];
  const isCalled = (key: string): boolean => (prefix ? key.startsWith(prefix) : key === name || key === `post${name}`);
  const pick = (text: string): string[] =>
    Object.entries(asRecord(asRecord(JSON.parse(text)).scripts))
      .flatMap(([key, script]) => (isCalled(key) ? script : []))
      .filter((script) => typeof script === 'string');

  const manifest = program.startsWith('composer') ? 'composer.json' : 'package.json';
  const folders = FOR_ALL_PACKAGES.test(ownPart) ? await packageFolders(folder, files) : [folder];
  return (await Promise.all(folders.map((one) => readScripts(files, manifest, one, pick)))).flat();
}

async function packageFolders(folder: string, files: ProjectFiles): Promise<string[]> {
  return (await Promise.all(PACKAGE_PARENTS.map((parent) => files.find(`${parent}/*/`, folder)))).flat();
}

async function readScripts(
  files: ProjectFiles,
  pattern: string,
  folder: string,
  pick: (text: string) => string[],
): Promise<Script[]> {
  const read = await files.readAll(posix.join(folder, pattern), ({ path, text }) =>
    pick(text).map((script) => ({ text: script, file: path, folder })),
  );
  return read.flat();
}

/** The folder that `path` leads to from `folder`. The repository's root is empty. */
export function inside(folder: string, path: string): string {
  return posix.join(folder, path, '.').replace(/^\.$|\/$/, '');
}
