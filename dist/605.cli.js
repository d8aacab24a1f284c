"use strict";
exports.id = 605;
exports.ids = [605];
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

/***/ 5620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ extendHistory),
/* harmony export */   i: () => (/* binding */ parseHistory)
/* harmony export */ });
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(933);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8710);


const NEWLINE = 0x0a;
const LINES_NAMED = 5;
/** The entries of a history file. Damaged lines are reported and passed over. */
function parseHistory(bytes, log) {
    const entries = [];
    const damaged = [];
    for (const [index, line] of bytes.toString().split('\n').entries()) {
        const entry = parseEntry(line);
        if (entry)
            entries.push(entry);
        else if (line.trim())
            damaged.push(index + 1);
    }
    if (damaged.length > 0) {
        const more = damaged.length > LINES_NAMED ? ` and ${damaged.length - LINES_NAMED} more` : '';
        const lines = damaged.length === 1 ? `line ${damaged[0]} is` : `lines ${damaged.slice(0, LINES_NAMED).join(', ')}${more} are`;
        log.warn(`${_publication_js__WEBPACK_IMPORTED_MODULE_0__/* .HISTORY_PATH */ .BN}: ${lines} damaged and passed over, but still in the file. Mend or delete by hand.`);
    }
    return entries;
}
/** Adds a line for `moment`, or updates the last one if it is about the same moment. No other byte changes. */
function extendHistory(history, moment, badges) {
    const entry = entryFor(moment, badges);
    const ended = history.length === 0 || history.at(-1) === NEWLINE ? history : Buffer.concat([history, Buffer.of(NEWLINE)]);
    const lastLineStart = ended.lastIndexOf(NEWLINE, -2) + 1;
    const last = parseEntry(ended.subarray(lastLineStart).toString());
    if (!last || !isSameMoment(last, entry))
        return Buffer.concat([ended, lineOf(entry)]);
    // What was measured before an artifact expired still belongs to these runs.
    const updated = { ...entry, values: { ...last.values, ...entry.values } };
    return Buffer.concat([ended.subarray(0, lastLineStart), lineOf(updated)]);
}
function entryFor({ time, commit, runs }, badges) {
    const measured = badges.filter((badge) => !badge.kept && !badge.unknown);
    return {
        time,
        commit,
        runs: runs.map((run) => run.id).sort((a, b) => a - b),
        values: Object.fromEntries(measured.map(({ name, message, quantity }) => [name, { message, value: quantity?.value }])),
    };
}
/** Runs tell moments apart; without runs the commit does, and without that only the values can. */
function isSameMoment(a, b) {
    const key = ({ runs, commit, values }) => runs.join() || commit || JSON.stringify(values);
    return key(a) === key(b);
}
function lineOf(entry) {
    return Buffer.from(`${JSON.stringify(entry)}\n`);
}
function parseEntry(line) {
    try {
        const entry = JSON.parse(line.trim());
        return isEntry(entry) ? entry : undefined;
    }
    catch {
        return undefined;
    }
}
function isEntry(entry) {
    if (!(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(entry))
        return false;
    const { time, commit, runs, values } = entry;
    return ((time === null || (typeof time === 'string' && !Number.isNaN(Date.parse(time)))) &&
        (commit === null || typeof commit === 'string') &&
        Array.isArray(runs) &&
        runs.every(Number.isInteger) &&
        (0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(values) &&
        Object.values(values).every(isValue));
}
function isValue(value) {
    return ((0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) && typeof value.message === 'string' && Number.isFinite(value.value === undefined ? 0 : value.value));
}


/***/ }),

/***/ 8710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ HISTORY_PATH),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   U4: () => (/* binding */ MANIFEST_PATH)
/* harmony export */ });
const FORMAT_VERSION = 1;
const MANIFEST_PATH = 'meta/manifest.json';
const HISTORY_PATH = 'meta/history.jsonl';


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

/***/ 6605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ history_command)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/badges/history.ts
var badges_history = __webpack_require__(5620);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(8710);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/render/trend/text.ts
var trend_text = __webpack_require__(2929);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
;// CONCATENATED MODULE: ./src/cli/history-filter.ts




/** The entries within the dates, holding only the named badges. An entry without a time is within no dates. */
function filterHistory(history, { badge: names, since, until }) {
    const dated = since === undefined && until === undefined ? history : withinDates(history, since, until);
    if (!names)
        return dated;
    refuseUnknown(names, badgeNames(history));
    return dated.map((entry) => ({
        ...entry,
        values: Object.fromEntries(Object.entries(entry.values).filter(([name]) => names.includes(name))),
    }));
}
/** In order of first appearance. */
function badgeNames(history) {
    return [...new Set(history.flatMap(({ values }) => Object.keys(values)))];
}
function withinDates(history, since, until) {
    const from = since === undefined ? Number.NEGATIVE_INFINITY : parseDate('--since', since, '00:00');
    const to = until === undefined ? Number.POSITIVE_INFINITY : parseDate('--until', until, '23:59:59.999');
    if (from > to)
        throw new errors/* UsageError */.eb('usage', `--since ${since} is after --until ${until}.`, 'Swap the two dates.');
    return history.filter(({ time }) => {
        const instant = (0,trend_text/* instantOf */.B9)(time);
        return instant !== undefined && instant >= from && instant <= to;
    });
}
function parseDate(flag, text, timeOfBareDay) {
    const instant = (0,trend_text/* instantOf */.B9)(text.includes(':') ? text : `${text}T${timeOfBareDay}`);
    if (instant !== undefined)
        return instant;
    throw new errors/* UsageError */.eb('usage', `${flag} takes a date, and "${text}" is not one.`, 'Write it as 2026-03-01 or 2026-03-01T14:30. It is in UTC unless it names an offset.');
}
function refuseUnknown(names, known) {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined)
        return;
    const meant = (0,nearest/* nearest */.p)(unknown, known);
    const offer = meant ? `Did you mean "${meant}"?` : `It has ${known.join(', ') || 'no badges yet'}.`;
    throw new errors/* UsageError */.eb('unknown-badge', `The history has no badge named "${unknown}".`, (0,support_escape/* oneLine */.TN)(offer));
}

// EXTERNAL MODULE: ./src/render/trend/series.ts + 1 modules
var series = __webpack_require__(312);
// EXTERNAL MODULE: ./src/render/trend/plot.ts
var plot = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/render/trend/thin.ts
var thin = __webpack_require__(2417);
;// CONCATENATED MODULE: ./src/render/trend/sparkline.ts



const BLOCKS = '▁▂▃▄▅▆▇█';
const GAP = '·';
const MOST_MARKS = 24;
/** A trend as one line of text: blocks for numbers, ticks and crosses for verdicts, and nothing for other words. */
function sparkline(samples) {
    const points = (0,series/* pointsOf */.XE)(samples);
    const extremes = (0,series/* extremesOf */.nx)(points);
    if (!extremes) {
        const verdicts = (0,series/* verdictsOf */.W5)(samples).slice(-MOST_MARKS);
        return verdicts.map(({ message }) => (message === 'passing' ? '✓' : '✗')).join('');
    }
    const block = (value) => BLOCKS.charAt(Math.round((0,plot/* shareOf */.tC)(value, extremes.low.value, extremes.high.value) * (BLOCKS.length - 1)));
    return (0,thin/* thin */.y)(points, MOST_MARKS)
        .map(({ value, afterGap }) => (afterGap ? GAP : '') + block(value))
        .join('');
}

// EXTERNAL MODULE: ./src/cli/table.ts
var table = __webpack_require__(2170);
;// CONCATENATED MODULE: ./src/cli/history-table.ts





const LONGEST_CELL = 40;
const NOTHING = '-';
/** A row for each entry and a column for each badge. */
function valuesTable(history, terminal) {
    const names = badgeNames(history);
    const rows = history.map(({ time, commit, values }) => [
        (0,trend_text/* formatTime */.fU)(time),
        commit && (0,trend_text/* shortCommit */.Ax)(commit),
        ...names.map((name) => values[name]?.message),
    ]);
    return (0,table/* formatTable */.k)([headings(['Time (UTC)', 'Commit', ...names], terminal), ...rows.map((row) => row.map(cell))]);
}
/** A row for each badge, with its sparkline. */
function trendsTable(history, terminal) {
    const rows = badgeNames(history).map((name) => {
        const samples = (0,series/* samplesOf */.lc)(name, history);
        const points = (0,series/* pointsOf */.XE)(samples);
        const { low, high } = (0,series/* extremesOf */.nx)(points) ?? {};
        const figures = [
            samples.at(-1)?.message,
            samples.at(-1)?.value === undefined ? undefined : lastDifference(points),
            low && (0,trend_text/* formatNumber */.ZV)(low.value),
            high && (0,trend_text/* formatNumber */.ZV)(high.value),
        ];
        return [cell(name), ...figures.map(cell), sparkline(samples)];
    });
    return (0,table/* formatTable */.k)([headings(['Badge', 'Latest', 'Change', 'Low', 'High', 'Trend'], terminal), ...rows]);
}
function lastDifference(points) {
    const [before, last] = points.slice(-2);
    return before && last && `${last.value > before.value ? '+' : ''}${(0,trend_text/* formatNumber */.ZV)(last.value - before.value)}`;
}
function headings(texts, terminal) {
    return texts.map((text) => terminal.paint('bold', cell(text)));
}
function cell(text) {
    return (0,trend_text/* clip */.$Q)(text ?? '', LONGEST_CELL) || NOTHING;
}

;// CONCATENATED MODULE: ./src/cli/commands/history.ts









const ROWS_WITHOUT_DATES = 20;
const history_command = {
    summary: 'Show past values and their trends',
    examples: ['history', 'history badges --badge coverage --since 2026-01-01', 'history --until 2026-03-31 --json'],
    define(parser) {
        parser
            .argument('[dir]', 'an output directory, or a project that has one named badges (default: the current one)')
            .option('--badge <name>', 'show only this badge (repeatable)', command/* repeatable */.E)
            .option('--since <date>', 'start with this day or time, in UTC')
            .option('--until <date>', 'end with this day or time, in UTC');
    },
    async run({ args: [dir], flags, terminal }) {
        const history = (0,badges_history/* parseHistory */.i)(await readHistory((0,directory/* existingDirectory */.N)(dir)), terminal);
        const filtered = filterHistory(history, flags);
        const entries = filtered.filter(({ values }) => Object.keys(values).length > 0);
        if (entries.length === 0) {
            terminal.info(history.length === 0 ? 'The history is empty.' : 'The history has no values within these filters.');
            return { json: [], text: '' };
        }
        const listed = flags.since || flags.until ? entries : entries.slice(-ROWS_WITHOUT_DATES);
        const unlisted = entries.length - listed.length;
        const note = unlisted > 0 ? `${terminal.paint('gray', `${unlisted} earlier; --since or --json lists them.`)}\n` : '';
        return { json: entries, text: `${note}${valuesTable(listed, terminal)}\n\n${trendsTable(filtered, terminal)}` };
    },
};
async function readHistory(folder) {
    const bytes = (await (0,files/* readIfExists */.OR)((0,external_node_path_.join)(folder, publication/* HISTORY_PATH */.BN))) ?? (await (0,files/* readIfExists */.OR)((0,external_node_path_.join)(folder, 'badges', publication/* HISTORY_PATH */.BN)));
    if (bytes)
        return bytes;
    throw new errors/* UserError */.yo('no-history', `${folder} has neither ${publication/* HISTORY_PATH */.BN} nor badges/${publication/* HISTORY_PATH */.BN}.`, 'Name an output directory or a checkout of the publish branch, or run "badge-publisher build" first.');
}


/***/ }),

/***/ 3445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ projectArgument),
/* harmony export */   N: () => (/* binding */ existingDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8179);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);




function projectArgument() {
    return new commander__WEBPACK_IMPORTED_MODULE_2__/* .Argument */ .ef('[dir]', 'the project (default: the current directory)');
}
/** A command's `[dir]` argument as an absolute path. */
function existingDirectory(argument = '.') {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(argument, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('no-such-directory', `${argument} is not a directory.`, 'Name an existing directory, or leave it out to use the current one.');
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(argument);
}


/***/ }),

/***/ 2170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatTable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Rows as columns, two spaces apart. Cells may be coloured. */
function formatTable(rows) {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
    }
    const pad = (cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
function widthOf(cell) {
    return [...(0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(cell)].length;
}


/***/ }),

/***/ 2057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LI: () => (/* binding */ round),
/* harmony export */   QI: () => (/* binding */ plot),
/* harmony export */   tC: () => (/* binding */ shareOf)
/* harmony export */ });
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(312);

/** Lays points out from the first of them to `lastStep`, so a value that is no longer measured stops short. */
function plot(points, lastStep, frame) {
    const { low, high } = (0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .extremesOf */ .nx)(points) ?? {};
    const firstStep = points[0]?.step ?? 0;
    const across = (step) => (step === lastStep ? 1 : shareOf(step, firstStep, lastStep));
    const placed = points.map((point) => ({
        ...point,
        x: round(frame.left + (frame.right - frame.left) * across(point.step)),
        y: round(frame.bottom - (frame.bottom - frame.top) * shareOf(point.value, low?.value ?? 0, high?.value ?? 0)),
    }));
    const runs = unbrokenRuns(placed);
    const lines = runs.filter((run) => run.length > 1);
    const lonely = runs.filter((run) => run.length === 1);
    const gaps = placed.flatMap(({ afterGap }, index) => (afterGap ? [placed.slice(index - 1, index + 1)] : []));
    return {
        points: placed,
        line: lines.map(pathThrough).join(''),
        area: lines.map((run) => `${pathThrough(run)}V${frame.floor}H${run[0]?.x}Z`).join(''),
        dots: lonely.map((run) => `${pathThrough(run)}h0`).join(''),
        bridges: gaps.map(pathThrough).join(''),
    };
}
/** Where `value` lies from `low` (0) to `high` (1); in the middle if those are equal. */
function shareOf(value, low, high) {
    // Halving keeps the difference of two huge numbers finite.
    const range = high / 2 - low / 2;
    return range === 0 ? 0.5 : (value / 2 - low / 2) / range;
}
function round(coordinate) {
    return Math.round(coordinate * 10) / 10;
}
function unbrokenRuns(points) {
    const runs = [];
    for (const point of points) {
        const run = runs.at(-1);
        if (run && !point.afterGap)
            run.push(point);
        else
            runs.push([point]);
    }
    return runs;
}
function pathThrough(points) {
    return `M${points.map(({ x, y }) => `${x},${y}`).join(' ')}`;
}


/***/ }),

/***/ 312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nx: () => (/* binding */ extremesOf),
  $r: () => (/* binding */ lastChange),
  XE: () => (/* binding */ pointsOf),
  lc: () => (/* binding */ samplesOf),
  W5: () => (/* binding */ verdictsOf)
});

;// CONCATENATED MODULE: ./src/render/change.ts
/** How a badge moved, and whether that is for the better. Undefined if it did not. */
function describeChange(before, after) {
    if (before.message === after.message)
        return undefined;
    const difference = before.quantity && after.quantity ? Number((after.quantity.value - before.quantity.value).toFixed(6)) : 0;
    const amount = difference === 0 ? 'changed' : `${difference > 0 ? '▲ +' : '▼ '}${difference}${after.quantity?.unit ?? ''}`;
    const gain = troubleFaded(before, after) ||
        difference * { higher: 1, lower: -1, neither: 0 }[after.quantity?.better ?? 'neither'];
    if (gain === 0)
        return { text: amount, verdict: 'neutral' };
    const verdict = gain > 0 ? 'better' : 'worse';
    return { text: `${amount}, ${verdict}`, verdict };
}
/** A new failure or a worse finding outweighs the count: more passed tests are no comfort beside a failed one. */
function troubleFaded(before, after) {
    if ([before, after].some((badge) => badge.unknown || badge.isError))
        return 0;
    const counts = TROUBLES.map((trouble) => countOf(trouble, before) - countOf(trouble, after));
    return counts.find((difference) => difference !== 0) ?? 0;
}
const TROUBLES = ['failing', 'failed', 'critical', 'high', 'error'];
function countOf(trouble, { source, message }) {
    const found = ['status', 'tests', 'findings', 'alerts'].includes(source) && new RegExp(`(?:(\\d+) )?${trouble}`).exec(message);
    return found ? Number(found[1] ?? 1) : 0;
}

;// CONCATENATED MODULE: ./src/render/trend/series.ts

function samplesOf(name, history) {
    const samples = [];
    for (const [step, { time, commit, values }] of history.entries()) {
        const stored = Object.hasOwn(values, name) ? values[name] : undefined;
        if (stored)
            samples.push({ step, time, commit, message: stored.message, value: stored.value });
    }
    return samples;
}
/** The samples that have a number. */
function pointsOf(samples) {
    const points = [];
    for (const { step, time, commit, message, value } of samples) {
        if (value === undefined || !Number.isFinite(value))
            continue;
        const before = points.at(-1);
        points.push({ step, time, commit, message, value, afterGap: before !== undefined && step > before.step + 1 });
    }
    return points;
}
/** The samples that are a workflow's or a job's verdict. */
function verdictsOf(samples) {
    return samples.filter(({ message }) => message === 'passing' || message === 'failing');
}
/** The first lowest and the first highest point; undefined if there are none. */
function extremesOf(points) {
    let [low] = points;
    let high = low;
    if (!low || !high)
        return undefined;
    for (const point of points) {
        if (point.value < low.value)
            low = point;
        if (point.value > high.value)
            high = point;
    }
    return { low, high };
}
/** From the last point but one to the last, as the job summary words and judges it. Undefined if nothing changed. */
function lastChange(badge, points) {
    const [before, after] = points
        .slice(-2)
        .map(({ message, value }) => ({ ...badge, message, quantity: { ...badge.quantity, value } }));
    return before && after && describeChange(before, after);
}


/***/ }),

/***/ 2929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   B9: () => (/* binding */ instantOf),
/* harmony export */   Jh: () => (/* binding */ describeTrend),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   fU: () => (/* binding */ formatTime),
/* harmony export */   im: () => (/* binding */ formatDay)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(312);


const LONGEST_SYMBOL = 4;
/** Cut, never rounded up: 99.999 must not read as 100. A unit is shown if it is a symbol, such as `%` or ` kB`. */
function formatNumber(value, unit = '') {
    const noiseless = Number.isInteger(value) ? value : Number(value.toPrecision(10));
    const cut = Number(String(noiseless).replace(/(\.0*\d\d)\d+/, '$1'));
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(`${cut}${unit.length <= LONGEST_SYMBOL ? unit : ''}`);
}
/** A trend in words, for those who cannot see its chart. */
function describeTrend(points, unit) {
    const [first, last, extremes] = [points[0], points.at(-1), (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .extremesOf */ .nx)(points)];
    if (!first || !last || !extremes)
        return 'no history yet';
    const text = ({ value }) => formatNumber(value, unit);
    if (first === last)
        return `${text(last)}, the first value`;
    if (extremes.low === extremes.high)
        return `steady at ${text(last)}`;
    return `from ${text(first)} to ${text(last)}, lowest ${text(extremes.low)}, highest ${text(extremes.high)}`;
}
/** `2026-03-01 14:05`, in UTC. Undefined for a time that is unknown or not ISO 8601. */
function formatTime(time) {
    const instant = instantOf(time);
    return instant === undefined ? undefined : new Date(instant).toISOString().slice(0, 16).replace('T', ' ');
}
/** `2026-03-01`, in UTC. */
function formatDay(time) {
    return formatTime(time)?.slice(0, 10);
}
/** Milliseconds since 1970. A time without a zone is taken as UTC, where `Date` would ask the machine. */
function instantOf(time) {
    const [, day, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(time ?? '') ?? [];
    const instant = Date.parse(`${day}T${clock}${zone}`);
    // `Date` carries 30 February over into March.
    const isRealDay = new Date(`${day}T00:00Z`).getUTCDate() === Number(day?.slice(-2));
    return isRealDay && !Number.isNaN(instant) ? instant : undefined;
}
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
function shortCommit(commit) {
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(commit.slice(0, 7));
}
/** One line of at most `length` characters. */
function clip(text, length) {
    const characters = [...(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text)];
    return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}


/***/ }),

/***/ 2417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ thin)
/* harmony export */ });
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(312);

/**
 * At most `limit` of the points (6 or more), in order. Both ends stay, as do the edges of the widest gaps and the
 * lowest and highest point of every stretch, so that no spike is averaged away.
 */
function thin(points, limit) {
    if (points.length <= limit)
        return points;
    const kept = new Set([points[0], points.at(-1), ...edgesOfWidestGaps(points, Math.ceil(limit / 10))]);
    const stretches = Math.floor((limit - kept.size) / 2);
    const startOf = (stretch) => Math.floor((stretch * points.length) / stretches);
    for (let stretch = 0; stretch < stretches; stretch += 1) {
        const extremes = (0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .extremesOf */ .nx)(points.slice(startOf(stretch), startOf(stretch + 1)));
        kept.add(extremes?.low).add(extremes?.high);
    }
    return select(points, kept);
}
function edgesOfWidestGaps(points, count) {
    const gaps = [];
    for (const [index, to] of points.entries()) {
        const from = points[index - 1];
        if (from && to.afterGap)
            gaps.push({ from, to, width: to.step - from.step });
    }
    return gaps
        .sort((a, b) => b.width - a.width)
        .slice(0, count)
        .flatMap(({ from, to }) => [from, to]);
}
/** The way between two kept points is a gap if half of it is: else a few lost runs would dot a whole long chart. */
function select(points, kept) {
    const selected = [];
    let measured = 0;
    for (const point of points) {
        measured += 1;
        if (!kept.has(point))
            continue;
        const before = selected.at(-1);
        selected.push({ ...point, afterGap: before !== undefined && measured * 2 <= point.step - before.step });
        measured = 0;
    }
    return selected;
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

/***/ 933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qY: () => (/* binding */ asRecord),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   yN: () => (/* binding */ jsonBytes)
/* harmony export */ });
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** `value` if it is an object, else an empty one: for reading data of an uncertain shape. */
function asRecord(value) {
    return isRecord(value) ? value : {};
}
/** As the product writes JSON files: indented, with a last newline. */
function jsonBytes(value) {
    return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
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


/***/ })

};
;