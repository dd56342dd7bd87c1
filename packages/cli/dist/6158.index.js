export const id = 6158;
export const ids = [6158];
export const modules = {

/***/ 6158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
// EXTERNAL MODULE: ../core/src/audit/ignored-by-change.ts
var ignored_by_change = __webpack_require__(2876);
// EXTERNAL MODULE: ../core/src/model/workflows/predict-change.ts
var predict_change = __webpack_require__(8590);
// EXTERNAL MODULE: ../core/src/model/workflows/posted-as.ts
var posted_as = __webpack_require__(4774);
// EXTERNAL MODULE: ../core/src/model/workflows/folders.ts
var folders = __webpack_require__(3181);
// EXTERNAL MODULE: ../core/src/read/sources/workflow-files.ts
var workflow_files = __webpack_require__(9086);
// EXTERNAL MODULE: ../core/src/read/workflows/read-change.ts
var read_change = __webpack_require__(3378);
;// CONCATENATED MODULE: ../../actions/all-required/src/expect-all.ts





const noExpectation = { findings: [], contexts: [], judge: () => Promise.resolve([]) };
async function readExpectation(subject, run) {
    const [pull, repo, profile] = await Promise.all([subject.pull(), subject.repo(), subject.profile()]);
    if (!pull && subject.settings.base === undefined) {
        return { ...noExpectation, findings: [unchecked('`expect-all` judges a pull request, and this run has none')] };
    }
    const { base, head } = await subject.revisions.change();
    const [before, after] = await Promise.all([(0,workflow_reader/* workflowsOf */.I)(subject).at(base), (0,workflow_reader/* workflowsOf */.I)(subject).at(head)]);
    const findings = [
        ...(0,ignored_by_change/* ignoredByChange */.y)(after, before, profile),
        ...(await hiddenByChange(head, after, before, profile)),
    ];
    if (!pull || !repo) {
        const why = "posted contexts were not looked for: that needs a server and the pull request's number";
        return { ...noExpectation, findings: [...findings, unchecked(why)] };
    }
    const facts = await (0,read_change/* readChangeFacts */.k)(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref });
    // A called job posts only once its caller has started.
    const contexts = (0,predict_change/* certainContexts */.Nw)(facts, run.headActions, profile).filter(({ caller }) => !caller);
    return {
        findings: [...findings, ...facts.head.undecided.map(({ place, reason }) => ({ ...unchecked(reason), ...place }))],
        contexts,
        async judge(statuses) {
            const absent = contexts.filter((posted) => !statuses.some(({ context }) => (0,posted_as/* isPostedAs */.y)(posted, context)));
            if (absent.length === 0)
                return [];
            const { ids, caveats } = await (0,workflow_reader/* workflowsOf */.I)(subject).disabled();
            const isOff = ({ workflow }) => ids.includes(workflow.id);
            return [...absent.map((posted) => (isOff(posted) ? switchedOff(posted) : neverPosted(posted))), ...caveats];
        },
    };
}
function unchecked(message) {
    return { rule: 'not-checked', severity: 'note', message };
}
/** The first file in `.gitea/workflows` switches off all of `.github/workflows`. */
async function hiddenByChange(head, after, before, profile) {
    const hidden = await (0,workflow_files/* findHiddenWorkflowFiles */.m)(head, after.folder);
    return hidden
        .filter(({ path }) => before.workflows.some(({ file }) => file === path))
        .filter(({ path }) => !after.workflows.some(({ id }) => id === (0,folders/* workflowId */.l_)(path)))
        .map(({ path }) => ({
        rule: 'workflow-ignored',
        severity: 'error',
        message: `${profile.product} no longer reads ${path}, because this change adds ${after.folder}`,
        fix: `move the file to ${after.folder}`,
        file: path,
    }));
}
function neverPosted({ context, job, place }) {
    return {
        rule: 'context-never-posted',
        severity: 'error',
        message: `${(0,wording/* quoted */.TL)(context)} was never posted`,
        explanation: 'Its workflow should have started for this pull request.',
        fix: "look for the workflow on the Actions page and in the server's log, then push again",
        context,
        job: job.key,
        ...place,
    };
}
function switchedOff({ context, job, workflow }) {
    const message = `${(0,wording/* quoted */.TL)(context)} is not expected, because its workflow is disabled`;
    return { ...unchecked(message), context, job: job.key, ...workflow.place };
}

// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
;// CONCATENATED MODULE: ../../actions/all-required/src/run-statuses.ts

/**
 * A commit's latest statuses, but with one run's own last status where something else posted under the same context:
 * a workflow of the same name, a scheduled run, another event of the pull request, or a person.
 */
async function readRunStatuses(repo, sha, run) {
    const latest = await (0,statuses/* listLatestStatuses */.m6)(repo, sha);
    if (run === undefined)
        return latest;
    const isOwn = (status) => status.creator === undefined && (0,run_statuses/* jobAddressOf */.bj)(status, repo)?.run === run;
    if (latest.every(isOwn))
        return latest;
    const own = new Map((await (0,statuses/* listStatusHistory */.j1)(repo, sha)).filter(isOwn).map((status) => [status.context, status]));
    // Up to 1.26.0 a job posts only a change of state, so its result can stand in another run's row.
    const settled = [...own.values()].filter((status) => (0,run_statuses/* resultOf */.Bg)(status) !== 'pending' || latest.some(({ id }) => id === status.id));
    const told = new Set(settled.map(({ context }) => context));
    return [...settled, ...latest.filter(({ context }) => !told.has(context))];
}

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
;// CONCATENATED MODULE: ../../actions/all-required/src/job-results.ts


/** By job key, for the jobs that post under this run's event. */
function gatherEvidence(workflow, run, statuses, profile) {
    const contexts = contextsOfRun(workflow, run, profile);
    const known = new Set(contexts.filter(({ certain }) => !certain).map(({ context }) => context));
    const rowsOf = (posted) => statuses.filter(({ context }) => (0,posted_as/* isPostedAs */.y)(posted, context) && !(posted.certain && known.has(context)));
    const evidence = workflow.jobs.flatMap((job) => {
        const own = contexts.filter((posted) => posted.job === job);
        if (own.length === 0)
            return [];
        const rows = own.flatMap(rowsOf);
        // A called workflow may skip jobs of its own, but a failure under `continue-on-error` shows in theirs alone.
        const called = contexts.filter(({ caller }) => caller === job).flatMap(rowsOf);
        const withResult = (result, among) => among.filter((row) => (0,run_statuses/* resultOf */.Bg)(row) === result);
        const [worst] = [
            ...withResult('failure', [...rows, ...called]),
            ...withResult('cancelled', rows),
            ...withResult('skipped', rows),
        ];
        const pending = withResult('pending', rows).map(({ context }) => context);
        const absent = own.filter((posted) => rowsOf(posted).length === 0).map(({ context }) => context);
        return [{ job, worst, pending, absent, doubt: doubtAbout(job, profile) }];
    });
    return new Map(evidence.map((entry) => [entry.job.key, entry]));
}
function contextsOfRun(workflow, { event, facts, sha }, profile) {
    const trigger = workflow.triggers.find((candidate) => candidate.event === event);
    return trigger && sha !== undefined ? (0,contexts/* contextsOfTrigger */.qg)(workflow, trigger, profile, facts) : [];
}
function doubtAbout(job, profile) {
    if (profile.needsResultIsLastLeg && job.legs.length > 1) {
        return `${profile.title} reports only the last leg of a matrix in \`needs\``;
    }
    if (profile.continueOnErrorIsSuccessToDependants && job.continueOnError?.masks) {
        return `${profile.title} reports a failed job with \`continue-on-error\` as a success in \`needs\``;
    }
    return undefined;
}

// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
;// CONCATENATED MODULE: ../../actions/all-required/src/judge-results.ts



const judge_results_wording = new Map([
    ['failure', 'failed'],
    ['cancelled', 'was cancelled'],
    ['skipped', 'was skipped'],
]);
/** An error for each needed job that did not succeed, according to the runner or to its statuses, unless an input allows that. */
function judgeResults(results) {
    if (results.needs.size > 0) {
        const findings = [...results.needs].map(([key, result]) => judgeJob(key, result, results));
        return [...findings.filter((finding) => finding !== undefined), ...strayAllowances(results)];
    }
    const fix = 'list every job of the workflow under the `needs:` of this job';
    return [{ rule: 'needs-empty', severity: 'error', message: 'this job needs no job, so it proves nothing', fix }];
}
function judgeJob(key, reported, results) {
    const { allowances, workflow, evidence } = results;
    const { worst, doubt } = evidence.get(key) ?? {};
    const job = workflow?.jobs.find((candidate) => candidate.key === key);
    const error = { severity: 'error', job: key, ...job?.place };
    const passes = (result) => result === 'success' || isAllowed(key, result, allowances);
    if (!passes(reported)) {
        const message = `the job ${(0,wording/* quoted */.TL)(key)} ${judge_results_wording.get(reported) ?? `has the result ${(0,wording/* quoted */.TL)(reported)}`}`;
        return { ...error, rule: 'needed-job-not-successful', message, context: worst?.context, fix: fixFor(reported) };
    }
    if (worst && !passes((0,run_statuses/* resultOf */.Bg)(worst))) {
        return {
            ...error,
            rule: 'needed-job-misreported',
            message: `${(0,wording/* quoted */.TL)(worst.context)} ${judge_results_wording.get((0,run_statuses/* resultOf */.Bg)(worst))}, though \`needs\` gives ${(0,wording/* quoted */.TL)(key)} as ${reported}`,
            explanation: doubt && `${doubt}.`,
            context: worst.context,
            fix: fixFor((0,run_statuses/* resultOf */.Bg)(worst)),
        };
    }
    const causes = reported === 'skipped' && workflow && job ? [...new job_graph/* JobGraph */.A(workflow).before(job)] : [];
    const failed = causes.map((cause) => cause.key).filter((cause) => failedUnseen(cause, results));
    if (failed.length === 0)
        return undefined;
    return {
        ...error,
        rule: 'needed-job-not-successful',
        message: `the job ${(0,wording/* quoted */.TL)(key)} was skipped because ${(0,wording/* listed */.KE)(failed.map(wording/* quoted */.TL))} failed`,
        explanation: '`allow-skipped` is for a job that had no need to run, not for one that a failure kept from running.',
        fix: fixFor('failure'),
    };
}
function isAllowed(key, result, allowances) {
    if (result === 'skipped')
        return allowances['allow-skipped'].includes(key);
    return (result === 'failure' || result === 'cancelled') && allowances['allow-failed'].includes(key);
}
/** A job outside `needs` gets no finding of its own. */
function failedUnseen(key, { needs, evidence }) {
    const worst = evidence.get(key)?.worst;
    return !needs.has(key) && worst !== undefined && (0,run_statuses/* resultOf */.Bg)(worst) !== 'skipped';
}
function fixFor(result) {
    if (result === 'skipped')
        return 'fix the job that kept it from running, or name it in `allow-skipped` if it need not run';
    return result === 'failure' ? "read that job's log and fix the failure" : 'run that job again';
}
function strayAllowances({ needs, allowances }) {
    return ['allow-skipped', 'allow-failed'].flatMap((input) => allowances[input]
        .filter((key) => !needs.has(key))
        .map((key) => {
        const meant = (0,nearest/* likelyMeant */.S)(key, [...needs.keys()]);
        const message = `\`${input}\` names ${(0,wording/* quoted */.TL)(key)}, which is not in \`needs\``;
        const fix = meant ? `write ${(0,wording/* quoted */.TL)(meant)}` : "write the job's key, or remove the entry";
        return { rule: 'allowance-unused', severity: 'warning', message, fix };
    }));
}

// EXTERNAL MODULE: ../core/src/audit/analysis/summary-actions.ts
var summary_actions = __webpack_require__(512);
;// CONCATENATED MODULE: ../../actions/all-required/src/judge-wiring.ts


/** Whether the summary job sees every job of its workflow, and runs when one of them fails. */
function judgeWiring(summary, needs, allowances) {
    const { workflow, job: own } = summary;
    const graph = new job_graph/* JobGraph */.A(workflow);
    const later = graph.after(own);
    const unseen = own.needs.map(({ key }) => key).filter((key) => !needs.has(key));
    const covered = (0,summary_actions/* jobsCoveredBy */.Wu)(own, [...allowances['allow-skipped'], ...allowances['allow-failed'], ...unseen], graph);
    const isSeen = (job) => needs.has(job.key) || (covered.has(job) && !unseen.includes(job.key));
    const leftOut = workflow.jobs.filter((job) => job !== own && !isSeen(job) && !later.has(job) && job.directive?.kind !== 'exempt');
    return [...leftOut.map((job) => notNeeded(job, summary)), ...(own.condition ? [] : [neverAfterFailure(own)])];
}
function notNeeded({ key, place, directive }, { job: own }) {
    const nearMiss = directive?.kind === 'malformed' ? ` Its directive does not count: ${directive.problem}.` : '';
    return {
        rule: 'job-not-in-needs',
        severity: 'error',
        message: `the job ${(0,wording/* quoted */.TL)(key)} is missing from the \`needs\` of ${(0,wording/* quoted */.TL)(own.key)}`,
        explanation: `Its result is not looked at, so a pull request could merge while it fails.${nearMiss}`,
        fix: `add \`${key}\` to \`needs\`, or put "# bp-exempt: <reason>" above it`,
        related: [{ ...(own.needs[0]?.place ?? own.place), label: 'the summary job' }],
        job: key,
        ...place,
    };
}
function neverAfterFailure({ key, place }) {
    return {
        rule: 'summary-without-always',
        severity: 'warning',
        message: `the job ${(0,wording/* quoted */.TL)(key)} has no \`if: always()\``,
        explanation: 'When a job that it needs fails it is skipped, and a skipped job passes.',
        fix: 'add `if: always()`',
        job: key,
        ...place,
    };
}

;// CONCATENATED MODULE: ../../actions/all-required/src/unconfirmed.ts


/** The successes in `needs` that no status confirms. `silence` says why the run has no statuses to read at all. */
function unconfirmedResults(results, silence, profile) {
    const { needs, allowances, workflow, evidence } = results;
    const findings = [];
    const unverified = [];
    let isAwaited = false;
    for (const job of workflow?.jobs ?? []) {
        if (needs.get(job.key) !== 'success' || allowances['allow-failed'].includes(job.key))
            continue;
        const { pending = [], absent = [] } = evidence.get(job.key) ?? {};
        const doubt = doubtAbout(job, profile);
        const warn = (why) => {
            const message = `the success of ${(0,wording/* quoted */.TL)(job.key)} was not checked against its statuses: ${why}`;
            const explanation = doubt && `${doubt}.`;
            findings.push({
                rule: 'result-unconfirmed',
                severity: 'warning',
                message,
                explanation,
                job: job.key,
                ...job.place,
            });
        };
        const lacking = `the commit has no status ${(0,wording/* listed */.KE)(absent.map(wording/* quoted */.TL))}`;
        isAwaited ||= pending.length > 0 || (absent.length > 0 && doubt !== undefined);
        if (pending.length > 0) {
            const still = `the commit still shows ${(0,wording/* listed */.KE)(pending.map(wording/* quoted */.TL))} as pending`;
            unverified.push(`\`needs\` gives ${(0,wording/* quoted */.TL)(job.key)} as a success, but ${still}. Run this job again.`);
        }
        else if (absent.length > 0 && doubt)
            unverified.push(`${doubt}, and ${lacking}. Run the workflow again.`);
        else if (absent.length > 0)
            warn(lacking);
        else if (silence && doubt)
            warn(silence);
    }
    return { findings, unverified, isAwaited };
}

;// CONCATENATED MODULE: ../../actions/all-required/src/sum-up.ts





/** The verdict on a run's jobs. `statuses` is absent where they could not be read. */
function sumUp(scene, statuses) {
    const { needs, allowances, summaries, run, profile } = scene;
    const verdicts = summaries.map((summary) => {
        const { workflow } = summary;
        const evidence = statuses ? gatherEvidence(workflow, run, statuses, profile) : new Map();
        const results = { needs: withSkippedNeeds(needs, summary, profile), allowances, workflow, evidence };
        const isSilent = contextsOfRun(workflow, run, profile).length === 0;
        const silence = statuses ? (isSilent ? 'this run posts none' : undefined) : 'they were not read';
        const open = unconfirmedResults(results, silence, profile);
        return {
            ...open,
            findings: [...judgeResults(results), ...judgeWiring(summary, results.needs, allowances), ...open.findings],
        };
    });
    const alone = summaries.length === 0 ? judgeResults({ needs, allowances, evidence: new Map() }) : [];
    return {
        findings: (0,group_by/* uniqueBy */.p)([...alone, ...verdicts.flatMap(({ findings }) => findings)], ({ file, message }) => `${file} ${message}`),
        unverified: [...new Set(verdicts.flatMap(({ unverified }) => unverified))],
        isAwaited: verdicts.some(({ isAwaited }) => isAwaited),
    };
}
/** An old server leaves a job that it skipped itself out of `needs`. Only a job that needs others is skipped that way. */
function withSkippedNeeds(needs, { workflow, job }, profile) {
    if (!profile.needSkippedByServerIsMissing)
        return needs;
    const skipped = workflow.jobs.filter(({ key, needs: own }) => own.length > 0 && !needs.has(key) && job.needs.some((need) => need.key === key));
    return new Map([...needs, ...skipped.map(({ key }) => [key, 'skipped'])]);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ../../actions/all-required/src/summary-job.ts

/** The jobs that fit the clues best. A runner tells a workflow's name and not its file, so there can be several. */
function findSummaryJobs(workflows, clues) {
    const { workflow: name, key, event, needs } = clues;
    const hasTheseNeeds = ({ job }) => job.needs.every((need) => needs.has(need.key)) && new Set(job.needs.map((need) => need.key)).size === needs.size;
    const usesThisGate = ({ job }) => job.steps.some(({ uses }) => uses?.includes('all-required'));
    const hasThisEvent = ({ workflow }) => workflow.triggers.some((trigger) => trigger.event === event);
    const named = workflows
        .filter((workflow) => name === undefined || goesBy(workflow, name))
        .flatMap((workflow) => workflow.jobs.map((job) => ({ workflow, job })))
        .filter((found) => key === undefined ? usesThisGate(found) || (needs.size > 0 && hasTheseNeeds(found)) : found.job.key === key);
    return [hasThisEvent, hasTheseNeeds, usesThisGate].reduce((left, fits) => (left.some(fits) ? left.filter(fits) : left), named);
}
function goesBy({ name, file, id }, given) {
    return [name.trim(), file, id, external_node_path_.posix.basename(file)].includes(given.trim());
}

// EXTERNAL MODULE: ../core/src/model/pulls/pull-events.ts
var pull_events = __webpack_require__(729);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/all-required/src/this-run.ts


const withAction = dist/* object */.Ikc({ action: dist/* string */.YjP() });
const actionsInPayload = new Map([pull_events/* pullEvents */.fs.opened, pull_events/* pullEvents */.fs.reopened, pull_events/* pullEvents */.fs.synchronized].map(({ action, type }) => [action, type]));
const labelLikeAction = /^(label_|(un)?assigned|(de)?milestoned)/;
async function readThisRun(subject, job, event) {
    const { revisions, settings } = subject;
    const isOfPull = event.startsWith('pull_request');
    const [profile, pull] = await Promise.all([subject.profile(), isOfPull ? subject.pull() : undefined]);
    const head = await (job?.sha && !isOfPull ? revisions.commits.open(settings.head ?? job.sha) : revisions.files());
    const action = dist.is(withAction, job?.payload) ? job.payload.action : '';
    const headAction = actionsInPayload.get(action);
    return {
        event,
        files: (event === 'pull_request_target' ? await revisions.target() : undefined) ?? head,
        sha: postsStatuses(action, profile)
            ? (head.commit ?? (await revisions.commits.openLocal('HEAD'))?.commit)
            : undefined,
        id: profile.targetUrlEndsInJobId ? job?.runId : job?.runNumber,
        headActions: headAction ? [headAction] : pull_events/* headTypes */.uM,
        facts: { ...(job && { ref: job.ref }), ...(pull && { base_ref: pull.base.ref, head_ref: pull.head.ref }) },
    };
}
/** On some servers a run for a label or a review request posts nothing, so the commit's statuses are an earlier run's. */
function postsStatuses(action, profile) {
    if (action.startsWith('review_request'))
        return profile.reviewRequestsPostStatuses;
    return profile.labelEventsPostStatuses || !labelLikeAction.test(action);
}

;// CONCATENATED MODULE: ../../actions/all-required/src/check-run.ts







const secondsBetweenLooks = 1;
/** Reads the run's workflow and statuses and judges them, looking again while the statuses are older than the results. */
async function checkRun(subject, request, clock) {
    const { needs, allowances, expectAll, waitSeconds, job, event } = request;
    const [run, profile, repo] = await Promise.all([readThisRun(subject, job, event), subject.profile(), subject.repo()]);
    const { workflows } = await (0,workflow_reader/* workflowsOf */.I)(subject).at(run.files);
    const summaries = findSummaryJobs(workflows, request);
    const problems = new base_problems/* Problems */.Z();
    const notes = judgeSearch(summaries, request, run);
    const expectation = (expectAll && (await problems.unlessUnchecked(readExpectation(subject, run)))) || noExpectation;
    if (!repo)
        notes.push({ rule: 'not-checked', severity: 'note', message: 'offline, no status was looked at' });
    const sha = expectation.contexts.length > 0 ? (await subject.pull())?.head.sha : run.sha;
    const deadline = clock.now().getTime() + waitSeconds * 1000;
    for (;;) {
        const statuses = repo && (sha ? await problems.unlessUnchecked(readRunStatuses(repo, sha, run.id)) : []);
        const verdict = sumUp({ needs, allowances, summaries, run, profile }, statuses);
        const absences = (statuses && (await problems.unlessUnchecked(expectation.judge(statuses)))) ?? [];
        const findings = [...verdict.findings, ...expectation.findings, ...notes];
        const mayChange = !findings.some(isError) && (verdict.isAwaited || absences.some(isError));
        if (mayChange && clock.now().getTime() < deadline) {
            await clock.sleep(secondsBetweenLooks * 1000);
            continue;
        }
        const expected = expectation.contexts.length;
        const against = statuses?.length ? ` against ${(0,wording/* counted */.hS)(statuses.length, 'status', 'statuses')}` : '';
        const looked = expected > 0 ? `, and looked for ${(0,wording/* counted */.hS)(expected, 'context')}` : '';
        return {
            findings: [...findings, ...absences],
            unverified: [...problems.reasons, ...verdict.unverified],
            checked: { jobs: needs.size, statuses: statuses?.length ?? 0, expectedContexts: expected },
            summary: `Checked ${(0,wording/* counted */.hS)(needs.size, 'needed job')}${against}${looked}`,
        };
    }
}
function isError({ severity }) {
    return severity === 'error';
}
/** What to say when the summary job was not found, or not only once. */
function judgeSearch(summaries, { job, workflow, key }, run) {
    const warning = { rule: 'not-checked', severity: 'warning' };
    if (summaries.length === 1)
        return [];
    if (summaries.length > 1) {
        const places = (0,wording/* listed */.KE)(summaries.map((summary) => `\`${summary.job.key}\` in ${summary.workflow.file}`));
        const message = `this job could be any of ${places}, so all were judged`;
        return [
            { ...warning, message, fix: job ? 'give each workflow a name of its own' : 'name one with --workflow and --job' },
        ];
    }
    const sought = `${key === undefined ? 'summary job' : `job ${(0,wording/* quoted */.TL)(key)}`}${workflow ? ` in a workflow ${(0,wording/* quoted */.TL)(workflow)}` : ''}`;
    const lack = `There is no ${sought} in ${run.files.origin}`;
    if (job)
        throw new errors/* CouldNotCheck */.xy(`${lack}. If the server reads workflows from another folder, set \`workflows-dir\`.`);
    if (workflow !== undefined || key !== undefined)
        throw new errors/* UsageError */.eb(`${lack}. Check --workflow and --job.`);
    const message = 'no job here has these `needs`, so only the given results were judged';
    return [{ ...warning, message, fix: 'name the summary job with --workflow and --job' }];
}

;// CONCATENATED MODULE: ../../actions/all-required/src/needs.ts


const isMap = (json) => typeof json === 'object' && json !== null && !Array.isArray(json);
const need = dist/* object */.Ikc({ result: dist/* string */.YjP() });
function parseNeeds(text) {
    const refuse = (problem) => {
        throw new errors/* UsageError */.eb(`"needs" ${problem}. Write it as \`needs: \${{ toJSON(needs) }}\`.`);
    };
    let json;
    try {
        json = JSON.parse(text) ?? {};
    }
    catch {
        json = undefined;
    }
    if (!isMap(json))
        return refuse(`is not a JSON object but ${(0,wording/* quoted */.TL)((0,wording/* shortened */.vI)(text, 40))}`);
    return new Map(Object.entries(json).map(([key, job]) => [
        key,
        dist.is(need, job) ? job.result : refuse(`holds no result for the job ${(0,wording/* quoted */.TL)(key)}`),
    ]));
}

;// CONCATENATED MODULE: ../../actions/all-required/src/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'all-required',
    summary: 'Passes only if every job of its workflow succeeded, so that a branch needs one required pattern.',
    example: `gates all-required --pull 12 --job all-required --needs '{"test": {"result": "success"}}'`,
    reads: ['server', 'change', 'workflows', 'offline'],
    inputs: {
        needs: (0,inputs/* text */.Qq)({ about: "The job's `needs` context, through `toJSON`.", placeholder: 'JSON', required: true }),
        'allow-skipped': (0,inputs/* list */.p_)({ about: 'Keys of the jobs that may be skipped.', placeholder: 'JOB', words: true }),
        'allow-failed': (0,inputs/* list */.p_)({ about: 'Keys of the jobs that may fail or be cancelled.', placeholder: 'JOB', words: true }),
        'expect-all': (0,inputs/* flag */.Jt)({
            about: 'Also fail if a context that the pull request should get was never posted, or if the change makes Gitea ignore a workflow.',
        }),
        wait: (0,inputs/* count */.U9)({
            about: 'How many seconds to wait for statuses that arrive later than the results.',
            default: 10,
            min: 0,
            max: 600,
        }),
        workflow: (0,inputs/* text */.Qq)({ about: "The summary job's workflow, by name or file.", placeholder: 'NAME', only: 'terminal' }),
        job: (0,inputs/* text */.Qq)({
            about: "The summary job's key. Default: the job that has these needs.",
            placeholder: 'KEY',
            only: 'terminal',
        }),
        event: (0,inputs/* text */.Qq)({
            about: 'The event that started the run.',
            placeholder: 'NAME',
            default: 'pull_request',
            only: 'terminal',
        }),
    },
    async run({ inputs, subject, job, clock }) {
        const needs = parseNeeds(inputs.needs);
        const request = {
            needs,
            allowances: inputs,
            expectAll: inputs['expect-all'],
            waitSeconds: inputs.wait,
            workflow: job?.workflow ?? inputs.workflow,
            key: job?.key ?? inputs.job,
            event: job?.event ?? inputs.event,
            job,
        };
        const problems = new base_problems/* Problems */.Z();
        // A job that failed has failed, whatever else cannot be read.
        return ((await problems.unlessUnchecked(checkRun(subject, request, clock))) ?? {
            findings: judgeResults({ needs, allowances: inputs, evidence: new Map() }),
            unverified: problems.reasons,
            checked: { jobs: needs.size },
            summary: `Checked the results of ${(0,wording/* counted */.hS)(needs.size, 'needed job')}, and nothing else`,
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

/***/ 8948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ filledIn),
/* harmony export */   Ec: () => (/* binding */ withEnvironment),
/* harmony export */   IE: () => (/* binding */ scopeForWholeNeeds),
/* harmony export */   O9: () => (/* binding */ runnerFiles),
/* harmony export */   _A: () => (/* binding */ inheritedBy),
/* harmony export */   _S: () => (/* binding */ shownResults),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   p7: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2957);
/* harmony import */ var _model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1295);
/* harmony import */ var _model_expressions_scope__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1277);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);
/* harmony import */ var _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6055);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2474);







/** The paths that stand for the files through which a step speaks to the runner. */
const runnerFiles = { output: '/runner/OUTPUT', env: '/runner/ENV', summary: '/runner/STEP_SUMMARY' };
/** A text with each `${{ }}` filled in, as the runner does it. What is not known becomes `unknownText`. */
function filledIn(text, setting) {
    const parts = (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text) ?? [_model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL];
    return parts.map((part) => (typeof part === 'string' ? part : valueOf(part.source, setting))).join('');
}
function valueOf(source, setting) {
    const first = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(source, setting.scope);
    const result = first.kind === 'unknown' ? (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(source, scopeForWholeNeeds(source, setting)) : first;
    return result.kind === 'value' ? (0,_model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL;
}
/** `toJSON(needs)` is mostly read for the results, so outputs that are not known must not hide those. */
function scopeForWholeNeeds(expression, { job, scope }) {
    const references = (0,_model_expressions_inspect__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(expression).filter((path) => /^needs\b/.test(path));
    const isAboutResults = references.every((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
    if (references.length === 0 || !isAboutResults)
        return scope;
    const outputs = /outputs/.test(job.steps.map(({ run }) => run?.replace(/\$\{\{.*?\}\}/g, '')).join())
        ? _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL
        : {};
    const results = [...shownResults({ job, scope })].filter(([, result]) => result !== '');
    if (!results.every(([, result]) => (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(result)))
        return scope;
    return { ...scope, needs: (0,_model_expressions_scope__WEBPACK_IMPORTED_MODULE_6__/* .complete */ .My)(Object.fromEntries(results.map(([key, result]) => [key, { outputs, result }]))) };
}
/** `needs.<job>.result` for each need. */
function shownResults({ job, scope }) {
    return new Map(job.needs.map(({ key }) => {
        const result = (0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(`needs['${key}'].result`, scope);
        return [key, result.kind === 'value' ? (0,_model_expressions_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL];
    }));
}
/** The variables that the workflow, the job, the earlier steps and the step set, filled in. */
function environmentOf(step, setting, exported = new Map()) {
    const filled = (env, within) => Object.entries(env).map(([name, text]) => [name, filledIn(text, within)]);
    const outer = new Map(filled({ ...setting.workflow.env, ...setting.job.env }, setting));
    for (const name of outer.keys())
        if (isExportedBefore(name, step, setting.job))
            outer.set(name, _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL);
    for (const [name, value] of exported)
        outer.set(name, value);
    return new Map([...outer, ...filled(step.env, withEnvironment(setting, outer))]);
}
function withEnvironment(setting, environment) {
    const env = Object.fromEntries([...environment].filter(([, value]) => (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(value)));
    return { ...setting, scope: { ...setting.scope, env } };
}
function isExportedBefore(name, { index }, { steps }) {
    return steps.slice(0, index).some(({ run = '' }) => /GIT(HUB|EA)_ENV/.test(run) && run.includes(name));
}
function inheritedBy(step, setting, environment) {
    return (name) => {
        if (environment.has(name))
            return environment.get(name);
        const key = /^GIT(?:HUB|EA)_(\w+)$/.exec(name)?.[1];
        if (key !== undefined) {
            const file = Object.values(runnerFiles).find((path) => path === `/runner/${key}`);
            return file ?? filledIn(`\${{ github.${key.toLowerCase()} }}`, setting);
        }
        // A flag that the script sets itself, as in `failed=1`, starts out unset. Any other name may come from the runner.
        const isOwn = new RegExp(`\\b${name}(\\+?=(?!"?\\$\\{?${name}\\b[^ ])|\\+\\+|\\[.*\\]=)`).test(step.run ?? '');
        return isOwn && !isExportedBefore(name, step, setting.job) ? undefined : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL;
    };
}
/** The `name=value` lines that a script wrote to one of the runner's files. */
function pairsIn(text = '') {
    const lines = [...text.matchAll(/^([\w-]+)(=|<<)(.*)$/gm)];
    return new Map(lines.map(([, name = '', joint, value = '']) => [name, joint === '=' ? value : _model_shell_parse_script__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL]));
}


/***/ }),

/***/ 512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ summaryActionFails),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   Si: () => (/* binding */ summaryActionOf),
/* harmony export */   Wu: () => (/* binding */ jobsCoveredBy)
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9026);
/* harmony import */ var _model_expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);
/* harmony import */ var _model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2474);
/* harmony import */ var _known_action_table__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8840);
/* harmony import */ var _step_script__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8948);





function summaryActionOf(job) {
    const step = job.steps.find((each) => (0,_known_action_table__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(each)?.summary);
    const inputs = step && (0,_known_action_table__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(step)?.summary;
    const keysIn = (input) => {
        const text = step?.with[input] ?? '';
        return (0,_model_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(text) ? [] : keysOf(text, inputs);
    };
    return inputs && { step, inputs, skipped: keysIn(inputs.allowSkipped), failed: keysIn(inputs.allowFailed) };
}
function keysOf(text, inputs) {
    if (!inputs?.takesJsonOrCommas)
        return text.split(/[\s,]+/);
    const json = jsonOf(text);
    if (json)
        return Array.isArray(json) ? json.map(String) : Object.keys(json);
    return text.split(',').map((key) => key.trim());
}
function jsonOf(text) {
    try {
        const value = JSON.parse(text);
        return typeof value === 'object' && value !== null ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** Whether an input that is a switch is on. */
function isSwitchedOn(text = '') {
    return /^(true|yes|on|1)$/i.test(text.trim());
}
/** Whether a summary action fails. `actual` is how the needs really ended, which `needs` may report wrongly. */
function summaryActionFails(step, inputs, setting, actual) {
    const [dryRun = '', given = '', skips = '', failures = ''] = [
        inputs.dryRun,
        inputs.results,
        inputs.allowSkipped,
        inputs.allowFailed,
    ].map((input) => (0,_step_script__WEBPACK_IMPORTED_MODULE_2__/* .filledIn */ .AE)(step.with[input ?? ''] ?? '', setting));
    if (isSwitchedOn(dryRun))
        return false;
    const jobs = jsonOf(given);
    // Both actions refuse to run without the results.
    if (!jobs)
        return (0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(given + dryRun) || 'unknown';
    const shown = Object.entries(jobs).map(([key, job]) => [key, job?.result ?? '']);
    const results = inputs.readsTheRun ? [...(actual ?? (0,_step_script__WEBPACK_IMPORTED_MODULE_2__/* .shownResults */ ._S)(setting))] : shown;
    const [skipped, failed] = [keysOf(skips, inputs), keysOf(failures, inputs)];
    const isAllowed = (key, result) => result === 'skipped'
        ? skipped.includes(key) || (!!inputs.failureCoversSkip && failed.includes(key))
        : result === 'success' || failed.includes(key);
    const refused = results.filter(([key, result]) => !isAllowed(key, result));
    if (refused.length === 0 && results.length > 0)
        return false;
    const isOpen = [skips, failures].some((text) => !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(text) && !jsonOf(text)) || !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(dryRun);
    return isOpen || (refused.length > 0 && refused.every(([, result]) => !(0,_model_shell_shell_state__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(result))) ? 'unknown' : true;
}
/**
 * The jobs whose failure a summary job sees: its needs, and the jobs whose failure surely skips one of those.
 * `excused` are the keys of the needs that may be skipped or may fail.
 */
function jobsCoveredBy(summary, excused, graph) {
    const covered = new Set(graph.needsOf(summary));
    const reached = new Set([...covered].filter(({ key }) => !excused.includes(key)));
    for (const job of reached) {
        if ((0,_model_expressions_evaluate__WEBPACK_IMPORTED_MODULE_4__/* .callsStatusFunction */ .AT)(job.condition?.text ?? ''))
            continue;
        for (const need of graph.needsOf(job)) {
            reached.add(need);
            if (!need.continueOnError?.masks)
                covered.add(need);
        }
    }
    return covered;
}


/***/ }),

/***/ 2876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ ignoredByChange)
/* harmony export */ });
/* harmony import */ var _model_workflows_invalid_file_statuses__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9513);

/** A file that the change makes Gitea ignore is an error; one that was ignored before, or with no change to blame, a warning. */
function ignoredByChange(after, before, profile) {
    return after.ignored.map((invalid) => {
        const { file, place, reason, fix } = invalid;
        const [failure] = (0,_model_workflows_invalid_file_statuses__WEBPACK_IMPORTED_MODULE_0__/* .failuresPostedFor */ .U)(invalid, after.folder, profile);
        const isMovedHere = (old) => (old.place.excerpt ?? '') === (place.excerpt ?? '') &&
            !after.ignored.some((kept) => kept.file === old.file) &&
            !after.workflows.some((kept) => kept.file === old.file);
        const isNew = before !== undefined &&
            (before.workflows.some((old) => old.file === file) ||
                !before.ignored.some((old) => old.file === file || isMovedHere(old)));
        return {
            rule: 'workflow-ignored',
            severity: isNew ? 'error' : 'warning',
            message: `${profile.title} ignores ${file}: ${reason}`,
            explanation: failure
                ? `None of its jobs runs, and the server posts a failure as "${failure}".`
                : 'None of its jobs runs or posts a status, and only the log of the server says so.',
            fix,
            ...place,
        };
    });
}


/***/ }),

/***/ 8840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ knownActionOf)
/* harmony export */ });
/** The one table of the actions that we know. The first row that matches counts. */
const knownActions = [
    {
        name: /\/all-required$/,
        check: 'no',
        summary: {
            results: 'needs',
            allowSkipped: 'allow-skipped',
            allowFailed: 'allow-failed',
            dryRun: 'dry-run',
            readsTheRun: true,
        },
    },
    {
        name: /\/alls-green$/,
        check: 'no',
        summary: {
            results: 'jobs',
            allowSkipped: 'allowed-skips',
            allowFailed: 'allowed-failures',
            failureCoversSkip: true,
            takesJsonOrCommas: true,
        },
    },
    { name: /\/tests-ran$/, check: 'sure', judgesReports: { unless: 'dry-run' } },
    { name: /\/test-reporter$/, check: 'maybe', judgesReports: { unlessOff: 'fail-on-error' } },
    { name: /\/action-junit-report$/, check: 'maybe', judgesReports: { onlyIf: 'fail_on_failure' } },
    { name: /\/publish-unit-test-result-action(\/\w+)?$/, check: 'maybe', judgesReports: { onlyIf: 'action_fail' } },
    {
        name: /\/(checkout|cache(\/\w+)?|(gitea-)?(up|down)load-artifact|(setup|install)-[\w.-]+|[\w-]+-(setup|toolchain|cache)|toolchain)$/,
        check: 'no',
    },
    {
        name: /\/(paths-filter|changed-paths|changed-files|login-action|metadata-action|labeler|codecov-action|[\w-]*(comment|notify|slack)[\w-]*)$/,
        check: 'no',
    },
    {
        name: /\/([\w-]*(lint|shellcheck|clippy|codespell)[\w-]*|ruff-action|black|typos|gitleaks-action|govulncheck-action|build-push-action)$/,
        check: 'sure',
    },
    { name: /^(pre-commit\/action|cypress-io\/github-action)$/, check: 'sure' },
];
function knownActionOf({ uses }) {
    if (uses === undefined)
        return undefined;
    const name = uses.toLowerCase().replace(/^https?:\/\/[^/]+\/|@.*$|\/$/g, '');
    return knownActions.find((action) => action.name.test(name));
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

/***/ 6055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ readScript),
/* harmony export */   qL: () => (/* binding */ unknownText),
/* harmony export */   tl: () => (/* binding */ parseScript)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4185);
/* harmony import */ var _expressions_template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);


/** Stands for text that only the run knows. To the shell it is a letter, and no real script holds it. */
const unknownText = '\uE000';
const mostKeptScripts = 2000;
const parsed = new Map();
/** Reads a script as shell. Each `${{ }}` is read as a part of a word, and every offset stays as it is. */
function parseScript(text) {
    if (parsed.size > mostKeptScripts)
        parsed.clear();
    const script = parsed.get(text) ?? readScript(text);
    parsed.set(text, script);
    return script;
}
/** As `parseScript`, for a text that will not come again. */
function readScript(text) {
    const parts = (0,_expressions_template__WEBPACK_IMPORTED_MODULE_1__/* .splitTemplate */ .LL)(text) ?? [text];
    const code = parts
        .map((part) => (typeof part === 'string' ? part : unknownText.repeat(part.written.length)))
        .join('');
    const tree = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(code);
    const commands = [];
    const functions = new Set();
    let error;
    const wordOf = ({ pos: start, end }, value) => {
        let from = start;
        const restored = value.replace(/\uE000+/g, (run) => {
            const at = code.indexOf(run, from);
            if (at < 0)
                return run;
            from = at + run.length;
            return text.slice(at, from);
        });
        return { value: restored, start, end };
    };
    const visit = (node) => {
        if (node.type === 'Script' && node.errors?.[0])
            error ??= { message: node.errors[0].message, offset: node.errors[0].pos };
        if (node.type === 'Function')
            functions.add(node.name.value);
        if (node.type === 'Command' && node.name) {
            const words = [node.name, ...node.args].map((each) => wordOf(each, each.type === 'Word' ? each.value : each.text));
            commands.push({ words, start: node.pos, end: node.end, node });
        }
        (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, visit);
    };
    visit(tree);
    return { tree, commands, functions, error };
}


/***/ }),

/***/ 2474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ watchedText),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   NI: () => (/* binding */ unknownFrom),
/* harmony export */   PF: () => (/* binding */ withVariable),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   Ty: () => (/* binding */ blurred),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   oQ: () => (/* binding */ answered),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qE: () => (/* binding */ isKnown),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   zd: () => (/* binding */ printed)
/* harmony export */ });
/* harmony import */ var _parse_script__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6055);

/** Unknown text that comes from the command under watch. A path that depends on it gets the mark `informed`. */
const watchedText = '\uE001';
function isKnown(text) {
    return !text.includes(_parse_script__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL) && !text.includes(watchedText);
}
/** What stands for a value that is made from these texts, of which some are unknown. */
function unknownFrom(...texts) {
    return texts.some((text) => text.includes(watchedText)) ? watchedText : _parse_script__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL;
}
const longestText = 100_000;
/** A script can double a text in each round of a loop, so a very long one becomes unknown. */
function bounded(text) {
    return text.length > longestText ? unknownFrom(text) : text;
}
function plain(value) {
    return new Map([['0', value]]);
}
function listOf(values) {
    return new Map(values.map((value, index) => [String(index), value]));
}
function withVariable(state, name, value) {
    return { ...state, variables: new Map(state.variables).set(name, value) };
}
function marked(state, mark) {
    return mark === undefined || state.marks.includes(mark) ? state : { ...state, marks: [...state.marks, mark].sort() };
}
function printed(state, text) {
    return state.output === undefined ? state : { ...state, output: bounded(state.output + text) };
}
/** Status 0 for yes and 1 for no. An unknown answer goes both ways. */
function answered(state, truth) {
    if (typeof truth === 'boolean')
        return [{ ...state, status: truth ? 0 : 1 }];
    const unsure = truth.includes(watchedText) ? marked(state, 'informed') : state;
    return [0, 1].map((status) => ({ ...unsure, status }));
}
const mostStates = 24;
/** Drops the states that repeat. If there are still many, those that differ only in their values become one. */
function distinct(states) {
    if (states.length < 2)
        return [...states];
    const unique = [...new Map(states.map((state) => [keyOf(state), state])).values()];
    if (unique.length <= mostStates)
        return unique;
    const joined = new Map();
    for (const state of unique) {
        const key = controlOf(state);
        joined.set(key, blurred(joined.get(key) ?? state, state));
    }
    return [...joined.values()];
}
function keyOf(state) {
    const variables = [...state.variables].map(([name, value]) => [name, value && [...value]]);
    return controlOf(state) + JSON.stringify([variables, [...state.files], state.input, state.output]);
}
function controlOf({ status, errexit, pipefail, nounset, leaving, levels, at, marks, args, traps }) {
    return [status, errexit, pipefail, nounset, leaving, levels, at, marks, args, [...traps]].join('|');
}
/** The second state, with every value unknown in which it differs from the first. */
function blurred(first, second) {
    const common = (a, b) => a === b ? (a ?? '') : unknownFrom(a ?? '', b ?? '');
    const textOf = (value) => value && [...value].join();
    const variables = new Map(second.variables);
    for (const name of [...first.variables.keys(), ...second.variables.keys()]) {
        const [a, b] = [first, second].map((state) => textOf(state.variables.get(name)));
        if (a !== b)
            variables.set(name, plain(common(a, b)));
    }
    const paths = [...first.files.keys(), ...second.files.keys()];
    const files = new Map(paths.map((path) => [path, common(first.files.get(path), second.files.get(path))]));
    const output = second.output === undefined ? undefined : common(first.output, second.output);
    return { ...second, variables, files, input: common(first.input, second.input), output };
}


/***/ }),

/***/ 9513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ failuresPostedFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _folders__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3181);


/** The red statuses that an invalid file posts on the head of a pull request from a branch. Older releases post none. */
function failuresPostedFor(invalid, folder, profile) {
    const { file, workflow, refusedAtRun, mayGoUnnoticed, crashesEvent } = invalid;
    if (profile.invalidFileFailsPushes) {
        return (refusedAtRun ?? mayGoUnnoticed) ? [] : [`${(0,_folders__WEBPACK_IMPORTED_MODULE_1__/* .workflowId */ .l_)(file, folder)} (push)`];
    }
    if (!profile.invalidFileFailsRun || crashesEvent)
        return [];
    return ['pull_request', 'push']
        .filter((event) => !workflow || workflow.triggers.some((trigger) => trigger.event === event))
        .map((event) => `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)} / <the commit's title> (${event})`);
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
