"use strict";
exports.id = 7056;
exports.ids = [7056];
exports.modules = {

/***/ 11637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./src/detect/components.ts
var components = __webpack_require__(90355);
// EXTERNAL MODULE: ./src/detect/detect.ts + 2 modules
var detect = __webpack_require__(95545);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(42169);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(10971);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(69270);
// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(92838);
// EXTERNAL MODULE: ./src/readme/badge-url.ts
var badge_url = __webpack_require__(66993);
// EXTERNAL MODULE: ./src/readme/document.ts + 5 modules
var readme_document = __webpack_require__(92839);
// EXTERNAL MODULE: ./src/readme/markers.ts
var markers = __webpack_require__(70101);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(67620);
// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(53955);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(69886);
// EXTERNAL MODULE: ./src/cli/table.ts
var table = __webpack_require__(82170);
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
var directory = __webpack_require__(83445);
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
        return detectOutcome({ repository, project, members, readme: summariseReadme(await (0,find.findReadme)(tree), terminal) });
    },
};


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

/***/ 97852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ readWorkflowFiles),
/* harmony export */   ER: () => (/* binding */ knownInput),
/* harmony export */   LC: () => (/* binding */ commitsReadme),
/* harmony export */   TQ: () => (/* binding */ listWorkflowFiles),
/* harmony export */   dx: () => (/* binding */ parseWorkflowFile),
/* harmony export */   oV: () => (/* binding */ watchedBy)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70933);
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15451);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69886);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93253);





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
    const { parse } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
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

/***/ 93253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   _u: () => (/* binding */ namePattern),
/* harmony export */   fs: () => (/* binding */ workflowFileAt),
/* harmony export */   kF: () => (/* binding */ workflowsCalled),
/* harmony export */   o8: () => (/* binding */ WORKFLOWS_FOLDER)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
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

/***/ 66993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: () => (/* binding */ isBadge),
/* harmony export */   Wz: () => (/* binding */ shieldsPath),
/* harmony export */   kz: () => (/* binding */ parseBadgeUrl),
/* harmony export */   o5: () => (/* binding */ staticText),
/* harmony export */   sH: () => (/* binding */ decodeUrl),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _render_block_badgen_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49543);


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

/***/ 49543:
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

/***/ 35130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ inertUrl),
/* harmony export */   gu: () => (/* binding */ commentMarkup),
/* harmony export */   pv: () => (/* binding */ asciidocValue),
/* harmony export */   v1: () => (/* binding */ htmlValue),
/* harmony export */   yV: () => (/* binding */ imageMarkup)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67620);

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

/***/ 67620:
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

/***/ 69270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ diskTree)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69886);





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

/***/ 88020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   OR: () => (/* binding */ readIfExists),
/* harmony export */   kb: () => (/* binding */ toPosixPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);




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

/***/ 32003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   Xi: () => (/* binding */ GitFailure),
/* harmony export */   h_: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);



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
        const { simpleGit } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(4724)]).then(__webpack_require__.bind(__webpack_require__, 74724));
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

/***/ 70933:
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

/***/ 68748:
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

/***/ 53955:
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