export const id = 3469;
export const ids = [3469,5850];
export const modules = {

/***/ 3469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/shared-inputs.ts
var shared_inputs = __webpack_require__(6706);
// EXTERNAL MODULE: ../core/src/read/gitea/branches.ts
var branches = __webpack_require__(3733);
// EXTERNAL MODULE: ../core/src/read/subject/subject.ts + 2 modules
var subject_subject = __webpack_require__(9685);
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

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/base/outcome.ts
var base_outcome = __webpack_require__(2577);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var gitea_repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/read/gitea/protection-rules.ts
var protection_rules = __webpack_require__(6604);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
// EXTERNAL MODULE: ../core/src/audit/known/our-steps.ts
var our_steps = __webpack_require__(1191);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/gates-in-use.ts




/** Our actions in the workflows that the server runs, each version once. */
async function gatesInUse(subject) {
    const [repo, files] = await Promise.all([subject.requireRepo(), subject.revisions.files()]);
    const { workflows } = await (0,workflow_reader/* workflowsOf */.I)(subject).at(files, { profile: await subject.profileWithRunner() });
    const used = (0,our_steps/* ourStepsIn */.d)(workflows, [`${repo.owner}/`, `${repo.gitea.url}/`]);
    return (0,group_by/* uniqueBy */.p)(used.map(({ action, ref }) => ({ action, version: ref })), inWords).sort((a, b) => inWords(a).localeCompare(inWords(b), 'en'));
}
function inWords({ action, version }) {
    return `${action}@${/^[0-9a-f]{40,}$/.test(version) ? version.slice(0, 10) : version}`;
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/organisation-table.ts



const header = ['Repository', 'Branch', 'Verdict', 'Errors', 'Warnings', 'Wedges', 'Holes', 'Gates'];
function outcomeOf(organisation, rows) {
    const tallies = rows.map(({ repo, branch, verdict, findings, gates }) => {
        const count = (test) => findings.filter(test).length;
        return {
            repo,
            branch,
            verdict,
            errors: count(({ severity }) => severity === 'error'),
            warnings: count(({ severity }) => severity === 'warning'),
            wedges: count(({ kind }) => kind === 'wedge'),
            holes: count(({ kind }) => kind === 'hole'),
            gates,
        };
    });
    const cells = tallies.map(({ gates, ...tally }) => [
        ...Object.values(tally).map(String),
        gates ? gates.map(inWords).join(', ') || 'none' : '',
    ]);
    const isAudited = ({ verdict }) => verdict === 'pass' || verdict === 'fail';
    const repositories = [...(0,group_by/* groupBy */.$)(rows, ({ repo }) => repo).values()];
    const audited = repositories.filter((own) => own.every((row) => isAudited(row) && !row.unverified?.length)).length;
    const branches = rows.filter(isAudited).length;
    const more = rows.length > repositories.length ? `, with ${(0,wording/* counted */.hS)(branches, 'branch', 'branches')}` : '';
    return {
        findings: rows.flatMap(({ findings }) => findings),
        caveats: rows.flatMap(({ caveats = [] }) => caveats),
        unverified: rows.flatMap(({ unverified }) => unverified ?? []),
        summary: `Audited ${audited} of ${(0,wording/* counted */.hS)(repositories.length, 'repository', 'repositories')} of ${organisation}${more}`,
        checked: { repositories: audited, branches },
        lines: (0,wording/* aligned */.b6)([header, ...cells]),
        markdown: (0,markdown_text/* markdownTable */.Qj)(header, cells.map((row) => row.map(markdown_text/* markdownText */.p7))),
        details: { repositories: tallies },
    };
}

;// CONCATENATED MODULE: ../../actions/protection-audit/src/organisation.ts






const repositoriesAtOnce = 3;
async function auditOrganisation(subject, organisation, audit, progress) {
    const gitea = await subject.requireGitea();
    const [repositories] = await Promise.all([(0,gitea_repositories/* listOrganisationRepositories */.ZN)(gitea, organisation), subject.profile()]);
    if (repositories.length === 0)
        throw new errors/* CouldNotCheck */.xy(`${organisation} has no repository that this token can see. Give a member's token.`);
    let done = 0;
    progress(done, repositories.length);
    const sorted = repositories.sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
    const rows = await (0,p_limit/* default */.A)(repositoriesAtOnce).map(sorted, (repository) => rowsOfRepository(repository, subject, audit).finally(() => progress(++done, sorted.length)));
    return outcomeOf(organisation, rows.flat());
}
/** The named branch. Without one, the default branch and then every other that is protected. */
async function rowsOfRepository(repository, subject, audit) {
    const { full_name: repo } = repository;
    const branch = subject.settings.branch ?? repository.default_branch;
    const idle = ['empty', 'archived', 'mirror'].find((state) => repository[state]);
    if (idle)
        return [{ repo, branch, verdict: idle, findings: [] }];
    const first = await auditBranch(repo, branch, subject, audit);
    if (subject.settings.branch !== undefined)
        return [first];
    const problems = new base_problems/* Problems */.Z();
    const all = await problems.unlessUnchecked((0,protection_rules/* listRuledBranches */.RY)((await subject.requireGitea()).repo(repo)));
    if (!all) {
        const reasons = problems.reasons.map((reason) => `${repo}: its other branches could not be listed. ${reason}`);
        const verdict = first.verdict === 'fail' ? 'fail' : 'unverified';
        return [{ ...first, verdict, unverified: first.unverified?.length ? first.unverified : reasons }];
    }
    const others = all.filter(({ name, protection }) => protection.protected && name !== branch).map(({ name }) => name);
    const rows = [first];
    for (const other of [...new Set(others)].sort())
        rows.push(await auditBranch(repo, other, subject, audit));
    return rows;
}
async function auditBranch(repo, branch, subject, audit) {
    try {
        const sibling = await subject.sibling(repo, branch);
        const outcome = await audit(sibling);
        return {
            repo,
            branch,
            verdict: (0,base_outcome/* verdictOf */.V)(outcome),
            gates: await gatesInUse(sibling),
            caveats: outcome.caveats,
            unverified: outcome.unverified?.map((reason) => `${repo}: ${reason}`),
            findings: outcome.findings.map((finding) => ({ ...finding, repo, branch })),
        };
    }
    catch (error) {
        return { repo, branch, verdict: 'unverified', findings: [], unverified: [`${repo}: ${(0,errors/* messageOf */.bD)(error)}`] };
    }
}

// EXTERNAL MODULE: ../../actions/protection-audit/src/repository.ts + 1 modules
var repository = __webpack_require__(2927);
// EXTERNAL MODULE: ../core/src/tell/issue-marker.ts
var issue_marker = __webpack_require__(6543);
// EXTERNAL MODULE: ../core/src/tell/keep-issue.ts
var keep_issue = __webpack_require__(756);
// EXTERNAL MODULE: ../core/src/tell/render-markdown.ts
var render_markdown = __webpack_require__(2281);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/tracking-issue.ts



const mostFindings = 50;
/** Opens, updates or closes the branch's one issue. If that fails, the findings are still told. */
async function trackInIssue(subject, outcome, dryRun) {
    // An audit that is not whole must not close the issue.
    if ((0,base_outcome/* verdictOf */.V)(outcome) === 'unverified')
        return outcome;
    const [repo, branch] = await Promise.all([subject.requireRepo(), subject.branch()]);
    const problems = new base_problems/* Problems */.Z();
    const marker = (0,issue_marker/* issueMarker */.Q_)('protection-audit', branch);
    const kept = await problems.unlessUnchecked((0,keep_issue/* keepIssue */.px)(repo, marker, contentOf(outcome, branch), dryRun));
    if (!kept)
        return { ...outcome, unverified: problems.reasons };
    return { ...outcome, lines: (0,keep_issue/* describeKeptIssue */.Lw)(kept, dryRun), details: { ...outcome.details, issue: kept } };
}
function contentOf({ findings, markdown }, branch) {
    const errors = findings.filter(repository/* isError */.b);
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

// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/audit.ts
var audit = __webpack_require__(7044);
// EXTERNAL MODULE: ../core/src/audit/same-finding.ts
var same_finding = __webpack_require__(6665);
// EXTERNAL MODULE: ../core/src/audit/analysis/checked.ts
var analysis_checked = __webpack_require__(1959);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: ../../actions/protection-audit/src/picture.ts
var picture = __webpack_require__(1768);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ../../actions/protection-audit/src/upgrade-permissions.ts

const reading = { contents: 'read', 'pull-requests': 'read' };
const auditing = { ...reading, actions: 'read', issues: 'read' };
/** What the job's token needs for each of our actions, as `docs/tokens.md` lists it. */
const permissionsNeeded = {
    'all-required': reading,
    'branch-watchdog': { ...reading, issues: 'write' },
    'changed-paths': { contents: 'read' },
    check: auditing,
    'forbidden-patterns': { contents: 'read' },
    'lint-pre-flip': { ...reading, actions: 'read' },
    'lint-required-context-exists-in-bp': { ...reading, issues: 'read' },
    'lint-required-no-paths': reading,
    'protection-audit': auditing,
    'release-tag': { contents: 'write', 'pull-requests': 'read' },
    'required-approvals': { contents: 'write', 'pull-requests': 'read', issues: 'read' },
    'rerun-stranded': { ...reading, actions: 'write' },
    'sop-checklist-gate': { contents: 'write', 'pull-requests': 'write', issues: 'write' },
};
/** What an input adds to that, when it is switched on. */
const neededByInput = {
    issue: { issues: 'write' },
    comment: { issues: 'write', 'pull-requests': 'write' },
    'expect-all': { actions: 'read' },
};
/** Other people's actions may have these names too. */
const commonNames = ['check', 'release-tag'];
/** Our actions whose `permissions:` is ignored today, and will not be enough. Anyone may read a public repository. */
function permissionsLost(before, after, isPublic) {
    if (before.profile.honoursPermissions || !after.profile.honoursPermissions)
        return [];
    const steps = after.live.flatMap((workflow) => workflow.jobs.flatMap((job) => job.steps.map((step) => {
        const { dir: home, base: action } = external_node_path_.posix.parse(step.uses?.split('@')[0] ?? '');
        return { job, step, home, action, permissions: job.permissions ?? workflow.permissions };
    })));
    const named = steps.filter(({ action }) => Object.hasOwn(permissionsNeeded, action));
    const ourHomes = new Set(named.filter(({ action }) => !commonNames.includes(action)).map(({ home }) => home));
    return named.flatMap(({ job, step, home, action, permissions }) => {
        const isOurs = ourHomes.has(home) || external_node_path_.posix.basename(home) === 'molecule';
        if (!isOurs || !permissions || !usesJobToken(step))
            return [];
        const lacking = Object.entries(needsOf(action, step))
            .filter(([scope, access]) => !allows(permissions, scope, access) && !(isPublic && access === 'read'))
            .map(([scope, access]) => `\`${scope}: ${access}\``);
        if (lacking.length === 0)
            return [];
        const aboutStatuses = 'statuses' in permissions.scopes ? ' `statuses` has no effect.' : '';
        return [
            {
                rule: 'upgrade-narrows-token',
                severity: 'warning',
                message: `these permissions will no longer be enough for \`${action}\` in the job \`${job.key}\``,
                explanation: `${before.profile.title} ignores \`permissions\`. ${after.profile.title} gives the token only what is listed there.${aboutStatuses}`,
                fix: `set ${lacking.join(', ')} under \`permissions\``,
                ...permissions.place,
                related: [{ ...step.place, label: 'the action' }],
                job: job.key,
                subject: action,
            },
        ];
    });
}
function usesJobToken({ with: { token } }) {
    return !token || /\b(git(hub|ea)\.token|secrets\.GIT(HUB|EA)_TOKEN)\b/i.test(token);
}
function needsOf(action, step) {
    const isOn = (input) => !/^(|false|no|off|0)$/i.test(step.with[input] ?? '');
    const added = Object.entries(neededByInput).flatMap(([input, needs]) => (isOn(input) ? Object.entries(needs) : []));
    return { ...permissionsNeeded[action], ...Object.fromEntries(added) };
}
function allows({ all, scopes }, scope, access) {
    // Gitea's own scope `code` overrides `contents`.
    const given = all?.replace(/-all$/, '') ?? (scope === 'contents' ? scopes.code : undefined) ?? scopes[scope];
    return given === 'write' || given === access;
}

;// CONCATENATED MODULE: ../../actions/protection-audit/src/upgrade.ts







/** What a server upgrade changes here. Only the faults that it brings are errors. */
async function auditUpgrade(subject, version) {
    const { profile, note } = (0,profile_profile/* resolveProfile */.m)(version, await subject.runnerChoice());
    const before = (0,analyse/* analyse */.K)(await (0,read_branch/* readBranch */.p)(subject));
    const after = (0,analyse/* analyse */.K)(await (0,read_branch/* readBranch */.p)(subject, { profile }));
    const old = (0,audit/* audit */.s)(before).findings;
    const { findings: current, requirements } = (0,audit/* audit */.s)(after);
    const [wereThere, remain] = [(0,same_finding/* alreadyAmong */.t)(current, old), (0,same_finding/* alreadyAmong */.t)(old, current)];
    const brought = current.filter((finding) => !wereThere.has(finding)).map((finding) => withHistory(finding, old));
    const fixed = old.filter((finding) => finding.kind && !remain.has(finding) && !brought.some((other) => other.kind && sameSubject(finding, other)));
    const findings = [
        ...brought,
        ...fileChanges(before, after),
        ...(await narrowedTokens(subject, before, after)),
        ...contextChanges(before, after),
        ...fixed.map(({ kind, message, file, line }) => ({
            rule: 'upgrade-mends',
            severity: 'note',
            message: `the upgrade fixes this ${kind}: ${message}`,
            file,
            line,
        })),
        ...(note ? [{ rule: 'unknown-gitea-version', severity: 'note', message: note }] : []),
    ];
    const unchanged = current.filter((finding) => finding.severity === 'error' && wereThere.has(finding)).length;
    const { summary, checked } = (0,analysis_checked/* whatWasChecked */.h)(after);
    return {
        findings,
        requirements,
        caveats: before.caveats,
        checked,
        summary: `${summary} before and after an upgrade to ${version}`,
        lines: [
            ...(unchanged > 0
                ? [`Errors that exist both before and after the upgrade: ${unchanged}. "gates audit" shows them.`]
                : []),
            ...(profile.evidence === 'read' && !profile.isGuess
                ? [`${profile.title} was not tested on a real server. What we know of its changes comes from its source code.`]
                : []),
        ],
        details: { from: before.profile.version, to: version, evidence: profile.evidence, unchangedErrors: unchanged },
        markdown: (0,picture/* picture */.l)(after, current),
    };
}
async function narrowedTokens(subject, before, after) {
    const ifPrivate = permissionsLost(before, after, false);
    const repo = ifPrivate.length > 0 ? await subject.repo() : undefined;
    return repo && !(await (0,gitea_repositories/* getRepository */.TM)(repo)).private ? permissionsLost(before, after, true) : ifPrivate;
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
        message: `${file} starts to run on ${after.profile.title}`,
        explanation: `${before.profile.title} ignores it: ${reason}.`,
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
    summary: 'Finds how a good pull request can get stuck or a bad one can merge, and shows such a pull request.',
    example: 'gates audit --server-url https://gitea.example.com --repo acme/app',
    reads: ['server', 'branch', 'change', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
    inputs: {
        issue: (0,inputs/* flag */.Jt)({ about: 'Outside a pull request, keep one issue for the branch open while the audit finds errors.' }),
        'upgrade-to': (0,shared_inputs/* giteaVersion */.NV)({ about: 'Show what an upgrade of the server to this release will change.' }),
        org: (0,inputs/* text */.Qq)({ about: 'Audit every repository of this organisation.', placeholder: 'NAME' }),
    },
    async run({ inputs, subject, dryRun, progress }) {
        const { issue, org, 'upgrade-to': upgradeTo } = inputs;
        if (issue && (org || upgradeTo))
            throw new errors/* UsageError */.eb('"issue" tracks one branch as it is today: leave out "org" and "upgrade-to".');
        const audit = upgradeTo ? (each) => auditUpgrade(each, upgradeTo) : repository/* auditRepository */.Q;
        if (org)
            return { ...(await auditOrganisation(subject, org, audit, progress)), foldsNotes: !upgradeTo };
        const { audited, isBranchItself } = await auditedBranch(subject, issue);
        const outcome = withAccount(await audit(audited), audited);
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
/** The report tells how the run's own subject was read, and the audited one may be another. */
function withAccount(outcome, audited) {
    const account = audited.account();
    return { ...account, ...outcome, caveats: [account.caveats ?? [], outcome.caveats ?? []].flat() };
}


/***/ }),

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


/***/ })

};
