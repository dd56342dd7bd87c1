#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 6151:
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

/***/ 4099:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 1490:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _molecule_gates_core_gate_exit__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(443);
/* harmony import */ var _run_cli__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(43);


// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => undefined);
(0,_molecule_gates_core_gate_exit__WEBPACK_IMPORTED_MODULE_1__/* .exitWhenPrinted */ .l)(await (0,_run_cli__WEBPACK_IMPORTED_MODULE_0__/* .runCli */ .a)(process.argv.slice(2)));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 43:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __nccwpck_require__(6120);
// EXTERNAL MODULE: ../core/src/report/redact.ts
var redact = __nccwpck_require__(7189);
// EXTERNAL MODULE: ../core/src/report/render.ts + 2 modules
var render = __nccwpck_require__(7240);
// EXTERNAL MODULE: ../core/src/report/report.ts
var report_report = __nccwpck_require__(4558);
// EXTERNAL MODULE: ../core/src/subject/settings.ts
var settings = __nccwpck_require__(611);
// EXTERNAL MODULE: ../core/src/subject/subject.ts + 9 modules
var subject_subject = __nccwpck_require__(7286);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var gate_inputs = __nccwpck_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/shared-inputs.ts
var shared_inputs = __nccwpck_require__(6706);
;// CONCATENATED MODULE: ../core/src/gate/run-gate.ts









const exitCodes = { pass: 0, fail: 1, usage: 2, unverified: 3 };
/** Runs a gate to its report and exit code. It never throws: whatever goes wrong is a verdict of its own. */
async function runGate(gate, { source, env, dir, readJob, progress }) {
    const given = (name) => source(name, shared_inputs/* sharedInputs */.dO[name]).given.at(-1)?.trim();
    const format = render/* formats */.F.find((known) => known === given('format')?.toLowerCase()) ?? 'text';
    let shared;
    let subject;
    let outcome;
    let error;
    try {
        shared = (0,gate_inputs/* parseInputs */.TL)(shared_inputs/* sharedInputs */.dO, source);
        const inputs = (0,gate_inputs/* parseInputs */.TL)(gate.inputs, source);
        const job = readJob?.();
        const findsRoot = gate.reads.includes('workflows') || gate.reads.includes('change');
        subject = new subject_subject/* Subject */.B((0,settings/* settingsFrom */.m)(shared, { dir, env, job, source, findsRoot }));
        const clock = { now: () => new Date(), sleep: promises_.setTimeout };
        outcome = await gate.run({
            inputs,
            subject,
            job,
            dryRun: shared['dry-run'],
            clock,
            progress: progress ?? (() => { }),
        });
    }
    catch (thrown) {
        error = thrown instanceof errors/* UsageError */.eb ? thrown.message : undefined;
        const unverified = error === undefined ? [reasonOf(thrown)] : [];
        outcome = { findings: [], checked: {}, summary: 'The check could not be finished', unverified };
    }
    const report = {
        ...outcome,
        ...subject?.judgedVersion,
        gate: gate.name,
        findings: [...outcome.findings, ...(subject?.notes ?? [])],
        verdict: error === undefined ? (0,report_report/* verdictOf */.Vj)(outcome) : 'unverified',
        error,
    };
    return {
        report: (0,redact/* redacted */.p)(report, given('token')),
        format,
        exitCode: exitCodeOf(report, shared, readJob !== undefined),
    };
}
function exitCodeOf(report, shared, asAction) {
    if (report.error !== undefined)
        return exitCodes.usage;
    const excused = shared?.['dry-run'] || (asAction && report.verdictPosted);
    if (report.verdict === 'fail' && !excused)
        return exitCodes.fail;
    return report.unverified?.length && shared?.['on-unverified'] !== 'warn' ? exitCodes.unverified : exitCodes.pass;
}
function reasonOf(thrown) {
    if (thrown instanceof errors/* CouldNotCheck */.xy)
        return thrown.message;
    const origin = thrown instanceof Error ? thrown.stack?.match(/^\s+(at .*)$/m)?.[1] : undefined;
    return `This is a bug in Molecule Gates; please report it: ${(0,errors/* messageOf */.bD)(thrown)}${origin ? ` (${origin})` : ''}`;
}

;// CONCATENATED MODULE: ../core/src/gate/run-in-terminal.ts


/** Runs a gate as a command. Printing `output` is left to the caller. */
async function runInTerminal(gate, run) {
    const { flags, env, dir, coloured, progress } = run;
    const source = (name, { aliases = [], variables = [] }) => {
        const flag = [name, ...aliases].map((key) => flags[key]).find((given) => given !== undefined);
        if (flag !== undefined)
            return { given: typeof flag === 'object' ? flag : [String(flag)], as: `--${name}` };
        const variable = variables.find((key) => env[key]?.trim());
        return variable ? { given: [env[variable] ?? ''], as: variable } : { given: [], as: `--${name}` };
    };
    const ending = await runGate(gate, { source, env, dir, progress });
    return { ...ending, output: (0,render/* render */.X)(ending.report, ending.format, coloured) };
}

// EXTERNAL MODULE: ../core/src/report/inert-text.ts
var inert_text = __nccwpck_require__(9696);
// EXTERNAL MODULE: ../../node_modules/.pnpm/commander@14.0.3/node_modules/commander/index.js
var commander = __nccwpck_require__(7838);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/commander@14.0.3/node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

;// CONCATENATED MODULE: ../../package.json
const package_namespaceObject = /*#__PURE__*/JSON.parse('{"rE":"1.0.0","h_":"Gitea Actions, and a CLI, that keep a repository\'s merge checks honest."}');
;// CONCATENATED MODULE: ./src/commands.ts
const commands = {
    audit: { action: 'protection-audit', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(216), __nccwpck_require__.e(523), __nccwpck_require__.e(575), __nccwpck_require__.e(782)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9782)) },
    contexts: { load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(968)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9968)) },
    explain: { load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(216), __nccwpck_require__.e(523), __nccwpck_require__.e(19)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4019)) },
    init: { load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(293), __nccwpck_require__.e(684)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1684)) },
    'lint-required-no-paths': {
        action: 'lint-required-no-paths',
        load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(216), __nccwpck_require__.e(523), __nccwpck_require__.e(575), __nccwpck_require__.e(98)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5098)),
    },
    'lint-required-context-exists-in-bp': {
        action: 'lint-required-context-exists-in-bp',
        load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(216), __nccwpck_require__.e(523), __nccwpck_require__.e(905)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8905)),
    },
    'lint-pre-flip': { action: 'lint-pre-flip', load: () => __nccwpck_require__.e(/* import() */ 297).then(__nccwpck_require__.bind(__nccwpck_require__, 297)) },
    'all-required': { action: 'all-required', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(216), __nccwpck_require__.e(158)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6158)) },
    'status-reaper': { action: 'status-reaper', load: () => Promise.all(/* import() */[__nccwpck_require__.e(172), __nccwpck_require__.e(677)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4677)) },
    'sop-checklist-gate': { action: 'sop-checklist-gate', load: () => Promise.all(/* import() */[__nccwpck_require__.e(293), __nccwpck_require__.e(360), __nccwpck_require__.e(21)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4021)) },
    'branch-watchdog': { action: 'branch-watchdog', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(172), __nccwpck_require__.e(680)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6680)) },
    'forbidden-patterns': { action: 'forbidden-patterns', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(293), __nccwpck_require__.e(179)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8179)) },
    'generated-files': { action: 'generated-files', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(527)]).then(__nccwpck_require__.bind(__nccwpck_require__, 527)) },
    'memory-plugin-conformance': {
        action: 'memory-plugin-conformance',
        load: () => Promise.all(/* import() */[__nccwpck_require__.e(99), __nccwpck_require__.e(451)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3782)),
    },
    'release-tag': { action: 'release-tag', load: () => Promise.all(/* import() */[__nccwpck_require__.e(330), __nccwpck_require__.e(446)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7446)) },
    publish: { load: () => __nccwpck_require__.e(/* import() */ 320).then(__nccwpck_require__.bind(__nccwpck_require__, 5320)) },
};

;// CONCATENATED MODULE: ./src/gate-command.ts


function inputsOf(gate) {
    const all = { ...gate.inputs, ...shared_inputs/* sharedInputs */.dO };
    return Object.entries(all).filter(([, input]) => input.only !== 'action');
}
/** Gives a command the arguments, flags and help of a gate. */
function describeCommand(command, gate) {
    command.description(gate.summary).addHelpText('after', `\nExample:\n  ${gate.example}`);
    if (gate.argument)
        command.argument(`[${gate.argument.toUpperCase()}]`, shared_inputs/* sharedInputs */.dO[gate.argument].about);
    command.argument('[DIR]', 'The repository. Default: the current folder.');
    const shown = new Set([...Object.keys(gate.inputs), ...(0,shared_inputs/* sharedInputsFor */.GY)(gate.reads).map(([name]) => name)]);
    for (const [name, input] of inputsOf(gate)) {
        command.addOption(optionFor(name, input).hideHelp(!shown.has(name)));
        for (const alias of input.aliases ?? [])
            command.addOption(optionFor(alias, input).hideHelp());
        if (input.kind === 'switch')
            command.addOption(new Option(`--no-${name}`, `Switches --${name} off.`).hideHelp(input.default !== 'true'));
    }
    return command;
}
function optionFor(name, input) {
    const remarks = [
        input.about,
        input.kind === 'list' && 'May be repeated.',
        input.default && input.default !== 'false' && `Default: ${input.default}.`,
        input.variables && `[${input.variables.join(', ')}]`,
    ];
    const syntax = input.kind === 'switch' ? `--${name}` : `--${name} <${input.placeholder ?? 'VALUE'}>`;
    const option = new Option(syntax, remarks.filter(Boolean).join(' '));
    return input.kind === 'list' ? option.argParser((entry, earlier = []) => [...earlier, entry]) : option;
}
function flagsOf(command, gate) {
    const given = command.opts();
    const flags = command.options
        .filter(({ negate }) => !negate)
        .map((option) => [option.name(), given[option.attributeName()]]);
    const [first] = command.args;
    return { ...Object.fromEntries(flags), ...(gate.argument && first && { [gate.argument]: first.replace(/^#/, '') }) };
}
/** `--strict true` and `--strict=false`, as an action's inputs are written, become `--strict` and `--no-strict`. */
function withPlainSwitches(args, gate) {
    const switches = new Set(inputsOf(gate).flatMap(([name, { kind }]) => (kind === 'switch' ? [`--${name}`] : [])));
    const plain = [];
    for (const arg of args) {
        const [, joinedName, truth] = /^(?:(--[\w-]+)=)?(true|false)$/.exec(arg) ?? [];
        const name = joinedName ?? plain.at(-1);
        if (truth === undefined || name === undefined || !switches.has(name)) {
            plain.push(arg);
            continue;
        }
        if (joinedName === undefined)
            plain.pop();
        plain.push(truth === 'true' ? name : name.replace('--', '--no-'));
    }
    return plain;
}
/** Without the value joined to it, a mistyped flag gets a suggestion, and the error cannot echo a token. */
function withBareUnknownFlags(args, command) {
    const known = new Set(command.options.map(({ long }) => long));
    return args.map((arg, index) => {
        const name = /^(--[\w-]+)=/.exec(arg)?.[1];
        const isValue = command.options.some(({ long, required }) => required && long === args[index - 1]);
        return name === undefined || known.has(name) || isValue ? arg : name;
    });
}

;// CONCATENATED MODULE: ./src/progress-bar.ts
const width = 30;
/** Redraws one line of a terminal, and clears it at the end. */
function progressBar(terminal) {
    return (done, total) => {
        const filled = Math.floor((done / total) * width);
        const bar = done < total ? `[${'#'.repeat(filled)}${'-'.repeat(width - filled)}] ${done}/${total}` : '';
        terminal.write(`\r\x1b[K${bar}`);
    };
}

;// CONCATENATED MODULE: ./src/run-cli.ts








const closingHelp = `
Example:
  gates audit --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'

Exit codes: 0 no error found, 1 an error found, 2 wrong usage or config, 3 could not check.`;
async function runCli(args) {
    let exitCode = exitCodes.pass;
    const program = new Command('gates')
        .description(package_namespaceObject.h_)
        .version(package_namespaceObject.rE)
        .enablePositionalOptions()
        .addHelpText('after', closingHelp)
        .configureOutput({ outputError: (text, write) => write(text.split('\n').map(inert_text/* inertLine */.Fq).join('\n')) })
        .exitOverride();
    const named = Object.entries(commands).filter(([name, { action }]) => args[0] && [name, action].includes(args[0]));
    let plainArgs = args;
    for (const [name, entry] of named.length > 0 ? named : Object.entries(commands)) {
        const { gate } = await entry.load();
        const command = describeCommand(program.command(name), gate);
        if (entry.action && entry.action !== name)
            command.alias(entry.action);
        command.action(async () => void (exitCode = await run(gate, command)));
        if (named.length > 0)
            plainArgs = withBareUnknownFlags(withPlainSwitches(args, gate), command);
    }
    try {
        await program.parseAsync(plainArgs, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        if (!(error instanceof CommanderError))
            throw error;
        return error.exitCode === 0 ? exitCodes.pass : exitCodes.usage;
    }
}
async function run(gate, command) {
    const { env, stdout, stderr } = process;
    const { report, format, output, exitCode } = await runInTerminal(gate, {
        flags: flagsOf(command, gate),
        dir: command.args[gate.argument ? 1 : 0],
        env,
        coloured: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
        progress: stderr.isTTY ? progressBar(stderr) : undefined,
    });
    (report.error !== undefined && format === 'text' ? stderr : stdout).write(`${output}\n`);
    return exitCode;
}


/***/ }),

/***/ 2986:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ configPath),
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
;// CONCATENATED MODULE: ../core/src/config/forbidden-patterns-shape.ts

function words(about) {
    return dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/\S/, 'it is empty. Fill it in.'), dist/* description */.h_(about));
}
/** The message is our own because valibot's would repeat the value, which may be a secret. */
function oneOrMore(about) {
    return dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP('put it in quotes.'))], 'write text in quotes, or a list of such texts.'), dist/* description */.h_(about), dist/* transform */.pdi((given) => [given].flat()));
}
function yesOrNo(about) {
    return dist/* pipe */.FsL(dist/* boolean */.zMY('write true or false.'), dist/* description */.h_(about));
}
const rule = dist/* strictObject */.rej({
    id: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u, 'write one word of letters, digits and hyphens.'), dist/* description */.h_('Names the rule in findings and exemptions.')),
    message: words('What is wrong, and what to do instead.'),
    text: dist/* optional */.lqM(oneOrMore('Banned text, taken literally.'), []),
    regex: dist/* optional */.lqM(oneOrMore('A banned regular expression in RE2 syntax, tried on each line.'), []),
    paths: dist/* optional */.lqM(oneOrMore('Globs for paths where no file may be.'), []),
    include: dist/* optional */.lqM(oneOrMore('Globs for the files that the rule applies to. Default: all.'), []),
    exclude: dist/* optional */.lqM(oneOrMore('Globs for the files that the rule does not apply to.'), []),
    'ignore-case': dist/* optional */.lqM(yesOrNo('Whether text, regex and paths match in any letter case.'), false),
    secret: dist/* optional */.lqM(yesOrNo('Whether what the rule matches must never be printed.'), false),
});
const exemption = dist/* strictObject */.rej({
    file: words("One file's path from the root of the repository."),
    rule: words('The id of the rule that this file may break.'),
    reason: words('Why it may.'),
});
/** The section `forbidden-patterns` of `.gitea/gates.yaml`. */
const forbiddenPatternsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(rule), []),
    exemptions: dist/* optional */.lqM(dist/* array */.YOg(exemption), []),
});

;// CONCATENATED MODULE: ../core/src/config/config-shape.ts


const patterns = (about) => dist/* pipe */.FsL(dist/* array */.YOg(dist/* string */.YjP()), dist/* description */.h_(about));
/** `.gitea/gates.yaml`. */
const configShape = dist/* strictObject */.rej({
    version: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* literal */.euz(1), dist/* description */.h_('The format of this file.'))),
    'gitea-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\s*v?\d+\.\d+/, 'write a release, such as 1.24.7.'), dist/* description */.h_("The server's release, for offline use."))),
    required: dist/* optional */.lqM(patterns("The branch's required patterns, for offline use.")),
    external: dist/* optional */.lqM(patterns('Patterns for the contexts that something other than Actions posts.'), []),
    'forbidden-patterns': dist/* optional */.lqM(forbiddenPatternsShape),
});

;// CONCATENATED MODULE: ../core/src/config/config.ts


const configPath = '.gitea/gates.yaml';
const misnamedConfigPath = '.gitea/gates.yml';
/** The repository's config, or the defaults if it has none. */
async function loadConfig(snapshot) {
    const file = await snapshot.find(configPath);
    if (!file && !(await snapshot.find(misnamedConfigPath))) {
        return { value: dist/* parse */.qgA(configShape, {}), unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
    }
    // Loaded on demand, so that a repository without a config does not pay for the YAML library.
    const { configError, readYamlConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(293), __nccwpck_require__.e(825)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2825));
    if (!file) {
        throw configError({ place: { file: misnamedConfigPath, line: 1 }, message: `rename this file to ${configPath}.` });
    }
    const config = readYamlConfig(configPath, await file.read(), configShape);
    if (config.unknownKeys.length > 0)
        throw configError(...config.unknownKeys);
    return config;
}


/***/ }),

/***/ 6120:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   xy: () => (/* binding */ CouldNotCheck)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Wrong usage or config: exit 2. The message names the cause and the remedy. */
class UsageError extends Error {
    name = 'UsageError';
}
/** The check could not be made (server, permission, a limit): exit 3, never a pass and never a finding. */
class CouldNotCheck extends Error {
    name = 'CouldNotCheck';
}
function messageOf(error) {
    return node_util__WEBPACK_IMPORTED_MODULE_0__.types.isNativeError(error) ? error.message : String(error);
}


/***/ }),

/***/ 1439:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  AT: () => (/* binding */ callsStatusFunction),
  _3: () => (/* binding */ evaluate),
  F9: () => (/* binding */ evaluateCondition),
  M1: () => (/* binding */ evaluateTemplate),
  GW: () => (/* binding */ interpolate)
});

// EXTERNAL MODULE: ../core/src/expressions/inspect.ts
var inspect = __nccwpck_require__(1795);
// EXTERNAL MODULE: ../core/src/go-text.ts
var go_text = __nccwpck_require__(4949);
// EXTERNAL MODULE: ../core/src/expressions/parse.ts + 23 modules
var parse = __nccwpck_require__(8411);
;// CONCATENATED MODULE: ../core/src/expressions/operations.ts


// Gitea's runner and server have an evaluator of their own, which differs from GitHub's in small ways.
function isList(value) {
    return Array.isArray(value);
}
function isTruthy(value) {
    return Boolean(value);
}
function toText(value) {
    if (value === null)
        return '';
    if (typeof value === 'object')
        return isList(value) ? 'Array' : 'Object';
    if (typeof value !== 'number' || !Number.isFinite(value))
        return String(value);
    if (Number.isSafeInteger(value))
        return (0,go_text/* printFloat */.a5)(value, Infinity);
    return (0,go_text/* printFloat */.a5)(Number(value.toPrecision(15)), 15).toUpperCase();
}
function compare(left, operator, right) {
    // Two nulls satisfy every operator, `!=` included.
    if (left === null && right === null)
        return true;
    if (left !== null && right !== null && typeof left === 'object' && typeof right === 'object') {
        if (isList(left) === isList(right))
            throw new parse/* InvalidExpression */.u('lists and objects cannot be compared');
    }
    const [first, second] = typeof left === 'string' && typeof right === 'string'
        ? [(0,go_text/* compareBytes */.Xo)(left.toLowerCase(), right.toLowerCase()), 0]
        : [toNumber(left), toNumber(right)];
    if (operator === '!=')
        return first !== second;
    return ((operator.includes('=') && first === second) ||
        (operator.includes('<') && first < second) ||
        (operator.includes('>') && first > second));
}
function callFunction(name, [first = null, ...rest]) {
    const [second = null] = rest;
    const folded = (value) => toText(value).toLowerCase();
    switch (name) {
        case 'contains':
            if (isList(first))
                return first.some((item) => compare(item, '==', second));
            return (first === null || typeof first !== 'object') && folded(first).includes(folded(second));
        case 'startswith':
            return folded(first).startsWith(folded(second));
        case 'endswith':
            return folded(first).endsWith(folded(second));
        case 'format':
            return format(toText(first), rest);
        case 'join':
            return isList(first) ? joinWithin(first.map(toText), rest.length > 0 ? toText(second) : ',') : toText(first);
        case 'tojson':
            return joinWithin([JSON.stringify(first, sortKeys, 2)], '');
        case 'fromjson':
            return fromJson(first);
        default:
            throw new parse/* InvalidExpression */.u(`there is no function ${name}()`);
    }
}
/** Nested calls can double a text at each level. */
class TooLongToEvaluate extends Error {
}
const longestText = 100_000;
function joinWithin(texts, separator) {
    if (texts.reduce((length, text) => length + text.length + separator.length, 0) > longestText)
        throw new TooLongToEvaluate();
    return texts.join(separator);
}
function toNumber(value) {
    return value !== null && typeof value === 'object' ? NaN : Number(value);
}
function format(template, values) {
    const texts = template.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((token, index) => {
        if (index % 2 === 0)
            return token;
        if (token === '{{' || token === '}}')
            return token.charAt(0);
        const value = token.length > 1 ? values[Number(token.slice(1, -1))] : undefined;
        if (value === undefined)
            throw new parse/* InvalidExpression */.u(`format() has no value for ${token}`);
        return toText(value);
    });
    return joinWithin(texts, '');
}
function sortKeys(_key, value) {
    if (value === null || typeof value !== 'object' || isList(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (0,go_text/* compareBytes */.Xo)(left, right)));
}
function fromJson(text) {
    try {
        if (typeof text === 'string')
            return JSON.parse(text);
    }
    catch {
        // Reported below, like a value that is not text.
    }
    throw new parse/* InvalidExpression */.u('fromJSON() is given something that is not JSON text');
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/ast.js
var ast = __nccwpck_require__(7069);
// EXTERNAL MODULE: ../core/src/expressions/scope.ts
var expressions_scope = __nccwpck_require__(8059);
;// CONCATENATED MODULE: ../core/src/expressions/partial-evaluator.ts




/** A value that the scope does not give, of which it may still be known whether it is true. */
class Unknown {
    truthy;
    constructor(truthy) {
        this.truthy = truthy;
    }
}
/** An object of which only some keys are known. */
class OpenObject {
    fields;
    constructor(fields) {
        this.fields = fields;
    }
}
/** What `.*` makes of an open object. */
class OpenList {
    items;
    constructor(items) {
        this.items = items;
    }
}
const unknown = new Unknown();
const statusFunctions = ['success', 'failure', 'cancelled', 'always'];
/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
function evaluatePartly(expression, scope) {
    return settle(visit(expression, scope));
}
function truthOf(value) {
    return value instanceof Unknown ? value.truthy : isTruthy(value);
}
function settle(operand) {
    if (operand instanceof OpenObject)
        return new Unknown(true);
    if (!(operand instanceof OpenList))
        return operand;
    return allKnown(operand.items.map(settle)) ?? new Unknown(true);
}
function allKnown(values) {
    return values.every((value) => !(value instanceof Unknown)) ? values : undefined;
}
function visit(node, scope) {
    if (node instanceof ast/* Literal */.uS)
        return 'value' in node.literal ? node.literal.value : null;
    if (node instanceof ast/* Grouping */.aU)
        return visit(node.group, scope);
    if (node instanceof ast/* ContextAccess */.QC)
        return context(node.name.lexeme.toLowerCase(), scope);
    if (node instanceof ast/* Logical */.oD)
        return logical(node, scope);
    if (node instanceof ast/* FunctionCall */.R6)
        return call(node, scope);
    if (node instanceof ast/* Unary */._c) {
        const truth = truthOf(evaluatePartly(node.expr, scope));
        return truth === undefined ? unknown : !truth;
    }
    if (node instanceof ast/* Binary */.yI) {
        const [left, right] = [evaluatePartly(node.left, scope), evaluatePartly(node.right, scope)];
        return left instanceof Unknown || right instanceof Unknown ? unknown : compare(left, node.operator.lexeme, right);
    }
    if (!(node instanceof ast/* IndexAccess */.p_))
        throw new parse/* InvalidExpression */.u('a * stands where a value belongs');
    const owner = visit(node.expr, scope);
    if (node.index instanceof ast/* Star */.FE)
        return spread(owner, scope);
    const key = evaluatePartly(node.index, scope);
    return key instanceof Unknown ? unknown : member(owner, key);
}
function context(written, scope) {
    const name = expressions_scope/* contextNames */.Mv.find((candidate) => candidate === (written === 'gitea' ? 'github' : written));
    if (name === undefined)
        throw new parse/* InvalidExpression */.u(`there is no context \`${written}\``);
    const operand = toOperand(scope[name]);
    return name === 'matrix' && operand instanceof OpenObject ? operand.fields : operand;
}
function toOperand(known) {
    if (known === undefined)
        return unknown;
    if (known instanceof expressions_scope/* Complete */.iL)
        return known.value;
    return known === null || typeof known !== 'object' || isList(known) ? known : new OpenObject(known);
}
function spread(owner, scope) {
    if (owner instanceof Unknown)
        return unknown;
    if (owner instanceof OpenList || isList(owner) || owner === null || typeof owner !== 'object')
        return owner;
    if (scope.starSkipsObjects)
        return null;
    return owner instanceof OpenObject ? new OpenList(Object.values(owner.fields).map(toOperand)) : Object.values(owner);
}
function member(owner, key) {
    if (owner instanceof Unknown)
        return unknown;
    const items = owner instanceof OpenList ? owner.items : isList(owner) ? owner : undefined;
    if (items && typeof key === 'number')
        return items[key] ?? null;
    if (owner === null || typeof owner !== 'object' || typeof key !== 'string')
        return null;
    if (items)
        return new OpenList(items.map((item) => member(item, key)));
    const find = (fields) => Object.entries(fields).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
    return owner instanceof OpenObject ? toOperand(find(owner.fields)) : (find(owner) ?? null);
}
function logical({ operator, args }, scope) {
    const stopsAt = operator.lexeme === '||';
    let mayHaveStopped = false;
    let last = null;
    for (const argument of args) {
        try {
            last = visit(argument, scope);
        }
        catch (error) {
            if (mayHaveStopped && error instanceof parse/* InvalidExpression */.u)
                return unknown;
            throw error;
        }
        const truth = truthOf(settle(last));
        if (truth === stopsAt)
            return mayHaveStopped ? new Unknown(stopsAt) : last;
        mayHaveStopped ||= truth === undefined;
    }
    return mayHaveStopped ? unknown : last;
}
function call({ functionName, args }, scope) {
    const name = functionName.lexeme.toLowerCase();
    const status = statusFunctions.find((candidate) => candidate === name);
    if (status)
        return scope.status?.[status] ?? (status === 'always' || unknown);
    const values = allKnown(args.map((argument) => evaluatePartly(argument, scope)));
    return values && name !== 'hashfiles' ? callFunction(name, values) : unknown;
}

// EXTERNAL MODULE: ../core/src/expressions/template.ts
var template = __nccwpck_require__(7721);
;// CONCATENATED MODULE: ../core/src/expressions/evaluate.ts





/** The value of an expression, with or without `${{ }}`. With text around a `${{ }}`, the value is text. */
function evaluate(text, scope) {
    return evaluateParts((0,template/* splitCondition */.mi)(text), scope);
}
/** The value of a field such as `concurrency`, where text with no `${{ }}` stands for itself. */
function evaluateTemplate(text, scope) {
    return evaluateParts((0,template/* splitTemplate */.LL)(text), scope);
}
/**
 * Whether an `if:` holds. One that calls no status function also needs `success()`, so give that in the scope.
 * Any text around a `${{ }}`, even the line break that ends a block scalar, makes it text and therefore true.
 */
function evaluateCondition(text, scope) {
    const success = callsStatusFunction(text) || scope.status?.success;
    if (success === false)
        return false;
    const result = evaluate(text, scope);
    if (result.kind === 'invalid')
        return 'invalid';
    const truth = result.kind === 'value' ? truthOf(result.value) : result.truthy;
    return truth === false ? false : ((success && truth) ?? 'unknown');
}
function callsStatusFunction(text) {
    const called = (0,inspect/* functionsIn */.v)(text);
    return statusFunctions.some((name) => called.includes(name));
}
/** Fills in each `${{ }}` of a name or a concurrency group. As in Gitea, one error makes the whole text empty. */
function interpolate(text, scope) {
    const parts = (0,template/* splitTemplate */.LL)(text);
    const filled = parts && fill(parts, scope);
    return filled && 'text' in filled ? filled : { text: '' };
}
function evaluateParts(parts, scope) {
    if (!parts)
        return { kind: 'invalid', reason: 'a ${{ is not closed' };
    const [first] = parts;
    if (parts.length === 1 && typeof first === 'object')
        return evaluateSource(first.source, scope);
    const filled = fill(parts, scope);
    if ('kind' in filled)
        return filled;
    if (!filled.open)
        return { kind: 'value', value: filled.text };
    const hasText = parts.some((part) => typeof part === 'string') || filled.open.before + filled.open.after !== '';
    return hasText ? { kind: 'unknown', truthy: true } : { kind: 'unknown' };
}
function fill(parts, scope) {
    let text = '';
    let first;
    let knownFrom = 0;
    for (const part of parts) {
        if (typeof part === 'string') {
            text += part;
            continue;
        }
        const result = evaluateSource(part.source, scope);
        if (result.kind === 'invalid')
            return result;
        if (result.kind === 'unknown')
            first ??= { expression: part.written, before: text };
        text += result.kind === 'value' ? toText(result.value) : part.written;
        if (result.kind === 'unknown')
            knownFrom = text.length;
    }
    return first ? { text, open: { ...first, after: text.slice(knownFrom) } } : { text };
}
function evaluateSource(source, scope) {
    try {
        const value = evaluatePartly((0,parse/* parseExpression */.Y)(source), scope);
        if (!(value instanceof Unknown))
            return { kind: 'value', value };
        return value.truthy === undefined ? { kind: 'unknown' } : { kind: 'unknown', truthy: value.truthy };
    }
    catch (error) {
        if (error instanceof parse/* InvalidExpression */.u)
            return { kind: 'invalid', reason: error.message };
        if (error instanceof TooLongToEvaluate)
            return { kind: 'unknown' };
        throw error;
    }
}


/***/ }),

/***/ 1795:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ referencesIn),
/* harmony export */   v: () => (/* binding */ functionsIn)
/* harmony export */ });
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7069);
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8411);
/* harmony import */ var _template__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7721);



/** The functions that an `if:`, or the `${{ }}` in any text, call: in lower case, each once. */
function functionsIn(text) {
    const names = (node) => [
        ...(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6 ? [node.functionName.lexeme.toLowerCase()] : []),
        ...childrenOf(node).flatMap(names),
    ];
    return [...new Set(expressionsIn(text).flatMap(names))];
}
/**
 * What an `if:`, or the `${{ }}` in any text, read: whole dotted paths in lower case, such as `needs.a.result`,
 * `needs.*.result` or `needs`. A computed key shows as `*`, and `gitea` as `github`.
 * For a script or an input, where bare text is no expression, ask `hasExpression` first.
 */
function referencesIn(text) {
    const paths = (node) => {
        const path = pathOf(node);
        return path === undefined ? childrenOf(node).flatMap(paths) : [path, ...keysOf(node).flatMap(paths)];
    };
    return [...new Set(expressionsIn(text).flatMap(paths))];
}
function expressionsIn(text) {
    if (text === '')
        return [];
    return ((0,_template__WEBPACK_IMPORTED_MODULE_1__/* .splitCondition */ .mi)(text) ?? []).flatMap((part) => {
        try {
            return typeof part === 'string' ? [] : [(0,_parse__WEBPACK_IMPORTED_MODULE_2__/* .parseExpression */ .Y)(part.source)];
        }
        catch (error) {
            if (error instanceof _parse__WEBPACK_IMPORTED_MODULE_2__/* .InvalidExpression */ .u)
                return [];
            throw error;
        }
    });
}
function pathOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .ContextAccess */ .QC)
        return node.name.lexeme.toLowerCase().replace(/^gitea$/, 'github');
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_))
        return undefined;
    const owner = pathOf(node.expr);
    const key = node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Literal */ .uS ? node.index.literal.coerceString().toLowerCase() : '*';
    return owner === undefined ? undefined : `${owner}.${key}`;
}
function keysOf(node) {
    return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_ ? [...keysOf(node.expr), node.index] : [];
}
function childrenOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6 || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Logical */ .oD)
        return node.args;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Binary */ .yI)
        return [node.left, node.right];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_)
        return [node.expr, node.index];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Unary */ ._c)
        return [node.expr];
    return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Grouping */ .aU ? [node.group] : [];
}


/***/ }),

/***/ 8411:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: () => (/* binding */ InvalidExpression),
  Y: () => (/* binding */ parseExpression)
});

;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/expressiondata.js
var expressiondata_Kind;
(function (Kind) {
    Kind[Kind["String"] = 0] = "String";
    Kind[Kind["Array"] = 1] = "Array";
    Kind[Kind["Dictionary"] = 2] = "Dictionary";
    Kind[Kind["Boolean"] = 3] = "Boolean";
    Kind[Kind["Number"] = 4] = "Number";
    Kind[Kind["CaseSensitiveDictionary"] = 5] = "CaseSensitiveDictionary";
    Kind[Kind["Null"] = 6] = "Null";
})(expressiondata_Kind || (expressiondata_Kind = {}));
function kindStr(k) {
    switch (k) {
        case expressiondata_Kind.Array:
            return "Array";
        case expressiondata_Kind.Boolean:
            return "Boolean";
        case expressiondata_Kind.Null:
            return "Null";
        case expressiondata_Kind.Number:
            return "Number";
        case expressiondata_Kind.Dictionary:
            return "Object";
        case expressiondata_Kind.String:
            return "String";
    }
    return "unknown";
}
//# sourceMappingURL=expressiondata.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/array.js

class array_Array {
    constructor(...data) {
        this.v = [];
        this.kind = expressiondata_Kind.Array;
        this.primitive = false;
        for (const d of data) {
            this.add(d);
        }
    }
    coerceString() {
        return kindStr(this.kind);
    }
    number() {
        return NaN;
    }
    add(value) {
        this.v.push(value);
    }
    get(index) {
        return this.v[index];
    }
    values() {
        return this.v;
    }
}
//# sourceMappingURL=array.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/boolean.js

class BooleanData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.Boolean;
        this.primitive = true;
    }
    coerceString() {
        if (this.value) {
            return "true";
        }
        return "false";
    }
    number() {
        if (this.value) {
            return 1;
        }
        return 0;
    }
}
//# sourceMappingURL=boolean.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/dictionary.js

class Dictionary {
    constructor(...pairs) {
        this.keys = [];
        this.v = [];
        this.indexMap = {};
        this.kind = expressiondata_Kind.Dictionary;
        this.primitive = false;
        for (const p of pairs) {
            this.add(p.key, p.value);
        }
    }
    coerceString() {
        return kindStr(this.kind);
    }
    number() {
        return NaN;
    }
    add(key, value) {
        if (key.toLowerCase() in this.indexMap) {
            return;
        }
        this.keys.push(key);
        this.v.push(value);
        this.indexMap[key.toLowerCase()] = this.v.length - 1;
    }
    get(key) {
        const index = this.indexMap[key.toLowerCase()];
        if (index === undefined) {
            return undefined;
        }
        return this.v[index];
    }
    values() {
        return this.v;
    }
    pairs() {
        const result = [];
        for (const key of this.keys) {
            result.push({ key, value: this.v[this.indexMap[key.toLowerCase()]] });
        }
        return result;
    }
}
function isDictionary(x) {
    return x.kind === Kind.Dictionary;
}
//# sourceMappingURL=dictionary.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/null.js

class Null {
    constructor() {
        this.kind = expressiondata_Kind.Null;
        this.primitive = true;
    }
    coerceString() {
        return "";
    }
    number() {
        return 0;
    }
}
//# sourceMappingURL=null.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/number.js

class NumberData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.Number;
        this.primitive = true;
    }
    coerceString() {
        if (this.value === 0) {
            return "0";
        }
        // Workaround to limit the precision to at most 15 digits. Format the number to a string, then parse
        // it back to a number to remove trailing zeroes to prevent numbers to be converted to 1.200000000...
        return (+this.value.toFixed(15)).toString();
    }
    number() {
        return this.value;
    }
}
//# sourceMappingURL=number.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/string.js

class StringData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.String;
        this.primitive = true;
    }
    coerceString() {
        return this.value;
    }
    number() {
        return Number(this.value);
    }
}
//# sourceMappingURL=string.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/replacer.js






/**
 * Replacer can be passed to JSON.stringify to convert an ExpressionData object into plain JSON
 *
 * See: https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/JSON/stringify#replacer
 */
function replacer(_key, value) {
    if (value instanceof Null) {
        return null;
    }
    if (value instanceof BooleanData) {
        return value.value;
    }
    if (value instanceof NumberData) {
        return value.number();
    }
    if (value instanceof StringData) {
        return value.coerceString();
    }
    if (value instanceof array_Array) {
        return value.values();
    }
    if (value instanceof Dictionary) {
        const pairs = value.pairs();
        const r = {};
        for (const p of pairs) {
            r[p.key] = p.value;
        }
        return r;
    }
    return value;
}
//# sourceMappingURL=replacer.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/reviver.js






/**
 * Reviver can be passed to `JSON.parse` to convert plain JSON into an `ExpressionData` object.
 *
 * See: https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/JSON/parse#reviver
 */
function reviver(_key, val) {
    if (val === null) {
        return new Null();
    }
    if (typeof val === "string") {
        return new StringData(val);
    }
    if (typeof val === "number") {
        return new NumberData(val);
    }
    if (typeof val === "boolean") {
        return new BooleanData(val);
    }
    if (Array.isArray(val)) {
        return new array_Array(...val);
    }
    if (typeof val === "object") {
        return new Dictionary(...Object.keys(val).map(k => ({
            key: k,
            value: val[k]
        })));
    }
    // Pass through value
    return val;
}
//# sourceMappingURL=reviver.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/index.js









//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/errors.js

const MAX_PARSER_DEPTH = 50;
const MAX_EXPRESSION_LENGTH = 21000;
var ErrorType;
(function (ErrorType) {
    ErrorType[ErrorType["ErrorUnexpectedSymbol"] = 0] = "ErrorUnexpectedSymbol";
    ErrorType[ErrorType["ErrorUnrecognizedNamedValue"] = 1] = "ErrorUnrecognizedNamedValue";
    ErrorType[ErrorType["ErrorUnexpectedEndOfExpression"] = 2] = "ErrorUnexpectedEndOfExpression";
    ErrorType[ErrorType["ErrorExceededMaxDepth"] = 3] = "ErrorExceededMaxDepth";
    ErrorType[ErrorType["ErrorExceededMaxLength"] = 4] = "ErrorExceededMaxLength";
    ErrorType[ErrorType["ErrorTooFewParameters"] = 5] = "ErrorTooFewParameters";
    ErrorType[ErrorType["ErrorTooManyParameters"] = 6] = "ErrorTooManyParameters";
    ErrorType[ErrorType["ErrorEvenParameters"] = 7] = "ErrorEvenParameters";
    ErrorType[ErrorType["ErrorUnrecognizedContext"] = 8] = "ErrorUnrecognizedContext";
    ErrorType[ErrorType["ErrorUnrecognizedFunction"] = 9] = "ErrorUnrecognizedFunction";
})(ErrorType || (ErrorType = {}));
class ExpressionError extends Error {
    constructor(typ, tok) {
        super(`${errorDescription(typ)}: '${tokenString(tok)}'`);
        this.typ = typ;
        this.tok = tok;
        this.pos = this.tok.range.start;
    }
}
function errorDescription(typ) {
    switch (typ) {
        case ErrorType.ErrorUnexpectedEndOfExpression:
            return "Unexpected end of expression";
        case ErrorType.ErrorUnexpectedSymbol:
            return "Unexpected symbol";
        case ErrorType.ErrorUnrecognizedNamedValue:
            return "Unrecognized named-value";
        case ErrorType.ErrorExceededMaxDepth:
            return `Exceeded max expression depth ${MAX_PARSER_DEPTH}`;
        case ErrorType.ErrorExceededMaxLength:
            return `Exceeded max expression length ${MAX_EXPRESSION_LENGTH}`;
        case ErrorType.ErrorTooFewParameters:
            return "Too few parameters supplied";
        case ErrorType.ErrorTooManyParameters:
            return "Too many parameters supplied";
        case ErrorType.ErrorEvenParameters:
            return "Even number of parameters supplied, requires an odd number of parameters";
        case ErrorType.ErrorUnrecognizedContext:
            return "Unrecognized named-value";
        case ErrorType.ErrorUnrecognizedFunction:
            return "Unrecognized function";
        default: // Should never reach here.
            return "Unknown error";
    }
}
class ExpressionEvaluationError extends Error {
}
//# sourceMappingURL=errors.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/lexer.js


var TokenType;
(function (TokenType) {
    TokenType[TokenType["UNKNOWN"] = 0] = "UNKNOWN";
    TokenType[TokenType["LEFT_PAREN"] = 1] = "LEFT_PAREN";
    TokenType[TokenType["RIGHT_PAREN"] = 2] = "RIGHT_PAREN";
    TokenType[TokenType["LEFT_BRACKET"] = 3] = "LEFT_BRACKET";
    TokenType[TokenType["RIGHT_BRACKET"] = 4] = "RIGHT_BRACKET";
    TokenType[TokenType["COMMA"] = 5] = "COMMA";
    TokenType[TokenType["DOT"] = 6] = "DOT";
    TokenType[TokenType["BANG"] = 7] = "BANG";
    TokenType[TokenType["BANG_EQUAL"] = 8] = "BANG_EQUAL";
    TokenType[TokenType["EQUAL_EQUAL"] = 9] = "EQUAL_EQUAL";
    TokenType[TokenType["GREATER"] = 10] = "GREATER";
    TokenType[TokenType["GREATER_EQUAL"] = 11] = "GREATER_EQUAL";
    TokenType[TokenType["LESS"] = 12] = "LESS";
    TokenType[TokenType["LESS_EQUAL"] = 13] = "LESS_EQUAL";
    TokenType[TokenType["AND"] = 14] = "AND";
    TokenType[TokenType["OR"] = 15] = "OR";
    TokenType[TokenType["STAR"] = 16] = "STAR";
    TokenType[TokenType["NUMBER"] = 17] = "NUMBER";
    TokenType[TokenType["STRING"] = 18] = "STRING";
    TokenType[TokenType["IDENTIFIER"] = 19] = "IDENTIFIER";
    TokenType[TokenType["TRUE"] = 20] = "TRUE";
    TokenType[TokenType["FALSE"] = 21] = "FALSE";
    TokenType[TokenType["NULL"] = 22] = "NULL";
    TokenType[TokenType["EOF"] = 23] = "EOF";
})(TokenType || (TokenType = {}));
function tokenString(tok) {
    switch (tok.type) {
        case TokenType.EOF:
            return "EOF";
        case TokenType.NUMBER:
            return tok.lexeme;
        case TokenType.STRING:
            // eslint-disable-next-line @typescript-eslint/no-non-null-assertion
            return tok.value.toString();
        default:
            return tok.lexeme;
    }
}
class Lexer {
    constructor(input) {
        this.input = input;
        this.start = 0;
        this.offset = 0;
        this.line = 0;
        this.lastLineOffset = 0;
        this.tokens = [];
    }
    lex() {
        if (this.input.length > MAX_EXPRESSION_LENGTH) {
            throw new Error("ErrorExceededMaxLength");
        }
        while (!this.atEnd()) {
            this.start = this.offset;
            const c = this.next();
            switch (c) {
                case "(":
                    this.addToken(TokenType.LEFT_PAREN);
                    break;
                case ")":
                    this.addToken(TokenType.RIGHT_PAREN);
                    break;
                case "[":
                    this.addToken(TokenType.LEFT_BRACKET);
                    break;
                case "]":
                    this.addToken(TokenType.RIGHT_BRACKET);
                    break;
                case ",":
                    this.addToken(TokenType.COMMA);
                    break;
                case ".":
                    if (this.previous() != TokenType.IDENTIFIER &&
                        this.previous() != TokenType.RIGHT_BRACKET &&
                        this.previous() != TokenType.RIGHT_PAREN &&
                        this.previous() != TokenType.STAR) {
                        this.consumeNumber();
                    }
                    else {
                        this.addToken(TokenType.DOT);
                    }
                    break;
                case "-":
                case "+":
                    this.consumeNumber();
                    break;
                case "!":
                    this.addToken(this.match("=") ? TokenType.BANG_EQUAL : TokenType.BANG);
                    break;
                case "=":
                    if (!this.match("=")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.EQUAL_EQUAL);
                    break;
                case "<":
                    this.addToken(this.match("=") ? TokenType.LESS_EQUAL : TokenType.LESS);
                    break;
                case ">":
                    this.addToken(this.match("=") ? TokenType.GREATER_EQUAL : TokenType.GREATER);
                    break;
                case "&":
                    if (!this.match("&")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.AND);
                    break;
                case "|":
                    if (!this.match("|")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.OR);
                    break;
                case "*":
                    this.addToken(TokenType.STAR);
                    break;
                // Ignore whitespace.
                case " ":
                case "\r":
                case "\t":
                    break;
                case "\n":
                    ++this.line;
                    this.lastLineOffset = this.offset;
                    break;
                case "'":
                    this.consumeString();
                    break;
                default:
                    switch (true) {
                        case isDigit(c):
                            this.consumeNumber();
                            break;
                        default:
                            this.consumeIdentifier();
                            break;
                    }
            }
        }
        this.tokens.push({
            type: TokenType.EOF,
            lexeme: "",
            range: this.range()
        });
        return {
            tokens: this.tokens
        };
    }
    pos() {
        return {
            line: this.line,
            column: this.start - this.lastLineOffset
        };
    }
    endPos() {
        return {
            line: this.line,
            column: this.offset - this.lastLineOffset
        };
    }
    range() {
        return {
            start: this.pos(),
            end: this.endPos()
        };
    }
    atEnd() {
        return this.offset >= this.input.length;
    }
    peek() {
        if (this.atEnd()) {
            return "\0";
        }
        return this.input[this.offset];
    }
    peekNext() {
        if (this.offset + 1 >= this.input.length) {
            return "\0";
        }
        return this.input[this.offset + 1];
    }
    previous() {
        const l = this.tokens.length;
        if (l == 0) {
            return TokenType.EOF;
        }
        return this.tokens[l - 1].type;
    }
    next() {
        return this.input[this.offset++];
    }
    match(expected) {
        if (this.atEnd()) {
            return false;
        }
        if (this.input[this.offset] !== expected) {
            return false;
        }
        this.offset++;
        return true;
    }
    addToken(type, value) {
        this.tokens.push({
            type,
            lexeme: this.input.substring(this.start, this.offset),
            range: this.range(),
            value
        });
    }
    consumeNumber() {
        while (!this.atEnd() && (!isBoundary(this.peek()) || this.peek() == ".")) {
            this.next();
        }
        const lexeme = this.input.substring(this.start, this.offset);
        const value = new StringData(lexeme).number();
        if (isNaN(value)) {
            throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        this.addToken(TokenType.NUMBER, value);
    }
    consumeString() {
        while ((this.peek() !== "'" || this.peekNext() === "'") && !this.atEnd()) {
            if (this.peek() === "\n")
                this.line++;
            if (this.peek() === "'" && this.peekNext() === "'") {
                // Escaped "'", consume
                this.next();
            }
            this.next();
        }
        if (this.atEnd()) {
            // Unterminated string
            throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        // Closing '
        this.next();
        // Trim the surrounding quotes.
        let value = this.input.substring(this.start + 1, this.offset - 1);
        value = value.replace("''", "'");
        this.addToken(TokenType.STRING, value);
    }
    consumeIdentifier() {
        while (!this.atEnd() && !isBoundary(this.peek())) {
            this.next();
        }
        let tokenType = TokenType.IDENTIFIER;
        let tokenValue = undefined;
        const lexeme = this.input.substring(this.start, this.offset);
        if (this.previous() != TokenType.DOT) {
            switch (lexeme) {
                case "true":
                    tokenType = TokenType.TRUE;
                    break;
                case "false":
                    tokenType = TokenType.FALSE;
                    break;
                case "null":
                    tokenType = TokenType.NULL;
                    break;
                case "NaN":
                    tokenType = TokenType.NUMBER;
                    tokenValue = NaN;
                    break;
                case "Infinity":
                    tokenType = TokenType.NUMBER;
                    tokenValue = Infinity;
                    break;
            }
        }
        if (!isLegalIdentifier(lexeme)) {
            throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        this.addToken(tokenType, tokenValue);
    }
}
function isDigit(c) {
    return c >= "0" && c <= "9";
}
function isBoundary(c) {
    switch (c) {
        case "(":
        case "[":
        case ")":
        case "]":
        case ",":
        case ".":
        case "!":
        case ">":
        case "<":
        case "=":
        case "&":
        case "|":
            return true;
    }
    return /\s/.test(c);
}
function isLegalIdentifier(str) {
    if (str == "") {
        return false;
    }
    const first = str[0];
    if ((first >= "a" && first <= "z") || (first >= "A" && first <= "Z") || first == "_") {
        for (const c of str.substring(1).split("")) {
            if ((c >= "a" && c <= "z") || (c >= "A" && c <= "Z") || (c >= "0" && c <= "9") || c == "_" || c == "-") {
                // OK
            }
            else {
                return false;
            }
        }
        return true;
    }
    return false;
}
//# sourceMappingURL=lexer.js.map
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/ast.js
var ast = __nccwpck_require__(7069);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/case.js

const caseFunc = {
    name: "case",
    description: "`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",
    minArgs: 3,
    maxArgs: Number.MAX_SAFE_INTEGER,
    call: (...args) => {
        // Evaluate predicate-result pairs
        for (let i = 0; i < args.length - 1; i += 2) {
            const predicate = args[i];
            // Predicate must be a boolean
            if (predicate.kind !== expressiondata_Kind.Boolean) {
                throw new Error("case predicate must evaluate to a boolean value");
            }
            // If predicate is true, return the corresponding result
            if (predicate.value) {
                return args[i + 1];
            }
        }
        // No predicate matched, return default (last argument)
        return args[args.length - 1];
    }
};
//# sourceMappingURL=case.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/result.js

function falsy(d) {
    switch (d.kind) {
        case data.Kind.Null:
            return true;
        case data.Kind.Boolean:
            return !d.value;
        case data.Kind.Number: {
            const dv = d.value;
            return dv === 0 || isNaN(dv);
        }
        case data.Kind.String:
            return d.value.length === 0;
    }
    return false;
}
function truthy(d) {
    return !falsy(d);
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except objects are not coerced to primitives.
function coerceTypes(li, ri) {
    let lv = li;
    let rv = ri;
    // Do nothing, same kind
    if (li.kind === ri.kind) {
        return [lv, rv];
    }
    switch (li.kind) {
        // Number, String
        case expressiondata_Kind.Number:
            if (ri.kind === expressiondata_Kind.String) {
                rv = new NumberData(ri.number());
                return [lv, rv];
            }
            break;
        // String, Number
        case expressiondata_Kind.String:
            if (ri.kind === expressiondata_Kind.Number) {
                lv = new NumberData(li.number());
                return [lv, rv];
            }
            break;
        // Boolean|Null, Any
        case expressiondata_Kind.Null:
        case expressiondata_Kind.Boolean:
            lv = new NumberData(li.number());
            return coerceTypes(lv, rv);
    }
    // Any, Boolean|Null
    switch (ri.kind) {
        case expressiondata_Kind.Null:
        case expressiondata_Kind.Boolean:
            rv = new NumberData(ri.number());
            return coerceTypes(lv, rv);
    }
    return [lv, rv];
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function equals(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Null, Null
        case expressiondata_Kind.Null:
            return true;
        // Number, Number
        case expressiondata_Kind.Number: {
            const ld = lv.value;
            const rd = rv.value;
            if (isNaN(ld) || isNaN(rd)) {
                return false;
            }
            return ld == rd;
        }
        // String, String
        case expressiondata_Kind.String: {
            const ls = lv.value;
            const rs = rv.value;
            return toUpperSpecial(ls) === toUpperSpecial(rs);
        }
        // Boolean, Boolean
        case expressiondata_Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return lb == rb;
        }
        // Object, Object
        case expressiondata_Kind.Dictionary:
        case expressiondata_Kind.Array:
            // Check reference equality
            return lv === rv;
    }
    return false;
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function greaterThan(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Number, Number
        case data.Kind.Number: {
            const lf = lv.value;
            const rf = rv.value;
            if (isNaN(lf) || isNaN(rf)) {
                return false;
            }
            return lf > rf;
        }
        // String, String
        case data.Kind.String: {
            let ls = lv.value;
            let rs = rv.value;
            ls = toUpperSpecial(ls);
            rs = toUpperSpecial(rs);
            return ls > rs;
        }
        // Boolean, Boolean
        case data.Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return lb && !rb;
        }
    }
    return false;
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function lessThan(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Number, Number
        case data.Kind.Number: {
            const lf = lv.value;
            const rf = rv.value;
            if (isNaN(lf) || isNaN(rf)) {
                return false;
            }
            return lf < rf;
        }
        // String, String
        case data.Kind.String: {
            let ls = lv.value;
            let rs = rv.value;
            ls = toUpperSpecial(ls);
            rs = toUpperSpecial(rs);
            return ls < rs;
        }
        // Boolean, Boolean
        case data.Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return !lb && rb;
        }
    }
    return false;
}
// Do not toUpper the small-dotless-ı
function toUpperSpecial(s) {
    const sb = [];
    let i = 0;
    const len = s.length;
    let found = s.indexOf("ı");
    while (i < len) {
        if (i < found) {
            sb.push(s.substring(i, found).toUpperCase()); // Append upper segment
            i = found;
        }
        else if (i == found) {
            sb.push(s.substring(i, i + 1));
            i += 1;
            found = s.indexOf("ı", i);
        }
        else {
            sb.push(s.substring(i).toUpperCase()); // Append upper remaining
            break;
        }
    }
    return sb.join("");
}
//# sourceMappingURL=result.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/contains.js


const contains = {
    name: "contains",
    description: "`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        const right = args[1];
        if (left.primitive) {
            const ls = left.coerceString();
            if (right.primitive) {
                const rs = right.coerceString();
                return new BooleanData(ls.toLowerCase().includes(rs.toLowerCase()));
            }
        }
        else if (left.kind === expressiondata_Kind.Array) {
            const la = left;
            if (la.values().length === 0) {
                return new BooleanData(false);
            }
            for (const v of la.values()) {
                if (equals(right, v)) {
                    return new BooleanData(true);
                }
            }
        }
        return new BooleanData(false);
    }
};
//# sourceMappingURL=contains.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/endswith.js


const endswith = {
    name: "endsWith",
    description: "`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        if (!left.primitive) {
            return new BooleanData(false);
        }
        const right = args[1];
        if (!right.primitive) {
            return new BooleanData(false);
        }
        const ls = toUpperSpecial(left.coerceString());
        const rs = toUpperSpecial(right.coerceString());
        return new BooleanData(ls.endsWith(rs));
    }
};
//# sourceMappingURL=endswith.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/format.js

const format = {
    name: "format",
    description: "`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",
    minArgs: 1,
    maxArgs: 255 /*MAX_ARGUMENTS*/,
    call: (...args) => {
        const fs = args[0].coerceString();
        const result = [];
        let index = 0;
        while (index < fs.length) {
            const lbrace = fs.indexOf("{", index);
            const rbrace = fs.indexOf("}", index);
            // Left brace
            if (lbrace >= 0 && (rbrace < 0 || rbrace > lbrace)) {
                // Escaped left brace
                if (safeCharAt(fs, lbrace + 1) === "{") {
                    result.push(fs.substr(index, lbrace - index + 1));
                    index = lbrace + 2;
                    continue;
                }
                // Left brace, number, optional format specifiers, right brace
                if (rbrace > lbrace + 1) {
                    const argIndex = readArgIndex(fs, lbrace + 1);
                    if (argIndex.success) {
                        // Check parameter count
                        if (1 + argIndex.result > args.length - 1) {
                            throw new Error(`The following format string references more arguments than were supplied: ${fs}`);
                        }
                        // Append the portion before the left brace
                        if (lbrace > index) {
                            result.push(fs.substr(index, lbrace - index));
                        }
                        // Append the arg
                        result.push(`${args[1 + argIndex.result].coerceString()}`);
                        index = rbrace + 1;
                        continue;
                    }
                }
                throw new Error(`The following format string is invalid: ${fs}`);
            }
            // Right brace
            else if (rbrace >= 0) {
                // Escaped right brace
                if (safeCharAt(fs, rbrace + 1) === "}") {
                    result.push(fs.substr(index, rbrace - index + 1));
                    index = rbrace + 2;
                }
                else {
                    throw new Error(`The following format string is invalid: ${fs}`);
                }
            }
            // Last segment
            else {
                result.push(fs.substr(index));
                break;
            }
        }
        return new StringData(result.join(""));
    }
};
function safeCharAt(string, index) {
    if (string.length > index) {
        return string[index];
    }
    return "\0";
}
function readArgIndex(string, startIndex) {
    // Count the number of digits
    let length = 0;
    for (;;) {
        const nextChar = safeCharAt(string, startIndex + length);
        if (nextChar >= "0" && nextChar <= "9") {
            length++;
        }
        else {
            break;
        }
    }
    // Validate at least one digit
    if (length < 1) {
        return {
            success: false
        };
    }
    // Parse the number
    const endIndex = startIndex + length - 1;
    const result = parseInt(string.substr(startIndex, length));
    return {
        success: !isNaN(result),
        result: result,
        endIndex: endIndex
    };
}
//# sourceMappingURL=format.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/fromjson.js


const fromjson = {
    name: "fromJson",
    description: "`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",
    minArgs: 1,
    maxArgs: 1,
    call: (...args) => {
        const input = args[0];
        const is = input.coerceString();
        if (is.trim() === "") {
            throw new Error("empty input");
        }
        try {
            return JSON.parse(is, reviver);
        }
        catch (e) {
            throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson", { cause: e });
        }
    }
};
//# sourceMappingURL=fromjson.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/join.js

const join = {
    name: "join",
    description: "`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",
    minArgs: 1,
    maxArgs: 2,
    call: (...args) => {
        // Primitive
        if (args[0].primitive) {
            return new StringData(args[0].coerceString());
        }
        // Array
        if (args[0].kind === expressiondata_Kind.Array) {
            // Separator
            let separator = ",";
            if (args.length > 1 && args[1].primitive) {
                separator = args[1].coerceString();
            }
            // Convert items to strings
            return new StringData(args[0]
                .values()
                .map(item => item.coerceString())
                .join(separator));
        }
        return new StringData("");
    }
};
//# sourceMappingURL=join.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/startswith.js


const startswith = {
    name: "startsWith",
    description: "`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        if (!left.primitive) {
            return new BooleanData(false);
        }
        const right = args[1];
        if (!right.primitive) {
            return new BooleanData(false);
        }
        const ls = toUpperSpecial(left.coerceString());
        const rs = toUpperSpecial(right.coerceString());
        return new BooleanData(ls.startsWith(rs));
    }
};
//# sourceMappingURL=startswith.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/tojson.js


const tojson = {
    name: "toJson",
    description: "`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",
    minArgs: 1,
    maxArgs: 1,
    call: (...args) => {
        return new StringData(JSON.stringify(args[0], replacer, "  "));
    }
};
//# sourceMappingURL=tojson.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs.js









const wellKnownFunctions = {
    case: caseFunc,
    contains: contains,
    endswith: endswith,
    format: format,
    fromjson: fromjson,
    join: join,
    startswith: startswith,
    tojson: tojson
};
// validateFunction returns the function definition for the given function name.
// If the function does not exist or an incorrect number of arguments is provided,
// an error is returned.
function validateFunction(context, identifier, argCount) {
    // Expression function names are case-insensitive.
    const name = identifier.lexeme.toLowerCase();
    let f;
    f = wellKnownFunctions[name];
    if (!f) {
        f = context.extensionFunctions.get(name);
        if (!f) {
            if (!context.allowUnknownKeywords) {
                throw new ExpressionError(ErrorType.ErrorUnrecognizedFunction, identifier);
            }
            // Skip argument validation for unknown functions
            return;
        }
    }
    if (argCount < f.minArgs) {
        throw new ExpressionError(ErrorType.ErrorTooFewParameters, identifier);
    }
    if (argCount > f.maxArgs) {
        throw new ExpressionError(ErrorType.ErrorTooManyParameters, identifier);
    }
    // case function requires an odd number of arguments
    if (name === "case" && argCount % 2 === 0) {
        throw new ExpressionError(ErrorType.ErrorEvenParameters, identifier);
    }
}
//# sourceMappingURL=funcs.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/parser.js





class Parser {
    /**
     * Constructs a new parser for the given tokens
     *
     * @param tokens Tokens to build a parse tree from
     * @param extensionContexts Available context names
     * @param extensionFunctions Available functions (beyond the built-in ones)
     */
    constructor(tokens, extensionContexts, extensionFunctions) {
        this.tokens = tokens;
        this.offset = 0;
        this.depth = 0;
        this.extContexts = new Map();
        this.extFuncs = new Map();
        for (const contextName of extensionContexts) {
            this.extContexts.set(contextName.toLowerCase(), true);
        }
        for (const { name, func } of extensionFunctions.map(x => ({
            name: x.name,
            func: x
        }))) {
            this.extFuncs.set(name.toLowerCase(), func);
        }
        this.context = {
            allowUnknownKeywords: false,
            extensionContexts: this.extContexts,
            extensionFunctions: this.extFuncs
        };
    }
    parse() {
        // eslint-disable-next-line prefer-const
        let result;
        // No tokens
        if (this.atEnd()) {
            return result;
        }
        result = this.expression();
        if (!this.atEnd()) {
            throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
        }
        return result;
    }
    expression() {
        this.incrDepth();
        try {
            return this.logicalOr();
        }
        finally {
            this.decrDepth();
        }
    }
    logicalOr() {
        // && is higher precedence than ||
        let expr = this.logicalAnd();
        if (this.check(TokenType.OR)) {
            // Track depth
            this.incrDepth();
            try {
                const logical = new ast/* Logical */.oD(this.peek(), [expr]);
                expr = logical;
                while (this.match(TokenType.OR)) {
                    const right = this.logicalAnd();
                    logical.args.push(right);
                }
            }
            finally {
                this.decrDepth();
            }
        }
        return expr;
    }
    logicalAnd() {
        // == and != are higher precedence than &&
        let expr = this.equality();
        if (this.check(TokenType.AND)) {
            // Track depth
            this.incrDepth();
            try {
                const logical = new ast/* Logical */.oD(this.peek(), [expr]);
                expr = logical;
                while (this.match(TokenType.AND)) {
                    const right = this.equality();
                    logical.args.push(right);
                }
            }
            finally {
                this.decrDepth();
            }
        }
        return expr;
    }
    equality() {
        // >, >=, <, <= are higher precedence than == and !=
        let expr = this.comparison();
        while (this.match(TokenType.BANG_EQUAL, TokenType.EQUAL_EQUAL)) {
            const operator = this.previous();
            const right = this.comparison();
            expr = new ast/* Binary */.yI(expr, operator, right);
        }
        return expr;
    }
    comparison() {
        // ! is higher precedence than >, >=, <, <=
        let expr = this.unary();
        while (this.match(TokenType.GREATER, TokenType.GREATER_EQUAL, TokenType.LESS, TokenType.LESS_EQUAL)) {
            const operator = this.previous();
            const right = this.unary();
            expr = new ast/* Binary */.yI(expr, operator, right);
        }
        return expr;
    }
    unary() {
        if (this.match(TokenType.BANG)) {
            // Track depth
            this.incrDepth();
            const operator = this.previous();
            const unary = this.unary();
            try {
                return new ast/* Unary */._c(operator, unary);
            }
            finally {
                this.decrDepth();
            }
        }
        return this.index();
    }
    index() {
        let expr = this.call();
        let depthIncreased = 0;
        if (expr instanceof ast/* Grouping */.aU || expr instanceof ast/* FunctionCall */.R6 || expr instanceof ast/* ContextAccess */.QC) {
            let cont = true;
            while (cont) {
                switch (true) {
                    case this.match(TokenType.LEFT_BRACKET): {
                        let indexExpr;
                        if (this.match(TokenType.STAR)) {
                            indexExpr = new ast/* Star */.FE();
                        }
                        else {
                            indexExpr = this.expression();
                        }
                        this.consume(TokenType.RIGHT_BRACKET, ErrorType.ErrorUnexpectedSymbol);
                        // Track depth
                        this.incrDepth();
                        depthIncreased++;
                        expr = new ast/* IndexAccess */.p_(expr, indexExpr);
                        break;
                    }
                    case this.match(TokenType.DOT):
                        // Track depth
                        this.incrDepth();
                        depthIncreased++;
                        if (this.match(TokenType.IDENTIFIER)) {
                            const property = this.previous();
                            expr = new ast/* IndexAccess */.p_(expr, new ast/* Literal */.uS(new StringData(property.lexeme), property));
                        }
                        else if (this.match(TokenType.STAR)) {
                            expr = new ast/* IndexAccess */.p_(expr, new ast/* Star */.FE());
                        }
                        else {
                            throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
                        }
                        break;
                    default:
                        cont = false;
                }
            }
        }
        for (let i = 0; i < depthIncreased; i++) {
            this.decrDepth();
        }
        return expr;
    }
    call() {
        if (!this.check(TokenType.IDENTIFIER)) {
            return this.primary();
        }
        const identifier = this.next();
        if (!this.match(TokenType.LEFT_PAREN)) {
            if (!this.extContexts.has(identifier.lexeme.toLowerCase())) {
                throw this.buildError(ErrorType.ErrorUnrecognizedContext, identifier);
            }
            return new ast/* ContextAccess */.QC(identifier);
        }
        // Function call
        const args = [];
        // Arguments
        while (!this.match(TokenType.RIGHT_PAREN)) {
            const aexp = this.expression();
            args.push(aexp);
            if (!this.check(TokenType.RIGHT_PAREN)) {
                this.consume(TokenType.COMMA, ErrorType.ErrorUnexpectedSymbol);
            }
        }
        validateFunction(this.context, identifier, args.length);
        return new ast/* FunctionCall */.R6(identifier, args);
    }
    primary() {
        switch (true) {
            case this.match(TokenType.FALSE):
                return new ast/* Literal */.uS(new BooleanData(false), this.previous());
            case this.match(TokenType.TRUE):
                return new ast/* Literal */.uS(new BooleanData(true), this.previous());
            case this.match(TokenType.NULL):
                return new ast/* Literal */.uS(new Null(), this.previous());
            case this.match(TokenType.NUMBER):
                return new ast/* Literal */.uS(new NumberData(this.previous().value), this.previous());
            case this.match(TokenType.STRING):
                return new ast/* Literal */.uS(new StringData(this.previous().value), this.previous());
            case this.match(TokenType.LEFT_PAREN): {
                const expr = this.expression();
                if (this.atEnd()) {
                    throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous()); // Back up to get the last token before the EOF
                }
                this.consume(TokenType.RIGHT_PAREN, ErrorType.ErrorUnexpectedSymbol);
                return new ast/* Grouping */.aU(expr);
            }
            case this.atEnd():
                throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous()); // Back up to get the last token before the EOF
        }
        throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
    }
    // match consumes the next token if it matches any of the given types
    match(...tokenTypes) {
        for (const tokenType of tokenTypes) {
            if (this.check(tokenType)) {
                this.next();
                return true;
            }
        }
        return false;
    }
    // check peeks whether the next token is of the given type
    check(tokenType) {
        if (this.atEnd()) {
            return false;
        }
        return this.peek().type == tokenType;
    }
    // atEnd peeks whether the next token is EOF
    atEnd() {
        return this.peek().type == TokenType.EOF;
    }
    next() {
        if (!this.atEnd()) {
            this.offset++;
        }
        return this.previous();
    }
    peek() {
        return this.tokens[this.offset];
    }
    // previous returns the previous token
    previous() {
        return this.tokens[this.offset - 1];
    }
    // consume attempts to consume the next token if it matches the given type. It returns an error of
    // the given ParseErrorKind otherwise.
    consume(tokenType, errorType) {
        if (this.check(tokenType)) {
            this.next();
            return;
        }
        throw this.buildError(errorType, this.peek());
    }
    incrDepth() {
        this.depth++;
        if (this.depth > MAX_PARSER_DEPTH) {
            throw this.buildError(ErrorType.ErrorExceededMaxDepth, this.peek());
        }
    }
    decrDepth() {
        this.depth--;
    }
    buildError(errType, token) {
        return new ExpressionError(errType, token);
    }
}
//# sourceMappingURL=parser.js.map
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __nccwpck_require__(6120);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __nccwpck_require__(66);
;// CONCATENATED MODULE: ../core/src/expressions/parse.ts




/** Raised where Gitea's evaluator gives an error. */
class InvalidExpression extends Error {
}
/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
function parseExpression(source) {
    const result = parseOnce(source);
    if (result instanceof InvalidExpression)
        throw result;
    return result;
}
// The audit evaluates one `if` for every leg, and for every failure that it tries.
const parseOnce = (0,once/* oncePerKey */.G)((source) => {
    try {
        const { tokens } = new Lexer(source).lex();
        if (tokens.length <= 1)
            return new InvalidExpression('the expression is empty');
        const names = tokens.filter(({ type }) => type === TokenType.IDENTIFIER).map(({ lexeme }) => lexeme);
        const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
        return new Parser(tokens, names, functions).parse();
    }
    catch (error) {
        return new InvalidExpression((0,errors/* messageOf */.bD)(error));
    }
});


/***/ }),

/***/ 8059:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mv: () => (/* binding */ contextNames),
/* harmony export */   My: () => (/* binding */ complete),
/* harmony export */   iL: () => (/* binding */ Complete)
/* harmony export */ });
class Complete {
    value;
    constructor(value) {
        this.value = value;
    }
}
/** Marks a value as known in full: a key that it lacks, at any depth, is null. */
function complete(value) {
    return new Complete(value);
}
const contextNames = [
    'github',
    'env',
    'job',
    'steps',
    'runner',
    'secrets',
    'vars',
    'strategy',
    'matrix',
    'needs',
    'inputs',
];


/***/ }),

/***/ 7721:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LL: () => (/* binding */ splitTemplate),
/* harmony export */   mi: () => (/* binding */ splitCondition),
/* harmony export */   xS: () => (/* binding */ hasExpression)
/* harmony export */ });
function hasExpression(text) {
    return text.includes('${{') && text.includes('}}');
}
/** Splits text at its `${{ }}`. A `}}` inside a quoted string ends nothing. `undefined` if one is not closed. */
function splitTemplate(text) {
    if (!hasExpression(text))
        return [text];
    const parts = [];
    let position = 0;
    for (let start = text.indexOf('${{'); start >= 0; start = text.indexOf('${{', position)) {
        const end = closingBraces(text, start);
        if (end === undefined)
            return undefined;
        parts.push(text.slice(position, start), {
            source: text.slice(start + 3, end),
            written: text.slice(start, end + 2),
        });
        position = end + 2;
    }
    return [...parts, text.slice(position)].filter((part) => part !== '');
}
/** The parts of an `if:`, which is an expression even with no `${{ }}`. */
function splitCondition(text) {
    return hasExpression(text) ? splitTemplate(text) : [{ source: text || 'success()', written: text }];
}
function closingBraces(text, start) {
    let quoted = false;
    for (let index = start; index < text.length; index++) {
        if (text[index] === "'")
            quoted = !quoted;
        else if (!quoted && text.startsWith('}}', index))
            return index;
    }
    return undefined;
}


/***/ }),

/***/ 443:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ exitWhenPrinted)
/* harmony export */ });
/** Ends the process once its output is out. Requests that a failure left under way would otherwise hold it open. */
function exitWhenPrinted(exitCode) {
    process.exitCode = exitCode;
    process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}


/***/ }),

/***/ 4446:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TL: () => (/* binding */ parseInputs),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Uq: () => (/* binding */ value),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6120);

/** An input with one value. `read` gives `undefined` for text that is not `expected`. */
function value(options, expected, read) {
    const parse = (given, name) => {
        const text = given.at(-1)?.trim();
        if (!text && options.required)
            throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is required. ${options.about}`);
        if (!text)
            return options.default;
        const result = read(text);
        if (result === undefined)
            throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} must be ${expected}, not "${text}".`);
        return result;
    };
    return { ...options, kind: 'value', default: options.default?.toString(), parse };
}
function text(options) {
    return value({ placeholder: 'TEXT', ...options }, 'text', (given) => given);
}
function count(options) {
    const { min = 1, max = Infinity } = options;
    const expected = `a whole number from ${min}${max === Infinity ? ' up' : ` to ${max}`}`;
    return value({ placeholder: 'N', ...options }, expected, (given) => /^\d{1,15}$/.test(given) && Number(given) >= min && Number(given) <= max ? Number(given) : undefined);
}
function choice(options) {
    return value({ placeholder: options.of.join('|'), ...options }, options.of.join(' or '), (given) => options.of.find((known) => known === given.toLowerCase()));
}
const truths = new Map([
    ...['true', 'yes', 'on', '1'].map((word) => [word, true]),
    ...['false', 'no', 'off', '0'].map((word) => [word, false]),
]);
function flag(options) {
    const given = { default: false, ...options };
    return {
        ...value(given, 'true or false', (word) => truths.get(word.toLowerCase())),
        kind: 'switch',
    };
}
/** A flag that repeats, and in an action one entry a line. Entries that are `words` may also be set apart by commas or blanks. */
function list(options) {
    const parse = (given) => (options.words ? given.flatMap((entry) => entry.split(/[\s,]+/)) : given).filter((entry) => entry.trim() !== '');
    return { placeholder: 'TEXT', ...options, kind: 'list', parse };
}
function parseInputs(inputs, source) {
    const entries = Object.entries(inputs).map(([name, input]) => {
        const { given, as } = source(name, input);
        return [name, input.parse(given, as)];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 6706:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ sharedInputsFor),
/* harmony export */   NV: () => (/* binding */ giteaVersion),
/* harmony export */   dO: () => (/* binding */ sharedInputs)
/* harmony export */ });
/* harmony import */ var _profile__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6618);
/* harmony import */ var _report_render__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7240);
/* harmony import */ var _inputs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4446);



function giteaVersion(options) {
    return (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({ placeholder: 'X.Y.Z', ...options }, 'a release such as 1.24.7', (given) => (0,_profile__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(given) ? given : undefined);
}
/** Every gate accepts all of these, and lists those that it reads. */
const sharedInputs = {
    'server-url': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: "The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote.",
        placeholder: 'URL',
        variables: ['GITEA_HOST'],
        aliases: ['gitea-host'],
    }),
    repo: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: "The repository. Default: the job's, or that of the `origin` remote.",
        placeholder: 'OWNER/NAME',
        variables: ['REPO'],
    }),
    owner: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ about: 'The owner, where `--repo` is a bare name.', placeholder: 'NAME', only: 'terminal' }),
    token: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: 'An access token. It is sent to the named server alone.',
        placeholder: 'TOKEN',
        variables: ['GITEA_TOKEN'],
        actionDefault: '${{ github.token }}',
    }),
    branch: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: "The protected branch. Default: the pull request's target, else the default branch.",
        placeholder: 'NAME',
        variables: ['BRANCH', 'BASE_REF', 'WATCH_BRANCH'],
    }),
    base: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: "The commit that the change goes into. Default: the pull request's.",
        placeholder: 'REF',
        variables: ['BASE_SHA'],
    }),
    head: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: "The commit to read. Default: the pull request's, or the event's.",
        placeholder: 'REF',
        variables: ['HEAD_SHA'],
    }),
    pull: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)({ about: "The pull request's number. Default: the event's.", aliases: ['pr'] }),
    title: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ about: "The pull request's title, which may hold `[skip ci]`." }),
    'workflows-dir': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: 'The folder of the workflows. Default: as Gitea finds it.',
        placeholder: 'DIR',
        variables: ['WORKFLOWS_DIR'],
    }),
    'gitea-version': giteaVersion({
        about: "The release to judge for. Default: the server's, else the config's, else the newest.",
    }),
    require: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)({
        about: "A required pattern. Default: the branch's, else the config's.",
        placeholder: 'PATTERN',
    }),
    offline: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ about: 'Make no request: the version and the patterns come from inputs or the config.' }),
    format: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)({ about: "The report's format.", of: _report_render__WEBPACK_IMPORTED_MODULE_2__/* .formats */ .F, default: 'text' }),
    'dry-run': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ about: 'Write nothing, and do not fail for findings.' }),
    'on-unverified': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)({
        about: 'Whether a check that could not be made fails the run.',
        of: ['fail', 'warn'],
        default: 'fail',
    }),
};
const groups = {
    server: ['server-url', 'repo', 'token'],
    change: ['base', 'head', 'pull'],
    workflows: ['workflows-dir', 'gitea-version'],
};
/** The shared inputs that a gate's docs show, in their usual order. */
function sharedInputsFor(reads) {
    const grouped = groups;
    const names = new Set([
        ...reads.flatMap((name) => grouped[name] ?? [name]),
        'format',
        'dry-run',
        'on-unverified',
    ]);
    const all = Object.entries(sharedInputs);
    return all.filter(([name]) => names.has(name));
}


/***/ }),

/***/ 9934:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   jI: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6120);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(316);



const largestPage = 50;
/** A list as Gitea sends it: `null` when there is nothing in it. */
function rowsOf(row) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(row), []);
}
/** Typed requests below one path of a server. */
class Api {
    connection;
    prefix;
    constructor(connection, prefix) {
        this.connection = connection;
        this.prefix = prefix;
    }
    below(...route) {
        return new Api(this.connection, [...this.prefix, ...route]);
    }
    async get(route, shape, query) {
        return this.read(route, (body) => readJson(body, shape), { query });
    }
    /** An answer that is not JSON, as it streams in. `consume` starts afresh on each try. */
    async read(route, consume, how = {}) {
        return this.connection.call({ method: 'GET', path: this.pathOf(route, how.query), isLog: how.isLog, consume });
    }
    /** Sent once, whatever happens. An answer without a body is read as `null`. */
    async write(method, route, body, shape) {
        return this.connection.call({
            method,
            path: this.pathOf(route),
            body,
            consume: (answer) => readJson(answer, shape, 'null'),
        });
    }
    /**
     * Every row of a paged route. The server may cap a page at any size and often sends no Link, so a short page proves
     * nothing: only the total, or an empty page, ends the list.
     */
    async list(route, page, paging = {}) {
        const { query, most = Infinity, emptyPagesToEnd } = paging;
        const all = [];
        let emptyPages = 0;
        for (let number = 1; number <= _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages; number++) {
            const { rows, total } = await this.read(route, async (body, headers) => ({ rows: await readJson(body, page), total: Number(headers['x-total-count'] ?? NaN) }), { query: { ...query, page: number, limit: Math.min(most, largestPage) } });
            all.push(...rows);
            emptyPages = rows.length === 0 ? emptyPages + 1 : 0;
            const reachedTotal = emptyPagesToEnd === undefined && all.length >= total;
            if (reachedTotal || all.length >= most || emptyPages === (emptyPagesToEnd ?? 1))
                return all.slice(0, most);
        }
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`GET ${this.pathOf(route)} is longer than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages} pages.`);
    }
    pathOf(route, query = {}) {
        const path = [...this.prefix, ...route].map(String).map(encodeSegment).join('/');
        const given = Object.entries(query).filter(([, value]) => value !== undefined);
        const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
        return given.length === 0 ? `/${path}` : `/${path}?${search.toString()}`;
    }
}
function encodeSegment(segment) {
    // Encoded or not, these would be resolved as steps in the path.
    if (['', '.', '..'].includes(segment))
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${segment}" cannot be part of a name on Gitea.`);
    return encodeURIComponent(segment);
}
async function readBytes(body) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        size += chunk.length;
        if (size > _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerBytes) {
            throw new Error(`the answer is larger than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerBytes / 2 ** 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function readJson(body, shape, ifEmpty = '') {
    const text = (await readBytes(body)).toString();
    let json;
    try {
        json = JSON.parse(text || ifEmpty);
    }
    catch {
        throw new Error(`the answer is ${text.trimStart().startsWith('<') ? 'an HTML page' : 'not JSON'}, so not Gitea's`);
    }
    const result = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(shape, json, { abortEarly: true });
    if (result.success)
        return result.output;
    throw new Error(`the answer is not shaped like Gitea's at ${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(result.issues[0]) ?? 'its top'}`);
}


/***/ }),

/***/ 3392:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ getBranch)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9934);


const branch = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    protected: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    enable_status_check: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    status_check_contexts: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
async function getBranch(repo, name) {
    const answer = await repo.api.get(['branches', ...name.split('/')], branch);
    return {
        tip: answer.commit.id,
        protection: {
            protected: answer.protected,
            checksEnabled: answer.enable_status_check,
            patterns: answer.status_check_contexts,
        },
    };
}


/***/ }),

/***/ 8052:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   kO: () => (/* binding */ getCommit)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6120);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9934);



const commit = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    parents: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    sha: row.sha,
    message: row.commit.message,
    parents: row.parents.map(({ sha }) => sha),
})));
/** The log of `ref`, newest first, without what `not` reaches. It holds the commits of merged branches too. */
function listCommits(repo, ref, { most, not, path } = {}) {
    const query = { sha: ref, not, path, stat: false, files: false, verification: false };
    return repo.api.list(['commits'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(commit), { query, most });
}
async function getCommit(repo, ref) {
    const [tip] = await listCommits(repo, ref, { most: 1 });
    if (!tip)
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${repo.fullName} has no commit "${ref}". Push it, or name another.`);
    return tip;
}
/** Found from the log, because up to 1.25 `compare` is closed to a job's token in a private repository. */
async function findMergeBase(repo, base, head) {
    const own = await listCommits(repo, head, { not: base });
    if (own.length === 0)
        return head;
    const ownIds = new Set(own.map(({ sha }) => sha));
    const [first, ...others] = new Set(own.flatMap(({ parents }) => parents).filter((sha) => !ownIds.has(sha)));
    if (first === undefined)
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${base} and ${head} have no commit in common. Check --base.`);
    let newest = first;
    for (const other of others) {
        const beyondOther = await listCommits(repo, newest, { not: other, most: 1 });
        if (beyondOther.length === 0)
            newest = other;
    }
    return newest;
}


/***/ }),

/***/ 3513:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Gitea)
});

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __nccwpck_require__(6120);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __nccwpck_require__(66);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __nccwpck_require__(9934);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __nccwpck_require__(171);
// EXTERNAL MODULE: ../core/src/gitea/limits.ts
var limits = __nccwpck_require__(316);
// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var gitea_refusal = __nccwpck_require__(6006);
;// CONCATENATED MODULE: ../core/src/gitea/connection.ts






/** The way to one server: a few requests at a time, each with a deadline, reads tried again, no other origin. */
class Connection {
    options;
    inTurn = (0,p_limit/* default */.A)(limits/* requestLimits */.W.concurrency);
    silenceSeconds;
    // Loaded on demand, so that an offline run does not pay for Octokit.
    sender = (0,once/* once */.O)(async () => {
        const { createSender } = await Promise.all(/* import() */[__nccwpck_require__.e(99), __nccwpck_require__.e(227), __nccwpck_require__.e(643)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3510));
        return createSender(this.options.serverUrl, this.options.token, this.silenceSeconds);
    });
    constructor(options) {
        this.options = options;
        this.silenceSeconds = options.silenceSeconds ?? limits/* requestLimits */.W.silenceSeconds;
    }
    get serverUrl() {
        return this.options.serverUrl;
    }
    call(call) {
        return this.inTurn(async () => {
            for (let attempt = 1;; attempt++) {
                const result = await this.attempt(call);
                if ('value' in result)
                    return result.value;
                if (call.method !== 'GET' || attempt === limits/* requestLimits */.W.attempts)
                    throw result.failure;
                const backOff = (this.options.firstRetrySeconds ?? limits/* requestLimits */.W.firstRetrySeconds) * attempt ** 2;
                const seconds = result.retryAfter ?? backOff;
                if (seconds > limits/* requestLimits */.W.retryAfterSeconds)
                    throw result.failure;
                await (0,promises_.setTimeout)(seconds * 1000);
            }
        });
    }
    /** Throws what another try would not mend, and returns what it might. */
    async attempt(call) {
        const request = `${call.method} ${this.serverUrl}${call.path}`;
        const seconds = this.silenceSeconds * (call.isLog ? limits/* requestLimits */.W.logFactor : limits/* requestLimits */.W.answerFactor);
        const send = await this.sender();
        const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
        try {
            const answer = await this.follow(send, call, deadline);
            if (answer.status < 300)
                return { value: await call.consume(answer.body, answer.headers) };
            const words = answer.status < 400 ? `a redirect to ${answer.headers.location}` : (0,gitea_refusal/* serverWords */.lZ)(answer.error);
            const refusal = new gitea_refusal/* Refusal */.P_(request, answer.status, words, (0,gitea_refusal/* remedyFor */.wJ)(answer.status, !!this.options.token));
            if (answer.status !== 429 && answer.status < 500)
                throw refusal;
            return { failure: refusal, retryAfter: secondsUntil(answer.headers['retry-after']) };
        }
        catch (error) {
            if (error instanceof errors/* CouldNotCheck */.xy)
                throw error;
            const cause = deadline.aborted ? `it passed the limit of ${seconds} s for one request` : (0,errors/* messageOf */.bD)(error);
            return { failure: new errors/* CouldNotCheck */.xy(`${request} failed: ${cause}. ${remedyForBreak(call, cause)}`) };
        }
    }
    /** Follows a read within the API, as for a renamed repository. A write would turn into a GET that looks fine. */
    async follow(send, call, deadline) {
        let url = this.serverUrl + call.path;
        for (let redirects = 0;; redirects++) {
            const answer = await send(call.method, url, call.body, deadline);
            const { location } = answer.headers;
            if (answer.status < 300 || answer.status >= 400 || call.method !== 'GET' || !location)
                return answer;
            url = new URL(location, url).href;
            if (redirects === limits/* requestLimits */.W.redirects || !url.startsWith(`${this.serverUrl}/api/v1/`))
                return answer;
        }
    }
}
function secondsUntil(retryAfter) {
    if (!retryAfter)
        return undefined;
    const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
function remedyForBreak(call, cause) {
    if (/certificate/i.test(cause))
        return 'For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.';
    if (/wrong version number|packet length/i.test(cause))
        return 'For plain HTTP, begin the address with http://.';
    if (call.method !== 'GET')
        return 'The write may have happened all the same; running again is safe.';
    return "Check the server's address and the network, then run again.";
}

;// CONCATENATED MODULE: ../core/src/gitea/gitea.ts





/** One server. The files beside this one hold its routes, a resource each. */
class Gitea {
    url;
    /** Below `/api/v1`. */
    api;
    /** The pages that browsers see. */
    web;
    version = (0,once/* once */.O)(async () => (await this.api.get(['version'], dist/* object */.Ikc({ version: dist/* string */.YjP() }))).version);
    constructor(options) {
        this.url = options.serverUrl;
        this.web = new api/* Api */.jI(new Connection(options), []);
        this.api = this.web.below('api', 'v1');
    }
    repo(fullName) {
        const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
        if (!owner || !name)
            throw new errors/* UsageError */.eb(`"${fullName}" is not a repository's name: write it as owner/name.`);
        return { gitea: this, owner, name, fullName, api: this.api.below('repos', owner, name) };
    }
}


/***/ }),

/***/ 316:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ requestLimits)
/* harmony export */ });
const requestLimits = {
    /** Requests under way at once. */
    concurrency: 6,
    /** Tries of one read. A write is tried once, since its answer may be all that was lost. */
    attempts: 3,
    /** How long the server may stay silent. */
    silenceSeconds: 20,
    /** How long one whole answer may take, as a multiple of the silence; a log gets longer. */
    answerFactor: 6,
    logFactor: 30,
    firstRetrySeconds: 0.5,
    retryAfterSeconds: 30,
    redirects: 3,
    answerBytes: 64 * 1024 * 1024,
    pages: 400,
};


/***/ }),

/***/ 5678:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ pullShape),
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   hP: () => (/* binding */ listMergedPulls),
/* harmony export */   jg: () => (/* binding */ listOpenPulls),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9934);


const person = valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const side = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), repo_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) });
/** The same in the API and in an event's payload. `base.sha` is the target's tip, not the merge base. */
const pullShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: person,
    labels: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    base: side,
    head: side,
    merge_base: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    mergeable: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    merged: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    merged_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    merged_by: person,
    merge_commit_sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
function isFromFork(pull) {
    return pull.head.repo_id !== pull.base.repo_id;
}
function getPull(repo, number) {
    return repo.api.get(['pulls', number], pullShape);
}
function listOpenPulls(repo) {
    return repo.api.list(['pulls'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape), { query: { state: 'open' } });
}
/** Those merged into `branch`, last merged first, among the `most` closed pull requests that were last updated. */
async function listMergedPulls(repo, branch, most) {
    const query = { state: 'closed', sort: 'recentupdate' };
    const closed = await repo.api.list(['pulls'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape), { query, most });
    return closed
        .filter((pull) => pull.merged && pull.base.ref === branch)
        .sort((a, b) => Date.parse(b.merged_at ?? '') - Date.parse(a.merged_at ?? ''));
}


/***/ }),

/***/ 6006:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   lZ: () => (/* binding */ serverWords),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6120);

/** The server answered, and said no. */
class Refusal extends _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy {
    request;
    status;
    words;
    name = 'Refusal';
    constructor(request, status, words, remedy) {
        super(`${request} was answered with ${status}${words && ` "${words}"`}. ${remedy}`);
        this.request = request;
        this.status = status;
        this.words = words;
    }
}
/** The result, or `undefined` if the server refused with one of these statuses. A 404 alone proves no absence. */
async function unlessRefused(statuses, request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof Refusal && statuses.includes(error.status))
            return undefined;
        throw error;
    }
}
function remedyFor(status, hasToken) {
    if (status < 400)
        return 'Use the address at which Gitea itself answers, past any login page or redirect.';
    if (status === 429)
        return 'The server limits requests: run again later.';
    if (status >= 500)
        return 'The server, or a proxy before it, is failing: run again when it is back.';
    if (!hasToken && status <= 404) {
        return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
    }
    if (status === 401)
        return 'The token is wrong or has expired: give a valid one.';
    if (status === 403)
        return "Give a token that may do this, or widen the job's `permissions:`.";
    if (status === 404)
        return 'Check the server, the repository and the name, and that the token may read them.';
    return "Correct what the server's words name.";
}
/** What an error's body says, in short. */
function serverWords(body) {
    const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
    if (typeof text !== 'string')
        return '';
    return text.trimStart().startsWith('<') ? 'an HTML page' : text.trim().slice(0, 300);
}


/***/ }),

/***/ 6480:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ getRepository),
/* harmony export */   Z: () => (/* binding */ listOrganisationRepositories)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9934);


const repository = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    full_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    default_branch: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    private: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    empty: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    archived: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    mirror: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    has_actions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
});
function getRepository(repo) {
    return repo.api.get([], repository);
}
function listOrganisationRepositories(gitea, organisation) {
    return gitea.api.list(['orgs', organisation, 'repos'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(repository));
}


/***/ }),

/***/ 1034:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ unlessRefusedTwice)
/* harmony export */ });
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6006);

/** `unlessRefused`, for where a refusal is taken for an absence: a stray one must not be, so only the second counts. */
async function unlessRefusedTwice(statuses, request) {
    return (await (0,_refusal__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(statuses, request())) ?? (0,_refusal__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(statuses, request());
}


/***/ }),

/***/ 8714:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ actionsUser),
/* harmony export */   z: () => (/* binding */ getTokenOwner)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6006);


/** Who writes when a job's token does. */
const actionsUser = 'gitea-actions';
const user = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), is_admin: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false) });
/** `undefined` without a token, or for one without the scope `read:user`. */
function getTokenOwner(gitea) {
    return (0,_refusal__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([401, 403], gitea.api.get(['user'], user));
}


/***/ }),

/***/ 4949:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ trimSpace),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   a5: () => (/* binding */ printFloat)
/* harmony export */ });
// Gitea is written in Go, so the names that it posts are ordered, trimmed and printed in Go's way.
function compareBytes(left, right) {
    return Buffer.compare(Buffer.from(left), Buffer.from(right));
}
/** Go's blanks differ from JavaScript's in two characters: the next-line mark is one, the byte-order mark is not. */
function trimSpace(text) {
    const isSpace = (index) => /\p{White_Space}/u.test(text.charAt(index));
    let [start, end] = [0, text.length];
    while (start < end && isSpace(start))
        start++;
    while (end > start && isSpace(end - 1))
        end--;
    return text.slice(start, end);
}
/** Go's `%g`: plain digits, but an exponent of two digits or more for the very small and from `10 ** plainDigits`. */
function printFloat(value, plainDigits) {
    if (Object.is(value, -0))
        return '-0';
    const [mantissa, power] = value.toExponential().split('e');
    const exponent = Number(power);
    if (power === undefined || (exponent >= -4 && exponent < plainDigits))
        return String(value);
    return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}


/***/ }),

/***/ 3753:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ likelyMeant),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6151);

/** The candidate that is fewest edits from `word`, whatever the letter case. */
function nearest(word, candidates) {
    let best;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (!best || edits < best.edits)
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** The nearest candidate, if it is near enough for `word` to be a slip of the pen. */
function likelyMeant(word, candidates) {
    const candidate = nearest(word, candidates);
    if (candidate === undefined)
        return undefined;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
    return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
}


/***/ }),

/***/ 66:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ oncePerKey),
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** A function that computes its value on the first call and repeats it after. */
function once(compute) {
    let computed;
    return () => (computed ??= { value: compute() }).value;
}
/** `once`, for each key. */
function oncePerKey(compute) {
    const computed = new Map();
    return (key) => {
        const entry = computed.get(key) ?? { value: compute(key) };
        computed.set(key, entry);
        return entry.value;
    };
}


/***/ }),

/***/ 6618:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rg: () => (/* binding */ newestVersion),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   mC: () => (/* binding */ resolveProfile)
/* harmony export */ });
/* unused harmony exports profileFacts, recordedVersions */
/** Every difference between Gitea releases that the gates rely on. */
const facts = {
    // Reading a workflow file
    scalarFilterIgnoresFile: {
        from: '1.23.0',
        before: '1.24.0',
        about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
    },
    nullFilterIgnoresFile: { before: '1.24.0', about: 'A filter with no value makes Gitea ignore the file.' },
    readsTriggersAsNodes: {
        from: '1.23.0',
        about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
    },
    readsWorkflowCallInputs: { from: '1.26.3', about: '`workflow_call` may declare inputs, secrets and outputs.' },
    scalarConcurrencyIgnoresFile: {
        from: '1.24.0',
        before: '1.25.0',
        about: '`concurrency: name` makes Gitea ignore the file.',
    },
    readsConcurrency: { from: '1.24.0', about: 'The shape of `concurrency` is checked.' },
    readsRunName: { from: '1.25.0', about: 'The shape of `run-name` is checked.' },
    readsYamlWithVersion4: {
        from: '1.26.0',
        about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
    },
    leadingBlankIgnoresFile: {
        before: '1.26.0',
        about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
    },
    keepsPermissions: { from: '1.25.0', about: '`permissions` is kept with each job, so an alias in it must resolve.' },
    cutsFilesAtOneMebibyte: { from: '1.25.2', about: 'Only the first MiB of a workflow file is read.' },
    nullJobCrashesEvent: { before: '1.26.0', about: 'A job with no body crashes the event that starts its workflow.' },
    readsJobsAtDetection: {
        from: '1.26.0',
        about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
    },
    evaluatesJobContinueOnError: {
        from: '1.27.0',
        about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
    },
    // Triggers
    twoDotPullDiff: {
        before: '1.23.7',
        about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
    },
    tagPushIgnoresPathFilters: { from: '1.24.0', about: 'Path filters do not apply to a pushed tag.' },
    filtersAreGlobs: { from: '1.27.0', about: 'In filters `{a,b}` is a choice, and `**/` matches any text.' },
    filteredWorkflowsPostSkipped: {
        from: '1.27.0',
        about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
    },
    // Contexts
    namelessWorkflowUsesFileName: { from: '1.27.0', about: 'A workflow with no `name` goes by its file name.' },
    interpolatesMatrixNames: { from: '1.23.0', about: "Expressions in a matrix job's name are evaluated." },
    namesSeeGithubContext: { from: '1.25.0', about: "A matrix job's name can use the `github` context." },
    scalarMatrixAxisIsOneValue: {
        from: '1.27.0',
        about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
    },
    cutsJobNamesByWidth: { from: '1.24.0', about: 'A long job name is cut by its display width, not its bytes.' },
    expandsCalledWorkflows: { from: '1.27.0', about: 'Each job of a called workflow posts a context of its own.' },
    pullRequestTargetPostsAsPullRequest: {
        before: '1.23.0',
        about: '`pull_request_target` posts as `(pull_request)`.',
    },
    labelEventsPostStatuses: {
        from: '1.24.0',
        about: 'Runs for a label, an assignee, a milestone or a review request post statuses.',
    },
    reviewEventsPostStatuses: { from: '1.26.0', about: 'Runs for a review or a review comment post statuses.' },
    scheduleRunsPostAsPush: { before: '1.26.0', about: 'A scheduled run posts as `(push)` on the default branch.' },
    sharedContextsOverwrite: {
        before: '1.27.0',
        about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
    },
    // Running jobs
    hasSkippedState: { from: '1.25.0', about: 'A skipped job posts `skipped`; before, it posts `success`.' },
    onlyBareAlwaysRunsAfterFailedNeed: {
        before: '1.23.0',
        about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
    },
    needsResultIsLastLeg: { before: '1.23.0', about: "`needs.<job>.result` of a matrix job is its last leg's alone." },
    serverEvaluatesBlockedJobIf: {
        from: '1.27.0',
        about: 'The server, not a runner, evaluates the `if` of a job with `needs`, and without `matrix`.',
    },
    cancelledFunctionHangs: {
        from: '1.27.0',
        before: '1.27.1',
        about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
    },
    continueOnErrorIsSuccessToDependants: {
        from: '1.27.0',
        about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
    },
    honoursConcurrency: {
        from: '1.26.0',
        about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
    },
    // Merging
    judgesFirstMatchOnly: { before: '1.24.3', about: 'A pattern with several matches is judged by the first alone.' },
    unknownStatePasses: { before: '1.25.0', about: 'A status in a state that Gitea does not know passes.' },
    warningPasses: { from: '1.25.0', before: '1.26.0', about: 'A status in the state `warning` passes.' },
    patternsAreRegexGlobs: {
        from: '1.25.0',
        about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
    },
    unclosedBraceIsInvalid: { from: '1.27.0', about: 'A pattern with an unclosed `{` does not compile.' },
    noValidPatternBlocks: {
        from: '1.25.0',
        about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
    },
    rulesHavePriority: {
        from: '1.23.0',
        about: 'Protection rules apply in order of priority; before, plain names come before globs.',
    },
    // The API
    hasActionTasksApi: { from: '1.23.0', about: '`actions/tasks` lists the jobs that started, with their event.' },
    disabledWorkflowsReadable: { from: '1.24.0', about: '`actions/workflows` tells which workflows are disabled.' },
    hasRunsApi: { from: '1.25.0', about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.' },
    targetUrlEndsInJobId: { from: '1.26.0', about: "A status's `target_url` ends in the job's id, not its position." },
    apiShowsRealSteps: { from: '1.26.2', about: "The API gives each step's own result." },
};
/** The table of facts, for the docs. */
const profileFacts = Object.entries(facts).map(([name, fact]) => ({ name, ...fact }));
const oldestVersion = '1.22.0';
const newestVersion = '1.27.0';
/** The servers that the model is held to, oldest first. */
const recordedVersions = [
    '1.22.6',
    '1.23.8',
    '1.24.7',
    '1.25.4',
    '1.26.3',
    '1.27.0',
    '1.28.0-dev',
];
const versionSyntax = /^v?(\d{1,6}\.\d{1,6})(\.\d{1,6})?([-+][\w.+~-]*)?$/i;
function isVersion(text) {
    return versionSyntax.test(text.trim());
}
/** The profile for a version, and a note if it is only the nearest one. */
function resolveProfile(version) {
    const { release, doubt } = nearestRelease(version.trim());
    const holding = Object.entries(facts).map(([name, span]) => [name, holdsIn(release, span)]);
    const known = Object.fromEntries(holding);
    const profile = {
        ...known,
        version,
        release,
        skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
    };
    if (doubt === undefined)
        return { profile };
    const nearest = compare(release, newestVersion) > 0 ? newestVersion : release;
    return { profile, note: `${doubt}; using the nearest profile, that of Gitea ${nearest}` };
}
function nearestRelease(version) {
    const forked = /[+~-]gitea-(\d+\.\d+\.\d+)/.exec(version)?.[1];
    if (forked !== undefined) {
        return { release: nearestRelease(forked).release, doubt: `${version} is Forgejo, which may differ from Gitea` };
    }
    const [, line, patch, suffix] = versionSyntax.exec(version) ?? [];
    if (line === undefined)
        return { release: newestVersion, doubt: `the version "${version}" cannot be read` };
    const latestOfLine = recordedVersions.find((recorded) => recorded.startsWith(`${line}.`))?.replace(/-.*/, '');
    const release = patch === undefined ? (latestOfLine ?? `${line}.0`) : line + patch;
    if (compare(release, oldestVersion) < 0) {
        return { release: oldestVersion, doubt: `Gitea ${version} is older than any known release` };
    }
    if (compare(release, newestVersion) > 0)
        return { release, doubt: `Gitea ${version} is newer than any known release` };
    return suffix === undefined ? { release } : { release, doubt: `Gitea ${version} is not a released version` };
}
function holdsIn(release, { from, before }) {
    return (from === undefined || compare(release, from) >= 0) && (before === undefined || compare(release, before) < 0);
}
function compare(left, right) {
    const others = right.split('.').map(Number);
    const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
    return gaps.find((gap) => gap !== 0) ?? 0;
}


/***/ }),

/***/ 9696:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   nl: () => (/* binding */ inertJson)
/* harmony export */ });
// Control characters but the tab, line separators, and the marks that reorder text.
const unprintable = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** Text on one line, with whatever a terminal would obey spelt out. */
function printable(text) {
    return text.replace(unprintable, (character) => ({ '\n': '\\n', '\r': '\\r' })[character] ?? unicodeEscape(character));
}
/** One line of a log that no terminal and no runner takes for a command. */
function inertLine(text) {
    return printable(text)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*)::/, '$1\\::');
}
/** JSON that is as safe in a log as `inertLine`, and still parses to the same value. */
function inertJson(value, indent) {
    return JSON.stringify(value, undefined, indent)
        .replace(unprintable, (character) => (character === '\n' ? character : unicodeEscape(character)))
        .replaceAll('##[', '##\\u005b');
}


/***/ }),

/***/ 665:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Qj: () => (/* binding */ markdownTable),
/* harmony export */   dI: () => (/* binding */ markdownBlock),
/* harmony export */   iQ: () => (/* binding */ markdownLink),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* harmony import */ var _inert_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9696);

const zeroWidthSpace = '\u200b';
/** Text that Markdown shows as it is. Gitea finds mentions, references and links after it has undone the escapes. */
function markdownText(text) {
    return (0,_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
        .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;' })[character] ?? '&gt;')
        .replace(/@|[#!](?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`)
        .replace(/^\s+/, '')
        .replace(/^[-+=:]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}
function fenceFor(text, shortest) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(shortest, longest + 1));
}
function markdownCode(text) {
    const content = (0,_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(text) || ' ';
    const fence = fenceFor(content, 1);
    return fence.length === 1 ? `\`${content}\`` : `${fence} ${content} ${fence}`;
}
function markdownBlock(lines, language = 'text') {
    const content = lines.map(_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq).join('\n');
    const fence = fenceFor(content, 3);
    return `${fence}${language}\n${content}\n${fence}`;
}
/** A link if the address is a web page's, else the label alone. */
function markdownLink(label, url) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
        return markdownText(label);
    const address = new URL(url).href.replace(/[()|\\`[\]]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
    return `[${markdownText(label)}](${address})`;
}
/** The cells are Markdown already. A bar ends a cell even inside a code span. */
function markdownTable(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
    return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}


/***/ }),

/***/ 7189:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ redacted)
/* harmony export */ });
/** A copy in which no text holds the secret: a server may echo the token in its own words. */
function redacted(value, secret) {
    // Masking a very short one would garble ordinary words, and Gitea's have 40 characters.
    if (secret === undefined || secret.length < 8)
        return value;
    const mask = (_key, part) => typeof part === 'string' ? part.replaceAll(secret, '***') : part;
    return JSON.parse(JSON.stringify(value, mask));
}


/***/ }),

/***/ 7428:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ renderMarkdown),
/* harmony export */   X: () => (/* binding */ findingMarkdown)
/* harmony export */ });
/* harmony import */ var _markdown_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(665);
/* harmony import */ var _render_text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6698);
/* harmony import */ var _report__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4558);



function renderMarkdown(report) {
    const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
    return [
        `## ${report.gate}: ${report.verdict}`,
        (0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)((0,_report__WEBPACK_IMPORTED_MODULE_1__/* .closingLine */ .oM)(report)),
        ...reasons.map((reason) => `**Could not check:** ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(reason)}`),
        ...(0,_report__WEBPACK_IMPORTED_MODULE_1__/* .gravestFirst */ .Ln)(report.findings).map(findingMarkdown),
        report.markdown ?? (report.lines?.length ? (0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownBlock */ .dI)(report.lines) : ''),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function findingMarkdown(finding) {
    const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
    const location = (0,_render_text__WEBPACK_IMPORTED_MODULE_2__/* .locationOf */ .h)(finding);
    const facts = [
        location && `- Where: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(location)}`,
        ...related.map((place) => `- See ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)((0,_render_text__WEBPACK_IMPORTED_MODULE_2__/* .locationOf */ .h)(place))}: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(place.label)}`),
        url && `- ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownLink */ .iQ)('See it on the server', url)}`,
        witness && `- Witness: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(witness.description)}`,
        fix && `- Fix: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(fix)}`,
    ];
    return [
        `### ${severity} ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownCode */ .D9)(rule)}: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(message)}`,
        explanation && (0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(explanation),
        quote?.length && (0,_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownBlock */ .dI)(quote),
        facts.filter(Boolean).join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 6698:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText),
/* harmony export */   h: () => (/* binding */ locationOf)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4099);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inert_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9696);
/* harmony import */ var _report__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4558);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(798);




function renderText(report, coloured) {
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_0___default().createColors(coloured);
    if (report.error !== undefined) {
        return report.error
            .split('\n')
            .map((line) => `${colours.red('error')}: ${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(line)}`)
            .join('\n');
    }
    if (report.document !== undefined)
        return report.document.trimEnd().split('\n').map(_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq).join('\n');
    const paragraphs = [
        ...(0,_report__WEBPACK_IMPORTED_MODULE_2__/* .gravestFirst */ .Ln)(report.findings).map((finding) => findingLines(finding, colours)),
        (report.lines ?? []).map(_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq),
        (report.unverified ?? []).map((reason) => `${colours.magenta('could not check')}: ${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(reason)}`),
        [(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)((0,_report__WEBPACK_IMPORTED_MODULE_2__/* .closingLine */ .oM)(report))],
    ];
    return paragraphs
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
}
function locationOf({ repo, file, line }) {
    return [repo, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' ');
}
function findingLines(finding, colours) {
    const { severity, rule, message, line, excerpt, explanation, quote = [], related = [], url, witness, fix } = finding;
    const colour = { error: colours.red, warning: colours.yellow, note: colours.cyan }[severity];
    const labelled = (label, text) => text ? [`  ${colours.dim(label)} ${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(text)}`] : [];
    return [
        colours.bold(`${colour(`${severity}[${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(rule)}]`)}: ${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(message)}`),
        ...labelled('-->', locationOf(finding)),
        ...labelled(`${String(line).padStart(2)} |`, excerpt && (0,_wording__WEBPACK_IMPORTED_MODULE_3__/* .shortened */ .vI)(excerpt, 160)),
        ...(explanation ? [`  ${(0,_inert_text__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(explanation)}`] : []),
        ...quote.flatMap((text) => labelled('   |', text || ' ')),
        ...related.flatMap((place) => labelled('see:', `${locationOf(place)} (${place.label})`)),
        ...labelled('see:', url),
        ...labelled('witness:', witness?.description),
        ...labelled('fix:', fix),
    ];
}


/***/ }),

/***/ 7240:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: () => (/* binding */ formats),
  X: () => (/* binding */ render)
});

// EXTERNAL MODULE: ../core/src/report/inert-text.ts
var inert_text = __nccwpck_require__(9696);
// EXTERNAL MODULE: ../core/src/report/report.ts
var report_report = __nccwpck_require__(4558);
;// CONCATENATED MODULE: ../core/src/report/render-json.ts

function toJson(report) {
    const { gate, verdict, giteaVersion, giteaVersionSource, summary, checked, unverified, error, details } = report;
    return {
        schema: 1,
        gate,
        verdict,
        giteaVersion,
        giteaVersionSource,
        summary,
        findings: (0,report_report/* gravestFirst */.Ln)(report.findings),
        checked,
        unverified: unverified?.length ? unverified : undefined,
        error,
        details,
        ...report.fields,
    };
}

// EXTERNAL MODULE: ../core/src/report/render-markdown.ts
var render_markdown = __nccwpck_require__(7428);
;// CONCATENATED MODULE: ../core/src/report/render-sarif.ts

/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
function toSarif(report) {
    const findings = (0,report_report/* gravestFirst */.Ln)(report.findings);
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const reasons = [...(report.error === undefined ? [] : [report.error]), ...(report.unverified ?? [])];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'molecule-gates', rules: rules.map((id) => ({ id })) } },
                invocations: [
                    {
                        executionSuccessful: reasons.length === 0,
                        toolExecutionNotifications: reasons.map((reason) => ({ level: 'error', message: messageOf(reason) })),
                    },
                ],
                results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
                properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
            },
        ],
    };
}
function resultOf(finding, ruleIndex) {
    const { rule, severity, message, explanation, fix, file, line, related = [], kind, witness, job, context, repo, } = finding;
    return {
        ruleId: rule,
        ruleIndex,
        level: severity,
        message: messageOf([message, explanation, fix && `Fix: ${fix}`].filter(Boolean).join('\n')),
        locations: file === undefined ? [] : [locationOf(file, line)],
        relatedLocations: related.map((place, id) => ({
            id,
            ...locationOf(place.file, place.line),
            message: messageOf(place.label),
        })),
        properties: { kind, witness, job, context, repo },
    };
}
/** Unescaped, `[a](b)` is a link even in SARIF's plain text. */
function messageOf(text) {
    return { text: text.replaceAll('](', '\\](') };
}
function locationOf(file, line) {
    const uri = file.split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
    };
}

// EXTERNAL MODULE: ../core/src/report/render-text.ts
var render_text = __nccwpck_require__(6698);
;// CONCATENATED MODULE: ../core/src/report/render.ts





const formats = ['text', 'json', 'markdown', 'sarif'];
function render(report, format, coloured = false) {
    switch (format) {
        case 'text':
            return (0,render_text/* renderText */.S)(report, coloured);
        case 'json':
            return (0,inert_text/* inertJson */.nl)(toJson(report), 2);
        case 'markdown':
            return (0,render_markdown/* renderMarkdown */.G)(report);
        case 'sarif':
            return (0,inert_text/* inertJson */.nl)(toSarif(report), 2);
    }
}


/***/ }),

/***/ 4558:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ gravestFirst),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   oM: () => (/* binding */ closingLine)
/* harmony export */ });
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(798);

/** An error that was found stands, even if another part could not be checked. */
function verdictOf({ findings, unverified = [] }) {
    if (findings.some(({ severity }) => severity === 'error'))
        return 'fail';
    return unverified.length > 0 ? 'unverified' : 'pass';
}
const severities = ['error', 'warning', 'note'];
function gravestFirst(findings) {
    return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
const versionSources = {
    flag: '',
    server: '',
    config: ' (from the config)',
    default: ' (assumed: name yours with --gitea-version)',
};
/** "1 error. Checked 3 workflows, for Gitea 1.24.7." */
function closingLine(report) {
    const counts = severities
        .map((severity) => ({ severity, count: report.findings.filter((found) => found.severity === severity).length }))
        .filter(({ count }) => count > 0)
        .map(({ severity, count }) => (0,_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(count, severity));
    const tally = { pass: ['No errors', ...counts], fail: counts, unverified: ['Unverified', ...counts] }[report.verdict];
    const version = report.giteaVersion && `, for Gitea ${report.giteaVersion}${versionSources[report.giteaVersionSource ?? 'flag']}`;
    return `${tally.join(', ')}. ${report.summary}${version ?? ''}.`;
}


/***/ }),

/***/ 798:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/** "1 workflow", "2 workflows". */
function counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** "a", "a and b", "a, b, c and 4 more". */
function listed(items, most = 4) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
function quoted(text) {
    return `"${text}"`;
}
/** Cut to `most` characters, the ellipsis included. */
function shortened(text, most) {
    const characters = [...text.slice(0, most * 2 + 1)];
    return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}
/** Rows as lines, with their columns aligned. */
function aligned(rows) {
    const widths = [];
    for (const row of rows)
        row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}


/***/ }),

/***/ 1650:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ apiSnapshots)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __nccwpck_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __nccwpck_require__(9934);
// EXTERNAL MODULE: ../core/src/gitea/limits.ts
var limits = __nccwpck_require__(316);
;// CONCATENATED MODULE: ../core/src/gitea/trees.ts





const entry = dist/* object */.Ikc({ path: dist/* string */.YjP(), type: dist/* string */.YjP(), sha: dist/* string */.YjP(), size: dist/* optional */.lqM(dist/* number */.aig(), 0) });
const tree = dist/* object */.Ikc({ tree: (0,api/* rowsOf */.RO)(entry), total_count: dist/* number */.aig() });
async function listTree(repo, id, recursive) {
    const entries = [];
    for (let page = 1; page <= limits/* requestLimits */.W.pages; page++) {
        const answer = await repo.api.get(['git', 'trees', id], tree, { recursive: recursive || undefined, page });
        entries.push(...answer.tree);
        // Before 1.24.4 `truncated` stays true on the last page.
        if (entries.length >= answer.total_count || answer.tree.length === 0)
            return entries;
    }
    throw new errors/* CouldNotCheck */.xy(`The tree ${id} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`);
}
/** A file's bytes, held to its blob id: a proxy's page with status 200 would otherwise be read as the file. */
function readFile(repo, commit, path, blobId) {
    const verified = async (body) => {
        const bytes = await (0,api/* readBytes */.io)(body);
        const hash = (0,external_node_crypto_.createHash)(blobId.length === 64 ? 'sha256' : 'sha1').update(`blob ${bytes.length}\0`);
        if (hash.update(bytes).digest('hex') !== blobId)
            throw new Error('the answer is not the file that the commit holds');
        return bytes;
    };
    return repo.api.read(['raw', ...path.split('/')], verified, { query: { ref: commit } });
}

// EXTERNAL MODULE: ../core/src/once.ts
var once = __nccwpck_require__(66);
// EXTERNAL MODULE: ../core/src/sources/snapshot.ts
var snapshot = __nccwpck_require__(2524);
;// CONCATENATED MODULE: ../core/src/sources/api-snapshot.ts



/** Opens commits through the API. What two commits share, tree or file, is fetched once. */
function apiSnapshots(repo) {
    const wholeTree = (0,once/* oncePerKey */.G)((id) => listTree(repo, id, true));
    const blobs = new Map();
    return (0,once/* oncePerKey */.G)((commit) => {
        const root = (0,once/* once */.O)(() => listTree(repo, commit, false));
        const filesOf = (entries, prefix) => entries
            .filter(({ type }) => type === 'blob')
            .map(({ path, sha, size }) => ({ path: prefix + path, id: sha, size, read: () => read(prefix + path, sha) }));
        const read = (path, id) => {
            const bytes = blobs.get(id)?.deref() ?? readFile(repo, commit, path, id);
            blobs.set(id, new WeakRef(bytes));
            return bytes;
        };
        // Two tree requests cost the server a seventh of one folder listing through `contents`.
        const belowTopFolder = (0,once/* oncePerKey */.G)(async (name) => {
            const folder = (await root()).find(({ path, type }) => path === name && type === 'tree');
            return folder ? filesOf(await wholeTree(folder.sha), `${name}/`) : [];
        });
        return {
            origin: `${repo.fullName} at ${commit.slice(0, 10)}`,
            commit,
            async list(folder) {
                if (folder === '')
                    return filesOf(await wholeTree(commit), '');
                return (0,snapshot/* filesBelow */.D)(folder, await belowTopFolder(folder.split('/')[0] ?? ''));
            },
            async find(path) {
                const [top = '', ...rest] = path.split('/');
                const files = rest.length === 0 ? filesOf(await root(), '') : await belowTopFolder(top);
                return files.find((file) => file.path === path);
            },
        };
    });
}


/***/ }),

/***/ 3997:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ folderSnapshot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6120);
/* harmony import */ var _snapshot__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2524);




/** A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist. */
function folderSnapshot(dir) {
    const fileAt = (path, stats) => ({
        path,
        size: stats.size,
        read: () => attempt(() => (stats.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, path)) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, path), 'buffer'))),
    });
    const walk = (path) => {
        const stats = statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, path || '.', path ? '' : '/'));
        if (!stats?.isDirectory())
            return isFile(stats) ? [fileAt(path, stats)] : [];
        const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, path)).filter((name) => name !== '.git');
        return names.sort().flatMap((name) => walk(path ? `${path}/${name}` : name));
    };
    return {
        origin: 'the folder',
        list: (folder) => attempt(() => (0,_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .filesBelow */ .D)(folder, walk(folder))),
        find: (path) => attempt(() => {
            const stats = statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, path));
            return isFile(stats) ? fileAt(path, stats) : undefined;
        }),
    };
}
function isFile(stats) {
    return stats !== undefined && (stats.isFile() || stats.isSymbolicLink());
}
function statsOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch (error) {
        if (/^(ENOENT|ENOTDIR)/.test((0,_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)))
            return undefined;
        throw error;
    }
}
function attempt(read) {
    try {
        return Promise.resolve(read());
    }
    catch (error) {
        return Promise.reject(new _errors__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`${(0,_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Make it readable, then run again.`));
    }
}


/***/ }),

/***/ 5055:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ gitSnapshot)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6120);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3434);
/* harmony import */ var _snapshot__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2524);




/** A commit of the checkout in `dir`, with paths relative to `dir`. */
function gitSnapshot(dir, commit) {
    const readBlob = blobReader(dir);
    const belowTop = (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G)(async (top) => {
        const listing = await (0,_git__WEBPACK_IMPORTED_MODULE_1__/* .git */ .$Y)(dir, ['ls-tree', '-r', '-l', '-z', commit, '--', top || '.']);
        return listing
            .toString()
            .split('\0')
            .flatMap((row) => {
            const [, id, size, path] = /^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(row) ?? [];
            return id && path ? [{ path, id, size: Number(size), read: () => readBlob(id) }] : [];
        });
    });
    const near = (path) => belowTop(path.split('/')[0] ?? '');
    return {
        origin: `commit ${commit.slice(0, 10)}`,
        commit,
        list: async (folder) => (0,_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .filesBelow */ .D)(folder, await near(folder)),
        find: async (path) => (await near(path)).find((file) => file.path === path),
    };
}
/** Reads that are asked for together share one git process. */
function blobReader(dir) {
    let gathering;
    const gather = () => {
        const ids = new Set();
        const blobs = new Promise((resolve) => setImmediate(resolve)).then(async () => {
            gathering = undefined;
            return splitBatch(await (0,_git__WEBPACK_IMPORTED_MODULE_1__/* .git */ .$Y)(dir, ['cat-file', '--batch'], { input: `${[...ids].join('\n')}\n` }));
        });
        return { ids, blobs };
    };
    return async (id) => {
        const batch = (gathering ??= gather());
        batch.ids.add(id);
        const blob = (await batch.blobs).get(id);
        if (!blob)
            throw new _errors__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`The checkout in ${dir} lacks the object ${id}. Fetch it whole.`);
        return blob;
    };
}
function splitBatch(output) {
    const blobs = new Map();
    for (let at = 0; at < output.length;) {
        const headerEnd = output.indexOf('\n', at);
        const [id = '', , size] = output.toString('latin1', at, headerEnd).split(' ');
        at = headerEnd + 1;
        if (size === undefined)
            continue;
        blobs.set(id, output.subarray(at, at + Number(size)));
        at += Number(size) + 1;
    }
    return blobs;
}


/***/ }),

/***/ 3434:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   gG: () => (/* binding */ askGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6120);


/** Runs git in a folder and gives its output. Users' text among the arguments belongs after `--end-of-options` or `--`. */
function git(dir, args, { input, env } = {}) {
    return new Promise((resolve, reject) => {
        const fail = (cause) => reject(new _errors__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`git ${args[0]} failed in ${dir}: ${cause}`));
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd: dir, env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', ...env } });
        const output = [];
        const complaints = [];
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => complaints.push(chunk));
        child.on('error', (error) => fail(error.message));
        child.on('close', (code) => (code === 0 ? resolve(Buffer.concat(output)) : fail(complaints.join('').trim())));
        // A git that ends before it has read its input says why through its exit code.
        child.stdin.on('error', () => undefined).end(input);
    });
}
/** Git's answer as text, or `undefined` where there is none: no git, no checkout, no such thing. */
async function askGit(dir, args) {
    const output = await git(dir, args).catch(() => undefined);
    return output?.toString().trimEnd();
}
function resolveCommit(dir, ref) {
    return askGit(dir, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}


/***/ }),

/***/ 985:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ repositoryRoot),
/* harmony export */   R: () => (/* binding */ isBareRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const marksOfRoot = ['.git', '.gitea', '.github'];
/**
 * The root for a command that is started in `dir`: inside a checkout, the nearest folder that looks like one.
 * A gate that read a sub-folder as it is would find no workflow, and pass.
 */
function repositoryRoot(dir, workflowsDir) {
    const upward = foldersUpFrom(dir);
    if (isBareRepository(dir) || !upward.some((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'))))
        return dir;
    const marks = workflowsDir ? [...marksOfRoot, workflowsDir] : marksOfRoot;
    return upward.find((folder) => marks.some((mark) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark)))) ?? dir;
}
function isBareRepository(dir) {
    return ['HEAD', 'objects', 'refs'].every((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, name)));
}
function foldersUpFrom(dir) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir) === dir ? [dir] : [dir, ...foldersUpFrom((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir))];
}


/***/ }),

/***/ 2524:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow)
/* harmony export */ });
/** As `Snapshot.list` answers: git knows a folder only by the files in it. */
function filesBelow(folder, files) {
    const below = files.filter(({ path }) => folder === '' || path.startsWith(`${folder}/`));
    return below.length > 0 || folder === '' ? below : undefined;
}


/***/ }),

/***/ 611:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ serverUrlOf),
/* harmony export */   m: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6120);
/* harmony import */ var _gate_shared_inputs__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6706);
/* harmony import */ var _sources_repository_root__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(985);





function settingsFrom(shared, { dir, env, job, source, findsRoot }) {
    if (dir !== undefined && !((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(dir) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dir).isDirectory())) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${dir} is not a folder. Name the root of a repository.`);
    }
    if (/[^ -~]/.test(shared.token ?? '') && !shared.offline) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The token holds a line break or a character that no token has. Copy it again.');
    }
    const start = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir ?? job?.workspace ?? '.');
    const root = findsRoot && !job ? (0,_sources_repository_root__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .H)(start, shared['workflows-dir']) : start;
    const serverUrl = shared['server-url'] ?? job?.serverUrl;
    const repo = shared.owner && shared.repo?.includes('/') === false ? `${shared.owner}/${shared.repo}` : shared.repo;
    const isVariable = (name) => _gate_shared_inputs__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[name].variables?.includes(source(name, _gate_shared_inputs__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[name]).as) ?? false;
    // A variable that is left over in the shell must not stand in for a commit of the named pull request.
    const commit = (name) => shared.pull !== undefined && isVariable(name) ? undefined : shared[name];
    return {
        dir: root,
        serverUrl: serverUrl && serverUrlOf(serverUrl),
        repo: repo ?? job?.repo,
        token: shared.token,
        offline: shared.offline,
        [isVariable('branch') ? 'fallbackBranch' : 'branch']: shared.branch?.replace(/^refs\/heads\//, ''),
        base: commit('base'),
        head: commit('head'),
        pull: shared.pull,
        title: shared.title,
        workflowsDir: shared['workflows-dir'] && folderInside(root, shared['workflows-dir']),
        giteaVersion: shared['gitea-version'],
        require: shared.require,
        silenceSeconds: secondsIn(env, 'GATES_REQUEST_TIMEOUT') || undefined,
        firstRetrySeconds: secondsIn(env, 'GATES_RETRY_DELAY'),
        job: repo === undefined || repo.toLowerCase() === job?.repo?.toLowerCase() ? job : undefined,
    };
}
/** A host or a URL, as the server's address without a trailing slash. */
function serverUrlOf(given) {
    const written = given.includes('://') ? given : `https://${given}`;
    const url = URL.canParse(written) ? new URL(written) : undefined;
    if (url?.username)
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The server's address holds a login. Remove it, and give a token instead.");
    if (!url || !['http:', 'https:'].includes(url.protocol)) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${given}" is not a server's address: write it as https://gitea.example.com.`);
    }
    return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
}
function folderInside(root, given) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(given) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, given) : given).replaceAll('\\', '/'), '.');
    if (folder.split('/')[0] === '..')
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The workflows folder ${given} lies outside ${root}.`);
    return folder === '.' ? '' : folder;
}
function secondsIn(env, variable) {
    const given = env[variable]?.trim();
    if (!given)
        return undefined;
    if (!/^\d{1,4}(\.\d+)?$/.test(given))
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${variable} must be a number of seconds, not "${given}".`);
    return Number(given);
}


/***/ }),

/***/ 7286:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Subject)
});

// EXTERNAL MODULE: ../core/src/config/config.ts + 2 modules
var config = __nccwpck_require__(2986);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __nccwpck_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/branches.ts
var branches = __nccwpck_require__(3392);
// EXTERNAL MODULE: ../core/src/gitea/pulls.ts
var pulls = __nccwpck_require__(5678);
// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var refusal = __nccwpck_require__(6006);
// EXTERNAL MODULE: ../core/src/gitea/repositories.ts
var repositories = __nccwpck_require__(6480);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __nccwpck_require__(66);
// EXTERNAL MODULE: ../core/src/profile.ts
var src_profile = __nccwpck_require__(6618);
// EXTERNAL MODULE: ../core/src/sources/git.ts
var git = __nccwpck_require__(3434);
;// CONCATENATED MODULE: ../core/src/sources/remote.ts

const otherForges = /(^|\.)(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)$/;
/** The server and repository that a remote's URL suggests. Credentials in it are dropped. */
function parseRemote(remote) {
    const written = remote.includes('://') ? remote : remote.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
    if (!URL.canParse(written))
        return undefined;
    const url = new URL(written);
    const [, subPath, repo] = /^(.*)\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url.pathname) ?? [];
    if (!repo || !url.hostname || otherForges.test(url.hostname))
        return undefined;
    return { serverUrl: url.protocol.startsWith('http') ? url.origin + subPath : `https://${url.hostname}`, repo };
}
/** Only for the top of a checkout: a folder inside one is not that repository. */
async function originOf(dir) {
    const url = await (0,git/* askGit */.gG)(dir, ['config', '--get', 'remote.origin.url']);
    const remote = url === undefined ? undefined : parseRemote(url);
    return remote && (await (0,git/* askGit */.gG)(dir, ['rev-parse', '--show-prefix'])) === '' ? remote : undefined;
}

// EXTERNAL MODULE: ../core/src/workflows/discovery.ts
var discovery = __nccwpck_require__(4160);
// EXTERNAL MODULE: ../core/src/workflows/read-cached.ts + 16 modules
var read_cached = __nccwpck_require__(3044);
// EXTERNAL MODULE: ../core/src/workflows/calls.ts
var calls = __nccwpck_require__(5707);
// EXTERNAL MODULE: ../core/src/workflows/limits.ts
var limits = __nccwpck_require__(9776);
// EXTERNAL MODULE: ../core/src/workflows/server-expressions.ts
var server_expressions = __nccwpck_require__(8109);
// EXTERNAL MODULE: ../core/src/workflows/workflow.ts
var workflow = __nccwpck_require__(1957);
;// CONCATENATED MODULE: ../core/src/workflows/resolve-calls.ts






const deepestCall = 10;
/** A workflow with `called` filled in, or ignored if Gitea refuses a call that it makes when it creates the run. */
async function resolveCalls(workflow, home, profile, options) {
    const undecided = [];
    let refusal;
    let calledLegs = 0;
    // A plain folder's files have no id to be cached by, and one of them may be called thousands of times.
    const readerOf = (0,once/* oncePerKey */.G)((snapshot) => (0,once/* oncePerKey */.G)(async (path) => {
        const file = await snapshot.find(path);
        return file && (0,read_cached/* readWorkflowFile */.A)(file, profile, options.folder);
    }));
    async function expand(caller, snapshot, chain, copies) {
        const jobs = [];
        for (const job of caller.jobs) {
            const legs = copies * (0,server_expressions/* legsOf */.xi)(job).length;
            if (chain.length > 0)
                (0,limits/* enforceLimit */.y)('calledLegs', (calledLegs += legs), workflow.file);
            jobs.push(await expandJob(job, snapshot, chain, legs));
        }
        return { ...caller, jobs };
    }
    async function expandJob(job, snapshot, chain, legs) {
        if (!job.uses || chain.includes(job.uses.text) || chain.length >= deepestCall)
            return job;
        const { text: uses, place } = job.uses;
        const found = await lookUp(job, uses, snapshot, readerOf, options);
        if ('called' in found)
            return { ...job, called: await expand(found.called, found.snapshot, [...chain, uses], legs) };
        if ('undecided' in found) {
            undecided.push({ place, reason: `the job \`${job.key}\` calls ${uses}, ${found.undecided}` });
        }
        else if (chain.length === 0 && job.needs.length === 0) {
            // Any other call is expanded later, when the run exists and has posted.
            const reason = `the job \`${job.key}\` calls ${uses}, but ${found.refused}`;
            const fix = 'correct the call or the called workflow';
            refusal ??= { file: workflow.file, reason, fix, place, refusedAtRun: true, workflow, waivers: workflow.waivers };
        }
        return job;
    }
    if (!workflow.jobs.some((job) => job.uses))
        return { read: workflow, undecided };
    const expanded = await expand(workflow, home, [], 1);
    return refusal ? { read: refusal, undecided: [] } : { read: expanded, undecided };
}
async function lookUp(job, uses, home, readerOf, options) {
    const target = (0,calls/* parseCall */.Mf)(uses, options.folder);
    if (!target)
        return { refused: 'that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref' };
    const snapshot = await resolve_calls_open(target, home, options);
    if (!('origin' in snapshot))
        return snapshot;
    const read = await readerOf(snapshot)(target.path);
    if (!read)
        return { refused: 'there is no such file' };
    if ((0,workflow/* isIgnored */.p)(read) && !(read.refusedAtRun && read.workflow))
        return { refused: `Gitea cannot read it: ${read.reason}` };
    const called = (0,workflow/* isIgnored */.p)(read) ? read.workflow : read;
    if (!called?.callable)
        return { refused: 'it has no `workflow_call` trigger' };
    const refused = (0,calls/* callMismatch */.RY)(job, called.callable);
    return refused === undefined ? { called, snapshot } : { refused };
}
async function resolve_calls_open({ repository, server }, home, options) {
    if (!repository)
        return home;
    if (!options.openRepository)
        return { undecided: 'which cannot be looked up without a server' };
    const opened = await options.openRepository(repository.name, repository.ref);
    if (opened === 'missing')
        return { refused: 'this server has no such repository or ref' };
    if (opened === 'unknown')
        return { undecided: 'which this token cannot see' };
    // A job may know the server by an internal address, so a different one proves nothing.
    const isElsewhere = server !== undefined && `${server}/`.toLowerCase() !== options.serverUrl?.toLowerCase().replace(/\/?$/, '/');
    return isElsewhere ? { undecided: "which Gitea refuses unless that is the server's own address" } : opened;
}

;// CONCATENATED MODULE: ../core/src/workflows/load-workflows.ts




/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
async function loadWorkflows(snapshot, profile, options = {}) {
    const { folder, files } = await (0,discovery/* findWorkflowFiles */.Sh)(snapshot, options.folder);
    const readings = await (0,read_cached/* readWorkflowFiles */.B)(options.only ? files.filter(options.only) : files, profile, folder);
    const loaded = await Promise.all(readings.map(async (read) => {
        if ((0,workflow/* isIgnored */.p)(read) || !profile.expandsCalledWorkflows)
            return { read, undecided: [] };
        return resolveCalls(read, snapshot, profile, { ...options, folder });
    }));
    const all = loaded.map(({ read }) => read);
    return {
        folder,
        workflows: all.filter((read) => !(0,workflow/* isIgnored */.p)(read)),
        ignored: all.filter(workflow/* isIgnored */.p),
        undecided: loaded.flatMap(({ undecided }) => undecided),
    };
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __nccwpck_require__(9934);
;// CONCATENATED MODULE: ../core/src/gitea/workflows.ts


const answer = dist/* object */.Ikc({ workflows: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* string */.YjP(), state: dist/* string */.YjP() })) });
/** The ids of the workflows that someone switched off. From 1.24. */
async function listDisabledWorkflows(repo) {
    const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
    return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}

;// CONCATENATED MODULE: ../core/src/subject/disabled-workflows.ts





/** `pull` is the one that the running job is for. */
async function readDisabledWorkflows(repo, pull) {
    const { profile } = (0,src_profile/* resolveProfile */.mC)(await repo.gitea.version());
    const message = `whether a workflow is disabled was not checked: Gitea ${profile.version} does not tell this token`;
    const untold = { ids: [], note: { rule: 'undecided', severity: 'note', message } };
    if (!profile.disabledWorkflowsReadable)
        return untold;
    try {
        return { ids: await listDisabledWorkflows(repo) };
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status)))
            throw error;
        // From 1.26 the token of a fork's job is refused this list, and no other token is to be had there.
        if (pull && (0,pulls/* isFromFork */.ty)(pull))
            return untold;
        if ((await (0,repositories/* getRepository */.T)(repo)).has_actions)
            throw error;
        const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
        const fix = 'enable Actions under Settings, Repository';
        return { ids: [], note: { rule: 'undecided', severity: 'warning', message: switchedOff, fix } };
    }
}

// EXTERNAL MODULE: ../core/src/gitea/gitea.ts + 1 modules
var gitea = __nccwpck_require__(3513);
;// CONCATENATED MODULE: ../core/src/subject/find-server.ts


const guessSilenceSeconds = 2;
/** The named server; else the remote's, without the token, if a Gitea answers there; else none. */
async function findServer(settings, origin) {
    const { offline, serverUrl, token, silenceSeconds, firstRetrySeconds } = settings;
    if (offline)
        return {};
    if (serverUrl)
        return { gitea: new gitea/* Gitea */.T({ serverUrl, token, silenceSeconds, firstRetrySeconds }) };
    const guess = (await origin())?.serverUrl;
    if (!guess)
        return {};
    try {
        await new gitea/* Gitea */.T({ serverUrl: guess, silenceSeconds: guessSilenceSeconds, firstRetrySeconds: 0 }).version();
        return { gitea: new gitea/* Gitea */.T({ serverUrl: guess, silenceSeconds, firstRetrySeconds }) };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        const message = `no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
        return {
            note: { rule: 'no-server', severity: 'note', message, fix: 'name the server with --server-url or GITEA_HOST' },
        };
    }
}

// EXTERNAL MODULE: ../core/src/gitea/commits.ts
var commits = __nccwpck_require__(8052);
// EXTERNAL MODULE: ../core/src/gitea/second-look.ts
var second_look = __nccwpck_require__(1034);
// EXTERNAL MODULE: ../core/src/gitea/users.ts
var users = __nccwpck_require__(8714);
// EXTERNAL MODULE: ../core/src/sources/api-snapshot.ts + 1 modules
var api_snapshot = __nccwpck_require__(1650);
;// CONCATENATED MODULE: ../core/src/subject/open-repository.ts






const openedOn = new WeakMap();
/** Another repository of the server, for a workflow that is called from there. Each ref is looked up once. */
function openRepository(gitea, name, ref) {
    const known = openedOn.get(gitea) ?? new Map();
    const key = `${name}@${ref}`;
    const opened = known.get(key) ?? open_repository_lookUp(gitea, name, ref);
    openedOn.set(gitea, known.set(key, opened));
    return opened;
}
/** A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden. */
async function open_repository_lookUp(gitea, name, ref) {
    if (name.split('/').some((part) => part === '.' || part === '..'))
        return 'missing';
    const repo = gitea.repo(name);
    const commit = await (0,refusal/* unlessRefused */.J0)([403], (0,second_look/* unlessRefusedTwice */.T)([404, 409], () => (0,commits/* getCommit */.kO)(repo, ref)).then((found) => found ?? 'absent'));
    if (commit === undefined)
        return 'unknown';
    if (commit !== 'absent')
        return (0,api_snapshot/* apiSnapshots */.U)(repo)(commit.sha);
    const visible = await (0,refusal/* unlessRefused */.J0)([403, 404], (0,repositories/* getRepository */.T)(repo));
    return visible || (await (0,users/* getTokenOwner */.z)(gitea))?.is_admin ? 'missing' : 'unknown';
}

// EXTERNAL MODULE: ../core/src/sources/folder-snapshot.ts
var folder_snapshot = __nccwpck_require__(3997);
// EXTERNAL MODULE: ../core/src/sources/repository-root.ts
var repository_root = __nccwpck_require__(985);
// EXTERNAL MODULE: ../core/src/sources/git-snapshot.ts
var git_snapshot = __nccwpck_require__(5055);
;// CONCATENATED MODULE: ../core/src/subject/commit-reader.ts






const fullId = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
/** Reads commits from the checkout where it holds them, else through the API. */
class CommitReader {
    dir;
    repo;
    local = (0,once/* oncePerKey */.G)(async (ref) => (this.dir ? (0,git/* resolveCommit */.WL)(this.dir, ref) : undefined));
    fromGit = (0,once/* oncePerKey */.G)((commit) => ({ ...(0,git_snapshot/* gitSnapshot */.B)(this.dir ?? '.', commit), commit }));
    fromApi = (0,once/* once */.O)(async () => {
        const repo = await this.repo();
        return repo && { repo, open: (0,api_snapshot/* apiSnapshots */.U)(repo) };
    });
    constructor(dir, repo) {
        this.dir = dir;
        this.repo = repo;
    }
    open = (0,once/* oncePerKey */.G)(async (ref) => {
        const local = await this.openLocal(ref);
        if (local)
            return local;
        const api = await this.fromApi();
        if (!api || ref.startsWith('-'))
            throw await this.whyNotLocal(ref);
        const commit = fullId.test(ref) ? ref : (await (0,commits/* getCommit */.kO)(api.repo, ref.replace(/^origin\//, ''))).sha;
        return { ...api.open(commit), commit };
    });
    /** A branch as the checkout knows it: a fresh clone has only `origin/<name>`. */
    async openLocal(ref) {
        const commit = (await this.local(ref)) ?? (fullId.test(ref) ? undefined : await this.local(`origin/${ref}`));
        return commit === undefined ? undefined : this.fromGit(commit);
    }
    /** `known` is the server's word, for where the checkout cannot tell. */
    async mergeBase(base, head, known) {
        const local = this.dir && (await (0,git/* askGit */.gG)(this.dir, ['merge-base', base, head]));
        // In a shallow checkout git may find an older common commit than the true one.
        if (local && !(known && known !== local && (await this.isShallow())))
            return this.fromGit(local);
        if (known)
            return this.open(known);
        const api = await this.fromApi();
        if (api)
            return this.open(await (0,commits/* findMergeBase */.fe)(api.repo, base, head));
        throw new errors/* CouldNotCheck */.xy(`The checkout shows no common ancestor of ${base} and ${head}. Fetch its whole history, or name a server.`);
    }
    async message({ commit }) {
        const local = this.dir && (await (0,git/* askGit */.gG)(this.dir, ['log', '-1', '--format=%B', commit, '--']));
        const api = local === undefined ? await this.fromApi() : undefined;
        return api ? (await (0,commits/* getCommit */.kO)(api.repo, commit)).message : (local ?? '');
    }
    async whyNotLocal(ref) {
        const dir = this.dir ?? '.';
        const otherwise = 'or name a server to read it from.';
        if ((await (0,git/* askGit */.gG)(dir, ['--version'])) === undefined) {
            return new errors/* CouldNotCheck */.xy(`"${ref}" cannot be read, since git cannot be run. Install git, ${otherwise}`);
        }
        try {
            await (0,git/* git */.$Y)(dir, ['rev-parse', '--git-dir']);
        }
        catch (error) {
            return new errors/* UsageError */.eb(`"${ref}" cannot be read. Name a git checkout, ${otherwise}\n${(0,errors/* messageOf */.bD)(error)}`);
        }
        return new errors/* UsageError */.eb(`"${ref}" is no commit in ${dir}. Check the name, fetch it, ${otherwise}`);
    }
    async isShallow() {
        return (await (0,git/* askGit */.gG)(this.dir ?? '.', ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
}

;// CONCATENATED MODULE: ../core/src/subject/revisions.ts






/** Which files a gate looks at. */
class Revisions {
    subject;
    commits;
    constructor(subject) {
        this.subject = subject;
        this.commits = new CommitReader(subject.settings.dir, () => subject.repo());
    }
    /** The tip that the change goes into; `undefined` where neither `--base` nor a pull request names a change. */
    target = (0,once/* once */.O)(async () => {
        const ref = this.subject.settings.base ?? (await this.subject.pull())?.base.sha;
        return ref === undefined ? undefined : this.commits.open(ref);
    });
    /** The files under judgement: the named commit's, the event's, or the folder's. */
    files = (0,once/* once */.O)(async () => {
        const { base, job, dir } = this.subject.settings;
        const named = await this.namedHead();
        if (named !== undefined || base !== undefined)
            return this.commits.open(named ?? 'HEAD');
        if (job?.sha)
            return this.commits.open(job.sha);
        if (dir !== undefined && (0,repository_root/* isBareRepository */.R)(dir))
            return this.commits.open('HEAD');
        const folder = dir === undefined ? undefined : (0,folder_snapshot/* folderSnapshot */.D)(dir);
        if (folder && (await this.standsForRepo(folder)))
            return folder;
        return this.commits.open((await this.subject.serverBranch()).tip);
    });
    /** For a gate that judges a change. In a terminal with nothing named, it is `HEAD` against the protected branch. */
    change = (0,once/* once */.O)(async () => {
        const { job } = this.subject.settings;
        const [head, target, known] = await Promise.all([
            this.namedHead().then((named) => this.commits.open(named ?? job?.sha ?? 'HEAD')),
            this.target().then((named) => named ?? this.branchTip()),
            this.mergeBaseOfPull(),
        ]);
        return { head, target, base: await this.commits.mergeBase(target.commit, head.commit, known) };
    });
    /** The protected branch's tip: the server's, else the checkout's. */
    async branchTip() {
        if (await this.subject.gitea())
            return this.commits.open((await this.subject.serverBranch()).tip);
        const branch = await this.subject.branch();
        const tip = (await this.commits.openLocal(`origin/${branch}`)) ?? (await this.commits.openLocal(branch));
        if (!tip)
            throw new errors/* UsageError */.eb(`There is no branch ${branch} here to compare with. Name the target with --base.`);
        return tip;
    }
    async namedHead() {
        return this.subject.settings.head ?? (await this.subject.pull())?.head.sha;
    }
    /** Up to 1.25.2 an event's merge base is from before the push, so the server's present one is preferred. */
    async mergeBaseOfPull() {
        const { base, head } = this.subject.settings;
        if (base !== undefined || head !== undefined)
            return undefined;
        const [pull, current] = await Promise.all([this.subject.pull(), this.subject.currentPull()]);
        return (current?.head.sha === pull?.head.sha ? current : pull)?.merge_base || undefined;
    }
    /** `--repo` can name a repository of which the folder is no checkout. */
    async standsForRepo(folder) {
        const { repo, workflowsDir } = this.subject.settings;
        if (repo === undefined || !(await this.subject.gitea()))
            return true;
        const nameOf = (fullName) => fullName.split('/')[1]?.toLowerCase();
        const origin = await this.subject.origin();
        if (origin)
            return nameOf(origin.repo) === nameOf(repo);
        return (await (0,discovery/* findWorkflowFiles */.Sh)(folder, workflowsDir)).folder !== undefined;
    }
}

;// CONCATENATED MODULE: ../core/src/subject/subject.ts















/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
class Subject {
    settings;
    knownServer;
    /** What the user should know about how the subject was read. The report shows them. */
    notes = [];
    revisions;
    judgedVersion;
    constructor(settings, knownServer) {
        this.settings = settings;
        this.knownServer = knownServer;
        this.revisions = new Revisions(this);
    }
    origin = (0,once/* once */.O)(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));
    /** `undefined` offline. */
    gitea = (0,once/* once */.O)(async () => {
        if (this.knownServer)
            return this.knownServer;
        const { gitea, note } = await findServer(this.settings, this.origin);
        if (note)
            this.notes.push(note);
        return gitea;
    });
    /** `undefined` offline. */
    repo = (0,once/* once */.O)(async () => {
        const gitea = await this.gitea();
        if (!gitea)
            return undefined;
        const name = this.settings.repo ?? (await this.origin())?.repo;
        if (!name)
            throw new errors/* UsageError */.eb('Which repository? Name it with --repo owner/name or REPO.');
        return gitea.repo(name);
    });
    /** For a gate that cannot work offline. */
    async requireGitea() {
        return (await this.gitea()) ?? needsServer();
    }
    async requireRepo() {
        return (await this.repo()) ?? needsServer();
    }
    /** The named pull request, or the event's as it stood at the event. */
    pull = (0,once/* once */.O)(async () => {
        const { job } = this.settings;
        const number = this.settings.pull ?? job?.pullNumber;
        if (number === undefined)
            return undefined;
        if (job?.pull?.number === number)
            return job.pull;
        return (0,pulls/* getPull */.Cs)(await this.requireRepo(), number);
    });
    /** The pull request as it stands now. From 1.26 a fork's job may not read it, and gets the event's. */
    currentPull = (0,once/* once */.O)(async () => {
        const [pull, repo] = await Promise.all([this.pull(), this.repo()]);
        if (!pull || !repo || pull !== this.settings.job?.pull)
            return pull;
        return (await (0,refusal/* unlessRefused */.J0)([403, 404], (0,pulls/* getPull */.Cs)(repo, pull.number))) ?? pull;
    });
    /** The protected branch's name. */
    branch = (0,once/* once */.O)(async () => {
        const { branch, fallbackBranch } = this.settings;
        return branch ?? (await this.pull())?.base.ref ?? fallbackBranch ?? this.defaultBranch();
    });
    defaultBranch = (0,once/* once */.O)(async () => {
        const { job, dir } = this.settings;
        if (job?.defaultBranch)
            return job.defaultBranch;
        const repo = await this.repo();
        if (repo)
            return (await (0,repositories/* getRepository */.T)(repo)).default_branch;
        const head = dir && (await (0,git/* askGit */.gG)(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
        return head?.replace('refs/remotes/origin/', '') || 'main';
    });
    /** The protected branch as the server has it. */
    serverBranch = (0,once/* once */.O)(async () => (0,branches/* getBranch */.d)(await this.requireRepo(), await this.branch()));
    /** `undefined` when nothing tells: offline, with no patterns in the flags or the config. */
    protection = (0,once/* once */.O)(async () => {
        const { require } = this.settings;
        if (require.length === 0 && (await this.gitea()))
            return (await this.serverBranch()).protection;
        const patterns = require.length > 0 ? require : (await this.config()).value.required;
        return patterns && { protected: true, checksEnabled: true, patterns };
    });
    /** From the target branch where there is a change, so that the change cannot loosen the rules it is judged by. */
    config = (0,once/* once */.O)(async () => (0,config/* loadConfig */.Z)((await this.revisions.target()) ?? (await this.revisions.files())));
    profile = (0,once/* once */.O)(async () => {
        this.judgedVersion = await this.findVersion();
        const { profile, note } = (0,src_profile/* resolveProfile */.mC)(this.judgedVersion.giteaVersion ?? src_profile/* newestVersion */.Rg);
        if (note)
            this.notes.push({ rule: 'unknown-gitea-version', severity: 'note', message: note });
        return profile;
    });
    /** Their ids. Where the server cannot tell, a note says so. */
    disabledWorkflows = (0,once/* once */.O)(async () => {
        const repo = await this.repo();
        const { ids, note } = repo ? await readDisabledWorkflows(repo, this.settings.job?.pull) : { ids: [] };
        if (note)
            this.notes.push(note);
        return ids;
    });
    async workflows(snapshot, { only, profile } = {}) {
        const gitea = await this.gitea();
        return loadWorkflows(snapshot, profile ?? (await this.profile()), {
            folder: this.settings.workflowsDir,
            only,
            serverUrl: gitea?.url,
            openRepository: gitea && ((name, ref) => openRepository(gitea, name, ref)),
        });
    }
    /** Another repository of the same server, read through the API alone. */
    async sibling(repo, branch) {
        const { giteaVersion, require, workflowsDir } = this.settings;
        return new Subject({ offline: false, repo, branch, giteaVersion, require, workflowsDir }, await this.requireGitea());
    }
    async findVersion() {
        if (this.settings.giteaVersion)
            return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
        const gitea = await this.gitea();
        if (gitea)
            return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
        const configured = (await this.config()).value['gitea-version'];
        return { giteaVersion: configured ?? src_profile/* newestVersion */.Rg, giteaVersionSource: configured ? 'config' : 'default' };
    }
}
function needsServer() {
    throw new errors/* UsageError */.eb('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
}


/***/ }),

/***/ 5707:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ parseCall),
/* harmony export */   Ow: () => (/* binding */ callInputs),
/* harmony export */   RY: () => (/* binding */ callMismatch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1439);
/* harmony import */ var _discovery__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4160);



/** What a job's `uses` names, or nothing if Gitea would refuse it. */
function parseCall(uses, folder) {
    const folders = [..._discovery__WEBPACK_IMPORTED_MODULE_1__/* .workflowFolders */ .lk, '.gitea/scoped_workflows', folder ?? []].flat();
    const isWorkflow = (path) => /^[^@]+\.ya?ml$/.test(path) &&
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path) === path &&
        folders.some((home) => path.startsWith(`${home}/`));
    const text = uses.trim();
    if (text.startsWith('./'))
        return isWorkflow(text.slice(2)) ? { path: text.slice(2) } : undefined;
    const [, address = '', ref = ''] = /^([^@]+)@(.+)$/.exec(text) ?? [];
    const pathStart = folders.map((home) => address.indexOf(`/${home}/`)).find((index) => index > 0);
    if (pathStart === undefined)
        return undefined;
    const path = address.slice(pathStart + 1);
    const segments = address.slice(0, pathStart).split('/');
    const [name, server] = [segments.slice(-2).join('/'), segments.slice(0, -2).join('/')];
    if (!isWorkflow(path) || !/^[-.\w]+\/[-.\w]+$/.test(name))
        return undefined;
    if (segments.length === 2)
        return { path, repository: { name, ref } };
    return /^https?:\/\/./.test(server) ? { path, repository: { name, ref }, server } : undefined;
}
/** How a call breaks what the called workflow declares. */
function callMismatch(job, { inputs, secrets }) {
    for (const { name, type = '', required, default: fallback } of inputs) {
        if (!['string', 'boolean', 'number'].includes(type)) {
            return `its input \`${name}\` needs the \`type\` string, boolean or number`;
        }
        const given = Object.hasOwn(job.with, name) ? job.with[name] : undefined;
        if (required && given === undefined && fallback === undefined)
            return `its required input \`${name}\` is not given`;
        const isExpression = typeof given === 'string' && given.includes('${{');
        const values = [fallback, isExpression ? undefined : given].filter((value) => value !== undefined);
        if (type !== 'string' && values.some((value) => typeof value !== type))
            return `its input \`${name}\` takes a ${type}`;
    }
    if (!job.secrets)
        return undefined;
    const same = (left, right) => left.toUpperCase() === right.toUpperCase();
    for (const [name, value] of Object.entries(job.secrets)) {
        if (!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(value.trim())) {
            return `the secret \`${name}\` must be given as \${{ secrets.NAME }}`;
        }
        if (!secrets.some((secret) => same(secret.name, name)))
            return `it declares no secret \`${name}\``;
    }
    const passed = Object.keys(job.secrets);
    const missing = secrets.find(({ name, required }) => required && !passed.some((given) => same(given, name)));
    return missing && `its required secret \`${missing.name}\` is not given`;
}
/** The `inputs` that the called workflow sees; one that depends on what `scope` does not know is left out. */
function callInputs(job, { inputs }, scope) {
    const known = inputs.flatMap(({ name, default: fallback = null }) => {
        const given = Object.hasOwn(job.with, name) ? (job.with[name] ?? null) : fallback;
        if (typeof given !== 'string')
            return [[name, given]];
        const result = (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluateTemplate */ .M1)(given, scope);
        return result.kind === 'value' ? [[name, result.value]] : [];
    });
    return Object.fromEntries(known);
}


/***/ }),

/***/ 4160:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sh: () => (/* binding */ findWorkflowFiles),
/* harmony export */   l_: () => (/* binding */ workflowId),
/* harmony export */   lk: () => (/* binding */ workflowFolders),
/* harmony export */   mR: () => (/* binding */ findHiddenWorkflowFiles)
/* harmony export */ });
/* unused harmony export hasWorkflowSuffix */
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4949);

const [giteaFolder, githubFolder] = ['.gitea/workflows', '.github/workflows'];
/** Where Gitea looks. The first that exists wins, even if it holds no workflow. */
const workflowFolders = [giteaFolder, githubFolder];
function hasWorkflowSuffix(path) {
    return path.endsWith('.yml') || path.endsWith('.yaml');
}
/** The workflow files that Gitea reads, in its order. No content is read. */
async function findWorkflowFiles(snapshot, folder) {
    for (const candidate of folder === undefined ? workflowFolders : [tidyFolder(folder)]) {
        const files = await snapshot.list(candidate);
        if (files)
            return { folder: candidate, files: workflowsAmong(files) };
    }
    return { files: [] };
}
/** The files in `.github/workflows` that never run because Gitea reads `folder`, as `findWorkflowFiles` gave it. */
async function findHiddenWorkflowFiles(snapshot, folder) {
    return folder === giteaFolder ? workflowsAmong((await snapshot.list(githubFolder)) ?? []) : [];
}
/** A workflow's path below its folder. */
function workflowId(file, folder) {
    const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
    return file.slice(home === undefined ? 0 : home.length + 1);
}
function workflowsAmong(files) {
    return files.filter(({ path }) => hasWorkflowSuffix(path)).sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(left.path, right.path));
}
function tidyFolder(folder) {
    return folder
        .split(/[/\\]/)
        .filter((part) => part !== '' && part !== '.')
        .join('/');
}


/***/ }),

/***/ 9776:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* unused harmony export workflowLimits */
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6120);

/** What one workflow file may hold, and what all of a commit's may. Each is far above real use. */
const workflowLimits = {
    bytes: { most: 4 * 1024 * 1024, of: 'bytes' },
    values: { most: 200_000, of: 'YAML keys and values' },
    comments: { most: 200_000, of: 'comments' },
    nesting: { most: 100, of: 'levels of nesting' },
    aliases: { most: 100_000, of: 'values reached through aliases' },
    jobs: { most: 1000, of: 'jobs' },
    needs: { most: 10_000, of: 'entries under `needs`' },
    legs: { most: 4096, of: 'matrix legs' },
    legText: { most: 2_000_000, of: 'characters in the names, values and conditions of its matrix legs' },
    triggers: { most: 100, of: 'events' },
    pattern: { most: 2000, of: 'characters in one pattern of a filter' },
    patterns: { most: 2000, of: 'patterns in its filters' },
    patternText: { most: 100_000, of: 'characters in the patterns of its filters' },
    calledLegs: { most: 20_000, of: 'jobs in the workflows that it calls' },
    allBytes: { most: 32 * 1024 * 1024, of: 'bytes in all workflows together' },
    allParts: { most: 50_000, of: 'files, jobs, matrix legs and steps in all workflows together' },
};
function enforceLimit(limit, amount, file) {
    const { most, of } = workflowLimits[limit];
    if (amount <= most)
        return;
    throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy(`${file} is past the limit of ${most.toLocaleString('en')} ${of}, so it was not checked; split or simplify it`);
}


/***/ }),

/***/ 3044:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ readWorkflowFile),
  B: () => (/* binding */ readWorkflowFiles)
});

// EXTERNAL MODULE: ../core/src/once.ts
var once = __nccwpck_require__(66);
// EXTERNAL MODULE: ../core/src/workflows/limits.ts
var limits = __nccwpck_require__(9776);
// EXTERNAL MODULE: ../core/src/workflows/source-text.ts
var source_text = __nccwpck_require__(7493);
;// CONCATENATED MODULE: ../core/src/workflows/directives.ts

const nearbyLines = 3;
/**
 * The directive nearest to a job's key: on its line, in the comment block above it, or within three lines above it.
 * The search ends at the previous job's last line, so that no directive serves two jobs.
 */
function findDirective(source, keyLine, isFirstJob) {
    const top = Math.max(1, Math.min((0,source_text/* commentBlockStart */.JC)(source, keyLine), keyLine - nearbyLines));
    for (let line = keyLine; line >= top; line--) {
        if (line < keyLine && !isFirstJob && isCode(source, line))
            break;
        const comment = source.comments.get(line);
        const directive = comment && parseDirective(comment.text, (0,source_text/* placeAt */.BW)(source, line));
        if (directive)
            return directive;
    }
    return undefined;
}
/** The directive that a comment starts with, if it starts with one or with a near miss of one. */
function parseDirective(comment, place) {
    const [head, separator, name = '', colon] = /^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(comment) ?? [];
    if (head === undefined)
        return undefined;
    const rest = comment.slice(head.length).trim();
    // Without a colon, a comment that goes on in other words is prose about directives.
    if (!colon && !/^(yes\b|no\b|pending\b|-|$)/i.test(rest))
        return undefined;
    const malformed = (problem) => ({ kind: 'malformed', problem, place });
    const meant = /^e/i.test(name) ? 'exempt' : 'required';
    if (separator !== '-' || name.toLowerCase() !== meant || colon !== ':') {
        return malformed(`it must start with \`bp-${meant}:\``);
    }
    if (meant === 'exempt')
        return rest ? { kind: 'exempt', reason: rest, place } : malformed('`bp-exempt:` gives no reason');
    if (/^yes\b/i.test(rest))
        return { kind: 'required', place };
    if (!/^pending\b/i.test(rest))
        return malformed('`bp-required:` takes `yes` or `pending #123`');
    const [, repo, number] = /^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(rest) ?? [];
    if (number === undefined)
        return malformed('`pending` must be followed by an issue, as `#123` or `owner/repo#123`');
    return { kind: 'pending', issue: { ...(repo && { repo }), number: Number(number) }, place };
}
function findWaivers(source) {
    const waivers = [];
    let codeLine = 0;
    source.comments.forEach(({ text }, line) => {
        const match = /^[#\s]*gates-ignore:\s*([\w-]*)[\s:,–—-]*/i.exec(text);
        if (!match)
            return;
        const [head, rule = ''] = match;
        codeLine = Math.max(codeLine, line);
        while (codeLine < source.lines.length && !isCode(source, codeLine))
            codeLine++;
        const reason = text.slice(head.length).trim();
        waivers.push({ rule: rule.toLowerCase(), reason, place: (0,source_text/* placeAt */.BW)(source, line), appliesTo: codeLine });
    });
    return waivers;
}
function isCode({ lines, comments }, line) {
    return !comments.get(line)?.alone && /\S/.test(lines[line - 1] ?? '');
}

// EXTERNAL MODULE: ../core/src/workflows/discovery.ts
var discovery = __nccwpck_require__(4160);
// EXTERNAL MODULE: ../core/src/go-text.ts
var go_text = __nccwpck_require__(4949);
// EXTERNAL MODULE: ../core/src/workflows/yaml/go-values.ts
var go_values = __nccwpck_require__(7719);
// EXTERNAL MODULE: ../core/src/workflows/yaml/nodes.ts
var nodes = __nccwpck_require__(5765);
// EXTERNAL MODULE: ../core/src/workflows/yaml/shape.ts
var shape = __nccwpck_require__(8377);
;// CONCATENATED MODULE: ../core/src/workflows/matrix.ts




/**
 * The legs that Gitea makes of a matrix, in its order. `reserve` is told how many there can be, and about how
 * many characters each, before any is made.
 * A matrix that Gitea cannot decode, an expression or an alias included, is no matrix at all.
 */
function expandMatrix(matrix, profile, reserve) {
    const axes = matrix && readLists(matrix, profile);
    if (!axes)
        return { legs: [] };
    const includes = (axes.get('include') ?? [])
        .filter((item) => !(0,nodes/* isNull */.kZ)(item))
        .flatMap((item) => ((0,nodes/* resolved */.L$)(item).kind === 'list' ? (0,nodes/* itemsOf */.S3)(item) : [item]));
    const excludes = axes.get('exclude') ?? [];
    axes.delete('include');
    axes.delete('exclude');
    const fault = entryFault('include', includes) ?? entryFault('exclude', excludes) ?? excludeFault(excludes, axes);
    if (fault)
        return { legs: [], fault };
    const sizes = [...axes.values()].map((values) => values.length);
    const size = sizes.length === 0 || sizes.includes(0) ? 0 : sizes.reduce((left, right) => left * right);
    reserve(size + includes.length + excludes.length, widestLeg(axes, includes));
    const agree = (leg, entry) => [...entry].every(([key, value]) => !axes.has(key) || leg.get(key)?.identity === value.identity);
    const unwanted = excludes.map(combinationOf).filter((entry) => entry.size > 0);
    const legs = (size === 0 ? [] : product(axes)).filter((leg) => !unwanted.some((entry) => agree(leg, entry)));
    const added = [];
    for (const entry of includes.map(combinationOf)) {
        // Unlike GitHub, Gitea makes an entry that names no axis a leg of its own.
        const extended = [...entry.keys()].some((key) => axes.has(key)) ? legs.filter((leg) => agree(leg, entry)) : [];
        if (extended.length === 0)
            added.push(entry);
        for (const leg of extended)
            entry.forEach((value, key) => leg.set(key, value));
    }
    return { legs: [...legs, ...added].map(toLeg).sort((left, right) => (0,go_text/* compareBytes */.Xo)(left.label, right.label)) };
}
function readLists(matrix, profile) {
    if (matrix.kind !== 'map' || (0,shape/* misfit */.h)(matrix, 'any', 'matrix'))
        return undefined;
    const lists = new Map();
    for (const { key, value } of (0,nodes/* entriesOf */.Mc)(matrix).values()) {
        const { kind } = (0,nodes/* resolved */.L$)(value);
        if (kind === 'scalar' && profile.scalarMatrixAxisIsOneValue)
            lists.set(key, [value]);
        else if (kind === 'list' || (0,nodes/* isNull */.kZ)(value))
            lists.set(key, (0,nodes/* itemsOf */.S3)(value));
        else
            return undefined;
    }
    return lists;
}
function entryFault(key, entries) {
    const odd = entries.find((entry) => (0,nodes/* resolved */.L$)(entry).kind !== 'map');
    const fix = `write \`${key}\` as a list of maps; Gitea cannot take it from an expression`;
    return odd && { line: odd.line, reason: `the matrix's \`${key}\` holds what is not a map`, fix, crashesEvent: true };
}
function excludeFault(excludes, axes) {
    return (0,shape/* firstFault */.R)(excludes, (entry) => {
        const odd = [...(0,nodes/* entriesOf */.Mc)(entry).values()].find(({ key }) => !axes.has(key));
        const fix = 'name only axes of the matrix under `exclude`';
        return (odd && { line: odd.line, reason: `the matrix excludes by \`${odd.key}\`, which is not one of its axes`, fix });
    });
}
function widestLeg(axes, includes) {
    const widths = new Map();
    const widen = (key, { identity }) => widths.set(key, Math.max(widths.get(key) ?? 0, identity.length));
    for (const [key, values] of axes)
        for (const value of values)
            widen(key, (0,go_values/* goValue */.Av)(value));
    for (const [key, value] of includes.flatMap(go_values/* goFields */.sE))
        widen(key, value);
    return [...widths.values()].reduce((sum, width) => sum + width, 0);
}
function product(axes) {
    let legs = [new Map()];
    for (const [key, nodes] of axes) {
        const values = nodes.map(go_values/* goValue */.Av);
        legs = legs.flatMap((leg) => values.map((value, index) => (index === 0 ? leg : new Map(leg)).set(key, value)));
    }
    return legs;
}
function combinationOf(entry) {
    return new Map((0,go_values/* goFields */.sE)(entry));
}
function toLeg(combination) {
    const fields = [...combination].sort(([left], [right]) => (0,go_text/* compareBytes */.Xo)(left, right));
    // An unquoted date is a time to Go, and this is all that an expression makes of one.
    const seen = ({ type, value }) => (type === 'time' ? '<time.Time Value>' : value);
    return {
        values: Object.fromEntries(fields.map(([key, field]) => [key, seen(field)])),
        label: fields.length === 0 ? '' : `(${fields.map(([, field]) => field.printed).join(', ')})`,
    };
}

;// CONCATENATED MODULE: ../core/src/workflows/rewriting.ts


// Gitea writes each job out as YAML twice: alone, and then with the workflow's own keys, to store it for a runner.
// If it cannot read the first back it ignores the file. If it cannot read the second, the job posts under the file's
// name, and no runner can run it.
/** Why the job does not survive being written out alone. */
function rewritingFault(job, profile) {
    const undecoded = [
        ...pick(job, 'needs', 'env', 'if'),
        ...stepsOf(job).flatMap((step) => pick(step, 'if', 'env')),
        ...pick(job, profile.evaluatesJobContinueOnError && 'continue-on-error', 'container', 'secrets'),
        ...pick(job, profile.keepsPermissions && 'permissions'),
    ];
    return strayAlias(undecoded) ?? leadingTab(job) ?? (profile.leadingBlankIgnoresFile ? leadingBlank(job) : undefined);
}
/** A check of why a job of this workflow does not survive being stored. */
function storingCheck(root, profile) {
    const shared = strayAlias(pick(root, 'on', profile.keepsPermissions && 'permissions'));
    return (job) => shared ?? leadingBlank(job);
}
/** The fields that Gitea does not decode keep their aliases, while every anchor outside them is lost. */
function strayAlias(undecoded) {
    const written = new Set();
    const check = (node) => {
        written.add(node);
        if (node.kind === 'list')
            return (0,shape/* firstFault */.R)(node.items, check);
        if (node.kind === 'map')
            return (0,shape/* firstFault */.R)(node.pairs, (pair) => check(pair.key) ?? check(pair.value));
        if (node.kind === 'scalar' || written.has(node.target))
            return undefined;
        const reason = `Gitea copies each job out of the file, and there the alias *${node.name} has lost its anchor`;
        return { line: node.line, reason, fix: 'write the value out in place of the alias' };
    };
    return (0,shape/* firstFault */.R)(undecoded, ({ value }) => check(value));
}
/** Go's yaml writes such a text two columns left of where it says that it starts, when it stands in a list item. */
function leadingBlank(job) {
    const breaks = (text) => /^[ \n]/.test(text) && /^ ?[^ \n#]/m.test(text);
    return blockFault(stepsOf(job).flatMap(textFields), breaks, 'an empty line or a space');
}
function leadingTab(job) {
    const inputs = (step) => [...(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(step).get('with')?.value).values()];
    const fields = [...pick(job, 'name'), ...stepsOf(job).flatMap((step) => [...textFields(step), ...inputs(step)])];
    return blockFault(fields, (text) => text.startsWith('\t'), 'a tab');
}
function blockFault(fields, breaks, start) {
    const field = fields.find(({ value }) => {
        const text = (0,nodes/* textOf */.b6)(value) ?? '';
        return breaks(text) && isWrittenAsBlock(text);
    });
    if (!field)
        return undefined;
    const reason = `\`${field.key}\` starts with ${start}, which Gitea writes out as YAML that it cannot read back`;
    return { line: field.line, reason, fix: 'start the text on its first line, with nothing before it' };
}
/** A text with a space at the end of a line, or with an emoji or a control character, is written in quotes. */
function isWrittenAsBlock(text) {
    return text.includes('\n') && !/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(text);
}
function textFields(step) {
    return pick(step, 'name', 'run', 'uses', 'working-directory', 'shell');
}
function stepsOf(job) {
    return (0,nodes/* itemsOf */.S3)((0,nodes/* entriesOf */.Mc)(job).get('steps')?.value);
}
function pick(node, ...keys) {
    const entries = (0,nodes/* entriesOf */.Mc)(node);
    return keys.map((key) => (key ? entries.get(key) : undefined)).filter((entry) => entry !== undefined);
}

;// CONCATENATED MODULE: ../core/src/workflows/read-jobs.ts







/** The jobs, read as far as they can be, and the first matrix that Gitea refuses. */
function readJobs(root, source, profile) {
    const entries = (0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(root).get('jobs')?.value);
    (0,limits/* enforceLimit */.y)('jobs', entries.size, source.file);
    let [allLegs, allCharacters, allNeeds] = [0, 0, 0];
    const storingFault = storingCheck(root, profile);
    let fault;
    let previousLine;
    const jobs = [...entries.values()].map(({ key, line, value }) => {
        const fields = (0,nodes/* entriesOf */.Mc)(value);
        const field = (name) => fields.get(name)?.value;
        const name = (0,nodes/* textOf */.b6)(field('name')) || key;
        const continueOnError = readContinueOnError(fields.get('continue-on-error'), source);
        const concurrency = readConcurrency(fields.get('concurrency'), source);
        const condition = located(fields.get('if'), source);
        const needs = readNeeds(field('needs'), source);
        (0,limits/* enforceLimit */.y)('needs', (allNeeds += needs.length), source.file);
        const evaluatedForEachLeg = [
            name,
            condition?.text,
            continueOnError?.text,
            concurrency?.group,
            concurrency?.cancelInProgress,
        ].join('');
        const matrix = expandMatrix((0,nodes/* entriesOf */.Mc)(field('strategy')).get('matrix')?.value, profile, (legs, characters) => {
            (0,limits/* enforceLimit */.y)('legs', (allLegs += legs), source.file);
            (0,limits/* enforceLimit */.y)('legText', (allCharacters += legs * (characters + evaluatedForEachLeg.length)), source.file);
        });
        fault ??= matrix.fault;
        const directive = line === previousLine ? undefined : findDirective(source, line, previousLine === undefined);
        previousLine = line;
        const garbled = storingFault(value);
        return {
            key,
            place: (0,source_text/* placeAt */.BW)(source, line),
            name,
            needs,
            condition,
            continueOnError,
            concurrency,
            uses: located(fields.get('uses'), source),
            with: Object.fromEntries([...(0,nodes/* entriesOf */.Mc)(field('with'))].map(([name, input]) => [name, (0,go_values/* goValue */.Av)(input.value).value])),
            secrets: (0,nodes/* textOf */.b6)(field('secrets'))?.trim() === 'inherit' ? undefined : (0,nodes/* textsByKey */.Ri)(field('secrets')),
            env: (0,nodes/* textsByKey */.Ri)(field('env')),
            outputs: (0,nodes/* textsByKey */.Ri)(field('outputs')),
            legs: matrix.legs,
            steps: (0,nodes/* itemsOf */.S3)(field('steps'))
                .filter((step) => !(0,nodes/* isNull */.kZ)(step))
                .map((step, index) => readStep(step, index, source)),
            directive,
            garbled: garbled && { reason: garbled.reason, fix: garbled.fix, place: (0,source_text/* placeAt */.BW)(source, garbled.line) },
        };
    });
    return { jobs, fault };
}
function readConcurrency(entry, source) {
    if (!entry || (0,nodes/* isNull */.kZ)(entry.value))
        return undefined;
    const { group, 'cancel-in-progress': cancelInProgress = '' } = (0,nodes/* textsByKey */.Ri)(entry.value);
    return { group: (0,nodes/* textOf */.b6)(entry.value) ?? group ?? '', cancelInProgress, place: (0,source_text/* placeAt */.BW)(source, entry.line) };
}
function readStep(node, index, source) {
    const fields = (0,nodes/* entriesOf */.Mc)(node);
    const text = (name) => (0,nodes/* textOf */.b6)(fields.get(name)?.value);
    return {
        index,
        id: text('id'),
        name: text('name'),
        uses: text('uses'),
        run: text('run'),
        with: (0,nodes/* textsByKey */.Ri)(fields.get('with')?.value),
        env: (0,nodes/* textsByKey */.Ri)(fields.get('env')?.value),
        condition: located(fields.get('if'), source),
        continueOnError: readContinueOnError(fields.get('continue-on-error'), source, node.line),
        place: (0,source_text/* placeAt */.BW)(source, node.line),
    };
}
function readNeeds(node, source) {
    if (!node)
        return [];
    return ((0,nodes/* resolved */.L$)(node).kind === 'list' ? (0,nodes/* itemsOf */.S3)(node) : [node]).flatMap((item) => {
        const key = (0,nodes/* textOf */.b6)(item);
        return key === undefined ? [] : [{ key, place: (0,source_text/* placeAt */.BW)(source, item.line) }];
    });
}
function readContinueOnError(entry, source, stepLine) {
    const value = located(entry, source);
    if (!value)
        return undefined;
    const masks = /^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(value.text.trim());
    return { ...value, masks, comments: (0,source_text/* commentsAround */.c_)(source, value.place.line, stepLine) };
}
function located(entry, source) {
    const text = (0,nodes/* textOf */.b6)(entry?.value);
    return entry && text ? { text, place: (0,source_text/* placeAt */.BW)(source, entry.line) } : undefined;
}

// EXTERNAL MODULE: ../core/src/workflows/read-triggers.ts
var read_triggers = __nccwpck_require__(4088);
// EXTERNAL MODULE: ../core/src/workflows/server-expressions.ts
var server_expressions = __nccwpck_require__(8109);
;// CONCATENATED MODULE: ../core/src/workflows/trigger-shape.ts



const dispatchInput = {
    fields: {
        name: 'text',
        description: 'text',
        required: 'flag',
        default: 'text',
        type: 'text',
        options: { listOf: 'text' },
    },
};
/** What under `on` makes this release ignore the file. */
function triggerFault(on, profile) {
    if (!on || (0,nodes/* isNull */.kZ)(on.value)) {
        const fix = 'name the events under `on:`, in lower case, as in `on: [push, pull_request]`';
        return { line: on?.line ?? 1, reason: on ? '`on` names no event' : 'it has no `on` key', fix };
    }
    if (on.value.kind === 'alias')
        return aliasFault('on', on.line);
    if (on.value.kind === 'list') {
        const odd = on.value.items.find((item) => !isString(item));
        const fix = 'list event names only, or write `on` as a map to give an event filters';
        return odd && { line: odd.line, reason: 'the list under `on` holds something that is not an event name', fix };
    }
    return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(on.value), (event) => eventFault(event, profile));
}
function eventFault({ key: event, line, value }, profile) {
    if (event === 'workflow_call' && profile.readsWorkflowCallInputs)
        return undefined;
    const path = `on.${event}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias')
        return aliasFault(path, line);
    const body = (0,nodes/* resolved */.L$)(value);
    const undecodable = asNodes && body.kind === 'map' ? undefined : (0,shape/* misfit */.h)(body, 'any', path);
    if (undecodable)
        return undecodable;
    if (body.kind === 'map') {
        const filters = asNodes ? (0,nodes/* writtenEntries */.Mp)(body) : [...(0,nodes/* entriesOf */.Mc)(body).values()];
        return (0,shape/* firstFault */.R)(filters, (filter) => filterFault(event, filter, profile));
    }
    if (body.kind === 'list' && event === 'schedule') {
        const odd = body.items.find((item) => (0,nodes/* resolved */.L$)(item).kind !== 'map' || [...(0,nodes/* entriesOf */.Mc)(item).values()].some((field) => !isString(field.value)));
        return (odd && { line: odd.line, reason: `\`${path}\` holds no cron entry here`, fix: "write `- cron: '0 3 * * *'`" });
    }
    if (asNodes || (0,nodes/* isNull */.kZ)(body) || isString(body))
        return undefined;
    const reason = `\`${path}\` is given ${body.kind === 'list' ? 'a list' : 'a value'}, not filters`;
    return { line, reason, fix: 'leave it empty, or put the values under a key such as `types` or `branches`' };
}
function filterFault(event, { key, line, value }, profile) {
    const path = `on.${event}.${key}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias')
        return aliasFault(path, line);
    const { kind } = (0,nodes/* resolved */.L$)(value);
    if (kind === 'map') {
        if (asNodes && path === 'on.workflow_dispatch.inputs')
            return inputsFault(value, path);
        const declares = event === 'workflow_dispatch' || event === 'workflow_call';
        const fix = declares
            ? `remove \`${key}\`, or upgrade Gitea`
            : 'write it as a list, or indent it as an event of its own';
        return { line, reason: `\`${path}\` is a map, which this release cannot read there`, fix };
    }
    if ((0,nodes/* isNull */.kZ)(value)) {
        const fault = { line, reason: `\`${path}\` has no value`, fix: 'give it a list, or remove it' };
        return profile.nullFilterIgnoresFile ? fault : undefined;
    }
    if (kind === 'scalar' && profile.scalarFilterIgnoresFile) {
        return { line, reason: `\`${path}\` is a single value, where this release needs a list`, fix: 'put it in [ ]' };
    }
    if (asNodes)
        return kind === 'list' ? (0,shape/* misfit */.h)(value, { listOf: 'text' }, path) : undefined;
    const odd = (kind === 'list' ? (0,nodes/* itemsOf */.S3)(value) : [value]).find((item) => !isString(item));
    return odd && { line: odd.line, reason: `\`${path}\` holds a value that is not text`, fix: 'put it in quotes' };
}
function inputsFault(inputs, path) {
    return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(inputs), ({ key, line, value }) => {
        if (value.kind === 'map')
            return (0,shape/* misfit */.h)(value, dispatchInput, `${path}.${key}`);
        return { line, reason: `the input \`${key}\` is not written as a map`, fix: 'give it a `description` or a `type`' };
    });
}
function aliasFault(path, line) {
    const fix = 'write the value out in place of the alias';
    return { line, reason: `\`${path}\` is an alias, which this release cannot read there`, fix };
}
function isString(node) {
    return (0,go_values/* goValue */.Av)(node).type === 'string';
}

;// CONCATENATED MODULE: ../core/src/workflows/workflow-shape.ts




const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, 'text']));
const textMap = { mapOf: 'text' };
const textList = { listOf: 'text' };
const defaults = { fields: { run: { fields: texts('shell', 'working-directory') } } };
const step = {
    fields: {
        ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
        with: textMap,
        'continue-on-error': 'flag',
    },
};
const service = {
    fields: {
        ...texts('image', 'options', 'entrypoint', 'args', 'name'),
        env: textMap,
        credentials: textMap,
        ports: textList,
        volumes: textList,
        cmd: textList,
        reuse: 'flag',
    },
};
const workflowShape = (0,once/* oncePerKey */.G)((profile) => {
    const concurrency = profile.readsConcurrency
        ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
        : undefined;
    const job = {
        fields: {
            ...texts('name', 'timeout-minutes', 'uses', 'result'),
            steps: { listOf: step },
            services: { mapOf: service },
            strategy: { fields: texts('fail-fast', 'max-parallel') },
            outputs: textMap,
            with: { mapOf: 'any' },
            defaults,
            concurrency,
        },
    };
    const runName = profile.readsRunName ? 'text' : undefined;
    return {
        fields: {
            ...texts('name', 'file'),
            'run-name': runName,
            env: textMap,
            jobs: { mapOf: job },
            defaults,
            concurrency,
        },
    };
});
/** A value of the wrong type or a repeated key, anywhere but under `on`. */
function shapeFault(root, profile) {
    return (0,shape/* misfit */.h)(root, workflowShape(profile), '');
}
/** What stops Gitea from splitting `jobs` into single jobs. */
function jobsFault(root, profile) {
    const jobs = (0,nodes/* entriesOf */.Mc)(root).get('jobs');
    const fix = 'list the jobs by key under `jobs:`';
    if (jobs?.value.kind === 'alias')
        return { line: jobs.line, reason: '`jobs` is an alias', fix };
    const entries = (0,nodes/* writtenEntries */.Mp)(jobs?.value);
    if (entries.length === 0)
        return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };
    return (0,shape/* firstFault */.R)(entries, ({ key, line, value }) => {
        if (key === '<<')
            return { line, reason: '`<<` stands directly under `jobs`', fix, crashesEvent: true };
        if (!(0,nodes/* isNull */.kZ)(value))
            return rewritingFault(value, profile);
        const reason = `the job \`${key}\` has no body`;
        const fault = { line, reason, fix: 'give the job its steps, or remove it' };
        return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
    });
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ../core/src/workflows/yaml/decode.ts

// eslint-disable-next-line no-control-regex -- these are what it looks for
const unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
/** A file's first YAML document, with `\n` for every line break, and the fault that Go's yaml finds in its bytes. */
function decodeFirstDocument(bytes) {
    const encoding = encodingOf(bytes);
    const decoded = new TextDecoder(encoding).decode(bytes).replace(/^\ufeff/, '');
    const text = firstDocument(decoded.replace(/\r\n?|[\x85\u2028\u2029]/g, '\n'));
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const undecoded = text.indexOf('\ufffd');
    if (undecoded >= 0 && !isWellEncoded(bytes, encoding)) {
        const reason = `it is not valid ${encoding.toUpperCase()}`;
        return { text, fault: { line: lineAt(undecoded), reason, fix: 'save the file as UTF-8' } };
    }
    const control = unprintable.exec(text);
    if (!control)
        return { text };
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const reason = `it holds the control character U+${code}`;
    return { text, fault: { line: lineAt(control.index), reason, fix: 'remove it, and save the file as UTF-8' } };
}
function encodingOf([first, second]) {
    if (first === 0xff && second === 0xfe)
        return 'utf-16le';
    return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
function isWellEncoded(bytes, encoding) {
    if (encoding === 'utf-8')
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes);
    try {
        new TextDecoder(encoding, { fatal: true }).decode(bytes);
        return true;
    }
    catch {
        return false;
    }
}
function firstDocument(text) {
    const start = text.search(/^(?!%)[ \t]*[^\s#]/m);
    if (start < 0)
        return text;
    const marker = /\n(---|\.\.\.)(?=[ \t\n]|$)/g;
    marker.lastIndex = start;
    const end = marker.exec(text);
    return end ? text.slice(0, end.index + 1) : text;
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/block-scalar.ts
const headerSyntax = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
/** A `|` or `>` scalar in a block that is indented by `parentIndent`. */
function readBlockScalar(cursor, parentIndent) {
    const header = cursor.take(headerSyntax);
    cursor.skipBlanks();
    cursor.takeComment();
    if (!cursor.takeLineBreak() && cursor.char !== '') {
        cursor.fail(`text follows \`${header}\` on its line`, 'start the text on the next line, or quote the value');
    }
    const stated = Number(header.replace(/\D/g, ''));
    const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent);
    const folds = header.startsWith('>');
    let text = '';
    let previous;
    let breaks = skipEmptyLines(cursor, indent);
    while (cursor.column === indent) {
        const line = cursor.takeRestOfLine();
        const isFolded = folds && previous !== undefined && !/^[ \t]/.test(previous) && !/^[ \t]/.test(line);
        text += (isFolded ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
        previous = line;
        breaks = skipEmptyLines(cursor, indent);
    }
    if (header.includes('+'))
        return text + '\n'.repeat(breaks);
    return header.includes('-') || previous === undefined || breaks === 0 ? text : `${text}\n`;
}
/** The deepest indentation up to the first line of text. Go's yaml refuses a tab there, even one that is text. */
function detectIndent(cursor, parentIndent) {
    const { text } = cursor;
    let deepest = Math.max(parentIndent + 1, 1);
    let [position, column] = [cursor.position, 0];
    for (; text[position] === ' ' || text[position] === '\n'; position++) {
        column = text[position] === ' ' ? column + 1 : 0;
        deepest = Math.max(deepest, column);
    }
    return text[position] === '\t' ? Infinity : deepest;
}
/** Moves to the text of the next line that has any, and counts the line breaks on the way. */
function skipEmptyLines(cursor, indent) {
    for (let breaks = 0;; breaks++) {
        cursor.skipSpaces(indent - cursor.column);
        if (cursor.char === '\t' && cursor.column < indent)
            cursor.failOnTab();
        if (!cursor.takeLineBreak())
            return breaks;
    }
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/cursor.ts

class YamlError extends Error {
    line;
    fix;
    constructor(line, problem, fix = 'correct the YAML at this line or just above it') {
        super(problem);
        this.line = line;
        this.fix = fix;
    }
}
/** Go's yaml looks this far for a comment that continues a block of them, over tabs too. */
const nextComment = /[ \t\n]{1,511}(?=#)/y;
const spaces = / +/y;
/** A position in YAML text, which collects the comments that it passes. */
class Cursor {
    file;
    text;
    isVersion4;
    position = 0;
    line = 1;
    /** How many flow collections are open. */
    flowDepth = 0;
    /** Whether a block map or list may start here: at the start of a line, or after `-`, `?` or a lone `:`. */
    mayOpenBlock = true;
    comments = new Map();
    lineStart = 0;
    constructor(file, text, 
    /** Version 4 of Go's yaml allows more in anchors and in the plain scalars of a flow collection. */
    isVersion4) {
        this.file = file;
        this.text = text;
        this.isVersion4 = isVersion4;
    }
    /** Empty at the end of the text. */
    get char() {
        return this.text.charAt(this.position);
    }
    /** -1 at the end of the text, which closes every block. */
    get column() {
        return this.position < this.text.length ? this.position - this.lineStart : -1;
    }
    isBlankAt(offset) {
        const char = this.text.charAt(this.position + offset);
        return char === ' ' || char === '\n' || char === '\t' || char === '';
    }
    /** At `char` with a blank after it. */
    isAtIndicator(char) {
        return this.char === char && this.isBlankAt(1);
    }
    /** Takes what a sticky expression matches here, which must not be a line break. */
    take(expression) {
        expression.lastIndex = this.position;
        if (!expression.test(this.text))
            return '';
        const start = this.position;
        this.position = expression.lastIndex;
        return this.text.slice(start, this.position);
    }
    takeRestOfLine() {
        const [start, end] = [this.position, this.text.indexOf('\n', this.position)];
        this.position = end < 0 ? this.text.length : end;
        return this.text.slice(start, this.position);
    }
    takeLineBreak() {
        if (this.char !== '\n')
            return false;
        this.lineStart = ++this.position;
        this.line++;
        this.mayOpenBlock = true;
        return true;
    }
    skipSpaces(most = Infinity) {
        const { text, position } = this;
        if (most <= 0 || text[position] !== ' ')
            return;
        spaces.lastIndex = position;
        spaces.test(text);
        this.position = Math.min(spaces.lastIndex, position + most);
    }
    skipBlanks() {
        while (this.char === ' ' || this.char === '\t')
            this.position++;
    }
    takeComment() {
        if (this.char !== '#')
            return undefined;
        const alone = this.text.slice(this.lineStart, this.position).trim() === '';
        const comment = { text: this.takeRestOfLine().slice(1), alone };
        (0,limits/* enforceLimit */.y)('comments', this.comments.set(this.line, comment).size, this.file);
        return comment;
    }
    /** Moves over blanks, comments and line breaks. */
    skipToToken() {
        let tabsAllowedUpTo = 0;
        do {
            if (this.flowDepth > 0 || !this.mayOpenBlock || this.position < tabsAllowedUpTo)
                this.skipBlanks();
            else
                this.skipSpaces();
            if (this.char === '\t')
                this.failOnTab();
            const continuesBlock = this.mayOpenBlock;
            if (this.takeComment() && continuesBlock) {
                nextComment.lastIndex = this.position;
                if (nextComment.test(this.text))
                    tabsAllowedUpTo = nextComment.lastIndex;
            }
        } while (this.takeLineBreak());
    }
    fail(problem, fix) {
        throw new YamlError(this.line, problem, fix);
    }
    failOnTab() {
        return this.fail('a tab is used to indent', 'indent with spaces, also on lines that are otherwise empty');
    }
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/flow-scalars.ts

// One word of a plain scalar. A colon ends it only before a blank.
const blockWord = /(?:[^ \t\n:]+|:(?=[^ \t\n]))+/y;
const flowWord = /(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4 = /(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;
/** An unquoted scalar, which goes on over the lines that are indented more than `indent`. */
function readPlain(cursor, indent) {
    const inFlow = cursor.flowDepth > 0;
    const word = !inFlow ? blockWord : cursor.isVersion4 ? flowWordOfVersion4 : flowWord;
    let [text, gap] = ['', ''];
    for (let next = cursor.take(word); next !== ''; next = cursor.take(word)) {
        text += gap + next;
        cursor.mayOpenBlock = false;
        gap = readGap(cursor, indent);
        if (cursor.char === '#' || (!inFlow && cursor.mayOpenBlock && cursor.column <= indent))
            break;
    }
    return text;
}
const escapes = {
    ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
    ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', '\t': '\t', ' ': ' ', '"': '"', "'": "'", '\\': '\\' },
};
const codeEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun = /[^' \t\n]+/y;
const doubleQuotedRun = /[^"\\ \t\n]+/y;
/** A scalar in single or double quotes. Go's yaml lets its later lines have any indentation. */
function readQuoted(cursor) {
    const { char: quote, line } = cursor;
    let text = '';
    cursor.position++;
    for (;;) {
        text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun);
        if (cursor.char === '')
            throw new YamlError(line, `the ${quote} that opens here is never closed`, 'close the quote');
        if (cursor.char === '\\') {
            text += readEscape(cursor);
        }
        else if (cursor.char !== quote) {
            text += readGap(cursor, -1);
        }
        else if (cursor.text.startsWith("''", cursor.position)) {
            text += quote;
            cursor.position += 2;
        }
        else {
            cursor.position++;
            cursor.mayOpenBlock = false;
            return text;
        }
    }
}
function readEscape(cursor) {
    cursor.position++;
    if (cursor.char === '\n')
        return readGap(cursor, -1).replace(' ', '');
    const named = escapes[cursor.char];
    if (named !== undefined) {
        cursor.position++;
        return named;
    }
    const written = `\\${cursor.char}`;
    const code = Number.parseInt(cursor.take(codeEscape).slice(1), 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff))
        return String.fromCodePoint(code);
    return cursor.fail(`the escape ${written} is not allowed in double quotes`, 'use single quotes, or double the backslash');
}
/** The blanks between two words, folded: one line break becomes a space, and each further one stays. */
function readGap(cursor, indent) {
    const start = cursor.position;
    cursor.skipBlanks();
    let breaks = 0;
    for (; cursor.takeLineBreak(); breaks++) {
        cursor.skipSpaces();
        if (cursor.char === '\t' && cursor.column <= indent)
            cursor.failOnTab();
        cursor.skipBlanks();
    }
    if (breaks === 0)
        return cursor.text.slice(start, cursor.position);
    return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/properties.ts

const anchorName = /[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4 = /[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax = /!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt = 'quote a value that starts with !, & or *';
/** The anchor and the tag that stand here on this line, added to those of an earlier line. */
function readProperties(cursor, earlier) {
    let properties = earlier;
    while (cursor.char === '&' || cursor.char === '!') {
        const own = cursor.char === '&' ? { anchor: readName(cursor) } : { tag: cursor.take(tagSyntax) };
        if (own.tag === '')
            cursor.fail('a value starts with ! but is no YAML tag', quoteIt);
        properties = mergeProperties(cursor, properties, own);
        cursor.mayOpenBlock = false;
        cursor.skipBlanks();
    }
    return properties;
}
function mergeProperties(cursor, first, second) {
    if (!first || !second)
        return first ?? second;
    if ((first.anchor && second.anchor) || (first.tag && second.tag))
        cursor.fail('a value has two anchors or tags', quoteIt);
    return { ...first, ...second };
}
function readName(cursor) {
    const sign = cursor.char;
    cursor.position++;
    const name = cursor.take(cursor.isVersion4 ? anchorNameOfVersion4 : anchorName);
    return name || cursor.fail(`a value starts with ${sign} but names no anchor`, quoteIt);
}
/** An alias of a long text costs as much as one of many short ones. */
const charactersPerValue = 100;
/** The anchors so far, and the limits on what their aliases may bring in. */
class Anchors {
    nodes = new Map();
    extents = new Map();
    aliased = 0;
    define(name, node) {
        this.nodes.set(name, node);
    }
    readAlias(cursor, depth) {
        const { line, file } = cursor;
        const name = readName(cursor);
        const target = this.nodes.get(name) ?? cursor.fail(`the alias *${name} names no anchor that ends before it`, quoteIt);
        const { size, height } = this.extentOf(target);
        (0,limits/* enforceLimit */.y)('aliases', (this.aliased += size), file);
        (0,limits/* enforceLimit */.y)('nesting', depth + height, file);
        cursor.mayOpenBlock = false;
        return { kind: 'alias', line, name, target };
    }
    extentOf(node) {
        if (node.kind === 'alias')
            return this.extentOf(node.target);
        if (node.kind === 'scalar')
            return { size: 1 + Math.floor(node.text.length / charactersPerValue), height: 0 };
        const children = () => node.kind === 'list' ? node.items : node.pairs.flatMap(({ key, value }) => [key, value]);
        const extent = this.extents.get(node) ??
            children()
                .map((child) => this.extentOf(child))
                .reduce((sum, { size, height }) => ({ size: sum.size + size, height: Math.max(sum.height, height + 1) }), {
                size: 1,
                height: 0,
            });
        this.extents.set(node, extent);
        return extent;
    }
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/flow-reader.ts




const typedTag = /^!(!(null|bool|int|float|timestamp|merge))?$/;
const longestKey = 1024;
/** Reads the nodes that need no indentation: aliases, plain and quoted scalars, `[...]` and `{...}`. */
class FlowReader {
    cursor;
    anchors = new Anchors();
    depth = 0;
    count = 0;
    constructor(cursor) {
        this.cursor = cursor;
    }
    /** The node that starts here, in a block that is indented by `indent`. Empty if none does. */
    read(indent) {
        const { cursor } = this;
        const { char, line } = cursor;
        if (char === '*')
            return this.anchors.readAlias(cursor, this.depth);
        if (char === '"' || char === "'")
            return { kind: 'scalar', line, text: readQuoted(cursor), plain: false };
        if (char === '[' || char === '{')
            return this.nested(() => this.collection(indent));
        if (this.startsPlain())
            return { kind: 'scalar', line, text: readPlain(cursor, indent), plain: true };
        return emptyNode(line);
    }
    /** Gives a node that has been read its anchor and its tag. Every node passes through here. */
    finish(node, properties) {
        (0,limits/* enforceLimit */.y)('values', ++this.count, this.cursor.file);
        if (!properties)
            return node;
        if (node.kind === 'alias')
            return this.cursor.fail('an alias has an anchor or a tag');
        const { anchor, tag } = properties;
        const tagged = tag && node.kind === 'scalar' ? { ...node, plain: typedTag.test(tag) && (node.plain || tag !== '!') } : node;
        if (anchor)
            this.anchors.define(anchor, tagged);
        return tagged;
    }
    nested(read) {
        (0,limits/* enforceLimit */.y)('nesting', ++this.depth, this.cursor.file);
        const node = read();
        this.depth--;
        return node;
    }
    /** Whether what began at `start`, on `line`, is a key: short, on one line, and followed by a colon. */
    endsKey(line, start) {
        const { cursor } = this;
        if (cursor.line !== line)
            return false;
        cursor.skipBlanks();
        const isAtColon = cursor.flowDepth > 0 ? cursor.char === ':' : cursor.isAtIndicator(':');
        return isAtColon && cursor.position > start && cursor.position - start <= longestKey;
    }
    startsPlain() {
        const { cursor } = this;
        const { char, flowDepth } = cursor;
        if (cursor.isBlankAt(0) || ',[]{}#&*!|>%@`'.includes(char))
            return false;
        if (char !== '-' && char !== '?' && char !== ':')
            return true;
        return !cursor.isBlankAt(1) && (char === '-' || flowDepth === 0 || (char === '?' && cursor.isVersion4));
    }
    collection(indent) {
        const { cursor } = this;
        const { char: opener, line } = cursor;
        const closer = opener === '[' ? ']' : '}';
        const entries = [];
        cursor.flowDepth++;
        do {
            this.pass();
            if (cursor.char === closer)
                break;
            entries.push(this.entry(indent));
        } while (cursor.char === ',');
        if (cursor.char === '')
            throw new YamlError(line, `the ${opener} that opens here is never closed`, `add the ${closer}`);
        if (cursor.char !== closer) {
            const fix = `close the ${opener} of line ${line}, and quote values that hold any of , ? [ ] { }`;
            cursor.fail(`\`${cursor.char}\` stands where a comma or ${closer} belongs`, fix);
        }
        cursor.position++;
        cursor.flowDepth--;
        cursor.mayOpenBlock = false;
        const pairOf = ({ key, value = emptyNode(key.line) }) => ({ key, value });
        if (opener === '{')
            return { kind: 'map', line, pairs: entries.map(pairOf) };
        const items = entries.map((entry) => entry.value ? { kind: 'map', line: entry.key.line, pairs: [pairOf(entry)] } : entry.key);
        return { kind: 'list', line, items };
    }
    entry(indent) {
        const { cursor } = this;
        const { char: first } = cursor;
        const isExplicit = first === '?' && !this.startsPlain();
        if (isExplicit)
            this.pass();
        const { line, position } = cursor;
        const key = this.item(indent);
        if (cursor.position === position && cursor.char !== '') {
            cursor.fail(`a value cannot start with \`${cursor.char}\``, 'quote the value, or remove a stray comma');
        }
        if (isExplicit ? cursor.char !== ':' : !this.endsKey(line, position)) {
            return isExplicit ? { key, value: emptyNode(line) } : { key };
        }
        this.pass();
        return { key, value: this.item(indent) };
    }
    item(indent) {
        const { cursor } = this;
        let properties;
        while (cursor.char === '&' || cursor.char === '!') {
            properties = readProperties(cursor, properties);
            cursor.skipToToken();
        }
        const node = this.finish(this.read(indent), properties);
        cursor.skipToToken();
        return node;
    }
    /** Moves over one sign and on to what follows it. */
    pass() {
        this.cursor.position++;
        this.cursor.skipToToken();
    }
}
function emptyNode(line) {
    return { kind: 'scalar', line, text: '', plain: true };
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/block-reader.ts




/** Reads the nodes that indentation shapes. */
class BlockReader {
    cursor;
    flow;
    constructor(cursor) {
        this.cursor = cursor;
        this.flow = new FlowReader(cursor);
    }
    /** The next node of a block that is indented by `indent`. In a map, a list may stand at that same indentation. */
    read(indent, inMap, outer) {
        const { cursor, flow } = this;
        const { line: lineBefore } = cursor;
        cursor.skipToToken();
        const { column, line, position, mayOpenBlock } = cursor;
        const isAtList = mayOpenBlock && cursor.isAtIndicator('-');
        const maySitAtIndent = (isAtList && inMap) || this.isAtBlockScalar();
        if (column < indent || (column === indent && !maySitAtIndent))
            return flow.finish(emptyNode(lineBefore), outer);
        if (isAtList)
            return flow.finish(flow.nested(() => this.list(column)), outer);
        if (mayOpenBlock && cursor.isAtIndicator('?'))
            return flow.finish(flow.nested(() => this.map(column)), outer);
        const own = readProperties(cursor);
        if (own && (cursor.isBlankAt(0) || cursor.char === '#' || this.isAtBlockScalar())) {
            return this.read(indent, inMap, mergeProperties(cursor, outer, own));
        }
        if (this.isAtBlockScalar()) {
            return flow.finish({ kind: 'scalar', line, text: readBlockScalar(cursor, indent), plain: false }, outer);
        }
        const node = flow.read(indent);
        if (cursor.position === position)
            this.failOnStart();
        if (!mayOpenBlock || !flow.endsKey(line, position))
            return flow.finish(node, mergeProperties(cursor, outer, own));
        const key = flow.finish(node, own);
        return flow.finish(flow.nested(() => this.map(column, key)), outer);
    }
    list(indent) {
        const { cursor } = this;
        const { line } = cursor;
        const items = [];
        do {
            cursor.position++;
            items.push(this.read(indent, false));
        } while (this.continuesAt(indent) && cursor.isAtIndicator('-'));
        return { kind: 'list', line, items };
    }
    map(indent, firstKey) {
        const { cursor } = this;
        const line = firstKey?.line ?? cursor.line;
        const pairs = [this.pair(indent, firstKey)];
        while (this.continuesAt(indent))
            pairs.push(this.pair(indent));
        return { kind: 'map', line, pairs };
    }
    pair(indent, firstKey) {
        const { cursor } = this;
        if (!firstKey && cursor.isAtIndicator('?'))
            return this.explicitPair(indent);
        const key = firstKey ?? this.key(indent);
        cursor.position++;
        cursor.mayOpenBlock = false;
        return { key, value: this.read(indent, true) };
    }
    key(indent) {
        const { cursor, flow } = this;
        const { line, position } = cursor;
        const properties = readProperties(cursor);
        const key = flow.finish(flow.read(indent), properties);
        if (cursor.position === position)
            this.failOnStart();
        if (flow.endsKey(line, position))
            return key;
        throw new YamlError(line, 'this line is not `key: value`', 'add the colon and a space, or indent the line further');
    }
    explicitPair(indent) {
        const { cursor } = this;
        cursor.position++;
        const key = this.read(indent, true);
        if (!this.continuesAt(indent) || !cursor.isAtIndicator(':'))
            return { key, value: emptyNode(key.line) };
        cursor.position++;
        return { key, value: this.read(indent, true) };
    }
    /** Whether the block has another entry. What is indented further by now belongs to nothing. */
    continuesAt(indent) {
        const { cursor } = this;
        cursor.skipToToken();
        if (cursor.column < indent)
            return false;
        if (cursor.column === indent && cursor.mayOpenBlock)
            return true;
        if (cursor.mayOpenBlock)
            return cursor.fail('this line is indented like none above it', 'line it up with its neighbours');
        if (cursor.char !== ':')
            return cursor.fail('text follows a value that has ended', 'quote the whole value');
        return cursor.fail('a value holds `: `', 'quote the value, or correct the indentation if this is a key');
    }
    isAtBlockScalar() {
        return this.cursor.char === '|' || this.cursor.char === '>';
    }
    failOnStart() {
        return this.cursor.fail(`\`${this.cursor.char}\` cannot start a key or a value here`, 'quote it, or correct the indentation');
    }
}

;// CONCATENATED MODULE: ../core/src/workflows/yaml/parse.ts


const documentStart = /---(?=[ \t\n]|$)/y;
/**
 * One YAML document as Go's yaml reads it. A library that follows the standard will not do: Gitea runs files that the
 * standard forbids (a list or a quote that goes on at a lesser indentation) and ignores ones that it allows (a tab on
 * an empty line, `"\/"`), and either mistake would be a wrong verdict.
 */
function parseYaml(file, text, profile) {
    const cursor = new Cursor(file, text, profile.readsYamlWithVersion4);
    try {
        skipPreamble(cursor);
        const root = new BlockReader(cursor).read(-1, false);
        if (cursor.char === ':')
            cursor.fail('what stands before this colon is not a key');
        // Whatever else follows the root is never read, such as the rest of a file whose first line is indented.
        return { root, comments: cursor.comments };
    }
    catch (error) {
        if (!(error instanceof YamlError))
            throw error;
        return { line: error.line, reason: `it is not valid YAML: ${error.message}`, fix: error.fix };
    }
}
function skipPreamble(cursor) {
    let hasDirective = false;
    for (cursor.skipToToken(); cursor.column === 0 && cursor.char === '%'; cursor.skipToToken()) {
        hasDirective = true;
        if (!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(cursor.takeRestOfLine())) {
            cursor.fail('Gitea knows no directive but `%YAML 1.1` and `%TAG`', 'remove the line');
        }
    }
    if (cursor.column === 0 && cursor.take(documentStart))
        cursor.mayOpenBlock = false;
    else if (hasDirective)
        cursor.fail('no `---` follows the directive', 'remove the directive');
}

;// CONCATENATED MODULE: ../core/src/workflows/read-workflow.ts












const mebibyte = 1024 * 1024;
/**
 * A workflow file as one Gitea release reads it, or why that release ignores it.
 * `folder` is the workflows folder, where it is not one of Gitea's own.
 */
function readWorkflow(file, bytes, profile, folder) {
    (0,limits/* enforceLimit */.y)('bytes', bytes.length, file);
    const decoded = decodeFirstDocument(profile.cutsFilesAtOneMebibyte ? bytes.subarray(0, mebibyte) : bytes);
    const lines = decoded.text.split('\n');
    const document = parseYaml(file, decoded.text, profile);
    if ('reason' in document)
        return ignore({ file, lines, comments: guessComments(lines) }, decoded.fault ?? document);
    const source = { file, lines, comments: document.comments };
    const { root } = document;
    if ((0,nodes/* isNull */.kZ)(root)) {
        return ignore(source, decoded.fault ?? { line: 1, reason: 'it is empty', fix: 'write a workflow, or delete the file' });
    }
    const top = (0,nodes/* entriesOf */.Mc)(root);
    const on = top.get('on');
    const { jobs, fault: matrixFault } = readJobs(root, source, profile);
    const workflow = {
        file,
        id: (0,discovery/* workflowId */.l_)(file, folder),
        name: (0,nodes/* textOf */.b6)(top.get('name')?.value) ?? '',
        place: (0,source_text/* placeAt */.BW)(source, (top.get('name') ?? on)?.line ?? 1),
        triggers: (0,read_triggers/* readTriggers */.kb)(on?.value, source, profile),
        env: (0,nodes/* textsByKey */.Ri)(top.get('env')?.value),
        jobs,
        concurrency: readConcurrency(top.get('concurrency'), source),
        callable: (0,read_triggers/* readCallable */.Zu)(on?.value),
        waivers: findWaivers(source),
    };
    const fault = decoded.fault ??
        shapeFault(root, profile) ??
        triggerFault(on, profile) ??
        jobsFault(root, profile) ??
        matrixFault ??
        (0,server_expressions/* expressionFault */.BA)(workflow, profile);
    if (!fault)
        return workflow;
    // Names that could not be decoded tell nothing of the contexts that the file was meant to post.
    const isIllegible = [workflow, ...jobs].some(({ name }) => decoded.fault && name.includes('\ufffd'));
    return isIllegible ? ignore(source, fault) : { ...ignore(source, fault), workflow };
}
function ignore(source, { line, ...fault }) {
    return { file: source.file, ...fault, place: (0,source_text/* placeAt */.BW)(source, line), waivers: findWaivers(source) };
}
/** In a file that is not YAML, any `#` after a blank may start a comment. */
function guessComments(lines) {
    const comments = new Map();
    lines.forEach((line, index) => {
        const start = line.search(/(?<!\S)#/);
        if (start >= 0)
            comments.set(index + 1, { text: line.slice(start + 1), alone: line.search(/\S/) === start });
    });
    return comments;
}

// EXTERNAL MODULE: ../core/src/workflows/workflow.ts
var workflow = __nccwpck_require__(1957);
;// CONCATENATED MODULE: ../core/src/workflows/read-cached.ts




const fetched = new WeakMap();
async function readWorkflowFile(file, profile, folder) {
    return (await fetchWorkflowFile(file, profile, folder))();
}
/** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
async function readWorkflowFiles(files, profile, folder) {
    let [bytes, parts] = [0, 0];
    for (const { path, size } of files) {
        (0,limits/* enforceLimit */.y)('bytes', size, path);
        (0,limits/* enforceLimit */.y)('allBytes', (bytes += size), path);
        (0,limits/* enforceLimit */.y)('allParts', ++parts, path);
    }
    return Promise.all(files.map(async (file) => {
        const parse = await fetchWorkflowFile(file, profile, folder);
        (0,limits/* enforceLimit */.y)('allParts', parts, file.path);
        const reading = parse();
        const { jobs = [] } = ((0,workflow/* isIgnored */.p)(reading) ? reading.workflow : reading) ?? {};
        for (const { legs, steps } of jobs)
            parts += 1 + legs.length + steps.length;
        (0,limits/* enforceLimit */.y)('allParts', parts, file.path);
        return reading;
    }));
}
/** A file is fetched and parsed once for each content and profile, so that commits share what they have in common. */
function fetchWorkflowFile(file, profile, folder) {
    const fetch = async () => {
        (0,limits/* enforceLimit */.y)('bytes', file.size, file.path);
        const bytes = await file.read();
        return (0,once/* once */.O)(() => readWorkflow(file.path, bytes, profile, folder));
    };
    if (file.id === undefined)
        return fetch();
    const known = fetched.get(profile) ?? new Map();
    fetched.set(profile, known);
    const key = JSON.stringify([file.id, file.path, folder]);
    const fetching = known.get(key) ??
        fetch().catch((error) => {
            known.delete(key);
            throw error;
        });
    known.set(key, fetching);
    return fetching;
}


/***/ }),

/***/ 4088:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Zu: () => (/* binding */ readCallable),
/* harmony export */   kb: () => (/* binding */ readTriggers),
/* harmony export */   tc: () => (/* binding */ knownEvents)
/* harmony export */ });
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3753);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9776);
/* harmony import */ var _source_text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7493);
/* harmony import */ var _yaml_go_values__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7719);
/* harmony import */ var _yaml_nodes__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5765);





/** The events that some Gitea release fires. */
const knownEvents = [
    'push',
    'pull_request',
    'pull_request_target',
    'pull_request_review',
    'pull_request_review_comment',
    'pull_request_comment',
    'issue_comment',
    'issues',
    'release',
    'schedule',
    'create',
    'delete',
    'fork',
    'gollum',
    'registry_package',
    'workflow_call',
    'workflow_dispatch',
    'workflow_run',
];
function readTriggers(on, source, profile) {
    const events = eventsIn(on);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('triggers', events.length, source.file);
    const triggers = events.map(({ key: event, line, value }) => {
        const entries = profile.readsTriggersAsNodes ? (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(value) : [...(0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value).values()];
        const lastOfEach = new Map(entries.map((entry) => [entry.key, readFilter(entry, source)]));
        const neverFires = whyNeverFires(event, value);
        return {
            event,
            place: (0,_source_text__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(source, line),
            filters: [...lastOfEach.values()],
            ...(neverFires && { neverFires }),
        };
    });
    const patterns = triggers.flatMap(({ filters }) => filters).flatMap(({ values }) => values);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('patterns', patterns.length, source.file);
    for (const { length } of patterns)
        (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('pattern', length, source.file);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('patternText', patterns.join('').length, source.file);
    return triggers;
}
function readCallable(on) {
    const call = eventsIn(on).find(({ key }) => key === 'workflow_call');
    if (!call)
        return undefined;
    const declared = (key) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(call.value).get(key)?.value).map(({ key: name, value }) => {
        const fields = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value);
        const [required, fallback] = [fields.get('required'), fields.get('default')];
        return {
            name,
            required: required !== undefined && (0,_yaml_go_values__WEBPACK_IMPORTED_MODULE_3__/* .goFlag */ .P5)(required.value) === true,
            type: (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(fields.get('type')?.value),
            default: fallback && (0,_yaml_go_values__WEBPACK_IMPORTED_MODULE_3__/* .goValue */ .Av)(fallback.value).value,
        };
    });
    return { inputs: declared('inputs'), secrets: declared('secrets') };
}
function eventsIn(on) {
    if (!on || (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(on).kind === 'map')
        return (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(on);
    return ((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(on).kind === 'list' ? (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(on) : [on]).flatMap((name) => {
        const key = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(name);
        return key === undefined ? [] : [{ key, line: name.line, value: name }];
    });
}
function readFilter({ key, line, value }, source) {
    const isScalar = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(value).kind === 'scalar';
    const values = isScalar ? [(0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(value) ?? ''] : (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(value).flatMap((item) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item) ?? []);
    return { key, values, place: (0,_source_text__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(source, line) };
}
function whyNeverFires(event, value) {
    if (!knownEvents.includes(event)) {
        const meant = (0,_nearest__WEBPACK_IMPORTED_MODULE_4__/* .likelyMeant */ .S)(event, knownEvents);
        return `Gitea has no event \`${event}\`${meant ? ` (did you mean \`${meant}\`?)` : ''}`;
    }
    const hasList = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(value).length > 0;
    if (event === 'schedule')
        return hasList ? undefined : '`schedule` holds no list of cron entries';
    return hasList ? `\`${event}\` is given a list, which Gitea takes for a schedule` : undefined;
}


/***/ }),

/***/ 8109:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ expressionFault),
/* harmony export */   iS: () => (/* binding */ creationScope),
/* harmony export */   xi: () => (/* binding */ legsOf)
/* harmony export */ });
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1439);
/* harmony import */ var _yaml_shape__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8377);


/** What the server knows when it creates a run: no job has run, and there is no runner. */
function creationScope(leg, known = {}) {
    const absent = { env: null, job: null, steps: null, runner: null, secrets: null, needs: null };
    return { ...absent, matrix: leg?.values ?? null, ...known };
}
function legsOf(job) {
    return job.legs.length > 0 ? job.legs : [undefined];
}
/** An expression that the server must evaluate to create the run, and cannot. */
function expressionFault(workflow, profile) {
    const inMask = (job) => {
        const { continueOnError: mask } = job;
        if (!mask || !profile.evaluatesJobContinueOnError)
            return undefined;
        // The file is first read with no event at all.
        const known = { github: null, vars: null, inputs: null };
        return (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(job), (leg) => failure('continue-on-error', mask.text, mask.place.line, creationScope(leg, known)));
    };
    const inConcurrency = (concurrency, leg) => {
        if (!concurrency || !profile.honoursConcurrency)
            return undefined;
        const fault = (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)([concurrency.group, concurrency.cancelInProgress], (text) => failure('concurrency', text, concurrency.place.line, creationScope(leg)));
        return fault && { ...fault, refusedAtRun: true };
    };
    const firstJobs = workflow.jobs.filter((job) => job.needs.length === 0);
    return ((0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(workflow.jobs, inMask) ??
        inConcurrency(workflow.concurrency) ??
        (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(firstJobs, (job) => (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(job), (leg) => inConcurrency(job.concurrency, leg))));
}
function failure(key, text, line, scope) {
    const result = (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateTemplate */ .M1)(text, scope);
    if (result.kind !== 'invalid')
        return undefined;
    const reason = `the server cannot evaluate the expression in \`${key}\`: ${result.reason}`;
    return { line, reason, fix: 'correct the expression; it is evaluated before any job has run' };
}


/***/ }),

/***/ 7493:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   JC: () => (/* binding */ commentBlockStart),
/* harmony export */   c_: () => (/* binding */ commentsAround)
/* harmony export */ });
function placeAt({ file, lines }, line) {
    return { file, line, excerpt: lines[line - 1] ?? '' };
}
/** The first line of the run of comment lines that ends just above `line`; `line` itself if there is none. */
function commentBlockStart({ comments }, line) {
    let start = line;
    while (comments.get(start - 1)?.alone)
        start--;
    return start;
}
/** The comments from the block above `first` down to `line`. */
function commentsAround(source, line, first = line) {
    const texts = [];
    for (let at = commentBlockStart(source, Math.min(first, line)); at <= line; at++) {
        const comment = source.comments.get(at);
        if (comment)
            texts.push(comment.text.trim());
    }
    return texts.join('\n');
}


/***/ }),

/***/ 1957:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
function isIgnored(read) {
    return 'reason' in read;
}


/***/ }),

/***/ 7719:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ goValue),
/* harmony export */   P5: () => (/* binding */ goFlag),
/* harmony export */   sE: () => (/* binding */ goFields)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4949);
/* harmony import */ var _nodes__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5765);


function goValue(node) {
    const target = (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(node);
    if (target.kind === 'scalar') {
        const scalar = scalarValue(target);
        return { ...scalar, identity: scalar.type + JSON.stringify(scalar.printed) };
    }
    if (target.kind === 'list') {
        const items = target.items.map(goValue);
        return {
            type: 'list',
            value: items.map((item) => item.value),
            printed: `[${items.map((item) => item.printed).join(' ')}]`,
            identity: `[${items.map((item) => item.identity).join()}]`,
        };
    }
    const fields = goFields(target);
    return {
        type: 'map',
        value: Object.fromEntries(fields.map(([key, field]) => [key, field.value])),
        printed: `map[${fields.map(([key, field]) => `${key}:${field.printed}`).join(' ')}]`,
        identity: `{${fields.map(([key, field]) => JSON.stringify(key) + field.identity).join()}}`,
    };
}
/** A map's values, ordered by key as Go orders them. */
function goFields(node) {
    return [...(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(node).values()]
        .sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_1__/* .compareBytes */ .Xo)(left.key, right.key))
        .map(({ key, value }) => [key, goValue(value)]);
}
/** A node where Go asks for a boolean, which also takes the words of YAML 1.1, quoted or not. */
function goFlag(node) {
    const { type, value } = goValue(node);
    if (type === 'null' || type === 'bool')
        return value === true;
    if (typeof value !== 'string')
        return undefined;
    if (/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(value))
        return true;
    return /^(n|N|no|No|NO|off|Off|OFF)$/.test(value) ? false : undefined;
}
function scalarValue(node) {
    const { text } = node;
    if ((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return { type: 'null', value: null, printed: '<nil>' };
    const typed = node.plain ? (boolean(text) ?? time(text) ?? integer(text) ?? float(text)) : undefined;
    return typed ?? { type: 'string', value: text, printed: text };
}
function boolean(text) {
    if (!/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return undefined;
    return { type: 'bool', value: /^t/i.test(text), printed: text.toLowerCase() };
}
function time(text) {
    const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(text);
    if (!parts)
        return undefined;
    const [year, month, day, hour, minute, second] = parts.slice(1).map((part = '') => part.padStart(2, '0'));
    const [date, clock] = [`${year}-${month}-${day}`, `${hour}:${minute}:${second}`];
    if (new Date(`${date}T${clock}Z`).getUTCDate() !== Number(day))
        return undefined;
    return { type: 'time', value: text, printed: `${date} ${clock} +0000 UTC` };
}
function integer(text) {
    if (!/^[-+\d]/.test(text) || text.length > 80)
        return undefined;
    const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(text.replaceAll('_', '')) ?? [];
    if (digits === undefined)
        return undefined;
    const whole = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
    if (whole >= 2n ** 64n || whole < -(2n ** 63n))
        return undefined;
    return { type: 'int', value: Number(whole), printed: String(whole) };
}
function float(text) {
    if (/^\.(nan|NaN|NAN)$/.test(text))
        return { type: 'float', value: NaN, printed: 'NaN' };
    if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) {
        const negative = text.startsWith('-');
        return { type: 'float', value: negative ? -Infinity : Infinity, printed: negative ? '-Inf' : '+Inf' };
    }
    const digits = /^[-+\d]/.test(text) ? text.replaceAll('_', '') : text;
    if (!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(digits))
        return undefined;
    const value = Number(digits);
    return Number.isFinite(value) ? { type: 'float', value, printed: (0,_go_text__WEBPACK_IMPORTED_MODULE_1__/* .printFloat */ .a5)(value, 6) } : undefined;
}


/***/ }),

/***/ 5765:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ resolved),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Mp: () => (/* binding */ writtenEntries),
/* harmony export */   Ri: () => (/* binding */ textsByKey),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   wA: () => (/* binding */ mergedNodes),
/* harmony export */   yJ: () => (/* binding */ isMergeKey)
/* harmony export */ });
function resolved(node) {
    return node.kind === 'alias' ? node.target : node;
}
const nulls = new Set(['', '~', 'null', 'Null', 'NULL']);
function isNull(node) {
    const value = resolved(node);
    return value.kind === 'scalar' && value.plain && value.text.length <= 'null'.length && nulls.has(value.text);
}
/** A scalar as written; nothing for a null, a list or a map. */
function textOf(node) {
    if (node === undefined || isNull(node))
        return undefined;
    const value = resolved(node);
    return value.kind === 'scalar' ? value.text : undefined;
}
function itemsOf(node) {
    const value = node && resolved(node);
    return value?.kind === 'list' ? value.items : [];
}
function isMergeKey(key) {
    return key.kind === 'scalar' && key.plain && key.text === '<<';
}
function mergedNodes(value) {
    return value.kind === 'list' ? value.items : [value];
}
/** A map's keys as they stand, repeats and `<<` included. */
function writtenEntries(node) {
    const map = node && resolved(node);
    if (map?.kind !== 'map')
        return [];
    return map.pairs.map(({ key, value }) => ({ key: textOf(key) ?? '', line: key.line, value }));
}
const noEntries = new Map();
/** A map's keys with `<<` merged in: its own keys win, then the earlier of the merged maps. */
function entriesOf(node) {
    const map = node && resolved(node);
    if (map?.kind !== 'map')
        return noEntries;
    return (map.entries ??= mergeEntries(map));
}
function mergeEntries(map) {
    const entries = new Map();
    const merged = [];
    for (const { key, value } of map.pairs) {
        const name = textOf(key);
        if (isMergeKey(key))
            merged.push(value);
        else if (name !== undefined)
            entries.set(name, { key: name, line: key.line, value });
    }
    for (const source of merged.flatMap(mergedNodes)) {
        for (const [name, entry] of entriesOf(source))
            if (!entries.has(name))
                entries.set(name, entry);
    }
    return entries;
}
function textsByKey(node) {
    if (node === undefined)
        return {};
    return Object.fromEntries([...entriesOf(node).values()].map(({ key, value }) => [key, textOf(value) ?? '']));
}


/***/ }),

/***/ 8377:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ firstFault),
/* harmony export */   h: () => (/* binding */ misfit)
/* harmony export */ });
/* harmony import */ var _go_values__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7719);
/* harmony import */ var _nodes__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5765);


const kindNames = { scalar: 'a single value', list: 'a list', map: 'a map' };
/** The first place where `node` does not fit `shape`. `path` names the node for the reader, and is empty at the top. */
function misfit(node, shape, path) {
    if ((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return undefined;
    const value = (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(node);
    const needs = (kind) => ({
        line: node.line,
        reason: `${path ? `\`${path}\`` : 'the file'} is ${kindNames[value.kind]}, where Gitea needs ${kindNames[kind]}`,
        fix: kind === 'scalar' ? 'write it as a single value, in quotes if need be' : `write it as ${kindNames[kind]}`,
    });
    if (shape === 'text')
        return value.kind === 'scalar' ? undefined : needs('scalar');
    if (shape === 'flag') {
        if ((0,_go_values__WEBPACK_IMPORTED_MODULE_1__/* .goFlag */ .P5)(value) !== undefined)
            return undefined;
        const fix = 'write true or false, with no quotes and no expression';
        return { line: node.line, reason: `\`${path}\` is not a plain true or false`, fix };
    }
    if (shape === 'any') {
        if (value.kind === 'scalar')
            return undefined;
        return misfit(value, value.kind === 'list' ? { listOf: 'any' } : { mapOf: 'any' }, path);
    }
    if ('listOf' in shape) {
        if (value.kind !== 'list')
            return needs('list');
        return firstFault(value.items, (item, index) => misfit(item, shape.listOf, `${path}[${index}]`));
    }
    if (value.kind === 'scalar' && 'orText' in shape && shape.orText)
        return undefined;
    if (value.kind !== 'map')
        return needs('map');
    return (keyFault(value) ??
        firstFault([...(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(value).values()], ({ key, line, value: field }) => {
            const fieldShape = 'mapOf' in shape ? shape.mapOf : Object.hasOwn(shape.fields, key) && shape.fields[key];
            if (!fieldShape)
                return undefined;
            const fault = misfit(field, fieldShape, path ? `${path}.${key}` : key);
            return fault && fieldShape === 'text' ? { ...fault, line } : fault;
        }));
}
function firstFault(items, check) {
    let fault;
    items.some((item, index) => (fault = check(item, index)));
    return fault;
}
function keyFault(map) {
    const lines = new Map();
    return firstFault(map.pairs, ({ key, value }) => {
        const [{ line }, name] = [key, (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(key)];
        if (name.kind !== 'scalar') {
            return { line, reason: `a key is ${kindNames[name.kind]}`, fix: 'quote a value that starts with { or [' };
        }
        const first = lines.get(name.text);
        if (first !== undefined) {
            return {
                line,
                reason: `the key \`${name.text}\` is repeated (first on line ${first})`,
                fix: 'keep one of the two',
            };
        }
        lines.set(name.text, line);
        if (!(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMergeKey */ .yJ)(key))
            return undefined;
        return firstFault((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .mergedNodes */ .wA)(value).map(_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$), (source) => source.kind === 'map'
            ? keyFault(source)
            : { line, reason: '`<<` merges what is not a map', fix: 'give it a map' });
    });
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 6193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(4319);
const { Command } = __nccwpck_require__(1215);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(5432);
const { Help } = __nccwpck_require__(4895);
const { Option } = __nccwpck_require__(758);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 4319:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(5432);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 1215:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(4319);
const { CommanderError } = __nccwpck_require__(5432);
const { Help, stripColor } = __nccwpck_require__(4895);
const { Option, DualOptions } = __nccwpck_require__(758);
const { suggestSimilar } = __nccwpck_require__(7043);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 5432:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 4895:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(4319);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 758:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(5432);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 7043:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 7069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ Star),
/* harmony export */   QC: () => (/* binding */ ContextAccess),
/* harmony export */   R6: () => (/* binding */ FunctionCall),
/* harmony export */   _c: () => (/* binding */ Unary),
/* harmony export */   aU: () => (/* binding */ Grouping),
/* harmony export */   oD: () => (/* binding */ Logical),
/* harmony export */   p_: () => (/* binding */ IndexAccess),
/* harmony export */   uS: () => (/* binding */ Literal),
/* harmony export */   yI: () => (/* binding */ Binary)
/* harmony export */ });
/* unused harmony export Expr */
class Expr {
}
class Literal extends Expr {
    constructor(literal, token) {
        super();
        this.literal = literal;
        this.token = token;
    }
    accept(v) {
        return v.visitLiteral(this);
    }
}
class Unary extends Expr {
    constructor(operator, expr) {
        super();
        this.operator = operator;
        this.expr = expr;
    }
    accept(v) {
        return v.visitUnary(this);
    }
}
class FunctionCall extends Expr {
    constructor(functionName, args) {
        super();
        this.functionName = functionName;
        this.args = args;
    }
    accept(v) {
        return v.visitFunctionCall(this);
    }
}
class Binary extends Expr {
    constructor(left, operator, right) {
        super();
        this.left = left;
        this.operator = operator;
        this.right = right;
    }
    accept(v) {
        return v.visitBinary(this);
    }
}
class Logical extends Expr {
    constructor(operator, args) {
        super();
        this.operator = operator;
        this.args = args;
    }
    accept(v) {
        return v.visitLogical(this);
    }
}
class Grouping extends Expr {
    constructor(group) {
        super();
        this.group = group;
    }
    accept(v) {
        return v.visitGrouping(this);
    }
}
class ContextAccess extends Expr {
    constructor(name) {
        super();
        this.name = name;
    }
    accept(v) {
        return v.visitContextAccess(this);
    }
}
class IndexAccess extends Expr {
    constructor(expr, index) {
        super();
        this.expr = expr;
        this.index = index;
    }
    accept(v) {
        return v.visitIndexAccess(this);
    }
}
class Star extends Expr {
    accept() {
        throw new Error("Method not implemented.");
    }
}
//# sourceMappingURL=ast.js.map

/***/ }),

/***/ 171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ../../node_modules/.pnpm/yocto-queue@1.2.2/node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ }),

/***/ 1158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BpQ: () => (/* binding */ minLength),
/* harmony export */   Bqr: () => (/* binding */ trim),
/* harmony export */   BuJ: () => (/* binding */ getDotPath),
/* harmony export */   FsL: () => (/* binding */ pipe),
/* harmony export */   IeY: () => (/* binding */ custom),
/* harmony export */   Ikc: () => (/* binding */ object),
/* harmony export */   KCZ: () => (/* binding */ union),
/* harmony export */   KIO: () => (/* binding */ picklist),
/* harmony export */   L5J: () => (/* binding */ unknown),
/* harmony export */   NpB: () => (/* binding */ fallback),
/* harmony export */   Ru6: () => (/* binding */ maxLength),
/* harmony export */   Wwf: () => (/* binding */ minValue),
/* harmony export */   YOg: () => (/* binding */ array),
/* harmony export */   YjP: () => (/* binding */ string),
/* harmony export */   aig: () => (/* binding */ number),
/* harmony export */   chJ: () => (/* binding */ null_),
/* harmony export */   cl6: () => (/* binding */ nullish),
/* harmony export */   euz: () => (/* binding */ literal),
/* harmony export */   g1P: () => (/* binding */ record),
/* harmony export */   h_: () => (/* binding */ description),
/* harmony export */   hq: () => (/* binding */ nonEmpty),
/* harmony export */   is: () => (/* binding */ is),
/* harmony export */   lqM: () => (/* binding */ optional),
/* harmony export */   mee: () => (/* binding */ nullable),
/* harmony export */   ndf: () => (/* binding */ integer),
/* harmony export */   pdi: () => (/* binding */ transform),
/* harmony export */   qFJ: () => (/* binding */ parseJson),
/* harmony export */   qgA: () => (/* binding */ parse),
/* harmony export */   rej: () => (/* binding */ strictObject),
/* harmony export */   uRe: () => (/* binding */ uuid),
/* harmony export */   xLC: () => (/* binding */ safeParse),
/* harmony export */   yGV: () => (/* binding */ regex),
/* harmony export */   z6Y: () => (/* binding */ check),
/* harmony export */   zMY: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony exports BASE64_REGEX, BIC_REGEX, CUID2_REGEX, DECIMAL_REGEX, DIGITS_REGEX, DOMAIN_REGEX, EMAIL_REGEX, EMOJI_REGEX, HEXADECIMAL_REGEX, HEX_COLOR_REGEX, IMEI_REGEX, IPV4_REGEX, IPV6_REGEX, IP_REGEX, ISO_DATE_REGEX, ISO_DATE_TIME_REGEX, ISO_DATE_TIME_SECOND_REGEX, ISO_TIMESTAMP_REGEX, ISO_TIME_REGEX, ISO_TIME_SECOND_REGEX, ISO_WEEK_REGEX, ISRC_REGEX, JWS_COMPACT_REGEX, KSUID_REGEX, MAC48_REGEX, MAC64_REGEX, MAC_REGEX, NANO_ID_REGEX, OCTAL_REGEX, RFC_EMAIL_REGEX, SLUG_REGEX, ULID_REGEX, UUID_REGEX, ValiError, _addIssue, _cloneDataset, _formatCase, _getByteCount, _getCodePointCount, _getGraphemeCount, _getLastMetadata, _getWordCount, _isLuhnAlgo, _isSameValueZero, _isValidObjectKey, _isValueMatch, _joinExpects, _standardSchema, _stringify, any, args, argsAsync, arrayAsync, assert, awaitAsync, base64, bic, bigint, blob, brand, bytes, cache, cacheAsync, checkAsync, checkItems, checkItemsAsync, codePoints, config, creditCard, cuid2, customAsync, date, decimal, deleteGlobalConfig, deleteGlobalMessage, deleteSchemaMessage, deleteSpecificMessage, digits, domain, email, emoji, empty, endsWith, entries, entriesFromList, entriesFromObjects, enum, enum_, everyItem, exactOptional, exactOptionalAsync, examples, excludes, fallbackAsync, file, filterItems, findItem, finite, flatten, flavor, forward, forwardAsync, function, function_, getDefault, getDefaults, getDefaultsAsync, getDescription, getExamples, getFallback, getFallbacks, getFallbacksAsync, getGlobalConfig, getGlobalMessage, getMetadata, getSchemaMessage, getSpecificMessage, getTitle, graphemes, gtValue, guard, hash, hexColor, hexadecimal, imei, includes, instance, intersect, intersectAsync, ip, ipv4, ipv6, isOfKind, isOfType, isValiError, isbn, isoDate, isoDateTime, isoDateTimeSecond, isoTime, isoTimeSecond, isoTimestamp, isoWeek, isrc, jwsCompact, keyof, ksuid, lazy, lazyAsync, length, looseObject, looseObjectAsync, looseTuple, looseTupleAsync, ltValue, mac, mac48, mac64, map, mapAsync, mapItems, maxBytes, maxCodePoints, maxEntries, maxGraphemes, maxSize, maxValue, maxWords, message, metadata, mimeType, minBytes, minCodePoints, minEntries, minGraphemes, minSize, minWords, multipleOf, nan, nanoid, never, nonNullable, nonNullableAsync, nonNullish, nonNullishAsync, nonOptional, nonOptionalAsync, nonTrimmed, normalize, notBytes, notCodePoints, notEntries, notGraphemes, notLength, notSize, notValue, notValues, notWords, null_, nullableAsync, nullishAsync, objectAsync, objectWithRest, objectWithRestAsync, octal, omit, optionalAsync, parseAsync, parseBoolean, parser, parserAsync, partial, partialAsync, partialCheck, partialCheckAsync, pick, pipeAsync, promise, rawCheck, rawCheckAsync, rawTransform, rawTransformAsync, readonly, recordAsync, reduceItems, required, requiredAsync, returns, returnsAsync, rfcEmail, safeInteger, safeParseAsync, safeParser, safeParserAsync, set, setAsync, setGlobalConfig, setGlobalMessage, setSchemaMessage, setSpecificMessage, size, slug, someItem, sortItems, startsWith, strictObjectAsync, strictTuple, strictTupleAsync, stringifyJson, summarize, symbol, title, toBigint, toBoolean, toCamelCase, toDate, toKebabCase, toLowerCase, toMaxValue, toMinValue, toNumber, toPascalCase, toSnakeCase, toString, toUpperCase, transformAsync, trimEnd, trimStart, trimmed, tuple, tupleAsync, tupleWithRest, tupleWithRestAsync, ulid, undefined, undefined_, undefinedable, undefinedableAsync, unionAsync, unwrap, url, value, values, variant, variantAsync, void, void_, words */
//#region src/storages/globalConfig/globalConfig.ts
let store$4;
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
/**
* Sets the global configuration.
*
* @param config The configuration.
*/
function setGlobalConfig(config$1) {
	store$4 = {
		...store$4,
		...config$1
	};
}
/**
* Returns the global configuration.
*
* @param config The config to merge.
*
* @returns The configuration.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
/**
* Deletes the global configuration.
*/
function deleteGlobalConfig() {
	store$4 = void 0;
}

//#endregion
//#region src/storages/globalMessage/globalMessage.ts
let store$3;
/**
* Sets a global error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setGlobalMessage(message$1, lang) {
	if (!store$3) store$3 = /* @__PURE__ */ new Map();
	store$3.set(lang, message$1);
}
/**
* Returns a global error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
/**
* Deletes a global error message.
*
* @param lang The language of the message.
*/
function deleteGlobalMessage(lang) {
	store$3?.delete(lang);
}

//#endregion
//#region src/storages/schemaMessage/schemaMessage.ts
let store$2;
/**
* Sets a schema error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setSchemaMessage(message$1, lang) {
	if (!store$2) store$2 = /* @__PURE__ */ new Map();
	store$2.set(lang, message$1);
}
/**
* Returns a schema error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
/**
* Deletes a schema error message.
*
* @param lang The language of the message.
*/
function deleteSchemaMessage(lang) {
	store$2?.delete(lang);
}

//#endregion
//#region src/storages/specificMessage/specificMessage.ts
let store$1;
/**
* Sets a specific error message.
*
* @param reference The identifier reference.
* @param message The error message.
* @param lang The language of the message.
*/
function setSpecificMessage(reference, message$1, lang) {
	if (!store$1) store$1 = /* @__PURE__ */ new Map();
	if (!store$1.get(reference)) store$1.set(reference, /* @__PURE__ */ new Map());
	store$1.get(reference).set(lang, message$1);
}
/**
* Returns a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
/**
* Deletes a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*/
function deleteSpecificMessage(reference, lang) {
	store$1?.get(reference)?.delete(lang);
}

//#endregion
//#region src/utils/_stringify/_stringify.ts
/**
* Stringifies an unknown input to a literal or type string.
*
* @param input The unknown input.
*
* @returns A literal or type string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}

//#endregion
//#region src/utils/_addIssue/_addIssue.ts
/**
* Adds an issue to the dataset.
*
* @param context The issue context.
* @param label The issue label.
* @param dataset The input dataset.
* @param config The configuration.
* @param other The optional props.
*
* @internal
*/
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? /* @__PURE__ */ _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}

//#endregion
//#region src/utils/_cloneDataset/_cloneDataset.ts
/**
* Creates a shallow copy of a dataset.
*
* Hint: The `value` is copied by reference, but the `issues` array, its issues
* and their `path` arrays are cloned to avoid reusing mutable dataset state
* across multiple runs. Mutating a returned object or array value can
* therefore affect later cache hits that reuse the same cached output.
*
* @param dataset The output dataset.
*
* @returns The copied output dataset.
*/
/* @__NO_SIDE_EFFECTS__ */
function _cloneDataset(dataset) {
	return {
		typed: dataset.typed,
		value: dataset.value,
		issues: dataset.issues?.map((issue) => ({
			...issue,
			path: issue.path && [...issue.path]
		}))
	};
}

//#endregion
//#region src/utils/_formatCase/_formatCase.ts
/**
* Splits a string into lowercase words and rejoins them with the given
* separator and capitalization rules.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries. Whether the first or subsequent words are
* capitalized is controlled by `capFirst` and `capRest`.
*
* Hint: Implemented in a single pass that emits directly to the result
* string to avoid an intermediate `string[]` allocation. ASCII chars are
* classified via char codes to skip `.toLowerCase()` and `.toUpperCase()`
* method calls in the common case.
*
* Hint: Digits are treated as a separate character class, so `item2Name`
* yields `item2` and `name` rather than `item`, `2` and `name`.
*
* @param input The input string.
* @param separator The string inserted between words.
* @param capFirst Whether to capitalize the first word.
* @param capRest Whether to capitalize subsequent words.
*
* @returns The formatted string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _formatCase(input, separator, capFirst, capRest) {
	let result = "";
	let firstWord = true;
	let start = 0;
	let prev = 0;
	let prevPrev = 0;
	let prevStart = 0;
	const flush = (end) => {
		if (end > start) {
			let word = input.slice(start, end).toLowerCase();
			if (firstWord ? capFirst : capRest) {
				const firstCode = word.charCodeAt(0);
				if (firstCode >= 97 && firstCode <= 122) word = String.fromCharCode(firstCode - 32) + word.slice(1);
				else {
					const charLen = firstCode >= 55296 && firstCode <= 56319 ? 2 : 1;
					word = word.slice(0, charLen).toUpperCase() + word.slice(charLen);
				}
			}
			result += firstWord ? word : separator + word;
			firstWord = false;
		}
	};
	for (let index = 0; index < input.length; index++) {
		const code = input.charCodeAt(index);
		let type;
		let charLen = 1;
		if (code === 32 || code === 9 || code === 10 || code === 11 || code === 12 || code === 13 || code === 45 || code === 95) {
			flush(index);
			start = index + 1;
			type = 0;
		} else if (code < 128) type = code >= 65 && code <= 90 ? 1 : code >= 97 && code <= 122 ? 2 : 3;
		else {
			const char = String.fromCodePoint(input.codePointAt(index));
			charLen = char.length;
			const charLower = char.toLowerCase();
			type = charLower === char.toUpperCase() ? 3 : char === charLower ? 2 : 1;
		}
		if (type === 1 && (prev === 2 || prev === 3) && index > start) {
			flush(index);
			start = index;
		} else if (type === 2 && prev === 1 && prevPrev === 1 && prevStart > start) {
			flush(prevStart);
			start = prevStart;
		}
		prevPrev = prev;
		prev = type;
		prevStart = index;
		index += charLen - 1;
	}
	flush(input.length);
	return result;
}

//#endregion
//#region src/utils/_getByteCount/_getByteCount.ts
let textEncoder;
/**
* Returns the byte count of the input.
*
* @param input The input to be measured.
*
* @returns The byte count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getByteCount(input) {
	if (!textEncoder) textEncoder = new TextEncoder();
	return textEncoder.encode(input).length;
}

//#endregion
//#region src/utils/_getCodePointCount/_getCodePointCount.ts
/**
* Returns the code point count of the input.
*
* @param input The input to be measured.
*
* @returns The code point count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getCodePointCount(input) {
	let count = input.length;
	const lengthMinus1 = input.length - 1;
	for (let i = 0; i < lengthMinus1;) if (input.codePointAt(i) <= 65535) i++;
	else {
		i += 2;
		count--;
	}
	return count;
}

//#endregion
//#region src/utils/_getGraphemeCount/_getGraphemeCount.ts
let segmenter;
/**
* Returns the grapheme count of the input.
*
* @param input The input to be measured.
*
* @returns The grapheme count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getGraphemeCount(input) {
	if (!segmenter) segmenter = new Intl.Segmenter();
	const segments = segmenter.segment(input);
	let count = 0;
	for (const _ of segments) count++;
	return count;
}

//#endregion
//#region src/utils/_getLastMetadata/_getLastMetadata.ts
/**
* Returns the last top-level value of a given metadata type from a schema
* using a breadth-first search that starts with the last item in the pipeline.
*
* @param schema The schema to search.
* @param type The metadata type.
*
* @returns The value, if any.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getLastMetadata(schema, type) {
	if ("pipe" in schema) {
		const nestedSchemas = [];
		for (let index = schema.pipe.length - 1; index >= 0; index--) {
			const item = schema.pipe[index];
			if (item.kind === "schema" && "pipe" in item) nestedSchemas.push(item);
			else if (item.kind === "metadata" && item.type === type) return item[type];
		}
		for (const nestedSchema of nestedSchemas) {
			const result = /* @__PURE__ */ _getLastMetadata(nestedSchema, type);
			if (result !== void 0) return result;
		}
	}
}

//#endregion
//#region src/utils/_getWordCount/_getWordCount.ts
let store;
/**
* Returns the word count of the input.
*
* @param locales The locales to be used.
* @param input The input to be measured.
*
* @returns The word count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getWordCount(locales, input) {
	if (!store) store = /* @__PURE__ */ new Map();
	const key = String(locales);
	let segmenter$1 = store.get(key);
	if (!segmenter$1) {
		segmenter$1 = new Intl.Segmenter(locales, { granularity: "word" });
		store.set(key, segmenter$1);
	}
	const segments = segmenter$1.segment(input);
	let count = 0;
	for (const segment of segments) if (segment.isWordLike) count++;
	return count;
}

//#endregion
//#region src/utils/_isLuhnAlgo/_isLuhnAlgo.ts
/**
* Checks whether a string with numbers corresponds to the luhn algorithm.
*
* @param input The input to be checked.
*
* @returns Whether input is valid.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isLuhnAlgo(input) {
	let index = input.length;
	let bit = 1;
	let sum = 0;
	while (index) {
		const charCode = input.charCodeAt(--index);
		if (charCode >= 48 && charCode <= 57) {
			const value$1 = charCode - 48;
			bit ^= 1;
			sum += bit ? value$1 > 4 ? value$1 * 2 - 9 : value$1 * 2 : value$1;
		}
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/utils/_isSameValueZero/_isSameValueZero.ts
/**
* Compares two values using the SameValueZero algorithm, which treats `NaN`
* as equal to itself unlike `===`.
*
* @param value1 The first value.
* @param value2 The second value.
*
* @returns Whether the values are equal.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}

//#endregion
//#region src/utils/_isValidObjectKey/_isValidObjectKey.ts
/**
* Disallows inherited object properties and prevents object prototype
* pollution by disallowing certain keys.
*
* @param object The object to check.
* @param key The key to check.
*
* @returns Whether the key is allowed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}

//#endregion
//#region src/utils/_isValueMatch/_isValueMatch.ts
/**
* Checks whether a value matches a value action requirement.
*
* @param requirement The value action requirement.
* @param value The value to check.
*
* @returns Whether the value matches the requirement.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValueMatch(requirement, value$1) {
	return Number.isNaN(requirement) && Number.isNaN(value$1) || requirement <= value$1 && requirement >= value$1;
}

//#endregion
//#region src/utils/_joinExpects/_joinExpects.ts
/**
* Joins multiple `expects` values with the given separator.
*
* @param values The `expects` values.
* @param separator The separator.
*
* @returns The joined `expects` property.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}

//#endregion
//#region src/utils/_standardSchema/_standardSchema.ts
/**
* Eagerly creates and attaches the Standard Schema properties of a schema.
*
* Hint: The contextual `this` type includes the standard properties that are
* attached before the schema is returned.
*
* @param schema The schema to attach standard properties to.
*
* @returns The schema with standard properties attached.
*
* @internal
*/
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
	};
	return schema;
}

//#endregion
//#region src/utils/entriesFromList/entriesFromList.ts
/**
* Creates an object entries definition from a list of keys and a schema.
*
* @param list A list of keys.
* @param schema The schema of the keys.
*
* @returns The object entries.
*/
/* @__NO_SIDE_EFFECTS__ */
function entriesFromList(list, schema) {
	const entries$1 = {};
	for (const key of list) entries$1[key] = schema;
	return entries$1;
}

//#endregion
//#region src/utils/entriesFromObjects/entriesFromObjects.ts
/* @__NO_SIDE_EFFECTS__ */
function entriesFromObjects(schemas) {
	const entries$1 = {};
	for (const schema of schemas) Object.assign(entries$1, schema.entries);
	return entries$1;
}

//#endregion
//#region src/utils/getDotPath/getDotPath.ts
/* @__NO_SIDE_EFFECTS__ */
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}

//#endregion
//#region src/utils/isOfKind/isOfKind.ts
/**
* A generic type guard to check the kind of an object.
*
* @param kind The kind to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfKind(kind, object$1) {
	return object$1.kind === kind;
}

//#endregion
//#region src/utils/isOfType/isOfType.ts
/**
* A generic type guard to check the type of an object.
*
* @param type The type to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfType(type, object$1) {
	return object$1.type === type;
}

//#endregion
//#region src/utils/ValiError/ValiError.ts
/**
* A Valibot error with useful information.
*/
var ValiError = class extends Error {
	/**
	* Creates a Valibot error with useful information.
	*
	* @param issues The error issues.
	*/
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};

//#endregion
//#region src/utils/isValiError/isValiError.ts
/**
* A type guard to check if an error is a ValiError.
*
* @param error The error to check.
*
* @returns Whether its a ValiError.
*/
/* @__NO_SIDE_EFFECTS__ */
function isValiError(error) {
	return error instanceof ValiError;
}

//#endregion
//#region src/actions/args/args.ts
/* @__NO_SIDE_EFFECTS__ */
function args(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: args,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const argsDataset = this.schema["~run"]({ value: args_ }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/args/argsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function argsAsync(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: argsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args$1) => {
				const argsDataset = await schema["~run"]({ value: args$1 }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/await/awaitAsync.ts
/**
* Creates an await transformation action.
*
* @returns An await action.
*/
/* @__NO_SIDE_EFFECTS__ */
function awaitAsync() {
	return {
		kind: "transformation",
		type: "await",
		reference: awaitAsync,
		async: true,
		async "~run"(dataset) {
			dataset.value = await dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/regex.ts
/**
* [Base64](https://en.wikipedia.org/wiki/Base64) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
* The group is written out instead of using `{4}` because V8 otherwise throws a
* `RangeError` for inputs longer than a few megabytes.
*/
const BASE64_REGEX = /^(?:[\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/])*(?:[\da-zA-Z+/]{2}==|[\da-zA-Z+/]{3}=)?$/u;
/**
* [BIC](https://en.wikipedia.org/wiki/ISO_9362) regex.
*/
const BIC_REGEX = /^[A-Z]{6}(?!00)[\dA-Z]{2}(?:[\dA-Z]{3})?$/u;
/**
* [Cuid2](https://github.com/paralleldrive/cuid2) regex.
*/
const CUID2_REGEX = /^[a-z][\da-z]*$/u;
/**
* [Decimal](https://en.wikipedia.org/wiki/Decimal) regex.
*/
const DECIMAL_REGEX = /^[+-]?(?:\d*\.)?\d+$/u;
/**
* [Digits](https://en.wikipedia.org/wiki/Numerical_digit) regex.
*/
const DIGITS_REGEX = /^\d+$/u;
/**
* [Domain name](https://en.wikipedia.org/wiki/Domain_name) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* ASCII-only validation. Internationalized domain names (IDNs) are not
* supported, including Punycode-encoded labels.
*/
const DOMAIN_REGEX = /^(?=.{1,253}$)(?:(?![Xx][Nn]--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\.)+[A-Za-z]{2,63}$/u;
/**
* [Email address](https://en.wikipedia.org/wiki/Email_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const EMAIL_REGEX = /^[\w+-]+(?:\.[\w+-]+)*@[\da-zA-Z]+(?:[.-][\da-zA-Z]+)*\.[a-zA-Z]{2,}$/u;
/**
* Emoji regex from [emoji-regex-xs](https://github.com/slevithan/emoji-regex-xs) v1.0.0 (MIT license).
*
* Hint: We decided against the newer `/^\p{RGI_Emoji}+$/v` regex because it is
* not supported in older runtimes and does not match all emoji.
*/
const EMOJI_REGEX = /^(?:[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation}))*)+$/u;
/**
* [Hexadecimal](https://en.wikipedia.org/wiki/Hexadecimal) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
/**
* [Hex color](https://en.wikipedia.org/wiki/Web_colors#Hex_triplet) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEX_COLOR_REGEX = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/u;
/**
* [IMEI](https://en.wikipedia.org/wiki/International_Mobile_Equipment_Identity) regex.
*/
const IMEI_REGEX = /^\d{15}$|^\d{2}-\d{6}-\d{6}-\d$/u;
/**
* [IPv4](https://en.wikipedia.org/wiki/IPv4) regex.
*/
const IPV4_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$/u;
/**
* [IPv6](https://en.wikipedia.org/wiki/IPv6) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IPV6_REGEX = /^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [IP](https://en.wikipedia.org/wiki/IP_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IP_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$|^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date regex.
*/
const ISO_DATE_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time regex.
*/
const ISO_DATE_TIME_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time with seconds regex.
*/
const ISO_DATE_TIME_SECOND_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time regex.
*/
const ISO_TIME_REGEX = /^(?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time with seconds regex.
*/
const ISO_TIME_SECOND_REGEX = /^(?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) timestamp regex. Allows a
* space as a date/time separator and an optional space before the UTC offset.
*/
const ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) week regex.
*/
const ISO_WEEK_REGEX = /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/u;
/**
* [JWS compact serialization](https://datatracker.ietf.org/doc/html/rfc7515#section-3.1)
* regex.
*
* Hint: Empty payload and signature segments are allowed because the
* Base64URL-encoded representation of an empty octet sequence is an empty
* string. The groups are written out instead of using `{4}` because V8
* otherwise throws a `RangeError` for inputs longer than a few megabytes.
*/
const JWS_COMPACT_REGEX = /^(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?$/u;
/**
* [ISRC](https://en.wikipedia.org/wiki/International_Standard_Recording_Code) regex.
*/
const ISRC_REGEX = /^(?:[A-Z]{2}[A-Z\d]{3}\d{7}|[A-Z]{2}-[A-Z\d]{3}-\d{2}-\d{5})$/u;
/**
* [KSUID](https://github.com/segmentio/ksuid) regex.
*/
const KSUID_REGEX = /^[a-zA-Z0-9]{27}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 48 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC48_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 64 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC64_REGEX = /^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$|^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [Nano ID](https://github.com/ai/nanoid) regex.
*/
const NANO_ID_REGEX = /^[\w-]+$/u;
/**
* [Octal](https://en.wikipedia.org/wiki/Octal) regex.
*/
const OCTAL_REGEX = /^(?:0[oO])?[0-7]+$/u;
/**
* [RFC 5322 email address](https://datatracker.ietf.org/doc/html/rfc5322#section-3.4.1) regex.
*
* Hint: This regex was taken from the [HTML Living Standard Specification](https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address) and does not perfectly represent RFC 5322.
*/
const RFC_EMAIL_REGEX = /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/**
* [Slug](https://en.wikipedia.org/wiki/Clean_URL#Slug) regex.
*/
const SLUG_REGEX = /^[\da-z]+(?:[-_][\da-z]+)*$/u;
/**
* [ULID](https://github.com/ulid/spec) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* Hint: The first character is restricted to `[0-7]` because the 48-bit
* timestamp cannot exceed 2^48-1, making the maximum valid ULID
* `7ZZZZZZZZZZZZZZZZZZZZZZZZZ` in Crockford's Base32 encoding.
*/
const ULID_REGEX = /^[0-7][\da-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}$/u;
/**
* [UUID](https://en.wikipedia.org/wiki/Universally_unique_identifier) regex.
*
* Hint: Following [RFC 9562](https://www.rfc-editor.org/rfc/rfc9562), the version must be 1 to 8 and the variant must be `8`, `9`, `a` or `b`. The Nil and Max UUIDs follow neither rule but are valid as special cases.
*/
const UUID_REGEX = /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;

//#endregion
//#region src/actions/base64/base64.ts
/* @__NO_SIDE_EFFECTS__ */
function base64(message$1) {
	return {
		kind: "validation",
		type: "base64",
		reference: base64,
		async: false,
		expects: null,
		requirement: BASE64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Base64", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bic/bic.ts
/* @__NO_SIDE_EFFECTS__ */
function bic(message$1) {
	return {
		kind: "validation",
		type: "bic",
		reference: bic,
		async: false,
		expects: null,
		requirement: BIC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "BIC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/brand/brand.ts
/**
* Creates a brand transformation action.
*
* @param name The brand name.
*
* @returns A brand action.
*/
/* @__NO_SIDE_EFFECTS__ */
function brand(name) {
	return {
		kind: "transformation",
		type: "brand",
		reference: brand,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bytes/bytes.ts
/* @__NO_SIDE_EFFECTS__ */
function bytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "bytes",
		reference: bytes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 !== this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/check.ts
/* @__NO_SIDE_EFFECTS__ */
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/checkAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: checkAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItems.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItems(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItems,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) for (let index = 0; index < dataset.value.length; index++) {
				const item = dataset.value[index];
				if (!this.requirement(item, index, dataset.value)) {
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItemsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItemsAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItemsAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed) {
				const requirementResults = await Promise.all(dataset.value.map(this.requirement));
				for (let index = 0; index < dataset.value.length; index++) if (!requirementResults[index]) {
					const item = dataset.value[index];
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/codePoints/codePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function codePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "code_points",
		reference: codePoints,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/creditCard/creditCard.ts
/**
* Credit card regex.
*/
const CREDIT_CARD_REGEX = /^(?:\d{13,19}|\d{4}(?: \d{3,6}){2,4}|\d{4}(?:-\d{3,6}){2,4})$/u;
/**
* Sanitize regex.
*/
const SANITIZE_REGEX = /[- ]/gu;
/**
* Provider regex list.
*/
const PROVIDER_REGEX_LIST = (/* unused pure expression or super */ null && ([
	/^3[47]\d{13}$/u,
	/^3(?:0[0-5]|[68]\d)\d{11,13}$/u,
	/^6(?:011|4[4-9]\d|5\d{2})\d{12,15}$/u,
	/^(?:2131|1800|35\d{3})\d{11}$/u,
	/^(?:5[1-5]\d{2}|222\d|22[3-9]\d|2[3-6]\d{2}|27[01]\d|2720)\d{12}$/u,
	/^(?:6[27]\d{14,17}|81\d{14,17})$/u,
	/^4\d{12}(?:\d{3,6})?$/u
]));
/* @__NO_SIDE_EFFECTS__ */
function creditCard(message$1) {
	return {
		kind: "validation",
		type: "credit_card",
		reference: creditCard,
		async: false,
		expects: null,
		requirement(input) {
			let sanitized;
			return CREDIT_CARD_REGEX.test(input) && (sanitized = input.replace(SANITIZE_REGEX, "")) && PROVIDER_REGEX_LIST.some((regex$1) => regex$1.test(sanitized)) && /* @__PURE__ */ _isLuhnAlgo(sanitized);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "credit card", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/cuid2/cuid2.ts
/* @__NO_SIDE_EFFECTS__ */
function cuid2(message$1) {
	return {
		kind: "validation",
		type: "cuid2",
		reference: cuid2,
		async: false,
		expects: null,
		requirement: CUID2_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Cuid2", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/decimal/decimal.ts
/* @__NO_SIDE_EFFECTS__ */
function decimal(message$1) {
	return {
		kind: "validation",
		type: "decimal",
		reference: decimal,
		async: false,
		expects: null,
		requirement: DECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "decimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/description/description.ts
/**
* Creates a description metadata action.
*
* @param description_ The description text.
*
* @returns A description action.
*/
/* @__NO_SIDE_EFFECTS__ */
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}

//#endregion
//#region src/actions/digits/digits.ts
/* @__NO_SIDE_EFFECTS__ */
function digits(message$1) {
	return {
		kind: "validation",
		type: "digits",
		reference: digits,
		async: false,
		expects: null,
		requirement: DIGITS_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/domain/domain.ts
/* @__NO_SIDE_EFFECTS__ */
function domain(message$1) {
	return {
		kind: "validation",
		type: "domain",
		reference: domain,
		expects: null,
		async: false,
		requirement: DOMAIN_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "domain", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/email/email.ts
/* @__NO_SIDE_EFFECTS__ */
function email(message$1) {
	return {
		kind: "validation",
		type: "email",
		reference: email,
		expects: null,
		async: false,
		requirement: EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/emoji/emoji.ts
/* @__NO_SIDE_EFFECTS__ */
function emoji(message$1) {
	return {
		kind: "validation",
		type: "emoji",
		reference: emoji,
		async: false,
		expects: null,
		requirement: EMOJI_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "emoji", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/empty/empty.ts
/* @__NO_SIDE_EFFECTS__ */
function empty(message$1) {
	return {
		kind: "validation",
		type: "empty",
		reference: empty,
		async: false,
		expects: "0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > 0) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/endsWith/endsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function endsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "ends_with",
		reference: endsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.endsWith(this.requirement)) _addIssue(this, "end", dataset, config$1, { received: `"${dataset.value.slice(-this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/entries/entries.ts
/* @__NO_SIDE_EFFECTS__ */
function entries(requirement, message$1) {
	return {
		kind: "validation",
		type: "entries",
		reference: entries,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count !== this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/everyItem/everyItem.ts
/* @__NO_SIDE_EFFECTS__ */
function everyItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "every_item",
		reference: everyItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.every(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/examples/examples.ts
/**
* Creates an examples metadata action.
*
* @param examples_ The examples.
*
* @returns An examples action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function examples(examples_) {
	return {
		kind: "metadata",
		type: "examples",
		reference: examples,
		examples: examples_
	};
}

//#endregion
//#region src/actions/excludes/excludes.ts
/* @__NO_SIDE_EFFECTS__ */
function excludes(requirement, message$1) {
	const received = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "excludes",
		reference: excludes,
		async: false,
		expects: `!${received}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/filterItems/filterItems.ts
/* @__NO_SIDE_EFFECTS__ */
function filterItems(operation) {
	return {
		kind: "transformation",
		type: "filter_items",
		reference: filterItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.filter(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/findItem/findItem.ts
/* @__NO_SIDE_EFFECTS__ */
function findItem(operation) {
	return {
		kind: "transformation",
		type: "find_item",
		reference: findItem,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.find(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/finite/finite.ts
/* @__NO_SIDE_EFFECTS__ */
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/flavor/flavor.ts
/**
* Creates a flavor transformation action.
*
* @param name The flavor name.
*
* @returns A flavor action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function flavor(name) {
	return {
		kind: "transformation",
		type: "flavor",
		reference: flavor,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/graphemes/graphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function graphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "graphemes",
		reference: graphemes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/gtValue/gtValue.ts
/* @__NO_SIDE_EFFECTS__ */
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/guard/guard.ts
/* @__NO_SIDE_EFFECTS__ */
function guard(requirement, message$1) {
	return {
		kind: "transformation",
		type: "guard",
		reference: guard,
		async: false,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) {
				_addIssue(this, "input", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hash/hash.ts
/**
* Hash lengths object.
*/
const HASH_LENGTHS = {
	md4: 32,
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha384: 96,
	sha512: 128,
	ripemd128: 32,
	ripemd160: 40,
	tiger128: 32,
	tiger160: 40,
	tiger192: 48,
	crc32: 8,
	crc32b: 8,
	adler32: 8
};
/* @__NO_SIDE_EFFECTS__ */
function hash(types, message$1) {
	return {
		kind: "validation",
		type: "hash",
		reference: hash,
		expects: null,
		async: false,
		requirement: RegExp(types.map((type) => `^[a-fA-F0-9]{${HASH_LENGTHS[type]}}$`).join("|"), "u"),
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hash", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexadecimal/hexadecimal.ts
/* @__NO_SIDE_EFFECTS__ */
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexColor/hexColor.ts
/* @__NO_SIDE_EFFECTS__ */
function hexColor(message$1) {
	return {
		kind: "validation",
		type: "hex_color",
		reference: hexColor,
		async: false,
		expects: null,
		requirement: HEX_COLOR_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hex color", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/imei/imei.ts
/* @__NO_SIDE_EFFECTS__ */
function imei(message$1) {
	return {
		kind: "validation",
		type: "imei",
		reference: imei,
		async: false,
		expects: null,
		requirement(input) {
			return IMEI_REGEX.test(input) && /* @__PURE__ */ _isLuhnAlgo(input);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "IMEI", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/includes/includes.ts
/* @__NO_SIDE_EFFECTS__ */
function includes(requirement, message$1) {
	const expects = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "includes",
		reference: includes,
		async: false,
		expects,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received: `!${expects}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/integer/integer.ts
/* @__NO_SIDE_EFFECTS__ */
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ip/ip.ts
/* @__NO_SIDE_EFFECTS__ */
function ip(message$1) {
	return {
		kind: "validation",
		type: "ip",
		reference: ip,
		async: false,
		expects: null,
		requirement: IP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IP", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv4/ipv4.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv4(message$1) {
	return {
		kind: "validation",
		type: "ipv4",
		reference: ipv4,
		async: false,
		expects: null,
		requirement: IPV4_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv4", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv6/ipv6.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv6(message$1) {
	return {
		kind: "validation",
		type: "ipv6",
		reference: ipv6,
		async: false,
		expects: null,
		requirement: IPV6_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv6", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn10.ts
/**
* [Validates an ISBN-10](https://en.wikipedia.org/wiki/ISBN#ISBN-10_check_digits).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-10, `false` otherwise.
*
* @internal
*/
function _isIsbn10(input) {
	let sum = 0;
	for (let i = 0; i < 10; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode === 88) sum += 10 * (10 - i);
		else if (charCode >= 48 && charCode <= 57) sum += (charCode - 48) * (10 - i);
		else return false;
	}
	return sum % 11 === 0;
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn13.ts
/**
* [Validates an ISBN-13](https://en.wikipedia.org/wiki/ISBN#ISBN-13_check_digit_calculation).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-13, `false` otherwise.
*
* @internal
*/
function _isIsbn13(input) {
	let sum = 0;
	for (let i = 0; i < 13; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode < 48 || charCode > 57) return false;
		sum += (charCode - 48) * (i % 2 === 0 ? 1 : 3);
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/actions/isbn/isbn.ts
/**
* ISBN separator regex.
*/
const ISBN_SEPARATOR_REGEX = /[- ]/gu;
/**
* ISBN-10 detection regex.
*/
const ISBN_10_DETECTION_REGEX = /^\d{9}[\dX]$/u;
/**
* ISBN-13 detection regex (978 or 979 prefix).
*/
const ISBN_13_DETECTION_REGEX = /^97[89]\d{10}$/u;
/* @__NO_SIDE_EFFECTS__ */
function isbn(message$1) {
	return {
		kind: "validation",
		type: "isbn",
		reference: isbn,
		async: false,
		expects: null,
		requirement(input) {
			const replacedInput = input.replace(ISBN_SEPARATOR_REGEX, "");
			if (ISBN_10_DETECTION_REGEX.test(replacedInput)) return _isIsbn10(replacedInput);
			else if (ISBN_13_DETECTION_REGEX.test(replacedInput)) return _isIsbn13(replacedInput);
			return false;
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "ISBN", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isrc/isrc.ts
/* @__NO_SIDE_EFFECTS__ */
function isrc(message$1) {
	return {
		kind: "validation",
		type: "isrc",
		reference: isrc,
		async: false,
		expects: null,
		requirement: ISRC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ISRC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDate/isoDate.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDate(message$1) {
	return {
		kind: "validation",
		type: "iso_date",
		reference: isoDate,
		async: false,
		expects: null,
		requirement: ISO_DATE_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTime/isoDateTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTime(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time",
		reference: isoDateTime,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTimeSecond/isoDateTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time_second",
		reference: isoDateTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTime/isoTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTime(message$1) {
	return {
		kind: "validation",
		type: "iso_time",
		reference: isoTime,
		async: false,
		expects: null,
		requirement: ISO_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimeSecond/isoTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_time_second",
		reference: isoTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimestamp/isoTimestamp.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimestamp(message$1) {
	return {
		kind: "validation",
		type: "iso_timestamp",
		reference: isoTimestamp,
		async: false,
		expects: null,
		requirement: ISO_TIMESTAMP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoWeek/isoWeek.ts
/* @__NO_SIDE_EFFECTS__ */
function isoWeek(message$1) {
	return {
		kind: "validation",
		type: "iso_week",
		reference: isoWeek,
		async: false,
		expects: null,
		requirement: ISO_WEEK_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "week", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/jwsCompact/jwsCompact.ts
/* @__NO_SIDE_EFFECTS__ */
function jwsCompact(message$1) {
	return {
		kind: "validation",
		type: "jws_compact",
		reference: jwsCompact,
		async: false,
		expects: null,
		requirement: JWS_COMPACT_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "JWS compact", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ksuid/ksuid.ts
/* @__NO_SIDE_EFFECTS__ */
function ksuid(message$1) {
	return {
		kind: "validation",
		type: "ksuid",
		reference: ksuid,
		async: false,
		expects: null,
		requirement: KSUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "KSUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/length/length.ts
/* @__NO_SIDE_EFFECTS__ */
function length(requirement, message$1) {
	return {
		kind: "validation",
		type: "length",
		reference: length,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length !== this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ltValue/ltValue.ts
/* @__NO_SIDE_EFFECTS__ */
function ltValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "lt_value",
		reference: ltValue,
		async: false,
		expects: `<${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value < this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac/mac.ts
/* @__NO_SIDE_EFFECTS__ */
function mac(message$1) {
	return {
		kind: "validation",
		type: "mac",
		reference: mac,
		async: false,
		expects: null,
		requirement: MAC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac48/mac48.ts
/* @__NO_SIDE_EFFECTS__ */
function mac48(message$1) {
	return {
		kind: "validation",
		type: "mac48",
		reference: mac48,
		async: false,
		expects: null,
		requirement: MAC48_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "48-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac64/mac64.ts
/* @__NO_SIDE_EFFECTS__ */
function mac64(message$1) {
	return {
		kind: "validation",
		type: "mac64",
		reference: mac64,
		async: false,
		expects: null,
		requirement: MAC64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "64-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mapItems/mapItems.ts
/* @__NO_SIDE_EFFECTS__ */
function mapItems(operation) {
	return {
		kind: "transformation",
		type: "map_items",
		reference: mapItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.map(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxBytes/maxBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_bytes",
		reference: maxBytes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 > this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxCodePoints/maxCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function maxCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_code_points",
		reference: maxCodePoints,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxEntries/maxEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function maxEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_entries",
		reference: maxEntries,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxGraphemes/maxGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_graphemes",
		reference: maxGraphemes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxLength/maxLength.ts
/* @__NO_SIDE_EFFECTS__ */
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxSize/maxSize.ts
/* @__NO_SIDE_EFFECTS__ */
function maxSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_size",
		reference: maxSize,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size > this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxValue/maxValue.ts
/* @__NO_SIDE_EFFECTS__ */
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxWords/maxWords.ts
/* @__NO_SIDE_EFFECTS__ */
function maxWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "max_words",
		reference: maxWords,
		async: false,
		expects: `<=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count > this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/metadata/metadata.ts
/**
* Creates a custom metadata action.
*
* @param metadata_ The metadata object.
*
* @returns A metadata action.
*/
/* @__NO_SIDE_EFFECTS__ */
function metadata(metadata_) {
	return {
		kind: "metadata",
		type: "metadata",
		reference: metadata,
		metadata: metadata_
	};
}

//#endregion
//#region src/actions/mimeType/mimeType.ts
/* @__NO_SIDE_EFFECTS__ */
function mimeType(requirement, message$1) {
	return {
		kind: "validation",
		type: "mime_type",
		reference: mimeType,
		async: false,
		expects: /* @__PURE__ */ _joinExpects(requirement.map((option) => `"${option}"`), "|"),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.includes(dataset.value.type)) _addIssue(this, "MIME type", dataset, config$1, { received: `"${dataset.value.type}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minBytes/minBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function minBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_bytes",
		reference: minBytes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 < this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minCodePoints/minCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function minCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_code_points",
		reference: minCodePoints,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minEntries/minEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function minEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_entries",
		reference: minEntries,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count < this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minGraphemes/minGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function minGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_graphemes",
		reference: minGraphemes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minLength/minLength.ts
/* @__NO_SIDE_EFFECTS__ */
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minSize/minSize.ts
/* @__NO_SIDE_EFFECTS__ */
function minSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_size",
		reference: minSize,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size < this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minValue/minValue.ts
/* @__NO_SIDE_EFFECTS__ */
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minWords/minWords.ts
/* @__NO_SIDE_EFFECTS__ */
function minWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "min_words",
		reference: minWords,
		async: false,
		expects: `>=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count < this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/multipleOf/multipleOf.ts
/* @__NO_SIDE_EFFECTS__ */
function multipleOf(requirement, message$1) {
	return {
		kind: "validation",
		type: "multiple_of",
		reference: multipleOf,
		async: false,
		expects: `%${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value % this.requirement != 0) _addIssue(this, "multiple", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nanoid/nanoid.ts
/* @__NO_SIDE_EFFECTS__ */
function nanoid(message$1) {
	return {
		kind: "validation",
		type: "nanoid",
		reference: nanoid,
		async: false,
		expects: null,
		requirement: NANO_ID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Nano ID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonEmpty/nonEmpty.ts
/* @__NO_SIDE_EFFECTS__ */
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonTrimmed/nonTrimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function nonTrimmed(message$1) {
	return {
		kind: "validation",
		type: "non_trimmed",
		reference: nonTrimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value === dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/normalize/normalize.ts
/* @__NO_SIDE_EFFECTS__ */
function normalize(form) {
	return {
		kind: "transformation",
		type: "normalize",
		reference: normalize,
		async: false,
		form,
		"~run"(dataset) {
			dataset.value = dataset.value.normalize(this.form);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notBytes/notBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function notBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_bytes",
		reference: notBytes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 === this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notCodePoints/notCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function notCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_code_points",
		reference: notCodePoints,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notEntries/notEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function notEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_entries",
		reference: notEntries,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count === this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notGraphemes/notGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function notGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_graphemes",
		reference: notGraphemes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notLength/notLength.ts
/* @__NO_SIDE_EFFECTS__ */
function notLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_length",
		reference: notLength,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notSize/notSize.ts
/* @__NO_SIDE_EFFECTS__ */
function notSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_size",
		reference: notSize,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size === this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValue/notValue.ts
/* @__NO_SIDE_EFFECTS__ */
function notValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_value",
		reference: notValue,
		async: false,
		expects: requirement instanceof Date ? `!${requirement.toJSON()}` : `!${/* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && /* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValues/notValues.ts
/* @__NO_SIDE_EFFECTS__ */
function notValues(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_values",
		reference: notValues,
		async: false,
		expects: `!${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notWords/notWords.ts
/* @__NO_SIDE_EFFECTS__ */
function notWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "not_words",
		reference: notWords,
		async: false,
		expects: `!${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count === this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/octal/octal.ts
/* @__NO_SIDE_EFFECTS__ */
function octal(message$1) {
	return {
		kind: "validation",
		type: "octal",
		reference: octal,
		async: false,
		expects: null,
		requirement: OCTAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "octal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseBoolean/parseBoolean.ts
const TRUTHY = (/* unused pure expression or super */ null && ([
	true,
	1,
	"true",
	"1",
	"yes",
	"y",
	"on",
	"enabled"
]));
const FALSY = (/* unused pure expression or super */ null && ([
	false,
	0,
	"false",
	"0",
	"no",
	"n",
	"off",
	"disabled"
]));
/* @__NO_SIDE_EFFECTS__ */
function parseBoolean(config$1, message$1) {
	const normalize$1 = (v) => typeof v === "string" ? v.toLowerCase() : v;
	const truthyRaw = config$1?.truthy ?? TRUTHY;
	const falsyRaw = config$1?.falsy ?? FALSY;
	const truthy = config$1?.truthy ? config$1.truthy.map(normalize$1) : TRUTHY;
	const falsy = config$1?.falsy ? config$1.falsy.map(normalize$1) : FALSY;
	return {
		kind: "transformation",
		type: "parse_boolean",
		reference: parseBoolean,
		expects: /* @__PURE__ */ _joinExpects([...truthyRaw, ...falsyRaw].map(_stringify), "|"),
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			const input = normalize$1(dataset.value);
			if (truthy.includes(input)) dataset.value = true;
			else if (falsy.includes(input)) dataset.value = false;
			else {
				_addIssue(this, "boolean", dataset, config$2);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseJson/parseJson.ts
/* @__NO_SIDE_EFFECTS__ */
function parseJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/utils/_isPartiallyTyped/_isPartiallyTyped.ts
/**
* Checks if a dataset is partially typed.
*
* @param dataset The dataset to check.
* @param paths The paths to check.
*
* @returns Whether it is partially typed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isPartiallyTyped(dataset, paths) {
	if (dataset.issues) for (const path of paths) for (const issue of dataset.issues) {
		let typed = false;
		const bound = Math.min(path.length, issue.path?.length ?? 0);
		for (let index = 0; index < bound; index++) if (path[index] !== issue.path[index].key && (path[index] !== "$" || issue.path[index].type !== "array")) {
			typed = true;
			break;
		}
		if (!typed) return false;
	}
	return true;
}

//#endregion
//#region src/actions/partialCheck/partialCheck.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheck(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheck,
		async: false,
		expects: null,
		paths,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/partialCheckAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheckAsync(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheckAsync,
		async: true,
		expects: null,
		paths,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheck.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheckAsync.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheckAsync(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheckAsync,
		async: true,
		expects: null,
		async "~run"(dataset, config$1) {
			await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransform.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransform(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransform,
		async: false,
		"~run"(dataset, config$1) {
			const output = action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransformAsync.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransformAsync(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransformAsync,
		async: true,
		async "~run"(dataset, config$1) {
			const output = await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/readonly/readonly.ts
/* @__NO_SIDE_EFFECTS__ */
function readonly() {
	return {
		kind: "transformation",
		type: "readonly",
		reference: readonly,
		async: false,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/reduceItems/reduceItems.ts
/* @__NO_SIDE_EFFECTS__ */
function reduceItems(operation, initial) {
	return {
		kind: "transformation",
		type: "reduce_items",
		reference: reduceItems,
		async: false,
		operation,
		initial,
		"~run"(dataset) {
			dataset.value = dataset.value.reduce(this.operation, this.initial);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/regex/regex.ts
/* @__NO_SIDE_EFFECTS__ */
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returns.ts
/* @__NO_SIDE_EFFECTS__ */
function returns(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returns,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const returnsDataset = this.schema["~run"]({ value: func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returnsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function returnsAsync(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returnsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args_) => {
				const returnsDataset = await this.schema["~run"]({ value: await func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rfcEmail/rfcEmail.ts
/* @__NO_SIDE_EFFECTS__ */
function rfcEmail(message$1) {
	return {
		kind: "validation",
		type: "rfc_email",
		reference: rfcEmail,
		expects: null,
		async: false,
		requirement: RFC_EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/safeInteger/safeInteger.ts
/* @__NO_SIDE_EFFECTS__ */
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/size/size.ts
/* @__NO_SIDE_EFFECTS__ */
function size(requirement, message$1) {
	return {
		kind: "validation",
		type: "size",
		reference: size,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size !== this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/slug/slug.ts
/* @__NO_SIDE_EFFECTS__ */
function slug(message$1) {
	return {
		kind: "validation",
		type: "slug",
		reference: slug,
		async: false,
		expects: null,
		requirement: SLUG_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "slug", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/someItem/someItem.ts
/* @__NO_SIDE_EFFECTS__ */
function someItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "some_item",
		reference: someItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.some(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/sortItems/sortItems.ts
/* @__NO_SIDE_EFFECTS__ */
function sortItems(operation) {
	return {
		kind: "transformation",
		type: "sort_items",
		reference: sortItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.sort(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/startsWith/startsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/stringifyJson/stringifyJson.ts
/* @__NO_SIDE_EFFECTS__ */
function stringifyJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "stringify_json",
		reference: stringifyJson,
		message: message$1,
		config: config$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				const output = JSON.stringify(dataset.value, this.config?.replacer, this.config?.space);
				if (output === void 0) {
					_addIssue(this, "JSON", dataset, config$2);
					dataset.typed = false;
				} else dataset.value = output;
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/title/title.ts
/**
* Creates a title metadata action.
*
* @param title_ The title text.
*
* @returns A title action.
*/
/* @__NO_SIDE_EFFECTS__ */
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}

//#endregion
//#region src/actions/toBigint/toBigint.ts
/* @__NO_SIDE_EFFECTS__ */
function toBigint(message$1) {
	return {
		kind: "transformation",
		type: "to_bigint",
		reference: toBigint,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = BigInt(dataset.value);
			} catch {
				_addIssue(this, "bigint", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toBoolean/toBoolean.ts
/**
* Creates a to boolean transformation action.
*
* @returns A to boolean action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toBoolean() {
	return {
		kind: "transformation",
		type: "to_boolean",
		reference: toBoolean,
		async: false,
		"~run"(dataset) {
			dataset.value = Boolean(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toCamelCase/toCamelCase.ts
/**
* Creates a to camel case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2Name`).
*
* @returns A to camel case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toCamelCase() {
	return {
		kind: "transformation",
		type: "to_camel_case",
		reference: toCamelCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", false, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toDate/toDate.ts
/* @__NO_SIDE_EFFECTS__ */
function toDate(message$1) {
	return {
		kind: "transformation",
		type: "to_date",
		reference: toDate,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = new Date(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "date", dataset, config$1, { received: "\"Invalid Date\"" });
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "date", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toKebabCase/toKebabCase.ts
/**
* Creates a to kebab case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse-url-value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2-name`).
*
* @returns A to kebab case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toKebabCase() {
	return {
		kind: "transformation",
		type: "to_kebab_case",
		reference: toKebabCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "-", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toLowerCase/toLowerCase.ts
/**
* Creates a to lower case transformation action.
*
* @returns A to lower case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toLowerCase() {
	return {
		kind: "transformation",
		type: "to_lower_case",
		reference: toLowerCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toLowerCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMaxValue/toMaxValue.ts
/**
* Creates a to max value transformation action.
*
* @param requirement The maximum value.
*
* @returns A to max value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMaxValue(requirement) {
	return {
		kind: "transformation",
		type: "to_max_value",
		reference: toMaxValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value > this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMinValue/toMinValue.ts
/**
* Creates a to min value transformation action.
*
* @param requirement The minimum value.
*
* @returns A to min value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMinValue(requirement) {
	return {
		kind: "transformation",
		type: "to_min_value",
		reference: toMinValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value < this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toNumber/toNumber.ts
/* @__NO_SIDE_EFFECTS__ */
function toNumber(message$1) {
	return {
		kind: "transformation",
		type: "to_number",
		reference: toNumber,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = Number(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "number", dataset, config$1);
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "number", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toPascalCase/toPascalCase.ts
/**
* Creates a to pascal case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `ParseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `Item2Name`).
*
* @returns A to pascal case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toPascalCase() {
	return {
		kind: "transformation",
		type: "to_pascal_case",
		reference: toPascalCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", true, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toSnakeCase/toSnakeCase.ts
/**
* Creates a to snake case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse_url_value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2_name`).
*
* @returns A to snake case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toSnakeCase() {
	return {
		kind: "transformation",
		type: "to_snake_case",
		reference: toSnakeCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "_", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toString/toString.ts
/* @__NO_SIDE_EFFECTS__ */
function toString(message$1) {
	return {
		kind: "transformation",
		type: "to_string",
		reference: toString,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = String(dataset.value);
			} catch {
				_addIssue(this, "string", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toUpperCase/toUpperCase.ts
/**
* Creates a to upper case transformation action.
*
* @returns A to upper case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toUpperCase() {
	return {
		kind: "transformation",
		type: "to_upper_case",
		reference: toUpperCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toUpperCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transform.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transformAsync.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transformAsync(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transformAsync,
		async: true,
		operation,
		async "~run"(dataset) {
			dataset.value = await this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trim/trim.ts
/**
* Creates a trim transformation action.
*
* @returns A trim action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trim() {
	return {
		kind: "transformation",
		type: "trim",
		reference: trim,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trim();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimEnd/trimEnd.ts
/**
* Creates a trim end transformation action.
*
* @returns A trim end action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimEnd() {
	return {
		kind: "transformation",
		type: "trim_end",
		reference: trimEnd,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimEnd();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimmed/trimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function trimmed(message$1) {
	return {
		kind: "validation",
		type: "trimmed",
		reference: trimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value !== dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimStart/trimStart.ts
/**
* Creates a trim start transformation action.
*
* @returns A trim start action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimStart() {
	return {
		kind: "transformation",
		type: "trim_start",
		reference: trimStart,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimStart();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ulid/ulid.ts
/* @__NO_SIDE_EFFECTS__ */
function ulid(message$1) {
	return {
		kind: "validation",
		type: "ulid",
		reference: ulid,
		async: false,
		expects: null,
		requirement: ULID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ULID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/url/url.ts
/* @__NO_SIDE_EFFECTS__ */
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/uuid/uuid.ts
/* @__NO_SIDE_EFFECTS__ */
function uuid(message$1) {
	return {
		kind: "validation",
		type: "uuid",
		reference: uuid,
		async: false,
		expects: null,
		requirement: UUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "UUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/value/value.ts
/* @__NO_SIDE_EFFECTS__ */
function value(requirement, message$1) {
	return {
		kind: "validation",
		type: "value",
		reference: value,
		async: false,
		expects: requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !/* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/values/values.ts
/* @__NO_SIDE_EFFECTS__ */
function values(requirement, message$1) {
	return {
		kind: "validation",
		type: "values",
		reference: values,
		async: false,
		expects: `${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/words/words.ts
/* @__NO_SIDE_EFFECTS__ */
function words(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "words",
		reference: words,
		async: false,
		expects: `${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count !== this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/const.ts
const ABORT_EARLY_CONFIG = { abortEarly: true };

//#endregion
//#region src/methods/assert/assert.ts
/**
* Checks if the input matches the schema. As this is an assertion function, it
* can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*/
function assert(schema, input) {
	const issues = schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
	if (issues) throw new ValiError(issues);
}

//#endregion
//#region src/methods/cache/_LruCache.ts
/**
* Efficient LRU cache using Map iteration order.
*/
var _LruCache = class {
	constructor(config$1) {
		this.refCount = 0;
		this.maxSize = config$1?.maxSize ?? 1e3;
		this.maxAge = config$1?.maxAge ?? Infinity;
		this.hasMaxAge = isFinite(this.maxAge);
	}
	/**
	* Stringifies an unknown input to a cache key component.
	*
	* @param input The unknown input.
	*
	* @returns A cache key component.
	*/
	stringify(input) {
		const type = typeof input;
		if (type === "string") return JSON.stringify(input);
		if (type === "number" || type === "boolean") return `${input}`;
		if (type === "bigint") return `${input}n`;
		if (type === "object" || type === "function") {
			if (input) {
				this.refIds ?? (this.refIds = /* @__PURE__ */ new WeakMap());
				let id = this.refIds.get(input);
				if (!id) {
					id = ++this.refCount;
					this.refIds.set(input, id);
				}
				return `#${id}`;
			}
			return "null";
		}
		return type;
	}
	/**
	* Creates a cache key from input and config.
	*
	* @param input The input value.
	* @param config The parse configuration.
	*
	* @returns The cache key.
	*/
	key(input, config$1 = {}) {
		return `${this.stringify(input)}|${this.stringify(config$1.lang)}|${this.stringify(config$1.message)}|${this.stringify(config$1.abortEarly)}|${this.stringify(config$1.abortPipeEarly)}`;
	}
	/**
	* Gets a value from the cache by key.
	*
	* @param key The cache key.
	*
	* @returns The cached value.
	*/
	get(key) {
		if (!this.store) return void 0;
		const entry = this.store.get(key);
		if (!entry) return void 0;
		if (this.hasMaxAge && Date.now() - entry[1] > this.maxAge) {
			this.store.delete(key);
			return;
		}
		this.store.delete(key);
		this.store.set(key, entry);
		return entry[0];
	}
	/**
	* Sets a value in the cache by key.
	*
	* @param key The cache key.
	* @param value The cached value.
	*/
	set(key, value$1) {
		this.store ?? (this.store = /* @__PURE__ */ new Map());
		this.store.delete(key);
		const timestamp = this.hasMaxAge ? Date.now() : 0;
		this.store.set(key, [value$1, timestamp]);
		if (this.store.size > this.maxSize) this.store.delete(this.store.keys().next().value);
	}
	/**
	* Clears all entries from the cache.
	*/
	clear() {
		this.store?.clear();
	}
};

//#endregion
//#region src/methods/cache/cache.ts
/* @__NO_SIDE_EFFECTS__ */
function cache(schema, config$1) {
	return _standardSchema({
		...schema,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		"~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			let outputDataset = this.cache.get(key);
			if (!outputDataset) this.cache.set(key, outputDataset = schema["~run"](dataset, runConfig));
			return /* @__PURE__ */ _cloneDataset(outputDataset);
		}
	});
}

//#endregion
//#region src/methods/cache/cacheAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function cacheAsync(schema, config$1) {
	let activeRuns;
	return _standardSchema({
		...schema,
		async: true,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		async "~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			const cached = this.cache.get(key);
			if (cached) return /* @__PURE__ */ _cloneDataset(cached);
			let promise$1 = activeRuns?.get(key);
			if (!promise$1) {
				activeRuns ?? (activeRuns = /* @__PURE__ */ new Map());
				promise$1 = Promise.resolve(schema["~run"](dataset, runConfig));
				activeRuns.set(key, promise$1);
			}
			try {
				const outputDataset = await promise$1;
				this.cache.set(key, outputDataset);
				return /* @__PURE__ */ _cloneDataset(outputDataset);
			} finally {
				activeRuns?.delete(key);
			}
		}
	});
}

//#endregion
//#region src/methods/config/config.ts
/**
* Changes the local configuration of a schema.
*
* @param schema The schema to configure.
* @param config The parse configuration.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function config(schema, config$1) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config_) {
			return schema["~run"](dataset, {
				...config_,
				...config$1
			});
		}
	});
}

//#endregion
//#region src/methods/getFallback/getFallback.ts
/**
* Returns the fallback value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The output dataset if available.
* @param config The config if available.
*
* @returns The fallback value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}

//#endregion
//#region src/methods/fallback/fallback.ts
/**
* Returns a fallback value as output if the input does not match the schema.
*
* @param schema The schema to catch.
* @param fallback The fallback value.
*
* @returns The passed schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/fallback/fallbackAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function fallbackAsync(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		async: true,
		async "~run"(dataset, config$1) {
			const outputDataset = await schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: await /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/flatten/flatten.ts
/* @__NO_SIDE_EFFECTS__ */
function flatten(issues) {
	const flatErrors = {};
	for (const issue of issues) if (issue.path) {
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath !== null) {
			if (!flatErrors.nested) flatErrors.nested = {};
			if (Object.prototype.hasOwnProperty.call(flatErrors.nested, dotPath)) flatErrors.nested[dotPath].push(issue.message);
			else flatErrors.nested[dotPath] = [issue.message];
		} else if (flatErrors.other) flatErrors.other.push(issue.message);
		else flatErrors.other = [issue.message];
	} else if (flatErrors.root) flatErrors.root.push(issue.message);
	else flatErrors.root = [issue.message];
	return flatErrors;
}

//#endregion
//#region src/methods/forward/forward.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forward(action, path) {
	return {
		...action,
		"~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/forward/forwardAsync.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forwardAsync(action, path) {
	return {
		...action,
		async: true,
		async "~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = await action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/getDefault/getDefault.ts
/**
* Returns the default value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The input dataset if available.
* @param config The config if available.
*
* @returns The default value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}

//#endregion
//#region src/methods/getDefaults/getDefaults.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefaults(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getDefaults(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getDefaults);
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDefaults/getDefaultsAsync.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getDefaultsAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getDefaultsAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getDefaultsAsync));
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDescription/getDescription.ts
/**
* Returns the description of the schema.
*
* If multiple descriptions are defined, the last one of the highest level is
* returned. If no description is defined, `undefined` is returned.
*
* @param schema The schema to get the description from.
*
* @returns The description, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getDescription(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "description");
}

//#endregion
//#region src/methods/getExamples/getExamples.ts
/**
* Returns the examples of a schema.
*
* If multiple examples are defined, it concatenates them using depth-first
* search. If no examples are defined, an empty array is returned.
*
* @param schema The schema to get the examples from.
*
* @returns The examples, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getExamples(schema) {
	const examples$1 = [];
	function depthFirstCollect(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstCollect(item);
			else if (item.kind === "metadata" && item.type === "examples") for (const example of item.examples) examples$1.push(example);
		}
	}
	depthFirstCollect(schema);
	return examples$1;
}

//#endregion
//#region src/methods/getFallbacks/getFallbacks.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallbacks(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getFallbacks(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getFallbacks);
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getFallbacks/getFallbacksAsync.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getFallbacksAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getFallbacksAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getFallbacksAsync));
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getMetadata/getMetadata.ts
/**
* Returns the metadata of a schema.
*
* If multiple metadata are defined, it shallowly merges them using depth-first
* search. If no metadata is defined, an empty object is returned.
*
* @param schema Schema to get the metadata from.
*
* @returns The metadata, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getMetadata(schema) {
	const result = {};
	function depthFirstMerge(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstMerge(item);
			else if (item.kind === "metadata" && item.type === "metadata") Object.assign(result, item.metadata);
		}
	}
	depthFirstMerge(schema);
	return result;
}

//#endregion
//#region src/methods/getTitle/getTitle.ts
/**
* Returns the title of the schema.
*
* If multiple titles are defined, the last one of the highest level is
* returned. If no title is defined, `undefined` is returned.
*
* @param schema The schema to get the title from.
*
* @returns The title, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getTitle(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "title");
}

//#endregion
//#region src/methods/is/is.ts
/**
* Checks if the input matches the schema. By using a type predicate, this
* function can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*
* @returns Whether the input matches the schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}

//#endregion
//#region src/schemas/any/any.ts
/**
* Creates an any schema.
*
* Hint: This schema function exists only for completeness and is not
* recommended in practice. Instead, `unknown` should be used to accept
* unknown data.
*
* @returns An any schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function any() {
	return _standardSchema({
		kind: "schema",
		type: "any",
		reference: any,
		expects: "any",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/array.ts
/* @__NO_SIDE_EFFECTS__ */
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/arrayAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function arrayAsync(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: arrayAsync,
		expects: "Array",
		async: true,
		item,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(input.map((value$1) => this.item["~run"]({ value: value$1 }, config$1)));
				for (let key = 0; key < itemDatasets.length; key++) {
					const itemDataset = itemDatasets[key];
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: input[key]
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/bigint/bigint.ts
/* @__NO_SIDE_EFFECTS__ */
function bigint(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "bigint",
		reference: bigint,
		expects: "bigint",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "bigint") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/blob/blob.ts
/* @__NO_SIDE_EFFECTS__ */
function blob(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "blob",
		reference: blob,
		expects: "Blob",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Blob) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/boolean/boolean.ts
/* @__NO_SIDE_EFFECTS__ */
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/custom.ts
/* @__NO_SIDE_EFFECTS__ */
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/customAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function customAsync(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: customAsync,
		expects: "unknown",
		async: true,
		check: check$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (await this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/date/date.ts
/* @__NO_SIDE_EFFECTS__ */
function date(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "date",
		reference: date,
		expects: "Date",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Date) if (!isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1, { received: "\"Invalid Date\"" });
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/enum/enum.ts
/* @__NO_SIDE_EFFECTS__ */
function enum_(enum__, message$1) {
	const options = [];
	for (const key in enum__) if (`${+key}` !== key || typeof enum__[key] !== "string" || !Object.is(enum__[enum__[key]], +key)) options.push(enum__[key]);
	return _standardSchema({
		kind: "schema",
		type: "enum",
		reference: enum_,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		enum: enum__,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptional,
		expects: wrapped.expects,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptionalAsync,
		expects: wrapped.expects,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/file/file.ts
/* @__NO_SIDE_EFFECTS__ */
function file(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "file",
		reference: file,
		expects: "File",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof File) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/function/function.ts
/* @__NO_SIDE_EFFECTS__ */
function function_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "function",
		reference: function_,
		expects: "Function",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "function") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/instance/instance.ts
/* @__NO_SIDE_EFFECTS__ */
function instance(class_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "instance",
		reference: instance,
		expects: class_.name,
		async: false,
		class: class_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof this.class) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/utils/_merge/_merge.ts
/**
* Merges two values into one single output.
*
* @param value1 First value.
* @param value2 Second value.
*
* @returns The merge dataset.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _merge(value1, value2) {
	if (typeof value1 === typeof value2) {
		if (/* @__PURE__ */ _isSameValueZero(value1, value2) || value1 instanceof Date && value2 instanceof Date && /* @__PURE__ */ _isSameValueZero(+value1, +value2)) return { value: value1 };
		if (value1 && value2 && value1.constructor === Object && value2.constructor === Object) {
			const nextValue = {
				...value1,
				...value2
			};
			for (const key in value2) if (Object.prototype.hasOwnProperty.call(value1, key) && Object.prototype.hasOwnProperty.call(value2, key)) {
				const dataset = /* @__PURE__ */ _merge(value1[key], value2[key]);
				if (dataset.issue) return dataset;
				nextValue[key] = dataset.value;
			}
			return { value: nextValue };
		}
		if (Array.isArray(value1) && Array.isArray(value2)) {
			if (value1.length === value2.length) {
				const nextValue = [...value1];
				for (let index = 0; index < value1.length; index++) {
					const dataset = /* @__PURE__ */ _merge(value1[index], value2[index]);
					if (dataset.issue) return dataset;
					nextValue[index] = dataset.value;
				}
				return { value: nextValue };
			}
		}
	}
	return { issue: true };
}

//#endregion
//#region src/schemas/intersect/intersect.ts
/* @__NO_SIDE_EFFECTS__ */
function intersect(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersect,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				for (const schema of this.options) {
					const optionDataset = schema["~run"]({ value: input }, config$1);
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/intersectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function intersectAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersectAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				const optionDatasets = await Promise.all(this.options.map((schema) => schema["~run"]({ value: input }, config$1)));
				for (const optionDataset of optionDatasets) {
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazy.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazyAsync.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazyAsync(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazyAsync,
		expects: "unknown",
		async: true,
		getter,
		async "~run"(dataset, config$1) {
			return (await this.getter(dataset.value))["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/literal/literal.ts
/* @__NO_SIDE_EFFECTS__ */
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: /* @__PURE__ */ _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObject.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/map.ts
/* @__NO_SIDE_EFFECTS__ */
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/mapAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function mapAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: mapAsync,
		expects: "Map",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				const datasets = await Promise.all([...input].map(([inputKey, inputValue]) => Promise.all([
					inputKey,
					inputValue,
					this.key["~run"]({ value: inputKey }, config$1),
					this.value["~run"]({ value: inputValue }, config$1)
				])));
				for (const [inputKey, inputValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nan/nan.ts
/* @__NO_SIDE_EFFECTS__ */
function nan(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "nan",
		reference: nan,
		expects: "NaN",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (Number.isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/never/never.ts
/* @__NO_SIDE_EFFECTS__ */
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullable(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullable,
		expects: "!null",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullableAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullableAsync,
		expects: "!null",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullish(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullish,
		expects: "(!null & !undefined)",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullishAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullishAsync,
		expects: "(!null & !undefined)",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptional(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptional,
		expects: "!undefined",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptionalAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptionalAsync,
		expects: "!undefined",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/null/null.ts
/* @__NO_SIDE_EFFECTS__ */
function null_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "null",
		reference: null_,
		expects: "null",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === null) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullableAsync,
		expects: `(${wrapped.expects} | null)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullishAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullishAsync,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/number/number.ts
/* @__NO_SIDE_EFFECTS__ */
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/object.ts
/* @__NO_SIDE_EFFECTS__ */
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/objectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: objectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRestAsync(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRestAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				})), Promise.all(Object.entries(input).filter(([key]) => /* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)).map(async ([key, value$1]) => [
					key,
					value$1,
					await this.rest["~run"]({ value: value$1 }, config$1)
				]))]);
				for (const [key, value$1, valueSchema, valueDataset] of normalDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, valueDataset] of restDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/optional/optional.ts
/* @__NO_SIDE_EFFECTS__ */
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/optional/optionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function optionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optionalAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/picklist/picklist.ts
/* @__NO_SIDE_EFFECTS__ */
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/promise/promise.ts
/* @__NO_SIDE_EFFECTS__ */
function promise(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "promise",
		reference: promise,
		expects: "Promise",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Promise) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/record.ts
/* @__NO_SIDE_EFFECTS__ */
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/recordAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function recordAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: recordAsync,
		expects: "Object",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const datasets = await Promise.all(Object.entries(input).filter(([key$1]) => /* @__PURE__ */ _isValidObjectKey(input, key$1)).map(([entryKey, entryValue]) => Promise.all([
					entryKey,
					entryValue,
					this.key["~run"]({ value: entryKey }, config$1),
					this.value["~run"]({ value: entryValue }, config$1)
				])));
				for (const [entryKey, entryValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/set.ts
/* @__NO_SIDE_EFFECTS__ */
function set(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: set,
		expects: "Set",
		async: false,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				for (const inputValue of input) {
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/setAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function setAsync(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: setAsync,
		expects: "Set",
		async: true,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				const valueDatasets = await Promise.all([...input].map(async (inputValue) => [inputValue, await this.value["~run"]({ value: inputValue }, config$1)]));
				for (const [inputValue, valueDataset] of valueDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObject.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/string/string.ts
/* @__NO_SIDE_EFFECTS__ */
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/symbol/symbol.ts
/* @__NO_SIDE_EFFECTS__ */
function symbol(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "symbol",
		reference: symbol,
		expects: "symbol",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "symbol") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tuple.ts
/* @__NO_SIDE_EFFECTS__ */
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRest(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRest,
		expects: "Array",
		async: false,
		items,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.rest["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRestAsync(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRestAsync,
		expects: "Array",
		async: true,
		items,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				})), Promise.all(input.slice(this.items.length).map(async (value$1, key) => {
					return [
						key + this.items.length,
						value$1,
						await this.rest["~run"]({ value: value$1 }, config$1)
					];
				}))]);
				for (const [key, value$1, itemDataset] of normalDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, itemDataset] of restDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefined/undefined.ts
/* @__NO_SIDE_EFFECTS__ */
function undefined_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "undefined",
		reference: undefined_,
		expects: "undefined",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedable.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedable,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedableAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/union/utils/_subIssues/_subIssues.ts
/**
* Returns the sub issues of the provided datasets for the union issue.
*
* @param datasets The datasets.
*
* @returns The sub issues.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}

//#endregion
//#region src/schemas/union/union.ts
/* @__NO_SIDE_EFFECTS__ */
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/union/unionAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function unionAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: unionAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = await schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/unknown/unknown.ts
/**
* Creates a unknown schema.
*
* @returns A unknown schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variant.ts
/* @__NO_SIDE_EFFECTS__ */
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variantAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function variantAsync(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variantAsync,
		expects: "Object",
		async: true,
		key,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = async (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") await parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? (await discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG)).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = await schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				await parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/void/void.ts
/* @__NO_SIDE_EFFECTS__ */
function void_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "void",
		reference: void_,
		expects: "void",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/keyof/keyof.ts
/* @__NO_SIDE_EFFECTS__ */
function keyof(schema, message$1) {
	return /* @__PURE__ */ picklist(Object.keys(schema.entries), message$1);
}

//#endregion
//#region src/methods/message/message.ts
/**
* Changes the local message configuration of a schema.
*
* @param schema The schema to configure.
* @param message_ The error message.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function message(schema, message_) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config$1) {
			return schema["~run"](dataset, {
				...config$1,
				message: message_
			});
		}
	});
}

//#endregion
//#region src/methods/omit/omit.ts
/**
* Creates a modified copy of an object schema that does not contain the
* selected entries.
*
* @param schema The schema to omit from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function omit(schema, keys) {
	const entries$1 = { ...schema.entries };
	for (const key of keys) delete entries$1[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/parse/parse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parse/parseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
async function parseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parser/parser.ts
/* @__NO_SIDE_EFFECTS__ */
function parser(schema, config$1) {
	const func = (input) => parse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/parser/parserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function parserAsync(schema, config$1) {
	const func = (input) => parseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/partial/partial.ts
/* @__NO_SIDE_EFFECTS__ */
function partial(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optional(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/partial/partialAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialAsync(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optionalAsync(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pick/pick.ts
/**
* Creates a modified copy of an object schema that contains only the selected
* entries.
*
* @param schema The schema to pick from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function pick(schema, keys) {
	const entries$1 = {};
	for (const key of keys) entries$1[key] = schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pipe/pipe.ts
/* @__NO_SIDE_EFFECTS__ */
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/pipe/pipeAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function pipeAsync(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		async: true,
		async "~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = await item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/required/required.ts
/* @__NO_SIDE_EFFECTS__ */
function required(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptional(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/required/requiredAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function requiredAsync(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptionalAsync(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/safeParse/safeParse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParse/safeParseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
async function safeParseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParser/safeParser.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParser(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/safeParser/safeParserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParserAsync(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/summarize/summarize.ts
/**
* Summarize the error messages of issues in a pretty-printable multi-line string.
*
* @param issues The list of issues.
*
* @returns A summary of the issues.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function summarize(issues) {
	let summary = "";
	for (const issue of issues) {
		if (summary) summary += "\n";
		summary += `× ${issue.message}`;
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath) summary += `\n  → at ${dotPath}`;
	}
	return summary;
}

//#endregion
//#region src/methods/unwrap/unwrap.ts
/**
* Unwraps the wrapped schema.
*
* @param schema The schema to be unwrapped.
*
* @returns The unwrapped schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unwrap(schema) {
	return schema.wrapped;
}

//#endregion


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(1490);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
