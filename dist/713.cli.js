"use strict";
exports.id = 713;
exports.ids = [713];
exports.modules = {

/***/ 8713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unavailableBadges: () => (/* binding */ unavailableBadges)
/* harmony export */ });
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(606);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8059);


const AT_ONCE = 4;
/** Fetches every badge. Returns a line for each one that does not answer 200. */
async function unavailableBadges(badges, onFetch) {
    const check = async (badge) => {
        onFetch(badge);
        try {
            const { status } = await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_0__/* .httpGet */ .l)(badge.url);
            return status === 200 ? [] : [`${badge.slug}: the answer was status ${status}`];
        }
        catch (error) {
            if (error instanceof _support_http_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpFailure */ .H)
                return [`${badge.slug}: ${error.reason}`];
            throw error;
        }
    };
    return (await (0,p_map__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .Ay)(badges, check, { concurrency: AT_ONCE })).flat();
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