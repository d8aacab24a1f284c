"use strict";
exports.id = 704;
exports.ids = [704];
exports.modules = {

/***/ 1272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ diskFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

// Most files are dismissed by their first bytes, so the first read is a small one.
const FIRST_CHUNK = 64 * 1024;
const LATER_CHUNKS = 256 * 1024;
/** The file at `location`, known to the later stages as `path`. */
function diskFile(location, path, size) {
    return { path, size, open: () => readChunks(location) };
}
/** Reads synchronously, since a trip to the thread pool takes longer than the read itself. */
async function* readChunks(location) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(location, 'r');
    try {
        let buffer = Buffer.allocUnsafe(FIRST_CHUNK);
        for (let length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer); length > 0; length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer)) {
            // Lets Ctrl-C through.
            await new Promise(setImmediate);
            yield buffer.subarray(0, length);
            if (length === FIRST_CHUNK && buffer.length === FIRST_CHUNK)
                buffer = Buffer.allocUnsafe(LATER_CHUNKS);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 4269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ PointList),
/* harmony export */   N: () => (/* binding */ LayoutPool)
/* harmony export */ });
/* harmony import */ var _input_key_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3862);
/* harmony import */ var _points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(863);


const LAST_LINE = 2 ** 30 - 1;
/** More branches or statements than this on one line is a fault in the report, and must not fill the memory. */
const MOST_ON_A_LINE = 10_000;
/** Keeps one copy of each list of lines, so that a shard costs one byte for each of its lines. */
class LayoutPool {
    layouts = new Map();
    /** The lines of the first `length` entries, each of which is `line * 2 + hit`. */
    linesOf(entries, length) {
        let hash = length;
        for (let i = 0; i < length; i++)
            hash = (Math.imul(hash, 0x01000193) + ((entries[i] ?? 0) >>> 1)) | 0;
        const known = this.layouts.get(hash);
        let same = 0;
        if (known?.length === length)
            while (same < length && known[same] === (entries[same] ?? 0) >>> 1)
                same++;
        if (known?.length === length && same === length)
            return known;
        const lines = new Uint32Array(length);
        for (let i = 0; i < length; i++)
            lines[i] = (entries[i] ?? 0) >>> 1;
        this.layouts.set(hash, lines);
        return lines;
    }
}
const NO_ENTRIES = new Uint32Array(0);
/** The arrays of finished lists, for the next ones: a large report would otherwise grow and drop millions. */
const spares = [];
const MOST_SPARES = 8;
/** Gathers one metric's points of one source file, in any order. */
class PointList {
    length = 0;
    /** `line * 2 + hit` */
    entries = NO_ENTRIES;
    anonymous = false;
    add(line, isHit) {
        if (this.length === this.entries.length)
            this.grow();
        this.entries[this.length++] = (line > 0 && line <= LAST_LINE ? line << 1 : 0) | (isHit ? 1 : 0);
    }
    addMany(line, count, isHit) {
        for (let i = Math.min(count, MOST_ON_A_LINE); i > 0; i--)
            this.add(line, isHit);
    }
    /** For a report that only says how many of a line's points ran. */
    addCounted(line, { covered, total }) {
        this.anonymous = true;
        this.addMany(line, covered, true);
        this.addMany(line, total - covered, false);
    }
    markHit(place) {
        this.entries[place] = (this.entries[place] ?? 0) | 1;
    }
    /** Empties the list. With `oncePerLine`, a line that was added several times is one point, hit if any of them was. */
    finish(pool, oncePerLine) {
        const { entries } = this;
        const length = ordered(entries, this.length, oncePerLine);
        const hits = Buffer.allocUnsafe(length);
        for (let i = 0; i < length; i++)
            hits[i] = (entries[i] ?? 0) & 1;
        const points = { lines: pool.linesOf(entries, length), hits };
        if (spares.length < MOST_SPARES)
            spares.push(entries);
        this.entries = NO_ENTRIES;
        this.length = 0;
        return this.anonymous ? (0,_points_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutIdentity */ .jD)(points) : points;
    }
    grow() {
        this.entries = (0,_input_key_table_js__WEBPACK_IMPORTED_MODULE_1__/* .withRoom */ .Eo)(this.length === 0 ? (spares.pop() ?? new Uint32Array(16)) : this.entries, this.length);
    }
}
/** Puts the entries in the order of their lines, and returns how many are left. */
function ordered(entries, length, oncePerLine) {
    const leastStep = oncePerLine ? 1 : 0;
    let i = 1;
    while (i < length && ((entries[i] ?? 0) >>> 1) - ((entries[i - 1] ?? 0) >>> 1) >= leastStep)
        i++;
    if (i >= length)
        return length;
    entries.subarray(0, length).sort((a, b) => (a >>> 1) - (b >>> 1));
    if (!oncePerLine)
        return length;
    let last = 0;
    for (const entry of entries.subarray(1, length)) {
        const kept = entries[last] ?? 0;
        if (entry >>> 1 === kept >>> 1)
            entries[last] = kept | entry;
        else
            entries[++last] = entry;
    }
    return last + 1;
}


/***/ }),

/***/ 863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ overlapOf),
/* harmony export */   Hb: () => (/* binding */ sameItems),
/* harmony export */   XN: () => (/* binding */ sumOf),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   d5: () => (/* binding */ agree),
/* harmony export */   jD: () => (/* binding */ withoutIdentity),
/* harmony export */   pO: () => (/* binding */ ratioOf)
/* harmony export */ });
function sameItems(a, b) {
    if (a === b)
        return true;
    if (a.length !== b.length)
        return false;
    for (let i = 0; i < a.length; i++)
        if (a[i] !== b[i])
            return false;
    return true;
}
function ratioOf({ hits }) {
    let covered = 0;
    for (let i = 0; i < hits.length; i++)
        covered += hits[i] ?? 0;
    return { covered, total: hits.length };
}
function sumOf(ratios) {
    const sum = { covered: 0, total: 0 };
    for (const { covered, total } of ratios) {
        sum.covered += covered;
        sum.total += total;
    }
    return sum;
}
/** How many points the two have in common. */
function overlapOf({ lines: a }, { lines: b }) {
    if (a === b)
        return a.length;
    let common = 0;
    for (let i = 0, j = 0; i < a.length && j < b.length;) {
        const order = (a[i] ?? 0) - (b[j] ?? 0);
        if (order === 0)
            common++;
        if (order <= 0)
            i++;
        if (order >= 0)
            j++;
    }
    return common;
}
/** Whether the two say the same of every point that they have in common. */
function agree(a, b) {
    for (let i = 0, j = 0; i < a.lines.length && j < b.lines.length;) {
        const order = (a.lines[i] ?? 0) - (b.lines[j] ?? 0);
        if (order === 0 && a.hits[i] !== b.hits[j])
            return false;
        if (order <= 0)
            i++;
        if (order >= 0)
            j++;
    }
    return true;
}
/** Every point that any of them lists, hit if any of them hit it. There must be at least one. */
function unionOf(all) {
    const named = all.filter((points) => !points.anonymous);
    const anonymous = all.filter((points) => points.anonymous);
    if (anonymous.length === 0)
        return named.reduce(unite);
    // Nobody can tell whether two reports' anonymous hits are different ones, so each line gets the higher count.
    if (named.length > 0)
        anonymous.push(withoutIdentity(named.reduce(unite)));
    return { ...anonymous.reduce(unite), anonymous: true };
}
function unite(a, b) {
    const length = a.lines.length + b.lines.length - overlapOf(a, b);
    const hits = Buffer.allocUnsafe(length);
    if (a.lines === b.lines) {
        for (let i = 0; i < length; i++)
            hits[i] = (a.hits[i] ?? 0) | (b.hits[i] ?? 0);
        return { lines: a.lines, hits };
    }
    const lines = new Uint32Array(length);
    for (let i = 0, j = 0, at = 0; at < length; at++) {
        const left = a.lines[i] ?? Number.POSITIVE_INFINITY;
        const right = b.lines[j] ?? Number.POSITIVE_INFINITY;
        lines[at] = Math.min(left, right);
        hits[at] = (left <= right ? (a.hits[i++] ?? 0) : 0) | (right <= left ? (b.hits[j++] ?? 0) : 0);
    }
    return { lines, hits };
}
/** Moves each line's hits to its first points. */
function withoutIdentity({ lines, hits }) {
    const packed = Buffer.allocUnsafe(hits.length).fill(0);
    for (let i = 0, free = 0; i < lines.length; i++) {
        if (i > 0 && lines[i] !== lines[i - 1])
            free = i;
        if (hits[i])
            packed[free++] = 1;
    }
    return { lines, hits: packed, anonymous: true };
}


/***/ }),

/***/ 5267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ statedTotals),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   P0: () => (/* binding */ SourceDraft),
/* harmony export */   WK: () => (/* binding */ SourceDrafts),
/* harmony export */   d6: () => (/* binding */ measuresOf),
/* harmony export */   im: () => (/* binding */ measuresOfFiles),
/* harmony export */   lB: () => (/* binding */ addTotals),
/* harmony export */   vA: () => (/* binding */ totalsOf),
/* harmony export */   yt: () => (/* binding */ sameRatio)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2015);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1969);
/* harmony import */ var _point_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4269);
/* harmony import */ var _points_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(863);




const NOTHING = Object.freeze({ covered: 0, total: 0 });
/** One source file's coverage while its report is being read. */
class SourceDraft {
    path;
    lines = new _point_list_js__WEBPACK_IMPORTED_MODULE_1__/* .PointList */ .L();
    branches = new _point_list_js__WEBPACK_IMPORTED_MODULE_1__/* .PointList */ .L();
    functions = new _point_list_js__WEBPACK_IMPORTED_MODULE_1__/* .PointList */ .L();
    /** The file's totals, where the report states them. */
    stated = {};
    constructor(path) {
        this.path = path;
    }
    finish(pool) {
        const source = { path: this.path, totals: { ...this.stated }, points: {} };
        for (const metric of _report_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C) {
            if (this[metric].length === 0)
                continue;
            const points = this[metric].finish(pool, metric === 'lines');
            const listed = (0,_points_js__WEBPACK_IMPORTED_MODULE_3__/* .ratioOf */ .pO)(points);
            // Branches and functions that do not add up to the stated totals are only a part of them.
            if (metric !== 'lines' && !sameRatio(listed, this.stated[metric] ?? listed))
                continue;
            source.points[metric] = points;
            source.totals[metric] = listed;
        }
        return source;
    }
}
/** The drafts of a report that may come back to a file, as one that lists classes does. */
class SourceDrafts {
    pool;
    drafts = new Map();
    constructor(pool) {
        this.pool = pool;
    }
    /** Two modules of one report may each have a file of one path. */
    of(path, module = '') {
        const key = `${module}\n${path}`;
        const draft = this.drafts.get(key) ?? new SourceDraft(path);
        this.drafts.set(key, draft);
        return draft;
    }
    finish() {
        return [...this.drafts.values()].map((draft) => draft.finish(this.pool));
    }
}
function sameRatio(a, b) {
    return a?.covered === b?.covered && a?.total === b?.total;
}
function addTotals(sum, more) {
    for (const metric of _report_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C) {
        const ratio = more[metric];
        if (ratio)
            sum[metric] = (0,_points_js__WEBPACK_IMPORTED_MODULE_3__/* .sumOf */ .XN)([ratio, sum[metric] ?? NOTHING]);
    }
}
/** For a report that states no totals of its own. `measured` are the metrics that it has even when it lists none. */
function totalsOf(sources, measured = ['lines']) {
    const totals = {};
    for (const metric of measured)
        totals[metric] = NOTHING;
    for (const source of sources)
        addTotals(totals, source.totals);
    return totals;
}
/** The measures of a report whose totals have to be counted from its files' points. */
function measuresOf(drafts, { layouts }, measured) {
    const pool = layouts ?? new _point_list_js__WEBPACK_IMPORTED_MODULE_1__/* .LayoutPool */ .N();
    const sources = drafts.map((draft) => draft.finish(pool));
    return { kind: 'coverage', totals: totalsOf(sources, measured), sources: layouts && sources };
}
/**
 * For an XML report that should state its totals and does not: those of its files. Without `drafts` it kept none, and
 * `reread` has to go over it again.
 */
function measuresOfFiles(drafts, reread, lack) {
    if (!drafts)
        return reread(new _point_list_js__WEBPACK_IMPORTED_MODULE_1__/* .LayoutPool */ .N());
    const sources = drafts.finish();
    if (!sources.some(({ totals }) => totals.lines))
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .malformed */ .Qm)(lack);
    return { kind: 'coverage', totals: totalsOf(sources), sources };
}
/** The totals that a tag has the attributes for. */
function statedTotals(tag, attributes) {
    const totals = {};
    for (const metric of _report_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C) {
        const [covered, total] = attributes[metric];
        if (tag.has(total))
            totals[metric] = { covered: tag.number(covered), total: tag.number(total) };
    }
    return totals;
}


/***/ }),

/***/ 2015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Qm: () => (/* binding */ malformed),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   pC: () => (/* binding */ ReportFault)
/* harmony export */ });
const MB = 1024 * 1024;
const LIMITS = {
    streamedBytes: 2048 * MB,
    jsonBytes: 256 * MB,
    /** One XML tag or one line, which has to be in memory whole. */
    tokenBytes: 256 * MB,
    depth: 1000,
};
/** What is wrong with a report. The message names the cause and the fix. */
class ReportFault extends Error {
}
function cutShort(sign) {
    return new ReportFault(`It is cut short: ${sign}. Check that the tool had finished before the file was collected.`);
}
function malformed(sign) {
    return new ReportFault(`It is malformed: ${sign}. Have the tool write it again, to a file that nothing else writes.`);
}
function tooLarge(limit, what = 'It') {
    const size = limit >= 1024 * MB ? `${limit / (1024 * MB)} GB` : `${Number((limit / MB).toPrecision(3))} MB`;
    return new ReportFault(`${what} is larger than the limit of ${size}. Split the file, or have the tool write less.`);
}
function tooDeep() {
    return new ReportFault('It is nested deeper than the limit of 1,000 levels. Have the tool write a flatter file.');
}


/***/ }),

/***/ 8487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  z: () => (/* binding */ preferenceOf)
});

// EXTERNAL MODULE: ./src/reports/coverage/source-draft.ts
var source_draft = __webpack_require__(5267);
;// CONCATENATED MODULE: ./src/reports/coverage/clover.ts

const clover = {
    name: 'clover',
    topic: 'coverage',
    syntax: 'xml',
    roots: ['coverage'],
    sign: /<project[\s/>]|<coverage\s+(?:generated|clover)\s*=/,
    reader: ({ layouts }) => new CloverReader(layouts),
};
function metricsOf(tag) {
    return (0,source_draft/* statedTotals */.Dr)(tag, {
        lines: ['coveredstatements', 'statements'],
        branches: ['coveredconditionals', 'conditionals'],
        functions: ['coveredmethods', 'methods'],
    });
}
class CloverReader {
    drafts;
    draft;
    totals = {};
    isInProject = false;
    constructor(layouts) {
        this.drafts = layouts && new source_draft/* SourceDrafts */.WK(layouts);
    }
    open(tag) {
        // <testproject> has the same shape, and measures the tests' own code.
        if (tag.depth === 1)
            this.isInProject = tag.name === 'project';
        if (!this.isInProject)
            return;
        if (tag.name === 'file')
            this.draft = this.drafts?.of(tag.text('path') ?? tag.text('name') ?? '');
        else if (tag.name === 'metrics' && tag.parent === 'project')
            this.totals = metricsOf(tag);
        else if (!this.draft || tag.parent !== 'file')
            return;
        else if (tag.name === 'metrics')
            Object.assign(this.draft.stated, metricsOf(tag));
        else if (tag.name === 'line')
            readLine(tag, this.draft);
    }
    finish() {
        const { totals, drafts } = this;
        if (totals.lines)
            return { kind: 'coverage', totals, sources: drafts?.finish() };
        return (0,source_draft/* measuresOfFiles */.im)(drafts, (layouts) => new CloverReader(layouts), '<project> has no <metrics> with its statements');
    }
}
function readLine(tag, draft) {
    const line = tag.number('num');
    if (tag.is('type', 'method'))
        draft.functions.add(line, tag.number('count', 0) > 0);
    else if (tag.has('count'))
        draft.lines.add(line, tag.number('count') > 0);
    if (!tag.is('type', 'cond'))
        return;
    const [whenTrue, whenFalse] = [tag.number('truecount', 0), tag.number('falsecount', 0)];
    // Istanbul, which alone gives these lines a count, puts the branches taken and missed in the two attributes.
    if (tag.has('count'))
        draft.branches.addCounted(line, { covered: whenTrue, total: whenTrue + whenFalse });
    else
        for (const hits of [whenTrue, whenFalse])
            draft.branches.add(line, hits > 0);
}

// EXTERNAL MODULE: ./src/reports/input/bytes.ts
var input_bytes = __webpack_require__(943);
// EXTERNAL MODULE: ./src/reports/workspace-path.ts
var workspace_path = __webpack_require__(9160);
;// CONCATENATED MODULE: ./src/reports/coverage/cobertura.ts



const cobertura = {
    name: 'cobertura',
    topic: 'coverage',
    syntax: 'xml',
    roots: ['coverage'],
    sign: /<packages|<sources|\s(?:line-rate|branch-rate|lines-valid)\s*=|cobertura\.\w+\.net/,
    reader: ({ layouts }) => new CoberturaReader(layouts),
};
const [OPENING, SLASH, CLOSING] = [0x28, 0x2f, 0x29];
class CoberturaReader {
    textElement = 'source';
    roots = new Set();
    drafts;
    draft;
    stated = {};
    lines = { covered: 0, total: 0 };
    branches = { covered: 0, total: 0 };
    functions = { covered: 0, total: 0 };
    needsLines = true;
    method;
    constructor(layouts) {
        this.drafts = layouts && new source_draft/* SourceDrafts */.WK(layouts);
    }
    open(tag) {
        const { name } = tag;
        if (name === 'line') {
            if (this.method)
                this.readMethodLine(tag, this.method);
            else if (this.needsLines)
                this.readLine(tag);
        }
        else if (name === 'method')
            this.method = { line: 0, isHit: tag.number('hits', 0) > 0 };
        else if (name === 'class')
            this.draft = this.drafts?.of(this.pathOf(tag));
        else if (tag.depth === 0)
            this.readRoot(tag);
    }
    close(name) {
        if (!this.method || name !== 'method')
            return;
        this.functions.total++;
        if (this.method.isHit)
            this.functions.covered++;
        this.draft?.functions.add(this.method.line, this.method.isHit);
        this.method = undefined;
    }
    text(root) {
        if (root)
            this.roots.add(root);
    }
    finish() {
        const { lines, branches, functions } = this;
        const totals = { lines, ...(branches.total > 0 && { branches }), ...(functions.total > 0 && { functions }) };
        return { kind: 'coverage', totals: { ...totals, ...this.stated }, sources: this.drafts?.finish() };
    }
    readRoot(tag) {
        for (const metric of ['lines', 'branches']) {
            if (!tag.has(`${metric}-valid`) || !tag.has(`${metric}-covered`))
                continue;
            this.stated[metric] = { covered: tag.number(`${metric}-covered`), total: tag.number(`${metric}-valid`) };
        }
        this.needsLines = Boolean(this.drafts || !this.stated.lines || !this.stated.branches);
    }
    /** With several roots there is no telling which one a file is under. */
    pathOf(tag) {
        const path = tag.text('filename') ?? tag.text('name') ?? '';
        return this.roots.size === 1 && !(0,workspace_path/* isAbsolute */.o)(path) ? `${[...this.roots].join()}/${path}` : path;
    }
    /** A method's lines are listed again under its class, so here they only show whether the method ran. */
    readMethodLine(tag, method) {
        if (this.draft)
            method.line ||= tag.number('number');
        method.isHit ||= tag.number('hits') > 0;
    }
    readLine(tag) {
        const isHit = tag.number('hits') > 0;
        const conditions = tag.has('condition-coverage') && conditionsOf(tag);
        this.lines.total++;
        if (isHit)
            this.lines.covered++;
        this.draft?.lines.add(tag.number('number'), isHit);
        if (!conditions)
            return;
        this.branches.covered += conditions.covered;
        this.branches.total += conditions.total;
        this.draft?.branches.addCounted(tag.number('number'), conditions);
    }
}
/** `condition-coverage="50% (1/2)"` */
function conditionsOf(tag) {
    const { bytes, start, end } = tag.span('condition-coverage');
    const opening = (0,input_bytes/* find */.I6)(bytes, OPENING, start, end);
    if (opening === end)
        return undefined;
    const slash = (0,input_bytes/* find */.I6)(bytes, SLASH, opening, end);
    const covered = (0,input_bytes/* numberOf */.rl)(bytes, opening + 1, slash);
    const total = (0,input_bytes/* numberOf */.rl)(bytes, slash + 1, (0,input_bytes/* find */.I6)(bytes, CLOSING, slash, end));
    return covered <= total ? { covered, total } : undefined;
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/reports/input/values.ts
var values = __webpack_require__(4384);
;// CONCATENATED MODULE: ./src/reports/coverage/coveragepy-json.ts



const coveragepyJson = {
    name: 'coveragepy-json',
    topic: 'coverage',
    syntax: 'json',
    key: 'num_statements',
    recognises: (beginning) => (0,values/* has */.zy)(beginning, 'meta', 'branch_coverage') ||
        (0,values/* has */.zy)(beginning, 'totals', 'num_statements') ||
        (0,values/* has */.zy)((0,values/* firstValue */.Kb)((0,values.at)(beginning, 'files')), 'executed_lines'),
    read(document, { layouts }) {
        const files = (0,values/* entriesOf */.Mc)((0,values.at)(document, 'files'));
        const { functions } = (0,source_draft/* totalsOf */.vA)(files.map(([, file]) => ({ totals: functionTotals(file) })));
        return {
            kind: 'coverage',
            totals: { ...summaryTotals((0,values.at)(document, 'totals')), ...(functions && { functions }) },
            sources: layouts && files.map(([path, file]) => sourceOf(path, file, layouts)),
        };
    },
};
function summaryTotals(summary) {
    const lines = { covered: (0,values/* requiredCount */.jw)(summary, 'covered_lines'), total: (0,values/* requiredCount */.jw)(summary, 'num_statements') };
    if (!(0,values/* has */.zy)(summary, 'num_branches'))
        return { lines };
    const branches = {
        covered: (0,values/* requiredCount */.jw)(summary, 'covered_branches'),
        total: (0,values/* requiredCount */.jw)(summary, 'num_branches'),
    };
    return { lines, branches };
}
/** Whether each function ran, in the order of their names. The entry without a name is the code outside them. */
function functionHits(file) {
    return (0,values/* entriesOf */.Mc)((0,values.at)(file, 'functions'))
        .filter(([name, region]) => name !== '' && (0,values.at)(region, 'summary', 'num_statements') !== 0)
        .sort(([a], [b]) => (0,words/* compareText */.n6)(a, b))
        .map(([, region]) => (0,values/* itemsOf */.S3)((0,values.at)(region, 'executed_lines')).length > 0);
}
function functionTotals(file) {
    const hits = functionHits(file);
    return (0,values/* has */.zy)(file, 'functions') ? { functions: { covered: hits.filter(Boolean).length, total: hits.length } } : {};
}
function sourceOf(path, file, layouts) {
    const draft = new source_draft/* SourceDraft */.P0(path);
    const stated = (0,values/* has */.zy)(file, 'summary') ? summaryTotals((0,values.at)(file, 'summary')) : {};
    Object.assign(draft.stated, stated);
    const executed = (0,values/* itemsOf */.S3)((0,values.at)(file, 'executed_lines'));
    for (const line of executed)
        draft.lines.add(Number(line), true);
    for (const line of (0,values/* itemsOf */.S3)((0,values.at)(file, 'missing_lines')))
        draft.lines.add(Number(line), false);
    const arcs = [...arcsOf(file, 'executed_branches', true), ...arcsOf(file, 'missing_branches', false)];
    for (const { from, isHit } of arcs.sort((a, b) => a.to - b.to))
        draft.branches.add(from, isHit);
    for (const isHit of functionHits(file))
        draft.functions.add(0, isHit);
    const source = draft.finish(layouts);
    // Docstrings and excluded lines are listed as executed, but are no statements.
    const surplus = Math.max(0, executed.length - (stated.lines?.covered ?? executed.length));
    return { ...source, totals: { ...source.totals, ...stated }, surplus };
}
function arcsOf(file, key, isHit) {
    return (0,values/* itemsOf */.S3)((0,values.at)(file, key)).map((arc) => ({ from: Number((0,values.at)(arc, 0)), to: Number((0,values.at)(arc, 1)), isHit }));
}

// EXTERNAL MODULE: ./src/reports/fault.ts
var fault = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/reports/input/key-table.ts
var key_table = __webpack_require__(3862);
// EXTERNAL MODULE: ./src/reports/merge/group-by.ts
var group_by = __webpack_require__(2281);
// EXTERNAL MODULE: ./src/reports/coverage/point-list.ts
var point_list = __webpack_require__(4269);
// EXTERNAL MODULE: ./src/reports/coverage/points.ts
var points = __webpack_require__(863);
;// CONCATENATED MODULE: ./src/reports/coverage/go-cover.ts







const goCover = {
    name: 'go-cover',
    topic: 'coverage',
    syntax: 'lines',
    // The mode, then a block, a cut one, or nothing.
    opening: /^mode: (?:set|count|atomic)\s+(?:mode: |\S[^:\r\n]*(?::\\[^:\r\n]*)?:\d+\.\d|[^\s:]*(?::[\d.]*)?(?![\s\S]))/m,
    reader: ({ layouts }) => new GoCoverReader(layouts),
};
const [SPACE, COMMA, DOT, COLON] = [0x20, 0x2c, 0x2e, 0x3a];
/** A profile lists a block once for each test binary that has it, so even counting needs the blocks' identities. */
class GoCoverReader {
    layouts;
    key = new key_table/* Key */.Uz();
    ids = new key_table/* KeyTable */.a4();
    /** By id: `statements * 2 + hit` */
    states = new Uint32Array(256);
    lines = { covered: 0, total: 0 };
    blocksByPath = new Map();
    constructor(layouts) {
        this.layouts = layouts;
    }
    /** `<path>:<line>.<column>,<line>.<column> <statements> <hits>` */
    line(bytes, start, end) {
        const lastSpace = (0,input_bytes/* findLast */.Uk)(bytes, SPACE, start, end);
        const positionEnd = (0,input_bytes/* findLast */.Uk)(bytes, SPACE, start, lastSpace);
        const colon = (0,input_bytes/* findLast */.Uk)(bytes, COLON, start, positionEnd);
        const statements = (0,input_bytes/* numberOf */.rl)(bytes, positionEnd + 1, lastSpace);
        const hits = (0,input_bytes/* numberOf */.rl)(bytes, lastSpace + 1, end);
        if (colon <= start || !(0,values/* isCount */.my)(statements) || Number.isNaN(hits)) {
            if ((0,input_bytes/* startsWith */.w1)(bytes, start, 'mode: '))
                return;
            throw (0,fault/* malformed */.Qm)(`${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)} is not a block and its counts`);
        }
        const known = this.ids.size;
        const id = this.ids.idOf(this.key.reset().add(bytes, start, positionEnd));
        if (id === known) {
            this.states = (0,key_table/* withRoom */.Eo)(this.states, id);
            this.states[id] = statements * 2;
            this.lines.total += statements;
            if (this.layouts)
                (0,group_by/* addTo */.D)(this.blocksByPath, (0,input_bytes/* textOf */.b6)(bytes, start, colon), blockAt(bytes, colon + 1, end, id));
        }
        const state = this.states[id] ?? 0;
        if (hits > 0 && state % 2 === 0) {
            this.states[id] = state + 1;
            this.lines.covered += state / 2;
        }
    }
    finish() {
        const { layouts } = this;
        const sources = layouts && [...this.blocksByPath].map(([path, blocks]) => this.sourceOf(path, blocks, layouts));
        return { kind: 'coverage', totals: { lines: this.lines }, sources };
    }
    sourceOf(path, blocks, layouts) {
        const list = new point_list/* PointList */.L();
        for (const { id, line } of blocks.sort((a, b) => a.line - b.line || a.column - b.column)) {
            const state = this.states[id] ?? 0;
            list.addMany(line, state >>> 1, state % 2 === 1);
        }
        const lines = list.finish(layouts, false);
        return { path, totals: { lines: (0,points/* ratioOf */.pO)(lines) }, points: { lines }, countsStatements: true };
    }
}
function blockAt(bytes, start, end, id) {
    const dot = (0,input_bytes/* find */.I6)(bytes, DOT, start, end);
    return { id, line: (0,input_bytes/* numberOf */.rl)(bytes, start, dot), column: (0,input_bytes/* numberOf */.rl)(bytes, dot + 1, (0,input_bytes/* find */.I6)(bytes, COMMA, dot, end)) };
}

// EXTERNAL MODULE: ./src/reports/report.ts
var report = __webpack_require__(1969);
;// CONCATENATED MODULE: ./src/reports/coverage/istanbul-final.ts



const istanbulFinal = {
    name: 'istanbul-final',
    topic: 'coverage',
    syntax: 'json',
    key: 'statementMap',
    recognises: (beginning) => {
        const file = dataOf((0,values/* firstValue */.Kb)(beginning));
        return ((0,values/* has */.zy)(file, 'statementMap') || ((0,values/* has */.zy)(file, 'path') && (0,values/* has */.zy)(file, 's')) || ((0,values/* has */.zy)(file, 'b') && (0,values/* has */.zy)(file, 'branchMap')));
    },
    read: (document, context) => (0,source_draft/* measuresOf */.d6)((0,values/* entriesOf */.Mc)(document).map(draftOf), context, report/* METRICS */.C),
};
/** Some versions wrap each file's coverage. */
function dataOf(file) {
    return (0,values.at)(file, 'data') ?? file;
}
function draftOf([path, file]) {
    const data = dataOf(file);
    const draft = new source_draft/* SourceDraft */.P0(path);
    for (const [id, hits] of (0,values/* requiredEntries */.Yn)(data, 's')) {
        draft.lines.add((0,values/* requiredCount */.jw)(data, 'statementMap', id, 'start', 'line'), (0,values/* wasHit */.Bv)(hits));
    }
    for (const [id, counts] of (0,values/* entriesOf */.Mc)((0,values.at)(data, 'b'))) {
        const line = lineOf((0,values.at)(data, 'branchMap', id), 'loc');
        for (const hits of (0,values/* itemsOf */.S3)(counts))
            draft.branches.add(line, (0,values/* wasHit */.Bv)(hits));
    }
    for (const [id, hits] of (0,values/* entriesOf */.Mc)((0,values.at)(data, 'f'))) {
        draft.functions.add(lineOf((0,values.at)(data, 'fnMap', id), 'decl'), (0,values/* wasHit */.Bv)(hits));
    }
    return draft;
}
function lineOf(entry, location) {
    return Number((0,values.at)(entry, location, 'start', 'line') ?? (0,values.at)(entry, 'line'));
}

;// CONCATENATED MODULE: ./src/reports/coverage/json-totals.ts


/** Reads `{ lines: { covered, <totalKey> }, branches, functions }`, of which only the lines are required. */
function jsonTotals(summary, totalKey) {
    const totals = {};
    for (const metric of report/* METRICS */.C) {
        if (metric !== 'lines' && !(0,values/* has */.zy)(summary, metric))
            continue;
        totals[metric] = {
            covered: (0,values/* requiredCount */.jw)(summary, metric, 'covered'),
            total: (0,values/* requiredCount */.jw)(summary, metric, totalKey),
        };
    }
    return totals;
}

;// CONCATENATED MODULE: ./src/reports/coverage/istanbul-summary.ts



const istanbulSummary = {
    name: 'istanbul-summary',
    topic: 'coverage',
    syntax: 'json',
    key: 'covered',
    recognises: (beginning) => {
        const lines = (0,values.at)((0,values.at)(beginning, 'total') ?? (0,values/* firstValue */.Kb)(beginning), 'lines');
        return (0,values/* has */.zy)(lines, 'covered') && (0,values/* has */.zy)(lines, 'total');
    },
    read(document, { layouts }) {
        const sources = (0,values/* entriesOf */.Mc)(document)
            .filter(([path]) => path !== 'total')
            .map(([path, summary]) => ({ path, totals: jsonTotals(summary, 'total'), points: {} }));
        const totals = (0,values/* has */.zy)(document, 'total') ? jsonTotals((0,values.at)(document, 'total'), 'total') : (0,source_draft/* totalsOf */.vA)(sources);
        return { kind: 'coverage', totals, sources: layouts && sources };
    },
};

;// CONCATENATED MODULE: ./src/reports/coverage/jacoco-xml.ts

const jacocoXml = {
    name: 'jacoco-xml',
    topic: 'coverage',
    syntax: 'xml',
    roots: ['report'],
    sign: /jacoco|<sessioninfo\s|<sourcefile\s|<counter\s+(?:type|missed|covered)=/i,
    reader: ({ layouts }) => new JacocoReader(layouts),
};
const JACOCO_COUNTERS = [
    ['LINE', 'lines'],
    ['BRANCH', 'branches'],
    ['METHOD', 'functions'],
];
class JacocoReader {
    totals = {};
    hasCounters = false;
    hasContent = false;
    drafts;
    classes = new Set();
    draft;
    group = '';
    folder = '';
    methodLine = 0;
    constructor(layouts) {
        this.drafts = layouts && new source_draft/* SourceDrafts */.WK(layouts);
    }
    open(tag) {
        if (tag.depth === 1 && tag.name === 'counter') {
            this.hasCounters = true;
            readCounter(tag, this.totals);
            return;
        }
        this.hasContent ||= tag.name === 'line' || tag.name === 'counter';
        if (!this.drafts)
            return;
        if (tag.name !== 'line')
            this.readStructure(tag, this.drafts);
        else if (this.draft)
            jacoco_xml_readLine(tag, this.draft);
    }
    finish() {
        if (this.hasContent && !this.hasCounters) {
            return (0,source_draft/* measuresOfFiles */.im)(this.drafts, (layouts) => new JacocoReader(layouts), '<report> has no <counter> of its own');
        }
        // JaCoCo leaves out a counter that has nothing to count.
        const totals = { lines: source_draft/* NOTHING */.K$, branches: source_draft/* NOTHING */.K$, ...this.totals };
        return { kind: 'coverage', totals, sources: this.drafts?.finish(), classes: this.drafts && this.classes };
    }
    readStructure(tag, drafts) {
        const { name, parent } = tag;
        if (name === 'counter' && parent === 'sourcefile' && this.draft)
            readCounter(tag, this.draft.stated);
        else if (name === 'counter' && parent === 'method' && tag.is('type', 'METHOD')) {
            this.draft?.functions.add(this.methodLine, tag.number('covered') > 0);
        }
        else if (name === 'method')
            this.methodLine = tag.number('line', 0);
        else if (name === 'group')
            this.group = tag.text('name') ?? '';
        else if (name === 'package')
            this.folder = tag.text('name') ?? '';
        else if (name === 'sourcefile')
            this.draft = this.draftOf(tag.text('name'), drafts);
        else if (name === 'class') {
            this.classes.add(tag.text('name')?.split('$')[0] ?? '');
            this.draft = this.draftOf(tag.text('sourcefilename'), drafts);
        }
    }
    draftOf(file, drafts) {
        const path = this.folder ? `${this.folder}/${file}` : file;
        return file && path ? drafts.of(path, this.group) : undefined;
    }
}
function readCounter(tag, totals) {
    const metric = JACOCO_COUNTERS.find(([type]) => tag.is('type', type))?.[1];
    if (metric)
        totals[metric] = { covered: tag.number('covered'), total: tag.number('covered') + tag.number('missed') };
}
function jacoco_xml_readLine(tag, draft) {
    const line = tag.number('nr');
    const covered = tag.number('cb', 0);
    const total = covered + tag.number('mb', 0);
    // gcovr does not say which lines ran, which leaves the file's counters.
    if (tag.has('ci'))
        draft.lines.add(line, tag.number('ci') > 0);
    if (total > 0)
        draft.branches.addCounted(line, { covered, total });
}

;// CONCATENATED MODULE: ./src/reports/coverage/jacoco-csv.ts





const jacocoCsv = {
    name: 'jacoco-csv',
    topic: 'coverage',
    syntax: 'lines',
    opening: /^"?GROUP"?[,;\t]"?PACKAGE"?[,;\t]"?CLASS"?[,;\t]/m,
    reader: ({ layouts }) => new JacocoCsvReader(layouts ? [] : undefined),
};
/** GROUP, PACKAGE and CLASS */
const NAME_COLUMNS = 3;
const QUOTE = 0x22;
class JacocoCsvReader {
    sources;
    header = '';
    separator = ',';
    columns = [];
    totals = { lines: source_draft/* NOTHING */.K$ };
    constructor(sources) {
        this.sources = sources;
    }
    line(bytes, start, end) {
        if (!this.header)
            this.readHeader((0,input_bytes/* textOf */.b6)(bytes, start, end));
        else if (!this.readRow(bytes, start, end)) {
            const text = (0,input_bytes/* textOf */.b6)(bytes, start, end);
            const isFiller = text === this.header || /^[\s,;"]*$/.test(text);
            if (!isFiller)
                throw (0,fault/* malformed */.Qm)(`the row ${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)} lacks some of its counts`);
        }
    }
    finish() {
        const hasRows = this.totals.lines !== source_draft/* NOTHING */.K$;
        if (!hasRows && this.columns.at(-1) !== 'METHOD_COVERED')
            throw (0,fault/* cutShort */.VV)('it ends in its header');
        return { kind: 'coverage', totals: this.totals, sources: this.sources };
    }
    readHeader(header) {
        this.header = header;
        this.separator = /[,;\t]/.exec(header)?.[0] ?? ',';
        const cells = header.replaceAll('"', '').split(this.separator);
        this.columns = cells.slice(NAME_COLUMNS).map((cell) => cell.trim());
        if (!this.columns.includes('LINE_MISSED') || !this.columns.includes('LINE_COVERED')) {
            throw (0,fault/* malformed */.Qm)('its header lacks LINE_MISSED or LINE_COVERED');
        }
    }
    /** Reads from the right, since a name may hold the separator. False if the line is no whole row. */
    readRow(bytes, start, end) {
        const counts = [];
        let namesEnd = end;
        for (let column = this.columns.length - 1; column >= 0; column--) {
            const cell = (0,input_bytes/* findLast */.Uk)(bytes, this.separator.charCodeAt(0), start, namesEnd) + 1;
            const quote = Number(bytes[cell] === QUOTE);
            counts[column] = (0,input_bytes/* numberOf */.rl)(bytes, cell + quote, namesEnd - quote);
            if (cell === start || !(0,values/* isCount */.my)(counts[column]))
                return false;
            namesEnd = cell - 1;
        }
        // A row without a class is a total that someone added.
        if (bytes[namesEnd - 1] === this.separator.charCodeAt(0))
            return true;
        const totals = {};
        for (const [type, metric] of JACOCO_COUNTERS) {
            const covered = counts[this.columns.indexOf(`${type}_COVERED`)];
            const missed = counts[this.columns.indexOf(`${type}_MISSED`)];
            if (covered !== undefined && missed !== undefined)
                totals[metric] = { covered, total: covered + missed };
        }
        (0,source_draft/* addTotals */.lB)(this.totals, totals);
        this.sources?.push({ path: this.classOf((0,input_bytes/* textOf */.b6)(bytes, start, namesEnd)), totals, points: {} });
        return true;
    }
    /** `com/example/Outer$Inner`, nearly as the XML report names it. */
    classOf(names) {
        const [, folder = '', ...name] = names.replaceAll('"', '').split(this.separator);
        const prefix = folder === 'default' ? '' : `${folder.replaceAll('.', '/')}/`;
        return prefix + name.join().replaceAll('.', '$');
    }
}

// EXTERNAL MODULE: ./src/reports/merge/source-file.ts
var source_file = __webpack_require__(2354);
;// CONCATENATED MODULE: ./src/reports/coverage/lcov-record.ts



const [LF, CR, lcov_record_COMMA, DASH, ZERO, lcov_record_COLON, A, D] = [0x0a, 0x0d, 0x2c, 0x2d, 0x30, 0x3a, 0x41, 0x44];
const LONG_LINE = 32;
/** A line's key of up to four letters as one number, which is quicker to compare. */
function keyOf(bytes, start = 0, end = bytes.length) {
    let key = 0;
    if (end - start <= 4)
        for (let at = start; at < end; at++)
            key = (key << 7) | (bytes[at] ?? 0);
    return key;
}
const keyFor = (letters) => keyOf(Buffer.from(letters));
const [DA, BRDA, FN, FNDA, FNL, FNA] = ['DA', 'BRDA', 'FN', 'FNDA', 'FNL', 'FNA'].map(keyFor);
const SUMMARIES = new Map([
    [keyFor('LF'), { metric: 'lines', part: 'total' }],
    [keyFor('LH'), { metric: 'lines', part: 'covered' }],
    [keyFor('BRF'), { metric: 'branches', part: 'total' }],
    [keyFor('BRH'), { metric: 'branches', part: 'covered' }],
    [keyFor('FNF'), { metric: 'functions', part: 'total' }],
    [keyFor('FNH'), { metric: 'functions', part: 'covered' }],
]);
/** For these, a record's summary beats its list. */
const SUMMARISED = ['branches', 'functions'];
/** What JavaScript tools write for a line that a source map has lost, or for its hits. */
const LOST_LINE = /^DA:(?:\d+|null|undefined),(?:\d+|null|undefined|NaN)$/;
/** The lines between `SF:` and `end_of_record`. It counts them, and lists them too if it has a draft. */
class LcovRecord {
    draft;
    lines = { covered: 0, total: 0 };
    branches = { covered: 0, total: 0 };
    functions = { covered: 0, total: 0 };
    stated = {};
    /** Places in the draft's list, by a hash of the name or, from lcov 2.2 on, by index. */
    functionPlaces;
    lastHitIndex = -1;
    constructor(draft) {
        this.draft = draft;
    }
    /** Nearly all of a report is `DA:<digits>,<digits>`, which this reads in one pass over the bytes. */
    skim(bytes, from) {
        const list = this.draft?.lines;
        // Reading past the end would be harmless, but makes the engine recompile the loop.
        const limit = bytes.length - LONG_LINE;
        let start = from;
        let covered = 0;
        let total = 0;
        while (start < limit && bytes[start] === D && bytes[start + 1] === A && bytes[start + 2] === lcov_record_COLON) {
            let at = start + 3;
            let line = 0;
            let byte = bytes[at] ?? 0;
            for (; (0,input_bytes/* isDigit */.yp)(byte); byte = bytes[++at] ?? 0)
                line = (line * 10 + byte - ZERO) | 0;
            if (byte !== lcov_record_COMMA || at === start + 3)
                break;
            const comma = at;
            let digits = 0;
            for (byte = bytes[++at] ?? 0; (0,input_bytes/* isDigit */.yp)(byte); byte = bytes[++at] ?? 0)
                digits |= byte - ZERO;
            if (at === comma + 1)
                break;
            if (byte === CR)
                byte = bytes[++at] ?? 0;
            if (byte !== LF)
                break;
            total++;
            covered += Math.min(digits, 1);
            list?.add(line, digits > 0);
            start = at + 1;
        }
        this.lines.covered += covered;
        this.lines.total += total;
        return start;
    }
    /** False if the line is none of a record's measurements. */
    read(bytes, start, end) {
        const colon = (0,input_bytes/* find */.I6)(bytes, lcov_record_COLON, start, end);
        const key = colon < end ? keyOf(bytes, start, colon) : 0;
        if (key === BRDA)
            this.readBranch(bytes, colon + 1, end);
        else if (key === FN)
            this.readFunction(bytes, colon + 1, end);
        else if (key === FNDA)
            this.readFunctionHits(bytes, colon + 1, end);
        else if (key === FNL)
            this.readIndexedFunction(bytes, colon + 1, end);
        else if (key === FNA)
            this.readIndexedHits(bytes, colon + 1, end);
        else if (key === DA)
            this.readLine(bytes, start, end);
        else
            return this.readSummary(SUMMARIES.get(key), bytes, colon + 1, end);
        return true;
    }
    finish() {
        const { lines, stated, draft } = this;
        const totals = { lines: lines.total > 0 ? lines : (stated.lines ?? lines) };
        for (const metric of SUMMARISED) {
            const [summary, listed] = [stated[metric], this[metric]];
            // Some versions of grcov claim more branches hit than found.
            if (summary && summary.covered <= summary.total)
                totals[metric] = summary;
            else if (summary || listed.total > 0)
                totals[metric] = listed;
        }
        if (draft)
            Object.assign(draft.stated, totals);
        return totals;
    }
    /** `DA:<line>,<hits>[,<checksum>]` */
    readLine(bytes, start, end) {
        const comma = (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start + 3, end);
        const line = (0,input_bytes/* numberOf */.rl)(bytes, start + 3, comma);
        const hits = (0,input_bytes/* numberOf */.rl)(bytes, comma + 1, (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, comma + 1, end));
        if (Number.isNaN(line + hits) && !LOST_LINE.test((0,input_bytes/* textOf */.b6)(bytes, start, end))) {
            throw (0,fault/* malformed */.Qm)(`${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)} is not a line number and its hits`);
        }
        this.lines.total++;
        if (hits > 0)
            this.lines.covered++;
        this.draft?.lines.add(line, hits > 0);
    }
    /** `<line>,<block>,<branch>,<hits or ->` */
    readBranch(bytes, start, end) {
        const hitsStart = (0,input_bytes/* findLast */.Uk)(bytes, lcov_record_COMMA, start, end) + 1;
        const isHit = bytes[hitsStart] !== DASH && (0,input_bytes/* numberOf */.rl)(bytes, hitsStart, end) > 0;
        this.branches.total++;
        if (isHit)
            this.branches.covered++;
        this.draft?.branches.add((0,input_bytes/* numberOf */.rl)(bytes, start, (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start, end)), isHit);
    }
    /** `<line>[,<last line>],<name>` */
    readFunction(bytes, start, end) {
        this.functions.total++;
        if (!this.draft)
            return;
        const comma = (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start, end);
        const nameStart = (0,input_bytes/* isDigit */.yp)(bytes[comma + 1] ?? 0) ? (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, comma + 1, end) + 1 : end;
        this.declare(hashOf(bytes, nameStart < end ? nameStart : comma + 1, end), (0,input_bytes/* numberOf */.rl)(bytes, start, comma));
    }
    /** `<hits>,<name>` */
    readFunctionHits(bytes, start, end) {
        const comma = (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start, end);
        if (!((0,input_bytes/* numberOf */.rl)(bytes, start, comma) > 0))
            return;
        this.functions.covered = Math.min(this.functions.covered + 1, this.functions.total);
        if (this.draft)
            this.markHit(hashOf(bytes, comma + 1, end));
    }
    /** `<index>,<line>[,<last line>]` */
    readIndexedFunction(bytes, start, end) {
        this.functions.total++;
        if (!this.draft)
            return;
        const comma = (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start, end);
        this.declare((0,input_bytes/* numberOf */.rl)(bytes, start, comma), (0,input_bytes/* numberOf */.rl)(bytes, comma + 1, (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, comma + 1, end)));
    }
    /** `<index>,<hits>,<name>`, once for each of the function's aliases */
    readIndexedHits(bytes, start, end) {
        const comma = (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, start, end);
        const index = (0,input_bytes/* numberOf */.rl)(bytes, start, comma);
        if (index === this.lastHitIndex || !((0,input_bytes/* numberOf */.rl)(bytes, comma + 1, (0,input_bytes/* find */.I6)(bytes, lcov_record_COMMA, comma + 1, end)) > 0))
            return;
        this.lastHitIndex = index;
        this.functions.covered++;
        this.markHit(index);
    }
    readSummary(summary, bytes, start, end) {
        if (!summary)
            return false;
        const { metric, part } = summary;
        const count = (0,input_bytes/* numberOf */.rl)(bytes, start, end);
        if (Number.isNaN(count))
            throw (0,fault/* malformed */.Qm)(`a record's count of ${metric} is ${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)}`);
        const { covered, total } = this.stated[metric] ?? this[metric];
        this.stated[metric] = part === 'total' ? { covered, total: count } : { covered: count, total };
        return true;
    }
    declare(key, line) {
        if (!this.draft)
            return;
        this.functionPlaces ??= new Map();
        this.functionPlaces.set(key, this.draft.functions.length);
        this.draft.functions.add(line, false);
    }
    markHit(key) {
        const place = this.functionPlaces?.get(key);
        if (place !== undefined)
            this.draft?.functions.markHit(place);
    }
}
const nameKey = new key_table/* Key */.Uz();
function hashOf(bytes, start, end) {
    return nameKey.reset().add(bytes, start, end).high;
}

;// CONCATENATED MODULE: ./src/reports/coverage/lcov.ts








const lcov = {
    name: 'lcov',
    topic: 'coverage',
    syntax: 'lines',
    // A record's first two lines. At the very start of a file, one is enough.
    opening: /^SF:.+[\r\n]+(?:[A-Z]{2,5}:[\d-]|VER:|end_of_record)|(?<![\s\S])(?:[#;].*[\r\n]+)*(?:TN:.*[\r\n]+SF:|SF:\S+$)/m,
    reader: ({ layouts }) => new LcovReader(layouts),
};
const END = 'end_of_record';
/**
 * Records that repeat a path have to be merged line by line. Without `layouts` the reader only counts, and if it meets
 * such paths it asks for a second pass, which keeps the lines of those alone.
 */
class LcovReader {
    layouts;
    keepsOnly;
    record;
    isRecordDue = false;
    pathId = 0;
    paths = new key_table/* KeyTable */.a4();
    repeated = new Set();
    counted = {};
    kept = new Map();
    constructor(layouts, keepsOnly) {
        this.layouts = layouts;
        this.keepsOnly = keepsOnly;
    }
    line(bytes, start, end) {
        const { record } = this;
        if (record?.read(bytes, start, end))
            return;
        if ((0,input_bytes/* startsWith */.w1)(bytes, start, 'SF:'))
            this.begin((0,input_bytes/* textOf */.b6)(bytes, start + 3, end));
        else if (!record)
            this.between(bytes, start, end);
        else if ((0,input_bytes/* startsWith */.w1)(bytes, start, END)) {
            this.end(record);
            // Files without a last newline, joined by `cat`
            if (start + END.length < end)
                this.line(bytes, start + END.length, end);
        }
    }
    skim(bytes, start) {
        return this.record ? this.record.skim(bytes, start) : start;
    }
    finish() {
        if (this.record || this.isRecordDue)
            throw (0,fault/* cutShort */.VV)(`its last record has no ${END}`);
        if (!this.layouts && this.repeated.size > 0)
            return new LcovReader(new point_list/* LayoutPool */.N(), this.repeated);
        const parts = [...this.kept].flatMap(([id, { firstTotals, sources }]) => this.repeated.has(id) ? sources : [{ totals: firstTotals }]);
        const isMerged = this.layouts && !this.keepsOnly;
        return {
            kind: 'coverage',
            totals: (0,source_draft/* totalsOf */.vA)([{ totals: this.counted }, ...parts]),
            sources: isMerged ? [...this.kept.values()].flatMap(({ sources }) => sources) : undefined,
        };
    }
    begin(path) {
        if (this.record)
            throw (0,fault/* cutShort */.VV)(`a record has no ${END}`);
        const known = this.paths.size;
        this.pathId = this.paths.idOf(new key_table/* Key */.Uz().addText((0,workspace_path/* workspacePath */.X)(path).path));
        if (this.pathId < known)
            this.repeated.add(this.pathId);
        const isKept = this.layouts && (this.keepsOnly?.has(this.pathId) ?? true);
        this.record = new LcovRecord(isKept ? new source_draft/* SourceDraft */.P0(path) : undefined);
        this.isRecordDue = false;
    }
    end(record) {
        this.record = undefined;
        const totals = record.finish();
        const source = this.layouts && record.draft?.finish(this.layouts);
        const earlier = this.kept.get(this.pathId);
        if (!source)
            (0,source_draft/* addTotals */.lB)(this.counted, totals);
        else if (earlier)
            (0,source_file/* absorb */.eE)(earlier.sources, source);
        else
            this.kept.set(this.pathId, { firstTotals: totals, sources: [source] });
    }
    between(bytes, start, end) {
        if ((0,input_bytes/* startsWith */.w1)(bytes, start, 'DA:'))
            throw (0,fault/* malformed */.Qm)(`${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)} stands outside any record`);
        const isCutOpening = end - start < 3 && /^(?:TN?|SF?)$/.test((0,input_bytes/* textOf */.b6)(bytes, start, end));
        if (isCutOpening || (0,input_bytes/* startsWith */.w1)(bytes, start, 'TN:'))
            this.isRecordDue = true;
    }
}

;// CONCATENATED MODULE: ./src/reports/coverage/llvm-cov-json.ts





const llvmCovJson = {
    name: 'llvm-cov-json',
    topic: 'coverage',
    syntax: 'json',
    key: 'totals',
    recognises(beginning) {
        const file = (0,values.at)(beginning, 'data', 0, 'files', 0);
        return ((0,values.at)(beginning, 'type') === 'llvm.coverage.json.export' ||
            (0,values/* has */.zy)(file, 'summary', 'lines', 'count') ||
            ['segments', 'expansions'].some((key) => (0,values/* has */.zy)(file, key)) ||
            Array.isArray((0,values.at)(file, 'branches', 0)));
    },
    read(document, { layouts }) {
        const exports = (0,values/* requiredList */.GS)(document, 'data');
        if (exports.length === 0)
            throw (0,fault/* malformed */.Qm)('"data" is empty');
        const files = exports.flatMap((data) => (0,values/* itemsOf */.S3)((0,values.at)(data, 'files')));
        return {
            kind: 'coverage',
            totals: (0,source_draft/* totalsOf */.vA)(exports.map((data) => ({ totals: jsonTotals((0,values.at)(data, 'totals'), 'count') }))),
            sources: layouts && files.map((file) => llvm_cov_json_sourceOf(file, layouts)),
        };
    },
};
/** No source file has a region this long, and a report that claims one must not fill the memory. */
const LONGEST_REGION = 100_000;
function llvm_cov_json_sourceOf(file, layouts) {
    const draft = new source_draft/* SourceDraft */.P0((0,values/* textAt */.$6)(file, 'filename'));
    Object.assign(draft.stated, jsonTotals((0,values.at)(file, 'summary'), 'count'));
    addLines(draft, (0,values/* itemsOf */.S3)((0,values.at)(file, 'segments')).map(segmentOf));
    for (const [line, , , , whenTrue, whenFalse] of (0,values/* itemsOf */.S3)((0,values.at)(file, 'branches')).map(values/* itemsOf */.S3)) {
        for (const hits of [whenTrue, whenFalse])
            draft.branches.add(Number(line), (0,values/* wasHit */.Bv)(hits));
    }
    return draft.finish(layouts);
}
function segmentOf(fields) {
    const [line, , hits, hasCount, startsRegion, isGap] = (0,values/* itemsOf */.S3)(fields);
    return {
        line: Number(line),
        isHit: (0,values/* wasHit */.Bv)(hits),
        hasCount: !!hasCount,
        startsRegion: !!startsRegion,
        isGap: !!isGap,
    };
}
/** As llvm-cov has it: a line counts if a region starts on it or runs into it, and ran if any of those did. */
function addLines(draft, segments) {
    let running;
    for (const [line, onLine] of (0,group_by/* groupBy */.$)(segments, (segment) => segment.line)) {
        if (running?.hasCount && line - running.line < LONGEST_REGION) {
            for (let inside = running.line + 1; inside < line; inside++)
                draft.lines.add(inside, running.isHit);
        }
        const starting = onLine.filter(({ hasCount, startsRegion, isGap }) => hasCount && startsRegion && !isGap);
        const isSkipped = onLine[0]?.startsRegion && !onLine[0].hasCount;
        if (starting.length > 0 || (running?.hasCount && !isSkipped)) {
            draft.lines.add(line, starting.some(({ isHit }) => isHit) || (running?.isHit ?? false));
        }
        running = onLine.at(-1);
    }
}

;// CONCATENATED MODULE: ./src/reports/coverage/opencover.ts

const opencover = {
    name: 'opencover',
    topic: 'coverage',
    syntax: 'xml',
    roots: ['CoverageSession'],
    reader: ({ layouts }) => new OpenCoverReader(layouts),
};
/** The line that compilers give to code which has none. */
const HIDDEN_LINE = 0xfeefee;
class OpenCoverReader {
    totals = {};
    drafts;
    files = new Map();
    methodFile = -1;
    /** Where the open method is listed, once its first point has told its line. */
    method;
    constructor(layouts) {
        this.drafts = layouts && new source_draft/* SourceDrafts */.WK(layouts);
    }
    open(tag) {
        const { name } = tag;
        if (tag.depth === 1 && name === 'Summary') {
            this.totals = (0,source_draft/* statedTotals */.Dr)(tag, {
                lines: ['visitedSequencePoints', 'numSequencePoints'],
                branches: ['visitedBranchPoints', 'numBranchPoints'],
                functions: ['visitedMethods', 'numMethods'],
            });
        }
        else if (!this.drafts)
            return;
        else if (name === 'File')
            this.files.set(tag.number('uid'), this.drafts.of(tag.text('fullPath') ?? ''));
        else if (name === 'Method')
            this.method = undefined;
        else if (name === 'FileRef')
            this.methodFile = tag.number('uid');
        else if (name === 'SequencePoint' || name === 'BranchPoint')
            this.readPoint(tag);
    }
    finish() {
        const { totals, drafts } = this;
        if (totals.lines)
            return { kind: 'coverage', totals, sources: drafts?.finish() };
        return (0,source_draft/* measuresOfFiles */.im)(drafts, (layouts) => new OpenCoverReader(layouts), '<CoverageSession> has no <Summary> of its sequence points');
    }
    readPoint(tag) {
        const draft = this.files.get(tag.number('fileid', this.methodFile));
        const line = tag.number('sl', HIDDEN_LINE);
        if (!draft || line === HIDDEN_LINE)
            return;
        const isHit = tag.number('vc') > 0;
        draft[tag.name === 'BranchPoint' ? 'branches' : 'lines'].add(line, isHit);
        if (!this.method) {
            this.method = { list: draft.functions, place: draft.functions.length };
            draft.functions.add(line, false);
        }
        if (isHit)
            this.method.list.markHit(this.method.place);
    }
}

;// CONCATENATED MODULE: ./src/reports/coverage/simplecov-json.ts


const simplecovJson = {
    name: 'simplecov-json',
    topic: 'coverage',
    syntax: 'json',
    key: 'lines',
    recognises: (beginning) => (0,values/* has */.zy)(beginning, 'meta', 'simplecov_version') || Array.isArray((0,values.at)((0,values/* firstValue */.Kb)((0,values.at)(beginning, 'coverage')), 'lines')),
    read: (document, context) => (0,source_draft/* measuresOf */.d6)((0,values/* requiredEntries */.Yn)(document, 'coverage').map(simplecov_json_draftOf), context),
};
function simplecov_json_draftOf([path, file]) {
    const draft = new source_draft/* SourceDraft */.P0(path);
    addSimplecovLines(draft, (0,values/* requiredList */.GS)(file, 'lines'));
    addRegions(draft.branches, (0,values.at)(file, 'branches'));
    addRegions(draft.functions, (0,values.at)(file, 'methods'));
    return draft;
}
/** Null is a line without code. */
function isCounted(hits) {
    return hits !== null && hits !== 'ignored';
}
function addSimplecovLines(draft, lines) {
    for (const [index, hits] of lines.entries())
        if (isCounted(hits))
            draft.lines.add(index + 1, (0,values/* wasHit */.Bv)(hits));
}
function addRegions(points, regions) {
    for (const region of (0,values/* itemsOf */.S3)(regions)) {
        const hits = (0,values.at)(region, 'coverage');
        if (isCounted(hits))
            points.add(Number((0,values.at)(region, 'start_line')), (0,values/* wasHit */.Bv)(hits));
    }
}

;// CONCATENATED MODULE: ./src/reports/coverage/simplecov-resultset.ts





const simplecovResultset = {
    name: 'simplecov-resultset',
    topic: 'coverage',
    syntax: 'json',
    key: 'coverage',
    recognises(beginning) {
        const suite = (0,values/* firstValue */.Kb)(beginning);
        const coverage = (0,values.at)(suite, 'coverage');
        const [path = '', file] = (0,values/* entriesOf */.Mc)(coverage)[0] ?? [];
        const listsLines = /[./\\]/.test(path) && Array.isArray((0,values.at)(file, 'lines') ?? file);
        return listsLines || ((0,values/* isObject */.Gv)(coverage) && !path && (0,values/* has */.zy)(suite, 'timestamp'));
    },
    read(document, context) {
        const files = (0,values/* entriesOf */.Mc)(document).flatMap(([, suite]) => (0,values/* requiredEntries */.Yn)(suite, 'coverage'));
        return (0,source_draft/* measuresOf */.d6)([...(0,group_by/* groupBy */.$)(files, ([path]) => path)].map(simplecov_resultset_draftOf), context);
    },
};
/** `results` has one entry for each suite that loaded the file. */
function simplecov_resultset_draftOf([path, results]) {
    const draft = new source_draft/* SourceDraft */.P0(path);
    const branches = new Map();
    for (const [, result] of results) {
        addSimplecovLines(draft, Array.isArray(result) ? result : (0,values/* requiredList */.GS)(result, 'lines'));
        for (const [condition, arms] of (0,values/* entriesOf */.Mc)((0,values.at)(result, 'branches'))) {
            for (const [arm, hits] of (0,values/* entriesOf */.Mc)(arms)) {
                // An arm is named like "[:then, 1, 12, 6, 12, 20]": its kind, its id, then where it starts and ends.
                const isHit = (0,values/* wasHit */.Bv)(hits) || (branches.get(condition + arm)?.isHit ?? false);
                branches.set(condition + arm, { line: Number(arm.split(',')[2]), isHit });
            }
        }
    }
    for (const [, { line, isHit }] of [...branches].sort(([a], [b]) => (0,words/* compareText */.n6)(a, b)))
        draft.branches.add(line, isHit);
    return draft;
}

;// CONCATENATED MODULE: ./src/reports/scans/scan.ts
const SEVERITY_WORDS = new Map([
    ['critical', 'critical'],
    ['high', 'high'],
    ['medium', 'medium'],
    ['moderate', 'medium'],
    ['low', 'low'],
    ['info', 'low'],
    ['negligible', 'low'],
]);
const SCORE_FLOORS = [
    [9, 'critical'],
    [7, 'high'],
    [4, 'medium'],
    [Number.MIN_VALUE, 'low'],
];
/** Some tools add the package's name to an advisory's id in one format and not in another. */
const ADVISORY = /^(?:CVE-\d+-\d+|GHSA(?:-\w{4}){3})/;
function severityOfWord(word) {
    return SEVERITY_WORDS.get(word.trim().toLowerCase()) ?? 'unknown';
}
/** The CVSS band of a score, which may be written as a string. Undefined for 0 and for what is no score. */
function severityOfScore(score) {
    const value = typeof score === 'string' || typeof score === 'number' ? Number(score) : 0;
    return SCORE_FLOORS.find(([floor]) => value >= floor)?.[1];
}
function countsOf(severities) {
    const counts = { critical: 0, high: 0, medium: 0, low: 0, unknown: 0 };
    for (const severity of severities)
        counts[severity]++;
    return counts;
}
function scanOf(tool, topic, findings, failed = false) {
    const counts = countsOf(findings.map(({ severity }) => severity));
    const rules = findings.flatMap((finding) => finding.rules).map((rule) => ADVISORY.exec(rule)?.[0] ?? rule);
    return { tool, topic, counts, failed, rules: new Set(rules.filter(Boolean)) };
}
function findingsOf(...scans) {
    return { kind: 'findings', scans };
}

;// CONCATENATED MODULE: ./src/reports/scans/bandit.ts


const bandit = {
    name: 'bandit',
    topic: 'security',
    syntax: 'json',
    key: 'generated_at',
    recognises: (beginning) => (0,values/* has */.zy)(beginning, 'results', 0, 'issue_severity') ||
        ['CONFIDENCE.HIGH', 'nosec'].some((key) => (0,values/* has */.zy)((0,values/* firstValue */.Kb)((0,values.at)(beginning, 'metrics')), key)) ||
        ((0,values/* has */.zy)(beginning, 'generated_at') && (0,values/* has */.zy)(beginning, 'metrics', '_totals')) ||
        (['generated_at', 'metrics', 'errors', 'results'].every((key) => (0,values/* has */.zy)(beginning, key)) &&
            !(0,values/* has */.zy)(beginning, 'results', 0)),
    read(document) {
        const findings = (0,values/* requiredList */.GS)(document, 'results').map((result) => ({
            severity: severityOfWord((0,values/* textAt */.$6)(result, 'issue_severity')),
            rules: [(0,values/* textAt */.$6)(result, 'test_id')],
        }));
        return findingsOf(scanOf('Bandit', 'security', findings));
    },
};

;// CONCATENATED MODULE: ./src/reports/scans/cargo-audit.ts


const cargoAudit = {
    name: 'cargo-audit',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'lockfile',
    recognises: (beginning) => (0,values/* has */.zy)(beginning, 'database', 'advisory-count') ||
        (0,values/* has */.zy)(beginning, 'lockfile', 'dependency-count') ||
        ((0,values/* has */.zy)(beginning, 'lockfile') && (0,values/* has */.zy)(beginning, 'vulnerabilities', 'list')),
    async read(document) {
        const findings = (0,values/* requiredList */.GS)(document, 'vulnerabilities', 'list').map(async (entry) => ({
            severity: await severityOfVector((0,values/* textAt */.$6)(entry, 'advisory', 'cvss')),
            rules: [(0,values/* textAt */.$6)(entry, 'advisory', 'id')],
        }));
        return findingsOf(scanOf('cargo-audit', 'supply-chain', await Promise.all(findings)));
    },
};
async function severityOfVector(vector) {
    if (!vector)
        return 'unknown';
    const { CVSS30, CVSS31, CVSS40 } = await __webpack_require__.e(/* import() */ 716).then(__webpack_require__.bind(__webpack_require__, 716));
    try {
        const Version3 = vector.startsWith('CVSS:3.0/') ? CVSS30 : CVSS31;
        const score = vector.startsWith('CVSS:4') ? new CVSS40(vector).Score() : new Version3(vector).BaseScore();
        return severityOfScore(score) ?? 'low';
    }
    catch {
        return 'unknown';
    }
}

;// CONCATENATED MODULE: ./src/reports/scans/cyclonedx.ts

const cyclonedx = {
    name: 'cyclonedx',
    topic: 'sbom',
    syntax: 'json',
    key: 'bomFormat',
    // Some generators write `bomFormat` after the components.
    recognises: (beginning) => (0,values.at)(beginning, 'bomFormat') === 'CycloneDX' ||
        (0,values/* textAt */.$6)(beginning, '$schema').includes('cyclonedx.org/schema/bom-') ||
        (0,values/* has */.zy)(beginning, 'components', 0, 'bom-ref'),
    read: (document) => ({ kind: 'sbom', components: componentsIn(document) }),
};
function componentsIn(parent) {
    return (0,values/* optionalList */.R2)(parent, 'components').reduce((count, component) => count + 1 + componentsIn(component), 0);
}

;// CONCATENATED MODULE: ./src/reports/scans/grype.ts


const SIGNS = [['descriptor'], ['ignoredMatches'], ['source', 'target'], ['matches', 0, 'vulnerability']];
const grype = {
    name: 'grype',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'matches',
    recognises: (beginning) => (0,values.at)(beginning, 'descriptor', 'name') === 'grype' ||
        (Array.isArray((0,values.at)(beginning, 'matches')) && SIGNS.some((path) => (0,values/* has */.zy)(beginning, ...path))),
    read(document) {
        const findings = (0,values/* requiredList */.GS)(document, 'matches').map((match) => ({
            severity: severityOfWord((0,values/* textAt */.$6)(match, 'vulnerability', 'severity')),
            rules: [(0,values/* textAt */.$6)(match, 'vulnerability', 'id')],
        }));
        return findingsOf(scanOf('Grype', 'supply-chain', findings));
    },
};

;// CONCATENATED MODULE: ./src/reports/scans/npm-audit.ts


const npmAudit = {
    name: 'npm-audit',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'moderate',
    recognises: (beginning) => (0,values/* has */.zy)(beginning, 'auditReportVersion') ||
        ((0,values/* isObject */.Gv)((0,values.at)(beginning, 'advisories')) && ((0,values/* has */.zy)(beginning, 'actions') || (0,values/* has */.zy)(beginning, 'metadata'))) ||
        (0,values/* has */.zy)((0,values/* firstValue */.Kb)((0,values.at)(beginning, 'advisories')), 'findings') ||
        (0,values/* has */.zy)(beginning, 'actions', 0, 'resolves') ||
        (0,values/* has */.zy)(beginning, 'metadata', 'vulnerabilities', 'moderate') ||
        isFailure(beginning),
    read(document) {
        const scan = scanOf('npm audit', 'supply-chain', [], isFailure(document));
        if (scan.failed)
            return findingsOf(scan);
        for (const [word] of (0,values/* requiredEntries */.Yn)(document, 'metadata', 'vulnerabilities')) {
            if (word !== 'total')
                scan.counts[severityOfWord(word)] += (0,values/* requiredCount */.jw)(document, 'metadata', 'vulnerabilities', word);
        }
        return findingsOf(scan);
    },
};
/** An audit that could not run leaves only an error: in npm's shape, in pnpm's, or the registry's answer. */
function isFailure(document) {
    const error = (0,values.at)(document, 'error');
    const code = (0,values/* textAt */.$6)(error, 'code');
    if ((0,values/* has */.zy)(document, 'metadata'))
        return false;
    return (((0,values/* has */.zy)(error, 'summary') && (0,values/* has */.zy)(error, 'detail')) ||
        /^(?:ENOLOCK|ENOAUDIT|EAUDIT|ERR_PNPM_AUDIT)/.test(code) ||
        /\/-\/npm\/v1\/security\//.test((0,values/* textAt */.$6)(document, 'message') + (0,values/* textAt */.$6)(document, 'uri')));
}

;// CONCATENATED MODULE: ./src/reports/scans/osv-scanner.ts


const osvScanner = {
    name: 'osv-scanner',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'results',
    recognises(beginning) {
        const result = (0,values.at)(beginning, 'results', 0);
        return (((0,values/* has */.zy)(beginning, 'results') && (0,values/* has */.zy)(beginning, 'experimental_config')) ||
            ((0,values/* has */.zy)(result, 'source', 'path') && ((0,values/* has */.zy)(result, 'source', 'type') || (0,values/* has */.zy)(result, 'packages'))) ||
            (0,values/* has */.zy)(result, 'packages', 0, 'package', 'ecosystem') ||
            ['ids', 'max_severity'].some((key) => (0,values/* has */.zy)(result, 'packages', 0, 'groups', 0, key)));
    },
    read(document) {
        const packages = (0,values/* optionalList */.R2)(document, 'results').flatMap((result) => (0,values/* optionalList */.R2)(result, 'packages'));
        return findingsOf(scanOf('osv-scanner', 'supply-chain', packages.flatMap(findingsIn)));
    },
};
/** A group is one vulnerability under all its aliases. */
function findingsIn(entry) {
    const groups = (0,values/* has */.zy)(entry, 'groups')
        ? (0,values/* optionalList */.R2)(entry, 'groups')
        : (0,values/* optionalList */.R2)(entry, 'vulnerabilities').map((vulnerability) => ({ ids: [(0,values/* textAt */.$6)(vulnerability, 'id')] }));
    return groups.filter(isCalled).map((group) => ({
        severity: severityOfScore((0,values.at)(group, 'max_severity')) ?? 'unknown',
        rules: [...(0,values/* itemsOf */.S3)((0,values.at)(group, 'ids')), ...(0,values/* itemsOf */.S3)((0,values.at)(group, 'aliases'))].filter((id) => typeof id === 'string'),
    }));
}
/** Without call analysis, the vulnerable code has to be taken as called. */
function isCalled(group) {
    const analyses = (0,values/* entriesOf */.Mc)((0,values.at)(group, 'experimental_analysis') ?? (0,values.at)(group, 'experimentalAnalysis'));
    return analyses.length === 0 || analyses.some(([, analysis]) => (0,values.at)(analysis, 'called') !== false);
}

;// CONCATENATED MODULE: ./src/reports/scans/pip-audit.ts


const pipAudit = {
    name: 'pip-audit',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'vulns',
    recognises(beginning) {
        const dependencies = (0,values.at)(beginning, 'dependencies') ?? beginning;
        const isAudited = (entry) => (0,values/* has */.zy)(entry, 'name') && ((0,values/* has */.zy)(entry, 'vulns') || (0,values/* has */.zy)(entry, 'skip_reason'));
        return isAudited((0,values/* itemsOf */.S3)(dependencies)[0]) || (Array.isArray(dependencies) && (0,values/* has */.zy)(beginning, 'fixes'));
    },
    read(document) {
        const findings = (Array.isArray(document) ? document : (0,values/* requiredList */.GS)(document, 'dependencies'))
            .flatMap((dependency) => (0,values/* optionalList */.R2)(dependency, 'vulns'))
            .map((vuln) => ({ severity: 'unknown', rules: [(0,values/* textAt */.$6)(vuln, 'id')] }));
        return findingsOf(scanOf('pip-audit', 'supply-chain', findings));
    },
};

;// CONCATENATED MODULE: ./src/reports/scans/sarif-tools.ts
const DEPENDENCY_SCANNERS = `
  anchore, audit ci, black duck, bundler audit, cargo audit, cargo deny, clair, composer audit, dependency check,
  dependency track, depscan, docker scout, govulncheck, grype, nancy, npm audit, osv, osv scanner, pip audit, pnpm audit,
  retire js, retirejs, safety, snyk container, snyk open source, trivy, xray, yarn audit`;
const LINTERS = `
  actionlint, android lint, ansible lint, biome, biomejs, cfn lint, checkstyle, clang tidy, clippy, codenarc, cppcheck,
  credo, detekt, eslint, flake8, golangci, golangci lint, hadolint, inspectcode, ktlint, lint, linter, markdownlint,
  megalinter, microsoft r visual c compiler, mypy, oxlint, phpcs, php codesniffer, phpstan, pmd, psalm, psscriptanalyzer,
  pylint, pyright, qdgo, qdjs, qdjvm, qdjvmc, qdnet, qdphp, qdpy, qdpyc, qodana, regal, revive, rubocop, ruff, shellcheck,
  spectral, spotbugs, sqlfluff, staticcheck, stylelint, swiftlint, tflint, tslint, vale, yamllint`;
function anyOf(names) {
    const patterns = names.split(',').map((name) => name.trim().replaceAll(' ', ' ?'));
    return new RegExp(`(?:^| )(?:${patterns.join('|')})(?: |$)`);
}
const TOOLS = [
    [anyOf(DEPENDENCY_SCANNERS), 'supply-chain'],
    [anyOf(LINTERS), 'lint'],
    [/[a-z]lint(?: |$)/, 'lint'],
];
/** The topic of the tool that `name` mentions. A tool that is not known is taken for a security scanner. */
function topicOfTool(name) {
    const words = name.toLowerCase().replace(/[^a-z\d]+/g, ' ');
    return TOOLS.find(([pattern]) => pattern.test(words))?.[1] ?? 'security';
}

;// CONCATENATED MODULE: ./src/reports/scans/sarif.ts





const sarif = {
    name: 'sarif',
    topic: 'security',
    syntax: 'json',
    key: 'runs',
    recognises(beginning) {
        const run = (0,values.at)(beginning, 'runs', 0);
        return (/sarif[^/]*(?:\/[^/]*)?$/i.test((0,values/* textAt */.$6)(beginning, '$schema').slice(-100)) ||
            ((0,values.at)(beginning, 'version') === '2.1.0' && Array.isArray((0,values.at)(beginning, 'runs'))) ||
            (0,values/* has */.zy)(run, 'tool', 'driver') ||
            (0,values/* has */.zy)(run, 'invocations', 0, 'executionSuccessful') ||
            (0,values/* has */.zy)(run, 'artifacts', 0, 'location') ||
            ['ruleId', 'locations', 'fixes'].some((key) => (0,values/* has */.zy)(run, 'results', 0, key)));
    },
    read(document, { path }) {
        const version = (0,values/* textAt */.$6)(document, 'version');
        if (version.startsWith('1.'))
            throw new fault/* ReportFault */.pC('It is SARIF 1, which is not read. Have the tool write SARIF 2.1.');
        const runs = (0,values/* requiredList */.GS)(document, 'runs');
        if (!runs.every(values/* isObject */.Gv))
            throw (0,fault/* malformed */.Qm)('one of its "runs" is not an object');
        // Some linters write no run when they find nothing.
        return findingsOf(...(runs.length > 0 ? runs.flatMap(scansOf) : [scanOf('SARIF', topicOfTool(path), [])]));
    },
    topicOf(beginning, path) {
        const run = (0,values.at)(beginning, 'runs', 0);
        // Many tools name themselves after their results, and the file's name is then the best clue that is left.
        if (!toolOf(run))
            return topicOfTool(path.split('/').slice(-2).join(' '));
        return isTrivy(toolOf(run)) ? trivyTopicOf((0,values.at)(run, 'tool', 'driver', 'rules', 0)) : topicOfRun(run);
    },
};
const LEVELS = new Map([
    ['error', 'high'],
    ['warning', 'medium'],
    ['note', 'low'],
    ['none', 'low'],
]);
/** Before 2.1, a tool had no driver. */
function toolOf(run) {
    const driver = (0,values.at)(run, 'tool', 'driver') ?? (0,values.at)(run, 'tool');
    return (0,values/* textAt */.$6)(driver, 'name') || (0,values/* textAt */.$6)(driver, 'fullName');
}
/** A plug-in makes a security scanner of SpotBugs. */
function topicOfRun(run) {
    const plugins = (0,values/* itemsOf */.S3)((0,values.at)(run, 'tool', 'extensions')).map((extension) => (0,values/* textAt */.$6)(extension, 'name'));
    return plugins.some((name) => name.includes('findsecbugs')) ? 'security' : topicOfTool(toolOf(run));
}
function scansOf(run) {
    const tool = toolOf(run) || 'SARIF';
    const topic = topicOfRun(run);
    const ruleOf = ruleFinder((0,values.at)(run, 'tool'));
    const results = (0,values/* optionalList */.R2)(run, 'results');
    if (!results.every(values/* isObject */.Gv))
        throw (0,fault/* malformed */.Qm)('one of its "results" is not an object');
    const findings = results
        .filter(isOpen)
        .map((result) => ({ result, rule: ruleOf(result) }))
        .filter(({ rule }) => !isTrivy(tool) || (0,values/* textAt */.$6)(rule, 'name') !== 'License');
    const byTopic = (0,group_by/* groupBy */.$)(findings, ({ rule }) => (isTrivy(tool) ? trivyTopicOf(rule) : topic));
    if (byTopic.size === 0)
        byTopic.set(topic, []);
    const failed = (0,values/* itemsOf */.S3)((0,values.at)(run, 'invocations')).some((invocation) => (0,values.at)(invocation, 'executionSuccessful') === false);
    return [...byTopic].map(([own, ofTopic]) => {
        const scan = scanOf(tool, own, ofTopic.map(findingOf), failed);
        if (own !== 'lint')
            return scan;
        return { ...scan, counts: countsOf(ofTopic.map(levelOf)), risks: scan.counts };
    });
}
function isTrivy(tool) {
    return /^trivy/i.test(tool);
}
/** Trivy scans more than dependencies, and names each rule for its kind. */
function trivyTopicOf(rule) {
    const kinds = [(0,values/* textAt */.$6)(rule, 'name'), (0,values/* textAt */.$6)(rule, 'properties', 'tags', 0)];
    return kinds.some((kind) => /^(?:misconfiguration|secret)$/i.test(kind)) ? 'security' : 'supply-chain';
}
function isOpen(result) {
    const isAccepted = (suppression) => ((0,values.at)(suppression, 'status') ?? 'accepted') === 'accepted';
    return (((0,values.at)(result, 'kind') ?? 'fail') === 'fail' &&
        (0,values.at)(result, 'baselineState') !== 'absent' &&
        !(0,values/* itemsOf */.S3)((0,values.at)(result, 'suppressions')).some(isAccepted));
}
function ruleIdOf(result) {
    return (0,values/* textAt */.$6)(result, 'ruleId') || (0,values/* textAt */.$6)(result, 'rule', 'id');
}
/** Looks by id before index, since some tools write an index that is wrong. */
function ruleFinder(tool) {
    const [driver, extensions] = [(0,values.at)(tool, 'driver'), (0,values/* itemsOf */.S3)((0,values.at)(tool, 'extensions'))];
    const rules = [...extensions, driver].flatMap((component) => (0,values/* itemsOf */.S3)((0,values.at)(component, 'rules')));
    const byId = new Map(rules.map((rule) => [(0,values/* textAt */.$6)(rule, 'id'), rule]));
    return (result) => {
        const id = ruleIdOf(result);
        const place = (0,values.at)(result, 'rule', 'toolComponent', 'index');
        const index = (0,values.at)(result, 'rule', 'index') ?? (0,values.at)(result, 'ruleIndex');
        const indexed = typeof index === 'number'
            ? (0,values.at)(typeof place === 'number' ? extensions[place] : driver, 'rules', index)
            : undefined;
        if (!id || (0,values/* textAt */.$6)(indexed, 'id') === id)
            return indexed;
        // An id may be a rule's own, then a slash and a sub-rule's.
        return byId.get(id) ?? byId.get(id.slice(0, Math.max(0, id.lastIndexOf('/'))));
    };
}
function levelOf({ result, rule }) {
    const stated = (holder) => LEVELS.get((0,values/* textAt */.$6)(holder, 'level').trim().toLowerCase());
    return stated(result) ?? stated((0,values.at)(rule, 'defaultConfiguration')) ?? 'medium';
}
function findingOf(ruled) {
    const scored = (holder) => severityOfScore((0,values.at)(holder, 'properties', 'security-severity'));
    return { severity: scored(ruled.result) ?? scored(ruled.rule) ?? levelOf(ruled), rules: [ruleIdOf(ruled.result)] };
}

;// CONCATENATED MODULE: ./src/reports/scans/scorecard.ts


const scorecard = {
    name: 'scorecard',
    topic: 'scorecard',
    syntax: 'json',
    key: 'scorecard',
    recognises: (beginning) => (0,values/* isObject */.Gv)((0,values.at)(beginning, 'scorecard')) && ((0,values/* has */.zy)(beginning, 'checks') || (0,values/* has */.zy)(beginning, 'repo', 'name')),
    read(document) {
        const score = (0,values.at)(document, 'score');
        if (score === -1)
            throw new fault/* ReportFault */.pC("It has no score, since no check reached a result. See Scorecard's log.");
        if (typeof score !== 'number' || score < 0 || score > 10)
            throw (0,fault/* malformed */.Qm)('"score" is not a number from 0 to 10');
        return { kind: 'scorecard', score };
    },
};

;// CONCATENATED MODULE: ./src/reports/scans/spdx.ts

const spdx = {
    name: 'spdx',
    topic: 'sbom',
    syntax: 'json',
    key: 'spdxVersion',
    // Some generators write `spdxVersion` after the files and packages.
    recognises(beginning) {
        const document = unwrapped(beginning);
        const ids = [
            (0,values/* textAt */.$6)(document, 'SPDXID'),
            (0,values/* textAt */.$6)(document, 'files', 0, 'SPDXID'),
            (0,values/* textAt */.$6)(document, 'packages', 0, 'SPDXID'),
        ];
        return (0,values/* textAt */.$6)(document, 'spdxVersion').startsWith('SPDX-2') || ids.some((id) => id.startsWith('SPDXRef-'));
    },
    read: (document) => ({ kind: 'sbom', components: (0,values/* optionalList */.R2)(unwrapped(document), 'packages').length }),
};
/** GitHub's API wraps the document that it exports. */
function unwrapped(document) {
    return (0,values.at)(document, 'sbom') ?? document;
}

;// CONCATENATED MODULE: ./src/reports/scans/trivy.ts


const trivy = {
    name: 'trivy',
    topic: 'supply-chain',
    syntax: 'json',
    key: 'Results',
    recognises: (beginning) => ((0,values/* has */.zy)(beginning, 'ArtifactName') && ((0,values/* has */.zy)(beginning, 'SchemaVersion') || (0,values/* has */.zy)(beginning, 'ArtifactType'))) ||
        resultsOf(beginning, looseList).some((result) => (0,values/* has */.zy)(result, 'Target') && (isAboutCode(result) || isAboutDependencies(result))),
    read(document) {
        const results = resultsOf(document, values/* optionalList */.R2);
        const listed = (key) => results.flatMap((result) => (0,values/* optionalList */.R2)(result, key));
        const misconfigurations = listed('Misconfigurations').filter((entry) => ((0,values.at)(entry, 'Status') ?? 'FAIL') === 'FAIL');
        const dependencies = scanOf('Trivy', 'supply-chain', listed('Vulnerabilities').map(trivy_findingOf));
        const code = scanOf('Trivy', 'security', [...misconfigurations, ...listed('Secrets')].map(trivy_findingOf));
        // A topic that Trivy did not look at must not read as clean.
        if (!results.some(isAboutCode))
            return findingsOf(dependencies);
        return results.some(isAboutDependencies) ? findingsOf(dependencies, code) : findingsOf(code);
    },
    topicOf(beginning) {
        const results = resultsOf(beginning, looseList);
        return results.some(isAboutCode) && !results.some(isAboutDependencies) ? 'security' : 'supply-chain';
    },
};
/** Where the report of a Kubernetes cluster has or had its resources, each with results of its own. */
const RESOURCE_LISTS = ['Resources', 'Findings', 'Vulnerabilities', 'Misconfigurations'];
/** Early versions wrote the bare list. */
function resultsOf(document, listAt) {
    if (Array.isArray(document))
        return document;
    const resources = (0,values/* has */.zy)(document, 'ClusterName') ? RESOURCE_LISTS.flatMap((key) => listAt(document, key)) : [document];
    return resources.flatMap((resource) => listAt(resource, 'Results'));
}
function looseList(value, key) {
    return (0,values/* itemsOf */.S3)((0,values.at)(value, key));
}
function isAboutCode(result) {
    return (['config', 'secret'].includes((0,values/* textAt */.$6)(result, 'Class')) ||
        (0,values/* has */.zy)(result, 'Misconfigurations', 0) ||
        (0,values/* has */.zy)(result, 'Secrets', 0));
}
function isAboutDependencies(result) {
    return (0,values/* textAt */.$6)(result, 'Class').endsWith('-pkgs') || (0,values/* has */.zy)(result, 'Vulnerabilities');
}
function trivy_findingOf(entry) {
    return {
        severity: severityOfWord((0,values/* textAt */.$6)(entry, 'Severity')),
        rules: ['VulnerabilityID', 'ID', 'AVDID', 'RuleID'].map((key) => (0,values/* textAt */.$6)(entry, key)),
    };
}

// EXTERNAL MODULE: ./src/reports/tests/tally.ts
var tests_tally = __webpack_require__(4479);
;// CONCATENATED MODULE: ./src/reports/tests/ctrf.ts



const ctrf = {
    name: 'ctrf',
    topic: 'tests',
    syntax: 'json',
    key: 'passed',
    recognises(beginning) {
        const results = (0,values.at)(beginning, 'results');
        const isSummarised = (0,values/* has */.zy)(results, 'summary', 'passed') && ((0,values/* has */.zy)(results, 'tool') || (0,values/* has */.zy)(results, 'tests'));
        return (0,values.at)(beginning, 'reportFormat') === 'CTRF' || isSummarised || (0,values/* has */.zy)(results, 'tool', 'name');
    },
    read(document, context) {
        const tally = new tests_tally/* Tally */.F0(context);
        for (const test of (0,values/* itemsOf */.S3)((0,values.at)(document, 'results', 'tests'))) {
            const status = (0,values.at)(test, 'status');
            const suite = (0,values/* textAt */.$6)(test, 'suite') ||
                (0,values/* itemsOf */.S3)((0,values.at)(test, 'suite'))
                    .filter((part) => typeof part === 'string')
                    .join(' > ');
            const file = (0,workspace_path/* workspacePath */.X)((0,values/* textAt */.$6)(test, 'filePath')).path;
            tally.addNamed(suite, file, (0,values/* textAt */.$6)(test, 'name'), status === 'passed' || status === 'failed' ? status : 'skipped');
        }
        const summary = (0,values.at)(document, 'results', 'summary');
        return tally.finish({
            passed: (0,values/* requiredCount */.jw)(summary, 'passed'),
            failed: (0,values/* requiredCount */.jw)(summary, 'failed'),
            skipped: (0,values/* optionalCount */.kP)(summary, 'skipped') + (0,values/* optionalCount */.kP)(summary, 'pending') + (0,values/* optionalCount */.kP)(summary, 'other'),
        });
    },
};

;// CONCATENATED MODULE: ./src/reports/tests/go-test-json.ts




const goTestJson = {
    name: 'go-test-json',
    topic: 'tests',
    syntax: 'lines',
    opening: /^(?:\{(?:"\w+": ?(?:"[^"\r\n]*"|[\d.]+), ?){0,4}"Action": ?"(?:start|run|output|pass|fail|skip|build-output|build-fail)"|FAIL\t\S+ \[\w+ failed\](?=\s+\{"))/m,
    reader: (context) => new GoTestReader(new tests_tally/* Tally */.F0(context)),
};
const VERDICTS = new Map([
    ['pass', 'passed'],
    ['fail', 'failed'],
    ['skip', 'skipped'],
]);
const [OPEN_BRACE, CLOSE_BRACE, go_test_json_COMMA] = [0x7b, 0x7d, 0x2c];
class GoTestReader {
    tally;
    packages = new Map();
    hasOutput = false;
    constructor(tally) {
        this.tally = tally;
    }
    line(bytes, start, end) {
        if (bytes[start] !== OPEN_BRACE)
            this.readPlainLine(bytes, start, end);
        else if (isOutputEvent(bytes, start, end))
            this.hasOutput = true;
        else
            this.readEvent(eventOf(bytes, start, end));
    }
    finish() {
        if (this.packages.size === 0)
            throw (0,fault/* cutShort */.VV)('no package has a verdict');
        for (const [name, { tests, verdict, isRunning }] of this.packages) {
            // A stream without output was filtered, perhaps of its packages' verdicts too.
            if (isRunning || (!verdict && this.hasOutput))
                throw (0,fault/* cutShort */.VV)(`the package ${name} has no verdict`);
            for (const [test, outcome] of tests)
                this.tally.addNamed(name, name, test, outcome);
            if (verdict === 'failed' && ![...tests.values()].includes('failed'))
                this.tally.addNamed(name, name, '', 'failed');
        }
        return this.tally.finish();
    }
    readEvent(event) {
        const action = (0,values/* textAt */.$6)(event, 'Action');
        const verdict = VERDICTS.get(action);
        if (!verdict && action !== 'start' && action !== 'run')
            return;
        const test = (0,values/* textAt */.$6)(event, 'Test');
        const owner = this.packageNamed((0,values/* textAt */.$6)(event, 'Package'));
        if (!test)
            Object.assign(owner, { verdict, isRunning: !verdict });
        // A benchmark that passes gets no verdict.
        else if (verdict || !test.startsWith('Benchmark'))
            owner.tests.set(test, verdict ?? 'failed');
    }
    /** Before 1.24, Go reports a package that does not build in plain text. */
    readPlainLine(bytes, start, end) {
        const name = (0,input_bytes/* startsWith */.w1)(bytes, start, 'FAIL') && /^FAIL\s+(\S+) \[\w+ failed\]/.exec((0,input_bytes/* textOf */.b6)(bytes, start, end))?.[1];
        if (name)
            Object.assign(this.packageNamed(name), { verdict: 'failed', isRunning: false });
    }
    packageNamed(name) {
        const found = this.packages.get(name) ?? { tests: new Map(), isRunning: false };
        this.packages.set(name, found);
        return found;
    }
}
/** Most lines are output, and are passed over without being parsed. */
function isOutputEvent(bytes, start, end) {
    const action = (0,input_bytes/* startsWith */.w1)(bytes, start, '{"Time":') ? (0,input_bytes/* find */.I6)(bytes, go_test_json_COMMA, start, end) : start;
    return bytes[end - 1] === CLOSE_BRACE && (0,input_bytes/* startsWith */.w1)(bytes, action + 1, '"Action":"output"');
}
/** Undefined for a line that some other program printed. */
function eventOf(bytes, start, end) {
    const text = (0,input_bytes/* textOf */.b6)(bytes, start, end);
    try {
        return JSON.parse(text);
    }
    catch {
        const isEvent = ['{"Time"', '{"Action"', '{"ImportPath"'].some((key) => key.startsWith(text.slice(0, key.length)));
        if (isEvent)
            throw (0,fault/* malformed */.Qm)(`the event ${(0,input_bytes/* excerpt */.Kb)(bytes, start, end)} is not whole`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/support/numbers.ts
var numbers = __webpack_require__(3085);
;// CONCATENATED MODULE: ./src/reports/tests/headers.ts



const NO_HEADER = Object.freeze({ total: 0, failed: 0, skipped: 0 });
/** Tools leave these attributes out or empty, so whatever is no count is taken for 0. */
function headerOf(tag, { total, failed, skipped }) {
    const countOf = (attribute) => {
        const { bytes, start, end } = tag.span(attribute);
        return (0,input_bytes/* numberOf */.rl)(bytes, start, end);
    };
    const sumOf = (attributes) => (0,numbers/* sum */.c)(attributes.map(countOf).filter(values/* isCount */.my));
    return { total: sumOf(total), failed: sumOf(failed), skipped: sumOf(skipped) };
}
function combined(a, b, combine = (x, y) => x + y) {
    return {
        total: combine(a.total, b.total),
        failed: combine(a.failed, b.failed),
        skipped: combine(a.skipped, b.skipped),
    };
}

;// CONCATENATED MODULE: ./src/reports/tests/junit.ts




const junit = {
    name: 'junit',
    topic: 'tests',
    syntax: 'xml',
    roots: ['testsuites', 'testsuite'],
    reader: (context) => new JunitReader(new tests_tally/* Tally */.F0(context)),
};
const HEADER = { total: ['tests'], failed: ['failures', 'errors'], skipped: ['skipped', 'disabled'] };
/** Some tools, GoogleTest and CTest among them, give a case's outcome in its `status`. */
const STATUSES = [
    ['notrun', 'skipped'],
    ['disabled', 'skipped'],
    ['skipped', 'skipped'],
    ['fail', 'failed'],
    ['failed', 'failed'],
];
/** Headers count attempts, subtests or nothing, depending on the tool, so any case at all overrules them. */
class JunitReader {
    tally;
    suites = [];
    suite = { name: input_bytes/* EMPTY_SPAN */.bE, hasError: false, header: NO_HEADER, inner: NO_HEADER };
    /** Of the open case. */
    outcome;
    constructor(tally) {
        this.tally = tally;
    }
    open(tag) {
        const { name } = tag;
        if (name === 'testcase')
            this.openCase(tag);
        else if (name === 'testsuite' || name === 'testsuites')
            this.openSuite(tag);
        else if (name === 'failure' || name === 'error') {
            if (tag.parent === 'testcase')
                this.outcome = 'failed';
            else if (tag.parent.startsWith('testsuite'))
                this.suite.hasError = true;
        }
        else if (name === 'skipped' && this.outcome === 'passed')
            this.outcome = 'skipped';
    }
    close(name) {
        if (name === 'testcase')
            this.closeCase();
        else if (name === 'testsuite' || name === 'testsuites')
            this.closeSuite();
    }
    finish() {
        return this.tally.finishOr(this.suite.inner);
    }
    openCase(tag) {
        this.closeCase();
        this.outcome = (tag.has('status') && STATUSES.find(([word]) => tag.is('status', word))?.[1]) || 'passed';
        if (this.tally.needsIdentity)
            this.tally.identify(this.suite.name, tag.span('classname'), tag.span('name'));
    }
    closeCase() {
        if (this.outcome)
            this.tally.add(this.outcome);
        this.outcome = undefined;
    }
    openSuite(tag) {
        const isNamed = this.tally.needsIdentity && tag.name === 'testsuite';
        this.suites.push(this.suite);
        const header = this.tally.isEmpty() ? headerOf(tag, HEADER) : NO_HEADER;
        this.suite = { name: isNamed ? (0,input_bytes/* spanOf */.ee)(suiteNameOf(tag)) : input_bytes/* EMPTY_SPAN */.bE, hasError: false, header, inner: NO_HEADER };
    }
    /** An error outside any case, as when a file fails to load or a hook throws, is one failure. */
    closeSuite() {
        const { name, hasError, header, inner } = this.suite;
        if (hasError) {
            this.tally.identify(name, input_bytes/* EMPTY_SPAN */.bE, input_bytes/* EMPTY_SPAN */.bE);
            this.tally.add('failed');
        }
        this.suite = this.suites.pop() ?? this.suite;
        // A header repeats the totals of the suites inside it, or leaves some of them out.
        this.suite.inner = combined(this.suite.inner, combined(header, inner, Math.max));
    }
}
/** Ant's file of all suites moves the package out of the name that each suite has in its own file. */
function suiteNameOf(tag) {
    const name = tag.text('name') ?? '';
    const folder = tag.has('id') && tag.text('package');
    return (0,workspace_path/* workspacePath */.X)(folder && !name.startsWith(folder) ? `${folder}.${name}` : name).path;
}

;// CONCATENATED MODULE: ./src/reports/tests/mocha-json.ts



const LISTS = [
    ['passes', 'passed'],
    ['failures', 'failed'],
    ['pending', 'skipped'],
];
const mochaJson = {
    name: 'mocha-json',
    topic: 'tests',
    syntax: 'json',
    key: 'passes',
    recognises: (beginning) => ((0,values/* has */.zy)(beginning, 'stats', 'passes') && ['suites', 'failures'].some((key) => (0,values/* has */.zy)(beginning, 'stats', key))) ||
        ['tests', 'passes', 'failures'].some((key) => (0,values/* has */.zy)(beginning, key, 0, 'fullTitle')),
    read(document, context) {
        const tally = new tests_tally/* Tally */.F0(context);
        for (const [key, outcome] of LISTS) {
            for (const test of (0,values/* itemsOf */.S3)((0,values.at)(document, key))) {
                const name = (0,values/* textAt */.$6)(test, 'fullTitle') || (0,values/* textAt */.$6)(test, 'title');
                tally.addNamed('', (0,workspace_path/* workspacePath */.X)((0,values/* textAt */.$6)(test, 'file')).path, name, outcome);
            }
        }
        return tally.finish({
            passed: (0,values/* requiredCount */.jw)(document, 'stats', 'passes'),
            failed: (0,values/* requiredCount */.jw)(document, 'stats', 'failures'),
            skipped: (0,values/* optionalCount */.kP)(document, 'stats', 'pending'),
        });
    },
};

;// CONCATENATED MODULE: ./src/reports/tests/nunit3.ts



const nunit3_HEADER = {
    total: ['total'],
    failed: ['failed'],
    skipped: ['skipped', 'inconclusive', 'warnings'],
};
const nunit3 = {
    name: 'nunit3',
    topic: 'tests',
    syntax: 'xml',
    roots: ['test-run'],
    reader(context) {
        const tally = new tests_tally/* Tally */.F0(context);
        let header = NO_HEADER;
        return {
            open(tag) {
                if (tag.depth === 0)
                    header = headerOf(tag, nunit3_HEADER);
                if (tag.name !== 'test-case')
                    return;
                if (tally.needsIdentity) {
                    tally.identify(input_bytes/* EMPTY_SPAN */.bE, tag.span('classname'), tag.span(tag.has('fullname') ? 'fullname' : 'name'));
                }
                if (tag.is('result', 'Passed'))
                    tally.add('passed');
                else
                    tally.add(tag.is('result', 'Failed') ? 'failed' : 'skipped');
            },
            finish: () => tally.finishOr(header),
        };
    },
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/reports/tests/tap.ts




const { raw } = String;
const PLAN = raw `1\.\.\d+[ \t]*(?:#.*)?$`;
const POINT = '(?:not )?ok';
const BAIL_OUT = 'Bail out!';
/** The first line that is no comment or subtest. */
const FILE_START = raw `(?<![\s\S])(?:[ \t#].*[\r\n]+)*`;
/** On to a later line, past comments and subtests. */
const THEN = raw `(?:[\r\n]+[ \t#].*)*[\r\n]+`;
/** The same, and past some of what the tests printed. */
const SOON = raw `(?:${THEN}[^\s#].*){0,20}?${THEN}`;
/** Prose may have a plan or a point, but it does not start with one, or have one and then another. */
const OPENINGS = [
    raw `TAP version \d+[ \t]*$`,
    `${FILE_START}(?:${PLAN}|${POINT} 1(?: -|$))`,
    raw `${PLAN}(?:${THEN}(?:${POINT}\b|${BAIL_OUT})|${SOON}${POINT} 1\b)`,
    raw `${POINT} 1\b.*${SOON}(?:${POINT} 2\b|${PLAN}|${BAIL_OUT})`,
    `${POINT}(?: -.*)?$${THEN}(?:${POINT}(?: -|$)|${PLAN})`,
];
const tap = {
    name: 'tap',
    topic: 'tests',
    syntax: 'lines',
    opening: new RegExp(`^(?:${OPENINGS.join('|')})`, 'm'),
    reader: (context) => new TapReader(new tests_tally/* Tally */.F0(context), (0,input_bytes/* spanOf */.ee)(external_node_path_.posix.basename(context.path))),
};
const [tap_SPACE, HASH, tap_DASH, BACKSLASH] = [0x20, 0x23, 0x2d, 0x5c];
/** Indented lines are subtests and diagnostics, and do not count. */
class TapReader {
    tally;
    fileName;
    planned;
    points = 0;
    hasBailedOut = false;
    /** Of the latest point. One that follows a deeper one closes a group of subtests. */
    indent = 0;
    constructor(tally, fileName) {
        this.tally = tally;
        this.fileName = fileName;
    }
    line(bytes, start, end) {
        const rest = afterVerdict(bytes, start, end);
        if (rest > 0)
            this.readPoint(bytes, rest, end, (0,input_bytes/* startsWith */.w1)(bytes, start, 'not'));
        else if (bytes[start] === tap_SPACE && this.tally.needsIdentity)
            this.readIndented(bytes, start, end);
        else if ((0,input_bytes/* startsWith */.w1)(bytes, start, '1..')) {
            // Several streams may follow each other, each with its plan.
            const plan = /^1\.\.(\d+)\s*(?:#|$)/.exec((0,input_bytes/* textOf */.b6)(bytes, start, end));
            if (plan)
                this.planned = (this.planned ?? 0) + Number(plan[1]);
        }
        else if ((0,input_bytes/* startsWith */.w1)(bytes, start, BAIL_OUT))
            this.hasBailedOut = true;
    }
    finish() {
        const { planned, points, tally } = this;
        if (this.hasBailedOut) {
            if (tally.counts.failed === 0)
                tally.addNamed('', '', BAIL_OUT, 'failed');
        }
        else if (planned === undefined)
            throw (0,fault/* cutShort */.VV)('it has no plan, such as 1..12');
        else if (points < planned)
            throw (0,fault/* cutShort */.VV)(`it plans ${planned} tests and has ${points}`);
        else if (points > planned)
            throw (0,fault/* malformed */.Qm)(`it plans ${planned} tests and has ${points}`);
        return tally.finish();
    }
    readPoint(bytes, start, end, isFailure) {
        const directive = directiveAt(bytes, start, end);
        this.points++;
        if (this.tally.needsIdentity) {
            const name = descriptionOf(bytes, start, directive);
            // Points without a description are told apart by their file's name and their order.
            this.tally.identify(name.start < name.end ? input_bytes/* EMPTY_SPAN */.bE : this.fileName, input_bytes/* EMPTY_SPAN */.bE, name, this.indent > 0);
            this.indent = 0;
        }
        if (directive < end)
            this.tally.add('skipped');
        else
            this.tally.add(isFailure ? 'failed' : 'passed');
    }
    readIndented(bytes, start, end) {
        let indent = 0;
        while (bytes[start + indent] === tap_SPACE)
            indent++;
        const rest = afterVerdict(bytes, start + indent, end);
        if (rest === 0)
            return;
        if (indent >= this.indent)
            this.tally.sign(descriptionOf(bytes, rest, directiveAt(bytes, rest, end)));
        this.indent = indent;
    }
}
/** Where a point goes on after its `ok` or `not ok`. 0 if the line is no point. */
function afterVerdict(bytes, start, end) {
    const ok = (0,input_bytes/* startsWith */.w1)(bytes, start, 'not ') ? start + 'not '.length : start;
    const rest = ok + 'ok'.length;
    return (0,input_bytes/* startsWith */.w1)(bytes, ok, 'ok') && (rest === end || bytes[rest] === tap_SPACE) ? rest : 0;
}
/** Where `# SKIP` or `# TODO` starts, or `end`. */
function directiveAt(bytes, start, end) {
    for (let at = (0,input_bytes/* find */.I6)(bytes, HASH, start, end); at < end; at = (0,input_bytes/* find */.I6)(bytes, HASH, at + 1, end)) {
        const isEscaped = bytes[at - 1] === BACKSLASH;
        if (!isEscaped && /^#\s*(?:skip|todo\b)/i.test(bytes.toString('latin1', at, Math.min(end, at + 16))))
            return at;
    }
    return end;
}
function descriptionOf(bytes, from, to) {
    let [start, end] = [from + 1, to];
    while (start < end && (0,input_bytes/* isDigit */.yp)(bytes[start] ?? 0))
        start++;
    while (start < end && (bytes[start] === tap_SPACE || bytes[start] === tap_DASH))
        start++;
    // node-tap ends a point with the time that it took.
    const comment = (0,input_bytes/* find */.I6)(bytes, HASH, start, end);
    if ((0,input_bytes/* startsWith */.w1)(bytes, comment, '# time='))
        end = comment;
    while (end > start && bytes[end - 1] === tap_SPACE)
        end--;
    return { bytes, start: Math.min(start, end), end };
}

;// CONCATENATED MODULE: ./src/reports/tests/trx.ts


const trx = {
    name: 'trx',
    topic: 'tests',
    syntax: 'xml',
    roots: ['TestRun'],
    sign: /\/TeamTest\/|\srunUser=|<UnitTestResult\s|<ResultSummary|<TestRun\s+id="[\da-f]{8}-/,
    reader: (context) => new TrxReader(new tests_tally/* Tally */.F0(context)),
};
const OUTCOMES = [
    ['Passed', 'passed'],
    ['Failed', 'failed'],
    ['Error', 'failed'],
    ['Timeout', 'failed'],
    ['Aborted', 'failed'],
    ['PassedButRunAborted', 'passed'],
];
const COUNTERS = { total: ['total'], failed: ['failed', 'error', 'timeout', 'aborted'], skipped: [] };
class TrxReader {
    tally;
    latest;
    /** A result's class is in its definition, which may come later. */
    waiting = [];
    classes = new Map();
    definitionId;
    header = NO_HEADER;
    constructor(tally) {
        this.tally = tally;
    }
    open(tag) {
        if (tag.parent === 'Results' || tag.parent === 'InnerResults')
            this.openResult(tag);
        else if (tag.name === 'Counters')
            this.header = countersOf(tag);
        else if (!this.tally.needsIdentity)
            return;
        else if (tag.name === 'UnitTest')
            this.definitionId = tag.text('id');
        else if (tag.name === 'TestMethod')
            this.classes.set(this.definitionId, tag.text('className')?.split(',')[0] ?? '');
    }
    finish() {
        this.countLatest();
        for (const { testId, name = '', outcome } of this.waiting) {
            this.tally.addNamed('', this.classes.get(testId) ?? '', name, outcome);
        }
        return this.tally.finishOr(this.header);
    }
    openResult(tag) {
        // A data-driven test's rows count in its place.
        if (this.latest && tag.depth <= this.latest.depth)
            this.countLatest();
        // The attribute is left out when it has its default, which is Error.
        const outcome = tag.has('outcome')
            ? (OUTCOMES.find(([word]) => tag.is('outcome', word))?.[1] ?? 'skipped')
            : 'failed';
        const identity = this.tally.needsIdentity && { testId: tag.text('testId'), name: tag.text('testName') };
        this.latest = { depth: tag.depth, outcome, ...identity };
    }
    countLatest() {
        if (!this.latest)
            return;
        if (this.tally.needsIdentity)
            this.waiting.push(this.latest);
        else
            this.tally.add(this.latest.outcome);
    }
}
/** `notExecuted` stays at 0 despite skips, so they are whatever is left over. */
function countersOf(tag) {
    const { total, failed } = headerOf(tag, COUNTERS);
    return { total, failed, skipped: Math.max(0, total - failed - tag.number('passed', 0)) };
}

;// CONCATENATED MODULE: ./src/reports/tests/xunit2.ts



const xunit2_HEADER = { total: ['total'], failed: ['failed'], skipped: ['skipped', 'not-run'] };
const xunit2 = {
    name: 'xunit2',
    topic: 'tests',
    syntax: 'xml',
    roots: ['assemblies'],
    sign: /\s(?:test-framework|run-date|timestamp|passed|result)\s*=|<collection[\s>]|<assemblies\s*\/>/,
    reader(context) {
        const tally = new tests_tally/* Tally */.F0(context);
        let header = NO_HEADER;
        return {
            open(tag) {
                if (tag.name === 'assembly')
                    header = combined(header, headerOf(tag, xunit2_HEADER));
                // An error outside any test, as in a fixture's clean-up, is one failure.
                if (tag.name === 'error' && tag.parent === 'errors') {
                    tally.addNamed('', tag.text('type') ?? '', tag.text('name') ?? '', 'failed');
                }
                if (tag.name !== 'test')
                    return;
                if (tally.needsIdentity)
                    tally.identify(input_bytes/* EMPTY_SPAN */.bE, tag.span('type'), tag.span('name'));
                if (tag.is('result', 'Pass'))
                    tally.add('passed');
                else
                    tally.add(tag.is('result', 'Fail') ? 'failed' : 'skipped');
            },
            finish: () => tally.finishOr(header),
        };
    },
};

;// CONCATENATED MODULE: ./src/reports/formats.ts
































/** Where one run comes in several formats, the earlier one is used: it has more detail, or the producer's own figure. */
const FORMATS = [
    goCover,
    simplecovJson,
    istanbulFinal,
    lcov,
    jacocoXml,
    opencover,
    cobertura,
    clover,
    coveragepyJson,
    simplecovResultset,
    llvmCovJson,
    istanbulSummary,
    jacocoCsv,
    junit,
    trx,
    nunit3,
    xunit2,
    goTestJson,
    ctrf,
    mochaJson,
    tap,
    sarif,
    npmAudit,
    pipAudit,
    cargoAudit,
    osvScanner,
    trivy,
    grype,
    bandit,
    scorecard,
    cyclonedx,
    spdx,
];
/** Lower is better. */
function preferenceOf({ format }) {
    return FORMATS.findIndex(({ name }) => name === format);
}


/***/ }),

/***/ 943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   Uk: () => (/* binding */ findLast),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bE: () => (/* binding */ EMPTY_SPAN),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7620);
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5451);



function spanOf(text) {
    const bytes = Buffer.from(text);
    return { bytes, start: 0, end: bytes.length };
}
const EMPTY_SPAN = spanOf('');
/** UTF-8, or else a legacy code page. */
function textOf(bytes, start = 0, end = bytes.length) {
    const text = bytes.toString('utf8', start, end);
    if (!text.includes('\uFFFD'))
        return text;
    const part = bytes.subarray(start, end);
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part) ? text : (0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeTextFile */ .k)(part).text;
}
/** A short quotation for a message. */
function excerpt(bytes, start, end = bytes.length) {
    return `"${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(textOf(bytes, start, Math.min(end, start + 60)))}"`;
}
function startsWith(bytes, at, ascii) {
    if (at + ascii.length > bytes.length)
        return false;
    for (let i = 0; i < ascii.length; i++)
        if (bytes[at + i] !== ascii.charCodeAt(i))
            return false;
    return true;
}
/** The first position of `byte`, or `end`. For a few bytes this is faster than `Buffer.indexOf`. */
function find(bytes, byte, start, end) {
    let at = start;
    while (at < end && bytes[at] !== byte)
        at++;
    return at;
}
/** The last position of `byte`, or `start - 1`. */
function findLast(bytes, byte, start, end) {
    let at = end - 1;
    while (at >= start && bytes[at] !== byte)
        at--;
    return at;
}
function isDigit(byte) {
    return byte >= 0x30 && byte <= 0x39;
}
/** The number that the bytes spell, or NaN. */
function numberOf(bytes, start, end) {
    let value = 0;
    for (let at = start; at < end; at++) {
        const digit = (bytes[at] ?? 0) - 0x30;
        if (digit < 0 || digit > 9)
            return Number(bytes.toString('latin1', start, end).trim() || Number.NaN);
        value = value * 10 + digit;
    }
    return start < end ? value : Number.NaN;
}


/***/ }),

/***/ 6156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Jk: () => (/* binding */ decodeHead),
/* harmony export */   gq: () => (/* binding */ decodeWhole)
/* harmony export */ });
/* harmony import */ var _support_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5451);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2015);


const SIGNATURE_BYTES = 4;
/**
 * A file's text: unpacked, without a byte-order mark, and with UTF-16 turned into UTF-8. A legacy code page stays as it
 * is, since its ASCII reads the same. A chunk may be overwritten once the next is requested.
 */
async function* decode(file, limit = Number.POSITIVE_INFINITY) {
    if (file.size > limit)
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(limit);
    yield* bySignature(limited(bySignature(file.open(), unpacked), limit), withoutUtf16);
}
async function decodeWhole(file, limit) {
    const copies = [];
    for await (const chunk of decode(file, limit))
        copies.push(Buffer.from(chunk));
    return Buffer.concat(copies);
}
/** Up to `length` bytes of the text. An error ends them early: it comes again when the file is read whole. */
async function decodeHead(file, length) {
    const copies = [];
    let missing = length;
    try {
        for await (const chunk of decode(file)) {
            copies.push(Buffer.from(chunk.subarray(0, missing)));
            missing -= chunk.length;
            if (missing <= 0)
                break;
        }
    }
    catch (error) {
        if (copies.length === 0)
            throw error;
    }
    return Buffer.concat(copies);
}
/** Lets the first bytes choose how all of them are converted. */
async function* bySignature(source, convert) {
    const iterator = source[Symbol.asyncIterator]();
    let first = Buffer.alloc(0);
    async function* all() {
        yield first;
        for (let next = await iterator.next(); !next.done; next = await iterator.next())
            yield next.value;
    }
    try {
        while (first.length < SIGNATURE_BYTES) {
            const earlier = Buffer.from(first);
            const next = await iterator.next();
            first = next.done ? earlier : earlier.length === 0 ? next.value : Buffer.concat([earlier, next.value]);
            if (next.done)
                break;
        }
        yield* convert(first, all());
    }
    finally {
        await iterator.return?.();
    }
}
async function* unpacked(signature, chunks) {
    const isGzip = signature[0] === 0x1f && signature[1] === 0x8b;
    yield* isGzip ? (await __webpack_require__.e(/* import() */ 671).then(__webpack_require__.bind(__webpack_require__, 6671))).gunzip(chunks) : chunks;
}
async function* limited(chunks, limit) {
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(limit);
        yield chunk;
    }
}
async function* withoutUtf16(signature, chunks) {
    const { encoding, markLength } = (0,_support_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .sniffEncoding */ .O)(signature);
    const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
    let skip = markLength;
    for await (const chunk of chunks) {
        const body = chunk.subarray(skip);
        skip = 0;
        yield decoder ? Buffer.from(decoder.decode(body, { stream: true })) : body;
    }
}


/***/ }),

/***/ 2456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OY: () => (/* binding */ extentOf),
/* harmony export */   db: () => (/* binding */ parseBeginning),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tC: () => (/* binding */ documentEnd)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7620);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2015);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(943);




const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** How far the object or array at `start` goes, by its brackets alone. It stops at the nesting limit. */
function extentOf(bytes, start, limit = bytes.length) {
    const unclosed = [];
    let end = start;
    for (let at = start; at < limit && unclosed.length <= _fault_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth; at++) {
        const byte = bytes[at] ?? 0;
        if (byte === QUOTE)
            at = closingQuote(bytes, at + 1, limit);
        else if (byte === COMMA)
            end = at;
        else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
            unclosed.push(byte === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
            end = at + 1;
        }
        else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
            unclosed.pop();
            end = at + 1;
            if (unclosed.length === 0)
                break;
        }
    }
    return { end, unclosed };
}
function closingQuote(bytes, start, limit) {
    let at = start;
    while (at < limit && bytes[at] !== QUOTE)
        at += bytes[at] === BACKSLASH ? 2 : 1;
    return at;
}
/** Where the document at `start` ends. Throws if it does not, or is nested too deeply. */
function documentEnd(bytes, start) {
    const { end, unclosed } = extentOf(bytes, start);
    if (unclosed.length > _fault_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth)
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)();
    if (unclosed.length > 0)
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)('the JSON is never closed');
    return end;
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .malformed */ .Qm)(`it is not valid JSON (${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))})`);
    }
}
/** As much of the document at `start` as can be read, with its open brackets closed. For recognising, never counting. */
function parseBeginning(bytes, start) {
    for (let limit = bytes.length; limit > start;) {
        const { end, unclosed } = extentOf(bytes, start, limit);
        try {
            return JSON.parse((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(bytes, start, end) + String.fromCharCode(...unclosed.reverse()));
        }
        catch {
            limit = start + Math.floor((end - start) * 0.75);
        }
    }
    return undefined;
}


/***/ }),

/***/ 3862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ withRoom),
/* harmony export */   Uz: () => (/* binding */ Key),
/* harmony export */   a4: () => (/* binding */ KeyTable)
/* harmony export */ });
const BACKSLASH = 0x5c;
const SLASH = 0x2f;
const LOW_SEED = 0x011c9dc5;
const HIGH_SEED = 0x2545f491;
/** A 64-bit hash of names. It takes a backslash for a slash, so that paths from Windows match the others. */
class Key {
    low = LOW_SEED;
    high = HIGH_SEED;
    reset() {
        this.low = LOW_SEED;
        this.high = HIGH_SEED;
        return this;
    }
    add(bytes, start, end) {
        let { low, high } = this;
        for (let at = start; at < end; at++) {
            const byte = bytes[at] === BACKSLASH ? SLASH : (bytes[at] ?? 0);
            low = Math.imul(low ^ byte, 0x01000193);
            high = Math.imul(high ^ byte, 0x5bd1e995);
            high ^= high >>> 15;
        }
        this.low = low;
        this.high = high;
        return this.addNumber(end - start);
    }
    addText(text) {
        const bytes = Buffer.from(text);
        return this.add(bytes, 0, bytes.length);
    }
    addNumber(value) {
        const low = Math.imul(this.low ^ value, 0x85ebca6b);
        const high = Math.imul(this.high + value, 0xc2b2ae35);
        this.low = low ^ (low >>> 16);
        this.high = high ^ (high >>> 13);
        return this;
    }
}
/** Numbers distinct keys from 0 up, in some 20 bytes each. A Map of strings would take ten times that. */
class KeyTable {
    size = 0;
    keys = new Uint32Array(512);
    /** Open addressing: an id plus one, or 0. */
    slots = new Uint32Array(512);
    idOf({ low, high }) {
        const slot = this.slotOf(low >>> 0, high >>> 0);
        const known = this.slots[slot] ?? 0;
        if (known > 0)
            return known - 1;
        const id = this.size++;
        this.keys = withRoom(this.keys, 2 * id + 1);
        this.keys[2 * id] = low;
        this.keys[2 * id + 1] = high;
        this.slots[slot] = id + 1;
        if (this.size * 4 > this.slots.length * 3)
            this.grow();
        return id;
    }
    slotOf(low, high) {
        const { keys, slots } = this;
        const mask = slots.length - 1;
        for (let slot = (low ^ high) & mask;; slot = (slot + 1) & mask) {
            const entry = slots[slot] ?? 0;
            if (entry === 0 || (keys[2 * entry - 2] === low && keys[2 * entry - 1] === high))
                return slot;
        }
    }
    grow() {
        const { keys } = this;
        const slots = new Uint32Array(this.slots.length * 2);
        const mask = slots.length - 1;
        for (let id = 0; id < this.size; id++) {
            let slot = ((keys[2 * id] ?? 0) ^ (keys[2 * id + 1] ?? 0)) & mask;
            while (slots[slot] !== 0)
                slot = (slot + 1) & mask;
            slots[slot] = id + 1;
        }
        this.slots = slots;
    }
}
/** The array itself if it has a place at `index`, else a longer copy. */
function withRoom(array, index) {
    if (index < array.length)
        return array;
    const longer = new Uint32Array(2 * index + 2);
    longer.set(array);
    return longer;
}


/***/ }),

/***/ 4384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Bv: () => (/* binding */ wasHit),
/* harmony export */   GS: () => (/* binding */ requiredList),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Kb: () => (/* binding */ firstValue),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   R2: () => (/* binding */ optionalList),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   Yn: () => (/* binding */ requiredEntries),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   jw: () => (/* binding */ requiredCount),
/* harmony export */   kP: () => (/* binding */ optionalCount),
/* harmony export */   my: () => (/* binding */ isCount),
/* harmony export */   zy: () => (/* binding */ has)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2015);
// Parsed JSON is `unknown`. These look into it: the `required` ones throw, the others take anything.

function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at the end of a path of keys and indexes, if there is one. */
function at(value, ...path) {
    let found = value;
    for (const key of path) {
        if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key))
            return undefined;
        found = Reflect.get(found, key);
    }
    return found;
}
function has(value, ...path) {
    return at(value, ...path) !== undefined;
}
function textAt(value, ...path) {
    const found = at(value, ...path);
    return typeof found === 'string' ? found : '';
}
function entriesOf(value) {
    return isObject(value) ? Object.entries(value) : [];
}
/** The value of an object's first key. */
function firstValue(value) {
    return entriesOf(value)[0]?.[1];
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
/** A list that may be absent or null. Anything else in its place is a fault, not an empty list. */
function optionalList(value, ...path) {
    return at(value, ...path) == null ? [] : requiredList(value, ...path);
}
function requiredList(value, ...path) {
    const found = at(value, ...path);
    if (!Array.isArray(found))
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .malformed */ .Qm)(`"${path.join('.')}" is missing or not a list`);
    return found;
}
function requiredEntries(value, ...path) {
    const found = at(value, ...path);
    if (!isObject(found))
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .malformed */ .Qm)(`"${path.join('.')}" is missing or not an object`);
    return Object.entries(found);
}
function isCount(value) {
    return Number.isSafeInteger(value) && Number(value) >= 0;
}
function requiredCount(value, ...path) {
    const found = at(value, ...path);
    if (!isCount(found))
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .malformed */ .Qm)(`"${path.join('.')}" is missing or not a count`);
    return found;
}
function optionalCount(value, ...path) {
    return at(value, ...path) == null ? 0 : requiredCount(value, ...path);
}
/** Whether a count of hits says that the code ran. Tools write null for a count that overflowed or is unknown. */
function wasHit(hits) {
    if (typeof hits !== 'number' && hits != null)
        throw (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .malformed */ .Qm)('a count of hits is not a number');
    return Number(hits) > 0;
}


/***/ }),

/***/ 6701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ measure),
  Z: () => (/* binding */ problemOf)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/reports/fault.ts
var fault = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/reports/input/bytes.ts
var input_bytes = __webpack_require__(943);
// EXTERNAL MODULE: ./src/reports/input/decode.ts
var decode = __webpack_require__(6156);
;// CONCATENATED MODULE: ./src/reports/input/feed.ts

/** Gives a scanner the bytes from `offset` on, so that it never sees a token split between two chunks. */
async function feed(chunks, scanner, offset = 0) {
    let window = Buffer.alloc(0);
    let length = 0;
    let unfinished = 0;
    let skip = offset;
    for await (const whole of chunks) {
        const chunk = whole.subarray(skip);
        skip = Math.max(0, skip - whole.length);
        if (length + chunk.length > window.length) {
            const larger = Buffer.allocUnsafe(2 * length + chunk.length + 4096);
            window.copy(larger, 0, 0, length);
            window = larger;
        }
        length += chunk.copy(window, length);
        // Waiting until a long token has doubled keeps the time linear.
        if (length < Math.min(2 * unfinished, fault/* LIMITS */.b1.tokenBytes))
            continue;
        const done = scanner.scan(window.subarray(0, length), false);
        window.copyWithin(0, done, length);
        length -= done;
        unfinished = length;
        if (unfinished > fault/* LIMITS */.b1.tokenBytes)
            throw (0,fault/* tooLarge */.g$)(fault/* LIMITS */.b1.tokenBytes, 'One of its lines or tags');
    }
    scanner.scan(window.subarray(0, length), true);
}

// EXTERNAL MODULE: ./src/reports/input/json.ts
var json = __webpack_require__(2456);
;// CONCATENATED MODULE: ./src/reports/input/line-scanner.ts
const [TAB, LF, CR, SPACE] = [0x09, 0x0a, 0x0d, 0x20];
class LineScanner {
    handler;
    constructor(handler) {
        this.handler = handler;
    }
    scan(bytes, isLast) {
        const done = this.wholeLines(bytes);
        if (isLast && done < bytes.length)
            this.deliver(bytes, done, bytes.length);
        return done;
    }
    wholeLines(bytes) {
        const { handler } = this;
        const { length } = bytes;
        for (let start = 0;;) {
            if (handler.skim)
                start = handler.skim(bytes, start);
            let end = start;
            while (end < length && isInLine(bytes[end] ?? 0))
                end++;
            if (end === length)
                return start;
            this.deliver(bytes, start, end);
            start = end + 1;
        }
    }
    deliver(bytes, start, lineEnd) {
        let end = lineEnd;
        while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB))
            end--;
        if (end > start)
            this.handler.line(bytes, start, end);
    }
}
function isInLine(byte) {
    return byte > CR || (byte !== LF && byte !== CR);
}

// EXTERNAL MODULE: ./src/reports/input/values.ts
var values = __webpack_require__(4384);
;// CONCATENATED MODULE: ./src/reports/input/xml-syntax.ts


/** In place of a position: the bytes end before the token does. */
const UNFINISHED = -1;
const LESS = 0x3c;
const GREATER = 0x3e;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
/** `-`, `.`, digits, `:`, letters, `_` and all that is not ASCII */
const IN_NAME = new Uint8Array(256)
    .fill(1, 0x2d, 0x2f)
    .fill(1, 0x30, 0x3b)
    .fill(1, 0x41, 0x5b)
    .fill(1, 0x5f, 0x60)
    .fill(1, 0x61, 0x7b)
    .fill(1, 0x80);
function skipName(bytes, start) {
    const { length } = bytes;
    let at = start;
    while (at < length && IN_NAME[bytes[at] ?? 0] === 1)
        at++;
    return at;
}
function skipSpace(bytes, start) {
    const { length } = bytes;
    let at = start;
    while (at < length && (bytes[at] ?? 0) <= 0x20)
        at++;
    return at;
}
function brokenTag(bytes, start) {
    return (0,fault/* malformed */.Qm)(`the tag at ${(0,input_bytes/* excerpt */.Kb)(bytes, start)} is not valid XML`);
}
/** Notes the attributes in `tag`, and returns the position of the `>` that ends the tag at `start`. */
function readAttributes(bytes, start, nameEnd, tag) {
    const { length } = bytes;
    const { bounds } = tag;
    let count = 0;
    let at = skipSpace(bytes, nameEnd);
    while (at < length && bytes[at] !== GREATER && bytes[at] !== SLASH) {
        const keyEnd = skipName(bytes, at);
        if (keyEnd + 1 >= length)
            return UNFINISHED;
        const isUsual = bytes[keyEnd] === EQUALS && bytes[keyEnd + 1] === QUOTE;
        const opening = isUsual ? keyEnd + 1 : openingQuote(bytes, start, keyEnd);
        if (opening === UNFINISHED)
            return UNFINISHED;
        if (keyEnd === at)
            throw brokenTag(bytes, start);
        const quote = bytes[opening];
        let closing = opening + 1;
        while (closing < length && bytes[closing] !== quote)
            closing++;
        bounds[count++] = at;
        bounds[count++] = keyEnd;
        bounds[count++] = opening + 1;
        bounds[count++] = closing;
        at = skipSpace(bytes, closing + 1);
    }
    tag.boundsLength = count;
    if (at < length && bytes[at] === SLASH)
        at++;
    if (at >= length)
        return UNFINISHED;
    if (bytes[at] !== GREATER)
        throw brokenTag(bytes, start);
    return at;
}
function openingQuote(bytes, tagStart, keyEnd) {
    const equals = skipSpace(bytes, keyEnd);
    const opening = skipSpace(bytes, equals + 1);
    if (opening >= bytes.length)
        return UNFINISHED;
    if (bytes[equals] === EQUALS && (bytes[opening] === QUOTE || bytes[opening] === APOSTROPHE))
        return opening;
    throw brokenTag(bytes, tagStart);
}
/** The position after a DOCTYPE. What it declares is passed over, so no entity is ever expanded or fetched. */
function skipDoctype(bytes, start) {
    let depth = 0;
    for (let at = start; at < bytes.length; at++) {
        const byte = bytes[at];
        if ((0,input_bytes/* startsWith */.w1)(bytes, at, '<!--')) {
            const end = bytes.indexOf('-->', at + 4);
            if (end < 0)
                break;
            at = end + 2;
        }
        else if (byte === QUOTE || byte === APOSTROPHE)
            at = (0,input_bytes/* find */.I6)(bytes, byte, at + 1, bytes.length);
        else if (byte === LESS)
            depth++;
        else if (byte === GREATER && --depth === 0)
            return at + 1;
    }
    return UNFINISHED;
}

;// CONCATENATED MODULE: ./src/reports/input/xml-tag.ts


const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const AMPERSAND = 0x26;
/** Resolves character references and XML's own five entities. Any other entity stays as it is written. */
function unescapeXml(text) {
    return text.replace(/&(?:#(\d{1,7})|#(x[\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g, (whole, decimal, hex, name) => {
        const code = Number(decimal ?? `0${hex}`);
        return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
    });
}
/** The start tag that the scanner is at. It is reused for the next one. */
class XmlTag {
    name = '';
    /** Empty for the root. */
    parent = '';
    /** 0 for the root. */
    depth = 0;
    bytes = input_bytes/* EMPTY_SPAN */.bE.bytes;
    /** Four positions for each attribute: where its name starts and ends, and where its value does. */
    bounds = [];
    boundsLength = 0;
    has(attribute) {
        return this.locate(attribute) >= 0;
    }
    is(attribute, ascii) {
        const at = this.locate(attribute);
        return (at >= 0 && this.bound(at + 1) - this.bound(at) === ascii.length && (0,input_bytes/* startsWith */.w1)(this.bytes, this.bound(at), ascii));
    }
    text(attribute) {
        const at = this.locate(attribute);
        if (at < 0)
            return undefined;
        return unescapeXml((0,input_bytes/* textOf */.b6)(this.bytes, this.bound(at), this.bound(at + 1)).replace(/\r\n|[\t\n\r]/g, ' '));
    }
    /** The value in UTF-8, without making a string where it is plain ASCII. Empty if the attribute is absent. */
    span(attribute) {
        const at = this.locate(attribute);
        if (at < 0)
            return input_bytes/* EMPTY_SPAN */.bE;
        const { bytes } = this;
        const start = this.bound(at);
        const end = this.bound(at + 1);
        for (let i = start; i < end; i++) {
            const byte = bytes[i] ?? 0;
            if (byte < 0x20 || byte > 0x7f || byte === AMPERSAND)
                return (0,input_bytes/* spanOf */.ee)(this.text(attribute) ?? '');
        }
        return { bytes, start, end };
    }
    /** An attribute that must be a number. It may be absent only if there is a `fallback`. */
    number(attribute, fallback) {
        const at = this.locate(attribute);
        if (at < 0 && fallback !== undefined)
            return fallback;
        if (at < 0)
            throw (0,fault/* malformed */.Qm)(`<${this.name}> has no "${attribute}"`);
        const value = (0,input_bytes/* numberOf */.rl)(this.bytes, this.bound(at), this.bound(at + 1));
        if (!Number.isNaN(value))
            return value;
        const found = (0,input_bytes/* excerpt */.Kb)(this.bytes, this.bound(at), this.bound(at + 1));
        throw (0,fault/* malformed */.Qm)(`"${attribute}" of <${this.name}> is ${found}, not a number`);
    }
    /** Where in `bounds` the attribute's value is, or -1. */
    locate(attribute) {
        const { bounds, boundsLength } = this;
        for (let at = 0; at < boundsLength; at += 4) {
            const start = bounds[at] ?? 0;
            if ((bounds[at + 1] ?? 0) - start === attribute.length && (0,input_bytes/* startsWith */.w1)(this.bytes, start, attribute))
                return at + 2;
        }
        return -1;
    }
    bound(at) {
        return this.bounds[at] ?? 0;
    }
}

;// CONCATENATED MODULE: ./src/reports/input/xml-scanner.ts




const EXCLAMATION = 0x21;
const QUESTION = 0x3f;
const CDATA = '<![CDATA[';
const SECTIONS = [
    ['<!--', '-->'],
    [CDATA, ']]>'],
    ['<?', '?>'],
];
/** Up to here a loop finds the next tag sooner than a call into native code does. */
const SHORT_TEXT = 48;
/** Reports elements as they open and close, and checks that they nest. It makes no string for a tag. */
class XmlScanner {
    handler;
    tag = new XmlTag();
    openNames = [];
    knownNames = new Array(256).fill('');
    root = '';
    /** What ends the comment, CDATA section or instruction that is being skipped. */
    terminator = '';
    textElement;
    constructor(handler) {
        this.handler = handler;
        this.textElement = handler.textElement ?? '';
    }
    scan(bytes, isLast) {
        let at = this.terminator ? this.skipSection(bytes, 0) : 0;
        while (at < bytes.length && !this.terminator) {
            if (this.root && this.openNames.length === 0)
                return this.skipTrailer(bytes, at);
            const start = nextTag(bytes, at);
            const next = start < bytes.length ? this.markup(bytes, start) : start;
            at = next === UNFINISHED ? start : next;
            if (next === UNFINISHED)
                break;
        }
        if (isLast && !this.root)
            throw (0,fault/* cutShort */.VV)('it ends before its first tag does');
        if (isLast && this.openNames.length > 0)
            throw (0,fault/* cutShort */.VV)(`<${this.openNames.at(-1)}> is never closed`);
        return at;
    }
    markup(bytes, start) {
        if (start + 1 >= bytes.length)
            return UNFINISHED;
        const second = bytes[start + 1];
        if (second === SLASH)
            return this.endTag(bytes, start);
        return second === EXCLAMATION || second === QUESTION ? this.section(bytes, start) : this.startTag(bytes, start);
    }
    startTag(bytes, start) {
        const { tag, openNames, handler } = this;
        const nameEnd = skipName(bytes, start + 1);
        if (nameEnd === start + 1)
            throw brokenTag(bytes, start);
        const end = readAttributes(bytes, start, nameEnd, tag);
        if (end === UNFINISHED)
            return UNFINISHED;
        const name = this.nameOf(bytes, start + 1, nameEnd);
        const isEmpty = bytes[end - 1] === SLASH;
        const depth = openNames.length;
        if (!isEmpty && name === this.textElement && !this.readText(bytes, end + 1, name))
            return UNFINISHED;
        if (depth >= fault/* LIMITS */.b1.depth)
            throw (0,fault/* tooDeep */.DI)();
        if (depth === 0)
            this.root = name;
        tag.bytes = bytes;
        tag.name = name;
        tag.depth = depth;
        tag.parent = depth === 0 ? '' : (openNames[depth - 1] ?? '');
        handler.open(tag);
        if (isEmpty)
            handler.close?.(name);
        else
            openNames.push(name);
        return end + 1;
    }
    endTag(bytes, start) {
        const nameEnd = skipName(bytes, start + 2);
        const end = skipSpace(bytes, nameEnd);
        if (end >= bytes.length)
            return UNFINISHED;
        const name = this.openNames.pop() ?? '';
        if (bytes[end] !== GREATER || nameEnd - start - 2 !== name.length || !(0,input_bytes/* startsWith */.w1)(bytes, start + 2, name)) {
            throw (0,fault/* malformed */.Qm)(`${(0,input_bytes/* excerpt */.Kb)(bytes, start, end + 1)} stands where </${name}> should`);
        }
        this.handler.close?.(name);
        return end + 1;
    }
    section(bytes, start) {
        for (const [opening, terminator] of SECTIONS) {
            if (!(0,input_bytes/* startsWith */.w1)(bytes, start, opening))
                continue;
            this.terminator = terminator;
            return this.skipSection(bytes, start + opening.length);
        }
        if (start + CDATA.length > bytes.length)
            return UNFINISHED;
        if (this.root)
            throw brokenTag(bytes, start);
        return skipDoctype(bytes, start);
    }
    skipSection(bytes, start) {
        const { terminator } = this;
        const found = bytes.indexOf(terminator, start, 'latin1');
        if (found < 0)
            return Math.max(start, bytes.length - terminator.length);
        this.terminator = '';
        return found + terminator.length;
    }
    /** Log lines may follow the document, but a second document would go uncounted. */
    skipTrailer(bytes, start) {
        const opening = `<${this.root}`;
        if (bytes.includes(opening, start, 'latin1'))
            throw (0,fault/* malformed */.Qm)(`a second <${this.root}> follows the first`);
        return Math.max(start, bytes.length - opening.length);
    }
    readText(bytes, start, name) {
        const end = bytes.indexOf(`</${name}`, start, 'latin1');
        if (end < 0)
            return false;
        const text = (0,input_bytes/* textOf */.b6)(bytes, start, end).trim();
        this.handler.text?.(text.startsWith(CDATA) ? text.slice(CDATA.length, -']]>'.length) : unescapeXml(text));
        return true;
    }
    /** A report has few names, so each is decoded about once. */
    nameOf(bytes, start, end) {
        const slot = ((end - start) * 31 + (bytes[start] ?? 0) * 7 + (bytes[end - 1] ?? 0)) & 255;
        const known = this.knownNames[slot] ?? '';
        if (known.length === end - start && (0,input_bytes/* startsWith */.w1)(bytes, start, known))
            return known;
        // As a property key the string is interned, which makes each later comparison one of pointers.
        const [name = ''] = Object.keys({ [bytes.toString('latin1', start, end)]: 0 });
        this.knownNames[slot] = name;
        return name;
    }
}
function nextTag(bytes, start) {
    const near = Math.min(bytes.length, start + SHORT_TEXT);
    const at = (0,input_bytes/* find */.I6)(bytes, LESS, start, near);
    if (at < near)
        return at;
    const far = bytes.indexOf(LESS, at);
    return far < 0 ? bytes.length : far;
}

// EXTERNAL MODULE: ./src/reports/recognise.ts
var recognise = __webpack_require__(8314);
;// CONCATENATED MODULE: ./src/reports/measure.ts










/** Reads a recognised file to its end. Whatever goes wrong makes it an invalid report. */
async function measure(file, recognition, context) {
    const format = recognition.format.name;
    try {
        return { file, format, ...checked(await measuresOf(file, recognition, context)) };
    }
    catch (error) {
        return { file, format, kind: 'invalid', topic: await topicOf(file, recognition), problem: problemOf(error) };
    }
}
function problemOf(error) {
    if (error instanceof fault/* ReportFault */.pC)
        return error.message;
    return `It could not be read (${(0,errors/* messageOf */.bD)(error)}). Check that the file is whole and readable.`;
}
async function measuresOf(file, { format, offset }, context) {
    if (format.syntax === 'json')
        return format.read(await documentOf(file, format, offset), context);
    const pass = (scanner) => feed((0,decode/* decode */.D4)(file, fault/* LIMITS */.b1.streamedBytes), scanner, offset);
    return format.syntax === 'xml'
        ? inPasses(format.reader(context), (reader) => pass(new XmlScanner(reader)))
        : inPasses(format.reader(context), (reader) => pass(new LineScanner(reader)));
}
async function inPasses(reader, pass) {
    await pass(reader);
    const result = reader.finish();
    return 'finish' in result ? inPasses(result, pass) : result;
}
async function documentOf(file, format, offset) {
    const bytes = await (0,decode/* decodeWhole */.gq)(file, fault/* LIMITS */.b1.jsonBytes);
    const end = (0,json/* documentEnd */.tC)(bytes, offset);
    const document = (0,json/* parseJson */.qF)((0,input_bytes/* textOf */.b6)(bytes, offset, end));
    const trailer = bytes.subarray(end, end + recognise/* CLUE_BYTES */.uK);
    if (/^\s*[,\]}]/.test(trailer.toString('latin1')))
        throw (0,fault/* malformed */.Qm)('the JSON goes on after its last bracket');
    if ((0,recognise/* recogniseHead */.ek)(trailer)?.format === format)
        throw (0,fault/* malformed */.Qm)('a second report follows the first');
    return document;
}
function checked(measures) {
    if (measures.kind !== 'coverage')
        return measures;
    for (const [metric, { covered, total }] of Object.entries(measures.totals)) {
        if (!(0,values/* isCount */.my)(covered) || !(0,values/* isCount */.my)(total) || covered > total) {
            throw (0,fault/* malformed */.Qm)(`it claims that ${covered} of ${total} ${metric} are covered`);
        }
    }
    return measures;
}
async function topicOf(file, { format, offset }) {
    if (format.syntax !== 'json' || !format.topicOf)
        return format.topic;
    const head = await (0,decode/* decodeHead */.Jk)(file, recognise/* CLUE_BYTES */.uK).catch(() => Buffer.alloc(0));
    return format.topicOf((0,json/* parseBeginning */.db)(head, offset), file.path);
}


/***/ }),

/***/ 2281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   D: () => (/* binding */ addTo)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}


/***/ }),

/***/ 2354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ui: () => (/* binding */ bestOf),
/* harmony export */   Vz: () => (/* binding */ SAME_FILE_LIKENESS),
/* harmony export */   eE: () => (/* binding */ absorb),
/* harmony export */   mg: () => (/* binding */ likenessOf)
/* harmony export */ });
/* harmony import */ var _coverage_points_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(863);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1969);
/* harmony import */ var _workspace_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9160);



/** Records with one relative path are one file only if they have this share of their lines in common. */
const SAME_FILE_LIKENESS = 0.8;
/** The share of their lines that two records have in common. Without line detail, the most that it could be. */
function likenessOf(a, b) {
    if (a.countsStatements !== b.countsStatements)
        return 1;
    const sizes = [a.totals.lines?.total ?? 0, b.totals.lines?.total ?? 0];
    const common = a.points.lines && b.points.lines ? (0,_coverage_points_js__WEBPACK_IMPORTED_MODULE_1__/* .overlapOf */ .HV)(a.points.lines, b.points.lines) : Math.min(...sizes);
    return Math.max(...sizes) === 0 ? 1 : Math.min(1, common / Math.max(...sizes));
}
/** The one that covers most. There must be at least one. */
function bestOf(ratios) {
    return ratios.reduce((a, b) => ((b.covered - a.covered || b.total - a.total) > 0 ? b : a));
}
/** Adds a record to those that one report gave earlier for the same path, which may be of several packages' files. */
function absorb(earlier, source) {
    const isAnchored = (0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_0__/* .workspacePath */ .X)(source.path).base !== 'unknown';
    const twin = earlier.find((other) => isAnchored || likenessOf(other, source) >= SAME_FILE_LIKENESS);
    if (!twin) {
        earlier.push(source);
        return;
    }
    for (const metric of _report_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C) {
        const listed = [twin.points[metric], source.points[metric]].filter((points) => points !== undefined);
        const stated = [twin.totals[metric], source.totals[metric]].filter((ratio) => ratio !== undefined);
        const points = listed.length > 0 ? (0,_coverage_points_js__WEBPACK_IMPORTED_MODULE_1__/* .unionOf */ .Z6)(listed) : undefined;
        twin.points[metric] = points;
        if (stated.length > 0)
            twin.totals[metric] = points ? (0,_coverage_points_js__WEBPACK_IMPORTED_MODULE_1__/* .ratioOf */ .pO)(points) : bestOf(stated);
    }
}


/***/ }),

/***/ 265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ readReport),
  o: () => (/* binding */ readReports)
});

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/reports/coverage/point-list.ts
var point_list = __webpack_require__(4269);
// EXTERNAL MODULE: ./src/reports/fault.ts
var fault = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/reports/merge/group-by.ts
var group_by = __webpack_require__(2281);
;// CONCATENATED MODULE: ./src/reports/fingerprint.ts

const BEGINNING_BYTES = 64 * 1024;
/** A hash of each file that may have a byte-identical copy among the others. No other file is read to its end. */
async function fingerprintsOf(files) {
    const fingerprints = new Map();
    for (const sameSize of (0,group_by/* groupBy */.$)(files, (file) => file.size).values()) {
        if (sameSize.length === 1)
            continue;
        // Shards often have one size, but seldom one beginning.
        const beginnings = await digestsOf(sameSize, BEGINNING_BYTES);
        for (const alike of (0,group_by/* groupBy */.$)([...beginnings.keys()], (file) => beginnings.get(file)).values()) {
            if (alike.length === 1)
                continue;
            for (const [file, digest] of await digestsOf(alike, Number.POSITIVE_INFINITY))
                fingerprints.set(file, digest);
        }
    }
    return fingerprints;
}
async function digestsOf(files, length) {
    const { createHash } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7598, 23));
    const digests = new Map();
    for (const file of files) {
        const hash = createHash('sha256');
        let missing = length;
        try {
            for await (const chunk of file.open()) {
                hash.update(chunk.subarray(0, missing));
                missing -= chunk.length;
                if (missing <= 0)
                    break;
            }
            digests.set(file, hash.digest('hex'));
        }
        catch {
            // It gets no fingerprint, and the error is reported when the file is measured.
        }
    }
    return digests;
}

// EXTERNAL MODULE: ./src/reports/measure.ts + 5 modules
var measure = __webpack_require__(6701);
// EXTERNAL MODULE: ./src/reports/recognise.ts
var recognise = __webpack_require__(8314);
// EXTERNAL MODULE: ./src/reports/tests/tally.ts
var tally = __webpack_require__(4479);
;// CONCATENATED MODULE: ./src/reports/read.ts







/** The reports among `files`, sorted by path. Any selection of them can be merged; those of two calls cannot. */
async function readReports(files) {
    const recognised = new Map();
    for (const file of files.toSorted((a, b) => (0,words/* compareText */.n6)(a.path, b.path))) {
        // A file of which not even the first bytes can be read is not known to be a report.
        const recognition = await (0,recognise/* recognise */.GJ)(file).catch(() => undefined);
        if (recognition)
            recognised.set(file, recognition);
    }
    const fingerprints = await fingerprintsOf([...recognised.keys()].filter(({ size }) => size <= fault/* LIMITS */.b1.streamedBytes));
    const identityOf = (file) => fingerprints.get(file) ?? file;
    const hasSeveral = (topic) => new Set([...recognised].filter(([, { format }]) => format.topic === topic).map(([file]) => identityOf(file))).size >
        1;
    const shared = {
        layouts: hasSeveral('coverage') ? new point_list/* LayoutPool */.N() : undefined,
        testIndex: hasSeveral('tests') ? new tally/* TestIndex */.hx() : undefined,
    };
    const measured = new Map();
    const reports = [];
    for (const [file, recognition] of recognised) {
        const report = measured.get(identityOf(file)) ?? (await (0,measure/* measure */.x)(file, recognition, { ...shared, path: file.path }));
        measured.set(identityOf(file), report);
        reports.push({ ...report, file, fingerprint: fingerprints.get(file) });
    }
    return reports;
}
/** One file on its own, with counters only. Undefined if it is no report; throws if it cannot be opened. */
async function readReport(file) {
    const recognition = await (0,recognise/* recognise */.GJ)(file);
    return recognition && (0,measure/* measure */.x)(file, recognition, { path: file.path });
}


/***/ }),

/***/ 8314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ recognise),
/* harmony export */   ek: () => (/* binding */ recogniseHead),
/* harmony export */   uK: () => (/* binding */ CLUE_BYTES)
/* harmony export */ });
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8487);
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6156);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2456);



const XML_FORMATS = _formats_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMATS */ .h.filter((format) => format.syntax === 'xml');
const LINE_FORMATS = _formats_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMATS */ .h.filter((format) => format.syntax === 'lines');
const JSON_FORMATS = _formats_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMATS */ .h.filter((format) => format.syntax === 'json');
const JSON_KEYS = new RegExp(`"(?:${JSON_FORMATS.map(({ key }) => key).join('|')})"\\s*:`);
const HEAD_BYTES = 64 * 1024;
const LOG_BYTES = 1024 * 1024;
/** How far into JSON the search goes for its format, for the name of its tool, or for a second report. */
const CLUE_BYTES = 8 * 1024 * 1024;
/** An XML report has shown its sign this soon after its root. */
const SIGN_BYTES = 1024;
/** Binary formats have a zero byte this early; a report may have one later, in what a test printed. */
const BINARY_BYTES = 128;
/** Each line that looks like the start of JSON and is not costs a pass over the head. */
const FALSE_STARTS = 16;
/** What opens and closes a code fence or a string of several lines. */
const QUOTE_MARKS = ['`', '~~~', '"""', "'''"];
/** The start of a here-document, of a raw string in Rust or C++, or of an AsciiDoc listing. */
const QUOTE_OPENING = /<<[-~]? ?['"]?[A-Z]{3}|\br#+"|\bR"\w*\(|^\[source/m;
/** Indented XML below other text is an example in a document. */
const XML_START = /(?:^|(?<![\s\S])\s+)<(?:\?xml|!--|!DOCTYPE|[A-Za-z])/m;
const XML_PROLOG = /\s*(?:<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;
/** The format that a file's first bytes show, if they show a report. */
async function recognise(file) {
    const head = await (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeHead */ .Jk)(file, HEAD_BYTES);
    if (head.subarray(0, BINARY_BYTES).includes(0))
        return undefined;
    return recogniseHead(head) ?? (head.length < HEAD_BYTES ? undefined : recogniseFurtherOn(file, head));
}
/** A report may follow a long log, and in JSON the keys that tell may follow long ones that do not. */
async function recogniseFurtherOn(file, head) {
    const text = head.toString('latin1');
    const isLongJson = /^\s*(?:\{\s*"|\[\s*\{)/.test(text) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .extentOf */ .OY)(head, 0).unclosed.length > 0;
    if (!isLongJson)
        return startsAsXml(text) ? undefined : recogniseHead(await (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeHead */ .Jk)(file, LOG_BYTES));
    const beginning = await (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeHead */ .Jk)(file, CLUE_BYTES);
    const format = JSON_KEYS.test(beginning.toString('latin1')) && jsonFormatAt(beginning, 0);
    return format ? { format, offset: 0 } : undefined;
}
function recogniseHead(head) {
    // One character for each byte, so that positions in the two agree.
    const text = head.toString('latin1');
    if (startsAsXml(text))
        return xmlIn(text);
    const json = jsonIn(head, text);
    if (json?.offset === 0)
        return json;
    const [first] = [json, xmlIn(text), ...linesIn(text)]
        .filter((found) => found !== undefined)
        .sort((a, b) => a.offset - b.offset);
    return first && !endsInQuotation(text.slice(0, first.offset)) ? first : undefined;
}
/** Whether what follows is an example in a document or in source code, or part of an archive, and no tool's output. */
function endsInQuotation(before) {
    // Stack traces quote `like this'.
    const text = before.replace(/`[^`'\n]*'(?![^`\n]*`)/g, '');
    const isOpen = (mark) => text.split(mark).length % 2 === 0;
    return text.includes('\0') || QUOTE_MARKS.some(isOpen) || QUOTE_OPENING.test(text.slice(-200));
}
function startsAsXml(text) {
    return /^\s*</.test(text);
}
function xmlIn(text) {
    const offset = text.search(XML_START);
    if (offset < 0)
        return undefined;
    let rootStart = offset;
    for (XML_PROLOG.lastIndex = offset; XML_PROLOG.test(text);)
        rootStart = XML_PROLOG.lastIndex;
    const body = text.slice(rootStart);
    const root = /^\s*<([\w:.-]+)/.exec(body)?.[1] ?? '';
    const candidates = XML_FORMATS.filter(({ roots }) => roots.includes(root));
    // A file that ends before its sign is taken for a report, or the other shards would give a figure without it.
    const endsEarly = body.length < SIGN_BYTES && !body.includes(`</${root}`) && !/^[^>]*\/>/.test(body);
    const format = candidates.find(({ sign }) => sign?.test(text) ?? true) ?? (endsEarly ? candidates[0] : undefined);
    return format && { format, offset };
}
function linesIn(text) {
    const all = LINE_FORMATS.map((format) => ({ format, offset: text.search(format.opening) }));
    return all.filter(({ offset }) => offset >= 0);
}
/** The log lines before a report may be JSON themselves, so each document that starts a line is tried. */
function jsonIn(head, text) {
    const opening = /(?:^|(?<![\s\S])\s+)(\{\s*"|\[\s*\{)/gm;
    for (let falseStarts = 0; falseStarts < FALSE_STARTS;) {
        const match = opening.exec(text);
        if (!match)
            break;
        const offset = opening.lastIndex - (match[1]?.length ?? 0);
        const format = jsonFormatAt(head, offset);
        if (format)
            return { format, offset };
        const { end, unclosed } = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .extentOf */ .OY)(head, offset);
        if (unclosed.length === 0)
            opening.lastIndex = end;
        else
            falseStarts++;
    }
    return undefined;
}
function jsonFormatAt(bytes, offset) {
    const beginning = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBeginning */ .db)(bytes, offset);
    return JSON_FORMATS.find((format) => format.recognises(beginning));
}


/***/ }),

/***/ 1969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ METRICS),
/* harmony export */   o: () => (/* binding */ SEVERITIES)
/* harmony export */ });
const METRICS = ['lines', 'branches', 'functions'];
const SEVERITIES = ['critical', 'high', 'medium', 'low', 'unknown'];


/***/ }),

/***/ 4479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ Tally),
/* harmony export */   hx: () => (/* binding */ TestIndex),
/* harmony export */   im: () => (/* binding */ OUTCOMES)
/* harmony export */ });
/* harmony import */ var _input_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(943);
/* harmony import */ var _input_key_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3862);


/** From the best to the worst. A stretch stores an outcome as its place here, plus one. */
const OUTCOMES = ['skipped', 'passed', 'failed'];
/** Gives a test the same id in every report, so that memory follows the distinct tests. */
class TestIndex {
    ids = new _input_key_table_js__WEBPACK_IMPORTED_MODULE_1__/* .KeyTable */ .a4();
    /** By id: `reportStart` plus the times that the report has listed the test. Lower values are of earlier reports. */
    marks = new Uint32Array(256);
    reportStart = 0;
    listed = 0;
    startReport() {
        this.reportStart = this.listed;
    }
    /** A name that one report repeats is another test each time. */
    idOf(key) {
        const id = this.ids.idOf(key);
        this.marks = (0,_input_key_table_js__WEBPACK_IMPORTED_MODULE_1__/* .withRoom */ .Eo)(this.marks, id);
        const repeats = Math.max(0, (this.marks[id] ?? 0) - this.reportStart);
        this.marks[id] = this.reportStart + repeats + 1;
        this.listed++;
        return repeats === 0 ? id : this.ids.idOf(key.addNumber(repeats));
    }
}
/** Counts one report's tests. If the report will be merged, `identify` must come before each `add`. */
class Tally {
    counts = { passed: 0, failed: 0, skipped: 0 };
    needsIdentity;
    index;
    key = new _input_key_table_js__WEBPACK_IMPORTED_MODULE_1__/* .Key */ .Uz();
    id = 0;
    signature = 0;
    stretches = new Uint32Array(16);
    length = 0;
    constructor({ testIndex }) {
        this.index = testIndex;
        this.needsIdentity = testIndex !== undefined;
        testIndex?.startReport();
    }
    /** A group stands for tests inside it, which other formats list in its place. */
    identify(suite, className, name, isGroup = false) {
        if (!this.index)
            return;
        const { key } = this;
        key.reset().add(suite.bytes, suite.start, suite.end).add(className.bytes, className.start, className.end);
        this.id = this.index.idOf(key.add(name.bytes, name.start, name.end));
        if (!isGroup)
            this.sign(name);
    }
    /** Adds a test's name to the signature, by which the same run is known in another format. */
    sign(name) {
        this.signature = (this.signature + this.key.reset().add(name.bytes, lastWordOf(name), name.end).high) | 0;
    }
    add(outcome) {
        const { counts } = this;
        if (outcome === 'passed')
            counts.passed++;
        else if (outcome === 'failed')
            counts.failed++;
        else
            counts.skipped++;
        if (this.index)
            this.remember(OUTCOMES.indexOf(outcome) + 1);
    }
    /** For formats that have their names as strings anyway. */
    addNamed(suite, className, name, outcome) {
        if (this.index)
            this.identify((0,_input_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee)(suite), (0,_input_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee)(className), (0,_input_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee)(name));
        this.add(outcome);
    }
    /** A report's own summary beats its list. If the two differ, the list is not whole and cannot be merged. */
    finish(stated = this.counts) {
        const isListed = this.index && OUTCOMES.every((outcome) => stated[outcome] === this.counts[outcome]);
        const detail = isListed
            ? { stretches: this.stretches.slice(0, this.length), signature: this.signature }
            : undefined;
        return { kind: 'tests', counts: stated, detail };
    }
    /** For formats whose headers are less exact than their lists, and so count only where there is no list at all. */
    finishOr({ total, failed, skipped }) {
        return this.finish(this.isEmpty() ? { passed: Math.max(0, total - failed - skipped), failed, skipped } : this.counts);
    }
    isEmpty() {
        return this.counts.passed + this.counts.failed + this.counts.skipped === 0;
    }
    remember(code) {
        const { length, id } = this;
        const last = length > 0 ? (this.stretches[length - 1] ?? 0) : 0;
        if ((last & 3) === code && (this.stretches[length - 2] ?? 0) + (last >>> 2) === id) {
            this.stretches[length - 1] = last + 4;
            return;
        }
        this.stretches = (0,_input_key_table_js__WEBPACK_IMPORTED_MODULE_1__/* .withRoom */ .Eo)(this.stretches, length + 1);
        this.stretches[length] = id;
        this.stretches[length + 1] = 4 + code;
        this.length += 2;
    }
}
/** Formats put different things before a test's own name, but they all end alike. Digits alone are no word. */
function lastWordOf({ bytes, start, end }) {
    let at = end;
    while (at > start && !isLetter(bytes[at - 1] ?? 0))
        at--;
    while (at > start && isLetter(bytes[at - 1] ?? 0))
        at--;
    return at;
}
function isLetter(byte) {
    return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}


/***/ }),

/***/ 9160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ workspacePath),
/* harmony export */   o: () => (/* binding */ isAbsolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const WORKSPACE = new RegExp(`^(?:${[
    // GitHub's Linux and macOS runners, job containers, and Windows as it and its shells spell it
    '(?:/(?:home|Users)/runner/work|/__w|[a-z]:/a|(?:/mnt|/cygdrive)?/[a-z]/a)/[^/]+/[^/]+',
    // Self-hosted runners
    '.*?/_?work/([^/]+)/\\1',
    // Container actions, and .NET's deterministic builds
    '/github/workspace|/_',
].join('|')})/`, 'i');
/** Where images keep their code. Each package of a monorepo may be built there in turn. */
const IMAGE_FOLDER = /^\/(?:usr\/src\/app|app|code|workspace)\//;
/** A path from a report, in the form in which paths from different runners can be compared. */
function workspacePath(written) {
    const slashed = written.trim().replaceAll('\\', '/');
    const plain = slashed
        .replace(/^(?:file:\/\/|\/\/\?\/)/, '')
        .replace(/^\/?[a-z]:\//i, (d) => d.slice(-3).toUpperCase());
    const path = /(?:^|\/)\.\.?\/|\/\//.test(plain) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(plain) : plain;
    if (!isAbsolute(path))
        return { path: path.replace(/^(?:\.\.\/)+/, ''), base: 'unknown' };
    if (WORKSPACE.test(path))
        return { path: path.replace(WORKSPACE, ''), base: 'repository' };
    if (IMAGE_FOLDER.test(path))
        return { path: path.replace(IMAGE_FOLDER, ''), base: 'unknown' };
    return { path, base: 'machine' };
}
/** On any operating system. */
function isAbsolute(path) {
    return /^(?:[a-z]:)?[\\/]/i.test(path);
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ sum)
/* harmony export */ });
function sum(numbers) {
    return numbers.reduce((total, number) => total + number, 0);
}


/***/ })

};
;