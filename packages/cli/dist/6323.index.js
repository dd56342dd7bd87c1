export const id = 6323;
export const ids = [6323];
export const modules = {

/***/ 2873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/read/gitea/issues.ts
var issues = __webpack_require__(7801);
// EXTERNAL MODULE: ../core/src/read/scheduled/status-origins.ts + 2 modules
var status_origins = __webpack_require__(1999);
// EXTERNAL MODULE: ../core/src/read/approvals/assess-approvals.ts + 4 modules
var assess_approvals = __webpack_require__(2356);
// EXTERNAL MODULE: ../core/src/read/gitea/teams.ts
var gitea_teams = __webpack_require__(7751);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/gate/own-status/team-findings.ts
var team_findings = __webpack_require__(4815);
// EXTERNAL MODULE: ../core/src/tell/keep-issue.ts
var keep_issue = __webpack_require__(756);
// EXTERNAL MODULE: ../core/src/tell/issue-marker.ts
var issue_marker = __webpack_require__(6543);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/report-merges.ts



const issuesOpenedMeanwhile = 50;
/** Opens an issue for each of the merges that has never had one. */
async function reportMerges(watch, fault, found, problems) {
    const { repo, dryRun } = watch;
    const { topic } = fault;
    const findAll = () => findReports(repo, topic, found);
    // A merge is named even if the issues cannot be read.
    let reports = found.length > 0 ? await problems.unlessUnchecked(watch.unlessIssuesOff(findAll)) : [];
    const findings = [];
    const lines = reports === 'off' ? [keep_issue/* issuesOffText */.Jw] : [];
    for (const merge of found) {
        const { number } = merge.pull;
        const marker = (0,issue_marker/* issueMarker */.Q_)(topic, String(number));
        const own = () => (Array.isArray(reports) ? reports.filter(({ body }) => (0,issue_marker/* isMarked */.rZ)(body, marker)) : []);
        const [report] = own();
        if (report) {
            lines.push(`The merge of #${number} was reported in issue #${report.number}.`);
            if (!dryRun)
                await problems.unlessUnchecked(closeDoubles(repo, own()));
            continue;
        }
        // From 1.23 the list of pull requests does not say who merged them.
        const pull = merge.pull.merged_by ? merge.pull : await problems.unlessUnchecked((0,gitea_pulls/* getPull */.Cs)(repo, number));
        if (!pull)
            continue;
        findings.push(fault.finding({ ...merge, pull }));
        if (!Array.isArray(reports))
            continue;
        const content = fault.issue({ ...merge, pull }, await watch.links());
        // Each look also shows which of the later merges another run has reported meanwhile.
        const find = async () => {
            reports = await findAll();
            return own();
        };
        const kept = await problems.unlessUnchecked(watch.opener.open({ marker, content, find }));
        if (kept)
            lines.push(...(0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun));
    }
    return { findings, lines };
}
/** A run that was stopped can leave a second issue. If a person has closed either one, the other stays. */
async function closeDoubles(repo, reports) {
    const [, ...doubles] = reports.filter(({ state }) => state === 'open');
    for (const { number } of doubles)
        await (0,issues/* editIssueUnlessDone */.Iw)(repo, number, { state: 'closed' });
}
/** Open or closed. Issues and pull requests share their numbers, so no issue older than a pull request need be read. */
async function findReports(repo, topic, merges) {
    const [newest] = await (0,issues/* listIssues */.ts)(repo, 'all', 1);
    if (!newest)
        return [];
    const since = newest.number - Math.min(...merges.map(({ pull }) => pull.number));
    return (0,keep_issue/* findOwnIssues */.Qm)(repo, 'all', (0,issue_marker/* markerStart */.Rs)(topic), Math.max(0, since) + issuesOpenedMeanwhile);
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/watch.ts
const emptyPart = { findings: [], checked: {}, unverified: [], lines: [], details: {} };

// EXTERNAL MODULE: ../core/src/read/approvals/approval-policy.ts
var approval_policy = __webpack_require__(7015);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/config/config.ts + 3 modules
var config = __webpack_require__(7233);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/sources/decode-text.ts
var decode_text = __webpack_require__(9239);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/approvals/past-rules.ts





/** The rules for approvals as they stood at earlier commits. */
class PastRules {
    repo;
    snapshotAt;
    constructor(repo) {
        this.repo = repo;
        this.snapshotAt = (0,api_snapshot/* apiSnapshots */.U)(repo);
    }
    at = (0,once/* oncePerKey */.G5)(async (commit) => {
        const snapshot = this.snapshotAt(commit);
        const bytes = await (await snapshot.find(config_path/* configPath */.e))?.read();
        // A fault in a config without such rules is no concern of the watchdog.
        if (!bytes || !(0,decode_text/* decodeText */.g)(bytes).includes('required-approvals'))
            return [];
        try {
            return (0,approval_policy/* approvalPolicyOf */.b)(await (0,config/* loadConfig */.Z)(snapshot)).rules;
        }
        catch (error) {
            if (!(error instanceof errors/* UsageError */.eb))
                throw error;
            throw new errors/* CouldNotCheck */.xy(`The rules for approvals at ${commit.slice(0, 10)} cannot be read: ${error.message}`);
        }
    });
    /** The rules of the branch just before the merge, which the pull request itself cannot have loosened. */
    async before(pull) {
        const { merge_commit_sha: merged, merge_base: mergeBase } = pull;
        const [parent, otherParent] = merged ? (await (0,commits/* getCommit */.kO)(this.repo, merged)).parents : [];
        if (parent === undefined)
            return this.at(mergeBase);
        if (otherParent !== undefined)
            return this.at(parent);
        // After a rebase, the parent is one of the pull request's own commits.
        const head = await (0,gitea_pulls/* lastHeadOf */.GL)(this.repo, pull);
        const changesConfig = (await this.configId(head)) !== (await this.configId(mergeBase));
        return this.at(changesConfig ? mergeBase : parent);
    }
    async configId(commit) {
        return (await this.snapshotAt(commit).find(config_path/* configPath */.e))?.id;
    }
}

// EXTERNAL MODULE: ../core/src/model/approvals/approval-rule.ts
var approval_rule = __webpack_require__(7826);
// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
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
        'Review the change, then close this issue. branch-watchdog does not report this merge again.',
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
        fix: 'review the change, then close its issue',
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

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/approvals/tell.ts




const todaysTeams = "This was judged by today's teams, since Gitea keeps no history of them: a reviewer may have left a team after the merge.";
const withoutApprovals = {
    topic: 'merged-without-approvals',
    finding: (merge) => ({
        rule: 'merged-without-approvals',
        severity: 'warning',
        message: `${mergerOf(merge.pull)} merged #${merge.pull.number}, although ${(0,wording/* listed */.KE)(gapsOf(merge))}`,
        explanation: todaysTeams,
        fix: 'have the change reviewed now, then close its issue',
        url: merge.pull.html_url || undefined,
    }),
    issue(merge) {
        const { pull, mergedAt } = merge;
        const merged = `${(0,markdown_text/* markdownCode */.D9)(mergerOf(pull))} merged #${pull.number} (${(0,markdown_text/* markdownCode */.D9)(pull.title)})`;
        const body = [
            `${merged} into ${(0,markdown_text/* markdownCode */.D9)(pull.base.ref)} at ${(0,markdown_text/* markdownCode */.D9)(mergedAt)}, although:`,
            gapsOf(merge)
                .map((gap) => `- ${(0,markdown_text/* markdownText */.p7)(gap)}`)
                .join('\n'),
            todaysTeams,
            'Have the change reviewed now, then close this issue. branch-watchdog does not report this merge again.',
        ];
        return { title: `Pull request #${pull.number} was merged without its approvals`, body: body.join('\n\n') };
    },
};
function gapsOf({ judgement }) {
    const { rules = [], changesRequestedBy = [] } = judgement ?? {};
    const unmet = rules.flatMap(({ rule, groups }) => groups
        .filter(({ standing }) => standing === 'missing')
        .map(({ group, stillNeeded }) => `the rule "${rule.name}" still needed ${(0,approval_rule/* groupText */.V)(group, stillNeeded)}`));
    return [...unmet, ...changesRequestedBy.map((user) => `${user} had requested changes`)];
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/approvals/watch-approvals.ts








/** Opens an issue for each recent merge that lacked the approvals which the branch's rules then asked for. */
async function watchApprovals(watch, tip) {
    const { repo, profile } = watch;
    const rules = new PastRules(repo);
    if (!(await hasHadRules(watch, tip, rules)))
        return emptyPart;
    const teams = new gitea_teams/* TeamReader */.P(repo, () => Promise.resolve(profile));
    const judge = async (listed) => {
        const [{ mergedAt, head }, asked] = await Promise.all([(0,gitea_pulls/* readMerge */.hL)(repo, listed), rules.before(listed)]);
        const pull = { ...listed, head: { ...listed.head, sha: head } };
        const judgement = asked.length > 0 ? await (0,assess_approvals/* assessApprovals */.n)({ repo, teams }, pull, asked) : undefined;
        return { pull, mergedAt, judgement };
    };
    const problems = new base_problems/* Problems */.Z();
    const judged = await Promise.all((await watch.mergedPulls()).map((pull) => problems.unlessUnchecked(judge(pull))));
    const merges = judged.flatMap((merge) => (merge?.judgement ? merge : [])).reverse();
    const found = merges.filter(({ judgement }) => judgement?.standing === 'missing');
    const doubts = merges.flatMap(({ judgement }) => judgement?.standing === 'unknown' ? judgement.unreadableTeams : []);
    return {
        ...(await reportMerges(watch, withoutApprovals, found, problems)),
        checked: { approvals: merges.length },
        unverified: [...problems.reasons, ...doubts.map((team) => (0,team_findings/* unreadableTeamText */.yy)(team, 'users'))],
        details: { mergedWithoutApprovals: found.map(({ pull }) => pull.number) },
    };
}
/** The oldest merge is looked at too, since a later one may have removed the rules. */
async function hasHadRules(watch, tip, rules) {
    if ((await rules.at(tip)).length > 0)
        return true;
    const oldest = (await (0,refusal/* unlessRefused */.J0)([404], watch.mergedPulls()))?.at(-1);
    return oldest !== undefined && (await rules.before(oldest)).length > 0;
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
;// CONCATENATED MODULE: ../core/src/read/gitea/labels.ts



const label = dist/* object */.Ikc({ id: dist/* number */.aig(), name: dist/* string */.YjP() });
function listLabels(repo) {
    return repo.api.list(['labels'], (0,api/* rowsOf */.RO)(label));
}
/** None if the owner is a person, or an organisation that the token may not see. */
async function listOwnerLabels(repo) {
    const [owner = ''] = repo.fullName.split('/');
    return (await (0,refusal/* unlessRefused */.J0)([403, 404], repo.gitea.api.list(['orgs', owner, 'labels'], (0,api/* rowsOf */.RO)(label)))) ?? [];
}

// EXTERNAL MODULE: ../core/src/tell/open-issue.ts
var open_issue = __webpack_require__(2633);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/issue-opener.ts



/** Opens the watchdog's issues with their assignees and labels, and tells which of those the server did not take. */
class IssueOpener {
    repo;
    recipients;
    dryRun;
    assignees;
    problems = new Map();
    constructor(repo, recipients, dryRun) {
        this.repo = repo;
        this.recipients = recipients;
        this.dryRun = dryRun;
        const names = recipients.assignees.map((name) => name.replace(/^@/, '').toLowerCase());
        this.assignees = [...new Set(names)].filter(Boolean);
    }
    get findings() {
        return [...this.problems.values()];
    }
    async open(opening) {
        const audience = { assignees: this.assignees, labelIds: await this.labelIds() };
        if (this.dryRun)
            return { action: 'opened' };
        const { issue, isNew } = await (0,open_issue/* openIssueOnce */.X)(this.repo, { ...opening, audience });
        if (!isNew)
            return { action: 'unchanged', number: issue.number };
        const assigned = issue.assignees.map(({ login }) => login.toLowerCase());
        for (const name of this.assignees.filter((wanted) => !assigned.includes(wanted))) {
            this.problems.set(`@${name}`, {
                rule: 'assignee-refused',
                severity: 'warning',
                message: `issue #${issue.number} could not be assigned to ${(0,wording/* quoted */.TL)(name)}`,
                fix: 'in `assignees`, name only users who may write to the repository, and give the token the right to write issues',
            });
        }
        return { action: 'opened', number: issue.number };
    }
    labelIds = (0,once/* once */.Oo)(async () => {
        const { repo, recipients } = this;
        if (recipients.labels.length === 0)
            return [];
        const known = await listLabels(repo);
        const find = (name) => known.find((label) => label.name === name) ??
            known.find((label) => label.name.toLowerCase() === name.toLowerCase());
        // Commas set labels apart, unless they are part of a label's name.
        const names = () => recipients.labels
            .flatMap((entry) => (find(entry.trim()) ? entry : entry.split(',')))
            .map((name) => name.trim())
            .filter(Boolean);
        if (!names().every(find))
            known.push(...(await listOwnerLabels(repo)));
        for (const name of names().filter((wanted) => !find(wanted))) {
            this.problems.set(`label ${name}`, {
                rule: 'label-not-found',
                severity: 'warning',
                message: `the label ${(0,wording/* quoted */.TL)(name)} was not found, so new issues do not get it`,
                fix: 'create the label in the repository, under Issues, Labels, or correct its name in `labels`',
            });
        }
        return [...new Set(names().flatMap((name) => find(name)?.id ?? []))];
    });
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/links.ts


/** Addresses for people. The one by which a runner reaches the server may be an internal one. */
class Links {
    repo;
    home;
    constructor(repo, settings) {
        this.repo = repo;
        this.home = settings?.html_url || `${repo.gitea.url}/${repo.fullName}`;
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

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/merged-pulls.ts

/** The recent merges into the branch, the last one first. There are none where pull requests are switched off. */
async function readMergedPulls(repo, branch, most) {
    try {
        const pulls = await (0,gitea_pulls/* listMergedPulls */.hP)(repo, branch, most);
        // A pull request that is updated between two pages makes another come twice.
        return [...new Map(pulls.map((pull) => [pull.number, pull])).values()];
    }
    catch (error) {
        if (error instanceof refusal/* Refusal */.P_ && error.status === 404 && !(await (0,repositories/* getRepository */.TM)(repo)).has_pull_requests)
            return [];
        throw error;
    }
}

// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var gitea_statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/model/protection/protection.ts
var protection_protection = __webpack_require__(586);
// EXTERNAL MODULE: ../core/src/model/protection/replay.ts
var replay = __webpack_require__(4814);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/merges/watch-merges.ts






const overChecks = { topic: 'merged-over-checks', finding: mergeFinding, issue: mergeIssue };
/** Opens an issue for each recent merge over unmet checks that has never had one. */
async function watchMerges(watch, protection) {
    const { branch } = watch;
    if ((0,protection_protection/* requiredPatterns */.$)(protection).length === 0) {
        return { ...emptyPart, lines: [`${branch} requires no checks, so no merge can have ignored one.`] };
    }
    const pulls = await watch.mergedPulls();
    const problems = new base_problems/* Problems */.Z();
    const replays = await Promise.all(pulls.map((pull) => problems.unlessUnchecked(watch_merges_replay(pull, protection, watch))));
    const found = replays.flatMap((merge) => (merge?.unmet.length ? merge : [])).reverse();
    return {
        ...(await reportMerges(watch, overChecks, found, problems)),
        checked: { merges: replays.filter(Boolean).length },
        unverified: problems.reasons,
        details: { mergedOverChecks: found.map(({ pull }) => pull.number) },
    };
}
async function watch_merges_replay(pull, protection, { repo, profile }) {
    const { mergedAt, head } = await (0,gitea_pulls/* readMerge */.hL)(repo, pull);
    const unmet = (0,replay/* unmetAtMerge */.r)(await (0,gitea_statuses/* listStatusHistory */.j1)(repo, head), mergedAt, protection, profile);
    return { pull, mergedAt, head, unmet };
}

// EXTERNAL MODULE: ../core/src/read/scheduled/own-status.ts
var own_status = __webpack_require__(7935);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/head.ts



async function readHead(watch, sha, origins, reach) {
    const rows = await (0,gitea_statuses/* listLatestStatuses */.m6)(watch.repo, sha);
    const trace = origins.onCommit(sha);
    const jobsAt = (0,once/* oncePerKey */.G5)((commit) => origins.jobsOnCommit(commit));
    return {
        sha,
        // A status that arrives between two pages makes a row come twice.
        statuses: [...new Map(rows.map((status) => [status.id, status])).values()],
        originOf: async (status) => watch.profile.scheduleRunsPostAsPush && (0,own_status/* isPushContext */._8)(status.context) ? trace(status) : undefined,
        hasJob: async (commit, context) => (0,own_status/* isPushContext */._8)(context) && (await jobsAt(commit))(context),
        reach,
    };
}

// EXTERNAL MODULE: ../core/src/model/go-text.ts
var go_text = __webpack_require__(2663);
;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/first-parents.ts

/** The head and the commits before it, `most` in all. It goes by first parents, as the log also holds merged branches. */
async function* firstParents(repo, head, most) {
    const log = new Map((await (0,commits/* listCommits */.VE)(repo, head, { most })).map((commit) => [commit.sha, commit]));
    let sha = head;
    for (let depth = 0; sha !== undefined && depth < most; depth++) {
        const parent = (log.get(sha) ?? (await (0,commits/* getCommit */.kO)(repo, sha))).parents[0];
        yield { sha, depth, hasParent: parent !== undefined };
        sha = parent;
    }
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/standing.ts


function standingOfStatus(status) {
    const result = (0,run_statuses/* resultOf */.Bg)((0,own_status/* asFirstPosted */.CB)(status));
    if (result === 'failure')
        return 'red';
    return result === 'cancelled' || result === 'skipped' || status.state === 'pending' ? 'open' : 'green';
}
/** How a context stands on a commit, given the latest statuses there. From 1.27 it can have several. */
function standingOf(context, statuses) {
    const standings = statuses.filter((status) => status.context === context).map(standingOfStatus);
    return ['red', 'open', 'green'].find((standing) => standings.includes(standing)) ?? 'absent';
}
/** Whether the commit's checks have run, so that no further context is to be expected on it. */
function haveEnded(statuses) {
    const hasRun = (status) => (0,run_statuses/* resultOf */.Bg)((0,own_status/* asFirstPosted */.CB)(status)) !== 'cancelled';
    return statuses.every(({ state }) => state !== 'pending') && statuses.some(hasRun);
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/first-red.ts



/** For each context that is red on the head, the commit since which it has been red. Commits that say nothing are passed over. */
async function findFirstReds(repo, head, contexts) {
    const since = new Map(contexts.map((context) => [context, { sha: head.sha, depth: 0 }]));
    const searching = new Set(contexts);
    let hasOlder = false;
    for await (const { sha, depth, hasParent } of firstParents(repo, head.sha, head.reach)) {
        hasOlder = hasParent;
        const statuses = depth === 0 ? head.statuses : await (0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha);
        for (const context of searching) {
            const standing = standingOf(context, statuses);
            if (standing === 'red')
                since.set(context, { sha, depth });
            const didNotExist = standing === 'absent' && haveEnded(statuses) && !(await head.hasJob(sha, context));
            if (standing === 'green' || didNotExist)
                searching.delete(context);
        }
        if (searching.size === 0)
            break;
    }
    return new Map([...since].map(([context, first]) => [context, { ...first, orEarlier: hasOlder && searching.has(context) }]));
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/recovery.ts



/** Of the contexts that were red, those that have neither passed since nor been removed. */
async function notRecovered(repo, head, contexts) {
    const recovered = new Set();
    const notRun = [];
    for (const context of contexts) {
        const standing = standingOf(context, head.statuses);
        const isRunning = head.statuses.some((status) => status.context === context && status.state === 'pending');
        if (standing === 'red' || isRunning)
            continue;
        if (standing === 'green')
            recovered.add(context);
        else if (standing === 'open' || (await head.hasJob(head.sha, context)))
            notRun.push(context);
        else if (await hasSettled(head))
            recovered.add(context);
    }
    for (const context of await passedLastTime(repo, head, notRun))
        recovered.add(context);
    return contexts.filter((context) => !recovered.has(context));
}
/** Up to 1.25 a scheduled run, this one included, is pending on the head, and is nothing to wait for. */
async function hasSettled({ statuses, originOf }) {
    const awaited = [];
    for (const status of statuses) {
        if (status.state !== 'pending' || (await originOf(status))?.kind !== 'schedule')
            awaited.push(status);
    }
    return haveEnded(awaited);
}
/** A check may have passed between two runs of the watchdog. The history is read, since a skip can replace a red on one commit. */
async function passedLastTime(repo, head, contexts) {
    if (contexts.length === 0)
        return [];
    const searching = new Set(contexts);
    const passed = [];
    for await (const { sha } of firstParents(repo, head.sha, head.reach)) {
        const results = (await (0,gitea_statuses/* listStatusHistory */.j1)(repo, sha)).filter((status) => standingOfStatus(status) !== 'open');
        for (const status of results.reverse()) {
            if (searching.delete(status.context) && standingOfStatus(status) === 'green')
                passed.push(status.context);
        }
        if (searching.size === 0)
            break;
    }
    return passed;
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/tell.ts


/** The issue holds a marker of this topic for each red context, by which a later run knows what must recover. */
const redContextTopic = 'red-context';
function firstRedOf(reds) {
    const firsts = reds.flatMap(({ first }) => first ?? []);
    return firsts.sort((a, b) => b.depth - a.depth || Number(b.orEarlier) - Number(a.orEarlier))[0];
}
/** The lines of an issue that has no hashes of them. Users' issues hold these, so they must stay readable. */
const ownLineShapes = [
    /^`.*` is red at \S+\. First red commit: (unknown|\S+( or earlier)?)\.$/,
    /^\| Context \| Result \| Run \| Red since \|$/,
    /^(\| --- ){4}\|$/,
    /^\| `.*` \| .* \| (\[open\]\S+|open)? \| (unknown|(\[[\da-f]{10}\]\S+|[\da-f]{10})( or earlier)?) \|$/,
    /^Fix the cause, or run the job again\. branch-watchdog rewrites this issue on a change, and closes it on recovery\.$/,
    /^<!-- molecule-gates:v1 red-context \S+ -->$/,
];
/** `awaited` are the contexts that were red before, and have no result on this head. */
function redIssue({ branch, sha, reds }, awaited, links) {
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
        awaited.length > 0 && `Red on an earlier commit, and not passed since: ${awaited.map(markdown_text/* markdownCode */.D9).join(', ')}.`,
        'Fix the cause, or run the job again. branch-watchdog updates this issue when something changes, and closes it when the branch is green again.',
        [...reds.map(({ status }) => status.context), ...awaited]
            .map((context) => (0,issue_marker/* issueMarker */.Q_)(redContextTopic, context))
            .join('\n'),
    ];
    return {
        title: `${(0,wording/* shortened */.vI)(branch, 200)} is red`,
        body: body.filter(Boolean).join('\n\n'),
        looksOwn: (line) => ownLineShapes.some((shape) => shape.test(line.trim())),
    };
}
function stillOpenLines(issue, awaited) {
    const lines = [`Issue #${issue} stays open until the checks that were red have passed.`];
    if (awaited.length === 0)
        return lines;
    return [
        ...lines,
        `It waits for ${(0,wording/* listed */.KE)(awaited.map(wording/* quoted */.TL))}. If a check will not run again, close the issue yourself.`,
    ];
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
    return `left by a scheduled run, ${origin.lastPush.kind === 'red' ? 'and the last push was red too' : 'not by a push'}`;
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/red/watch-head.ts








/** Keeps one issue while the head has a failed status, and closes it once what was red has passed. */
async function watchHead(watch, head) {
    const { repo, branch } = watch;
    const marker = (0,issue_marker/* issueMarker */.Q_)('red-branch', branch);
    // What is red is named even if the issues cannot be read.
    const problems = new base_problems/* Problems */.Z();
    const open = await problems.unlessUnchecked(watch.unlessIssuesOff(() => (0,keep_issue/* findOwnIssues */.Qm)(repo, 'open', marker)));
    const tracked = open === 'off' ? open : open && { marker, open };
    const failed = head.statuses.filter((status) => standingOfStatus(status) === 'red');
    let part;
    if (failed.length > 0)
        part = await reportRed(watch, head, failed, tracked, problems);
    else if (tracked === 'off')
        part = { ...emptyPart, lines: [keep_issue/* issuesOffText */.Jw], details: { red: [], issue: { action: 'none' } } };
    else if (tracked)
        part = await problems.unlessUnchecked(closeIfRecovered(watch, head, tracked));
    const { unverified, ...rest } = part ?? { ...emptyPart, details: { red: [] } };
    return { ...rest, unverified: [...problems.reasons, ...unverified], checked: { statuses: head.statuses.length } };
}
async function reportRed(watch, head, failed, tracked, problems) {
    const { repo, branch, dryRun } = watch;
    const contexts = failed.map(({ context }) => context);
    const firsts = await problems.unlessUnchecked(findFirstReds(repo, head, contexts));
    const reds = [];
    for (const status of failed.toSorted((a, b) => (0,go_text/* compareBytes */.Xo)(a.context, b.context))) {
        const origin = await problems.unlessUnchecked(head.originOf(status));
        reds.push({ status, origin, first: firsts?.get(status.context) });
    }
    const [redHead, links] = [{ branch, sha: head.sha, reds }, await watch.links()];
    const keep = async ({ marker, open }) => {
        const awaited = await notRecovered(repo, head, wereRed(open).filter((context) => !contexts.includes(context)));
        const content = redIssue(redHead, awaited, links);
        if (open.length === 0)
            return watch.opener.open({ marker, content, find: () => (0,keep_issue/* findOwnIssues */.Qm)(repo, 'open', marker) });
        // Half the facts are worth opening an issue for, but not overwriting one.
        return problems.reasons.length === 0 ? (0,keep_issue/* keepAmong */.OE)(open, repo, marker, content, dryRun) : undefined;
    };
    const kept = tracked && tracked !== 'off' ? await problems.unlessUnchecked(keep(tracked)) : undefined;
    return {
        ...emptyPart,
        findings: redFindings(redHead, links),
        // Without an issue, only a failed run gets anybody's attention.
        unverified: tracked === 'off' ? [`${(0,wording/* quoted */.TL)(branch)} is red. ${keep_issue/* issuesOffText */.Jw}`] : [],
        lines: kept ? (0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun) : [],
        details: { red: reds.map(({ status }) => status.context), firstRed: firstRedOf(reds)?.sha, issue: kept },
    };
}
async function closeIfRecovered({ repo, dryRun }, head, { marker, open }) {
    const [oldest] = open;
    const contexts = wereRed(open);
    const awaited = await notRecovered(repo, head, contexts);
    // A person may have removed the markers that name the contexts.
    if (oldest && (contexts.length > 0 ? awaited.length > 0 : !(await hasSettled(head)))) {
        const issue = { action: 'unchanged', number: oldest.number };
        return { ...emptyPart, lines: stillOpenLines(oldest.number, awaited), details: { red: [], issue } };
    }
    const issue = await (0,keep_issue/* keepAmong */.OE)(open, repo, marker, undefined, dryRun);
    return { ...emptyPart, lines: (0,keep_issue/* describeKeptIssue */.Lw)(issue, dryRun), details: { red: [], issue } };
}
function wereRed(open) {
    return [...new Set(open.flatMap(({ body }) => (0,issue_marker/* subjectsIn */.$c)(body, redContextTopic)))].sort(go_text/* compareBytes */.Xo);
}

;// CONCATENATED MODULE: ../../actions/branch-watchdog/src/gate.ts












const gate = (0,define_gate/* defineGate */.p)({
    name: 'branch-watchdog',
    summary: 'Opens an issue when the branch is red, and when a pull request was merged without passing checks or without its approvals.',
    example: 'gates branch-watchdog --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'workflows', 'require'],
    inputs: {
        'recent-commits': (0,inputs/* count */.U9)({ default: 30, about: 'How many commits to search for the first red one.' }),
        'recent-pulls': (0,inputs/* count */.U9)({
            default: 50,
            about: 'How many closed pull requests to search for merges, starting with the one that was updated last.',
        }),
        assignees: (0,inputs/* list */.p_)({ words: true, placeholder: 'USER', about: 'A user to whom each new issue is assigned.' }),
        labels: (0,inputs/* list */.p_)({ placeholder: 'LABEL', about: 'A label for each new issue. It must exist already.' }),
    },
    async run({ inputs, subject, dryRun }) {
        const repo = await subject.requireRepo();
        const [profile, branch, server] = await Promise.all([subject.profile(), subject.branch(), subject.serverBranch()]);
        const protection = (await subject.protection()) ?? server.protection;
        const mergedPulls = (0,once/* once */.Oo)(() => readMergedPulls(repo, branch, inputs['recent-pulls']));
        const opener = new IssueOpener(repo, inputs, dryRun);
        const settings = (0,once/* once */.Oo)(() => (0,repositories/* findRepository */.W1)(repo));
        const watch = {
            ...{ mergedPulls, repo, profile, branch, dryRun, opener },
            links: async () => new Links(repo, await settings()),
            unlessIssuesOff: async (read) => ((0,issues/* areIssuesOff */.mH)(await settings()) ? 'off' : read()),
        };
        const origins = new status_origins/* StatusOrigins */.e(subject, repo, profile);
        // Each part is worth having when another cannot look.
        const problems = new base_problems/* Problems */.Z();
        const head = await problems.unlessUnchecked(readHead(watch, server.tip, origins, inputs['recent-commits']).then((read) => watchHead(watch, read)));
        const merges = await problems.unlessUnchecked(watchMerges(watch, protection));
        const approvals = await problems.unlessUnchecked(watchApprovals(watch, server.tip));
        const parts = [head, merges, approvals].map((part) => part ?? emptyPart);
        const checked = { statuses: 0, merges: 0, ...head?.checked, ...merges?.checked, ...approvals?.checked };
        return {
            findings: [...parts.flatMap(({ findings }) => findings), ...opener.findings],
            summary: `Checked ${(0,wording/* counted */.hS)(checked.statuses, 'status', 'statuses')} on the head of ${branch} and ${(0,wording/* counted */.hS)(checked.merges, 'merge')}`,
            checked,
            unverified: [...new Set([...problems.reasons, ...parts.flatMap(({ unverified }) => unverified)])],
            lines: [...new Set(parts.flatMap(({ lines }) => lines))],
            details: { branch, head: server.tip, ...head?.details, ...merges?.details, ...approvals?.details },
        };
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

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ fixedStartOf),
/* harmony export */   LO: () => (/* binding */ selectPaths),
/* harmony export */   x7: () => (/* binding */ compilePathGlob)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _regexp_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2219);


const special = /[*?[{\\]/;
/**
 * A file, a folder or a glob in a gate's own settings, as `docs/paths.md` describes them. It starts at the root;
 * with `namesAtAnyDepth`, one without a slash starts in any folder.
 */
function compilePathGlob(written, { namesAtAnyDepth = false } = {}) {
    const given = written.trim();
    const glob = given.replace(/^\.?\/|^\.$/, '');
    if (glob === '')
        return () => true;
    const isFolder = glob.endsWith('/');
    // `pages/[id].ts` is a file's name as well as a glob.
    const isNamed = (path) => (isFolder ? path.startsWith(glob) : `${path}/`.startsWith(`${glob}/`));
    const floats = namesAtAnyDepth && glob === given && !glob.slice(0, -1).includes('/');
    if (!floats && !special.test(glob))
        return isNamed;
    const body = (floats ? `**/${glob}` : glob).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
    const matcher = (0,_regexp_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body + (isFolder ? '**' : '{/**,}'), {
        inSegments: true,
        refusesUnclosedBrace: true,
    });
    // `**` stops at a line break, which a file's name may hold.
    return 'invalid' in matcher ? matcher : (path) => isNamed(path) || matcher.matches(path.replaceAll('\n', ' '));
}
/** The input `paths`: `!` excludes, and the last entry that matches decides. If all entries exclude, every other path matches. */
function selectPaths(entries) {
    const rules = entries.map((entry) => {
        const written = entry.trim();
        const matches = compilePathGlob(written.replace(/^!/, ''));
        if ('invalid' in matches)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${written}" in paths is not a valid glob: ${matches.invalid}.`);
        return { matches, selects: !written.startsWith('!') };
    });
    const byDefault = rules.every(({ selects }) => !selects);
    return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}
/** The part of a path before its first name with a wildcard: all that it matches is there. */
function fixedStartOf(glob) {
    const names = glob.split('/');
    const open = names.findIndex((name) => special.test(name));
    return names.slice(0, open < 0 ? undefined : open).join('/');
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

/***/ 4814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ postedUntil),
/* harmony export */   r: () => (/* binding */ unmetAtMerge)
/* harmony export */ });
/* harmony import */ var _merge__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1333);

/** The statuses that were posted up to a time, its own second included. */
function postedUntil(history, time) {
    return history.filter(({ createdAt }) => Date.parse(createdAt) <= Date.parse(time));
}
/** The checks that were not met when the pull request was merged, given its head's statuses in the order of posting. */
function unmetAtMerge(history, mergedAt, protection, release) {
    // Up to 1.24.2 a red match can pass a pattern without a forced merge, and that is reported too.
    const profile = { ...release, judgesFirstMatchOnly: false };
    const merged = Date.parse(mergedAt);
    const posted = postedUntil(history, mergedAt);
    const after = (count) => (0,_merge__WEBPACK_IMPORTED_MODULE_0__/* .decideMerge */ .j)(protection, posted.slice(0, count), profile);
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
        const blocking = matches.filter((status) => (0,_merge__WEBPACK_IMPORTED_MODULE_0__/* .judgeState */ .d)(status.state, profile) !== 'passed');
        return blocking.length > 0 ? blocking.map((status) => ({ pattern, status })) : [{ pattern }];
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

/***/ 7801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ editIssueUnlessDone),
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   mH: () => (/* binding */ areIssuesOff),
/* harmony export */   ts: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3125);
/* harmony import */ var _users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1505);




const issue = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI),
    assignees: (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI),
});
/** Issues without pull requests, newest first. */
function listIssues(repo, state, most) {
    return repo.api.list(['issues'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(issue), { query: { state, type: 'issues' }, most });
}
/**
 * Whether the repository has no issues of its own. Only its settings tell: a 404 for the list may be about the token's
 * rights, and from 1.26 a job's token is not refused at all.
 */
function areIssuesOff(settings) {
    return settings !== undefined && (!settings.has_issues || Boolean(settings.external_tracker));
}
function createIssue(repo, content) {
    return repo.api.write('POST', ['issues'], content, issue);
}
function editIssue(repo, number, changes) {
    return repo.api.write('PATCH', ['issues', number], changes, issue);
}
/** Of two runs that make the same change at the same moment, Gitea may refuse one. That is no failure. */
async function editIssueUnlessDone(repo, number, changes) {
    try {
        await editIssue(repo, number, changes);
    }
    catch (error) {
        if (!(error instanceof _refusal__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_ && [400, 409, 500].includes(error.status)))
            throw error;
        const now = await repo.api.get(['issues', number], issue);
        if (now.body !== (changes.body ?? now.body) || now.state !== (changes.state ?? now.state))
            throw error;
    }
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


/***/ }),

/***/ 9239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodingOf),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** UTF-8, or UTF-16 by its byte-order mark or by the zero bytes of its first characters. */
function encodingOf(bytes) {
    const [a, b, c, d] = bytes;
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return 'utf-8';
}
/** The text without its byte-order mark. Bytes that are not valid in its encoding become U+FFFD. */
function decodeText(bytes) {
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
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


/***/ }),

/***/ 7711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
