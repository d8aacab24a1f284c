"use strict";
exports.id = 35;
exports.ids = [35,860];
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

/***/ 1035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(8710);
// EXTERNAL MODULE: ./src/collect/workspace.ts
var workspace = __webpack_require__(475);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: ./src/support/git.ts
var git = __webpack_require__(2003);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/pipeline/local-build.ts + 28 modules
var local_build = __webpack_require__(7261);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/log.ts
var support_log = __webpack_require__(9473);
// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(8748);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(1122);
// EXTERNAL MODULE: ./src/pipeline/block.ts
var pipeline_block = __webpack_require__(9959);
// EXTERNAL MODULE: ./src/pipeline/local-publication.ts + 1 modules
var local_publication = __webpack_require__(6691);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/readme/update.ts + 7 modules
var readme_update = __webpack_require__(6572);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
;// CONCATENATED MODULE: ./src/preview/readme-block.ts









/** The block that `readme` would write after `build`, with `choices` over the configuration. */
async function readmeBlock(folder, product, choices) {
    const { config, plan, badges } = product;
    const { repository } = product.site;
    const settings = { ...config.readme, ...choices };
    const stored = await (0,local_publication/* localPublication */.O)({ folder, config, repository });
    const names = [...stored.published('README.md'), ...badges].map(({ name }) => name);
    const shown = plan.filter(({ name }) => names.includes(name));
    const { published, isPublished } = (0,pipeline_block/* publishedBlock */.e)(shown, [], stored.site, settings);
    const update = (log, path) => (0,readme_update/* updateReadme */.Y)({
        tree: (0,file_tree/* diskTree */.c)(folder),
        path,
        repository,
        fallbackTitle: (0,external_node_path_.basename)(folder),
        published,
        isPublished: (url) => isPublished(url) || stored.isPublished(url),
        settings,
        detect: !config.exists || (0,config_config/* asksForDetected */.I5)(settings),
        log,
    });
    const warnings = [];
    const real = await update({ ...support_log/* SILENT */.q, warn: (message) => void warnings.push(message) });
    const isMarkdown = ((0,find/* markupOf */.C)(real.path) ?? 'markdown') === 'markdown';
    const { block, after } = isMarkdown ? real : await update(support_log/* SILENT */.q, external_node_path_.posix.join(external_node_path_.posix.dirname(real.path), 'README.md'));
    const markdown = { block, file: (0,text_file/* decodeTextFile */.k)(after).text };
    return { path: real.path, source: real.block, markdown, site: stored.site, warnings };
}

;// CONCATENATED MODULE: ./src/preview/build.ts






/** Builds in memory. It never rejects: a mistake is something to show. */
async function build(project) {
    const warnings = [];
    const log = { ...support_log/* SILENT */.q, warn: (message) => void warnings.push(message) };
    const result = await (0,local_build/* buildLocally */.B)({ ...project, log }).catch(errors/* explain */.WE);
    if (result instanceof errors/* UserError */.yo)
        return { problems: [result], warnings, version: digest([result, warnings]) };
    const blocks = new Map();
    const product = {
        ...result,
        block: (choices) => (0,remember/* remember */.k)(blocks, JSON.stringify(choices), () => readmeBlock(project.folder, result, choices).catch(errors/* explain */.WE)),
    };
    const { failures, files, config } = product;
    const version = digest([...failures, warnings, config.readme, await product.block({}), ...files.values()]);
    return { product, problems: failures, warnings, version };
}
function digest(parts) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const part of parts) {
        hash.update(part instanceof Buffer ? part : JSON.stringify(part instanceof Error ? part.message : part));
    }
    return hash.digest('hex');
}

;// CONCATENATED MODULE: ./src/preview/follow.ts







/**
 * Gives a function for the project's present build, which builds again if any file has changed. It looks when it is
 * asked, as a recursive watcher would have to hold all of node_modules and misses changes on shared drives.
 */
function follow(project, onNews) {
    let known;
    let pending;
    const refresh = async () => {
        const state = await stateOf(project);
        if (state === known?.state)
            return known.build;
        const fresh = await build(project);
        if (fresh.version !== known?.build.version)
            onNews(fresh);
        known = { state, build: fresh };
        return fresh;
    };
    return () => {
        pending ??= refresh().finally(() => {
            pending = undefined;
        });
        return pending;
    };
}
/** Changes with anything that a build reads. Any file of the project may turn out to be a report. */
async function stateOf({ folder, config, out }) {
    const [files, refs] = await Promise.all([
        (0,workspace/* filesMatching */.NP)(folder, ['**']),
        (0,git/* openRepository */.h_)(folder)?.ask(['show-ref', '--head', '--tags']),
    ]);
    const paths = [
        ...files.map(({ path }) => (0,external_node_path_.join)(folder, path)),
        (0,local_config/* localConfigPath */.lQ)(folder, config),
        ...(out ? [publication/* MANIFEST_PATH */.U4, publication/* HISTORY_PATH */.BN].map((path) => (0,external_node_path_.resolve)(out, path)) : []),
    ];
    return [refs, ...(await Promise.all(paths.map(stampOf)))].join('\n');
}
async function stampOf(path) {
    const stats = await (0,promises_.stat)(path).catch(() => undefined);
    return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

// EXTERNAL MODULE: ./src/conformance/badge.ts
var badge = __webpack_require__(6889);
// EXTERNAL MODULE: ./src/conformance/document.ts
var conformance_document = __webpack_require__(6428);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
;// CONCATENATED MODULE: ./src/preview/server.ts



const ADDRESS = '127.0.0.1';
/** A site that points its own name at this machine could otherwise read the preview. Any port passes, for tunnels. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const COMMON_HEADERS = {
    'Cache-Control': 'no-store',
    'Content-Security-Policy': "frame-ancestors 'none'",
    'X-Content-Type-Options': 'nosniff',
};
function textReply(status, text) {
    return { status, type: 'text/plain; charset=utf-8', body: `${text}\n` };
}
/** Answers reading requests from this machine. Port 0 is any free one. */
async function serve(handler, port, log) {
    const server = (0,external_node_http_.createServer)(async (request, response) => {
        const { status, type, body, headers } = await screen(request, handler).catch((error) => {
            log.warn(`${request.url} failed: ${(0,errors/* messageOf */.bD)(error)}`);
            return textReply(500, (0,errors/* messageOf */.bD)(error));
        });
        response.writeHead(status, { ...COMMON_HEADERS, 'Content-Type': type, ...headers }).end(body);
    });
    try {
        await (0,external_node_events_.once)(server.listen(port, ADDRESS), 'listening');
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'EADDRINUSE', 'EACCES'))
            throw error;
        const cause = (0,errors/* hasCode */.up)(error, 'EACCES') ? 'is reserved' : 'is in use';
        throw new errors/* UserError */.yo('port-unavailable', `Port ${port} ${cause}.`, 'Choose another with --port; 0 takes any free one.');
    }
    const address = server.address();
    return { url: `http://${ADDRESS}:${typeof address === 'object' ? address?.port : port}/`, server };
}
async function screen({ method, url = '/', headers }, handler) {
    if (!LOCAL_HOST.test(headers.host ?? ''))
        return textReply(403, `The preview answers only to ${ADDRESS} and localhost.`);
    if (method !== 'GET' && method !== 'HEAD') {
        return { ...textReply(405, 'The preview can only be read.'), headers: { Allow: 'GET, HEAD' } };
    }
    const [path = '/'] = url.split('?', 1);
    return handler({ path, query: new URLSearchParams(url.slice(path.length)), accept: headers.accept ?? '' });
}

;// CONCATENATED MODULE: ./src/preview/conformance-route.ts







const BADGE_HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'public, max-age=300' };
/** `GET /conformance/badge`, as an OpenRiC server answers it. */
function conformanceBadgeReply(folder, product, profile) {
    return withDocument(folder, product, (document) => ({
        ...jsonReply({ schemaVersion: 1, ...(0,badge/* conformanceBadge */.f)((0,conformance_document/* parseConformance */.JW)(document), profile) }),
        headers: BADGE_HEADERS,
    }));
}
/** `GET /` for a client that wants JSON: the declaration, and nothing else of the file that holds it. */
function declarationReply(folder, product) {
    return withDocument(folder, product, (document) => jsonReply({ openric_conformance: (0,json/* asRecord */.qY)(document).openric_conformance }));
}
/** The routes answer from the document of the first `conformance` badge. */
function conformanceSource({ plan }) {
    return plan.find(({ source }) => source === 'conformance');
}
async function withDocument(folder, product, reply) {
    const planned = conformanceSource(product);
    if (!planned)
        return textReply(404, 'No badge has "source: conformance". Add one to the configuration.');
    const badge = product.badges.find(({ name }) => name === planned.name);
    const unavailable = textReply(503, `The badge "${planned.name}" has no valid document. The preview's page says why.`);
    if (!badge || badge.isError || badge.kept)
        return unavailable;
    if (planned.settings.url)
        return reply(await (0,conformance_document/* fetchJson */.x6)((0,conformance_document/* routeUrl */.zo)(planned.settings.url, '')));
    const [report] = badge.origin.reports;
    const bytes = report && (await (0,files/* readIfExists */.OR)((0,external_node_path_.join)(folder, report)));
    return bytes ? reply(JSON.parse((0,text_file/* decodeTextFile */.k)(bytes).text)) : unavailable;
}
function jsonReply(value) {
    return { status: 200, type: 'application/json', body: (0,json/* jsonBytes */.yN)(value) };
}

// EXTERNAL MODULE: ./src/render/page/document.ts
var page_document = __webpack_require__(5229);
// EXTERNAL MODULE: ./src/render/page/html.ts
var html = __webpack_require__(1449);
// EXTERNAL MODULE: ./src/render/page/page.ts + 7 modules
var page = __webpack_require__(7882);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/brands/color.ts
var color = __webpack_require__(1941);
// EXTERNAL MODULE: ./src/brands/icons.ts + 1 modules
var icons = __webpack_require__(4542);
// EXTERNAL MODULE: ./src/readme/brand-block.ts
var brand_block = __webpack_require__(8087);
// EXTERNAL MODULE: ./src/render/brands.ts
var brands = __webpack_require__(5860);
// EXTERNAL MODULE: ./src/render/page/snippet.ts
var snippet = __webpack_require__(1999);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/index.js + 1 modules
var htmlparser2_dist = __webpack_require__(610);
// EXTERNAL MODULE: ./node_modules/domelementtype/dist/index.js
var domelementtype_dist = __webpack_require__(3244);
// EXTERNAL MODULE: ./node_modules/domutils/dist/traversal.js
var traversal = __webpack_require__(8189);
// EXTERNAL MODULE: ./node_modules/domutils/dist/querying.js
var querying = __webpack_require__(459);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/readme/badge-url.ts
var badge_url = __webpack_require__(6993);
// EXTERNAL MODULE: ./src/render/published.ts
var published = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/render/svg.ts
var svg = __webpack_require__(4366);
// EXTERNAL MODULE: ./src/render/trend/text.ts
var trend_text = __webpack_require__(2929);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
;// CONCATENATED MODULE: ./src/preview/draw.ts







const PLACEHOLDER = 'placeholder';
const LONGEST_LABEL = 40;
/** The image at `url` as an SVG, without asking any service: a badge of `own`, fixed text, or else a placeholder. */
async function drawImage(url, alt, own) {
    const parts = (0,badge_url/* parseBadgeUrl */.kz)(url);
    const badge = own?.manifest.badges.find(({ name }) => (0,published/* imagesOf */.IC)([name], own.site)(url));
    if (badge && url.endsWith((0,published/* trendPath */.Fj)(badge.name))) {
        const trend = own?.files.get((0,published/* trendPath */.Fj)(badge.name));
        if (trend)
            return trend.toString();
    }
    else if (badge) {
        return draw({ ...badge, style: appearanceOf(parts).style ?? badge.style });
    }
    const placeholder = { label: (0,trend_text/* clip */.$Q)(alt, LONGEST_LABEL), message: PLACEHOLDER, color: 'lightgrey' };
    return draw({ ...appearanceOf(parts), ...(staticLook(parts) ?? placeholder) });
}
function draw(look) {
    return (0,svg/* renderSvg */.l)({ name: '', source: 'text', origin: { runs: [], reports: [] }, ...look }, support_log/* SILENT */.q);
}
function staticLook(parts) {
    const text = (0,badge_url/* staticText */.o5)(parts);
    if (!text)
        return undefined;
    const { host, path, query } = parts;
    const inPath = host === 'shields' ? path.slice(path.lastIndexOf('-') + 1) : path.split('/')[4];
    const color = query.get('color') ?? query.get('secondaryBGColor') ?? (0,badge_url/* decodeUrl */.sH)(inPath ?? 'blue');
    return { label: (0,support_escape/* oneLine */.TN)(text.label), message: (0,support_escape/* oneLine */.TN)(text.message), color };
}
/** The other providers' looks are shown by the nearest of shields.io's styles. */
const STYLE_BY_HOST = new Map([
    ['flat.badgen.net', 'flat-square'],
    ['forthebadge.com', 'for-the-badge'],
]);
function appearanceOf({ host, query }) {
    return {
        style: config_config/* STYLES */.rY.find((style) => style === query.get('style')) ?? STYLE_BY_HOST.get(host),
        labelColor: query.get('labelColor') ?? query.get('primaryBGColor') ?? undefined,
        logo: query.get('logo') ?? query.get('icon') ?? undefined,
        logoColor: query.get('logoColor') ?? undefined,
    };
}

;// CONCATENATED MODULE: ./src/preview/rendition.ts




/** Any other element, a link among them, gives way to its content. */
const KEPT = new Set('p div table thead tbody tr th td details summary picture ul ol li b strong i em code'.split(' '));
const markdown = (0,markdown_it/* default */.A)({ html: true });
/**
 * Markdown as a README would show it, with every image drawn here. Only layout survives of its HTML, since a block
 * may hold whatever its owner put there. `file` may define the block's references.
 */
async function rendition(block, file, own) {
    const definitions = {};
    markdown.parse(file, definitions);
    const { children } = (0,htmlparser2_dist/* parseDocument */.Tp)(markdown.render(block, definitions));
    return (0,html/* html */.qy) `<div class="rendition">${await rewriteAll(children, own)}</div>`;
}
function rewriteAll(nodes, own) {
    return Promise.all(nodes.map((node) => rewrite(node, own)));
}
async function rewrite(node, own) {
    if (node.type === domelementtype_dist/* Text */.EY)
        return node.data;
    if (node.type !== domelementtype_dist/* Tag */.vw)
        return undefined;
    const { src = '', srcset = '', media, align } = node.attribs;
    const alt = altOf(node);
    const drawn = async (url) => (0,html/* svgDataUri */.r$)(await drawImage(url, alt, own));
    if (node.name === 'img')
        return (0,html/* html */.qy) `<img src="${await drawn(src)}" alt="${alt}">`;
    if (node.name === 'source')
        return (0,html/* html */.qy) `<source media="${media}" srcset="${await drawn(srcset)}">`;
    if (node.name === 'br')
        return (0,html/* html */.qy) `<br>`;
    const content = await rewriteAll(node.children, own);
    if (!KEPT.has(node.name))
        return content;
    return (0,html/* html */.qy) `<${node.name}${align === 'center' && (0,html/* html */.qy) ` class="centered"`}>${content}</${node.name}>`;
}
/** A `<source>` has no text of its own, and takes that of the image beside it. */
function altOf(node) {
    const candidates = node.type === domelementtype_dist/* Tag */.vw && node.name === 'source' ? traversal/* getSiblings */.A7(node) : [node];
    return querying/* findOne */.sM(({ name }) => name === 'img', candidates, false)?.attribs.alt ?? '';
}

;// CONCATENATED MODULE: ./src/preview/page/controls.ts

function chosen({ name, values }, query) {
    return values.find((value) => value === query.get(name));
}
function controls_select(choice, query) {
    const { name, label, values, unchosen } = choice;
    const options = values.map((value) => (0,html/* html */.qy) `<option${value === chosen(choice, query) && ' selected'}>${value}</option>`);
    return (0,html/* html */.qy) `<div class="field">
    <label for="${name}">${label}</label>
    <select id="${name}" name="${name}"><option value="">${unchosen}</option>${options}</select>
  </div>`;
}
/** For a browser without scripts; with them, a change applies at once. */
function applyButton(section) {
    return (0,html/* html */.qy) `<button class="apply" formaction="/#${section}">Apply</button>`;
}

;// CONCATENATED MODULE: ./src/preview/page/brand-section.ts











const SORT = { name: 'sort', label: 'Sort', values: config_config/* BRAND_SORTS */.Iv, unchosen: 'default' };
const STYLE = { name: 'brand-style', label: 'Badge style', values: config_config/* STYLES */.rY, unchosen: 'default' };
const MOST_RESULTS = 24;
const BEFORE_A_SEARCH = ['github', 'docker', 'python', 'typescript', 'rust', 'go', 'react', 'postgresql'];
/** The brand builder. `query` holds the search, the picks and the options. */
async function brandSection(query) {
    const search = query.get('search') ?? '';
    const picked = await iconsFor(query.getAll('brand'));
    const found = await (search.trim() ? (0,icons/* searchIcons */.D)(search, MOST_RESULTS) : iconsFor(BEFORE_A_SEARCH));
    // A pick stays where it was made, and those that the search no longer finds follow.
    const boxes = [...new Set([...found, ...picked])].map((icon) => brand_section_checkbox(icon, picked.includes(icon)));
    const settings = { slugs: picked.map(({ slug }) => slug), sort: chosen(SORT, query), style: chosen(STYLE, query) };
    const result = picked.length > 0 ? await blockWith(settings) : (0,html/* html */.qy) `<p class="empty">Pick brands to see them here</p>`;
    return (0,html/* html */.qy) `<section class="panel" id="brands" aria-labelledby="brands-heading">
    <h2 id="brands-heading">Brand badges</h2>
    <p>Pick from Simple Icons. The badges are sorted by colour.</p>
    <div class="fields">
      <div class="field">
        <label for="search">Search</label>
        <input id="search" name="search" type="search" value="${search}" autocomplete="off" spellcheck="false">
      </div>
      ${controls_select(SORT, query)}${controls_select(STYLE, query)}${applyButton('brands')}
    </div>
    <div class="live icons" id="brand-icons" role="group" aria-label="Brands">
      ${found.length === 0 && (0,html/* html */.qy) `<p>No icon matches “${search}”.</p>`}${boxes}
    </div>
    <div class="live" id="brand-result">${result}</div>
  </section>`;
}
async function iconsFor(slugs) {
    return [...new Set(await Promise.all(slugs.map(icons.findIcon)))].filter((icon) => icon !== undefined);
}
function brand_section_checkbox(icon, isPicked) {
    return (0,html/* html */.qy) `<label>
    <input type="checkbox" id="icon-${icon.slug}" name="brand" value="${icon.slug}"${isPicked && ' checked'}>
    <img src="${(0,icons.iconDataUri)(icon, (0,color/* dimmedForWhite */.ts)(icon.hex))}" alt="">${icon.title}
  </label>`;
}
async function blockWith(settings) {
    const lines = await (0,brands.renderBrands)(settings, support_log/* SILENT */.q);
    const block = (0,brand_block.spliceBrandBlock)(undefined, 'README.md', 'default', lines).toString().trim();
    return (0,html/* html */.qy) `${await rendition(block, '')}
    <div class="snippets">
      ${(0,snippet/* snippet */.U)('Block', 'the brands', block)}
      ${(0,snippet/* snippet */.U)('Configuration', 'the brands', (0,dist/* stringify */.As)({ readme: { brands: [settings] } }))}
    </div>`;
}

;// CONCATENATED MODULE: ./src/preview/page/browser.js
// These run in the browser, under the same rules as render/page/browser.js.

/** Reloads the page when the project builds to something new, and says so when the server is gone. */
async function followBuilds() {
  const notice = document.getElementById('stopped');
  let took = 0;
  while (true) {
    // A large project takes the server long to look over, and is asked about less often.
    await new Promise((resume) => setTimeout(resume, Math.min(5000, Math.max(500, took * 4))));
    if (document.hidden) continue;
    const start = performance.now();
    const version = await fetch('/preview/version').then(
      (reply) => (reply.ok ? reply.text() : undefined),
      () => undefined,
    );
    took = performance.now() - start;
    notice.hidden = version !== undefined;
    if (version !== undefined && version.trim() !== notice.dataset.version) return location.reload();
  }
}

/** Applies each change of the form at once, by swapping in the live parts of the page that it would lead to. */
function followChoices() {
  const form = document.querySelector('form');
  let latest;
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', async () => {
    const query = `?${new URLSearchParams(new FormData(form))}`;
    latest = query;
    const source = await fetch(`/preview/choices${query}`).then(
      (reply) => (reply.ok ? reply.text() : undefined),
      () => undefined,
    );
    if (source === undefined || query !== latest) return;
    // With the choices in the address, they outlast a reload.
    history.replaceState(null, '', query);
    const fresh = new DOMParser().parseFromString(source, 'text/html');
    const focused = document.activeElement.id;
    for (const part of fresh.querySelectorAll('.live')) {
      document.getElementById(part.id)?.replaceChildren(...part.childNodes);
    }
    document.getElementById(focused)?.focus({ preventScroll: true });
  });
}

// EXTERNAL MODULE: ./src/config/mistake.ts
var mistake = __webpack_require__(3902);
;// CONCATENATED MODULE: ./src/preview/page/notices.ts


function problemNotice(problem) {
    // Each mistake names its own fix, and their hint only says to run the command again.
    const hint = !(problem instanceof mistake/* MistakesError */.S) && (0,html/* html */.qy) `<p>${problem.hint}</p>`;
    return (0,html/* html */.qy) `<div class="notice problem" role="alert"><pre>${problem.message}</pre>${hint}</div>`;
}
function warningNotice(warnings) {
    const items = warnings.map((warning) => (0,html/* html */.qy) `<li>${warning}</li>`);
    return items.length > 0 && (0,html/* html */.qy) `<ul class="notice" aria-label="Warnings">${items}</ul>`;
}

;// CONCATENATED MODULE: ./src/preview/page/readme-section.ts









const LAYOUT = { name: 'layout', label: 'Layout', values: config_config/* LAYOUTS */.my, unchosen: 'as configured' };
const readme_section_STYLE = { name: 'style', label: 'Style', values: config_config/* STYLES */.rY, unchosen: 'as configured' };
/** The README block as it would render, under the layout and style that `query` chooses. */
async function readmeSection(product, query) {
    const [layout, style] = [chosen(LAYOUT, query), chosen(readme_section_STYLE, query)];
    const choices = { ...(layout && { layout }), ...(style && { style }) };
    const result = await readme_section_blockWith(product, choices);
    return (0,html/* html */.qy) `<section class="panel" id="readme" aria-labelledby="readme-heading">
    <h2 id="readme-heading">README block</h2>
    <p>Drawn on this machine. Where only another service knows the value, a badge says “${PLACEHOLDER}”.</p>
    <div class="fields">${controls_select(LAYOUT, query)}${controls_select(readme_section_STYLE, query)}${applyButton('readme')}</div>
    <div class="live" id="readme-result">${result}</div>
  </section>`;
}
async function readme_section_blockWith(product, choices) {
    const block = await product.block(choices);
    if (block instanceof errors/* UserError */.yo)
        return problemNotice(block);
    const { path, source, markdown, site, warnings } = block;
    const hasChoices = Object.keys(choices).length > 0;
    return (0,html/* html */.qy) `${warningNotice(warnings)}
    ${await rendition(markdown.block, markdown.file, { ...product, site })}
    <div class="snippets">
      ${(0,snippet/* snippet */.U)('Block', path, source)}
      ${hasChoices && (0,snippet/* snippet */.U)('Configuration', path, (0,dist/* stringify */.As)({ readme: choices }))}
    </div>`;
}

;// CONCATENATED MODULE: ./src/preview/page/style.ts
const PREVIEW_STYLE = /* css */ `
h1 .tag { border: 1px solid var(--border); background: var(--surface); letter-spacing: 0; vertical-align: middle; }
nav { display: flex; flex-wrap: wrap; gap: 0 1.25rem; font-size: .875rem; line-height: 1.75rem; }
.notice {
  margin-bottom: 1rem; padding: .75rem 1.125rem; border-radius: 8px; background: var(--warn-wash); color: var(--warn);
  font-size: .875rem; list-style: none;
}
.notice.problem { background: var(--bad-wash); color: var(--text); }
.notice pre { color: var(--bad); font: 600 1em/1.5 var(--monospace); white-space: pre-wrap; }
.notice > * + :not(code) { margin-top: .4rem; }
#stopped { position: sticky; top: .5rem; z-index: 1; }
.panel {
  margin-top: 1rem; padding: 1rem 1.125rem 1.125rem; border: 1px solid var(--border); border-radius: 12px;
  background: var(--surface);
}
.panel h2 { font-size: 1.125rem; }
.panel > p, .icons > p { color: var(--muted); font-size: .875rem; }
.fields { display: flex; flex-wrap: wrap; gap: .75rem; align-items: end; margin: .9rem 0; }
.field { display: grid; gap: .2rem; font-size: .8125rem; }
.field label { color: var(--muted); }
.field :is(input, select), .apply {
  height: 2.1rem; padding: 0 .6rem; border: 1px solid var(--muted); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit; font-size: .875rem;
}
.scripted .apply { display: none; }
.icons { display: flex; flex-wrap: wrap; gap: .4rem; margin-bottom: .9rem; }
.icons > p { width: 100%; }
.icons label {
  display: flex; gap: .45rem; align-items: center; padding: .3rem .7rem .3rem .55rem;
  border: 1px solid var(--border); border-radius: 8px; font-size: .8125rem; cursor: pointer;
}
.icons label:is(:hover, :has(:checked)) { border-color: var(--accent); }
.icons input { margin: 0; accent-color: var(--accent); }
.icons img { width: 1.5rem; height: 1.5rem; padding: 3px; border-radius: 4px; background: #fff; }
.rendition { padding: 1.25rem; border: 1px solid var(--border); border-radius: 8px; background: light-dark(#fff, #0d1117); }
.rendition > * + *, .rendition details > p { margin-top: 1rem; }
.rendition :is(ul, ol) { padding-left: 2em; }
.rendition .centered { text-align: center; }
.rendition table { border-collapse: collapse; }
.rendition :is(th, td) { padding: .4rem .8rem; border: 1px solid var(--border); }
.snippets { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: 0 1rem; }
`;

;// CONCATENATED MODULE: ./src/preview/page/page.ts









/** The status page with the preview's tools around it. All of its state is in `query`. */
async function renderPreview(folder, build, query) {
    const { product, problems, warnings, version } = build;
    const title = product?.site.repository?.slug ?? (0,external_node_path_.basename)(folder);
    const links = (0,html/* html */.qy) `<nav>
    <a href="#readme">README block</a> <a href="#brands">Brand badges</a> <a href="/index.html">Page as published</a>
  </nav>`;
    const body = (0,html/* html */.qy) `<header class="masthead">
      <h1>${title} <span class="tag">Preview</span></h1>
      ${product ? [(0,page/* summaryLine */.dC)(product.page), links] : (0,html/* html */.qy) `<p>The build stopped. Save a fix and this page follows.</p>`}
    </header>
    <main>
      <p class="notice" id="stopped" role="status" data-version="${version}" hidden>
        The preview has stopped. Run <code>badge-publisher preview</code> again.
      </p>
      ${problems.map(problemNotice)}
      ${warningNotice(warnings)}
      ${product && (0,page/* cards */.kR)(product.page)}
      <form action="/" autocomplete="off">
        ${product && (await readmeSection(product, query))}
        ${await brandSection(query)}
      </form>
    </main>
    <footer>The preview follows your files and writes none.</footer>`;
    return (0,page_document/* renderDocument */.y)({
        title: `${title} (preview)`,
        body,
        styles: [...page/* PAGE_STYLES */.hW, PREVIEW_STYLE],
        scripts: [...page/* PAGE_SCRIPTS */.hO, followBuilds, followChoices],
        talksToServer: true,
    });
}

;// CONCATENATED MODULE: ./src/preview/routes.ts




/** Where the page's script fetches the page for other choices. */
const CHOICES_PATH = '/preview/choices';
const HTML = 'text/html; charset=utf-8';
const TYPES = new Map([
    ['.html', HTML],
    ['.json', 'application/json'],
    ['.svg', 'image/svg+xml'],
]);
/** Files come from the build's memory by their exact names, so no request can name a place on disk. */
async function answer({ path, query, accept }, folder, build) {
    const { product, problems, version } = build;
    if (path === '/' || path === CHOICES_PATH) {
        const wantsDeclaration = accept.startsWith('application/json') && product && conformanceSource(product);
        if (wantsDeclaration)
            return declarationReply(folder, product);
        return { status: 200, type: HTML, body: await renderPreview(folder, build, query) };
    }
    if (path === '/preview/version')
        return textReply(200, version);
    if (!product)
        return textReply(503, problems.map(({ message }) => message).join('\n'));
    if (path === '/conformance/badge')
        return conformanceBadgeReply(folder, product, query.get('profile') ?? undefined);
    const body = product.files.get(path.slice(1));
    if (!body)
        return textReply(404, 'The build has no such file.');
    return { status: 200, type: TYPES.get(external_node_path_.posix.extname(path)) ?? 'text/plain; charset=utf-8', body };
}

;// CONCATENATED MODULE: ./src/preview/preview.ts



/** Serves a project's badges on loopback, following its files and writing none. */
async function startPreview(project, port, log) {
    const currentBuild = follow(project, (build) => report(build, log));
    let latest = await currentBuild();
    const handle = async (request) => {
        // Each key typed in the form is a request, which must not wait for a large project to be looked over.
        if (request.path !== CHOICES_PATH)
            latest = await currentBuild();
        return answer(request, project.folder, latest);
    };
    return serve(handle, port, log);
}
function report({ product, problems, warnings }, log) {
    for (const message of [...problems.map((problem) => problem.message), ...warnings])
        log.warn(message);
    const values = product?.badges.map(({ name, message }) => `${name} (${message})`);
    if (values)
        log.info(`Built ${values.join(', ') || 'no badges'}.`);
}

// EXTERNAL MODULE: ./src/cli/build-flags.ts
var build_flags = __webpack_require__(6912);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
;// CONCATENATED MODULE: ./src/cli/commands/preview.ts




const DEFAULT_PORT = 4747;
const HIGHEST_PORT = 65_535;
const command = {
    summary: 'Serve the status page, the README block and a brand builder on this machine',
    examples: ['preview', 'preview --reports "coverage/**" --port 8080', 'preview packages/api --port 0 --json'],
    define(parser) {
        (0,build_flags/* defineBuildFlags */.t)(parser).option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', portFlag, DEFAULT_PORT);
    },
    async run({ args, flags: { port, ...project }, terminal }) {
        terminal.progress('Reading reports…');
        const { url } = await startPreview({ ...project, folder: (0,directory/* existingDirectory */.N)(args[0]) }, port, terminal);
        terminal.info('The preview follows your files and writes none. Press Ctrl-C to stop it.');
        return { json: { url }, text: url };
    },
};
function portFlag(value) {
    if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT)
        return Number(value);
    throw new esm/* InvalidArgumentError */.Di(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}


/***/ }),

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