export const id = 680;
export const ids = [680];
export const modules = {

/***/ 6680:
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
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/report/problems.ts
var report_problems = __webpack_require__(3976);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/scheduled/status-origins.ts + 3 modules
var status_origins = __webpack_require__(9330);
// EXTERNAL MODULE: ../core/src/gitea/run-statuses.ts
var run_statuses = __webpack_require__(3550);
// EXTERNAL MODULE: ../core/src/gitea/second-look.ts
var second_look = __webpack_require__(1034);
// EXTERNAL MODULE: ../core/src/report/markdown-text.ts
var markdown_text = __webpack_require__(665);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/links.ts




/** Addresses for people. The one by which a runner reaches the server may be an internal one. */
class Links {
    repo;
    home;
    constructor(repo, home) {
        this.repo = repo;
        this.home = home;
    }
    static async read(repo) {
        const shape = dist/* object */.Ikc({ html_url: dist/* optional */.lqM(dist/* string */.YjP()) });
        const found = await (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => repo.api.get([], shape));
        return new Links(repo, found?.html_url || `${repo.gitea.url}/${repo.fullName}`);
    }
    /** The page that a status links to, if it is a web page. */
    runUrl(status) {
        const address = status.targetUrl.startsWith('/') ? (0,run_statuses/* jobAddressOf */.bj)(status, this.repo) : undefined;
        if (address)
            return `${this.home}/actions/runs/${address.run}/jobs/${address.job}`;
        return /^https?:\/\//i.test(status.targetUrl) ? status.targetUrl : undefined;
    }
    runMarkdown(status) {
        const url = status && this.runUrl(status);
        return url ? (0,markdown_text/* markdownLink */.iQ)('open', url) : '';
    }
    commitMarkdown(sha) {
        return (0,markdown_text/* markdownLink */.iQ)(sha.slice(0, 10), `${this.home}/commit/${sha}`);
    }
}

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/commits.ts
var commits = __webpack_require__(8052);
// EXTERNAL MODULE: ../core/src/gitea/issues.ts
var issues = __webpack_require__(2592);
// EXTERNAL MODULE: ../core/src/gitea/pulls.ts
var gitea_pulls = __webpack_require__(5678);
// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var gitea_statuses = __webpack_require__(5710);
// EXTERNAL MODULE: ../core/src/protection/protection.ts
var protection_protection = __webpack_require__(5196);
// EXTERNAL MODULE: ../core/src/report/keep-issue.ts
var keep_issue = __webpack_require__(6499);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/watch.ts
const emptyPart = { findings: [], checked: {}, unverified: [], lines: [], details: {} };

// EXTERNAL MODULE: ../core/src/protection/merge.ts
var merge = __webpack_require__(9823);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/replay.ts

/** The checks that were not met when the pull request was merged, given its head's statuses in the order of posting. */
function unmetAtMerge(history, mergedAt, protection, release) {
    // Up to 1.24.2 a red match gets past a pattern with no force at all, which is as much worth telling.
    const profile = { ...release, judgesFirstMatchOnly: false };
    const merged = Date.parse(mergedAt);
    const posted = history.filter(({ createdAt }) => Date.parse(createdAt) <= merged);
    const after = (count) => (0,merge/* decideMerge */.j)(protection, posted.slice(0, count), profile);
    // Times are whole seconds, so the merge may have come at any point among the statuses of its own second.
    const earlier = posted.filter(({ createdAt }) => Date.parse(createdAt) < merged).length;
    for (let count = earlier; count <= posted.length; count++)
        if (after(count).allowed)
            return [];
    const { patterns } = after(posted.length);
    // A pattern that does not compile blocks only where none does.
    const compiled = patterns.filter(({ state }) => state !== 'dropped');
    return (compiled.length > 0 ? compiled : patterns).flatMap(({ pattern, state, matches }) => {
        if (state === 'passed')
            return [];
        const blocking = matches.filter((status) => (0,merge/* judgeState */.d)(status.state, profile) !== 'passed');
        return blocking.length > 0 ? blocking.map((status) => ({ pattern, status })) : [{ pattern }];
    });
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/tell.ts



const todaysRule = "This was judged by today's rule, since Gitea keeps no history of rules: a check may have become required after the merge.";
function mergeIssue({ pull, mergedAt, head, unmet }, links) {
    const rows = unmet.map((entry) => [
        (0,markdown_text/* markdownCode */.D9)(entry.pattern),
        entry.status ? (0,markdown_text/* markdownCode */.D9)(entry.status.context) : 'none was posted',
        (0,markdown_text/* markdownText */.p7)(stateOf(entry)),
        links.runMarkdown(entry.status),
    ]);
    const merged = `${(0,markdown_text/* markdownCode */.D9)(mergerOf(pull))} merged #${pull.number} (${(0,markdown_text/* markdownCode */.D9)(pull.title)})`;
    const body = [
        `${merged} into ${(0,markdown_text/* markdownCode */.D9)(pull.base.ref)} at ${(0,markdown_text/* markdownCode */.D9)(mergedAt)}, while its head ${links.commitMarkdown(head)} did not meet these checks:`,
        (0,markdown_text/* markdownTable */.Qj)(['Required pattern', 'Context', 'State at the merge', 'Run'], rows),
        todaysRule,
        'Look the change over, then close this issue. branch-watchdog does not report this merge again.',
    ];
    return { title: `Pull request #${pull.number} was merged over its checks`, body: body.join('\n\n') };
}
function mergeFinding({ pull, unmet }) {
    const checks = unmet.map((entry) => `${(0,wording/* quoted */.TL)(entry.status?.context ?? entry.pattern)} (${stateOf(entry)})`);
    return {
        rule: 'merged-over-checks',
        severity: 'warning',
        message: `${mergerOf(pull)} merged #${pull.number} over ${(0,wording/* listed */.KE)([...new Set(checks)])}`,
        explanation: todaysRule,
        fix: 'look the change over, then close its issue',
        url: pull.html_url || undefined,
    };
}
function mergerOf(pull) {
    return pull.merged_by?.login ?? 'a deleted user';
}
function stateOf({ status }) {
    if (!status)
        return 'missing';
    return (0,run_statuses/* resultOf */.Bg)(status) === 'cancelled' ? 'cancelled' : status.state;
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/watch-merges.ts












const topic = 'merged-over-checks';
const issuesOpenedMeanwhile = 50;
/** Opens an issue for each recent merge over unmet checks that has never had one. */
async function watchMerges(watch, protection, most) {
    const { repo, branch, dryRun } = watch;
    if ((0,protection_protection/* requiredPatterns */.$)(protection).length === 0) {
        return { ...emptyPart, lines: [`${branch} requires no checks, so no merge can have gone over one.`] };
    }
    // A pull request that is updated between two pages makes another come twice.
    const pulls = [...new Map((await (0,gitea_pulls/* listMergedPulls */.hP)(repo, branch, most)).map((pull) => [pull.number, pull])).values()];
    const problems = new report_problems/* Problems */.Z();
    const replays = await Promise.all(pulls.map((pull) => problems.unlessUnchecked(replay(pull, protection, watch))));
    const found = replays.flatMap((merge) => (merge?.unmet.length ? merge : [])).reverse();
    const reports = found.length > 0 ? await findReports(repo, found) : [];
    const findings = [];
    const lines = [];
    for (const merge of found) {
        const { number } = merge.pull;
        const marker = (0,keep_issue/* issueMarker */.Q_)(topic, String(number));
        const [report] = reports.filter(({ body }) => body.trimStart().startsWith(marker));
        if (report) {
            lines.push(`The merge of #${number} was reported in issue #${report.number}.`);
            continue;
        }
        // From 1.23 the list of pull requests does not say who merged them.
        const pull = merge.pull.merged_by ? merge.pull : await problems.unlessUnchecked((0,gitea_pulls/* getPull */.Cs)(repo, number));
        if (!pull)
            continue;
        findings.push(mergeFinding({ ...merge, pull }));
        const content = mergeIssue({ ...merge, pull }, await watch.links());
        const kept = await problems.unlessUnchecked((0,keep_issue/* keepAmong */.OE)([], repo, marker, content, dryRun));
        if (kept)
            lines.push(...(0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun));
    }
    return {
        findings,
        lines,
        checked: { merges: replays.filter(Boolean).length },
        unverified: problems.reasons,
        details: { mergedOverChecks: found.map(({ pull }) => pull.number) },
    };
}
async function replay(pull, protection, { repo, profile }) {
    const mergedAt = pull.merged_at ?? '';
    if (Number.isNaN(Date.parse(mergedAt))) {
        throw new errors/* CouldNotCheck */.xy(`The server does not say when #${pull.number} was merged. Look at its checks yourself.`);
    }
    // Up to 1.23 `head.sha` follows the branch after the merge too. The pull request's own ref stays, unless it is pruned.
    const kept = await (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,commits/* getCommit */.kO)(repo, `refs/pull/${pull.number}/head`));
    const head = kept?.sha ?? pull.head.sha;
    const unmet = unmetAtMerge(await (0,gitea_statuses/* listStatusHistory */.j1)(repo, head), mergedAt, protection, profile);
    return { pull, mergedAt, head, unmet };
}
/** Open or closed. Issues and pull requests share their numbers, so no issue older than a pull request need be read. */
async function findReports(repo, merges) {
    const [newest] = await (0,issues/* listIssues */.ts)(repo, 'all', 1);
    if (!newest)
        return [];
    const since = newest.number - Math.min(...merges.map(({ pull }) => pull.number));
    return (0,keep_issue/* findOwnIssues */.Qm)(repo, 'all', (0,keep_issue/* markerStart */.Rs)(topic), Math.max(0, since) + issuesOpenedMeanwhile);
}

// EXTERNAL MODULE: ../core/src/go-text.ts
var go_text = __webpack_require__(4949);
// EXTERNAL MODULE: ../core/src/scheduled/own-status.ts
var own_status = __webpack_require__(6114);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/standing.ts


function standingOfStatus(status) {
    const result = (0,run_statuses/* resultOf */.Bg)((0,own_status/* asFirstPosted */.CB)(status));
    if (result === 'failure')
        return 'red';
    return result === 'cancelled' || status.state === 'pending' ? 'open' : 'green';
}
/** How a context stands on a commit, given its own statuses and all of them. An absent one is green once the others have ended. */
function standingOf(own, all) {
    if (own.length === 0) {
        const hasEnded = all.every(({ state }) => state !== 'pending');
        return hasEnded && all.some((status) => standingOfStatus(status) !== 'open') ? 'green' : 'open';
    }
    const standings = own.map(standingOfStatus);
    return ['red', 'open'].find((standing) => standings.includes(standing)) ?? 'green';
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/first-red.ts



/**
 * For each context that is red on the head, the commit since which it has been red. It goes by first parents, as the
 * log also holds the commits of merged branches, and passes over commits that say nothing.
 */
async function findFirstReds(repo, head, contexts, most) {
    const log = new Map((await (0,commits/* listCommits */.VE)(repo, head, { most })).map((commit) => [commit.sha, commit]));
    const parentOf = async (sha) => (log.get(sha) ?? (await (0,commits/* getCommit */.kO)(repo, sha))).parents[0];
    const since = new Map(contexts.map((context) => [context, { sha: head, depth: 0 }]));
    const searching = new Set(contexts);
    let sha = await parentOf(head);
    for (let depth = 1; sha !== undefined && depth < most && searching.size > 0; depth++) {
        const statuses = await (0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha);
        for (const context of searching) {
            const own = statuses.filter((status) => status.context === context);
            const standing = standingOf(own, statuses);
            if (standing === 'red')
                since.set(context, { sha, depth });
            if (standing === 'green')
                searching.delete(context);
        }
        sha = await parentOf(sha);
    }
    const hasOlder = sha !== undefined;
    return new Map([...since].map(([context, first]) => [context, { ...first, orEarlier: hasOlder && searching.has(context) }]));
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/tell.ts



/** The issue holds a marker of this topic for each red context, by which a later run knows what must recover. */
const redContextTopic = 'red-context';
function firstRedOf(reds) {
    const firsts = reds.flatMap(({ first }) => first ?? []);
    return firsts.sort((a, b) => b.depth - a.depth || Number(b.orEarlier) - Number(a.orEarlier))[0];
}
function redIssue({ branch, sha, reds }, links) {
    const since = (first) => first ? `${links.commitMarkdown(first.sha)}${first.orEarlier ? ' or earlier' : ''}` : 'unknown';
    const rows = reds.map(({ status, origin, first }) => [
        (0,markdown_text/* markdownCode */.D9)(status.context),
        [(0,markdown_text/* markdownText */.p7)((0,wording/* shortened */.vI)(status.description || status.state, 140)), labelOf(origin)].filter(Boolean).join(' — '),
        links.runMarkdown(status),
        since(first),
    ]);
    const body = [
        `${(0,markdown_text/* markdownCode */.D9)(branch)} is red at ${links.commitMarkdown(sha)}. First red commit: ${since(firstRedOf(reds))}.`,
        (0,markdown_text/* markdownTable */.Qj)(['Context', 'Result', 'Run', 'Red since'], rows),
        'Fix the cause, or run the job again. branch-watchdog rewrites this issue on a change, and closes it on recovery.',
        reds.map(({ status }) => (0,keep_issue/* issueMarker */.Q_)(redContextTopic, status.context)).join('\n'),
    ];
    return { title: `${(0,wording/* shortened */.vI)(branch, 200)} is red`, body: body.join('\n\n') };
}
function redFindings({ branch, sha, reds }, links) {
    return reds.map(({ status, origin, first }) => {
        const label = labelOf(origin);
        const sentences = [
            first && `It has been red since ${first.sha.slice(0, 10)}${first.orEarlier ? ' or earlier' : ''}.`,
            label && `It was ${label}.`,
        ];
        return {
            rule: 'red-branch',
            severity: 'warning',
            message: `${(0,wording/* quoted */.TL)(status.context)} is red on ${branch} at ${sha.slice(0, 10)}`,
            explanation: sentences.filter(Boolean).join(' '),
            fix: 'fix the cause, or run the job again',
            context: status.context,
            url: links.runUrl(status),
        };
    });
}
function labelOf(origin) {
    if (origin?.kind === 'either')
        return 'left by a push or by a schedule; the server does not say which';
    if (origin?.kind !== 'schedule')
        return undefined;
    return `left by a scheduled run, ${origin.lastPush.kind === 'red' ? 'over a push that was red too' : 'not by a push'}`;
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/watch-head.ts









/** Keeps one issue while the head has a failed status, and closes it once what was red has passed. */
async function watchHead(watch, sha, origins, commits) {
    const { repo, profile, branch } = watch;
    const marker = (0,keep_issue/* issueMarker */.Q_)('red-branch', branch);
    const [rows, open] = await Promise.all([(0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha), (0,keep_issue/* findOwnIssues */.Qm)(repo, 'open', marker)]);
    // A status that arrives between two pages makes a row come twice.
    const statuses = [...new Map(rows.map((status) => [status.id, status])).values()];
    const trace = origins.onCommit(sha);
    const originOf = async (status) => profile.scheduleRunsPostAsPush && (0,own_status/* isPushContext */._8)(status.context) ? trace(status) : undefined;
    const head = { sha, statuses, originOf, marker, open };
    const failed = statuses.filter((status) => standingOfStatus(status) === 'red');
    const part = failed.length > 0 ? await reportRed(watch, head, failed, commits) : await closeIfRecovered(watch, head);
    return { ...part, checked: { statuses: statuses.length } };
}
async function reportRed(watch, head, failed, commits) {
    const { repo, branch, dryRun } = watch;
    const problems = new report_problems/* Problems */.Z();
    const contexts = failed.map(({ context }) => context);
    const firsts = await problems.unlessUnchecked(findFirstReds(repo, head.sha, contexts, commits));
    const reds = [];
    for (const status of failed.toSorted((a, b) => (0,go_text/* compareBytes */.Xo)(a.context, b.context))) {
        const origin = await problems.unlessUnchecked(head.originOf(status));
        reds.push({ status, origin, first: firsts?.get(status.context) });
    }
    const [redHead, links] = [{ branch, sha: head.sha, reds }, await watch.links()];
    // Half the facts are worth opening an issue for, but not overwriting one.
    const mayWrite = problems.reasons.length === 0 || head.open.length === 0;
    const kept = mayWrite
        ? await problems.unlessUnchecked((0,keep_issue/* keepAmong */.OE)(head.open, repo, head.marker, redIssue(redHead, links), dryRun))
        : undefined;
    return {
        ...emptyPart,
        findings: redFindings(redHead, links),
        unverified: problems.reasons,
        lines: kept ? (0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun) : [],
        details: { red: reds.map(({ status }) => status.context), firstRed: firstRedOf(reds)?.sha, issue: kept },
    };
}
async function closeIfRecovered({ repo, dryRun }, head) {
    const [oldest] = head.open;
    if (oldest && !(await hasRecovered((0,keep_issue/* markersIn */.vU)(oldest.body, redContextTopic), head))) {
        const issue = { action: 'unchanged', number: oldest.number };
        const lines = [`Issue #${oldest.number} stays open until what was red has passed.`];
        return { ...emptyPart, lines, details: { red: [], issue } };
    }
    const issue = await (0,keep_issue/* keepAmong */.OE)(head.open, repo, head.marker, undefined, dryRun);
    return { ...emptyPart, lines: (0,keep_issue/* describeKeptIssue */.Lw)(issue, dryRun), details: { red: [], issue } };
}
async function hasRecovered(redMarkers, { statuses, originOf }) {
    const markers = statuses.map(({ context }) => (0,keep_issue/* issueMarker */.Q_)(redContextTopic, context));
    const ownStatuses = redMarkers.map((marker) => statuses.filter((_, index) => markers[index] === marker));
    if (ownStatuses.some((own) => own.length > 0 && standingOf(own, statuses) !== 'green'))
        return false;
    if (ownStatuses.length > 0 && ownStatuses.every((own) => own.length > 0))
        return true;
    // Up to 1.25 a scheduled run, this one included, is pending on the head, and is nothing to wait for.
    const awaited = [];
    for (const status of statuses) {
        if (status.state !== 'pending' || (await originOf(status))?.kind !== 'schedule')
            awaited.push(status);
    }
    return standingOf([], awaited) === 'green';
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/gate.ts










const gate = (0,define_gate/* defineGate */.p)({
    name: 'branch-watchdog',
    summary: 'Opens an issue when the branch is red, and when a pull request was merged over its checks.',
    example: 'gates branch-watchdog --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'workflows', 'require'],
    inputs: {
        'recent-commits': (0,inputs/* count */.U9)({ default: 30, about: 'How many commits to search for the first red one.' }),
        'recent-pulls': (0,inputs/* count */.U9)({
            default: 50,
            about: 'Among how many closed pull requests, last updated first, to look for merges.',
        }),
    },
    async run({ inputs, subject, dryRun }) {
        const repo = await subject.requireRepo();
        const [profile, branch, server] = await Promise.all([subject.profile(), subject.branch(), subject.serverBranch()]);
        const protection = (await subject.protection()) ?? server.protection;
        const watch = { repo, profile, branch, dryRun, links: (0,once/* once */.O)(() => Links.read(repo)) };
        const origins = new status_origins/* StatusOrigins */.e(subject, repo, profile);
        // Either half is worth having when the other cannot look.
        const problems = new report_problems/* Problems */.Z();
        const head = await problems.unlessUnchecked(watchHead(watch, server.tip, origins, inputs['recent-commits']));
        const merges = await problems.unlessUnchecked(watchMerges(watch, protection, inputs['recent-pulls']));
        const parts = [head ?? emptyPart, merges ?? emptyPart];
        const checked = { statuses: 0, merges: 0, ...head?.checked, ...merges?.checked };
        return {
            findings: parts.flatMap(({ findings }) => findings),
            summary: `Checked ${(0,wording/* counted */.hS)(checked.statuses, 'status', 'statuses')} on the head of ${branch} and ${(0,wording/* counted */.hS)(checked.merges, 'merge')}`,
            checked,
            unverified: [...new Set([...problems.reasons, ...parts.flatMap(({ unverified }) => unverified)])],
            lines: parts.flatMap(({ lines }) => lines),
            details: { branch, head: server.tip, ...head?.details, ...merges?.details },
        };
    },
});


/***/ }),

/***/ 2592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   Vd: () => (/* binding */ getIssueState),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   ts: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6006);



const issue = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});
/** Issues without pull requests, newest first. */
function listIssues(repo, state, most) {
    return repo.api.list(['issues'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(issue), { query: { state, type: 'issues' }, most });
}
function createIssue(repo, content) {
    return repo.api.write('POST', ['issues'], content, issue);
}
function editIssue(repo, number, changes) {
    return repo.api.write('PATCH', ['issues', number], changes, issue);
}
async function getIssueState(repo, number) {
    const found = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], repo.api.get(['issues', number], issue));
    if (found)
        return found.state === 'open' ? 'open' : 'closed';
    // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
    const open = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], listIssues(repo, 'open'));
    if (!open)
        return 'unreadable';
    return open.some((candidate) => candidate.number === number) ? 'open' : 'missing';
}


/***/ }),

/***/ 9022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ compileFilterPattern),
  S: () => (/* binding */ compileGlob)
});

// EXTERNAL MODULE: ../core/src/patterns/matcher.ts
var matcher = __webpack_require__(3237);
;// CONCATENATED MODULE: ../core/src/patterns/act-filter.ts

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

;// CONCATENATED MODULE: ../core/src/patterns/gobwas-glob.ts

const gobwas_glob_token = /\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
/** The globs of Gitea up to 1.24. With `inSegments`, `*` and `?` stop at a slash. */
function compileGobwasGlob(pattern, inSegments) {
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
            pieces.push(inSegments && text === '*' ? matcher/* anyTextInSegment */.Y2 : { wildcard: '[\\s\\S]*' });
        }
        else if (text.startsWith('\\')) {
            if (text.length > 1)
                pieces.push({ literal: text.slice(1) });
        }
        else if (text === '?') {
            pieces.push({ wildcard: inSegments ? '[^/]' : '[\\s\\S]' });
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

// EXTERNAL MODULE: ../core/src/patterns/regexp-glob.ts
var regexp_glob = __webpack_require__(4982);
;// CONCATENATED MODULE: ../core/src/patterns/glob.ts



/** A glob in the dialect of a release. With `inSegments`, `*` and `?` stop at a slash. */
function compileGlob(pattern, profile, inSegments) {
    if (!profile.patternsAreRegexGlobs)
        return compileGobwasGlob(pattern, inSegments);
    return (0,regexp_glob/* compileRegexpGlob */.x)(pattern, { inSegments, refusesUnclosedBrace: profile.unclosedBraceIsInvalid });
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

/***/ 3237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Y2: () => (/* binding */ anyTextInSegment)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8330);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66);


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
        const [native, linear] = [(0,_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .O)(() => new RegExp(source(), 'u')), (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .O)(() => re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source()))];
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

/***/ 4982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ compileRegexpGlob)
/* harmony export */ });
/* harmony import */ var _matcher__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3237);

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
function pieceOf(text, { inSegments, asFilter }) {
    if (text.startsWith('*'))
        return inSegments && text === '*' ? _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyTextInSegment */ .Y2 : _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
    if (asFilter && (text === '?' || text === '+'))
        return { regexp: text };
    if (text === '?')
        return { wildcard: inSegments ? '[^/]' : '[^\\n]' };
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

/***/ 7532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern),
/* harmony export */   M: () => (/* binding */ escapePattern)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9022);

/** A required pattern as a release reads it. Gitea drops one that does not compile, and never falls back to equality. */
function compilePattern(pattern, profile) {
    return (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, profile, false);
}
/** The pattern that matches this context and nothing else, on every release. */
function escapePattern(context) {
    return context.replace(/[*?\\[\]{}]/g, '\\$&');
}


/***/ }),

/***/ 5196:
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

/***/ 6499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ describeKeptIssue),
/* harmony export */   OE: () => (/* binding */ keepAmong),
/* harmony export */   Q_: () => (/* binding */ issueMarker),
/* harmony export */   Qm: () => (/* binding */ findOwnIssues),
/* harmony export */   Rs: () => (/* binding */ markerStart),
/* harmony export */   px: () => (/* binding */ keepIssue),
/* harmony export */   vU: () => (/* binding */ markersIn)
/* harmony export */ });
/* harmony import */ var _gitea_issues__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2592);
/* harmony import */ var _gitea_users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8714);


/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
function issueMarker(topic, subject) {
    return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}
/** What every marker of a topic begins with. */
function markerStart(topic) {
    return `<!-- molecule-gates:v1 ${topic} `;
}
/** The markers of a topic that stand on lines of their own. */
function markersIn(body, topic) {
    return body
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line.startsWith(markerStart(topic)));
}
/**
 * The issues that begin with a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 * `most` limits the search to the newest issues.
 */
async function findOwnIssues(repo, state, marker, most) {
    // An issue that is opened between two pages makes another come twice, and it would be closed as its own double.
    const issues = new Map((await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .listIssues */ .ts)(repo, state, most)).map((issue) => [issue.number, issue]));
    const marked = [...issues.values()].filter(({ body }) => body.trimStart().startsWith(marker));
    const byActions = ({ user }) => user?.login === _gitea_users__WEBPACK_IMPORTED_MODULE_1__/* .actionsUser */ .F;
    const owner = marked.every(byActions) ? undefined : await (0,_gitea_users__WEBPACK_IMPORTED_MODULE_1__/* .getTokenOwner */ .z)(repo.gitea);
    return marked
        .filter((issue) => !owner || byActions(issue) || issue.user?.login === owner.login)
        .sort((a, b) => a.number - b.number);
}
/** Keeps exactly one open issue under a marker while there is `content`, and none once there is not. */
async function keepIssue(repo, marker, content, dryRun) {
    return keepAmong(await findOwnIssues(repo, 'open', marker), repo, marker, content, dryRun);
}
/** `keepIssue`, for a caller that has found the open issues under the marker already. */
async function keepAmong(open, repo, marker, content, dryRun) {
    const [oldest] = open;
    // Two runs at once can each have opened one.
    const surplus = content ? open.slice(1) : open;
    if (!dryRun)
        for (const { number } of surplus)
            await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, number, { state: 'closed' });
    if (!content)
        return oldest ? { action: 'closed', number: oldest.number } : { action: 'none' };
    const wanted = { title: content.title, body: `${marker}\n\n${content.body}`.trim() };
    if (!oldest)
        return { action: 'opened', number: dryRun ? undefined : (await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(repo, wanted)).number };
    const { number, title, body } = oldest;
    if (title === wanted.title && body.replaceAll('\r\n', '\n').trim() === wanted.body)
        return { action: 'unchanged', number };
    if (!dryRun)
        await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, number, wanted);
    return { action: 'updated', number };
}
/** For the report; empty when there was nothing to do. */
function describeKeptIssue({ action, number }, dryRun) {
    if (action === 'none')
        return [];
    const issue = number === undefined ? 'An issue' : `Issue #${number}`;
    return [action === 'unchanged' ? `${issue} is up to date.` : `${issue} ${dryRun ? 'would be' : 'was'} ${action}.`];
}


/***/ })

};
