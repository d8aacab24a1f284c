"use strict";
exports.id = 73;
exports.ids = [73];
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

/***/ 177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pipeline_local_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7261);
/* harmony import */ var _publish_directory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3176);
/* harmony import */ var _render_endpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3557);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9886);
/* harmony import */ var _build_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6912);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3445);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2170);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1028);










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
        const table = (0,_table_js__WEBPACK_IMPORTED_MODULE_7__/* .formatTable */ .k)(product.badges.map((badge) => [badge.name, badge.message, terminal.paint('gray', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(provenance(badge)))]));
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