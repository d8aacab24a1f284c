export const id = 936;
export const ids = [936];
export const modules = {

/***/ 2287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ readJsonTexts)
});

// EXTERNAL MODULE: ./src/reports/fault.ts
var fault = __webpack_require__(52015);
// EXTERNAL MODULE: ./src/reports/input/bytes.ts
var input_bytes = __webpack_require__(70943);
// EXTERNAL MODULE: ./src/reports/input/decode.ts
var decode = __webpack_require__(56156);
// EXTERNAL MODULE: ./src/reports/input/json.ts
var json = __webpack_require__(72456);
;// CONCATENATED MODULE: ./src/reports/json-text.ts




/** An object or array at the start of a line, as opposed to a log's `[INFO]` or `[12:00:01]`. */
const DOCUMENT_START = /^[ \t]*(?=\{\s*(?:["}]|$)|\[\s*(?:[[{"\]]|$|(?:[-+.\deE]+|true|false|null)\s*(?:,|$|\]\s*$)))/gm;
/**
 * The JSON in a file, decoded as a report is and without the log lines around it. Documents that follow each other, as
 * in JSON Lines, are all kept. Throws an error that names what is wrong.
 */
async function readJsonText(file, maxBytes) {
    const bytes = await (0,decode/* decodeWhole */.gq)(file, maxBytes);
    const text = bytes.toString('latin1');
    const documents = [];
    const opening = new RegExp(DOCUMENT_START);
    while (opening.test(text)) {
        const start = opening.lastIndex;
        opening.lastIndex = (0,json/* documentEnd */.tC)(bytes, start);
        documents.push((0,input_bytes/* textOf */.b6)(bytes, start, opening.lastIndex));
        if (/^\s*[,:\]}]/.test(text.slice(opening.lastIndex)))
            throw (0,fault/* malformed */.Qm)('the JSON goes on after its last bracket');
    }
    if (documents.length === 0)
        documents.push((0,input_bytes/* textOf */.b6)(bytes).trim());
    for (const document of documents)
        (0,json/* parseJson */.qF)(document);
    return documents.join('\n');
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(69886);
// EXTERNAL MODULE: ./src/badges/source.ts
var source = __webpack_require__(64991);
;// CONCATENATED MODULE: ./src/badges/sources/json-files.ts




const MAX_BYTES = 10 * 1024 * 1024;
/** The JSON texts of the files that a badge names, in the order of their paths, each distinct one once. */
async function readJsonTexts(files) {
    const texts = new Set();
    let length = 0;
    for (const file of files.toSorted((a, b) => (0,words/* compareText */.n6)(a.path, b.path))) {
        const text = await readJsonText(file, MAX_BYTES).catch((error) => {
            throw new source/* SourceError */.c(`${file.path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
        });
        if (!texts.has(text))
            length += text.length;
        if (length > MAX_BYTES)
            throw new source/* SourceError */.c('its files together are over the limit of 10 MB');
        texts.add(text);
    }
    return [...texts];
}


/***/ }),

/***/ 24936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  json: () => (/* binding */ json_json)
});

// EXTERNAL MODULE: ./src/support/color.ts
var support_color = __webpack_require__(23620);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(70933);
// EXTERNAL MODULE: ./src/support/numbers.ts
var numbers = __webpack_require__(73085);
// EXTERNAL MODULE: ./src/badges/source.ts
var source = __webpack_require__(64991);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/jq-wasm/dist/inline.mjs
var inline = __webpack_require__(49236);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/badges/sources/jq.ts




const TIME_LIMIT_MS = 5000;
/** The results of a filter, as JSON texts. jq sees neither the environment nor any file. */
async function runJq(input, filter) {
    // An instance that was stopped or ran out of memory is unusable, so none is used twice.
    const jq = await (0,inline/* loadJq */.kf)();
    // The space keeps a filter that starts with "-" from being read as a flag.
    const { stdout, stderr, exitCode } = withinLimits(() => jq.raw(input, ` ${filter}`, ['--compact-output']));
    if (exitCode !== 0 || /^jq: error/m.test(stderr))
        throw new source/* SourceError */.c(`its query failed: ${stderr.trim().split('\n')[0]}`);
    return stdout.split('\n').filter(Boolean);
}
function withinLimits(work) {
    try {
        return (0,external_node_vm_.runInNewContext)('work()', { work }, { timeout: TIME_LIMIT_MS });
    }
    catch (error) {
        const timedOut = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        throw new source/* SourceError */.c(timedOut ? 'its query ran past the limit of 5 seconds' : `jq gave up: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/badges/sources/json-files.ts + 1 modules
var json_files = __webpack_require__(2287);
;// CONCATENATED MODULE: ./src/badges/sources/json.ts






/** Several files reach jq one after the other, as on its command line. */
const json_json = async ({ settings }, { files }) => {
    if (files.length === 0)
        return undefined;
    const results = await runJq((await (0,json_files/* readJsonTexts */.r)(files)).join('\n'), settings.query ?? '.');
    const values = (settings.merge === 'sum' ? results : [...new Set(results)]).map((text) => JSON.parse(text));
    const addsUp = settings.merge === 'sum' && values.length > 0 && values.every((value) => typeof value === 'number');
    if (values.length !== 1 && !addsUp) {
        throw new source/* SourceError */.c(`its query gave ${values.length} results instead of one. Narrow "reports" or "query"`);
    }
    return { ...readingOf(addsUp ? (0,numbers/* sum */.c)(values) : values[0], settings.format ?? '{}'), files };
};
function readingOf(result, format) {
    const { message, color, label } = (0,json/* isRecord */.u4)(result) ? result : { message: result, color: undefined, label: undefined };
    if (message === undefined || typeof message === 'object' || message === '') {
        const shown = JSON.stringify(result).slice(0, 80);
        throw new source/* SourceError */.c(`its query gave ${shown}, but a badge needs a number, text, or an object with "message"`);
    }
    const validColor = (0,support_color/* parseColor */.H)(String(color ?? 'blue'));
    if (!validColor)
        throw new source/* SourceError */.c(`its query gave the colour ${JSON.stringify(color)}, which is none`);
    const value = /^-?\d+(\.\d+)?$/.test(String(message)) ? Number(message) : Number.NaN;
    return {
        message: format.replaceAll('{}', () => String(message)),
        color: validColor,
        label: typeof label === 'string' ? label : undefined,
        quantity: Number.isFinite(value) ? { value, unit: format.split('{}')[1] || undefined } : undefined,
    };
}


/***/ }),

/***/ 23620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseColor),
/* harmony export */   j: () => (/* binding */ COLOR_NAMES)
/* harmony export */ });
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84953);
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(color_name__WEBPACK_IMPORTED_MODULE_0__);

const SHIELDS_COLORS = [
    ...['brightgreen', 'green', 'yellowgreen', 'yellow', 'orange', 'red', 'blue', 'grey', 'lightgrey'],
    ...['success', 'important', 'critical', 'informational', 'gray', 'lightgray', 'inactive'],
];
const COLOR_NAMES = new Set([...SHIELDS_COLORS, ...Object.keys((color_name__WEBPACK_IMPORTED_MODULE_0___default()))]);
const HEX = /^#?([\da-f]{3}){1,2}$/i;
const FUNCTIONAL = /^(rgba?\(\d+, ?\d+, ?\d+|hsla?\(\d+, ?\d+%, ?\d+%)(, ?(0|1|0?\.\d+))?\)$/;
/** A colour as shields.io takes it, or undefined. Drawing an unknown one would silently give bright green. */
function parseColor(text) {
    if (HEX.test(text))
        return text;
    const lowered = text.toLowerCase();
    return COLOR_NAMES.has(lowered) || FUNCTIONAL.test(lowered) ? lowered : undefined;
}


/***/ })

};
