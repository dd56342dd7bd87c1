export const id = 98;
export const ids = [98];
export const modules = {

/***/ 5098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: () => (/* binding */ gate)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1327);
/* harmony import */ var _molecule_gates_core_analysis_checked__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(931);
/* harmony import */ var _molecule_gates_core_gate_define_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1430);
/* harmony import */ var _molecule_gates_core_gate_inputs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4446);
/* harmony import */ var _molecule_gates_core_rules_pattern_invalid__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8855);
/* harmony import */ var _molecule_gates_core_rules_protection_unknown__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5271);
/* harmony import */ var _molecule_gates_core_rules_required_context_missing__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1801);
/* harmony import */ var _molecule_gates_core_rules_required_path_filter__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6487);
/* harmony import */ var _molecule_gates_core_rules_undecided__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8954);
/* harmony import */ var _molecule_gates_core_rules_waivers__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7588);
/* harmony import */ var _molecule_gates_core_rules_workflow_ignored_by_change__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9628);
/* harmony import */ var _molecule_gates_core_subject_changed_workflows__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(347);
/* harmony import */ var _molecule_gates_core_subject_read_branch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4851);
/* harmony import */ var _molecule_gates_core_workflows_discovery__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4160);














const gate = (0,_molecule_gates_core_gate_define_gate__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
    name: 'lint-required-no-paths',
    summary: 'Blocks a path filter on a required check, which leaves other pull requests waiting for ever.',
    example: "gates lint-required-no-paths --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'",
    reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
    inputs: { strict: (0,_molecule_gates_core_gate_inputs__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ about: 'Make any path filter of a required workflow an error, on any release.' }) },
    async run({ inputs, subject }) {
        const analysis = (0,_molecule_gates_core_analysis_analysis__WEBPACK_IMPORTED_MODULE_2__/* .analyse */ .KH)(await (0,_molecule_gates_core_subject_read_branch__WEBPACK_IMPORTED_MODULE_3__/* .readWorkflowsAndPatterns */ .n)(subject));
        const unposted = [
            ..._molecule_gates_core_rules_required_context_missing__WEBPACK_IMPORTED_MODULE_4__/* .requiredContextMissing */ .b.check(analysis, { evenIfExplained: true }),
            ..._molecule_gates_core_rules_pattern_invalid__WEBPACK_IMPORTED_MODULE_5__/* .patternInvalid */ .m.check(analysis),
        ];
        const findings = [
            ..._molecule_gates_core_rules_protection_unknown__WEBPACK_IMPORTED_MODULE_6__/* .protectionUnknown */ .E.check(analysis),
            ..._molecule_gates_core_rules_required_path_filter__WEBPACK_IMPORTED_MODULE_7__/* .requiredPathFilter */ .p.check(analysis, { nearMisses: true, strict: inputs.strict }),
            // No filter is to blame for these, so here they only warn.
            ...unposted.map((finding) => ({ ...finding, severity: 'warning' })),
            ...(await ignoredWorkflows(subject, analysis)),
            ..._molecule_gates_core_rules_undecided__WEBPACK_IMPORTED_MODULE_8__/* .undecidedContexts */ .m.check(analysis),
        ];
        const judged = analysis.protection ? [_molecule_gates_core_rules_required_path_filter__WEBPACK_IMPORTED_MODULE_7__/* .requiredPathFilter */ .p.id] : [];
        return { findings: (0,_molecule_gates_core_rules_waivers__WEBPACK_IMPORTED_MODULE_9__/* .applyWaivers */ .K)(findings, analysis.workflows, judged), ...(0,_molecule_gates_core_analysis_checked__WEBPACK_IMPORTED_MODULE_10__/* .whatWasChecked */ .h)(analysis) };
    },
});
/** The merge base is read only if there is something that the change could be blamed for. */
async function ignoredWorkflows(subject, { workflows, profile }) {
    if (!(await subject.revisions.target()))
        return (0,_molecule_gates_core_rules_workflow_ignored_by_change__WEBPACK_IMPORTED_MODULE_11__/* .ignoredByChange */ .y)(workflows, undefined, profile);
    const hidden = await (0,_molecule_gates_core_workflows_discovery__WEBPACK_IMPORTED_MODULE_12__/* .findHiddenWorkflowFiles */ .mR)(await subject.revisions.files(), workflows.folder);
    if (workflows.ignored.length === 0 && hidden.length === 0)
        return [];
    const { before, after } = await (0,_molecule_gates_core_subject_changed_workflows__WEBPACK_IMPORTED_MODULE_13__/* .changedWorkflows */ .H)(subject);
    const touched = new Set(after.ignored.map(({ file }) => file));
    const untouched = { ...workflows, ignored: workflows.ignored.filter(({ file }) => !touched.has(file)) };
    return [...(0,_molecule_gates_core_rules_workflow_ignored_by_change__WEBPACK_IMPORTED_MODULE_11__/* .ignoredByChange */ .y)(after, before, profile), ...(0,_molecule_gates_core_rules_workflow_ignored_by_change__WEBPACK_IMPORTED_MODULE_11__/* .ignoredByChange */ .y)(untouched, undefined, profile)];
}


/***/ }),

/***/ 9628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ ignoredByChange)
/* harmony export */ });
/** A file that the change makes Gitea ignore is an error; one that was ignored before, or with no change to blame, a warning. */
function ignoredByChange(after, before, profile) {
    return after.ignored.map(({ file, place, reason, fix }) => {
        const isMovedHere = (old) => old.reason === reason &&
            !after.ignored.some((kept) => kept.file === old.file) &&
            !after.workflows.some((kept) => kept.file === old.file);
        const isNew = before !== undefined &&
            (before.workflows.some((old) => old.file === file) ||
                !before.ignored.some((old) => old.file === file || isMovedHere(old)));
        return {
            rule: 'workflow-ignored',
            severity: isNew ? 'error' : 'warning',
            message: `Gitea ${profile.version} ignores ${file}: ${reason}`,
            explanation: 'None of its jobs runs or posts a status, and only the log of the server says so.',
            fix,
            ...place,
        };
    });
}


/***/ }),

/***/ 7668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   h: () => (/* binding */ compareFiles)
/* harmony export */ });
/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
function compareFiles(before, after) {
    const changes = new Map(before.map((file) => [file.path, { path: file.path, before: file }]));
    for (const file of after)
        changes.set(file.path, { ...changes.get(file.path), path: file.path, after: file });
    return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}
async function changedFiles(before, after) {
    const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
    return compareFiles(old, current);
}


/***/ }),

/***/ 347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ changedWorkflows),
/* harmony export */   h: () => (/* binding */ readSides)
/* harmony export */ });
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7668);
/* harmony import */ var _workflows_discovery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4160);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6813);



/**
 * The workflows that differ between the merge base and the head, as Gitea finds them in each, and those that call them
 * where it expands calls. Other files are read only to find such callers.
 */
async function changedWorkflows(subject) {
    const [change, profile] = await Promise.all([subject.revisions.change(), subject.profile()]);
    const { workflowsDir } = subject.settings;
    const [old, current] = await Promise.all([
        (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .Sh)(change.base, workflowsDir),
        (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .Sh)(change.head, workflowsDir),
    ]);
    (0,_missing_folder__WEBPACK_IMPORTED_MODULE_1__/* .warnOfMissingFolder */ .Y)(subject, current.folder ?? old.folder);
    const paths = new Set((0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_2__/* .compareFiles */ .h)(old.files, current.files).map(({ path }) => path));
    let sides = await readSides(subject, change, paths);
    if (profile.expandsCalledWorkflows && workflowsOf(sides).some(({ callable }) => callable)) {
        const callers = workflowsOf(await readSides(subject, change)).filter((workflow) => calls(workflow, paths));
        sides = await readSides(subject, change, new Set([...paths, ...callers.map(({ file }) => file)]));
    }
    const { before, after } = sides;
    const hidden = current.folder === old.folder ? [] : await newlyHidden(change.head, old.files, current);
    return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths };
}
/** The workflows on both sides of a change: those with these paths, or all. */
async function readSides(subject, { base, head }, paths) {
    const only = ({ path }) => paths?.has(path) ?? true;
    const [before, after] = await Promise.all([subject.workflows(base, { only }), subject.workflows(head, { only })]);
    return { before, after };
}
function workflowsOf({ before, after }) {
    return [before, after].flatMap(({ workflows, ignored }) => [
        ...workflows,
        ...ignored.flatMap(({ workflow }) => workflow ?? []),
    ]);
}
function calls({ jobs }, paths) {
    return jobs.some(({ called }) => called !== undefined && (paths.has(called.file) || calls(called, paths)));
}
/** The files that ran before the change made a `.gitea/workflows` folder, and that it left behind. */
async function newlyHidden(head, old, { folder, files }) {
    const ran = new Set(old.map(({ path }) => path));
    const moved = new Set(files.map(({ path }) => (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .workflowId */ .l_)(path)));
    return (await (0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .mR)(head, folder))
        .filter(({ path }) => ran.has(path) && !moved.has((0,_workflows_discovery__WEBPACK_IMPORTED_MODULE_0__/* .workflowId */ .l_)(path)))
        .map(({ path: file }) => ({
        file,
        reason: `${folder} now exists, and hides its folder`,
        fix: `move the file to ${folder}, or delete it`,
        place: { file, line: 1 },
        waivers: [],
    }));
}


/***/ })

};
