export const id = 3534;
export const ids = [3534];
export const modules = {

/***/ 4829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ summaryOver)
/* harmony export */ });
/* harmony import */ var _summary_actions__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(512);
/* harmony import */ var _summary_jobs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1995);


/** The required summary job that needs this job, directly or not, and that lets none of its failures through. */
function summaryOver(job, analysis) {
    for (const run of analysis.runs().filter(({ graph }) => graph.workflow.jobs.includes(job))) {
        const summary = [...run.graph.after(job)].findLast((later) => standsForNeeds(later, run, analysis));
        if (!summary)
            continue;
        // A job that the usual pull request skips cannot be made to fail, so the other jobs show whether the summary is sound.
        const isSkipped = run.fates().get(job)?.result === 'skipped';
        const escapes = analysis
            .escapes()
            .filter(({ failure, run: { graph } }) => (isSkipped ? graph === run.graph : failure.jobs.includes(job)));
        if (isSkipped && run.fates().get(summary)?.result === 'skipped')
            continue;
        if (escapes.every(({ unsure }) => unsure))
            return { summary, run, isSure: escapes.length === 0 };
    }
    return undefined;
}
function standsForNeeds(job, { posters }, analysis) {
    return (analysis.requiredPostersOf(job).some((poster) => posters.includes(poster)) &&
        ((0,_summary_jobs__WEBPACK_IMPORTED_MODULE_0__/* .isSummary */ .RT)(job) || (0,_summary_jobs__WEBPACK_IMPORTED_MODULE_0__/* .looksAtResults */ .MF)(job) || (0,_summary_actions__WEBPACK_IMPORTED_MODULE_1__/* .summaryActionOf */ .Si)(job) !== undefined));
}


/***/ }),

/***/ 2492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ directiveForms),
/* harmony export */   e: () => (/* binding */ directiveJobs)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7008);


/** Each job that runs on a push or a pull request, with its pull request contexts, or its push contexts if it has no others. */
function directiveJobs(analysis, among) {
    const posted = analysis.contexts.filter(({ trigger, job }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(trigger) && (among?.jobs.has(job) ?? true));
    return [...(0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(posted, ({ job }) => job)].map(([job, all]) => {
        const [first, ...rest] = all.filter(({ trigger }) => trigger.event !== 'push');
        return { job, posters: first ? [first, ...rest] : all };
    });
}
const directiveForms = [
    '# bp-required: yes',
    '# bp-required: pending #123',
    '# bp-exempt: <reason>',
];


/***/ }),

/***/ 1935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ auditRules)
});

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/audit/analysis/define-rule.ts
var define_rule = __webpack_require__(506);
// EXTERNAL MODULE: ../core/src/audit/analysis/own-statuses.ts
var own_statuses = __webpack_require__(1925);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var analysis_requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/audit/analysis/witnesses.ts
var witnesses = __webpack_require__(1761);
;// CONCATENATED MODULE: ../core/src/audit/rules/actions-switched-off.ts





const actionsSwitchedOff = (0,define_rule/* defineRule */.Km)({
    id: 'actions-switched-off',
    about: 'Actions is switched off in the repository, so no workflow runs.',
    severity: 'error',
    check: (analysis) => {
        const { actionsOff, live, requirements, branch, repository = 'this repository' } = analysis;
        if (!actionsOff || live.length === 0)
            return [];
        const ofGates = (0,own_statuses/* gateStatusesIn */.x)(live);
        const affects = requirements
            .filter((requirement) => requirement.external
            ? ofGates.some(({ context }) => requirement.matcher.matches(context))
            : (0,analysis_requirements/* possiblePosters */.Qn)(requirement).length > 0)
            .map(({ pattern }) => pattern);
        const common = {
            message: `Actions is switched off in ${repository}, so no workflow runs`,
            fix: 'enable Actions under Settings, Repository',
            subject: 'actions',
        };
        if (affects.length === 0)
            return [{ ...common, severity: 'warning' }];
        return [
            {
                ...common,
                severity: 'error',
                explanation: `${branch} requires ${(0,wording/* listed */.KE)(affects.map(wording/* quoted */.TL))}, which a workflow should post.`,
                pattern: affects[0],
                affects,
                ...(0,witnesses/* wedge */.JF)(analysis, 'gets no checks, and can never merge'),
            },
        ];
    },
});

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-conditions.ts
var job_conditions = __webpack_require__(2468);
// EXTERNAL MODULE: ../core/src/audit/analysis/simulate-run.ts + 2 modules
var simulate_run = __webpack_require__(4564);
;// CONCATENATED MODULE: ../core/src/audit/rules/allowed-failure-blocks.ts





const allowedFailureBlocks = (0,define_rule/* defineRule */.Km)({
    id: 'allowed-failure-blocks',
    about: 'A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.',
    severity: 'warning',
    check: (analysis) => {
        const blocking = analysis.runs().flatMap((run) => run.posters.flatMap((poster) => {
            const { job, leg } = poster;
            if (!(0,job_conditions/* mayFail */.YO)(job, leg) || (0,simulate_run/* resultOfLeg */.pj)(run.fates(), job, leg) !== 'success')
                return [];
            const requirements = analysis.requirementsOf(poster);
            // Whoever requires a job by its name wants it to block.
            return requirements.some(({ matcher }) => matcher.literal !== undefined)
                ? []
                : requirements.slice(0, 1).map(({ pattern }) => ({ ...poster, pattern }));
        }));
        return [...(0,group_by/* groupBy */.$)(blocking, ({ job }) => job)].map(([job, posters]) => {
            const [{ context, pattern }] = posters;
            const legs = [...new Set(posters.flatMap(({ leg }) => leg?.label ?? []))];
            const which = legs.length > 0 && legs.length < job.legs.length ? ` ${(0,wording/* listed */.KE)(legs)}` : '';
            return {
                severity: 'warning',
                message: `\`${job.key}\`${which} is allowed to fail, but its failure blocks the merge`,
                explanation: `On ${analysis.profile.product}, \`continue-on-error\` on a job leaves its status red, and ${(0,wording/* quoted */.TL)(pattern)} requires that status.`,
                fix: 'require the other jobs by name, or remove `continue-on-error` if this one must pass',
                ...(job.continueOnError ?? job).place,
                job: job.key,
                context,
            };
        });
    },
});

// EXTERNAL MODULE: ../core/src/audit/remedies/pattern-remedies.ts
var pattern_remedies = __webpack_require__(4463);
;// CONCATENATED MODULE: ../core/src/audit/rules/branch-unprotected.ts



const branchUnprotected = (0,define_rule/* defineRule */.Km)({
    id: 'branch-unprotected',
    about: 'The branch requires no check, so a red pull request can merge.',
    severity: 'error',
    check: (analysis) => {
        const { protection, branch } = analysis;
        if (!protection || (protection.protected && protection.checksEnabled))
            return [];
        const posters = analysis.runs().flatMap((run) => run.posters.slice(0, 1));
        const poster = posters.find(({ event }) => event !== 'push') ?? posters[0];
        return [
            {
                severity: 'error',
                message: protection.protected
                    ? `status checks are switched off for ${branch}`
                    : `no protection rule covers ${branch}`,
                explanation: 'Nothing is required, so a pull request can merge although its checks fail.',
                fix: `${protection.protected ? 'enable status checks in its rule' : 'add a rule with status checks'} under Settings, Branches; "gates contexts" lists the patterns`,
                propose: () => [(0,pattern_remedies/* requireChecks */.Nq)(analysis)],
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: poster ? [poster.job] : [] }, { triggers: poster ? [poster.trigger] : [] }),
            },
        ];
    },
});

// EXTERNAL MODULE: ../core/src/model/edits/node-edits.ts
var node_edits = __webpack_require__(427);
// EXTERNAL MODULE: ../core/src/model/expressions/inspect.ts
var inspect = __webpack_require__(2957);
// EXTERNAL MODULE: ../core/src/audit/analysis/analysis.ts
var analysis_analysis = __webpack_require__(1778);
// EXTERNAL MODULE: ../core/src/audit/analysis/guarded-jobs.ts
var guarded_jobs = __webpack_require__(527);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
;// CONCATENATED MODULE: ../core/src/audit/rules/called-jobs-never-run.ts








const calledJobsNeverRun = (0,define_rule/* defineRule */.Km)({
    id: 'called-jobs-never-run',
    about: 'A required job calls a workflow whose jobs are all skipped for a pull request.',
    severity: 'error',
    check: (analysis) => (0,guarded_jobs/* guardedFiles */.O)(analysis).flatMap(({ jobs, runs }) => jobs.flatMap((job) => {
        const started = runs.filter((run) => run.fates().get(job)?.result === 'success');
        const blames = started.map((run) => blameInCall(job, run, analysis));
        const [[run], [blamed]] = [started, blames];
        const isJudgedAlone = job.called?.jobs.some((each) => (0,analysis_analysis/* isRequired */.gx)(each, analysis));
        if (!run || !blamed || !blames.every(Boolean) || isJudgedAlone)
            return [];
        const { title, expandsCalledWorkflows } = analysis.profile;
        const readsEvent = expandsCalledWorkflows && (0,inspect/* referencesIn */.ii)(blamed.condition?.text ?? '').includes('github.event_name');
        return [
            {
                severity: 'error',
                message: `\`${job.key}\` always passes, because every job of the workflow that it calls is skipped for a pull request`,
                explanation: `The \`if\` of \`${blamed.key}\` is false there.${readsEvent ? ` On ${title}, \`github.event_name\` is \`workflow_call\` in a called job.` : ''}`,
                fix: `correct or remove the \`if\` of \`${blamed.key}\``,
                propose: () => [
                    { title: `remove the \`if\` of \`${blamed.key}\``, safe: false, edits: [(0,node_edits/* removeKey */.yE)(blamed, 'if')] },
                ],
                ...(blamed.condition ?? blamed).place,
                related: [{ ...job.place, job: job.key, label: 'the calling job' }],
                job: job.key,
                affects: (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis),
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [blamed] }, { scenario: run.scenario, triggers: [run.trigger] }),
            },
        ];
    })),
});
/** The called job whose `if` is to blame, if none of them runs. */
function blameInCall({ called }, run, analysis) {
    if (!called?.jobs.some(({ condition }) => condition))
        return undefined;
    const fates = [...fatesOfCall(called, run, analysis).values()];
    return fates.every(({ switchedOffBy }) => switchedOffBy) ? fates[0]?.switchedOffBy : undefined;
}
function fatesOfCall(called, run, analysis) {
    const expanded = analysis.runsStartedBy(run.trigger).find(({ graph }) => graph.workflow === called);
    return (expanded?.fates() ?? (0,simulate_run/* simulateRun */.sX)({ ...run.settingAt(run.scenario), graph: new job_graph/* JobGraph */.A(called), inputs: undefined }));
}

// EXTERNAL MODULE: ../core/src/audit/remedies/dormant-remedies.ts
var dormant_remedies = __webpack_require__(3389);
;// CONCATENATED MODULE: ../core/src/audit/rules/called-workflow-broken.ts





const calledWorkflowBroken = (0,define_rule/* defineRule */.Km)({
    id: 'called-workflow-broken',
    about: 'A required job calls a workflow that cannot be found or started, so the job always fails.',
    severity: 'error',
    check: (analysis) => {
        const found = (0,guarded_jobs/* guardedFiles */.O)(analysis).flatMap(({ jobs, runs }) => runs.flatMap((run) => jobs.flatMap((job) => brokenCallsOf(job).flatMap((caller) => describe(job, caller, run, analysis)))));
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
/** The job itself, or the jobs behind its call that no `if` can skip. */
function brokenCallsOf(job) {
    return job.brokenCall ? [job] : (job.called?.jobs.filter(({ condition }) => !condition).flatMap(brokenCallsOf) ?? []);
}
function describe(job, caller, run, analysis) {
    const red = (0,guarded_jobs/* redAfterFailureOf */.t)(job, run, analysis);
    const [first] = red;
    if (!first || !caller.uses)
        return [];
    const { text, place } = caller.uses;
    return [
        {
            severity: 'error',
            message: `\`${caller.key}\` calls ${text}, but ${caller.brokenCall}`,
            explanation: `The job fails when it starts, and so does the required "${first.context}".`,
            fix: 'correct the call, or add the called workflow',
            propose: () => [(0,dormant_remedies/* correctCall */.HD)(caller)],
            ...place,
            assumed: (0,witnesses/* assumedJobAmong */.kt)([job], run),
            job: caller.key,
            context: first.context,
            affects: (0,analysis_analysis/* patternsMatching */.rt)(red, analysis),
            ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
        },
    ];
}

// EXTERNAL MODULE: ../core/src/model/expressions/evaluate.ts
var evaluate = __webpack_require__(9026);
// EXTERNAL MODULE: ../core/src/model/pulls/scenario.ts
var pulls_scenario = __webpack_require__(1934);
// EXTERNAL MODULE: ../core/src/model/workflows/server-expressions.ts
var server_expressions = __webpack_require__(1575);
// EXTERNAL MODULE: ../core/src/audit/analysis/event-context.ts
var event_context = __webpack_require__(9872);
;// CONCATENATED MODULE: ../core/src/audit/analysis/concurrency-groups.ts




/** Every member that one of two ordinary pull requests, numbered 1 and 2, sends into a group. */
function membersOf(analysis, pull) {
    return analysis.runs().flatMap((run, index) => {
        const [first] = run.posters;
        if (!first || run.caller)
            return [];
        const github = groupContextOf(run.trigger, first.workflow, pull, `${pull}0${index}`, analysis);
        const member = (concurrency, posters, job) => {
            if (!concurrency)
                return [];
            const cancels = !job && ['', 'true'].includes(concurrency.cancelInProgress);
            if (analysis.profile.groupsCancelOrQueue && !cancels)
                return [];
            const scope = (0,server_expressions/* creationScope */.iS)(job?.leg, { github, inputs: null, ...(job && { needs: undefined }) });
            const { text, open } = (0,evaluate/* interpolate */.GW)(concurrency.group, scope);
            return text === '' ? [] : [{ concurrency, group: text, decided: !open, run, posters, wholeRun: !job }];
        };
        return [
            ...member(first.workflow.concurrency, run.posters),
            ...run.posters
                .filter(({ job }) => entersGroup(job, run, analysis))
                .flatMap((job) => member(job.job.concurrency, [job], job)),
        ];
    });
}
/** A job that a runner has to skip enters its group first. From 1.27 the server skips one with needs before that. */
function entersGroup(job, run, { profile }) {
    if (!job.concurrency)
        return false;
    return !(profile.serverEvaluatesBlockedJobIf && job.needs.length > 0 && run.fates().get(job)?.result === 'skipped');
}
/** The `github` context as far as a group may depend on it, with all that tells two pull requests apart. */
function groupContextOf(trigger, workflow, number, runId, analysis) {
    const { branch } = analysis;
    const [headBranch, sha] = [`feature/${number}`, String(number).repeat(40)];
    const common = {
        ...(0,event_context/* githubAt */.z)(trigger, { ...pulls_scenario/* opened */.Sg, headBranch }, analysis),
        // On the server this is the file, not the name.
        workflow: workflow.id,
        repository: 'owner/repo',
        repository_owner: 'owner',
        actor: 'author',
        run_id: runId,
        run_number: runId,
        sha,
    };
    const absent = { issue: null, inputs: null, merge_group: null };
    if (trigger.event === 'push')
        return { ...common, event: { ...absent, after: sha, number: null, pull_request: null } };
    const pull = { id: number, number, head: { ref: headBranch, sha }, base: { ref: branch } };
    const own = trigger.event !== 'pull_request_target'
        ? { ref: `refs/pull/${number}/head`, ref_name: `${number}` }
        : { sha: '0'.repeat(40) };
    return {
        ...common,
        ...own,
        head_ref: headBranch,
        event: { ...absent, action: 'opened', number, pull_request: pull },
    };
}

;// CONCATENATED MODULE: ../core/src/audit/analysis/review-groups.ts



const laterEvents = ['pull_request_review', 'pull_request_review_comment', 'issue_comment'];
function laterMembers(analysis) {
    return analysis.live.flatMap((workflow) => workflow.triggers
        .filter(({ event }) => laterEvents.includes(event))
        .flatMap((trigger) => {
        const posted = analysis.contexts.filter((poster) => poster.trigger === trigger);
        // A job with an `if` may well be meant for another event.
        return [workflow, ...workflow.jobs.filter(({ condition }) => !condition)].flatMap((owner) => {
            const { concurrency } = owner;
            if (!concurrency)
                return [];
            const [first, second] = [1, 2].map((number) => (0,evaluate/* interpolate */.GW)(concurrency.group, (0,server_expressions/* creationScope */.iS)(undefined, { github: githubOf(trigger, workflow, number, analysis), inputs: null })));
            if (!first?.text || first.open)
                return [];
            const posters = posted.filter(({ job }) => owner === workflow || job === owner);
            return [
                { trigger, concurrency, group: first.text, isSharedByAllPulls: first.text === second?.text, posters },
            ];
        });
    }));
}
function githubOf(trigger, workflow, number, analysis) {
    const ofReview = groupContextOf(trigger, workflow, number, `${number}9999`, analysis);
    if (trigger.event !== 'issue_comment')
        return ofReview;
    const { branch } = analysis;
    const event = { action: 'created', number: null, pull_request: null, inputs: null, issue: { number } };
    return {
        ...ofReview,
        ref: `refs/heads/${branch}`,
        ref_name: branch,
        head_ref: '',
        base_ref: '',
        sha: '0'.repeat(40),
        event,
    };
}

// EXTERNAL MODULE: ../core/src/model/yaml/nodes.ts
var nodes = __webpack_require__(8632);
// EXTERNAL MODULE: ../core/src/audit/known/shipping-jobs.ts
var shipping_jobs = __webpack_require__(2006);
;// CONCATENATED MODULE: ../core/src/audit/remedies/concurrency-remedies.ts



const [concurrency_remedies_event, file] = ['${{ github.event_name }}', '${{ github.workflow }}'];
/** Adds as little to the name of a context's group as keeps other runs out. A deploy's group is a lock, and stays shared. */
function separateGroup(concurrency, { workflow, job, leg, trigger }) {
    const isOfJob = concurrency === job.concurrency;
    if ((isOfJob ? [job] : workflow.jobs).some(shipping_jobs/* ships */.y))
        return [];
    const field = (0,node_edits/* fieldOf */._F)(isOfJob ? job : workflow, 'concurrency');
    const written = (0,nodes/* textOf */.b6)(field?.node) === undefined ? (0,node_edits/* fieldOf */._F)(field, 'group') : field;
    // Only for these two events does the ref tell pull requests apart.
    const isByRef = trigger.event === 'pull_request' || trigger.event === 'push';
    const pull = isByRef ? '${{ github.ref }}' : '${{ github.event.pull_request.number || github.ref }}';
    const ownJob = [job.key, ...Object.keys(leg?.values ?? {}).map((key) => `\${{ matrix.${key} }}`)];
    const choices = [[pull], [concurrency_remedies_event], [file], [concurrency_remedies_event, pull], [file, concurrency_remedies_event, pull]];
    const { group } = concurrency;
    const end = group.trimEnd().length;
    return [...choices, ...(isOfJob ? [ownJob, [file, concurrency_remedies_event, pull, ...ownJob]] : [])].map((parts) => {
        const suffix = parts.flatMap((part) => (part !== job.key && group.includes(part) ? [] : `-${part}`)).join('');
        return {
            title: `add \`${suffix}\` to the name of the group`,
            safe: false,
            fallback: true,
            edits: [(0,node_edits/* replaceInText */.td)(written, { start: end, end }, suffix)],
        };
    });
}

;// CONCATENATED MODULE: ../core/src/audit/rules/concurrency-shared.ts







const makeUnique = 'make the group unique, as in "${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}"';
const concurrencyShared = (0,define_rule/* defineRule */.Km)({
    id: 'concurrency-shared',
    about: 'Another run can cancel a required job, because they share a `concurrency` group.',
    severity: 'error',
    check: (analysis) => {
        if (!analysis.profile.honoursConcurrency && !analysis.profile.groupsCancelOrQueue)
            return [];
        const members = membersOf(analysis, 1);
        const own = (0,group_by/* groupBy */.$)(members, ({ group }) => group);
        const foreign = new Set(membersOf(analysis, 2).map(({ group }) => group));
        const found = members.flatMap((member) => {
            const victims = requiredVictimsOf(member, analysis);
            const [poster] = victims;
            const patterns = (0,analysis_analysis/* patternsMatching */.rt)(victims, analysis);
            const rival = own.get(member.group)?.find((other) => competes(member, other));
            const acrossPulls = foreign.has(member.group);
            if (!poster || (!rival && !acrossPulls))
                return [];
            const fix = !acrossPulls && rival?.run === member.run
                ? 'give each job, and each leg of a matrix, a group of its own'
                : makeUnique;
            const common = { fix, ...member.concurrency.place, job: poster.job.key, context: poster.context };
            if (!member.decided) {
                return [
                    {
                        ...common,
                        severity: 'note',
                        message: 'whether other runs share this concurrency group depends on run-time data',
                        doubt: { kind: 'run-time-group', place: member.concurrency.place, patterns },
                    },
                ];
            }
            if (!member.wholeRun && member.posters.every(({ job }) => member.run.fates().get(job)?.result === 'skipped')) {
                const message = `\`${poster.job.key}\` enters this shared concurrency group before it is skipped`;
                return [
                    {
                        ...common,
                        severity: 'warning',
                        message,
                        explanation: explain(poster.context, analysis),
                        fix: 'move the job to a workflow that pull requests do not start',
                    },
                ];
            }
            const triggers = [member.run.trigger, ...(rival ? [rival.run.trigger] : [])];
            return [
                {
                    ...common,
                    severity: 'error',
                    message: acrossPulls
                        ? 'all pull requests share this concurrency group'
                        : `${nameOf(rival)} of the same pull request shares this concurrency group`,
                    explanation: explain(poster.context, analysis),
                    propose: () => member.posters.slice(0, 1).flatMap((own) => separateGroup(member.concurrency, own)),
                    pattern: analysis.requirementsOf(poster)[0]?.pattern,
                    affects: patterns,
                    related: rival && rival.concurrency !== member.concurrency
                        ? [{ ...rival.concurrency.place, label: 'the same group' }]
                        : undefined,
                    ...(0,witnesses/* wedge */.JF)(analysis, acrossPulls
                        ? 'turns red when another one is opened while it waits'
                        : 'can turn red when its own runs cancel each other', {
                        triggers,
                        secondPull: acrossPulls || undefined,
                    }),
                },
            ];
        });
        const byCertainty = [...found.filter(({ kind }) => kind), ...cancelledByReviews(members, analysis), ...found];
        return (0,define_rule/* toldOnce */.n3)([...new Set(byCertainty)], define_rule/* lineOf */.cA);
    },
});
/** The required contexts that fail if the member is cancelled: its own, or those of summary jobs after it. */
function requiredVictimsOf({ posters, run, wholeRun }, analysis) {
    const isRequired = (poster) => analysis.requirementsOf(poster).length > 0;
    const own = posters.filter(isRequired);
    if (own.length > 0 || wholeRun)
        return own;
    const fates = run.fatesAfter({ jobs: posters.map(({ job }) => job) });
    return run.posters.filter((poster) => isRequired(poster) && fates.get(poster.job)?.result === 'failure');
}
/** Jobs of one run compete only if neither waits for the other. */
function competes(member, other) {
    if (other.run !== member.run)
        return true;
    const [[own], [rival]] = [member.posters, other.posters];
    if (other === member || member.wholeRun || other.wholeRun || !own || !rival)
        return false;
    return !member.run.graph.before(own.job).has(rival.job) && !member.run.graph.after(own.job).has(rival.job);
}
function nameOf(rival) {
    const [poster] = rival?.posters ?? [];
    return rival?.wholeRun
        ? `the ${rival.run.trigger.event} run of ${poster?.workflow.id}`
        : `the job "${poster?.context}"`;
}
function explain(context, { profile }) {
    if (profile.groupsCancelOrQueue) {
        return `On ${profile.title} a push cancels the other runs of its group, unless \`cancel-in-progress\` is false. The required "${context}" then fails.`;
    }
    return `On ${profile.title} a run or job that enters a group cancels the one that is waiting there, and the required "${context}" then fails.`;
}
/** A review or a comment is a particular event, so what it cancels is a warning. */
function cancelledByReviews(members, analysis) {
    if (analysis.profile.groupsCancelOrQueue)
        return [];
    return laterMembers(analysis).flatMap(({ trigger, concurrency, group, isSharedByAllPulls, posters }) => {
        const cancelled = members
            .filter((member) => member.decided && member.group === group)
            .flatMap((member) => requiredVictimsOf(member, analysis));
        const victims = [...cancelled, ...(isSharedByAllPulls ? posters : [])];
        const meets = ({ matcher }, { context }) => matcher.matches(context);
        const affected = analysis.requirements.filter((requirement) => victims.some((poster) => meets(requirement, poster)));
        const victim = victims.find((poster) => affected.some((requirement) => meets(requirement, poster)));
        if (!victim)
            return [];
        const [event, happens] = trigger.event === 'issue_comment' ? ['comment', 'commented on'] : ['review', 'reviewed'];
        const isOwn = cancelled.length > 0;
        return [
            {
                severity: 'warning',
                message: isOwn
                    ? `a run for a ${event} shares this concurrency group with the required jobs`
                    : 'the reviews of all pull requests share this concurrency group',
                explanation: explain(victim.context, analysis),
                fix: makeUnique,
                propose: () => {
                    const member = members.find((each) => each.group === group && requiredVictimsOf(each, analysis).length > 0);
                    const [own] = member?.posters ?? posters;
                    return own ? separateGroup(member?.concurrency ?? concurrency, own) : [];
                },
                ...concurrency.place,
                job: victim.job.key,
                context: victim.context,
                affects: affected.map(({ pattern }) => pattern),
                ...(0,witnesses/* wedge */.JF)(analysis, isOwn
                    ? `turns red when it is ${happens} while its jobs wait`
                    : "turns red when another one is reviewed while its own review's run waits", { triggers: isOwn ? [victim.trigger] : [], secondPull: !isOwn || undefined }),
            },
        ];
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/workflows/filters.ts
var filters = __webpack_require__(3571);
// EXTERNAL MODULE: ../core/src/audit/remedies/path-filter-remedies.ts
var path_filter_remedies = __webpack_require__(2221);
// EXTERNAL MODULE: ../core/src/audit/remedies/titles.ts
var titles = __webpack_require__(4637);
;// CONCATENATED MODULE: ../core/src/audit/remedies/rename-remedies.ts








/** For two jobs, or two legs of one, that post the same context: gives them different names, and requires both. */
function nameApart(red, green, requirement, analysis) {
    if (red.job === green.job)
        return red.trigger === green.trigger ? [nameLegs(red, requirement, analysis)] : [];
    const owner = red.workflow === green.workflow ? green.job.key : external_node_path_.posix.parse(green.workflow.file).name;
    const renamed = rename(green, `${green.job.name} (${owner})`, analysis);
    const filtered = [red, green].filter(({ trigger }) => trigger.filters.some(filters/* isPathFilter */.MV));
    if (filtered.length === 0)
        return [renamed];
    // Twins behind opposite filters stand in for each other. Under two names, each must start for every change.
    const moves = filtered.map(({ trigger, workflow }) => (0,path_filter_remedies/* skipStepsInstead */.d)(trigger, workflow, analysis));
    const title = `${renamed.title}, and move the path filters into the jobs with \`changed-paths\``;
    const edits = [renamed, ...moves].flatMap((proposal) => proposal?.edits ?? [undefined]);
    return [renamed, { ...renamed, title, edits, fallback: true }];
}
function nameLegs(poster, { pattern, matcher }, analysis) {
    const { name, legs } = poster.job;
    const keys = new Set(legs.flatMap(({ values }) => Object.keys(values)));
    const unnamed = [...keys].filter((key) => !(0,inspect/* referencesIn */.ii)(name).includes(`matrix.${key.toLowerCase()}`));
    // Not in brackets: those would look like the suffix that some servers add by themselves.
    const renamed = rename(poster, `${name} - ${unnamed.map((key) => `\${{ matrix.${key} }}`).join(', ')}`, analysis);
    const old = analysis.requirements.filter(({ posters }) => posters.length > 0 && posters.every(({ job }) => job === poster.job));
    return matcher.literal === undefined
        ? renamed
        : {
            ...renamed,
            remove: [pattern, ...old.filter((each) => each.matcher.literal !== undefined).map((each) => each.pattern)],
        };
}
/** The directive tells `gates protect` about the new context, once the finding is gone from the files. */
function rename({ job, workflow, trigger }, name, analysis) {
    const posted = (0,contexts/* contextsOfTrigger */.qg)({ ...workflow, jobs: [{ ...job, name }] }, trigger, analysis.profile);
    const add = (0,pattern_remedies/* patternsOf */.D4)(posted.filter(({ context }) => !analysis.requirements.some(({ matcher }) => matcher.matches(context))));
    const directive = add.length > 0 && !job.directive ? [(0,node_edits/* commentAbove */.P_)((0,node_edits/* fieldOf */._F)(workflow, 'jobs'), job.key, 'bp-required: yes')] : [];
    return {
        title: `give \`${job.key}\` in ${workflow.file} the name \`${name}\`${add.length > 0 ? `, and require ${(0,titles/* namedPatterns */.D7)(add)}` : ''}`,
        safe: false,
        edits: [(0,node_edits/* setKey */.qL)(job, 'name', name, []), ...directive],
        add,
    };
}

;// CONCATENATED MODULE: ../core/src/audit/rules/context-shared.ts



const contextShared = (0,define_rule/* defineRule */.Km)({
    id: 'context-shared',
    about: 'Two jobs post the same required context, and the last to finish wins.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.escapes().flatMap((escape) => {
            if (!escape.hidden || escape.unsure)
                return [];
            const { red, green, requirement } = escape.hidden;
            if (red.context !== green.context)
                return [];
            const isOneJob = red.job === green.job;
            const twins = !isOneJob
                ? 'two jobs'
                : red.trigger === green.trigger
                    ? `several legs of \`${red.job.key}\``
                    : `two runs of \`${red.job.key}\``;
            return [
                {
                    severity: 'error',
                    message: `${twins} post the required "${red.context}"`,
                    explanation: 'They overwrite each other, and the last to finish wins.',
                    fix: isOneJob
                        ? "give each its own name: use every matrix value in the job's name, and one pull request event"
                        : 'rename one of them, and require both contexts',
                    propose: () => nameApart(red, green, requirement, analysis),
                    ...red.place,
                    related: isOneJob ? undefined : [{ ...green.place, label: 'the other job' }],
                    job: red.job.key,
                    context: red.context,
                    pattern: requirement.pattern,
                    ...(0,witnesses/* holeOf */.CL)(analysis, escape),
                },
            ];
        });
        return (0,define_rule/* toldOnce */.n3)(found, ({ context }) => context);
    },
});

// EXTERNAL MODULE: ../core/src/audit/analysis/condition-texts.ts
var condition_texts = __webpack_require__(138);
// EXTERNAL MODULE: ../core/src/audit/known/check-steps.ts
var check_steps = __webpack_require__(3557);
// EXTERNAL MODULE: ../core/src/audit/analysis/end-of-steps.ts
var end_of_steps = __webpack_require__(2539);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-checks.ts
var job_checks = __webpack_require__(1635);
// EXTERNAL MODULE: ../core/src/audit/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(7008);
// EXTERNAL MODULE: ../core/src/model/protection/merge.ts
var merge = __webpack_require__(1333);
;// CONCATENATED MODULE: ../core/src/audit/analysis/play.ts





const states = {
    success: 'success',
    skipped: 'success',
    failure: 'failure',
    pending: 'pending',
    // A value that is known only at run time is never assumed to let a pull request through.
    unknown: 'pending',
};
function runsIn(scenario, runs, analysis) {
    return runs.filter(({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, scenario, analysis));
}
/** Plays a scenario in which these checks fail wherever they run, and asks the merge decision about the last head. */
function mergesDespite(failure, scenario, analysis) {
    const { protection, profile, requirements } = analysis;
    const statuses = runsIn(scenario, analysis.runs(), analysis).flatMap((run) => {
        const isHit = failure.jobs.some((job) => run.graph.workflow.jobs.includes(job));
        const jobs = isHit ? failure.jobs.filter((job) => (0,job_checks/* checksRun */.FY)(job, run, scenario) !== false) : [];
        const fates = isHit ? run.fatesAfter({ ...failure, jobs }, scenario) : undefined;
        return run.posters.map(({ context, job, leg }) => ({
            context,
            state: fates ? states[(0,simulate_run/* resultOfLeg */.pj)(fates, job, leg)] : 'success',
        }));
    });
    // The red ones go first, and none is overwritten: other rules judge what depends on the order of statuses.
    const worstFirst = (0,group_by/* uniqueBy */.p)([...statuses.filter(({ state }) => state !== 'success'), ...statuses], ({ context }) => context);
    const isPosted = new Set(requirements
        .filter((each) => !each.external && analysis.runningPostersOf(each).length > 0)
        .map(({ pattern }) => pattern));
    return (!!protection &&
        (0,merge/* decideMerge */.j)(protection, worstFirst, profile).patterns.every(({ pattern, state }) => state === 'passed' || !isPosted.has(pattern)));
}

// EXTERNAL MODULE: ../core/src/audit/analysis/summary-jobs.ts
var summary_jobs = __webpack_require__(1995);
;// CONCATENATED MODULE: ../core/src/audit/analysis/scenario-faults.ts












function faultsIn(scenario, file, analysis) {
    const started = runsIn(scenario, file.runs, analysis).filter(({ trigger }) => trigger.event !== 'push');
    return started.flatMap((run) => {
        const wedges = [...newlyFailing(scenario, run, file, analysis), ...newlyRed(scenario, run, file, analysis)];
        return wedges.length > 0 ? wedges : newlySkipped(scenario, run, file, analysis);
    });
}
/** A fault as a finding. It needs a particular author or event, so it is a warning. */
function findingOf(fault, words, analysis) {
    const { scenario, run, guard, blamed, job } = fault;
    const pull = { scenario, triggers: [run.trigger] };
    return {
        severity: 'warning',
        ...words,
        ...(guard.condition ?? guard).place,
        related: [{ ...blamed.place, job: blamed.key, label: 'the job' }],
        job: blamed.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        affects: (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis),
        ...(fault.kind === 'hole' ? (0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, pull) : (0,witnesses/* wedge */.JF)(analysis, 'is stuck', pull)),
    };
}
function usually(run, analysis) {
    const starting = pulls_scenario/* usualScenarios */.Oy.filter((scenario) => (0,ordinary_pull/* firesAt */.nM)(run.trigger, scenario, analysis));
    return starting.length > 0 ? starting : [run.scenario];
}
/** A script that refuses a label or a missing secret does so early. Following every loop of the others is slow. */
const mostStepsOfRefusal = 200;
/** The step at which a job surely fails for a good pull request, as far as its scripts prove it. */
function failingStepOf(job, run, scenario) {
    const fate = run.fates(scenario).get(job);
    if (fate?.result !== 'success' || fate.assumed)
        return undefined;
    const scope = { ...fate.scope, matrix: (0,job_conditions/* matrixOf */.lQ)(job, job.legs[0]) };
    const { result, step } = (0,end_of_steps/* endOfSteps */.M)({ job, workflow: run.graph.workflow, scope }, { mostSteps: mostStepsOfRefusal });
    return result === 'failure' ? step : undefined;
}
/** The jobs whose own steps fail. */
function newlyFailing(scenario, run, file, analysis) {
    return file.jobs.flatMap((blamed) => {
        const step = failingStepOf(blamed, run, scenario);
        const [red] = step && !failingStepOf(blamed, run, run.scenario) ? (0,guarded_jobs/* redAfterFailureOf */.t)(blamed, run, analysis) : [];
        return step && red ? [{ kind: 'wedge', scenario, run, guard: step, blamed, job: red.job }] : [];
    });
}
/** The summary jobs that fail because another job is skipped. */
function newlyRed(scenario, run, file, analysis) {
    const [usual, now] = [run.fates(), run.fates(scenario)];
    const differs = (job) => usual.get(job)?.result !== now.get(job)?.result;
    return run.posters.flatMap((poster) => {
        const { job } = poster;
        const isNewlyRed = now.get(job)?.result === 'failure' && usual.get(job)?.result !== 'failure';
        if (!isNewlyRed || analysis.requirementsOf(poster).length === 0)
            return [];
        const before = file.graph.before(job);
        const blamed = file.jobs.find((each) => before.has(each) && differs(each)) ?? job;
        const guard = blamed === job ? (stepsThatDiffer(job, run, scenario)[0] ?? job) : blamed;
        return [{ kind: 'wedge', scenario, run, guard, blamed, job }];
    });
}
function newlySkipped(scenario, run, file, analysis) {
    const { graph } = file;
    const now = run.fates(scenario);
    const usualRuns = usually(run, analysis);
    const checksUsually = (job) => usualRuns.every((each) => checksIn(job, run, each));
    const hasChecks = (job) => !!job.uses || (0,job_checks/* checksOf */.tg)(job, graph.workflow).length > 0;
    const lost = file.jobs.filter((job) => !checksIn(job, run, scenario) &&
        checksUsually(job) &&
        (hasChecks(job) || (0,summary_jobs/* isSummary */.RT)(job)) &&
        isMeantToGate(job, file, analysis));
    // Another job may take over, as one for forks does.
    const takesOver = (job) => hasChecks(job) && checksIn(job, run, scenario) && !checksIn(job, run, run.scenario);
    if (lost.length === 0 || file.jobs.some(takesOver))
        return [];
    const isNewlySkipped = (job) => now.get(job)?.result === 'skipped' && run.fates().get(job)?.result !== 'skipped';
    return lost.flatMap((lostJob) => {
        const before = graph.before(lostJob);
        // A summary job that is skipped lets the failure of a job before it through.
        const job = hasChecks(lostJob)
            ? lostJob
            : file.jobs.find((each) => before.has(each) && hasChecks(each) && checksIn(each, run, scenario));
        if (!job || !mergesDespite({ jobs: [job] }, scenario, analysis))
            return [];
        const blamed = file.jobs.find((each) => before.has(each) && isNewlySkipped(each)) ?? lostJob;
        const guard = isNewlySkipped(blamed) ? blamed : (stepsThatDiffer(lostJob, run, scenario)[0] ?? lostJob);
        return [{ kind: 'hole', scenario, run, guard, blamed, job }];
    });
}
/** Under `*` a preview or a labeler is required too, and it is right that those skip some pull requests. */
function isMeantToGate(job, { graph }, analysis) {
    if (job.directive?.kind === 'exempt')
        return false;
    const isNamed = (each) => analysis
        .requiredPostersOf(each)
        .some((poster) => analysis.requirementsOf(poster).some((requirement) => !(0,analysis_requirements/* isCatchAll */.HE)(requirement, poster)));
    if (isNamed(job) ||
        job.directive?.kind === 'required' ||
        [...graph.after(job)].some((each) => (0,summary_jobs/* isSummary */.RT)(each) && isNamed(each)))
        return true;
    return job.steps.some((step) => (0,check_steps/* checkKindOfStep */.y)(step, job, graph.workflow) === 'sure');
}
function checksIn(job, run, scenario) {
    return (0,job_checks/* checksRun */.FY)(job, run, scenario) !== false;
}
/** Those that start or are skipped in this scenario, and usually do the opposite. */
function stepsThatDiffer(job, run, scenario) {
    const startsIn = (step, each) => (0,job_checks/* fatesOfStep */.BH)(step, job, run, each)[0]?.runs;
    return job.steps.filter((step) => step.condition && startsIn(step, scenario) !== startsIn(step, run.scenario));
}

// EXTERNAL MODULE: ../core/src/audit/remedies/guard-remedies.ts
var guard_remedies = __webpack_require__(3142);
;// CONCATENATED MODULE: ../core/src/audit/rules/depends-on-author.ts






const readsAuthor = /^github\.(actor|event\.(sender|pull_request\.user)\.(login|username))$/;
const dependsOnAuthor = (0,define_rule/* defineRule */.Km)({
    id: 'depends-on-author',
    about: 'A required job skips its checks, or fails, for an author whom an `if` names.',
    severity: 'warning',
    check: (analysis) => {
        const faults = (0,guarded_jobs/* guardedFiles */.O)(analysis).flatMap((file) => authorsNamedIn(file.jobs).flatMap((author) => faultsIn({ ...pulls_scenario/* opened */.Sg, author }, file, analysis)));
        return (0,define_rule/* toldOnce */.n3)(faults.map((fault) => depends_on_author_describe(fault, analysis)), define_rule/* lineOf */.cA);
    },
});
/** A name such as GitHub's `dependabot[bot]` is left out, since no user here can have it. A part of a name is completed. */
function authorsNamedIn(jobs) {
    const names = (0,condition_texts/* conditionsReading */.lY)(readsAuthor, jobs)
        .flatMap(condition_texts/* literalsIn */.ww)
        .filter((literal) => /^[\w.-]+$/.test(literal))
        .map((literal) => literal.replace(/^[._-]/, 'example$&').replace(/[._-]$/, '$&example'));
    return [...new Set(names)];
}
function depends_on_author_describe(fault, analysis) {
    const { kind, job, scenario } = fault;
    const words = {
        message: `\`${job.key}\` ${kind === 'hole' ? 'passes without checking' : 'fails'} for a pull request by ${scenario.author}`,
        explanation: kind === 'hole' ? 'A skipped job or step counts as a pass.' : undefined,
        fix: 'treat every author alike, or waive this finding if the difference is intended',
        subject: scenario.author,
        propose: () => [(0,guard_remedies/* dropGuard */.Z4)(fault)],
    };
    return findingOf(fault, words, analysis);
}

// EXTERNAL MODULE: ../core/src/model/pulls/pull-events.ts
var pull_events = __webpack_require__(729);
;// CONCATENATED MODULE: ../core/src/audit/rules/depends-on-draft.ts







const draft = { ...pulls_scenario/* opened */.Sg, events: ['opened', 'readied'] };
const dependsOnDraft = (0,define_rule/* defineRule */.Km)({
    id: 'depends-on-draft',
    about: 'A required job treats a draft differently, and does not run again when the draft is made ready.',
    severity: 'warning',
    check: (analysis) => {
        const faults = (0,guarded_jobs/* guardedFiles */.O)(analysis)
            .filter(({ jobs }) => (0,condition_texts/* conditionsReading */.lY)(/\.pull_request\.(draft|title)$/, jobs).length > 0)
            .flatMap((file) => faultsIn(draft, file, analysis));
        return (0,define_rule/* toldOnce */.n3)(faults.map((fault) => depends_on_draft_describe(fault, analysis)), define_rule/* lineOf */.cA);
    },
});
function depends_on_draft_describe(fault, analysis) {
    const { kind, job, run } = fault;
    const { title, titleEditsStartRuns } = analysis.profile;
    const words = {
        message: kind === 'hole'
            ? `\`${job.key}\` checks nothing for a draft, and still passes when the draft is made ready`
            : `\`${job.key}\` fails for a draft, and stays red when the draft is made ready`,
        explanation: titleEditsStartRuns
            ? `${title} has no \`ready_for_review\` event. Making a draft ready is an \`edited\` event, and this workflow does not run for it.`
            : `On ${title}, making a draft ready starts no run at all.`,
        fix: titleEditsStartRuns ? 'add `edited` to the `types` of the trigger' : 'run the job for drafts too',
        propose: () => [(0,guard_remedies/* addType */.a2)(run.trigger, pull_events/* pullEvents */.fs.readied.type), (0,guard_remedies/* dropGuard */.Z4)(fault)],
    };
    return findingOf(fault, words, analysis);
}

// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
;// CONCATENATED MODULE: ../core/src/audit/analysis/job-secrets.ts


/** The names of the secrets in these texts, but for the job's own token. */
function secretsIn(texts) {
    const paths = texts.filter((text) => text.includes('secrets') && (0,template/* hasExpression */.xS)(text)).flatMap(inspect/* referencesIn */.ii);
    const names = paths.flatMap((path) => /^secrets\.(.+)/.exec(path)?.[1]?.toUpperCase() ?? []);
    return [...new Set(names)].filter((name) => name !== 'GITEA_TOKEN' && name !== 'GITHUB_TOKEN');
}
/** The secrets that a job is given, up to one of its steps or in all of them. */
function secretsOf(job, workflow, upTo) {
    const steps = job.steps.slice(0, upTo && upTo.index + 1);
    const maps = [workflow.env, job.env, ...steps.flatMap((step) => [step.env, step.with])];
    return secretsIn([...maps.flatMap((map) => Object.values(map)), ...steps.map(({ run = '' }) => run)]);
}

;// CONCATENATED MODULE: ../core/src/audit/rules/depends-on-fork.ts









const fromFork = { ...pulls_scenario/* opened */.Sg, fromFork: true };
const dependsOnFork = (0,define_rule/* defineRule */.Km)({
    id: 'depends-on-fork',
    about: "A required job skips its checks for a fork's pull request, or fails there because it has no secrets.",
    severity: 'warning',
    check: (analysis) => {
        const faults = (0,guarded_jobs/* guardedFiles */.O)(analysis)
            .filter(({ jobs, graph }) => (0,condition_texts/* conditionsReading */.lY)(/\.head\.repo\b/, jobs).length > 0 ||
            jobs.some((job) => secretsOf(job, graph.workflow).length > 0))
            .flatMap((file) => faultsIn(fromFork, file, analysis));
        return (0,define_rule/* toldOnce */.n3)(faults.map((fault) => depends_on_fork_describe(fault, analysis)), define_rule/* lineOf */.cA);
    },
});
function depends_on_fork_describe(fault, analysis) {
    const { kind, job, blamed, guard, run } = fault;
    const propose = () => [(0,guard_remedies/* dropGuard */.Z4)(fault)];
    if (kind === 'hole') {
        const message = `\`${job.key}\` passes without checking for a pull request from a fork`;
        const fix = 'run the checks that need no secret for forks too, or waive this finding if nobody merges from forks';
        return findingOf(fault, { message, explanation: 'A skipped job or step counts as a pass.', fix, propose }, analysis);
    }
    const readsFork = (0,inspect/* referencesIn */.ii)(guard.condition?.text ?? '').some((path) => path.includes('.head.repo'));
    const secrets = readsFork ? [] : secretsOf(blamed, run.graph.workflow);
    const words = {
        message: `\`${job.key}\` fails for every pull request from a fork`,
        ...(secrets.length > 0
            ? {
                explanation: `A run for a fork gets no secrets, so ${(0,wording/* listed */.KE)(secrets.map((name) => `\`${name}\``))} is empty there.`,
                fix: 'let the job pass without the secret, or move that step to a job that is not required',
            }
            : { fix: 'let the job pass for forks, or waive this finding if nobody merges from forks', propose }),
    };
    return findingOf(fault, words, analysis);
}

;// CONCATENATED MODULE: ../core/src/audit/rules/depends-on-label.ts









const dependsOnLabel = (0,define_rule/* defineRule */.Km)({
    id: 'depends-on-label',
    about: 'A label skips the checks of a required job, or does not block the pull request as intended.',
    severity: 'warning',
    check: (analysis) => {
        const found = (0,guarded_jobs/* guardedFiles */.O)(analysis).flatMap((file) => {
            const labels = new Set((0,condition_texts/* conditionsReading */.lY)(/\.pull_request\.labels\b/, file.jobs).flatMap(condition_texts/* literalsIn */.ww));
            return [...labels].flatMap((label) => judgeLabel(label, file, analysis));
        });
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function judgeLabel(label, file, analysis) {
    const added = { ...pulls_scenario/* opened */.Sg, label, events: ['opened', 'labeled'] };
    const afterAdding = faultsIn(added, file, analysis);
    const pushed = { ...added, events: [...added.events, 'synchronized'] };
    const afterPush = faultsIn(pushed, file, analysis);
    const isHeld = afterAdding.some(({ kind }) => kind === 'wedge');
    return [
        ...[...afterAdding, ...afterPush]
            .filter(({ kind }) => kind === 'hole')
            .map((fault) => skipsChecks(fault, label, analysis)),
        // A job that fails for a label is there to hold the pull request back.
        ...afterPush
            .filter(({ kind, blamed, guard }) => kind === 'wedge' && guard !== blamed && !isHeld)
            .map((fault) => holdsNothing({ ...fault, kind: 'hole', scenario: added }, label, analysis)),
        ...notFreed(added, pushed, file, analysis).map((fault) => freesNothing(fault, label, analysis)),
    ];
}
/** The jobs that fail without the label, and do not run again when it is added. */
function notFreed(added, pushed, { jobs, runs }, analysis) {
    return runsIn(added, runs, analysis).flatMap((run) => jobs.flatMap((blamed) => {
        const guard = failingStepOf(blamed, run, added);
        const [red] = guard && !failingStepOf(blamed, run, pushed) ? (0,guarded_jobs/* redAfterFailureOf */.t)(blamed, run, analysis) : [];
        return guard && red ? [{ kind: 'wedge', scenario: added, run, guard, blamed, job: red.job }] : [];
    }));
}
function skipsChecks(fault, label, analysis) {
    const words = {
        message: `with the label "${label}", \`${fault.job.key}\` passes without checking`,
        explanation: 'Anyone who may set a label can merge without the checks of this job.',
        fix: 'run the job whatever the labels are, or waive this finding if you want the label to skip the job',
        subject: label,
        propose: () => [(0,guard_remedies/* dropGuard */.Z4)(fault)],
    };
    return findingOf(fault, words, analysis);
}
function holdsNothing(fault, label, analysis) {
    const { blamed, run, scenario } = fault;
    const message = `\`${blamed.key}\` is written to fail for the label "${label}", but stays green when the label is added`;
    return {
        ...findingOf(fault, { message, subject: label, ...whyUnseen(run, analysis) }, analysis),
        ...(0,witnesses/* hole */.fk)(analysis, { jobs: [] }, { scenario, triggers: [run.trigger], flaw: 'should be blocked' }),
    };
}
function freesNothing(fault, label, analysis) {
    const message = `\`${fault.blamed.key}\` fails without the label "${label}", and stays red when the label is added`;
    return findingOf(fault, { message, subject: label, ...whyUnseen(fault.run, analysis) }, analysis);
}
function whyUnseen({ trigger }, { profile }) {
    if (!profile.labelEventsPostStatuses) {
        return {
            explanation: `On ${profile.title} a run for a label posts no status.`,
            fix: 'push a commit after each change of that label, or upgrade the server',
        };
    }
    return {
        explanation: 'The workflow does not run when a label is added.',
        fix: 'add `labeled` and `unlabeled` to the `types` of the trigger',
        propose: () => [(0,guard_remedies/* addType */.a2)(trigger, pull_events/* pullEvents */.fs.labeled.type, 'unlabeled')],
    };
}

;// CONCATENATED MODULE: ../core/src/audit/rules/depends-on-later-event.ts







const depends_on_later_event_laterEvents = ['labeled', 'edited', 'reopened'];
const happens = {
    labeled: 'a label is added',
    edited: 'the pull request is edited',
    reopened: 'the pull request is reopened',
};
const scenarios = depends_on_later_event_laterEvents.map((event) => ({
    event,
    scenario: { ...pulls_scenario/* opened */.Sg, events: ['opened', event] },
}));
const dependsOnLaterEvent = (0,define_rule/* defineRule */.Km)({
    id: 'depends-on-later-event',
    about: 'A later run on the same commit skips a required job, and so replaces its result.',
    severity: 'warning',
    check: (analysis) => {
        const files = (0,guarded_jobs/* guardedFiles */.O)(analysis).filter(({ jobs }) => (0,condition_texts/* conditionsReading */.lY)(/^github\.event\.(action|changes|label)\b/, jobs).length > 0);
        const found = files.flatMap((file) => scenarios.flatMap(({ event, scenario }) => faultsIn(scenario, file, analysis).map((fault) => depends_on_later_event_describe(fault, event, analysis))));
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function depends_on_later_event_describe(fault, event, analysis) {
    const { kind, job, run } = fault;
    const { type, action } = pull_events/* pullEvents */.fs[event];
    const otherWord = type === action ? '' : ` For this event \`github.event.action\` is \`${action}\`.`;
    const words = {
        message: kind === 'hole'
            ? `when ${happens[event]}, \`${job.key}\` passes without checking, even if it was red`
            : `when ${happens[event]}, \`${job.key}\` turns red`,
        explanation: `The event starts a new run on the same commit, and its statuses replace the earlier ones.${otherWord}`,
        fix: `run the job for this event too, or take \`${type}\` out of the \`types\` of the trigger`,
        propose: () => [(0,guard_remedies/* dropGuard */.Z4)(fault), (0,guard_remedies/* removeType */.xS)(run.trigger, type)],
    };
    return findingOf(fault, words, analysis);
}

// EXTERNAL MODULE: ../core/src/audit/rules/directive-issue-not-open.ts
var directive_issue_not_open = __webpack_require__(6153);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-malformed.ts
var directive_malformed = __webpack_require__(1198);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-not-required.ts
var directive_not_required = __webpack_require__(1966);
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/ast.js
var ast = __webpack_require__(7069);
// EXTERNAL MODULE: ../core/src/model/expressions/operations.ts
var operations = __webpack_require__(1295);
// EXTERNAL MODULE: ../core/src/model/expressions/parse.ts
var parse = __webpack_require__(862);
// EXTERNAL MODULE: ../core/src/model/expressions/partial-evaluator.ts
var partial_evaluator = __webpack_require__(2540);
;// CONCATENATED MODULE: ../core/src/model/expressions/blame.ts






/**
 * Why a condition is false in all of these scopes. `explain` is asked about each test that makes it so. There is no
 * answer if the condition would be false even without the tests that it explains.
 */
function blameFalse(text, scopes, explain) {
    const blame = (node, truth) => {
        if (node instanceof ast/* Grouping */.aU)
            return blame(node.group, truth);
        if (node instanceof ast/* Unary */._c)
            return blame(node.expr, !truth);
        // Each part may hold in some leg of a matrix, and all together in none.
        const readsOnlyMatrix = (0,inspect/* pathsIn */.Mr)(node).length > 1 && (0,inspect/* pathsIn */.Mr)(node).every((path) => path.startsWith('matrix.'));
        if (!(node instanceof ast/* Logical */.oD) || readsOnlyMatrix)
            return explain(testOf(node));
        const deciding = node.args.filter((part) => scopes.every((scope) => truthIn(part, scope) === truth));
        const causes = deciding.map((part) => blame(part, truth));
        const oneDecides = (node.operator.lexeme === '||') === truth;
        return oneDecides && causes.includes(undefined) ? undefined : causes.find((cause) => cause !== undefined);
    };
    const [part, ...rest] = (0,template/* splitCondition */.mi)(text) ?? [];
    if (typeof part !== 'object' || rest.length > 0)
        return undefined;
    const root = unlessInvalid(() => (0,parse/* parseExpression */.Y)(part.source));
    return root && scopes.every((scope) => truthIn(root, scope) === false) ? blame(root, false) : undefined;
}
function truthIn(node, scope) {
    return unlessInvalid(() => (0,partial_evaluator/* truthOf */.D)((0,partial_evaluator/* evaluatePartly */.qA)(node, scope)));
}
function unlessInvalid(compute) {
    try {
        return compute();
    }
    catch (error) {
        if (error instanceof parse/* InvalidExpression */.u || error instanceof operations/* TooLongToEvaluate */.PR)
            return undefined;
        throw error;
    }
}
function testOf(node) {
    const literal = node instanceof ast/* Binary */.yI ? [node.left, node.right].find((side) => side instanceof ast/* Literal */.uS) : undefined;
    return {
        reads: (0,inspect/* pathsIn */.Mr)(node),
        comparedWith: literal && (0,partial_evaluator/* evaluatePartly */.qA)(literal, {}),
        isBare: !(node instanceof ast/* Binary */.yI) && !('functionName' in node),
    };
}

// EXTERNAL MODULE: ../core/src/model/expressions/scope.ts
var expressions_scope = __webpack_require__(1277);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
// EXTERNAL MODULE: ../core/src/audit/known/paths-filters.ts
var paths_filters = __webpack_require__(8025);
// EXTERNAL MODULE: ../core/src/audit/analysis/mistake.ts
var mistake = __webpack_require__(3810);
;// CONCATENATED MODULE: ../core/src/audit/analysis/empty-outputs.ts









/** Why a path below `needs` or `steps` is always empty, followed back to where its value should come from. */
function whyEmpty(path, reader) {
    const [context, owner = '*', field = '*', name = '*'] = path.split('.');
    if (owner === '*' || (context !== 'needs' && context !== 'steps'))
        return undefined;
    const own = context === 'needs' ? ['result'] : ['outcome', 'conclusion'];
    const source = context === 'needs'
        ? reader.run.graph.needsOf(reader.job).find(({ key }) => same(key, owner))
        : reader.earlier.findLast(({ id }) => same(id, owner));
    if (!source)
        return context === 'needs' ? notNeeded(owner, reader) : noSuchStep(owner, reader);
    if (field === '*' || own.includes(field))
        return undefined;
    if (field !== 'outputs')
        return notUnderOutputs(path, reader);
    if (name === '*')
        return undefined;
    return 'key' in source ? emptyJobOutput(source, name, reader) : emptyStepOutput(source, name, reader);
}
function same(written, read) {
    return written?.toLowerCase() === read;
}
/** Corrects the last name of a path, wherever the reader's expression has that path. */
function corrected(path, name, { value }, safe) {
    const start = path.slice(0, path.lastIndexOf('.') + 1);
    const rewrite = (found) => `${found}.`.toLowerCase().startsWith(`${path}.`.toLowerCase())
        ? found.slice(0, start.length) + name + found.slice(path.length)
        : undefined;
    return { title: `read ${(0,mistake/* code */.aY)(start + name)}`, safe, edits: (0,mistake/* rewriteIn */.MX)(value, /[\w.-]+/g, rewrite) };
}
/** A name that differs only by a typo is surely the intended one. If there is only one name, it may be the intended one. */
function corrections(path, names, reader) {
    const meant = (0,nearest/* likelyMeant */.S)(path.slice(path.lastIndexOf('.') + 1), names);
    const name = meant ?? (names.length === 1 ? names[0] : undefined);
    return name === undefined ? [] : [corrected(path, name, reader, names.length === 1)];
}
function notNeeded(key, reader) {
    const { job, run } = reader;
    // A need that names no job has a rule of its own.
    if (job.needs.some((need) => same(need.key, key)))
        return undefined;
    const other = run.graph.workflow.jobs.find((each) => same(each.key, key));
    if (!other) {
        return {
            explanation: `The workflow has no job ${(0,mistake/* code */.aY)(key)}, so ${(0,mistake/* code */.aY)(`needs.${key}`)} is empty.`,
            fix: `name one of the jobs that ${(0,mistake/* code */.aY)(job.key)} needs`,
            propose: () => corrections(`needs.${key}`, job.needs.map((need) => need.key), reader),
        };
    }
    const fix = `add ${(0,mistake/* code */.aY)(other.key)} to the \`needs\` of ${(0,mistake/* code */.aY)(job.key)}`;
    return {
        explanation: `${(0,mistake/* code */.aY)(other.key)} is not in the \`needs\` of ${(0,mistake/* code */.aY)(job.key)}, so ${(0,mistake/* code */.aY)(`needs.${other.key}`)} is empty there.`,
        fix,
        propose: () => [{ title: fix, safe: true, edits: (0,node_edits/* append */.BC)(job, 'needs', [other.key], ['name']) }],
    };
}
function noSuchStep(id, reader) {
    const { job, earlier } = reader;
    const empty = `so ${(0,mistake/* code */.aY)(`steps.${id}`)} is empty`;
    if (job.steps.some((step) => same(step.id, id))) {
        return {
            explanation: `The step ${(0,mistake/* code */.aY)(id)} has not run yet at that point, ${empty}.`,
            fix: `move the condition to a step after ${(0,mistake/* code */.aY)(id)}`,
        };
    }
    const ids = earlier.flatMap((step) => step.id ?? []);
    return {
        explanation: `No step of ${(0,mistake/* code */.aY)(job.key)} has the id ${(0,mistake/* code */.aY)(id)}, ${empty}.`,
        fix: `give the step that you mean ${(0,mistake/* code */.aY)(`id: ${id}`)}`,
        propose: () => {
            const [filter, ...others] = earlier.filter((step) => !step.id && (0,paths_filters/* pathsFilterOf */.k)(step, reader.profile));
            const title = `give the paths filter ${(0,mistake/* code */.aY)(`id: ${id}`)}`;
            const naming = filter && others.length === 0 ? [{ title, safe: true, edits: [(0,node_edits/* setKey */.qL)(filter, 'id', id)] }] : [];
            return [...naming, ...corrections(`steps.${id}`, ids, reader)];
        },
    };
}
function notUnderOutputs(path, reader) {
    const [context, owner, field = '', name] = path.split('.');
    const [start, meant] = [`${context}.${owner}`, name === undefined ? `outputs.${field}` : 'outputs'];
    return {
        explanation: `${(0,mistake/* code */.aY)(path)} is always empty. Outputs are under ${(0,mistake/* code */.aY)(`${start}.outputs`)}.`,
        fix: `read the output under ${(0,mistake/* code */.aY)(`${start}.outputs`)}`,
        propose: () => [corrected(`${start}.${field}`, meant, reader, false)],
    };
}
function emptyJobOutput(producer, name, reader) {
    const fate = reader.run.fates().get(producer);
    if (!fate || producer.uses)
        return undefined;
    const [key, text] = Object.entries(producer.outputs).find(([written]) => same(written, name)) ?? [];
    if (key === undefined || text === undefined)
        return notDeclared(producer, name, reader);
    const isEmpty = fate.steps().map(({ end }) => (0,evaluate/* possibleTexts */.OV)(text, end) === '');
    const place = producer.outputPlaces[key] ?? producer.place;
    const related = { ...place, job: producer.key, label: `the output ${(0,mistake/* code */.aY)(key)} is declared here` };
    if (reader.profile.needsOutputsAreLastLeg && isEmpty.at(-1) && isEmpty.includes(false)) {
        return {
            explanation: `${reader.profile.title} keeps only the outputs of the last leg of ${(0,mistake/* code */.aY)(producer.key)}, and that leg leaves ${(0,mistake/* code */.aY)(key)} empty.`,
            fix: `set the outputs in a job without a matrix`,
            related,
        };
    }
    const isFixed = fate.steps().every(({ end }) => (0,expressions_scope/* choicesOf */.cU)((0,evaluate/* possibleTexts */.OV)(text, end))?.length === 1);
    const inner = { ...reader, job: producer, earlier: producer.steps, value: (0,node_edits/* fieldOf */._F)(producer, 'outputs', key) };
    const paths = isFixed && (0,template/* hasExpression */.xS)(text) ? (0,inspect/* referencesIn */.ii)(text) : [];
    const cause = paths.map((path) => whyEmpty(path, inner)).find(Boolean);
    return cause && { related, ...cause };
}
function notDeclared(producer, name, reader) {
    const fates = reader.run.fates().get(producer)?.steps() ?? [];
    const setters = producer.steps.filter(({ index }) => fates.some(({ steps }) => Object.keys(steps[index]?.outputs?.known ?? {}).some((key) => same(key, name))));
    const withId = producer.steps.filter(({ id }) => id !== undefined);
    const [setter, ...others] = setters.length > 0 ? setters : withId;
    const title = `declare ${(0,mistake/* code */.aY)(name)} under the \`outputs\` of ${(0,mistake/* code */.aY)(producer.key)}`;
    const declare = () => {
        if (!setter || others.length > 0)
            return undefined;
        const value = `\${{ steps.${setter.id}.outputs.${name} }}`;
        const outputs = (0,node_edits/* fieldOf */._F)(producer, 'outputs');
        const edit = outputs ? (0,node_edits/* setKey */.qL)(outputs, name, value) : (0,node_edits/* setKey */.qL)(producer, 'outputs', { [name]: value }, beforeOutputs);
        return { title, safe: setters.length > 0, edits: [edit] };
    };
    const rename = () => corrections(`needs.${producer.key}.outputs.${name}`, Object.keys(producer.outputs), reader);
    return {
        explanation: `${(0,mistake/* code */.aY)(producer.key)} declares no output ${(0,mistake/* code */.aY)(name)}, so the value is always empty.`,
        fix: title,
        related: { ...producer.place, job: producer.key, label: `this job has no output ${(0,mistake/* code */.aY)(name)}` },
        propose: () => (setters.length > 0 ? [declare()] : [...rename(), declare()]),
    };
}
const beforeOutputs = ['name', 'needs', 'if', 'runs-on'];
function emptyStepOutput(step, name, reader) {
    const legs = reader.run.fates().get(reader.job)?.steps() ?? [];
    const outputs = legs.flatMap(({ steps }) => steps[step.index]?.outputs ?? []);
    const set = [...new Set(outputs.flatMap(({ known }) => Object.keys(known)))];
    if (outputs.some(({ others }) => others !== null) || set.some((key) => same(key, name)))
        return undefined;
    const filter = (0,paths_filters/* pathsFilterOf */.k)(step, reader.profile);
    const names = filter ? [...filter.answers.keys()] : set;
    const only = names.length > 0 ? ` It sets ${(0,wording/* listed */.KE)(names.map(mistake/* code */.aY))}.` : '';
    return {
        explanation: `The ${filter ? 'paths filter' : 'step'} ${(0,mistake/* code */.aY)(step.id ?? '')} sets no output ${(0,mistake/* code */.aY)(name)}, so the value is always empty.${only}`,
        fix: `read an output that ${(0,mistake/* code */.aY)(step.id ?? '')} sets`,
        related: { ...step.place, job: reader.job.key, label: `this step sets no output ${(0,mistake/* code */.aY)(name)}` },
        propose: () => corrections(`steps.${step.id}.outputs.${name}`, names, reader),
    };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/open-conditions.ts
var open_conditions = __webpack_require__(3327);
;// CONCATENATED MODULE: ../core/src/audit/analysis/condition-mistakes.ts












/** Why the `if` of a job is never true, unless that is what its author meant, as with a job for pushes. */
function mistakeOfJob(job, run, analysis) {
    if (!job.condition || run.fates().get(job)?.switchedOffBy !== job)
        return undefined;
    const { profile } = analysis;
    const scope = (0,simulate_run/* scopeForAnyResults */.iB)(job, run.fates(), run.settingAt(run.scenario));
    const scopes = (0,server_expressions/* legsOf */.xi)(job).map((leg) => ({ ...scope, matrix: (0,job_conditions/* matrixOf */.lQ)(job, leg) }));
    const reader = { run, profile, job, earlier: [], value: (0,mistake/* conditionOf */.rI)(job) };
    const hidesMatrix = profile.serverEvaluatesBlockedJobIf && !profile.serverIfSeesMatrix && job.needs.length > 0;
    const unseen = ({ reads }) => hidesMatrix && job.legs.length > 0 && reads.some(isMatrixValue)
        ? {
            explanation: `${profile.title} evaluates the \`if\` of a job with \`needs\` without its \`matrix\`.`,
            fix: 'move the condition to the steps, or leave the legs out with `exclude`',
        }
        : undefined;
    return (invalidity(job, scopes) ??
        blameFalse(job.condition.text, scopes, (test) => condition_mistakes_explain(test, scopes, reader, analysis)) ??
        blameFalse(job.condition.text, [{ ...scope, matrix: null }], unseen));
}
/** As `mistakeOfJob`, for a step of a job that runs. */
function mistakeOfStep(step, job, run, analysis) {
    const fates = step.condition ? (0,job_checks/* fatesOfStep */.BH)(step, job, run) : [];
    if (!step.condition || fates.length === 0 || fates.some(({ runs }) => runs !== false))
        return undefined;
    const { needs } = (0,simulate_run/* scopeForAnyResults */.iB)(job, run.fates(), run.settingAt(run.scenario));
    const scopes = fates.map(({ scope }) => ({ ...scope, needs, status: { cancelled: false } }));
    const earlier = job.steps.slice(0, step.index);
    const reader = { run, profile: analysis.profile, job, earlier, value: (0,mistake/* conditionOf */.rI)(step) };
    return blameFalse(step.condition.text, scopes, (test) => condition_mistakes_explain(test, scopes, reader, analysis));
}
/** Why an `if` cannot be evaluated in one of these scopes. */
function invalidity(holder, scopes) {
    const results = scopes.map((scope) => (0,evaluate/* evaluate */._3)(holder.condition?.text ?? '', scope));
    const reason = results.find((result) => result.kind === 'invalid')?.reason;
    if (reason === undefined)
        return undefined;
    const isName = (word) => [...expressions_scope/* contextNames */.Mv, 'gitea', 'true', 'false', 'null'].some((name) => name === word.split('.')[0]?.toLowerCase());
    const quote = (found) => {
        if (found.startsWith('"'))
            return `'${found.slice(1, -1).replaceAll("'", "''")}'`;
        return found.startsWith("'") || isName(found) ? undefined : `'${found}'`;
    };
    const edits = (0,mistake/* rewriteIn */.MX)((0,mistake/* conditionOf */.rI)(holder), /'[^']*'|"[^"]*"|(?<=[=!]=\s{0,9})[a-z_][\w./-]*(?![\w./(-])/gi, quote);
    const title = 'put the text in single quotes';
    return {
        explanation: `The \`if\` cannot be evaluated: ${reason.replace(/\.? Located at .*|\.$/s, '')}.`,
        fix: edits.length > 0 ? title : 'correct the expression',
        propose: () => [{ title, safe: true, edits }],
    };
}
function condition_mistakes_explain(test, scopes, reader, analysis) {
    return (test.reads.map((path) => whyEmpty(path, reader)).find(Boolean) ??
        misreadOutput(test, scopes, reader) ??
        staleMatrixValue(test, reader.job) ??
        otherName(test, reader, analysis));
}
/** An output that holds what it should, and is tested in a way that text never meets. */
function misreadOutput({ reads, comparedWith, isBare }, scopes, { value }) {
    const [path = ''] = reads;
    if (reads.length > 1 || !/^(needs|steps)\.[\w-]+\.outputs\.[\w-]+$/.test(path))
        return undefined;
    const texts = scopes.flatMap((scope) => (0,expressions_scope/* choicesOf */.cU)((0,evaluate/* possibleTexts */.OV)(`\${{ ${path} }}`, scope)) ?? [null]);
    if (typeof comparedWith === 'boolean') {
        // Both sides become numbers, so `1` and `0` do what was meant.
        if (texts.some((text) => text === '0' || text === '1'))
            return undefined;
        const fix = `compare with the text ${(0,mistake/* code */.aY)(`'${comparedWith}'`)}`;
        const booleans = /(?<=\.outputs\.[\w-]{1,99}\s{0,9}[=!]=\s{0,9})(true|false)\b|\b(true|false)(?=\s*[=!]=\s*[\w.-]+\.outputs\.)/gi;
        return {
            explanation: `An output is always text, and the text ${(0,mistake/* code */.aY)(`'${comparedWith}'`)} is not equal to ${(0,mistake/* code */.aY)(String(comparedWith))}.`,
            fix,
            propose: () => [{ title: fix, safe: true, edits: (0,mistake/* rewriteIn */.MX)(value, booleans, (word) => `'${word}'`) }],
        };
    }
    const isAnswer = (text) => typeof text === 'string' && /^(true|false|)$/i.test(text);
    if (!texts.every(isAnswer) || texts.every((text) => text === ''))
        return undefined;
    const fix = `compare ${(0,mistake/* code */.aY)(path)} with \`'true'\``;
    if (isBare && texts.includes('false')) {
        const rewrite = (found) => {
            const written = found.replace(/^!\s*/, '');
            return written.toLowerCase() === path ? `${written} ${written === found ? '==' : '!='} 'true'` : undefined;
        };
        return {
            explanation: "An output is always text, and the text `'false'` counts as true.",
            fix,
            propose: () => [
                { title: fix, safe: true, edits: (0,mistake/* rewriteIn */.MX)(value, /(!\s*)?[\w.-]+(?![\w.-]|\s*[=!]=)/g, rewrite) },
            ],
        };
    }
    if (comparedWith === undefined || comparedWith === null || isAnswer(comparedWith))
        return undefined;
    return { explanation: `${(0,mistake/* code */.aY)(path)} is \`true\` or \`false\`, and never ${(0,mistake/* code */.aY)((0,operations/* toText */.fE)(comparedWith))}.`, fix };
}
function isMatrixValue(path) {
    return path.startsWith('matrix.');
}
function staleMatrixValue({ reads }, job) {
    if (reads.length === 0 || !reads.every(isMatrixValue))
        return undefined;
    const facts = [...new Set(reads.map((path) => path.split('.')[1] ?? ''))].map((key) => {
        const entries = job.legs.flatMap(({ values }) => Object.entries(values).filter(([name]) => name.toLowerCase() === key));
        const values = [...new Set(entries.map(([, value]) => (0,mistake/* code */.aY)((0,operations/* toText */.fE)(value))))];
        return values.length > 0 ? `${(0,mistake/* code */.aY)(key)} is ${(0,wording/* listed */.KE)(values, 6, 'or')}` : `there is no ${(0,mistake/* code */.aY)(key)}`;
    });
    return {
        explanation: `It is false for every leg of the matrix of ${(0,mistake/* code */.aY)(job.key)}: ${(0,wording/* listed */.KE)(facts)}.`,
        fix: 'name a value that the matrix has',
    };
}
function otherName({ reads, comparedWith }, { run, value }, { repository, profile }) {
    const [path = ''] = reads;
    if (reads.length > 1 || typeof comparedWith !== 'string')
        return undefined;
    if (path === 'github.event_name' &&
        run.caller &&
        profile.calledJobsSeeWorkflowCall &&
        comparedWith === run.trigger.event) {
        return {
            explanation: `In a called workflow, ${profile.title} sets \`github.event_name\` to \`workflow_call\`.`,
            fix: 'test `github.event.pull_request`, or pass the event as an input',
        };
    }
    const actual = (0,evaluate/* evaluate */._3)(path, run.settingAt(run.scenario));
    if (!open_conditions/* repositoryNames */.L.includes(path) || repository === undefined || actual.kind !== 'value')
        return undefined;
    const name = (0,operations/* toText */.fE)(actual.value);
    if (name.toLowerCase() === comparedWith.toLowerCase())
        return undefined;
    return {
        explanation: `It names ${(0,mistake/* code */.aY)(comparedWith)}, and this repository is ${(0,mistake/* code */.aY)(repository)}.`,
        fix: `name ${(0,mistake/* code */.aY)(name)}, or remove that condition`,
        isRightElsewhere: true,
        propose: () => [
            {
                title: `name ${(0,mistake/* code */.aY)(name)} in the \`if\``,
                safe: false,
                edits: (0,mistake/* rewriteIn */.MX)(value, /'[^']*'/g, (found) => (found === `'${comparedWith}'` ? `'${name}'` : undefined)),
            },
        ],
    };
}

;// CONCATENATED MODULE: ../core/src/audit/analysis/step-names.ts

/** What a reader knows a step by. */
function nameOfStep({ name, id, uses, run }) {
    return (0,wording/* shortened */.vI)(name ?? id ?? uses ?? run?.trim().split('\n')[0] ?? '', 60);
}

;// CONCATENATED MODULE: ../core/src/audit/rules/if-always-true.ts









const ifAlwaysTrue = (0,define_rule/* defineRule */.Km)({
    id: 'if-always-true',
    about: 'The `if` of a job or a step is text, and so is always true.',
    severity: 'warning',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => run.graph.order.flatMap((job) => [job, ...job.steps].flatMap((holder) => {
            if (!holder.condition)
                return [];
            const step = 'key' in holder ? undefined : holder;
            const scopes = (step ? (0,job_checks/* fatesOfStep */.BH)(step, job, run) : [run.fates().get(job)]).flatMap((fate) => fate?.scope ?? []);
            const mistake = textAroundExpression(holder) ?? bareOutput(holder, scopes);
            if (!mistake)
                return [];
            return [
                {
                    severity: 'warning',
                    message: `the \`if\` of ${step ? `the step "${nameOfStep(step)}" of ` : ''}\`${job.key}\` is always true`,
                    explanation: mistake.explanation,
                    fix: mistake.fix,
                    propose: mistake.propose,
                    ...holder.condition.place,
                    job: job.key,
                    subject: step && nameOfStep(step),
                },
            ];
        })));
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function textAroundExpression(holder) {
    const parts = (0,template/* splitCondition */.mi)(holder.condition?.text ?? '') ?? [];
    const texts = parts.filter((part) => typeof part === 'string');
    if (texts.length === 0)
        return undefined;
    const meant = `\${{ ${asOneExpression(parts)} }}`;
    const result = (0,evaluate/* evaluate */._3)(meant, { status: { cancelled: false } });
    // `always()` in a block does what it was written for.
    if (result.kind === 'value' && result.value)
        return undefined;
    const isBlock = parts.length - texts.length === 1 && texts.every((text) => text.trim() === '');
    const fix = isBlock ? 'write the `if` with nothing after its `}}`' : 'put the whole condition inside one `${{ }}`';
    return {
        explanation: isBlock
            ? 'There is a line break or a space outside its `${{ }}`. That makes the value text, and any text is true.'
            : 'A part of it is outside `${{ }}`. That makes the value text, and any text is true.',
        fix,
        propose: () => result.kind === 'invalid'
            ? []
            : [{ title: fix, safe: true, narrows: true, edits: [(0,node_edits/* replace */.HC)((0,mistake/* conditionOf */.rI)(holder), meant)] }],
    };
}
function asOneExpression(parts) {
    const isQuoted = (index) => {
        const [before, part, after] = [parts[index - 1], parts[index], parts[index + 1]];
        return (typeof part === 'object' &&
            typeof before === 'string' &&
            typeof after === 'string' &&
            before.endsWith("'") &&
            after.startsWith("'"));
    };
    const isAlone = parts.filter((part) => typeof part !== 'string' || part.trim() !== '').length === 1;
    const pieces = parts.map((part, index) => {
        if (typeof part === 'string')
            return part.slice(isQuoted(index - 1) ? 1 : 0, isQuoted(index + 1) ? -1 : undefined);
        const source = part.source.trim();
        return isAlone || !/[&|=<>]/.test(source) ? source : `(${source})`;
    });
    return pieces
        .join('')
        .split('\n')
        .map((line) => line.trim())
        .join(' ')
        .trim();
}
/** As in `if: needs.changes.outputs.code`, which also holds for `false`. */
function bareOutput(holder, scopes) {
    const [part] = (0,template/* splitCondition */.mi)(holder.condition?.text ?? '') ?? [];
    if (typeof part !== 'object' || scopes.length === 0 || !part.source.includes('outputs'))
        return undefined;
    const value = (0,mistake/* conditionOf */.rI)(holder);
    return blameFalse(`!(${part.source})`, scopes, (test) => misreadOutput(test, scopes, { value }));
}

// EXTERNAL MODULE: ../core/src/audit/analysis/file-scenarios.ts
var file_scenarios = __webpack_require__(528);
;// CONCATENATED MODULE: ../core/src/audit/rules/if-invalid.ts










const ifInvalid = (0,define_rule/* defineRule */.Km)({
    id: 'if-invalid',
    about: 'The `if` of a job or a step cannot be evaluated, so the job fails or never ends.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis
            .runs()
            .flatMap((run) => [...run.fates()].flatMap(([job, fate]) => if_invalid_findingOf(job, fate, run, analysis)));
        return (0,define_rule/* toldOnce */.n3)([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], define_rule/* lineOf */.cA);
    },
});
function if_invalid_findingOf(job, { brokenBy, scope }, run, analysis) {
    if (!brokenBy?.condition)
        return [];
    const step = 'key' in brokenBy ? undefined : brokenBy;
    const scopes = step
        ? (0,job_checks/* fatesOfStep */.BH)(step, job, run).map((fate) => fate.scope)
        : (0,server_expressions/* legsOf */.xi)(job).map((leg) => ({ ...scope, matrix: (0,job_conditions/* matrixOf */.lQ)(job, leg) }));
    const mistake = invalidity(brokenBy, scopes);
    const { outcome, why } = effectOf(job, step, analysis.profile);
    const common = {
        message: `\`${job.key}\` ${outcome}, because ${step ? `the \`if\` of its step "${nameOfStep(step)}"` : 'its `if`'} is not valid`,
        explanation: [mistake?.explanation ?? [], why ?? []].flat().join(' '),
        fix: mistake?.fix,
        propose: mistake?.propose,
        ...brokenBy.condition.place,
        job: job.key,
    };
    const affects = (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis);
    if (affects.length === 0)
        return [{ ...common, severity: 'warning' }];
    const reached = new Set([job, ...run.graph.after(job)]);
    const stuck = run.posters.filter((poster) => reached.has(poster.job) && ['failure', 'pending'].includes((0,simulate_run/* resultOfLeg */.pj)(run.fates(), poster.job, poster.leg)));
    const held = run.caller ? affects : (0,analysis_analysis/* patternsMatching */.rt)(stuck, analysis);
    const pull = { scenario: run.scenario, changedFiles: (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis), triggers: [run.trigger] };
    if (held.length > 0)
        return [{ ...common, severity: 'error', affects: held, ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', pull) }];
    // The required jobs after it are skipped, and so pass.
    const skipped = [...reached].filter((each) => analysis.requiredPostersOf(each).length > 0 && run.fates().get(each)?.result === 'skipped');
    if (skipped.length === 0)
        return [{ ...common, severity: 'warning' }];
    return [{ ...common, severity: 'error', affects, ...(0,witnesses/* hole */.fk)(analysis, { jobs: skipped.slice(0, 1) }, pull) }];
}
function effectOf(job, step, profile) {
    if (step)
        return { outcome: 'always fails' };
    if (profile.serverEvaluatesBlockedJobIf && job.needs.length > 0)
        return { outcome: 'never starts', why: `${profile.title} leaves such a job blocked.` };
    const { version, assumed, unquotedWordInIfCrashes: crashes } = profile.runner;
    const effect = crashes ? 'crashes on it, and every job on that runner stays pending' : 'fails such a job';
    const assumption = assumed ? ' We assume that release. Name yours with `--runner-version`.' : '';
    return { outcome: crashes ? 'crashes the runner' : 'always fails', why: `Runner ${version} ${effect}.${assumption}` };
}

;// CONCATENATED MODULE: ../core/src/audit/analysis/idle-jobs.ts










/** Each job that affects a required pattern, also through a job that calls its workflow, with its runs. */
function guardedJobs(analysis) {
    const isCounted = ({ posters }) => posters.some((poster) => analysis.requirementsOf(poster).length > 0);
    const direct = (0,guarded_jobs/* guardedFiles */.O)(analysis).flatMap(({ jobs, runs }) => {
        const counted = runs.filter(isCounted);
        return jobs.map((job) => [job, counted]);
    });
    const called = analysis.runs().filter((run) => run.caller && (0,analysis_analysis/* patternsBehind */.yf)([], run, analysis).length > 0);
    const inCalls = [...(0,group_by/* groupBy */.$)(called, ({ graph }) => graph)].flatMap(([{ order }, runs]) => order.map((job) => [job, runs]));
    return new Map([...inCalls, ...direct]);
}
/** Whether a pattern names the job, or is met by nothing that checks anything. Under `*`, a job may be for other events. */
function isReliedOn(job, analysis) {
    return analysis
        .requiredPostersOf(job)
        .some((poster) => analysis.requirementsOf(poster).some((each) => !(0,analysis_requirements/* isCatchAll */.HE)(each, poster) || isMetUnchecked(each, analysis)));
}
/** A test, a linter or a build in a job that ships nothing, which has no reason to keep away from pull requests. */
function isTestStep(step, job, { graph }) {
    return (0,check_steps/* checkKindOfStep */.y)(step, job, graph.workflow) === 'sure' && !(0,shipping_jobs/* ships */.y)(job);
}
function idleJobs(analysis) {
    return [...guardedJobs(analysis)].flatMap(([job, runs]) => {
        if (!job.steps.some(({ condition }) => condition))
            return [];
        const startedAt = (scenario) => runs.filter((run) => (0,ordinary_pull/* firesAt */.nM)(run.trigger, scenario, analysis) && run.fates(scenario).get(job)?.result !== 'skipped');
        const scenario = pulls_scenario/* usualScenarios */.Oy.find((each) => {
            const isIdle = (run) => run.fates(each).get(job)?.result === 'success' && (0,job_checks/* checksRun */.FY)(job, run, each) === false;
            return startedAt(each).length > 0 && startedAt(each).every(isIdle);
        });
        const [run] = scenario ? startedAt(scenario) : [];
        if (!scenario || !run)
            return [];
        const checks = (0,job_checks/* checksOf */.tg)(job, run.graph.workflow).map((step) => ({
            step,
            mistake: mistakeOfStep(step, job, run, analysis),
        }));
        const blamed = checks.find(({ mistake }) => mistake) ?? checks[0];
        const isBehindOnly = analysis.requiredPostersOf(job).length === 0;
        const isUnmeant = !!blamed?.mistake && !blamed.mistake.isRightElsewhere;
        const isTest = checks.some(({ step }) => isTestStep(step, job, run));
        const matters = isReliedOn(job, analysis) || isUnmeant || (isTest && (isBehindOnly || !!blamed?.mistake));
        return blamed && matters ? [{ job, run, scenario, ...blamed }] : [];
    });
}
const unchecked = new WeakMap();
function isMetUnchecked(requirement, analysis) {
    const checksNothing = (job, run) => {
        const fate = run.fates().get(job);
        return !!fate && (fate.result === 'skipped' ? !!fate.switchedOffBy : (0,job_checks/* checksRun */.FY)(job, run) === false);
    };
    const known = unchecked.get(requirement) ??
        analysis
            .runningPostersOf(requirement)
            .every(({ trigger, job }) => analysis.runsStartedBy(trigger).some((run) => checksNothing(job, run)));
    unchecked.set(requirement, known);
    return known;
}

;// CONCATENATED MODULE: ../core/src/audit/rules/if-never-true.ts









const ifNeverTrue = (0,define_rule/* defineRule */.Km)({
    id: 'if-never-true',
    about: 'A mistake keeps the `if` of a job or a step from ever being true.',
    severity: 'error',
    check: (analysis) => {
        const guarded = guardedJobs(analysis);
        const told = new Set(idleJobs(analysis).map(({ job }) => job));
        const pairs = analysis.runs().flatMap((run) => run.graph.order.map((job) => ({ job, run })));
        return [...(0,group_by/* groupBy */.$)(pairs, ({ job }) => job)].flatMap(([job, all]) => {
            const runs = guarded.get(job) ?? all.map(({ run }) => run);
            const dead = [
                deadJob(job, runs, analysis),
                ...(told.has(job) ? [] : job.steps.map((step) => deadStep(step, job, runs, analysis))),
            ];
            return dead.flatMap((each) => (each ? if_never_true_findingOf(each, guarded.has(job), analysis) : []));
        });
    },
});
function deadJob(job, runs, analysis) {
    if (!runs.every((run) => run.fates().get(job)?.switchedOffBy === job))
        return undefined;
    // Other rules report the same line where it switches off a required job, or the whole of a called workflow.
    const isTold = (run) => (!!run.caller && [...run.fates().values()].every(({ switchedOffBy }) => switchedOffBy)) ||
        [job, ...run.graph.after(job)].some((each) => (0,analysis_analysis/* isRequired */.gx)(each, analysis) && run.fates().get(each)?.switchedOffBy === job);
    const [found] = runs.flatMap((run) => {
        const mistake = mistakeOfJob(job, run, analysis);
        return mistake && !isTold(run) ? [{ job, run, mistake }] : [];
    });
    return found;
}
function deadStep(step, job, runs, analysis) {
    if (!step.condition || runs.some((run) => (0,job_checks/* fatesOfStep */.BH)(step, job, run).some((fate) => fate.runs !== false)))
        return undefined;
    const [found] = runs.flatMap((run) => {
        const mistake = mistakeOfStep(step, job, run, analysis);
        return mistake ? [{ job, step, run, mistake }] : [];
    });
    return found;
}
function if_never_true_findingOf({ job, step, run, mistake }, isGuarded, analysis) {
    const lost = (0,job_checks/* checksOf */.tg)(job, run.graph.workflow).filter((check) => check === (step ?? check));
    if (mistake.isRightElsewhere && !(isGuarded && lost.some((check) => isTestStep(check, job, run))))
        return [];
    const common = {
        message: `${step ? `the step "${nameOfStep(step)}" of ` : ''}\`${job.key}\` never runs, because its \`if\` is never true`,
        explanation: mistake.explanation,
        fix: mistake.fix,
        propose: mistake.propose,
        ...((step ?? job).condition ?? job).place,
        related: mistake.related && [mistake.related],
        job: job.key,
        subject: step && nameOfStep(step),
    };
    const isStopped = [job, ...run.graph.after(job)].some((each) => (0,analysis_analysis/* isRequired */.gx)(each, analysis) && ['failure', 'pending'].includes(run.fates().get(each)?.result ?? ''));
    const losesCheck = step ? lost.length > 0 : (0,job_checks/* doesChecks */.$v)(job, run);
    if (!isGuarded || !losesCheck || isStopped)
        return [{ ...common, severity: 'warning' }];
    const pull = { scenario: run.scenario, changedFiles: (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis), triggers: [run.trigger] };
    return [
        {
            ...common,
            severity: 'error',
            affects: (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis),
            ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job], step: step?.index }, pull),
        },
    ];
}

;// CONCATENATED MODULE: ../core/src/audit/rules/job-garbled.ts




const jobGarbled = (0,define_rule/* defineRule */.Km)({
    id: 'job-garbled',
    about: 'The server stores a job in a form that no runner can read, so the job stays pending.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => run.graph.order.flatMap((job) => job_garbled_describe(job, run, analysis)));
        return (0,define_rule/* toldOnce */.n3)([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], define_rule/* lineOf */.cA);
    },
});
function job_garbled_describe(job, run, analysis) {
    if (!job.garbled)
        return [];
    const { reason, fix, place } = job.garbled;
    const affects = (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis);
    const common = {
        message: `\`${job.key}\` never starts: ${reason}`,
        explanation: `${analysis.profile.title} posts the job under the file's name, and it stays pending.`,
        fix,
        propose: () => [(0,dormant_remedies/* startScriptsAtOnce */.R_)(job)],
        ...place,
        job: job.key,
    };
    if (affects.length === 0)
        return [{ ...common, severity: 'warning' }];
    return [
        { ...common, severity: 'error', affects, ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { triggers: [run.trigger] }) },
    ];
}

// EXTERNAL MODULE: ../core/src/audit/analysis/intended-context.ts
var intended_context = __webpack_require__(869);
// EXTERNAL MODULE: ../core/src/audit/known/bots.ts
var bots = __webpack_require__(2033);
;// CONCATENATED MODULE: ../core/src/audit/rules/job-gates-nothing.ts










const jobGatesNothing = (0,define_rule/* defineRule */.Km)({
    id: 'job-gates-nothing',
    about: 'A job runs for pull requests, but its failure does not stop a merge.',
    severity: 'warning',
    check: (analysis) => {
        if (analysis.requirements.length === 0)
            return [];
        // Where a pattern was written for a job and misses it, `required-context-missing` names that cause.
        const meant = new Set(analysis.requirements
            .filter((each) => (0,analysis_requirements/* isUnmet */._i)(each) && each.dormant.length === 0)
            .map(({ pattern }) => (0,intended_context/* intendedContext */.x)(pattern, analysis)?.poster.job));
        const onPulls = analysis.runs().filter(({ trigger, caller }) => trigger.event !== 'push' && !caller);
        return [...(0,group_by/* groupBy */.$)(onPulls, ({ graph }) => graph)].flatMap(([graph, runs]) => {
            const gates = graph.workflow.jobs.filter((job) => [job, ...(job.called?.jobs ?? [])].some((each) => (0,analysis_analysis/* isRequired */.gx)(each, analysis)));
            // Beside a required summary job, `summary-job-incomplete` reports those that do not come after it.
            const summaries = gates.filter(summary_jobs/* isSummary */.RT);
            const [needed, later] = [graph.before(...gates), graph.after(...summaries)];
            const idle = runs.flatMap((run) => run.posters.filter(({ job }) => {
                const isJudged = gates.includes(job) || needed.has(job) || (summaries.length > 0 && !later.has(job));
                const postsOwnStatus = (0,own_statuses/* gateStatusesOf */.N)({ steps: job.steps.filter(({ uses }) => uses) }).length > 0;
                return (!isJudged &&
                    !meant.has(job) &&
                    !job.directive &&
                    !postsOwnStatus &&
                    run.fates().get(job)?.result !== 'skipped');
            }));
            return [...(0,group_by/* groupBy */.$)(idle, ({ job }) => job)].map(([job, posters]) => ({
                severity: analysis.policy?.pedantic || !(0,bots/* isBot */.w)(job, graph.workflow) ? 'warning' : 'note',
                message: `\`${job.key}\` runs for pull requests, but its failure does not stop a merge`,
                quote: (0,pattern_remedies/* patternsOf */.D4)(posters).length > titles/* mostPatternsInTitle */.KS ? (0,pattern_remedies/* patternsOf */.D4)(posters) : undefined,
                fix: `require ${(0,titles/* namedPatterns */.D7)((0,pattern_remedies/* patternsOf */.D4)(posters))}, or mark the job "# bp-exempt: <reason>"`,
                ...job.place,
                job: job.key,
                context: posters[0].context,
            }));
        });
    },
});

// EXTERNAL MODULE: ../core/src/audit/rules/job-never-finishes.ts
var job_never_finishes = __webpack_require__(1727);
// EXTERNAL MODULE: ../core/src/model/shell/effective-shell.ts
var effective_shell = __webpack_require__(6494);
// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
// EXTERNAL MODULE: ../core/src/model/workflows/source-text.ts
var source_text = __webpack_require__(7083);
;// CONCATENATED MODULE: ../core/src/audit/analysis/token-writes.ts





const pushingActions = /(^|\/)(git-auto-commit-action|add-and-commit|github-push-action)@/i;
const openingActions = /(^|\/)(create-pull-request|gitea-pr-action|action-gitea-pull-request)@/i;
const namesHead = /\bhead_ref\b|\bhead\.ref\b|\bGIT(HUB|EA)_HEAD_REF\b/;
const namesOwnRef = /\bref_name\b|\bgit(hub|ea)\.ref\b|\bGIT(HUB|EA)_REF(_NAME)?\b/;
function tokenWrites(analysis) {
    return analysis.live.flatMap((workflow) => workflow.jobs.flatMap((job) => job.steps.flatMap((step) => writesOf(step, job, workflow, analysis))));
}
function writesOf(step, job, workflow, analysis) {
    const { run = '', uses = '' } = step;
    const mayWrite = /\bpush\b|\/pulls\b|\btea\b/.test(run) || pushingActions.test(uses) || openingActions.test(uses);
    // Any other secret that the job has seen by then may be the one that it writes with.
    if (!mayWrite || secretsOf(job, workflow, step).length > 0)
        return [];
    const isShell = run !== '' && (0,effective_shell/* shellOf */.of)(step, job, workflow).dialect !== 'other';
    const commands = isShell ? (0,parse_script/* parseScript */.tl)(run).commands : [];
    const variables = { ...workflow.env, ...job.env, ...step.env };
    const wordsOf = ({ words }) => words.map(({ value }) => value.replace(/\$\{?(\w+)\}?/g, (written, name) => Object.hasOwn(variables, name) ? (variables[name] ?? '') : written));
    const placeOf = (command) => (command ? (0,source_text/* placeInScript */.kJ)(step, command.start) : step.place);
    const opening = commands.find((command) => opensPull(wordsOf(command)));
    if (opening || openingActions.test(uses)) {
        const hasJobToken = !opening || /\.token\b|GIT(HUB|EA)_TOKEN/.test([run, ...Object.values(variables)].join(' '));
        return hasJobToken ? [{ does: 'opens', job, step, place: placeOf(opening) }] : [];
    }
    return workflow.triggers.flatMap((trigger) => {
        const [started] = analysis.runsStartedBy(trigger);
        if (!started || !runsUsually(step, job, started))
            return [];
        const isOnHead = trigger.event === 'push' || job.steps.slice(0, step.index + 1).some((each) => switchesToHead(each));
        const isHead = (target) => target === undefined || target === 'HEAD'
            ? isOnHead
            : (trigger.event === 'push' ? namesOwnRef : namesHead).test(target);
        const push = commands.find((command) => targetsOfPush(wordsOf(command)).some(isHead));
        const isPush = push !== undefined || (pushingActions.test(uses) && isHead(step.with.branch ?? step.with.new_branch));
        return isPush ? [{ does: 'pushes', job, step, place: placeOf(push), trigger }] : [];
    });
}
function runsUsually({ condition }, job, run) {
    const scope = { github: run.github(), status: { success: true, failure: false, cancelled: false } };
    return run.fates().get(job)?.result !== 'skipped' && (0,evaluate/* evaluateCondition */.F9)(condition?.text ?? '', scope) !== false;
}
function switchesToHead({ uses = '', run = '', with: inputs }) {
    if (/\/checkout@/.test(uses))
        return namesHead.test(inputs.ref ?? '');
    return run.split('\n').some((line) => /\bgit\b.*\b(checkout|switch)\b/.test(line) && namesHead.test(line));
}
/** Where a `git push` goes. `undefined` stands for the branch that is checked out. */
function targetsOfPush(words) {
    const start = words.indexOf('push');
    const rest = words.slice(start + 1);
    if (words[0] !== 'git' ||
        start < 0 ||
        words.includes('stash') ||
        rest.some((word) => /^(--tags|--delete|-d|--dry-run|-n|--mirror)$/.test(word)))
        return [];
    const [, ...refspecs] = rest.filter((word) => !word.startsWith('-'));
    return refspecs.length === 0 ? [undefined] : refspecs.map((refspec) => refspec.slice(refspec.lastIndexOf(':') + 1));
}
function opensPull([program, ...rest]) {
    if (program === 'tea')
        return /^(pr|pulls?)$/.test(rest[0] ?? '') && /^(create|c)$/.test(rest[1] ?? '');
    const posts = rest.some((word) => /^(-d|--data(-\w+)?|--json|POST|-XPOST)$/.test(word));
    return program === 'curl' && posts && rest.some((word) => /\/pulls\/?$/.test(word));
}

;// CONCATENATED MODULE: ../core/src/audit/rules/job-token-starts-no-run.ts




const jobTokenStartsNoRun = (0,define_rule/* defineRule */.Km)({
    id: 'job-token-starts-no-run',
    about: 'A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.',
    severity: 'warning',
    check: (analysis) => {
        const affects = analysis.requirements
            .filter((each) => !each.external && analysis.runningPostersOf(each).length > 0)
            .map(({ pattern }) => pattern);
        if (affects.length === 0)
            return [];
        const writes = tokenWrites(analysis).filter(({ does }) => does === 'pushes' || analysis.profile.jobTokenOpensPulls);
        return (0,group_by/* uniqueBy */.p)(writes, ({ step }) => step).map(({ does, job, place, trigger }) => ({
            severity: 'warning',
            message: `\`${job.key}\` ${does === 'pushes' ? 'pushes to the pull request' : 'opens a pull request'} with the job's token, so no required job runs for it`,
            explanation: `${analysis.profile.product} starts no run for anything that a job's token does, and the new commit gets no status.`,
            fix: "do it with a person's token from a secret",
            ...place,
            job: job.key,
            subject: does,
            affects,
            ...(0,witnesses/* wedge */.JF)(analysis, `is stuck ${does === 'pushes' ? `once \`${job.key}\` has pushed to it` : `if \`${job.key}\` opens it`}`, { triggers: trigger ? [trigger] : [] }),
        }));
    },
});

// EXTERNAL MODULE: ../core/src/audit/rules/mask-untracked.ts
var mask_untracked = __webpack_require__(4901);
// EXTERNAL MODULE: ../core/src/audit/analysis/blocking-jobs.ts
var blocking_jobs = __webpack_require__(4360);
// EXTERNAL MODULE: ../core/src/audit/analysis/blocking-scripts.ts
var blocking_scripts = __webpack_require__(3086);
// EXTERNAL MODULE: ../core/src/audit/analysis/doubts.ts
var doubts = __webpack_require__(9891);
;// CONCATENATED MODULE: ../core/src/audit/remedies/script-remedies.ts


/** None is safe: a check that has been failing unseen now stops merges. */
function unmask({ mask, command }, step, shell, image = '') {
    const { run = '' } = step;
    const edit = (title, start, end, text) => ({
        title,
        safe: false,
        edits: [(0,node_edits/* replaceInScript */.Bn)(step, { start, end }, text)],
    });
    const underBash = { title: 'give the step `shell: bash`', safe: false, edits: [(0,node_edits/* setKey */.qL)(step, 'shell', 'bash')] };
    switch (mask.kind) {
        case 'or': {
            const { commands, operators, end } = mask.list;
            const start = commands[operators.indexOf('||', mask.index)]?.end ?? end;
            const rest = run.slice(start, end);
            if (/^\s*\|\|\s*(true|:|exit 0|echo\b[^|&;\n]*)$/.test(rest))
                return [edit(`remove \`${rest.trim()}\``, start, end, '')];
            return [];
        }
        case 'and-list':
            return [edit('end the list with `|| exit 1`', mask.list.end, mask.list.end, ' || exit 1')];
        case 'pipe':
            // These images have no bash, and their `sh` knows `pipefail`.
            if (shell.dialect === 'sh' && /alpine|busybox/.test(image))
                return [edit('start the script with `set -o pipefail`', 0, 0, 'set -o pipefail; ')];
            return shell.pipefail ? [] : [underBash];
        case 'no-errexit': {
            const isOff = ({ words }) => words.map(({ value }) => value).join(' ') === 'set +e';
            const off = (0,parse_script/* parseScript */.tl)(run).commands.findLast((each) => each.start < command.start && isOff(each));
            if (!off)
                return shell.errexit ? [] : [underBash];
            return [edit('write `set -e` in place of `set +e`', off.start, off.end, 'set -e')];
        }
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ../core/src/audit/rules/masked-command.ts








const maskedCommand = (0,define_rule/* defineRule */.Km)({
    id: 'masked-command',
    about: 'A script loses the failure of a check, as `make test || true` does.',
    severity: 'warning',
    check: (analysis) => (0,blocking_scripts/* blockingScripts */.G)(analysis).flatMap(({ blocking, step, shell, lost }) => lost.map((failure) => {
        const { job, run, patterns } = blocking;
        const line = (0,wording/* shortened */.vI)(failure.words.join(' ').replace(/\s+/g, ' '), 60);
        const place = (0,source_text/* placeInScript */.kJ)(step, failure.command.start);
        const { explanation, fix } = wordsFor(failure.mask, shell);
        const message = `${(0,blocking_jobs/* titleOf */.Gg)(blocking)} ${failure.doubt === 'program' ? 'may pass' : 'passes'} when \`${line}\` fails`;
        const told = { message, job: job.key, subject: line };
        if (failure.doubt) {
            const doubt = failure.doubt === 'program'
                ? 'That depends on a program which runs after it.'
                : 'The audit does not know whether this command is a check. If it is not, nothing is wrong.';
            return (0,doubts/* doubtNote */.T3)({ kind: 'unsure-mask', place, patterns }, { ...told, explanation: `${explanation} ${doubt}` });
        }
        return {
            severity: 'warning',
            ...told,
            explanation,
            fix,
            propose: () => unmask(failure, step, shell, job.container?.text),
            ...place,
            // A waiver cannot stand inside a script, so it stands at the step.
            related: place.line === step.place.line ? undefined : [{ ...step.place, job: job.key, label: 'the step' }],
            affects: patterns,
            context: analysis.requiredPostersOf(job)[0]?.context,
            ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job], step: step.index }, { scenario: run.scenario, triggers: [run.trigger] }),
        };
    })),
});
function wordsFor({ kind }, shell) {
    const passOn = 'save its status with `|| status=$?`, and end the script with `exit "${status:-0}"`';
    switch (kind) {
        case 'or':
            return { explanation: 'The command after `||` succeeds, and nothing fails the script later.', fix: passOn };
        case 'and-list':
            return {
                explanation: '`set -e` ignores a failure before `&&`, and the script goes on.',
                fix: 'put the commands on lines of their own, or end the list with `|| exit 1`',
            };
        case 'pipe':
            return {
                explanation: `A pipe has the status of its last command, because \`pipefail\` is off.${whyOff(shell, shell.pipefail)}`,
                fix: 'run the step under bash with `pipefail` on, or write the output to a file in place of the pipe',
            };
        case 'no-errexit':
            return {
                explanation: `\`set -e\` is off, so the script goes on, and a later command decides how it ends.${whyOff(shell, shell.errexit)}`,
                fix: passOn,
            };
        case 'condition':
            return {
                explanation: 'It is the condition of an `if` or a loop, and no branch fails the script.',
                fix: 'add `exit 1` to the branch for its failure',
            };
        case 'substitution':
            return {
                explanation: 'It runs in a substitution inside another command, and only that command has a status.',
                fix: 'assign its output on a line of its own, as in `output=$(command)`, and use the variable after that',
            };
        case 'background':
            return {
                explanation: 'It runs in the background, and no `wait` names its process.',
                fix: 'save `pid=$!` after it, and add `wait "$pid"`',
            };
        default:
            return { explanation: 'A function around it, or a trap, keeps its failure from ending the script.', fix: passOn };
    }
}
function whyOff({ name, setBy }, isOnAtStart) {
    if (isOnAtStart)
        return '';
    if (setBy === 'container')
        return ' Under `container:` the default shell is `sh`, which starts without it.';
    return ` The ${setBy} sets the shell \`${name}\`, which starts without it.`;
}

// EXTERNAL MODULE: ../core/src/audit/rules/masked-step.ts
var masked_step = __webpack_require__(4981);
// EXTERNAL MODULE: ../core/src/audit/analysis/dropped-matrix.ts
var dropped_matrix = __webpack_require__(6080);
;// CONCATENATED MODULE: ../core/src/audit/rules/matrix-dropped.ts











const matrixDropped = (0,define_rule/* defineRule */.Km)({
    id: 'matrix-dropped',
    about: 'The server cannot expand a matrix, so the job runs once with every matrix value empty.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => run.graph.order.flatMap((job) => {
            const entry = (0,dropped_matrix/* droppedMatrixOf */.l)(job);
            if (!entry || run.fates().get(job)?.result === 'skipped' || !readsMatrix(job))
                return [];
            const text = (0,nodes/* textOf */.b6)(entry.value) ?? '';
            const isComputed = (0,template/* hasExpression */.xS)(text);
            const fix = isComputed
                ? 'write the values out as a list, or loop over them in one job'
                : `write \`${entry.key}\` as a list`;
            const common = {
                message: `\`${job.key}\` runs only once, and all of its matrix values are empty`,
                explanation: `${analysis.profile.title} drops the whole matrix, because \`${entry.key}\` is ${isComputed ? 'an expression' : 'not a list'}. The job then fails, or tests the wrong thing.`,
                fix,
                propose: () => isComputed
                    ? []
                    : [{ title: fix, safe: true, edits: [(0,node_edits/* replace */.HC)({ source: job.source, node: entry.value }, [text])] }],
                ...(0,source_text/* placeAt */.BW)(job.source, entry.line),
                job: job.key,
            };
            const affects = (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis);
            if (affects.length === 0)
                return [{ ...common, severity: 'warning' }];
            const pull = {
                scenario: run.scenario,
                changedFiles: (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis),
                triggers: [run.trigger],
            };
            const outcome = `can never merge if \`${job.key}\` needs its matrix values`;
            return [{ ...common, severity: 'error', affects, ...(0,witnesses/* wedge */.JF)(analysis, outcome, pull) }];
        }));
        return (0,define_rule/* toldOnce */.n3)([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], define_rule/* lineOf */.cA);
    },
});
function readsMatrix(job) {
    const settings = [
        ...(job.runsOn?.labels ?? []),
        ...Object.values(job.with).filter((value) => typeof value === 'string'),
        job.container?.text ?? '',
        job.defaults.workingDirectory ?? '',
        ...job.steps.map(({ workingDirectory = '' }) => workingDirectory),
    ];
    return [
        ...settings.filter(template/* hasExpression */.xS).flatMap(inspect/* referencesIn */.ii),
        ...job.steps.flatMap((step) => (0,summary_jobs/* referencesOfStep */.uG)(step, job)),
    ].some((path) => /^matrix\b/.test(path));
}

// EXTERNAL MODULE: ../core/src/audit/rules/needs-never-met.ts
var needs_never_met = __webpack_require__(2542);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
;// CONCATENATED MODULE: ../core/src/audit/rules/pattern-first-match.ts





const patternFirstMatch = (0,define_rule/* defineRule */.Km)({
    id: 'pattern-first-match',
    about: 'A pattern matches several contexts, and the server judges only one of them.',
    severity: 'error',
    faultOf: 'pattern',
    check: (analysis) => {
        const hidden = analysis.escapes().flatMap((escape) => {
            const { hidden: how, unsure } = escape;
            return how && !unsure && how.red.context !== how.green.context ? [{ escape, ...how }] : [];
        });
        return [...(0,group_by/* groupBy */.$)(hidden, ({ requirement }) => requirement)].map(([requirement, cases]) => {
            // The later a job is posted, the less likely it is to be the one that counts.
            const { escape, red } = cases.at(-1) ?? cases[0];
            const contexts = [...new Set(analysis.runningPostersOf(requirement).map(({ context }) => context))];
            return {
                severity: 'error',
                message: `"${requirement.pattern}" matches ${contexts.length} contexts, and ${analysis.profile.title} judges only one of them`,
                explanation: 'Their order decides which one, so any of the others can be red or still running.',
                quote: contexts.map(patterns/* escapePattern */.M),
                propose: () => [(0,pattern_remedies/* requireEach */.BU)(requirement.pattern, analysis.runningPostersOf(requirement))],
                fix: 'require each context by a pattern of its own, or one summary job, or upgrade the server',
                ...red.place,
                context: red.context,
                pattern: requirement.pattern,
                ...(0,witnesses/* holeOf */.CL)(analysis, escape, ...cases.map((each) => each.escape)),
            };
        });
    },
});

// EXTERNAL MODULE: ../core/src/audit/rules/pattern-invalid.ts
var pattern_invalid = __webpack_require__(7147);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/workflows/example-paths.ts
var example_paths = __webpack_require__(6951);
;// CONCATENATED MODULE: ../core/src/audit/analysis/late-posters.ts




/**
 * A deferred job posts nothing while it waits, so other jobs can meet a wildcard before it has started. That is only
 * a moment if its needs are required, and a required job after it closes the gap.
 */
function metBeforePosted(requirement, analysis) {
    const posters = analysis.runningPostersOf(requirement);
    const early = posters.find(({ job }) => !job.deferred);
    if (!early)
        return [];
    const late = (0,group_by/* uniqueBy */.p)(posters.filter(({ job }) => job.deferred), ({ job }) => job);
    return late.flatMap((poster) => {
        const { job, trigger, context, place } = poster;
        const graph = analysis.runsStartedBy(trigger).find((run) => run.posters.includes(poster))?.graph;
        const slow = graph?.needsOf(job).find((need) => !(0,analysis_analysis/* isRequired */.gx)(need, analysis));
        const hasOwnPattern = analysis
            .requirementsOf(poster)
            .some((each) => each.posters.every((other) => other.job === job));
        const isAwaited = [...(graph?.after(job) ?? [])].some((after) => !after.deferred && (0,analysis_analysis/* isRequired */.gx)(after, analysis));
        if (!slow || hasOwnPattern || isAwaited)
            return [];
        return [
            {
                severity: 'warning',
                message: `\`${early.job.key}\` alone meets "${requirement.pattern}" while \`${job.key}\` waits for \`${slow.key}\``,
                explanation: `On ${analysis.profile.title} a job whose name or matrix comes from its needs posts nothing until they have ended.`,
                fix: `require "${(0,contexts/* patternOf */.Id)(poster)}" too, or a summary job that needs \`${job.key}\``,
                ...place,
                job: job.key,
                context,
                pattern: requirement.pattern,
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, { triggers: [trigger, early.trigger] }),
            },
        ];
    });
}

// EXTERNAL MODULE: ../core/src/audit/remedies/trigger-remedies.ts
var trigger_remedies = __webpack_require__(8757);
;// CONCATENATED MODULE: ../core/src/audit/rules/pattern-weaker-match.ts













const mostStandIns = 8;
const patternWeakerMatch = (0,define_rule/* defineRule */.Km)({
    id: 'pattern-weaker-match',
    about: 'Another job can meet a pattern while the job that matters does not run.',
    severity: 'error',
    check: (analysis) => analysis.requirements.flatMap((requirement) => {
        const standInsAt = (0,once/* oncePerKey */.G5)((scenario) => {
            const posters = firing(scenario, analysis.runningPostersOf(requirement), analysis);
            // A job without a path filter stands in for the most pull requests.
            const likeliest = (0,group_by/* uniqueBy */.p)([...posters.filter(isUnfiltered), ...posters], ({ job }) => job);
            return { likeliest, byContext: (0,group_by/* groupBy */.$)(posters, ({ context }) => context) };
        });
        const standIns = [...(0,group_by/* groupBy */.$)(requirement.posters, ({ job }) => job)].flatMap(([job, own]) => standIn(job, own, requirement, analysis, standInsAt));
        return [...standIns, ...metBeforePosted(requirement, analysis)];
    }),
});
function firing(scenario, posters, analysis) {
    return posters.filter(({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, scenario, analysis));
}
function isUnfiltered({ trigger }) {
    return !trigger.filters.some(filters/* isPathFilter */.MV);
}
/** A pull request for which `job` does not run, while another job meets the pattern. */
function standIn(job, own, requirement, analysis, standInsAt) {
    const [first] = own;
    const isNamed = !(0,analysis_requirements/* isCatchAll */.HE)(requirement, first);
    const missesPushes = firing(pulls_scenario/* opened */.Sg, own, analysis).length > 0 && firing(pulls_scenario/* pushedAgain */.C6, own, analysis).length === 0;
    // `*` asks only that whatever runs passes. A labeler or a greeting is right to run once.
    const isChore = job.directive?.kind === 'exempt' || own.every(({ trigger }) => trigger.event === 'pull_request_target');
    if (!isNamed && (!missesPushes || isChore))
        return [];
    const hasOwnPattern = own.some((poster) => analysis.requirementsOf(poster).some(({ posters }) => posters.every((each) => each.job === job)));
    const isForPulls = ({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, pulls_scenario/* opened */.Sg, analysis) ||
        (trigger.event !== 'push' && (0,ordinary_pull/* verdictAt */.Bn)(trigger, pulls_scenario/* opened */.Sg, [], analysis).outcome === 'filtered');
    if (hasOwnPattern || !own.some(isForPulls))
        return [];
    const scenario = missesPushes ? pulls_scenario/* pushedAgain */.C6 : pulls_scenario/* opened */.Sg;
    const running = firing(scenario, own, analysis);
    if (running.some(isUnfiltered))
        return [];
    const { likeliest, byContext } = standInsAt(scenario);
    // A twin of one name behind the opposite filter is the usual way to require a filtered job.
    if (running.length > 0 && byContext.get(first.context)?.some((twin) => twin.job !== job))
        return [];
    const others = likeliest.filter((poster) => poster.job !== job);
    for (const other of others.slice(0, mostStandIns)) {
        const file = (0,example_paths/* examplePath */.A)({ keptOut: (0,analysis_analysis/* triggersOf */.XJ)(running), through: [other.trigger] }, analysis.profile);
        if (file === undefined)
            continue;
        const when = missesPushes
            ? 'after a second push'
            : running.length > 0
                ? `when only ${file} changes`
                : `for pull requests into ${analysis.branch}`;
        return [
            {
                severity: isNamed && missesPushes ? 'error' : 'warning',
                message: `\`${other.job.key}\` alone meets "${requirement.pattern}" ${when}, and \`${job.key}\` does not run`,
                explanation: 'A pattern checks only the matching contexts that were posted.',
                fix: `let \`${job.key}\` run for every pull request, and require "${(0,patterns/* escapePattern */.M)(first.context)}"`,
                propose: () => (0,trigger_remedies/* letRun */.pJ)(own.find(({ event }) => event !== 'push') ?? first, requirement, analysis),
                ...first.trigger.place,
                related: [{ ...other.place, label: 'the job that meets the pattern in its place' }],
                job: job.key,
                context: first.context,
                pattern: requirement.pattern,
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, { scenario, changedFiles: [file] }),
            },
        ];
    }
    if (others.length <= mostStandIns)
        return [];
    const { place } = first.trigger;
    return [
        {
            severity: 'note',
            message: `${others.length} other jobs could meet "${requirement.pattern}" in place of \`${job.key}\`, and only ${mostStandIns} were tried`,
            fix: `require "${(0,patterns/* escapePattern */.M)(first.context)}" by a pattern of its own`,
            ...place,
            job: job.key,
            pattern: requirement.pattern,
            doubt: { kind: 'search-cap', place, patterns: [requirement.pattern] },
        },
    ];
}

// EXTERNAL MODULE: ../core/src/audit/rules/protection-unknown.ts
var protection_unknown = __webpack_require__(6355);
;// CONCATENATED MODULE: ../core/src/audit/analysis/gaps.ts






function gapsOf(analysis, cause) {
    return analysis.requirements
        .flatMap((requirement) => gapOf(requirement, analysis) ?? [])
        .filter((gap) => gap.cause === cause);
}
function gapOf(requirement, analysis) {
    const posters = (0,analysis_requirements/* possiblePosters */.Qn)(requirement);
    const scenario = requirement.external ? undefined : (0,ordinary_pull/* findGap */.UU)((0,analysis_analysis/* triggersOf */.XJ)(posters), analysis);
    if (!scenario)
        return undefined;
    const isFiltered = ({ trigger }) => (0,ordinary_pull/* verdictAt */.Bn)(trigger, scenario, [], analysis).outcome === 'filtered';
    // A filter that keeps pushes to the default branch is right, so the pull request's own trigger is blamed first.
    const pullsFirst = posters.toSorted((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const skipped = analysis.filteredPostsSkipped
        ? pullsFirst.find((poster) => isFiltered(poster) && (0,contexts/* skippedStandInMeets */.Kj)(requirement.matcher, poster, analysis.profile))
        : undefined;
    const poster = skipped ??
        posters.find(({ trigger }) => pulls_scenario/* usualScenarios */.Oy.some((other) => (0,ordinary_pull/* firesAt */.nM)(trigger, other, analysis))) ??
        posters.find(({ trigger }) => trigger.event !== 'push') ??
        posters[0];
    if (!poster)
        return undefined;
    const { trigger } = poster;
    const verdict = (0,ordinary_pull/* verdictAt */.Bn)(trigger, scenario, [], analysis);
    const blamed = verdict.outcome === 'filtered'
        ? verdict.blame.find((filter) => !(0,filters/* isPathFilter */.MV)(filter))
        : trigger.filters.find(({ key }) => key === 'types');
    const branchCause = trigger.event === 'push' ? 'head-branch' : 'target-branch';
    const cause = skipped ? 'skipped' : verdict.outcome === 'filtered' ? branchCause : 'types';
    return { requirement, scenario, poster, place: (blamed ?? trigger).place, cause };
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-always-skipped.ts







const requiredAlwaysSkipped = (0,define_rule/* defineRule */.Km)({
    id: 'required-always-skipped',
    about: 'A filter excludes every pull request, and the server posts the required job as skipped.',
    severity: 'error',
    check: (analysis) => [...gapsOf(analysis, 'skipped'), ...keptOutByPaths(analysis)].map(({ requirement, poster, place, scenario }) => ({
        severity: 'error',
        message: `"${poster.context}" passes without ever running`,
        explanation: `This filter excludes the pull request, and ${analysis.profile.title} then posts "skipped" for the required "${requirement.pattern}".`,
        fix: `let the workflow run on pull requests into ${analysis.branch}, and require that context`,
        propose: () => (0,trigger_remedies/* letRun */.pJ)(poster, requirement, analysis),
        ...place,
        job: poster.job.key,
        context: poster.context,
        pattern: requirement.pattern,
        ...(0,witnesses/* hole */.fk)(analysis, { jobs: [poster.job] }, { scenario }),
    })),
});
/** Path filters that no file can pass, such as `./src/**`. */
function keptOutByPaths(analysis) {
    if (!analysis.filteredPostsSkipped)
        return [];
    return analysis.requirements.flatMap((requirement) => {
        if (requirement.external || analysis.runningPostersOf(requirement).length > 0)
            return [];
        const poster = requirement.posters.find(({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, pulls_scenario/* opened */.Sg, analysis));
        const filter = poster?.trigger.filters.find(filters/* isPathFilter */.MV);
        return poster && filter ? [{ requirement, poster, place: filter.place, scenario: pulls_scenario/* opened */.Sg }] : [];
    });
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-branch-filter.ts




const requiredBranchFilter = (0,define_rule/* defineRule */.Km)({
    id: 'required-branch-filter',
    about: 'A branch filter stops a required job from running for any pull request into the branch.',
    severity: 'error',
    check: (analysis) => gapsOf(analysis, 'target-branch').map(({ requirement, poster, place, scenario }) => ({
        severity: 'error',
        message: `no pull request into ${analysis.branch} gets "${poster.context}"`,
        explanation: `${analysis.branch} requires "${requirement.pattern}", and this filter stops the workflow from running for pull requests into it.`,
        fix: `add ${analysis.branch} to the filter, or remove the filter`,
        propose: () => (0,trigger_remedies/* letRun */.pJ)(poster, requirement, analysis),
        ...place,
        job: poster.job.key,
        context: poster.context,
        pattern: requirement.pattern,
        ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { scenario }),
    })),
});

;// CONCATENATED MODULE: ../core/src/audit/analysis/usual-skips.ts




const mostSupposedJobs = 32;
/** Those that a paths filter decides come first. Then come the jobs behind a filter that cannot be read. */
function usualSkipsOf(run, analysis) {
    const decided = (0,file_scenarios/* fileScenariosOf */.V1)(run, analysis).map((scenario) => ({
        fates: run.fates(scenario),
        changedFiles: scenario.changedFiles,
    }));
    const looksAtFiles = (step) => !!(0,paths_filters/* pathsFilterOf */.k)(step, analysis.profile) || /\bgit\b[^\n]*\bdiff\b/.test(step.run ?? '');
    const isBehindUnreadFilter = (job) => {
        if (!run.fates().get(job)?.assumed ||
            (decided.length > 0 && decided.every(({ fates }) => !fates.get(job)?.assumed)))
            return false;
        const read = (0,inspect/* referencesIn */.ii)(job.condition?.text ?? '').map((path) => /^needs\.([^.]+)\.outputs\./.exec(path)?.[1]);
        return run.graph
            .needsOf(job)
            .some(({ key, steps }) => read.includes(key.toLowerCase()) && steps.some(looksAtFiles));
    };
    const supposed = run.graph.order.filter(isBehindUnreadFilter).slice(0, mostSupposedJobs);
    return [
        ...decided,
        ...supposed.map((job) => ({ fates: (0,simulate_run/* simulateRun */.sX)({ ...run.settingAt(run.scenario), skipped: job }), supposed: job })),
    ];
}
/** How the witness of such a pull request ends. */
function stuckBy({ supposed }) {
    return supposed ? `can never merge if \`${supposed.key}\` is skipped for it` : 'can never merge';
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-call-skipped.ts





const requiredCallSkipped = (0,define_rule/* defineRule */.Km)({
    id: 'required-call-skipped',
    about: 'A job of a called workflow is required, and is never posted when its caller is skipped.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => {
            const callers = run.graph.order.filter(({ called }) => called);
            if (callers.length === 0 || !analysis.profile.expandsCalledWorkflows)
                return [];
            const skips = [{ fates: run.fates() }, ...usualSkipsOf(run, analysis)];
            return callers.flatMap((caller) => required_call_skipped_findingOf(caller, skips, run, analysis));
        });
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function required_call_skipped_findingOf(caller, skips, run, analysis) {
    const isCalledBy = (job, poster) => poster.trigger === run.trigger && poster.caller === (run.caller ?? job) && callsJob(job, poster.job);
    const unmetIn = ({ fates }) => {
        const skipped = run.graph.order.filter((job) => job.called && fates.get(job)?.result === 'skipped');
        if (!skipped.includes(caller))
            return [];
        return analysis.requirements.filter((requirement) => {
            const posters = analysis.runningPostersOf(requirement);
            const isLost = (poster) => skipped.some((job) => isCalledBy(job, poster));
            return !requirement.external && posters.some((poster) => isCalledBy(caller, poster)) && posters.every(isLost);
        });
    };
    const skip = skips.find((each) => unmetIn(each).length > 0);
    if (!skip)
        return [];
    const affects = unmetIn(skip).map(({ pattern }) => pattern);
    const own = run.posters.filter(({ job }) => job === caller).map(contexts/* patternOf */.Id);
    const title = `require "${own[0]}" in its place, which is posted even when it is skipped`;
    const mistake = mistakeOfJob(caller, run, analysis);
    const pull = { scenario: run.scenario, changedFiles: skip.changedFiles, triggers: [run.trigger] };
    return [
        {
            severity: 'error',
            message: `the required "${affects[0]}" is never posted when \`${caller.key}\` is skipped`,
            explanation: `${analysis.profile.title} posts the jobs of a called workflow only if the job that calls it runs.`,
            fix: mistake?.fix ?? title,
            propose: mistake ? mistake.propose : () => [{ title, safe: true, add: own, remove: affects }],
            ...(caller.condition ?? caller).place,
            job: caller.key,
            pattern: affects[0],
            affects,
            ...(0,witnesses/* wedge */.JF)(analysis, stuckBy(skip), pull),
        },
    ];
}
function callsJob({ called }, job) {
    return called?.jobs.some((inner) => inner === job || callsJob(inner, job)) ?? false;
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-checks-never-run.ts








const requiredChecksNeverRun = (0,define_rule/* defineRule */.Km)({
    id: 'required-checks-never-run',
    about: 'A required job runs, but the `if` of each of its checks is false for pull requests.',
    severity: 'error',
    check: (analysis) => idleJobs(analysis).map(({ job, run, scenario, step, mistake }) => {
        const who = (0,analysis_analysis/* isRequired */.gx)(job, analysis)
            ? `the required job \`${job.key}\``
            : `\`${job.key}\`, which a required job waits for,`;
        const when = (0,pulls_scenario/* isPushedAgain */.gZ)(scenario) ? 'when a pull request is pushed to' : 'for a pull request';
        const changedFiles = (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis);
        return {
            severity: 'error',
            message: `${who} passes without running its checks ${when}`,
            explanation: [
                `The \`if\` of the step "${nameOfStep(step)}" is false there, so the step is skipped.`,
                mistake?.explanation ?? [],
            ]
                .flat()
                .join(' '),
            fix: mistake?.fix ?? 'correct or remove the `if` of the step',
            propose: mistake ? mistake.propose : () => (isTestStep(step, job, run) ? [runAlways(step)] : []),
            ...(step.condition ?? step).place,
            related: [{ ...job.place, job: job.key, label: 'the job' }, ...(mistake?.related ? [mistake.related] : [])],
            job: job.key,
            context: analysis.requiredPostersOf(job)[0]?.context,
            affects: (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis),
            ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job], step: step.index }, { scenario, changedFiles, triggers: [run.trigger] }),
        };
    }),
});
function runAlways(step) {
    return { title: `remove the \`if\` of the step "${nameOfStep(step)}"`, safe: false, edits: [(0,node_edits/* removeKey */.yE)(step, 'if')] };
}

// EXTERNAL MODULE: ../core/src/audit/rules/required-context-missing.ts + 1 modules
var required_context_missing = __webpack_require__(1547);
// EXTERNAL MODULE: ../core/src/audit/remedies/job-remedies.ts
var job_remedies = __webpack_require__(1004);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-job-never-runs.ts













const requiredJobNeverRuns = (0,define_rule/* defineRule */.Km)({
    id: 'required-job-never-runs',
    about: 'The `if` of a required job is false for pull requests, so the job always passes.',
    severity: 'error',
    check: (analysis) => {
        const required = analysis
            .runs()
            .flatMap((run) => run.posters.map((poster) => ({ run, poster })))
            .filter(({ poster }) => analysis.requirementsOf(poster).length > 0);
        return [...(0,group_by/* groupBy */.$)(required, ({ poster }) => poster.job)].flatMap(([job, posted]) => {
            const blameAt = (scenario) => {
                const started = posted.filter(({ run }) => (0,ordinary_pull/* firesAt */.nM)(run.trigger, scenario, analysis));
                const blames = started.map(({ run }) => run.fates(scenario).get(job)?.switchedOffBy);
                return blames.every(Boolean) ? blames[0] : undefined;
            };
            const scenario = pulls_scenario/* usualScenarios */.Oy.find(blameAt);
            const blamed = scenario && blameAt(scenario);
            if (!scenario || !blamed)
                return [];
            const [{ poster, run }] = posted;
            const mistake = mistakeOfJob(blamed, run, analysis);
            const isUnmeant = !!mistake && !mistake.isRightElsewhere;
            // Under `*`, a job that runs only after the merge is not a mistake.
            const matters = isReliedOn(job, analysis) || (isUnmeant && (0,job_checks/* doesChecks */.$v)(job, run));
            const isTestForElsewhere = !!mistake && job.steps.some((step) => isTestStep(step, job, run));
            const isOff = (0,job_conditions/* conditionHolds */.C)(blamed, blamed.legs[0], {}, analysis.profile) === false;
            if (!matters && !isUnmeant && !isTestForElsewhere && !isOff)
                return [];
            const pull = { scenario, changedFiles: (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis), triggers: [run.trigger] };
            const readsLabels = (0,condition_texts/* conditionsReading */.lY)(/\.pull_request\.labels\b/, [{ ...blamed, steps: [] }]).length > 0;
            const when = pulls_scenario/* usualScenarios */.Oy.every(blameAt)
                ? `for a pull request${readsLabels ? ' without labels' : ''}`
                : `when a pull request is ${!(0,pulls_scenario/* isPushedAgain */.gZ)(scenario) ? 'opened' : 'pushed to'}`;
            return [
                {
                    severity: matters ? 'error' : 'warning',
                    message: `the required job \`${job.key}\` never runs ${when}, and so always passes`,
                    explanation: `${blamed === job ? 'Its `if`' : `It waits for \`${blamed.key}\`, whose \`if\``} is false there, and a skipped job meets its pattern.${mistake ? ` ${mistake.explanation}` : ''}`,
                    fix: mistake?.fix ??
                        `stop requiring \`${job.key}\`, or correct the \`if\` of \`${blamed.key}\` if the job is meant for pull requests`,
                    propose: () => [
                        ...(mistake?.propose?.() ?? []),
                        ...(0,job_remedies/* runOrStopRequiring */.Dx)(job, { guard: blamed, blamed, run, scenario }, analysis).map((each) => each && { ...each, fallback: !!mistake }),
                    ],
                    ...(blamed.condition ?? blamed).place,
                    related: [
                        { ...job.place, job: job.key, label: 'the required job' },
                        ...(mistake?.related ? [mistake.related] : []),
                    ],
                    job: job.key,
                    context: poster.context,
                    affects: (0,analysis_analysis/* patternsMatching */.rt)(analysis.requiredPostersOf(job), analysis),
                    ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, pull),
                },
            ];
        });
    },
});

// EXTERNAL MODULE: ../core/src/audit/analysis/result-scripts.ts
var result_scripts = __webpack_require__(9180);
// EXTERNAL MODULE: ../core/src/audit/known/action-table.ts
var action_table = __webpack_require__(8840);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-job-only-prints.ts




const requiredJobOnlyPrints = (0,define_rule/* defineRule */.Km)({
    id: 'required-job-only-prints',
    about: 'A required job only prints, so it cannot fail.',
    severity: 'warning',
    check: (analysis) => {
        // A job that only prints is intended where it replaces a real one, or where a wildcard matches it among others.
        const idle = analysis.requirements
            .map((requirement) => analysis.runningPostersOf(requirement))
            .flatMap((posters) => (posters.every(({ job }) => cannotFail(job)) ? posters : []));
        return (0,group_by/* uniqueBy */.p)(idle, ({ job }) => job).map(({ job, context }) => ({
            severity: 'warning',
            message: `required job \`${job.key}\` only prints, so it cannot fail`,
            explanation: 'Its green status says nothing about the pull request.',
            fix: 'give it the check that its name promises, or stop requiring it',
            ...job.place,
            job: job.key,
            context,
        }));
    },
});
/** A job with `needs` stands for those, and the rules about summary jobs judge it. One with `outputs` serves others. */
function cannotFail({ needs, steps, outputs }) {
    const others = steps.filter((step) => (0,action_table/* knownActionOf */.D)(step)?.check !== 'no');
    return needs.length === 0 && Object.keys(outputs).length === 0 && others.length > 0 && others.every(result_scripts/* onlyPrints */.FH);
}

// EXTERNAL MODULE: ../core/src/audit/analysis/summary-actions.ts
var summary_actions = __webpack_require__(512);
;// CONCATENATED MODULE: ../core/src/audit/analysis/passed-over.ts









const mostNames = 4;
function passedOver(analysis, how) {
    const pairs = analysis
        .escapes()
        .filter(({ hidden, unsure }) => !hidden && !unsure)
        .flatMap((escape) => decidingJobs(escape, analysis).map((job) => ({ job, escape })))
        .filter(({ job, escape }) => howOf(job, escape) === how);
    return [...(0,group_by/* groupBy */.$)(pairs, ({ job }) => job)].map(([job, [first, ...rest]]) => ({
        job,
        how,
        escapes: [first.escape, ...rest.map(({ escape }) => escape)],
    }));
}
/** The failing jobs as related places, as a cause ("a or b fails", "a and b fail") and as a list ("a and b"). */
function culpritsOf({ escapes }) {
    const jobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
    const keys = jobs.map(({ key }) => (0,mistake/* code */.aY)(key));
    const isEachEnough = escapes.length > 1;
    const isPlural = keys.length > (isEachEnough ? mostNames : 1);
    return {
        names: (0,wording/* listed */.KE)(keys, mostNames, isEachEnough ? 'or' : 'and'),
        verb: isPlural ? 'fail' : 'fails',
        all: (0,wording/* listed */.KE)(keys),
        related: jobs.map(({ key, place }) => ({
            ...place,
            job: key,
            label: `the failure of \`${key}\` does not stop a merge`,
        })),
    };
}
/** The first required jobs after the failure, or a summary job before them that has already turned it green. */
function decidingJobs(escape, analysis) {
    const known = decidingJobsOf.get(escape) ?? findDecidingJobs(escape, analysis);
    decidingJobsOf.set(escape, known);
    return known;
}
const decidingJobsOf = new WeakMap();
function findDecidingJobs({ failure, run, fates }, analysis) {
    const later = [...run.graph.after(...failure.jobs)];
    const required = later.filter((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis));
    const needed = (0,once/* once */.Oo)(() => run.graph.before(...required));
    const greens = later.filter((job) => fates.get(job)?.result === 'success' && needed().has(job) && (0,summary_jobs/* isSummary */.RT)(job));
    const further = run.graph.after(...required, ...greens);
    return [...new Set([...required, ...greens])].filter((job) => !further.has(job) && !run.fates().get(job)?.switchedOffBy);
}
function howOf(job, { failure, fates, run }) {
    if (isAllowedLeg(failure, run))
        return undefined;
    const runsAfterFailure = (0,evaluate/* callsStatusFunction */.AT)(job.condition?.text.replace(/\bsuccess\(\)/gi, 'true') ?? '');
    if (fates.get(job)?.result === 'skipped')
        return runsAfterFailure ? 'lies' : 'skipped';
    if (failure.jobs.every(({ key }) => (0,summary_actions/* summaryActionOf */.Si)(job)?.failed.includes(key)))
        return undefined;
    // An ordinary job that runs after a failure with `continue-on-error` does what was asked for.
    const isCarriedOn = (failed) => !!failed.continueOnError?.masks &&
        fates.get(failed)?.reported === 'success' &&
        !run.graph.needsOf(job).includes(failed);
    if (failure.jobs.every(isCarriedOn))
        return undefined;
    return runsAfterFailure || (0,summary_jobs/* isSummary */.RT)(job) || (0,summary_jobs/* looksAtResults */.MF)(job) ? 'lies' : undefined;
}
/** The author has marked this leg of a matrix, and not all of them, as allowed to fail. */
function isAllowedLeg({ jobs: [job], leg }, run) {
    const { profile } = run.settingAt(run.scenario);
    return (!!job && !!leg && (0,job_conditions/* hidesFailure */.MJ)(job, leg, profile) && job.legs.some((each) => !(0,job_conditions/* hidesFailure */.MJ)(job, each, profile)));
}

// EXTERNAL MODULE: ../core/src/audit/remedies/conditions.ts
var conditions = __webpack_require__(4216);
// EXTERNAL MODULE: ../core/src/audit/remedies/our-actions.ts
var our_actions = __webpack_require__(1164);
;// CONCATENATED MODULE: ../core/src/audit/remedies/star-results.ts


const star = String.raw `needs\.\*\.result`;
const word = String.raw `'(?:[^'\n]|'')*'`;
const uses = new RegExp([
    String.raw `contains\(\s*(?:${star}|(?:join|toJSON)\(\s*${star}\s*(?:,\s*${word}\s*)?\))\s*,\s*(?<sought>${word})\s*\)`,
    String.raw `${star}\s*(?<operator>[=!]=)\s*(?<compared>${word})`,
    String.raw `join\(\s*${star}\s*(?:,\s*(?<joint>${word})\s*)?\)`,
].join('|'), 'gi');
/** The edits that name each of these jobs where a job reads `needs.*.result`; `undefined` if it never does. */
function spellOutStars(job, keys) {
    const valuesUnder = (owner, key) => [...(0,nodes/* entriesOf */.Mc)((0,node_edits/* fieldOf */._F)(owner, key)?.node).keys()].map((name) => (0,node_edits/* fieldOf */._F)(owner, key, name));
    const texts = [job, ...job.steps].flatMap((owner) => [
        (0,node_edits/* fieldOf */._F)(owner, 'if'),
        (0,node_edits/* fieldOf */._F)(owner, 'run'),
        ...valuesUnder(owner, 'env'),
        ...valuesUnder(owner, 'with'),
    ]);
    const results = keys.map((key) => `needs.${key}.result`);
    const edits = texts.flatMap((written) => {
        const text = (0,nodes/* textOf */.b6)(written?.node) ?? '';
        return [...text.matchAll(uses)].map(({ 0: match, index, groups = {} }) => {
            const range = { start: index, end: index + match.length };
            const isWhole = /(^|\{\{)\s*$/.test(text.slice(0, index)) && /^\s*($|\}\})/.test(text.slice(range.end));
            return (0,node_edits/* replaceInText */.td)(written, range, spelled(groups, results, isWhole));
        });
    });
    return edits.length > 0 ? edits : undefined;
}
function spelled(groups, results, isWhole) {
    const { sought, operator = '==', compared = sought, joint = "','" } = groups;
    if (compared === undefined) {
        const separator = joint.slice(1, -1).replace(/[{}]/g, '$&$&');
        return `format('${results.map((_, index) => `{${index}}`).join(separator)}', ${results.join(', ')})`;
    }
    // A comparison of the whole list with `success` asks about all jobs. Any other test asks whether there is one such job.
    const isAboutAll = sought === undefined && operator === '==' && compared === "'success'";
    const tests = results.map((result) => `${result} ${operator} ${compared}`).join(isAboutAll ? ' && ' : ' || ');
    return isWhole ? tests : `(${tests})`;
}

;// CONCATENATED MODULE: ../core/src/audit/remedies/summary-remedies.ts











/** For a required job that passes, or is skipped, when jobs before it fail. */
function stopPassingOver({ job, escapes }, analysis) {
    const [{ run }] = escapes;
    const failingJobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
    const required = (0,pattern_remedies/* requireJobs */.It)(failingJobs, run, analysis);
    if (!(0,summary_jobs/* doesNoWork */.o4)(job) || !((0,summary_jobs/* looksAtResults */.MF)(job) || (0,summary_jobs/* isSummary */.RT)(job)))
        return [required];
    // A job that a good pull request skips is there to fail, and would do so every time if it always ran.
    const runsWhenGood = run.fates().get(job)?.result !== 'skipped';
    const wiring = [
        runsWhenGood ? summary_remedies_runAlways(job) : undefined,
        addNeeds(job, failingJobs),
        ...allowSkips(job, newSkips(job, failingJobs, run)),
    ];
    const masked = failingJobs.filter(({ continueOnError }) => continueOnError?.masks).map(job_remedies/* removeMask */.f9);
    const spelled = spellOutStars(job, [...new Set([...run.graph.needsOf(job), ...failingJobs])].map(({ key }) => key));
    return [
        combine(true, ...wiring, spelled && { title: 'name each job in place of `needs.*.result`', edits: spelled }),
        fallback(combine(false, ...wiring, switchOnAction(job))),
        fallback(actionStepOf(job) ? undefined : combine(true, ...wiring, checkResults(job, failingJobs, run))),
        actionStepOf(job) ? undefined : useAllRequired(job, run, analysis),
        required,
        masked.length > 0
            ? fallback(combine(false, ...masked.map(({ title, edits = [] }) => ({ title, edits }))))
            : undefined,
    ];
}
/** For jobs that a summary job leaves out. */
function completeNeeds(summary, missing, run) {
    const wiring = [addNeeds(summary, missing), ...allowSkips(summary, newSkips(summary, missing, run))];
    return [combine(true, ...wiring), fallback(combine(true, ...wiring, checkResults(summary, missing, run)))];
}
/** For a summary job that fails because a good pull request skips these jobs. */
function acceptSkips(summary, skipped, run, analysis) {
    const direct = skipped.filter((job) => run.graph.needsOf(summary).includes(job));
    if (actionStepOf(summary))
        return [combine(false, ...allowSkips(summary, direct))];
    return [(0,summary_jobs/* doesNoWork */.o4)(summary) ? useAllRequired(summary, run, analysis) : undefined];
}
/** The action fails while any job of the workflow is left out, so the needs are completed too. */
function useAllRequired(job, run, analysis) {
    const later = run.graph.after(job);
    const others = run.graph.order.filter((other) => other !== job && !later.has(other));
    const covered = others.filter((other) => other.directive?.kind !== 'exempt' || run.graph.needsOf(job).includes(other));
    const skippable = covered.filter((other) => maySkip(other, run)).map(({ key }) => key);
    const uses = (0,our_actions/* usesOf */.M)('all-required', analysis);
    const allowance = skippable.length > 0 ? { 'allow-skipped': skippable.join(', ') } : undefined;
    const step = { uses, with: { needs: '${{ toJSON(needs) }}', ...allowance } };
    const title = `replace the steps of \`${job.key}\` with the one step \`uses: ${uses}\`, given \`needs: ${step.with.needs}\`${allowance ? ` and \`allow-skipped: ${skippable.join(', ')}\`` : ''}`;
    return combine(false, summary_remedies_runAlways(job), addNeeds(job, covered), {
        title,
        edits: [(0,node_edits/* replace */.HC)((0,node_edits/* fieldOf */._F)(job, 'steps'), [step])],
    });
}
function combine(safe, ...parts) {
    const present = parts.filter((part) => part !== undefined);
    return {
        title: present.map(({ title }) => title).join(', and '),
        safe,
        edits: present.flatMap(({ edits }) => edits),
    };
}
function fallback(proposal) {
    return proposal && { ...proposal, fallback: true };
}
/** An `if` that reads anything but results says when the job is wanted, and `always()` would undo that. */
function summary_remedies_runAlways(job) {
    const text = job.condition?.text ?? '';
    if ((0,job_conditions/* isBareAlways */.ys)(job) || !(0,inspect/* referencesIn */.ii)(text).every((path) => path.startsWith('needs.')))
        return undefined;
    return { title: `give \`${job.key}\` \`if: always()\``, edits: [(0,conditions/* setCondition */.yM)(job, 'always()')] };
}
function addNeeds(job, wanted) {
    const missing = wanted.map(({ key }) => key).filter((key) => !job.needs.some((need) => need.key === key));
    if (missing.length === 0)
        return undefined;
    return {
        title: `add ${(0,titles/* named */.KT)(...missing)} to the needs of \`${job.key}\``,
        edits: (0,node_edits/* append */.BC)(job, 'needs', missing, ['name']),
    };
}
function checkResults(job, checked, run) {
    const tests = checked.map((other) => {
        const result = `needs.${other.key}.result`;
        return maySkip(other, run) ? `${result} == 'failure' || ${result} == 'cancelled'` : `${result} != 'success'`;
    });
    const keys = checked.map(({ key }) => key);
    return {
        title: `add a step that fails when ${keys.map((key) => (0,titles/* named */.KT)(key)).join(' or ')} fails`,
        edits: [
            (0,node_edits/* insertStep */.Is)(job, job.steps.length, {
                name: `Check the result of ${keys.join(', ')}`,
                if: tests.join(' || '),
                run: 'exit 1',
            }),
        ],
    };
}
/** Whether a good pull request may skip the job. */
function maySkip(job, run) {
    const isSkipped = (each) => {
        const fate = run.fates().get(each);
        return (fate?.result === 'skipped' || (0,inspect/* referencesIn */.ii)(each.condition?.text ?? '').some((path) => !path.endsWith('.result')));
    };
    return !(0,job_conditions/* isBareAlways */.ys)(job) && [job, ...run.graph.before(job)].some(isSkipped);
}
function newSkips(summary, added, run) {
    return added.filter((job) => !run.graph.needsOf(summary).includes(job) && maySkip(job, run));
}
function actionStepOf({ steps }) {
    return steps.flatMap((step) => {
        const inputs = (0,action_table/* knownActionOf */.D)(step)?.summary;
        return inputs ? [{ step, inputs }] : [];
    })[0];
}
function allowSkips(job, skipped) {
    const { step, inputs } = actionStepOf(job) ?? {};
    const input = inputs?.allowSkipped ?? '';
    const given = step?.with[input]?.trimEnd() ?? '';
    const keys = skipped.map(({ key }) => key).filter((key) => !given.split(/[\s,]+/).includes(key));
    if (!step || keys.length === 0)
        return [];
    const edit = given
        ? (0,node_edits/* replaceInText */.td)((0,node_edits/* fieldOf */._F)(step, 'with', input), { start: given.length, end: given.length }, `, ${keys.join(', ')}`)
        : (0,node_edits/* setKey */.qL)((0,node_edits/* fieldOf */._F)(step, 'with'), input, keys.join(', '));
    return [{ title: `name ${(0,titles/* named */.KT)(...keys)} in the input \`${input}\``, edits: [edit] }];
}
/** Takes away what keeps the step of a summary action from failing its job. */
function switchOnAction(job) {
    const { step, inputs: { dryRun = '' } = {} } = actionStepOf(job) ?? {};
    if (!step)
        return undefined;
    const isOff = step.condition && (0,conditions/* expressionOf */.ez)(step.condition.text) !== 'always()';
    const blocks = [
        ...(isOff ? [{ key: 'if', edit: (0,node_edits/* removeKey */.yE)(step, 'if') }] : []),
        ...(step.continueOnError?.masks ? [{ key: 'continue-on-error', edit: (0,node_edits/* removeKey */.yE)(step, 'continue-on-error') }] : []),
        ...(step.with[dryRun] ? [{ key: dryRun, edit: (0,node_edits/* removeKey */.yE)((0,node_edits/* fieldOf */._F)(step, 'with'), dryRun) }] : []),
    ];
    const title = `remove ${(0,titles/* named */.KT)(...blocks.map(({ key }) => key))} from the step that judges the results`;
    return blocks.length > 0 ? { title, edits: blocks.map(({ edit }) => edit) } : undefined;
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-job-skipped.ts






const requiredJobSkipped = (0,define_rule/* defineRule */.Km)({
    id: 'required-job-skipped',
    about: 'A required job is skipped, and so passes, when a job that it needs fails.',
    severity: 'error',
    check: (analysis) => passedOver(analysis, 'skipped').map((passed) => {
        const { job, escapes } = passed;
        const { names, verb, related } = culpritsOf(passed);
        const unrequired = escapes.flatMap(({ run, failure }) => run.posters.filter((poster) => failure.jobs.includes(poster.job) && analysis.requirementsOf(poster).length === 0));
        return {
            severity: 'error',
            message: `the required job \`${job.key}\` passes without running when ${names} ${verb}`,
            explanation: 'The server skips a job whose `needs` did not succeed, and a skipped job meets its pattern.',
            fix: (0,summary_jobs/* isSummary */.RT)(job) ? `give \`${job.key}\` "if: always()"` : `require ${(0,intended_context/* patternsFor */.n)(unrequired)} too`,
            propose: () => stopPassingOver(passed, analysis),
            ...job.place,
            related,
            job: job.key,
            context: analysis.requiredPostersOf(job)[0]?.context,
            ...(0,witnesses/* holeOf */.CL)(analysis, ...escapes),
        };
    }),
});

;// CONCATENATED MODULE: ../core/src/audit/analysis/checkouts.ts







/** The checkout to blame, if every check of a job runs on other code than the pull request's. */
function otherCodeTestedBy(job, run, analysis) {
    const mayRun = (step) => (0,job_checks/* fatesOfStep */.BH)(step, job, run).filter(({ runs }) => runs !== false);
    const isSuspect = (step) => isCheckout(step) && (step.with.ref !== undefined || run.trigger.event === 'pull_request_target');
    if (!job.steps.some(isSuspect))
        return undefined;
    const checks = (0,job_checks/* checksOf */.tg)(job, run.graph.workflow).filter((step) => testsTheFiles(step, job, run) && mayRun(step).length > 0);
    const steps = job.steps.slice(0, (checks.at(-1)?.index ?? -1) + 1).filter((step) => mayRun(step).length > 0);
    if (steps.some((step) => !isCheckout(step) && reachesThePull(step, job, run)))
        return undefined;
    const own = steps.filter((step) => isCheckout(step) && !isOfAnotherRepository(step, analysis));
    const brought = own.flatMap((step) => mayRun(step).map((fate) => otherCodeOf(fate, run, analysis)));
    return brought.includes(undefined) ? undefined : brought[0];
}
function isCheckout({ uses }) {
    return /\/checkout(@|$)/i.test(uses ?? '');
}
function isOfAnotherRepository({ with: { repository } }, analysis) {
    return !!repository && !(0,template/* hasExpression */.xS)(repository) && repository.toLowerCase() !== analysis.repository?.toLowerCase();
}
function otherCodeOf({ step, scope }, { trigger }, { branch }) {
    const { ref: written = '', repository = '' } = step.with;
    if ((0,template/* hasExpression */.xS)(repository) && (0,inspect/* referencesIn */.ii)(repository).join() !== 'github.repository')
        return undefined;
    const isTarget = trigger.event === 'pull_request_target';
    const reads = (0,template/* hasExpression */.xS)(written) ? (0,inspect/* referencesIn */.ii)(written) : [];
    const result = (0,evaluate/* evaluateTemplate */.M1)(written, scope);
    const ref = result.kind === 'value' ? (0,operations/* toText */.fE)(result.value).trim() : undefined;
    if (ref === '')
        return isTarget ? { step, by: 'default', ref: branch } : undefined;
    const isBase = (path) => /^github\.(base_ref|event\.pull_request\.(base\.(ref|sha)|merge_base)|event\.repository\.default_branch)$/.test(path);
    const isTargetItself = (path) => isTarget && /^github\.(sha|ref|ref_name)$/.test(path);
    const isSettled = ref === undefined ? reads.length > 0 : [branch, `refs/heads/${branch}`].includes(ref);
    if (isSettled && reads.length > 0 && reads.every((path) => isBase(path) || isTargetItself(path)))
        return { step, by: reads.some(isBase) ? 'base' : 'default', ref: branch };
    // A value that stands nowhere in the file comes from the event, as the name of the head branch does.
    const isWrittenOut = ref !== undefined && !/^HEAD$|^refs\/pull\//.test(ref) && step.source.text.includes(ref);
    return isWrittenOut ? { step, by: 'fixed', ref } : undefined;
}
/** An action that we do not know, or one that judges the pull request's title or commits, may not look at files at all. */
function testsTheFiles(step, job, { graph }) {
    if (step.uses === undefined)
        return true;
    return ((0,check_steps/* checkKindOfStep */.y)(step, job, graph.workflow) === 'sure' && !/molecule\/|commit|title|\bpr\b|pull/i.test(step.uses));
}
/** Whether a step may get at the pull request by itself: with git, with what the event tells, or through the API. */
function reachesThePull(step, job, { graph }) {
    const given = [step.run ?? '', ...[step.with, step.env].flatMap((values) => Object.values(values))];
    const inherited = [job.env, graph.workflow.env].flatMap((values) => Object.values(values));
    const readsOf = (texts) => texts.filter(template/* hasExpression */.xS).flatMap(inspect/* referencesIn */.ii);
    const namesPull = (path) => /^github\.(head_ref|event_path|event$|event\.(number|pull_request(?!\.base)))|^needs\..*\.outputs/.test(path);
    const script = (0,parse_script/* parseScript */.tl)(step.run ?? '');
    const fetches = script.commands.some(({ words }) => /^(git\b.* (checkout|switch|merge|pull|reset|clone|apply|am|worktree|cherry-pick|restore)|(gh|tea) pr|patch)( |$)/.test(words.map(({ value }) => value).join(' ')));
    // A script of the repository, or a program that we do not know, can ask the server if it has a token.
    const mayAsk = script.commands.some((command) => (0,check_steps/* checkKindIn */.A)(script, command) === 'maybe' ||
        command.words.slice(0, 2).some(({ value }) => /\.(sh|py|[cm]?[jt]s|rb|pl)$|^curl$/.test(value)));
    const isSetUp = step.uses !== undefined && (0,check_steps/* checkKindOfStep */.y)(step, job, graph.workflow) === 'no';
    return (fetches ||
        /^\.\/|download-artifact/.test(step.uses ?? '') ||
        /GIT(HUB|EA)_(EVENT_PATH|HEAD_REF)/.test(step.run ?? '') ||
        (!isSetUp && readsOf(given).some(namesPull)) ||
        (mayAsk &&
            readsOf([...given, ...inherited]).some((path) => namesPull(path) || /^secrets\.|^github\.token$/.test(path))));
}

// EXTERNAL MODULE: ../core/src/audit/remedies/sensitive-jobs.ts
var sensitive_jobs = __webpack_require__(7854);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-job-tests-other-code.ts








const headOfPull = '${{ github.event.pull_request.head.sha }}';
const requiredJobTestsOtherCode = (0,define_rule/* defineRule */.Km)({
    id: 'required-job-tests-other-code',
    about: 'A required job checks out the base or a fixed ref, so its checks never see the pull request.',
    severity: 'error',
    check: (analysis) => [...guardedJobs(analysis)].flatMap(([job, runs]) => {
        const started = runs.filter((run) => run.fates().get(job)?.result === 'success');
        const tested = started.map((run) => otherCodeTestedBy(job, run, analysis));
        const [[run], [other]] = [started, tested];
        if (!run || !other || tested.includes(undefined) || isMeant(job, other, run, analysis))
            return [];
        const isTarget = run.trigger.event === 'pull_request_target';
        const who = (0,analysis_analysis/* isRequired */.gx)(job, analysis)
            ? `the required job \`${job.key}\``
            : `\`${job.key}\`, which a required job waits for,`;
        const pull = {
            scenario: run.scenario,
            changedFiles: (0,file_scenarios/* filesThatReach */.M1)(job, run, analysis),
            triggers: [run.trigger],
        };
        return [
            {
                severity: 'error',
                message: `${who} tests \`${other.ref}\`, and not the pull request`,
                explanation: other.by === 'default'
                    ? 'Under `pull_request_target`, a checkout gets the target branch unless its `ref` names the head.'
                    : `For a pull request, the \`ref\` of its checkout is \`${other.ref}\`.`,
                fix: isTarget
                    ? "run the checks on `pull_request`. Checking out the head here would give the job's secrets to a stranger's code"
                    : 'remove `ref` from the checkout',
                propose: () => [isTarget ? checkOutHead(job, other, run, analysis) : leaveRefOut(other)],
                ...other.step.place,
                related: [{ ...job.place, job: job.key, label: 'the job' }],
                job: job.key,
                context: analysis.requiredPostersOf(job)[0]?.context,
                affects: (0,analysis_analysis/* patternsBehind */.yf)([job], run, analysis),
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, pull),
            },
        ];
    }),
});
/** Among other jobs, one may build the base to compare with it, or run a trusted script of the target branch. */
function isMeant(job, { by }, run, analysis) {
    if (isReliedOn(job, analysis))
        return false;
    const isAlone = analysis
        .requiredPostersOf(job)
        .flatMap((poster) => analysis.requirementsOf(poster))
        .some((requirement) => analysis.runningPostersOf(requirement).every((poster) => poster.job === job));
    return !isAlone && (by === 'base' || !job.steps.some((step) => isTestStep(step, job, run)));
}
function leaveRefOut({ step }) {
    const isOnlyInput = Object.keys(step.with).length === 1;
    const edit = isOnlyInput ? (0,node_edits/* removeKey */.yE)(step, 'with') : (0,node_edits/* removeKey */.yE)((0,node_edits/* fieldOf */._F)(step, 'with'), 'ref');
    return { title: 'remove `ref` from the checkout', safe: false, edits: [edit] };
}
function checkOutHead(job, { step }, { graph }, analysis) {
    // What the job leaves behind may reach a later job, and so its secrets.
    if ([job, ...graph.after(job)].some((each) => (0,sensitive_jobs/* isSensitive */.t)(each, graph.workflow, analysis)))
        return undefined;
    const inputs = (0,node_edits/* fieldOf */._F)(step, 'with');
    const edit = inputs ? (0,node_edits/* setKey */.qL)(inputs, 'ref', headOfPull) : (0,node_edits/* setKey */.qL)(step, 'with', { ref: headOfPull });
    return {
        title: `give the checkout \`ref: ${headOfPull}\`, and never give this job a secret`,
        safe: false,
        edits: [edit],
    };
}

// EXTERNAL MODULE: ../core/src/audit/rules/required-path-filter.ts
var required_path_filter = __webpack_require__(1491);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-push-context.ts








const requiredPushContext = (0,define_rule/* defineRule */.Km)({
    id: 'required-push-context',
    about: 'Only a push posts a required context, and some pull requests have no such push.',
    severity: 'error',
    check: (analysis) => [...missedByBranches(analysis), ...missedByForks(analysis)],
});
function about(poster, requirement, analysis) {
    const instead = (0,patterns/* escapePattern */.M)(poster.context.replace(/\(push\)$/, '(pull_request)'));
    return {
        fix: `run the workflow on \`pull_request\`, and require "${instead}" instead`,
        job: poster.job.key,
        context: poster.context,
        pattern: requirement.pattern,
        propose: () => [(0,trigger_remedies/* moveToPulls */.l7)(poster, requirement, analysis)],
    };
}
function missedByBranches(analysis) {
    return gapsOf(analysis, 'head-branch').map(({ requirement, poster, place, scenario }) => ({
        severity: 'error',
        message: `a pull request from ${scenario.headBranch} never gets "${poster.context}"`,
        explanation: `${analysis.branch} requires "${requirement.pattern}", which only a push of the pull request's own branch could post.`,
        ...about(poster, requirement, analysis),
        ...place,
        ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { scenario }),
    }));
}
function missedByForks(analysis) {
    return analysis.requirements.flatMap((requirement) => {
        const { pattern, posters, external, doubtful } = requirement;
        const [poster] = analysis.runningPostersOf(requirement);
        const onlyPushes = [...analysis.runningPostersOf(requirement), ...doubtful].every(({ trigger }) => trigger.event === 'push');
        if (!poster || external || !onlyPushes || (0,ordinary_pull/* findGap */.UU)((0,analysis_analysis/* triggersOf */.XJ)(posters), analysis))
            return [];
        return [
            {
                severity: 'warning',
                message: `a pull request from a fork never gets "${poster.context}"`,
                explanation: `${analysis.branch} requires "${pattern}", and a push to a fork runs in the fork.`,
                ...about(poster, requirement, analysis),
                ...poster.trigger.place,
                ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { scenario: { ...pulls_scenario/* opened */.Sg, fromFork: true } }),
            },
        ];
    });
}

;// CONCATENATED MODULE: ../core/src/audit/rules/required-types-filter.ts







const requiredTypesFilter = (0,define_rule/* defineRule */.Km)({
    id: 'required-types-filter',
    about: 'The `types` of a trigger leave some commits of a pull request without a required job.',
    severity: 'error',
    check: (analysis) => gapsOf(analysis, 'types').map(({ requirement, poster, place, scenario }) => ({
        severity: 'error',
        message: `a pull request does not get "${poster.context}" when it is ${!(0,pulls_scenario/* isPushedAgain */.gZ)(scenario) ? 'opened' : 'pushed to'}`,
        explanation: `${analysis.branch} requires "${requirement.pattern}" on the head commit, and these types leave out ${pull_events/* pullEvents */.fs[(0,ordinary_pull/* lastEventFor */.u9)(poster.trigger, scenario, analysis.profile)].type}.`,
        fix: 'list both `opened` and `synchronize` under `types`',
        propose: () => (0,trigger_remedies/* letRun */.pJ)(poster, requirement, analysis),
        ...place,
        job: poster.job.key,
        context: poster.context,
        pattern: requirement.pattern,
        ...(0,witnesses/* wedge */.JF)(analysis, `waits for "${poster.context}"`, { scenario }),
    })),
});

// EXTERNAL MODULE: ../core/src/audit/rules/runner-missing.ts
var runner_missing = __webpack_require__(1860);
;// CONCATENATED MODULE: ../core/src/audit/rules/runner-refuses-job.ts




const runnerRefusesJob = (0,define_rule/* defineRule */.Km)({
    id: 'runner-refuses-job',
    about: "The runners' release cannot run a required job.",
    severity: 'error',
    check: (analysis) => (0,define_rule/* toldOnce */.n3)([...withOldServer(analysis), ...withoutRunsOn(analysis)], define_rule/* lineOf */.cA),
});
function withOldServer(analysis) {
    const { profile, requirements } = analysis;
    if (!profile.runner.needsNewerServer || profile.servesRunner6)
        return [];
    const affects = requirements
        .filter((each) => analysis.runningPostersOf(each).length > 0)
        .map(({ pattern }) => pattern);
    if (affects.length === 0)
        return [];
    return [
        {
            severity: 'error',
            message: `runner ${profile.runner.version} does not work with ${profile.title}`,
            explanation: 'By its release notes it needs Gitea 1.26.2 or later.',
            fix: 'upgrade the server, or use a runner older than 6',
            subject: 'server',
            affects,
            ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge'),
        },
    ];
}
function withoutRunsOn(analysis) {
    const { runner } = analysis.profile;
    if (!runner.needsRunsOn)
        return [];
    return analysis.runs().flatMap((run) => run.posters.flatMap((poster) => {
        const { job, leg, context, trigger } = poster;
        if (job.runsOn ?? job.uses)
            return [];
        if ((0,simulate_run/* resultOfLeg */.pj)(run.fates(), job, leg) === 'skipped')
            return [];
        return analysis.requirementsOf(poster).map(({ pattern }) => ({
            severity: 'error',
            message: `the required job \`${job.key}\` always fails, because it has no \`runs-on\``,
            explanation: `Runner ${runner.version} fails such a job. Runners older than 5 ran it.`,
            fix: "add `runs-on` with a runner's label",
            propose: () => [(0,job_remedies/* addRunsOn */.jU)(job, analysis)],
            ...job.place,
            job: job.key,
            context,
            pattern,
            ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { triggers: [trigger] }),
        }));
    }));
}

;// CONCATENATED MODULE: ../core/src/audit/rules/summary-job-always-fails.ts











const summaryJobAlwaysFails = (0,define_rule/* defineRule */.Km)({
    id: 'summary-job-always-fails',
    about: 'A required summary job fails for every pull request.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => run.posters.flatMap((poster) => {
            const { job, context } = poster;
            const [requirement] = analysis.requirementsOf(poster);
            const fate = requirement && run.fates().get(job);
            if (!requirement || fate?.result !== 'failure' || fate.brokenBy)
                return [];
            // Where a job before it fails too, that job is the cause.
            if ([...run.graph.before(job)].some((need) => run.fates().get(need)?.brokenBy))
                return [];
            return [
                {
                    severity: 'error',
                    ...(failsOnSuccess(job, run) ?? failsOnSkip(job, run, analysis)),
                    ...job.place,
                    job: job.key,
                    context,
                    pattern: requirement.pattern,
                    affects: (0,analysis_analysis/* patternsMatching */.rt)([poster], analysis),
                    ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
                },
            ];
        }));
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function failsOnSkip(job, run, analysis) {
    const before = [...run.graph.before(job)];
    const [skipped = [], failed = []] = ['skipped', 'failure'].map((result) => before.filter((need) => run.fates().get(need)?.result === result));
    const causes = skipped.length > 0 ? skipped : failed;
    const names = (0,wording/* listed */.KE)(causes.map(({ key }) => (0,mistake/* code */.aY)(key)));
    const related = causes.map(({ key, place }) => ({
        ...place,
        job: key,
        label: `\`${key}\` ${skipped.length > 0 ? 'is skipped' : 'fails'}`,
    }));
    const start = `the required job \`${job.key}\` always fails, because it waits for ${names}`;
    if (skipped.length === 0)
        return {
            message: `${start}, which always ${causes.length > 1 ? 'fail' : 'fails'}`,
            fix: `correct the steps of ${names}`,
            related,
        };
    const input = (0,summary_actions/* summaryActionOf */.Si)(job)?.inputs.allowSkipped;
    return {
        message: `${start}, which a pull request skips`,
        fix: input
            ? `name ${names} in the input \`${input}\``
            : `accept the result \`skipped\` for ${names}, or take ${causes.length > 1 ? 'them' : 'it'} out of the \`needs\``,
        propose: () => acceptSkips(job, skipped, run, analysis),
        related,
    };
}
/** For a job that fails even if all its needs succeed. */
function failsOnSuccess(job, run) {
    const succeeded = new Map(job.needs.map(({ key }) => [key, 'success']));
    const own = run.fates().get(job)?.steps()[0]?.end;
    const isAsUsual = run.graph.needsOf(job).every((need) => run.fates().get(need)?.result === 'success');
    const scope = isAsUsual ? { ...own } : { ...own, needs: (0,job_conditions/* afterNeeds */.yN)(succeeded).needs };
    const { step } = (0,end_of_steps/* endOfSteps */.M)({ job, workflow: run.graph.workflow, scope });
    if (!step)
        return undefined;
    const message = `the required job \`${job.key}\` always fails, even when every job that it needs succeeds`;
    const parts = (0,template/* splitTemplate */.LL)(step.condition?.text ?? '') ?? [];
    if (!step.condition || parts.length < 2) {
        const related = [{ ...step.place, job: job.key, label: 'this step fails' }];
        return { message, fix: 'correct the step, so that it passes when each result is `success`', related };
    }
    const expression = parts
        .map((part) => (typeof part === 'string' ? part : part.source.trim()))
        .join('')
        .trim();
    const isBlock = parts.filter((part) => typeof part !== 'string' || part.trim() !== '').length === 1;
    return {
        message,
        explanation: 'The `if` of its failing step has text outside `${{ }}`. Even a line break there makes it always true.',
        fix: 'write the `if` of that step without `${{ }}`',
        propose: () => [
            {
                title: 'write the `if` of the failing step without `${{ }}`',
                safe: isBlock,
                edits: [(0,node_edits/* setKey */.qL)(step, 'if', expression)],
            },
        ],
        related: [{ ...step.condition.place, job: job.key, label: 'this is always true' }],
    };
}

;// CONCATENATED MODULE: ../core/src/audit/rules/summary-job-forbids-skip.ts









const summaryJobForbidsSkip = (0,define_rule/* defineRule */.Km)({
    id: 'summary-job-forbids-skip',
    about: 'A required summary job fails when a paths filter skips a job that it needs.',
    severity: 'error',
    check: (analysis) => {
        const found = analysis.runs().flatMap((run) => {
            const summaries = run.graph.order.filter((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis) && run.fates().get(job)?.result === 'success' && (0,summary_jobs/* looksAtResults */.MF)(job));
            const skips = summaries.length > 0 ? usualSkipsOf(run, analysis) : [];
            return summaries.flatMap((job) => summary_job_forbids_skip_findingOf(job, skips, run, analysis));
        });
        return (0,define_rule/* toldOnce */.n3)(found, define_rule/* lineOf */.cA);
    },
});
function summary_job_forbids_skip_findingOf(job, skips, run, analysis) {
    const before = [...run.graph.before(job)];
    const skippedIn = ({ fates }, among) => among.filter((each) => fates.get(each)?.result === 'skipped' && run.fates().get(each)?.result !== 'skipped');
    const stuck = skips.filter((skip) => skip.fates.get(job)?.result === 'failure' && skippedIn(skip, before).length > 0);
    const [first] = stuck;
    if (!first)
        return [];
    const direct = [...new Set(stuck.flatMap((skip) => skippedIn(skip, run.graph.needsOf(job))))];
    const refused = direct.filter(({ key }) => !allowedBy(job).includes(key));
    const skipped = refused.length > 0 ? refused : skippedIn(first, before);
    const names = (0,wording/* listed */.KE)(skipped.map(({ key }) => (0,mistake/* code */.aY)(key)), 4, 'or');
    const [allowance] = allowSkips(job, refused);
    const posters = analysis.requiredPostersOf(job);
    const pull = { scenario: run.scenario, changedFiles: first.changedFiles, triggers: [run.trigger] };
    return [
        {
            severity: 'error',
            message: `the required job \`${job.key}\` fails when a paths filter skips ${names}`,
            explanation: 'The skip is intended for a pull request that changes none of the files of the filter.',
            fix: allowance?.title ?? `accept the result \`skipped\` for ${(0,wording/* listed */.KE)(skipped.map(({ key }) => (0,mistake/* code */.aY)(key)))}`,
            propose: () => (allowance ? [{ ...allowance, safe: true }] : acceptSkips(job, skipped, run, analysis)),
            ...job.place,
            related: skipped.map(({ key, condition, place }) => ({
                ...(condition?.place ?? place),
                job: key,
                label: `${(0,mistake/* code */.aY)(key)} is skipped`,
            })),
            job: job.key,
            context: posters[0]?.context,
            affects: (0,analysis_analysis/* patternsMatching */.rt)(posters, analysis),
            ...(0,witnesses/* wedge */.JF)(analysis, stuckBy(first), pull),
        },
    ];
}
function allowedBy({ steps }) {
    return steps.flatMap((step) => step.with[(0,action_table/* knownActionOf */.D)(step)?.summary?.allowSkipped ?? '']?.match(/[\w-]+/g) ?? []);
}

;// CONCATENATED MODULE: ../core/src/audit/rules/summary-job-incomplete.ts












const summaryJobIncomplete = (0,define_rule/* defineRule */.Km)({
    id: 'summary-job-incomplete',
    about: 'A job is missing from the `needs` of the required summary job.',
    severity: 'error',
    check: (analysis) => {
        return [...(0,group_by/* groupBy */.$)(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
            const required = graph.order.filter((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis));
            const ours = required.find((job) => refusesGaps(job, runs));
            if (ours)
                return refusedByAction(ours, runs.find((run) => posts(run, ours, analysis)) ?? runs[0], analysis);
            const summary = required.findLast((job) => (0,summary_jobs/* isSummary */.RT)(job) && runsForPulls(job, runs));
            if (!summary)
                return [];
            const accountedFor = new Set([...required, ...graph.before(...required), ...graph.after(summary)]);
            return graph.order.flatMap((job) => {
                const isExcused = job.directive?.kind === 'exempt' || job.directive?.kind === 'pending';
                const escape = accountedFor.has(job) || isExcused
                    ? undefined
                    : analysis.escapeOf({ jobs: [job] }, runs.filter((run) => posts(run, summary, analysis)));
                if (!escape)
                    return [];
                const missing = {
                    message: `\`${job.key}\` is missing from the \`needs\` of the required summary job \`${summary.key}\``,
                    ...job.place,
                    related: [{ ...summary.place, job: summary.key, label: 'the summary job' }],
                    job: job.key,
                };
                if ((0,result_scripts/* onlyKeepHouse */.A0)(job.steps, job, graph.workflow)) {
                    const explanation = 'It runs no check, so this may be intended.';
                    return [{ severity: 'warning', ...missing, explanation, fix: 'mark it "# bp-exempt: <reason>"' }];
                }
                return [
                    {
                        severity: 'error',
                        ...missing,
                        explanation: 'It is not required itself, so its failure does not stop a merge.',
                        fix: `add it to the \`needs\` of \`${summary.key}\` and check its result there, or mark it "# bp-exempt: <reason>"`,
                        propose: () => [...completeNeeds(summary, [job], escape.run), (0,pattern_remedies/* requireJobs */.It)([job], escape.run, analysis)],
                        ...(0,witnesses/* holeOf */.CL)(analysis, escape),
                        affects: (0,analysis_analysis/* patternsMatching */.rt)(analysis.requiredPostersOf(summary), analysis),
                    },
                ];
            });
        });
    },
});
/** A summary job that a pull request skips by its own `if` is for other events or branches. */
function runsForPulls(summary, runs) {
    return runs.some((run) => run.fates().get(summary)?.switchedOffBy !== summary);
}
function refusesGaps(job, runs) {
    const { step, inputs } = (0,summary_actions/* summaryActionOf */.Si)(job) ?? {};
    if (!step || !inputs?.readsTheRun || step.continueOnError?.masks)
        return false;
    const isRun = runs.some((run) => (0,job_checks/* fatesOfStep */.BH)(step, job, run).some(({ runs }) => runs !== false));
    return isRun && !(0,summary_actions/* isSwitchedOn */.JG)(step.with[inputs.dryRun ?? '']);
}
function posts(run, job, analysis) {
    return analysis.requiredPostersOf(job).some(({ trigger }) => trigger === run.trigger);
}
/** Our own action refuses to pass while a job is left out, so there the same mistake is a wedge. */
function refusedByAction(summary, run, analysis) {
    const { graph, trigger } = run;
    const { skipped = [], failed = [] } = (0,summary_actions/* summaryActionOf */.Si)(summary) ?? {};
    const accountedFor = new Set([
        summary,
        ...(0,summary_actions/* jobsCoveredBy */.Wu)(summary, [...skipped, ...failed], graph),
        ...graph.after(summary),
    ]);
    const missing = graph.order.filter((job) => !accountedFor.has(job) && job.directive?.kind !== 'exempt');
    if (missing.length === 0)
        return [];
    return [
        {
            severity: 'error',
            message: `the required job \`${summary.key}\` always fails, because its \`needs\` leave out ${(0,wording/* listed */.KE)(missing.map(({ key }) => (0,mistake/* code */.aY)(key)))}`,
            fix: 'add each to the `needs`, or mark it "# bp-exempt: <reason>"',
            propose: () => completeNeeds(summary, missing, run),
            ...summary.place,
            related: missing.map(({ key, place }) => ({ ...place, job: key, label: `\`${key}\` is left out` })),
            job: summary.key,
            affects: (0,analysis_analysis/* patternsMatching */.rt)(analysis.requiredPostersOf(summary), analysis),
            ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { triggers: [trigger] }),
        },
    ];
}

;// CONCATENATED MODULE: ../core/src/audit/rules/summary-job-lies.ts









const useAction = 'give it "if: always()" and the one step "uses: molecule/all-required@v1" with "needs: ${{ toJSON(needs) }}"';
const summaryJobLies = (0,define_rule/* defineRule */.Km)({
    id: 'summary-job-lies',
    about: 'A summary job passes although a job that it needs has failed.',
    severity: 'error',
    check: (analysis) => passedOver(analysis, 'lies').map((passed) => {
        const { job, escapes } = passed;
        const { names, verb, all, related } = culpritsOf(passed);
        // A job that runs checks of its own after a failure is right to pass when they do.
        const ranOwnChecks = !(0,summary_jobs/* doesNoWork */.o4)(job) && !(0,summary_jobs/* looksAtResults */.MF)(job) && escapes.every(({ fates }) => fates.get(job)?.result !== 'skipped');
        return {
            severity: ranOwnChecks ? 'warning' : 'error',
            message: `the ${(0,analysis_analysis/* isRequired */.gx)(job, analysis) ? 'required' : 'summary'} job \`${job.key}\` passes when ${names} ${verb}`,
            explanation: whyOf(job, escapes[0], analysis),
            fix: (0,summary_jobs/* doesNoWork */.o4)(job) ? useAction : `require ${all} too`,
            propose: () => stopPassingOver(passed, analysis),
            ...(job.condition ?? job).place,
            related: [...related, ...(job.condition ? [{ ...job.place, job: job.key, label: 'the job' }] : [])],
            job: job.key,
            context: analysis.requiredPostersOf(job)[0]?.context,
            ...(0,witnesses/* holeOf */.CL)(analysis, ...escapes),
        };
    }),
});
function whyOf(job, { failure, fates, run }, { profile }) {
    const gitea = `${profile.title}`;
    const isSkipped = fates.get(job)?.result === 'skipped';
    if (isSkipped && profile.onlyBareAlwaysRunsAfterFailedNeed && !(0,job_conditions/* isBareAlways */.ys)(job)) {
        return `After a failure ${gitea} runs a job only if its whole \`if\` is \`always()\`. This job is skipped, and a skipped job passes.`;
    }
    const switchedOff = isSkipped ? undefined : whyActionIsOff(job, run);
    if (switchedOff)
        return switchedOff;
    const misreported = failure.jobs.find((failed) => fates.get(failed)?.reported === 'success');
    if (misreported && (isSkipped || (0,summary_jobs/* looksAtResults */.MF)(job))) {
        return profile.needsResultIsLastLeg
            ? `${gitea} reports only the last leg of a matrix as \`needs.${misreported.key}.result\`.`
            : `${gitea} reports \`${misreported.key}\` as a success, because it has \`continue-on-error\`.`;
    }
    if ((0,summary_jobs/* readsStarResults */._6)(job) && !profile.runner.expandsNeedsStar)
        return `${profile.product}'s runners do not expand \`needs.*\`, so \`needs.*.result\` is always empty.`;
    if (isSkipped)
        return 'Its `if` is false after that failure, so it is skipped, and a skipped job passes.';
    if (!(0,summary_jobs/* looksAtResults */.MF)(job))
        return 'It runs after a failure, and never looks at the results of its needs.';
    const isDirect = failure.jobs.some((failed) => run.graph.needsOf(job).includes(failed));
    const input = (0,summary_actions/* summaryActionOf */.Si)(job)?.inputs.allowSkipped;
    if (!isDirect && input)
        return `The jobs between them are skipped, which the input \`${input}\` allows.`;
    return isDirect
        ? 'No step of it fails on that result.'
        : 'The jobs between them are skipped, and it does not fail on a skipped need.';
}
function whyActionIsOff(job, run) {
    const { step, inputs } = (0,summary_actions/* summaryActionOf */.Si)(job) ?? {};
    if (!step)
        return undefined;
    const judge = 'The step that judges the results';
    if ((0,summary_actions/* isSwitchedOn */.JG)(step.with[inputs?.dryRun ?? '']))
        return `${judge} has \`${inputs?.dryRun}\`, so it never fails.`;
    if (step.continueOnError?.masks)
        return `${judge} has \`continue-on-error\`.`;
    const isOff = (0,job_checks/* fatesOfStep */.BH)(step, job, run).every(({ runs }) => runs === false);
    return isOff ? `${judge} has an \`if\` that is false for a pull request.` : undefined;
}

// EXTERNAL MODULE: ../core/src/audit/rules/trigger-never-fires.ts
var trigger_never_fires = __webpack_require__(6460);
// EXTERNAL MODULE: ../core/src/audit/rules/undecided.ts
var undecided = __webpack_require__(8542);
// EXTERNAL MODULE: ../core/src/audit/analysis/dormant-findings.ts + 1 modules
var dormant_findings = __webpack_require__(1936);
;// CONCATENATED MODULE: ../core/src/audit/rules/workflow-disabled.ts


const workflowDisabled = (0,define_rule/* defineRule */.Km)({
    id: 'workflow-disabled',
    about: 'A workflow is switched off on the server.',
    severity: 'error',
    check: (analysis) => (0,dormant_findings/* judgeDormant */.H)(analysis, 'disabled', 'note'),
});

// EXTERNAL MODULE: ../core/src/audit/rules/workflow-hidden.ts
var workflow_hidden = __webpack_require__(8631);
// EXTERNAL MODULE: ../core/src/audit/rules/workflow-ignored.ts
var workflow_ignored = __webpack_require__(5269);
;// CONCATENATED MODULE: ../core/src/audit/audit-rules.generated.ts






















































/** In the order of the report, which is that of their sections in docs/rules.md. */
const auditRules = [
    branchUnprotected,
    protection_unknown/* protectionUnknown */.E,
    pattern_invalid/* patternInvalid */.m,
    required_context_missing/* requiredContextMissing */.b,
    workflow_ignored/* workflowIgnored */.G,
    workflow_hidden/* workflowHidden */.M,
    actionsSwitchedOff,
    workflowDisabled,
    trigger_never_fires/* triggerNeverFires */.U,
    required_path_filter/* requiredPathFilter */.p,
    requiredBranchFilter,
    requiredTypesFilter,
    requiredPushContext,
    needs_never_met/* needsNeverMet */.u,
    job_never_finishes/* jobNeverFinishes */.p,
    runnerRefusesJob,
    jobGarbled,
    runner_missing/* runnerMissing */.N,
    calledWorkflowBroken,
    concurrencyShared,
    summaryJobAlwaysFails,
    summaryJobForbidsSkip,
    requiredCallSkipped,
    ifInvalid,
    matrixDropped,
    allowedFailureBlocks,
    requiredAlwaysSkipped,
    requiredJobNeverRuns,
    requiredChecksNeverRun,
    ifNeverTrue,
    ifAlwaysTrue,
    requiredJobTestsOtherCode,
    calledJobsNeverRun,
    requiredJobSkipped,
    summaryJobLies,
    summaryJobIncomplete,
    patternFirstMatch,
    patternWeakerMatch,
    contextShared,
    masked_step/* maskedStep */.E,
    maskedCommand,
    requiredJobOnlyPrints,
    dependsOnDraft,
    dependsOnLaterEvent,
    dependsOnLabel,
    dependsOnFork,
    dependsOnAuthor,
    jobTokenStartsNoRun,
    directive_not_required/* directiveNotRequired */.i,
    directive_issue_not_open/* directiveIssueNotOpen */.u,
    directive_malformed/* directiveMalformed */.h,
    jobGatesNothing,
    mask_untracked/* maskUntracked */.g,
    undecided/* undecided */.o,
];


/***/ }),

/***/ 7044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ judgeAll),
/* harmony export */   s: () => (/* binding */ audit)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6462);
/* harmony import */ var _base_rule_levels__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2659);
/* harmony import */ var _audit_rules_generated__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1935);
/* harmony import */ var _requirement_statuses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2611);
/* harmony import */ var _rules_mask_untracked__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4901);
/* harmony import */ var _rules_required_path_filter__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1491);
/* harmony import */ var _waivers__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7150);
/* harmony import */ var _weigh_readings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6531);








function audit(analysis) {
    const judged = (0,_weigh_readings__WEBPACK_IMPORTED_MODULE_0__/* .weighReadings */ .O)(analysis, judgeAll);
    return {
        findings: (0,_base_rule_levels__WEBPACK_IMPORTED_MODULE_1__/* .withLevels */ .S)(withoutWaived(judged.filter(({ notShown }) => !notShown), analysis), analysis.policy?.levels),
        requirements: (0,_requirement_statuses__WEBPACK_IMPORTED_MODULE_2__/* .requirementStatuses */ .K)(analysis, judged),
        doubts: (0,_base_group_by__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .p)(judged.flatMap(({ doubt }) => doubt ?? []), (doubt) => JSON.stringify(doubt)),
    };
}
const judgements = new WeakMap();
/** What all rules find, before waivers, and with the findings that a report does not show. */
function judgeAll(analysis) {
    // The proofs of remedies ask again for the branch as it stands.
    const judged = judgements.get(analysis) ?? _audit_rules_generated__WEBPACK_IMPORTED_MODULE_4__/* .auditRules */ .$.flatMap((rule) => rule.judge(analysis));
    judgements.set(analysis, judged);
    return [...judged];
}
function withoutWaived(findings, analysis) {
    const { workflows: set, hidden = [], protection } = analysis;
    const all = { ...set, workflows: [...set.workflows, ...hidden] };
    // Without the patterns most rules find nothing, which says nothing about their waivers.
    const judged = protection ? _audit_rules_generated__WEBPACK_IMPORTED_MODULE_4__/* .auditRules */ .$.map(({ id }) => id) : [];
    const isWaived = (id) => all.workflows.some(({ waivers }) => waivers.some(({ rule }) => rule === id));
    // A waiver for what only `lint-required-no-paths` reports is in use too.
    const lintOnly = isWaived(_rules_required_path_filter__WEBPACK_IMPORTED_MODULE_5__/* .requiredPathFilter */ .p.id)
        ? _rules_required_path_filter__WEBPACK_IMPORTED_MODULE_5__/* .requiredPathFilter */ .p.check(analysis, { nearMisses: true, strict: true })
        : [];
    // So is a waiver for a mask that is reported only when a team tracks all masks.
    const strict = { ...analysis, policy: { ...analysis.policy, levels: { [_rules_mask_untracked__WEBPACK_IMPORTED_MODULE_6__/* .maskUntracked */ .g.id]: 'error' } } };
    const unreported = new Set([...lintOnly, ...(isWaived(_rules_mask_untracked__WEBPACK_IMPORTED_MODULE_6__/* .maskUntracked */ .g.id) ? _rules_mask_untracked__WEBPACK_IMPORTED_MODULE_6__/* .maskUntracked */ .g.check(strict) : [])]);
    return (0,_waivers__WEBPACK_IMPORTED_MODULE_7__/* .applyWaivers */ .K)([...findings, ...unreported], all, judged).filter((finding) => !unreported.has(finding));
}


/***/ }),

/***/ 2033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ isBot)
/* harmony export */ });
/* harmony import */ var _check_steps__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3557);

const chores = /(?<![a-z])(label(s|l?er)?|triage|greet\w*|welcome|assign\w*|notif\w+|comment|stale|(auto-?)merge|renovate|dependabot|bot|deploy\w*|publish|preview)(?![a-z])/i;
/** Whether a job does a chore for a pull request, such as a label, a comment or a preview, and checks nothing. */
function isBot(job, workflow) {
    const kinds = job.steps.map((step) => (0,_check_steps__WEBPACK_IMPORTED_MODULE_0__/* .checkKindOfStep */ .y)(step, job, workflow));
    if (kinds.includes('sure'))
        return false;
    if (chores.test(`${job.key} ${job.name}`))
        return true;
    if (/test|lint|check|build/i.test(`${job.key} ${job.name}`))
        return false;
    const actions = [job.uses?.text, ...job.steps.map(({ uses }) => uses)];
    return chores.test(workflow.name) || actions.some((action) => chores.test(action ?? ''));
}


/***/ }),

/***/ 5363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ Prover)
});

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../../node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/diff/line.js
var line = __webpack_require__(4236);
// EXTERNAL MODULE: ../core/src/base/remedy.ts
var remedy = __webpack_require__(7249);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/model/yaml/decode.ts
var decode = __webpack_require__(1327);
// EXTERNAL MODULE: ../core/src/model/yaml/parse.ts + 6 modules
var parse = __webpack_require__(6042);
// EXTERNAL MODULE: ../core/src/model/yaml/go-values.ts
var go_values = __webpack_require__(3618);
;// CONCATENATED MODULE: ../core/src/model/edits/write-value.ts

const unprintable = /[^\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
function isList(value) {
    return Array.isArray(value);
}
/** A value on one line. `quote` is the kind of quote to keep. */
function inlineText(value, inFlow, quote) {
    if (typeof value === 'string')
        return scalarText(value, inFlow, quote);
    if (value === null || typeof value === 'boolean')
        return String(value);
    if (isList(value))
        return `[${value.map((item) => inlineText(item, true, quote)).join(', ')}]`;
    const pairs = Object.entries(value).map(([key, field]) => `${inlineText(key, true)}: ${inlineText(field, true)}`);
    return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}
/** Whether a value takes lines of its own in a block. */
function takesLines(value) {
    if (typeof value === 'string')
        return /^\S[^]*\n/.test(value) && !value.endsWith('\n\n') && !unprintable.test(value);
    if (value === null || typeof value === 'boolean')
        return false;
    return isList(value) ? value.some((item) => typeof item === 'object') : Object.keys(value).length > 0;
}
/** What follows the colon of a key in a block, with the blank or the line break that starts it. */
function afterColon(value, { column, step }) {
    if (value === null)
        return '';
    if (!takesLines(value))
        return ` ${inlineText(value, false)}`;
    const inner = { column: column + step, step };
    const lineBreak = `\n${' '.repeat(inner.column)}`;
    if (typeof value !== 'string')
        return lineBreak + entriesText(value, inner).join(lineBreak);
    const lines = value.replace(/\n$/, '').split('\n');
    return (value.endsWith('\n') ? ' |' : ' |-') + lines.map((line) => (line ? lineBreak + line : '\n')).join('');
}
/** What follows the dash of an item in a block. */
function afterDash(value, layout, quote) {
    if (!takesLines(value))
        return ` ${inlineText(value, false, quote)}`;
    if (typeof value === 'string')
        return afterColon(value, layout);
    const column = layout.column + '- '.length;
    return ` ${entriesText(value, { ...layout, column }).join(`\n${' '.repeat(column)}`)}`;
}
function pairText(key, value, layout) {
    return `${inlineText(key, false)}:${afterColon(value, layout)}`;
}
/** Text as it stands between these quotes. */
function escapedFor(quote, text) {
    if (quote === "'")
        return text.replaceAll("'", "''");
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).slice(1, -1).replace(new RegExp(unprintable, 'gu'), escape);
}
function entriesText(value, layout) {
    if (isList(value))
        return value.map((item) => `-${afterDash(item, layout)}`);
    return Object.entries(typeof value === 'object' ? (value ?? {}) : {}).map(([key, field]) => pairText(key, field, layout));
}
function scalarText(text, inFlow, quote) {
    const needsEscapes = text.includes('\n') || unprintable.test(text);
    if (!quote && !needsEscapes && canBePlain(text, inFlow))
        return text;
    const chosen = needsEscapes ? '"' : (quote ?? (text.includes("'") ? '"' : "'"));
    return chosen + escapedFor(chosen, text) + chosen;
}
function canBePlain(text, inFlow) {
    if (/^[-?:,[\]{}#&*!|>'"%@` ]|: | #|[: ]$|^<<$/.test(text) || (inFlow && /[,?[\]{}]/.test(text)))
        return false;
    return (0,go_values/* goValue */.Av)({ kind: 'scalar', line: 0, start: 0, end: 0, text, plain: true }).type === 'string';
}

;// CONCATENATED MODULE: ../core/src/model/edits/collection-splices.ts


function collectionSplices(collection, change, layout) {
    return collection.flow ? flowSplices(collection, change, layout) : blockSplices(collection, change, layout);
}
function blockSplices(collection, { added, removed }, layout) {
    const entries = layout.entriesOf(collection);
    const place = { column: layout.columnOf(collection.start), step: layout.step };
    const lineBreak = `\n${' '.repeat(place.column)}`;
    const quote = layout.quoteOf(entries.at(-1)?.value);
    const written = ({ key, value }) => key === undefined ? `-${afterDash(value, place, quote)}` : pairText(key, value, place);
    // Where blank lines set all entries apart, a new entry gets one too.
    const gaps = entries.slice(1).map(({ start }, index) => layout.text.slice(entries[index]?.end, start));
    const blank = gaps.length > 0 && gaps.every((gap) => gap.includes('\n\n')) ? '\n' : '';
    const firstKept = entries.findIndex(({ value }) => !removed.has(value));
    const leading = firstKept < 0 ? entries.length : firstKept;
    const opening = added.filter(({ index }) => index <= leading).map(written);
    const later = [...(0,group_by/* groupBy */.$)(added, ({ index }) => index)].flatMap(([index, additions]) => {
        const end = index > leading ? entries[index - 1]?.end : undefined;
        if (end === undefined)
            return [];
        const text = additions.map((addition) => blank + lineBreak + written(addition)).join('');
        return [{ start: layout.lineEnd(end), end: layout.lineEnd(end), text }];
    });
    const gone = entries.slice(leading).flatMap(({ start, end, value }) => {
        if (!removed.has(value))
            return [];
        const range = { start: layout.lineStart(start) - 1, end: layout.lineEnd(end) };
        const comments = layout.commentsIn({ start, end: range.end });
        return [{ ...range, text: comments.map((comment) => lineBreak + comment).join('') }];
    });
    // The first entry may share its line with a dash, so the opening of the block is written as one piece.
    const { start } = collection;
    const next = entries[firstKept]?.start;
    if (leading === 0 && layout.startsItsLine(start)) {
        const above = layout.commentBlockStart(start);
        const text = opening.map((entry) => `${lineBreak.slice(1)}${entry}\n${blank}`).join('');
        return [{ start: above, end: above, text }, ...later, ...gone];
    }
    const range = { start, end: next ?? layout.lineEnd(collection.end) };
    const lines = [...layout.commentsIn(range), ...opening];
    if (next !== undefined)
        return [{ ...range, text: [...lines, ''].join(lineBreak) }, ...later, ...gone];
    const takesLine = lines.length === 0 && layout.startsItsLine(start);
    return [
        { ...range, start: takesLine ? Math.max(layout.lineStart(start) - 1, 0) : start, text: lines.join(lineBreak) },
    ];
}
function flowSplices(collection, { added, removed }, layout) {
    const entries = layout.entriesOf(collection);
    const quote = layout.quoteOf(entries.at(-1)?.value);
    const written = ({ key, value }) => key === undefined ? inlineText(value, true, quote) : `${inlineText(key, true)}: ${inlineText(value, true)}`;
    const kept = entries.flatMap((entry, index) => (removed.has(entry.value) ? [] : [{ ...entry, index }]));
    const [first, last] = [kept[0], kept.at(-1)];
    const replacing = (range, text) => [{ ...range, text: text + layout.commentsInFlow(range) }];
    if (!first || !last) {
        return replacing({ start: collection.start + 1, end: collection.end - 1 }, added.map(written).join(', '));
    }
    const isOneToALine = entries.every(({ start }) => layout.startsItsLine(start));
    const comma = isOneToALine ? `,\n${' '.repeat(layout.columnOf(first.start))}` : ', ';
    const addedIn = (after, upTo) => added.filter(({ index }) => index > after && index <= upTo).map(written);
    const upToEach = kept.flatMap(({ index, start }, position) => {
        const previous = kept[position - 1]?.index ?? -1;
        const text = [...addedIn(previous, index), ''].join(comma);
        return replacing({ start: entries[previous + 1]?.start ?? start, end: start }, text);
    });
    const end = entries.at(-1)?.end ?? last.end;
    return [...upToEach, ...replacing({ start: last.end, end }, ['', ...addedIn(last.index, Infinity)].join(comma))];
}

// EXTERNAL MODULE: ../core/src/model/yaml/nodes.ts
var nodes = __webpack_require__(8632);
;// CONCATENATED MODULE: ../core/src/model/edits/expected-value.ts



const noEdits = new Map();
/**
 * What a node must hold after the edits. An alias must hold what it held before, so an edit that would reach it
 * through its anchor never gives the expected value.
 */
function expectedValue(node, editsOf = noEdits) {
    if (node.kind === 'alias')
        return expectedValue(node.target);
    const edits = editsOf.get(node) ?? [];
    const replaced = edits.find((edit) => edit.kind === 'replace');
    if (replaced)
        return comparable(replaced.value);
    if (node.kind === 'scalar') {
        return (0,nodes/* isNull */.kZ)(node) && edits.length === 0 ? null : comparable(splicedText(node.text, edits));
    }
    const added = edits.filter((edit) => edit.kind === 'add');
    const addedAt = (at) => added
        .filter(({ index }) => index === at)
        .map(({ key, value }) => (key === undefined ? comparable(value) : [key, comparable(value)]));
    const entries = node.kind === 'map' ? node.pairs : node.items.map((value) => ({ key: undefined, value }));
    const kept = entries.flatMap(({ key, value }, index) => {
        if (editsOf.get(value)?.some(({ kind }) => kind === 'remove'))
            return addedAt(index);
        const own = expectedValue(value, editsOf);
        const name = key && (editsOf.has(key) ? expectedValue(key, editsOf) : ((0,nodes/* textOf */.b6)(key) ?? ''));
        return [...addedAt(index), name === undefined ? own : [name, own]];
    });
    return tagged(node.kind, [...kept, ...addedAt(entries.length)]);
}
/** A scalar's value after the edits to parts of it. */
function splicedText(text, edits) {
    const parts = edits.flatMap((edit) => (edit.kind === 'splice' ? [{ ...edit.range, text: edit.text }] : []));
    return (0,remedy/* applyEdits */.c)(text, parts.sort((a, b) => a.start - b.start));
}
function comparable(value) {
    if (value === null)
        return null;
    if (typeof value !== 'object')
        return String(value).replace(/(?<!\n)\n+$/, '');
    if (isList(value))
        return tagged('list', value.map(comparable));
    return tagged('map', Object.entries(value).map(([key, field]) => [key, comparable(field)]));
}
function tagged(kind, entries) {
    return entries.length === 0 ? null : [kind, ...entries];
}

;// CONCATENATED MODULE: ../core/src/model/edits/source-layout.ts
/** Finds the things of a file that no node stands for: lines, dashes, comments, and what holds a node. */
class SourceLayout {
    source;
    text;
    /** How far the file indents one level. */
    step;
    parents = new Map();
    constructor(source) {
        this.source = source;
        this.text = source.text;
        this.adopt(source.root);
        const nested = childrenOf(source.root).find((child) => child.kind === 'map' && !child.flow);
        this.step = (nested && this.columnOf(nested.start) - this.columnOf(source.root.start)) || 2;
    }
    parentOf(node) {
        return this.parents.get(node);
    }
    lineStart(offset) {
        return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
    }
    lineEnd(offset) {
        const end = this.text.indexOf('\n', offset);
        return end < 0 ? this.text.length : end;
    }
    columnOf(offset) {
        return offset - this.lineStart(offset);
    }
    startsItsLine(offset) {
        return this.text.slice(this.lineStart(offset), offset).trim() === '';
    }
    /** The quote that a scalar is written in, if any. */
    quoteOf(node) {
        const first = node?.kind === 'scalar' && node.start < node.end ? this.text[node.start] : undefined;
        return first === '"' || first === "'" ? first : undefined;
    }
    /** Each entry of a collection, from its key or its dash to the end of its value. */
    entriesOf(collection) {
        const entries = collection.kind === 'map' ? collection.pairs : collection.items.map((value) => ({ key: value, value }));
        const column = this.columnOf(collection.start);
        return entries.map(({ key, value }) => {
            if (collection.flow)
                return { start: key.start, end: value.end, value };
            let line = this.lineStart(key.start);
            const isAtDash = () => this.text[line + column] === '-' && this.startsItsLine(line + column);
            while (collection.kind === 'list' && line > collection.start && !isAtDash())
                line = this.lineStart(line - 1);
            return { start: line + column, end: value.end, value };
        });
    }
    /** The comments that start in a range, each with its `#`. */
    commentsIn({ start, end }) {
        const found = [];
        for (let [at, line] = [start, this.lineOf(start)]; at < end; [at, line] = [this.lineEnd(at) + 1, line + 1]) {
            const comment = this.source.comments.get(line);
            if (comment && this.lineEnd(at) - comment.text.length <= end)
                found.push(`#${comment.text}`);
        }
        return found;
    }
    /** The comments of a range inside brackets, as text that can stand in its place. */
    commentsInFlow(range) {
        const lineBreak = `\n${' '.repeat(this.indentAt(range.end))}`;
        return this.commentsIn(range)
            .map((comment) => ` ${comment}${lineBreak}`)
            .join('');
    }
    /** The start of the comment lines directly above an offset's line, or of that line if there are none. */
    commentBlockStart(offset) {
        let start = this.lineStart(offset);
        for (let line = this.lineOf(offset) - 1; this.source.comments.get(line)?.alone; line--) {
            start = this.lineStart(start - 1);
        }
        return start;
    }
    /** Writes comments above the entry of a block that starts at an offset. */
    commentsAbove(start, comments) {
        return { start, end: start, text: [...comments, ''].join(`\n${' '.repeat(this.columnOf(start))}`) };
    }
    indentAt(offset) {
        return this.text.slice(this.lineStart(offset), this.lineEnd(offset)).search(/[^ ]|$/);
    }
    lineOf(offset) {
        return this.text.slice(0, offset).split('\n').length;
    }
    adopt(node) {
        if (node.kind !== 'list' && node.kind !== 'map')
            return;
        for (const child of childrenOf(node)) {
            this.parents.set(child, node);
            this.adopt(child);
        }
    }
}
function childrenOf(node) {
    if (node.kind === 'list')
        return node.items;
    return node.kind === 'map' ? node.pairs.flatMap(({ key, value }) => [key, value]) : [];
}

// EXTERNAL MODULE: ../core/src/model/yaml/scalar-offsets.ts
var scalar_offsets = __webpack_require__(996);
;// CONCATENATED MODULE: ../core/src/model/edits/value-splices.ts


/** Writes a value in the place of a node. Comments that stood inside the node move above it. */
function replacingSplices(node, value, layout) {
    const parent = layout.parentOf(node);
    if (!parent)
        return [];
    const key = parent.kind === 'map' ? parent.pairs.find((pair) => pair.value === node)?.key : undefined;
    const isKey = parent.kind === 'map' && !key;
    const inline = inlineText(value, parent.flow, layout.quoteOf(node));
    const entry = layout.entriesOf(parent).find((each) => each.value === node) ?? node;
    const isEmpty = node.start === node.end;
    const standsAlone = key !== undefined && layout.startsItsLine(node.start);
    if (parent.flow || isKey || (!takesLines(value) && !isEmpty && !standsAlone)) {
        const colon = key && isEmpty && key.end === node.start ? ': ' : isEmpty ? ' ' : '';
        const splice = { start: node.start, end: node.end, text: colon + inline };
        if (parent.flow)
            return [{ ...splice, text: splice.text + layout.commentsInFlow(node) }];
        return [layout.commentsAbove(entry.start, layout.commentsIn(node)), splice];
    }
    const start = key ? layout.text.indexOf(':', key.end) + 1 : entry.start + 1;
    const range = { start, end: layout.lineEnd(node.end) };
    const place = { column: layout.columnOf(parent.start), step: layout.step };
    const [head = '', ...rest] = (key ? afterColon(value, place) : afterDash(value, place)).split('\n');
    // The comment at the end of the first line stays there, since a waiver or a directive belongs to its line.
    const firstLineEnd = layout.lineEnd(start);
    const trailing = layout.commentsIn({ start, end: firstLineEnd }).map((comment) => ` ${comment}`);
    const moved = layout.commentsAbove(entry.start, layout.commentsIn({ start: firstLineEnd + 1, end: range.end }));
    return [moved, { ...range, text: [head + trailing.join(''), ...rest].join('\n') }];
}
/** Changes a part of a scalar and leaves the rest as it is written. Not every text can be written so. */
function partSplice(scalar, range, text, layout) {
    if (layout.text[scalar.start] === '|')
        return literalSplice(scalar, range, text, layout);
    const quote = layout.quoteOf(scalar);
    const isBlank = (character) => character === ' ' || character === '\n';
    let { start, end } = (0,scalar_offsets/* rangeInScalar */.v)(layout.text, scalar, range);
    if (isBlank(scalar.text[range.start]))
        while (isBlank(layout.text[start - 1]))
            start--;
    if (range.start === range.end)
        end = start;
    else if (isBlank(scalar.text[range.end - 1]))
        while (end < scalar.end && isBlank(layout.text[end]))
            end++;
    return { start, end, text: quote ? escapedFor(quote, text) : text };
}
/** In a `|` scalar each line of the value is one line of the file, behind the same indentation. */
function literalSplice(scalar, range, text, layout) {
    const firstWord = scalar.text.search(/[^ \t\n]/);
    const written = (0,scalar_offsets/* rangeInScalar */.v)(layout.text, scalar, { start: firstWord, end: firstWord }).start;
    const indent = layout.columnOf(written) - (firstWord - scalar.text.lastIndexOf('\n', firstWord) - 1);
    const offsetOf = (offset) => {
        const lines = scalar.text.slice(0, offset).split('\n');
        const lineStart = lines.reduce((at) => layout.lineEnd(at) + 1, scalar.start);
        return Math.min(lineStart + indent + (lines.at(-1)?.length ?? 0), layout.lineEnd(lineStart), scalar.end);
    };
    const [start, end] = [offsetOf(range.start), offsetOf(range.end)];
    const margin = ' '.repeat(Math.max(indent, 0));
    // The value's last line break lies outside the scalar's range, so whole lines at the end are moved over it.
    const isAfterLastBreak = range.end === scalar.text.length && scalar.text.endsWith('\n');
    const startsLine = scalar.text[range.start - 1] === '\n';
    if (isAfterLastBreak && startsLine) {
        const from = range.start === range.end ? scalar.end : layout.lineStart(start) - 1;
        return { start: from, end, text: (text && `\n${text.replace(/\n$/, '')}`).replaceAll('\n', `\n${margin}`) };
    }
    const missingMargin = text && layout.columnOf(start) < indent ? margin.slice(layout.columnOf(start)) : '';
    const added = isAfterLastBreak ? text.replace(/\n$/, '') : text;
    return { start, end, text: missingMargin + added.replaceAll('\n', `\n${margin}`) };
}

;// CONCATENATED MODULE: ../core/src/model/edits/text-edits.ts









/**
 * The edits to the files' text that make these changes, or `undefined` if one of them cannot be made. The new text is
 * read back: it must hold the changes and no others, and every comment. So an edit through an alias is refused.
 */
function toTextEdits(edits, profile) {
    if (!edits.every((edit) => edit !== undefined))
        return undefined;
    const bySource = (0,group_by/* groupBy */.$)(edits, ({ source }) => source);
    if (new Set(edits.map(({ source }) => source.file)).size < bySource.size)
        return undefined;
    const all = [...bySource].map(([source, own]) => editsOfFile(source, own, profile));
    return all.every((each) => each !== undefined) ? all.flat() : undefined;
}
function editsOfFile(source, edits, profile) {
    const layout = new SourceLayout(source);
    const byNode = (0,group_by/* groupBy */.$)(edits, ({ node }) => node);
    if (edits.some(({ node }) => node !== source.root && !layout.parentOf(node)))
        return undefined;
    const expected = expectedValue(source.root, byNode);
    const givesExpected = (splices) => {
        if (splices.some(({ start }, index) => start < (splices[index - 1]?.end ?? 0)))
            return false;
        const read = (0,parse/* parseYaml */.h)(source.file, (0,remedy/* applyEdits */.c)(source.text, splices), profile);
        if ('reason' in read || read.comments.size < source.comments.size)
            return false;
        return (0,external_node_util_.isDeepStrictEqual)(expectedValue(read.root), expected);
    };
    // A scalar is rewritten only if its new text does not fit the way in which it is written now.
    for (const rewritesScalars of edits.some(({ kind }) => kind === 'splice') ? [false, true] : [false]) {
        const splices = [...valueSplices(byNode, layout, rewritesScalars), ...memberSplices(edits, layout)]
            .filter(({ start, end, text }) => text !== source.text.slice(start, end))
            .sort((a, b) => a.start - b.start || a.end - b.end);
        if (givesExpected(splices))
            return splices.map((splice) => inOriginal(splice, source));
    }
    return undefined;
}
function valueSplices(byNode, layout, rewritesScalars) {
    return [...byNode].flatMap(([node, edits]) => {
        if (rewritesScalars && node.kind === 'scalar' && edits.some(({ kind }) => kind === 'splice')) {
            return replacingSplices(node, splicedText(node.text, edits), layout);
        }
        return edits.flatMap((edit) => {
            if (edit.kind === 'replace')
                return replacingSplices(node, edit.value, layout);
            if (edit.kind === 'comment')
                return layout.commentsAbove(node.start, [`# ${edit.text}`]);
            return edit.kind === 'splice' && node.kind === 'scalar' ? partSplice(node, edit.range, edit.text, layout) : [];
        });
    });
}
function memberSplices(edits, layout) {
    const byCollection = (0,group_by/* groupBy */.$)(edits.filter(({ kind }) => kind === 'add' || kind === 'remove'), ({ kind, node }) => (kind === 'add' ? node : layout.parentOf(node)));
    // Where an inner and an outer collection end together, what is added to the inner one comes first.
    const innerFirst = [...byCollection].sort(([a], [b]) => (b?.start ?? 0) - (a?.start ?? 0));
    return innerFirst.flatMap(([collection, own]) => {
        if (collection?.kind !== 'list' && collection?.kind !== 'map')
            return [];
        const removed = new Set(own.filter(({ kind }) => kind === 'remove').map(({ node }) => node));
        const added = own.filter((edit) => edit.kind === 'add').sort((a, b) => a.index - b.index);
        return collectionSplices(collection, { added, removed }, layout);
    });
}
/** New lines end as the line of the edit does, or else as the file's first line. */
function inOriginal(splice, source) {
    const [start, end] = [(0,decode/* originalOffset */.Z)(source, splice.start), (0,decode/* originalOffset */.Z)(source, splice.end)];
    const lineEndIn = (text) => /\r\n?|\n/.exec(text)?.[0];
    const lineEnd = lineEndIn(source.original.slice(start)) ?? lineEndIn(source.original) ?? '\n';
    return { file: source.file, start, end, text: splice.text.replaceAll('\n', lineEnd) };
}

// EXTERNAL MODULE: ../core/src/audit/remedies/apply-remedy.ts
var apply_remedy = __webpack_require__(4961);
;// CONCATENATED MODULE: ../core/src/audit/remedies/make-remedy.ts




/** A proposal as data; `undefined` if its edits cannot be made, or if it would change nothing. */
function remedyOf({ title, safe, edits: changes = [], add = [], remove = [] }, facts) {
    const edits = toTextEdits(changes, facts.profile);
    // A called workflow of another repository may have the path of one of ours.
    const isOurs = changes.every((change) => (0,apply_remedy/* readableWorkflows */.z)(facts).some(({ source }) => source.file === change?.source.file && source.original === change.source.original));
    if (!edits || !isOurs)
        return undefined;
    const { patterns: listed = [], checksEnabled } = facts.protection ?? {};
    const patterns = {
        add: [...new Set(add)].filter((pattern) => !checksEnabled || !listed.includes(pattern)),
        remove: [...new Set(remove)].filter((pattern) => listed.includes(pattern) && !add.includes(pattern)),
    };
    const changesPatterns = patterns.add.length + patterns.remove.length > 0;
    if (edits.length === 0 && !changesPatterns)
        return undefined;
    return { title, safe, ...(edits.length > 0 && { edits }), ...(changesPatterns && { patterns }) };
}
/** One remedy that does what two do in turn. The offsets of the second count in the text that the first leaves. */
function joinRemedies(first, second, facts) {
    const all = [first, second].flatMap(({ edits = [] }) => edits);
    const edits = (0,apply_remedy/* readableWorkflows */.z)(facts).flatMap(({ file, source: { original } }) => {
        if (!all.some((edit) => edit.file === file))
            return [];
        const edited = (text, { edits: own = [] }) => (0,remedy/* applyEdits */.c)(text, own.filter((edit) => edit.file === file));
        return editsBetween(file, original, [first, second].reduce(edited, original));
    });
    const add = [first, second].flatMap(({ patterns }) => patterns?.add ?? []);
    const remove = first.patterns?.remove ?? [];
    return {
        title: `${first.title}, and ${second.title}`,
        safe: first.safe && second.safe,
        ...(edits.length > 0 && { edits }),
        ...(add.length + remove.length > 0 && { patterns: { add, remove } }),
    };
}
function editsBetween(file, before, after) {
    const edits = [];
    let offset = 0;
    for (const { value, added, removed } of (0,line/* diffLines */.Pp)(before, after)) {
        const end = added ? offset : offset + value.length;
        if (added || removed) {
            const { start = offset, text = '' } = (edits.at(-1)?.end === offset && edits.pop()) || {};
            edits.push({ file, start, end, text: added ? text + value : text });
        }
        offset = end;
    }
    return edits;
}

// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/model/expressions/inspect.ts
var inspect = __webpack_require__(2957);
// EXTERNAL MODULE: ../core/src/audit/remedies/sensitive-jobs.ts
var sensitive_jobs = __webpack_require__(7854);
;// CONCATENATED MODULE: ../core/src/audit/remedies/exposure.ts




/**
 * Whether edits to these files may let a deploy, a release or a job with secrets run on more pull requests. That is so
 * if pull requests can reach such a job afterwards, and anything that decides when it runs has changed.
 */
function exposesMore(before, after, files) {
    const earlier = new Map((0,apply_remedy/* readableWorkflows */.z)(before).map((workflow) => [workflow.file, workflow]));
    return after.runs().some((run) => {
        const { workflow } = run.graph;
        const old = earlier.get(workflow.file);
        if (!old || !files.has(workflow.file))
            return false;
        const live = before.live.find(({ file }) => file === workflow.file);
        const startsAsBefore = !!run.caller || !!live?.triggers.some((trigger) => isSameTrigger(trigger, run.trigger));
        if (!startsAsBefore && startsSensitiveWorkflow(workflow, after))
            return true;
        // An edit may take away the very word that made a job sensitive, so both sides are asked.
        const wasSensitive = ({ key }) => old.jobs.some((job) => job.key === key && (0,sensitive_jobs/* isSensitive */.t)(job, old, before));
        return workflow.jobs
            .filter((job) => !run.fates().get(job)?.switchedOffBy && ((0,sensitive_jobs/* isSensitive */.t)(job, workflow, after) || wasSensitive(job)))
            .some((job) => !startsAsBefore || !isGuardedAsBefore(job, run.graph, old));
    });
}
function isSameTrigger(...triggers) {
    const [first, second] = triggers.map(({ event, filters }) => [
        event,
        filters.map(({ key, values }) => [key, values]),
    ]);
    return (0,external_node_util_.isDeepStrictEqual)(first, second);
}
/** Another workflow may follow each run of this one, through `workflow_run`. */
function startsSensitiveWorkflow({ name }, analysis) {
    const follows = ({ event, filters }) => event === 'workflow_run' &&
        filters.every(({ key, values }) => key !== 'branches' && (key !== 'workflows' || values.includes(name)));
    return analysis.live.some((other) => other.triggers.some(follows) && other.jobs.some((job) => (0,sensitive_jobs/* isSensitive */.t)(job, other, analysis)));
}
function isGuardedAsBefore(job, graph, old) {
    const oldOf = ({ key }) => old.jobs.find((each) => each.key === key);
    const chain = [job, ...graph.before(job)];
    // An `if` that reads an output may turn true when the job that sets it changes.
    const readsOutputs = [...chain, ...job.steps].some(({ condition }) => (0,inspect/* referencesIn */.ii)(condition?.text ?? '').some((path) => path.includes('.outputs')));
    const startsAsBefore = (now) => {
        const was = oldOf(now);
        if (!was || was.condition?.text !== now.condition?.text)
            return false;
        const has = now.needs.map(({ key }) => key);
        // A need that named no job may have kept the job waiting.
        if (!was.needs.every(({ key }) => has.includes(key)))
            return false;
        return !readsOutputs || (0,external_node_util_.isDeepStrictEqual)(outputsOf(was), outputsOf(now));
    };
    const was = oldOf(job);
    const keepsGuards = was && guardsOf(was).every((guard) => guardsOf(job).includes(guard));
    return !!keepsGuards && chain.every(startsAsBefore) && (0,external_node_util_.isDeepStrictEqual)(refsOf(was), refsOf(job));
}
function guardsOf({ steps }) {
    return steps.flatMap(({ condition, run, uses }) => (condition ? [JSON.stringify([condition.text, run, uses])] : []));
}
/** Which code the job checks out. */
function refsOf({ steps }) {
    return steps.flatMap(({ with: inputs }) => inputs.ref ?? []);
}
function outputsOf({ outputs, needs, steps }) {
    return [outputs, needs.map(({ key }) => key), steps.map((step) => [step.id, step.with, step.run])];
}

// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __webpack_require__(9466);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/audit/audit.ts
var audit = __webpack_require__(7044);
;// CONCATENATED MODULE: ../core/src/audit/remedies/judgement.ts




/** The audit of one state of a branch, with all its findings by key. It is made when it is first asked for. */
class Judgement {
    analysis;
    byKey;
    constructor(analysis) {
        this.analysis = (0,once/* once */.Oo)(analysis);
        this.byKey = (0,once/* once */.Oo)(() => (0,group_by/* groupBy */.$)((0,audit/* judgeAll */.T)(this.analysis()), finding_key/* keyOf */.T));
    }
    /** Several findings may share a key. */
    countOf(finding) {
        return this.byKey().get((0,finding_key/* keyOf */.T)(finding))?.length ?? 0;
    }
    /** The wedges, holes and errors that were not there before. */
    harmsSince(before) {
        return [...this.byKey()].flatMap(([key, findings]) => findings.filter(isHarm).slice(before.byKey().get(key)?.filter(isHarm).length));
    }
}
/** A rule that crashed may have missed a wedge or a hole. */
function isHarm({ kind, severity, doubt }) {
    return (kind !== undefined || severity === 'error' || doubt?.kind === 'rule-failed' || doubt?.kind === 'invalid-condition');
}

// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/audit/requirement-statuses.ts
var requirement_statuses = __webpack_require__(2611);
;// CONCATENATED MODULE: ../core/src/audit/remedies/neighbourhood.ts




/**
 * Starts from the files of the finding and of the edits. It adds the workflows that share a pattern, a name or a
 * concurrency group with one of those, until there are no more. A pattern such as `*` is shared by all, so it ties
 * workflows together only if the fault lies in the pattern or the remedy changes it.
 */
function neighbourhoodOf(finding, remedy, before, after) {
    const { profile, workflows: set } = before;
    const edited = after.workflows.workflows.filter((workflow) => !set.workflows.includes(workflow));
    const newContexts = edited.flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile));
    const { add = [], remove = [] } = remedy.patterns ?? {};
    const changed = [...add, ...remove];
    const filesOf = (posters) => posters.map(({ workflow }) => workflow.file);
    const ties = [...before.requirements.map(({ pattern }) => pattern), ...add].flatMap((pattern) => {
        const known = before.requirements.find((requirement) => requirement.pattern === pattern);
        const matcher = known?.matcher ?? (0,patterns/* compilePattern */.E)(pattern, profile);
        if ('invalid' in matcher || ((0,requirements/* matchesAnyJob */.PG)(matcher) && !changed.includes(pattern) && remedy.edits))
            return [];
        const posters = known
            ? [...known.posters, ...known.doubtful]
            : before.contexts.filter((each) => (0,contexts/* mightMatch */.$X)(matcher, each));
        return [{ pattern, files: filesOf([...posters, ...newContexts.filter((each) => (0,contexts/* mightMatch */.$X)(matcher, each))]) }];
    });
    const own = new Set([...changed, ...(0,requirement_statuses/* patternsOf */.D)(finding)]);
    const files = new Set([
        ...[finding, ...(finding.related ?? []), ...edited].flatMap(({ file }) => file ?? []),
        ...ties.filter(({ pattern }) => own.has(pattern)).flatMap((tie) => tie.files),
    ]);
    // A set's iterator also visits what is added on the way.
    for (const file of files) {
        const workflow = after.workflows.workflows.find((each) => each.file === file);
        const others = workflow && edited.includes(workflow) ? set.workflows.filter((other) => mayMeet(workflow, other)) : [];
        for (const other of others)
            files.add(other.file);
        for (const tie of ties)
            if (tie.files.includes(file))
                tie.files.forEach((each) => files.add(each));
    }
    const others = ties.filter((tie) => tie.files.length > 0 && !tie.files.some((file) => files.has(file)));
    return { files, otherPatterns: new Set(others.map(({ pattern }) => pattern)) };
}
/** Stands for the patterns that are left out, since an empty list would mean that every status must pass. */
const metElsewhere = 'met elsewhere';
/** The facts without the workflows and patterns outside a neighbourhood. */
function within(facts, { files, otherPatterns }) {
    const { workflows: set, protection } = facts;
    const patterns = protection?.patterns.filter((pattern) => !otherPatterns.has(pattern)) ?? [];
    const standIn = otherPatterns.size > 0 ? [metElsewhere] : [];
    return {
        ...facts,
        workflows: { ...set, workflows: set.workflows.filter(({ file }) => files.has(file)) },
        protection: protection && { ...protection, patterns: [...patterns, ...standIn] },
        external: [...(facts.external ?? []), ...standIn],
    };
}
/** Whether two workflows may post the same context or enter the same group, or the second may follow the first. */
function mayMeet(workflow, other) {
    if (workflow.name === other.name || other.triggers.some(({ event }) => event === 'workflow_run'))
        return true;
    const theirs = groupStartsOf(other);
    return groupStartsOf(workflow).some((own) => theirs.some((start) => own.startsWith(start) || start.startsWith(own)));
}
/** The fixed start of each group that does not name its own workflow. */
function groupStartsOf(workflow) {
    return [workflow, ...workflow.jobs]
        .flatMap(({ concurrency }) => concurrency?.group ?? [])
        .filter((group) => !/\bgit(hub|ea)\.workflow\b/.test(group))
        .map((group) => group.split('${{')[0] ?? '');
}

;// CONCATENATED MODULE: ../core/src/audit/remedies/trials.ts





/** Up to this many jobs and steps, a second audit of the whole branch takes no time worth saving. */
const smallBranch = 150;
/** A report must stay quick, so its proofs are limited. A finding beyond the limits keeps its plain advice. */
const reportLimits = { wholeAudits: 3, parts: 30_000 };
/**
 * Applies remedies to one branch in memory, and audits it again. On a large branch it audits only what the remedy can
 * bear on. One that is to be written to the files is then confirmed by a whole audit.
 */
class Trials {
    analysis;
    purpose;
    today;
    left;
    constructor(analysis, purpose) {
        this.analysis = analysis;
        this.purpose = purpose;
        this.today = new Judgement(() => analysis);
        this.left = purpose === 'report' ? { ...reportLimits } : { wholeAudits: Infinity, parts: Infinity };
    }
    /** There is no result if the finding stays, or a deploy or a job with secrets runs more often. */
    try(remedy, finding, narrows = false) {
        const facts = this.left.parts > 0 ? (0,apply_remedy/* applyRemedy */.l)(this.analysis, remedy) : undefined;
        if (!facts || (remedy.patterns && facts.protection?.patterns.length === 0))
            return undefined;
        const files = new Set(remedy.edits?.map(({ file }) => file));
        if (facts.workflows.ignored.some(({ file }) => files.has(file)))
            return undefined;
        const compare = (before, edited) => {
            if ((this.left.parts -= sizeOf(edited)) < 0)
                return undefined;
            const after = new Judgement(() => (0,analyse/* analyse */.K)(edited));
            if (!narrows && exposesMore(before.analysis(), after.analysis(), files))
                return undefined;
            if (after.countOf(finding) >= before.countOf(finding))
                return undefined;
            return { analysis: after.analysis(), harms: after.harmsSince(before) };
        };
        if (sizeOf(facts) <= smallBranch)
            return compare(this.today, facts);
        const near = neighbourhoodOf(finding, remedy, this.analysis, facts);
        const [old, edited] = [within(this.analysis, near), within(facts, near)];
        const isPart = sizeOf(edited) < sizeOf(facts) / 2;
        const before = isPart ? new Judgement(() => (0,analyse/* analyse */.K)(old)) : undefined;
        if (before?.countOf(finding)) {
            const effects = compare(before, edited);
            if (this.purpose === 'report' || effects?.harms.length !== 0)
                return effects;
        }
        else if (near.files.size > 1 && --this.left.wholeAudits < 0) {
            return undefined;
        }
        return compare(this.today, facts);
    }
}
function sizeOf({ workflows: { workflows } }) {
    return workflows
        .flatMap(({ jobs }) => jobs)
        .reduce((sum, { steps, legs }) => sum + 1 + steps.length + legs.length, 0);
}

;// CONCATENATED MODULE: ../core/src/audit/remedies/prove.ts



/** A remedy that has to fix more than this many other faults is no longer one that a reader can judge. */
const mostUncovered = 6;
/** Gives the remedies of one branch's findings, each proved when it is asked for. */
class Prover {
    analysis;
    trials;
    constructor(analysis, purpose = 'report') {
        this.analysis = analysis;
        this.trials = new Trials(analysis, purpose);
    }
    /**
     * The proposals that hold, the best first. One fault can hide another: a masked step counts only once its job gates
     * the merge. So a proposal may grow by the patterns that then need requiring, and, if none holds, by further edits.
     */
    *remediesOf(finding) {
        let hasOne = false;
        const uncovering = [];
        for (const proposal of finding.propose?.() ?? []) {
            if (!proposal || (hasOne && proposal.fallback))
                continue;
            const first = this.attempt(remedyOf(proposal, this.analysis), finding, proposal.narrows);
            const grown = first?.harms.length ? this.grow(first, finding, onlyRequiresMore) : first;
            if (first)
                uncovering.push(first);
            if (grown?.harms.length !== 0)
                continue;
            hasOne = true;
            yield grown.remedy;
        }
        for (const attempt of hasOne ? [] : uncovering) {
            const grown = this.grow(attempt, finding, ({ remove }) => !remove?.length);
            if (grown?.harms.length !== 0)
                continue;
            yield grown.remedy;
            return;
        }
    }
    /** The first that holds, of the safe ones unless `unsafe` is set. */
    bestOf(finding, unsafe) {
        if (!unsafe && !finding.propose?.().some((proposal) => proposal?.safe))
            return undefined;
        for (const remedy of this.remediesOf(finding))
            if (unsafe || remedy.safe)
                return remedy;
        return undefined;
    }
    attempt(remedy, finding, narrows) {
        const effects = remedy && this.trials.try(remedy, finding, narrows);
        return effects && { ...effects, remedy };
    }
    /** Joins a remedy with the best fitting proposal of each fault that it uncovers, and tries the whole. */
    grow({ remedy, analysis, harms }, finding, fits) {
        const faults = (0,group_by/* uniqueBy */.p)(harms, ({ rule, file, line, pattern }) => (file ? `${rule} ${file}:${line}` : pattern));
        if (faults.length > mostUncovered)
            return undefined;
        const extras = faults.flatMap(({ propose, job }) => {
            const extra = propose?.().find((proposal) => proposal && fits(proposal) && remedyOf(proposal, analysis));
            return extra ? [{ ...extra, title: extra.edits && job ? `in \`${job}\`, ${extra.title}` : extra.title }] : [];
        });
        if (extras.length < faults.length)
            return undefined;
        const together = remedyOf({
            title: [...new Set(extras.map(({ title }) => title))].join(', and '),
            safe: extras.every(({ safe }) => safe),
            edits: extras.flatMap(({ edits = [] }) => edits),
            add: extras.flatMap(({ add = [] }) => add),
        }, analysis);
        return this.attempt(together && joinRemedies(remedy, together, this.analysis), finding);
    }
}
function onlyRequiresMore({ safe, add, edits, remove }) {
    return safe && !!add?.length && !edits && !remove;
}


/***/ }),

/***/ 3534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ withRemedies)
});

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/base/remedy.ts
var base_remedy = __webpack_require__(7249);
// EXTERNAL MODULE: ../core/src/base/unified-diff.ts
var unified_diff = __webpack_require__(3975);
// EXTERNAL MODULE: ../core/src/base/rule-ids.ts
var rule_ids = __webpack_require__(176);
// EXTERNAL MODULE: ../core/src/audit/audit-rules.generated.ts + 59 modules
var audit_rules_generated = __webpack_require__(1935);
;// CONCATENATED MODULE: ../core/src/audit/one-for-each-cause.ts



/** Joins the findings that have one cause. It comes after waivers, so that a waiver covers only its own place. */
function oneForEachCause(findings) {
    const byJob = new Set(audit_rules_generated/* auditRules */.$.filter(({ oneFindingFor }) => oneFindingFor).map(({ id }) => id));
    const causeOf = (finding) => {
        const { rule, severity, kind, file, line, job, doubt, repo } = finding;
        if (doubt || file === undefined || (0,rule_ids/* cataloguedRule */.EJ)(rule)?.faultOf === 'pattern')
            return finding;
        if (byJob.has(rule))
            return JSON.stringify([rule, severity, kind, repo, file, job]);
        return kind && finding.pattern !== undefined ? JSON.stringify([rule, severity, kind, repo, file, line]) : finding;
    };
    return [...(0,group_by/* groupBy */.$)(findings, causeOf).values()].map((group) => (group.length > 1 ? joined(group) : group[0]));
}
function joined(group) {
    const [first, ...others] = group;
    const elsewhere = others.flatMap(({ file, line, excerpt }) => file !== undefined && line !== undefined && line !== first.line
        ? [{ file, line, excerpt, label: 'the same problem is here' }]
        : []);
    const affects = [...new Set(group.flatMap(({ pattern, affects = [] }) => [pattern ?? [], affects].flat()))];
    return {
        ...first,
        ...(elsewhere.length > 0 && { related: [...(first.related ?? []), ...elsewhere] }),
        ...(first.kind && { affects }),
        propose: first.propose &&
            (() => together(group.map(({ propose }) => propose?.() ?? []), elsewhere.length > 0)),
    };
}
/** The first finding's proposals, each with what the others propose in the same position. */
function together([first = [], ...others], joinsEdits) {
    return first.map((proposal, index) => {
        if (!proposal)
            return undefined;
        const all = [proposal, ...others.flatMap((list) => list[index] ?? [])];
        const titles = [...new Set(all.map(({ title }) => title))];
        const changesPatterns = all.some(({ add, remove }) => add?.length || remove?.length);
        return {
            ...proposal,
            title: changesPatterns
                ? titles.join(', and ')
                : joinsEdits
                    ? `${proposal.title}, and the same in the other places`
                    : proposal.title,
            safe: all.every(({ safe }) => safe),
            // Findings on one line all propose the same edit.
            edits: joinsEdits ? all.flatMap(({ edits = [] }) => edits) : proposal.edits,
            add: all.flatMap(({ add = [] }) => add),
            remove: all.flatMap(({ remove = [] }) => remove),
        };
    });
}

// EXTERNAL MODULE: ../core/src/audit/remedies/apply-remedy.ts
var apply_remedy = __webpack_require__(4961);
// EXTERNAL MODULE: ../core/src/audit/remedies/prove.ts + 11 modules
var prove = __webpack_require__(5363);
// EXTERNAL MODULE: ../core/src/audit/remedies/titles.ts
var titles = __webpack_require__(4637);
;// CONCATENATED MODULE: ../core/src/audit/remedies/with-remedies.ts







/** The findings of this analysis, one for each cause, with their proved remedies. Their titles take the place of the rule's plain advice. */
function withRemedies(findings, analysis) {
    const prover = new prove/* Prover */.X(analysis);
    const texts = new Map((0,apply_remedy/* readableWorkflows */.z)(analysis).map(({ file, source }) => [file, source.original]));
    // Every finding gets its best remedy before any gets a second, in case the limits are reached.
    const causes = oneForEachCause(findings);
    const searches = causes.map((finding) => prover.remediesOf(finding));
    const best = searches.map((search) => search.next());
    return causes.map((proposing, index) => {
        const first = best[index];
        const { propose, ...finding } = proposing;
        const remedies = (propose && first?.done === false ? [first.value, ...(searches[index] ?? [])] : []).map((remedy) => withViews(remedy, texts));
        if (remedies.length === 0)
            return finding;
        // Several patterns are easier to paste one to a line.
        const quote = remedies
            .map(({ patterns }) => patterns?.add ?? [])
            .find(({ length }, index) => length > (index === 0 ? 1 : titles/* mostPatternsInTitle */.KS)) ?? finding.quote;
        return { ...finding, ...(quote && { quote }), fix: remedies.map(({ title }) => title).join('; or '), remedies };
    });
}
/** A report has no files to read, so what it shows of the edits is worked out here. */
function withViews(remedy, texts) {
    if (!remedy.edits)
        return remedy;
    const diffs = [...(0,group_by/* groupBy */.$)(remedy.edits, ({ file }) => file)].map(([file, edits]) => {
        const text = texts.get(file) ?? '';
        return (0,unified_diff/* unifiedDiff */.W)(file, text, (0,base_remedy/* applyEdits */.c)(text, edits));
    });
    return {
        ...remedy,
        diff: diffs.join(''),
        regions: remedy.edits.map((edit) => regionOf(edit, texts.get(edit.file) ?? '')),
    };
}
function regionOf({ start, end }, text) {
    const mark = Number(text.startsWith('\ufeff'));
    const positionOf = (offset) => {
        const lines = text.slice(mark, offset).split(/\r?\n/);
        return [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    };
    const [[startLine, startColumn], [endLine, endColumn]] = [positionOf(start), positionOf(end)];
    return { startLine, startColumn, endLine, endColumn, charOffset: start - mark, charLength: end - start };
}


/***/ }),

/***/ 2611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ patternsOf),
/* harmony export */   K: () => (/* binding */ requirementStatuses)
/* harmony export */ });
/* harmony import */ var _base_finding__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8936);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _model_protection_protection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(586);



/** The first status that applies to each required pattern, in the branch's order. Give it the findings before waivers. */
function requirementStatuses(analysis, findings) {
    const { protection, dropped, requirements } = analysis;
    const pairs = findings.flatMap((finding) => patternsOf(finding).map((pattern) => ({ pattern, finding })));
    const byPattern = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(pairs, ({ pattern }) => pattern);
    const invalid = new Map(dropped.map(({ pattern, reason }) => [pattern, reason]));
    const externals = new Set(requirements.filter(({ external }) => external).map(({ pattern }) => pattern));
    return [...new Set(protection ? (0,_model_protection_protection__WEBPACK_IMPORTED_MODULE_1__/* .requiredPatterns */ .$)(protection) : [])].map((pattern) => {
        if (invalid.has(pattern))
            return { pattern, status: 'wedge', reason: `it does not compile: ${invalid.get(pattern)}` };
        const own = (0,_base_finding__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .m)(byPattern.get(pattern)?.map(({ finding }) => finding) ?? []);
        const fault = own.find(({ kind }) => kind === 'wedge') ?? own.find(({ kind }) => kind === 'hole');
        if (fault?.kind)
            return { pattern, status: fault.kind, reason: fault.message };
        if (externals.has(pattern))
            return { pattern, status: 'external', reason: "it is not a job's own status" };
        const doubt = own.find((finding) => finding.doubt);
        return doubt ? { pattern, status: 'undecided', reason: doubt.message } : { pattern, status: 'sound' };
    });
}
function patternsOf({ kind, pattern, affects = [], doubt }) {
    if (!kind)
        return doubt?.patterns ?? [];
    return pattern === undefined || affects.includes(pattern) ? affects : [pattern, ...affects];
}


/***/ }),

/***/ 6153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ directiveIssueNotOpen)
/* harmony export */ });
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2492);
/* harmony import */ var _analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2020);



/** An error in the jobs that a change adds; elsewhere time alone has caused it, and it is a warning. */
const directiveIssueNotOpen = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'directive-issue-not-open',
    about: 'A job is marked `bp-required: pending` with an issue that is not open.',
    severity: 'warning',
    check: (analysis, among) => (0,_analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
        if (job.directive?.kind !== 'pending')
            return [];
        const issue = (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .referenceOf */ .Bz)(job.directive);
        const state = analysis.issues?.get(issue);
        const about = {
            ...job.directive.place,
            related: [{ ...job.place, job: job.key, label: 'the job' }],
            job: job.key,
        };
        if (state === 'open')
            return [];
        if (state === undefined || state === 'unreadable') {
            const explanation = state ? "This token cannot read that repository's issues." : 'The run is offline.';
            return [
                {
                    ...about,
                    severity: 'note',
                    message: `whether issue ${issue} is open was not checked`,
                    explanation,
                    doubt: { kind: 'unread-issue', place: job.directive.place, patterns: [] },
                },
            ];
        }
        const message = `\`${job.key}\` is pending on issue ${issue}, which ${state === 'closed' ? 'is closed' : 'does not exist'}`;
        const fix = 'name an open issue, or require the job and write "# bp-required: yes"';
        return [{ ...about, severity: among ? 'error' : 'warning', message, fix }];
    }),
});


/***/ }),

/***/ 1198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ directiveMalformed)
/* harmony export */ });
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2492);


/** An error in the jobs that a change adds, else a warning. */
const directiveMalformed = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'directive-malformed',
    about: 'A `bp-required` or `bp-exempt` comment cannot be read.',
    severity: 'warning',
    check: (analysis, among) => (0,_analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
        if (job.directive?.kind !== 'malformed')
            return [];
        return [
            {
                severity: among ? 'error' : 'warning',
                message: `the directive of \`${job.key}\` cannot be read: ${job.directive.problem}`,
                quote: _analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveForms */ .V,
                fix: 'write it in one of these three forms',
                ...job.directive.place,
                related: [{ ...job.place, job: job.key, label: 'the job' }],
                job: job.key,
            },
        ];
    }),
});


/***/ }),

/***/ 1966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ directiveNotRequired)
/* harmony export */ });
/* harmony import */ var _model_protection_patterns__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9082);
/* harmony import */ var _analysis_behind_summary__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4829);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2492);
/* harmony import */ var _remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4463);
/* harmony import */ var _remedies_titles__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4637);






const directiveNotRequired = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'directive-not-required',
    about: 'A job is marked `bp-required: yes`, but the branch does not require it.',
    severity: 'error',
    check: (analysis, among) => {
        const { protection, branch, requirements } = analysis;
        const isCovered = (context) => requirements.some(({ matcher }) => matcher.matches(context));
        const doubtful = new Set(requirements.flatMap((requirement) => requirement.doubtful));
        return (0,_analysis_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job, posters }) => {
            if (job.directive?.kind !== 'required')
                return [];
            const about = {
                ...job.directive.place,
                related: [{ ...job.place, job: job.key, label: 'the job' }],
                job: job.key,
            };
            const uncovered = posters.filter(({ context }) => !isCovered(context));
            const [first] = uncovered;
            if (!first)
                return [];
            const cover = (0,_analysis_behind_summary__WEBPACK_IMPORTED_MODULE_2__/* .summaryOver */ .B)(first.caller ?? job, analysis);
            if (cover?.isSure)
                return [];
            if (cover) {
                const explanation = `Whether the required job \`${cover.summary.key}\` fails with it is known only at run time.`;
                return [
                    { ...about, severity: 'note', message: `whether \`${job.key}\` is required was not checked`, explanation },
                ];
            }
            if (!protection || uncovered.every((poster) => doubtful.has(poster))) {
                const explanation = protection
                    ? `This is undecided: ${first.undecided}.`
                    : `The run is offline, so it cannot see what ${branch} requires.`;
                return [
                    {
                        ...about,
                        severity: 'note',
                        message: `whether \`${job.key}\` is required was not checked`,
                        explanation,
                        doubt: {
                            kind: protection ? 'run-time-name' : 'unread-protection',
                            place: job.directive.place,
                            patterns: [],
                        },
                    },
                ];
            }
            const patterns = [...new Set(uncovered.map(({ context }) => (0,_model_protection_patterns__WEBPACK_IMPORTED_MODULE_3__/* .escapePattern */ .M)(context)))];
            const rule = protection.protected ? `the rule for ${branch}` : `a new protection rule for ${branch}`;
            const switchOn = protection.checksEnabled ? '' : ' and enable its status checks';
            return [
                {
                    ...about,
                    severity: 'error',
                    message: `\`${job.key}\` is marked "bp-required: yes", but ${branch} does not require "${first.context}"`,
                    quote: patterns,
                    propose: () => [{ ...(0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_4__/* .requireToo */ .mH)(uncovered), title: `add ${(0,_remedies_titles__WEBPACK_IMPORTED_MODULE_5__/* .namedPatterns */ .D7)(patterns)} to ${rule}${switchOn}` }],
                    fix: `add ${patterns.length > 1 ? 'these patterns' : 'this pattern'} to ${rule}${switchOn}, or write "# bp-required: pending #<issue>" until then`,
                    context: first.context,
                },
            ];
        });
    },
});


/***/ }),

/***/ 4901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ maskUntracked)
/* harmony export */ });
/* harmony import */ var _base_config_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8279);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3133);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_doubts__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9891);
/* harmony import */ var _analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2020);
/* harmony import */ var _analysis_later_steps__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4902);
/* harmony import */ var _masked_step__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4981);








const maskUntracked = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'mask-untracked',
    about: 'A `continue-on-error` names no open issue that tracks its removal.',
    severity: 'note',
    oneFindingFor: 'job',
    check: (analysis) => {
        const { issues } = analysis;
        const masks = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(masksToTrack(analysis), ({ mask: { place } }) => `${place.file}:${place.line}`).filter(({ mask }) => !(0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(mask).some((issue) => issues?.get(issue) === 'open' && !isTooOld(issue, analysis)));
        const unreadOf = ({ mask }) => (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(mask).filter((issue) => (issues?.get(issue) ?? 'unreadable') === 'unreadable');
        const untracked = masks.filter((each) => unreadOf(each).length === 0).map((each) => describe(each, analysis));
        const unread = [...new Set(masks.flatMap(unreadOf))];
        if (unread.length === 0)
            return untracked;
        const hasShortName = unread.some((issue) => /^[^/#]+#/.test(issue));
        const words = {
            message: `whether the tracking issues of \`continue-on-error\` are open was not checked: ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(unread, 8)}`,
            explanation: 'The run is offline, or the token cannot read them.',
            fix: hasShortName
                ? `say which repository each short name stands for, under "repositories" in ${_base_config_path__WEBPACK_IMPORTED_MODULE_4__/* .configPath */ .e}`
                : undefined,
        };
        return [...untracked, (0,_analysis_doubts__WEBPACK_IMPORTED_MODULE_5__/* .doubtNote */ .T3)({ kind: 'unread-issue', patterns: [] }, words)];
    },
});
/** A team that sets this rule's severity tracks every mask. Other teams are told only about the masks in jobs of pull requests. */
function masksToTrack(analysis) {
    const { live, policy } = analysis;
    const tracksAll = policy?.levels?.['mask-untracked'] !== undefined;
    const onPulls = new Set(analysis
        .runs()
        .flatMap(({ graph }) => graph.workflow.jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]))
        .map(({ place }) => place.file));
    // `masked-step` has more to say about these.
    const holes = new Set(tracksAll ? [] : _masked_step__WEBPACK_IMPORTED_MODULE_6__/* .maskedStep */ .E.check(analysis).map(_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA));
    return live
        .filter(({ file }) => tracksAll || onPulls.has(file))
        .flatMap(({ jobs }) => jobs)
        .flatMap((job) => {
        const hiding = job.steps.filter((step) => step.continueOnError?.masks && !(0,_analysis_later_steps__WEBPACK_IMPORTED_MODULE_7__/* .isReadLater */ .rx)(step, job, 'outcome'));
        return (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .masksOf */ .JF)({ ...job, steps: hiding }).map((mask) => ({ job, mask }));
    })
        .filter(({ mask }) => !holes.has((0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(mask.place)));
}
function isTooOld(issue, { issueAges, policy }) {
    return (issueAges?.get(issue) ?? 0) > (policy?.maxMaskAgeDays ?? Infinity);
}
function describe({ job, mask }, analysis) {
    const named = (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(mask);
    const old = named.find((issue) => isTooOld(issue, analysis));
    const common = { severity: analysis.policy?.pedantic ? 'warning' : 'note', ...mask.place, job: job.key };
    if (old !== undefined) {
        return {
            ...common,
            message: `\`continue-on-error\` in \`${job.key}\` is tracked by ${old}, which is ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(analysis.issueAges?.get(old) ?? 0, 'day')} old`,
            explanation: `The config allows ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(analysis.policy?.maxMaskAgeDays ?? 0, 'day')}.`,
            fix: 'remove it, or open a new issue that says why it is still needed, and name that one',
        };
    }
    return {
        ...common,
        message: `\`continue-on-error\` in \`${job.key}\` has no open tracking issue`,
        explanation: named.length > 0 ? `Its comment names ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(named)}, and no such issue is open.` : undefined,
        fix: 'remove it, or name an open issue in a comment beside it, as in "# until #123"',
    };
}


/***/ }),

/***/ 4981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ maskedStep)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9026);
/* harmony import */ var _analysis_blocking_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4360);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_later_steps__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4902);
/* harmony import */ var _analysis_result_scripts__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9180);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1761);
/* harmony import */ var _known_check_commands__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9338);
/* harmony import */ var _remedies_job_remedies__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1004);









const maskedStep = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'masked-step',
    about: 'A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.',
    severity: 'warning',
    oneFindingFor: 'job',
    check: (analysis) => (0,_analysis_blocking_jobs__WEBPACK_IMPORTED_MODULE_1__/* .blockingJobs */ .aJ)(analysis).flatMap((blocking) => blocking.job.steps.flatMap((step) => {
        const { job, how, run } = blocking;
        if (!step.continueOnError?.masks || !hidesCheck(step, blocking))
            return [];
        const label = (0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)(step.name ?? step.id ?? step.uses ?? step.run?.trim().split('\n')[0] ?? '', 60);
        return [
            {
                severity: 'warning',
                message: `the ${how} job \`${job.key}\` passes when its step "${label}" fails`,
                explanation: 'The step has `continue-on-error`, and nothing reads its outcome.',
                fix: 'remove `continue-on-error`, or give the step an `id` and check `steps.<id>.outcome`',
                propose: () => [(0,_remedies_job_remedies__WEBPACK_IMPORTED_MODULE_3__/* .removeMask */ .f9)(step)],
                ...step.continueOnError.place,
                job: job.key,
                subject: step.id ?? label,
                affects: blocking.patterns,
                context: analysis.requiredPostersOf(job)[0]?.context,
                ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk)(analysis, { jobs: [job], step: step.index }, { scenario: run.scenario, triggers: [run.trigger] }),
            },
        ];
    })),
});
function hidesCheck(step, blocking) {
    const { job, workflow } = blocking;
    // `conclusion` does not count: it is `success` for a masked failure.
    if ((0,_analysis_later_steps__WEBPACK_IMPORTED_MODULE_5__/* .isReadLater */ .rx)(step, job, 'outcome'))
        return false;
    if ((0,_analysis_result_scripts__WEBPACK_IMPORTED_MODULE_6__/* .onlyKeepHouse */ .A0)([step], job, workflow))
        return false;
    const setting = (0,_analysis_blocking_jobs__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(step, blocking);
    const mask = setting && (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_7__/* .evaluateTemplate */ .M1)(step.continueOnError?.text ?? '', setting.scope);
    if (!mask || (mask.kind === 'value' && !mask.value))
        return false;
    const mayRunTests = !(0,_known_check_commands__WEBPACK_IMPORTED_MODULE_8__/* .runsNoTests */ .ZI)((step.run ?? step.uses ?? '').trim().split(/\s+/));
    return !(mayRunTests && (0,_analysis_later_steps__WEBPACK_IMPORTED_MODULE_5__/* .isReportJudgedLater */ .qW)(step, job, (later) => !!(0,_analysis_blocking_jobs__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(later, blocking)));
}


/***/ }),

/***/ 6355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ protectionUnknown)
/* harmony export */ });
/* harmony import */ var _base_config_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8279);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6154);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);




/** More would make a line that nobody pastes. */
const mostPatterns = 12;
const protectionUnknown = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'protection-unknown',
    about: 'The run is offline, and nothing says which patterns the branch requires.',
    severity: 'warning',
    check: (analysis) => {
        if (analysis.protection)
            return [];
        const checks = analysis
            .runs()
            .flatMap((run) => run.posters.filter(({ job, event, caller }) => event !== 'push' &&
            !caller &&
            job.directive?.kind !== 'exempt' &&
            run.fates().get(job)?.result !== 'skipped'));
        const patterns = [...new Set(checks.map(_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id))];
        const toTry = patterns.length > mostPatterns ? ['*'] : patterns;
        return [
            {
                severity: 'warning',
                message: `what ${analysis.branch} requires is not known offline, so no pattern was checked`,
                ...(toTry.length > 0 && {
                    explanation: 'To see what would go wrong if the jobs of pull requests were required, run this again with:',
                    quote: [toTry.map((pattern) => `--require ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(pattern)}`).join(' ')],
                }),
                fix: `name the server with --server-url, or the patterns with --require or under "required" in ${_base_config_path__WEBPACK_IMPORTED_MODULE_3__/* .configPath */ .e}`,
            },
        ];
    },
});


/***/ }),

/***/ 1491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requiredPathFilter)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6462);
/* harmony import */ var _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1934);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6154);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6951);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3571);
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7008);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9424);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1761);
/* harmony import */ var _remedies_path_filter_remedies__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2221);
/* harmony import */ var _remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4463);












const fix = 'remove the filter, and let each job skip its steps when the action `changed-paths` finds no match; or require only what runs for every change';
const requiredPathFilter = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'required-path-filter',
    about: 'A path filter stops a required job from running for some pull requests.',
    severity: 'error',
    check: (analysis, options) => {
        const { nearMisses: wantsAll = false, strict = false } = options ?? {};
        const keptOut = [
            ...analysis.requirements.flatMap((requirement) => keptOutOf(requirement, analysis)),
            ...(wantsAll ? keptOutByBrokenFilters(analysis) : []),
        ];
        const found = [
            ...keptOut.map((each) => describe(each, analysis, strict)),
            ...(wantsAll ? nearMisses(analysis, strict) : []),
            ...(strict ? filtersOfNamedWorkflows(analysis) : []),
        ];
        const errorsFirst = new Set([...found.filter(({ severity }) => severity === 'error'), ...found]);
        return (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)([...errorsFirst], ({ filter }) => filter).map(({ filter, ...rest }) => ({
            ...rest,
            // Where the server posts a filtered job as skipped, the filter works as it was meant to.
            fix: rest.severity === 'note' ? undefined : fix,
            ...filter.place,
        }));
    },
});
function pathFiltersOf(trigger) {
    return trigger.filters.filter((filter) => (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV)(filter) && filter.values.length > 0);
}
function keptOutOf(requirement, analysis) {
    const { pattern, external } = requirement;
    if (external)
        return [];
    const posters = (0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .possiblePosters */ .Qn)(requirement);
    const firingAt = (scenario) => posters.filter(({ trigger }) => (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .firesAt */ .nM)(trigger, scenario, analysis));
    const neverFires = _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.every((scenario) => firingAt(scenario).length === 0);
    return _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.flatMap((scenario) => {
        const candidates = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(neverFires ? posters : firingAt(scenario), ({ trigger }) => trigger);
        if (candidates.some(({ trigger }) => pathFiltersOf(trigger).length === 0))
            return [];
        const triggers = (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(candidates);
        const keptOutByAll = (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({ keptOut: triggers }, analysis.profile);
        if (keptOutByAll === undefined)
            return [];
        return candidates.flatMap((poster) => pathFiltersOf(poster.trigger).flatMap((filter, _, { length }) => {
            const narrowed = (each) => (each === poster.trigger ? { ...each, filters: [filter] } : each);
            const file = length === 1 ? keptOutByAll : (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({ keptOut: triggers.map(narrowed) }, analysis.profile);
            return file === undefined ? [] : [{ filter, pattern, poster, file, scenario }];
        }));
    });
}
/** A filter with a pattern that does not compile keeps every file out. The audit has `trigger-never-fires` for it. */
function keptOutByBrokenFilters({ requirements, workflows: { workflows } }) {
    const filters = workflows.flatMap(({ triggers }) => triggers).flatMap(pathFiltersOf);
    return requirements.filter(_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .isUnmet */ ._i).flatMap(({ pattern, matcher, dormant }) => dormant.flatMap(({ place, contexts }) => {
        const filter = filters.find((candidate) => candidate.place === place);
        const poster = contexts?.find(({ context }) => matcher.matches(context));
        return filter && poster ? [{ filter, pattern, poster, file: 'README.md', scenario: _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .opened */ .Sg }] : [];
    }));
}
function describe({ filter, pattern, poster, file, scenario }, analysis, strict) {
    const { profile, branch, filteredPostsSkipped } = analysis;
    const { job, context, caller } = poster;
    const about = { filter, job: job.key, context, pattern };
    const propose = () => [
        ...(0,_remedies_path_filter_remedies__WEBPACK_IMPORTED_MODULE_8__/* .unfilter */ .w)(poster.trigger, poster.workflow, analysis),
        (0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__/* .requireWhatRuns */ .o1)(pattern),
        (0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__/* .stopRequiring */ .$O)(pattern),
    ];
    const matcher = analysis.requirements.find((each) => each.pattern === pattern)?.matcher;
    const getsSkipped = filteredPostsSkipped && matcher && (0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_10__/* .skippedStandInMeets */ .Kj)(matcher, poster, profile);
    if (getsSkipped && profile.forksGetNoSkipped && poster.trigger.event === 'pull_request') {
        return {
            ...about,
            severity: strict ? 'error' : 'warning',
            propose,
            message: `a pull request from a fork that changes only ${file} can never merge`,
            explanation: `${branch} requires "${pattern}". ${profile.title} posts "skipped" for a filtered workflow, but not for a pull request from a fork.`,
            ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(analysis, `waits for "${context}" for ever`, {
                changedFiles: [file],
                scenario: { ...scenario, fromFork: true },
            }),
        };
    }
    if (getsSkipped) {
        const message = `a pull request that changes only ${file} passes "${context}" without running it`;
        const explanation = `${profile.title} posts "skipped" for a filtered workflow, which counts as a pass.`;
        return { ...about, severity: strict ? 'error' : 'note', message, explanation };
    }
    const unposted = filteredPostsSkipped
        ? caller
            ? 'the jobs that a filtered workflow calls'
            : 'it under that name if its workflow is filtered, since the name is then not evaluated'
        : `a filtered workflow${profile.filteredWorkflowsPostSkipped ? ' while the rule lists no pattern' : ''}`;
    return {
        ...about,
        severity: 'error',
        propose,
        message: `a pull request that changes only ${file} can never merge`,
        explanation: `${branch} requires "${pattern}", and ${profile.title} posts nothing for ${unposted}.`,
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(analysis, `waits for "${context}" for ever`, { changedFiles: [file], scenario }),
    };
}
function nearMisses(analysis, strict) {
    const mild = analysis.filteredPostsSkipped ? 'note' : 'warning';
    const required = analysis.requirements.flatMap(({ posters }) => posters);
    const requiredTriggers = new Set((0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(required));
    const requiredWorkflows = new Map(required.map(({ workflow, job }) => [workflow, job]));
    return analysis.live.flatMap((workflow) => {
        const job = requiredWorkflows.get(workflow) ?? workflow.jobs.find(({ directive }) => directive?.kind === 'required');
        if (!job)
            return [];
        const isRequired = requiredWorkflows.has(workflow);
        return workflow.triggers.flatMap((trigger) => {
            const isCovered = requiredTriggers.has(trigger);
            if (isCovered && !strict)
                return [];
            const explanation = !isRequired
                ? `\`${job.key}\` is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`
                : isCovered
                    ? 'It blocks no pull request today, but "strict" forbids path filters in a required workflow.'
                    : `The contexts of ${trigger.event} are not required, so it blocks no pull request today.`;
            const severity = strict && isRequired ? 'error' : mild;
            return pathFiltersOf(trigger).map((filter) => {
                const message = `the workflow of \`${job.key}\` has a \`${filter.key}\` filter on ${trigger.event}`;
                return { filter, severity, message, explanation, job: job.key };
            });
        });
    });
}
/** A pattern may name a workflow and still match none of its contexts, as after a job was renamed. */
function filtersOfNamedWorkflows({ requirements, workflows }) {
    return workflows.workflows.flatMap(({ name, triggers }) => {
        const naming = requirements.find(({ pattern, external }) => !external && pattern.startsWith(`${name} / `));
        if (!naming)
            return [];
        const { pattern } = naming;
        return triggers.flatMap((trigger) => pathFiltersOf(trigger).map((filter) => ({
            filter,
            pattern,
            severity: 'error',
            message: `the workflow "${name}" has a \`${filter.key}\` filter on ${trigger.event}`,
            explanation: `The required pattern "${pattern}" names this workflow, and "strict" forbids path filters in a required workflow.`,
        })));
    });
}


/***/ }),

/***/ 6531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ weighReadings)
});

// EXTERNAL MODULE: ../core/src/model/profile/facts/runner.ts
var facts_runner = __webpack_require__(1349);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/model/profile/releases.ts
var releases = __webpack_require__(3073);
// EXTERNAL MODULE: ../core/src/model/profile/server-facts.ts + 9 modules
var server_facts = __webpack_require__(3062);
;// CONCATENATED MODULE: ../core/src/model/profile/other-readings.ts




function otherReadings(profile) {
    if (profile.isGuess)
        return everyRelease(profile);
    const { unknown, runner } = profile;
    const parts = [
        ...unknown.map((name) => ({
            profile: reversed(profile, [name], []),
            question: `We have no source that says whether this is true on ${profile.title}: ${server_facts/* serverFacts */.h[name].about}`,
            parts: [],
        })),
        ...runner.unknown.map((name) => ({
            profile: reversed(profile, [], [name]),
            question: `We have no source that says whether this is true on runner ${runner.version}: ${facts_runner/* runnerFacts */.K[name].about}`,
            parts: [],
        })),
    ];
    if (parts.length < 2)
        return parts;
    const question = parts.map((part) => part.question).join(' ');
    return [{ profile: reversed(profile, unknown, runner.unknown), question, parts }];
}
function everyRelease({ version, release, runner }) {
    const choice = { version: runner.assumed ? undefined : runner.version, labels: runner.labels };
    return [...releases/* recordedVersions */.WQ, releases/* knownReleases */.o2.Gitea.newest]
        .filter((other) => other !== release)
        .map((other) => ({
        profile: (0,profile/* resolveProfile */.m)(other, choice).profile,
        question: `The version "${version}" names no release that we know, and this depends on the release.`,
        parts: [],
    }));
}
function reversed(profile, ofServer, ofRunner) {
    const { runner } = profile;
    return {
        ...profile,
        ...Object.fromEntries(ofServer.map((name) => [name, !profile[name]])),
        unknown: [],
        runner: { ...runner, ...Object.fromEntries(ofRunner.map((name) => [name, !runner[name]])), unknown: [] },
    };
}

// EXTERNAL MODULE: ../core/src/model/workflows/read-workflow.ts + 12 modules
var read_workflow = __webpack_require__(1019);
// EXTERNAL MODULE: ../core/src/model/workflows/workflow.ts
var workflow = __webpack_require__(3747);
;// CONCATENATED MODULE: ../core/src/model/workflows/reread.ts


/** Workflows that were read by one profile, as another one reads them. It opens no file, and looks up no call again. */
function rereadWorkflows(set, from, to) {
    const read = ({ file, source }, profile) => (0,read_workflow/* readWorkflow */.S)(file, Buffer.from(source.text), profile, set.folder);
    const reread = (old) => {
        const fresh = read(old, to);
        if ((0,workflow/* isIgnored */.p)(fresh))
            return fresh;
        const oldJobs = new Map(old.jobs.map((job) => [job.key, job]));
        const jobs = fresh.jobs.map((job) => {
            const { called: before, brokenCall } = oldJobs.get(job.key) ?? {};
            const called = before && reread(before);
            return { ...job, called: called && ((0,workflow/* isIgnored */.p)(called) ? called.workflow : called), brokenCall };
        });
        return { ...fresh, jobs };
    };
    const all = [
        ...set.workflows.map(reread),
        // A fault that the text does not show, such as a call that was refused, stays.
        ...set.ignored.map((old) => (old.workflow && (0,workflow/* isIgnored */.p)(read(old.workflow, from)) ? reread(old.workflow) : old)),
    ];
    return {
        ...set,
        workflows: all.filter((each) => !(0,workflow/* isIgnored */.p)(each)),
        ignored: all.filter(workflow/* isIgnored */.p),
    };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/doubts.ts
var doubts = __webpack_require__(9891);
// EXTERNAL MODULE: ../core/src/audit/requirement-statuses.ts
var requirement_statuses = __webpack_require__(2611);
;// CONCATENATED MODULE: ../core/src/audit/weigh-readings.ts





/**
 * What `judge` finds, with both readings tried of each fact that is not known for this release. Where they agree on a
 * pattern there is no doubt. Where only one finds it broken, a doubt takes the place of the error.
 */
function weighReadings(analysis, judge) {
    const found = judge(analysis);
    if (analysis.requirements.length === 0)
        return found;
    const faults = faultsAmong(found);
    const disputesWith = ({ profile, question, parts }) => {
        const workflows = rereadWorkflows(analysis.workflows, analysis.profile, profile);
        const others = faultsAmong(judge((0,analyse/* analyse */.K)({ ...analysis, profile, workflows })));
        const disputes = [...faults, ...others]
            .filter(([pattern]) => faults.has(pattern) !== others.has(pattern))
            .map(([pattern, fault]) => ({ pattern, fault, question }));
        return disputes.length > 0 ? [...disputes, ...parts.flatMap(disputesWith)] : [];
    };
    // The last dispute about a pattern wins, since it asks the narrowest question.
    const disputes = new Map(otherReadings(analysis.profile)
        .flatMap(disputesWith)
        .map((dispute) => [dispute.pattern, dispute]));
    return [...found.flatMap((finding) => undisputedPart(finding, disputes)), ...[...disputes.values()].map(noteOn)];
}
function isFault({ kind, severity }) {
    return kind !== undefined && severity === 'error';
}
function faultsAmong(found) {
    const pairs = found.filter(isFault).flatMap((fault) => (0,requirement_statuses/* patternsOf */.D)(fault).map((pattern) => [pattern, fault]));
    return new Map(pairs.toReversed());
}
function undisputedPart(finding, disputes) {
    const patterns = isFault(finding) ? (0,requirement_statuses/* patternsOf */.D)(finding) : [];
    const certain = patterns.filter((pattern) => !disputes.has(pattern));
    if (certain.length === patterns.length)
        return [finding];
    return certain.length === 0 ? [] : [{ ...finding, pattern: certain[0], affects: certain }];
}
function noteOn({ pattern, fault, question }) {
    const { file, line, excerpt, kind, message, job } = fault;
    const place = file === undefined || line === undefined ? undefined : { file, line, excerpt };
    const words = {
        message: `"${pattern}" may have a ${kind}: ${message}`,
        explanation: `${question} We tried both possibilities, and only one of them has this ${kind}.`,
        fix: 'open a pull request and look at its checks; "gates history" compares the server with what we predict',
        job,
        pattern,
        subject: `unknown-fact ${pattern}`,
    };
    return { rule: 'undecided', ...(0,doubts/* doubtNote */.T3)({ kind: 'unknown-fact', place, patterns: [pattern] }, words) };
}


/***/ }),

/***/ 3975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ unifiedDiff),
/* harmony export */   b: () => (/* binding */ diffHeader)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6427);

/** The change to one text file, as `git apply` takes it. Line ends and a byte-order mark stay as they are. */
function unifiedDiff(file, before, after, context = 3) {
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .structuredPatch */ .YB)(file, file, before, after, undefined, undefined, { context });
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
        ...lines,
    ]);
    // Git reads a name with a blank up to a tab.
    const end = file.includes(' ') ? '\t' : '';
    const [old, now] = [gitName(`a/${file}`), gitName(`b/${file}`)];
    return [diffHeader(file), `--- ${old}${end}`, `+++ ${now}${end}`, ...body, ''].join('\n');
}
function diffHeader(file) {
    return `diff --git ${gitName(`a/${file}`)} ${gitName(`b/${file}`)}`;
}
function gitName(path) {
    const octal = (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    const escaped = path.replace(/["\\\p{Cc}]/gu, octal);
    return escaped === path ? path : `"${escaped}"`;
}


/***/ })

};
