export const id = 7232;
export const ids = [7232];
export const modules = {

/***/ 7232:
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
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var gitea_repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
// EXTERNAL MODULE: ./src/protect/findings.ts
var protect_findings = __webpack_require__(9777);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
// EXTERNAL MODULE: ./src/protect/plan.ts + 5 modules
var protect_plan = __webpack_require__(6859);
;// CONCATENATED MODULE: ./src/protect/outcome.ts




function outcomeOf(result) {
    const { plan, failure } = result;
    const [list, remarks] = [listOf(result), remarksOn(result)];
    return {
        findings: (0,protect_findings/* findingsOf */.W)(result),
        caveats: plan.analyses.flatMap(({ caveats = [] }) => caveats),
        unverified: failure === undefined ? [] : [failure],
        summary: summaryOf(result),
        checked: { branches: plan.analyses.length, patterns: plan.after.patterns.length },
        lines: [titleOf(result), ...list.map((line) => `  ${line}`), ...(remarks.length > 0 ? ['', ...remarks] : [])],
        markdown: [(0,markdown_text/* markdownText */.p7)(titleOf(result)), (0,markdown_text/* markdownBlock */.dI)(list, 'diff'), ...remarks.map(markdown_text/* markdownText */.p7)].join('\n\n'),
        details: detailsOf(result),
    };
}
function detailsOf({ branch, rule, plan, state, pull }) {
    return {
        branch,
        rule,
        branches: plan.analyses.map((analysis) => analysis.branch),
        before: plan.before.patterns,
        after: plan.after.patterns,
        ...(0,protect_plan/* changesOf */.fs)(plan),
        state,
        pullsToUpdate: pull?.outdated.map((outdated) => outdated.pull.number),
    };
}
function titleOf({ branch, rule = branch, plan }) {
    const covered = plan.analyses.map((analysis) => `\`${analysis.branch}\``);
    return `Required patterns of ${rule === branch ? '' : `the rule \`${rule}\`, which covers `}${(0,wording/* listed */.KE)(covered, 8)}:`;
}
/** The whole list as a diff. Each change has its reason on the line below it, so that the pattern can be copied. */
function listOf({ plan }) {
    const { added, removed } = (0,protect_plan/* changesOf */.fs)(plan);
    const lines = [...plan.before.patterns, ...added].flatMap((pattern) => {
        const sign = added.includes(pattern) ? '+' : removed.includes(pattern) ? '-' : ' ';
        return [`${sign} ${pattern}`, ...(sign === ' ' ? [] : [`    because ${plan.reasons.get(pattern)}`])];
    });
    if (lines.length > 0)
        return lines;
    return [plan.after.checksEnabled ? '  (an empty list, which means that every check must pass)' : '  (none)'];
}
/** What the plan does beyond the list, and what the user has to do next. */
function remarksOn({ branch, rule, plan, state, offline, pull, configDiffers }) {
    const { before, after, analyses } = plan;
    const changes = state !== 'unchanged';
    const adds = (0,protect_plan/* changesOf */.fs)(plan).added.length > 0;
    const remarks = [
        offline?.knowsPatterns === false &&
            `The run is offline and cannot see what \`${branch}\` requires, so the plan starts from a branch without a rule.`,
        !offline &&
            rule === undefined &&
            analyses.length > 1 &&
            'Only an administrator is told which branches share a rule, so the plan considers every branch with the same list.',
        changes &&
            !before.protected &&
            `The plan creates a protection rule for \`${branch}\`. The rule blocks direct pushes, also from administrators and jobs, so every change needs a pull request. You can allow pushes again under Settings, Branches.`,
        changes && before.protected && !before.checksEnabled && 'The plan switches the status checks of the rule on.',
        !after.checksEnabled &&
            plan.blockers.length === 0 &&
            'There is no job that can safely be required. Add a workflow that checks every pull request, merge it, and run this command again.',
        plan.prunable.length > 0 &&
            `Nothing can post ${(0,wording/* listed */.KE)(plan.prunable.map(wording/* quoted */.TL), Infinity)}. Run this command with \`--prune\` to remove such patterns.`,
        adds && pull?.outdated.length === 0 && 'No other open pull request has to be updated.',
        adds && pull && `Merge #${pull.number} soon: a pull request without its workflows cannot meet the new patterns.`,
        pull?.lostAfterMerge.length &&
            `After the merge, run \`gates protect --prune\`, because nothing will post ${(0,wording/* listed */.KE)(pull.lostAfterMerge.map(wording/* quoted */.TL))} any more.`,
        adds && !pull && 'An open pull request that is older than these jobs must be updated from its target branch.',
        changes && configDiffers && `Put the same list under \`required\` in ${config_path/* configPath */.e}, which offline runs use.`,
        state === 'planned' &&
            `Nothing was changed. To apply the plan, run this command ${offline ? 'against the server' : 'without `--dry-run`'}, with an administrator's token.`,
    ];
    return remarks.filter((remark) => typeof remark === 'string');
}
function summaryOf({ branch, rule = branch, plan, state }) {
    if (state === 'unchanged')
        return `Left the required patterns of \`${rule}\` as they are`;
    const { added, removed } = (0,protect_plan/* changesOf */.fs)(plan);
    const counts = `${(0,wording/* counted */.hS)(added.length, 'pattern')} added and ${removed.length} removed`;
    return `${state === 'applied' ? 'Changed' : 'Planned a change to'} the protection of \`${rule}\`, with ${counts}`;
}

// EXTERNAL MODULE: ../core/src/read/subject/subject.ts + 2 modules
var subject_subject = __webpack_require__(9685);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var analysis_requirements = __webpack_require__(9424);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
;// CONCATENATED MODULE: ./src/protect/read-pull.ts




async function readPull(target, pull) {
    const { commits } = target.revisions;
    const [tip, head, base] = await Promise.all([
        (0,read_branch/* readBranch */.p)(target),
        commits.open(pull.head.sha).then((snapshot) => (0,read_branch/* readBranch */.p)(target, { snapshot })),
        commits
            .mergeBase(pull.base.sha, pull.head.sha, pull.merge_base || undefined)
            .then((snapshot) => (0,read_branch/* readBranch */.p)(target, { snapshot })),
    ]);
    return { number: pull.number, base, tip, head, running: runningFor(head, tip) };
}
/** Gitea takes the workflows on `pull_request_target` from the target branch, and all others from the pull request. */
function runningFor(head, tip) {
    const keeping = (facts, fromTarget) => facts.workflows.workflows.flatMap((workflow) => {
        const triggers = workflow.triggers.filter(({ event }) => (event === 'pull_request_target') === fromTarget);
        return triggers.length > 0 ? [{ ...workflow, triggers }] : [];
    });
    return { ...head, workflows: { ...head.workflows, workflows: [...keeping(head, false), ...keeping(tip, true)] } };
}
function unmetBy(facts, patterns) {
    const { requirements } = (0,analyse/* analyse */.K)({ ...facts, protection: { protected: true, checksEnabled: true, patterns } });
    return patterns.filter((pattern) => requirements.some((each) => each.pattern === pattern && (0,analysis_requirements/* isUnmet */._i)(each)));
}
/** The patterns that the pull request still gets from its target's workflows, and that nothing posts after its merge. */
function lostAfterMerge({ head, running }, patterns) {
    const unmetToday = unmetBy(running, patterns);
    return unmetBy(head, patterns).filter((pattern) => !unmetToday.includes(pattern));
}
/** The other open pull requests that the new patterns would block. */
async function findOutdatedPulls(target, { repo, branches }, { number, tip }, added) {
    if (added.length === 0)
        return [];
    const pulls = (await (0,gitea_pulls/* listOpenPulls */.jg)(repo)).filter((pull) => pull.number !== number && branches.some(({ name }) => name === pull.base.ref));
    const judged = await Promise.all(pulls.map(async (pull) => {
        const snapshot = await target.revisions.commits.open(pull.head.sha);
        const head = await (0,read_branch/* readWorkflowsAndPatterns */.n)(target, { snapshot });
        return { pull, lacks: unmetBy({ ...runningFor(head, tip), branch: pull.base.ref }, added) };
    }));
    return judged.filter(({ lacks }) => lacks.length > 0).sort((a, b) => a.pull.number - b.pull.number);
}

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/protection-rules.ts
var protection_rules = __webpack_require__(6604);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
;// CONCATENATED MODULE: ./src/protect/read-rule.ts




/** `named` is a branch, or the name of a rule such as `release/*`. */
async function readRule(repo, named) {
    const all = (0,once/* once */.Oo)(async () => (await (0,protection_rules/* listRuledBranches */.RY)(repo)).sort((a, b) => a.name.localeCompare(b.name, 'en')));
    // Git allows none of these signs in the name of a branch.
    const branch = /[*?[]/.test(named) ? firstUnder(named, await all()) : await (0,protection_rules/* getRuledBranch */.hL)(repo, named);
    const { rule: name, protection } = branch;
    if (!protection.protected)
        return { repo, name: (0,patterns/* escapePattern */.M)(branch.name), protection, branches: [branch] };
    const stored = name === undefined ? undefined : await (0,protection_rules/* getProtectionRule */.Ii)(repo, name);
    // Without the rule's name, any branch with the same list may be under the same rule.
    const sharesRule = (other) => other.name !== branch.name &&
        (name === undefined ? (0,protect_plan/* isSameProtection */.UH)(other.protection, protection) : other.rule === name);
    const isPlainName = name !== undefined && (0,patterns/* escapePattern */.M)(name) === name;
    const others = isPlainName ? [] : (await all()).filter(sharesRule);
    return { repo, name, protection: stored?.protection ?? protection, stored, branches: [branch, ...others] };
}
function firstUnder(rule, branches) {
    const branch = branches.find((candidate) => candidate.rule === rule);
    if (branch)
        return branch;
    throw new errors/* UsageError */.eb(`No branch is known to be under a rule named "${rule}". Name one of its branches with --branch, or give an administrator's token.`);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
;// CONCATENATED MODULE: ./src/protect/write-rule.ts




const needsAdministrator = 'Give the token of an administrator of the repository, with the scope `write:repository`.';
/**
 * Gives the rule the planned list, in one request. Gitea cannot make a write depend on what was read, so the rule is
 * read again just before. Another run that has made the very same change counts as success.
 */
async function writeRule(rule, wanted) {
    const { repo, name, stored, branches } = rule;
    if (name === undefined)
        throw new errors/* CouldNotCheck */.xy(`The plan was not applied. ${needsAdministrator}`);
    const readBranch = () => (0,protection_rules/* getRuledBranch */.hL)(repo, branches[0].name);
    const now = await readBranch();
    if ((0,protect_plan/* isSameProtection */.UH)(now.protection, wanted))
        return;
    const storedNow = stored && now.rule === name ? await (0,protection_rules/* getProtectionRule */.Ii)(repo, name) : undefined;
    if (storedNow && (0,protect_plan/* isSameProtection */.UH)(storedNow.protection, wanted))
        return;
    if (now.protection.protected !== rule.protection.protected || !(0,external_node_util_.isDeepStrictEqual)(storedNow, stored)) {
        throw new errors/* CouldNotCheck */.xy(`The protection of \`${now.name}\` has changed since it was read, so the plan was not applied. Run the command again.`);
    }
    const write = stored ? protection_rules/* setRequiredPatterns */.bj : protection_rules/* createProtectionRule */.as;
    try {
        const written = await write(repo, name, wanted.patterns);
        if ((0,protect_plan/* isSameProtection */.UH)(written.protection, wanted))
            return;
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        // The answer may have been lost on its way, or another run may have created the rule first.
        const after = await readBranch().catch(() => undefined);
        if (after && (0,protect_plan/* isSameProtection */.UH)(after.protection, wanted))
            return;
        const isForbidden = error instanceof refusal/* Refusal */.P_ && error.status === 403 && after?.protection.protected === rule.protection.protected;
        const result = after
            ? 'The plan was not applied.'
            : 'It is not known whether the plan was applied. Run the command again.';
        throw new errors/* CouldNotCheck */.xy(`${result} ${isForbidden ? `The server said "${error.words}". ${needsAdministrator}` : error.message}`);
    }
    throw new errors/* CouldNotCheck */.xy(`Someone else changed the rule \`${name}\` at the same moment. Run the command again.`);
}

;// CONCATENATED MODULE: ./src/protect/protect-branch.ts








async function protectBranch(subject, options) {
    const repo = await subject.repo();
    return repo && subject.settings.require.length === 0 ? onServer(subject, repo, options) : fromFiles(subject, options);
}
async function fromFiles(subject, { prune }) {
    const facts = await (0,read_branch/* readBranch */.p)(subject);
    const plan = (0,protect_plan/* planProtection */.nj)({ branches: [facts], protection: facts.protection, prune });
    return { ...(await resultOf(subject, plan)), offline: { knowsPatterns: facts.protection !== undefined } };
}
/** The workflows are those on the server: a job that exists only in the folder would never report. */
async function onServer(subject, repo, { prune, dryRun }) {
    const [branch, pull] = await Promise.all([subject.branch(), subject.pull(), subject.profile()]);
    if (pull)
        refuseUnfitPull(pull, branch);
    const [rule, repository] = await Promise.all([readRule(repo, branch), (0,gitea_repositories/* getRepository */.TM)(repo)]);
    if (!repository.has_actions) {
        throw new errors/* CouldNotCheck */.xy(`Actions is switched off in ${repo.fullName}, so no job posts anything. Enable it in the repository's settings first.`);
    }
    const at = ({ name, tip }) => new subject_subject/* Subject */.B({ ...subject.settings, repo: repo.fullName, branch: name, head: tip, base: undefined, pull: undefined }, repo.gitea);
    const target = at(rule.branches[0]);
    const [around, others] = await Promise.all([
        pull && readPull(target, pull),
        Promise.all(rule.branches.slice(1).map((other) => (0,read_branch/* readBranch */.p)(at(other)))),
    ]);
    const branches = [around?.running ?? (await (0,read_branch/* readBranch */.p)(target)), ...others];
    const plan = (0,protect_plan/* planProtection */.nj)({ branches, protection: rule.protection, prune, pull: around });
    const result = {
        ...(await resultOf(target, plan)),
        rule: rule.name,
        pull: around && {
            number: around.number,
            lostAfterMerge: lostAfterMerge(around, plan.after.patterns),
            outdated: await findOutdatedPulls(target, rule, around, (0,protect_plan/* changesOf */.fs)(plan).added),
        },
    };
    if (dryRun || result.state === 'unchanged')
        return result;
    try {
        await writeRule(rule, plan.after);
        return { ...result, state: 'applied' };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        return { ...result, state: 'failed', failure: error.message };
    }
}
async function resultOf(subject, plan) {
    const { required } = (await subject.config()).value;
    const sorted = (patterns) => JSON.stringify(patterns.toSorted());
    return {
        branch: await subject.branch(),
        plan,
        state: (0,protect_plan/* isSameProtection */.UH)(plan.before, plan.after) ? 'unchanged' : 'planned',
        configDiffers: required !== undefined && sorted(required) !== sorted(plan.after.patterns),
    };
}
function refuseUnfitPull({ number, state, base }, branch) {
    if (state !== 'open')
        throw new errors/* UsageError */.eb(`#${number} is not open. Leave out --pull to work from \`${base.ref}\` as it is.`);
    if (base.ref !== branch)
        throw new errors/* UsageError */.eb(`#${number} goes into \`${base.ref}\`, not \`${branch}\`. Leave out --branch.`);
}

;// CONCATENATED MODULE: ./src/protect/organisation.ts







const repositoriesAtOnce = 3;
/** Each repository stands alone: one that fails is named, and the others are still done. */
async function protectOrganisation(subject, organisation, options, progress) {
    const gitea = await subject.requireGitea();
    const [repositories] = await Promise.all([(0,gitea_repositories/* listOrganisationRepositories */.ZN)(gitea, organisation), subject.profile()]);
    if (repositories.length === 0) {
        throw new errors/* CouldNotCheck */.xy(`${organisation} has no repository that this token can see. Give an owner's token.`);
    }
    let done = 0;
    progress(done, repositories.length);
    const sorted = repositories.sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
    const rows = await (0,p_limit/* default */.A)(repositoriesAtOnce).map(sorted, (repository) => rowOf(repository, subject, options).finally(() => progress(++done, sorted.length)));
    return organisation_outcomeOf(organisation, rows, options);
}
async function rowOf(repository, subject, options) {
    const repo = repository.full_name;
    const branch = subject.settings.branch ?? repository.default_branch;
    const idle = ['empty', 'archived', 'mirror'].find((state) => repository[state]);
    if (idle || !repository.has_actions)
        return { repo, branch, state: idle ?? 'actions-off' };
    try {
        const result = await protectBranch(await subject.sibling(repo, branch), options);
        const findings = (0,protect_findings/* findingsOf */.W)(result).map((finding) => ({ ...finding, repo }));
        return { repo, branch, state: result.state, result, findings, failure: result.failure };
    }
    catch (error) {
        return { repo, branch, state: 'failed', failure: (0,errors/* messageOf */.bD)(error) };
    }
}
function organisation_outcomeOf(organisation, rows, { dryRun }) {
    const changed = rows.filter(({ state }) => state === 'applied' || state === 'planned');
    const created = changed.filter(({ result }) => !result?.plan.before.protected).map(({ repo }) => repo);
    const lines = rows.flatMap(({ repo, branch, state, result }) => [
        `${repo}, \`${branch}\`: ${state}`,
        ...(result && state !== 'unchanged' ? listOf(result).map((line) => `  ${line}`) : []),
    ]);
    const pushes = `A new protection rule blocks direct pushes, also from administrators and jobs. The plan creates one in ${(0,wording/* listed */.KE)(created, Infinity)}.`;
    return {
        findings: rows.flatMap(({ findings = [] }) => findings),
        caveats: rows.flatMap(({ result }) => result?.plan.analyses.flatMap(({ caveats = [] }) => caveats) ?? []),
        unverified: rows.flatMap(({ repo, failure }) => (failure === undefined ? [] : [`${repo}: ${failure}`])),
        summary: `${dryRun ? 'Planned a change to' : 'Changed'} ${changed.length} of ${(0,wording/* counted */.hS)(rows.length, 'repository', 'repositories')} of ${organisation}`,
        checked: { repositories: rows.filter(({ result }) => result).length },
        lines: created.length > 0 ? [...lines, '', pushes] : lines,
        details: {
            repositories: rows.map(({ repo, branch, state, result }) => ({
                repo,
                branch,
                state,
                ...(result && detailsOf(result)),
            })),
        },
    };
}

;// CONCATENATED MODULE: ./src/protect/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'protect',
    summary: "Works out the patterns that a branch should require, shows the plan, and applies it with an administrator's token.",
    example: 'gates protect --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'pull', 'workflows', 'runner', 'require', 'offline'],
    inputs: {
        prune: (0,inputs/* flag */.Jt)({ about: 'Also remove the patterns that nothing can post, and replace those that a remedy replaces.' }),
        org: (0,inputs/* text */.Qq)({ about: 'Do this for every repository of this organisation.', placeholder: 'NAME' }),
    },
    async run({ inputs: { prune, org }, subject, dryRun, progress }) {
        const { pull, require } = subject.settings;
        if (org && pull !== undefined)
            throw new errors/* UsageError */.eb('A pull request belongs to one repository. Give --pull or --org, not both.');
        if (require.length > 0 && (org || pull !== undefined || (!dryRun && (await subject.gitea())))) {
            throw new errors/* UsageError */.eb('--require is used in place of the list on the server, so it works only for a plan that is not applied. Leave it out, or give it with --offline or --dry-run, and without --pull and --org.');
        }
        if (org)
            return protectOrganisation(subject, org, { prune, dryRun }, progress);
        return outcomeOf(await protectBranch(subject, { prune, dryRun }));
    },
});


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
