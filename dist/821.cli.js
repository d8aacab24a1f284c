"use strict";
exports.id = 821;
exports.ids = [821,545];
exports.modules = {

/***/ 1637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./src/detect/components.ts
var components = __webpack_require__(355);
// EXTERNAL MODULE: ./src/detect/detect.ts + 2 modules
var detect = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(2838);
// EXTERNAL MODULE: ./src/readme/badge-url.ts
var badge_url = __webpack_require__(6993);
// EXTERNAL MODULE: ./src/readme/document.ts + 5 modules
var readme_document = __webpack_require__(2839);
// EXTERNAL MODULE: ./src/readme/markers.ts
var markers = __webpack_require__(101);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(3955);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cli/table.ts
var table = __webpack_require__(2170);
;// CONCATENATED MODULE: ./src/cli/detect-report.ts










const KIND_TITLES = {
    languages: 'Languages',
    frameworks: 'Frameworks',
    ci: 'CI',
    coverage: 'Coverage',
    style: 'Style',
    security: 'Security',
    infrastructure: 'Infrastructure',
    docs: 'Docs',
    release: 'Release',
    databases: 'Databases',
    monorepo: 'Monorepo',
    tooling: 'Tooling',
    community: 'Community',
};
/** A README that is too large or whose markers do not pair is a warning: the rest is still worth telling. */
function summariseReadme({ path, bytes }, log) {
    if (!bytes)
        return undefined;
    const summary = { path, format: (0,find/* markupOf */.C)(path) ?? 'text', markers: false, badges: [] };
    try {
        const document = (0,readme_document/* parseDocument */.T)(bytes, path);
        summary.badges = document.images.filter(({ url }) => (0,badge_url/* isBadge */.Iz)(url)).map(({ alt, url }) => ({ alt, url }));
        summary.markers = (0,markers/* findBlock */.P_)(document) !== undefined;
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        log.warn(`${error.message} ${error.hint}`);
    }
    return summary;
}
function detectOutcome(findings) {
    return { json: asJson(findings), text: asText(findings) };
}
/** Every key is always there, with null or an empty list for what was not found. */
function asJson({ repository, readme, project, members }) {
    const { license, manifests, workflows } = project;
    const packageOf = ({ ecosystem, file, name, version, isPrivate }) => ({
        ecosystem,
        file,
        name: name ?? null,
        version: version ?? null,
        private: Boolean(isPrivate),
    });
    return {
        repository: repository ?? null,
        readme: readme ?? null,
        license: license ? { id: license.id ?? null, file: license.file ?? null } : null,
        packages: manifests.map((manifest) => ({ ...packageOf(manifest), manager: manifest.manager })),
        members: members.map(({ manifest }) => packageOf(manifest)),
        workflows: workflows.map(({ file, name }) => ({ file, name })),
        ...Object.fromEntries(byKind(project)),
        sonarKey: project.sonar?.key ?? null,
    };
}
function asText({ repository, readme, project, members }) {
    const { license, manifests, workflows } = project;
    const topics = [
        ['Repository', [repository ? noted((0,support_repository/* repositoryUrl */.E)(repository), `branch ${repository.defaultBranch}`) : 'no remote']],
        ['README', [readme ? describeReadme(readme) : 'none']],
        ['License', [license && noted(license.id ?? 'not recognised', license.file)]],
        ['Packages', manifests.map(describePackage)],
        ['Members', members.map(({ manifest }) => describePackage(manifest))],
        ['Workflows', workflows.map(({ file, name }) => noted(name, file))],
        ...byKind(project).map(([kind, names]) => [KIND_TITLES[kind], [names.join(', ')]]),
    ];
    return (0,table/* formatTable */.k)(topics.flatMap(([title, lines]) => lines.flatMap((line, index) => (line ? [[index ? '' : title, (0,support_escape/* oneLine */.TN)(line)]] : []))));
}
function byKind({ technologies }) {
    return Object.keys(signals/* SIGNALS */._z).map((kind) => [kind, technologies.filter((name) => name in signals/* SIGNALS */._z[kind])]);
}
function describeReadme({ path, format, markers, badges }) {
    return noted(path, format, markers ? 'badge markers' : 'no badge markers', (0,words/* plural */.LS)(badges.length, 'badge'));
}
function describePackage({ name = 'unnamed', version, file, manager, isPrivate }) {
    return noted(version ? `${name} ${version}` : name, file, manager, isPrivate ? 'private' : undefined);
}
function noted(subject, ...notes) {
    const note = notes.filter(Boolean).join(', ');
    return note ? `${subject} (${note})` : subject;
}

// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
;// CONCATENATED MODULE: ./src/cli/commands/detect.ts







const command = {
    summary: 'Say what the project is made of: its host, packages, workflows, tools and README',
    examples: ['detect', 'detect path/to/project --json'],
    define(parser) {
        parser.addArgument((0,directory/* projectArgument */.D)());
    },
    async run({ args: [dir], terminal }) {
        const folder = (0,directory/* existingDirectory */.N)(dir);
        const tree = (0,file_tree/* diskTree */.c)(folder);
        const [repository, project] = await Promise.all([(0,origin/* localRepository */.i)(folder), (0,detect.detectProject)(tree, terminal)]);
        const members = await (0,components/* findComponents */.I)(tree, project, terminal);
        return detectOutcome({ repository, project, members, readme: summariseReadme(await (0,find/* findReadme */.O)(tree), terminal) });
    },
};


/***/ }),

/***/ 3445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ projectArgument),
/* harmony export */   N: () => (/* binding */ existingDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8179);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);




function projectArgument() {
    return new commander__WEBPACK_IMPORTED_MODULE_2__/* .Argument */ .ef('[dir]', 'the project (default: the current directory)');
}
/** A command's `[dir]` argument as an absolute path. */
function existingDirectory(argument = '.') {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(argument, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('no-such-directory', `${argument} is not a directory.`, 'Name an existing directory, or leave it out to use the current one.');
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(argument);
}


/***/ }),

/***/ 2170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatTable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Rows as columns, two spaces apart. Cells may be coloured. */
function formatTable(rows) {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
    }
    const pad = (cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
function widthOf(cell) {
    return [...(0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(cell)].length;
}


/***/ }),

/***/ 7852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ readWorkflowFiles),
/* harmony export */   ER: () => (/* binding */ knownInput),
/* harmony export */   LC: () => (/* binding */ commitsReadme),
/* harmony export */   TQ: () => (/* binding */ listWorkflowFiles),
/* harmony export */   oV: () => (/* binding */ watchedBy)
/* harmony export */ });
/* unused harmony export parseWorkflowFile */
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(933);
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5451);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9886);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3253);





/** The file names in `.github/workflows`. */
async function listWorkflowFiles(tree) {
    const entries = await tree.list(_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOWS_FOLDER */ .o8);
    return entries.filter(({ name, isFolder }) => !isFolder && /\.ya?ml$/.test(name)).map(({ name }) => name);
}
/** Every workflow of a project. One that does not parse is a warning. */
async function readWorkflowFiles(tree, log) {
    const workflows = [];
    for (const file of await listWorkflowFiles(tree)) {
        const bytes = await tree.read(`${_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOWS_FOLDER */ .o8}/${file}`);
        const workflow = bytes && (await parseWorkflowFile(file, bytes, log));
        if (workflow)
            workflows.push(workflow);
    }
    return workflows;
}
async function parseWorkflowFile(file, bytes, log) {
    const { parse } = await __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
    const { text } = (0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeTextFile */ .k)(bytes);
    try {
        return describe(file, text, (0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(parse(text, { logLevel: 'error' })));
    }
    catch (error) {
        const cause = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/:?\n[\s\S]*/, '');
        log.warn(`${_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOWS_FOLDER */ .o8}/${file} is not valid YAML and was passed over: ${cause}.`);
        return undefined;
    }
}
/** The workflows among `candidates` that the badge step of `caller` watches, in its order. */
function watchedBy(caller, candidates) {
    const named = (0,_support_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitList */ .ry)(knownInput(caller, 'workflows') ?? '', '\n');
    const others = candidates.filter((workflow) => workflow !== caller);
    return [...new Set((named.length > 0 ? named : caller.watches).flatMap((name) => (0,_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .workflowsCalled */ .kF)(name, others)))];
}
/** An input of the badge step, unless it is an expression, whose value only a run knows. */
function knownInput({ badgeStep }, name) {
    const value = badgeStep?.with[name]?.trim();
    return value && !value.includes('${{') ? value : undefined;
}
function commitsReadme({ badgeStep }) {
    return !/^(false)?$/i.test(badgeStep?.with['commit-readme'] ?? '');
}
function describe(file, text, root) {
    const jobs = Object.entries((0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(root.jobs)).map(([id, job]) => describeJob(id, (0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(job)));
    return {
        file,
        name: scalar(root.name) ?? `${_workflow_js__WEBPACK_IMPORTED_MODULE_2__/* .WORKFLOWS_FOLDER */ .o8}/${file}`,
        text,
        triggers: (0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(root.on) ? Object.keys(root.on) : scalars(root.on),
        watches: scalars((0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)((0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(root.on).workflow_run).workflows),
        jobs,
        badgeStep: jobs.flatMap((job) => job.steps).find(runsBadgePublisher),
    };
}
function describeJob(id, job) {
    const steps = (Array.isArray(job.steps) ? job.steps : []).map(_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY).map((step) => ({
        uses: scalar(step.uses),
        run: scalar(step.run),
        with: Object.fromEntries(Object.entries((0,_support_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(step.with)).map(([key, value]) => [key, scalar(value) ?? ''])),
    }));
    return { id, name: scalar(job.name), uses: scalar(job.uses), steps };
}
/** A copy of the action under another name still gives itself away by `commit-readme`. */
function runsBadgePublisher(step) {
    return /\/badge-publisher(@|\/?$)/i.test(step.uses ?? '') || 'commit-readme' in step.with;
}
function scalar(value) {
    return typeof value === 'object' || value === undefined ? undefined : String(value);
}
function scalars(value) {
    return [value].flat().flatMap((entry) => scalar(entry) ?? []);
}


/***/ }),

/***/ 3253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   _u: () => (/* binding */ namePattern),
/* harmony export */   fs: () => (/* binding */ workflowFileAt),
/* harmony export */   kF: () => (/* binding */ workflowsCalled),
/* harmony export */   o8: () => (/* binding */ WORKFLOWS_FOLDER)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const WORKFLOWS_FOLDER = '.github/workflows';
/** The `file` of the workflow at a path that the API or the runner gives. */
function workflowFileAt(path) {
    return path.replace(/(\.ya?ml)@.*$/, '$1').replace(/^(.*\.github\/workflows|dynamic)\//, '');
}
function stemOf(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file).replace(/\.ya?ml$/, '');
}
/** The workflows that a user means by a name, a file name, a path, a stem or a pattern, tried in that order. */
function workflowsCalled(wanted, workflows) {
    const pattern = namePattern(wanted);
    const tests = [
        ({ name }) => name === wanted,
        ({ file }) => file === workflowFileAt(wanted),
        ({ file }) => stemOf(file) === wanted,
        ({ name }) => pattern.test(name),
    ];
    return tests.map((test) => workflows.filter(test)).find((found) => found.length > 0) ?? [];
}
/** Matches a whole name in any letter case. `*` is any text, `?` any character, and a backslash quotes either. */
function namePattern(glob) {
    const source = glob.replace(/\\(.)|\*+|[^\w ]/gsu, (token, quoted) => {
        if (token.startsWith('*'))
            return '.*';
        if (token === '?')
            return '.';
        return `\\u{${(quoted ?? token).codePointAt(0)?.toString(16)}}`;
    });
    return new RegExp(`^${source}$`, 'isu');
}


/***/ }),

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findComponents)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _manifests_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5782);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6272);





/** Where no workspace is declared, this many manifests in the usual places make a monorepo. */
const UNDECLARED = { least: 3, globs: ['*', '*/*'] };
const DEEPEST = 4;
/** Folders of other people's packages, which a wildcard never means. */
const INSTALLED = /^(\..*|node_modules|vendor|third[_-]party|venv)$/;
/** Folders whose manifests are not the project's products, unless a workspace says so. */
const INCIDENTAL = /(^|\/)(_*(tests?|fixtures?)_*|testdata|examples?|samples?|templates?|docs?|build|dist|target|deps)(\/|$)/;
/** A monorepo's packages by name; none for any other project. It reads a manifest for each, so only when asked. */
async function findComponents(tree, { manifests }, log) {
    const files = new _project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ProjectFiles */ .d(tree, log);
    const declared = manifests.map(({ workspaces }) => workspaces ?? []).filter((globs) => globs.length > 0);
    const folders = declared.length > 0
        ? (await Promise.all(declared.map((globs) => foldersMatching(files, globs)))).flat()
        : (await foldersMatching(files, UNDECLARED.globs)).filter((folder) => !INCIDENTAL.test(folder));
    const components = [];
    for (const folder of new Set(folders)) {
        const found = await (0,_manifests_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifests */ .P)(files, folder, manifests);
        const manifest = found.find(({ name }) => name) ?? found[0];
        if (manifest)
            components.push({ name: manifest.name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder), folder, manifest });
    }
    if (declared.length === 0 && components.length < UNDECLARED.least)
        return [];
    return components.sort((a, b) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.name.toLowerCase(), b.name.toLowerCase()));
}
async function foldersMatching(files, globs) {
    const segmentsOf = (glob) => glob.split('/').filter((segment) => segment && segment !== '.');
    const exclusions = globs.filter((glob) => glob.startsWith('!')).map((glob) => segmentsOf(glob.slice(1)).join('/'));
    const isExcluded = picomatch__WEBPACK_IMPORTED_MODULE_4___default()(exclusions.filter(Boolean));
    const wanted = globs.filter((glob) => !glob.startsWith('!'));
    const folders = await Promise.all(wanted.map((glob) => expand(files, segmentsOf(glob), '')));
    return folders.flat().filter((folder) => folder && !isExcluded(folder));
}
async function expand(files, segments, folder) {
    const [segment, ...rest] = segments;
    if (segment === undefined)
        return [folder];
    const isDeep = segment === '**';
    const found = isDeep ? await expand(files, rest, folder) : [];
    if (isDeep && folder.split('/').length >= DEEPEST)
        return found;
    for (const child of await files.find(isDeep ? '*/' : `${segment}/`, folder)) {
        if (segment.includes('*') && INSTALLED.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(child)))
            continue;
        found.push(...(await expand(files, isDeep ? segments : rest, child)));
    }
    return found;
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectProject: () => (/* binding */ detectProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(7852);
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

// EXTERNAL MODULE: ./src/detect/manifests/read.ts + 11 modules
var read = __webpack_require__(5782);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(2838);
// EXTERNAL MODULE: ./src/detect/syntax.ts
var syntax = __webpack_require__(2208);
;// CONCATENATED MODULE: ./src/detect/detect.ts









/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
async function detectProject(tree, log) {
    const files = new project_files/* ProjectFiles */.d(tree, log);
    const manifests = await rootManifests(files);
    const workflows = await (0,workflow_file/* readWorkflowFiles */.BV)(tree, log);
    const images = (await files.readAll(signals/* COMPOSE_FILES */.Zz, composeImages)).flat();
    const [sonar] = await files.readAll(signals/* SONAR_FILE */.ND, sonarProject);
    const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
    const technologies = await technologiesIn({ files, manifests, images, workflows });
    return { technologies, manifests, workflows, license: await detectLicense(files, manifests), sonar, sponsor };
}
async function rootManifests(files) {
    const manifests = await (0,read/* readManifests */.P)(files);
    const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await (0,read/* readSolution */.K)(files);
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
    const services = source.parse(syntax/* parseYaml */.hN).get('services').values();
    const references = services.flatMap((service) => service.get('image').texts());
    // `${DB_IMAGE:-postgres:17}` stands for its default.
    const withDefaults = references.map((reference) => reference.replace(/\$\{\w+:?-([^{}]*)\}/g, '$1'));
    return withDefaults.map((reference) => external_node_path_.posix.basename(reference).replace(/[:@].*/s, ''));
}
function sonarProject({ text }) {
    const properties = (0,syntax/* parseIni */.Ay)(text);
    const key = properties.get('sonar.projectKey');
    return key ? { key, server: properties.get('sonar.host.url')?.replace(/\/$/, '') } : undefined;
}
function sponsorAccount(source) {
    return source.parse(syntax/* parseYaml */.hN).get('github').texts()[0];
}


/***/ }),

/***/ 2169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ localRepository)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var _support_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2003);

/** The first match decides. `server` is set where a service has other names: for SSH, or as a local SSH alias. */
const HOSTS = [
    { name: /^((www|ssh)\.)?github(\.com)?([-_][\w-]*)?$/, host: 'github', server: 'https://github.com' },
    { name: /^((www|altssh)\.)?gitlab(\.com)?([-_][\w-]*)?$/, host: 'gitlab', server: 'https://gitlab.com' },
    { name: /^((www|altssh)\.)?bitbucket(\.org)?([-_][\w-]*)?$/, host: 'bitbucket', server: 'https://bitbucket.org' },
    { name: /(^|[.-])(github|ghes?)[.-]/, host: 'github' },
    { name: /(^|[.-])gitlab[.-]/, host: 'gitlab' },
];
/** Where `folder` is hosted, by its `origin` and without the network. Undefined with no origin, or one on disk. */
async function localRepository(folder) {
    const git = (0,_support_git_js__WEBPACK_IMPORTED_MODULE_0__/* .openRepository */ .h_)(folder);
    const remote = git && (await originOf(git));
    return remote && { ...remote, defaultBranch: await defaultBranchOf(git) };
}
async function originOf(git) {
    const written = await git.ask(['config', '--get', 'remote.origin.url']);
    if (written === undefined)
        return undefined;
    const remote = parseRemote(written);
    if (remote && remote.host !== 'other')
        return remote;
    // `url.<base>.insteadOf` is applied only now: it expands a shorthand, but may also lead from a host to its mirror.
    return parseRemote((await git.ask(['remote', 'get-url', 'origin'])) ?? written) ?? remote;
}
/** A remote's URL as the address of its web pages. A user name or password in it is dropped. */
function parseRemote(address) {
    const url = toUrl(address.trim());
    if (!url?.hostname)
        return undefined;
    const segments = url.pathname.split('/').filter(Boolean);
    if (segments.length < 2)
        return undefined;
    const hostname = url.hostname.toLowerCase();
    const known = HOSTS.find(({ name }) => name.test(hostname));
    // The port of an SSH server says nothing about the port of the web server.
    const ownServer = /^https?:$/.test(url.protocol) ? url.origin : `https://${hostname}`;
    return {
        host: known?.host ?? 'other',
        server: known?.server ?? ownServer,
        slug: segments.join('/').replace(/\.git$/i, ''),
    };
}
function toUrl(address) {
    // One letter before the colon is a Windows drive.
    const text = address.includes('://') ? address : address.replace(/^([^/\\:]{2,}):/, 'ssh://$1/');
    const url = URL.canParse(text) ? new URL(text) : undefined;
    return url?.protocol === 'file:' ? undefined : url;
}
/** A repository that was pushed rather than cloned has no `origin/HEAD`, and may stand on a feature branch. */
async function defaultBranchOf(git) {
    const prefix = 'refs/remotes/origin/';
    const candidates = ['HEAD', 'main', 'master'].map((name) => prefix + name);
    const format = '--format=%(if)%(symref)%(then)%(symref)%(else)%(refname)%(end)';
    const fetched = await git.ask(['for-each-ref', '--count=1', format, ...candidates]);
    return fetched?.slice(prefix.length) || (await git.ask(['branch', '--show-current'])) || 'main';
}


/***/ }),

/***/ 2838:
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
            needs: ['{npm,ruby}:pg', 'python:{psycopg*,asyncpg}'],
            images: ['postgres', 'postgresql', 'postgis'],
        },
        MySQL: { needs: ['{npm,ruby}:mysql2', 'python:{pymysql,mysqlclient}'], images: ['mysql', 'mysql-server'] },
        MongoDB: { needs: ['npm:{mongodb,mongoose}', 'python:{pymongo,motor}'], images: ['mongo', 'mongodb'] },
        Redis: { needs: ['{npm,python,ruby,cargo}:redis', 'npm:ioredis'], images: ['redis', 'redis-stack*'] },
        SQLite: { needs: ['python:aiosqlite', '{npm,ruby}:sqlite3', 'npm:better-sqlite3'] },
        MariaDB: { needs: ['{npm,python}:mariadb'], images: ['mariadb'] },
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


/***/ }),

/***/ 6993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: () => (/* binding */ isBadge),
/* harmony export */   Wz: () => (/* binding */ shieldsPath),
/* harmony export */   kz: () => (/* binding */ parseBadgeUrl),
/* harmony export */   o5: () => (/* binding */ staticText),
/* harmony export */   sH: () => (/* binding */ decodeUrl),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _render_block_badgen_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9543);


const RELATIVE_HOST = 'relative.invalid';
function parseBadgeUrl(url) {
    const base = `https://${RELATIVE_HOST}/`;
    if (!URL.canParse(url, base))
        return { host: '', path: url, query: new URLSearchParams() };
    const { host, pathname, searchParams } = new URL(url, base);
    return {
        host: host === RELATIVE_HOST ? '' : host.replace(/^www\./, '').replace(/^(?:img\.|raster\.)?shields\.io$/, 'shields'),
        path: pathname.replace(/\.(?:svg|png)$|\/$/, ''),
        query: searchParams,
    };
}
/** Percent-decodes what can be decoded, and leaves the rest. */
function decodeUrl(text) {
    return (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(text);
}
/** The path at shields.io of a badge that shields.io draws, or that badgen.net draws in the same way. */
function shieldsPath({ host, path }) {
    if (host === 'shields')
        return path;
    const route = isBadgen(host) ? _render_block_badgen_js__WEBPACK_IMPORTED_MODULE_1__/* .BADGEN_ROUTES */ .j.find(([, badgen]) => path.startsWith(badgen)) : undefined;
    return route && route[0] + path.slice(route[1].length);
}
/** Where a badge's value comes from: the URL that shields.io is told to read, or else the badge's own. */
function sourceOf(url) {
    const inner = url.host === 'shields' ? url.query.get('url') : null;
    return inner ? parseBadgeUrl(inner) : url;
}
/** What a badge with fixed text says, whichever provider draws it. */
function staticText({ host, path, query }) {
    const labelled = (label = '', message = '') => ({ label: query.get('label') ?? label, message });
    if (host === 'shields' && path === '/static/v1')
        return labelled('', query.get('message') ?? '');
    if (host === 'shields' && path.startsWith('/badge/') && !path.startsWith('/badge/dynamic/')) {
        const fields = staticFields(decodeUrl(path.slice('/badge/'.length))).slice(0, -1);
        return labelled(fields.slice(0, -1).join('-'), fields.at(-1));
    }
    if (isBadgen(host) && /^\/(?:badge|static)\//.test(path))
        return labelled(...path.split('/').slice(2, 4).map(decodeUrl));
    if (host === 'forthebadge.com' && query.has('primaryLabel')) {
        const [first, second] = [query.get('primaryLabel') ?? '', query.get('secondaryLabel')];
        return second ? labelled(first, second) : labelled('', first);
    }
    return undefined;
}
const FIELD_BREAK = '\n';
const STATIC_ESCAPES = { '--': '-', __: '_', _: ' ', '-': FIELD_BREAK };
function staticFields(text) {
    return text.replace(/--?|__?/g, (mark) => STATIC_ESCAPES[mark] ?? mark).split(FIELD_BREAK);
}
function isBadgen(host) {
    return host === 'badgen.net' || host === 'flat.badgen.net';
}
/** Services whose images are badges although neither their host nor their path says so. */
const BADGE_HOSTS = /(?:^|\.)(?:travis-ci\.(?:org|com)|david-dm\.org|godoc\.org|circleci\.com|codecov\.io|coveralls\.io|lgtm\.com|nodei\.co|poser\.pugx\.org|ci\.appveyor\.com|cirrus-ci\.com|app\.fossa\.(?:io|com)|deps\.rs|api\.netlify\.com)$/;
const FORGES = new Set(['github.com', 'raw.githubusercontent.com', 'gitlab.com']);
/** Whether an image is a badge, and not a logo or a screenshot. */
function isBadge(url) {
    const { host, path } = parseBadgeUrl(url);
    if (url.startsWith('data:') || /\.(?:jpe?g|gif|webp)$/i.test(path))
        return false;
    if (host === 'shields' || host.includes('badge') || BADGE_HOSTS.test(host))
        return true;
    if (host && !FORGES.has(host))
        return /[/_-](?:badges?|shield|buildStatus|_apis\/build\/status)(?:$|[/_-])/i.test(path);
    // Among a repository's files a PNG is a picture, and the repository's own name says nothing.
    const file = host ? path.replace(/^\/[^/]+\/[^/]+/, '') : path;
    return /\.svg(?:$|[?#])/.test(url) && /\/badges\/|badge$/i.test(file);
}


/***/ }),

/***/ 9543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ BADGEN_ROUTES)
/* harmony export */ });
/** How the path of a live badge starts at shields.io, and how that of the same badge starts at badgen.net. */
const BADGEN_ROUTES = [
    ['/github/check-runs/', '/github/checks/'],
    ['/github/v/release/', '/github/release/'],
    ['/github/license/', '/github/license/'],
    ['/github/stars/', '/github/stars/'],
    ['/github/issues/', '/github/open-issues/'],
    ['/github/last-commit/', '/github/last-commit/'],
    ['/npm/v/', '/npm/v/'],
    ['/npm/dm/', '/npm/dm/'],
    ['/pypi/v/', '/pypi/v/'],
];


/***/ }),

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ inertUrl),
/* harmony export */   gu: () => (/* binding */ commentMarkup),
/* harmony export */   pv: () => (/* binding */ asciidocValue),
/* harmony export */   v1: () => (/* binding */ htmlValue),
/* harmony export */   yV: () => (/* binding */ imageMarkup)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);

/** One badge as source text. Only reStructuredText takes several lines. */
function imageMarkup(syntax, { alt, url, link, darkUrl }) {
    return WRITERS[syntax]({
        alt: (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(alt),
        url: inertUrl(url),
        link: link && inertUrl(link),
        darkUrl: darkUrl && inertUrl(darkUrl),
    });
}
const WRITERS = {
    markdown({ alt, url, link }) {
        const image = `![${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(alt)}](${url})`;
        return link ? `[${image}](${link})` : image;
    },
    html({ alt, url, link, darkUrl }) {
        const img = `<img src="${url}" alt="${htmlValue(alt)}">`;
        const image = darkUrl ? `<picture>${source('dark', darkUrl)}${source('light', url)}${img}</picture>` : img;
        return link ? `<a href="${link}">${image}</a>` : image;
    },
    rst({ alt, url, link }) {
        // A target that ends in an underscore would be the name of another target.
        const target = link ? [`   :target: ${link.replace(/_$/, '%5F')}`] : [];
        return [`.. image:: ${url}`, ...target, ...(alt ? [`   :alt: ${alt}`] : [])].join('\n');
    },
    asciidoc({ alt, url, link }) {
        const target = link ? [`link=${asciidocValue(asciidocUrl(link), /,/)}`] : [];
        return `image:${asciidocUrl(url)}[${[asciidocValue(alt), ...target].join(', ')}]`;
    },
};
/** Percent-encodes whatever would end a URL early in any of the markups, and an `&` that would start an entity. */
function inertUrl(url) {
    return url.replace(/[\s"<>()[\]{}\\`|]|&(?=#?\w+;)/g, _support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK);
}
const COMMENTS = {
    markdown: (text) => `<!-- ${text} -->`,
    rst: (text) => `.. ${text}`,
    asciidoc: (text) => `// ${text}`,
};
function commentMarkup(markup, text) {
    return COMMENTS[markup](text);
}
function source(scheme, url) {
    return `<source media="(prefers-color-scheme: ${scheme})" srcset="${url}">`;
}
/** The text of an HTML attribute. A bare `|` would end the Markdown table cell around it. */
function htmlValue(text) {
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(text).replaceAll('|', '&#124;');
}
/** AsciiDoc makes dashes, ellipses and emphasis of a line's punctuation before it looks for images in it. */
function asciidocUrl(url) {
    return url
        .replace(/__+|\.{3,}|[~^]/g, (marks) => Buffer.from(marks).toString('hex').toUpperCase().replace(/../g, '%$&'))
        .replace(/(?<=\w)--(?=\w)/g, '\\--');
}
/** The text of an AsciiDoc macro's attribute. What could start other markup becomes a character reference. */
function asciidocValue(text, needsQuotes = /[,=']/) {
    const inert = text.replace(/[[\]{"|<>*`+]|\\(?!--)/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return needsQuotes.test(text) ? `"${inert}"` : inert;
}


/***/ }),

/***/ 7620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   hK: () => (/* binding */ encodeUrlPart),
/* harmony export */   xn: () => (/* binding */ encodeUrlPath)
/* harmony export */ });
/** Safe as text or as a quoted attribute's value, in HTML and in SVG. */
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => HTML_ENTITIES[character] ?? character);
}
const HTML_ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
/** Stays literal in a Markdown paragraph, link text or table cell. */
function escapeMarkdown(text) {
    return text.replace(/[\\`*_[\]|~$]/g, '\\$&').replace(/[&<>]/g, escapeHtml);
}
/** One segment or query value of a URL. Also encodes the brackets and quotes that would end a link in a README. */
function encodeUrlPart(text) {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function encodeUrlPath(path) {
    return path.split('/').map(encodeUrlPart).join('/');
}
/** Replaces line breaks, control characters and whatever else XML forbids with single spaces. */
function oneLine(text) {
    return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ').trim();
}


/***/ }),

/***/ 9270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ diskTree)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8020);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9886);





function diskTree(root) {
    return {
        async list(folder) {
            try {
                const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
                return entries
                    .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
                    .sort((a, b) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.name, b.name));
            }
            catch (error) {
                if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR'))
                    return [];
                throw error;
            }
        },
        async read(path) {
            return (await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(root, path)) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfExists */ .OR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) : undefined;
        },
    };
}


/***/ }),

/***/ 8020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   OR: () => (/* binding */ readIfExists),
/* harmony export */   kb: () => (/* binding */ toPosixPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);




async function readIfExists(path) {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR'))
            return undefined;
        throw error;
    }
}
/**
 * Replaces a file in one step, keeping its mode and writing through a symbolic link.
 * It is synchronous so that a signal handler cannot run between the write and the rename.
 */
function writeAtomically(path, content) {
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
    const target = exists ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(target)}.${process.pid}.tmp`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content);
        if (exists)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).mode);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, target);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
    }
}
/** Whether `path`, taken from `root`, stays below it once symbolic links are followed. It need not exist yet. */
async function staysInside(root, path) {
    const [realRoot, realTarget] = await Promise.all([followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root)), followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path))]);
    if (realRoot === undefined || realTarget === undefined)
        return false;
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(realRoot, realTarget);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way);
}
/** Undefined for a path through a broken link: there is no telling where a write would land. */
async function followLinks(path) {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(path);
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP'))
            throw error;
        if (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(path).catch(() => undefined))
            return undefined;
        const parent = await followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
        return parent && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
    }
}
function toPosixPath(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}


/***/ }),

/***/ 2003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   Xi: () => (/* binding */ GitFailure),
/* harmony export */   h_: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);



/** git exited with a status other than 0. The message is what it printed. */
class GitFailure extends Error {
}
/** Runs git in one folder. */
class Git {
    folder;
    config;
    constructor(folder, 
    /** Reaches git through the environment, so a credential among it is in no argument or file. */
    config = []) {
        this.folder = folder;
        this.config = config;
    }
    /** Standard output, as it is. */
    async bytes(args, { input, env } = {}) {
        const { simpleGit } = await __webpack_require__.e(/* import() */ 724).then(__webpack_require__.bind(__webpack_require__, 4724));
        const environment = { ...inheritedEnvironment(), ...this.configEnvironment(), ...env };
        let output = Buffer.alloc(0);
        let failure;
        const git = simpleGit({
            baseDir: this.folder,
            allowEnvironment: Object.keys(environment),
            allowConfig: this.config.map(([key]) => key),
            completion: { onClose: true, onExit: false },
            input: () => input,
            // By itself, simple-git takes a silent non-zero exit for success and decodes the output as text.
            errors: (_, { exitCode, stdOut, stdErr }) => {
                output = Buffer.concat(stdOut);
                if (exitCode !== 0)
                    failure = failureOf(exitCode, `${Buffer.concat(stdErr)}${output}`);
                return undefined;
            },
        });
        await git.env(environment).raw(args);
        if (failure)
            throw failure;
        return output;
    }
    /** Standard output without its last newline. */
    async text(args, options) {
        return (await this.bytes(args, options)).toString().replace(/\r?\n$/, '');
    }
    /** For questions to which git says "no" by failing. */
    async ask(args) {
        try {
            return await this.text(args);
        }
        catch (error) {
            if (error instanceof GitFailure)
                return undefined;
            throw error;
        }
    }
    configEnvironment() {
        const pairs = this.config.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${index}`, key],
            [`GIT_CONFIG_VALUE_${index}`, value],
        ]);
        return { GIT_CONFIG_COUNT: String(this.config.length), ...Object.fromEntries(pairs) };
    }
}
/** Git for `folder`, or undefined outside a repository. It starts no process to find out. */
function openRepository(folder) {
    for (let candidate = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder);; candidate = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(candidate)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, '.git')))
            return new Git((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(candidate) === candidate)
            return undefined;
    }
}
/** Of git's own variables only those for TLS and the user's configuration pass: `GIT_DIR` would redirect the work. */
function inheritedEnvironment() {
    const passes = (name) => /^GIT_(SSL_|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM)$|EXEC_PATH$)/.test(name) || !/^(GIT_|SSH_ASKPASS)/i.test(name);
    const inherited = Object.entries(process.env).filter(([name]) => passes(name));
    return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
}
function failureOf(exitCode, printed) {
    if (exitCode < 0 && printed.includes('ENOENT')) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('git-missing', 'git is not installed.', 'Install git 2.31 or later and put it on the PATH.');
    }
    return new GitFailure(printed.trim() || `git exited with status ${exitCode}`);
}


/***/ }),

/***/ 933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qY: () => (/* binding */ asRecord),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   yN: () => (/* binding */ jsonBytes)
/* harmony export */ });
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** `value` if it is an object, else an empty one: for reading data of an uncertain shape. */
function asRecord(value) {
    return isRecord(value) ? value : {};
}
/** As the product writes JSON files: indented, with a last newline. */
function jsonBytes(value) {
    return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}


/***/ }),

/***/ 8748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once),
/* harmony export */   k: () => (/* binding */ remember)
/* harmony export */ });
/** The value under `key`, which `make` provides the first time. */
function remember(known, key, make) {
    const value = known.get(key) ?? make();
    known.set(key, value);
    return value;
}
/** A function that calls `make` the first time, and gives the same result ever after. */
function once(make) {
    const known = new Map();
    return () => remember(known, null, make);
}


/***/ }),

/***/ 3955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repositoryUrl)
/* harmony export */ });
function repositoryUrl({ server, slug }) {
    return `${server}/${slug}`;
}


/***/ })

};
;