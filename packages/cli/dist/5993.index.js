export const id = 5993;
export const ids = [5993];
export const modules = {

/***/ 5993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/model/workflows/posted-as.ts
var posted_as = __webpack_require__(4774);
// EXTERNAL MODULE: ../core/src/model/protection/protection.ts
var protection_protection = __webpack_require__(586);
// EXTERNAL MODULE: ../core/src/model/protection/replay.ts
var replay = __webpack_require__(4814);
// EXTERNAL MODULE: ../core/src/model/protection/merge.ts
var merge = __webpack_require__(1333);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
;// CONCATENATED MODULE: ./src/history/past-pull.ts


function postersOf({ workflows }, profile) {
    return workflows.flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile));
}
/** Whether jobs of several workflow files post under this name, so that its statuses are not those of one job. */
function isShared(context, posters) {
    return new Set(posters.filter((posted) => posted.context === context).map(({ workflow }) => workflow)).size > 1;
}
/** "#3, #4 and #7" */
function numbersOf(pulls) {
    return (0,wording/* listed */.KE)(pulls.map(({ pull }) => `#${pull.number}`), 8);
}

;// CONCATENATED MODULE: ./src/history/merges.ts






/** `undefined` where the pull request was not merged, or its target requires no check. */
function judgeMerge(past, profile) {
    const { pull, mergedAt, protection, laterPatterns } = past;
    if (mergedAt === undefined || !protection || (0,protection_protection/* requiredPatterns */.$)(protection).length === 0)
        return undefined;
    const unmet = (0,replay/* unmetAtMerge */.r)(past.statuses, mergedAt, protection, profile)
        .filter(({ pattern }) => !laterPatterns.includes(pattern))
        .map((each) => missedCheckOf(each, profile));
    const atMerge = { ...past, statuses: (0,replay/* postedUntil */.Y)(past.statuses, mergedAt) };
    const behindGreen = (0,merge/* decideMerge */.j)(protection, atMerge.statuses, profile).patterns.flatMap(({ pattern, matches }) => matches
        .filter(({ state }) => (0,merge/* judgeState */.d)(state, profile) === 'passed')
        .flatMap((status) => missedCheckBehind(status, pattern, atMerge) ?? []));
    return { pull, missedChecks: (0,group_by/* uniqueBy */.p)([...unmet, ...behindGreen], ({ check }) => check) };
}
function missedCheckOf({ pattern, status }, profile) {
    if (!status)
        return { kind: 'never-posted', check: pattern, pattern };
    const about = { check: status.context, pattern };
    if ((0,merge/* judgeState */.d)(status.state, profile) === 'pending')
        return { kind: 'unfinished', ...about };
    return { kind: (0,run_statuses/* resultOf */.Bg)(status) === 'cancelled' ? 'cancelled' : 'red', ...about };
}
/** The failure that a required status hides, although it passes. */
function missedCheckBehind(status, pattern, past) {
    const about = { check: status.context, pattern };
    const isSkipped = (0,run_statuses/* resultOf */.Bg)(status) === 'skipped';
    const failed = redNeedsOf(status, past).map(({ context }) => context);
    if (failed.length > 0)
        return { kind: isSkipped ? 'skipped-after-red' : 'passed-over-red', failed, ...about };
    const own = past.statuses.filter(({ context }) => context === status.context);
    if (isShared(status.context, past.posters)) {
        const lastOfEachRun = [...new Map(own.map((row) => [runOf(row), row])).values()];
        const jobs = past.posters.filter(({ context }) => context === status.context);
        // With more runs than jobs, the red one may have been run again.
        const hidesRed = lastOfEachRun.length <= jobs.length && lastOfEachRun.some((row) => (0,run_statuses/* resultOf */.Bg)(row) === 'failure');
        return hidesRed ? { kind: 'red-overwritten', ...about } : undefined;
    }
    const lastVerdict = own.map(run_statuses/* resultOf */.Bg).findLast((result) => result === 'success' || result === 'failure');
    return isSkipped && lastVerdict === 'failure' ? { kind: 'red-then-skipped', ...about } : undefined;
}
/** The red statuses of the jobs that this one needs, directly or not. */
function redNeedsOf(status, { statuses, posters }) {
    const latest = [...new Map(statuses.map((row) => [row.context, row])).values()];
    const red = latest.filter((row) => ['failure', 'cancelled'].includes((0,run_statuses/* resultOf */.Bg)(row)));
    const isSkipped = (0,run_statuses/* resultOf */.Bg)(status) === 'skipped';
    const posted = posters.find((each) => (0,posted_as/* isPostedAs */.y)(each, status.context));
    // Without the job's workflow, the run is all that ties a skip to a failure.
    if (!posted)
        return red.filter((row) => isSkipped && runOf(row) !== undefined && runOf(row) === runOf(status));
    const needed = new job_graph/* JobGraph */.A(posted.workflow).before(posted.caller ?? posted.job);
    // A job with `continue-on-error` is meant to fail without consequence, unless that keeps the check from running.
    const needs = posters.filter(({ job, trigger }) => trigger === posted.trigger && needed.has(job) && (isSkipped || !job.continueOnError?.masks));
    return red.filter(({ context }) => needs.some((need) => (0,posted_as/* isPostedAs */.y)(need, context)));
}
function runOf({ targetUrl }) {
    return /\/actions\/runs\/(\d+)\/jobs\/\d+$/.exec(targetUrl)?.[1];
}

// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/model/profile/release-numbers.ts
var release_numbers = __webpack_require__(3661);
// EXTERNAL MODULE: ../core/src/model/profile/releases.ts
var releases = __webpack_require__(3073);
;// CONCATENATED MODULE: ../core/src/model/profile/earlier-profiles.ts



/** The releases from which a server can have been upgraded to this one: one of each line, newest first. */
function earlierProfiles({ product, release }) {
    const oldest = parseInt(releases/* knownReleases */.o2.Forgejo.oldest);
    const versions = product === 'Gitea'
        ? releases/* recordedVersions */.WQ
        : [releases/* forgejoForkedAt */.Dc, ...Array.from({ length: parseInt(release) - oldest }, (_, index) => `${oldest + index}.0.0`)];
    return versions
        .map((version) => (0,profile/* resolveProfile */.m)(version).profile)
        .filter((earlier) => (0,release_numbers/* compareReleases */.c0)(earlier.release, release) < 0)
        .reverse();
}

// EXTERNAL MODULE: ../core/src/model/workflows/predict.ts
var predict = __webpack_require__(2653);
// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var workflows_triggers = __webpack_require__(8419);
// EXTERNAL MODULE: ../core/src/model/workflows/filters.ts
var filters = __webpack_require__(3571);
// EXTERNAL MODULE: ../core/src/model/workflows/predict-change.ts
var predict_change = __webpack_require__(8590);
// EXTERNAL MODULE: ../core/src/model/pulls/pull-events.ts
var pull_events = __webpack_require__(729);
;// CONCATENATED MODULE: ./src/history/compare.ts




function differs({ unexpected, missing }) {
    return unexpected.length + missing.length > 0;
}
/** Compares the statuses of a head with the prediction. What cannot be told any more counts as neither. */
function compare(statuses, known, repo, profile) {
    const rows = statuses.filter(({ creator, context }) => creator === undefined && jobContext.test(context));
    const ran = rows.filter((row) => (0,run_statuses/* jobAddressOf */.bj)(row, repo));
    const standIns = rows.filter(({ targetUrl, state }) => targetUrl === '' && state === 'skipped');
    const own = postersOf(known.head, profile).filter((posted) => !isFromTarget(posted));
    const ofTargets = known.targets.map((set) => postersOf(set, profile).filter(isFromTarget));
    const all = [...own, ...ofTargets.flat()];
    const possible = all.filter((posted) => !isKeptOut(posted, known, profile));
    // What a workflow of another repository posts depends on where its ref stood at that time.
    const callers = all.filter(({ job }) => job.uses && !job.uses.text.startsWith('./'));
    const runsThatCall = new Set(ran.filter((row) => isAmong(callers, row)).map((row) => (0,run_statuses/* jobAddressOf */.bj)(row, repo)?.run));
    const unexpected = [
        ...ran.filter((row) => !isAmong(possible, row) && !runsThatCall.has((0,run_statuses/* jobAddressOf */.bj)(row, repo)?.run)),
        ...standIns.filter(() => !profile.filteredWorkflowsPostSkipped),
    ];
    const isSettled = (posted) => !isFromTarget(posted) || ofTargets.every((each) => each.some(({ context }) => context === posted.context));
    const isAbsent = (posted) => !statuses.some(({ context }) => (0,posted_as/* isPostedAs */.y)(posted, context));
    const missing = [...ofStartedRuns(all, ran), ...certainlyStarted(known, profile)].filter((posted) => isPostedAtOnce(posted) && isSettled(posted) && isAbsent(posted));
    return {
        unexpected: (0,group_by/* uniqueBy */.p)(unexpected, ({ context }) => context),
        missing: (0,group_by/* uniqueBy */.p)(missing, ({ context }) => context),
        hadNoRun: ![...ran, ...standIns].some(({ context }) => !context.endsWith('(push)')),
    };
}
// A scoped workflow's contexts start with its repository's name. They are not made from this repository's files.
const jobContext = /^(?![\w.-]+\/[\w.-]+: ).*\/ .*\((push|pull_request\w*)\)$/s;
function isAmong(posters, { context }) {
    return posters.some((posted) => (0,posted_as/* isPostedAs */.y)(posted, context));
}
function isFromTarget({ trigger }) {
    return trigger.event === 'pull_request_target';
}
/** A called job and a computed matrix post only once the jobs before them have run. */
function isPostedAtOnce({ caller, job }) {
    return !caller && !job.deferred && !job.computedMatrix;
}
function isKeptOut({ trigger }, known, profile) {
    const { isPlain, targetBranch } = known;
    if (!isPlain)
        return false;
    // Where filters see the difference to the target's tip, the target's own changes can have started the run.
    const changedFiles = (0,predict/* pullDiffStart */.Te)(profile) === 'merge-base' ? known.changedFiles : undefined;
    const event = { kind: 'pull', action: 'opened', targetBranch, changedFiles: changedFiles ?? [] };
    const verdict = (0,workflows_triggers/* judgeTrigger */.YX)(trigger, event, profile);
    return verdict.outcome === 'filtered' && verdict.blame.some((filter) => changedFiles || !(0,filters/* isPathFilter */.MV)(filter));
}
/** A run posts a status for each of its jobs, so one context that only this workflow has shows that all are due. */
function ofStartedRuns(posters, ran) {
    const started = new Set(ran.flatMap(({ context }) => {
        const sources = posters.filter((posted) => (0,posted_as/* isPostedAs */.y)(posted, context));
        return new Set(sources.map(({ workflow }) => workflow.file)).size === 1 ? sources.map(compare_runOf) : [];
    }));
    return posters.filter((posted) => started.has(compare_runOf(posted)));
}
function compare_runOf({ workflow, trigger }) {
    return `${trigger.event} ${workflow.file}`;
}
function certainlyStarted(known, profile) {
    const { head, targets, targetBranch, title, message, changedFiles, disabled, wasEdited } = known;
    if (wasEdited)
        return [];
    const facts = { head, target: targets[0] ?? head, targetBranch, title, message, changedFiles: changedFiles ?? [] };
    return (0,predict_change/* certainContexts */.Nw)(facts, pull_events/* headTypes */.uM, profile)
        .filter(({ trigger }) => changedFiles || !trigger.filters.some(filters/* isPathFilter */.MV))
        .filter(({ workflow }) => !disabled.includes(workflow.id));
}

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/timeline.ts
var gitea_timeline = __webpack_require__(3818);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ./src/history/head-check.ts






/** Path filters are left unchecked for a larger change. */
const mostFiles = 200;
/** Compares the statuses of one head with the prediction of any release. */
class HeadCheck {
    past;
    sharesHead;
    subject;
    changedFiles = (0,once/* once */.Oo)(async () => (0,gitea_pulls/* listPullPaths */.wY)(await this.subject.requireRepo(), this.past.pull.number, mostFiles));
    life = (0,once/* once */.Oo)(async () => {
        const repo = await this.subject.requireRepo();
        const [timeline, { ids: disabled }] = await Promise.all([
            (0,second_look/* unlessRefusedTwice */.T)([403], () => (0,gitea_timeline/* listTimeline */.gO)(repo, this.past.pull.number, () => true)),
            (0,workflow_reader/* workflowsOf */.I)(this.subject).disabled(),
        ]);
        if (!timeline)
            return { isPlain: false, wasEdited: true, disabled };
        const wasEdited = timeline.some(({ type, old_title: title }) => type === 'change_target_branch' || (type === 'change_title' && (0,predict/* skipStringIn */.yi)(title)));
        const pushes = timeline.filter(({ type }) => type === 'pull_push').length;
        return { isPlain: !wasEdited && pushes <= 1 && !this.sharesHead, wasEdited, disabled };
    });
    constructor(past, 
    /** Another pull request has the same head, and so adds its statuses. */
    sharesHead, subject) {
        this.past = past;
        this.sharesHead = sharesHead;
        this.subject = subject;
    }
    /** Most heads agree in the first comparison. The timeline and the target's workflows are read only for the others. */
    against = (0,once/* oncePerKey */.G5)(async (profile) => {
        const { pull, head: sha, headMessage: message, statuses } = this.past;
        const [repo, head] = await Promise.all([this.subject.requireRepo(), this.workflowsAt(sha, profile)]);
        const filtersPaths = head.workflows.some(({ triggers }) => triggers.some((trigger) => (0,workflows_triggers/* isPullTrigger */.Ug)(trigger) && trigger.filters.some(filters/* isPathFilter */.MV)));
        const changedFiles = filtersPaths ? await this.changedFiles() : undefined;
        const known = { head, changedFiles, message, title: pull.title, targetBranch: pull.base.ref };
        const plainest = { ...known, targets: [head], disabled: [], isPlain: true, wasEdited: false };
        const atFirstSight = compare(statuses, plainest, repo, profile);
        if (!differs(atFirstSight))
            return { ...atFirstSight, workflows: head };
        const ends = [pull.merge_base, pull.merge_commit_sha || pull.base.sha].filter(Boolean);
        const [life, targets] = await Promise.all([
            this.life(),
            Promise.all(ends.map((commit) => this.workflowsAt(commit, profile))),
        ]);
        return { ...compare(statuses, { ...known, ...life, targets }, repo, profile), workflows: head };
    });
    async workflowsAt(commit, profile) {
        return (0,workflow_reader/* workflowsOf */.I)(this.subject).at(await this.subject.revisions.commits.open(commit), { profile });
    }
}

;// CONCATENATED MODULE: ./src/history/mismatches.ts





async function findMismatches(pulls, subject, problems) {
    const judged = await subject.profile();
    const named = (0,profile/* resolveProfile */.m)(await (await subject.requireGitea()).version()).profile;
    const server = named.product === judged.product && named.release === judged.release ? judged : named;
    const earlier = earlierProfiles(judged);
    const byHead = (0,group_by/* groupBy */.$)(pulls, ({ head }) => head);
    const checks = pulls.map((past) => new HeadCheck(past, byHead.get(past.head)?.length !== 1, subject));
    const fits = async (check, profile) => !differs(await check.against(profile));
    /** An upgrade explains a head only if no older head shows that the server was past that release already. */
    const releaseBeforeUpgrade = async (check) => {
        const older = checks.filter(({ past }) => startOf(past) < startOf(check.past));
        for (const profile of earlier) {
            if (!(await fits(check, profile)))
                continue;
            const isPast = async (other) => (await fits(other, judged)) && !(await fits(other, profile));
            if (!(await Promise.all(older.map(isPast))).includes(true))
                return profile;
        }
        return undefined;
    };
    const resultOn = async (check) => {
        const { pull } = check.past;
        const comparison = await check.against(judged);
        if (!differs(comparison))
            return { pull, verdict: 'agrees' };
        const fitsServer = server !== judged && (await fits(check, server));
        if (comparison.hadNoRun && comparison.unexpected.length === 0 && !fitsServer)
            return { pull, verdict: 'no-run' };
        const before = server === judged ? await releaseBeforeUpgrade(check) : undefined;
        if (before)
            return { pull, verdict: 'before-upgrade', earlier: before };
        return { pull, verdict: 'differs', comparison, fitsServer };
    };
    const results = await Promise.all(checks.map((check) => problems.unlessUnchecked(resultOn(check))));
    return { judged, server, results: results.filter((result) => result !== undefined) };
}
/** When the head got its first status. Without one it is `NaN`, and so neither older nor newer than another. */
function startOf({ statuses }) {
    return Date.parse(statuses[0]?.createdAt ?? '');
}

;// CONCATENATED MODULE: ./src/history/assumptions.ts



/** What had to be assumed for some of the pull requests, because the server keeps no history of it. */
function assumptions(pulls, { judged, results }) {
    const note = (subject, message, explanation) => ({
        rule: 'history-assumed',
        severity: 'note',
        message,
        explanation,
        subject,
    });
    const upgraded = results.filter((result) => result.verdict === 'before-upgrade');
    const withoutRun = results.filter(({ verdict }) => verdict === 'no-run');
    const later = pulls.flatMap(({ pull, laterPatterns }) => laterPatterns.map((pattern) => ({ pull, pattern })));
    const unjudged = pulls.filter(({ mergedAt, protection }) => mergedAt !== undefined && (!protection || (0,protection_protection/* requiredPatterns */.$)(protection).length === 0));
    return [
        ...[...(0,group_by/* groupBy */.$)(upgraded, ({ earlier }) => earlier.title)].map(([title, alike]) => note(title, `we assume that the server was upgraded to ${judged.title} after ${numbersOf(alike)}`, `The contexts there are those that we predict for ${title}.`)),
        ...[...(0,group_by/* groupBy */.$)(later, ({ pattern }) => pattern)].map(([pattern, alike]) => note(pattern, `we assume that ${(0,wording/* quoted */.TL)(pattern)} was not yet required for ${numbersOf(alike)}`, 'The target branch gained its job only after the merge.')),
        ...[...(0,group_by/* groupBy */.$)(unjudged, ({ pull }) => pull.base.ref)].map(([branch, alike]) => note(`branch ${branch}`, `the merge of ${numbersOf(alike)} into ${branch} was not judged`, `That branch ${alike[0].protection ? 'requires no check today' : 'is gone'}. To name the checks that it required, use \`--require\`.`)),
        ...(withoutRun.length === 0 ? [] : [withoutRun]).map((alike) => note('no run', `no run was started for ${numbersOf(alike)}, so our prediction was not checked there`, "We assume that a job's token pushed or opened it, or that Actions or the workflow was switched off.")),
    ];
}

// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var protection_patterns = __webpack_require__(9082);
;// CONCATENATED MODULE: ./src/history/tally.ts





function tallyChecks(pulls, repo, profile) {
    const all = (0,group_by/* uniqueBy */.p)(pulls.flatMap((past) => seriesOf(past, profile)), ({ sha, check }) => `${sha} ${check}`);
    const tallies = [...(0,group_by/* groupBy */.$)(all, ({ check }) => check)].map(([check, series]) => {
        const runs = series.flatMap(({ rows }) => runsIn(rows, profile)).sort((a, b) => a.endedAt - b.endedAt);
        const recovered = series.filter((each) => hasRecovered(each, profile));
        return {
            check,
            pattern: series[0].pattern,
            endings: runs.map(({ ending }) => ending),
            recoveries: recovered.map((each) => ({ pull: each.past.pull, isMeant: judgesMoreThanCommit(each, repo) })),
            usualSeconds: median(runs.flatMap(({ ending, seconds }) => (ending === 'passed' ? (seconds ?? []) : []))),
        };
    });
    const patterns = new Set(pulls.flatMap(({ protection }) => (protection ? (0,protection_protection/* requiredPatterns */.$)(protection) : [])));
    const unmatched = [...patterns].filter((pattern) => {
        const matcher = (0,protection_patterns/* compilePattern */.E)(pattern, profile);
        return 'invalid' in matcher || !tallies.some(({ check }) => matcher.matches(check));
    });
    return [...tallies, ...unmatched.map((pattern) => ({ check: pattern, pattern, endings: [], recoveries: [] }))].sort((a, b) => a.check.localeCompare(b.check, 'en'));
}
function countOf(ending, { endings }) {
    return endings.filter((each) => each === ending).length;
}
function seriesOf(past, profile) {
    const { protection } = past;
    if (!protection)
        return [];
    return [...past.commits].flatMap(([sha, statuses]) => {
        const byContext = (0,group_by/* groupBy */.$)(statuses, ({ context }) => context);
        return (0,merge/* decideMerge */.j)(protection, statuses, profile).patterns.flatMap(({ pattern, matches }) => matches.map(({ context: check }) => ({ check, pattern, sha, past, rows: byContext.get(check) ?? [] })));
    });
}
function runsIn(rows, profile) {
    return rows.flatMap((row, index) => {
        const [ending, before] = [endingOf(row, profile), rows[index - 1]];
        const isRepeat = before && endingOf(before, profile) === ending && before.targetUrl === row.targetUrl;
        if (ending === undefined || isRepeat)
            return [];
        const endedAt = Date.parse(row.createdAt);
        const waited = before?.state === 'pending' ? (endedAt - Date.parse(before.createdAt)) / 1000 : undefined;
        return { ending, endedAt, seconds: secondsIn(row.description) ?? waited };
    });
}
function endingOf(status, profile) {
    const [result, state] = [(0,run_statuses/* resultOf */.Bg)(status), (0,merge/* judgeState */.d)(status.state, profile)];
    if (result === 'skipped' || result === 'cancelled')
        return result;
    return state === 'pending' ? undefined : state;
}
function hasRecovered({ check, rows, past }, profile) {
    if (isShared(check, past.posters))
        return false;
    const endings = rows.map((row) => endingOf(row, profile));
    return endings.includes('failed') && endings.lastIndexOf('passed') > endings.indexOf('failed');
}
function judgesMoreThanCommit({ check, rows, past }, repo) {
    const triggers = past.posters.filter((posted) => (0,posted_as/* isPostedAs */.y)(posted, check)).map(({ trigger }) => trigger);
    // A gate such as the checklist posts again after a comment, and links to the pull request.
    if (triggers.length === 0)
        return rows.some(({ targetUrl }) => targetUrl.includes(`/${repo.fullName}/pulls/`));
    return triggers.some(({ event, filters }) => event.startsWith('pull_request_review') ||
        filters.some(({ key, values }) => key === 'types' && values.some((type) => !pull_events/* defaultTypes */.JJ.includes(type))));
}
/** The time that the job itself took, as the server writes it: `Successful in 1m30s`. */
function secondsIn(description) {
    const found = /^Successful in (?:(\d+)h)?(?:(\d+)m)?(\d+)s$/.exec(description);
    if (!found)
        return undefined;
    const [, hours = 0, minutes = 0, seconds = 0] = found;
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}
function median(values) {
    return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}

;// CONCATENATED MODULE: ./src/history/check-findings.ts



/** What was seen only once may be chance, and is a note. */
function checkFindings(tally) {
    const { check, pattern, recoveries } = tally;
    const about = { context: check, pattern, subject: check };
    const skipped = countOf('skipped', tally);
    if (skipped > 0 && countOf('passed', tally) + countOf('failed', tally) === 0) {
        return [
            {
                rule: 'check-always-skipped',
                severity: skipped > 1 ? 'warning' : 'note',
                message: `the required check ${(0,wording/* quoted */.TL)(check)} was always skipped (${(0,wording/* counted */.hS)(skipped, 'time')})`,
                explanation: 'A skipped check passes, so it has tested none of these pull requests.',
                fix: 'look at its `if`, its `needs` and the filters of its workflow',
                ...about,
            },
        ];
    }
    const flakes = recoveries.filter(({ isMeant }) => !isMeant);
    if (flakes.length === 0)
        return [];
    return [
        {
            rule: 'check-flaky',
            severity: flakes.length > 1 ? 'warning' : 'note',
            message: `the required check ${(0,wording/* quoted */.TL)(check)} looks flaky: it failed and then passed on the same commit ${(0,wording/* counted */.hS)(flakes.length, 'time')}`,
            explanation: `This happened in ${numbersOf((0,group_by/* uniqueBy */.p)(flakes, ({ pull }) => pull))}.`,
            fix: 'read the log of the failed run, and remove what makes the result depend on chance',
            url: flakes[0]?.pull.html_url || undefined,
            ...about,
        },
    ];
}

;// CONCATENATED MODULE: ./src/history/merge-findings.ts

const missedKinds = {
    red: { rule: 'merged-over-failure', words: 'had failed' },
    cancelled: { rule: 'merged-over-failure', words: 'was cancelled' },
    'red-overwritten': { rule: 'merged-over-failure', words: 'had failed in one of the workflows that post it' },
    'passed-over-red': { rule: 'merged-over-failure', words: 'passed in spite of the failure of' },
    'skipped-after-red': { rule: 'merged-unchecked', words: 'was skipped after the failure of' },
    'red-then-skipped': { rule: 'merged-unchecked', words: 'had failed and was then skipped by a later run' },
    unfinished: { rule: 'merged-unchecked', words: 'had not finished' },
    'never-posted': { rule: 'merged-unchecked', words: 'was never posted' },
};
function rulesBrokenBy({ missedChecks }) {
    return [...new Set(missedChecks.map(({ kind }) => missedKinds[kind].rule))];
}
/** One finding for each rule that the merge breaks. */
function mergeFindings(merge) {
    const { pull } = merge;
    return rulesBrokenBy(merge).map((rule) => {
        const missedChecks = merge.missedChecks.filter(({ kind }) => missedKinds[kind].rule === rule);
        return {
            rule,
            severity: 'error',
            message: `#${pull.number} was merged into ${pull.base.ref} although ${(0,wording/* listed */.KE)(missedChecks.map(inWords))}`,
            explanation: `This assumes that ${pull.base.ref} required the same checks then as today.`,
            fix: 'review the change, and run `gates audit` to see whether it can happen again without force',
            subject: `#${pull.number}`,
            pattern: missedChecks[0]?.pattern,
            url: pull.html_url || undefined,
        };
    });
}
function inWords(missed) {
    const causes = 'failed' in missed ? ` ${(0,wording/* listed */.KE)(missed.failed.map(wording/* quoted */.TL))}` : '';
    return `${(0,wording/* quoted */.TL)(missed.check)} ${missedKinds[missed.kind].words}${causes}`;
}

;// CONCATENATED MODULE: ./src/history/sendable-case.ts


const most = { contexts: 4, workflows: 3, jobs: 5, legs: 3 };
/** The words that belong to the syntax of workflows and contexts. Every other word may be private. */
const syntax = new Set([
    ...pull_events/* knownTypes */.ts,
    ...'push pull_request pull_request_target pull_request_review pull_request_review_comment schedule release'.split(' '),
    ...'workflow_dispatch workflow_call workflow_run issue_comment issues inputs outputs secrets types cron'.split(' '),
    ...'branches tags paths ignore yml yaml gitea github workflows matrix needs vars event event_name'.split(' '),
    ...'ref ref_name head_ref base_ref fromJSON toJSON format true false map nil Array Object'.split(' '),
]);
/** Replaces each word by `w1`, `w2` and so on, the same word always by the same. Signs and syntax stay. */
function masker() {
    const standIns = new Map();
    return (text) => text.replace(/[^ !-/:-@[-^`{-~]+/gu, (word) => {
        if (syntax.has(word))
            return word;
        const standIn = standIns.get(word) ?? `w${standIns.size + 1}`;
        standIns.set(word, standIn);
        return standIn;
    });
}
/** The difference and the outline of the workflows behind it, as YAML that holds none of the user's words. */
function sendableCase(comparison, { judged, server }) {
    const mask = masker();
    const show = (text) => JSON.stringify(mask((0,wording/* shortened */.vI)(text, 120)));
    const list = (texts, limit) => `[${texts.slice(0, limit).map(show).join(', ')}]`;
    const jobLine = ({ key, name, legs, uses }) => {
        const labels = legs.map(({ label }) => label);
        const parts = [
            name !== key && `name: ${show(name)}`,
            legs.length > 0 && `legs: ${list(labels, most.legs)}`,
            uses && `uses: ${show(uses.text)}`,
        ];
        return `      ${show(key)}: {${parts.filter(Boolean).join(', ')}}`;
    };
    const { unexpected, missing, workflows } = comparison;
    const names = (contexts) => contexts.map(({ context }) => context);
    const outline = (workflow) => {
        const events = workflow.triggers.map(({ event, filters }) => {
            const keys = filters.map(({ key }) => key);
            return `${show(event)}: ${list(keys, keys.length)}`;
        });
        return [
            `  - file: ${show(workflow.file)}`,
            ...(workflows.ignored.some(({ file }) => file === workflow.file) ? ['    predicted-to-be-ignored: true'] : []),
            `    name: ${show(workflow.name)}`,
            `    on: {${events.join(', ')}}`,
            '    jobs:',
            ...involvedFirst(workflow.jobs, comparison).slice(0, most.jobs).map(jobLine),
        ];
    };
    return [
        `server: ${server.product} ${server.release}`,
        `judged-for: ${judged.product} ${judged.release}`,
        `posted-but-not-predicted: ${list(names(unexpected), most.contexts)}`,
        `predicted-but-not-posted: ${list(names(missing), most.contexts)}`,
        'workflows:',
        ...involvedWorkflows(comparison).slice(0, most.workflows).flatMap(outline),
    ];
}
function involvedWorkflows({ unexpected, missing, workflows: set }) {
    const all = [...set.workflows, ...set.ignored.flatMap(({ workflow }) => workflow ?? [])];
    const titles = unexpected.map(({ context }) => context.slice(0, context.indexOf('/ ')).trim());
    const named = all.filter(({ name, id }) => titles.some((title) => title === name || (!name && id.endsWith(title))));
    const involved = (0,group_by/* uniqueBy */.p)([...missing.map(({ workflow }) => workflow), ...named], ({ file }) => file);
    return involved.length > 0 ? involved : all;
}
function involvedFirst(jobs, { unexpected, missing }) {
    const isInvolved = (job) => missing.some((posted) => posted.job === job) || unexpected.some(({ context }) => context.includes(`/ ${job.name}`));
    return jobs.toSorted((a, b) => Number(isInvolved(b)) - Number(isInvolved(a)));
}

;// CONCATENATED MODULE: ./src/history/mismatch-findings.ts


/** One for each pull request. Where several differ in the same way, only the first prints the case. */
function mismatchFindings(model) {
    const { judged, server, results } = model;
    const differing = results.filter((result) => result.verdict === 'differs');
    return [...(0,group_by/* groupBy */.$)(differing, ({ comparison }) => mismatch_findings_inWords(comparison))].flatMap(([words, alike]) => alike.map(({ pull, comparison, fitsServer }, index) => {
        const finding = {
            rule: 'model-mismatch',
            severity: 'warning',
            message: `#${pull.number} got contexts that differ from those that we predict for ${judged.title}: ${words}`,
            subject: `#${pull.number}`,
            url: pull.html_url || undefined,
        };
        if (index > 0)
            return finding;
        const assumed = comparison.missing.length > 0 ? 'This assumes that no workflow was disabled at that time. ' : '';
        const ofServer = fitsServer
            ? `The server says that it is ${server.title}, and our prediction for that release is correct. `
            : '';
        return {
            ...finding,
            explanation: `${assumed}${ofServer}The case follows, with each of your own words replaced by a number:`,
            quote: sendableCase(comparison, model),
            fix: fitsServer ? 'leave out `--gitea-version`, or correct it' : 'please send us this case',
        };
    }));
}
function mismatch_findings_inWords({ unexpected, missing }) {
    const names = (contexts) => (0,wording/* listed */.KE)(contexts.map(({ context }) => (0,wording/* quoted */.TL)(context)));
    return [
        unexpected.length > 0 && `the server posted ${names(unexpected)}`,
        missing.length > 0 && `${unexpected.length > 0 ? 'it' : 'the server'} did not post ${names(missing)}`,
    ]
        .filter(Boolean)
        .join(', and ');
}

// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/protection-rules.ts
var protection_rules = __webpack_require__(6604);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/branches.ts
var branches = __webpack_require__(3733);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var gitea_commits = __webpack_require__(3587);
;// CONCATENATED MODULE: ./src/history/past-reader.ts







/** Statuses are read for this many commits of a pull request, from its head back. */
const commitsPerPull = 5;
/** With `--branch`, this many pull requests are listed for each one that is wanted. */
const listedPerWanted = 10;
/** Reads what happened to pull requests. What several of them share is read once. */
class PastReader {
    subject;
    repo;
    statusesOf = (0,once/* oncePerKey */.G5)((sha) => (0,statuses/* listStatusHistory */.j1)(this.repo, sha));
    branches = (0,once/* once */.Oo)(() => (0,protection_rules/* listRuledBranches */.RY)(this.repo));
    /** `undefined` for a branch that is gone. A 404 alone does not prove that, so the list of branches is asked. */
    targetOf = (0,once/* oncePerKey */.G5)(async (name) => (await (0,refusal/* unlessRefused */.J0)([404], (0,branches/* getBranch */.d)(this.repo, name))) ??
        (await this.branches()).find((branch) => branch.name === name));
    constructor(subject, repo) {
        this.subject = subject;
        this.repo = repo;
    }
    /** Newest first. */
    async lastPulls(most) {
        const { branch } = this.subject.settings;
        // A misspelt branch must not look like one that has had no pull request.
        if (branch !== undefined)
            await this.subject.serverBranch();
        const pulls = await (0,gitea_pulls/* listLastPulls */.fO)(this.repo, branch === undefined ? most : most * listedPerWanted);
        // A pull request that is opened between two pages makes another come twice.
        return (0,group_by/* uniqueBy */.p)(pulls, ({ number }) => number)
            .filter(({ base }) => branch === undefined || base.ref === branch)
            .slice(0, most);
    }
    async read(pull) {
        const merge = pull.merged ? await (0,gitea_pulls/* readMerge */.hL)(this.repo, pull) : undefined;
        const head = merge?.head ?? (pull.state === 'open' ? pull.head.sha : await (0,gitea_pulls/* lastHeadOf */.GL)(this.repo, pull));
        const [own, statuses, posters, protection] = await Promise.all([
            (0,gitea_commits/* listCommits */.VE)(this.repo, head, { not: pull.merge_base || undefined, most: pull.merge_base ? commitsPerPull : 1 }),
            this.statusesOf(head),
            this.postersAt(head),
            this.protectionOf(pull),
        ]);
        const shas = [head, ...own.map(({ sha }) => sha)];
        const commits = new Map(await Promise.all(shas.map(async (sha) => [sha, await this.statusesOf(sha)])));
        const past = { pull, head, headMessage: own[0]?.message ?? '', statuses, commits, posters, protection };
        return { ...past, mergedAt: merge?.mergedAt, laterPatterns: merge ? await this.laterPatterns(past) : [] };
    }
    async protectionOf({ base }) {
        if (this.subject.settings.require.length > 0)
            return this.subject.protection();
        return (await this.targetOf(base.ref))?.protection;
    }
    async postersAt(commit) {
        const set = await (0,workflow_reader/* workflowsOf */.I)(this.subject).at(await this.subject.revisions.commits.open(commit));
        return postersOf(set, await this.subject.profile());
    }
    /** A check cannot have been required before its job existed. */
    async laterPatterns(past) {
        const { pull, protection, statuses, posters } = past;
        if (!protection)
            return [];
        const profile = await this.subject.profile();
        const hasJob = (pattern, among) => {
            const matcher = (0,protection_patterns/* compilePattern */.E)(pattern, profile);
            return 'matches' in matcher && among.some((posted) => (0,contexts/* mightMatch */.$X)(matcher, posted));
        };
        const jobless = (0,merge/* decideMerge */.j)(protection, statuses, profile)
            .patterns.filter(({ state, pattern }) => state === 'missing' && !hasJob(pattern, posters))
            .map(({ pattern }) => pattern);
        const tip = jobless.length > 0 ? (await this.targetOf(pull.base.ref))?.tip : undefined;
        if (tip === undefined)
            return [];
        const then = [pull.merge_base, pull.merge_commit_sha].flatMap((commit) => commit || []);
        const [today = [], ...before] = await Promise.all([tip, ...then].map((commit) => this.postersAt(commit)));
        return jobless.filter((pattern) => hasJob(pattern, today) && !hasJob(pattern, before.flat()));
    }
}

// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
;// CONCATENATED MODULE: ./src/history/tables.ts




const header = ['Required check', 'Passed', 'Failed', 'Skipped', 'Cancelled', 'Failed, then passed', 'Usual time'];
const squares = { passed: '🟩', failed: '🟥', skipped: '⬜', cancelled: '⬛' };
const mostSquares = 20;
function checkLines(checks) {
    return checks.length === 0 ? [] : (0,wording/* aligned */.b6)([header, ...checks.map((tally) => [tally.check, ...figuresOf(tally)])]);
}
/** The table with each check's last runs as squares, and a chart of the merges. */
function drawing(checks, merges) {
    const rows = checks.map((tally) => {
        const lastRuns = tally.endings.slice(-mostSquares).map((ending) => squares[ending]);
        return [(0,markdown_text/* markdownCode */.D9)(tally.check), ...figuresOf(tally), lastRuns.join('')];
    });
    const legend = Object.entries(squares).map(([ending, square]) => `${square} ${ending}`);
    const slices = [...(0,group_by/* groupBy */.$)(merges, sliceOf)].map(([label, alike]) => `"${label}": ${alike.length}`);
    return [
        ...(rows.length > 0
            ? [(0,markdown_text/* markdownTable */.Qj)([...header, 'Last runs'], rows), `The newest run is on the right: ${legend.join(', ')}.`]
            : []),
        ...(slices.length > 0 ? [(0,markdown_text/* markdownBlock */.dI)(['pie showData title Merged pull requests', ...slices], 'mermaid')] : []),
    ];
}
function sliceOf(merge) {
    const rules = rulesBrokenBy(merge);
    if (rules.includes('merged-over-failure'))
        return 'Over a failure';
    return rules.length > 0 ? 'Unchecked' : 'Checks met';
}
function figuresOf(tally) {
    const counts = ['passed', 'failed', 'skipped', 'cancelled'].map((ending) => countOf(ending, tally));
    return [...counts, tally.recoveries.length, timeInWords(tally.usualSeconds)].map(String);
}
function timeInWords(seconds) {
    if (seconds === undefined)
        return '-';
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

;// CONCATENATED MODULE: ./src/history/outcome.ts








function outcomeOf({ repo, pulls, merges, checks, model, unverified }) {
    const compared = model.results.filter(({ verdict }) => verdict === 'agrees' || verdict === 'differs');
    const agreeing = compared.filter(({ verdict }) => verdict === 'agrees');
    const merged = pulls.filter(({ mergedAt }) => mergedAt !== undefined);
    const remarks = pulls.length === 0
        ? []
        : [
            `The checks are counted on the last ${commitsPerPull} commits of each pull request.`,
            "The server keeps no history of protection, so we assume that today's required patterns applied throughout.",
            `The contexts are as we predict on ${agreeing.length} of the ${(0,wording/* counted */.hS)(compared.length, 'pull request')} that we could compare.`,
        ];
    const table = checkLines(checks);
    return {
        findings: [
            ...merges.flatMap(mergeFindings),
            ...mismatchFindings(model),
            ...checks.flatMap(checkFindings),
            ...assumptions(pulls, model),
        ],
        unverified,
        summary: `Read ${(0,wording/* counted */.hS)(pulls.length, 'pull request')} of ${repo.fullName}, ${merged.length} of them merged`,
        checked: { pulls: pulls.length, merges: merges.length, compared: compared.length, checks: checks.length },
        lines: [...table, ...(table.length > 0 ? [''] : []), ...remarks],
        markdown: [...drawing(checks, merges), remarks.join(' ')].join('\n\n'),
        details: {
            checks: checks.map((tally) => ({
                context: tally.check,
                pattern: tally.pattern,
                passed: countOf('passed', tally),
                failed: countOf('failed', tally),
                skipped: countOf('skipped', tally),
                cancelled: countOf('cancelled', tally),
                failedThenPassed: tally.recoveries.length,
                usualSeconds: tally.usualSeconds,
            })),
            pulls: pulls.map(({ pull, head }) => ({
                number: pull.number,
                url: pull.html_url,
                target: pull.base.ref,
                head,
                state: pull.merged ? 'merged' : pull.state,
                model: model.results.find((result) => result.pull === pull)?.verdict,
            })),
        },
    };
}

;// CONCATENATED MODULE: ./src/history/gate.ts








const pullsAtOnce = 4;
const gate = (0,define_gate/* defineGate */.p)({
    name: 'history',
    summary: 'Tells what really happened to the last pull requests, and checks our predictions against your server.',
    example: 'gates history --pulls 50',
    reads: ['server', 'branch', 'workflows', 'require'],
    inputs: {
        pulls: (0,inputs/* count */.U9)({ about: 'How many of the last pull requests to read.', default: 30, max: 500 }),
    },
    async run({ inputs, subject, progress }) {
        const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
        const reader = new PastReader(subject, repo);
        const last = await reader.lastPulls(inputs.pulls);
        const problems = new base_problems/* Problems */.Z();
        let done = 0;
        progress(done, last.length);
        const read = await (0,p_limit/* default */.A)(pullsAtOnce).map(last, (pull) => problems.unlessUnchecked(reader.read(pull)).finally(() => progress(++done, last.length)));
        const pulls = read.filter((past) => past !== undefined);
        const model = await findMismatches(pulls, subject, problems);
        return outcomeOf({
            repo,
            pulls,
            model,
            merges: pulls.flatMap((past) => judgeMerge(past, profile) ?? []),
            checks: tallyChecks(pulls, repo, profile),
            unverified: problems.reasons,
        });
    },
});


/***/ }),

/***/ 2896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ JobGraph)
/* harmony export */ });
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(980);

/** The `needs` of one workflow. A need that names no job is left out, as Gitea leaves it out. */
class JobGraph {
    workflow;
    /** Each job after those that it needs. A job in or behind a cycle is not among them. */
    order;
    byKey;
    dependants = new Map();
    constructor(workflow) {
        this.workflow = workflow;
        this.byKey = new Map(workflow.jobs.map((job) => [job.key, job]));
        for (const job of workflow.jobs)
            this.dependants.set(job, []);
        for (const job of workflow.jobs)
            for (const need of this.needsOf(job))
                this.dependants.get(need)?.push(job);
        const ready = new Set(workflow.jobs.filter((job) => this.needsOf(job).length === 0));
        // A set's iterator also visits what is added on the way.
        for (const job of ready) {
            for (const next of this.dependants.get(job) ?? []) {
                if (this.needsOf(next).every((need) => ready.has(need)))
                    ready.add(next);
            }
        }
        this.order = [...ready];
    }
    /** The part of `order` that starts with the first of these jobs. */
    orderFrom(jobs) {
        const starts = new Set(jobs);
        const first = this.order.findIndex((job) => starts.has(job));
        return first < 0 ? [] : this.order.slice(first);
    }
    has(key) {
        return this.byKey.has(key);
    }
    needsOf = (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G5)((job) => job.needs.flatMap(({ key }) => this.byKey.get(key) ?? []));
    /** The jobs that these need, directly or not. */
    before(...jobs) {
        return reachable(jobs, (job) => this.needsOf(job));
    }
    /** The jobs that need these, directly or not. */
    after(...jobs) {
        return reachable(jobs, (job) => this.dependants.get(job) ?? []);
    }
}
function reachable(starts, nextOf) {
    const found = new Set(starts.flatMap(nextOf));
    for (const job of found)
        for (const next of nextOf(job))
            found.add(next);
    return found;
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


/***/ })

};
