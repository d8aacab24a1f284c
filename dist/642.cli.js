"use strict";
exports.id = 642;
exports.ids = [642];
exports.modules = {

/***/ 3147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ CATEGORIES),
/* harmony export */   f: () => (/* binding */ GROUPS)
/* harmony export */ });
/** The groups of the README block and their categories, both in display order. */
const GROUPS = {
    Status: ['status'],
    Quality: ['quality', 'code-style', 'security'],
    Package: ['package', 'license'],
    'Tech Stack': [
        'language',
        'frameworks',
        'infrastructure',
        'docs',
        'release',
        'databases',
        'monorepo',
        'developer-tooling',
    ],
    Social: ['social', 'community'],
};
const CATEGORIES = Object.values(GROUPS).flat();


/***/ }),

/***/ 1941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K$: () => (/* binding */ brightness),
/* harmony export */   Vz: () => (/* binding */ toRgb),
/* harmony export */   iO: () => (/* binding */ logoColorOn),
/* harmony export */   ts: () => (/* binding */ dimmedForWhite)
/* harmony export */ });
/** The channels, 0 to 255, of three or six hex digits with or without `#`. */
function toRgb(hex) {
    const digits = hex.replace('#', '');
    const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
    return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}
/** How bright a colour looks, from 0 to 1. */
function brightness(hex) {
    const [red, green, blue] = toRgb(hex);
    return (299 * red + 587 * green + 114 * blue) / 255_000;
}
function logoColorOn(hex) {
    return brightness(hex) < 0.695 ? 'white' : 'black';
}
const BRIGHTEST_UNDER_WHITE = 0.7;
/** The colour, dimmed if white text would not show on it. */
function dimmedForWhite(hex) {
    const factor = BRIGHTEST_UNDER_WHITE / brightness(hex);
    return factor < 1 ? Buffer.from(toRgb(hex).map((channel) => Math.trunc(channel * factor))).toString('hex') : hex;
}


/***/ }),

/***/ 938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ CommitTree)
/* harmony export */ });
/* unused harmony export isPlainFile */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8748);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9886);



const SYMBOLIC_LINK = '120000';
const MAX_LINKS_FOLLOWED = 8;
function isPlainFile(entry) {
    return entry.mode.startsWith('100');
}
/** The files of a commit. In a partial clone, only those that are read are fetched. */
class CommitTree {
    git;
    commit;
    readBlob;
    folders = new Map();
    blobs = new Map();
    constructor(git, 
    /** Undefined for a branch that does not exist yet, which has no files. */
    commit, readBlob = (id) => git.bytes(['cat-file', 'blob', id])) {
        this.git = git;
        this.commit = commit;
        this.readBlob = readBlob;
    }
    list(folder) {
        return (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.folders, folder, async () => {
            const entry = folder === '' ? undefined : await this.entry(folder);
            const tree = folder === '' ? this.commit : entry?.isFolder && entry.id;
            return tree ? parseTree(await this.git.text(['ls-tree', '-z', '--full-tree', tree])) : [];
        });
    }
    async entry(path) {
        const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
        return (await this.list(dir)).find(({ name }) => name === base);
    }
    async read(path) {
        const target = await this.followLinks(path);
        const entry = target === undefined ? undefined : await this.entry(target);
        return entry && isPlainFile(entry) ? this.blob(entry.id) : undefined;
    }
    /** The path that `path` stands for. Undefined if a link leads out of the repository, or in a circle. */
    async followLinks(path, linksLeft = MAX_LINKS_FOLLOWED) {
        const steps = path.split('/');
        for (let depth = 1; depth <= steps.length; depth += 1) {
            const entry = await this.entry(steps.slice(0, depth).join('/'));
            if (entry?.mode !== SYMBOLIC_LINK)
                continue;
            const target = (await this.blob(entry.id)).toString();
            const next = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(...steps.slice(0, depth - 1), target, ...steps.slice(depth));
            const leaves = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(target) || next.split('/')[0] === '..';
            return leaves || linksLeft === 0 ? undefined : this.followLinks(next, linksLeft - 1);
        }
        return path;
    }
    blob(id) {
        return (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.blobs, id, () => this.readBlob(id));
    }
}
function parseTree(listing) {
    const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g)];
    return entries
        .map(([, mode = '', type, id = '', name = '']) => ({ name, isFolder: type === 'tree', mode, id }))
        .sort((a, b) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.name, b.name));
}


/***/ }),

/***/ 9959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ publishedBlock)
/* harmony export */ });
/* harmony import */ var _render_published_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1634);

/** `earlier` names the badges of the previous publication, whose images may still stand in the block. */
function publishedBlock(badges, earlier, site, settings) {
    return {
        published: (readmePath) => (0,_render_published_js__WEBPACK_IMPORTED_MODULE_0__/* .blockBadges */ .UY)(badges, site, settings, readmePath),
        isPublished: (0,_render_published_js__WEBPACK_IMPORTED_MODULE_0__/* .imagesOf */ .IC)([...badges.map(({ name }) => name), ...earlier], site),
    };
}


/***/ }),

/***/ 6691:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ localPublication)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/badges/manifest.ts + 1 modules
var manifest = __webpack_require__(6757);
// EXTERNAL MODULE: ./src/collect/commit-tree.ts
var commit_tree = __webpack_require__(938);
// EXTERNAL MODULE: ./src/publish/directory.ts + 1 modules
var directory = __webpack_require__(3176);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/render/site.ts
var render_site = __webpack_require__(6769);
;// CONCATENATED MODULE: ./src/render/site-faults.ts
/** What is wrong with the settings, each with the name of its input or flag. */
function siteFaults({ branch, publishBranch, publishDir, baseUrl, }) {
    const checks = [
        ['branch', branch, branchFault],
        ['publish-branch', publishBranch, branchFault],
        ['publish-dir', publishDir, folderFault],
        ['base-url', baseUrl, urlFault],
    ];
    return checks.flatMap(([name, value, faultOf]) => {
        const fault = value !== undefined && faultOf(value);
        return fault ? [[name, `"${value}" ${fault}`]] : [];
    });
}
/** The rules of `git check-ref-format --branch`. */
function branchFault(name) {
    if (name.startsWith('refs/'))
        return "is a ref. Give the branch's name alone, such as main.";
    const isInvalid = /^$|^(@|HEAD)$|^[-/]|[/.]$|\.\.|\/\/|@\{|(^|\/)\.|\.lock(\/|$)|[\p{Cc} ~^:?*[\\]/u.test(name);
    return isInvalid ? 'is not a valid branch name.' : undefined;
}
function folderFault(path) {
    const isInvalid = /^\/|^[a-z]:|[\\\p{Cc}]|(^|\/)(\.\.|\.git)(\/|$)/iu.test(path);
    return isInvalid
        ? 'is not a folder inside the branch. Use a relative path with forward slashes, without ".." or ".git".'
        : undefined;
}
function urlFault(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url?.protocol !== 'https:')
        return 'is not an https URL, the only kind that shields.io fetches.';
    return /[?#\s]/.test(text) || url.username || url.password
        ? 'must be a plain folder URL, with no query, fragment, space or password.'
        : undefined;
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/support/log.ts
var support_log = __webpack_require__(9473);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/pipeline/block.ts
var block = __webpack_require__(9959);
// EXTERNAL MODULE: ./src/pipeline/local-setup.ts
var local_setup = __webpack_require__(6453);
;// CONCATENATED MODULE: ./src/pipeline/local-publication.ts














/** What the action would put in the block, as far as a checkout shows it. It uses no network. */
async function localPublication({ folder, config, repository, overrides = {}, readme, log = support_log/* SILENT */.q, }) {
    const [fault] = siteFaults(overrides);
    if (fault)
        throw new errors/* UsageError */.eb('usage', `--${fault[0]}: ${fault[1]}`, 'Correct the flag and run again.');
    const setup = await (0,local_setup/* localSetup */.J)(folder, config, repository, overrides);
    const isDeclared = Boolean(setup.site.publishBranch ?? setup.site.baseUrl);
    // With no word on where the badges go, it is where "commit-readme: true" would put them.
    const site = isDeclared || !setup.site.repository
        ? setup.site
        : (0,render_site/* siteFor */.vN)(repository, { ...setup.settings, publishBranch: render_site/* DEFAULT_PLACE */.kw });
    const fetched = await readFetched(folder, site);
    const stored = fetched ?? (await (0,directory/* readDirectory */.gZ)((0,external_node_path_.join)(folder, site.outputDir, site.subfolder)));
    const storedNames = stored?.manifest.badges.map(({ name }) => name) ?? [];
    const { path, bytes } = await (0,find/* findReadme */.O)((0,file_tree/* diskTree */.c)(folder), readme);
    const shown = { path, text: bytes ? (0,text_file/* decodeTextFile */.k)(bytes).text : '' };
    const isPublishing = isDeclared || fetched !== undefined;
    const appears = ({ name, workflow, always }) => config.badges.has(name) ||
        storedNames.includes(name) ||
        (isPublishing && (always || (!fetched && workflow !== undefined))) ||
        // The action may have published it since the last fetch.
        (isDeclared && ['json', 'svg'].some((extension) => (0,render_site/* linksTo */.B9)(shown, site, `${name}.${extension}`)));
    const badges = setup.plan.filter(appears);
    const waiting = badges.filter(({ source, workflow }) => source !== 'text' && !workflow).map(({ name }) => name);
    if (!isPublishing && site.repository && waiting.length > 0) {
        log.warn(`No workflow publishes ${waiting.join(', ')} yet, so no image will show. Run "badge-publisher init" to add one.`);
    }
    const isHosted = isPublishing || waiting.length > 0;
    return {
        ...(0,block/* publishedBlock */.e)(badges, storedNames, isHosted ? site : setup.site, config.readme),
        site,
        names: setup.plan.map(({ name }) => name),
    };
}
/** The publish branch as it was last fetched. */
async function readFetched(folder, site) {
    const git = (0,support_git/* openRepository */.h_)(folder);
    const ref = `origin/${site.publishBranch}`;
    const commit = site.publishBranch && (await git?.ask(['rev-parse', '--verify', `refs/remotes/${ref}`]));
    if (!git || !commit)
        return undefined;
    const tree = new commit_tree/* CommitTree */.e(git, commit);
    return (0,manifest/* readPublication */.P)((path) => tree.read((0,render_site/* publishedPath */.a5)(site, path)), `on ${ref}`);
}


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
const BADGE_HOSTS = /(?:^|\.)(?:travis-ci\.(?:org|com)|david-dm\.org|godoc\.org|circleci\.com|codecov\.io|coveralls\.io|lgtm\.com|nodei\.co|poser\.pugx\.org|ci\.appveyor\.com|cirrus-ci\.com|app\.fossa\.(?:io|com)|deps\.rs|requires\.io|gemnasium\.com|api\.bintray\.com|api\.netlify\.com)$/;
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

/***/ 7431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ holeAt),
/* harmony export */   GX: () => (/* binding */ closeHoles),
/* harmony export */   X_: () => (/* binding */ widenHoles),
/* harmony export */   ct: () => (/* binding */ applyEdits)
/* harmony export */ });
/* harmony import */ var _render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6873);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4773);


/** Of two edits that overlap or start at one place, only the earlier or longer one is made. */
function applyEdits(text, edits) {
    const pieces = [];
    let [begun, done] = [-1, 0];
    for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        if (edit.start < done || edit.start === begun)
            continue;
        pieces.push(text.slice(done, edit.start), edit.text);
        [begun, done] = [edit.start, edit.end];
    }
    return pieces.join('') + text.slice(done);
}
/** The edit that leaves a hole in place of the span, for `closeHoles` to tidy up. */
function holeAt({ start, end }) {
    return { start, end, text: _render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs };
}
/** Makes one hole of each paragraph, table or fold that holds nothing but holes. */
function widenHoles(text, markup) {
    return _render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_FRAMES */ .D5[markup].reduce((rest, frame) => rest.replace(frame, (found) => (found.includes(_render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs) ? _render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs : found)), text);
}
/** Takes the holes out, with the spaces, lines and blank lines that were there only to set them off. */
function closeHoles(text) {
    const kept = [];
    let dropsBlank = false;
    for (const line of (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text)) {
        const rest = withoutHoles(line.text);
        if (rest !== line.text && /^[\s>]*$/.test(rest)) {
            dropsBlank = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(kept.at(-1) ?? '');
            continue;
        }
        if (!(dropsBlank && (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(rest)))
            kept.push(rest + text.slice(line.end, line.next));
        dropsBlank = false;
    }
    return kept.join('');
}
function withoutHoles(line) {
    const indent = line.slice(0, line.length - line.trimStart().length);
    return line.includes(_render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs)
        ? indent + line.slice(indent.length).replace(/^(?:\uFDD0 *)+| \uFDD0(?!\S)|\uFDD0/g, '')
        : line;
}


/***/ }),

/***/ 9002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ topicOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   ok: () => (/* binding */ isDefaultBranch)
/* harmony export */ });
/* harmony import */ var _badge_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6993);

/**
 * Live badges that several services draw. Each pattern is tried on `<host><path>`, and its groups
 * `subject`, `detail` and `branch` tell two badges of one kind apart.
 */
const KINDS = {
    workflow: [
        /^shields\/github\/actions\/workflow\/status\/(?<subject>[^/]+\/[^/]+)\/(?<detail>[^/]+)$/,
        /^shields\/github\/workflow\/status\/(?<subject>[^/]+\/[^/]+)\/(?<detail>[^/]+)(?:\/(?<branch>.+))?$/,
        /^[^/]+\/(?<subject>[^/]+\/[^/]+)\/(?:actions\/)?workflows\/(?:\.github\/workflows\/)?(?<detail>.+)\/badge$/,
    ],
    codecov: [
        /^shields\/codecov\/c\/[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
        /^(?:app\.)?codecov\.io\/[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/branch\/(?<branch>.+))?\/(?:graphs?\/badge|coverage)$/,
        /^(?:flat\.)?badgen\.net\/codecov\/(?:c\/)?[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
    ],
    coveralls: [
        /^(?:shields|(?:flat\.)?badgen\.net)\/coveralls(?:Coverage|\/c)?\/(?:(?:github|gitlab|bitbucket)\/)?(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
        /^coveralls\.io\/repos\/(?:(?:github|gitlab|bitbucket)\/)?(?<subject>[^/]+\/[^/]+)\/badge$/,
    ],
    travis: [
        /^shields\/travis\/com\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
        /^(?:app\.|api\.)?travis-ci\.com\/(?<subject>[^/]+\/[^/]+)$/,
    ],
    circleci: [
        /^shields\/circleci\/(?:build|project)\/[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
        /^(?:dl\.)?circleci\.com\/(?:status-badge\/img\/)?(?:gh|bb)\/(?<subject>[^/]+\/[^/]+)(?:\/tree\/(?<branch>.+))?$/,
    ],
    pipeline: [
        /^shields\/gitlab\/pipeline(?:-status)?\/(?<subject>.+)$/,
        /^[^/]+\/(?<subject>.+)\/badges\/(?<branch>[^/]+)\/pipeline$/,
    ],
    readthedocs: [
        /^shields\/readthedocs\/(?<subject>[^/]+)(?:\/latest)?$/,
        /^(?:app\.)?readthedocs\.org\/projects\/(?<subject>[^/]+)\/badge$/,
    ],
    scorecard: [
        /^shields\/ossf-scorecard\/(?<subject>.+)$/,
        /^api\.(?:securityscorecards|scorecard)\.dev\/projects\/(?<subject>.+)\/badge$/,
    ],
    'best-practices': [
        /^shields\/cii\/level\/(?<subject>\d+)$/,
        /^bestpractices\.(?:dev|coreinfrastructure\.org)\/projects\/(?<subject>\d+)\/badge$/,
    ],
    'npm/v': [/^(?:shields\/npm\/v|badge\.fury\.io\/js)\/(?<subject>.+)$/],
    'pypi/v': [/^(?:shields\/pypi\/v|badge\.fury\.io\/py)\/(?<subject>.+)$/],
    'gem/v': [/^(?:shields\/gem\/v|badge\.fury\.io\/rb)\/(?<subject>.+)$/],
    'github/v/release': [/^shields\/github\/(?:v\/)?release\/(?<subject>.+)$/],
    file: [
        /^raw\.githubusercontent\.com\/(?<subject>[^/]+\/[^/]+)\/(?:refs\/heads\/)?(?<detail>.+)$/,
        /^[^/]+\/(?<subject>[^/]+\/[^/]+)\/(?:raw|blob)\/(?:refs\/heads\/)?(?<detail>.+)$/,
    ],
};
/** Parameters that change how a badge looks or is fetched, and not what it tells. */
const COSMETIC = /^(?:style|logo\w*|icon\w*|\w*color[ab]?|label|link|cache\w*|maxage|longcache|scale|token|raw|sanitize|svg|service|sort|display_name|utm_\w+)$/i;
/** Parameters that only spell out the default. */
const DEFAULTS = new Set(['event=push', 'version=latest']);
/** For an endpoint badge, the topic is the file that it shows. */
function topicOf(badge) {
    const url = badge.path === '/endpoint' ? (0,_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)(badge) : badge;
    const path = (0,_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .shieldsPath */ .Wz)(url);
    const address = (0,_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeUrl */ .sH)(path ? `shields${path}` : url.host + url.path).replace(/\.json$/, '');
    const common = { branch: url.query.get('branch') ?? undefined, query: url.query };
    for (const [kind, patterns] of Object.entries(KINDS)) {
        const groups = patterns.map((pattern) => pattern.exec(address)?.groups).find(Boolean);
        if (groups)
            return { ...common, ...groups, kind, branch: groups.branch ?? common.branch };
    }
    return { ...common, kind: address };
}
/** Where the default branch is not known, both of its usual names count. */
function isDefaultBranch(branch, defaultBranch) {
    return !branch || (defaultBranch ? [defaultBranch] : ['main', 'master']).includes(branch);
}
/** Equal for two images that tell the same thing about the same subject, whoever draws them and in whatever style. */
function identityOf(imageUrl, defaultBranch) {
    const url = (0,_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBadgeUrl */ .kz)(imageUrl);
    const text = (0,_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .staticText */ .o5)(url);
    if (text)
        return `static ${text.label}: ${text.message || url.query.get('logo')}`.toLowerCase();
    if (url.host === 'pkg.go.dev')
        return 'static go: reference';
    const { kind, subject, detail, branch, query } = topicOf(url);
    // A workflow's older badge goes by its name, which is mostly its file's stem.
    const stem = detail?.replace(/\.ya?ml$/, '');
    const filters = [...query]
        .filter(([key]) => key !== 'branch' && !COSMETIC.test(key))
        .map((pair) => pair.join('='))
        .filter((filter) => !DEFAULTS.has(filter));
    const parts = [kind, subject, stem, !isDefaultBranch(branch, defaultBranch) && branch, ...filters.sort()];
    return parts.filter(Boolean).join(' ').toLowerCase();
}


/***/ }),

/***/ 4165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   SK: () => (/* binding */ isLedger),
/* harmony export */   Um: () => (/* binding */ parseLedgers),
/* harmony export */   t5: () => (/* binding */ formatLedger)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _badge_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6993);


const PREFIX = 'badge-publisher ';
const LISTS = ['wrote', 'moved'];
/** The URL is decoded first, because each markup encodes other characters of it. */
function fingerprint(imageUrl) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update((0,_badge_url_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeUrl */ .sH)(imageUrl)).digest('hex').slice(0, 6);
}
function isLedger(comment) {
    return LISTS.some((list) => comment.startsWith(`${PREFIX}${list} `));
}
/** A merge of two branches can leave several ledgers in a block. All of them count. */
function parseLedgers(comments) {
    const lists = comments
        .flatMap((comment) => comment.slice(PREFIX.length).split(';'))
        .map((list) => list.trim().split(/\s+/));
    const entries = (name) => new Set(lists.flatMap(([first, ...rest]) => (first === name ? rest : [])));
    return { wrote: entries('wrote'), moved: entries('moved') };
}
/** Undefined if there is nothing to record. */
function formatLedger(ledger) {
    const lists = LISTS.filter((list) => ledger[list].size > 0).map((list) => [list, ...ledger[list]].join(' '));
    return lists.length > 0 ? PREFIX + lists.join('; ') : undefined;
}


/***/ }),

/***/ 6550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ withoutImages),
/* harmony export */   lP: () => (/* binding */ freeStanding),
/* harmony export */   sf: () => (/* binding */ neededWithout)
/* harmony export */ });
/* harmony import */ var _render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6873);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7431);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4773);



/** The text without the images, and without the definitions and the frames that only they needed. */
function withoutImages(document, images) {
    if (images.length === 0)
        return document.text;
    const definitions = [...new Set(images.flatMap((image) => image.definitions))];
    const needed = new Set(neededWithout(document, images, definitions));
    const holes = [...images, ...definitions.filter((definition) => !needed.has(definition))].map(_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .holeAt */ .EI);
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .closeHoles */ .GX)((0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .widenHoles */ .X_)((0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(document.text, holes), document.markup));
}
const USES = { markdown: /\[([^[\]]+)\]/g, rst: /\|([^|\s][^|\n]*)\|/g };
/** Those of `definitions` that the text would still refer to if the spans were gone. */
function neededWithout({ text, markup }, spans, definitions) {
    const pattern = USES[markup];
    if (!pattern || definitions.length === 0)
        return [];
    const uses = (0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, [...spans, ...definitions].map(_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .holeAt */ .EI)).matchAll(pattern);
    const names = new Set([...uses].map(([, name = '']) => name.replace(/\s+/g, ' ').trim().toLowerCase()));
    return definitions.filter(({ name }) => names.has(name));
}
/** What may share a line with badges without making a sentence of it. */
const SPACING = /<\/?(?:p|div|center|br)\b[^<>]*>|&\w+;|[\s|·•\\\uFDD0]/gi;
const TITLE = /^\s*(?:#+ |= |<h1)/i;
/** Those of `badges` that can be taken away without leaving a gap in a sentence, a table or a list. */
function freeStanding({ text }, badges) {
    const isFree = (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)((0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, badges.map(_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .holeAt */ .EI))).flatMap(({ text: line }) => {
        const holes = line.split(_render_block_layouts_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs).length - 1;
        return Array(holes).fill(holes > 0 && (TITLE.test(line) || !line.replace(SPACING, '')));
    });
    return badges.filter((badge, index) => isFree[index] && !badge.isAnchored);
}


/***/ }),

/***/ 3318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ survey)
/* harmony export */ });
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4165);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4773);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(101);



function survey(document) {
    const block = (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlock */ .P_)(document);
    const brands = (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .brandSpans */ .Nf)(document);
    const isInside = (span) => block !== undefined && (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)([block], span);
    const unbranded = document.images.filter((image) => !(0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(brands, image));
    const ledgerComments = document.comments.filter((comment) => isInside(comment) && (0,_ledger_js__WEBPACK_IMPORTED_MODULE_0__/* .isLedger */ .SK)(comment.text));
    return {
        block,
        inside: unbranded.filter(isInside),
        outside: unbranded.filter((image) => !isInside(image)),
        branded: document.images.filter((image) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(brands, image)),
        ledger: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLedgers */ .Um)(ledgerComments.map(({ text }) => text)),
        ledgerComments,
    };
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

/***/ 891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ onDarkPage),
/* harmony export */   Ze: () => (/* binding */ SHIELDS),
/* harmony export */   b8: () => (/* binding */ imageUrl)
/* harmony export */ });
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4953);
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(color_name__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _brands_color_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1941);
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7620);
/* harmony import */ var _support_static_badge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7143);
/* harmony import */ var _badgen_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9543);





const SHIELDS = 'https://img.shields.io';
/** The URL at which `provider` draws the image. shields.io draws what the others cannot. */
function imageUrl(image, { provider = 'shields', style }) {
    if (image.kind === 'fixed')
        return image.url;
    if (image.kind === 'static')
        return STATIC_URLS[provider](image, image.style ?? style);
    return (provider === 'badgen' && badgenLiveUrl(image, style)) || shieldsLiveUrl(image, style);
}
const DARKEST_ON_DARK_PAGE = 0.1;
/** The image as a dark page should show it: a background that would vanish there turns white. */
function onDarkPage(image) {
    if (image.kind !== 'static')
        return image;
    const hex = hexOf(image.color);
    return hex && (0,_brands_color_js__WEBPACK_IMPORTED_MODULE_3__/* .brightness */ .K$)(hex) < DARKEST_ON_DARK_PAGE ? { ...image, color: 'FFFFFF', logoColor: undefined } : image;
}
const STATIC_URLS = {
    shields(image, style) {
        const { color, labelColor, logo } = image;
        // Beside a label, the logo stands on the label's background.
        const behindLogo = hexOf(image.label ? (labelColor ?? 'grey') : (labelColor ?? color));
        const logoColor = logo && (image.logoColor ?? (behindLogo ? (0,_brands_color_js__WEBPACK_IMPORTED_MODULE_3__/* .logoColorOn */ .iO)(behindLogo) : 'white'));
        return withQuery(SHIELDS + (0,_support_static_badge_js__WEBPACK_IMPORTED_MODULE_2__/* .staticBadgePath */ .r)(image), { style, labelColor, logo, logoColor });
    },
    badgen({ label, message, color, labelColor, logo }, style) {
        const path = [label || message, message, hexOf(color) ?? color].map(_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPart */ .hK).join('/');
        return withQuery(`${badgenHost(style)}/badge/${path}`, {
            icon: logo,
            // The path cannot leave the label out; an empty parameter hides it.
            label: label ? undefined : '',
            labelColor: labelColor && (hexOf(labelColor) ?? labelColor),
        });
    },
    forthebadge({ label, message, color, labelColor = 'grey' }) {
        const panels = label
            ? { primaryLabel: label, secondaryLabel: message, primaryBGColor: css(labelColor), secondaryBGColor: css(color) }
            : { primaryLabel: message, secondaryLabel: '', primaryBGColor: css(color), secondaryBGColor: css(color) };
        return withQuery('https://forthebadge.com/api/badges/generate', panels);
    },
};
function shieldsLiveUrl({ path, query, logo }, style) {
    // The social style's background is itself white.
    const logoColor = logo && style !== 'social' ? 'white' : undefined;
    return withQuery(SHIELDS + path, { ...query, style, logo, logoColor });
}
function badgenLiveUrl({ path, query = {}, logo }, style) {
    const { label, ...filters } = query;
    const route = _badgen_js__WEBPACK_IMPORTED_MODULE_4__/* .BADGEN_ROUTES */ .j.find(([shields]) => path.startsWith(shields));
    if (!route || Object.keys(filters).length > 0)
        return undefined;
    const [shields, badgen] = route;
    return withQuery(badgenHost(style) + badgen + path.slice(shields.length), { icon: logo, label });
}
function badgenHost(style) {
    return style === 'flat-square' || style === 'for-the-badge' ? 'https://flat.badgen.net' : 'https://badgen.net';
}
function withQuery(url, query) {
    const pairs = Object.entries(query).flatMap(([key, value]) => value === undefined ? [] : [`${key}=${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPart */ .hK)(value)}`]);
    return pairs.length > 0 ? `${url}?${pairs.join('&')}` : url;
}
/** The colour names that mean something of their own at shields.io. */
const SHIELDS_COLORS = new Map(Object.entries({
    '44CC11': ['brightgreen', 'success'],
    '97CA00': ['green'],
    A4A61D: ['yellowgreen'],
    DFB317: ['yellow'],
    FE7D37: ['orange', 'important'],
    E05D44: ['red', 'critical'],
    '007EC6': ['blue', 'informational'],
    '555555': ['grey', 'gray'],
    '9F9F9F': ['lightgrey', 'lightgray', 'inactive'],
}).flatMap(([hex, names]) => names.map((name) => [name, hex])));
const CSS_COLORS = new Map(Object.entries((color_name__WEBPACK_IMPORTED_MODULE_0___default())).map(([name, channels]) => [name, Buffer.from(channels).toString('hex')]));
function hexOf(color) {
    return /^#?((?:[\da-f]{3}){1,2})$/i.exec(color)?.[1] ?? SHIELDS_COLORS.get(color) ?? CSS_COLORS.get(color);
}
function css(color) {
    const hex = hexOf(color);
    return hex ? `#${hex}` : color;
}


/***/ }),

/***/ 6873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ EMPTY_FRAMES),
/* harmony export */   W0: () => (/* binding */ ARRANGEMENTS),
/* harmony export */   vs: () => (/* binding */ HOLE)
/* harmony export */ });
/* harmony import */ var _badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3147);

/** A layout that a markup lacks is one that it cannot express. */
const ARRANGEMENTS = {
    markdown: {
        inline: paragraph,
        centered: (tiles) => ['<p align="center">', ...tiles.map(({ source }) => `  ${source}`), '</p>'].join('\n'),
        grouped: paragraphPerGroup,
        table(tiles) {
            const columns = byGroup(tiles);
            const rows = [
                columns.map(([group]) => group),
                columns.map(() => '---'),
                columns.map(([, members]) => join(members, ' ')),
            ];
            return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
        },
        collapsible: folded((inner) => `<details><summary>More badges</summary>\n\n${inner}\n\n</details>`),
    },
    asciidoc: {
        inline: paragraph,
        centered: (tiles) => `[.text-center]\n${paragraph(tiles)}`,
        grouped: paragraphPerGroup,
        table(tiles) {
            const columns = byGroup(tiles);
            const header = columns.map(([group]) => `| ${group}`).join(' ');
            return ['|===', header, '', ...columns.map(([, members]) => `| ${join(members, ' ')}`), '|==='].join('\n');
        },
        collapsible: folded((inner) => `.More badges\n[%collapsible]\n====\n${inner}\n====`),
    },
    rst: {
        inline: (tiles) => join(tiles, '\n\n'),
        table(tiles) {
            const columns = byGroup(tiles);
            const header = listTableRow(columns.map(([group]) => group));
            const body = listTableRow(columns.map(([, members]) => join(members, '\n\n')));
            return `.. list-table::\n   :header-rows: 1\n\n${header}\n${body}`;
        },
    },
};
/** Stands where a badge was taken out of a text. Unicode sets this character aside for a program's own use. */
const HOLE = '\uFDD0';
const GROUP = `(?:${Object.keys(_badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .f).join('|')})`;
/** What each of the arrangements above leaves behind when all of its badges have become holes. */
const EMPTY_FRAMES = {
    markdown: [
        /<(p|div)(?: align="?\w+"?)?>[\s\uFDD0]*<\/\1>/g,
        new RegExp(String.raw `^\|(?: *${GROUP} *\|)+\r?\n\|[ :|-]+\r?\n\|[ |\uFDD0]+$`, 'gm'),
        /<details>\s*<summary>More badges<\/summary>[\s\uFDD0]*<\/details>/g,
    ],
    asciidoc: [
        /^\[\.text-center\](?:\r?\n\uFDD0)+$(?!\r?\n\S)/gm,
        new RegExp(String.raw `^\|===\r?\n(?:\| ${GROUP} ?)+[\s|\uFDD0]+===$`, 'gm'),
        /^\.More badges\r?\n\[%collapsible\]\r?\n====[\s\uFDD0]+====$/gm,
    ],
    rst: [
        new RegExp(String.raw `\.\. list-table::\s+:header-rows: 1\s+\*(?:\s+- ${GROUP})+\s+\*(?:\s+(?:- )?\uFDD0)+$`, 'gm'),
    ],
};
function join(tiles, separator) {
    return tiles.map(({ source }) => source).join(separator);
}
function paragraph(tiles) {
    return join(tiles, '\n');
}
function paragraphPerGroup(tiles) {
    return byGroup(tiles)
        .map(([, members]) => paragraph(members))
        .join('\n\n');
}
/** The groups that have badges, in display order. */
function byGroup(tiles) {
    return Object.keys(_badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .f)
        .map((group) => [group, tiles.filter((tile) => tile.group === group)])
        .filter(([, members]) => members.length > 0);
}
function folded(fold) {
    const isFolded = ({ group }) => group === 'Tech Stack' || group === 'Social';
    return (tiles) => {
        const shown = paragraph(tiles.filter((tile) => !isFolded(tile)));
        const hidden = paragraph(tiles.filter(isFolded));
        return [shown, hidden && fold(hidden)].filter(Boolean).join('\n\n');
    };
}
function listTableRow(cells) {
    const indented = cells.map((cell) => cell.replace(/\n(?=.)/g, '\n       '));
    return `   * - ${indented.join('\n     - ')}`;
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

/***/ 7143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ staticBadgePath)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);

/** The path of a static shields.io badge, in which a lone `-` parts the fields and a lone `_` is a space. */
function staticBadgePath({ label, message, color }) {
    const fields = [...(label ? [label] : []), message, color.replace(/^#/, '')];
    return `/badge/${fields.map((field) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK)(field.replace(/[-_]/g, '$&$&'))).join('-')}`;
}


/***/ })

};
;