"use strict";
exports.id = 931;
exports.ids = [931];
exports.modules = {

/***/ 2931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changelog: () => (/* binding */ changelog)
/* harmony export */ });
/* harmony import */ var _changelog_documented_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3608);
/* harmony import */ var _changelog_locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5610);


const changelog = async ({ settings }, evidence) => {
    const tag = await evidence.release(settings);
    if (tag === undefined)
        return undefined;
    if (tag === null)
        return { message: 'unreleased', color: 'lightgrey' };
    const file = await (0,_changelog_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .findChangelog */ .W)(await evidence.project());
    if (file && (0,_changelog_documented_js__WEBPACK_IMPORTED_MODULE_0__/* .documentsRelease */ .qN)(file.bytes, tag))
        return { message: 'up to date', color: 'brightgreen' };
    return { message: `missing ${tag}`, color: 'orange' };
};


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


/***/ })

};
;