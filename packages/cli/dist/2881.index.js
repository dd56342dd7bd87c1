export const id = 2881;
export const ids = [2881];
export const modules = {

/***/ 5203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ encodeChanges)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9239);


/** The new bytes of each file, in the encoding that it has now. */
function encodeChanges(files, snapshot) {
    return Promise.all(files.map(async (fixed) => {
        const oldBytes = Buffer.from((await (await snapshot.find(fixed.file))?.read()) ?? []);
        const encoding = (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P)(oldBytes);
        const encode = (text) => {
            if (encoding === 'utf-8')
                return Buffer.from(text);
            const bytes = Buffer.from(text, 'utf16le');
            return encoding === 'utf-16be' ? bytes.swap16() : bytes;
        };
        if (!encode(fixed.before).equals(oldBytes)) {
            throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`Nothing was written: ${fixed.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`);
        }
        return { ...fixed, isUtf8: encoding === 'utf-8', oldBytes, newBytes: encode(fixed.after) };
    }));
}


/***/ }),

/***/ 8194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sourceInputs),
/* harmony export */   u: () => (/* binding */ openActionSource)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(980);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4446);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3899);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1427);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3125);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6909);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6832);
/* harmony import */ var _publish_org_input__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4580);




const sourceInputs = {
    'actions-org': _publish_org_input__WEBPACK_IMPORTED_MODULE_0__/* .orgInput */ .h,
    'actions-url': (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
        about: "The server that holds the actions, if it is not the repository's. It gets no token.",
        placeholder: 'URL',
    }),
};
async function openActionSource(subject, { 'actions-org': org, 'actions-url': given }) {
    const own = await subject.gitea();
    const { offline, silenceSeconds, firstRetrySeconds } = subject.settings;
    if (offline && given !== undefined)
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('--actions-url names a server to ask, and --offline forbids that. Leave out one.');
    const server = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)((serverUrl) => {
        const gitea = serverUrl === own?.url ? own : new _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_4__/* .Gitea */ .T({ serverUrl, silenceSeconds, firstRetrySeconds });
        return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)((repo) => readPublished(gitea, repo));
    });
    return {
        org,
        serverUrl: given === undefined ? own?.url : (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_5__/* .serverUrlOf */ .G)(given),
        lookUp: (serverUrl, repo) => server(serverUrl)(repo),
    };
}
async function readPublished(gitea, name) {
    const repo = gitea.repo(name);
    const [repository, tags] = await Promise.all([
        (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404], (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__/* .getRepository */ .TM)(repo)),
        (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404], (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_8__/* .listTags */ .cB)(repo)),
    ]);
    if (!repository?.empty && !repository !== !tags) {
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${gitea.url} gave conflicting answers on whether ${name} exists. Run again.`);
    }
    return repository && { tags: tags ?? [], isPrivate: repository.private };
}


/***/ }),

/***/ 3134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ chooseFiles)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/read/config/config.ts + 3 modules
var config_config = __webpack_require__(7233);
// EXTERNAL MODULE: ../core/src/model/workflows/folders.ts
var folders = __webpack_require__(3181);
// EXTERNAL MODULE: ../core/src/read/sources/workflow-files.ts
var workflow_files = __webpack_require__(9086);
// EXTERNAL MODULE: ../core/src/read/sources/decode-text.ts
var decode_text = __webpack_require__(9239);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/checklist.ts + 1 modules
var checklist = __webpack_require__(7635);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/read/checklist-source.ts
var checklist_source = __webpack_require__(9385);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var triggers = __webpack_require__(8419);
// EXTERNAL MODULE: ./src/init/our-steps.ts
var our_steps = __webpack_require__(7406);
// EXTERNAL MODULE: ./src/init/templates.ts
var init_templates = __webpack_require__(5945);
;// CONCATENATED MODULE: ./src/init/choose-workflows.ts




/** The workflows that suit a repository, without the gates that it runs already, and under names that are free. */
function chooseWorkflows(survey) {
    const { existing, profile, org } = survey;
    const workflows = (0,our_steps/* allWorkflows */.A)(existing);
    const named = [
        ...[...existing.workflows, ...existing.ignored].map(({ file }) => ({ file, name: external_node_path_.posix.parse(file).name })),
        ...workflows.map(({ file, name }) => ({ file, name })),
        ...workflows
            .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
            .map(({ workflow, context }) => ({ file: workflow.file, name: context.split(' / ')[0] ?? '' })),
    ].map(({ file, name }) => ({ file, name: name.trim().toLowerCase() }));
    const isRun = (action, event) => (0,our_steps/* stepsFrom */.i)(org, workflows.filter((one) => startsOn(one, event))).some((step) => step.action === action);
    const offer = (template, suits) => {
        const rival = named.find(({ name }) => name.includes(template.name))?.file;
        return suits && !isRun(template.action, template.event) ? [{ template, rival }] : [];
    };
    const judges = [...offer(init_templates/* checklist */.D4, survey.hasChecklistConfig), ...offer(init_templates/* approvals */.bc, survey.hasApprovalRules)];
    // Their workflows have a schedule too.
    const hasSchedule = judges.some(({ rival }) => !rival) || existing.workflows.some((one) => startsOn(one, 'schedule'));
    const extras = [
        ...offer(init_templates/* reaper */.Wj, profile.scheduleRunsPostAsPush && hasSchedule),
        ...offer(init_templates/* rerunStranded */.u6, profile.hasRerunApi && (hasSchedule || existing.workflows.some(canBeCancelledInQueue))),
        ...judges,
    ];
    const skipped = init_templates/* partsOfCheck */.W4.filter((action) => isRun(action, init_templates/* check */.z6.event));
    const lacksCheck = !isRun(init_templates/* check */.z6.action, init_templates/* check */.z6.event) && skipped.length < init_templates/* partsOfCheck */.W4.length;
    const name = freeName(init_templates/* check */.z6.name, new Set(named.map(({ name }) => name)));
    const inputs = skipped.length > 0 ? [...init_templates/* check */.z6.inputs, `skip: ${skipped.join(', ')}`] : init_templates/* check */.z6.inputs;
    return {
        templates: [
            ...(lacksCheck ? [{ ...init_templates/* check */.z6, name, inputs }] : []),
            ...extras.flatMap(({ template, rival }) => (rival === undefined ? [template] : [])),
        ],
        findings: extras.flatMap(({ template, rival }) => (rival === undefined ? [] : [leftToRival(template, rival)])),
    };
}
function startsOn({ triggers }, event) {
    return triggers.some((trigger) => trigger.event === event);
}
function canBeCancelledInQueue(workflow) {
    return workflow.triggers.some(triggers/* isPullTrigger */.Ug) && [workflow, ...workflow.jobs].some(({ concurrency }) => concurrency);
}
function freeName(wanted, taken) {
    let name = wanted;
    for (let number = 2; taken.has(name); number++)
        name = `${wanted}-${number}`;
    return name;
}
/** Two workflows that write the same statuses would undo each other. */
function leftToRival({ action }, file) {
    return {
        rule: 'init-left-out',
        severity: 'note',
        message: `\`${action}\` is left out, because this workflow seems to do its work`,
        fix: `to use \`${action}\` in its place, delete it and run \`gates init\` again`,
        file,
    };
}

// EXTERNAL MODULE: ../core/src/base/versions.ts
var versions = __webpack_require__(744);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ./src/publish/findings.ts
var findings = __webpack_require__(3801);
// EXTERNAL MODULE: ./src/publish/pin.ts
var pin = __webpack_require__(8400);
;// CONCATENATED MODULE: ./src/init/find-actions.ts



/** How to name each action: pinned to its newest version where the server has one, else by `v1`. */
async function findActions(source, actions, profile) {
    const { serverUrl, org } = source;
    const found = serverUrl ? await Promise.all(actions.map((name) => source.lookUp(serverUrl, `${org}/${name}`))) : [];
    const pinOf = (action) => (0,versions/* versionTags */.OP)(found[actions.indexOf(action)]?.tags ?? [], 'v')[0];
    const unpinned = actions.filter((action) => !pinOf(action));
    const hidden = actions.filter((_, index) => found[index]?.isPrivate).map((action) => `${org}/${action}`);
    const names = (0,wording/* listed */.KE)(unpinned.map((action) => `\`${action}\``));
    const notFound = {
        rule: 'init-not-pinned',
        severity: 'warning',
        message: serverUrl
            ? `${serverUrl}/${org} shows no version of ${names}, so the workflow names \`v1\``
            : 'offline, the actions cannot be looked up, so the workflow names `v1`',
        fix: `before you require the job, make sure that \`gates publish\` has put the actions into \`${org}\`, or name their place with --actions-org and --actions-url`,
    };
    return {
        usesLine: (action) => (0,pin/* usesLine */.F)(source, action, pinOf(action)),
        findings: [
            ...(unpinned.length > 0 ? [notFound] : []),
            ...(hidden.length > 0 ? [(0,findings/* unreadableByRunners */.MW)((0,wording/* listed */.KE)(hidden))] : []),
            ...(actions.length > 0 && !(0,pin/* takesFullUrls */.U)(source) ? [(0,findings/* shortForm */.JZ)(profile)] : []),
        ],
    };
}

// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/tell/template.ts
var template = __webpack_require__(1516);
;// CONCATENATED MODULE: ./src/init/pull-template.ts

/** Gitea uses the first of these that exists. */
const candidates = ['', '.gitea/', '.github/'].flatMap((folder) => ['PULL_REQUEST_TEMPLATE', 'pull_request_template'].flatMap((name) => ['md', 'yaml', 'yml'].map((suffix) => `${folder}${name}.${suffix}`)));
/** The checklist's pull request template, unless it would hide the repository's own, or be hidden by it. */
async function pullTemplateFor(checklist, snapshot) {
    const own = (await Promise.all(candidates.map((path) => snapshot.find(path)))).find((file) => file);
    if (!own)
        return { files: [{ path: '.gitea/pull_request_template.md', content: (0,template/* templateOf */.k)(checklist) }], findings: [] };
    const kept = {
        rule: 'init-template-kept',
        severity: 'note',
        message: "this pull request template is kept, so the checklist's template is not written",
        fix: 'run `gates sop-checklist-gate --print-template`, and add the sections that this file lacks',
        file: own.path,
    };
    return { files: [], findings: [kept] };
}

// EXTERNAL MODULE: ./src/init/runner-label.ts
var runner_label = __webpack_require__(6969);
;// CONCATENATED MODULE: ./src/init/choose-files.ts












/** The files that bring the gates into a repository. Nothing is written. */
async function chooseFiles(subject, snapshot, choices) {
    const { source } = choices;
    const { workflowsDir } = subject.settings;
    const profile = await subject.profileWithRunner();
    const [existing, config, checklistFile] = await Promise.all([
        (0,workflow_reader/* workflowsOf */.I)(subject).at(snapshot, { profile }),
        (0,config_config/* loadConfig */.Z)(snapshot),
        snapshot.find(checklist_source/* defaultChecklistPath */.Tv),
    ]);
    const { templates, findings } = chooseWorkflows({
        existing,
        profile,
        org: source.org,
        hasChecklistConfig: checklistFile !== undefined,
        hasApprovalRules: !!config.value['required-approvals']?.rules.length,
    });
    if (templates.length === 0)
        return { templates, files: [], findings };
    const actions = await findActions(source, templates.map(({ action }) => action), profile);
    const { files: present } = await (0,workflow_files/* findWorkflowFiles */.S)(snapshot, profile, workflowsDir);
    const runsOn = choices.runsOn ?? (0,runner_label/* runnerLabelIn */.U)(await Promise.all(present.map(async (file) => (0,decode_text/* decodeText */.g)(await file.read()))));
    // A new .gitea/workflows would switch off .github/workflows.
    const folder = existing.folder ?? workflowsDir ?? (0,folders/* foldersReadBy */.fk)(profile)[0];
    const workflows = templates.map((template) => ({
        path: external_node_path_.posix.join(folder, `${template.name}.yml`),
        content: (0,init_templates/* workflowText */.LS)(template, runsOn, actions.usesLine(template.action)),
    }));
    const forPulls = checklistFile && templates.includes(init_templates/* checklist */.D4)
        ? await pullTemplateFor((0,checklist/* parseChecklist */.W)(checklist_source/* defaultChecklistPath */.Tv, await checklistFile.read()), snapshot)
        : { files: [], findings: [] };
    return {
        templates,
        files: [...workflows, ...forPulls.files],
        findings: [...actions.findings, ...findings, ...forPulls.findings],
    };
}


/***/ }),

/***/ 7406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ allWorkflows),
/* harmony export */   i: () => (/* binding */ stepsFrom)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1191);

/** A workflow that Gitea ignores today may be fixed tomorrow. */
function allWorkflows({ workflows, ignored }) {
    return [...workflows, ...ignored.flatMap(({ workflow }) => workflow ?? [])];
}
/** The steps that use our actions, also from the organisation `org` on any server. */
function stepsFrom(org, workflows) {
    const homes = workflows
        .flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps))
        .flatMap(({ uses = '' }) => {
        const [home, owner] = /^(?:https?:\/\/[^/]+\/)?([^/]+)\//.exec(uses) ?? [];
        return home && owner?.toLowerCase() === org.toLowerCase() ? [home] : [];
    });
    return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__/* .ourStepsIn */ .d)(workflows, homes);
}


/***/ }),

/***/ 8517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nw: () => (/* binding */ needsProtect),
/* harmony export */   dI: () => (/* binding */ auditWarnings),
/* harmony export */   jH: () => (/* binding */ outlookOf)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9424);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3534);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7044);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7174);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9466);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2653);
/* harmony import */ var _protect_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9777);
/* harmony import */ var _protect_plan__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
/* harmony import */ var _protect_trial__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2247);






function outlookOf(target, head, changedFiles) {
    const request = { branches: [head], protection: head.protection };
    const pruned = head.protection?.patterns.length ? (0,_protect_plan__WEBPACK_IMPORTED_MODULE_0__/* .planProtection */ .nj)({ ...request, prune: true }) : undefined;
    const needsPrune = !!pruned && (0,_protect_plan__WEBPACK_IMPORTED_MODULE_0__/* .changesOf */ .fs)(pruned).removed.length > 0;
    const plan = pruned && needsPrune ? pruned : (0,_protect_plan__WEBPACK_IMPORTED_MODULE_0__/* .planProtection */ .nj)(request);
    const { added, removed } = (0,_protect_plan__WEBPACK_IMPORTED_MODULE_0__/* .changesOf */ .fs)(plan);
    return {
        added,
        removed,
        needsPrune,
        declined: plan.declined.map((step) => ({ ...(0,_protect_findings__WEBPACK_IMPORTED_MODULE_1__/* .declinedFinding */ .S)(step), severity: 'warning' })),
        blocked: unmetPatterns(target, head, changedFiles).map((pattern) => blockedBy(pattern, head.branch, removed.includes(pattern))),
        planned: plan.analyses,
    };
}
/** Whether `gates protect` has work to do, now or once an obstacle is gone. */
function needsProtect({ added, removed, declined }) {
    return added.length + removed.length + declined.length > 0;
}
/** Those that nothing can post, and those whose workflows do not start for these files. */
function unmetPatterns(target, head, changedFiles) {
    const { protection, profile, branch: targetBranch } = head;
    if (!protection?.checksEnabled)
        return [];
    const trial = new _protect_trial__WEBPACK_IMPORTED_MODULE_2__/* .Trial */ .z(head, protection);
    const sides = { head: head.workflows, target: target.workflows, targetBranch };
    const posted = (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__/* .predictPull */ .f9)({ ...sides, action: 'opened', changedFiles, required: protection.patterns }, profile);
    return trial.analysis.requirements
        .filter((requirement) => {
        const { pattern, posters, matcher } = requirement;
        if (trial.statusOf(pattern)?.status !== 'wedge')
            return false;
        const isForPulls = posters.length > 0 && posters.every(({ event }) => event !== 'push');
        return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__/* .isUnmet */ ._i)(requirement) || (isForPulls && !posted.some(({ context }) => matcher.matches(context)));
    })
        .map(({ pattern }) => pattern);
}
function blockedBy(pattern, branch, isStale) {
    return {
        rule: 'init-pull-blocked',
        severity: 'warning',
        message: `the ${isStale ? 'stale' : 'required'} pattern ${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(pattern)} would block the pull request with these files`,
        explanation: `\`${branch}\` requires it, and no job posts it${isStale ? '' : ' for this pull request'}.`,
        fix: isStale
            ? 'open the pull request, and run `gates protect --prune --pull N` with its number'
            : 'repair the workflow of that job in the same pull request: `gates audit` says how',
        pattern,
    };
}
/**
 * What the audit finds today, and the wedges and holes that are left under the planned patterns. They are warnings here,
 * because they are no failure of the command.
 */
function auditWarnings(today, outlook) {
    const found = (analysis, isWanted) => (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_6__/* .withRemedies */ .N)((0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__/* .audit */ .s)(analysis).findings.filter(isWanted), analysis);
    const isTold = ({ rule, pattern }) => rule === 'required-context-missing' && !!outlook?.blocked.some((blocked) => blocked.pattern === pattern);
    const isGrave = (finding) => finding.severity !== 'note' && finding.rule !== 'protection-unknown' && !isTold(finding);
    const left = outlook?.planned.flatMap((analysis) => found(analysis, (one) => !!one.kind && isGrave(one))) ?? [];
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_8__/* .uniqueBy */ .p)([...found((0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__/* .analyse */ .K)(today), isGrave), ...left], _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .T).map((finding) => ({
        ...finding,
        severity: 'warning',
    }));
}


/***/ }),

/***/ 6969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ runnerLabelIn),
/* harmony export */   s: () => (/* binding */ runsOnInput)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4446);

const usualLabel = 'ubuntu-latest';
function isLabel(text) {
    return /^[a-z][\w.-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
}
/** The `runs-on` that these workflows show a runner to exist for: a job that no runner takes waits for a day. */
function runnerLabelIn(workflows) {
    const written = workflows.flatMap((text) => [...text.matchAll(/^ +runs-on: +([^#\r\n]+)/gm)]);
    const counts = new Map();
    for (const [, value = ''] of written) {
        const labels = value.split(',').map((label) => label.replace(/[[\]'"]/g, '').trim());
        if (!labels.every(isLabel) || /windows|macos/i.test(value))
            continue;
        const runsOn = labels.length === 1 ? labels.join() : `[${labels.join(', ')}]`;
        counts.set(runsOn, (counts.get(runsOn) ?? 0) + 1);
    }
    const [commonest] = [...counts].sort(([, left], [, right]) => right - left);
    return commonest && !counts.has(usualLabel) ? commonest[0] : usualLabel;
}
const runsOnInput = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({ about: `The runner's label. Default: one that the workflows use, else ${usualLabel}.`, placeholder: 'LABEL' }, `one label, such as ${usualLabel}`, (given) => (isLabel(given) ? given : undefined));


/***/ }),

/***/ 5349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rb: () => (/* binding */ stepsFor),
/* harmony export */   Ut: () => (/* binding */ laterSteps),
/* harmony export */   y4: () => (/* binding */ patternsAfterMerge)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8279);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_protection__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9082);
/* harmony import */ var _outlook__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8517);
/* harmony import */ var _templates__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5945);




const quote = (lines) => ['', ...lines.map((line) => `     ${line}`), ''];
/** These workflows are read from the target branch, so the pull request that adds them would wait for ever. */
function patternsAfterMerge(templates) {
    return templates.flatMap(({ ownStatus }) => (ownStatus ? [(0,_molecule_gates_core_protection__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(ownStatus)] : []));
}
function stepsFor({ files, templates }, outlook, situation) {
    const { branch, isNew, configListsPatterns } = situation;
    const changesPatterns = (0,_outlook__WEBPACK_IMPORTED_MODULE_0__/* .needsProtect */ .Nw)(outlook);
    const steps = [
        ...(situation.pull === undefined ? [sendStep(files, situation)] : []),
        ...(changesPatterns ? [protectStep(outlook, situation)] : []),
        ...(changesPatterns && configListsPatterns ? [[`Make the same change under \`required\` in ${_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .configPath */ .e}.`]] : []),
        ...(outlook.added.length > 0 && !isNew
            ? [[`Merge it soon. Other pull requests cannot meet the new patterns until they are updated from \`${branch}\`.`]]
            : []),
        ...laterSteps(templates),
    ];
    const lines = steps.flatMap(([first, ...rest], index) => [`${index + 1}. ${first}`, ...rest]);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
function sendStep(files, { branch, isNew }) {
    if (isNew)
        return [`Commit what was written, and push it to \`${branch}\`.`];
    const commands = [
        `git add ${files.map(({ path }) => (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(path)).join(' ')}`,
        "git commit -m 'Add the gates'",
        'git push origin HEAD:refs/heads/add-gates',
    ];
    return [
        'Push what was written to a new branch, and open its pull request with the link that git prints:',
        ...quote(commands),
    ];
}
function protectStep({ added, removed, needsPrune }, { branch, isNew, pull }) {
    const command = `gates protect${needsPrune ? ' --prune' : ''}${isNew ? '' : ` --pull ${pull ?? 'N'}`}`;
    const number = isNew || pull ? '' : ', and with the number of the pull request for N';
    return [
        `Run this with an administrator's token${number}:`,
        ...quote([command]),
        ...(added.length > 0 ? [`   It makes \`${branch}\` require these patterns:`, ...quote(added)] : []),
        ...(removed.length > 0 ? ['   It removes these patterns:', ...quote(removed)] : []),
    ];
}
/** What the gates that post a status of their own still need. Each entry is one step. */
function laterSteps(templates) {
    const secrets = [
        { template: _templates__WEBPACK_IMPORTED_MODULE_1__/* .checklist */ .D4, what: 'the checklist', secret: 'CHECKLIST_TOKEN' },
        { template: _templates__WEBPACK_IMPORTED_MODULE_1__/* .approvals */ .bc, what: 'a rule for approvals', secret: 'APPROVALS_TOKEN' },
    ].filter(({ template }) => templates.includes(template));
    const patterns = patternsAfterMerge(templates);
    const require = 'Once the files are merged, and not before, require these patterns under Settings, Branches:';
    return [
        ...secrets.map(({ template, what, secret }) => [
            `If ${what} names teams, add the secret \`${secret}\` with a token that sees them. Try the token with \`gates ${template.action} --check-teams\`.`,
        ]),
        ...(patterns.length > 0 ? [[require, ...quote(patterns)]] : []),
    ];
}


/***/ }),

/***/ 5945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ checklist),
/* harmony export */   LS: () => (/* binding */ workflowText),
/* harmony export */   W4: () => (/* binding */ partsOfCheck),
/* harmony export */   Wj: () => (/* binding */ reaper),
/* harmony export */   bc: () => (/* binding */ approvals),
/* harmony export */   u6: () => (/* binding */ rerunStranded),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4286);

/** No filter: up to 1.26 a required check that is filtered out never reports. */
const check = {
    name: 'gates',
    event: 'pull_request',
    on: ['pull_request:'],
    permissions: ['actions: read', 'contents: read', 'issues: write', 'pull-requests: write'],
    directive: 'bp-required: yes',
    job: 'check',
    action: 'check',
    inputs: ['comment: true'],
};
/** The actions whose work `check` does. */
const partsOfCheck = [
    'protection-audit',
    'lint-required-no-paths',
    'lint-required-context-exists-in-bp',
    'lint-pre-flip',
];
const scheduled = {
    event: 'schedule',
    on: ['schedule:', "  - cron: '*/10 * * * *'"],
    directive: 'bp-exempt: runs on a schedule, and judges no pull request',
    inputs: [],
};
const reaper = {
    ...scheduled,
    name: 'status-reaper',
    permissions: ['actions: read', 'contents: write'],
    job: 'reap',
    action: 'status-reaper',
};
const rerunStranded = {
    ...scheduled,
    name: 'rerun-stranded',
    permissions: ['actions: write', 'contents: read', 'pull-requests: read'],
    job: 'rerun',
    action: 'rerun-stranded',
};
const postsOwnStatus = {
    event: 'pull_request_target',
    directive: 'bp-exempt: the verdict is a status of its own, and that is the one to require',
    job: 'judge',
};
const checklist = {
    ...postsOwnStatus,
    name: 'sop-checklist',
    on: [
        'pull_request_target:',
        '  types: [opened, edited, synchronize, reopened, labeled, unlabeled]',
        'issue_comment:',
        '  types: [created, edited, deleted]',
        'schedule:',
        "  - cron: '*/30 * * * *' # for pull requests from forks, whose own runs cannot post",
    ],
    // From 1.26 it takes `contents: write` to post a status.
    permissions: ['contents: write', 'issues: write', 'pull-requests: write'],
    action: 'sop-checklist-gate',
    inputs: ['token: ${{ secrets.CHECKLIST_TOKEN || github.token }}', 'comment: true'],
    ownStatus: _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .defaultChecklistContext */ .N8,
};
const approvals = {
    ...postsOwnStatus,
    name: 'required-approvals',
    on: [
        'pull_request_target:',
        '  types: [opened, edited, synchronize, reopened, labeled, unlabeled, review_requested]',
        'pull_request_review:',
        'issue_comment:',
        '  types: [created]',
        'schedule:',
        "  - cron: '*/15 * * * *' # for dismissed reviews, and for pull requests from forks",
    ],
    permissions: ['contents: write', 'issues: read', 'pull-requests: read'],
    action: 'required-approvals',
    inputs: ['token: ${{ secrets.APPROVALS_TOKEN || github.token }}'],
    ownStatus: _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .defaultApprovalsContext */ .Pv,
};
function workflowText(template, runsOn, usesLine) {
    const indented = (lines, by = '  ') => lines.map((line) => by + line);
    const { inputs } = template;
    const job = [
        `# ${template.directive}`,
        `${template.job}:`,
        `  runs-on: ${runsOn}`,
        '  steps:',
        `    - ${usesLine}`,
        ...(inputs.length > 0 ? indented(['with:', ...indented(inputs)], '      ') : []),
    ];
    const parts = [
        [`name: ${template.name}`],
        ['on:', ...indented(template.on)],
        ['permissions:', ...indented(template.permissions)],
        ['jobs:', ...indented(job)],
    ];
    return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}


/***/ }),

/***/ 6466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ withFiles)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5549);

/** The snapshot as it would be once these files are written. */
function withFiles(snapshot, written) {
    const files = written.map(({ path, bytes }) => ({
        path,
        size: bytes.length,
        read: () => Promise.resolve(bytes),
    }));
    const fileAt = (wanted) => files.find(({ path }) => path === wanted);
    return {
        ...snapshot,
        async list(folder) {
            const kept = ((await snapshot.list(folder)) ?? []).filter(({ path }) => !fileAt(path));
            return (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__/* .filesBelow */ .D)(folder, [...kept, ...files]);
        },
        find: async (path) => fileAt(path) ?? snapshot.find(path),
    };
}


/***/ }),

/***/ 3801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   JZ: () => (/* binding */ shortForm),
/* harmony export */   MW: () => (/* binding */ unreadableByRunners),
/* harmony export */   PY: () => (/* binding */ numberTaken),
/* harmony export */   Rh: () => (/* binding */ foreignRepository),
/* harmony export */   uy: () => (/* binding */ olderThanPublished)
/* harmony export */ });
function foreignRepository(repo) {
    return {
        rule: 'publish-foreign-repository',
        severity: 'error',
        message: `${repo} contains something that "gates publish" did not put there, so it is not changed`,
        fix: 'rename or delete that repository, or name another organisation with --org',
    };
}
function olderThanPublished(action, own, newest) {
    return {
        rule: 'publish-clone-behind',
        severity: 'warning',
        message: `this clone has ${action} ${own.name} and the server has ${newest.name}, so it is not published`,
        fix: 'update the clone; to publish the older files as a new version, give --bump',
    };
}
function numberTaken(tag, published) {
    return {
        rule: 'publish-number-taken',
        severity: 'warning',
        message: `the files of ${tag.name} become ${published}, because that number is already used on the server`,
        fix: 'publish with --tagged, so that no version is made between two tags',
    };
}
const uncommittedChanges = {
    rule: 'publish-uncommitted',
    severity: 'warning',
    message: 'changes that are not committed are not published',
    fix: 'run "pnpm bundle", commit, and publish again',
};
function unreadableByRunners(what) {
    return {
        rule: 'actions-not-public',
        severity: 'warning',
        message: `a runner cannot fetch an action that is not public: ${what}`,
        fix: 'make the organisation and the repositories of the actions public',
    };
}
function shortForm({ product }) {
    const host = product === 'Forgejo' ? 'data.forgejo.org' : 'github.com';
    return {
        rule: 'actions-short-form',
        severity: 'warning',
        message: `a \`uses:\` without a URL is fetched from ${host} unless the server says otherwise`,
        fix: "set DEFAULT_ACTIONS_URL = self under [actions] in the server's app.ini",
    };
}


/***/ }),

/***/ 4580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ orgInput)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4446);

const options = { about: 'The organisation that holds the actions.', placeholder: 'NAME', default: 'molecule' };
const orgInput = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options, "an organisation's name", (given) => /^[a-z\d][\w.-]*$/i.test(given) ? given : undefined);


/***/ }),

/***/ 8400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usesLine),
/* harmony export */   U: () => (/* binding */ takesFullUrls)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(744);

/** A runner reads the first two parts of a URL's path as owner and repository, so no URL names a server under a sub-path. */
function takesFullUrls({ serverUrl }) {
    return serverUrl !== undefined && new URL(serverUrl).pathname === '/';
}
/** The `uses:` line of an action: pinned to a version's commit, or else following `v1`. */
function usesLine(home, action, pin) {
    const address = `${takesFullUrls(home) ? `${home.serverUrl}/` : ''}${home.org}/${action}`;
    return `uses: ${address}@${pin ? `${pin.commit} # v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .formatVersion */ .qh)(pin.version)}` : 'v1'}`;
}


/***/ }),

/***/ 2726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bh: () => (/* binding */ findEarlierPull),
  zl: () => (/* binding */ findOpenPull),
  Q_: () => (/* binding */ openPull)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../core/src/read/gitea/proposals.ts


/** Makes the branch and its one commit together. The server refuses if the branch exists. */
async function commitToNewBranch(repo, { from, branch, message, files }) {
    const operations = files.map(({ path, bytes, replaces }) => ({
        operation: replaces ? 'update' : 'create',
        path,
        content: Buffer.from(bytes).toString('base64'),
        sha: replaces,
    }));
    const body = { branch: from, new_branch: branch, message, files: operations };
    await repo.api.write('POST', ['contents'], body, dist/* object */.Ikc({ commit: dist/* object */.Ikc({ sha: dist/* string */.YjP() }) }));
}
/** Refused with 409 while the two branches have an open pull request. Two requests at once can both pass. */
function createPull(repo, pull) {
    return repo.api.write('POST', ['pulls'], pull, gitea_pulls/* pullShape */.Br);
}

// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/issues.ts
var issues = __webpack_require__(7801);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ./src/rollout/pull-text.ts
var pull_text = __webpack_require__(6612);
;// CONCATENATED MODULE: ./src/rollout/open-pull.ts





/** How far back a closed pull request is remembered. */
const lastPulls = 200;
function isOurs(pull, { branch }) {
    return (0,pull_text/* proposalIdIn */.Fu)(pull.body) !== undefined && pull.base.ref === branch && !(0,gitea_pulls/* isFromFork */.ty)(pull);
}
/** The oldest of our open pull requests. */
async function findOpenPull(target) {
    const ours = (await (0,gitea_pulls/* listOpenPulls */.jg)(target.repo)).filter((pull) => isOurs(pull, target));
    return ours.sort((a, b) => a.number - b.number)[0];
}
/** A pull request that proposed these very changes. If it is not open, somebody closed it or undid it. */
async function findEarlierPull(target, { id }) {
    const pulls = await (0,gitea_pulls/* listLastPulls */.fO)(target.repo, lastPulls);
    return pulls.findLast((pull) => isOurs(pull, target) && (0,pull_text/* proposalIdIn */.Fu)(pull.body) === id);
}
/**
 * Opens the pull request, or finds the one that another run has opened. The branch serves as a lock: only one run can
 * make it, and any other waits for that run's pull request before it finishes the work itself.
 */
async function openPull(target, proposal, { subject, clock }) {
    const { repo, branch: base } = target;
    const pause = () => clock.sleep((subject.settings.firstRetrySeconds ?? 1) * 1000);
    const head = `gates-rollout-${proposal.id}`;
    // The question may have been on the screen for a long time.
    let other = await findOpenPull(target);
    const failure = other ? undefined : await makeBranch(target, head, proposal);
    if (failure) {
        await pause().then(() => requireBranch(repo, head, proposal, failure));
        // The number is random, so that two runs which both wait in vain do not go on in the same moment.
        for (let looks = (0,external_node_crypto_.randomInt)(15, 40); looks > 0 && !other; looks--)
            other = await pause().then(() => findOpenPull(target));
    }
    if (other)
        return { pull: other, isNew: false };
    const pull = await createPull(repo, {
        base,
        head,
        title: (0,pull_text/* titleOf */.Gg)(proposal),
        body: (0,pull_text/* bodyOf */.EN)(proposal, repo.fullName),
    }).catch(asFailure);
    const oldest = await findOpenPull(target);
    if (pull instanceof errors/* CouldNotCheck */.xy) {
        if (!oldest)
            throw pull;
        return { pull: oldest, isNew: !(pull instanceof refusal/* Refusal */.P_ && pull.status === 409) };
    }
    if (!oldest || oldest.number >= pull.number)
        return { pull, isNew: true };
    await (0,issues/* editIssue */._e)(repo, pull.number, { state: 'closed' });
    return { pull: oldest, isNew: false };
}
async function makeBranch(target, branch, proposal) {
    // Without the id, two runs in the same second would make the same commit, and the server would accept both.
    const message = [(0,pull_text/* titleOf */.Gg)(proposal), (0,pull_text/* changesIn */.N0)(proposal).join('\n'), `Rollout-Run: ${(0,external_node_crypto_.randomUUID)()}`].join('\n\n');
    const commit = { from: target.branch, branch, message, files: proposal.files };
    return commitToNewBranch(target.repo, commit).then(() => undefined, asFailure);
}
/** An interrupted run, or a lost answer, leaves the branch without its pull request. */
async function requireBranch(repo, branch, { files }, failure) {
    // This asks git. The route for branches knows a new one only once the server has handled the push.
    const present = await (0,refusal/* unlessRefused */.J0)([404, 422], (0,commits/* getCommit */.kO)(repo, `refs/heads/${branch}`));
    if (!present)
        throw failure;
    const snapshot = (0,api_snapshot/* apiSnapshots */.U)(repo)(present.sha);
    for (const { path, bytes } of files) {
        const content = await (await snapshot.find(path))?.read();
        if (content && Buffer.compare(content, bytes) === 0)
            continue;
        throw new errors/* CouldNotCheck */.xy(`The branch \`${branch}\` exists, and its ${path} is different. Delete the branch, then run again.`);
    }
}
/** A write that failed may have happened all the same, so the caller looks before it gives up. */
function asFailure(error) {
    if (error instanceof errors/* CouldNotCheck */.xy)
        return error;
    throw error;
}


/***/ }),

/***/ 3687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ propose),
/* harmony export */   T: () => (/* binding */ idOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5705);
/* harmony import */ var _molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4870);
/* harmony import */ var _fix_file_bytes__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5203);
/* harmony import */ var _init_choose_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3134);
/* harmony import */ var _init_outlook__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8517);
/* harmony import */ var _init_with_files__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6466);
/* harmony import */ var _update_find_pins__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(755);
/* harmony import */ var _update_move_pins__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3033);









function idOf(branch, files) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${branch}\0`);
    for (const { path, bytes } of files)
        hash.update(`${path}\0${bytes.length}\0`).update(bytes);
    return hash.digest('hex').slice(0, 10);
}
/** Each of the three works on what the one before has left. Nothing is written. */
async function propose(subject, choices) {
    const { source } = choices;
    const [target, tip] = await Promise.all([(0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__/* .readBranch */ .p)(subject), subject.revisions.files()]);
    const changed = new Map();
    const current = () => (0,_init_with_files__WEBPACK_IMPORTED_MODULE_4__/* .withFiles */ .o)(tip, [...changed].map(([path, bytes]) => ({ path, bytes })));
    const take = async (files) => {
        for (const { file, newBytes } of await (0,_fix_file_bytes__WEBPACK_IMPORTED_MODULE_5__/* .encodeChanges */ .I)(files, current()))
            changed.set(file, newBytes);
    };
    const { moves, unverified, ...moved } = await (0,_update_move_pins__WEBPACK_IMPORTED_MODULE_6__/* .movePins */ .w)((0,_update_find_pins__WEBPACK_IMPORTED_MODULE_7__/* .findPins */ .m)(target.workflows, source.org), source);
    await take(moved.files);
    const fixed = (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__/* .fixInPasses */ .K)(await (0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__/* .readBranch */ .p)(subject, { snapshot: current() }), { unsafe: false });
    await take(fixed.files);
    const added = await (0,_init_choose_files__WEBPACK_IMPORTED_MODULE_1__/* .chooseFiles */ .P)(subject, current(), choices);
    for (const { path, content } of added.files)
        changed.set(path, Buffer.from(content));
    const findings = [...moved.findings, ...added.findings];
    if (changed.size === 0)
        return { findings, unverified };
    const outlook = (0,_init_outlook__WEBPACK_IMPORTED_MODULE_2__/* .outlookOf */ .jH)(target, await (0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__/* .readBranch */ .p)(subject, { snapshot: current() }), [...changed.keys()]);
    const files = await Promise.all([...changed].map(async ([path, bytes]) => ({ path, bytes, replaces: (await tip.find(path))?.id })));
    return {
        proposal: { id: idOf(target.branch, files), files, moves, remedies: fixed.applied, added, outlook },
        findings: [...findings, ...outlook.blocked, ...outlook.declined],
        unverified,
    };
}


/***/ }),

/***/ 6612:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Fu: () => (/* binding */ proposalIdIn),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   N0: () => (/* binding */ changesIn),
/* harmony export */   TJ: () => (/* binding */ protectCommand)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8748);
/* harmony import */ var _init_outlook__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8517);
/* harmony import */ var _init_steps__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5349);




const marker = /<!-- molecule-gates:rollout ([\da-f]+) -->/;
/** The id of the proposal from which a pull request with this description was opened. */
function proposalIdIn(body) {
    return marker.exec(body)?.[1];
}
function titleOf({ added, remedies, moves }) {
    const phrases = [
        added.files.length > 0 && 'add the gates',
        remedies.length > 0 && 'fix the workflows',
        moves.length > 0 && 'update the pins of the gates',
    ];
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(phrases.filter((phrase) => phrase !== false)).replace(/^./, (first) => first.toUpperCase());
}
/** One line for each change. */
function changesIn({ added, remedies, moves }) {
    return [
        ...added.files.map(({ path }) => `add ${path}`),
        ...remedies.map(({ finding, remedy }) => `fix ${remedy.edits?.[0]?.file}: ${remedy.title} [${finding.rule}]`),
        ...moves.map(({ file, action, from, to }) => `update ${file}: \`${action}\` from ${from} to ${to}`),
    ];
}
/** The command that makes the patterns fit the pull request, if they have to change. */
function protectCommand({ outlook }, repo, pull) {
    if (!(0,_init_outlook__WEBPACK_IMPORTED_MODULE_0__/* .needsProtect */ .Nw)(outlook))
        return undefined;
    return `gates protect --repo ${repo}${outlook.needsPrune ? ' --prune' : ''} --pull ${pull}`;
}
function bodyOf(proposal, repo) {
    const { id, outlook, added } = proposal;
    const command = protectCommand(proposal, repo, 'N');
    const patterns = [...outlook.added.map((one) => `+ ${one}`), ...outlook.removed.map((one) => `- ${one}`)];
    const protect = command && [
        "Before the merge, run this with an administrator's token, and with the number of this pull request for N:",
        (0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__/* .markdownBlock */ .dI)([command], 'sh'),
        ...(patterns.length > 0 ? ['It makes this change to the required patterns:', (0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__/* .markdownBlock */ .dI)(patterns, 'diff')] : []),
    ];
    const later = (0,_init_steps__WEBPACK_IMPORTED_MODULE_1__/* .laterSteps */ .Ut)(added.templates).flatMap(([step = '', ...quoted]) => {
        const lines = quoted.map((line) => line.trim()).filter(Boolean);
        return lines.length > 0 ? [step, (0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__/* .markdownBlock */ .dI)(lines, 'text')] : [step];
    });
    return [
        `<!-- molecule-gates:rollout ${id} -->`,
        'Molecule Gates proposes these changes:',
        changesIn(proposal)
            .map((line) => `- ${(0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(line)}`)
            .join('\n'),
        ...outlook.blocked.map(({ message, fix }) => (0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(`Warning: ${message}. To fix it, ${fix}.`)),
        ...(protect || []),
        ...later,
        'If you close this pull request, `gates rollout` does not propose the same changes again.',
    ].join('\n\n');
}


/***/ }),

/***/ 755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ findPins)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(744);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8632);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1327);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7083);
/* harmony import */ var _init_our_steps__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);



const address = /^(?:(https?:\/\/[\w.:[\]-]+)\/)?([\w.-]+\/[\w.-]+)(\/[^@]+)?@/;
const versionComment = /^([\s"',}\]]*#[ \t]*(?:[\w-]+\/)?v?)(\d+\.\d+\.\d+)(?![\w.+-])/;
/** A `uses:` that names a branch, or a tag such as `v1`, moves by itself and is no pin. */
function findPins(set, org) {
    const workflows = (0,_init_our_steps__WEBPACK_IMPORTED_MODULE_0__/* .allWorkflows */ .A)(set);
    // A called workflow may belong to another repository.
    const own = new Set(workflows.map(({ source }) => source));
    const pins = (0,_init_our_steps__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i)(org, workflows).flatMap(({ step, action, ref }) => {
        const { source } = step;
        const value = (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(step.node).get('uses')?.value;
        const [, server, repo, folder] = address.exec(step.uses ?? '') ?? [];
        const stem = folder ? `${action}/v` : 'v';
        const commit = /^([\da-f]{40}|[\da-f]{64})$/i.test(ref) ? ref.toLowerCase() : undefined;
        const version = ref.startsWith(stem) ? (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(ref.slice(stem.length)) : undefined;
        if (!own.has(source) || !value || !repo || !(commit ?? version))
            return [];
        const node = (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(value);
        const text = source.original;
        const start = text.lastIndexOf(`@${ref}`, (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(source, node.end) - 1) + 1;
        if (start <= (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(source, node.start))
            return [];
        const end = start + ref.length;
        const serverUrl = server && URL.canParse(server) ? new URL(server).origin : server;
        const where = { place: (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_4__/* .placeAt */ .BW)(source, node.line), text, comment: commentAfter(text, end) };
        return [{ action, serverUrl, repo, stem, ...where, ref: { start, end, commit, version } }];
    });
    // Several steps can share one text through an alias.
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(pins, ({ place, ref }) => `${ref.start}:${place.file}`);
}
function commentAfter(text, offset) {
    const [restOfLine = ''] = text.slice(offset).split(/[\r\n]/, 1);
    const [, lead = '', number = ''] = versionComment.exec(restOfLine) ?? [];
    const version = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(number);
    return version && { start: offset + lead.length, end: offset + lead.length + number.length, version };
}


/***/ }),

/***/ 3033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ movePins)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7249);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(744);

/** Moves each pin, in memory, to the newest release within its major version. */
async function movePins(pins, source) {
    const decided = await Promise.all(pins.map(async (pin) => ({ pin, ...(await lookUpAndDecide(pin, source)) })));
    const files = [...(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(decided, ({ pin }) => pin.place.file)].flatMap(([file, own]) => {
        const edits = own.flatMap(({ edits = [] }) => edits).sort((a, b) => a.start - b.start);
        const before = own[0]?.pin.text ?? '';
        return edits.length > 0 ? [{ file, before, after: (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .c)(before, edits) }] : [];
    });
    return {
        moves: decided.flatMap(({ move }) => move ?? []),
        files,
        findings: decided.flatMap(({ finding }) => finding ?? []),
        unverified: [...new Set(decided.flatMap(({ unverified }) => unverified ?? []))],
    };
}
async function lookUpAndDecide(pin, source) {
    const { serverUrl = source.serverUrl, repo, stem, action } = pin;
    if (serverUrl === undefined) {
        return { unverified: `Nothing says which server holds \`${repo}\`. Name it with --server-url or --actions-url.` };
    }
    const releases = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)((await source.lookUp(serverUrl, repo))?.tags ?? [], stem);
    if (releases.length > 0)
        return decide(pin, releases);
    const remedy = pin.serverUrl
        ? 'Check that it is published there, and public.'
        : 'Name its server with --actions-url.';
    return { unverified: `${serverUrl}/${repo} shows no release of \`${action}\`, so its pin was not moved. ${remedy}` };
}
/** `releases` are in order, the highest first. A comment can be wrong, so a tag on the commit comes before it. */
function decide({ action, place, ref, comment }, releases) {
    const tagged = releases.filter(({ commit }) => commit === ref.commit);
    const current = ref.version ??
        (tagged.find(({ version }) => version.major === comment?.version.major) ?? tagged[0])?.version ??
        comment?.version;
    if (!current) {
        const message = `the pin of \`${action}\` is not moved, because its commit is not a release and no comment gives its version`;
        const fix = 'write the version after the commit, as in `# v1.0.0`, and run `gates update` again';
        return { finding: { rule: 'update-unknown-version', severity: 'warning', message, fix, ...place } };
    }
    const [highest] = releases;
    const finding = highest && highest.version.major > current.major
        ? {
            rule: 'update-new-major',
            severity: 'note',
            message: `\`${action}\` has a new major version, v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(highest.version)}, which may need changes to the workflow`,
            fix: `read its README, and change the pin by hand to ${highest.commit}`,
            ...place,
        }
        : undefined;
    const newest = releases.find(({ version }) => version.major === current.major);
    if (!newest || (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(newest.version, current) <= 0)
        return { finding };
    const number = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(newest.version);
    return {
        finding,
        move: { action, file: place.file, line: place.line, from: `v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(current)}`, to: `v${number}` },
        edits: [
            { start: ref.start, end: ref.end, text: ref.commit ? newest.commit : newest.name },
            ...(comment ? [{ start: comment.start, end: comment.end, text: number }] : []),
        ],
    };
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

/***/ 5705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ fixInPasses)
/* harmony export */ });
/* harmony import */ var _base_finding_key__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9466);
/* harmony import */ var _analysis_analyse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7174);
/* harmony import */ var _audit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _apply_remedy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4961);
/* harmony import */ var _prove__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5363);





/**
 * Applies the best remedy of each finding to the files, in memory, until nothing changes. One remedy is applied at a
 * time, so that each is proved against the files as they then are. A finding whose best remedy is a pattern is left.
 */
function fixInPasses(facts, { unsafe }) {
    let analysis = (0,_analysis_analyse__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(facts);
    const applied = [];
    // Should two remedies undo each other, each is applied only once.
    const made = new Set();
    const signatureOf = (finding, { title, edits }) => JSON.stringify([(0,_base_finding_key__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(finding), title, edits]);
    const applyNext = (tried) => {
        const { findings } = (0,_audit__WEBPACK_IMPORTED_MODULE_2__/* .audit */ .s)(analysis);
        const prover = new _prove__WEBPACK_IMPORTED_MODULE_3__/* .Prover */ .X(analysis, 'write');
        for (const finding of findings) {
            const place = `${(0,_base_finding_key__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(finding)}:${finding.excerpt}`;
            if (finding.severity === 'note' || tried.has(place))
                continue;
            tried.add(place);
            const remedy = prover.bestOf(finding, unsafe);
            const next = remedy?.edits && !made.has(signatureOf(finding, remedy)) && (0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .applyRemedy */ .l)(analysis, { edits: remedy.edits });
            if (!next)
                continue;
            made.add(signatureOf(finding, remedy));
            applied.push({ finding, remedy });
            analysis = (0,_analysis_analyse__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(next);
            return true;
        }
        return false;
    };
    for (let before = -1; before < applied.length;) {
        before = applied.length;
        const tried = new Set();
        while (applyNext(tried))
            ;
    }
    return { analysis, applied, files: changedFiles(facts, analysis) };
}
function changedFiles(old, now) {
    const texts = new Map((0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(now).map(({ file, source }) => [file, source.original]));
    return (0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(old)
        .map(({ file, source }) => ({ file, before: source.original, after: texts.get(file) ?? source.original }))
        .filter(({ before, after }) => before !== after)
        .sort((a, b) => (a.file < b.file ? -1 : 1));
}


/***/ }),

/***/ 744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   OP: () => (/* binding */ versionTags),
/* harmony export */   XO: () => (/* binding */ firstVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   kk: () => (/* binding */ bumps),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
/** Greatest first. */
const bumps = ['major', 'minor', 'patch'];
const firstVersion = { major: 1, minor: 0, patch: 0 };
/** `X.Y.Z` and nothing else: a pre-release is no version to count from. */
function parseVersion(text) {
    const numbers = text.split('.');
    if (numbers.length !== 3 || !numbers.every((number) => /^(0|[1-9]\d{0,14})$/.test(number)))
        return undefined;
    const [major = 0, minor = 0, patch = 0] = numbers.map(Number);
    return { major, minor, patch };
}
function formatVersion({ major, minor, patch }) {
    return `${major}.${minor}.${patch}`;
}
function compareVersions(left, right) {
    return left.major - right.major || left.minor - right.minor || left.patch - right.patch;
}
function bumped({ major, minor, patch }, bump) {
    if (bump === 'major')
        return { major: major + 1, minor: 0, patch: 0 };
    return bump === 'minor' ? { major, minor: minor + 1, patch: 0 } : { major, minor, patch: patch + 1 };
}
/** As in `3.4.0+build.7`. It is no part of the version. */
const buildMetadata = /\+[\w.-]+$/;
/** The tags that are `stem` and a version, such as `app/v` and `1.4.0`, highest first. */
function versionTags(tags, stem) {
    return tags
        .flatMap((tag) => {
        const version = tag.name.startsWith(stem)
            ? parseVersion(tag.name.slice(stem.length).replace(buildMetadata, ''))
            : undefined;
        return version ? [{ ...tag, version }] : [];
    })
        .sort((left, right) => compareVersions(right.version, left.version));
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

/***/ 6832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _R: () => (/* binding */ deleteTag),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   iv: () => (/* binding */ listDraftReleases)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);
/* harmony import */ var _second_look__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2049);



const tag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ name, id, commit }) => ({ name, commit: commit.sha, id: id || commit.sha })));
function listTags(repo) {
    return repo.api.list(['tags'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(tag));
}
const release = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ tag_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), draft: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
/** Gitea shows drafts to those who may write releases. There are none where releases are switched off. */
async function listDraftReleases(repo) {
    const list = () => repo.api.list(['releases'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(release), { query: { draft: true } });
    const releases = (await (0,_second_look__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403, 404], list)) ?? [];
    return releases.filter(({ draft }) => draft).map(({ tag_name, name }) => ({ tag: tag_name, title: name }));
}
/** Where git has the tag and Gitea's database does not, this answers with that tag as it is. */
function createTag(repo, { name, commit }) {
    return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}
/** Refused with 409 while a release is attached to the tag. */
async function deleteTag(repo, name) {
    await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
}


/***/ })

};
