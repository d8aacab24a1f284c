"use strict";
exports.id = 87;
exports.ids = [87];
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


/***/ })

};
;