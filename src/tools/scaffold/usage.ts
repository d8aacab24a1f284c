import { posix } from 'node:path';
import type { Ecosystem } from '../../output/detect/manifests/manifest.js';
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
  ['maven', { prepare: 'mvn install' }],
  ['gradle', { prepare: 'gradle build' }],
  ['mix', { prepare: 'mix deps.get' }],
  ['swift', { prepare: 'swift build' }],
]);

const IMPORTS: Partial<Record<Ecosystem, (name: string) => [language: string, line: string]>> = {
  npm: (name) => ['js', `import * as ${identifier(posix.basename(name))} from '${name}';`],
  python: (name) => ['python', `import ${name.toLowerCase().replaceAll('-', '_')}`],
  cargo: (name) => ['rust', `use ${name.replaceAll('-', '_')};`],
  go: (name) => ['go', `import "${name}"`],
  ruby: (name) => ['ruby', `require '${name}'`],
  pub: (name) => ['dart', `import 'package:${name}/${name}.dart';`],
};

export function installation(facts: ReadmeFacts): string[] {
  const manager = MANAGERS.get(facts.manifest?.manager);
  if (!manager) return [];
  const needs = Object.entries(facts.manifest?.requires ?? {}).flatMap(([tool, range]) =>
    range ? prerequisite(tool, range) : [],
  );
  const prerequisites = needs.length > 0 ? [`Requires ${needs.join(' and ')}.`] : [];
  return [...prerequisites, codeBlock('sh', fromRegistry(manager, facts) ?? fromSource(manager, facts))];
}

export function usage({ manifest, commands }: ReadmeFacts): string[] {
  const run = MANAGERS.get(manifest?.manager)?.run ?? '';
  if (commands.length > 0)
    return [
      codeBlock(
        'sh',
        commands.map((command) => run + command),
      ),
    ];
  const line = manifest?.name && !manifest.isPrivate && IMPORTS[manifest.ecosystem]?.(manifest.name);
  return line ? [codeBlock(line[0], [line[1]])] : [];
}

function prerequisite(tool: string, range: string): string {
  const least = /^>= ?([\d.]+)$/.exec(range)?.[1];
  return least
    ? `${plainText(tool)} ${least} or later`
    : `${plainText(tool)} \`${oneLine(range).replaceAll('`', '')}\``;
}

function fromRegistry({ add, install = add }: Manager, { manifest, commands }: ReadmeFacts): string[] | undefined {
  const template = commands.length > 0 ? install : add;
  return template && manifest?.name && !manifest.isPrivate ? [template.split('{}').join(manifest.name)] : undefined;
}

function fromSource({ prepare }: Manager, { repository, manifest }: ReadmeFacts): string[] {
  const clone = repository
    ? [`git clone ${repositoryUrl(repository)}.git`, `cd ${posix.basename(repository.slug)}`]
    : [];
  return [...clone, manifest?.file === 'requirements.txt' ? 'pip install -r requirements.txt' : prepare];
}

/** `left-pad` is `leftPad`. */
function identifier(name: string): string {
  return name.replace(/[^\w$]+(\w?)/g, (_, next: string) => next.toUpperCase()).replace(/^\d/, '_$&');
}
