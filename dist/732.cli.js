"use strict";
exports.id = 732;
exports.ids = [732];
exports.modules = {

/***/ 4732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   conformance: () => (/* binding */ conformance)
/* harmony export */ });
/* harmony import */ var _conformance_badge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6889);
/* harmony import */ var _conformance_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6428);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4991);
/* harmony import */ var _json_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2287);





const conformance = async ({ settings }, evidence) => {
    const files = settings.url ? [] : evidence.files;
    if (!settings.url && files.length === 0)
        return undefined;
    try {
        const document = await (settings.url ? (0,_conformance_document_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchConformance */ .qE)(settings.url) : readDocument(await (0,_json_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readJsonTexts */ .r)(files)));
        return { ...(0,_conformance_badge_js__WEBPACK_IMPORTED_MODULE_0__/* .conformanceBadge */ .f)(document, settings.profile), files };
    }
    catch (error) {
        throw new _source_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceError */ .c((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
};
function readDocument([text = '', ...others]) {
    if (others.length > 0)
        throw new _source_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceError */ .c('"reports" matches several different files. Narrow it to one');
    return (0,_conformance_document_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConformance */ .JW)(JSON.parse(text));
}


/***/ }),

/***/ 2287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ readJsonTexts)
});

// EXTERNAL MODULE: ./src/reports/fault.ts
var fault = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/reports/input/bytes.ts
var input_bytes = __webpack_require__(943);
// EXTERNAL MODULE: ./src/reports/input/decode.ts
var decode = __webpack_require__(6156);
// EXTERNAL MODULE: ./src/reports/input/json.ts
var json = __webpack_require__(2456);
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
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/badges/source.ts
var source = __webpack_require__(4991);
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

/***/ 6889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ conformanceBadge)
/* harmony export */ });
const COLORS = { full: 'brightgreen', partial: 'yellow', 'not declared': 'lightgrey' };
/** The badge for one profile, or without one for the whole document. */
function conformanceBadge({ specVersion, profiles }, profile) {
    // The wording is that of a server's own badge route, so it does not change for one profile.
    if (!profile)
        return { label: 'openric', message: `${specVersion} · ${profiles.length} profiles`, color: 'blue' };
    const message = profiles.find(({ id }) => id === profile)?.conformance ?? 'not declared';
    return { label: `openric ${profile}`, message, color: COLORS[message] };
}


/***/ }),

/***/ 6428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ parseConformance),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   qE: () => (/* binding */ fetchConformance),
/* harmony export */   x6: () => (/* binding */ fetchJson),
/* harmony export */   zo: () => (/* binding */ routeUrl)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8059);
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(933);



const ROOT = 'openric_conformance';
/** Reads the JSON that a server's root answers with. Throws a UserError that names the first fault. */
function parseConformance(value) {
    const declaration = field(value, ROOT);
    if (declaration === undefined)
        throw invalid(`it has no "${ROOT}" key`);
    const specVersion = requiredText(declaration, 'spec_version', ROOT);
    const listed = field(declaration, 'profiles');
    if (!Array.isArray(listed) || listed.length === 0)
        throw invalid(`${ROOT}.profiles must list at least one profile`);
    const profiles = new Map();
    for (const [index, entry] of listed.entries()) {
        const profile = parseProfile(entry, `${ROOT}.profiles[${index}]`);
        if (profiles.has(profile.id))
            throw invalid(`the profile "${profile.id}" is declared twice`);
        profiles.set(profile.id, profile);
    }
    return { specVersion, profiles: [...profiles.values()] };
}
async function fetchConformance(base) {
    return parseConformance(await fetchJson(routeUrl(base, '')));
}
/** The URL of a route below a server's base URL, which may have a path of its own. */
function routeUrl(base, route) {
    const url = URL.canParse(base) ? new URL(base) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('invalid-url', "The conformance server's address must be an http or https URL without a user name or password.", 'Give the base URL of the API, such as https://example.org/api/ric/v1.');
    }
    url.pathname = [...url.pathname.split('/').filter(Boolean), route].join('/');
    return url;
}
async function fetchJson(url) {
    const { status, text } = await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .httpGet */ .l)(url.href, { accept: 'application/json' });
    const refusal = (fault) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('unexpected-reply', `${url} ${fault}.`, 'Check that this is the base URL of an OpenRiC API.');
    if (status !== 200)
        throw refusal(`answered with status ${status}`);
    try {
        return JSON.parse(text);
    }
    catch {
        throw refusal('did not answer with JSON');
    }
}
function parseProfile(entry, place) {
    const id = requiredText(entry, 'id', place);
    const conformance = field(entry, 'conformance');
    if (conformance !== 'full' && conformance !== 'partial') {
        throw invalid(`${place}.conformance must be "full" or "partial"`);
    }
    if (conformance === 'partial' && !isText(field(entry, 'notes'))) {
        throw invalid(`${place} is partial, so it needs "notes" that say what is missing`);
    }
    const version = field(entry, 'version');
    return isText(version) ? { id, version, conformance } : { id, conformance };
}
/** One key of parsed JSON, which may not be an object at all. */
function field(value, key) {
    return (0,_support_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value[key] : undefined;
}
function requiredText(parent, key, place) {
    const value = field(parent, key);
    if (!isText(value))
        throw invalid(`${place}.${key} must be a string that is not empty`);
    return value;
}
function isText(value) {
    return typeof value === 'string' && value.trim() !== '';
}
function invalid(fault) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('invalid-conformance', `The conformance document is not valid: ${fault}.`, `It needs the form {"${ROOT}": {"spec_version": "1.2.0", "profiles": [{"id": "core-discovery", "conformance": "full"}]}}.`);
}


/***/ }),

/***/ 8059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ HttpFailure),
/* harmony export */   l: () => (/* binding */ httpGet)
/* harmony export */ });
/* harmony import */ var _generated_version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2161);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);


/** No reply came, or not a whole one. A reply with an error status is no such failure. */
class HttpFailure extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    reason;
    constructor(url, 
    /** The cause alone, such as "the connection was refused". */
    reason) {
        super('unreachable', `Could not fetch ${url}: ${reason}.`, 'Check the address, the server and the network.');
        this.reason = reason;
    }
}
const MAX_MEGABYTES = 5;
const REASONS = {
    ECONNREFUSED: 'the connection was refused',
    ECONNRESET: 'the connection was cut',
    UND_ERR_SOCKET: 'the connection was cut',
    ENOTFOUND: 'the host name is unknown',
    EAI_AGAIN: 'the host name could not be looked up',
    ENETUNREACH: 'there is no route to the host',
    EHOSTUNREACH: 'there is no route to the host',
    UND_ERR_CONNECT_TIMEOUT: 'the host did not accept a connection in time',
};
/** An anonymous GET that follows redirects. The time limit covers the body too. Throws HttpFailure. */
async function httpGet(url, { seconds = 15, accept = '*/*' } = {}) {
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
        const response = await fetch(url, { signal, headers: { accept, 'user-agent': `badge-publisher/${_generated_version__WEBPACK_IMPORTED_MODULE_1__/* .version */ .r}` } });
        return { status: response.status, headers: response.headers, text: await readBody(response) };
    }
    catch (error) {
        throw new HttpFailure(url, signal.aborted ? `no answer within ${seconds} s` : reasonFor(error));
    }
}
async function readBody({ body }) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body ?? []) {
        size += chunk.length;
        if (size > MAX_MEGABYTES * 1024 * 1024)
            throw new Error(`the reply is larger than ${MAX_MEGABYTES} MB`);
        chunks.push(chunk);
    }
    return new TextDecoder().decode(Buffer.concat(chunks));
}
/** fetch itself only says "fetch failed"; what happened is in the error's cause. */
function reasonFor(error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
    return REASONS[code] ?? ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause) || code);
}


/***/ })

};
;