export const id = 129;
export const ids = [129];
export const modules = {

/***/ 48129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectProject: () => (/* binding */ detectProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(97852);
;// CONCATENATED MODULE: ./src/detect/license.ts
const FILES = [
    'LICEN[SC]E{,.md,.txt,.rst}',
    '{COPYING,UNLICENSE,MIT-LICENSE}{,.md,.txt}',
    'LICEN[SC]E[-_.]{MIT,APACHE,APACHE2,APACHE-2.0,BSD,GPL}{,.md,.txt}',
];
/** A licence's text names other licences, so a title only counts near the start, and the earliest wins. */
const TITLE_LENGTH = 600;
const TITLES = {
    'AGPL-3.0': /gnu affero general public license/,
    'LGPL-3.0': /gnu lesser general public license.{0,12}(version |v)3/,
    'LGPL-2.1': /gnu lesser general public license.{0,12}(version |v)2\.1/,
    'GPL-3.0': /gnu general public license.{0,80}?(version |v)3/,
    'GPL-2.0': /gnu general public license.{0,80}?(version |v)2/,
    'Apache-2.0': /apache (software )?(license,? )?(version |v)?2/,
    'MPL-2.0': /mozilla public license,? (version |v\. ?)?2\.0/,
    'EPL-2.0': /eclipse public license.{0,12}2\.0/,
    'EUPL-1.2': /european union public licence.{0,12}1\.2/,
    'BSL-1.0': /boost software license/,
    'BUSL-1.1': /business source license 1\.1/,
    'CC0-1.0': /cc0 1\.0/,
    'BSD-3-Clause': /bsd 3-clause/,
    'BSD-2-Clause': /bsd 2-clause/,
    'MIT-0': /mit no attribution/,
    MIT: /\bmit licen[sc]e/,
    ISC: /\bisc licen[sc]e/,
    Zlib: /\bzlib license/,
    Unlicense: /\bthe unlicense|free and unencumbered software released into the public domain/,
};
/** For texts without a title. The first whose phrases are all there wins. */
const PHRASES = {
    MIT: ['permission is hereby granted, free of charge'],
    ISC: ['distribute this software for any purpose with or without fee', 'appear in all copies'],
    '0BSD': ['distribute this software for any purpose with or without fee'],
    'BSD-4-Clause': ['redistribution and use in source and binary forms', 'all advertising materials'],
    'BSD-3-Clause': ['redistribution and use in source and binary forms', 'endorse or promote'],
    'BSD-2-Clause': ['redistribution and use in source and binary forms'],
};
/** `pyproject.toml`, then the licence file, then the other manifests: `npm init` writes a licence unasked. */
async function detectLicense(files, manifests) {
    const found = await Promise.all(FILES.map((pattern) => files.find(pattern)));
    const candidates = found.find((paths) => paths.length > 0) ?? [];
    const [file] = candidates;
    const declared = (among) => among.map(({ license }) => license && declaredId(license)).find(Boolean);
    // Of LICENSE-APACHE and LICENSE-MIT, neither tells the whole.
    const worded = async () => file && candidates.length === 1 ? files.read(file, ({ text }) => idByWording(text)) : undefined;
    const id = declared(manifests.filter(({ file }) => file === 'pyproject.toml')) ?? (await worded()) ?? declared(manifests);
    return id || file ? { id, file } : undefined;
}
function declaredId(license) {
    const expression = license.replace(/^\(([^()]*)\)$/, '$1').replaceAll('/', ' OR ');
    const isExpression = expression.split(/ (?:AND|OR|WITH) /).every((id) => /^\(*\w[\w.+-]{1,60}\)*$/.test(id));
    if (!isExpression)
        return idByWording(license);
    return /^(unlicensed|proprietary)$/i.test(expression) ? undefined : expression;
}
function idByWording(text) {
    const words = text.toLowerCase().replace(/[\s#*=>]+/g, ' ');
    const [titled] = Object.entries(TITLES)
        .map(([id, title]) => ({ id, at: words.slice(0, TITLE_LENGTH).search(title) }))
        .filter(({ at }) => at >= 0)
        .sort((a, b) => a.at - b.at);
    return titled?.id ?? Object.entries(PHRASES).find(([, phrases]) => phrases.every((p) => words.includes(p)))?.[0];
}

;// CONCATENATED MODULE: ./src/detect/manager.ts
const MANAGERS = {
    npm: { usual: 'npm', lockfiles: { pnpm: 'pnpm-{lock,workspace}.yaml', yarn: 'yarn.lock', bun: 'bun.{lock,lockb}' } },
    python: {
        usual: 'pip',
        lockfiles: { uv: 'uv.lock', poetry: 'poetry.lock', pdm: 'pdm.lock', pipenv: 'Pipfile{,.lock}' },
    },
    cargo: { usual: 'cargo' },
    go: { usual: 'go' },
    deno: { usual: 'deno' },
    ruby: { usual: 'bundler' },
    maven: { usual: 'maven' },
    gradle: { usual: 'gradle' },
    composer: { usual: 'composer' },
    hex: { usual: 'mix' },
    pub: { usual: 'dart' },
    swift: { usual: 'swift' },
    nuget: { usual: 'dotnet' },
};
/** Fills in the package manager: the manifest's own word, else the lockfile's owner, else the ecosystem's usual one. */
async function withManager(files, manifest) {
    if (manifest.manager)
        return manifest;
    const { usual, lockfiles = {} } = MANAGERS[manifest.ecosystem];
    for (const [manager, lockfile] of Object.entries(lockfiles)) {
        if ((await files.find(lockfile)).length > 0)
            return { ...manifest, manager };
    }
    return { ...manifest, manager: usual };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(67620);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js
var Parser = __webpack_require__(15867);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(68748);
;// CONCATENATED MODULE: ./src/detect/syntax.ts





const MAX_DEPTH = 1000;
/** Comments and trailing commas are allowed, as most tools' configuration files allow them. */
function parseJson(text) {
    const errors = [];
    const value = (0,main.parse)(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first)
        return value;
    const problem = (0,main.printParseErrorCode)(first.error).replace(/\B[A-Z]/g, ' $&');
    throw new SyntaxError(`${problem.toLowerCase()} at line ${text.slice(0, first.offset).split('\n').length}`);
}
function parseToml(text) {
    try {
        return (0,dist/* parse */.qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof dist/* TomlError */.zx))
            throw error;
        throw new SyntaxError(`${error.message.split('\n', 1)[0]} at line ${error.line}`);
    }
}
/** Every scalar is text, so that the version `1.10` does not become the number 1.1. */
function parseYaml(text) {
    return (0,yaml_dist.parse)(text, { schema: 'failsafe', customTags: ['null'], merge: true, logLevel: 'error' });
}
/** `setup.cfg` and `.properties` files. Keys are `section.key`; an indented line continues the value above it. */
function parseIni(text) {
    const entries = [];
    let section = '';
    for (const line of text.split(/\r\n?|\n/)) {
        const content = line.trim();
        if (/^([#;]|$)/.test(content))
            continue;
        const [indent, separator, last] = [line.search(/\S/), content.search(/[=:]/), entries.at(-1)];
        if (section && last?.key.startsWith(section) && indent > last.indent)
            last.lines.push(content);
        else if (/^\[.*\]$/.test(content))
            section = `${content.slice(1, -1)}.`;
        else if (separator > 0) {
            const key = section + content.slice(0, separator).trim();
            entries.push({ key, indent, lines: [content.slice(separator + 1)] });
        }
    }
    return new Map(entries.map(({ key, lines }) => [key, lines.join('\n').trim()]));
}
/** Every text and attribute below the element `root`, by path: `modules/module`, `ItemGroup/Reference/@Include`. */
function parseXml(text, root) {
    const values = new Map();
    const open = [];
    let isComplete = false;
    const add = (path, value) => {
        (0,remember/* remember */.k)(values, path, () => []).push(value);
    };
    const parser = new Parser/* Parser */.i({
        onopentag(name, attributes) {
            const parent = open.at(-1);
            if (!parent && name !== root)
                throw new SyntaxError(`expected <${root}>, found <${name}>`);
            if (open.length >= MAX_DEPTH)
                throw new SyntaxError(`nested deeper than ${MAX_DEPTH} levels`);
            const path = parent ? `${parent.path}${name}/` : '';
            open.push({ path, text: '' });
            for (const [attribute, value] of Object.entries(attributes))
                add(`${path}@${attribute}`, value);
        },
        ontext(piece) {
            const element = open.at(-1);
            if (element)
                element.text += piece;
        },
        onclosetag(name, isImplied) {
            // The parser is forgiving: it closes an empty element and a forgotten one alike.
            if (isImplied && !text.startsWith('/>', parser.endIndex - 1))
                throw new SyntaxError(`<${name}> is not closed`);
            const element = open.pop();
            if (element?.text.trim())
                add(element.path.slice(0, -1), element.text.trim());
            isComplete = open.length === 0;
        },
    }, { xmlMode: true });
    parser.write(text);
    if (!isComplete)
        throw new SyntaxError(`no complete <${root}> element`);
    return values;
}
/** The first group of each match in a manifest that is a program, leaving out the lines that `comment` starts. */
function captures(text, pattern, comment = '#') {
    const code = text.split(/\r\n?|\n/).map((line) => line.trim());
    const matches = code
        .filter((line) => !line.startsWith(comment))
        .join('\n')
        .matchAll(pattern);
    return [...matches].flatMap((match) => match.slice(1).find((group) => group !== undefined) ?? []);
}

;// CONCATENATED MODULE: ./src/detect/manifests/dart.ts

function readPubspec(source) {
    const yaml = source.parse(parseYaml);
    const dependencies = yaml.get('dependencies').keys();
    return {
        name: yaml.get('name').text(),
        version: yaml.get('version').text(),
        description: yaml.get('description').text(),
        isPrivate: yaml.get('publish_to').exists,
        manager: dependencies.includes('flutter') ? 'flutter' : undefined,
        dependencies,
        workspaces: yaml.get('workspace').texts(),
        commands: yaml.get('executables').keys(),
        requires: { Dart: yaml.get('environment', 'sdk').text() },
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/dotnet.ts


function readCsproj({ path, text }) {
    const xml = parseXml(text, 'Project');
    // `$(…)` refers to a property, which may be set anywhere.
    const property = (key) => xml.get(`PropertyGroup/${key}`)?.find((value) => !value.includes('$('));
    const is = (key, value) => property(key)?.toLowerCase() === value;
    const dependencies = xml.get('ItemGroup/PackageReference/@Include') ?? [];
    const isProgram = /exe$/i.test(property('OutputType') ?? '') ||
        /\.(Web|Worker)$/.test(xml.get('@Sdk')?.[0] ?? '') ||
        dependencies.includes('Microsoft.NET.Test.Sdk');
    const isPacked = property('PackageId') !== undefined || is('IsPackable', 'true') || is('PackAsTool', 'true');
    return {
        name: property('PackageId') ?? property('AssemblyName') ?? external_node_path_.posix.parse(path).name,
        version: property('PackageVersion') ?? property('Version') ?? property('VersionPrefix'),
        description: property('Description'),
        license: property('PackageLicenseExpression'),
        isPrivate: is('IsPackable', 'false') || (isProgram && !isPacked),
        dependencies,
        commands: xml.get('PropertyGroup/ToolCommandName'),
    };
}
/** Both kinds of solution file, `.sln` and `.slnx`, quote their projects' paths. */
function solutionProjects({ text }) {
    const paths = captures(text, /"([^"\n]*)"/g).filter((quoted) => quoted.endsWith('.csproj'));
    return paths.map((path) => external_node_path_.posix.normalize(path.replaceAll('\\', '/')));
}

;// CONCATENATED MODULE: ./src/detect/manifests/elixir.ts

function readMixExs({ text }) {
    const first = (pattern) => captures(text, pattern)[0];
    const apps = first(/\bapps_path: "([^"\n]+)"/g);
    return {
        name: first(/(?:\bapp:|@app) :(\w+)/g),
        version: first(/(?:\bversion:|@version) "([^"#\n]+)"/g),
        description: first(/(?:\bdescription:|@description)\s"([^"#\n]+)"/g),
        license: first(/\blicenses: \["([^"\n]+)"/g),
        // Hex accepts nothing without a `package` entry.
        isPrivate: first(/\b(package):/g) === undefined,
        dependencies: captures(text, /\{:(\w+),/g),
        workspaces: apps ? [`${apps}/*`] : [],
        requires: { Elixir: first(/\belixir: "([^"\n]+)"/g) },
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/go.ts

function readGoMod({ text }) {
    const [name] = captures(text, /^module[ \t]+"?([\w.~/-]+)/gm, '//');
    if (!name)
        throw new SyntaxError('no "module" line');
    const [go] = captures(text, /^go[ \t]+(\d[\w.]*)/gm, '//');
    return {
        name,
        // A path that does not start with a host name cannot be fetched.
        isPrivate: !/^[^/.]+\./.test(name),
        dependencies: captures(text, /^(?:require[ \t]+)?(\S+)[ \t]+v\d\S*$/gm, '//'),
        requires: { Go: go && `>=${go}` },
    };
}
function readGoWork({ text }) {
    return { workspaces: captures(text, /^(?:use[ \t]+)?"?(\.\/[^\s"]+)/gm, '//') };
}

;// CONCATENATED MODULE: ./src/detect/manifests/javascript.ts


const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const ENGINES = { node: 'Node.js', bun: 'Bun', deno: 'Deno', vscode: 'VS Code' };
function readPackageJson(source) {
    const json = source.parse(parseJson);
    const name = json.get('name').text();
    const registry = json.get('publishConfig', 'registry').text();
    const [license, workspaces, bin] = [json.get('license'), json.get('workspaces'), json.get('bin')];
    return {
        name,
        version: json.get('version').text(),
        description: json.get('description').text(),
        license: (license.isTable ? license.get('type') : license).text(),
        // npm takes any truthy value, such as the text "true".
        isPrivate: Boolean(json.get('private').value) || (registry !== undefined && !registry.includes('npmjs')),
        manager: json.get('packageManager').text()?.split('@')[0],
        dependencies: DEPENDENCY_KEYS.flatMap((key) => json.get(key).keys()),
        sections: json.keys(),
        workspaces: (workspaces.isTable ? workspaces.get('packages') : workspaces).texts(),
        commands: typeof bin.value === 'string' ? [external_node_path_.posix.basename(name ?? '')].filter(Boolean) : bin.keys(),
        requires: textsByKey(json.get('engines'), ENGINES),
        scripts: textsByKey(json.get('scripts')),
    };
}
function readDenoJson(source) {
    const json = source.parse(parseJson);
    const workspace = json.get('workspace');
    return {
        name: json.get('name').text(),
        version: json.get('version').text(),
        license: json.get('license').text(),
        workspaces: (workspace.isTable ? workspace.get('members') : workspace).texts(),
    };
}
function readPnpmWorkspace(source) {
    return { workspaces: source.parse(parseYaml).get('packages').texts() };
}
function readLernaJson(source) {
    return { workspaces: source.parse(parseJson).get('packages').texts() };
}
/** A key that starts with `//` is the customary comment, and may hold anything. */
function textsByKey(table, titles = {}) {
    const keys = table.keys().filter((key) => !key.startsWith('//'));
    return Object.fromEntries(keys.map((key) => [titles[key] ?? key, table.get(key).text()]));
}

;// CONCATENATED MODULE: ./src/detect/manifests/jvm.ts

const ARTIFACT_PATHS = [
    'parent',
    'dependencies/dependency',
    'dependencyManagement/dependencies/dependency',
    'build/plugins/plugin',
];
function readPom({ text }) {
    const xml = parseXml(text, 'project');
    // `${…}` refers to a property, which may be set anywhere.
    const literal = (path) => xml.get(path)?.find((value) => !value.includes('${'));
    return {
        name: literal('artifactId'),
        version: literal(xml.has('version') ? 'version' : 'parent/version'),
        description: literal('description'),
        license: literal('licenses/license/name'),
        dependencies: ARTIFACT_PATHS.flatMap((path) => xml.get(`${path}/artifactId`) ?? []),
        workspaces: xml.get('modules/module'),
    };
}
function readGradleBuild({ text }) {
    const all = (pattern) => captures(text, pattern, '//');
    return {
        version: all(/^version ?=? ?["']([^"'$\n]+)["']/gm)[0],
        description: all(/^description ?=? ?(?:"([^"$\n]+)"|'([^'\n]+)')/gm)[0],
        dependencies: [
            ...all(/["'][\w.-]+:([\w.-]+)[:"']/g),
            ...all(/\b(?:id|plugin:)[ (]+["']([\w.-]+)["']/g),
            ...all(/\bkotlin\("([\w.-]+)"\)/g).map((plugin) => `org.jetbrains.kotlin.${plugin}`),
            ...all(/\blibs\.([\w.]+)/g).map((alias) => alias.replace(/^plugins\./, '').replaceAll('.', '-')),
        ],
    };
}
function readGradleSettings({ text }) {
    const includes = captures(text, /^include\b(\([^()]*|(?:.*,\n)*.*)/gm, '//').join('\n');
    return {
        name: captures(text, /^rootProject\.name ?= ?["']([^"'$\n]+)["']/gm, '//')[0],
        workspaces: captures(includes, /["']:?([\w.:-]+)["']/g, '//').map((path) => path.replaceAll(':', '/')),
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/php.ts


function readComposerJson(source) {
    const json = source.parse(parseJson);
    // PHP writes an empty object as `[]`.
    const tables = ['require', 'require-dev'].map((key) => json.get(key)).filter(({ value }) => !Array.isArray(value));
    const license = json.get('license').texts().join(' OR ') || undefined;
    const programs = json.get('bin').texts();
    return {
        name: json.get('name').text(),
        version: json.get('version').text(),
        description: json.get('description').text(),
        license,
        // An application keeps the name of the skeleton that it was made from, which is someone else's package.
        isPrivate: json.get('type').text() === 'project' || license === 'proprietary',
        dependencies: tables.flatMap((table) => table.keys()),
        commands: programs.map((path) => external_node_path_.posix.basename(path)),
        requires: { PHP: tables[0]?.get('php').text() },
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/python.ts

/** PyPI refuses a package with a classifier that starts like this. */
const PRIVATE_CLASSIFIER = 'Private ::';
function readPyproject(source) {
    const toml = source.parse(parseToml);
    const [project, poetry, uv] = [toml.get('project'), toml.get('tool', 'poetry'), toml.get('tool', 'uv')];
    const field = (key) => (project.get(key).exists ? project : poetry).get(key);
    const license = field('license');
    const poetryPython = poetry.get('dependencies', 'python');
    const excluded = uv.get('workspace', 'exclude').texts();
    return {
        name: field('name').text(),
        version: field('version').text(),
        description: field('description').text(),
        license: (license.isTable ? license.get('text') : license).text(),
        isPrivate: field('classifiers')
            .texts()
            .some((classifier) => classifier.startsWith(PRIVATE_CLASSIFIER)) ||
            [poetry.get('package-mode'), uv.get('package')].some(({ value }) => value === false),
        dependencies: requirementNames([...standardRequirements(toml), ...poetryRequirements(poetry)]),
        sections: [...toml.get('tool').keys(), ...uv.keys().map((key) => `uv.${key}`)],
        workspaces: [...uv.get('workspace', 'members').texts(), ...excluded.map((glob) => `!${glob}`)],
        commands: field('scripts').keys(),
        requires: { Python: project.get('requires-python').text() ?? poetryPython.text() },
    };
}
function standardRequirements(toml) {
    const lists = [
        toml.get('project', 'dependencies'),
        ...toml.get('project', 'optional-dependencies').values(),
        ...toml.get('dependency-groups').values(),
    ];
    // A table in a dependency group includes another group.
    return lists.flatMap((list) => list.items()).flatMap((item) => (item.isTable ? [] : item.texts()));
}
function poetryRequirements(poetry) {
    const tables = [poetry, ...poetry.get('group').values()].map((owner) => owner.get('dependencies'));
    return [...tables, poetry.get('dev-dependencies')].flatMap((table) => table.keys());
}
function readSetupCfg({ text }) {
    // Older versions of setuptools took `Name` and `python-requires` too.
    const ini = new Map([...parseIni(text)].map(([key, value]) => [key.toLowerCase().replaceAll('-', '_'), value]));
    // `attr:` and `file:` say where a value is, not what it is.
    const literal = (key) => ini.get(key)?.replace(/^(attr|file):.*/s, '') || undefined;
    const scripts = ini.get('options.entry_points.console_scripts') ?? '';
    return {
        name: literal('metadata.name'),
        version: literal('metadata.version'),
        description: literal('metadata.description'),
        license: literal('metadata.license'),
        isPrivate: ini.get('metadata.classifiers')?.includes(PRIVATE_CLASSIFIER),
        dependencies: requirementNames(ini.get('options.install_requires')?.split('\n') ?? []),
        commands: captures(scripts, /^([\w.-]+) *=/gm),
        requires: { Python: literal('options.python_requires') },
    };
}
/** The script is never run, so an argument of `setup()` is seen only if it is a literal, or a name given to one. */
function readSetupPy({ text }) {
    const code = text.replace(/ #.*/g, '');
    const start = Math.max(0, code.search(/(?<!def )\bsetup\(/));
    const [above, call] = [code.slice(0, start), code.slice(start)];
    const argument = (key) => {
        const [value = ''] = captures(call, new RegExp(String.raw `[(,]\s*${key} ?= ?("[^"\n]+"|'[^'\n]+'|\w+) ?[,)\n]`, 'g'));
        const assigned = /^\w+$/.test(value)
            ? captures(above, new RegExp(String.raw `^${value} ?\+?= ?(.*)`, 'gm'))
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
        requires: { Python: argument('python_requires') },
    };
}
function readRequirements({ text }) {
    return { dependencies: requirementNames(text.split(/[\r\n]/)) };
}
function readPipfile(source) {
    const toml = source.parse(parseToml);
    return { dependencies: requirementNames(['packages', 'dev-packages'].flatMap((key) => toml.get(key).keys())) };
}
/** Names in their normal form: `Flask_Login[x]>=1` is `flask-login`. */
function requirementNames(requirements) {
    const names = requirements.flatMap((requirement) => /^\w[\w.-]*/.exec(requirement.trim())?.[0] ?? []);
    return names.map((name) => name.toLowerCase().replace(/[-_.]+/g, '-'));
}

;// CONCATENATED MODULE: ./src/detect/manifests/ruby.ts

function readGemspec({ text }) {
    // A string with `#{…}` in it is computed, and so unknown.
    const attribute = (key) => captures(text, new RegExp(String.raw `\.${key}[ \t]*=[ \t]*\[?(?:"((?:[^"#\n]|#(?!\{))+)"|'([^'\n]+)')`, 'g'))[0];
    return {
        name: attribute('name') ?? captures(text, /Specification\.new[ (]["']([\w.-]+)["']/g)[0],
        version: attribute('version'),
        description: attribute('summary'),
        license: attribute('licenses?'),
        isPrivate: captures(text, /allowed_push_host(.*)/g).some((host) => !host.includes('rubygems')),
        dependencies: captures(text, /\.add_(?:runtime_|development_)?dependency[ (]+["']([\w.-]+)/g),
        requires: { Ruby: attribute('required_ruby_version') },
    };
}
function readGemfile({ text }) {
    return { dependencies: captures(text, /^gem[ (]+["']([\w.-]+)/gm) };
}

;// CONCATENATED MODULE: ./src/detect/manifests/rust.ts

function readCargoToml(source, root) {
    const toml = source.parse(parseToml);
    const [crate, workspace] = [toml.get('package'), toml.get('workspace')];
    const shared = workspace.exists ? packageFacts(workspace.get('package')) : root?.shared;
    const excluded = workspace.get('exclude').texts();
    const binaries = toml.get('bin').items();
    return {
        ...(crate.exists ? packageFacts(crate, shared) : shared),
        name: crate.get('name').text(),
        dependencies: [toml, workspace].flatMap((owner) => owner.get('dependencies').keys()),
        workspaces: [...workspace.get('members').texts(), ...excluded.map((path) => `!${path}`)],
        commands: binaries.flatMap((binary) => binary.get('name').texts()),
        shared,
    };
}
/** A table in place of a value is `{ workspace = true }`. */
function packageFacts(table, shared = {}) {
    const text = (key, inherited) => table.get(key).isTable ? inherited : table.get(key).text();
    const publish = table.get('publish');
    return {
        version: text('version', shared.version),
        description: text('description', shared.description),
        license: text('license', shared.license),
        isPrivate: publish.isTable ? shared.isPrivate : !allowsPublicRegistry(publish.value),
        requires: { Rust: text('rust-version', shared.requires?.Rust)?.replace(/^/, '>=') },
    };
}
function allowsPublicRegistry(publish) {
    return Array.isArray(publish) ? publish.includes('crates-io') : publish !== false;
}

;// CONCATENATED MODULE: ./src/detect/manifests/swift.ts

function readPackageSwift({ text }) {
    const tools = /swift-tools-version: ?([\d.]+)/.exec(text)?.[1];
    return {
        name: captures(text, /\bPackage\(\s*name: ?"([^"\n]+)"/g, '//')[0],
        requires: { Swift: tools && `>=${tools}` },
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/read.ts














/** File pattern to reader. A project's main manifest is its first in this order; so is the main file of an ecosystem. */
const READERS = {
    npm: { 'package.json': readPackageJson, 'pnpm-workspace.{yaml,yml}': readPnpmWorkspace, 'lerna.json': readLernaJson },
    python: {
        'pyproject.toml': readPyproject,
        'setup.cfg': readSetupCfg,
        'setup.py': readSetupPy,
        'requirements.txt': readRequirements,
        Pipfile: readPipfile,
    },
    cargo: { 'Cargo.toml': readCargoToml },
    go: { 'go.mod': readGoMod, 'go.work': readGoWork },
    deno: { 'deno.{json,jsonc}': readDenoJson },
    ruby: { '*.gemspec': readGemspec, Gemfile: readGemfile },
    maven: { 'pom.xml': readPom },
    gradle: { 'build.gradle{,.kts}': readGradleBuild, 'settings.gradle{,.kts}': readGradleSettings },
    composer: { 'composer.json': readComposerJson },
    hex: { 'mix.exs': readMixExs },
    pub: { 'pubspec.{yaml,yml}': readPubspec },
    swift: { 'Package.swift': readPackageSwift },
    nuget: { '*.csproj': readCsproj },
};
/** One manifest for each ecosystem in `folder`. `roots` are the workspace's, when the folder is a member. */
async function readManifests(files, folder = '', roots = []) {
    const manifests = [];
    for (const ecosystem of Object.keys(READERS)) {
        const root = roots.find((manifest) => manifest.ecosystem === ecosystem);
        const parts = [];
        for (const [pattern, reader] of Object.entries(READERS[ecosystem])) {
            const read = (source) => ({ ecosystem, ...describe(source, reader(source, root), files) });
            parts.push(...(await files.readAll(pattern, read, folder)));
        }
        if (parts.length > 0)
            manifests.push(parts.reduce(merge));
    }
    return manifests;
}
/** A .NET solution keeps its projects in folders. The one that is named like it stands for the whole. */
async function readSolution(files) {
    const [file] = await files.find('*.{sln,slnx}');
    const projects = (file && (await files.read(file, solutionProjects))) || [];
    if (!file || projects.length === 0)
        return undefined;
    const main = projects.find((path) => external_node_path_.posix.parse(path).name.toLowerCase() === external_node_path_.posix.parse(file).name.toLowerCase());
    const facts = main ? await files.read(main, (source) => describe(source, readCsproj(source), files)) : undefined;
    const workspaces = projects.map((path) => external_node_path_.posix.dirname(path));
    return { ecosystem: 'nuget', file, ...facts, workspaces };
}
/** The file that names the package speaks first. */
function merge(earlier, later) {
    const [main, other] = later.name && !earlier.name ? [later, earlier] : [earlier, later];
    const both = (key) => [
        ...(main[key] ?? []),
        ...(other[key] ?? []),
    ];
    return {
        ...main,
        version: main.version ?? other.version,
        description: main.description ?? other.description,
        license: main.license ?? other.license,
        commands: main.commands?.length ? main.commands : other.commands,
        dependencies: both('dependencies'),
        sections: both('sections'),
        workspaces: both('workspaces'),
    };
}
/** The facts of one file, with the words that get shown made fit for one line. */
function describe({ path, isUnicode }, facts, files) {
    const [name, version, description] = [facts.name, facts.version, facts.description].map((text = '') => (0,support_escape/* oneLine */.TN)((0,external_node_util_.stripVTControlCharacters)(text)).replace(/ {2,}/g, ' ') || undefined);
    if (!isUnicode && /\P{ASCII}/u.test(`${name}${description}`)) {
        files.warn(`${path} is not UTF-8, so it is read as Windows-1252. If its words come out garbled, save it as UTF-8.`);
    }
    return { ...facts, file: path, name, version, description };
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(15451);
// EXTERNAL MODULE: ./src/detect/fields.ts
var fields = __webpack_require__(1874);
;// CONCATENATED MODULE: ./src/detect/project-files.ts






/** A project's files for the detectors. In the action each read is a fetch, so only listed files are read. */
class ProjectFiles {
    tree;
    log;
    listings = new Map();
    warnings = new Set();
    constructor(tree, log) {
        this.tree = tree;
        this.log = log;
    }
    /** Paths in `folder` that match, in any letter case. Only the last segment is a glob; ending in `/`, it finds folders. */
    async find(pattern, folder = '') {
        const { dir, base } = external_node_path_.posix.parse(pattern);
        const parent = [folder, dir].filter(Boolean).join('/');
        const matches = picomatch_default()(base, { dot: true, nocase: true });
        return (await this.list(parent))
            .filter(({ name, isFolder }) => isFolder === pattern.endsWith('/') && matches(name))
            .map(({ name }) => external_node_path_.posix.join(parent, name));
    }
    /** What `reader` makes of a file. If it throws, the file is skipped with a warning. */
    async read(path, reader) {
        const bytes = await this.tree.read(path);
        if (!bytes)
            return undefined;
        const { text, isUnicode } = (0,text_file/* decodeTextFile */.k)(bytes);
        const complain = (problem) => this.warn(`${path}: ${problem}, so it is ignored.`);
        try {
            return reader({ path, text, isUnicode, parse: (syntax) => new fields/* Field */.D(syntax(text), complain) });
        }
        catch (error) {
            const cause = (0,errors/* messageOf */.bD)(error).split('\n', 1).join().replace(/[:.]$/, '');
            this.warn(`${path} cannot be parsed, so it is skipped: ${cause}.`);
            return undefined;
        }
    }
    /** Reads each file that matches. */
    async readAll(pattern, reader, folder = '') {
        const results = [];
        for (const path of await this.find(pattern, folder)) {
            const result = await this.read(path, reader);
            if (result !== undefined && result !== null)
                results.push(result);
        }
        return results;
    }
    /** Says each thing once, however often a file is read. */
    warn(message) {
        if (!this.warnings.has(message))
            this.log.warn(message);
        this.warnings.add(message);
    }
    list(folder) {
        return (0,remember/* remember */.k)(this.listings, folder, () => this.listIfPresent(folder));
    }
    async listIfPresent(folder) {
        const { dir, base } = external_node_path_.posix.parse(folder);
        const isPresent = folder === '' || (await this.list(dir)).some(({ name, isFolder }) => isFolder && name === base);
        return isPresent ? this.tree.list(folder) : [];
    }
}

// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(92838);
;// CONCATENATED MODULE: ./src/detect/detect.ts









/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
async function detectProject(tree, log) {
    const files = new ProjectFiles(tree, log);
    const manifests = await rootManifests(files);
    const workflows = await (0,workflow_file/* readWorkflowFiles */.BV)(tree, log);
    const images = (await files.readAll(signals/* COMPOSE_FILES */.Zz, composeImages)).flat();
    const [sonar] = await files.readAll(signals/* SONAR_FILE */.ND, sonarProject);
    const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
    const technologies = await technologiesIn({ files, manifests, images, workflows });
    return { technologies, manifests, workflows, license: await detectLicense(files, manifests), sonar, sponsor };
}
async function rootManifests(files) {
    const manifests = await readManifests(files);
    const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await readSolution(files);
    if (solution)
        manifests.push(solution);
    return Promise.all(manifests.map((manifest) => withManager(files, manifest)));
}
async function technologiesIn(evidence) {
    const found = new Map();
    for (const [technology, clues] of Object.values(signals/* SIGNALS */._z).flatMap((kind) => Object.entries(kind))) {
        if (await shows(clues, evidence))
            found.set(technology, clues);
    }
    return [...found].filter(([, { unless }]) => !unless || !found.has(unless)).map(([name]) => name);
}
async function shows(clues, { files, manifests, images, workflows }) {
    const qualified = (key) => manifests.flatMap((manifest) => (manifest[key] ?? []).map((name) => `${manifest.ecosystem}:${name}`));
    const paths = await Promise.all((clues.files ?? []).map((pattern) => files.find(pattern)));
    return (paths.flat().length > 0 ||
        matchesAny(clues.needs, qualified('dependencies')) ||
        matchesAny(clues.sections, qualified('sections')) ||
        matchesAny(clues.images, images) ||
        manifests.some(({ ecosystem }) => ecosystem === clues.ecosystem) ||
        workflows.some(({ text, badgeStep }) => !badgeStep && clues.mention?.test(text)));
}
function matchesAny(globs, names) {
    const matches = picomatch_default()(globs ?? []);
    return names.some((name) => matches(name));
}
function composeImages(source) {
    const services = source.parse(parseYaml).get('services').values();
    const references = services.flatMap((service) => service.get('image').texts());
    // `${DB_IMAGE:-postgres:17}` stands for its default.
    const withDefaults = references.map((reference) => reference.replace(/\$\{\w+:?-([^{}]*)\}/g, '$1'));
    return withDefaults.map((reference) => external_node_path_.posix.basename(reference).replace(/[:@].*/s, ''));
}
function sonarProject({ text }) {
    const properties = parseIni(text);
    const key = properties.get('sonar.projectKey');
    return key ? { key, server: properties.get('sonar.host.url')?.replace(/\/$/, '') } : undefined;
}
function sponsorAccount(source) {
    return source.parse(parseYaml).get('github').texts()[0];
}


/***/ }),

/***/ 1874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70933);

/** A value in parsed JSON, TOML or YAML. Asking for it in a shape that it does not have complains, and gives nothing. */
class Field {
    value;
    complain;
    path;
    constructor(value, complain, path = []) {
        this.value = value;
        this.complain = complain;
        this.path = path;
    }
    get exists() {
        return this.value !== undefined && this.value !== null;
    }
    get isTable() {
        return (0,_support_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value);
    }
    get(...keys) {
        return keys.reduce((field, key) => field.child(key, field.table()[key]), this);
    }
    keys() {
        return Object.keys(this.table());
    }
    /** The values of a table. */
    values() {
        return this.keys().map((key) => this.get(key));
    }
    items() {
        if (Array.isArray(this.value))
            return this.value.map((item, index) => this.child(String(index), item));
        return this.unexpected('a list') ?? [];
    }
    text() {
        return typeof this.value === 'string' ? this.value.trim() || undefined : this.unexpected('text');
    }
    /** A list of texts, or one text. */
    texts() {
        return (typeof this.value === 'string' ? [this] : this.items()).flatMap((item) => item.text() ?? []);
    }
    table() {
        return (0,_support_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value) ? this.value : (this.unexpected('a set of keys and values') ?? {});
    }
    child(key, value) {
        return new Field(value, this.complain, [...this.path, key]);
    }
    unexpected(shape) {
        const subject = this.path.length > 0 ? `"${this.path.join('.')}"` : 'its content';
        if (this.exists)
            this.complain(`${subject} should be ${shape}`);
        return undefined;
    }
}


/***/ }),

/***/ 92838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ RUNS_CODEQL),
/* harmony export */   ND: () => (/* binding */ SONAR_FILE),
/* harmony export */   Zz: () => (/* binding */ COMPOSE_FILES),
/* harmony export */   _z: () => (/* binding */ SIGNALS)
/* harmony export */ });
const COMPOSE_FILES = '{docker-,}compose{,.*,-*}.{yml,yaml}';
const SONAR_FILE = 'sonar-project.properties';
/** Other scanners hand in their results through CodeQL's `upload-sarif` action. */
const RUNS_CODEQL = /codeql(?!-action\/upload-sarif)/i;
/** Kind, then technology. The names are the keys and values of `detect --json`. */
const SIGNALS = {
    languages: {
        Python: { files: ['pyproject.toml', 'setup.py', 'setup.cfg'], ecosystem: 'python' },
        TypeScript: { files: ['tsconfig.json', 'deno.{json,jsonc}'] },
        JavaScript: { files: ['package.json'] },
        Go: { files: ['go.{mod,work}'] },
        Rust: { files: ['Cargo.toml'] },
        Ruby: { files: ['Gemfile', '*.gemspec'] },
        Java: { files: ['pom.xml', '{build,settings}.gradle{,.kts}'], unless: 'Kotlin' },
        Kotlin: { needs: ['maven:kotlin-maven-plugin', 'gradle:{org.jetbrains.kotlin.*,kotlin,kotlin-*}'] },
        PHP: { files: ['composer.json'] },
        Elixir: { files: ['mix.exs'] },
        Dart: { files: ['pubspec.{yaml,yml}'] },
        Swift: { files: ['Package.swift'] },
        'C#': { files: ['*.csproj'], ecosystem: 'nuget' },
    },
    frameworks: {
        FastAPI: { needs: ['python:fastapi'] },
        Django: { needs: ['python:django'] },
        Flask: { needs: ['python:flask'] },
        Streamlit: { needs: ['python:streamlit'] },
        Celery: { needs: ['python:celery'] },
        React: { needs: ['npm:react'] },
        'Vue.js': { needs: ['npm:vue'] },
        'Next.js': { needs: ['npm:next'] },
        Nuxt: { needs: ['npm:nuxt'] },
        Express: { needs: ['npm:express'] },
        NestJS: { needs: ['npm:@nestjs/core'] },
        Angular: { needs: ['npm:@angular/core'] },
        Svelte: { needs: ['npm:svelte'] },
        'Spring Boot': { needs: ['{maven,gradle}:spring-boot*', 'gradle:org.springframework.boot'] },
        Rails: { needs: ['ruby:rails'] },
        Laravel: { needs: ['composer:laravel/framework'] },
        Symfony: { needs: ['composer:symfony/{framework-bundle,symfony}'] },
    },
    ci: {
        'GitHub Actions': { files: ['.github/workflows/*.{yml,yaml}'] },
        'GitLab CI': { files: ['.gitlab-ci.{yml,yaml}'] },
        CircleCI: { files: ['.circleci/config.{yml,yaml}'] },
        'Travis CI': { files: ['.travis.{yml,yaml}'] },
        'Bitbucket Pipelines': { files: ['bitbucket-pipelines.{yml,yaml}'] },
    },
    coverage: {
        Codecov: {
            files: ['{,.}codecov.{yml,yaml}', '.github/{,.}codecov.{yml,yaml}'],
            mention: /codecov\/codecov-action/,
        },
        Coveralls: { files: ['.coveralls.{yml,yaml}'], mention: /coverallsapp\/github-action/ },
        Sonar: { files: [SONAR_FILE] },
    },
    style: {
        Ruff: { files: ['{,.}ruff.toml'], sections: ['python:ruff'] },
        ESLint: { files: ['.eslintrc*', 'eslint.config.*'], sections: ['npm:eslintConfig'] },
        Biome: { files: ['biome.{json,jsonc}'] },
        Prettier: { files: ['.prettierrc*', 'prettier.config.*'], sections: ['npm:prettier'] },
        Black: { sections: ['python:black'] },
        'Conventional Commits': { files: ['.commitlintrc*', 'commitlint.config.*'], sections: ['npm:commitlint'] },
    },
    security: {
        CodeQL: { mention: RUNS_CODEQL },
        'OpenSSF Scorecard': { mention: /ossf\/scorecard-action/ },
        Dependabot: { files: ['.github/dependabot.{yml,yaml}'] },
        Snyk: { files: ['.snyk'] },
    },
    infrastructure: {
        Docker: { files: ['Dockerfile*', COMPOSE_FILES] },
        Kubernetes: { files: ['k8s/', 'kubernetes/'] },
        Terraform: { files: ['*.tf', 'terraform/*.tf'] },
        Vercel: { files: ['vercel.json'] },
        Netlify: { files: ['netlify.toml'] },
        'Fly.io': { files: ['fly.toml'] },
    },
    docs: {
        'Read the Docs': { files: ['.readthedocs.{yml,yaml}'] },
        MkDocs: { files: ['mkdocs.{yml,yaml}'] },
        Docusaurus: { files: ['docusaurus.config.*'] },
        TypeDoc: { files: ['typedoc.json'] },
    },
    release: {
        'semantic-release': { files: ['.releaserc*'] },
        Changesets: { files: ['.changeset/'] },
        'Release Please': { files: ['.release-please-manifest.json'] },
    },
    // Drivers only: an ORM says nothing about the engine.
    databases: {
        PostgreSQL: {
            needs: [
                '{npm,ruby}:pg',
                'python:{psycopg*,asyncpg}',
                '{maven,gradle}:postgresql',
                'cargo:{,tokio-}postgres',
                'go:github.com/{lib/pq,jackc/pgx,jackc/pgx/*}',
            ],
            images: ['postgres', 'postgresql', 'postgis'],
        },
        MySQL: {
            needs: [
                '{npm,ruby}:mysql2',
                'python:{pymysql,mysqlclient}',
                '{maven,gradle}:mysql-connector-*',
                'cargo:mysql',
                'go:github.com/go-sql-driver/mysql',
            ],
            images: ['mysql', 'mysql-server'],
        },
        MongoDB: {
            needs: [
                'npm:{mongodb,mongoose}',
                'python:{pymongo,motor}',
                '{maven,gradle}:mongodb-driver*',
                'cargo:mongodb',
                'go:go.mongodb.org/mongo-driver{,/*}',
            ],
            images: ['mongo', 'mongodb'],
        },
        Redis: {
            needs: [
                '{npm,python,ruby,cargo}:redis',
                'npm:ioredis',
                '{maven,gradle}:{jedis,lettuce-core}',
                'go:github.com/redis/go-redis/*',
            ],
            images: ['redis', 'redis-stack*'],
        },
        SQLite: {
            needs: [
                'python:aiosqlite',
                '{npm,ruby}:sqlite3',
                'npm:better-sqlite3',
                '{maven,gradle}:sqlite-jdbc',
                'cargo:rusqlite',
                'go:github.com/mattn/go-sqlite3',
            ],
        },
        MariaDB: { needs: ['{npm,python}:mariadb', '{maven,gradle}:mariadb-java-client'], images: ['mariadb'] },
    },
    monorepo: {
        Nx: { files: ['nx.json'] },
        Turborepo: { files: ['turbo.{json,jsonc}'] },
        Lerna: { files: ['lerna.json'] },
        'pnpm workspace': { files: ['pnpm-workspace.{yaml,yml}'] },
        'uv workspace': { sections: ['python:uv.workspace'] },
    },
    tooling: {
        'pre-commit': { files: ['.pre-commit-config.{yaml,yml}'] },
        Makefile: { files: ['Makefile'] },
        Just: { files: ['{,.}justfile'] },
    },
    community: {
        Sponsorship: { files: ['.github/FUNDING.{yml,yaml}'] },
    },
};


/***/ })

};
