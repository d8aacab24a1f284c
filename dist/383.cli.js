"use strict";
exports.id = 383;
exports.ids = [383];
exports.modules = {

/***/ 3383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Clone: () => (/* binding */ Clone)
});

// UNUSED EXPORTS: basicCredential, isOutage, remoteWithToken

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/git.ts
var support_git = __webpack_require__(2003);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/support/retry.ts

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;
/** Runs `work` until it succeeds or fails for good. The pauses are random, so that rivals do not collide again. */
async function retry(work, { attempts, when }) {
    for (let attempt = 1;; attempt += 1) {
        try {
            return await work(attempt);
        }
        catch (error) {
            if (attempt === attempts || !when(error))
                throw error;
            await (0,external_node_timers_promises_.setTimeout)(Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** attempt) * (0.2 + Math.random() * 0.8));
        }
    }
}

// EXTERNAL MODULE: ./src/collect/commit-tree.ts
var commit_tree = __webpack_require__(938);
;// CONCATENATED MODULE: ./src/collect/clone.ts







function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function remoteWithToken(url, token) {
    const header = `http.${new URL(url).origin}/.extraheader`;
    return {
        url,
        credentials: [
            ['credential.helper', ''],
            // The empty value drops a header that the machine's configuration holds; GitHub refuses two.
            [header, ''],
            [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
        ],
    };
}
/** How much a clone fetches: a tip's trees with files on demand, or every commit and tag with no trees at all. */
const DEPTHS = {
    tips: { filter: 'blob:none', flags: ['--depth=1', '--no-tags'] },
    history: { filter: 'tree:0', flags: [] },
};
const ATTEMPTS = 4;
const SERVER_TROUBLE = /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|fatal error in commit_refs/i;
const NETWORK_TROUBLE = /early EOF|unexpected disconnect|Empty reply|Connection (reset|timed out)|Failed to connect|Could not resolve host|Recv failure|transfer closed|RPC failed; curl|GnuTLS recv error|gnutls_handshake|SSL_read/i;
function isOutage(error) {
    return gitSaid(error, SERVER_TROUBLE) || gitSaid(error, NETWORK_TROUBLE);
}
/** A bare, partial clone in a temporary folder. No hook runs in it. */
class Clone {
    git;
    flags;
    tips = new Map();
    constructor(git, flags) {
        this.git = git;
        this.flags = flags;
    }
    static async create(remote, temporary, depth) {
        const { filter, flags } = DEPTHS[depth];
        const git = new support_git/* Git */.TU(await (0,promises_.mkdtemp)((0,external_node_path_.join)(temporary, 'clone-')), [
            ['remote.origin.url', remote.url],
            ['remote.origin.promisor', 'true'],
            ['remote.origin.partialclonefilter', filter],
            ['core.hooksPath', external_node_os_.devNull],
            ['safe.bareRepository', 'all'],
            ['maintenance.auto', 'false'],
            ['gc.auto', '0'],
            // To build deltas, a push would first fetch the files that it replaces. Over HTTP, --no-thin does not stop that.
            ['pack.window', '0'],
            ...remote.credentials,
        ]);
        await git.text(['init', '--bare', '--initial-branch=unused']);
        return new Clone(git, [`--filter=${filter}`, ...flags]);
    }
    /** A branch as it was when last fetched or pushed. */
    async tip(branch) {
        return this.tips.get(branch) ?? this.moveTip(branch, await this.fetch(`refs/heads/${branch}`));
    }
    moveTip(branch, commit) {
        const tree = new commit_tree/* CommitTree */.e(this.git, commit, this.blobReader(branch));
        this.tips.set(branch, tree);
        return tree;
    }
    /** Makes `tip` ask the server again. */
    forgetTips() {
        this.tips.clear();
    }
    /** Fetches a ref or a commit and returns the commit; undefined if the server has no such ref. */
    fetch(source, { attempts = ATTEMPTS } = {}) {
        const local = `refs/fetched/${source}`;
        return fetching(source, attempts, async () => {
            try {
                await this.git.text(['fetch', '--verbose', ...this.flags, 'origin', `+${source}:${local}`]);
                return await this.git.text(['rev-parse', local]);
            }
            catch (error) {
                if (gitSaid(error, /couldn't find remote ref/i))
                    return undefined;
                throw error;
            }
        });
    }
    /** git fetches a file when it is read. A server on the old protocol refuses that, and must send all of them. */
    blobReader(branch) {
        const read = (id) => this.git.bytes(['cat-file', 'blob', id]);
        const fetchAll = ['fetch', '--refetch', '--no-filter', '--no-tags', 'origin', `refs/heads/${branch}`];
        return (id) => fetching(`a file of the branch ${branch}`, ATTEMPTS, async () => {
            try {
                return await read(id);
            }
            catch (error) {
                if (!gitSaid(error, /unadvertised object/))
                    throw error;
                await this.git.text(fetchAll);
                return read(id);
            }
        });
    }
}
async function fetching(what, attempts, work) {
    try {
        return await retry(work, { attempts, when: isOutage });
    }
    catch (error) {
        if (!(error instanceof support_git/* GitFailure */.Xi))
            throw error;
        throw new errors/* UserError */.yo('fetch-failed', `git could not fetch ${what}: ${error.message}`, isOutage(error)
            ? 'The server may be having trouble. Try again later.'
            : 'Check the token, and that the workflow\'s permissions have "contents: read" or "contents: write".');
    }
}
function gitSaid(error, words) {
    return error instanceof support_git/* GitFailure */.Xi && words.test(error.message);
}


/***/ }),

/***/ 938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ CommitTree)
/* harmony export */ });
/* unused harmony export isPlainFile */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8748);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9886);



const SYMBOLIC_LINK = '120000';
const MAX_LINKS_FOLLOWED = 8;
function isPlainFile(entry) {
    return entry.mode.startsWith('100');
}
/** The files of a commit. In a partial clone, only those that are read are fetched. */
class CommitTree {
    git;
    commit;
    readBlob;
    folders = new Map();
    blobs = new Map();
    constructor(git, 
    /** Undefined for a branch that does not exist yet, which has no files. */
    commit, readBlob = (id) => git.bytes(['cat-file', 'blob', id])) {
        this.git = git;
        this.commit = commit;
        this.readBlob = readBlob;
    }
    list(folder) {
        return (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.folders, folder, async () => {
            const entry = folder === '' ? undefined : await this.entry(folder);
            const tree = folder === '' ? this.commit : entry?.isFolder && entry.id;
            return tree ? parseTree(await this.git.text(['ls-tree', '-z', '--full-tree', tree])) : [];
        });
    }
    async entry(path) {
        const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
        return (await this.list(dir)).find(({ name }) => name === base);
    }
    async read(path) {
        const target = await this.followLinks(path);
        const entry = target === undefined ? undefined : await this.entry(target);
        return entry && isPlainFile(entry) ? this.blob(entry.id) : undefined;
    }
    /** The path that `path` stands for. Undefined if a link leads out of the repository, or in a circle. */
    async followLinks(path, linksLeft = MAX_LINKS_FOLLOWED) {
        const steps = path.split('/');
        for (let depth = 1; depth <= steps.length; depth += 1) {
            const entry = await this.entry(steps.slice(0, depth).join('/'));
            if (entry?.mode !== SYMBOLIC_LINK)
                continue;
            const target = (await this.blob(entry.id)).toString();
            const next = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(...steps.slice(0, depth - 1), target, ...steps.slice(depth));
            const leaves = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(target) || next.split('/')[0] === '..';
            return leaves || linksLeft === 0 ? undefined : this.followLinks(next, linksLeft - 1);
        }
        return path;
    }
    blob(id) {
        return (0,_support_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.blobs, id, () => this.readBlob(id));
    }
}
function parseTree(listing) {
    const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g)];
    return entries
        .map(([, mode = '', type, id = '', name = '']) => ({ name, isFolder: type === 'tree', mode, id }))
        .sort((a, b) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.name, b.name));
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


/***/ })

};
;