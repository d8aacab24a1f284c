"use strict";
exports.id = 880;
exports.ids = [880];
exports.modules = {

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

/***/ 4991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ SourceError)
/* harmony export */ });
/** The evidence is there but gives no value. The badge reads `error`, and the message becomes a warning. */
class SourceError extends Error {
}


/***/ }),

/***/ 6912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ defineBuildFlags)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3567);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3445);


/** What `build` and `preview` both take. */
function defineBuildFlags(parser) {
    return parser
        .addArgument((0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .projectArgument */ .D)())
        .option('--reports <glob>', 'report files in the project; repeatable (default: untracked files)', _command_js__WEBPACK_IMPORTED_MODULE_0__/* .repeatable */ .E)
        .option('--config <path>', 'the configuration file (default: .github/badges.yml in the project)')
        .option('--out <path>', 'the output directory (default: badges in the project)');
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


/***/ }),

/***/ 475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   lr: () => (/* binding */ globInside),
/* harmony export */   zw: () => (/* binding */ untrackedFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8020);
/* harmony import */ var _support_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2003);
/* harmony import */ var _disk_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1272);






/** Other people's packages ship reports and SBOMs of their own. */
const FOREIGN_FOLDERS = new Set(['.git', 'node_modules', 'site-packages']);
/** The files below `root` that the globs match. */
async function filesMatching(root, globs) {
    if (globs.length === 0)
        return [];
    const { globBases, pathMatcher } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 3294));
    const paths = new Set();
    for (const base of globBases(globs)) {
        if (!(await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(root, base)))
            continue;
        for (const path of [base, ...(await walk(root, base, { intoRepositories: true }))])
            paths.add(path);
    }
    return describeFiles(root, [...paths].filter(pathMatcher(globs)));
}
/** Every file below `root` that a tool may have left there: what git tracks is a fixture, not a result. */
async function untrackedFiles(root) {
    const git = (0,_support_git_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h_)(root);
    const [paths, listed] = await Promise.all([walk(root, '', { intoRepositories: !git }), git?.ask(['ls-files', '-z'])]);
    const tracked = new Set(listed?.split('\0'));
    return describeFiles(root, paths.filter((path) => !tracked.has(path)));
}
/** A glob as seen from `root`; undefined if it leads outside. */
async function globInside(root, glob) {
    const [, sign = '', pattern = ''] = /^(!?)(.*)$/s.exec(glob) ?? [];
    const inner = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(pattern) ? (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosixPath */ .kb)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, pattern)) : pattern;
    const { globBases } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 3294));
    const [base = ''] = globBases([inner]);
    const isInside = !inner.split(/[\\/]/).includes('..') && (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, base)));
    return isInside ? `${sign}${inner || '.'}` : undefined;
}
/** Links to folders are not followed, so there are no loops and no way out. */
async function walk(root, start, { intoRepositories }) {
    const paths = [];
    const folders = [start];
    for (const folder of folders) {
        const entries = (await unlessUnreadable((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true }))) ?? [];
        if (!intoRepositories && folder !== start && entries.some(({ name }) => name === '.git'))
            continue;
        for (const entry of entries) {
            if (FOREIGN_FOLDERS.has(entry.name))
                continue;
            const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, entry.name);
            if (entry.isDirectory())
                folders.push(path);
            else if (!entry.isSymbolicLink() || (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(root, path)))
                paths.push(path);
        }
    }
    return paths;
}
async function describeFiles(root, paths) {
    const files = [];
    for (const path of paths) {
        const stats = await unlessUnreadable((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
        if (stats?.isFile())
            files.push((0,_disk_file_js__WEBPACK_IMPORTED_MODULE_5__/* .diskFile */ .S)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), path, stats.size));
    }
    return files;
}
async function unlessUnreadable(work) {
    try {
        return await work;
    }
    catch (error) {
        if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 7261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ buildLocally)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/collect/workspace.ts
var workspace = __webpack_require__(475);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/publish/directory.ts + 1 modules
var directory = __webpack_require__(3176);
// EXTERNAL MODULE: ./src/render/site.ts
var site = __webpack_require__(6769);
// EXTERNAL MODULE: ./src/reports/read.ts + 1 modules
var read = __webpack_require__(265);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(8020);
// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(2003);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/collect/version.ts
var version = __webpack_require__(1826);
;// CONCATENATED MODULE: ./src/collect/tags.ts

/** The version tag that a commit stands on, or null if there is none. `git` must have the whole history. */
async function findRelease(git, tip, { match, pick } = {}) {
    const commits = await reachableTags(git, tip);
    const isVersion = await versionTest(match);
    const tags = [...commits.keys()];
    const versions = tags.filter(isVersion);
    if (pick === 'highest' || versions.length < 2)
        return versions.sort(version/* compareTags */.bb).at(-1) ?? null;
    // Either list says the same; the shorter one keeps the command line short.
    const others = tags.filter((tag) => !isVersion(tag));
    const filter = others.length < versions.length ? others.map((tag) => `--exclude=${tag}`) : versions.map((tag) => `--match=${tag}`);
    const nearest = await git.text(['describe', '--tags', '--abbrev=0', ...filter, tip]);
    const onSameCommit = versions.filter((tag) => commits.get(tag) === commits.get(nearest));
    return onSameCommit.sort(version/* compareTagsOfOneCommit */.fT).at(-1) ?? nearest;
}
/** Tag to commit. */
async function reachableTags(git, tip) {
    const format = '%(refname:strip=2) %(if)%(*objectname)%(then)%(*objectname)%(else)%(objectname)%(end)';
    const listed = await git.text(['for-each-ref', `--merged=${tip}`, `--format=${format}`, 'refs/tags']);
    return new Map(listed
        .split('\n')
        .filter(Boolean)
        .map((line) => line.split(' ')));
}
async function versionTest(match) {
    if (match === undefined)
        return (tag) => (0,version/* parseVersion */.ot)(tag) !== undefined;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 4006, 23));
    // As in git, `*` also matches a slash.
    const matches = picomatch(match, { bash: true, dot: true });
    return (tag) => matches(tag) && /\d/.test(tag);
}

;// CONCATENATED MODULE: ./src/pipeline/local-release.ts





/** The release that a checkout stands on. A shallow one that holds none asks its origin, and is left as it is. */
async function localRelease(git, commit, query, log) {
    const [found, shallow] = await Promise.all([
        findRelease(git, commit, query),
        git.ask(['rev-parse', '--is-shallow-repository']),
    ]);
    if (found !== null || shallow !== 'true')
        return found;
    const remote = await releaseAtOrigin(git, commit, query);
    if (remote === undefined)
        log.warn('This clone is too shallow to show its release. Run "git fetch --unshallow --tags".');
    return remote;
}
async function releaseAtOrigin(git, commit, query) {
    const url = await git.ask(['remote', 'get-url', 'origin']);
    if (!url)
        return undefined;
    const { Clone } = await __webpack_require__.e(/* import() */ 383).then(__webpack_require__.bind(__webpack_require__, 3383));
    const temporary = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'badge-publisher-'));
    try {
        const clone = await Clone.create({ url, credentials: [] }, temporary, 'history');
        const tip = await clone.fetch(commit, { attempts: 1 });
        return tip === undefined ? undefined : await findRelease(clone.git, tip, query);
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return undefined;
        throw error;
    }
    finally {
        await (0,promises_.rm)(temporary, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/pipeline/local-setup.ts
var local_setup = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/badges/keep.ts

const DAY_MS = 24 * 60 * 60 * 1000;
/**
 * What has gone from under a published value while nothing newer has come: its run, or some of its reports.
 * Measuring again would put a figure from what is left in place of the whole one.
 */
function lostEvidence(previous, fresh, evidence) {
    const { runs, reports } = previous.origin;
    const current = currentRuns(previous, evidence);
    // The end of the new attempt wakes the action. Until then, the other workflows alone could hide its failure.
    if (current.some((run) => run.onRecordOnly === 'running-again'))
        return 'run';
    const hasNewer = fresh?.origin.runs.some((record) => !runs.some((run) => isSame(run, record)));
    if (runs.length === 0 || current.length < runs.length || hasNewer)
        return undefined;
    if (current.some((run) => run.onRecordOnly))
        return 'run';
    const paths = new Set(evidence.files.map(({ path }) => path));
    return reports.every((path) => paths.has(path)) && lostRuns(previous, evidence).length === 0 ? undefined : 'reports';
}
/** The runs behind a published value that are still their workflows' newest, but have nothing left of what they gave. */
function lostRuns(previous, evidence) {
    const reports = new Set(previous.origin.reports);
    // Two workflows may upload under one name, so a path alone does not tell whose report is left.
    const holders = new Set(evidence.files.filter(({ path }) => reports.has(path)).map(({ run }) => run?.id));
    return currentRuns(previous, evidence)
        .filter(({ record, onRecordOnly }) => onRecordOnly || (reports.size > 0 && !holders.has(record.id)))
        .map(({ record }) => record);
}
function currentRuns({ origin }, evidence) {
    return evidence.runs.filter(({ record }) => origin.runs.some((run) => isSame(run, record)));
}
function isSame(a, b) {
    return a.id === b.id && a.attempt === b.attempt;
}
/** How old a published value is by now. `then` is the publication that holds it. */
function ageOf(previous, then, now) {
    const { runs } = previous.origin;
    const since = previous.kept ? previous.kept.since : (latestTime(runs) ?? then.time);
    const successors = now.runs.filter(({ workflow }) => runs.some((run) => run.workflow === workflow));
    const elapsed = Date.parse(latestTime(successors) ?? now.time ?? '') - Date.parse(since ?? '');
    return { days: elapsed > 0 ? Math.floor(elapsed / DAY_MS) : 0, since };
}
function latestTime(runs) {
    return runs
        .map(({ time }) => time)
        .sort(words/* compareText */.n6)
        .at(-1);
}

// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/badges/badge.ts
var badge = __webpack_require__(7547);
// EXTERNAL MODULE: ./src/badges/source.ts
var source = __webpack_require__(4991);
// EXTERNAL MODULE: ./src/reports/report.ts
var report = __webpack_require__(1969);
// EXTERNAL MODULE: ./src/support/numbers.ts
var numbers = __webpack_require__(3085);
;// CONCATENATED MODULE: ./src/badges/sources/severities.ts



const rated = (severity, color, word = severity) => ({
    severities: [severity],
    describe: (count) => `${count} ${word}`,
    color,
});
const RISK_LEVELS = [
    rated('critical', 'red'),
    rated('high', 'red'),
    rated('medium', 'orange'),
    rated('low', 'yellow'),
    rated('unknown', 'orange', 'unrated'),
];
const LINT_LEVELS = [
    { severities: ['critical', 'high'], describe: (count) => (0,words/* plural */.LS)(count, 'error'), color: 'red' },
    { severities: ['medium', 'unknown'], describe: (count) => (0,words/* plural */.LS)(count, 'warning'), color: 'yellow' },
    { severities: ['low'], describe: (count) => (0,words/* plural */.LS)(count, 'note'), color: 'yellow' },
];
const WORST_COLOR_FIRST = ['red', 'orange', 'yellow'];
/** Names the two worst levels. An unrated finding passes any `minSeverity`: nothing shows that it is lower. */
function findingsReading(countOf, levels, { minSeverity = 'low' }) {
    const counts = (severity) => severity === 'unknown' || report/* SEVERITIES */.o.indexOf(severity) <= report/* SEVERITIES */.o.indexOf(minSeverity);
    const found = levels
        .map((level) => ({ ...level, count: (0,numbers/* sum */.c)(level.severities.filter(counts).map(countOf)) }))
        .filter(({ count }) => count > 0);
    return {
        message: found
            .slice(0, 2)
            .map(({ describe, count }) => describe(count))
            .join(', ') || 'no findings',
        color: WORST_COLOR_FIRST.find((color) => found.some((level) => level.color === color)) ?? 'brightgreen',
        quantity: { value: (0,numbers/* sum */.c)(found.map(({ count }) => count)), better: 'lower' },
    };
}

;// CONCATENATED MODULE: ./src/badges/sources/alerts.ts

/** A code-scanning rule that is not about security has only a level: error, warning, note or none. */
const SEVERITY_OF = {
    critical: 'critical',
    high: 'high',
    error: 'high',
    medium: 'medium',
    moderate: 'medium',
    warning: 'medium',
    low: 'low',
    note: 'low',
    none: 'low',
};
const alerts = async ({ settings }, evidence) => {
    const words = await evidence.alerts(settings.of ?? 'code-scanning');
    if (!words)
        return undefined;
    const severities = words.map((word) => SEVERITY_OF[word] ?? 'unknown');
    return findingsReading((severity) => severities.filter((other) => other === severity).length, RISK_LEVELS, settings);
};

// EXTERNAL MODULE: ./src/reports/coverage/points.ts
var coverage_points = __webpack_require__(863);
// EXTERNAL MODULE: ./src/reports/coverage/source-draft.ts
var source_draft = __webpack_require__(5267);
// EXTERNAL MODULE: ./src/reports/formats.ts + 37 modules
var formats = __webpack_require__(8487);
;// CONCATENATED MODULE: ./src/reports/merge/distinct.ts


/** The reports in the order of their paths. Of byte-identical ones only the first stays. */
function distinct(reports) {
    const seen = new Set();
    return reports
        .toSorted((a, b) => (0,words/* compareText */.n6)(a.file.path, b.file.path))
        .filter(({ fingerprint }) => fingerprint === undefined || (!seen.has(fingerprint) && seen.add(fingerprint)));
}
function folderOf({ file }) {
    return external_node_path_.posix.dirname(file.path);
}

// EXTERNAL MODULE: ./src/reports/merge/group-by.ts
var group_by = __webpack_require__(2281);
// EXTERNAL MODULE: ./src/reports/workspace-path.ts
var workspace_path = __webpack_require__(9160);
// EXTERNAL MODULE: ./src/reports/merge/source-file.ts
var source_file = __webpack_require__(2354);
;// CONCATENATED MODULE: ./src/reports/merge/same-files.ts





/** Paths from two machines of one kind must agree this far, which usually takes in the project's own folder. */
const FOREIGN_SEGMENTS = 3;
/** Longer endings are not compared, which keeps the time linear in a path's length. */
const MOST_SEGMENTS = 32;
/** Sorts the reports' records into the source files that they describe. */
function sameFiles(reports) {
    const paths = new Map();
    const listings = reports.flatMap((report) => {
        const folder = folderOf(report);
        return (report.sources ?? []).map((source) => {
            const place = paths.get(source.path) ?? (0,workspace_path/* workspacePath */.X)(source.path);
            paths.set(source.path, place);
            return { path: place.path, base: place.base, report, folder, source };
        });
    });
    return [...(0,group_by/* groupBy */.$)(listings, ({ path }) => path.slice(path.lastIndexOf('/') + 1)).values()].flatMap(sortOut);
}
/** Longer paths go first, so that a shorter one finds every file whose path ends in it. */
function sortOut(namesakes) {
    const files = [];
    const byEnding = new Map();
    for (const listing of namesakes.sort(longestFirst)) {
        let file = bestHome(listing, byEnding.get(listing.path) ?? []) ?? foreignHome(listing, byEnding);
        const isNewPath = !file?.some(({ path }) => path === listing.path);
        if (file)
            file.push(listing);
        else {
            file = [listing];
            files.push(file);
        }
        if (isNewPath)
            for (const ending of endingsOf(listing.path))
                (0,group_by/* addTo */.D)(byEnding, ending, file);
    }
    return files;
}
function longestFirst(a, b) {
    return (Number(b.base === 'machine') - Number(a.base === 'machine') ||
        b.path.length - a.path.length ||
        (0,words/* compareText */.n6)(a.path, b.path) ||
        (0,words/* compareText */.n6)(a.base, b.base) ||
        (b.source.totals.lines?.total ?? 0) - (a.source.totals.lines?.total ?? 0));
}
/** `a/b/c`, `b/c` and `c` */
function endingsOf(path) {
    const segments = path.split('/').slice(1).slice(-MOST_SEGMENTS);
    return [path, ...segments.map((_, index) => segments.slice(index).join('/'))];
}
function bestHome(listing, candidates) {
    let best;
    let bestFit = 0;
    for (const file of candidates) {
        const fit = fitOf(listing, file);
        if (fit > bestFit)
            [best, bestFit] = [file, fit];
    }
    return best;
}
/** 0 if the listing is of another file. Among likely ones, a report side by side counts most, then the very path. */
function fitOf(listing, file) {
    const anchor = listing.base === 'unknown' ? undefined : file.find(({ base }) => base === listing.base);
    if (anchor?.path === listing.path)
        return Number.POSITIVE_INFINITY;
    if (anchor?.base === 'repository' || file.some((other) => isNamesake(listing, other)))
        return 0;
    const likeness = (0,source_file/* likenessOf */.mg)(file[0].source, listing.source);
    const hasPath = file.some(({ path }) => path === listing.path);
    const hasOnlyTotals = !file[0].source.points.lines && !listing.source.points.lines;
    const isAlike = likeness >= source_file/* SAME_FILE_LIKENESS */.Vz || (hasPath && hasOnlyTotals);
    if (!isAlike || file.some(({ report }) => report === listing.report))
        return 0;
    const isSideBySide = file.some(({ folder }) => folder === listing.folder);
    return likeness + 4 * Number(isSideBySide) + 2 * Number(hasPath);
}
/**
 * Formats start their relative paths in different folders. Within one format, `lib/index.js` and `index.js` are two
 * files, unless the report with the shorter path lies in `lib`, as a package's own does.
 */
function isNamesake(listing, longer) {
    if (listing.base !== 'unknown' || longer.base !== 'unknown' || listing.report.format !== longer.report.format) {
        return false;
    }
    const prefix = longer.path.slice(0, -listing.path.length);
    return !`/${listing.folder}/`.includes(`/${prefix}`);
}
/** Two machines may keep the project anywhere. On one machine, two absolute paths are two files. */
function foreignHome(listing, byEnding) {
    if (listing.base !== 'machine')
        return undefined;
    const top = topOf(listing.path);
    for (const ending of endingsOf(listing.path)) {
        const isLong = ending.split('/').length >= FOREIGN_SEGMENTS;
        const candidates = byEnding.get(ending)?.filter(([{ path }]) => {
            return !path.startsWith(top) && (isLong || systemOf(path) !== systemOf(listing.path));
        });
        const home = bestHome(listing, candidates ?? []);
        if (home)
            return home;
    }
    return undefined;
}
/** `/home/` or `C:/` */
function topOf(path) {
    return path.slice(0, path.indexOf('/', 1) + 1);
}
function systemOf(path) {
    if (!path.startsWith('/'))
        return 'windows';
    return path.startsWith('/Users/') ? 'macos' : 'linux';
}

;// CONCATENATED MODULE: ./src/reports/merge/coverage.ts







const NYC_FOLDER = '.nyc_output/';
/** What ran in any of the reports. Undefined if none of them measures the metric. */
function mergeCoverage(reports, metric, mode) {
    const ownFigure = (report) => report.totals[metric] ?? source_draft/* NOTHING */.K$;
    const measuring = reports.filter((report) => report.totals[metric]);
    if (measuring.length === 0)
        return undefined;
    if (mode === 'sum' || measuring.length === 1)
        return (0,coverage_points/* sumOf */.XN)(measuring.map(ownFigure));
    const ranked = withoutRestatements(distinct(measuring)).sort((a, b) => (0,formats/* preferenceOf */.z)(a) - (0,formats/* preferenceOf */.z)(b) || ownFigure(b).covered - ownFigure(a).covered);
    const ranks = new Map(ranked.map((report, rank) => [report, rank]));
    const byAuthor = new Map(ranked.map((report) => [report, []]));
    for (const listings of sameFiles(ranked)) {
        listings.sort((a, b) => (ranks.get(a.report) ?? 0) - (ranks.get(b.report) ?? 0));
        const ratio = mergeFile(listings, metric);
        (0,group_by/* addTo */.D)(byAuthor, listings.find(({ source }) => (0,source_draft/* sameRatio */.yt)(source.totals[metric] ?? source_draft/* NOTHING */.K$, ratio))?.report, ratio);
    }
    // A report to whose files the others add nothing keeps its producer's figure, which may not be a count of lines.
    const figures = [...byAuthor].map(([report, ratios]) => report && ratios.length === (report.sources?.length ?? 0) ? ownFigure(report) : (0,coverage_points/* sumOf */.XN)(ratios));
    return (0,coverage_points/* sumOf */.XN)(figures);
}
/** Leaves out what other reports tell in more detail, where paths could not show that. */
function withoutRestatements(reports) {
    const classes = new Set(reports.flatMap((report) => [...(report.classes ?? [])]));
    return reports.flatMap((report) => {
        if (isRawData(report, reports))
            return [];
        if (!report.sources?.length)
            return reports.some((other) => restatesTotals(report, other)) ? [] : [report];
        if (report.format !== 'jacoco-csv')
            return [report];
        const sources = report.sources.filter(({ path }) => !classes.has(path.split('$')[0] ?? ''));
        return sources.length === report.sources.length ? [report] : [{ ...report, sources, totals: (0,source_draft/* totalsOf */.vA)(sources) }];
    });
}
/** nyc's working files look like reports, but have the lines of the code that ran, before any source map. */
function isRawData({ file }, reports) {
    const [project = '', inside] = file.path.split(NYC_FOLDER);
    const isProjectReport = (path) => path.startsWith(`${project}coverage/`);
    return inside !== undefined && reports.some((other) => isProjectReport(other.file.path));
}
function restatesTotals(bare, other) {
    const isBetter = Boolean(other.sources?.length) || (0,formats/* preferenceOf */.z)(other) < (0,formats/* preferenceOf */.z)(bare);
    const isSameRun = folderOf(other) === folderOf(bare) && (0,source_draft/* sameRatio */.yt)(other.totals.lines, bare.totals.lines);
    return other.format !== bare.format && isBetter && isSameRun;
}
/** `all` is in the order of preference. */
function mergeFile(all, metric) {
    const measuring = all.filter(({ source }) => source.totals[metric]);
    const inStatements = measuring.filter(({ source }) => source.countsStatements);
    const listings = (inStatements.length > 0 ? inStatements : measuring).filter((listing, rank, others) => !others.some((other, otherRank) => otherRank < rank && restates(listing, other, metric)));
    if (listings.length === 0)
        return source_draft/* NOTHING */.K$;
    const stated = listings.flatMap(({ source }) => (source.points[metric] ? [] : (source.totals[metric] ?? [])));
    return (0,source_file/* bestOf */.Ui)(metric === 'lines' ? lineRatios(listings, stated) : [...unitedRatios(listings, metric), ...stated]);
}
/** Whether `listing` is the same run as `other` in another format, and has no detail that `other` lacks. */
function restates(listing, other, metric) {
    if (listing.report.format === other.report.format || listing.folder !== other.folder)
        return false;
    const [a, b] = [listing.source, other.source];
    if (a.points[metric] && !b.points[metric])
        return false;
    return a.points.lines && b.points.lines
        ? (0,coverage_points/* agree */.d5)(a.points.lines, b.points.lines)
        : (0,source_draft/* sameRatio */.yt)(a.totals.lines, b.totals.lines);
}
function pointsOf(listings, metric) {
    return listings.map(({ source }) => source.points[metric]).filter((points) => points !== undefined);
}
/** Bare totals compete with the united lines only if they count the same lines. */
function lineRatios(listings, stated) {
    const points = pointsOf(listings, 'lines');
    if (points.length === 0)
        return stated;
    const surplus = listings.reduce((most, { source }) => Math.max(most, source.surplus ?? 0), 0);
    const { covered, total } = (0,coverage_points/* ratioOf */.pO)((0,coverage_points/* unionOf */.Z6)(points));
    const united = { covered: Math.max(0, covered - surplus), total: Math.max(0, total - surplus) };
    return [united, ...stated.filter((ratio) => ratio.total === united.total)];
}
/** Formats put a branch or function on different lines, so two formats' points are united only if those agree. */
function unitedRatios(listings, metric) {
    const byFormat = [...(0,group_by/* groupBy */.$)(listings, ({ report }) => report.format).values()]
        .map((ofFormat) => pointsOf(ofFormat, metric))
        .filter((points) => points.length > 0)
        .map(coverage_points/* unionOf */.Z6);
    return byFormat.map(({ lines }) => (0,coverage_points/* ratioOf */.pO)((0,coverage_points/* unionOf */.Z6)(byFormat.filter((other) => (0,coverage_points/* sameItems */.Hb)(other.lines, lines)))));
}

;// CONCATENATED MODULE: ./src/badges/scale.ts
/** The colour of the highest bound that is not above `value`. */
function colorAt(scale, value) {
    const reached = Object.entries(scale).filter(([bound]) => Number(bound) <= value);
    return reached.sort(([a], [b]) => Number(b) - Number(a))[0]?.[1];
}

;// CONCATENATED MODULE: ./src/badges/sources/reports.ts
function ofKind(reports, kind) {
    return reports.filter((report) => report.kind === kind);
}
function filesOf(reports) {
    return reports.map(({ file }) => file);
}
/** One unreadable report spoils its badge: a figure from the rest would be a figure from half the evidence. */
function invalidReading(reports, topics, log) {
    const invalid = ofKind(reports, 'invalid').filter(({ topic }) => topics.includes(topic));
    if (invalid.length === 0)
        return undefined;
    for (const { file, format, problem } of invalid)
        log.warn(`${file.path} is an invalid ${format} report: ${problem}`);
    return { message: 'invalid report', color: 'lightgrey', isError: true, files: filesOf(invalid) };
}

;// CONCATENATED MODULE: ./src/badges/sources/coverage.ts



const COLORS = { 90: 'brightgreen', 80: 'green', 70: 'yellowgreen', 60: 'yellow', 50: 'orange' };
const coverage = ({ settings }, evidence, log) => {
    const invalid = invalidReading(evidence.reports, ['coverage'], log);
    const reports = ofKind(evidence.reports, 'coverage');
    if (invalid || reports.length === 0)
        return invalid;
    const files = filesOf(reports);
    const ratio = mergeCoverage(reports, settings.metric ?? 'lines', settings.merge ?? 'auto');
    if (!ratio?.total)
        return { message: 'n/a', color: 'lightgrey', files };
    // Rounded down, so that 100% means that nothing is missed.
    const value = Math.floor((ratio.covered * 1000) / ratio.total) / 10;
    return {
        message: `${value}%`,
        color: colorAt(COLORS, value) ?? 'red',
        quantity: { value, unit: '%', better: 'higher' },
        files,
    };
};

// EXTERNAL MODULE: ./src/collect/workflow.ts
var workflow = __webpack_require__(3253);
;// CONCATENATED MODULE: ./src/badges/sources/verdicts.ts

/** What the badge's `workflow` and `job` select. */
function subjectsOf({ workflows, settings }, runs) {
    const files = workflows.map(({ file }) => file);
    const chosen = runs.filter((run) => (files.length > 0 ? files.includes(run.workflow.file) : run.watched));
    if (!settings.job)
        return chosen.map((run) => ({ run, results: [run] }));
    const pattern = (0,workflow/* namePattern */._u)(settings.job);
    // GitHub appends a matrix's values to a job's name.
    const matches = (name) => pattern.test(name) || pattern.test(name.replace(/ \(.*/s, ''));
    return chosen.map((run) => ({ run, results: jobsThatRan(run, matches) })).filter(hasResults);
}
/** The verdict of the watched workflows, or else of their jobs, whose name holds one of `words`. */
function verdictOfNamed(words, runs) {
    const holdsWord = (name) => {
        const spaced = ` ${name.toLowerCase().replace(/[^a-z]+/g, ' ')} `;
        return words.some((word) => spaced.includes(` ${word} `));
    };
    const subjects = runs
        .filter((run) => run.watched)
        .map((run) => {
        const isNamed = run.verdict && (holdsWord(run.workflow.name) || holdsWord(run.workflow.file));
        return { run, results: isNamed ? [run] : jobsThatRan(run, holdsWord) };
    });
    return verdictReading(subjects.filter(hasResults));
}
/** One failure makes it failing; passing takes a pass from every result. */
function verdictReading(subjects) {
    const verdicts = subjects.flatMap(({ results }) => results.map(({ verdict }) => verdict));
    const runs = subjects.map(({ run }) => run);
    if (verdicts.includes('failing'))
        return { message: 'failing', color: 'red', runs };
    if (verdicts.length === 0 || verdicts.includes(undefined))
        return undefined;
    return { message: 'passing', color: 'brightgreen', runs };
}
function jobsThatRan(run, matches) {
    return run.jobs.filter(({ name, skipped }) => !skipped && matches(name));
}
function hasResults({ results }) {
    return results.length > 0;
}

;// CONCATENATED MODULE: ./src/badges/sources/duration.ts

/** From the first start to the last end, since jobs overlap. Of several workflows, the slowest. */
const duration = (badge, { runs }) => {
    const subjects = subjectsOf(badge, runs);
    const value = Math.round(Math.max(...subjects.map(secondsOf)));
    if (!Number.isFinite(value))
        return undefined;
    return {
        message: formatDuration(value),
        color: 'blue',
        quantity: { value, unit: ' s', better: 'lower' },
        runs: subjects.map(({ run }) => run),
    };
};
/** Not a number unless every result has ended. */
function secondsOf({ results }) {
    const spans = results.map(({ seconds }) => seconds ?? { start: Number.NaN, end: Number.NaN });
    return Math.max(...spans.map(({ end }) => end)) - Math.min(...spans.map(({ start }) => start));
}
function formatDuration(seconds) {
    const minutes = Math.floor(seconds / 60);
    if (minutes === 0)
        return `${seconds}s`;
    if (minutes < 60)
        return `${minutes}m ${seconds % 60}s`;
    return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

;// CONCATENATED MODULE: ./src/reports/merge/findings.ts



/** The scans that count. Of one written both as SARIF and in the tool's own format, the latter has the truer levels. */
function mergeFindings(reports, mode) {
    if (mode === 'sum')
        return reports.flatMap(({ scans }) => scans);
    const all = distinct(reports).flatMap((report) => report.scans.map((scan) => ({ scan, report })));
    const sarifs = new Set(all.filter(({ report }) => report.format === 'sarif'));
    const natives = all.filter((located) => !sarifs.has(located));
    for (const native of natives) {
        const twin = [...sarifs].find((sarif) => isSameScan(native, sarif));
        if (twin)
            sarifs.delete(twin);
    }
    return [...natives, ...sarifs].map(({ scan }) => scan);
}
function isSameScan(native, sarif) {
    const [a, b] = [native.scan, sarif.scan];
    if (a.topic !== b.topic || a.failed !== b.failed || !lettersOf(b.tool).includes(lettersOf(a.tool)))
        return false;
    const isSideBySide = folderOf(native.report) === folderOf(sarif.report);
    const isSameSize = sizeOf(a) === sizeOf(b);
    if (!a.rules?.size || !b.rules?.size)
        return isSideBySide && isSameSize;
    const sharesRule = [...a.rules].some((rule) => b.rules?.has(rule));
    return sharesRule && (isSameSize || (isSideBySide && stemOf(native) === stemOf(sarif)));
}
function lettersOf(tool) {
    return tool.toLowerCase().replace(/[^a-z]/g, '');
}
function sizeOf({ counts }) {
    return (0,numbers/* sum */.c)(Object.values(counts));
}
function stemOf({ report }) {
    return external_node_path_.posix.basename(report.file.path).replace(/(?:\.(?:json|sarif|gz)){1,3}$/, '');
}

;// CONCATENATED MODULE: ./src/badges/sources/findings.ts






const TOPICS = ['security', 'supply-chain', 'lint'];
/** Without a report, the jobs and workflows with one of these words in their name speak for the badge. */
const JOB_WORDS = {
    security: ['security', 'codeql', 'sast'],
    'supply-chain': ['audit', 'supply chain', 'dependency', 'osv'],
};
const findings = (badge, evidence, log) => {
    const { settings } = badge;
    const ownTopics = TOPICS.filter((topic) => !badge.automatic || settings.tool || topic === badge.name);
    const tool = (0,workflow/* namePattern */._u)(`*${settings.tool ?? ''}*`);
    const counts = (scan) => ownTopics.includes(scan.topic) && tool.test(scan.tool);
    const reports = ofKind(evidence.reports, 'findings').filter(({ scans }) => scans.some(counts));
    const scans = mergeFindings(reports, settings.merge ?? 'auto').filter(counts);
    // An invalid report does not say which tool wrote it, but one of another topic is surely not this tool's.
    const topics = settings.tool && scans.length > 0 ? scans.map(({ topic }) => topic) : ownTopics;
    const invalid = invalidReading(evidence.reports, topics, log);
    if (invalid)
        return invalid;
    if (scans.length === 0)
        return verdictOfNamed(jobWordsFor(badge), evidence.runs);
    const failed = reports.filter((report) => report.scans.some((scan) => scan.failed && counts(scan)));
    for (const { file } of failed)
        log.warn(`${file.path} says that the scan failed. See the scanner's own log.`);
    if (failed.length > 0)
        return { message: 'scan failed', color: 'red', files: filesOf(failed) };
    const levels = scans.every(({ topic }) => topic === 'lint') ? LINT_LEVELS : RISK_LEVELS;
    const reading = findingsReading((severity) => (0,numbers/* sum */.c)(scans.map((scan) => scan.counts[severity])), levels, settings);
    return { ...reading, files: filesOf(reports) };
};
function jobWordsFor({ automatic, name, settings }) {
    return (automatic && !settings.tool && JOB_WORDS[name]) || [];
}

;// CONCATENATED MODULE: ./src/badges/sources/release.ts

const release = async ({ settings }, evidence) => {
    const tag = await evidence.release(settings);
    if (tag === undefined)
        return undefined;
    if (tag === null)
        return { message: 'unreleased', color: 'lightgrey' };
    return { message: tag, color: (0,version/* parseVersion */.ot)(tag)?.prerelease ? 'orange' : 'blue' };
};

;// CONCATENATED MODULE: ./src/badges/sources/sbom.ts





const sbom = ({ settings }, evidence, log) => {
    const invalid = invalidReading(evidence.reports, ['sbom'], log);
    const reports = ofKind(evidence.reports, 'sbom');
    if (invalid || reports.length === 0)
        return invalid;
    const value = settings.merge === 'sum' ? componentsIn(reports) : countOnce(distinct(reports));
    return { message: (0,words/* plural */.LS)(value, 'component'), color: 'blue', quantity: { value }, files: filesOf(reports) };
};
/** CycloneDX and SPDX files in one folder describe the same thing twice, so the fuller format counts. */
function countOnce(reports) {
    const folderOf = ({ file }) => external_node_path_.posix.dirname(file.path);
    const perFolder = [...new Set(reports.map(folderOf))].map((folder) => {
        const neighbours = reports.filter((report) => folderOf(report) === folder);
        return Math.max(...neighbours.map(({ format }) => componentsIn(neighbours.filter((other) => other.format === format))));
    });
    return (0,numbers/* sum */.c)(perFolder);
}
function componentsIn(reports) {
    return (0,numbers/* sum */.c)(reports.map(({ components }) => components));
}

;// CONCATENATED MODULE: ./src/badges/sources/scorecard.ts


const scorecard_COLORS = { 8: 'brightgreen', 7: 'green', 6: 'yellowgreen', 5: 'yellow', 3: 'orange' };
/** Of several scores, the lowest. Scorecard gives -1 when it could not judge. */
const scorecard = (_, evidence, log) => {
    const invalid = invalidReading(evidence.reports, ['scorecard'], log);
    const reports = ofKind(evidence.reports, 'scorecard');
    if (invalid || reports.length === 0)
        return invalid;
    const files = filesOf(reports);
    const value = Math.min(...reports.map(({ score }) => score));
    if (value < 0)
        return { message: 'n/a', color: 'lightgrey', files };
    return {
        message: String(value),
        color: colorAt(scorecard_COLORS, value) ?? 'red',
        quantity: { value, better: 'higher' },
        files,
    };
};

;// CONCATENATED MODULE: ./src/badges/sources/status.ts

const DOCS_WORDS = ['docs', 'documentation', 'pages'];
const status_status = (badge, { runs }) => {
    const isDocs = badge.automatic && !badge.settings.workflow && !badge.settings.job;
    return isDocs ? verdictOfNamed(DOCS_WORDS, runs) : verdictReading(subjectsOf(badge, runs));
};

// EXTERNAL MODULE: ./src/reports/tests/tally.ts
var tally = __webpack_require__(4479);
;// CONCATENATED MODULE: ./src/reports/merge/tests.ts




/** Each test once, with its worst outcome. */
function mergeTests(reports, mode) {
    if (mode === 'sum')
        return sumOf(reports);
    const singly = inOneFormat(distinct(reports).map((report) => [report]));
    // One format may have a file for each class where another has one for the whole run.
    const counted = inOneFormat([...(0,group_by/* groupBy */.$)(singly, (report) => `${report.format} ${folderOf(report)}`).values()]);
    const listed = counted.flatMap(({ detail }) => (detail ? [detail.stretches] : []));
    const unlisted = counted.filter((report) => !report.detail && !counted.some((other) => summarises(report, other)));
    return sumOf([{ counts: worstOutcomes(listed) }, ...unlisted]);
}
/** Formats name one test differently. So where several have the same tests, only the one with the worst run counts. */
function inOneFormat(groups) {
    return [...(0,group_by/* groupBy */.$)(groups.map(runOf), (run) => run.signature ?? run).values()].flatMap((runs) => {
        const [worst] = runs.toSorted((a, b) => b.counts.failed - a.counts.failed || b.counts.passed - a.counts.passed || a.preference - b.preference);
        return runs.filter((run) => run.preference === worst?.preference).flatMap((run) => run.reports);
    });
}
function runOf(reports) {
    const isListed = reports.every(({ detail }) => detail);
    const signature = reports.reduce((sum, { detail }) => (sum + (detail?.signature ?? 0)) | 0, 0);
    const preference = reports[0] ? (0,formats/* preferenceOf */.z)(reports[0]) : 0;
    return { reports, preference, counts: sumOf(reports), signature: isListed ? signature : undefined };
}
/** Whether a report without a list of tests only repeats the counts of one beside it. */
function summarises(report, other) {
    return (other.format !== report.format &&
        (other.detail !== undefined || (0,formats/* preferenceOf */.z)(other) < (0,formats/* preferenceOf */.z)(report)) &&
        folderOf(other) === folderOf(report) &&
        tally/* OUTCOMES */.im.every((outcome) => other.counts[outcome] === report.counts[outcome]));
}
function worstOutcomes(lists) {
    let size = 0;
    forEachStretch(lists, (_, end) => {
        size = Math.max(size, end);
    });
    const worst = new Uint8Array(size);
    forEachStretch(lists, (first, end, code) => {
        for (let id = first; id < end; id++)
            if ((worst[id] ?? 0) < code)
                worst[id] = code;
    });
    const byCode = new Uint32Array(tally/* OUTCOMES */.im.length + 1);
    for (let id = 0; id < size; id++) {
        const code = worst[id] ?? 0;
        byCode[code] = (byCode[code] ?? 0) + 1;
    }
    const [, skipped = 0, passed = 0, failed = 0] = byCode;
    return { passed, failed, skipped };
}
function forEachStretch(lists, visit) {
    for (const stretches of lists) {
        for (let at = 0; at < stretches.length; at += 2) {
            const first = stretches[at] ?? 0;
            const packed = stretches[at + 1] ?? 0;
            visit(first, first + (packed >>> 2), packed & 3);
        }
    }
}
function sumOf(parts) {
    const sum = { passed: 0, failed: 0, skipped: 0 };
    for (const { counts } of parts)
        for (const outcome of tally/* OUTCOMES */.im)
            sum[outcome] += counts[outcome];
    return sum;
}

;// CONCATENATED MODULE: ./src/badges/sources/tests.ts


const tests = ({ settings }, evidence, log) => {
    const invalid = invalidReading(evidence.reports, ['tests'], log);
    const reports = ofKind(evidence.reports, 'tests');
    if (invalid || reports.length === 0)
        return invalid;
    const counts = mergeTests(reports, settings.merge ?? 'auto');
    return {
        message: messageFor(counts),
        color: colorFor(counts),
        quantity: { value: counts.passed, unit: ' passed', better: 'higher' },
        files: filesOf(reports),
    };
};
function messageFor({ passed, failed, skipped }) {
    if (passed + failed + skipped === 0)
        return 'no tests';
    return [`${passed} passed`, failed && `${failed} failed`, skipped && `${skipped} skipped`].filter(Boolean).join(', ');
}
function colorFor({ passed, failed }) {
    if (failed > 0)
        return 'red';
    return passed > 0 ? 'brightgreen' : 'yellow';
}

// EXTERNAL MODULE: ./src/badges/sources/text.ts
var sources_text = __webpack_require__(6654);
;// CONCATENATED MODULE: ./src/badges/sources/table.ts










const SOURCES = {
    alerts: alerts,
    coverage: coverage,
    duration: duration,
    findings: findings,
    release: release,
    sbom: sbom,
    scorecard: scorecard,
    status: status_status,
    tests: tests,
    text: sources_text/* text */.Q,
    // These bring jq or a Markdown parser with them.
    changelog: async (...given) => (await Promise.all(/* import() */[__webpack_require__.e(702), __webpack_require__.e(385), __webpack_require__.e(931)]).then(__webpack_require__.bind(__webpack_require__, 2931))).changelog(...given),
    conformance: async (...given) => (await __webpack_require__.e(/* import() */ 732).then(__webpack_require__.bind(__webpack_require__, 4732))).conformance(...given),
    json: async (...given) => (await Promise.all(/* import() */[__webpack_require__.e(236), __webpack_require__.e(936)]).then(__webpack_require__.bind(__webpack_require__, 4936))).json(...given),
};

;// CONCATENATED MODULE: ./src/badges/measure.ts





/** Asks the badge's source. Undefined means that the evidence is missing. */
async function measure(badge, evidence, log) {
    try {
        const measurement = await SOURCES[badge.source](badge, await narrow(evidence, badge.settings.reports), log);
        if (!measurement)
            return undefined;
        const { files, runs, label, message, ...reading } = measurement;
        return {
            ...reading,
            label: label && fit('label', label),
            message: fit('message', message),
            origin: originOf(measurement),
        };
    }
    catch (error) {
        if (!(error instanceof source/* SourceError */.c))
            throw error;
        log.warn(`The badge "${badge.name}" has no value: ${error.message.replace(/\.$/, '')}.`);
        return { message: 'error', color: 'lightgrey', isError: true, origin: originOf({}) };
    }
}
async function narrow(evidence, globs) {
    const matches = globs && (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 3294))).pathMatcher(globs);
    const isSeen = (file) => (matches ? matches(file.path) : !file.onRequest);
    return {
        ...evidence,
        files: evidence.files.filter(isSeen),
        reports: evidence.reports.filter(({ file }) => isSeen(file)),
    };
}
function fit(part, text) {
    const line = (0,support_escape/* oneLine */.TN)(text);
    if (/[\r\n]/.test(text.trim()) || [...line].length > badge/* MAX_TEXT_LENGTH */.G) {
        throw new source/* SourceError */.c(`its ${part} is over the limit of ${badge/* MAX_TEXT_LENGTH */.G} characters on one line`);
    }
    if (part === 'message' && line === '')
        throw new source/* SourceError */.c('its message is empty');
    return line;
}
function originOf({ files = [], runs = [] }) {
    const records = [...runs.map(({ record }) => record), ...files.flatMap(({ run }) => run ?? [])];
    return {
        runs: [...new Map(records.map((record) => [record.id, record])).values()].sort((a, b) => a.id - b.id),
        reports: [...new Set(files.map(({ path }) => path))].sort(words/* compareText */.n6),
    };
}

;// CONCATENATED MODULE: ./src/badges/resolve.ts




const DEFAULT_KEEP_DAYS = 30;
const UNKNOWN = { message: 'unknown', color: 'lightgrey', origin: { runs: [], reports: [] }, unknown: true };
/** Gives each planned badge its value: from the evidence, else as its `missing` setting says. */
async function resolveBadges(plan, situation) {
    const badges = [];
    const failures = [];
    for (const planned of plan) {
        const fresh = await measure(planned, situation.evidence, situation.log).catch((error) => {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            failures.push(error);
            return undefined;
        });
        const value = decide(planned, fresh, situation);
        if (value)
            badges.push(dress(planned, value));
        if (value?.unknown && planned.settings.missing === 'fail')
            failures.push(missingEvidence(planned));
    }
    return { badges, failures: [...new Set(failures)] };
}
function decide(planned, fresh, { evidence, moment, previous, log }) {
    const earlier = previous?.badges.find(({ name, source }) => name === planned.name && source === planned.source);
    if (!previous || !earlier)
        return fresh ?? (planned.always ? UNKNOWN : undefined);
    const lost = lostEvidence(earlier, fresh, evidence);
    if (fresh && !lost) {
        for (const run of lostRuns(earlier, evidence))
            log.warn(leftOut(planned, run));
        return fresh;
    }
    const { missing = 'keep', keepDays = DEFAULT_KEEP_DAYS } = planned.settings;
    const kept = ageOf(earlier, previous, moment);
    const mayKeep = missing === 'keep' && kept.days <= keepDays && !earlier.unknown;
    // An error is kept only for the very run that had it: a later run without the report says nothing of it.
    if (lost !== 'run' && !(mayKeep && (lost || !earlier.isError)))
        return UNKNOWN;
    const { message, color, isError, quantity, origin, label } = earlier;
    return { message, color, isError, quantity, origin, kept, label: labelsItself(planned) ? label : undefined };
}
function labelsItself({ source }) {
    return source === 'json' || source === 'conformance';
}
function dress({ name, source, label, link, workflow, settings }, value) {
    const { labelColor, logo, logoColor, style, cacheSeconds } = settings;
    const { message, isError, quantity, origin, kept, unknown } = value;
    const scaled = settings.colors && quantity && colorAt(settings.colors, quantity.value);
    const color = isError || unknown ? value.color : (scaled ?? settings.color ?? value.color);
    return {
        ...{ name, source, label: settings.label ?? value.label ?? label, link, workflow },
        ...{ message, color, isError, quantity },
        ...{ labelColor, logo, logoColor, style, cacheSeconds },
        ...{ origin, kept, unknown },
    };
}
function leftOut({ name }, { id, workflow }) {
    return `The badge "${name}" now leaves out ${workflow}, because the evidence of its run ${id} is gone. Run that workflow again.`;
}
function missingEvidence({ name }) {
    return new errors/* UserError */.yo('missing-evidence', `There is no evidence for the badge "${name}", which is set to "missing: fail".`, 'Have the run upload its report, check the badge\'s "reports", or set "missing: keep".');
}

// EXTERNAL MODULE: ./src/render/endpoint.ts + 1 modules
var endpoint = __webpack_require__(3557);
// EXTERNAL MODULE: ./src/badges/history.ts
var badges_history = __webpack_require__(5620);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(8710);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(3955);
// EXTERNAL MODULE: ./src/render/page/page.ts + 7 modules
var page_page = __webpack_require__(7882);
// EXTERNAL MODULE: ./src/render/published.ts
var published = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/render/svg.ts
var render_svg = __webpack_require__(4366);
// EXTERNAL MODULE: ./src/render/trend/plot.ts
var plot = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/render/trend/series.ts + 1 modules
var series = __webpack_require__(312);
// EXTERNAL MODULE: ./src/render/trend/text.ts
var trend_text = __webpack_require__(2929);
// EXTERNAL MODULE: ./src/render/trend/thin.ts
var thin = __webpack_require__(2417);
;// CONCATENATED MODULE: ./src/render/trend/svg.ts





const WIDTH = 80;
const HEIGHT = 20;
const FRAME = { left: 3, right: WIDTH - 3, top: 3, bottom: HEIGHT - 4, floor: HEIGHT };
const MOST_POINTS = 40;
// An image cannot know the page's theme, so each colour has a contrast of 3:1 or more on both white and near-black.
const INK = '#2f81f7';
const FAINT = '#848d97';
const VERDICT_COLORS = { better: '#2a9d4a', worse: '#e5534b', neutral: INK };
/** A sparkline as high as a badge. Its last dot shows whether the latest change was for the better. */
function renderTrend(badge, history) {
    const all = (0,series/* pointsOf */.XE)((0,series/* samplesOf */.lc)(badge.name, history));
    const { points, line, area, dots, bridges } = (0,plot/* plot */.QI)((0,thin/* thin */.y)(all, MOST_POINTS), history.length - 1, FRAME);
    const last = points.at(-1);
    const color = VERDICT_COLORS[(0,series/* lastChange */.$r)(badge, all)?.verdict ?? 'neutral'];
    const dotted = points.length > 1 ? bridges : `M${FRAME.left},${last?.y ?? HEIGHT / 2}H${FRAME.right}`;
    const title = (0,support_escape/* escapeHtml */.ZD)((0,support_escape/* oneLine */.TN)(`${badge.label || badge.name} trend: ${(0,trend_text/* describeTrend */.Jh)(all, badge.quantity?.unit)}`));
    return [
        `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`,
        ` role="img" aria-label="${title}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
        `<title>${title}</title>`,
        area && `<path d="${area}" fill="${INK}" fill-opacity=".16"/>`,
        dotted && `<path d="${dotted}" stroke="${FAINT}" stroke-dasharray="0.5 2.5"/>`,
        line && `<path d="${line}" stroke="${INK}" stroke-width="1.5"/>`,
        dots && `<path d="${dots}" stroke="${INK}" stroke-width="2.5"/>`,
        last && `<circle cx="${last.x}" cy="${last.y}" r="2.5" fill="${color}"/>`,
        '</svg>\n',
    ].join('');
}

;// CONCATENATED MODULE: ./src/render/files.ts









const PAGE_PATH = 'index.html';
/** The whole output directory, in memory. The same input gives the same bytes. */
async function renderFiles({ badges, moment, previous, site, readme, log }) {
    const historyFile = (0,badges_history/* extendHistory */.$)(previous?.history ?? Buffer.alloc(0), moment, badges);
    const history = (0,badges_history/* parseHistory */.i)(historyFile, log);
    const files = new Map([[publication/* HISTORY_PATH */.BN, historyFile]]);
    const svgs = new Map();
    for (const badge of badges) {
        const svg = await (0,render_svg/* renderSvg */.l)(badge, log);
        svgs.set(badge.name, svg);
        files.set(`${badge.name}.json`, (0,json/* jsonBytes */.yN)((0,endpoint/* toEndpoint */.Fq)(badge)));
        files.set(`${badge.name}.svg`, Buffer.from(svg));
        if (hasTrend(badge, history, readme))
            files.set((0,published/* trendPath */.Fj)(badge.name), Buffer.from(renderTrend(badge, history)));
    }
    const paths = [...files.keys(), PAGE_PATH, publication/* MANIFEST_PATH */.U4].sort();
    const manifest = { formatVersion: publication/* FORMAT_VERSION */.Hp, ...moment, files: paths, badges };
    const { repository } = site;
    const page = {
        title: repository?.slug ?? 'Badges',
        manifest,
        history,
        svgs,
        imageUrl: (badge) => (0,published/* publishedUrl */.Wv)(badge, site, readme, 'README.md'),
        commitUrl: repository && ((commit) => `${(0,support_repository/* repositoryUrl */.E)(repository)}/commit/${commit}`),
    };
    files.set(PAGE_PATH, Buffer.from((0,page_page/* renderPage */.Cf)(page)));
    files.set(publication/* MANIFEST_PATH */.U4, (0,json/* jsonBytes */.yN)(manifest));
    return { manifest, page, files };
}
/** A chart outlasts a run without a number, and one that the README shows is there before the first. */
function hasTrend({ name, quantity }, history, { trends }) {
    return (quantity !== undefined || trends?.includes(name) || history.some(({ values }) => values[name]?.value !== undefined));
}

;// CONCATENATED MODULE: ./src/pipeline/produce.ts



/** The middle that the action and the CLI share: from evidence to the files of the output directory. */
async function produce({ config, plan, site, log }, evidence, moment, previous) {
    for (const warning of config.warnings)
        log.warn(warning);
    const { badges, failures } = await resolveBadges(plan, { evidence, moment, previous: previous?.manifest, log });
    const rendered = await renderFiles({ badges, moment, previous, site, readme: config.readme, log });
    const changed = !previous || (0,endpoint/* changedBadges */.lH)(previous.manifest.badges, badges).length > 0;
    return { ...rendered, badges, failures, previous, changed };
}

;// CONCATENATED MODULE: ./src/pipeline/workspace-files.ts

function configuredGlobs(plan) {
    return [...new Set(plan.flatMap(({ settings }) => settings.reports ?? []))].filter((glob) => !glob.startsWith('!'));
}
/** The files that an input's or a flag's globs match. Matching nothing at all is a warning. */
async function namedFiles(root, globs, log) {
    const files = await (0,workspace/* filesMatching */.NP)(root, globs);
    if (globs.length > 0 && files.length === 0)
        log.warn(`No file matches the reports ${globs.join(', ')}. Check the globs, and that the tools ran first.`);
    return files;
}
/** `files`, and those that only a badge's own `reports` asks for. */
async function withConfiguredFiles(root, files, plan) {
    const known = new Set(files.map(({ path }) => path));
    const configured = await (0,workspace/* filesMatching */.NP)(root, configuredGlobs(plan));
    return [...files, ...configured.filter(({ path }) => !known.has(path)).map((file) => ({ ...file, onRequest: true }))];
}

;// CONCATENATED MODULE: ./src/pipeline/local-build.ts















/** The action's job from local files and tags. Nothing is written. */
async function buildLocally({ folder, config: configPath, reports = [], out: outFlag, log, }) {
    const out = (0,external_node_path_.resolve)(outFlag ?? (0,external_node_path_.join)(folder, site/* DEFAULT_PLACE */.kw));
    const git = (0,support_git/* openRepository */.h_)(folder);
    const [config, repository, moment, previous] = await Promise.all([
        (0,local_config/* loadLocalConfig */.gm)(folder, configPath),
        (0,origin/* localRepository */.i)(folder),
        momentOf(git),
        (0,directory/* readDirectory */.gZ)(out),
    ]);
    const setup = await (0,local_setup/* localSetup */.J)(folder, config, repository, { outputDir: (0,support_files/* toPosixPath */.kb)((0,external_node_path_.relative)(folder, out)) });
    const ours = new Set(previous?.manifest.files.map((file) => (0,external_node_path_.join)(out, file)));
    const found = await withConfiguredFiles(folder, await findFiles(folder, reports, log), setup.plan);
    const files = found.filter(({ path }) => !ours.has((0,external_node_path_.join)(folder, path)));
    const evidence = {
        runs: [],
        files,
        reports: await (0,read/* readReports */.o)(files),
        release: async (query) => (git && moment.commit ? localRelease(git, moment.commit, query, log) : null),
        alerts: async () => undefined,
        project: async () => (0,file_tree/* diskTree */.c)(folder),
    };
    return { ...setup, ...(await produce({ ...setup, log }, evidence, moment, previous)), out };
}
async function findFiles(folder, globs, log) {
    if (globs.length === 0)
        return (0,workspace/* untrackedFiles */.zw)(folder);
    const inside = globs.map(async (glob) => {
        const inner = await (0,workspace/* globInside */.lr)(folder, glob);
        if (inner !== undefined)
            return inner;
        throw new errors/* UsageError */.eb('outside-project', `--reports ${glob} is outside ${folder}.`, 'Name a DIR that holds the reports, or move them into it.');
    });
    return namedFiles(folder, await Promise.all(inside), log);
}
async function momentOf(git) {
    const [commit, seconds] = (await git?.ask(['log', '-1', '--no-show-signature', '--format=%H %ct']))?.split(' ') ?? [];
    const time = seconds && new Date(Number(seconds) * 1000).toISOString().replace('.000', '');
    return { time: time ?? null, commit: commit ?? null, runs: [] };
}


/***/ }),

/***/ 3557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lH: () => (/* binding */ changedBadges),
  PQ: () => (/* binding */ endpointsByName),
  Fq: () => (/* binding */ toEndpoint)
});

// EXTERNAL MODULE: ./node_modules/ajv/dist/runtime/ucs2length.js
var ucs2length = __webpack_require__(6214);
;// CONCATENATED MODULE: ./generated/endpoint-validator.js
const validate = validate10;/* harmony default export */ const endpoint_validator = ((/* unused pure expression or super */ null && (validate10)));const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"shields.io endpoint badge","type":"object","additionalProperties":false,"properties":{"schemaVersion":{"const":1},"label":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$"},"message":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$","minLength":1},"color":{"type":"string","minLength":1},"labelColor":{"type":"string","minLength":1},"isError":{"type":"boolean"},"namedLogo":{"type":"string","minLength":1},"logoColor":{"type":"string","minLength":1},"style":{"enum":["flat","flat-square","plastic","for-the-badge","social"]},"cacheSeconds":{"type":"integer","minimum":0}},"required":["schemaVersion","label","message","color"],"dependencies":{"logoColor":["namedLogo"]}};const func2 = Object.prototype.hasOwnProperty; const func3 = ucs2length["default"] ?? ucs2length;const pattern0 = new RegExp("^[^\\u0000-\\u001f\\u007f]*$", "u");function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.schemaVersion === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "schemaVersion"},message:"must have required property '"+"schemaVersion"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.label === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "label"},message:"must have required property '"+"label"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.message === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.color === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "color"},message:"must have required property '"+"color"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}for(const key0 in data){if(!(func2.call(schema11.properties, key0))){const err4 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.logoColor !== undefined){if(data.namedLogo === undefined){const err5 = {instancePath,schemaPath:"#/dependencies",keyword:"dependencies",params:{property: "logoColor",
    missingProperty: "namedLogo",
    depsCount: 1,
    deps: "namedLogo"},message:"must have property namedLogo when property logoColor is present",schema:schema11.dependencies,parentSchema:schema11,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.schemaVersion !== undefined){let data0 = data.schemaVersion;if(1 !== data0){const err6 = {instancePath:instancePath+"/schemaVersion",schemaPath:"#/properties/schemaVersion/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant",schema:1,parentSchema:schema11.properties.schemaVersion,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.label !== undefined){let data1 = data.label;if(typeof data1 === "string"){if(func3(data1) > 200){const err7 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema11.properties.label,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(!pattern0.test(data1)){const err8 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema11.properties.label,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.label.type,parentSchema:schema11.properties.label,data:data1};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.message !== undefined){let data2 = data.message;if(typeof data2 === "string"){if(func3(data2) > 200){const err10 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema11.properties.message,data:data2};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}if(func3(data2) < 1){const err11 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.message,data:data2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}if(!pattern0.test(data2)){const err12 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema11.properties.message,data:data2};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}else {const err13 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.message.type,parentSchema:schema11.properties.message,data:data2};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.color !== undefined){let data3 = data.color;if(typeof data3 === "string"){if(func3(data3) < 1){const err14 = {instancePath:instancePath+"/color",schemaPath:"#/properties/color/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.color,data:data3};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}else {const err15 = {instancePath:instancePath+"/color",schemaPath:"#/properties/color/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.color.type,parentSchema:schema11.properties.color,data:data3};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.labelColor !== undefined){let data4 = data.labelColor;if(typeof data4 === "string"){if(func3(data4) < 1){const err16 = {instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.labelColor,data:data4};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}else {const err17 = {instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.labelColor.type,parentSchema:schema11.properties.labelColor,data:data4};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.isError !== undefined){let data5 = data.isError;if(typeof data5 !== "boolean"){const err18 = {instancePath:instancePath+"/isError",schemaPath:"#/properties/isError/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.isError.type,parentSchema:schema11.properties.isError,data:data5};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.namedLogo !== undefined){let data6 = data.namedLogo;if(typeof data6 === "string"){if(func3(data6) < 1){const err19 = {instancePath:instancePath+"/namedLogo",schemaPath:"#/properties/namedLogo/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.namedLogo,data:data6};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}else {const err20 = {instancePath:instancePath+"/namedLogo",schemaPath:"#/properties/namedLogo/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.namedLogo.type,parentSchema:schema11.properties.namedLogo,data:data6};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data.logoColor !== undefined){let data7 = data.logoColor;if(typeof data7 === "string"){if(func3(data7) < 1){const err21 = {instancePath:instancePath+"/logoColor",schemaPath:"#/properties/logoColor/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.logoColor,data:data7};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}else {const err22 = {instancePath:instancePath+"/logoColor",schemaPath:"#/properties/logoColor/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.logoColor.type,parentSchema:schema11.properties.logoColor,data:data7};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.style !== undefined){let data8 = data.style;if(!(((((data8 === "flat") || (data8 === "flat-square")) || (data8 === "plastic")) || (data8 === "for-the-badge")) || (data8 === "social"))){const err23 = {instancePath:instancePath+"/style",schemaPath:"#/properties/style/enum",keyword:"enum",params:{allowedValues: schema11.properties.style.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.style.enum,parentSchema:schema11.properties.style,data:data8};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.cacheSeconds !== undefined){let data9 = data.cacheSeconds;if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){const err24 = {instancePath:instancePath+"/cacheSeconds",schemaPath:"#/properties/cacheSeconds/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.cacheSeconds.type,parentSchema:schema11.properties.cacheSeconds,data:data9};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}if((typeof data9 == "number") && (isFinite(data9))){if(data9 < 0 || isNaN(data9)){const err25 = {instancePath:instancePath+"/cacheSeconds",schemaPath:"#/properties/cacheSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.cacheSeconds,data:data9};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}}else {const err26 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}validate10.errors = vErrors;return errors === 0;}
;// CONCATENATED MODULE: ./src/render/endpoint.ts

function toEndpoint(badge) {
    const { label, message, color, labelColor, isError, logo, logoColor, style, cacheSeconds } = badge;
    const logoFields = logo ? { namedLogo: logo, logoColor } : {};
    const endpoint = {
        schemaVersion: 1,
        label,
        message,
        color,
        labelColor,
        isError,
        ...logoFields,
        style,
        cacheSeconds,
    };
    if (!validate(endpoint)) {
        const [error] = validate.errors ?? [];
        throw new Error(`The badge "${badge.name}" is no valid endpoint: ${error?.instancePath} ${error?.message}.`);
    }
    return endpoint;
}
function endpointsByName(badges) {
    return Object.fromEntries(badges.map((badge) => [badge.name, toEndpoint(badge)]));
}
/** The names of the badges that were added, were retired or look different. */
function changedBadges(before, after) {
    const looks = (badges) => new Map(badges.map((badge) => [badge.name, JSON.stringify(toEndpoint(badge))]));
    const [was, is] = [looks(before), looks(after)];
    return [...new Set([...is.keys(), ...was.keys()])].filter((name) => was.get(name) !== is.get(name));
}


/***/ }),

/***/ 5229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ renderDocument)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1449);


/** One self-contained file. Its policy admits its own style, its own script and embedded images, and nothing else. */
function renderDocument({ title, body, styles, scripts, talksToServer }) {
    const style = styles.join('');
    const script = scripts.map((start) => `(${start})();`).join('\n');
    const server = talksToServer ? "'self'" : "'none'";
    const policy = [
        "default-src 'none'",
        'img-src data:',
        `style-src ${hashSource(style)}`,
        `script-src ${hashSource(script)}`,
        `connect-src ${server}`,
        `form-action ${server}`,
        "base-uri 'none'",
    ];
    return (0,_html_js__WEBPACK_IMPORTED_MODULE_1__/* .html */ .qy) `<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${new _html_js__WEBPACK_IMPORTED_MODULE_1__/* .Html */ .Ed(policy.join('; '))}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="no-referrer">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new _html_js__WEBPACK_IMPORTED_MODULE_1__/* .Html */ .Ed(style)}</style>
    </head>
    <body>
      ${body}
      <p id="announcer" class="unseen" role="status"></p>
      <script>${new _html_js__WEBPACK_IMPORTED_MODULE_1__/* .Html */ .Ed(script)}</script>
    </body>
    </html>
  `.source;
}
function hashSource(text) {
    return `'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64')}'`;
}


/***/ }),

/***/ 1449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ Html),
/* harmony export */   Pl: () => (/* binding */ safeUrl),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   qy: () => (/* binding */ html),
/* harmony export */   r$: () => (/* binding */ svgDataUri)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);

/** Text that is already HTML. Only `html` and the page's own styles and scripts make one. */
class Html {
    source;
    constructor(source) {
        this.source = source;
    }
}
/** A template in which every value is escaped, unless it is `Html`. Absent values and indentation are left out. */
function html(template, ...values) {
    return new Html(template.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}
function sourceOf(content) {
    if (content instanceof Html)
        return content.source;
    if (Array.isArray(content))
        return content.map(sourceOf).join('');
    return content === false || content === null || content === undefined ? '' : (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(String(content));
}
/** Only an http(s) or a relative URL is safe to follow; `javascript:` and the like are not. */
function safeUrl(url) {
    const base = 'https://relative.invalid/';
    return url && URL.canParse(url, base) && /^https?:$/.test(new URL(url, base).protocol) ? url : undefined;
}
/** A link if `url` is safe, else the content alone. */
function link(url, content) {
    return safeUrl(url) ? html `<a href="${url}">${content}</a>` : content;
}
/** The items that are present, with `separator` between them. */
function joined(items, separator) {
    return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
}
/** As the source of an `<img>`, an SVG can neither run a script nor load anything. */
function svgDataUri(svg) {
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}


/***/ }),

/***/ 7882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hO: () => (/* binding */ PAGE_SCRIPTS),
  hW: () => (/* binding */ PAGE_STYLES),
  kR: () => (/* binding */ cards),
  Cf: () => (/* binding */ renderPage),
  dC: () => (/* binding */ summaryLine)
});

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/render/page/browser.js
// These run in the browser. Each is embedded as its own source text, so it can use nothing outside itself, and it
// names no inner function, which some compilers would wrap in a helper of theirs.

function enableCopyButtons() {
  document.documentElement.classList.add('scripted');
  document.addEventListener('click', async ({ target }) => {
    if (!target.matches('button.copy')) return;
    const code = target.parentElement.querySelector('code');
    try {
      await navigator.clipboard.writeText(code.textContent);
      target.textContent = 'Copied';
    } catch {
      // A page on plain HTTP has no clipboard, and a user may refuse it.
      getSelection().selectAllChildren(code);
      target.textContent = 'Selected';
    }
    document.getElementById('announcer').textContent = target.textContent;
    setTimeout(() => {
      target.textContent = 'Copy';
      document.getElementById('announcer').textContent = '';
    }, 2000);
  });
}

/** Makes each chart a slider over its points: one tab stop, and a screen reader says each value. */
function enableChartKeys() {
  for (const chart of document.querySelectorAll('.chart')) {
    const stops = [...chart.querySelectorAll('.stop')];
    const last = stops.length - 1;
    const cursor = {
      index: last,
      moveTo(index) {
        stops[this.index].classList.remove('current');
        this.index = Math.max(0, Math.min(last, index));
        stops[this.index].classList.add('current');
        const readout = [...stops[this.index].querySelectorAll('text')].map((text) => text.textContent);
        chart.setAttribute('aria-valuenow', this.index);
        chart.setAttribute('aria-valuetext', readout.filter(Boolean).join(', '));
      },
    };
    chart.setAttribute('role', 'slider');
    chart.setAttribute('aria-valuemin', 0);
    chart.setAttribute('aria-valuemax', last);
    cursor.moveTo(last);
    chart.addEventListener('keydown', (event) => {
      const moves = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -last, End: last };
      if (!(event.key in moves) || event.altKey || event.metaKey) return;
      event.preventDefault();
      cursor.moveTo(cursor.index + moves[event.key]);
    });
  }
}

// EXTERNAL MODULE: ./src/render/markup.ts
var render_markup = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/render/trend/series.ts + 1 modules
var series = __webpack_require__(312);
// EXTERNAL MODULE: ./src/render/trend/text.ts
var trend_text = __webpack_require__(2929);
// EXTERNAL MODULE: ./src/render/trend/plot.ts
var plot = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/render/trend/thin.ts
var thin = __webpack_require__(2417);
// EXTERNAL MODULE: ./src/render/page/html.ts
var html = __webpack_require__(1449);
;// CONCATENATED MODULE: ./src/render/page/chart.ts






// Across, coordinates are percentages and down they are pixels, so a chart stretches while its text keeps its size.
const HEIGHT = 120;
const FRAME = { left: 1.5, right: 98.5, top: 28, bottom: 88, floor: 98 };
const UPPER_TEXT = 13;
const LOWER_TEXT = 115;
const LONGEST_READOUT = 40;
const MOST_VERDICTS = 40;
const BETWEEN_BARS = 0.8;
/** The values of a numeric badge, thinned out to `mostPoints`. */
function lineChart(badge, all, lastStep, mostPoints) {
    const unit = badge.quantity?.unit;
    const { points, line, area, dots, bridges } = (0,plot/* plot */.QI)((0,thin/* thin */.y)(all, mostPoints), lastStep, FRAME);
    const drawing = (0,html/* html */.qy) `<svg viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
    <path class="rule" d="M0,${FRAME.floor}H100"/>
    <path class="area" d="${area}"/>
    <path class="bridge" d="${bridges}"/>
    <path class="line" d="${line}"/>
    <path class="dots" d="${dots}"/>
  </svg>`;
    const stops = points.map(({ x, y, ...sample }, index) => {
        const from = ((points[index - 1]?.x ?? -x) + x) / 2;
        const to = ((points[index + 1]?.x ?? 200 - x) + x) / 2;
        return stop(sample, from, to, (0,html/* html */.qy) `<circle cx="${x}%" cy="${y}" r="4"/>`);
    });
    const description = `${badge.label || badge.name}: ${(0,trend_text/* describeTrend */.Jh)(all, unit)}`;
    return chart(description, rangeOf(all, unit), all, [drawing, stops]);
}
/** The latest verdicts of a workflow or job, one bar each. A failure is taller as well as red. */
function verdictChart(badge, all) {
    const samples = all.slice(-MOST_VERDICTS);
    const width = 100 / samples.length;
    const stops = samples.map((sample, index) => {
        const [kind, top] = sample.message === 'failing' ? ['failing', FRAME.top + 14] : ['passing', FRAME.top + 40];
        const from = index * width;
        const bar = (0,html/* html */.qy) `<rect class="${kind}" x="${(0,plot/* round */.LI)(from + BETWEEN_BARS / 2)}%" width="${(0,plot/* round */.LI)(width - BETWEEN_BARS)}%"
      y="${top}" height="${FRAME.floor - top}" rx="2"/>`;
        return stop(sample, from, from + width, bar);
    });
    const passes = samples.filter(({ message }) => message === 'passing').length;
    const caption = `Passed ${passes} of ${samples.length < all.length ? 'the last ' : ''}${(0,words/* plural */.LS)(samples.length, 'time')}`;
    return chart(`${badge.label || badge.name}: ${caption}`, caption, samples, stops);
}
function rangeOf(points, unit) {
    const extremes = (0,series/* extremesOf */.nx)(points);
    if (!extremes || points.length === 1)
        return 'First value';
    const [low, high] = [extremes.low, extremes.high].map(({ value }) => (0,trend_text/* formatNumber */.ZV)(value, unit));
    return extremes.low === extremes.high ? `Steady at ${low}` : `Low ${low} · High ${high}`;
}
function chart(description, caption, samples, content) {
    const [firstDay, lastDay] = [samples[0], samples.at(-1)].map((sample) => sample && (0,trend_text/* formatDay */.im)(sample.time));
    return (0,html/* html */.qy) `<svg class="chart" width="100%" height="${HEIGHT}" role="img" tabindex="0" aria-label="${description}">
    <g class="captions">
      <text y="${UPPER_TEXT}">${caption}</text>
      <text y="${LOWER_TEXT}">${firstDay !== lastDay && firstDay}</text>
      <text y="${LOWER_TEXT}" x="100%" text-anchor="end">${lastDay}</text>
    </g>
    ${content}
  </svg>`;
}
/** A strip of the chart that shows its sample in place of the captions, by style alone, while it is pointed at. */
function stop({ time, commit, message }, from, to, mark) {
    const when = (0,trend_text/* formatTime */.fU)(time);
    const origin = [when && `${when} UTC`, commit && (0,trend_text/* shortCommit */.Ax)(commit)].filter(Boolean).join(' · ');
    return (0,html/* html */.qy) `<g class="stop">
    <rect x="${(0,plot/* round */.LI)(from)}%" width="${(0,plot/* round */.LI)((0,plot/* round */.LI)(to) - (0,plot/* round */.LI)(from))}%" height="100%"/>${mark}
    <text y="${UPPER_TEXT}">${(0,trend_text/* clip */.$Q)(message, LONGEST_READOUT)}</text><text y="${LOWER_TEXT}">${origin}</text>
  </g>`;
}

;// CONCATENATED MODULE: ./src/render/page/origin.ts


const MOST_LISTED = 3;
function commitLink(commit, commitUrl) {
    const isHash = /^[\da-f]{7,64}$/i.test(commit);
    return (0,html/* link */.nf)(isHash ? commitUrl?.(commit) : undefined, (0,html/* html */.qy) `<code>${(0,trend_text/* shortCommit */.Ax)(commit)}</code>`);
}
function timeElement(time) {
    const text = (0,trend_text/* formatTime */.fU)(time);
    return text && (0,html/* html */.qy) `<time datetime="${text}Z">${text} UTC</time>`;
}
/** The runs, commits and reports behind a badge. With no run of its own, it describes `commit`. */
function originList({ runs, reports }, commit, commitUrl) {
    const commits = new Set(runs.length > 0 ? runs.map((run) => run.commit) : [commit ?? ''].filter(Boolean));
    const facts = [
        ['Run', runs.map(runLink)],
        ['Commit', [...commits].map((each) => commitLink(each, commitUrl))],
        ['Report', reports.map((report) => (0,html/* html */.qy) `<code>${report}</code>`)],
    ];
    const rows = facts
        .filter(([, items]) => items.length > 0)
        .map(([term, items]) => (0,html/* html */.qy) `<dt>${term}${items.length > 1 && 's'}</dt><dd>${shortList(items)}</dd>`);
    return (0,html/* html */.qy) `<dl class="origin">${rows}</dl>`;
}
function runLink({ id, attempt, workflow, url }) {
    return (0,html/* link */.nf)(url, `${workflow} (${id}${attempt > 1 ? `, attempt ${attempt}` : ''})`);
}
function shortList(items) {
    const unlisted = items.length - MOST_LISTED;
    return [(0,html/* joined */.oR)(items.slice(0, MOST_LISTED), ', '), unlisted > 0 && ` and ${unlisted} more`];
}

// EXTERNAL MODULE: ./src/render/page/snippet.ts
var snippet = __webpack_require__(1999);
;// CONCATENATED MODULE: ./src/render/page/card.ts








const MARKUPS = [
    ['markdown', 'Markdown'],
    ['html', 'HTML'],
    ['rst', 'reStructuredText'],
    ['asciidoc', 'AsciiDoc'],
];
const MOST_CHANGES = 4;
const LONGEST_CHANGE = 60;
/** All that the page says about one badge. Its chart has at most `mostPoints`. */
function card(badge, page, mostPoints) {
    const samples = (0,series/* samplesOf */.lc)(badge.name, page.history);
    const points = (0,series/* pointsOf */.XE)(samples);
    const title = badge.label || badge.name;
    const svg = page.svgs.get(badge.name);
    const past = points.length > 0
        ? lineChart(badge, points, page.history.length - 1, mostPoints)
        : wordHistory(badge, samples, page.commitUrl);
    const image = { alt: title, url: page.imageUrl(badge), link: (0,html/* safeUrl */.Pl)(badge.link) };
    return (0,html/* html */.qy) `<article class="card" id="badge-${badge.name}">
    <header>
      <h2>${title}</h2>
      ${svg && (0,html/* link */.nf)(badge.link, (0,html/* html */.qy) `<img src="${(0,html/* svgDataUri */.r$)(svg)}" alt="${title}: ${badge.message}">`)}
    </header>
    <p class="reading"><strong>${badge.message}</strong> ${badge.kept ? age(badge.kept) : change(badge, points)}</p>
    <div>${past}</div>
    ${originList(badge.origin, badge.kept || badge.unknown ? null : page.manifest.commit, page.commitUrl)}
    <details>
      <summary>Embed<span class="unseen"> ${title}</span></summary>
      ${MARKUPS.map(([markup, heading]) => (0,snippet/* snippet */.U)(heading, title, (0,render_markup/* imageMarkup */.yV)(markup, image)))}
    </details>
  </article>`;
}
function age({ days, since }) {
    const day = (0,trend_text/* formatDay */.im)(since);
    return (0,html/* html */.qy) `<span class="tag kept">Kept${day && ` from ${day}`}${days > 0 && `, ${(0,words/* plural */.LS)(days, 'day')} old`}</span>`;
}
function change(badge, points) {
    // A badge that now has no number, or one that the history lacks, did not make the last recorded change.
    const last = badge.quantity?.value === points.at(-1)?.value ? (0,series/* lastChange */.$r)(badge, points) : undefined;
    return last && (0,html/* html */.qy) `<span class="tag ${last.verdict}">${last.text}</span>`;
}
/** The past of a badge that has no numbers: its verdicts, or else its latest changes. */
function wordHistory(badge, samples, commitUrl) {
    const verdicts = (0,series/* verdictsOf */.W5)(samples);
    if (verdicts.length > 0)
        return verdictChart(badge, verdicts);
    if (samples.length === 0)
        return (0,html/* html */.qy) `<p class="empty">No history yet</p>`;
    const changes = samples.filter(({ message }, index) => message !== samples[index - 1]?.message);
    const items = changes.slice(-MOST_CHANGES).map(({ message, time, commit }) => (0,html/* html */.qy) `<li>
      <span>${(0,trend_text/* clip */.$Q)(message, LONGEST_CHANGE)}</span>
      <small>${(0,trend_text/* formatDay */.im)(time)} ${commit && commitLink(commit, commitUrl)}</small>
    </li>`);
    return (0,html/* html */.qy) `<ol class="changes" aria-label="Latest changes">${items.reverse()}</ol>`;
}

// EXTERNAL MODULE: ./src/render/page/document.ts
var page_document = __webpack_require__(5229);
;// CONCATENATED MODULE: ./src/render/page/styles/base.ts
/** Colours, type and the parts that stand anywhere on a page. */
const BASE_STYLE = /* css */ `
:root {
  color-scheme: light dark;
  --monospace: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
  --page: #f5f6f8; --surface: #fff; --sunken: #f5f6f8; --border: #dcdfe5;
  --text: #1b1f27; --muted: #59616e; --accent: #0b62d6;
  --good: #14702f; --good-mark: #3dab5e; --good-wash: #e1f6e7;
  --bad: #b9222c; --bad-mark: #dc3f45; --bad-wash: #fdeaea;
  --warn: #7a5200; --warn-wash: #fdf2cf;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --surface: #161b23; --sunken: #0d1117; --border: #2c333f;
    --text: #e8ecf2; --muted: #9aa4b2; --accent: #62a8ff;
    --good: #63d585; --good-mark: #2f9750; --good-wash: #15301f;
    --bad: #ff938c; --bad-mark: #f0574f; --bad-wash: #3a1b1e;
    --warn: #ecc35a; --warn-wash: #352b12;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 76rem; margin: 0 auto; padding: clamp(1.25rem, 4vw, 2.5rem) clamp(.75rem, 3vw, 2rem);
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
}
h1, h2, h3, p, dl, dd, ol, ul, figure, pre { margin: 0; padding: 0; }
h1 { font-size: clamp(1.4rem, 4vw, 1.9rem); line-height: 1.2; letter-spacing: -.02em; }
code { font: .92em var(--monospace); }
img { max-width: 100%; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: .2em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 3px; }
button {
  padding: .2rem .65rem; border: 1px solid var(--border); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit; font-size: .8125rem; cursor: pointer;
}
button:hover { border-color: var(--accent); }
.masthead { display: grid; gap: .4rem; margin-bottom: 1.5rem; }
.masthead p, footer { color: var(--muted); font-size: .875rem; }
footer { margin-top: 1.5rem; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.empty {
  display: grid; place-items: center; min-height: 7.5rem; border: 1px dashed var(--border); border-radius: 8px;
  color: var(--muted); font-size: .8125rem;
}
.snippet { position: relative; margin-top: .75rem; }
.snippet figcaption { margin-bottom: .3rem; color: var(--muted); font-size: .8125rem; line-height: 1.65rem; }
.snippet pre {
  padding: .5rem .65rem; border: 1px solid var(--border); border-radius: 6px; background: var(--sunken);
  font-size: .8125rem; line-height: 1.4; white-space: pre-wrap; word-break: break-all;
}
.snippet pre[tabindex] { max-height: 12rem; overflow-y: auto; }
.copy { position: absolute; top: 0; right: 0; line-height: 1.1rem; }
:root:not(.scripted) .copy { display: none; }
:root:not(.scripted) .snippet code { user-select: all; }
`;

;// CONCATENATED MODULE: ./src/render/page/styles/card.ts
/** Each part of a card draws its own frame: parts line up across a row, yet opening one card stretches no other. */
const CARD_STYLE = /* css */ `
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
.card { display: grid; grid-row: span 5; grid-template: subgrid / minmax(0, 1fr); gap: 0; }
.card > * { padding: 0 1.125rem .6rem; border: solid var(--border); border-width: 0 1px; background: var(--surface); }
.card header {
  display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; justify-content: space-between;
  padding-top: 1rem; border-top-width: 1px; border-radius: 12px 12px 0 0;
}
.card header a { display: flex; align-items: center; min-height: 1.5rem; }
.card h2 { color: var(--muted); font-size: .9375rem; font-weight: 600; }
.reading { display: flex; flex-wrap: wrap; gap: .2rem .6rem; align-items: center; align-content: start; }
.reading strong { font-size: 1.5rem; font-weight: 650; line-height: 1.2; letter-spacing: -.02em; }
.tag {
  padding: .1rem .5rem; border-radius: 1rem; background: var(--sunken); color: var(--muted);
  font-size: .75rem; font-weight: 600;
}
.tag.better { background: var(--good-wash); color: var(--good); }
.tag.worse { background: var(--bad-wash); color: var(--bad); }
.tag.kept { background: var(--warn-wash); color: var(--warn); }
.changes { list-style: none; font-size: .875rem; }
.changes li { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; padding: .25rem 0; }
.changes li + li { border-top: 1px solid var(--border); }
.changes small { flex: none; color: var(--muted); font-size: .75rem; }
.origin {
  display: grid; grid-template-columns: 3.8rem 1fr; gap: 0 .5rem; align-content: start;
  font-size: .8125rem; line-height: 1.5rem;
}
.origin dt { color: var(--muted); }
.card details { align-self: start; padding-top: .5rem; border-width: 1px; border-radius: 0 0 12px 12px; }
.card details[open] { padding-bottom: 1.125rem; }
.card summary { color: var(--muted); font-size: .8125rem; line-height: 1.5rem; cursor: pointer; }
.card summary:hover { color: var(--text); }
`;

;// CONCATENATED MODULE: ./src/render/page/styles/chart.ts
/** A stop shows its readout while pointed at. From the keyboard it is the current one; without scripts, the last. */
const CHART_STYLE = /* css */ `
.chart { display: block; font-size: 12px; }
.chart:focus:not(:focus-visible) { outline: none; }
.chart:focus-visible { outline-offset: 5px; }
.chart path { fill: none; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.chart .rule { stroke: var(--border); }
.chart .area { fill: var(--accent); fill-opacity: .11; }
.chart .line { stroke: var(--accent); stroke-width: 2; }
.chart .dots { stroke: var(--accent); stroke-width: 4.5; }
.chart .bridge { stroke: var(--muted); stroke-width: 1.25; stroke-dasharray: 1 4; }
.chart .passing { fill: var(--good-mark); }
.chart .failing { fill: var(--bad-mark); }
.chart text { fill: var(--muted); pointer-events: none; }
.stop > :first-child { fill: var(--muted); fill-opacity: 0; }
.stop circle { fill: var(--accent); stroke: var(--surface); stroke-width: 1.5; pointer-events: none; }
.stop text:first-of-type { fill: var(--text); font-size: 13px; font-weight: 600; }
.stop text, .stop:not(:last-child) circle, .chart:is(:hover, :focus-visible) .captions { visibility: hidden; }
.chart .stop:hover > *,
.chart:focus-visible:not(:hover) .current > *,
:root:not(.scripted) .chart:focus-visible:not(:hover) .stop:last-child > * { visibility: visible; }
.chart:hover:not(:has(.stop:hover)) .captions { visibility: visible; }
.stop:is(:hover, .chart:focus-visible:not(:hover) .current) rect + rect { stroke: var(--text); stroke-width: 1.5; }
`;

;// CONCATENATED MODULE: ./src/render/page/page.ts









const PAGE_STYLES = [BASE_STYLE, CARD_STYLE, CHART_STYLE];
const PAGE_SCRIPTS = [enableCopyButtons, enableChartKeys];
/** The charts share `total` points, so that the page's size does not follow the length of the history. */
const POINTS = { total: 900, fewestEach: 10, mostEach: 90 };
/** `index.html`. The same input gives the same bytes. */
function renderPage(page) {
    const body = (0,html/* html */.qy) `<header class="masthead">
      <h1>${page.title}</h1>
      ${summaryLine(page)}
    </header>
    <main>${cards(page)}</main>
    <footer>Made by badge-publisher. Charts advance one step for each publication.</footer>`;
    return (0,page_document/* renderDocument */.y)({ title: page.title, body, styles: PAGE_STYLES, scripts: PAGE_SCRIPTS });
}
function summaryLine({ manifest, history, commitUrl }) {
    const time = timeElement(manifest.time);
    const facts = [
        time && ['As of ', time],
        manifest.commit && commitLink(manifest.commit, commitUrl),
        (0,words/* plural */.LS)(manifest.badges.length, 'badge'),
        history.length > 0 && (0,words/* plural */.LS)(history.length, 'publication'),
    ];
    return (0,html/* html */.qy) `<p>${(0,html/* joined */.oR)(facts, ' · ')}</p>`;
}
function cards(page) {
    const { badges } = page.manifest;
    if (badges.length === 0)
        return (0,html/* html */.qy) `<p class="empty">No badges yet</p>`;
    const share = Math.floor(POINTS.total / badges.length);
    const mostPoints = Math.min(POINTS.mostEach, Math.max(POINTS.fewestEach, share));
    return (0,html/* html */.qy) `<div class="cards">${badges.map((badge) => card(badge, page, mostPoints))}</div>`;
}


/***/ }),

/***/ 1999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ snippet)
/* harmony export */ });
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1449);

/** Longer text scrolls in its box, which the keyboard must then be able to reach. */
const LONGEST_SHOWN_WHOLE = 600;
/** Source text under a heading, with a button that copies it. `subject` tells this button from the others. */
function snippet(heading, subject, text) {
    return (0,_html_js__WEBPACK_IMPORTED_MODULE_0__/* .html */ .qy) `<figure class="snippet">
    <figcaption>${heading}</figcaption>
    <pre${text.length > LONGEST_SHOWN_WHOLE && (0,_html_js__WEBPACK_IMPORTED_MODULE_0__/* .html */ .qy) ` tabindex="0"`}><code>${text}</code></pre>
    <button type="button" class="copy" aria-label="Copy ${heading} for ${subject}">Copy</button>
  </figure>`;
}


/***/ }),

/***/ 4366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ renderSvg)
/* harmony export */ });
/* harmony import */ var badge_maker__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8833);

/** The badge as shields.io would draw it. */
async function renderSvg(badge, log) {
    const { label, message, color, labelColor, style } = badge;
    const logoBase64 = await logoOf(badge, log);
    // badge-maker throws on a key that is set to undefined.
    return (0,badge_maker__WEBPACK_IMPORTED_MODULE_0__/* .makeBadge */ .O)({
        label,
        message,
        color,
        ...(labelColor && { labelColor }),
        ...(style && { style }),
        ...(logoBase64 && { logoBase64 }),
    });
}
async function logoOf({ name, logo, logoColor, style }, log) {
    if (!logo)
        return undefined;
    const { findIcon, iconDataUri, nearestSlug } = await __webpack_require__.e(/* import() */ 542).then(__webpack_require__.bind(__webpack_require__, 4542));
    const icon = await findIcon(logo);
    if (icon)
        return iconDataUri(icon, cssColor(logoColor ?? (style === 'social' ? icon.hex : 'white')));
    const guess = await nearestSlug(logo);
    log.warn(`The badge "${name}" has no logo: Simple Icons has no "${logo}".${guess ? ` Did you mean "${guess}"?` : ''}`);
    return undefined;
}
/** Names such as brightgreen are shields.io's own, and the library shows what they stand for only in a drawing. */
function cssColor(color) {
    const fills = [...(0,badge_maker__WEBPACK_IMPORTED_MODULE_0__/* .makeBadge */ .O)({ message: '.', color, style: 'flat-square' }).matchAll(/<rect [^>]*fill="([^"]+)"/g)];
    return fills.at(-1)?.[1] ?? color;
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


/***/ })

};
;