"use strict";
exports.id = 8614;
exports.ids = [8614];
exports.modules = {

/***/ 58614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./generated/version.js
var version = __webpack_require__(62161);
;// CONCATENATED MODULE: ./src/cli/commands.ts
/** Each command is loaded only when it is run, or listed by `--help`. */
const COMMANDS = {
    build: () => Promise.all(/* import() */[__webpack_require__.e(2125), __webpack_require__.e(8791), __webpack_require__.e(924), __webpack_require__.e(3704), __webpack_require__.e(1711), __webpack_require__.e(5115)]).then(__webpack_require__.bind(__webpack_require__, 80177)),
    inspect: () => Promise.all(/* import() */[__webpack_require__.e(3704), __webpack_require__.e(4793)]).then(__webpack_require__.bind(__webpack_require__, 71747)),
    readme: () => Promise.all(/* import() */[__webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5455), __webpack_require__.e(3399), __webpack_require__.e(8791), __webpack_require__.e(924), __webpack_require__.e(7365), __webpack_require__.e(6572), __webpack_require__.e(4495)]).then(__webpack_require__.bind(__webpack_require__, 38067)),
    detect: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(4006), __webpack_require__.e(5455), __webpack_require__.e(5867), __webpack_require__.e(926), __webpack_require__.e(3399), __webpack_require__.e(9993), __webpack_require__.e(2475), __webpack_require__.e(7056)]).then(__webpack_require__.bind(__webpack_require__, 11637)),
    init: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7031), __webpack_require__.e(4006), __webpack_require__.e(5455), __webpack_require__.e(5867), __webpack_require__.e(926), __webpack_require__.e(8791), __webpack_require__.e(9993), __webpack_require__.e(6509)]).then(__webpack_require__.bind(__webpack_require__, 68983)),
    check: () => Promise.all(/* import() */[__webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5455), __webpack_require__.e(3399), __webpack_require__.e(8791), __webpack_require__.e(924), __webpack_require__.e(7365), __webpack_require__.e(210)]).then(__webpack_require__.bind(__webpack_require__, 34830)),
    brands: () => __webpack_require__.e(/* import() */ 7171).then(__webpack_require__.bind(__webpack_require__, 37171)),
    history: () => __webpack_require__.e(/* import() */ 6605).then(__webpack_require__.bind(__webpack_require__, 26605)),
    preview: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(5455), __webpack_require__.e(5867), __webpack_require__.e(2125), __webpack_require__.e(1752), __webpack_require__.e(3399), __webpack_require__.e(8791), __webpack_require__.e(924), __webpack_require__.e(7365), __webpack_require__.e(3704), __webpack_require__.e(6572), __webpack_require__.e(1711), __webpack_require__.e(1035)]).then(__webpack_require__.bind(__webpack_require__, 61035)),
    changelog: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(4006), __webpack_require__.e(5455), __webpack_require__.e(5867), __webpack_require__.e(926), __webpack_require__.e(5385), __webpack_require__.e(9993), __webpack_require__.e(3237)]).then(__webpack_require__.bind(__webpack_require__, 40136)),
    scaffold: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(4006), __webpack_require__.e(5455), __webpack_require__.e(5867), __webpack_require__.e(926), __webpack_require__.e(3399), __webpack_require__.e(8791), __webpack_require__.e(924), __webpack_require__.e(7365), __webpack_require__.e(9993), __webpack_require__.e(6572), __webpack_require__.e(2475), __webpack_require__.e(9073)]).then(__webpack_require__.bind(__webpack_require__, 10221)),
};

;// CONCATENATED MODULE: ./src/cli/program.ts




/** Parses the command line, runs the command and prints its result. Returns the exit status. */
async function runProgram(argv, terminal) {
    let status = 0;
    const program = new esm/* Command */.uB('badge-publisher')
        .description('True README badges from your own reports, tags and CI runs.')
        .version(version/* version */.r)
        .exitOverride()
        .configureOutput({ outputError: () => { } });
    const named = Object.entries(COMMANDS).filter(([name]) => name === argv[0]);
    const needsAll = named.length === 0 && !['--version', '-V'].includes(argv[0] ?? '');
    for (const [name, load] of needsAll ? Object.entries(COMMANDS) : named) {
        const { command } = await load();
        const parser = declare(program, name, command);
        parser.action(async () => {
            const outcome = await command.run({ args: parser.args, flags: parser.opts(), terminal });
            const result = parser.opts().json ? JSON.stringify(outcome.json, null, 2) : outcome.text;
            terminal.clearProgress();
            if (result)
                process.stdout.write(`${result}\n`);
            if (outcome.error)
                throw outcome.error;
            status = outcome.failed ? 1 : 0;
        });
    }
    try {
        await program.parseAsync(argv, { from: 'user' });
        return status;
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return 0;
        const message = error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');
        const help = ['badge-publisher', ...named.map(([name]) => name), '--help'].join(' ');
        throw new errors/* UsageError */.eb('usage', message, `Run "${help}" to see what it takes.`);
    }
}
function declare(program, name, command) {
    const parser = program.command(name).description(command.summary);
    command.define(parser);
    const examples = command.examples.map((example) => `  badge-publisher ${example}`);
    return parser
        .option('--json', 'print the result as JSON')
        .addHelpText('after', `\nExamples:\n${examples.join('\n')}`);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var cli_terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/main.ts



async function main(argv) {
    const terminal = new cli_terminal/* Terminal */.B();
    // With a handler, Ctrl-C waits for a write in progress instead of cutting it short.
    process.on('SIGINT', () => process.exit(130));
    process.stdout.on('error', (error) => process.exit((0,errors/* hasCode */.up)(error, 'EPIPE') ? 0 : 1));
    try {
        process.exitCode = await runProgram(argv, terminal);
    }
    catch (thrown) {
        const { code, message, hint } = (0,errors/* explain */.WE)(thrown);
        terminal.clearProgress();
        if (argv.includes('--json'))
            process.stderr.write(`${JSON.stringify({ error: { code, message, hint } })}\n`);
        else
            terminal.error(message, hint);
        process.exitCode = thrown instanceof errors/* UsageError */.eb ? 2 : 1;
    }
}


/***/ }),

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Terminal),
/* harmony export */   g: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

const TINTS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36, gray: 90 };
const CLEAR_LINE = '\r\x1b[2K';
/** All that the CLI says besides its result. It goes to standard error. */
class Terminal {
    warnings = 0;
    showsProgress = false;
    info(message) {
        this.say(printable(message));
    }
    warn(message) {
        this.warnings += 1;
        this.say(`${tint(process.stderr, 'yellow', 'warning:')} ${printable(message)}`);
    }
    error(message, hint) {
        this.say(`${tint(process.stderr, 'red', 'error:')} ${printable(message)}\n${printable(hint)}`);
    }
    /** Shows what is being worked on until anything else is said. Only on a terminal. */
    progress(message) {
        if (!process.stderr.isTTY)
            return;
        process.stderr.write(`${CLEAR_LINE}${printable(message).slice(0, (process.stderr.columns || 80) - 1)}`);
        this.showsProgress = true;
    }
    clearProgress() {
        if (this.showsProgress)
            process.stderr.write(CLEAR_LINE);
        this.showsProgress = false;
    }
    /** Colours part of a result, if standard output shows colour. */
    paint(color, text) {
        return tint(process.stdout, color, text);
    }
    /** Consent to edit the user's own files: `--yes`, or an answer on a terminal. `action` reads like "Write README.md". */
    async confirm(action, yes) {
        if (yes)
            return true;
        if (!process.stdin.isTTY || !process.stderr.isTTY) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('consent-needed', `${action}? There is no terminal to ask on, so nothing was written.`, 'Add --yes to go ahead, or --dry-run to only look.');
        }
        this.clearProgress();
        const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 26848, 23));
        const prompt = createInterface({ input: process.stdin, output: process.stderr });
        prompt.on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
        const ended = new Promise((resolve) => prompt.once('close', () => resolve('')));
        const answer = await Promise.race([prompt.question(`${action}? [y/N] `).catch(() => ''), ended]);
        prompt.close();
        return /^y(es)?$/i.test(answer.trim());
    }
    say(text) {
        this.clearProgress();
        process.stderr.write(`${text}\n`);
    }
}
/** Text from files, without the control characters that would steer a terminal. */
function printable(text) {
    return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
function tint(stream, color, text) {
    const showsColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    return showsColor ? `\x1b[${TINTS[color]}m${text}\x1b[0m` : text;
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


/***/ }),

/***/ 62161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
const version = '1.0.0';


/***/ })

};
;