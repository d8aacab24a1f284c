"use strict";
exports.id = 454;
exports.ids = [454,545];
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

/***/ 1435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ noteUnsavedBlock)
/* harmony export */ });
/* harmony import */ var _collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7852);
/* harmony import */ var _pipeline_local_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(440);


/** For a block that the configuration does not call for: says so, if a workflow is going to rewrite it. */
async function noteUnsavedBlock(folder, log, remedy = 'run "badge-publisher readme --save"') {
    if (!(await (0,_pipeline_local_config_js__WEBPACK_IMPORTED_MODULE_1__/* .localWorkflows */ .ud)(folder)).some(_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_0__/* .commitsReadme */ .LC))
        return;
    log.info(`The action writes the README's block from the configuration alone, and drops detected badges unless that asks for them. To keep the block as it is, ${remedy}.`);
}


/***/ }),

/***/ 221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ scaffold_command)
});

// EXTERNAL MODULE: ./src/detect/origin.ts
var detect_origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
;// CONCATENATED MODULE: ./src/scaffold/options.ts

/** Each adds to the one before it. */
const DEPTHS = ['minimal', 'standard', 'comprehensive'];
const HEADERS = ['simple', 'centered', 'styled'];
/** In the README's order. */
const SECTION_NAMES = [
    'components',
    'contents',
    'description',
    'features',
    'demo',
    'installation',
    'usage',
    'configuration',
    'api',
    'contributing',
    'roadmap',
    'faq',
    'acknowledgments',
    'license',
];
function sectionCalled(word) {
    const name = SECTION_NAMES.find((candidate) => candidate === word.toLowerCase());
    if (name)
        return name;
    throw new errors/* UsageError */.eb('unknown-section', `"${word}" is not a section.`, `The sections are: ${SECTION_NAMES.join(', ')}.`);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(1122);
// EXTERNAL MODULE: ./src/detect/detect.ts + 2 modules
var detect_detect = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/pipeline/local-publication.ts + 1 modules
var local_publication = __webpack_require__(6691);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/readme/update.ts + 7 modules
var update = __webpack_require__(6572);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/log.ts
var support_log = __webpack_require__(9473);
// EXTERNAL MODULE: ./src/readme/markers.ts
var markers = __webpack_require__(101);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
;// CONCATENATED MODULE: ./src/scaffold/markdown.ts

/** Text that stays literal even as a whole paragraph or heading, where `#`, `-` or `1.` would start something. */
function plainText(text) {
    return (0,support_escape/* escapeMarkdown */.FV)((0,support_escape/* oneLine */.TN)(text))
        .replace(/^[#+=-]|(?<= )#(?=#*$)/g, '\\$&')
        .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
function codeBlock(language, lines) {
    const code = lines.map(support_escape/* oneLine */.TN).join('\n');
    const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
    const fence = '`'.repeat(longestRun + 1);
    return `${fence}${language}\n${code}\n${fence}`;
}
function table(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
/** A heading that can be linked to: emoji and images make the automatic anchors unpredictable. */
function anchored(id, heading) {
    return `<a id="${id}"></a>\n\n${heading}`;
}

// EXTERNAL MODULE: ./src/detect/catalogue/packages.ts
var catalogue_packages = __webpack_require__(3120);
// EXTERNAL MODULE: ./src/render/block/block.ts
var block = __webpack_require__(6783);
// EXTERNAL MODULE: ./src/render/block/image-url.ts
var image_url = __webpack_require__(891);
;// CONCATENATED MODULE: ./src/scaffold/components.ts







/** A table of a monorepo's packages, then a heading and a version badge for each. */
function components(facts, settings, emoji) {
    if (facts.components.length === 0)
        return [];
    const linked = withAnchors(facts.components);
    const rows = linked.map(({ name, id, manifest: { version = '', description = '' } }) => [
        `[${plainText(name)}](#${id})`,
        plainText(version),
        plainText(description),
    ]);
    const details = linked.flatMap((component) => [
        anchored(component.id, `### ${emoji}${plainText(component.name)}`),
        ...versionBadge(component, facts, settings),
        `In [${plainText(component.folder)}](${(0,support_escape/* encodeUrlPath */.xn)(component.folder)}).`,
    ]);
    return [table(['Component', 'Version', 'Description'], rows), ...details];
}
/** Two packages can share a name, and one can be called like a section. */
function withAnchors(all) {
    const taken = new Set(SECTION_NAMES);
    return all.map((component) => {
        const slug = component.name
            .toLowerCase()
            .match(/[\p{L}\p{N}]+/gu)
            ?.join('-') ?? 'component';
        let id = slug;
        for (let count = 2; taken.has(id) || id === 'readme'; count++)
            id = `${slug}-${count}`;
        taken.add(id);
        return { ...component, id };
    });
}
function versionBadge({ name, manifest }, { repository }, settings) {
    const [live] = repository && !repository.isPrivate ? (0,catalogue_packages/* registryBadges */.Uu)(manifest) : [];
    const { version } = manifest;
    const image = live?.image ?? (version && { kind: 'static', label: 'version', message: version, color: 'blue' });
    if (!image)
        return [];
    const url = (0,image_url/* imageUrl */.b8)(image, { provider: settings.provider, style: settings.style ?? block/* DEFAULT_STYLE */.eK });
    return [(0,markup/* imageMarkup */.yV)('markdown', { alt: `${name} version`, url, link: live?.link })];
}

// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(3955);
;// CONCATENATED MODULE: ./src/scaffold/usage.ts




const MANAGERS = new Map([
    ['npm', { add: 'npm install {}', prepare: 'npm install', run: 'npx ' }],
    ['pnpm', { add: 'pnpm add {}', prepare: 'pnpm install', run: 'pnpm exec ' }],
    ['yarn', { add: 'yarn add {}', prepare: 'yarn install', run: 'yarn run ' }],
    ['bun', { add: 'bun add {}', prepare: 'bun install', run: 'bunx ' }],
    ['deno', { add: 'deno add jsr:{}', prepare: 'deno install' }],
    ['pip', { add: 'pip install {}', prepare: 'pip install .' }],
    ['uv', { add: 'uv add {}', prepare: 'uv sync', run: 'uv run ' }],
    ['poetry', { add: 'poetry add {}', prepare: 'poetry install', run: 'poetry run ' }],
    ['pdm', { add: 'pdm add {}', prepare: 'pdm install', run: 'pdm run ' }],
    ['pipenv', { add: 'pipenv install {}', prepare: 'pipenv install', run: 'pipenv run ' }],
    ['cargo', { add: 'cargo add {}', install: 'cargo install {}', prepare: 'cargo build --release' }],
    ['go', { add: 'go get {}', install: 'go install {}@latest', prepare: 'go build ./...' }],
    ['bundler', { add: 'bundle add {}', prepare: 'bundle install' }],
    ['composer', { add: 'composer require {}', prepare: 'composer install', run: 'vendor/bin/' }],
    ['dart', { add: 'dart pub add {}', install: 'dart pub global activate {}', prepare: 'dart pub get' }],
    ['flutter', { add: 'flutter pub add {}', prepare: 'flutter pub get' }],
    ['dotnet', { add: 'dotnet add package {}', install: 'dotnet tool install --global {}', prepare: 'dotnet build' }],
    ['maven', { prepare: 'mvn install' }],
    ['gradle', { prepare: 'gradle build' }],
    ['mix', { prepare: 'mix deps.get' }],
    ['swift', { prepare: 'swift build' }],
]);
const IMPORTS = {
    npm: (name) => ['js', `import * as ${identifier(external_node_path_.posix.basename(name))} from '${name}';`],
    python: (name) => ['python', `import ${name.toLowerCase().replaceAll('-', '_')}`],
    cargo: (name) => ['rust', `use ${name.replaceAll('-', '_')};`],
    go: (name) => ['go', `import "${name}"`],
    ruby: (name) => ['ruby', `require '${name}'`],
    pub: (name) => ['dart', `import 'package:${name}/${name}.dart';`],
};
function installation(facts) {
    const manager = MANAGERS.get(facts.manifest?.manager);
    if (!manager)
        return [];
    const needs = Object.entries(facts.manifest?.requires ?? {}).flatMap(([tool, range]) => range ? prerequisite(tool, range) : []);
    const prerequisites = needs.length > 0 ? [`Requires ${needs.join(' and ')}.`] : [];
    return [...prerequisites, codeBlock('sh', fromRegistry(manager, facts) ?? fromSource(manager, facts))];
}
function usage({ manifest, commands }) {
    const run = MANAGERS.get(manifest?.manager)?.run ?? '';
    if (commands.length > 0)
        return [
            codeBlock('sh', commands.map((command) => run + command)),
        ];
    const line = manifest?.name && !manifest.isPrivate && IMPORTS[manifest.ecosystem]?.(manifest.name);
    return line ? [codeBlock(line[0], [line[1]])] : [];
}
function prerequisite(tool, range) {
    const least = /^>= ?([\d.]+)$/.exec(range)?.[1];
    return least
        ? `${plainText(tool)} ${least} or later`
        : `${plainText(tool)} \`${(0,support_escape/* oneLine */.TN)(range).replaceAll('`', '')}\``;
}
function fromRegistry({ add, install = add }, { manifest, commands }) {
    const template = commands.length > 0 ? install : add;
    return template && manifest?.name && !manifest.isPrivate ? [template.split('{}').join(manifest.name)] : undefined;
}
function fromSource({ prepare }, { repository, manifest }) {
    const clone = repository
        ? [`git clone ${(0,support_repository/* repositoryUrl */.E)(repository)}.git`, `cd ${external_node_path_.posix.basename(repository.slug)}`]
        : [];
    return [...clone, manifest?.file === 'requirements.txt' ? 'pip install -r requirements.txt' : prepare];
}
/** `left-pad` is `leftPad`. */
function identifier(name) {
    return name.replace(/[^\w$]+(\w?)/g, (_, next) => next.toUpperCase()).replace(/^\d/, '_$&');
}

;// CONCATENATED MODULE: ./src/scaffold/sections.ts





const SECTIONS = {
    components: {
        title: 'Components',
        emoji: '📦',
        depth: 'standard',
        body: (facts, { settings, header }) => components(facts, settings, header === 'styled' ? '📦 ' : ''),
        todo: 'List the parts of the project.',
    },
    contents: { title: 'Contents', depth: 'comprehensive', todo: 'Link to the sections.' },
    description: {
        title: 'Description',
        depth: 'minimal',
        body: ({ manifest }) => (manifest?.description ? [plainText(manifest.description)] : []),
        todo: 'Say what the project does, and for whom.',
    },
    features: { title: 'Features', emoji: '✨', todo: 'List what the project can do.' },
    demo: { title: 'Demo', todo: 'Add a screenshot, a recording or a link.' },
    installation: {
        title: 'Installation',
        emoji: '🚀',
        depth: 'minimal',
        body: installation,
        todo: 'Say how to install it.',
    },
    usage: { title: 'Usage', depth: 'minimal', body: usage, todo: 'Show a first example.' },
    configuration: {
        title: 'Configuration',
        emoji: '⚙️',
        todo: 'Add a row for each setting.',
        frame: table(['Name', 'Type', 'Default', 'Description'], []),
    },
    api: { title: 'API', emoji: '📖', todo: 'Describe the public interface.' },
    contributing: { title: 'Contributing', emoji: '🤝', depth: 'standard', body: contributing, todo: 'Say how to help.' },
    roadmap: { title: 'Roadmap', emoji: '🗺', todo: 'List what is planned.' },
    faq: { title: 'FAQ', emoji: '❓', todo: 'Answer the questions that come up most.' },
    acknowledgments: { title: 'Acknowledgments', todo: 'Credit the people and projects that this builds on.' },
    license: { title: 'License', emoji: '📄', depth: 'minimal', body: license, todo: 'Choose a license.' },
};
function contributing({ guide, repository }) {
    if (guide)
        return [`See [${plainText(external_node_path_.posix.basename(guide))}](${(0,support_escape/* encodeUrlPath */.xn)(guide)}).`];
    const steps = [
        'Fork the repository.',
        'Clone your fork.',
        'Create a branch for your change.',
        'Commit the change and push the branch.',
        `Open a ${repository?.host === 'gitlab' ? 'merge' : 'pull'} request.`,
    ];
    return [steps.map((step, index) => `${index + 1}. ${step}`).join('\n')];
}
function license({ license: { id, file } = {} }) {
    if (!file)
        return id ? [plainText(id)] : [];
    const link = `[${plainText(id ?? file)}](${(0,support_escape/* encodeUrlPath */.xn)(file)})`;
    return [id ? link : `See ${link}.`];
}

;// CONCATENATED MODULE: ./src/scaffold/compose.ts






function composeReadme(facts, options) {
    const { depth, requested } = options;
    const isWanted = (name) => requested.includes(name) ||
        DEPTHS.slice(0, DEPTHS.indexOf(depth) + 1).some((level) => level === SECTIONS[name].depth);
    const isKept = ({ name, paragraphs }) => paragraphs.length > 0 || requested.includes(name);
    const wanted = SECTION_NAMES.filter(isWanted).map((name) => ({
        name,
        paragraphs: SECTIONS[name].body?.(facts, options) ?? [],
    }));
    const listed = wanted.filter((part) => part.name !== 'contents' && isKept(part));
    const parts = wanted.map((part) => (part.name === 'contents' ? contents(listed) : part)).filter(isKept);
    const isLinked = (part) => isWanted('contents') && listed.includes(part);
    const paragraphs = [...header(facts, options), ...parts.flatMap((part) => section(part, isLinked(part), options))];
    return {
        text: `${paragraphs.join('\n\n')}\n`,
        sections: parts.map(({ name }) => name),
        placeholders: parts.filter((part) => part.paragraphs.length === 0).map(({ name }) => name),
    };
}
function header({ title, manifest }, options) {
    const block = [markers/* START_MARKER */.sI, markers/* END_MARKER */.$7].map((marker) => (0,markup/* commentMarkup */.gu)('markdown', marker));
    const taglines = manifest?.description ? [manifest.description] : [];
    if (options.header === 'simple')
        return [`# ${plainText(title)}`, ...taglines.map((line) => `> ${plainText(line)}`), ...block];
    const html = [`<h1>${(0,support_escape/* escapeHtml */.ZD)((0,support_escape/* oneLine */.TN)(title))}</h1>`, ...taglines.map((line) => `<p>${(0,support_escape/* escapeHtml */.ZD)(line)}</p>`)];
    return ['<div align="center">', ...html, ...block, '</div>'];
}
function contents(listed) {
    const links = listed.map(({ name }) => `- [${SECTIONS[name].title}](#${name})`);
    return { name: 'contents', paragraphs: links.length > 0 ? [links.join('\n')] : [] };
}
function section({ name, paragraphs }, isLinked, options) {
    const { title, emoji, todo, frame } = SECTIONS[name];
    const heading = options.header === 'styled' && emoji ? `## ${emoji} ${title}` : `## ${title}`;
    const body = paragraphs.length > 0 ? paragraphs : [`<!-- TODO: ${todo} -->`, ...(frame ? [frame] : [])];
    return isLinked ? [anchored(name, heading), ...body, '[Back to top](#readme)'] : [heading, ...body];
}

// EXTERNAL MODULE: ./src/detect/components.ts
var detect_components = __webpack_require__(355);
;// CONCATENATED MODULE: ./src/scaffold/facts.ts



/** Files that make a package a program of its own name, though its manifest lists none. */
const ENTRY_POINTS = { cargo: 'src/main.rs', go: 'main.go' };
async function gatherFacts({ tree, project, repository, folderName, log }) {
    const files = new project_files/* ProjectFiles */.d(tree, log);
    // A package.json without a name only holds the tools of a project in another language.
    const manifest = project.manifests.find(({ name }) => name) ?? project.manifests[0];
    const title = (manifest && shortName(manifest)) ?? folderName;
    const entryPoint = manifest && ENTRY_POINTS[manifest.ecosystem];
    const isProgram = entryPoint !== undefined && (await files.find(entryPoint)).length > 0;
    const guides = await Promise.all(['', '.github', 'docs'].map((folder) => files.find('CONTRIBUTING{,.*}', folder)));
    return {
        title,
        manifest,
        commands: isProgram && !manifest?.commands?.length ? [title] : (manifest?.commands ?? []),
        components: await (0,detect_components/* findComponents */.I)(tree, project, log),
        license: project.license,
        guide: guides.flat()[0],
        repository,
    };
}
/** A Go module goes by the last part of its path, before any major version. */
function shortName({ ecosystem, name }) {
    return name && ecosystem === 'go' ? external_node_path_.posix.basename(name.replace(/\/v\d+$/, '')) : name;
}

;// CONCATENATED MODULE: ./src/scaffold/scaffold.ts











/** Works out a first README, with the block that `readme` would give it. It writes nothing. */
async function scaffoldReadme(request) {
    const { folder, config, repository, log } = request;
    const tree = (0,file_tree/* diskTree */.c)(folder);
    const readmes = await new project_files/* ProjectFiles */.d(tree, log).find('README{,.*}');
    const path = readmes.find((name) => /^readme\.\w+$/i.test(name) && (0,find/* markupOf */.C)(name) === 'markdown') ?? 'README.md';
    const detect = !config.exists || (0,config_config/* asksForDetected */.I5)(config.readme);
    // Detecting the badges gives the same warnings.
    const project = await (0,detect_detect.detectProject)(tree, detect ? support_log/* SILENT */.q : log);
    const facts = await gatherFacts({ tree, project, repository, folderName: (0,external_node_path_.basename)(folder), log });
    const draft = composeReadme(facts, { ...request, settings: config.readme });
    const { after } = await (0,update/* updateReadme */.Y)({
        ...(await (0,local_publication/* localPublication */.O)({ folder, config, repository, readme: path, log })),
        tree: withFile(tree, path, draft.text),
        path,
        repository,
        fallbackTitle: facts.title,
        settings: config.readme,
        detect,
        log,
    });
    const before = await tree.read(path);
    const existing = before?.length ? path : await rivalReadme(tree, path);
    return { ...draft, text: after.toString(), path, before, changed: !before?.equals(after), existing };
}
/** Another README that GitHub shows now. One in docs/ is in nobody's way, as the root's goes before it. */
async function rivalReadme(tree, path) {
    const shown = await (0,find/* findReadme */.O)(tree);
    return shown.bytes && shown.path !== path && !shown.path.startsWith('docs/') ? shown.path : undefined;
}
function withFile(tree, path, text) {
    return {
        list: (folder) => tree.list(folder),
        read: async (wanted) => (wanted === path ? Buffer.from(text) : tree.read(wanted)),
    };
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cli/action-notice.ts
var action_notice = __webpack_require__(1435);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/cli/user-files.ts
var user_files = __webpack_require__(6029);
;// CONCATENATED MODULE: ./src/cli/commands/scaffold.ts










const scaffold_command = {
    summary: "Write a first README from the project's manifest, with its badges",
    examples: [
        'scaffold --dry-run',
        'scaffold --depth comprehensive --header styled --yes',
        'scaffold --sections features,configuration',
    ],
    define(parser) {
        parser
            .addArgument((0,directory/* projectArgument */.D)())
            .addOption((0,command/* choice */.Y)('--depth <depth>', 'how many sections', DEPTHS).default('standard'))
            .addOption((0,command/* choice */.Y)('--header <style>', 'the look of the title and headings', HEADERS).default('simple'))
            .option('--sections <names>', `more sections, between commas: ${SECTION_NAMES.join(', ')}`, command/* repeatable */.E)
            .option('--private', 'the repository is private')
            .option('--force', 'replace the README that is there')
            .option('--dry-run', 'print the README and write nothing')
            .option('-y, --yes', 'write without asking');
    },
    async run({ args: [dir], flags, terminal }) {
        const folder = (0,directory/* existingDirectory */.N)(dir);
        const requested = (flags.sections ?? []).flatMap((list) => (0,words/* splitList */.ry)(list)).map(sectionCalled);
        const [config, origin] = await Promise.all([(0,local_config/* loadLocalConfig */.gm)(folder), (0,detect_origin/* localRepository */.i)(folder)]);
        const repository = origin && { ...origin, isPrivate: flags.private };
        const { depth, header } = flags;
        const scaffold = await scaffoldReadme({ folder, config, repository, depth, header, requested, log: terminal });
        const { path, text, before, changed, existing, sections, placeholders } = scaffold;
        await (0,user_files/* refuseOutside */.gz)(folder, path);
        if (changed && existing && !flags.force && !flags.dryRun) {
            const forced = existing === path ? 'replace it' : `write ${path} beside it`;
            const hint = `Add --force to ${forced}, or run "badge-publisher readme" to only add badges.`;
            throw new errors/* UserError */.yo('file-exists', `${existing} already exists.`, hint);
        }
        if (existing && existing !== path)
            terminal.warn(`${existing} stays as it is. Remove it to have one README.`);
        const action = existing === path ? `Replace ${path}` : `Write ${path}`;
        const written = changed && !flags.dryRun && (await terminal.confirm(action, flags.yes));
        if (written)
            await (0,user_files/* writeChanges */.vB)(folder, [{ path, before, after: Buffer.from(text) }]);
        if (written && !config.exists)
            await (0,action_notice/* noteUnsavedBlock */.i)(folder, terminal);
        const json = { path, changed, written, sections, placeholders, content: text };
        if (!flags.dryRun)
            return { json, text: summary(scaffold, written ? 'Wrote' : 'Did not write') };
        terminal.info(summary(scaffold, 'Would write'));
        return { json, text: text.trimEnd() };
    },
};
function summary({ path, changed, sections, placeholders }, verb) {
    const outcome = changed ? `${verb} ${path}.` : `${path} is up to date.`;
    const list = (names) => names.join(', ') || 'none';
    return `${outcome}\nSections: ${list(sections)}\nPlaceholders to fill in: ${list(placeholders)}`;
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

/***/ 6197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ live)
/* harmony export */ });
/** A live shields.io badge that needs a public repository or package. */
function live(name, alt, link, image) {
    return { name, alt, link, image: { kind: 'shields', ...image }, needsPublic: true };
}


/***/ }),

/***/ 5146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ isOnPublicServer),
/* harmony export */   mW: () => (/* binding */ hostImage),
/* harmony export */   u5: () => (/* binding */ figures),
/* harmony export */   uW: () => (/* binding */ figureBadge)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3955);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6197);



const TITLES = {
    release: 'Latest release',
    license: 'License',
    stars: 'Stars',
    forks: 'Forks',
    issues: 'Open issues',
    contributors: 'Contributors',
    'last-commit': 'Last commit',
    'repo-size': 'Repository size',
};
/** What shields.io can say about a repository: its route, and the page below the repository's that it links to. */
const ROUTES = {
    github: {
        release: ['v/release', '/releases'],
        license: ['license', '/blob/{branch}/{file}'],
        stars: ['stars', '/stargazers'],
        forks: ['forks', '/forks'],
        issues: ['issues', '/issues'],
        contributors: ['contributors', '/graphs/contributors'],
        'last-commit': ['last-commit', '/commits'],
        'repo-size': ['repo-size', ''],
    },
    gitlab: {
        release: ['v/release', '/-/releases'],
        license: ['license', '/-/blob/{branch}/{file}'],
        stars: ['stars', '/-/starrers'],
        forks: ['forks', '/-/forks'],
        issues: ['issues/open', '/-/issues'],
        contributors: ['contributors', '/-/graphs/{branch}'],
        'last-commit': ['last-commit', '/-/commits'],
    },
    bitbucket: { 'last-commit': ['last-commit', '/commits'] },
    other: {},
};
const PUBLIC_SERVERS = ['https://github.com', 'https://gitlab.com', 'https://bitbucket.org'];
/** Whether the repository is on a server that every outside service knows. */
function isOnPublicServer({ server }) {
    return PUBLIC_SERVERS.includes(server);
}
function figures(...wanted) {
    return ({ repository }) => wanted.flatMap((figure) => figureBadge(figure, repository) ?? []);
}
/** Undefined where shields.io has no such badge for the host. `file` is the one that the figure is about. */
function figureBadge(figure, repository, file = '') {
    const found = repository && ROUTES[repository.host][figure];
    // Of the self-hosted servers, shields.io can only be pointed at GitLab.
    if (!found || !(repository.host === 'gitlab' || isOnPublicServer(repository)))
        return undefined;
    const [route, page] = found;
    const path = page.replace('{branch}', (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(repository.defaultBranch)).replace('{file}', (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(file));
    return (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .live */ .V)(figure, TITLES[figure], (0,_support_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryUrl */ .E)(repository) + path, hostImage(route, repository));
}
function hostImage(route, repository) {
    const { host, server, slug, defaultBranch } = repository;
    const subject = host === 'gitlab' ? (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK)(slug) : (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(slug);
    const branch = host === 'bitbucket' ? `/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(defaultBranch)}` : '';
    const query = isOnPublicServer(repository) ? undefined : { gitlab_url: server };
    return { path: `/${host}/${route}/${subject}${branch}`, query, logo: host };
}


/***/ }),

/***/ 3120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ latestRelease),
/* harmony export */   SU: () => (/* binding */ goReference),
/* harmony export */   Uu: () => (/* binding */ registryBadges),
/* harmony export */   Yq: () => (/* binding */ registries),
/* harmony export */   qY: () => (/* binding */ license)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6197);
/* harmony import */ var _hosted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5146);



const REGISTRIES = {
    npm: {
        page: 'https://www.npmjs.com/package/',
        logo: 'npm',
        badges: [
            ['npm', 'npm version', '/npm/v/'],
            ['npm-downloads', 'npm downloads', '/npm/dm/'],
        ],
    },
    python: {
        page: 'https://pypi.org/project/',
        logo: 'pypi',
        badges: [
            ['pypi', 'PyPI version', '/pypi/v/'],
            ['pypi-downloads', 'PyPI downloads', '/pypi/dm/'],
            ['python-versions', 'Python versions', '/pypi/pyversions/'],
        ],
    },
    cargo: {
        page: 'https://crates.io/crates/',
        logo: 'rust',
        badges: [
            ['crate', 'Crate version', '/crates/v/'],
            ['crate-downloads', 'Crate downloads', '/crates/d/'],
        ],
    },
    nuget: { page: 'https://www.nuget.org/packages/', logo: 'nuget', badges: [['nuget', 'NuGet version', '/nuget/v/']] },
    composer: {
        page: 'https://packagist.org/packages/',
        logo: 'packagist',
        badges: [['packagist', 'Packagist version', '/packagist/v/']],
    },
    ruby: { page: 'https://rubygems.org/gems/', logo: 'rubygems', badges: [['gem', 'Gem version', '/gem/v/']] },
    hex: { page: 'https://hex.pm/packages/', logo: 'elixir', badges: [['hex', 'Hex version', '/hexpm/v/']] },
};
/** A published package's badges, its version first. */
function registryBadges({ ecosystem, name, isPrivate }) {
    const registry = REGISTRIES[ecosystem];
    if (!registry || !name || isPrivate)
        return [];
    const { page, logo, badges } = registry;
    const subject = (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(name).replace(/^%40/, '@');
    return badges.map(([badge, alt, route]) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .V)(badge, alt, page + subject, { path: route + subject, logo }));
}
const registries = ({ project }) => project.manifests.flatMap(registryBadges);
const goReference = ({ project }) => {
    const module = project.manifests.find(({ ecosystem, isPrivate }) => ecosystem === 'go' && !isPrivate)?.name;
    if (!module)
        return [];
    const image = { kind: 'static', label: 'go', message: 'reference', color: '007D9C', logo: 'go' };
    const link = `https://pkg.go.dev/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(module)}`;
    return [{ name: 'go-reference', alt: 'Go reference', link, image, needsPublic: true }];
};
const latestRelease = ({ project: { manifests }, repository }) => {
    const badge = (0,_hosted_js__WEBPACK_IMPORTED_MODULE_1__/* .figureBadge */ .uW)('release', repository);
    const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.isPrivate);
    return badge && !isPrivate ? [badge] : [];
};
/** The host tells the licence by its file, so without a file only the manifest's word can be shown. */
const license = ({ project, repository }) => {
    const { id, file } = project.license ?? {};
    const hosted = file === undefined ? undefined : (0,_hosted_js__WEBPACK_IMPORTED_MODULE_1__/* .figureBadge */ .uW)('license', repository, file);
    const fixed = id === undefined ? undefined : staticLicense(id, hosted?.link ?? (file && (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(file)));
    const badge = hosted ? { ...hosted, otherwise: fixed } : fixed;
    return badge ? [badge] : [];
};
function staticLicense(id, link) {
    const listing = /^[\w.-]+$/.test(id) ? `https://spdx.org/licenses/${id}.html` : 'https://spdx.org/licenses/';
    const image = { kind: 'static', label: 'license', message: id, color: 'blue' };
    return { name: 'license', alt: `License: ${id}`, link: link ?? listing, image };
}


/***/ }),

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findComponents)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _manifests_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5782);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6272);





/** Where no workspace is declared, this many manifests in the usual places make a monorepo. */
const UNDECLARED = { least: 3, globs: ['*', '*/*'] };
const DEEPEST = 4;
/** Folders of other people's packages, which a wildcard never means. */
const INSTALLED = /^(\..*|node_modules|vendor|third[_-]party|venv)$/;
/** Folders whose manifests are not the project's products, unless a workspace says so. */
const INCIDENTAL = /(^|\/)(_*(tests?|fixtures?)_*|testdata|examples?|samples?|templates?|docs?|build|dist|target|deps)(\/|$)/;
/** A monorepo's packages by name; none for any other project. It reads a manifest for each, so only when asked. */
async function findComponents(tree, { manifests }, log) {
    const files = new _project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ProjectFiles */ .d(tree, log);
    const declared = manifests.map(({ workspaces }) => workspaces ?? []).filter((globs) => globs.length > 0);
    const folders = declared.length > 0
        ? (await Promise.all(declared.map((globs) => foldersMatching(files, globs)))).flat()
        : (await foldersMatching(files, UNDECLARED.globs)).filter((folder) => !INCIDENTAL.test(folder));
    const components = [];
    for (const folder of new Set(folders)) {
        const found = await (0,_manifests_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifests */ .P)(files, folder, manifests);
        const manifest = found.find(({ name }) => name) ?? found[0];
        if (manifest)
            components.push({ name: manifest.name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder), folder, manifest });
    }
    if (declared.length === 0 && components.length < UNDECLARED.least)
        return [];
    return components.sort((a, b) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.name.toLowerCase(), b.name.toLowerCase()));
}
async function foldersMatching(files, globs) {
    const segmentsOf = (glob) => glob.split('/').filter((segment) => segment && segment !== '.');
    const exclusions = globs.filter((glob) => glob.startsWith('!')).map((glob) => segmentsOf(glob.slice(1)).join('/'));
    const isExcluded = picomatch__WEBPACK_IMPORTED_MODULE_4___default()(exclusions.filter(Boolean));
    const wanted = globs.filter((glob) => !glob.startsWith('!'));
    const folders = await Promise.all(wanted.map((glob) => expand(files, segmentsOf(glob), '')));
    return folders.flat().filter((folder) => folder && !isExcluded(folder));
}
async function expand(files, segments, folder) {
    const [segment, ...rest] = segments;
    if (segment === undefined)
        return [folder];
    const isDeep = segment === '**';
    const found = isDeep ? await expand(files, rest, folder) : [];
    if (isDeep && folder.split('/').length >= DEEPEST)
        return found;
    for (const child of await files.find(isDeep ? '*/' : `${segment}/`, folder)) {
        if (segment.includes('*') && INSTALLED.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(child)))
            continue;
        found.push(...(await expand(files, isDeep ? segments : rest, child)));
    }
    return found;
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectProject: () => (/* binding */ detectProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(7852);
;// CONCATENATED MODULE: ./src/detect/license.ts
const FILES = [
    'LICEN[SC]E{,.md,.txt,.rst}',
    '{COPYING,UNLICENSE,MIT-LICENSE}{,.md,.txt}',
    'LICEN[SC]E[-_.]{MIT,APACHE,APACHE2,APACHE-2.0,BSD,GPL}{,.md,.txt}',
];
/** A licence's text names other licences, so a title only counts near the start, and the earliest wins. */
const TITLE_LENGTH = 600;
const TITLES = {
    'AGPL-3.0': /gnu affero general public license/,
    'LGPL-3.0': /gnu lesser general public license.{0,12}(version |v)3/,
    'LGPL-2.1': /gnu lesser general public license.{0,12}(version |v)2\.1/,
    'GPL-3.0': /gnu general public license.{0,80}?(version |v)3/,
    'GPL-2.0': /gnu general public license.{0,80}?(version |v)2/,
    'Apache-2.0': /apache (software )?(license,? )?(version |v)?2/,
    'MPL-2.0': /mozilla public license,? (version |v\. ?)?2\.0/,
    'EPL-2.0': /eclipse public license.{0,12}2\.0/,
    'EUPL-1.2': /european union public licence.{0,12}1\.2/,
    'BSL-1.0': /boost software license/,
    'BUSL-1.1': /business source license 1\.1/,
    'CC0-1.0': /cc0 1\.0/,
    'BSD-3-Clause': /bsd 3-clause/,
    'BSD-2-Clause': /bsd 2-clause/,
    'MIT-0': /mit no attribution/,
    MIT: /\bmit licen[sc]e/,
    ISC: /\bisc licen[sc]e/,
    Zlib: /\bzlib license/,
    Unlicense: /\bthe unlicense|free and unencumbered software released into the public domain/,
};
/** For texts without a title. The first whose phrases are all there wins. */
const PHRASES = {
    MIT: ['permission is hereby granted, free of charge'],
    ISC: ['distribute this software for any purpose with or without fee', 'appear in all copies'],
    '0BSD': ['distribute this software for any purpose with or without fee'],
    'BSD-4-Clause': ['redistribution and use in source and binary forms', 'all advertising materials'],
    'BSD-3-Clause': ['redistribution and use in source and binary forms', 'endorse or promote'],
    'BSD-2-Clause': ['redistribution and use in source and binary forms'],
};
/** `pyproject.toml`, then the licence file, then the other manifests: `npm init` writes a licence unasked. */
async function detectLicense(files, manifests) {
    const found = await Promise.all(FILES.map((pattern) => files.find(pattern)));
    const candidates = found.find((paths) => paths.length > 0) ?? [];
    const [file] = candidates;
    const declared = (among) => among.map(({ license }) => license && declaredId(license)).find(Boolean);
    // Of LICENSE-APACHE and LICENSE-MIT, neither tells the whole.
    const worded = async () => file && candidates.length === 1 ? files.read(file, ({ text }) => idByWording(text)) : undefined;
    const id = declared(manifests.filter(({ file }) => file === 'pyproject.toml')) ?? (await worded()) ?? declared(manifests);
    return id || file ? { id, file } : undefined;
}
function declaredId(license) {
    const expression = license.replace(/^\(([^()]*)\)$/, '$1').replaceAll('/', ' OR ');
    const isExpression = expression.split(/ (?:AND|OR|WITH) /).every((id) => /^\(*\w[\w.+-]{1,60}\)*$/.test(id));
    if (!isExpression)
        return idByWording(license);
    return /^(unlicensed|proprietary)$/i.test(expression) ? undefined : expression;
}
function idByWording(text) {
    const words = text.toLowerCase().replace(/[\s#*=>]+/g, ' ');
    const [titled] = Object.entries(TITLES)
        .map(([id, title]) => ({ id, at: words.slice(0, TITLE_LENGTH).search(title) }))
        .filter(({ at }) => at >= 0)
        .sort((a, b) => a.at - b.at);
    return titled?.id ?? Object.entries(PHRASES).find(([, phrases]) => phrases.every((p) => words.includes(p)))?.[0];
}

;// CONCATENATED MODULE: ./src/detect/manager.ts
const MANAGERS = {
    npm: { usual: 'npm', lockfiles: { pnpm: 'pnpm-{lock,workspace}.yaml', yarn: 'yarn.lock', bun: 'bun.{lock,lockb}' } },
    python: {
        usual: 'pip',
        lockfiles: { uv: 'uv.lock', poetry: 'poetry.lock', pdm: 'pdm.lock', pipenv: 'Pipfile{,.lock}' },
    },
    cargo: { usual: 'cargo' },
    go: { usual: 'go' },
    deno: { usual: 'deno' },
    ruby: { usual: 'bundler' },
    maven: { usual: 'maven' },
    gradle: { usual: 'gradle' },
    composer: { usual: 'composer' },
    hex: { usual: 'mix' },
    pub: { usual: 'dart' },
    swift: { usual: 'swift' },
    nuget: { usual: 'dotnet' },
};
/** Fills in the package manager: the manifest's own word, else the lockfile's owner, else the ecosystem's usual one. */
async function withManager(files, manifest) {
    if (manifest.manager)
        return manifest;
    const { usual, lockfiles = {} } = MANAGERS[manifest.ecosystem];
    for (const [manager, lockfile] of Object.entries(lockfiles)) {
        if ((await files.find(lockfile)).length > 0)
            return { ...manifest, manager };
    }
    return { ...manifest, manager: usual };
}

// EXTERNAL MODULE: ./src/detect/manifests/read.ts + 11 modules
var read = __webpack_require__(5782);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(2838);
// EXTERNAL MODULE: ./src/detect/syntax.ts
var syntax = __webpack_require__(2208);
;// CONCATENATED MODULE: ./src/detect/detect.ts









/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
async function detectProject(tree, log) {
    const files = new project_files/* ProjectFiles */.d(tree, log);
    const manifests = await rootManifests(files);
    const workflows = await (0,workflow_file/* readWorkflowFiles */.BV)(tree, log);
    const images = (await files.readAll(signals/* COMPOSE_FILES */.Zz, composeImages)).flat();
    const [sonar] = await files.readAll(signals/* SONAR_FILE */.ND, sonarProject);
    const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
    const technologies = await technologiesIn({ files, manifests, images, workflows });
    return { technologies, manifests, workflows, license: await detectLicense(files, manifests), sonar, sponsor };
}
async function rootManifests(files) {
    const manifests = await (0,read/* readManifests */.P)(files);
    const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await (0,read/* readSolution */.K)(files);
    if (solution)
        manifests.push(solution);
    return Promise.all(manifests.map((manifest) => withManager(files, manifest)));
}
async function technologiesIn(evidence) {
    const found = new Map();
    for (const [technology, clues] of Object.values(signals/* SIGNALS */._z).flatMap((kind) => Object.entries(kind))) {
        if (await shows(clues, evidence))
            found.set(technology, clues);
    }
    return [...found].filter(([, { unless }]) => !unless || !found.has(unless)).map(([name]) => name);
}
async function shows(clues, { files, manifests, images, workflows }) {
    const qualified = (key) => manifests.flatMap((manifest) => (manifest[key] ?? []).map((name) => `${manifest.ecosystem}:${name}`));
    const paths = await Promise.all((clues.files ?? []).map((pattern) => files.find(pattern)));
    return (paths.flat().length > 0 ||
        matchesAny(clues.needs, qualified('dependencies')) ||
        matchesAny(clues.sections, qualified('sections')) ||
        matchesAny(clues.images, images) ||
        manifests.some(({ ecosystem }) => ecosystem === clues.ecosystem) ||
        workflows.some(({ text, badgeStep }) => !badgeStep && clues.mention?.test(text)));
}
function matchesAny(globs, names) {
    const matches = picomatch_default()(globs ?? []);
    return names.some((name) => matches(name));
}
function composeImages(source) {
    const services = source.parse(syntax/* parseYaml */.hN).get('services').values();
    const references = services.flatMap((service) => service.get('image').texts());
    // `${DB_IMAGE:-postgres:17}` stands for its default.
    const withDefaults = references.map((reference) => reference.replace(/\$\{\w+:?-([^{}]*)\}/g, '$1'));
    return withDefaults.map((reference) => external_node_path_.posix.basename(reference).replace(/[:@].*/s, ''));
}
function sonarProject({ text }) {
    const properties = (0,syntax/* parseIni */.Ay)(text);
    const key = properties.get('sonar.projectKey');
    return key ? { key, server: properties.get('sonar.host.url')?.replace(/\/$/, '') } : undefined;
}
function sponsorAccount(source) {
    return source.parse(syntax/* parseYaml */.hN).get('github').texts()[0];
}


/***/ }),

/***/ 2838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ RUNS_CODEQL),
/* harmony export */   ND: () => (/* binding */ SONAR_FILE),
/* harmony export */   Zz: () => (/* binding */ COMPOSE_FILES),
/* harmony export */   _z: () => (/* binding */ SIGNALS)
/* harmony export */ });
const COMPOSE_FILES = '{docker-,}compose{,.*,-*}.{yml,yaml}';
const SONAR_FILE = 'sonar-project.properties';
/** Other scanners hand in their results through CodeQL's `upload-sarif` action. */
const RUNS_CODEQL = /codeql(?!-action\/upload-sarif)/i;
/** Kind, then technology. The names are the keys and values of `detect --json`. */
const SIGNALS = {
    languages: {
        Python: { files: ['pyproject.toml', 'setup.py', 'setup.cfg'], ecosystem: 'python' },
        TypeScript: { files: ['tsconfig.json', 'deno.{json,jsonc}'] },
        JavaScript: { files: ['package.json'] },
        Go: { files: ['go.{mod,work}'] },
        Rust: { files: ['Cargo.toml'] },
        Ruby: { files: ['Gemfile', '*.gemspec'] },
        Java: { files: ['pom.xml', '{build,settings}.gradle{,.kts}'], unless: 'Kotlin' },
        Kotlin: { needs: ['maven:kotlin-maven-plugin', 'gradle:{org.jetbrains.kotlin.*,kotlin,kotlin-*}'] },
        PHP: { files: ['composer.json'] },
        Elixir: { files: ['mix.exs'] },
        Dart: { files: ['pubspec.{yaml,yml}'] },
        Swift: { files: ['Package.swift'] },
        'C#': { files: ['*.csproj'], ecosystem: 'nuget' },
    },
    frameworks: {
        FastAPI: { needs: ['python:fastapi'] },
        Django: { needs: ['python:django'] },
        Flask: { needs: ['python:flask'] },
        Streamlit: { needs: ['python:streamlit'] },
        Celery: { needs: ['python:celery'] },
        React: { needs: ['npm:react'] },
        'Vue.js': { needs: ['npm:vue'] },
        'Next.js': { needs: ['npm:next'] },
        Nuxt: { needs: ['npm:nuxt'] },
        Express: { needs: ['npm:express'] },
        NestJS: { needs: ['npm:@nestjs/core'] },
        Angular: { needs: ['npm:@angular/core'] },
        Svelte: { needs: ['npm:svelte'] },
        'Spring Boot': { needs: ['{maven,gradle}:spring-boot*', 'gradle:org.springframework.boot'] },
        Rails: { needs: ['ruby:rails'] },
        Laravel: { needs: ['composer:laravel/framework'] },
        Symfony: { needs: ['composer:symfony/{framework-bundle,symfony}'] },
    },
    ci: {
        'GitHub Actions': { files: ['.github/workflows/*.{yml,yaml}'] },
        'GitLab CI': { files: ['.gitlab-ci.{yml,yaml}'] },
        CircleCI: { files: ['.circleci/config.{yml,yaml}'] },
        'Travis CI': { files: ['.travis.{yml,yaml}'] },
        'Bitbucket Pipelines': { files: ['bitbucket-pipelines.{yml,yaml}'] },
    },
    coverage: {
        Codecov: {
            files: ['{,.}codecov.{yml,yaml}', '.github/{,.}codecov.{yml,yaml}'],
            mention: /codecov\/codecov-action/,
        },
        Coveralls: { files: ['.coveralls.{yml,yaml}'], mention: /coverallsapp\/github-action/ },
        Sonar: { files: [SONAR_FILE] },
    },
    style: {
        Ruff: { files: ['{,.}ruff.toml'], sections: ['python:ruff'] },
        ESLint: { files: ['.eslintrc*', 'eslint.config.*'], sections: ['npm:eslintConfig'] },
        Biome: { files: ['biome.{json,jsonc}'] },
        Prettier: { files: ['.prettierrc*', 'prettier.config.*'], sections: ['npm:prettier'] },
        Black: { sections: ['python:black'] },
        'Conventional Commits': { files: ['.commitlintrc*', 'commitlint.config.*'], sections: ['npm:commitlint'] },
    },
    security: {
        CodeQL: { mention: RUNS_CODEQL },
        'OpenSSF Scorecard': { mention: /ossf\/scorecard-action/ },
        Dependabot: { files: ['.github/dependabot.{yml,yaml}'] },
        Snyk: { files: ['.snyk'] },
    },
    infrastructure: {
        Docker: { files: ['Dockerfile*', COMPOSE_FILES] },
        Kubernetes: { files: ['k8s/', 'kubernetes/'] },
        Terraform: { files: ['*.tf', 'terraform/*.tf'] },
        Vercel: { files: ['vercel.json'] },
        Netlify: { files: ['netlify.toml'] },
        'Fly.io': { files: ['fly.toml'] },
    },
    docs: {
        'Read the Docs': { files: ['.readthedocs.{yml,yaml}'] },
        MkDocs: { files: ['mkdocs.{yml,yaml}'] },
        Docusaurus: { files: ['docusaurus.config.*'] },
        TypeDoc: { files: ['typedoc.json'] },
    },
    release: {
        'semantic-release': { files: ['.releaserc*'] },
        Changesets: { files: ['.changeset/'] },
        'Release Please': { files: ['.release-please-manifest.json'] },
    },
    // Drivers only: an ORM says nothing about the engine.
    databases: {
        PostgreSQL: {
            needs: [
                '{npm,ruby}:pg',
                'python:{psycopg*,asyncpg}',
                '{maven,gradle}:postgresql',
                'cargo:{,tokio-}postgres',
                'go:github.com/{lib/pq,jackc/pgx,jackc/pgx/*}',
            ],
            images: ['postgres', 'postgresql', 'postgis'],
        },
        MySQL: {
            needs: [
                '{npm,ruby}:mysql2',
                'python:{pymysql,mysqlclient}',
                '{maven,gradle}:mysql-connector-*',
                'cargo:mysql',
                'go:github.com/go-sql-driver/mysql',
            ],
            images: ['mysql', 'mysql-server'],
        },
        MongoDB: {
            needs: [
                'npm:{mongodb,mongoose}',
                'python:{pymongo,motor}',
                '{maven,gradle}:mongodb-driver*',
                'cargo:mongodb',
                'go:go.mongodb.org/mongo-driver{,/*}',
            ],
            images: ['mongo', 'mongodb'],
        },
        Redis: {
            needs: [
                '{npm,python,ruby,cargo}:redis',
                'npm:ioredis',
                '{maven,gradle}:{jedis,lettuce-core}',
                'go:github.com/redis/go-redis/*',
            ],
            images: ['redis', 'redis-stack*'],
        },
        SQLite: {
            needs: [
                'python:aiosqlite',
                '{npm,ruby}:sqlite3',
                'npm:better-sqlite3',
                '{maven,gradle}:sqlite-jdbc',
                'cargo:rusqlite',
                'go:github.com/mattn/go-sqlite3',
            ],
        },
        MariaDB: { needs: ['{npm,python}:mariadb', '{maven,gradle}:mariadb-java-client'], images: ['mariadb'] },
    },
    monorepo: {
        Nx: { files: ['nx.json'] },
        Turborepo: { files: ['turbo.{json,jsonc}'] },
        Lerna: { files: ['lerna.json'] },
        'pnpm workspace': { files: ['pnpm-workspace.{yaml,yml}'] },
        'uv workspace': { sections: ['python:uv.workspace'] },
    },
    tooling: {
        'pre-commit': { files: ['.pre-commit-config.{yaml,yml}'] },
        Makefile: { files: ['Makefile'] },
        Just: { files: ['{,.}justfile'] },
    },
    community: {
        Sponsorship: { files: ['.github/FUNDING.{yml,yaml}'] },
    },
};


/***/ })

};
;