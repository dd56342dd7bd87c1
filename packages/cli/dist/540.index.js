export const id = 540;
export const ids = [540];
export const modules = {

/***/ 1936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ judgeDormant)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/audit/analysis/witnesses.ts
var witnesses = __webpack_require__(1761);
;// CONCATENATED MODULE: ../core/src/audit/analysis/invalid-file-wedges.ts

/** An invalid file that posts a failure blocks each pattern that matches it, also where none of its jobs is required. */
function wedgeByFailure({ failures = [] }, analysis) {
    const { requirements, branch, profile } = analysis;
    const hits = requirements.flatMap(({ pattern, matcher }) => {
        const context = failures.find((failure) => matcher.matches(failure));
        return context === undefined ? [] : [{ pattern, context }];
    });
    const [first] = hits;
    if (!first)
        return undefined;
    return {
        ...first,
        affects: hits.map(({ pattern }) => pattern),
        explanation: `${profile.title} posts a failure for an invalid file, as "${first.context}". ${branch} requires "${first.pattern}", which matches it.`,
        ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge'),
    };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(7008);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
;// CONCATENATED MODULE: ../core/src/audit/analysis/dormant-findings.ts





/** A wedge where a pattern waits for what never runs, a hole where only a wildcard covered it, else `harmless`. */
function judgeDormant(analysis, cause, harmless, remedies) {
    const postedFor = (0,once/* oncePerKey */.G5)((requirement) => new Set(analysis.runningPostersOf(requirement).map(({ context }) => context)));
    return analysis.dormant
        .filter((dormant) => dormant.cause === cause)
        .flatMap((dormant) => {
        const common = {
            message: dormant.problem,
            fix: dormant.fix,
            propose: remedies && (() => remedies(dormant, analysis)),
            ...dormant.place,
        };
        const harm = harmOf(dormant, analysis, postedFor);
        return harm.length > 0
            ? harm.map((found) => ({ ...common, ...found }))
            : [{ ...common, severity: dormant.isMeant ? 'note' : harmless }];
    });
}
function harmOf(dormant, analysis, postedFor) {
    const { branch, profile } = analysis;
    const isReached = profile.readsJobsAtDetection || dormant.contexts?.length !== 0;
    if (dormant.crashesEvent && isReached && analysis.requirements.length > 0) {
        const explanation = `${profile.title} crashes on this file, and drops the other workflows of the event with it.`;
        const affects = analysis.requirements.filter(({ external }) => !external).map(({ pattern }) => pattern);
        return [{ severity: 'error', explanation, affects, ...(0,witnesses/* wedge */.JF)(analysis, 'gets no checks') }];
    }
    const byFailure = wedgeByFailure(dormant, analysis);
    const harms = analysis.requirements
        .filter(({ pattern }) => !byFailure?.affects?.includes(pattern))
        .filter((requirement) => requirement.dormant.includes(dormant) && !requirement.external)
        .flatMap((requirement) => {
        const { pattern, matcher } = requirement;
        const meant = dormant.contexts?.filter(({ context }) => matcher.matches(context));
        const stillPosted = postedFor(requirement);
        const isStuck = (0,requirements/* isUnmet */._i)(requirement);
        const lost = isStuck
            ? meant?.[0]
            : meant?.find(({ context, trigger }) => !stillPosted.has(context) && (0,ordinary_pull/* runsForSomePull */.TV)(trigger, analysis));
        if (!isStuck && (dormant.isMeant || (!lost && (meant || matcher.literal !== undefined))))
            return [];
        const about = { severity: 'error', pattern, job: lost?.job.key, context: lost?.context };
        const skips = dormant.filtersOut && analysis.filteredPostsSkipped;
        if (isStuck && !skips) {
            return [
                {
                    ...about,
                    explanation: `${branch} requires "${pattern}", which nothing else posts.`,
                    ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge'),
                },
            ];
        }
        const explanation = isStuck
            ? `${branch} requires "${pattern}", and ${profile.title} posts it as skipped, which passes.`
            : `Other jobs meet the required "${pattern}", so nothing shows that these never run.`;
        return [{ ...about, explanation, ...(0,witnesses/* hole */.fk)(analysis, { jobs: lost ? [lost.job] : [] }) }];
    });
    if (byFailure)
        harms.unshift({ severity: 'error', ...byFailure });
    const wedges = harms.filter(({ kind }) => kind === 'wedge');
    const told = wedges.length > 0 ? wedges : harms.slice(0, 1);
    return harms.map((harm) => (told.includes(harm) ? harm : { ...harm, notShown: true }));
}


/***/ }),

/***/ 527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ guardedFiles),
/* harmony export */   t: () => (/* binding */ redAfterFailureOf)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _analysis__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1778);



function guardedFiles(analysis) {
    return [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
        const required = graph.workflow.jobs.filter((job) => (0,_analysis__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(job, analysis));
        const guarded = new Set([...required, ...graph.before(...required)]);
        return required.length > 0 ? [{ graph, runs, jobs: graph.order.filter((job) => guarded.has(job)) }] : [];
    });
}
/** The required contexts of a run that do not pass when this job fails, its own first. */
function redAfterFailureOf(job, run, analysis) {
    const fates = run.fatesAfter({ jobs: [job] });
    const red = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0 && fates.get(poster.job)?.result === 'failure');
    return [...red.filter((poster) => poster.job === job), ...red.filter((poster) => poster.job !== job)];
}


/***/ }),

/***/ 1072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H_: () => (/* binding */ wishOf),
/* harmony export */   Nm: () => (/* binding */ defaultLabels),
/* harmony export */   xj: () => (/* binding */ knownRunners)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2957);
/* harmony import */ var _model_expressions_operations__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1295);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1277);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);
/* harmony import */ var _model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1575);






/** The labels of a runner that was registered with its defaults. */
const defaultLabels = ['ubuntu-latest', 'ubuntu-24.04', 'ubuntu-22.04', 'ubuntu-20.04'];
/** The server fills in `runs-on` when it creates the run, each label as one text. */
function wishOf({ runsOn }, leg, github, profile) {
    const labels = [];
    for (const written of runsOn?.labels ?? []) {
        const readsNeeds = (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(written) && (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii)(written).some((path) => /^needs\b/.test(path));
        if (readsNeeds && profile.runsOnReadsNeeds)
            return { open: written };
        const scope = (0,_model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__/* .creationScope */ .iS)(leg, { github });
        const result = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .evaluateTemplate */ .M1)(written, scope);
        // A list that stands in for a missing variable shows that the variable holds a list too.
        const likely = result.kind === 'unknown' ? (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .evaluateTemplate */ .M1)(written, { ...scope, vars: (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_4__/* .complete */ .My)({}) }) : result;
        if (likely.kind === 'value' && Array.isArray(likely.value))
            return profile.runsOnReadsNeeds ? { open: written } : { unusable: 'list' };
        if (result.kind === 'unknown')
            return { open: written };
        const label = result.kind === 'value' ? (0,_model_expressions_operations__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(result.value) : '';
        if (readsNeeds && label === '')
            return { unusable: 'needs' };
        labels.push(label);
    }
    return { labels };
}
/** The labels of each runner, as far as they are known. Those that the user names are taken for one runner's. */
function knownRunners({ runners, profile }) {
    return profile.runner.labels ? [profile.runner.labels] : runners?.map(({ labels }) => labels);
}


/***/ }),

/***/ 4961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ applyRemedy),
/* harmony export */   z: () => (/* binding */ readableWorkflows)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _base_remedy__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7249);
/* harmony import */ var _model_workflows_calls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1489);
/* harmony import */ var _model_workflows_read_workflow__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1019);
/* harmony import */ var _model_workflows_workflow__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3747);





/** The facts of a branch after a remedy, or `undefined` if they cannot be told. Only the edited files are read again. */
function applyRemedy(facts, { edits = [], patterns }) {
    const workflows = edits.length > 0 ? editedSet(facts, edits) : facts.workflows;
    const protection = patterns ? withPatterns(facts.protection, patterns) : facts.protection;
    return workflows && { ...facts, workflows, protection };
}
/** Every workflow file of the branch that is valid YAML, whether Gitea runs it or not. */
function readableWorkflows({ workflows: set }) {
    return [...set.workflows, ...set.ignored.flatMap(({ workflow }) => workflow ?? [])];
}
/** An empty list means that every status must pass, and so does `*`. */
function withPatterns(protection, { add, remove }) {
    const { patterns = [], checksEnabled = false } = protection ?? {};
    const listed = checksEnabled && patterns.length === 0 ? ['*'] : patterns;
    const kept = listed.filter((pattern) => !remove.includes(pattern));
    return { protected: true, checksEnabled: true, patterns: [...new Set([...kept, ...add])] };
}
function editedSet(facts, edits) {
    const { workflows: set, profile } = facts;
    const before = new Map(readableWorkflows(facts).map((workflow) => [workflow.file, workflow]));
    const readings = new Map([...set.workflows, ...set.ignored].map((read) => [read.file, read]));
    const byFile = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(edits, ({ file }) => file);
    for (const [file, own] of byFile) {
        const text = before.get(file)?.source.original;
        if (text === undefined)
            return undefined;
        readings.set(file, (0,_model_workflows_read_workflow__WEBPACK_IMPORTED_MODULE_1__/* .readWorkflow */ .S)(file, Buffer.from((0,_base_remedy__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .c)(text, own)), profile, set.folder));
    }
    let isResolved = true;
    const isUndecided = ({ uses }) => set.undecided.some(({ place }) => place === uses?.place);
    const linkJob = (job, old, chain) => {
        if (!job.uses || chain.includes(job.uses.text))
            return job;
        const target = (0,_model_workflows_calls__WEBPACK_IMPORTED_MODULE_3__/* .parseCall */ .Mf)(job.uses.text, set.folder);
        const isSameCall = old?.uses?.text === job.uses.text;
        if (target?.repository && isSameCall && (old.called || isUndecided(old)))
            return { ...job, called: old.called };
        // Where the runner makes the call, one that was not read before stays unread.
        if (!profile.expandsCalledWorkflows && isSameCall && !old.called)
            return { ...job, brokenCall: old.brokenCall };
        const local = target && !target.repository ? readings.get(target.path) : undefined;
        const called = local && !(0,_model_workflows_workflow__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(local) ? local : isSameCall && !local ? old.called : undefined;
        if (called?.callable && (!profile.expandsCalledWorkflows || (0,_model_workflows_calls__WEBPACK_IMPORTED_MODULE_3__/* .callMismatch */ .RY)(job, called.callable) === undefined)) {
            return { ...job, called: link(called, [...chain, job.uses.text]) };
        }
        // Gitea refuses this call. Only one that was refused before, without harm to its file, is known to stay so.
        isResolved &&= isSameCall && !old.called && job.needs.length > 0;
        return { ...job, brokenCall: old?.brokenCall };
    };
    const link = (workflow, chain) => {
        const old = (key) => before.get(workflow.file)?.jobs.find((job) => job.key === key);
        return { ...workflow, jobs: workflow.jobs.map((job) => linkJob(job, old(job.key), chain)) };
    };
    const reachesEdit = ({ file, jobs }) => byFile.has(file) || jobs.some(({ called }) => called && reachesEdit(called));
    const all = [...readings.values()];
    const workflows = all
        .filter((read) => !(0,_model_workflows_workflow__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(read))
        .map((workflow) => (reachesEdit(workflow) ? link(workflow, []) : workflow));
    return isResolved ? { ...set, workflows, ignored: all.filter(_model_workflows_workflow__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p) } : undefined;
}


/***/ }),

/***/ 3389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ correctCall),
/* harmony export */   R_: () => (/* binding */ startScriptsAtOnce),
/* harmony export */   rH: () => (/* binding */ wake)
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(427);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(729);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3571);
/* harmony import */ var _model_yaml_go_values__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3618);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8632);
/* harmony import */ var _analysis_trigger_faults__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9630);
/* harmony import */ var _apply_remedy__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4961);
/* harmony import */ var _path_filter_remedies__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2221);
/* harmony import */ var _sensitive_jobs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7854);
/* harmony import */ var _titles__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4637);
/* harmony import */ var _trigger_remedies__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8757);











/** No edit can move a hidden file or enable a disabled one. */
function wake({ cause, place }, analysis) {
    const workflow = (0,_apply_remedy__WEBPACK_IMPORTED_MODULE_0__/* .readableWorkflows */ .z)(analysis).find(({ file }) => file === place.file);
    if (!workflow)
        return [];
    if (cause === 'ignored')
        return [makeReadable(workflow, analysis)];
    const trigger = workflow.triggers.find((each) => (0,_analysis_trigger_faults__WEBPACK_IMPORTED_MODULE_1__/* .faultOf */ .K)(each, analysis.profile)?.place === place);
    return cause === 'trigger' && trigger ? correctTrigger(trigger, workflow, analysis) : [];
}
/** All mistakes in a file are corrected at once, since any one of them keeps it ignored. */
function makeReadable(workflow, analysis) {
    const { profile } = analysis;
    const repairs = [
        ...workflow.triggers.flatMap((trigger) => filterShapes(trigger, profile)),
        ...[workflow, ...workflow.jobs].flatMap((owner) => concurrencyShape(owner, profile)),
        ...workflow.jobs.flatMap((job) => [...callAddress(job), ...quotedFlags(job), ...leadingBlanks(job)]),
    ];
    // The file starts to run, and that needs a decision if it holds a deploy.
    const safe = !workflow.jobs.some((job) => (0,_sensitive_jobs__WEBPACK_IMPORTED_MODULE_2__/* .isSensitive */ .t)(job, workflow, analysis));
    return proposalOf(repairs, safe);
}
/** For a job that the server garbles when it stores it. */
function startScriptsAtOnce(job) {
    return proposalOf(leadingBlanks(job), true);
}
/** For a call that names its own repository in a way that the server does not know. */
function correctCall(job) {
    return proposalOf(callAddress(job), true);
}
function proposalOf(repairs, safe) {
    const title = [...new Set(repairs.map((repair) => repair.title))].join(', and ');
    return { title, safe, edits: repairs.map(({ edit }) => edit) };
}
function filterShapes({ filters }, profile) {
    return filters.flatMap((filter) => {
        const { key, node, values } = filter;
        if ((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_3__/* .isNull */ .kZ)(node))
            return profile.nullFilterIgnoresFile ? [{ title: `remove the empty \`${key}\``, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(filter) }] : [];
        const needsList = node.kind === 'scalar' && profile.scalarFilterIgnoresFile;
        return needsList ? [{ title: `write \`${key}\` as a list`, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(filter, values) }] : [];
    });
}
function concurrencyShape(owner, profile) {
    const concurrency = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(owner, 'concurrency');
    const group = (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(concurrency?.node);
    if (group === undefined || !profile.scalarConcurrencyIgnoresFile)
        return [];
    return [{ title: 'put the name of the `concurrency` group under `group`', edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(concurrency, { group }) }];
}
function callAddress(job) {
    const [start] = /^(\$\/|\/|)(?=\.git(ea|hub)\/[^@]*$)/.exec(job.uses?.text ?? '') ?? [];
    if (start === undefined)
        return [];
    const title = start ? `write \`./\` for \`${start}\`` : 'start the path of the called workflow with `./`';
    return [{ title, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replaceInText */ .td)((0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(job, 'uses'), { start: 0, end: start.length }, './') }];
}
function quotedFlags({ steps }) {
    return steps.flatMap((step) => {
        const flag = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(step, 'continue-on-error');
        const [, word] = /^(?:\$\{\{\s*)?(true|false)(?:\s*\}\})?$/i.exec((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(flag?.node) ?? '') ?? [];
        if (!flag || word === undefined || (0,_model_yaml_go_values__WEBPACK_IMPORTED_MODULE_5__/* .goFlag */ .P5)(flag.node) !== undefined)
            return [];
        const value = word.toLowerCase() === 'true';
        return [
            { title: `write \`continue-on-error: ${value}\` with no quotes and no expression`, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(flag, value) },
        ];
    });
}
function leadingBlanks({ steps }) {
    return steps.flatMap((step) => {
        const end = step.run?.includes('\n') ? step.run.search(/\S/) : 0;
        if (end <= 0)
            return [];
        const edit = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)((0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(step, 'run'), step.run?.slice(end) ?? '');
        return [{ title: 'start the script on the first line of `run`', edit }];
    });
}
function correctTrigger(trigger, workflow, analysis) {
    const meant = (0,_analysis_trigger_faults__WEBPACK_IMPORTED_MODULE_1__/* .faultOf */ .K)(trigger, analysis.profile)?.meant ?? trigger;
    if (meant.event !== trigger.event) {
        const on = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(workflow, 'on');
        const edit = on?.node.kind === 'map' ? (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .renameKey */ .ep)(on, trigger.event, meant.event) : (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(trigger, meant.event);
        return [proposalOf([{ title: `write \`${meant.event}\` for \`${trigger.event}\``, edit }], false)];
    }
    if (trigger.neverFires !== undefined) {
        const values = (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un)(trigger).flatMap(({ node }) => (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(node) ?? []);
        const key = values.every((value) => _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_6__/* .knownTypes */ .ts.includes(value)) ? 'types' : 'branches';
        return [proposalOf([{ title: `put the list under \`${key}\``, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(trigger, { [key]: values }) }], false)];
    }
    const mistakes = trigger.filters
        .filter((filter) => !meant.filters.includes(filter))
        .map((filter) => ({ filter, corrected: meant.filters.find(({ node }) => node === filter.node) }));
    if (mistakes.length === 0)
        return [(0,_trigger_remedies__WEBPACK_IMPORTED_MODULE_7__/* .addTypes */ .L7)(trigger, analysis)];
    const corrections = mistakes.map(({ filter, corrected }) => {
        if (!corrected)
            return { title: `remove \`${filter.key}\``, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(filter) };
        if (corrected.key !== filter.key) {
            return {
                title: `write \`${corrected.key}\` for \`${filter.key}\``,
                edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .renameKey */ .ep)(trigger, filter.key, corrected.key),
            };
        }
        // What a pattern that does not compile was meant to match is not known.
        const edit = filter.key === 'types' ? (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(filter, corrected.values) : undefined;
        return { title: `write ${(0,_titles__WEBPACK_IMPORTED_MODULE_8__/* .named */ .KT)(...corrected.values)} under \`${filter.key}\``, edit };
    });
    const isPathTypo = mistakes.every(({ filter, corrected }) => corrected && corrected.key !== filter.key && (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_9__/* .isPathFilter */ .MV)(corrected));
    const moved = isPathTypo ? (0,_path_filter_remedies__WEBPACK_IMPORTED_MODULE_10__/* .skipStepsInstead */ .d)(meant, workflow, analysis) : undefined;
    const removals = mistakes.map(({ filter }) => ({ title: `remove \`${filter.key}\``, edit: (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(filter) }));
    return [
        proposalOf(corrections, false),
        moved && { ...moved, fallback: true },
        { ...proposalOf(removals, false), fallback: true },
    ];
}


/***/ }),

/***/ 7854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ isSensitive)
/* harmony export */ });
/* harmony import */ var _model_workflows_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1489);
/* harmony import */ var _model_yaml_go_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3618);
/* harmony import */ var _known_shipping_jobs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2006);



/** Whether a job deploys, releases or gets a secret. A called workflow that cannot be read may do any of these. */
function isSensitive(job, workflow, facts, callers = []) {
    if ((0,_known_shipping_jobs__WEBPACK_IMPORTED_MODULE_0__/* .ships */ .y)(job) || [...Object.values(workflow.env), (0,_model_yaml_go_values__WEBPACK_IMPORTED_MODULE_1__/* .goValue */ .Av)(job.node).printed].some(readsSecret))
        return true;
    if (!job.uses || callers.includes(job))
        return false;
    const { folder, workflows } = facts.workflows;
    const target = (0,_model_workflows_calls__WEBPACK_IMPORTED_MODULE_2__/* .parseCall */ .Mf)(job.uses.text.replace(/^(\$?\/)?(?=\.git)/, './'), folder);
    const called = job.called ?? (target?.repository ? undefined : workflows.find(({ file }) => file === target?.path));
    return !job.secrets || !called || called.jobs.some((inner) => isSensitive(inner, called, facts, [...callers, job]));
}
/** Every job has the job's own token, so that one is no secret. */
function readsSecret(text) {
    const expressions = text.split('${{').slice(1);
    return expressions.some((rest) => /\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(rest.split('}}')[0] ?? ''));
}


/***/ }),

/***/ 1727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ jobNeverFinishes)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_event_context__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2468);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1761);
/* harmony import */ var _remedies_job_remedies__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1004);






const jobNeverFinishes = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'job-never-finishes',
    about: 'A job stays pending for ever.',
    severity: 'error',
    check: (analysis) => {
        const { profile } = analysis;
        const found = analysis.runs().flatMap(({ graph, trigger, scenario, posters }) => graph.order.flatMap((job) => {
            const succeeded = (0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .afterNeeds */ .yN)(new Map(graph.needsOf(job).map(({ key }) => [key, 'success'])));
            if (!job.condition ||
                !(0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .blocksOnCancelled */ .J0)(job, { ...succeeded, github: (0,_analysis_event_context__WEBPACK_IMPORTED_MODULE_2__/* .githubAt */ .z)(trigger, scenario, analysis) }, profile))
                return [];
            const common = {
                message: `${profile.title} never starts \`${job.key}\`, because its \`if\` calls \`cancelled()\``,
                fix: 'take `cancelled()` out of the `if`: write `always()` in place of `!cancelled()`',
                propose: () => [(0,_remedies_job_remedies__WEBPACK_IMPORTED_MODULE_3__/* .dropCancelled */ .jY)(job)],
                ...job.condition.place,
                job: job.key,
            };
            // The crash also holds up every other job of the run that is still waiting for its needs.
            const finishedBefore = graph.before(job);
            const held = posters.filter((poster) => poster.job.needs.length > 0 &&
                !finishedBefore.has(poster.job) &&
                analysis.requirementsOf(poster).length > 0);
            const [stuck] = held;
            if (!stuck)
                return [
                    {
                        ...common,
                        severity: 'warning',
                        explanation: 'The server crashes on that call, and the run stays pending.',
                    },
                ];
            const explanation = `The server crashes on that call, and the required "${stuck.context}" stays pending for ever.`;
            const pattern = analysis.requirementsOf(stuck)[0]?.pattern;
            return [
                {
                    ...common,
                    severity: 'error',
                    explanation,
                    context: stuck.context,
                    pattern,
                    affects: (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .patternsMatching */ .rt)(held, analysis),
                    ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_5__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [trigger] }),
                },
            ];
        }));
        const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
        return (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)(errorsFirst, _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA);
    },
});


/***/ }),

/***/ 2542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ needsNeverMet)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(999);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(980);
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_simulate_run__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4564);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1761);
/* harmony import */ var _remedies_job_remedies__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1004);








const needsNeverMet = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'needs-never-met',
    about: 'A job needs itself, or a job that does not exist.',
    severity: 'error',
    check: (analysis) => {
        const isJudged = (run) => Number(run.posters.some((poster) => analysis.requirementsOf(poster).length > 0));
        const runs = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)([...analysis.runs()].sort((a, b) => isJudged(b) - isJudged(a)), ({ graph }) => graph);
        return runs.flatMap((run) => [
            ...cycleIn(run, analysis),
            ...run.graph.workflow.jobs.flatMap((job) => job.needs.filter(({ key }) => !run.graph.has(key)).map((need) => unknownNeed(job, need, run, analysis))),
        ]);
    },
});
function waiting(job, run, analysis, found, need) {
    const common = { ...found, ...need.place, job: job.key };
    const [poster] = [job, ...run.graph.after(job)].flatMap((each) => analysis.requiredPostersOf(each));
    if (!poster)
        return { ...common, severity: 'warning', explanation: 'The job stays pending for ever.' };
    const explanation = `The required "${poster.context}" stays pending for ever.`;
    const pattern = analysis.requirementsOf(poster)[0]?.pattern;
    return {
        ...common,
        severity: 'error',
        explanation,
        context: poster.context,
        pattern,
        affects: (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([job], run, analysis),
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [run.trigger] }),
    };
}
function cycleIn(run, analysis) {
    const { graph } = run;
    const ordered = new Set(graph.order);
    const before = (0,_base_once__WEBPACK_IMPORTED_MODULE_4__/* .oncePerKey */ .G5)((job) => graph.before(job));
    const cyclic = graph.workflow.jobs.filter((job) => !ordered.has(job) && before(job).has(job));
    return (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(cyclic, (job) => cyclic.find((other) => before(job).has(other) && before(other).has(job))).flatMap((job) => {
        const closing = graph.needsOf(job).find((need) => need === job || before(need).has(job));
        const need = job.needs.find(({ key }) => key === closing?.key);
        const message = `\`${job.key}\` needs ${closing === job ? 'itself' : `\`${closing?.key}\`, which in turn waits for \`${job.key}\``}`;
        return need
            ? [
                waiting(job, run, analysis, { message, fix: 'remove one of the `needs` that form the cycle', propose: () => [(0,_remedies_job_remedies__WEBPACK_IMPORTED_MODULE_5__/* .removeNeed */ .Bg)(job, need)] }, need),
            ]
            : [];
    });
}
function unknownNeed(job, need, run, analysis) {
    const { graph } = run;
    const others = graph.workflow.jobs.filter((other) => other !== job);
    const meantKey = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_6__/* .likelyMeant */ .S)(need.key, others.map(({ key }) => key));
    const found = {
        message: `\`${job.key}\` needs \`${need.key}\`, which is not a job of this workflow`,
        fix: meantKey ? `write "${meantKey}"` : 'remove it from `needs`',
        propose: () => [(0,_remedies_job_remedies__WEBPACK_IMPORTED_MODULE_5__/* .correctNeed */ .X3)(job, need, meantKey) ?? (0,_remedies_job_remedies__WEBPACK_IMPORTED_MODULE_5__/* .removeNeed */ .Bg)(job, need)],
    };
    if ((0,_analysis_simulate_run__WEBPACK_IMPORTED_MODULE_7__/* .waitsForNothing */ .Lj)(job, { graph, profile: analysis.profile }))
        return waiting(job, run, analysis, found, need);
    const common = {
        ...found,
        explanation: 'The server ignores the name, and starts the job when another job of the run ends.',
        ...need.place,
        job: job.key,
        subject: need.key,
    };
    const meant = others.find(({ key }) => key === meantKey);
    const escape = meant &&
        (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(job, analysis) &&
        analysis.escapeOf({ jobs: [meant] }, graph.workflow.triggers
            .flatMap((trigger) => analysis.runsStartedBy(trigger))
            .filter((each) => each.graph === graph));
    return escape && !escape.unsure
        ? { ...common, severity: 'error', ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__/* .holeOf */ .CL)(analysis, escape), affects: (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([job], run, analysis) }
        : { ...common, severity: 'warning' };
}


/***/ }),

/***/ 1860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ runnerMissing)
/* harmony export */ });
/* harmony import */ var _base_config_path__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8279);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6462);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(999);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3133);
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(427);
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1277);
/* harmony import */ var _model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1575);
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_doubts__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9891);
/* harmony import */ var _analysis_guarded_jobs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(527);
/* harmony import */ var _analysis_runner_labels__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1072);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1761);














const runnerMissing = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'runner-missing',
    about: 'No runner can take a required job, so it stays pending.',
    severity: 'error',
    check: (analysis) => {
        const runners = (0,_analysis_runner_labels__WEBPACK_IMPORTED_MODULE_1__/* .knownRunners */ .xj)(analysis);
        const wanted = wishesOf(analysis);
        const isTaken = (labels) => runners?.some((has) => labels.every((label) => has.includes(label))) ?? true;
        const stuck = wanted.filter(({ wish }) => 'unusable' in wish || ('labels' in wish && !isTaken(wish.labels)));
        const open = wanted.filter(({ wish }) => 'open' in wish || (!runners && 'labels' in wish && wish.labels.some((label) => !_analysis_runner_labels__WEBPACK_IMPORTED_MODULE_1__/* .defaultLabels */ .Nm.includes(label))));
        return [
            ...(0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)(stuck.flatMap((each) => describe(each, runners?.flat() ?? [], analysis)), _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA),
            ...unchecked(open, analysis),
        ];
    },
});
function wishesOf(analysis) {
    const { profile } = analysis;
    return (0,_analysis_guarded_jobs__WEBPACK_IMPORTED_MODULE_2__/* .guardedFiles */ .O)(analysis).flatMap(({ jobs, runs }) => runs.flatMap((run) => jobs.flatMap((job) => {
        // The server skips some jobs itself. Any other waits for a runner, even to be skipped.
        const isSkippedByServer = job.needs.length > 0 && (!job.condition || profile.serverEvaluatesBlockedJobIf);
        if (!job.runsOn || (isSkippedByServer && run.fates().get(job)?.result === 'skipped'))
            return [];
        // The legs of a matrix that is computed at run time are not known, and neither are their labels.
        if (job.runsOn.hasExpression &&
            job.legs.length === 0 &&
            job.runsOn.labels.some((label) => label.includes('matrix.'))) {
            return [{ job, run, wish: { open: job.runsOn.labels.join(', ') } }];
        }
        const legs = job.runsOn.hasExpression ? (0,_model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_3__/* .legsOf */ .xi)(job) : [undefined];
        return legs.map((leg) => ({ job, leg, run, wish: (0,_analysis_runner_labels__WEBPACK_IMPORTED_MODULE_1__/* .wishOf */ .H_)(job, leg, run.github(), profile) }));
    })));
}
/** The patterns of the job's own leg, and of the jobs that wait for it. */
function patternsOf({ job, leg, run }, analysis) {
    const later = run.graph.after(job);
    const waiting = run.posters.filter((poster) => later.has(poster.job) || (poster.job === job && (leg ?? poster.leg) === poster.leg));
    return (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .patternsMatching */ .rt)(waiting, analysis);
}
function describe(wanted, known, analysis) {
    const { job, run, wish } = wanted;
    const affects = patternsOf(wanted, analysis);
    if (affects.length === 0)
        return [];
    return [
        {
            severity: 'error',
            ...('labels' in wish ? aboutLabels(job, wish.labels, known) : aboutExpression(wanted, analysis)),
            ...(job.runsOn ?? job).place,
            job: job.key,
            context: analysis.requiredPostersOf(job)[0]?.context,
            affects,
            ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_5__/* .wedge */ .JF)(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
        },
    ];
}
function aboutLabels(job, labels, known) {
    const [label = '', ...more] = labels;
    const existing = [...new Set(known)];
    const longer = existing.filter((each) => each.startsWith(`${label}-`));
    const meant = more.length > 0 ? undefined : ((0,_base_nearest__WEBPACK_IMPORTED_MODULE_6__/* .likelyMeant */ .S)(label, existing) ?? (longer.length === 1 ? longer[0] : undefined));
    return {
        message: `no runner has ${more.length > 0 ? 'all of the labels' : 'the label'} ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(labels.map(_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL))}, so \`${job.key}\` stays pending`,
        explanation: existing.length > 0 ? `The runners have ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(existing.map(_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL), 12)}.` : 'There is no runner.',
        fix: 'use a label that a runner has, or register a runner with this one',
        propose: () => (meant === undefined || job.runsOn?.hasExpression ? [] : [runOn(job, [meant])]),
    };
}
function aboutExpression({ job, leg, run, wish }, { profile }) {
    const isList = 'unusable' in wish && wish.unusable === 'list';
    const fallback = () => {
        const [written = ''] = job.runsOn?.labels ?? [];
        const result = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_8__/* .evaluateTemplate */ .M1)(written, (0,_model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_3__/* .creationScope */ .iS)(leg, { github: run.github(), vars: (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_9__/* .complete */ .My)({}) }));
        return !leg && result.kind === 'value' && Array.isArray(result.value) ? result.value : [];
    };
    return {
        message: `no runner can take \`${job.key}\`, because its \`runs-on\` ${isList ? 'is an expression that gives a list' : 'reads `needs`'}`,
        explanation: isList
            ? `${profile.title} turns the list into the one label "Array".`
            : `${profile.title} fills in \`runs-on\` before any job has run, so the label is empty.`,
        fix: 'write the labels out',
        propose: () => (fallback().length > 0 ? [runOn(job, fallback().map(String))] : []),
    };
}
function runOn(job, labels) {
    const title = `let \`${job.key}\` run on ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(labels.map(_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL))}`;
    return { title, safe: false, edits: [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_10__/* .setKey */ .qL)(job, 'runs-on', labels.length === 1 ? labels.join() : labels)] };
}
/** One line for all the labels that could not be looked for. */
function unchecked(open, analysis) {
    const distinct = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_11__/* .uniqueBy */ .p)(open, ({ wish }) => JSON.stringify(wish));
    const labels = new Set(distinct.flatMap(({ wish }) => ('labels' in wish ? wish.labels : 'open' in wish ? [wish.open] : [])));
    const patterns = [
        ...new Set([...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$)(open, ({ run }) => run)].flatMap(([run, all]) => (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .patternsBehind */ .yf)(all.map(({ job }) => job), run, analysis))),
    ];
    if (patterns.length === 0)
        return [];
    return [
        (0,_analysis_doubts__WEBPACK_IMPORTED_MODULE_12__/* .doubtNote */ .T3)({ kind: 'unknown-runner', place: open[0]?.job.runsOn?.place, patterns }, {
            message: `required jobs wait for runners with ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)([...labels].map(_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL), Infinity)}, and it is not known whether there are any`,
            fix: `name the runners' labels with --runner-label, or under "runner-label" in ${_base_config_path__WEBPACK_IMPORTED_MODULE_13__/* .configPath */ .e}`,
        }),
    ];
}


/***/ }),

/***/ 6460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ triggerNeverFires)
/* harmony export */ });
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1936);
/* harmony import */ var _remedies_dormant_remedies__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3389);



const triggerNeverFires = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'trigger-never-fires',
    about: 'A mistake in a trigger keeps it from ever starting a run.',
    severity: 'error',
    check: (analysis) => (0,_analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'trigger', 'warning', _remedies_dormant_remedies__WEBPACK_IMPORTED_MODULE_2__/* .wake */ .rH),
});


/***/ }),

/***/ 8631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ workflowHidden)
/* harmony export */ });
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1936);


const workflowHidden = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'workflow-hidden',
    about: 'A workflow never runs, because the server does not look in its folder, or for its name.',
    severity: 'error',
    check: (analysis) => (0,_analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'hidden', 'warning'),
});


/***/ }),

/***/ 5269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workflowIgnored)
/* harmony export */ });
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1936);
/* harmony import */ var _remedies_dormant_remedies__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3389);



const workflowIgnored = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'workflow-ignored',
    about: 'The server ignores a whole workflow file.',
    severity: 'error',
    check: (analysis) => (0,_analysis_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'ignored', 'warning', _remedies_dormant_remedies__WEBPACK_IMPORTED_MODULE_2__/* .wake */ .rH),
});


/***/ }),

/***/ 7249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** The text after these edits, which are in order and do not overlap. */
function applyEdits(text, edits) {
    const parts = edits.map(({ start, text: added }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + added);
    return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}


/***/ }),

/***/ 1333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ judgeState),
/* harmony export */   j: () => (/* binding */ decideMerge)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2663);
/* harmony import */ var _patterns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9082);
/* harmony import */ var _protection__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(586);



/** Gitea's status check, on the statuses of a pull request's head in the order in which they were posted. */
function decideMerge(protection, statuses, profile) {
    if ((0,_protection__WEBPACK_IMPORTED_MODULE_0__/* .requiredPatterns */ .$)(protection).length === 0)
        return { allowed: true, patterns: [] };
    const latest = latestByContext(statuses);
    const results = protection.patterns.map((pattern) => {
        const matcher = (0,_patterns__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .E)(pattern, profile);
        if ('invalid' in matcher)
            return { pattern, state: 'dropped', matches: [], dropped: matcher.invalid };
        const matches = latest.filter(({ context }) => matcher.matches((0,_go_text__WEBPACK_IMPORTED_MODULE_2__/* .trimSpace */ .Pd)(context)));
        return { pattern, state: worstOf(profile.judgesFirstMatchOnly ? matches.slice(0, 1) : matches, profile), matches };
    });
    const compiled = results.filter(({ state }) => state !== 'dropped');
    if (compiled.length > 0)
        return { allowed: compiled.every(({ state }) => state === 'passed'), patterns: results };
    if (results.length > 0 && profile.noValidPatternBlocks)
        return { allowed: false, patterns: results };
    const worst = worstOf(latest, profile);
    // Up to 1.24 a state that Gitea does not know blocks nothing, but it is not enough for a pass either.
    const lacksSuccess = profile.unknownStatePasses && !latest.some(({ state }) => state === 'success');
    const state = worst === 'passed' && lacksSuccess ? 'pending' : worst;
    return { allowed: state === 'passed', patterns: [...results, { pattern: '*', state, matches: latest }] };
}
/** How one state counts towards a merge. */
function judgeState(state, profile) {
    if (state === 'success' || state === 'skipped')
        return 'passed';
    if (state === 'failure' || state === 'error')
        return 'failed';
    if (state === 'warning')
        return profile.warningPasses ? 'passed' : 'failed';
    return state !== 'pending' && profile.unknownStatePasses ? 'passed' : 'pending';
}
function latestByContext(statuses) {
    const latest = new Map();
    for (const status of statuses) {
        const context = (0,_go_text__WEBPACK_IMPORTED_MODULE_2__/* .trimSpace */ .Pd)(status.context);
        latest.delete(context);
        latest.set(context, status);
    }
    return [...latest.values()];
}
function worstOf(statuses, profile) {
    const states = statuses.map(({ state }) => judgeState(state, profile));
    return ['failed', 'pending', 'passed'].find((state) => states.includes(state)) ?? 'missing';
}


/***/ })

};
