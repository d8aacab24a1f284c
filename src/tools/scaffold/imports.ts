// The line that loads a library. A module is often not called like its package, so the project's files decide.
import { posix } from 'node:path';
import type { Ecosystem, PackageManifest } from '../../output/detect/manifests/manifest.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';
import { captures, parseJson, parseToml } from '../../output/detect/syntax.js';

export interface ImportLine {
  language: string;
  line: string;
}

/** Undefined if the files show that the package's name loads nothing, and do not show what does. */
type Finder = (name: string, files: ProjectFiles) => Promise<string | undefined>;

const FINDERS: Partial<Record<Ecosystem, [language: string, find: Finder]>> = {
  npm: ['js', javascriptImport],
  python: ['python', pythonImport],
  cargo: ['rust', rustImport],
  go: ['go', goImport],
  ruby: ['ruby', rubyImport],
  pub: ['dart', dartImport],
};

export async function findImport(manifest: PackageManifest, files: ProjectFiles): Promise<ImportLine | undefined> {
  const finder = FINDERS[manifest.ecosystem];
  if (!finder || !manifest.name || manifest.isPrivate) return undefined;
  const [language, find] = finder;
  const line = await find(manifest.name, files);
  return line ? { language, line } : undefined;
}

const MOST_NAMES = 3;
const SCRIPT = '{js,mjs,jsx,ts,mts,tsx}';

async function javascriptImport(name: string, files: ProjectFiles): Promise<string | undefined> {
  const json = await files.read('package.json', (source) => source.parse(parseJson));
  if (!json) return undefined;
  const exported = json.get('exports');
  const subpaths = exported.isTable ? exported.keys().filter((key) => key.startsWith('.')) : [];
  if (subpaths.length > 0 && !subpaths.includes('.')) return undefined;

  const declared = [exported.value, json.get('main').value].filter((path) => typeof path === 'string');
  const entries = [...declared.map((path) => posix.normalize(path)), `index.${SCRIPT}`, `src/index.${SCRIPT}`];
  const [entry] = (await Promise.all(entries.filter(Boolean).map((path) => files.find(path)))).flat();
  const code = (entry && (await files.read(entry, ({ text }) => text))) || '';
  const binding = identifier(posix.basename(name));
  if (/^export default\b|^export \{[^}]*(?:\bas default|[{,]\s*default)\s*[,}]/m.test(code)) {
    return `import ${binding} from '${name}';`;
  }
  const names = new Set(captures(code, /^export (?:async )?(?:function\*?|class|const) ([\w$]+)/gm, '//'));
  const isModule = json.get('type').value === 'module' || json.get('module').exists || /^export /m.test(code);
  if (!isModule) return `const ${binding} = require('${name}');`;
  const listed = names.size > 0 && names.size <= MOST_NAMES ? [...names].join(', ') : '/* … */';
  return `import { ${listed} } from '${name}';`;
}

const RESERVED = /^(?:\d|(?:case|class|default|delete|export|function|import|new|package|static|switch|this)$)/;

/** `left-pad` is `leftPad`, and `chart.js` is `chart`. */
function identifier(name: string): string {
  const words = name.replace(/(?<=.)\.js$/, '').replace(/[^\w$]+(\w?)/g, (_, next: string) => next.toUpperCase());
  return RESERVED.test(words) ? `_${words}` : words;
}

const NOT_THE_LIBRARY =
  /^(?:[._].*|tests?|testing|test_.*|docs?|examples?|scripts|tools|benchmarks?|setup|conftest|noxfile|tasks)$/;

async function pythonImport(name: string, files: ProjectFiles): Promise<string | undefined> {
  const guess = name.toLowerCase().replaceAll('-', '_');
  const modules: string[] = [];
  for (const root of ['src', '', 'lib', 'python']) {
    modules.push(...(await files.find('*.py', root)).map((path) => posix.parse(path).name));
    for (const folder of await files.find('*/', root)) {
      if ((await files.find('__init__.py', folder)).length > 0) modules.push(posix.basename(folder));
    }
  }
  const own = modules.filter((module) => !NOT_THE_LIBRARY.test(module));
  const module = own.find((candidate) => candidate.toLowerCase() === guess) ?? onlyOr(own, guess);
  return module && `import ${module}`;
}

async function rustImport(name: string, files: ProjectFiles): Promise<string> {
  const library = await files.read('Cargo.toml', (source) => source.parse(parseToml).get('lib', 'name').text());
  return `use ${library ?? name.replaceAll('-', '_')};`;
}

async function goImport(name: string, files: ProjectFiles): Promise<string | undefined> {
  const hasRootPackage = (await files.find('*.go')).length > 0;
  const below = await Promise.all((await files.find('*/')).map((folder) => files.find('*.go', folder)));
  const hasOtherPackages = below.flat().length > 0 || (await files.find('{cmd,pkg,internal}/')).length > 0;
  return hasRootPackage || !hasOtherPackages ? `import "${name}"` : undefined;
}

async function rubyImport(name: string, files: ProjectFiles): Promise<string | undefined> {
  const spellings = [name, name.replaceAll('-', '/'), name.replaceAll('-', '_')];
  const [namesake] = (await Promise.all(spellings.map((path) => files.find(`lib/${path}.rb`)))).flat();
  const path = namesake ?? onlyOr(await files.find('lib/*.rb'), name);
  return path && `require '${path.replace(/^lib\/|\.rb$/g, '')}'`;
}

async function dartImport(name: string, files: ProjectFiles): Promise<string | undefined> {
  const [namesake] = await files.find(`lib/${name}.dart`);
  const path = namesake ?? onlyOr(await files.find('lib/*.dart'), `${name}.dart`);
  return path && `import 'package:${name}/${posix.basename(path)}';`;
}

/** The one thing that was found. A project without code yet gets `guess`; among several there is no telling. */
function onlyOr(found: string[], guess: string): string | undefined {
  return found.length > 1 ? undefined : (found[0] ?? guess);
}
