// Most of a short command's time goes into V8's reading of the bundle. These changes to webpack's own wrapping shorten it.

/** Webpack's names, which no stack trace needs, and which are a fifth of our own code's chunks. */
const SHORT_NAMES = [
  [/\b\w+__WEBPACK_IMPORTED_MODULE_(\d+)__/g, '$$wp$1'],
  [/\b__webpack_require__\b/g, '$$wpRequire'],
  [/\b__webpack_exports__\b/g, '$$wpExports'],
  [/\b__unused_webpack_module\b/g, '$$wpModule'],
];

/** How a module starts, unless it uses `this`. */
const ARROW_WRAPPER = /^\/\*\*\*\/ \(\(([\w, ]*)\) => \{$/gm;

/** Takes a chunk as ncc wrote it. */
export function quickenStart(code) {
  if (code.includes('$wp')) throw new Error('A bundled package uses "$wp". Choose other names in quick-start.js.');
  // V8 compiles a `function` in brackets at once. An arrow function it skims first, and reads again when it is called.
  const eager = code.replaceAll(ARROW_WRAPPER, '/***/ (function ($1) {');
  return SHORT_NAMES.reduce((text, [long, short]) => text.replaceAll(long, short), eager);
}
