export const id = 6178;
export const ids = [6178];
export const modules = {

/***/ 3797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/audit/ignored-by-change.ts
var ignored_by_change = __webpack_require__(2876);
// EXTERNAL MODULE: ../core/src/audit/analysis/behind-summary.ts
var behind_summary = __webpack_require__(4829);
// EXTERNAL MODULE: ../core/src/audit/analysis/define-rule.ts
var define_rule = __webpack_require__(506);
// EXTERNAL MODULE: ../core/src/audit/analysis/directive-jobs.ts
var directive_jobs = __webpack_require__(2492);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
;// CONCATENATED MODULE: ../core/src/audit/rules/directive-missing.ts




const directiveMissing = (0,define_rule/* defineRule */.Km)({
    id: 'directive-missing',
    about: 'A job posts a new context, and does not say whether it is required.',
    severity: 'error',
    judges: 'change',
    check: (analysis, among) => (0,directive_jobs/* directiveJobs */.e)(analysis, among)
        .filter(({ job }) => !job.directive)
        .map(({ job, posters }) => ({ job, posters, context: among?.jobs.get(job) ?? posters[0].context }))
        .filter(({ posters, context }) => !isAlreadyRequired(context, posters, analysis, among?.before))
        .map(({ job, posters, context }) => ({
        severity: 'error',
        message: `\`${job.key}\` posts the new context "${context}", and does not say whether it is required`,
        explanation: posters.every((poster) => analysis.requirementsOf(poster).length > 0) &&
            posters.some((poster) => poster.context === context)
            ? 'Only a wildcard requires it, so nothing would notice if a later change removed it.'
            : 'A check that is not required cannot stop a merge.',
        quote: directive_jobs/* directiveForms */.V,
        fix: "put one of these three comments above the job's key",
        ...job.place,
        job: job.key,
        context,
    })),
});
/** A pattern for any job, such as `*`, is no decision about a job that is new. It does cover a new leg of an old one. */
function isAlreadyRequired(context, posters, analysis, before) {
    const isOld = ({ job }) => !!before?.contexts.some((old) => old.job.key === job.key && old.job.place.file === job.place.file);
    const isCovered = (poster) => analysis.requirementsOf(poster).some((requirement) => !(0,requirements/* isCatchAll */.HE)(requirement, poster) || isOld(poster)) ||
        (0,behind_summary/* summaryOver */.B)(poster.caller ?? poster.job, analysis)?.isSure === true;
    return posters.some((poster) => poster.context === context) && posters.every(isCovered);
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
// EXTERNAL MODULE: ../core/src/audit/analysis/changed-contexts.ts
var changed_contexts = __webpack_require__(8715);
// EXTERNAL MODULE: ../core/src/audit/analysis/successors.ts
var successors = __webpack_require__(1179);
// EXTERNAL MODULE: ../core/src/audit/analysis/unread-calls.ts
var unread_calls = __webpack_require__(1447);
// EXTERNAL MODULE: ../core/src/audit/analysis/witnesses.ts
var witnesses = __webpack_require__(1761);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-context-removed.ts








const requiredContextRemoved = (0,define_rule/* defineRule */.Km)({
    id: 'required-context-removed',
    about: 'A change removes the last job that posts a required context.',
    severity: 'error',
    judges: 'change',
    check: (after, { before } = { before: after }) => after.protection
        ? after.requirements.filter(requirements/* isUnmet */._i).flatMap((requirement) => judge(requirement, before, after))
        : unknownWhetherRequired(before, after),
});
function judge(requirement, before, after) {
    const { pattern, dormant } = requirement;
    const earlier = before.requirements.find((other) => other.pattern === pattern) ?? requirement;
    const [old] = earlier.posters;
    // What an unread call posts, or a job whose name is made at run time, is open on either side.
    const [doubt] = old
        ? callsOnlyIn(after, before, requirement)
        : [...callsOnlyIn(before, after, earlier), ...earlier.doubtful.map(doubtOf)];
    if (doubt) {
        const message = `whether this change takes away the last job that posts "${pattern}" is undecided: ${doubt.reason}`;
        return [{ severity: 'note', message, ...doubt.place, pattern }];
    }
    if (earlier.external) {
        return [
            {
                severity: 'error',
                message: `this change takes away the last workflow that posts "${pattern}", which ${after.branch} requires`,
                explanation: 'Every pull request would wait for it for ever.',
                fix: 'keep the workflow, or stop requiring the pattern first',
                pattern,
                ...(0,witnesses/* wedge */.JF)(after, 'can never merge after this change'),
            },
        ];
    }
    if (!old)
        return [];
    const removed = {
        severity: 'error',
        message: `this change takes away the last job that posts "${pattern}", which ${after.branch} requires`,
        job: old.job.key,
        context: old.context,
        pattern,
        ...(0,witnesses/* wedge */.JF)(after, 'can never merge after this change'),
    };
    const mistake = dormant.find(({ place }) => place.file === old.workflow.file);
    if (mistake)
        return [{ ...removed, explanation: `Here is why: ${mistake.problem}.`, fix: mistake.fix, ...mistake.place }];
    const renamed = (0,successors/* renamesBetween */.a)(before, after).get(old.context)?.context;
    const successor = after.contexts.find(({ context }) => context === renamed);
    const instead = successor ? (0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(successor.context)) : 'the new context';
    return [
        {
            ...removed,
            explanation: 'Every pull request would wait for it for ever.',
            fix: `to rename it: first add the new job beside the old one and merge that, then require ${instead} in place of "${pattern}", then remove the old job. To drop it: stop requiring it first`,
            ...(successor ?? old).place,
        },
    ];
}
function unknownWhetherRequired(before, after) {
    const lost = new Set((0,changed_contexts/* contextsOnlyIn */.E)(before, after).map(({ context }) => (0,wording/* quoted */.TL)(context)));
    if (lost.size === 0)
        return [];
    return [
        {
            severity: 'note',
            message: `whether ${after.branch} requires what this change takes away was not checked: ${(0,wording/* listed */.KE)([...lost])}`,
            explanation: `The run is offline, so it cannot see what ${after.branch} requires.`,
        },
    ];
}
function callsOnlyIn(side, other, requirement) {
    const shared = new Set(other.workflows.undecided.map(({ uses }) => uses));
    return (0,unread_calls/* unreadCallsFor */.M)(requirement, side).filter(({ uses }) => !shared.has(uses));
}
function doubtOf({ place, undecided = '' }) {
    return { place, reason: undecided };
}

// EXTERNAL MODULE: ../core/src/audit/waivers.ts
var waivers = __webpack_require__(7150);
// EXTERNAL MODULE: ../core/src/audit/analysis/issue-references.ts
var issue_references = __webpack_require__(2020);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/read/workflows/changed-workflows.ts
var changed_workflows = __webpack_require__(8478);
// EXTERNAL MODULE: ../core/src/read/workflows/issue-states.ts + 1 modules
var issue_states = __webpack_require__(6544);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-malformed.ts
var directive_malformed = __webpack_require__(1198);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-not-required.ts
var directive_not_required = __webpack_require__(1966);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-issue-not-open.ts
var directive_issue_not_open = __webpack_require__(6153);
// EXTERNAL MODULE: ../core/src/audit/rules/undecided.ts
var undecided = __webpack_require__(8542);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/audit/analysis/likely-rename.ts
var likely_rename = __webpack_require__(1819);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-check-removed.ts







const requiredCheckRemoved = (0,define_rule/* defineRule */.Km)({
    id: 'required-check-removed',
    about: 'A change removes a job that only a wildcard requires, so nothing will notice that it is gone.',
    severity: 'error',
    judges: 'change',
    check: (after, { before, listed = [] } = { before: after }) => {
        const added = (0,changed_contexts/* contextsOnlyIn */.E)(after, before);
        const dormantFiles = new Set(after.dormant.map(({ place }) => place.file));
        const lost = (0,changed_contexts/* contextsOnlyIn */.E)(before, after).filter((old) => !old.caller && !dormantFiles.has(old.workflow.file));
        return [...(0,group_by/* groupBy */.$)(lost, ({ job }) => job)].flatMap(([job, posters]) => {
            const old = posters.find((poster) => poster.event !== 'push' && before.requiredPostersOf(job).includes(poster));
            if (!old || job.directive?.kind === 'exempt' || livesOn(old, added, after))
                return [];
            const patterns = before.requirementsOf(old).map(({ pattern }) => pattern);
            // A pattern that nothing meets any more blocks the change, and `required-context-removed` says so.
            if (after.requirements.some((each) => patterns.includes(each.pattern) && (0,requirements/* isUnmet */._i)(each)))
                return [];
            const kept = after.live.find(({ file }) => file === job.place.file)?.jobs.find(({ key }) => key === job.key);
            const isMarked = job.directive?.kind === 'required';
            const isListed = listed.includes(old.context) || listed.includes((0,contexts/* patternOf */.Id)(old));
            const mark = isMarked ? 'is marked "bp-required: yes"' : `is listed under "required" in ${config_path/* configPath */.e}`;
            return [
                {
                    severity: isMarked || isListed ? 'error' : 'warning',
                    message: `this change takes the check \`${job.key}\` away from pull requests${isMarked || isListed ? `, and it ${mark}` : ''}`,
                    explanation: `"${patterns[0]}" asks only that the jobs which run pass, so nothing will notice that this one is gone.`,
                    fix: isMarked
                        ? 'keep the job. To drop it, first mark it "# bp-exempt: <reason>" and merge that'
                        : `keep the job${isListed ? '. To drop it, first take it out of that list and merge that' : ', unless you want to remove it'}`,
                    ...(kept ?? job).place,
                    job: job.key,
                    context: old.context,
                    pattern: patterns[0],
                },
            ];
        });
    },
});
/** Whether the job still runs for pull requests, perhaps under another name or in another file. */
function livesOn(old, added, after) {
    const workOf = ({ steps, uses }) => JSON.stringify([uses?.text, steps.map((step) => [step.run, step.uses])]);
    const isRequired = (poster) => after.requiredPostersOf(poster.job).includes(poster);
    const successors = added.filter(isRequired);
    return (after.contexts.some((now) => now.workflow.file === old.workflow.file && now.job.key === old.job.key && isRequired(now)) ||
        successors.some(({ job }) => workOf(job) === workOf(old.job)) ||
        (0,likely_rename/* likelyRename */.$)(old.context, successors, after.contexts) !== undefined);
}

// EXTERNAL MODULE: ../core/src/audit/rules/summary-need-removed.ts
var summary_need_removed = __webpack_require__(5829);
// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __webpack_require__(9466);
;// CONCATENATED MODULE: ../../actions/lint-required-context-exists-in-bp/src/judge-change.ts


function compareSides(sides, facts) {
    const before = (0,analyse/* analyse */.K)({ ...facts, workflows: sides.before });
    const after = (0,analyse/* analyse */.K)({ ...facts, workflows: sides.after });
    const pullsFirst = (0,changed_contexts/* contextsOnlyIn */.E)(after, before).sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const added = (0,group_by/* uniqueBy */.p)(pullsFirst, jobAnsweringFor);
    return { before, after, newJobs: new Map(added.map((posted) => [jobAnsweringFor(posted), posted.context])) };
}
/** A called job goes by its caller's directive, unless it has its own and lies in this repository. */
function jobAnsweringFor({ job, caller }) {
    return !caller || (job.directive && caller.uses?.text.startsWith('./')) ? job : caller;
}
function judgeChange({ before, after, newJobs }, issues, listed) {
    const rules = [directiveMissing, directive_malformed/* directiveMalformed */.h, directive_not_required/* directiveNotRequired */.i, directive_issue_not_open/* directiveIssueNotOpen */.u];
    const oldDoubts = new Set(undecided/* undecidedContexts */.m.check(before).map(finding_key/* keyOf */.T));
    return [
        ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs, before })),
        ...requiredContextRemoved.check(after, { before }),
        ...requiredCheckRemoved.check(after, { before, listed }),
        ...summary_need_removed/* summaryNeedRemoved */.f.check(after, { before }),
        ...undecided/* undecidedContexts */.m.check(after).filter((doubt) => !oldDoubts.has((0,finding_key/* keyOf */.T)(doubt))),
    ];
}

;// CONCATENATED MODULE: ../../actions/lint-required-context-exists-in-bp/src/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'lint-required-context-exists-in-bp',
    summary: 'Makes each new check say whether it is required, and blocks the removal of one that is.',
    example: 'gates lint-required-context-exists-in-bp --base origin/main',
    reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
    inputs: {},
    async run({ subject }) {
        const changed = await (0,changed_workflows/* changedWorkflows */.H)(subject);
        if (changed.paths.size === 0)
            return outcome([], changed, 0);
        const [profile, branch, protection, config] = await Promise.all([
            subject.profile(),
            subject.branch(),
            subject.protection(),
            subject.config(),
        ]);
        const facts = { profile, branch, protection, external: config.value.external };
        let judged = await gate_judge(subject, changed, facts);
        // An unchanged file can only remove a finding, by posting the same context. So without findings, no other file is read.
        if (judged.findings.some(({ severity }) => severity !== 'note'))
            judged = await gate_judge(subject, await (0,changed_workflows/* readSides */.h)(subject, await subject.revisions.change()), facts);
        const findings = [...(0,ignored_by_change/* ignoredByChange */.y)(changed.after, changed.before, profile), ...judged.findings];
        // A waiver of any other rule may be meant for the audit.
        const ownRules = [directiveMissing.id, ...(protection ? [requiredContextRemoved.id] : [])];
        return outcome((0,waivers/* applyWaivers */.K)(findings, changed.after, ownRules), changed, judged.newJobs.size);
    },
});
async function gate_judge(subject, sides, facts) {
    const comparison = compareSides(sides, facts);
    const pending = [...comparison.newJobs.keys()].flatMap(({ directive }) => directive?.kind === 'pending' ? [(0,issue_references/* referenceOf */.Bz)(directive)] : []);
    const [{ issues }, config] = await Promise.all([(0,issue_states/* readIssues */.x)(subject, pending), subject.config()]);
    return { ...comparison, findings: judgeChange(comparison, issues, config.value.required) };
}
function outcome(findings, { paths, caveats }, newJobs) {
    const workflows = paths.size;
    const summary = workflows === 0
        ? 'The change touches no workflow'
        : `Checked ${(0,wording/* counted */.hS)(newJobs, 'job')} with new contexts in ${(0,wording/* counted */.hS)(workflows, 'changed workflow')}`;
    return { findings, caveats, summary, checked: { workflows, newJobs } };
}


/***/ }),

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

/***/ 8715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ contextsOnlyIn)
/* harmony export */ });
/* harmony import */ var _ordinary_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7008);

/** The contexts of pushes and pull requests that one side of a change posts and the other does not. */
function contextsOnlyIn(side, other) {
    const onPulls = ({ contexts }) => contexts.filter(({ trigger }) => (0,_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(trigger));
    const shared = new Set(onPulls(other).map(({ context }) => context));
    return onPulls(side).filter(({ context }) => !shared.has(context));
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

/***/ 1179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ successorsOf),
/* harmony export */   a: () => (/* binding */ renamesBetween)
/* harmony export */ });
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(999);
/* harmony import */ var _changed_contexts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8715);
/* harmony import */ var _likely_rename__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1819);



/** Each context that a change takes away, with the one that it adds in its place, if there is one. */
function renamesBetween(before, after) {
    const [gone, gained] = [(0,_changed_contexts__WEBPACK_IMPORTED_MODULE_0__/* .contextsOnlyIn */ .E)(before, after), (0,_changed_contexts__WEBPACK_IMPORTED_MODULE_0__/* .contextsOnlyIn */ .E)(after, before)];
    const successorOf = (old) => {
        const closest = (posters) => (0,_base_nearest__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(old.context, posters.map(({ context }) => context));
        const sure = closest(successorsOf(old, gone, gained));
        const context = sure ??
            (0,_likely_rename__WEBPACK_IMPORTED_MODULE_2__/* .likelyRename */ .$)(old.context, gained, after.contexts)?.context ??
            closest(gained.filter((now) => takesPlaceOf(now, old)));
        return context === undefined ? undefined : { context, isSure: sure !== undefined };
    };
    return new Map(gone.map((old) => [old.context, successorOf(old)]));
}
/** A job with a new key stands where the old one stood, in a file that has as many jobs as before. */
function takesPlaceOf({ workflow, job }, old) {
    const { file, jobs } = old.workflow;
    const isSameShape = workflow.file === file && workflow.jobs.length === jobs.length;
    return isSameShape && workflow.jobs[jobs.indexOf(old.job)] === job && jobs.every(({ key }) => key !== job.key);
}
/** The new contexts of the same job. A job is known by its key in its file, else by what it does. */
function successorsOf(old, gone, gained) {
    const ofEvent = (posters) => posters.filter(({ event }) => event === old.event);
    const onPulls = gained.filter(({ event }) => event === 'pull_request');
    const candidates = ofEvent(gained).length > 0 ? ofEvent(gained) : onPulls;
    const inSameFile = ({ place }) => place.file === old.place.file;
    const isOnlyJob = (posters) => new Set(posters.map(({ job }) => job)).size === 1;
    const work = workOf(old.job);
    const signs = [
        (poster) => inSameFile(poster) && poster.job.key === old.job.key,
        ({ job }) => work.length > 0 && workOf(job).join('\n') === work.join('\n'),
        ({ job }) => job.key === old.job.key && workOf(job).some((step) => work.includes(step)),
        (poster) => inSameFile(poster) &&
            isOnlyJob(ofEvent(gone).filter(inSameFile)) &&
            workOf(poster.job).includes(work.at(-1) ?? ''),
    ];
    const found = signs.map((sign) => candidates.filter(sign)).find((posters) => posters.length > 0) ?? [];
    // Jobs that do the same work are told apart by their keys, where those have stayed.
    const sameKey = found.filter(({ job }) => job.key === old.job.key);
    return sameKey.length > 0 ? sameKey : found;
}
function workOf({ uses, steps }) {
    const work = [uses?.text, ...steps.map((step) => step.run?.trim() ?? step.uses?.split('@')[0])];
    return work.filter((text) => !!text && !text.endsWith('/checkout'));
}


/***/ }),

/***/ 2876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ ignoredByChange)
/* harmony export */ });
/* harmony import */ var _model_workflows_invalid_file_statuses__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9513);

/** A file that the change makes Gitea ignore is an error; one that was ignored before, or with no change to blame, a warning. */
function ignoredByChange(after, before, profile) {
    return after.ignored.map((invalid) => {
        const { file, place, reason, fix } = invalid;
        const [failure] = (0,_model_workflows_invalid_file_statuses__WEBPACK_IMPORTED_MODULE_0__/* .failuresPostedFor */ .U)(invalid, after.folder, profile);
        const isMovedHere = (old) => (old.place.excerpt ?? '') === (place.excerpt ?? '') &&
            !after.ignored.some((kept) => kept.file === old.file) &&
            !after.workflows.some((kept) => kept.file === old.file);
        const isNew = before !== undefined &&
            (before.workflows.some((old) => old.file === file) ||
                !before.ignored.some((old) => old.file === file || isMovedHere(old)));
        return {
            rule: 'workflow-ignored',
            severity: isNew ? 'error' : 'warning',
            message: `${profile.title} ignores ${file}: ${reason}`,
            explanation: failure
                ? `None of its jobs runs, and the server posts a failure as "${failure}".`
                : 'None of its jobs runs or posts a status, and only the log of the server says so.',
            fix,
            ...place,
        };
    });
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

/***/ 5829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ summaryNeedRemoved)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1778);
/* harmony import */ var _analysis_behind_summary__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4829);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_successors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1179);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1761);





const summaryNeedRemoved = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'summary-need-removed',
    about: 'A change takes a job out of the required summary job, and does not exempt it.',
    severity: 'error',
    judges: 'change',
    check: (after, { before } = { before: after }) => {
        const unchanged = new Set(after.live.flatMap(({ jobs }) => jobs));
        const found = before.live
            .flatMap(({ jobs }) => jobs)
            .filter((job) => !unchanged.has(job))
            .flatMap((job) => {
            const cover = (0,_analysis_behind_summary__WEBPACK_IMPORTED_MODULE_1__/* .summaryOver */ .B)(job, before);
            return cover ? judge(job, cover, before, after).map((finding) => ({ job, cover, finding })) : [];
        });
        // A job that leaves takes its own needs with it, and that is one mistake.
        const errors = found.filter(({ finding }) => finding.severity === 'error');
        const taken = new Set(errors.flatMap(({ job, cover }) => [...cover.run.graph.before(job)]));
        return found.filter(({ job }) => !taken.has(job)).map(({ finding }) => finding);
    },
});
function judge(old, cover, before, after) {
    const summary = laterSelf(cover.summary, before, after);
    // Where the summary itself goes, `required-context-removed` or `required-check-removed` says so.
    if (!summary || !(0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(summary, after))
        return [];
    const job = laterSelf(old, before, after);
    if (!job)
        return (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(old, before) ? [] : deleted(old, summary);
    if ((0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(job, after) || isNewlyExempt(old, job) || (0,_analysis_behind_summary__WEBPACK_IMPORTED_MODULE_1__/* .summaryOver */ .B)(job, after))
        return [];
    const runs = after.runs().filter(({ graph }) => graph.workflow.jobs.includes(job));
    const isListed = ({ needs }, { key }) => needs.some((need) => need.key === key);
    const wasDropped = isListed(cover.summary, old) && !isListed(summary, job);
    // A summary that still needs the job, and no longer fails with it, is for `summary-job-lies`.
    if (!wasDropped && runs.some(({ graph }) => graph.before(summary).has(job)))
        return [];
    const escape = after.escapeOf({ jobs: [job] }, runs);
    const isExempt = job.directive?.kind === 'exempt';
    const found = {
        severity: 'error',
        message: `this change takes \`${job.key}\` out of the required summary job \`${summary.key}\``,
        explanation: `Its failure would no longer stop a merge.${isExempt ? ' Its "bp-exempt" comment was written while the summary still needed it, so it does not count for this change.' : ''}`,
        fix: `put it back in the \`needs\` of \`${summary.key}\`. If you want it out, ${isExempt ? 'give its "bp-exempt" comment a new reason' : 'mark it "# bp-exempt: <reason>"'} in this change`,
        ...job.place,
        related: [{ ...summary.place, job: summary.key, label: 'the summary job' }],
        job: job.key,
    };
    const affects = (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .patternsMatching */ .rt)(after.requiredPostersOf(summary), after);
    return [escape ? { ...found, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_3__/* .holeOf */ .CL)(after, escape), affects } : found];
}
/** A job that is gone cannot be exempted, so this goes as for one that only a wildcard required. */
function deleted(old, summary) {
    if (old.directive?.kind === 'exempt')
        return [];
    const isMarked = old.directive?.kind === 'required';
    return [
        {
            severity: isMarked ? 'error' : 'warning',
            message: `this change deletes the check \`${old.key}\`, which the required summary job \`${summary.key}\` waited for${isMarked ? ', and it is marked "bp-required: yes"' : ''}`,
            fix: `keep the job${isMarked ? '. To drop it, first mark it "# bp-exempt: <reason>" and merge that' : ', unless you want to remove it'}`,
            ...summary.place,
            job: old.key,
        },
    ];
}
function isNewlyExempt({ directive: old }, { directive }) {
    return directive?.kind === 'exempt' && (old?.kind !== 'exempt' || old.reason !== directive.reason);
}
/** The same job after the change: by its key, by its context if it has moved, or under its new name. */
function laterSelf(old, before, after) {
    const kept = after.live.find(({ file }) => file === old.place.file)?.jobs.find(({ key }) => key === old.key);
    if (kept)
        return kept;
    const renames = (0,_analysis_successors__WEBPACK_IMPORTED_MODULE_4__/* .renamesBetween */ .a)(before, after);
    const contexts = before.contexts
        .filter(({ job }) => job === old)
        .map(({ context }) => (renames.has(context) ? renames.get(context)?.context : context));
    return after.contexts.find(({ context }) => contexts.includes(context))?.job;
}


/***/ }),

/***/ 8478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ changedWorkflows),
/* harmony export */   h: () => (/* binding */ readSides)
/* harmony export */ });
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3181);
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2515);
/* harmony import */ var _sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9086);
/* harmony import */ var _misnamed_caveats__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8213);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7046);
/* harmony import */ var _workflow_reader__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8047);






/**
 * The workflows that differ between the merge base and the head, as Gitea finds them in each, and those that call them
 * where it expands calls. Other files are read only to find such callers.
 */
async function changedWorkflows(subject) {
    const [change, profile] = await Promise.all([subject.revisions.change(), subject.profile()]);
    const { workflowsDir } = subject.settings;
    const [old, current] = await Promise.all([
        (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(change.base, profile, workflowsDir),
        (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(change.head, profile, workflowsDir),
    ]);
    const paths = new Set((0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_1__/* .compareFiles */ .h)(old.files, current.files).map(({ path }) => path));
    let sides = await readSides(subject, change, paths);
    if (profile.expandsCalledWorkflows && workflowsIn(sides).some(({ callable }) => callable)) {
        const callers = workflowsIn(await readSides(subject, change)).filter((workflow) => calls(workflow, paths));
        sides = await readSides(subject, change, new Set([...paths, ...callers.map(({ file }) => file)]));
    }
    const { before, after } = sides;
    const hidden = current.folder === old.folder ? [] : await newlyHidden(change.head, old.files, current);
    const caveats = [
        ...(0,_missing_folder__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(subject.settings, current.folder ?? old.folder),
        ...(await (0,_misnamed_caveats__WEBPACK_IMPORTED_MODULE_3__/* .misnamedCaveats */ .o)(change.head, current.folder, change.base)),
    ];
    return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths, caveats };
}
/** The workflows on both sides of a change: those with these paths, or all. */
async function readSides(subject, { base, head }, paths) {
    const only = ({ path }) => paths?.has(path) ?? true;
    const [before, after] = await Promise.all([
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(subject).at(base, { only }),
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(subject).at(head, { only }),
    ]);
    return { before, after };
}
function workflowsIn({ before, after }) {
    return [before, after].flatMap(({ workflows, ignored }) => [
        ...workflows,
        ...ignored.flatMap(({ workflow }) => workflow ?? []),
    ]);
}
function calls({ jobs }, paths) {
    return jobs.some(({ called }) => called !== undefined && (paths.has(called.file) || calls(called, paths)));
}
/** The files that ran before the change made a `.gitea/workflows` folder, and that it left behind. */
async function newlyHidden(head, old, { folder, files }) {
    const ran = new Set(old.map(({ path }) => path));
    const moved = new Set(files.map(({ path }) => (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(path)));
    return (await (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .m)(head, folder))
        .filter(({ path }) => ran.has(path) && !moved.has((0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(path)))
        .map(({ path: file }) => ({
        file,
        reason: `${folder} now exists, and hides its folder`,
        fix: `move the file to ${folder}, or delete it`,
        place: { file, line: 1 },
        waivers: [],
    }));
}


/***/ })

};
