export const id = 2074;
export const ids = [2074,5858];
export const modules = {

/***/ 2074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var gate_inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var gitea_statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/audit/analysis/own-statuses.ts
var own_statuses = __webpack_require__(1925);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/protection/merge.ts
var merge = __webpack_require__(1333);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
// EXTERNAL MODULE: ../core/src/audit/rules/pattern-invalid.ts
var pattern_invalid = __webpack_require__(7147);
// EXTERNAL MODULE: ../core/src/audit/rules/required-context-missing.ts + 1 modules
var required_context_missing = __webpack_require__(1547);
// EXTERNAL MODULE: ../core/src/audit/rules/workflow-ignored.ts
var workflow_ignored = __webpack_require__(5269);
// EXTERNAL MODULE: ../core/src/audit/rules/workflow-hidden.ts
var workflow_hidden = __webpack_require__(8631);
// EXTERNAL MODULE: ../core/src/audit/rules/trigger-never-fires.ts
var trigger_never_fires = __webpack_require__(6460);
// EXTERNAL MODULE: ../core/src/audit/rules/needs-never-met.ts
var needs_never_met = __webpack_require__(2542);
// EXTERNAL MODULE: ../core/src/audit/rules/job-never-finishes.ts
var job_never_finishes = __webpack_require__(1727);
// EXTERNAL MODULE: ../core/src/audit/rules/runner-missing.ts
var runner_missing = __webpack_require__(1860);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/audit/analysis/runner-labels.ts
var runner_labels = __webpack_require__(1072);
// EXTERNAL MODULE: ../core/src/base/problems.ts
var problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/timeline.ts
var gitea_timeline = __webpack_require__(3818);
// EXTERNAL MODULE: ../core/src/audit/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(7008);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ./src/explain/other-pulls.ts





/** Each costs a few requests, so only the newest are read. */
const mostPulls = 30;
/** For each of these patterns, the newest other open pull request into the same branch that posts it. */
async function findJobsElsewhere(subject, own, unmet) {
    if (unmet.length === 0)
        return new Map();
    const [profile, open] = await Promise.all([subject.profile(), (0,pulls/* listOpenPulls */.jg)(await subject.requireRepo())]);
    const others = open
        .filter(({ number, base }) => number !== own.number && base.ref === own.base.ref)
        .sort((a, b) => b.number - a.number)
        .slice(0, mostPulls);
    const posted = await Promise.all(others.map(async (pull) => {
        const { workflows } = await (0,workflow_reader/* workflowsOf */.I)(subject).at(await subject.revisions.commits.open(pull.head.sha));
        const posters = workflows.flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile));
        return posters.filter(({ trigger }) => (0,ordinary_pull/* concernsPulls */.S4)(trigger)).map((poster) => ({ pull, poster }));
    }));
    const all = posted.flat();
    return new Map(unmet.flatMap(({ pattern, matcher }) => {
        const found = all.find(({ poster }) => matcher.matches(poster.context));
        return found ? [[pattern, found]] : [];
    }));
}

// EXTERNAL MODULE: ../core/src/read/workflows/read-change.ts
var read_change = __webpack_require__(3378);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: ../core/src/read/workflows/runner-reader.ts + 1 modules
var runner_reader = __webpack_require__(1795);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/tasks.ts
var gitea_tasks = __webpack_require__(5083);
// EXTERNAL MODULE: ../core/src/read/gitea/jobs.ts
var jobs = __webpack_require__(7633);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __webpack_require__(2757);
;// CONCATENATED MODULE: ./src/explain/job-progress.ts



const stages = {
    waiting: 'blocked',
    queued: 'queued',
    in_progress: 'running',
    completed: 'ended',
};
const endedTasks = ['success', 'failure', 'cancelled', 'skipped'];
const mostPagesOfTasks = 10;
/** By the id of each pending status of which the server tells more. */
async function readJobProgress(repo, sha, pending) {
    // The routes depend on the server's own release, whichever one is being judged for.
    const { profile } = (0,profile_profile/* resolveProfile */.m)(await repo.gitea.version());
    const history = (0,once/* once */.Oo)(() => (0,gitea_statuses/* listStatusHistory */.j1)(repo, sha));
    const tasks = (0,once/* once */.Oo)(async () => {
        // No task of this commit is older than its first status.
        const since = Date.parse((await history())[0]?.createdAt ?? '');
        let pages = 0;
        const isEnough = (_, oldest) => ++pages === mostPagesOfTasks || Date.parse(oldest.createdAt) < since;
        return (0,second_look/* unlessRefusedTwice */.T)([401, 403, 404], () => new gitea_tasks/* TaskList */._(repo).ofCommit(sha, isEnough));
    });
    const isOfJob = (row) => row.creator === undefined && (0,run_statuses/* jobAddressOf */.bj)(row, repo) !== undefined;
    const progressOf = async (status) => {
        const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
        if (!address || !isOfJob(status)) {
            const own = (await history()).findLast((row) => row.context === status.context && isOfJob(row));
            return own && (0,run_statuses/* resultOf */.Bg)(own) !== 'pending' && own.id < status.id ? { stage: 'overwritten' } : undefined;
        }
        if (profile.targetUrlEndsInJobId) {
            const job = await (0,second_look/* unlessRefusedTwice */.T)([401, 403, 404], () => (0,jobs/* getJob */.a)(repo, address.job));
            const stage = job?.run_id === address.run ? stages[job.status] : undefined;
            return stage && { stage, labels: job?.labels };
        }
        const task = (profile.hasActionTasksApi ? await tasks() : undefined)?.find(({ run, name }) => run === address.run && status.context.includes(`/ ${name} (`));
        // A task that ended before the status was posted is an earlier attempt.
        const hasEnded = task && endedTasks.includes(task.status) && Date.parse(task.updatedAt) >= Date.parse(status.createdAt);
        return hasEnded ? { stage: 'ended' } : task?.status === 'running' ? { stage: 'running' } : undefined;
    };
    const found = await Promise.all(pending.map(async (status) => [status.id, await progressOf(status)]));
    const progress = new Map(found.flatMap(([id, each]) => (each ? [[id, each]] : [])));
    if (![...progress.values()].some(({ stage }) => stage === 'ended'))
        return progress;
    // A job that has ended only now has posted its result meanwhile.
    const stillLatest = new Set((await (0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha)).map(({ id }) => id));
    return new Map([...progress].filter(([id]) => stillLatest.has(id)));
}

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
    runner_missing/* runnerMissing */.N,
];
async function readPullState(subject, pull, statuses, required) {
    const repo = await subject.requireRepo();
    const isWaiting = required.some(({ matches }) => matches.some((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'pending'));
    const pending = isWaiting ? statuses.filter((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'pending') : [];
    const lacksRun = required.some(({ state, matches }) => state === 'missing' || matches.some(isStandIn));
    const [facts, mergeBase, branch, timeline = [], progress, some] = await Promise.all([
        (0,read_change/* readChangeFacts */.k)(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref }),
        subject.revisions.change().then(({ base }) => (0,workflow_reader/* workflowsOf */.I)(subject).at(base)),
        (0,read_branch/* readBranch */.p)(subject),
        lacksRun ? (0,second_look/* unlessRefusedTwice */.T)([403], () => (0,gitea_timeline/* listTimeline */.gO)(repo, pull.number, () => true)) : [],
        readJobProgress(repo, pull.head.sha, pending),
        isWaiting ? (0,runner_reader/* runnersOf */.r)(subject).some() : [],
    ]);
    const { profile, disabled = [], actionsOff = false, caveats = [] } = branch;
    const posters = [
        ...postersIn(facts.head, profile).filter((posted) => !isReadFromTarget(posted)),
        ...postersIn(facts.target, profile).filter(isReadFromTarget),
    ];
    const analysis = (0,analyse/* analyse */.K)(branch);
    const audit = stoppingRules.flatMap((rule) => rule.check(analysis));
    const known = [...statuses, ...postersIn(facts.target, profile)];
    const unmet = analysis.requirements.filter((requirement) => (0,requirements/* isUnmet */._i)(requirement) &&
        requirement.dormant.length === 0 &&
        !known.some(({ context }) => requirement.matcher.matches(context)));
    // The verdict does not depend on the other pull requests, so one that cannot be read costs only this hint.
    const elsewhere = (await new problems/* Problems */.Z().unlessUnchecked(findJobsElsewhere(subject, pull, unmet))) ?? new Map();
    const runners = { all: (0,runner_labels/* knownRunners */.xj)(branch), some };
    return {
        pull,
        profile,
        statuses,
        facts,
        mergeBase,
        posters,
        disabled,
        actionsOff,
        timeline,
        progress,
        runners,
        audit,
        elsewhere,
        caveats,
    };
}
function postersIn({ workflows }, profile) {
    return workflows
        .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
        .filter(({ trigger }) => trigger.event === 'push' || trigger.event.startsWith('pull_request'));
}
function isReadFromTarget({ trigger }) {
    return trigger.event === 'pull_request_target';
}
/** The `skipped` that the server posts in place of a filtered workflow's job. */
function isStandIn(status) {
    return (0,run_statuses/* resultOf */.Bg)(status) === 'skipped' && status.targetUrl === '';
}

;// CONCATENATED MODULE: ./src/explain/absent-job.ts




/** Why this pull request has no job for a pattern, where the cause is that its workflows differ from the target's. */
function whyAbsent(matcher, state) {
    const { facts, mergeBase, profile } = state;
    const posterIn = (set) => postersIn(set, profile).find((posted) => (0,contexts/* mightMatch */.$X)(matcher, posted));
    const [onTarget, atHead, atMergeBase] = [facts.target, facts.head, mergeBase].map(posterIn);
    if (atHead && isReadFromTarget(atHead)) {
        return {
            outlook: 'never',
            why: `${profile.product} reads a pull_request_target workflow from ${facts.targetBranch}, which does not have this job yet`,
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
        why: `${facts.targetBranch} got the job ${(0,wording/* quoted */.TL)(onTarget.job.key)} after this branch was created from it`,
        explanation: `${profile.product} reads the workflows from the pull request's head, not from the result of a merge.`,
        fix: `update the branch: merge ${facts.targetBranch} into it, or rebase it`,
        ...about(onTarget),
    };
}
function removedByChange(old, { facts, mergeBase, posters, profile }) {
    const { file } = old.workflow;
    const never = { outlook: 'never', ...about(old) };
    const ignored = facts.head.ignored.find((candidate) => candidate.file === file);
    if (ignored) {
        const why = `this pull request makes ${profile.product} ignore ${file}: ${ignored.reason}`;
        return { ...never, why, fix: ignored.fix, ...ignored.place };
    }
    const { folder } = facts.head;
    if (folder !== undefined &&
        folder !== mergeBase.folder &&
        !facts.head.workflows.some(({ id }) => id === old.workflow.id)) {
        const why = `with this pull request ${profile.product} reads ${folder}, and no longer ${mergeBase.folder}`;
        return { ...never, why, fix: `move ${file} to ${folder}` };
    }
    const before = new Set(postersIn(mergeBase, profile).map(({ context }) => context));
    const added = new Map(posters.filter(({ context }) => !before.has(context)).map((posted) => [posted.context, posted]));
    const replacement = added.get((0,nearest/* nearest */.p)(old.context, added.keys()) ?? '');
    if (!replacement) {
        const why = `this pull request removes the job ${(0,wording/* quoted */.TL)(old.job.key)}, or its trigger`;
        return { ...never, why, fix: "put it back, or first take the pattern out of the branch's protection" };
    }
    return {
        ...never,
        why: `this pull request removes that context, and posts ${(0,wording/* quoted */.TL)(replacement.context)}`,
        fix: `keep the old name, or have the branch require ${(0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(replacement.context))} in its place`,
        related: [{ ...old.place, label: 'the job before this pull request' }],
        ...replacement.place,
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

// EXTERNAL MODULE: ../core/src/model/workflows/posted-as.ts
var posted_as = __webpack_require__(4774);
// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var triggers = __webpack_require__(8419);
// EXTERNAL MODULE: ../core/src/model/pulls/pull-events.ts
var pull_events = __webpack_require__(729);
// EXTERNAL MODULE: ../core/src/model/workflows/filters.ts
var filters = __webpack_require__(3571);
// EXTERNAL MODULE: ../core/src/model/workflows/predict.ts
var predict = __webpack_require__(2653);
// EXTERNAL MODULE: ../core/src/model/workflows/predict-change.ts
var predict_change = __webpack_require__(8590);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
;// CONCATENATED MODULE: ./src/explain/no-event.ts



/** A change of the target is only an `edited` event, so a workflow that the earlier target kept out has not run since. */
function afterNewTarget(posted, { timeline, facts, profile }) {
    const { trigger } = posted;
    if (!(0,triggers/* isPullTrigger */.Ug)(trigger) || (0,triggers/* firesOnAction */.tE)(trigger, 'edited', profile))
        return undefined;
    const wasKeptOut = (targetBranch) => isReadFromTarget(posted) ||
        trigger.filters.some(filters/* isPathFilter */.MV) ||
        (0,triggers/* judgeTrigger */.YX)(trigger, { ...facts, kind: 'pull', action: 'opened', targetBranch }, profile).outcome === 'filtered';
    const change = timeline.findLast(({ type, old_ref: old }) => type === 'change_target_branch' && old !== facts.targetBranch && wasKeptOut(old));
    return (change && {
        why: `the target was changed from ${change.old_ref} to ${facts.targetBranch}, which starts no run`,
        explanation: `The workflow did not run for ${change.old_ref}. A new target starts only workflows that have \`edited\` under \`types\`.`,
        fix: wayOut(posted, 'push a commit', profile),
        ...trigger.place,
    });
}
function runsForThisPull({ trigger }, { facts, profile }) {
    return (0,triggers/* judgeTrigger */.YX)(trigger, { ...facts, kind: 'pull', action: 'opened' }, profile).outcome === 'runs';
}
/** Nothing that a job's token does starts a run. */
function byJobToken(posted, { timeline, pull, profile }) {
    const pushes = timeline.filter(({ type }) => type === 'pull_push');
    // The first entry is written when the pull request is opened, in the name of whoever opens it.
    const isPushed = pushes.length > 1;
    const actor = isPushed ? pushes.at(-1)?.user : pull.user?.login;
    if (actor !== users/* actionsUser */.Fb || (!isPushed && posted.trigger.event === 'push'))
        return undefined;
    return {
        why: `${isPushed ? 'the head was pushed' : 'the pull request was opened'} with a job's token, which starts no run`,
        explanation: `To prevent this, give the job that ${isPushed ? 'pushes' : 'opens pull requests'} the token of a user.`,
        fix: wayOut(posted, 'push a commit yourself', profile),
        ...posted.place,
    };
}
function wayOut({ trigger }, push, profile) {
    const reopen = (0,triggers/* firesOnAction */.tE)(trigger, 'reopened', profile) ? 'close the pull request and open it again, or ' : '';
    return `${reopen}${push}; an empty commit is enough`;
}

;// CONCATENATED MODULE: ./src/explain/silent-job.ts




/** Why a job that this pull request has, and that could meet a pattern, has posted nothing. */
function whySilent(posted, state) {
    const about = { context: posted.context, job: posted.job.key };
    for (const findCause of [
        switchedOff,
        disabled,
        notPushed,
        filtered,
        skipString,
        otherActions,
        crash,
        otherName,
        callEnded,
        notStarted,
    ]) {
        const found = findCause(posted, state);
        if (found)
            return { outlook: 'never', ...about, ...found };
    }
    if (posted.job.deferred) {
        const why = `the job ${(0,wording/* quoted */.TL)(posted.job.key)} gets its name from the jobs that it needs, and posts only once they have ended`;
        const fix = 'if they have ended, it was skipped or got another name: require a summary job that needs it instead';
        return { outlook: 'expected', why, fix, ...about, ...posted.place };
    }
    if (posted.caller) {
        const why = `it is posted once the job ${(0,wording/* quoted */.TL)(posted.caller.key)} starts`;
        return { outlook: 'expected', why, ...about, ...posted.caller.place };
    }
    return {
        outlook: 'expected',
        why: `the job ${(0,wording/* quoted */.TL)(posted.job.key)} runs for this pull request`,
        explanation: `${state.profile.product} posts a pending status within moments of the event. It starts no run for a new target branch, ` +
            "an edited title or a push with a job's token.",
        fix: 'if it does not appear, check that Actions and this workflow are switched on, and push a commit',
        ...about,
        ...posted.place,
    };
}
const switchedOff = (_, { actionsOff }) => {
    const fix = 'enable Actions under Settings, Repository, then push a commit';
    return actionsOff ? { why: 'Actions is switched off in this repository', fix } : undefined;
};
/** No event has started the job's workflow. A status of another of its jobs shows that one has. */
const notStarted = (posted, state) => {
    const ofRun = state.posters.filter(({ trigger }) => trigger === posted.trigger);
    const hasStarted = state.statuses.some(({ context }) => ofRun.some((other) => (0,posted_as/* isPostedAs */.y)(other, context)));
    return hasStarted ? undefined : (byJobToken(posted, state) ?? afterNewTarget(posted, state));
};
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
        fix: 'push the branch to this repository, or run the job on `pull_request` and require that context',
        ...trigger.place,
    };
};
function verdictOn({ trigger }, action, { facts, profile }) {
    const event = trigger.event === 'push' && facts.push ? { kind: 'push', ...facts.push } : undefined;
    return (0,triggers/* judgeTrigger */.YX)(trigger, event ?? { kind: 'pull', action, ...facts }, profile);
}
const filtered = (posted, state) => {
    const verdicts = pull_events/* headTypes */.uM.map((action) => verdictOn(posted, action, state));
    const [filter] = verdicts.flatMap((verdict) => (verdict.outcome === 'filtered' ? verdict.blame : []));
    if (!filter)
        return undefined;
    const { profile } = state;
    const explanation = profile.filteredWorkflowsPostSkipped
        ? `${profile.title} posts "skipped" in its place only if it was required at the time, so push again to get that status.`
        : `${profile.title} posts nothing for a filtered workflow.`;
    return { ...blame(filter, posted.trigger.event === 'push', state), explanation, ...filter.place };
};
function blame(filter, isPush, { facts, profile }) {
    const key = `\`${filter.key}\``;
    if (!triggers/* filterKeys */.X2[isPush ? 'push' : 'pull'].includes(filter.key)) {
        return {
            why: `${profile.product} has no filter ${key} here, so the trigger never fires`,
            fix: 'correct or remove that key',
        };
    }
    if ((0,filters/* isPathFilter */.MV)(filter)) {
        const files = (isPush ? facts.push?.changedFiles : facts.changedFiles) ?? [];
        const change = isPush ? 'the head commit' : 'this pull request';
        return {
            why: `the filter ${key} excludes ${change}, which changes ${(0,wording/* listed */.KE)(files) || 'no file'}`,
            fix: 'remove the filter, in this pull request if you like, and skip the steps inside the job',
        };
    }
    const branch = isPush ? `a push to ${facts.headBranch}` : `a pull request into ${facts.targetBranch}`;
    const fix = isPush ? "require the job's (pull_request) context, or widen the filter" : 'widen or remove the filter';
    return { why: `the filter ${key} excludes ${branch}`, fix };
}
const skipString = ({ trigger }, { facts }) => {
    const inMessage = (0,predict/* skipStringIn */.yi)(facts.message);
    const inTitle = trigger.event === 'push' ? undefined : (0,predict/* skipStringIn */.yi)(facts.title);
    if (inTitle) {
        const fix = 'take it out of the title, then push a commit without it';
        return { why: `the title contains ${inTitle}`, fix, ...trigger.place };
    }
    const fix = 'push a commit without it; an empty commit is enough';
    return inMessage ? { why: `the head commit's message contains ${inMessage}`, fix, ...trigger.place } : undefined;
};
const otherActions = (posted, state) => {
    const { trigger } = posted;
    const lacking = pull_events/* headTypes */.uM.filter((action) => verdictOn(posted, action, state).outcome !== 'runs');
    if (lacking.length === 0)
        return undefined;
    const types = trigger.filters.find(({ key }) => key === 'types');
    if (trigger.event.startsWith('pull_request_review') || !types) {
        const fix = 'submit a review of this commit, or run the job on `pull_request` and require that context';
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
        why: `${profile.product} starts no run while it crashes on ${file.file}: ${file.reason}`,
        fix: file.fix,
        ...file.place,
    });
};
/** The name was undecided, and the job has posted under one that the pattern does not match. */
const otherName = (posted, { statuses }) => {
    const named = posted.certain && statuses.find(({ context }) => (0,posted_as/* isPostedAs */.y)(posted, context));
    const fix = 'give the job a fixed name, and require that';
    return named && { why: `${posted.undecided}, and the job posted ${(0,wording/* quoted */.TL)(named.context)}`, fix, ...posted.place };
};
const callEnded = ({ caller, trigger }, { posters, statuses }) => {
    const ofCaller = posters.filter((posted) => posted.job === caller && posted.trigger === trigger);
    const rows = statuses.filter(({ context }) => ofCaller.some((posted) => (0,posted_as/* isPostedAs */.y)(posted, context)));
    if (!caller || rows.length === 0 || rows.some((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'pending'))
        return undefined;
    const why = `the job ${(0,wording/* quoted */.TL)(caller.key)} ended without calling its workflow`;
    return { why, fix: "fix what kept it from running, or require the calling job's context", ...caller.place };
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
        postedByGate(matcher, state) ??
        addedElsewhere(pattern, state) ??
        fromAudit(pattern, state));
}
/** One of our gates posts it through the API, in a run of the target's workflow. */
function postedByGate(matcher, { facts, actionsOff }) {
    const { gate } = (0,own_statuses/* gateStatusesIn */.x)(facts.target.workflows).find(({ context }) => matcher.matches(context)) ?? {};
    if (!gate || actionsOff)
        return undefined;
    return {
        outlook: 'external',
        why: `the action \`${gate.action}\` posts it, and has not judged this commit yet`,
        fix: "comment on the pull request to start a run. A fork's pull request may have to wait for the scheduled run",
    };
}
/** The pattern was required early, so it is neither stale nor misspelt. */
function addedElsewhere(pattern, { elsewhere, facts }) {
    const { pull, poster } = elsewhere.get(pattern) ?? {};
    if (!pull || !poster)
        return undefined;
    return {
        outlook: 'never',
        why: `the open pull request #${pull.number} adds the job \`${poster.job.key}\`, and ${facts.targetBranch} does not have it yet`,
        fix: `merge #${pull.number} first, and then update this branch from ${facts.targetBranch}`,
        url: pull.html_url || undefined,
        job: poster.job.key,
        context: poster.context,
    };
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

// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
;// CONCATENATED MODULE: ./src/explain/runner-wait.ts


/** What a job that no runner has taken waits for. `undefined` where its labels are not known. */
function waitForRunner(posted, status, state) {
    const { job, leg } = posted;
    const wish = (0,runner_labels/* wishOf */.H_)(job, leg, {}, state.profile);
    const labels = state.progress.get(status.id)?.labels ?? ('labels' in wish ? wish.labels : []);
    if (labels.length === 0)
        return undefined;
    const names = `${labels.length > 1 ? 'the labels' : 'the label'} ${(0,wording/* listed */.KE)(labels.map(wording/* quoted */.TL))}`;
    const about = { job: job.key, ...(job.runsOn ?? job).place };
    const fits = (has) => labels.every((label) => has.includes(label));
    const fix = 'use a label that a runner has, or register a runner with this one';
    const { all, some } = state.runners;
    if (all && !all.some(fits)) {
        const existing = [...new Set(all.flat())].map(wording/* quoted */.TL);
        const explanation = existing.length > 0 ? `The runners have ${(0,wording/* listed */.KE)(existing, 12)}.` : 'There is no runner.';
        return { outlook: 'never', why: `no runner has ${names}`, explanation, fix, ...about };
    }
    const waits = { outlook: 'expected', why: `it waits for a runner with ${names}`, ...about };
    const fitting = some.filter((runner) => fits(runner.labels));
    if (fitting.length > 0 && !fitting.some(({ online }) => online)) {
        return { ...waits, explanation: 'Each such runner that we can see is offline.', fix: 'start one of them' };
    }
    if (all ?? fitting.length > 0)
        return waits;
    return {
        ...waits,
        explanation: 'We cannot list all runners, so we do not know whether there is one. Without one, the job never starts.',
        fix: `look under Settings, Actions, Runners; if none has it, ${fix}`,
    };
}

;// CONCATENATED MODULE: ./src/explain/waiting.ts






const neverFinishing = [
    'job-never-finishes',
    'needs-never-met',
    'runner-missing',
];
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
    const about = posted && { job: posted.job.key, ...posted.place };
    const words = status.description ? `it says ${(0,wording/* quoted */.TL)(status.description)}` : 'it gives no reason';
    const ended = whyEnded(status, posted, state);
    if (ended)
        return { ...ended, ...about };
    if (!posted)
        return { outlook: 'external', why: words };
    const isRunning = stageOf(status, state) === 'running';
    const hang = !isRunning && hangOf(posted, state);
    if (hang)
        return causeFrom(hang);
    const unfinished = statusesOfNeeds(posted, state).filter((need) => (0,run_statuses/* resultOf */.Bg)(need) === 'pending');
    if (unfinished.length === 0)
        return whyNotTaken(status, posted, state) ?? { outlook: 'expected', why: words, ...about };
    const waits = `it waits for ${(0,wording/* listed */.KE)(unfinished.map(({ context }) => (0,wording/* quoted */.TL)(context)))}`;
    const heldUp = heldUpBefore(posted, state);
    return heldUp ? { ...heldUp, why: `${waits}, and ${heldUp.why}` } : { outlook: 'expected', why: waits, ...about };
}
/** What blocks a job that this one needs, directly or not, where waiting does not help. */
function heldUpBefore({ job, workflow, trigger }, state) {
    const before = new job_graph/* JobGraph */.A(workflow).before(job);
    const causes = state.statuses.flatMap((status) => {
        const need = (0,run_statuses/* resultOf */.Bg)(status) === 'pending' ? posterOf(status, state) : undefined;
        if (need?.trigger !== trigger || !before.has(need.job))
            return [];
        const cause = whyNotTaken(status, need, state);
        return cause?.fix ? [{ ...cause, why: `for the job ${(0,wording/* quoted */.TL)(need.job.key)} ${cause.why}` }] : [];
    });
    return causes.find(({ outlook }) => outlook === 'never') ?? causes[0];
}
/** The server's own answer, if it gives one. Up to 1.26.0 a description is not renewed while the state stays `pending`. */
function stageOf({ id, description }, { progress }) {
    const described = { 'Blocked by required conditions': 'blocked', 'Waiting to run': 'queued' };
    if (/^(Has started running|In progress)$/.test(description))
        return progress.get(id)?.stage ?? 'running';
    return progress.get(id)?.stage ?? Object.entries(described).find(([words]) => words === description)?.[1];
}
function whyEnded(status, posted, state) {
    const stage = stageOf(status, state);
    if (stage === 'overwritten') {
        return {
            outlook: 'never',
            why: `its run has ended, and ${status.creator ? (0,wording/* quoted */.TL)(status.creator) : "a job's token"} posted \`pending\` under its name afterwards`,
            fix: 'push a commit; an empty commit is enough',
        };
    }
    // A job starts only after those that it needs have ended, which tells on releases that have no route for jobs.
    const later = posted && new job_graph/* JobGraph */.A(posted.workflow).after(posted.job);
    const isOvertaken = state.statuses.some((other) => {
        const next = other.id > status.id && (0,run_statuses/* resultOf */.Bg)(other) === 'success' ? posterOf(other, state) : undefined;
        return next && next.trigger === posted?.trigger && later?.has(next.job) && isOfSameRun(status, other);
    });
    if (stage !== 'ended' && !isOvertaken)
        return undefined;
    const why = 'its run has ended without posting a result';
    return { outlook: 'never', why, fix: 'run the job again, or push a commit; an empty commit is enough' };
}
function isOfSameRun(...statuses) {
    const [one, other] = statuses.map(({ targetUrl }) => /^(.*)\/jobs\/\d+$/.exec(targetUrl)?.[1]);
    return one !== undefined && one === other;
}
/** Why no runner has taken a job that waits for no other job. */
function whyNotTaken(status, posted, state) {
    const { job, trigger, workflow } = posted;
    const stage = stageOf(status, state);
    if (stage === 'queued')
        return waitForRunner(posted, status, state);
    const isFromOutside = !state.facts.push && trigger.event !== 'pull_request_target';
    if (stage !== 'blocked' || job.needs.length > 0 || !isFromOutside)
        return undefined;
    const isCertain = !state.profile.honoursConcurrency || !(workflow.concurrency ?? job.concurrency);
    return {
        outlook: 'expected',
        why: `the run from this fork waits for approval${isCertain ? '' : ', or for its concurrency group'}`,
        explanation: "A first-time contributor's run does not start by itself.",
        fix: "have someone with write access approve it on the run's page",
        job: job.key,
        ...posted.place,
    };
}
/** The wedge that keeps this job, or one that it waits for, from ever starting. */
function hangOf({ job, workflow, context }, { audit }) {
    const hangs = audit.filter(({ rule, kind, file }) => kind === 'wedge' && file === workflow.file && neverFinishing.includes(rule));
    const awaited = hangs.length > 0 ? [job, ...new job_graph/* JobGraph */.A(workflow).before(job)] : [];
    // The legs of one job can ask for different runners.
    const isOfOtherLeg = (hang) => hang.rule === 'runner-missing' && hang.job === job.key && job.legs.length > 0;
    return hangs.find((hang) => !isOfOtherLeg(hang) && (hang.context === context || awaited.some(({ key }) => key === hang.job)));
}

;// CONCATENATED MODULE: ./src/explain/checks.ts








/** From 1.27 a context can have a row for each workflow file, and Gitea counts them all, so the worst goes last. */
function decideOnRows(protection, rows, profile) {
    const rank = ({ state }) => ['passed', 'pending', 'failed'].indexOf((0,merge/* judgeState */.d)(state, profile));
    const ordered = profile.sharedContextsOverwrite ? rows : rows.toSorted((a, b) => rank(a) - rank(b));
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
        : {
            ...rest,
            rule: 'check-to-come',
            severity: 'warning',
            message: `${(0,wording/* quoted */.TL)(pattern)} has not been posted yet: ${why}`,
        };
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
        const ofGate = (0,own_statuses/* gateStatusesIn */.x)(state.facts.target.workflows).find(({ context }) => context === row.context);
        const remedy = ofGate && row.state === 'failure' ? ofGate.gate.remedy : undefined;
        return {
            rule: 'check-failed',
            severity: 'error',
            message: `${(0,wording/* quoted */.TL)(row.context)} ${isCancelled ? 'was cancelled' : 'failed'}`,
            quote: row.description ? [row.description] : undefined,
            fix: remedy ?? (isCancelled ? 'run it again' : 'fix the failure and push, or run it again'),
            ...about,
        };
    }
    if (result !== 'skipped')
        return undefined;
    const newTarget = posted && isStandIn(row) && runsForThisPull(posted, state) && afterNewTarget(posted, state);
    if (newTarget) {
        const { why, ...rest } = newTarget;
        const message = `${(0,wording/* quoted */.TL)(row.context)} passes, but it was only skipped: ${why}`;
        return { rule: 'check-skipped', severity: 'warning', message, ...about, ...rest };
    }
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
        explanation: `${profile.title} judges ${(0,wording/* quoted */.TL)(pattern)} only by the first context that matches it, and the order is not fixed.`,
        fix: 'require each context by its own name',
    };
}

// EXTERNAL MODULE: ../core/src/gate/settings-from.ts
var settings_from = __webpack_require__(3899);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
// EXTERNAL MODULE: ../core/src/read/subject/subject.ts + 2 modules
var subject = __webpack_require__(9685);
;// CONCATENATED MODULE: ./src/explain/find-pull.ts





const howToName = 'Give its number or its URL: gates explain 123.';
/** The subject whose pull request is meant: by number, by URL, by the flags, or by the checkout's branch. */
async function subjectOfPull(given, subject) {
    if (given !== undefined && !/^#?[1-9]\d{0,14}$/.test(given))
        return fromUrl(given, subject);
    if (given === undefined && (await subject.pull()))
        return subject;
    const pull = given === undefined ? (await ofCurrentBranch(subject)).number : Number(given.replace('#', ''));
    return find_pull_about(subject, { pull }, await subject.requireGitea());
}
/** Commits that variables in the shell name must not stand in for those of the pull request. */
function find_pull_about({ settings }, changes, gitea) {
    return new subject/* Subject */.B({ ...settings, base: undefined, head: undefined, ...changes }, gitea);
}
function fromUrl(given, subject) {
    const [, server, repo, number] = /^(https?:\/\/[^?#]+?)\/([\w.-]+\/[\w.-]+)\/pulls\/([1-9]\d{0,14})(?:[/?#].*)?$/i.exec(given) ?? [];
    if (!server)
        throw new errors/* UsageError */.eb(`"${given}" is neither the number nor the URL of a pull request. ${howToName}`);
    const serverUrl = (0,settings_from/* serverUrlOf */.G)(server);
    // A token that was given for one server never follows a link to another.
    const isElsewhere = (subject.settings.serverUrl ?? serverUrl) !== serverUrl;
    const token = isElsewhere ? undefined : subject.settings.token;
    return find_pull_about(subject, { serverUrl, repo, token, pull: Number(number), job: undefined });
}
async function ofCurrentBranch(subject) {
    const { dir = '.' } = subject.settings;
    const sha = await (0,git/* askGit */.gG)(dir, ['rev-parse', '--verify', '--quiet', 'HEAD']);
    if (!sha)
        throw new errors/* UsageError */.eb(`Which pull request? ${howToName}`);
    const repo = await subject.requireRepo();
    const ref = await (0,git/* askGit */.gG)(dir, ['symbolic-ref', '--quiet', 'HEAD']);
    const name = ref?.replace(/^refs\/heads\//, '');
    const upstream = name && (await (0,git/* askGit */.gG)(dir, ['config', `branch.${name}.merge`]))?.replace(/^refs\/heads\//, '');
    const open = await (0,pulls/* listOpenPulls */.jg)(repo);
    // Any fork can have a branch of the same name. It is this one only if the checkout has its head.
    const isOwn = async (pull) => !(0,pulls/* isFromFork */.ty)(pull) || (await subject.revisions.commits.openLocal(pull.head.sha)) !== undefined;
    const named = [];
    for (const pull of open)
        if (pull.head.ref === name && (await isOwn(pull)))
            named.push(pull);
    // A branch often tracks the branch that it goes into, whose own pull request is not meant.
    const isTarget = open.some(({ base }) => base.ref === upstream) || upstream === (await subject.defaultBranch());
    const tracked = isTarget ? [] : open.filter((pull) => pull.head.ref === upstream && !(0,pulls/* isFromFork */.ty)(pull));
    const [found, ...others] = [named, tracked, open.filter(({ head }) => head.sha === sha)].find((pulls) => pulls.length > 0) ?? [];
    const what = name ? `the branch ${(0,wording/* quoted */.TL)(name)}` : 'this commit';
    if (!found)
        throw new errors/* UsageError */.eb(`${repo.fullName} has no open pull request for ${what}. ${howToName}`);
    if (others.length === 0)
        return found;
    const choices = (0,wording/* listed */.KE)([found, ...others].map(({ number, base }) => `#${number} into ${base.ref}`));
    throw new errors/* UsageError */.eb(`${repo.fullName} has several open pull requests for ${what}: ${choices}. ${howToName}`);
}

// EXTERNAL MODULE: ../core/src/audit/known/our-steps.ts
var our_steps = __webpack_require__(1191);
// EXTERNAL MODULE: ../core/src/read/gitea/gitea.ts
var gitea = __webpack_require__(1427);
// EXTERNAL MODULE: ../core/src/read/gitea/job-logs.ts + 1 modules
var job_logs = __webpack_require__(1119);
;// CONCATENATED MODULE: ./src/explain/gate-report.ts






/** The gates that judge a pull request from what the server holds, and so give the same answer here. */
const reruns = {
    check: {
        load: () => Promise.all(/* import() */[__webpack_require__.e(6427), __webpack_require__.e(8253), __webpack_require__.e(3534), __webpack_require__.e(2282), __webpack_require__.e(3594), __webpack_require__.e(6152)]).then(__webpack_require__.bind(__webpack_require__, 6152)),
        inputs: ['skip', 'strict', 'recent-commits', 'markers', 'require-proof'],
    },
    'protection-audit': { load: () => Promise.all(/* import() */[__webpack_require__.e(6427), __webpack_require__.e(8253), __webpack_require__.e(3534), __webpack_require__.e(3594), __webpack_require__.e(5850)]).then(__webpack_require__.bind(__webpack_require__, 3469)), inputs: [] },
    'lint-required-no-paths': { load: () => Promise.all(/* import() */[__webpack_require__.e(8253), __webpack_require__.e(2717)]).then(__webpack_require__.bind(__webpack_require__, 5098)), inputs: ['strict'] },
    'lint-required-context-exists-in-bp': {
        load: () => Promise.all(/* import() */[__webpack_require__.e(8253), __webpack_require__.e(6178)]).then(__webpack_require__.bind(__webpack_require__, 3797)),
        inputs: [],
    },
    'lint-pre-flip': {
        load: () => Promise.all(/* import() */[__webpack_require__.e(2282), __webpack_require__.e(6476)]).then(__webpack_require__.bind(__webpack_require__, 2282)),
        inputs: ['recent-commits', 'markers', 'require-proof'],
    },
    'forbidden-patterns': { load: () => Promise.all(/* import() */[__webpack_require__.e(8293), __webpack_require__.e(6956), __webpack_require__.e(9649)]).then(__webpack_require__.bind(__webpack_require__, 8489)), inputs: ['scope'] },
    'sop-checklist-gate': {
        load: () => Promise.all(/* import() */[__webpack_require__.e(8293), __webpack_require__.e(2360), __webpack_require__.e(8436), __webpack_require__.e(8345)]).then(__webpack_require__.bind(__webpack_require__, 8345)),
        inputs: ['status-context', 'soft-state'],
    },
    'required-approvals': { load: () => Promise.all(/* import() */[__webpack_require__.e(1164), __webpack_require__.e(6930)]).then(__webpack_require__.bind(__webpack_require__, 6930)), inputs: ['status-context'] },
};
const mostLines = 30;
/** By the context of each failed status that one of our gates is behind. */
async function readGateReports(state, subject, clock) {
    const repo = await subject.requireRepo();
    const ours = (0,our_steps/* ourStepsIn */.d)([...state.facts.head.workflows, ...state.facts.target.workflows], [`${repo.owner}/`]);
    const { silenceSeconds, firstRetrySeconds } = subject.settings;
    const asVisitor = new gitea/* Gitea */.T({ serverUrl: repo.gitea.url, silenceSeconds, firstRetrySeconds }).repo(repo.fullName);
    const logs = new job_logs/* JobLogs */.D({ repo, asVisitor, hasToken: repo.gitea.hasToken, forFork: false });
    const reportOn = async (status) => {
        const job = posterOf(status, state)?.job;
        const steps = ours.filter((each) => (job ? job.steps.includes(each.step) : postsAs(each, status)));
        if (steps.length === 0)
            return undefined;
        const gates = (0,wording/* listed */.KE)([...new Set(steps.map(({ action }) => `\`${action}\``))]);
        const record = job && (await orNothing(logs.read(state.pull.head.sha, status, () => new ReportReader())));
        const logged = typeof record?.log === 'object' ? record.log.lines : [];
        if (logged.length > 0)
            return { explanation: `The log of ${gates} says:`, quote: logged };
        const errors = await Promise.all(steps.map((step) => orNothing(runAgain(step, subject, clock))));
        const quote = errors.flatMap((found = []) => found.flatMap(findingInLines)).slice(0, mostLines);
        const explanation = `We ran ${gates} on this pull request again. It says:`;
        return quote.length > 0 ? { explanation, quote } : undefined;
    };
    const failed = state.statuses.filter((status) => (0,run_statuses/* resultOf */.Bg)(status) === 'failure');
    const reports = await Promise.all(failed.map(async (status) => [status.context, await reportOn(status)]));
    return new Map(reports.flatMap(([context, report]) => (report ? [[context, report]] : [])));
}
/** Some gates post their verdict as a status of their own. */
function postsAs({ step }, { context }) {
    return (0,own_statuses/* gateStatusesOf */.N)({ steps: [step] }).some((posted) => posted.context === context);
}
/** The check is known to have failed, so if the report cannot be read, only detail is lost. */
async function orNothing(work) {
    try {
        return await work;
    }
    catch (error) {
        if (error instanceof errors/* CouldNotCheck */.xy || error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
async function runAgain({ action, step }, subject, clock) {
    const rerun = reruns[action];
    // In a terminal, `config` would name a file on this machine.
    if (!rerun || 'config' in step.with)
        return [];
    const { gate } = await rerun.load();
    const inputs = (0,gate_inputs/* parseInputs */.TL)(gate.inputs, (name) => ({
        given: rerun.inputs.includes(name) ? (step.with[name]?.split('\n').filter(Boolean) ?? []) : [],
        as: name,
    }));
    const { findings } = await gate.run({ inputs, subject, dryRun: true, clock, progress: () => { } });
    return findings.filter(({ severity }) => severity === 'error');
}
function findingInLines({ rule, message, file, line, fix }) {
    const place = [file, line].filter(Boolean).join(':');
    return [`error[${rule}]: ${message}`, ...(place ? [`  --> ${place}`] : []), ...(fix ? [`  fix: ${fix}`] : [])];
}
/** Keeps the errors of a gate's report, each with its indented lines. */
class ReportReader {
    lines = [];
    isInError = false;
    read(logged) {
        const line = logged.replace(/^\d{4}-\S+Z /, '').trimEnd();
        this.isInError =
            /^(error(\[[\w/:.-]+\])?|could not check): /.test(line) || (this.isInError && line.startsWith('  '));
        if (this.isInError && this.lines.length < mostLines)
            this.lines.push((0,wording/* shortened */.vI)(line, 400));
    }
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/read/gitea/protection-rules.ts
var protection_rules = __webpack_require__(6604);
;// CONCATENATED MODULE: ../core/src/read/gitea/merge-rule.ts



const switchedOn = dist/* fallback */.NpB(dist/* boolean */.zMY(), false);
const settings = dist/* object */.Ikc({
    block_on_rejected_reviews: switchedOn,
    block_on_official_review_requests: switchedOn,
    block_on_outdated_branch: switchedOn,
    ignore_stale_approvals: switchedOn,
    require_signed_commits: switchedOn,
    protected_file_patterns: dist/* fallback */.NpB(dist/* string */.YjP(), ''),
});
/** `undefined` unless the token administers the repository. A branch without a rule asks nothing. */
async function getMergeRule(repo, { protection, rule }) {
    if (!protection.protected)
        return dist/* parse */.qgA(settings, {});
    const found = rule && (await (0,second_look/* unlessRefusedTwice */.T)([403], () => (0,protection_rules/* getProtectionRule */.Ii)(repo, rule)));
    return found ? dist/* parse */.qgA(settings, found.settings) : undefined;
}

// EXTERNAL MODULE: ../core/src/read/gitea/reviews.ts
var gitea_reviews = __webpack_require__(796);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
;// CONCATENATED MODULE: ../core/src/read/gitea/dependencies.ts


const dependency = dist/* object */.Ikc({
    /** It is 0 for an issue that the token may not see, whose state is then not told either. */
    number: dist/* number */.aig(),
    state: dist/* string */.YjP(),
    html_url: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    repository: dist/* nullish */.cl6(dist/* object */.Ikc({ full_name: dist/* string */.YjP() })),
});
/** The issues and pull requests that block this one. Refused with 404 where the repository has dependencies off. */
function listDependencies(repo, number) {
    return repo.api.list(['issues', number, 'dependencies'], (0,api/* rowsOf */.RO)(dependency));
}

// EXTERNAL MODULE: ../core/src/read/sources/changed-files.ts
var changed_files = __webpack_require__(2515);
;// CONCATENATED MODULE: ./src/explain/merge-state.ts



const conflictCheckMilliseconds = 1000;
const refusals = [401, 403, 404];
async function readMergeState(subject, asked, clock) {
    const [repo, profile, branch, { base, head, target }] = await Promise.all([
        subject.requireRepo(),
        subject.profile(),
        subject.serverBranch(),
        subject.revisions.change(),
    ]);
    const isOpen = asked.state === 'open';
    const known = { profile, branch, isBehind: base.commit !== target.commit, hasToken: repo.gitea.hasToken };
    if (!isOpen)
        return { ...known, pull: asked, changedFiles: [] };
    const [pull, rule, reviews, dependencies] = await Promise.all([
        afterConflictCheck(asked, repo, clock),
        getMergeRule(repo, branch),
        branch.protection.protected ? (0,second_look/* unlessRefusedTwice */.T)(refusals, () => (0,gitea_reviews/* listReviews */.a)(repo, asked.number)) : [],
        (0,second_look/* unlessRefusedTwice */.T)(refusals, () => listDependencies(repo, asked.number)),
    ]);
    const changes = rule?.protected_file_patterns ? await (0,changed_files/* changedFiles */.Y)(base, head) : [];
    return { ...known, pull, rule, reviews, dependencies, changedFiles: changes.map(({ path }) => path) };
}
/** While the server looks for conflicts it answers as for a conflict, and our own request can have started that. */
async function afterConflictCheck(pull, repo, clock) {
    if (pull.mergeable || pull.draft)
        return pull;
    await clock.sleep(conflictCheckMilliseconds);
    return { ...pull, mergeable: (await (0,pulls/* getPull */.Cs)(repo, pull.number)).mergeable };
}

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
;// CONCATENATED MODULE: ./src/explain/obstacle.ts

const ruleOfKind = {
    closed: 'pull-not-mergeable',
    draft: 'pull-not-mergeable',
    conflict: 'pull-not-mergeable',
    approvals: 'approvals-missing',
    'changes-requested': 'changes-requested',
    'review-requested': 'review-requested',
    outdated: 'branch-outdated',
    'protected-files': 'protected-file-changed',
    dependencies: 'dependency-open',
    'scoped-check': 'scoped-check-open',
};
/** A warning, since the exit code is about the checks alone. */
function obstacleFinding({ kind, blocks, words, ...rest }, number) {
    const message = `#${number} ${words}${blocks === 'maybe' ? ', which may block the merge' : ''}`;
    return { rule: ruleOfKind[kind], severity: 'warning', message, subject: kind, ...rest };
}
/** For what blocks only under a setting of the branch's rule. `undefined` if that setting is known to be off. */
function underSetting(setting, name, obstacle) {
    if (setting !== undefined)
        return setting ? { ...obstacle, blocks: 'yes' } : undefined;
    const explanation = `It does if the branch's rule has ${(0,wording/* quoted */.TL)(name)}. Only an administrator's token can read that.`;
    return { ...obstacle, blocks: 'maybe', explanation };
}

// EXTERNAL MODULE: ../core/src/model/patterns/glob.ts + 2 modules
var glob = __webpack_require__(6878);
;// CONCATENATED MODULE: ../core/src/model/protection/protected-files.ts

/** The paths that a rule's protected file patterns match. Case is ignored, and `*` stops at a dot as at a slash. */
function protectedAmong(paths, patterns, profile) {
    const globs = patterns
        .toLowerCase()
        .split(';')
        .map((pattern) => pattern.trim())
        .filter((pattern) => pattern !== '')
        .map((pattern) => (0,glob/* compileGlob */.S)(pattern, profile, true, './'))
        .filter((glob) => 'matches' in glob);
    return paths.filter((path) => globs.some((glob) => glob.matches(path.toLowerCase())));
}

;// CONCATENATED MODULE: ./src/explain/review-obstacles.ts


function reviewObstacles(state) {
    const { reviews, rule, branch } = state;
    if (!reviews) {
        const words = `needs ${(0,wording/* counted */.hS)(branch.requiredApprovals, 'approval')}, and its reviews cannot be read`;
        return branch.requiredApprovals > 0 ? [{ kind: 'approvals', blocks: 'maybe', words }] : [];
    }
    // A comment leaves a reviewer's verdict as it was.
    const verdicts = reviews.filter(({ state }) => ['APPROVED', 'REQUEST_CHANGES', 'REQUEST_REVIEW'].includes(state));
    const latest = [...new Map(verdicts.map((review) => [reviewerOf(review), review])).values()];
    const counting = (wanted) => latest.filter((review) => review.state === wanted && counts(review));
    const [rejections, requests] = [counting('REQUEST_CHANGES'), counting('REQUEST_REVIEW')];
    return [
        approvals(latest.filter((review) => review.state === 'APPROVED'), state),
        rejections.length === 0
            ? undefined
            : underSetting(rule?.block_on_rejected_reviews, 'Block merge on rejected reviews', {
                kind: 'changes-requested',
                words: `has changes requested by ${namesOf(rejections)}`,
                fix: 'make the changes and ask for an approval, or have an administrator dismiss the review',
            }),
        requests.length === 0
            ? undefined
            : underSetting(rule?.block_on_official_review_requests, 'Block merge on official review requests', {
                kind: 'review-requested',
                words: `waits for a review by ${namesOf(requests)}`,
                fix: 'get that review, or remove the request',
            }),
    ];
}
function approvals(given, { branch, rule, pull }) {
    const needed = branch.requiredApprovals;
    const stale = given.filter((review) => counts(review) && review.stale);
    const valid = given.filter((review) => counts(review) && !(review.stale && rule?.ignore_stale_approvals));
    const fix = `ask for an approval from someone who may approve for ${pull.base.ref}`;
    if (valid.length >= needed) {
        if (rule || valid.length - stale.length >= needed)
            return undefined;
        const words = `has changed since the approval by ${namesOf(stale)}`;
        return underSetting(undefined, 'Ignore stale approvals', { kind: 'approvals', words, fix });
    }
    const whyNot = ({ dismissed, official }) => {
        if (dismissed)
            return 'was dismissed';
        return official ? 'is older than the last change' : "does not count under the branch's rule";
    };
    const lost = given.filter((review) => !valid.includes(review));
    return {
        kind: 'approvals',
        blocks: 'yes',
        words: `has ${valid.length} of the ${(0,wording/* counted */.hS)(needed, 'approval')} that it needs`,
        explanation: lost.map((review) => `The approval by ${namesOf([review])} ${whyNot(review)}.`).join(' ') || undefined,
        fix,
    };
}
function counts({ official, dismissed }) {
    return official && !dismissed;
}
function reviewerOf({ user, team }) {
    return team ? `the team ${(0,wording/* quoted */.TL)(team.name)}` : (0,wording/* quoted */.TL)(user);
}
function namesOf(reviews) {
    return (0,wording/* listed */.KE)(reviews.map(reviewerOf));
}

;// CONCATENATED MODULE: ./src/explain/obstacles.ts




/** In the order in which the server looks. `unmatched` are the statuses that no required pattern matches. */
function findObstacles(state, unmatched) {
    if (state.pull.merged)
        return [];
    if (state.pull.state !== 'open')
        return [{ kind: 'closed', blocks: 'yes', words: 'is closed', fix: 'open it again' }];
    return [
        draftOrConflict(state),
        scopedChecks(state, unmatched),
        ...reviewObstacles(state),
        outdated(state),
        protectedFiles(state),
        dependencies(state),
    ].filter((obstacle) => obstacle !== undefined);
}
/** What could keep the pull request from merging, and was not seen. */
function findUnseen(state) {
    const { pull, rule, reviews, dependencies, profile, isBehind } = state;
    if (pull.state !== 'open')
        return [];
    return [
        pull.draft && isBehind && { what: 'conflicts', why: 'the server does not report them for a draft' },
        !reviews && { what: 'reviews', why: 'the token may not read them' },
        !rule && {
            what: 'protected files and required signatures',
            why: "only an administrator may read the branch's rule",
        },
        rule?.require_signed_commits && {
            what: 'signatures',
            why: 'the rule requires signed commits, and whether a merge gets them depends on its style and on who merges',
        },
        !dependencies && { what: 'dependencies', why: 'they are switched off, or the token lacks the scope `read:issue`' },
        mayRequireScoped(state) && {
            what: 'required scoped workflows',
            why: `the owner or the server can require them on any protected branch, and ${profile.title} does not show that to any token`,
        },
    ].filter((unseen) => !!unseen);
}
function isScoped({ context }) {
    return /^[\w.-]+\/[\w.-]+: /.test(context);
}
function mayRequireScoped({ profile, branch }) {
    return profile.requiresScopedWorkflows && branch.protection.protected;
}
function draftOrConflict({ pull, isBehind }) {
    if (pull.draft) {
        const fix = 'mark it as ready, by taking the prefix such as `WIP:` out of its title';
        return { kind: 'draft', blocks: 'yes', words: 'is a draft', fix };
    }
    if (pull.mergeable)
        return undefined;
    // A branch that holds all of its target cannot conflict with it.
    if (!isBehind) {
        const fix = 'wait a moment; if nothing changes, push a commit';
        return { kind: 'conflict', blocks: 'for-now', words: 'has a conflict check that is not finished', fix };
    }
    return {
        kind: 'conflict',
        blocks: 'yes',
        words: `has a conflict with ${pull.base.ref}`,
        explanation: 'The server gives the same answer while it still looks for conflicts, just after a push.',
        fix: `merge ${pull.base.ref} into the branch, resolve the conflict, and push`,
    };
}
function scopedChecks(state, unmatched) {
    const open = unmatched.filter((row) => isScoped(row) && (0,merge/* judgeState */.d)(row.state, state.profile) !== 'passed');
    if (!mayRequireScoped(state) || open.length === 0)
        return undefined;
    return {
        kind: 'scoped-check',
        blocks: 'maybe',
        words: `has not passed ${(0,wording/* listed */.KE)(open.map(({ context }) => (0,wording/* quoted */.TL)(context)))}`,
        explanation: 'That is a scoped workflow. It blocks if the owner or the server requires it, which no token can see.',
        fix: "look on the pull request's page, which marks the required checks",
    };
}
function outdated({ pull, rule, isBehind }) {
    if (!isBehind)
        return undefined;
    return underSetting(rule?.block_on_outdated_branch, 'Block merge if pull request is outdated', {
        kind: 'outdated',
        words: `is behind ${pull.base.ref}`,
        fix: `update the branch: merge ${pull.base.ref} into it, or rebase it`,
    });
}
function protectedFiles({ rule, changedFiles, profile }) {
    const files = protectedAmong(changedFiles, rule?.protected_file_patterns ?? '', profile);
    if (files.length === 0)
        return undefined;
    return {
        kind: 'protected-files',
        blocks: 'yes',
        words: `changes the protected ${files.length > 1 ? 'files' : 'file'} ${(0,wording/* listed */.KE)(files.map(wording/* quoted */.TL))}`,
        fix: 'take that change out, or have an administrator force the merge',
    };
}
function dependencies({ dependencies: all = [] }) {
    const open = all.filter(({ state, number }) => state === 'open' && number > 0);
    const fix = 'close what it depends on, or remove the dependency';
    if (open.length > 0) {
        const names = (0,wording/* listed */.KE)(open.map(({ repository, number }) => `${repository?.full_name ?? ''}#${number}`));
        const words = `depends on ${names}, still open`;
        return { kind: 'dependencies', blocks: 'yes', words, fix, url: open[0]?.html_url || undefined };
    }
    const words = 'depends on an issue that this token may not see';
    return all.some(({ number }) => number === 0) ? { kind: 'dependencies', blocks: 'maybe', words, fix } : undefined;
}

;// CONCATENATED MODULE: ./src/explain/answer.ts


function answerOf(merge, checks, unmatched) {
    const obstacles = findObstacles(merge, unmatched);
    const unseen = findUnseen(merge);
    const wordsOf = (blocks) => obstacles.filter((obstacle) => obstacle.blocks === blocks).map(({ words }) => `it ${words}`);
    const [certain, possible] = [wordsOf('yes'), wordsOf('maybe')];
    const conclude = () => {
        if (merge.pull.merged)
            return ['merged', 'is already merged'];
        if (certain.length > 0)
            return ['blocked', `cannot merge: ${certain.join('; ')}`];
        if (checks === 'blocked')
            return ['blocked', 'cannot merge'];
        if (wordsOf('for-now').length > 0)
            return ['waiting', `cannot merge yet: ${wordsOf('for-now').join('; ')}`];
        if (checks === 'waiting')
            return ['waiting', 'cannot merge yet'];
        if (possible.length > 0)
            return ['maybe-blocked', `may be blocked: ${possible.join('; ')}`];
        if (unseen.length === 0)
            return ['ready', 'can merge'];
        return [
            'ready-as-far-as-seen',
            `can merge, unless something that we could not see stops it (${unseen.map(({ what }) => what).join('; ')})`,
        ];
    };
    const [state, words] = conclude();
    // Most branches are behind, and few rules block for that. That guess would only distract from a check that blocks.
    const told = obstacles.filter(({ kind, blocks }) => kind !== 'outdated' || blocks === 'yes' || checks !== 'blocked');
    const findings = [...told.map((obstacle) => obstacleFinding(obstacle, merge.pull.number)), ...notesOn(merge)];
    return { state, sentence: `#${merge.pull.number} ${words}`, obstacles, unseen, findings };
}
function notesOn({ pull, branch, hasToken }) {
    if (pull.merged) {
        const message = `#${pull.number} is already merged; its checks are judged by today's protection`;
        return [{ rule: 'pull-not-mergeable', severity: 'note', message }];
    }
    if (!hasToken || branch.mayMerge || pull.state !== 'open')
        return [];
    const message = `the user of this token may not merge into ${pull.base.ref}`;
    return [{ rule: 'merge-not-allowed', severity: 'note', message, fix: 'ask someone who may' }];
}

;// CONCATENATED MODULE: ./src/explain/outcome.ts




const conclusions = {
    passing: 'pass',
    waiting: 'do not let it merge yet',
    blocked: 'block the merge',
};
function outcomeOf(explanation) {
    const { merge, allowed, checks, statuses, reports } = explanation;
    const { pull } = merge;
    // A status that several patterns match is told of once.
    const ofChecks = (0,group_by/* uniqueBy */.p)(checks.flatMap(({ findings }) => findings), ({ message }) => message);
    const state = allowed ? 'passing' : ofChecks.some(({ severity }) => severity === 'error') ? 'blocked' : 'waiting';
    const required = new Set(checks.flatMap(({ matches }) => matches.map(({ context }) => context)));
    const unmatched = statuses.filter(({ context }) => !required.has(context));
    const answer = answerOf(merge, state, unmatched);
    const withReport = (finding) => finding.rule === 'check-failed' ? { ...finding, ...reports.get(finding.context ?? '') } : finding;
    // A scoped workflow can be required without a pattern that we see.
    const isObstacle = (row) => isScoped(row) && answer.obstacles.some(({ kind }) => kind === 'scoped-check');
    const [table, unseen] = [
        (0,wording/* aligned */.b6)(checks.flatMap(rowsOf)),
        answer.unseen.map(({ what, why }) => `Could not see ${what}: ${why}.`),
    ];
    return {
        findings: [
            ...ofChecks.map(withReport),
            ...answer.findings,
            ...notRequired(unmatched.filter((row) => !isObstacle(row)), reports),
        ],
        lines: [...table, ...(table.length > 0 && unseen.length > 0 ? [''] : []), ...unseen],
        answer: answer.sentence,
        summary: checks.length === 0
            ? `${pull.base.ref} requires no status of #${pull.number}`
            : `The checks of #${pull.number} ${conclusions[state]}: ${pull.base.ref} requires ${(0,wording/* counted */.hS)(checks.length, 'pattern')}`,
        checked: { patterns: checks.length, statuses: statuses.length },
        details: {
            pull: pull.number,
            head: pull.head.sha,
            state,
            merge: {
                state: answer.state,
                answer: answer.sentence,
                obstacles: answer.obstacles.map(({ kind, blocks }) => ({ kind, blocks })),
                unseen: answer.unseen,
            },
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
function notRequired(unmatched, reports) {
    const red = unmatched.filter((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'failure').map(({ context }) => context);
    if (red.length === 0)
        return [];
    const message = `${(0,wording/* listed */.KE)(red.map(wording/* quoted */.TL))} failed, but no pattern requires that`;
    const told = red.flatMap((context) => reports.get(context) ?? []);
    const quote = told.length > 0 ? { explanation: 'Our gates in that job report:', quote: told.flatMap(({ quote }) => quote) } : {};
    return [{ rule: 'failure-not-required', severity: 'note', message, ...quote }];
}

;// CONCATENATED MODULE: ./src/explain/gate.ts









const gate = (0,define_gate/* defineGate */.p)({
    name: 'explain',
    summary: 'Tells why a pull request can or cannot merge, and what to do.',
    example: 'gates explain 123',
    reads: ['server', 'workflows', 'runner-label', 'require'],
    argument: 'which',
    inputs: {
        which: (0,gate_inputs/* text */.Qq)({
            about: "The pull request's number or URL. Default: the open one of the current branch.",
            placeholder: 'PULL',
        }),
    },
    async run({ inputs, subject: given, clock }) {
        const subject = await subjectOfPull(inputs.which, given);
        const repo = await subject.requireRepo();
        const pull = await subject.pull();
        if (!pull)
            throw new errors/* UsageError */.eb('Which pull request? Give its number: gates explain 123.');
        const [profile, protection, statuses] = await Promise.all([
            subject.profile(),
            subject.protection().then(async (known) => known ?? (await subject.serverBranch()).protection),
            (0,gitea_statuses/* listLatestStatuses */.m6)(repo, pull.head.sha),
        ]);
        const { allowed, patterns } = decideOnRows(protection, statuses, profile);
        const [state, merge] = await Promise.all([
            readPullState(subject, pull, statuses, patterns),
            readMergeState(subject, pull, clock),
        ]);
        const reports = await readGateReports(state, subject, clock);
        const linkOf = (status) => {
            const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
            return address && (0,run_statuses/* jobPageUrl */.sL)(repo, address);
        };
        const checks = patterns.map((result) => explainCheck(result, state, linkOf));
        const { caveats = [], ...release } = subject.account();
        return {
            ...release,
            ...outcomeOf({ merge, allowed, statuses, checks, reports }),
            caveats: [...caveats, ...state.caveats],
        };
    },
});


/***/ }),

/***/ 1191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ourStepsIn)
/* harmony export */ });
/** Nobody else is likely to use these names, so they are ours under any owner. */
const distinctive = /^(protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|status-reaper|rerun-stranded|branch-watchdog)$/;
const common = /^(check|all-required|changed-paths|forbidden-patterns|generated-files|memory-plugin-conformance|release-tag|required-approvals|tests-ran)$/;
const usualHome = /(^|\/)(molecule|gates\/actions)\/$/;
/** The steps that use one of our actions. `homes` are further places that can hold them, as in `acme/`. */
function ourStepsIn(workflows, homes = []) {
    const candidates = workflows
        .flatMap(({ jobs }) => jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]))
        .flatMap(({ steps }) => steps)
        .flatMap((step) => {
        const [, home, action, ref] = /^(?!\.)([^@]*\/)([\w-]+)@(.+)$/.exec(step.uses ?? '') ?? [];
        return home && action && ref ? [{ step, home, action, ref }] : [];
    });
    const known = [...homes, ...candidates.filter(({ action }) => distinctive.test(action)).map(({ home }) => home)];
    const isOurHome = (home) => usualHome.test(home) || known.some((each) => home.startsWith(each));
    return candidates.filter(({ action, home }) => distinctive.test(action) || (common.test(action) && isOurHome(home)));
}


/***/ }),

/***/ 3777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);

/** Gathers what could not be checked, for a gate that goes on with the rest and ends as unverified. */
class Problems {
    seen = new Set();
    /** Each reason once. */
    get reasons() {
        return [...this.seen];
    }
    /** The result, or `undefined` with the reason noted. */
    async unlessUnchecked(work) {
        try {
            return await work;
        }
        catch (error) {
            if (!(error instanceof _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))
                throw error;
            this.seen.add(error.message);
            return undefined;
        }
    }
}


/***/ }),

/***/ 4774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isPostedAs)
/* harmony export */ });
/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
function isPostedAs({ context, certain, orElse, whenSkipped }, name) {
    if (name === context || name === orElse || name === whenSkipped)
        return true;
    return certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end);
}


/***/ }),

/***/ 8590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ predictChange),
/* harmony export */   Nw: () => (/* binding */ certainContexts),
/* harmony export */   fJ: () => (/* binding */ dependsOnCall)
/* harmony export */ });
/* harmony import */ var _filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3571);
/* harmony import */ var _predict__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2653);


/** The contexts on the head once its branch is pushed and its pull request has had this action. */
function predictChange(facts, action, profile) {
    const { push, head: workflows, message, required } = facts;
    return [
        ...(push ? (0,_predict__WEBPACK_IMPORTED_MODULE_0__/* .predictPush */ .SB)({ ...push, workflows, message, required }, profile) : []),
        ...(0,_predict__WEBPACK_IMPORTED_MODULE_0__/* .predictPull */ .f9)({ ...facts, action, fromFork: !push }, profile),
    ];
}
/**
 * The contexts of the runs that must have started on the head of an open pull request, whichever of these actions
 * brought it. A later push is judged by the commits that it held, which nothing records, so a path filter leaves it open.
 */
function certainContexts(facts, actions, profile) {
    const [first = [], ...others] = actions.map((action) => predictChange(facts, action, profile).filter((posted) => !posted.filtered && !dependsOnCall(posted, facts)));
    const startedByOthers = others.map((contexts) => new Set(contexts.map(({ trigger }) => trigger)));
    return first
        .filter(({ trigger }) => startedByOthers.every((started) => started.has(trigger)))
        .filter(({ job }) => !postsLate(job, profile))
        .filter(({ trigger }) => trigger.event !== 'push' || !trigger.filters.some(_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV));
}
/** Whether the run that posts a context starts with a call that could not be looked up: if it fails, there is no run. */
function dependsOnCall({ workflow, filtered }, { head, target }) {
    const open = [...head.undecided, ...target.undecided].map(({ place }) => place);
    return !filtered && workflow.jobs.some(({ needs, uses }) => needs.length === 0 && uses && open.includes(uses.place));
}
/** Whether a job may post nothing until its needs have ended. */
function postsLate({ deferred = false, needs }, profile) {
    return deferred || (needs.length > 0 && profile.waitingJobsPostOnlyIfRequired);
}


/***/ }),

/***/ 2653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SB: () => (/* binding */ predictPush),
/* harmony export */   Te: () => (/* binding */ pullDiffStart),
/* harmony export */   f9: () => (/* binding */ predictPull),
/* harmony export */   yi: () => (/* binding */ skipStringIn)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2663);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9082);
/* harmony import */ var _pulls_pull_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(729);
/* harmony import */ var _contexts__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6154);
/* harmony import */ var _triggers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8419);
/* harmony import */ var _workflow__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3747);






const skipStrings = ['[skip ci]', '[ci skip]', '[no ci]', '[skip actions]', '[actions skip]'];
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
    const isSilent = _pulls_pull_events__WEBPACK_IMPORTED_MODULE_0__/* .mainTypes */ .XF.includes(pull.action)
        ? skipStringIn(pull.message, pull.title)
        : !(pull.action.startsWith('review_request')
            ? profile.reviewRequestsPostStatuses
            : profile.labelEventsPostStatuses);
    if (isSilent)
        return [];
    const facts = { base_ref: pull.targetBranch, ...(pull.headBranch !== undefined && { head_ref: pull.headBranch }) };
    const sources = [
        { set: pull.head, event: 'pull_request', getsNoSkipped: pull.fromFork && profile.forksGetNoSkipped },
        { set: pull.target, event: 'pull_request_target' },
    ];
    return predict(sources, { ...pull, kind: 'pull' }, facts, pull.required, profile);
}
function predict(sources, event, facts, required = [], profile) {
    if (profile.readsJobsAtDetection && sources.some(({ set }) => set.ignored.some((file) => file.crashesEvent)))
        return [];
    const matchers = required
        .map((pattern) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .E)(pattern, profile))
        .filter((matcher) => 'matches' in matcher);
    const withoutSkipped = sources.filter(({ getsNoSkipped }) => getsNoSkipped).map((source) => source.event);
    const predicted = [];
    for (const { read, workflow, trigger } of sources.flatMap(({ set, event: name }) => triggersIn(set, name))) {
        const { outcome } = (0,_triggers__WEBPACK_IMPORTED_MODULE_2__/* .judgeTrigger */ .YX)(trigger, event, profile);
        if (outcome === 'runs') {
            // Runs are created file by file, so only the files before a crash get their runs.
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(read) && read.crashesEvent)
                break;
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(read))
                continue;
            predicted.push((0,_contexts__WEBPACK_IMPORTED_MODULE_4__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, facts).map((posted) => ({ ...posted, filtered: false })));
        }
        else if (outcome === 'filtered' &&
            profile.filteredWorkflowsPostSkipped &&
            !withoutSkipped.includes(trigger.event)) {
            const skipped = (0,_contexts__WEBPACK_IMPORTED_MODULE_4__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, null).filter(({ context, caller }) => !caller && matchers.some((matcher) => matcher.matches(context)));
            predicted.push(skipped.map((posted) => ({ ...posted, filtered: true })));
        }
    }
    return predicted.flat();
}
/** The triggers for one event that Gitea gets as far as matching, in its order. */
function triggersIn(set, event) {
    return [...set.workflows, ...set.ignored.filter((file) => file.crashesEvent ?? file.refusedAtRun)]
        .sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_5__/* .compareBytes */ .Xo)(left.file, right.file))
        .flatMap((read) => {
        const workflow = (0,_workflow__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(read) ? read.workflow : read;
        if (!workflow)
            return [];
        return workflow.triggers
            .filter((trigger) => trigger.event === event)
            .map((trigger) => ({ read, workflow, trigger }));
    });
}


/***/ }),

/***/ 3147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QA: () => (/* binding */ editComment),
/* harmony export */   Tu: () => (/* binding */ deleteComment),
/* harmony export */   eT: () => (/* binding */ createComment),
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lG: () => (/* binding */ timeShape),
/* harmony export */   pZ: () => (/* binding */ commentShape),
/* harmony export */   rQ: () => (/* binding */ loginShape)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1505);



/** A user's login; empty where the server names none. */
const loginShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI, { login: '' }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((user) => user.login));
/** Milliseconds, though Gitea keeps whole seconds. */
const timeShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Date.parse), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const commentShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    user: loginShape,
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** Set on a comment that was migrated from another forge; `user` is then whoever ran the migration. */
    original_author: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    created_at: timeShape,
    updated_at: timeShape,
});
/** Oldest first. No release pages this route: each page would be the whole list again. */
function listComments(repo, number) {
    return repo.api.get(['issues', number, 'comments'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(commentShape));
}
function createComment(repo, number, body) {
    return repo.api.write('POST', ['issues', number, 'comments'], { body }, commentShape);
}
function editComment(repo, id, body) {
    return repo.api.write('PATCH', ['issues', 'comments', id], { body }, commentShape);
}
function deleteComment(repo, id) {
    return repo.api.write('DELETE', ['issues', 'comments', id], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
}


/***/ }),

/***/ 1119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ JobLogs)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/read/gitea/jobs.ts
var jobs = __webpack_require__(7633);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ../core/src/read/gitea/log-lines.ts

/** Gitea stores 64 KiB of a line, after its timestamp. */
const longestLine = 65 * 1024;
/** Hands over each line of a log as it streams in, and tells whether there was any. A proxy's page throws. */
async function forEachLogLine(body, take) {
    const decoder = new external_node_string_decoder_.StringDecoder('utf8');
    let hasText = false;
    let unfinished = '';
    for await (const chunk of body) {
        const text = decoder.write(chunk);
        if (!hasText && /^\s*[<{]/.test(text))
            throw new Error('the answer is an HTML page or JSON, so not a log');
        hasText ||= text.trim() !== '';
        text.split('\n').forEach((piece, index) => {
            if (index > 0) {
                take(unfinished);
                unfinished = '';
            }
            unfinished += piece.slice(0, longestLine - unfinished.length);
        });
    }
    if (unfinished !== '')
        take(unfinished);
    return hasText;
}

// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
;// CONCATENATED MODULE: ../core/src/read/gitea/job-logs.ts









const redirects = [301, 302, 303, 307, 308];
/** The logs and steps of one repository's jobs, by whichever route the release leaves open. */
class JobLogs {
    access;
    // The routes depend on the server's own release, whichever one is being judged for.
    profile = (0,once/* once */.Oo)(async () => (0,profile/* resolveProfile */.m)(await this.access.repo.gitea.version()).profile);
    isHidden = (0,once/* once */.Oo)(async () => {
        const { repo, asVisitor } = this.access;
        if ((await (0,repositories/* getRepository */.TM)(repo)).private)
            return true;
        return !(await (0,second_look/* unlessRefusedTwice */.T)([401, 403, 404], () => (0,repositories/* getRepository */.TM)(asVisitor)));
    });
    constructor(access) {
        this.access = access;
    }
    /** Streams the log of the job that posted a status into a reader. Each try starts a new one. */
    async read(sha, status, start) {
        const { repo, hasToken, forFork } = this.access;
        const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
        if (!address)
            return { steps: [], log: 'unlinked' };
        const profile = await this.profile();
        if (profile.targetUrlEndsInJobId && hasToken) {
            const byId = () => this.readById(address, status, start);
            const record = await (forFork ? (0,second_look/* unlessRefusedTwice */.T)([403], byId) : byId());
            if (record)
                return record;
            const log = await this.readAsVisitor(address, start);
            return { steps: [], log: log === 'hidden' ? 'closed-to-forks' : log };
        }
        const attempt = profile.logsNeedAttempt ? await this.attemptOf(sha, status) : undefined;
        const log = await this.readAsVisitor(address, start, attempt);
        if (log !== 'hidden' || !profile.hasRunsApi || !hasToken)
            return { steps: [], log };
        const id = await (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => (0,jobs/* findJobId */.E)(repo, sha, address));
        return { steps: [], log: id === undefined ? log : await this.readFromApi(id, start) };
    }
    async readById(address, { context }, start) {
        const job = await (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,jobs/* getJob */.a)(this.access.repo, address.job));
        // A status from before an upgrade to 1.26 still ends in a position, which as an id names some other job.
        if (job && job.run_id !== address.run && !context.includes(`/ ${job.name} (`))
            return { steps: [], log: 'gone' };
        const steps = job && (await this.profile()).apiShowsRealSteps ? job.steps : [];
        return { steps, log: await this.readFromApi(address.job, start) };
    }
    async readFromApi(id, start) {
        const route = ['actions', 'jobs', id, 'logs'];
        return (await (0,second_look/* unlessRefusedTwice */.T)([404], () => stream(this.access.repo.api, route, start))) ?? 'gone';
    }
    /** The status's link names no attempt, but each attempt has posted once that it started. */
    async attemptOf(sha, { id, targetUrl }) {
        const starts = (await (0,statuses/* listStatusHistory */.j1)(this.access.repo, sha)).filter((row) => row.id <= id && row.targetUrl === targetUrl && row.description === 'Has started running');
        return Math.max(1, starts.length);
    }
    /** The web route ignores tokens. Where visitors may not look it answers 404, or sends them to the login page. */
    async readAsVisitor({ run, job }, start, attempt) {
        const { gitea, owner, name } = this.access.repo;
        const route = [owner, name, 'actions', 'runs', run, 'jobs', job, ...(attempt ? ['attempt', attempt] : []), 'logs'];
        try {
            return await stream(gitea.web, route, start);
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ && [404, ...redirects].includes(error.status)))
                throw error;
            if (await this.isHidden())
                return 'hidden';
            return (await (0,refusal/* unlessRefused */.J0)([404], stream(gitea.web, route, start))) ?? 'gone';
        }
    }
}
function stream(api, route, start) {
    const consume = async (body) => {
        const reader = start();
        return (await forEachLogLine(body, (line) => reader.read(line))) ? reader : 'gone';
    };
    return api.read(route, consume, { isLog: true });
}


/***/ }),

/***/ 7633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findJobId),
/* harmony export */   a: () => (/* binding */ getJob)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), conclusion: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), '') });
const job = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    run_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    labels: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    steps: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(step),
});
const jobPage = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ jobs: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(job), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ jobs }) => jobs));
const runPage = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ workflow_runs: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), run_number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ workflow_runs: runs }) => runs));
function getJob(repo, id) {
    return repo.api.get(['actions', 'jobs', id], job);
}
/** The id behind an address that holds a position, as on 1.25, which lists runs to the repository's owner only. */
async function findJobId(repo, sha, address) {
    const runs = await repo.api.list(['actions', 'runs'], runPage, { query: { head_sha: sha } });
    const run = runs.find(({ run_number: number }) => number === address.run);
    const jobs = run ? await repo.api.list(['actions', 'runs', run.id, 'jobs'], jobPage) : [];
    return jobs.find(({ html_url: page }) => page.endsWith(`/runs/${address.run}/jobs/${address.job}`))?.id;
}


/***/ }),

/***/ 6604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ getProtectionRule),
/* harmony export */   RY: () => (/* binding */ listRuledBranches),
/* harmony export */   as: () => (/* binding */ createProtectionRule),
/* harmony export */   bj: () => (/* binding */ setRequiredPatterns),
/* harmony export */   hL: () => (/* binding */ getRuledBranch)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const checks = { enable_status_check: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), status_check_contexts: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) };
const ruledBranch = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    protected: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    effective_branch_protection_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    ...checks,
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    name: row.name,
    tip: row.commit.id,
    protection: {
        protected: row.protected,
        checksEnabled: row.enable_status_check,
        patterns: row.status_check_contexts,
    },
    rule: row.effective_branch_protection_name || undefined,
})));
const protectionRule = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3(checks), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    protection: { protected: true, checksEnabled: row.enable_status_check, patterns: row.status_check_contexts },
    settings: row,
})));
function getRuledBranch(repo, name) {
    return repo.api.get(['branches', ...name.split('/')], ruledBranch);
}
function listRuledBranches(repo) {
    return repo.api.list(['branches'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(ruledBranch));
}
/** This and the two writes need an administrator of the repository. */
function getProtectionRule(repo, rule) {
    return repo.api.get(['branch_protections', rule], protectionRule);
}
/** Every other setting gets the server's default, which allows no direct push. */
function createProtectionRule(repo, rule, patterns) {
    return repo.api.write('POST', ['branch_protections'], { rule_name: rule, ...requiring(patterns) }, protectionRule);
}
/** The server keeps every setting that the request leaves out. */
function setRequiredPatterns(repo, rule, patterns) {
    return repo.api.write('PATCH', ['branch_protections', rule], requiring(patterns), protectionRule);
}
function requiring(patterns) {
    return { enable_status_check: true, status_check_contexts: patterns };
}


/***/ }),

/***/ 796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ listSubmittedReviews),
/* harmony export */   a: () => (/* binding */ listReviews)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3147);



const review = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    user: _comments__WEBPACK_IMPORTED_MODULE_1__/* .loginShape */ .rQ,
    /** Set where a team was asked for a review. */
    team: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** It is the reviewer's latest, and the branch's rule counts this reviewer. */
    official: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** The pull request's diff has changed since. */
    stale: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    dismissed: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** As it was submitted. Editing or deleting the text changes the timeline alone. */
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** The head that was reviewed. */
    commit_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    submitted_at: _comments__WEBPACK_IMPORTED_MODULE_1__/* .timeShape */ .lG,
});
/** Oldest first, with the requests for a review. The drafts of others are taken out after paging. */
function listReviews(repo, number) {
    return repo.api.list(['pulls', number, 'reviews'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(review), { hidesRows: true });
}
/** Without drafts and requests for a review. */
async function listSubmittedReviews(repo, number) {
    const reviews = await listReviews(repo, number);
    return reviews.filter(({ state }) => state !== 'PENDING' && state !== 'REQUEST_REVIEW');
}


/***/ }),

/***/ 1939:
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

/***/ 8635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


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

/***/ 5083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ TaskList)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7418);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6945);




const task = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    run_number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    event: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    workflow_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    head_sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    updated_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    name: row.name,
    run: row.run_number,
    event: row.event,
    status: row.status,
    workflow: row.workflow_id,
    sha: row.head_sha,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
})));
const page = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ workflow_runs: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(task), total_count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
/** A repository's tasks, from 1.23. The route has no filter, so pages are read on demand and kept. Ask one thing at a time. */
class TaskList {
    repo;
    bySha = new Map();
    oldest;
    pages = 0;
    rows = 0;
    ended = false;
    constructor(repo) {
        this.repo = repo;
    }
    /** A commit's tasks, newest first, once `enough` holds for them and the oldest task read, or the list has ended. */
    async ofCommit(sha, enough) {
        const found = () => this.bySha.get(sha) ?? [];
        while (!this.ended && !(this.oldest && enough(found(), this.oldest)))
            await this.readPage();
        return found();
    }
    async readPage() {
        if (this.pages === _limits__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`A run lies further back in actions/tasks than the limit of ${this.pages} pages.`);
        }
        const answer = await this.repo.api.get(['actions', 'tasks'], page, { page: this.pages + 1, limit: 50 });
        for (const row of answer.workflow_runs) {
            const tasks = this.bySha.get(row.sha) ?? [];
            tasks.push(row);
            this.bySha.set(row.sha, tasks);
            this.oldest = row;
        }
        this.pages++;
        this.rows += answer.workflow_runs.length;
        this.ended = answer.workflow_runs.length === 0 || this.rows >= answer.total_count;
    }
}


/***/ }),

/***/ 3818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cG: () => (/* binding */ pushedCommits),
/* harmony export */   gO: () => (/* binding */ listTimeline),
/* harmony export */   zu: () => (/* binding */ labelledBy)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3147);



const entry = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ..._comments__WEBPACK_IMPORTED_MODULE_1__/* .commentShape */ .pZ.entries,
    type: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    review_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    /** The targets before and after a `change_target_branch` entry. */
    old_ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    new_ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** The title before a `change_title` entry. */
    old_title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    label: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});
const emptyPagesToEnd = { atFirst: 3, whileIncomplete: 40 };
/**
 * Oldest first. Comments on lines of code, drafts included, and references from hidden repositories are taken out after
 * paging, so any number of pages can be empty and nothing marks the end. `isComplete` looks for what must be there.
 */
async function listTimeline(repo, number, isComplete) {
    const read = async (patience) => {
        // An entry that the server fails to load is sent as null.
        const page = (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(entry));
        const rows = await repo.api.list(['issues', number, 'timeline'], page, { emptyPagesToEnd: patience });
        return rows.filter((row) => row !== null);
    };
    const timeline = await read(emptyPagesToEnd.atFirst);
    return isComplete(timeline) ? timeline : read(emptyPagesToEnd.whileIncomplete);
}
/** Who put the label on last; `undefined` if the timeline does not show it as on. */
function labelledBy(timeline, name) {
    const last = timeline.findLast(({ type, label }) => type === 'label' && label?.name === name);
    return last?.body === '1' ? last.user : undefined;
}
const push = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ commit_ids: (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }));
/** The commits that a `pull_push` entry names: the new ones, or the old and the new head of a forced push. */
function pushedCommits({ body }) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qgA(valibot__WEBPACK_IMPORTED_MODULE_0__/* .fallback */ .NpB(push, { commit_ids: [] }), body).commit_ids;
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   h: () => (/* binding */ compareFiles)
/* harmony export */ });
/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
function compareFiles(before, after) {
    const changes = new Map();
    for (const [key, file] of keyed(before))
        changes.set(key, { path: file.path, before: file });
    for (const [key, file] of keyed(after))
        changes.set(key, { ...changes.get(key), path: file.path, after: file });
    return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}
async function changedFiles(before, after) {
    const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
    return compareFiles(old, current);
}
/** Two names that are not UTF-8 can read as the same path, and neither file may be lost. */
function keyed(files) {
    const byKey = new Map();
    for (const file of files) {
        let key = file.path;
        while (byKey.has(key))
            key += '\0';
        byKey.set(key, file);
    }
    return byKey;
}


/***/ }),

/***/ 3378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readChangeFacts)
/* harmony export */ });
/* harmony import */ var _model_workflows_predict__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2653);
/* harmony import */ var _gitea_commits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3587);
/* harmony import */ var _gitea_pulls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9813);
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2515);
/* harmony import */ var _sources_git__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6089);
/* harmony import */ var _workflow_reader__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8047);






/** Reads the subject's change. Its push is taken for the branch's first, which filters judge by the tip commit alone. */
async function readChangeFacts(subject, { targetBranch, headBranch }) {
    const { revisions, settings } = subject;
    const [change, profile, pull] = await Promise.all([revisions.change(), subject.profile(), subject.pull()]);
    const isPushed = !pull || !((0,_gitea_pulls__WEBPACK_IMPORTED_MODULE_0__/* .isFromFork */ .ty)(pull) || pull.head.ref.startsWith('refs/pull/'));
    const [head, target, message, pullFiles, pushFiles] = await Promise.all([
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .I)(subject).at(change.head),
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .I)(subject).at(change.target),
        revisions.commits.message(change.head),
        changedPaths((0,_model_workflows_predict__WEBPACK_IMPORTED_MODULE_2__/* .pullDiffStart */ .Te)(profile) === 'target-tip' ? change.target : change.base, change.head),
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


/***/ })

};
