"use strict";
exports.id = 142;
exports.ids = [142];
exports.modules = {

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

/***/ 8087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ writeBrandBlock),
/* harmony export */   spliceBrandBlock: () => (/* binding */ spliceBrandBlock)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2839);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7431);
/* harmony import */ var _insert_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4561);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4773);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(101);






/** The file with `lines` between the markers of the brand block `id`. A block that is missing goes at the end. */
function spliceBrandBlock(bytes, path, id, lines) {
    const document = writeBrandBlock((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .T)(bytes ?? Buffer.alloc(0), path), id, lines);
    return document.encode(document.text);
}
function writeBrandBlock(original, id, lines) {
    if (original.markup !== 'markdown') {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('unsupported-markup', `Brand blocks are written in Markdown or HTML, and ${original.path} is neither.`, 'Keep them in a Markdown file.');
    }
    const document = (0,_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findBrandBlocks */ .Bm)(original, id).length > 0
        ? original
        : (0,_insert_js__WEBPACK_IMPORTED_MODULE_3__/* .insertMarkers */ .z)(original, original.text.length, [`start badge-publisher ${id}`, `end badge-publisher ${id}`]);
    const edits = (0,_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findBrandBlocks */ .Bm)(document, id).map((block) => ({ ...block, text: content(document, block, lines) }));
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .withText */ .i)(document, (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(document.text, edits));
}
function content({ text, eol }, { opening, closing }, lines) {
    const prefix = (0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .textBefore */ .$H)(text, opening.start);
    const startsLine = /^[ \t>]*$/.test(prefix);
    if (opening.within && !startsLine)
        return lines.join(' ');
    // Raw HTML runs on to the next blank line, and Markdown that it takes in is shown as source.
    const isHtml = lines[0] === '<p>';
    if (!isHtml && opening.within === 'html')
        return ['', '', ...lines, ''].join(eol);
    const runsOn = isHtml && !opening.within && /^[^\n]*\n[ \t]*\S/.test(text.slice(closing.end));
    return ['', ...lines, ...(runsOn ? [''] : []), ''].join(eol + (startsLine ? prefix : ''));
}


/***/ }),

/***/ 4561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ insertMarkers)
/* harmony export */ });
/* harmony import */ var _render_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5130);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7700);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2839);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4773);




/** Adds two markers at `offset`, the start of a line or the end of the text, with a blank line on either side. */
function insertMarkers(document, offset, markers) {
    const { text, eol, markup, path } = document;
    const [above, below] = [text.slice(0, offset), text.slice(offset)];
    const pair = markers.map((marker) => (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .commentMarkup */ .gu)(markup, marker));
    // In reStructuredText, indented text would become part of the end marker. An empty comment stops that.
    if (markup === 'rst' && (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .textBefore */ .$H)(below, below.search(/\S/)) !== '')
        pair.push('..');
    const endsMidLine = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .textBefore */ .$H)(text, offset) !== '';
    const blankAbove = !above || /\n[ \t]*\r?\n$/.test(above) ? '' : eol;
    const blankBelow = !below || /^[ \t]*[\r\n]/.test(below) ? '' : eol;
    const lines = pair.join(eol + eol);
    const added = endsMidLine ? eol + eol + lines : blankAbove + lines + eol + blankBelow;
    const edited = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .withText */ .i)(document, above + added + below);
    if (edited.comments.some((comment) => comment.text === markers[0]))
        return edited;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('no-place-for-block', `In ${path}, the block would land in code or in a comment that is never closed.`, `Close it, or put ${pair[0]} and ${pair[1]} where the badges belong.`);
}


/***/ }),

/***/ 6572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ updateReadme)
});

// UNUSED EXPORTS: blockFor

// EXTERNAL MODULE: ./src/render/block/layouts.ts
var layouts = __webpack_require__(6873);
// EXTERNAL MODULE: ./src/render/markup.ts
var render_markup = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/readme/brand-block.ts
var brand_block = __webpack_require__(8087);
// EXTERNAL MODULE: ./src/readme/badge-url.ts
var badge_url = __webpack_require__(6993);
// EXTERNAL MODULE: ./src/readme/identity.ts
var readme_identity = __webpack_require__(9002);
// EXTERNAL MODULE: ./src/readme/ledger.ts
var readme_ledger = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/readme/lines.ts
var readme_lines = __webpack_require__(4773);
// EXTERNAL MODULE: ./src/readme/survey.ts
var survey = __webpack_require__(3318);
;// CONCATENATED MODULE: ./src/readme/changes.ts





/** Every badge of the new block in its order, then those that are not in it. */
function listChanges(before, after, { scattered, standIns }) {
    const lines = (0,readme_lines/* splitLines */.uz)(before.text);
    const { inside: old, ledger } = (0,survey/* survey */.F)(before);
    const current = (0,survey/* survey */.F)(after).inside;
    const oldUrls = new Set(old.map(({ url }) => url));
    const currentUrls = new Set(current.map(({ url }) => url));
    const origins = new Map(scattered.toReversed().map((image) => [image.url, image]));
    const isGone = ({ url }) => !currentUrls.has(url);
    // One of the product's badges that only changes its style is still there.
    const identify = ({ url }) => `${(0,badge_url/* parseBadgeUrl */.kz)(url).host} ${(0,readme_identity/* identityOf */.cu)(url, undefined)}`;
    const arrivals = new Set(current.filter(({ url }) => !oldUrls.has(url)).map(identify));
    const isRedrawn = (image) => ledger.wrote.has((0,readme_ledger/* fingerprint */.Rj)(image.url)) && arrivals.has(identify(image));
    const redrawn = new Set(old.filter(isRedrawn).map(identify));
    const isKept = (image) => oldUrls.has(image.url) || redrawn.has(identify(image));
    const inBlock = (change, { alt, url }) => ({ change, alt, url });
    const located = (change, image) => ({
        ...inBlock(change, image),
        line: (0,readme_lines/* lineNumberAt */.bC)(lines, image.start),
    });
    return [
        ...current.map((image) => {
            const origin = origins.get(image.url);
            return origin ? located('moved', origin) : inBlock(isKept(image) ? 'kept' : 'added', image);
        }),
        ...old.filter((image) => isGone(image) && !isRedrawn(image)).map((image) => inBlock('removed', image)),
        ...scattered
            .filter((image) => isGone(image) || origins.get(image.url) !== image)
            .map((image) => located('removed', image)),
        ...standIns.map((image) => located('elsewhere', image)),
    ];
}

// EXTERNAL MODULE: ./src/readme/document.ts + 5 modules
var readme_document = __webpack_require__(2839);
// EXTERNAL MODULE: ./src/render/block/block.ts
var block = __webpack_require__(6783);
// EXTERNAL MODULE: ./src/readme/edits.ts
var edits = __webpack_require__(7431);
;// CONCATENATED MODULE: ./src/readme/fill.ts





/** The text with the block's content replaced. */
function fillBlock(document, block, filling) {
    const { text, markup } = document;
    const fill = takesLayout(document, block) ? laidOut : embedded;
    const content = fill(document, block, { ...filling, kept: (0,edits/* widenHoles */.X_)(filling.kept, markup) });
    return text.slice(0, block.start) + content + text.slice(block.end);
}
/** Layouts need blank lines, which would tear apart a paragraph, a list or an HTML element around the markers. */
function takesLayout({ text }, { opening, closing }) {
    if (opening.within === 'markdown' || closing.within === 'markdown')
        return false;
    if (!opening.within)
        return true;
    // Markers that merely follow some HTML, with a blank line after them, are not really inside it.
    const endsItsHtml = !closing.within || /^[ \t]*(?:\r?\n[ \t]*)?(?:\r?\n|$)/.test(text.slice(closing.end));
    return endsItsHtml && (0,readme_lines/* textBefore */.$H)(text, opening.start) === '';
}
function laidOut({ text, markup, eol }, { opening, closing }, filling) {
    const { kept, neighbours, badges, ledger, settings } = filling;
    const indent = markup === 'rst' ? (0,readme_lines/* textBefore */.$H)(text, opening.start) : '';
    const written = (lines) => lines.replace(/^(?=.)/gm, indent).replaceAll('\n', eol);
    const blankLine = eol + eol;
    const place = placeOfBadges(kept, indent);
    const above = withoutBlankEdges((0,edits/* closeHoles */.GX)(kept.slice(0, place)).replace(/^[ \t]+/, ''));
    const below = withoutBlankEdges((0,edits/* closeHoles */.GX)(kept.slice(place)));
    const ours = written((0,block/* renderBadges */.te)(badges, markup, settings));
    const flowing = (settings.layout ?? 'inline') === 'inline' ? neighbours : [];
    const belowText = below.trimStart();
    const gapAbove = flowing.some((source) => above.endsWith(source)) ? eol : blankLine;
    const gapBelow = flowing.some((source) => belowText.startsWith(source)) ? eol : blankLine;
    const body = joinPresent(joinPresent(above, gapAbove, ours), gapBelow, below);
    const ledgerLine = ledger ? written((0,render_markup/* commentMarkup */.gu)(markup, ledger)) + (markup === 'rst' ? blankLine : eol) : '';
    const closingIndent = markup === 'rst' ? indent : (/^ {1,3}$/.exec((0,readme_lines/* textBefore */.$H)(text, closing.start))?.[0] ?? '');
    return blankLine + (body && body + blankLine) + ledgerLine + closingIndent;
}
/** Where the first of the product's badges stood, if a layout can start there; else the end. */
function placeOfBadges(kept, indent) {
    const place = kept.indexOf(layouts/* HOLE */.vs);
    if (place < 0 || (0,readme_lines/* textBefore */.$H)(kept, place) !== indent)
        return kept.length;
    const tags = kept.slice(0, place).match(/<\/?(?:p|div|center|table|details)\b/gi) ?? [];
    const closed = tags.filter((tag) => tag.startsWith('</'));
    return closed.length * 2 === tags.length ? place : kept.length;
}
/** Keeps the indentation of the first line that has text. */
function withoutBlankEdges(text) {
    return (0,readme_lines/* isBlank */.z3)(text) ? '' : (0,readme_lines/* textBefore */.$H)(text, text.length - text.trimStart().length) + text.trim();
}
function joinPresent(first, gap, second) {
    return first && second ? first + gap + second : first || second;
}
/** A plain row of badges before the end marker: one a line if the marker has its own, else all on its line. */
function embedded({ text, eol }, { opening, closing }, filling) {
    const { kept, badges, ledger, settings } = filling;
    // With the markers around it, the content's first and last lines are whole, and are never taken for empty.
    const [start, end] = [text.slice(opening.start, opening.end), text.slice(closing.start, closing.end)];
    const rest = (0,edits/* closeHoles */.GX)(start + kept + end).slice(start.length, -end.length);
    const prefix = (0,readme_lines/* textBefore */.$H)(text, closing.start);
    const hasOwnLine = /^[ \t>]*$/.test(prefix);
    const syntax = hasOwnLine && closing.within !== 'html' ? 'markdown' : 'html';
    const items = badges.map((badge) => (0,block/* renderBadge */._s)(badge, syntax, settings));
    if (ledger)
        items.push((0,render_markup/* commentMarkup */.gu)('markdown', ledger));
    if (!hasOwnLine)
        return [...((0,readme_lines/* isBlank */.z3)(rest) ? [] : [rest.trimEnd()]), ...items].join(' ');
    return (rest || eol + prefix) + items.map((item) => item + eol + prefix).join('');
}

// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/readme/markers.ts
var markers = __webpack_require__(101);
// EXTERNAL MODULE: ./src/badges/block-badge.ts
var block_badge = __webpack_require__(3147);
// EXTERNAL MODULE: ./src/render/block/image-url.ts
var image_url = __webpack_require__(891);
;// CONCATENATED MODULE: ./src/readme/order.ts



/** Both kinds of badge, by category. A detected one gives way to a published one that tells the same. */
function mergeBadges(published, detected, defaultBranch) {
    if (detected.length === 0)
        return published;
    const keys = ({ name, category, image }) => [
        (0,readme_identity/* identityOf */.cu)((0,image_url/* imageUrl */.b8)(image, {}), defaultBranch),
        // The status of docs.yml is published under the docs category, but detected under that of all workflows.
        name === 'docs' ? name : `${name} in ${category}`,
    ];
    const taken = new Set(published.flatMap(keys));
    const rest = detected.filter((badge) => !keys(badge).some((key) => taken.has(key)));
    return [...published, ...rest].sort((a, b) => block_badge/* CATEGORIES */.R.indexOf(a.category) - block_badge/* CATEGORIES */.R.indexOf(b.category));
}
/** The badges that `order` names come first; the others keep their order. */
function order_inOrder(badges, order = []) {
    const ranks = new Map(order.map((name, rank) => [name.toLowerCase(), rank]).reverse());
    const rankOf = ({ name }) => ranks.get(name.toLowerCase()) ?? order.length;
    return badges.toSorted((a, b) => rankOf(a) - rankOf(b));
}

// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(8748);
;// CONCATENATED MODULE: ./src/readme/moved.ts

/** Tried on a badge's identity; the first match decides. */
const CATEGORY_HINTS = [
    [/^workflow /, 'status'],
    [/licen[cs]e|\/l\//, 'license'],
    [/cover|codecov|sonar|codacy|scorecard|best-practices|snyk/, 'quality'],
    [
        /^(?:npm|pypi|gem|github)\/v|\/(?:npm|pypi|crates|nuget|gem|packagist|hexpm|maven-central|conda)\/|version/,
        'package',
    ],
    [/\/(?:stars|forks|issues|contributors|last-commit|discord|twitter|sponsors)\/|gitter/, 'social'],
    [/^static /, 'language'],
];
/** A person's badge, to be laid out among the product's as it is. */
function asBlockBadge({ url, alt, link }) {
    const identity = (0,readme_identity/* identityOf */.cu)(url, undefined);
    const category = CATEGORY_HINTS.find(([hint]) => hint.test(identity))?.[1] ?? 'status';
    return { name: alt, category, alt, link, image: { kind: 'fixed', url } };
}

// EXTERNAL MODULE: ./src/readme/removal.ts
var removal = __webpack_require__(6550);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
;// CONCATENATED MODULE: ./src/readme/style.ts





/** The style that the product's badges already have; else that of the first shields.io badge among `others`. */
function prevailingStyle(badges, provider, ledger, others) {
    const written = (style) => badges.filter(({ image }) => ledger.wrote.has((0,readme_ledger/* fingerprint */.Rj)((0,image_url/* imageUrl */.b8)(image, { provider, style })))).length;
    return config/* STYLES */.rY.reduce((best, style) => (written(style) > written(best) ? style : best), styleOfFirst(others));
}
function styleOfFirst(images) {
    const first = images.find(({ url }) => (0,badge_url/* parseBadgeUrl */.kz)(url).host === 'shields');
    if (!first)
        return block/* DEFAULT_STYLE */.eK;
    const named = (0,badge_url/* parseBadgeUrl */.kz)(first.url).query.get('style');
    return config/* STYLES */.rY.find((style) => style === named) ?? 'flat';
}

;// CONCATENATED MODULE: ./src/readme/plan.ts









function plan_planBlock(document, request) {
    const { isPublished, defaultBranch } = request;
    const { provider, replace } = request.settings;
    const { inside, outside, branded, ledger } = (0,survey/* survey */.F)(document);
    const known = new Map();
    const identify = (url) => (0,remember/* remember */.k)(known, url, () => (0,readme_identity/* identityOf */.cu)(url, defaultBranch));
    const isOwn = ({ url }) => ledger.wrote.has((0,readme_ledger/* fingerprint */.Rj)(url)) || isPublished(url);
    const others = [...inside, ...outside].filter((image) => !isOwn(image)).sort((a, b) => a.start - b.start);
    const style = request.settings.style ?? prevailingStyle(request.badges, provider, ledger, others);
    const urlOf = ({ image }) => (0,image_url/* imageUrl */.b8)(image, { provider, style });
    const outsideBadges = outside.filter(({ url }) => (0,badge_url/* isBadge */.Iz)(url) || isPublished(url));
    const scattered = new Set(replace ? (0,removal/* freeStanding */.lP)(document, outsideBadges) : []);
    const staying = [...outside, ...branded].filter((image) => !scattered.has(image));
    const elsewhere = new Map(staying.map((image) => [identify(image.url), image]));
    // Should the ledger be lost, the product still knows an exact copy of what it is about to write.
    const copies = new Set(request.badges.map((badge) => wording({ ...badge, url: urlOf(badge) })));
    const theirs = replace ? [] : inside.filter((image) => !isOwn(image) && !copies.has(wording(image)));
    const shown = new Set([...elsewhere.keys(), ...theirs.map(({ url }) => identify(url))]);
    const own = request.badges.filter((badge) => !shown.has(identify(urlOf(badge))));
    const identities = new Set(own.map((badge) => identify(urlOf(badge))));
    const isSuperseded = (image) => isOwn(image) || identities.has(identify(image.url));
    const movedEarlier = inside.filter(({ url }) => ledger.moved.has((0,readme_ledger/* fingerprint */.Rj)(url)));
    const moved = distinct([...movedEarlier, ...scattered], identify).filter((image) => !isSuperseded(image));
    return {
        settings: { ...request.settings, style },
        badges: [...own, ...(replace ? moved.map(asBlockBadge) : [])],
        standIns: request.badges.flatMap((badge) => elsewhere.get(identify(urlOf(badge))) ?? []),
        scattered: [...scattered],
        isSuperseded,
        ledger: (0,readme_ledger/* formatLedger */.t5)({
            wrote: new Set(own.map(urlOf).map(readme_ledger/* fingerprint */.Rj)),
            moved: new Set(moved.map(({ url }) => (0,readme_ledger/* fingerprint */.Rj)(url))),
        }),
    };
}
function wording({ url, alt, link = '' }) {
    return [(0,badge_url/* decodeUrl */.sH)(url), alt, (0,badge_url/* decodeUrl */.sH)(link)].join('\n');
}
function distinct(images, identify) {
    const firsts = new Map();
    for (const image of images)
        (0,remember/* remember */.k)(firsts, identify(image.url), () => image);
    return [...firsts.values()];
}

// EXTERNAL MODULE: ./src/readme/insert.ts
var insert = __webpack_require__(4561);
;// CONCATENATED MODULE: ./src/readme/write-block.ts








/** The document with the plan carried out. It is given no block while there is nothing to put in one. */
function write_block_writeBlock(original, plan) {
    const { badges, ledger, settings } = plan;
    const cleared = (0,readme_document/* withText */.i)(original, (0,removal/* withoutImages */.FE)(original, plan.scattered));
    const needsMarkers = badges.length > 0 && !(0,markers/* findBlock */.P_)(cleared);
    const document = needsMarkers ? (0,insert/* insertMarkers */.z)(cleared, cleared.blockOffset, [markers/* START_MARKER */.sI, markers/* END_MARKER */.$7]) : cleared;
    const { block, inside, ledgerComments } = (0,survey/* survey */.F)(document);
    if (!block)
        return document;
    const gone = [...inside.filter(plan.isSuperseded), ...ledgerComments];
    if (!settings.replace && badges.length + gone.length === 0)
        return document;
    const kept = settings.replace ? definitionsToKeep(document, block) : contentWithout(document, block, gone);
    const neighbours = inside
        .filter((image) => !image.isAnchored)
        .map(({ start, end }) => document.text.slice(start, end))
        .filter((source) => /^(?:\[|!\[|image:(?!:))/.test(source));
    return (0,readme_document/* withText */.i)(document, fillBlock(document, block, { kept, neighbours, badges, ledger, settings }));
}
function contentWithout({ text }, block, spans) {
    const holes = spans.map(({ start, end }) => (0,edits/* holeAt */.EI)({ start: start - block.start, end: end - block.start }));
    return (0,edits/* applyEdits */.ct)(text.slice(block.start, block.end), holes);
}
/** Even `replace` keeps a definition in the block that the rest of the file refers to. */
function definitionsToKeep(document, block) {
    const { text, eol, definitions } = document;
    const inBlock = definitions.filter((definition) => (0,readme_lines/* isWithin */.UO)([block], definition));
    return (0,removal/* neededWithout */.sf)(document, [block], inBlock)
        .map(({ start, end }) => eol + text.slice(start, end) + eol)
        .join('');
}

;// CONCATENATED MODULE: ./src/readme/update.ts













/** Works out the README with its blocks brought up to date. It writes nothing. */
async function updateReadme(request) {
    const { tree, repository, settings, isPublished, log } = request;
    const { path, bytes } = await (0,find/* findReadme */.O)(tree, request.path);
    const original = (0,readme_document/* parseDocument */.T)(bytes ?? newReadme(path, request.fallbackTitle), path);
    refuseOtherFormats(original, request.path !== undefined);
    const defaultBranch = repository?.defaultBranch;
    const detected = request.detect ? await detectBadges(request) : [];
    const badges = order_inOrder(mergeBadges(request.published(path), detected, defaultBranch), settings.order);
    const blockRequest = { badges, isPublished, defaultBranch, settings };
    const brands = await renderBrandBlocks(settings, log);
    const updated = settle(original, (document) => {
        const branded = brands.reduce((result, { id, lines }) => (0,brand_block/* writeBrandBlock */.E)(result, id, lines), document);
        return write_block_writeBlock(branded, plan_planBlock(branded, blockRequest));
    });
    warnOfUnmetSettings(updated, settings, log);
    return {
        path,
        before: bytes,
        after: bytes && updated === original ? bytes : updated.encode(updated.text),
        block: blockText(updated),
        changes: listChanges(original, updated, plan_planBlock(original, blockRequest)),
        names: badges.map(({ name }) => name),
    };
}
/** The block, with its markers, as it would stand in a new Markdown README. */
function blockFor(badges, settings) {
    const empty = parseDocument(Buffer.alloc(0), 'README.md');
    const request = {
        badges: inOrder(badges, settings.order),
        isPublished: () => false,
        defaultBranch: undefined,
        settings,
    };
    return blockText(writeBlock(empty, planBlock(empty, request)));
}
const MOST_PASSES = 4;
/**
 * Repeats an edit until it changes nothing, so that the next run will not either. Once is nearly always enough, but a
 * blank line that the edit adds can end a run of raw HTML, and so turn what was text into a badge.
 */
function settle(document, edit, passesLeft = MOST_PASSES) {
    const edited = edit(document);
    if (edited.text === document.text)
        return document;
    if (passesLeft > 1)
        return settle(edited, edit, passesLeft - 1);
    throw new errors/* UserError */.yo('unstable-block', `The block in ${document.path} does not read back as it is written, so nothing was changed.`, 'Put each marker on a line of its own, with blank lines around it.');
}
const TITLES = {
    markdown: (title) => `# ${(0,support_escape/* escapeMarkdown */.FV)(title)}\n`,
    // A character can be two columns wide, and the underline must not be the shorter.
    rst: (title) => `${title}\n${'='.repeat(Buffer.byteLength(title))}\n`,
    asciidoc: (title) => `= ${title}\n`,
};
function newReadme(path, title) {
    return Buffer.from(TITLES[(0,find/* markupOf */.C)(path) ?? 'markdown']((0,support_escape/* oneLine */.TN)(title)));
}
/** A file of another kind is taken for Markdown only if the user named it or put markers in it. */
function refuseOtherFormats(document, isNamed) {
    if ((0,find/* markupOf */.C)(document.path) || isNamed || (0,markers/* findBlock */.P_)(document))
        return;
    throw new errors/* UserError */.yo('unsupported-markup', `${document.path} is not Markdown, reStructuredText or AsciiDoc, so GitHub would show the badges as source text.`, 'Rename it to README.md, or name the file that is to hold the block: --readme, or the readme input.');
}
async function detectBadges({ tree, repository, settings, log }) {
    const [{ detectProject }, { suggestBadges }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(6), __webpack_require__.e(867), __webpack_require__.e(926), __webpack_require__.e(993), __webpack_require__.e(545)]).then(__webpack_require__.bind(__webpack_require__, 5545)),
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(6), __webpack_require__.e(436)]).then(__webpack_require__.bind(__webpack_require__, 3436)),
    ]);
    return suggestBadges(await detectProject(tree, log), repository, settings, log);
}
async function renderBrandBlocks({ brands = [] }, log) {
    if (brands.length === 0)
        return [];
    const { renderBrands } = await __webpack_require__.e(/* import() */ 860).then(__webpack_require__.bind(__webpack_require__, 5860));
    return Promise.all(brands.map(async (block) => ({ id: block.id ?? 'default', lines: await renderBrands(block, log) })));
}
function warnOfUnmetSettings(document, { layout = 'inline', darkMode }, log) {
    const { path, markup } = document;
    const block = (0,markers/* findBlock */.P_)(document);
    if (darkMode && markup !== 'markdown')
        log.warn(`Dark mode needs HTML, which ${path} cannot hold, so it is left out.`);
    if (!layouts/* ARRANGEMENTS */.W0[markup][layout]) {
        log.warn(`The markup of ${path} has no ${layout} layout, so the badges are inline.`);
    }
    else if (block && layout !== 'inline' && !takesLayout(document, block)) {
        log.warn(`The ${layout} layout is left out: in ${path}, the markers stand inside other markup.`);
    }
}
function blockText(document) {
    const block = (0,markers/* findBlock */.P_)(document);
    if (block)
        return document.text.slice(block.opening.start, block.closing.end);
    return [markers/* START_MARKER */.sI, markers/* END_MARKER */.$7].map((marker) => (0,render_markup/* commentMarkup */.gu)(document.markup, marker)).join('\n\n');
}


/***/ }),

/***/ 6783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _s: () => (/* binding */ renderBadge),
/* harmony export */   eK: () => (/* binding */ DEFAULT_STYLE),
/* harmony export */   te: () => (/* binding */ renderBadges)
/* harmony export */ });
/* harmony import */ var _badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3147);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5130);
/* harmony import */ var _image_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(891);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6873);




const DEFAULT_STYLE = 'flat-square';
/** The badges in their layout, without markers. Lines end in `\n`, and the last one in nothing. */
function renderBadges(badges, markup, settings) {
    if (badges.length === 0)
        return '';
    const { layout = 'inline' } = settings;
    const syntax = markup === 'markdown' && layout === 'centered' ? 'html' : markup;
    const arrange = _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .ARRANGEMENTS */ .W0[markup][layout] ?? _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .ARRANGEMENTS */ .W0[markup].inline;
    return arrange(badges.map((badge) => ({ group: groupOf(badge.category), source: renderBadge(badge, syntax, settings) })));
}
/** One badge. In Markdown, dark mode makes it HTML. */
function renderBadge(badge, syntax, settings) {
    const { provider, style = DEFAULT_STYLE, darkMode } = settings;
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .imageMarkup */ .yV)(darkMode && syntax === 'markdown' ? 'html' : syntax, {
        alt: badge.alt,
        link: badge.link,
        url: (0,_image_url_js__WEBPACK_IMPORTED_MODULE_2__/* .imageUrl */ .b8)(badge.image, { provider, style }),
        darkUrl: darkMode ? (0,_image_url_js__WEBPACK_IMPORTED_MODULE_2__/* .imageUrl */ .b8)((0,_image_url_js__WEBPACK_IMPORTED_MODULE_2__/* .onDarkPage */ .B3)(badge.image), { provider, style }) : undefined,
    });
}
function groupOf(category) {
    const groups = Object.keys(_badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .f);
    return groups.find((group) => _badges_block_badge_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .f[group].some((member) => member === category)) ?? 'Status';
}


/***/ })

};
;