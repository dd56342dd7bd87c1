export const id = 6930;
export const ids = [6930];
export const modules = {

/***/ 6930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/read/approvals/assess-approvals.ts + 4 modules
var assess_approvals = __webpack_require__(2356);
// EXTERNAL MODULE: ../core/src/read/approvals/approval-policy.ts
var approval_policy = __webpack_require__(7015);
// EXTERNAL MODULE: ../core/src/base/status-gates.ts
var status_gates = __webpack_require__(4286);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/read/config/config.ts + 3 modules
var config = __webpack_require__(7233);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/read/gitea/teams.ts
var gitea_teams = __webpack_require__(7751);
// EXTERNAL MODULE: ../core/src/read/gitea/branches.ts
var branches = __webpack_require__(3733);
// EXTERNAL MODULE: ../core/src/gate/own-status/team-findings.ts
var team_findings = __webpack_require__(4815);
// EXTERNAL MODULE: ../core/src/gate/own-status/judge-pulls.ts + 4 modules
var judge_pulls = __webpack_require__(9637);
// EXTERNAL MODULE: ../core/src/gate/own-status/pull-judge.ts
var pull_judge = __webpack_require__(1624);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/approvals/approval-rule.ts
var approval_rule = __webpack_require__(7826);
;// CONCATENATED MODULE: ../../actions/required-approvals/src/findings.ts


const usersKey = 'users';
function findingsOf({ rules, changesRequestedBy }) {
    const refusals = changesRequestedBy.map((user) => ({
        rule: 'approval-refused',
        severity: 'error',
        message: `${user} has requested changes`,
        fix: `ask ${user} to approve, or have the review dismissed`,
    }));
    const unmet = rules.filter(({ standing }) => standing !== 'approved');
    const mistakes = new Map(unmet.flatMap(mistakesOf).map((mistake) => [mistake.message, mistake]));
    return [...refusals, ...unmet.flatMap(missingApprovals), ...mistakes.values()];
}
/** Why the rule applies, as a clause. */
function causeOf({ because: { path, label } }) {
    if (path !== undefined)
        return `"${path}" changes`;
    return label === undefined ? 'it applies to every pull request' : `the label "${label}" was added`;
}
function missingApprovals(judged) {
    const { rule, groups, because } = judged;
    const remarks = [
        `The rule counts here because ${causeOf(judged)}.`,
        because.label !== undefined &&
            'If someone else added that label, the author cannot switch the rule off by removing it.',
        rule.distinctPeople && groups.length > 1 && 'One person counts for only one of its groups.',
    ];
    return groups
        .filter(({ standing }) => standing === 'missing')
        .map(({ group, stillNeeded, approvedBy }) => ({
        rule: 'approval-missing',
        severity: 'error',
        message: `the rule "${rule.name}" needs ${(0,wording/* counted */.hS)(stillNeeded, approvedBy.length > 0 ? 'more approval' : 'approval')} from ${(0,approval_rule/* groupText */.V)(group, 1)}`,
        explanation: remarks.filter(Boolean).join(' '),
        fix: `ask ${(0,approval_rule/* groupText */.V)(group, stillNeeded)} to approve the pull request`,
        file: rule.place.file,
        line: rule.place.line,
    }));
}
function mistakesOf({ rule, notCounted, ignoredLabels }) {
    const again = 'ask them to approve again';
    const texts = {
        author: { why: 'the author cannot approve their own pull request', fix: 'ask someone else' },
        dismissed: { why: 'it was dismissed', fix: again },
        unofficial: {
            why: 'Gitea does not mark it as official',
            fix: `${again}. They need write access, and a place among the branch's allowed reviewers if it has such a list`,
        },
        stale: {
            why: rule.stale === 'commit' ? 'it is for an earlier commit' : 'the change is no longer the same',
            fix: again,
        },
    };
    return [
        ...notCounted.map(({ user, reason }) => ({
            rule: 'approval-not-counted',
            severity: 'warning',
            message: `the approval by ${user} does not count: ${texts[reason].why}`,
            fix: texts[reason].fix,
        })),
        ...ignoredLabels.map((label) => ({
            rule: 'relaxing-label-ignored',
            severity: 'warning',
            message: `the label "${label}" does not switch off the rule "${rule.name}": only the author is known to have added it`,
            fix: 'ask someone other than the author to remove the label and add it again',
        })),
    ];
}

// EXTERNAL MODULE: ../core/src/gate/own-status/outcomes.ts
var outcomes = __webpack_require__(8996);
// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
;// CONCATENATED MODULE: ../../actions/required-approvals/src/outcome.ts





function pullOutcome(settled, context) {
    const { judged, pull } = settled;
    const told = (0,outcomes/* settledOutcome */.c0)(settled, reportOf(judged));
    const rows = rowsOfGroups(judged).map(({ rule, needs, approvedBy }) => [rule, needs, `approved by ${approvedBy}`]);
    return {
        ...told,
        summary: `Checked #${pull.number} against ${(0,wording/* counted */.hS)(judged.rules.length, 'rule that applies', 'rules that apply')}`,
        checked: { pulls: 1, rules: judged.rules.length },
        lines: [...(0,wording/* aligned */.b6)(rows), ...told.lines],
        details: { context, ...told.details },
    };
}
function sweepOutcome(swept, context) {
    const passedOver = (number) => ({
        rule: 'no-approval-rules',
        severity: 'warning',
        message: `#${number} was not judged: its target branch has no rules for approvals`,
    });
    return (0,outcomes/* sweptOutcome */.Iu)(swept, { context, reportOf, passedOver });
}
function reportOf(judgement) {
    const { rules, changesRequestedBy, unreadableTeams } = judgement;
    const rows = rowsOfGroups(judgement).map(({ rule, cause, needs, approvedBy }) => [rule, cause, needs, approvedBy].map((cell) => (0,markdown_text/* markdownText */.p7)(cell)));
    return {
        findings: findingsOf(judgement),
        unverified: unreadableTeams.map((team) => (0,team_findings/* unreadableTeamText */.yy)(team, usersKey)),
        table: rows.length > 0 ? (0,markdown_text/* markdownTable */.Qj)(['Rule', 'Applies because', 'Needs', 'Approved by'], rows) : '',
        details: {
            changesRequestedBy,
            rules: rules.map(({ rule, because, standing, groups, notCounted }) => ({
                name: rule.name,
                because,
                standing,
                needs: groups.map(({ group, ...rest }) => ({ ...group, ...rest })),
                notCounted,
            })),
        },
    };
}
function rowsOfGroups({ rules }) {
    return rules.flatMap((judged) => judged.groups.map(({ group, approvedBy, standing }) => ({
        rule: judged.rule.name,
        cause: causeOf(judged),
        needs: (0,approval_rule/* groupText */.V)(group, group.count),
        approvedBy: approvedBy.join(', ') || (standing === 'unknown' ? 'nobody known' : 'nobody'),
    })));
}

// EXTERNAL MODULE: ../core/src/gate/own-status/description.ts
var own_status_description = __webpack_require__(4235);
// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __webpack_require__(5691);
;// CONCATENATED MODULE: ../../actions/required-approvals/src/status.ts




/** For example `needs: team security, 2 of team leads`. It names who is still needed. */
function statusOf({ standing, rules, changesRequestedBy, unreadableTeams }) {
    const groups = rules.flatMap((rule) => rule.groups);
    if (standing === 'approved') {
        const people = [...new Set(groups.flatMap(({ approvedBy }) => approvedBy))];
        const description = people.length > 0 ? (0,own_status_description/* describeWithNames */.ID)('approved by: ', people) : 'no rule applies';
        return { state: 'success', description };
    }
    if (standing === 'unknown')
        return { state: 'error', description: (0,own_status_description/* describeUnreadable */.D2)('not checked', unreadableTeams) };
    const awaited = groups.filter(({ stillNeeded }) => stillNeeded > 0);
    const needed = [...new Set(awaited.map(({ group, stillNeeded }) => (0,approval_rule/* groupText */.V)(group, stillNeeded)))];
    const trouble = (0,own_status_description/* teamTrouble */.J5)(unreadableTeams);
    if (needed.length === 0) {
        return { state: 'failure', description: (0,own_status_description/* describeWithNames */.ID)('changes requested by: ', changesRequestedBy) };
    }
    const objectors = (0,wording/* shortened */.vI)((0,inert_text/* printable */.g$)((0,wording/* listed */.KE)(changesRequestedBy, 2)), 30);
    const start = objectors ? `changes requested by: ${objectors} — needs: ` : 'needs: ';
    return { state: 'failure', description: (0,own_status_description/* describeWithNames */.ID)(start, needed, trouble) };
}

;// CONCATENATED MODULE: ../../actions/required-approvals/src/gate.ts











const gate_inputs = {
    'status-context': (0,inputs/* text */.Qq)({
        about: "The context under which the verdict is posted. It must not be the job's own.",
        default: status_gates/* defaultApprovalsContext */.Pv,
    }),
    all: (0,inputs/* flag */.Jt)({ about: 'Judge every open pull request, as a scheduled run does.', only: 'terminal' }),
    'check-teams': (0,inputs/* flag */.Jt)({ about: 'Only check that each team of the rules exists and can be read.', only: 'terminal' }),
};
const gate = (0,define_gate/* defineGate */.p)({
    name: 'required-approvals',
    summary: 'Blocks a pull request until the teams and people that its paths and labels require have approved it.',
    example: 'gates required-approvals --repo acme/app --pull 42 --dry-run',
    reads: ['server', 'pull'],
    inputs: gate_inputs,
    async run(run) {
        const { inputs, subject } = run;
        if (inputs['check-teams']) {
            const { namedTeams } = requireRules(await subject.config(), 'here');
            return (0,team_findings/* checkTeams */.Dq)(subject, namedTeams, usersKey);
        }
        const context = inputs['status-context'];
        return (0,judge_pulls/* judgePulls */.Y)(run, {
            all: inputs.all,
            prepare: () => prepare(subject, context),
            tellOne: (settled) => pullOutcome(settled, context),
            tellAll: (swept) => sweepOutcome(swept, context),
        });
    },
});
async function prepare(subject, context) {
    const poster = await (0,pull_judge/* statusPoster */.o)(subject, context);
    const { repo } = poster;
    const teams = new gitea_teams/* TeamReader */.P(repo, () => subject.profile());
    const snapshotAt = (0,api_snapshot/* apiSnapshots */.U)(repo);
    // From the tip of the target branch, so that a pull request cannot loosen the rules that it is judged by.
    const policyOf = (0,once/* oncePerKey */.G5)(async (branch) => requireRules(await (0,config/* loadConfig */.Z)(snapshotAt((await (0,branches/* getBranch */.d)(repo, branch)).tip)), `on the target branch ${branch}`));
    return {
        ...poster,
        topic: 'the approvals',
        assess: async (pull) => (0,assess_approvals/* assessApprovals */.n)({ repo, teams }, pull, (await policyOf(pull.base.ref)).rules),
        statusOf: statusOf,
    };
}
function requireRules(config, where) {
    const policy = (0,approval_policy/* approvalPolicyOf */.b)(config);
    if (policy.rules.length > 0)
        return policy;
    throw new pull_judge/* NoRules */.r(`There are no rules ${where}. Add them under "required-approvals" in ${config_path/* configPath */.e}.`);
}


/***/ }),

/***/ 4235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ describeUnreadable),
/* harmony export */   ID: () => (/* binding */ describeWithNames),
/* harmony export */   J5: () => (/* binding */ teamTrouble)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3133);
/* harmony import */ var _tell_inert_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5691);


const longestDescription = 140;
/** A status's description with up to three names in it. The names are cut to fit the limit. The rest is never cut. */
function describeWithNames(start, names, end = '') {
    for (let count = 3;; count--) {
        const more = names.length > count ? `, +${names.length - count}` : '';
        const room = Math.max(1, longestDescription - (start + more + end).length);
        const shown = (0,_tell_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(names.slice(0, count).join(', '));
        if (shown.length <= room || count === 1)
            return start + (0,_base_wording__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(shown, room) + more + end;
    }
}
/** The description of a verdict that depends on teams that cannot be read. */
function describeUnreadable(start, teams) {
    const unknown = teams.filter(({ cause }) => cause === 'no-such-team').map(({ team }) => team);
    if (unknown.length > 0)
        return describeWithNames(`${start} — no such team: `, unknown, ' — correct the config');
    const names = teams.map(({ team }) => team);
    const remedy = " — needs a member's or an owner's token with read:organization";
    return describeWithNames(`${start} — cannot read team: `, names, remedy);
}
/** Ends the description of any other verdict, so that a fault of the set-up shows before somebody waits for a status that cannot come. */
function teamTrouble(teams) {
    if (teams.some(({ cause }) => cause === 'no-access'))
        return ' — token cannot read teams: is its secret set?';
    const unknown = teams.find(({ cause }) => cause === 'no-such-team');
    return unknown ? ` — no such team: ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)((0,_tell_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(unknown.team), 25)}` : '';
}


/***/ }),

/***/ 9637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ judgePulls)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/comments.ts
var comments = __webpack_require__(3147);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
// EXTERNAL MODULE: ../core/src/gate/own-status/status-writer.ts
var status_writer = __webpack_require__(7811);
;// CONCATENATED MODULE: ../core/src/gate/own-status/fork-run.ts





/** The event's pull request as it stands now, unless the run is a fork's and so has no token that can post. */
async function readEventPull({ repo, tokenOwner }, number, { job, token }) {
    const hasNoSecret = async () => token === undefined || (await tokenOwner()) === users/* actionsUser */.Fb;
    if (job.pull && runsAsFork(job.pull) && (await hasNoSecret()))
        return 'fork';
    try {
        const pull = await (0,pulls/* getPull */.Cs)(repo, number);
        return runsAsFork(pull) && (await hasNoSecret()) ? 'fork' : pull;
    }
    catch (error) {
        // From 1.26 a fork's run cannot read its pull request in a private repository, and a comment's event does not say
        // where the head lives. One 404 may be a stray one; such a run is refused the comments too.
        const mayBeHidden = !job.pull && error instanceof refusal/* Refusal */.P_ && error.status === 404 && (await hasNoSecret());
        if (mayBeHidden && !(await (0,refusal/* unlessRefused */.J0)([404], (0,comments/* listComments */.fg)(repo, number))))
            return 'fork';
        throw error;
    }
}
/** Where the server does not say whose the token is, only the refusal of the status shows that it is a fork's. */
async function isRefusedAsFork(error, pull, { tokenOwner }) {
    return error instanceof status_writer/* MayNotPost */.Tl && runsAsFork(pull) && (await tokenOwner()) === undefined;
}
/** Actions treats an AGit pull request, which has no branch, as a fork's. */
function runsAsFork(pull) {
    return (0,pulls/* isFromFork */.ty)(pull) || (pull.state === 'open' && pull.head.ref.startsWith('refs/pull/'));
}

// EXTERNAL MODULE: ../core/src/gate/own-status/outcomes.ts
var outcomes = __webpack_require__(8996);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ../core/src/gate/own-status/own-context.ts





/** The job succeeds whatever the verdict, so under one context its green would overwrite a red verdict. */
async function refuseOwnContext(context, job, subject) {
    // Most contexts are told apart by the workflow's name, which needs no request. A nameless one may go by its file.
    const suitsNameless = /^\/ |\.ya?ml \/ /.test(context);
    if (!suitsNameless && !context.startsWith(`${job.workflow} / `))
        return;
    if (!(await ownContexts(job, subject)).includes(context))
        return;
    throw new errors/* UsageError */.eb(`The status-context "${context}" is this job's own context, so the job's green would overwrite the verdict. ` +
        'Rename the workflow or the job, or choose another status-context.');
}
async function ownContexts(job, subject) {
    const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
    // The runner tells the job's key, but the context is made from its `name`.
    const workflows = job.sha ? (await (0,workflow_reader/* workflowsOf */.I)(subject).at((0,api_snapshot/* apiSnapshots */.U)(repo)(job.sha))).workflows : [];
    const own = workflows
        .filter(({ name, id }) => name === job.workflow || (name === '' && id === job.workflow))
        .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
        .filter((posted) => posted.job.key === job.key);
    if (own.length > 0)
        return own.map(({ context }) => context);
    const postsAsPullRequest = job.event === 'pull_request' || profile.pullRequestTargetPostsAsPullRequest;
    return [`${job.workflow} / ${job.key} (${postsAsPullRequest ? 'pull_request' : 'pull_request_target'})`.trim()];
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/settle.ts



const mostRounds = 5;
/**
 * Judges an open pull request and writes the verdict. Gitea has no conditional write, so a run that wrote reads
 * everything again: of two runs at once, the one that writes last sees what the other saw, and corrects itself.
 */
async function settle(judge, opened, dryRun) {
    if (dryRun) {
        const judged = await judge.assess(opened);
        return { pull: opened, judged, ...judge.statusOf(judged), status: 'dry-run' };
    }
    const writer = new status_writer/* StatusWriter */.W(judge.repo, judge.context);
    let current = opened;
    for (let round = 1; round <= mostRounds; round++) {
        const pull = current;
        const judged = await judge.assess(pull).catch(async (error) => {
            if (round === 1)
                await writer.withdrawSuccess(pull, judge.topic);
            throw error;
        });
        const verdict = judge.statusOf(judged);
        const posted = await writer.keep(pull, verdict);
        const wrote = (await judge.keepBeside?.(judged)) || posted;
        if (wrote)
            current = await (0,pulls/* getPull */.Cs)(judge.repo, pull.number);
        if (!wrote || current.state !== 'open') {
            const { heldBy, hasPosted } = writer;
            const written = hasPosted ? 'posted' : 'unchanged';
            return { pull, judged, ...verdict, status: heldBy === undefined ? written : 'held', heldBy };
        }
    }
    await writer.withdrawSuccess(current, judge.topic);
    throw new errors/* CouldNotCheck */.xy(`#${opened.number} changed each of the ${mostRounds} times that it was read. Run again when it has stopped changing.`);
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/sweep.ts



/** Settles every open pull request. One that cannot be judged does not stop the others. */
async function sweep(judge, dryRun, progress) {
    const numbers = [...new Set((await (0,pulls/* listOpenPulls */.jg)(judge.repo)).map(({ number }) => number))].sort((a, b) => a - b);
    const settled = [];
    const failed = [];
    for (const [index, number] of numbers.entries()) {
        try {
            // The list is out of date by the time a long sweep reaches its end.
            const pull = await (0,pulls/* getPull */.Cs)(judge.repo, number);
            if (pull.state === 'open')
                settled.push(await settle(judge, pull, dryRun));
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy || error instanceof errors/* UsageError */.eb))
                throw error;
            failed.push({ number, error });
        }
        progress(index + 1, numbers.length);
    }
    const [first] = failed;
    if (first && settled.length === 0 && failed.every(({ error }) => error instanceof errors/* UsageError */.eb))
        throw first.error;
    return { settled, failed };
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/judge-pulls.ts







/** Runs a gate that posts a status of its own: on the pull request that the user or the event names, or on all. */
async function judgePulls({ subject, job, dryRun, progress }, gate) {
    const { pull: named, job: ownJob, token } = subject.settings;
    const number = named ?? ownJob?.pullNumber;
    const sweeps = gate.all || job?.event === 'schedule' || job?.event === 'workflow_dispatch';
    if (number === undefined && job?.event === 'issue_comment') {
        return (0,outcomes/* nothingToJudge */.UG)('The comment is on an issue, so there is nothing to do');
    }
    const judge = await gate.prepare();
    if (number === undefined && !sweeps)
        throw new errors/* UsageError */.eb(job ? wrongEvent(job.event) : whichPull);
    if (ownJob)
        await refuseOwnContext(judge.context, ownJob, subject);
    if (number === undefined)
        return gate.tellAll(await sweep(judge, dryRun, progress));
    const isEvents = ownJob?.pullNumber === number;
    const pull = await (isEvents ? readEventPull(judge, number, { job: ownJob, token }) : (0,pulls/* getPull */.Cs)(judge.repo, number));
    if (pull === 'fork')
        return (0,outcomes/* forkOutcome */.BN)(number);
    if (pull.state !== 'open')
        return (0,outcomes/* nothingToJudge */.UG)(`#${number} is closed, so there is nothing to do`);
    try {
        return gate.tellOne(await settle(judge, pull, dryRun));
    }
    catch (error) {
        if (isEvents && (await isRefusedAsFork(error, pull, judge)))
            return (0,outcomes/* forkOutcome */.BN)(number);
        throw error;
    }
}
const whichPull = 'Which pull request? Name it with --pull, or judge every open one with --all.';
function wrongEvent(event) {
    return `A "${event}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`;
}


/***/ }),

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ forkOutcome),
/* harmony export */   Iu: () => (/* binding */ sweptOutcome),
/* harmony export */   UG: () => (/* binding */ nothingToJudge),
/* harmony export */   c0: () => (/* binding */ settledOutcome)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _tell_markdown_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8748);
/* harmony import */ var _pull_judge__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1624);



const statusWords = {
    posted: 'posted',
    unchanged: 'already posted',
    'dry-run': 'not posted: dry run',
    held: 'not posted',
};
function nothingToJudge(summary, findings = []) {
    return { findings, summary, checked: { pulls: 0 } };
}
function forkOutcome(number) {
    return nothingToJudge(`Left the status of #${number} as it was`, [
        {
            rule: 'fork-run',
            severity: 'warning',
            message: `#${number} comes from a fork, so this run cannot post its status`,
            explanation: 'Gitea gives a run for a fork a read-only token. A run for a comment on such a pull request also gets no secrets.',
            fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
        },
    ]);
}
function settledOutcome(settled, report) {
    const { pull, state, description, status, heldBy } = settled;
    const line = `#${pull.number} at ${pull.head.sha.slice(0, 10)}: ${state} (${statusWords[status]}): ${description}`;
    return {
        findings: [...report.findings, ...(heldBy === undefined ? [] : [sharedHead(heldBy)])],
        unverified: report.unverified,
        lines: [line],
        markdown: `${(0,_tell_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(line)}\n\n${report.table}`.trim(),
        details: { pull: pull.number, sha: pull.head.sha, state, description, status, ...report.details },
        verdictPosted: true,
    };
}
function sweptOutcome({ settled, failed }, how) {
    const told = settled.map((one) => ({ number: one.pull.number, ...settledOutcome(one, how.reportOf(one.judged)) }));
    const skipped = failed.filter(({ error }) => error instanceof _pull_judge__WEBPACK_IMPORTED_MODULE_1__/* .NoRules */ .r);
    return {
        findings: [
            ...told.flatMap(({ number, findings }) => findings.map((finding) => ({ ...finding, message: `#${number}: ${finding.message}` }))),
            ...skipped.map(({ number, error }) => ({ ...how.passedOver(number), explanation: error.message })),
        ],
        unverified: [
            ...told.flatMap(({ number, unverified }) => unverified.map((reason) => `#${number}: ${reason}`)),
            ...failed.filter((one) => !skipped.includes(one)).map(({ number, error }) => `#${number}: ${error.message}`),
        ],
        summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(settled.length, 'open pull request')}`,
        checked: { pulls: settled.length },
        lines: told.flatMap(({ lines }) => lines),
        markdown: told.map(({ markdown }) => markdown).join('\n\n'),
        details: { context: how.context, pulls: told.map(({ details }) => details) },
        verdictPosted: true,
    };
}
function sharedHead(heldBy) {
    return {
        rule: 'shared-head',
        severity: 'warning',
        message: `the status stays as it is, because #${heldBy} has the same head commit and is blocked`,
        explanation: 'A status belongs to a commit, so a success here would let that pull request merge too.',
        fix: `give #${heldBy} what it is waiting for, close it, or push a commit to one of the two`,
    };
}


/***/ }),

/***/ 1624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ statusPoster),
/* harmony export */   r: () => (/* binding */ NoRules)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(980);
/* harmony import */ var _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3125);
/* harmony import */ var _read_gitea_users__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1505);





/** The target branch does not say what to ask for. A sweep passes over such a pull request. */
class NoRules extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb {
}
async function statusPoster(subject, context) {
    const repo = await subject.requireRepo();
    const tokenOwner = (0,_base_once__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async () => (await (0,_read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([404], (0,_read_gitea_users__WEBPACK_IMPORTED_MODULE_3__/* .getTokenOwner */ .z0)(repo.gitea)))?.login);
    return { repo, context, tokenOwner };
}


/***/ }),

/***/ 7811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ MayNotPost),
/* harmony export */   W: () => (/* binding */ StatusWriter),
/* harmony export */   XA: () => (/* binding */ pullUrl)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);
/* harmony import */ var _base_problems__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3777);
/* harmony import */ var _read_gitea_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9813);
/* harmony import */ var _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3125);
/* harmony import */ var _read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8635);





/** The server's own link comes first, since a runner may know the server by an internal address. */
function pullUrl(repo, pull) {
    return pull.html_url || `${repo.gitea.url}/${repo.fullName}/pulls/${pull.number}`;
}
class MayNotPost extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy {
}
/** Keeps the status of one pull request, for one run. */
class StatusWriter {
    repo;
    context;
    /** Another open pull request with the same head, whose blocking verdict was left on top. */
    heldBy;
    lastPosted;
    constructor(repo, context) {
        this.repo = repo;
        this.context = context;
    }
    get hasPosted() {
        return this.lastPosted !== undefined;
    }
    /** Posts the verdict unless it already stands, and says whether it did. */
    async keep(pull, { state, description }) {
        if (this.lastPosted === [pull.head.sha, state, description].join())
            return false;
        const standing = await this.standing(pull).catch(async (error) => {
            // What stands may be a green that is no longer true.
            if (state !== 'success')
                await this.post(pull, state, description);
            throw error;
        });
        if (standing?.state === state && standing.description === description)
            return false;
        this.heldBy = standing && state === 'success' ? await this.blockedTwin(pull, standing) : undefined;
        if (this.heldBy === undefined)
            await this.post(pull, state, description);
        return this.heldBy === undefined;
    }
    /** A run that could not judge may be the one for a revoke or a push, so it tries not to leave a green status behind. */
    async withdrawSuccess(pull, topic) {
        const withdraw = async () => {
            if ((await this.standing(pull))?.state !== 'success')
                return;
            await this.post(pull, 'error', `${topic} could not be checked: see the job's log, then run it again`);
        };
        // The failure that led here is the one to report.
        await new _base_problems__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Z().unlessUnchecked(withdraw());
    }
    async standing(pull) {
        return (await (0,_read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__/* .listLatestStatuses */ .m6)(this.repo, pull.head.sha)).findLast(({ context }) => context === this.context);
    }
    /** A status belongs to the commit, so a green for this pull request would also let another with the same head merge. */
    async blockedTwin(pull, { state, targetUrl }) {
        const number = Number(/\/pulls\/(\d+)$/.exec(targetUrl)?.[1] ?? pull.number);
        if (state === 'success' || number === pull.number)
            return undefined;
        const twin = await (0,_read_gitea_pulls__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(this.repo, number);
        return twin.state === 'open' && twin.head.sha === pull.head.sha ? number : undefined;
    }
    async post(pull, state, description) {
        const { repo, context } = this;
        try {
            await (0,_read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__/* .postStatus */ .jV)(repo, pull.head.sha, { context, state, description, targetUrl: pullUrl(repo, pull) });
        }
        catch (error) {
            if (!(error instanceof _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_) || error.status !== 403)
                throw error;
            const needs = 'Posting a status needs `contents: write` in a job, or a token with the scope write:repository.';
            throw new MayNotPost(`${error.message} ${needs}`);
        }
        this.lastPosted = [pull.head.sha, state, description].join();
    }
}


/***/ })

};
