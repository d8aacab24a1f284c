"use strict";
exports.id = 171;
exports.ids = [171,542,860];
exports.modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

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

/***/ 1941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K$: () => (/* binding */ brightness),
/* harmony export */   Vz: () => (/* binding */ toRgb),
/* harmony export */   iO: () => (/* binding */ logoColorOn),
/* harmony export */   ts: () => (/* binding */ dimmedForWhite)
/* harmony export */ });
/** The channels, 0 to 255, of three or six hex digits with or without `#`. */
function toRgb(hex) {
    const digits = hex.replace('#', '');
    const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
    return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}
/** How bright a colour looks, from 0 to 1. */
function brightness(hex) {
    const [red, green, blue] = toRgb(hex);
    return (299 * red + 587 * green + 114 * blue) / 255_000;
}
function logoColorOn(hex) {
    return brightness(hex) < 0.695 ? 'white' : 'black';
}
const BRIGHTEST_UNDER_WHITE = 0.7;
/** The colour, dimmed if white text would not show on it. */
function dimmedForWhite(hex) {
    const factor = BRIGHTEST_UNDER_WHITE / brightness(hex);
    return factor < 1 ? Buffer.from(toRgb(hex).map((channel) => Math.trunc(channel * factor))).toString('hex') : hex;
}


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

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repeatable),
/* harmony export */   Y: () => (/* binding */ choice)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);

/** A flag with a fixed set of values; a wrong one is answered with the right ones. */
function choice(flag, description, values) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(flag, description).choices(values);
}
/** Commander's parser for a flag that may be given several times. */
function repeatable(value, earlier = []) {
    return [...earlier, value];
}


/***/ }),

/***/ 7171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8179);
/* harmony import */ var _brands_badges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2463);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1122);
/* harmony import */ var _render_brands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5860);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8020);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9886);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3567);
/* harmony import */ var _user_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6029);











const command = {
    summary: 'Make badges for brands from Simple Icons, sorted by colour',
    examples: [
        'brands github python docker',
        "brands 'rust?text=Made+with+Rust&url=https://www.rust-lang.org' --style flat",
        'brands react redis --output README.md --id stack --yes',
    ],
    define(parser) {
        parser
            .argument('[slugs...]', 'brands, each as slug or slug?color=RRGGBB&text=TEXT&url=URL')
            .addOption((0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .choice */ .Y)('--sort <order>', 'the order (default: hilbert)', [..._config_config_js__WEBPACK_IMPORTED_MODULE_4__/* .BRAND_SORTS */ .Iv, 'false']))
            .option('--hue-rotate <amount>', 'turn the hue wheel of the step sorts; a full turn is 255', numberFlag)
            .option('--reverse', 'flip the sorted list')
            .option('--random <count>', 'without slugs, this many arbitrary brands; negative for all', integerFlag)
            .addOption((0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .choice */ .Y)('--style <style>', 'the shields.io style (default: for-the-badge)', _config_config_js__WEBPACK_IMPORTED_MODULE_4__/* .STYLES */ .rY))
            .addOption((0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .choice */ .Y)('--provider <name>', 'who draws the badges (default: shields)', ['shields', 'badgen']))
            .addOption((0,_command_js__WEBPACK_IMPORTED_MODULE_8__/* .choice */ .Y)('--format <format>', 'the markup (default: markdown)', ['markdown', 'html']))
            .option('--embed-svg', 'put each icon into its URL instead of naming it')
            .option('--verify', 'fail unless every badge answers with status 200')
            .option('--output <file>', 'keep the badges as a block in this file instead of printing them')
            .option('--id <id>', "tells the file's blocks apart", idFlag, 'default')
            .option('--dry-run', 'print the badges and write nothing')
            .option('-y, --yes', 'write without asking');
    },
    async run({ args: slugs, flags, terminal }) {
        const sort = flags.sort === 'false' ? false : flags.sort;
        const badges = await (0,_brands_badges_js__WEBPACK_IMPORTED_MODULE_3__/* .brandBadges */ .w)({ ...flags, slugs, sort }, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)(), terminal);
        if (flags.verify)
            await verify(badges, terminal);
        const lines = (0,_render_brands_js__WEBPACK_IMPORTED_MODULE_5__/* .brandLines */ .B)(badges, flags.format);
        const { output, id } = flags;
        if (output === undefined)
            return { json: { badges, lines }, text: lines.join('\n') };
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(output || '.', { throwIfNoEntry: false })?.isDirectory()) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb('usage', `${output || '.'} is a directory.`, 'Give --output a file, such as README.md.');
        }
        const { spliceBrandBlock } = await Promise.all(/* import() */[__webpack_require__.e(702), __webpack_require__.e(455), __webpack_require__.e(399), __webpack_require__.e(87)]).then(__webpack_require__.bind(__webpack_require__, 8087));
        const before = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readIfExists */ .OR)(output);
        const after = spliceBrandBlock(before, output, id, lines);
        const changed = !before?.equals(after);
        const block = `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .plural */ .LS)(badges.length, 'badge')} to the block "${id}" of ${output}`;
        const written = changed && !flags.dryRun && (await terminal.confirm(`Write ${block}`, flags.yes));
        if (written)
            await (0,_user_files_js__WEBPACK_IMPORTED_MODULE_9__/* .writeChanges */ .vB)('.', [{ path: output, before, after }]);
        const json = { badges, lines, path: output, changed, written };
        if (changed && flags.dryRun) {
            terminal.info(`Would write ${block}.`);
            return { json, text: lines.join('\n') };
        }
        return {
            json,
            text: written ? `Wrote ${block}.` : `${output} ${changed ? 'was left as it is' : 'is up to date'}.`,
        };
    },
};
async function verify(badges, terminal) {
    const { unavailableBadges } = await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(713)]).then(__webpack_require__.bind(__webpack_require__, 8713));
    const faults = await unavailableBadges(badges, ({ slug }) => terminal.progress(`Fetching the badge for ${slug}`));
    if (faults.length === 0)
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo('verification-failed', [`${faults.length} of ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .plural */ .LS)(badges.length, 'badge')} could not be fetched:`, ...faults].join('\n  '), 'Check the network and try again, or leave out --verify.');
}
function numberFlag(value) {
    if (!/^[+-]?\d+(\.\d+)?$/.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di('It must be a number.');
    return Number(value);
}
function integerFlag(value) {
    if (!/^[+-]?\d+$/.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di('It must be a whole number.');
    return Number(value);
}
function idFlag(value) {
    if (/^[a-z\d][\w.-]{0,99}$/i.test(value))
        return value;
    throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di('It must be letters, digits, ".", "_" and "-", and start with a letter or digit.');
}


/***/ }),

/***/ 6029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ readmeFlag),
/* harmony export */   gz: () => (/* binding */ refuseOutside),
/* harmony export */   vB: () => (/* binding */ writeChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8020);




/** `--readme` as a path in the project. It is taken from the project's folder, unless only the current one has it. */
async function readmeFlag(folder, flag) {
    if (flag === undefined)
        return undefined;
    const isFromHere = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, flag)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(flag) && (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flag)));
    const location = isFromHere ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flag) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, flag);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('usage', `--readme ${flag} is a directory.`, 'Name a file, such as docs/README.md.');
    }
    const path = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosixPath */ .kb)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, location));
    await refuseOutside(folder, path);
    return path;
}
async function refuseOutside(folder, path) {
    if (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(folder, path))
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('outside-project', `${path} is outside ${folder}, or is a link that leads out of it or nowhere.`, 'Name a file inside the project, or a DIR that holds this one.');
}
/** Writes the files, unless one was edited while the question stood. */
async function writeChanges(folder, changes) {
    for (const { path, before } of changes) {
        const now = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfExists */ .OR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path));
        if (now && !before?.equals(now)) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('file-changed', `${path} has changed meanwhile, so nothing was written.`, 'Run the command again.');
        }
    }
    for (const { path, after } of changes)
        (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path), after);
}


/***/ }),

/***/ 1122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ DEFAULT_CONFIG_PATH),
/* harmony export */   I5: () => (/* binding */ asksForDetected),
/* harmony export */   Iv: () => (/* binding */ BRAND_SORTS),
/* harmony export */   JJ: () => (/* binding */ CLOUDS),
/* harmony export */   PV: () => (/* binding */ DEFAULT_CONFIG),
/* harmony export */   gi: () => (/* binding */ IMAGE_FORMS),
/* harmony export */   jI: () => (/* binding */ PROFILES),
/* harmony export */   my: () => (/* binding */ LAYOUTS),
/* harmony export */   rY: () => (/* binding */ STYLES),
/* harmony export */   xq: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const STYLES = ['flat', 'flat-square', 'plastic', 'for-the-badge', 'social'];
const LAYOUTS = ['inline', 'centered', 'grouped', 'table', 'collapsible'];
const PROVIDERS = ['shields', 'badgen', 'forthebadge'];
const PROFILES = ['new', 'active', 'mature', 'enterprise'];
const IMAGE_FORMS = ['svg', 'endpoint'];
const CLOUDS = ['aws', 'azure', 'gcp'];
const BRAND_SORTS = ['hilbert', 'hsv', 'step', 'step_invert', 'luminance', 'random', 'none'];
/** Whether the settings ask for detected badges in the README block. */
function asksForDetected({ profile, include, exclude }) {
    return Boolean(profile ?? include ?? exclude);
}
const DEFAULT_CONFIG_PATH = '.github/badges.yml';
const DEFAULT_CONFIG = {
    exists: false,
    auto: true,
    events: ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'dynamic'],
    defaults: {},
    badges: new Map(),
    readme: {},
    warnings: [],
};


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


/***/ }),

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ inertUrl),
/* harmony export */   gu: () => (/* binding */ commentMarkup),
/* harmony export */   pv: () => (/* binding */ asciidocValue),
/* harmony export */   v1: () => (/* binding */ htmlValue),
/* harmony export */   yV: () => (/* binding */ imageMarkup)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);

/** One badge as source text. Only reStructuredText takes several lines. */
function imageMarkup(syntax, { alt, url, link, darkUrl }) {
    return WRITERS[syntax]({
        alt: (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(alt),
        url: inertUrl(url),
        link: link && inertUrl(link),
        darkUrl: darkUrl && inertUrl(darkUrl),
    });
}
const WRITERS = {
    markdown({ alt, url, link }) {
        const image = `![${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(alt)}](${url})`;
        return link ? `[${image}](${link})` : image;
    },
    html({ alt, url, link, darkUrl }) {
        const img = `<img src="${url}" alt="${htmlValue(alt)}">`;
        const image = darkUrl ? `<picture>${source('dark', darkUrl)}${source('light', url)}${img}</picture>` : img;
        return link ? `<a href="${link}">${image}</a>` : image;
    },
    rst({ alt, url, link }) {
        // A target that ends in an underscore would be the name of another target.
        const target = link ? [`   :target: ${link.replace(/_$/, '%5F')}`] : [];
        return [`.. image:: ${url}`, ...target, ...(alt ? [`   :alt: ${alt}`] : [])].join('\n');
    },
    asciidoc({ alt, url, link }) {
        const target = link ? [`link=${asciidocValue(asciidocUrl(link), /,/)}`] : [];
        return `image:${asciidocUrl(url)}[${[asciidocValue(alt), ...target].join(', ')}]`;
    },
};
/** Percent-encodes whatever would end a URL early in any of the markups, and an `&` that would start an entity. */
function inertUrl(url) {
    return url.replace(/[\s"<>()[\]{}\\`|]|&(?=#?\w+;)/g, _support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK);
}
const COMMENTS = {
    markdown: (text) => `<!-- ${text} -->`,
    rst: (text) => `.. ${text}`,
    asciidoc: (text) => `// ${text}`,
};
function commentMarkup(markup, text) {
    return COMMENTS[markup](text);
}
function source(scheme, url) {
    return `<source media="(prefers-color-scheme: ${scheme})" srcset="${url}">`;
}
/** The text of an HTML attribute. A bare `|` would end the Markdown table cell around it. */
function htmlValue(text) {
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(text).replaceAll('|', '&#124;');
}
/** AsciiDoc makes dashes, ellipses and emphasis of a line's punctuation before it looks for images in it. */
function asciidocUrl(url) {
    return url
        .replace(/__+|\.{3,}|[~^]/g, (marks) => Buffer.from(marks).toString('hex').toUpperCase().replace(/../g, '%$&'))
        .replace(/(?<=\w)--(?=\w)/g, '\\--');
}
/** The text of an AsciiDoc macro's attribute. What could start other markup becomes a character reference. */
function asciidocValue(text, needsQuotes = /[,=']/) {
    const inert = text.replace(/[[\]{"|<>*`+]|\\(?!--)/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return needsQuotes.test(text) ? `"${inert}"` : inert;
}


/***/ }),

/***/ 7620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   hK: () => (/* binding */ encodeUrlPart),
/* harmony export */   xn: () => (/* binding */ encodeUrlPath)
/* harmony export */ });
/** Safe as text or as a quoted attribute's value, in HTML and in SVG. */
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => HTML_ENTITIES[character] ?? character);
}
const HTML_ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
/** Stays literal in a Markdown paragraph, link text or table cell. */
function escapeMarkdown(text) {
    return text.replace(/[\\`*_[\]|~$]/g, '\\$&').replace(/[&<>]/g, escapeHtml);
}
/** One segment or query value of a URL. Also encodes the brackets and quotes that would end a link in a README. */
function encodeUrlPart(text) {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function encodeUrlPath(path) {
    return path.split('/').map(encodeUrlPart).join('/');
}
/** Replaces line breaks, control characters and whatever else XML forbids with single spaces. */
function oneLine(text) {
    return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ').trim();
}


/***/ }),

/***/ 8020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   OR: () => (/* binding */ readIfExists),
/* harmony export */   kb: () => (/* binding */ toPosixPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);




async function readIfExists(path) {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR'))
            return undefined;
        throw error;
    }
}
/**
 * Replaces a file in one step, keeping its mode and writing through a symbolic link.
 * It is synchronous so that a signal handler cannot run between the write and the rename.
 */
function writeAtomically(path, content) {
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
    const target = exists ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(target)}.${process.pid}.tmp`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content);
        if (exists)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).mode);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, target);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
    }
}
/** Whether `path`, taken from `root`, stays below it once symbolic links are followed. It need not exist yet. */
async function staysInside(root, path) {
    const [realRoot, realTarget] = await Promise.all([followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root)), followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path))]);
    if (realRoot === undefined || realTarget === undefined)
        return false;
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(realRoot, realTarget);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way);
}
/** Undefined for a path through a broken link: there is no telling where a write would land. */
async function followLinks(path) {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(path);
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP'))
            throw error;
        if (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat)(path).catch(() => undefined))
            return undefined;
        const parent = await followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
        return parent && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
    }
}
function toPosixPath(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}


/***/ }),

/***/ 7997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that `word` is most likely a misspelling of, if any is close. */
function nearest(word, candidates) {
    let best;
    let bestDistance = Math.max(2, Math.floor(word.length / 2)) + 1;
    for (const candidate of candidates) {
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (apart < bestDistance)
            [best, bestDistance] = [candidate, apart];
    }
    return best;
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


/***/ }),

/***/ 7143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ staticBadgePath)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);

/** The path of a static shields.io badge, in which a lone `-` parts the fields and a lone `_` is a space. */
function staticBadgePath({ label, message, color }) {
    const fields = [...(label ? [label] : []), message, color.replace(/^#/, '')];
    return `/badge/${fields.map((field) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK)(field.replace(/[-_]/g, '$&$&'))).join('-')}`;
}


/***/ })

};
;