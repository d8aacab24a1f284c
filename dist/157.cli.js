"use strict";
exports.id = 157;
exports.ids = [157];
exports.modules = {

/***/ 4157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withReadmeSettings: () => (/* binding */ withReadmeSettings)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5451);


/** A valid configuration file, or a new one, with these `readme` keys set, or removed where they are undefined. */
function withReadmeSettings(bytes, changes) {
    const { text, eol, encode } = (0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeTextFile */ .k)(bytes ?? Buffer.alloc(0));
    // With every scalar read as text, the colour 007700 is not written back as 7700.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: 'failsafe' });
    const before = JSON.stringify(document.toJS());
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents))
        document.contents = inPlaceOf(document.contents, new yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLMap */ .CA());
    const found = document.get('readme', true);
    const section = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(found) ? found : inPlaceOf(found, new yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLMap */ .CA());
    document.set('readme', section);
    for (const [name, value] of Object.entries(changes)) {
        const key = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        const old = section.get(key, true);
        if (value === undefined)
            remove(section, key);
        else if (!Array.isArray(value))
            section.set(key, String(value));
        else if (JSON.stringify(old) !== JSON.stringify(value))
            section.set(key, inPlaceOf(old, document.createNode(value, { flow: true })));
    }
    if (bytes && JSON.stringify(document.toJS()) === before)
        return bytes;
    const indent = /^( +)\w/m.exec(text)?.[1]?.length ?? 2;
    const rewritten = document.toString({ indent, lineWidth: 0, flowCollectionPadding: false });
    return encode(spacedAs(text, rewritten).join(eol));
}
function inPlaceOf(old, next) {
    next[(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(next) ? 'commentBefore' : 'comment'] = commentsIn(old).join('\n') || undefined;
    return next;
}
/** The key's comments move to the end of the section. */
function remove(section, key) {
    const pair = section.items.find((item) => String(item.key) === key);
    if (!pair)
        return;
    section.comment =
        [...commentsIn(pair.key), ...commentsIn(pair.value), section.comment].filter(Boolean).join('\n') || undefined;
    section.delete(key);
}
function commentsIn(root) {
    const comments = [];
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(root))
        (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(root, { Node: (_, node) => void comments.push(node.commentBefore, node.comment) });
    return comments.filter((comment) => typeof comment === 'string');
}
/** The library has its own spacing in brackets and before comments. A line that differs only in that is put back. */
function spacedAs(original, rewritten) {
    const essence = (line) => line.replace(/(?<=\S) +/g, ' ').replace(/(?<=[[{,]) | (?=[\]}]|$)/g, '');
    const originals = new Map();
    for (const line of original.split(/\r?\n/).reverse()) {
        const alike = originals.get(essence(line)) ?? [];
        alike.push(line);
        originals.set(essence(line), alike);
    }
    return rewritten.split('\n').map((line) => originals.get(essence(line))?.pop() ?? line);
}


/***/ })

};
;