#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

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
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(443);
/* harmony import */ var _run_cli__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(352);


(0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__/* .watchOutput */ .X)();
(0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__/* .exitWhenPrinted */ .l)(await (0,_run_cli__WEBPACK_IMPORTED_MODULE_0__/* .runCli */ .a)(process.argv.slice(2)));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 352:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ../core/src/gate/run-gate.ts
var run_gate = __nccwpck_require__(9700);
// EXTERNAL MODULE: ../core/src/tell/render.ts + 2 modules
var render = __nccwpck_require__(1817);
;// CONCATENATED MODULE: ../core/src/gate/run-in-terminal.ts


/** Runs a gate as a command. Printing `output` is left to the caller. */
async function runInTerminal(gate, run) {
    const { flags, env, dir, coloured, progress } = run;
    const source = (name, { aliases = [], variables = [], placeholder }) => {
        const as = (name === gate.argument && name in gate.inputs && placeholder) || `--${name}`;
        const flag = [name, ...aliases].map((key) => flags[key]).find((given) => given !== undefined);
        if (flag !== undefined)
            return { given: typeof flag === 'object' ? flag : [String(flag)], as };
        const variable = variables.find((key) => env[key]?.trim());
        return variable ? { given: [env[variable] ?? ''], as: variable } : { given: [], as };
    };
    const ending = await (0,run_gate/* runGate */.R)(gate, { source, env, dir, progress });
    return { ...ending, output: (0,render/* render */.X)(ending.report, ending.format, coloured) };
}

// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __nccwpck_require__(5691);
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
;// CONCATENATED MODULE: ./src/commands.generated.ts
const commands = {
    'check': { action: 'check', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(2282), __nccwpck_require__.e(3594), __nccwpck_require__.e(6152), __nccwpck_require__.e(5858)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6152)) },
    'audit': { action: 'protection-audit', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(3594), __nccwpck_require__.e(3469)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3469)) },
    'fix': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(3025)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3025)) },
    'protect': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(2443), __nccwpck_require__.e(7232)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7232)) },
    'contexts': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(9968)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9968)) },
    'explain': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(2074)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2074)) },
    'history': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(5993)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5993)) },
    'rules': { load: () => __nccwpck_require__.e(/* import() */ 6655).then(__nccwpck_require__.bind(__nccwpck_require__, 6655)) },
    'init': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(8293), __nccwpck_require__.e(2360), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(8436), __nccwpck_require__.e(2443), __nccwpck_require__.e(2881), __nccwpck_require__.e(3529)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3529)) },
    'update': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(7153), __nccwpck_require__.e(6427), __nccwpck_require__.e(2681), __nccwpck_require__.e(1186)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1186)) },
    'all-required': { action: 'all-required', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(6158)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6158)) },
    'branch-watchdog': { action: 'branch-watchdog', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(1164), __nccwpck_require__.e(6323)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2873)) },
    'changed-paths': { action: 'changed-paths', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(1450)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1450)) },
    'forbidden-patterns': { action: 'forbidden-patterns', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(8293), __nccwpck_require__.e(6956), __nccwpck_require__.e(165)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8489)) },
    'generated-files': { action: 'generated-files', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(527)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2908)) },
    'lint-pre-flip': { action: 'lint-pre-flip', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(9653), __nccwpck_require__.e(2282), __nccwpck_require__.e(1079)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2282)) },
    'lint-required-context-exists-in-bp': { action: 'lint-required-context-exists-in-bp', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3797)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3797)) },
    'lint-required-no-paths': { action: 'lint-required-no-paths', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(1862), __nccwpck_require__.e(5098)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5098)) },
    'memory-plugin-conformance': { action: 'memory-plugin-conformance', load: () => __nccwpck_require__.e(/* import() */ 723).then(__nccwpck_require__.bind(__nccwpck_require__, 723)) },
    'release-tag': { action: 'release-tag', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(9963)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9963)) },
    'required-approvals': { action: 'required-approvals', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(1164), __nccwpck_require__.e(9768)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6930)) },
    'rerun-stranded': { action: 'rerun-stranded', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(930)]).then(__nccwpck_require__.bind(__nccwpck_require__, 930)) },
    'sop-checklist-gate': { action: 'sop-checklist-gate', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(8293), __nccwpck_require__.e(2360), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8436), __nccwpck_require__.e(8345), __nccwpck_require__.e(9724)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8345)) },
    'status-reaper': { action: 'status-reaper', load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(4677)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4677)) },
    'tests-ran': { action: 'tests-ran', load: () => Promise.all(/* import() */[__nccwpck_require__.e(5613), __nccwpck_require__.e(6073)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6073)) },
    'publish': { load: () => __nccwpck_require__.e(/* import() */ 9772).then(__nccwpck_require__.bind(__nccwpck_require__, 9772)) },
    'rollout': { load: () => Promise.all(/* import() */[__nccwpck_require__.e(8330), __nccwpck_require__.e(7153), __nccwpck_require__.e(4185), __nccwpck_require__.e(6427), __nccwpck_require__.e(8293), __nccwpck_require__.e(2360), __nccwpck_require__.e(2681), __nccwpck_require__.e(1776), __nccwpck_require__.e(8253), __nccwpck_require__.e(9653), __nccwpck_require__.e(807), __nccwpck_require__.e(3534), __nccwpck_require__.e(1862), __nccwpck_require__.e(540), __nccwpck_require__.e(8436), __nccwpck_require__.e(2443), __nccwpck_require__.e(2881), __nccwpck_require__.e(6786)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6786)) },
};

// EXTERNAL MODULE: ../core/src/gate/shared-inputs.ts
var shared_inputs = __nccwpck_require__(6706);
;// CONCATENATED MODULE: ./src/help.ts

const width = 80;
/** A longer name gets a line of its own, so that the descriptions keep their room. */
const termWidth = 24;
const firstSteps = ['init', 'protect', 'check', 'audit', 'fix', 'explain'];
const commandGroups = ['Start here:', 'Gates (each is also an action):', 'Other commands:'];
function groupOf(name, { action }) {
    return commandGroups[firstSteps.includes(name) ? 0 : action ? 1 : 2];
}
function wrapped(text) {
    return new Help().boxWrap(text, width);
}
const helpLayout = {
    helpWidth: width,
    subcommandTerm: (command) => command.name(),
    formatItem(term, _width, description, helper) {
        const indent = ' '.repeat(termWidth + 4);
        const text = helper.boxWrap(description, width - indent.length).replaceAll('\n', `\n${indent}`);
        return term.length > termWidth ? `  ${term}\n${indent}${text}` : `  ${term.padEnd(termWidth)}  ${text}`;
    },
};
/** A command line that can be pasted, broken before a flag where it is too long. */
function exampleText(commandLine) {
    const lines = [];
    for (const part of commandLine.match(/(?:'[^']*'|(?! --)[^'])+/g) ?? []) {
        const longer = `${lines.at(-1)} ${part.trim()}`;
        if (lines.length > 0 && longer.length <= width - ' \\'.length)
            lines[lines.length - 1] = longer;
        else
            lines.push(`${lines.length === 0 ? '  ' : '    '}${part.trim()}`);
    }
    return `\nExample:\n${lines.join(' \\\n')}`;
}

;// CONCATENATED MODULE: ./src/gate-command.ts



const sharedGroup = 'Flags that the commands share:';
function inputsOf(gate) {
    // A gate's own inputs come first, and one of them can take the place of a shared one.
    const all = { ...gate.inputs, ...shared_inputs/* sharedInputs */.dO, ...gate.inputs };
    return Object.entries(all).filter(([, input]) => input.only !== 'action');
}
/** Gives a command the arguments, flags and help of a gate. */
function describeCommand(command, gate) {
    command.description(gate.summary).addHelpText('after', exampleText(gate.example));
    const argument = inputsOf(gate).find(([name]) => name === gate.argument);
    if (argument) {
        const [name, { placeholder, about }] = argument;
        command.argument(`[${(name in gate.inputs && placeholder) || name.toUpperCase()}]`, about);
    }
    if (!gate.withoutDir)
        command.argument('[DIR]', 'The repository. Default: the current folder.');
    const shown = new Set([
        ...Object.keys(gate.inputs).filter((name) => name !== gate.argument),
        ...(0,shared_inputs/* sharedInputsFor */.GY)(gate.reads).map(([name]) => name),
    ]);
    for (const [name, input] of inputsOf(gate)) {
        const group = name in gate.inputs ? 'Flags of this command:' : sharedGroup;
        command.addOption(optionFor(name, input).helpGroup(group).hideHelp(!shown.has(name)));
        for (const alias of input.aliases ?? [])
            command.addOption(optionFor(alias, input).hideHelp());
        if (input.kind === 'switch')
            command.addOption(new Option(`--no-${name}`, `Switches --${name} off.`).helpGroup(group).hideHelp(input.default !== 'true'));
    }
    return command.addHelpOption(new Option('-h, --help', 'Show this help.').helpGroup(sharedGroup));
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
    const argument = gate.argument === 'pull' ? first?.replace(/^#/, '') : first;
    return { ...Object.fromEntries(flags), ...(gate.argument && argument && { [gate.argument]: argument }) };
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
const progress_bar_width = 30;
/** Redraws one line of a terminal, and clears it at the end. */
function progressBar(terminal) {
    return (done, total) => {
        const filled = Math.floor((done / total) * progress_bar_width);
        const bar = done < total ? `[${'#'.repeat(filled)}${'-'.repeat(progress_bar_width - filled)}] ${done}/${total}` : '';
        terminal.write(`\r\x1b[K${bar}`);
    };
}

;// CONCATENATED MODULE: ./src/run-cli.ts








const closingHelp = [
    exampleText("gates audit --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'"),
    wrapped('Exit codes: 0 no error found, 1 an error found, 2 wrong usage or config, 3 could not check.'),
].join('\n\n');
async function runCli(args) {
    let exitCode = run_gate/* exitCodes */.h.pass;
    const format = machineFormatIn(args);
    const program = new Command('gates')
        .description(package_namespaceObject.h_)
        .version(package_namespaceObject.rE)
        .enablePositionalOptions()
        .addHelpText('after', closingHelp)
        .configureHelp(helpLayout)
        .configureOutput({ outputError: (text, write) => format ?? write(text.split('\n').map(inert_text/* inertLine */.Fq).join('\n')) })
        .exitOverride();
    const named = Object.entries(commands).filter(([name, { action }]) => args[0] && [name, action].includes(args[0]));
    let plainArgs = args;
    const grouped = commandGroups.flatMap((group) => Object.entries(commands).filter((each) => groupOf(...each) === group));
    for (const [name, entry] of named.length > 0 ? named : grouped) {
        const { gate } = await entry.load();
        const command = describeCommand(program.command(name).helpGroup(groupOf(name, entry)), gate);
        if (entry.action && entry.action !== name)
            command.alias(entry.action);
        command.action(async () => void (exitCode = await run(gate, command)));
        if (named.length > 0)
            plainArgs = withBareUnknownFlags(withPlainSwitches(args, gate), command);
    }
    program.commandsGroup(commandGroups[2]).helpCommand('help [COMMAND]', 'Shows the flags of a command.');
    try {
        await program.parseAsync(plainArgs, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        if (!(error instanceof CommanderError))
            throw error;
        if (error.exitCode === 0)
            return run_gate/* exitCodes */.h.pass;
        if (format)
            process.stdout.write(`${(0,render/* render */.X)(usageReport(named[0]?.[0] ?? 'gates', error), format)}\n`);
        return run_gate/* exitCodes */.h.usage;
    }
}
/** A program that asks for one of these reads standard output, and must find a report there even after wrong usage. */
function machineFormatIn(args) {
    const given = args.flatMap((arg, index) => arg === '--format' ? [args[index + 1]] : (/^--format=(.*)/.exec(arg)?.[1] ?? []));
    return ['json', 'sarif'].find((format) => format === given.at(-1)?.toLowerCase());
}
function usageReport(gate, { message }) {
    const error = message.replace(/^error: /, '');
    return { gate, verdict: 'unverified', summary: 'The check could not be finished', findings: [], checked: {}, error };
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

/***/ 8279:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ configPath)
/* harmony export */ });
/** Our own config, relative to the repository's root. */
const configPath = '.gitea/gates.yaml';


/***/ }),

/***/ 7418:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WP: () => (/* binding */ describeBug),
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
/** For an error that nothing should have thrown. */
function describeBug(thrown) {
    const origin = thrown instanceof Error ? thrown.stack?.match(/^\s+(at .*)$/m)?.[1] : undefined;
    return `This is a bug in Molecule Gates; please report it: ${messageOf(thrown)}${origin ? ` (${origin})` : ''}`;
}


/***/ }),

/***/ 9466:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   n: () => (/* binding */ keyPartsOf)
/* harmony export */ });
/* harmony import */ var _rule_ids__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(176);

function keyPartsOf({ rule, kind, file, job, subject, pattern }) {
    // The job and the place of such a fault only illustrate it, and shift as other jobs come and go.
    if ((0,_rule_ids__WEBPACK_IMPORTED_MODULE_0__/* .cataloguedRule */ .EJ)(rule)?.faultOf === 'pattern')
        return { rule, subject: subject ?? pattern };
    // Any of the jobs that could meet a pattern can stand for its wedge.
    const isOfJob = kind !== 'wedge' || pattern === undefined;
    return { rule, file, job: isOfJob ? job : undefined, subject: subject ?? pattern };
}
function keyOf(finding) {
    const { rule, file = '', job = '', subject = '' } = keyPartsOf(finding);
    return [rule, file, job, subject].map((part) => part.replace(/[\\|]/g, '\\$&')).join('|');
}


/***/ }),

/***/ 8936:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ severities),
/* harmony export */   m: () => (/* binding */ worstFirst)
/* harmony export */ });
const severities = ['error', 'warning', 'note'];
function worstFirst(findings) {
    return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}


/***/ }),

/***/ 2331:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ gathered)
/* harmony export */ });
/** Calls that are made in the same turn of the event loop share one run of `work`, and each gets its whole result. */
function gathered(work) {
    let batch;
    const begin = () => {
        const items = [];
        const result = new Promise((resolve) => setImmediate(resolve)).then(() => {
            batch = undefined;
            return work(items);
        });
        return { items, result };
    };
    return (item) => {
        batch ??= begin();
        batch.items.push(item);
        return batch.result;
    };
}


/***/ }),

/***/ 6462:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   p: () => (/* binding */ uniqueBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


/***/ }),

/***/ 980:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ oncePerKey),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   WY: () => (/* binding */ readOnce)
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
/** `once` for a read. `known` gives the value if it has arrived, and never starts the read. */
function readOnce(read) {
    let known;
    return Object.assign(once(async () => (known = await read())), { known: () => known });
}


/***/ }),

/***/ 2577:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ verdictOf),
/* harmony export */   t: () => (/* binding */ unverifiedOf)
/* harmony export */ });
/** An error that was found stands, even if another part could not be checked. */
function verdictOf(outcome) {
    if (outcome.findings.some(({ severity }) => severity === 'error'))
        return 'fail';
    return unverifiedOf(outcome).length > 0 ? 'unverified' : 'pass';
}
/** Each part that could not be checked, a rule that crashed included. */
function unverifiedOf({ findings, unverified = [] }) {
    const crashes = findings.filter(({ doubt }) => doubt?.kind === 'rule-failed');
    return [...unverified, ...crashes.map(({ repo, message }) => (repo ? `${repo}: ${message}` : message))];
}


/***/ }),

/***/ 3904:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ ruleCatalogue)
/* harmony export */ });
const rules = {
    "branch-unprotected": { "about": "The branch requires no check, so a red pull request can merge.", "severity": "error", "waivable": true },
    "protection-unknown": { "about": "The run is offline, and nothing says which patterns the branch requires.", "severity": "warning", "waivable": true },
    "pattern-invalid": { "about": "A required pattern is not a valid glob, so the server drops it.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "required-context-missing": { "about": "No job posts a context that matches a required pattern.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "workflow-ignored": { "about": "The server ignores a whole workflow file.", "severity": "error", "waivable": true },
    "workflow-hidden": { "about": "A workflow never runs, because the server does not look in its folder, or for its name.", "severity": "error", "waivable": true },
    "actions-switched-off": { "about": "Actions is switched off in the repository, so no workflow runs.", "severity": "error", "waivable": true },
    "workflow-disabled": { "about": "A workflow is switched off on the server.", "severity": "error", "waivable": true },
    "trigger-never-fires": { "about": "A mistake in a trigger keeps it from ever starting a run.", "severity": "error", "waivable": true },
    "required-path-filter": { "about": "A path filter stops a required job from running for some pull requests.", "severity": "error", "waivable": true },
    "required-branch-filter": { "about": "A branch filter stops a required job from running for any pull request into the branch.", "severity": "error", "waivable": true },
    "required-types-filter": { "about": "The `types` of a trigger leave some commits of a pull request without a required job.", "severity": "error", "waivable": true },
    "required-push-context": { "about": "Only a push posts a required context, and some pull requests have no such push.", "severity": "error", "waivable": true },
    "needs-never-met": { "about": "A job needs itself, or a job that does not exist.", "severity": "error", "waivable": true },
    "job-never-finishes": { "about": "A job stays pending for ever.", "severity": "error", "waivable": true },
    "runner-refuses-job": { "about": "The runners' release cannot run a required job.", "severity": "error", "waivable": true },
    "job-garbled": { "about": "The server stores a job in a form that no runner can read, so the job stays pending.", "severity": "error", "waivable": true },
    "runner-missing": { "about": "No runner can take a required job, so it stays pending.", "severity": "error", "waivable": true },
    "called-workflow-broken": { "about": "A required job calls a workflow that cannot be found or started, so the job always fails.", "severity": "error", "waivable": true },
    "concurrency-shared": { "about": "Another run can cancel a required job, because they share a `concurrency` group.", "severity": "error", "waivable": true },
    "summary-job-always-fails": { "about": "A required summary job fails for every pull request.", "severity": "error", "waivable": true },
    "summary-job-forbids-skip": { "about": "A required summary job fails when a paths filter skips a job that it needs.", "severity": "error", "waivable": true },
    "required-call-skipped": { "about": "A job of a called workflow is required, and is never posted when its caller is skipped.", "severity": "error", "waivable": true },
    "if-invalid": { "about": "The `if` of a job or a step cannot be evaluated, so the job fails or never ends.", "severity": "error", "waivable": true },
    "matrix-dropped": { "about": "The server cannot expand a matrix, so the job runs once with every matrix value empty.", "severity": "error", "waivable": true },
    "allowed-failure-blocks": { "about": "A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.", "severity": "warning", "waivable": true },
    "required-always-skipped": { "about": "A filter excludes every pull request, and the server posts the required job as skipped.", "severity": "error", "waivable": true },
    "required-job-never-runs": { "about": "The `if` of a required job is false for pull requests, so the job always passes.", "severity": "error", "waivable": true },
    "required-checks-never-run": { "about": "A required job runs, but the `if` of each of its checks is false for pull requests.", "severity": "error", "waivable": true },
    "if-never-true": { "about": "A mistake keeps the `if` of a job or a step from ever being true.", "severity": "error", "waivable": true },
    "if-always-true": { "about": "The `if` of a job or a step is text, and so is always true.", "severity": "warning", "waivable": true },
    "required-job-tests-other-code": { "about": "A required job checks out the base or a fixed ref, so its checks never see the pull request.", "severity": "error", "waivable": true },
    "called-jobs-never-run": { "about": "A required job calls a workflow whose jobs are all skipped for a pull request.", "severity": "error", "waivable": true },
    "required-job-skipped": { "about": "A required job is skipped, and so passes, when a job that it needs fails.", "severity": "error", "waivable": true },
    "summary-job-lies": { "about": "A summary job passes although a job that it needs has failed.", "severity": "error", "waivable": true },
    "summary-job-incomplete": { "about": "A job is missing from the `needs` of the required summary job.", "severity": "error", "waivable": true },
    "pattern-first-match": { "about": "A pattern matches several contexts, and the server judges only one of them.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "pattern-weaker-match": { "about": "Another job can meet a pattern while the job that matters does not run.", "severity": "error", "waivable": true },
    "context-shared": { "about": "Two jobs post the same required context, and the last to finish wins.", "severity": "error", "waivable": true },
    "masked-step": { "about": "A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.", "severity": "warning", "waivable": true },
    "masked-command": { "about": "A script loses the failure of a check, as `make test || true` does.", "severity": "warning", "waivable": true },
    "required-job-only-prints": { "about": "A required job only prints, so it cannot fail.", "severity": "warning", "waivable": true },
    "depends-on-draft": { "about": "A required job treats a draft differently, and does not run again when the draft is made ready.", "severity": "warning", "waivable": true },
    "depends-on-later-event": { "about": "A later run on the same commit skips a required job, and so replaces its result.", "severity": "warning", "waivable": true },
    "depends-on-label": { "about": "A label skips the checks of a required job, or does not block the pull request as intended.", "severity": "warning", "waivable": true },
    "depends-on-fork": { "about": "A required job skips its checks for a fork's pull request, or fails there because it has no secrets.", "severity": "warning", "waivable": true },
    "depends-on-author": { "about": "A required job skips its checks, or fails, for an author whom an `if` names.", "severity": "warning", "waivable": true },
    "job-token-starts-no-run": { "about": "A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.", "severity": "warning", "waivable": true },
    "directive-not-required": { "about": "A job is marked `bp-required: yes`, but the branch does not require it.", "severity": "error", "waivable": true },
    "directive-issue-not-open": { "about": "A job is marked `bp-required: pending` with an issue that is not open.", "severity": "warning", "waivable": true },
    "directive-malformed": { "about": "A `bp-required` or `bp-exempt` comment cannot be read.", "severity": "warning", "waivable": true },
    "job-gates-nothing": { "about": "A job runs for pull requests, but its failure does not stop a merge.", "severity": "warning", "waivable": true },
    "mask-untracked": { "about": "A `continue-on-error` names no open issue that tracks its removal.", "severity": "note", "waivable": true },
    "undecided": { "about": "Something that the verdict depends on could not be decided.", "severity": "note", "waivable": true },
    "directive-missing": { "about": "A job posts a new context, and does not say whether it is required.", "severity": "error", "waivable": true },
    "required-check-removed": { "about": "A change removes a job that only a wildcard requires, so nothing will notice that it is gone.", "severity": "error", "waivable": true },
    "summary-need-removed": { "about": "A change takes a job out of the required summary job, and does not exempt it.", "severity": "error", "waivable": true },
    "required-context-removed": { "about": "A change removes the last job that posts a required context.", "severity": "error", "waivable": true },
    "upgrade-mends": { "about": "The upgrade of Gitea fixes a wedge or a hole.", "severity": "note" },
    "upgrade-revives-workflow": { "about": "A workflow that Gitea ignores today starts to run after the upgrade.", "severity": "warning" },
    "upgrade-narrows-token": { "about": "After the upgrade, the `permissions:` of a job are no longer enough for one of our actions.", "severity": "warning" },
    "upgrade-changes-context": { "about": "A job posts other contexts after the upgrade.", "severity": "note" },
    "protect-not-added": { "about": "A pattern is left out of the plan, because requiring it would block good pull requests.", "severity": "warning" },
    "protect-not-removed": { "about": "A pattern stays in the list, although the plan would be better without it.", "severity": "warning" },
    "protect-would-block": { "about": "Switching the status checks on would block good pull requests, so nothing is changed.", "severity": "error" },
    "protect-pull-outdated": { "about": "Another open pull request does not post a pattern that the plan adds.", "severity": "warning" },
    "skip-string": { "about": "A string such as `[skip ci]` stops the workflows.", "severity": "note" },
    "check-failed": { "about": "A required check failed or was cancelled.", "severity": "error" },
    "check-never-posted": { "about": "A required check will never be posted on this pull request.", "severity": "error" },
    "check-never-finishes": { "about": "A required check will stay pending.", "severity": "error" },
    "check-pending": { "about": "A required check has not finished.", "severity": "warning" },
    "check-to-come": { "about": "A required check has not been posted yet, but still can be.", "severity": "warning" },
    "check-skipped": { "about": "A required check passes, but it was only skipped.", "severity": "warning" },
    "check-dropped": { "about": "A required pattern does not compile, so Gitea drops it.", "severity": "warning" },
    "check-overlooked": { "about": "A check that has not passed may not stop the merge.", "severity": "warning" },
    "failure-not-required": { "about": "A check failed, but no pattern requires it.", "severity": "note" },
    "pull-not-mergeable": { "about": "Something other than its checks keeps the pull request from merging.", "severity": "warning" },
    "approvals-missing": { "about": "The pull request has fewer approvals than the branch requires.", "severity": "warning" },
    "changes-requested": { "about": "A reviewer has requested changes.", "severity": "warning" },
    "review-requested": { "about": "A review was requested, and has not been given.", "severity": "warning" },
    "branch-outdated": { "about": "The target has commits that the pull request lacks.", "severity": "warning" },
    "protected-file-changed": { "about": "The pull request changes a file that the branch's rule protects.", "severity": "warning" },
    "dependency-open": { "about": "The pull request depends on an issue or a pull request that is still open.", "severity": "warning" },
    "scoped-check-open": { "about": "A scoped workflow has not passed, and may be required.", "severity": "warning" },
    "merge-not-allowed": { "about": "The token's user may not merge into the target branch.", "severity": "note" },
    "merged-over-failure": { "about": "A pull request was merged while a required check, or a job that it needs, was red.", "severity": "error" },
    "merged-unchecked": { "about": "A pull request was merged while a required check was skipped after a failure, unfinished or never posted.", "severity": "error" },
    "model-mismatch": { "about": "The server posted contexts that differ from those that we predict from the workflows of that commit.", "severity": "warning" },
    "check-flaky": { "about": "A required check failed and then passed on the same commit.", "severity": "warning" },
    "check-always-skipped": { "about": "A required check was skipped every time.", "severity": "warning" },
    "history-assumed": { "about": "The server keeps no history of a setting, so the report had to assume it.", "severity": "note" },
    "init-left-out": { "about": "An action is left out, because one of your workflows seems to do its work.", "severity": "note" },
    "init-not-pinned": { "about": "No published version of an action was found, so the workflow names `v1`.", "severity": "warning" },
    "init-pull-blocked": { "about": "A required pattern would block the pull request that adds the gates.", "severity": "warning" },
    "init-template-kept": { "about": "The repository has a pull request template, so the checklist's is not written.", "severity": "note" },
    "init-below-root": { "about": "The folder is not the root of its repository.", "severity": "warning" },
    "init-actions-off": { "about": "Actions is switched off in the repository.", "severity": "warning" },
    "update-unknown-version": { "about": "A pin names a commit that is not a release, and no comment gives its version.", "severity": "warning" },
    "update-new-major": { "about": "An action has a new major version.", "severity": "note" },
    "needed-job-not-successful": { "about": "A job that the summary job needs did not succeed.", "severity": "error" },
    "needed-job-misreported": { "about": "The status of a needed job is worse than the result that `needs` gives.", "severity": "error" },
    "needs-empty": { "about": "The summary job needs no job, so it proves nothing.", "severity": "error" },
    "job-not-in-needs": { "about": "A job of the workflow is missing from the `needs` of the summary job.", "severity": "error" },
    "summary-without-always": { "about": "The summary job has no `if: always()`.", "severity": "warning" },
    "allowance-unused": { "about": "An input allows a result for a job that is not in `needs`.", "severity": "warning" },
    "result-unconfirmed": { "about": "The success of a needed job could not be compared with its statuses.", "severity": "warning" },
    "context-never-posted": { "about": "A context that the pull request should have got was never posted.", "severity": "error" },
    "not-checked": { "about": "`all-required` had to leave out one of its checks.", "severity": "note" },
    "red-branch": { "about": "A check is red on the newest commit of the watched branch.", "severity": "warning" },
    "merged-over-checks": { "about": "A pull request was merged while a required check had not passed.", "severity": "warning" },
    "merged-without-approvals": { "about": "A pull request was merged without the approvals that a rule of `required-approvals` asked for.", "severity": "warning" },
    "assignee-refused": { "about": "A new issue could not be assigned to a user in `assignees`.", "severity": "warning" },
    "label-not-found": { "about": "A label in `labels` was not found in the repository or its organisation.", "severity": "warning" },
    "change-unknown": { "about": "The changed files could not be read, so the steps run.", "severity": "warning" },
    "invalid-config": { "about": "The change makes `.gitea/gates.yaml` unreadable.", "severity": "error" },
    "no-rules-yet": { "about": "The target branch has no rules, so nothing was scanned.", "severity": "warning" },
    "no-change": { "about": "The target branch already contains this commit, so there is no change to scan.", "severity": "warning" },
    "nothing-scanned": { "about": "No rule applies to any tracked text file.", "severity": "error" },
    "idle-rule": { "about": "One of your rules applies to no file.", "severity": "warning" },
    "rule-cannot-match": { "about": "An expression of one of your rules cannot match what it was written for.", "severity": "warning" },
    "unused-exemption": { "about": "An exemption names a file in which its rule finds nothing.", "severity": "warning" },
    "generated-file-changed": { "about": "A generated file differs from what is committed.", "severity": "error" },
    "generated-file-new": { "about": "A file is generated, but is not committed.", "severity": "error" },
    "generated-file-deleted": { "about": "A file is committed, but is no longer generated.", "severity": "error" },
    "generated-path-empty": { "about": "An entry of `paths` names no file, committed or generated.", "severity": "error" },
    "flip-over-red-run": { "about": "The change removes a mask from a job whose recent run is red.", "severity": "error", "waivable": true },
    "flip-over-masked-failure": { "about": "The change removes a mask where a green run hides a failure.", "severity": "error", "waivable": true },
    "flip-unproven": { "about": "The change removes a mask, and no run shows whether the job passes.", "severity": "warning", "waivable": true },
    "H1": { "about": "The plugin fails \"health gives a status, a version and the capabilities, without credentials\".", "severity": "error" },
    "H2": { "about": "The plugin fails \"the capabilities are those of the contract\".", "severity": "warning" },
    "H3": { "about": "The plugin fails \"the version is 1.0.0\".", "severity": "warning" },
    "H4": { "about": "The plugin fails \"the status is ok and the expected capabilities are stated\".", "severity": "error" },
    "H5": { "about": "The plugin fails \"health gives 503 while the store is down\".", "severity": "error" },
    "H6": { "about": "The plugin fails \"data calls give 503 while the store is down\".", "severity": "warning" },
    "N1": { "about": "The plugin fails \"a namespace of each kind is created and echoed\".", "severity": "error" },
    "N2": { "about": "The plugin fails \"the same PUT is accepted again\".", "severity": "error" },
    "N3": { "about": "The plugin fails \"a repeated PUT keeps created_at and the memories\".", "severity": "warning" },
    "N4": { "about": "The plugin fails \"metadata and a future expires_at are accepted\".", "severity": "error" },
    "N5": { "about": "The plugin fails \"a second PUT replaces the fields\".", "severity": "warning" },
    "N6": { "about": "The plugin fails \"every valid name is accepted\".", "severity": "error" },
    "N7": { "about": "The plugin fails \"an invalid name is refused\".", "severity": "error" },
    "N8": { "about": "The plugin fails \"an invalid namespace is refused\".", "severity": "error" },
    "U1": { "about": "The plugin fails \"a PATCH of metadata gives the new value\".", "severity": "error" },
    "U2": { "about": "The plugin fails \"a PATCH of expires_at gives the new value\".", "severity": "error" },
    "U3": { "about": "The plugin fails \"a PATCH of metadata and expires_at gives both\".", "severity": "error" },
    "U4": { "about": "The plugin fails \"a PATCH leaves the other fields alone\".", "severity": "warning" },
    "U5": { "about": "The plugin fails \"a PATCH of empty metadata clears it\".", "severity": "warning" },
    "U6": { "about": "The plugin fails \"a PATCH of an unknown namespace gives 404\".", "severity": "error" },
    "U7": { "about": "The plugin fails \"an invalid PATCH is refused\".", "severity": "warning" },
    "D1": { "about": "The plugin fails \"deleting a namespace gives 204\".", "severity": "error" },
    "D2": { "about": "The plugin fails \"deleting an unknown or a deleted namespace gives 404\".", "severity": "error" },
    "D3": { "about": "The plugin fails \"a PATCH of a deleted namespace gives 404\".", "severity": "error" },
    "D4": { "about": "The plugin fails \"a deleted namespace's memories are gone, even once the name is created again\".", "severity": "error" },
    "D5": { "about": "The plugin fails \"deleting a namespace keeps another's memories\".", "severity": "error" },
    "D6": { "about": "The plugin fails \"deleting an invalid name is refused\".", "severity": "warning" },
    "W1": { "about": "The plugin fails \"a write gives 201, a UUID and its namespace\".", "severity": "error" },
    "W2": { "about": "The plugin fails \"every kind and every source is accepted\".", "severity": "error" },
    "W3": { "about": "The plugin fails \"a memory is listed as it was written\".", "severity": "error" },
    "W4": { "about": "The plugin fails \"the same write twice, without an id, makes two memories\".", "severity": "error" },
    "W5": { "about": "The plugin fails \"a write with an id keeps that id\".", "severity": "error" },
    "W6": { "about": "The plugin fails \"a write with a known id replaces that memory\".", "severity": "error" },
    "W7": { "about": "The plugin fails \"replaying a batch with ids adds no memory\".", "severity": "error" },
    "W8": { "about": "The plugin fails \"an incomplete or invalid write is refused\".", "severity": "error" },
    "W9": { "about": "The plugin fails \"content of blanks alone is refused\".", "severity": "warning" },
    "W10": { "about": "The plugin fails \"a field of the wrong type is refused\".", "severity": "error" },
    "W11": { "about": "The plugin fails \"a write to an unknown namespace gives 404\".", "severity": "error" },
    "W12": { "about": "The plugin fails \"a refused write stores nothing\".", "severity": "warning" },
    "W13": { "about": "The plugin fails \"content comes back unaltered\".", "severity": "warning" },
    "W14": { "about": "The plugin fails \"100 parallel writes all succeed, with distinct ids\".", "severity": "warning" },
    "S1": { "about": "The plugin fails \"a search lists a namespace's memories\".", "severity": "error" },
    "S2": { "about": "The plugin fails \"a search without matches gives an empty array\".", "severity": "error" },
    "S3": { "about": "The plugin fails \"a search gives nothing from a namespace that was not asked for\".", "severity": "error" },
    "S4": { "about": "The plugin fails \"a search of two namespaces gives the memories of both\".", "severity": "error" },
    "S5": { "about": "The plugin fails \"a search by kinds gives those kinds alone\".", "severity": "error" },
    "S6": { "about": "The plugin fails \"a limit from 1 to 100 holds for the whole result\".", "severity": "error" },
    "S7": { "about": "The plugin fails \"a search without a limit gives 20 memories\".", "severity": "error" },
    "S8": { "about": "The plugin fails \"an invalid search is refused\".", "severity": "error" },
    "S9": { "about": "The plugin fails \"a search with an invalid name is refused\".", "severity": "warning" },
    "S10": { "about": "The plugin fails \"a limit of 0 is accepted or refused\".", "severity": "warning" },
    "S11": { "about": "The plugin fails \"a search of an unknown namespace gives nothing\".", "severity": "warning" },
    "F1": { "about": "The plugin fails \"its namespace can forget a memory, and the others remain\".", "severity": "error" },
    "F2": { "about": "The plugin fails \"forgetting an unknown or a forgotten memory gives 404\".", "severity": "error" },
    "F3": { "about": "The plugin fails \"another namespace cannot forget a memory\".", "severity": "warning" },
    "F4": { "about": "The plugin fails \"forgetting without a valid namespace is refused\".", "severity": "warning" },
    "F5": { "about": "The plugin fails \"forgetting an id that is no UUID gives 400 or 404\".", "severity": "warning" },
    "C1": { "about": "The plugin fails \"a query of one word finds the memory that holds it\".", "severity": "error" },
    "C2": { "about": "The plugin fails \"namespaces, kinds and forgetting hold with a query\".", "severity": "error" },
    "C3": { "about": "The plugin fails \"a memory that expires in an hour is listed\".", "severity": "error" },
    "C4": { "about": "The plugin fails \"a memory is no longer found once it has expired\".", "severity": "error" },
    "C5": { "about": "The plugin fails \"a pin is read back, and a memory without one is not pinned\".", "severity": "error" },
    "C6": { "about": "The plugin fails \"a pinned memory is listed before newer ones\".", "severity": "warning" },
    "C7": { "about": "The plugin fails \"propagation comes back as it was written\".", "severity": "error" },
    "C8": { "about": "The plugin fails \"a vector is accepted in a write and in a search, which keeps to its namespaces\".", "severity": "error" },
    "C9": { "about": "The plugin fails \"the identical vector ranks first, unless the plugin computes its own\".", "severity": "warning" },
    "C10": { "about": "The plugin fails \"without fts, a query is ignored and not refused\".", "severity": "warning" },
    "error-shape": { "about": "The plugin fails \"a refusal has a known code and a message\".", "severity": "error" },
    "error-code": { "about": "The plugin fails \"an error's code goes with its status\".", "severity": "warning" },
    "media-type": { "about": "The plugin fails \"a body is application/json, and a 204 has none\".", "severity": "error" },
    "left-behind": { "about": "Namespaces that the run made could not be deleted.", "severity": "warning" },
    "release-label-near-miss": { "about": "A merged pull request has a label that looks like `release:major` or `release:minor`, but is neither.", "severity": "warning" },
    "release-check-failed": { "about": "A check failed on the commit that is to be released.", "severity": "warning" },
    "release-unchecked": { "about": "Nothing shows that the checks passed on the commit that is released.", "severity": "warning" },
    "approval-missing": { "about": "A rule that applies to the pull request still needs an approval.", "severity": "error" },
    "approval-refused": { "about": "A reviewer has requested changes.", "severity": "error" },
    "approval-not-counted": { "about": "An approval does not count.", "severity": "warning" },
    "relaxing-label-ignored": { "about": "A label that would switch off a rule does not count.", "severity": "warning" },
    "no-approval-rules": { "about": "A pull request was not judged, because its target branch has no rules for approvals.", "severity": "warning" },
    "status-stranded": { "about": "A required status has no real result, and `rerun-stranded` may not re-run its run.", "severity": "warning" },
    "rerun-postponed": { "about": "A required status may be stranded, and the gate will look at it again next time.", "severity": "note" },
    "rerun-unavailable": { "about": "This server cannot re-run a run through its API, so `rerun-stranded` only reports.", "severity": "note" },
    "item-unacknowledged": { "about": "Nobody has acknowledged an item of the checklist.", "severity": "error" },
    "item-unanswered": { "about": "The description of the pull request does not answer an item.", "severity": "error" },
    "ack-not-counted": { "about": "An acknowledgement does not count.", "severity": "warning" },
    "unknown-item": { "about": "A command in a comment names no item of the checklist.", "severity": "warning" },
    "command-misplaced": { "about": "A command does not begin its line, so it has no effect.", "severity": "warning" },
    "text-too-long": { "about": "A description or a comment is too long to be read.", "severity": "warning" },
    "soft-label-ignored": { "about": "A label that would soften the checklist does not count.", "severity": "warning" },
    "unknown-config-key": { "about": "The checklist file has a key that the gate does not know.", "severity": "warning" },
    "no-checklist": { "about": "A pull request was not judged, because its target branch has no checklist.", "severity": "warning" },
    "reaper-not-needed": { "about": "This server does not need `status-reaper`.", "severity": "note" },
    "schedule-unproven": { "about": "A red status was left alone, because a push may have posted it.", "severity": "note" },
    "no-report": { "about": "An entry of `reports` names no file.", "severity": "error" },
    "no-tests": { "about": "The reports contain no test.", "severity": "error" },
    "all-tests-skipped": { "about": "Every test in the reports was skipped.", "severity": "error" },
    "test-failed": { "about": "A report contains a failure.", "severity": "error" },
    "too-few-tests": { "about": "Fewer tests ran than `min-tests` asks for.", "severity": "error" },
    "too-few-suites": { "about": "Fewer suites ran than `min-suites` asks for.", "severity": "error" },
    "suite-missing": { "about": "No test ran in a suite that `expected-suites` names.", "severity": "error" },
    "unexpected-skip": { "about": "A test was skipped that `may-skip` does not list.", "severity": "error" },
    "unused-may-skip": { "about": "An entry of `may-skip` matches no skipped test.", "severity": "error" },
    "publish-foreign-repository": { "about": "The repository of an action holds something that `gates publish` did not put there.", "severity": "error" },
    "publish-clone-behind": { "about": "The server has a newer version of an action than this clone.", "severity": "warning" },
    "publish-number-taken": { "about": "A tagged version is published under another number, because its own number is already used on the server.", "severity": "warning" },
    "publish-uncommitted": { "about": "Changes that are not committed are not published.", "severity": "warning" },
    "actions-not-public": { "about": "A runner cannot fetch an action that is not public.", "severity": "warning" },
    "actions-short-form": { "about": "A `uses:` without a URL is fetched from github.com, unless the server says otherwise.", "severity": "warning" },
    "no-server": { "about": "No Gitea answers at the host of the `origin` remote, so the run is offline.", "severity": "note" },
    "unknown-gitea-version": { "about": "The server's release is not one whose behaviour we know.", "severity": "note" },
    "no-workflows": { "about": "No workflow was found where the run looked.", "severity": "warning" },
    "unused-waiver": { "about": "A `# gates-ignore:` comment waives nothing.", "severity": "warning" },
    "team-unknown": { "about": "The config names a team that does not exist.", "severity": "warning" },
    "team-unreadable": { "about": "The members of a team cannot be read.", "severity": "warning" },
    "fork-run": { "about": "A run for a pull request from a fork cannot post the status.", "severity": "warning" },
    "shared-head": { "about": "The status stays as it is, because a blocked pull request has the same head commit.", "severity": "warning" },
    "rule-failed": { "about": "A rule crashed, so its result is missing.", "severity": "note" },
};
const ruleCatalogue = rules;


/***/ }),

/***/ 176:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ cataloguedRule),
/* harmony export */   Zl: () => (/* binding */ ruleIds),
/* harmony export */   vh: () => (/* binding */ customRuleId)
/* harmony export */ });
/* harmony import */ var _rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3904);

function customRuleId(id) {
    return id;
}
const ruleIds = Object.keys(_rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E);
/** The catalogue's entry for an id, which may be one that a user wrote. */
function cataloguedRule(id) {
    return Object.hasOwn(_rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E, id) ? _rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E[id] : undefined;
}


/***/ }),

/***/ 2659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withLevels),
/* harmony export */   U: () => (/* binding */ ruleLevels)
/* harmony export */ });
const ruleLevels = ['off', 'note', 'warning', 'error'];
function withLevels(findings, levels = {}) {
    return findings.flatMap((finding) => {
        const level = Object.hasOwn(levels, finding.rule) ? levels[finding.rule] : undefined;
        if (level === undefined || finding.rule === 'rule-failed')
            return [finding];
        if (level === 'off')
            return [];
        // What a rule could not check is no fault, and what was there before a change does not block it.
        const staysMild = (finding.doubt && finding.rule !== 'undecided') || (finding.preexisting && level === 'error');
        return [staysMild ? finding : { ...finding, severity: level }];
    });
}


/***/ }),

/***/ 3133:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/** "1 workflow", "2 workflows". */
function counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** "a", "a and b", "a, b, c and 4 more". */
function listed(items, most = 4, joint = 'and') {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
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
/** Text as one word of a shell command. */
function shellWord(text) {
    return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 443:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ watchOutput),
/* harmony export */   l: () => (/* binding */ exitWhenPrinted)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _run_gate__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9700);



let failure;
function noteFailure(error) {
    // A reader such as `head` may close the pipe early. It has all that it wants.
    if (error?.code !== 'EPIPE' && error?.code !== 'ERR_STREAM_DESTROYED')
        failure ??= error ?? undefined;
}
/** Call this before anything is printed, so that `exitWhenPrinted` knows whether all of it came out. */
function watchOutput() {
    const stdout = process.stdout;
    stdout.on('error', noteFailure);
    process.stderr.on('error', () => undefined);
    if (stdout instanceof node_net__WEBPACK_IMPORTED_MODULE_1__.Socket)
        return;
    // Where a file takes only a part of a write, Node drops the rest without an error.
    stdout._write = (chunk, _encoding, done) => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(process.stdout.fd, chunk);
        }
        catch (error) {
            noteFailure(error);
        }
        done();
    };
}
/** Ends the process once its output is out. Requests that are still running after a failure would otherwise hold it open. */
function exitWhenPrinted(exitCode) {
    process.exitCode = exitCode;
    process.stdout.write('', (error) => {
        noteFailure(error);
        if (failure && exitCode === _run_gate__WEBPACK_IMPORTED_MODULE_2__/* .exitCodes */ .h.pass)
            process.exitCode = _run_gate__WEBPACK_IMPORTED_MODULE_2__/* .exitCodes */ .h.unverified;
        const complaint = failure &&
            `The output is not complete, because it could not be written: ${failure.message}. Free some disk space, then run again.\n`;
        process.stderr.write(complaint ?? '', () => process.exit());
    });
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
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7418);

/** An input with one value. `read` gives `undefined` for text that is not `expected`. */
function value(options, expected, read) {
    const parse = (given, name) => {
        const text = given.at(-1)?.trim();
        if (!text && options.required)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is required. ${options.about}`);
        if (!text)
            return options.default;
        const result = read(text);
        if (result === undefined)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} must be ${expected}, not "${text}".`);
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

/***/ 9700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runGate),
/* harmony export */   h: () => (/* binding */ exitCodes)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7418);
/* harmony import */ var _base_finding_key__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9466);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6462);
/* harmony import */ var _base_outcome__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(2577);
/* harmony import */ var _base_rule_levels__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(2659);
/* harmony import */ var _read_subject_subject__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9685);
/* harmony import */ var _tell_redact__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(9014);
/* harmony import */ var _tell_render__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1817);
/* harmony import */ var _inputs__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4446);
/* harmony import */ var _settings_from__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3899);
/* harmony import */ var _shared_inputs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6706);












const exitCodes = { pass: 0, fail: 1, usage: 2, unverified: 3 };
/** Runs a gate to its report and exit code. It never throws: whatever goes wrong is a verdict of its own. */
async function runGate(gate, { source, env, dir, readJob, progress }) {
    const given = (name) => source(name, _shared_inputs__WEBPACK_IMPORTED_MODULE_1__/* .sharedInputs */ .dO[name]).given.at(-1)?.trim();
    const format = _tell_render__WEBPACK_IMPORTED_MODULE_2__/* .formats */ .F.find((known) => known === given('format')?.toLowerCase()) ?? 'text';
    let shared;
    let subject;
    let outcome;
    let error;
    try {
        shared = (0,_inputs__WEBPACK_IMPORTED_MODULE_3__/* .parseInputs */ .TL)(_shared_inputs__WEBPACK_IMPORTED_MODULE_1__/* .sharedInputs */ .dO, source);
        const inputs = (0,_inputs__WEBPACK_IMPORTED_MODULE_3__/* .parseInputs */ .TL)(gate.inputs, source);
        const job = readJob?.();
        const findsRoot = gate.reads.includes('workflows') || gate.reads.includes('change');
        subject = new _read_subject_subject__WEBPACK_IMPORTED_MODULE_4__/* .Subject */ .B((0,_settings_from__WEBPACK_IMPORTED_MODULE_5__/* .settingsFrom */ .m)(shared, { dir, env, job, source, findsRoot }));
        const clock = { now: () => new Date(), sleep: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout };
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
        error = thrown instanceof _base_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb ? thrown.message : undefined;
        const unverified = error === undefined ? [reasonOf(thrown)] : [];
        outcome = { findings: [], checked: {}, summary: 'The check could not be finished', unverified };
    }
    const account = subject?.account();
    const caveats = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .p)([...(account?.caveats ?? []), ...(outcome.caveats ?? [])], _base_finding_key__WEBPACK_IMPORTED_MODULE_8__/* .keyOf */ .T);
    const findings = (0,_base_rule_levels__WEBPACK_IMPORTED_MODULE_9__/* .withLevels */ .S)([...outcome.findings, ...caveats], subject?.config.known()?.value.rules);
    const report = {
        ...account,
        ...outcome,
        gate: gate.name,
        unverified: (0,_base_outcome__WEBPACK_IMPORTED_MODULE_10__/* .unverifiedOf */ .t)(outcome),
        findings,
        caveats,
        foldsNotes: outcome.foldsNotes && !shared?.verbose,
        verdict: error === undefined ? (0,_base_outcome__WEBPACK_IMPORTED_MODULE_10__/* .verdictOf */ .V)({ ...outcome, findings }) : 'unverified',
        error,
    };
    return {
        report: (0,_tell_redact__WEBPACK_IMPORTED_MODULE_11__/* .redacted */ .p)(report, given('token')),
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
    if (thrown instanceof _base_errors__WEBPACK_IMPORTED_MODULE_6__/* .CouldNotCheck */ .xy)
        return thrown.message;
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_6__/* .describeBug */ .WP)(thrown);
}


/***/ }),

/***/ 3899:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ serverUrlOf),
/* harmony export */   m: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7418);
/* harmony import */ var _read_sources_repository_root__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3558);
/* harmony import */ var _shared_inputs__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6706);





function settingsFrom(shared, { dir, env, job, source, findsRoot }) {
    if (dir !== undefined && !((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(dir) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dir).isDirectory())) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${dir} is not a folder. Name the root of a repository.`);
    }
    if (/[^ -~]/.test(shared.token ?? '') && !shared.offline) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The token contains a line break or a character that no token has. Copy it again.');
    }
    const start = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir ?? job?.workspace ?? '.');
    const root = findsRoot && !job ? (0,_read_sources_repository_root__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .H)(start, shared['workflows-dir']) : start;
    const serverUrl = shared['server-url'] ?? job?.serverUrl;
    const repo = shared.owner && shared.repo?.includes('/') === false ? `${shared.owner}/${shared.repo}` : shared.repo;
    const isVariable = (name) => _shared_inputs__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[name].variables?.includes(source(name, _shared_inputs__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[name]).as) ?? false;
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
        runnerVersion: shared['runner-version'],
        runnerLabels: shared['runner-label'].length > 0 ? shared['runner-label'] : undefined,
        pedantic: shared.pedantic,
        verbose: shared.verbose,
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
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The server's address contains a user name or a password. Remove it, and give a token instead.");
    if (!url || !['http:', 'https:'].includes(url.protocol)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${given}" is not a server's address: write it as https://gitea.example.com.`);
    }
    return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
}
function folderInside(root, given) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(given) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, given) : given).replaceAll('\\', '/'), '.');
    if (folder.split('/')[0] === '..')
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The workflows folder ${given} lies outside ${root}.`);
    return folder === '.' ? '' : folder;
}
function secondsIn(env, variable) {
    const given = env[variable]?.trim();
    if (!given)
        return undefined;
    if (!/^\d{1,4}(\.\d+)?$/.test(given))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${variable} must be a number of seconds, not "${given}".`);
    return Number(given);
}


/***/ }),

/***/ 6706:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ sharedInputsFor),
/* harmony export */   NV: () => (/* binding */ giteaVersion),
/* harmony export */   dO: () => (/* binding */ sharedInputs)
/* harmony export */ });
/* harmony import */ var _model_profile_release_numbers__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3661);
/* harmony import */ var _tell_render__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1817);
/* harmony import */ var _inputs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4446);



function giteaVersion(options) {
    return (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({ placeholder: 'X.Y.Z', ...options }, 'a release such as 1.24.7', (given) => (0,_model_profile_release_numbers__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(given) ? given : undefined);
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
    owner: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ about: 'The owner, if `--repo` gives only the name.', placeholder: 'NAME', only: 'terminal' }),
    token: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: 'An access token. It is sent only to the server that you name.',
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
    title: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ about: "The pull request's title, which may contain `[skip ci]`." }),
    'workflows-dir': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
        about: 'The folder of the workflows. Default: as Gitea finds it.',
        placeholder: 'DIR',
        variables: ['WORKFLOWS_DIR'],
    }),
    'gitea-version': giteaVersion({
        about: "The release to judge for. Default: the server's, else the config's, else the newest.",
    }),
    'runner-version': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({
        about: "The runners' release. Default: the config's, else the usual runner of the server's release.",
        placeholder: 'X.Y.Z',
    }, 'a release such as 0.2.12', (given) => ((0,_model_profile_release_numbers__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(given) ? given : undefined)),
    'runner-label': (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)({
        about: "A label that a runner has. Name all of them. Default: the config's.",
        placeholder: 'LABEL',
        words: true,
    }),
    pedantic: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ about: 'Also report findings about policy and style, and fail for a pattern that is undecided.' }),
    require: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)({
        about: "A required pattern. Default: the branch's, else the config's.",
        placeholder: 'PATTERN',
    }),
    offline: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ about: 'Make no request: the version and the patterns come from inputs or the config.' }),
    format: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)({ about: "The report's format.", of: _tell_render__WEBPACK_IMPORTED_MODULE_2__/* .formats */ .F, default: 'text' }),
    verbose: (0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ about: 'Print every note in full.' }),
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
    runner: ['runner-version', 'runner-label'],
};
/** The shared inputs that a gate's docs show, in their usual order. */
function sharedInputsFor(reads) {
    const grouped = groups;
    const names = new Set([
        ...reads.flatMap((name) => grouped[name] ?? [name]),
        'format',
        'verbose',
        'dry-run',
        'on-unverified',
    ]);
    const all = Object.entries(sharedInputs);
    return all.filter(([name]) => names.has(name));
}


/***/ }),

/***/ 2663:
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

/***/ 1349:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ runnerFacts)
/* harmony export */ });
/** What differs between releases of the runner. Here `from` and `before` are the runner's own versions. */
const runnerFacts = {
    unquotedWordInIfCrashes: {
        before: '3.3.0',
        forgejo: false,
        evidence: 'recorded',
        about: "A job's `if` with an unquoted word crashes the runner, with every job on it.",
    },
    expandsNeedsStar: {
        from: '6.0.0',
        unknown: { gitea: { from: '3.4.0' }, forgejo: { from: '12.2.0' } },
        evidence: 'read',
        about: '`needs.*.result` lists the results; before, it is empty.',
    },
    invalidIfSkipsJob: {
        from: '4.0.0',
        evidence: 'read',
        about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
    },
    needsRunsOn: { from: '5.0.0', evidence: 'read', about: 'A job without `runs-on` fails.' },
    needsNewerServer: { from: '6.0.0', evidence: 'read', about: 'The runner needs Gitea 1.26.2 or later.' },
};


/***/ }),

/***/ 2757:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ resolveProfile)
});

// EXTERNAL MODULE: ../core/src/model/profile/release-numbers.ts
var release_numbers = __nccwpck_require__(3661);
;// CONCATENATED MODULE: ../core/src/model/profile/fact.ts

function isWithin(release, { from, before }) {
    return ((from === undefined || (0,release_numbers/* compareReleases */.c0)(release, from) >= 0) &&
        (before === undefined || (0,release_numbers/* compareReleases */.c0)(release, before) < 0));
}
/** Where a fact holds in Forgejo. `forkedAt` is the release of Gitea, or of its runner, that Forgejo's started from. */
function forgejoSpans(fact, forkedAt) {
    const spans = fact.forgejo ?? (fact.gitea !== false && isWithin(forkedAt, fact));
    if (typeof spans !== 'boolean')
        return spans;
    return spans ? [{}] : [];
}
function giteaSpans({ gitea, from, before }) {
    return gitea === false ? [] : [{ from, before }];
}
/** Whether each fact holds in a release. */
function factsIn(facts, { product, release }, forkedAt) {
    const holding = Object.entries(facts).map(([name, fact]) => {
        const spans = product === 'Gitea' ? giteaSpans(fact) : forgejoSpans(fact, forkedAt);
        return [name, spans.some((span) => isWithin(release, span))];
    });
    return Object.fromEntries(holding);
}
/** The facts of which no source tells whether they hold in a release. */
function unknownIn(facts, { product, release }) {
    return Object.entries(facts).flatMap(([name, { unknown }]) => {
        const span = product === 'Gitea' ? unknown?.gitea : unknown?.forgejo;
        return span && isWithin(release, span) ? [name] : [];
    });
}

// EXTERNAL MODULE: ../core/src/model/profile/releases.ts
var releases = __nccwpck_require__(3073);
// EXTERNAL MODULE: ../core/src/model/profile/facts/runner.ts
var facts_runner = __nccwpck_require__(1349);
;// CONCATENATED MODULE: ../core/src/model/profile/runner-profile.ts



/** Of the runners that we know, this one is the nearest to where Forgejo's started. */
const forgejoRunnerForkedAt = '0.2.12';
function resolveRunner(server, choice) {
    const version = choice.version ?? usualRunner(server);
    const { major = 0, minor = 0, patch = 0 } = (0,release_numbers/* splitVersion */.$J)(version) ?? {};
    const runner = { product: server.product, release: `${major}.${minor}.${patch}` };
    return {
        ...factsIn(facts_runner/* runnerFacts */.K, runner, forgejoRunnerForkedAt),
        version,
        assumed: choice.version === undefined,
        labels: choice.labels?.length ? choice.labels.map(labelName) : undefined,
        unknown: unknownIn(facts_runner/* runnerFacts */.K, runner),
    };
}
function usualRunner({ product, release }) {
    if (product === 'Forgejo')
        return '12.1';
    return (0,release_numbers/* compareReleases */.c0)(release, '1.26.0') < 0 ? '0.2.12' : '3.3';
}
/** A runner's own config writes a label as `ubuntu-latest:docker://node:20`, and jobs ask for the first part. */
function labelName(label) {
    return label.trim().replace(/:(host|docker|lxc)(:.*)?$/, '');
}

// EXTERNAL MODULE: ../core/src/model/profile/server-facts.ts + 9 modules
var server_facts = __nccwpck_require__(3062);
;// CONCATENATED MODULE: ../core/src/model/profile/profile.ts




/** The profile for a version, and a note if it is only the nearest one. */
function resolveProfile(version, runner = {}) {
    const placed = (0,releases/* placeVersion */.sf)(version.trim());
    const { product, release, evidence, note, isGuess = false } = placed;
    const known = factsIn(server_facts/* serverFacts */.h, placed, releases/* forgejoForkedAt */.Dc);
    const profile = {
        ...known,
        version,
        product,
        title: `${product} ${version.replace(/[+~-]gitea-.*/, '')}`,
        release,
        evidence,
        unknown: unknownIn(server_facts/* serverFacts */.h, placed),
        isGuess,
        skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
        runner: resolveRunner(placed, runner),
    };
    return note === undefined ? { profile } : { profile, note };
}


/***/ }),

/***/ 3661:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ splitVersion),
/* harmony export */   c0: () => (/* binding */ compareReleases),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   wv: () => (/* binding */ versionSyntax)
/* harmony export */ });
/** `X.Y.Z`, `X.Y` or `X.Y.x`, perhaps with a suffix. From Forgejo 7 and Gitea 28 on, `X` alone names a line too. */
const versionSyntax = /^[vV]?(\d{1,6}\.\d{1,6}(\.\d{1,6}|\.[xX*])?|([7-9]|[1-9]\d)(\.[xX*])?)([-+][\w.+~-]*)?$/;
/** The numbers that a text starts with. Words after them are allowed, as in `1.24.7 (LTS)`. */
function splitVersion(text) {
    const [, major, minor, patch, suffix] = /^v?(\d{1,6})(?:\.(\d{1,6}))?(?:\.(\d{1,6}))?(?!\w)([-+]\S*)?/i.exec(text.trim()) ?? [];
    const numberOf = (digits) => (digits ? Number(digits) : undefined);
    return major ? { major: Number(major), minor: numberOf(minor), patch: numberOf(patch), suffix } : undefined;
}
function isVersion(text) {
    return versionSyntax.test(text.trim());
}
/** Compares two releases that are written as `X.Y.Z`. */
function compareReleases(left, right) {
    const others = right.split('.').map(Number);
    const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
    return gaps.find((gap) => gap !== 0) ?? 0;
}


/***/ }),

/***/ 3073:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ forgejoForkedAt),
/* harmony export */   Rg: () => (/* binding */ newestVersion),
/* harmony export */   WQ: () => (/* binding */ recordedVersions),
/* harmony export */   o2: () => (/* binding */ knownReleases),
/* harmony export */   sf: () => (/* binding */ placeVersion)
/* harmony export */ });
/* harmony import */ var _release_numbers__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3661);

/** The newest recorded release. It is the one to judge for when nothing names a release. */
const newestVersion = '1.27.0';
/** The servers that the model is tested against, oldest first. */
const recordedVersions = [
    '1.22.6',
    '1.23.8',
    '1.24.7',
    '1.25.4',
    '1.26.3',
    '1.27.0',
    '1.28.0-dev',
];
/** The recorded set-ups come from this release in place of 1.25.4. */
const alsoRecorded = '1.25.5';
/** The releases that we know, from a recording or from their source. */
const knownReleases = {
    Gitea: { oldest: '1.22.0', newest: '28.4.0' },
    Forgejo: { oldest: '7.0.0', newest: '16.0.3' },
};
/** The release of Gitea whose behaviour Forgejo has, where no fact says otherwise. */
const forgejoForkedAt = '1.22.0';
/** The builds that called themselves 1.28 came after 1.27.0. The one that was recorded behaves as this release. */
const releaseOfBuild128 = '1.27.1';
/** Stands for the last patch release of a line, whichever that is. */
const lastPatch = 99;
/** The product and the release whose facts stand for a version. */
function placeVersion(version) {
    const parts = (0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .splitVersion */ .$J)(version);
    const placed = parts && (isForgejo(version, parts) ? placeForgejo(version, parts) : placeGitea(version, parts));
    if (placed)
        return { ...placed, evidence: !placed.note && isRecorded(placed) ? 'recorded' : 'read' };
    const note = `the version "${version}" names no release that we know, so what depends on the release is a guess`;
    return { product: 'Gitea', release: newestVersion, evidence: 'read', note, isGuess: true };
}
function isRecorded({ product, release }) {
    return product === 'Gitea' && [...recordedVersions, alsoRecorded].includes(release);
}
/** Forgejo calls itself `15.0.1+gitea-1.22.0`. Gitea never had the numbers 7 to 20. */
function isForgejo(version, { major }) {
    return /[+~-]gitea-\d/.test(version) || (major >= 7 && major <= 20);
}
function placeForgejo(version, { major, minor = 0, patch = lastPatch, suffix }) {
    const release = `${major}.${minor}.${patch}`;
    const { oldest, newest } = knownReleases.Forgejo;
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, oldest) < 0) {
        return nearest('Forgejo', oldest, `Forgejo ${version} is older than any known release`);
    }
    if (major > parseInt(newest))
        return nearest('Forgejo', newest, `Forgejo ${version} is newer than any known release`);
    const isBuild = suffix?.startsWith('-') && !suffix.startsWith('-gitea-');
    if (isBuild)
        return nearest('Forgejo', release, `Forgejo ${version} is not a released version`);
    return { product: 'Forgejo', release };
}
function placeGitea(version, parts) {
    const { major, minor, patch, suffix } = parts;
    if (major >= 21 && major <= 27) {
        // Gitea Enterprise 24.7.0 is built on 1.24.7. Gitea's own numbers jump from 1.27 to 28.
        const { release } = placeRelease(version, { major: 1, minor: major, patch: minor });
        return nearest('Gitea', release, `${version} is assumed to be Gitea Enterprise, which is built on Gitea 1.${major}`);
    }
    if (major === 1 && minor === 28) {
        if (suffix)
            return nearest('Gitea', releaseOfBuild128, `Gitea ${version} is not a released version`);
        return nearest('Gitea', `28.${patch ?? 0}.0`, 'there is no Gitea 1.28: the release after 1.27 is called 28');
    }
    const namesLine = major <= 1 ? minor !== undefined && (major === 0 || minor < 28) : major >= 28 && major < 100;
    return namesLine ? placeRelease(version, parts) : undefined;
}
function placeRelease(version, { major, minor, patch, suffix }) {
    const { oldest, newest } = knownReleases.Gitea;
    const line = minor === undefined ? `${major}.` : `${major}.${minor}.`;
    const latestOfLine = [...recordedVersions, newest].find((known) => known.startsWith(line));
    const release = (patch === undefined && latestOfLine) || `${major}.${minor ?? 0}.${patch ?? 0}`;
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, oldest) < 0) {
        return nearest('Gitea', oldest, `Gitea ${version} is older than any known release`);
    }
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, newest) > 0) {
        // The release stays as it is, since some facts say what later releases probably do.
        return { ...nearest('Gitea', newest, `Gitea ${version} is newer than any known release`), release };
    }
    if (suffix)
        return nearest('Gitea', release, `Gitea ${version} is not a released version`);
    return { product: 'Gitea', release };
}
function nearest(product, release, why) {
    return { product, release, note: `${why}; using the nearest profile, that of ${product} ${release}` };
}


/***/ }),

/***/ 3062:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ serverFacts)
});

;// CONCATENATED MODULE: ../core/src/model/profile/facts/api.ts
/** What the API can tell. */
const apiFacts = {
    hasActionTasksApi: {
        from: '1.23.0',
        forgejo: [{ from: '8.0.0' }],
        evidence: 'recorded',
        about: '`actions/tasks` lists the jobs that started, with their event.',
    },
    disabledWorkflowsReadable: {
        from: '1.24.0',
        evidence: 'recorded',
        about: '`actions/workflows` tells which workflows are disabled.',
    },
    listsRunners: {
        from: '1.24.0',
        evidence: 'read',
        about: '`actions/runners` lists runners with their labels, to an administrator.',
    },
    hasRunsApi: {
        from: '1.25.0',
        evidence: 'recorded',
        about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.',
    },
    hasRerunApi: { from: '1.26.0', evidence: 'recorded', about: 'A run can be re-run through the API.' },
    targetUrlEndsInJobId: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "A status's `target_url` ends in the job's id, not its position.",
    },
    apiShowsRealSteps: { from: '1.26.2', evidence: 'recorded', about: "The API gives each step's own result." },
    logsNeedAttempt: {
        gitea: false,
        forgejo: [{ from: '13.0.0' }],
        evidence: 'read',
        about: "The address of a job's log holds the number of the attempt.",
    },
    hidesTeamsOfOthers: {
        from: '1.27.0',
        evidence: 'recorded',
        about: "An organisation's list of teams is complete for its owners only.",
    },
    honoursPermissions: { from: '1.26.0', evidence: 'read', about: "`permissions:` limits the job's token." },
    servesRunner6: { from: '1.26.2', evidence: 'read', about: 'Runner 6 works with the server.' },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/contexts.ts
/** Which contexts are posted, and under which names. */
const contextFacts = {
    namelessWorkflowUsesFileName: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A workflow with no `name` goes by its file name.',
    },
    interpolatesMatrixNames: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: "Expressions in a matrix job's name are evaluated.",
    },
    namesSeeGithubContext: {
        from: '1.25.0',
        evidence: 'recorded',
        about: "A matrix job's name can use the `github` context.",
    },
    cutsJobNamesByWidth: {
        from: '1.24.0',
        evidence: 'read',
        about: 'A long job name is cut by its display width, not its bytes.',
    },
    expandsCalledWorkflows: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'Each job of a called workflow posts a context of its own.',
    },
    pullRequestTargetPostsAsPullRequest: {
        before: '1.23.0',
        forgejo: [{ before: '9.0.0' }],
        evidence: 'recorded',
        about: '`pull_request_target` posts as `(pull_request)`.',
    },
    labelEventsPostStatuses: {
        from: '1.24.0',
        forgejo: [{ from: '10.0.0' }],
        evidence: 'recorded',
        about: 'Runs for a label, an assignee or a milestone post statuses.',
    },
    reviewEventsPostStatuses: {
        from: '1.26.0',
        evidence: 'read',
        about: 'Runs for a review or a review comment post statuses.',
    },
    scheduleRunsPostAsPush: {
        before: '1.26.0',
        evidence: 'recorded',
        about: 'A scheduled run posts as `(push)` on the default branch.',
    },
    sharedContextsOverwrite: {
        before: '1.27.0',
        evidence: 'recorded',
        about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
    },
    reviewRequestsPostStatuses: { from: '1.24.0', evidence: 'read', about: 'Runs for a review request post statuses.' },
    evaluatesEveryJobName: {
        from: '28.0.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'read',
        about: "Expressions in a job's name are evaluated without a matrix too.",
    },
    calledJobsPostUnknownNames: {
        gitea: false,
        forgejo: [{ from: '15.0.0' }],
        evidence: 'read',
        about: 'If the calling job has no `runs-on`, the jobs of a called workflow post too, under names that we do not know.',
    },
    publicCannotCallPrivate: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A public repository cannot call a workflow of a private one.',
    },
    callsTakeSelf: { from: '28.0.0', evidence: 'read', about: "A job's `uses` may start with `self:`." },
    waitingJobsPostOnlyIfRequired: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A job that waits for its needs posts nothing yet, unless some rule requires it.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/jobs.ts
/** Which jobs run, and what they post. */
const jobFacts = {
    hasSkippedState: {
        from: '1.25.0',
        forgejo: [{ from: '16.0.0' }],
        evidence: 'recorded',
        about: 'A skipped job posts `skipped`; before, it posts `success`.',
    },
    onlyBareAlwaysRunsAfterFailedNeed: {
        before: '1.23.0',
        forgejo: [{ before: '8.0.0' }],
        evidence: 'recorded',
        about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
    },
    needsResultIsLastLeg: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: "`needs.<job>.result` of a matrix job is its last leg's alone.",
    },
    needsOutputsAreLastLeg: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: "The outputs of a matrix job are its last leg's alone; after, each is the last that is not empty.",
    },
    callerWithoutNeedsIgnoresIf: {
        from: '1.27.0',
        before: '28.0.0',
        evidence: 'read',
        about: 'A job that calls a workflow and has no `needs` runs whatever its `if` says.',
    },
    calledJobsSeeWorkflowCall: {
        from: '1.27.0',
        unknown: { gitea: { from: '28.0.0' } },
        evidence: 'read',
        about: 'In a called workflow, `github.event_name` is `workflow_call`.',
    },
    needSkippedByServerIsMissing: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: 'A job that is skipped because a job before it did not succeed is missing from `needs`.',
    },
    serverEvaluatesBlockedJobIf: {
        from: '1.27.0',
        evidence: 'read',
        about: 'The server, not a runner, evaluates the `if` of a job with `needs`.',
    },
    cancelledFunctionHangs: {
        from: '1.27.0',
        before: '1.27.1',
        evidence: 'recorded',
        about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
    },
    continueOnErrorIsSuccessToDependants: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
    },
    honoursConcurrency: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
    },
    serverIfSeesMatrix: {
        from: '1.27.3',
        unknown: { gitea: { from: '1.27.1', before: '1.27.3' } },
        evidence: 'read',
        about: "Where the server evaluates a job's `if`, it knows `matrix`.",
    },
    invalidIfSkipsJob: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
    },
    statusFunctionsSeeAllAncestors: {
        from: '28.0.0',
        evidence: 'read',
        about: "In a job's `if`, `success()` and `failure()` also count the jobs that its needs need.",
    },
    serverExpandsNeedsStar: {
        from: '29.0.0',
        unknown: { gitea: { from: '28.0.0' } },
        evidence: 'read',
        about: "In a job's `if`, `needs.*.result` lists the results.",
    },
    groupsCancelOrQueue: {
        gitea: false,
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: "A workflow's `concurrency` group queues its runs if `cancel-in-progress` is false. If that is unset, a push cancels them. A job's group is not honoured.",
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/matrix.ts
const from28 = { gitea: { from: '28.0.0' } };
/** How a matrix becomes jobs, and how those are named. */
const matrixFacts = {
    scalarMatrixAxisIsOneValue: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
    },
    scalarMatrixAxisIgnoresFile: {
        from: '28.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'A matrix axis that is not a list is refused.',
    },
    oddMatrixEntryCrashesEvent: {
        before: '1.27.3',
        unknown: { forgejo: { from: '12.0.0' } },
        evidence: 'read',
        about: 'An entry of `include` or `exclude` that is not a map crashes the event; later only its file is refused.',
    },
    limitsMatrix: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A matrix with an empty axis, or with more than 256 combinations, is refused.',
    },
    countsMatrixBeforeExclude: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'Combinations that `exclude` removes count towards the 256.',
    },
    includeJoinsEveryLeg: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'An entry of `include` that names no axis joins every leg, and is no leg of its own.',
    },
    matrixSuffixFollowsGitHub: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: "A leg's values follow its name in the order in which they are written, without those that `include` adds.",
    },
    namedJobsGetNoMatrixSuffix: {
        gitea: false,
        forgejo: [{ from: '9.0.0' }],
        evidence: 'read',
        about: 'A job that has a `name` gets no matrix values after it, so its legs can share one context.',
    },
    evaluatesMatrixExpressions: {
        from: '28.0.0',
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: 'Expressions in a matrix are evaluated. A job whose matrix reads `needs` posts nothing while it waits.',
    },
    defersJobsThatReadNeeds: {
        from: '28.0.0',
        evidence: 'read',
        about: 'So does a job whose name, `runs-on` or `continue-on-error` reads `needs`. ' +
            'If such a job is skipped, it posts once, under its name as written.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/merging.ts
/** How a server decides whether a pull request can merge. */
const mergingFacts = {
    judgesFirstMatchOnly: {
        before: '1.24.3',
        forgejo: [{ before: '11.0.10' }, { from: '12.0.0', before: '14.0.0' }],
        evidence: 'recorded',
        about: 'A pattern with several matches is judged by the first alone.',
    },
    unknownStatePasses: {
        before: '1.25.0',
        evidence: 'read',
        about: 'A status in a state that Gitea does not know passes.',
    },
    warningPasses: {
        from: '1.25.0',
        before: '1.26.0',
        evidence: 'recorded',
        about: 'A status in the state `warning` passes.',
    },
    patternsAreRegexGlobs: {
        from: '1.25.0',
        evidence: 'read',
        about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
    },
    unclosedBraceIsInvalid: {
        from: '1.27.0',
        evidence: 'read',
        about: 'A pattern with an unclosed `{` does not compile.',
    },
    noValidPatternBlocks: {
        from: '1.25.0',
        evidence: 'recorded',
        about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
    },
    rulesHavePriority: {
        from: '1.23.0',
        evidence: 'recorded',
        about: 'Protection rules apply in order of priority; before, plain names come before globs.',
    },
    requiresScopedWorkflows: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'An owner or the server can require scoped workflows on protected branches, and no route shows that.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/pulls.ts
/** What happens in the life of a pull request, and to the jobs that wait for a runner. */
const pullFacts = {
    titleEditsStartRuns: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: 'Changing the title is an `edited` event, also when it makes a draft ready.',
    },
    jobTokenOpensPulls: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "A job's token can open a pull request, which then gets no run. Before, that request fails.",
    },
    disabledWorkflowsRunForTarget: {
        before: '1.27.0',
        evidence: 'recorded',
        about: 'A disabled workflow still runs for `pull_request_target`.',
    },
    runsOnReadsNeeds: {
        from: '28.0.0',
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: '`runs-on` may read the outputs of `needs`. Before, such a job stays pending.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/reading.ts
/** How a server reads a workflow file, and which files it refuses. */
const readingFacts = {
    scalarFilterIgnoresFile: {
        from: '1.23.0',
        before: '1.24.0',
        evidence: 'recorded',
        about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
    },
    nullFilterIgnoresFile: {
        before: '1.24.0',
        evidence: 'recorded',
        about: 'A filter with no value makes Gitea ignore the file.',
    },
    readsTriggersAsNodes: {
        from: '1.23.0',
        evidence: 'recorded',
        about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
    },
    readsWorkflowCallInputs: {
        from: '1.26.3',
        forgejo: [{ from: '11.0.0' }],
        evidence: 'recorded',
        about: '`workflow_call` may declare inputs, secrets and outputs.',
    },
    scalarConcurrencyIgnoresFile: {
        from: '1.24.0',
        before: '1.25.0',
        evidence: 'recorded',
        about: '`concurrency: name` makes Gitea ignore the file.',
    },
    readsConcurrency: { from: '1.24.0', evidence: 'read', about: 'The shape of `concurrency` is checked.' },
    readsRunName: { from: '1.25.0', evidence: 'read', about: 'The shape of `run-name` is checked.' },
    readsYamlWithVersion4: {
        from: '1.26.0',
        evidence: 'read',
        about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
    },
    leadingBlankIgnoresFile: {
        before: '1.26.0',
        evidence: 'recorded',
        about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
    },
    keepsPermissions: {
        from: '1.25.0',
        evidence: 'read',
        about: '`permissions` is kept with each job, so an alias in it must resolve.',
    },
    cutsFilesAtOneMebibyte: { from: '1.25.2', evidence: 'read', about: 'Only the first MiB of a workflow file is read.' },
    nullJobCrashesEvent: {
        before: '1.26.2',
        unknown: { forgejo: { from: '15.0.0' } },
        evidence: 'recorded',
        about: 'A job with no body crashes the event that starts its workflow.',
    },
    readsJobsAtDetection: {
        from: '1.26.0',
        evidence: 'read',
        about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
    },
    evaluatesJobContinueOnError: {
        from: '1.27.0',
        evidence: 'read',
        about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
    },
    readsDispatchInputs: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: '`workflow_dispatch` may declare inputs.',
    },
    leadingBlankBreaksJob: {
        before: '1.27.1',
        evidence: 'read',
        about: 'A job cannot run if the script of one of its steps starts with an empty line.',
    },
    readsForgejoFolder: {
        gitea: false,
        forgejo: true,
        evidence: 'read',
        about: 'Workflows are read from `.forgejo/workflows` if it exists, and then from no other folder.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/triggers.ts
/** Which events start a workflow. */
const triggerFacts = {
    twoDotPullDiff: {
        before: '1.23.7',
        evidence: 'recorded',
        about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
    },
    tagPushIgnoresPathFilters: {
        from: '1.24.0',
        forgejo: [{ from: '12.0.0' }],
        evidence: 'read',
        about: 'Path filters do not apply to a pushed tag.',
    },
    filtersAreGlobs: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'In filters `{a,b}` is a choice, and `**/` matches any text.',
    },
    filteredWorkflowsPostSkipped: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
    },
    forksGetNoSkipped: {
        from: '1.27.3',
        evidence: 'read',
        about: 'A pull request from a fork gets no `skipped` from a filtered workflow, except on `pull_request_target`.',
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/facts/validation.ts
/** What Gitea after 1.27.0, and Forgejo, check before they take a workflow file. */
const validationFacts = {
    resolvesAliases: { from: '1.27.3', evidence: 'read', about: 'An alias works anywhere in a workflow file.' },
    mergeKeyIgnoresFile: { from: '1.27.3', evidence: 'read', about: 'A merge key (`<<`) makes the file invalid.' },
    stepMaskMayBeExpression: {
        from: '1.27.3',
        evidence: 'read',
        about: "A step's `continue-on-error` may be an expression.",
    },
    settingsMayBeExpressions: {
        from: '28.0.0',
        evidence: 'read',
        about: '`strategy`, `env`, `with`, `services` and the `defaults` of a job may each be one expression.',
    },
    unknownNeedIgnoresFile: {
        from: '28.0.0',
        forgejo: [{ from: '15.0.0' }],
        evidence: 'read',
        about: 'A need that names no job makes the file invalid.',
    },
    cycleIgnoresFile: { from: '28.0.0', evidence: 'read', about: 'Jobs that need each other make the file invalid.' },
    checksContextNames: {
        from: '28.0.0',
        evidence: 'read',
        about: "A job's `if`, or `run-name`, that reads `matrix`, `env`, `secrets` or the like makes the file invalid.",
    },
    checksCron: { from: '28.0.0', evidence: 'read', about: 'A bad cron or an empty `schedule` makes the file invalid.' },
    badNameLosesRun: {
        from: '28.0.0',
        evidence: 'read',
        about: "If an expression in a job's name cannot be evaluated, the workflow gets no run.",
    },
    checksJobKeys: {
        from: '29.0.0',
        unknown: { gitea: { from: '29.0.0' } },
        evidence: 'read',
        about: 'An unknown key in a job, or a job without `runs-on`, makes the file invalid.',
    },
    invalidFileFailsPushes: {
        from: '28.0.0',
        evidence: 'read',
        about: 'On every push, an invalid file posts a failure as `ci.yml (push)`.',
    },
    invalidFileFailsRun: {
        gitea: false,
        forgejo: [{ from: '12.0.0' }],
        unknown: { forgejo: { from: '12.0.0' } },
        evidence: 'read',
        about: "An invalid file posts a failure as `ci.yml / <the commit's title> (<event>)`.",
    },
};

;// CONCATENATED MODULE: ../core/src/model/profile/server-facts.ts









/** Every difference between server releases that the gates rely on. */
const serverFacts = {
    ...readingFacts,
    ...validationFacts,
    ...matrixFacts,
    ...triggerFacts,
    ...contextFacts,
    ...jobFacts,
    ...pullFacts,
    ...mergingFacts,
    ...apiFacts,
};


/***/ }),

/***/ 3181:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TZ: () => (/* binding */ misnamingOf),
/* harmony export */   fk: () => (/* binding */ foldersReadBy),
/* harmony export */   j_: () => (/* binding */ hasWorkflowSuffix),
/* harmony export */   jm: () => (/* binding */ foldersHiddenBy),
/* harmony export */   l_: () => (/* binding */ workflowId),
/* harmony export */   lk: () => (/* binding */ workflowFolders),
/* harmony export */   t2: () => (/* binding */ whyHidden)
/* harmony export */ });
const [forgejoFolder, giteaFolder, githubFolder] = ['.forgejo/workflows', '.gitea/workflows', '.github/workflows'];
/** Every folder that some server reads. */
const workflowFolders = [forgejoFolder, giteaFolder, githubFolder];
/** Where a server looks. The first that exists wins, even if it holds no workflow. */
function foldersReadBy({ readsForgejoFolder }) {
    return readsForgejoFolder ? [forgejoFolder, giteaFolder, githubFolder] : [giteaFolder, githubFolder];
}
/** The usual folders that a server leaves unread, given the one that it found. Gitea never reads Forgejo's. */
function foldersHiddenBy(found) {
    if (found === undefined || found === githubFolder)
        return [forgejoFolder];
    return workflowFolders.includes(found) ? workflowFolders.filter((folder) => folder !== found) : [];
}
/** Why no server finds a file that looks like a workflow, or like the folder of the workflows. */
function misnamingOf(file, found) {
    if (workflowFolders.some((folder) => `${folder}/`.startsWith(`${file}/`))) {
        const reason = 'it is a symbolic link or a file, and the server follows no link to a folder';
        return { reason, fix: 'put a real folder in its place', isLink: true };
    }
    const [suffix] = /\.ya?ml\s*$/i.exec(file) ?? [];
    if (suffix === undefined)
        return undefined;
    const renamed = file.slice(0, -suffix.length) + suffix.trim().toLowerCase();
    if (found !== undefined && (found === '' || file.startsWith(`${found}/`))) {
        const reason = 'its name must end in `.yml` or `.yaml`, in lower case';
        return renamed === file ? undefined : { reason, fix: `rename the file to \`${renamed}\`` };
    }
    const [written, top] = /^(\.\w+)\/workflows?(?=\/)/i.exec(file) ?? [];
    if (written === undefined || workflowFolders.includes(written))
        return undefined;
    const meant = `${top}/workflows`;
    const fix = `move the file to \`${found ?? meant}${renamed.slice(written.length)}\``;
    return { reason: `its folder is \`${written}\`, and not \`${meant}\``, fix };
}
/** Why a misnamed file, or one in those folders, never runs, and what to do about it. */
function whyHidden(file, found) {
    const misnaming = misnamingOf(file, found);
    if (misnaming)
        return { reason: misnaming.reason, fix: misnaming.fix };
    if (!file.startsWith(`${forgejoFolder}/`)) {
        const meantFor = file.startsWith(`${giteaFolder}/`) ? 'Gitea' : 'GitHub';
        return {
            reason: `${found} exists`,
            fix: `move the file to ${found}, or waive this finding if the file is for ${meantFor}`,
        };
    }
    return {
        reason: `only Forgejo reads ${forgejoFolder}`,
        fix: `move the file to ${found ?? giteaFolder}; if your server is Forgejo, name its release, as in --gitea-version 15.0.1`,
    };
}
function hasWorkflowSuffix(path) {
    return path.endsWith('.yml') || path.endsWith('.yaml');
}
/** A workflow's path below its folder. */
function workflowId(file, folder) {
    const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
    return file.slice(home === undefined ? 0 : home.length + 1);
}


/***/ }),

/***/ 7233:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __nccwpck_require__(8279);
// EXTERNAL MODULE: ../core/src/base/rule-ids.ts
var rule_ids = __nccwpck_require__(176);
// EXTERNAL MODULE: ../core/src/base/rule-levels.ts
var rule_levels = __nccwpck_require__(2659);
// EXTERNAL MODULE: ../core/src/model/profile/release-numbers.ts
var release_numbers = __nccwpck_require__(3661);
;// CONCATENATED MODULE: ../core/src/read/config/forbidden-patterns-shape.ts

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
    reason: words('Why this file may break the rule.'),
});
/** The section `forbidden-patterns` of `.gitea/gates.yaml`. */
const forbiddenPatternsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(rule), []),
    exemptions: dist/* optional */.lqM(dist/* array */.YOg(exemption), []),
});

;// CONCATENATED MODULE: ../core/src/read/config/required-approvals-shape.ts

const filled = dist/* pipe */.FsL(dist/* string */.YjP('put it in quotes.'), dist/* regex */.yGV(/\S/, 'it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const emptyList = 'the list is empty. Fill it in, or remove it.';
function names(about) {
    return dist/* pipe */.FsL(dist/* union */.KCZ([filled, dist/* pipe */.FsL(dist/* array */.YOg(filled), dist/* minLength */.BpQ(1, emptyList))], 'write a name, or a list of names.'), dist/* description */.h_(about), dist/* transform */.pdi((given) => [given].flat().map((name) => name.trim())));
}
const stale = dist/* pipe */.FsL(dist/* picklist */.KIO(['diff', 'commit', 'allow'], 'write diff, commit or allow.'), dist/* description */.h_('How long an approval stays valid: while the change is the same (diff), for one commit, or always (allow).'));
const distinctPeople = dist/* pipe */.FsL(dist/* boolean */.zMY('write true or false.'), dist/* description */.h_('Whether one person counts for only one group of a rule.'));
const group = dist/* strictObject */.rej({
    teams: dist/* optional */.lqM(names('Members of any of these teams count.')),
    users: dist/* optional */.lqM(names('These people count.')),
    count: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(wholeNumber), dist/* integer */.ndf(wholeNumber), dist/* minValue */.Wwf(1, wholeNumber), dist/* description */.h_('How many of them must approve.')), 1),
});
const required_approvals_shape_rule = dist/* strictObject */.rej({
    name: dist/* pipe */.FsL(filled, dist/* description */.h_('Names the rule in findings.')),
    paths: dist/* optional */.lqM(names('The rule applies if one of these files changes.')),
    labels: dist/* optional */.lqM(names('The rule applies if the pull request has one of these labels.')),
    'unless-labels': dist/* optional */.lqM(names('The rule does not apply if someone other than the author added one of these.')),
    needs: dist/* pipe */.FsL(dist/* array */.YOg(group), dist/* minLength */.BpQ(1, 'the list is empty, so the rule asks for nothing. Add a group.'), dist/* description */.h_('The groups that must all approve.')),
    'distinct-people': dist/* optional */.lqM(distinctPeople),
    stale: dist/* optional */.lqM(stale),
});
/** The section `required-approvals` of `.gitea/gates.yaml`. Its own `stale` and `distinct-people` are the rules' defaults. */
const requiredApprovalsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(required_approvals_shape_rule), []),
    'distinct-people': dist/* optional */.lqM(distinctPeople, false),
    stale: dist/* optional */.lqM(stale, 'diff'),
});

;// CONCATENATED MODULE: ../core/src/read/config/config-shape.ts






const writeRelease = 'write a release, such as 1.24.7.';
const patterns = (about) => dist/* pipe */.FsL(dist/* array */.YOg(dist/* string */.YjP()), dist/* description */.h_(about));
const labels = (about) => dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP())], 'write a label, or a list of labels.'), dist/* description */.h_(about));
const level = dist/* optional */.lqM(dist/* picklist */.KIO(rule_levels/* ruleLevels */.U, 'write off, note, warning or error.'));
/** `.gitea/gates.yaml`. */
const configShape = dist/* strictObject */.rej({
    version: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* literal */.euz(1), dist/* description */.h_('The format of this file.'))),
    'gitea-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* union */.KCZ([
        dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\s*v?(\d+\.[\dx]|\d\d\s*$)/, writeRelease)),
        dist/* pipe */.FsL(dist/* number */.aig(), dist/* minValue */.Wwf(7, writeRelease)),
    ], writeRelease), dist/* description */.h_("The server's release, for offline use."))),
    'runner-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(release_numbers/* versionSyntax */.wv, 'write a release, such as 0.2.12.'), dist/* description */.h_("The runners' release."))),
    'runner-label': dist/* optional */.lqM(labels('The labels that the runners have, all together.')),
    'runner-labels': dist/* optional */.lqM(labels('Another name for `runner-label`.')),
    pedantic: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* boolean */.zMY(), dist/* description */.h_('Also report findings about policy and style.'))),
    rules: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* strictObject */.rej(Object.fromEntries(rule_ids/* ruleIds */.Zl.filter((id) => id !== 'rule-failed').map((id) => [id, level]))), dist/* description */.h_('The severity of a rule, by its id.'))),
    repositories: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* record */.g1P(dist/* string */.YjP(), dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\w.-]+\/[\w.-]+$/, 'write a repository as owner/name.'))), dist/* description */.h_('Short names for repositories, for an issue that is written as `name#123`.'))),
    'mask-untracked': dist/* optional */.lqM(dist/* strictObject */.rej({
        'max-age-days': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf('write a whole number.'), dist/* minValue */.Wwf(0, 'write 0 or more.'), dist/* description */.h_('The greatest age, in days, of the issue that tracks a `continue-on-error`.'))),
    })),
    required: dist/* optional */.lqM(patterns("The branch's required patterns, for offline use.")),
    external: dist/* optional */.lqM(patterns('Patterns for the contexts that something other than Actions posts.'), []),
    'forbidden-patterns': dist/* optional */.lqM(forbiddenPatternsShape),
    'required-approvals': dist/* optional */.lqM(requiredApprovalsShape),
});

;// CONCATENATED MODULE: ../core/src/read/config/config.ts




const configFolder = external_node_path_.posix.dirname(config_path/* configPath */.e);
const nearlyConfigPath = /^\.gitea\/\.?gates\.ya?ml\s*$/i;
/** The repository's config, or the defaults if it has none. */
async function loadConfig(snapshot) {
    // The listing has each name as it is spelt, also on a disk that ignores letter case.
    const candidates = ((await snapshot.list(configFolder)) ?? []).filter(({ path }) => nearlyConfigPath.test(path));
    const file = candidates.find(({ path }) => path === config_path/* configPath */.e) ?? candidates[0];
    if (!file) {
        return { value: dist/* parse */.qgA(configShape, {}), unknownKeys: [], placeOf: () => ({ file: config_path/* configPath */.e, line: 1 }) };
    }
    // Loaded on demand, so that a repository without a config does not pay for the YAML library.
    const { configError, readYamlConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(8293), __nccwpck_require__.e(5794)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5794));
    const place = { file: file.path, line: 1 };
    if (file.path !== config_path/* configPath */.e)
        throw configError({ place, message: `rename this file to ${config_path/* configPath */.e}.` });
    const bytes = await file.read();
    // Git stores a symbolic link as the path of its target.
    if (/^[\w./-][^\n:#]*\.ya?ml$/.test(Buffer.from(bytes).toString())) {
        throw configError({
            place,
            message: 'this is a symbolic link, and no link is followed. Put the file itself here.',
        });
    }
    const config = readYamlConfig(config_path/* configPath */.e, bytes, configShape);
    if (config.unknownKeys.length > 0)
        throw configError(...config.unknownKeys);
    return config;
}


/***/ }),

/***/ 4449:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   jI: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7418);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6945);
/* harmony import */ var _read_bytes__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2967);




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
    /** An answer that is not JSON, as it streams in. `consume` starts from the beginning on each try. */
    async read(route, consume, { query, ...how } = {}) {
        return this.connection.call({ method: 'GET', path: this.pathOf(route, query), ...how, consume });
    }
    async postToGit(route, git, consume) {
        return this.connection.call({ method: 'POST', path: this.pathOf(route), git, consume });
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
        const { query, most = Infinity, emptyPagesToEnd, hidesRows, until } = paging;
        const all = [];
        let emptyPages = 0;
        for (let number = 1; number <= _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages; number++) {
            const { rows, total } = await this.read(route, async (body, headers) => ({ rows: await readJson(body, page), total: Number(headers['x-total-count'] ?? NaN) }), { query: { ...query, page: number, limit: Math.min(most, largestPage) } });
            all.push(...rows);
            emptyPages = rows.length === 0 ? emptyPages + 1 : 0;
            const reachedTotal = emptyPagesToEnd === undefined && all.length >= total;
            const hasEnough = all.length >= most || (until !== undefined && rows.some(until));
            // An empty page before the end holds at least one hidden row.
            const mayHideMore = hidesRows && all.length + emptyPages < total;
            const ranOut = emptyPages >= (emptyPagesToEnd ?? 1) && !mayHideMore;
            if (reachedTotal || hasEnough || ranOut)
                return all.slice(0, most);
        }
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`GET ${this.pathOf(route)} is longer than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages} pages.`);
    }
    pathOf(route, query = {}) {
        const path = [...this.prefix, ...route].map(String).map(encodeSegment).join('/');
        const given = Object.entries(query).flatMap(([name, value]) => [value ?? []].flat().map((entry) => [name, String(entry)]));
        const search = new URLSearchParams(given);
        return given.length === 0 ? `/${path}` : `/${path}?${search.toString()}`;
    }
}
function encodeSegment(segment) {
    // Encoded or not, these would be resolved as steps in the path.
    if (['', '.', '..'].includes(segment))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${segment}" cannot be part of a name on Gitea.`);
    return encodeURIComponent(segment);
}
async function readJson(body, shape, ifEmpty = '') {
    const text = (await (0,_read_bytes__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .i)(body)).toString();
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

/***/ 3733:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ getBranch)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4449);


const branch = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    protected: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    enable_status_check: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    status_check_contexts: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    required_approvals: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 0),
    user_can_merge: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    effective_branch_protection_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
async function getBranch(repo, name) {
    const answer = await repo.api.get(['branches', ...name.split('/')], branch);
    return {
        tip: answer.commit.id,
        requiredApprovals: answer.required_approvals,
        mayMerge: answer.user_can_merge,
        rule: answer.effective_branch_protection_name || undefined,
        protection: {
            protected: answer.protected,
            checksEnabled: answer.enable_status_check,
            patterns: answer.status_check_contexts,
        },
    };
}


/***/ }),

/***/ 3587:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   kO: () => (/* binding */ getCommit)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7418);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4449);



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
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${repo.fullName} has no commit "${ref}". Push it, or name another.`);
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
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${base} and ${head} have no commit in common. Check --base.`);
    let newest = first;
    for (const other of others) {
        const beyondOther = await listCommits(repo, newest, { not: other, most: 1 });
        if (beyondOther.length === 0)
            newest = other;
    }
    return newest;
}


/***/ }),

/***/ 8921:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ basicCredentials),
/* harmony export */   N: () => (/* binding */ Connection)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(171);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(980);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6945);
/* harmony import */ var _proxy__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5473);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3125);







/** The login with which git's routes take a token. */
function basicCredentials(token) {
    return Buffer.from(`${token}:x-oauth-basic`).toString('base64');
}
const isWrite = ({ method, git }) => method !== 'GET' && !git?.onlyReads;
/** The way to one server: a few requests at a time, each with a deadline, reads tried again, no other origin. */
class Connection {
    options;
    inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(_limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.concurrency);
    silenceSeconds;
    // Loaded on demand, so that an offline run does not pay for Octokit.
    sender = (0,_base_once__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(async () => {
        const { createSender } = await Promise.all(/* import() */[__nccwpck_require__.e(7990), __nccwpck_require__.e(272)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5463));
        return createSender(this.options.serverUrl, this.options.token, this.silenceSeconds);
    });
    constructor(options) {
        this.options = options;
        this.silenceSeconds = options.silenceSeconds ?? _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.silenceSeconds;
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
                if (isWrite(call) || attempt === _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.attempts)
                    throw result.failure;
                const backOff = (this.options.firstRetrySeconds ?? _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.firstRetrySeconds) * attempt ** 2;
                const seconds = result.retryAfter ?? backOff;
                if (seconds > _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.retryAfterSeconds)
                    throw result.failure;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
            }
        });
    }
    /** Throws an error that another try cannot fix, and returns one that it might fix. */
    async attempt(call) {
        const request = `${call.method} ${this.serverUrl}${call.path}`;
        const seconds = this.silenceSeconds * (call.isLog ? _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.logFactor : _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.answerFactor);
        const send = await this.sender();
        const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
        try {
            const answer = await this.follow(send, call, deadline);
            if (answer.status < 300)
                return { value: await call.consume(answer.body, answer.headers) };
            const refusal = this.refusalOf(request, call, answer);
            if (answer.status !== 429 && answer.status < 500)
                throw refusal;
            return { failure: refusal, retryAfter: secondsUntil(answer.headers['retry-after']) };
        }
        catch (error) {
            if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy)
                throw error;
            const cause = deadline.aborted
                ? `it took longer than the limit of ${seconds} s for one request`
                : (0,_base_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
            return {
                failure: new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(`${request} failed: ${cause}. ${remedyForBreak(call, cause, this.serverUrl)}`),
            };
        }
    }
    refusalOf(request, { method, path }, { status, headers, error }) {
        const { token } = this.options;
        if (status < 400) {
            return new _refusal__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_(request, status, `a redirect to ${headers.location}`, (0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .remedyForRedirect */ .Mh)(path, headers.location));
        }
        // The report masks the token itself, but would not know it in this form.
        const words = (0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .serverWords */ .lZ)(error, token && basicCredentials(token));
        return new _refusal__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_(request, status, words, (0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .remedyFor */ .wJ)(status, !!token, { method, path }));
    }
    /** Follows a read within the API, as for a renamed repository. A write would turn into a GET that looks fine. */
    async follow(send, call, deadline) {
        const { method, body, git } = call;
        const { token } = this.options;
        const headers = git && { ...git.headers, ...(token && { authorization: `Basic ${basicCredentials(token)}` }) };
        let url = this.serverUrl + call.path;
        for (let redirects = 0;; redirects++) {
            const answer = await send({ method, url, body, bytes: git?.bytes, headers, signal: deadline });
            const { location } = answer.headers;
            if (answer.status < 300 || answer.status >= 400 || call.method !== 'GET' || !location)
                return answer;
            url = new URL(location, url).href;
            if (redirects === _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.redirects || !url.startsWith(`${this.serverUrl}/api/v1/`))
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
function remedyForBreak(call, cause, serverUrl) {
    if (/certificate/i.test(cause))
        return 'For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.';
    if (/wrong version number|packet length/i.test(cause))
        return 'For plain HTTP, begin the address with http://.';
    if (cause.includes('ECONNREFUSED') && (0,_proxy__WEBPACK_IMPORTED_MODULE_6__/* .isLoopback */ .U9)(new URL(serverUrl))) {
        return "Check that the server runs there. In a container, this address is the container itself: name the server's address on the network with `server-url`.";
    }
    if (isWrite(call))
        return 'The write may still have happened. It is safe to run again.';
    return "Check the server's address and the network, then run again.";
}


/***/ }),

/***/ 4971:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   mR: () => (/* binding */ blobIdOf),
/* harmony export */   pb: () => (/* binding */ emptyPack),
/* harmony export */   vO: () => (/* binding */ blobsOfPack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6945);



const formatOf = (id) => (id.length === 64 ? 'sha256' : 'sha1');
function blobIdOf(bytes, format) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(format).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
/** What a push sends when the server has every object already. */
function emptyPack(format) {
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0', 'latin1');
    return Buffer.concat([header, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(format).update(header).digest()]);
}
const entryTypes = { blob: 3, deltaOnId: 7 };
/** The blobs of a pack, by the ids that their contents give. So a damaged blob is never found under a wanted id. */
function blobsOfPack(pack, format) {
    if (pack.toString('latin1', 0, 4) !== 'PACK')
        throw new Error('the answer holds no pack');
    const blobs = new Map();
    let [at, room] = [12, _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.answerBytes];
    for (let left = pack.readUInt32BE(8); left > 0; left--) {
        const type = (pack.readUInt8(at) >> 4) & 7;
        at = afterNumber(pack, at);
        // Git puts the base of a delta before it, and names it by id unless it is asked for offsets.
        const idEnd = type === entryTypes.deltaOnId ? at + (format === 'sha1' ? 20 : 32) : at;
        const base = blobs.get(pack.toString('hex', at, idEnd));
        if (type !== entryTypes.blob && !base)
            throw new Error('the pack contains something other than files');
        const { buffer, engine } = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(pack.subarray(idEnd), { info: true, maxOutputLength: room });
        const blob = base ? applyDelta(base, buffer, room) : buffer;
        blobs.set(blobIdOf(blob, format), blob);
        at = idEnd + engine.bytesWritten;
        room -= blob.length;
    }
    return blobs;
}
/** In git's numbers, the top bit of a byte says that another follows. */
function afterNumber(bytes, start) {
    let at = start;
    while (bytes.readUInt8(at) & 0x80)
        at++;
    return at + 1;
}
/** A delta holds two sizes, and then steps. Each step copies a part of the base, or inserts the bytes after it. */
function applyDelta(base, delta, room) {
    const parts = [];
    let at = afterNumber(delta, afterNumber(delta, 0));
    // The bits say which bytes of the number are written, lowest first.
    const readNumber = (bits) => [0, 1, 2, 3].reduce((sum, place) => ((bits >> place) & 1 ? sum + delta.readUInt8(at++) * 256 ** place : sum), 0);
    while (at < delta.length) {
        const step = delta.readUInt8(at++);
        if (step & 0x80) {
            const start = readNumber(step & 0x0f);
            parts.push(base.subarray(start, start + (readNumber((step >> 4) & 7) || 0x10000)));
        }
        else {
            parts.push(delta.subarray(at, (at += step)));
        }
    }
    if (parts.reduce((sum, { length }) => sum + length, 0) > room)
        throw new Error('the pack is too large');
    return Buffer.concat(parts);
}


/***/ }),

/***/ 2640:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  HP: () => (/* binding */ fetchBlobs),
  a3: () => (/* binding */ offersFetch),
  _V: () => (/* binding */ offersPush),
  qn: () => (/* binding */ pushRef)
});

// EXTERNAL MODULE: ../core/src/read/gitea/git-pack.ts
var git_pack = __nccwpck_require__(4971);
;// CONCATENATED MODULE: ../core/src/read/gitea/git-packets.ts
// The framing of git's protocol: each packet begins with its length, in four hexadecimal digits.
const flushPacket = '0000';
const delimiterPacket = '0001';
function packet(text) {
    return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text;
}
/** The contents of the packets, without those that only mark an end. */
function splitPackets(bytes) {
    const packets = [];
    for (let at = 0; at < bytes.length;) {
        const digits = bytes.toString('latin1', at, at + 4);
        const length = Math.max(4, Number.parseInt(digits, 16));
        if (!/^[\da-f]{4}$/.test(digits) || at + length > bytes.length)
            throw new Error("the answer is not git's");
        if (length > 4)
            packets.push(bytes.subarray(at + 4, at + length));
        at += length;
    }
    return packets;
}
const bands = { data: 1, messages: 2 };
/** What the packets carry in one band. Their first byte names it. */
function bandOf(packets, band) {
    return Buffer.concat(packets.filter(([first]) => first === bands[band]).map((content) => content.subarray(1)));
}

// EXTERNAL MODULE: ../core/src/read/gitea/read-bytes.ts
var read_bytes = __nccwpck_require__(2967);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __nccwpck_require__(3125);
;// CONCATENATED MODULE: ../core/src/read/gitea/git-service.ts




const gitRoutesOf = ({ gitea, owner, name }) => gitea.web.below(owner, `${name}.git`);
/** Version 2 of the protocol lets us ask for blobs by id. Pushes have no such version. */
const versionFor = (service) => service === 'git-upload-pack' ? { 'git-protocol': 'version=2' } : {};
/** A server may have git over HTTP switched off, and a proxy before it may let only the API through. */
async function offers(repo, service, sign) {
    const greets = async (body) => sign.test((await (0,read_bytes/* readBytes */.i)(body)).toString('latin1', 0, 4096));
    try {
        const git = { headers: { accept: '*/*', ...versionFor(service) } };
        return await gitRoutesOf(repo).read(['info', 'refs'], greets, { query: { service }, git });
    }
    catch (error) {
        if (error instanceof refusal/* Refusal */.P_ && error.status < 500 && error.status !== 429)
            return false;
        throw error;
    }
}
const offersFetch = (repo) => offers(repo, 'git-upload-pack', /000eversion 2\n/);
const offersPush = (repo) => offers(repo, 'git-receive-pack', /\0.*\breport-status\b/);
function call(repo, service, bytes, read) {
    const headers = {
        'content-type': `application/x-${service}-request`,
        accept: `application/x-${service}-result`,
        ...versionFor(service),
    };
    const git = { headers, bytes, onlyReads: service === 'git-upload-pack' };
    return gitRoutesOf(repo).postToGit([service], git, async (body) => read(splitPackets(await (0,read_bytes/* readBytes */.i)(body))));
}
/** Many files in one request, by their ids. */
function fetchBlobs(repo, ids) {
    const format = (0,git_pack/* formatOf */.be)(ids[0] ?? '');
    const command = ['command=fetch\n', `object-format=${format}\n`];
    const wishes = ['no-progress\n', ...ids.map((id) => `want ${id}\n`), 'done\n'];
    const request = [...command.map(packet), delimiterPacket, ...wishes.map(packet), flushPacket].join('');
    return call(repo, 'git-upload-pack', Buffer.from(request), (packets) => (0,git_pack/* blobsOfPack */.vO)(bandOf(packets, 'data'), format));
}
/** Sets a ref in one step, and only if it is as expected. Gives the server's message if it refuses. */
function pushRef(repo, { ref, from, to }) {
    const format = (0,git_pack/* formatOf */.be)(to);
    const wishes = `report-status side-band-64k object-format=${format}`;
    const command = packet(`${from ?? '0'.repeat(to.length)} ${to} ${ref}\0${wishes}`) + flushPacket;
    return call(repo, 'git-receive-pack', Buffer.concat([Buffer.from(command), (0,git_pack/* emptyPack */.pb)(format)]), (packets) => {
        const report = splitPackets(bandOf(packets, 'data')).map((line) => line.toString().trim());
        if (report.includes(`ok ${ref}`))
            return {};
        const reason = report.find((line) => line.startsWith(`ng ${ref} `))?.slice(`ng ${ref} `.length);
        if (reason === undefined)
            throw new Error('the answer does not say whether the push succeeded');
        // A hook's own words say more than git's "hook declined".
        const words = bandOf(packets, 'messages')
            .toString()
            .replace(/^error:/gm, '')
            .replace(/\s+/g, ' ')
            .trim();
        return { refused: (words || reason).slice(0, 300) };
    });
}


/***/ }),

/***/ 1427:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Gitea)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(980);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4449);
/* harmony import */ var _connection__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8921);





/** One server. The files beside this one hold its routes, a resource each. */
class Gitea {
    url;
    hasToken;
    /** Below `/api/v1`. */
    api;
    /** The pages that browsers see. */
    web;
    version = (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(async () => (await this.api.get(['version'], valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ version: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }))).version);
    constructor(options) {
        this.url = options.serverUrl;
        this.hasToken = Boolean(options.token);
        this.web = new _api__WEBPACK_IMPORTED_MODULE_2__/* .Api */ .jI(new _connection__WEBPACK_IMPORTED_MODULE_3__/* .Connection */ .N(options), []);
        this.api = this.web.below('api', 'v1');
    }
    repo(fullName) {
        const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
        if (!owner || !name)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${fullName}" is not a repository's name: write it as owner/name.`);
        return { gitea: this, owner, name, fullName, api: this.api.below('repos', owner, name) };
    }
}


/***/ }),

/***/ 6945:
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

/***/ 5473:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   Zt: () => (/* binding */ bypassesProxy),
/* harmony export */   iJ: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7418);


const hostOf = ({ hostname }) => hostname.replace(/^\[|\]$|\.$/g, '');
const familyOf = (address) => ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 6 ? 'ipv6' : 'ipv4');
/** `range` is an address, or a network such as `10.0.0.0/8`. A name is never looked up. */
function isInRange(host, range) {
    const [, written = '', bits] = /^(.*?)(?:\/(\d+))?$/.exec(range) ?? [];
    const address = written.replace(/^\[|\]$/g, '');
    const size = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 6 ? 128 : 32;
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || !(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) || Number(bits ?? size) > size)
        return false;
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    list.addSubnet(address, Number(bits ?? size), familyOf(address));
    return list.check(host, familyOf(host));
}
function isLoopback(server) {
    const host = hostOf(server);
    return /(^|\.)localhost$/.test(host) || ['127.0.0.0/8', '::1'].some((range) => isInRange(host, range));
}
function isCoveredBy(server, entry) {
    const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (port !== undefined && port !== (server.port || (server.protocol === 'https:' ? '443' : '80')))
        return false;
    const host = hostOf(server);
    if (name === '*')
        return true;
    return (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}
/** Whether the server must be reached without a proxy, whichever is set. */
function bypassesProxy(server, env = process.env) {
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
    return isLoopback(server) || entries.some((entry) => isCoveredBy(server, entry));
}
/** The proxy that the environment names for this server. */
function proxyFor(server, env = process.env) {
    const lower = server.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const variable = [lower, lower.toUpperCase()].find((name) => env[name]?.trim());
    if (!variable || bypassesProxy(server, env))
        return undefined;
    const given = env[variable]?.trim() ?? '';
    const written = given.includes('://') ? given : `http://${given}`;
    if (URL.canParse(written) && /^https?:\/\//i.test(written))
        return new URL(written);
    // The value may hold a password, so it is not repeated.
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`${variable} is not the address of an HTTP proxy. Write it as http://proxy.example.com:3128, or add ${server.hostname} to NO_PROXY.`);
}


/***/ }),

/***/ 9813:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ pullShape),
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   GL: () => (/* binding */ lastHeadOf),
/* harmony export */   fO: () => (/* binding */ listLastPulls),
/* harmony export */   hL: () => (/* binding */ readMerge),
/* harmony export */   hP: () => (/* binding */ listMergedPulls),
/* harmony export */   jg: () => (/* binding */ listOpenPulls),
/* harmony export */   ty: () => (/* binding */ isFromFork),
/* harmony export */   wY: () => (/* binding */ listPullPaths)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7418);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4449);
/* harmony import */ var _commits__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3587);
/* harmony import */ var _second_look__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2049);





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
    draft: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** False for a conflict, for a draft, and while the server looks for conflicts. It ignores protection. */
    mergeable: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    merged: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    merged_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    merged_by: person,
    merge_commit_sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
/** One that was pushed to `refs/for/…` has no branch, and Actions treats it as a fork's. */
function isFromFork({ head, base, state, number }) {
    return head.repo_id !== base.repo_id || (state === 'open' && head.ref === `refs/pull/${number}/head`);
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
/** When a merged pull request was merged, and its head at that time. */
async function readMerge(repo, pull) {
    const mergedAt = pull.merged_at ?? '';
    if (Number.isNaN(Date.parse(mergedAt))) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`The server does not say when #${pull.number} was merged. Look at its checks yourself.`);
    }
    return { mergedAt, head: await lastHeadOf(repo, pull) };
}
/** Up to 1.23 `head.sha` follows the branch after a merge too. The pull request's own ref stays, unless it is pruned. */
async function lastHeadOf(repo, pull) {
    const kept = await (0,_second_look__WEBPACK_IMPORTED_MODULE_3__/* .unlessRefusedTwice */ .T)([404], () => (0,_commits__WEBPACK_IMPORTED_MODULE_4__/* .getCommit */ .kO)(repo, `refs/pull/${pull.number}/head`));
    return kept?.sha ?? pull.head.sha;
}
/** Open and closed ones, newest first. */
function listLastPulls(repo, most) {
    return repo.api.list(['pulls'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape), { query: { state: 'all' }, most });
}
const changedFile = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ filename: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), previous_filename: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), '') });
/** The paths that differ from the merge base, with both names of a renamed file. `undefined` for more than `most` files. */
async function listPullPaths(repo, number, most) {
    const files = await repo.api.list(['pulls', number, 'files'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(changedFile), { most: most + 1 });
    if (files.length > most)
        return undefined;
    return files.flatMap(({ filename, previous_filename: before }) => (before ? [before, filename] : [filename]));
}


/***/ }),

/***/ 2967:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readBytes)
/* harmony export */ });
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6945);

async function readBytes(body) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        size += chunk.length;
        if (size > _limits__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes) {
            throw new Error(`the answer is larger than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes / 2 ** 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}


/***/ }),

/***/ 3125:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   Mh: () => (/* binding */ remedyForRedirect),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   lZ: () => (/* binding */ serverWords),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7418);

/** The server answered, and said no. */
class Refusal extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy {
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
const repositoryIn = (address) => /\/api\/v1\/repos\/([^/]+\/[^/?]+)/.exec(address)?.[1];
function remedyForRedirect(path, location = '') {
    const [asked, offered] = [repositoryIn(path), repositoryIn(location)];
    if (asked && offered && asked.toLowerCase() !== offered.toLowerCase()) {
        return `The repository \`${asked}\` was renamed or moved to \`${offered}\`. Use the new name.`;
    }
    return 'Use the address at which Gitea itself answers, with no login page or redirect in between.';
}
const scopes = {
    pulls: 'pull-requests',
    issues: 'issues',
    labels: 'issues',
    actions: 'actions',
};
/** The line of a job's `permissions:` that a request to a repository takes. */
function permissionFor({ method, path }) {
    const [, part] = /^\/api\/v1\/repos\/[^/]+\/[^/]+\/(\w+)/.exec(path) ?? [];
    return part && `${scopes[part] ?? 'contents'}: ${method === 'GET' ? 'read' : 'write'}`;
}
function remedyFor(status, hasToken, asked) {
    if (status === 429)
        return 'The server limits requests: run again later.';
    if (status >= 500)
        return 'The server, or a proxy in front of it, is failing: run again when it is back.';
    if (!hasToken && status <= 404) {
        return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
    }
    if (status === 401)
        return 'The token is wrong or has expired: give a valid one.';
    const permission = permissionFor(asked);
    if (status === 403) {
        const widen = permission ? `add \`${permission}\` to the job's` : "widen the job's";
        return `Give a token that may do this, or ${widen} \`permissions:\`.`;
    }
    if (status !== 404)
        return 'The message from the server says what to change.';
    if (!permission)
        return 'Check the server, the repository and the name, and that the token may read them.';
    return ('Gitea gives the same answer when the token may not see it. ' +
        `In a job on Gitea 1.26 or later, add \`${permission}\` to \`permissions:\`. ` +
        "Otherwise check the token's access, the repository and the name.");
}
/** What an error's body says, in short. */
function serverWords(body, secret) {
    const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
    if (typeof text !== 'string')
        return '';
    const masked = secret ? text.replaceAll(secret, '***') : text;
    return masked.trimStart().startsWith('<') ? 'an HTML page' : masked.trim().slice(0, 300);
}


/***/ }),

/***/ 6909:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W1: () => (/* binding */ findRepository),
  TM: () => (/* binding */ getRepository),
  ZN: () => (/* binding */ listOrganisationRepositories)
});

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var gitea_api = __nccwpck_require__(4449);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __nccwpck_require__(7418);
// EXTERNAL MODULE: ../core/src/read/gitea/limits.ts
var limits = __nccwpck_require__(6945);
;// CONCATENATED MODULE: ../core/src/read/gitea/filtered-list.ts



/**
 * Every row of a route that cuts its pages first, and then leaves out what the token may not see. Any page can be empty
 * there, and the total counts the hidden rows too.
 */
async function listFiltered(api, route, shape) {
    const all = [];
    let longestPage = 1;
    for (let page = 1; page <= limits/* requestLimits */.W.pages; page++) {
        const { rows, link, total } = await api.read(route, async (body, headers) => ({
            rows: await (0,gitea_api/* readJson */.Vh)(body, shape),
            link: headers.link,
            total: Number(headers['x-total-count'] ?? NaN),
        }), { query: { page, limit: 50 } });
        all.push(...rows);
        longestPage = Math.max(longestPage, rows.length);
        // Without a link, the pages so far have covered at least as many rows as the longest one held.
        const hasCoveredAll = Number.isNaN(total) ? rows.length === 0 : page * longestPage >= total;
        if (link ? !link.includes('rel="next"') : hasCoveredAll)
            return all;
    }
    throw new errors/* CouldNotCheck */.xy(`The list ${route.join('/')} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`);
}

// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __nccwpck_require__(2049);
;// CONCATENATED MODULE: ../core/src/read/gitea/repositories.ts




const repository = dist/* object */.Ikc({
    full_name: dist/* string */.YjP(),
    html_url: dist/* optional */.lqM(dist/* string */.YjP()),
    default_branch: dist/* string */.YjP(),
    private: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    empty: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    archived: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    mirror: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    /** Also true with an external tracker. */
    has_issues: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
    external_tracker: dist/* nullish */.cl6(dist/* object */.Ikc({})),
    has_pull_requests: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
    /** What the token may do. */
    permissions: dist/* nullish */.cl6(dist/* object */.Ikc({ admin: dist/* boolean */.zMY() })),
    has_actions: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
});
function getRepository(repo) {
    return repo.api.get([], repository);
}
/** `undefined` for a token that may not read the repository's settings. */
function findRepository(repo) {
    return (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => getRepository(repo));
}
function listOrganisationRepositories(gitea, organisation) {
    return listFiltered(gitea.api, ['orgs', organisation, 'repos'], (0,gitea_api/* rowsOf */.RO)(repository));
}


/***/ }),

/***/ 2049:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ unlessRefusedTwice)
/* harmony export */ });
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3125);

/** `unlessRefused`, for where a refusal is taken for an absence: a stray one must not be, so only the second counts. */
async function unlessRefusedTwice(statuses, request) {
    return (await (0,_refusal__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(statuses, request())) ?? (0,_refusal__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(statuses, request());
}


/***/ }),

/***/ 3096:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ listTree)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7418);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4449);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6945);




const entry = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    mode: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    type: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    size: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 0),
});
const tree = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ tree: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(entry), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
async function listTree(repo, id, recursive) {
    const entries = [];
    for (let page = 1; page <= _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages; page++) {
        const answer = await repo.api.get(['git', 'trees', id], tree, { recursive: recursive || undefined, page });
        entries.push(...answer.tree);
        // Before 1.24.4 `truncated` stays true on the last page.
        if (entries.length >= answer.total_count || answer.tree.length === 0)
            return entries;
    }
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`The tree ${id} is longer than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages} pages.`);
}


/***/ }),

/***/ 3991:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ apiSnapshots)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __nccwpck_require__(980);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __nccwpck_require__(7418);
// EXTERNAL MODULE: ../core/src/base/gathered.ts
var gathered = __nccwpck_require__(2331);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __nccwpck_require__(4449);
// EXTERNAL MODULE: ../core/src/read/gitea/git-pack.ts
var git_pack = __nccwpck_require__(4971);
// EXTERNAL MODULE: ../core/src/read/gitea/git-service.ts + 1 modules
var git_service = __nccwpck_require__(2640);
// EXTERNAL MODULE: ../core/src/read/gitea/read-bytes.ts
var read_bytes = __nccwpck_require__(2967);
;// CONCATENATED MODULE: ../core/src/read/gitea/blobs.ts








/** Fewer files are as quickly read one by one. */
const fewestInPack = 4;
const mostInPack = { files: 2000, bytes: 16 * 1024 * 1024 };
/** Reads files by their ids. Those that are asked for together come in one request, where the server allows it. */
function serverBlobs(repo) {
    const isOffered = (0,once/* once */.Oo)(() => (0,git_service/* offersFetch */.a3)(repo));
    let hasFailed = false;
    const fetchPack = async (blobs) => {
        try {
            const ids = blobs.map(({ id }) => id);
            return !hasFailed && (await isOffered()) ? await (0,git_service/* fetchBlobs */.HP)(repo, ids) : undefined;
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            hasFailed = true;
            return undefined;
        }
    };
    const withOthers = (0,gathered/* gathered */.P)(async (blobs) => {
        const packs = await Promise.all(inPacks(blobs).map(fetchPack));
        return new Map(packs.flatMap((pack) => [...(pack ?? [])]));
    });
    return async (blob) => (await withOthers(blob)).get(blob.id) ??
        (await readById(repo, blob.id)) ??
        (await fetchPack([blob]))?.get(blob.id) ??
        readByPath(repo, blob);
}
function inPacks(blobs) {
    const packs = [];
    let bytes = Infinity;
    for (const blob of blobs) {
        if (bytes + blob.size > mostInPack.bytes || packs.at(-1)?.length === mostInPack.files) {
            packs.push([]);
            bytes = 0;
        }
        packs.at(-1)?.push(blob);
        bytes += blob.size;
    }
    return packs.filter(({ length }) => length >= fewestInPack);
}
/** A proxy's page with status 200 would otherwise be read as the file. */
function verified(bytes, id) {
    if ((0,git_pack/* blobIdOf */.mR)(bytes, (0,git_pack/* formatOf */.be)(id)) !== id)
        throw new Error('the answer is not the file that the commit holds');
    return bytes;
}
const blobShape = dist/* object */.Ikc({ size: dist/* number */.aig(), content: dist/* nullish */.cl6(dist/* string */.YjP(), '') });
/** `undefined` for a large file: Gitea leaves out the content above a size that its administrator sets. */
function readById(repo, id) {
    return repo.api.read(['git', 'blobs', id], async (body) => {
        const { size, content } = await (0,api/* readJson */.Vh)(body, blobShape);
        return size > 0 && content === '' ? undefined : verified(Buffer.from(content, 'base64'), id);
    });
}
/** The last resort, since Gitea does not find a name such as `:w` this way. */
function readByPath(repo, { id, commit, path }) {
    const query = { ref: commit };
    return repo.api.read(['raw', ...path.split('/')], async (body) => verified(await (0,read_bytes/* readBytes */.i)(body), id), { query });
}

// EXTERNAL MODULE: ../core/src/read/gitea/trees.ts
var trees = __nccwpck_require__(3096);
// EXTERNAL MODULE: ../core/src/read/sources/snapshot.ts
var snapshot = __nccwpck_require__(5549);
;// CONCATENATED MODULE: ../core/src/read/sources/api-snapshot.ts




/** Opens commits through the API. What two commits share, tree or file, is fetched once. */
function apiSnapshots(repo) {
    const wholeTree = (0,once/* oncePerKey */.G5)((id) => (0,trees/* listTree */.n)(repo, id, true));
    const readBlob = serverBlobs(repo);
    const blobs = new Map();
    return (0,once/* oncePerKey */.G5)((commit) => {
        const root = (0,once/* once */.Oo)(() => (0,trees/* listTree */.n)(repo, commit, false));
        const filesOf = (entries, prefix) => entries
            .filter(({ type }) => type === 'blob')
            .map(({ path, sha, size }) => ({
            path: prefix + path,
            id: sha,
            size,
            read: () => read(prefix + path, sha, size),
        }));
        const read = (path, id, size) => {
            const bytes = blobs.get(id)?.deref() ?? readBlob({ id, size, commit, path });
            blobs.set(id, new WeakRef(bytes));
            return bytes;
        };
        // Two tree requests cost the server a seventh of one folder listing through `contents`.
        const belowTopFolder = (0,once/* oncePerKey */.G5)(async (name) => {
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

/***/ 2709:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QY: () => (/* binding */ mayHaveOrigin),
/* harmony export */   RD: () => (/* binding */ leftOutFiles),
/* harmony export */   vY: () => (/* binding */ readIndex),
/* harmony export */   ym: () => (/* binding */ requireOpenCheckout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7418);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6089);
/* harmony import */ var _repository_root__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3558);





/** The `.git` of the checkout that holds `dir`. It is found without git, which may be missing or may refuse. */
function dotGitOf(dir) {
    for (let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir);; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const dotGit = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git');
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(dotGit))
            return isLinked(dotGit) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dotGit, 'HEAD')) ? dotGit : undefined;
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return undefined;
    }
}
/** In a linked work tree and in a submodule, `.git` is a file that names the real folder. */
function isLinked(dotGit) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dotGit).isFile();
}
/**
 * Throws where `dir` is in a checkout that git cannot open, such as one that another user owns. Git answers every
 * question about it with "no", which must not be taken for the truth. `otherwise` is a second remedy.
 */
async function requireOpenCheckout(dir, otherwise) {
    if (gitDirOf(dir) === undefined && !(0,_repository_root__WEBPACK_IMPORTED_MODULE_2__/* .isBareRepository */ .R)(dir))
        return;
    try {
        await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(dir, ['rev-parse', '--git-dir']);
    }
    catch (error) {
        const hasGit = (await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(dir, ['--version'])) !== undefined;
        const cause = hasGit ? (0,_base_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/\s+/g, ' ') : 'git cannot be run. Install git.';
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(`The checkout cannot be read: ${cause}${otherwise ? ` (${otherwise})` : ''}`);
    }
}
/** `false` only where it is certain that `dir` is not the top of a clone. */
function mayHaveOrigin(dir) {
    const config = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, '.git', 'config'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'config')].find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    try {
        return config ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(config, 'utf8').includes('[remote "origin"]') : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, '.git'));
    }
    catch {
        return true;
    }
}
/** The files that git tracks below `dir`, or `undefined` if that is in no checkout. */
async function readIndex(dir) {
    if (gitDirOf(dir) === undefined)
        return undefined;
    await requireOpenCheckout(dir);
    const rowsOf = async (...args) => [
        ...new Set((await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(dir, args)).toString('latin1').split('\0').slice(0, -1)),
    ];
    const rows = await rowsOf('ls-files', '-z', '-t');
    const index = await (rows.length === 0 ? (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(dir, ['rev-parse', '--git-path', 'index']) : undefined);
    // `git clone --no-checkout` writes no index, and leaves every file out.
    if (index && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, index)) && (await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(dir, ['rev-parse', '--verify', '--quiet', 'HEAD']))) {
        const names = await rowsOf('ls-tree', '-r', '-z', '--name-only', 'HEAD');
        return names.map((name) => ({ name: Buffer.from(name, 'latin1'), isLeftOut: true }));
    }
    return rows.map((row) => ({ name: Buffer.from(row.slice(2), 'latin1'), isLeftOut: row.startsWith('S') }));
}
/** The tracked files that are left out of the folder. An ordinary checkout is told without running git. */
async function leftOutFiles(dir) {
    const gitDir = gitDirOf(dir);
    if (gitDir === undefined)
        return [];
    const has = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, path));
    if (has('index') && !has('info/sparse-checkout'))
        return [];
    return ((await readIndex(dir)) ?? []).filter(({ isLeftOut }) => isLeftOut).map(({ name }) => name);
}
function gitDirOf(dir) {
    const dotGit = dotGitOf(dir);
    if (dotGit === undefined || !isLinked(dotGit))
        return dotGit;
    const linked = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dotGit), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(dotGit, 'utf8')
        .replace(/^gitdir: /, '')
        .trim());
    // A work tree that is mounted into a container without its repository is a plain folder there.
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(linked) ? linked : undefined;
}


/***/ }),

/***/ 2410:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ folderSnapshot),
/* harmony export */   O: () => (/* binding */ trackedFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(980);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2709);
/* harmony import */ var _git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1954);
/* harmony import */ var _snapshot__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5549);






const slash = Buffer.from('/');
const gitsOwn = Buffer.from('.git');
/**
 * A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist.
 * What a sparse checkout leaves out is read from `HEAD`.
 */
function folderSnapshot(dir) {
    const head = (0,_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .gitSnapshot */ .B)(dir, 'HEAD');
    const leftOut = (0,_base_once__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(async () => pathsNotIn(dir, await (0,_checkout__WEBPACK_IMPORTED_MODULE_3__/* .leftOutFiles */ .RD)(dir)));
    return {
        origin: 'the folder',
        async list(folder) {
            const present = attempt(() => (isBehindLink(dir, folder) ? [] : walk(dir, Buffer.from(folder))));
            const missing = await leftOut();
            const isAnyBelow = [...missing].some((path) => folder === '' || path.startsWith(`${folder}/`));
            const committed = isAnyBelow ? await head.list(folder) : undefined;
            return (0,_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .filesBelow */ .D)(folder, [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))]);
        },
        async find(path) {
            const present = attempt(() => (isBehindLink(dir, path) ? undefined : fileAt(dir, Buffer.from(path))));
            return present ?? ((await leftOut()).has(path) ? head.find(path) : undefined);
        },
    };
}
/** The files that git tracks, as they are in the folder. `undefined` if the folder is in no checkout. */
async function trackedFiles(dir) {
    const index = await (0,_checkout__WEBPACK_IMPORTED_MODULE_3__/* .readIndex */ .vY)(dir);
    if (!index)
        return undefined;
    const present = attempt(() => index.flatMap(({ name }) => fileAt(dir, name) ?? []));
    const missing = pathsNotIn(dir, index.flatMap(({ name, isLeftOut }) => (isLeftOut ? [name] : [])));
    const committed = missing.size > 0 ? await (0,_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .gitSnapshot */ .B)(dir, 'HEAD').list('') : undefined;
    return [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))];
}
function pathsNotIn(dir, names) {
    return new Set(attempt(() => names.filter((name) => !statsOf(dir, name))).map(String));
}
/** Names stay bytes on the way to the disk, since one that is not UTF-8 would not be found again from its text. */
function walk(dir, name) {
    const stats = statsOf(dir, name);
    if (!stats?.isDirectory())
        return [fileAt(dir, name, stats) ?? []].flat();
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(placeOf(dir, name), 'buffer')
        .filter((child) => !child.equals(gitsOwn))
        .sort((left, right) => left.compare(right))
        .flatMap((child) => walk(dir, name.length > 0 ? Buffer.concat([name, slash, child]) : child));
}
function fileAt(dir, name, stats = statsOf(dir, name)) {
    if (!stats?.isFile() && !stats?.isSymbolicLink())
        return undefined;
    const place = placeOf(dir, name);
    const read = () => attempt(() => (stats.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(place) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(place, 'buffer')));
    return { path: name.toString(), size: stats.size, read: () => Promise.resolve().then(read) };
}
/** Git, and so the server, never looks through a link to a folder. */
function isBehindLink(dir, path) {
    const parents = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
    return parents.some((parent) => statsOf(dir, Buffer.from(parent))?.isSymbolicLink());
}
function placeOf(dir, name) {
    return Buffer.concat([Buffer.from(dir), slash, name]);
}
function statsOf(dir, name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(placeOf(dir, name), { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_base_errors__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error).startsWith('ENOTDIR'))
            return undefined;
        throw error;
    }
}
function attempt(read) {
    try {
        return read();
    }
    catch (error) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_5__/* .CouldNotCheck */ .xy(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. Make it readable, then run again.`);
    }
}


/***/ }),

/***/ 1954:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ gitSnapshot)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __nccwpck_require__(7418);
// EXTERNAL MODULE: ../core/src/base/gathered.ts
var gathered = __nccwpck_require__(2331);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __nccwpck_require__(980);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __nccwpck_require__(6089);
;// CONCATENATED MODULE: ../core/src/read/sources/partial-clone.ts

// Git before 2.39.4 does not know the first. There the second makes each fetch fail at once.
const withoutFetching = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
/**
 * The output of `git ls-tree -l -z` for all below a path. A clone made with `--filter` lacks files, and git would fetch
 * them one by one to tell their sizes. So those are fetched first, all at once.
 */
async function listWithSizes(dir, commit, path) {
    const args = ['ls-tree', '-r', '-l', '-z', commit, '--', path];
    const atHand = await (0,git/* git */.$Y)(dir, args, { env: withoutFetching }).then(String, () => undefined);
    if (atHand !== undefined && !/(^|\0)\d+ blob \w+ +BAD\t/.test(atHand))
        return atHand;
    await fetchMissing(dir, commit, path);
    return (await (0,git/* git */.$Y)(dir, args)).toString();
}
/** Does what it can. What is still missing after it is reported when it is read. */
async function fetchMissing(dir, commit, path) {
    const promisors = await (0,git/* askGit */.gG)(dir, [
        'config',
        '--get-regexp',
        '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
    ]);
    const [, marked, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(promisors ?? '') ?? [];
    const remote = marked ?? named;
    if (remote === undefined)
        return;
    const listing = await (0,git/* askGit */.gG)(dir, ['ls-tree', '-r', commit, '--', path]);
    const wanted = new Set(listing?.match(/(?<=^\d+ blob )\w+/gm));
    const objects = await (0,git/* askGit */.gG)(dir, ['rev-list', '--objects', '--missing=print', `${commit}^{tree}`]);
    const missing = objects?.match(/(?<=^\?)\w+/gm)?.filter((id) => wanted.has(id)) ?? [];
    if (missing.length === 0)
        return;
    // As git's own fetch of a missing object does it.
    const flags = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
    const args = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--quiet', ...flags, '--', remote];
    await (0,git/* git */.$Y)(dir, args, { input: `${missing.join('\n')}\n` }).catch(() => undefined);
}

// EXTERNAL MODULE: ../core/src/read/sources/snapshot.ts
var snapshot = __nccwpck_require__(5549);
;// CONCATENATED MODULE: ../core/src/read/sources/git-snapshot.ts






/** A commit of the checkout in `dir`, with paths relative to `dir`. */
function gitSnapshot(dir, commit) {
    const readBlob = blobReader(dir);
    const belowTop = (0,once/* oncePerKey */.G5)(async (top) => {
        const listing = await listWithSizes(dir, commit, top || '.');
        return listing.split('\0').flatMap((row) => {
            const [, id, size, path] = /^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(row) ?? [];
            return id && path ? [{ path, id, size: Number(size), read: () => readBlob(id) }] : [];
        });
    });
    const near = (path) => belowTop(path.split('/')[0] ?? '');
    return {
        origin: `commit ${commit.slice(0, 10)}`,
        commit,
        list: async (folder) => (0,snapshot/* filesBelow */.D)(folder, await near(folder)),
        find: async (path) => (await near(path)).find((file) => file.path === path),
    };
}
/** Reads that are asked for together share one git process. */
function blobReader(dir) {
    const withOthers = (0,gathered/* gathered */.P)(async (ids) => splitBatch(await (0,git/* git */.$Y)(dir, ['cat-file', '--batch'], { input: `${[...new Set(ids)].join('\n')}\n` })));
    return async (id) => {
        const blob = (await withOthers(id)).get(id);
        if (!blob)
            throw new errors/* CouldNotCheck */.xy(`The checkout in ${dir} lacks the object ${id}. Fetch the whole repository.`);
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

/***/ 6089:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   gG: () => (/* binding */ askGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7418);


/** Runs git in a folder and gives its output. Users' text among the arguments belongs after `--end-of-options` or `--`. */
function git(dir, args, { input, env } = {}) {
    return new Promise((resolve, reject) => {
        const verb = args.find((arg, index) => arg !== '-c' && args[index - 1] !== '-c');
        const fail = (cause) => reject(new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`git ${verb} failed in ${dir}: ${cause}`));
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd: dir, env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', ...env } });
        const output = [];
        const complaints = [];
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => complaints.push(chunk));
        child.on('error', (error) => fail(error.message));
        child.on('close', (code) => code === 0 ? resolve(Buffer.concat(output)) : fail(Buffer.concat(complaints).toString().trim()));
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

/***/ 1082:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ findMisnamedWorkflows)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3181);


/**
 * The files that look like workflows and that no server finds, such as `docs.YML`, and the links that stand in place
 * of a workflows folder. `folder` is the one that the server reads.
 */
async function findMisnamedWorkflows(snapshot, folder) {
    const isUsual = folder === undefined || _model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__/* .workflowFolders */ .lk.includes(folder);
    const places = isUsual ? _model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__/* .workflowFolders */ .lk.map((usual) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(usual)) : [folder];
    const lists = await Promise.all(places.map(async (place) => (await snapshot.list(place)) ?? [(await snapshot.find(place)) ?? []].flat()));
    const misnamed = [];
    for (const file of lists.flat()) {
        const misnaming = (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__/* .misnamingOf */ .TZ)(file.path, folder);
        if (misnaming && !(misnaming.isLink && (await leadsTo(folder, file))))
            misnamed.push(file);
    }
    return misnamed;
}
/** A link to the folder that is read in any case does no harm. */
async function leadsTo(folder, link) {
    if (folder === undefined)
        return false;
    const target = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(link.path), Buffer.from(await link.read()).toString(), '/');
    return `${folder}/`.startsWith(target);
}


/***/ }),

/***/ 3558:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ repositoryRoot),
/* harmony export */   R: () => (/* binding */ isBareRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const marksOfRoot = ['.git', '.forgejo', '.gitea', '.github'];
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

/***/ 5549:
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

/***/ 9086:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ findWorkflowFiles),
/* harmony export */   m: () => (/* binding */ findHiddenWorkflowFiles)
/* harmony export */ });
/* harmony import */ var _model_go_text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2663);
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3181);
/* harmony import */ var _misnamed_workflows__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1082);



/** The workflow files that a server reads, in its order. No content is read. */
async function findWorkflowFiles(snapshot, profile, folder) {
    for (const candidate of folder === undefined ? (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__/* .foldersReadBy */ .fk)(profile) : [tidyFolder(folder)]) {
        const files = await snapshot.list(candidate);
        if (files)
            return { folder: candidate, files: workflowsAmong(files) };
    }
    return { files: [] };
}
/**
 * The files that never run: misnamed ones, and those in the other usual folders. `folder` is the one that the server
 * reads, as `findWorkflowFiles` gave it.
 */
async function findHiddenWorkflowFiles(snapshot, folder) {
    const lists = await Promise.all((0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__/* .foldersHiddenBy */ .jm)(folder).map((hidden) => snapshot.list(hidden)));
    return [...workflowsAmong(lists.flatMap((files) => files ?? [])), ...(await (0,_misnamed_workflows__WEBPACK_IMPORTED_MODULE_1__/* .findMisnamedWorkflows */ .a)(snapshot, folder))];
}
function workflowsAmong(files) {
    return files.filter(({ path }) => (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__/* .hasWorkflowSuffix */ .j_)(path)).sort((left, right) => (0,_model_go_text__WEBPACK_IMPORTED_MODULE_2__/* .compareBytes */ .Xo)(left.path, right.path));
}
function tidyFolder(folder) {
    return folder
        .split(/[/\\]/)
        .filter((part) => part !== '' && part !== '.')
        .join('/');
}


/***/ }),

/***/ 4816:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ Revisions)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __nccwpck_require__(7418);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __nccwpck_require__(980);
// EXTERNAL MODULE: ../core/src/read/sources/checkout.ts
var checkout = __nccwpck_require__(2709);
// EXTERNAL MODULE: ../core/src/read/sources/folder-snapshot.ts
var folder_snapshot = __nccwpck_require__(2410);
// EXTERNAL MODULE: ../core/src/read/sources/repository-root.ts
var repository_root = __nccwpck_require__(3558);
// EXTERNAL MODULE: ../core/src/read/sources/workflow-files.ts
var workflow_files = __nccwpck_require__(9086);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __nccwpck_require__(3587);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __nccwpck_require__(3991);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __nccwpck_require__(6089);
// EXTERNAL MODULE: ../core/src/read/sources/git-snapshot.ts + 1 modules
var git_snapshot = __nccwpck_require__(1954);
;// CONCATENATED MODULE: ../core/src/read/subject/commit-reader.ts







const fullId = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
/** Reads commits from the checkout where it holds them, else through the API. */
class CommitReader {
    dir;
    repo;
    isInJob;
    local = (0,once/* oncePerKey */.G5)(async (ref) => (this.dir ? (0,git/* resolveCommit */.WL)(this.dir, ref) : undefined));
    fromGit = (0,once/* oncePerKey */.G5)((commit) => ({ ...(0,git_snapshot/* gitSnapshot */.B)(this.dir ?? '.', commit), commit }));
    fromApi = (0,once/* once */.Oo)(async () => {
        const repo = await this.repo();
        return repo && { repo, open: (0,api_snapshot/* apiSnapshots */.U)(repo) };
    });
    constructor(dir, repo, isInJob = false) {
        this.dir = dir;
        this.repo = repo;
        this.isInJob = isInJob;
    }
    open = (0,once/* oncePerKey */.G5)(async (ref) => {
        const local = await this.openLocal(ref);
        if (local)
            return local;
        const api = await this.fromApi();
        // The server's `HEAD` is its default branch, and its `topic` may lack commits that are here.
        const meansCheckout = !fullId.test(ref) && (/^(HEAD\b|@)/.test(ref) || !this.isInJob);
        if (this.dir && (!api || meansCheckout))
            await (0,checkout/* requireOpenCheckout */.ym)(this.dir);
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
    /** `known` is the server's answer, for where the checkout cannot tell. */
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
        return new errors/* UsageError */.eb(`"${ref}" is not a commit in ${dir}. Check the name, fetch it, ${otherwise}`);
    }
    async isShallow() {
        return (await (0,git/* askGit */.gG)(this.dir ?? '.', ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
}

;// CONCATENATED MODULE: ../core/src/read/subject/revisions.ts








/** Which files a gate looks at. */
class Revisions {
    subject;
    commits;
    constructor(subject) {
        this.subject = subject;
        this.commits = new CommitReader(subject.settings.dir, () => subject.repo(), subject.settings.job !== undefined);
    }
    /** The tip that the change goes into; `undefined` where neither `--base` nor a pull request names a change. */
    target = (0,once/* once */.Oo)(async () => {
        const ref = this.subject.settings.base ?? (await this.subject.pull())?.base.sha;
        return ref === undefined ? undefined : this.commits.open(ref);
    });
    /** The files under judgement: the named commit's, the event's, or the folder's. */
    files = (0,once/* once */.Oo)(async () => {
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
    change = (0,once/* once */.Oo)(async () => {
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
        if (!tip && this.subject.settings.dir)
            await (0,checkout/* requireOpenCheckout */.ym)(this.subject.settings.dir);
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
        return (await (0,workflow_files/* findWorkflowFiles */.S)(folder, { readsForgejoFolder: true }, workflowsDir)).folder !== undefined;
    }
}


/***/ }),

/***/ 9685:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Subject)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __nccwpck_require__(7418);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __nccwpck_require__(980);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __nccwpck_require__(2757);
// EXTERNAL MODULE: ../core/src/model/profile/releases.ts
var releases = __nccwpck_require__(3073);
// EXTERNAL MODULE: ../core/src/read/config/config.ts + 3 modules
var config = __nccwpck_require__(7233);
// EXTERNAL MODULE: ../core/src/read/gitea/branches.ts
var branches = __nccwpck_require__(3733);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __nccwpck_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __nccwpck_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __nccwpck_require__(6909);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __nccwpck_require__(6089);
;// CONCATENATED MODULE: ../core/src/read/sources/remote.ts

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

// EXTERNAL MODULE: ../core/src/read/gitea/gitea.ts
var gitea = __nccwpck_require__(1427);
// EXTERNAL MODULE: ../core/src/read/sources/checkout.ts
var checkout = __nccwpck_require__(2709);
;// CONCATENATED MODULE: ../core/src/read/subject/find-server.ts



const guessSilenceSeconds = 2;
/** The named server; else the remote's, without the token, if a Gitea answers there; else none. */
async function findServer(settings, origin) {
    const { offline, serverUrl, token, silenceSeconds, firstRetrySeconds } = settings;
    if (offline)
        return {};
    if (serverUrl)
        return { gitea: new gitea/* Gitea */.T({ serverUrl, token, silenceSeconds, firstRetrySeconds }) };
    const guess = (await origin())?.serverUrl;
    if (!guess) {
        // An offline run knows no required pattern, so it would pass what a run with the server fails.
        const { dir } = settings;
        if (dir && (0,checkout/* mayHaveOrigin */.QY)(dir))
            await (0,checkout/* requireOpenCheckout */.ym)(dir, 'Or name the server and the repository, or give --offline.');
        return {};
    }
    try {
        await new gitea/* Gitea */.T({ serverUrl: guess, silenceSeconds: guessSilenceSeconds, firstRetrySeconds: 0 }).version();
        return { gitea: new gitea/* Gitea */.T({ serverUrl: guess, silenceSeconds, firstRetrySeconds }) };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        const message = `no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
        return {
            caveat: { rule: 'no-server', severity: 'note', message, fix: 'name the server with --server-url or GITEA_HOST' },
        };
    }
}

// EXTERNAL MODULE: ../core/src/read/subject/revisions.ts + 1 modules
var revisions = __nccwpck_require__(4816);
;// CONCATENATED MODULE: ../core/src/read/subject/subject.ts














/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
class Subject {
    settings;
    knownServer;
    revisions;
    parts = new Map();
    constructor(settings, knownServer) {
        this.settings = settings;
        this.knownServer = knownServer;
        this.revisions = new revisions/* Revisions */.h(this);
    }
    origin = (0,once/* once */.Oo)(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));
    server = (0,once/* readOnce */.WY)(async () => this.knownServer ? { gitea: this.knownServer } : findServer(this.settings, this.origin));
    /** `undefined` offline. */
    async gitea() {
        return (await this.server()).gitea;
    }
    /** `undefined` offline. */
    repo = (0,once/* once */.Oo)(async () => {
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
    /** The repository's settings on the server. */
    repository = (0,once/* once */.Oo)(async () => (0,repositories/* getRepository */.TM)(await this.requireRepo()));
    /** The named pull request, or the event's as it stood at the event. */
    pull = (0,once/* once */.Oo)(async () => {
        const { job } = this.settings;
        const number = this.settings.pull ?? job?.pullNumber;
        if (number === undefined)
            return undefined;
        if (job?.pull?.number === number)
            return job.pull;
        return (0,pulls/* getPull */.Cs)(await this.requireRepo(), number);
    });
    /** The pull request as it stands now. From 1.26 a fork's job may not read it, and gets the event's. */
    currentPull = (0,once/* once */.Oo)(async () => {
        const [pull, repo] = await Promise.all([this.pull(), this.repo()]);
        if (!pull || !repo || pull !== this.settings.job?.pull)
            return pull;
        return (await (0,refusal/* unlessRefused */.J0)([403, 404], (0,pulls/* getPull */.Cs)(repo, pull.number))) ?? pull;
    });
    /** The protected branch's name. */
    branch = (0,once/* once */.Oo)(async () => {
        const { branch, fallbackBranch } = this.settings;
        return branch ?? (await this.pull())?.base.ref ?? fallbackBranch ?? this.defaultBranch();
    });
    defaultBranch = (0,once/* once */.Oo)(async () => {
        const { job, dir } = this.settings;
        if (job?.defaultBranch)
            return job.defaultBranch;
        if (await this.repo())
            return (await this.repository()).default_branch;
        const head = dir && (await (0,git/* askGit */.gG)(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
        return head?.replace('refs/remotes/origin/', '') || 'main';
    });
    /** The protected branch as the server has it. */
    serverBranch = (0,once/* once */.Oo)(async () => (0,branches/* getBranch */.d)(await this.requireRepo(), await this.branch()));
    /** `undefined` when nothing tells: offline, with no patterns in the flags or the config. */
    protection = (0,once/* once */.Oo)(async () => {
        const { require } = this.settings;
        if (require.length === 0 && (await this.gitea()))
            return (await this.serverBranch()).protection;
        const patterns = require.length > 0 ? require : (await this.config()).value.required;
        return patterns && { protected: true, checksEnabled: true, patterns };
    });
    /** From the target branch where there is a change, so that the change cannot loosen the rules it is judged by. */
    config = (0,once/* readOnce */.WY)(async () => (0,config/* loadConfig */.Z)((await this.revisions.target()) ?? (await this.revisions.files())));
    release = (0,once/* readOnce */.WY)(async () => {
        const version = await this.findVersion();
        const { runnerVersion, runnerLabels } = this.settings;
        return { version, ...(0,profile_profile/* resolveProfile */.m)(version.giteaVersion, { version: runnerVersion, labels: runnerLabels }) };
    });
    /** The server's profile. It leaves out what the config says about the runners, so that it needs no config. */
    async profile() {
        return (await this.release()).profile;
    }
    /** What the flags say about the runners, else what the config says. */
    async runnerChoice() {
        const { value } = await this.config();
        return {
            version: this.settings.runnerVersion ?? value['runner-version'],
            labels: this.settings.runnerLabels ?? [value['runner-label'] ?? [], value['runner-labels'] ?? []].flat(),
        };
    }
    /** The profile for whatever looks at `profile.runner`. */
    profileWithRunner = (0,once/* once */.Oo)(async () => {
        const [profile, choice] = await Promise.all([this.profile(), this.runnerChoice()]);
        const withRunner = (0,profile_profile/* resolveProfile */.m)(profile.version, choice).profile;
        // Workflows are parsed once for each profile, so an equal one must be the same object.
        return (0,external_node_util_.isDeepStrictEqual)(withRunner.runner, profile.runner) ? profile : withRunner;
    });
    async pedantic() {
        return this.settings.pedantic || ((await this.config()).value.pedantic ?? false);
    }
    /** What a report says about the server and the release, as far as they were asked for. */
    account() {
        const { version, note, profile } = this.release.known() ?? {};
        const unknownVersion = note ? { rule: 'unknown-gitea-version', severity: 'note', message: note } : [];
        const release = profile && { server: profile.title, evidence: profile.evidence };
        return { ...version, ...release, caveats: [this.server.known()?.caveat ?? [], unknownVersion].flat() };
    }
    /** This subject's one instance of a reader that only some gates need, and that the others therefore do not bundle. */
    part(Kind) {
        if (!this.parts.has(Kind))
            this.parts.set(Kind, new Kind(this));
        return this.parts.get(Kind);
    }
    /** Another repository of the same server, read through the API alone. */
    async sibling(repo, branch) {
        const { giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir } = this.settings;
        return new Subject({ offline: false, repo, branch, giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir }, await this.requireGitea());
    }
    async findVersion() {
        if (this.settings.giteaVersion)
            return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
        const gitea = await this.gitea();
        if (gitea)
            return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
        const configured = (await this.config()).value['gitea-version']?.toString();
        return { giteaVersion: configured ?? releases/* newestVersion */.Rg, giteaVersionSource: configured ? 'config' : 'default' };
    }
}
function needsServer() {
    throw new errors/* UsageError */.eb('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
}


/***/ }),

/***/ 9394:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ groupEqual)
/* harmony export */ });
/* harmony import */ var _base_finding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8936);
/* harmony import */ var _base_finding_key__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9466);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6462);



/** The worst first. A finding that several repositories or branches have alike is one group, to be shown once. */
function groupEqual(findings) {
    const groups = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)((0,_base_finding__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .m)(findings), (finding) => {
        const { repo, severity, message, fix } = finding;
        return repo === undefined ? finding : JSON.stringify([(0,_base_finding_key__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(finding), severity, message, fix]);
    });
    return [...groups.values()];
}


/***/ }),

/***/ 5691:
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

/***/ 8748:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Qj: () => (/* binding */ markdownTable),
/* harmony export */   dI: () => (/* binding */ markdownBlock),
/* harmony export */   iQ: () => (/* binding */ markdownLink),
/* harmony export */   nv: () => (/* binding */ markdownSentence),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* harmony import */ var _inert_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5691);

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
/** One of our sentences. What it puts in backticks is shown as code, and the rest as it is, quoted names included. */
function markdownSentence(sentence) {
    const pieces = sentence.split(/("[^"]*"|(?<![`\w])`[^`\n]+`(?![`\w]))/);
    // The full stop keeps a later piece from being treated as the start of a line.
    const asText = (piece, index) => index === 0 ? markdownText(piece) : markdownText(`.${piece}`).slice(1);
    return pieces
        .map((piece, index) => index % 2 === 1 && piece.startsWith('`') ? markdownCode(piece.slice(1, -1)) : asText(piece, index))
        .join('');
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

/***/ 9014:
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

/***/ 2281:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ renderMarkdown),
/* harmony export */   X: () => (/* binding */ findingMarkdown)
/* harmony export */ });
/* harmony import */ var _equal_findings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9394);
/* harmony import */ var _markdown_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8748);
/* harmony import */ var _render_text__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8981);
/* harmony import */ var _report__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2880);




function renderMarkdown(report) {
    const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
    const old = report.findings.filter(({ preexisting }) => preexisting);
    const told = (findings) => (0,_equal_findings__WEBPACK_IMPORTED_MODULE_0__/* .groupEqual */ .q)(findings).map(([finding, ...equal]) => groupMarkdown(finding, equal));
    return [
        `## ${report.gate}: ${report.verdict}`,
        requirementsTable(report.requirements ?? []),
        (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)((0,_report__WEBPACK_IMPORTED_MODULE_2__/* .closingLine */ .o)(report)),
        ...reasons.map((reason) => `**Could not check:** ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(reason)}`),
        ...told(report.findings.filter(({ preexisting }) => !preexisting)),
        old.length > 0 && `## ${_render_text__WEBPACK_IMPORTED_MODULE_3__/* .oldProblemsTitle */ .sR}`,
        ...told(old),
        report.patch && diffBlock(report.patch),
        report.markdown ?? (report.lines?.length ? (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(report.lines) : ''),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function requirementsTable(requirements) {
    const rows = requirements.map(({ pattern, status, reason = '' }) => [
        (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(pattern),
        status,
        (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(reason),
    ]);
    return rows.length === 0 ? '' : (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownTable */ .Qj)(['Required pattern', 'Status', 'Why'], rows);
}
function findingMarkdown(finding) {
    return groupMarkdown(finding, []);
}
function groupMarkdown(finding, equal) {
    const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
    const location = (0,_render_text__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(finding);
    const facts = [
        location && `- Where: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(location)}`,
        ...equal.map((other) => `- Also in: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)((0,_render_text__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(other))}`),
        ...related.map((place) => `- See ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)((0,_render_text__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(place))}: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(place.label)}`),
        url && `- ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownLink */ .iQ)('See it on the server', url)}`,
        ...(finding.consequences ?? []).map((each) => `- As a result: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(each.message)}`),
        witness && `- Witness: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(witness.description)}`,
        fix && `- Fix: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(fix)}`,
    ];
    return [
        `### ${severity} ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(rule)}: ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(message)}`,
        explanation && (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(explanation),
        quote?.length && (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(quote),
        facts.filter(Boolean).join('\n'),
        ...(finding.remedies ?? []).flatMap(remedyMarkdown),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function remedyMarkdown({ title, safe, diff = '', patterns }) {
    const { add = [], remove = [] } = patterns ?? {};
    const list = [...remove.map((pattern) => `- ${pattern}`), ...add.map((pattern) => `+ ${pattern}`)];
    return [
        `**${safe ? 'Safe remedy' : 'Remedy that needs your decision'}:** ${(0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(title)}`,
        diff && diffBlock(diff),
        list.length > 0 ? (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(['@@ required patterns @@', ...list], 'diff') : '',
    ];
}
/** For reading: line ends and the byte-order mark would only show as noise. */
function diffBlock(diff) {
    const lines = diff.replaceAll('\ufeff', '').trimEnd().split(/\r?\n/);
    return (0,_markdown_text__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(lines.filter((line) => !line.startsWith('diff --git ')), 'diff');
}


/***/ }),

/***/ 8981:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  hD: () => (/* binding */ locationOf),
  sR: () => (/* binding */ oldProblemsTitle),
  S5: () => (/* binding */ renderText)
});

// EXTERNAL MODULE: ../../node_modules/.pnpm/picocolors@1.1.1/node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(4099);
var picocolors_default = /*#__PURE__*/__nccwpck_require__.n(picocolors);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __nccwpck_require__(3133);
// EXTERNAL MODULE: ../core/src/tell/equal-findings.ts
var equal_findings = __nccwpck_require__(9394);
;// CONCATENATED MODULE: ../core/src/base/doubt.ts
/** Each kind of doubt, with what a report says where it only counts them. */
const doubtKinds = {
    'unread-call': 'A called workflow could not be read.',
    'unread-file': 'A file could not be read.',
    'unread-issue': 'An issue that a comment names could not be looked up.',
    'unread-protection': 'It is not known what the branch requires.',
    'unread-script': 'A script could not be read.',
    'unsure-mask': "A script loses a command's failure, and the command may be a check.",
    'run-time-name': "A job's name is known only when it runs.",
    'run-time-condition': 'An `if` depends on a value that is known only at run time.',
    'run-time-group': 'A `concurrency` group depends on a value that is known only at run time.',
    'invalid-condition': 'An `if` cannot be evaluated.',
    'unknown-reaction': 'It is not known whether a job fails after one that it needs.',
    'unknown-poster': 'Something other than a job may post a required context.',
    'unknown-runner': 'It is not known whether a runner has the labels that a job asks for.',
    'unknown-fact': 'It is not known what this release of the server does.',
    'search-cap': 'There were too many cases to try them all.',
    'rule-failed': 'A rule could not finish.',
};

// EXTERNAL MODULE: ../core/src/base/finding.ts
var finding = __nccwpck_require__(8936);
// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __nccwpck_require__(9466);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __nccwpck_require__(6462);
// EXTERNAL MODULE: ../core/src/base/rule-ids.ts
var rule_ids = __nccwpck_require__(176);
;// CONCATENATED MODULE: ../core/src/tell/folded-notes.ts





/** A note about how the repository was read concerns the whole report, and is always shown. */
function isFolded(finding, { foldsNotes, caveats = [] }) {
    return !!foldsNotes && finding.severity === 'note' && !caveats.some((caveat) => (0,finding_key/* keyOf */.T)(caveat) === (0,finding_key/* keyOf */.T)(finding));
}
/** What a report for people shows in full, the worst first. */
function shownFindings(report) {
    return (0,finding/* worstFirst */.m)(report.findings).filter((finding) => !isFolded(finding, report));
}
function foldedNotes(report) {
    const folded = report.findings.filter((finding) => isFolded(finding, report));
    return [...(0,group_by/* groupBy */.$)(folded, ({ rule, doubt }) => `${rule} ${doubt?.kind}`).values()].map((notes) => {
        const [{ rule, doubt }] = notes;
        return { rule, count: notes.length, about: doubt ? doubtKinds[doubt.kind] : ((0,rule_ids/* cataloguedRule */.EJ)(rule)?.about ?? '') };
    });
}

// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __nccwpck_require__(5691);
// EXTERNAL MODULE: ../core/src/tell/report.ts + 1 modules
var tell_report = __nccwpck_require__(2880);
;// CONCATENATED MODULE: ../core/src/tell/render-text.ts






const oldProblemsTitle = 'Already on the target branch';
function renderText(report, coloured) {
    const colours = picocolors_default().createColors(coloured);
    if (report.error !== undefined) {
        return report.error
            .split('\n')
            .map((line) => `${colours.red('error')}: ${(0,inert_text/* inertLine */.Fq)(line)}`)
            .join('\n');
    }
    if (report.document !== undefined)
        return report.document.trimEnd().split('\n').map(inert_text/* inertLine */.Fq).join('\n');
    const shown = shownFindings(report);
    const old = shown.filter(({ preexisting }) => preexisting);
    const told = (findings) => (0,equal_findings/* groupEqual */.q)(findings).map(([finding, ...equal]) => findingLines(finding, equal, colours));
    const paragraphs = [
        (report.requirements ?? []).map((requirement) => requirementLine(requirement, colours)),
        ...told(shown.filter(({ preexisting }) => !preexisting)),
        old.length > 0 ? [colours.bold(`${oldProblemsTitle}:`)] : [],
        ...told(old),
        foldedLines(report, colours),
        (report.lines ?? []).map(inert_text/* inertLine */.Fq),
        (report.unverified ?? []).map((reason) => `${colours.magenta('could not check')}: ${(0,inert_text/* inertLine */.Fq)(reason)}`),
        [(0,inert_text/* inertLine */.Fq)((0,tell_report/* closingLine */.o)(report))],
    ];
    const patch = report.patch ? `${report.patch}\n` : '';
    return (patch +
        paragraphs
            .filter((lines) => lines.length > 0)
            .map((lines) => lines.join('\n'))
            .join('\n\n'));
}
function locationOf({ repo, branch, file, line }) {
    return [repo, branch && `(${branch})`, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' ');
}
/** A wedge or a hole has its finding below, so only a doubt is spelt out here. */
function requirementLine({ pattern, status, reason }, colours) {
    const { green, red, yellow, dim } = colours;
    const colour = { sound: green, wedge: red, hole: red, undecided: yellow, external: dim }[status];
    const why = status === 'undecided' && reason ? dim(`  (${(0,inert_text/* inertLine */.Fq)(reason)})`) : '';
    return `${colour(status.padEnd('undecided'.length))}  ${(0,inert_text/* inertLine */.Fq)(pattern)}${why}`;
}
function foldedLines(report, colours) {
    const counts = foldedNotes(report).map(({ rule, count, about }) => `${colours.cyan(`${(0,wording/* counted */.hS)(count, 'note')} [${rule}]`)}: ${about}`);
    return counts.length > 0 ? [...counts, colours.dim('Add --verbose to see the notes.')] : [];
}
function findingLines(finding, equal, colours) {
    const { severity, rule, message, line, excerpt, explanation, quote = [], related = [], url, witness, fix } = finding;
    const colour = { error: colours.red, warning: colours.yellow, note: colours.cyan }[severity];
    const labelled = (label, text) => text ? [`  ${colours.dim(label)} ${(0,inert_text/* inertLine */.Fq)(text)}`] : [];
    return [
        colours.bold(`${colour(`${severity}[${(0,inert_text/* inertLine */.Fq)(rule)}]`)}: ${(0,inert_text/* inertLine */.Fq)(message)}`),
        ...labelled('-->', locationOf(finding)),
        ...labelled(`${String(line).padStart(2)} |`, excerpt && (0,wording/* shortened */.vI)(excerpt, 160)),
        ...(explanation ? [`  ${(0,inert_text/* inertLine */.Fq)(explanation)}`] : []),
        ...quote.flatMap((text) => labelled('   |', text || ' ')),
        ...related.flatMap((place) => labelled('see:', `${locationOf(place)} (${place.label})`)),
        ...labelled('see:', url),
        ...equal.flatMap((other) => labelled('also in:', locationOf(other))),
        ...labelled('bears on:', finding.affects && finding.affects.length > 1 ? (0,wording/* listed */.KE)(finding.affects.map(wording/* quoted */.TL)) : undefined),
        ...(finding.consequences ?? []).flatMap((each) => labelled('so:', `${each.message} [${each.rule}]`)),
        ...labelled('witness:', witness?.description),
        ...(finding.remedies?.flatMap(({ title }, index) => labelled(index === 0 ? 'fix:' : ' or:', title)) ??
            labelled('fix:', fix)),
    ];
}


/***/ }),

/***/ 1817:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: () => (/* binding */ formats),
  X: () => (/* binding */ render)
});

// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __nccwpck_require__(5691);
// EXTERNAL MODULE: ../core/src/base/finding.ts
var finding = __nccwpck_require__(8936);
// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __nccwpck_require__(9466);
;// CONCATENATED MODULE: ../core/src/tell/render-json.ts


function toJson(report) {
    const { gate, verdict, giteaVersion, giteaVersionSource, summary, checked, unverified, error, details, requirements, } = report;
    return {
        schema: 1,
        gate,
        verdict,
        giteaVersion,
        giteaVersionSource,
        summary,
        server: report.server,
        evidence: report.evidence,
        findings: (0,finding/* worstFirst */.m)(report.findings).map((finding) => ({
            ...finding,
            remedies: finding.remedies?.map((remedy) => ({ ...remedy, regions: undefined })),
            key: (0,finding_key/* keyOf */.T)(finding),
        })),
        checked,
        unverified: unverified?.length ? unverified : undefined,
        error,
        details: requirements ? { ...details, requirements } : details,
        ...report.fields,
    };
}

// EXTERNAL MODULE: ../core/src/tell/render-markdown.ts
var render_markdown = __nccwpck_require__(2281);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __nccwpck_require__(6462);
// EXTERNAL MODULE: ../core/src/base/rule-ids.ts
var rule_ids = __nccwpck_require__(176);
;// CONCATENATED MODULE: ../core/src/tell/render-sarif.ts





/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
function toSarif(report) {
    const findings = (0,finding/* worstFirst */.m)(report.findings);
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const reasons = [...(report.error === undefined ? [] : [report.error]), ...(report.unverified ?? [])];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'molecule-gates', rules: rules.map(descriptorOf) } },
                invocations: [
                    {
                        executionSuccessful: reasons.length === 0,
                        toolExecutionNotifications: reasons.map((reason) => ({ level: 'error', message: messageOf(reason) })),
                    },
                ],
                columnKind: 'utf16CodeUnits',
                results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
                properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
            },
        ],
    };
}
/** The catalogue has no entry for a rule that the user defined. */
function descriptorOf(id) {
    const rule = (0,rule_ids/* cataloguedRule */.EJ)(id);
    return rule
        ? { id, shortDescription: messageOf(rule.about), defaultConfiguration: { level: rule.severity } }
        : { id };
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
        fixes: fixesOf(finding),
        partialFingerprints: { 'findingKey/v1': (0,external_node_crypto_.createHash)('sha256').update((0,finding_key/* keyOf */.T)(finding)).digest('hex') },
        properties: { kind, witness, job, context, repo },
    };
}
/** A remedy that only changes patterns has no fix in SARIF, and stands in the message. */
function fixesOf({ remedies = [] }) {
    const fixes = remedies.flatMap(({ title, safe, edits, regions = [], patterns }) => {
        if (!edits)
            return [];
        const replacements = edits.map(({ file, text }, index) => ({
            file,
            deletedRegion: regions[index],
            insertedContent: { text },
        }));
        const artifactChanges = [...(0,group_by/* groupBy */.$)(replacements, ({ file }) => file)].map(([file, own]) => ({
            artifactLocation: { uri: uriOf(file) },
            replacements: own.map(({ deletedRegion, insertedContent }) => ({ deletedRegion, insertedContent })),
        }));
        return [{ description: messageOf(title), artifactChanges, properties: { safe, patterns } }];
    });
    return fixes.length > 0 ? fixes : undefined;
}
/** Unescaped, `[a](b)` is a link even in SARIF's plain text, and `{0}` is a placeholder (section 3.11.5). */
function messageOf(text) {
    return { text: text.replaceAll('](', '\\](').replace(/[{}]/g, '$&$&') };
}
function uriOf(file) {
    return file.split('/').map(encodeURIComponent).join('/');
}
function locationOf(file, line) {
    const uri = uriOf(file);
    return {
        physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
    };
}

// EXTERNAL MODULE: ../core/src/tell/render-text.ts + 2 modules
var render_text = __nccwpck_require__(8981);
;// CONCATENATED MODULE: ../core/src/tell/render.ts





const formats = ['text', 'json', 'markdown', 'sarif'];
function render(report, format, coloured = false) {
    switch (format) {
        case 'text':
            return (0,render_text/* renderText */.S5)(report, coloured);
        case 'json':
            return (0,inert_text/* inertJson */.nl)(toJson(report), 2);
        case 'markdown':
            return (0,render_markdown/* renderMarkdown */.G)(report);
        case 'sarif':
            return (0,inert_text/* inertJson */.nl)(toSarif(report), 2);
    }
}


/***/ }),

/***/ 2880:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ closingLine)
});

// EXTERNAL MODULE: ../core/src/base/finding.ts
var finding = __nccwpck_require__(8936);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __nccwpck_require__(6462);
;// CONCATENATED MODULE: ../core/src/base/requirement-status.ts
/** In the order in which a report counts them. */
const requirementStates = ['sound', 'wedge', 'hole', 'undecided', 'external'];

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __nccwpck_require__(3133);
;// CONCATENATED MODULE: ../core/src/tell/report.ts




const versionSources = {
    flag: '',
    server: '',
    config: ' (from the config)',
    default: ' (assumed: name yours with --gitea-version)',
};
/** "1 error. Checked 3 workflows, for Gitea 1.24.7." */
function closingLine(report) {
    const counts = finding/* severities */.g
        .map((severity) => ({ severity, count: report.findings.filter((found) => found.severity === severity).length }))
        .filter(({ count }) => count > 0)
        .map(({ severity, count }) => (0,wording/* counted */.hS)(count, severity));
    const tally = { pass: ['No errors', ...counts], fail: counts, unverified: ['Unverified', ...counts] }[report.verdict];
    const version = report.giteaVersion &&
        `, for ${report.server ?? `Gitea ${report.giteaVersion}`}${versionSources[report.giteaVersionSource ?? 'flag']}`;
    const trust = report.evidence === 'read'
        ? ' We have not tested this release on a real server. What we know comes from its source code.'
        : '';
    const statuses = report.requirements?.length ? ` ${countStatuses(report.requirements)}.` : '';
    return `${report.answer ?? tally.join(', ')}. ${report.summary}${version ?? ''}.${trust}${statuses}`;
}
/** "3 required patterns: 1 sound, 1 wedge, 1 undecided" */
function countStatuses(requirements) {
    const byStatus = (0,group_by/* groupBy */.$)(requirements, ({ status }) => status);
    const counts = requirementStates.flatMap((status) => {
        const count = byStatus.get(status)?.length;
        if (!count)
            return [];
        return status === 'wedge' || status === 'hole' ? (0,wording/* counted */.hS)(count, status) : `${count} ${status}`;
    });
    return `${(0,wording/* counted */.hS)(requirements.length, 'required pattern')}: ${counts.join(', ')}`;
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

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

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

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

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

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

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(4319);
const { Command } = __nccwpck_require__(1215);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(5432);
const { Help } = __nccwpck_require__(4895);
const { Option } = __nccwpck_require__(8377);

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
const { Option, DualOptions } = __nccwpck_require__(8377);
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

/***/ 8377:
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
/* harmony export */   _H3: () => (/* binding */ looseObject),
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
/* unused harmony exports BASE64_REGEX, BIC_REGEX, CUID2_REGEX, DECIMAL_REGEX, DIGITS_REGEX, DOMAIN_REGEX, EMAIL_REGEX, EMOJI_REGEX, HEXADECIMAL_REGEX, HEX_COLOR_REGEX, IMEI_REGEX, IPV4_REGEX, IPV6_REGEX, IP_REGEX, ISO_DATE_REGEX, ISO_DATE_TIME_REGEX, ISO_DATE_TIME_SECOND_REGEX, ISO_TIMESTAMP_REGEX, ISO_TIME_REGEX, ISO_TIME_SECOND_REGEX, ISO_WEEK_REGEX, ISRC_REGEX, JWS_COMPACT_REGEX, KSUID_REGEX, MAC48_REGEX, MAC64_REGEX, MAC_REGEX, NANO_ID_REGEX, OCTAL_REGEX, RFC_EMAIL_REGEX, SLUG_REGEX, ULID_REGEX, UUID_REGEX, ValiError, _addIssue, _cloneDataset, _formatCase, _getByteCount, _getCodePointCount, _getGraphemeCount, _getLastMetadata, _getWordCount, _isLuhnAlgo, _isSameValueZero, _isValidObjectKey, _isValueMatch, _joinExpects, _standardSchema, _stringify, any, args, argsAsync, arrayAsync, assert, awaitAsync, base64, bic, bigint, blob, brand, bytes, cache, cacheAsync, checkAsync, checkItems, checkItemsAsync, codePoints, config, creditCard, cuid2, customAsync, date, decimal, deleteGlobalConfig, deleteGlobalMessage, deleteSchemaMessage, deleteSpecificMessage, digits, domain, email, emoji, empty, endsWith, entries, entriesFromList, entriesFromObjects, enum, enum_, everyItem, exactOptional, exactOptionalAsync, examples, excludes, fallbackAsync, file, filterItems, findItem, finite, flatten, flavor, forward, forwardAsync, function, function_, getDefault, getDefaults, getDefaultsAsync, getDescription, getExamples, getFallback, getFallbacks, getFallbacksAsync, getGlobalConfig, getGlobalMessage, getMetadata, getSchemaMessage, getSpecificMessage, getTitle, graphemes, gtValue, guard, hash, hexColor, hexadecimal, imei, includes, instance, intersect, intersectAsync, ip, ipv4, ipv6, isOfKind, isOfType, isValiError, isbn, isoDate, isoDateTime, isoDateTimeSecond, isoTime, isoTimeSecond, isoTimestamp, isoWeek, isrc, jwsCompact, keyof, ksuid, lazy, lazyAsync, length, looseObjectAsync, looseTuple, looseTupleAsync, ltValue, mac, mac48, mac64, map, mapAsync, mapItems, maxBytes, maxCodePoints, maxEntries, maxGraphemes, maxSize, maxValue, maxWords, message, metadata, mimeType, minBytes, minCodePoints, minEntries, minGraphemes, minSize, minWords, multipleOf, nan, nanoid, never, nonNullable, nonNullableAsync, nonNullish, nonNullishAsync, nonOptional, nonOptionalAsync, nonTrimmed, normalize, notBytes, notCodePoints, notEntries, notGraphemes, notLength, notSize, notValue, notValues, notWords, null_, nullableAsync, nullishAsync, objectAsync, objectWithRest, objectWithRestAsync, octal, omit, optionalAsync, parseAsync, parseBoolean, parser, parserAsync, partial, partialAsync, partialCheck, partialCheckAsync, pick, pipeAsync, promise, rawCheck, rawCheckAsync, rawTransform, rawTransformAsync, readonly, recordAsync, reduceItems, required, requiredAsync, returns, returnsAsync, rfcEmail, safeInteger, safeParseAsync, safeParser, safeParserAsync, set, setAsync, setGlobalConfig, setGlobalMessage, setSchemaMessage, setSpecificMessage, size, slug, someItem, sortItems, startsWith, strictObjectAsync, strictTuple, strictTupleAsync, stringifyJson, summarize, symbol, title, toBigint, toBoolean, toCamelCase, toDate, toKebabCase, toLowerCase, toMaxValue, toMinValue, toNumber, toPascalCase, toSnakeCase, toString, toUpperCase, transformAsync, trimEnd, trimStart, trimmed, tuple, tupleAsync, tupleWithRest, tupleWithRestAsync, ulid, undefined, undefined_, undefinedable, undefinedableAsync, unionAsync, unwrap, url, value, values, variant, variantAsync, void, void_, words */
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
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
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
/******/ 		8792: 0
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
