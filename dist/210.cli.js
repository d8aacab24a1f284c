"use strict";
exports.id = 210;
exports.ids = [210];
exports.modules = {

/***/ 6214:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
// https://mathiasbynens.be/notes/javascript-encoding
// https://github.com/bestiejs/punycode.js - punycode.ucs2.decode
function ucs2length(str) {
    const len = str.length;
    let length = 0;
    let pos = 0;
    let value;
    while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 0xd800 && value <= 0xdbff && pos < len) {
            // high surrogate, and there is a next character
            value = str.charCodeAt(pos);
            if ((value & 0xfc00) === 0xdc00)
                pos++; // low surrogate
        }
    }
    return length;
}
exports["default"] = ucs2length;
ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
//# sourceMappingURL=ucs2length.js.map

/***/ }),

/***/ 4953:
/***/ ((module) => {



module.exports = {
	"aliceblue": [240, 248, 255],
	"antiquewhite": [250, 235, 215],
	"aqua": [0, 255, 255],
	"aquamarine": [127, 255, 212],
	"azure": [240, 255, 255],
	"beige": [245, 245, 220],
	"bisque": [255, 228, 196],
	"black": [0, 0, 0],
	"blanchedalmond": [255, 235, 205],
	"blue": [0, 0, 255],
	"blueviolet": [138, 43, 226],
	"brown": [165, 42, 42],
	"burlywood": [222, 184, 135],
	"cadetblue": [95, 158, 160],
	"chartreuse": [127, 255, 0],
	"chocolate": [210, 105, 30],
	"coral": [255, 127, 80],
	"cornflowerblue": [100, 149, 237],
	"cornsilk": [255, 248, 220],
	"crimson": [220, 20, 60],
	"cyan": [0, 255, 255],
	"darkblue": [0, 0, 139],
	"darkcyan": [0, 139, 139],
	"darkgoldenrod": [184, 134, 11],
	"darkgray": [169, 169, 169],
	"darkgreen": [0, 100, 0],
	"darkgrey": [169, 169, 169],
	"darkkhaki": [189, 183, 107],
	"darkmagenta": [139, 0, 139],
	"darkolivegreen": [85, 107, 47],
	"darkorange": [255, 140, 0],
	"darkorchid": [153, 50, 204],
	"darkred": [139, 0, 0],
	"darksalmon": [233, 150, 122],
	"darkseagreen": [143, 188, 143],
	"darkslateblue": [72, 61, 139],
	"darkslategray": [47, 79, 79],
	"darkslategrey": [47, 79, 79],
	"darkturquoise": [0, 206, 209],
	"darkviolet": [148, 0, 211],
	"deeppink": [255, 20, 147],
	"deepskyblue": [0, 191, 255],
	"dimgray": [105, 105, 105],
	"dimgrey": [105, 105, 105],
	"dodgerblue": [30, 144, 255],
	"firebrick": [178, 34, 34],
	"floralwhite": [255, 250, 240],
	"forestgreen": [34, 139, 34],
	"fuchsia": [255, 0, 255],
	"gainsboro": [220, 220, 220],
	"ghostwhite": [248, 248, 255],
	"gold": [255, 215, 0],
	"goldenrod": [218, 165, 32],
	"gray": [128, 128, 128],
	"green": [0, 128, 0],
	"greenyellow": [173, 255, 47],
	"grey": [128, 128, 128],
	"honeydew": [240, 255, 240],
	"hotpink": [255, 105, 180],
	"indianred": [205, 92, 92],
	"indigo": [75, 0, 130],
	"ivory": [255, 255, 240],
	"khaki": [240, 230, 140],
	"lavender": [230, 230, 250],
	"lavenderblush": [255, 240, 245],
	"lawngreen": [124, 252, 0],
	"lemonchiffon": [255, 250, 205],
	"lightblue": [173, 216, 230],
	"lightcoral": [240, 128, 128],
	"lightcyan": [224, 255, 255],
	"lightgoldenrodyellow": [250, 250, 210],
	"lightgray": [211, 211, 211],
	"lightgreen": [144, 238, 144],
	"lightgrey": [211, 211, 211],
	"lightpink": [255, 182, 193],
	"lightsalmon": [255, 160, 122],
	"lightseagreen": [32, 178, 170],
	"lightskyblue": [135, 206, 250],
	"lightslategray": [119, 136, 153],
	"lightslategrey": [119, 136, 153],
	"lightsteelblue": [176, 196, 222],
	"lightyellow": [255, 255, 224],
	"lime": [0, 255, 0],
	"limegreen": [50, 205, 50],
	"linen": [250, 240, 230],
	"magenta": [255, 0, 255],
	"maroon": [128, 0, 0],
	"mediumaquamarine": [102, 205, 170],
	"mediumblue": [0, 0, 205],
	"mediumorchid": [186, 85, 211],
	"mediumpurple": [147, 112, 219],
	"mediumseagreen": [60, 179, 113],
	"mediumslateblue": [123, 104, 238],
	"mediumspringgreen": [0, 250, 154],
	"mediumturquoise": [72, 209, 204],
	"mediumvioletred": [199, 21, 133],
	"midnightblue": [25, 25, 112],
	"mintcream": [245, 255, 250],
	"mistyrose": [255, 228, 225],
	"moccasin": [255, 228, 181],
	"navajowhite": [255, 222, 173],
	"navy": [0, 0, 128],
	"oldlace": [253, 245, 230],
	"olive": [128, 128, 0],
	"olivedrab": [107, 142, 35],
	"orange": [255, 165, 0],
	"orangered": [255, 69, 0],
	"orchid": [218, 112, 214],
	"palegoldenrod": [238, 232, 170],
	"palegreen": [152, 251, 152],
	"paleturquoise": [175, 238, 238],
	"palevioletred": [219, 112, 147],
	"papayawhip": [255, 239, 213],
	"peachpuff": [255, 218, 185],
	"peru": [205, 133, 63],
	"pink": [255, 192, 203],
	"plum": [221, 160, 221],
	"powderblue": [176, 224, 230],
	"purple": [128, 0, 128],
	"rebeccapurple": [102, 51, 153],
	"red": [255, 0, 0],
	"rosybrown": [188, 143, 143],
	"royalblue": [65, 105, 225],
	"saddlebrown": [139, 69, 19],
	"salmon": [250, 128, 114],
	"sandybrown": [244, 164, 96],
	"seagreen": [46, 139, 87],
	"seashell": [255, 245, 238],
	"sienna": [160, 82, 45],
	"silver": [192, 192, 192],
	"skyblue": [135, 206, 235],
	"slateblue": [106, 90, 205],
	"slategray": [112, 128, 144],
	"slategrey": [112, 128, 144],
	"snow": [255, 250, 250],
	"springgreen": [0, 255, 127],
	"steelblue": [70, 130, 180],
	"tan": [210, 180, 140],
	"teal": [0, 128, 128],
	"thistle": [216, 191, 216],
	"tomato": [255, 99, 71],
	"turquoise": [64, 224, 208],
	"violet": [238, 130, 238],
	"wheat": [245, 222, 179],
	"white": [255, 255, 255],
	"whitesmoke": [245, 245, 245],
	"yellow": [255, 255, 0],
	"yellowgreen": [154, 205, 50]
};


/***/ }),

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

/***/ 4830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/readme/badge-url.ts
var badge_url = __webpack_require__(6993);
// EXTERNAL MODULE: ./src/readme/identity.ts
var readme_identity = __webpack_require__(9002);
// EXTERNAL MODULE: ./src/readme/ledger.ts
var readme_ledger = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/readme/lines.ts
var readme_lines = __webpack_require__(4773);
// EXTERNAL MODULE: ./src/readme/removal.ts
var removal = __webpack_require__(6550);
// EXTERNAL MODULE: ./src/readme/survey.ts
var survey = __webpack_require__(3318);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/check/repair.ts

/**
 * The edits that change those parts of an image and leave the rest as it is written.
 * Undefined if its URL is not spelt out in the file, as when AsciiDoc attributes make it up.
 */
function editsFor({ text }, image, { url, link, alt }) {
    const replace = (old, wanted) => {
        if (!old || !wanted || old === wanted)
            return [];
        const spellings = new Map([
            [old.replaceAll('&', '&amp;'), wanted.replaceAll('&', '&amp;')],
            [old, wanted],
        ]);
        return [image, ...image.definitions].flatMap(({ start, end }) => [...spellings].flatMap(([from, to]) => occurrences(text.slice(start, end), from, start, to)));
    };
    const urlEdits = replace(image.url, url && (0,markup/* inertUrl */.SM)(url));
    if (url && urlEdits.length === 0)
        return undefined;
    const altEdits = alt && !image.alt ? [image.withAlt(alt)] : replace(image.alt, alt);
    return [...urlEdits, ...replace(image.link, link), ...altEdits];
}
function occurrences(source, old, offset, text) {
    const edits = [];
    for (let at = source.indexOf(old); at >= 0; at = source.indexOf(old, at + old.length)) {
        edits.push({ start: offset + at, end: offset + at + old.length, text });
    }
    return edits;
}

;// CONCATENATED MODULE: ./src/check/rules/duplicate.ts
const duplicate = (badge, { originals }) => {
    const original = originals.get(badge);
    if (!original)
        return undefined;
    return {
        message: `The badge on line ${original.line} tells the same.`,
        remedy: 'Remove this one.',
        repair: 'remove',
    };
};
/** Further apart than this, two static badges are one label on two things. */
const MOST_LINES_BETWEEN_STATIC = 20;
/** Each badge that repeats another, with that other. Of a person's and the product's, the person's is the repeat. */
function findOriginals(badges) {
    const originals = new Map();
    const seen = new Map();
    // A table or a list is a catalogue, where one badge may well serve several rows.
    for (const badge of badges.filter(({ image }) => !image.isAnchored)) {
        // GitHub shows only one of a pair that is marked for its dark and its light theme.
        const theme = /#gh-(\w+)-mode-only$/.exec(badge.image.url)?.[1];
        const key = [badge.identity, theme, badge.text && badge.image.link].join(' ');
        const earlier = seen.get(key);
        const repeats = earlier && (!badge.text || badge.line - earlier.line <= MOST_LINES_BETWEEN_STATIC);
        if (repeats && !badge.isOwn)
            originals.set(badge, earlier);
        else
            seen.set(key, badge);
        if (repeats && badge.isOwn && !earlier.isOwn)
            originals.set(earlier, badge);
    }
    return originals;
}

// EXTERNAL MODULE: ./src/collect/workflow.ts
var collect_workflow = __webpack_require__(3253);
// EXTERNAL MODULE: ./src/render/block/image-url.ts
var image_url = __webpack_require__(891);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
;// CONCATENATED MODULE: ./src/check/rules/dead-service.ts



/** Those that nothing replaces. */
const WITHOUT_SUCCESSOR = {
    Bintray: /^(?:api\.bintray\.com|shields\/bintray)\//,
    bitHound: /^(?:bithound\.io|shields\/bithound)\//,
    Gemnasium: /^(?:gemnasium\.com|shields\/gemnasium)\//,
    'Go Report Card': /^goreportcard\.com\//,
    Greenkeeper: /^badges\.greenkeeper\.io\//,
    MicroBadger: /^(?:images\.microbadger\.com|shields\/microbadger)\//,
    'Requires.io': /^(?:requires\.io|shields\/requires)\//,
    Waffle: /^(?:badge\.waffle\.io|shields\/waffle)\//,
    'The /bitbucket/issues/ route of shields.io': /^shields\/bitbucket\/issues(?:-raw)?\//,
    'The /visual-studio-marketplace/ route of shields.io': /^shields\/visual-studio-marketplace\//,
    'The /cirrus/ route of shields.io': /^shields\/cirrus\//,
};
const DEAD_SERVICES = [
    {
        name: 'David',
        address: /^(?:(?:status\.)?david-dm\.org|shields\/david|(?:flat\.)?badgen\.net\/david)\//,
        remedy: 'Remove the badge, and let Dependabot or Renovate watch the dependencies.',
    },
    {
        name: 'godoc.org',
        address: /^godoc\.org\/(.+)/,
        remedy: 'Use the Go reference badge of pkg.go.dev.',
        repair: (module, { image }) => ({
            url: `https://pkg.go.dev/badge/${module}.svg`,
            link: image.link?.replace(/^https?:\/\/(?:www\.)?godoc\.org\//, 'https://pkg.go.dev/'),
        }),
    },
    {
        name: 'travis-ci.org',
        address: /^(?:(?:api\.|secure\.)?travis-ci\.org|shields\/travis(?!\/com\/)(?:\/org)?)\/(.+)/,
        remedy: 'If the project builds on travis-ci.com, use the /travis/com/ badge of shields.io. Otherwise remove the badge.',
        repair(rest, { url, image }) {
            const branch = url.query.get('branch');
            return {
                url: `${image_url/* SHIELDS */.Ze}/travis/com/${rest}${branch ? `/${(0,support_escape/* encodeUrlPart */.hK)(branch)}` : ''}${looksOf(url.query)}`,
                link: image.link?.replace(/^https?:\/\/(?:\w+\.)?travis-ci\.org\//, 'https://app.travis-ci.com/'),
            };
        },
    },
    {
        name: 'The /github/workflow/status/ route of shields.io',
        address: /^shields\/github\/workflow\/status\//,
        remedy: "Use GitHub's own badge: https://github.com/OWNER/REPO/actions/workflows/FILE/badge.svg.",
        repair(_, { topic: { subject, detail = '', branch } }, { slug, workflows }) {
            const [workflow, other] = subject?.toLowerCase() === slug ? (0,collect_workflow/* workflowsCalled */.kF)(detail, workflows) : [];
            if (!workflow || other)
                return undefined;
            const page = `https://github.com/${subject}/actions/workflows/${(0,support_escape/* encodeUrlPart */.hK)(workflow.file)}`;
            return { url: `${page}/badge.svg${branch ? `?branch=${(0,support_escape/* encodeUrlPart */.hK)(branch)}` : ''}` };
        },
    },
    {
        name: 'LGTM',
        address: /^(?:lgtm\.com|shields\/lgtm|(?:flat\.)?badgen\.net\/lgtm)\//,
        remedy: "Scan with CodeQL, and show its workflow's badge instead.",
    },
    {
        name: 'The /snyk/ route of shields.io',
        address: /^shields\/snyk\/(?:vulnerabilities\/github\/([^/]+\/[^/]+)$)?/,
        remedy: "Use Snyk's own badge: https://snyk.io/test/github/OWNER/REPO/badge.svg.",
        repair: (slug) => (slug ? { url: `https://snyk.io/test/github/${slug}/badge.svg` } : undefined),
    },
    {
        name: 'The /codeclimate/ route of shields.io',
        address: /^shields\/codeclimate\//,
        remedy: "Show Sonar's quality gate instead, or remove the badge.",
    },
    {
        name: 'The /codecov/c/token/ route of shields.io',
        address: /^shields\/codecov\/c\/token\/(.+)/,
        remedy: 'Move the token from the path to ?token=.',
        repair(rest, { url }) {
            const [token, ...subject] = rest.split('/');
            return { url: `${image_url/* SHIELDS */.Ze}/codecov/c/${subject.join('/')}?token=${token}${looksOf(url.query).replace('?', '&')}` };
        },
    },
    ...Object.entries(WITHOUT_SUCCESSOR).map(([name, address]) => ({ name, address, remedy: 'Remove the badge.', repair: () => 'remove' })),
];
const deadService = (badge, context) => {
    for (const { name, address, remedy, repair } of DEAD_SERVICES) {
        const match = address.exec(badge.url.host + badge.url.path);
        if (match)
            return { message: `${name} is retired.`, remedy, repair: repair?.(match[1] ?? '', badge, context) };
    }
    return undefined;
};
/** The part of a query that styles the badge, so that its replacement looks the same. */
function looksOf(query) {
    const pairs = [...query].filter(([key]) => /^(?:style|label|logo|color)/.test(key));
    return pairs.map((pair, index) => (index === 0 ? '?' : '&') + pair.map(support_escape/* encodeUrlPart */.hK).join('=')).join('');
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/check/rules/missing-alt.ts




const missingAlt = (badge) => {
    if (badge.image.alt)
        return undefined;
    const alt = (0,support_escape/* oneLine */.TN)(describe(badge) ?? '');
    return {
        message: 'The badge has no alt text, so a screen reader has nothing to say for it.',
        remedy: alt ? `Give it one, such as "${alt}".` : 'Give it one that says what it shows.',
        repair: alt ? { alt } : undefined,
    };
};
/** The abbreviations in shields.io's routes. */
const WORDS = new Map(Object.entries({
    version: ['v', 'vpre', 'vn'],
    license: ['l'],
    downloads: ['d', 'dd', 'dw', 'dm', 'dy', 'dt'],
    coverage: ['c'],
    'Python versions': ['pyversions'],
}).flatMap(([word, abbreviations]) => abbreviations.map((abbreviation) => [abbreviation, word])));
/** Services whose second segment says what is shown. For others, it is already the subject's name. */
const WITH_METRIC = /^\/(github|gitlab|bitbucket|npm|pypi|crates|nuget|gem|packagist|hexpm|conda|docker|codecov)\/([\w-]+)\//;
/** What the badge's URL says that it shows, if it says. */
function describe({ url, text, topic }) {
    if (text)
        return [text.label, text.message].filter(Boolean).join(': ') || url.query.get('logo') || undefined;
    const label = url.query.get('label');
    if (label)
        return label;
    if (topic.kind === 'workflow')
        return `${(0,collect_workflow/* stemOf */.Vc)(topic.detail ?? '')} status`;
    if (url.path === '/endpoint')
        return external_node_path_.posix.basename((0,badge_url/* decodeUrl */.sH)((0,badge_url/* sourceOf */.vz)(url).path), '.json');
    const [, service, metric] = WITH_METRIC.exec((0,badge_url/* shieldsPath */.Wz)(url) ?? '') ?? [];
    if (metric)
        return `${service} ${WORDS.get(metric) ?? metric}`;
    return topic.subject && topic.kind !== 'file' ? topic.kind.replace(/\/v$/, ' version') : undefined;
}

// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
;// CONCATENATED MODULE: ./src/check/rules/missing-workflow.ts



/** Workflows that GitHub runs without a file in the repository. */
const GITHUBS_OWN = /\/|^(?:CodeQL|pages-build-deployment|Dependabot Updates)$/;
const missingWorkflow = ({ image, topic }, { slug, workflows, repository }) => {
    const { kind, subject, detail = '', branch } = topic;
    if (kind !== 'workflow' || subject?.toLowerCase() !== slug || GITHUBS_OWN.test(detail))
        return undefined;
    // Another branch has other files.
    if (!(0,readme_identity/* isDefaultBranch */.ok)(branch, repository?.defaultBranch))
        return undefined;
    if (workflows.some(({ file, name }) => file === detail || name.toLowerCase() === detail.toLowerCase()))
        return undefined;
    const isFile = /\.ya?ml$/.test(detail);
    const candidates = workflows.map(({ file, name }) => (isFile ? file : name));
    const renamed = isFile
        ? candidates.find((file) => (0,collect_workflow/* stemOf */.Vc)(file).toLowerCase() === (0,collect_workflow/* stemOf */.Vc)(detail).toLowerCase())
        : undefined;
    const meant = renamed ?? (0,nearest/* nearest */.p)(detail, candidates);
    const swap = (text) => text.replace(`/${detail}`, () => `/${renamed}`);
    return {
        message: isFile ? `${collect_workflow/* WORKFLOWS_FOLDER */.o8}/${detail} does not exist.` : `No workflow is called "${detail}".`,
        remedy: `Point the badge at ${meant ?? 'a workflow that exists'}, or remove it.`,
        repair: renamed ? { url: swap(image.url), link: image.link && swap(image.link) } : undefined,
    };
};

;// CONCATENATED MODULE: ./src/check/rules/private-repository.ts

/** The routes of shields.io and badgen.net that read a repository, or a service's results for one, without signing in. */
const READS_REPOSITORY = /^\/(?:github|gitlab|bitbucket|codecov|coveralls\w*|travis|circleci|ossf-scorecard)\//;
const publicOnly = ({ url }, { isPrivate, slug }) => {
    if (!isPrivate || url.query.has('token') || !readsAnonymously(url, slug))
        return undefined;
    return {
        message: 'The repository is private, and this badge is fetched without signing in.',
        remedy: 'Show the badge that "badge-publisher readme --private" writes, or remove it.',
    };
};
function readsAnonymously(url, slug) {
    const isOurs = (path) => slug === undefined || `${(0,badge_url/* decodeUrl */.sH)(path).toLowerCase()}/`.includes(`/${slug}/`);
    const source = (0,badge_url/* sourceOf */.vz)(url);
    if (source.host === 'raw.githubusercontent.com')
        return slug !== undefined && isOurs(source.path);
    const path = url.host.endsWith('badgen.net') ? url.path : (0,badge_url/* shieldsPath */.Wz)(url);
    return path !== undefined && READS_REPOSITORY.test(path) && isOurs(path);
}
const gist = ({ url }, { isPrivate }) => {
    if (!isPrivate || !/^gist\.github(?:usercontent)?\.com$/.test((0,badge_url/* sourceOf */.vz)(url).host))
        return undefined;
    return {
        message: "The repository is private, but anyone who has a gist's address can read the figures in it.",
        remedy: 'Publish the badge with "commit-readme: true", which keeps it in the repository, and delete the gist.',
    };
};

// EXTERNAL MODULE: ./src/collect/version.ts
var collect_version = __webpack_require__(1826);
;// CONCATENATED MODULE: ./src/check/rules/static-text.ts


/** Labels under which a version is the project's own, and not that of a language or a dependency. */
const OWN_VERSION = /^(?:(?:latest|current|stable)[ -]?)?(?:version|release|tag|ver|v)?$|^(?:npm|pypi|crates\.io|gem|nuget|packagist)$/i;
const PLAIN_VERSION = /^v?(\d+(?:\.\d+)+(?:-[\w.]+)?)$/i;
const staleVersion = (badge, { tags, slug = '' }) => {
    const { label = '', message = '' } = badge.text ?? {};
    const shown = PLAIN_VERSION.exec(message)?.[1];
    // With no label, a logo says whose version it is.
    const isOwn = label
        ? OWN_VERSION.test(label) || label.toLowerCase() === external_node_path_.posix.basename(slug)
        : !badge.url.query.has('logo');
    const latest = shown && isOwn && !badge.image.isInSubsection ? latestVersion(tags, shown) : undefined;
    if (!shown || !latest || latest.startsWith(`${shown}.`) || (0,collect_version/* compareTags */.bb)(latest, shown) <= 0)
        return undefined;
    return {
        message: `The badge shows ${message}, but the tags have reached ${message.replace(shown, latest)}.`,
        remedy: `Change it to ${message.replace(shown, latest)}, or show the release badge, which follows the tags.`,
        repair: withVersion(badge, shown, latest),
    };
};
/** A pre-release passes only another one. Tags with a prefix belong to parts of the project, unless all share it. */
function latestVersion(tags, shown) {
    const split = tags.map((tag) => /^(\D*?)v?(\d+(?:\.\d+)+.*)$/i.exec(tag) ?? []).filter((parts) => parts.length > 0);
    const hasOnePrefix = new Set(split.map(([, prefix]) => prefix)).size === 1;
    return split
        .flatMap(([, prefix, version]) => (version && (hasOnePrefix || !prefix) ? [version] : []))
        .filter((version) => shown.includes('-') || !(0,collect_version/* parseVersion */.ot)(version)?.prerelease)
        .sort(collect_version/* compareTags */.bb)
        .at(-1);
}
function withVersion({ image, url }, shown, latest) {
    const swap = (text, spell = (version) => version) => {
        const pattern = new RegExp(String.raw `(?<![\d.])${spell(shown).replaceAll('.', '\\.')}(?!\.?\d)`, 'g');
        return text.replace(pattern, () => spell(latest));
    };
    const isInPath = url.host === 'shields' && url.path.startsWith('/badge/');
    return {
        url: swap(image.url, (version) => (isInPath ? version.replace(/[-_]/g, '$&$&') : version)),
        link: image.link && swap(image.link),
        alt: swap(image.alt),
    };
}
/** Tried on `<label> <message>`. */
const MEASURED_VALUES = [
    {
        pattern: /\b(?:coverage|cov|codecov|coveralls):? \d+(?:[.,]\d+)? ?%$|^\d+(?:[.,]\d+)? ?% coverage$/i,
        remedy: 'Upload a coverage report in CI, and show the published coverage badge.',
    },
    {
        pattern: /^(?:unit )?tests?:? \d|\b\d+ (?:tests? )?(?:passed|passing)\b/i,
        remedy: 'Upload a test report in CI, and show the published tests badge.',
    },
    {
        pattern: /(?:^| )(?:passing|failing)$|^(?:build|ci|tests?|pipeline|checks?):? (?:pass|passed|failed|success|ok)$/i,
        remedy: 'Show the status badge of the workflow itself.',
    },
    { pattern: /^(?:stars|forks|downloads):? \d/i, remedy: 'Use the live badge that shields.io has for this count.' },
];
const staticValue = ({ text }) => {
    const says = `${text?.label ?? ''} ${text?.message ?? ''}`.trim();
    const remedy = MEASURED_VALUES.find(({ pattern }) => pattern.test(says))?.remedy;
    return remedy ? { message: `"${says}" is fixed text, so it stays when the facts change.`, remedy } : undefined;
};

;// CONCATENATED MODULE: ./src/check/rules/unencoded-url.ts


const INNER_URL = /[?&]ur[li]=(?=https?:\/\/)/;
/** The first of shields.io's own parameters ends the inner URL. Any other was meant as part of it. */
const OUTER_PARAMETER = /&(?:style|logo\w*|label\w*|color\w*|link|cacheSeconds|maxAge|query|prefix|suffix|search|replace|flags)=|#|$/;
const unencodedUrl = ({ url, image }) => {
    const match = url.host === 'shields' ? INNER_URL.exec(image.url) : null;
    if (!match)
        return undefined;
    const start = match.index + match[0].length;
    const rest = image.url.slice(start);
    const length = rest.search(/^[^?&]*\?/.test(rest) ? OUTER_PARAMETER : /[&#]|$/);
    const encoded = (0,support_escape/* encodeUrlPart */.hK)((0,badge_url/* decodeUrl */.sH)(rest.slice(0, length)));
    return {
        message: 'The URL inside the badge\'s is not percent-encoded, so any "&", "#" or "+" in it goes astray.',
        remedy: `Write it as ${encoded}.`,
        repair: { url: image.url.slice(0, start) + encoded + rest.slice(length) },
    };
};

// EXTERNAL MODULE: ./src/render/published.ts
var published = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/render/site.ts
var render_site = __webpack_require__(6769);
;// CONCATENATED MODULE: ./src/check/rules/unknown-endpoint.ts






const unknownEndpoint = ({ url, identity }, { publication, repository, readmePath }) => {
    if (!publication)
        return undefined;
    const { site, names } = publication;
    const name = external_node_path_.posix.basename((0,badge_url/* decodeUrl */.sH)((0,badge_url/* sourceOf */.vz)(url).path), '.json');
    if (names.includes(name))
        return undefined;
    const forms = [
        (0,render_site/* endpointUrl */.Pb)(site, `${name}.json`),
        ...[`${name}.svg`, (0,published/* trendPath */.Fj)(name)].map((file) => (0,render_site/* readerUrl */.l$)(site, file, readmePath)),
    ];
    if (!forms.some((form) => form && (0,readme_identity/* identityOf */.cu)(form, repository?.defaultBranch) === identity))
        return undefined;
    const meant = (0,nearest/* nearest */.p)(name, names);
    return {
        message: `The configuration produces no badge called "${name}".`,
        remedy: `${meant ? `Did you mean "${meant}"? If not, add` : 'Add'} it under "badges" in the configuration, or remove it here.`,
    };
};

;// CONCATENATED MODULE: ./src/check/rules.ts








/** The rules that need no network, by their public names. */
const RULES = {
    'dead-service': deadService,
    'stale-version': staleVersion,
    'static-value': staticValue,
    'unknown-endpoint': unknownEndpoint,
    'missing-workflow': missingWorkflow,
    'unencoded-url': unencodedUrl,
    'public-only': publicOnly,
    gist: gist,
    duplicate: duplicate,
    'missing-alt': missingAlt,
};

;// CONCATENATED MODULE: ./src/check/audit.ts









/** Holds each of a README's badges to every rule. Brand blocks are decoration, and are left alone. */
function audit(document, facts) {
    const badges = suspectsIn(document, facts);
    const context = {
        ...facts,
        readmePath: document.path,
        slug: facts.repository?.slug.toLowerCase() ?? slugShownBy(badges, facts),
        originals: findOriginals(badges),
    };
    const images = badges.map(({ image }) => image);
    const removable = new Set((0,removal/* freeStanding */.lP)(document, images));
    const fixFor = ({ image, isOwn }, { repair }) => {
        if (!repair || isOwn)
            return undefined;
        if (repair === 'remove')
            return removable.has(image) ? { image, edits: repair } : undefined;
        const edits = editsFor(document, image, repair);
        return edits && { image, edits };
    };
    const findings = badges.flatMap((badge) => Object.entries(RULES).flatMap(([rule, apply]) => {
        const fault = apply(badge, context);
        if (!fault)
            return [];
        const remedy = badge.isOwn ? `${fault.remedy} ${OWN_BADGE}` : fault.remedy;
        return [
            { rule, line: badge.line, url: badge.image.url, message: fault.message, remedy, fix: fixFor(badge, fault) },
        ];
    }));
    return { badgeCount: badges.length, findings };
}
const OWN_BADGE = 'badge-publisher wrote it, so let "badge-publisher readme" make the change.';
function suspectsIn(document, { repository }) {
    const { inside, outside, ledger } = (0,survey/* survey */.F)(document);
    const lines = (0,readme_lines/* splitLines */.uz)(document.text);
    const images = [...inside, ...outside.filter(({ url }) => (0,badge_url/* isBadge */.Iz)(url))].sort((a, b) => a.start - b.start);
    return images.map((image) => {
        const url = (0,badge_url/* parseBadgeUrl */.kz)(image.url);
        return {
            image,
            line: (0,readme_lines/* lineNumberAt */.bC)(lines, image.start),
            url,
            topic: (0,readme_identity/* topicOf */.FW)(url),
            text: (0,badge_url/* staticText */.o5)(url),
            identity: (0,readme_identity/* identityOf */.cu)(image.url, repository?.defaultBranch),
            isOwn: ledger.wrote.has((0,readme_ledger/* fingerprint */.Rj)(image.url)),
        };
    });
}
/** Without an origin, a project that has workflows is taken to be the one that all its workflow badges name. */
function slugShownBy(badges, { workflows }) {
    const slugs = badges
        .filter(({ topic }) => topic.kind === 'workflow')
        .map(({ topic }) => topic.subject?.toLowerCase());
    return workflows.length > 0 && new Set(slugs).size === 1 ? slugs[0] : undefined;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(7852);
// EXTERNAL MODULE: ./src/detect/origin.ts
var detect_origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: ./src/pipeline/local-publication.ts + 1 modules
var local_publication = __webpack_require__(6691);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/check/facts.ts










/** What a checkout shows of its project. It uses no network. */
async function gatherFacts(folder, { configPath, isPrivate, log }) {
    const git = (0,support_git/* openRepository */.h_)(folder);
    // A package of a monorepo has a README of its own, but the repository's workflows.
    const top = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.github')) ? undefined : await git?.ask(['rev-parse', '--show-toplevel']);
    const root = top ?? folder;
    const tree = (0,file_tree/* diskTree */.c)(root);
    const [origin, config, files, parsed, tags] = await Promise.all([
        (0,detect_origin/* localRepository */.i)(root),
        (0,local_config/* loadLocalConfig */.gm)(root, configPath),
        (0,workflow_file/* listWorkflowFiles */.TQ)(tree),
        (0,workflow_file/* readWorkflowFiles */.BV)(tree, log),
        git?.ask(['tag', '--merged', 'HEAD', '--no-column']),
    ]);
    const repository = origin && { ...origin, isPrivate };
    const publishes = config.exists || parsed.some(({ badgeStep }) => badgeStep);
    return {
        repository,
        isPrivate,
        workflows: files.map((file) => parsed.find((workflow) => workflow.file === file) ?? { file, name: file }),
        tags: (0,words/* splitList */.ry)(tags ?? '', '\n').filter(collect_version/* parseVersion */.ot),
        publication: publishes ? await (0,local_publication/* localPublication */.O)({ folder: root, config, repository }) : undefined,
    };
}

// EXTERNAL MODULE: ./src/readme/document.ts + 5 modules
var readme_document = __webpack_require__(2839);
// EXTERNAL MODULE: ./src/readme/edits.ts
var readme_edits = __webpack_require__(7431);
;// CONCATENATED MODULE: ./src/check/fix.ts





/**
 * The document with every sure remedy applied. A badge gets one remedy a round, because each can change what the next
 * must do: alt text should name the corrected version, and a replaced badge may repeat one that was already there.
 */
function applyFixes(document, facts, roundsLeft = Object.keys(RULES).length) {
    const fixes = audit(document, facts).findings.flatMap(({ fix }) => fix ?? []);
    if (fixes.length === 0 || roundsLeft === 0)
        return document;
    const firsts = fixes.filter(({ image }, index) => image !== fixes[index - 1]?.image);
    const removed = firsts.flatMap(({ image, edits }) => (edits === 'remove' ? [image] : []));
    const edits = firsts.flatMap(({ edits }) => (edits === 'remove' ? [] : edits));
    const text = removed.length > 0 ? (0,removal/* withoutImages */.FE)(document, removed) : (0,readme_edits/* applyEdits */.ct)(document.text, edits);
    return applyFixes((0,readme_document/* withText */.i)(document, text), facts, roundsLeft - 1);
}

// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
;// CONCATENATED MODULE: ./src/cli/check-report.ts

/** Each finding as `file:line: message (rule)`, which editors can follow, with its badge and remedy below. */
function findingLines(path, findings, terminal) {
    return findings.flatMap(({ rule, line, url, message, remedy, fix }) => [
        `${terminal.paint('bold', `${path}:${line}:`)} ${(0,support_escape/* oneLine */.TN)(message)} ${terminal.paint('gray', `(${rule})`)}`,
        `  ${terminal.paint('gray', (0,support_escape/* oneLine */.TN)(url))}`,
        `  ${(0,support_escape/* oneLine */.TN)(remedy)}${fix ? terminal.paint('green', ' [fixable]') : ''}`,
    ]);
}
function findingJson({ rule, line, url, message, remedy, fix }) {
    return { rule, line, url, message, remedy, fixable: fix !== undefined };
}

// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/cli/user-files.ts
var user_files = __webpack_require__(6029);
;// CONCATENATED MODULE: ./src/cli/commands/check.ts













const command = {
    summary: "Audit a README's badges, or a server's conformance badge",
    examples: [
        'check',
        'check --fix --dry-run',
        'check --online',
        'check --conformance https://example.org/api --profile core-discovery',
    ],
    define(parser) {
        const conformance = new esm/* Option */.c$('--conformance <base>', 'probe this OpenRiC server instead of a README');
        parser
            .addArgument((0,directory/* projectArgument */.D)())
            .option('--readme <path>', 'the file to check (default: the README that GitHub shows)')
            .option('--config <path>', 'the configuration file (default: .github/badges.yml)')
            .option('--private', 'the repository is private')
            .option('--online', 'also fetch each badge')
            .option('--fix', 'apply the remedies that are sure')
            .option('--dry-run', 'with --fix, show what it would mend and write nothing')
            .option('-y, --yes', 'with --fix, write without asking')
            .addOption(conformance.conflicts(['readme', 'config', 'private', 'online', 'fix']))
            .option('--profile <id>', 'with --conformance, the profile that the server must meet');
    },
    run(invocation) {
        const { conformance, profile } = invocation.flags;
        if (conformance !== undefined)
            return probe(conformance, profile, invocation.terminal);
        if (profile === undefined)
            return checkReadme(invocation);
        throw new errors/* UsageError */.eb('usage', '--profile goes with --conformance.', "Add --conformance with the server's base URL.");
    },
};
async function checkReadme({ args, flags, terminal }) {
    const folder = (0,directory/* existingDirectory */.N)(args[0]);
    const { path, bytes } = await (0,find/* findReadme */.O)((0,file_tree/* diskTree */.c)(folder), await (0,user_files/* readmeFlag */.Pd)(folder, flags.readme));
    if (!bytes) {
        throw new errors/* UserError */.yo('no-readme', `There is no ${path} in ${folder}.`, 'Name the file with --readme, or write one with "badge-publisher readme".');
    }
    const original = (0,readme_document/* parseDocument */.T)(bytes, path);
    const facts = await gatherFacts(folder, {
        configPath: flags.config,
        isPrivate: Boolean(flags.private),
        log: terminal,
    });
    const first = audit(original, facts);
    const fixable = first.findings.filter(({ fix }) => fix);
    const written = Boolean(flags.fix) && fixable.length > 0 && (await consents(path, fixable, flags, terminal));
    const document = written ? applyFixes(original, facts) : original;
    if (written)
        await (0,user_files/* writeChanges */.vB)(folder, [{ path, before: bytes, after: document.encode(document.text) }]);
    const { badgeCount, findings: offline } = written ? audit(document, facts) : first;
    const findings = [...offline, ...(flags.online ? await fetchAll(document, facts, terminal) : [])].sort((a, b) => a.line - b.line);
    const fixed = written ? fixable : [];
    return {
        json: { path, badges: badgeCount, findings: findings.map(findingJson), fixed: fixed.map(findingJson) },
        text: [
            ...fixed.map(({ line, message }) => `${terminal.paint('green', 'Fixed')} line ${line}: ${(0,support_escape/* oneLine */.TN)(message)}`),
            ...findingLines(path, findings, terminal),
            summary(path, badgeCount, findings, flags),
        ].join('\n'),
        failed: findings.length > 0,
    };
}
async function consents(path, fixable, flags, terminal) {
    if (flags.dryRun)
        return false;
    if (!flags.yes && process.stdin.isTTY) {
        for (const { line, message, remedy } of fixable)
            terminal.info(`${path}:${line}: ${message} ${remedy}`);
    }
    return terminal.confirm(`Fix ${(0,words/* plural */.LS)(fixable.length, 'fault')} in ${path}`, flags.yes);
}
async function fetchAll(document, facts, terminal) {
    const { auditOnline } = await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(81)]).then(__webpack_require__.bind(__webpack_require__, 81));
    return auditOnline(document, facts, { onFetch: (url) => terminal.progress(`Fetching ${url}`) });
}
function summary(path, badgeCount, findings, { fix, dryRun }) {
    const found = `${path}: ${(0,words/* plural */.LS)(badgeCount, 'badge')}, ${findings.length > 0 ? (0,words/* plural */.LS)(findings.length, 'fault') : 'no faults'}.`;
    const fixable = findings.filter((finding) => finding.fix).length;
    if (fixable === 0)
        return found;
    return `${found} ${fix && dryRun ? 'Would fix' : '--fix mends'} ${fixable}.`;
}
async function probe(base, profile, terminal) {
    const { probeConformance } = await __webpack_require__.e(/* import() */ 855).then(__webpack_require__.bind(__webpack_require__, 7855));
    const result = await probeConformance(base, profile);
    const lines = result.checks.map(({ passed, message }) => `${passed ? terminal.paint('green', 'pass') : terminal.paint('red', 'FAIL')}  ${(0,support_escape/* oneLine */.TN)(message)}`);
    return { json: result, text: lines.join('\n'), failed: !result.passed };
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

/***/ 1826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   fT: () => (/* binding */ compareTagsOfOneCommit),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9886);

// After any prefix, such as `api/` or `pkg@`: `v1`, or numbers with a dot. A date or a build number has neither.
const VERSION = /(?:(?<![a-z\d])v(\d+(?:\.\d+)*)|(?<![\d.])(\d+(?:\.\d+)+))[-._]?([\w.-]*)(?:\+.*)?$/i;
const MOVING_TAG = /^(nightly|snapshot|canary|latest|daily|weekly)\b/i;
const STILL_A_RELEASE = /^(final|release|ga|post\d*)$/i;
function parseVersion(tag) {
    const [, afterV, dotted, suffix = ''] = (!MOVING_TAG.test(tag) && VERSION.exec(tag)) || [];
    const numbers = (afterV ?? dotted)?.split('.').map(Number);
    return numbers && { numbers, prerelease: STILL_A_RELEASE.test(suffix) ? '' : suffix };
}
/** Ascending by precedence. Of two equal versions the one with more numbers is higher, so `v1.0.0` beats `v1`. */
function compareTags(a, b) {
    const [first, second] = [versionOf(a), versionOf(b)];
    return (compareNumbers(first.numbers, second.numbers) ||
        Number(!first.prerelease) - Number(!second.prerelease) ||
        (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(padNumbers(first.prerelease), padNumbers(second.prerelease)) ||
        first.numbers.length - second.numbers.length ||
        (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(padNumbers(a), padNumbers(b)));
}
/** For tags on one commit: a full version says more than a moving `v2`, even if it is a pre-release. */
function compareTagsOfOneCommit(a, b) {
    const precision = (tag) => Math.min(3, versionOf(tag).numbers.length);
    return precision(a) - precision(b) || compareTags(a, b);
}
function versionOf(tag) {
    return parseVersion(tag) ?? { numbers: [], prerelease: '' };
}
function compareNumbers(a, b) {
    const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0));
    return differences.find((difference) => difference !== 0) ?? 0;
}
function padNumbers(text) {
    return text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}


/***/ })

};
;