export const id = 3529;
export const ids = [3529];
export const modules = {

/***/ 3529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/sources/folder-snapshot.ts
var folder_snapshot = __webpack_require__(2410);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: ./src/init/action-source.ts
var action_source = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/init/choose-files.ts + 3 modules
var choose_files = __webpack_require__(3134);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var workflows_triggers = __webpack_require__(8419);
// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
;// CONCATENATED MODULE: ./src/init/offer-tests-ran.ts



const testRunner = /^(?:\S+ ){0,3}?(?:\S*\/)?(?:jest|vitest|pytest|gotestsum|(?:go|npm|pnpm|yarn)(?: run)? test|mvnw?(?: \S+)*? (?:test|verify))(?: |$)/;
/** `tests-ran` is a step in the user's own job, and needs a report from the test command. So it is offered, not written. */
function offerTestsRan({ workflows }) {
    const jobs = workflows
        .filter(({ triggers }) => triggers.some(workflows_triggers/* isPullTrigger */.Ug))
        .flatMap(({ file, jobs }) => jobs
        .filter(({ steps }) => steps.some(runsTests) && !steps.some(isTestsRan))
        .map(({ key }) => `\`${key}\` in ${file}`));
    if (jobs.length === 0)
        return [];
    return [
        '',
        `A test command can pass without running a test. To catch that, add the action \`tests-ran\` to the job ${(0,wording/* listed */.KE)(jobs)}.`,
        'Its README shows how to get the report that it reads.',
    ];
}
function runsTests({ run }) {
    const commands = run === undefined ? [] : (0,parse_script/* parseScript */.tl)(run).commands;
    return commands
        .map(({ words }) => words.map(({ value }) => value).join(' '))
        .some((command) => testRunner.test(command) &&
        !/^(?:echo|printf)\b|\b(?:install|add|i) (?:\S+ )*(?:jest|vitest|pytest|gotestsum)/.test(command));
}
function isTestsRan({ uses = '' }) {
    return external_node_path_.posix.basename(uses.split('@')[0] ?? '') === 'tests-ran';
}

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ./src/rollout/open-pull.ts + 1 modules
var open_pull = __webpack_require__(2726);
// EXTERNAL MODULE: ./src/rollout/proposal.ts
var proposal = __webpack_require__(3687);
// EXTERNAL MODULE: ./src/rollout/pull-text.ts
var pull_text = __webpack_require__(6612);
;// CONCATENATED MODULE: ./src/init/open-first-pull.ts




/** The files that the pull request will start from. */
async function branchOnServer({ subject, isNew }, dryRun) {
    if (isNew)
        throw new errors/* UsageError */.eb('The server has no branch to open a pull request for. Leave out --open.');
    if (!(await subject.requireGitea()).hasToken && !dryRun) {
        throw new errors/* UsageError */.eb('Opening a pull request needs a token. Name the server, and give --token or GITEA_TOKEN.');
    }
    return subject.revisions.branchTip();
}
/** A second run finds the pull request of the first. */
async function openFirstPull(run, added, outlook) {
    const target = { repo: await run.subject.requireRepo(), branch: await run.subject.branch() };
    const files = added.files.map(({ path, content }) => ({ path, bytes: Buffer.from(content) }));
    const id = (0,proposal/* idOf */.T)(target.branch, files);
    const opened = await (0,open_pull/* openPull */.Q_)(target, { id, files, moves: [], remedies: [], added, outlook }, run);
    if ((0,pull_text/* proposalIdIn */.Fu)(opened.pull.body) === id)
        return opened;
    throw new errors/* CouldNotCheck */.xy(`Nothing was written, because #${opened.pull.number} proposes other changes to the gates. Merge it or close it, then run again.`);
}

// EXTERNAL MODULE: ./src/init/outlook.ts
var init_outlook = __webpack_require__(8517);
// EXTERNAL MODULE: ./src/init/runner-label.ts
var runner_label = __webpack_require__(6969);
// EXTERNAL MODULE: ../core/src/read/subject/subject.ts + 2 modules
var subject_subject = __webpack_require__(9685);
;// CONCATENATED MODULE: ./src/init/server-state.ts

const actionsOff = {
    rule: 'init-actions-off',
    severity: 'warning',
    message: 'Actions is switched off in this repository, so no workflow runs',
    fix: 'enable Actions in its settings before you require the patterns',
};
/** A new project may have a server but no repository on it yet, or one without a branch. It is read as if offline. */
async function readServerState(subject) {
    const { settings } = subject;
    if (!(await subject.gitea()))
        return { subject, isNew: false, findings: [] };
    const repository = settings.repo || (await subject.origin()) ? await subject.repository() : undefined;
    const findings = repository?.has_actions === false ? [actionsOff] : [];
    if (repository && !repository.empty)
        return { subject, isNew: false, findings };
    const branch = settings.branch ?? settings.fallbackBranch ?? repository?.default_branch ?? 'main';
    const giteaVersion = (await subject.profile()).version;
    return { subject: new subject_subject/* Subject */.B({ ...settings, offline: true, branch, giteaVersion }), isNew: true, findings };
}

// EXTERNAL MODULE: ./src/init/steps.ts
var steps = __webpack_require__(5349);
// EXTERNAL MODULE: ./src/init/with-files.ts
var with_files = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/init/write-files.ts



/** All or none, and never over a file that exists. */
function writeNewFiles(dir, files) {
    const created = [];
    try {
        for (const { path, content } of files) {
            const target = (0,external_node_path_.join)(dir, path);
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            (0,external_node_fs_.closeSync)((0,external_node_fs_.openSync)(target, 'wx'));
            created.push(target);
            (0,external_node_fs_.writeFileSync)(target, content);
        }
    }
    catch (error) {
        for (const target of created)
            (0,external_node_fs_.rmSync)(target);
        throw new errors/* CouldNotCheck */.xy(`Nothing was written: ${(0,errors/* messageOf */.bD)(error)}. Remove that cause, then run again.`);
    }
}

;// CONCATENATED MODULE: ./src/init/gate.ts














const gate = (0,define_gate/* defineGate */.p)({
    name: 'init',
    summary: 'Writes the workflows with the gates that suit this repository, and says how to protect the branch.',
    example: 'gates init --server-url https://gitea.example.com',
    reads: ['server', 'branch', 'workflows', 'require', 'offline'],
    inputs: {
        open: (0,inputs/* flag */.Jt)({ about: 'Open a pull request with the files on the server, and write nothing into the folder.' }),
        ...action_source/* sourceInputs */.Z,
        'actions-org': { ...action_source/* sourceInputs */.Z['actions-org'], aliases: ['org'] },
        'runs-on': runner_label/* runsOnInput */.s,
    },
    async run({ inputs, subject: given, dryRun, clock }) {
        const { dir = '.' } = given.settings;
        const source = await (0,action_source/* openActionSource */.u)(given, inputs);
        const [server] = await Promise.all([readServerState(given), given.profile()]);
        const { subject, isNew, findings } = server;
        const snapshot = inputs.open ? await branchOnServer(server, dryRun) : (0,folder_snapshot/* folderSnapshot */.D)(dir);
        const [today, chosen, config] = await Promise.all([
            (0,read_branch/* readBranch */.p)(subject, { snapshot }),
            (0,choose_files/* chooseFiles */.P)(subject, snapshot, { source, runsOn: inputs['runs-on'] }),
            subject.config(),
        ]);
        const { files, templates } = chosen;
        const written = files.map(({ path, content }) => ({ path, bytes: Buffer.from(content) }));
        const head = files.length > 0 ? await (0,read_branch/* readBranch */.p)(subject, { snapshot: (0,with_files/* withFiles */.o)(snapshot, written) }) : undefined;
        const outlook = head &&
            (0,init_outlook/* outlookOf */.jH)(today, { ...head, actionsOff: false }, files.map(({ path }) => path));
        const audited = (0,init_outlook/* auditWarnings */.dI)(today, outlook);
        const misplaced = inputs.open ? [] : await belowRoot(dir);
        if (!dryRun && !inputs.open)
            writeNewFiles(dir, files);
        const opened = !dryRun && inputs.open && outlook ? await openFirstPull({ subject, clock }, chosen, outlook) : undefined;
        const pull = opened?.pull;
        const done = dryRun ? 'Would write' : pull ? 'Proposed' : 'Wrote';
        const situation = {
            branch: today.branch,
            isNew,
            configListsPatterns: config.value.required !== undefined,
            pull: pull?.number,
        };
        const shown = dryRun
            ? files.flatMap(({ path, content }) => [`${done} ${path}:`, ...`\n${content}`.split('\n')])
            : [
                ...files.map(({ path }) => `${done} ${path}.`),
                ...(opened
                    ? [`${opened.isNew ? 'Opened' : 'The pull request was already open:'} ${opened.pull.html_url}`]
                    : []),
                '',
            ];
        const others = files.length > templates.length ? ' and the pull request template' : '';
        return {
            findings: [
                ...misplaced,
                ...findings,
                ...chosen.findings,
                ...(outlook ? [...outlook.blocked, ...outlook.declined] : []),
                ...audited,
            ],
            lines: [
                ...(outlook ? [...shown, ...(0,steps/* stepsFor */.Rb)(chosen, outlook, situation)] : []),
                ...(audited.length > 0 ? ['', auditLine(audited.length)] : []),
                ...offerTestsRan(today.workflows),
            ],
            checked: { workflows: today.workflows.workflows.length },
            summary: outlook
                ? `${done} ${(0,wording/* counted */.hS)(templates.length, 'workflow')}${others}`
                : 'Wrote nothing: the workflows already use the gates that suit them',
            details: {
                files,
                pull: pull?.number,
                patterns: outlook?.added ?? [],
                patternsToRemove: outlook?.removed ?? [],
                patternsAfterMerge: (0,steps/* patternsAfterMerge */.y4)(templates),
            },
        };
    },
});
function auditLine(count) {
    return `The audit found ${(0,wording/* counted */.hS)(count, 'problem')}, shown above. \`gates fix\` repairs workflows, and \`gates protect\` repairs patterns.`;
}
async function belowRoot(dir) {
    const subfolder = await (0,git/* askGit */.gG)(dir, ['rev-parse', '--show-prefix']);
    if (!subfolder)
        return [];
    const message = `${subfolder} is not the root of its repository, and the server reads no workflow below it`;
    return [{ rule: 'init-below-root', severity: 'warning', message, fix: 'run `gates init` in the root' }];
}


/***/ })

};
