"use strict";
exports.id = 237;
exports.ids = [237];
exports.modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 6302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readMarkdown),
/* harmony export */   z: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9702);

const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A('commonmark');
parser.core.ruler.enableOnly(['normalize', 'block']);
function readMarkdown(text) {
    const lines = text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
    // A heading put after the text is only seen as one if everything before it is closed.
    const tokens = parser.parse(`${withoutFrontMatter(lines)}\n\n# end`, {});
    const blocks = [];
    for (const token of tokens) {
        const block = blockAt(token, lines);
        const open = blocks.at(-1);
        if (block)
            blocks.push(block);
        else if (token.type === 'inline' && open?.kind === 'heading')
            open.text = token.content;
        else if (token.type === 'inline' && open?.kind === 'item')
            open.texts.push(token.content);
    }
    const last = blocks.at(-1);
    return last?.kind === 'heading' ? { lines, blocks: blocks.slice(0, -1) } : { lines, blocks, unclosedAt: last?.start };
}
function isBlank(line) {
    return !line?.trim();
}
/** Front matter becomes a comment of as many lines: as Markdown, it would end in a heading. */
function withoutFrontMatter(lines) {
    const isRule = (line = '') => line.trimEnd() === '---';
    const end = isRule(lines[0]) && /^[\w-]+:/.test(lines[1] ?? '') ? lines.slice(1).findIndex(isRule) + 1 : 0;
    return end > 0 ? `<!--${'\n'.repeat(end)}-->\n${lines.slice(end + 1).join('')}` : lines.join('');
}
function blockAt(token, lines) {
    const isItem = token.type === 'list_item_open' && token.level === 1;
    if (!token.map || token.type.endsWith('list_open') || (token.level > 0 && !isItem))
        return undefined;
    const [start] = token.map;
    let [, end] = token.map;
    while (end > start + 1 && isBlank(lines[end - 1]))
        end -= 1;
    if (isItem)
        return { kind: 'item', start, end, marker: token.markup, texts: [] };
    if (token.type === 'heading_open')
        return { kind: 'heading', start, end, level: Number(token.tag[1]), text: '' };
    if (token.type === 'fence' || token.type === 'code_block')
        return { kind: 'code', start, end };
    if (token.type === 'reference_definition') {
        const [, label = '', url = ''] = /^\s*\[([^\]]*)\]:\s*<?([^\s>]*)/.exec(lines.slice(start, end).join('')) ?? [];
        return { kind: 'definition', start, end, label: label.trim(), url };
    }
    const isComment = token.type === 'html_block' && token.content.trimStart().startsWith('<!--');
    return { kind: isComment ? 'comment' : 'prose', start, end };
}


/***/ }),

/***/ 3608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _k: () => (/* binding */ versionHeadings),
/* harmony export */   oj: () => (/* binding */ documentedVersions),
/* harmony export */   qN: () => (/* binding */ documentsRelease)
/* harmony export */ });
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5451);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6302);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8433);



/** Whether a changelog, in Keep a Changelog's format or another, has a part for the release that `tag` names. */
function documentsRelease(bytes, tag) {
    const version = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .firstVersion */ .XO)(tag) ?? tag;
    return documentedVersions((0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarkdown */ .k)((0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeTextFile */ .k)(bytes).text)).has((0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionKey */ ._5)(version));
}
/** The keys of the versions that headings name or, in a plain text, that lines start with. */
function documentedVersions(markdown) {
    const headed = versionHeadings(markdown).map(({ version }) => version);
    return new Set((headed.length > 0 ? headed : versionsInPlainText(markdown)).map(_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionKey */ ._5));
}
/** The headings that open a release, in any format. */
function versionHeadings({ blocks }) {
    const headings = blocks.filter((block) => block.kind === 'heading');
    let releaseLevel = Number.POSITIVE_INFINITY;
    return headings.flatMap((heading) => {
        const isInside = heading.level > releaseLevel;
        const isUnreleased = /^\W*unreleased/i.test(heading.text);
        // "Upgrading to 2.0.0" inside a release only mentions a version, and so does the title "Widget 2.0 changelog".
        const mustLead = isInside || isUnreleased || (heading.level === 1 && /changelog/i.test(heading.text));
        const version = mustLead ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVersion */ .tP)(heading.text) : (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .firstVersion */ .XO)(heading.text);
        if (!isInside)
            releaseLevel = version || isUnreleased ? heading.level : Number.POSITIVE_INFINITY;
        return version ? [{ heading, version }] : [];
    });
}
function versionsInPlainText({ blocks, lines }) {
    return blocks
        .filter(({ kind }) => kind === 'prose' || kind === 'item')
        .flatMap(({ start, end }) => lines.slice(start, end))
        .flatMap((line) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVersion */ .tP)(line) ?? []);
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ findChangelog),
/* harmony export */   Z: () => (/* binding */ DEFAULT_CHANGELOG)
/* harmony export */ });
const DEFAULT_CHANGELOG = 'CHANGELOG.md';
const PLACES = [
    ['', DEFAULT_CHANGELOG],
    ['', 'changelog.md'],
    ['docs', 'CHANGELOG.md'],
    ['', 'CHANGELOG'],
    ['', 'CHANGES.md'],
    ['', 'HISTORY.md'],
    ['', 'NEWS.md'],
];
/**
 * The project's changelog. Names are matched against the folder's listing, so that every file system gives the same
 * answer. Another letter case (`Changelog.md`) counts when no name matches exactly.
 */
async function findChangelog(tree) {
    const listings = { '': await tree.list(''), docs: await tree.list('docs') };
    for (const fold of [(name) => name, (name) => name.toLowerCase()]) {
        for (const [folder, wanted] of PLACES) {
            const entry = listings[folder].find(({ name, isFolder }) => !isFolder && fold(name) === fold(wanted));
            if (!entry)
                continue;
            const path = folder ? `${folder}/${entry.name}` : entry.name;
            const bytes = await tree.read(path);
            if (bytes)
                return { path, bytes };
        }
    }
    return undefined;
}


/***/ }),

/***/ 8433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XO: () => (/* binding */ firstVersion),
/* harmony export */   _5: () => (/* binding */ versionKey),
/* harmony export */   rG: () => (/* binding */ withoutLinkTargets),
/* harmony export */   tP: () => (/* binding */ leadingVersion),
/* harmony export */   ye: () => (/* binding */ toSemVer)
/* harmony export */ });
/* harmony import */ var semver_functions_coerce_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5385);
/* harmony import */ var semver_functions_coerce_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_coerce_js__WEBPACK_IMPORTED_MODULE_0__);

/** Wider than SemVer, since people also write `1.2`, `v3` and `1.0.0rc1`. Three numbers ending in a year are a date. */
const VERSION = String.raw `(?!\d\d?\.\d\d?\.\d{4}\b)(?:v\d+|\d+\.\d)(?:[\w.+-]*\w)?`;
const ANYWHERE = new RegExp(String.raw `(?<![a-z\d.])${VERSION}`, 'i');
const LEADING = new RegExp(String.raw `^[\s*_=\[-]*(?:(?:version|release) +)?(${VERSION})`, 'i');
/** The first version in a heading or a tag's name, link targets aside. */
function firstVersion(text) {
    return ANYWHERE.exec(withoutLinkTargets(text))?.[0];
}
/** The version that a heading or a line starts with. */
function leadingVersion(text) {
    return LEADING.exec(text)?.[1];
}
/** The same for all spellings of one version, such as `v1.2`, `1.2.0` and `1.2.0+build.5`. */
function versionKey(version) {
    const [, numbers = '', suffix = ''] = /^v?([\d.]*)([^+]*)/.exec(version.toLowerCase()) ?? [];
    const [major, minor = '0', patch = '0', ...more] = numbers.split('.');
    return [major, minor, patch, ...more].join('.') + suffix;
}
/** The first version in the text, for ordering. `1.2` is taken as 1.2.0. */
function toSemVer(text) {
    return semver_functions_coerce_js__WEBPACK_IMPORTED_MODULE_0___default()(firstVersion(text), { includePrerelease: true, loose: true }) ?? undefined;
}
function withoutLinkTargets(markdown) {
    return markdown.replace(/\]\([^()]*\)/g, ']');
}


/***/ }),

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repeatable),
/* harmony export */   Y: () => (/* binding */ choice)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);

/** A flag with a fixed set of values; a wrong one is answered with the right ones. */
function choice(flag, description, values) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(flag, description).choices(values);
}
/** Commander's parser for a flag that may be given several times. */
function repeatable(value, earlier = []) {
    return [...earlier, value];
}


/***/ }),

/***/ 136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ changelog_command)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./node_modules/semver/functions/parse.js
var parse = __webpack_require__(6353);
var parse_default = /*#__PURE__*/__webpack_require__.n(parse);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/changelog/blocks.ts
var blocks = __webpack_require__(6302);
;// CONCATENATED MODULE: ./src/changelog/edits.ts

function insertLines(at, lines) {
    return { start: at, end: at, lines };
}
function insertBlock(at, lines) {
    return { ...insertLines(at, lines), apart: true };
}
/** Removes a span and the blank lines before it, without joining its neighbours. */
function removeBlock(lines, span) {
    let { start } = span;
    while (start > 0 && (0,blocks/* isBlank */.z)(lines[start - 1]))
        start -= 1;
    return { start, end: span.end, lines: [], apart: true };
}
/** Edits at one place apply in the order given. Every other line keeps its bytes, and the file its last newline or none. */
function applyEdits(lines, edits, eol) {
    const output = [];
    let needsGap = false;
    const write = (line) => {
        if (needsGap && !(0,blocks/* isBlank */.z)(line) && !(0,blocks/* isBlank */.z)(output.at(-1)))
            output.push(eol);
        needsGap = false;
        output.push(LINE_END.test(line) ? line : line + eol);
    };
    let position = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        lines.slice(position, edit.start).forEach(write);
        needsGap ||= edit.apart === true;
        edit.lines.forEach(write);
        needsGap ||= edit.apart === true;
        position = Math.max(position, edit.end);
    }
    lines.slice(position).forEach(write);
    const text = output.join('');
    return LINE_END.test(lines.at(-1) ?? eol) ? text : text.replace(LINE_END, '');
}
const LINE_END = /(?:\r\n|\r|\n)$/;

// EXTERNAL MODULE: ./src/changelog/documented.ts
var changelog_documented = __webpack_require__(3608);
;// CONCATENATED MODULE: ./src/changelog/format.ts

function problemAt({ start }, rule, message) {
    return { line: start + 1, rule, message };
}
/** Why the file cannot be edited as Keep a Changelog, if it cannot. Smaller faults do not count. */
function formatProblem(outline) {
    if (outline.unclosedAt !== undefined) {
        return problemAt({ start: outline.unclosedAt }, 'unclosed-block', 'A code fence or comment is never closed.');
    }
    const foreign = foreignBlock(outline);
    return foreign && problemAt(foreign, 'other-format', 'This is another format than Keep a Changelog.');
}
/** The top of the file decides, since a project may have changed formats on the way. */
function foreignBlock(outline) {
    const { blocks, releases, unreleased } = outline;
    const headings = blocks.filter((block) => block.kind === 'heading');
    const newest = releases.find(({ version }) => version);
    const [first] = releases;
    if (!first) {
        const isIntroduction = headings.length === 1 && headings[0]?.level === 1 && (0,changelog_documented/* documentedVersions */.oj)(outline).size === 0;
        return isIntroduction ? undefined : (headings[1] ?? blocks.find(({ kind }) => kind !== 'comment'));
    }
    const top = (0,changelog_documented/* versionHeadings */._k)(outline)[0]?.heading;
    if (top && top.start < first.heading.start)
        return top;
    const isOurs = !newest || hasKnownForm(newest) || (unreleased === first && hasKnownForm(first));
    return isOurs ? undefined : newest.heading;
}
function hasKnownForm({ heading, label, suffix, sections, version }) {
    const isLinked = !version && heading.text.startsWith('[');
    // Other generators put the date in round brackets, and have sections such as "Bug Fixes" beside a "Security".
    const hasKnownSections = sections.length > 0 && sections.every(({ name }) => name);
    return label !== undefined || isLinked || /^ +[-–—] /.test(suffix) || hasKnownSections;
}

;// CONCATENATED MODULE: ./src/changelog/sections.ts
/** Keep a Changelog's sections in order, with the commit types and the first words of a subject that lead to each. */
const TABLE = {
    Added: { types: ['feat', 'feature'], words: ['add', 'new', 'introduce', 'implement', 'support'] },
    Changed: { types: ['perf', 'revert'], words: ['update', 'change', 'improve', 'rename', 'migrate'] },
    Deprecated: { types: ['deprecate'], words: ['deprecate', 'sunset'] },
    Removed: { types: ['remove'], words: ['remove', 'drop', 'delete', 'strip'] },
    Fixed: { types: ['fix', 'bugfix'], words: ['fix', 'bug', 'bugfix', 'hotfix', 'resolve', 'patch', 'correct'] },
    Security: { types: ['security', 'vuln'], words: ['security', 'sanitize', 'sanitise', 'escape'] },
};
const SECTION_NAMES = Object.keys(TABLE);
/** Commit types that a project's users do not notice. */
const SKIPPED_TYPES = new Set(['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor']);
const SECTION_BY_TYPE = new Map(SECTION_NAMES.flatMap((name) => TABLE[name].types.map((type) => [type, name])));
const SECTION_BY_WORD = new Map(SECTION_NAMES.flatMap((name) => TABLE[name].words.flatMap(inflections).map((word) => [word, name])));
/** The section that a `###` heading stands for, in any letter case. */
function sectionNamed(heading) {
    return SECTION_NAMES.find((name) => name.toLowerCase() === heading.toLowerCase());
}
/** Every regular spelling. Those that are not words (`fixxed`) do no harm. */
function inflections(word) {
    const stems = [word.replace(/e$/, ''), word + word.slice(-1)];
    return [word, `${word}s`, `${word}es`, ...stems.flatMap((stem) => [`${stem}ed`, `${stem}ing`])];
}

// EXTERNAL MODULE: ./src/changelog/versions.ts
var changelog_versions = __webpack_require__(8433);
;// CONCATENATED MODULE: ./src/changelog/outline.ts



const UNRELEASED = 'Unreleased';
function readOutline(text) {
    const markdown = (0,blocks/* readMarkdown */.k)(text);
    const content = markdown.blocks.filter(({ kind }) => kind !== 'comment' && kind !== 'definition');
    const releases = partsAt(2, content).flatMap((part) => toRelease(part) ?? []);
    return {
        ...markdown,
        releases,
        unreleased: releases.find(({ version }) => !version),
        definitions: markdown.blocks.filter((block) => block.kind === 'definition'),
    };
}
/** The line after a part's last content. */
function endOf({ heading, content }) {
    return (content.at(-1) ?? heading).end;
}
/** Whether there is nothing under the heading but other headings. */
function isEmpty({ content }) {
    return content.every(({ kind }) => kind === 'heading');
}
function itemsOf({ content }) {
    return content.filter((block) => block.kind === 'item');
}
/** The highest version that has a heading. */
function highestVersion({ releases }) {
    return releases.flatMap(({ version }) => version ?? []).sort((a, b) => b.compare(a))[0];
}
function partsAt(level, blocks) {
    const parts = [];
    let open;
    for (const block of blocks) {
        if (block.kind !== 'heading' || block.level > level)
            open?.content.push(block);
        else {
            open = block.level === level ? { heading: block, content: [] } : undefined;
            if (open)
                parts.push(open);
        }
    }
    return parts;
}
const RELEASE_HEADING = /^(?<bracket>\[)?(?<name>unreleased|v?\d+\.\d[\w.+-]*)(?:\](?:(?<url>\([^()]*\))|\[(?<label>[^\]]*)\])?)?(?<suffix>.*)$/is;
function toRelease(part) {
    const { bracket, name, url, label, suffix = '' } = RELEASE_HEADING.exec(part.heading.text)?.groups ?? {};
    if (!name)
        return undefined;
    const sections = partsAt(3, part.content).map((section) => ({
        ...section,
        name: sectionNamed(section.heading.text),
    }));
    return {
        ...part,
        name,
        version: (0,changelog_versions/* toSemVer */.ye)(name),
        label: bracket && !url ? label || name : undefined,
        suffix,
        sections,
    };
}

;// CONCATENATED MODULE: ./src/changelog/draft.ts




const INTRODUCTION = `# Changelog

The notable changes of each release, newest first. This file follows
[Keep a Changelog](https://keepachangelog.com/en/1.1.0/), and the versions follow
[Semantic Versioning](https://semver.org/spec/v2.0.0.html).
`;
/** A changelog in the middle of being edited. Each step sees the outline that the step before it left. */
class Draft {
    eol;
    text;
    parsed;
    /** An empty text starts a new changelog. Throws for one that cannot be edited safely. */
    constructor(text, eol, path) {
        this.eol = eol;
        this.text = text.trim() ? text : INTRODUCTION.replaceAll('\n', eol);
        const problem = formatProblem(this.outline);
        if (problem) {
            throw new errors/* UserError */.yo(problem.rule, `${path}:${problem.line}: ${problem.message} The file was left alone.`, 'Mend it by hand, or replace all of it with --mode fresh --force.');
        }
    }
    get outline() {
        this.parsed ??= readOutline(this.text);
        return this.parsed;
    }
    edit(step) {
        const edits = step(this.outline);
        if (edits.length === 0)
            return;
        this.text = applyEdits(this.outline.lines, edits, this.eol);
        this.parsed = undefined;
    }
}

// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/changelog/history.ts




/**
 * What leads to HEAD, divided among the SemVer tags. It takes three git calls; below the repository's root, a fourth
 * narrows it to the commits that touch the folder.
 */
async function readHistory(folder, log) {
    const git = (0,support_git/* openRepository */.h_)(folder);
    if (!git) {
        throw new errors/* UsageError */.eb('no-repository', `${folder} is not in a git repository.`, 'Run this in a clone, or name one.');
    }
    const { isShallow, isRoot } = await inspect(git);
    if (isShallow) {
        log.warn('This clone is shallow, so older commits and tags are missing. Run "git fetch --unshallow --tags" first.');
    }
    const [nodes, dates, touching] = await Promise.all([
        readNodes(git),
        readTagDates(git),
        isRoot
            ? undefined
            : git.text(['rev-list', '--full-history', 'HEAD', '--', '.']).then((text) => new Set(text.split('\n'))),
    ]);
    const tags = versionTags(nodes);
    const releases = tags.map(({ name, version }) => ({ name, version, date: dates.get(name) ?? '', commits: [] }));
    const owners = firstReachedFrom(tags.map(({ hash }) => hash), nodes);
    const unreleased = [];
    for (const node of nodes) {
        if (touching && !touching.has(node.hash))
            continue;
        (releases[owners.get(node.hash) ?? -1]?.commits ?? unreleased).push(node);
    }
    return { releases: releases.reverse(), unreleased };
}
async function inspect(git) {
    try {
        const answers = await git.text(['rev-parse', '--is-shallow-repository', '--show-prefix', 'HEAD', '--']);
        const [shallow, prefix] = answers.split('\n');
        return { isShallow: shallow === 'true', isRoot: !prefix };
    }
    catch (error) {
        if (!(error instanceof support_git/* GitFailure */.Xi))
            throw error;
        throw error.message.includes("bad revision 'HEAD'")
            ? new errors/* UsageError */.eb('no-commits', 'The repository has no commits yet.', 'Commit something, then run this again.')
            : new errors/* UsageError */.eb('no-repository', `git cannot read ${git.folder}: ${error.message}`, 'Mend that, then run this again.');
    }
}
/** Spelt out, because a user's `log.*` and `i18n.*` settings would change the output. */
const LOG_FLAGS = [
    '--no-show-signature',
    '--no-color',
    '--encoding=UTF-8',
    '--decorate=short',
    '--decorate-refs=refs/tags/',
];
async function readNodes(git) {
    const format = '--format=%H%n%P%n%D%n%s%n%b';
    const output = await git.text(['log', '-z', '--date-order', '--reverse', ...LOG_FLAGS, format, 'HEAD', '--']);
    return output
        .split('\0')
        .slice(0, -1)
        .map((record) => {
        const [hash = '', parentList = '', decorations = '', subject = '', ...body] = record.split('\n');
        const parents = parentList.split(' ').filter(Boolean);
        const tags = decorations.split(', ').flatMap((entry) => /^tag: (.+)/.exec(entry)?.[1] ?? []);
        return { hash, parents, tags, subject, body: body.join('\n'), isMerge: parents.length > 1 };
    });
}
async function readTagDates(git) {
    const listing = await git.text(['for-each-ref', '--format=%(refname:strip=2) %(creatordate:short)', 'refs/tags']);
    const rows = listing.split('\n').map((row) => row.split(' '));
    return new Map(rows.map(([name = '', date = '']) => [name, date]));
}
/** Lowest version first. Of two tags for one version, `v1.0.0` beats `1.0.0`. */
function versionTags(nodes) {
    return nodes
        .flatMap(({ hash, tags }) => tags.flatMap((name) => {
        const version = parse_default()(name);
        return version ? [{ name, version, hash }] : [];
    }))
        .sort((a, b) => a.version.compare(b.version) || (0,words/* compareText */.n6)(b.name, a.name))
        .filter((tag, index, sorted) => sorted[index - 1]?.version.compare(tag.version) !== 0);
}
/** For each commit, the index of the first tip that has it as an ancestor. Every commit is visited once. */
function firstReachedFrom(tips, nodes) {
    const parentsOf = new Map(nodes.map(({ hash, parents }) => [hash, parents]));
    const owners = new Map();
    for (const [index, tip] of tips.entries()) {
        const waiting = [tip];
        for (let hash = waiting.pop(); hash; hash = waiting.pop()) {
            if (owners.has(hash))
                continue;
            owners.set(hash, index);
            waiting.push(...(parentsOf.get(hash) ?? []));
        }
    }
    return owners;
}

// EXTERNAL MODULE: ./src/changelog/locate.ts
var locate = __webpack_require__(5610);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
;// CONCATENATED MODULE: ./src/changelog/entry-text.ts

const BREAKING_MARK = '**BREAKING:**';
/** Capitalised and without a full stop. A name such as `iOS`, a path or a URL keeps its case. */
function sentence(summary) {
    const isName = /^\p{Ll}+(?:\p{Lu}|_|:\/\/|[./]\p{L})/u.test(summary);
    const text = summary.replace(/(?<!\.)\.( \(#\d+\))?$/, '$1');
    return isName ? text : text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}
const CODE_SPAN = /((?<!`)`[^`]+`(?!`))/;
/** People read a changelog's source too, so `snake_case` and `a & b` are left as they are: they are not markup. */
const INLINE_MARKUP = /[\\`*[\]~<$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
const BLOCK_MARKUP = /^(?:(\d+)(?=[.)](?: |$))|(?=[>+-]|#+(?: |$)))/;
/** Text from a commit that stays text in a bullet. Only its code spans are still Markdown. */
function literalMarkdown(text) {
    return text
        .split(CODE_SPAN)
        .map((part, index) => (index % 2 === 1 ? part : part.replace(INLINE_MARKUP, '\\$&')))
        .join('')
        .replace(BLOCK_MARKUP, '$1\\');
}
/** The same for entries that differ only in letter case, wrapping, emphasis, links or a full stop. */
function entryKey(markdown) {
    return (0,changelog_versions/* withoutLinkTargets */.rG)(markdown.toLowerCase().replaceAll('\\', ''))
        .replace(/[`*_[\]]/g, '')
        .replace(/\s+/g, ' ')
        .replace(/\.$/, '');
}

;// CONCATENATED MODULE: ./src/changelog/entries.ts



/** One version's entries: breaking ones first, else in the commits' order, and each only once. */
function entriesOf(commits) {
    const described = commits.flatMap((commit) => describe(commit) ?? []);
    const entries = new Map();
    for (const { entry, summary } of described.sort((a, b) => Number(b.entry.breaking) - Number(a.entry.breaking))) {
        const key = `${entry.section} ${entryKey(summary)}`;
        const first = entries.get(key);
        // Two breaking changes with one subject are still two if their footers differ.
        if (!first)
            entries.set(key, entry);
        else if (entry.breaking && entry.text !== first.text)
            entries.set(`${key} ${entry.text}`, entry);
    }
    return [...entries.values()];
}
const LEADING_EMOJI = /^(?:(?::[a-z_]+:|\p{Extended_Pictographic}|\uFE0F|\u200D) *)+/u;
const AUTOSQUASH = /^(?:(?:fixup|squash|amend)! *)+/;
const WORK_IN_PROGRESS = /^[[(]?wip\b|[[(]wip[\])]$|^\w+(?:\([^()]*\))?: wip\b/i;
/** A shallow clone cuts off parents, and so does a rebase; the subject still tells. */
const MERGE = /^Merge (?:pull request #|(?:remote-tracking )?branch(?:es)? '|tag ')/;
/** The subjects of the action's own commits. */
const BADGE_UPDATE = /^Update (?:badges|the set of badge files|the badges (?:in the README|beside other changes))(?: \(#\d+\))?$/;
const SKIP_CI = / ?\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]/gi;
const PREFIX = /^([a-z]+|BREAKING[ -]CHANGE)(?:\([^()]*\))?(!)?: */i;
const VULNERABILITY = /\bCVE-\d{4}-\d+|\bvulnerabilit(?:y|ies)\b/i;
function describe({ subject: written, body, isMerge }) {
    const subject = (0,support_escape/* oneLine */.TN)(written).replace(SKIP_CI, '').trim().replace(AUTOSQUASH, '').replace(LEADING_EMOJI, '');
    const { type, isMarkedBreaking, summary } = splitPrefix(subject);
    const footers = breakingFooters(body);
    const breaking = isMarkedBreaking || footers.length > 0;
    const isNoise = isMerge || AUTOSQUASH.test(written) || [MERGE, WORK_IN_PROGRESS, BADGE_UPDATE].some((noise) => noise.test(subject));
    const isInternal = (type !== undefined && SKIPPED_TYPES.has(type)) || isVersionBump(type, summary);
    const isVulnerability = VULNERABILITY.test(subject);
    if (!breaking && (isNoise || (isInternal && !isVulnerability)))
        return undefined;
    const text = literalMarkdown([sentence(summary), footers.join(' ')].filter(Boolean).join(': '));
    if (!text)
        return undefined;
    const section = isVulnerability ? 'Security' : sectionFor(type, summary);
    const entry = {
        section: section ?? 'Changed',
        text: breaking ? `${BREAKING_MARK} ${text}` : text,
        breaking,
        needsReview: !section,
    };
    return { entry, summary };
}
/** An unknown prefix, as in `parser: handle tabs`, is part of the summary. */
function splitPrefix(subject) {
    const [prefix = '', word = '', bang] = PREFIX.exec(subject) ?? [];
    const [type, rest] = [word.toLowerCase(), subject.slice(prefix.length).replace(LEADING_EMOJI, '')];
    const isMarkedBreaking = bang !== undefined;
    if (/^breaking(.change)?$/.test(type))
        return { isMarkedBreaking: true, summary: rest };
    if (SECTION_BY_TYPE.has(type) || SKIPPED_TYPES.has(type))
        return { type, isMarkedBreaking, summary: rest };
    return { isMarkedBreaking, summary: isMarkedBreaking ? `${prefix.replace(/!(?=: *$)/, '')}${rest}` : subject };
}
function sectionFor(type, summary) {
    if (type)
        return SECTION_BY_TYPE.get(type) ?? 'Changed';
    return SECTION_BY_WORD.get(/\p{L}+/u.exec(summary)?.[0].toLowerCase() ?? '');
}
const BUMP_WORDS = new Set(`bump bumped bumping bumps release released releasing version versions prepare prep preparing cut tag publish set
   update updated increment to for from the of new next number package packages major minor patch`.split(/\s+/));
/** The project's own version, as in `v1.2.0` or `Bump version to 1.2.0`. Naming a dependency makes it a change. */
function isVersionBump(type, summary) {
    const plain = summary.toLowerCase().replace(/\(#\d+\)|\[[^[\]]*\]/g, '');
    const words = plain.match(/v?\d+\.\d[\w.+-]*|[\p{L}\d]+/gu) ?? [];
    const isVersion = (word) => /^v\d+$|^v?\d+\.\d/.test(word);
    const namesVersion = words.some((word) => isVersion(word) || (!type && /^(bump|release|version)/.test(word)));
    return namesVersion && words.every((word) => isVersion(word) || BUMP_WORDS.has(word));
}
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:/;
const NEXT_FOOTER = /^(?:[A-Z][\w-]*: |[A-Z][\w-]* #\d)/;
/** The first paragraph of each `BREAKING CHANGE:` footer. */
function breakingFooters(body) {
    const footers = [];
    let open;
    for (const line of body.split('\n')) {
        const text = (0,support_escape/* oneLine */.TN)(line.replace(BREAKING_FOOTER, ''));
        if (BREAKING_FOOTER.test(line)) {
            open = [];
            footers.push(open);
        }
        else if (NEXT_FOOTER.test(line) || (!text && open?.length))
            open = undefined;
        if (text)
            open?.push(text);
    }
    return footers.map((lines) => lines.join(' '));
}

;// CONCATENATED MODULE: ./src/changelog/fill.ts




function releaseHeading({ name }, date) {
    return `## [${name.replace(/^v/, '')}] - ${date}`;
}
/** Adds the Unreleased heading above all versions, unless the file has one. */
function insertUnreleasedHeading(outline) {
    if (outline.unreleased)
        return [];
    const introductionEnd = outline.blocks.findLast(({ kind }) => kind !== 'definition')?.end ?? 0;
    return [insertBlock(outline.releases[0]?.heading.start ?? introductionEnd, [`## [${UNRELEASED}]`])];
}
/** Puts each release above the first lower version. `releases` are listed highest first. */
function insertReleases(outline, releases) {
    const last = outline.releases.at(-1);
    const marker = bulletMarker(outline);
    return releases.map((release) => {
        const lower = outline.releases.find(({ version }) => version?.compare(release.version) === -1);
        const sections = bySection(release.entries).flatMap(([name, entries]) => [
            '',
            ...sectionLines(name, entries, marker),
        ]);
        const at = lower?.heading.start ?? (last ? endOf(last) : outline.lines.length);
        return insertBlock(at, [releaseHeading(release, release.date), ...sections]);
    });
}
/** Takes out of Unreleased the bullets that an earlier run wrote, word for word, for what has been tagged since. */
function removeReleased({ unreleased, lines }, texts) {
    return (unreleased?.sections ?? []).flatMap((section) => {
        const released = itemsOf(section).filter(({ start, end, texts: [text = ''] }) => end === start + 1 && texts.has(text));
        if (released.length === 0)
            return [];
        const emptied = released.length === section.content.length;
        if (emptied)
            return [section.heading, ...released].map((block) => removeBlock(lines, block));
        return released.map(({ start, end }) => ({ start, end, lines: [] }));
    });
}
/** Adds entries to the sections of Unreleased, making the sections that it lacks. */
function insertEntries(outline, entries) {
    const { unreleased } = outline;
    if (!unreleased)
        return [];
    const marker = bulletMarker(outline);
    const [extensions, newSections] = [[], []];
    for (const [name, added] of bySection(entries)) {
        const section = unreleased.sections.find((candidate) => candidate.name === name);
        if (section)
            extensions.push(...extendSection(section, added, marker));
        else
            newSections.push(insertBlock(placeOfSection(unreleased, name), sectionLines(name, added, marker)));
    }
    // Where both fall on one line, the bullets belong to the section above the new one.
    return [...extensions, ...newSections];
}
function placeOfSection(release, name) {
    const later = SECTION_NAMES.slice(SECTION_NAMES.indexOf(name));
    return release.sections.find((section) => later.includes(section.name))?.heading.start ?? endOf(release);
}
/** Breaking entries go above the first ordinary one, and the others at the end. */
function extendSection(section, entries, fileMarker) {
    const items = itemsOf(section).filter(({ marker }) => isBullet(marker));
    const last = items.at(-1);
    if (!last)
        return [insertBlock(endOf(section), bullets(entries, fileMarker))];
    const firstOrdinary = items.find(({ texts }) => !texts[0]?.startsWith(BREAKING_MARK));
    return [
        insertLines(firstOrdinary?.start ?? last.end, bullets(entries.filter(({ breaking }) => breaking), last.marker)),
        insertLines(last.end, bullets(entries.filter(({ breaking }) => !breaking), last.marker)),
    ];
}
function bySection(entries) {
    return SECTION_NAMES.map((name) => [
        name,
        entries.filter(({ section }) => section === name),
    ]).filter(([, members]) => members.length > 0);
}
function sectionLines(name, entries, marker) {
    return [`### ${name}`, '', ...bullets(entries, marker)];
}
function bullets(entries, marker) {
    return entries.map(({ text }) => `${marker} ${text}`);
}
function bulletMarker({ releases }) {
    return releases.flatMap(itemsOf).find(({ marker }) => isBullet(marker))?.marker ?? '-';
}
function isBullet(marker) {
    return '-*+'.includes(marker);
}

// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(3955);
;// CONCATENATED MODULE: ./src/changelog/links.ts





/** GitLab's pattern also matches as GitHub's, so it is tried first. */
const HOSTS = {
    gitlab: {
        compare: (from, to) => `/-/compare/${from}...${to}`,
        firstVersion: (tag) => `/-/tags/${tag}`,
        comparison: /\/-\/compare\/(?<from>[^/]+?)\.{2,3}(?<to>.+)/,
    },
    bitbucket: {
        compare: (from, to) => `/branches/compare/${to}%0D${from}`,
        firstVersion: (tag) => `/src/${tag}`,
        comparison: /\/branches\/compare\/(?<to>[^/]+?)%0D(?<from>.+)/i,
    },
    github: {
        compare: (from, to) => `/compare/${from}...${to}`,
        firstVersion: (tag) => `/releases/tag/${tag}`,
        comparison: /\/compare\/(?<from>[^/]+?)\.{2,3}(?<to>.+)/,
    },
};
function readComparison(link) {
    for (const host of Object.values(HOSTS)) {
        const match = host.comparison.exec(link);
        const { from, to } = match?.groups ?? {};
        if (match && from && to)
            return { host, url: link.slice(0, match.index), from, to };
    }
    return undefined;
}
/** Whether a link definition is for a release's heading, and not for an issue or a person. */
function isReleaseLabel(label) {
    return label.toLowerCase() === UNRELEASED.toLowerCase() || (0,changelog_versions/* leadingVersion */.tP)(label) === label;
}
/** Link labels match in any letter case, and the first definition wins. */
function definitionsByLabel({ definitions }) {
    return new Map(definitions.toReversed().map((definition) => [definition.label.toLowerCase(), definition]));
}
/**
 * Defines the links that `releases` lack, and moves that of Unreleased on to the latest tag.
 * `tags` are listed highest first.
 */
function updateLinks(outline, releases, tags, repository) {
    const defined = definitionsByLabel(outline);
    const current = defined.get((outline.unreleased?.label ?? UNRELEASED).toLowerCase());
    const comparison = current && readComparison(current.url);
    // The file's own link knows better than `origin`, which may be a fork or a mirror.
    const site = comparison ?? siteOf(repository);
    const [latest] = tags;
    if (!site || !latest)
        return [];
    const missing = releases.flatMap(({ label, version }) => {
        const url = label && !defined.has(label.toLowerCase()) && linkFor(site, tags, version);
        return url ? [{ version, line: `[${label}]: ${url}` }] : [];
    });
    const edits = insertDefinitions(outline, missing);
    const base = comparison && (0,changelog_versions/* toSemVer */.ye)(comparison.from);
    if (current && (!base || base.compare(latest.version) < 0)) {
        const url = site.url + site.host.compare((0,support_escape/* encodeUrlPart */.hK)(latest.name), comparison?.to ?? 'HEAD');
        edits.push({ start: current.start, end: current.end, lines: [`[${current.label}]: ${url}`] });
    }
    return edits;
}
function siteOf(repository) {
    const host = repository && HOSTS[repository.host];
    return host && { host, url: (0,support_repository/* repositoryUrl */.E)(repository) };
}
/** Undefined for a version that has no tag. */
function linkFor({ host, url }, tags, version) {
    const names = [{ name: 'HEAD' }, ...tags];
    const index = version ? tags.findIndex((tag) => tag.version.compare(version) === 0) + 1 : 0;
    if (version && index === 0)
        return undefined;
    const [to = '', from] = names.slice(index, index + 2).map(({ name }) => (0,support_escape/* encodeUrlPart */.hK)(name));
    return url + (from ? host.compare(from, to) : host.firstVersion(to));
}
/** Among the other releases' definitions in version order, or else together at the end of the file. */
function insertDefinitions(outline, missing) {
    const others = outline.definitions.filter(({ label }) => isReleaseLabel(label));
    const last = others.at(-1);
    if (!last)
        return missing.length > 0
            ? [
                insertBlock(outline.lines.length, missing.map(({ line }) => line)),
            ]
            : [];
    const versions = others.map(({ label }) => (0,changelog_versions/* toSemVer */.ye)(label));
    return missing.map(({ version, line }) => {
        const lower = others[version ? versions.findIndex((other) => other?.compare(version) === -1) : 0];
        return insertLines(lower?.start ?? last.end, [line]);
    });
}

;// CONCATENATED MODULE: ./src/changelog/pending.ts


/**
 * The entries that the file does not list yet. An entry still counts as listed after a person has moved it to another
 * section, or has reworded it and kept its issue number. So it does under a version that is not tagged yet.
 */
function unlistedEntries({ releases }, entries, latestTag) {
    const listed = releases
        .filter(({ version }) => !version || !latestTag || version.compare(latestTag) > 0)
        .flatMap(listedIn);
    const place = (section, key) => `${section} ${key}`;
    const wanted = entries.map((entry) => ({ entry, key: entryKey(entry.text) }));
    const wantedPlaces = new Set(wanted.map(({ entry, key }) => place(entry.section, key)));
    const listedPlaces = new Set(listed.map(({ section, key }) => place(section, key)));
    const edited = listed.filter(({ section, key }) => !wantedPlaces.has(place(section, key)));
    const editedMarks = new Set(edited.flatMap(({ key }) => marksOf(key)));
    return wanted
        .filter(({ entry, key }) => !listedPlaces.has(place(entry.section, key)))
        .filter(({ key }) => !marksOf(key).some((mark) => editedMarks.has(mark)))
        .map(({ entry }) => entry);
}
function listedIn(release) {
    const sectionOf = new Map(release.sections.flatMap((section) => itemsOf(section).map((item) => [item, section.name])));
    return itemsOf(release).flatMap((item) => item.texts.map((text) => ({ section: sectionOf.get(item), key: entryKey(text) })));
}
/** What an edited entry is recognised by: its words, or an issue number. */
function marksOf(key) {
    return [key, ...(key.match(/#\d+/g) ?? [])];
}

// EXTERNAL MODULE: ./node_modules/semver/classes/semver.js
var semver = __webpack_require__(7163);
var semver_default = /*#__PURE__*/__webpack_require__.n(semver);
;// CONCATENATED MODULE: ./src/changelog/promote.ts







/** The tag that `version` has or will get: with a `v` unless the latest tag has none. */
function tagFor(version, tags) {
    const prefix = tags[0]?.name.startsWith('v') === false ? '' : 'v';
    const tag = { name: prefix + version.replace(/^v/, ''), version: new (semver_default())(version) };
    return tags.find((existing) => existing.version.compare(tag.version) === 0) ?? tag;
}
function nothingPending() {
    return new errors/* UserError */.yo('nothing-pending', 'Unreleased lists no changes, so there is nothing to promote.', 'Add entries by hand, or from the commits with --mode unreleased.');
}
/** Puts a version's heading between Unreleased and its entries, and drops the sections that were left empty. */
function promoteUnreleased(outline, tag, date) {
    const { unreleased, lines } = outline;
    if ((0,changelog_documented/* documentedVersions */.oj)(outline).has((0,changelog_versions/* versionKey */._5)(tag.name))) {
        throw new errors/* UserError */.yo('version-exists', `The changelog already has ${tag.version}.`, 'Name another version with --release.');
    }
    const highest = highestVersion(outline);
    if (highest?.compare(tag.version) === 1) {
        throw new errors/* UserError */.yo('version-too-low', `${tag.version} is lower than ${highest}, the changelog's newest version.`, 'Name a higher version with --release.');
    }
    if (!unreleased || isEmpty(unreleased))
        throw nothingPending();
    const unused = unreleased.sections.flatMap(({ heading, content }) => (content.length > 0 ? [] : [heading]));
    const { start } = unreleased.content.find((block) => !unused.includes(block)) ?? unreleased.heading;
    return [insertBlock(start, [releaseHeading(tag, date)]), ...unused.map((heading) => removeBlock(lines, heading))];
}

;// CONCATENATED MODULE: ./src/changelog/suggest.ts




/** What the file itself lists under a heading, written by hand or not. */
function changesIn(release) {
    if (!release || isEmpty(release))
        return [];
    const breaking = itemsOf(release).some(({ texts }) => texts.some((text) => text.toUpperCase().startsWith(BREAKING_MARK)));
    return [
        { breaking },
        ...release.sections.filter((section) => !isEmpty(section)).map(({ name }) => ({ section: name })),
    ];
}
const MINOR_SECTIONS = ['Added', 'Deprecated', 'Removed'];
/** The next version by SemVer's rules, unless the manifest already names one. Undefined if there is nothing to release. */
function suggestVersion(changes, latestTag, manifestVersion) {
    const latest = new (semver_default())(latestTag?.version ?? '0.0.0');
    const declared = parse_default()(manifestVersion);
    if (declared?.compare(latest) === 1)
        return declared.version;
    if (changes.length === 0)
        return undefined;
    if (changes.some(({ breaking }) => breaking))
        return latest.inc(latest.major > 0 ? 'major' : 'minor').version;
    return latest.inc(changes.some(({ section }) => MINOR_SECTIONS.includes(section)) ? 'minor' : 'patch').version;
}

;// CONCATENATED MODULE: ./src/changelog/update.ts










/** Adds the tagged versions that the changelog lacks, then what is pending. */
function fill(draft, project) {
    const { history, repository } = project;
    const documented = (0,changelog_documented/* documentedVersions */.oj)(draft.outline);
    const missing = history.releases
        .filter(({ name }) => !documented.has((0,changelog_versions/* versionKey */._5)(name)))
        .map((release) => ({ ...release, entries: entriesOf(release.commits) }));
    const releases = missing.filter(({ entries }) => entries.length > 0);
    const released = releases.flatMap(({ entries }) => entries);
    draft.edit(insertUnreleasedHeading);
    draft.edit((outline) => removeReleased(outline, new Set(released.map(({ text }) => text))));
    const pending = findPending(draft.outline, project);
    draft.edit((outline) => insertEntries(outline, pending.entries));
    draft.edit((outline) => insertReleases(outline, releases));
    draft.edit((outline) => updateLinks(outline, outline.releases, history.releases, repository));
    return {
        ...pending,
        added: releases.map(({ version }) => version.version),
        skipped: missing.filter(({ entries }) => entries.length === 0).map(({ version }) => version.version),
        entries: [...pending.entries, ...released],
    };
}
/** Adds only what is pending. */
function fillUnreleased(draft, project) {
    const isNew = !draft.outline.unreleased;
    draft.edit(insertUnreleasedHeading);
    const pending = findPending(draft.outline, project);
    draft.edit((outline) => insertEntries(outline, pending.entries));
    if (isNew) {
        draft.edit((outline) => updateLinks(outline, outline.releases.slice(0, 1), project.history.releases, project.repository));
    }
    return { ...pending, added: [], skipped: [] };
}
/** What has happened since the latest tag: `entries` are those that the changelog does not list yet. */
function findPending(outline, project) {
    const { history, manifestVersion } = project;
    const latestTag = history.releases[0]?.version;
    const all = entriesOf(history.unreleased);
    return {
        entries: unlistedEntries(outline, all, latestTag),
        suggestedVersion: suggestVersion([...all, ...changesIn(outline.unreleased)], latestTag, manifestVersion),
    };
}
/** Makes a version of what Unreleased lists. */
function promote(draft, project, { release, date, force }, log) {
    const { entries: unlisted, suggestedVersion } = findPending(draft.outline, project);
    const version = release ?? suggestedVersion;
    if (!version)
        throw nothingPending();
    const existing = project.history.releases;
    const tag = tagFor(version, existing);
    const isTagged = existing.includes(tag);
    draft.edit((outline) => promoteUnreleased(outline, tag, date));
    if (isTagged && !force) {
        throw new errors/* UserError */.yo('version-exists', `The tag ${tag.name} already exists.`, 'Name another version with --release, or add --force if Unreleased describes that tag.');
    }
    if (!isTagged && unlisted.length > 0) {
        log.warn(`The changelog lacks ${(0,words/* plural */.LS)(unlisted.length, 'change')} from the commits. --mode unreleased adds what is missing.`);
    }
    const tags = isTagged ? existing : [tag, ...existing].sort((a, b) => b.version.compare(a.version));
    draft.edit((outline) => updateLinks(outline, outline.releases, tags, project.repository));
    return { added: [tag.version.version], skipped: [], entries: [], suggestedVersion };
}

// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
;// CONCATENATED MODULE: ./src/changelog/validate.ts






/** Where the text departs from Keep a Changelog, by line. */
function validateChangelog(text) {
    const outline = readOutline(text);
    const unreadable = formatProblem(outline);
    if (unreadable)
        return [unreadable];
    const rules = [titleProblems, unreleasedProblems, orderProblems, dateProblems, contentProblems, linkProblems];
    return rules.flatMap((rule) => [...rule(outline)]).sort((a, b) => a.line - b.line);
}
/** Whether `text` is a day of the calendar, written YYYY-MM-DD. */
function isIsoDate(text) {
    return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
const TOP = { start: 0 };
function* titleProblems({ blocks, releases }) {
    const headings = blocks.filter((block) => block.kind === 'heading');
    if (headings[0]?.level !== 1)
        yield problemAt(TOP, 'missing-title', 'The title is missing. Start with "# Changelog".');
    const releaseHeadings = new Set(releases.map(({ heading }) => heading));
    for (const heading of headings.filter((other) => other.level === 2 && !releaseHeadings.has(other))) {
        yield problemAt(heading, 'unknown-heading', `"${heading.text}" is neither a version nor Unreleased.`);
    }
}
function* unreleasedProblems({ releases, unreleased }) {
    const [first] = releases;
    if (!unreleased) {
        yield problemAt(first?.heading ?? TOP, 'missing-unreleased', 'Add "## [Unreleased]" above the newest version.');
    }
    else if (unreleased !== first) {
        yield problemAt(unreleased.heading, 'misplaced-unreleased', 'Unreleased must stand above every version.');
    }
}
function* orderProblems({ releases }) {
    const lineOf = new Map();
    let above;
    for (const release of releases) {
        const { heading, name, version } = release;
        const earlier = lineOf.get((0,changelog_versions/* versionKey */._5)(name));
        if (earlier) {
            yield problemAt(heading, 'duplicate-version', `${name} is already on line ${earlier}.`);
            continue;
        }
        lineOf.set((0,changelog_versions/* versionKey */._5)(name), heading.start + 1);
        if (!version)
            continue;
        if (above?.version?.compare(version) === -1) {
            yield problemAt(heading, 'misordered-version', `${name} is newer than ${above.name}, so it belongs above it.`);
        }
        above = release;
    }
}
function* dateProblems({ releases }) {
    for (const { heading, name, suffix } of releases.filter(({ version }) => version)) {
        const written = suffix.replace(/\\?\[YANKED\\?\]$/i, '').trim();
        const date = written.replace(/^[-–—] +/, '');
        if (date !== written && isIsoDate(date))
            continue;
        const found = written ? `has "${written}" where "- YYYY-MM-DD" belongs` : 'has no date. Add " - YYYY-MM-DD"';
        yield problemAt(heading, 'invalid-date', `${name} ${found}.`);
    }
}
function* contentProblems({ releases }) {
    for (const release of releases) {
        if (release.version && isEmpty(release)) {
            yield problemAt(release.heading, 'empty-version', `${release.name} lists no changes.`);
        }
        for (const section of release.sections) {
            const { heading } = section;
            if (isEmpty(section))
                yield problemAt(heading, 'empty-section', `"${heading.text}" is empty. Fill or remove it.`);
            if (section.name)
                continue;
            const meant = (0,nearest/* nearest */.p)(heading.text, SECTION_NAMES);
            const offer = meant ? `Did you mean ${meant}?` : `Use one of ${SECTION_NAMES.join(', ')}.`;
            yield problemAt(heading, 'unknown-section', `"${heading.text}" is not a known section. ${offer}`);
        }
    }
}
/** A file without any release's link is fine: not every host has pages to link to. */
function* linkProblems(outline) {
    const links = outline.definitions.filter(({ label }) => isReleaseLabel(label));
    if (links.length === 0)
        return;
    const defined = definitionsByLabel(outline);
    for (const { heading, label } of outline.releases) {
        if (label && !defined.has(label.toLowerCase())) {
            yield problemAt(heading, 'missing-link', `[${label}] has no link definition.`);
        }
    }
    const labels = new Set(outline.releases.map(({ label, name }) => (label ?? name).toLowerCase()));
    for (const link of links) {
        const label = link.label.toLowerCase();
        if (!labels.has(label))
            yield problemAt(link, 'unused-link', `[${link.label}] matches no heading.`);
        else if (defined.get(label) !== link)
            yield problemAt(link, 'duplicate-link', `[${link.label}] is defined twice.`);
        else
            yield* targetProblems(link, outline);
    }
}
function* targetProblems(link, outline) {
    const comparison = readComparison(link.url);
    if ((0,changelog_versions/* toSemVer */.ye)(link.label)) {
        const target = (0,changelog_versions/* firstVersion */.XO)((comparison?.to ?? link.url.split('/').at(-1) ?? '').replace(/%2B/i, '+'));
        if (comparison?.to === 'HEAD' || (target && (0,changelog_versions/* versionKey */._5)(target) !== (0,changelog_versions/* versionKey */._5)(link.label))) {
            yield problemAt(link, 'wrong-link', `[${link.label}] leads to ${target ?? 'HEAD'}.`);
        }
        return;
    }
    const [base, highest] = [(0,changelog_versions/* toSemVer */.ye)(comparison?.from ?? ''), highestVersion(outline)];
    if (highest && base?.compare(highest) === -1) {
        yield problemAt(link, 'wrong-link', `[${link.label}] compares from ${base}, but the newest version is ${highest}.`);
    }
}

// EXTERNAL MODULE: ./src/detect/manifests/read.ts + 11 modules
var read = __webpack_require__(5782);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/changelog-report.ts


function validationOutcome(path, problems) {
    const failed = problems.length > 0;
    const lines = problems.map(({ line, message }) => (0,terminal/* printable */.g$)(`${path}:${line}: ${message}`));
    const verdict = failed ? `${path} has ${(0,words/* plural */.LS)(problems.length, 'problem')}.` : `${path} is valid.`;
    return { json: { path, mode: 'validate', problems }, text: [...lines, verdict].join('\n'), failed };
}
/** Says what an update holds, before the user is asked to agree to it. */
function announce(update, log) {
    const { added, skipped, entries } = update;
    const review = textsToReview(update);
    if (added.length > 0)
        log.info(`New versions: ${shorten(added).join(', ')}`);
    if (entries.length > 0)
        log.info(`New entries: ${entries.length}`);
    if (skipped.length > 0)
        log.info(`Skipped for lack of entries: ${shorten(skipped).join(', ')}`);
    if (review.length > 0)
        log.info(['Put under Changed as a guess; please review:', ...shorten(review)].join('\n  '));
}
function updateOutcome(update, delivery) {
    const { added, skipped, entries, suggestedVersion = null } = update;
    const { path, mode, changed, written, content } = delivery;
    const preview = changed && content ? [(0,terminal/* printable */.g$)(content)] : [];
    const unwritten = content === undefined ? 'Did not write' : 'Would write';
    const state = changed ? `${written ? 'Wrote' : unwritten} ${path}.` : `${path} is up to date.`;
    const next = suggestedVersion ? `Suggested next version: ${suggestedVersion}` : 'There is nothing to release.';
    return {
        json: { ...delivery, added, skipped, entries: entries.length, review: textsToReview(update), suggestedVersion },
        text: [...preview, state, ...(mode === 'promote' ? [] : [next])].join('\n'),
    };
}
function textsToReview({ entries }) {
    return entries.filter(({ needsReview }) => needsReview).map(({ text }) => text);
}
const MAX_LISTED = 20;
function shorten(items) {
    const more = items.length - MAX_LISTED;
    return more > 0 ? [...items.slice(0, MAX_LISTED), `and ${more} more, which --json lists`] : items;
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/cli/user-files.ts
var user_files = __webpack_require__(6029);
;// CONCATENATED MODULE: ./src/cli/commands/changelog.ts

















const MODES = ['fresh', 'fill', 'unreleased', 'promote', 'validate'];
const FILLERS = { fresh: fill, fill: fill, unreleased: fillUnreleased };
const changelog_command = {
    summary: 'Write or check a changelog in the Keep a Changelog format, from commits and tags',
    examples: ['changelog --dry-run', 'changelog --mode promote --release 1.3.0 --yes', 'changelog --mode validate'],
    define(parser) {
        parser
            .addArgument((0,directory/* projectArgument */.D)())
            .addOption((0,command/* choice */.Y)('--mode <mode>', 'what to do (default: fill, or fresh without a file)', MODES))
            .option('--release <version>', 'promote: the new version (default: the suggested one)', versionFlag)
            .option('--date <YYYY-MM-DD>', 'promote: its date (default: today)', dateFlag)
            .option('--force', 'fresh: overwrite the file; promote: accept a version that is tagged already')
            .option('--dry-run', 'print the new changelog and write nothing')
            .option('-y, --yes', 'write without asking');
    },
    async run({ args: [dir], flags, terminal }) {
        const root = (0,directory/* existingDirectory */.N)(dir);
        const { path = locate/* DEFAULT_CHANGELOG */.Z, bytes } = (await (0,locate/* findChangelog */.W)((0,file_tree/* diskTree */.c)(root))) ?? {};
        const mode = flags.mode ?? (bytes ? 'fill' : 'fresh');
        if (mode !== 'promote' && (flags.release || flags.date)) {
            throw new errors/* UsageError */.eb('usage', '--release and --date only apply to a promotion.', 'Add --mode promote.');
        }
        if (!bytes && (mode === 'validate' || mode === 'promote')) {
            throw new errors/* UserError */.yo('no-changelog', `${root} has no changelog.`, 'Run "badge-publisher changelog" to write one.');
        }
        const file = (0,text_file/* decodeTextFile */.k)(bytes ?? Buffer.alloc(0));
        if (mode === 'validate')
            return validationOutcome(path, validateChangelog(file.text));
        const project = await readProject(root, terminal);
        const draft = new Draft(mode === 'fresh' ? '' : file.text, file.eol, path);
        const update = mode === 'promote'
            ? promote(draft, project, { ...flags, date: flags.date ?? today() }, terminal)
            : FILLERS[mode](draft, project);
        const changed = draft.text !== file.text;
        if (mode === 'fresh' && changed && file.text.trim() && !flags.force) {
            throw new errors/* UserError */.yo('file-exists', `${path} already exists.`, 'Add --force to replace it, or use --mode fill.');
        }
        const after = file.encode(draft.text);
        announce(update, terminal);
        const written = changed && !flags.dryRun && (await write(root, { path, before: bytes, after }, flags, terminal));
        return updateOutcome(update, { path, mode, changed, written, content: flags.dryRun ? draft.text : undefined });
    },
};
function versionFlag(value) {
    if (!parse_default()(value))
        throw new esm/* InvalidArgumentError */.Di('It must be a SemVer version, such as 1.3.0.');
    return value.trim();
}
function dateFlag(value) {
    if (!isIsoDate(value))
        throw new esm/* InvalidArgumentError */.Di('It must be a day of the calendar, such as 2026-03-31.');
    return value;
}
function today() {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
async function readProject(root, terminal) {
    terminal.progress('Reading the history');
    const [history, repository, manifests] = await Promise.all([
        readHistory(root, terminal),
        (0,origin/* localRepository */.i)(root),
        (0,read/* readManifests */.P)(new project_files/* ProjectFiles */.d((0,file_tree/* diskTree */.c)(root), terminal)),
    ]);
    return { history, repository, manifestVersion: manifests.find(({ version }) => version)?.version };
}
async function write(root, change, { yes }, terminal) {
    await (0,user_files/* refuseOutside */.gz)(root, change.path);
    const agreed = await terminal.confirm(`Write ${change.path}`, yes);
    if (agreed)
        await (0,user_files/* writeChanges */.vB)(root, [change]);
    return agreed;
}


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

/***/ 6029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ readmeFlag),
/* harmony export */   gz: () => (/* binding */ refuseOutside),
/* harmony export */   vB: () => (/* binding */ writeChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8020);




/** `--readme` as a path in the project. It is taken from the project's folder, unless only the current one has it. */
async function readmeFlag(folder, flag) {
    if (flag === undefined)
        return undefined;
    const isFromHere = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, flag)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(flag) && (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flag)));
    const location = isFromHere ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flag) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, flag);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('usage', `--readme ${flag} is a directory.`, 'Name a file, such as docs/README.md.');
    }
    const path = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosixPath */ .kb)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, location));
    await refuseOutside(folder, path);
    return path;
}
async function refuseOutside(folder, path) {
    if (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(folder, path))
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('outside-project', `${path} is outside ${folder}, or is a link that leads out of it or nowhere.`, 'Name a file inside the project, or a DIR that holds this one.');
}
/** Writes the files, unless one was edited while the question stood. */
async function writeChanges(folder, changes) {
    for (const { path, before } of changes) {
        const now = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfExists */ .OR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path));
        if (now && !before?.equals(now)) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('file-changed', `${path} has changed meanwhile, so nothing was written.`, 'Run the command again.');
        }
    }
    for (const { path, after } of changes)
        (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path), after);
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

/***/ 7997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that `word` is most likely a misspelling of, if any is close. */
function nearest(word, candidates) {
    let best;
    let bestDistance = Math.max(2, Math.floor(word.length / 2)) + 1;
    for (const candidate of candidates) {
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (apart < bestDistance)
            [best, bestDistance] = [candidate, apart];
    }
    return best;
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


/***/ }),

/***/ 5451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ sniffEncoding),
/* harmony export */   k: () => (/* binding */ decodeTextFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7700);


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
        isUnicode: codec !== WINDOWS_1252,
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