export const id = 575;
export const ids = [575];
export const modules = {

/***/ 931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ whatWasChecked)
/* harmony export */ });
/* harmony import */ var _report_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(798);

/** The closing words of a report on a branch's requirements. */
function whatWasChecked({ requirements, dropped, contexts, workflows: set, protection, branch, }) {
    const checked = {
        patterns: requirements.length + dropped.length,
        contexts: new Set(contexts.map(({ context }) => context)).size,
        workflows: set.workflows.length + set.ignored.length,
    };
    const read = `${(0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.contexts, 'context')} in ${(0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.workflows, 'workflow')}`;
    if (checked.patterns > 0)
        return { checked, summary: `Checked ${(0,_report_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.patterns, 'required pattern')} against ${read}` };
    if (!protection)
        return { checked, summary: `Read ${read}` };
    const why = protection.protected ? 'its status checks are switched off' : 'it is not protected';
    return { checked, summary: `On ${branch} nothing is required: ${why}. Read ${read}` };
}


/***/ }),

/***/ 8855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ patternInvalid)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1327);
/* harmony import */ var _analysis_intended_context__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(489);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6589);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7532);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);





const patternInvalid = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('pattern-invalid', (analysis) => analysis.dropped.map(({ pattern, reason }) => {
    const { profile, requirements } = analysis;
    const poster = (0,_analysis_intended_context__WEBPACK_IMPORTED_MODULE_1__/* .intendedContext */ .x)(pattern, analysis)?.poster;
    const common = {
        message: `the required pattern "${pattern}" does not compile: ${reason}`,
        fix: poster
            ? `require "${(0,_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(poster.context)}" instead`
            : 'put a backslash before each of * ? \\ [ ] { } that stands for itself',
        ...poster?.place,
        pattern,
    };
    if (requirements.length === 0 && profile.noValidPatternBlocks) {
        const explanation = `No pattern is left, and Gitea ${profile.version} then merges nothing.`;
        return { ...common, severity: 'error', explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__/* .wedge */ .JF)(analysis, 'can never merge') };
    }
    if (requirements.length === 0) {
        return {
            ...common,
            severity: 'warning',
            explanation: `No pattern is left, so Gitea ${profile.version} asks every posted status to pass.`,
        };
    }
    const runs = analysis.runs().filter(({ graph }) => poster && graph.workflow.jobs.includes(poster.job));
    const escape = poster && !(0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .isRequired */ .gx)(poster.job, analysis) && analysis.escapeOf({ jobs: [poster.job] }, runs);
    const explanation = 'Gitea drops it without a word, and judges by the other patterns alone.';
    return escape
        ? {
            ...common,
            severity: 'error',
            explanation,
            job: poster.job.key,
            context: poster.context,
            ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__/* .holeOf */ .CL)(analysis, escape),
        }
        : { ...common, severity: 'warning', explanation };
}));


/***/ }),

/***/ 5271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ protectionUnknown)
/* harmony export */ });
/* harmony import */ var _config_config__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2986);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const protectionUnknown = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('protection-unknown', ({ protection, branch }) => protection
    ? []
    : [
        {
            severity: 'warning',
            message: `what ${branch} requires is not known offline, so no pattern was checked`,
            fix: `name the server with --server-url, or the patterns with --require or under "required" in ${_config_config__WEBPACK_IMPORTED_MODULE_1__/* .configPath */ .e}`,
        },
    ]);


/***/ }),

/***/ 1801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ requiredContextMissing)
/* harmony export */ });
/* harmony import */ var _analysis_intended_context__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(489);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5716);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6589);
/* harmony import */ var _config_config__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2986);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);





/** `evenIfExplained` also reports a pattern that a dormant workflow's own rule accounts for. */
const requiredContextMissing = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('required-context-missing', (analysis, options) => analysis.requirements
    .filter((requirement) => (0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_1__/* .isUnmet */ ._i)(requirement) && (options?.evenIfExplained || requirement.dormant.length === 0))
    .map((requirement) => describe(requirement, analysis)));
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
    const otherEvent = analysis.contexts.find(({ context }) => matcher.matches(context));
    const intended = (0,_analysis_intended_context__WEBPACK_IMPORTED_MODULE_2__/* .intendedContext */ .x)(pattern, analysis);
    const guess = intended && ` The nearest context is "${intended.poster.context}".`;
    const doubt = doubtAbout(requirement, otherEvent?.trigger.event, !!intended?.certain, analysis);
    if (doubt) {
        const fix = `if something else posts it, list it under "external" in ${_config_config__WEBPACK_IMPORTED_MODULE_3__/* .configPath */ .e}`;
        return { severity: 'note', message, explanation: doubt + (guess ?? ''), fix, pattern };
    }
    const stuck = { severity: 'error', message, pattern, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_4__/* .wedge */ .JF)(analysis, 'can never merge') };
    if (otherEvent && !intended?.certain) {
        const { trigger, job, context } = otherEvent;
        const explanation = `Only a run for ${trigger.event} posts it, and never on a pull request's head.`;
        return {
            ...stuck,
            explanation,
            fix: 'add a pull_request trigger and require that context',
            ...trigger.place,
            job: job.key,
            context,
        };
    }
    if (!intended)
        return {
            ...stuck,
            explanation: 'No workflow runs on a push or a pull request.',
            fix: 'add the job, or stop requiring it',
        };
    const { poster, cause } = intended;
    // A pattern that names no leg was written for the whole job.
    const isForAllLegs = poster.leg && pattern.replace(/ \([a-z_]+\)$/, '').endsWith(`/ ${poster.job.name}`);
    const meant = isForAllLegs
        ? analysis.contexts.filter(({ job, trigger }) => job === poster.job && trigger === poster.trigger)
        : [poster];
    const fix = `require ${(0,_analysis_intended_context__WEBPACK_IMPORTED_MODULE_2__/* .patternsFor */ .n)(meant)} instead${intended.certain ? '' : ', or stop requiring it'}`;
    return { ...stuck, explanation: cause + guess, fix, ...poster.place, job: poster.job.key, context: poster.context };
}
/** Why the pattern may be met all the same. */
function doubtAbout({ pattern, matcher }, event, namesJob, analysis) {
    if (event?.startsWith('pull_request_review'))
        return 'It is posted once someone reviews the pull request.';
    if (!(0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeActions */ .TS)(pattern) && !namesJob)
        return "It does not look like a job's context, so another system is taken to post it.";
    if (namesJob)
        return undefined;
    if (analysis.workflows.undecided.length > 0)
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

/***/ 6487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requiredPathFilter)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1327);
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9468);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5716);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6589);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);
/* harmony import */ var _workflows_example_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9013);
/* harmony import */ var _workflows_filters__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4385);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);








const fix = 'remove the filter and skip the steps inside the job';
const requiredPathFilter = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('required-path-filter', (analysis, options) => {
    const { nearMisses: wantsAll = false, strict = false } = options ?? {};
    const keptOut = [
        ...analysis.requirements.flatMap((requirement) => keptOutOf(requirement, analysis)),
        ...(wantsAll ? keptOutByBrokenFilters(analysis) : []),
    ];
    const found = [
        ...keptOut.map((each) => describe(each, analysis, strict)),
        ...(wantsAll ? nearMisses(analysis, strict) : []),
    ];
    const errorsFirst = [...found.filter(({ severity }) => severity === 'error'), ...found];
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(errorsFirst, ({ filter }) => filter).map(({ filter, ...rest }) => ({
        ...rest,
        fix,
        ...filter.place,
    }));
});
function pathFiltersOf(trigger) {
    return trigger.filters.filter((filter) => (0,_workflows_filters__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV)(filter) && filter.values.length > 0);
}
function keptOutOf({ pattern, posters, external, doubtful }, analysis) {
    if (external || doubtful.length > 0)
        return [];
    const firingAt = (moment) => posters.filter(({ trigger }) => (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .firesAt */ .nM)(trigger, moment, analysis));
    const neverFires = _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .moments */ .Cl.every((moment) => firingAt(moment).length === 0);
    return _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .moments */ .Cl.flatMap((moment) => {
        const candidates = (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(neverFires ? posters : firingAt(moment), ({ trigger }) => trigger);
        if (candidates.some(({ trigger }) => pathFiltersOf(trigger).length === 0))
            return [];
        const triggers = (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .triggersOf */ .XJ)(candidates);
        const keptOutByAll = (0,_workflows_example_paths__WEBPACK_IMPORTED_MODULE_5__/* .examplePath */ .A)({ keptOut: triggers }, analysis.profile);
        if (keptOutByAll === undefined)
            return [];
        return candidates.flatMap((poster) => pathFiltersOf(poster.trigger).flatMap((filter, _, { length }) => {
            const narrowed = (each) => (each === poster.trigger ? { ...each, filters: [filter] } : each);
            const file = length === 1 ? keptOutByAll : (0,_workflows_example_paths__WEBPACK_IMPORTED_MODULE_5__/* .examplePath */ .A)({ keptOut: triggers.map(narrowed) }, analysis.profile);
            return file === undefined ? [] : [{ filter, pattern, poster, file, moment }];
        }));
    });
}
/** A filter with a pattern that does not compile keeps every file out. The audit has `trigger-never-fires` for it. */
function keptOutByBrokenFilters({ requirements, workflows: { workflows } }) {
    const filters = workflows.flatMap(({ triggers }) => triggers).flatMap(pathFiltersOf);
    return requirements.filter(_analysis_requirements__WEBPACK_IMPORTED_MODULE_6__/* .isUnmet */ ._i).flatMap(({ pattern, matcher, dormant }) => dormant.flatMap(({ place, contexts }) => {
        const filter = filters.find((candidate) => candidate.place === place);
        const poster = contexts?.find(({ context }) => matcher.matches(context));
        return filter && poster ? [{ filter, pattern, poster, file: 'README.md', moment: _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .opened */ .Sg }] : [];
    }));
}
function describe({ filter, pattern, poster, file, moment }, analysis, strict) {
    const { profile, branch, filteredPostsSkipped } = analysis;
    const { job, context, caller } = poster;
    const about = { filter, job: job.key, context, pattern };
    if (filteredPostsSkipped && !caller) {
        const message = `a pull request that changes only ${file} passes "${context}" without running it`;
        const explanation = `Gitea ${profile.version} posts skipped for a filtered workflow, which counts as a pass.`;
        return { ...about, severity: strict ? 'error' : 'note', message, explanation };
    }
    const unposted = filteredPostsSkipped
        ? 'the jobs that a filtered workflow calls'
        : `a filtered workflow${profile.filteredWorkflowsPostSkipped ? ' while the rule lists no pattern' : ''}`;
    return {
        ...about,
        severity: 'error',
        message: `a pull request that changes only ${file} can never merge`,
        explanation: `${branch} requires "${pattern}", and Gitea ${profile.version} posts nothing for ${unposted}.`,
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_7__/* .wedge */ .JF)(analysis, `waits for "${context}" for ever`, { changedFiles: [file], moment }),
    };
}
function nearMisses(analysis, strict) {
    const mild = analysis.filteredPostsSkipped ? 'note' : 'warning';
    const required = analysis.requirements.flatMap(({ posters }) => posters);
    const requiredTriggers = new Set((0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_4__/* .triggersOf */ .XJ)(required));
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
                ? `${job.key} is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`
                : isCovered
                    ? 'No pull request is stuck by it today, but "strict" allows a required workflow no path filter.'
                    : `The contexts of ${trigger.event} are not required, so no pull request is stuck by it today.`;
            const severity = strict && isRequired ? 'error' : mild;
            return pathFiltersOf(trigger).map((filter) => {
                const message = `the workflow of ${job.key} has a ${filter.key} filter on ${trigger.event}`;
                return { filter, severity, message, explanation, job: job.key };
            });
        });
    });
}


/***/ }),

/***/ 8954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ undecidedContexts),
/* harmony export */   o: () => (/* binding */ undecided)
/* harmony export */ });
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


/** What the files cannot tell is said, so that it is never a silent pass. */
const undecided = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('undecided', (analysis) => {
    const notes = [...undecidedCalls(analysis.workflows), ...doubtfulNames(analysis), ...openJobs(analysis)];
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(notes, ({ file, line, message }) => `${file}:${line}:${message}`);
});
/** The part that concerns which contexts exist, for the gates that do not follow the jobs. */
const undecidedContexts = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('undecided', (analysis) => [
    ...undecidedCalls(analysis.workflows),
    ...doubtfulNames(analysis),
]);
function undecidedCalls({ undecided: calls }) {
    return calls.map(({ place, reason }) => ({
        severity: 'note',
        message: `the called workflow was not checked: ${reason}`,
        ...place,
    }));
}
function doubtfulNames({ requirements }) {
    return requirements
        .filter(({ posters }) => posters.length === 0)
        .flatMap(({ pattern, doubtful }) => doubtful.slice(0, 1).map(({ place, job, undecided: reason }) => {
        return {
            severity: 'note',
            message: `whether ${job.key} posts "${pattern}" is undecided: ${reason}`,
            ...place,
            job: job.key,
            pattern,
        };
    }));
}
function openJobs(analysis) {
    const note = { severity: 'note' };
    const conditions = analysis.runs().flatMap((run) => {
        const required = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0).map(({ job }) => job);
        if (required.length === 0)
            return [];
        return [...new Set([...required, ...run.graph.before(...required)])].flatMap((job) => {
            const fate = run.fates().get(job);
            const isOwnDoubt = fate?.result === 'unknown' &&
                run.graph.needsOf(job).every((need) => run.fates().get(need)?.result !== 'unknown');
            if (job.uses && !job.called && !analysis.profile.expandsCalledWorkflows && !job.uses.text.startsWith('./')) {
                return [
                    {
                        ...note,
                        message: `${job.key} calls a workflow from elsewhere, whose jobs were not checked`,
                        ...job.uses.place,
                        job: job.key,
                    },
                ];
            }
            if (!job.condition || !(fate?.assumed || isOwnDoubt))
                return [];
            const message = isOwnDoubt
                ? `the if of ${job.key} cannot be evaluated`
                : `whether ${job.key} runs depends on run-time data`;
            return [
                { ...note, message, explanation: 'Whenever it is skipped, it passes.', ...job.condition.place, job: job.key },
            ];
        });
    });
    const reactions = analysis.escapes().flatMap(({ unsure: job, failure }) => {
        const failing = failure.jobs.map(({ key }) => key).join(' and ');
        return job
            ? [
                {
                    ...note,
                    message: `whether ${job.key} fails when ${failing} does cannot be told from the files`,
                    ...job.place,
                    job: job.key,
                },
            ]
            : [];
    });
    return [...conditions, ...reactions];
}


/***/ }),

/***/ 7588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ applyWaivers)
});

// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
;// CONCATENATED MODULE: ../core/src/rules/rule-ids.ts
/** Every rule that a `# gates-ignore:` comment can name. Each has a section in `docs/rules.md`. */
const ruleIds = [
    'branch-unprotected',
    'protection-unknown',
    'pattern-invalid',
    'required-context-missing',
    'workflow-ignored',
    'workflow-hidden',
    'workflow-disabled',
    'trigger-never-fires',
    'required-path-filter',
    'required-branch-filter',
    'required-types-filter',
    'required-push-context',
    'needs-never-met',
    'job-never-finishes',
    'concurrency-shared',
    'summary-job-always-fails',
    'required-always-skipped',
    'required-job-never-runs',
    'required-job-skipped',
    'summary-job-lies',
    'summary-job-incomplete',
    'pattern-first-match',
    'pattern-weaker-match',
    'context-shared',
    'masked-step',
    'directive-not-required',
    'directive-issue-not-open',
    'directive-malformed',
    'job-gates-nothing',
    'mask-untracked',
    'undecided',
    'directive-missing',
    'required-context-removed',
    'flip-over-red-run',
    'flip-over-masked-failure',
    'flip-unproven',
];

;// CONCATENATED MODULE: ../core/src/rules/waivers.ts



/**
 * The findings without those that a `# gates-ignore:` comment waives. `judged` names the rules that were run on all
 * of these workflows: only their waivers can be known to be unused.
 */
function applyWaivers(findings, set, judged) {
    const waivers = [...set.workflows, ...set.ignored].flatMap((file) => file.waivers);
    const byPlace = (0,group_by/* groupBy */.$)(waivers.filter(({ reason }) => reason), ({ rule, place, appliesTo }) => `${rule} ${place.file}:${appliesTo}`);
    const used = new Set();
    const standing = findings.filter((finding) => {
        const [waiver] = waivablePlacesOf(finding).flatMap(({ file, line }) => byPlace.get(`${finding.rule} ${file}:${line}`) ?? []);
        if (waiver)
            used.add(waiver);
        return !waiver;
    });
    const known = ruleIds;
    const isFaulty = ({ rule, reason }) => !reason || judged.includes(rule) || !known.includes(rule);
    const idle = waivers.filter((waiver) => !used.has(waiver));
    return [...standing, ...idle.filter(isFaulty).map(warningFor)];
}
/** Where a finding has several causes, a waiver at one of them must not hide the others. */
function waivablePlacesOf(finding) {
    const { related = [] } = finding;
    const jobs = related.filter(({ label }) => label === 'the job');
    return [finding, ...(related.length - jobs.length > 1 ? jobs : related)];
}
function warningFor({ rule, reason, place }) {
    const warning = { rule: 'unused-waiver', severity: 'warning', ...place };
    const meant = (0,nearest/* likelyMeant */.S)(rule, ruleIds);
    if (meant !== rule) {
        const fix = meant ? `write "${meant}"` : "write the id that stands in brackets in the finding's first line";
        return { ...warning, message: `this waiver names "${rule}", which is no rule`, fix };
    }
    if (!reason) {
        const fix = `write "# gates-ignore: ${rule} <reason>"`;
        return { ...warning, message: 'this waiver gives no reason, so it waives nothing', fix };
    }
    const fix = 'remove it, or put it on or directly above the line of the finding';
    return { ...warning, message: `no ${rule} finding stands where this waiver does`, fix };
}


/***/ }),

/***/ 4851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readWorkflowsAndPatterns),
/* harmony export */   p: () => (/* binding */ readBranch)
/* harmony export */ });
/* harmony import */ var _analysis_issue_references__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9064);
/* harmony import */ var _workflows_discovery__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4160);
/* harmony import */ var _workflows_read_cached__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3044);
/* harmony import */ var _workflows_workflow__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1957);
/* harmony import */ var _issue_states__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4218);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6813);






/** The workflows and what is required of them: all that the lint gates need. */
async function readWorkflowsAndPatterns(subject, which = {}) {
    const [profile, branch, protection, config, workflows] = await Promise.all([
        which.profile ?? subject.profile(),
        subject.branch(),
        subject.protection(),
        subject.config(),
        Promise.resolve(which.snapshot ?? subject.revisions.files()).then((files) => subject.workflows(files, which)),
    ]);
    (0,_missing_folder__WEBPACK_IMPORTED_MODULE_0__/* .warnOfMissingFolder */ .Y)(subject, workflows.folder);
    return { profile, branch, protection, external: config.value.external, workflows };
}
/** All that the audit needs. */
async function readBranch(subject, which = {}) {
    const [facts, disabled] = await Promise.all([readWorkflowsAndPatterns(subject, which), subject.disabledWorkflows()]);
    const { folder, workflows } = facts.workflows;
    const files = await (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_1__/* .findHiddenWorkflowFiles */ .mR)(which.snapshot ?? (await subject.revisions.files()), folder);
    const [reads, issues] = await Promise.all([
        (0,_workflows_read_cached__WEBPACK_IMPORTED_MODULE_2__/* .readWorkflowFiles */ .B)(files, facts.profile),
        (0,_issue_states__WEBPACK_IMPORTED_MODULE_3__/* .readIssueStates */ .S)(subject, (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_4__/* .issueReferencesIn */ .n7)(workflows)),
    ]);
    const hidden = reads.flatMap((read) => ((0,_workflows_workflow__WEBPACK_IMPORTED_MODULE_5__/* .isIgnored */ .p)(read) ? (read.workflow ?? []) : read));
    return { ...facts, disabled, hidden, issues };
}


/***/ })

};
