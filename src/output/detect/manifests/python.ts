import type { Field } from '../fields.js';
import type { Source } from '../project-files.js';
import { captures, parseIni, parseToml } from '../syntax.js';
import { type ManifestFacts, requiredIn } from './manifest.js';

/** PyPI refuses a package with a classifier that starts like this. */
const PRIVATE_CLASSIFIER = 'Private ::';
const VERSION_CLASSIFIER = /Programming Language :: Python :: \d/;

export function readPyproject(source: Source): ManifestFacts {
  const toml = source.parse(parseToml);
  const [project, poetry, uv] = [toml.get('project'), toml.get('tool', 'poetry'), toml.get('tool', 'uv')];
  const field = (key: string): Field => (project.get(key).exists ? project : poetry).get(key);
  const license = field('license');
  const poetryPython = poetry.get('dependencies', 'python');
  const excluded = uv.get('workspace', 'exclude').texts();
  return {
    name: field('name').text(),
    version: field('version').text(),
    description: field('description').text(),
    license: (license.isTable ? license.get('text') : license).text(),
    isPrivate:
      field('classifiers')
        .texts()
        .some((classifier) => classifier.startsWith(PRIVATE_CLASSIFIER)) ||
      [poetry.get('package-mode'), uv.get('package')].some(({ value }) => value === false),
    dependencies: requirementNames([...project.get('dependencies').texts(), ...requiredIn(poetry.get('dependencies'))]),
    // Poetry writes these classifiers itself.
    listsPythonVersions: poetry.exists || VERSION_CLASSIFIER.test(source.text),
    sections: [...toml.get('tool').keys(), ...uv.keys().map((key) => `uv.${key}`)],
    workspaces: [...uv.get('workspace', 'members').texts(), ...excluded.map((glob) => `!${glob}`)],
    commands: field('scripts').keys(),
    requires: { Python: project.get('requires-python').text() ?? poetryPython.text() },
  };
}

export function readSetupCfg({ text }: Source): ManifestFacts {
  // Older versions of setuptools took `Name` and `python-requires` too.
  const ini = new Map([...parseIni(text)].map(([key, value]) => [key.toLowerCase().replaceAll('-', '_'), value]));
  // `attr:` and `file:` say where a value is, not what it is.
  const literal = (key: string): string | undefined => ini.get(key)?.replace(/^(attr|file):.*/s, '') || undefined;
  const scripts = ini.get('options.entry_points.console_scripts') ?? '';
  return {
    name: literal('metadata.name'),
    version: literal('metadata.version'),
    description: literal('metadata.description'),
    license: literal('metadata.license'),
    isPrivate: ini.get('metadata.classifiers')?.includes(PRIVATE_CLASSIFIER),
    dependencies: requirementNames(ini.get('options.install_requires')?.split('\n') ?? []),
    listsPythonVersions: VERSION_CLASSIFIER.test(text),
    commands: captures(scripts, /^([\w.-]+) *=/gm),
    requires: { Python: literal('options.python_requires') },
  };
}

/** The script is never run, so an argument of `setup()` is seen only if it is a literal, or a name given to one. */
export function readSetupPy({ text }: Source): ManifestFacts {
  const code = text.replace(/ #.*/g, '');
  const start = Math.max(0, code.search(/(?<!def )\bsetup\(/));
  const [above, call] = [code.slice(0, start), code.slice(start)];
  const argument = (key: string): string | undefined => {
    const [value = ''] = captures(
      call,
      new RegExp(String.raw`[(,]\s*${key} ?= ?("[^"\n]+"|'[^'\n]+'|\w+) ?[,)\n]`, 'g'),
    );
    const assigned = /^\w+$/.test(value)
      ? captures(above, new RegExp(String.raw`^${value} ?\+?= ?(.*)`, 'gm'))
      : [value];
    return assigned.length === 1 ? /^(["'])((?:(?!\1).)+)\1$/.exec(assigned[0] ?? '')?.[2] : undefined;
  };
  const [requirements = ''] = captures(text, /\binstall_requires ?= ?\[((?:[^[\]]|\[[^[\]]*\])*)/g);
  return {
    name: argument('name'),
    version: argument('version'),
    description: argument('description'),
    license: argument('license'),
    isPrivate: text.includes(PRIVATE_CLASSIFIER),
    dependencies: requirementNames(captures(requirements, /"([^"\n]*)"|'([^'\n]*)'/g)),
    listsPythonVersions: VERSION_CLASSIFIER.test(text),
    requires: { Python: argument('python_requires') },
  };
}

export function readRequirements({ text }: Source): ManifestFacts {
  return { dependencies: requirementNames(text.split(/[\r\n]/)) };
}

export function readPipfile(source: Source): ManifestFacts {
  const toml = source.parse(parseToml);
  return { dependencies: requirementNames(toml.get('packages').keys()) };
}

/** Names in their normal form: `Flask_Login[x]>=1` is `flask-login`. */
function requirementNames(requirements: string[]): string[] {
  const names = requirements.flatMap((requirement) => /^\w[\w.-]*/.exec(requirement.trim())?.[0] ?? []);
  return names.map((name) => name.toLowerCase().replace(/[-_.]+/g, '-'));
}
