export const id = 9968;
export const ids = [9968];
export const modules = {

/***/ 9968:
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
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
;// CONCATENATED MODULE: ./src/contexts/listing.ts


/** One entry for each job that posts a context. Where a run and a filter both post it, the run's is the one that counts. */
function listContexts(contexts) {
    const entries = new Map();
    for (const { context, event, place, job, filtered, undecided } of contexts) {
        const { file, line } = place;
        const key = JSON.stringify([context, file, job.key]);
        if (entries.has(key) && filtered)
            continue;
        const pattern = (0,patterns/* escapePattern */.M)(context);
        entries.set(key, { context, event, file, line, job: job.key, pattern, filtered: filtered || undefined, undecided });
    }
    return [...entries.values()];
}
function listFile({ file, place, reason, fix }) {
    return { file, line: place.line, reason, fix };
}
function contextLines(contexts) {
    return (0,wording/* aligned */.b6)(contexts.flatMap(({ context, pattern, file, line, filtered }) => [
        [`${file}:${line}`, context],
        ...(pattern === context ? [] : [['  as a pattern', pattern]]),
        ...(filtered ? [['  filtered', 'posted as skipped, without a run']] : []),
    ]));
}

;// CONCATENATED MODULE: ./src/contexts/remarks.ts

function note(rule, message, fix) {
    return { rule, severity: 'note', message, fix };
}
function ignoredWarning({ file, line, reason, fix }, profile) {
    const message = `${profile.title} ignores ${file}: ${reason}`;
    return { rule: 'workflow-ignored', severity: 'warning', message, fix, file, line };
}
function undecidedNotes(contexts, calls) {
    const ofCalls = new Map(calls.map((call) => [`${call.place.file}:${call.place.line}`, call]));
    return [
        ...[...ofCalls.values()].map(({ place, reason }) => ({ ...note('undecided', reason), ...place })),
        ...contexts.flatMap(({ context, undecided, file, line, job }) => undecided
            ? [{ ...note('undecided', `${(0,wording/* quoted */.TL)(context)} is a guess: ${undecided}`), file, line, job, context }]
            : []),
    ];
}

// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var workflows_contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/workflows/predict-change.ts
var predict_change = __webpack_require__(8590);
// EXTERNAL MODULE: ../core/src/model/workflows/predict.ts
var predict = __webpack_require__(2653);
// EXTERNAL MODULE: ../core/src/model/workflows/folders.ts
var folders = __webpack_require__(3181);
// EXTERNAL MODULE: ../core/src/read/sources/workflow-files.ts
var workflow_files = __webpack_require__(9086);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
// EXTERNAL MODULE: ../core/src/read/workflows/read-change.ts
var read_change = __webpack_require__(3378);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
;// CONCATENATED MODULE: ./src/contexts/branch-names.ts

const ordinaryTopic = 'feature/topic';
const branchPrefix = /^refs\/(heads|remotes\/[^/]+)\//;
/** The two branches of the change, which filters and job names can depend on. */
async function branchNames(subject) {
    const { base, head = 'HEAD', branch, fallbackBranch } = subject.settings;
    const pull = await subject.pull();
    const isTargetNamed = (branch ?? pull ?? fallbackBranch) !== undefined;
    const targetBranch = (isTargetNamed ? undefined : await branchCalled(base, subject)) ?? (await subject.branch());
    const called = await branchCalled(head, subject);
    // No pull request goes from a branch into itself.
    const named = pull?.head.ref ?? (called === targetBranch ? undefined : called);
    const headBranch = named ?? (await branchAtHead(subject, targetBranch));
    return { targetBranch, headBranch: headBranch ?? ordinaryTopic, isGuess: headBranch === undefined };
}
/** The branch that a ref names; `undefined` for a commit or a tag. */
async function branchCalled(ref, subject) {
    if (ref === undefined)
        return undefined;
    for (const candidate of [ref, `origin/${ref}`]) {
        const asked = ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', candidate];
        const fullName = await (0,git/* askGit */.gG)(subject.settings.dir ?? '.', asked);
        if (fullName !== undefined)
            return branchPrefix.test(fullName) ? fullName.replace(branchPrefix, '') : undefined;
    }
    // The checkout does not know it, so the server resolves it.
    return /^([0-9a-f]{7,64}|refs\/(?!heads\/).*)$/.test(ref) ? undefined : ref.replace(/^(refs\/heads|origin)\//, '');
}
/** A branch at the head commit: the checked-out one first, then local ones. */
async function branchAtHead(subject, targetBranch) {
    const { commit } = (await subject.revisions.change()).head;
    const asked = ['for-each-ref', `--points-at=${commit}`, '--sort=refname', '--sort=-HEAD', '--format=%(refname)'];
    const refs = await (0,git/* askGit */.gG)(subject.settings.dir ?? '.', [...asked, 'refs/heads', 'refs/remotes']);
    const names = (refs ?? '').split('\n').map((ref) => ref.replace(branchPrefix, ''));
    return names.find((name) => !['', 'HEAD', targetBranch].includes(name));
}

;// CONCATENATED MODULE: ./src/contexts/survey.ts







/** Every context that the workflows can post. */
async function surveyAll(subject) {
    const [files, profile] = await Promise.all([subject.revisions.files(), subject.profile()]);
    const set = await (0,workflow_reader/* workflowsOf */.I)(subject).at(files);
    const { branch } = subject.settings;
    const contexts = listContexts(set.workflows.flatMap((workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, profile, branch)));
    const noWorkflows = note('no-workflows', `there is no workflow in ${files.origin}`, 'name the root of a repository');
    return {
        contexts,
        possible: [],
        ignored: await ignoredFiles(files, set),
        notes: [
            ...undecidedNotes(contexts, set.undecided),
            ...(set.workflows.length + set.ignored.length ? [] : [noWorkflows]),
        ],
        workflows: set.workflows.length,
        scope: 'that the workflows can post',
    };
}
/** The contexts on a change's head once its branch is pushed and its pull request is opened. */
async function surveyChange(subject) {
    const [names, profile, change] = await Promise.all([
        branchNames(subject),
        subject.profile(),
        subject.revisions.change(),
    ]);
    const [facts, protection] = await Promise.all([
        (0,read_change/* readChangeFacts */.k)(subject, names),
        profile.filteredWorkflowsPostSkipped ? subject.protection() : undefined,
    ]);
    const required = protection?.checksEnabled ? protection.patterns : [];
    const predicted = (0,predict_change/* predictChange */.Ay)({ ...facts, required }, 'opened', profile);
    const contexts = listContexts(predicted.filter((posted) => !(0,predict_change/* dependsOnCall */.fJ)(posted, facts)));
    const possible = listContexts(predicted.filter((posted) => (0,predict_change/* dependsOnCall */.fJ)(posted, facts)));
    const fromTarget = facts.target.ignored.filter(({ workflow }) => workflow && isReadFromTarget(workflow));
    const ignored = await ignoredFiles(change.head, facts.head);
    const calls = facts.target.undecided.filter(({ place }) => facts.target.workflows.some((workflow) => workflow.file === place.file && isReadFromTarget(workflow)));
    const notes = undecidedNotes(contexts, [...facts.head.undecided, ...calls]);
    const [inMessage, inTitle] = [(0,predict/* skipStringIn */.yi)(facts.message), (0,predict/* skipStringIn */.yi)(facts.title)];
    if (inMessage)
        notes.push(note('skip-string', `${inMessage} in the head commit's message stops every workflow`));
    else if (inTitle)
        notes.push(note('skip-string', `${inTitle} in the title stops the pull request's workflows`));
    if (names.isGuess) {
        const message = `no topic branch points at the head, so we assume that it is pushed to ${(0,wording/* quoted */.TL)(names.headBranch)}`;
        notes.push(note('undecided', message, "give --head as a branch's name"));
    }
    if (profile.filteredWorkflowsPostSkipped && !protection) {
        const message = 'a filtered workflow posts "skipped" for its required contexts, and none are known';
        notes.push(note('undecided', message, 'give them with --require, or name a server'));
    }
    return {
        contexts,
        possible,
        ignored: [...ignored, ...fromTarget.filter(({ file }) => !ignored.some((own) => own.file === file)).map(listFile)],
        notes,
        workflows: facts.head.workflows.length,
        scope: `for ${facts.push ? `the push of ${names.headBranch} and its` : "a fork's"} pull request into ${names.targetBranch}`,
    };
}
function isReadFromTarget({ triggers }) {
    return triggers.some(({ event }) => event === 'pull_request_target');
}
async function ignoredFiles(files, { ignored, folder }) {
    const hidden = await (0,workflow_files/* findHiddenWorkflowFiles */.m)(files, folder);
    const why = (file) => folder === undefined || (0,folders/* misnamingOf */.TZ)(file, folder) || file.startsWith('.forgejo/')
        ? (0,folders/* whyHidden */.t2)(file, folder)
        : { reason: `${folder} exists, and hides this folder`, fix: `move the file to ${folder}, or delete it` };
    return [...ignored.map(listFile), ...hidden.map(({ path }) => ({ file: path, ...why(path) }))];
}

;// CONCATENATED MODULE: ./src/contexts/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'contexts',
    summary: 'Lists every context (the name of a commit status) that the workflows can post. With --base, it lists those that a change will get.',
    example: 'gates contexts --base main',
    reads: ['server', 'change', 'workflows', 'branch', 'title', 'require', 'offline'],
    inputs: {},
    async run({ subject }) {
        const isChange = (subject.settings.base ?? subject.settings.pull) !== undefined;
        const { contexts, possible, ignored, notes, workflows, scope } = await (isChange ? surveyChange : surveyAll)(subject);
        const profile = await subject.profile();
        const ifCallsAreSound = `Undecided, since ${profile.product} starts no run if it cannot find a called workflow:`;
        return {
            findings: [...ignored.map((file) => ignoredWarning(file, profile)), ...notes],
            lines: [...contextLines(contexts), ...(possible.length > 0 ? [ifCallsAreSound, ...contextLines(possible)] : [])],
            fields: { contexts, ignored, undecided: possible.length > 0 ? possible : undefined },
            checked: { workflows, contexts: contexts.length },
            summary: `Read ${(0,wording/* counted */.hS)(workflows, 'workflow')} and found ${(0,wording/* counted */.hS)(contexts.length, 'context')} ${scope}`,
        };
    },
});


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
