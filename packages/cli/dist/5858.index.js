export const id = 5858;
export const ids = [5858];
export const modules = {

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


/***/ })

};
