export const id = 4677;
export const ids = [4677];
export const modules = {

/***/ 4677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/scheduled/status-origins.ts + 2 modules
var status_origins = __webpack_require__(1999);
// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/read/scheduled/own-status.ts
var own_status = __webpack_require__(7935);
;// CONCATENATED MODULE: ../../actions/status-reaper/src/decide.ts


function preserved(reason) {
    return { action: 'preserved', reason };
}
/** Why a status stays whatever run it came from; `undefined` for the result of a run under `(push)`. */
function reasonOnItsFace(status, repo) {
    const { context, state } = status;
    const isOwn = (0,own_status/* ownRunOf */.t8)(status, repo) !== undefined;
    if (state !== 'failure')
        return isOwn && state !== 'pending' && (0,own_status/* isPushContext */._8)(context) ? undefined : 'non_failure';
    if (!(0,own_status/* isPushContext */._8)(context))
        return 'non_push_suffix';
    // A workflow with no name posts "/ job (push)".
    if (!/(^| )\/ /.test(context))
        return 'unparseable';
    if ((0,own_status/* isRestored */.Le)(status))
        return 'real_push';
    if (!isOwn)
        return 'foreign';
    return (0,run_statuses/* resultOf */.Bg)(status) === 'cancelled' ? 'cancelled' : undefined;
}
/** What to do about the result of a run under `(push)`. */
function decide({ context, state, targetUrl }, origin) {
    const isRed = state === 'failure';
    const leave = (reason) => preserved(isRed ? reason : 'non_failure');
    if (origin.kind !== 'schedule') {
        return leave({ push: 'real_push', either: 'unproven', unknown: 'unknown' }[origin.kind]);
    }
    const { lastPush } = origin;
    if ('state' in lastPush) {
        if (isRed === (lastPush.kind === 'red'))
            return leave('real_push');
        const description = own_status/* restoredPrefix */.Jj + lastPush.description;
        return { action: 'restored', post: { context, state: lastPush.state, description, targetUrl: lastPush.targetUrl } };
    }
    if (!isRed || lastPush.kind === 'undecided')
        return leave('unproven');
    const description = `${own_status/* compensatedPrefix */.Ym}: a scheduled run failed, not a push`;
    return { action: 'compensated', post: { context, state: 'success', description, targetUrl } };
}

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
// EXTERNAL MODULE: ../core/src/read/gitea/limits.ts
var limits = __webpack_require__(6945);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/status-reaper/src/status-reads.ts



const rows = (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* number */.aig(), context: dist/* string */.YjP(), status: dist/* string */.YjP() }));
const mostFailures = 200;
/** Whether a context ever failed on the commit. Past a few pages of failures, any may have. */
async function readPastFailures(repo, sha) {
    const query = { state: 'failure', sort: 'highestindex' };
    const failures = await repo.api.list(['commits', sha, 'statuses'], rows, { query, most: mostFailures });
    const contexts = new Set(failures.filter(({ status }) => status === 'failure').map(({ context }) => context));
    return (context) => failures.length === mostFailures || contexts.has(context);
}
/**
 * Asks the server again, on each call, whether a context has had a status since the one numbered `seen`. It reads
 * newest first and only what is new, so a write costs one request however many contexts the commit has.
 */
function changesSince(repo, sha, seen) {
    const changed = new Set();
    let readUpTo = seen;
    return async (context) => {
        let newest = readUpTo;
        for (let page = 1; page <= limits/* requestLimits */.W.pages; page++) {
            const answer = await repo.api.get(['commits', sha, 'statuses'], rows, { sort: 'leastindex', page, limit: 50 });
            const fresh = answer.filter(({ id }) => id > readUpTo);
            for (const row of fresh)
                changed.add(row.context);
            newest = Math.max(newest, ...fresh.map(({ id }) => id));
            if (fresh.length === 0 || fresh.length < answer.length) {
                readUpTo = newest;
                return changed.has(context);
            }
        }
        throw new errors/* CouldNotCheck */.xy(`Its new statuses fill more than the limit of ${limits/* requestLimits */.W.pages} pages.`);
    };
}

;// CONCATENATED MODULE: ../../actions/status-reaper/src/sweep.ts




/** Commits are screened side by side, then corrected in turn, so that no request comes between a last look and its write. */
async function sweepCommits(shas, sweep) {
    const commits = await Promise.all(shas.map(async (sha) => {
        const problems = new base_problems/* Problems */.Z();
        return { sha, problems, screened: (await problems.unlessUnchecked(screen(sha, sweep))) ?? [] };
    }));
    const swept = [];
    for (const { sha, problems, screened } of commits) {
        const decisions = await correct(sha, screened, problems, sweep);
        swept.push({ sha, decisions, problems: problems.reasons });
        sweep.progress(swept.length, shas.length);
    }
    return swept;
}
async function screen(sha, { repo, profile }) {
    // A status that arrives between two pages makes a row come twice.
    const latest = new Map((await (0,statuses/* listLatestStatuses */.m6)(repo, sha)).map((status) => [status.context, status]));
    const screened = [...latest.values()].map((status) => ({ status, reason: reasonOnItsFace(status, repo) }));
    const isGreenResult = ({ status, reason }) => !reason && status.state !== 'failure';
    // A green result can hide only a failure, and only a server that lists its tasks can show that it does.
    const mayHide = profile.hasActionTasksApi && screened.some(isGreenResult);
    const everFailed = mayHide ? await readPastFailures(repo, sha) : undefined;
    return screened.map((entry) => isGreenResult(entry) && !everFailed?.(entry.status.context) ? { ...entry, reason: 'non_failure' } : entry);
}
async function correct(sha, screened, problems, { repo, origins, dryRun }) {
    const originOf = origins.onCommit(sha);
    const hasChanged = changesSince(repo, sha, Math.max(0, ...screened.map(({ status }) => status.id)));
    const settle = async (status) => {
        const decision = decide(status, await originOf(status));
        if (decision.action === 'preserved' || dryRun)
            return decision;
        if (await hasChanged(status.context))
            return preserved('changed');
        await (0,statuses/* postStatus */.jV)(repo, sha, decision.post);
        return decision;
    };
    const decisions = new Map();
    for (const { status, reason } of screened) {
        const decision = reason ? preserved(reason) : await problems.unlessUnchecked(settle(status));
        if (decision)
            decisions.set(status.context, decision);
    }
    return decisions;
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __webpack_require__(5691);
;// CONCATENATED MODULE: ../../actions/status-reaper/src/tell.ts


function tellNotNeeded(asked, profile) {
    const finding = {
        rule: 'reaper-not-needed',
        severity: 'note',
        message: `this server does not need status-reaper: on ${profile.title} a scheduled run posts no status`,
        fix: 'remove the workflow that runs it',
    };
    return { ...tellSweep(asked, [], profile), findings: [finding], summary: 'Swept nothing' };
}
function tellSweep(asked, commits, profile) {
    const details = summaryOf(asked, commits);
    const [compensated, restored] = [(0,wording/* counted */.hS)(details.compensated, 'status', 'statuses'), details.restored];
    const done = asked.dryRun
        ? `would compensate ${compensated} and restore ${restored}`
        : `compensated ${compensated} and restored ${restored}`;
    return {
        findings: commits.flatMap((commit) => unprovenOn(commit, profile)),
        summary: `Swept ${(0,wording/* counted */.hS)(commits.length, 'commit')} of ${asked.branch}, and ${done}`,
        checked: { commits: commits.length, statuses: commits.reduce((sum, { decisions }) => sum + decisions.size, 0) },
        unverified: commits.flatMap(({ sha, problems }) => problems.map((text) => `Commit ${tell_short(sha)}: ${text}`)),
        details,
        lines: [
            ...commits.flatMap((commit) => correctionLines(commit, asked.dryRun)),
            `status-reaper summary: ${(0,inert_text/* inertJson */.nl)(details)}`,
        ],
    };
}
/** Log pipelines parse this, so its keys stay as they are, sorted. */
function summaryOf({ branch, dryRun, limit }, commits) {
    const all = commits.flatMap(({ decisions }) => [...decisions.values()]);
    const count = (action) => all.filter((decision) => decision.action === action).length;
    const left = (reason) => all.filter((decision) => decision.action === 'preserved' && decision.reason === reason).length;
    const perSha = (action) => Object.fromEntries(commits.flatMap(({ sha, decisions }) => {
        const contexts = [...decisions].filter(([, decision]) => decision.action === action).map(([name]) => name);
        return contexts.length > 0 ? [[sha, contexts]] : [];
    }));
    return {
        branch,
        compensated: count('compensated'),
        compensated_per_sha: perSha('compensated'),
        dry_run: dryRun,
        limit,
        preserved_cancelled: left('cancelled'),
        preserved_changed: left('changed'),
        preserved_foreign: left('foreign'),
        preserved_non_failure: left('non_failure'),
        preserved_non_push_suffix: left('non_push_suffix'),
        preserved_real_push: left('real_push') + left('unproven'),
        preserved_unknown: left('unknown'),
        preserved_unparseable: left('unparseable'),
        restored: count('restored'),
        restored_per_sha: perSha('restored'),
        scanned_shas: commits.length,
        unproven: left('unproven'),
        unverified_shas: commits.filter(({ problems }) => problems.length > 0).length,
    };
}
function correctionLines({ sha, decisions }, dryRun) {
    return [...decisions.values()].flatMap((decision) => {
        if (decision.action === 'preserved')
            return [];
        const { context, state } = decision.post;
        const why = decision.action === 'compensated' ? 'only a scheduled run failed' : 'the last result of a push';
        return `${tell_short(sha)}: ${dryRun ? 'would set' : 'set'} ${(0,wording/* quoted */.TL)(context)} to ${state} (${why})`;
    });
}
function unprovenOn({ sha, decisions }, profile) {
    const contexts = [...decisions]
        .filter(([, decision]) => decision.action === 'preserved' && decision.reason === 'unproven')
        .map(([context]) => (0,wording/* quoted */.TL)(context));
    if (contexts.length === 0)
        return [];
    const doubt = profile.hasActionTasksApi
        ? 'a push run has not finished, or the server does not list one of the runs'
        : `${profile.title} does not say which did`;
    return [
        {
            rule: 'schedule-unproven',
            severity: 'note',
            message: `left ${(0,wording/* listed */.KE)(contexts)} red on ${tell_short(sha)}`,
            explanation: `Both a push and a schedule can post there, and ${doubt}.`,
            fix: 'move the schedule into a workflow with its own name and no push trigger',
        },
    ];
}
function tell_short(sha) {
    return sha.slice(0, 10);
}

;// CONCATENATED MODULE: ../../actions/status-reaper/src/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'status-reaper',
    summary: 'Corrects the `(push)` statuses that scheduled runs overwrite on Gitea 1.25 and older.',
    example: 'gates status-reaper --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'workflows'],
    inputs: { limit: (0,inputs/* count */.U9)({ default: 30, about: "How many of the branch's last commits to check." }) },
    async run({ inputs: { limit }, subject, dryRun, progress }) {
        const repo = await subject.requireRepo();
        const [profile, branch] = await Promise.all([subject.profile(), subject.branch()]);
        const asked = { branch, dryRun, limit };
        if (!profile.scheduleRunsPostAsPush)
            return tellNotNeeded(asked, profile);
        // A push between two pages makes a commit come twice.
        const shas = [...new Set((await (0,commits/* listCommits */.VE)(repo, branch, { most: limit })).map(({ sha }) => sha))];
        const origins = new status_origins/* StatusOrigins */.e(subject, repo, profile);
        return tellSweep(asked, await sweepCommits(shas, { repo, profile, origins, dryRun, progress }), profile);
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

/***/ 7935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ asFirstPosted),
/* harmony export */   Jj: () => (/* binding */ restoredPrefix),
/* harmony export */   Le: () => (/* binding */ isRestored),
/* harmony export */   Ym: () => (/* binding */ compensatedPrefix),
/* harmony export */   _8: () => (/* binding */ isPushContext),
/* harmony export */   lD: () => (/* binding */ isByReaper),
/* harmony export */   t8: () => (/* binding */ ownRunOf)
/* harmony export */ });
/* harmony import */ var _gitea_run_statuses__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1939);

/** Descriptions of `status-reaper` begin with these. They stay on users' commits, so they must stay readable. */
const compensatedPrefix = 'Compensated by status-reaper';
const restoredPrefix = 'Restored by status-reaper: ';
// Up to 1.25, the releases in which a scheduled run posts.
const runDescriptions = new Map([
    ['pending', /^(Waiting to run|Has started running|Blocked by required conditions)$/],
    ['success', /^(Successful in -?\d|Has been skipped$)/],
    ['skipped', /^Has been skipped$/],
    ['failure', /^(Failing after -?\d|Has been cancelled$)/],
]);
function isPushContext(context) {
    return context.endsWith(' (push)');
}
/** The number of the run that posted the status itself. A job's token leaves no creator either, so the link and the words count too. */
function ownRunOf(status, repo) {
    const { creator, state, description, targetUrl } = status;
    const linksHere = /^\/(?!\/)/.test(targetUrl) || targetUrl.startsWith(`${repo.gitea.url}/`);
    if (creator !== undefined || !linksHere || !runDescriptions.get(state)?.test(description))
        return undefined;
    return (0,_gitea_run_statuses__WEBPACK_IMPORTED_MODULE_0__/* .jobAddressOf */ .bj)(status, repo)?.run;
}
function isRestored({ description }) {
    return description.startsWith(restoredPrefix);
}
function isByReaper(status) {
    return isRestored(status) || status.description.startsWith(compensatedPrefix);
}
/** A status that the reaper put back, in the words of its run; any other as it is. */
function asFirstPosted(status) {
    return isRestored(status) ? { ...status, description: status.description.slice(restoredPrefix.length) } : status;
}


/***/ }),

/***/ 1999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ StatusOrigins)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var gitea_statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/tasks.ts
var tasks = __webpack_require__(5083);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
// EXTERNAL MODULE: ../core/src/read/scheduled/own-status.ts
var own_status = __webpack_require__(7935);
;// CONCATENATED MODULE: ../core/src/read/scheduled/last-push.ts

const worstFirst = ['red', 'undecided', 'green'];
/** The worst result of the workflows that share the context. In doubt only a failure counts: a wrong success would hide one. */
function lastPushOf(evidence) {
    const { postings, events, attempts } = evidence;
    const pushed = postings.filter(({ run }) => run !== undefined && events.get(run) === 'push');
    const pushAttempts = attempts.filter(({ event }) => event === 'push');
    const workflowOfRun = new Map(pushAttempts.map(({ run, workflow }) => [run, workflow]));
    const newestByWorkflow = new Map(pushAttempts.toReversed().map((attempt) => [attempt.workflow, attempt]));
    // A job that never started names no workflow, and decides only if it posted last.
    const last = pushed.at(-1);
    const neverStarted = last?.run !== undefined && !workflowOfRun.has(last.run) ? [asResult(last.status)] : [];
    const results = [
        ...neverStarted,
        ...[...newestByWorkflow.values()].map((attempt) => resultOfWorkflow(attempt, pushed.findLast(({ run }) => run !== undefined && workflowOfRun.get(run) === attempt.workflow), evidence)),
    ];
    const inDoubt = postings.some((posting) => posting.status.id > (last?.status.id ?? 0) && isDoubt(posting, events));
    if (inDoubt)
        results.push({ kind: 'undecided' });
    return worstFirst.flatMap((kind) => results.filter((result) => result.kind === kind))[0] ?? { kind: 'none' };
}
/**
 * Up to 1.25 a job posts only if that changes the context's state. A push that ends just as a scheduled run did leaves
 * no status, so its task is asked too.
 */
function resultOfWorkflow(attempt, posting, evidence) {
    const posted = posting ? asResult(posting.status) : { kind: 'undecided' };
    const targetUrl = posting?.run === attempt.run ? posting.status.targetUrl : `${evidence.runsPath}/${attempt.run}`;
    if (attempt.status === 'failure' || attempt.status === 'cancelled') {
        const description = attempt.status === 'failure' ? 'Failing' : 'Has been cancelled';
        return posted.kind === 'red' ? posted : { kind: 'red', state: 'failure', description, targetUrl };
    }
    if (attempt.status !== 'success' && attempt.status !== 'skipped')
        return { kind: 'undecided' };
    if (!posting || posted.kind === 'green')
        return posted;
    const isOutdated = posted.kind === 'red' ? redoes(attempt, posting, evidence.attempts) : posting.run === attempt.run;
    const later = evidence.postings.filter(({ status }) => status.id > posting.status.id);
    const successLeftNoStatus = isOutdated && later.some(({ status }) => status.state === 'success');
    return successLeftNoStatus ? { kind: 'green', state: 'success', description: 'Successful', targetUrl } : posted;
}
/** Whether an attempt is a re-run that began after the failure, and not a job of the same name beside it. */
function redoes(attempt, failure, attempts) {
    const hadAnother = attempts.some((other) => other !== attempt && other.run === failure.run);
    return hadAnother && Date.parse(attempt.createdAt) > Date.parse(failure.status.createdAt);
}
function asResult({ state, description, targetUrl }) {
    if (state === 'pending')
        return { kind: 'undecided' };
    return { kind: state === 'failure' ? 'red' : 'green', state, description, targetUrl };
}
/** A run that may have been a push, or someone else's objection. */
function isDoubt({ status, run }, events) {
    return run === undefined ? status.state !== 'success' && !(0,own_status/* isByReaper */.lD)(status) : events.get(run) !== 'schedule';
}

// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
;// CONCATENATED MODULE: ../core/src/read/scheduled/push-posters.ts


/** Ties contexts to workflows. In doubt a context counts as a push's, since a push's failure is never made green. */
function posterFinder(profile) {
    const pushContextsOf = (0,once/* oncePerKey */.G5)((workflow) => {
        // Whatever a workflow without a push trigger has under `(push)` can only be a scheduled run's.
        const schedule = {
            event: 'schedule',
            place: workflow.place,
            filters: [],
            source: workflow.source,
            node: workflow.node,
        };
        const posted = hasPushTrigger(workflow)
            ? (0,contexts/* contextsOf */.WO)(workflow, profile).filter(({ event }) => event === 'push')
            : (0,contexts/* contextsOfTrigger */.qg)(workflow, schedule, profile);
        return {
            exact: new Set(posted.map(({ context }) => context)),
            open: posted.flatMap(({ certain }) => certain ?? []),
            scheduled: posted.some(({ trigger }) => trigger.event === 'schedule'),
        };
    });
    return (set, context) => {
        const posts = (workflow) => {
            const { exact, open } = pushContextsOf(workflow);
            return exact.has(context) || open.some(({ start, end }) => context.startsWith(start) && context.endsWith(end));
        };
        const running = set.workflows.filter(posts);
        const ignored = set.ignored.flatMap(({ workflow }) => workflow ?? []).filter(posts);
        return {
            onPush: [...running, ...ignored].filter(hasPushTrigger).map(({ id }) => id),
            onSchedule: running.filter((workflow) => pushContextsOf(workflow).scheduled).map(({ id }) => id),
        };
    };
}
function hasPushTrigger({ triggers }) {
    return triggers.some(({ event }) => event === 'push');
}

;// CONCATENATED MODULE: ../core/src/read/scheduled/status-origins.ts








// A task is stored a moment before the status that announces it.
const taskLeadMilliseconds = 60_000;
/** Tells a scheduled run's status from a push's, in the releases where both post as `(push)`. Ask one thing at a time. */
class StatusOrigins {
    subject;
    repo;
    profile;
    tasks;
    postersOf;
    open;
    constructor(subject, repo, profile) {
        this.subject = subject;
        this.repo = repo;
        this.profile = profile;
        this.tasks = new tasks/* TaskList */._(repo);
        this.postersOf = posterFinder(profile);
        this.open = (0,api_snapshot/* apiSnapshots */.U)(repo);
    }
    /** Judges by the workflows as they stood at the commit. Nothing is read until a status needs it. */
    onCommit(sha) {
        const workflows = (0,once/* once */.Oo)(() => this.readWorkflows(sha));
        const history = (0,once/* once */.Oo)(() => this.readHistory(sha));
        return async (status) => {
            const run = (0,own_status/* ownRunOf */.t8)(status, this.repo);
            if (run === undefined)
                return { kind: 'unknown' };
            const posters = this.postersOf(await workflows(), status.context);
            if (posters.onSchedule.length === 0)
                return { kind: posters.onPush.length > 0 ? 'push' : 'unknown' };
            if (posters.onPush.length === 0)
                return { kind: 'schedule', lastPush: { kind: 'none' } };
            if (!this.profile.hasActionTasksApi)
                return { kind: 'either' };
            return this.askServer(sha, { status, run }, posters, await history());
        };
    }
    /** Tells whether a workflow at the commit has a job that posts a `(push)` context. */
    async jobsOnCommit(sha) {
        const workflows = await this.readWorkflows(sha);
        return (context) => {
            const { onPush, onSchedule } = this.postersOf(workflows, context);
            return onPush.length > 0 || onSchedule.length > 0;
        };
    }
    async askServer(sha, top, posters, history) {
        const { context } = top.status;
        const postings = history.byContext.get(context) ?? [];
        const ids = new Set([...posters.onPush, ...posters.onSchedule]);
        const isAttempt = ({ name, workflow }) => ids.has(workflow) && context.endsWith(`/ ${name} (push)`);
        const runs = [...new Set([top, ...postings].flatMap(({ run }) => run ?? []))];
        const firstRun = Math.min(...runs);
        const tasks = await this.tasks.ofCommit(sha, (found, oldest) => {
            if (oldest.run < firstRun && Date.parse(oldest.createdAt) < history.began - taskLeadMilliseconds)
                return true;
            const attempted = new Set(found.filter(isAttempt).map(({ run }) => run));
            return runs.every((run) => attempted.has(run));
        });
        const events = new Map(tasks.map(({ run, event }) => [run, event]));
        const event = events.get(top.run);
        if (event !== 'schedule')
            return { kind: event === 'push' ? 'push' : 'either' };
        const attempts = tasks.filter(isAttempt);
        // Tasks that were read while this run went on may lack a push that ended since.
        const stale = attempts.some(({ run, status }) => run === top.run && status === 'running');
        const runsPath = top.status.targetUrl.replace(/\/\d+\/jobs\/\d+$/, '');
        const lastPush = stale ? { kind: 'undecided' } : lastPushOf({ postings, events, attempts, runsPath });
        return { kind: 'schedule', lastPush };
    }
    async readHistory(sha) {
        const statuses = await (0,gitea_statuses/* listStatusHistory */.j1)(this.repo, sha);
        const byContext = new Map();
        for (const status of statuses) {
            const postings = byContext.get(status.context) ?? [];
            postings.push({ status, run: (0,own_status/* ownRunOf */.t8)(status, this.repo) });
            byContext.set(status.context, postings);
        }
        return { byContext, began: Date.parse(statuses[0]?.createdAt ?? '') };
    }
    async readWorkflows(sha) {
        try {
            return await (0,workflow_reader/* workflowsOf */.I)(this.subject).at(this.open(sha));
        }
        catch (error) {
            // Snapshots share failed requests too, and the next commit should be tried again.
            this.open = (0,api_snapshot/* apiSnapshots */.U)(this.repo);
            throw error;
        }
    }
}


/***/ })

};
