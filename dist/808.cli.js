"use strict";
exports.id = 808;
exports.ids = [808];
exports.modules = {

/***/ 4838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _detect_components_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(355);
/* harmony import */ var _detect_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5545);
/* harmony import */ var _detect_origin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2169);
/* harmony import */ var _readme_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(971);
/* harmony import */ var _support_file_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9270);
/* harmony import */ var _detect_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6782);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3445);







const command = {
    summary: 'Say what the project is made of: its host, packages, workflows, tools and README',
    examples: ['detect', 'detect path/to/project --json'],
    define(parser) {
        parser.addArgument((0,_directory_js__WEBPACK_IMPORTED_MODULE_6__/* .projectArgument */ .D)());
    },
    async run({ args: [dir], terminal }) {
        const folder = (0,_directory_js__WEBPACK_IMPORTED_MODULE_6__/* .existingDirectory */ .N)(dir);
        const tree = (0,_support_file_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .diskTree */ .c)(folder);
        const [repository, project] = await Promise.all([(0,_detect_origin_js__WEBPACK_IMPORTED_MODULE_2__/* .localRepository */ .i)(folder), (0,_detect_detect_js__WEBPACK_IMPORTED_MODULE_1__.detectProject)(tree, terminal)]);
        const members = await (0,_detect_components_js__WEBPACK_IMPORTED_MODULE_0__/* .findComponents */ .I)(tree, project, terminal);
        return (0,_detect_report_js__WEBPACK_IMPORTED_MODULE_5__/* .detectOutcome */ .e)({ repository, project, members, readme: (0,_detect_report_js__WEBPACK_IMPORTED_MODULE_5__/* .summariseReadme */ .L)(await (0,_readme_find_js__WEBPACK_IMPORTED_MODULE_3__/* .findReadme */ .O)(tree), terminal) });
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