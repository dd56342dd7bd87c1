export const id = 1862;
export const ids = [1862];
export const modules = {

/***/ 869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ patternsFor),
/* harmony export */   x: () => (/* binding */ intendedContext)
/* harmony export */ });
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(999);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8235);
/* harmony import */ var _model_protection_patterns__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9082);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6154);
/* harmony import */ var _likely_rename__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1819);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7008);
/* harmony import */ var _requirements__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9424);








const withoutEvent = (text) => text.replace(/ \((push|pull[_-]request\w*|schedule|release)\)$/, '');
const wordsOf = (text) => text
    .split(/[\s,()]+/)
    .sort()
    .join(' ');
/** The patterns that require these contexts, for a fix. */
function patternsFor(posters) {
    return (0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([...new Set(posters.map((poster) => (0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)((0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id)(poster))))], Infinity);
}
/** The context that a pattern which matches none was written for, if a known cause, a typo or a rename points to one. */
function intendedContext(pattern, analysis) {
    const { profile } = analysis;
    // Pull request contexts come first: they are the ones to require.
    const candidates = analysis.contexts
        .filter(({ trigger }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_2__/* .concernsPulls */ .S4)(trigger))
        .sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const plain = pattern.replace(/\\(.)/g, '$1');
    const stem = withoutEvent(plain);
    const lowered = (0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_3__/* .compilePattern */ .E)(pattern.toLowerCase(), profile);
    const stemOfJob = ({ context }, name) => `${context.slice(0, context.indexOf('/ '))}/ ${name}`;
    const causes = [
        [({ context }) => context === pattern, 'A pattern is a glob, so its brackets and braces need escaping.'],
        [({ context }) => context === plain.trim(), 'The spaces around the pattern are part of it.'],
        [
            ({ context }) => context.normalize() === plain.normalize(),
            'The two look the same, but their accented letters are composed differently in Unicode.',
        ],
        [({ context }) => withoutEvent(context) === plain, 'The pattern lacks the event that ends every context.'],
        [({ context }) => withoutEvent(context) === stem, `On ${profile.title} the job posts under another event.`],
        [({ context }) => 'matches' in lowered && lowered.matches(context.toLowerCase()), 'The letter case differs.'],
        [
            ({ context, leg }) => !!leg && wordsOf(context) === wordsOf(plain),
            'The server sorts matrix values by their keys, and does not keep the order in the file.',
        ],
        [
            ({ job }) => job.name === plain || job.key === plain,
            "A context holds the workflow's name and the event, not the job's name alone.",
        ],
        [
            (poster) => !!poster.leg &&
                poster.job.hasName &&
                profile.namedJobsGetNoMatrixSuffix &&
                stem.startsWith(`${stemOfJob(poster, poster.job.name)} (`),
            `${profile.title} puts no matrix values after the name of a job that has a \`name\`. Use them in the name.`,
        ],
        [
            (poster) => !!poster.leg && `${stem} (`.startsWith(`${stemOfJob(poster, poster.job.name)} (`),
            'The job has a matrix, and posts one context for each leg, with its values as the server prints them.',
        ],
        [
            (poster) => poster.job.computedMatrix?.open !== undefined && stemOfJob(poster, poster.job.name) === stem,
            "The job's matrix is computed at run time, and each leg posts a context of its own, with its values.",
        ],
        [
            (poster) => profile.evaluatesEveryJobName &&
                `${stem} (`.startsWith(`${stemOfJob(poster, poster.job.name)} (`) &&
                (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(poster.job.name),
            `${profile.title} evaluates the expression in this job's name.`,
        ],
        [
            (poster) => stemOfJob(poster, poster.job.key) === stem,
            'The job has a `name`, which is used in place of its key.',
        ],
        [
            (poster) => !poster.caller && namesCalledJob(stem, poster),
            profile.expandsCalledWorkflows
                ? "The calling job posts under its own name, and each called job under the called workflow's name. No context contains both names."
                : `On ${profile.title} the jobs of a called workflow post nothing. Only the calling job does.`,
        ],
    ];
    const closest = (posters) => {
        const context = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .p)(withoutEvent(plain), posters.map((poster) => withoutEvent(poster.context)));
        return posters.find((poster) => withoutEvent(poster.context) === context);
    };
    const intended = (poster, cause, certain) => {
        const legs = candidates.filter(({ job, trigger }) => job === poster.job && trigger === poster.trigger);
        return { poster, posters: poster.leg && !namesLeg(stem, legs) ? legs : [poster], cause, certain };
    };
    for (const [fits, cause] of causes) {
        const poster = closest(candidates.filter(fits));
        if (poster)
            return intended(poster, cause, true);
    }
    // The change tells what became of a context that it takes away, so a job that it leaves alone is never blamed.
    const matcher = (0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_3__/* .compilePattern */ .E)(pattern, profile);
    const lost = [...(analysis.renames ?? [])].filter(([old]) => 'matches' in matcher && matcher.matches(old));
    if (lost.length > 0) {
        const posters = candidates.filter(({ context }) => lost.some(([, successor]) => successor?.context === context));
        const [poster] = posters;
        const certain = lost.every(([, successor]) => successor?.isSure);
        const cause = `This change ${certain ? 'renames' : 'seems to rename'} the job or its workflow.`;
        return poster && { poster, posters, cause, certain };
    }
    const unrequired = candidates.filter((poster) => analysis.requirementsOf(poster).every((each) => (0,_requirements__WEBPACK_IMPORTED_MODULE_6__/* .isCatchAll */ .HE)(each, poster)));
    const unevaluated = closest(unrequired.filter((poster) => mayHaveBeenEvaluated(stem, poster)));
    if (unevaluated) {
        return intended(unevaluated, `${profile.title} leaves the expression in this job's name as it is written.`, false);
    }
    const renamed = (0,_likely_rename__WEBPACK_IMPORTED_MODULE_7__/* .likelyRename */ .$)(plain, unrequired, candidates);
    return renamed && intended(renamed, 'The job or its workflow may have been renamed.', false);
}
/** Values stand in brackets after the name, or inside a name that holds an expression. */
function namesLeg(stem, legs) {
    return legs.some(({ job }) => !stem.endsWith(`/ ${job.name}`) &&
        !stem.endsWith(`/ ${job.key}`) &&
        (stem.endsWith(')') || (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(job.name)));
}
/** Whether the context still holds an expression, and the pattern has the same text around it. */
function mayHaveBeenEvaluated(stem, { context, job }) {
    if (!(0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(context) || !(0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(job.name))
        return false;
    const [start, end] = [context.slice(0, context.indexOf('${{')), job.name.slice(job.name.lastIndexOf('}}') + 2)];
    return stem.startsWith(start) && stem.slice(start.length).includes(end);
}
/** As GitHub names a called job, `<workflow> / <caller> / <job>`, or as newer servers do, `<called workflow> / <job>`. */
function namesCalledJob(stem, { context, job }) {
    if (!job.uses)
        return false;
    return (stem.startsWith(`${withoutEvent(context)} / `) ||
        !!job.called?.jobs.some(({ name }) => stem === `${job.called?.name} / ${name}`));
}


/***/ }),

/***/ 4216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ replaceInCode),
/* harmony export */   WP: () => (/* binding */ both),
/* harmony export */   ez: () => (/* binding */ expressionOf),
/* harmony export */   qm: () => (/* binding */ asWritten),
/* harmony export */   yM: () => (/* binding */ setCondition)
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(427);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);


/** The expression of an `if`, without `${{ }}`. There is none if the `if` mixes text and expressions. */
function expressionOf(condition) {
    const [part, ...rest] = (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .splitCondition */ .mi)(condition) ?? [];
    return typeof part === 'object' && rest.length === 0 ? part.source.trim() : undefined;
}
/** An expression as an `if` is written: YAML would read a `!` at its start as a tag. */
function asWritten(expression) {
    return expression.startsWith('!') ? `\${{ ${expression} }}` : expression;
}
/** Gives a job or a step this `if`, in `${{ }}` where the old one was. */
function setCondition(owner, expression) {
    const text = owner.condition?.text.includes('${{') ? `\${{ ${expression} }}` : asWritten(expression);
    if (owner.condition)
        return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)((0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(owner, 'if'), text);
    return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(owner, 'if', text, 'key' in owner ? ['name', 'needs'] : ['name', 'id', 'uses']);
}
function both(first, second) {
    return `${first} && ${second.includes('||') ? `(${second})` : second}`;
}
/** Replaces what matches in an expression. A match that starts inside a string stays. */
function replaceInCode(expression, code, replacement) {
    const orString = new RegExp(`${code.source}|'(?:[^']|'')*'`, 'gi');
    return expression.replace(orString, (match, ...groups) => new RegExp(`^(?:${code.source})$`, 'i').test(match) ? replacement(...groups) : match);
}


/***/ }),

/***/ 3142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ dropGuard),
/* harmony export */   a2: () => (/* binding */ addType),
/* harmony export */   x3: () => (/* binding */ dropFalseClauses),
/* harmony export */   xS: () => (/* binding */ removeType)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(427);
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9026);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(729);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8632);





/** Takes out of an `if` the parts that are false in the fault's scenario and true usually. */
function dropGuard(fault) {
    return dropClauses(fault, (valueIn) => valueIn(fault.scenario) === false && valueIn(fault.run.scenario) !== false);
}
/** Takes out of an `if` the parts that are false in the scenario. */
function dropFalseClauses(where) {
    return dropClauses(where, (valueIn) => valueIn(where.scenario) === false);
}
function dropClauses({ guard, blamed, run }, isBlamed) {
    const written = guard.condition?.text.trim() ?? '';
    const inner = /^\$\{\{((?:(?!\}\}).)*)\}\}$/s.exec(written)?.[1];
    const valueIn = (clause, each) => (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__/* .evaluateCondition */ .F9)(clause, { github: run.github(each), status: { success: true } });
    const clauses = clausesOf(inner ?? written);
    const kept = clauses.filter((clause) => !isBlamed((scenario) => valueIn(clause, scenario)));
    if (!written || kept.length === clauses.length)
        return undefined;
    const owner = guard === blamed ? `\`${blamed.key}\`` : `the step of \`${blamed.key}\``;
    if (kept.length === 0)
        return { title: `remove the \`if\` of ${owner}`, safe: false, edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .removeKey */ .yE)(guard, 'if')] };
    const rest = kept.join(' && ');
    const text = inner === undefined && !rest.startsWith('!') ? rest : `\${{ ${rest} }}`;
    return { title: `shorten the \`if\` of ${owner} to \`${rest}\``, safe: false, edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(guard, 'if', text)] };
}
/** Lets a trigger run for more types of event. */
function addType(trigger, ...wanted) {
    const listedTypes = trigger.filters.find(({ key }) => key === 'types')?.values;
    const types = wanted.filter((type) => !listedTypes?.includes(type));
    return {
        title: `add ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(types.map((type) => `\`${type}\``))} to the \`types\` of \`${trigger.event}\``,
        safe: false,
        edits: listedTypes ? (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(trigger, 'types', types) : [setTypes(trigger, [..._model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_3__/* .defaultTypes */ .JJ, ...types])],
    };
}
function removeType(trigger, type) {
    const item = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .itemsIn */ .Un)((0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(trigger, 'types')).find(({ node }) => (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(node) === type);
    return { title: `take \`${type}\` out of the \`types\` of \`${trigger.event}\``, safe: false, edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(item)] };
}
/** `on: pull_request` and `on: [push, pull_request]` have no place for filters, and become a map. */
function setTypes(trigger, types) {
    const on = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)({ source: trigger.source, node: trigger.source.root }, 'on');
    if (on?.node.kind === 'map')
        return trigger.filters.length > 0 ? (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(trigger, 'types', types) : (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)(trigger, { types });
    const events = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .itemsIn */ .Un)(on).flatMap(({ node }) => (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(node) ?? []);
    return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)(on, Object.fromEntries(events.map((event) => [event, event === trigger.event ? { types } : null])));
}
/** The parts that `&&` joins at the top of an expression. With a `||` at the top it is one part. */
function clausesOf(expression) {
    const cuts = [0];
    let depth = 0;
    for (const { 0: token, index } of expression.matchAll(/'[^']*'|[()]|&&|\|\|/g)) {
        if (token === '(' || token === ')')
            depth += token === '(' ? 1 : -1;
        else if (depth === 0 && token === '||')
            return [expression.trim()];
        else if (depth === 0 && token === '&&')
            cuts.push(index, index + token.length);
    }
    return cuts.flatMap((start, position) => position % 2 === 0 ? expression.slice(start, cuts[position + 1]).trim() : []);
}


/***/ }),

/***/ 1004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ removeNeed),
/* harmony export */   Dx: () => (/* binding */ runOrStopRequiring),
/* harmony export */   X3: () => (/* binding */ correctNeed),
/* harmony export */   f9: () => (/* binding */ removeMask),
/* harmony export */   jU: () => (/* binding */ addRunsOn),
/* harmony export */   jY: () => (/* binding */ dropCancelled),
/* harmony export */   nD: () => (/* binding */ isPlainCheck)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6462);
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(427);
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2957);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8632);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9424);
/* harmony import */ var _conditions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4216);
/* harmony import */ var _guard_remedies__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3142);
/* harmony import */ var _pattern_remedies__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4463);









function removeNeed(job, need) {
    const edit = job.needs.length === 1 ? (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(job, 'needs') : (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .remove */ .TF)(itemOf(job, need));
    return {
        title: `take \`${need.key}\` out of the needs of \`${job.key}\``,
        safe: need.key === job.key,
        edits: [edit],
    };
}
function correctNeed(job, need, meant) {
    if (meant === undefined || job.needs.some(({ key }) => key === meant))
        return undefined;
    return { title: `write \`${meant}\` for \`${need.key}\``, safe: false, edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .replace */ .HC)(itemOf(job, need), meant)] };
}
function itemOf(job, need) {
    return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .itemsIn */ .Un)((0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .fieldOf */ ._F)(job, 'needs')).find(({ node }) => (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(node) === need.key);
}
/** Takes `cancelled()` out of a job's `if`, and keeps what the rest of it says. */
function dropCancelled(job) {
    const old = (0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .expressionOf */ .ez)(job.condition?.text ?? '');
    if (old === undefined)
        return undefined;
    const notCancelled = /!\s*(?:cancelled\s*\(\s*\)|\(\s*cancelled\s*\(\s*\)\s*\))|cancelled\s*\(\s*\)\s*(?:==\s*false|!=\s*true)/;
    const withAlways = (0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .replaceInCode */ .NC)(old, notCancelled, () => 'always()');
    const rest = (0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .replaceInCode */ .NC)(withAlways, /\s*\|\|\s*cancelled\s*\(\s*\)(?!\s*&&)|cancelled\s*\(\s*\)\s*\|\|\s*/, () => '');
    // Without any status function, an `if` holds only after a success.
    const shortened = rest.replace(/^always\(\)\s*&&\s*|\s*&&\s*always\(\)$/, '');
    const expression = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(shortened)
        ? shortened
        : (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(rest)
            ? rest
            : (0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)('always()', rest);
    return { title: `write \`if: ${(0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(expression)}\``, safe: true, edits: [(0,_conditions__WEBPACK_IMPORTED_MODULE_2__/* .setCondition */ .yM)(job, expression)] };
}
function removeMask(owner) {
    const where = 'key' in owner ? `\`${owner.key}\`` : 'the step';
    return {
        title: `remove \`continue-on-error\` from ${where}`,
        safe: false,
        edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(owner, 'continue-on-error')],
    };
}
const checkWords = /(?<![a-z])(tests?|lint|check|verify|unit|e2e|spec|vet|typecheck|pytest|jest)(?![a-z])/i;
/** Whether a job calls itself a test or a linter. */
function isPlainCheck({ key, name, steps }) {
    return [key, name, ...steps.map(({ run = '' }) => run)].some((text) => checkWords.test(text));
}
/**
 * For a required job that `blamed` keeps from running. An `if` that names a ref, an event or a repository often guards a
 * deploy that no table knows, so it is removed only from what is plainly a check.
 */
function runOrStopRequiring(job, where, analysis) {
    const { blamed } = where;
    const posters = analysis.requiredPostersOf(job);
    const own = posters.flatMap((poster) => analysis.requirementsOf(poster).filter((each) => !(0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_4__/* .isCatchAll */ .HE)(each, poster)));
    const stop = (0,_pattern_remedies__WEBPACK_IMPORTED_MODULE_5__/* .stopRequiring */ .$O)(...new Set(own.map(({ pattern }) => pattern)));
    const guardsOrigin = (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_6__/* .referencesIn */ .ii)(blamed.condition?.text ?? '').some((path) => /^git(hub|ea)\.(ref|event_name|repository)/.test(path));
    const run = (0,_guard_remedies__WEBPACK_IMPORTED_MODULE_7__/* .dropFalseClauses */ .x3)(where) ?? {
        title: `remove the \`if\` of \`${blamed.key}\``,
        safe: false,
        edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(blamed, 'if')],
    };
    return guardsOrigin && !(isPlainCheck(job) && isPlainCheck(blamed)) ? [stop] : [run, stop];
}
/** Gives a job the label that most jobs of the branch run on. */
function addRunsOn(job, { live }) {
    const labels = live
        .flatMap(({ jobs }) => jobs)
        .flatMap(({ runsOn }) => (runsOn?.labels.length === 1 && !runsOn.hasExpression ? runsOn.labels : []));
    const [[label] = []] = [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(labels, (each) => each)].sort(([, a], [, b]) => b.length - a.length);
    if (label === undefined)
        return undefined;
    return {
        title: `give \`${job.key}\` \`runs-on: ${label}\``,
        safe: false,
        edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .qL)(job, 'runs-on', label, ['name', 'needs', 'if'])],
    };
}


/***/ }),

/***/ 1164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ usesOf)
/* harmony export */ });
const ourActions = /^(?!\.)(.*\/)((?<=(?:^|\/)(?:molecule|gates\/actions)\/)check|all-required|changed-paths|protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|required-approvals|status-reaper|rerun-stranded|branch-watchdog)@/;
/** How this repository would name one of our actions: as it does already, or beside the others that it uses. */
function usesOf(action, { workflows: { workflows } }) {
    const used = workflows
        .flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps))
        .flatMap(({ uses = '' }) => {
        const [, home, name] = ourActions.exec(uses) ?? [];
        return home === undefined ? [] : [{ uses, home, name }];
    });
    return used.find(({ name }) => name === action)?.uses ?? `${used[0]?.home ?? 'molecule/'}${action}@v1`;
}


/***/ }),

/***/ 2221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ skipStepsInstead),
/* harmony export */   w: () => (/* binding */ unfilter)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6462);
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(427);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6951);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3571);
/* harmony import */ var _model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8419);
/* harmony import */ var _analysis_summary_jobs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1995);
/* harmony import */ var _known_shipping_jobs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2006);
/* harmony import */ var _conditions__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4216);
/* harmony import */ var _our_actions__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1164);
/* harmony import */ var _titles__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4637);










/** The ways to let a trigger start its workflow for every change. The first keeps what the filter saves. */
function unfilter(trigger, workflow, analysis) {
    const filters = trigger.filters.filter(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_0__/* .isPathFilter */ .MV);
    if (filters.length === 0)
        return [];
    const keys = (0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(...filters.map(({ key }) => key));
    return [
        skipStepsInstead(trigger, workflow, analysis),
        {
            title: `remove ${keys} from \`${trigger.event}\`, so that every change runs the workflow`,
            safe: false,
            edits: filters.map(_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF),
        },
    ];
}
/** Moves the filter into the jobs: each always starts, asks `changed-paths`, and skips its steps if nothing matches. */
function skipStepsInstead(trigger, workflow, analysis) {
    const filters = trigger.filters.filter(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_0__/* .isPathFilter */ .MV);
    // The action judges every pull request event, so another trigger for them would get this filter too.
    const isAlone = (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(trigger) && workflow.triggers.filter(_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug).length <= 1;
    const jobs = workflow.jobs.filter((job) => !(0,_analysis_summary_jobs__WEBPACK_IMPORTED_MODULE_4__/* .isSummary */ .RT)(job) && !(0,_known_shipping_jobs__WEBPACK_IMPORTED_MODULE_5__/* .ships */ .y)(job));
    if (!isAlone || filters.length === 0 || !filters.every(fitsAnInput) || !jobs.every(canSkipSteps))
        return undefined;
    // With a filter that no file passes, the steps would never run.
    if ((0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_6__/* .examplePath */ .A)({ through: [trigger] }, analysis.profile) === undefined)
        return undefined;
    const inputs = [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(filters, ({ key }) => key)].flatMap(([key, [{ values }]]) => values.length > 0 ? [[key, `${values.join('\n')}\n`]] : []);
    const step = { uses: (0,_our_actions__WEBPACK_IMPORTED_MODULE_8__/* .usesOf */ .M)('changed-paths', analysis), with: Object.fromEntries(inputs) };
    const keys = (0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(...filters.map(({ key }) => key));
    return {
        title: `move ${keys} into a first step that uses \`${step.uses}\`, and skip the other steps when its output \`changed\` is false`,
        safe: false,
        edits: [...filters.map(_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF), ...jobs.flatMap((job) => guardSteps(job, step))],
    };
}
function guardSteps(job, step) {
    let id = 'paths';
    while (job.steps.some((other) => other.id?.toLowerCase() === id))
        id = `changed-${id}`;
    // An output that is missing must run the steps, so the test is for `false`.
    const guard = `steps.${id}.outputs.changed != 'false'`;
    const guarded = job.steps.map((each) => {
        if (!each.condition)
            return (0,_conditions__WEBPACK_IMPORTED_MODULE_9__/* .setCondition */ .yM)(each, guard);
        const own = (0,_conditions__WEBPACK_IMPORTED_MODULE_9__/* .expressionOf */ .ez)(each.condition.text);
        return own === undefined ? undefined : (0,_conditions__WEBPACK_IMPORTED_MODULE_9__/* .setCondition */ .yM)(each, (0,_conditions__WEBPACK_IMPORTED_MODULE_9__/* .both */ .WP)(guard, own));
    });
    return [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_2__/* .insertStep */ .Is)(job, 0, { id, ...step }), ...guarded];
}
/** An input holds one pattern a line, without blanks around it, and the runner would fill in an expression. */
function fitsAnInput({ values }) {
    return values.every((value) => value !== '' && value === value.trim() && !/\n|\$\{\{/.test(value));
}
/** A job that skips its steps would leave its outputs empty. An image that runs no action today may lack Node. */
function canSkipSteps({ uses, steps, outputs, container }) {
    const hasNode = !container || steps.some((step) => step.uses !== undefined);
    return !uses && hasNode && Object.keys(outputs).length === 0;
}


/***/ }),

/***/ 8757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ addTypes),
/* harmony export */   W2: () => (/* binding */ addEvent),
/* harmony export */   l7: () => (/* binding */ moveToPulls),
/* harmony export */   pJ: () => (/* binding */ letRun)
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(427);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(729);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6154);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3571);
/* harmony import */ var _model_workflows_triggers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8419);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8632);
/* harmony import */ var _path_filter_remedies__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2221);
/* harmony import */ var _pattern_remedies__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4463);
/* harmony import */ var _titles__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4637);









/** The ways to make the job of a context run for every pull request, whatever keeps it out now. */
function letRun(poster, requirement, analysis) {
    const { trigger, workflow } = poster;
    if (trigger.event === 'push')
        return [moveToPulls(poster, requirement, analysis)];
    const repairs = [addTypes(trigger, analysis), takeInBranch(trigger, analysis)].filter((each) => each !== undefined);
    if (repairs.length === 0)
        return [stripDots(trigger), ...(0,_path_filter_remedies__WEBPACK_IMPORTED_MODULE_0__/* .unfilter */ .w)(trigger, workflow, analysis)];
    const title = repairs.map((repair) => repair.title).join(', and ');
    return [{ title, safe: false, edits: repairs.flatMap(({ edits = [] }) => edits) }];
}
function addTypes(trigger, { profile }) {
    const missing = _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__/* .headTypes */ .uM.filter((type) => !(0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_2__/* .firesOnAction */ .tE)(trigger, type, profile));
    const title = `add ${(0,_titles__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(...missing)} to the \`types\` of \`${trigger.event}\``;
    return missing.length > 0 ? { title, safe: false, edits: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(trigger, 'types', missing) } : undefined;
}
function takeInBranch(trigger, { branch, profile }) {
    const keepsOut = (filter) => (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__/* .isBranchFilter */ .bU)(filter) && !(0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__/* .letsThrough */ .AT)(filter, [branch], profile);
    const filters = trigger.filters.filter(keepsOut);
    const edits = filters.flatMap((filter) => {
        if (filter.key === 'branches')
            return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(trigger, filter.key, [branch]);
        const items = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un)(filter);
        const blamed = items.filter(({ node }) => keepsOut({ ...filter, values: [(0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(node) ?? ''] }));
        return blamed.length === items.length ? [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(filter)] : blamed.map(_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF);
    });
    const title = filters
        .map(({ key }) => key === 'branches' ? `add \`${branch}\` to the \`${key}\`` : `take \`${branch}\` out of the \`${key}\``)
        .join(' and ');
    return filters.length > 0 ? { title: `${title} of \`${trigger.event}\``, safe: false, edits } : undefined;
}
/** No changed file has a name that starts with `./` or `/`. */
function stripDots({ filters }) {
    const edits = filters
        .filter(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__/* .isPathFilter */ .MV)
        .flatMap(_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un)
        .flatMap((item) => {
        const pattern = (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(item.node) ?? '';
        const stripped = pattern.replace(/^(!?)\.?\//, '$1');
        return stripped === pattern ? [] : [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(item, stripped)];
    });
    return { title: 'write the paths without `./` or `/` at their start', safe: false, edits };
}
/** Requires the pull request's context in place of one that another event posts, and adds the trigger if it is missing. */
function moveToPulls(poster, { pattern, matcher }, analysis) {
    const { workflow, trigger, event } = poster;
    const existing = workflow.triggers.find((each) => each.event === 'pull_request');
    const onPulls = (0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_7__/* .contextsOfTrigger */ .qg)(workflow, existing ?? { ...trigger, event: 'pull_request', filters: [] }, analysis.profile);
    const meant = onPulls.filter(({ context }) => matcher.matches(context.replace(/\(pull_request\)$/, `(${event})`)));
    const isMetAlready = meant.every(({ context }) => matcher.matches(context));
    // A wildcard stays one, so that it still covers the jobs that are added later.
    const wildcard = pattern.replace(`(${event})`, '(pull_request)');
    const add = isMetAlready
        ? []
        : matcher.literal === undefined && wildcard !== pattern
            ? [wildcard]
            : (0,_pattern_remedies__WEBPACK_IMPORTED_MODULE_8__/* .patternsOf */ .D4)(meant);
    const instead = `require ${(0,_titles__WEBPACK_IMPORTED_MODULE_3__/* .namedPatterns */ .D7)(add)} instead`;
    const patterns = add.length > 0 ? { add, remove: [pattern] } : {};
    if (existing)
        return { title: instead, safe: true, ...patterns };
    const title = `run the workflow on \`pull_request\` too${add.length > 0 ? `, and ${instead}` : ''}`;
    return { title, safe: false, edits: addEvent(workflow, 'pull_request'), ...patterns };
}
function addEvent(workflow, event) {
    const on = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(workflow, 'on');
    if (on?.node.kind !== 'map')
        return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(workflow, 'on', [event]);
    return [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .setKey */ .qL)(on, event, on.node.flow ? {} : null)];
}


/***/ }),

/***/ 7147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ patternInvalid)
/* harmony export */ });
/* harmony import */ var _model_protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9082);
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_intended_context__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(869);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1761);
/* harmony import */ var _remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4463);






const patternInvalid = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'pattern-invalid',
    about: 'A required pattern is not a valid glob, so the server drops it.',
    severity: 'error',
    faultOf: 'pattern',
    check: (analysis) => analysis.dropped.map(({ pattern, reason }) => {
        const { profile, requirements } = analysis;
        const intended = (0,_analysis_intended_context__WEBPACK_IMPORTED_MODULE_1__/* .intendedContext */ .x)(pattern, analysis);
        const poster = intended?.poster;
        const common = {
            message: `the required pattern "${pattern}" does not compile: ${reason}`,
            fix: poster
                ? `require "${(0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(poster.context)}" instead`
                : 'put a backslash before each of * ? \\ [ ] { } that stands for itself',
            propose: () => (intended ? (0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_3__/* .correctPattern */ .JE)(pattern, intended).slice(0, 1) : []),
            ...poster?.place,
            pattern,
        };
        if (requirements.length === 0 && profile.noValidPatternBlocks) {
            const explanation = `No pattern is left, and ${profile.title} then merges nothing.`;
            return { ...common, severity: 'error', explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__/* .wedge */ .JF)(analysis, 'can never merge') };
        }
        if (requirements.length === 0) {
            return {
                ...common,
                severity: 'warning',
                explanation: `No pattern is left, so ${profile.title} asks every posted status to pass.`,
            };
        }
        const runs = analysis.runs().filter(({ graph }) => poster && graph.workflow.jobs.includes(poster.job));
        const escape = poster && !(0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_5__/* .isRequired */ .gx)(poster.job, analysis) && analysis.escapeOf({ jobs: [poster.job] }, runs);
        const explanation = 'The server ignores it with no warning, and uses only the other patterns.';
        return escape
            ? {
                ...common,
                severity: 'error',
                explanation,
                job: poster.job.key,
                context: poster.context,
                ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__/* .holeOf */ .CL)(analysis, escape),
            }
            : { ...common, severity: 'warning', explanation };
    }),
});


/***/ }),

/***/ 1547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ requiredContextMissing)
});

// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/base/status-gates.ts
var status_gates = __webpack_require__(4286);
// EXTERNAL MODULE: ../core/src/audit/analysis/define-rule.ts
var define_rule = __webpack_require__(506);
// EXTERNAL MODULE: ../core/src/audit/analysis/intended-context.ts
var intended_context = __webpack_require__(869);
// EXTERNAL MODULE: ../core/src/audit/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(7008);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/audit/analysis/unread-calls.ts
var unread_calls = __webpack_require__(1447);
// EXTERNAL MODULE: ../core/src/audit/analysis/witnesses.ts
var witnesses = __webpack_require__(1761);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var workflows_triggers = __webpack_require__(8419);
// EXTERNAL MODULE: ../core/src/audit/remedies/job-remedies.ts
var job_remedies = __webpack_require__(1004);
// EXTERNAL MODULE: ../core/src/audit/remedies/pattern-remedies.ts
var pattern_remedies = __webpack_require__(4463);
// EXTERNAL MODULE: ../core/src/audit/remedies/trigger-remedies.ts
var trigger_remedies = __webpack_require__(8757);
;// CONCATENATED MODULE: ../core/src/audit/remedies/missing-context-remedies.ts







/** For a required pattern that no job of a pull request meets. */
function meetPattern(requirement, analysis) {
    const { pattern, matcher } = requirement;
    if ((0,requirements/* matchesAnyJob */.PG)(matcher)) {
        const checking = analysis.live.filter(({ jobs, triggers }) => jobs.some(job_remedies/* isPlainCheck */.nD) && !triggers.some(workflows_triggers/* isPullTrigger */.Ug));
        const title = `run ${(0,wording/* listed */.KE)(checking.map(({ file }) => file))} on \`pull_request\` too`;
        return [{ title, safe: false, edits: checking.flatMap((workflow) => (0,trigger_remedies/* addEvent */.W2)(workflow, 'pull_request')) }];
    }
    const intended = (0,intended_context/* intendedContext */.x)(pattern, analysis);
    const elsewhere = intended?.certain ? undefined : analysis.contexts.find(({ context }) => matcher.matches(context));
    return elsewhere
        ? [(0,trigger_remedies/* moveToPulls */.l7)(elsewhere, requirement, analysis), (0,pattern_remedies/* stopRequiring */.$O)(pattern)]
        : (0,pattern_remedies/* correctPattern */.JE)(pattern, intended);
}

// EXTERNAL MODULE: ../core/src/audit/remedies/titles.ts
var titles = __webpack_require__(4637);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-context-missing.ts











/** `evenIfExplained` also reports a pattern that a dormant workflow's own rule accounts for. */
const requiredContextMissing = (0,define_rule/* defineRule */.Km)({
    id: 'required-context-missing',
    about: 'No job posts a context that matches a required pattern.',
    severity: 'error',
    faultOf: 'pattern',
    check: (analysis, options) => analysis.requirements
        .filter((requirement) => (0,requirements/* isUnmet */._i)(requirement) && (options?.evenIfExplained || requirement.dormant.length === 0))
        .map((requirement) => describe(requirement, analysis)),
});
function describe(requirement, analysis) {
    const { pattern, matcher, dormant } = requirement;
    const message = `no job posts "${pattern}", which ${analysis.branch} requires`;
    const [explained] = dormant;
    if (explained)
        return {
            severity: 'error',
            message,
            explanation: `Here is why: ${explained.problem}.`,
            fix: explained.fix,
            pattern,
            ...explained.place,
        };
    const propose = () => meetPattern(requirement, analysis);
    const lone = withoutPoster(requirement, analysis);
    if (lone)
        return { severity: 'error', message, pattern, propose, ...lone, ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge') };
    const otherEvent = analysis.contexts.find(({ context }) => matcher.matches(context));
    const intended = (0,intended_context/* intendedContext */.x)(pattern, analysis);
    const guess = intended && ` The nearest context is "${intended.poster.context}".`;
    const doubt = doubtAbout(requirement, otherEvent?.trigger.event, !!intended?.certain, analysis);
    if (doubt) {
        const fix = `if something else posts it, list it under "external" in ${config_path/* configPath */.e}`;
        return {
            severity: 'note',
            message,
            explanation: doubt + (guess ?? ''),
            fix,
            pattern,
            doubt: { kind: 'unknown-poster', patterns: [pattern] },
        };
    }
    const stuck = { severity: 'error', message, pattern, propose, ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge') };
    if (otherEvent && !intended?.certain) {
        const { trigger, job, context } = otherEvent;
        const explanation = `Only a run for ${trigger.event} posts it, and never on a pull request's head.`;
        return {
            ...stuck,
            explanation,
            fix: 'add a `pull_request` trigger and require that context',
            ...trigger.place,
            job: job.key,
            context,
        };
    }
    if (!intended) {
        const hasJobs = analysis.contexts.some(({ trigger }) => (0,ordinary_pull/* concernsPulls */.S4)(trigger));
        return {
            ...stuck,
            explanation: hasJobs
                ? 'No job has a name like it, so the job may have been removed.'
                : 'No workflow runs on a push or a pull request.',
            fix: 'add the job, or stop requiring it',
        };
    }
    const { poster, posters, cause } = intended;
    return {
        ...stuck,
        explanation: cause + guess,
        quote: posters.length > 1 ? (0,pattern_remedies/* patternsOf */.D4)(posters) : undefined,
        fix: `require ${(0,titles/* namedPatterns */.D7)((0,pattern_remedies/* patternsOf */.D4)(posters))} instead${intended.certain ? '' : ', or stop requiring it'}`,
        ...poster.place,
        job: poster.job.key,
        context: poster.context,
    };
}
/** The patterns for which no job's name is near, because what should meet them is not there at all. */
function withoutPoster({ pattern, matcher }, analysis) {
    const gate = status_gates/* statusGates */.VE.find(({ defaultContext }) => defaultContext === (matcher.literal ?? pattern));
    if (gate && analysis.workflows.undecided.length === 0) {
        return {
            explanation: `The action \`${gate.action}\` posts it, and no workflow uses that action.`,
            fix: `add the workflow from the README of \`${gate.action}\`, or stop requiring it`,
        };
    }
    if (!(0,requirements/* matchesAnyJob */.PG)(matcher) || analysis.runs().length > 0 || analysis.external?.length)
        return undefined;
    return {
        explanation: 'It needs at least one status, and no workflow runs for a pull request.',
        fix: `let a workflow run on \`pull_request\`. If another system posts the statuses, list them under "external" in ${config_path/* configPath */.e}`,
    };
}
/** Why the pattern may be met all the same. */
function doubtAbout(requirement, event, namesJob, analysis) {
    const { pattern, matcher } = requirement;
    if (event?.startsWith('pull_request_review'))
        return 'It is posted once someone reviews the pull request.';
    if (!(0,requirements/* looksLikeActions */.TS)(pattern) && !namesJob)
        return "It does not look like a job's context, so we assume that another system posts it.";
    if (namesJob)
        return undefined;
    if ((0,unread_calls/* unreadCallsFor */.M)(requirement, analysis).length > 0)
        return 'A called workflow that could not be read may post it.';
    const { literal } = matcher;
    const postsIt = analysis.live.some(({ env, jobs }) => jobs.some((job) => job.steps.some((step) => {
        const texts = [
            step.run ?? '',
            ...[env, job.env, step.env, step.with].flatMap((values) => Object.values(values)),
        ];
        return (literal !== undefined && step.run?.includes('/statuses/') && texts.some((text) => text.includes(literal)));
    })));
    return postsIt ? 'A script seems to post it through the API, which cannot be checked from the files.' : undefined;
}


/***/ }),

/***/ 4870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readWorkflowsAndPatterns),
/* harmony export */   p: () => (/* binding */ readBranch)
/* harmony export */ });
/* harmony import */ var _audit_analysis_issue_references__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2020);
/* harmony import */ var _model_workflows_workflow__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3747);
/* harmony import */ var _sources_workflow_files__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9086);
/* harmony import */ var _issue_states__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6544);
/* harmony import */ var _misnamed_caveats__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8213);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7046);
/* harmony import */ var _runner_reader__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1795);
/* harmony import */ var _workflow_reader__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8047);








/** The workflows and what is required of them: all that the lint gates need. */
async function readWorkflowsAndPatterns(subject, which = {}) {
    const judgedBy = which.profile ?? subject.profileWithRunner();
    const [profile, branch, protection, config, workflows] = await Promise.all([
        judgedBy,
        subject.branch(),
        subject.protection(),
        subject.config(),
        Promise.all([which.snapshot ?? subject.revisions.files(), judgedBy]).then(([files, profile]) => (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(subject).at(files, { profile })),
    ]);
    const misnamed = await (0,_misnamed_caveats__WEBPACK_IMPORTED_MODULE_1__/* .misnamedCaveats */ .o)(which.snapshot ?? (await subject.revisions.files()), workflows.folder);
    const caveats = [...(0,_missing_folder__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(subject.settings, workflows.folder), ...misnamed];
    const repository = subject.settings.repo ?? (await subject.origin())?.repo;
    const { rules: levels, 'mask-untracked': masks } = config.value;
    const policy = { pedantic: await subject.pedantic(), levels, maxMaskAgeDays: masks?.['max-age-days'] };
    return { profile, branch, repository, policy, protection, external: config.value.external, workflows, caveats };
}
/** All that the audit needs. */
async function readBranch(subject, which = {}) {
    const [facts, actions] = await Promise.all([readWorkflowsAndPatterns(subject, which), readActionsState(subject)]);
    const { folder, workflows } = facts.workflows;
    const files = await (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_3__/* .findHiddenWorkflowFiles */ .m)(which.snapshot ?? (await subject.revisions.files()), folder);
    const [reads, issues] = await Promise.all([
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(subject).parserFor(facts.profile).readAll(files),
        (0,_issue_states__WEBPACK_IMPORTED_MODULE_4__/* .readIssues */ .x)(subject, (0,_audit_analysis_issue_references__WEBPACK_IMPORTED_MODULE_5__/* .issueReferencesIn */ .n7)(workflows)),
    ]);
    const hidden = reads.flatMap((read) => ((0,_model_workflows_workflow__WEBPACK_IMPORTED_MODULE_6__/* .isIgnored */ .p)(read) ? (read.workflow ?? []) : read));
    // The audit has a finding of its own for each hidden workflow that it can read.
    const caveats = (facts.caveats ?? []).filter(({ file }) => !hidden.some((workflow) => workflow.file === file));
    return { ...facts, ...actions, hidden, ...issues, caveats: [...caveats, ...(actions.caveats ?? [])] };
}
/** What only the server can tell about Actions in this repository. */
async function readActionsState(subject) {
    if (!(await subject.repo()))
        return { disabled: [] };
    if (!(await subject.repository()).has_actions)
        return { actionsOff: true, disabled: [] };
    const [{ ids, caveats }, runners] = await Promise.all([
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(subject).disabled(),
        // Labels that the user names come before those of the server.
        subject.settings.runnerLabels?.length ? undefined : (0,_runner_reader__WEBPACK_IMPORTED_MODULE_7__/* .runnersOf */ .r)(subject).all(),
    ]);
    return { disabled: ids, runners, caveats };
}


/***/ }),

/***/ 1795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ runnersOf)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
;// CONCATENATED MODULE: ../core/src/read/gitea/runners.ts



const runner = dist/* pipe */.FsL(dist/* object */.Ikc({
    id: dist/* number */.aig(),
    status: dist/* string */.YjP(),
    disabled: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    /** It is started for one job, and then removed. */
    ephemeral: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    labels: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ name: dist/* string */.YjP() })),
}), dist/* transform */.pdi(({ status, labels, ...rest }) => ({
    ...rest,
    online: status !== 'offline',
    labels: labels.map(({ name }) => name),
})));
const page = dist/* pipe */.FsL(dist/* object */.Ikc({ runners: (0,api/* rowsOf */.RO)(runner), total_count: dist/* number */.aig() }), dist/* transform */.pdi(({ runners }) => runners));
/** Every runner of the server, without its owner. `undefined` unless the token is a site administrator's. */
function listAllRunners({ gitea }) {
    return listBelow(gitea.api.below('admin'));
}
/** Those of the repository and of its organisation, as far as the token may list them. The server's own are left out. */
async function listOwnRunners(repo) {
    const lists = await Promise.all([repo.api, repo.gitea.api.below('orgs', repo.owner)].map(listBelow));
    return lists.flatMap((list) => list ?? []);
}
function listBelow(api) {
    return (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => api.list(['actions', 'runners'], page));
}

;// CONCATENATED MODULE: ../core/src/read/workflows/runner-reader.ts



/** The runners that can take a subject's jobs, as far as the server tells this token. */
class RunnerReader {
    subject;
    /** The repository, if the release lists runners and the token administers it, as every list asks. */
    listable = (0,once/* once */.Oo)(async () => {
        const repo = await this.subject.repo();
        if (!repo || !(0,profile/* resolveProfile */.m)(await repo.gitea.version()).profile.listsRunners)
            return undefined;
        return (await this.subject.repository()).permissions?.admin ? repo : undefined;
    });
    ofServer = (0,once/* once */.Oo)(async () => {
        const repo = await this.listable();
        return repo && listAllRunners(repo);
    });
    /** `undefined` where there can be more: only a whole list proves that no runner has a label. */
    all = (0,once/* once */.Oo)(async () => {
        const runners = await this.ofServer();
        // Where runners are started on demand, the list shows only those of this moment.
        if (!runners || runners.some(({ ephemeral }) => ephemeral))
            return undefined;
        // The order follows each runner's last call, so a runner that comes twice has pushed another out of the pages.
        return new Set(runners.map(({ id }) => id)).size === runners.length ? enabled(runners) : undefined;
    });
    /** Those that the token may list. They prove only that a label exists. */
    some = (0,once/* once */.Oo)(async () => {
        const repo = await this.listable();
        return enabled((await this.ofServer()) ?? (repo ? await listOwnRunners(repo) : []));
    });
    constructor(subject) {
        this.subject = subject;
    }
}
function enabled(runners) {
    return runners.filter(({ disabled }) => !disabled);
}
function runnersOf(subject) {
    return subject.part(RunnerReader);
}


/***/ })

};
