export const id = 677;
export const ids = [677];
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
// EXTERNAL MODULE: ../core/src/gitea/commits.ts
var commits = __webpack_require__(8052);
// EXTERNAL MODULE: ../core/src/scheduled/status-origins.ts + 3 modules
var status_origins = __webpack_require__(9330);
// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var statuses = __webpack_require__(5710);
// EXTERNAL MODULE: ../core/src/report/problems.ts
var report_problems = __webpack_require__(3976);
// EXTERNAL MODULE: ../core/src/gitea/run-statuses.ts
var run_statuses = __webpack_require__(3550);
// EXTERNAL MODULE: ../core/src/scheduled/own-status.ts
var own_status = __webpack_require__(6114);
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

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __webpack_require__(9934);
// EXTERNAL MODULE: ../core/src/gitea/limits.ts
var limits = __webpack_require__(316);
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
 * Asks the server afresh, on each call, whether a context has had a status since the one numbered `seen`. It reads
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
        const problems = new report_problems/* Problems */.Z();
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

// EXTERNAL MODULE: ../core/src/report/inert-text.ts
var inert_text = __webpack_require__(9696);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
;// CONCATENATED MODULE: ../../actions/status-reaper/src/tell.ts


function tellNotNeeded(asked, profile) {
    const finding = {
        rule: 'reaper-not-needed',
        severity: 'note',
        message: `this server does not need status-reaper: on Gitea ${profile.version} a scheduled run posts no status`,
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
        : `Gitea ${profile.version} does not say which did`;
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
    summary: 'Sets right the statuses that scheduled runs leave under (push) on Gitea 1.25 and older.',
    example: 'gates status-reaper --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'workflows'],
    inputs: { limit: (0,inputs/* count */.U9)({ default: 30, about: "How many of the branch's last commits to sweep." }) },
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


/***/ })

};
