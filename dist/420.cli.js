"use strict";
exports.id = 420;
exports.ids = [420];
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

/***/ 9420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/support/color.ts
var support_color = __webpack_require__(3620);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
;// CONCATENATED MODULE: ./src/config/document.ts


const TEXT_KEYS = new Set([
    'label',
    'message',
    'format',
    'color',
    'label-color',
    'logo-color',
    'discord',
    'openssf-id',
]);
function readDocument(text) {
    const lines = new dist/* LineCounter */.HN();
    // The library takes no lone CR for a line end, and its own search for repeated keys is quadratic.
    const document = (0,dist/* parseDocument */.Tp)(text.replace(/\r(?!\n)/g, '\n'), {
        lineCounter: lines,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    });
    const lineAt = (offset = 0) => Math.max(1, lines.linePos(offset).line);
    const lineOf = (path) => lineAt(offsetOf(document, path));
    const syntaxErrors = document.errors.map(({ pos, message }) => ({ line: lineAt(pos[0]), problem: `${message}.` }));
    try {
        for (const { key } of syntaxErrors.length > 0 ? [] : repeatedKeys(document)) {
            syntaxErrors.push({ line: lineAt(startOf(key)), problem: `The key "${key}" is repeated. Keep one.` });
        }
        if (syntaxErrors.length > 0)
            return { data: undefined, syntaxErrors, lineOf };
        keepTextAsTyped(document);
        return { data: document.toJS(), syntaxErrors, lineOf };
    }
    catch (error) {
        return { data: undefined, syntaxErrors: [{ line: 1, problem: `${(0,errors/* messageOf */.bD)(error)}.` }], lineOf };
    }
}
function repeatedKeys(document) {
    const repeated = [];
    (0,dist/* visit */.YR)(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const pair of items) {
                if (seen.has(String(pair.key)))
                    repeated.push(pair);
                seen.add(String(pair.key));
            }
        },
    });
    return repeated;
}
/** YAML would turn the colour `007700` into 7700, and the message `1.10` into 1.1. */
function keepTextAsTyped(document) {
    (0,dist/* visit */.YR)(document, {
        Pair(_, { key, value }, ancestors) {
            const isBadgeName = ancestors.length === 4 && String(ancestors[2].key) === 'badges';
            if (isBadgeName)
                return;
            const nodes = String(key) === 'colors' && (0,dist/* isMap */.jh)(value) ? value.items.map((pair) => pair.value) : [];
            for (const node of TEXT_KEYS.has(String(key)) ? [value] : nodes) {
                if ((0,dist/* isScalar */.jn)(node) && node.value !== null && typeof node.value !== 'string')
                    node.value = node.source;
            }
        },
    });
}
/** Where the deepest key of `path` that exists stands. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = startOf(node);
    for (const step of path) {
        const pair = (0,dist/* isMap */.jh)(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
        node = (0,dist/* isSeq */.oP)(node) ? node.items[Number(step)] : pair?.value;
        offset = startOf(pair?.key ?? node) ?? offset;
    }
    return offset;
}
function startOf(node) {
    return (0,dist/* isNode */.Ll)(node) ? node.range?.[0] : undefined;
}

// EXTERNAL MODULE: ./src/config/mistake.ts
var mistake = __webpack_require__(3902);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
// EXTERNAL MODULE: ./src/config/automatic.ts
var automatic = __webpack_require__(8057);
;// CONCATENATED MODULE: ./src/config/rule-mistakes.ts





const OWN_KEYS = {
    status: ['workflow', 'job'],
    duration: ['workflow', 'job'],
    release: ['match', 'pick'],
    coverage: ['metric'],
    tests: [],
    findings: ['tool', 'min-severity'],
    alerts: ['of', 'min-severity'],
    scorecard: [],
    sbom: [],
    json: ['query', 'format'],
    text: ['message'],
    conformance: ['url', 'profile'],
    changelog: ['match', 'pick'],
};
/** What a schema cannot say. `data` may also break the schema, so that one run lists every mistake. */
function ruleMistakes(data, workflows) {
    const root = (0,json/* asRecord */.qY)(data);
    const defaults = (0,json/* asRecord */.qY)(root.defaults);
    const badges = Object.entries((0,json/* asRecord */.qY)(root.badges));
    const readme = (0,json/* asRecord */.qY)(root.readme);
    return [
        ...within(['defaults'], commonMistakes(defaults)),
        ...within(['badges'], repeatedNames(badges.map(([name]) => name))),
        ...badges.flatMap(([name, badge]) => within(['badges', name], badgeMistakes(name, badge, defaults, workflows))),
        ...(readme.include && readme.exclude ? [at('readme.exclude', 'Cannot go with "include". Keep one of them.')] : []),
    ];
}
function badgeMistakes(name, value, defaults, workflows) {
    // A badge may stay switched off after its workflow or its settings are gone.
    if (value === false)
        return [];
    const badge = (0,json/* asRecord */.qY)(value);
    const source = badge.source ?? automatic/* AUTOMATIC_SOURCES */.f.get(name) ?? (workflows.badgeNames.includes(name) ? 'status' : null);
    const workflowFault = typeof badge.workflow === 'string' && workflows.fault(badge.workflow);
    return [
        ...commonMistakes(badge),
        ...(source === null
            ? [{ path: [], problem: sourceNeeded(name, workflows) }]
            : sourceMistakes(source, badge, defaults)),
        ...(workflowFault ? [at('workflow', workflowFault)] : []),
    ];
}
function sourceNeeded(name, workflows) {
    const guess = (0,nearest/* nearest */.p)(name, [...automatic/* AUTOMATIC_SOURCES */.f.keys(), ...workflows.badgeNames]);
    const problem = 'Is neither an automatic badge nor a workflow\'s, so it needs a "source".';
    return guess ? `${problem} Did you mean "${guess}"?` : problem;
}
function sourceMistakes(source, badge, defaults) {
    const sources = Object.entries(OWN_KEYS);
    if (!sources.some(([name]) => name === source))
        return [];
    const mistakes = Object.keys(badge).flatMap((key) => {
        const owners = sources.filter(([, keys]) => keys.includes(key)).map(([name]) => name);
        const isMisplaced = owners.length > 0 && !owners.includes(String(source));
        return isMisplaced ? [at(key, `Belongs to the source ${owners.join(' or ')}, not to ${source}.`)] : [];
    });
    const hasReports = Boolean(badge.reports ?? defaults.reports);
    if (source === 'json' && !hasReports) {
        mistakes.push({ path: [], problem: 'This source needs the key "reports", naming the file to query.' });
    }
    if (source === 'conformance' && !hasReports && !badge.url) {
        mistakes.push({ path: [], problem: 'This source needs the key "reports" or "url".' });
    }
    return mistakes;
}
function commonMistakes(settings) {
    const colors = [
        ...['color', 'label-color', 'logo-color'].map((key) => [[key], settings[key]]),
        ...Object.entries((0,json/* asRecord */.qY)(settings.colors)).map(([bound, color]) => [
            ['colors', bound],
            color,
        ]),
    ];
    const badColors = colors.flatMap(([path, color]) => typeof color === 'string' && !(0,support_color/* parseColor */.H)(color) ? [{ path, problem: notAColor(color) }] : []);
    const escapes = [settings.reports].flat().filter((glob) => typeof glob === 'string' && leavesWorkspace(glob));
    return [
        ...badColors,
        ...escapes.map((glob) => at('reports', `"${glob}" is outside the workspace. Use a relative glob without "..".`)),
    ];
}
function notAColor(color) {
    const guess = (0,nearest/* nearest */.p)(color, support_color/* COLOR_NAMES */.j);
    return `"${color}" is not a colour. ${guess ? `Did you mean "${guess}"?` : 'Use a name such as blue, or 3 or 6 hex digits.'}`;
}
function leavesWorkspace(glob) {
    return (0,external_node_path_.isAbsolute)(glob) || /(^|[\\/{,])\.\.($|[\\/},])/.test(glob);
}
/** Names become file names, and many file systems ignore letter case. */
function repeatedNames(names) {
    const firstSpelling = new Map(names.toReversed().map((name) => [name.toLowerCase(), name]));
    return names.flatMap((name) => {
        const first = firstSpelling.get(name.toLowerCase());
        return first === name
            ? []
            : [{ path: [name], problem: `Differs from "${first}" only in letter case. Rename one.` }];
    });
}
function at(key, problem) {
    return { path: key.split('.'), problem };
}
function within(prefix, mistakes) {
    return mistakes.map(({ path, problem }) => ({ path: [...prefix, ...path], problem }));
}

// EXTERNAL MODULE: ./node_modules/ajv/dist/runtime/ucs2length.js
var ucs2length = __webpack_require__(6214);
;// CONCATENATED MODULE: ./generated/config-validator.js
const validate = validate10;/* harmony default export */ const config_validator = ((/* unused pure expression or super */ null && (validate10)));const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"badge-publisher configuration","type":"object","additionalProperties":false,"properties":{"auto":{"description":"false: only the badges listed here. Default: true.","type":"boolean"},"events":{"description":"The events whose runs are trusted. Default: push, schedule, workflow_dispatch, repository_dispatch, dynamic.","type":"array","minItems":1,"items":{"enum":["push","schedule","workflow_dispatch","repository_dispatch","dynamic","workflow_run","workflow_call","deployment","deployment_status","page_build","registry_package","create"]}},"defaults":{"description":"Settings for every badge that does not have its own.","type":"object","additionalProperties":false,"properties":{"label":{"$ref":"#/definitions/text","description":"The left half. Empty hides it."},"color":{"$ref":"#/definitions/color","description":"The colour of the right half, where colors does not decide."},"colors":{"description":"Lower bound to colour. The highest bound not above the value wins.","type":"object","minProperties":1,"propertyNames":{"$ref":"#/definitions/bound"},"additionalProperties":{"$ref":"#/definitions/color"}},"label-color":{"$ref":"#/definitions/color","description":"The colour of the left half."},"logo":{"description":"A Simple Icons slug.","type":"string","minLength":1},"logo-color":{"$ref":"#/definitions/color","description":"The colour of the logo."},"style":{"$ref":"#/definitions/style","description":"The shields.io style."},"cache-seconds":{"description":"How long shields.io may cache the badge. It waits at least 300 seconds.","type":"integer","minimum":0},"link":{"$ref":"#/definitions/link","description":"Where the badge in the README leads."},"missing":{"description":"What happens without evidence. Default: keep.","enum":["keep","unknown","fail"]},"keep-days":{"description":"How much older than its workflow's newest run a kept value may be. Default: 30.","type":"integer","minimum":0},"merge":{"description":"sum adds reports up instead of merging them. Default: auto.","enum":["auto","sum"]},"reports":{"$ref":"#/definitions/strings","description":"Globs, matched against <artifact name>/<path inside> and workspace paths."}}},"badges":{"description":"Badges by name. false switches one off.","type":"object","maxProperties":500,"propertyNames":{"$ref":"#/definitions/name"},"additionalProperties":{"$ref":"#/definitions/badge"}},"readme":{"description":"The badge block in the README.","type":"object","additionalProperties":false,"properties":{"layout":{"description":"How the block is arranged. Default: inline.","enum":["inline","centered","grouped","table","collapsible"]},"order":{"$ref":"#/definitions/strings","description":"Badge names that come first, in this order."},"style":{"$ref":"#/definitions/style","description":"The style of the block's static and detected badges. Default: that of the README's first shields.io badge, else flat-square."},"provider":{"description":"Who draws static and detected badges. Default: shields.","enum":["shields","badgen","forthebadge"]},"dark-mode":{"description":"Gives each badge a dark and a light source.","type":"boolean"},"profile":{"description":"Adds detected badges, as many as suit such a project.","enum":["new","active","mature","enterprise"]},"include":{"$ref":"#/definitions/categories","description":"Adds the detected badges of these categories."},"exclude":{"$ref":"#/definitions/categories","description":"Leaves out the detected badges of these categories."},"replace":{"description":"Drops other badges from the block, and moves the README's scattered ones into it.","type":"boolean"},"images":{"description":"The form of published badges. Default: by the repository's visibility.","enum":["svg","endpoint"]},"trends":{"$ref":"#/definitions/strings","description":"Numeric badges whose trend chart stands beside them."},"brands":{"description":"Blocks of brand badges to keep fresh.","type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/name","description":"Tells the blocks of one file apart. Default: default."},"slugs":{"$ref":"#/definitions/strings","description":"Items of the form slug?color=&text=&url=."},"sort":{"description":"The order. Default: hilbert.","enum":["hilbert","hsv","step","step_invert","luminance","random","none",false]},"style":{"$ref":"#/definitions/style","description":"Default: for-the-badge."},"provider":{"description":"Who draws the badges. Default: shields.","enum":["shields","badgen"]},"format":{"description":"Default: markdown.","enum":["markdown","html"]},"random":{"description":"Without slugs, this many arbitrary brands. Negative means all.","type":"integer"},"hue-rotate":{"description":"Turns the hue wheel of the step sorts. A full turn is 255.","type":"number"},"reverse":{"description":"Flips the sorted list.","type":"boolean"},"embed-svg":{"description":"Puts each icon into its URL instead of naming it.","type":"boolean"}}}},"discord":{"$ref":"#/definitions/text","description":"A Discord server's id, for the community category."},"follow":{"description":"An X or Bluesky handle, for the community category.","type":"string","minLength":1},"openssf-id":{"$ref":"#/definitions/text","description":"The project's number at OpenSSF Best Practices, for the security category."},"cloud":{"description":"Cloud platforms, for the infrastructure category.","type":"array","items":{"enum":["aws","azure","gcp"]}}}}},"definitions":{"badge":{"type":["object","boolean"],"additionalProperties":false,"properties":{"source":{"description":"Where the value comes from. An automatic badge and a workflow's badge need none.","enum":["status","duration","release","coverage","tests","findings","alerts","scorecard","sbom","json","text","conformance","changelog"]},"label":{"$ref":"#/properties/defaults/properties/label"},"color":{"$ref":"#/properties/defaults/properties/color"},"colors":{"$ref":"#/properties/defaults/properties/colors"},"label-color":{"$ref":"#/properties/defaults/properties/label-color"},"logo":{"$ref":"#/properties/defaults/properties/logo"},"logo-color":{"$ref":"#/properties/defaults/properties/logo-color"},"style":{"$ref":"#/properties/defaults/properties/style"},"cache-seconds":{"$ref":"#/properties/defaults/properties/cache-seconds"},"link":{"$ref":"#/properties/defaults/properties/link"},"missing":{"$ref":"#/properties/defaults/properties/missing"},"keep-days":{"$ref":"#/properties/defaults/properties/keep-days"},"merge":{"$ref":"#/properties/defaults/properties/merge"},"reports":{"$ref":"#/properties/defaults/properties/reports"},"workflow":{"description":"status, duration: a workflow's name or file name. Default: every watched workflow.","type":"string","minLength":1},"job":{"description":"status, duration: a glob of job names. Default: the whole run.","type":"string","minLength":1},"match":{"description":"release, changelog: a glob that the tag must match.","type":"string","minLength":1},"pick":{"description":"release, changelog: which reachable tag counts. Default: nearest.","enum":["nearest","highest"]},"metric":{"description":"coverage: what is counted. Default: lines.","enum":["lines","branches","functions"]},"tool":{"description":"findings: a glob or part of the scanner's name, in any letter case.","type":"string","minLength":1},"min-severity":{"description":"findings, alerts: leave out what is rated lower.","enum":["critical","high","medium","low"]},"of":{"description":"alerts: which of GitHub's open alerts to count. Default: code-scanning.","enum":["code-scanning","dependabot"]},"query":{"description":"json: a jq filter that gives a scalar, or an object with message, color and label.","type":"string","minLength":1},"format":{"$ref":"#/definitions/text","description":"json: the message, with {} standing for the result."},"message":{"description":"text: the right half.","$ref":"#/definitions/text","type":["string","number","boolean"],"minLength":1},"url":{"$ref":"#/definitions/url","description":"conformance: the server's base URL, if the document is not among the reports."},"profile":{"description":"conformance: the id of one profile. Default: a summary of all.","type":"string","minLength":1}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"const":"text"}}},"then":{"type":"object","required":["message"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"const":"json"}}},"then":{"type":"object","required":["query"]}}]},"name":{"title":"letters, digits, \".\", \"_\" and \"-\", starting with a letter or digit, 100 at most","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"},"text":{"title":"one line of at most 200 characters","type":["string","number","boolean"],"maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$"},"color":{"title":"a shields.io colour such as brightgreen, a CSS colour, or 3 or 6 hex digits","type":["string","integer"]},"bound":{"title":"a number","type":"string","pattern":"^-?[0-9]+(\\.[0-9]+)?$"},"url":{"title":"an http or https URL","type":"string","pattern":"^https?://[^\\s]+$"},"link":{"title":"an http, https or mailto URL, or a relative path","type":"string","pattern":"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"},"style":{"enum":["flat","flat-square","plastic","for-the-badge","social"]},"strings":{"type":["string","array"],"minLength":1,"items":{"type":"string","minLength":1}},"categories":{"type":"array","items":{"enum":["status","quality","code-style","security","package","license","language","frameworks","infrastructure","docs","release","databases","monorepo","developer-tooling","social","community","tech-stack"]}}}};const schema12 = {"title":"one line of at most 200 characters","type":["string","number","boolean"],"maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$"};const schema13 = {"title":"a shields.io colour such as brightgreen, a CSS colour, or 3 or 6 hex digits","type":["string","integer"]};const schema14 = {"title":"a number","type":"string","pattern":"^-?[0-9]+(\\.[0-9]+)?$"};const schema18 = {"enum":["flat","flat-square","plastic","for-the-badge","social"]};const schema19 = {"title":"an http, https or mailto URL, or a relative path","type":"string","pattern":"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"};const schema20 = {"type":["string","array"],"minLength":1,"items":{"type":"string","minLength":1}};const schema21 = {"title":"letters, digits, \".\", \"_\" and \"-\", starting with a letter or digit, 100 at most","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"};const schema43 = {"type":"array","items":{"enum":["status","quality","code-style","security","package","license","language","frameworks","infrastructure","docs","release","databases","monorepo","developer-tooling","social","community","tech-stack"]}};const func2 = Object.prototype.hasOwnProperty; const func3 = ucs2length["default"] ?? ucs2length;const pattern0 = new RegExp("^[^\\u0000-\\u001f\\u007f]*$", "u");const pattern1 = new RegExp("^-?[0-9]+(\\.[0-9]+)?$", "u");const pattern2 = new RegExp("^((https?://|mailto:)[^\\s]+|[^\\s:]+)$", "u");const pattern3 = new RegExp("^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$", "u");const schema22 = {"type":["object","boolean"],"additionalProperties":false,"properties":{"source":{"description":"Where the value comes from. An automatic badge and a workflow's badge need none.","enum":["status","duration","release","coverage","tests","findings","alerts","scorecard","sbom","json","text","conformance","changelog"]},"label":{"$ref":"#/properties/defaults/properties/label"},"color":{"$ref":"#/properties/defaults/properties/color"},"colors":{"$ref":"#/properties/defaults/properties/colors"},"label-color":{"$ref":"#/properties/defaults/properties/label-color"},"logo":{"$ref":"#/properties/defaults/properties/logo"},"logo-color":{"$ref":"#/properties/defaults/properties/logo-color"},"style":{"$ref":"#/properties/defaults/properties/style"},"cache-seconds":{"$ref":"#/properties/defaults/properties/cache-seconds"},"link":{"$ref":"#/properties/defaults/properties/link"},"missing":{"$ref":"#/properties/defaults/properties/missing"},"keep-days":{"$ref":"#/properties/defaults/properties/keep-days"},"merge":{"$ref":"#/properties/defaults/properties/merge"},"reports":{"$ref":"#/properties/defaults/properties/reports"},"workflow":{"description":"status, duration: a workflow's name or file name. Default: every watched workflow.","type":"string","minLength":1},"job":{"description":"status, duration: a glob of job names. Default: the whole run.","type":"string","minLength":1},"match":{"description":"release, changelog: a glob that the tag must match.","type":"string","minLength":1},"pick":{"description":"release, changelog: which reachable tag counts. Default: nearest.","enum":["nearest","highest"]},"metric":{"description":"coverage: what is counted. Default: lines.","enum":["lines","branches","functions"]},"tool":{"description":"findings: a glob or part of the scanner's name, in any letter case.","type":"string","minLength":1},"min-severity":{"description":"findings, alerts: leave out what is rated lower.","enum":["critical","high","medium","low"]},"of":{"description":"alerts: which of GitHub's open alerts to count. Default: code-scanning.","enum":["code-scanning","dependabot"]},"query":{"description":"json: a jq filter that gives a scalar, or an object with message, color and label.","type":"string","minLength":1},"format":{"$ref":"#/definitions/text","description":"json: the message, with {} standing for the result."},"message":{"description":"text: the right half.","$ref":"#/definitions/text","type":["string","number","boolean"],"minLength":1},"url":{"$ref":"#/definitions/url","description":"conformance: the server's base URL, if the document is not among the reports."},"profile":{"description":"conformance: the id of one profile. Default: a summary of all.","type":"string","minLength":1}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"const":"text"}}},"then":{"type":"object","required":["message"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"const":"json"}}},"then":{"type":"object","required":["query"]}}]};const schema29 = {"description":"A Simple Icons slug.","type":"string","minLength":1};const schema32 = {"description":"How long shields.io may cache the badge. It waits at least 300 seconds.","type":"integer","minimum":0};const schema34 = {"description":"What happens without evidence. Default: keep.","enum":["keep","unknown","fail"]};const schema35 = {"description":"How much older than its workflow's newest run a kept value may be. Default: 30.","type":"integer","minimum":0};const schema36 = {"description":"sum adds reports up instead of merging them. Default: auto.","enum":["auto","sum"]};const schema40 = {"title":"an http or https URL","type":"string","pattern":"^https?://[^\\s]+$"};const pattern9 = new RegExp("^https?://[^\\s]+$", "u");const schema25 = {"description":"Lower bound to colour. The highest bound not above the value wins.","type":"object","minProperties":1,"propertyNames":{"$ref":"#/definitions/bound"},"additionalProperties":{"$ref":"#/definitions/color"}};function validate12(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(Object.keys(data).length < 1){const err0 = {instancePath,schemaPath:"#/minProperties",keyword:"minProperties",params:{limit: 1},message:"must NOT have fewer than 1 properties",schema:1,parentSchema:schema25,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){const _errs1 = errors;if(typeof key0 === "string"){if(!pattern1.test(key0)){const err1 = {instancePath,schemaPath:"#/definitions/bound/pattern",keyword:"pattern",params:{pattern: "^-?[0-9]+(\\.[0-9]+)?$"},message:"must match pattern \""+"^-?[0-9]+(\\.[0-9]+)?$"+"\"",schema:"^-?[0-9]+(\\.[0-9]+)?$",parentSchema:schema14,data:key0,propertyName:key0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}else {const err2 = {instancePath,schemaPath:"#/definitions/bound/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.type,parentSchema:schema14,data:key0,propertyName:key0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}var valid0 = _errs1 === errors;if(!valid0){const err3 = {instancePath,schemaPath:"#/propertyNames",keyword:"propertyNames",params:{propertyName: key0},message:"property name must be valid",schema:schema25.propertyNames,parentSchema:schema25,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}for(const key1 in data){let data0 = data[key1];if((typeof data0 !== "string") && (!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0))))){const err4 = {instancePath:instancePath+"/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}else {const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema25.type,parentSchema:schema25,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}validate12.errors = vErrors;return errors === 0;}function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!(data && typeof data == "object" && !Array.isArray(data))) && (typeof data !== "boolean")){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema22.type},message:"must be object,boolean",schema:schema22.type,parentSchema:schema22,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs2 = errors;let valid1 = true;const _errs3 = errors;if(errors === _errs3){if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.source === undefined) && (missing0 = "source")){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}else {if(data.source !== undefined){if("text" !== data.source){const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}}}else {const err3 = {};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}var _valid0 = _errs3 === errors;errors = _errs2;if(vErrors !== null){if(_errs2){vErrors.length = _errs2;}else {vErrors = null;}}if(_valid0){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.message === undefined){const err4 = {instancePath,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'",schema:schema22.allOf[0].then.required,parentSchema:schema22.allOf[0].then,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}else {const err5 = {instancePath,schemaPath:"#/allOf/0/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema22.allOf[0].then.type,parentSchema:schema22.allOf[0].then,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}var _valid0 = _errs6 === errors;valid1 = _valid0;}if(!valid1){const err6 = {instancePath,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema22.allOf[0].if,parentSchema:schema22.allOf[0],data};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}const _errs9 = errors;let valid3 = true;const _errs10 = errors;if(errors === _errs10){if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.source === undefined) && (missing1 = "source")){const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}else {if(data.source !== undefined){if("json" !== data.source){const err8 = {};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}}else {const err9 = {};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}var _valid1 = _errs10 === errors;errors = _errs9;if(vErrors !== null){if(_errs9){vErrors.length = _errs9;}else {vErrors = null;}}if(_valid1){const _errs13 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.query === undefined){const err10 = {instancePath,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty: "query"},message:"must have required property '"+"query"+"'",schema:schema22.allOf[1].then.required,parentSchema:schema22.allOf[1].then,data};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}else {const err11 = {instancePath,schemaPath:"#/allOf/1/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema22.allOf[1].then.type,parentSchema:schema22.allOf[1].then,data};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}var _valid1 = _errs13 === errors;valid3 = _valid1;}if(!valid3){const err12 = {instancePath,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema22.allOf[1].if,parentSchema:schema22.allOf[1],data};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema22.properties, key0))){const err13 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema22,data};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.source !== undefined){let data2 = data.source;if(!(((((((((((((data2 === "status") || (data2 === "duration")) || (data2 === "release")) || (data2 === "coverage")) || (data2 === "tests")) || (data2 === "findings")) || (data2 === "alerts")) || (data2 === "scorecard")) || (data2 === "sbom")) || (data2 === "json")) || (data2 === "text")) || (data2 === "conformance")) || (data2 === "changelog"))){const err14 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/enum",keyword:"enum",params:{allowedValues: schema22.properties.source.enum},message:"must be equal to one of the allowed values",schema:schema22.properties.source.enum,parentSchema:schema22.properties.source,data:data2};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data.label !== undefined){let data3 = data.label;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err15 = {instancePath:instancePath+"/label",schemaPath:"#/properties/defaults/properties/label/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data3};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(typeof data3 === "string"){if(func3(data3) > 200){const err16 = {instancePath:instancePath+"/label",schemaPath:"#/properties/defaults/properties/label/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data3};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if(!pattern0.test(data3)){const err17 = {instancePath:instancePath+"/label",schemaPath:"#/properties/defaults/properties/label/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data3};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}if(data.color !== undefined){let data4 = data.color;if((typeof data4 !== "string") && (!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4))))){const err18 = {instancePath:instancePath+"/color",schemaPath:"#/properties/defaults/properties/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data4};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.colors !== undefined){if(!(validate12(data.colors, {instancePath:instancePath+"/colors",parentData:data,parentDataProperty:"colors",rootData}))){vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);errors = vErrors.length;}}if(data["label-color"] !== undefined){let data6 = data["label-color"];if((typeof data6 !== "string") && (!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6))))){const err19 = {instancePath:instancePath+"/label-color",schemaPath:"#/properties/defaults/properties/label-color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data6};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.logo !== undefined){let data7 = data.logo;if(typeof data7 === "string"){if(func3(data7) < 1){const err20 = {instancePath:instancePath+"/logo",schemaPath:"#/properties/defaults/properties/logo/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema29,data:data7};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}else {const err21 = {instancePath:instancePath+"/logo",schemaPath:"#/properties/defaults/properties/logo/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema29.type,parentSchema:schema29,data:data7};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data["logo-color"] !== undefined){let data8 = data["logo-color"];if((typeof data8 !== "string") && (!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8))))){const err22 = {instancePath:instancePath+"/logo-color",schemaPath:"#/properties/defaults/properties/logo-color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data8};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.style !== undefined){let data9 = data.style;if(!(((((data9 === "flat") || (data9 === "flat-square")) || (data9 === "plastic")) || (data9 === "for-the-badge")) || (data9 === "social"))){const err23 = {instancePath:instancePath+"/style",schemaPath:"#/properties/defaults/properties/style/enum",keyword:"enum",params:{allowedValues: schema18.enum},message:"must be equal to one of the allowed values",schema:schema18.enum,parentSchema:schema18,data:data9};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data["cache-seconds"] !== undefined){let data10 = data["cache-seconds"];if(!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))){const err24 = {instancePath:instancePath+"/cache-seconds",schemaPath:"#/properties/defaults/properties/cache-seconds/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema32.type,parentSchema:schema32,data:data10};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}if((typeof data10 == "number") && (isFinite(data10))){if(data10 < 0 || isNaN(data10)){const err25 = {instancePath:instancePath+"/cache-seconds",schemaPath:"#/properties/defaults/properties/cache-seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema32,data:data10};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}if(data.link !== undefined){let data11 = data.link;if(typeof data11 === "string"){if(!pattern2.test(data11)){const err26 = {instancePath:instancePath+"/link",schemaPath:"#/properties/defaults/properties/link/pattern",keyword:"pattern",params:{pattern: "^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"},message:"must match pattern \""+"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"+"\"",schema:"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$",parentSchema:schema19,data:data11};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}else {const err27 = {instancePath:instancePath+"/link",schemaPath:"#/properties/defaults/properties/link/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema19.type,parentSchema:schema19,data:data11};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.missing !== undefined){let data12 = data.missing;if(!(((data12 === "keep") || (data12 === "unknown")) || (data12 === "fail"))){const err28 = {instancePath:instancePath+"/missing",schemaPath:"#/properties/defaults/properties/missing/enum",keyword:"enum",params:{allowedValues: schema34.enum},message:"must be equal to one of the allowed values",schema:schema34.enum,parentSchema:schema34,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data["keep-days"] !== undefined){let data13 = data["keep-days"];if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){const err29 = {instancePath:instancePath+"/keep-days",schemaPath:"#/properties/defaults/properties/keep-days/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema35.type,parentSchema:schema35,data:data13};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}if((typeof data13 == "number") && (isFinite(data13))){if(data13 < 0 || isNaN(data13)){const err30 = {instancePath:instancePath+"/keep-days",schemaPath:"#/properties/defaults/properties/keep-days/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema35,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}}if(data.merge !== undefined){let data14 = data.merge;if(!((data14 === "auto") || (data14 === "sum"))){const err31 = {instancePath:instancePath+"/merge",schemaPath:"#/properties/defaults/properties/merge/enum",keyword:"enum",params:{allowedValues: schema36.enum},message:"must be equal to one of the allowed values",schema:schema36.enum,parentSchema:schema36,data:data14};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data.reports !== undefined){let data15 = data.reports;if((typeof data15 !== "string") && (!(Array.isArray(data15)))){const err32 = {instancePath:instancePath+"/reports",schemaPath:"#/properties/defaults/properties/reports/type",keyword:"type",params:{type: schema20.type},message:"must be string,array",schema:schema20.type,parentSchema:schema20,data:data15};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}if(typeof data15 === "string"){if(func3(data15) < 1){const err33 = {instancePath:instancePath+"/reports",schemaPath:"#/properties/defaults/properties/reports/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20,data:data15};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(Array.isArray(data15)){const len0 = data15.length;for(let i0=0; i0<len0; i0++){let data16 = data15[i0];if(typeof data16 === "string"){if(func3(data16) < 1){const err34 = {instancePath:instancePath+"/reports/" + i0,schemaPath:"#/properties/defaults/properties/reports/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20.items,data:data16};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}else {const err35 = {instancePath:instancePath+"/reports/" + i0,schemaPath:"#/properties/defaults/properties/reports/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema20.items.type,parentSchema:schema20.items,data:data16};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}}}if(data.workflow !== undefined){let data17 = data.workflow;if(typeof data17 === "string"){if(func3(data17) < 1){const err36 = {instancePath:instancePath+"/workflow",schemaPath:"#/properties/workflow/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.workflow,data:data17};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}else {const err37 = {instancePath:instancePath+"/workflow",schemaPath:"#/properties/workflow/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.workflow.type,parentSchema:schema22.properties.workflow,data:data17};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data.job !== undefined){let data18 = data.job;if(typeof data18 === "string"){if(func3(data18) < 1){const err38 = {instancePath:instancePath+"/job",schemaPath:"#/properties/job/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.job,data:data18};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}else {const err39 = {instancePath:instancePath+"/job",schemaPath:"#/properties/job/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.job.type,parentSchema:schema22.properties.job,data:data18};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}if(data.match !== undefined){let data19 = data.match;if(typeof data19 === "string"){if(func3(data19) < 1){const err40 = {instancePath:instancePath+"/match",schemaPath:"#/properties/match/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.match,data:data19};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}else {const err41 = {instancePath:instancePath+"/match",schemaPath:"#/properties/match/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.match.type,parentSchema:schema22.properties.match,data:data19};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}if(data.pick !== undefined){let data20 = data.pick;if(!((data20 === "nearest") || (data20 === "highest"))){const err42 = {instancePath:instancePath+"/pick",schemaPath:"#/properties/pick/enum",keyword:"enum",params:{allowedValues: schema22.properties.pick.enum},message:"must be equal to one of the allowed values",schema:schema22.properties.pick.enum,parentSchema:schema22.properties.pick,data:data20};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(data.metric !== undefined){let data21 = data.metric;if(!(((data21 === "lines") || (data21 === "branches")) || (data21 === "functions"))){const err43 = {instancePath:instancePath+"/metric",schemaPath:"#/properties/metric/enum",keyword:"enum",params:{allowedValues: schema22.properties.metric.enum},message:"must be equal to one of the allowed values",schema:schema22.properties.metric.enum,parentSchema:schema22.properties.metric,data:data21};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data.tool !== undefined){let data22 = data.tool;if(typeof data22 === "string"){if(func3(data22) < 1){const err44 = {instancePath:instancePath+"/tool",schemaPath:"#/properties/tool/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.tool,data:data22};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}else {const err45 = {instancePath:instancePath+"/tool",schemaPath:"#/properties/tool/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.tool.type,parentSchema:schema22.properties.tool,data:data22};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data["min-severity"] !== undefined){let data23 = data["min-severity"];if(!((((data23 === "critical") || (data23 === "high")) || (data23 === "medium")) || (data23 === "low"))){const err46 = {instancePath:instancePath+"/min-severity",schemaPath:"#/properties/min-severity/enum",keyword:"enum",params:{allowedValues: schema22.properties["min-severity"].enum},message:"must be equal to one of the allowed values",schema:schema22.properties["min-severity"].enum,parentSchema:schema22.properties["min-severity"],data:data23};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data.of !== undefined){let data24 = data.of;if(!((data24 === "code-scanning") || (data24 === "dependabot"))){const err47 = {instancePath:instancePath+"/of",schemaPath:"#/properties/of/enum",keyword:"enum",params:{allowedValues: schema22.properties.of.enum},message:"must be equal to one of the allowed values",schema:schema22.properties.of.enum,parentSchema:schema22.properties.of,data:data24};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}if(data.query !== undefined){let data25 = data.query;if(typeof data25 === "string"){if(func3(data25) < 1){const err48 = {instancePath:instancePath+"/query",schemaPath:"#/properties/query/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.query,data:data25};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}else {const err49 = {instancePath:instancePath+"/query",schemaPath:"#/properties/query/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.query.type,parentSchema:schema22.properties.query,data:data25};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}if(data.format !== undefined){let data26 = data.format;if(((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))) && (typeof data26 !== "boolean")){const err50 = {instancePath:instancePath+"/format",schemaPath:"#/definitions/text/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data26};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}if(typeof data26 === "string"){if(func3(data26) > 200){const err51 = {instancePath:instancePath+"/format",schemaPath:"#/definitions/text/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data26};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if(!pattern0.test(data26)){const err52 = {instancePath:instancePath+"/format",schemaPath:"#/definitions/text/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data26};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}}if(data.message !== undefined){let data27 = data.message;if(((typeof data27 !== "string") && (!((typeof data27 == "number") && (isFinite(data27))))) && (typeof data27 !== "boolean")){const err53 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: schema22.properties.message.type},message:"must be string,number,boolean",schema:schema22.properties.message.type,parentSchema:schema22.properties.message,data:data27};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}if(((typeof data27 !== "string") && (!((typeof data27 == "number") && (isFinite(data27))))) && (typeof data27 !== "boolean")){const err54 = {instancePath:instancePath+"/message",schemaPath:"#/definitions/text/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data27};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}if(typeof data27 === "string"){if(func3(data27) > 200){const err55 = {instancePath:instancePath+"/message",schemaPath:"#/definitions/text/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data27};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}if(!pattern0.test(data27)){const err56 = {instancePath:instancePath+"/message",schemaPath:"#/definitions/text/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data27};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}if(typeof data27 === "string"){if(func3(data27) < 1){const err57 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.message,data:data27};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}}if(data.url !== undefined){let data28 = data.url;if(typeof data28 === "string"){if(!pattern9.test(data28)){const err58 = {instancePath:instancePath+"/url",schemaPath:"#/definitions/url/pattern",keyword:"pattern",params:{pattern: "^https?://[^\\s]+$"},message:"must match pattern \""+"^https?://[^\\s]+$"+"\"",schema:"^https?://[^\\s]+$",parentSchema:schema40,data:data28};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}else {const err59 = {instancePath:instancePath+"/url",schemaPath:"#/definitions/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema40.type,parentSchema:schema40,data:data28};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}if(data.profile !== undefined){let data29 = data.profile;if(typeof data29 === "string"){if(func3(data29) < 1){const err60 = {instancePath:instancePath+"/profile",schemaPath:"#/properties/profile/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema22.properties.profile,data:data29};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}else {const err61 = {instancePath:instancePath+"/profile",schemaPath:"#/properties/profile/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema22.properties.profile.type,parentSchema:schema22.properties.profile,data:data29};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}}validate11.errors = vErrors;return errors === 0;}function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(((((key0 === "auto") || (key0 === "events")) || (key0 === "defaults")) || (key0 === "badges")) || (key0 === "readme"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.auto !== undefined){let data0 = data.auto;if(typeof data0 !== "boolean"){const err1 = {instancePath:instancePath+"/auto",schemaPath:"#/properties/auto/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.auto.type,parentSchema:schema11.properties.auto,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.events !== undefined){let data1 = data.events;if(Array.isArray(data1)){if(data1.length < 1){const err2 = {instancePath:instancePath+"/events",schemaPath:"#/properties/events/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.events,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}const len0 = data1.length;for(let i0=0; i0<len0; i0++){let data2 = data1[i0];if(!((((((((((((data2 === "push") || (data2 === "schedule")) || (data2 === "workflow_dispatch")) || (data2 === "repository_dispatch")) || (data2 === "dynamic")) || (data2 === "workflow_run")) || (data2 === "workflow_call")) || (data2 === "deployment")) || (data2 === "deployment_status")) || (data2 === "page_build")) || (data2 === "registry_package")) || (data2 === "create"))){const err3 = {instancePath:instancePath+"/events/" + i0,schemaPath:"#/properties/events/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.events.items.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.events.items.enum,parentSchema:schema11.properties.events.items,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}else {const err4 = {instancePath:instancePath+"/events",schemaPath:"#/properties/events/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.events.type,parentSchema:schema11.properties.events,data:data1};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.defaults !== undefined){let data3 = data.defaults;if(data3 && typeof data3 == "object" && !Array.isArray(data3)){for(const key1 in data3){if(!(func2.call(schema11.properties.defaults.properties, key1))){const err5 = {instancePath:instancePath+"/defaults",schemaPath:"#/properties/defaults/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.defaults,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data3.label !== undefined){let data4 = data3.label;if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){const err6 = {instancePath:instancePath+"/defaults/label",schemaPath:"#/definitions/text/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(typeof data4 === "string"){if(func3(data4) > 200){const err7 = {instancePath:instancePath+"/defaults/label",schemaPath:"#/definitions/text/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(!pattern0.test(data4)){const err8 = {instancePath:instancePath+"/defaults/label",schemaPath:"#/definitions/text/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data3.color !== undefined){let data5 = data3.color;if((typeof data5 !== "string") && (!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5))))){const err9 = {instancePath:instancePath+"/defaults/color",schemaPath:"#/definitions/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data5};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data3.colors !== undefined){let data6 = data3.colors;if(data6 && typeof data6 == "object" && !Array.isArray(data6)){if(Object.keys(data6).length < 1){const err10 = {instancePath:instancePath+"/defaults/colors",schemaPath:"#/properties/defaults/properties/colors/minProperties",keyword:"minProperties",params:{limit: 1},message:"must NOT have fewer than 1 properties",schema:1,parentSchema:schema11.properties.defaults.properties.colors,data:data6};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}for(const key2 in data6){const _errs18 = errors;if(typeof key2 === "string"){if(!pattern1.test(key2)){const err11 = {instancePath:instancePath+"/defaults/colors",schemaPath:"#/definitions/bound/pattern",keyword:"pattern",params:{pattern: "^-?[0-9]+(\\.[0-9]+)?$"},message:"must match pattern \""+"^-?[0-9]+(\\.[0-9]+)?$"+"\"",schema:"^-?[0-9]+(\\.[0-9]+)?$",parentSchema:schema14,data:key2,propertyName:key2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/defaults/colors",schemaPath:"#/definitions/bound/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.type,parentSchema:schema14,data:key2,propertyName:key2};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}var valid6 = _errs18 === errors;if(!valid6){const err13 = {instancePath:instancePath+"/defaults/colors",schemaPath:"#/properties/defaults/properties/colors/propertyNames",keyword:"propertyNames",params:{propertyName: key2},message:"property name must be valid",schema:schema11.properties.defaults.properties.colors.propertyNames,parentSchema:schema11.properties.defaults.properties.colors,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}for(const key3 in data6){let data7 = data6[key3];if((typeof data7 !== "string") && (!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7))))){const err14 = {instancePath:instancePath+"/defaults/colors/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/defaults/colors",schemaPath:"#/properties/defaults/properties/colors/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.defaults.properties.colors.type,parentSchema:schema11.properties.defaults.properties.colors,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data3["label-color"] !== undefined){let data8 = data3["label-color"];if((typeof data8 !== "string") && (!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8))))){const err16 = {instancePath:instancePath+"/defaults/label-color",schemaPath:"#/definitions/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data3.logo !== undefined){let data9 = data3.logo;if(typeof data9 === "string"){if(func3(data9) < 1){const err17 = {instancePath:instancePath+"/defaults/logo",schemaPath:"#/properties/defaults/properties/logo/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.defaults.properties.logo,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}else {const err18 = {instancePath:instancePath+"/defaults/logo",schemaPath:"#/properties/defaults/properties/logo/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.defaults.properties.logo.type,parentSchema:schema11.properties.defaults.properties.logo,data:data9};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data3["logo-color"] !== undefined){let data10 = data3["logo-color"];if((typeof data10 !== "string") && (!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10))))){const err19 = {instancePath:instancePath+"/defaults/logo-color",schemaPath:"#/definitions/color/type",keyword:"type",params:{type: schema13.type},message:"must be string,integer",schema:schema13.type,parentSchema:schema13,data:data10};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data3.style !== undefined){let data11 = data3.style;if(!(((((data11 === "flat") || (data11 === "flat-square")) || (data11 === "plastic")) || (data11 === "for-the-badge")) || (data11 === "social"))){const err20 = {instancePath:instancePath+"/defaults/style",schemaPath:"#/definitions/style/enum",keyword:"enum",params:{allowedValues: schema18.enum},message:"must be equal to one of the allowed values",schema:schema18.enum,parentSchema:schema18,data:data11};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data3["cache-seconds"] !== undefined){let data12 = data3["cache-seconds"];if(!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))){const err21 = {instancePath:instancePath+"/defaults/cache-seconds",schemaPath:"#/properties/defaults/properties/cache-seconds/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.defaults.properties["cache-seconds"].type,parentSchema:schema11.properties.defaults.properties["cache-seconds"],data:data12};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if((typeof data12 == "number") && (isFinite(data12))){if(data12 < 0 || isNaN(data12)){const err22 = {instancePath:instancePath+"/defaults/cache-seconds",schemaPath:"#/properties/defaults/properties/cache-seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.defaults.properties["cache-seconds"],data:data12};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}if(data3.link !== undefined){let data13 = data3.link;if(typeof data13 === "string"){if(!pattern2.test(data13)){const err23 = {instancePath:instancePath+"/defaults/link",schemaPath:"#/definitions/link/pattern",keyword:"pattern",params:{pattern: "^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"},message:"must match pattern \""+"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$"+"\"",schema:"^((https?://|mailto:)[^\\s]+|[^\\s:]+)$",parentSchema:schema19,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}else {const err24 = {instancePath:instancePath+"/defaults/link",schemaPath:"#/definitions/link/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema19.type,parentSchema:schema19,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data3.missing !== undefined){let data14 = data3.missing;if(!(((data14 === "keep") || (data14 === "unknown")) || (data14 === "fail"))){const err25 = {instancePath:instancePath+"/defaults/missing",schemaPath:"#/properties/defaults/properties/missing/enum",keyword:"enum",params:{allowedValues: schema11.properties.defaults.properties.missing.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.defaults.properties.missing.enum,parentSchema:schema11.properties.defaults.properties.missing,data:data14};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data3["keep-days"] !== undefined){let data15 = data3["keep-days"];if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){const err26 = {instancePath:instancePath+"/defaults/keep-days",schemaPath:"#/properties/defaults/properties/keep-days/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.defaults.properties["keep-days"].type,parentSchema:schema11.properties.defaults.properties["keep-days"],data:data15};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}if((typeof data15 == "number") && (isFinite(data15))){if(data15 < 0 || isNaN(data15)){const err27 = {instancePath:instancePath+"/defaults/keep-days",schemaPath:"#/properties/defaults/properties/keep-days/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.defaults.properties["keep-days"],data:data15};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}if(data3.merge !== undefined){let data16 = data3.merge;if(!((data16 === "auto") || (data16 === "sum"))){const err28 = {instancePath:instancePath+"/defaults/merge",schemaPath:"#/properties/defaults/properties/merge/enum",keyword:"enum",params:{allowedValues: schema11.properties.defaults.properties.merge.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.defaults.properties.merge.enum,parentSchema:schema11.properties.defaults.properties.merge,data:data16};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data3.reports !== undefined){let data17 = data3.reports;if((typeof data17 !== "string") && (!(Array.isArray(data17)))){const err29 = {instancePath:instancePath+"/defaults/reports",schemaPath:"#/definitions/strings/type",keyword:"type",params:{type: schema20.type},message:"must be string,array",schema:schema20.type,parentSchema:schema20,data:data17};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}if(typeof data17 === "string"){if(func3(data17) < 1){const err30 = {instancePath:instancePath+"/defaults/reports",schemaPath:"#/definitions/strings/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20,data:data17};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(Array.isArray(data17)){const len1 = data17.length;for(let i1=0; i1<len1; i1++){let data18 = data17[i1];if(typeof data18 === "string"){if(func3(data18) < 1){const err31 = {instancePath:instancePath+"/defaults/reports/" + i1,schemaPath:"#/definitions/strings/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20.items,data:data18};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}else {const err32 = {instancePath:instancePath+"/defaults/reports/" + i1,schemaPath:"#/definitions/strings/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema20.items.type,parentSchema:schema20.items,data:data18};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}}}else {const err33 = {instancePath:instancePath+"/defaults",schemaPath:"#/properties/defaults/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.defaults.type,parentSchema:schema11.properties.defaults,data:data3};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.badges !== undefined){let data19 = data.badges;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(Object.keys(data19).length > 500){const err34 = {instancePath:instancePath+"/badges",schemaPath:"#/properties/badges/maxProperties",keyword:"maxProperties",params:{limit: 500},message:"must NOT have more than 500 properties",schema:500,parentSchema:schema11.properties.badges,data:data19};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}for(const key4 in data19){const _errs51 = errors;if(typeof key4 === "string"){if(!pattern3.test(key4)){const err35 = {instancePath:instancePath+"/badges",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$",parentSchema:schema21,data:key4,propertyName:key4};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}else {const err36 = {instancePath:instancePath+"/badges",schemaPath:"#/definitions/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema21.type,parentSchema:schema21,data:key4,propertyName:key4};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}var valid17 = _errs51 === errors;if(!valid17){const err37 = {instancePath:instancePath+"/badges",schemaPath:"#/properties/badges/propertyNames",keyword:"propertyNames",params:{propertyName: key4},message:"property name must be valid",schema:schema11.properties.badges.propertyNames,parentSchema:schema11.properties.badges,data:data19};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}for(const key5 in data19){if(!(validate11(data19[key5], {instancePath:instancePath+"/badges/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data19,parentDataProperty:key5,rootData}))){vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);errors = vErrors.length;}}}else {const err38 = {instancePath:instancePath+"/badges",schemaPath:"#/properties/badges/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.badges.type,parentSchema:schema11.properties.badges,data:data19};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}if(data.readme !== undefined){let data21 = data.readme;if(data21 && typeof data21 == "object" && !Array.isArray(data21)){for(const key6 in data21){if(!(func2.call(schema11.properties.readme.properties, key6))){const err39 = {instancePath:instancePath+"/readme",schemaPath:"#/properties/readme/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.readme,data:data21};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}if(data21.layout !== undefined){let data22 = data21.layout;if(!(((((data22 === "inline") || (data22 === "centered")) || (data22 === "grouped")) || (data22 === "table")) || (data22 === "collapsible"))){const err40 = {instancePath:instancePath+"/readme/layout",schemaPath:"#/properties/readme/properties/layout/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.layout.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.layout.enum,parentSchema:schema11.properties.readme.properties.layout,data:data22};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data21.order !== undefined){let data23 = data21.order;if((typeof data23 !== "string") && (!(Array.isArray(data23)))){const err41 = {instancePath:instancePath+"/readme/order",schemaPath:"#/definitions/strings/type",keyword:"type",params:{type: schema20.type},message:"must be string,array",schema:schema20.type,parentSchema:schema20,data:data23};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if(typeof data23 === "string"){if(func3(data23) < 1){const err42 = {instancePath:instancePath+"/readme/order",schemaPath:"#/definitions/strings/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20,data:data23};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(Array.isArray(data23)){const len2 = data23.length;for(let i2=0; i2<len2; i2++){let data24 = data23[i2];if(typeof data24 === "string"){if(func3(data24) < 1){const err43 = {instancePath:instancePath+"/readme/order/" + i2,schemaPath:"#/definitions/strings/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20.items,data:data24};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}else {const err44 = {instancePath:instancePath+"/readme/order/" + i2,schemaPath:"#/definitions/strings/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema20.items.type,parentSchema:schema20.items,data:data24};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}}}if(data21.style !== undefined){let data25 = data21.style;if(!(((((data25 === "flat") || (data25 === "flat-square")) || (data25 === "plastic")) || (data25 === "for-the-badge")) || (data25 === "social"))){const err45 = {instancePath:instancePath+"/readme/style",schemaPath:"#/definitions/style/enum",keyword:"enum",params:{allowedValues: schema18.enum},message:"must be equal to one of the allowed values",schema:schema18.enum,parentSchema:schema18,data:data25};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data21.provider !== undefined){let data26 = data21.provider;if(!(((data26 === "shields") || (data26 === "badgen")) || (data26 === "forthebadge"))){const err46 = {instancePath:instancePath+"/readme/provider",schemaPath:"#/properties/readme/properties/provider/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.provider.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.provider.enum,parentSchema:schema11.properties.readme.properties.provider,data:data26};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data21["dark-mode"] !== undefined){let data27 = data21["dark-mode"];if(typeof data27 !== "boolean"){const err47 = {instancePath:instancePath+"/readme/dark-mode",schemaPath:"#/properties/readme/properties/dark-mode/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.readme.properties["dark-mode"].type,parentSchema:schema11.properties.readme.properties["dark-mode"],data:data27};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}if(data21.profile !== undefined){let data28 = data21.profile;if(!((((data28 === "new") || (data28 === "active")) || (data28 === "mature")) || (data28 === "enterprise"))){const err48 = {instancePath:instancePath+"/readme/profile",schemaPath:"#/properties/readme/properties/profile/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.profile.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.profile.enum,parentSchema:schema11.properties.readme.properties.profile,data:data28};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}if(data21.include !== undefined){let data29 = data21.include;if(Array.isArray(data29)){const len3 = data29.length;for(let i3=0; i3<len3; i3++){let data30 = data29[i3];if(!(((((((((((((((((data30 === "status") || (data30 === "quality")) || (data30 === "code-style")) || (data30 === "security")) || (data30 === "package")) || (data30 === "license")) || (data30 === "language")) || (data30 === "frameworks")) || (data30 === "infrastructure")) || (data30 === "docs")) || (data30 === "release")) || (data30 === "databases")) || (data30 === "monorepo")) || (data30 === "developer-tooling")) || (data30 === "social")) || (data30 === "community")) || (data30 === "tech-stack"))){const err49 = {instancePath:instancePath+"/readme/include/" + i3,schemaPath:"#/definitions/categories/items/enum",keyword:"enum",params:{allowedValues: schema43.items.enum},message:"must be equal to one of the allowed values",schema:schema43.items.enum,parentSchema:schema43.items,data:data30};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/readme/include",schemaPath:"#/definitions/categories/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema43.type,parentSchema:schema43,data:data29};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}if(data21.exclude !== undefined){let data31 = data21.exclude;if(Array.isArray(data31)){const len4 = data31.length;for(let i4=0; i4<len4; i4++){let data32 = data31[i4];if(!(((((((((((((((((data32 === "status") || (data32 === "quality")) || (data32 === "code-style")) || (data32 === "security")) || (data32 === "package")) || (data32 === "license")) || (data32 === "language")) || (data32 === "frameworks")) || (data32 === "infrastructure")) || (data32 === "docs")) || (data32 === "release")) || (data32 === "databases")) || (data32 === "monorepo")) || (data32 === "developer-tooling")) || (data32 === "social")) || (data32 === "community")) || (data32 === "tech-stack"))){const err51 = {instancePath:instancePath+"/readme/exclude/" + i4,schemaPath:"#/definitions/categories/items/enum",keyword:"enum",params:{allowedValues: schema43.items.enum},message:"must be equal to one of the allowed values",schema:schema43.items.enum,parentSchema:schema43.items,data:data32};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}}else {const err52 = {instancePath:instancePath+"/readme/exclude",schemaPath:"#/definitions/categories/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema43.type,parentSchema:schema43,data:data31};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data21.replace !== undefined){let data33 = data21.replace;if(typeof data33 !== "boolean"){const err53 = {instancePath:instancePath+"/readme/replace",schemaPath:"#/properties/readme/properties/replace/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.readme.properties.replace.type,parentSchema:schema11.properties.readme.properties.replace,data:data33};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data21.images !== undefined){let data34 = data21.images;if(!((data34 === "svg") || (data34 === "endpoint"))){const err54 = {instancePath:instancePath+"/readme/images",schemaPath:"#/properties/readme/properties/images/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.images.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.images.enum,parentSchema:schema11.properties.readme.properties.images,data:data34};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data21.trends !== undefined){let data35 = data21.trends;if((typeof data35 !== "string") && (!(Array.isArray(data35)))){const err55 = {instancePath:instancePath+"/readme/trends",schemaPath:"#/definitions/strings/type",keyword:"type",params:{type: schema20.type},message:"must be string,array",schema:schema20.type,parentSchema:schema20,data:data35};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}if(typeof data35 === "string"){if(func3(data35) < 1){const err56 = {instancePath:instancePath+"/readme/trends",schemaPath:"#/definitions/strings/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20,data:data35};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}if(Array.isArray(data35)){const len5 = data35.length;for(let i5=0; i5<len5; i5++){let data36 = data35[i5];if(typeof data36 === "string"){if(func3(data36) < 1){const err57 = {instancePath:instancePath+"/readme/trends/" + i5,schemaPath:"#/definitions/strings/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20.items,data:data36};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}else {const err58 = {instancePath:instancePath+"/readme/trends/" + i5,schemaPath:"#/definitions/strings/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema20.items.type,parentSchema:schema20.items,data:data36};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}}}if(data21.brands !== undefined){let data37 = data21.brands;if(Array.isArray(data37)){const len6 = data37.length;for(let i6=0; i6<len6; i6++){let data38 = data37[i6];if(data38 && typeof data38 == "object" && !Array.isArray(data38)){for(const key7 in data38){if(!(func2.call(schema11.properties.readme.properties.brands.items.properties, key7))){const err59 = {instancePath:instancePath+"/readme/brands/" + i6,schemaPath:"#/properties/readme/properties/brands/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.readme.properties.brands.items,data:data38};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}if(data38.id !== undefined){let data39 = data38.id;if(typeof data39 === "string"){if(!pattern3.test(data39)){const err60 = {instancePath:instancePath+"/readme/brands/" + i6+"/id",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$",parentSchema:schema21,data:data39};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}else {const err61 = {instancePath:instancePath+"/readme/brands/" + i6+"/id",schemaPath:"#/definitions/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema21.type,parentSchema:schema21,data:data39};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data38.slugs !== undefined){let data40 = data38.slugs;if((typeof data40 !== "string") && (!(Array.isArray(data40)))){const err62 = {instancePath:instancePath+"/readme/brands/" + i6+"/slugs",schemaPath:"#/definitions/strings/type",keyword:"type",params:{type: schema20.type},message:"must be string,array",schema:schema20.type,parentSchema:schema20,data:data40};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}if(typeof data40 === "string"){if(func3(data40) < 1){const err63 = {instancePath:instancePath+"/readme/brands/" + i6+"/slugs",schemaPath:"#/definitions/strings/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20,data:data40};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}if(Array.isArray(data40)){const len7 = data40.length;for(let i7=0; i7<len7; i7++){let data41 = data40[i7];if(typeof data41 === "string"){if(func3(data41) < 1){const err64 = {instancePath:instancePath+"/readme/brands/" + i6+"/slugs/" + i7,schemaPath:"#/definitions/strings/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema20.items,data:data41};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}else {const err65 = {instancePath:instancePath+"/readme/brands/" + i6+"/slugs/" + i7,schemaPath:"#/definitions/strings/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema20.items.type,parentSchema:schema20.items,data:data41};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}}}}if(data38.sort !== undefined){let data42 = data38.sort;if(!((((((((data42 === "hilbert") || (data42 === "hsv")) || (data42 === "step")) || (data42 === "step_invert")) || (data42 === "luminance")) || (data42 === "random")) || (data42 === "none")) || (data42 === false))){const err66 = {instancePath:instancePath+"/readme/brands/" + i6+"/sort",schemaPath:"#/properties/readme/properties/brands/items/properties/sort/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.brands.items.properties.sort.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.brands.items.properties.sort.enum,parentSchema:schema11.properties.readme.properties.brands.items.properties.sort,data:data42};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}if(data38.style !== undefined){let data43 = data38.style;if(!(((((data43 === "flat") || (data43 === "flat-square")) || (data43 === "plastic")) || (data43 === "for-the-badge")) || (data43 === "social"))){const err67 = {instancePath:instancePath+"/readme/brands/" + i6+"/style",schemaPath:"#/definitions/style/enum",keyword:"enum",params:{allowedValues: schema18.enum},message:"must be equal to one of the allowed values",schema:schema18.enum,parentSchema:schema18,data:data43};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data38.provider !== undefined){let data44 = data38.provider;if(!((data44 === "shields") || (data44 === "badgen"))){const err68 = {instancePath:instancePath+"/readme/brands/" + i6+"/provider",schemaPath:"#/properties/readme/properties/brands/items/properties/provider/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.brands.items.properties.provider.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.brands.items.properties.provider.enum,parentSchema:schema11.properties.readme.properties.brands.items.properties.provider,data:data44};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}if(data38.format !== undefined){let data45 = data38.format;if(!((data45 === "markdown") || (data45 === "html"))){const err69 = {instancePath:instancePath+"/readme/brands/" + i6+"/format",schemaPath:"#/properties/readme/properties/brands/items/properties/format/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.brands.items.properties.format.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.brands.items.properties.format.enum,parentSchema:schema11.properties.readme.properties.brands.items.properties.format,data:data45};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}if(data38.random !== undefined){let data46 = data38.random;if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){const err70 = {instancePath:instancePath+"/readme/brands/" + i6+"/random",schemaPath:"#/properties/readme/properties/brands/items/properties/random/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.readme.properties.brands.items.properties.random.type,parentSchema:schema11.properties.readme.properties.brands.items.properties.random,data:data46};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data38["hue-rotate"] !== undefined){let data47 = data38["hue-rotate"];if(!((typeof data47 == "number") && (isFinite(data47)))){const err71 = {instancePath:instancePath+"/readme/brands/" + i6+"/hue-rotate",schemaPath:"#/properties/readme/properties/brands/items/properties/hue-rotate/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.readme.properties.brands.items.properties["hue-rotate"].type,parentSchema:schema11.properties.readme.properties.brands.items.properties["hue-rotate"],data:data47};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data38.reverse !== undefined){let data48 = data38.reverse;if(typeof data48 !== "boolean"){const err72 = {instancePath:instancePath+"/readme/brands/" + i6+"/reverse",schemaPath:"#/properties/readme/properties/brands/items/properties/reverse/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.readme.properties.brands.items.properties.reverse.type,parentSchema:schema11.properties.readme.properties.brands.items.properties.reverse,data:data48};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data38["embed-svg"] !== undefined){let data49 = data38["embed-svg"];if(typeof data49 !== "boolean"){const err73 = {instancePath:instancePath+"/readme/brands/" + i6+"/embed-svg",schemaPath:"#/properties/readme/properties/brands/items/properties/embed-svg/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.readme.properties.brands.items.properties["embed-svg"].type,parentSchema:schema11.properties.readme.properties.brands.items.properties["embed-svg"],data:data49};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}}}else {const err74 = {instancePath:instancePath+"/readme/brands/" + i6,schemaPath:"#/properties/readme/properties/brands/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.readme.properties.brands.items.type,parentSchema:schema11.properties.readme.properties.brands.items,data:data38};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}}else {const err75 = {instancePath:instancePath+"/readme/brands",schemaPath:"#/properties/readme/properties/brands/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.readme.properties.brands.type,parentSchema:schema11.properties.readme.properties.brands,data:data37};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}if(data21.discord !== undefined){let data50 = data21.discord;if(((typeof data50 !== "string") && (!((typeof data50 == "number") && (isFinite(data50))))) && (typeof data50 !== "boolean")){const err76 = {instancePath:instancePath+"/readme/discord",schemaPath:"#/definitions/text/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data50};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}if(typeof data50 === "string"){if(func3(data50) > 200){const err77 = {instancePath:instancePath+"/readme/discord",schemaPath:"#/definitions/text/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data50};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}if(!pattern0.test(data50)){const err78 = {instancePath:instancePath+"/readme/discord",schemaPath:"#/definitions/text/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data50};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}}if(data21.follow !== undefined){let data51 = data21.follow;if(typeof data51 === "string"){if(func3(data51) < 1){const err79 = {instancePath:instancePath+"/readme/follow",schemaPath:"#/properties/readme/properties/follow/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.readme.properties.follow,data:data51};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}}else {const err80 = {instancePath:instancePath+"/readme/follow",schemaPath:"#/properties/readme/properties/follow/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.readme.properties.follow.type,parentSchema:schema11.properties.readme.properties.follow,data:data51};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}if(data21["openssf-id"] !== undefined){let data52 = data21["openssf-id"];if(((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")){const err81 = {instancePath:instancePath+"/readme/openssf-id",schemaPath:"#/definitions/text/type",keyword:"type",params:{type: schema12.type},message:"must be string,number,boolean",schema:schema12.type,parentSchema:schema12,data:data52};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}if(typeof data52 === "string"){if(func3(data52) > 200){const err82 = {instancePath:instancePath+"/readme/openssf-id",schemaPath:"#/definitions/text/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema12,data:data52};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}if(!pattern0.test(data52)){const err83 = {instancePath:instancePath+"/readme/openssf-id",schemaPath:"#/definitions/text/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema12,data:data52};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}}}if(data21.cloud !== undefined){let data53 = data21.cloud;if(Array.isArray(data53)){const len8 = data53.length;for(let i8=0; i8<len8; i8++){let data54 = data53[i8];if(!(((data54 === "aws") || (data54 === "azure")) || (data54 === "gcp"))){const err84 = {instancePath:instancePath+"/readme/cloud/" + i8,schemaPath:"#/properties/readme/properties/cloud/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.readme.properties.cloud.items.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.readme.properties.cloud.items.enum,parentSchema:schema11.properties.readme.properties.cloud.items,data:data54};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}}}else {const err85 = {instancePath:instancePath+"/readme/cloud",schemaPath:"#/properties/readme/properties/cloud/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.readme.properties.cloud.type,parentSchema:schema11.properties.readme.properties.cloud,data:data53};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}}else {const err86 = {instancePath:instancePath+"/readme",schemaPath:"#/properties/readme/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.readme.type,parentSchema:schema11.properties.readme,data:data21};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}}}else {const err87 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}validate10.errors = vErrors;return errors === 0;}
;// CONCATENATED MODULE: ./src/config/schema-mistakes.ts



/** What the JSON Schema finds, in plain words. */
function schemaMistakes(data) {
    if (validate(data))
        return [];
    // These two keywords only repeat an error that is also listed by itself.
    const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames');
    return errors.map((error) => ({ path: pathOf(error), problem: explain(error) }));
}
function pathOf({ instancePath, params, propertyName }) {
    const steps = instancePath.split('/').slice(1);
    const key = params.additionalProperty ?? propertyName;
    return [
        ...steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')),
        ...(key === undefined ? [] : [key]),
    ];
}
const TYPE_WORDS = {
    object: 'a mapping',
    array: 'a list',
    string: 'text',
    integer: 'a whole number',
    number: 'a number',
    boolean: 'true or false',
};
const EXPLANATIONS = {
    additionalProperties: ({ params, parentSchema }) => `Unknown key. ${(0,mistake/* offer */.x)(params.additionalProperty, Object.keys(parentSchema?.properties))}`,
    enum({ data, params }) {
        const valid = params.allowedValues.map(String);
        const guess = (0,nearest/* nearest */.p)(String(data), valid);
        return `${quote(data)} is not one of: ${valid.join(', ')}.${guess ? ` Did you mean "${guess}"?` : ''}`;
    },
    type({ data, params, parentSchema }) {
        const types = [params.type].flat();
        const wanted = (!types.includes('object') && parentSchema?.title) || types.map((type) => TYPE_WORDS[type]).join(', or ');
        if (data !== null)
            return `Must be ${wanted}, not ${quote(data)}.`;
        return `Has no value, but must be ${wanted}. A value that starts with # needs quotes.`;
    },
    pattern: ({ data, parentSchema }) => `Must be ${parentSchema?.title}, not ${quote(data)}.`,
    required: ({ params }) => `This source needs the key "${params.missingProperty}".`,
    maxLength: ({ params }) => `Is over the limit of ${params.limit} characters.`,
    maxProperties: ({ params }) => `Is over the limit of ${params.limit} badges.`,
    minimum: ({ params }) => `Must be ${params.limit} or more.`,
};
function explain(error) {
    return EXPLANATIONS[error.keyword]?.(error) ?? 'Must not be empty.';
}
function quote(value) {
    const text = JSON.stringify(value);
    return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

;// CONCATENATED MODULE: ./src/config/parse.ts








const MAX_BYTES = 1024 * 1024;
const MAX_LISTED = 100;
/** Throws a MistakesError that lists every mistake with its file, line and key. */
function parseConfig(bytes, file, workflows) {
    if (bytes.length > MAX_BYTES)
        throw refusal([`${file}: Is over the limit of 1 MB for the configuration.`]);
    const { text, isUnicode } = (0,text_file/* decodeTextFile */.k)(bytes);
    const { data, syntaxErrors, lineOf } = readDocument(text);
    if (syntaxErrors.length > 0)
        throw refusal(syntaxErrors.map(({ line, problem }) => `${file}:${line}: ${problem}`));
    const root = withoutEmptySections(data ?? {});
    const mistakes = [...schemaMistakes(root), ...ruleMistakes(root, workflows)]
        .slice(0, MAX_LISTED)
        .map(({ path, problem }) => ({ line: lineOf(path), key: path.join('.') || 'top level', problem }))
        .sort((a, b) => a.line - b.line);
    if (mistakes.length > 0)
        throw refusal(mistakes.map(({ line, key, problem }) => `${file}:${line}: ${key}: ${problem}`));
    const warnings = isUnicode ? [] : guessedText(root, file);
    const { badges, ...rest } = (0,json/* asRecord */.qY)(root);
    return {
        ...config/* DEFAULT_CONFIG */.PV,
        ...normalise(rest),
        exists: true,
        badges: badgesOf(badges),
        warnings,
    };
}
/** The bytes do not say which legacy code page they are in, so the user is shown what was made of them. */
function guessedText(data, file) {
    const [word] = /\w{0,20}\P{ASCII}[^\s"]*/u.exec(JSON.stringify(data)) ?? [];
    if (!word)
        return [];
    return [`${file} is not UTF-8. It was read as Windows-1252, which gives "${word}". Save it as UTF-8.`];
}
function refusal(lines) {
    return new mistake/* MistakesError */.S('invalid-config', lines.slice(0, MAX_LISTED));
}
/** A section whose entries are all commented out is no mistake, and neither is a badge's name alone. */
function withoutEmptySections(data) {
    if (!(0,json/* isRecord */.u4)(data))
        return data;
    const fill = (record, keys) => ({
        ...record,
        ...Object.fromEntries(keys.filter((key) => record[key] === null).map((key) => [key, {}])),
    });
    const root = fill(data, ['defaults', 'badges', 'readme']);
    return (0,json/* isRecord */.u4)(root.badges) ? { ...root, badges: fill(root.badges, Object.keys(root.badges)) } : root;
}
function badgesOf(badges) {
    const entries = Object.entries((0,json/* asRecord */.qY)(badges));
    return new Map(entries.map(([name, badge]) => [name, badge !== false && normalise((0,json/* asRecord */.qY)(badge))]));
}
const asList = (value) => [value].flat();
const asColor = (value) => (0,support_color/* parseColor */.H)(String(value));
const CONVERSIONS = {
    reports: asList,
    order: asList,
    trends: asList,
    slugs: asList,
    color: asColor,
    'label-color': asColor,
    'logo-color': asColor,
    colors: (scale) => Object.fromEntries(Object.entries((0,json/* asRecord */.qY)(scale)).map(([bound, color]) => [bound, asColor(color)])),
};
/** Valid data in the shape of the Config types: keys in camel case, and one form for what may be written in several. */
function normalise(value) {
    if (Array.isArray(value))
        return value.map(normalise);
    if (!(0,json/* isRecord */.u4)(value))
        return value;
    const camelCase = (key) => key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [camelCase(key), (CONVERSIONS[key] ?? normalise)(inner)]));
}


/***/ }),

/***/ 3620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseColor),
/* harmony export */   j: () => (/* binding */ COLOR_NAMES)
/* harmony export */ });
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4953);
/* harmony import */ var color_name__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(color_name__WEBPACK_IMPORTED_MODULE_0__);

const SHIELDS_COLORS = [
    ...['brightgreen', 'green', 'yellowgreen', 'yellow', 'orange', 'red', 'blue', 'grey', 'lightgrey'],
    ...['success', 'important', 'critical', 'informational', 'gray', 'lightgray', 'inactive'],
];
const COLOR_NAMES = new Set([...SHIELDS_COLORS, ...Object.keys((color_name__WEBPACK_IMPORTED_MODULE_0___default()))]);
const HEX = /^#?([\da-f]{3}){1,2}$/i;
const FUNCTIONAL = /^(rgba?\(\d+, ?\d+, ?\d+|hsla?\(\d+, ?\d+%, ?\d+%)(, ?(0|1|0?\.\d+))?\)$/;
/** A colour as shields.io takes it, or undefined. Drawing an unknown one would silently give bright green. */
function parseColor(text) {
    if (HEX.test(text))
        return text;
    const lowered = text.toLowerCase();
    return COLOR_NAMES.has(lowered) || FUNCTIONAL.test(lowered) ? lowered : undefined;
}


/***/ })

};
;