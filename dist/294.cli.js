"use strict";
exports.id = 294;
exports.ids = [294];
exports.modules = {

/***/ 3294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globBases: () => (/* binding */ globBases),
/* harmony export */   namesArtifact: () => (/* binding */ namesArtifact),
/* harmony export */   pathMatcher: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Whether a path is matched by, or lies in a folder matched by, one of the globs. A glob after `!` excludes. */
function pathMatcher(globs) {
    const { included, excluded } = partGlobs(globs);
    const compile = (list) => picomatch__WEBPACK_IMPORTED_MODULE_0___default()(list.flatMap((glob) => (/\*$/.test(glob) ? [glob] : [glob, `${glob}/**`])), { dot: true });
    const [isIncluded, isExcluded] = [compile(included), compile(excluded)];
    return (path) => isIncluded(path) && !isExcluded(path);
}
/** The folders or files below which everything that the globs match must lie. */
function globBases(globs) {
    return [...new Set(partGlobs(globs).included.map((glob) => picomatch__WEBPACK_IMPORTED_MODULE_0___default().scan(glob, { unescape: true }).base))];
}
/** Whether a glob singles out an artifact by its name, rather than taking any. */
function namesArtifact(globs, artifact) {
    return partGlobs(globs).included.some((glob) => {
        const [first = ''] = glob.split('/');
        return /[^*]/.test(first) && picomatch__WEBPACK_IMPORTED_MODULE_0___default().isMatch(artifact, first, { dot: true });
    });
}
function partGlobs(globs) {
    const tidy = (glob) => glob.replace(/\\(?=[\w*.])/g, '/').replace(/^(\.(\/|$))+|\/$/g, '') || '**';
    const included = globs.filter((glob) => !glob.startsWith('!')).map(tidy);
    const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => tidy(glob.slice(1)));
    return { included: included.length === 0 && excluded.length > 0 ? ['**'] : included, excluded };
}


/***/ })

};
;