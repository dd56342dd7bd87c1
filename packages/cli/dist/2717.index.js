export const id = 2717;
export const ids = [2717];
export const modules = {

/***/ 5098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   filterFindings: () => (/* binding */ filterFindings),
/* harmony export */   gate: () => (/* binding */ gate)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7174);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1547);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7147);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6355);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8542);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1491);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7150);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1959);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6531);
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2876);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1430);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4446);
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9086);
/* harmony import */ var _molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4870);
/* harmony import */ var _molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8478);




const gate = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
    name: 'lint-required-no-paths',
    summary: 'Blocks a path filter on a required check, which leaves other pull requests waiting for ever.',
    example: "gates lint-required-no-paths --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'",
    reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
    inputs: { strict: (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ about: 'Make any path filter of a required workflow an error, on any release.' }) },
    async run({ inputs, subject }) {
        const analysis = (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_2__/* .analyse */ .K)(await (0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_3__/* .readWorkflowsAndPatterns */ .n)(subject));
        const unposted = [
            ..._molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_4__/* .requiredContextMissing */ .b.check(analysis, { evenIfExplained: true }),
            ..._molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_5__/* .patternInvalid */ .m.check(analysis),
        ];
        const findings = [
            ..._molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_6__/* .protectionUnknown */ .E.check(analysis),
            ...filterFindings(analysis, inputs.strict),
            // No filter is to blame for these, so here they only warn.
            ...unposted.map((finding) => ({ ...finding, severity: 'warning' })),
            ...(await ignoredWorkflows(subject, analysis)),
            ..._molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_7__/* .undecidedContexts */ .m.check(analysis),
        ];
        const judged = analysis.protection ? [_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__/* .requiredPathFilter */ .p.id] : [];
        return {
            findings: (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_9__/* .applyWaivers */ .K)(findings, analysis.workflows, judged),
            caveats: analysis.caveats,
            ...(0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_10__/* .whatWasChecked */ .h)(analysis),
        };
    },
});
function filterFindings(analysis, strict) {
    return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_11__/* .weighReadings */ .O)(analysis, (reading) => _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_8__/* .requiredPathFilter */ .p.check(reading, { nearMisses: true, strict }));
}
/** The merge base is read only if there is something that the change could be blamed for. */
async function ignoredWorkflows(subject, { workflows, profile }) {
    if (!(await subject.revisions.target()))
        return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(workflows, undefined, profile);
    const hidden = await (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_13__/* .findHiddenWorkflowFiles */ .m)(await subject.revisions.files(), workflows.folder);
    if (workflows.ignored.length === 0 && hidden.length === 0)
        return [];
    const { before, after } = await (0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_14__/* .changedWorkflows */ .H)(subject);
    const touched = new Set(after.ignored.map(({ file }) => file));
    const untouched = { ...workflows, ignored: workflows.ignored.filter(({ file }) => !touched.has(file)) };
    return [...(0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(after, before, profile), ...(0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(untouched, undefined, profile)];
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ whatWasChecked)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);

/** The closing words of a report on a branch's requirements. */
function whatWasChecked({ requirements, dropped, contexts, workflows: set, protection, branch, }) {
    const checked = {
        patterns: requirements.length + dropped.length,
        contexts: new Set(contexts.map(({ context }) => context)).size,
        workflows: set.workflows.length + set.ignored.length,
    };
    const read = `${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.contexts, 'context')} in ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.workflows, 'workflow')}`;
    if (checked.patterns > 0)
        return { checked, summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.patterns, 'required pattern')} against ${read}` };
    if (!protection)
        return { checked, summary: `Read ${read}` };
    const why = protection.protected ? 'its status checks are switched off' : 'it is not protected';
    return { checked, summary: `On ${branch} nothing is required: ${why}. Read ${read}` };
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

/***/ 2611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ patternsOf),
/* harmony export */   K: () => (/* binding */ requirementStatuses)
/* harmony export */ });
/* harmony import */ var _base_finding__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8936);
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _model_protection_protection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(586);



/** The first status that applies to each required pattern, in the branch's order. Give it the findings before waivers. */
function requirementStatuses(analysis, findings) {
    const { protection, dropped, requirements } = analysis;
    const pairs = findings.flatMap((finding) => patternsOf(finding).map((pattern) => ({ pattern, finding })));
    const byPattern = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(pairs, ({ pattern }) => pattern);
    const invalid = new Map(dropped.map(({ pattern, reason }) => [pattern, reason]));
    const externals = new Set(requirements.filter(({ external }) => external).map(({ pattern }) => pattern));
    return [...new Set(protection ? (0,_model_protection_protection__WEBPACK_IMPORTED_MODULE_1__/* .requiredPatterns */ .$)(protection) : [])].map((pattern) => {
        if (invalid.has(pattern))
            return { pattern, status: 'wedge', reason: `it does not compile: ${invalid.get(pattern)}` };
        const own = (0,_base_finding__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .m)(byPattern.get(pattern)?.map(({ finding }) => finding) ?? []);
        const fault = own.find(({ kind }) => kind === 'wedge') ?? own.find(({ kind }) => kind === 'hole');
        if (fault?.kind)
            return { pattern, status: fault.kind, reason: fault.message };
        if (externals.has(pattern))
            return { pattern, status: 'external', reason: "it is not a job's own status" };
        const doubt = own.find((finding) => finding.doubt);
        return doubt ? { pattern, status: 'undecided', reason: doubt.message } : { pattern, status: 'sound' };
    });
}
function patternsOf({ kind, pattern, affects = [], doubt }) {
    if (!kind)
        return doubt?.patterns ?? [];
    return pattern === undefined || affects.includes(pattern) ? affects : [pattern, ...affects];
}


/***/ }),

/***/ 6355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ protectionUnknown)
/* harmony export */ });
/* harmony import */ var _base_config_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8279);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6154);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);




/** More would make a line that nobody pastes. */
const mostPatterns = 12;
const protectionUnknown = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'protection-unknown',
    about: 'The run is offline, and nothing says which patterns the branch requires.',
    severity: 'warning',
    check: (analysis) => {
        if (analysis.protection)
            return [];
        const checks = analysis
            .runs()
            .flatMap((run) => run.posters.filter(({ job, event, caller }) => event !== 'push' &&
            !caller &&
            job.directive?.kind !== 'exempt' &&
            run.fates().get(job)?.result !== 'skipped'));
        const patterns = [...new Set(checks.map(_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id))];
        const toTry = patterns.length > mostPatterns ? ['*'] : patterns;
        return [
            {
                severity: 'warning',
                message: `what ${analysis.branch} requires is not known offline, so no pattern was checked`,
                ...(toTry.length > 0 && {
                    explanation: 'To see what would go wrong if the jobs of pull requests were required, run this again with:',
                    quote: [toTry.map((pattern) => `--require ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(pattern)}`).join(' ')],
                }),
                fix: `name the server with --server-url, or the patterns with --require or under "required" in ${_base_config_path__WEBPACK_IMPORTED_MODULE_3__/* .configPath */ .e}`,
            },
        ];
    },
});


/***/ }),

/***/ 1491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requiredPathFilter)
/* harmony export */ });
/* harmony import */ var _base_group_by__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6462);
/* harmony import */ var _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1934);
/* harmony import */ var _model_workflows_contexts__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6154);
/* harmony import */ var _model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6951);
/* harmony import */ var _model_workflows_filters__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3571);
/* harmony import */ var _analysis_analysis__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1778);
/* harmony import */ var _analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(506);
/* harmony import */ var _analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7008);
/* harmony import */ var _analysis_requirements__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9424);
/* harmony import */ var _analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1761);
/* harmony import */ var _remedies_path_filter_remedies__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2221);
/* harmony import */ var _remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4463);












const fix = 'remove the filter, and let each job skip its steps when the action `changed-paths` finds no match; or require only what runs for every change';
const requiredPathFilter = (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    id: 'required-path-filter',
    about: 'A path filter stops a required job from running for some pull requests.',
    severity: 'error',
    check: (analysis, options) => {
        const { nearMisses: wantsAll = false, strict = false } = options ?? {};
        const keptOut = [
            ...analysis.requirements.flatMap((requirement) => keptOutOf(requirement, analysis)),
            ...(wantsAll ? keptOutByBrokenFilters(analysis) : []),
        ];
        const found = [
            ...keptOut.map((each) => describe(each, analysis, strict)),
            ...(wantsAll ? nearMisses(analysis, strict) : []),
            ...(strict ? filtersOfNamedWorkflows(analysis) : []),
        ];
        const errorsFirst = new Set([...found.filter(({ severity }) => severity === 'error'), ...found]);
        return (0,_analysis_define_rule__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)([...errorsFirst], ({ filter }) => filter).map(({ filter, ...rest }) => ({
            ...rest,
            // Where the server posts a filtered job as skipped, the filter works as it was meant to.
            fix: rest.severity === 'note' ? undefined : fix,
            ...filter.place,
        }));
    },
});
function pathFiltersOf(trigger) {
    return trigger.filters.filter((filter) => (0,_model_workflows_filters__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV)(filter) && filter.values.length > 0);
}
function keptOutOf(requirement, analysis) {
    const { pattern, external } = requirement;
    if (external)
        return [];
    const posters = (0,_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .possiblePosters */ .Qn)(requirement);
    const firingAt = (scenario) => posters.filter(({ trigger }) => (0,_analysis_ordinary_pull__WEBPACK_IMPORTED_MODULE_3__/* .firesAt */ .nM)(trigger, scenario, analysis));
    const neverFires = _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.every((scenario) => firingAt(scenario).length === 0);
    return _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.flatMap((scenario) => {
        const candidates = (0,_base_group_by__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(neverFires ? posters : firingAt(scenario), ({ trigger }) => trigger);
        if (candidates.some(({ trigger }) => pathFiltersOf(trigger).length === 0))
            return [];
        const triggers = (0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(candidates);
        const keptOutByAll = (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({ keptOut: triggers }, analysis.profile);
        if (keptOutByAll === undefined)
            return [];
        return candidates.flatMap((poster) => pathFiltersOf(poster.trigger).flatMap((filter, _, { length }) => {
            const narrowed = (each) => (each === poster.trigger ? { ...each, filters: [filter] } : each);
            const file = length === 1 ? keptOutByAll : (0,_model_workflows_example_paths__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({ keptOut: triggers.map(narrowed) }, analysis.profile);
            return file === undefined ? [] : [{ filter, pattern, poster, file, scenario }];
        }));
    });
}
/** A filter with a pattern that does not compile keeps every file out. The audit has `trigger-never-fires` for it. */
function keptOutByBrokenFilters({ requirements, workflows: { workflows } }) {
    const filters = workflows.flatMap(({ triggers }) => triggers).flatMap(pathFiltersOf);
    return requirements.filter(_analysis_requirements__WEBPACK_IMPORTED_MODULE_2__/* .isUnmet */ ._i).flatMap(({ pattern, matcher, dormant }) => dormant.flatMap(({ place, contexts }) => {
        const filter = filters.find((candidate) => candidate.place === place);
        const poster = contexts?.find(({ context }) => matcher.matches(context));
        return filter && poster ? [{ filter, pattern, poster, file: 'README.md', scenario: _model_pulls_scenario__WEBPACK_IMPORTED_MODULE_4__/* .opened */ .Sg }] : [];
    }));
}
function describe({ filter, pattern, poster, file, scenario }, analysis, strict) {
    const { profile, branch, filteredPostsSkipped } = analysis;
    const { job, context, caller } = poster;
    const about = { filter, job: job.key, context, pattern };
    const propose = () => [
        ...(0,_remedies_path_filter_remedies__WEBPACK_IMPORTED_MODULE_8__/* .unfilter */ .w)(poster.trigger, poster.workflow, analysis),
        (0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__/* .requireWhatRuns */ .o1)(pattern),
        (0,_remedies_pattern_remedies__WEBPACK_IMPORTED_MODULE_9__/* .stopRequiring */ .$O)(pattern),
    ];
    const matcher = analysis.requirements.find((each) => each.pattern === pattern)?.matcher;
    const getsSkipped = filteredPostsSkipped && matcher && (0,_model_workflows_contexts__WEBPACK_IMPORTED_MODULE_10__/* .skippedStandInMeets */ .Kj)(matcher, poster, profile);
    if (getsSkipped && profile.forksGetNoSkipped && poster.trigger.event === 'pull_request') {
        return {
            ...about,
            severity: strict ? 'error' : 'warning',
            propose,
            message: `a pull request from a fork that changes only ${file} can never merge`,
            explanation: `${branch} requires "${pattern}". ${profile.title} posts "skipped" for a filtered workflow, but not for a pull request from a fork.`,
            ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(analysis, `waits for "${context}" for ever`, {
                changedFiles: [file],
                scenario: { ...scenario, fromFork: true },
            }),
        };
    }
    if (getsSkipped) {
        const message = `a pull request that changes only ${file} passes "${context}" without running it`;
        const explanation = `${profile.title} posts "skipped" for a filtered workflow, which counts as a pass.`;
        return { ...about, severity: strict ? 'error' : 'note', message, explanation };
    }
    const unposted = filteredPostsSkipped
        ? caller
            ? 'the jobs that a filtered workflow calls'
            : 'it under that name if its workflow is filtered, since the name is then not evaluated'
        : `a filtered workflow${profile.filteredWorkflowsPostSkipped ? ' while the rule lists no pattern' : ''}`;
    return {
        ...about,
        severity: 'error',
        propose,
        message: `a pull request that changes only ${file} can never merge`,
        explanation: `${branch} requires "${pattern}", and ${profile.title} posts nothing for ${unposted}.`,
        ...(0,_analysis_witnesses__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(analysis, `waits for "${context}" for ever`, { changedFiles: [file], scenario }),
    };
}
function nearMisses(analysis, strict) {
    const mild = analysis.filteredPostsSkipped ? 'note' : 'warning';
    const required = analysis.requirements.flatMap(({ posters }) => posters);
    const requiredTriggers = new Set((0,_analysis_analysis__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(required));
    const requiredWorkflows = new Map(required.map(({ workflow, job }) => [workflow, job]));
    return analysis.live.flatMap((workflow) => {
        const job = requiredWorkflows.get(workflow) ?? workflow.jobs.find(({ directive }) => directive?.kind === 'required');
        if (!job)
            return [];
        const isRequired = requiredWorkflows.has(workflow);
        return workflow.triggers.flatMap((trigger) => {
            const isCovered = requiredTriggers.has(trigger);
            if (isCovered && !strict)
                return [];
            const explanation = !isRequired
                ? `\`${job.key}\` is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`
                : isCovered
                    ? 'It blocks no pull request today, but "strict" forbids path filters in a required workflow.'
                    : `The contexts of ${trigger.event} are not required, so it blocks no pull request today.`;
            const severity = strict && isRequired ? 'error' : mild;
            return pathFiltersOf(trigger).map((filter) => {
                const message = `the workflow of \`${job.key}\` has a \`${filter.key}\` filter on ${trigger.event}`;
                return { filter, severity, message, explanation, job: job.key };
            });
        });
    });
}
/** A pattern may name a workflow and still match none of its contexts, as after a job was renamed. */
function filtersOfNamedWorkflows({ requirements, workflows }) {
    return workflows.workflows.flatMap(({ name, triggers }) => {
        const naming = requirements.find(({ pattern, external }) => !external && pattern.startsWith(`${name} / `));
        if (!naming)
            return [];
        const { pattern } = naming;
        return triggers.flatMap((trigger) => pathFiltersOf(trigger).map((filter) => ({
            filter,
            pattern,
            severity: 'error',
            message: `the workflow "${name}" has a \`${filter.key}\` filter on ${trigger.event}`,
            explanation: `The required pattern "${pattern}" names this workflow, and "strict" forbids path filters in a required workflow.`,
        })));
    });
}


/***/ }),

/***/ 6531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ weighReadings)
});

// EXTERNAL MODULE: ../core/src/model/profile/facts/runner.ts
var facts_runner = __webpack_require__(1349);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/model/profile/releases.ts
var releases = __webpack_require__(3073);
// EXTERNAL MODULE: ../core/src/model/profile/server-facts.ts + 9 modules
var server_facts = __webpack_require__(3062);
;// CONCATENATED MODULE: ../core/src/model/profile/other-readings.ts




function otherReadings(profile) {
    if (profile.isGuess)
        return everyRelease(profile);
    const { unknown, runner } = profile;
    const parts = [
        ...unknown.map((name) => ({
            profile: reversed(profile, [name], []),
            question: `We have no source that says whether this is true on ${profile.title}: ${server_facts/* serverFacts */.h[name].about}`,
            parts: [],
        })),
        ...runner.unknown.map((name) => ({
            profile: reversed(profile, [], [name]),
            question: `We have no source that says whether this is true on runner ${runner.version}: ${facts_runner/* runnerFacts */.K[name].about}`,
            parts: [],
        })),
    ];
    if (parts.length < 2)
        return parts;
    const question = parts.map((part) => part.question).join(' ');
    return [{ profile: reversed(profile, unknown, runner.unknown), question, parts }];
}
function everyRelease({ version, release, runner }) {
    const choice = { version: runner.assumed ? undefined : runner.version, labels: runner.labels };
    return [...releases/* recordedVersions */.WQ, releases/* knownReleases */.o2.Gitea.newest]
        .filter((other) => other !== release)
        .map((other) => ({
        profile: (0,profile/* resolveProfile */.m)(other, choice).profile,
        question: `The version "${version}" names no release that we know, and this depends on the release.`,
        parts: [],
    }));
}
function reversed(profile, ofServer, ofRunner) {
    const { runner } = profile;
    return {
        ...profile,
        ...Object.fromEntries(ofServer.map((name) => [name, !profile[name]])),
        unknown: [],
        runner: { ...runner, ...Object.fromEntries(ofRunner.map((name) => [name, !runner[name]])), unknown: [] },
    };
}

// EXTERNAL MODULE: ../core/src/model/workflows/read-workflow.ts + 12 modules
var read_workflow = __webpack_require__(1019);
// EXTERNAL MODULE: ../core/src/model/workflows/workflow.ts
var workflow = __webpack_require__(3747);
;// CONCATENATED MODULE: ../core/src/model/workflows/reread.ts


/** Workflows that were read by one profile, as another one reads them. It opens no file, and looks up no call again. */
function rereadWorkflows(set, from, to) {
    const read = ({ file, source }, profile) => (0,read_workflow/* readWorkflow */.S)(file, Buffer.from(source.text), profile, set.folder);
    const reread = (old) => {
        const fresh = read(old, to);
        if ((0,workflow/* isIgnored */.p)(fresh))
            return fresh;
        const oldJobs = new Map(old.jobs.map((job) => [job.key, job]));
        const jobs = fresh.jobs.map((job) => {
            const { called: before, brokenCall } = oldJobs.get(job.key) ?? {};
            const called = before && reread(before);
            return { ...job, called: called && ((0,workflow/* isIgnored */.p)(called) ? called.workflow : called), brokenCall };
        });
        return { ...fresh, jobs };
    };
    const all = [
        ...set.workflows.map(reread),
        // A fault that the text does not show, such as a call that was refused, stays.
        ...set.ignored.map((old) => (old.workflow && (0,workflow/* isIgnored */.p)(read(old.workflow, from)) ? reread(old.workflow) : old)),
    ];
    return {
        ...set,
        workflows: all.filter((each) => !(0,workflow/* isIgnored */.p)(each)),
        ignored: all.filter(workflow/* isIgnored */.p),
    };
}

// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/doubts.ts
var doubts = __webpack_require__(9891);
// EXTERNAL MODULE: ../core/src/audit/requirement-statuses.ts
var requirement_statuses = __webpack_require__(2611);
;// CONCATENATED MODULE: ../core/src/audit/weigh-readings.ts





/**
 * What `judge` finds, with both readings tried of each fact that is not known for this release. Where they agree on a
 * pattern there is no doubt. Where only one finds it broken, a doubt takes the place of the error.
 */
function weighReadings(analysis, judge) {
    const found = judge(analysis);
    if (analysis.requirements.length === 0)
        return found;
    const faults = faultsAmong(found);
    const disputesWith = ({ profile, question, parts }) => {
        const workflows = rereadWorkflows(analysis.workflows, analysis.profile, profile);
        const others = faultsAmong(judge((0,analyse/* analyse */.K)({ ...analysis, profile, workflows })));
        const disputes = [...faults, ...others]
            .filter(([pattern]) => faults.has(pattern) !== others.has(pattern))
            .map(([pattern, fault]) => ({ pattern, fault, question }));
        return disputes.length > 0 ? [...disputes, ...parts.flatMap(disputesWith)] : [];
    };
    // The last dispute about a pattern wins, since it asks the narrowest question.
    const disputes = new Map(otherReadings(analysis.profile)
        .flatMap(disputesWith)
        .map((dispute) => [dispute.pattern, dispute]));
    return [...found.flatMap((finding) => undisputedPart(finding, disputes)), ...[...disputes.values()].map(noteOn)];
}
function isFault({ kind, severity }) {
    return kind !== undefined && severity === 'error';
}
function faultsAmong(found) {
    const pairs = found.filter(isFault).flatMap((fault) => (0,requirement_statuses/* patternsOf */.D)(fault).map((pattern) => [pattern, fault]));
    return new Map(pairs.toReversed());
}
function undisputedPart(finding, disputes) {
    const patterns = isFault(finding) ? (0,requirement_statuses/* patternsOf */.D)(finding) : [];
    const certain = patterns.filter((pattern) => !disputes.has(pattern));
    if (certain.length === patterns.length)
        return [finding];
    return certain.length === 0 ? [] : [{ ...finding, pattern: certain[0], affects: certain }];
}
function noteOn({ pattern, fault, question }) {
    const { file, line, excerpt, kind, message, job } = fault;
    const place = file === undefined || line === undefined ? undefined : { file, line, excerpt };
    const words = {
        message: `"${pattern}" may have a ${kind}: ${message}`,
        explanation: `${question} We tried both possibilities, and only one of them has this ${kind}.`,
        fix: 'open a pull request and look at its checks; "gates history" compares the server with what we predict',
        job,
        pattern,
        subject: `unknown-fact ${pattern}`,
    };
    return { rule: 'undecided', ...(0,doubts/* doubtNote */.T3)({ kind: 'unknown-fact', place, patterns: [pattern] }, words) };
}


/***/ }),

/***/ 8478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ changedWorkflows),
/* harmony export */   h: () => (/* binding */ readSides)
/* harmony export */ });
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3181);
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2515);
/* harmony import */ var _sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9086);
/* harmony import */ var _misnamed_caveats__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8213);
/* harmony import */ var _missing_folder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7046);
/* harmony import */ var _workflow_reader__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8047);






/**
 * The workflows that differ between the merge base and the head, as Gitea finds them in each, and those that call them
 * where it expands calls. Other files are read only to find such callers.
 */
async function changedWorkflows(subject) {
    const [change, profile] = await Promise.all([subject.revisions.change(), subject.profile()]);
    const { workflowsDir } = subject.settings;
    const [old, current] = await Promise.all([
        (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(change.base, profile, workflowsDir),
        (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(change.head, profile, workflowsDir),
    ]);
    const paths = new Set((0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_1__/* .compareFiles */ .h)(old.files, current.files).map(({ path }) => path));
    let sides = await readSides(subject, change, paths);
    if (profile.expandsCalledWorkflows && workflowsIn(sides).some(({ callable }) => callable)) {
        const callers = workflowsIn(await readSides(subject, change)).filter((workflow) => calls(workflow, paths));
        sides = await readSides(subject, change, new Set([...paths, ...callers.map(({ file }) => file)]));
    }
    const { before, after } = sides;
    const hidden = current.folder === old.folder ? [] : await newlyHidden(change.head, old.files, current);
    const caveats = [
        ...(0,_missing_folder__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(subject.settings, current.folder ?? old.folder),
        ...(await (0,_misnamed_caveats__WEBPACK_IMPORTED_MODULE_3__/* .misnamedCaveats */ .o)(change.head, current.folder, change.base)),
    ];
    return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths, caveats };
}
/** The workflows on both sides of a change: those with these paths, or all. */
async function readSides(subject, { base, head }, paths) {
    const only = ({ path }) => paths?.has(path) ?? true;
    const [before, after] = await Promise.all([
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(subject).at(base, { only }),
        (0,_workflow_reader__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(subject).at(head, { only }),
    ]);
    return { before, after };
}
function workflowsIn({ before, after }) {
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
    const moved = new Set(files.map(({ path }) => (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(path)));
    return (await (0,_sources_workflow_files__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .m)(head, folder))
        .filter(({ path }) => ran.has(path) && !moved.has((0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(path)))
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
