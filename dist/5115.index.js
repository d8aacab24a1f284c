"use strict";
exports.id = 5115;
exports.ids = [5115];
exports.modules = {

/***/ 56912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ defineBuildFlags)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3567);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83445);


/** What `build` and `preview` both take. */
function defineBuildFlags(parser) {
    return parser
        .addArgument((0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .projectArgument */ .D)())
        .option('--reports <glob>', 'report files in the project; repeatable (default: untracked files)', _command_js__WEBPACK_IMPORTED_MODULE_0__/* .repeatable */ .E)
        .option('--config <path>', 'the configuration file (default: .github/badges.yml in the project)')
        .option('--out <path>', 'the output directory (default: badges in the project)');
}


/***/ }),

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repeatable),
/* harmony export */   Y: () => (/* binding */ choice)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);

/** A flag with a fixed set of values; a wrong one is answered with the right ones. */
function choice(flag, description, values) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(flag, description).choices(values);
}
/** Commander's parser for a flag that may be given several times. */
function repeatable(value, earlier = []) {
    return [...earlier, value];
}


/***/ }),

/***/ 80177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pipeline_local_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41600);
/* harmony import */ var _publish_directory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48232);
/* harmony import */ var _render_endpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83557);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69886);
/* harmony import */ var _build_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56912);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83445);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82170);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71028);










const command = {
    summary: 'Write badges from local reports and tags',
    examples: [
        'build',
        'build --reports "coverage/**" --reports junit.xml --out site/badges',
        'build packages/api --json',
    ],
    define(parser) {
        (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .defineBuildFlags */ .t)(parser)
            .option('--strict', 'exit with 1 after a warning')
            .option('--dry-run', 'show the badges and write nothing');
    },
    async run({ args, flags, terminal }) {
        terminal.progress('Reading reports…');
        const product = await (0,_pipeline_local_build_js__WEBPACK_IMPORTED_MODULE_1__/* .buildLocally */ .B)({ ...flags, folder: (0,_directory_js__WEBPACK_IMPORTED_MODULE_6__/* .existingDirectory */ .N)(args[0]), log: terminal });
        const changes = await (0,_publish_directory_js__WEBPACK_IMPORTED_MODULE_2__/* .planDirectory */ .Be)(product.out, product.files, '--out');
        if (!flags.dryRun)
            (0,_publish_directory_js__WEBPACK_IMPORTED_MODULE_2__/* .applyDirectory */ .Eq)(changes);
        const count = changes.writes.size + changes.removals.length;
        const nearby = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', product.out) || '.';
        const place = nearby.startsWith('..') ? product.out : nearby;
        const done = `${flags.dryRun ? 'Would change' : 'Changed'} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(count, 'file')} in ${place}.`;
        const table = (0,_table_js__WEBPACK_IMPORTED_MODULE_7__/* .formatTable */ .k)(product.badges.map((badge) => [badge.name, badge.message, terminal.paint('gray', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g)(provenance(badge)))]));
        return {
            json: (0,_render_endpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .endpointsByName */ .PQ)(product.badges),
            text: `${table}\n\n${count > 0 ? done : `Nothing to change in ${place}.`}`.trimStart(),
            error: product.failures[0] ?? (flags.strict && terminal.warnings > 0 ? (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .strictFailure */ .g2)(terminal.warnings) : undefined),
        };
    },
};
function provenance({ origin: { reports }, kept }) {
    const from = reports.length > 2 ? `${reports[0]} and ${reports.length - 1} more` : reports.join(', ');
    return kept ? `kept from an earlier build, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(kept.days, 'day')} old` : from;
}


/***/ }),

/***/ 83445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ projectArgument),
/* harmony export */   N: () => (/* binding */ existingDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);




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

/***/ 82170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatTable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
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

/***/ 42169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ localRepository)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var _support_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32003);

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

/***/ 41600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ buildLocally)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/collect/workspace.ts
var workspace = __webpack_require__(60475);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(42169);
// EXTERNAL MODULE: ./src/publish/directory.ts
var directory = __webpack_require__(48232);
// EXTERNAL MODULE: ./src/render/site.ts
var site = __webpack_require__(56769);
// EXTERNAL MODULE: ./src/reports/read.ts + 1 modules
var read = __webpack_require__(70265);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(69270);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(32003);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(60440);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/collect/tags.ts
var tags = __webpack_require__(7725);
;// CONCATENATED MODULE: ./src/pipeline/local-release.ts





/** The release that a checkout stands on. A shallow one that holds none asks its origin, and is left as it is. */
async function localRelease(git, commit, query, log) {
    const [found, shallow] = await Promise.all([
        (0,tags/* findRelease */.d)(git, commit, query),
        git.ask(['rev-parse', '--is-shallow-repository']),
    ]);
    if (found !== null || shallow !== 'true')
        return found;
    const remote = await releaseAtOrigin(git, commit, query);
    if (remote === undefined)
        log.warn('This clone is too shallow to show its release. Run "git fetch --unshallow --tags".');
    return remote;
}
async function releaseAtOrigin(git, commit, query) {
    const url = await git.ask(['remote', 'get-url', 'origin']);
    if (!url)
        return undefined;
    const { Clone } = await __webpack_require__.e(/* import() */ 5487).then(__webpack_require__.bind(__webpack_require__, 95487));
    const temporary = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'badge-publisher-'));
    try {
        const clone = await Clone.create({ url, credentials: [] }, temporary, 'history');
        const tip = await clone.fetch(commit, { attempts: 1 });
        return tip === undefined ? undefined : await (0,tags/* findRelease */.d)(clone.git, tip, query);
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return undefined;
        throw error;
    }
    finally {
        await (0,promises_.rm)(temporary, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/pipeline/local-setup.ts
var local_setup = __webpack_require__(86453);
// EXTERNAL MODULE: ./src/pipeline/produce.ts + 24 modules
var produce = __webpack_require__(60831);
// EXTERNAL MODULE: ./src/pipeline/workspace-files.ts
var workspace_files = __webpack_require__(57393);
;// CONCATENATED MODULE: ./src/pipeline/local-build.ts















/** The action's job from local files and tags. Nothing is written. */
async function buildLocally({ folder, config: configPath, reports = [], out: outFlag, log, }) {
    const out = (0,external_node_path_.resolve)(outFlag ?? (0,external_node_path_.join)(folder, site/* DEFAULT_PLACE */.kw));
    const git = (0,support_git/* openRepository */.h_)(folder);
    const [config, repository, moment, previous] = await Promise.all([
        (0,local_config/* loadLocalConfig */.gm)(folder, configPath),
        (0,origin/* localRepository */.i)(folder),
        momentOf(git),
        (0,directory/* readDirectory */.gZ)(out),
    ]);
    const setup = await (0,local_setup/* localSetup */.J)(folder, config, repository, { outputDir: (0,support_files/* toPosixPath */.kb)((0,external_node_path_.relative)(folder, out)) });
    const ours = new Set(previous?.manifest.files.map((file) => (0,external_node_path_.join)(out, file)));
    const found = await (0,workspace_files/* withConfiguredFiles */.A7)(folder, await findFiles(folder, reports, log), setup.plan);
    const files = found.filter(({ path }) => !ours.has((0,external_node_path_.join)(folder, path)));
    const evidence = {
        runs: [],
        files,
        reports: await (0,read/* readReports */.o)(files),
        release: async (query) => (git && moment.commit ? localRelease(git, moment.commit, query, log) : null),
        alerts: async () => undefined,
        project: async () => (0,file_tree/* diskTree */.c)(folder),
    };
    return { ...setup, ...(await (0,produce/* produce */.j)({ ...setup, log }, evidence, moment, previous)), out };
}
async function findFiles(folder, globs, log) {
    if (globs.length === 0)
        return (0,workspace/* untrackedFiles */.zw)(folder);
    const inside = globs.map(async (glob) => {
        const inner = await (0,workspace/* globInside */.lr)(folder, glob);
        if (inner !== undefined)
            return inner;
        throw new errors/* UsageError */.eb('outside-project', `--reports ${glob} is outside ${folder}.`, 'Name a DIR that holds the reports, or move them into it.');
    });
    return (0,workspace_files/* namedFiles */.VI)(folder, await Promise.all(inside), log);
}
async function momentOf(git) {
    const [commit, seconds] = (await git?.ask(['log', '-1', '--no-show-signature', '--format=%H %ct']))?.split(' ') ?? [];
    const time = seconds && new Date(Number(seconds) * 1000).toISOString().replace('.000', '');
    return { time: time ?? null, commit: commit ?? null, runs: [] };
}


/***/ }),

/***/ 60440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gm: () => (/* binding */ loadLocalConfig),
/* harmony export */   lQ: () => (/* binding */ localConfigPath),
/* harmony export */   ud: () => (/* binding */ localWorkflows)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97852);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81122);
/* harmony import */ var _support_file_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69270);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88020);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29473);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53141);








/** A project's workflows. One that does not parse is left for `detect` to report. */
function localWorkflows(folder) {
    return (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readWorkflowFiles */ .BV)((0,_support_file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .diskTree */ .c)(folder), _support_log_js__WEBPACK_IMPORTED_MODULE_6__/* .SILENT */ .q);
}
/** Where the configuration is: at `--config`, from the current folder or else the project's, or in its usual place. */
function localConfigPath(folder, path) {
    return path !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path ?? _config_config_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_CONFIG_PATH */ .Bi);
}
async function loadLocalConfig(folder, path) {
    const location = localConfigPath(folder, path);
    const bytes = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfExists */ .OR)(location);
    const file = { path: path ?? (0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__/* .toPosixPath */ .kb)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, location)), bytes, isNamed: path !== undefined };
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_7__/* .configFrom */ .D)(file, bytes ? await localWorkflows(folder) : []);
}


/***/ }),

/***/ 86453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ localSetup)
/* harmony export */ });
/* harmony import */ var _badges_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87389);
/* harmony import */ var _collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97852);
/* harmony import */ var _render_site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56769);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53955);
/* harmony import */ var _local_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60440);





/** The plan and the site that the action would have, going by the workflow that runs it. `overrides` beat its inputs. */
async function localSetup(folder, config, repository, overrides = {}) {
    const workflows = await (0,_local_config_js__WEBPACK_IMPORTED_MODULE_3__/* .localWorkflows */ .ud)(folder);
    const caller = workflows.find(({ badgeStep }) => badgeStep);
    const input = (name) => caller && (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .knownInput */ .ER)(caller, name);
    const settings = {
        branch: overrides.branch ?? input('branch'),
        publishBranch: overrides.publishBranch ?? input('publish-branch'),
        publishDir: overrides.publishDir ?? input('publish-dir'),
        baseUrl: overrides.baseUrl ?? input('base-url'),
        outputDir: overrides.outputDir ?? input('output-dir'),
        commitsReadme: overrides.commitsReadme ?? (caller && (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .commitsReadme */ .LC)(caller)),
    };
    const onGitHub = repository?.host === 'github' ? repository : undefined;
    const watched = caller ? (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .watchedBy */ .oV)(caller, workflows) : [];
    const plan = (0,_badges_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planBadges */ ._)(config, { workflows, watched, repositoryUrl: onGitHub && (0,_support_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryUrl */ .E)(onGitHub) });
    return { config, plan, site: (0,_render_site_js__WEBPACK_IMPORTED_MODULE_2__/* .siteFor */ .vN)(onGitHub, settings), settings };
}


/***/ }),

/***/ 29473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ SILENT)
/* harmony export */ });
const SILENT = { info: () => { }, warn: () => { } };


/***/ }),

/***/ 15451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ sniffEncoding),
/* harmony export */   k: () => (/* binding */ decodeTextFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** The encoding that a file's first bytes show: by a byte-order mark, or by the zero bytes of ASCII in UTF-16. */
function sniffEncoding(head) {
    const [first, second, third, fourth] = head;
    if (first === 0xef && second === 0xbb && third === 0xbf)
        return { encoding: 'utf-8', markLength: 3 };
    if (first === 0xff && second === 0xfe)
        return { encoding: 'utf-16le', markLength: 2 };
    if (first === 0xfe && second === 0xff)
        return { encoding: 'utf-16be', markLength: 2 };
    if (first && second === 0 && third && fourth === 0)
        return { encoding: 'utf-16le', markLength: 0 };
    if (first === 0 && second && third === 0 && fourth)
        return { encoding: 'utf-16be', markLength: 0 };
    return { encoding: 'utf-8', markLength: 0 };
}
/** Reads UTF-8 and UTF-16. Anything else is taken as Windows-1252, which gives every byte back unchanged. */
function decodeTextFile(bytes) {
    const { encoding, markLength } = sniffEncoding(bytes);
    // A tool that knows no UTF-16 may have left one more byte at the end.
    const end = bytes.length - (encoding === 'utf-8' ? 0 : bytes.length % 2);
    const body = bytes.subarray(markLength, end);
    const codec = encoding === 'utf-8' && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body) ? WINDOWS_1252 : CODECS[encoding];
    const text = codec.decode(body);
    const crlfCount = text.split('\r\n').length - 1;
    return {
        text,
        eol: crlfCount * 2 > text.split('\n').length - 1 ? '\r\n' : '\n',
        encode: (edited) => Buffer.concat([bytes.subarray(0, markLength), codec.encode(edited), bytes.subarray(end)]),
    };
}
const CODECS = {
    'utf-8': { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) },
    'utf-16le': { decode: (bytes) => bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') },
    'utf-16be': {
        decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
        encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    },
};
// Node 20's TextDecoder reads Windows-1252 as Latin-1, from which it differs in these 32 characters.
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_1252 = {
    decode: (bytes) => bytes.toString('latin1').replace(/[\x80-\x9f]/g, (c) => FROM_0X80.charAt(c.charCodeAt(0) - 0x80)),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, toLatin1), 'latin1'),
};
function toLatin1(character) {
    const index = FROM_0X80.indexOf(character);
    if (index >= 0)
        return String.fromCharCode(0x80 + index);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('unencodable-text', `The file is in a legacy code page, which cannot hold "${character}".`, 'Save the file as UTF-8 and run again.');
}


/***/ })

};
;