export const id = 19;
export const ids = [19];
export const modules = {

/***/ 4019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gitea/run-statuses.ts
var run_statuses = __webpack_require__(3550);
// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var gitea_statuses = __webpack_require__(5710);
// EXTERNAL MODULE: ../core/src/protection/merge.ts
var merge = __webpack_require__(9823);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/protection/patterns.ts
var patterns = __webpack_require__(7532);
// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(8018);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
// EXTERNAL MODULE: ../core/src/analysis/analysis.ts + 4 modules
var analysis_analysis = __webpack_require__(1327);
// EXTERNAL MODULE: ../core/src/rules/job-never-finishes.ts
var job_never_finishes = __webpack_require__(1131);
// EXTERNAL MODULE: ../core/src/rules/needs-never-met.ts
var needs_never_met = __webpack_require__(6058);
// EXTERNAL MODULE: ../core/src/rules/pattern-invalid.ts
var pattern_invalid = __webpack_require__(8855);
// EXTERNAL MODULE: ../core/src/rules/required-context-missing.ts
var required_context_missing = __webpack_require__(1801);
// EXTERNAL MODULE: ../core/src/rules/trigger-never-fires.ts
var trigger_never_fires = __webpack_require__(8560);
// EXTERNAL MODULE: ../core/src/rules/workflow-hidden.ts
var workflow_hidden = __webpack_require__(3187);
// EXTERNAL MODULE: ../core/src/rules/workflow-ignored.ts
var workflow_ignored = __webpack_require__(1873);
// EXTERNAL MODULE: ../core/src/subject/predict-change.ts
var predict_change = __webpack_require__(7946);
// EXTERNAL MODULE: ../core/src/subject/read-branch.ts
var read_branch = __webpack_require__(4851);
;// CONCATENATED MODULE: ./src/explain/pull-state.ts











// Asked one by one, since a waiver does not make a status appear.
const stoppingRules = [
    pattern_invalid/* patternInvalid */.m,
    required_context_missing/* requiredContextMissing */.b,
    workflow_ignored/* workflowIgnored */.G,
    workflow_hidden/* workflowHidden */.M,
    trigger_never_fires/* triggerNeverFires */.U,
    needs_never_met/* needsNeverMet */.u,
    job_never_finishes/* jobNeverFinishes */.p,
];
async function readPullState(subject, pull, statuses) {
    const [facts, mergeBase, branch] = await Promise.all([
        (0,predict_change/* readChangeFacts */.kp)(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref }),
        subject.revisions.change().then(({ base }) => subject.workflows(base)),
        (0,read_branch/* readBranch */.p)(subject),
    ]);
    const { profile, disabled = [] } = branch;
    const posters = [
        ...postersIn(facts.head, profile).filter((posted) => !isReadFromTarget(posted)),
        ...postersIn(facts.target, profile).filter(isReadFromTarget),
    ];
    const analysis = (0,analysis_analysis/* analyse */.KH)(branch);
    const audit = stoppingRules.flatMap((rule) => rule.check(analysis));
    return { profile, statuses, facts, mergeBase, posters, disabled, audit };
}
function postersIn({ workflows }, profile) {
    return workflows
        .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
        .filter(({ trigger }) => trigger.event === 'push' || trigger.event.startsWith('pull_request'));
}
function isReadFromTarget({ trigger }) {
    return trigger.event === 'pull_request_target';
}

;// CONCATENATED MODULE: ./src/explain/absent-job.ts





/** Why this pull request has no job for a pattern, where that comes of how its workflows differ from the target's. */
function whyAbsent(matcher, state) {
    const { facts, mergeBase, profile } = state;
    const posterIn = (set) => postersIn(set, profile).find((posted) => (0,contexts/* mightMatch */.$X)(matcher, posted));
    const [onTarget, atHead, atMergeBase] = [facts.target, facts.head, mergeBase].map(posterIn);
    if (atHead && isReadFromTarget(atHead)) {
        return {
            outlook: 'never',
            why: `Gitea reads a pull_request_target workflow from ${facts.targetBranch}, which does not have this job yet`,
            fix: 'merge the workflow first, and require its context afterwards',
            ...about(atHead),
        };
    }
    if (!onTarget)
        return undefined;
    if (atMergeBase)
        return removedByChange(atMergeBase, state);
    return {
        outlook: 'never',
        why: `${facts.targetBranch} gained the job ${(0,wording/* quoted */.TL)(onTarget.job.key)} after this branch left it`,
        explanation: "Gitea reads the workflows from the pull request's head, not from the result of a merge.",
        fix: `update the branch: merge ${facts.targetBranch} into it, or rebase it`,
        ...about(onTarget),
    };
}
function removedByChange(old, { facts, mergeBase, posters, profile }) {
    const { file } = old.workflow;
    const never = { outlook: 'never', ...about(old) };
    const ignored = facts.head.ignored.find((candidate) => candidate.file === file);
    if (ignored) {
        const why = `this pull request makes Gitea ignore ${file}: ${ignored.reason}`;
        return { ...never, why, fix: ignored.fix, ...ignored.place };
    }
    const { folder } = facts.head;
    if (folder !== undefined &&
        folder !== mergeBase.folder &&
        !facts.head.workflows.some(({ id }) => id === old.workflow.id)) {
        const why = `with this pull request Gitea reads ${folder}, and no longer ${mergeBase.folder}`;
        return { ...never, why, fix: `move ${file} to ${folder}` };
    }
    const before = new Set(postersIn(mergeBase, profile).map(({ context }) => context));
    const added = new Map(posters.filter(({ context }) => !before.has(context)).map((posted) => [posted.context, posted]));
    const heir = added.get((0,nearest/* nearest */.p)(old.context, added.keys()) ?? '');
    if (!heir) {
        const why = `this pull request removes the job ${(0,wording/* quoted */.TL)(old.job.key)}, or its trigger`;
        return { ...never, why, fix: "put it back, or first take the pattern out of the branch's protection" };
    }
    return {
        ...never,
        why: `this pull request takes that context away, and posts ${(0,wording/* quoted */.TL)(heir.context)}`,
        fix: `keep the old name, or have the branch require ${(0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(heir.context))} in its place`,
        related: [{ ...old.place, label: 'the job before this pull request' }],
        ...heir.place,
    };
}
function about({ context, job, place }) {
    return { context, job: job.key, ...place };
}

;// CONCATENATED MODULE: ./src/explain/cause.ts
/** A wedge of the audit, as the cause for one pull request. */
function causeFrom(wedge) {
    const { message: why, explanation, fix, file, line, excerpt, job, context } = wedge;
    return { outlook: 'never', why, explanation, fix, file, line, excerpt, job, context };
}

// EXTERNAL MODULE: ../core/src/workflows/filters.ts
var filters = __webpack_require__(4385);
// EXTERNAL MODULE: ../core/src/workflows/posted-as.ts
var posted_as = __webpack_require__(204);
// EXTERNAL MODULE: ../core/src/workflows/predict.ts
var predict = __webpack_require__(3519);
// EXTERNAL MODULE: ../core/src/workflows/triggers.ts
var triggers = __webpack_require__(1709);
;// CONCATENATED MODULE: ./src/explain/silent-job.ts







/** Why a job that this pull request has, and that could meet a pattern, has posted nothing. */
function whySilent(posted, state) {
    const about = { context: posted.context, job: posted.job.key };
    for (const obstacle of [disabled, notPushed, filtered, skipString, otherActions, crash, otherName, callEnded]) {
        const found = obstacle(posted, state);
        if (found)
            return { outlook: 'never', ...about, ...found };
    }
    if (posted.caller) {
        const why = `it is posted once the job ${(0,wording/* quoted */.TL)(posted.caller.key)} starts`;
        return { outlook: 'expected', why, ...about, ...posted.caller.place };
    }
    return {
        outlook: 'expected',
        why: `the job ${(0,wording/* quoted */.TL)(posted.job.key)} runs for this pull request`,
        explanation: 'Gitea posts a pending status within moments of the event. It starts no run for a new target branch, ' +
            "an edited title or a push with a job's token.",
        fix: 'if it does not appear, check that Actions and this workflow are switched on, and push a commit',
        ...about,
        ...posted.place,
    };
}
const disabled = ({ workflow }, state) => {
    if (!state.disabled.includes(workflow.id))
        return undefined;
    const fix = "enable it on the repository's Actions page, then push a commit";
    return { why: `${workflow.file} is disabled`, fix, ...workflow.place };
};
const notPushed = ({ trigger }, { facts }) => {
    if (trigger.event !== 'push' || facts.push)
        return undefined;
    return {
        why: 'it is posted for a push to this repository, and this pull request comes from a fork',
        fix: 'push the branch to this repository, or run the job on pull_request and require that context',
        ...trigger.place,
    };
};
function verdictOn({ trigger }, action, { facts, profile }) {
    const event = trigger.event === 'push' && facts.push ? { kind: 'push', ...facts.push } : undefined;
    return (0,triggers/* judgeTrigger */.YX)(trigger, event ?? { kind: 'pull', action, ...facts }, profile);
}
const headActions = ['opened', 'synchronize'];
const filtered = (posted, state) => {
    const verdicts = headActions.map((action) => verdictOn(posted, action, state));
    const [filter] = verdicts.flatMap((verdict) => (verdict.outcome === 'filtered' ? verdict.blame : []));
    if (!filter)
        return undefined;
    const { profile } = state;
    const explanation = profile.filteredWorkflowsPostSkipped
        ? `Gitea ${profile.version} posts "skipped" in its place only if it was required at the time, so another push gets that.`
        : `Gitea ${profile.version} posts nothing for a filtered workflow.`;
    return { ...blame(filter, posted.trigger.event === 'push', state), explanation, ...filter.place };
};
function blame(filter, isPush, { facts }) {
    const key = `\`${filter.key}\``;
    if (!triggers/* filterKeys */.X2[isPush ? 'push' : 'pull'].includes(filter.key)) {
        return { why: `Gitea knows no filter ${key} here, so the trigger never fires`, fix: 'correct or remove that key' };
    }
    if ((0,filters/* isPathFilter */.MV)(filter)) {
        const files = (isPush ? facts.push?.changedFiles : facts.changedFiles) ?? [];
        const change = isPush ? 'the head commit' : 'this pull request';
        return {
            why: `the filter ${key} keeps out ${change}, which changes ${(0,wording/* listed */.KE)(files) || 'no file'}`,
            fix: 'remove the filter, in this pull request if you like, and skip the steps inside the job',
        };
    }
    const branch = isPush ? `a push to ${facts.headBranch}` : `a pull request into ${facts.targetBranch}`;
    const fix = isPush ? "require the job's (pull_request) context, or widen the filter" : 'widen or remove the filter';
    return { why: `the filter ${key} keeps out ${branch}`, fix };
}
const skipString = ({ trigger }, { facts }) => {
    const inMessage = (0,predict/* skipStringIn */.yi)(facts.message);
    const inTitle = trigger.event === 'push' ? undefined : (0,predict/* skipStringIn */.yi)(facts.title);
    if (inTitle) {
        const fix = 'take it out of the title, then push a commit without it';
        return { why: `the title holds ${inTitle}`, fix, ...trigger.place };
    }
    const fix = 'push a commit without it; an empty one will do';
    return inMessage ? { why: `the head commit's message holds ${inMessage}`, fix, ...trigger.place } : undefined;
};
const otherActions = (posted, state) => {
    const { trigger } = posted;
    const lacking = headActions.filter((action) => verdictOn(posted, action, state).outcome !== 'runs');
    if (lacking.length === 0)
        return undefined;
    const types = trigger.filters.find(({ key }) => key === 'types');
    if (trigger.event.startsWith('pull_request_review') || !types) {
        const fix = 'submit a review of this commit, or run the job on pull_request and require that context';
        return { why: `it is posted only for ${trigger.event}`, fix, ...trigger.place };
    }
    const why = `\`types\` leaves out ${(0,wording/* listed */.KE)(lacking)}, and no listed event has happened to this commit`;
    return { why, fix: `add ${(0,wording/* listed */.KE)(lacking)} to \`types\`, and push`, ...types.place };
};
const crash = ({ trigger }, { facts, profile }) => {
    if ((0,predict_change/* predictChange */.Ay)(facts, 'opened', profile).some((predicted) => predicted.trigger === trigger))
        return undefined;
    const file = [...facts.head.ignored, ...facts.target.ignored].find(({ crashesEvent }) => crashesEvent);
    return (file && {
        why: `Gitea starts no run while it crashes on ${file.file}: ${file.reason}`,
        fix: file.fix,
        ...file.place,
    });
};
/** The name was undecided, and the job has posted under one that the pattern does not match. */
const otherName = (posted, { statuses }) => {
    const named = posted.certain && statuses.find(({ context }) => (0,posted_as/* isPostedAs */.y)(posted, context));
    const fix = 'give the job a fixed name, and require that';
    return named && { why: `${posted.undecided}, and came out as ${(0,wording/* quoted */.TL)(named.context)}`, fix, ...posted.place };
};
const callEnded = ({ caller, trigger }, { posters, statuses }) => {
    const ofCaller = posters.filter((posted) => posted.job === caller && posted.trigger === trigger);
    const rows = statuses.filter(({ context }) => ofCaller.some((posted) => (0,posted_as/* isPostedAs */.y)(posted, context)));
    if (!caller || rows.length === 0 || rows.some((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'pending'))
        return undefined;
    const why = `the job ${(0,wording/* quoted */.TL)(caller.key)} ended without calling its workflow`;
    return { why, fix: "mend what kept it from running, or require the calling job's context", ...caller.place };
};

;// CONCATENATED MODULE: ./src/explain/missing.ts





/** Whether a pattern that no status matches is still to be met, and why. One job that will post is enough. */
function whyMissing(pattern, state) {
    const matcher = (0,patterns/* compilePattern */.E)(pattern, state.profile);
    if ('invalid' in matcher)
        return fromAudit(pattern, state);
    const causes = state.posters
        .filter((posted) => (0,contexts/* mightMatch */.$X)(matcher, posted))
        .sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'))
        .map((posted) => whySilent(posted, state));
    return (causes.find(({ outlook }) => outlook !== 'never') ??
        causes[0] ??
        whyAbsent(matcher, state) ??
        fromAudit(pattern, state));
}
/** No job posts it here or on the target, so the cause is the same for every pull request. */
function fromAudit(pattern, { audit }) {
    const findings = audit.filter((finding) => finding.pattern === pattern);
    const wedge = findings.find(({ kind }) => kind === 'wedge');
    if (wedge)
        return causeFrom(wedge);
    return {
        outlook: 'external',
        why: 'no job posts it, so something else must',
        explanation: findings.find(({ severity }) => severity === 'note')?.explanation,
        fix: 'if it does not appear, look at the service or the step that posts it',
    };
}

// EXTERNAL MODULE: ../core/src/analysis/job-graph.ts
var job_graph = __webpack_require__(188);
;// CONCATENATED MODULE: ./src/explain/waiting.ts





const neverFinishing = ['job-never-finishes', 'needs-never-met'];
function posterOf({ context }, { posters }) {
    return posters.find((posted) => posted.context === context) ?? posters.find((posted) => (0,posted_as/* isPostedAs */.y)(posted, context));
}
/** The statuses of the jobs that a job needs. */
function statusesOfNeeds({ job, trigger }, { posters, statuses }) {
    const needed = posters.filter((other) => other.trigger === trigger && job.needs.some(({ key }) => key === other.job.key));
    return statuses.filter(({ context }) => needed.some((other) => (0,posted_as/* isPostedAs */.y)(other, context)));
}
/** What a pending status waits for. */
function whyPending(status, state) {
    const posted = posterOf(status, state);
    const words = status.description ? `it says ${(0,wording/* quoted */.TL)(status.description)}` : 'it gives no reason';
    if (!posted)
        return { outlook: 'external', why: words };
    const about = { job: posted.job.key, ...posted.place };
    const hang = hangOf(posted, state);
    if (hang)
        return causeFrom(hang);
    const unfinished = statusesOfNeeds(posted, state).filter((need) => (0,run_statuses/* resultOf */.Bg)(need) === 'pending');
    if (unfinished.length > 0) {
        return {
            outlook: 'expected',
            why: `it waits for ${(0,wording/* listed */.KE)(unfinished.map(({ context }) => (0,wording/* quoted */.TL)(context)))}`,
            ...about,
        };
    }
    if (!mayAwaitApproval(status, posted, state))
        return { outlook: 'expected', why: words, ...about };
    const isCertain = !state.profile.honoursConcurrency || !(posted.workflow.concurrency ?? posted.job.concurrency);
    return {
        outlook: 'expected',
        why: `the run from this fork waits for approval${isCertain ? '' : ', or for its concurrency group'}`,
        fix: "have someone with write access approve it on the run's page",
        ...about,
    };
}
/** The wedge that keeps this job, or one that it waits for, from ever starting. */
function hangOf({ job, workflow, context }, { audit }) {
    const hangs = audit.filter(({ rule, kind, file }) => kind === 'wedge' && file === workflow.file && neverFinishing.includes(rule));
    const awaited = hangs.length > 0 ? [job, ...new job_graph/* JobGraph */.A(workflow).before(job)] : [];
    return hangs.find((hang) => hang.context === context || awaited.some(({ key }) => key === hang.job));
}
function mayAwaitApproval({ description }, { job, trigger }, { facts }) {
    const isBlocked = description === 'Blocked by required conditions' && job.needs.length === 0;
    return isBlocked && !facts.push && trigger.event !== 'pull_request_target';
}

;// CONCATENATED MODULE: ./src/explain/checks.ts





/** From 1.27 a context can have a row for each workflow file, and Gitea counts them all, so the gravest goes last. */
function decideOnRows(protection, rows, profile) {
    const gravity = ({ state }) => ['passed', 'pending', 'failed'].indexOf((0,merge/* judgeState */.d)(state, profile));
    const ordered = profile.sharedContextsOverwrite ? rows : rows.toSorted((a, b) => gravity(a) - gravity(b));
    return (0,merge/* decideMerge */.j)(protection, ordered, profile);
}
function explainCheck(result, state, linkOf) {
    const { pattern, matches } = result;
    if (result.state === 'dropped') {
        return { ...result, findings: state.audit.filter((found) => found.pattern === pattern).map(dropped) };
    }
    if (result.state === 'missing') {
        const cause = whyMissing(pattern, state);
        return { ...result, outlook: cause.outlook, findings: [{ ...missing(pattern, cause), pattern }] };
    }
    const open = matches.filter((row) => (0,merge/* judgeState */.d)(row.state, state.profile) === 'pending');
    const causes = new Map(open.map((row) => [row, whyPending(row, state)]));
    const findings = matches.flatMap((row, index) => {
        const cause = causes.get(row);
        const counts = index === 0 || !state.profile.judgesFirstMatchOnly || result.state !== 'passed';
        const finding = cause ? pending(row, cause) : finished(row, state);
        const told = finding && !counts && finding.rule !== 'check-skipped' ? overlooked(row, pattern, state) : finding;
        return told ? [{ ...told, context: row.context, pattern, url: linkOf(row) }] : [];
    });
    const isStuck = [...causes.values()].some(({ outlook }) => outlook === 'never');
    return { ...result, outlook: result.state === 'pending' ? (isStuck ? 'never' : 'expected') : undefined, findings };
}
function dropped({ kind, message, explanation, fix, pattern }) {
    return {
        rule: 'check-dropped',
        severity: kind === 'wedge' ? 'error' : 'warning',
        message,
        explanation,
        fix,
        pattern,
    };
}
function missing(pattern, { outlook, why, ...rest }) {
    return outlook === 'never'
        ? {
            ...rest,
            rule: 'check-never-posted',
            severity: 'error',
            message: `${(0,wording/* quoted */.TL)(pattern)} will never be posted: ${why}`,
        }
        : { ...rest, rule: 'check-to-come', severity: 'warning', message: `${(0,wording/* quoted */.TL)(pattern)} is still to come: ${why}` };
}
function pending({ context }, { outlook, why, ...rest }) {
    return outlook === 'never'
        ? {
            ...rest,
            rule: 'check-never-finishes',
            severity: 'error',
            message: `${(0,wording/* quoted */.TL)(context)} will stay pending: ${why}`,
        }
        : { ...rest, rule: 'check-pending', severity: 'warning', message: `${(0,wording/* quoted */.TL)(context)} is pending: ${why}` };
}
function finished(row, state) {
    const posted = posterOf(row, state);
    const about = posted && { job: posted.job.key, ...posted.place };
    const result = (0,run_statuses/* resultOf */.Bg)(row);
    if ((0,merge/* judgeState */.d)(row.state, state.profile) === 'failed') {
        const isCancelled = result === 'cancelled';
        return {
            rule: 'check-failed',
            severity: 'error',
            message: `${(0,wording/* quoted */.TL)(row.context)} ${isCancelled ? 'was cancelled' : 'failed'}`,
            quote: row.description ? [row.description] : undefined,
            fix: isCancelled ? 'run it again' : 'mend the failure and push, or run it again',
            ...about,
        };
    }
    if (result !== 'skipped')
        return undefined;
    const explanation = posted && whySkipped(row, statusesOfNeeds(posted, state), posted.job.condition?.text);
    const message = `${(0,wording/* quoted */.TL)(row.context)} passes, but it was only skipped`;
    return { rule: 'check-skipped', severity: 'warning', message, explanation, ...about };
}
function whySkipped({ targetUrl }, needs, condition) {
    if (targetUrl === '')
        return 'A filter kept its workflow from running.';
    const unmet = needs.filter((need) => (0,run_statuses/* resultOf */.Bg)(need) !== 'success').map(({ context }) => (0,wording/* quoted */.TL)(context));
    if (unmet.length > 0)
        return `It needs ${(0,wording/* listed */.KE)(unmet)}, which did not succeed.`;
    return condition && `Its \`if\` was false: ${condition}`;
}
function overlooked({ context, state: word }, pattern, { profile }) {
    return {
        rule: 'check-overlooked',
        severity: 'warning',
        message: `${(0,wording/* quoted */.TL)(context)} is in the state ${word}, and may not stop the merge`,
        explanation: `Gitea ${profile.version} judges ${(0,wording/* quoted */.TL)(pattern)} by its first match alone, in no fixed order.`,
        fix: 'require each context by its own name',
    };
}

// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
;// CONCATENATED MODULE: ./src/explain/outcome.ts



const conclusions = {
    passing: 'pass',
    waiting: 'do not let it merge yet',
    blocked: 'block the merge',
};
function outcomeOf(explanation) {
    const { pull, allowed, checks, statuses } = explanation;
    // A status that several patterns match is told of once.
    const ofChecks = (0,group_by/* uniqueBy */.p)(checks.flatMap(({ findings }) => findings), ({ message }) => message);
    const findings = [...ofChecks, ...beyondChecks(explanation)];
    const state = allowed ? 'passing' : findings.some(({ severity }) => severity === 'error') ? 'blocked' : 'waiting';
    return {
        findings,
        lines: (0,wording/* aligned */.b6)(checks.flatMap(rowsOf)),
        summary: checks.length === 0
            ? `${pull.base.ref} requires no status of #${pull.number}`
            : `The checks of #${pull.number} ${conclusions[state]}: ${pull.base.ref} requires ${(0,wording/* counted */.hS)(checks.length, 'pattern')}`,
        checked: { patterns: checks.length, statuses: statuses.length },
        details: {
            pull: pull.number,
            head: pull.head.sha,
            state,
            patterns: checks.map(({ pattern, state, outlook, matches }) => ({
                pattern,
                state,
                outlook,
                matches: matches.map((row) => ({ context: row.context, state: stateOf(row) })),
            })),
        },
    };
}
function stateOf(row) {
    const result = (0,run_statuses/* resultOf */.Bg)(row);
    return result === 'skipped' || result === 'cancelled' ? result : row.state;
}
function rowsOf({ pattern, state, outlook, matches }) {
    const isOnlySkipped = state === 'passed' && matches.every((row) => stateOf(row) === 'skipped');
    const remark = outlook === 'never' ? ', for good' : state === 'missing' ? ', still to come' : '';
    const isItsOwnMatch = matches.length === 1 && matches[0]?.context === pattern;
    return [
        [isOnlySkipped ? 'skipped' : state + remark, pattern],
        ...(isItsOwnMatch ? [] : matches.map((row) => [`  ${stateOf(row)}`, `  ${row.context}`])),
    ];
}
function beyondChecks({ pull, checks, statuses }) {
    const required = new Set(checks.flatMap(({ matches }) => matches.map(({ context }) => context)));
    const red = statuses.filter((row) => !required.has(row.context) && (0,run_statuses/* resultOf */.Bg)(row) === 'failure');
    const findings = [];
    if (red.length > 0) {
        const message = `${(0,wording/* listed */.KE)(red.map(({ context }) => (0,wording/* quoted */.TL)(context)))} failed, but no pattern requires that`;
        findings.push({ rule: 'failure-not-required', severity: 'note', message });
    }
    const obstacle = pull.state === 'open' ? 'has a conflict, is a draft, or is still being checked for conflicts' : 'is closed';
    if (pull.state !== 'open' || !pull.mergeable) {
        const message = `#${pull.number} ${pull.merged ? "is already merged; its checks are judged by today's protection" : obstacle}`;
        findings.push({ rule: 'pull-not-mergeable', severity: pull.merged ? 'note' : 'warning', message });
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/explain/gate.ts







const gate = (0,define_gate/* defineGate */.p)({
    name: 'explain',
    summary: "Tells why a pull request's status checks let it merge or do not, and what to do.",
    example: 'gates explain 123',
    reads: ['server', 'workflows', 'require'],
    argument: 'pull',
    inputs: {},
    async run({ subject }) {
        const pull = await subject.pull();
        if (!pull)
            throw new errors/* UsageError */.eb('Which pull request? Give its number: gates explain 123.');
        const repo = await subject.requireRepo();
        const [profile, protection, statuses] = await Promise.all([
            subject.profile(),
            subject.protection().then(async (known) => known ?? (await subject.serverBranch()).protection),
            (0,gitea_statuses/* listLatestStatuses */.m6)(repo, pull.head.sha),
        ]);
        const { allowed, patterns } = decideOnRows(protection, statuses, profile);
        const state = await readPullState(subject, pull, statuses);
        const linkOf = (status) => {
            const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
            return address && (0,run_statuses/* jobPageUrl */.sL)(repo, address);
        };
        return outcomeOf({
            pull,
            allowed,
            statuses,
            checks: patterns.map((result) => explainCheck(result, state, linkOf)),
        });
    },
});


/***/ }),

/***/ 3550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   bj: () => (/* binding */ jobAddressOf),
/* harmony export */   sL: () => (/* binding */ jobPageUrl)
/* harmony export */ });
/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
function jobAddressOf(status, repo) {
    const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
    return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}
function jobPageUrl(repo, { run, job }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}
/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
function resultOf({ state, description }) {
    if (state === 'skipped' || (state === 'success' && description === 'Has been skipped'))
        return 'skipped';
    if (state === 'success')
        return 'success';
    if (state !== 'failure' && state !== 'error')
        return 'pending';
    return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}


/***/ }),

/***/ 5710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);


const status = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    context: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    target_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    creator: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
})));
// The answer's own `state` and `total_count` describe one page only.
const combined = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), statuses: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ statuses }) => statuses));
/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
async function listLatestStatuses(repo, sha) {
    return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}
/** Every status that was ever posted on the commit, in the order of posting. */
async function listStatusHistory(repo, sha) {
    // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
    const query = { sort: 'highestindex' };
    return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status), { query }));
}
function postStatus(repo, sha, { targetUrl, context, state, description }) {
    return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, status);
}
function inPostingOrder(statuses) {
    return statuses.sort((a, b) => a.id - b.id);
}


/***/ }),

/***/ 9823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ judgeState),
/* harmony export */   j: () => (/* binding */ decideMerge)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4949);
/* harmony import */ var _patterns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7532);
/* harmony import */ var _protection__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5196);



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
    // Up to 1.24 a state that Gitea does not know blocks nothing, but neither can it carry this verdict alone.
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


/***/ }),

/***/ 2573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ judgeDormant)
/* harmony export */ });
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9468);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5716);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6589);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66);




/** A wedge where a pattern waits for what never runs, a hole where only a wildcard covered it, else `harmless`. */
function judgeDormant(analysis, cause, harmless) {
    const postedFor = (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G)((requirement) => new Set(analysis.runningPostersOf(requirement).map(({ context }) => context)));
    return analysis.dormant
        .filter((dormant) => dormant.cause === cause)
        .flatMap((dormant) => {
        const common = { message: dormant.problem, fix: dormant.fix, ...dormant.place };
        const harm = harmOf(dormant, analysis, postedFor);
        return harm.length > 0 ? harm.map((found) => ({ ...common, ...found })) : [{ ...common, severity: harmless }];
    });
}
function harmOf(dormant, analysis, postedFor) {
    const { branch, profile } = analysis;
    if (dormant.crashesEvent && dormant.contexts?.length !== 0 && analysis.requirements.length > 0) {
        const explanation = `Gitea ${profile.version} crashes on this file, and drops the other workflows of the event with it.`;
        return [{ severity: 'error', explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .wedge */ .JF)(analysis, 'gets no checks') }];
    }
    const harms = analysis.requirements
        .filter((requirement) => requirement.dormant.includes(dormant) && !requirement.external)
        .flatMap((requirement) => {
        const { pattern, matcher } = requirement;
        const meant = dormant.contexts?.filter(({ context }) => matcher.matches(context));
        const stillPosted = postedFor(requirement);
        const isStuck = (0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .isUnmet */ ._i)(requirement);
        const lost = isStuck
            ? meant?.[0]
            : meant?.find(({ context, trigger }) => !stillPosted.has(context) && (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .runsForSomePull */ .TV)(trigger, analysis));
        if (!isStuck && !lost && (meant || matcher.literal !== undefined))
            return [];
        const about = { severity: 'error', pattern, job: lost?.job.key, context: lost?.context };
        const skips = dormant.filtersOut && analysis.filteredPostsSkipped;
        if (isStuck && !skips) {
            return [
                {
                    ...about,
                    explanation: `${branch} requires "${pattern}", which nothing else posts.`,
                    ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .wedge */ .JF)(analysis, 'can never merge'),
                },
            ];
        }
        const explanation = isStuck
            ? `${branch} requires "${pattern}", and Gitea ${profile.version} posts it as skipped, which passes.`
            : `Other jobs meet the required "${pattern}", so nothing shows that these never run.`;
        return [{ ...about, explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .hole */ .fk)(analysis, { jobs: lost ? [lost.job] : [] }) }];
    });
    const wedges = harms.filter(({ kind }) => kind === 'wedge');
    return wedges.length > 0 ? wedges : harms.slice(0, 1);
}


/***/ }),

/***/ 1131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ jobNeverFinishes)
/* harmony export */ });
/* harmony import */ var _analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(608);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6589);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);




const jobNeverFinishes = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('job-never-finishes', (analysis) => {
    const { profile, branch } = analysis;
    const found = analysis.runs().flatMap(({ graph, trigger, moment, posters }) => graph.order.flatMap((job) => {
        const succeeded = (0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .afterNeeds */ .yN)(new Map(graph.needsOf(job).map(({ key }) => [key, 'success'])));
        if (!job.condition ||
            !(0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .hangsOnCancelled */ .Uo)(job, { ...succeeded, github: (0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .githubAt */ .z6)(trigger, moment, branch) }, profile))
            return [];
        const common = {
            message: `Gitea ${profile.version} never starts ${job.key}, because its if calls cancelled()`,
            fix: 'write "if: always()"',
            ...job.condition.place,
            job: job.key,
        };
        // The crash also holds up every other job of the run that is still waiting for its needs.
        const finishedBefore = graph.before(job);
        const stuck = posters.find((poster) => poster.job.needs.length > 0 && !finishedBefore.has(poster.job) && analysis.requirementsOf(poster).length > 0);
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
                ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [trigger] }),
            },
        ];
    }));
    const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .p)(errorsFirst, ({ file, line }) => `${file}:${line}`);
});


/***/ }),

/***/ 6058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ needsNeverMet)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1327);
/* harmony import */ var _analysis_simulate_run__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5514);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6589);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3753);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);







const needsNeverMet = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('needs-never-met', (analysis) => {
    const isJudged = (run) => Number(run.posters.some((poster) => analysis.requirementsOf(poster).length > 0));
    const runs = (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)([...analysis.runs()].sort((a, b) => isJudged(b) - isJudged(a)), ({ graph }) => graph);
    return runs.flatMap((run) => [
        ...cycleIn(run, analysis),
        ...run.graph.workflow.jobs.flatMap((job) => job.needs.filter(({ key }) => !run.graph.has(key)).map((need) => unknownNeed(job, need, run, analysis))),
    ]);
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
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [run.trigger] }),
    };
}
function cycleIn(run, analysis) {
    const { graph } = run;
    const ordered = new Set(graph.order);
    const before = (0,_once__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G)((job) => graph.before(job));
    const cyclic = graph.workflow.jobs.filter((job) => !ordered.has(job) && before(job).has(job));
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(cyclic, (job) => cyclic.find((other) => before(job).has(other) && before(other).has(job))).flatMap((job) => {
        const closing = graph.needsOf(job).find((need) => need === job || before(need).has(job));
        const need = job.needs.find(({ key }) => key === closing?.key);
        const message = `${job.key} needs ${closing === job ? 'itself' : `${closing?.key}, which in turn waits for ${job.key}`}`;
        return need
            ? [waiting(job, run, analysis, { message, fix: 'remove one of the needs that close the circle' }, need)]
            : [];
    });
}
function unknownNeed(job, need, run, analysis) {
    const { graph } = run;
    const others = graph.workflow.jobs.filter((other) => other !== job);
    const meantKey = (0,_nearest__WEBPACK_IMPORTED_MODULE_4__/* .likelyMeant */ .S)(need.key, others.map(({ key }) => key));
    const found = {
        message: `${job.key} needs ${need.key}, which is no job of this workflow`,
        fix: meantKey ? `write "${meantKey}"` : 'remove it from needs',
    };
    if ((0,_analysis_simulate_run__WEBPACK_IMPORTED_MODULE_5__/* .waitsForNothing */ .Lj)(job, { graph, profile: analysis.profile }))
        return waiting(job, run, analysis, found, need);
    const common = {
        ...found,
        explanation: 'Gitea passes over the name, and starts the job when another job of the run ends.',
        ...need.place,
        job: job.key,
    };
    const meant = others.find(({ key }) => key === meantKey);
    const escape = meant &&
        (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .isRequired */ .gx)(job, analysis) &&
        analysis.escapeOf({ jobs: [meant] }, graph.workflow.triggers
            .flatMap((trigger) => analysis.runsStartedBy(trigger))
            .filter((each) => each.graph === graph));
    return escape && !escape.unsure
        ? { ...common, severity: 'error', ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .holeOf */ .CL)(analysis, escape) }
        : { ...common, severity: 'warning' };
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

/***/ 8560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ triggerNeverFires)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const triggerNeverFires = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('trigger-never-fires', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'trigger', 'warning'));


/***/ }),

/***/ 3187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ workflowHidden)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const workflowHidden = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('workflow-hidden', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'hidden', 'warning'));


/***/ }),

/***/ 1873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workflowIgnored)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const workflowIgnored = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('workflow-ignored', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'ignored', 'warning'));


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

/***/ 7946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ predictChange),
/* harmony export */   FH: () => (/* binding */ hangsOnCall),
/* harmony export */   Nw: () => (/* binding */ certainContexts),
/* harmony export */   kp: () => (/* binding */ readChangeFacts)
/* harmony export */ });
/* harmony import */ var _gitea_commits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8052);
/* harmony import */ var _gitea_pulls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5678);
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7668);
/* harmony import */ var _sources_git__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3434);
/* harmony import */ var _workflows_filters__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4385);
/* harmony import */ var _workflows_predict__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3519);






/** Reads the subject's change. Its push is taken for the branch's first, which filters judge by the tip commit alone. */
async function readChangeFacts(subject, { targetBranch, headBranch }) {
    const { revisions, settings } = subject;
    const [change, profile, pull] = await Promise.all([revisions.change(), subject.profile(), subject.pull()]);
    const isPushed = !pull || !((0,_gitea_pulls__WEBPACK_IMPORTED_MODULE_0__/* .isFromFork */ .ty)(pull) || pull.head.ref.startsWith('refs/pull/'));
    const [head, target, message, pullFiles, pushFiles] = await Promise.all([
        subject.workflows(change.head),
        subject.workflows(change.target),
        revisions.commits.message(change.head),
        changedPaths((0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .pullDiffStart */ .Te)(profile) === 'target-tip' ? change.target : change.base, change.head),
        isPushed ? pathsOfCommit(subject, change.head) : undefined,
    ]);
    return {
        head,
        target,
        targetBranch,
        headBranch,
        message,
        title: settings.title ?? pull?.title,
        changedFiles: pullFiles,
        push: pushFiles && { branch: headBranch, changedFiles: pushFiles },
    };
}
/** The contexts on the head once its branch is pushed and its pull request has had this action. */
function predictChange(facts, action, profile) {
    const { push, head: workflows, message, required } = facts;
    return [
        ...(push ? (0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .predictPush */ .SB)({ ...push, workflows, message, required }, profile) : []),
        ...(0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .predictPull */ .f9)({ ...facts, action }, profile),
    ];
}
/**
 * The contexts of the runs that must have started on the head of an open pull request, whichever of these actions
 * brought it. A later push is judged by the commits that it held, which nothing records, so a path filter leaves it open.
 */
function certainContexts(facts, actions, profile) {
    const [first = [], ...others] = actions.map((action) => predictChange(facts, action, profile).filter((posted) => !posted.filtered && !hangsOnCall(posted, facts)));
    const startedByOthers = others.map((contexts) => new Set(contexts.map(({ trigger }) => trigger)));
    return first
        .filter(({ trigger }) => startedByOthers.every((started) => started.has(trigger)))
        .filter(({ trigger }) => trigger.event !== 'push' || !trigger.filters.some(_workflows_filters__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV));
}
/** Whether the run that posts a context starts with a call that could not be looked up: if it fails, there is no run. */
function hangsOnCall({ workflow, filtered }, { head, target }) {
    const open = [...head.undecided, ...target.undecided].map(({ place }) => place);
    return !filtered && workflow.jobs.some(({ needs, uses }) => needs.length === 0 && uses && open.includes(uses.place));
}
async function changedPaths(before, after) {
    return (await (0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_3__/* .changedFiles */ .Y)(before, after)).map(({ path }) => path);
}
async function pathsOfCommit(subject, commit) {
    const [parent, ...merged] = await parentsOf(subject, commit);
    if (merged.length > 0)
        return [];
    if (parent === undefined)
        return ((await commit.list('')) ?? []).map(({ path }) => path);
    return changedPaths(await subject.revisions.commits.open(parent), commit);
}
async function parentsOf(subject, { commit }) {
    const { dir } = subject.settings;
    // The object itself names its parents, also where a shallow checkout hides them from the log.
    const header = dir && (await (0,_sources_git__WEBPACK_IMPORTED_MODULE_4__/* .askGit */ .gG)(dir, ['cat-file', 'commit', commit]))?.split('\n\n')[0];
    return (header?.match(/(?<=^parent )\w+$/gm) ??
        (header ? [] : (await (0,_gitea_commits__WEBPACK_IMPORTED_MODULE_5__/* .getCommit */ .kO)(await subject.requireRepo(), commit)).parents));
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


/***/ }),

/***/ 204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isPostedAs)
/* harmony export */ });
/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
function isPostedAs({ context, certain }, name) {
    return name === context || (certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end));
}


/***/ }),

/***/ 3519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SB: () => (/* binding */ predictPush),
/* harmony export */   Te: () => (/* binding */ pullDiffStart),
/* harmony export */   f9: () => (/* binding */ predictPull),
/* harmony export */   yi: () => (/* binding */ skipStringIn)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4949);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7532);
/* harmony import */ var _contexts__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8018);
/* harmony import */ var _triggers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1709);
/* harmony import */ var _workflow__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1957);





const skipStrings = ['[skip ci]', '[ci skip]', '[no ci]', '[skip actions]', '[actions skip]'];
/** The actions whose runs post on every release, and that a skip string stops. */
const mainActions = ['opened', 'reopened', 'synchronize', 'edited', 'closed'];
/** The string in a commit's message or a pull request's title that stops every workflow, if there is one. */
function skipStringIn(...texts) {
    return skipStrings.find((skip) => texts.some((text) => text?.includes(skip)));
}
/**
 * What a pull request's head is compared with to get the files that its path filters see.
 * A push is compared with the branch's previous tip, and the first push of a branch with its tip's parent.
 */
function pullDiffStart(profile) {
    return profile.twoDotPullDiff ? 'target-tip' : 'merge-base';
}
/** The contexts that a push posts on its tip. */
function predictPush(push, profile) {
    if (skipStringIn(push.message))
        return [];
    const name = push.tag ?? push.branch;
    const [type, folder] = push.tag === undefined ? ['branch', 'heads'] : ['tag', 'tags'];
    const facts = { ref: `refs/${folder}/${name}`, ref_name: name, ref_type: type, head_ref: '', base_ref: '' };
    return predict([{ set: push.workflows, event: 'push' }], { ...push, kind: 'push' }, facts, push.required, profile);
}
/** The contexts that one event of a pull request posts on its head, beside those of the head's push. */
function predictPull(pull, profile) {
    const isSilent = mainActions.includes(pull.action)
        ? skipStringIn(pull.message, pull.title)
        : !profile.labelEventsPostStatuses;
    if (isSilent)
        return [];
    const facts = { base_ref: pull.targetBranch, ...(pull.headBranch !== undefined && { head_ref: pull.headBranch }) };
    const sources = [
        { set: pull.head, event: 'pull_request' },
        { set: pull.target, event: 'pull_request_target' },
    ];
    return predict(sources, { ...pull, kind: 'pull' }, facts, pull.required, profile);
}
function predict(sources, event, facts, required = [], profile) {
    if (profile.readsJobsAtDetection && sources.some(({ set }) => set.ignored.some((file) => file.crashesEvent)))
        return [];
    const matchers = required
        .map((pattern) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .E)(pattern, profile))
        .filter((matcher) => 'matches' in matcher);
    const predicted = [];
    for (const { read, workflow, trigger } of sources.flatMap(({ set, event: name }) => triggersIn(set, name))) {
        const { outcome } = (0,_triggers__WEBPACK_IMPORTED_MODULE_1__/* .judgeTrigger */ .YX)(trigger, event, profile);
        if (outcome === 'runs') {
            // Runs are created file by file, so a crash spares only the files before it.
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read) && read.crashesEvent)
                break;
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read))
                continue;
            predicted.push((0,_contexts__WEBPACK_IMPORTED_MODULE_3__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, facts).map((posted) => ({ ...posted, filtered: false })));
        }
        else if (outcome === 'filtered' && profile.filteredWorkflowsPostSkipped) {
            const skipped = (0,_contexts__WEBPACK_IMPORTED_MODULE_3__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, null).filter(({ context, caller }) => !caller && matchers.some((matcher) => matcher.matches(context)));
            predicted.push(skipped.map((posted) => ({ ...posted, filtered: true })));
        }
    }
    return predicted.flat();
}
/** The triggers for one event that Gitea gets as far as matching, in its order. */
function triggersIn(set, event) {
    return [...set.workflows, ...set.ignored.filter((file) => file.crashesEvent ?? file.refusedAtRun)]
        .sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_4__/* .compareBytes */ .Xo)(left.file, right.file))
        .flatMap((read) => {
        const workflow = (0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read) ? read.workflow : read;
        if (!workflow)
            return [];
        return workflow.triggers
            .filter((trigger) => trigger.event === event)
            .map((trigger) => ({ read, workflow, trigger }));
    });
}


/***/ })

};
