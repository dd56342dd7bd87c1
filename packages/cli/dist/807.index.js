export const id = 807;
export const ids = [807];
export const modules = {

/***/ 7174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ analyse)
});

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var workflows_contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/workflows/filters.ts
var workflows_filters = __webpack_require__(3571);
// EXTERNAL MODULE: ../core/src/audit/analysis/analysis.ts
var analysis_analysis = __webpack_require__(1778);
// EXTERNAL MODULE: ../core/src/model/workflows/folders.ts
var folders = __webpack_require__(3181);
// EXTERNAL MODULE: ../core/src/model/workflows/invalid-file-statuses.ts
var invalid_file_statuses = __webpack_require__(9513);
// EXTERNAL MODULE: ../core/src/audit/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(7008);
// EXTERNAL MODULE: ../core/src/audit/analysis/trigger-faults.ts
var trigger_faults = __webpack_require__(9630);
;// CONCATENATED MODULE: ../core/src/audit/analysis/dormant.ts





/** The workflows that Gitea runs, each with only the triggers that can fire, and the rest. */
function splitDormant(facts) {
    const { profile, workflows: set, hidden = [], disabled = [] } = facts;
    const wouldPost = (workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, profile, facts.branch).filter(({ trigger }) => (0,ordinary_pull/* concernsPulls */.S4)(trigger));
    const dormant = set.ignored.map((invalid) => {
        const { file, place, reason, fix, workflow, crashesEvent } = invalid;
        const isForOtherEvents = invalid.triggers?.every((trigger) => !(0,ordinary_pull/* runsForSomePull */.TV)(trigger, facts));
        const contexts = workflow ? wouldPost(workflow) : isForOtherEvents ? [] : undefined;
        const isOff = disabled.includes((0,folders/* workflowId */.l_)(file, set.folder));
        const failures = isOff ? [] : (0,invalid_file_statuses/* failuresPostedFor */.U)(invalid, set.folder, profile);
        const problem = `${profile.title} ignores ${file}: ${reason}`;
        return { cause: 'ignored', place, problem, fix, contexts, crashesEvent, failures };
    });
    for (const workflow of hidden) {
        const { reason, fix } = (0,folders/* whyHidden */.t2)(workflow.file, set.folder);
        const problem = `${profile.product} never reads ${workflow.file}, because ${reason}`;
        const hasTwin = set.workflows.some(({ id, name }) => id === workflow.id || (name !== '' && name === workflow.name));
        const isMeant = hasTwin || !workflow.triggers.some((trigger) => (0,ordinary_pull/* runsForSomePull */.TV)(trigger, facts));
        dormant.push({ cause: 'hidden', place: workflow.place, problem, fix, contexts: wouldPost(workflow), isMeant });
    }
    const live = set.workflows.flatMap((workflow) => {
        const isOff = ({ event }) => disabled.includes(workflow.id) && !(event === 'pull_request_target' && profile.disabledWorkflowsRunForTarget);
        const switchedOff = workflow.triggers.filter(isOff);
        if (switchedOff.length > 0) {
            const fix = "enable it on the repository's Actions page, or delete it";
            const problem = `${workflow.file} is disabled`;
            dormant.push({
                cause: 'disabled',
                place: workflow.place,
                problem,
                fix,
                contexts: wouldPost({ ...workflow, triggers: switchedOff }),
            });
            if (switchedOff.length === workflow.triggers.length)
                return [];
        }
        const triggers = workflow.triggers
            .filter((trigger) => !isOff(trigger))
            .filter((trigger) => {
            const fault = (0,trigger_faults/* faultOf */.K)(trigger, profile);
            if (!fault)
                return true;
            const { place, reason, fix, meant, filtersOut } = fault;
            const contexts = wouldPost({ ...workflow, triggers: [meant] });
            dormant.push({
                cause: 'trigger',
                place,
                problem: `this trigger never fires: ${reason}`,
                fix,
                contexts,
                filtersOut,
            });
            return false;
        });
        return [{ ...workflow, triggers }];
    });
    return { live, dormant };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/escape-search.ts
var escape_search = __webpack_require__(7612);
;// CONCATENATED MODULE: ../core/src/audit/analysis/deferred-jobs.ts
/**
 * Those of some skipped jobs that leave a pattern with no match, and so stop the merge. A deferred job that is
 * skipped never gets its legs: it posts once under its name as written, or not at all.
 */
function missedWhenSkipped(skipped, analysis) {
    const deferred = new Set(skipped.filter(({ job }) => job.deferred));
    return [...deferred].filter((poster) => analysis.requirementsOf(poster).some((requirement) => {
        const isMissed = (each) => deferred.has(each) && !(each.whenSkipped !== undefined && requirement.matcher.matches(each.whenSkipped));
        return analysis.runningPostersOf(requirement).every(isMissed);
    }));
}

// EXTERNAL MODULE: ../core/src/audit/analysis/file-scenarios.ts
var file_scenarios = __webpack_require__(528);
// EXTERNAL MODULE: ../core/src/audit/analysis/simulate-run.ts + 2 modules
var simulate_run = __webpack_require__(4564);
;// CONCATENATED MODULE: ../core/src/audit/analysis/escapes.ts





/** Judges a failure in all the runs of one workflow file. The order of statuses is taken to be the worst one. */
function failureJudge(analysis) {
    const { profile, protection } = analysis;
    const firstMatchOnly = profile.judgesFirstMatchOnly && !!protection?.patterns.length;
    const rowOf = ({ context, workflow }) => profile.sharedContextsOverwrite ? context : `${workflow.file}\0${context}`;
    const rowsOf = (0,once/* oncePerKey */.G5)((requirement) => (0,group_by/* groupBy */.$)(analysis.runningPostersOf(requirement), rowOf));
    /** How each red context is hidden, or `undefined` if one is not. */
    const hiding = (red) => {
        const isGreen = (poster) => !red.has(poster);
        const hidden = [];
        for (const poster of red) {
            for (const requirement of analysis.requirementsOf(poster)) {
                const twin = rowsOf(requirement).get(rowOf(poster))?.find(isGreen);
                const green = twin ?? (firstMatchOnly ? analysis.runningPostersOf(requirement).find(isGreen) : undefined);
                if (!green)
                    return undefined;
                hidden.push({ red: poster, green, requirement });
            }
        }
        return hidden;
    };
    const byJob = (0,once/* oncePerKey */.G5)((run) => (0,group_by/* groupBy */.$)(run.posters, ({ job }) => job));
    const byLeg = (0,once/* oncePerKey */.G5)((run) => (0,group_by/* groupBy */.$)(run.posters, ({ leg }) => leg));
    const countedIn = (0,once/* oncePerKey */.G5)((run) => run.posters.filter((poster) => poster.job.called || analysis.requirementsOf(poster).length > 0));
    /** `chosen` gives one of the runs another scenario than its first. */
    const judge = (failure, runs, chosen) => {
        const scenarioOf = (run) => (run === chosen?.run ? chosen.scenario : run.scenario);
        const brokenIn = (run) => failure.jobs
            .flatMap((job) => (failure.leg ? byLeg(run).get(failure.leg) : byJob(run).get(job)) ?? [])
            .filter(({ job, leg }) => (0,simulate_run/* resultOfLeg */.pj)(run.fates(scenarioOf(run)), job, leg) === 'success');
        // A job whose own red context stops the merge needs no simulation: more red can only hide less.
        if (failure.jobs.length === 1 && !hiding(new Set(runs.flatMap(brokenIn))))
            return undefined;
        const failing = runs.filter((run) => brokenIn(run).length > 0);
        const run = failing.find(({ posters }) => posters.some((poster) => analysis.requirementsOf(poster).length > 0)) ?? failing[0];
        if (!run || (run.caller && reachesRequired(run, analysis)))
            return undefined;
        const outcomes = failing.map((each) => ({ each, fates: each.fatesAfter(failure, scenarioOf(each)) }));
        const postersIn = (...results) => outcomes.flatMap(({ each, fates }) => countedIn(each).filter(({ job, leg }) => results.includes((0,simulate_run/* resultOfLeg */.pj)(fates, job, leg))));
        const hidden = hiding(new Set([
            ...postersIn('failure', 'pending'),
            ...missedWhenSkipped(postersIn('skipped'), analysis),
            ...calledBy(postersIn('failure', 'pending', 'skipped'), analysis),
        ]));
        const unsure = postersIn('unknown').find((poster) => analysis.requirementsOf(poster).length > 0)?.job;
        const fates = outcomes.find(({ each }) => each === run)?.fates ?? run.fates();
        return (hidden && {
            failure,
            run,
            fates,
            hidden: hidden.find(({ red }) => failure.jobs.includes(red.job)) ?? hidden[0],
            unsure,
        });
    };
    return (failure, runs) => {
        const escape = judge(failure, runs);
        if (!escape?.unsure)
            return escape;
        // What is open may be only which files the pull request changes, and each choice of files can be tried.
        const { run } = escape;
        const reaching = (0,file_scenarios/* fileScenariosOf */.V1)(run, analysis).filter((scenario) => failure.jobs.every((job) => run.fates(scenario).get(job)?.result === 'success'));
        const escapes = reaching.flatMap((scenario) => judge(failure, runs, { run, scenario }) ?? []);
        return reaching.length === 0 ? escape : (escapes.find(({ unsure }) => !unsure) ?? escapes[0]);
    };
}
/** A called job's failure is also its caller's, which is judged with the calling workflow. */
function reachesRequired({ caller, trigger }, analysis) {
    const graph = analysis.runsStartedBy(trigger).find((run) => !run.caller)?.graph;
    return (!!caller && [caller, ...(graph?.after(caller) ?? [])].some((job) => analysis.requiredPostersOf(job).length > 0));
}
/** The jobs of a called workflow fail with their caller, and are never posted if it is skipped. */
function calledBy(callers, analysis) {
    return callers
        .filter(({ job }) => job.called)
        .flatMap(({ job, trigger }) => analysis.runsStartedBy(trigger).flatMap(({ posters }) => posters.filter(({ caller }) => caller === job)));
}

// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var analysis_requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/model/pulls/scenario.ts
var scenario = __webpack_require__(1934);
// EXTERNAL MODULE: ../core/src/model/workflows/calls.ts
var calls = __webpack_require__(1489);
;// CONCATENATED MODULE: ../core/src/audit/analysis/called-runs.ts

/** The `github` and `inputs` that the jobs of a workflow see. `github` is that of the event which started the run. */
function contextsOfRun(github, posters, workflow, profile) {
    const [{ caller }] = posters;
    if (!caller)
        return { github, inputs: null };
    const { callable } = workflow;
    const isOnlyCall = caller.called === workflow && posters.every((poster) => poster.caller === caller);
    // The server puts the call's inputs into the event, so only the rest of the event is still known.
    const event = { ...github.event, inputs: undefined };
    return {
        github: { ...github, event, ...(profile.calledJobsSeeWorkflowCall && { event_name: 'workflow_call' }) },
        inputs: callable && isOnlyCall ? (0,calls/* callInputs */.Ow)(caller, callable, { github }) : undefined,
    };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/event-context.ts
var event_context = __webpack_require__(9872);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
;// CONCATENATED MODULE: ../core/src/audit/analysis/runs.ts








function runsOf(contexts, facts) {
    const graphOf = (0,once/* oncePerKey */.G5)((workflow) => new job_graph/* JobGraph */.A(workflow));
    return [...(0,group_by/* groupBy */.$)(contexts, ({ trigger }) => trigger)].flatMap(([trigger, ofTrigger]) => {
        if (!(0,ordinary_pull/* runsForSomePull */.TV)(trigger, facts))
            return [];
        const first = scenario/* usualScenarios */.Oy.find((scenario) => (0,ordinary_pull/* firesAt */.nM)(trigger, scenario, facts)) ?? scenario/* opened */.Sg;
        const { workflow } = ofTrigger[0];
        return [...(0,group_by/* groupBy */.$)(ofTrigger, ({ job, caller }) => (caller ? ownerOf(job, workflow) : workflow))].map(([owner, posters]) => {
            const { caller } = posters[0];
            const graph = graphOf(owner ?? workflow);
            const settingAt = (0,once/* oncePerKey */.G5)((scenario) => ({
                graph,
                scenario,
                profile: facts.profile,
                secrets: (0,event_context/* secretsAt */.l)(trigger, scenario),
                ...contextsOfRun((0,event_context/* githubAt */.z)(trigger, scenario, facts, graph.workflow), posters, graph.workflow, facts.profile),
            }));
            const goodAt = (0,once/* oncePerKey */.G5)((scenario) => (0,simulate_run/* simulateRun */.sX)(settingAt(scenario)));
            return {
                trigger,
                graph,
                caller,
                posters,
                scenario: first,
                settingAt,
                fates: (scenario = first) => goodAt(scenario),
                fatesAfter: (failure, scenario = first) => (0,simulate_run/* simulateRun */.sX)(settingAt(scenario), { failure, good: goodAt(scenario) }),
                github: (scenario = first) => settingAt(scenario).github,
            };
        });
    });
}
function ownerOf(job, workflow) {
    if (workflow.jobs.includes(job))
        return workflow;
    return workflow.jobs.map(({ called }) => called && ownerOf(job, called)).find(Boolean);
}

;// CONCATENATED MODULE: ../core/src/audit/analysis/analyse.ts










function analyse(facts) {
    const { live, dormant } = splitDormant(facts);
    const contexts = live.flatMap((workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, facts.profile, facts.branch));
    const { requirements, dropped } = (0,analysis_requirements/* readRequirements */.F2)(facts, live, contexts, dormant);
    const pairs = requirements.flatMap((requirement) => requirement.posters.map((poster) => ({ poster, requirement })));
    const byPoster = (0,group_by/* groupBy */.$)(pairs, ({ poster }) => poster);
    const runs = (0,once/* once */.Oo)(() => runsOf(contexts, facts));
    const running = (0,once/* once */.Oo)(() => (0,group_by/* groupBy */.$)(runs(), ({ trigger }) => trigger));
    const judge = (0,once/* once */.Oo)(() => failureJudge(analysis));
    const search = (0,once/* once */.Oo)(() => (0,escape_search/* findEscapes */.w)(analysis));
    const isRunning = ({ trigger }) => running().has(trigger);
    const requiredByJob = (0,once/* once */.Oo)(() => (0,group_by/* groupBy */.$)([...byPoster.keys()].filter(isRunning), ({ job }) => job));
    const analysis = {
        ...facts,
        live,
        dormant,
        contexts,
        requirements,
        dropped,
        filteredPostsSkipped: facts.profile.filteredWorkflowsPostSkipped && !!facts.protection?.patterns.length,
        requirementsOf: (poster) => byPoster.get(poster)?.map(({ requirement }) => requirement) ?? [],
        runs,
        runsStartedBy: (trigger) => running().get(trigger) ?? [],
        requiredPostersOf: (job) => requiredByJob().get(job) ?? [],
        runningPostersOf: (0,once/* oncePerKey */.G5)((requirement) => requirement.posters.filter(isRunning)),
        filteredTriggers: (0,once/* once */.Oo)(() => requirements
            .map((requirement) => (0,analysis_analysis/* triggersOf */.XJ)(analysis.runningPostersOf(requirement)))
            .filter((triggers) => triggers.every(({ filters }) => filters.some(workflows_filters/* isPathFilter */.MV)))
            .map((triggers) => new Set(triggers))),
        escapeOf: (failure, among) => judge()(failure, among),
        escapes: () => search().escapes,
        cappedSearches: () => search().capped,
    };
    return analysis;
}


/***/ }),

/***/ 1778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XJ: () => (/* binding */ triggersOf),
/* harmony export */   gx: () => (/* binding */ isRequired),
/* harmony export */   rt: () => (/* binding */ patternsMatching),
/* harmony export */   yf: () => (/* binding */ patternsBehind)
/* harmony export */ });
function isRequired(job, analysis) {
    return analysis.requiredPostersOf(job).length > 0;
}
function triggersOf(posters) {
    return [...new Set(posters.map(({ trigger }) => trigger))];
}
/** The required patterns that match any of these contexts. */
function patternsMatching(posters, analysis) {
    return [...new Set(posters.flatMap((poster) => analysis.requirementsOf(poster)).map(({ pattern }) => pattern))];
}
/** The required patterns of these jobs of a run, and of the jobs that need them. */
function patternsBehind(jobs, run, analysis) {
    const reached = new Set([...jobs, ...run.graph.after(...jobs)]);
    const inOwnFile = [...reached].flatMap((job) => analysis.requiredPostersOf(job));
    const { caller, trigger } = run;
    const calling = caller && analysis.runsStartedBy(trigger).find((each) => !each.caller);
    return [
        ...new Set([
            ...patternsMatching(inOwnFile, analysis),
            ...(calling ? patternsBehind([caller], calling, analysis) : []),
        ]),
    ];
}


/***/ }),

/***/ 138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lY: () => (/* binding */ conditionsReading),
/* harmony export */   ww: () => (/* binding */ literalsIn),
/* harmony export */   yb: () => (/* binding */ conditionsOf)
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2957);

/** Each `if` of these jobs and of their steps. */
function conditionsOf(jobs) {
    return jobs.flatMap((job) => [job, ...job.steps]).flatMap(({ condition }) => condition?.text ?? []);
}
/** The quoted texts of a condition, with the entries of a list that is written as JSON. */
function literalsIn(condition) {
    return [...condition.matchAll(/'((?:[^']|'')*)'/g)].flatMap(([, literal = '']) => literal.trimStart().startsWith('[')
        ? [...literal.matchAll(/"([^"]*)"/g)].map(([, entry = '']) => entry)
        : literal.replaceAll("''", "'"));
}
/** Those of the conditions that read a path which matches, such as `github.event.pull_request.draft`. */
function conditionsReading(path, jobs) {
    return conditionsOf(jobs).filter((text) => (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(text).some((read) => path.test(read)));
}


/***/ }),

/***/ 506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   n3: () => (/* binding */ toldOnce)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);


function defineRule(rule) {
    const judge = (analysis, options) => {
        try {
            return rule
                .check(analysis, options)
                .map(({ assumed, ...found }) => ({ rule: rule.id, ...found, ...(assumed && unsure(found, assumed)) }));
        }
        catch (thrown) {
            return [crashOf(rule.id, thrown, analysis)];
        }
    };
    return {
        ...rule,
        judge,
        check: (analysis, options) => judge(analysis, options).filter(({ notShown }) => !notShown),
    };
}
/** Shows only the first finding of each cause. The others still count for their patterns. */
function toldOnce(found, causeOf) {
    const groups = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(found, causeOf);
    return found.map((each) => {
        const group = groups.get(causeOf(each)) ?? [each];
        if (each !== group[0])
            return { ...each, notShown: true };
        const affects = new Set(group
            .filter(({ kind }) => kind && kind === each.kind)
            .flatMap(({ affects = [], pattern }) => [pattern ?? [], affects].flat()));
        return affects.size > 1 ? { ...each, affects: [...affects] } : each;
    });
}
function lineOf({ file, line }) {
    return `${file}:${line}`;
}
function unsure({ severity, explanation = '' }, { key }) {
    return {
        severity: severity === 'error' ? 'warning' : severity,
        explanation: `${explanation} This is true only if \`${key}\` runs for pull requests, and we cannot tell that from its \`if\`.`.trim(),
    };
}
function crashOf(id, thrown, { requirements }) {
    const cause = thrown instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy ? thrown.message : (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .describeBug */ .WP)(thrown);
    return {
        rule: 'rule-failed',
        severity: 'note',
        message: `the rule \`${id}\` could not finish, so its findings are missing. ${cause}`,
        subject: id,
        doubt: { kind: 'rule-failed', patterns: requirements.map(({ pattern }) => pattern) },
    };
}


/***/ }),

/***/ 9891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T3: () => (/* binding */ doubtNote),
/* harmony export */   re: () => (/* binding */ doubtsAboutJobs),
/* harmony export */   zG: () => (/* binding */ doubtsAboutContexts)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3133);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6951);
/* harmony import */ var _analysis__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1778);
/* harmony import */ var _escape_search__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7612);
/* harmony import */ var _mistake__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3810);
/* harmony import */ var _open_conditions__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3327);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7008);
/* harmony import */ var _unread_calls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1447);









/** A note that says what could not be decided, with the doubt as data. */
function doubtNote(doubt, words) {
    return { severity: 'note', ...words, ...doubt.place, subject: words.subject ?? words.pattern ?? doubt.kind, doubt };
}
/** What is open about which contexts exist. */
function doubtsAboutContexts(analysis) {
    return [...unreadCalls(analysis), ...runTimeNames(analysis)];
}
/** What is open about how the jobs behind the required patterns end. */
function doubtsAboutJobs(analysis) {
    return [
        ...analysis.runs().flatMap((run) => openJobs(run, analysis)),
        ...openReactions(analysis),
        ...reachedCaps(analysis),
    ];
}
function unreadCalls(analysis) {
    const pairs = analysis.requirements.flatMap((each) => (0,_unread_calls__WEBPACK_IMPORTED_MODULE_0__/* .unreadCallsFor */ .M)(each, analysis).map((call) => ({ call, each })));
    const affected = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(pairs, ({ call }) => call);
    return analysis.workflows.undecided.map((call) => doubtNote({ kind: 'unread-call', place: call.place, patterns: affected.get(call)?.map(({ each }) => each.pattern) ?? [] }, { message: `the called workflow was not checked: ${call.reason}`, subject: call.uses }));
}
/** A name that is made at run time matters only where the jobs with known names leave some pull request without a status. */
function runTimeNames(analysis) {
    return analysis.requirements.flatMap(({ pattern, posters, doubtful }) => {
        const [guess] = doubtful;
        if (!guess || isAlwaysPosted(posters, analysis))
            return [];
        // If the name cannot close the gap either, the wedge is certain.
        if (posters.length > 0 && !isAlwaysPosted([...posters, ...doubtful], analysis))
            return [];
        const { place, job, undecided } = guess;
        const message = `whether \`${job.key}\` posts "${pattern}" is undecided: ${undecided}`;
        return [doubtNote({ kind: 'run-time-name', place, patterns: [pattern] }, { message, job: job.key, pattern })];
    });
}
function isAlwaysPosted(posters, analysis) {
    const triggers = (0,_analysis__WEBPACK_IMPORTED_MODULE_2__/* .triggersOf */ .XJ)(posters).filter((trigger) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .runsForSomePull */ .TV)(trigger, analysis));
    return !(0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .findGap */ .UU)(triggers, analysis) && (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_4__/* .examplePath */ .A)({ keptOut: triggers }, analysis.profile) === undefined;
}
function openJobs(run, analysis) {
    const required = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0).map(({ job }) => job);
    if (required.length === 0)
        return [];
    return [...new Set([...required, ...run.graph.before(...required)])].flatMap((job) => [
        ...unexpandedCall(job, run, analysis),
        ...openCondition(job, run, analysis),
    ]);
}
function unexpandedCall(job, run, analysis) {
    if (!job.uses || job.called || job.brokenCall || analysis.profile.expandsCalledWorkflows)
        return [];
    const isLocal = job.uses.text.startsWith('./');
    const message = `\`${job.key}\` calls a workflow${isLocal ? '' : ' from elsewhere'}, whose jobs were not checked`;
    const doubt = { kind: 'unread-call', place: job.uses.place, patterns: (0,_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([job], run, analysis) };
    return [doubtNote(doubt, { message, job: job.key })];
}
function openCondition(job, run, analysis) {
    const open = (0,_open_conditions__WEBPACK_IMPORTED_MODULE_5__/* .openConditionOf */ .D)(job, run, analysis);
    if (!open)
        return [];
    const patterns = (0,_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([job], run, analysis);
    return [
        doubtNote({ kind: 'run-time-condition', place: open.condition.place, patterns }, { ...open.words, job: job.key }),
    ];
}
function openReactions(analysis) {
    return [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(analysis.escapes(), ({ unsure }) => unsure)].flatMap(([job, escapes]) => {
        if (!job)
            return [];
        const failing = escapes.map(({ failure }) => failure.jobs.map(({ key }) => (0,_mistake__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(key)).join(' and '));
        const message = `the files do not show whether \`${job.key}\` fails after a failure of ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(failing, 4, 'or')}`;
        const patterns = [...new Set(escapes.flatMap(({ failure, run }) => (0,_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)(failure.jobs, run, analysis)))];
        return [doubtNote({ kind: 'unknown-reaction', place: job.place, patterns }, { message, job: job.key })];
    });
}
function reachedCaps(analysis) {
    return analysis.cappedSearches().map(({ run, job, among }) => doubtNote({ kind: 'search-cap', place: (job.condition ?? job).place, patterns: (0,_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([job], run, analysis) }, {
        message: `the \`if\` of \`${job.key}\` depends on the results of ${among.length} jobs, so not every combination of their failures was tried`,
        explanation: `We tried the failure of one job at a time. All combinations are tried for up to ${_escape_search__WEBPACK_IMPORTED_MODULE_8__/* .mostCombinedJobs */ .R} jobs.`,
        fix: 'write "if: always()", and let a step of the job judge the results',
        job: job.key,
    }));
}


/***/ }),

/***/ 6080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ droppedMatrixOf)
/* harmony export */ });
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);


/** The entry that makes the server read a job as if it had no matrix: the matrix itself, or an axis that is no list. */
function droppedMatrixOf(job) {
    if (job.legs.length > 0 || job.computedMatrix || job.deferred)
        return undefined;
    const matrix = (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(job.node).get('strategy')?.value).get('matrix');
    if (!matrix || (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(matrix.value) ?? ''))
        return matrix;
    return [...(0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(matrix.value).values()].find(({ value }) => (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value) !== undefined && !(0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(value));
}


/***/ }),

/***/ 2539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ endOfSteps)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1277);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6055);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2474);
/* harmony import */ var _known_action_table__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8840);
/* harmony import */ var _result_scripts__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9180);
/* harmony import */ var _step_script__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8948);
/* harmony import */ var _summary_actions__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(512);
/* harmony import */ var _summary_jobs__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1995);









/**
 * How a job's steps end once the job runs.
 * For a good pull request every program is taken to succeed, so the result is `failure` only where the files prove it.
 * With `changed`, only the steps that can see the change are played, and a program among them may fail.
 */
function endOfSteps(setting, circumstances = {}) {
    const { changed } = circumstances;
    const { job, scope } = setting;
    const steps = {};
    const exported = new Map();
    const news = new News(changed ?? [], setting);
    const status = { success: true, failure: false, cancelled: false };
    let unsure;
    for (const step of job.steps) {
        const isConcerned = changed ? news.reaches(step) : mayMatter(step);
        if (!isConcerned)
            continue;
        // In a step the status functions tell of the earlier steps, not of the needs.
        const outer = { ...setting, scope: { ...scope, status, steps } };
        const environment = (0,_step_script__WEBPACK_IMPORTED_MODULE_0__/* .environmentOf */ .p7)(step, outer, exported);
        const within = (0,_step_script__WEBPACK_IMPORTED_MODULE_0__/* .withEnvironment */ .Ec)(outer, environment);
        const condition = step.condition?.text || 'success()';
        const holds = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(condition, within.scope);
        const runs = holds === 'unknown' ? (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(condition, (0,_step_script__WEBPACK_IMPORTED_MODULE_0__/* .scopeForWholeNeeds */ .IE)(condition, within)) : holds;
        const { fails, endings } = runs === false ? { fails: false } : play(step, within, environment, circumstances);
        news.spreadBy(step);
        if (step.id !== undefined && runs === false)
            steps[step.id] = (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_2__/* .complete */ .My)({ outcome: 'skipped', conclusion: 'skipped' });
        if (runs === true) {
            if (step.id !== undefined)
                steps[step.id] = contextOf(fails, endings);
            for (const [name, value] of written(endings, _step_script__WEBPACK_IMPORTED_MODULE_0__/* .runnerFiles */ .O9.env).pairs)
                exported.set(name, value);
        }
        const mask = step.continueOnError?.masks ? (0,_step_script__WEBPACK_IMPORTED_MODULE_0__/* .filledIn */ .AE)(step.continueOnError.text, within) : 'false';
        if (fails === false || (0,_summary_actions__WEBPACK_IMPORTED_MODULE_3__/* .isSwitchedOn */ .JG)(mask))
            continue;
        if (fails === true && runs === true && (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_4__/* .isKnown */ .qE)(mask))
            return { result: 'failure', step };
        unsure ??= step;
    }
    return unsure && changed ? { result: 'unknown', step: unsure } : { result: 'success' };
}
/** Whether a step of a good pull request's job is worth playing. */
function mayMatter(step) {
    if (step.run === undefined)
        return !!(0,_known_action_table__WEBPACK_IMPORTED_MODULE_5__/* .knownActionOf */ .D)(step)?.summary || failsAtOnce(step);
    return (0,_result_scripts__WEBPACK_IMPORTED_MODULE_6__/* .mayFailByItself */ .uC)(step) || (/GIT(HUB|EA)_(OUTPUT|ENV)/.test(step.run) && /\bneeds\b/.test(step.run));
}
/** An inline script, as `github-script` takes it, that begins by failing. */
function failsAtOnce(step) {
    return /^\s*(core\.setFailed\(|throw |process\.exit\([1-9])/.test(step.with.script ?? '');
}
function play(step, setting, environment, { actual, changed, mostSteps }) {
    if (step.run === undefined) {
        const known = (0,_known_action_table__WEBPACK_IMPORTED_MODULE_5__/* .knownActionOf */ .D)(step);
        if (known?.summary)
            return { fails: (0,_summary_actions__WEBPACK_IMPORTED_MODULE_3__/* .summaryActionFails */ .AG)(step, known.summary, setting, actual) };
        return { fails: failsAtOnce(step) || (known?.check === 'no' ? false : 'unknown') };
    }
    const endings = (0,_result_scripts__WEBPACK_IMPORTED_MODULE_6__/* .endingsOf */ .iv)(step, setting, environment, !!changed, mostSteps);
    const failing = endings?.filter(({ status }) => status !== 0);
    if (!endings?.length || !failing)
        return { fails: 'unknown' };
    return { fails: failing.length === 0 ? false : failing.length === endings.length || 'unknown', endings };
}
/** `steps.<id>` of a step that ran. */
function contextOf(fails, endings) {
    const { pairs, isWhole } = written(endings, _step_script__WEBPACK_IMPORTED_MODULE_0__/* .runnerFiles */ .O9.output);
    const outputs = Object.fromEntries([...pairs].filter(([, value]) => (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_4__/* .isKnown */ .qE)(value)));
    const outcome = fails === 'unknown' ? undefined : fails ? 'failure' : 'success';
    return { outcome, outputs: isWhole ? (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_2__/* .complete */ .My)(outputs) : outputs };
}
/** What a script writes to one of the runner's files, whichever way it goes. */
function written(endings, path) {
    const texts = endings?.map(({ files }) => files.get(path) ?? '') ?? [_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_7__/* .unknownText */ .qL];
    const all = texts.map(_step_script__WEBPACK_IMPORTED_MODULE_0__/* .pairsIn */ .jR);
    const pairs = new Map(all.flatMap((each) => [...each]));
    for (const [name, value] of pairs)
        if (all.some((each) => each.get(name) !== value))
            pairs.set(name, _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_7__/* .unknownText */ .qL);
    const isAllSeen = !endings?.some(({ marks }) => marks.includes('ran-a-program'));
    return { pairs, isWhole: isAllSeen && [...texts, ...pairs.values()].every(_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_4__/* .isKnown */ .qE) };
}
/** Which steps can learn that some needs ended in another way than usual. */
class News {
    setting;
    paths;
    isInEnvironment;
    isInFiles = false;
    constructor(changed, setting) {
        this.setting = setting;
        const needs = changed.length === 0 ? [] : ['*', ...changed].map((key) => `needs.${key.toLowerCase()}`);
        this.paths = new Set(needs.flatMap((need) => ['needs', need, `${need}.result`]));
        this.isInEnvironment = this.isAmong((0,_result_scripts__WEBPACK_IMPORTED_MODULE_6__/* .referencesOf */ .CL)(Object.values(setting.job.env)));
    }
    reaches(step) {
        if ((0,_known_action_table__WEBPACK_IMPORTED_MODULE_5__/* .knownActionOf */ .D)(step)?.summary)
            return true;
        const own = (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_8__/* .referencesOfStep */ .uG)(step, { ...this.setting.job, env: {} });
        const readsEnvironment = step.run !== undefined || own.some((path) => path.startsWith('env'));
        return (this.isAmong(own) || (this.isInEnvironment && readsEnvironment) || (this.isInFiles && step.run !== undefined));
    }
    spreadBy({ id, run = '' }) {
        if (id !== undefined)
            this.paths.add(`steps.${id.toLowerCase()}`);
        this.isInEnvironment ||= /GIT(HUB|EA)_ENV/.test(run);
        this.isInFiles ||= /\b(tee|touch)\b|[^=-]>>? *(?!["> ]*(&|\/dev\/|\$\{?GIT(HUB|EA)_))/.test(run);
    }
    isAmong(references) {
        return references.some((path) => this.paths.has(path) || this.paths.has(/^steps\.[^.]+/.exec(path)?.[0] ?? ''));
    }
}


/***/ }),

/***/ 7612:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mostCombinedJobs),
/* harmony export */   w: () => (/* binding */ findEscapes)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2957);
/* harmony import */ var _analysis__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1778);



/** Up to this many jobs, every combination of their failures is tried. */
const mostCombinedJobs = 8;
/** Up to this many, every pair is. */
const mostPairedJobs = 32;
function findEscapes(analysis) {
    const searches = [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(analysis.runs(), ({ graph }) => graph).values()].map((runs) => searchIn(runs, analysis));
    return { escapes: searches.flatMap(({ escapes }) => escapes), capped: searches.flatMap(({ capped }) => capped) };
}
/** `runs` are all those of one workflow file. */
function searchIn(runs, analysis) {
    const [run] = runs;
    const { graph } = run;
    const required = new Set(graph.workflow.jobs.filter((job) => (0,_analysis__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(job, analysis)));
    const needed = graph.before(...required);
    const guarded = graph.order.filter((job) => needed.has(job) || required.has(job));
    const singles = guarded.flatMap((job) => {
        const legs = job.legs.length > 1 ? job.legs : [];
        return firstEscape([undefined, ...legs].map((leg) => ({ jobs: [job], leg })), runs, analysis);
    });
    const weighers = guarded.filter(weighsResults);
    const [weigher] = weighers;
    if (!weigher || singles.some(({ unsure }) => !unsure))
        return { escapes: singles, capped: [] };
    const weighed = graph.before(...weighers);
    const pool = guarded.filter((job) => !required.has(job) && weighed.has(job));
    const combined = firstEscape(combinations(pool, weighers), runs, analysis);
    const isCertain = combined.some(({ unsure }) => !unsure);
    return {
        escapes: isCertain || singles.length === 0 ? [...singles, ...combined] : singles,
        capped: !isCertain && pool.length > mostCombinedJobs ? [{ run, job: weigher, among: pool }] : [],
    };
}
/** The first that surely gets through, else the first that may. */
function firstEscape(failures, runs, analysis) {
    let possible;
    for (const failure of failures) {
        const escape = analysis.escapeOf(failure, runs);
        if (escape && !escape.unsure)
            return [escape];
        possible ??= escape;
    }
    return possible ? [possible] : [];
}
/** Only an `if` that reads results can let two failures through where it stops each alone. */
function weighsResults({ condition }) {
    const text = condition?.text ?? '';
    return (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(text).some((path) => path.endsWith('.result')) || (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_2__/* .functionsIn */ .vn)(text).includes('failure');
}
/** The smallest first. Where there are too many, the jobs that an `if` names are tried before the others. */
function combinations(pool, weighers) {
    const read = new Set(weighers.flatMap(({ condition }) => (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(condition?.text ?? '')));
    const isNamed = ({ key }) => read.has(`needs.${key.toLowerCase()}.result`);
    const isCapped = pool.length > mostCombinedJobs;
    const jobs = isCapped ? [...new Set([...pool.filter(isNamed), ...pool])] : pool;
    const subsets = jobs
        .slice(0, mostCombinedJobs)
        .reduce((found, job) => [...found, ...found.map((subset) => [...subset, job])], [[]]);
    const furtherPairs = jobs
        .slice(0, mostPairedJobs)
        .flatMap((job, index) => (index < mostCombinedJobs ? [] : jobs.slice(0, index).map((other) => [other, job])));
    return [...subsets, ...furtherPairs, ...(isCapped ? [pool.filter(isNamed), pool] : [])]
        .filter(({ length }) => length > 1)
        .sort((a, b) => a.length - b.length)
        .map((subset) => ({ jobs: subset }));
}


/***/ }),

/***/ 9872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ secretsAt),
/* harmony export */   z: () => (/* binding */ githubAt)
/* harmony export */ });
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1277);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(729);
/* harmony import */ var _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1934);
/* harmony import */ var _condition_texts__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(138);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7008);





/** Someone whom no workflow names. */
const usualAuthor = 'some-contributor';
const absent = (names) => Object.fromEntries(names.split(' ').map((name) => [name, null]));
/** These belong to other events, or to GitHub alone. */
const otherPayloads = absent('client_payload comment deployment inputs issue label merge_group release schedule workflow_run');
/** What the `github` context is known to hold in the last run of a trigger. The rest is run-time data. */
function githubAt(trigger, scenario, target, workflow) {
    const { event } = trigger;
    const { headBranch, author = usualAuthor } = scenario;
    const repository = target.repository ?? (workflow && standInRepository(workflow));
    const user = { login: author, username: author, type: null };
    const common = { event_name: event, actor: author, repository, repository_owner: target.repository?.split('/')[0] };
    const payload = { ...otherPayloads, sender: user, repository: { full_name: repository } };
    if (event === 'push') {
        const ref = `refs/heads/${headBranch}`;
        const refs = { ref, ref_name: headBranch, ref_type: 'branch', base_ref: '', head_ref: '' };
        return { ...common, ...refs, event: { ...payload, ref, action: null, pull_request: null } };
    }
    const { branch, profile } = target;
    const last = (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__/* .lastEventFor */ .u9)(trigger, scenario, profile);
    const { isDraft, labels } = (0,_model_pulls_scenario__WEBPACK_IMPORTED_MODULE_1__/* .stateAt */ .HK)(scenario, last);
    const headRepository = scenario.fromFork
        ? { full_name: `${author}/fork`, fork: true, owner: user }
        : { full_name: repository, fork: false, owner: { login: common.repository_owner } };
    const pull = {
        ...absent('author_association auto_merge'),
        merged: false,
        state: 'open',
        draft: isDraft,
        title: isDraft ? 'WIP: example' : undefined,
        labels: labels.map((name) => ({ name })),
        user,
        base: { ref: branch, repo: { full_name: repository } },
        head: { repo: headRepository },
    };
    const [ref, name] = event === 'pull_request_target' ? [`refs/heads/${branch}`, branch] : ['refs/pull/1/head', '1'];
    const ofPull = {
        action: _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_2__/* .pullEvents */ .fs[last].action,
        pull_request: pull,
        changes: last === 'labeled' ? absent('base body title') : null,
    };
    return {
        ...common,
        ref,
        ref_name: name,
        base_ref: branch,
        event: { ...payload, ...absent('commits head_commit ref review'), ...ofPull },
    };
}
/** A run for a fork's pull request gets no secret but its own token. */
function secretsAt({ event }, { fromFork }) {
    return fromFork && event === 'pull_request' ? (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_3__/* .complete */ .My)({ GITEA_TOKEN: 'token', GITHUB_TOKEN: 'token' }) : undefined;
}
/** Where the name is not known, any name tells a fork from the repository, unless the workflow also spells one out. */
function standInRepository({ jobs }) {
    if (!(0,_condition_texts__WEBPACK_IMPORTED_MODULE_4__/* .conditionsOf */ .yb)(jobs).some((text) => text.includes('full_name')))
        return undefined;
    const literals = (0,_condition_texts__WEBPACK_IMPORTED_MODULE_4__/* .conditionsReading */ .lY)(/\.(repository|full_name)$/, jobs).flatMap(_condition_texts__WEBPACK_IMPORTED_MODULE_4__/* .literalsIn */ .ww);
    return literals.some((literal) => /^(?!refs\/)[\w.-]*\/[\w.-]*$/.test(literal)) ? undefined : 'owner/repository';
}


/***/ }),

/***/ 528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ isDecidedByFiles),
/* harmony export */   M1: () => (/* binding */ filesThatReach),
/* harmony export */   V1: () => (/* binding */ fileScenariosOf)
/* harmony export */ });
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6951);
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3181);
/* harmony import */ var _known_paths_filters__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8025);
/* harmony import */ var _job_checks__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1635);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7008);





const commonFiles = ['README.md', 'docs/guide.md', 'src/main.js', 'LICENSE'];
const mostGlobs = 40;
const scenarios = new WeakMap();
/**
 * Pull requests that start a run, and that its paths filters tell apart: each changes one file, and the last changes
 * them all. There are none for a run without a paths filter.
 */
function fileScenariosOf(run, facts) {
    const known = scenarios.get(run) ?? findScenarios(run, facts);
    scenarios.set(run, known);
    return known;
}
/** Whether the changed files alone decide a question, and make the answer yes for some pull request. */
function isDecidedByFiles(run, facts, answerIn) {
    const answers = fileScenariosOf(run, facts).map(answerIn);
    return answers.includes(true) && !answers.includes('unknown');
}
function findScenarios({ graph, trigger, scenario }, facts) {
    const steps = graph.order.flatMap((job) => job.steps).filter((step) => (0,_known_paths_filters__WEBPACK_IMPORTED_MODULE_0__/* .pathsFilterOf */ .k)(step, facts.profile));
    if (steps.length === 0)
        return [];
    const examples = steps.flatMap((step) => examplesFor(step, facts.profile));
    const starter = (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_1__/* .examplePath */ .A)({ through: [trigger] }, facts.profile) ?? [];
    const files = [...new Set([...commonFiles, starter, ...examples.slice(0, mostGlobs)].flat())];
    // An ordinary pull request leaves the workflows alone.
    const ordinary = files.filter((file) => !_model_workflows_folders__WEBPACK_IMPORTED_MODULE_2__/* .workflowFolders */ .lk.some((folder) => file.startsWith(`${folder}/`)));
    return [...ordinary.map((file) => [file]), [...new Set([...files, ...examples])]]
        .filter((changedFiles) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .verdictAt */ .Bn)(trigger, scenario, changedFiles, facts).outcome === 'runs')
        .map((changedFiles) => ({ ...scenario, changedFiles }));
}
function examplesFor(step, profile) {
    const { source, node, place } = step;
    return ((0,_known_paths_filters__WEBPACK_IMPORTED_MODULE_0__/* .pathsFilterOf */ .k)(step, profile)?.globs ?? []).flatMap((glob) => {
        const values = [glob.replace(/^!?(\.\/)?/, '').replace(/\/$/, '/**')];
        const trigger = {
            source,
            node,
            place,
            event: 'pull_request',
            filters: [{ source, node, place, key: 'paths', values }],
        };
        return (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_1__/* .examplePath */ .A)({ through: [trigger] }, profile) ?? [];
    });
}
/** The files of a pull request for which a job's checks run, or are meant to. Nothing if no paths filter affects it. */
function filesThatReach(job, run, facts) {
    const all = fileScenariosOf(run, facts);
    if (all.length === 0)
        return undefined;
    const answers = [job, ...run.graph.before(job)]
        .flatMap(({ steps }) => steps)
        .flatMap((step) => [...((0,_known_paths_filters__WEBPACK_IMPORTED_MODULE_0__/* .pathsFilterOf */ .k)(step, facts.profile)?.answers.values() ?? [])]);
    if (answers.length === 0)
        return undefined;
    const reaching = all.find((scenario) => (0,_job_checks__WEBPACK_IMPORTED_MODULE_4__/* .checksRun */ .FY)(job, run, scenario) === true) ??
        all.find(({ changedFiles }) => answers.some((answer) => answer(changedFiles)));
    return reaching?.changedFiles;
}


/***/ }),

/***/ 2020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ referenceOf),
/* harmony export */   JF: () => (/* binding */ masksOf),
/* harmony export */   Nm: () => (/* binding */ trackingIssuesOf),
/* harmony export */   n7: () => (/* binding */ issueReferencesIn)
/* harmony export */ });
/** `#12` or `owner/repo#12`. */
function referenceOf({ issue }) {
    return `${issue.repo ?? ''}#${issue.number}`;
}
function masksOf(job) {
    return [job, ...job.steps].flatMap(({ continueOnError }) => (continueOnError?.masks ? [continueOnError] : []));
}
/** The issues that the comments beside a mask name. A short name, as in `ops#12`, stays as it is. */
function trackingIssuesOf({ comments }) {
    return comments.split(/[\s,;()[\]]+/).flatMap((word) => {
        const [, linkedRepo, linked] = /^https?:\/\/.*\/([\w.-]+\/[\w.-]+)\/issues\/(\d{1,9})\b/.exec(word.slice(0, 300)) ?? [];
        return linked ? [`${linkedRepo}#${linked}`] : (/^([\w.-]+(\/[\w.-]+)?)?#\d{1,9}\b/.exec(word)?.[0] ?? []);
    });
}
function issueReferencesIn(workflows) {
    return workflows
        .flatMap(({ jobs }) => jobs)
        .flatMap((job) => [
        ...(job.directive?.kind === 'pending' ? [referenceOf(job.directive)] : []),
        ...masksOf(job).flatMap(trackingIssuesOf),
    ]);
}


/***/ }),

/***/ 1635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ doesChecks),
/* harmony export */   BH: () => (/* binding */ fatesOfStep),
/* harmony export */   FY: () => (/* binding */ checksRun),
/* harmony export */   tg: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6055);
/* harmony import */ var _known_check_commands__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9338);
/* harmony import */ var _known_check_steps__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3557);
/* harmony import */ var _play_steps__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8132);
/* harmony import */ var _summary_jobs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1995);





const checks = new WeakMap();
/**
 * The steps that are a job's checks: those that we know to be, and other work that has an `if`, which may stand in
 * for them. Where we know none, every step whose work is unknown counts.
 */
function checksOf(job, workflow) {
    const known = checks.get(job) ?? findChecks(job, workflow);
    checks.set(job, known);
    return known;
}
/** A job that calls a workflow is assumed to run a check. */
function doesChecks(job, { graph }) {
    return !!job.uses || checksOf(job, graph.workflow).length > 0;
}
/** Whether any check of a job runs in a scenario, in any leg. A job without checks counts as running if it starts. */
function checksRun(job, run, scenario = run.scenario) {
    const fate = run.fates(scenario).get(job);
    if (!fate || fate.result === 'skipped')
        return false;
    const own = checksOf(job, run.graph.workflow);
    const runs = own.some(({ condition }) => !condition)
        ? [true]
        : own.flatMap((step) => fatesOfStep(step, job, run, scenario).map((each) => each.runs));
    if (own.length === 0 || runs.includes(true))
        return fate.assumed ? 'unknown' : true;
    return runs.every((each) => each === false) ? false : 'unknown';
}
/** What becomes of a step in each leg that starts. */
function fatesOfStep(step, job, run, scenario = run.scenario) {
    const fate = run.fates(scenario).get(job);
    return (fate?.steps() ?? []).flatMap(({ steps }, leg) => (fate?.legs[leg] !== 'skipped' && steps[step.index]) || []);
}
function findChecks(job, workflow) {
    const kinds = job.steps
        .filter((step) => !(0,_play_steps__WEBPACK_IMPORTED_MODULE_0__/* .waitsForFailure */ .at)(step))
        .map((step) => ({ step, kind: (0,_known_check_steps__WEBPACK_IMPORTED_MODULE_1__/* .checkKindOfStep */ .y)(step, job, workflow) }));
    const hasSure = kinds.some(({ kind }) => kind === 'sure');
    const isUnknownWork = ({ step, kind }) => (kind === 'maybe' || comparesSomething(step)) && !onlyDecides(step, job);
    return kinds
        .filter((each) => each.kind === 'sure' || ((!hasSure || each.step.condition) && isUnknownWork(each)))
        .map(({ step }) => step);
}
function comparesSomething({ run }) {
    const { commands = [], tree } = run === undefined ? {} : (0,_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)(run);
    const programs = commands.map(({ words }) => words.map(({ value }) => value));
    return (!!tree?.commands.some(({ command }) => command.type === 'TestCommand') ||
        programs.some((words) => ['test', '['].includes(words[0] ?? '') || (0,_known_check_commands__WEBPACK_IMPORTED_MODULE_3__/* .inspects */ .y6)(words)));
}
/** It sets an output for other steps, or judges the results of other jobs. */
function onlyDecides(step, job) {
    return (/GIT(HUB|EA)_(OUTPUT|ENV)/.test(step.run ?? '') ||
        (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_4__/* .referencesOfStep */ .uG)(step, job).some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path)));
}


/***/ }),

/***/ 2468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ conditionHolds),
/* harmony export */   J0: () => (/* binding */ blocksOnCancelled),
/* harmony export */   MJ: () => (/* binding */ hidesFailure),
/* harmony export */   YO: () => (/* binding */ mayFail),
/* harmony export */   lQ: () => (/* binding */ matrixOf),
/* harmony export */   yN: () => (/* binding */ afterNeeds),
/* harmony export */   ys: () => (/* binding */ isBareAlways)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2957);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1277);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8235);
/* harmony import */ var _model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1575);
/* harmony import */ var _dropped_matrix__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6080);






/** The scope of a job whose needs ended with these results, by key. A job that is not among them reads as empty. */
function afterNeeds(results, expandsStar = false, outputs) {
    const all = [...results.values()];
    return {
        needs: new _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(Object.fromEntries([...results].map(([key, result]) => [key, new _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8({ result, outputs: outputs?.get(key) }, null)])), null),
        status: {
            success: all.every((result) => result === 'success'),
            failure: all.includes('failure'),
            cancelled: false,
        },
        starSkipsObjects: !expandsStar,
    };
}
function conditionHolds(job, leg, scope, profile) {
    const text = obeysCondition(job, profile) && job.condition?.text;
    if (!text)
        return scope.status?.success ?? 'unknown';
    const isOnServer = profile.serverEvaluatesBlockedJobIf && job.needs.length > 0;
    if (isOnServer && leg && !profile.serverIfSeesMatrix) {
        if ((0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(text, { ...scope, matrix: null }) === false)
            return false;
    }
    const holds = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(text, { ...scope, matrix: matrixOf(job, leg) });
    const skipsIfInvalid = profile.invalidIfSkipsJob || (!isOnServer && profile.runner.invalidIfSkipsJob);
    return holds === 'invalid' && skipsIfInvalid ? false : holds;
}
function obeysCondition({ uses, needs }, profile) {
    return !(uses && needs.length === 0 && profile.callerWithoutNeedsIgnoresIf);
}
/** The `matrix` context of a leg. The runner fills in a value that is an expression. */
function matrixOf(job, leg) {
    // A matrix that the server drops has a rule of its own, and what it was meant to hold is not known.
    if (job.computedMatrix?.open !== undefined || (0,_dropped_matrix__WEBPACK_IMPORTED_MODULE_2__/* .droppedMatrixOf */ .l)(job))
        return undefined;
    if (!leg)
        return null;
    const known = Object.entries(leg.values).map(([key, value]) => [key, typeof value === 'string' && (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_3__/* .hasExpression */ .xS)(value) ? undefined : value]);
    return known.every(([, value]) => value !== undefined) ? leg.values : new _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(Object.fromEntries(known), null);
}
function isBareAlways(job) {
    return (job.condition?.text
        .replace(/^\$\{\{/, '')
        .replace(/\}\}$/, '')
        .trim() === 'always()');
}
/** Whether the server reaches `cancelled()` in the job's `if` on a release where that call leaves the job pending for ever. */
function blocksOnCancelled(job, scope, profile) {
    const text = job.condition?.text ?? '';
    if (!profile.cancelledFunctionHangs || job.needs.length === 0 || !(0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__/* .functionsIn */ .vn)(text).includes('cancelled'))
        return false;
    // `&&` and `||` stop early, so a call that is never reached can be swapped for one that cannot be evaluated.
    const trap = text.replace(/cancelled\s*\(\s*\)/gi, "fromJSON('{')");
    return (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(trap, { ...scope, matrix: null }).kind !== 'value';
}
/** Whether `continue-on-error` hides this leg's failure from the jobs that need it. */
function hidesFailure(job, leg, profile) {
    return profile.continueOnErrorIsSuccessToDependants && mayFail(job, leg);
}
/** Whether `continue-on-error` is true for this leg. */
function mayFail({ continueOnError }, leg) {
    if (!continueOnError?.masks)
        return false;
    if (!continueOnError.text.includes('${{'))
        return true;
    const result = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(continueOnError.text, (0,_model_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_5__/* .creationScope */ .iS)(leg));
    return result.kind === 'value' && result.value === true;
}


/***/ }),

/***/ 2896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ JobGraph)
/* harmony export */ });
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(980);

/** The `needs` of one workflow. A need that names no job is left out, as Gitea leaves it out. */
class JobGraph {
    workflow;
    /** Each job after those that it needs. A job in or behind a cycle is not among them. */
    order;
    byKey;
    dependants = new Map();
    constructor(workflow) {
        this.workflow = workflow;
        this.byKey = new Map(workflow.jobs.map((job) => [job.key, job]));
        for (const job of workflow.jobs)
            this.dependants.set(job, []);
        for (const job of workflow.jobs)
            for (const need of this.needsOf(job))
                this.dependants.get(need)?.push(job);
        const ready = new Set(workflow.jobs.filter((job) => this.needsOf(job).length === 0));
        // A set's iterator also visits what is added on the way.
        for (const job of ready) {
            for (const next of this.dependants.get(job) ?? []) {
                if (this.needsOf(next).every((need) => ready.has(need)))
                    ready.add(next);
            }
        }
        this.order = [...ready];
    }
    /** The part of `order` that starts with the first of these jobs. */
    orderFrom(jobs) {
        const starts = new Set(jobs);
        const first = this.order.findIndex((job) => starts.has(job));
        return first < 0 ? [] : this.order.slice(first);
    }
    has(key) {
        return this.byKey.has(key);
    }
    needsOf = (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G5)((job) => job.needs.flatMap(({ key }) => this.byKey.get(key) ?? []));
    /** The jobs that these need, directly or not. */
    before(...jobs) {
        return reachable(jobs, (job) => this.needsOf(job));
    }
    /** The jobs that need these, directly or not. */
    after(...jobs) {
        return reachable(jobs, (job) => this.dependants.get(job) ?? []);
    }
}
function reachable(starts, nextOf) {
    const found = new Set(starts.flatMap(nextOf));
    for (const job of found)
        for (const next of nextOf(job))
            found.add(next);
    return found;
}


/***/ }),

/***/ 1819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ likelyRename)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6151);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);


/**
 * The one job whose context differs from `wanted` as a typo or a small rename does. Likeness alone is not enough: the
 * nearest name to `build` may be `lint`, and to require that in its place would leave the build unchecked.
 */
function likelyRename(wanted, candidates, all) {
    const old = namesOf(wanted);
    const workflowIsGone = all.every(({ context }) => namesOf(context).workflow !== old.workflow);
    const sameWorkflow = ({ workflow }) => workflow === old.workflow;
    const likeliestFirst = [
        (now) => wordsOf(now.workflow + now.job).join('') === wordsOf(old.workflow + old.job).join(''),
        (now) => sameWorkflow(now) && isTypo(old.job, now.job),
        (now) => workflowIsGone && now.job === old.job,
        (now) => sameWorkflow(now) && sharesAllWords(old.job, now.job),
        (now) => workflowIsGone && isTypo(old.workflow, now.workflow) && isTypo(old.job, now.job),
    ];
    for (const fits of likeliestFirst) {
        const fitting = candidates.filter(({ context }) => fits(namesOf(context)));
        const jobs = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(fitting, ({ job }) => job);
        const edits = ({ context }) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(old.job, namesOf(context).job);
        if (jobs.length > 0)
            return jobs.length === 1 ? fitting.sort((a, b) => edits(a) - edits(b))[0] : undefined;
    }
    return undefined;
}
function namesOf(context) {
    const stem = context.toLowerCase().replace(/ \(([a-z_]*\*?)\)$/, '');
    const slash = stem.includes('/ ') ? stem.indexOf('/ ') : stem.indexOf('/');
    return { workflow: stem.slice(0, Math.max(slash, 0)).trim(), job: stem.slice(slash + 1).trim() };
}
/** One typo in four letters, and two at most. Two letters that changed places are one typo. */
function isTypo(left, right) {
    const letters = (text) => [...text].sort().join('');
    const mistakes = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(left, right) - Number(letters(left) === letters(right));
    return mistakes <= Math.min(2, Math.floor(Math.max(left.length, right.length) / 4));
}
/** As `test` and `unit-tests` do. */
function sharesAllWords(left, right) {
    const [fewer = [], more = []] = [left, right]
        .map((name) => wordsOf(name).map((word) => word.replace(/(?<=...)(s|ing)$/, '')))
        .sort((a, b) => a.length - b.length);
    return fewer.length > 0 && fewer.every((word) => more.includes(word));
}
function wordsOf(text) {
    return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}


/***/ }),

/***/ 3810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ rewriteIn),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   rI: () => (/* binding */ conditionOf)
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(427);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);


function code(text) {
    return `\`${text}\``;
}
/** Rewrites each match of a global pattern in a value, such as an `if`. A match is left alone if `rewrite` gives nothing. */
function rewriteIn(value, pattern, rewrite) {
    return [...((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value?.node) ?? '').matchAll(pattern)].flatMap(({ 0: found, index: start }) => {
        const text = rewrite(found);
        return text === undefined ? [] : [(0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .replaceInText */ .td)(value, { start, end: start + found.length }, text)];
    });
}
function conditionOf(holder) {
    return (0,_model_edits_node_edits__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(holder, 'if');
}


/***/ }),

/***/ 3327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openConditionOf),
/* harmony export */   L: () => (/* binding */ repositoryNames)
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2957);
/* harmony import */ var _file_scenarios__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(528);
/* harmony import */ var _job_checks__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1635);



/** An `if` that decides whether a job, or any of its checks, runs, and that the files do not decide. */
function openConditionOf(job, run, analysis) {
    const open = openIfOfJob(job, run, analysis) ?? openIfOfChecks(job, run, analysis);
    if (!open)
        return undefined;
    const { condition, question, explanation, notShown } = open;
    const readsName = (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(condition.text).some((path) => repositoryNames.includes(path));
    if (!readsName || analysis.repository !== undefined)
        return { condition, words: { message: `${question} depends on run-time data`, explanation, notShown } };
    const message = `${question} depends on the repository's name, which is not known`;
    return { condition, words: { message, explanation, fix: 'give the name with `--repo OWNER/NAME`' } };
}
/** Where an expression reads the name of the repository, or of its owner. */
const repositoryNames = [
    'github.repository',
    'github.repository_owner',
    'github.event.repository.full_name',
    'github.event.repository.name',
    'github.event.repository.owner.login',
];
function openIfOfJob(job, run, analysis) {
    const runsIn = (scenario) => {
        const fate = run.fates(scenario).get(job);
        return fate?.assumed ? 'unknown' : fate?.result !== 'skipped';
    };
    const { condition, key } = job;
    if (!condition || runsIn(run.scenario) !== 'unknown' || (0,_file_scenarios__WEBPACK_IMPORTED_MODULE_1__/* .isDecidedByFiles */ .LZ)(run, analysis, runsIn))
        return undefined;
    return { condition, question: `whether \`${key}\` runs`, explanation: 'Whenever it is skipped, it passes.' };
}
function openIfOfChecks(job, run, analysis) {
    if (!job.steps.some(({ condition }) => condition))
        return undefined;
    const fates = (0,_job_checks__WEBPACK_IMPORTED_MODULE_2__/* .checksOf */ .tg)(job, run.graph.workflow).flatMap((step) => (0,_job_checks__WEBPACK_IMPORTED_MODULE_2__/* .fatesOfStep */ .BH)(step, job, run));
    const condition = fates.find(({ runs }) => runs === 'unknown')?.step.condition;
    if (!condition || fates.some(({ runs }) => runs === true))
        return undefined;
    if ((0,_file_scenarios__WEBPACK_IMPORTED_MODULE_1__/* .isDecidedByFiles */ .LZ)(run, analysis, (scenario) => (0,_job_checks__WEBPACK_IMPORTED_MODULE_2__/* .checksRun */ .FY)(job, run, scenario)))
        return undefined;
    const explanation = 'Whenever they are all skipped, the job passes.';
    // Steps behind a filter that is written by hand are common and meant. The status of the pattern says enough.
    const notShown = (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(condition.text).every((path) => /^(needs|steps)\.[^.]+\.outputs\./.test(path));
    return { condition, question: `whether the checks of \`${job.key}\` run`, explanation, notShown };
}


/***/ }),

/***/ 7008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ verdictAt),
/* harmony export */   S4: () => (/* binding */ concernsPulls),
/* harmony export */   TV: () => (/* binding */ runsForSomePull),
/* harmony export */   UU: () => (/* binding */ findGap),
/* harmony export */   nM: () => (/* binding */ firesAt),
/* harmony export */   u9: () => (/* binding */ lastEventFor)
/* harmony export */ });
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(729);
/* harmony import */ var _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1934);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6951);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3571);
/* harmony import */ var _model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8419);





/** Whether a trigger's runs post on the head of a pull request, if they start at all. */
function concernsPulls(trigger) {
    return trigger.event === 'push' || (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(trigger);
}
/** What the scenario's events make of a trigger on the last head: one event that starts it is enough. */
function verdictAt(trigger, scenario, changedFiles, { branch, profile }) {
    if (!(0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(trigger)) {
        // A push to a fork runs in the fork.
        if (scenario.fromFork)
            return { outcome: 'not-applicable' };
        return (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .judgeTrigger */ .YX)(trigger, { kind: 'push', branch: scenario.headBranch, changedFiles }, profile);
    }
    const action = _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__/* .pullEvents */ .fs[lastEventFor(trigger, scenario, profile)].type;
    return (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .judgeTrigger */ .YX)(trigger, { kind: 'pull', action, targetBranch: branch, changedFiles }, profile);
}
/** The event that starts the last run of this trigger. If none starts it, the one that brought the head. */
function lastEventFor(trigger, scenario, profile) {
    const events = (0,_model_pulls_scenario__WEBPACK_IMPORTED_MODULE_2__/* .eventsOnHead */ .Bb)(scenario).filter((event) => (0,_model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__/* .postsStatuses */ .cS)(event, profile));
    return events.findLast((event) => (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .firesOnAction */ .tE)(trigger, _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_1__/* .pullEvents */ .fs[event].type, profile)) ?? events[0] ?? 'opened';
}
/** Whether the trigger starts a run in that scenario, leaving its path filters aside. */
function firesAt(trigger, scenario, target) {
    const verdict = verdictAt(trigger, scenario, [], target);
    return verdict.outcome === 'filtered' ? verdict.blame.every(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_3__/* .isPathFilter */ .MV) : verdict.outcome === 'runs';
}
function letsSomeFileThrough(trigger, { profile }) {
    return !trigger.filters.some(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_3__/* .isPathFilter */ .MV) || (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_4__/* .examplePath */ .A)({ through: [trigger] }, profile) !== undefined;
}
function runsForSomePull(trigger, target) {
    return _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy.some((scenario) => firesAt(trigger, scenario, target)) && letsSomeFileThrough(trigger, target);
}
/** A scenario in which none of the triggers fires, whatever the pull request changes. */
function findGap(triggers, target) {
    const pushes = triggers.filter(({ event }) => event === 'push');
    const excludedBranch = pushes.length > 0 ? (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_4__/* .exampleBranch */ .j)({ keptOut: pushes }, target.profile) : undefined;
    const others = excludedBranch === undefined || excludedBranch === target.branch ? [] : [excludedBranch];
    const candidates = [
        ..._model_pulls_scenario__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy,
        ...others.flatMap((headBranch) => _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy.map((scenario) => ({ ...scenario, headBranch }))),
    ];
    return candidates.find((scenario) => !triggers.some((trigger) => firesAt(trigger, scenario, target)));
}


/***/ }),

/***/ 1925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ gateStatusesOf),
/* harmony export */   x: () => (/* binding */ gateStatusesIn)
/* harmony export */ });
/* harmony import */ var _base_status_gates__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4286);

function gateStatusesOf({ steps }) {
    return steps.flatMap((step) => _base_status_gates__WEBPACK_IMPORTED_MODULE_0__/* .statusGates */ .VE
        .filter(({ sign }) => (step.uses ?? step.run)?.includes(sign))
        .map((gate) => ({ gate, context: step.with['status-context'] ?? gate.defaultContext })));
}
function gateStatusesIn(workflows) {
    return workflows
        .flatMap(({ jobs }) => jobs)
        .flatMap((job) => [job, ...(job.called?.jobs ?? [])])
        .flatMap(gateStatusesOf);
}


/***/ }),

/***/ 8132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mr: () => (/* binding */ orMissing),
  wQ: () => (/* binding */ playSteps),
  at: () => (/* binding */ waitsForFailure)
});

// EXTERNAL MODULE: ../core/src/model/expressions/evaluate.ts
var evaluate = __webpack_require__(9026);
// EXTERNAL MODULE: ../core/src/model/expressions/inspect.ts
var inspect = __webpack_require__(2957);
// EXTERNAL MODULE: ../core/src/model/expressions/operations.ts
var operations = __webpack_require__(1295);
// EXTERNAL MODULE: ../core/src/model/expressions/scope.ts
var expressions_scope = __webpack_require__(1277);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
// EXTERNAL MODULE: ../core/src/model/shell/effective-shell.ts
var effective_shell = __webpack_require__(6494);
// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
// EXTERNAL MODULE: ../core/src/audit/known/paths-filters.ts
var paths_filters = __webpack_require__(8025);
// EXTERNAL MODULE: ../core/src/audit/known/command-table.ts
var command_table = __webpack_require__(8159);
;// CONCATENATED MODULE: ../core/src/audit/analysis/script-outputs.ts



const namesOutputFile = /GIT(HUB|EA)_OUTPUT|::set-output/;
const anyOutputs = new expressions_scope/* Fields */.C8({}, expressions_scope/* anyText */.Ae);
const mostTexts = 32;
/** The outputs that a shell script can leave when it succeeds. Every branch is taken to be possible. */
function outputsOfScript(text) {
    const { tree, commands, functions, error } = (0,parse_script/* parseScript */.tl)(text);
    const reader = new OutputReader(text, functions.size === 0);
    const end = merge([reader.walk(tree, new Map(), false), ...reader.exits]);
    if (error || reader.isLost || !end)
        return anyOutputs;
    // Any program that we do not know may write to the file itself.
    const isClosed = commands.every(({ words: [name] }) => [command_table/* chorePrograms */.vo, command_table/* inspectingPrograms */.QN, functions].some((known) => known.has(name?.value ?? '')));
    const outputs = [...end]
        .filter(([name]) => !name.startsWith('$'))
        .map(([name, value]) => [name, isClosed || !(0,expressions_scope/* choicesOf */.cU)(value)?.includes(null) ? value : expressions_scope/* anyText */.Ae]);
    return new expressions_scope/* Fields */.C8(Object.fromEntries(outputs), isClosed ? null : expressions_scope/* anyText */.Ae);
}
/** `undefined` is a path that does not get this far. */
function merge(paths) {
    const states = [...new Set(paths)].filter((state) => state !== undefined);
    if (states.length < 2)
        return states[0];
    const names = new Set(states.flatMap((state) => [...state.keys()]));
    const valueOf = (name) => (0,expressions_scope/* oneOf */.yL)(states.map((state) => state.get(name) ?? (name.startsWith('$') ? expressions_scope/* anyText */.Ae : null)));
    return new Map([...names].map((name) => [name, valueOf(name)]));
}
class OutputReader {
    text;
    followsVariables;
    /** The states in which the script ends early, and may succeed. */
    exits = [];
    /** It writes outputs in a way that is not followed here. */
    isLost = false;
    constructor(text, followsVariables) {
        this.text = text;
        this.followsVariables = followsVariables;
    }
    /** `toFile`: what the node prints goes to the file of outputs. */
    walk(node, before, toFile) {
        if (!before)
            return undefined;
        const walk = (inner, state = before) => this.walk(inner, state, toFile);
        switch (node.type) {
            case 'Script':
            case 'CompoundList':
                return node.commands.reduce((state, each) => this.walk(each, state, toFile), before);
            case 'Statement':
                return walk(node.command);
            case 'BraceGroup':
                return walk(node.body);
            case 'Redirected':
                return this.walk(node.command, before, toFile || node.redirects.some(goesToFile));
            case 'Command':
                return this.run(node, before, toFile || node.redirects.some(goesToFile));
            case 'If': {
                let untaken = before;
                const ends = [node, ...node.elif].map(({ clause, then }) => this.walk(then, (untaken = this.walk(clause, untaken, toFile)), toFile));
                return merge([...ends, node.else ? this.walk(node.else, untaken, toFile) : untaken]);
            }
            case 'Case': {
                const isComplete = node.items.some(({ pattern }) => pattern.some(({ text }) => text === '*'));
                this.isLost ||= node.items.some(({ terminator }) => terminator?.endsWith('&'));
                return merge([...node.items.map(({ body }) => walk(body)), isComplete ? undefined : before]);
            }
            case 'AndOr': {
                let [passed, failed] = [before, undefined];
                for (const [index, command] of node.commands.entries()) {
                    const isOr = node.operators[index - 1] === '||';
                    const after = this.walk(command, isOr ? failed : passed, toFile);
                    const afterFailure = command.type === 'Command' && alwaysPasses(command) ? undefined : after;
                    [passed, failed] = isOr ? [merge([passed, after]), afterFailure] : [after, merge([failed, afterFailure])];
                }
                return merge([passed, failed]);
            }
            case 'Pipeline': {
                const [first, second] = node.commands;
                const isTee = node.commands.length === 2 && second?.type === 'Command' && second.name?.value === 'tee';
                if (first?.type === 'Command' && isTee && this.namesFile(second))
                    return this.walk(first, before, true);
                break;
            }
            default:
        }
        // Loops, functions and the like: whatever they name may have any value afterwards.
        this.isLost ||= toFile || this.namesFile(node);
        const code = this.text.slice(node.pos, node.end);
        const after = withoutVariablesIn(code, before);
        if (/\bexit\b/.test(code))
            this.exits.push(after);
        return after;
    }
    namesFile({ pos, end }) {
        return namesOutputFile.test(this.text.slice(pos, end));
    }
    run(command, before, toFile) {
        const program = command.name?.value;
        const words = command.args.filter((word) => word.type === 'Word');
        const printed = program === 'echo' && words.length === 1 && words[0] ? this.textsOf(words[0], before) : undefined;
        const isOldStyle = !toFile && !!printed?.every((line) => line.startsWith('::set-output name='));
        if (printed && (toFile || isOldStyle)) {
            const lines = isOldStyle ? printed.map((line) => line.replace(/^::set-output name=(.*?)::/, '$1=')) : printed;
            return merge(lines.map((line) => this.write(line, before)));
        }
        this.isLost ||= toFile || this.namesFile(command);
        if (program === 'exit') {
            if (!/^[1-9]/.test(words[0]?.value ?? ''))
                this.exits.push(before);
            return undefined;
        }
        if (program !== undefined) {
            const setsVariables = /^(read|export|declare|local|readonly|typeset|unset|let|printf|mapfile)$/.test(program);
            const code = this.text.slice(command.pos, command.end);
            if (setsVariables || /\$\(\(/.test(code))
                return withoutVariablesIn(code, before);
            return /^(eval|source|\.)$/.test(program) || /\$\{\w+:?=/.test(code)
                ? withoutVariablesIn(this.text, before)
                : before;
        }
        const after = new Map(before);
        for (const each of command.prefix.filter((part) => part.type === 'Assignment')) {
            const texts = each.value.type === 'Word' && !each.append ? this.textsOf(each.value, after) : [parse_script/* unknownText */.qL];
            after.set(`$${each.name}`, (0,expressions_scope/* oneOf */.yL)(texts.map(valueOfText)));
        }
        return after;
    }
    write(line, before) {
        const [, name, value = ''] = /^([\w.-]+)=(.*)$/.exec(line) ?? [];
        this.isLost ||= name === undefined;
        return name === undefined ? before : new Map(before).set(name.toLowerCase(), valueOfText(value));
    }
    /** Each text that a word can be, with `unknownText` for the parts that only the run knows. */
    textsOf(word, state) {
        const variable = (name) => {
            const value = this.followsVariables ? state.get(`$${name}`) : undefined;
            return (value === undefined ? undefined : (0,expressions_scope/* choicesOf */.cU)(value))?.map(String) ?? [parse_script/* unknownText */.qL];
        };
        const joined = (parts) => parts
            .map(textsOfPart)
            .reduce((starts, ends) => starts.flatMap((start) => (starts.length * ends.length > mostTexts ? [parse_script/* unknownText */.qL] : ends).map((end) => start + end)), ['']);
        const textsOfPart = (part) => {
            if (part.type === 'Literal' || part.type === 'SingleQuoted')
                return [part.value];
            if (part.type === 'DoubleQuoted')
                return joined(part.parts);
            const name = /^\$(\w+)$|^\$\{(\w+)\}$/.exec(part.text);
            return name ? variable(name[1] ?? name[2] ?? '') : [parse_script/* unknownText */.qL];
        };
        return word.parts ? joined(word.parts) : [word.value];
    }
}
function goesToFile(redirect) {
    return redirect.type === 'Redirect' && /^"?\$\{?GIT(HUB|EA)_OUTPUT\}?"?$/.test(redirect.target?.text ?? '');
}
function alwaysPasses({ name, prefix }) {
    return name ? name.value === 'echo' : prefix.every((part) => part.type === 'Assignment' && !/[(`]/.test(part.text));
}
function valueOfText(text) {
    return text.includes(parse_script/* unknownText */.qL) ? expressions_scope/* anyText */.Ae : text;
}
/** Forgets each variable that the code may set. Where it is only read, its name follows a `$`. */
function withoutVariablesIn(code, state) {
    const named = new Set(code.replace(/\$\{?\w+/g, '').match(/\w+/g));
    return new Map([...state].filter(([name]) => !(name.startsWith('$') && named.has(name.slice(1)))));
}

;// CONCATENATED MODULE: ../core/src/audit/analysis/play-steps.ts









const noFailure = { success: true, failure: false, cancelled: false };
/** `start` holds what the job knows before its first step. */
function playSteps(job, start, setting) {
    let done = {};
    let env = withVariables({}, { ...setting.graph.workflow.env, ...job.env }, start);
    const scopeNow = () => ({ ...start, status: noFailure, steps: new expressions_scope/* Fields */.C8(done, null), env });
    const steps = job.steps.map((step) => {
        const scope = { ...scopeNow(), env: withVariables(env, step.env, scopeNow()) };
        const runs = step.condition ? (0,evaluate/* evaluateCondition */.F9)(step.condition.text, scope) : true;
        if (runs !== false && /GIT(HUB|EA)_ENV|set-env|exportVariable/.test(step.run ?? step.with.script ?? ''))
            env = {};
        if (step.id === undefined)
            return { step, runs, scope };
        const outputs = outputsOfStep(step, job, scope, setting);
        done = { ...done, [step.id]: contextOf(step, runs === false && waitsForFailure(step) ? 'unknown' : runs, outputs) };
        return { step, runs, scope, outputs };
    });
    return { steps, end: scopeNow() };
}
/** Whether a step is there for the case that an earlier one has failed. */
function waitsForFailure({ condition }) {
    return (0,inspect/* functionsIn */.vn)(condition?.text ?? '').some((name) => name === 'failure');
}
/** Outputs that may also be missing, because their step or job may not have run to its end. */
function orMissing({ known, others }) {
    const widened = Object.entries(known).map(([name, value]) => [name, (0,expressions_scope/* oneOf */.yL)([value, null])]);
    return new expressions_scope/* Fields */.C8(Object.fromEntries(widened), others);
}
function contextOf({ continueOnError }, runs, outputs) {
    if (runs === false)
        return new expressions_scope/* Fields */.C8({ outcome: 'skipped', conclusion: 'skipped' }, null);
    const set = runs === true && !continueOnError?.masks ? outputs : orMissing(outputs);
    // A later step may be there for this one's failure, so the outcome stays open.
    return new expressions_scope/* Fields */.C8({ outputs: set, outcome: undefined, conclusion: undefined }, null);
}
function outputsOfStep(step, job, scope, { graph, profile, scenario }) {
    const filter = (0,paths_filters/* pathsFilterOf */.k)(step, profile);
    if (filter)
        return (0,paths_filters/* outputsOfFilter */.M)(filter, scenario.changedFiles);
    if (step.run === undefined || (0,effective_shell/* shellOf */.of)(step, job, graph.workflow).dialect === 'other')
        return new expressions_scope/* Fields */.C8({}, expressions_scope/* anyText */.Ae);
    const filled = ((0,template/* splitTemplate */.LL)(step.run) ?? [step.run]).map((part) => {
        if (typeof part === 'string')
            return part;
        const result = (0,evaluate/* evaluateTemplate */.M1)(part.written, scope);
        return result.kind === 'value' ? (0,operations/* toText */.fE)(result.value) : parse_script/* unknownText */.qL;
    });
    return outputsOfScript(filled.join(''));
}
function withVariables(env, written, scope) {
    const added = Object.entries(written).map(([name, text]) => {
        const value = (0,evaluate/* possibleTexts */.OV)(text, scope);
        return [name, value === expressions_scope/* anyText */.Ae ? new expressions_scope/* Unknown */.$r() : value];
    });
    return added.length === 0 ? env : { ...env, ...Object.fromEntries(added) };
}


/***/ }),

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   HE: () => (/* binding */ isCatchAll),
/* harmony export */   PG: () => (/* binding */ matchesAnyJob),
/* harmony export */   Qn: () => (/* binding */ possiblePosters),
/* harmony export */   TS: () => (/* binding */ looksLikeActions),
/* harmony export */   _i: () => (/* binding */ isUnmet)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(999);
/* harmony import */ var _model_protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9082);
/* harmony import */ var _model_protection_protection__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(586);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6154);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7008);
/* harmony import */ var _own_statuses__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1925);







function readRequirements(facts, live, contexts, dormant) {
    const { profile, protection, external = [] } = facts;
    const onPulls = contexts.filter(({ trigger }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .concernsPulls */ .S4)(trigger));
    const externals = external.map((pattern) => (0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(pattern, profile)).filter((glob) => 'matches' in glob);
    const ofGates = (0,_own_statuses__WEBPACK_IMPORTED_MODULE_3__/* .gateStatusesIn */ .x)(live).map(({ context }) => context);
    const requirements = [];
    const dropped = [];
    for (const pattern of new Set(protection ? (0,_model_protection_protection__WEBPACK_IMPORTED_MODULE_4__/* .requiredPatterns */ .$)(protection) : [])) {
        const matcher = (0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(pattern, profile);
        if ('invalid' in matcher) {
            dropped.push({ pattern, reason: matcher.invalid });
            continue;
        }
        const matches = ({ context }) => matcher.matches(context);
        const posters = onPulls.filter(matches);
        const isListed = external.includes(pattern) ||
            externals.some((glob) => glob.matches(matcher.literal ?? pattern)) ||
            (posters.length === 0 && external.some((name) => matcher.matches(name)));
        // A workflow for tags or for the branch itself would not meet `*` on a pull request, even if it were repaired.
        const wouldMeet = (poster, { cause }) => matches(poster) &&
            (cause === 'trigger' || !isCatchAll({ matcher }, poster) || (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .runsForSomePull */ .TV)(poster.trigger, facts));
        const meantFor = dormant.filter((source) => source.contexts?.some((poster) => wouldMeet(poster, source)));
        requirements.push({
            pattern,
            matcher,
            posters,
            doubtful: onPulls.filter((posted) => posted.undecided && !matches(posted) && (0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_5__/* .mightMatch */ .$X)(matcher, posted)),
            external: isListed || (posters.length === 0 && meantFor.length === 0 && ofGates.some((name) => matcher.matches(name))),
            dormant: meantFor.length > 0 ? meantFor : unreadableSources(pattern, matcher, live, dormant),
        });
    }
    return { requirements, dropped };
}
/** Whether the pattern would match any job of that workflow, as `*` and `CI / *` do, and so does not name this one. */
function isCatchAll({ matcher }, { context, workflow }) {
    // A workflow's name may hold a slash too.
    const titleEnd = context.indexOf('/ ', context.startsWith(workflow.name) ? workflow.name.length : 0);
    return matcher.matches(`${context.slice(0, titleEnd)}/ \u2026${context.slice(context.lastIndexOf(' ('))}`);
}
function isUnmet({ posters, doubtful, external }) {
    return posters.length === 0 && doubtful.length === 0 && !external;
}
/** Every context that may meet the pattern. A fault that holds for all of them is certain. */
function possiblePosters({ posters, doubtful }) {
    return [...posters, ...doubtful];
}
function looksLikeActions(pattern) {
    return /(^|\s|\*)\/ |\((push|pull_request\w*)\)$/.test(pattern);
}
/** As `*` does. */
function matchesAnyJob(matcher) {
    return matcher.prefix === '' && matcher.matches('any / job (pull_request)');
}
/** A file that is not even YAML has no known contexts: it is the suspect for a pattern that names no known workflow. */
function unreadableSources(pattern, matcher, live, dormant) {
    const unreadable = dormant.filter(({ contexts }) => contexts === undefined);
    if (matchesAnyJob(matcher))
        return unreadable;
    if (!looksLikeActions(pattern) ||
        live.some(({ name }) => pattern.toLowerCase().startsWith(`${name} /`.trim().toLowerCase())))
        return [];
    const stemOf = ({ place }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(place.file).name;
    const stem = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .p)(pattern.split(' / ')[0] ?? '', unreadable.map(stemOf));
    return unreadable.filter((source) => stemOf(source) === stem).slice(0, 1);
}


/***/ }),

/***/ 4564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pj: () => (/* binding */ resultOfLeg),
  iB: () => (/* binding */ scopeForAnyResults),
  sX: () => (/* binding */ simulateRun),
  Lj: () => (/* binding */ waitsForNothing)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/expressions/evaluate.ts
var evaluate = __webpack_require__(9026);
// EXTERNAL MODULE: ../core/src/model/expressions/scope.ts
var scope = __webpack_require__(1277);
// EXTERNAL MODULE: ../core/src/model/workflows/server-expressions.ts
var server_expressions = __webpack_require__(1575);
;// CONCATENATED MODULE: ../core/src/audit/analysis/consequences.ts
/**
 * Remembers what became of each job after its needs met given fates. The search fails each job in turn, and most of
 * those failures look the same to the jobs that come later.
 */
class Consequences {
    fates = new Map();
    root = { next: new Map() };
    /** One object for all the fates of a job that look the same, so that they can be keys. */
    same(job, fate) {
        const key = JSON.stringify([job.key, fate.legs, fate.reported, fate.assumed, fate.lineage]);
        const first = this.fates.get(key) ?? fate;
        this.fates.set(key, first);
        return first;
    }
    after(job, needs, decide) {
        const branch = needs.reduce(follow, follow(this.root, job));
        return (branch.fate ??= this.same(job, decide()));
    }
}
function follow({ next }, key) {
    let branch = next.get(key);
    if (!branch)
        next.set(key, (branch = { next: new Map() }));
    return branch;
}

// EXTERNAL MODULE: ../core/src/audit/analysis/end-of-steps.ts
var end_of_steps = __webpack_require__(2539);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-conditions.ts
var job_conditions = __webpack_require__(2468);
;// CONCATENATED MODULE: ../core/src/audit/analysis/job-outputs.ts


const noOutputs = new scope/* Fields */.C8({}, null);
/** What `needs.<job>.outputs` can hold. `legs` has the steps of each leg, and nothing for one that did not run. */
function outputsOfJob(job, legs, profile) {
    if (job.uses)
        return openOutputsOf(job);
    const counted = profile.needsOutputsAreLastLeg ? legs.slice(-1) : legs;
    const valueOf = (text) => counted.map((leg) => (leg ? (0,evaluate/* possibleTexts */.OV)(text, leg.end) : '')).reduce(laterUnlessEmpty);
    return new scope/* Fields */.C8(Object.fromEntries(Object.entries(job.outputs).map(([name, text]) => [name, valueOf(text)])), null);
}
/** The outputs of a job of which only their names are known. Those of a call are declared in the called file. */
function openOutputsOf({ uses, outputs }) {
    return new scope/* Fields */.C8(Object.fromEntries(Object.keys(outputs).map((name) => [name, scope/* anyText */.Ae])), uses ? scope/* anyText */.Ae : null);
}
function laterUnlessEmpty(earlier, later) {
    const choices = (0,scope/* choicesOf */.cU)(later);
    return choices ? (0,scope/* oneOf */.yL)(choices.map((choice) => (choice === '' ? earlier : choice))) : (0,scope/* oneOf */.yL)([earlier, later]);
}

// EXTERNAL MODULE: ../core/src/audit/analysis/play-steps.ts + 1 modules
var play_steps = __webpack_require__(8132);
// EXTERNAL MODULE: ../core/src/audit/analysis/result-scripts.ts
var result_scripts = __webpack_require__(9180);
// EXTERNAL MODULE: ../core/src/audit/analysis/summary-jobs.ts
var summary_jobs = __webpack_require__(1995);
;// CONCATENATED MODULE: ../core/src/audit/analysis/simulate-run.ts











function resultOfLeg(fates, job, leg) {
    return fates.get(job)?.legs[leg ? job.legs.indexOf(leg) : 0] ?? 'pending';
}
/** What becomes of each job of a run: for a good pull request, or for a bad one given the good one's fates. */
function simulateRun(setting, bad) {
    const { graph } = setting;
    const fates = new Map(bad?.good);
    if (!bad) {
        for (const job of graph.order)
            fates.set(job, fateOf(job, fates, setting));
        return fates;
    }
    const known = consequences.get(bad.good) ?? new Consequences();
    consequences.set(bad.good, known);
    const failing = new Set(bad.failure.jobs);
    for (const job of graph.orderFrom(bad.failure.jobs)) {
        const decide = () => fateOf(job, fates, setting, bad);
        const needs = graph.needsOf(job);
        if (failing.has(job))
            fates.set(job, known.same(job, decide()));
        else if (needs.some((need) => fates.get(need) !== bad.good.get(need)))
            fates.set(job, known.after(job, needs.map((need) => fates.get(need)), decide));
    }
    return fates;
}
const consequences = new WeakMap();
function fateOf(job, fates, setting, bad) {
    const { graph, github, profile } = setting;
    const resultsIn = (source, job, which) => new Map(graph.needsOf(job).map((need) => [need.key, source.get(need)?.[which] ?? 'pending']));
    const stepScope = { github, starSkipsObjects: !profile.runner.expandsNeedsStar };
    const { scope, ancestors } = scopeOf(job, fates, setting);
    const steps = (0,once/* once */.Oo)(() => (0,server_expressions/* legsOf */.xi)(job).map((leg) => (0,play_steps/* playSteps */.wQ)(job, { ...scope, ...stepScope, matrix: (0,job_conditions/* matrixOf */.lQ)(job, leg) }, setting)));
    const starts = (leg) => {
        const actual = [...resultsIn(fates, job, 'result').values()];
        const open = ['pending', 'unknown'].find((result) => actual.includes(result));
        if (open)
            return open;
        if (waitsForNothing(job, setting) || (0,job_conditions/* blocksOnCancelled */.J0)(job, scope, profile))
            return 'pending';
        const allSucceeded = actual.every((result) => result === 'success');
        if (profile.onlyBareAlwaysRunsAfterFailedNeed && !allSucceeded && !(0,job_conditions/* isBareAlways */.ys)(job))
            return 'skipped';
        const holds = job !== setting.skipped && (0,job_conditions/* conditionHolds */.C)(job, leg, scope, profile);
        if (typeof holds === 'boolean')
            return holds ? 'runs' : 'skipped';
        if (holds === 'invalid')
            return bad && !bad.good.get(job)?.brokenBy ? 'unknown' : 'invalid';
        const asUsual = !bad || graph.needsOf(job).every((need) => fates.get(need)?.reported === bad.good.get(need)?.reported);
        return asUsual ? 'assumed' : 'unknown';
    };
    const ends = (leg, isAssumed) => {
        if (bad?.failure.jobs.includes(job) && (bad.failure.leg ?? leg) === leg)
            return 'failure';
        const actual = resultsBehind(job, fates, graph);
        const ownSteps = (changed) => (0,end_of_steps/* endOfSteps */.M)({ job, workflow: graph.workflow, scope: { ...scope, ...stepScope, matrix: (0,job_conditions/* matrixOf */.lQ)(job, leg) } }, { actual, changed }).result;
        if (!bad) {
            // A job that fails whenever it runs is there for a bad case, unless it surely runs or a skip is the cause.
            const isTelling = !isAssumed || [...actual.values()].some((result) => result !== 'success');
            return actual.size > 0 && isTelling && ((0,summary_jobs/* looksAtResults */.MF)(job) || (0,summary_jobs/* isSummary */.RT)(job)) ? ownSteps() : 'success';
        }
        const usual = resultOfLeg(bad.good, job, leg);
        // One that is red anyway stays red, and one that runs only after a failure is there to report it.
        if (usual === 'skipped' && job.steps.length > 0 && job.steps.every(result_scripts/* doesNothingButDecide */.uK))
            return ownSteps();
        if (usual !== 'success')
            return 'failure';
        const isChanged = (need) => ['result', 'reported'].some((which) => fates.get(need)?.[which] !== bad.good.get(need)?.[which]);
        return ownSteps(graph
            .needsOf(job)
            .filter(isChanged)
            .map(({ key }) => key));
    };
    const started = (0,server_expressions/* legsOf */.xi)(job).map(starts);
    const isRunning = (index) => started[index] === 'runs' || started[index] === 'assumed';
    const mayBreak = !bad && job.steps.some(({ condition }) => condition);
    const brokenSteps = started.map((_, index) => mayBreak && isRunning(index) ? steps()[index]?.steps.find(({ runs }) => runs === 'invalid')?.step : undefined);
    const legs = started.map((start, index) => {
        if (start === 'invalid')
            return resultOfInvalidIf(job, profile);
        if (start !== 'runs' && start !== 'assumed')
            return start;
        return brokenSteps[index] ? 'failure' : ends(job.legs[index], start === 'assumed');
    });
    const shown = legs.map((result, index) => result === 'failure' && (0,job_conditions/* hidesFailure */.MJ)(job, job.legs[index], profile) ? 'success' : result);
    const [result, reported] = [overall(legs), overall(profile.needsResultIsLastLeg ? shown.slice(-1) : shown)];
    const assumed = started.includes('assumed');
    const outputs = () => {
        if (result === 'skipped' || (!job.uses && Object.keys(job.outputs).length === 0))
            return noOutputs;
        if (bad)
            return openOutputsOf(job);
        const set = outputsOfJob(job, steps().map((leg, index) => (isRunning(index) ? leg : undefined)), profile);
        return assumed ? (0,play_steps/* orMissing */.Mr)(set) : set;
    };
    return {
        legs,
        result,
        reported,
        assumed,
        switchedOffBy: result === 'skipped' && !bad ? blameForSkip(job, fates, setting) : undefined,
        brokenBy: started.includes('invalid') ? job : brokenSteps.find(Boolean),
        outputs: outputs(),
        lineage: {
            success: ancestors.success && reported === 'success',
            failure: ancestors.failure || reported === 'failure',
        },
        scope,
        steps,
    };
}
function scopeOf(job, fates, setting) {
    const { graph, github, inputs, secrets, profile } = setting;
    const needs = graph.needsOf(job).map((need) => ({ need, key: need.key, fate: fates.get(need) }));
    const seenAmong = (some) => (0,job_conditions/* afterNeeds */.yN)(new Map(some.map(({ key, fate }) => [key, fate?.reported ?? 'pending'])), profile.serverEvaluatesBlockedJobIf ? profile.serverExpandsNeedsStar : profile.runner.expandsNeedsStar, new Map(some.map(({ key, fate }) => [key, fate?.outputs])));
    const told = profile.needSkippedByServerIsMissing
        ? needs.filter(({ need }) => !isSkippedByServer(need, fates, graph))
        : needs;
    const scope = told.length === needs.length ? seenAmong(needs) : { ...seenAmong(needs), needs: seenAmong(told).needs };
    const ancestors = {
        success: needs.every(({ fate }) => fate?.lineage.success),
        failure: needs.some(({ fate }) => fate?.lineage.failure),
    };
    const seesAll = profile.statusFunctionsSeeAllAncestors && job.condition;
    const status = seesAll ? { ...ancestors, cancelled: false } : scope.status;
    return { scope: { ...scope, status, github, inputs, secrets, steps: null }, ancestors };
}
/** How a job's needs ended. One that was skipped for a failure outside the needs counts as failed. */
function resultsBehind(job, fates, graph) {
    const needs = graph.needsOf(job).map((need) => ({ key: need.key, ...fates.get(need) }));
    const isUnseen = needs.every(({ result }) => result !== 'failure');
    return new Map(needs.map(({ key, result = 'pending', lineage }) => [
        key,
        result === 'skipped' && isUnseen && lineage?.failure ? 'failure' : result,
    ]));
}
function isSkippedByServer(job, fates, graph) {
    return (fates.get(job)?.result === 'skipped' && graph.needsOf(job).some((need) => fates.get(need)?.result !== 'success'));
}
/** The server leaves such a job blocked, an old runner crashes on it, and a newer one fails it. */
function resultOfInvalidIf({ needs }, profile) {
    const isOnServer = profile.serverEvaluatesBlockedJobIf && needs.length > 0;
    return isOnServer || profile.runner.unquotedWordInIfCrashes ? 'pending' : 'failure';
}
/**
 * Gitea passes over a need that names no job, but looks at a waiting job only when another job of the run ends.
 * From 1.27 its own `success()` also crashes on the missing name.
 */
function waitsForNothing(job, { graph, profile }) {
    if (job.needs.every(({ key }) => graph.has(key)))
        return false;
    if (graph.workflow.jobs.every(({ needs }) => needs.length > 0))
        return true;
    return profile.serverEvaluatesBlockedJobIf && !!job.condition?.text && !(0,evaluate/* callsStatusFunction */.AT)(job.condition.text);
}
function overall(legs) {
    return ['pending', 'failure', 'unknown', 'success'].find((result) => legs.includes(result)) ?? 'skipped';
}
/** What a job's `if` can read whatever the results of its needs are. */
function scopeForAnyResults(job, fates, { graph, github, inputs }) {
    const needs = graph.needsOf(job).map((need) => {
        const fate = fates.get(need);
        // A job that is skipped only as long as nothing fails may still run, and set its outputs.
        const outputs = fate?.result === 'skipped' && !fate.switchedOffBy ? openOutputsOf(need) : fate?.outputs;
        return [need.key, new scope/* Fields */.C8({ outputs, result: undefined }, null)];
    });
    return {
        github,
        inputs,
        steps: null,
        needs: new scope/* Fields */.C8(Object.fromEntries(needs), null),
        status: { cancelled: false },
    };
}
function blameForSkip(job, fates, setting) {
    const { graph, profile } = setting;
    const whatever = scopeForAnyResults(job, fates, setting);
    const outlivesSkip = profile.onlyBareAlwaysRunsAfterFailedNeed
        ? (0,job_conditions/* isBareAlways */.ys)(job)
        : (0,evaluate/* callsStatusFunction */.AT)(job.condition?.text ?? '');
    const before = graph
        .needsOf(job)
        .map((need) => fates.get(need)?.switchedOffBy)
        .find(Boolean);
    // The outputs of a job that never runs are empty, so that job is the first to blame.
    if (before && !outlivesSkip)
        return before;
    return (0,server_expressions/* legsOf */.xi)(job).every((leg) => (0,job_conditions/* conditionHolds */.C)(job, leg, whatever, profile) === false) ? job : undefined;
}


/***/ }),

/***/ 9630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ faultOf)
/* harmony export */ });
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(999);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(729);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3571);
/* harmony import */ var _model_workflows_read_triggers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8502);
/* harmony import */ var _model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8419);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7008);






// These never fire on Gitea either, but a workflow that also runs on GitHub has them on purpose.
const githubEvents = `merge_group repository_dispatch check_run check_suite deployment deployment_status discussion
  discussion_comment label milestone page_build public status watch branch_protection_rule`.split(/\s+/);
function faultOf(trigger, profile) {
    const { event, place, neverFires } = trigger;
    if (!_model_workflows_read_triggers__WEBPACK_IMPORTED_MODULE_0__/* .knownEvents */ .tc.includes(event) && !githubEvents.includes(event)) {
        const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(event, _model_workflows_read_triggers__WEBPACK_IMPORTED_MODULE_0__/* .knownEvents */ .tc);
        const fix = meant ? `write "${meant}"` : 'name an event that the server has, or remove this one';
        return {
            place,
            reason: `the server has no event "${event}"`,
            fix,
            meant: { ...trigger, event: meant ?? event, neverFires: undefined },
            filtersOut: false,
        };
    }
    if (!(0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_2__/* .concernsPulls */ .S4)(trigger))
        return undefined;
    if (neverFires !== undefined) {
        const fix = `put the values under a key, as in "${event}: { branches: [main] }"`;
        return { place, reason: neverFires, fix, meant: { ...trigger, neverFires: undefined }, filtersOut: false };
    }
    const faults = trigger.filters.flatMap((filter) => {
        const fault = filterFault(filter, trigger, profile);
        return fault ? [{ ...fault, filter }] : [];
    });
    const [first] = faults;
    const filters = trigger.filters.flatMap((filter) => faults.find((fault) => fault.filter === filter)?.meant ?? [filter]);
    const filtersOut = faults.every(({ filter }) => filter.key !== 'types' || !(0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(trigger));
    return (first && {
        place: first.filter.place,
        reason: first.reason,
        fix: first.fix,
        meant: { ...trigger, filters },
        filtersOut,
    });
}
function filterFault(filter, trigger, profile) {
    const known = _model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .filterKeys */ .X2[(0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(trigger) ? 'pull' : 'push'];
    if (!known.includes(filter.key)) {
        const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(filter.key, known);
        return {
            reason: `${trigger.event} has no filter "${filter.key}"`,
            fix: meant ? `write "${meant}"` : 'remove the key',
            meant: meant ? [{ ...filter, key: meant }] : [],
        };
    }
    if (filter.key === 'types') {
        if (_model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_4__/* .knownTypes */ .ts.some((action) => (0,_model_workflows_triggers__WEBPACK_IMPORTED_MODULE_3__/* .firesOnAction */ .tE)(trigger, action, profile)))
            return undefined;
        const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(filter.values[0] ?? '', _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_4__/* .knownTypes */ .ts);
        return {
            reason: 'the server has none of these types',
            fix: meant ? `write "${meant}"` : 'use `opened`, `synchronize` and `reopened`',
            meant: [meant ? { ...filter, values: [meant] } : filter],
        };
    }
    const compiled = (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_5__/* .compileFilter */ .gB)(filter, profile);
    if (!('invalid' in compiled))
        return undefined;
    return {
        reason: `the pattern "${compiled.pattern}" does not compile (${compiled.invalid})`,
        fix: 'correct the pattern',
        meant: [{ ...filter, values: filter.values.map((value) => value.replace(/[[\]{}+?\\]/g, '')) }],
    };
}


/***/ }),

/***/ 1447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ unreadCallsFor)
/* harmony export */ });
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6154);

/** The calls that could not be looked up, and whose jobs may post a context that this pattern matches. */
function unreadCallsFor(requirement, analysis) {
    const { matcher, posters } = requirement;
    return analysis.workflows.undecided.filter(({ file }) => {
        const ofCaller = analysis.runs().flatMap((run) => run.posters.filter(({ workflow }) => workflow.file === file));
        // If the call fails, the server ignores the whole calling file.
        if (ofCaller.some((poster) => posters.includes(poster)))
            return true;
        if (matcher.literal !== undefined && posters.length > 0)
            return false;
        // A called job posts under its own workflow's name, so only the event at the end is known.
        return ofCaller.some((poster) => (0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_0__/* .mightMatch */ .$X)(matcher, { ...poster, certain: { start: '', end: ` (${poster.event})` } }));
    });
}


/***/ }),

/***/ 1761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ holeOf),
/* harmony export */   JF: () => (/* binding */ wedge),
/* harmony export */   fk: () => (/* binding */ hole),
/* harmony export */   kt: () => (/* binding */ assumedJobAmong)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6462);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);
/* harmony import */ var _model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(729);
/* harmony import */ var _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1934);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6951);
/* harmony import */ var _analysis__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1778);
/* harmony import */ var _file_scenarios__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(528);
/* harmony import */ var _mistake__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3810);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7008);









/** A good pull request that is stuck. `outcome` ends the sentence that describes it. */
function wedge(analysis, outcome, pull = {}) {
    const { words, story, data } = describe(analysis, pull);
    return { kind: 'wedge', witness: { description: `${words} ${outcome}${story}`, ...data, failingJobs: [] } };
}
/** A bad pull request that merges. */
function hole(analysis, failure, pull = {}) {
    const { words, story, data } = describe(analysis, pull);
    const failingJobs = failure.jobs.map(({ key }) => key);
    const part = failure.leg ? ` ${failure.leg.label}` : failure.step === undefined ? '' : ` in step ${failure.step + 1}`;
    const flaw = pull.flaw ?? `breaks ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(failingJobs.map(_mistake__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)) || 'something'}${part}`;
    const description = `${words} and ${flaw} can merge${story}`;
    return {
        kind: 'hole',
        witness: { description, ...data, failingJobs, failingLeg: failure.leg?.label, failingStep: failure.step },
    };
}
/** The first escape that is certain is the witness. Each of them gets past the patterns of its jobs and of the jobs after them. */
function holeOf(analysis, ...escapes) {
    const assumedIn = (escape) => assumedJobAmong(escape.failure.jobs, escape.run);
    const shown = escapes.find((escape) => !assumedIn(escape)) ?? escapes[0];
    const { failure, run, hidden } = shown;
    const triggers = [run.trigger, ...(hidden ? [hidden.green.trigger] : [])];
    const failing = [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(escapes, (escape) => escape.run)];
    const [job] = failure.jobs;
    const changedFiles = job && (0,_file_scenarios__WEBPACK_IMPORTED_MODULE_3__/* .filesThatReach */ .M1)(job, run, analysis);
    return {
        ...hole(analysis, failure, { scenario: run.scenario, changedFiles, triggers }),
        assumed: assumedIn(shown),
        affects: [
            ...new Set(failing.flatMap(([each, ofRun]) => (0,_analysis__WEBPACK_IMPORTED_MODULE_4__/* .patternsBehind */ .yf)(ofRun.flatMap((escape) => escape.failure.jobs), each, analysis))),
        ],
    };
}
/** One of these jobs, or of those that they need, whose `if` depends on run-time data. */
function assumedJobAmong(jobs, run) {
    const fates = run.fates();
    const isAssumed = (job) => fates.get(job)?.assumed ?? false;
    return (jobs.find(isAssumed) ??
        (run.graph.workflow.jobs.some(isAssumed) ? [...run.graph.before(...jobs)].find(isAssumed) : undefined));
}
function describe(analysis, pull) {
    const { scenario = _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_5__/* .opened */ .Sg, secondPull } = pull;
    const { fromFork = false, author, label } = scenario;
    const events = scenario.events.every(_model_pulls_pull_events__WEBPACK_IMPORTED_MODULE_6__/* .bringsHead */ .u$) ? undefined : scenario.events;
    const changedFiles = pull.changedFiles ?? filesThatStart(pull.triggers ?? [], scenario, analysis);
    const secondPush = (0,_model_pulls_scenario__WEBPACK_IMPORTED_MODULE_5__/* .isPushedAgain */ .gZ)(scenario) || undefined;
    const headBranch = scenario.headBranch === _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_5__/* .opened */ .Sg.headBranch ? undefined : scenario.headBranch;
    const origin = fromFork ? ' from a fork' : headBranch ? ` from a branch named ${headBranch}` : '';
    const words = `a pull request${author ? ` by ${author}` : ''}${origin} that changes ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(changedFiles)}${secondPush && !events ? ' in a second push' : ''}`;
    const story = events ? `: ${(0,_model_pulls_scenario__WEBPACK_IMPORTED_MODULE_5__/* .storyOf */ .dH)(scenario)}` : '';
    return { words, story, data: { changedFiles, fromFork, headBranch, secondPush, secondPull, events, label, author } };
}
/** Few files whose change starts these triggers and gets every other requirement posted, so that only one fault shows. */
function filesThatStart(triggers, scenario, analysis) {
    const files = [];
    const starts = (trigger) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_7__/* .verdictAt */ .Bn)(trigger, scenario, files, analysis).outcome === 'runs';
    const startOne = (choices) => {
        const all = [...choices];
        const file = all.length === 0 || all.some(starts) ? undefined : (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_8__/* .examplePath */ .A)({ through: all.slice(0, 1) }, analysis.profile);
        if (file !== undefined && !files.includes(file))
            files.push(file);
    };
    for (const trigger of triggers)
        startOne([trigger]);
    for (const choices of analysis.filteredTriggers())
        if (!triggers.some((trigger) => choices.has(trigger)))
            startOne(choices);
    return files.length > 0 ? files : ['README.md'];
}


/***/ }),

/***/ 8025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ outputsOfFilter),
/* harmony export */   k: () => (/* binding */ pathsFilterOf)
/* harmony export */ });
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(980);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1277);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);
/* harmony import */ var _model_patterns_path_glob__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3085);
/* harmony import */ var _model_patterns_regexp_glob__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2219);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3571);
/* harmony import */ var _model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8632);
/* harmony import */ var _model_yaml_parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6042);








const readers = [
    [/\/paths-filter(@|$)/i, readNamedFilters],
    [/\b(tj-actions|step-security)\/changed-files(@|$)/i, readChangedFiles],
    [/\/changed-paths(@|$)/i, readChangedPaths],
];
const unread = { answers: new Map(), globs: [] };
const filters = new WeakMap();
function pathsFilterOf(step, profile) {
    const [, read] = readers.find(([name]) => name.test(step.uses ?? '')) ?? [];
    if (read && !filters.has(step))
        filters.set(step, read(step, profile));
    return filters.get(step);
}
/** Without `files`, each answer may be either. */
function outputsOfFilter({ answers, others }, files) {
    const valueOf = (answer) => answer === undefined ? (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(['true', 'false']) : String(answer);
    return new _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(Object.fromEntries([
        ...(others ?? []).map((name) => [name, _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae]),
        ...[...answers].map(([name, answer]) => [name, valueOf(files && answer(files))]),
    ]), others ? null : _model_expressions_scope__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae);
}
/** `dorny/paths-filter`: one output for each key under `filters`. */
function readNamedFilters({ with: inputs }, profile) {
    const lists = listsByKey(inputs.filters, profile);
    if (!lists)
        return unread;
    const quantifier = inputs['predicate-quantifier'] ?? 'some';
    const answerOf = (globs) => answerBy(quantifier === 'some' || quantifier === 'every' ? globs : [undefined], exactGlob, (tests) => quantifier === 'every' ? tests.every(({ fits }) => fits) : tests.some(({ fits }) => fits));
    return {
        answers: new Map([...lists].map(([key, globs]) => [key, answerOf(globs)])),
        others: ['changes', ...[...lists.keys()].flatMap((key) => [`${key}_count`, `${key}_files`])],
        globs: [...lists.values()].flat().flatMap((glob) => glob ?? []),
    };
}
const fileLists = `added copied deleted modified renamed type_changed unmerged unknown all_changed all_modified
  all_changed_and_modified all_old_new_renamed other_changed other_modified other_deleted`.split(/\s+/);
const changedFilesOutputs = [
    ...fileLists.flatMap((list) => [`${list}_files`, `${list}_files_count`]),
    ...['any', 'only'].flatMap((amount) => ['added', 'changed', 'modified', 'deleted'].map((how) => `${amount}_${how}`)),
];
/** `tj-actions/changed-files`: its outputs once for `files`, and once for each key under `files_yaml`. */
function readChangedFiles({ with: inputs }, profile) {
    const keyed = inputs.files_yaml === undefined ? new Map() : listsByKey(inputs.files_yaml, profile);
    if (!keyed || Object.keys(inputs).some((name) => name.includes('from_source_file')))
        return unread;
    const isPlain = !Object.keys(inputs).some((name) => /^(path|since.*|files.*separator|files_ignore_yaml)$/.test(name));
    const own = [...linesOf(inputs.files), ...linesOf(inputs.files_ignore).map((glob) => `!${glob.replace(/^!/, '')}`)];
    const lists = keyed.size > 0 ? [...keyed].map(([key, globs]) => [`${key}_`, globs]) : [['', own]];
    const answers = lists.flatMap(([prefix, globs]) => {
        const any = answerBy(isPlain ? globs : [undefined], fileOrFolder, (tests) => {
            const wanted = tests.filter(({ negated }) => !negated);
            return (wanted.length === 0 || wanted.some(({ fits }) => fits)) && tests.every((t) => t.fits || !t.negated);
        });
        const only = (files) => (globs.length === 0 ? undefined : any(files) && files.every((file) => any([file])));
        return ['changed', 'modified'].flatMap((how) => [
            [`${prefix}any_${how}`, any],
            [`${prefix}only_${how}`, only],
        ]);
    });
    const prefixes = ['', ...lists.map(([prefix]) => prefix)];
    return {
        answers: new Map(answers),
        others: ['changed_keys', 'modified_keys', ...prefixes.flatMap((each) => changedFilesOutputs.map((o) => each + o))],
        globs: lists.flatMap(([, globs]) => globs.flatMap((glob) => glob ?? [])),
    };
}
/** Our `changed-paths`, whose inputs are read as the server reads a trigger's. */
function readChangedPaths({ with: inputs, source, node, place }, profile) {
    const lists = ['paths', 'paths-ignore'].map((key) => ({ key, values: linesOf(inputs[key]), source, node, place }));
    const globs = lists.flatMap(({ values }) => values);
    const changed = (files) => globs.some(_model_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS) ? undefined : lists.every((list) => (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(list, files, profile));
    return { answers: new Map([['changed', changed]]), others: ['verdict', 'report'], globs };
}
function listsByKey(text, profile) {
    if (text === undefined || (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(text))
        return undefined;
    const document = (0,_model_yaml_parse__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)('filters', text, profile);
    if (!('root' in document) || (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .resolved */ .L$)(document.root).kind !== 'map')
        return undefined;
    // Lists may hold lists through aliases, and each is opened once.
    const globsOf = (0,_base_once__WEBPACK_IMPORTED_MODULE_5__/* .oncePerKey */ .G5)((node) => {
        const items = (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(node).flatMap((item) => globsOf((0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .resolved */ .L$)(item)));
        return (0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .resolved */ .L$)(node).kind === 'list' ? [...new Set(items)] : [(0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(node)];
    });
    return new Map([...(0,_model_yaml_nodes__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(document.root)].map(([key, { value }]) => [key, globsOf(value)]));
}
function linesOf(text = '') {
    return text.split('\n').flatMap((line) => line.trim() || []);
}
/** One file that `selects` takes is enough. A glob with `!` fits what the rest of it does not match. */
function answerBy(globs, compile, selects) {
    const tests = globs.flatMap((glob) => {
        const matches = glob === undefined || /\(|\$\{\{/.test(glob) ? undefined : compile(glob.replace(/^!/, ''));
        return matches ? [{ matches, negated: !!glob?.startsWith('!') }] : [];
    });
    if (tests.length < globs.length)
        return () => undefined;
    return (files) => files.some((file) => selects(tests.map(({ matches, negated }) => ({ negated, fits: matches(file) !== negated }))));
}
function exactGlob(glob) {
    const body = glob.replace(/^\.\//, '').replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
    const matcher = (0,_model_patterns_regexp_glob__WEBPACK_IMPORTED_MODULE_6__/* .compileRegexpGlob */ .x)(body, { inSegments: true, refusesUnclosedBrace: true });
    return 'invalid' in matcher ? undefined : (path) => matcher.matches(path);
}
function fileOrFolder(glob) {
    const matches = (0,_model_patterns_path_glob__WEBPACK_IMPORTED_MODULE_7__/* .compilePathGlob */ .x7)(glob);
    return 'invalid' in matches ? undefined : matches;
}


/***/ }),

/***/ 2006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ ships)
/* harmony export */ });
// When in doubt, these answer "yes": a wrong yes costs a remedy, and a wrong no may publish the code of a pull request.
const shipsByName = /(?<![a-z])(deploy|publish|releas|rollout|promote|goreleaser|gh-pages)|(?<![a-z])(ship|cd)(?![a-z])/i;
const shipsByCommand = [
    /(?<![a-z])(deploy|publish|goreleaser)|(?<![a-z]|--)release(?![a-z/])/i,
    /\b(docker|podman|buildah|helm|git|gem|nuget|crane|oras|make)\b[^\n;&|]*\bpush\b|[-_/]push\b/,
    /\b(kubectl|terraform|tofu|pulumi|helm)\b[^\n;&|]*\b(apply|up|upgrade|install|destroy)\b/,
    /\b(twine upload|ansible-playbook|aws s3 (sync|cp)|skopeo copy|rsync|scp|ssh)\s/,
];
/** Whether a job deploys or releases, by its own words. */
function ships({ key, name, environment, uses, steps }) {
    return !!environment || shipsByName.test(`${key} ${name} ${uses?.text ?? ''}`) || steps.some(stepShips);
}
function stepShips({ run = '', uses = '', name = '', with: inputs }) {
    const commands = run.replace(/^[ \t]*(#.*|echo\b[^;&|\n]*)$/gm, '');
    const pushesImage = inputs.push !== undefined && inputs.push !== 'false';
    return pushesImage || shipsByName.test(`${uses} ${name}`) || shipsByCommand.some((command) => command.test(commands));
}


/***/ }),

/***/ 4463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ stopRequiring),
/* harmony export */   BU: () => (/* binding */ requireEach),
/* harmony export */   D4: () => (/* binding */ patternsOf),
/* harmony export */   It: () => (/* binding */ requireJobs),
/* harmony export */   JE: () => (/* binding */ correctPattern),
/* harmony export */   Nq: () => (/* binding */ requireChecks),
/* harmony export */   mH: () => (/* binding */ requireToo),
/* harmony export */   o1: () => (/* binding */ requireWhatRuns)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6154);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3571);
/* harmony import */ var _known_shipping_jobs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2006);
/* harmony import */ var _titles__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4637);





function patternsOf(posters) {
    return [...new Set(posters.map(_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id))];
}
function requireToo(posters) {
    const add = patternsOf(posters);
    return { title: `require ${(0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(add)} too`, safe: true, add };
}
/** Requires the jobs whose failure is lost. */
function requireJobs(jobs, run, analysis) {
    const posted = analysis.runs().filter(({ graph }) => graph === run.graph);
    const { posters } = posted.find(({ trigger }) => trigger.event === 'pull_request') ?? run;
    return requireToo(posters.filter((poster) => jobs.includes(poster.job) && analysis.requirementsOf(poster).length === 0));
}
function requireInstead(pattern, posters, safe) {
    const add = patternsOf(posters);
    return { title: `require ${(0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(add)} instead`, safe, add, remove: [pattern] };
}
function stopRequiring(...patterns) {
    return { title: `stop requiring ${(0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(patterns)}`, safe: false, remove: patterns };
}
/** `*` asks every status that is posted to pass, and waits for none that is not. */
function requireWhatRuns(pattern) {
    if (pattern === '*')
        return undefined;
    return { title: `require "*" in place of ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(pattern)}`, safe: false, add: ['*'], remove: [pattern] };
}
/** For a pattern that matches nothing. To drop it comes up only where no job is known to be meant. */
function correctPattern(pattern, intended) {
    if (!intended)
        return [stopRequiring(pattern)];
    const corrected = requireInstead(pattern, intended.posters, intended.certain);
    return intended.certain ? [corrected] : [corrected, stopRequiring(pattern)];
}
/** The wildcard stays, so that it still covers the jobs that are added later. */
function requireEach(pattern, posters) {
    const add = patternsOf(posters.filter(isOnEveryPull));
    return { title: `require ${(0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(add)} beside ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(pattern)}`, safe: true, add };
}
/** For a branch that requires nothing: the jobs that are marked for it, or else every check of a pull request. */
function requireChecks(analysis) {
    const checks = analysis
        .runs()
        .flatMap((run) => run.posters.filter(({ job }) => !run.fates().get(job)?.switchedOffBy))
        .filter((poster) => isOnEveryPull(poster) && !poster.caller && !poster.undecided);
    const marked = checks.filter(({ job }) => job.directive?.kind === 'required');
    const unmarked = checks.filter(({ job, trigger }) => trigger.event === 'pull_request' && !job.directive && !(0,_known_shipping_jobs__WEBPACK_IMPORTED_MODULE_3__/* .ships */ .y)(job));
    const add = patternsOf(marked.length > 0 ? marked : unmarked);
    return { title: `switch status checks on, and require ${(0,_titles__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(add)}`, safe: false, add };
}
function isOnEveryPull({ trigger }) {
    return trigger.event !== 'push' && !trigger.filters.some(_model_workflows_filters__WEBPACK_IMPORTED_MODULE_4__/* .isPathFilter */ .MV);
}


/***/ }),

/***/ 4637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ namedPatterns),
/* harmony export */   KS: () => (/* binding */ mostPatternsInTitle),
/* harmony export */   KT: () => (/* binding */ named)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);

const mostPatternsInTitle = 3;
/** Names in backticks, all of them: "`a`, `b` and `c`". */
function named(...names) {
    return (0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names.map((name) => `\`${name}\``), Infinity);
}
/** A report prints a longer list of patterns one to a line. */
function namedPatterns(patterns) {
    return patterns.length > mostPatternsInTitle
        ? `the ${patterns.length} listed patterns`
        : (0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(patterns.map(_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL));
}


/***/ }),

/***/ 4286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ defaultChecklistContext),
/* harmony export */   Pv: () => (/* binding */ defaultApprovalsContext),
/* harmony export */   VE: () => (/* binding */ statusGates)
/* harmony export */ });
const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';
const defaultApprovalsContext = 'required-approvals / approved (pull_request)';
const statusGates = [
    {
        action: 'sop-checklist-gate',
        defaultContext: defaultChecklistContext,
        // The script that the gate replaces posts the same status.
        sign: 'sop-checklist',
        remedy: 'ask for the acknowledgements that the status names',
    },
    {
        action: 'required-approvals',
        defaultContext: defaultApprovalsContext,
        sign: 'required-approvals',
        remedy: 'ask for the approvals that the status names. If they are there, comment on the pull request to start a run',
    },
];


/***/ }),

/***/ 427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Bn: () => (/* binding */ replaceInScript),
/* harmony export */   HC: () => (/* binding */ replace),
/* harmony export */   Is: () => (/* binding */ insertStep),
/* harmony export */   P_: () => (/* binding */ commentAbove),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Un: () => (/* binding */ itemsIn),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   ep: () => (/* binding */ renameKey),
/* harmony export */   qL: () => (/* binding */ setKey),
/* harmony export */   td: () => (/* binding */ replaceInText),
/* harmony export */   yE: () => (/* binding */ removeKey)
/* harmony export */ });
/* unused harmony export insertItem */
/* harmony import */ var _yaml_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);

/** The value under these keys, one inside the other. */
function fieldOf(map, ...keys) {
    const node = keys.reduce((outer, key) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(outer).get(key)?.value, map?.node);
    return map && node && { source: map.source, node };
}
/** The items of a list. A single value counts as a list of one, as it does under `needs`. */
function itemsIn(list) {
    if (!list)
        return [];
    const nodes = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(list.node) === undefined ? (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(list.node) : [list.node];
    return nodes.map((node) => ({ source: list.source, node }));
}
function replace(target, value) {
    return target && target.node.kind !== 'alias' ? { ...at(target), kind: 'replace', value } : undefined;
}
/** Takes an item out of its list, or a value and its key out of their map. Comments on its lines stay. */
function remove(target) {
    return target && { ...at(target), kind: 'remove' };
}
/** A new key goes after the last of the keys in `after` that the map has, or first if it has none. By default it goes last. */
function setKey(map, key, value, after) {
    if (!map || map.node.kind === 'alias')
        return undefined;
    if ((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(map.node))
        return replace(map, { [key]: value });
    if (map.node.kind !== 'map')
        return undefined;
    const keys = map.node.pairs.map((pair) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(pair.key) ?? '');
    if ((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(map.node).has(key))
        return keys.includes(key) ? replace(fieldOf(map, key), value) : undefined;
    const index = after ? keys.findLastIndex((other) => after.includes(other)) + 1 : keys.length;
    return { ...at(map), kind: 'add', index, key, value };
}
function removeKey(map, key) {
    return ownKey(map, key) && remove(fieldOf(map, key));
}
function renameKey(map, key, name) {
    return replace(ownKey(map, key), name);
}
/** Writes a comment on a line of its own above a key. `text` is what follows `# `. */
function commentAbove(map, key, text) {
    const target = ownKey(map, key);
    return target && { ...target, kind: 'comment', text };
}
/** Adds to the list under `key`. A single value there becomes a list, and a missing key is set as `setKey` sets it. */
function append(map, key, values, after) {
    const list = fieldOf(map, key);
    if (!list || (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(list.node))
        return [setKey(map, key, values, after)];
    if (!ownKey(map, key))
        return [undefined];
    if (list.node.kind === 'scalar')
        return [replace(list, [list.node.text, ...values])];
    return values.map((value) => insertItem(list, (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(list.node).length, value));
}
function insertItem(list, index, value) {
    return list?.node.kind === 'list' ? { ...at(list), kind: 'add', index, value } : undefined;
}
/** Adds a step to a job, before the one at `index`. */
function insertStep(job, index, step) {
    return insertItem(fieldOf(job, 'steps'), index, step);
}
/** Replaces a range of a single value. The offsets count in the value as it is read. */
function replaceInText(scalar, range, text) {
    if (scalar?.node.kind !== 'scalar')
        return undefined;
    return { ...at(scalar), kind: 'splice', range: { start: range.start, end: range.end }, text };
}
/** Replaces a range of a step's `run`. */
function replaceInScript(step, range, text) {
    return replaceInText(fieldOf(step, 'run'), range, text);
}
function at({ source, node }) {
    return { source, node };
}
/** A key that the map has itself, and not through an alias or `<<`. */
function ownKey(map, key) {
    const pair = map?.node.kind === 'map' ? map.node.pairs.findLast((each) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(each.key) === key) : undefined;
    return map && pair && { source: map.source, node: pair.key };
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ fixedStartOf),
/* harmony export */   LO: () => (/* binding */ selectPaths),
/* harmony export */   x7: () => (/* binding */ compilePathGlob)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _regexp_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2219);


const special = /[*?[{\\]/;
/**
 * A file, a folder or a glob in a gate's own settings, as `docs/paths.md` describes them. It starts at the root;
 * with `namesAtAnyDepth`, one without a slash starts in any folder.
 */
function compilePathGlob(written, { namesAtAnyDepth = false } = {}) {
    const given = written.trim();
    const glob = given.replace(/^\.?\/|^\.$/, '');
    if (glob === '')
        return () => true;
    const isFolder = glob.endsWith('/');
    // `pages/[id].ts` is a file's name as well as a glob.
    const isNamed = (path) => (isFolder ? path.startsWith(glob) : `${path}/`.startsWith(`${glob}/`));
    const floats = namesAtAnyDepth && glob === given && !glob.slice(0, -1).includes('/');
    if (!floats && !special.test(glob))
        return isNamed;
    const body = (floats ? `**/${glob}` : glob).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
    const matcher = (0,_regexp_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body + (isFolder ? '**' : '{/**,}'), {
        inSegments: true,
        refusesUnclosedBrace: true,
    });
    // `**` stops at a line break, which a file's name may hold.
    return 'invalid' in matcher ? matcher : (path) => isNamed(path) || matcher.matches(path.replaceAll('\n', ' '));
}
/** The input `paths`: `!` excludes, and the last entry that matches decides. If all entries exclude, every other path matches. */
function selectPaths(entries) {
    const rules = entries.map((entry) => {
        const written = entry.trim();
        const matches = compilePathGlob(written.replace(/^!/, ''));
        if ('invalid' in matches)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${written}" in paths is not a valid glob: ${matches.invalid}.`);
        return { matches, selects: !written.startsWith('!') };
    });
    const byDefault = rules.every(({ selects }) => !selects);
    return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}
/** The part of a path before its first name with a wildcard: all that it matches is there. */
function fixedStartOf(glob) {
    const names = glob.split('/');
    const open = names.findIndex((name) => special.test(name));
    return names.slice(0, open < 0 ? undefined : open).join('/');
}


/***/ }),

/***/ 586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ requiredPatterns)
/* harmony export */ });
/** The patterns that a merge must meet: none when nothing is required, and `*` for checks with an empty list. */
function requiredPatterns(protection) {
    if (!protection.protected || !protection.checksEnabled)
        return [];
    return protection.patterns.length > 0 ? protection.patterns : ['*'];
}


/***/ }),

/***/ 1934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ eventsOnHead),
/* harmony export */   C6: () => (/* binding */ pushedAgain),
/* harmony export */   HK: () => (/* binding */ stateAt),
/* harmony export */   Oy: () => (/* binding */ usualScenarios),
/* harmony export */   Sg: () => (/* binding */ opened),
/* harmony export */   dH: () => (/* binding */ storyOf),
/* harmony export */   gZ: () => (/* binding */ isPushedAgain)
/* harmony export */ });
/* harmony import */ var _pull_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(729);

const opened = { headBranch: 'feature/example', events: ['opened'] };
const pushedAgain = { ...opened, events: ['opened', 'synchronized'] };
/** What happens to nearly every pull request. */
const usualScenarios = [opened, pushedAgain];
function isPushedAgain({ events }) {
    return events.includes('synchronized');
}
/** The events whose runs post on the last head: the one that brought it, and those after. */
function eventsOnHead({ events }) {
    return events.slice(events.findLastIndex(_pull_events__WEBPACK_IMPORTED_MODULE_0__/* .bringsHead */ .u$));
}
/** The pull request as it stands when one of its events happens. */
function stateAt({ events, label }, event) {
    const past = events.slice(0, events.indexOf(event) + 1);
    return {
        isDraft: events.includes('readied') && !past.includes('readied'),
        labels: past.includes('labeled') ? [label ?? 'example'] : [],
    };
}
/** What happens, in order: "open it as a draft, then remove `WIP:` from its title". */
function storyOf({ events, label }) {
    const words = {
        opened: events.includes('readied') ? 'open it as a draft' : 'open it',
        synchronized: 'push to it again',
        reopened: 'close and reopen it',
        edited: 'edit its description',
        readied: 'remove `WIP:` from its title',
        labeled: label === undefined ? 'add any label' : `add the label "${label}"`,
    };
    return events.map((event) => words[event]).join(', then ');
}


/***/ }),

/***/ 6951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ examplePath),
/* harmony export */   j: () => (/* binding */ exampleBranch)
/* harmony export */ });
/* harmony import */ var _filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3571);
/* harmony import */ var _folders__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3181);


const commonPaths = ['src/main.js', 'docs/guide.md', 'LICENSE', 'notes.txt', '.editorconfig', 'other/deep/example'];
const commonBranches = ['feature/example', 'example', 'main', 'fix/deep/example', '0'];
const mostCombinations = 40;
/**
 * A file whose change alone the triggers' path filters treat as wanted: README.md if that will do, else one of
 * `realPaths`, else one made up from the patterns. `undefined` if none is found.
 */
function examplePath(wanted, profile, realPaths = []) {
    const isWorkflow = (path) => _folders__WEBPACK_IMPORTED_MODULE_0__/* .workflowFolders */ .lk.some((folder) => path.startsWith(`${folder}/`));
    return firstFitting(wanted, _filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV, profile, function* (patterns) {
        yield 'README.md';
        // An ordinary pull request leaves the workflows alone, so those come last.
        yield* realPaths.filter((path) => !isWorkflow(path));
        const derived = patterns.flatMap((pattern) => instancesOf(pattern, 'example.txt'));
        yield* derived.filter((path) => !isWorkflow(path));
        yield* commonPaths;
        yield* combinations(derived.slice(0, mostCombinations)).filter((path) => !isWorkflow(path));
        yield* [...realPaths, ...derived].filter(isWorkflow);
    });
}
/** A branch name that the triggers' branch filters treat as wanted, one of `preferred` if that will do. */
function exampleBranch(wanted, profile, preferred = []) {
    return firstFitting(wanted, _filters__WEBPACK_IMPORTED_MODULE_1__/* .isBranchFilter */ .bU, profile, (patterns) => [
        ...preferred,
        ...commonBranches.slice(0, 2),
        ...patterns.flatMap((pattern) => instancesOf(pattern, 'example')),
        ...commonBranches.slice(2),
    ]);
}
function firstFitting({ through = [], keptOut = [] }, concerns, profile, candidates) {
    const filtersOf = (trigger) => trigger.filters.filter(concerns);
    const [passing, stopping] = [through.map(filtersOf), keptOut.map(filtersOf)];
    if (stopping.some((filters) => filters.length === 0))
        return undefined;
    const patterns = new Set([...passing, ...stopping].flat().flatMap(({ values }) => values));
    for (const name of candidates([...patterns])) {
        const passes = (filters) => filters.every((filter) => (0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(filter, [name], profile));
        // A pattern such as `./src/**` or `docs/` matches only names that git never has.
        if (/(^|\/)\.{0,2}(\/|$)/.test(name))
            continue;
        if (passing.every(passes) && !stopping.some(passes))
            return name;
    }
    return undefined;
}
/** Names that a pattern is likely to match; the caller tests them. */
function instancesOf(pattern, leaf) {
    const body = pattern.replace(/^!/, '');
    const choices = /\{([^{}]*)\}/.exec(body)?.[1]?.split(',') ?? [];
    const variants = choices.map((_, index) => body.replace(/\{([^{}]*)\}/g, (_, options) => options.split(',')[index] ?? options.split(',')[0] ?? ''));
    return [...variants.slice(0, mostCombinations), body].flatMap((variant) => ['', 'src/'].map((folders) => variant.replace(/\\(.)|\[([!^]?)(.)[^[\]]*\]|\*\*\/|(?<=^|\/)\*+$|\*+|[?+]/g, (token, escaped, not, first) => {
        if (token === '**/')
            return folders;
        if (!token.startsWith('*'))
            return escaped ?? (not ? '_' : first) ?? '';
        const word = variant.endsWith(`/${token}`) && variant.indexOf(token) === variant.length - token.length
            ? leaf
            : 'example';
        return token === '*' ? word : folders + word;
    })));
}
/** The folder of each path with the file name of each other, for a file that two patterns must both match. */
function combinations(paths) {
    const split = paths.map((path) => path.lastIndexOf('/') + 1);
    const folders = new Set(paths.map((path, index) => path.slice(0, split[index])));
    const names = new Set([...paths.map((path, index) => path.slice(split[index])), 'main.js', 'example']);
    return [...folders].flatMap((folder) => [...names].map((name) => folder + name));
}


/***/ }),

/***/ 7801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ editIssueUnlessDone),
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   mH: () => (/* binding */ areIssuesOff),
/* harmony export */   ts: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3125);
/* harmony import */ var _users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1505);




const issue = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI),
    assignees: (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI),
});
/** Issues without pull requests, newest first. */
function listIssues(repo, state, most) {
    return repo.api.list(['issues'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(issue), { query: { state, type: 'issues' }, most });
}
/**
 * Whether the repository has no issues of its own. Only its settings tell: a 404 for the list may be about the token's
 * rights, and from 1.26 a job's token is not refused at all.
 */
function areIssuesOff(settings) {
    return settings !== undefined && (!settings.has_issues || Boolean(settings.external_tracker));
}
function createIssue(repo, content) {
    return repo.api.write('POST', ['issues'], content, issue);
}
function editIssue(repo, number, changes) {
    return repo.api.write('PATCH', ['issues', number], changes, issue);
}
/** Of two runs that make the same change at the same moment, Gitea may refuse one. That is no failure. */
async function editIssueUnlessDone(repo, number, changes) {
    try {
        await editIssue(repo, number, changes);
    }
    catch (error) {
        if (!(error instanceof _refusal__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_ && [400, 409, 500].includes(error.status)))
            throw error;
        const now = await repo.api.get(['issues', number], issue);
        if (now.body !== (changes.body ?? now.body) || now.state !== (changes.state ?? now.state))
            throw error;
    }
}


/***/ }),

/***/ 6544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ readIssues)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/base/gathered.ts
var gathered = __webpack_require__(2331);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
// EXTERNAL MODULE: ../core/src/read/gitea/issues.ts
var issues = __webpack_require__(7801);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
;// CONCATENATED MODULE: ../core/src/read/gitea/issue-lookup.ts






const row = dist/* object */.Ikc({ number: dist/* number */.aig(), state: dist/* string */.YjP(), created_at: dist/* optional */.lqM(dist/* string */.YjP()) });
const onePage = 50;
/** Fewer issues are as quickly asked for one by one. */
const fewestForList = 3;
function lookOf(found) {
    if (!found)
        return { state: 'missing' };
    return found.state === 'open' ? { state: 'open', createdAt: found.created_at } : { state: 'closed' };
}
/** The newest issues. Where the repository has few, these are all, and its pull requests are among them. */
async function readNewest(repo) {
    const rows = [];
    // Asked for both kinds at once, Gitea silently leaves out the kind that the token may not see.
    for (const type of ['issues', 'pulls']) {
        const paging = { query: { state: 'all', type }, most: onePage };
        const page = await (0,refusal/* unlessRefused */.J0)([403, 404], repo.api.list(['issues'], (0,api/* rowsOf */.RO)(row), paging));
        rows.push(...(page ?? []));
        if (!page || page.length === onePage)
            return { rows, isWhole: false };
    }
    return { rows, isWhole: true };
}
/** Tells the states of a repository's issues, each read once. Those that are asked for together share their lists. */
function issueLookup(repo) {
    const newest = (0,gathered/* gathered */.P)(async (numbers) => (numbers.length < fewestForList ? undefined : readNewest(repo)));
    let openIssues;
    async function look(number) {
        const found = await (0,refusal/* unlessRefused */.J0)([403, 404], repo.api.get(['issues', number], row));
        if (found)
            return lookOf(found);
        // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
        const open = await (openIssues ??= (0,refusal/* unlessRefused */.J0)([403, 404], (0,issues/* listIssues */.ts)(repo, 'open')));
        if (open)
            return lookOf(open.find((issue) => issue.number === number));
        openIssues = undefined;
        return { state: 'unreadable' };
    }
    return (0,once/* oncePerKey */.G5)(async (number) => {
        const { rows = [], isWhole = false } = (await newest(number)) ?? {};
        const listed = rows.find((issue) => issue.number === number);
        if (listed || isWhole)
            return lookOf(listed);
        // An unreadable issue only gets a note, so one stray refusal must not be enough.
        const first = await look(number);
        return first.state === 'unreadable' ? look(number) : first;
    });
}

;// CONCATENATED MODULE: ../core/src/read/workflows/issue-states.ts


const dayMilliseconds = 86_400_000;
/** One for each subject, so that the two sides of a change share what was read. */
class IssueLookups {
    subject;
    constructor(subject) {
        this.subject = subject;
    }
    in = (0,once/* oncePerKey */.G5)(async (name) => issueLookup((await this.subject.requireGitea()).repo(name)));
}
/** Looks up each `#12`, `owner/repo#12` and `name#12` once. Offline it knows none. */
async function readIssues(subject, references) {
    const home = references.length > 0 ? await subject.repo() : undefined;
    if (!home)
        return { issues: new Map(), issueAges: new Map() };
    const shortNames = new Map(Object.entries((await subject.config()).value.repositories ?? {}));
    const lookUp = async (reference) => {
        const [written = '', number] = reference.split('#');
        const name = written === '' ? home.fullName : (shortNames.get(written) ?? written);
        if (!/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(name))
            return { reference, state: 'unreadable' };
        const look = await subject.part(IssueLookups).in(name);
        return { reference, ...(await look(Number(number))) };
    };
    const looks = await Promise.all([...new Set(references)].map(lookUp));
    const ageOf = (createdAt) => Math.floor((Date.now() - Date.parse(createdAt)) / dayMilliseconds);
    return {
        issues: new Map(looks.map(({ reference, state }) => [reference, state])),
        issueAges: new Map(looks.flatMap(({ reference, createdAt }) => (createdAt ? [[reference, ageOf(createdAt)]] : []))),
    };
}


/***/ })

};
