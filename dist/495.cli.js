"use strict";
exports.id = 495;
exports.ids = [495];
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

/***/ 8067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ readme_command)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/config.ts
var config_config = __webpack_require__(1122);
// EXTERNAL MODULE: ./src/detect/origin.ts
var detect_origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/pipeline/config-file.ts
var config_file = __webpack_require__(3141);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: ./src/pipeline/local-publication.ts + 1 modules
var local_publication = __webpack_require__(6691);
// EXTERNAL MODULE: ./src/readme/update.ts + 7 modules
var readme_update = __webpack_require__(6572);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
// EXTERNAL MODULE: ./src/cli/action-notice.ts
var action_notice = __webpack_require__(1435);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var cli_terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/readme-preview.ts


const MARKS = {
    added: { mark: '[+]', color: 'green' },
    moved: { mark: '[+]', color: 'green', note: 'moved from line' },
    kept: { mark: '[=]', color: 'gray' },
    elsewhere: { mark: '[=]', color: 'gray', note: 'stays on line' },
    removed: { mark: '[-]', color: 'red', note: 'from line' },
};
const WIDEST_NAME = 40;
const SHORTEST_URL = 30;
/** One line for each badge, to be written to `stream`. On a terminal, a URL is cut short so that it does not wrap. */
function previewLines(changes, stream) {
    const rows = changes.map(({ change, alt, url, line }) => {
        const { mark, color, note } = MARKS[change];
        const where = line === undefined ? '' : ` (${note} ${line})`;
        return { mark, color, name: ((0,support_escape/* oneLine */.TN)(alt) || 'no alt text') + where, url: (0,support_escape/* oneLine */.TN)(url) };
    });
    const width = rows.reduce((most, { name }) => Math.max(most, Math.min(name.length, WIDEST_NAME)), 0);
    return rows.map(({ mark, color, name, url }) => {
        const lead = ` ${name.padEnd(width)}  `;
        const room = Math.max((stream.columns || Infinity) - mark.length - lead.length, SHORTEST_URL);
        return ((0,cli_terminal/* tint */.uq)(stream, color, mark) + lead + (0,cli_terminal/* tint */.uq)(stream, 'gray', url.length > room ? `${url.slice(0, room - 1)}…` : url));
    });
}

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/readme-settings.ts




const KEYS = [
    ...['layout', 'order', 'style', 'provider', 'darkMode', 'profile', 'include', 'exclude', 'replace', 'images'],
    ...['trends', 'discord', 'follow', 'openssfId', 'cloud'],
];
/** One flag for each `readme` key but `brands`, which has a command of its own. */
function defineSettingFlags(parser) {
    return parser
        .addOption((0,command/* choice */.Y)('--layout <layout>', 'how the block is arranged (default: inline)', config_config/* LAYOUTS */.my))
        .option('--order <names>', 'badges that come first, between commas', list)
        .addOption((0,command/* choice */.Y)('--style <style>', "the style (default: that of the README's badges, else flat-square)", config_config/* STYLES */.rY))
        .addOption((0,command/* choice */.Y)('--provider <name>', 'who draws static and detected badges (default: shields)', config_config/* PROVIDERS */.xq))
        .option('--dark-mode', 'give each badge a dark and a light source')
        .option('--no-dark-mode', 'do not, whatever the configuration says')
        .addOption((0,command/* choice */.Y)('--profile <profile>', 'add as many detected badges as suit such a project', config_config/* PROFILES */.jI))
        .option('--include <categories>', 'add the detected badges of these categories', list)
        .option('--exclude <categories>', 'add the detected badges of all other categories', list)
        .option('--replace', "drop all else from the block, and move the README's scattered badges into it")
        .option('--no-replace', 'do not, whatever the configuration says')
        .addOption((0,command/* choice */.Y)('--images <form>', "the form of published badges (default: by the repository's visibility)", config_config/* IMAGE_FORMS */.gi))
        .option('--trends <names>', 'numeric badges whose trend chart stands beside them', list)
        .option('--discord <id>', "a Discord server's id")
        .option('--follow <handle>', 'an X or Bluesky handle')
        .option('--openssf-id <number>', "the project's number at OpenSSF Best Practices")
        .option('--cloud <platforms>', `cloud platforms: ${config_config/* CLOUDS */.JJ.join(', ')}`, clouds);
}
/** What the flags change in the configuration's settings. A key that is there and undefined is switched off. */
function changesBy(flags, config) {
    const given = Object.fromEntries(Object.entries(flags).filter(([key]) => KEYS.includes(key)));
    // The file's way of choosing categories would clash with the flag's, or override it.
    if (given.include ?? given.exclude)
        return { profile: undefined, include: undefined, exclude: undefined, ...given };
    // With no file, all that is detected is wanted. Put as a setting, that stays so once there is a file.
    return config.exists || given.profile ? given : { ...given, exclude: [] };
}
function list(value, earlier = []) {
    return [...earlier, ...(0,words/* splitList */.ry)(value)];
}
function clouds(value, earlier) {
    const names = list(value, earlier);
    if (names.every((name) => config_config/* CLOUDS */.JJ.some((cloud) => cloud === name)))
        return names;
    throw new esm/* InvalidArgumentError */.Di(`Allowed choices are ${config_config/* CLOUDS */.JJ.join(', ')}.`);
}

// EXTERNAL MODULE: ./src/cli/user-files.ts
var user_files = __webpack_require__(6029);
;// CONCATENATED MODULE: ./src/cli/commands/readme.ts

















const readme_command = {
    summary: "Write the README's block of badges, after a preview",
    examples: ['readme --dry-run', 'readme --profile active --layout centered --save', 'readme --replace --yes'],
    define(parser) {
        defineSettingFlags(parser.addArgument((0,directory/* projectArgument */.D)()))
            .option('--readme <path>', 'the file that holds the block (default: the README that GitHub shows)')
            .option('--config <path>', 'the configuration file (default: .github/badges.yml)')
            .option('--private', 'the repository is private')
            .option('--branch <name>', "the branch that the badges describe (default: the workflow's input)")
            .option('--publish-branch <name>', "the branch that holds the badges' files (default: likewise)")
            .option('--publish-dir <path>', 'their folder on that branch (default: likewise)')
            .option('--base-url <url>', 'where the output directory is served (default: likewise)')
            .option('--save', 'store the settings in the configuration, so that the action writes the same block')
            .option('--dry-run', 'show the preview and write nothing')
            .option('-y, --yes', 'write without asking');
    },
    async run({ args, flags, terminal }) {
        const folder = (0,directory/* existingDirectory */.N)(args[0]);
        const isNewConfig = flags.save && !(0,external_node_fs_.existsSync)((0,local_config/* localConfigPath */.lQ)(folder, flags.config));
        const config = isNewConfig ? config_config/* DEFAULT_CONFIG */.PV : await (0,local_config/* loadLocalConfig */.gm)(folder, flags.config);
        const overrides = changesBy(flags, config);
        const update = await plan(folder, { ...config, readme: { ...config.readme, ...overrides } }, flags, terminal);
        const files = flags.save ? [await savedConfig(folder, flags.config, overrides), update] : [update];
        const changed = files.filter(({ before, after }) => !before?.equals(after));
        const names = changed.map(({ path }) => path).join(' and ');
        const { path, block, changes: badges } = update;
        const preview = previewLines(badges, process.stdout);
        const outcome = (lines, written = false) => ({
            json: { path, changed: changed.length > 0, written, badges, block },
            text: lines.join('\n'),
        });
        if (changed.length === 0)
            return outcome([...preview, `${path} is up to date.`]);
        if (flags.dryRun)
            return outcome([...preview, '', (0,cli_terminal/* printable */.g$)(block), '', `Would write ${names}.`]);
        // Under --json and off a terminal, standard error holds the refusal alone.
        if (!flags.yes && (!flags.json || process.stdin.isTTY)) {
            for (const line of previewLines(badges, process.stderr))
                terminal.say(line);
        }
        if (!(await terminal.confirm(`Write ${names}`, flags.yes)))
            return outcome(['Nothing was written.']);
        await (0,user_files/* writeChanges */.vB)(folder, changed);
        if (!flags.save && Object.keys(overrides).length > 0)
            await (0,action_notice/* noteUnsavedBlock */.i)(folder, terminal, 'add --save');
        return outcome([...(flags.yes ? preview : []), `Wrote ${names}.`], true);
    },
};
async function plan(folder, config, flags, log) {
    const { branch, publishBranch, publishDir, baseUrl } = flags;
    const [readme, origin] = await Promise.all([(0,user_files/* readmeFlag */.Pd)(folder, flags.readme), (0,detect_origin/* localRepository */.i)(folder)]);
    const repository = origin && { ...origin, isPrivate: flags.private };
    const overrides = { branch, publishBranch, publishDir, baseUrl };
    const { published, isPublished } = await (0,local_publication/* localPublication */.O)({ folder, config, repository, overrides, readme, log });
    const settings = config.readme;
    const update = await (0,readme_update/* updateReadme */.Y)({
        tree: (0,file_tree/* diskTree */.c)(folder),
        path: readme,
        repository,
        fallbackTitle: (0,external_node_path_.basename)(repository && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) ? repository.slug : folder),
        published,
        isPublished,
        settings,
        detect: (0,config_config/* asksForDetected */.I5)(settings),
        log,
    });
    await (0,user_files/* refuseOutside */.gz)(folder, update.path);
    warnOfUnknownNames(flags, update.names, log);
    return update;
}
/** Only the flags are held to this: the configuration may name a badge whose first report is yet to come. */
function warnOfUnknownNames(flags, names, log) {
    const known = new Set(names.map((name) => name.toLowerCase()));
    for (const flag of ['order', 'trends']) {
        for (const name of flags[flag]?.filter((given) => !known.has(given.toLowerCase())) ?? []) {
            const meant = (0,nearest/* nearest */.p)(name, names);
            log.warn(`--${flag} names "${name}", but the block has no such badge.${meant ? ` Did you mean "${meant}"?` : ''}`);
        }
    }
}
/** What would be stored is checked as the action will check it. */
async function savedConfig(folder, flag, settings) {
    const { withReadmeSettings } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 4157));
    const location = (0,local_config/* localConfigPath */.lQ)(folder, flag);
    const path = (0,files/* toPosixPath */.kb)((0,external_node_path_.relative)(folder, location));
    if (flag === undefined)
        await (0,user_files/* refuseOutside */.gz)(folder, path);
    const before = await (0,files/* readIfExists */.OR)(location);
    const after = withReadmeSettings(before, settings);
    await (0,config_file/* configFrom */.D)({ path, bytes: after, isNamed: true }, await (0,local_config/* localWorkflows */.ud)(folder));
    return { path, before, after };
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


/***/ })

};
;