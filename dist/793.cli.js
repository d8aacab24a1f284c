"use strict";
exports.id = 793;
exports.ids = [793];
exports.modules = {

/***/ 1747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/collect/disk-file.ts
var disk_file = __webpack_require__(1272);
// EXTERNAL MODULE: ./src/reports/measure.ts + 5 modules
var measure = __webpack_require__(6701);
// EXTERNAL MODULE: ./src/reports/read.ts + 1 modules
var read = __webpack_require__(265);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/numbers.ts
var numbers = __webpack_require__(3085);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/reports/report.ts
var reports_report = __webpack_require__(1969);
;// CONCATENATED MODULE: ./src/reports/summary.ts




/** What a report says, under the keys that `inspect --json` prints. */
function figuresOf(report) {
    switch (report.kind) {
        case 'coverage':
            return coverageFigures(report.totals);
        case 'tests':
            return { ...report.counts };
        case 'findings':
            return report.scans.some(({ failed }) => failed) ? { scanFailed: true } : findingFigures(report.scans);
        case 'scorecard':
            return { score: report.score };
        case 'sbom':
            return { components: report.components };
    }
}
/** What a report says, for people: a label and a value for each line. */
function linesOf(report) {
    switch (report.kind) {
        case 'coverage':
            return reports_report/* METRICS */.C.flatMap((metric) => {
                const ratio = report.totals[metric];
                return ratio ? [[metric, describeRatio(ratio)]] : [];
            });
        case 'tests': {
            const { passed, failed, skipped } = report.counts;
            return [['tests', `${passed} passed, ${failed} failed, ${skipped} skipped`]];
        }
        case 'findings':
            return report.scans.map((scan) => [scan.topic, `${describeScan(scan)} (${(0,support_escape/* oneLine */.TN)(scan.tool)})`]);
        case 'scorecard':
            return [['score', `${report.score} of 10`]];
        case 'sbom':
            return [['components', String(report.components)]];
    }
}
function coverageFigures({ lines, branches, functions }) {
    return {
        ...(lines && { covered: lines.covered, total: lines.total }),
        ...(branches && { branchesCovered: branches.covered, branchesTotal: branches.total }),
        ...(functions && { functionsCovered: functions.covered, functionsTotal: functions.total }),
    };
}
function findingFigures(scans) {
    return Object.fromEntries(reports_report/* SEVERITIES */.o.map((severity) => [severity, (0,numbers/* sum */.c)(scans.map(({ counts, risks = counts }) => risks[severity]))]));
}
function describeRatio({ covered, total }) {
    return `${covered} of ${total}${total > 0 ? ` (${Math.floor((covered * 1000) / total) / 10}%)` : ''}`;
}
const LINT_NOUNS = { high: 'error', medium: 'warning', low: 'note' };
function describeScan({ topic, counts, failed }) {
    if (failed)
        return 'scan failed';
    const parts = reports_report/* SEVERITIES */.o.filter((severity) => counts[severity] > 0).map((severity) => {
        const noun = topic === 'lint' && LINT_NOUNS[severity];
        return noun
            ? (0,words/* plural */.LS)(counts[severity], noun)
            : `${counts[severity]} ${severity === 'unknown' ? 'unrated' : severity}`;
    });
    return parts.join(', ') || 'no findings';
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/cli/table.ts
var table = __webpack_require__(2170);
;// CONCATENATED MODULE: ./src/cli/commands/inspect.ts








const command = {
    summary: 'Say what each report is and what it measures',
    examples: ['inspect coverage/lcov.info', 'inspect reports/*.xml results.sarif --json'],
    define(parser) {
        parser.argument('<file...>', 'coverage, test or scan reports, in any format');
    },
    async run({ args, terminal }) {
        const inspections = [];
        for (const file of args) {
            terminal.progress(`Reading ${file}`);
            inspections.push({ file, ...(await inspect(file)) });
        }
        return {
            json: inspections.map(jsonOf),
            text: inspections.map((inspection) => textOf(inspection, terminal)).join('\n\n'),
            failed: inspections.some((inspection) => 'error' in inspection),
        };
    },
};
async function inspect(file) {
    try {
        const stats = (0,external_node_fs_.statSync)(file);
        if (stats.isDirectory())
            return { error: 'It is a folder. Name the reports in it.' };
        if (!stats.isFile())
            return { error: 'It is a pipe or a device. Save the report to a file first.' };
        if (stats.size === 0)
            return { error: 'It is empty. Check that the tool ran and wrote its report here.' };
        const report = await (0,read/* readReport */.t)((0,disk_file/* diskFile */.S)(file, file, stats.size));
        if (!report)
            return { error: 'It is not a report in any known format. docs/formats.md lists them.' };
        return report.kind === 'invalid' ? { error: `Invalid ${report.format} report. ${report.problem}` } : { report };
    }
    catch (error) {
        return { error: (0,errors/* hasCode */.up)(error, 'ENOENT', 'ENOTDIR') ? 'There is no such file. Check the path.' : (0,measure/* problemOf */.Z)(error) };
    }
}
function jsonOf(inspection) {
    if ('error' in inspection)
        return inspection;
    return { file: inspection.file, format: inspection.report.format, ...figuresOf(inspection.report) };
}
function textOf(inspection, terminal) {
    const heading = terminal.paint('bold', (0,support_escape/* oneLine */.TN)(inspection.file));
    if ('error' in inspection)
        return `${heading}\n  ${terminal.paint('red', 'error')}  ${(0,support_escape/* oneLine */.TN)(inspection.error)}`;
    const rows = [['format', inspection.report.format], ...linesOf(inspection.report)];
    return `${heading}\n${(0,table/* formatTable */.k)(rows.map((row) => ['', ...row]))}`;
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