export const id = 782;
export const ids = [782];
export const modules = {

/***/ 9782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/shared-inputs.ts
var shared_inputs = __webpack_require__(6706);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/adopt-notes.ts
/** The report shows the notes and the release of the run's own subject, so it takes over those of one audited for it. */
function adoptNotes(subject, other) {
    const told = new Set(subject.notes.map(({ message }) => message));
    subject.notes.push(...other.notes.filter(({ message }) => !told.has(message)));
    subject.judgedVersion ??= other.judgedVersion;
}

// EXTERNAL MODULE: ../core/src/gitea/branches.ts
var branches = __webpack_require__(3392);
// EXTERNAL MODULE: ../core/src/subject/subject.ts + 9 modules
var subject_subject = __webpack_require__(7286);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/audited-branch.ts


/** A job can run on one branch and be about another, whose issue must never be written from the wrong files. */
async function auditedBranch(subject, keepsIssue) {
    const { settings } = subject;
    const { job } = settings;
    const proposal = { audited: subject, isBranchItself: false };
    if (await subject.revisions.target())
        return proposal;
    const runsOn = job?.ref.replace(/^refs\/heads\//, '');
    const repo = await subject.repo();
    if (!job || !runsOn || !repo || settings.head !== undefined || runsOn === (await subject.branch()))
        return { audited: subject, isBranchItself: true };
    const instead = (branch, head) => ({
        audited: new subject_subject/* Subject */.B({ ...settings, branch, head }, repo.gitea),
        isBranchItself: true,
    });
    if (settings.branch !== undefined && (keepsIssue || job.event !== 'push'))
        return instead(settings.branch, (await subject.serverBranch()).tip);
    const isProtected = keepsIssue && !runsOn.startsWith('refs/') && (await (0,branches/* getBranch */.d)(repo, runsOn)).protection.protected;
    return isProtected ? instead(runsOn) : proposal;
}

// EXTERNAL MODULE: ../core/src/gitea/repositories.ts
var gitea_repositories = __webpack_require__(6480);
// EXTERNAL MODULE: ../core/src/report/markdown-text.ts
var markdown_text = __webpack_require__(665);
// EXTERNAL MODULE: ../core/src/report/report.ts
var report = __webpack_require__(4558);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/organisation.ts







const repositoriesAtOnce = 3;
async function auditOrganisation(subject, organisation, audit, progress) {
    const gitea = await subject.requireGitea();
    const [repositories] = await Promise.all([(0,gitea_repositories/* listOrganisationRepositories */.Z)(gitea, organisation), subject.profile()]);
    if (repositories.length === 0)
        throw new errors/* CouldNotCheck */.xy(`${organisation} has no repository that this token can see. Give a member's token.`);
    const rowOf = async (repository) => {
        const { full_name: repo } = repository;
        const branch = subject.settings.branch ?? repository.default_branch;
        const idle = ['empty', 'archived', 'mirror'].find((state) => repository[state]);
        if (idle)
            return { repo, branch, verdict: idle, findings: [] };
        try {
            const sibling = await subject.sibling(repo, branch);
            const outcome = await audit(sibling);
            adoptNotes(subject, sibling);
            return {
                repo,
                branch,
                verdict: (0,report/* verdictOf */.Vj)(outcome),
                findings: outcome.findings.map((finding) => ({ ...finding, repo })),
            };
        }
        catch (error) {
            return { repo, branch, verdict: 'unverified', findings: [], unverified: `${repo}: ${(0,errors/* messageOf */.bD)(error)}` };
        }
    };
    let done = 0;
    progress(done, repositories.length);
    const sorted = repositories.sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
    const rows = await (0,p_limit/* default */.A)(repositoriesAtOnce).map(sorted, (repository) => rowOf(repository).finally(() => progress(++done, sorted.length)));
    return outcomeOf(organisation, rows);
}
function outcomeOf(organisation, rows) {
    const tallies = rows.map(({ repo, branch, verdict, findings }) => {
        const count = (test) => findings.filter(test).length;
        return {
            repo,
            branch,
            verdict,
            errors: count(({ severity }) => severity === 'error'),
            warnings: count(({ severity }) => severity === 'warning'),
            wedges: count(({ kind }) => kind === 'wedge'),
            holes: count(({ kind }) => kind === 'hole'),
        };
    });
    const header = ['Repository', 'Branch', 'Verdict', 'Errors', 'Warnings', 'Wedges', 'Holes'];
    const cells = tallies.map((tally) => Object.values(tally).map(String));
    const audited = rows.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail').length;
    return {
        findings: rows.flatMap(({ findings }) => findings),
        unverified: rows.flatMap(({ unverified }) => unverified ?? []),
        summary: `Audited ${audited} of ${(0,wording/* counted */.hS)(rows.length, 'repository', 'repositories')} of ${organisation}`,
        checked: { repositories: audited },
        lines: (0,wording/* aligned */.b6)([header, ...cells]),
        markdown: (0,markdown_text/* markdownTable */.Qj)(header, cells.map((row) => row.map(markdown_text/* markdownText */.p7))),
        details: { repositories: tallies },
    };
}

// EXTERNAL MODULE: ../core/src/analysis/analysis.ts + 4 modules
var analysis_analysis = __webpack_require__(1327);
// EXTERNAL MODULE: ../core/src/analysis/checked.ts
var analysis_checked = __webpack_require__(931);
// EXTERNAL MODULE: ../core/src/analysis/witnesses.ts
var witnesses = __webpack_require__(6589);
// EXTERNAL MODULE: ../core/src/rules/rule.ts
var rule = __webpack_require__(3293);
;// CONCATENATED MODULE: ../core/src/rules/branch-unprotected.ts


const branchUnprotected = (0,rule/* defineRule */.K)('branch-unprotected', (analysis) => {
    const { protection, branch } = analysis;
    if (!protection || (protection.protected && protection.checksEnabled))
        return [];
    const posters = analysis.runs().flatMap((run) => run.posters.slice(0, 1));
    const poster = posters.find(({ event }) => event !== 'push') ?? posters[0];
    return [
        {
            severity: 'error',
            message: protection.protected
                ? `status checks are switched off for ${branch}`
                : `no protection rule covers ${branch}`,
            explanation: 'Nothing is required, so a red pull request merges.',
            fix: `${protection.protected ? 'enable status checks in its rule' : 'add a rule with status checks'} under Settings, Branches; "gates contexts" lists the patterns`,
            ...(0,witnesses/* hole */.fk)(analysis, { jobs: poster ? [poster.job] : [] }, { triggers: poster ? [poster.trigger] : [] }),
        },
    ];
});

// EXTERNAL MODULE: ../core/src/expressions/evaluate.ts + 2 modules
var evaluate = __webpack_require__(1439);
// EXTERNAL MODULE: ../core/src/workflows/server-expressions.ts
var server_expressions = __webpack_require__(8109);
// EXTERNAL MODULE: ../core/src/analysis/job-conditions.ts
var job_conditions = __webpack_require__(608);
// EXTERNAL MODULE: ../core/src/analysis/ordinary-pull.ts
var ordinary_pull = __webpack_require__(9468);
;// CONCATENATED MODULE: ../core/src/analysis/concurrency-groups.ts




/** Every member that one of two ordinary pull requests, numbered 1 and 2, sends into a group. */
function membersOf(analysis, pull) {
    return analysis.runs().flatMap((run, index) => {
        const [first] = run.posters;
        if (!first || run.caller)
            return [];
        const github = githubOf(run, first, pull, `${pull}0${index}`, analysis.branch);
        const member = (concurrency, posters, job) => {
            if (!concurrency)
                return [];
            const scope = (0,server_expressions/* creationScope */.iS)(job?.leg, { github, inputs: null, ...(job && { needs: undefined }) });
            const { text, open } = (0,evaluate/* interpolate */.GW)(concurrency.group, scope);
            return text === '' ? [] : [{ concurrency, group: text, decided: !open, run, posters, wholeRun: !job }];
        };
        return [
            ...member(first.workflow.concurrency, run.posters),
            ...run.posters
                .filter(({ job }) => entersGroup(job, run, analysis))
                .flatMap((job) => member(job.job.concurrency, [job], job)),
        ];
    });
}
/** A job that a runner has to skip enters its group first. From 1.27 the server skips one with needs before that. */
function entersGroup(job, run, { profile }) {
    if (!job.concurrency)
        return false;
    return !(profile.serverEvaluatesBlockedJobIf && job.needs.length > 0 && run.fates().get(job)?.result === 'skipped');
}
function githubOf({ trigger }, { workflow }, number, runId, branch) {
    const [headBranch, sha] = [`feature/${number}`, String(number).repeat(40)];
    const common = {
        ...(0,job_conditions/* githubAt */.z6)(trigger, { ...ordinary_pull/* opened */.Sg, headBranch }, branch),
        // On the server this is the file, not the name.
        workflow: workflow.id,
        repository: 'owner/repo',
        repository_owner: 'owner',
        actor: 'author',
        run_id: runId,
        run_number: runId,
        sha,
    };
    const absent = { issue: null, inputs: null, merge_group: null };
    if (trigger.event === 'push')
        return { ...common, event: { ...absent, after: sha, number: null, pull_request: null } };
    const pull = { id: number, number, head: { ref: headBranch, sha }, base: { ref: branch } };
    const own = trigger.event === 'pull_request'
        ? { ref: `refs/pull/${number}/head`, ref_name: `${number}` }
        : { sha: '0'.repeat(40) };
    return {
        ...common,
        ...own,
        head_ref: headBranch,
        event: { ...absent, action: 'opened', number, pull_request: pull },
    };
}

// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
;// CONCATENATED MODULE: ../core/src/rules/concurrency-shared.ts




const makeUnique = 'make the group unique, as in "${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}"';
const concurrencyShared = (0,rule/* defineRule */.K)('concurrency-shared', (analysis) => {
    if (!analysis.profile.honoursConcurrency)
        return [];
    const members = membersOf(analysis, 1);
    const own = (0,group_by/* groupBy */.$)(members, ({ group }) => group);
    const foreign = new Set(membersOf(analysis, 2).map(({ group }) => group));
    const found = members.flatMap((member) => {
        const poster = requiredVictimOf(member, analysis);
        const rival = own.get(member.group)?.find((other) => competes(member, other));
        const acrossPulls = foreign.has(member.group);
        if (!poster || (!rival && !acrossPulls))
            return [];
        const fix = !acrossPulls && rival?.run === member.run
            ? 'give each job, and each leg of a matrix, a group of its own'
            : makeUnique;
        const common = { fix, ...member.concurrency.place, job: poster.job.key, context: poster.context };
        if (!member.decided) {
            return [
                {
                    ...common,
                    severity: 'note',
                    message: 'whether other runs share this concurrency group depends on run-time data',
                },
            ];
        }
        if (!member.wholeRun && member.posters.every(({ job }) => member.run.fates().get(job)?.result === 'skipped')) {
            const message = `${poster.job.key} enters this shared concurrency group before it is skipped`;
            return [
                {
                    ...common,
                    severity: 'warning',
                    message,
                    explanation: explain(poster.context, analysis),
                    fix: 'move the job to a workflow that pull requests do not start',
                },
            ];
        }
        const triggers = [member.run.trigger, ...(rival ? [rival.run.trigger] : [])];
        return [
            {
                ...common,
                severity: 'error',
                message: acrossPulls
                    ? 'all pull requests share this concurrency group'
                    : `${nameOf(rival)} of the same pull request shares this concurrency group`,
                explanation: explain(poster.context, analysis),
                pattern: analysis.requirementsOf(poster)[0]?.pattern,
                related: rival && rival.concurrency !== member.concurrency
                    ? [{ ...rival.concurrency.place, label: 'the same group' }]
                    : undefined,
                ...(0,witnesses/* wedge */.JF)(analysis, acrossPulls ? 'turns red when another one is opened while it waits' : 'can turn red by its own runs', {
                    triggers,
                    secondPull: acrossPulls || undefined,
                }),
            },
        ];
    });
    return (0,group_by/* uniqueBy */.p)(found, ({ file, line }) => `${file}:${line}`);
});
/** A required context that fails if the member is cancelled: its own, or that of a summary job after it. */
function requiredVictimOf({ posters, run, wholeRun }, analysis) {
    const isRequired = (poster) => analysis.requirementsOf(poster).length > 0;
    const own = posters.find(isRequired);
    if (own || wholeRun)
        return own;
    const fates = run.fatesAfter({ jobs: posters.map(({ job }) => job) });
    return run.posters.find((poster) => isRequired(poster) && fates.get(poster.job)?.result === 'failure');
}
/** Jobs of one run compete only if neither waits for the other. */
function competes(member, other) {
    if (other.run !== member.run)
        return true;
    const [[own], [rival]] = [member.posters, other.posters];
    if (other === member || member.wholeRun || other.wholeRun || !own || !rival)
        return false;
    return !member.run.graph.before(own.job).has(rival.job) && !member.run.graph.after(own.job).has(rival.job);
}
function nameOf(rival) {
    const [poster] = rival?.posters ?? [];
    return rival?.wholeRun
        ? `the ${rival.run.trigger.event} run of ${poster?.workflow.id}`
        : `the job "${poster?.context}"`;
}
function explain(context, { profile }) {
    return `On Gitea ${profile.version} whatever enters a group cancels what waits there, and the required "${context}" then fails.`;
}

;// CONCATENATED MODULE: ../core/src/rules/context-shared.ts



const contextShared = (0,rule/* defineRule */.K)('context-shared', (analysis) => {
    const found = analysis.escapes().flatMap((escape) => {
        if (!escape.hidden || escape.unsure)
            return [];
        const { red, green, requirement } = escape.hidden;
        if (red.context !== green.context)
            return [];
        const isOneJob = red.job === green.job;
        const twins = !isOneJob
            ? 'two jobs'
            : red.trigger === green.trigger
                ? `several legs of ${red.job.key}`
                : `two runs of ${red.job.key}`;
        return [
            {
                severity: 'error',
                message: `${twins} post the required "${red.context}"`,
                explanation: 'They overwrite each other, and the last to finish wins.',
                fix: isOneJob
                    ? "give each its own name: use every matrix value in the job's name, and one pull request event"
                    : 'rename one of them, and require both contexts',
                ...red.place,
                related: isOneJob ? undefined : [{ ...green.place, label: 'the other job' }],
                job: red.job.key,
                context: red.context,
                pattern: requirement.pattern,
                ...(0,witnesses/* holeOf */.CL)(analysis, escape),
            },
        ];
    });
    return (0,group_by/* uniqueBy */.p)(found, ({ context }) => context);
});

// EXTERNAL MODULE: ../core/src/rules/directive-issue-not-open.ts
var directive_issue_not_open = __webpack_require__(9653);
// EXTERNAL MODULE: ../core/src/rules/directive-malformed.ts
var directive_malformed = __webpack_require__(522);
// EXTERNAL MODULE: ../core/src/rules/directive-not-required.ts
var directive_not_required = __webpack_require__(7706);
// EXTERNAL MODULE: ../core/src/analysis/intended-context.ts
var intended_context = __webpack_require__(489);
// EXTERNAL MODULE: ../core/src/analysis/summary-jobs.ts + 1 modules
var summary_jobs = __webpack_require__(5222);
;// CONCATENATED MODULE: ../core/src/rules/job-gates-nothing.ts





const jobGatesNothing = (0,rule/* defineRule */.K)('job-gates-nothing', (analysis) => {
    if (analysis.requirements.length === 0)
        return [];
    const onPulls = analysis.runs().filter(({ trigger, caller }) => trigger.event !== 'push' && !caller);
    return [...(0,group_by/* groupBy */.$)(onPulls, ({ graph }) => graph)].flatMap(([graph, runs]) => {
        const gates = graph.workflow.jobs.filter((job) => [job, ...(job.called?.jobs ?? [])].some((each) => (0,analysis_analysis/* isRequired */.gx)(each, analysis)));
        // Beside a required summary job, `summary-job-incomplete` speaks for those that do not come after it.
        const summaries = gates.filter(summary_jobs/* isSummary */.RT);
        const [needed, later] = [graph.before(...gates), graph.after(...summaries)];
        const idle = runs.flatMap((run) => run.posters.filter(({ job }) => {
            const isJudged = gates.includes(job) || needed.has(job) || (summaries.length > 0 && !later.has(job));
            const postsChecklist = job.steps.some(({ uses }) => uses?.includes('sop-checklist-gate'));
            return !isJudged && !job.directive && !postsChecklist && run.fates().get(job)?.result !== 'skipped';
        }));
        return [...(0,group_by/* groupBy */.$)(idle, ({ job }) => job)].map(([job, posters]) => ({
            severity: 'warning',
            message: `${job.key} runs for pull requests, but its failure stops no merge`,
            fix: `require ${(0,intended_context/* patternsFor */.n)(posters)}, or mark the job "# bp-exempt: <reason>"`,
            ...job.place,
            job: job.key,
            context: posters[0].context,
        }));
    });
});

// EXTERNAL MODULE: ../core/src/rules/job-never-finishes.ts
var job_never_finishes = __webpack_require__(1131);
// EXTERNAL MODULE: ../core/src/analysis/issue-references.ts
var issue_references = __webpack_require__(9064);
;// CONCATENATED MODULE: ../core/src/rules/mask-untracked.ts




const maskUntracked = (0,rule/* defineRule */.K)('mask-untracked', ({ live, issues }) => {
    const masks = live.flatMap(({ jobs }) => jobs).flatMap((job) => (0,issue_references/* masksOf */.JF)(job).map((mask) => ({ job, mask })));
    const unchecked = new Set();
    const warnings = (0,group_by/* uniqueBy */.p)(masks, ({ mask: { place } }) => `${place.file}:${place.line}`).flatMap(({ job, mask }) => {
        const named = (0,issue_references/* trackingIssuesOf */.Nm)(mask);
        if (named.some((issue) => issues?.get(issue) === 'open'))
            return [];
        const unknown = named.filter((issue) => (issues?.get(issue) ?? 'unreadable') === 'unreadable');
        for (const issue of unknown)
            unchecked.add(issue);
        if (unknown.length > 0)
            return [];
        return [
            {
                severity: 'warning',
                message: `continue-on-error in ${job.key} has no open tracking issue`,
                explanation: named.length > 0 ? `Its comment names ${(0,wording/* listed */.KE)(named)}: closed, or not there.` : undefined,
                fix: 'remove it, or name an open issue in a comment beside it, as in "# until #123"',
                ...mask.place,
                job: job.key,
            },
        ];
    });
    if (unchecked.size === 0)
        return warnings;
    const message = `whether the tracking issues of continue-on-error are open was not checked: ${(0,wording/* listed */.KE)([...unchecked], 8)}`;
    return [
        ...warnings,
        { severity: 'note', message, explanation: 'The run is offline, or the token cannot read them.' },
    ];
});

// EXTERNAL MODULE: ../core/src/expressions/inspect.ts
var inspect = __webpack_require__(1795);
;// CONCATENATED MODULE: ../core/src/rules/masked-step.ts






const maskedStep = (0,rule/* defineRule */.K)('masked-step', (analysis) => {
    const required = analysis.requirements.flatMap((requirement) => analysis.runningPostersOf(requirement));
    return (0,group_by/* uniqueBy */.p)(required, ({ job }) => job).flatMap(({ job, context, trigger }) => job.steps.flatMap((step) => {
        if (!step.continueOnError?.masks || isOutcomeRead(step, job))
            return [];
        const label = (0,wording/* shortened */.vI)(step.name ?? step.id ?? step.uses ?? step.run?.trim().split('\n')[0] ?? '', 60);
        return [
            {
                severity: 'warning',
                message: `the required job ${job.key} passes when its step "${label}" fails`,
                explanation: 'The step has continue-on-error, and nothing reads its outcome.',
                fix: 'remove continue-on-error, or give the step an id and act on steps.<id>.outcome',
                ...step.continueOnError.place,
                job: job.key,
                context,
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job], step: step.index }, { triggers: [trigger] }),
            },
        ];
    }));
});
/** `conclusion` does not count: it is `success` for a masked failure. */
function isOutcomeRead({ id, index }, job) {
    if (id === undefined)
        return false;
    const later = job.steps.slice(index + 1).flatMap((step) => (0,summary_jobs/* referencesOfStep */.uG)(step, job));
    const own = `steps.${id.toLowerCase()}`;
    return [...later, ...Object.values(job.outputs).flatMap(inspect/* referencesIn */.i)].some((path) => ['steps', own, `${own}.outcome`].includes(path));
}

// EXTERNAL MODULE: ../core/src/rules/needs-never-met.ts
var needs_never_met = __webpack_require__(6058);
// EXTERNAL MODULE: ../core/src/protection/patterns.ts
var patterns = __webpack_require__(7532);
;// CONCATENATED MODULE: ../core/src/rules/pattern-first-match.ts




const mostQuoted = 12;
const patternFirstMatch = (0,rule/* defineRule */.K)('pattern-first-match', (analysis) => {
    const hidden = analysis.escapes().flatMap((escape) => {
        const { hidden: how, unsure } = escape;
        return how && !unsure && how.red.context !== how.green.context ? [{ escape, ...how }] : [];
    });
    return [...(0,group_by/* groupBy */.$)(hidden, ({ requirement }) => requirement)].map(([requirement, cases]) => {
        // The later a job is posted, the less likely it is to be the one that counts.
        const { escape, red } = cases.at(-1) ?? cases[0];
        const contexts = [...new Set(analysis.runningPostersOf(requirement).map(({ context }) => context))];
        const rest = contexts.length - mostQuoted;
        return {
            severity: 'error',
            message: `"${requirement.pattern}" matches ${contexts.length} contexts, and Gitea ${analysis.profile.version} judges only one of them`,
            explanation: 'Which one is a matter of order, so any of the others can be red or still running.',
            quote: [
                ...contexts.slice(0, mostQuoted).map(patterns/* escapePattern */.M),
                ...(rest > 0 ? [`and ${rest} more: see "gates contexts"`] : []),
            ],
            fix: 'require each context by a pattern of its own, or one summary job, or upgrade Gitea',
            ...red.place,
            context: red.context,
            pattern: requirement.pattern,
            ...(0,witnesses/* holeOf */.CL)(analysis, escape),
        };
    });
});

// EXTERNAL MODULE: ../core/src/rules/pattern-invalid.ts
var pattern_invalid = __webpack_require__(8855);
// EXTERNAL MODULE: ../core/src/analysis/requirements.ts
var requirements = __webpack_require__(5716);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/workflows/example-paths.ts
var example_paths = __webpack_require__(9013);
// EXTERNAL MODULE: ../core/src/workflows/filters.ts
var filters = __webpack_require__(4385);
;// CONCATENATED MODULE: ../core/src/rules/pattern-weaker-match.ts










const mostStandIns = 8;
const patternWeakerMatch = (0,rule/* defineRule */.K)('pattern-weaker-match', (analysis) => analysis.requirements.flatMap((requirement) => {
    const standInsAt = (0,once/* oncePerKey */.G)((moment) => {
        const posters = firing(moment, analysis.runningPostersOf(requirement), analysis);
        // A job without a path filter stands in for the most pull requests.
        const likeliest = (0,group_by/* uniqueBy */.p)([...posters.filter(isUnfiltered), ...posters], ({ job }) => job);
        return { likeliest: likeliest.slice(0, mostStandIns), byContext: (0,group_by/* groupBy */.$)(posters, ({ context }) => context) };
    });
    return [...(0,group_by/* groupBy */.$)(requirement.posters, ({ job }) => job)].flatMap(([job, own]) => standIn(job, own, requirement, analysis, standInsAt));
}));
function firing(moment, posters, analysis) {
    return posters.filter(({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, moment, analysis));
}
function isUnfiltered({ trigger }) {
    return !trigger.filters.some(filters/* isPathFilter */.MV);
}
/** A pull request for which `job` does not run, while another job meets the pattern. */
function standIn(job, own, requirement, analysis, standInsAt) {
    const [first] = own;
    const isNamed = !(0,requirements/* isCatchAll */.HE)(requirement, first);
    const missesPushes = firing(ordinary_pull/* opened */.Sg, own, analysis).length > 0 && firing(ordinary_pull/* pushedAgain */.C6, own, analysis).length === 0;
    // `*` asks only that whatever runs passes. A labeler or a greeting is right to run once.
    const isChore = job.directive?.kind === 'exempt' || own.every(({ trigger }) => trigger.event === 'pull_request_target');
    if (!isNamed && (!missesPushes || isChore))
        return [];
    const hasOwnPattern = own.some((poster) => analysis.requirementsOf(poster).some(({ posters }) => posters.every((each) => each.job === job)));
    const isForPulls = ({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, ordinary_pull/* opened */.Sg, analysis) ||
        (trigger.event !== 'push' && (0,ordinary_pull/* verdictAt */.Bn)(trigger, ordinary_pull/* opened */.Sg, [], analysis).outcome === 'filtered');
    if (hasOwnPattern || !own.some(isForPulls))
        return [];
    const moment = missesPushes ? ordinary_pull/* pushedAgain */.C6 : ordinary_pull/* opened */.Sg;
    const running = firing(moment, own, analysis);
    if (running.some(isUnfiltered))
        return [];
    const { likeliest, byContext } = standInsAt(moment);
    // A twin of one name behind the opposite filter is the usual way to require a filtered job.
    if (running.length > 0 && byContext.get(first.context)?.some((twin) => twin.job !== job))
        return [];
    for (const other of likeliest.filter((poster) => poster.job !== job)) {
        const file = (0,example_paths/* examplePath */.A)({ keptOut: (0,analysis_analysis/* triggersOf */.XJ)(running), through: [other.trigger] }, analysis.profile);
        if (file === undefined)
            continue;
        const when = missesPushes
            ? 'after a second push'
            : running.length > 0
                ? `when only ${file} changes`
                : `for pull requests into ${analysis.branch}`;
        return [
            {
                severity: isNamed && missesPushes ? 'error' : 'warning',
                message: `${other.job.key} alone meets "${requirement.pattern}" ${when}, and ${job.key} does not run`,
                explanation: 'A pattern is met by whichever of its contexts exist.',
                fix: `let ${job.key} run for every pull request, and require "${(0,patterns/* escapePattern */.M)(first.context)}"`,
                ...first.trigger.place,
                related: [{ ...other.place, label: 'the job that stands in' }],
                job: job.key,
                context: first.context,
                pattern: requirement.pattern,
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, { moment, changedFiles: [file] }),
            },
        ];
    }
    return [];
}

// EXTERNAL MODULE: ../core/src/rules/protection-unknown.ts
var protection_unknown = __webpack_require__(5271);
;// CONCATENATED MODULE: ../core/src/analysis/gaps.ts



function gapsOf(analysis, cause) {
    return analysis.requirements
        .flatMap((requirement) => gapOf(requirement, analysis) ?? [])
        .filter((gap) => gap.cause === cause);
}
function gapOf(requirement, analysis) {
    const { posters, external, doubtful } = requirement;
    const moment = external || doubtful.length > 0 ? undefined : (0,ordinary_pull/* findGap */.UU)((0,analysis_analysis/* triggersOf */.XJ)(posters), analysis);
    if (!moment)
        return undefined;
    const isFiltered = ({ trigger }) => (0,ordinary_pull/* verdictAt */.Bn)(trigger, moment, [], analysis).outcome === 'filtered';
    const skipped = analysis.filteredPostsSkipped
        ? posters.find((poster) => isFiltered(poster) && !poster.caller)
        : undefined;
    const poster = skipped ??
        posters.find(({ trigger }) => ordinary_pull/* moments */.Cl.some((other) => (0,ordinary_pull/* firesAt */.nM)(trigger, other, analysis))) ??
        posters.find(({ trigger }) => trigger.event !== 'push') ??
        posters[0];
    if (!poster)
        return undefined;
    const { trigger } = poster;
    const verdict = (0,ordinary_pull/* verdictAt */.Bn)(trigger, moment, [], analysis);
    const blamed = verdict.outcome === 'filtered'
        ? verdict.blame.find((filter) => !(0,filters/* isPathFilter */.MV)(filter))
        : trigger.filters.find(({ key }) => key === 'types');
    const branchCause = trigger.event === 'push' ? 'head-branch' : 'target-branch';
    const cause = skipped ? 'skipped' : verdict.outcome === 'filtered' ? branchCause : 'types';
    return { requirement, moment, poster, place: (blamed ?? trigger).place, cause };
}

;// CONCATENATED MODULE: ../core/src/rules/required-always-skipped.ts





const requiredAlwaysSkipped = (0,rule/* defineRule */.K)('required-always-skipped', (analysis) => [...gapsOf(analysis, 'skipped'), ...keptOutByPaths(analysis)].map(({ requirement: { pattern }, poster, place, moment }) => ({
    severity: 'error',
    message: `"${poster.context}" passes without ever running`,
    explanation: `This filter keeps the pull request out, and Gitea ${analysis.profile.version} then posts skipped for the required "${pattern}".`,
    fix: `let the workflow run on pull requests into ${analysis.branch}, and require that context`,
    ...place,
    job: poster.job.key,
    context: poster.context,
    pattern,
    ...(0,witnesses/* hole */.fk)(analysis, { jobs: [poster.job] }, { moment }),
})));
/** Path filters that no file can pass, such as `./src/**`. */
function keptOutByPaths(analysis) {
    if (!analysis.filteredPostsSkipped)
        return [];
    return analysis.requirements.flatMap((requirement) => {
        if (requirement.external || analysis.runningPostersOf(requirement).length > 0)
            return [];
        const poster = requirement.posters.find(({ trigger }) => (0,ordinary_pull/* firesAt */.nM)(trigger, ordinary_pull/* opened */.Sg, analysis));
        const filter = poster?.trigger.filters.find(filters/* isPathFilter */.MV);
        return poster && filter ? [{ requirement, poster, place: filter.place, moment: ordinary_pull/* opened */.Sg }] : [];
    });
}

;// CONCATENATED MODULE: ../core/src/rules/required-branch-filter.ts



const requiredBranchFilter = (0,rule/* defineRule */.K)('required-branch-filter', (analysis) => gapsOf(analysis, 'target-branch').map(({ requirement: { pattern }, poster, place, moment }) => ({
    severity: 'error',
    message: `no pull request into ${analysis.branch} gets "${poster.context}"`,
    explanation: `${analysis.branch} requires "${pattern}", and this filter keeps the workflow from pull requests into it.`,
    fix: `let the filter take in ${analysis.branch}, or remove it`,
    ...place,
    job: poster.job.key,
    context: poster.context,
    pattern,
    ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { moment }),
})));

// EXTERNAL MODULE: ../core/src/rules/required-context-missing.ts
var required_context_missing = __webpack_require__(1801);
;// CONCATENATED MODULE: ../core/src/rules/required-job-never-runs.ts






const requiredJobNeverRuns = (0,rule/* defineRule */.K)('required-job-never-runs', (analysis) => {
    const required = analysis
        .runs()
        .flatMap((run) => run.posters.map((poster) => ({ run, poster })))
        .filter(({ poster }) => analysis.requirementsOf(poster).length > 0);
    const emptied = new Set(analysis.requirements.filter((requirement) => isMetBySkipsAlone(requirement, analysis)));
    return [...(0,group_by/* groupBy */.$)(required, ({ poster }) => poster.job)].flatMap(([job, posted]) => {
        const blameAt = (moment) => {
            const started = posted.filter(({ run }) => (0,ordinary_pull/* firesAt */.nM)(run.trigger, moment, analysis));
            const blames = started.map(({ run }) => run.fates(moment).get(job)?.switchedOffBy);
            return blames.every(Boolean) ? blames[0] : undefined;
        };
        const moment = ordinary_pull/* moments */.Cl.find(blameAt);
        const blamed = moment && blameAt(moment);
        if (!moment || !blamed)
            return [];
        const [{ poster, run }] = posted;
        // Under `*`, a job that runs only after the merge is no mistake.
        const matters = posted.some((each) => analysis
            .requirementsOf(each.poster)
            .some((requirement) => emptied.has(requirement) || !(0,requirements/* isCatchAll */.HE)(requirement, each.poster)));
        if (!matters && (0,job_conditions/* conditionHolds */.C)(blamed, blamed.legs[0], {}, analysis.profile) !== false)
            return [];
        const when = ordinary_pull/* moments */.Cl.every(blameAt)
            ? 'for a pull request'
            : `when a pull request is ${moment.action === 'opened' ? 'opened' : 'pushed to'}`;
        return [
            {
                severity: matters ? 'error' : 'warning',
                message: `the required job ${job.key} never runs ${when}, and so always passes`,
                explanation: `${blamed === job ? 'Its if' : `It waits for ${blamed.key}, whose if`} is false there, and a skipped job meets its pattern.`,
                fix: `correct or remove the if of ${blamed.key}`,
                ...(blamed.condition ?? blamed).place,
                related: [{ ...job.place, label: 'the required job' }],
                job: job.key,
                context: poster.context,
                ...(0,witnesses/* hole */.fk)(analysis, { jobs: [job] }, { moment, triggers: [run.trigger] }),
            },
        ];
    });
});
function isMetBySkipsAlone(requirement, analysis) {
    return analysis
        .runningPostersOf(requirement)
        .every(({ trigger, job }) => analysis.runsStartedBy(trigger).some((run) => run.fates().get(job)?.switchedOffBy));
}

;// CONCATENATED MODULE: ../core/src/analysis/passed-over.ts





function passedOver(analysis, how) {
    const pairs = analysis
        .escapes()
        .filter(({ hidden, unsure }) => !hidden && !unsure)
        .flatMap((escape) => lastWords(escape, analysis).map((job) => ({ job, escape })))
        .filter(({ job, escape }) => howOf(job, escape) === how);
    return [...(0,group_by/* groupBy */.$)(pairs, ({ job }) => job)].map(([job, [first, ...rest]]) => ({
        job,
        how,
        escapes: [first.escape, ...rest.map(({ escape }) => escape)],
    }));
}
/** The failing jobs, for a message and as related places. */
function culpritsOf({ escapes }) {
    const jobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
    return {
        names: (0,wording/* listed */.KE)(jobs.map(({ key }) => key)).replace(/ and (?!\d+ more$)/, escapes.length > 1 ? ' or ' : ' and '),
        related: jobs.map(({ key, place }) => ({ ...place, label: `the failure of ${key} stops no merge` })),
    };
}
/** The first required jobs after the failure, or a summary job before them that has already turned it green. */
function lastWords({ failure, run, fates }, analysis) {
    const later = [...run.graph.after(...failure.jobs)];
    const required = later.filter((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis));
    const needed = run.graph.before(...required);
    const greens = later.filter((job) => needed.has(job) && (0,summary_jobs/* isSummary */.RT)(job) && fates.get(job)?.result === 'success');
    const further = run.graph.after(...required, ...greens);
    return [...new Set([...required, ...greens])].filter((job) => !further.has(job) && !run.fates().get(job)?.switchedOffBy);
}
function howOf(job, { failure, fates, run }) {
    const outlivesFailure = (0,evaluate/* callsStatusFunction */.AT)(job.condition?.text.replace(/\bsuccess\(\)/gi, 'true') ?? '');
    if (fates.get(job)?.result === 'skipped')
        return outlivesFailure ? 'lies' : 'skipped';
    if (failure.jobs.every(({ key }) => (0,summary_jobs/* allowancesOf */.bK)(job)?.failed.includes(key)))
        return undefined;
    // An ordinary job that runs after a failure with `continue-on-error` does what was asked for.
    const isCarriedOn = (failed) => !!failed.continueOnError?.masks &&
        fates.get(failed)?.reported === 'success' &&
        !run.graph.needsOf(job).includes(failed);
    if (failure.jobs.every(isCarriedOn))
        return undefined;
    return outlivesFailure || (0,summary_jobs/* isSummary */.RT)(job) || (0,summary_jobs/* looksAtResults */.MF)(job) ? 'lies' : undefined;
}

;// CONCATENATED MODULE: ../core/src/rules/required-job-skipped.ts





const requiredJobSkipped = (0,rule/* defineRule */.K)('required-job-skipped', (analysis) => passedOver(analysis, 'skipped').map((passed) => {
    const { job, escapes } = passed;
    const { names, related } = culpritsOf(passed);
    const unrequired = escapes.flatMap(({ run, failure }) => run.posters.filter((poster) => failure.jobs.includes(poster.job) && analysis.requirementsOf(poster).length === 0));
    return {
        severity: 'error',
        message: `the required job ${job.key} is skipped, and so passes, when ${names} fails`,
        explanation: 'Gitea skips a job whose needs did not succeed, and a skipped job meets its pattern.',
        fix: (0,summary_jobs/* isSummary */.RT)(job) ? `give ${job.key} "if: always()"` : `require ${(0,intended_context/* patternsFor */.n)(unrequired)} too`,
        ...job.place,
        related,
        job: job.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        ...(0,witnesses/* holeOf */.CL)(analysis, escapes[0]),
    };
}));

// EXTERNAL MODULE: ../core/src/rules/required-path-filter.ts
var required_path_filter = __webpack_require__(6487);
;// CONCATENATED MODULE: ../core/src/rules/required-push-context.ts






const requiredPushContext = (0,rule/* defineRule */.K)('required-push-context', (analysis) => [
    ...missedByBranches(analysis),
    ...missedByForks(analysis),
]);
function about(poster, pattern) {
    const instead = (0,patterns/* escapePattern */.M)(poster.context.replace(/\(push\)$/, '(pull_request)'));
    return {
        fix: `run the workflow on pull_request, and require "${instead}" instead`,
        job: poster.job.key,
        context: poster.context,
        pattern,
    };
}
function missedByBranches(analysis) {
    return gapsOf(analysis, 'head-branch').map(({ requirement: { pattern }, poster, place, moment }) => ({
        severity: 'error',
        message: `a pull request from ${moment.headBranch} never gets "${poster.context}"`,
        explanation: `${analysis.branch} requires "${pattern}", which only a push of the pull request's own branch could post.`,
        ...about(poster, pattern),
        ...place,
        ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { moment }),
    }));
}
function missedByForks(analysis) {
    return analysis.requirements.flatMap((requirement) => {
        const { pattern, posters, external } = requirement;
        const [poster] = analysis.runningPostersOf(requirement);
        const onlyPushes = analysis.runningPostersOf(requirement).every(({ trigger }) => trigger.event === 'push');
        if (!poster || external || !onlyPushes || (0,ordinary_pull/* findGap */.UU)((0,analysis_analysis/* triggersOf */.XJ)(posters), analysis))
            return [];
        return [
            {
                severity: 'warning',
                message: `a pull request from a fork never gets "${poster.context}"`,
                explanation: `${analysis.branch} requires "${pattern}", and a push to a fork runs in the fork.`,
                ...about(poster, pattern),
                ...poster.trigger.place,
                ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { fromFork: true }),
            },
        ];
    });
}

;// CONCATENATED MODULE: ../core/src/rules/required-types-filter.ts



const requiredTypesFilter = (0,rule/* defineRule */.K)('required-types-filter', (analysis) => gapsOf(analysis, 'types').map(({ requirement: { pattern }, poster, place, moment }) => ({
    severity: 'error',
    message: `a pull request does not get "${poster.context}" when it is ${moment.action === 'opened' ? 'opened' : 'pushed to'}`,
    explanation: `${analysis.branch} requires "${pattern}" on the head commit, and these types leave out ${moment.action}.`,
    fix: 'list both opened and synchronize under types',
    ...place,
    job: poster.job.key,
    context: poster.context,
    pattern,
    ...(0,witnesses/* wedge */.JF)(analysis, `waits for "${poster.context}"`, { moment }),
})));

;// CONCATENATED MODULE: ../core/src/rules/summary-job-always-fails.ts





const summaryJobAlwaysFails = (0,rule/* defineRule */.K)('summary-job-always-fails', (analysis) => {
    const found = analysis.runs().flatMap((run) => run.posters.flatMap((poster) => {
        const { job, context } = poster;
        const [requirement] = analysis.requirementsOf(poster);
        if (!requirement || run.fates().get(job)?.result !== 'failure')
            return [];
        const skipped = [...run.graph.before(job)].filter((need) => run.fates().get(need)?.result === 'skipped');
        const names = (0,wording/* listed */.KE)(skipped.map(({ key }) => key));
        return [
            {
                severity: 'error',
                message: `the required job ${job.key} always fails, because it waits for ${names}, which a pull request skips`,
                fix: (0,summary_jobs/* allowancesOf */.bK)(job)
                    ? `name ${names} in the input allow-skipped`
                    : `accept a skipped ${names}, or take it out of the needs`,
                ...job.place,
                related: skipped.map(({ key, place }) => ({ ...place, label: `${key} is skipped` })),
                job: job.key,
                context,
                pattern: requirement.pattern,
                ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { moment: run.moment, triggers: [run.trigger] }),
            },
        ];
    }));
    return (0,group_by/* uniqueBy */.p)(found, ({ file, line }) => `${file}:${line}`);
});

;// CONCATENATED MODULE: ../core/src/rules/summary-job-incomplete.ts






const summaryJobIncomplete = (0,rule/* defineRule */.K)('summary-job-incomplete', (analysis) => {
    return [...(0,group_by/* groupBy */.$)(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
        const required = graph.order.filter((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis));
        const ours = required.find((job) => (0,summary_jobs/* allowancesOf */.bK)(job));
        if (ours)
            return refusedByAction(ours, runs.find((run) => posts(run, ours, analysis)) ?? runs[0], analysis);
        const summary = required.findLast(summary_jobs/* isSummary */.RT);
        if (!summary)
            return [];
        const accountedFor = new Set([...required, ...graph.before(...required), ...graph.after(summary)]);
        return graph.order.flatMap((job) => {
            const isExcused = job.directive?.kind === 'exempt' || job.directive?.kind === 'pending';
            const escape = accountedFor.has(job) || isExcused
                ? undefined
                : analysis.escapeOf({ jobs: [job] }, runs.filter((run) => posts(run, summary, analysis)));
            if (!escape)
                return [];
            return [
                {
                    severity: 'error',
                    message: `${job.key} is missing from the needs of the required summary job ${summary.key}`,
                    explanation: 'It is not required itself, so its failure stops no merge.',
                    fix: `add it to the needs of ${summary.key} and check its result there, or mark it "# bp-exempt: <reason>"`,
                    ...job.place,
                    related: [{ ...summary.place, label: 'the summary job' }],
                    job: job.key,
                    ...(0,witnesses/* holeOf */.CL)(analysis, escape),
                },
            ];
        });
    });
});
function posts(run, job, analysis) {
    return analysis.requiredPostersOf(job).some(({ trigger }) => trigger === run.trigger);
}
/** Our own action refuses to pass while a job is left out, so there the same slip is a wedge. */
function refusedByAction(summary, { graph, trigger }, analysis) {
    const accountedFor = new Set([summary, ...graph.needsOf(summary), ...graph.after(summary)]);
    const missing = graph.order.filter((job) => !accountedFor.has(job) && job.directive?.kind !== 'exempt');
    if (missing.length === 0)
        return [];
    return [
        {
            severity: 'error',
            message: `the required job ${summary.key} always fails, because its needs lack ${(0,wording/* listed */.KE)(missing.map(({ key }) => key))}`,
            fix: 'add each to the needs, or mark it "# bp-exempt: <reason>"',
            ...summary.place,
            related: missing.map(({ key, place }) => ({ ...place, label: `${key} is left out` })),
            job: summary.key,
            ...(0,witnesses/* wedge */.JF)(analysis, 'can never merge', { triggers: [trigger] }),
        },
    ];
}

;// CONCATENATED MODULE: ../core/src/rules/summary-job-lies.ts






const useAction = 'give it "if: always()" and the one step "uses: molecule/all-required@v1" with "needs: ${{ toJSON(needs) }}"';
const summaryJobLies = (0,rule/* defineRule */.K)('summary-job-lies', (analysis) => passedOver(analysis, 'lies').map((passed) => {
    const { job, escapes } = passed;
    const { names, related } = culpritsOf(passed);
    // A job that runs checks of its own after a failure has earned its green.
    const ranOwnChecks = !(0,summary_jobs/* doesNoWork */.o4)(job) && !(0,summary_jobs/* looksAtResults */.MF)(job) && escapes.every(({ fates }) => fates.get(job)?.result !== 'skipped');
    return {
        severity: ranOwnChecks ? 'warning' : 'error',
        message: `the ${(0,analysis_analysis/* isRequired */.gx)(job, analysis) ? 'required' : 'summary'} job ${job.key} passes when ${names} fails`,
        explanation: whyOf(job, escapes[0], analysis),
        fix: (0,summary_jobs/* doesNoWork */.o4)(job) ? useAction : `require ${names.replace(' or ', ' and ')} too`,
        ...(job.condition ?? job).place,
        related: [...related, ...(job.condition ? [{ ...job.place, label: 'the job' }] : [])],
        job: job.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        ...(0,witnesses/* holeOf */.CL)(analysis, escapes[0]),
    };
}));
function whyOf(job, { failure, fates, run }, { profile }) {
    const gitea = `Gitea ${profile.version}`;
    const isSkipped = fates.get(job)?.result === 'skipped';
    if (isSkipped && profile.onlyBareAlwaysRunsAfterFailedNeed && !(0,job_conditions/* isBareAlways */.ys)(job)) {
        return `After a failure ${gitea} runs a job only if its if is always() alone. This one is skipped, which passes.`;
    }
    const misreported = failure.jobs.find((failed) => fates.get(failed)?.reported === 'success');
    if (misreported && (isSkipped || (0,summary_jobs/* looksAtResults */.MF)(job))) {
        return profile.needsResultIsLastLeg
            ? `${gitea} reports only the last leg of a matrix as needs.${misreported.key}.result.`
            : `${gitea} reports ${misreported.key} as a success, because it has continue-on-error.`;
    }
    if ((0,summary_jobs/* readsStarResults */._6)(job))
        return "Gitea's runners do not expand needs.*, so needs.*.result is always empty.";
    if (isSkipped)
        return 'Its if is false after that failure, so it is skipped, which passes.';
    if (!(0,summary_jobs/* looksAtResults */.MF)(job))
        return 'It runs after a failure, and never looks at the results of its needs.';
    const isDirect = failure.jobs.some((failed) => run.graph.needsOf(job).includes(failed));
    return isDirect
        ? 'No step of it fails on that result.'
        : 'The jobs between them are skipped, and it does not fail on a skipped need.';
}

// EXTERNAL MODULE: ../core/src/rules/trigger-never-fires.ts
var trigger_never_fires = __webpack_require__(8560);
// EXTERNAL MODULE: ../core/src/rules/undecided.ts
var undecided = __webpack_require__(8954);
// EXTERNAL MODULE: ../core/src/rules/waivers.ts + 1 modules
var waivers = __webpack_require__(7588);
// EXTERNAL MODULE: ../core/src/rules/dormant-findings.ts
var dormant_findings = __webpack_require__(2573);
;// CONCATENATED MODULE: ../core/src/rules/workflow-disabled.ts


const workflowDisabled = (0,rule/* defineRule */.K)('workflow-disabled', (analysis) => (0,dormant_findings/* judgeDormant */.H)(analysis, 'disabled', 'note'));

// EXTERNAL MODULE: ../core/src/rules/workflow-hidden.ts
var workflow_hidden = __webpack_require__(3187);
// EXTERNAL MODULE: ../core/src/rules/workflow-ignored.ts
var workflow_ignored = __webpack_require__(1873);
;// CONCATENATED MODULE: ../core/src/rules/audit.ts

































/** In the order of the report: wedges, holes, drift. */
const auditRules = [
    branchUnprotected,
    protection_unknown/* protectionUnknown */.E,
    pattern_invalid/* patternInvalid */.m,
    required_context_missing/* requiredContextMissing */.b,
    workflow_ignored/* workflowIgnored */.G,
    workflow_hidden/* workflowHidden */.M,
    workflowDisabled,
    trigger_never_fires/* triggerNeverFires */.U,
    required_path_filter/* requiredPathFilter */.p,
    requiredBranchFilter,
    requiredTypesFilter,
    requiredPushContext,
    needs_never_met/* needsNeverMet */.u,
    job_never_finishes/* jobNeverFinishes */.p,
    concurrencyShared,
    summaryJobAlwaysFails,
    requiredAlwaysSkipped,
    requiredJobNeverRuns,
    requiredJobSkipped,
    summaryJobLies,
    summaryJobIncomplete,
    patternFirstMatch,
    patternWeakerMatch,
    contextShared,
    maskedStep,
    directive_not_required/* directiveNotRequired */.i,
    directive_issue_not_open/* directiveIssueNotOpen */.u,
    directive_malformed/* directiveMalformed */.h,
    jobGatesNothing,
    maskUntracked,
    undecided/* undecided */.o,
];
/** Every wedge, hole and drift of a branch that no waiver covers. */
function auditBranch(facts) {
    return auditAnalysis((0,analysis_analysis/* analyse */.KH)(facts));
}
function auditAnalysis(analysis) {
    const { workflows: set, hidden = [], protection } = analysis;
    const findings = auditRules.flatMap((rule) => rule.check(analysis));
    // Without the patterns most rules find nothing, which says nothing about their waivers.
    const judged = protection ? auditRules.map(({ id }) => id) : [];
    // A waiver for what only `lint-required-no-paths` reports is in use too.
    const lintOnly = new Set(required_path_filter/* requiredPathFilter */.p.check(analysis, { nearMisses: true, strict: true }));
    const all = { ...set, workflows: [...set.workflows, ...hidden] };
    return (0,waivers/* applyWaivers */.K)([...findings, ...lintOnly], all, judged).filter((finding) => !lintOnly.has(finding));
}

// EXTERNAL MODULE: ../core/src/subject/read-branch.ts
var read_branch = __webpack_require__(4851);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/picture.ts






// Gitea draws no diagram of more than 5,000 characters unless its administrator has raised the limit.
const mostCharacters = 4800;
const styles = [
    'classDef required stroke-width:4px',
    'classDef wedge fill:#f9d67a,color:#000',
    'classDef hole fill:#f4a6a6,color:#000',
];
/** A Mermaid picture of the jobs that run for pull requests and their `needs`, the faulty workflows first. */
function picture(analysis, findings) {
    const workflows = analysis.live.filter(({ triggers }) => triggers.some(ordinary_pull/* concernsPulls */.S4));
    const unmet = new Set(analysis.requirements.filter(requirements/* isUnmet */._i).map(({ pattern }) => pattern));
    const jobOf = ({ file, job, witness, pattern }) => pattern !== undefined && unmet.has(pattern)
        ? undefined
        : workflows.find((each) => each.file === file)?.jobs.find(({ key }) => key === (job ?? witness?.failingJobs[0]));
    const faults = (0,group_by/* groupBy */.$)(findings.filter(({ kind }) => kind !== undefined), jobOf);
    const marksOf = (job) => [
        ...((0,analysis_analysis/* isRequired */.gx)(job, analysis) ? ['required'] : []),
        ...new Set(faults.get(job)?.flatMap(({ kind }) => kind ?? [])),
    ];
    const weightOf = ({ jobs }) => 2 * Number(jobs.some((job) => faults.has(job))) + Number(jobs.some((job) => (0,analysis_analysis/* isRequired */.gx)(job, analysis)));
    const parts = [
        ...(faults.get(undefined) ?? []).map((fault, index) => looseFault(fault, `f${index}`, unmet)),
        ...workflows
            .sort((a, b) => weightOf(b) - weightOf(a))
            .map((workflow, index) => subgraph(workflow, `w${index}`, marksOf)),
    ];
    const drawn = thatFit(parts);
    const left = parts.length - drawn.length;
    if (drawn.length === 0)
        return left > 0 ? 'There are too many jobs for a picture.' : undefined;
    const legend = `Required jobs have a thick border; wedges are yellow and holes red.${left > 0 ? ` For size, ${(0,wording/* counted */.hS)(left, 'part')} left out.` : ''}`;
    return `${(0,markdown_text/* markdownBlock */.dI)(['flowchart LR', ...drawn.flat(), ...styles], 'mermaid')}\n\n${legend}`;
}
function thatFit(parts) {
    let room = mostCharacters - styles.join('\n').length;
    return parts.filter((lines) => {
        const size = lines.join('\n').length + 1;
        if (size > room)
            return false;
        room -= size;
        return true;
    });
}
/** A fault that no drawn job has: that of a pattern, of a file that never runs, or of the branch. */
function looseFault({ rule, kind, pattern, file }, name, unmet) {
    const isMissing = pattern !== undefined && unmet.has(pattern);
    return node(name, isMissing ? pattern : (file ?? pattern ?? rule), [...(isMissing ? ['required'] : []), kind ?? []].flat());
}
function subgraph({ id, jobs }, name, marksOf) {
    const names = new Map(jobs.map(({ key }, index) => [key, `${name}j${index}`]));
    const lines = jobs.flatMap((job, index) => [
        ...node(`${name}j${index}`, job.key, marksOf(job)),
        ...job.needs.flatMap(({ key }) => (names.has(key) ? [`${names.get(key)} --> ${name}j${index}`] : [])),
    ]);
    return [`subgraph ${name}["${label(id)}"]`, ...lines, 'end'];
}
function node(name, text, marks) {
    return [
        `${name}["${label(text)}${marks.length > 0 ? `: ${marks.join(', ')}` : ''}"]`,
        ...marks.map((mark) => `class ${name} ${mark}`),
    ];
}
// Inside a label Mermaid still reads quotes, HTML, Markdown (lists and links too) and `direction LR`.
const unsafe = /[^\p{L}\p{N} _./-]|(?<![\p{L}\p{N}])_|^[ -]|(?<=^\d+|www)\.|(?<=direction) /giu;
function label(text) {
    return (0,wording/* shortened */.vI)(text || ' ', 60).replace(unsafe, (character) => `#${character.codePointAt(0)};`);
}

;// CONCATENATED MODULE: ../../actions/protection-audit/src/same-finding.ts

/** These are faults of a pattern. Their job and place only illustrate them, and shift as other jobs come and go. */
const ofPattern = [
    'required-context-missing',
    'pattern-invalid',
    'pattern-first-match',
];
function faultOf({ rule, severity, kind, pattern, job }) {
    const isOfJob = !ofPattern.includes(rule) && (kind === 'hole' || pattern === undefined);
    return JSON.stringify([rule, severity, kind, pattern, isOfJob ? job : undefined]);
}
/**
 * Those of the findings that earlier ones already told, one for one, so that a second fault of a kind is new.
 * Lines move, and so may a file that `isGone`.
 */
function alreadyAmong(findings, earlier, isGone = () => false) {
    const unpaired = (0,group_by/* groupBy */.$)(earlier, faultOf);
    const paired = new Set();
    const closestFirst = [
        (now, old) => now.file === old.file && now.excerpt === old.excerpt,
        (now, old) => now.file === old.file,
        (now, old) => ofPattern.includes(now.rule) || (old.file !== undefined && isGone(old.file)),
    ];
    for (const isSamePlace of closestFirst) {
        for (const now of findings.filter((finding) => !paired.has(finding))) {
            const candidates = unpaired.get(faultOf(now)) ?? [];
            const index = candidates.findIndex((old) => isSamePlace(now, old) && namesNoMore(now, old));
            if (index < 0)
                continue;
            candidates.splice(index, 1);
            paired.add(now);
        }
    }
    return paired;
}
/** One finding may list several culprits, and a further one is a new fault. */
function namesNoMore({ related = [] }, old) {
    const named = new Set(old.related?.map(({ label }) => label));
    return related.every(({ label }) => named.has(label));
}

;// CONCATENATED MODULE: ../../actions/protection-audit/src/repository.ts






/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
async function auditRepository(subject) {
    const analysis = (0,analysis_analysis/* analyse */.KH)(await (0,read_branch/* readBranch */.p)(subject));
    const found = auditAnalysis(analysis);
    const isChange = (await subject.revisions.target()) !== undefined;
    const findings = isChange && found.some(isError) ? await excuseOld(found, analysis, subject) : found;
    return { findings, ...(0,analysis_checked/* whatWasChecked */.h)(analysis), markdown: picture(analysis, findings) };
}
function isError({ severity }) {
    return severity === 'error';
}
async function excuseOld(findings, head, subject) {
    const { base } = await subject.revisions.change();
    const files = new Set([...head.workflows.workflows, ...head.workflows.ignored, ...(head.hidden ?? [])].map(({ file }) => file));
    const old = alreadyAmong(findings, auditBranch(await (0,read_branch/* readBranch */.p)(subject, { snapshot: base })), (file) => !files.has(file));
    return findings.map((finding) => {
        if (!isError(finding) || !old.has(finding))
            return finding;
        return {
            ...finding,
            severity: 'warning',
            explanation: `${finding.explanation ?? ''} This was so before the change.`.trim(),
        };
    });
}

// EXTERNAL MODULE: ../core/src/report/keep-issue.ts
var keep_issue = __webpack_require__(6499);
// EXTERNAL MODULE: ../core/src/report/render-markdown.ts
var render_markdown = __webpack_require__(7428);
// EXTERNAL MODULE: ../core/src/report/problems.ts
var report_problems = __webpack_require__(3976);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/tracking-issue.ts






const mostFindings = 50;
/** Opens, updates or closes the branch's one issue. If that fails, the findings are still told. */
async function trackInIssue(subject, outcome, dryRun) {
    const [repo, branch] = await Promise.all([subject.requireRepo(), subject.branch()]);
    const problems = new report_problems/* Problems */.Z();
    const marker = (0,keep_issue/* issueMarker */.Q_)('protection-audit', branch);
    const kept = await problems.unlessUnchecked((0,keep_issue/* keepIssue */.px)(repo, marker, contentOf(outcome, branch), dryRun));
    if (!kept)
        return { ...outcome, unverified: problems.reasons };
    return { ...outcome, lines: (0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun), details: { issue: kept } };
}
function contentOf({ findings, markdown }, branch) {
    const errors = findings.filter(isError);
    if (errors.length === 0)
        return undefined;
    const paragraphs = [
        `The audit of ${(0,markdown_text/* markdownCode */.D9)(branch)} finds ${(0,wording/* counted */.hS)(errors.length, 'error')}. This issue closes itself when there is none.`,
        ...errors.slice(0, mostFindings).map(render_markdown/* findingMarkdown */.X),
        errors.length > mostFindings && `Run \`gates audit\` for the other ${errors.length - mostFindings}.`,
        markdown,
    ];
    // Gitea finds mentions and references in a title too, and it has no escapes.
    const name = branch.replace(/[@#!]/g, '$&\u200b');
    return { title: `The merge checks of ${name} need attention`, body: paragraphs.filter(Boolean).join('\n\n') };
}

// EXTERNAL MODULE: ../core/src/profile.ts
var src_profile = __webpack_require__(6618);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/upgrade.ts









/** What a server upgrade changes here. Only the faults that it brings are errors. */
async function auditUpgrade(subject, version) {
    const { profile, note } = (0,src_profile/* resolveProfile */.mC)(version);
    const before = (0,analysis_analysis/* analyse */.KH)(await (0,read_branch/* readBranch */.p)(subject));
    const after = (0,analysis_analysis/* analyse */.KH)(await (0,read_branch/* readBranch */.p)(subject, { profile }));
    const [old, current] = [auditAnalysis(before), auditAnalysis(after)];
    const [wereThere, remain] = [alreadyAmong(current, old), alreadyAmong(old, current)];
    const brought = current.filter((finding) => !wereThere.has(finding)).map((finding) => withHistory(finding, old));
    const mended = old.filter((finding) => finding.kind && !remain.has(finding) && !brought.some((other) => other.kind && sameSubject(finding, other)));
    const findings = [
        ...brought,
        ...fileChanges(before, after),
        ...contextChanges(before, after),
        ...mended.map(({ kind, message, file, line }) => ({
            rule: 'upgrade-mends',
            severity: 'note',
            message: `the upgrade ends this ${kind}: ${message}`,
            file,
            line,
        })),
        ...(note ? [{ rule: 'unknown-gitea-version', severity: 'note', message: note }] : []),
    ];
    const unchanged = current.filter((finding) => finding.severity === 'error' && wereThere.has(finding)).length;
    const { summary, checked } = (0,analysis_checked/* whatWasChecked */.h)(after);
    return {
        findings,
        checked,
        summary: `${summary} before and after an upgrade to ${version}`,
        lines: unchanged > 0 ? [`Errors that stand before and after the upgrade: ${unchanged}. "gates audit" shows them.`] : [],
        details: { from: before.profile.version, to: version, unchangedErrors: unchanged },
        markdown: picture(after, current),
    };
}
function sameSubject(a, b) {
    return ['pattern', 'context'].some((field) => a[field] !== undefined && a[field] === b[field]);
}
function withHistory(finding, old) {
    const earlier = finding.kind && old.find((other) => other.kind && other.kind !== finding.kind && sameSubject(finding, other));
    if (!earlier)
        return finding;
    return {
        ...finding,
        explanation: `${finding.explanation ?? ''} The upgrade turns today's ${earlier.kind} into this ${finding.kind}.`.trim(),
    };
}
/** A dropped workflow is already among the new findings, as `workflow-ignored`. */
function fileChanges(before, after) {
    return before.workflows.ignored
        .filter(({ file }) => after.live.some((workflow) => workflow.file === file))
        .map(({ file, place, reason }) => ({
        rule: 'upgrade-revives-workflow',
        severity: 'warning',
        message: `${file} starts to run on Gitea ${after.profile.version}`,
        explanation: `Gitea ${before.profile.version} ignores it: ${reason}.`,
        fix: 'make sure that it should run, or delete it',
        ...place,
    }));
}
function contextChanges(before, after) {
    const keyOf = ({ workflow, job, caller }) => JSON.stringify([workflow.file, (caller ?? job).key]);
    const current = (0,group_by/* groupBy */.$)(after.contexts, keyOf);
    const missingFrom = (posters, others) => {
        const kept = new Set(others.map(({ context }) => context));
        return [...new Set(posters.map(({ context }) => context))].filter((context) => !kept.has(context));
    };
    return [...(0,group_by/* groupBy */.$)(before.contexts, keyOf)].flatMap(([key, old]) => {
        const now = current.get(key) ?? [];
        const [lost, gained] = [missingFrom(old, now), missingFrom(now, old)];
        const [{ job, place, workflow }] = old;
        if (lost.length + gained.length === 0 || !after.live.some(({ file }) => file === workflow.file))
            return [];
        const [from, to] = [lost, gained].map((contexts) => (0,wording/* listed */.KE)(contexts.map(wording/* quoted */.TL)));
        const message = !to
            ? `${from} will no longer be posted`
            : !from
                ? `${to} will be posted too`
                : `${from} will be renamed to ${to}`;
        return [
            {
                rule: 'upgrade-changes-context',
                severity: 'note',
                message,
                ...place,
                job: job.key,
                context: gained[0] ?? lost[0],
            },
        ];
    });
}

;// CONCATENATED MODULE: ../../actions/protection-audit/src/gate.ts










const gate = (0,define_gate/* defineGate */.p)({
    name: 'audit',
    summary: 'Finds every way in which a good pull request can get stuck or a bad one can merge, each with a witness.',
    example: 'gates audit --server-url https://gitea.example.com --repo acme/app',
    reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
    inputs: {
        issue: (0,inputs/* flag */.Jt)({ about: 'Outside a pull request, keep one issue for the branch open while the audit finds errors.' }),
        'upgrade-to': (0,shared_inputs/* giteaVersion */.NV)({ about: 'Show what an upgrade of the server to this release will change.' }),
        org: (0,inputs/* text */.Qq)({ about: 'Audit every repository of this organisation.', placeholder: 'NAME' }),
    },
    async run({ inputs, subject, dryRun, progress }) {
        const { issue, org, 'upgrade-to': upgradeTo } = inputs;
        if (issue && (org || upgradeTo))
            throw new errors/* UsageError */.eb('"issue" tracks one branch as it is today: leave out "org" and "upgrade-to".');
        const audit = upgradeTo ? (each) => auditUpgrade(each, upgradeTo) : auditRepository;
        if (org)
            return auditOrganisation(subject, org, audit, progress);
        const { audited, isBranchItself } = await auditedBranch(subject, issue);
        const outcome = await audit(audited);
        adoptNotes(subject, audited);
        if (!issue)
            return outcome;
        if (isBranchItself)
            return trackInIssue(audited, outcome, dryRun);
        return {
            ...outcome,
            lines: [`The issue is left alone: these files are not yet those of ${await subject.branch()}.`],
        };
    },
});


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

/***/ 9653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ directiveIssueNotOpen)
/* harmony export */ });
/* harmony import */ var _analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9064);
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);



/** An error in the jobs that a change adds; elsewhere time alone has caused it, and it is a warning. */
const directiveIssueNotOpen = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-issue-not-open', (analysis, among) => (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
    if (job.directive?.kind !== 'pending')
        return [];
    const issue = (0,_analysis_issue_references__WEBPACK_IMPORTED_MODULE_2__/* .referenceOf */ .Bz)(job.directive);
    const state = analysis.issues?.get(issue);
    const about = { ...job.directive.place, related: [{ ...job.place, label: 'the job' }], job: job.key };
    if (state === 'open')
        return [];
    if (state === undefined || state === 'unreadable') {
        const explanation = state ? "This token cannot read that repository's issues." : 'The run is offline.';
        return [{ ...about, severity: 'note', message: `whether issue ${issue} is open was not checked`, explanation }];
    }
    const message = `${job.key} is pending on issue ${issue}, which ${state === 'closed' ? 'is closed' : 'does not exist'}`;
    const fix = 'name an open issue, or require the job and write "# bp-required: yes"';
    return [{ ...about, severity: among ? 'error' : 'warning', message, fix }];
}));


/***/ }),

/***/ 6375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ directiveForms),
/* harmony export */   e: () => (/* binding */ directiveJobs)
/* harmony export */ });
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9468);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);


/** Each job that runs on a push or a pull request, with its pull request contexts, or its push contexts if it has no others. */
function directiveJobs(analysis, among) {
    const posted = analysis.contexts.filter(({ trigger, job }) => (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(trigger) && (among?.jobs.has(job) ?? true));
    return [...(0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(posted, ({ job }) => job)].map(([job, all]) => {
        const [first, ...rest] = all.filter(({ trigger }) => trigger.event !== 'push');
        return { job, posters: first ? [first, ...rest] : all };
    });
}
const directiveForms = [
    '# bp-required: yes',
    '# bp-required: pending #123',
    '# bp-exempt: <reason>',
];


/***/ }),

/***/ 522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ directiveMalformed)
/* harmony export */ });
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


/** An error in the jobs that a change adds, else a warning. */
const directiveMalformed = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-malformed', (analysis, among) => (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job }) => {
    if (job.directive?.kind !== 'malformed')
        return [];
    return [
        {
            severity: among ? 'error' : 'warning',
            message: `the directive of ${job.key} cannot be read: ${job.directive.problem}`,
            quote: _directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveForms */ .V,
            fix: 'write it in one of these three forms',
            ...job.directive.place,
            related: [{ ...job.place, label: 'the job' }],
            job: job.key,
        },
    ];
}));


/***/ }),

/***/ 7706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ directiveNotRequired)
/* harmony export */ });
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7532);
/* harmony import */ var _directive_jobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6375);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);



const directiveNotRequired = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('directive-not-required', (analysis, among) => {
    const { protection, branch, requirements } = analysis;
    const isCovered = (context) => requirements.some(({ matcher }) => matcher.matches(context));
    const doubtful = new Set(requirements.flatMap((requirement) => requirement.doubtful));
    return (0,_directive_jobs__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(analysis, among).flatMap(({ job, posters }) => {
        if (job.directive?.kind !== 'required')
            return [];
        const about = { ...job.directive.place, related: [{ ...job.place, label: 'the job' }], job: job.key };
        const uncovered = posters.filter(({ context }) => !isCovered(context));
        const [first] = uncovered;
        if (!first)
            return [];
        if (!protection || uncovered.every((poster) => doubtful.has(poster))) {
            const explanation = protection
                ? `This is undecided: ${first.undecided}.`
                : `Offline, nothing tells what ${branch} requires.`;
            return [{ ...about, severity: 'note', message: `whether ${job.key} is required was not checked`, explanation }];
        }
        const patterns = [...new Set(uncovered.map(({ context }) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(context)))];
        const rule = protection.protected ? `the rule for ${branch}` : `a new protection rule for ${branch}`;
        const switchOn = protection.checksEnabled ? '' : ' and enable its status checks';
        return [
            {
                ...about,
                severity: 'error',
                message: `${job.key} is marked "bp-required: yes", but ${branch} does not require "${first.context}"`,
                quote: patterns,
                fix: `add ${patterns.length > 1 ? 'these patterns' : 'this pattern'} to ${rule}${switchOn}, or write "# bp-required: pending #<issue>" until then`,
                context: first.context,
            },
        ];
    });
});


/***/ }),

/***/ 2573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ judgeDormant)
/* harmony export */ });
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9468);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5716);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6589);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66);




/** A wedge where a pattern waits for what never runs, a hole where only a wildcard covered it, else `harmless`. */
function judgeDormant(analysis, cause, harmless) {
    const postedFor = (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G)((requirement) => new Set(analysis.runningPostersOf(requirement).map(({ context }) => context)));
    return analysis.dormant
        .filter((dormant) => dormant.cause === cause)
        .flatMap((dormant) => {
        const common = { message: dormant.problem, fix: dormant.fix, ...dormant.place };
        const harm = harmOf(dormant, analysis, postedFor);
        return harm.length > 0 ? harm.map((found) => ({ ...common, ...found })) : [{ ...common, severity: harmless }];
    });
}
function harmOf(dormant, analysis, postedFor) {
    const { branch, profile } = analysis;
    if (dormant.crashesEvent && dormant.contexts?.length !== 0 && analysis.requirements.length > 0) {
        const explanation = `Gitea ${profile.version} crashes on this file, and drops the other workflows of the event with it.`;
        return [{ severity: 'error', explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .wedge */ .JF)(analysis, 'gets no checks') }];
    }
    const harms = analysis.requirements
        .filter((requirement) => requirement.dormant.includes(dormant) && !requirement.external)
        .flatMap((requirement) => {
        const { pattern, matcher } = requirement;
        const meant = dormant.contexts?.filter(({ context }) => matcher.matches(context));
        const stillPosted = postedFor(requirement);
        const isStuck = (0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .isUnmet */ ._i)(requirement);
        const lost = isStuck
            ? meant?.[0]
            : meant?.find(({ context, trigger }) => !stillPosted.has(context) && (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .runsForSomePull */ .TV)(trigger, analysis));
        if (!isStuck && !lost && (meant || matcher.literal !== undefined))
            return [];
        const about = { severity: 'error', pattern, job: lost?.job.key, context: lost?.context };
        const skips = dormant.filtersOut && analysis.filteredPostsSkipped;
        if (isStuck && !skips) {
            return [
                {
                    ...about,
                    explanation: `${branch} requires "${pattern}", which nothing else posts.`,
                    ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .wedge */ .JF)(analysis, 'can never merge'),
                },
            ];
        }
        const explanation = isStuck
            ? `${branch} requires "${pattern}", and Gitea ${profile.version} posts it as skipped, which passes.`
            : `Other jobs meet the required "${pattern}", so nothing shows that these never run.`;
        return [{ ...about, explanation, ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_1__/* .hole */ .fk)(analysis, { jobs: lost ? [lost.job] : [] }) }];
    });
    const wedges = harms.filter(({ kind }) => kind === 'wedge');
    return wedges.length > 0 ? wedges : harms.slice(0, 1);
}


/***/ }),

/***/ 1131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ jobNeverFinishes)
/* harmony export */ });
/* harmony import */ var _analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(608);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6589);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);




const jobNeverFinishes = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('job-never-finishes', (analysis) => {
    const { profile, branch } = analysis;
    const found = analysis.runs().flatMap(({ graph, trigger, moment, posters }) => graph.order.flatMap((job) => {
        const succeeded = (0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .afterNeeds */ .yN)(new Map(graph.needsOf(job).map(({ key }) => [key, 'success'])));
        if (!job.condition ||
            !(0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .hangsOnCancelled */ .Uo)(job, { ...succeeded, github: (0,_analysis_job_conditions__WEBPACK_IMPORTED_MODULE_1__/* .githubAt */ .z6)(trigger, moment, branch) }, profile))
            return [];
        const common = {
            message: `Gitea ${profile.version} never starts ${job.key}, because its if calls cancelled()`,
            fix: 'write "if: always()"',
            ...job.condition.place,
            job: job.key,
        };
        // The crash also holds up every other job of the run that is still waiting for its needs.
        const finishedBefore = graph.before(job);
        const stuck = posters.find((poster) => poster.job.needs.length > 0 && !finishedBefore.has(poster.job) && analysis.requirementsOf(poster).length > 0);
        if (!stuck)
            return [
                {
                    ...common,
                    severity: 'warning',
                    explanation: 'The server crashes on that call, and the run stays pending.',
                },
            ];
        const explanation = `The server crashes on that call, and the required "${stuck.context}" stays pending for ever.`;
        const pattern = analysis.requirementsOf(stuck)[0]?.pattern;
        return [
            {
                ...common,
                severity: 'error',
                explanation,
                context: stuck.context,
                pattern,
                ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [trigger] }),
            },
        ];
    }));
    const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .p)(errorsFirst, ({ file, line }) => `${file}:${line}`);
});


/***/ }),

/***/ 6058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ needsNeverMet)
/* harmony export */ });
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1327);
/* harmony import */ var _analysis_simulate_run__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5514);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6589);
/* harmony import */ var _group_by__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40);
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3753);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);







const needsNeverMet = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('needs-never-met', (analysis) => {
    const isJudged = (run) => Number(run.posters.some((poster) => analysis.requirementsOf(poster).length > 0));
    const runs = (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)([...analysis.runs()].sort((a, b) => isJudged(b) - isJudged(a)), ({ graph }) => graph);
    return runs.flatMap((run) => [
        ...cycleIn(run, analysis),
        ...run.graph.workflow.jobs.flatMap((job) => job.needs.filter(({ key }) => !run.graph.has(key)).map((need) => unknownNeed(job, need, run, analysis))),
    ]);
});
function waiting(job, run, analysis, found, need) {
    const common = { ...found, ...need.place, job: job.key };
    const [poster] = [job, ...run.graph.after(job)].flatMap((each) => analysis.requiredPostersOf(each));
    if (!poster)
        return { ...common, severity: 'warning', explanation: 'The job stays pending for ever.' };
    const explanation = `The required "${poster.context}" stays pending for ever.`;
    const pattern = analysis.requirementsOf(poster)[0]?.pattern;
    return {
        ...common,
        severity: 'error',
        explanation,
        context: poster.context,
        pattern,
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .wedge */ .JF)(analysis, 'can never merge', { triggers: [run.trigger] }),
    };
}
function cycleIn(run, analysis) {
    const { graph } = run;
    const ordered = new Set(graph.order);
    const before = (0,_once__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G)((job) => graph.before(job));
    const cyclic = graph.workflow.jobs.filter((job) => !ordered.has(job) && before(job).has(job));
    return (0,_group_by__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(cyclic, (job) => cyclic.find((other) => before(job).has(other) && before(other).has(job))).flatMap((job) => {
        const closing = graph.needsOf(job).find((need) => need === job || before(need).has(job));
        const need = job.needs.find(({ key }) => key === closing?.key);
        const message = `${job.key} needs ${closing === job ? 'itself' : `${closing?.key}, which in turn waits for ${job.key}`}`;
        return need
            ? [waiting(job, run, analysis, { message, fix: 'remove one of the needs that close the circle' }, need)]
            : [];
    });
}
function unknownNeed(job, need, run, analysis) {
    const { graph } = run;
    const others = graph.workflow.jobs.filter((other) => other !== job);
    const meantKey = (0,_nearest__WEBPACK_IMPORTED_MODULE_4__/* .likelyMeant */ .S)(need.key, others.map(({ key }) => key));
    const found = {
        message: `${job.key} needs ${need.key}, which is no job of this workflow`,
        fix: meantKey ? `write "${meantKey}"` : 'remove it from needs',
    };
    if ((0,_analysis_simulate_run__WEBPACK_IMPORTED_MODULE_5__/* .waitsForNothing */ .Lj)(job, { graph, profile: analysis.profile }))
        return waiting(job, run, analysis, found, need);
    const common = {
        ...found,
        explanation: 'Gitea passes over the name, and starts the job when another job of the run ends.',
        ...need.place,
        job: job.key,
    };
    const meant = others.find(({ key }) => key === meantKey);
    const escape = meant &&
        (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .isRequired */ .gx)(job, analysis) &&
        analysis.escapeOf({ jobs: [meant] }, graph.workflow.triggers
            .flatMap((trigger) => analysis.runsStartedBy(trigger))
            .filter((each) => each.graph === graph));
    return escape && !escape.unsure
        ? { ...common, severity: 'error', ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_2__/* .holeOf */ .CL)(analysis, escape) }
        : { ...common, severity: 'warning' };
}


/***/ }),

/***/ 8560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ triggerNeverFires)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const triggerNeverFires = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('trigger-never-fires', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'trigger', 'warning'));


/***/ }),

/***/ 3187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ workflowHidden)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const workflowHidden = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('workflow-hidden', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'hidden', 'warning'));


/***/ }),

/***/ 1873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workflowIgnored)
/* harmony export */ });
/* harmony import */ var _dormant_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2573);
/* harmony import */ var _rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3293);


const workflowIgnored = (0,_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)('workflow-ignored', (analysis) => (0,_dormant_findings__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(analysis, 'ignored', 'warning'));


/***/ })

};
