export const id = 1079;
export const ids = [1079,6476];
export const modules = {

/***/ 4902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qW: () => (/* binding */ isReportJudgedLater),
/* harmony export */   rx: () => (/* binding */ isReadLater),
/* harmony export */   wL: () => (/* binding */ isHandedOn)
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2957);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6055);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2474);
/* harmony import */ var _known_action_table__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8840);
/* harmony import */ var _known_check_commands__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9338);
/* harmony import */ var _step_script__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8948);
/* harmony import */ var _summary_actions__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(512);
/* harmony import */ var _summary_jobs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1995);








/** Whether a later step or an output of the job reads this, such as `outcome` or `outputs.code`, of a step. */
function isReadLater({ id, index }, job, field) {
    if (id === undefined)
        return false;
    const later = job.steps.slice(index + 1).flatMap((step) => (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_0__/* .referencesOfStep */ .uG)(step, job));
    const wanted = `steps.${id}.${field}.`.toLowerCase();
    return [...later, ...Object.values(job.outputs).flatMap(_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii)].some((path) => wanted.startsWith(`${path}.`));
}
/** Whether a later step fails when the report of the tests holds a failure. */
function isReportJudgedLater({ index }, job, runs) {
    return job.steps.slice(index + 1).some((step) => {
        const judges = (0,_known_action_table__WEBPACK_IMPORTED_MODULE_2__/* .knownActionOf */ .D)(step)?.judgesReports;
        if (!judges || step.continueOnError?.masks || !runs(step))
            return false;
        const { unless = '', onlyIf, unlessOff = '' } = judges;
        if ((0,_summary_actions__WEBPACK_IMPORTED_MODULE_3__/* .isSwitchedOn */ .JG)(step.with[unless]) || /^false$/i.test(step.with[unlessOff] ?? ''))
            return false;
        return onlyIf === undefined || (0,_summary_actions__WEBPACK_IMPORTED_MODULE_3__/* .isSwitchedOn */ .JG)(step.with[onlyIf]);
    });
}
/** Whether a script leaves a sign of a failure in an output, a variable or a file, and something later reads it. */
function isHandedOn({ good, bad }, step, job) {
    const later = job.steps.slice(step.index + 1);
    const paths = new Set([...good, ...bad].flatMap(({ files }) => [...files.keys()]));
    return [...paths].some((path) => {
        if (path === _step_script__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.summary || path.startsWith('/dev/'))
            return false;
        const differs = (read) => {
            const valuesIn = (endings) => new Set(endings.map(({ files }) => read(files.get(path))));
            const usual = valuesIn(good);
            return [...valuesIn(bad)].some((value) => !usual.has(value));
        };
        if (path === _step_script__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.output || path === _step_script__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.env) {
            const names = [...good, ...bad].flatMap(({ files }) => [...(0,_step_script__WEBPACK_IMPORTED_MODULE_4__/* .pairsIn */ .jR)(files.get(path)).keys()]);
            return names
                .filter((name) => differs((text) => (0,_step_script__WEBPACK_IMPORTED_MODULE_4__/* .pairsIn */ .jR)(text).get(name)))
                .some((name) => path === _step_script__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.output
                ? isReadLater(step, job, `outputs.${name}`)
                : later.some((each) => mentions(each, name)));
        }
        if (!differs((text) => text))
            return false;
        const name = path.slice(path.lastIndexOf('/') + 1);
        const isOutput = bad.some(({ files }) => files.get(path)?.includes(_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .watchedText */ .A_));
        if (!(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(name))
            return !isOutput && later.length > 0;
        return later.some((each) => mentions(each, name) && (!isOutput || mayJudge(each, name)));
    });
}
function mentions({ run, condition, env, with: inputs }, name) {
    return [run, condition?.text, ...Object.values(env), ...Object.values(inputs)].some((text) => text?.includes(name));
}
/** A log that is only shown or uploaded decides nothing. */
function mayJudge(step, file) {
    if (step.run === undefined)
        return !(0,_known_action_table__WEBPACK_IMPORTED_MODULE_2__/* .knownActionOf */ .D)(step);
    const commands = (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_6__/* .parseScript */ .tl)(step.run).commands.map(({ words }) => words.map(({ value }) => value));
    return (/\bexit\s+[^0\s]/.test(step.run) ||
        commands.some((words) => (0,_known_check_commands__WEBPACK_IMPORTED_MODULE_7__/* .inspects */ .y6)(words) || (words.join(' ').includes(file) && (0,_known_check_commands__WEBPACK_IMPORTED_MODULE_7__/* .checkKindOfCommand */ .Zm)(words) !== 'no')));
}


/***/ }),

/***/ 2475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ lostFailuresIn)
});

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
// EXTERNAL MODULE: ../core/src/model/shell/effective-shell.ts
var effective_shell = __webpack_require__(6494);
// EXTERNAL MODULE: ../core/src/model/shell/masks.ts
var masks = __webpack_require__(8061);
// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
// EXTERNAL MODULE: ../core/src/model/shell/shell-state.ts
var shell_state = __webpack_require__(2474);
// EXTERNAL MODULE: ../core/src/audit/known/check-commands.ts
var check_commands = __webpack_require__(9338);
// EXTERNAL MODULE: ../core/src/audit/known/check-steps.ts
var check_steps = __webpack_require__(3557);
// EXTERNAL MODULE: ../core/src/model/shell/evaluate-script.ts + 10 modules
var evaluate_script = __webpack_require__(7839);
// EXTERNAL MODULE: ../core/src/audit/analysis/result-scripts.ts
var result_scripts = __webpack_require__(9180);
;// CONCATENATED MODULE: ../core/src/audit/analysis/failure-trial.ts





/** Plays a script as it is, and then with one command failing wherever it is started. */
class FailureTrials {
    script;
    text;
    shell;
    inherited;
    /** The programs that may be started when every check passes, in order. Absent if the script cannot be followed. */
    calls;
    constructor(script, text, shell, inherited) {
        this.script = script;
        this.text = text;
        this.shell = shell;
        this.inherited = inherited;
        this.calls = this.play((call) => this.usualReply(call))?.calls;
    }
    trialOf(target) {
        const isTarget = (call) => lineOf(call) === lineOf(target);
        const good = this.play((call) => (isTarget(call) ? { statuses: [0], output: parse_script/* unknownText */.qL } : this.usualReply(call)));
        const trialWith = (status) => compared(good, this.play((call) => {
            if (isTarget(call))
                return { statuses: [status], output: shell_state/* watchedText */.A_, writes: reportsOf(call), mark: 'failed' };
            return call.marks.includes('failed')
                ? this.replyAfterFailure(call, good?.calls ?? [])
                : this.usualReply(call);
        }));
        // Programs differ in the status of a failure, and a script may let just one status pass on purpose.
        const first = trialWith(1);
        return first.failure === 'kept' || !/\$\?|PIPESTATUS/.test(this.text) ? first : trialWith(2);
    }
    play(reply) {
        const calls = [];
        const answer = (call) => {
            calls.push(call);
            return reply(call);
        };
        const endings = (0,evaluate_script/* evaluateScript */.z)(this.script, this.shell, { inherited: this.inherited, answer });
        return endings && { calls, endings };
    }
    usualReply(call) {
        const isOpen = (0,check_commands/* inspects */.y6)(call.words) || ((0,result_scripts/* isAsked */.D6)(call, this.text) && !(0,check_commands/* isNamedCheck */.kS)(call.words));
        return { statuses: isOpen ? [0, 1] : [0], output: parse_script/* unknownText */.qL };
    }
    replyAfterFailure(call, goodCalls) {
        const usual = goodCalls.filter(({ node }) => node === call.node);
        const readsOutput = [call.input, ...call.words].some((text) => text.includes(shell_state/* watchedText */.A_));
        const output = readsOutput ? shell_state/* watchedText */.A_ : parse_script/* unknownText */.qL;
        // Other arguments than usual tell the program of the failure, as when a script posts a status of its own.
        if (usual.length > 0 && !usual.some((each) => lineOf(each) === lineOf(call)))
            return { ...this.usualReply(call), output, mark: 'handed-on' };
        if (usual.length > 0 && !readsOutput)
            return this.usualReply(call);
        if ((0,check_commands/* isNamedCheck */.kS)(call.words) || (readsOutput && (0,check_commands/* inspects */.y6)(call.words)))
            return { statuses: [0, 1], output, mark: 'informed' };
        if ((0,check_commands/* checkKindOfCommand */.Zm)(call.words) !== 'no' || (0,check_commands/* startsScript */.Ty)(call.words))
            return { statuses: [0, 1], output, mark: 'guessed' };
        return { statuses: call.isTested ? [0, 1] : [0], output };
    }
}
function compared(good, bad) {
    if (!good || !bad)
        return { failure: 'open', changesWork: false, good: [], bad: [] };
    const after = bad.endings.filter(({ marks }) => marks.includes('failed'));
    const passing = after.filter(({ status }) => status === 0);
    // A place where the script may fail anyway says nothing about this command.
    const usualExits = new Set(good.endings.filter(({ status }) => status !== 0).map(({ at }) => at));
    const caused = after.filter(({ status, at, marks }) => status !== 0 && (!usualExits.has(at) || marks.includes('informed') || marks.includes('guessed')));
    const isKept = passing.length === 0 ||
        good.endings.every(({ status }) => status !== 0) ||
        caused.some(({ marks }) => !marks.includes('guessed')) ||
        passing.some(({ marks }) => marks.includes('handed-on'));
    const [usual, started] = [good, bad].map(({ calls }) => [...new Set(calls.map(({ node }) => node.pos))].sort().join());
    return {
        failure: isKept ? 'kept' : caused.length > 0 ? 'open' : 'lost',
        changesWork: usual !== started,
        bad: passing,
        good: good.endings,
    };
}
function lineOf({ words }) {
    return words.join(' ').replace(/[\uE000\uE001]+/g, parse_script/* unknownText */.qL);
}
/** The arguments that look like a file for the command's report. */
function reportsOf({ words }) {
    return words.flatMap((word) => /(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(word)?.[1] ?? []);
}

// EXTERNAL MODULE: ../core/src/audit/analysis/later-steps.ts
var later_steps = __webpack_require__(4902);
// EXTERNAL MODULE: ../core/src/audit/analysis/step-script.ts
var step_script = __webpack_require__(8948);
;// CONCATENATED MODULE: ../core/src/audit/analysis/lost-failures.ts











/** The checks of a step's script whose failure does not fail the step, and is not handed on to a later one. */
function lostFailuresIn(step, setting) {
    const { run = '' } = step;
    const shell = (0,effective_shell/* shellOf */.of)(step, setting.job, setting.workflow);
    if (run !== '' && shell.dialect === 'other')
        return { shell, lost: [], unread: 'other-shell' };
    if (run === '' || !(0,masks/* mayHoldMask */.XS)(run, shell))
        return { shell, lost: [] };
    const written = (0,parse_script/* parseScript */.tl)(run);
    if (written.error)
        return { shell, lost: [], unread: 'not-shell' };
    if (written.commands.every((command) => (0,check_steps/* checkKindIn */.A)(written, command) === 'no'))
        return { shell, lost: [] };
    const environment = (0,step_script/* environmentOf */.p7)(step, setting);
    const within = (0,step_script/* withEnvironment */.Ec)(setting, environment);
    const filled = (0,template/* hasExpression */.xS)(run) ? (0,parse_script/* parseScript */.tl)((0,step_script/* filledIn */.AE)(run, within)) : written;
    // Commands are traced back to the written script by their order.
    const script = !filled.error && filled.commands.length === written.commands.length ? filled : written;
    const trials = new FailureTrials(script, run, shell, (0,step_script/* inheritedBy */._A)(step, within, environment));
    if (!trials.calls)
        return { shell, lost: [], unread: 'too-long' };
    const calls = (0,group_by/* uniqueBy */.p)(trials.calls, (call) => `${call.node.pos} ${lineOf(call)}`);
    const lost = calls.flatMap((call) => {
        const command = written.commands[script.commands.findIndex(({ node }) => node === call.node)];
        const kind = (0,check_commands/* checkKindOfCommand */.Zm)(call.words);
        const mask = kind === 'no' ? undefined : (0,masks/* maskOf */._4)(script, call.node, call);
        if (!command || !mask || mask.kind === 'negation')
            return [];
        const trial = trials.trialOf(call);
        if (trial.failure === 'kept' || isMeant(call, mask, trial, script) || (0,later_steps/* isHandedOn */.wL)(trial, step, setting.job))
            return [];
        const isSure = kind === 'sure' && (mask.kind !== 'condition' || (0,check_commands/* isNamedCheck */.kS)(call.words));
        const doubt = !isSure ? 'not-a-check' : trial.failure === 'open' ? 'program' : undefined;
        const words = call.words.every(shell_state/* isKnown */.qE) ? call.words : command.words.map(({ value }) => value);
        return [{ command, words, mask: (0,masks/* maskOf */._4)(written, command.node, call) ?? mask, doubt }];
    });
    const once = (0,group_by/* uniqueBy */.p)(lost, ({ words }) => words.join(' '));
    return { shell, lost: (0,group_by/* uniqueBy */.p)(once, ({ command }) => command) };
}
/** A program that nothing names as a check is often a question, the source of a value, or a server. */
function isMeant({ words, node }, { kind }, { changesWork }, script) {
    if ((0,check_commands/* isNamedCheck */.kS)(words))
        return false;
    if (kind === 'background' || (0,masks/* isSubstituted */.ZV)(script, node))
        return true;
    return kind === 'condition' && changesWork;
}


/***/ }),

/***/ 7150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ applyWaivers)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(999);
/* harmony import */ var _base_rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3904);
/* harmony import */ var _base_rule_ids__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(176);




/**
 * The findings without those that a `# gates-ignore:` comment waives. `judged` names the rules that were run on all
 * of these workflows: only their waivers can be known to be unused.
 */
function applyWaivers(findings, set, judged) {
    const waivers = [...set.workflows, ...set.ignored].flatMap((file) => file.waivers);
    const byPlace = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(waivers.filter(({ reason }) => reason), ({ rule, place, appliesTo }) => `${rule} ${place.file}:${appliesTo}`);
    const used = new Set();
    const standing = findings.filter((finding) => {
        const [waiver] = waivablePlacesOf(finding).flatMap(({ file, line }) => byPlace.get(`${finding.rule} ${file}:${line}`) ?? []);
        if (waiver)
            used.add(waiver);
        return !waiver;
    });
    const crashed = findings.filter(({ doubt }) => doubt?.kind === 'rule-failed').map(({ subject }) => subject);
    const isFaulty = ({ rule, reason }) => !reason || (judged.includes(rule) && !crashed.includes(rule)) || !(0,_base_rule_ids__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(rule)?.waivable;
    const idle = waivers.filter((waiver) => !used.has(waiver));
    return [...standing, ...idle.filter(isFaulty).map(warningFor)];
}
/** Where a finding has several causes, a waiver at one of them must not hide the others. */
function waivablePlacesOf(finding) {
    const { related = [] } = finding;
    const jobs = related.filter(({ job }) => job !== undefined && job === finding.job);
    return [finding, ...(related.length - jobs.length > 1 ? jobs : related)];
}
function warningFor({ rule, reason, place }) {
    const warning = { rule: 'unused-waiver', severity: 'warning', ...place, subject: rule };
    const known = (0,_base_rule_ids__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(rule);
    if (known && !known.waivable)
        return { ...warning, message: `the rule "${rule}" cannot be waived`, fix: 'remove the waiver' };
    const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_2__/* .likelyMeant */ .S)(rule, _base_rule_ids__WEBPACK_IMPORTED_MODULE_1__/* .ruleIds */ .Zl.filter((id) => _base_rule_catalogue_generated__WEBPACK_IMPORTED_MODULE_3__/* .ruleCatalogue */ .E[id].waivable));
    if (meant !== rule) {
        const fix = meant ? `write "${meant}"` : "write the id that is in brackets in the finding's first line";
        return { ...warning, message: `this waiver names "${rule}", which is not a rule`, fix };
    }
    if (!reason) {
        const fix = `write "# gates-ignore: ${rule} <reason>"`;
        return { ...warning, message: 'this waiver gives no reason, so it waives nothing', fix };
    }
    const fix = 'remove it, or put it on or directly above the line of the finding';
    return { ...warning, message: `there is no \`${rule}\` finding at the line of this waiver`, fix };
}


/***/ }),

/***/ 8061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XS: () => (/* binding */ mayHoldMask),
/* harmony export */   ZV: () => (/* binding */ isSubstituted),
/* harmony export */   _4: () => (/* binding */ maskOf)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4185);

/** A cheap look at the text. If it says no, every failure ends the script, and the script need not be parsed. */
function mayHoldMask(text, shell) {
    if (!shell.errexit || (!shell.pipefail && text.includes('|')))
        return true;
    const code = text.replace(/\$\{\{.*?\}\}|[<>]&|&>/g, '');
    // An `&&` list that is the whole script ends with the status of the command that failed.
    const hasList = code.includes('&&') && /[\n;]/.test(code.trim());
    return hasList || /\|\||(?<!&)&(?!&)|[$<>]\(|`|\b(if|while|until|trap)\s|\bset\b.*\s\+/.test(code);
}
/** The innermost mask around a command. `options` are those in force when it runs. */
function maskOf(script, command, options) {
    const path = pathTo(command, script.tree).reverse();
    let isNegated = false;
    for (const [depth, parent] of path.entries()) {
        const child = path[depth - 1];
        if (!child)
            continue;
        const mask = maskBetween(parent, child, path.slice(depth + 1), options);
        if (mask)
            return mask;
        isNegated ||= parent.type === 'Pipeline' && parent.prefixes.some(({ type }) => type === 'Negation');
    }
    if (isNegated)
        return { kind: 'negation' };
    if (!options.errexit)
        return { kind: 'no-errexit' };
    const hasTrap = script.commands.some(({ words }) => words[0]?.value === 'trap');
    const isInFunction = path.some(({ type }) => type === 'Function');
    return options.isTested || hasTrap || isInFunction ? { kind: 'elsewhere' } : undefined;
}
function maskBetween(parent, child, above, options) {
    switch (parent.type) {
        case 'Statement':
            return parent.background ? { kind: 'background' } : undefined;
        case 'Pipeline':
            return !options.pipefail && parent.commands.at(-1) !== child ? { kind: 'pipe' } : undefined;
        case 'AndOr': {
            if (above[1] && above[2] && 'clause' in above[2] && above[2].clause === above[1])
                return undefined;
            const index = parent.commands.findIndex((each) => each === child);
            const after = parent.operators.slice(index);
            return after.length === 0 ? undefined : { kind: after.includes('||') ? 'or' : 'and-list', list: parent, index };
        }
        case 'If':
        case 'Elif':
        case 'While':
            return parent.clause === child ? { kind: 'condition' } : undefined;
        case 'ProcessSubstitution':
            return { kind: 'substitution' };
        case 'CommandExpansion': {
            // A command that only assigns ends with the status of its substitution.
            const owner = above.find(({ type }) => /^(Command|For|Case|TestCommand)$/.test(type));
            return owner?.type === 'Command' && !owner.name ? undefined : { kind: 'substitution' };
        }
        default:
            return undefined;
    }
}
/** Whether a command's output is taken as a value. */
function isSubstituted(script, command) {
    return pathTo(command, script.tree).some((node) => 'script' in node);
}
/** From `node` down to `target`; empty if it is not there. */
function pathTo(target, node) {
    if (node === target)
        return [node];
    let below = [];
    (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, (child) => {
        if (below.length === 0)
            below = pathTo(target, child);
    });
    return below.length === 0 ? [] : [node, ...below];
}


/***/ }),

/***/ 4774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isPostedAs)
/* harmony export */ });
/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
function isPostedAs({ context, certain, orElse, whenSkipped }, name) {
    if (name === context || name === orElse || name === whenSkipped)
        return true;
    return certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end);
}


/***/ }),

/***/ 1119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ JobLogs)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/read/gitea/jobs.ts
var jobs = __webpack_require__(7633);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ../core/src/read/gitea/log-lines.ts

/** Gitea stores 64 KiB of a line, after its timestamp. */
const longestLine = 65 * 1024;
/** Hands over each line of a log as it streams in, and tells whether there was any. A proxy's page throws. */
async function forEachLogLine(body, take) {
    const decoder = new external_node_string_decoder_.StringDecoder('utf8');
    let hasText = false;
    let unfinished = '';
    for await (const chunk of body) {
        const text = decoder.write(chunk);
        if (!hasText && /^\s*[<{]/.test(text))
            throw new Error('the answer is an HTML page or JSON, so not a log');
        hasText ||= text.trim() !== '';
        text.split('\n').forEach((piece, index) => {
            if (index > 0) {
                take(unfinished);
                unfinished = '';
            }
            unfinished += piece.slice(0, longestLine - unfinished.length);
        });
    }
    if (unfinished !== '')
        take(unfinished);
    return hasText;
}

// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
;// CONCATENATED MODULE: ../core/src/read/gitea/job-logs.ts









const redirects = [301, 302, 303, 307, 308];
/** The logs and steps of one repository's jobs, by whichever route the release leaves open. */
class JobLogs {
    access;
    // The routes depend on the server's own release, whichever one is being judged for.
    profile = (0,once/* once */.Oo)(async () => (0,profile/* resolveProfile */.m)(await this.access.repo.gitea.version()).profile);
    isHidden = (0,once/* once */.Oo)(async () => {
        const { repo, asVisitor } = this.access;
        if ((await (0,repositories/* getRepository */.TM)(repo)).private)
            return true;
        return !(await (0,second_look/* unlessRefusedTwice */.T)([401, 403, 404], () => (0,repositories/* getRepository */.TM)(asVisitor)));
    });
    constructor(access) {
        this.access = access;
    }
    /** Streams the log of the job that posted a status into a reader. Each try starts a new one. */
    async read(sha, status, start) {
        const { repo, hasToken, forFork } = this.access;
        const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
        if (!address)
            return { steps: [], log: 'unlinked' };
        const profile = await this.profile();
        if (profile.targetUrlEndsInJobId && hasToken) {
            const byId = () => this.readById(address, status, start);
            const record = await (forFork ? (0,second_look/* unlessRefusedTwice */.T)([403], byId) : byId());
            if (record)
                return record;
            const log = await this.readAsVisitor(address, start);
            return { steps: [], log: log === 'hidden' ? 'closed-to-forks' : log };
        }
        const attempt = profile.logsNeedAttempt ? await this.attemptOf(sha, status) : undefined;
        const log = await this.readAsVisitor(address, start, attempt);
        if (log !== 'hidden' || !profile.hasRunsApi || !hasToken)
            return { steps: [], log };
        const id = await (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => (0,jobs/* findJobId */.E)(repo, sha, address));
        return { steps: [], log: id === undefined ? log : await this.readFromApi(id, start) };
    }
    async readById(address, { context }, start) {
        const job = await (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,jobs/* getJob */.a)(this.access.repo, address.job));
        // A status from before an upgrade to 1.26 still ends in a position, which as an id names some other job.
        if (job && job.run_id !== address.run && !context.includes(`/ ${job.name} (`))
            return { steps: [], log: 'gone' };
        const steps = job && (await this.profile()).apiShowsRealSteps ? job.steps : [];
        return { steps, log: await this.readFromApi(address.job, start) };
    }
    async readFromApi(id, start) {
        const route = ['actions', 'jobs', id, 'logs'];
        return (await (0,second_look/* unlessRefusedTwice */.T)([404], () => stream(this.access.repo.api, route, start))) ?? 'gone';
    }
    /** The status's link names no attempt, but each attempt has posted once that it started. */
    async attemptOf(sha, { id, targetUrl }) {
        const starts = (await (0,statuses/* listStatusHistory */.j1)(this.access.repo, sha)).filter((row) => row.id <= id && row.targetUrl === targetUrl && row.description === 'Has started running');
        return Math.max(1, starts.length);
    }
    /** The web route ignores tokens. Where visitors may not look it answers 404, or sends them to the login page. */
    async readAsVisitor({ run, job }, start, attempt) {
        const { gitea, owner, name } = this.access.repo;
        const route = [owner, name, 'actions', 'runs', run, 'jobs', job, ...(attempt ? ['attempt', attempt] : []), 'logs'];
        try {
            return await stream(gitea.web, route, start);
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ && [404, ...redirects].includes(error.status)))
                throw error;
            if (await this.isHidden())
                return 'hidden';
            return (await (0,refusal/* unlessRefused */.J0)([404], stream(gitea.web, route, start))) ?? 'gone';
        }
    }
}
function stream(api, route, start) {
    const consume = async (body) => {
        const reader = start();
        return (await forEachLogLine(body, (line) => reader.read(line))) ? reader : 'gone';
    };
    return api.read(route, consume, { isLog: true });
}


/***/ }),

/***/ 7633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findJobId),
/* harmony export */   a: () => (/* binding */ getJob)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), conclusion: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), '') });
const job = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    run_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    labels: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    steps: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(step),
});
const jobPage = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ jobs: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(job), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ jobs }) => jobs));
const runPage = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ workflow_runs: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), run_number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ workflow_runs: runs }) => runs));
function getJob(repo, id) {
    return repo.api.get(['actions', 'jobs', id], job);
}
/** The id behind an address that holds a position, as on 1.25, which lists runs to the repository's owner only. */
async function findJobId(repo, sha, address) {
    const runs = await repo.api.list(['actions', 'runs'], runPage, { query: { head_sha: sha } });
    const run = runs.find(({ run_number: number }) => number === address.run);
    const jobs = run ? await repo.api.list(['actions', 'runs', run.id, 'jobs'], jobPage) : [];
    return jobs.find(({ html_url: page }) => page.endsWith(`/runs/${address.run}/jobs/${address.job}`))?.id;
}


/***/ }),

/***/ 1939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   bj: () => (/* binding */ jobAddressOf),
/* harmony export */   sL: () => (/* binding */ jobPageUrl)
/* harmony export */ });
/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
function jobAddressOf(status, repo) {
    const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
    return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}
function jobPageUrl(repo, { run, job }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}
/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
function resultOf({ state, description }) {
    if (state === 'skipped' || (state === 'success' && description === 'Has been skipped'))
        return 'skipped';
    if (state === 'success')
        return 'success';
    if (state !== 'failure' && state !== 'error')
        return 'pending';
    return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}


/***/ }),

/***/ 8635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const status = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    context: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    target_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    creator: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
})));
// The answer's own `state` and `total_count` describe one page only.
const combined = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), statuses: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ statuses }) => statuses));
/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
async function listLatestStatuses(repo, sha) {
    return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}
/** Every status that was ever posted on the commit, in the order of posting. */
async function listStatusHistory(repo, sha) {
    // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
    const query = { sort: 'highestindex' };
    return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status), { query }));
}
function postStatus(repo, sha, { targetUrl, context, state, description }) {
    return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, status);
}
function inPostingOrder(statuses) {
    return statuses.sort((a, b) => a.id - b.id);
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   h: () => (/* binding */ compareFiles)
/* harmony export */ });
/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
function compareFiles(before, after) {
    const changes = new Map();
    for (const [key, file] of keyed(before))
        changes.set(key, { path: file.path, before: file });
    for (const [key, file] of keyed(after))
        changes.set(key, { ...changes.get(key), path: file.path, after: file });
    return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}
async function changedFiles(before, after) {
    const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
    return compareFiles(old, current);
}
/** Two names that are not UTF-8 can read as the same path, and neither file may be lost. */
function keyed(files) {
    const byKey = new Map();
    for (const file of files) {
        let key = file.path;
        while (byKey.has(key))
            key += '\0';
        byKey.set(key, file);
    }
    return byKey;
}


/***/ })

};
