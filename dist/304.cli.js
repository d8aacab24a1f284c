"use strict";
exports.id = 304;
exports.ids = [304];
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

/***/ 8983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./src/detect/detect.ts + 2 modules
var detect = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/detect/origin.ts
var origin = __webpack_require__(2169);
// EXTERNAL MODULE: ./src/pipeline/local-config.ts
var local_config = __webpack_require__(440);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/collect/workflow.ts
var workflow = __webpack_require__(3253);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(7852);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/detect/workflows.ts
var workflows = __webpack_require__(7669);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
;// CONCATENATED MODULE: ./src/setup/commands.ts
/** Commands that name a runner without running it. */
const MERE_MENTION = /^(?:#|echo |which )|\b(?:pip[3x]?|uv|poetry|conda|npm|pnpm|yarn|bun|go|cargo|gem|composer|apt-get|brew)(?: \S+)? (?:install|binstall|add|require|i) /;
/** `bun test` is Bun's own runner; the others' `test` is a script. */
const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn)(?: -\S+){0,4}(?: run| run-script)?|bun run|node --run|composer(?: run)?)(?: -\S+){0,4} (\w[\w:.-]*)/;
/** Task runners, and the files that hold their tasks. */
const TASK_FILES = [
    [/\bmake(?: \S+){0,8} \S*(?:test|check|cover)/, 'Makefile'],
    [/\bjust(?: \S+){0,8} \S*(?:test|check|cover)/, '{,.}justfile'],
    [/\btox\b/, '{tox.ini,tox.toml}'],
    [/\bnox\b/, 'noxfile.py'],
];
/** The shell commands that a job runs, with those of the package scripts and task files that it calls. */
async function commandsOf(job, project, files) {
    const scripts = new Map(project.manifests.flatMap((manifest) => Object.entries(manifest.scripts ?? {})));
    const commands = new Set(job.steps.flatMap(({ run }) => splitCommands(run ?? '')));
    // The loop also visits what it adds, and each command only once.
    for (const command of commands) {
        const script = scripts.get(RUNS_SCRIPT.exec(command)?.[1] ?? '');
        const taskFiles = TASK_FILES.find(([pattern]) => pattern.test(command))?.[1];
        const tasks = taskFiles ? await files.readAll(taskFiles, ({ text }) => text) : [];
        for (const called of [script ?? '', ...tasks].flatMap(splitCommands))
            commands.add(called);
    }
    return [...commands];
}
function splitCommands(script) {
    return script
        .replace(/\\\r?\n/g, ' ')
        .split(/\r?\n|&&|;/)
        .map((command) => command.trim().replace(/\s+/g, ' '))
        .filter((command) => command && !MERE_MENTION.test(command));
}

;// CONCATENATED MODULE: ./src/setup/runners/runner.ts
function installing(tool) {
    return `install ${tool} and add to its command`;
}

;// CONCATENATED MODULE: ./src/setup/runners/compiled.ts

const COMPILED_RUNNERS = [
    {
        name: 'go test',
        command: /\bgo test\b|\bgotestsum\b/,
        tests: {
            sign: /--(?:junit|json)file[= ](\S+)|\s-json\b[^\n>|]{0,200}(?:> ?|\| ?tee )([^\s&]+)|go-junit-report/,
            path: 'test-report.json',
            how: 'set "shell: bash" on the step, so that a failure gets through the pipe, and add to its command',
            line: '-json | tee test-report.json',
        },
        coverage: { sign: /-coverprofile[= ](\S+)/, path: 'coverage.out', line: '-coverprofile=coverage.out' },
    },
    {
        name: 'cargo test',
        command: /\bcargo(?: \+\S+)? (?:test|nextest|llvm-cov|tarpaulin)\b/,
        configuration: ['.config/nextest.toml'],
        tests: {
            sign: /\bjunit[\].]/,
            path: 'target/nextest/*/junit.xml',
            how: 'run the tests with "cargo nextest run", and add to .config/nextest.toml',
            line: '[profile.default.junit]\npath = "junit.xml"',
        },
        coverage: {
            sign: /--output-path[= ](\S+)|\btarpaulin\b/,
            path: 'lcov.info',
            how: 'install cargo-llvm-cov and run',
            line: 'cargo llvm-cov --lcov --output-path lcov.info',
        },
    },
    {
        name: 'Maven',
        command: /^(?!.*-D(?:skipTests|maven\.test\.skip)(?!=false)).*?\bmvnw?(?:\.cmd)?(?: \S+){0,20} (?:test|verify|package|install)(?: |$)/,
        configuration: ['pom.xml'],
        tests: { path: '**/target/surefire-reports/*.xml' },
        coverage: {
            sign: /jacoco/,
            path: '**/target/site/jacoco/jacoco.xml',
            how: 'use these goals',
            line: 'org.jacoco:jacoco-maven-plugin:prepare-agent verify org.jacoco:jacoco-maven-plugin:report',
        },
    },
    {
        name: 'Gradle',
        command: /^(?!.* -x test\b).*?\bgradlew?(?:\.bat)?(?: \S+){0,20} (?:\S*[tT]est|check|build)(?: |$)/,
        configuration: ['build.gradle{,.kts}'],
        tests: { path: '**/build/test-results/**/*.xml' },
        coverage: {
            sign: /xml\.required|koverXmlReport/,
            path: '**/build/reports/**/*.xml',
            how: 'apply the jacoco plugin, also run the jacocoTestReport task, and add to the build file',
            line: 'tasks.jacocoTestReport { reports { xml.required = true } }',
        },
    },
    {
        name: 'dotnet test',
        command: /\bdotnet test\b/,
        tests: { sign: /\b(?:trx|junit)\b/, path: '**/TestResults/*.trx', line: '--logger trx' },
        coverage: {
            sign: /XPlat Code Coverage|CollectCoverage=true|--coverage\b/i,
            path: '**/TestResults/*/coverage.cobertura.xml',
            how: installing('coverlet.collector'),
            line: '--collect "XPlat Code Coverage"',
        },
    },
    {
        name: 'mix test',
        command: /\bmix (?:test|coveralls)\b/,
        configuration: ['test/test_helper.exs'],
        tests: {
            sign: /JUnitFormatter/,
            path: '_build/test/lib/*/test-junit-report.xml',
            how: installing('junit_formatter'),
            line: '--formatter ExUnit.CLIFormatter --formatter JUnitFormatter',
        },
        coverage: {
            sign: /coveralls\.lcov/,
            path: 'cover/lcov.info',
            how: 'set up excoveralls and run the tests with',
            line: 'mix coveralls.lcov',
        },
    },
    {
        name: 'flutter test',
        command: /\bflutter test\b/,
        coverage: { sign: /--coverage\b/, path: 'coverage/lcov.info', line: '--coverage' },
    },
    {
        name: 'dart test',
        command: /\bdart test\b|\btest_with_coverage\b/,
        coverage: {
            sign: /--coverage-path[= ](\S+)|test_with_coverage/,
            path: 'coverage/lcov.info',
            how: 'add the coverage package and run the tests with',
            line: 'dart run coverage:test_with_coverage',
        },
    },
    {
        name: 'swift test',
        command: /\bswift test\b/,
        tests: { sign: /--xunit-output[= ](\S+)/, path: 'junit*.xml', line: '--parallel --xunit-output junit.xml' },
        coverage: { sign: /--enable-code-coverage/, path: '.build/*/debug/codecov/*.json', line: '--enable-code-coverage' },
    },
    {
        name: 'CTest',
        command: /\bctest\b/,
        tests: { sign: /--output-junit\b/, path: '**/junit.xml', line: '--output-junit junit.xml' },
    },
];

;// CONCATENATED MODULE: ./src/setup/runners/javascript.ts

const JAVASCRIPT_RUNNERS = [
    {
        name: 'Vitest',
        command: /\bvitest\b/,
        configuration: ['{vitest,vite}.config.*'],
        tests: {
            sign: /--outputFile(?:\.junit)?[= ](\S+)|\boutputFile:/,
            path: 'junit.xml',
            line: '--reporter=default --reporter=junit --outputFile.junit=junit.xml',
        },
        coverage: {
            sign: /--coverage\b|\bcoverage: \{[^}]{0,400}enabled: true/,
            path: 'coverage/',
            how: installing('@vitest/coverage-v8'),
            line: '--coverage',
        },
    },
    {
        name: 'Jest',
        command: /\bjest\b|\breact-scripts test\b/,
        configuration: ['jest.config.*'],
        tests: {
            sign: /\bjest-(?:junit|ctrf)/,
            path: 'junit.xml',
            how: installing('jest-junit'),
            line: '--reporters=default --reporters=jest-junit',
        },
        coverage: {
            sign: /--(?:coverage|collectCoverage)\b|collectCoverage"?: true/,
            path: 'coverage/',
            line: '--coverage',
        },
    },
    {
        name: 'Mocha',
        command: /\bmocha\b/,
        configuration: ['.mocharc*'],
        tests: {
            sign: /\b(?:output|mochaFile)=(\S+)|junit/,
            path: 'junit.xml',
            line: '--reporter xunit --reporter-option output=junit.xml',
        },
        coverage: {
            sign: /\b(?:c8|nyc) /,
            path: 'coverage/',
            how: 'put before its command',
            line: 'npx c8 --reporter=lcov',
        },
    },
    {
        name: 'node --test',
        command: /\b(?:node|tsx)(?: \S+){0,8} --test(?: |$)/,
        tests: {
            sign: /--test-reporter[= ]junit(?: --test-reporter-destination[= ](\S+))?/,
            path: 'junit.xml',
            line: '--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml',
        },
        coverage: {
            sign: /--test-reporter[= ]lcov(?: --test-reporter-destination[= ](\S+))?|\b(?:c8|nyc) /,
            path: 'coverage/',
            how: 'put before its command',
            line: 'npx c8 --reporter=lcov',
        },
    },
    {
        name: 'Playwright',
        command: /\bplaywright test\b/,
        configuration: ['playwright.config.*'],
        tests: {
            sign: /junit['"], \{ outputFile: ['"]([^'"\s]+)|junit/,
            path: 'playwright-junit.xml',
            how: 'add to the reporters in its configuration',
            line: "['junit', { outputFile: 'playwright-junit.xml' }]",
        },
    },
    {
        name: 'bun test',
        command: /\bbun test\b/,
        tests: {
            sign: /--reporter-outfile[= ](\S+)/,
            path: 'junit.xml',
            line: '--reporter=junit --reporter-outfile=junit.xml',
        },
        coverage: { sign: /--coverage-reporter[= ]lcov/, path: 'coverage/', line: '--coverage --coverage-reporter=lcov' },
    },
    {
        name: 'deno test',
        command: /\bdeno test\b/,
        tests: { sign: /--junit-path[= ](\S+)/, path: 'junit.xml', line: '--junit-path=junit.xml' },
        coverage: { sign: /--coverage\b/, path: 'coverage/lcov.info', line: '--coverage' },
    },
];

;// CONCATENATED MODULE: ./src/setup/runners/scripting.ts

const COVERAGE_PY = /--cov-report[= ](?:xml|json|lcov)(?::(\S+))?|\bcoverage (?:xml|json|lcov)\b/;
const SIMPLECOV = {
    sign: /SimpleCov\.start/,
    path: 'coverage/.resultset.json',
    how: 'install simplecov and start the test helper with',
    line: "require 'simplecov'; SimpleCov.start",
};
const SCRIPTING_RUNNERS = [
    {
        name: 'pytest',
        command: /(?:^|[\s"'/])py\.?test(?:[\s"']|$)/,
        configuration: ['pyproject.toml', '{,.}pytest.{ini,toml}', 'setup.cfg', 'tox.ini'],
        tests: { sign: /--junit-?xml[= ](\S+)/, path: 'junit.xml', line: '--junitxml=junit.xml' },
        coverage: {
            sign: COVERAGE_PY,
            path: 'coverage.xml',
            how: installing('pytest-cov'),
            line: '--cov --cov-report=xml',
        },
    },
    {
        name: 'unittest',
        command: /-m (?:unittest|xmlrunner)\b/,
        tests: {
            sign: /xmlrunner/,
            path: 'TEST-*.xml',
            how: 'install unittest-xml-reporting and replace "-m unittest" with',
            line: '-m xmlrunner',
        },
        coverage: {
            sign: COVERAGE_PY,
            path: 'coverage.xml',
            how: 'install coverage, replace "python" with "coverage run" and then run',
            line: 'coverage xml',
        },
    },
    {
        name: 'RSpec',
        command: /\brspec\b|\brake spec\b/,
        configuration: ['.rspec', '.simplecov', 'spec/*_helper.rb'],
        tests: {
            sign: /RspecJunitFormatter(?:\s--out[= ](\S+))?/,
            path: 'junit.xml',
            how: installing('rspec_junit_formatter'),
            line: '--format progress --format RspecJunitFormatter --out junit.xml',
        },
        coverage: SIMPLECOV,
    },
    {
        name: 'Minitest',
        command: /\b(?:rake|rails)(?: \S+){0,4} test\b/,
        configuration: ['.simplecov', 'test/*helper.rb'],
        tests: {
            sign: /JUnitReporter/,
            path: 'test/reports/',
            how: 'install minitest-reporters and add to the test helper',
            line: 'Minitest::Reporters.use! [Minitest::Reporters::DefaultReporter.new, Minitest::Reporters::JUnitReporter.new]',
        },
        coverage: SIMPLECOV,
    },
    {
        name: 'PHPUnit',
        command: /\b(?:phpunit|pest|artisan test)\b/,
        configuration: ['phpunit{.xml,.xml.dist,.dist.xml}'],
        tests: {
            sign: /(?:--log-junit[= ]|<junit outputFile=")([^\s"]+)/,
            path: 'junit.xml',
            line: '--log-junit junit.xml',
        },
        coverage: {
            sign: /(?:--coverage-(?:clover|cobertura)[= ]|<(?:clover|cobertura) outputFile=")([^\s"]+)/,
            path: 'coverage.xml',
            how: installing('PCOV or Xdebug'),
            line: '--coverage-clover coverage.xml',
        },
    },
];

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/setup/upload.ts



const SUGGESTS_REPORTS = /cov|test|unit|report|result/i;
/** Whether one of the job's artifacts would hold the report. */
function isUploaded({ path, isGuess }, job) {
    const uploads = job.steps.filter(({ uses }) => uses?.startsWith('actions/upload-artifact@'));
    const patterns = uploads
        .flatMap((step) => (0,words/* splitList */.ry)(step.with.path ?? '', '\n'))
        .filter((line) => !line.startsWith('!'));
    return patterns.some((pattern) => overlaps(pattern, path) || (isGuess && SUGGESTS_REPORTS.test(pattern)));
}
/** Either may be a folder or a glob. The tests may have run in a folder below the workspace. */
function overlaps(pattern, path) {
    const tidy = (text) => text.replace(/^\$\{\{ ?github\.workspace ?\}\}\/|^\.\/|\/$/g, '');
    const covers = (outer, inner) => picomatch_default().isMatch(inner, [`**/${outer}`, `**/${outer}/**`], { dot: true });
    const [uploaded, written] = [tidy(pattern), tidy(path)];
    return ['', '.'].includes(uploaded) || covers(uploaded, written) || covers(written, uploaded);
}
/** The step that uploads `paths`, as YAML. */
function uploadStep(job, paths) {
    const isHidden = paths.some((path) => /(^|\/)\.\w/.test(path));
    const step = {
        uses: 'actions/upload-artifact@v7',
        // Without this, a failing test run would leave the badges at their last good values.
        if: `\${{ !cancelled() }}`,
        with: {
            name: `reports-${job.id}-\${{ strategy.job-index }}`,
            path: paths.join('\n') + (paths.length > 1 ? '\n' : ''),
            ...(isHidden && { 'include-hidden-files': true }),
        },
    };
    return (0,dist/* stringify */.As)([step], { lineWidth: 0 }).trimEnd();
}

;// CONCATENATED MODULE: ./src/setup/advice.ts





const RUNNERS = [...JAVASCRIPT_RUNNERS, ...SCRIPTING_RUNNERS, ...COMPILED_RUNNERS];
/** A test command whose runner cannot be told, such as `./scripts/test.sh`. */
const RUNS_TESTS = /^(?:(?:npm|pnpm|yarn|composer|make|just|hatch)(?: run)? |(?:(?:ba)?sh )?\.?\/?(?:[\w.-]+\/)+(?:run[-_])?)tests?\b(?!\/)|^(?:tox|nox)\b/;
/** The reporter flags and upload steps that the workflow's test jobs lack. */
async function adviseOn(workflow, project, files) {
    const advice = [];
    for (const job of workflow.jobs) {
        const lacking = await adviseOnJob(job, await commandsOf(job, project, files), files);
        advice.push(...lacking.map((entry) => ({ workflow: workflow.file, job: job.id, ...entry })));
    }
    return advice;
}
async function adviseOnJob(job, commands, files) {
    const runners = RUNNERS.filter((runner) => commands.some((command) => runner.command.test(command)));
    if (runners.length === 0)
        return commands.some((command) => RUNS_TESTS.test(command)) ? adviseInGeneral(job) : [];
    const checks = (await Promise.all(runners.map((runner) => checkReports(runner, commands, files)))).flat();
    const advice = checks.flatMap((check) => check.advice ?? []);
    const paths = [...new Set(checks.filter((report) => !isUploaded(report, job)).map(({ path }) => path))];
    if (paths.length === 0)
        return advice;
    return [
        ...advice,
        { lacks: 'upload', how: 'Upload the reports, with this as the last step', add: uploadStep(job, paths) },
    ];
}
function adviseInGeneral(job) {
    if (isUploaded({ path: 'reports/', isGuess: true }, job))
        return [];
    const how = 'Have the tests write JUnit XML and a coverage report into reports/, and add as the last step';
    return [{ lacks: 'upload', how, add: uploadStep(job, ['reports/']) }];
}
async function checkReports(runner, commands, files) {
    const settings = await Promise.all((runner.configuration ?? []).map((glob) => files.readAll(glob, ({ text }) => text)));
    const evidence = [...commands, ...settings.flat()].join('\n');
    return ['tests', 'coverage'].flatMap((kind) => {
        const recipe = runner[kind];
        if (!recipe)
            return [];
        const { sign, path, how = 'add to its command', line = '' } = recipe;
        const found = sign?.exec(evidence);
        if (sign && !found) {
            return {
                path,
                isGuess: false,
                advice: { lacks: kind, how: `For a ${kind} badge from ${runner.name}, ${how}`, add: line },
            };
        }
        const written = found
            ?.slice(1)
            .find(Boolean)
            ?.replace(/^["']|["',\]]{1,3}$/g, '');
        // A variable's value is not known here.
        return written && !written.includes('$') ? { path: written, isGuess: false } : { path, isGuess: true };
    });
}

;// CONCATENATED MODULE: ./src/setup/badge-workflow.ts
const ALERT_PERMISSIONS = { 'code-scanning': 'security-events', dependabot: 'vulnerability-alerts' };
/** The text of the workflow that publishes the badges of `watched`. `all` are the project's workflows. */
function badgeWorkflow(watched, all, config) {
    // GitHub refuses a workflow that listens to its own name.
    const isTaken = all.some(({ name, badgeStep }) => !badgeStep && name.toLowerCase() === 'badges');
    // A JSON string is a YAML string too, and always on one line.
    const patterns = [...new Set(watched.map(({ name }) => JSON.stringify(literalPattern(name))))];
    return `name: ${isTaken ? 'badge-publisher' : 'badges'}
on:
  workflow_run:
    workflows: [${patterns.join(', ')}]
    types: [completed]
  workflow_dispatch:
permissions:
  ${permissions(config).join('\n  ')}
concurrency: badges
jobs:
  badges:
    runs-on: ubuntu-latest
    steps:
      - uses: org/badge-publisher@v1
        with:
          commit-readme: true
`;
}
/** GitHub reads each watched name as a filter pattern: unescaped, `C++` is an error and `[api] tests` never matches. */
function literalPattern(name) {
    return name.replace(/[\\*?+[\]!]/g, '\\$&');
}
function permissions({ badges }) {
    const alerts = [...badges.values()].flatMap((badge) => badge && badge.source === 'alerts' ? `${ALERT_PERMISSIONS[badge.of ?? 'code-scanning']}: read` : []);
    return ['actions: read', 'contents: write', ...new Set(alerts)];
}

;// CONCATENATED MODULE: ./src/setup/plan.ts








const FILE = 'badges.yml';
const PATH = `${workflow/* WORKFLOWS_FOLDER */.o8}/${FILE}`;
/** Their runs are never read, but they come with a new tag for the release badge. */
const RELEASE_EVENTS = ['release', 'create'];
async function planSetup(request) {
    const publisher = request.project.workflows.find(({ badgeStep }) => badgeStep);
    const plan = publisher ? reviewWorkflow(publisher, request) : await newWorkflow(request);
    return { ...plan, advice: await adviceFor(plan.watched, request) };
}
async function newWorkflow({ tree, project, config }) {
    if ((await tree.list(workflow/* WORKFLOWS_FOLDER */.o8)).some(({ name }) => name.toLowerCase() === FILE)) {
        throw new errors/* UserError */.yo('workflow-exists', `${PATH} exists and does not run badge-publisher, so it was left as it is.`, 'Rename or remove that file, then run init again.');
    }
    const candidates = (0,workflows/* ownRunWorkflows */.WX)(project.workflows);
    if (candidates.length === 0) {
        throw new errors/* UserError */.yo('no-workflows', `There is no workflow to watch in ${workflow/* WORKFLOWS_FOLDER */.o8}.`, 'Run init in the root of a repository that has a CI workflow, or make badges locally with "badge-publisher build".');
    }
    const worthWatching = candidates.filter((workflow) => isWorthWatching(workflow, config));
    const watched = worthWatching.length > 0 ? worthWatching : candidates;
    return { path: PATH, content: badgeWorkflow(watched, project.workflows, config), watched };
}
function reviewWorkflow(publisher, { project, config, log }) {
    const path = `${workflow/* WORKFLOWS_FOLDER */.o8}/${publisher.file}`;
    const candidates = (0,workflows/* ownRunWorkflows */.WX)(project.workflows);
    const watched = (0,workflow_file/* watchedBy */.oV)(publisher, candidates);
    const missed = candidates.filter((workflow) => isWorthWatching(workflow, config) && !watched.includes(workflow));
    if (missed.length > 0)
        log.info(`${path} does not watch ${missed.map(({ name }) => `"${name}"`).join(', ')}.`);
    return { path, content: undefined, watched };
}
async function adviceFor(watched, request) {
    const { tree, project, log } = request;
    const files = new project_files/* ProjectFiles */.d(tree, log);
    const reached = [...withCalled(watched, project.workflows)];
    const onJobs = await Promise.all(reached.map((workflow) => adviseOn(workflow, project, files)));
    return [...watched.flatMap((workflow) => triggerAdvice(workflow, request)), ...onJobs.flat()];
}
/** A CI workflow counts even if it only runs on pull requests: it is one trigger away from giving badges. */
function isWorthWatching(workflow, { events }) {
    return (0,workflows/* isNamedCi */.oK)(workflow) || workflow.triggers.some((trigger) => [...events, ...RELEASE_EVENTS].includes(trigger));
}
/** A reusable workflow's jobs run, and upload, as part of its caller. */
function withCalled(watched, all) {
    const reached = new Set(watched);
    for (const { jobs } of reached) {
        const called = jobs.flatMap(({ uses }) => (uses?.startsWith('./') ? (0,workflow/* workflowFileAt */.fs)(uses) : []));
        for (const workflow of all.filter(({ file }) => called.includes(file)))
            reached.add(workflow);
    }
    return reached;
}
function triggerAdvice(workflow, { defaultBranch }) {
    const runs = defaultBranch ? (0,workflows/* runsOnBranch */.k0)(workflow, defaultBranch) : workflow.triggers.includes('push');
    if (runs || !workflow.triggers.includes('pull_request'))
        return [];
    const how = 'Runs for pull requests are never read, so add under "on"';
    const add = (0,dist/* stringify */.As)({ push: { branches: [defaultBranch ?? 'main'] } }).trimEnd();
    return [{ workflow: workflow.file, lacks: 'trigger', how, add }];
}

// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/log.ts
var log = __webpack_require__(9473);
// EXTERNAL MODULE: ./src/cli/action-notice.ts
var action_notice = __webpack_require__(1435);
// EXTERNAL MODULE: ./src/cli/detect-report.ts
var detect_report = __webpack_require__(6782);
// EXTERNAL MODULE: ./src/cli/directory.ts
var directory = __webpack_require__(3445);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var cli_terminal = __webpack_require__(1028);
// EXTERNAL MODULE: ./src/cli/user-files.ts
var user_files = __webpack_require__(6029);
;// CONCATENATED MODULE: ./src/cli/commands/init.ts












const command = {
    summary: 'Write the workflow that publishes the badges, and say what the test jobs still lack',
    examples: ['init', 'init --dry-run', 'init path/to/repository --yes'],
    define(parser) {
        parser
            .argument('[dir]', "the repository's root (default: the current directory)")
            .option('--dry-run', 'show the workflow and write nothing')
            .option('-y, --yes', 'write without asking');
    },
    async run({ args: [dir], flags, terminal }) {
        const folder = (0,directory/* existingDirectory */.N)(dir);
        const tree = (0,file_tree/* diskTree */.c)(folder);
        const repository = await (0,origin/* localRepository */.i)(folder);
        if (repository && ['gitlab', 'bitbucket'].includes(repository.host)) {
            terminal.warn(`The origin is on ${repository.server}, but the workflow only runs on GitHub.`);
        }
        const [project, config] = [await (0,detect.detectProject)(tree, terminal), await (0,local_config/* loadLocalConfig */.gm)(folder)];
        const plan = await planSetup({ tree, project, config, defaultBranch: repository?.defaultBranch, log: terminal });
        const { path, content, advice } = plan;
        let written = false;
        if (content !== undefined && !flags.dryRun) {
            await (0,user_files/* refuseOutside */.gz)(folder, path);
            if (!flags.yes && process.stdin.isTTY)
                terminal.info(content);
            written = await terminal.confirm(`Write ${path}`, flags.yes);
            if (written)
                await (0,user_files/* writeChanges */.vB)(folder, [{ path, before: undefined, after: Buffer.from(content) }]);
        }
        if (written && !config.exists && (await hasBlock(tree)))
            await (0,action_notice/* noteUnsavedBlock */.i)(folder, terminal);
        const workflows = plan.watched.map(({ name }) => name);
        const preview = flags.dryRun && content !== undefined ? [content.trimEnd()] : [];
        return {
            json: { path, written, content: content ?? null, workflows, advice },
            text: (0,cli_terminal/* printable */.g$)([headline(plan, workflows, written), ...preview, ...describeAdvice(advice)].join('\n\n')),
        };
    },
};
async function hasBlock(tree) {
    return (0,detect_report/* summariseReadme */.L)(await (0,find/* findReadme */.O)(tree), log/* SILENT */.q)?.markers ?? false;
}
function headline({ path, content }, workflows, written) {
    const watching = workflows.length > 0 ? `, watching ${workflows.map((name) => `"${name}"`).join(', ')}` : '';
    if (content === undefined)
        return `${path} already publishes the badges${watching}. Nothing was changed.`;
    return written
        ? `Wrote ${path}${watching}. It starts to work once it is on the default branch.`
        : `Would write ${path}${watching}.`;
}
function describeAdvice(advice) {
    const placeOf = ({ workflow, job }) => (job ? `${workflow}, job "${job}"` : workflow);
    return [...new Set(advice.map(placeOf))].map((place) => {
        const entries = advice.filter((entry) => placeOf(entry) === place);
        return [`In ${place}:`, ...entries.map(({ how, add }) => `  ${how}:\n${add.replace(/^/gm, '      ')}`)].join('\n');
    });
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

/***/ 7669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ codeqlWorkflow),
/* harmony export */   WX: () => (/* binding */ ownRunWorkflows),
/* harmony export */   bk: () => (/* binding */ statusWorkflows),
/* harmony export */   k0: () => (/* binding */ runsOnBranch),
/* harmony export */   oK: () => (/* binding */ isNamedCi)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _collect_workflow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3253);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1874);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2838);





/** From this many workflows on, only those that build and test get a status badge. */
const CROWD = 5;
const CI_WORDS = /(^|[^a-z])(ci|cicd|(py|unit)?test(s|ing)?|continuous.integration)([^a-z]|$)/i;
/** The workflows that have runs of their own, other than the one that publishes the badges. */
function ownRunWorkflows(workflows) {
    return workflows.filter((workflow) => !workflow.badgeStep && !isReusableOnly(workflow));
}
/** The workflows that get a status badge, the ones that build and test first. */
function statusWorkflows(workflows) {
    const all = ownRunWorkflows(workflows);
    const candidates = all.filter((workflow) => workflow !== codeqlWorkflow(workflows));
    const named = candidates.filter(isNamedCi);
    if (all.length < CROWD)
        return [...new Set([...named, ...candidates])];
    return named.length > 0 ? named : candidates.filter(({ triggers }) => triggers.includes('pull_request'));
}
/** The workflow whose badge speaks for CodeQL. A CI workflow with a CodeQL job among others does not. */
function codeqlWorkflow(workflows) {
    return ownRunWorkflows(workflows).find((workflow) => /codeql/i.test(wordsOf(workflow)) || (_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .RUNS_CODEQL */ .EX.test(workflow.text) && !isNamedCi(workflow)));
}
/** Whether a push to `branch` or the clock starts it, rather than only tags, pull requests or people. */
function runsOnBranch({ triggers, text }, branch) {
    if (triggers.includes('schedule'))
        return true;
    if (!triggers.includes('push'))
        return false;
    const push = new _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Field */ .D((0,yaml__WEBPACK_IMPORTED_MODULE_0__.parse)(text, { logLevel: 'error' }), () => { }).get('on', 'push');
    const lists = (key) => listsBranch(push.get(key).texts(), branch);
    if (push.get('branches').exists)
        return lists('branches');
    if (push.get('branches-ignore').exists)
        return !lists('branches-ignore');
    return !push.get('tags').exists && !push.get('tags-ignore').exists;
}
/** As in GitHub's filters, the last pattern that matches decides. */
function listsBranch(patterns, branch) {
    const last = patterns.findLast((pattern) => picomatch__WEBPACK_IMPORTED_MODULE_4___default().isMatch(branch, pattern.replace(/^!(?=.)/, '')));
    return last !== undefined && !last.startsWith('!');
}
function isReusableOnly({ triggers }) {
    return triggers.length > 0 && triggers.every((trigger) => trigger === 'workflow_call');
}
function isNamedCi(workflow) {
    return CI_WORDS.test(wordsOf(workflow));
}
function wordsOf({ file, name }) {
    return `${(0,_collect_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(file)} ${name}`;
}


/***/ })

};
;