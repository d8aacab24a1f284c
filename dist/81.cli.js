"use strict";
exports.id = 81;
exports.ids = [81];
exports.modules = {

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditOnline: () => (/* binding */ auditOnline)
/* harmony export */ });
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(606);
/* harmony import */ var _readme_badge_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6993);
/* harmony import */ var _readme_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4773);
/* harmony import */ var _readme_readers_html_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6244);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8059);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3955);






const AT_A_TIME = 4;
/** Fetches each badge once, and finds those that do not come, and those that come with an error drawn in them. */
async function auditOnline(document, facts, { seconds = 10, onFetch = (_url) => { } } = {}) {
    const images = document.images.filter(({ url }) => isWorthFetching(url) && !needsSignIn(url, facts));
    const urls = [...new Set(images.map(({ url }) => url))];
    const fetchOne = async (url) => {
        onFetch(url);
        return [url, await faultAt(url, seconds)];
    };
    const faults = new Map(await (0,p_map__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay)(urls, fetchOne, { concurrency: AT_A_TIME }));
    const lines = (0,_readme_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(document.text);
    return images.flatMap(({ url, start }) => {
        const fault = faults.get(url);
        return fault ? [{ ...fault, url, line: (0,_readme_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .lineNumberAt */ .bC)(lines, start) }] : [];
    });
}
/** A server that nobody has heard of can draw badges too, so only what looks like a picture is passed over. */
function isWorthFetching(url) {
    const isPicture = /\.(?:png|jpe?g|gif|webp|avif)(?:$|[?#])|\/user-attachments\/|\/\/[\w-]*(?:avatars|user-images)\d*\./i.test(url);
    return /^(?:https?:)?\/\//i.test(url) && ((0,_readme_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isBadge */ .Iz)(url) || !isPicture);
}
function needsSignIn(url, { repository, isPrivate }) {
    if (!isPrivate)
        return false;
    return url
        .toLowerCase()
        .startsWith(`${repository ? (0,_support_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryUrl */ .E)(repository).toLowerCase() : 'https://github.com'}/`);
}
async function faultAt(url, seconds) {
    try {
        return faultIn(await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .httpGet */ .l)(url.replace(/^\/\//, 'https://'), { seconds, accept: 'image/*' }), url);
    }
    catch (error) {
        if (error instanceof _support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpFailure */ .H)
            return unreachable(`The badge could not be fetched: ${error.reason}.`);
        throw error;
    }
}
function faultIn({ status, headers, text }, url) {
    if (status !== 200)
        return unreachable(`The badge's server answered with status ${status}.`);
    if (headers.get('content-type')?.startsWith('text/html') && !/^\s*<(?:svg|\?xml)/.test(text)) {
        return unreachable("The badge's server answered with a web page instead of an image.");
    }
    const error = drawnError(text, url);
    if (!error)
        return undefined;
    return {
        rule: 'error-image',
        message: `The image shows an error: "${error}".`,
        remedy: 'Correct the names in its URL, set up the service behind it, or remove the badge.',
    };
}
function unreachable(message) {
    return { rule: 'unreachable', message, remedy: 'Try again later. If it stays so, correct its URL or remove it.' };
}
/** What badge services write in place of a value. */
const ERROR_TEXT = /\bnot found$|\bno longer available$|^(?:invalid|inaccessible|unparseable|retired|rate limited|unable to select)\b|^(?:error|unknown|no status|timeout|domain is blocked|deprecated service)$|\/shields\/issues\/\d+$/i;
/** No badge is larger, while a diagram may well hold any of those words. */
const LARGEST_BADGE = 50_000;
function drawnError(svg, url) {
    if (svg.length > LARGEST_BADGE || !svg.includes('<svg'))
        return undefined;
    const texts = (0,_readme_readers_html_js__WEBPACK_IMPORTED_MODULE_5__/* .scanHtml */ .L)(svg, 0).flatMap(({ kind, start, end }) => kind === 'text' ? [svg.slice(start, end).trim()] : []);
    // What a static badge was told to say is no error, and neither is a label.
    const { label = '', message = '' } = (0,_readme_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .staticText */ .o5)((0,_readme_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBadgeUrl */ .kz)(url)) ?? {};
    const asked = [label, message, `${label}: ${message}`, (0,_readme_badge_url_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeUrl */ .sH)(/[?&]label=([^&]*)/.exec(url)?.[1] ?? '')];
    return texts.find((text) => ERROR_TEXT.test(text) && !asked.some((words) => words.toLowerCase() === text.toLowerCase()));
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