export const id = 905;
export const ids = [905];
export const modules = {

/***/ 8905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/analysis/issue-references.ts
var issue_references = __webpack_require__(9064);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/rules/directive-jobs.ts
var directive_jobs = __webpack_require__(6375);
// EXTERNAL MODULE: ../core/src/rules/rule.ts
var rule = __webpack_require__(3293);
;// CONCATENATED MODULE: ../core/src/rules/directive-missing.ts


const directiveMissing = (0,rule/* defineRule */.K)('directive-missing', (analysis, among) => (0,directive_jobs/* directiveJobs */.e)(analysis, among)
    .filter(({ job }) => !job.directive)
    .map(({ job, posters: [first] }) => ({ job, context: among?.jobs.get(job) ?? first.context }))
    .map(({ job, context }) => ({
    severity: 'error',
    message: `${job.key} posts the new context "${context}", and does not say whether it is required`,
    explanation: 'A check that nobody made required gates nothing.',
    quote: directive_jobs/* directiveForms */.V,
    fix: "put one of these three comments above the job's key",
    ...job.place,
    job: job.key,
    context,
})));

// EXTERNAL MODULE: ../core/src/analysis/intended-context.ts
var intended_context = __webpack_require__(489);
// EXTERNAL MODULE: ../core/src/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(9468);
// EXTERNAL MODULE: ../core/src/analysis/requirements.ts
var requirements = __webpack_require__(5716);
// EXTERNAL MODULE: ../core/src/analysis/witnesses.ts
var witnesses = __webpack_require__(6589);
// EXTERNAL MODULE: ../core/src/protection/patterns.ts
var patterns = __webpack_require__(7532);
;// CONCATENATED MODULE: ../core/src/rules/required-context-removed.ts







const requiredContextRemoved = (0,rule/* defineRule */.K)('required-context-removed', (after, { before } = { before: after }) => after.protection
    ? after.requirements.filter(requirements/* isUnmet */._i).flatMap((requirement) => judge(requirement, before, after))
    : unknownWhetherRequired(before, after));
function judge({ pattern, dormant }, before, after) {
    const { posters = [], doubtful = [] } = before.requirements.find((other) => other.pattern === pattern) ?? {};
    const [old] = posters;
    // What an unread call posts, or a job whose name is made at run time, is open on either side.
    const [doubt] = old ? callsOnlyIn(after, before) : [...callsOnlyIn(before, after), ...doubtful.map(doubtOf)];
    if (doubt) {
        const message = `whether this change takes away the last job that posts "${pattern}" is undecided: ${doubt.reason}`;
        return [{ severity: 'note', message, ...doubt.place, pattern }];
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
    const slip = dormant.find(({ place }) => place.file === old.workflow.file);
    if (slip)
        return [{ ...removed, explanation: `Here is why: ${slip.problem}.`, fix: slip.fix, ...slip.place }];
    const successor = (0,intended_context/* intendedContext */.x)(old.context, { ...after, contexts: contextsOnlyIn(after, before) })?.poster;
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
    const lost = new Set(contextsOnlyIn(before, after).map(({ context }) => (0,wording/* quoted */.TL)(context)));
    if (lost.size === 0)
        return [];
    return [
        {
            severity: 'note',
            message: `whether ${after.branch} requires what this change takes away was not checked: ${(0,wording/* listed */.KE)([...lost])}`,
            explanation: `Offline, nothing tells what ${after.branch} requires.`,
        },
    ];
}
/** The contexts of pushes and pull requests that one side of a change posts and the other does not. */
function contextsOnlyIn(side, other) {
    const onPulls = ({ contexts }) => contexts.filter(({ trigger }) => (0,ordinary_pull/* concernsPulls */.S4)(trigger));
    const shared = new Set(onPulls(other).map(({ context }) => context));
    return onPulls(side).filter(({ context }) => !shared.has(context));
}
function callsOnlyIn(side, other) {
    const shared = new Set(other.workflows.undecided.map(({ reason }) => reason));
    return side.workflows.undecided.filter(({ reason }) => !shared.has(reason));
}
function doubtOf({ place, undecided = '' }) {
    return { place, reason: undecided };
}

// EXTERNAL MODULE: ../core/src/rules/waivers.ts + 1 modules
var waivers = __webpack_require__(7588);
// EXTERNAL MODULE: ../core/src/rules/workflow-ignored-by-change.ts
var workflow_ignored_by_change = __webpack_require__(9628);
// EXTERNAL MODULE: ../core/src/subject/changed-workflows.ts
var changed_workflows = __webpack_require__(347);
// EXTERNAL MODULE: ../core/src/subject/issue-states.ts
var issue_states = __webpack_require__(4218);
// EXTERNAL MODULE: ../core/src/analysis/analysis.ts + 4 modules
var analysis = __webpack_require__(1327);
// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
// EXTERNAL MODULE: ../core/src/rules/directive-issue-not-open.ts
var directive_issue_not_open = __webpack_require__(9653);
// EXTERNAL MODULE: ../core/src/rules/directive-malformed.ts
var directive_malformed = __webpack_require__(522);
// EXTERNAL MODULE: ../core/src/rules/directive-not-required.ts
var directive_not_required = __webpack_require__(7706);
// EXTERNAL MODULE: ../core/src/rules/undecided.ts
var undecided = __webpack_require__(8954);
;// CONCATENATED MODULE: ../../actions/lint-required-context-exists-in-bp/src/judge-change.ts








function compareSides(sides, facts) {
    const before = (0,analysis/* analyse */.KH)({ ...facts, workflows: sides.before });
    const after = (0,analysis/* analyse */.KH)({ ...facts, workflows: sides.after });
    const pullsFirst = contextsOnlyIn(after, before).sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const added = (0,group_by/* uniqueBy */.p)(pullsFirst, jobAnsweringFor);
    return { before, after, newJobs: new Map(added.map((posted) => [jobAnsweringFor(posted), posted.context])) };
}
/** A called job goes by its caller's directive, unless it has its own and lies in this repository. */
function jobAnsweringFor({ job, caller }) {
    return !caller || (job.directive && caller.uses?.text.startsWith('./')) ? job : caller;
}
function judgeChange({ before, after, newJobs }, issues) {
    const rules = [directiveMissing, directive_malformed/* directiveMalformed */.h, directive_not_required/* directiveNotRequired */.i, directive_issue_not_open/* directiveIssueNotOpen */.u];
    const oldDoubts = new Set(undecided/* undecidedContexts */.m.check(before).map(({ message }) => message));
    return [
        ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs })),
        ...requiredContextRemoved.check(after, { before }),
        ...undecided/* undecidedContexts */.m.check(after).filter(({ message }) => !oldDoubts.has(message)),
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
            return outcome([], 0, 0);
        const [profile, branch, protection, config] = await Promise.all([
            subject.profile(),
            subject.branch(),
            subject.protection(),
            subject.config(),
        ]);
        const facts = { profile, branch, protection, external: config.value.external };
        let judged = await gate_judge(subject, changed, facts);
        // An unchanged file can only clear the change, by posting the same context, so a clean change needs no other.
        if (judged.findings.some(({ severity }) => severity === 'error'))
            judged = await gate_judge(subject, await (0,changed_workflows/* readSides */.h)(subject, await subject.revisions.change()), facts);
        const findings = [...(0,workflow_ignored_by_change/* ignoredByChange */.y)(changed.after, changed.before, profile), ...judged.findings];
        // A waiver of any other rule may be meant for the audit.
        const ownRules = [directiveMissing.id, ...(protection ? [requiredContextRemoved.id] : [])];
        return outcome((0,waivers/* applyWaivers */.K)(findings, changed.after, ownRules), changed.paths.size, judged.newJobs.size);
    },
});
async function gate_judge(subject, sides, facts) {
    const comparison = compareSides(sides, facts);
    const pending = [...comparison.newJobs.keys()].flatMap(({ directive }) => directive?.kind === 'pending' ? [(0,issue_references/* referenceOf */.Bz)(directive)] : []);
    return { ...comparison, findings: judgeChange(comparison, await (0,issue_states/* readIssueStates */.S)(subject, pending)) };
}
function outcome(findings, workflows, newJobs) {
    const summary = workflows === 0
        ? 'The change touches no workflow'
        : `Checked ${(0,wording/* counted */.hS)(newJobs, 'job')} with new contexts in ${(0,wording/* counted */.hS)(workflows, 'changed workflow')}`;
    return { findings, summary, checked: { workflows, newJobs } };
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ directiveIssueNotOpen)
/* harmony export */ });
/* harmony import */ var _analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9064);
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);



/** An error in the jobs that a change adds; elsewhere time alone has caused it, and it is a warning. */
const directiveIssueNotOpen = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-issue-not-open', (analysis, among) => (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
    if (job.directive?.kind !== 'pending')
        return [];
    const issue = (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .referenceOf */ .Bz)(job.directive);
    const state = analysis.issues?.get(issue);
    const about = { ...job.directive.place, related: [{ ...job.place, label: 'the job' }], job: job.key };
    if (state === 'open')
        return [];
    if (state === undefined || state === 'unreadable') {
        const explanation = state ? "This token cannot read that repository's issues." : 'The run is offline.';
        return [{ ...about, severity: 'note', message: `whether issue ${issue} is open was not checked`, explanation }];
    }
    const message = `${job.key} is pending on issue ${issue}, which ${state === 'closed' ? 'is closed' : 'does not exist'}`;
    const fix = 'name an open issue, or require the job and write "# bp-required: yes"';
    return [{ ...about, severity: among ? 'error' : 'warning', message, fix }];
}));


/***/ }),

/***/ 6375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ directiveForms),
/* harmony export */   e: () => (/* binding */ directiveJobs)
/* harmony export */ });
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9468);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);


/** Each job that runs on a push or a pull request, with its pull request contexts, or its push contexts if it has no others. */
function directiveJobs(analysis, among) {
    const posted = analysis.contexts.filter(({ trigger, job }) => (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(trigger) && (among?.jobs.has(job) ?? true));
    return [...(0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(posted, ({ job }) => job)].map(([job, all]) => {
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

/***/ 522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ directiveMalformed)
/* harmony export */ });
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


/** An error in the jobs that a change adds, else a warning. */
const directiveMalformed = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-malformed', (analysis, among) => (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
    if (job.directive?.kind !== 'malformed')
        return [];
    return [
        {
            severity: among ? 'error' : 'warning',
            message: `the directive of ${job.key} cannot be read: ${job.directive.problem}`,
            quote: _directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveForms */ .V,
            fix: 'write it in one of these three forms',
            ...job.directive.place,
            related: [{ ...job.place, label: 'the job' }],
            job: job.key,
        },
    ];
}));


/***/ }),

/***/ 7706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ directiveNotRequired)
/* harmony export */ });
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7532);
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);



const directiveNotRequired = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-not-required', (analysis, among) => {
    const { protection, branch, requirements } = analysis;
    const isCovered = (context) => requirements.some(({ matcher }) => matcher.matches(context));
    const doubtful = new Set(requirements.flatMap((requirement) => requirement.doubtful));
    return (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job, posters }) => {
        if (job.directive?.kind !== 'required')
            return [];
        const about = { ...job.directive.place, related: [{ ...job.place, label: 'the job' }], job: job.key };
        const uncovered = posters.filter(({ context }) => !isCovered(context));
        const [first] = uncovered;
        if (!first)
            return [];
        if (!protection || uncovered.every((poster) => doubtful.has(poster))) {
            const explanation = protection
                ? `This is undecided: ${first.undecided}.`
                : `Offline, nothing tells what ${branch} requires.`;
            return [{ ...about, severity: 'note', message: `whether ${job.key} is required was not checked`, explanation }];
        }
        const patterns = [...new Set(uncovered.map(({ context }) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(context)))];
        const rule = protection.protected ? `the rule for ${branch}` : `a new protection rule for ${branch}`;
        const switchOn = protection.checksEnabled ? '' : ' and enable its status checks';
        return [
            {
                ...about,
                severity: 'error',
                message: `${job.key} is marked "bp-required: yes", but ${branch} does not require "${first.context}"`,
                quote: patterns,
                fix: `add ${patterns.length > 1 ? 'these patterns' : 'this pattern'} to ${rule}${switchOn}, or write "# bp-required: pending #<issue>" until then`,
                context: first.context,
            },
        ];
    });
});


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

/***/ 9628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ ignoredByChange)
/* harmony export */ });
/** A file that the change makes Gitea ignore is an error; one that was ignored before, or with no change to blame, a warning. */
function ignoredByChange(after, before, profile) {
    return after.ignored.map(({ file, place, reason, fix }) => {
        const isMovedHere = (old) => old.reason === reason &&
            !after.ignored.some((kept) => kept.file === old.file) &&
            !after.workflows.some((kept) => kept.file === old.file);
        const isNew = before !== undefined &&
            (before.workflows.some((old) => old.file === file) ||
                !before.ignored.some((old) => old.file === file || isMovedHere(old)));
        return {
            rule: 'workflow-ignored',
            severity: isNew ? 'error' : 'warning',
            message: `Gitea ${profile.version} ignores ${file}: ${reason}`,
            explanation: 'None of its jobs runs or posts a status, and only the log of the server says so.',
            fix,
            ...place,
        };
    });
}


/***/ }),

/***/ 7668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   h: () => (/* binding */ compareFiles)
/* harmony export */ });
/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
function compareFiles(before, after) {
    const changes = new Map(before.map((file) => [file.path, { path: file.path, before: file }]));
    for (const file of after)
        changes.set(file.path, { ...changes.get(file.path), path: file.path, after: file });
    return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}
async function changedFiles(before, after) {
    const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
    return compareFiles(old, current);
}


/***/ }),

/***/ 347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ changedWorkflows),
/* harmony export */   h: () => (/* binding */ readSides)
/* harmony export */ });
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7668);
/* harmony import */ var _workflows_discovery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4160);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6813);



/**
 * The workflows that differ between the merge base and the head, as Gitea finds them in each, and those that call them
 * where it expands calls. Other files are read only to find such callers.
 */
async function changedWorkflows(subject) {
    const [change, profile] = await Promise.all([subject.revisions.change(), subject.profile()]);
    const { workflowsDir } = subject.settings;
    const [old, current] = await Promise.all([
        (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .Sh)(change.base, workflowsDir),
        (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .Sh)(change.head, workflowsDir),
    ]);
    (0,_missing_folder__WEBPACK_IMPORTED_MODULE_1__/* .warnOfMissingFolder */ .Y)(subject, current.folder ?? old.folder);
    const paths = new Set((0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_2__/* .compareFiles */ .h)(old.files, current.files).map(({ path }) => path));
    let sides = await readSides(subject, change, paths);
    if (profile.expandsCalledWorkflows && workflowsOf(sides).some(({ callable }) => callable)) {
        const callers = workflowsOf(await readSides(subject, change)).filter((workflow) => calls(workflow, paths));
        sides = await readSides(subject, change, new Set([...paths, ...callers.map(({ file }) => file)]));
    }
    const { before, after } = sides;
    const hidden = current.folder === old.folder ? [] : await newlyHidden(change.head, old.files, current);
    return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths };
}
/** The workflows on both sides of a change: those with these paths, or all. */
async function readSides(subject, { base, head }, paths) {
    const only = ({ path }) => paths?.has(path) ?? true;
    const [before, after] = await Promise.all([subject.workflows(base, { only }), subject.workflows(head, { only })]);
    return { before, after };
}
function workflowsOf({ before, after }) {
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
    const moved = new Set(files.map(({ path }) => (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .workflowId */ .l_)(path)));
    return (await (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .mR)(head, folder))
        .filter(({ path }) => ran.has(path) && !moved.has((0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .workflowId */ .l_)(path)))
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
