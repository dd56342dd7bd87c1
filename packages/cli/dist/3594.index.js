export const id = 3594;
export const ids = [3594];
export const modules = {

/***/ 1768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ picture)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7008);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9424);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1778);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8748);



// Gitea draws no diagram of more than 5,000 characters unless its administrator has raised the limit.
const mostCharacters = 4800;
const styles = [
    'classDef required stroke-width:4px',
    'classDef wedge fill:#f9d67a,color:#000',
    'classDef hole fill:#f4a6a6,color:#000',
];
/** A Mermaid picture of the jobs that run for pull requests and their `needs`, the faulty workflows first. */
function picture(analysis, findings) {
    const workflows = analysis.live.filter(({ triggers }) => triggers.some(_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4));
    const unmet = new Set(analysis.requirements.filter(_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_1__/* .isUnmet */ ._i).map(({ pattern }) => pattern));
    const jobOf = ({ file, job, witness, pattern }) => pattern !== undefined && unmet.has(pattern)
        ? undefined
        : workflows.find((each) => each.file === file)?.jobs.find(({ key }) => key === (job ?? witness?.failingJobs[0]));
    const faults = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(findings.filter(({ kind }) => kind !== undefined), jobOf);
    const marksOf = (job) => [
        ...((0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_3__/* .isRequired */ .gx)(job, analysis) ? ['required'] : []),
        ...new Set(faults.get(job)?.flatMap(({ kind }) => kind ?? [])),
    ];
    const weightOf = ({ jobs }) => 2 * Number(jobs.some((job) => faults.has(job))) + Number(jobs.some((job) => (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_3__/* .isRequired */ .gx)(job, analysis)));
    const parts = [
        ...(faults.get(undefined) ?? []).map((fault, index) => looseFault(fault, `f${index}`, unmet)),
        ...workflows
            .sort((a, b) => weightOf(b) - weightOf(a))
            .map((workflow, index) => subgraph(workflow, `w${index}`, marksOf)),
    ];
    const drawn = thatFit(parts);
    const left = parts.length - drawn.length;
    if (drawn.length === 0)
        return left > 0 ? 'There are too many jobs for a picture.' : undefined;
    const legend = `Required jobs have a thick border; wedges are yellow and holes red.${left > 0 ? ` To keep it small, the picture leaves out ${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(left, 'part')}.` : ''}`;
    return `${(0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_5__/* .markdownBlock */ .dI)(['flowchart LR', ...drawn.flat(), ...styles], 'mermaid')}\n\n${legend}`;
}
function thatFit(parts) {
    let room = mostCharacters - styles.join('\n').length;
    return parts.filter((lines) => {
        const size = lines.join('\n').length + 1;
        if (size > room)
            return false;
        room -= size;
        return true;
    });
}
/** A fault that no drawn job has: that of a pattern, of a file that never runs, or of the branch. */
function looseFault({ rule, kind, pattern, file }, name, unmet) {
    const isMissing = pattern !== undefined && unmet.has(pattern);
    return node(name, isMissing ? pattern : (file ?? pattern ?? rule), [...(isMissing ? ['required'] : []), kind ?? []].flat());
}
function subgraph({ id, jobs }, name, marksOf) {
    const names = new Map(jobs.map(({ key }, index) => [key, `${name}j${index}`]));
    const lines = jobs.flatMap((job, index) => [
        ...node(`${name}j${index}`, job.key, marksOf(job)),
        ...job.needs.flatMap(({ key }) => (names.has(key) ? [`${names.get(key)} --> ${name}j${index}`] : [])),
    ]);
    return [`subgraph ${name}["${label(id)}"]`, ...lines, 'end'];
}
function node(name, text, marks) {
    return [
        `${name}["${label(text)}${marks.length > 0 ? `: ${marks.join(', ')}` : ''}"]`,
        ...marks.map((mark) => `class ${name} ${mark}`),
    ];
}
// Inside a label Mermaid still reads quotes, HTML, Markdown (lists and links too) and `direction LR`.
const unsafe = /[^\p{L}\p{N} _./-]|(?<![\p{L}\p{N}])_|^[ -]|(?<=^\d+|www)\.|(?<=direction) /giu;
function label(text) {
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .shortened */ .vI)(text || ' ', 60).replace(unsafe, (character) => `#${character.codePointAt(0)};`);
}


/***/ }),

/***/ 2927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ auditRepository),
  b: () => (/* binding */ isError)
});

// EXTERNAL MODULE: ../core/src/audit/remedies/with-remedies.ts + 1 modules
var with_remedies = __webpack_require__(3534);
// EXTERNAL MODULE: ../core/src/audit/analysis/checked.ts
var checked = __webpack_require__(1959);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/audit.ts
var audit = __webpack_require__(7044);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/audit/analysis/successors.ts
var successors = __webpack_require__(1179);
// EXTERNAL MODULE: ../core/src/audit/same-finding.ts
var same_finding = __webpack_require__(6665);
// EXTERNAL MODULE: ../core/src/audit/rules/summary-need-removed.ts
var summary_need_removed = __webpack_require__(5829);
// EXTERNAL MODULE: ../core/src/audit/waivers.ts
var waivers = __webpack_require__(7150);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/base/rule-levels.ts
var rule_levels = __webpack_require__(2659);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/change.ts




function auditFacts(facts, analysis = (0,analyse/* analyse */.K)(facts)) {
    return { ...(0,audit/* audit */.s)(analysis), analysis };
}
/** The audit of a change's head. The merge base is read only where it can change what is said. */
async function auditChange(facts, subject) {
    const { rules } = (await subject.config()).value;
    const head = (0,analyse/* analyse */.K)(facts);
    const readBase = (0,once/* once */.Oo)(async () => {
        const old = await (0,read_branch/* readBranch */.p)(subject, { snapshot: (await subject.revisions.change()).base });
        return (0,external_node_util_.isDeepStrictEqual)(old, facts) ? head : (0,analyse/* analyse */.K)(old);
    });
    const renames = head.requirements.some(requirements/* isUnmet */._i) ? (0,successors/* renamesBetween */.a)(await readBase(), head) : undefined;
    const audited = renames?.size ? auditFacts({ ...facts, renames }) : auditFacts(facts, head);
    const left = hasExcusedJob(head) ? leftTheSummary(await readBase(), audited) : [];
    const findings = (0,rule_levels/* withLevels */.S)([...audited.findings, ...left], rules);
    if (!findings.some(({ severity }) => severity === 'error'))
        return { ...audited, findings };
    const before = await readBase();
    const earlier = before === head ? findings : (0,rule_levels/* withLevels */.S)((0,audit/* audit */.s)(before).findings, rules);
    return { ...audited, findings: (0,same_finding/* excuseOld */.D)(findings, earlier, facts) };
}
/** Only a directive lets a job stay outside a summary job without a finding. */
function hasExcusedJob({ live }) {
    return live.some(({ jobs }) => jobs.some(({ needs }) => needs.length > 0) &&
        jobs.some(({ directive }) => directive?.kind === 'exempt' || directive?.kind === 'pending'));
}
function leftTheSummary(before, { analysis, findings }) {
    const isTold = ({ file, job }) => findings.some((told) => told.severity === 'error' && told.file === file && [told, ...(told.related ?? [])].some((at) => at.job === job));
    const left = summary_need_removed/* summaryNeedRemoved */.f.check(analysis, { before }).filter((found) => found.kind && !isTold(found));
    return (0,waivers/* applyWaivers */.K)(left, analysis.workflows, []).filter(({ rule }) => rule !== 'unused-waiver');
}

// EXTERNAL MODULE: ../../actions/protection-audit/src/picture.ts
var picture = __webpack_require__(1768);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/repository.ts




/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
async function auditRepository(subject, { provesOnlyErrors = false } = {}) {
    const facts = await (0,read_branch/* readBranch */.p)(subject);
    const isChange = (await subject.revisions.target()) !== undefined;
    const { analysis, findings: told, requirements, doubts, } = isChange ? await auditChange(facts, subject) : auditFacts(facts);
    // A report has time for only so many proofs, and the errors need their remedies most.
    const milder = told
        .filter((finding) => !isError(finding))
        .map((finding) => (provesOnlyErrors ? { ...finding, propose: undefined } : finding));
    const findings = (0,with_remedies/* withRemedies */.N)([...told.filter(isError), ...milder], analysis);
    const unverified = (await subject.pedantic()) ? undecidedAmong(requirements) : [];
    return {
        findings,
        requirements,
        foldsNotes: true,
        unverified,
        details: { doubts },
        caveats: analysis.caveats,
        ...(0,checked/* whatWasChecked */.h)(analysis),
        markdown: (0,picture/* picture */.l)(analysis, findings),
    };
}
function isError({ severity }) {
    return severity === 'error';
}
function undecidedAmong(requirements) {
    return requirements
        .filter(({ status }) => status === 'undecided')
        .map(({ pattern, reason }) => `The required pattern "${pattern}" is undecided, and "pedantic" is set: ${reason}.`);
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

/***/ 1959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ whatWasChecked)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);

/** The closing words of a report on a branch's requirements. */
function whatWasChecked({ requirements, dropped, contexts, workflows: set, protection, branch, }) {
    const checked = {
        patterns: requirements.length + dropped.length,
        contexts: new Set(contexts.map(({ context }) => context)).size,
        workflows: set.workflows.length + set.ignored.length,
    };
    const read = `${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.contexts, 'context')} in ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.workflows, 'workflow')}`;
    if (checked.patterns > 0)
        return { checked, summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.patterns, 'required pattern')} against ${read}` };
    if (!protection)
        return { checked, summary: `Read ${read}` };
    const why = protection.protected ? 'its status checks are switched off' : 'it is not protected';
    return { checked, summary: `On ${branch} nothing is required: ${why}. Read ${read}` };
}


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

/***/ 6665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ excuseOld),
/* harmony export */   t: () => (/* binding */ alreadyAmong)
/* harmony export */ });
/* harmony import */ var _base_finding_key__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9466);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6462);


/** The key without the file, which may have moved. A finding that got worse is a new one. */
function faultOf(finding) {
    const { rule, job, subject } = (0,_base_finding_key__WEBPACK_IMPORTED_MODULE_0__/* .keyPartsOf */ .n)(finding);
    return JSON.stringify([rule, job, subject, finding.severity, finding.kind]);
}
/**
 * Those of the findings that earlier ones already told, one for one, so that a second fault of a kind is new.
 * Lines move, and so may a file that `isGone`.
 */
function alreadyAmong(findings, earlier, isGone = () => false) {
    const unpaired = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(earlier, faultOf);
    const paired = new Set();
    const closestFirst = [
        (now, old) => now.file === old.file && now.excerpt === old.excerpt,
        (now, old) => (0,_base_finding_key__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .T)(now) === (0,_base_finding_key__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .T)(old),
        (_now, old) => old.file !== undefined && isGone(old.file),
    ];
    for (const isSamePlace of closestFirst) {
        for (const now of findings.filter((finding) => !paired.has(finding))) {
            const candidates = unpaired.get(faultOf(now)) ?? [];
            const index = candidates.findIndex((old) => isSamePlace(now, old) && namesNoMore(now, old));
            if (index < 0)
                continue;
            candidates.splice(index, 1);
            paired.add(now);
        }
    }
    return paired;
}
/** The findings of a change's head. An error that the merge base had too is only a warning. */
function excuseOld(findings, earlier, head) {
    const { workflows, ignored } = head.workflows;
    const files = new Set([...workflows, ...ignored, ...(head.hidden ?? [])].map(({ file }) => file));
    const old = alreadyAmong(findings, earlier, (file) => !files.has(file));
    return findings.map((finding) => {
        if (finding.severity !== 'error' || !old.has(finding))
            return finding;
        const excuse = 'The target branch already has this problem, so it does not block the change.';
        const explanation = `${finding.explanation ?? ''} ${excuse}`.trim();
        return { ...finding, severity: 'warning', preexisting: true, explanation };
    });
}
/** One finding may list several failing jobs, and a further one is a new fault. */
function namesNoMore({ related = [] }, old) {
    const named = new Set(old.related?.map(({ job }) => job));
    return related.every(({ job }) => job === undefined || named.has(job));
}


/***/ }),

/***/ 2441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ newBody),
/* harmony export */   V: () => (/* binding */ rewrittenBody)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(758);
/* harmony import */ var _issue_marker__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6543);



/** Its marker holds a short hash of each line that we wrote. Any other line is a person's. */
const ownLinesTopic = 'own-lines';
const hashOf = (line) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(line.trim()).digest('hex').slice(0, 8);
const isBlank = (line) => line.trim() === '';
const hashesOf = (lines) => lines.filter((line) => !isBlank(line)).map(hashOf);
function newBody(marker, { body }) {
    return [marker, body.trim(), (0,_issue_marker__WEBPACK_IMPORTED_MODULE_1__/* .issueMarker */ .Q_)(ownLinesTopic, hashesOf(body.split('\n')).join('.'))].join('\n\n');
}
/** The stored body with our part replaced, and people's notes kept. `undefined` if we have nothing new to say. */
function rewrittenBody(stored, marker, content) {
    const { above, marked } = (0,_issue_marker__WEBPACK_IMPORTED_MODULE_1__/* .splitAtMarker */ .S0)(stored);
    const below = marked.slice(marker.length);
    const lines = below.split('\n').filter((line) => !line.trimStart().startsWith((0,_issue_marker__WEBPACK_IMPORTED_MODULE_1__/* .markerStart */ .Rs)(ownLinesTopic)));
    const wanted = hashesOf(content.body.split('\n'));
    const written = (0,_issue_marker__WEBPACK_IMPORTED_MODULE_1__/* .subjectsIn */ .$c)(below, ownLinesTopic).at(-1)?.split('.') ?? guessWritten(lines, wanted, content);
    if (written.join() === wanted.join())
        return undefined;
    const parts = [above.trimEnd(), newBody(marker, content), notesAmong(lines, written)];
    return parts.filter(Boolean).join('\n\n');
}
function guessWritten(lines, wanted, { looksOwn }) {
    if (looksOwn)
        return hashesOf(lines.filter(looksOwn));
    const stored = hashesOf(lines);
    return (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(wanted, stored).some(({ removed }) => removed) ? stored : wanted;
}
/** The lines are matched in order, since a note can hold a line that we wrote too, such as the fence of a code block. */
function notesAmong(lines, written) {
    const isOwn = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(written, hashesOf(lines)).flatMap(({ value, added, removed }) => removed ? [] : value.map(() => !added));
    const notes = [[]];
    let position = 0;
    for (const line of lines) {
        if (!isBlank(line) && isOwn[position++])
            notes.push([]);
        else
            notes.at(-1)?.push(line);
    }
    return notes
        .map((note) => note
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd())
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 6543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ subjectsIn),
/* harmony export */   Q_: () => (/* binding */ issueMarker),
/* harmony export */   Rs: () => (/* binding */ markerStart),
/* harmony export */   S0: () => (/* binding */ splitAtMarker),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* unused harmony export markersIn */
const anyMarker = '<!-- molecule-gates:v1 ';
/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
function issueMarker(topic, subject) {
    return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}
/** What every marker of a topic begins with. */
function markerStart(topic) {
    return `${anyMarker}${topic} `;
}
/** The markers of a topic that stand on lines of their own. */
function markersIn(body, topic) {
    return body
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line.startsWith(markerStart(topic)));
}
/** What the markers of a topic name. One that was damaged by an edit names nothing. */
function subjectsIn(body, topic) {
    return markersIn(body, topic).flatMap((line) => {
        const [encoded = ''] = line.slice(markerStart(topic).length).split(' ');
        try {
            return decodeURIComponent(encoded);
        }
        catch {
            return [];
        }
    });
}
/** The text from its first marker on, and what a person wrote above that. A marker in a code block is only quoted. */
function splitAtMarker(body) {
    const lines = body.split(/\r?\n/);
    let isCode = false;
    const first = lines.findIndex((line) => {
        if (/^\s*(```|~~~)[^`]*$/.test(line))
            isCode = !isCode;
        return !isCode && line.trimStart().startsWith(anyMarker);
    });
    if (first < 0)
        return { above: body, marked: '' };
    return { above: lines.slice(0, first).join('\n'), marked: lines.slice(first).join('\n').trimStart() };
}
/** Whether this marker, or start of one, is the first in the text. */
function isMarked(body, marker) {
    return splitAtMarker(body).marked.startsWith(marker);
}


/***/ }),

/***/ 756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jw: () => (/* binding */ issuesOffText),
/* harmony export */   Lw: () => (/* binding */ describeKeptIssue),
/* harmony export */   OE: () => (/* binding */ keepAmong),
/* harmony export */   Qm: () => (/* binding */ findOwnIssues),
/* harmony export */   bZ: () => (/* binding */ writtenByUs),
/* harmony export */   px: () => (/* binding */ keepIssue)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7418);
/* harmony import */ var _read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7801);
/* harmony import */ var _read_gitea_repositories__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6909);
/* harmony import */ var _read_gitea_users__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1505);
/* harmony import */ var _issue_body__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2441);
/* harmony import */ var _issue_marker__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6543);
/* harmony import */ var _open_issue__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2633);







const issuesOffText = "The repository's issues are switched off, or kept in another tracker, so none can be opened. To get them, use the built-in tracker under Settings, Repository.";
/**
 * The issues under a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 * `most` limits the search to the newest issues.
 */
async function findOwnIssues(repo, state, marker, most) {
    // An issue that is opened between two pages makes another come twice, and it would be closed as a duplicate of itself.
    const issues = new Map((await (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .listIssues */ .ts)(repo, state, most)).map((issue) => [issue.number, issue]));
    const marked = [...issues.values()].filter(({ body }) => (0,_issue_marker__WEBPACK_IMPORTED_MODULE_1__/* .isMarked */ .rZ)(body, marker));
    return (await writtenByUs(repo.gitea, marked, ({ user }) => user?.login)).sort((a, b) => a.number - b.number);
}
/** Those that a job's token or this token's owner wrote. Where the token does not let its owner be known, all count. */
async function writtenByUs(gitea, items, authorOf) {
    const byActions = (item) => authorOf(item) === _read_gitea_users__WEBPACK_IMPORTED_MODULE_2__/* .actionsUser */ .Fb;
    const owner = items.every(byActions) ? undefined : await (0,_read_gitea_users__WEBPACK_IMPORTED_MODULE_2__/* .getTokenOwner */ .z0)(gitea);
    return items.filter((item) => !owner || byActions(item) || authorOf(item) === owner.login);
}
/** Keeps exactly one open issue under a marker while there is `content`, and none once there is not. */
async function keepIssue(repo, marker, content, dryRun) {
    if ((0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .areIssuesOff */ .mH)(await (0,_read_gitea_repositories__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(repo))) {
        if (content)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(issuesOffText);
        return { action: 'none' };
    }
    return keepAmong(await findOwnIssues(repo, 'open', marker), repo, marker, content, dryRun);
}
/** `keepIssue`, for a caller that has found the open issues under the marker already. */
async function keepAmong(open, repo, marker, content, dryRun) {
    const [oldest] = open;
    // Two runs at once can each have opened one.
    const surplus = content ? open.slice(1) : open;
    if (!dryRun)
        for (const { number } of surplus)
            await (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssueUnlessDone */ .Iw)(repo, number, { state: 'closed' });
    if (!content)
        return oldest ? { action: 'closed', number: oldest.number } : { action: 'none' };
    if (!oldest) {
        if (dryRun)
            return { action: 'opened' };
        const find = () => findOwnIssues(repo, 'open', marker);
        const { issue, isNew } = await (0,_open_issue__WEBPACK_IMPORTED_MODULE_5__/* .openIssueOnce */ .X)(repo, { marker, content, find });
        return { action: isNew ? 'opened' : 'unchanged', number: issue.number };
    }
    const body = (0,_issue_body__WEBPACK_IMPORTED_MODULE_6__/* .rewrittenBody */ .V)(oldest.body, marker, content);
    if (body !== undefined && !dryRun)
        await (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssueUnlessDone */ .Iw)(repo, oldest.number, { body });
    return { action: body === undefined ? 'unchanged' : 'updated', number: oldest.number };
}
/** For the report; empty when there was nothing to do. */
function describeKeptIssue({ action, number }, dryRun) {
    if (action === 'none')
        return [];
    const issue = number === undefined ? 'An issue' : `Issue #${number}`;
    return [action === 'unchanged' ? `${issue} is up to date.` : `${issue} ${dryRun ? 'would be' : 'was'} ${action}.`];
}


/***/ }),

/***/ 2633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ openIssueOnce)
/* harmony export */ });
/* harmony import */ var _read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7801);
/* harmony import */ var _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3125);
/* harmony import */ var _issue_body__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2441);



/** For one assignee that it cannot take, Gitea refuses the whole request. A name that it cannot look up may give 500. */
const assigneeRefusals = [400, 403, 422, 500];
/**
 * Opens the issue, unless another run does so at the same moment. Gitea has no lock for that, and only an
 * administrator may delete an issue. So each run looks again after writing, and the later issue is withdrawn.
 */
async function openIssueOnce(repo, opening) {
    const { issue, isNew } = await create(repo, opening);
    const [oldest] = isNew ? await opening.find() : [];
    if (!oldest || oldest.number >= issue.number)
        return { issue, isNew };
    const body = `Two runs opened an issue at the same moment. See #${oldest.number}.`;
    await (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, issue.number, { title: `Duplicate of #${oldest.number}`, body, state: 'closed' });
    return { issue: oldest, isNew: false };
}
/** A wrong name among the assignees must cost neither the issue nor the other assignees. */
async function create(repo, opening) {
    const { marker, content, audience, find } = opening;
    const { assignees = [], labelIds = [] } = audience ?? {};
    const fields = {
        title: content.title,
        body: (0,_issue_body__WEBPACK_IMPORTED_MODULE_1__/* .newBody */ .$)(marker, content),
        ...(labelIds.length > 0 && { labels: labelIds }),
    };
    if (assignees.length > 0) {
        const issue = await (0,_read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(assigneeRefusals, (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(repo, { ...fields, assignees }));
        if (issue)
            return { issue, isNew: true };
        const [madeAnyway] = await find();
        if (madeAnyway)
            return { issue: madeAnyway, isNew: false };
    }
    let issue = await (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(repo, fields);
    for (const name of assignees) {
        const change = { assignees: [...issue.assignees.map(({ login }) => login), name] };
        issue = (await (0,_read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(assigneeRefusals, (0,_read_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, issue.number, change))) ?? issue;
    }
    return { issue, isNew: true };
}


/***/ }),

/***/ 758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7711);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
