export const id = 172;
export const ids = [172];
export const modules = {

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ defineGate)
/* harmony export */ });
function defineGate(gate) {
    return gate;
}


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

/***/ 3976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6120);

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

/***/ 6114:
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
/* harmony import */ var _gitea_run_statuses__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3550);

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

/***/ 9330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ StatusOrigins)
});

// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var gitea_statuses = __webpack_require__(5710);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __webpack_require__(9934);
// EXTERNAL MODULE: ../core/src/gitea/limits.ts
var limits = __webpack_require__(316);
;// CONCATENATED MODULE: ../core/src/gitea/tasks.ts




const task = dist/* pipe */.FsL(dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    run_number: dist/* number */.aig(),
    event: dist/* string */.YjP(),
    status: dist/* string */.YjP(),
    workflow_id: dist/* string */.YjP(),
    head_sha: dist/* string */.YjP(),
    created_at: dist/* optional */.lqM(dist/* string */.YjP(), ''),
}), dist/* transform */.pdi((row) => ({
    name: row.name,
    run: row.run_number,
    event: row.event,
    status: row.status,
    workflow: row.workflow_id,
    sha: row.head_sha,
    createdAt: row.created_at,
})));
const page = dist/* object */.Ikc({ workflow_runs: (0,api/* rowsOf */.RO)(task), total_count: dist/* number */.aig() });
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
        if (this.pages === limits/* requestLimits */.W.pages) {
            throw new errors/* CouldNotCheck */.xy(`A run lies further back in actions/tasks than the limit of ${this.pages} pages.`);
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

// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(1650);
// EXTERNAL MODULE: ../core/src/scheduled/own-status.ts
var own_status = __webpack_require__(6114);
;// CONCATENATED MODULE: ../core/src/scheduled/last-push.ts

const gravestFirst = ['red', 'undecided', 'green'];
/** Where workflows share the context, the gravest of their results. Doubt keeps a green back, and never a red. */
function lastPushOf(evidence) {
    const { postings, events, attempts } = evidence;
    const pushed = postings.filter(({ run }) => run !== undefined && events.get(run) === 'push');
    const pushAttempts = attempts.filter(({ event }) => event === 'push');
    const workflowOfRun = new Map(pushAttempts.map(({ run, workflow }) => [run, workflow]));
    const newestByWorkflow = new Map(pushAttempts.toReversed().map((attempt) => [attempt.workflow, attempt]));
    // A job that never started names no workflow, and has the last word only if it posted last.
    const last = pushed.at(-1);
    const neverStarted = last?.run !== undefined && !workflowOfRun.has(last.run) ? [asResult(last.status)] : [];
    const results = [
        ...neverStarted,
        ...[...newestByWorkflow.values()].map((attempt) => resultOfWorkflow(attempt, pushed.findLast(({ run }) => run !== undefined && workflowOfRun.get(run) === attempt.workflow), evidence)),
    ];
    const inDoubt = postings.some((posting) => posting.status.id > (last?.status.id ?? 0) && isDoubt(posting, events));
    if (inDoubt)
        results.push({ kind: 'undecided' });
    return gravestFirst.flatMap((kind) => results.filter((result) => result.kind === kind))[0] ?? { kind: 'none' };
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

// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(8018);
;// CONCATENATED MODULE: ../core/src/scheduled/push-posters.ts


/** Ties contexts to workflows. Every doubt counts towards a push, since a push's failure is never made green. */
function posterFinder(profile) {
    const pushContextsOf = (0,once/* oncePerKey */.G)((workflow) => {
        // Whatever a workflow without a push trigger has under `(push)` can only be a scheduled run's.
        const schedule = { event: 'schedule', place: workflow.place, filters: [] };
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

;// CONCATENATED MODULE: ../core/src/scheduled/status-origins.ts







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
        this.tasks = new TaskList(repo);
        this.postersOf = posterFinder(profile);
        this.open = (0,api_snapshot/* apiSnapshots */.U)(repo);
    }
    /** Judges by the workflows as they stood at the commit. Nothing is read until a status needs it. */
    onCommit(sha) {
        const workflows = (0,once/* once */.O)(() => this.readWorkflows(sha));
        const history = (0,once/* once */.O)(() => this.readHistory(sha));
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
            return await this.subject.workflows(this.open(sha));
        }
        catch (error) {
            // Snapshots share failed requests too, and the next commit deserves a try of its own.
            this.open = (0,api_snapshot/* apiSnapshots */.U)(this.repo);
            throw error;
        }
    }
}


/***/ }),

/***/ 8018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WO: () => (/* binding */ contextsOf),
  qg: () => (/* binding */ contextsOfTrigger),
  $X: () => (/* binding */ mightMatch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/go-text.ts
var go_text = __webpack_require__(4949);
// EXTERNAL MODULE: ../core/src/workflows/calls.ts
var calls = __webpack_require__(5707);
// EXTERNAL MODULE: ../core/src/expressions/evaluate.ts + 2 modules
var evaluate = __webpack_require__(1439);
// EXTERNAL MODULE: ../core/src/expressions/scope.ts
var expressions_scope = __webpack_require__(8059);
// EXTERNAL MODULE: ../core/src/expressions/template.ts
var template = __webpack_require__(7721);
// EXTERNAL MODULE: ../core/src/workflows/server-expressions.ts
var server_expressions = __webpack_require__(8109);
;// CONCATENATED MODULE: ../core/src/workflows/job-names.ts




const longestName = 255;
/** The name under which Gitea posts a job or one leg of it. `known` is what the event tells. */
function jobName(job, leg, profile, known) {
    if (!leg?.label)
        return { name: shorten(job.name, profile) };
    if (!profile.interpolatesMatrixNames || !(0,template/* hasExpression */.xS)(job.name)) {
        return { name: shorten(`${job.name} ${leg.label}`, profile) };
    }
    const strategy = { 'job-index': null, 'job-total': null };
    const scope = (0,server_expressions/* creationScope */.iS)(leg, { strategy, ...known, ...(!profile.namesSeeGithubContext && { github: null }) });
    const { text, open } = (0,evaluate/* interpolate */.GW)(job.name, scope);
    if (!open)
        return { name: shorten(text, profile) };
    const withNoVariableSet = (0,evaluate/* interpolate */.GW)(job.name, { ...scope, vars: (0,expressions_scope/* complete */.My)({}) });
    return { name: shorten(withNoVariableSet.text, profile), open };
}
function shorten(name, profile) {
    if (Buffer.byteLength(name) <= longestName)
        return name;
    const widthOf = profile.cutsJobNamesByWidth ? displayWidth : (character) => Buffer.byteLength(character);
    const characters = [...name.slice(0, longestName * 4)];
    let [kept, used] = [0, 0];
    for (const character of characters) {
        if (used + widthOf(character) > longestName - 3)
            break;
        used += widthOf(character);
        kept++;
    }
    const rest = characters.slice(kept);
    const restFits = rest.reduce((width, character) => width + widthOf(character), used) <= longestName;
    return restFits ? name : `${characters.slice(0, kept).join('')}…`;
}
function displayWidth(character) {
    return character !== '\u3000' && /[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(character) ? 1 : 2;
}

;// CONCATENATED MODULE: ../core/src/workflows/contexts.ts





/** Every context that a workflow can post, by trigger, job and leg. */
function contextsOf(workflow, profile) {
    return workflow.triggers.flatMap((trigger) => contextsOfTrigger(workflow, trigger, profile));
}
/** The contexts that a run started by one trigger posts. `facts` is `null` for names made with no event at all. */
function contextsOfTrigger(workflow, trigger, profile, facts = {}) {
    const event = postedEvent(trigger, profile);
    if (event === undefined)
        return [];
    const fileName = external_node_path_.posix.basename(workflow.file);
    const postedBy = (owner, known, caller) => {
        const ownTitle = profile.namelessWorkflowUsesFileName ? (0,go_text/* trimSpace */.Pd)(owner.name) || fileName : owner.name;
        return owner.jobs.flatMap((job) => (0,server_expressions/* legsOf */.xi)(job).flatMap((leg) => {
            const title = job.garbled && facts !== null ? fileName : ownTitle;
            const { name, open } = jobName(job, leg, profile, known);
            const context = (0,go_text/* trimSpace */.Pd)(`${title} / ${name} (${event})`);
            const doubt = open && {
                undecided: `the job's name depends on ${open.expression}`,
                certain: { start: `${(0,go_text/* trimSpace */.Pd)(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
            };
            const own = { context, event, trigger, workflow, job, leg, place: job.place, caller, ...doubt };
            if (!job.called?.callable)
                return [own];
            const inputs = (0,calls/* callInputs */.Ow)(job, job.called.callable, (0,server_expressions/* creationScope */.iS)(leg, { ...known, needs: undefined }));
            const github = { ...facts, event_name: 'workflow_call' };
            return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
        }));
    };
    const github = { ...facts, event_name: trigger.event };
    return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}
/** The suffix under which runs of a trigger post, if they post at all. */
function postedEvent({ event, neverFires }, profile) {
    if (neverFires !== undefined)
        return undefined;
    switch (event) {
        case 'push':
        case 'pull_request':
        case 'release':
            return event;
        case 'pull_request_target':
            return profile.pullRequestTargetPostsAsPullRequest ? 'pull_request' : event;
        case 'pull_request_review':
        case 'pull_request_review_comment':
            return profile.reviewEventsPostStatuses ? event : undefined;
        case 'schedule':
            return profile.scheduleRunsPostAsPush ? 'push' : undefined;
        default:
            return undefined;
    }
}
/** Whether a pattern matches a context or, where the context is undecided, some name that it may turn out to have. */
function mightMatch(matcher, { context, certain }) {
    if (!certain)
        return matcher.matches(context);
    const { start, end } = certain;
    if (matcher.literal !== undefined) {
        const { literal } = matcher;
        return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
    }
    const { prefix, suffix } = matcher;
    return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}


/***/ })

};
