export const id = 6786;
export const ids = [6786];
export const modules = {

/***/ 6786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __webpack_require__(5691);
;// CONCATENATED MODULE: ./src/rollout/ask.ts


/** An answer in a pipe is there already. A pipe that stays open and silent must not hold a script for ever. */
const pipeSeconds = 3;
/** It writes to standard error, so that standard output holds the report alone. */
const askInTerminal = async (plan, question) => {
    const { stdin, stderr } = process;
    stderr.write(`${plan.map(inert_text/* inertLine */.Fq).join('\n')}\n\n${question} [y/N] `);
    const reader = (0,external_node_readline_.createInterface)({ input: stdin });
    const timer = stdin.isTTY ? undefined : setTimeout(() => reader.close(), pipeSeconds * 1000);
    const answer = await new Promise((resolve) => {
        reader.once('line', resolve).once('close', () => resolve(undefined));
    });
    clearTimeout(timer);
    reader.close();
    stderr.write('\n');
    return answer === undefined ? undefined : /^y(es)?$/i.test(answer.trim());
};

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
// EXTERNAL MODULE: ./src/init/action-source.ts
var action_source = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/init/runner-label.ts
var runner_label = __webpack_require__(6969);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __webpack_require__(9466);
// EXTERNAL MODULE: ./src/rollout/pull-text.ts
var pull_text = __webpack_require__(6612);
;// CONCATENATED MODULE: ./src/rollout/outcome.ts


const wordsFor = {
    planned: 'a pull request is planned',
    opened: 'opened',
    'already-open': 'a pull request is already open:',
    declined: 'skipped, because the same changes were closed or undone before:',
    unchanged: 'nothing to change',
    failed: 'failed',
    empty: 'skipped, because it is empty',
    archived: 'skipped, because it is archived',
    mirror: 'skipped, because it is a mirror',
    'actions-off': 'skipped, because Actions is switched off',
    'pulls-off': 'skipped, because pull requests are switched off',
};
function linesOf({ repo, state, pull, proposal }) {
    return [
        `${repo}: ${wordsFor[state]}${pull ? ` ${pull.html_url || `#${pull.number}`}` : ''}`,
        ...(proposal ? (0,pull_text/* changesIn */.N0)(proposal).map((line) => `  ${line}`) : []),
    ];
}
/** A finding about where the actions are is the same for every repository, so it is told once. */
function findingsOf(rows) {
    const all = rows.flatMap(({ repo, findings = [] }) => findings.map((finding) => ((finding.file ?? finding.pattern) ? { ...finding, repo } : finding)));
    return (0,group_by/* uniqueBy */.p)(all, (finding) => JSON.stringify([finding.repo, finding.line, (0,finding_key/* keyOf */.T)(finding)]));
}
function unverifiedIn(rows) {
    return rows.flatMap(({ repo, unverified = [] }) => unverified.map((reason) => `${repo}: ${reason}`));
}
/** All that the user should know before the question. */
function planOf(rows) {
    const warnings = findingsOf(rows)
        .filter(({ severity }) => severity !== 'note')
        .map(({ repo, message }) => (repo ? `${repo}: ${message}` : message));
    const remarks = [...warnings, ...unverifiedIn(rows)].map((remark) => `warning: ${remark}`);
    return [...rows.flatMap(linesOf), ...(remarks.length > 0 ? ['', ...remarks] : [])];
}
function outcomeOf(organisation, rows) {
    const count = (wanted) => rows.filter(({ state }) => state === wanted).length;
    const commands = rows.flatMap(({ repo, proposal, pull }) => (proposal && pull && (0,pull_text/* protectCommand */.TJ)(proposal, repo, pull.number)) ?? []);
    const done = count('planned') > 0
        ? `Wrote nothing, and planned ${(0,wording/* counted */.hS)(count('planned'), 'pull request')}`
        : `Opened ${(0,wording/* counted */.hS)(count('opened'), 'pull request')}`;
    const next = ['', "Before each merge, run its command with an administrator's token:", ''];
    return {
        findings: findingsOf(rows),
        unverified: unverifiedIn(rows),
        lines: [...rows.flatMap(linesOf), ...(commands.length > 0 ? [...next, ...commands.map((one) => `  ${one}`)] : [])],
        checked: { repositories: rows.length },
        summary: `${done} for ${(0,wording/* counted */.hS)(rows.length, 'repository', 'repositories')} of ${organisation}`,
        details: {
            repositories: rows.map(({ repo, branch, state, pull, proposal }) => ({
                repo,
                branch,
                state,
                pull: pull?.number,
                url: pull?.html_url,
                files: proposal?.files.map(({ path }) => path),
                patterns: proposal?.outlook.added,
                patternsToRemove: proposal?.outlook.removed,
            })),
        },
    };
}

// EXTERNAL MODULE: ./src/rollout/open-pull.ts + 1 modules
var open_pull = __webpack_require__(2726);
// EXTERNAL MODULE: ./src/rollout/proposal.ts
var proposal = __webpack_require__(3687);
;// CONCATENATED MODULE: ./src/rollout/rows.ts



function whyIdle(repository) {
    const state = ['empty', 'archived', 'mirror'].find((key) => repository[key]);
    if (state)
        return state;
    if (!repository.has_actions)
        return 'actions-off';
    return repository.has_pull_requests ? undefined : 'pulls-off';
}
async function planRow(repository, organisation, choices) {
    const row = { repo: repository.full_name, branch: organisation.settings.branch ?? repository.default_branch };
    const idle = whyIdle(repository);
    if (idle)
        return { ...row, state: idle };
    try {
        const subject = await organisation.sibling(row.repo, row.branch);
        const target = { repo: await subject.requireRepo(), branch: row.branch };
        const open = await (0,open_pull/* findOpenPull */.zl)(target);
        if (open)
            return { ...row, state: 'already-open', pull: open };
        const proposed = await (0,proposal/* propose */.B)(subject, choices);
        if (!proposed.proposal)
            return { ...row, ...proposed, state: 'unchanged' };
        const pull = await (0,open_pull/* findEarlierPull */.bh)(target, proposed.proposal);
        if (pull)
            return { ...row, state: pull.state === 'open' ? 'already-open' : 'declined', pull };
        return { ...row, ...proposed, state: 'planned' };
    }
    catch (error) {
        return { ...row, state: 'failed', unverified: [(0,errors/* messageOf */.bD)(error)] };
    }
}
async function applyRow(row, gitea, run) {
    if (row.state !== 'planned' || !row.proposal)
        return row;
    try {
        const { pull, isNew } = await (0,open_pull/* openPull */.Q_)({ repo: gitea.repo(row.repo), branch: row.branch }, row.proposal, run);
        return isNew ? { ...row, state: 'opened', pull } : { ...row, state: 'already-open', pull, proposal: undefined };
    }
    catch (error) {
        return { ...row, state: 'failed', unverified: [...(row.unverified ?? []), (0,errors/* messageOf */.bD)(error)] };
    }
}

;// CONCATENATED MODULE: ./src/rollout/roll-out.ts








const repositoriesAtOnce = 3;
const roll_out_inputs = {
    org: (0,inputs/* text */.Qq)({ about: 'The organisation whose repositories get the gates.', placeholder: 'ORG', required: true }),
    yes: (0,inputs/* flag */.Jt)({ about: 'Open the pull requests without asking.' }),
    only: (0,inputs/* list */.p_)({ about: 'Do only this repository of the organisation.', placeholder: 'NAME', words: true }),
    ...action_source/* sourceInputs */.Z,
    'runs-on': runner_label/* runsOnInput */.s,
};
async function rollOut(run, ask) {
    const { inputs: given, subject, dryRun, progress } = run;
    const gitea = await subject.requireGitea();
    if (!dryRun && !gitea.hasToken) {
        throw new errors/* UsageError */.eb('Opening pull requests needs a token. Name the server, and give --token or GITEA_TOKEN.');
    }
    const [all, source] = await Promise.all([
        (0,repositories/* listOrganisationRepositories */.ZN)(gitea, given.org),
        (0,action_source/* openActionSource */.u)(subject, given),
        subject.profile(),
    ]);
    const each = (items, work) => {
        let done = 0;
        progress(done, items.length);
        return (0,p_limit/* default */.A)(repositoriesAtOnce).map(items, (item) => work(item).finally(() => progress(++done, items.length)));
    };
    const choices = { source, runsOn: given['runs-on'] };
    const rows = await each(chosen(all, given.org, given.only), (repository) => planRow(repository, subject, choices));
    const planned = rows.filter(({ state }) => state === 'planned').length;
    if (dryRun || planned === 0)
        return outcomeOf(given.org, rows);
    const agrees = given.yes || (await ask(planOf(rows), `Open ${(0,wording/* counted */.hS)(planned, 'pull request')}?`));
    if (agrees === undefined) {
        throw new errors/* UsageError */.eb('Nothing was written, because nobody answered. Give --yes to open the pull requests, or --dry-run to see only the plan.');
    }
    return outcomeOf(given.org, agrees ? await each(rows, (row) => applyRow(row, gitea, run)) : rows);
}
function chosen(all, org, only) {
    if (all.length === 0)
        throw new errors/* CouldNotCheck */.xy(`${org} has no repository that this token can see. Give an owner's token.`);
    const isNamed = (name, { full_name }) => [name, `${org}/${name}`].some((one) => one.toLowerCase() === full_name.toLowerCase());
    const unknown = only.find((name) => !all.some((repository) => isNamed(name, repository)));
    if (unknown !== undefined)
        throw new errors/* UsageError */.eb(`--only names "${unknown}", but this token sees no such repository in ${org}.`);
    return all
        .filter((repository) => only.length === 0 || only.some((name) => isNamed(name, repository)))
        .sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
}

;// CONCATENATED MODULE: ./src/rollout/gate.ts



const gate = (0,define_gate/* defineGate */.p)({
    name: 'rollout',
    summary: 'Does `init`, `fix` and `update` in each repository of an organisation, as one pull request each.',
    example: 'gates rollout acme --server-url https://gitea.example.com --dry-run',
    reads: ['server-url', 'token', 'branch', 'gitea-version'],
    inputs: roll_out_inputs,
    argument: 'org',
    withoutDir: true,
    run: (run) => rollOut(run, askInTerminal),
});


/***/ })

};
