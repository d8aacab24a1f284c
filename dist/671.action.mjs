export const id = 671;
export const ids = [671];
export const modules = {

/***/ 86671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gunzip: () => (/* binding */ gunzip)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52015);



// Deflate expands a thousandfold at most, so one step's output stays under 32 MB.
const STEP_BYTES = 32 * 1024;
/**
 * Unpacks step by step. A pipeline would read ahead into chunks that get overwritten, and on an error would drop the
 * text before it, by which a damaged report is still recognised.
 */
async function* gunzip(chunks) {
    const output = [];
    let failure;
    let resume = () => { };
    const stream = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.createGunzip)({ chunkSize: 256 * 1024 })
        .on('data', (chunk) => output.push(chunk))
        .on('error', (error) => {
        failure = error;
    })
        .on('close', () => resume());
    async function* step(input) {
        if (!stream.closed) {
            await new Promise((resolve) => {
                resume = resolve;
                if (input)
                    stream.write(input, (error) => error || resolve());
                else
                    stream.end();
            });
        }
        yield* output.splice(0);
        if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(failure, 'Z_BUF_ERROR'))
            throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)('the gzip data ends early');
        if (failure)
            throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .malformed */ .Qm)(`the gzip data is damaged (${failure.message})`);
    }
    try {
        for await (const chunk of chunks) {
            for (let at = 0; at < chunk.length; at += STEP_BYTES)
                yield* step(chunk.subarray(at, at + STEP_BYTES));
        }
        yield* step();
    }
    finally {
        stream.destroy();
    }
}


/***/ })

};
