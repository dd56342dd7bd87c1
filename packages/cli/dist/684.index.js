export const id = 684;
export const ids = [684,825];
export const modules = {

/***/ 1802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ checklistShape),
/* harmony export */   e: () => (/* binding */ longestSlug)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);

const longestSlug = 100;
const mode = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['hard', 'soft'], 'write hard or soft.');
const filled = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .trim */ .Bqr(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .nonEmpty */ .hq('it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const alias = valibot__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .ndf(wholeNumber), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1, wholeNumber)),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^[1-9]\d*$/, wholeNumber), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Number)),
], wholeNumber);
const item = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    slug: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(filled, valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(longestSlug, `it is longer than the limit of ${longestSlug} characters.`), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's name in a command: `/sop-ack root-cause`.")),
    numeric_alias: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(alias, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's number in a command: `/sop-ack 4`."))),
    pr_section_marker: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(filled, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The words that the answer follows in the pull request's description. Default: the slug."))),
    required_teams: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('A member of any one of these teams may acknowledge the item.')), []),
    required_users: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("These people may acknowledge the item. Works with the job's own token.")), []),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('What the author is asked for, shown in the template.')), ''),
});
/** `.gitea/sop-checklist-config.yaml`. */
const checklistShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The format of this file.'))),
    tier_failure_mode: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), mode), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('For each label, whether missing items block (hard) or not (soft).')), {}),
    default_mode: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(mode, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The mode when no label counts.')), 'hard'),
    require_answers: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether an unanswered item blocks.')), false),
    reset_on_push: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether a push voids the acknowledgements before it.')), false),
    comment: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether to keep a comment with the state of each item, as the input does.')), false),
    items: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minLength */ .BpQ(1, 'the list is empty, so every pull request would pass. Add an item.'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The checklist.')),
});


/***/ }),

/***/ 1088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MQ: () => (/* binding */ NoChecklist),
  e8: () => (/* binding */ branchChecklists),
  Tv: () => (/* binding */ defaultChecklistPath),
  Y5: () => (/* binding */ localChecklist),
  rC: () => (/* binding */ nearestChecklist)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/branches.ts
var branches = __webpack_require__(3392);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(1650);
// EXTERNAL MODULE: ../core/src/config/read-yaml-config.ts
var read_yaml_config = __webpack_require__(2825);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/checklist-shape.ts
var checklist_shape = __webpack_require__(1802);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/text/folded.ts
var folded = __webpack_require__(3496);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/checklist.ts



/** Throws a `UsageError` that names the file and line of each fault. */
function parseChecklist(file, bytes) {
    const { value, unknownKeys, placeOf } = (0,read_yaml_config.readYamlConfig)(file, bytes, checklist_shape/* checklistShape */.C);
    const items = value.items.map((item) => ({
        slug: item.slug,
        number: item.numeric_alias,
        marker: item.pr_section_marker ?? item.slug,
        teams: item.required_teams,
        users: item.required_users.map((login) => login.replace(/^@/, '')),
        description: item.description,
    }));
    const faults = faultsOf(items, placeOf);
    // A misspelt key is often the cause of a fault.
    if (faults.length > 0)
        throw (0,read_yaml_config.configError)(...faults, ...unknownKeys);
    return {
        items,
        tiers: Object.entries(value.tier_failure_mode).map(([label, mode]) => ({ label, mode })),
        defaultMode: value.default_mode,
        requireAnswers: value.require_answers,
        resetOnPush: value.reset_on_push,
        comment: value.comment,
        warnings: unknownKeys.map(({ place, message }) => ({
            rule: 'unknown-config-key',
            severity: 'warning',
            message,
            ...place,
            fix: 'correct the key or remove it: it has no effect',
        })),
    };
}
function faultsOf(items, placeOf) {
    const faults = [];
    const taken = new Map();
    items.forEach(({ slug, number, marker, teams, users }, index) => {
        const refuse = (key, message) => {
            faults.push({ place: placeOf(['items', index, key]), message });
        };
        const claim = (key, name) => {
            const first = taken.get((0,folded/* folded */.T)(name));
            if (first)
                refuse(key, `duplicate ${key} "${name}": line ${placeOf(first).line} has it too. Change one of them.`);
            else
                taken.set((0,folded/* folded */.T)(name), ['items', index, key]);
        };
        if (!/^[\p{L}\p{N}]/u.test(slug))
            refuse('slug', `the slug "${slug}" must begin with a letter or a digit.`);
        else if ((0,folded/* folded */.T)(marker) === '')
            refuse('pr_section_marker', `the marker "${marker}" holds no word. Write one.`);
        claim('slug', slug);
        if (number !== undefined && String(number) !== slug)
            claim('numeric_alias', String(number));
        if (teams.length + users.length === 0) {
            refuse('required_teams', `nobody may acknowledge "${slug}". Give it required_teams or required_users.`);
        }
    });
    return faults;
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/checklist-source.ts








const defaultChecklistPath = '.gitea/sop-checklist-config.yaml';
class NoChecklist extends errors/* UsageError */.eb {
}
/** A path is looked for in `dir`, then from the current folder. */
async function localChecklist(path, dir = '.') {
    const bytes = await (0,promises_.readFile)((0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(dir, path)) ? (0,external_node_path_.resolve)(dir, path) : path).catch((error) => {
        throw new errors/* UsageError */.eb(`The config ${path} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Name a local file with --config.`);
    });
    return parseChecklist(path, bytes);
}
/** The checklist at the tip of each branch, which a pull request into that branch cannot loosen. */
function branchChecklists(repo, path = defaultChecklistPath) {
    const snapshotAt = (0,api_snapshot/* apiSnapshots */.U)(repo);
    const normalPath = external_node_path_.posix.join('.', path);
    return (0,once/* oncePerKey */.G)(async (branch) => {
        const file = await snapshotAt((await (0,branches/* getBranch */.d)(repo, branch)).tip).find(normalPath);
        if (!file) {
            throw new NoChecklist(`There is no ${normalPath} on ${branch}. The checklist is read from the target branch: commit it there.`);
        }
        return parseChecklist(normalPath, await file.read());
    });
}
/** For the template: the named file, else the folder's, else that of the server's protected branch. */
async function nearestChecklist(subject, path) {
    const { dir = '.' } = subject.settings;
    const repo = path !== undefined || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(dir, defaultChecklistPath)) ? undefined : await subject.repo();
    return repo ? branchChecklists(repo)(await subject.branch()) : localChecklist(path ?? defaultChecklistPath, dir);
}


/***/ }),

/***/ 3496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ folded),
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
/** Words as they are compared: letter case, invisible marks and the choice of dash, underscore or blank do not matter. */
function folded(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\p{Cf}/gu, '')
        .replace(/[\s_\p{Pd}−]+/gu, ' ')
        .trim();
}
/** Logins, teams and labels, for which only the letter case does not matter. */
function sameName(one, other) {
    return one.toLowerCase() === other.toLowerCase();
}


/***/ }),

/***/ 1684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/config/config.ts + 2 modules
var config_config = __webpack_require__(2986);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gitea/gitea.ts + 1 modules
var gitea = __webpack_require__(3513);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/sources/decode-text.ts
var decode_text = __webpack_require__(9044);
// EXTERNAL MODULE: ../core/src/sources/folder-snapshot.ts
var folder_snapshot = __webpack_require__(3997);
// EXTERNAL MODULE: ../core/src/sources/git.ts
var git = __webpack_require__(3434);
// EXTERNAL MODULE: ../core/src/subject/settings.ts
var settings = __webpack_require__(611);
// EXTERNAL MODULE: ../core/src/workflows/discovery.ts
var discovery = __webpack_require__(4160);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/read/checklist-source.ts + 1 modules
var checklist_source = __webpack_require__(1088);
// EXTERNAL MODULE: ./src/publish/org-input.ts
var org_input = __webpack_require__(4580);
// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(8018);
;// CONCATENATED MODULE: ./src/init/templates.ts
/** No filter: up to 1.26 a required check that is filtered out never reports. */
const pullRequestGates = {
    name: 'gates',
    event: 'pull_request',
    on: ['pull_request:'],
    permissions: ['actions: read', 'contents: read', 'issues: read', 'pull-requests: read'],
    directive: 'bp-required: yes',
    jobs: ['protection-audit', 'lint-required-no-paths', 'lint-required-context-exists-in-bp', 'lint-pre-flip'].map((action) => ({ key: action, action })),
};
const reaper = {
    name: 'status-reaper',
    event: 'schedule',
    on: ['schedule:', "  - cron: '*/10 * * * *'"],
    permissions: ['actions: read', 'contents: write'],
    directive: 'bp-exempt: runs on a schedule, and judges no pull request',
    jobs: [{ key: 'reap', action: 'status-reaper' }],
};
const checklist = {
    name: 'sop-checklist',
    event: 'pull_request_target',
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
    directive: 'bp-exempt: the verdict is a status of its own, and that is the one to require',
    jobs: [
        { key: 'judge', action: 'sop-checklist-gate', input: 'token: ${{ secrets.CHECKLIST_TOKEN || github.token }}' },
    ],
};
function workflowText(template, runsOn, usesLine) {
    const indented = (lines) => lines.map((line) => `  ${line}`);
    const jobs = template.jobs.map(({ key, action, input }) => indented([
        `# ${template.directive}`,
        `${key}:`,
        `  runs-on: ${runsOn}`,
        '  steps:',
        `    - ${usesLine(action)}`,
        ...(input ? ['      with:', `        ${input}`] : []),
    ]));
    const parts = [
        [`name: ${template.name}`],
        ['on:', ...indented(template.on)],
        ['permissions:', ...indented(template.permissions)],
        ['jobs:', jobs.map((job) => job.join('\n')).join('\n\n')],
    ];
    return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./src/init/choose-workflows.ts



/** The workflows that suit a repository, without the gates that it runs already, and under names that are free. */
function chooseWorkflows(survey) {
    const { existing, profile, hasChecklistConfig } = survey;
    // A workflow that Gitea ignores today may be mended tomorrow.
    const workflows = [...existing.workflows, ...existing.ignored.flatMap(({ workflow }) => workflow ?? [])];
    const named = [
        ...[...existing.workflows, ...existing.ignored].map(({ file }) => ({ file, name: external_node_path_.posix.parse(file).name })),
        ...workflows.map(({ file, name }) => ({ file, name })),
        ...workflows
            .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
            .map(({ workflow, context }) => ({ file: workflow.file, name: context.split(' / ')[0] ?? '' })),
    ].map(({ file, name }) => ({ file, name: name.trim().toLowerCase() }));
    const lacking = (template) => {
        const jobs = template.jobs.filter(({ action }) => !workflows.some((one) => runs(one, action, template.event)));
        return jobs.length > 0 ? [{ ...template, jobs }] : [];
    };
    const offer = (template, suits) => {
        const rival = named.find(({ name }) => name.includes(template.name))?.file;
        return suits ? lacking(template).map((lacked) => ({ template: lacked, rival })) : [];
    };
    const checklists = offer(checklist, hasChecklistConfig);
    // The checklist's workflow has a schedule too.
    const hasSchedule = checklists.some(({ rival }) => !rival) || existing.workflows.some((one) => startsOn(one, 'schedule'));
    const extras = [...offer(reaper, profile.scheduleRunsPostAsPush && hasSchedule), ...checklists];
    const taken = new Set(named.map(({ name }) => name));
    return {
        templates: [
            ...lacking(pullRequestGates).map((template) => ({ ...template, name: freeName(template.name, taken) })),
            ...extras.flatMap(({ template, rival }) => (rival === undefined ? [template] : [])),
        ],
        findings: extras.flatMap(({ template, rival }) => (rival === undefined ? [] : [leftToRival(template, rival)])),
    };
}
function startsOn({ triggers }, event) {
    return triggers.some((trigger) => trigger.event === event);
}
function runs(workflow, action, event) {
    const used = workflow.jobs.flatMap(({ steps }) => steps.map(({ uses = '' }) => uses.split('@')[0] ?? ''));
    return startsOn(workflow, event) && used.some((address) => external_node_path_.posix.basename(address) === action);
}
function freeName(wanted, taken) {
    let name = wanted;
    for (let number = 2; taken.has(name); number++)
        name = `${wanted}-${number}`;
    return name;
}
/** Two workflows that write the same statuses would undo each other. */
function leftToRival({ name, jobs }, file) {
    const action = jobs[0]?.action ?? name;
    return {
        rule: 'init-left-out',
        severity: 'note',
        message: `${action} is left out, because this workflow seems to do its work`,
        fix: `to use ${action} in its place, delete it and run gates init again`,
        file,
    };
}

// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var refusal = __webpack_require__(6006);
// EXTERNAL MODULE: ../core/src/gitea/repositories.ts
var repositories = __webpack_require__(6480);
// EXTERNAL MODULE: ../core/src/gitea/tags.ts
var gitea_tags = __webpack_require__(5937);
// EXTERNAL MODULE: ../core/src/releases/versions.ts
var versions = __webpack_require__(2097);
// EXTERNAL MODULE: ./src/publish/findings.ts
var findings = __webpack_require__(3801);
// EXTERNAL MODULE: ./src/publish/pin.ts
var pin = __webpack_require__(8400);
;// CONCATENATED MODULE: ./src/init/find-actions.ts








/** How to name each action: pinned to its newest version where the server has one, else by `v1`. */
async function findActions(gitea, org, actions) {
    const home = { serverUrl: gitea?.url, org };
    const found = gitea ? await Promise.all(actions.map((action) => findAction(gitea, `${org}/${action}`))) : [];
    const pinOf = (action) => found[actions.indexOf(action)]?.pin;
    const unpinned = actions.filter((action) => !pinOf(action));
    const hidden = actions.filter((_, index) => found[index]?.isPrivate).map((action) => `${org}/${action}`);
    const notFound = {
        rule: 'init-not-pinned',
        severity: 'warning',
        message: gitea
            ? `no version of ${(0,wording/* listed */.KE)(unpinned)} is to be seen in ${gitea.url}/${org}, so the workflow names v1`
            : 'offline, the actions cannot be looked up, so the workflow names v1',
        fix: `before you require the patterns, see that "gates publish" has put the actions into ${org}, or name their place with --org and --actions-url`,
    };
    return {
        usesLine: (action) => (0,pin/* usesLine */.F)(home, action, pinOf(action)),
        findings: [
            ...(unpinned.length > 0 ? [notFound] : []),
            ...(hidden.length > 0 ? [(0,findings/* unreadableByRunners */.MW)((0,wording/* listed */.KE)(hidden))] : []),
            ...(actions.length > 0 && !(0,pin/* takesFullUrls */.U)(home) ? [findings/* shortForm */.JZ] : []),
        ],
    };
}
async function findAction(gitea, name) {
    const repo = gitea.repo(name);
    const [repository, tags] = await Promise.all([
        (0,refusal/* unlessRefused */.J0)([404], (0,repositories/* getRepository */.T)(repo)),
        (0,refusal/* unlessRefused */.J0)([404], (0,gitea_tags/* listTags */.cB)(repo)),
    ]);
    if (!repository?.empty && !repository !== !tags) {
        throw new errors/* CouldNotCheck */.xy(`${gitea.url} both shows and denies ${name}. Run again.`);
    }
    return { pin: (0,versions/* versionTags */.OP)(tags ?? [], 'v')[0], isPrivate: repository?.private };
}

;// CONCATENATED MODULE: ./src/init/runner-label.ts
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

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ./src/init/server-state.ts

const repository = dist/* object */.Ikc({ empty: dist/* optional */.lqM(dist/* boolean */.zMY(), false), has_actions: dist/* optional */.lqM(dist/* boolean */.zMY(), true) });
const actionsOff = {
    rule: 'init-actions-off',
    severity: 'warning',
    message: 'Actions is switched off in this repository, so no workflow runs',
    fix: 'enable Actions in its settings before you require the patterns',
};
/** A new project may have a server but no repository on it yet, or one without a branch. */
async function readServerState(subject) {
    const { settings } = subject;
    if ((await subject.gitea()) && !settings.repo && !(await subject.origin())) {
        return { branch: settings.branch ?? settings.fallbackBranch ?? 'main', findings: [] };
    }
    const state = await (await subject.repo())?.api.get([], repository);
    return {
        branch: await subject.branch(),
        protection: state?.empty ? undefined : await subject.protection(),
        findings: state?.has_actions === false ? [actionsOff] : [],
    };
}

// EXTERNAL MODULE: ../core/src/protection/patterns.ts
var protection_patterns = __webpack_require__(7532);
// EXTERNAL MODULE: ../core/src/protection/protection.ts
var protection_protection = __webpack_require__(5196);
// EXTERNAL MODULE: ../core/src/rules/checklist-context.ts
var checklist_context = __webpack_require__(2729);
// EXTERNAL MODULE: ../core/src/workflows/predict.ts
var predict = __webpack_require__(3519);
;// CONCATENATED MODULE: ./src/init/steps.ts





/** Each names one context, which is sound also where a pattern is judged by its first match alone. */
function patternsFor(contexts, addsChecklist, situation) {
    const { patterns, patternsToRemove } = keepingWhatIsRequired(contexts, situation);
    return {
        patterns: [...contexts.map(protection_patterns/* escapePattern */.M), ...patterns],
        patternsToRemove,
        // Its workflow is read from the target branch, so the pull request that adds it would wait for ever.
        patternsAfterMerge: addsChecklist ? [(0,protection_patterns/* escapePattern */.M)(checklist_context/* defaultChecklistContext */.N)] : [],
    };
}
/**
 * The new contexts must not weaken the rule. An empty list requires every check, and a first pattern would end that.
 * Up to 1.24.2 a wildcard that also matches a new context could be met by that one alone.
 */
function keepingWhatIsRequired(contexts, { protection, existing, profile, branch }) {
    const matches = (pattern, context) => {
        const matcher = (0,protection_patterns/* compilePattern */.E)(pattern, profile);
        return 'matches' in matcher && matcher.matches(context);
    };
    const listed = protection?.patterns ?? [];
    const covering = (protection ? (0,protection_protection/* requiredPatterns */.$)(protection) : []).filter((pattern) => contexts.some((context) => pattern !== (0,protection_patterns/* escapePattern */.M)(context) && matches(pattern, context)));
    if (!profile.judgesFirstMatchOnly)
        return { patterns: listed.length === 0 ? covering : [], patternsToRemove: [] };
    const pull = { head: existing, target: existing, targetBranch: branch, action: 'opened', changedFiles: [] };
    const covered = (0,predict/* predictPull */.f9)(pull, profile)
        .filter(({ context, undecided }) => !undecided && covering.some((pattern) => matches(pattern, context)))
        .map(({ context }) => (0,protection_patterns/* escapePattern */.M)(context));
    return { patterns: [...new Set(covered)], patternsToRemove: covering.filter((pattern) => listed.includes(pattern)) };
}
function stepsFor({ patterns, patternsToRemove, patternsAfterMerge }, situation) {
    const { branch, protection, configListsPatterns } = situation;
    const quote = (lines) => ['', ...lines.map((line) => `     ${line}`), ''];
    const [require, where] = protection?.protected && protection.checksEnabled
        ? [`Require these patterns on ${branch}, beside those that it has`, 'Settings > Branches']
        : [`Require these patterns on ${branch}`, 'Settings > Branches: protect it, and enable the status check'];
    const steps = [
        patterns.length > 0 && [`${require} (${where}):`, ...quote(patterns)],
        patternsToRemove.length > 0 && [
            'This release judges a pattern by its first match alone. Name any other check that these stood for, and remove them:',
            ...quote(patternsToRemove),
        ],
        patterns.length > 0 && configListsPatterns && [`Do the same under "required" in ${config_config/* configPath */.e}.`],
        ['Then commit what was written to a new branch, and open the pull request.'],
        patterns.length > 0 && [
            `Merge it soon: other pull requests wait until they are updated from ${branch} after that.`,
        ],
        patternsAfterMerge.length > 0 && [
            'If the checklist names teams, add the secret CHECKLIST_TOKEN: a token that sees them.',
        ],
        patternsAfterMerge.length > 0 && [
            'Once the pull request is merged, and not before, require:',
            ...quote(patternsAfterMerge),
        ],
    ].filter((step) => step !== false);
    const lines = steps.flatMap(([first, ...rest], index) => [`${index + 1}. ${first}`, ...rest]);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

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
        throw new errors/* CouldNotCheck */.xy(`Nothing was written: ${(0,errors/* messageOf */.bD)(error)}. Clear the way, then run again.`);
    }
}

;// CONCATENATED MODULE: ./src/init/gate.ts





















const gate = (0,define_gate/* defineGate */.p)({
    name: 'init',
    summary: 'Writes a workflow with the gates that suit this repository, and prints the patterns to require.',
    example: 'gates init --server-url https://gitea.example.com',
    reads: ['server', 'branch', 'workflows', 'offline'],
    inputs: {
        org: org_input/* orgInput */.h,
        'actions-url': (0,inputs/* text */.Qq)({
            about: "The server that holds the actions, if it is not the repository's. It gets no token.",
            placeholder: 'URL',
        }),
        'runs-on': (0,inputs/* value */.Uq)({ about: `The runner's label. Default: one that the workflows use, else ${usualLabel}.`, placeholder: 'LABEL' }, `one label, such as ${usualLabel}`, (given) => (isLabel(given) ? given : undefined)),
    },
    async run({ inputs, subject, dryRun }) {
        const { dir = '.', workflowsDir } = subject.settings;
        const snapshot = (0,folder_snapshot/* folderSnapshot */.D)(dir);
        const [profile, existing, config, server] = await Promise.all([
            subject.profile(),
            subject.workflows(snapshot),
            (0,config_config/* loadConfig */.Z)(snapshot),
            readServerState(subject),
        ]);
        const hasChecklistConfig = (await snapshot.find(checklist_source/* defaultChecklistPath */.Tv)) !== undefined;
        const { templates, findings } = chooseWorkflows({ existing, profile, hasChecklistConfig });
        const needed = templates.flatMap(({ jobs }) => jobs.map(({ action }) => action));
        const actions = await findActions(await homeOfActions(subject, inputs['actions-url']), inputs.org, needed);
        const runsOn = inputs['runs-on'] ?? runnerLabelIn(await workflowTexts(snapshot, workflowsDir));
        // A new .gitea/workflows would switch off .github/workflows.
        const folder = existing.folder ?? workflowsDir ?? '.gitea/workflows';
        const files = templates.map((template) => ({
            path: external_node_path_.posix.join(folder, `${template.name}.yml`),
            content: workflowText(template, runsOn, actions.usesLine),
        }));
        if (!dryRun)
            writeNewFiles(dir, files);
        const situation = { ...server, existing, profile, configListsPatterns: config.value.required !== undefined };
        const contexts = templates
            .filter(({ event }) => event === pullRequestGates.event)
            .flatMap(({ name, event, jobs }) => jobs.map(({ key }) => `${name} / ${key} (${event})`));
        const addsChecklist = templates.some(({ name }) => name === checklist.name);
        const patterns = patternsFor(contexts, addsChecklist, situation);
        const deed = dryRun ? 'Would write' : 'Wrote';
        const written = files.flatMap(({ path, content }) => dryRun ? [`${deed} ${path}:`, ...`\n${content}`.split('\n')] : [`${deed} ${path}.`, '']);
        return {
            findings: [...(await belowRoot(dir)), ...server.findings, ...actions.findings, ...findings],
            lines: files.length > 0 ? [...written, ...stepsFor(patterns, situation)] : [],
            checked: { workflows: existing.workflows.length },
            summary: files.length > 0
                ? `${deed} ${(0,wording/* counted */.hS)(files.length, 'workflow')} with ${(0,wording/* counted */.hS)(needed.length, 'gate')}`
                : 'Wrote nothing: the workflows already use the gates that suit them',
            details: { files, ...patterns },
        };
    },
});
async function homeOfActions(subject, given) {
    const own = await subject.gitea();
    if (given === undefined)
        return own;
    const { offline, silenceSeconds, firstRetrySeconds } = subject.settings;
    if (offline)
        throw new errors/* UsageError */.eb('--actions-url names a server to ask, and --offline forbids that. Leave out one.');
    const serverUrl = (0,settings/* serverUrlOf */.G)(given);
    return serverUrl === own?.url ? own : new gitea/* Gitea */.T({ serverUrl, silenceSeconds, firstRetrySeconds });
}
async function workflowTexts(snapshot, folder) {
    const { files } = await (0,discovery/* findWorkflowFiles */.Sh)(snapshot, folder);
    return Promise.all(files.map(async (file) => (0,decode_text/* decodeText */.g)(await file.read())));
}
async function belowRoot(dir) {
    const subfolder = await (0,git/* askGit */.gG)(dir, ['rev-parse', '--show-prefix']);
    if (!subfolder)
        return [];
    const message = `${subfolder} is not the root of its repository, and Gitea reads no workflow below it`;
    return [{ rule: 'init-below-root', severity: 'warning', message, fix: 'run gates init in the root' }];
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
        message: `${repo} holds something that gates publish did not put there, and is left alone`,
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
        message: `the files of ${tag.name} become ${published}, because the server has used up that number`,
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
const shortForm = {
    rule: 'actions-short-form',
    severity: 'warning',
    message: 'a `uses:` without a URL is fetched from github.com unless the server says otherwise',
    fix: "set DEFAULT_ACTIONS_URL = self under [actions] in the server's app.ini",
};


/***/ }),

/***/ 4580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ orgInput)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_gate_inputs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4446);

const options = { about: 'The organisation that holds the actions.', placeholder: 'NAME', default: 'molecule' };
const orgInput = (0,_molecule_gates_core_gate_inputs__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options, "an organisation's name", (given) => /^[a-z\d][\w.-]*$/i.test(given) ? given : undefined);


/***/ }),

/***/ 8400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usesLine),
/* harmony export */   U: () => (/* binding */ takesFullUrls)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_releases_versions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2097);

/** A runner reads the first two parts of a URL's path as owner and repository, so no URL names a server under a sub-path. */
function takesFullUrls({ serverUrl }) {
    return serverUrl !== undefined && new URL(serverUrl).pathname === '/';
}
/** The `uses:` line of an action: pinned to a version's commit, or else following `v1`. */
function usesLine(home, action, pin) {
    const address = `${takesFullUrls(home) ? `${home.serverUrl}/` : ''}${home.org}/${action}`;
    return `uses: ${address}@${pin ? `${pin.commit} # v${(0,_molecule_gates_core_releases_versions__WEBPACK_IMPORTED_MODULE_0__/* .formatVersion */ .qh)(pin.version)}` : 'v1'}`;
}


/***/ }),

/***/ 2825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configError: () => (/* binding */ configError),
/* harmony export */   readYamlConfig: () => (/* binding */ readYamlConfig)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1158);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8293);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6120);
/* harmony import */ var _nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3753);
/* harmony import */ var _sources_decode_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9044);





const largestConfigBytes = 256 * 1024;
function configError(...problems) {
    return new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join('\n'));
}
/** Reads one of our own YAML files. Give it a shape of `strictObject`s, which also makes its JSON Schema. */
function readYamlConfig(file, bytes, shape) {
    const fail = (line, message) => configError({ place: { file, line }, message });
    if (bytes.length > largestConfigBytes)
        throw fail(1, `the file is larger than the limit of ${largestConfigBytes / 1024} KiB.`);
    const text = (0,_sources_decode_text__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes).replace(/\r\n?/g, '\n');
    const lines = text.split('\n');
    const garbled = lines.findIndex((line) => line.includes('\ufffd') || line.includes('\0'));
    if (garbled >= 0)
        throw fail(garbled + 1, 'this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
    const [syntax] = document.errors;
    if (syntax)
        throw fail(lineCounter.linePos(syntax.pos[0]).line, `not valid YAML: ${syntax.message}.`);
    const placeOf = (path) => {
        const { line } = lineCounter.linePos(offsetOf(document.contents, path) ?? 0);
        return { file, line: Math.max(line, 1), excerpt: lines[line - 1] };
    };
    let data;
    try {
        data = plainData(document) ?? {};
    }
    catch (error) {
        throw fail(1, `not valid YAML: ${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
    }
    if (Array.isArray(data))
        throw fail(1, 'the file must be a map of keys, not a list.');
    const unknownKeys = takeUnknownKeys(shape, data, []).map(({ path, message }) => ({ place: placeOf(path), message }));
    const result = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(shape, data);
    if (result.success)
        return { value: result.output, unknownKeys, placeOf };
    const problems = result.issues.map((issue) => {
        const path = issue.path?.map(({ key }) => (typeof key === 'number' ? key : String(key))) ?? [];
        return { place: placeOf(path), message: describe(issue, path) };
    });
    throw configError(...unknownKeys, ...problems);
}
/** `1.30` stays as it was written, and a key without a value counts as absent. */
function plainData(document) {
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Pair: (_key, { value }) => (value === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) && value.value === null) ? yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR.REMOVE : undefined),
        Scalar(_key, node) {
            if (typeof node.value === 'number' && node.source?.includes('.'))
                node.value = node.source;
        },
    });
    return document.toJS();
}
function offsetOf(node, [key, ...rest]) {
    const startOf = (part) => ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(part) ? part.range?.[0] : undefined);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && typeof key === 'number')
        return offsetOf(node.items[key], rest) ?? startOf(node.items[key]);
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || key === undefined)
        return undefined;
    const pair = node.items.find((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(item.key) && String(item.key.value) === key);
    return offsetOf(pair?.value, rest) ?? startOf(pair?.key);
}
/** Removes them from `data`, so that the rest can be judged on its own. */
function takeUnknownKeys(shape, data, path) {
    const parts = shape;
    const { wrapped, item, entries } = parts;
    if (wrapped)
        return takeUnknownKeys(wrapped, data, path);
    if (Array.isArray(data))
        return item ? data.flatMap((entry, index) => takeUnknownKeys(item, entry, [...path, index])) : [];
    if (!entries || typeof data !== 'object' || data === null)
        return [];
    return Object.entries(data).flatMap(([key, value]) => {
        const known = Object.hasOwn(entries, key) && entries[key];
        if (known)
            return takeUnknownKeys(known, value, [...path, key]);
        Reflect.deleteProperty(data, key);
        return [
            { path: [...path, key], message: `unknown key "${key}". Did you mean "${(0,_nearest__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(key, Object.keys(entries))}"?` },
        ];
    });
}
const expectations = { Array: 'a list', Object: 'a map of keys', string: 'text' };
function describe(issue, path) {
    const name = path.findLast((key) => typeof key === 'string');
    const subject = name === undefined ? 'the file' : typeof path.at(-1) === 'number' ? `each entry of "${name}"` : `"${name}"`;
    if (issue.input === undefined)
        return `${subject} is missing. Add it.`;
    // A message that does not begin as valibot's own do was written for this place.
    if (!issue.message.startsWith('Invalid ') || !issue.expected)
        return `${subject}: ${issue.message}`;
    const plainly = (word) => expectations[word] ?? word;
    return `${subject} must be ${plainly(issue.expected)}, not ${plainly(issue.received)}.`;
}


/***/ }),

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ defineGate)
/* harmony export */ });
function defineGate(gate) {
    return gate;
}


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _R: () => (/* binding */ deleteTag),
/* harmony export */   cB: () => (/* binding */ listTags)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);


const tag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ name, commit }) => ({ name, commit: commit.sha })));
function listTags(repo) {
    return repo.api.list(['tags'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(tag));
}
function createTag(repo, { name, commit }) {
    return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}
/** Refused with 409 while a release is attached to the tag. */
async function deleteTag(repo, name) {
    await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
}


/***/ }),

/***/ 9022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ compileFilterPattern),
  S: () => (/* binding */ compileGlob)
});

// EXTERNAL MODULE: ../core/src/patterns/matcher.ts
var matcher = __webpack_require__(3237);
;// CONCATENATED MODULE: ../core/src/patterns/act-filter.ts

const token = /\*\*\/|\*\*?|\[[^\]]*\]?|\\[^]?|[^]/gu;
/** A branch, tag or path filter of Gitea up to 1.26, without its `!`. */
function compileActFilter(pattern) {
    const pieces = [];
    for (const text of pattern.match(token) ?? []) {
        const piece = pieceOf(text, pieces.length === 0);
        if ('invalid' in piece)
            return piece;
        pieces.push(piece);
    }
    return (0,matcher/* matcherOf */.Ke)(pieces);
}
function pieceOf(text, isFirst) {
    if (text === '**/')
        return { wildcard: '(?:[^\\n]+/)?' };
    if (text === '**')
        return matcher/* anyText */.Ae;
    if (text === '*')
        return matcher/* anyTextInSegment */.Y2;
    if ((text === '?' || text === '+') && !isFirst)
        return { regexp: text };
    if (text === '\\')
        return { invalid: 'it ends in a backslash' };
    if (!text.startsWith('['))
        return { literal: text.replace(/^\\/, '') };
    if (!/^\[(?:[A-z](?:-[A-z])*|\d(?:-\d)*)+\]$/.test(text)) {
        return { invalid: 'a [ must be closed by ], and hold only letters, digits and ranges of them' };
    }
    return { regexp: `[${text.slice(1, -1).replace(/[\\^[]/g, '\\$&')}]` };
}

;// CONCATENATED MODULE: ../core/src/patterns/gobwas-glob.ts

const gobwas_glob_token = /\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
/** The globs of Gitea up to 1.24. With `inSegments`, `*` and `?` stop at a slash. */
function compileGobwasGlob(pattern, inSegments) {
    const pieces = [];
    let openBraces = 0;
    for (const text of pattern.match(gobwas_glob_token) ?? []) {
        if (text.startsWith('[')) {
            const piece = characterClass(text);
            if ('invalid' in piece)
                return piece;
            pieces.push(piece);
        }
        else if (text.startsWith('*')) {
            pieces.push(inSegments && text === '*' ? matcher/* anyTextInSegment */.Y2 : { wildcard: '[\\s\\S]*' });
        }
        else if (text.startsWith('\\')) {
            if (text.length > 1)
                pieces.push({ literal: text.slice(1) });
        }
        else if (text === '?') {
            pieces.push({ wildcard: inSegments ? '[^/]' : '[\\s\\S]' });
        }
        else if (text === '{') {
            openBraces++;
            pieces.push({ regexp: '(?:' });
        }
        else if (openBraces > 0 && (text === ',' || text === '}')) {
            if (text === '}')
                openBraces--;
            pieces.push({ regexp: text === ',' ? '|' : ')' });
        }
        else {
            pieces.push({ literal: text });
        }
    }
    // The end of the pattern closes any brace that is still open.
    if (openBraces > 0)
        pieces.push({ regexp: ')'.repeat(openBraces) });
    return (0,matcher/* matcherOf */.Ke)(pieces);
}
function characterClass(text) {
    const [, not, low, high, list] = /^\[(!?)(?:([^])-([^])|(?![^]-)((?:\\[^]|[^\\\]])+))\]$/u.exec(text) ?? [];
    const code = (character) => `\\x{${(character.codePointAt(0) ?? 0).toString(16)}}`;
    const open = not ? '[^' : '[';
    if (low !== undefined && high !== undefined)
        return { regexp: `${open}${code(low)}-${code(high)}]` };
    if (list === undefined || text === '[!]') {
        return { invalid: 'a [ must be closed by ], and hold one range or one list of characters' };
    }
    return { regexp: `${open}${[...list.replace(/\\([^])/gu, '$1')].map(code).join('')}]` };
}

// EXTERNAL MODULE: ../core/src/patterns/regexp-glob.ts
var regexp_glob = __webpack_require__(4982);
;// CONCATENATED MODULE: ../core/src/patterns/glob.ts



/** A glob in the dialect of a release. With `inSegments`, `*` and `?` stop at a slash. */
function compileGlob(pattern, profile, inSegments) {
    if (!profile.patternsAreRegexGlobs)
        return compileGobwasGlob(pattern, inSegments);
    return (0,regexp_glob/* compileRegexpGlob */.x)(pattern, { inSegments, refusesUnclosedBrace: profile.unclosedBraceIsInvalid });
}
/** One entry of a branch, tag or path filter, in the dialect of a release. */
function compileFilterPattern(pattern, profile) {
    const negated = pattern.startsWith('!');
    const body = negated ? pattern.slice(1) : pattern;
    // From 1.27 the `!` counts as what precedes a leading `**/`, which then keeps its slash.
    const glob = negated ? body.replace(/^\*\*\//, '**\\/') : body;
    const matcher = profile.filtersAreGlobs
        ? (0,regexp_glob/* compileRegexpGlob */.x)(glob, { inSegments: true, asFilter: true, refusesUnclosedBrace: true })
        : compileActFilter(body);
    return 'invalid' in matcher ? matcher : { negated, matcher };
}


/***/ }),

/***/ 3237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Y2: () => (/* binding */ anyTextInSegment)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8330);
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66);


const anyText = { wildcard: '[^\\n]*' };
const anyTextInSegment = { wildcard: '[^/]*' };
// With two wildcards on a short text, JavaScript's own engine has a small quadratic worst case, and starts far sooner.
const mostNativeWildcards = 2;
const longestNativeText = 500;
/** Matches whole texts against the pieces, as Go's regexp does and without ever backtracking far. */
function matcherOf(pieces) {
    const textOf = (run) => run.map((piece) => ('literal' in piece ? piece.literal : '')).join('');
    const first = pieces.findIndex((piece) => !('literal' in piece));
    if (first < 0) {
        const literal = textOf(pieces);
        return { matches: (text) => text === literal, literal, prefix: literal, suffix: literal };
    }
    const source = () => `^${pieces.map(sourceOf).join('')}$`;
    const prefix = textOf(pieces.slice(0, first));
    const suffix = textOf(pieces.slice(pieces.findLastIndex((piece) => !('literal' in piece)) + 1));
    const special = pieces.filter((piece) => !('literal' in piece));
    if (special.every((piece) => 'wildcard' in piece)) {
        const isSimple = special.length <= mostNativeWildcards && pieces.length <= longestNativeText;
        const [native, linear] = [(0,_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .O)(() => new RegExp(source(), 'u')), (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .O)(() => re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source()))];
        // Most texts fail at one end, so that most patterns are never compiled.
        const matches = (text) => text.startsWith(prefix) &&
            text.endsWith(suffix) &&
            (isSimple && text.length <= longestNativeText ? native() : linear()).test(text);
        return { matches, prefix, suffix };
    }
    try {
        const linear = re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source());
        return { matches: (text) => linear.test(text), prefix, suffix };
    }
    catch (error) {
        if (!(error instanceof Error))
            throw error;
        return { invalid: error.message.replace('error parsing regexp: ', '').replace(/: `.*/s, '') };
    }
}
function sourceOf(piece) {
    if ('literal' in piece)
        return piece.literal.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    return 'wildcard' in piece ? piece.wildcard : piece.regexp;
}


/***/ }),

/***/ 4982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ compileRegexpGlob)
/* harmony export */ });
/* harmony import */ var _matcher__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3237);

const token = /\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken = new RegExp(`(?<=^|/)\\*\\*/|${token.source}`, 'gu');
/** The globs of Gitea from 1.25, which hands classes and escapes to Go's regexp as they are. */
function compileRegexpGlob(pattern, dialect) {
    const pieces = [];
    const openBraces = [];
    for (const text of pattern.match(dialect.asFilter ? filterToken : token) ?? []) {
        if (text === '{') {
            openBraces.push(pieces.push({ regexp: '(' }) - 1);
        }
        else if (openBraces.length > 0 && (text === ',' || text === '}')) {
            if (text === '}')
                openBraces.pop();
            pieces.push({ regexp: text === ',' ? '|' : ')' });
        }
        else {
            const piece = pieceOf(text, dialect);
            if ('invalid' in piece)
                return piece;
            pieces.push(piece);
        }
    }
    if (openBraces.length === 0)
        return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)(pieces);
    if (dialect.refusesUnclosedBrace)
        return { invalid: 'a { is not closed' };
    // In 1.25 and 1.26 such a brace is left out, so that its commas split the whole pattern.
    for (const index of openBraces)
        pieces[index] = { regexp: '' };
    return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)([{ regexp: '' }, ...pieces, { regexp: '' }]);
}
function pieceOf(text, { inSegments, asFilter }) {
    if (text.startsWith('*'))
        return inSegments && text === '*' ? _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyTextInSegment */ .Y2 : _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
    if (asFilter && (text === '?' || text === '+'))
        return { regexp: text };
    if (text === '?')
        return { wildcard: inSegments ? '[^/]' : '[^\\n]' };
    if (text.startsWith('[')) {
        return /^\[(?:\\[^]|[^\\\]])*\]$/.test(text)
            ? { regexp: text.replace(/^\[!/, '[^') }
            : { invalid: 'a [ is not closed' };
    }
    if (text === '\\')
        return { invalid: 'it ends in a backslash' };
    if (!text.startsWith('\\'))
        return { literal: text };
    return /[ -/:-@[-`{-~]/.test(text.slice(1)) ? { literal: text.slice(1) } : { regexp: text };
}


/***/ }),

/***/ 7532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern),
/* harmony export */   M: () => (/* binding */ escapePattern)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9022);

/** A required pattern as a release reads it. Gitea drops one that does not compile, and never falls back to equality. */
function compilePattern(pattern, profile) {
    return (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, profile, false);
}
/** The pattern that matches this context and nothing else, on every release. */
function escapePattern(context) {
    return context.replace(/[*?\\[\]{}]/g, '\\$&');
}


/***/ }),

/***/ 5196:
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

/***/ 2097:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   OP: () => (/* binding */ versionTags),
/* harmony export */   XO: () => (/* binding */ firstVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   kk: () => (/* binding */ bumps),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
/* unused harmony export parseVersion */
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
/** The tags that are `stem` and a version, such as `app/v` and `1.4.0`, highest first. */
function versionTags(tags, stem) {
    return tags
        .flatMap((tag) => {
        const version = tag.name.startsWith(stem) ? parseVersion(tag.name.slice(stem.length)) : undefined;
        return version ? [{ ...tag, version }] : [];
    })
        .sort((left, right) => compareVersions(right.version, left.version));
}


/***/ }),

/***/ 2729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defaultChecklistContext)
/* harmony export */ });
/** What `sop-checklist-gate` posts through the API unless its input `status-context` names another. */
const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';


/***/ }),

/***/ 9044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* unused harmony export encodingOf */
/** UTF-8, or UTF-16 by its byte-order mark or by the zero bytes of its first characters. */
function encodingOf(bytes) {
    const [a, b, c, d] = bytes;
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return 'utf-8';
}
/** The text without its byte-order mark. Bytes that are not valid in its encoding become U+FFFD. */
function decodeText(bytes) {
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
}


/***/ }),

/***/ 8018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WO: () => (/* binding */ contextsOf),
  qg: () => (/* binding */ contextsOfTrigger),
  $X: () => (/* binding */ mightMatch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/go-text.ts
var go_text = __webpack_require__(4949);
// EXTERNAL MODULE: ../core/src/workflows/calls.ts
var calls = __webpack_require__(5707);
// EXTERNAL MODULE: ../core/src/expressions/evaluate.ts + 2 modules
var evaluate = __webpack_require__(1439);
// EXTERNAL MODULE: ../core/src/expressions/scope.ts
var expressions_scope = __webpack_require__(8059);
// EXTERNAL MODULE: ../core/src/expressions/template.ts
var template = __webpack_require__(7721);
// EXTERNAL MODULE: ../core/src/workflows/server-expressions.ts
var server_expressions = __webpack_require__(8109);
;// CONCATENATED MODULE: ../core/src/workflows/job-names.ts




const longestName = 255;
/** The name under which Gitea posts a job or one leg of it. `known` is what the event tells. */
function jobName(job, leg, profile, known) {
    if (!leg?.label)
        return { name: shorten(job.name, profile) };
    if (!profile.interpolatesMatrixNames || !(0,template/* hasExpression */.xS)(job.name)) {
        return { name: shorten(`${job.name} ${leg.label}`, profile) };
    }
    const strategy = { 'job-index': null, 'job-total': null };
    const scope = (0,server_expressions/* creationScope */.iS)(leg, { strategy, ...known, ...(!profile.namesSeeGithubContext && { github: null }) });
    const { text, open } = (0,evaluate/* interpolate */.GW)(job.name, scope);
    if (!open)
        return { name: shorten(text, profile) };
    const withNoVariableSet = (0,evaluate/* interpolate */.GW)(job.name, { ...scope, vars: (0,expressions_scope/* complete */.My)({}) });
    return { name: shorten(withNoVariableSet.text, profile), open };
}
function shorten(name, profile) {
    if (Buffer.byteLength(name) <= longestName)
        return name;
    const widthOf = profile.cutsJobNamesByWidth ? displayWidth : (character) => Buffer.byteLength(character);
    const characters = [...name.slice(0, longestName * 4)];
    let [kept, used] = [0, 0];
    for (const character of characters) {
        if (used + widthOf(character) > longestName - 3)
            break;
        used += widthOf(character);
        kept++;
    }
    const rest = characters.slice(kept);
    const restFits = rest.reduce((width, character) => width + widthOf(character), used) <= longestName;
    return restFits ? name : `${characters.slice(0, kept).join('')}…`;
}
function displayWidth(character) {
    return character !== '\u3000' && /[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(character) ? 1 : 2;
}

;// CONCATENATED MODULE: ../core/src/workflows/contexts.ts





/** Every context that a workflow can post, by trigger, job and leg. */
function contextsOf(workflow, profile) {
    return workflow.triggers.flatMap((trigger) => contextsOfTrigger(workflow, trigger, profile));
}
/** The contexts that a run started by one trigger posts. `facts` is `null` for names made with no event at all. */
function contextsOfTrigger(workflow, trigger, profile, facts = {}) {
    const event = postedEvent(trigger, profile);
    if (event === undefined)
        return [];
    const fileName = external_node_path_.posix.basename(workflow.file);
    const postedBy = (owner, known, caller) => {
        const ownTitle = profile.namelessWorkflowUsesFileName ? (0,go_text/* trimSpace */.Pd)(owner.name) || fileName : owner.name;
        return owner.jobs.flatMap((job) => (0,server_expressions/* legsOf */.xi)(job).flatMap((leg) => {
            const title = job.garbled && facts !== null ? fileName : ownTitle;
            const { name, open } = jobName(job, leg, profile, known);
            const context = (0,go_text/* trimSpace */.Pd)(`${title} / ${name} (${event})`);
            const doubt = open && {
                undecided: `the job's name depends on ${open.expression}`,
                certain: { start: `${(0,go_text/* trimSpace */.Pd)(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
            };
            const own = { context, event, trigger, workflow, job, leg, place: job.place, caller, ...doubt };
            if (!job.called?.callable)
                return [own];
            const inputs = (0,calls/* callInputs */.Ow)(job, job.called.callable, (0,server_expressions/* creationScope */.iS)(leg, { ...known, needs: undefined }));
            const github = { ...facts, event_name: 'workflow_call' };
            return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
        }));
    };
    const github = { ...facts, event_name: trigger.event };
    return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}
/** The suffix under which runs of a trigger post, if they post at all. */
function postedEvent({ event, neverFires }, profile) {
    if (neverFires !== undefined)
        return undefined;
    switch (event) {
        case 'push':
        case 'pull_request':
        case 'release':
            return event;
        case 'pull_request_target':
            return profile.pullRequestTargetPostsAsPullRequest ? 'pull_request' : event;
        case 'pull_request_review':
        case 'pull_request_review_comment':
            return profile.reviewEventsPostStatuses ? event : undefined;
        case 'schedule':
            return profile.scheduleRunsPostAsPush ? 'push' : undefined;
        default:
            return undefined;
    }
}
/** Whether a pattern matches a context or, where the context is undecided, some name that it may turn out to have. */
function mightMatch(matcher, { context, certain }) {
    if (!certain)
        return matcher.matches(context);
    const { start, end } = certain;
    if (matcher.literal !== undefined) {
        const { literal } = matcher;
        return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
    }
    const { prefix, suffix } = matcher;
    return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}


/***/ }),

/***/ 4385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ letsThrough),
/* harmony export */   MV: () => (/* binding */ isPathFilter),
/* harmony export */   bU: () => (/* binding */ isBranchFilter),
/* harmony export */   gB: () => (/* binding */ compileFilter),
/* harmony export */   tE: () => (/* binding */ isTagFilter)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9022);

// A filter belongs to a workflow that was read for one profile, but an upgrade is judged by asking another.
const compiled = new WeakMap();
function isPathFilter({ key }) {
    return key === 'paths' || key === 'paths-ignore';
}
function isBranchFilter({ key }) {
    return key === 'branches' || key === 'branches-ignore';
}
function isTagFilter({ key }) {
    return key === 'tags' || key === 'tags-ignore';
}
/** Whether a branch, tag or path filter lets an event with these names through. One name is enough. */
function letsThrough(filter, names, profile) {
    const patterns = compileFilter(filter, profile);
    if ('invalid' in patterns)
        return false;
    if (patterns.length === 0)
        return true;
    if (filter.key.endsWith('-ignore')) {
        // Here `!p` takes nothing back: it ignores whatever `p` does not match.
        return names.some((name) => patterns.every(({ negated, matcher }) => matcher.matches(name) === negated));
    }
    return names.some((name) => patterns.findLast(({ matcher }) => matcher.matches(name))?.negated === false);
}
function compileFilter(filter, profile) {
    const known = compiled.get(filter);
    if (known?.profile === profile)
        return known.patterns;
    const patterns = compileAll(filter.values, profile);
    compiled.set(filter, { profile, patterns });
    return patterns;
}
function compileAll(values, profile) {
    const patterns = [];
    for (const pattern of values) {
        const result = (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileFilterPattern */ .q)(pattern, profile);
        if ('invalid' in result)
            return { pattern, invalid: result.invalid };
        patterns.push(result);
    }
    return patterns;
}


/***/ }),

/***/ 3519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SB: () => (/* binding */ predictPush),
/* harmony export */   Te: () => (/* binding */ pullDiffStart),
/* harmony export */   f9: () => (/* binding */ predictPull),
/* harmony export */   yi: () => (/* binding */ skipStringIn)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4949);
/* harmony import */ var _protection_patterns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7532);
/* harmony import */ var _contexts__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8018);
/* harmony import */ var _triggers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1709);
/* harmony import */ var _workflow__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1957);





const skipStrings = ['[skip ci]', '[ci skip]', '[no ci]', '[skip actions]', '[actions skip]'];
/** The actions whose runs post on every release, and that a skip string stops. */
const mainActions = ['opened', 'reopened', 'synchronize', 'edited', 'closed'];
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
    const isSilent = mainActions.includes(pull.action)
        ? skipStringIn(pull.message, pull.title)
        : !profile.labelEventsPostStatuses;
    if (isSilent)
        return [];
    const facts = { base_ref: pull.targetBranch, ...(pull.headBranch !== undefined && { head_ref: pull.headBranch }) };
    const sources = [
        { set: pull.head, event: 'pull_request' },
        { set: pull.target, event: 'pull_request_target' },
    ];
    return predict(sources, { ...pull, kind: 'pull' }, facts, pull.required, profile);
}
function predict(sources, event, facts, required = [], profile) {
    if (profile.readsJobsAtDetection && sources.some(({ set }) => set.ignored.some((file) => file.crashesEvent)))
        return [];
    const matchers = required
        .map((pattern) => (0,_protection_patterns__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .E)(pattern, profile))
        .filter((matcher) => 'matches' in matcher);
    const predicted = [];
    for (const { read, workflow, trigger } of sources.flatMap(({ set, event: name }) => triggersIn(set, name))) {
        const { outcome } = (0,_triggers__WEBPACK_IMPORTED_MODULE_1__/* .judgeTrigger */ .YX)(trigger, event, profile);
        if (outcome === 'runs') {
            // Runs are created file by file, so a crash spares only the files before it.
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read) && read.crashesEvent)
                break;
            if ((0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read))
                continue;
            predicted.push((0,_contexts__WEBPACK_IMPORTED_MODULE_3__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, facts).map((posted) => ({ ...posted, filtered: false })));
        }
        else if (outcome === 'filtered' && profile.filteredWorkflowsPostSkipped) {
            const skipped = (0,_contexts__WEBPACK_IMPORTED_MODULE_3__/* .contextsOfTrigger */ .qg)(workflow, trigger, profile, null).filter(({ context, caller }) => !caller && matchers.some((matcher) => matcher.matches(context)));
            predicted.push(skipped.map((posted) => ({ ...posted, filtered: true })));
        }
    }
    return predicted.flat();
}
/** The triggers for one event that Gitea gets as far as matching, in its order. */
function triggersIn(set, event) {
    return [...set.workflows, ...set.ignored.filter((file) => file.crashesEvent ?? file.refusedAtRun)]
        .sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_4__/* .compareBytes */ .Xo)(left.file, right.file))
        .flatMap((read) => {
        const workflow = (0,_workflow__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .p)(read) ? read.workflow : read;
        if (!workflow)
            return [];
        return workflow.triggers
            .filter((trigger) => trigger.event === event)
            .map((trigger) => ({ read, workflow, trigger }));
    });
}


/***/ }),

/***/ 1709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ug: () => (/* binding */ isPullTrigger),
/* harmony export */   X2: () => (/* binding */ filterKeys),
/* harmony export */   YX: () => (/* binding */ judgeTrigger),
/* harmony export */   tE: () => (/* binding */ firesOnAction)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9022);
/* harmony import */ var _filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4385);


const defaultPullActions = ['opened', 'reopened', 'synchronize'];
const pathAndBranchKeys = ['branches', 'branches-ignore', 'paths', 'paths-ignore'];
/** The filter keys that Gitea knows for a push or a pull request. With any other key the trigger never matches. */
const filterKeys = {
    push: [...pathAndBranchKeys, 'tags', 'tags-ignore'],
    pull: [...pathAndBranchKeys, 'types'],
};
function isPullTrigger({ event }) {
    return event === 'pull_request' || event === 'pull_request_target';
}
/** Whether an event starts a trigger's workflow, is kept out by its filters, or is not its concern. */
function judgeTrigger(trigger, event, profile) {
    const applies = event.kind === 'push' ? trigger.event === 'push' : firesOnAction(trigger, event.action, profile);
    if (!applies || trigger.neverFires !== undefined)
        return { outcome: 'not-applicable' };
    const blame = event.kind === 'push' ? failingOnPush(trigger, event, profile) : failingOnPull(trigger, event, profile);
    return blame.length === 0 ? { outcome: 'runs' } : { outcome: 'filtered', blame };
}
/** Whether a pull request trigger's `types` take in an action. */
function firesOnAction(trigger, action, profile) {
    if (!isPullTrigger(trigger))
        return false;
    const types = trigger.filters.find(({ key }) => key === 'types');
    if (!types)
        return defaultPullActions.includes(action);
    return types.values.some((type) => {
        const glob = (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(type, profile, true);
        return !('invalid' in glob) && glob.matches(action);
    });
}
function failingOnPull({ filters }, event, profile) {
    return filters.filter((filter) => {
        if ((0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .isBranchFilter */ .bU)(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(filter, [event.targetBranch], profile);
        if ((0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV)(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(filter, event.changedFiles, profile);
        return filter.key !== 'types';
    });
}
function failingOnPush({ filters }, event, profile) {
    const isTag = event.tag !== undefined;
    const [isOwnKind, isOtherKind] = isTag ? [_filters__WEBPACK_IMPORTED_MODULE_1__/* .isTagFilter */ .tE, _filters__WEBPACK_IMPORTED_MODULE_1__/* .isBranchFilter */ .bU] : [_filters__WEBPACK_IMPORTED_MODULE_1__/* .isBranchFilter */ .bU, _filters__WEBPACK_IMPORTED_MODULE_1__/* .isTagFilter */ .tE];
    const failing = filters.filter((filter) => {
        if (isOwnKind(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(filter, [event.tag ?? event.branch], profile);
        if (!(0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV)(filter))
            return true;
        return !(isTag && profile.tagPushIgnoresPathFilters) && !(0,_filters__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(filter, event.changedFiles, profile);
    });
    // With filters for both branches and tags, Gitea forgives exactly one key, however many the other kind has.
    const forgiven = filters.some(isOwnKind) ? failing.find(isOtherKind) : undefined;
    return failing.filter((filter) => filter !== forgiven);
}


/***/ })

};
