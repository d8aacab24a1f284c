"use strict";
exports.id = 390;
exports.ids = [390,3294];
exports.modules = {

/***/ 60390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./node_modules/yauzl/index.js
var yauzl = __webpack_require__(20663);
// EXTERNAL MODULE: ./src/collect/disk-file.ts
var disk_file = __webpack_require__(21272);
;// CONCATENATED MODULE: ./src/collect/archive.ts



const MAX_ENTRIES = 100_000;
const MAX_UNPACKED_BYTES = 4 * 1024 ** 3;
/**
 * A downloaded artifact's files, each read as a stream and never written to disk.
 * Throws if it is damaged or past a limit.
 */
async function openArchive(location, name) {
    const whole = (0,disk_file/* diskFile */.S)(location, `${name}/${name}`, (await (0,promises_.stat)(location)).size);
    if (!(await isZip(whole)))
        return { files: [whole], close: () => { } };
    // Names are decoded here, because the library would refuse the whole archive for one with ".." in it.
    const zip = await (0,yauzl/* openPromise */.sO)(location, { autoClose: false, decodeStrings: false });
    try {
        return { files: await listFiles(zip, name), close: () => zip.close() };
    }
    catch (error) {
        zip.close();
        throw error;
    }
}
async function isZip(file) {
    for await (const head of file.open())
        return ['504b0304', '504b0506'].includes(head.toString('hex', 0, 4));
    return false;
}
async function listFiles(zip, name) {
    if (zip.entryCount > MAX_ENTRIES)
        throw new Error('it is over the limit of 100,000 entries');
    const files = [];
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
        // The library ends a stream that outgrows the size which its entry declares.
        unpacked += entry.uncompressedSize;
        if (unpacked > MAX_UNPACKED_BYTES)
            throw new Error('it is over the limit of 4 GB unpacked');
        const path = (0,yauzl/* getFileNameLowLevel */.ax)(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
        if (path.endsWith('/') || path.split('/').includes('node_modules'))
            continue;
        files.push({ path: `${name}/${path}`, size: entry.uncompressedSize, open: () => readEntry(zip, entry) });
    }
    return files;
}
async function* readEntry(zip, entry) {
    yield* await zip.openReadStreamPromise(entry);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/support/retry.ts
var retry = __webpack_require__(39529);
;// CONCATENATED MODULE: ./src/collect/api.ts

class ApiError extends errors/* UserError */.yo {
    status;
    constructor(code, status, message, hint) {
        super(code, message, hint);
        this.status = status;
    }
}
/** Undefined for what never existed, was deleted, or has expired. */
async function unlessGone(reply) {
    try {
        return await reply;
    }
    catch (error) {
        if (error instanceof ApiError && (error.status === 404 || error.status === 410))
            return undefined;
        throw error;
    }
}
async function allPages(api, request) {
    const items = [];
    for await (const page of api.pages(request))
        items.push(...page);
    return items;
}

;// CONCATENATED MODULE: ./src/collect/artifacts.ts







/** A run's artifacts. A partial re-run leaves two of one name, and ids do not say which is the later. */
async function listArtifacts(api, runId) {
    const request = { path: `/actions/runs/${runId}/artifacts`, needs: 'actions: read' };
    const artifacts = (await unlessGone(allPages(api, request))) ?? [];
    const created = (artifact) => Date.parse(artifact.created_at ?? '') || 0;
    const oldestFirst = artifacts.sort((a, b) => created(a) - created(b) || a.id - b.id);
    return [...new Map(oldestFirst.map((artifact) => [artifact.name, artifact])).values()];
}
/** Streams an artifact into `folder`, since a zip's index is at its end. Returns where; undefined if it has expired. */
async function downloadArtifact(api, artifact, folder) {
    if (artifact.expired)
        return undefined;
    const location = (0,external_node_path_.join)(folder, (0,external_node_crypto_.randomUUID)());
    try {
        // The API client has already retried what it could see; a transfer that breaks off is retried here.
        const when = (error) => !(error instanceof ApiError);
        return await unlessGone((0,retry/* retry */.L)(() => transfer(api, artifact, location), { attempts: 4, when }));
    }
    catch (error) {
        if (error instanceof ApiError)
            throw error;
        throw new errors/* UserError */.yo('download-failed', `The artifact "${artifact.name}" could not be downloaded: ${(0,errors/* messageOf */.bD)(error)}.`, 'Nothing was published from half the evidence. Run this workflow again.');
    }
}
async function transfer(api, artifact, location) {
    const body = await api.download({ path: `/actions/artifacts/${artifact.id}/zip`, needs: 'actions: read' });
    const hash = (0,external_node_crypto_.createHash)('sha256');
    async function* hashed() {
        for await (const chunk of body) {
            hash.update(chunk);
            yield chunk;
        }
    }
    await (0,external_node_stream_promises_.pipeline)(hashed, (0,external_node_fs_.createWriteStream)(location));
    if (artifact.digest?.startsWith('sha256:') && artifact.digest !== `sha256:${hash.digest('hex')}`) {
        throw new Error('its bytes do not match its digest');
    }
    return location;
}

// EXTERNAL MODULE: ./src/collect/glob.ts
var glob = __webpack_require__(23294);
;// CONCATENATED MODULE: ./src/collect/artifact-store.ts





const DOWNLOADS_AT_ONCE = 6;
const LARGE_BYTES = 25 * 1024 * 1024;
const SUGGESTS_REPORTS = /cov|test|spec|unit|report|result|sarif|scan|audit|secur|lint|sbom|spdx|cyclonedx|clover|cobertura|jacoco|ctrf|trx|trivy|grype|osv|bandit|codeql|semgrep|scorecard/i;
/** Downloads artifacts into a temporary folder and keeps them open for reading. */
class ArtifactStore {
    api;
    folder;
    log;
    archives = [];
    constructor(api, folder, log) {
        this.api = api;
        this.folder = folder;
        this.log = log;
    }
    /** The files of all of a run's artifacts. `globs` may ask for large ones by name. */
    async filesOfRun(run, globs) {
        const read = async (artifact) => {
            const { name, size_in_bytes: size } = artifact;
            const isWanted = size <= LARGE_BYTES || SUGGESTS_REPORTS.test(name) || (0,glob.namesArtifact)(globs, name);
            const result = isWanted
                ? await this.filesOf(artifact)
                : 'it is over 25 MB, and neither its name nor a "reports" glob asks for it';
            return typeof result === 'string' ? { what: `Artifact ${name} of run ${run.id}`, why: result } : result;
        };
        const results = await (0,p_map/* default */.Ay)(await listArtifacts(this.api, run.id), read, { concurrency: DOWNLOADS_AT_ONCE });
        return {
            files: results.flatMap((result) => (Array.isArray(result) ? result.map((file) => ({ ...file, run })) : [])),
            passedOver: results.flatMap((result) => (Array.isArray(result) ? [] : [result])),
        };
    }
    /** An artifact's files, or why there are none. */
    async filesOf(artifact) {
        const location = await downloadArtifact(this.api, artifact, this.folder);
        if (!location)
            return 'it has expired';
        try {
            const archive = await openArchive(location, artifact.name);
            this.archives.push(archive);
            return archive.files;
        }
        catch (error) {
            const why = (0,errors/* messageOf */.bD)(error).replace(/\.$/, '');
            this.log.warn(`The artifact "${artifact.name}" was passed over: ${why}. Upload the reports in an artifact of their own.`);
            return why;
        }
    }
    close() {
        for (const archive of this.archives)
            archive.close();
    }
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
;// CONCATENATED MODULE: ./src/action/log.ts

/** The step's log, which remembers what went wrong. A result that is computed twice does not warn twice. */
class ActionLog {
    /** What was delivered, for the summary. */
    reports = new Set();
    warnings = new Set();
    failures = new Set();
    info(message) {
        core/* info */.pq(inert(message));
    }
    notice(message) {
        core/* notice */.lm(inert(message));
        this.reports.add(message);
    }
    report(message) {
        this.info(message);
        this.reports.add(message);
    }
    warn(message) {
        if (!this.warnings.has(message))
            core/* warning */.$e(inert(message));
        this.warnings.add(message);
    }
    /** Fails the step without stopping it. */
    fail({ message, hint }) {
        const text = `${message}\n${hint}`;
        if (!this.failures.has(text))
            core/* setFailed */.C1(inert(text));
        this.failures.add(text);
    }
}
/** The runner obeys `::` at the start of a line, and `##[` anywhere. */
function inert(text) {
    return text.replace(/^((?:[^\S\r\n]|\x85)*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

// EXTERNAL MODULE: ./src/badges/plan.ts
var badges_plan = __webpack_require__(87389);
;// CONCATENATED MODULE: ./src/collect/trust.ts
const VERDICTS = {
    success: 'passing',
    failure: 'failing',
    timed_out: 'failing',
    startup_failure: 'failing',
};
/** Of a run or a job. One that was cancelled or skipped, or is still going, has none. */
function verdictOf({ status, conclusion }) {
    return status === 'completed' ? VERDICTS[conclusion ?? ''] : undefined;
}
function isPullRequestEvent(event) {
    return event.startsWith('pull_request') || event === 'merge_group';
}
/** Why nothing that a run produced may be read; undefined if it may. */
function distrust(run, policy) {
    // A fork's branch can have any name, so the branch alone proves nothing.
    if (run.head_repository?.id !== policy.repositoryId)
        return 'it comes from a fork';
    if (!policy.events.includes(run.event))
        return `its event, ${run.event}, is not trusted`;
    if (run.head_branch !== policy.branch)
        return `it ran on ${run.head_branch ?? 'no branch'}, not on ${policy.branch}`;
    return undefined;
}
/** Why badges cannot be made from a run; undefined if they can. */
function objectionTo(run, policy) {
    const noVerdict = run.status === 'completed' ? `it ended as ${run.conclusion}, without a verdict` : 'it has not finished';
    return distrust(run, policy) ?? (verdictOf(run) ? undefined : noVerdict);
}

// EXTERNAL MODULE: ./src/collect/workflow.ts
var collect_workflow = __webpack_require__(93253);
;// CONCATENATED MODULE: ./src/collect/choose-run.ts



async function listWorkflows(api) {
    const listed = await allPages(api, { path: '/actions/workflows', needs: 'actions: read' });
    return listed
        .filter(({ state }) => state !== 'deleted')
        .map(({ id, name, path }) => ({ id, name, file: (0,collect_workflow/* workflowFileAt */.fs)(path) }));
}
function fetchRun(api, id) {
    return unlessGone(api.get({ path: `/actions/runs/${id}`, needs: 'actions: read' }));
}
function runPages(api, workflow, query) {
    return api.pages({ path: `/actions/workflows/${workflow.id}/runs`, query, needs: 'actions: read' });
}
function isRunOf(workflow, run) {
    return run.workflow_id === workflow.id || (0,collect_workflow/* workflowFileAt */.fs)(run.path) === workflow.file;
}
const MAX_EXPLAINED = 5;
/** The workflow's trusted run with a verdict and the highest id, and the newer ones that were passed over. */
async function newestRun(api, workflow, policy, trigger) {
    // The filtered list can be weeks stale, and the unfiltered one can be all pull requests.
    const [recent, onBranch] = await Promise.all([
        readUntil(runPages(api, workflow), () => true),
        readUntil(runPages(api, workflow, { branch: policy.branch }), (run) => !objectionTo(run, policy)),
    ]);
    const runs = latestStates([...recent, ...onBranch, ...(trigger && isRunOf(workflow, trigger) ? [trigger] : [])]);
    const run = runs.find((candidate) => !objectionTo(candidate, policy));
    const newer = runs.filter(({ id }) => id > (run?.id ?? 0)).slice(0, MAX_EXPLAINED);
    return {
        run,
        passedOver: newer.map((other) => ({
            what: `Run ${other.id} of ${workflow.file}`,
            why: objectionTo(other, policy) ?? '',
        })),
    };
}
/** Pages up to the first that holds a run which `suffices`. */
async function readUntil(pages, suffices) {
    const runs = [];
    for await (const page of pages) {
        runs.push(...page);
        if (page.some(suffices))
            break;
    }
    return runs;
}
/** Each run once, as its most advanced sighting, from the highest id down. */
function latestStates(sightings) {
    const progress = (run) => attemptOf(run) * 2 + Number(run.status === 'completed');
    const byId = new Map(sightings.toSorted((a, b) => progress(a) - progress(b)).map((run) => [run.id, run]));
    return [...byId.values()].sort((a, b) => b.id - a.id);
}
function attemptOf(run) {
    return run.run_attempt ?? 1;
}
/**
 * `candidate`, unless the previous publication records a newer run. Then it is that run, or only the record of it
 * once it is deleted or being run again.
 */
async function neverOlder(api, candidate, recorded, policy) {
    if (!recorded || (candidate && (candidate.id - recorded.id || attemptOf(candidate) - recorded.attempt) >= 0)) {
        return { run: candidate };
    }
    const run = await fetchRun(api, recorded.id);
    if (run && (distrust(run, policy) || (0,collect_workflow/* workflowFileAt */.fs)(run.path) !== recorded.workflow))
        return { run: candidate };
    return run && verdictOf(run) ? { run } : { record: recorded };
}

// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(67620);
;// CONCATENATED MODULE: ./src/collect/contents.ts



/** A file of the repository, of at most 1 MB. */
async function readRepositoryFile(api, path, ref) {
    const request = {
        path: `/contents/${(0,support_escape/* encodeUrlPath */.xn)(path)}`,
        query: { ref: ref.replace(/^refs\/heads\//, '') },
        needs: 'contents: read',
    };
    const file = await unlessGone(api.get(request));
    if (file?.content === undefined)
        return undefined;
    if (file.content === '' && file.size) {
        throw new errors/* UsageError */.eb('file-too-large', `${path} is over the limit of 1 MB.`, 'Make the file smaller.');
    }
    return Buffer.from(file.content, 'base64');
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/config/mistake.ts
var mistake = __webpack_require__(93902);
// EXTERNAL MODULE: ./src/pipeline/config-file.ts
var config_file = __webpack_require__(53141);
// EXTERNAL MODULE: ./src/pipeline/workspace-files.ts
var workspace_files = __webpack_require__(57393);
// EXTERNAL MODULE: ./src/render/site.ts
var render_site = __webpack_require__(56769);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(53955);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(70933);
;// CONCATENATED MODULE: ./src/action/github-api.ts






const LONGEST_WAIT_SECONDS = 15 * 60;
const RATE_LIMIT_RETRIES = 3;
function githubApi(token, slug, log) {
    const waitOut = (seconds, _request, _octokit, retries) => {
        const waits = retries < RATE_LIMIT_RETRIES && seconds <= LONGEST_WAIT_SECONDS;
        if (waits)
            log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
        return waits;
    };
    const options = {
        retry: { retries: 4, retryAfterBaseValue: 400 },
        throttle: { onRateLimit: waitOut, onSecondaryRateLimit: waitOut },
    };
    const octokit = (0,github/* getOctokit */.Q)(token, options, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
    const call = async (method, request, extra) => {
        try {
            return (await octokit.request(`${method} /repos/${slug}${request.path}`, { ...request.query, ...extra })).data;
        }
        catch (error) {
            throw translate(error, request);
        }
    };
    return {
        get: (request) => call('GET', request),
        send: call,
        download: (request) => call('GET', request, { request: { parseSuccessResponseBody: false } }),
        async *pages(request) {
            try {
                // Octokit takes the list out of a reply that wraps it.
                const replies = octokit.paginate.iterator(`GET /repos/${slug}${request.path}`, {
                    ...request.query,
                    per_page: 100,
                });
                for await (const { data } of replies)
                    yield data;
            }
            catch (error) {
                throw translate(error, request);
            }
        },
    };
}
function translate(error, { path, needs }) {
    const { status, response } = (0,json/* asRecord */.qY)(error);
    if (typeof status !== 'number')
        return error;
    const said = (0,errors/* messageOf */.bD)(error)
        .replace(/ - https:\/\/docs\.github\.com\S*/, '')
        .replace(/\.$/, '')
        .slice(0, 300);
    const message = `GitHub answered ${response ? status : 'nothing'} for ${path || 'the repository'}: ${said}.`;
    const isExhausted = (0,json/* asRecord */.qY)((0,json/* asRecord */.qY)(response).headers)['x-ratelimit-remaining'] === '0';
    if (status === 429 || (status === 403 && (isExhausted || /rate limit/i.test(said)))) {
        return new ApiError('rate-limited', status, message, 'The rate limit did not lift in time. Run the workflow again later.');
    }
    if (status >= 500)
        return new ApiError('github-unavailable', status, message, 'It was tried several times. Run the workflow again later.');
    if (status === 401)
        return new ApiError('bad-token', status, message, 'Check the "token" input; a personal token may have expired.');
    if (status === 403 && /not accessible/i.test(said)) {
        return new ApiError('missing-permission', status, message, `Add "${needs}" to the workflow's permissions.`);
    }
    return new ApiError('github-refused', status, message, `Check that it exists, and that the workflow's permissions have "${needs}".`);
}

// EXTERNAL MODULE: ./src/collect/workspace.ts
var workspace = __webpack_require__(60475);
// EXTERNAL MODULE: ./src/render/site-faults.ts
var site_faults = __webpack_require__(55071);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(69886);
;// CONCATENATED MODULE: ./src/action/inputs.ts








/** Reads every input, so that all mistakes are listed at once. With any, `inputs` is fit only for finding more. */
async function readInputs(workspace) {
    const read = new InputReader(workspace);
    const commitReadme = read.choice('commit-readme', ['false', 'true', 'pull-request']);
    const inputs = {
        token: read.text('token') ?? read.refuse('token', "Is empty. Leave it out to use the workflow's own token.") ?? '',
        config: await read.path('config', config/* DEFAULT_CONFIG_PATH */.Bi),
        workflows: read.lines('workflows'),
        runId: read.count('run-id'),
        branch: read.text('branch'),
        reports: await read.globs('reports'),
        outputDir: (await read.path('output-dir', render_site/* DEFAULT_PLACE */.kw)) ?? render_site/* DEFAULT_PLACE */.kw,
        artifactName: read.text('artifact-name'),
        retentionDays: read.count('retention-days'),
        publishBranch: read.text('publish-branch'),
        publishDir: read.text('publish-dir'),
        baseUrl: read.text('base-url'),
        commitReadme,
        commitsReadme: commitReadme !== 'false',
        readme: await read.path('readme'),
        dryRun: read.choice('dry-run', ['false', 'true']) === 'true',
        strict: read.choice('strict', ['false', 'true']) === 'true',
    };
    for (const [name, problem] of (0,site_faults/* siteFaults */.N)(inputs))
        read.refuse(name, problem);
    if (/[":<>|*?\\/\r\n]/.test(inputs.artifactName ?? '')) {
        read.refuse('artifact-name', 'Must not hold any of " : < > | * ? \\ / or a line break.');
    }
    if (inputs.publishDir && !inputs.publishBranch && (!inputs.commitsReadme || inputs.baseUrl)) {
        read.refuse('publish-dir', 'Has no effect without a branch to publish to. Set "publish-branch" too.');
    }
    return { inputs, mistakes: read.mistakes };
}
class InputReader {
    workspace;
    mistakes = [];
    constructor(workspace) {
        this.workspace = workspace;
    }
    refuse(name, problem) {
        this.mistakes.push(inputMistake(name, problem));
        return undefined;
    }
    text(name) {
        return (0,core/* getInput */.V4)(name) || undefined;
    }
    lines(name) {
        return (0,words/* splitList */.ry)((0,core/* getInput */.V4)(name), /[\r\n]/);
    }
    /** The first of `values` is the default. */
    choice(name, values) {
        const given = this.text(name) ?? values[0];
        // As YAML spells its booleans: true, True or TRUE.
        const value = values.find((word) => [word, word.toUpperCase(), word.replace(/^./, (first) => first.toUpperCase())].includes(given));
        return value ?? this.refuse(name, `"${given}" is not one of: ${values.join(', ')}.`) ?? values[0];
    }
    count(name) {
        const given = this.text(name);
        if (given === undefined)
            return undefined;
        return /^[1-9]\d{0,14}$/.test(given)
            ? Number(given)
            : this.refuse(name, `"${given}" is not a whole number above 0.`);
    }
    /** From the workspace, with forward slashes. */
    async path(name, fallback) {
        const given = this.text(name) ?? fallback;
        if (given === undefined)
            return undefined;
        const path = (0,support_files/* toPosixPath */.kb)((0,external_node_path_.relative)(this.workspace, (0,external_node_path_.resolve)(this.workspace, given))) || '.';
        if (!(await (0,support_files/* staysInside */.No)(this.workspace, given)))
            return this.refuse(name, outside(given));
        return /(^|\/)\.git(\/|$)/i.test(path)
            ? this.refuse(name, `"${given}" is inside .git. Choose another path.`)
            : path;
    }
    async globs(name) {
        const globs = [];
        for (const glob of this.lines(name)) {
            const inner = (await (0,workspace/* globInside */.lr)(this.workspace, glob)) ?? this.refuse(name, outside(glob));
            if (inner)
                globs.push(inner);
        }
        return globs;
    }
}
function inputMistake(name, problem) {
    return `Input "${name}": ${problem}`;
}
function outside(path) {
    return `"${path}" leads outside the workspace. Use a path inside it.`;
}

// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(97852);
;// CONCATENATED MODULE: ./src/action/watch.ts







/** What the calling workflow's file lists under `on.workflow_run.workflows`. */
async function readWatchedNames(api, { workflowFile, workflowRef }, log) {
    const bytes = workflowFile && (await readRepositoryFile(api, `${collect_workflow/* WORKFLOWS_FOLDER */.o8}/${workflowFile}`, workflowRef));
    return bytes ? ((await (0,workflow_file/* parseWorkflowFile */.dx)(workflowFile, bytes, log))?.watches ?? []) : [];
}
/** Whose runs are read. What is wrong with `workflows` or `run-id` is added to `mistakes`. */
async function chooseWatch(given, mistakes) {
    const { runner, inputs, workflows, watchedNames, log } = given;
    const names = inputs.workflows.length > 0 ? inputs.workflows : watchedNames;
    for (const fault of names.flatMap((name) => (0,config_file/* workflowFault */.S)(name, workflows) ?? [])) {
        if (names === inputs.workflows)
            mistakes.push(inputMistake('workflows', fault));
        else
            log.warn(`${runner.workflowFile} watches a workflow that is not there. ${fault}`);
    }
    const pinned = await pinnedRun(given, mistakes);
    const listed = names.flatMap((name) => {
        const found = (0,collect_workflow/* workflowsCalled */.kF)(name, workflows);
        return found.length > 1 ? found.filter(({ file }) => file !== runner.workflowFile) : found;
    });
    const implied = [listed.length === 0 ? runner.trigger : undefined, pinned].flatMap((run) => run ? workflowOf(run, workflows) : []);
    const watched = [...new Set([...listed, ...implied])];
    return { watched, pinned, own: watched.length === 0 && names.length === 0 ? await ownRun(given) : undefined };
}
async function pinnedRun({ api, inputs: { runId }, policy }, mistakes) {
    if (runId === undefined)
        return undefined;
    const run = await fetchRun(api, runId);
    const objection = run ? objectionTo(run, policy) : 'this repository has no such run';
    if (objection) {
        const wanted = `Only a finished run of this repository on ${policy.branch}, started by a trusted event, is read.`;
        mistakes.push(inputMistake('run-id', `Run ${runId} is refused: ${objection}. ${wanted}`));
    }
    return run;
}
/** The runner's word on the event and the ref decides the trust: to the API, a tag's name looks like a branch's. */
async function ownRun({ api, runner, workflows, policy }) {
    const branch = /^refs\/heads\/(.+)/.exec(runner.ref)?.[1] ?? null;
    const origin = { event: runner.event, head_branch: branch, head_repository: { id: policy.repositoryId } };
    const listed = await fetchRun(api, runner.runId);
    const run = listed ?? { ...origin, ...unlistedRun(runner) };
    return { run, workflow: workflowOf(run, workflows), objection: distrust(origin, policy) };
}
/** For the moment in which the API does not know a run that has just begun. */
function unlistedRun({ server, slug, runId, runAttempt, workflowFile, commit, commitTime, }) {
    return {
        ...{ id: runId, run_attempt: runAttempt, workflow_id: 0, path: workflowFile, head_sha: commit },
        ...{ status: 'in_progress', conclusion: null, created_at: commitTime, updated_at: commitTime },
        html_url: `${server}/${slug}/actions/runs/${runId}`,
    };
}
/** The list of workflows can lag behind a workflow's first run. */
function workflowOf(run, workflows) {
    const file = (0,collect_workflow/* workflowFileAt */.fs)(run.path);
    return workflows.find((workflow) => isRunOf(workflow, run)) ?? { id: run.workflow_id, file, name: (0,collect_workflow/* stemOf */.Vc)(file) };
}

;// CONCATENATED MODULE: ./src/action/prepare.ts
















/** Reads the inputs, the configuration and the repository. Every mistake is thrown at once, before anything is written. */
async function prepare(runner, log) {
    const { inputs, mistakes } = await readInputs(runner.workspace);
    const refusal = () => new mistake/* MistakesError */.S('invalid-input', mistakes);
    if (!inputs.token)
        throw refusal();
    const api = githubApi(inputs.token, runner.slug, log);
    const [details, workflows, configBytes, watchedNames] = await Promise.all([
        api.get({ path: '', needs: 'contents: read' }),
        listWorkflows(api),
        readConfigFile(api, runner, inputs.config),
        inputs.workflows.length > 0 ? [] : readWatchedNames(api, runner, log),
    ]).catch((error) => {
        throw mistakes.length > 0 ? refusal() : error;
    });
    const config = await loadConfig(inputs.config, configBytes, workflows, mistakes);
    const { server, slug } = runner;
    const repository = {
        host: 'github',
        server,
        slug,
        defaultBranch: details.default_branch,
        isPrivate: details.private,
    };
    const site = (0,render_site/* siteFor */.vN)(repository, inputs);
    const policy = { repositoryId: details.id, branch: site.branch, events: config.events };
    const chosen = await chooseWatch({ api, runner, inputs, workflows, watchedNames, policy, log }, mistakes);
    if (mistakes.length > 0)
        throw refusal();
    const plan = (0,badges_plan/* planBadges */._)(config, { workflows, watched: chosen.watched, repositoryUrl: (0,support_repository/* repositoryUrl */.E)(repository) });
    const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
    const watch = { ...chosen, named, policy, trigger: runner.trigger, globs: (0,workspace_files/* configuredGlobs */.Av)(plan) };
    const caller = workflows.find(({ file }) => file === runner.workflowFile);
    return {
        config,
        plan,
        site,
        log,
        runner,
        inputs,
        api,
        repository,
        watch,
        caller,
        withheld: reasonNotToPush(runner, inputs, watch),
    };
}
function reasonNotToPush({ event }, { dryRun }, { own }) {
    if (dryRun)
        return 'this is a dry run';
    if (isPullRequestEvent(event))
        return 'this run is for a pull request';
    return own?.objection && `this run cannot speak for the branch: ${own.objection}`;
}
async function readConfigFile(api, runner, path) {
    if (path === undefined)
        return undefined;
    return (await (0,support_files/* readIfExists */.OR)((0,external_node_path_.join)(runner.workspace, path))) ?? readRepositoryFile(api, path, runner.workflowRef);
}
async function loadConfig(path, bytes, workflows, mistakes) {
    try {
        return path ? await (0,config_file/* configFrom */.D)({ path, bytes, isNamed: path !== config/* DEFAULT_CONFIG_PATH */.Bi }, workflows) : config/* DEFAULT_CONFIG */.PV;
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        mistakes.push(...(error instanceof mistake/* MistakesError */.S ? error.lines : [`${error.message} ${error.hint}`]));
        return config/* DEFAULT_CONFIG */.PV;
    }
}

// EXTERNAL MODULE: ./src/badges/manifest.ts + 1 modules
var manifest = __webpack_require__(96757);
// EXTERNAL MODULE: ./src/collect/clone.ts
var collect_clone = __webpack_require__(95487);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(78710);
// EXTERNAL MODULE: ./src/collect/commit-tree.ts
var commit_tree = __webpack_require__(50938);
// EXTERNAL MODULE: ./src/render/endpoint.ts + 1 modules
var endpoint = __webpack_require__(83557);
;// CONCATENATED MODULE: ./src/publish/commit.ts
const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
/** Makes a commit in one git call, with no index and no work tree, and so without fetching any other file. */
function createCommit(git, { message, parents, changes, mode = '100644' }) {
    const data = (content) => [`data ${content.length}\n`, content, '\n'];
    const quote = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
    const script = [
        `reset refs/draft\ncommit refs/draft\nmark :1\ncommitter ${BOT} now\n`,
        ...data(Buffer.from(`${message}\n`)),
        ...parents.map((parent, index) => `${index === 0 ? 'from' : 'merge'} ${parent}\n`),
        ...[...changes].flatMap(([path, content]) => content ? [`M ${mode} inline ${quote(path)}\n`, ...data(content)] : [`D ${quote(path)}\n`]),
        '\nget-mark :1\n',
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    return git.text(['fast-import', '--quiet', '--force', '--date-format=now'], { input });
}

// EXTERNAL MODULE: ./src/publish/ownership.ts
var ownership = __webpack_require__(29102);
// EXTERNAL MODULE: ./src/support/git.ts
var git = __webpack_require__(32003);
;// CONCATENATED MODULE: ./src/publish/push.ts




const ATTEMPTS = { afterRace: 15, afterOutage: 4 };
const RACE = /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/;
/** A push that may succeed on the new tip. */
class LostPush extends errors/* UserError */.yo {
    isRace;
    constructor(isRace, branch, printed) {
        super('push-failed', `The push to ${branch} failed again and again: ${printed}`, isRace
            ? 'The branch kept moving. Add "concurrency: badges" to the workflow and run it again.'
            : 'GitHub may be having trouble. Run the workflow again later.');
        this.isRace = isRace;
    }
}
const REFUSALS = [
    {
        sign: /GH013|repository rule violations/i,
        code: 'ruleset',
        cause: 'a ruleset forbids it',
        remedy: "add the token's account or app to the ruleset's bypass list, or take the branch out of its targets (Settings > Rules > Rulesets)",
    },
    {
        sign: /GH006|protected branch/i,
        code: 'protected-branch',
        cause: 'it is a protected branch',
        remedy: "let the token's account or app bypass the protection rule (Settings > Branches)",
    },
    {
        sign: /Permission to .* denied|Write access to repository not granted|returned error: 403/i,
        code: 'missing-permission',
        cause: 'the token is read-only',
        remedy: 'add "contents: write" to the workflow\'s permissions',
    },
    {
        sign: /could not read Username|Authentication failed/i,
        code: 'bad-token',
        cause: 'the token was not accepted',
        remedy: 'check the "token" input; a personal token may have expired',
    },
];
/** Pushes without force. `alternative` is another way out of a refusal, as a sentence. */
async function push(clone, commit, branch, alternative = '') {
    try {
        await clone.git.text(['push', '--no-verify', '--no-signed', 'origin', `${commit}:refs/heads/${branch}`]);
        clone.moveTip(branch, commit);
    }
    catch (error) {
        if (!(error instanceof git/* GitFailure */.Xi))
            throw error;
        const printed = error.message
            .split('\n')
            .filter((line) => !/^(hint:|To |remote:\s*$)/.test(line))
            .map((line) => line.trim())
            .join('\n');
        const refusal = REFUSALS.find(({ sign }) => sign.test(printed));
        if (!refusal && (RACE.test(printed) || (0,collect_clone/* isOutage */.uD)(error)))
            throw new LostPush(RACE.test(printed), branch, printed);
        const { code = 'push-refused', cause = 'the server declined it', remedy = 'see what the server says above', } = refusal ?? {};
        throw new errors/* UserError */.yo(code, `The push to ${branch} was refused, because ${cause}:\n${printed}`, `To push there, ${remedy}. ${alternative}`.trim());
    }
}
/** Runs `work`, which builds on the clone's tips and pushes, again on fresh tips for as long as it loses races. */
function untilPushed(clone, work) {
    let outages = 0;
    const when = (error) => error instanceof LostPush && (error.isRace || ++outages < ATTEMPTS.afterOutage);
    return (0,retry/* retry */.L)((attempt) => {
        if (attempt > 1)
            clone.forgetTips();
        return work(attempt > 1);
    }, { attempts: ATTEMPTS.afterRace, when });
}

;// CONCATENATED MODULE: ./src/publish/branch.ts











/** The branch that receives the files. */
class PublishBranch {
    clone;
    site;
    name;
    constructor(clone, site, name) {
        this.clone = clone;
        this.site = site;
        this.name = name;
    }
    async read() {
        const tree = await this.clone.tip(this.name);
        return (0,manifest/* readPublication */.P)((path) => tree.read((0,render_site/* publishedPath */.a5)(this.site, path)), this.place);
    }
    async plan(rendered, isLinked) {
        const tree = await this.clone.tip(this.name);
        const stored = (await this.read())?.manifest;
        const occupant = (file, content) => occupantOf(tree, (0,render_site/* publishedPath */.a5)(this.site, file), content);
        const isThere = async (file) => ['same', 'different'].includes(await occupant(file, Buffer.alloc(0)));
        const held = [];
        const removals = [];
        for (const file of stored?.files.filter((path) => !rendered.files.has(path)) ?? []) {
            if (await isThere(file))
                ((await isLinked(file)) ? held : removals).push(file);
        }
        const manifest = { ...rendered.manifest, files: [...rendered.manifest.files, ...held].sort() };
        const files = new Map(rendered.files).set(publication/* MANIFEST_PATH */.U4, (0,json/* jsonBytes */.yN)(manifest));
        const writes = await (0,ownership/* filesToWrite */.U)(files, {
            owned: stored?.files ?? [],
            occupant,
            place: this.place,
            setting: '"publish-dir"',
        });
        const { message, isDue } = this.describe(stored, manifest);
        const entries = isDue ? [...writes, ...removals.map((file) => [file, null])] : [];
        return {
            changes: new Map(entries.map(([file, content]) => [(0,render_site/* publishedPath */.a5)(this.site, file), content])),
            message,
            held,
        };
    }
    /** Returns the commit, if there was anything to commit. */
    async apply({ changes, message }) {
        if (changes.size === 0)
            return undefined;
        const { commit: tip } = await this.clone.tip(this.name);
        const commit = await createCommit(this.clone.git, { message, parents: tip ? [tip] : [], changes });
        const sideBranch = 'Or set "publish-branch" to a branch without such rules, and use "commit-readme: pull-request" for the README.';
        await push(this.clone, commit, this.name, sideBranch);
        return commit;
    }
    /** Among the user's own commits, a new history line is not worth one, and a new value must not start CI again. */
    describe(stored, manifest) {
        const changed = (0,endpoint/* changedBadges */.lH)(stored?.badges ?? [], manifest.badges);
        const isOwnBranch = this.name === this.site.branch;
        if (changed.length > 0)
            return {
                message: `Update badges${isOwnBranch ? ' [skip ci]' : ''}\n\nChanged: ${changed.join(', ')}`,
                isDue: true,
            };
        if (stored?.files.join() !== manifest.files.join())
            return { message: 'Update the set of badge files', isDue: true };
        return { message: 'Record a run with unchanged badges', isDue: !isOwnBranch };
    }
    get place() {
        const folder = (0,render_site/* publishedPath */.a5)(this.site, '.');
        return `${folder === '.' ? '' : `in ${folder} `}on the branch ${this.name}`;
    }
}
async function occupantOf(tree, path, content) {
    for (let folder = external_node_path_.posix.dirname(path); folder !== '.'; folder = external_node_path_.posix.dirname(folder)) {
        if ((await tree.entry(folder))?.isFolder === false)
            return 'blocked';
    }
    const entry = await tree.entry(path);
    if (!entry)
        return 'nothing';
    if (!(0,commit_tree/* isPlainFile */.D)(entry))
        return 'blocked';
    // Comparing ids spares fetching the file.
    const id = (0,external_node_crypto_.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
    return entry.id === id ? 'same' : 'different';
}

// EXTERNAL MODULE: ./src/render/change.ts
var change = __webpack_require__(81526);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
;// CONCATENATED MODULE: ./src/render/summary.ts




// GitHub drops a summary of over 1 MiB, so lists are cut short.
const REPORTS_NAMED = 3;
const ITEMS_LISTED = 100;
function renderSummary({ badges, previous, passedOver, notes, problems }) {
    const rows = badges.map((badge) => row(badge, previous.find(({ name }) => name === badge.name)));
    const table = [['Badge', 'Value', 'Previous', 'Change', 'Run', 'File'], Array(6).fill('---'), ...rows];
    const sections = [
        '## Badges',
        rows.length > 0 && table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
        list(notes),
        passedOver.length > 0 && `### Passed over\n\n${list(passedOver.map(({ what, why }) => `${what}: ${why}.`))}`,
        problems.length > 0 && `### Problems\n\n${list(problems)}`,
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}
function row(badge, before) {
    const { runs, reports } = badge.origin;
    const more = reports.length > REPORTS_NAMED ? [`and ${reports.length - REPORTS_NAMED} more`] : [];
    return [
        summary_text(badge.name),
        summary_text(badge.kept ? `${badge.message} (kept, ${(0,words/* plural */.LS)(badge.kept.days, 'day')} old)` : badge.message),
        summary_text(before?.message ?? ''),
        before ? summary_text((0,change/* describeChange */.u)(before, badge)?.text ?? '') : 'new',
        runs
            .slice(0, REPORTS_NAMED)
            .map(({ id, url }) => `[${id}](${(0,markup/* inertUrl */.SM)(url)})`)
            .join(', '),
        [...reports.slice(0, REPORTS_NAMED), ...more].map((path) => summary_text(path.slice(0, 200))).join(', '),
    ];
}
function list(items) {
    const more = items.length > ITEMS_LISTED ? [`and ${items.length - ITEMS_LISTED} more`] : [];
    return [...items.slice(0, ITEMS_LISTED), ...more].map((item) => `- ${summary_text(item.slice(0, 1000))}`).join('\n');
}
function summary_text(raw) {
    return (0,support_escape/* escapeMarkdown */.FV)((0,support_escape/* oneLine */.TN)(raw));
}

// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(68748);
;// CONCATENATED MODULE: ./src/collect/file.ts
async function readWhole(file) {
    const chunks = [];
    for await (const chunk of file.open())
        chunks.push(Buffer.from(chunk));
    return Buffer.concat(chunks);
}

;// CONCATENATED MODULE: ./src/collect/previous-artifact.ts


// Each run costs a request, and the artifact is nearly always in the first.
const MAX_RUNS_ASKED = 30;
const MAX_PAGES = 5;
/** The files of each artifact that the workflow's trusted runs uploaded under `name`, from the newest run back. */
async function* earlierArtifacts(api, store, search) {
    for await (const run of candidateRuns(api, search)) {
        const artifact = (await listArtifacts(api, run.id)).find(({ name }) => name === search.name);
        const files = artifact && (await store.filesOf(artifact));
        if (Array.isArray(files))
            yield { runId: run.id, files };
    }
}
async function* candidateRuns(api, { workflow, isTrusted }) {
    let [runsLeft, pagesLeft] = [MAX_RUNS_ASKED, MAX_PAGES];
    for await (const page of runPages(api, workflow)) {
        const runs = page
            .filter((run) => isTrusted(run) && run.conclusion !== 'skipped')
            .sort((a, b) => b.id - a.id)
            .slice(0, runsLeft);
        yield* runs;
        runsLeft -= runs.length;
        pagesLeft -= 1;
        if (runsLeft === 0 || pagesLeft === 0)
            return;
    }
}

;// CONCATENATED MODULE: ./src/action/artifact.ts







// The artifact library refuses every other host, with a warning of its own that advises trying again.
const HOSTS_WITH_UPLOADS = /^github\.com$|\.(ghe\.com|localhost)$/;
/** The publication in the newest artifact of the calling workflow's own trusted runs. */
async function readPreviousArtifact({ api, caller, inputs, site, watch, log }, store) {
    const name = inputs.artifactName;
    if (!caller || !name)
        return undefined;
    // In an ordinary job, the artifact holds the figures of whichever branch the job ran on.
    const isTrusted = (run) => watch.own
        ? !distrust(run, watch.policy)
        : run.head_repository?.id === watch.policy.repositoryId && !isPullRequestEvent(run.event);
    try {
        for await (const { runId, files } of earlierArtifacts(api, store, { workflow: caller, name, isTrusted })) {
            const read = async (path) => {
                const file = files.find((candidate) => candidate.path === external_node_path_.posix.join(name, site.subfolder, path));
                return file && readWhole(file);
            };
            const publication = await (0,manifest/* readPublication */.P)(read, `in the artifact "${name}" of run ${runId}`);
            if (publication)
                return publication;
        }
    }
    catch (error) {
        if (!(error instanceof manifest/* ManifestError */.S))
            throw error;
        log.warn(`${error.message} That artifact stays as it is, but its values and history are not carried on.`);
    }
    return undefined;
}
/** Uploads from a copy in `folder`, so that nothing else in the output directory can slip in. Returns the id. */
async function uploadArtifact({ inputs, runner, site, log }, name, files, folder) {
    if (!HOSTS_WITH_UPLOADS.test(new URL(runner.server).hostname)) {
        log.warn('No artifact was uploaded: the artifact library does not work on GitHub Enterprise Server (GHES). Set artifact-name: "" to skip the upload.');
        return undefined;
    }
    const paths = [...files].map(([path, content]) => {
        const location = (0,external_node_path_.join)(folder, site.subfolder, path);
        (0,support_files/* writeAtomically */.vK)(location, content);
        return location;
    });
    const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(1252)]).then(__webpack_require__.bind(__webpack_require__, 91252));
    try {
        return (await new DefaultArtifactClient().uploadArtifact(name, paths, folder, { retentionDays: inputs.retentionDays })).id;
    }
    catch (error) {
        const isTaken = /\(409\)/.test((0,errors/* messageOf */.bD)(error));
        throw new errors/* UserError */.yo('upload-failed', `The artifact "${name}" could not be uploaded: ${(0,errors/* messageOf */.bD)(error)}`, isTaken
            ? 'This run already has an artifact of that name. Choose another "artifact-name".'
            : 'Check the storage quota and run the workflow again, or set artifact-name: "" to skip the upload.');
    }
}

// EXTERNAL MODULE: ./src/publish/directory.ts
var directory = __webpack_require__(48232);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(15451);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/action/publisher.ts







/** Brings the publish branch up to date, and recomputes the badges whenever another run has published first. */
class Publisher {
    context;
    clone;
    product;
    recompute;
    /** Retired files that are still on the branch, because the README links to them. */
    held = [];
    branch;
    constructor(context, clone, name, product, recompute) {
        this.context = context;
        this.clone = clone;
        this.product = product;
        this.recompute = recompute;
        this.branch = new PublishBranch(clone, context.site, name);
    }
    publish() {
        return untilPushed(this.clone, () => this.publishOnce());
    }
    async publishOnce() {
        const { site, log, withheld } = this.context;
        const previous = await this.branch.read();
        if (!(0,external_node_util_.isDeepStrictEqual)(previous, this.product.previous))
            this.product = (await this.recompute(previous)) ?? this.product;
        const readme = (0,remember/* once */.O)(() => this.readReadme());
        const planned = await this.branch.plan(this.product, async (file) => (0,render_site/* linksTo */.B9)(await readme(), site, file));
        this.held = planned.held;
        const files = `${(0,words/* plural */.LS)(planned.changes.size, 'file')} on the branch ${this.branch.name}`;
        if (planned.changes.size === 0)
            log.report(`The branch ${this.branch.name} is up to date.`);
        else if (withheld)
            log.report(`Would change ${files}: ${[...planned.changes.keys()].join(', ')}.`);
        else
            log.report(`Changed ${files} in commit ${await this.branch.apply(planned)}.`);
    }
    /** Once the README is settled: removes the retired files that it has let go of, and warns of the others. */
    async retire(settled, isCommitted) {
        if (this.held.length === 0)
            return;
        const { site, log } = this.context;
        const readme = settled ?? (await this.readReadme());
        const stillLinked = () => this.held.filter((file) => (0,render_site/* linksTo */.B9)(readme, site, file));
        if (isCommitted && stillLinked().length < this.held.length)
            await this.publish();
        for (const file of stillLinked()) {
            log.warn(`${file} is retired but was kept, because ${readme.path} still links to it. Remove the link, and the file goes too.`);
        }
    }
    async readReadme() {
        const { findReadme } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 10971));
        const { path, bytes } = await findReadme(await this.clone.tip(this.context.site.branch), this.context.inputs.readme);
        return { path, text: bytes ? (0,text_file/* decodeTextFile */.k)(bytes).text : '' };
    }
}

// EXTERNAL MODULE: ./src/pipeline/block.ts
var block = __webpack_require__(59959);
;// CONCATENATED MODULE: ./src/publish/readme.ts




const README_SUBJECT = 'Update the badges in the README';
function isUnchanged({ before, after }) {
    return before?.equals(after) ?? false;
}
/** Commits the README straight to `branch`, if it changes. */
async function commitReadme(clone, branch, write) {
    const tree = await clone.tip(branch);
    const update = await write(tree);
    if (isUnchanged(update))
        return { update };
    const commit = await commitUpdate(clone, tree, update, README_SUBJECT);
    const alternative = 'Or set "commit-readme: pull-request", with "contents: write" and "pull-requests: write", to propose the change instead.';
    await push(clone, commit, branch, alternative);
    return { update, commit };
}
/** A commit on top of `tree`. A README that is a symbolic link stays one: its target is written. */
async function commitUpdate(clone, tree, update, message, alsoAfter) {
    const path = await tree.followLinks(update.path);
    const entry = path === undefined ? undefined : await tree.entry(path);
    if (path === undefined || (entry && !(0,commit_tree/* isPlainFile */.D)(entry))) {
        throw new errors/* UserError */.yo('bad-readme', `${update.path} is not a file inside the repository.`, 'Set "readme" to the file that holds the badges.');
    }
    const parents = [tree.commit, alsoAfter].filter((parent) => parent !== undefined);
    return createCommit(clone.git, { message, parents, changes: new Map([[path, update.after]]), mode: entry?.mode });
}

;// CONCATENATED MODULE: ./src/publish/pull-request.ts





const BODY = 'The set of badges has changed. badge-publisher keeps this pull request up to date. Values change without it.';
function headBranchFor(base) {
    return `badge-publisher/${base}`;
}
/** Keeps one pull request that brings the README up to date, and closes it when there is nothing left to propose. */
async function proposeReadme(proposal) {
    const { clone, api, base, write } = proposal;
    const update = await write(await clone.tip(base));
    const open = await findOpen(proposal);
    if (isUnchanged(update) && !open)
        return { update };
    const head = await clone.tip(headBranchFor(base));
    const holdsOthersWork = open !== undefined && !(await isOursAlone(clone, head));
    if (open && isUnchanged(update) && !holdsOthersWork) {
        await api.send('PATCH', { path: `/pulls/${open.number}`, needs: 'pull-requests: write' }, { state: 'closed' });
        return { update };
    }
    const commit = await (holdsOthersWork
        ? commitBesideOthers(proposal, head)
        : commitOnBase(proposal, head, update, open));
    if (commit)
        await push(clone, commit, headBranchFor(base));
    return { update, commit, pullRequestUrl: (open ?? (await create(proposal))).html_url };
}
/** The base's files with the new README. The old head is its second parent, so the push needs no force. */
async function commitOnBase({ clone, base }, head, update, open) {
    if (open && (await head.read(update.path))?.equals(update.after))
        return undefined;
    return commitUpdate(clone, await clone.tip(base), update, README_SUBJECT, head.commit);
}
/** Someone has added to the pull request, so only the block changes. The other subject makes later runs do the same. */
async function commitBesideOthers({ clone, write }, head) {
    const update = await write(head);
    return isUnchanged(update) ? undefined : commitUpdate(clone, head, update, 'Update the badges beside other changes');
}
async function isOursAlone(clone, { commit }) {
    return (!commit ||
        (await clone.git.text(['log', '-1', '--no-mailmap', '--format=%cn <%ce> %s', commit])) ===
            `${BOT} ${README_SUBJECT}`);
}
async function findOpen({ api, owner, base }) {
    const query = { head: `${owner}:${headBranchFor(base)}`, state: 'open' };
    const [open] = await api.get({ path: '/pulls', query, needs: 'pull-requests: write' });
    return open;
}
async function create(proposal) {
    const { api, base } = proposal;
    const head = headBranchFor(base);
    try {
        return await api.send('POST', { path: '/pulls', needs: 'pull-requests: write' }, { title: README_SUBJECT, head, base, body: BODY });
    }
    catch (error) {
        if (error instanceof ApiError && /not permitted to create/i.test(error.message)) {
            throw new errors/* UserError */.yo('pull-requests-forbidden', `GitHub Actions is not permitted to create pull requests in this repository. The change waits on the branch ${head}.`, 'Switch on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General.');
        }
        // Another run may have opened it a moment ago.
        const rival = error instanceof ApiError && error.status === 422 && (await findOpen(proposal));
        if (rival)
            return rival;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/readme/update.ts + 7 modules
var update = __webpack_require__(16572);
;// CONCATENATED MODULE: ./src/collect/alerts.ts

/** The severity of each open alert, in GitHub's words. Undefined if the feature is off or has not run. */
async function openAlerts(api, kind, branch, log) {
    const request = kind === 'dependabot'
        ? { path: '/dependabot/alerts', query: { state: 'open' }, needs: 'vulnerability-alerts: read' }
        : {
            path: '/code-scanning/alerts',
            query: { state: 'open', ref: `refs/heads/${branch}` },
            needs: 'security-events: read',
        };
    try {
        const alerts = await allPages(api, request);
        return alerts.map(({ rule, security_advisory }) => security_advisory?.severity ?? rule?.security_severity_level ?? rule?.severity ?? '');
    }
    catch (error) {
        if (!(error instanceof ApiError && error.code === 'github-refused'))
            throw error;
        log.warn(`There are no ${kind} alerts to count. ${error.message} Switch the feature on in the repository's settings.`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/collect/describe-run.ts



function recordOf(run, workflow) {
    const { id, head_sha: commit, created_at: time, html_url: url } = run;
    return { id, attempt: attemptOf(run), workflow: workflow.file, commit, time, url };
}
function resultOf(run) {
    return resultFrom(run, run.run_started_at ?? run.created_at, run.updated_at);
}
/** The jobs of the run's latest attempt. */
async function listJobs(api, runId) {
    const jobs = await unlessGone(allPages(api, { path: `/actions/runs/${runId}/jobs`, needs: 'actions: read' }));
    return (jobs ?? []).map((job) => ({
        name: job.name,
        skipped: job.conclusion === 'skipped',
        ...resultFrom(job, job.started_at, job.completed_at),
    }));
}
function resultFrom(state, started, ended) {
    const verdict = verdictOf(state);
    const [start, end] = [Date.parse(started ?? '') / 1000, Date.parse(ended ?? '') / 1000];
    return { verdict, seconds: verdict && start <= end ? { start, end } : undefined };
}

;// CONCATENATED MODULE: ./src/collect/collector.ts




const WORKFLOWS_AT_ONCE = 4;
const NO_FILES = { files: [], passedOver: [] };
/** Finds and reads the run that speaks for each workflow. Asked again, it fetches only what is new. */
class Collector {
    api;
    store;
    watch;
    log;
    newest = new Map();
    contents = new Map();
    constructor(api, store, watch, log) {
        this.api = api;
        this.store = store;
        this.watch = watch;
        this.log = log;
    }
    /** `recorded` are the previous publication's runs: nothing older is read. */
    async collect(recorded) {
        const { watched, named, own } = this.watch;
        const one = (workflow) => {
            const record = recorded.find((run) => run.workflow === workflow.file);
            return own?.workflow === workflow ? this.collectOwn(own, record) : this.collectNewest(workflow, record);
        };
        const parts = await (0,p_map/* default */.Ay)(new Set([...(own ? [own.workflow] : watched), ...named]), one, {
            concurrency: WORKFLOWS_AT_ONCE,
        });
        return {
            runs: parts.flatMap(({ runs }) => runs),
            files: parts.flatMap(({ files }) => files),
            passedOver: parts.flatMap(({ passedOver }) => passedOver),
        };
    }
    async collectNewest(workflow, recorded) {
        const { policy, trigger, pinned, watched } = this.watch;
        const isPinned = pinned !== undefined && isRunOf(workflow, pinned);
        const newest = isPinned
            ? { run: pinned, passedOver: [] }
            : await (0,remember/* remember */.k)(this.newest, workflow, () => newestRun(this.api, workflow, policy, trigger));
        const { run, record } = await neverOlder(this.api, newest.run, recorded, policy);
        const chosenId = run?.id ?? record?.id;
        if (isPinned && chosenId !== pinned.id) {
            this.log.warn(`Run ${pinned.id} ("run-id") was passed over: the newer run ${chosenId} is already published.`);
        }
        const isWatched = watched.includes(workflow);
        const collected = run
            ? await this.read(run, workflow, isWatched)
            : fromRecord(record, workflow, isWatched, 'it was deleted or is being run again');
        return { ...collected, passedOver: [...newest.passedOver, ...collected.passedOver] };
    }
    async collectOwn({ run, workflow, objection }, recorded) {
        if (!objection && recorded && recorded.id > run.id)
            return fromRecord(recorded, workflow, true, 'it is newer than this run');
        return this.read({ ...run, status: 'in_progress' }, workflow, true);
    }
    async read(run, workflow, watched) {
        const record = recordOf(run, workflow);
        const [jobs, files] = await (0,remember/* remember */.k)(this.contents, `${record.id}.${record.attempt}`, () => Promise.all([listJobs(this.api, run.id), watched ? this.store.filesOfRun(record, this.watch.globs) : NO_FILES]));
        return { ...files, runs: [{ record, workflow, watched, jobs, ...resultOf(run) }] };
    }
}
function fromRecord(record, workflow, watched, reason) {
    if (!record)
        return {
            runs: [],
            files: [],
            passedOver: [{ what: `Workflow ${workflow.file}`, why: 'it has no trusted run with a verdict' }],
        };
    return {
        runs: [{ record, workflow, watched, jobs: [], onRecordOnly: true }],
        files: [],
        passedOver: [{ what: `Run ${record.id} of ${workflow.file}`, why: `${reason}, so its published values stand` }],
    };
}

// EXTERNAL MODULE: ./src/collect/tags.ts
var tags = __webpack_require__(7725);
// EXTERNAL MODULE: ./src/pipeline/produce.ts + 24 modules
var produce = __webpack_require__(60831);
// EXTERNAL MODULE: ./src/reports/read.ts + 1 modules
var read = __webpack_require__(70265);
;// CONCATENATED MODULE: ./src/action/gatherer.ts








/** Makes the badges from GitHub's current state. After a lost race it is asked again, and reads only what is new. */
class Gatherer {
    context;
    clones;
    collector;
    reports = new Map();
    constructor(context, store, clones) {
        this.context = context;
        this.clones = clones;
        this.collector = new Collector(context.api, store, context.watch, context.log);
    }
    /** `product` is undefined while there is neither a run, nor a report, nor a publication. */
    async produce(previous) {
        const { api, site, log } = this.context;
        const { runs, files: artifactFiles, passedOver } = await this.collector.collect(previous?.manifest.runs ?? []);
        const files = [...artifactFiles, ...(await this.workspaceFiles(runs))];
        if (runs.length === 0 && !previous && files.every(({ onRequest }) => onRequest))
            return { passedOver };
        const runKey = runs.map(({ record, onRecordOnly }) => `${record.id}.${record.attempt}.${onRecordOnly}`).join();
        const tip = (0,remember/* once */.O)(() => this.fetchHistory());
        const evidence = {
            runs,
            files,
            reports: await (0,remember/* remember */.k)(this.reports, runKey, () => (0,read/* readReports */.o)(files)),
            release: async (query) => (0,tags/* findRelease */.d)((await this.clones.history()).git, await tip(), query),
            alerts: (kind) => openAlerts(api, kind, site.branch, log),
            project: async () => (await this.clones.tips()).tip(site.branch),
        };
        return { product: await (0,produce/* produce */.j)(this.context, evidence, momentOf(runs, previous), previous), passedOver };
    }
    /** In an ordinary job they belong to the action's own run, and give way with it to a newer one. */
    async workspaceFiles(runs) {
        const { runner, inputs, plan, watch, log } = this.context;
        const own = runs.find(({ workflow }) => workflow === watch.own?.workflow);
        if (own?.onRecordOnly)
            return [];
        const files = await (0,workspace_files/* withConfiguredFiles */.A7)(runner.workspace, await (0,workspace_files/* namedFiles */.VI)(runner.workspace, inputs.reports, log), plan);
        return files.map((file) => ({ ...file, run: own?.record }));
    }
    async fetchHistory() {
        const { branch } = this.context.site;
        const tip = await (await this.clones.history()).fetch(`refs/heads/${branch}`);
        if (tip)
            return tip;
        throw noSuchBranch(branch);
    }
}
function noSuchBranch(branch) {
    return new errors/* UserError */.yo('no-such-branch', `The repository has no branch "${branch}".`, 'Correct the "branch" input.');
}
function momentOf(runs, previous) {
    const records = runs.map(({ record }) => record).sort((a, b) => a.id - b.id);
    const latest = records.at(-1) ?? previous?.manifest;
    return { time: latest?.time || null, commit: latest?.commit ?? null, runs: records };
}

;// CONCATENATED MODULE: ./src/action/readme.ts








/** The block as it would stand in a new README. */
function freshBlock(context, product) {
    return (0,update/* blockFor */.r)(blockOf(context, product).published(context.inputs.readme ?? 'README.md'), context.config.readme);
}
/** Commits or proposes the block. After a lost race the files come first again, so the block never lags behind them. */
async function deliverReadme(context, clone, product, publisher) {
    const { api, inputs, site, repository, withheld } = context;
    warnOfSettings(context, product);
    const [owner = '', name = ''] = repository.slug.split('/');
    const write = (tree) => {
        if (!tree.commit)
            throw noSuchBranch(site.branch);
        const { readme: settings } = context.config;
        const detect = (0,config/* asksForDetected */.I5)(settings);
        const block = blockOf(context, publisher?.product ?? product);
        return (0,update/* updateReadme */.Y)({
            ...block,
            tree,
            path: inputs.readme,
            repository,
            fallbackTitle: name,
            settings,
            detect,
            log: context.log,
        });
    };
    const delivery = await untilPushed(clone, async (isRetry) => {
        const tree = await clone.tip(site.branch);
        if (isRetry)
            await publisher?.publishOnce();
        if (withheld)
            return { update: await write(tree) };
        if (inputs.commitReadme === 'true')
            return commitReadme(clone, site.branch, write);
        return proposeReadme({ clone, api, owner, base: site.branch, write });
    });
    report(context, delivery);
    return delivery;
}
function blockOf({ plan, site, config }, { badges, previous }) {
    const shown = plan.filter((planned) => badges.some(({ name }) => name === planned.name));
    return (0,block/* publishedBlock */.e)(shown, previous?.manifest.badges.map(({ name }) => name) ?? [], site, config.readme);
}
function warnOfSettings({ config, site, log }, { badges }) {
    if (config.readme.images === 'endpoint' && !site.baseUrl && !(0,render_site/* isOpenToAll */.h3)(site)) {
        log.warn('shields.io cannot read this repository, so "readme.images: endpoint" will show no badges. Remove it, or set "base-url".');
    }
    for (const name of config.readme.trends?.filter((wanted) => !badges.some((badge) => badge.name === wanted)) ?? []) {
        log.warn(`"readme.trends" names "${name}", but there is no such badge.`);
    }
}
function report({ log, withheld }, { update, commit, pullRequestUrl }) {
    if (pullRequestUrl)
        log.report(`The change to ${update.path} is proposed in ${pullRequestUrl}.`);
    else if (commit)
        log.report(`Changed ${update.path} in commit ${commit}.`);
    else if (isUnchanged(update))
        log.report(`${update.path} is up to date.`);
    if (withheld && !isUnchanged(update)) {
        log.report(`Would change ${update.path}.`);
        log.info(update.block);
    }
}

;// CONCATENATED MODULE: ./src/action/deliver.ts










/**
 * Makes every delivery that was asked for, and returns the badges as they went out.
 * One that fails does not stop the others, except that the README waits for its files.
 */
async function deliver(context, first, { clones, recompute, temporary, mayPublish }) {
    const { inputs, site, log, withheld } = context;
    const succeeds = async (delivery) => {
        try {
            await delivery();
            return true;
        }
        catch (error) {
            log.fail((0,errors/* explain */.WE)(error));
            return false;
        }
    };
    if (withheld && (site.publishBranch || inputs.commitsReadme))
        log.report(`Nothing is pushed, because ${withheld}.`);
    const publisher = site.publishBranch && mayPublish
        ? new Publisher(context, await clones.tips(), site.publishBranch, first, recompute)
        : undefined;
    const isPublished = publisher !== undefined && (await succeeds(() => publisher.publish()));
    const product = publisher?.product ?? first;
    for (const { name, message } of product.badges)
        log.info(`${name}: ${message}`);
    (0,core/* setOutput */.uH)('badges', JSON.stringify((0,endpoint/* endpointsByName */.PQ)(product.badges)));
    (0,core/* setOutput */.uH)('changed', String(product.changed));
    const isWritten = await succeeds(() => writeDirectory(context, product));
    await succeeds(() => upload(context, product, temporary));
    const hasFiles = site.publishBranch ? isPublished : isWritten;
    if (inputs.commitsReadme && !hasFiles)
        log.report('The README was left alone, because its images were not delivered.');
    let block = freshBlock(context, product);
    await succeeds(async () => {
        const readme = inputs.commitsReadme && hasFiles
            ? await deliverReadme(context, await clones.tips(), product, publisher)
            : undefined;
        block = readme?.update.block ?? block;
        (0,core/* setOutput */.uH)('commit-sha', readme?.commit ?? '');
        (0,core/* setOutput */.uH)('pull-request-url', readme?.pullRequestUrl ?? '');
        const settled = readme && { path: readme.update.path, text: (0,text_file/* decodeTextFile */.k)(readme.update.after).text };
        if (isPublished)
            await publisher.retire(settled, inputs.commitReadme === 'true' && !withheld);
    });
    (0,core/* setOutput */.uH)('markdown', block);
    return product;
}
async function writeDirectory({ runner: { workspace }, site, log }, { files }) {
    const folder = external_node_path_.posix.join(site.outputDir, site.subfolder);
    if (!(await (0,support_files/* staysInside */.No)(workspace, folder))) {
        throw new errors/* UserError */.yo('outside-workspace', `${folder} leads outside the workspace.`, 'Choose another "output-dir".');
    }
    (0,directory/* applyDirectory */.Eq)(await (0,directory/* planDirectory */.Be)((0,external_node_path_.join)(workspace, folder), files, '"output-dir"'));
    (0,core/* setOutput */.uH)('directory', (0,external_node_path_.resolve)(workspace, site.outputDir));
    log.report(`Wrote the badges to ${folder}.`);
}
async function upload(context, { files }, temporary) {
    const { artifactName, dryRun } = context.inputs;
    if (!artifactName)
        return;
    if (dryRun)
        return context.log.report(`Would upload the artifact "${artifactName}".`);
    const id = await uploadArtifact(context, artifactName, files, temporary);
    if (id === undefined)
        return;
    (0,core/* setOutput */.uH)('artifact-id', String(id));
    context.log.report(`Uploaded the artifact "${artifactName}".`);
}

;// CONCATENATED MODULE: ./src/action/run.ts











/** Gathers, delivers and reports. `temporary` is a folder for downloads and clones. */
async function run(context, store, temporary) {
    const { log, inputs, site } = context;
    const clones = clonesFor(context, temporary);
    const gatherer = new Gatherer(context, store, clones);
    // Fetched before the publish branch, so that a README which another run commits after that is a lost race.
    if (inputs.commitsReadme)
        await (await clones.tips()).tip(site.branch);
    const { previous, isUnreadable } = await readPrevious(context, store, clones);
    const { product, passedOver } = await gatherer.produce(previous);
    if (!product) {
        // A misspelt branch has no runs either, and would wait for one for ever.
        if (inputs.branch && !(await (await clones.tips()).tip(site.branch)).commit)
            throw noSuchBranch(site.branch);
        log.notice(`No watched workflow has a trusted run with a verdict on ${site.branch} yet, so nothing was published.`);
        (0,core/* setOutput */.uH)('badges', '{}');
        (0,core/* setOutput */.uH)('changed', 'false');
        return summarise(context, undefined, passedOver);
    }
    const recompute = async (newer) => (await gatherer.produce(newer)).product;
    const delivered = await deliver(context, product, {
        clones,
        recompute,
        temporary: (0,external_node_path_.join)(temporary, 'upload'),
        mayPublish: !isUnreadable,
    });
    for (const failure of delivered.failures)
        log.fail(failure);
    await summarise(context, delivered, passedOver);
}
function clonesFor({ inputs: { token }, repository }, temporary) {
    for (const secret of [token, (0,collect_clone/* basicCredential */.gp)(token)])
        (0,core/* setSecret */.Pq)(secret);
    const remote = (0,collect_clone/* remoteWithToken */.gl)(`${(0,support_repository/* repositoryUrl */.E)(repository)}.git`, token);
    return {
        tips: (0,remember/* once */.O)(() => collect_clone.Clone.create(remote, temporary, 'tips')),
        history: (0,remember/* once */.O)(() => collect_clone.Clone.create(remote, temporary, 'history')),
    };
}
async function readPrevious(context, store, clones) {
    const { site, log } = context;
    if (!site.publishBranch)
        return { previous: await readPreviousArtifact(context, store) };
    try {
        return { previous: await new PublishBranch(await clones.tips(), site, site.publishBranch).read() };
    }
    catch (error) {
        if (!(error instanceof manifest/* ManifestError */.S))
            throw error;
        log.fail(error);
        return { isUnreadable: true };
    }
}
async function summarise({ log }, product, passedOver) {
    for (const { what, why } of passedOver)
        log.info(`${what} was passed over: ${why}.`);
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const markdown = renderSummary({
        badges: product?.badges ?? [],
        previous: product?.previous?.manifest.badges ?? [],
        passedOver,
        notes: [...log.reports],
        problems: [...log.failures, ...log.warnings],
    });
    await core/* summary */.z.addRaw(markdown).write();
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/action/runner.ts




function readRunner(env) {
    if (!env.GITHUB_REPOSITORY) {
        throw new errors/* UsageError */.eb('not-in-actions', 'GITHUB_REPOSITORY is not set, so this is no step of a workflow.', 'On your own machine, run "badge-publisher build".');
    }
    const payload = env.GITHUB_EVENT_PATH ? JSON.parse((0,external_node_fs_.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')) : {};
    const { GITHUB_WORKFLOW_REF: workflow = '', GITHUB_REF: ref = '', GITHUB_EVENT_NAME: event = '' } = env;
    return {
        server: (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
        slug: env.GITHUB_REPOSITORY,
        event,
        ref,
        commit: env.GITHUB_SHA ?? '',
        commitTime: payload.head_commit?.timestamp ?? '',
        runId: Number(env.GITHUB_RUN_ID),
        runAttempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1),
        workflowFile: (0,collect_workflow/* workflowFileAt */.fs)(workflow),
        workflowRef: /\.ya?ml@(.+)$/.exec(workflow)?.[1] ?? ref,
        workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
        temporary: env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(),
        trigger: event === 'workflow_run' ? payload.workflow_run : undefined,
    };
}

;// CONCATENATED MODULE: ./src/action/main.ts








async function main() {
    const log = new ActionLog();
    try {
        const context = await prepare(readRunner(process.env), log);
        await runAndCleanUp(context);
        if (context.inputs.strict && log.warnings.size > 0)
            log.fail((0,errors/* strictFailure */.g2)(log.warnings.size));
    }
    catch (error) {
        log.fail((0,errors/* explain */.WE)(error));
    }
}
async function runAndCleanUp(context) {
    const temporary = await (0,promises_.mkdtemp)((0,external_node_path_.join)(context.runner.temporary, 'badge-publisher-'));
    const store = new ArtifactStore(context.api, temporary, context.log);
    try {
        await run(context, store, temporary);
    }
    finally {
        store.close();
        await (0,promises_.rm)(temporary, { recursive: true, force: true, maxRetries: 3 });
    }
}


/***/ }),

/***/ 95487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Clone: () => (/* binding */ Clone),
/* harmony export */   gl: () => (/* binding */ remoteWithToken),
/* harmony export */   gp: () => (/* binding */ basicCredential),
/* harmony export */   uD: () => (/* binding */ isOutage)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _support_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32003);
/* harmony import */ var _support_retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39529);
/* harmony import */ var _commit_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50938);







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
const OUTAGE = /returned error: (5\d\d|429|408)|HTTP (5\d\d|429)|early EOF|unexpected disconnect|Empty reply|Connection (reset|timed out)|Failed to connect|Could not resolve host|Recv failure|transfer closed/i;
function isOutage(error) {
    return error instanceof _support_git_js__WEBPACK_IMPORTED_MODULE_4__/* .GitFailure */ .Xi && OUTAGE.test(error.message);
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
        const git = new _support_git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .TU(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(temporary, 'clone-')), [
            ['remote.origin.url', remote.url],
            ['remote.origin.promisor', 'true'],
            ['remote.origin.partialclonefilter', filter],
            ['core.hooksPath', node_os__WEBPACK_IMPORTED_MODULE_1__.devNull],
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
        const known = this.tips.get(branch) ?? new _commit_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .CommitTree */ .e(this.git, await this.fetch(`refs/heads/${branch}`));
        this.tips.set(branch, known);
        return known;
    }
    moveTip(branch, commit) {
        this.tips.set(branch, new _commit_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .CommitTree */ .e(this.git, commit));
    }
    /** Makes `tip` ask the server again. */
    forgetTips() {
        this.tips.clear();
    }
    /** Fetches a ref or a commit and returns the commit; undefined if the server has no such ref. */
    async fetch(source, { attempts = 4 } = {}) {
        const local = `refs/fetched/${source}`;
        try {
            const args = ['fetch', '--verbose', ...this.flags, 'origin', `+${source}:${local}`];
            await (0,_support_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .retry */ .L)(() => this.git.text(args), { attempts, when: isOutage });
            return await this.git.text(['rev-parse', local]);
        }
        catch (error) {
            if (!(error instanceof _support_git_js__WEBPACK_IMPORTED_MODULE_4__/* .GitFailure */ .Xi))
                throw error;
            if (/couldn't find remote ref/i.test(error.message))
                return undefined;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('fetch-failed', `git could not fetch ${source}: ${error.message}`, isOutage(error)
                ? 'The server may be having trouble. Try again later.'
                : 'Check the token, and that the workflow\'s permissions have "contents: read" or "contents: write".');
        }
    }
}


/***/ }),

/***/ 23294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globBases: () => (/* binding */ globBases),
/* harmony export */   namesArtifact: () => (/* binding */ namesArtifact),
/* harmony export */   pathMatcher: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Whether a path is matched by, or lies in a folder matched by, one of the globs. A glob after `!` excludes. */
function pathMatcher(globs) {
    const { included, excluded } = partGlobs(globs);
    const compile = (list) => picomatch__WEBPACK_IMPORTED_MODULE_0___default()(list.flatMap((glob) => (/\*$/.test(glob) ? [glob] : [glob, `${glob}/**`])), { dot: true });
    const [isIncluded, isExcluded] = [compile(included), compile(excluded)];
    return (path) => isIncluded(path) && !isExcluded(path);
}
/** The folders or files below which everything that the globs match must lie. */
function globBases(globs) {
    return [...new Set(partGlobs(globs).included.map((glob) => picomatch__WEBPACK_IMPORTED_MODULE_0___default().scan(glob, { unescape: true }).base))];
}
/** Whether a glob singles out an artifact by its name, rather than taking any. */
function namesArtifact(globs, artifact) {
    return partGlobs(globs).included.some((glob) => {
        const [first = ''] = glob.split('/');
        return /[^*]/.test(first) && picomatch__WEBPACK_IMPORTED_MODULE_0___default().isMatch(artifact, first, { dot: true });
    });
}
function partGlobs(globs) {
    const tidy = (glob) => glob.replace(/\\(?=[\w*.])/g, '/').replace(/^(\.(\/|$))+|\/$/g, '') || '**';
    const included = globs.filter((glob) => !glob.startsWith('!')).map(tidy);
    const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => tidy(glob.slice(1)));
    return { included: included.length === 0 && excluded.length > 0 ? ['**'] : included, excluded };
}


/***/ }),

/***/ 87700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   g2: () => (/* binding */ strictFailure),
/* harmony export */   up: () => (/* binding */ hasCode),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69886);

/** A failure that the user can mend. The message names the cause, the hint the fix; no stack trace is shown. */
class UserError extends Error {
    code;
    hint;
    constructor(
    /** Stable and kebab-case: scripts match on it. */
    code, message, hint) {
        super(message);
        this.code = code;
        this.hint = hint;
    }
}
/** A wrong flag, input or configuration. The CLI exits with 2. */
class UsageError extends UserError {
}
function strictFailure(warnings) {
    return new UserError('strict', `There ${warnings === 1 ? 'was' : 'were'} ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings, 'warning')}, and "strict" is on.`, 'Mend what the warnings name, or switch "strict" off.');
}
/** Any failure as one with a code and a hint. */
function explain(error) {
    if (error instanceof UserError)
        return error;
    if (error instanceof Error && 'syscall' in error) {
        return new UserError('system-error', error.message, 'Check the path, its permissions and the free disk space.');
    }
    const trace = error instanceof Error ? error.stack : '';
    return new UserError('internal-error', messageOf(error), `This is a bug. Please report it with this trace:\n${trace}`);
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** Whether `error` is a system error with one of these codes, such as `ENOENT`. */
function hasCode(error, ...codes) {
    return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}


/***/ }),

/***/ 39529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ retry)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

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
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** attempt) * (0.2 + Math.random() * 0.8));
        }
    }
}


/***/ }),

/***/ 69886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
function plural(count, noun, nouns = `${noun}s`) {
    return `${count} ${count === 1 ? noun : nouns}`;
}
/** Orders by code unit, so that the result does not depend on the machine's locale. */
function compareText(a, b) {
    return Number(a > b) - Number(a < b);
}
/** The entries of a flag or input that takes a list, such as `a, b`. */
function splitList(text, separator = ',') {
    return text
        .split(separator)
        .map((entry) => entry.trim())
        .filter(Boolean);
}


/***/ })

};
;