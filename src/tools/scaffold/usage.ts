import { posix } from 'node:path';
import { oneLine } from '../../support/escape.js';
import { repositoryUrl } from '../../support/repository.js';
import type { ReadmeFacts } from './facts.js';
import { codeBlock, plainText } from './markdown.js';

/** A package manager's commands. `{}` is the package's name. */
interface Manager {
  /** Gets the published package. */
  add?: string;
  /** Gets it as a program, where that differs. */
  install?: string;
  /** Makes a checkout ready. */
  prepare: string;
  /** Goes before the name of an installed program. */
  run?: string;
  /** The script that a project may keep to run its own version of the manager. */
  wrapper?: string;
}

const MANAGERS = new Map<string | undefined, Manager>([
  ['npm', { add: 'npm install {}', prepare: 'npm install', run: 'npx ' }],
  ['pnpm', { add: 'pnpm add {}', prepare: 'pnpm install', run: 'pnpm exec ' }],
  ['yarn', { add: 'yarn add {}', prepare: 'yarn install', run: 'yarn run ' }],
  ['bun', { add: 'bun add {}', prepare: 'bun install', run: 'bunx ' }],
  ['deno', { add: 'deno add jsr:{}', prepare: 'deno install' }],
  ['pip', { add: 'pip install {}', prepare: 'pip install .' }],
  ['uv', { add: 'uv add {}', prepare: 'uv sync', run: 'uv run ' }],
  ['poetry', { add: 'poetry add {}', prepare: 'poetry install', run: 'poetry run ' }],
  ['pdm', { add: 'pdm add {}', prepare: 'pdm install', run: 'pdm run ' }],
  ['pipenv', { add: 'pipenv install {}', prepare: 'pipenv install', run: 'pipenv run ' }],
  ['cargo', { add: 'cargo add {}', install: 'cargo install {}', prepare: 'cargo build --release' }],
  ['go', { add: 'go get {}', install: 'go install {}@latest', prepare: 'go build ./...' }],
  ['bundler', { add: 'bundle add {}', prepare: 'bundle install' }],
  ['composer', { add: 'composer require {}', prepare: 'composer install', run: 'vendor/bin/' }],
  ['dart', { add: 'dart pub add {}', install: 'dart pub global activate {}', prepare: 'dart pub get' }],
  ['flutter', { add: 'flutter pub add {}', prepare: 'flutter pub get' }],
  ['dotnet', { add: 'dotnet add package {}', install: 'dotnet tool install --global {}', prepare: 'dotnet build' }],
  ['maven', { prepare: 'mvn install', wrapper: 'mvnw' }],
  ['gradle', { prepare: 'gradle build', wrapper: 'gradlew' }],
  ['mix', { prepare: 'mix deps.get' }],
  ['swift', { prepare: 'swift build' }],
]);

export function installation(facts: ReadmeFacts): string[] {
  const manager = MANAGERS.get(facts.manifest?.manager);
  // A pyproject.toml without a name only holds the settings of tools, and pip has nothing to install.
  const holdsOnlySettings = facts.manifest?.file === 'pyproject.toml' && !facts.manifest.name;
  if (!manager || (holdsOnlySettings && facts.manifest?.manager === 'pip')) return [];
  const needs = Object.entries(facts.manifest?.requires ?? {}).flatMap(([tool, range]) =>
    range ? prerequisite(tool, range) : [],
  );
  const prerequisites = needs.length > 0 ? [`Requires ${needs.join(' and ')}.`] : [];
  return [...prerequisites, codeBlock('sh', fromRegistry(manager, facts) ?? fromSource(manager, facts))];
}

export function usage({ manifest, commands, importLine }: ReadmeFacts): string[] {
  const run = MANAGERS.get(manifest?.manager)?.run ?? '';
  if (commands.length > 0)
    return [
      codeBlock(
        'sh',
        commands.map((command) => run + command),
      ),
    ];
  return importLine ? [codeBlock(importLine.language, [importLine.line])] : [];
}

function prerequisite(tool: string, range: string): string {
  const least = /^>= ?([\d.]+)$/.exec(range)?.[1];
  return least
    ? `${plainText(tool)} ${least} or later`
    : `${plainText(tool)} \`${oneLine(range).replaceAll('`', '')}\``;
}

function fromRegistry(
  { add, install = add }: Manager,
  { manifest, commands, installPath }: ReadmeFacts,
): string[] | undefined {
  const template = commands.length > 0 ? install : add;
  return template && manifest?.name && !manifest.isPrivate
    ? [template.split('{}').join(installPath ?? manifest.name)]
    : undefined;
}

function fromSource({ prepare, wrapper }: Manager, { repository, manifest, wrappers }: ReadmeFacts): string[] {
  const clone = repository
    ? [`git clone ${repositoryUrl(repository)}.git`, `cd ${posix.basename(repository.slug)}`]
    : [];
  if (wrapper && wrappers.includes(wrapper)) return [...clone, prepare.replace(/^\w+/, `./${wrapper}`)];
  return [...clone, manifest?.file === 'requirements.txt' ? 'pip install -r requirements.txt' : prepare];
}
