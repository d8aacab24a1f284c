"use strict";
exports.id = 860;
exports.ids = [860];
exports.modules = {

/***/ 2463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ brandBadges)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/static-badge.ts
var static_badge = __webpack_require__(7143);
// EXTERNAL MODULE: ./src/brands/color.ts
var brands_color = __webpack_require__(1941);
// EXTERNAL MODULE: ./src/brands/icons.ts + 1 modules
var brands_icons = __webpack_require__(4542);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/brands/items.ts




const PARAMETERS = ['color', 'text', 'url'];
function brandOf(icon) {
    return { icon, hex: icon.hex, text: icon.title, link: '#' };
}
/** Reads items of the form `slug?color=&text=&url=`. One with an unknown slug is skipped with a warning. */
async function readBrands(lists, log) {
    const brands = [];
    for (const item of lists.flatMap((list) => (0,words/* splitList */.ry)(list, /[\s,]/))) {
        const [slug = ''] = item.split('?');
        const overrides = readOverrides(item, new URLSearchParams(item.slice(slug.length)));
        const icon = await (0,brands_icons.findIcon)(slug);
        if (!icon) {
            const meant = await (0,brands_icons.nearestSlug)(slug);
            log.warn(`Simple Icons has no "${slug}", so it is skipped.${meant ? ` Did you mean "${meant}"?` : ''}`);
            continue;
        }
        if (icon.slug !== slug.toLowerCase())
            log.info(`Simple Icons has dropped "${slug}"; "${icon.slug}" stands in.`);
        brands.push({ ...brandOf(icon), ...overrides });
    }
    return brands;
}
function readOverrides(item, query) {
    const refusal = (fault, hint) => new errors/* UsageError */.eb('invalid-brand', `The brand "${item}" has ${fault}.`, hint);
    const unknown = [...query.keys()].find((key) => !PARAMETERS.includes(key));
    if (unknown !== undefined) {
        throw refusal(`the unknown parameter "${unknown}"`, 'Use color, text and url. Inside a value, write & as %26.');
    }
    const [hex, text, link] = [query.get('color')?.replace(/^#/, ''), query.get('text'), query.get('url')?.trim()];
    if (hex && !/^[\da-f]{6}$/i.test(hex)) {
        throw refusal('a color that is not six hex digits', 'Write it as in color=3178C6.');
    }
    if (link && URL.canParse(link) && !/^(https?|mailto):/i.test(link)) {
        throw refusal('a url that a README cannot link to', 'Use an http, https or mailto URL, or a relative path.');
    }
    return { ...(hex && { hex }), ...(text !== null && { text: (0,support_escape/* oneLine */.TN)(text) }), ...(link && { link }) };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/brands/sort.ts


const KEYS = {
    hilbert: (color) => [hilbertIndex(color)],
    hsv: toHsv,
    step: stepKey,
    step_invert(color, options) {
        const [band, light, value] = stepKey(color, options);
        return band % 2 === 1 ? [band, BANDS - light, BANDS - value] : [band, light, value];
    },
    luminance: (color) => [luminance(color)],
    random: (_, { seed }, position) => [(0,external_node_crypto_.createHash)('sha256').update(`${position} ${seed}`).digest().readUInt32BE()],
    none: () => [],
};
/** Ascending and stable. */
function sortByColor(items, sort, options) {
    return items
        .map((item, position) => ({ item, key: KEYS[sort]((0,brands_color/* toRgb */.Vz)(item.hex), options, position) }))
        .sort((a, b) => a.key.map((part, index) => part - (b.key[index] ?? 0)).find(Boolean) ?? 0)
        .map(({ item }) => item);
}
const BANDS = 8;
function stepKey(color, { hueRotate }) {
    const [hue, , value] = toHsv(color);
    return [Math.floor(BANDS * fraction(hue + hueRotate / 255)), luminance(color), BANDS * value];
}
function luminance([red, green, blue]) {
    return Math.sqrt(0.241 * red + 0.691 * green + 0.068 * blue);
}
function toHsv([red, green, blue]) {
    const value = Math.max(red, green, blue);
    const spread = value - Math.min(red, green, blue);
    if (spread === 0)
        return [0, 0, value];
    const lack = (channel) => (value - channel) / spread;
    let sixths = 4 + lack(green) - lack(red);
    if (red === value)
        sixths = lack(blue) - lack(green);
    else if (green === value)
        sixths = 2 + lack(red) - lack(blue);
    return [fraction(sixths / 6), spread / value, value];
}
function fraction(value) {
    return value - Math.floor(value);
}
/** The order in which the curve walks a cube's corners, and the steps at which it enters and leaves each. */
const GRAY_CODE = [0, 1, 3, 2, 6, 7, 5, 4];
const ENTRY_STEP = [0, 0, 0, 2, 2, 4, 4, 6];
const EXIT_STEP = [1, 3, 3, 5, 5, 7, 7, 7];
/** How far along a Hilbert curve through the RGB cube a colour lies. Neighbours on the curve look alike. */
function hilbertIndex(color) {
    let [entry, exit, index] = [0, 1, 0];
    for (let bit = 7; bit >= 0; bit -= 1) {
        const corner = color.reduce((bits, channel) => (bits << 1) | ((channel >> bit) & 1), 0);
        const turn = (entry ^ exit) % 4;
        const walk = GRAY_CODE.map((code) => (((code << turn) | (code >> (3 - turn))) & 0b111) ^ entry);
        const step = walk.indexOf(corner);
        index = index * 8 + step;
        entry = walk[ENTRY_STEP[step] ?? 0] ?? 0;
        exit = walk[EXIT_STEP[step] ?? 0] ?? 0;
    }
    return index;
}

;// CONCATENATED MODULE: ./src/brands/badges.ts







/** The longest URL that GitHub's image proxy fetches. */
const MAX_URL_BYTES = 4058;
/** The badges of one block, in order. Equal seeds give equal random picks and orders. */
async function brandBadges(settings, seed, log) {
    const { sort = 'hilbert', hueRotate = 0, provider = 'shields' } = settings;
    const brands = sortByColor(await chooseBrands(settings, seed, log), sort || 'none', { hueRotate, seed });
    if (settings.reverse)
        brands.reverse();
    return brands.map((brand) => {
        const { icon, hex, text, link } = brand;
        const url = IMAGE_URLS[provider](brand, settings);
        if (url.length > MAX_URL_BYTES) {
            log.warn(`The URL for ${icon.slug} has ${url.length} bytes, and GitHub shows no image above ${MAX_URL_BYTES}. ` +
                'The shields provider without embed-svg gives short URLs.');
        }
        return { slug: icon.slug, color: hex, alt: text || icon.title, url, link };
    });
}
async function chooseBrands({ slugs = [], random }, seed, log) {
    if (slugs.length > 0) {
        const brands = await readBrands(slugs, log);
        if (brands.length > 0)
            return brands;
        throw new errors/* UserError */.yo('unknown-brands', 'None of the brands is known.', 'Look up slugs at https://simpleicons.org.');
    }
    if (!random) {
        throw new errors/* UsageError */.eb('no-brands', 'No brands are named.', 'Give slugs, such as "github python", or ask for some at random: --random 5, or "random: 5" in the configuration.');
    }
    const icons = await (0,brands_icons/* allIcons */.W)();
    const picked = random < 0 ? icons : sortByColor(icons, 'random', { hueRotate: 0, seed }).slice(0, random);
    return picked.map(brandOf);
}
const IMAGE_URLS = {
    shields({ icon, hex, text }, { style = 'for-the-badge', embedSvg }) {
        const color = (0,brands_color/* logoColorOn */.iO)(hex);
        const logo = embedSvg ? (0,support_escape/* encodeUrlPart */.hK)((0,brands_icons.iconDataUri)(icon, color)) : `${icon.slug}&logoColor=${color}`;
        return `https://img.shields.io${(0,static_badge/* staticBadgePath */.r)({ message: text, color: hex })}.svg?style=${style}&logo=${logo}`;
    },
    // badgen's text is always white.
    badgen({ icon, hex, text }) {
        const [logo, color] = [(0,support_escape/* encodeUrlPart */.hK)((0,brands_icons.iconDataUri)(icon, 'white')), (0,brands_color/* dimmedForWhite */.ts)(hex)];
        return `https://badgen.net/badge/icon/${(0,support_escape/* encodeUrlPart */.hK)(text)}?icon=${logo}&label&color=${color}&labelColor=${color}`;
    },
};


/***/ }),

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

/***/ 5860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ brandLines),
/* harmony export */   renderBrands: () => (/* binding */ renderBrands)
/* harmony export */ });
/* harmony import */ var _brands_badges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2463);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5130);


/** The lines of one brand block, without its markers. The same settings always give the same lines. */
async function renderBrands(settings, log) {
    // Only what names the brands is in the seed, so that a new style keeps a random block's picks.
    const seed = JSON.stringify([settings.id ?? 'default', settings.slugs ?? []]);
    return brandLines(await (0,_brands_badges_js__WEBPACK_IMPORTED_MODULE_0__/* .brandBadges */ .w)(settings, seed, log), settings.format);
}
function brandLines(badges, format = 'markdown') {
    const lines = badges.map((badge) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .imageMarkup */ .yV)(format, badge));
    return format === 'html' ? ['<p>', ...lines, '</p>'] : lines;
}


/***/ })

};
;