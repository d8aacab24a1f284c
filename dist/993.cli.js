"use strict";
exports.id = 993;
exports.ids = [993];
exports.modules = {

/***/ 1874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(933);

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

/***/ 5782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ readManifests),
  K: () => (/* binding */ readSolution)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/detect/syntax.ts
var syntax = __webpack_require__(2208);
;// CONCATENATED MODULE: ./src/detect/manifests/dart.ts

function readPubspec(source) {
    const yaml = source.parse(syntax/* parseYaml */.hN);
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
    const xml = (0,syntax/* parseXml */.NO)(text, 'Project');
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
    const paths = (0,syntax/* captures */.Ms)(text, /"([^"\n]*)"/g).filter((quoted) => quoted.endsWith('.csproj'));
    return paths.map((path) => external_node_path_.posix.normalize(path.replaceAll('\\', '/')));
}

;// CONCATENATED MODULE: ./src/detect/manifests/elixir.ts

function readMixExs({ text }) {
    const first = (pattern) => (0,syntax/* captures */.Ms)(text, pattern)[0];
    const apps = first(/\bapps_path: "([^"\n]+)"/g);
    return {
        name: first(/(?:\bapp:|@app) :(\w+)/g),
        version: first(/(?:\bversion:|@version) "([^"#\n]+)"/g),
        description: first(/(?:\bdescription:|@description)\s"([^"#\n]+)"/g),
        license: first(/\blicenses: \["([^"\n]+)"/g),
        // Hex accepts nothing without a `package` entry.
        isPrivate: first(/\b(package):/g) === undefined,
        dependencies: (0,syntax/* captures */.Ms)(text, /\{:(\w+),/g),
        workspaces: apps ? [`${apps}/*`] : [],
        requires: { Elixir: first(/\belixir: "([^"\n]+)"/g) },
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/go.ts

function readGoMod({ text }) {
    const [name] = (0,syntax/* captures */.Ms)(text, /^module[ \t]+"?([\w.~/-]+)/gm, '//');
    if (!name)
        throw new SyntaxError('no "module" line');
    const [go] = (0,syntax/* captures */.Ms)(text, /^go[ \t]+(\d[\w.]*)/gm, '//');
    return {
        name,
        // A path that does not start with a host name cannot be fetched.
        isPrivate: !/^[^/.]+\./.test(name),
        dependencies: (0,syntax/* captures */.Ms)(text, /^(?:require[ \t]+)?(\S+)[ \t]+v\d\S*$/gm, '//'),
        requires: { Go: go && `>=${go}` },
    };
}
function readGoWork({ text }) {
    return { workspaces: (0,syntax/* captures */.Ms)(text, /^(?:use[ \t]+)?"?(\.\/[^\s"]+)/gm, '//') };
}

;// CONCATENATED MODULE: ./src/detect/manifests/javascript.ts


const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const ENGINES = { node: 'Node.js', bun: 'Bun', deno: 'Deno', vscode: 'VS Code' };
function readPackageJson(source) {
    const json = source.parse(syntax/* parseJson */.qF);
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
    const json = source.parse(syntax/* parseJson */.qF);
    const workspace = json.get('workspace');
    return {
        name: json.get('name').text(),
        version: json.get('version').text(),
        license: json.get('license').text(),
        workspaces: (workspace.isTable ? workspace.get('members') : workspace).texts(),
    };
}
function readPnpmWorkspace(source) {
    return { workspaces: source.parse(syntax/* parseYaml */.hN).get('packages').texts() };
}
function readLernaJson(source) {
    return { workspaces: source.parse(syntax/* parseJson */.qF).get('packages').texts() };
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
    const xml = (0,syntax/* parseXml */.NO)(text, 'project');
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
    const all = (pattern) => (0,syntax/* captures */.Ms)(text, pattern, '//');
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
    const includes = (0,syntax/* captures */.Ms)(text, /^include\b(\([^()]*|(?:.*,\n)*.*)/gm, '//').join('\n');
    return {
        name: (0,syntax/* captures */.Ms)(text, /^rootProject\.name ?= ?["']([^"'$\n]+)["']/gm, '//')[0],
        workspaces: (0,syntax/* captures */.Ms)(includes, /["']:?([\w.:-]+)["']/g, '//').map((path) => path.replaceAll(':', '/')),
    };
}

;// CONCATENATED MODULE: ./src/detect/manifests/php.ts


function readComposerJson(source) {
    const json = source.parse(syntax/* parseJson */.qF);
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
    const toml = source.parse(syntax/* parseToml */.MT);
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
    const ini = new Map([...(0,syntax/* parseIni */.Ay)(text)].map(([key, value]) => [key.toLowerCase().replaceAll('-', '_'), value]));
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
        commands: (0,syntax/* captures */.Ms)(scripts, /^([\w.-]+) *=/gm),
        requires: { Python: literal('options.python_requires') },
    };
}
/** The script is never run, so an argument of `setup()` is seen only if it is a literal, or a name given to one. */
function readSetupPy({ text }) {
    const code = text.replace(/ #.*/g, '');
    const start = Math.max(0, code.search(/(?<!def )\bsetup\(/));
    const [above, call] = [code.slice(0, start), code.slice(start)];
    const argument = (key) => {
        const [value = ''] = (0,syntax/* captures */.Ms)(call, new RegExp(String.raw `[(,]\s*${key} ?= ?("[^"\n]+"|'[^'\n]+'|\w+) ?[,)\n]`, 'g'));
        const assigned = /^\w+$/.test(value)
            ? (0,syntax/* captures */.Ms)(above, new RegExp(String.raw `^${value} ?\+?= ?(.*)`, 'gm'))
            : [value];
        return assigned.length === 1 ? /^(["'])((?:(?!\1).)+)\1$/.exec(assigned[0] ?? '')?.[2] : undefined;
    };
    const [requirements = ''] = (0,syntax/* captures */.Ms)(text, /\binstall_requires ?= ?\[((?:[^[\]]|\[[^[\]]*\])*)/g);
    return {
        name: argument('name'),
        version: argument('version'),
        description: argument('description'),
        license: argument('license'),
        isPrivate: text.includes(PRIVATE_CLASSIFIER),
        dependencies: requirementNames((0,syntax/* captures */.Ms)(requirements, /"([^"\n]*)"|'([^'\n]*)'/g)),
        requires: { Python: argument('python_requires') },
    };
}
function readRequirements({ text }) {
    return { dependencies: requirementNames(text.split(/[\r\n]/)) };
}
function readPipfile(source) {
    const toml = source.parse(syntax/* parseToml */.MT);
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
    const attribute = (key) => (0,syntax/* captures */.Ms)(text, new RegExp(String.raw `\.${key}[ \t]*=[ \t]*\[?(?:"((?:[^"#\n]|#(?!\{))+)"|'([^'\n]+)')`, 'g'))[0];
    return {
        name: attribute('name') ?? (0,syntax/* captures */.Ms)(text, /Specification\.new[ (]["']([\w.-]+)["']/g)[0],
        version: attribute('version'),
        description: attribute('summary'),
        license: attribute('licenses?'),
        isPrivate: (0,syntax/* captures */.Ms)(text, /allowed_push_host(.*)/g).some((host) => !host.includes('rubygems')),
        dependencies: (0,syntax/* captures */.Ms)(text, /\.add_(?:runtime_|development_)?dependency[ (]+["']([\w.-]+)/g),
        requires: { Ruby: attribute('required_ruby_version') },
    };
}
function readGemfile({ text }) {
    return { dependencies: (0,syntax/* captures */.Ms)(text, /^gem[ (]+["']([\w.-]+)/gm) };
}

;// CONCATENATED MODULE: ./src/detect/manifests/rust.ts

function readCargoToml(source, root) {
    const toml = source.parse(syntax/* parseToml */.MT);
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
        name: (0,syntax/* captures */.Ms)(text, /\bPackage\(\s*name: ?"([^"\n]+)"/g, '//')[0],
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


/***/ }),

/***/ 6272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ProjectFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7700);
/* harmony import */ var _support_remember_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8748);
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5451);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1874);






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
        const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(pattern);
        const parent = [folder, dir].filter(Boolean).join('/');
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(base, { dot: true, nocase: true });
        return (await this.list(parent))
            .filter(({ name, isFolder }) => isFolder === pattern.endsWith('/') && matches(name))
            .map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(parent, name));
    }
    /** What `reader` makes of a file. If it throws, the file is skipped with a warning. */
    async read(path, reader) {
        const bytes = await this.tree.read(path);
        if (!bytes)
            return undefined;
        const { text, isUnicode } = (0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeTextFile */ .k)(bytes);
        const complain = (problem) => this.warn(`${path}: ${problem}, so it is ignored.`);
        try {
            return reader({ path, text, isUnicode, parse: (syntax) => new _fields_js__WEBPACK_IMPORTED_MODULE_4__/* .Field */ .D(syntax(text), complain) });
        }
        catch (error) {
            const cause = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n', 1).join().replace(/[:.]$/, '');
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
        return (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .k)(this.listings, folder, () => this.listIfPresent(folder));
    }
    async listIfPresent(folder) {
        const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(folder);
        const isPresent = folder === '' || (await this.list(dir)).some(({ name, isFolder }) => isFolder && name === base);
        return isPresent ? this.tree.list(folder) : [];
    }
}


/***/ }),

/***/ 2208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ parseIni),
/* harmony export */   MT: () => (/* binding */ parseToml),
/* harmony export */   Ms: () => (/* binding */ captures),
/* harmony export */   NO: () => (/* binding */ parseXml),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5867);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var _support_remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8748);





const MAX_DEPTH = 1000;
/** Comments and trailing commas are allowed, as most tools' configuration files allow them. */
function parseJson(text) {
    const errors = [];
    const value = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first)
        return value;
    const problem = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error).replace(/\B[A-Z]/g, ' $&');
    throw new SyntaxError(`${problem.toLowerCase()} at line ${text.slice(0, first.offset).split('\n').length}`);
}
function parseToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .TomlError */ .zx))
            throw error;
        throw new SyntaxError(`${error.message.split('\n', 1)[0]} at line ${error.line}`);
    }
}
/** Every scalar is text, so that the version `1.10` does not become the number 1.1. */
function parseYaml(text) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_2__.parse)(text, { schema: 'failsafe', customTags: ['null'], merge: true, logLevel: 'error' });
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
        (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .k)(values, path, () => []).push(value);
    };
    const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_4__/* .Parser */ .i({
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


/***/ })

};
;