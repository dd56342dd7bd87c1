export const id = 930;
export const ids = [930];
export const modules = {

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/read/gitea/tasks.ts
var gitea_tasks = __webpack_require__(5083);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/decide.ts
/** Reasons that a later sweep can overcome. */
const passingReasons = ['too-young', 'workflow-busy', 'changed', 'end-unknown'];
const left = (reason) => ({ action: 'left', reason });
// Gitea cancels a job that no runner has taken after this long, unless the server sets another time.
const abandonedAfter = 24 * 3_600_000;
const isCancelled = (job) => job?.conclusion === 'cancelled';
const hasStarted = (job) => job.startedAt !== undefined;
function decide(ended, policy) {
    const { run, jobs, stranded, attempts } = ended;
    // Either kind of re-run would give a failed job another try.
    if (jobs.some(({ conclusion }) => conclusion === 'failure'))
        return left('real-failure');
    if (mayHaveBeenStoppedByHand(ended))
        return left('cancelled-after-start');
    if (ended.mayLackApproval)
        return left('maybe-unapproved');
    if (policy.workflows.length > 0 && !policy.workflows.includes(run.workflow))
        return left('not-listed');
    if (attempts >= policy.maxAttempts)
        return left('max-attempts');
    const changes = [
        ...stranded.map(({ status }) => Date.parse(status.createdAt)),
        ...jobs.map((job) => job.endedAt ?? 0),
    ];
    if (!changes.every((time) => time <= policy.oldEnough))
        return left('too-young');
    const onlyCancelled = stranded.every(({ job }) => isCancelled(job));
    return { action: 'rerun', jobs: onlyCancelled ? 'unsuccessful' : 'all', attempt: attempts + 1 };
}
/** Gitea does not say who cancelled. Once a run has started, we take it for a person unless the server had a cause. */
function mayHaveBeenStoppedByHand({ jobs, queuesJobs }) {
    const cancelled = jobs.filter(isCancelled);
    if (cancelled.some(hasStarted))
        return true;
    const wasAbandoned = ({ createdAt, endedAt = 0 }) => endedAt - createdAt >= abandonedAfter;
    return jobs.some(hasStarted) && !queuesJobs && !cancelled.every(wasAbandoned);
}

;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/report-only.ts


// A task is stored a moment before the status that announces it.
const taskLead = 60_000;
/** For a server that cannot re-run through its API. Only its list of tasks, if it has one, tells what became of a job. */
function reportOnly(repo, profile, policy) {
    const tasks = new gitea_tasks/* TaskList */._(repo);
    const reasonFor = async (sha, status) => {
        const postedAt = Date.parse(status.createdAt);
        const isPending = status.state === 'pending';
        if (postedAt > policy.oldEnough)
            return isPending ? undefined : 'too-young';
        if (!profile.hasActionTasksApi)
            return isPending ? 'end-unknown' : 'no-api';
        const isOwn = ({ run, name }) => run === status.address.run && status.context.includes(`/ ${name} (`);
        const since = Date.parse((await (0,statuses/* listStatusHistory */.j1)(repo, sha))[0]?.createdAt ?? '') - taskLead;
        const listed = await tasks.ofCommit(sha, (found, oldest) => found.some(isOwn) || Date.parse(oldest.createdAt) < since);
        const task = listed.find(isOwn);
        if (!isPending)
            return task?.status === 'cancelled' ? 'cancelled-after-start' : 'no-api';
        // A task that ended before the status was posted belongs to an earlier attempt.
        if (!task || Date.parse(task.updatedAt) < postedAt)
            return 'end-unknown';
        if (task.status === 'running' || Date.parse(task.updatedAt) > policy.oldEnough)
            return undefined;
        return task.status === 'failure' ? 'real-failure' : 'no-api';
    };
    return async ({ sha }, suspects) => {
        const settled = [];
        for (const status of suspects) {
            const reason = await reasonFor(sha, status);
            if (reason)
                settled.push({ statuses: [status], run: status.address.run, decision: left(reason) });
        }
        return settled;
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/read/gitea/workflows.ts
var workflows = __webpack_require__(5267);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
;// CONCATENATED MODULE: ../core/src/read/gitea/runs.ts


/** Gitea writes "never" as the first second of 1970. */
const moment = dist/* pipe */.FsL(dist/* nullish */.cl6(dist/* string */.YjP(), ''), dist/* transform */.pdi((text) => (Date.parse(text) > 0 ? Date.parse(text) : undefined)));
const run = dist/* pipe */.FsL(dist/* object */.Ikc({
    id: dist/* number */.aig(),
    path: dist/* string */.YjP(),
    event: dist/* string */.YjP(),
    head_sha: dist/* string */.YjP(),
    status: dist/* string */.YjP(),
    started_at: moment,
}), dist/* transform */.pdi((row) => ({
    id: row.id,
    workflow: row.path.replace(/(\.ya?ml)@.*$/is, '$1'),
    event: row.event,
    sha: row.head_sha,
    hasStarted: row.started_at !== undefined,
    hasEnded: row.status === 'completed',
})));
const job = dist/* pipe */.FsL(dist/* object */.Ikc({
    id: dist/* number */.aig(),
    run_id: dist/* number */.aig(),
    name: dist/* string */.YjP(),
    status: dist/* string */.YjP(),
    conclusion: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    run_attempt: dist/* optional */.lqM(dist/* number */.aig(), 0),
    created_at: moment,
    started_at: moment,
    completed_at: moment,
}), dist/* transform */.pdi((row) => ({
    id: row.id,
    run: row.run_id,
    name: row.name,
    conclusion: row.status === 'completed' ? row.conclusion : undefined,
    attempt: row.run_attempt,
    createdAt: row.created_at ?? 0,
    startedAt: row.started_at,
    endedAt: row.completed_at,
})));
const jobPage = dist/* pipe */.FsL(dist/* object */.Ikc({ jobs: (0,api/* rowsOf */.RO)(job), total_count: dist/* number */.aig() }), dist/* transform */.pdi(({ jobs }) => jobs));
function getRun(repo, id) {
    return repo.api.get(['actions', 'runs', id], run);
}
/** The jobs of the run's last attempt. Only they show whether it has ended: on 1.26 one cancelled job makes a run `completed`. */
function listRunJobs(repo, id) {
    return repo.api.list(['actions', 'runs', id, 'jobs'], jobPage);
}
/** Every job of the repository that waits or runs. Releases differ in what they call a job that is held back. */
function listUnfinishedJobs(repo) {
    const status = ['queued', 'in_progress', 'waiting', 'pending', 'requested'];
    return repo.api.list(['actions', 'jobs'], jobPage, { query: { status } });
}
/** `unsuccessful` takes the failed and the cancelled jobs, and those that need them. Ask for it only if there is one. */
async function rerun(repo, id, jobs) {
    const route = jobs === 'all' ? 'rerun' : 'rerun-failed-jobs';
    await repo.api.write('POST', ['actions', 'runs', id, route], undefined, dist/* unknown */.L5J());
}

// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/branches.ts
var branches = __webpack_require__(3733);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/jobs.ts
var jobs = __webpack_require__(7633);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/model/protection/protection.ts
var protection_protection = __webpack_require__(586);
// EXTERNAL MODULE: ../core/src/model/protection/merge.ts
var merge = __webpack_require__(1333);
;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/suspects.ts



/** The job that the status links to, if Actions itself may have posted it. */
function ownAddressOf(status, repo) {
    return status.creator === undefined ? (0,run_statuses/* jobAddressOf */.bj)(status, repo) : undefined;
}
async function readSuspects(repo, profile, target) {
    const protection = await target.protection();
    if ((0,protection_protection/* requiredPatterns */.$)(protection).length === 0)
        return [];
    const matches = (context) => (0,merge/* decideMerge */.j)(protection, [{ context, state: 'pending' }], profile).patterns.some((each) => each.matches.length > 0);
    // Most rules name only `(pull_request)`. On the branch itself the same job posts as `(push)`.
    const isRequired = (context) => target.pull
        ? matches(context)
        : context.endsWith('(push)') && (matches(context) || matches(context.replace(/\(push\)$/, '(pull_request)')));
    return (0,group_by/* uniqueBy */.p)(await (0,statuses/* listLatestStatuses */.m6)(repo, target.sha), ({ id }) => id).flatMap((status) => {
        const address = ownAddressOf(status, repo);
        const hasNoResult = status.state === 'pending' || (0,run_statuses/* resultOf */.Bg)(status) === 'cancelled';
        return address && hasNoResult && isRequired(status.context) ? [{ ...status, address }] : [];
    });
}

;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/postings.ts



/** Reads which run owes a status its result, and how often that run has tried. */
class Postings {
    repo;
    run = (0,once/* oncePerKey */.G5)((id) => (0,second_look/* unlessRefusedTwice */.T)([404], () => getRun(this.repo, id)));
    job = (0,once/* oncePerKey */.G5)((id) => (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,jobs/* getJob */.a)(this.repo, id)));
    history = (0,once/* oncePerKey */.G5)((sha) => (0,statuses/* listStatusHistory */.j1)(this.repo, sha));
    constructor(repo) {
        this.repo = repo;
    }
    /**
     * The newest run of this commit that has the status's job, and the job's name. The link alone does not tell: Gitea
     * 1.26 can post a job of one run under another run of its concurrency group, and an older run can post last.
     */
    async ownerOf(sha, suspect) {
        const linked = await this.resolve(sha, suspect.address);
        const earlier = (await this.of(sha, suspect.context))
            .map(({ address }) => address)
            .filter(({ run }) => !linked || run > linked.run.id)
            .sort((a, b) => b.run - a.run);
        for (const address of earlier) {
            const owner = await this.resolve(sha, address);
            if (owner && (!linked || owner.run.workflow === linked.run.workflow))
                return owner;
        }
        return linked;
    }
    /** On 1.26 a job that never starts is not counted by the server, so its results are counted in the statuses. */
    async attemptsOf(sha, jobs, contexts) {
        const ids = new Set(jobs.map(({ id }) => id));
        const counts = jobs.map(({ attempt }) => attempt);
        for (const context of contexts) {
            const isPending = (await this.of(sha, context))
                .filter(({ address }) => ids.has(address.job))
                .map(({ state }) => state === 'pending');
            counts.push(isPending.filter((pending, index) => pending && !isPending[index - 1]).length);
        }
        return Math.max(1, ...counts);
    }
    async of(sha, context) {
        return (await this.history(sha)).flatMap((status) => {
            const address = status.context === context ? ownAddressOf(status, this.repo) : undefined;
            return address ? [{ state: status.state, address }] : [];
        });
    }
    async resolve(sha, address) {
        const job = await this.job(address.job);
        if (job?.run_id !== address.run)
            return undefined;
        const run = await this.run(address.run);
        return run?.sha === sha ? { run, name: job.name } : undefined;
    }
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/targets.ts



/** Oldest first, so that the pull request that has waited longest gets the first re-run. */
async function readTargets(subject, branch) {
    const repo = await subject.requireRepo();
    const readBranch = (0,once/* oncePerKey */.G5)((name) => (0,branches/* getBranch */.d)(repo, name));
    const target = (sha, name, pull) => ({
        sha,
        pull,
        branch: name,
        protection: async () => (await readBranch(name)).protection,
    });
    const named = await subject.currentPull();
    // A pull request that is opened between two pages makes another come twice.
    const pulls = new Map((named ? [named] : await (0,gitea_pulls/* listOpenPulls */.jg)(repo)).map((pull) => [pull.number, pull]));
    const heads = [...pulls.values()]
        .filter(({ state }) => state === 'open')
        .sort((a, b) => a.number - b.number)
        .map((pull) => target(pull.head.sha, pull.base.ref, pull));
    return branch === undefined ? heads : [...heads, target((await readBranch(branch)).tip, branch)];
}
/** Asks the server again. */
async function isStillCurrent(repo, { sha, pull, branch }) {
    if (!pull)
        return (await (0,branches/* getBranch */.d)(repo, branch)).tip === sha;
    const { state, head } = await (0,gitea_pulls/* getPull */.Cs)(repo, pull.number);
    return state === 'open' && head.sha === sha;
}
function nameOf({ pull, branch }) {
    return pull ? `#${pull.number}` : `branch ${(0,wording/* quoted */.TL)(branch)}`;
}

;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/rerunner.ts









/** Re-runs the runs that left statuses stranded. Ask one thing at a time. */
class Rerunner {
    subject;
    repo;
    policy;
    dryRun;
    postings;
    disabled = (0,once/* once */.Oo)(() => (0,workflows/* listDisabledWorkflows */.D)(this.repo));
    /** The workflows for which this sweep has asked for a re-run, or would have. */
    asked = new Set();
    unfinishedAtStart = (0,once/* once */.Oo)(() => listUnfinishedJobs(this.repo));
    constructor(subject, repo, policy, dryRun) {
        this.subject = subject;
        this.repo = repo;
        this.policy = policy;
        this.dryRun = dryRun;
        this.postings = new Postings(repo);
    }
    async settle(target, suspects, problems) {
        // Most pending statuses belong to a job that simply has not ended, and one list rules them all out.
        const unfinished = await this.unfinishedAtStart();
        const isUnderWay = ({ address }) => unfinished.some(({ run }) => run === address.run);
        const settled = [];
        const owed = [];
        for (const status of suspects.filter((suspect) => !isUnderWay(suspect))) {
            const owner = await this.postings.ownerOf(target.sha, status);
            if (owner)
                owed.push({ status, ...owner });
            else
                settled.push({ statuses: [status], run: status.address.run, decision: left('no-run') });
        }
        for (const { run } of (0,group_by/* uniqueBy */.p)(owed, (each) => each.run.id)) {
            const ofRun = owed.filter((each) => each.run.id === run.id);
            const decision = await problems.unlessUnchecked(this.settleRun(target, run, ofRun));
            const statuses = ofRun.map(({ status }) => status);
            if (decision)
                settled.push({ statuses, run: run.id, workflow: run.workflow, decision });
        }
        return settled;
    }
    /** `undefined` where the statuses turn out not to be stranded. */
    async settleRun(target, run, owed) {
        const jobs = await listRunJobs(this.repo, run.id);
        if (jobs.some(({ conclusion }) => conclusion === undefined))
            return undefined;
        // The run may have ended, and posted its results, since the statuses were read.
        const latest = new Set((await (0,statuses/* listLatestStatuses */.m6)(this.repo, target.sha)).map(({ id }) => id));
        const stillOwed = owed.filter(({ status }) => latest.has(status.id));
        if (stillOwed.length === 0)
            return undefined;
        const decision = decide(await this.describe(target, run, jobs, stillOwed), this.policy);
        if (decision.action === 'left')
            return decision;
        if ((await this.disabled()).includes(run.workflow))
            return left('workflow-disabled');
        if (!run.hasEnded || (await this.isBusy(run.workflow)))
            return left('workflow-busy');
        const isUnchanged = async () => (0,external_node_util_.isDeepStrictEqual)(await listRunJobs(this.repo, run.id), jobs);
        if (!(await isStillCurrent(this.repo, target)) || !(await isUnchanged()))
            return left('changed');
        this.asked.add(run.workflow);
        try {
            if (!this.dryRun)
                await rerun(this.repo, run.id, decision.jobs);
            return decision;
        }
        catch (error) {
            // Of two requests at once the server refuses one, with a code that depends on the release and the moment.
            if (!(error instanceof refusal/* Refusal */.P_))
                throw error;
            // Gitea 1.26 resets the run a moment before its jobs.
            if ((await getRun(this.repo, run.id)).hasEnded && (await isUnchanged()))
                throw error;
            return left('changed');
        }
    }
    async describe(target, run, jobs, owed) {
        const contexts = owed.map(({ status }) => status.context);
        const started = jobs.some(hasStarted);
        const runsForkCode = target.pull !== undefined && (0,gitea_pulls/* isFromFork */.ty)(target.pull) && run.event !== 'pull_request_target';
        return {
            run,
            jobs,
            stranded: owed.map(({ status, name }) => ({ status, job: jobs.find((job) => job.name === name) })),
            attempts: await this.postings.attemptsOf(target.sha, jobs, contexts),
            queuesJobs: started && jobs.some(isCancelled) && (await this.queuesJobs(target, run)),
            mayLackApproval: runsForkCode && !started && !run.hasStarted,
        };
    }
    async queuesJobs({ branch }, run) {
        const commit = run.event === 'pull_request_target' ? (await (0,branches/* getBranch */.d)(this.repo, branch)).tip : run.sha;
        const { workflows } = await (0,workflow_reader/* workflowsOf */.I)(this.subject).at((0,api_snapshot/* apiSnapshots */.U)(this.repo)(commit));
        const jobs = workflows.find(({ id }) => id === run.workflow)?.jobs ?? [];
        return jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]).some(({ concurrency }) => concurrency);
    }
    /** A re-run enters the workflow's concurrency group, where it would cancel the run that waits or runs. */
    async isBusy(workflow) {
        if (this.asked.has(workflow))
            return true;
        const ids = new Set((await listUnfinishedJobs(this.repo)).map(({ run }) => run));
        const runs = await Promise.all([...ids].map((id) => this.postings.run(id)));
        return runs.some((run) => run === undefined || run.workflow === workflow);
    }
}

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/sweep.ts


/** Statuses are read side by side. Runs are settled in turn, since one re-run rules out the next of its workflow. */
async function sweep(targets, { repo, profile, settle, progress }) {
    const screened = await Promise.all(targets.map(async (target) => {
        const problems = new base_problems/* Problems */.Z();
        return { target, problems, suspects: await problems.unlessUnchecked(readSuspects(repo, profile, target)) };
    }));
    const swept = [];
    for (const { target, problems, suspects } of screened) {
        const settled = suspects?.length ? await problems.unlessUnchecked(settle(target, suspects, problems)) : [];
        swept.push({ target, settled: settled ?? [], problems: problems.reasons });
        progress(swept.length, targets.length);
    }
    return swept;
}

;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/tell.ts



const byHand = 're-run it from its page, or push a commit';
const reasons = {
    'too-young': { explanation: 'It is not yet as old as `min-age`.' },
    'workflow-busy': { explanation: 'Its workflow has a run in progress, which a re-run could cancel.' },
    changed: { explanation: 'The run was re-run by someone else, or its commit was replaced, while this gate ran.' },
    'end-unknown': { explanation: 'This server does not show whether the job still waits or has ended.' },
    'real-failure': {
        explanation: 'A job of this run really failed, and a re-run could hide that.',
        fix: 'fix the failure, and push a commit',
    },
    'cancelled-after-start': {
        explanation: 'The run was cancelled after it started, so a person may have stopped it on purpose.',
        fix: byHand,
    },
    'maybe-unapproved': {
        explanation: 'The run is for a fork and never started, so it may lack approval. A re-run would skip that approval.',
        fix: 'read the changes, and if they are safe to run, re-run it from its page',
    },
    'max-attempts': {
        explanation: 'The run has had as many attempts as `max-attempts` allows.',
        fix: `check its \`concurrency\` group and that a runner has its labels; then ${byHand}`,
    },
    'not-listed': {
        explanation: 'The input `workflows` does not list its workflow.',
        fix: `add the workflow to \`workflows\`, or ${byHand}`,
    },
    'workflow-disabled': {
        explanation: 'Its workflow is disabled, and Gitea refuses to re-run it.',
        fix: 'enable the workflow, or stop requiring the status',
    },
    'no-run': {
        explanation: 'No run of this commit has that job. The run was deleted, or Gitea posted a job of another commit here.',
        fix: 'push a commit',
    },
    'no-api': { explanation: 'This server cannot re-run a run through its API.', fix: byHand },
};
function tellSweep(swept, setting) {
    const { profile, dryRun } = setting;
    const all = swept.flatMap(({ target, settled }) => settled.map((each) => ({ target, ...each })));
    const reruns = all.filter(({ decision }) => decision.action === 'rerun');
    const pulls = swept.filter(({ target }) => target.pull).length;
    const tips = swept.filter(({ target }) => !target.pull).map(({ target }) => nameOf(target));
    const looked = (0,wording/* listed */.KE)([(0,wording/* counted */.hS)(pulls, 'open pull request'), ...tips]);
    const verb = dryRun ? 'would re-run' : 're-ran';
    const rowOf = ({ target, statuses, run, workflow, decision }) => ({
        ...(target.pull ? { pull: target.pull.number } : { branch: target.branch }),
        ...{ sha: target.sha, run, workflow, contexts: statuses.map(({ context }) => context) },
        ...(decision.action === 'left' ? { reason: decision.reason } : { attempt: decision.attempt }),
    });
    return {
        findings: [
            ...(profile.hasRerunApi ? [] : [unavailable(profile)]),
            ...all.flatMap((each) => findingFor(each.target, each, setting)),
        ],
        summary: `Looked at ${looked}, and ${verb} ${(0,wording/* counted */.hS)(reruns.length, 'run')}`,
        checked: { pulls, branches: tips.length },
        unverified: swept.flatMap(({ target, problems }) => problems.map((text) => `On ${nameOf(target)}: ${text}`)),
        details: { dryRun, reruns: reruns.map(rowOf), left: all.filter((each) => !reruns.includes(each)).map(rowOf) },
        lines: reruns.map((each) => `${nameOf(each.target)}: ${verb} ${pageOf(each, setting)} for ${contextsOf(each)}`),
    };
}
function findingFor(target, settled, setting) {
    const { decision, statuses, workflow } = settled;
    if (decision.action !== 'left')
        return [];
    const willPass = passingReasons.some((reason) => reason === decision.reason);
    const run = workflow === undefined ? 'the run' : `the run of ${(0,wording/* quoted */.TL)(workflow)}`;
    return [
        {
            rule: willPass ? 'rerun-postponed' : 'status-stranded',
            severity: willPass ? 'note' : 'warning',
            message: `${nameOf(target)} has no result for ${contextsOf(settled)}, and ${run} was not re-run`,
            ...reasons[decision.reason],
            context: statuses[0]?.context,
            subject: `${nameOf(target)} ${statuses[0]?.context}`,
            url: pageOf(settled, setting),
        },
    ];
}
function unavailable({ title }) {
    return {
        rule: 'rerun-unavailable',
        severity: 'note',
        message: `this gate only reports: ${title} cannot re-run a run through its API`,
        explanation: 'Gitea can do that from 1.26.',
    };
}
function contextsOf({ statuses }) {
    return (0,wording/* listed */.KE)(statuses.map(({ context, state }) => `${(0,wording/* quoted */.TL)(context)} (${state === 'pending' ? state : 'cancelled'})`));
}
function pageOf({ run }, { repo }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}`;
}

;// CONCATENATED MODULE: ../../actions/rerun-stranded/src/gate.ts






const millisecondsIn = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const gate_inputs = {
    'min-age': (0,inputs/* value */.Uq)({
        about: 'How long a status must have been stranded (left without a real result), in `s`, `m`, `h` or `d`.',
        default: '15m',
        placeholder: 'TIME',
    }, 'a time such as 90s, 15m or 2h', (given) => (/^(0|\d{1,6}[smhd])$/.test(given) ? given : undefined)),
    'max-attempts': (0,inputs/* count */.U9)({ default: 4, about: 'How many attempts a run may have, the first one included.' }),
    workflows: (0,inputs/* list */.p_)({
        about: 'The file of a workflow that may be re-run, such as `ci.yml`. Default: all.',
        placeholder: 'FILE',
        aliases: ['workflow'],
        words: true,
    }),
    branch: (0,inputs/* text */.Qq)({ about: 'Also look at the last commit of this branch.', placeholder: 'NAME' }),
};
const gate = (0,define_gate/* defineGate */.p)({
    name: 'rerun-stranded',
    summary: 'Re-runs a run that left a required status pending, or that was cancelled before it started.',
    example: 'gates rerun-stranded --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'pull', 'workflows'],
    inputs: gate_inputs,
    async run({ inputs, subject, dryRun, clock, progress }) {
        const repo = await subject.requireRepo();
        const profile = await subject.profile();
        const age = inputs['min-age'];
        const policy = {
            oldEnough: clock.now().getTime() - parseInt(age) * (millisecondsIn[age.slice(-1)] ?? 0),
            maxAttempts: inputs['max-attempts'],
            workflows: inputs.workflows.map((file) => file.replace(/^\.(gitea|github|forgejo)\/workflows\//, '')),
        };
        const rerunner = new Rerunner(subject, repo, policy, dryRun);
        const settle = profile.hasRerunApi ? rerunner.settle.bind(rerunner) : reportOnly(repo, profile, policy);
        const targets = await readTargets(subject, inputs.branch?.replace(/^refs\/heads\//, ''));
        return tellSweep(await sweep(targets, { repo, profile, settle, progress }), { repo, profile, dryRun });
    },
});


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

/***/ 6878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ compileFilterPattern),
  S: () => (/* binding */ compileGlob)
});

// EXTERNAL MODULE: ../core/src/model/patterns/matcher.ts
var matcher = __webpack_require__(6939);
;// CONCATENATED MODULE: ../core/src/model/patterns/act-filter.ts

const token = /\*\*\/|\*\*?|\[[^\]]*\]?|\\[^]?|[^]/gu;
/** A branch, tag or path filter of Gitea up to 1.26, without its `!`. */
function compileActFilter(pattern) {
    const pieces = [];
    for (const text of pattern.match(token) ?? []) {
        const piece = pieceOf(text, pieces.length === 0);
        if ('invalid' in piece)
            return piece;
        pieces.push(piece);
    }
    return (0,matcher/* matcherOf */.Ke)(pieces);
}
function pieceOf(text, isFirst) {
    if (text === '**/')
        return { wildcard: '(?:[^\\n]+/)?' };
    if (text === '**')
        return matcher/* anyText */.Ae;
    if (text === '*')
        return matcher/* anyTextInSegment */.Y2;
    if ((text === '?' || text === '+') && !isFirst)
        return { regexp: text };
    if (text === '\\')
        return { invalid: 'it ends in a backslash' };
    if (!text.startsWith('['))
        return { literal: text.replace(/^\\/, '') };
    if (!/^\[(?:[A-z](?:-[A-z])*|\d(?:-\d)*)+\]$/.test(text)) {
        return { invalid: 'a [ must be closed by ], and hold only letters, digits and ranges of them' };
    }
    return { regexp: `[${text.slice(1, -1).replace(/[\\^[]/g, '\\$&')}]` };
}

;// CONCATENATED MODULE: ../core/src/model/patterns/gobwas-glob.ts

const gobwas_glob_token = /\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
/** The globs of Gitea up to 1.24. With `inSegments`, `*` and `?` stop at any of the `borders`. */
function compileGobwasGlob(pattern, inSegments, borders = '/') {
    const pieces = [];
    let openBraces = 0;
    for (const text of pattern.match(gobwas_glob_token) ?? []) {
        if (text.startsWith('[')) {
            const piece = characterClass(text);
            if ('invalid' in piece)
                return piece;
            pieces.push(piece);
        }
        else if (text.startsWith('*')) {
            pieces.push({ wildcard: inSegments && text === '*' ? `[^${borders}]*` : '[\\s\\S]*' });
        }
        else if (text.startsWith('\\')) {
            if (text.length > 1)
                pieces.push({ literal: text.slice(1) });
        }
        else if (text === '?') {
            pieces.push({ wildcard: inSegments ? `[^${borders}]` : '[\\s\\S]' });
        }
        else if (text === '{') {
            openBraces++;
            pieces.push({ regexp: '(?:' });
        }
        else if (openBraces > 0 && (text === ',' || text === '}')) {
            if (text === '}')
                openBraces--;
            pieces.push({ regexp: text === ',' ? '|' : ')' });
        }
        else {
            pieces.push({ literal: text });
        }
    }
    // The end of the pattern closes any brace that is still open.
    if (openBraces > 0)
        pieces.push({ regexp: ')'.repeat(openBraces) });
    return (0,matcher/* matcherOf */.Ke)(pieces);
}
function characterClass(text) {
    const [, not, low, high, list] = /^\[(!?)(?:([^])-([^])|(?![^]-)((?:\\[^]|[^\\\]])+))\]$/u.exec(text) ?? [];
    const code = (character) => `\\x{${(character.codePointAt(0) ?? 0).toString(16)}}`;
    const open = not ? '[^' : '[';
    if (low !== undefined && high !== undefined)
        return { regexp: `${open}${code(low)}-${code(high)}]` };
    if (list === undefined || text === '[!]') {
        return { invalid: 'a [ must be closed by ], and hold one range or one list of characters' };
    }
    return { regexp: `${open}${[...list.replace(/\\([^])/gu, '$1')].map(code).join('')}]` };
}

// EXTERNAL MODULE: ../core/src/model/patterns/regexp-glob.ts
var regexp_glob = __webpack_require__(2219);
;// CONCATENATED MODULE: ../core/src/model/patterns/glob.ts



/** A glob in the dialect of a release. With `inSegments`, `*` and `?` stop at any of the `borders`. */
function compileGlob(pattern, profile, inSegments, borders = '/') {
    if (!profile.patternsAreRegexGlobs)
        return compileGobwasGlob(pattern, inSegments, borders);
    return (0,regexp_glob/* compileRegexpGlob */.x)(pattern, { inSegments, borders, refusesUnclosedBrace: profile.unclosedBraceIsInvalid });
}
/** One entry of a branch, tag or path filter, in the dialect of a release. */
function compileFilterPattern(pattern, profile) {
    const negated = pattern.startsWith('!');
    const body = negated ? pattern.slice(1) : pattern;
    // From 1.27 the `!` counts as what precedes a leading `**/`, which then keeps its slash.
    const glob = negated ? body.replace(/^\*\*\//, '**\\/') : body;
    const matcher = profile.filtersAreGlobs
        ? (0,regexp_glob/* compileRegexpGlob */.x)(glob, { inSegments: true, asFilter: true, refusesUnclosedBrace: true })
        : compileActFilter(body);
    return 'invalid' in matcher ? matcher : { negated, matcher };
}


/***/ }),

/***/ 6939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Y2: () => (/* binding */ anyTextInSegment)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8330);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(980);


const anyText = { wildcard: '[^\\n]*' };
const anyTextInSegment = { wildcard: '[^/]*' };
// With two wildcards on a short text, JavaScript's own engine has a small quadratic worst case, and starts far sooner.
const mostNativeWildcards = 2;
const longestNativeText = 500;
/** Matches whole texts against the pieces, as Go's regexp does and without ever backtracking far. */
function matcherOf(pieces) {
    const textOf = (run) => run.map((piece) => ('literal' in piece ? piece.literal : '')).join('');
    const first = pieces.findIndex((piece) => !('literal' in piece));
    if (first < 0) {
        const literal = textOf(pieces);
        return { matches: (text) => text === literal, literal, prefix: literal, suffix: literal };
    }
    const source = () => `^${pieces.map(sourceOf).join('')}$`;
    const prefix = textOf(pieces.slice(0, first));
    const suffix = textOf(pieces.slice(pieces.findLastIndex((piece) => !('literal' in piece)) + 1));
    const special = pieces.filter((piece) => !('literal' in piece));
    if (special.every((piece) => 'wildcard' in piece)) {
        const isSimple = special.length <= mostNativeWildcards && pieces.length <= longestNativeText;
        const [native, linear] = [(0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => new RegExp(source(), 'u')), (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source()))];
        // Most texts fail at one end, so that most patterns are never compiled.
        const matches = (text) => text.startsWith(prefix) &&
            text.endsWith(suffix) &&
            (isSimple && text.length <= longestNativeText ? native() : linear()).test(text);
        return { matches, prefix, suffix };
    }
    try {
        const linear = re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source());
        return { matches: (text) => linear.test(text), prefix, suffix };
    }
    catch (error) {
        if (!(error instanceof Error))
            throw error;
        return { invalid: error.message.replace('error parsing regexp: ', '').replace(/: `.*/s, '') };
    }
}
function sourceOf(piece) {
    if ('literal' in piece)
        return piece.literal.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    return 'wildcard' in piece ? piece.wildcard : piece.regexp;
}


/***/ }),

/***/ 2219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ compileRegexpGlob)
/* harmony export */ });
/* harmony import */ var _matcher__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6939);

const token = /\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken = new RegExp(`(?<=^|/)\\*\\*/|${token.source}`, 'gu');
/** The globs of Gitea from 1.25, which hands classes and escapes to Go's regexp as they are. */
function compileRegexpGlob(pattern, dialect) {
    const pieces = [];
    const openBraces = [];
    for (const text of pattern.match(dialect.asFilter ? filterToken : token) ?? []) {
        if (text === '{') {
            openBraces.push(pieces.push({ regexp: '(' }) - 1);
        }
        else if (openBraces.length > 0 && (text === ',' || text === '}')) {
            if (text === '}')
                openBraces.pop();
            pieces.push({ regexp: text === ',' ? '|' : ')' });
        }
        else {
            const piece = pieceOf(text, dialect);
            if ('invalid' in piece)
                return piece;
            pieces.push(piece);
        }
    }
    if (openBraces.length === 0)
        return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)(pieces);
    if (dialect.refusesUnclosedBrace)
        return { invalid: 'a { is not closed' };
    // In 1.25 and 1.26 such a brace is left out, so that its commas split the whole pattern.
    for (const index of openBraces)
        pieces[index] = { regexp: '' };
    return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)([{ regexp: '' }, ...pieces, { regexp: '' }]);
}
function pieceOf(text, { inSegments, asFilter, borders = '/' }) {
    if (text.startsWith('*'))
        return inSegments && text === '*' ? { wildcard: `[^${borders}]*` } : _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
    if (asFilter && (text === '?' || text === '+'))
        return { regexp: text };
    if (text === '?')
        return { wildcard: inSegments ? `[^${borders}]` : '[^\\n]' };
    if (text.startsWith('[')) {
        return /^\[(?:\\[^]|[^\\\]])*\]$/.test(text)
            ? { regexp: text.replace(/^\[!/, '[^') }
            : { invalid: 'a [ is not closed' };
    }
    if (text === '\\')
        return { invalid: 'it ends in a backslash' };
    if (!text.startsWith('\\'))
        return { literal: text };
    return /[ -/:-@[-`{-~]/.test(text.slice(1)) ? { literal: text.slice(1) } : { regexp: text };
}


/***/ }),

/***/ 1333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ judgeState),
/* harmony export */   j: () => (/* binding */ decideMerge)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2663);
/* harmony import */ var _patterns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9082);
/* harmony import */ var _protection__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(586);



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
    // Up to 1.24 a state that Gitea does not know blocks nothing, but it is not enough for a pass either.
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

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern),
/* harmony export */   M: () => (/* binding */ escapePattern)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6878);

/** A required pattern as a release reads it. Gitea drops one that does not compile, and never falls back to equality. */
function compilePattern(pattern, profile) {
    return (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, profile, false);
}
/** The pattern that matches this context and nothing else, on every release. */
function escapePattern(context) {
    return context.replace(/[*?\\[\]{}]/g, '\\$&');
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

/***/ 1505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: () => (/* binding */ actionsUser),
/* harmony export */   bI: () => (/* binding */ userShape),
/* harmony export */   z0: () => (/* binding */ getTokenOwner)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3125);


/** Who writes when a job's token does. */
const actionsUser = 'gitea-actions';
const actionsUserId = -2;
/** Forgejo calls the job's user `forgejo-actions`, a name that anyone may take on Gitea. So its id tells who it is. */
const userShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()), login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), is_admin: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ id, login, is_admin }) => ({ login: id === actionsUserId ? actionsUser : login, is_admin })));
/** `undefined` without a token, or for one without the scope `read:user`. */
function getTokenOwner(gitea) {
    return (0,_refusal__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([401, 403], gitea.api.get(['user'], userShape));
}


/***/ }),

/***/ 5267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ listDisabledWorkflows)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const answer = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ workflows: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })) });
/** The ids of the workflows that someone switched off. From 1.24. */
async function listDisabledWorkflows(repo) {
    const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
    return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}


/***/ }),

/***/ 8047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ workflowsOf)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/workflows.ts
var workflows = __webpack_require__(5267);
;// CONCATENATED MODULE: ../core/src/read/workflows/disabled-workflows.ts





/** `pull` is the one that the running job is for. */
async function readDisabledWorkflows(repo, pull) {
    const { profile } = (0,profile_profile/* resolveProfile */.m)(await repo.gitea.version());
    const asker = repo.gitea.hasToken ? 'this token' : 'a visitor without a token';
    const message = `whether a workflow is disabled was not checked: ${profile.title} does not tell ${asker}`;
    const unknown = {
        ids: [],
        caveats: [{ rule: 'undecided', severity: 'note', message, subject: 'disabled-workflows' }],
    };
    if (!profile.disabledWorkflowsReadable || !repo.gitea.hasToken)
        return unknown;
    try {
        return { ids: await (0,workflows/* listDisabledWorkflows */.D)(repo), caveats: [] };
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status)))
            throw error;
        // From 1.26 the token of a fork's job is refused this list, and no other token is available there.
        if (pull && (0,pulls/* isFromFork */.ty)(pull))
            return unknown;
        if ((await (0,repositories/* getRepository */.TM)(repo)).has_actions)
            throw error;
        const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
        const fix = 'enable Actions under Settings, Repository';
        return {
            ids: [],
            caveats: [{ rule: 'undecided', severity: 'warning', message: switchedOff, fix, subject: repo.fullName }],
        };
    }
}

// EXTERNAL MODULE: ../core/src/read/workflows/load-workflows.ts + 1 modules
var load_workflows = __webpack_require__(3532);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
;// CONCATENATED MODULE: ../core/src/read/workflows/open-repository.ts






/**
 * Another repository of the server, for a workflow that is called from there.
 * A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden.
 */
async function openRepository(gitea, name, ref) {
    if (name.split('/').some((part) => part === '.' || part === '..'))
        return 'missing';
    const repo = gitea.repo(name);
    const commit = await (0,refusal/* unlessRefused */.J0)([403], (0,second_look/* unlessRefusedTwice */.T)([404, 409], () => (0,commits/* getCommit */.kO)(repo, ref)).then((found) => found ?? 'absent'));
    if (commit === undefined)
        return 'unknown';
    if (commit !== 'absent')
        return (0,api_snapshot/* apiSnapshots */.U)(repo)(commit.sha);
    const visible = await (0,refusal/* unlessRefused */.J0)([403, 404], (0,repositories/* getRepository */.TM)(repo));
    return visible || (await (0,users/* getTokenOwner */.z0)(gitea))?.is_admin ? 'missing' : 'unknown';
}

// EXTERNAL MODULE: ../core/src/read/workflows/workflow-parser.ts
var workflow_parser = __webpack_require__(1690);
;// CONCATENATED MODULE: ../core/src/read/workflows/workflow-reader.ts







/** A subject's workflows, at any commit. Each file, and each repository that is called, is read once. */
class WorkflowReader {
    subject;
    parserFor = (0,once/* oncePerKey */.G5)((profile) => new workflow_parser/* WorkflowParser */.B(profile));
    /** Their ids, and a caveat where the server cannot tell. */
    disabled = (0,once/* once */.Oo)(async () => {
        const repo = await this.subject.repo();
        return repo ? readDisabledWorkflows(repo, this.subject.settings.job?.pull) : { ids: [], caveats: [] };
    });
    open = (0,once/* oncePerKey */.G5)((name) => (0,once/* oncePerKey */.G5)(async (ref) => openRepository(await this.subject.requireGitea(), name, ref)));
    /** Whether another repository is private while the subject's is public. */
    isMorePrivate = (0,once/* oncePerKey */.G5)(async (name) => {
        const own = await this.subject.requireRepo();
        return (await (0,repositories/* getRepository */.TM)(own.gitea.repo(name))).private && !(await (0,repositories/* getRepository */.TM)(own)).private;
    });
    constructor(subject) {
        this.subject = subject;
    }
    async at(snapshot, which = {}) {
        const gitea = await this.subject.gitea();
        const profile = which.profile ?? (await this.subject.profile());
        return (0,load_workflows/* loadWorkflows */.N)(snapshot, profile, {
            folder: this.subject.settings.workflowsDir,
            only: which.only,
            parser: this.parserFor(profile),
            serverUrl: gitea?.url,
            openRepository: gitea &&
                (async (name, ref) => {
                    const opened = await this.open(name)(ref);
                    const isClosed = typeof opened !== 'string' && profile.publicCannotCallPrivate && (await this.isMorePrivate(name));
                    return isClosed ? 'private' : opened;
                }),
        });
    }
}
function workflowsOf(subject) {
    return subject.part(WorkflowReader);
}


/***/ })

};
