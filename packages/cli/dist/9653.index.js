export const id = 9653;
export const ids = [9653];
export const modules = {

/***/ 9180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ onlyKeepHouse),
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   D6: () => (/* binding */ isAsked),
/* harmony export */   FH: () => (/* binding */ onlyPrints),
/* harmony export */   iv: () => (/* binding */ endingsOf),
/* harmony export */   uC: () => (/* binding */ mayFailByItself),
/* harmony export */   uK: () => (/* binding */ doesNothingButDecide)
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2957);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);
/* harmony import */ var _model_shell_effective_shell__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6494);
/* harmony import */ var _model_shell_evaluate_script__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7839);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6055);
/* harmony import */ var _known_check_commands__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9338);
/* harmony import */ var _known_check_steps__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3557);
/* harmony import */ var _step_script__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8948);








function referencesOf(texts) {
    return texts.filter(_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS).flatMap(_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii);
}
/** Whether a step's script starts nothing but these commands and its own functions. */
function runsOnly(commands, { run }) {
    if (run === undefined)
        return false;
    const script = (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)(run);
    const names = script.commands.map(({ words }) => words[0]?.value ?? '');
    return !script.error && names.every((name) => commands.test(name) || script.functions.has(name));
}
/** Whether a step prints, and at most decides how to end. */
function doesNothingButDecide(step) {
    return runsOnly(/^(echo|printf|true|false|:|set|exit|test|\[|local|return)$/, step);
}
/** Whether a step prints, and cannot fail. */
function onlyPrints(step) {
    const text = step.run ?? '';
    if (!/^\s*(#|echo|printf|true|:|set|exit)/.test(text) || /\[\[|\(\(|:\?|\bexit +[^0\s]/.test(text))
        return false;
    return runsOnly(/^(echo|printf|true|:|set|exit)$/, step);
}
/** A cheap look: only a script with one of these can fail while every program that it starts succeeds. */
function mayFailByItself({ run = '' }) {
    return /\b(exit|return|false|e?grep)\b|(^|[;&|({!]|\b(do|then|else))\s*(test\b|\[|\(\(|!)|\$\{\w+:?\?/m.test(run);
}
/** Whether these steps comment, upload or clean up, and check nothing. Steps that only print may be a check yet to be written. */
function onlyKeepHouse(steps, job, workflow) {
    const isChore = (step) => (0,_known_check_steps__WEBPACK_IMPORTED_MODULE_3__/* .checkKindOfStep */ .y)(step, job, workflow) === 'no' && !mayFailByItself(step);
    return steps.every(isChore) && steps.some((step) => !onlyPrints(step) && !/\/checkout@/.test(step.uses ?? ''));
}
/**
 * Every way that a step's script can end; `undefined` if it cannot be read.
 * A program is taken to succeed, unless the script asks how it ended, or `programsMayJudge`.
 */
function endingsOf(step, setting, environment, programsMayJudge, mostSteps) {
    const shell = (0,_model_shell_effective_shell__WEBPACK_IMPORTED_MODULE_4__/* .shellOf */ .of)(step, setting.job, setting.workflow);
    if (shell.dialect === 'other')
        return undefined;
    const { run = '' } = step;
    const answer = (call) => {
        const isChore = (0,_known_check_commands__WEBPACK_IMPORTED_MODULE_5__/* .isPlainChore */ .iY)(call.words);
        const isOpen = isAsked(call, run) || (0,_known_check_commands__WEBPACK_IMPORTED_MODULE_5__/* .inspects */ .y6)(call.words) || (programsMayJudge && !isChore);
        return { statuses: isOpen ? [0, 1] : [0], output: _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .unknownText */ .qL, mark: isChore ? undefined : 'ran-a-program' };
    };
    const script = (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(run) ? (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .readScript */ .Uq)((0,_step_script__WEBPACK_IMPORTED_MODULE_6__/* .filledIn */ .AE)(run, setting)) : (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)(run);
    return (0,_model_shell_evaluate_script__WEBPACK_IMPORTED_MODULE_7__/* .evaluateScript */ .z)(script, shell, { inherited: (0,_step_script__WEBPACK_IMPORTED_MODULE_6__/* .inheritedBy */ ._A)(step, setting, environment), answer }, mostSteps);
}
/** Whether the script takes a program's status as an answer. */
function isAsked({ isTested, errexit }, script) {
    return isTested || (!errexit && /\$\?|PIPESTATUS/.test(script));
}


/***/ }),

/***/ 8948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ filledIn),
/* harmony export */   Ec: () => (/* binding */ withEnvironment),
/* harmony export */   IE: () => (/* binding */ scopeForWholeNeeds),
/* harmony export */   O9: () => (/* binding */ runnerFiles),
/* harmony export */   _A: () => (/* binding */ inheritedBy),
/* harmony export */   _S: () => (/* binding */ shownResults),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   p7: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2957);
/* harmony import */ var _model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1295);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1277);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6055);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2474);







/** The paths that stand for the files through which a step speaks to the runner. */
const runnerFiles = { output: '/runner/OUTPUT', env: '/runner/ENV', summary: '/runner/STEP_SUMMARY' };
/** A text with each `${{ }}` filled in, as the runner does it. What is not known becomes `unknownText`. */
function filledIn(text, setting) {
    const parts = (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text) ?? [_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL];
    return parts.map((part) => (typeof part === 'string' ? part : valueOf(part.source, setting))).join('');
}
function valueOf(source, setting) {
    const first = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(source, setting.scope);
    const result = first.kind === 'unknown' ? (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(source, scopeForWholeNeeds(source, setting)) : first;
    return result.kind === 'value' ? (0,_model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL;
}
/** `toJSON(needs)` is mostly read for the results, so outputs that are not known must not hide those. */
function scopeForWholeNeeds(expression, { job, scope }) {
    const references = (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(expression).filter((path) => /^needs\b/.test(path));
    const isAboutResults = references.every((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
    if (references.length === 0 || !isAboutResults)
        return scope;
    const outputs = /outputs/.test(job.steps.map(({ run }) => run?.replace(/\$\{\{.*?\}\}/g, '')).join())
        ? _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL
        : {};
    const results = [...shownResults({ job, scope })].filter(([, result]) => result !== '');
    if (!results.every(([, result]) => (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(result)))
        return scope;
    return { ...scope, needs: (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_6__/* .complete */ .My)(Object.fromEntries(results.map(([key, result]) => [key, { outputs, result }]))) };
}
/** `needs.<job>.result` for each need. */
function shownResults({ job, scope }) {
    return new Map(job.needs.map(({ key }) => {
        const result = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(`needs['${key}'].result`, scope);
        return [key, result.kind === 'value' ? (0,_model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL];
    }));
}
/** The variables that the workflow, the job, the earlier steps and the step set, filled in. */
function environmentOf(step, setting, exported = new Map()) {
    const filled = (env, within) => Object.entries(env).map(([name, text]) => [name, filledIn(text, within)]);
    const outer = new Map(filled({ ...setting.workflow.env, ...setting.job.env }, setting));
    for (const name of outer.keys())
        if (isExportedBefore(name, step, setting.job))
            outer.set(name, _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL);
    for (const [name, value] of exported)
        outer.set(name, value);
    return new Map([...outer, ...filled(step.env, withEnvironment(setting, outer))]);
}
function withEnvironment(setting, environment) {
    const env = Object.fromEntries([...environment].filter(([, value]) => (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(value)));
    return { ...setting, scope: { ...setting.scope, env } };
}
function isExportedBefore(name, { index }, { steps }) {
    return steps.slice(0, index).some(({ run = '' }) => /GIT(HUB|EA)_ENV/.test(run) && run.includes(name));
}
function inheritedBy(step, setting, environment) {
    return (name) => {
        if (environment.has(name))
            return environment.get(name);
        const key = /^GIT(?:HUB|EA)_(\w+)$/.exec(name)?.[1];
        if (key !== undefined) {
            const file = Object.values(runnerFiles).find((path) => path === `/runner/${key}`);
            return file ?? filledIn(`\${{ github.${key.toLowerCase()} }}`, setting);
        }
        // A flag that the script sets itself, as in `failed=1`, starts out unset. Any other name may come from the runner.
        const isOwn = new RegExp(`\\b${name}(\\+?=(?!"?\\$\\{?${name}\\b[^ ])|\\+\\+|\\[.*\\]=)`).test(step.run ?? '');
        return isOwn && !isExportedBefore(name, step, setting.job) ? undefined : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL;
    };
}
/** The `name=value` lines that a script wrote to one of the runner's files. */
function pairsIn(text = '') {
    const lines = [...text.matchAll(/^([\w-]+)(=|<<)(.*)$/gm)];
    return new Map(lines.map(([, name = '', joint, value = '']) => [name, joint === '=' ? value : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL]));
}


/***/ }),

/***/ 512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ summaryActionFails),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   Si: () => (/* binding */ summaryActionOf),
/* harmony export */   Wu: () => (/* binding */ jobsCoveredBy)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2474);
/* harmony import */ var _known_action_table__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8840);
/* harmony import */ var _step_script__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8948);





function summaryActionOf(job) {
    const step = job.steps.find((each) => (0,_known_action_table__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(each)?.summary);
    const inputs = step && (0,_known_action_table__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(step)?.summary;
    const keysIn = (input) => {
        const text = step?.with[input] ?? '';
        return (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(text) ? [] : keysOf(text, inputs);
    };
    return inputs && { step, inputs, skipped: keysIn(inputs.allowSkipped), failed: keysIn(inputs.allowFailed) };
}
function keysOf(text, inputs) {
    if (!inputs?.takesJsonOrCommas)
        return text.split(/[\s,]+/);
    const json = jsonOf(text);
    if (json)
        return Array.isArray(json) ? json.map(String) : Object.keys(json);
    return text.split(',').map((key) => key.trim());
}
function jsonOf(text) {
    try {
        const value = JSON.parse(text);
        return typeof value === 'object' && value !== null ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** Whether an input that is a switch is on. */
function isSwitchedOn(text = '') {
    return /^(true|yes|on|1)$/i.test(text.trim());
}
/** Whether a summary action fails. `actual` is how the needs really ended, which `needs` may report wrongly. */
function summaryActionFails(step, inputs, setting, actual) {
    const [dryRun = '', given = '', skips = '', failures = ''] = [
        inputs.dryRun,
        inputs.results,
        inputs.allowSkipped,
        inputs.allowFailed,
    ].map((input) => (0,_step_script__WEBPACK_IMPORTED_MODULE_2__/* .filledIn */ .AE)(step.with[input ?? ''] ?? '', setting));
    if (isSwitchedOn(dryRun))
        return false;
    const jobs = jsonOf(given);
    // Both actions refuse to run without the results.
    if (!jobs)
        return (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(given + dryRun) || 'unknown';
    const shown = Object.entries(jobs).map(([key, job]) => [key, job?.result ?? '']);
    const results = inputs.readsTheRun ? [...(actual ?? (0,_step_script__WEBPACK_IMPORTED_MODULE_2__/* .shownResults */ ._S)(setting))] : shown;
    const [skipped, failed] = [keysOf(skips, inputs), keysOf(failures, inputs)];
    const isAllowed = (key, result) => result === 'skipped'
        ? skipped.includes(key) || (!!inputs.failureCoversSkip && failed.includes(key))
        : result === 'success' || failed.includes(key);
    const refused = results.filter(([key, result]) => !isAllowed(key, result));
    if (refused.length === 0 && results.length > 0)
        return false;
    const isOpen = [skips, failures].some((text) => !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(text) && !jsonOf(text)) || !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(dryRun);
    return isOpen || (refused.length > 0 && refused.every(([, result]) => !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(result))) ? 'unknown' : true;
}
/**
 * The jobs whose failure a summary job sees: its needs, and the jobs whose failure surely skips one of those.
 * `excused` are the keys of the needs that may be skipped or may fail.
 */
function jobsCoveredBy(summary, excused, graph) {
    const covered = new Set(graph.needsOf(summary));
    const reached = new Set([...covered].filter(({ key }) => !excused.includes(key)));
    for (const job of reached) {
        if ((0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_4__/* .callsStatusFunction */ .AT)(job.condition?.text ?? ''))
            continue;
        for (const need of graph.needsOf(job)) {
            reached.add(need);
            if (!need.continueOnError?.masks)
                covered.add(need);
        }
    }
    return covered;
}


/***/ }),

/***/ 1995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MF: () => (/* binding */ looksAtResults),
/* harmony export */   RT: () => (/* binding */ isSummary),
/* harmony export */   _6: () => (/* binding */ readsStarResults),
/* harmony export */   o4: () => (/* binding */ doesNoWork),
/* harmony export */   uG: () => (/* binding */ referencesOfStep)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2957);
/* harmony import */ var _known_action_table__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8840);
/* harmony import */ var _result_scripts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9180);




function referencesOfStep(step, job) {
    const inputs = [step.with, step.env, job.env].flatMap((values) => Object.values(values));
    return [...(0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(step.condition?.text ?? ''), ...(0,_result_scripts__WEBPACK_IMPORTED_MODULE_1__/* .referencesOf */ .CL)([step.run ?? '', ...inputs])];
}
function readsAnyResult(references) {
    return references.some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
}
function readsResults(step, job) {
    return !!(0,_known_action_table__WEBPACK_IMPORTED_MODULE_2__/* .knownActionOf */ .D)(step)?.summary || readsAnyResult(referencesOfStep(step, job));
}
/** Whether the job tests nothing itself: its steps only look at results, print, check out or exit. */
function doesNoWork(job) {
    const isIdle = (step) => readsResults(step, job) || /\/checkout@/.test(step.uses ?? '') || (0,_result_scripts__WEBPACK_IMPORTED_MODULE_1__/* .doesNothingButDecide */ .uK)(step);
    return !job.uses && job.steps.every(isIdle);
}
function looksAtResults(job) {
    return job.steps.some((step) => readsResults(step, job));
}
/** A job that is there to stand for the jobs that it needs. */
function isSummary(job) {
    return (job.needs.length > 0 && (looksAtResults(job) || (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(job.condition?.text ?? '')) && doesNoWork(job));
}
function readsStarResults(job) {
    const references = [
        ...(0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(job.condition?.text ?? ''),
        ...job.steps.flatMap((step) => referencesOfStep(step, job)),
    ];
    return references.some((path) => path.startsWith('needs.*'));
}


/***/ }),

/***/ 8840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ knownActionOf)
/* harmony export */ });
/** The one table of the actions that we know. The first row that matches counts. */
const knownActions = [
    {
        name: /\/all-required$/,
        check: 'no',
        summary: {
            results: 'needs',
            allowSkipped: 'allow-skipped',
            allowFailed: 'allow-failed',
            dryRun: 'dry-run',
            readsTheRun: true,
        },
    },
    {
        name: /\/alls-green$/,
        check: 'no',
        summary: {
            results: 'jobs',
            allowSkipped: 'allowed-skips',
            allowFailed: 'allowed-failures',
            failureCoversSkip: true,
            takesJsonOrCommas: true,
        },
    },
    { name: /\/tests-ran$/, check: 'sure', judgesReports: { unless: 'dry-run' } },
    { name: /\/test-reporter$/, check: 'maybe', judgesReports: { unlessOff: 'fail-on-error' } },
    { name: /\/action-junit-report$/, check: 'maybe', judgesReports: { onlyIf: 'fail_on_failure' } },
    { name: /\/publish-unit-test-result-action(\/\w+)?$/, check: 'maybe', judgesReports: { onlyIf: 'action_fail' } },
    {
        name: /\/(checkout|cache(\/\w+)?|(gitea-)?(up|down)load-artifact|(setup|install)-[\w.-]+|[\w-]+-(setup|toolchain|cache)|toolchain)$/,
        check: 'no',
    },
    {
        name: /\/(paths-filter|changed-paths|changed-files|login-action|metadata-action|labeler|codecov-action|[\w-]*(comment|notify|slack)[\w-]*)$/,
        check: 'no',
    },
    {
        name: /\/([\w-]*(lint|shellcheck|clippy|codespell)[\w-]*|ruff-action|black|typos|gitleaks-action|govulncheck-action|build-push-action)$/,
        check: 'sure',
    },
    { name: /^(pre-commit\/action|cypress-io\/github-action)$/, check: 'sure' },
];
function knownActionOf({ uses }) {
    if (uses === undefined)
        return undefined;
    const name = uses.toLowerCase().replace(/^https?:\/\/[^/]+\/|@.*$|\/$/g, '');
    return knownActions.find((action) => action.name.test(name));
}


/***/ }),

/***/ 9338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QU: () => (/* binding */ surestOf),
/* harmony export */   Ty: () => (/* binding */ startsScript),
/* harmony export */   ZI: () => (/* binding */ runsNoTests),
/* harmony export */   Zm: () => (/* binding */ checkKindOfCommand),
/* harmony export */   iY: () => (/* binding */ isPlainChore),
/* harmony export */   kS: () => (/* binding */ isNamedCheck),
/* harmony export */   y6: () => (/* binding */ inspects)
/* harmony export */ });
/* harmony import */ var _command_table__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8159);

function surestOf(kinds) {
    return ['sure', 'maybe'].find((kind) => kinds.includes(kind)) ?? 'no';
}
/** Whether a command, given as its words, is a check. A program that the table lacks may be one. */
function checkKindOfCommand(words) {
    const kind = kindOfCommand(words);
    return kind === 'script' ? 'sure' : kind;
}
/** Whether a command is a check by its name, and not just because it is a script of the repository. */
function isNamedCheck(words) {
    return kindOfCommand(words) === 'sure';
}
/** Whether a command starts a file of the repository, which may end in any way. */
function startsScript(words) {
    const [path = ''] = unwrapped(words);
    return isRepositoryPath(path) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .interpreters */ .U4.test(programOf(path));
}
/** Whether a check plainly runs no tests, so that a report of tests says nothing about it. */
function runsNoTests(words) {
    const parts = words.flatMap((word) => [programOf(word), ...word.toLowerCase().split(/[^a-z]+/)]);
    if (/test|spec|gradle|mvn/i.test(unwrapped(words).slice(0, 3).join(' ')))
        return false;
    return parts.some((part) => _command_table__WEBPACK_IMPORTED_MODULE_0__/* .lintersAndCompilers */ .zh.has(part) || /^(lint|vet|fmt|format|typecheck|clippy|build)$/.test(part));
}
function kindOfCommand(words) {
    const [path, ...args] = unwrapped(words);
    if (path === undefined)
        return 'no';
    const program = programOf(path);
    if (args.some((word) => /^--(version|help|stop|fix|write|collect-only|list-?tests)$/i.test(word)))
        return 'no';
    const formats = _command_table__WEBPACK_IMPORTED_MODULE_0__/* .formatters */ ._J.test(`${program} ${args[0]}`) &&
        !_command_table__WEBPACK_IMPORTED_MODULE_0__/* .taskRunners */ .pf.has(program) &&
        !_command_table__WEBPACK_IMPORTED_MODULE_0__/* .packageManagers */ .NN.has(program);
    if (formats && !args.some((word) => _command_table__WEBPACK_IMPORTED_MODULE_0__/* .comparingOptions */ .Jr.test(word)))
        return 'no';
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(program))
        return /^(version|cache|clean|install)$/.test(args[0] ?? '') ? 'no' : 'sure';
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .taskRunners */ .pf.has(program))
        return kindOfTasks(program, args);
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .packageManagers */ .NN.has(program))
        return kindOfPackageCommand(args);
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .interpreters */ .U4.test(program))
        return kindOfInterpreted(program, args);
    if (Object.hasOwn(_command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS, program) || program === 'docker-compose')
        return kindOfSubcommand(program, args);
    if (isRepositoryPath(path))
        return kindOfScript(path, args);
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .chorePrograms */ .vo.has(program) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(program))
        return 'no';
    return [program, args[0] ?? ''].some((name) => kindOfName(name) === 'no') ? 'no' : 'maybe';
}
/** Whether a command's status is an answer about the text or the files that it is given, as that of `grep` is. */
function inspects(words) {
    const [path = '', ...args] = unwrapped(words);
    const program = programOf(path);
    const has = (pattern) => args.some((word) => pattern.test(word));
    // These only filter, unless they are told to give an answer.
    if (/^(jq|yq)$/.test(program))
        return has(/^-\w*e|^--exit-status|error/);
    if (/awk$/.test(program))
        return has(/\bexit\b/);
    if (/grep$/.test(program) && has(/^-\w*v|^--invert/))
        return has(/^-\w*q/);
    return _command_table__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(program) || (program === 'git' && has(/^--(exit-code|quiet)$/) && has(/^diff/));
}
/** Whether a command only moves, prints or fetches things, so that its status says nothing about the code. */
function isPlainChore(words) {
    const program = programOf(unwrapped(words)[0] ?? '');
    const isContainerChore = /^(docker|podman)$/.test(program) && !words.some((word) => /^(run|exec|build)$/.test(word));
    return _command_table__WEBPACK_IMPORTED_MODULE_0__/* .chorePrograms */ .vo.has(program) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(program) || isContainerChore;
}
function programOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** The command that is left when `sudo`, `timeout 60`, `npx` and their like are taken off. */
function unwrapped(words) {
    const [path = '', ...args] = words;
    const program = programOf(path);
    if (program === 'command' && /^-v$/i.test(args[0] ?? ''))
        return [];
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .wrappers */ .zj.has(program))
        return unwrapped(afterOptions(args));
    const [subcommand = '', ...rest] = afterOptions(args);
    const wraps = Object.hasOwn(_command_table__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej, program) && _command_table__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej[program]?.has(subcommand);
    if (wraps || (program === 'coverage' && subcommand === 'run'))
        return unwrapped(afterOptions(rest));
    return words;
}
/** From the first word that is no option, no option's value, no assignment and no number. */
function afterOptions(words) {
    const first = words.findIndex((_, index) => isOperand(words, index));
    return first < 0 ? [] : words.slice(first);
}
function isOperand(words, index) {
    if (/^([-+]|\w+=|[\d.]+[smh]?$)/.test(words[index] ?? ''))
        return false;
    const option = words[index - 1] ?? '';
    // `-s` and `-k` take a value for `timeout`, but none for `make`.
    return !_command_table__WEBPACK_IMPORTED_MODULE_0__/* .optionsWithValue */ .Y.has(option) || (/^-[sknpw]$/.test(option) && index === words.length - 1);
}
/** By the words of a name such as `test:unit` or `upload-test-results`. The first word that tells anything decides. */
function kindOfName(name) {
    const parts = name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z\d]+/);
    if (/^(clean(up)?|teardown|down|up|stop|setup|install|fix|report|logs|upload|deps)$/.test(parts.at(-1) ?? ''))
        return 'no';
    const telling = parts.find((part) => _command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkWords */ .iW.has(part) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(part) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .choreWords */ .J3.has(part));
    return telling === undefined ? 'maybe' : _command_table__WEBPACK_IMPORTED_MODULE_0__/* .choreWords */ .J3.has(telling) ? 'no' : 'sure';
}
function kindOfTasks(program, args) {
    const tasks = args.filter((word, index) => isOperand(args, index) && !/^\$\(?nproc/.test(word));
    if (tasks.length === 0)
        return _command_table__WEBPACK_IMPORTED_MODULE_0__/* .buildsByDefault */ .ow.has(program) ? 'sure' : 'maybe';
    // Maven's `install` builds and tests first.
    return surestOf(tasks.map((task) => (/^mvn/.test(program) && task === 'install' ? 'sure' : kindOfName(task))));
}
function kindOfPackageCommand(args) {
    const [first, ...rest] = afterOptions(args);
    if (first === undefined || /^(ci|i)$/.test(first))
        return 'no';
    if (first === 't')
        return 'sure';
    // It reports on other people's code, and is often run only to be read.
    if (first === 'audit')
        return 'maybe';
    if (first === 'workspace')
        return kindOfPackageCommand(rest.slice(1));
    if (/^(run|run-script|task)$/.test(first))
        return kindOfName(afterOptions(rest)[0] ?? 'list');
    const asProgram = checkKindOfCommand([first, ...rest]);
    return Object.hasOwn(_command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS, first) || _command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(first) ? asProgram : kindOfName(first);
}
function kindOfInterpreted(program, args) {
    if (args[0] === '--test' || (args[0] === '-n' && program.endsWith('sh')))
        return 'sure';
    const at = args.findIndex((word) => /^-[a-z]*[cm]$|^-[ep]?$|^[^-]/.test(word) && !isShellOption(program, word));
    const [word, ...rest] = at < 0 ? [] : args.slice(at);
    if (word === '-m')
        return checkKindOfCommand(rest);
    if (word?.endsWith('c') && word.startsWith('-') && program.endsWith('sh'))
        return surestOf((rest[0] ?? '').split(/&&|;|\n/).map((part) => checkKindOfCommand(part.trim().split(/\s+/))));
    if (word === undefined || word.startsWith('-'))
        return 'maybe';
    // A file that is sourced mostly sets variables.
    if (program === 'source' || program === '.')
        return kindOfName(programOf(word)) === 'sure' ? 'maybe' : 'no';
    return /^[/~$]/.test(word) && !isRepositoryPath(word) ? 'maybe' : kindOfScript(word, rest);
}
function isShellOption(program, word) {
    return program.endsWith('sh') && /^(-e|pipefail)$/.test(word);
}
function kindOfSubcommand(program, args) {
    const operands = args.filter((word, index) => word === '--build' || isOperand(args, index));
    const [first = '', second = ''] = operands;
    if (_command_table__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS[program]?.has(first))
        return 'sure';
    if (first === 'buildx' && second === 'build')
        return 'sure';
    if (args.some((word) => word.startsWith('--exit-code-from')))
        return 'sure';
    const verb = first === 'compose' ? second : first;
    if (!/^(run|exec)$/.test(verb))
        return 'no';
    const shell = args.findIndex((word, index) => /(^|\/)(ba)?sh$/.test(word) && /^-\w*c$/.test(args[index + 1] ?? ''));
    if (shell >= 0)
        return checkKindOfCommand(args.slice(shell));
    // The command that a container runs comes last, after options that the table does not know.
    const runsCheck = args.some((word, index) => index > args.indexOf(verb) + 1 && /^\w+$/.test(word) && checkKindOfCommand(args.slice(index)) === 'sure');
    if (runsCheck && program !== 'go')
        return 'sure';
    return verb === 'exec' || args.some((word) => /^(-d|--detach)$/.test(word)) ? 'no' : 'maybe';
}
function isRepositoryPath(path) {
    // A script that is found through a variable is nearly always found from the root of the checkout.
    return /^(\.{1,2}\/|\.?\w[\w.-]*\/|\$\{?GIT(HUB|EA)_WORKSPACE\}?\/|[$\uE000].*\/.*\.(sh|py|m?js)$)/.test(path);
}
/** A script of the repository is a check, unless its name or its first argument says that it does a chore. */
function kindOfScript(path, args) {
    const byName = kindOfName(programOf(path).replace(/\.\w+$/, ''));
    const byVerb = /^[a-z-]+$/.test(args[0] ?? '') ? kindOfName(args[0] ?? '') : 'maybe';
    if (byName === 'no' || byVerb === 'no')
        return 'no';
    return byName === 'sure' || byVerb === 'sure' ? 'sure' : 'script';
}


/***/ }),

/***/ 3557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ checkKindIn),
/* harmony export */   y: () => (/* binding */ checkKindOfStep)
/* harmony export */ });
/* harmony import */ var _model_shell_effective_shell__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6494);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6055);
/* harmony import */ var _action_table__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8840);
/* harmony import */ var _check_commands__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9338);




/** Whether a step is a check, by its action or by the commands of its script. What cannot be read may be one. */
function checkKindOfStep(step, job, workflow) {
    if (step.run === undefined)
        return step.uses === undefined ? 'no' : ((0,_action_table__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(step)?.check ?? 'maybe');
    if ((0,_model_shell_effective_shell__WEBPACK_IMPORTED_MODULE_1__/* .shellOf */ .of)(step, job, workflow).dialect === 'other')
        return 'maybe';
    const script = (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)(step.run);
    const kinds = script.commands.map((command) => checkKindIn(script, command));
    return (0,_check_commands__WEBPACK_IMPORTED_MODULE_3__/* .surestOf */ .QU)(script.error ? [...kinds, 'maybe'] : kinds);
}
/** The call of a function is no check itself: the commands in the function are. */
function checkKindIn(script, { words }) {
    const values = words.map(({ value }) => value);
    return script.functions.has(values[0] ?? '') ? 'no' : (0,_check_commands__WEBPACK_IMPORTED_MODULE_3__/* .checkKindOfCommand */ .Zm)(values);
}


/***/ }),

/***/ 8159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ checkSubcommands),
/* harmony export */   Ej: () => (/* binding */ wrapperSubcommands),
/* harmony export */   J3: () => (/* binding */ choreWords),
/* harmony export */   Jr: () => (/* binding */ comparingOptions),
/* harmony export */   NN: () => (/* binding */ packageManagers),
/* harmony export */   QN: () => (/* binding */ inspectingPrograms),
/* harmony export */   U4: () => (/* binding */ interpreters),
/* harmony export */   Y: () => (/* binding */ optionsWithValue),
/* harmony export */   _J: () => (/* binding */ formatters),
/* harmony export */   iW: () => (/* binding */ checkWords),
/* harmony export */   ow: () => (/* binding */ buildsByDefault),
/* harmony export */   pf: () => (/* binding */ taskRunners),
/* harmony export */   uj: () => (/* binding */ checkPrograms),
/* harmony export */   vo: () => (/* binding */ chorePrograms),
/* harmony export */   zh: () => (/* binding */ lintersAndCompilers),
/* harmony export */   zj: () => (/* binding */ wrappers)
/* harmony export */ });
// The one table of commands. A check is a command whose failure is meant to say that the code is bad.
function setOf(words) {
    return new Set(words.trim().split(/\s+/));
}
/** Programs that are checks whatever their arguments. */
const testRunners = setOf(`
  ava bats behave c8 ctest cucumber ginkgo gotestsum jasmine jest karma mocha nosetests nox nyc pest phpunit prove
  py.test pytest rspec tap tox unittest vitest xcodebuild`);
const lintersAndCompilers = setOf(`
  actionlint ansible-lint bandit biome black brakeman buf cc checkov checkstyle clang clang++ clang-format
  clang-tidy codespell commitlint cppcheck cpplint detekt dotenv-linter errcheck eslint flake8 g++ gcc gitleaks
  gofmt gofumpt goimports golangci-lint golint gosec govulncheck hadolint hlint isort javac jshint knip ktlint
  kubeconform kubeval luacheck markdownlint markdownlint-cli2 msbuild mypy oxlint php-cs-fixer phpcs phpstan
  pip-audit prettier psalm py_compile compileall pycodestyle pydocstyle pyflakes pylint pyright revive rubocop ruff
  rustc rustfmt semgrep shellcheck shfmt sphinx-build sqlfluff standard standardrb staticcheck stylelint
  svelte-check swiftlint tflint tfsec trivy tsc typos vale vue-tsc webpack xo yamllint zizmor`);
const checkPrograms = new Set([...testRunners, ...lintersAndCompilers]);
/** Formatters rewrite the files, and are checks only when they are told to compare. */
const formatters = /^(black|isort|gofmt|gofumpt|goimports|prettier|rustfmt|shfmt|clang-format|\w+ (fmt|format))\b/;
const comparingOptions = /^--?(check(-only)?|diff|[cdln]|list-different|dry-run|verify-no-changes|check-formatted|set-exit-if-changed)$/;
/** Programs that run the tasks which their arguments name. With no task, the first four build. */
const buildsByDefault = setOf('make gmake ninja rake');
const taskRunners = setOf(`
  make gmake ninja rake just task mage invoke mvn mvnw gradle gradlew sbt ant lein bazel bazelisk nx turbo lerna grunt gulp`);
/** Programs whose first argument says what they do: those arguments that make them a check. */
const checkSubcommands = {
    astro: setOf('build check'),
    cabal: setOf('build test check'),
    cargo: setOf('test t build b check c clippy fmt nextest doc bench deny audit miri tarpaulin llvm-cov'),
    cmake: setOf('--build'),
    cypress: setOf('run'),
    dart: setOf('test analyze format compile'),
    docker: setOf('build'),
    dotnet: setOf('test build format'),
    flutter: setOf('test analyze build'),
    gates: setOf('audit check'),
    go: setOf('test vet build'),
    helm: setOf('lint test unittest'),
    meson: setOf('test compile'),
    mix: setOf('test compile credo dialyzer format'),
    mkdocs: setOf('build'),
    next: setOf('build lint'),
    ng: setOf('test build lint e2e'),
    nix: setOf('build'),
    playwright: setOf('test'),
    podman: setOf('build'),
    'pre-commit': setOf('run'),
    rails: setOf('test'),
    stack: setOf('build test'),
    swift: setOf('test build'),
    terraform: setOf('validate fmt test'),
    tofu: setOf('validate fmt test'),
    vite: setOf('build'),
    zig: setOf('test build'),
};
/** Programs that run a script of the project's manifest, as in `npm run lint` or `yarn lint`. */
const packageManagers = setOf('npm pnpm yarn bun deno composer');
/** Programs that run the file which their first argument names. */
const interpreters = /^((ba|da|z)?sh|python[\d.]*|node|tsx|ts-node|ruby|perl|php|pwsh|Rscript|source|\.)$/;
/** Commands that run the rest of their words as a command. */
const wrappers = setOf(`
  sudo env time timeout nice nohup stdbuf exec command xvfb-run xargs npx pnpx bunx uvx cross-env retry`);
const wrapperSubcommands = {
    bun: setOf('x'),
    bundle: setOf('exec'),
    composer: setOf('exec'),
    conda: setOf('run'),
    hatch: setOf('run'),
    npm: setOf('exec'),
    pdm: setOf('run'),
    pipenv: setOf('run'),
    pipx: setOf('run'),
    pnpm: setOf('exec dlx'),
    poetry: setOf('run'),
    uv: setOf('run'),
    yarn: setOf('exec dlx'),
};
/** Options that take the next word as their value, in the wrappers and task runners above. */
const optionsWithValue = setOf(`
  -C -f -u -I -P -n -s -k -p -w -F -pl --directory --file --filter --prefix --cwd --dir --workspace --with --project
  --python --package --signal --kill-after --group --extra --manifest-path`);
/** Words in the name of a task or a script. */
const checkWords = setOf(`
  test tests testing unit unittest unittests spec specs e2e integration smoke lint lints linter linters check checks
  typecheck types tsc vet verify validate build compile ci all audit analyze analyse scan clippy assemble package`);
const choreWords = setOf(`
  clean cleanup clear teardown down up stop start serve kill prune purge remove delete reset install uninstall setup
  prepare bootstrap deps download fetch pull push upload publish deploy release notify notification comment post send label
  report reports summary summarize badge log logs dump collect debug diagnostics print show list info help version cache
  warm wait seed fix add update config get set view ls outdated why store whoami login logout init link cleanall distclean`);
/** Programs that look into text or files. They are no checks, but their status is an answer that a script may act on. */
const inspectingPrograms = setOf('grep egrep fgrep rg diff cmp jq yq awk gawk xmllint expr');
/** Programs that move, print or fetch things, and say nothing about the code. */
const chorePrograms = setOf(`
  : [ alias apk apt apt-get aws az base64 basename break brew cat cd chmod chown codecov column comm continue corepack
  coveralls cp createdb curl cut date dd declare df dig dirname dnf docker-compose dpkg dropdb du echo exit export false
  file find free fuser gcloud gem getent gh git gpg gunzip gzip hash head hostname id ip journalctl kill killall kind
  kubectl let ln local ls lsof mapfile md5sum mkdir mktemp mount mv mysql mysqladmin nc netstat nl nproc nvm openssl paste
  pg_ctl pg_isready pgrep ping pip pip3 pkill popd printenv printf ps psql pushd pwd read readarray readlink readonly
  realpath redis-cli return rm rmdir rsync rustup scp sed seq service set sha1sum sha256sum shasum shift shopt sleep sort ss
  ssh ssh-add ssh-keyscan stat sync sysctl systemctl tac tail tar tea tee test touch tr trap tree true ts type typeset ulimit
  umask umount uname uniq unset unzip wait wc wget which whoami xxd yes yum zip`);


/***/ }),

/***/ 6494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   of: () => (/* binding */ shellOf),
/* harmony export */   tq: () => (/* binding */ withOptions)
/* harmony export */ });
/* unused harmony export shellNamed */
/* harmony import */ var _expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);

/** From `setupShell` and `ShellCommand`, which are the same in runners 0.2.12 and 3.3. */
function shellOf(step, job, workflow) {
    if (step.shell)
        return shellNamed(step.shell, 'step');
    if (job.defaults.shell)
        return shellNamed(job.defaults.shell, 'job');
    if (workflow.defaults.shell)
        return shellNamed(workflow.defaults.shell, 'workflow');
    if (job.container?.text)
        return shellNamed('sh', 'container');
    const isWindows = job.runsOn?.labels.some((label) => /^windows/i.test(label));
    return shellNamed(isWindows ? 'pwsh' : 'bash', 'runner');
}
function shellNamed(name, setBy = 'step') {
    if (name === 'bash')
        return { dialect: 'bash', name, setBy, errexit: true, pipefail: true };
    if (name === 'sh')
        return { dialect: 'sh', name, setBy, errexit: true, pipefail: false };
    // Any other value is a whole command line, to which the runner adds no option.
    const [program = '', ...words] = name
        .trim()
        .replace(/^(\S*\/)?env\s+/, '')
        .split(/\s+/);
    const dialect = /(^|\/)bash$/.test(program) ? 'bash' : /(^|\/)(da|a)?sh$/.test(program) ? 'sh' : 'other';
    const options = withOptions({ errexit: false, pipefail: false }, words);
    return { dialect: (0,_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(name) || !name.includes('{0}') ? 'other' : dialect, name, setBy, ...options };
}
/** The options after `set` with these words, such as `-euo pipefail` or `+e`. */
function withOptions(before, words) {
    let { errexit, pipefail } = before;
    for (const [index, word] of words.entries()) {
        if (word === '--')
            break;
        if (!/^[-+][a-zA-Z]+$/.test(word))
            continue;
        const long = word.includes('o') ? words[index + 1] : undefined;
        if (word.includes('e') || long === 'errexit')
            errexit = word.startsWith('-');
        if (long === 'pipefail')
            pipefail = word.startsWith('-');
    }
    return { errexit, pipefail };
}


/***/ }),

/***/ 7839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ evaluateScript)
});

// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
// EXTERNAL MODULE: ../../node_modules/.pnpm/re2js@2.10.0/node_modules/re2js/build/index.js
var build = __webpack_require__(8330);
// EXTERNAL MODULE: ../core/src/model/patterns/matcher.ts
var patterns_matcher = __webpack_require__(6939);
// EXTERNAL MODULE: ../core/src/model/shell/shell-state.ts
var shell_state = __webpack_require__(2474);
;// CONCATENATED MODULE: ../core/src/model/shell/shell-patterns.ts




/** Whether a text matches a pattern of `case` or of `[[ == ]]`. */
function matchesPattern(text, pattern) {
    const texts = [text, ...pattern.map((segment) => segment.text)];
    if (pattern.length === 1 && pattern[0]?.kind === 'glob' && pattern[0].text === '*')
        return true;
    if (!texts.every(shell_state/* isKnown */.qE))
        return (0,shell_state/* unknownFrom */.NI)(...texts);
    const pieces = pattern.flatMap(piecesOf);
    const matcher = pieces.every((piece) => piece !== undefined) ? (0,patterns_matcher/* matcherOf */.Ke)(pieces) : undefined;
    return matcher && 'matches' in matcher ? matcher.matches(text) : parse_script/* unknownText */.qL;
}
function piecesOf({ kind, text }) {
    if (kind === 'quoted' || kind === 'gap')
        return [...text].map((literal) => ({ literal }));
    const choices = /^@\(([\w|-]*)\)$/.exec(text);
    if (choices)
        return [{ regexp: `(?:${choices[1]})` }];
    if (/^[?*+@!]\(/.test(text))
        return [undefined];
    return (text.match(/\[[^\]]+\]+|./gs) ?? []).map((token) => {
        if (token === '*' || token === '?')
            return { wildcard: token === '*' ? '[\\s\\S]*' : '[\\s\\S]' };
        return token.length > 1 ? { regexp: token.replace(/^\[!/, '[^') } : { literal: token };
    });
}
const longestTrimmedText = 200;
/** As `${text#pattern}`, and `##`, `%` and `%%`. */
function withPatternRemoved(text, operator, pattern) {
    if (text.length > longestTrimmedText)
        return parse_script/* unknownText */.qL;
    for (let tried = 0; tried <= text.length; tried++) {
        const length = operator.length === 1 ? tried : text.length - tried;
        const cut = operator.startsWith('#') ? length : text.length - length;
        const [start, end] = [text.slice(0, cut), text.slice(cut)];
        const matches = matchesPattern(operator.startsWith('#') ? start : end, pattern);
        if (typeof matches === 'string')
            return matches;
        if (matches)
            return operator.startsWith('#') ? end : start;
    }
    return text;
}
/** Whether an extended regular expression is found in a text. */
function findsRegexp(text, source) {
    if (!(0,shell_state/* isKnown */.qE)(text + source))
        return (0,shell_state/* unknownFrom */.NI)(text, source);
    try {
        return build/* RE2JS */.L3.compile(source).matcher(text).find();
    }
    catch {
        // The shell's syntax and this engine's differ a little, so the shell may still accept it.
        return parse_script/* unknownText */.qL;
    }
}
function quotedInRegexp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

;// CONCATENATED MODULE: ../core/src/model/shell/conditions.ts



const comparisons = {
    '-eq': (difference) => difference === 0,
    '-ne': (difference) => difference !== 0,
    '-lt': (difference) => difference < 0,
    '-le': (difference) => difference <= 0,
    '-gt': (difference) => difference > 0,
    '-ge': (difference) => difference >= 0,
};
const isBinary = /^(==?|!=|-(eq|ne|lt|le|gt|ge|nt|ot|ef)|[<>])$/;
function not(truth) {
    return typeof truth === 'boolean' ? !truth : truth;
}
/** `decisive` is the answer that settles it: true for "or", and false for "and". */
function combined(truths, decisive) {
    if (truths.includes(decisive))
        return decisive;
    const open = truths.filter((truth) => typeof truth === 'string');
    return open.length > 0 ? (0,shell_state/* unknownFrom */.NI)(...open) : !decisive;
}
/** The answer of `test` or `[ ]`; `undefined` if the words make no test, which is status 2. */
function testOf(words, state) {
    const [first = '', second = '', third = ''] = words;
    if (words.length < 2)
        return unary('-n', first, state);
    if (words.length === 3 && isBinary.test(second))
        return binary(first, second, third);
    const joint = ['-o', '-a'].find((word) => words.indexOf(word, 1) > 0 && words.length > 2);
    if (first === '!' && (!joint || words.length <= 4)) {
        const inner = testOf(words.slice(1), state);
        return inner === undefined ? undefined : not(inner);
    }
    if (words.includes('('))
        return (0,shell_state/* unknownFrom */.NI)(...words);
    if (joint) {
        const at = words.indexOf(joint, 1);
        const sides = [testOf(words.slice(0, at), state), testOf(words.slice(at + 1), state)];
        return sides.every((side) => side !== undefined) ? combined(sides, joint === '-o') : undefined;
    }
    if (words.length === 2 && /^-[a-zA-Z]$/.test(first))
        return unary(first, second, state);
    return words.every(shell_state/* isKnown */.qE) ? undefined : (0,shell_state/* unknownFrom */.NI)(...words);
}
/** The answer of `[[ ]]`. */
function doubleBracketsOf(node, expansion) {
    switch (node.type) {
        case 'TestGroup':
            return doubleBracketsOf(node.expression, expansion);
        case 'TestNot': {
            const inner = doubleBracketsOf(node.operand, expansion);
            return node.negations.length % 2 === 0 ? inner : not(inner);
        }
        case 'TestLogical': {
            const decisive = node.operator === '||';
            return node.operands.reduce((soFar, operand) => soFar === decisive ? soFar : combined([soFar, doubleBracketsOf(operand, expansion)], decisive), !decisive);
        }
        case 'TestUnary':
            return unary(node.operator, expansion.text(node.operand), expansion.state);
        case 'TestBinary': {
            const left = expansion.text(node.left);
            if (node.operator === '=~')
                return findsRegexp(left, regexpOf(node.right, expansion));
            if (!node.operator.endsWith('='))
                return binary(left || '0', node.operator, expansion.text(node.right) || '0') ?? parse_script/* unknownText */.qL;
            const matches = matchesPattern(left, expansion.segments(node.right));
            return node.operator === '!=' ? not(matches) : matches;
        }
    }
}
function regexpOf({ text, parts }, expansion) {
    const sources = parts?.map((part) => {
        if (part.type === 'Literal' || part.type.endsWith('Glob'))
            return part.text;
        const value = expansion.text({ value: '', parts: [part] });
        return part.type.endsWith('Quoted') ? quotedInRegexp(value) : value;
    });
    return sources?.join('') ?? text;
}
function unary(operator, operand, state) {
    if (operator === '-z')
        return not(unary('-n', operand, state));
    if (operator === '-n')
        return /[^\uE000\uE001]/.test(operand) || (operand !== '' && operand);
    const content = state.files.get(operand);
    if (content === undefined || !/^-[efrs]$/.test(operator))
        return (0,shell_state/* unknownFrom */.NI)(operand);
    return operator === '-s' ? unary('-n', content, state) : true;
}
function binary(left, operator, right) {
    if (!(0,shell_state/* isKnown */.qE)(left + right))
        return (0,shell_state/* unknownFrom */.NI)(left, right);
    if (operator.endsWith('='))
        return (left === right) === (operator !== '!=');
    const compare = comparisons[operator];
    if (!compare)
        return parse_script/* unknownText */.qL;
    return [left, right].every((side) => /^\s*-?\d+\s*$/.test(side)) ? compare(Number(left) - Number(right)) : undefined;
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/unbash@6.0.6/node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(4185);
// EXTERNAL MODULE: ../core/src/model/shell/effective-shell.ts
var effective_shell = __webpack_require__(6494);
;// CONCATENATED MODULE: ../core/src/model/shell/jq-functions.ts
/** The filter needs more of `jq` than is known here, or `jq` would stop with an error. */
class NotFollowed extends Error {
}
function isTrue(value) {
    return value !== false && value !== null;
}
function itemsOf(value) {
    return entriesOf(value).map(([, item]) => item);
}
function entriesOf(value) {
    if (typeof value !== 'object' || value === null)
        throw new NotFollowed();
    return Object.entries(value);
}
function textsIn(value) {
    const items = itemsOf(value);
    if (!items.every((item) => typeof item === 'string'))
        throw new NotFollowed();
    return items;
}
/** By name and number of arguments. */
const jqFunctions = new Map(Object.entries({
    'not/0': (input) => [!isTrue(input)],
    'length/0': (input) => [itemsOf(input).length],
    'unique/0': (input) => [[...new Set(textsIn(input))].sort()],
    'join/1': (input, joint) => textsIn(joint(input)).map((text) => textsIn(input).join(text)),
    'to_entries/0': (input) => [entriesOf(input).map(([key, value]) => ({ key, value }))],
    'map/1': (input, each) => [itemsOf(input).flatMap(each)],
    'select/1': (input, test) => test(input).flatMap((answer) => (isTrue(answer) ? [input] : [])),
    'IN/1': (input, choices) => [choices(input).some((choice) => JSON.stringify(choice) === JSON.stringify(input))],
    'all/0': (input) => [itemsOf(input).every(isTrue)],
    'any/0': (input) => [itemsOf(input).some(isTrue)],
    'all/1': (input, test) => [itemsOf(input).flatMap(test).every(isTrue)],
    'any/1': (input, test) => [itemsOf(input).flatMap(test).some(isTrue)],
    'all/2': (input, items, test) => [items(input).flatMap(test).every(isTrue)],
    'any/2': (input, items, test) => [items(input).flatMap(test).some(isTrue)],
}));

;// CONCATENATED MODULE: ../core/src/model/shell/jq-filter.ts

/**
 * What a `jq` filter puts out. Only the part of the language that summary jobs use on `toJSON(needs)` is known: paths,
 * pipes, comparisons, and the functions of `jq-functions.ts`. For anything else the answer is `undefined`.
 */
function applyJq(source, input) {
    try {
        return new FilterReader(source).whole()(input);
    }
    catch (thrown) {
        if (thrown instanceof NotFollowed || thrown instanceof SyntaxError)
            return undefined;
        throw thrown;
    }
}
const longestFilter = 1000;
const jq_filter_comparisons = {
    '==': (a, b) => JSON.stringify(a) === JSON.stringify(b),
    '!=': (a, b) => JSON.stringify(a) !== JSON.stringify(b),
    '>': (a, b) => numberOf(a) > numberOf(b),
    '<': (a, b) => numberOf(a) < numberOf(b),
};
function numberOf(value) {
    if (typeof value !== 'number')
        throw new NotFollowed();
    return value;
}
class FilterReader {
    tokens;
    constructor(source) {
        if (source.length > longestFilter)
            throw new NotFollowed();
        this.tokens = source.match(/"(?:\\\([^)]*\)|\\.|[^"\\])*"|\.?\w+|[=!<>]=|\S/g) ?? [];
    }
    whole() {
        const filter = this.pipe();
        if (this.tokens.length > 0)
            throw new NotFollowed();
        return filter;
    }
    pipe() {
        const first = this.list();
        if (!this.takes('|'))
            return first;
        const rest = this.pipe();
        return (input) => first(input).flatMap(rest);
    }
    list() {
        const filters = [this.logical('or')];
        while (this.takes(','))
            filters.push(this.logical('or'));
        return (input) => filters.flatMap((filter) => filter(input));
    }
    logical(word) {
        const left = word === 'or' ? this.logical('and') : this.comparison();
        if (!this.takes(word))
            return left;
        const right = this.logical(word);
        return (input) => left(input).flatMap((a) => (isTrue(a) === (word === 'or') ? [isTrue(a)] : right(input).map(isTrue)));
    }
    comparison() {
        const left = this.path();
        const compare = Object.entries(jq_filter_comparisons).find(([operator]) => this.takes(operator))?.[1];
        if (!compare)
            return left;
        const right = this.path();
        return (input) => right(input).flatMap((b) => left(input).map((a) => compare(a, b)));
    }
    path() {
        const steps = [/^\.\w/.test(this.tokens[0] ?? '') ? (input) => [input] : this.term()];
        for (let step = this.step(); step; step = this.step())
            steps.push(step);
        return (input) => steps.reduce((values, step) => values.flatMap(step), [input]);
    }
    step() {
        if (/^\.\w/.test(this.tokens[0] ?? ''))
            return fieldNamed(this.next().slice(1));
        if (!this.takes('['))
            return undefined;
        if (this.takes(']'))
            return itemsOf;
        return this.before(']', fieldNamed(JSON.parse(this.next())));
    }
    term() {
        const token = this.next();
        if (token === '.')
            return (input) => [input];
        if (token === '(')
            return this.before(')', this.pipe());
        if (token === '[') {
            const items = this.tokens[0] === ']' ? () => [] : this.pipe();
            return this.before(']', (input) => [items(input)]);
        }
        if (/^("|\d|(true|false|null)$)/.test(token))
            return literal(token);
        const args = [];
        if (this.takes('(')) {
            do
                args.push(this.pipe());
            while (this.takes(';'));
            this.before(')', itemsOf);
        }
        const known = jqFunctions.get(`${token}/${args.length}`);
        if (!known)
            throw new NotFollowed();
        return (input) => known(input, ...args);
    }
    before(closing, filter) {
        if (!this.takes(closing))
            throw new NotFollowed();
        return filter;
    }
    takes(token) {
        return this.tokens[0] === token && this.next() === token;
    }
    next() {
        return this.tokens.shift() ?? '';
    }
}
function fieldNamed(name) {
    return (input) => {
        if (input === null)
            return [null];
        if (typeof name !== 'string' || typeof input !== 'object' || Array.isArray(input))
            throw new NotFollowed();
        return [Object.hasOwn(input, name) ? (input[name] ?? null) : null];
    };
}
/** A string may hold filters, as in `"\(.key) failed"`. */
function literal(token) {
    if (!token.includes('\\('))
        return () => [JSON.parse(token)];
    const parts = token.slice(1, -1).split(/\\\(([^)]*)\)/);
    return (input) => {
        const texts = parts.map((part, index) => index % 2 === 0 ? JSON.parse(`"${part}"`) : new FilterReader(part).whole()(input)[0]);
        return [texts.map((text) => (typeof text === 'string' ? text : JSON.stringify(text))).join('')];
    };
}

;// CONCATENATED MODULE: ../core/src/model/shell/text-commands.ts





/** The commands that scripts use to print results and to look for a word in them. */
const textCommands = {
    echo: (args, state) => {
        const options = /^-[neE]+$/.test(args[0] ?? '') ? (args[0] ?? '') : '';
        const text = args.slice(options ? 1 : 0).join(' ');
        // Shells differ in what they make of a backslash.
        return prints(state, (text.includes('\\') ? text + parse_script/* unknownText */.qL : text) + (options.includes('n') ? '' : '\n'));
    },
    printf: ([format = '', ...args], state) => (format === '-v' ? undefined : prints(state, formatted(format, args))),
    cat: (args, state) => (args.some((arg) => !state.files.has(arg)) ? undefined : prints(state, contentOf(args, state))),
    tee: (args, state) => {
        const paths = args.filter((arg) => !arg.startsWith('-'));
        const written = paths.reduce((soFar, path) => withFile(soFar, path, state.input, args.includes('-a')), state);
        return prints(written, state.input);
    },
    touch: (args, state) => prints(args.reduce((soFar, path) => withFile(soFar, path, '', true), state), ''),
    jq,
    grep,
    egrep: (args, state) => grep(['-E', ...args], state),
};
function withFile(state, path, text, appends) {
    if (/^\/dev\/(null|std|tty)/.test(path))
        return state;
    return {
        ...state,
        files: new Map(state.files).set(path, (0,shell_state/* bounded */.Mm)((appends ? (state.files.get(path) ?? '') : '') + text)),
    };
}
function prints(state, text) {
    return [{ ...(0,shell_state/* printed */.zd)(state, text), status: 0 }];
}
function contentOf(paths, { files, input }) {
    return paths.length === 0 ? input : paths.map((path) => files.get(path) ?? parse_script/* unknownText */.qL).join('');
}
function formatted(format, args) {
    const pieces = format.replaceAll('\\n', '\n').split(/%[sd]/);
    if (pieces.some((piece) => /[%\\]/.test(piece)))
        return (0,shell_state/* unknownFrom */.NI)(format, ...args);
    const left = [...args];
    let text = '';
    do
        text += pieces.reduce((soFar, piece) => soFar + (left.shift() ?? '') + piece);
    while (left.length > 0 && pieces.length > 1);
    return text;
}
function grep(args, state) {
    const options = args.filter((arg) => arg.startsWith('-')).join('');
    const [pattern, ...paths] = args.filter((arg) => !arg.startsWith('-'));
    const isReadable = /^[-qvEFxwics]*$/.test(options) && !options.includes('--');
    if (pattern === undefined || !isReadable || paths.length > 1 || /\\[<>]|\n/.test(pattern))
        return undefined;
    const text = contentOf(paths, state);
    if (!(0,shell_state/* isKnown */.qE)(text + pattern))
        return undefined;
    const has = (option) => options.includes(option);
    // A basic expression writes with a backslash what an extended one writes without, and the other way round.
    const extended = pattern.replace(/\\.|[|(){}+?]/g, (token) => /[^\\|(){}+?]|\\\\/.test(token) ? token : token.length === 1 ? `\\${token}` : token.slice(1));
    const core = has('F') ? quotedInRegexp(pattern) : has('E') ? pattern : extended;
    const whole = has('x') ? `^(?:${core})$` : has('w') ? `(?:^|\\W)(?:${core})(?:\\W|$)` : core;
    const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
    const finds = lines.map((line) => findsRegexp(line, has('i') ? `(?i)${whole}` : whole));
    if (finds.some((found) => typeof found === 'string'))
        return undefined;
    const chosen = lines.filter((_, index) => finds[index] !== has('v'));
    const output = has('c') ? `${chosen.length}\n` : chosen.map((line) => `${line}\n`).join('');
    return (0,shell_state/* answered */.oQ)((0,shell_state/* printed */.zd)(state, has('q') ? '' : output), chosen.length > 0);
}
function jq(args, state) {
    const options = args
        .filter((arg) => arg.startsWith('-'))
        .map((arg) => longJqOptions[arg] ?? arg)
        .join('');
    const [filter = '.', ...paths] = args.filter((arg) => !arg.startsWith('-'));
    const text = contentOf(paths, state);
    const input = /^[-erc]*$/.test(options) && (0,shell_state/* isKnown */.qE)(text + filter) ? jsonOf(text) : undefined;
    const values = input === undefined ? undefined : applyJq(filter, input);
    if (!values)
        return undefined;
    const lines = values.map((value) => typeof value === 'string' && options.includes('r')
        ? value
        : JSON.stringify(value, null, options.includes('c') ? 0 : 2));
    const last = values.at(-1);
    const status = !options.includes('e') ? 0 : last === undefined ? 4 : isTrue(last) ? 0 : 1;
    return [{ ...(0,shell_state/* printed */.zd)(state, lines.map((line) => `${line}\n`).join('')), status }];
}
const longJqOptions = { '--exit-status': '-e', '--raw-output': '-r' };
function jsonOf(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ../core/src/model/shell/builtins.ts




const succeeds = (_, state) => [{ ...state, status: 0 }];
/** The commands whose effect is worked out here. */
const builtins = new Map(Object.entries({
    ...textCommands,
    ':': succeeds,
    true: succeeds,
    false: (_, state) => [{ ...state, status: 1 }],
    test,
    '[': (args, state) => (args.at(-1) === ']' ? test(args.slice(0, -1), state) : [{ ...state, status: 2 }]),
    exit: (args, state) => leave('exit', args, state),
    return: (args, state) => leave('return', args, state),
    break: ([levels = '1'], state) => [{ ...state, status: 0, leaving: 'break', levels: Number(levels) || 1 }],
    continue: ([levels = '1'], state) => [{ ...state, status: 0, leaving: 'continue', levels: Number(levels) || 1 }],
    shift: ([count = '1'], state) => [{ ...state, status: 0, args: state.args.slice(Number(count) || 1) }],
    unset: (names, state) => [
        { ...names.reduce((soFar, name) => (0,shell_state/* withVariable */.PF)(soFar, name, undefined), state), status: 0 },
    ],
    set,
    trap,
    read,
    mapfile,
    readarray: mapfile,
    wait,
}));
function test(words, state) {
    const truth = testOf(words, state);
    return truth === undefined ? [{ ...state, status: 2 }] : (0,shell_state/* answered */.oQ)(state, truth);
}
function leave(leaving, [code], state) {
    if (code === undefined)
        return [{ ...state, leaving }];
    if (!(0,shell_state/* isKnown */.qE)(code))
        return (0,shell_state/* answered */.oQ)({ ...state, leaving }, code);
    return [{ ...state, leaving, status: /^-?\d+$/.test(code) ? Number(code) & 255 : 2 }];
}
function set(words, state) {
    const switches = words.filter((word, index) => /^[-+][a-z]*u/.test(word) || words[index + 1] === 'nounset');
    const nounset = switches.at(-1)?.startsWith('-') ?? state.nounset;
    const args = words.includes('--') ? words.slice(words.indexOf('--') + 1) : state.args;
    return [{ ...state, ...(0,effective_shell/* withOptions */.tq)(state, words), nounset, args, status: 0 }];
}
function trap([command = '-', ...signals], state) {
    const traps = new Map(state.traps);
    for (const signal of signals)
        traps.set(signal === '0' ? 'EXIT' : signal.toUpperCase(), command === '-' ? '' : command);
    return [{ ...state, traps, status: 0 }];
}
function read(args, state) {
    const names = args.filter((arg) => /^[a-z_]\w*$/i.test(arg));
    const assigned = (valueOf) => names.reduce((soFar, name, index) => (0,shell_state/* withVariable */.PF)(soFar, name, (0,shell_state/* plain */.pj)(valueOf(index))), state);
    const { input } = state;
    const isPlain = args.every((arg) => arg === '-r' || names.includes(arg)) && !state.variables.get('IFS')?.get('0');
    if (!(0,shell_state/* isKnown */.qE)(input) || !isPlain)
        return (0,shell_state/* answered */.oQ)(assigned(() => (0,shell_state/* unknownFrom */.NI)(input)), (0,shell_state/* unknownFrom */.NI)(input));
    const [line = '', ...rest] = input.split('\n');
    const words = line.trim().split(/\s+/);
    const next = assigned((index) => words.slice(index, index === names.length - 1 ? undefined : index + 1).join(' '));
    return (0,shell_state/* answered */.oQ)({ ...next, input: rest.join('\n') }, rest.length > 0);
}
function mapfile(args, state) {
    const { input } = state;
    const lines = (0,shell_state/* isKnown */.qE)(input) ? input.split('\n').slice(0, -1) : [(0,shell_state/* unknownFrom */.NI)(input)];
    return [{ ...(0,shell_state/* withVariable */.PF)(state, args.at(-1) ?? 'MAPFILE', (0,shell_state/* listOf */.c3)(lines)), status: 0 }];
}
/** A command in the background has already run, and its process id holds its status. A bare `wait` always succeeds. */
function wait(args, state) {
    const id = args.at(-1);
    if (id === undefined)
        return [{ ...state, status: 0 }];
    const status = /^process-(\d+)$/.exec(id)?.[1];
    if (status !== undefined)
        return [{ ...state, status: Number(status) }];
    return (0,shell_state/* answered */.oQ)((0,shell_state/* marked */.xI)(state, 'informed'), (0,shell_state/* unknownFrom */.NI)(id));
}

;// CONCATENATED MODULE: ../core/src/model/shell/arithmetic.ts


const operations = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => Math.trunc(a / b),
    '%': (a, b) => a % b,
    '|': (a, b) => a | b,
    '&': (a, b) => a & b,
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    '&&': (a, b) => a !== 0 && b !== 0,
    '||': (a, b) => a !== 0 || b !== 0,
    ',': (_, b) => b,
};
function calculate(node, operands) {
    const amountOf = (each) => calculate(each, operands);
    const store = (target, value) => {
        if (target.type === 'ArithmeticWord')
            operands.write(target.value, String(value));
        return value;
    };
    switch (node?.type) {
        case undefined:
            return 0;
        case 'ArithmeticGroup':
            return amountOf(node.expression);
        case 'ArithmeticTernary': {
            const test = amountOf(node.test);
            return typeof test === 'string' ? test : amountOf(test === 0 ? node.alternate : node.consequent);
        }
        case 'ArithmeticUnary': {
            const value = amountOf(node.operand);
            if (node.operator === '!')
                return apply('==', value, 0);
            if (node.operator.length === 1)
                return apply(node.operator, 0, value);
            const changed = store(node.operand, apply(node.operator.slice(1), value, 1));
            return node.prefix ? changed : value;
        }
        case 'ArithmeticBinary': {
            const { operator, left, right } = node;
            if (operator === '=')
                return store(left, amountOf(right));
            const first = amountOf(left);
            if (operator === '&&' && first === 0)
                return 0;
            if (operator === '||' && typeof first === 'number' && first !== 0)
                return 1;
            if (/^[-+*/%|&]=$/.test(operator))
                return store(left, apply(operator.slice(0, 1), first, amountOf(right)));
            return apply(operator, first, amountOf(right));
        }
        default: {
            const text = operands.read(node).trim();
            return /^(-?[1-9]\d*|0|)$/.test(text) ? Number(text) : (0,shell_state/* unknownFrom */.NI)(text);
        }
    }
}
function apply(operator, left, right) {
    if (typeof left === 'string' || typeof right === 'string')
        return (0,shell_state/* unknownFrom */.NI)(String(left), String(right));
    const result = Number(operations[operator]?.(left, right));
    return Number.isSafeInteger(result) ? result : parse_script/* unknownText */.qL;
}

;// CONCATENATED MODULE: ../core/src/model/shell/expansion.ts




const mostFields = 2000;
/** Expands the words of one command. Its substitutions have already run. */
class Expansion {
    state;
    inherited;
    substituted;
    /** An expansion such as `${KEY:?}` has ended the shell. */
    hasFailed = false;
    constructor(state, inherited, substituted) {
        this.state = state;
        this.inherited = inherited;
        this.substituted = substituted;
    }
    /** The word as one text, as in an assignment. */
    text(word) {
        const text = this.segments(word)
            .map((segment) => (segment.kind === 'gap' ? ' ' : segment.text))
            .join('');
        return (0,shell_state/* bounded */.Mm)(text);
    }
    /** The arguments that the word becomes. */
    fields(word) {
        const separators = this.state.variables.get('IFS')?.get('0') ?? ' \t\n';
        const separator = new RegExp(`[${separators.replace(/[\\\]^-]/g, '\\$&')}]+`);
        const fields = [undefined];
        const add = (text) => fields.push((fields.pop() ?? '') + text);
        for (const { kind, text } of this.segments(word)) {
            if (kind === 'gap')
                fields.push(undefined);
            // Which files a pattern matches is not known.
            else if (kind !== 'expanded')
                add(kind === 'glob' ? text + parse_script/* unknownText */.qL : text);
            else {
                for (const [index, piece] of text.split(separator).entries()) {
                    if (index > 0)
                        fields.push(undefined);
                    if (piece !== '')
                        add(piece);
                }
            }
        }
        const all = fields.filter((field) => field !== undefined);
        return all.length > mostFields ? [(0,shell_state/* unknownFrom */.NI)(all.join(''))] : all.map(shell_state/* bounded */.Mm);
    }
    segments({ value, parts }) {
        return parts?.flatMap((part) => this.segmentsOf(part, false)) ?? [{ kind: 'quoted', text: value }];
    }
    variable(name) {
        const { variables, args, status } = this.state;
        if (name === '?')
            return (0,shell_state/* plain */.pj)(String(status));
        if (name === '#')
            return (0,shell_state/* plain */.pj)(String(args.length));
        if (name === '@' || name === '*')
            return (0,shell_state/* listOf */.c3)(args);
        if (/^[1-9]\d*$/.test(name))
            return args.length < Number(name) ? undefined : (0,shell_state/* plain */.pj)(args[Number(name) - 1] ?? '');
        if (variables.has(name))
            return variables.get(name);
        const value = /^[a-z_]/i.test(name) ? this.inherited(name) : parse_script/* unknownText */.qL;
        return value === undefined ? undefined : (0,shell_state/* plain */.pj)(value);
    }
    assign({ name, value, append, index }) {
        const before = this.variable(name);
        if (value.type === 'Word') {
            const key = index ? this.text(index) : '0';
            this.set(name, new Map(before).set(key, (0,shell_state/* bounded */.Mm)((append ? (before?.get(key) ?? '') : '') + this.text(value))));
            return;
        }
        const items = new Map(append ? before : undefined);
        for (const element of value.elements) {
            const [, key, text = ''] = (element.text.startsWith('[') && /^\[(.*?)\]=(.*)$/s.exec(this.text(element))) || [];
            if (key !== undefined)
                items.set(key, text);
            else
                for (const field of this.fields(element))
                    items.set(String(items.size), field);
        }
        this.set(name, items);
    }
    calculate(expression) {
        return calculate(expression, {
            read: (node) => {
                if (node.type === 'ArithmeticCommandExpansion')
                    return this.substituted.get(node) ?? parse_script/* unknownText */.qL;
                const name = /^\$?([a-z_]\w*)$|^\$([?#\d])$/i.exec(node.value)?.slice(1).join('');
                return name ? this.required(this.variable(name)?.get('0')) : this.text(node);
            },
            write: (name, value) => this.set(name, (0,shell_state/* plain */.pj)(value)),
        });
    }
    set(name, value) {
        this.state = (0,shell_state/* withVariable */.PF)(this.state, name, value);
    }
    required(value) {
        if (value === undefined && this.state.nounset)
            this.hasFailed = true;
        return value ?? '';
    }
    segmentsOf(part, isQuoted) {
        const expanded = (values) => values.flatMap((text, index) => [
            ...(index > 0 ? [{ kind: 'gap', text: '' }] : []),
            { kind: isQuoted ? 'quoted' : 'expanded', text },
        ]);
        switch (part.type) {
            case 'Literal':
            case 'SingleQuoted':
            case 'AnsiCQuoted':
                return [{ kind: 'quoted', text: part.value }];
            case 'Glob':
            case 'ExtendedGlob':
                return [{ kind: 'glob', text: part.text }];
            case 'DoubleQuoted':
            case 'LocaleString':
                if (part.parts.length === 0)
                    return [{ kind: 'quoted', text: '' }];
                return part.parts.flatMap((child) => this.segmentsOf(child, true));
            case 'SimpleExpansion':
                return expanded(this.parameter({ parameter: part.text.slice(1) }));
            case 'ParameterExpansion':
                return expanded(this.parameter(part));
            case 'ArithmeticExpansion':
                return expanded([String(this.calculate(part.expression))]);
            case 'CommandExpansion':
                return expanded([this.substituted.get(part) ?? parse_script/* unknownText */.qL]);
            case 'ProcessSubstitution':
                return [{ kind: 'quoted', text: pathOfSubstitution(part) }];
            case 'BraceExpansion':
                return [{ kind: 'quoted', text: parse_script/* unknownText */.qL }];
        }
    }
    parameter(part) {
        const { parameter, prefix, operation } = part;
        const index = /^[@*]$/.test(parameter) ? parameter : part.index && this.text(part.index);
        const isList = index === '@' || index === '*';
        const name = prefix === '!' && !isList ? (this.variable(parameter)?.get('0') ?? '') : parameter;
        if (!(0,shell_state/* isKnown */.qE)(name + (index ?? '')) || operation?.type === 'Names')
            return [(0,shell_state/* unknownFrom */.NI)(name)];
        const variable = this.variable(name);
        if (isList) {
            const items = [...((prefix === '!' ? variable?.keys() : variable?.values()) ?? [])];
            const isOpen = !(0,shell_state/* isKnown */.qE)(variable?.get('0') ?? '') && items.length === 1;
            if (prefix === '#')
                return [isOpen ? (0,shell_state/* unknownFrom */.NI)(...items) : String(items.length)];
            if (operation)
                return [operation.type === 'Default' ? this.operated(part, items.join(' ')) : (0,shell_state/* unknownFrom */.NI)(...items)];
            return index === '*' ? [items.join(' ')] : items;
        }
        const value = variable?.get(index ?? '0');
        if (prefix !== '#')
            return [this.operated(part, value)];
        return [(0,shell_state/* isKnown */.qE)(value ?? '') ? String(this.required(value).length) : (0,shell_state/* unknownFrom */.NI)(value ?? '')];
    }
    operated({ parameter = '', operation }, value) {
        if (!operation)
            return this.required(value);
        if (value !== undefined && !(0,shell_state/* isKnown */.qE)(value))
            return (0,shell_state/* unknownFrom */.NI)(value);
        if (operation.type === 'Remove')
            return withPatternRemoved(this.required(value), operation.operator, this.segments(operation.operand));
        if (operation.type === 'CaseModification' && operation.operator.length === 2)
            return operation.operator === '^^' ? this.required(value).toUpperCase() : this.required(value).toLowerCase();
        if (operation.type !== 'Default')
            return parse_script/* unknownText */.qL;
        const { operator, operand } = operation;
        const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'));
        if (operator.endsWith('+'))
            return isSet ? this.text(operand) : '';
        if (isSet)
            return value;
        if (operator.endsWith('?'))
            this.hasFailed = true;
        if (operator.endsWith('='))
            this.set(parameter, (0,shell_state/* plain */.pj)(this.text(operand)));
        return this.text(operand);
    }
}
/** The file that holds the output of a `<( )`. */
function pathOfSubstitution({ pos }) {
    return `/dev/fd/${pos}`;
}

;// CONCATENATED MODULE: ../core/src/model/shell/simple-command.ts





/** Runs the substitutions in these nodes, then goes on with each way that they can end. */
function expanding(machine, nodes, state, isTested, goOn) {
    let ways = [{ state, outputs: new Map(), status: 0 }];
    for (const node of nodes.flatMap(substitutionsIn)) {
        ways = ways.flatMap(({ state: before, outputs }) => {
            // Bash turns `set -e` off inside a substitution, and `sh` keeps it.
            const isBash = machine.dialect === 'bash';
            const start = { ...before, output: '', errexit: before.errexit && !isBash };
            const ends = machine.apart(start, (inner) => machine.runAll(node.script?.commands ?? [], inner, isTested && isBash));
            return ends.map(({ output = '', files, marks, status }) => {
                const after = { ...before, files, marks, status: isBash ? status : before.status };
                if (node.type === 'ProcessSubstitution')
                    return { state: withFile(after, pathOfSubstitution(node), output, false), outputs, status: 0 };
                return { state: after, outputs: new Map(outputs).set(node, output.replace(/\n+$/, '')), status };
            });
        });
    }
    return ways.flatMap((way) => {
        const expansion = new Expansion(way.state, machine.world.inherited, way.outputs);
        const ends = goOn(expansion, way.status);
        return expansion.hasFailed ? [{ ...way.state, status: statusOfBadExpansion(machine), leaving: 'exit' }] : ends;
    });
}
function statusOfBadExpansion({ dialect }) {
    return dialect === 'bash' ? 1 : 2;
}
function substitutionsIn(node) {
    if ('script' in node)
        return [node];
    const found = [];
    (0,parser/* forEachChild */.dK)(node, (child) => found.push(...substitutionsIn(child)));
    return found;
}
/** Runs something with its input and its output redirected. */
function redirecting(redirects, expansion, run) {
    let input;
    let file;
    for (const redirect of redirects) {
        const { operator, descriptor } = redirect;
        const word = redirect.type === 'HereDoc' ? { value: redirect.body.text, parts: redirect.body.parts } : redirect.target;
        const text = word ? expansion.text(word) : '';
        const isOutput = !descriptor || (descriptor.type === 'FileDescriptor' && descriptor.value === 1);
        if (operator === '<')
            input = expansion.state.files.get(text) ?? (0,shell_state/* unknownFrom */.NI)(text);
        else if (operator.startsWith('<'))
            input = operator === '<<<' ? `${text}\n` : text;
        else if (isOutput)
            file = { path: operator === '>&' ? '/dev/stderr' : text, appends: operator.endsWith('>>') };
    }
    const { state } = expansion;
    return run({ ...state, input: input ?? state.input, output: file ? '' : state.output }).map((end) => ({
        ...(file ? withFile(end, file.path, end.output ?? '', file.appends) : end),
        input: input === undefined ? end.input : state.input,
        output: file ? state.output : end.output,
    }));
}
function runSimpleCommand(machine, node, before, isTested) {
    return expanding(machine, [node], { ...before, at: node.pos }, isTested, (expansion, lastStatus) => {
        if (/^(export|local|declare|typeset|readonly)$/.test(node.name?.value ?? ''))
            return declare(node, expansion);
        const words = [...(node.name ? [node.name] : []), ...node.args].flatMap((word) => word.type === 'Word' ? expansion.fields(word) : [word.text]);
        const assignments = node.prefix.filter((each) => each.type === 'Assignment');
        for (const assignment of assignments)
            expansion.assign(assignment);
        if (words.length === 0)
            return redirecting(node.redirects, expansion, (state) => [{ ...state, status: lastStatus }]);
        // An assignment before a command holds for that command alone.
        const given = assignments.map(({ name }) => expansion.variable(name)?.get('0') ?? '').join('');
        const ends = redirecting(node.redirects, expansion, (state) => call(machine, { node, words, given, isTested }, state));
        return ends.map((end) => {
            if (assignments.length === 0)
                return end;
            const variables = new Map(end.variables);
            for (const { name } of assignments) {
                if (before.variables.has(name))
                    variables.set(name, before.variables.get(name));
                else
                    variables.delete(name);
            }
            return { ...end, variables };
        });
    });
}
/** Its status is its own, so the status of a substitution in a value is lost. */
function declare({ name, args }, expansion) {
    const shadowed = new Map(expansion.state.shadowed);
    for (const arg of args) {
        const key = arg.type === 'Assignment' ? arg.name : arg.value;
        if (name?.value === 'local' && !shadowed.has(key)) {
            shadowed.set(key, expansion.variable(key));
            if (arg.type === 'Word')
                expansion.state = (0,shell_state/* withVariable */.PF)(expansion.state, key, undefined);
        }
        if (arg.type === 'Assignment')
            expansion.assign(arg);
    }
    return [{ ...expansion.state, shadowed, status: 0 }];
}
function call(machine, invocation, state) {
    const { node, words, given, isTested } = invocation;
    const [name = '', ...args] = words;
    const body = state.functions.get(name)?.body;
    if (body) {
        return machine.run(body, { ...state, args, shadowed: new Map() }, isTested).map((end) => ({
            ...end,
            leaving: end.leaving === 'exit' ? 'exit' : undefined,
            variables: new Map([...end.variables, ...end.shadowed]),
            args: state.args,
            shadowed: state.shadowed,
        }));
    }
    if (name === 'exec' && args.length > 0)
        return call(machine, { ...invocation, words: args }, state).map((end) => ({ ...end, leaving: 'exit' }));
    if (name === 'kill' && node.args.some(({ text }) => /^"?\$\$"?$/.test(text)))
        return [{ ...state, status: 143, leaving: 'exit' }];
    const ends = builtins.get(name.replace(/^\/(usr\/)?bin\//, ''))?.(args, state);
    // Some programs that are called `sh` know `==`, and others do not.
    const mayRefuse = machine.dialect === 'sh' && /^(\[|test)$/.test(name) && args.includes('==');
    if (ends)
        return mayRefuse ? [...ends, { ...state, status: 2 }] : ends;
    const named = args.map((arg) => state.files.get(arg) ?? state.files.get(arg.replace(/^-[\w-]+=/, '')) ?? '');
    const input = state.input + given + named.join('');
    const { errexit, pipefail, marks } = state;
    const reply = machine.world.answer({ node, words, input, isTested, errexit, pipefail, marks });
    const written = (reply.writes ?? []).reduce((soFar, path) => withFile(soFar, path, reply.output, false), state);
    const after = (0,shell_state/* marked */.xI)((0,shell_state/* printed */.zd)(written, reply.output), reply.mark);
    return reply.statuses.map((status) => ({ ...after, status }));
}

;// CONCATENATED MODULE: ../core/src/model/shell/loops.ts


/** After this many rounds, the values that still change become unknown, so that every loop ends. */
const mostExactRounds = 40;
function runFor(machine, node, state, isTested) {
    return expanding(machine, node.wordlist ?? [], state, isTested, (expansion) => {
        const items = node.wordlist?.flatMap((word) => expansion.fields(word)) ?? state.args;
        const ended = [];
        let going = items.length === 0 ? [{ ...expansion.state, status: 0 }] : [expansion.state];
        for (const item of items) {
            // An unknown word may be no item at all.
            const passedOver = (0,shell_state/* isKnown */.qE)(item) ? [] : going.flatMap((each) => (0,shell_state/* answered */.oQ)(each, item).slice(0, 1));
            const round = going.flatMap((each) => machine.run(node.body, (0,shell_state/* withVariable */.PF)(each, node.name.value, (0,shell_state/* plain */.pj)(item)), isTested));
            going = (0,shell_state/* distinct */.dM)([...afterRound(round, ended), ...passedOver]);
        }
        return [...ended, ...going];
    });
}
function runWhile(machine, node, state, isTested) {
    const test = (each) => machine.run(node.clause, each, true).map((end) => (node.kind === 'until' && !end.leaving ? negated(end) : end));
    return repeat(state, test, (each) => machine.run(node.body, each, isTested));
}
function runCountingFor(machine, node, state, isTested) {
    const calculated = (expression, each, isTest = false) => expanding(machine, expression ? [expression] : [], each, isTested, (expansion) => {
        const amount = expression ? expansion.calculate(expression) : 1;
        return isTest ? (0,shell_state/* answered */.oQ)(expansion.state, typeof amount === 'string' ? amount : amount !== 0) : [expansion.state];
    });
    return calculated(node.initialize, state).flatMap((start) => repeat(start, (each) => calculated(node.test, each, true), (each) => machine.run(node.body, each, isTested).flatMap((end) => calculated(node.update, end))));
}
function negated(state) {
    return { ...state, status: state.status === 0 ? 1 : 0 };
}
function repeat(start, test, body) {
    const ended = [];
    const seen = new Set();
    let going = [start];
    for (let round = 0; going.length > 0; round++) {
        const next = going.flatMap((before) => {
            const tested = afterRound(test(before), ended);
            // A loop's status is that of its last round.
            ended.push(...tested.filter(({ status }) => status !== 0).map((end) => ({ ...end, status: round && before.status })));
            const after = afterRound(tested.filter(({ status }) => status === 0).flatMap(body), ended);
            return round < mostExactRounds ? after : after.map((end) => (0,shell_state/* blurred */.Ty)(before, end));
        });
        going = (0,shell_state/* distinct */.dM)(next).filter((state) => !seen.has((0,shell_state/* keyOf */.TN)(state)));
        for (const state of going)
            seen.add((0,shell_state/* keyOf */.TN)(state));
    }
    return ended;
}
/** The states that go into the next round. Those that leave the loop are added to `ended`. */
function afterRound(states, ended) {
    return states.flatMap((state) => {
        const { leaving, levels = 1 } = state;
        if (!leaving)
            return [state];
        const inside = { ...state, leaving: undefined, levels: undefined };
        if (leaving === 'continue' && levels === 1)
            return [inside];
        const isLoopWord = leaving === 'break' || leaving === 'continue';
        ended.push(!isLoopWord ? state : levels === 1 ? inside : { ...state, levels: levels - 1 });
        return [];
    });
}

;// CONCATENATED MODULE: ../core/src/model/shell/evaluate-script.ts






/** Every way that a script can end. `undefined` if it is not shell, or if there are too many ways to follow. */
function evaluateScript(script, shell, world, mostSteps = 50_000) {
    const { dialect, errexit, pipefail } = shell;
    if (script.error || dialect === 'other')
        return undefined;
    const none = new Map();
    const start = {
        ...{ variables: none, shadowed: none, functions: none, traps: none, files: none },
        ...{ status: 0, errexit, pipefail, nounset: false, args: [], input: '', at: 0, marks: [] },
    };
    const machine = new Evaluator(world, dialect, mostSteps);
    try {
        return machine.apart(start, (state) => machine.runAll(script.tree.commands, state, false));
    }
    catch (thrown) {
        if (thrown instanceof TooMuchWork)
            return undefined;
        throw thrown;
    }
}
class TooMuchWork extends Error {
}
const deepestNesting = 150;
class Evaluator {
    world;
    dialect;
    mostSteps;
    steps = 0;
    depth = 0;
    isInTrap = false;
    constructor(world, dialect, mostSteps) {
        this.world = world;
        this.dialect = dialect;
        this.mostSteps = mostSteps;
    }
    runAll(statements, start, isTested) {
        let states = [start];
        for (const statement of statements)
            states = (0,shell_state/* distinct */.dM)(states.flatMap((state) => this.run(statement, state, isTested)));
        return states;
    }
    run(node, state, isTested) {
        if (state.leaving)
            return [state];
        if (++this.steps > this.mostSteps || ++this.depth > deepestNesting)
            throw new TooMuchWork();
        const ends = this.runNode(node, state, isTested);
        this.depth--;
        return ends;
    }
    apart(state, run) {
        const ends = run({ ...state, traps: new Map() }).flatMap((end) => this.trapped('EXIT', { ...end, leaving: undefined }));
        return (0,shell_state/* distinct */.dM)(ends.map(({ status, output, files, marks, at }) => ({ ...state, status, output, files, marks, at })));
    }
    runNode(node, state, isTested) {
        const checked = (ends) => (isTested ? ends : ends.flatMap((end) => this.afterFailure(end)));
        const single = (ends) => checked(ends.map((end) => this.withStatuses(end, [end.status])));
        switch (node.type) {
            case 'Statement':
                return node.background ? this.background(node, state) : this.run(node.command, state, isTested);
            case 'CompoundList':
                return this.runAll(node.commands, state, isTested);
            case 'BraceGroup':
                return this.run(node.body, state, isTested);
            case 'Subshell':
                return single(this.apart(state, (inner) => this.run(node.body, inner, isTested)));
            case 'Command':
                return single(runSimpleCommand(this, node, state, isTested));
            case 'Pipeline': {
                const negations = node.prefixes.filter(({ type }) => type === 'Negation').length;
                const ends = this.pipeline(node, state, isTested || negations > 0);
                if (negations === 0)
                    return node.commands.length > 1 ? checked(ends) : ends;
                return ends.map((end) => (end.leaving || negations % 2 === 0 ? end : negated(end)));
            }
            case 'AndOr':
                return this.andOr(node, state, isTested);
            case 'If':
                return this.branch([node, ...node.elif], node.else, state, isTested);
            case 'Case':
                return this.choose(node, state, isTested);
            case 'For':
                return runFor(this, node, state, isTested);
            case 'While':
                return runWhile(this, node, state, isTested);
            case 'ArithmeticFor':
                return runCountingFor(this, node, state, isTested);
            case 'Function':
                return [{ ...state, functions: new Map(state.functions).set(node.name.value, node), status: 0 }];
            case 'Redirected':
                return expanding(this, node.redirects, state, isTested, (expansion) => redirecting(node.redirects, expansion, (inner) => this.run(node.command, inner, isTested)));
            case 'TestCommand':
            case 'ArithmeticCommand': {
                const ends = expanding(this, [node], { ...state, at: node.pos }, isTested, (expansion) => {
                    const answer = node.type === 'TestCommand'
                        ? doubleBracketsOf(node.expression, expansion)
                        : expansion.calculate(node.expression);
                    return (0,shell_state/* answered */.oQ)(expansion.state, typeof answer === 'number' ? answer !== 0 : answer);
                });
                // Some programs that are called `sh` know these, and others find no such command.
                return single(this.dialect === 'sh' ? [...ends, { ...state, at: node.pos, status: 127 }] : ends);
            }
            default:
                return (0,shell_state/* answered */.oQ)(state, parse_script/* unknownText */.qL);
        }
    }
    afterFailure(state) {
        if (state.status === 0 || state.leaving)
            return [state];
        return this.trapped('ERR', state).map((end) => (end.errexit && !end.leaving ? { ...end, leaving: 'exit' } : end));
    }
    /** A trap leaves the status as it is, unless it ends the shell itself. */
    trapped(signal, state) {
        const command = state.traps.get(signal);
        if (!command || this.isInTrap)
            return [state];
        this.isInTrap = true;
        const ends = this.runAll((0,parse_script/* parseScript */.tl)(command).tree.commands, state, false);
        this.isInTrap = false;
        return ends.map((end) => (end.leaving === 'exit' ? end : { ...end, status: state.status, at: state.at }));
    }
    background({ command }, state) {
        return this.apart(state, (inner) => this.run(command, inner, false)).map((end) => ({
            ...(0,shell_state/* withVariable */.PF)(end, '!', (0,shell_state/* plain */.pj)(`process-${end.status}`)),
            status: 0,
        }));
    }
    withStatuses(state, statuses) {
        return this.dialect === 'bash' ? (0,shell_state/* withVariable */.PF)(state, 'PIPESTATUS', (0,shell_state/* listOf */.c3)(statuses.map(String))) : state;
    }
    pipeline({ commands }, start, isTested) {
        if (commands.length < 2)
            return commands.flatMap((command) => this.run(command, start, isTested));
        let ways = [{ state: start, statuses: [] }];
        for (const [index, command] of commands.entries()) {
            const output = index === commands.length - 1 ? start.output : '';
            ways = ways.flatMap(({ state, statuses }) => {
                const joined = {
                    ...state,
                    status: start.status,
                    input: index === 0 ? start.input : (state.output ?? ''),
                    output,
                };
                const ends = this.apart(joined, (inner) => this.run(command, inner, isTested));
                return ends.map((end) => ({ state: end, statuses: [...statuses, end.status] }));
            });
        }
        return ways.map(({ state, statuses }) => ({
            ...this.withStatuses(state, statuses),
            input: start.input,
            status: (state.pipefail && statuses.findLast((status) => status !== 0)) || state.status,
        }));
    }
    andOr({ commands, operators }, start, isTested) {
        let states = [start];
        for (const [index, command] of commands.entries()) {
            const runs = ({ status }) => index === 0 || (status === 0) === (operators[index - 1] === '&&');
            const isLast = index === commands.length - 1;
            states = (0,shell_state/* distinct */.dM)(states.flatMap((state) => (runs(state) ? this.run(command, state, isTested || !isLast) : [state])));
        }
        return states;
    }
    branch(arms, otherwise, state, isTested) {
        const [arm, ...rest] = arms;
        if (!arm)
            return otherwise ? this.run(otherwise, state, isTested) : [{ ...state, status: 0 }];
        return this.run(arm.clause, state, true).flatMap((end) => {
            if (end.leaving)
                return [end];
            return end.status === 0 ? this.run(arm.then, end, isTested) : this.branch(rest, otherwise, end, isTested);
        });
    }
    choose({ word, items }, start, isTested) {
        return expanding(this, [word], start, isTested, (expansion) => {
            const text = expansion.text(word);
            const from = (index, state, fallsThrough = false) => {
                const item = items[index];
                if (!item || state.leaving)
                    return [state];
                const matches = item.pattern.map((pattern) => matchesPattern(text, expansion.segments(pattern)));
                return (0,shell_state/* answered */.oQ)(state, fallsThrough || combined(matches, true)).flatMap(({ status, marks }) => {
                    if (status !== 0)
                        return from(index + 1, { ...state, marks });
                    const isEmpty = item.body.commands.length === 0;
                    // The body still sees the status from before the `case`.
                    const ends = this.run(item.body, { ...state, marks, status: isEmpty ? 0 : expansion.state.status }, isTested);
                    if (!item.terminator?.endsWith('&'))
                        return ends;
                    return ends.flatMap((end) => from(index + 1, end, item.terminator === ';&'));
                });
            };
            return from(0, { ...expansion.state, status: 0 });
        });
    }
}


/***/ }),

/***/ 6055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ readScript),
/* harmony export */   qL: () => (/* binding */ unknownText),
/* harmony export */   tl: () => (/* binding */ parseScript)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4185);
/* harmony import */ var _expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);


/** Stands for text that only the run knows. To the shell it is a letter, and no real script holds it. */
const unknownText = '\uE000';
const mostKeptScripts = 2000;
const parsed = new Map();
/** Reads a script as shell. Each `${{ }}` is read as a part of a word, and every offset stays as it is. */
function parseScript(text) {
    if (parsed.size > mostKeptScripts)
        parsed.clear();
    const script = parsed.get(text) ?? readScript(text);
    parsed.set(text, script);
    return script;
}
/** As `parseScript`, for a text that will not come again. */
function readScript(text) {
    const parts = (0,_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .splitTemplate */ .LL)(text) ?? [text];
    const code = parts
        .map((part) => (typeof part === 'string' ? part : unknownText.repeat(part.written.length)))
        .join('');
    const tree = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(code);
    const commands = [];
    const functions = new Set();
    let error;
    const wordOf = ({ pos: start, end }, value) => {
        let from = start;
        const restored = value.replace(/\uE000+/g, (run) => {
            const at = code.indexOf(run, from);
            if (at < 0)
                return run;
            from = at + run.length;
            return text.slice(at, from);
        });
        return { value: restored, start, end };
    };
    const visit = (node) => {
        if (node.type === 'Script' && node.errors?.[0])
            error ??= { message: node.errors[0].message, offset: node.errors[0].pos };
        if (node.type === 'Function')
            functions.add(node.name.value);
        if (node.type === 'Command' && node.name) {
            const words = [node.name, ...node.args].map((each) => wordOf(each, each.type === 'Word' ? each.value : each.text));
            commands.push({ words, start: node.pos, end: node.end, node });
        }
        (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, visit);
    };
    visit(tree);
    return { tree, commands, functions, error };
}


/***/ }),

/***/ 2474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ watchedText),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   NI: () => (/* binding */ unknownFrom),
/* harmony export */   PF: () => (/* binding */ withVariable),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   Ty: () => (/* binding */ blurred),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   oQ: () => (/* binding */ answered),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qE: () => (/* binding */ isKnown),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   zd: () => (/* binding */ printed)
/* harmony export */ });
/* harmony import */ var _parse_script__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6055);

/** Unknown text that comes from the command under watch. A path that depends on it gets the mark `informed`. */
const watchedText = '\uE001';
function isKnown(text) {
    return !text.includes(_parse_script__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL) && !text.includes(watchedText);
}
/** What stands for a value that is made from these texts, of which some are unknown. */
function unknownFrom(...texts) {
    return texts.some((text) => text.includes(watchedText)) ? watchedText : _parse_script__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL;
}
const longestText = 100_000;
/** A script can double a text in each round of a loop, so a very long one becomes unknown. */
function bounded(text) {
    return text.length > longestText ? unknownFrom(text) : text;
}
function plain(value) {
    return new Map([['0', value]]);
}
function listOf(values) {
    return new Map(values.map((value, index) => [String(index), value]));
}
function withVariable(state, name, value) {
    return { ...state, variables: new Map(state.variables).set(name, value) };
}
function marked(state, mark) {
    return mark === undefined || state.marks.includes(mark) ? state : { ...state, marks: [...state.marks, mark].sort() };
}
function printed(state, text) {
    return state.output === undefined ? state : { ...state, output: bounded(state.output + text) };
}
/** Status 0 for yes and 1 for no. An unknown answer goes both ways. */
function answered(state, truth) {
    if (typeof truth === 'boolean')
        return [{ ...state, status: truth ? 0 : 1 }];
    const unsure = truth.includes(watchedText) ? marked(state, 'informed') : state;
    return [0, 1].map((status) => ({ ...unsure, status }));
}
const mostStates = 24;
/** Drops the states that repeat. If there are still many, those that differ only in their values become one. */
function distinct(states) {
    if (states.length < 2)
        return [...states];
    const unique = [...new Map(states.map((state) => [keyOf(state), state])).values()];
    if (unique.length <= mostStates)
        return unique;
    const joined = new Map();
    for (const state of unique) {
        const key = controlOf(state);
        joined.set(key, blurred(joined.get(key) ?? state, state));
    }
    return [...joined.values()];
}
function keyOf(state) {
    const variables = [...state.variables].map(([name, value]) => [name, value && [...value]]);
    return controlOf(state) + JSON.stringify([variables, [...state.files], state.input, state.output]);
}
function controlOf({ status, errexit, pipefail, nounset, leaving, levels, at, marks, args, traps }) {
    return [status, errexit, pipefail, nounset, leaving, levels, at, marks, args, [...traps]].join('|');
}
/** The second state, with every value unknown in which it differs from the first. */
function blurred(first, second) {
    const common = (a, b) => a === b ? (a ?? '') : unknownFrom(a ?? '', b ?? '');
    const textOf = (value) => value && [...value].join();
    const variables = new Map(second.variables);
    for (const name of [...first.variables.keys(), ...second.variables.keys()]) {
        const [a, b] = [first, second].map((state) => textOf(state.variables.get(name)));
        if (a !== b)
            variables.set(name, plain(common(a, b)));
    }
    const paths = [...first.files.keys(), ...second.files.keys()];
    const files = new Map(paths.map((path) => [path, common(first.files.get(path), second.files.get(path))]));
    const output = second.output === undefined ? undefined : common(first.output, second.output);
    return { ...second, variables, files, input: common(first.input, second.input), output };
}


/***/ }),

/***/ 9513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ failuresPostedFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _folders__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3181);


/** The red statuses that an invalid file posts on the head of a pull request from a branch. Older releases post none. */
function failuresPostedFor(invalid, folder, profile) {
    const { file, workflow, refusedAtRun, mayGoUnnoticed, crashesEvent } = invalid;
    if (profile.invalidFileFailsPushes) {
        return (refusedAtRun ?? mayGoUnnoticed) ? [] : [`${(0,_folders__WEBPACK_IMPORTED_MODULE_1__/* .workflowId */ .l_)(file, folder)} (push)`];
    }
    if (!profile.invalidFileFailsRun || crashesEvent)
        return [];
    return ['pull_request', 'push']
        .filter((event) => !workflow || workflow.triggers.some((trigger) => trigger.event === event))
        .map((event) => `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)} / <the commit's title> (${event})`);
}


/***/ }),

/***/ 8213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ misnamedCaveats)
/* harmony export */ });
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3181);
/* harmony import */ var _sources_misnamed_workflows__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1082);


/** Names each file that was passed over for its name. With `base`, only those that differ from there. */
async function misnamedCaveats(snapshot, folder, base) {
    const misnamed = await (0,_sources_misnamed_workflows__WEBPACK_IMPORTED_MODULE_0__/* .findMisnamedWorkflows */ .a)(snapshot, folder);
    const old = await Promise.all(misnamed.map(async ({ path }) => base?.find(path)));
    return misnamed
        .filter(({ id }, index) => id === undefined || id !== old[index]?.id)
        .map(({ path }) => {
        const { reason, fix } = (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_1__/* .whyHidden */ .t2)(path, folder);
        const message = `the server never reads \`${path}\`, because ${reason}`;
        return { rule: 'workflow-hidden', severity: 'warning', message, fix, file: path, line: 1 };
    });
}


/***/ }),

/***/ 7046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ missingFolder)
/* harmony export */ });
/** Says so where the workflows folder that the user named was not found: otherwise a typo would pass unnoticed. */
function missingFolder({ workflowsDir }, found) {
    if (!workflowsDir || found !== undefined)
        return [];
    return [
        {
            rule: 'no-workflows',
            severity: 'warning',
            message: `there is no folder ${workflowsDir}, so no workflow was checked`,
            fix: 'correct workflows-dir, or leave it out to look where the server does',
        },
    ];
}


/***/ })

};
