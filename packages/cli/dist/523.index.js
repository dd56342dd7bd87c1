export const id = 523;
export const ids = [523];
export const modules = {

/***/ 1327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KH: () => (/* binding */ analyse),
  gx: () => (/* binding */ isRequired),
  XJ: () => (/* binding */ triggersOf)
});

// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var workflows_contexts = __webpack_require__(8018);
// EXTERNAL MODULE: ../core/src/workflows/filters.ts
var workflows_filters = __webpack_require__(4385);
// EXTERNAL MODULE: ../core/src/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(9468);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
// EXTERNAL MODULE: ../core/src/workflows/read-triggers.ts
var read_triggers = __webpack_require__(4088);
// EXTERNAL MODULE: ../core/src/workflows/triggers.ts
var triggers = __webpack_require__(1709);
;// CONCATENATED MODULE: ../core/src/analysis/trigger-faults.ts





// These never fire on Gitea either, but a workflow that also runs on GitHub has them on purpose.
const githubEvents = `merge_group repository_dispatch check_run check_suite deployment deployment_status discussion
  discussion_comment label milestone page_build public status watch branch_protection_rule`.split(/\s+/);
const pullActions = `opened reopened synchronize edited closed assigned unassigned review_requested
  review_request_removed milestoned demilestoned labeled unlabeled`.split(/\s+/);
function faultOf(trigger, profile) {
    const { event, place, neverFires } = trigger;
    if (!read_triggers/* knownEvents */.tc.includes(event) && !githubEvents.includes(event)) {
        const meant = (0,nearest/* likelyMeant */.S)(event, read_triggers/* knownEvents */.tc);
        const fix = meant ? `write "${meant}"` : 'name an event that Gitea has, or remove this one';
        return {
            place,
            reason: `Gitea has no event "${event}"`,
            fix,
            meant: { ...trigger, event: meant ?? event, neverFires: undefined },
            filtersOut: false,
        };
    }
    if (!(0,ordinary_pull/* concernsPulls */.S4)(trigger))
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
    const filtersOut = faults.every(({ filter }) => filter.key !== 'types' || !(0,triggers/* isPullTrigger */.Ug)(trigger));
    return (first && {
        place: first.filter.place,
        reason: first.reason,
        fix: first.fix,
        meant: { ...trigger, filters },
        filtersOut,
    });
}
function filterFault(filter, trigger, profile) {
    const known = triggers/* filterKeys */.X2[(0,triggers/* isPullTrigger */.Ug)(trigger) ? 'pull' : 'push'];
    if (!known.includes(filter.key)) {
        const meant = (0,nearest/* likelyMeant */.S)(filter.key, known);
        return {
            reason: `${trigger.event} has no filter "${filter.key}"`,
            fix: meant ? `write "${meant}"` : 'remove the key',
            meant: meant ? [{ ...filter, key: meant }] : [],
        };
    }
    if (filter.key === 'types') {
        if (pullActions.some((action) => (0,triggers/* firesOnAction */.tE)(trigger, action, profile)))
            return undefined;
        const meant = (0,nearest/* likelyMeant */.S)(filter.values[0] ?? '', pullActions);
        return {
            reason: 'Gitea has none of these types',
            fix: meant ? `write "${meant}"` : 'use opened, synchronize and reopened',
            meant: [meant ? { ...filter, values: [meant] } : filter],
        };
    }
    const compiled = (0,workflows_filters/* compileFilter */.gB)(filter, profile);
    if (!('invalid' in compiled))
        return undefined;
    return {
        reason: `the pattern "${compiled.pattern}" does not compile (${compiled.invalid})`,
        fix: 'correct the pattern',
        meant: [{ ...filter, values: filter.values.map((value) => value.replace(/[[\]{}+?\\]/g, '')) }],
    };
}

;// CONCATENATED MODULE: ../core/src/analysis/dormant.ts



/** The workflows that Gitea runs, each with only the triggers that can fire, and the rest. */
function splitDormant(facts) {
    const { profile, workflows: set, hidden = [], disabled = [] } = facts;
    const wouldPost = (workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, profile).filter(({ trigger }) => (0,ordinary_pull/* concernsPulls */.S4)(trigger));
    const dormant = set.ignored.map(({ file, place, reason, fix, workflow, crashesEvent }) => {
        const problem = `Gitea ${profile.version} ignores ${file}: ${reason}`;
        return { cause: 'ignored', place, problem, fix, contexts: workflow && wouldPost(workflow), crashesEvent };
    });
    for (const workflow of hidden) {
        const problem = `Gitea never reads ${workflow.file}, because ${set.folder} exists`;
        const fix = `move the file to ${set.folder}, or waive this if it is meant for GitHub`;
        dormant.push({ cause: 'hidden', place: workflow.place, problem, fix, contexts: wouldPost(workflow) });
    }
    const live = set.workflows.flatMap((workflow) => {
        if (disabled.includes(workflow.id)) {
            const fix = "enable it on the repository's Actions page, or delete it";
            const problem = `${workflow.file} is disabled`;
            dormant.push({ cause: 'disabled', place: workflow.place, problem, fix, contexts: wouldPost(workflow) });
            return [];
        }
        const triggers = workflow.triggers.filter((trigger) => {
            const fault = faultOf(trigger, profile);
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

// EXTERNAL MODULE: ../core/src/expressions/inspect.ts
var inspect = __webpack_require__(1795);
// EXTERNAL MODULE: ../core/src/analysis/simulate-run.ts
var simulate_run = __webpack_require__(5514);
;// CONCATENATED MODULE: ../core/src/analysis/escapes.ts




const mostCombinedJobs = 8;
function findEscapes(analysis) {
    return [...(0,group_by/* groupBy */.$)(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
        const required = graph.workflow.jobs.filter((job) => analysis.requiredPostersOf(job).length > 0);
        const needed = graph.before(...required);
        const guarded = graph.order.filter((job) => needed.has(job) || required.includes(job));
        const singles = guarded.flatMap((job) => {
            const legs = job.legs.length > 1 ? job.legs : [];
            return firstEscape([undefined, ...legs].map((leg) => ({ jobs: [job], leg })), runs, analysis);
        });
        if (singles.length > 0 || !guarded.some(weighsResults))
            return singles;
        const pool = guarded.filter((job) => !required.includes(job)).slice(0, mostCombinedJobs);
        return firstEscape(combinations(pool), runs, analysis);
    });
}
/** Judges a failure in all the runs of one workflow file. The order of statuses is taken to be the worst one. */
function failureJudge(analysis) {
    const { profile, protection } = analysis;
    const firstMatchOnly = profile.judgesFirstMatchOnly && !!protection?.patterns.length;
    const rowOf = ({ context, workflow }) => profile.sharedContextsOverwrite ? context : `${workflow.file}\0${context}`;
    const rowsOf = (0,once/* oncePerKey */.G)((requirement) => (0,group_by/* groupBy */.$)(analysis.runningPostersOf(requirement), rowOf));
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
    const byJob = (0,once/* oncePerKey */.G)((run) => (0,group_by/* groupBy */.$)(run.posters, ({ job }) => job));
    const byLeg = (0,once/* oncePerKey */.G)((run) => (0,group_by/* groupBy */.$)(run.posters, ({ leg }) => leg));
    return (failure, runs) => {
        const brokenIn = (run) => failure.jobs
            .flatMap((job) => (failure.leg ? byLeg(run).get(failure.leg) : byJob(run).get(job)) ?? [])
            .filter(({ job, leg }) => (0,simulate_run/* resultOfLeg */.pj)(run.fates(), job, leg) === 'success');
        // A job whose own red context stops the merge needs no simulation: more red can only hide less.
        if (failure.jobs.length === 1 && !hiding(new Set(runs.flatMap(brokenIn))))
            return undefined;
        const failing = runs.filter((run) => brokenIn(run).length > 0);
        const run = failing.find(({ posters }) => posters.some((poster) => analysis.requirementsOf(poster).length > 0)) ?? failing[0];
        if (!run || (run.caller && reachesRequired(run, analysis)))
            return undefined;
        const outcomes = failing.map((each) => ({ each, fates: each.fatesAfter(failure) }));
        const postersIn = (...results) => outcomes.flatMap(({ each, fates }) => each.posters.filter(({ job, leg }) => results.includes((0,simulate_run/* resultOfLeg */.pj)(fates, job, leg))));
        const hidden = hiding(new Set([...postersIn('failure', 'pending'), ...calledBy(postersIn('failure', 'pending', 'skipped'), analysis)]));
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
function firstEscape(failures, runs, analysis) {
    for (const failure of failures) {
        const escape = analysis.escapeOf(failure, runs);
        if (escape)
            return [escape];
    }
    return [];
}
/** Only an `if` that weighs results can let two failures through where it stops each alone. */
function weighsResults({ condition }) {
    const text = condition?.text ?? '';
    return (0,inspect/* referencesIn */.i)(text).some((path) => path.endsWith('.result')) || (0,inspect/* functionsIn */.v)(text).includes('failure');
}
function combinations(jobs) {
    const subsets = jobs.reduce((found, job) => [...found, ...found.map((subset) => [...subset, job])], [[]]);
    return subsets
        .filter(({ length }) => length > 1)
        .sort((a, b) => a.length - b.length)
        .map((subset) => ({ jobs: subset }));
}

// EXTERNAL MODULE: ../core/src/analysis/requirements.ts
var analysis_requirements = __webpack_require__(5716);
// EXTERNAL MODULE: ../core/src/analysis/job-conditions.ts
var job_conditions = __webpack_require__(608);
// EXTERNAL MODULE: ../core/src/analysis/job-graph.ts
var job_graph = __webpack_require__(188);
;// CONCATENATED MODULE: ../core/src/analysis/runs.ts






function runsOf(contexts, facts) {
    const graphOf = (0,once/* oncePerKey */.G)((workflow) => new job_graph/* JobGraph */.A(workflow));
    return [...(0,group_by/* groupBy */.$)(contexts, ({ trigger }) => trigger)].flatMap(([trigger, ofTrigger]) => {
        if (!(0,ordinary_pull/* runsForSomePull */.TV)(trigger, facts))
            return [];
        const first = ordinary_pull/* moments */.Cl.find((moment) => (0,ordinary_pull/* firesAt */.nM)(trigger, moment, facts)) ?? ordinary_pull/* opened */.Sg;
        const { workflow } = ofTrigger[0];
        return [...(0,group_by/* groupBy */.$)(ofTrigger, ({ job, caller }) => (caller ? ownerOf(job, workflow) : workflow))].map(([owner, posters]) => {
            const { caller } = posters[0];
            const graph = graphOf(owner ?? workflow);
            const settingAt = (moment) => ({
                graph,
                profile: facts.profile,
                github: caller ? undefined : (0,job_conditions/* githubAt */.z6)(trigger, moment, facts.branch),
            });
            const goodAt = (0,once/* oncePerKey */.G)((moment) => (0,simulate_run/* simulateRun */.sX)(settingAt(moment)));
            return {
                trigger,
                graph,
                caller,
                posters,
                moment: first,
                fates: (moment = first) => goodAt(moment),
                fatesAfter: (failure) => (0,simulate_run/* simulateRun */.sX)(settingAt(first), { failure, good: goodAt(first) }),
            };
        });
    });
}
function ownerOf(job, workflow) {
    if (workflow.jobs.includes(job))
        return workflow;
    return workflow.jobs.map(({ called }) => called && ownerOf(job, called)).find(Boolean);
}

;// CONCATENATED MODULE: ../core/src/analysis/analysis.ts








function analyse(facts) {
    const { live, dormant } = splitDormant(facts);
    const contexts = live.flatMap((workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, facts.profile));
    const { requirements, dropped } = (0,analysis_requirements/* readRequirements */.F2)(facts, live, contexts, dormant);
    const pairs = requirements.flatMap((requirement) => requirement.posters.map((poster) => ({ poster, requirement })));
    const byPoster = (0,group_by/* groupBy */.$)(pairs, ({ poster }) => poster);
    const runs = (0,once/* once */.O)(() => runsOf(contexts, facts));
    const running = (0,once/* once */.O)(() => (0,group_by/* groupBy */.$)(runs(), ({ trigger }) => trigger));
    const judge = (0,once/* once */.O)(() => failureJudge(analysis));
    const isRunning = ({ trigger }) => running().has(trigger);
    const requiredByJob = (0,once/* once */.O)(() => (0,group_by/* groupBy */.$)([...byPoster.keys()].filter(isRunning), ({ job }) => job));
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
        runningPostersOf: (0,once/* oncePerKey */.G)((requirement) => requirement.posters.filter(isRunning)),
        filteredTriggers: (0,once/* once */.O)(() => requirements
            .map((requirement) => triggersOf(analysis.runningPostersOf(requirement)))
            .filter((triggers) => triggers.every(({ filters }) => filters.some(workflows_filters/* isPathFilter */.MV)))
            .map((triggers) => new Set(triggers))),
        escapeOf: (failure, among) => judge()(failure, among),
        escapes: (0,once/* once */.O)(() => findEscapes(analysis)),
    };
    return analysis;
}
function isRequired(job, analysis) {
    return analysis.requiredPostersOf(job).length > 0;
}
function triggersOf(posters) {
    return [...new Set(posters.map(({ trigger }) => trigger))];
}


/***/ }),

/***/ 489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ patternsFor),
/* harmony export */   x: () => (/* binding */ intendedContext)
/* harmony export */ });
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3753);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7532);
/* harmony import */ var _report_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(798);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9468);




const withoutEvent = (text) => text.replace(/ \((push|pull[_-]request\w*|schedule|release)\)$/, '');
const wordsOf = (text) => text
    .split(/[\s,()]+/)
    .sort()
    .join(' ');
/** The patterns that require these contexts, for a fix. */
function patternsFor(posters) {
    return (0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([...new Set(posters.map(({ context }) => (0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)((0,_protection_patterns__WEBPACK_IMPORTED_MODULE_1__/* .escapePattern */ .M)(context))))]);
}
/** The context that a pattern which matches none was most likely written for. */
function intendedContext(pattern, analysis) {
    const { profile } = analysis;
    // Pull request contexts come first: they are the ones to require.
    const candidates = analysis.contexts
        .filter(({ trigger }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_2__/* .concernsPulls */ .S4)(trigger))
        .sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const plain = pattern.replace(/\\(.)/g, '$1');
    const stem = withoutEvent(plain);
    const lowered = (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .E)(pattern.toLowerCase(), profile);
    const stemOfJob = ({ context }, name) => `${context.slice(0, context.indexOf('/ '))}/ ${name}`;
    const causes = [
        [({ context }) => context === pattern, 'A pattern is a glob, so its brackets and braces need escaping.'],
        [({ context }) => context === plain.trim(), 'The blanks around the pattern are part of it.'],
        [
            ({ context }) => context.normalize() === plain.normalize(),
            'The two look the same, but their accented letters are composed differently in Unicode.',
        ],
        [({ context }) => withoutEvent(context) === plain, 'The pattern lacks the event that ends every context.'],
        [({ context }) => withoutEvent(context) === stem, `On Gitea ${profile.version} the job posts under another event.`],
        [({ context }) => 'matches' in lowered && lowered.matches(context.toLowerCase()), 'The letter case differs.'],
        [
            ({ context, leg }) => !!leg && wordsOf(context) === wordsOf(plain),
            'Gitea orders matrix values by their keys, not as written.',
        ],
        [
            ({ job }) => job.name === plain || job.key === plain,
            "A context holds the workflow's name and the event, not the job's name alone.",
        ],
        [
            (poster) => !!poster.leg && `${stem} (`.startsWith(`${stemOfJob(poster, poster.job.name)} (`),
            'The job has a matrix, and posts one context for each leg, with its values as Gitea prints them.',
        ],
        [(poster) => stemOfJob(poster, poster.job.key) === stem, "The job has a name, which takes its key's place."],
    ];
    const closest = (posters) => {
        const context = (0,_nearest__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .p)(withoutEvent(plain), posters.map((poster) => withoutEvent(poster.context)));
        return posters.find((poster) => withoutEvent(poster.context) === context);
    };
    for (const [fits, cause] of causes) {
        const poster = closest(candidates.filter(fits));
        if (poster)
            return { poster, cause, certain: true };
    }
    const unrequired = candidates.filter(({ job }) => analysis.requiredPostersOf(job).length === 0);
    const poster = closest(unrequired.length > 0 ? unrequired : candidates);
    const isUnevaluated = poster?.job.name.includes('${{') && poster.context.includes('${{');
    const cause = isUnevaluated
        ? `Gitea ${profile.version} leaves the expression in this job's name as it is written.`
        : 'The job or its workflow may have been renamed or removed.';
    return poster && { poster, cause, certain: false };
}


/***/ }),

/***/ 9064:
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
/** The issues that the comments beside a mask name. A short name, as in `ops#12`, stays as it is and cannot be looked up. */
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

/***/ 608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ conditionHolds),
/* harmony export */   MJ: () => (/* binding */ hidesFailure),
/* harmony export */   Uo: () => (/* binding */ hangsOnCancelled),
/* harmony export */   yN: () => (/* binding */ afterNeeds),
/* harmony export */   ys: () => (/* binding */ isBareAlways),
/* harmony export */   z6: () => (/* binding */ githubAt)
/* harmony export */ });
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1439);
/* harmony import */ var _expressions_inspect__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1795);
/* harmony import */ var _workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8109);



/** What every ordinary pull request's `github` context has in common. The rest is run-time data. */
function githubAt({ event }, { action, headBranch }, branch) {
    if (event === 'push') {
        const ref = `refs/heads/${headBranch}`;
        const payload = { ref, action: null, pull_request: null };
        return {
            event_name: event,
            ref,
            ref_name: headBranch,
            ref_type: 'branch',
            base_ref: '',
            head_ref: '',
            event: payload,
        };
    }
    const [ref, name] = event === 'pull_request' ? ['refs/pull/1/head', '1'] : [`refs/heads/${branch}`, branch];
    const pull = { merged: false, state: 'open', base: { ref: branch } };
    // The payload's word differs from the one that `types` uses.
    const payload = { action: action === 'synchronize' ? 'synchronized' : action, pull_request: pull };
    return { event_name: event, ref, ref_name: name, base_ref: branch, event: payload };
}
/** The scope of a job whose needs ended with these results, by key. */
function afterNeeds(results) {
    const all = [...results.values()];
    return {
        needs: Object.fromEntries([...results].map(([key, result]) => [key, { result }])),
        status: {
            success: all.every((result) => result === 'success'),
            failure: all.includes('failure'),
            cancelled: false,
        },
        starSkipsObjects: true,
    };
}
function conditionHolds(job, leg, scope, profile) {
    const text = job.condition?.text || 'success()';
    if (profile.serverEvaluatesBlockedJobIf && job.needs.length > 0 && leg) {
        if ((0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__/* .evaluateCondition */ .F9)(text, { ...scope, matrix: null }) === false)
            return false;
    }
    return (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__/* .evaluateCondition */ .F9)(text, { ...scope, matrix: leg?.values ?? null });
}
function isBareAlways(job) {
    return (job.condition?.text
        .replace(/^\$\{\{/, '')
        .replace(/\}\}$/, '')
        .trim() === 'always()');
}
/** Whether the server reaches `cancelled()` in the job's `if` on a release that never comes back from it. */
function hangsOnCancelled(job, scope, profile) {
    const text = job.condition?.text ?? '';
    if (!profile.cancelledFunctionHangs || job.needs.length === 0 || !(0,_expressions_inspect__WEBPACK_IMPORTED_MODULE_1__/* .functionsIn */ .v)(text).includes('cancelled'))
        return false;
    // `&&` and `||` stop early, so a call that is never reached can be swapped for one that cannot be evaluated.
    const trap = text.replace(/cancelled\s*\(\s*\)/gi, "fromJSON('{')");
    return (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._3)(trap, { ...scope, matrix: null }).kind !== 'value';
}
/** Whether `continue-on-error` hides this leg's failure from the jobs that need it. */
function hidesFailure({ continueOnError }, leg, profile) {
    if (!continueOnError?.masks || !profile.continueOnErrorIsSuccessToDependants)
        return false;
    if (!continueOnError.text.includes('${{'))
        return true;
    const result = (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._3)(continueOnError.text, (0,_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__/* .creationScope */ .iS)(leg));
    return result.kind === 'value' && result.value === true;
}


/***/ }),

/***/ 9468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ verdictAt),
/* harmony export */   C6: () => (/* binding */ pushedAgain),
/* harmony export */   Cl: () => (/* binding */ moments),
/* harmony export */   S4: () => (/* binding */ concernsPulls),
/* harmony export */   Sg: () => (/* binding */ opened),
/* harmony export */   TV: () => (/* binding */ runsForSomePull),
/* harmony export */   UU: () => (/* binding */ findGap),
/* harmony export */   nM: () => (/* binding */ firesAt)
/* harmony export */ });
/* harmony import */ var _workflows_example_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9013);
/* harmony import */ var _workflows_filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4385);
/* harmony import */ var _workflows_triggers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1709);



const opened = { action: 'opened', headBranch: 'feature/example' };
const pushedAgain = { ...opened, action: 'synchronize' };
const moments = [opened, pushedAgain];
/** Whether a trigger's runs post on the head of a pull request, if they start at all. */
function concernsPulls(trigger) {
    return trigger.event === 'push' || (0,_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(trigger);
}
function verdictAt(trigger, moment, changedFiles, target) {
    const event = (0,_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(trigger)
        ? { kind: 'pull', action: moment.action, targetBranch: target.branch, changedFiles }
        : { kind: 'push', branch: moment.headBranch, changedFiles };
    return (0,_workflows_triggers__WEBPACK_IMPORTED_MODULE_0__/* .judgeTrigger */ .YX)(trigger, event, target.profile);
}
/** Whether the trigger starts a run at that moment, leaving its path filters aside. */
function firesAt(trigger, moment, target) {
    const verdict = verdictAt(trigger, moment, [], target);
    return verdict.outcome === 'filtered' ? verdict.blame.every(_workflows_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV) : verdict.outcome === 'runs';
}
function letsSomeFileThrough(trigger, { profile }) {
    return !trigger.filters.some(_workflows_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV) || (0,_workflows_example_paths__WEBPACK_IMPORTED_MODULE_2__/* .examplePath */ .A)({ through: [trigger] }, profile) !== undefined;
}
function runsForSomePull(trigger, target) {
    return moments.some((moment) => firesAt(trigger, moment, target)) && letsSomeFileThrough(trigger, target);
}
/** A moment at which none of the triggers fires, whatever the pull request changes. */
function findGap(triggers, target) {
    const pushes = triggers.filter(({ event }) => event === 'push');
    const unlucky = pushes.length > 0 ? (0,_workflows_example_paths__WEBPACK_IMPORTED_MODULE_2__/* .exampleBranch */ .j)({ keptOut: pushes }, target.profile) : undefined;
    const others = unlucky === undefined || unlucky === target.branch ? [] : [unlucky];
    const candidates = [
        ...moments,
        ...others.flatMap((headBranch) => moments.map((moment) => ({ ...moment, headBranch }))),
    ];
    return candidates.find((moment) => !triggers.some((trigger) => firesAt(trigger, moment, target)));
}


/***/ }),

/***/ 5716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   HE: () => (/* binding */ isCatchAll),
/* harmony export */   TS: () => (/* binding */ looksLikeActions),
/* harmony export */   _i: () => (/* binding */ isUnmet)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3753);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7532);
/* harmony import */ var _protection_protection__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5196);
/* harmony import */ var _rules_checklist_context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2729);
/* harmony import */ var _workflows_contexts__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8018);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9468);







function readRequirements(facts, live, contexts, dormant) {
    const { profile, protection, external = [] } = facts;
    const onPulls = contexts.filter(({ trigger }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .concernsPulls */ .S4)(trigger));
    const externals = external.map((pattern) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(pattern, profile)).filter((glob) => 'matches' in glob);
    const checklists = checklistContexts(live);
    const requirements = [];
    const dropped = [];
    for (const pattern of new Set(protection ? (0,_protection_protection__WEBPACK_IMPORTED_MODULE_3__/* .requiredPatterns */ .$)(protection) : [])) {
        const matcher = (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(pattern, profile);
        if ('invalid' in matcher) {
            dropped.push({ pattern, reason: matcher.invalid });
            continue;
        }
        const matches = ({ context }) => matcher.matches(context);
        const posters = onPulls.filter(matches);
        const isListed = external.includes(pattern) || externals.some((glob) => glob.matches(matcher.literal ?? pattern));
        const meantFor = dormant.filter((source) => source.contexts?.some(matches));
        requirements.push({
            pattern,
            matcher,
            posters,
            doubtful: onPulls.filter((posted) => posted.undecided && !matches(posted) && (0,_workflows_contexts__WEBPACK_IMPORTED_MODULE_4__/* .mightMatch */ .$X)(matcher, posted)),
            external: isListed || (posters.length === 0 && meantFor.length === 0 && checklists.some((name) => matcher.matches(name))),
            dormant: meantFor.length > 0 ? meantFor : unreadableSources(pattern, matcher, live, dormant),
        });
    }
    return { requirements, dropped };
}
/** Whether the pattern would match any job of that workflow, as `*` and `CI / *` do, and so does not name this one. */
function isCatchAll({ matcher }, { context }) {
    return matcher.matches(`${context.slice(0, context.indexOf('/ '))}/ \u2026${context.slice(context.lastIndexOf(' ('))}`);
}
function isUnmet({ posters, doubtful, external }) {
    return posters.length === 0 && doubtful.length === 0 && !external;
}
function looksLikeActions(pattern) {
    return /(^|\s|\*)\/ /.test(pattern);
}
function checklistContexts(workflows) {
    const steps = workflows.flatMap(({ jobs }) => jobs).flatMap((job) => job.steps);
    const gates = steps.filter(({ uses }) => uses?.includes('sop-checklist-gate'));
    return [_rules_checklist_context__WEBPACK_IMPORTED_MODULE_5__/* .defaultChecklistContext */ .N, ...gates.flatMap((step) => step.with['status-context'] ?? [])];
}
/** A file that is not even YAML has no known contexts: it is the suspect for a pattern that names no known workflow. */
function unreadableSources(pattern, matcher, live, dormant) {
    const unreadable = dormant.filter(({ contexts }) => contexts === undefined);
    if (matcher.prefix === '' && matcher.matches('any / job (pull_request)'))
        return unreadable;
    if (!looksLikeActions(pattern) ||
        live.some(({ name }) => pattern.toLowerCase().startsWith(`${name} /`.trim().toLowerCase())))
        return [];
    const stemOf = ({ place }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(place.file).name;
    const stem = (0,_nearest__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .p)(pattern.split(' / ')[0] ?? '', unreadable.map(stemOf));
    return unreadable.filter((source) => stemOf(source) === stem).slice(0, 1);
}


/***/ }),

/***/ 5514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lj: () => (/* binding */ waitsForNothing),
/* harmony export */   pj: () => (/* binding */ resultOfLeg),
/* harmony export */   sX: () => (/* binding */ simulateRun)
/* harmony export */ });
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1439);
/* harmony import */ var _workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8109);
/* harmony import */ var _job_conditions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(608);
/* harmony import */ var _summary_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5222);




function resultOfLeg(fates, job, leg) {
    return fates.get(job)?.legs[leg ? job.legs.indexOf(leg) : 0] ?? 'pending';
}
/** What becomes of each job of a run: for a good pull request, or for a bad one given the good one's fates. */
function simulateRun(setting, bad) {
    const { graph, github, profile } = setting;
    const fates = new Map();
    const resultsIn = (source, job, which) => new Map(graph.needsOf(job).map((need) => [need.key, source.get(need)?.[which] ?? 'pending']));
    const starts = (job, leg) => {
        const actual = [...resultsIn(fates, job, 'result').values()];
        const open = ['pending', 'unknown'].find((result) => actual.includes(result));
        if (open)
            return open;
        const scope = { ...(0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .afterNeeds */ .yN)(resultsIn(fates, job, 'reported')), github };
        if (waitsForNothing(job, setting) || (0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .hangsOnCancelled */ .Uo)(job, scope, profile))
            return 'pending';
        const allSucceeded = actual.every((result) => result === 'success');
        if (profile.onlyBareAlwaysRunsAfterFailedNeed && !allSucceeded && !(0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .isBareAlways */ .ys)(job))
            return 'skipped';
        const holds = (0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .conditionHolds */ .C)(job, leg, scope, profile);
        if (typeof holds === 'boolean')
            return holds ? 'runs' : 'skipped';
        const asUsual = !bad || graph.needsOf(job).every((need) => fates.get(need)?.reported === bad.good.get(need)?.reported);
        return holds === 'unknown' && asUsual ? 'assumed' : 'unknown';
    };
    const ends = (job, leg) => {
        if (bad?.failure.jobs.includes(job) && (bad.failure.leg ?? leg) === leg)
            return 'failure';
        const allowances = (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_1__/* .allowancesOf */ .bK)(job);
        if (allowances) {
            const isFine = ([key, result]) => result === 'success' || (result === 'skipped' ? allowances.skipped : allowances.failed).includes(key);
            return [...resultsIn(fates, job, 'result')].every(isFine) ? 'success' : 'failure';
        }
        const reported = resultsIn(fates, job, 'reported');
        const isAlwaysRed = () => [...reported.values()].some((result) => result !== 'success') && (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_1__/* .failsOn */ .Hu)(job, reported, github);
        if (!bad)
            return isAlwaysRed() ? 'failure' : 'success';
        // One that is red anyway stays red, and one that runs only after a failure is there to report it.
        if (resultOfLeg(bad.good, job, leg) !== 'success')
            return 'failure';
        const reaction = (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_1__/* .reactionTo */ .dF)(job, reported, resultsIn(bad.good, job, 'reported'), github);
        return { fails: 'failure', passes: 'success', unknown: 'unknown' }[reaction];
    };
    for (const job of graph.order) {
        const usual = bad?.failure.jobs.includes(job) ? undefined : bad?.good.get(job);
        if (usual && graph.needsOf(job).every((need) => fates.get(need) === bad?.good.get(need))) {
            fates.set(job, usual);
            continue;
        }
        const started = (0,_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__/* .legsOf */ .xi)(job).map((leg) => starts(job, leg));
        const legs = started.map((start, index) => start === 'runs' || start === 'assumed' ? ends(job, job.legs[index]) : start);
        const shown = legs.map((result, index) => result === 'failure' && (0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .hidesFailure */ .MJ)(job, job.legs[index], profile) ? 'success' : result);
        const result = overall(legs);
        fates.set(job, {
            legs,
            result,
            reported: overall(profile.needsResultIsLastLeg ? shown.slice(-1) : shown),
            assumed: started.includes('assumed'),
            switchedOffBy: result === 'skipped' && !bad ? blameForSkip(job, fates, setting) : undefined,
        });
    }
    return fates;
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
    return profile.serverEvaluatesBlockedJobIf && !!job.condition?.text && !(0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(job.condition.text);
}
function overall(legs) {
    return ['pending', 'failure', 'unknown', 'success'].find((result) => legs.includes(result)) ?? 'skipped';
}
function blameForSkip(job, fates, { graph, github, profile }) {
    const whatever = { github, status: { cancelled: false } };
    if ((0,_workflows_server_expressions__WEBPACK_IMPORTED_MODULE_2__/* .legsOf */ .xi)(job).every((leg) => (0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .conditionHolds */ .C)(job, leg, whatever, profile) === false))
        return job;
    const outlivesSkip = profile.onlyBareAlwaysRunsAfterFailedNeed
        ? (0,_job_conditions__WEBPACK_IMPORTED_MODULE_0__/* .isBareAlways */ .ys)(job)
        : (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(job.condition?.text ?? '');
    return outlivesSkip
        ? undefined
        : graph
            .needsOf(job)
            .map((need) => fates.get(need)?.switchedOffBy)
            .find(Boolean);
}


/***/ }),

/***/ 5222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bK: () => (/* binding */ allowancesOf),
  o4: () => (/* binding */ doesNoWork),
  Hu: () => (/* binding */ failsOn),
  RT: () => (/* binding */ isSummary),
  MF: () => (/* binding */ looksAtResults),
  dF: () => (/* binding */ reactionTo),
  _6: () => (/* binding */ readsStarResults),
  uG: () => (/* binding */ referencesOfStep)
});

// EXTERNAL MODULE: ../core/src/expressions/evaluate.ts + 2 modules
var evaluate = __webpack_require__(1439);
// EXTERNAL MODULE: ../core/src/expressions/inspect.ts
var inspect = __webpack_require__(1795);
// EXTERNAL MODULE: ../core/src/analysis/job-conditions.ts
var job_conditions = __webpack_require__(608);
// EXTERNAL MODULE: ../core/src/expressions/template.ts
var template = __webpack_require__(7721);
;// CONCATENATED MODULE: ../core/src/analysis/result-scripts.ts


function referencesOf(texts) {
    return texts.filter(template/* hasExpression */.xS).flatMap(inspect/* referencesIn */.i);
}
function onlyPrints({ run }) {
    return run?.split('\n').every((line) => prints(line) || onlyBranches(line)) ?? false;
}
/** Whether a step is written to end in failure, and not, say, to send a message. */
function failsOnPurpose({ run = '', with: inputs }) {
    return /\bexit\W{1,2}[1-9]|^[ \t]*false\b|\bsetFailed\(|\bthrow /m.test([run, inputs.script ?? ''].join('\n'));
}
/** What a step makes of a need that failed or was skipped. `undefined` if it does no more with that result than print it. */
function reactionOfScript(step, job, key, result) {
    const statements = statementsOf(step, job);
    const own = statements.filter((text) => readsResultOf(key, referencesOf([text])));
    if (own.length === 0)
        return undefined;
    if (result === 'failure')
        return 'fails';
    if (own.some(takesEitherSuccess))
        return 'unknown';
    return reactionToSkipped(own.join('\n')) ?? reactionToSkipped(statements.join('\n')) ?? 'unknown';
}
/** A script cannot be run here, but the results that it names tell which it lists: the good ones or the bad ones. */
function reactionToSkipped(code) {
    const [success, failure, skipped] = ['success', 'failure', 'skipped'].map((word) => code.includes(word));
    if (success)
        return skipped ? 'passes' : 'fails';
    if (failure)
        return skipped ? 'fails' : 'passes';
    return undefined;
}
/** As in `[ $a = success ] || [ $b = success ]`, where a skip of one is excused by the other. */
function takesEitherSuccess(line) {
    const joint = line.includes('!=') ? '&&' : '||';
    return line.split(joint).filter((part) => part.includes('success')).length > 1;
}
function readsResultOf(key, references) {
    const need = `needs.${key.toLowerCase()}`;
    return references.some((path) => path === 'needs' || path === need || path === `${need}.result`);
}
/** The script's lines that do more than print, with variables filled in, and the values that go to a program unseen. */
function statementsOf({ run = '', with: inputs, env }, job) {
    const variables = new Map(Object.entries({ ...job.env, ...env }));
    const unnamed = new Map(variables);
    const lines = run.split('\n').flatMap((line) => {
        const filled = line.replace(/\$\{?(\w+)\}?/g, (written, name) => {
            unnamed.delete(name);
            return variables.get(name) ?? written;
        });
        return prints(line) ? [] : [filled];
    });
    // A program that the script starts sees every variable, also one that is printed.
    const handedOn = lines.some((line) => /^\s*(\.\/|(node|python3?|bash|sh|make|jq)\s)/.test(line))
        ? variables
        : unnamed;
    return [...lines, ...Object.values(inputs), ...handedOn.values()];
}
/** To the log or the job's summary. What goes to a pipe or another file may be read again. */
function prints(line) {
    const code = withoutData(line).replace(/>&2|>> ?"?\$\{?GIT(HUB|EA)_STEP_SUMMARY\}?"?/, '');
    return /^(#.*|true|exit 0|(echo|printf)\b[^|;&`>(]*|)$/.test(code);
}
/** A condition that is false fails nothing. */
function onlyBranches(line) {
    return /^((el)?if [^;]*; *then|else|fi)$/.test(withoutData(line));
}
function withoutData(line) {
    const shell = ((0,template/* splitTemplate */.LL)(line) ?? [line]).filter((part) => typeof part === 'string').join('');
    const isCode = (text) => /^"/.test(text) && /\$\(|`|_STEP_SUMMARY/.test(text);
    return shell.replace(/'[^']*'|"[^"]*"/g, (text) => (isCode(text) ? text : '')).trim();
}

;// CONCATENATED MODULE: ../core/src/analysis/summary-jobs.ts




function referencesOfStep(step, job) {
    const inputs = [step.with, step.env, job.env].flatMap((values) => Object.values(values));
    return [...(0,inspect/* referencesIn */.i)(step.condition?.text ?? ''), ...referencesOf([step.run ?? '', ...inputs])];
}
function readsAnyResult(references) {
    return references.some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
}
/** Whether the job tests nothing itself: its steps only look at results, print, check out or exit. */
function doesNoWork(job) {
    const isIdle = (step) => onlyPrints({ ...step, run: step.run?.replace(/\bexit \d+$/m, '') }) || /\/checkout@/.test(step.uses ?? '');
    return !job.uses && job.steps.every((step) => isIdle(step) || readsAnyResult(referencesOfStep(step, job)));
}
function looksAtResults(job) {
    return job.steps.some((step) => readsAnyResult(referencesOfStep(step, job)));
}
/** A job that is there to stand for the jobs that it needs. */
function isSummary(job) {
    return (job.needs.length > 0 && doesNoWork(job) && (looksAtResults(job) || (0,evaluate/* callsStatusFunction */.AT)(job.condition?.text ?? '')));
}
function readsStarResults(job) {
    const references = [
        ...(0,inspect/* referencesIn */.i)(job.condition?.text ?? ''),
        ...job.steps.flatMap((step) => referencesOfStep(step, job)),
    ];
    return references.some((path) => path.startsWith('needs.*'));
}
/** What a job that uses our `all-required` action lets pass; `undefined` for any other job. */
function allowancesOf(job) {
    const step = job.steps.find(({ uses, continueOnError }) => /\/all-required(@|$)/.test(uses ?? '') && !continueOnError?.masks);
    const keysIn = (input) => step?.with[input]?.split(/[\s,]+/) ?? [];
    return step && { skipped: keysIn('allow-skipped'), failed: keysIn('allow-failed') };
}
/** Whether a job's steps fail when its needs show `now`, given that they pass when they show `usual`. */
function reactionTo(job, now, usual, github) {
    const changed = [...now].filter(([key, result]) => result !== usual.get(key));
    if (changed.length === 0)
        return 'passes';
    // In a step the status functions tell of the earlier steps, not of the needs.
    const stepScope = (results) => ({
        ...(0,job_conditions/* afterNeeds */.yN)(results),
        github,
        status: (0,job_conditions/* afterNeeds */.yN)(new Map()).status,
    });
    const reactions = job.steps.map((step) => {
        if (step.continueOnError?.masks || onlyPrints(step))
            return 'passes';
        const condition = step.condition?.text || 'success()';
        const runs = (0,evaluate/* evaluateCondition */.F9)(condition, stepScope(now));
        if (runs === false)
            return 'passes';
        if ((0,evaluate/* evaluateCondition */.F9)(condition, stepScope(usual)) === false)
            return runs === true && failsOnPurpose(step) ? 'fails' : 'unknown';
        const seen = changed.flatMap(([key, result]) => reactionOfScript(step, job, key, result) ?? []);
        if (seen.length === 0)
            return runs !== true && readsAnyResult((0,inspect/* referencesIn */.i)(condition)) ? 'unknown' : 'passes';
        return worstOf(seen);
    });
    return worstOf(reactions);
}
function worstOf(reactions) {
    return ['fails', 'unknown'].find((reaction) => reactions.includes(reaction)) ?? 'passes';
}
/** Whether a summary job fails on results that a good pull request always gives it, as far as its files prove. */
function failsOn(job, results, github) {
    // A script that reads anything else may know when to excuse a skipped job.
    const readsOnlyNeeds = job.steps.every((step) => !/\$\{?GIT(HUB|EA)_(?!STEP_SUMMARY)/.test(step.run ?? '') &&
        referencesOfStep(step, job).every((path) => path.endsWith('.result') || path === 'needs'));
    const succeeded = new Map([...results.keys()].map((key) => [key, 'success']));
    return isSummary(job) && readsOnlyNeeds && reactionTo(job, results, succeeded, github) === 'fails';
}


/***/ }),

/***/ 6589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ holeOf),
/* harmony export */   JF: () => (/* binding */ wedge),
/* harmony export */   fk: () => (/* binding */ hole)
/* harmony export */ });
/* harmony import */ var _report_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(798);
/* harmony import */ var _workflows_example_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9013);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9468);



/** A good pull request that is stuck. `outcome` ends the sentence that describes it. */
function wedge(analysis, outcome, pull = {}) {
    const { words, data } = describe(analysis, pull);
    return { kind: 'wedge', witness: { description: `${words} ${outcome}`, ...data, failingJobs: [] } };
}
/** A bad pull request that merges. */
function hole(analysis, failure, pull = {}) {
    const { words, data } = describe(analysis, pull);
    const failingJobs = failure.jobs.map(({ key }) => key);
    const part = failure.leg ? ` ${failure.leg.label}` : failure.step === undefined ? '' : ` in step ${failure.step + 1}`;
    const description = `${words} and breaks ${(0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(failingJobs) || 'something'}${part} can merge`;
    return {
        kind: 'hole',
        witness: { description, ...data, failingJobs, failingLeg: failure.leg?.label, failingStep: failure.step },
    };
}
function holeOf(analysis, { failure, run, hidden }) {
    return hole(analysis, failure, {
        moment: run.moment,
        triggers: [run.trigger, ...(hidden ? [hidden.green.trigger] : [])],
    });
}
function describe(analysis, pull) {
    const { moment = _ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .opened */ .Sg, fromFork = false, secondPull } = pull;
    const changedFiles = pull.changedFiles ?? filesThatStart(pull.triggers ?? [], moment, analysis);
    const secondPush = moment.action === 'synchronize' || undefined;
    const headBranch = moment.headBranch === _ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .opened */ .Sg.headBranch ? undefined : moment.headBranch;
    const origin = fromFork ? ' from a fork' : headBranch ? ` from a branch named ${headBranch}` : '';
    const words = `a pull request${origin} that changes ${(0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(changedFiles)}${secondPush ? ' in a second push' : ''}`;
    return { words, data: { changedFiles, fromFork, headBranch, secondPush, secondPull } };
}
/** Few files whose change starts these triggers and gets every other requirement posted, so that only one fault shows. */
function filesThatStart(triggers, moment, analysis) {
    const files = [];
    const starts = (trigger) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_1__/* .verdictAt */ .Bn)(trigger, moment, files, analysis).outcome === 'runs';
    const startOne = (choices) => {
        const all = [...choices];
        const file = all.length === 0 || all.some(starts) ? undefined : (0,_workflows_example_paths__WEBPACK_IMPORTED_MODULE_2__/* .examplePath */ .A)({ through: all.slice(0, 1) }, analysis.profile);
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

/***/ 2592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   Vd: () => (/* binding */ getIssueState),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   ts: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6006);



const issue = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});
/** Issues without pull requests, newest first. */
function listIssues(repo, state, most) {
    return repo.api.list(['issues'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(issue), { query: { state, type: 'issues' }, most });
}
function createIssue(repo, content) {
    return repo.api.write('POST', ['issues'], content, issue);
}
function editIssue(repo, number, changes) {
    return repo.api.write('PATCH', ['issues', number], changes, issue);
}
async function getIssueState(repo, number) {
    const found = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], repo.api.get(['issues', number], issue));
    if (found)
        return found.state === 'open' ? 'open' : 'closed';
    // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
    const open = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], listIssues(repo, 'open'));
    if (!open)
        return 'unreadable';
    return open.some((candidate) => candidate.number === number) ? 'open' : 'missing';
}


/***/ }),

/***/ 5196:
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

/***/ 2729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defaultChecklistContext)
/* harmony export */ });
/** What `sop-checklist-gate` posts through the API unless its input `status-context` names another. */
const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';


/***/ }),

/***/ 3293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule)
/* harmony export */ });
function defineRule(id, find) {
    return { id, check: (analysis, options) => find(analysis, options).map((found) => ({ rule: id, ...found })) };
}


/***/ }),

/***/ 4218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readIssueStates)
/* harmony export */ });
/* harmony import */ var _gitea_issues__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2592);

/** Looks up each `#12` and `owner/repo#12` once. Offline it knows none. */
async function readIssueStates(subject, references) {
    const home = references.length > 0 ? await subject.repo() : undefined;
    if (!home)
        return new Map();
    const stateOf = async (reference) => {
        const [name = '', number] = reference.split('#');
        if (name !== '' && !/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(name))
            return [reference, 'unreadable'];
        const look = () => (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .getIssueState */ .Vd)(name ? home.gitea.repo(name) : home, Number(number));
        // An unreadable issue only gets a note, so one stray refusal must not be enough.
        const state = await look();
        return [reference, state === 'unreadable' ? await look() : state];
    };
    return new Map(await Promise.all([...new Set(references)].map(stateOf)));
}


/***/ }),

/***/ 6813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ warnOfMissingFolder)
/* harmony export */ });
/** Says so where the workflows folder that the user named was not found: a slip of the pen would pass in silence. */
function warnOfMissingFolder({ settings, notes }, found) {
    const rule = 'no-workflows';
    if (!settings.workflowsDir || found !== undefined || notes.some((note) => note.rule === rule))
        return;
    notes.push({
        rule,
        severity: 'warning',
        message: `there is no folder ${settings.workflowsDir}, so no workflow was checked`,
        fix: 'correct workflows-dir, or leave it out to look where Gitea does',
    });
}


/***/ }),

/***/ 9013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ examplePath),
/* harmony export */   j: () => (/* binding */ exampleBranch)
/* harmony export */ });
/* harmony import */ var _discovery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4160);
/* harmony import */ var _filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4385);


const commonPaths = ['src/main.js', 'docs/guide.md', 'LICENSE', 'notes.txt', '.editorconfig', 'other/deep/example'];
const commonBranches = ['feature/example', 'example', 'main', 'fix/deep/example', '0'];
const mostCombinations = 40;
/**
 * A file whose change alone the triggers' path filters treat as wanted: README.md if that will do, else one of
 * `realPaths`, else one made up from the patterns. `undefined` if none is found.
 */
function examplePath(wanted, profile, realPaths = []) {
    const isWorkflow = (path) => _discovery__WEBPACK_IMPORTED_MODULE_0__/* .workflowFolders */ .lk.some((folder) => path.startsWith(`${folder}/`));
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


/***/ })

};
