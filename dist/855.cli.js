"use strict";
exports.id = 855;
exports.ids = [855];
exports.modules = {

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

/***/ 7855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   probeConformance: () => (/* binding */ probeConformance)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8059);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7997);
/* harmony import */ var _badge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6889);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6428);





/** Asks a live server whether it conforms fully to a profile, and whether its badge says the same. */
async function probeConformance(base, profile) {
    if (!profile?.trim()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('usage', 'The probe needs a profile to look for.', 'Add --profile, as in --profile core-discovery.');
    }
    const document = await answerOrFault((0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchConformance */ .qE)(base));
    const badge = await answerOrFault(fetchBadge(base, profile));
    const checks = [checkDeclaration(document, profile), checkBadge(badge, document, profile)];
    if (!(document instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo || badge instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)) {
        checks.push(checkAgreement(badge, document, profile));
    }
    return { passed: checks.every((check) => check.passed), checks };
}
/** A wrong answer fails one check. No answer at all ends the probe. */
async function answerOrFault(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof _support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpFailure */ .H)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(error.code, error.message, error.hint);
        if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo && !(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb))
            return error;
        throw error;
    }
}
async function fetchBadge(base, profile) {
    const url = (0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .routeUrl */ .zo)(base, 'conformance/badge');
    url.searchParams.set('profile', profile);
    const reply = await (0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchJson */ .x6)(url);
    const [message, color] = [(0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(reply, 'message'), (0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(reply, 'color')];
    if (typeof message === 'string' && typeof color === 'string')
        return { message, color };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('unexpected-reply', `${url} gave no "message" and "color".`, 'It must answer with endpoint JSON.');
}
function checkDeclaration(document, profile) {
    const name = 'declaration';
    if (document instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return { name, passed: false, message: document.message };
    const declared = document.profiles.find(({ id }) => id === profile);
    if (declared)
        return { name, passed: true, message: `The server declares ${profile} as ${declared.conformance}.` };
    const ids = document.profiles.map(({ id }) => id);
    const meant = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(profile, ids);
    const offer = meant ? `Did you mean ${meant}?` : `It declares ${ids.join(', ')}.`;
    return { name, passed: false, message: `The server does not declare ${profile}. ${offer}` };
}
function checkBadge(badge, document, profile) {
    const name = 'badge';
    if (badge instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return { name, passed: false, message: badge.message };
    const version = document instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? undefined : versionOf(document, profile);
    const passed = badge.color === 'brightgreen' && ['full', version].includes(badge.message);
    const wanted = passed ? '' : ', not "full" in brightgreen';
    return { name, passed, message: `The badge reads ${describe(badge)}${wanted}.` };
}
function checkAgreement(badge, document, profile) {
    const due = (0,_badge_js__WEBPACK_IMPORTED_MODULE_3__/* .conformanceBadge */ .f)(document, profile);
    // OpenRiC's reference server sends the profile's version as the message.
    const passed = badge.color === due.color && [due.message, versionOf(document, profile)].includes(badge.message);
    const message = passed
        ? 'The badge agrees with the declaration.'
        : `This is a server bug: its declaration calls for ${describe(due)}, but its badge reads ${describe(badge)}.`;
    return { name: 'agreement', passed, message };
}
function versionOf({ profiles }, profile) {
    return profiles.find(({ id }) => id === profile)?.version;
}
function describe({ message, color }) {
    return `"${message}" in ${color}`;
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