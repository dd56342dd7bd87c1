export const id = 2443;
export const ids = [2443];
export const modules = {

/***/ 9777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ declinedFinding),
/* harmony export */   W: () => (/* binding */ findingsOf)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3534);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7044);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);


/** What the plan could not do, and the wedges and holes that are left after it. */
function findingsOf({ plan, pull }) {
    const left = plan.analyses.flatMap((analysis) => (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__/* .withRemedies */ .N)((0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_1__/* .audit */ .s)(analysis).findings.filter(({ kind }) => kind), analysis).map((finding) => plan.analyses.length > 1 ? { ...finding, message: `on \`${analysis.branch}\`: ${finding.message}` } : finding));
    return [
        ...plan.blockers.map(blockerFinding),
        ...plan.declined.map(declinedFinding),
        ...(pull?.outdated.map((outdated) => outdatedFinding(outdated, pull.number)) ?? []),
        ...left,
    ];
}
function blockerFinding({ message, file, line, excerpt, pattern }) {
    return {
        rule: 'protect-would-block',
        severity: 'error',
        message: 'the status checks stay off, because the patterns that the rule still holds would block good pull requests',
        explanation: `With the checks on, ${message}.`,
        fix: 'if no job posts the pattern, run `gates protect --prune`; otherwise fix the workflow first',
        file,
        line,
        excerpt,
        pattern,
    };
}
function declinedFinding({ action, pattern, why, obstacle, place, isDemanded }) {
    if (action === 'remove') {
        return {
            rule: 'protect-not-removed',
            severity: 'warning',
            message: `${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(pattern)} stays in the list, although ${why}`,
            explanation: `It is not removed, because ${obstacle}.`,
            pattern,
        };
    }
    return {
        rule: 'protect-not-added',
        severity: isDemanded ? 'error' : 'warning',
        message: `${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(pattern)} is not added, although ${why}`,
        explanation: `It is left out, because ${obstacle}.`,
        fix: `let the job run for every pull request and run \`gates protect\` again, or mark the job \`# bp-exempt: <reason>\``,
        pattern,
        ...place,
    };
}
function outdatedFinding({ pull, lacks }, first) {
    return {
        rule: 'protect-pull-outdated',
        severity: 'warning',
        message: `#${pull.number} must be updated, because its workflows do not post ${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(lacks.map(_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL))}`,
        fix: `merge #${first}, then update #${pull.number} from \`${pull.base.ref}\``,
        subject: `#${pull.number}`,
        url: pull.html_url || undefined,
    };
}


/***/ }),

/***/ 6859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fs: () => (/* binding */ changesOf),
  UH: () => (/* binding */ isSameProtection),
  nj: () => (/* binding */ planProtection)
});

// EXTERNAL MODULE: ../core/src/audit/analysis/summary-jobs.ts
var summary_jobs = __webpack_require__(1995);
// EXTERNAL MODULE: ../core/src/audit/analysis/directive-jobs.ts
var directive_jobs = __webpack_require__(2492);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
;// CONCATENATED MODULE: ./src/protect/directives.ts


/** Requires the jobs that say `# bp-required: yes`. Summary jobs go first, because each may stand for others. */
function followDirectives(draft) {
    draft.add(draft.trials().flatMap((trial) => stepsFor(trial, summary_jobs/* isSummary */.RT)));
    draft.add(draft.trials().flatMap((trial) => stepsFor(trial, (job) => !(0,summary_jobs/* isSummary */.RT)(job))));
}
function stepsFor(trial, isDue) {
    const { analysis } = trial;
    const doubtful = new Set(analysis.requirements.flatMap((requirement) => requirement.doubtful));
    return (0,directive_jobs/* directiveJobs */.e)(analysis).flatMap(({ job, posters }) => {
        const { directive } = job;
        if (directive?.kind !== 'required' || !isDue(job) || trial.isBehindSummary(job))
            return [];
        return posters
            .filter((poster) => analysis.requirementsOf(poster).length === 0 && !doubtful.has(poster))
            .map((poster) => ({
            pattern: (0,contexts/* patternOf */.Id)(poster),
            why: `\`${job.key}\` says \`bp-required: yes\``,
            place: directive.place,
            isDemanded: true,
        }));
    });
}

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ./src/protect/trial.ts
var trial = __webpack_require__(2247);
;// CONCATENATED MODULE: ./src/protect/draft.ts


/** The list of one rule while it is worked out. It takes only steps that do no harm on any of the rule's branches. */
class Draft {
    branches;
    start;
    veto;
    patterns;
    /** Why each pattern was added or removed. */
    reasons = new Map();
    declined = new Map();
    /** An empty list with the checks on means that every status must pass. */
    requiresEverything;
    known = new Map();
    constructor(branches, start, veto) {
        this.branches = branches;
        this.start = start;
        this.veto = veto;
        this.patterns = start.patterns;
        this.requiresEverything = start.checksEnabled && start.patterns.length === 0;
    }
    /** Each branch under a list. The checks count as switched on once there is a pattern. */
    trials(patterns = this.patterns) {
        const key = JSON.stringify(patterns);
        const protection = patterns.length > 0 ? { protected: true, checksEnabled: true, patterns } : this.start;
        const trials = this.known.get(key) ?? this.branches.map((facts) => new trial/* Trial */.z(facts, protection));
        this.known.set(key, trials);
        return trials;
    }
    /** One audit judges all the steps together. They are tried one by one only if a wedge names none of them. */
    add(wanted) {
        const steps = (0,group_by/* uniqueBy */.p)(wanted, ({ pattern }) => pattern).filter(({ pattern }) => !this.requires(pattern));
        const [first] = steps;
        if (!first)
            return;
        const next = [
            ...(this.requires('*') && this.patterns.length === 0 ? ['*'] : this.patterns),
            ...steps.map(({ pattern }) => pattern),
        ];
        const fit = steps.filter((step) => !this.decline('add', step, this.obstacleToAdding(step.pattern, next)));
        if (fit.length < steps.length)
            return this.add(fit);
        const wedge = this.compare(next, (after, before) => after.beyond(before, 'wedge')[0]?.message);
        if (wedge && steps.length > 1)
            return steps.forEach((step) => this.add([step]));
        if (!this.decline('add', first, wedge))
            this.take(next, steps);
    }
    remove(unwanted) {
        const steps = unwanted.filter(({ pattern }) => this.patterns.includes(pattern));
        const fit = steps.filter((step) => !this.decline('remove', step, this.veto?.('remove', step.pattern)));
        const [first] = fit;
        if (!first)
            return;
        const next = this.patterns.filter((listed) => !fit.some(({ pattern }) => pattern === listed));
        const obstacle = this.obstacleToRemoving(next);
        if (obstacle && fit.length > 1)
            return fit.forEach((step) => this.remove([step]));
        if (!this.decline('remove', first, obstacle))
            this.take(next, fit);
    }
    requires(pattern) {
        return this.patterns.includes(pattern) || (this.requiresEverything && pattern === '*');
    }
    /** Notes that a step was not taken, if there is an obstacle, and tells whether there is one. */
    decline(action, step, obstacle) {
        if (obstacle === undefined)
            return false;
        if (!this.declined.get(step.pattern)?.isDemanded)
            this.declined.set(step.pattern, { ...step, action, obstacle });
        return true;
    }
    take(patterns, steps) {
        this.patterns = patterns;
        if (this.requiresEverything)
            this.reasons.set('*', 'the empty list meant that every check must pass');
        for (const { pattern, why } of steps) {
            this.reasons.set(pattern, why);
            this.declined.delete(pattern);
        }
    }
    obstacleToAdding(pattern, next) {
        const profile = this.branches[0]?.profile;
        if (this.requiresEverything && profile?.judgesFirstMatchOnly) {
            return `the empty list makes every check count, and on ${profile.title} no list of patterns does that`;
        }
        return (this.veto?.('add', pattern) ??
            this.compare(next, (trial) => {
                const { status, reason } = trial.statusOf(pattern) ?? {};
                if (!trial.posts(pattern))
                    return 'no job is known to post it for a pull request';
                return status === 'wedge' ? `it would block good pull requests: ${reason}` : undefined;
            }));
    }
    obstacleToRemoving(next) {
        if (next.length === 0)
            return 'the list would be empty';
        if (this.requiresEverything && !next.includes('*'))
            return 'the empty list meant that every check must pass';
        return this.compare(next, (after, before) => {
            const [job] = after.unguardedSince(before);
            if (job)
                return `the job \`${job.key}\` could then fail without stopping a merge`;
            return [...after.beyond(before, 'hole'), ...after.beyond(before, 'wedge')][0]?.message;
        });
    }
    /** The first objection on any branch to the step from the present list to the next. */
    compare(next, object) {
        const present = this.trials();
        for (const [index, after] of this.trials(next).entries()) {
            const objection = object(after, present[index] ?? after);
            if (objection)
                return this.branches.length > 1 ? `on \`${after.analysis.branch}\`, ${objection}` : objection;
        }
        return undefined;
    }
}

// EXTERNAL MODULE: ../core/src/audit/known/bots.ts
var bots = __webpack_require__(2033);
;// CONCATENATED MODULE: ./src/protect/own-checks.ts


/**
 * Requires the repository's own checks of pull requests, for a rule that requires nothing yet. A summary job stands
 * for the jobs that it needs if it is sound. Otherwise they are required themselves.
 */
function proposeOwnChecks(draft) {
    const checks = draft.trials().flatMap(({ analysis }) => ownChecks(analysis));
    const outermost = checks.filter(({ isSummedUp }) => !isSummedUp);
    const trials = draft.trials([...draft.patterns, ...outermost.map(({ pattern }) => pattern)]);
    const leaks = ({ job, pattern }) => (0,summary_jobs/* isSummary */.RT)(job) && trials.some((trial) => trial.statusOf(pattern)?.status === 'hole');
    draft.add(outermost.filter((check) => !leaks(check)));
    const isCovered = (job) => draft.trials().some((trial) => trial.isBehindSummary(job));
    draft.add(checks.filter(({ job, isSummedUp }) => isSummedUp && !(0,summary_jobs/* isSummary */.RT)(job) && !isCovered(job)));
}
/** Workflows on `pull_request_target` do not run the pull request's code. A called job's result is also its caller's. */
function ownChecks(analysis) {
    const runs = analysis.runs().filter(({ trigger, caller }) => trigger.event === 'pull_request' && !caller);
    return runs.flatMap((run) => {
        const posters = run.posters.filter(({ job }) => isMeantToBlock(job, run.graph.workflow) && run.fates().get(job)?.result !== 'skipped');
        const summedUp = run.graph.before(...posters.map(({ job }) => job).filter(summary_jobs/* isSummary */.RT));
        return posters.map((poster) => ({
            pattern: (0,contexts/* patternOf */.Id)(poster),
            why: `\`${poster.job.key}\` ${(0,summary_jobs/* isSummary */.RT)(poster.job) ? 'is the summary job of its workflow' : 'checks pull requests'}`,
            place: poster.place,
            job: poster.job,
            isSummedUp: summedUp.has(poster.job),
        }));
    });
}
function isMeantToBlock(job, workflow) {
    const { directive, continueOnError, environment } = job;
    if (directive && directive.kind !== 'malformed')
        return directive.kind === 'required';
    return (0,summary_jobs/* isSummary */.RT)(job) || !(continueOnError?.masks || environment || (0,bots/* isBot */.w)(job, workflow));
}

// EXTERNAL MODULE: ../core/src/audit/remedies/with-remedies.ts + 1 modules
var with_remedies = __webpack_require__(3534);
// EXTERNAL MODULE: ../core/src/audit/audit.ts
var audit = __webpack_require__(7044);
;// CONCATENATED MODULE: ./src/protect/remedies.ts

/** Takes the remedies that change only patterns. Without `prune`, only what a safe one adds. */
function followRemedies(draft, prune) {
    const chosen = draft.trials().flatMap((trial) => (0,with_remedies/* withRemedies */.N)((0,audit/* audit */.s)(trial.analysis).findings, trial.analysis).flatMap((finding) => {
        const patterns = choose(finding, trial, prune)?.patterns;
        return patterns ? [{ ...patterns, why: finding.message }] : [];
    }));
    draft.add(chosen.flatMap(({ add, why }) => add.map((pattern) => ({ pattern, why }))));
    if (!prune)
        return;
    for (const { add, remove, why } of chosen) {
        if (add.every((pattern) => draft.requires(pattern)))
            draft.remove(remove.map((pattern) => ({ pattern, why })));
    }
}
function choose({ remedies = [], kind }, trial, prune) {
    const own = remedies.filter(({ edits, patterns }) => patterns && !edits?.length);
    const safe = own.find((remedy) => remedy.safe);
    if (safe || !prune || !kind)
        return safe;
    // To stop requiring a job that exists is the user's decision. So is passing over a better remedy in the files.
    return own.find((remedy) => {
        const { add = [], remove = [] } = remedy.patterns ?? {};
        const replacesDead = remove.length > 0 && remove.every((pattern) => trial.isDead(pattern));
        return add.length > 0 && (replacesDead || remedy === remedies[0]);
    });
}

// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/changed-contexts.ts
var changed_contexts = __webpack_require__(8715);
// EXTERNAL MODULE: ../core/src/audit/analysis/successors.ts
var analysis_successors = __webpack_require__(1179);
;// CONCATENATED MODULE: ./src/protect/renames.ts


function postersOf(pattern, facts) {
    const protection = { protected: true, checksEnabled: true, patterns: [pattern] };
    return (0,analyse/* analyse */.K)({ ...facts, protection }).requirements[0]?.posters ?? [];
}
/** A pull request that is behind its target must not undo what the target has changed since. */
function vetoIfBehind({ number, base, tip }) {
    return (action, pattern) => {
        const [wasPosted, isPosted] = [base, tip].map((facts) => postersOf(pattern, facts).length > 0);
        if (wasPosted === isPosted || isPosted !== (action === 'remove'))
            return undefined;
        return `\`${tip.branch}\` has ${isPosted ? 'gained' : 'lost'} that job since #${number} branched from it, so update #${number} first`;
    };
}
/** Moves each pattern whose job the pull request renames to the job's new contexts. */
function followRenames(draft, { number, base }) {
    const [head] = draft.trials();
    if (!head)
        return;
    const before = (0,analyse/* analyse */.K)(base);
    const [gone, gained] = [(0,changed_contexts/* contextsOnlyIn */.E)(before, head.analysis), (0,changed_contexts/* contextsOnlyIn */.E)(head.analysis, before)];
    for (const pattern of draft.patterns.filter((listed) => head.isDead(listed))) {
        const successors = postersOf(pattern, base).map((old) => (0,analysis_successors/* successorsOf */.L)(old, gone, gained));
        if (successors.length === 0 || successors.some((contexts) => contexts.length === 0))
            continue;
        const why = `#${number} renames the job`;
        const steps = successors.flat().map((poster) => ({ pattern: (0,contexts/* patternOf */.Id)(poster), why, place: poster.place }));
        draft.add(steps);
        if (steps.every((step) => draft.requires(step.pattern)))
            draft.remove([{ pattern, why }]);
    }
}

;// CONCATENATED MODULE: ./src/protect/plan.ts






const noRule = { protected: false, checksEnabled: false, patterns: [] };
/** A remedy can uncover the next fault, but no real chain is this long. */
const mostPasses = 10;
/** Works out the required patterns of one protection rule. It reads and writes nothing, and never adds a wedge. */
function planProtection({ branches, protection: before = noRule, prune = false, pull }) {
    const veto = pull && vetoIfBehind(pull);
    const draft = new Draft(branches, before, veto);
    if (pull)
        followRenames(draft, pull);
    // This comes first, because a job with a directive would otherwise be the only one that is required.
    if (before.patterns.length === 0 ? !before.checksEnabled : prune && isAllDead(draft))
        proposeOwnChecks(draft);
    for (let pass = 0, last; pass < mostPasses && last !== draft.patterns; pass++) {
        last = draft.patterns;
        followDirectives(draft);
        if (before.checksEnabled || draft.patterns.length > 0)
            followRemedies(draft, prune);
        if (prune)
            dropDeadPatterns(draft);
    }
    const today = branches.map((facts) => new trial/* Trial */.z(facts, before));
    const blockers = before.checksEnabled
        ? []
        : draft.trials().flatMap((trial, index) => trial.beyond(today[index] ?? trial, 'wedge'));
    const isUnchanged = blockers.length > 0 || draft.patterns.length === 0;
    return {
        before,
        after: isUnchanged ? before : { protected: true, checksEnabled: true, patterns: draft.patterns },
        reasons: draft.reasons,
        declined: [...draft.declined.values()],
        prunable: prune ? [] : deadPatterns(draft).filter((pattern) => !veto?.('remove', pattern)),
        blockers,
        analyses: (isUnchanged ? today : draft.trials()).map(({ analysis }) => analysis),
    };
}
function deadPatterns(draft) {
    return draft.patterns.filter((pattern) => draft.trials().every((trial) => trial.isDead(pattern)));
}
/** If no pattern would be left, the repository's own checks take their place. */
function isAllDead(draft) {
    return deadPatterns(draft).length === draft.patterns.length;
}
function dropDeadPatterns(draft) {
    draft.remove(deadPatterns(draft).map((pattern) => ({ pattern, why: 'nothing can post it' })));
}
function isSameProtection(a, b) {
    return (JSON.stringify([a.protected, a.checksEnabled, a.patterns]) ===
        JSON.stringify([b.protected, b.checksEnabled, b.patterns]));
}
function changesOf({ before, after }) {
    return {
        added: after.patterns.filter((pattern) => !before.patterns.includes(pattern)),
        removed: before.patterns.filter((pattern) => !after.patterns.includes(pattern)),
    };
}


/***/ }),

/***/ 2247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ Trial)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7174);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2611);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9424);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1995);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1778);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(980);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9466);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6154);



/** One branch as it would be under a list of patterns. It is audited in memory, when that is first asked for. */
class Trial {
    analysis;
    constructor(facts, protection) {
        this.analysis = (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)({ ...facts, protection });
    }
    /** Before waivers: a wedge that someone has waived still blocks pull requests. */
    findings = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const findings = (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_2__/* .judgeAll */ .T)(this.analysis);
        const crash = findings.find(({ doubt }) => doubt?.kind === 'rule-failed');
        if (crash)
            throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`The plan could not be checked, so nothing was changed: ${crash.message}`);
        return findings;
    });
    statuses = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => new Map((0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__/* .requirementStatuses */ .K)(this.analysis, this.findings()).map((status) => [status.pattern, status])));
    escaping = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => new Set(this.analysis.escapes().flatMap(({ failure }) => failure.jobs)));
    statusOf(pattern) {
        return this.statuses().get(pattern);
    }
    /** The wedges or the holes that the same branch does not have under another list. */
    beyond(earlier, kind) {
        const ofKind = (trial) => trial.findings().filter((finding) => finding.kind === kind);
        const known = new Set(ofKind(earlier).map(_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .T));
        return ofKind(this).filter((finding) => !known.has((0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .T)(finding)));
    }
    /** Whether an ordinary pull request gets a context that this pattern of the list matches. */
    posts(pattern) {
        const requirement = this.requirementOf(pattern);
        return (!!requirement &&
            this.analysis.runningPostersOf(requirement).some((poster) => !poster.undecided || (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_6__/* .patternOf */ .Id)(poster) === pattern));
    }
    /**
     * Whether nothing can post this pattern of the list. One that another system may post is not dead. Nor is one whose
     * workflow is only switched off or broken, because removing it would hide that fault.
     */
    isDead(pattern) {
        const requirement = this.requirementOf(pattern);
        if (!requirement)
            return !this.analysis.external?.includes(pattern);
        return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__/* .isUnmet */ ._i)(requirement) && requirement.dormant.length === 0 && this.statusOf(pattern)?.status === 'wedge';
    }
    /** Whether a required summary job is certain to turn red when this job fails. */
    isBehindSummary(job) {
        const isGate = (later) => (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__/* .isSummary */ .RT)(later) && (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(later, this.analysis);
        return this.runsOf(job).some(({ graph }) => [...graph.after(job)].some(isGate)) && !this.escaping().has(job);
    }
    /** The jobs that another list requires, and whose failure would stop no merge under this one. */
    unguardedSince(earlier) {
        const jobs = new Set(this.analysis.contexts.map(({ job }) => job));
        return [...jobs].filter((job) => job.directive?.kind !== 'exempt' &&
            (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(job, earlier.analysis) &&
            !(0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(job, this.analysis) &&
            this.analysis.escapeOf({ jobs: [job] }, this.runsOf(job)));
    }
    requirementOf(pattern) {
        return this.analysis.requirements.find((requirement) => requirement.pattern === pattern);
    }
    runsOf(job) {
        return this.analysis.runs().filter(({ graph }) => graph.workflow.jobs.includes(job));
    }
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


/***/ })

};
