"use strict";
exports.id = 542;
exports.ids = [542];
exports.modules = {

/***/ 4542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ allIcons),
  findIcon: () => (/* binding */ findIcon),
  iconDataUri: () => (/* binding */ iconDataUri),
  nearestSlug: () => (/* binding */ nearestSlug),
  D: () => (/* binding */ searchIcons)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./generated/icon-data.js
const iconData = __webpack_require__.ab + "icons.tsv";

// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(8748);
;// CONCATENATED MODULE: ./src/brands/icons.ts





/** Slugs that Simple Icons has dropped, and the icon that stands in for each. */
const SUBSTITUTES = new Map([
    ['csharp', 'dotnet'],
    ['css3', 'css'],
    ['d3dotjs', 'd3'],
    ['java', 'openjdk'],
    ['nuxtdotjs', 'nuxt'],
    ['sonarcloud', 'sonarqubecloud'],
    ['twitter', 'x'],
]);
/** The icon for a slug in any letter case. For a dropped slug it is the substitute, under its own slug. */
async function findIcon(slug) {
    const wanted = slug.toLowerCase();
    return (await iconsBySlug()).get(SUBSTITUTES.get(wanted) ?? wanted);
}
async function allIcons() {
    return [...(await iconsBySlug()).values()];
}
/** The icons whose slug or title holds `text`: whole names first, then those that start with it, short before long. */
async function searchIcons(text, limit) {
    const wanted = text.trim().toLowerCase();
    const exact = await findIcon(wanted);
    const rank = (icon) => {
        const names = [icon.slug, icon.title.toLowerCase()];
        if (icon === exact || names.includes(wanted))
            return 0;
        if (names.some((name) => name.startsWith(wanted)))
            return 1;
        return names.some((name) => name.includes(wanted)) ? 2 : Number.POSITIVE_INFINITY;
    };
    return (await allIcons())
        .map((icon) => ({ icon, rank: rank(icon) }))
        .filter(({ rank }) => Number.isFinite(rank))
        .sort((a, b) => a.rank - b.rank || a.icon.slug.length - b.icon.slug.length)
        .slice(0, limit)
        .map(({ icon }) => icon);
}
/** The slug that was probably meant: that of the brand so titled (`Node.js`, `nodejs`), else the nearest in spelling. */
async function nearestSlug(word) {
    const icons = await allIcons();
    const bare = (name) => name.toLowerCase().replace(/[\s._-]/g, '');
    const letters = (name) => [...bare(name)].sort().join('');
    const slugs = icons.map(({ slug }) => slug);
    // Two swapped letters count as two edits, and among thousands of names a stranger is often as near.
    const anagrams = slugs.filter((slug) => slug.length === word.length && letters(slug) === letters(word));
    return icons.find(({ title }) => bare(title) === bare(word))?.slug ?? (0,nearest/* nearest */.p)(word, [...anagrams, ...slugs]);
}
/** The icon as an SVG image. `color` is a CSS colour, or hex digits without `#`. */
function iconDataUri({ path }, color) {
    const fill = /^([\da-f]{3}){1,2}$/i.test(color) ? `#${color}` : color;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="${(0,support_escape/* escapeHtml */.ZD)(fill)}"><path d="${path}"/></svg>`;
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
const iconsBySlug = (0,remember/* once */.O)(() => (0,promises_.readFile)(iconData, 'utf8').then(parseIcons));
function parseIcons(table) {
    const icons = new Map();
    for (const row of table.trimEnd().split('\n')) {
        const [slug = '', title = '', hex = '', path = ''] = row.split('\t');
        icons.set(slug, { slug, title, hex, path });
    }
    return icons;
}


/***/ }),

/***/ 8748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once),
/* harmony export */   k: () => (/* binding */ remember)
/* harmony export */ });
/** The value under `key`, which `make` provides the first time. */
function remember(known, key, make) {
    const value = known.get(key) ?? make();
    known.set(key, value);
    return value;
}
/** A function that calls `make` the first time, and gives the same result ever after. */
function once(make) {
    const known = new Map();
    return () => remember(known, null, make);
}


/***/ })

};
;