export const id = 6152;
export const ids = [6152];
export const modules = {

/***/ 6152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate_gate)
});

// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/outcome.ts
var base_outcome = __webpack_require__(2577);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/subject/subject.ts + 2 modules
var subject_subject = __webpack_require__(9685);
// EXTERNAL MODULE: ../core/src/tell/redact.ts
var redact = __webpack_require__(9014);
// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/base/rule-levels.ts
var rule_levels = __webpack_require__(2659);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/analysis/successors.ts
var successors = __webpack_require__(1179);
// EXTERNAL MODULE: ../core/src/audit/rules/needs-never-met.ts
var needs_never_met = __webpack_require__(2542);
// EXTERNAL MODULE: ../core/src/audit/analysis/job-graph.ts
var job_graph = __webpack_require__(2896);
// EXTERNAL MODULE: ../core/src/read/workflows/changed-workflows.ts
var changed_workflows = __webpack_require__(8478);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
;// CONCATENATED MODULE: ../../actions/check/src/causes/edits.ts


async function readEdits(subject) {
    const { base } = await subject.revisions.change();
    const [{ paths }, before, after] = await Promise.all([
        (0,changed_workflows/* changedWorkflows */.H)(subject),
        (0,read_branch/* readWorkflowsAndPatterns */.n)(subject, { snapshot: base }).then(analyse/* analyse */.K),
        (0,read_branch/* readWorkflowsAndPatterns */.n)(subject).then(analyse/* analyse */.K),
    ]);
    const renames = (0,successors/* renamesBetween */.a)(before, after);
    const gone = before.contexts.filter(({ context }) => renames.has(context));
    const editOf = ({ workflow, job, event }) => {
        const now = after.live.find(({ file }) => file === workflow.file);
        const isOfJob = now?.name === workflow.name && after.contexts.some((each) => each.workflow === now && each.event === event);
        return JSON.stringify([workflow.file, isOfJob ? job.key : null]);
    };
    const isSuccessor = ({ file, job }, old) => after.contexts.some((now) => now.context === renames.get(old.context)?.context && now.job.key === job && now.job.place.file === file);
    const lostPosterOf = (finding) => gone.find((each) => before.requirementsOf(each).some(({ pattern }) => pattern === finding.pattern));
    return {
        changedFiles: paths,
        renameBehind(finding) {
            const old = finding.pattern === undefined ? gone.find((each) => isSuccessor(finding, each)) : lostPosterOf(finding);
            return old && editOf(old);
        },
        formerFileOf: (finding) => lostPosterOf(finding)?.workflow.file,
        hadSoundNeeds: ({ file }) => needs_never_met/* needsNeverMet */.u.check(before).every((old) => old.file !== file),
        needs(later, earlier) {
            const workflow = after.live.find(({ file }) => file === later.file && file === earlier.file);
            const job = workflow?.jobs.find(({ key }) => key === later.job);
            return !!workflow && !!job && [...new job_graph/* JobGraph */.A(workflow).before(job)].some(({ key }) => key === earlier.job);
        },
    };
}

// EXTERNAL MODULE: ../core/src/base/rule-ids.ts
var rule_ids = __webpack_require__(176);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
;// CONCATENATED MODULE: ../../actions/check/src/causes/explains.ts
const among = (...rules) => ({ rule }) => rules.includes(rule);
const stopsFile = among('workflow-ignored', 'workflow-hidden', 'workflow-disabled');
const breaksNeeds = among('needs-never-met');
const losesPattern = among('required-context-missing', 'required-context-removed', 'required-check-removed');
const leavesSummary = among('summary-job-incomplete', 'summary-need-removed');
const gatesNothing = among('directive-missing', 'directive-not-required', 'job-gates-nothing');
const filtersPaths = among('required-path-filter');
const breaksCall = among('workflow-ignored', 'called-workflow-broken');
/** The lower, the nearer a finding is to what the author wrote. */
function depthOf(finding, edits) {
    const isChanged = edits?.changedFiles.has(finding.file ?? '') ?? true;
    if (stopsFile(finding) && isChanged)
        return 0;
    if (stopsFile(finding) || breaksNeeds(finding) || finding.rule === 'trigger-never-fires')
        return 1;
    if (gatesNothing(finding))
        return 7;
    // Of two findings about one thing, the audit's comes first, since it has remedies.
    if (leavesSummary(finding))
        return finding.rule === 'summary-job-incomplete' ? 5 : 6;
    if (losesPattern(finding))
        return finding.rule === 'required-context-missing' ? 3 : 4;
    return 2;
}
/** Whether the mistake behind `cause` also brings about `effect`. */
function explains(cause, effect, edits) {
    const inOneFile = cause.file !== undefined && cause.file === effect.file;
    const isSameRule = cause.rule === effect.rule;
    if (inOneFile && cause.line === effect.line && isSameRule && cause.kind !== undefined)
        return true;
    if (losesPattern(effect) && bearsOn(cause, effect.pattern) && (cause.kind === 'wedge' || inOneFile))
        return true;
    if (stopsFile(cause)) {
        if (losesPattern(effect) && edits?.formerFileOf(effect) === cause.file)
            return true;
        if (cause.rule === 'workflow-hidden' && isSameRule)
            return true;
        // A caller that the change leaves alone breaks with the file that it calls.
        const isCaller = !!edits?.changedFiles.has(cause.file ?? '') && !edits.changedFiles.has(effect.file ?? '');
        return inOneFile ? stopsFile(effect) || losesPattern(effect) : isCaller && breaksCall(effect);
    }
    if (cause.rule === 'trigger-never-fires')
        return inOneFile && (losesPattern(effect) || (filtersPaths(effect) && cause.line === effect.line));
    if (filtersPaths(cause))
        return inOneFile && isSameRule && bearsOn(cause, effect.pattern);
    if (breaksNeeds(cause))
        return inOneFile && (leavesSummary(effect) || gatesNothing(effect) || effect.rule === 'summary-job-always-fails');
    if (isOneRename(cause, effect, edits))
        return true;
    if (!inOneFile || !(leavesSummary(effect) || gatesNothing(effect)))
        return false;
    if (leavesSummary(cause) && leavesSummary(effect) && edits?.needs(cause, effect))
        return true;
    return ((leavesSummary(cause) || gatesNothing(cause) || cause.kind === 'hole') && jobsLostBy(cause).includes(effect.job));
}
function bearsOn({ pattern, affects = [] }, other) {
    return other !== undefined && (pattern === other || affects.includes(other));
}
function isOneRename(cause, effect, edits) {
    if (![cause, effect].every((finding) => losesPattern(finding) || gatesNothing(finding)))
        return false;
    const rename = edits?.renameBehind(cause);
    return rename !== undefined && rename === edits?.renameBehind(effect);
}
/** The jobs whose failure does not stop a merge, according to this finding. */
function jobsLostBy(finding) {
    const { job, witness, related = [] } = finding;
    if (gatesNothing(finding))
        return [job];
    return [
        ...(witness?.failingJobs ?? []),
        ...(leavesSummary(finding) ? [job, ...related.map((each) => each.job)] : []),
    ];
}

;// CONCATENATED MODULE: ../../actions/check/src/causes/fold.ts


/** One finding for each mistake, with the others that it brings about as its `consequences`. */
function foldIntoCauses(findings, edits) {
    // A match of the user's own rules has no other cause than its line, and there can be very many.
    const ours = findings.filter(({ rule, severity }) => (0,rule_ids/* cataloguedRule */.EJ)(rule) && severity !== 'note');
    const byDepth = (a, b) => weightOf(b) - weightOf(a) ||
        depthOf(a, edits) - depthOf(b, edits) ||
        // A job that leaves a summary takes its needs with it, and the audit lists those first.
        (a.rule === 'summary-job-incomplete' ? ours.indexOf(b) - ours.indexOf(a) : 0);
    const mistakes = [];
    for (const finding of ours.toSorted(byDepth)) {
        const known = mistakes.find((mistake) => accountsFor(mistake, finding, edits));
        if (known)
            known.effects.push(finding);
        else if (weightOf(finding) > 0)
            mistakes.push({ cause: finding, effects: [] });
    }
    const folded = new Set(mistakes.flatMap(({ effects }) => effects));
    const told = new Map(mistakes.map((mistake) => [mistake.cause, withConsequences(mistake)]));
    return findings.filter((finding) => !folded.has(finding)).map((finding) => told.get(finding) ?? finding);
}
/** A need that names no job may only be a warning. Where the change's errors come from it, it is the error. */
function withBrokenNeedsRaised(findings, edits, levels = {}) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    const isCause = (finding) => breaksNeeds(finding) &&
        !levels[finding.rule] &&
        !!edits?.hadSoundNeeds(finding) &&
        errors.some((error) => error.kind && explains(finding, error, edits));
    return findings.map((finding) => (isCause(finding) ? { ...finding, severity: 'error' } : finding));
}
/** Causes are taken in this order, so an error is never put under something that does not block. */
function weightOf({ severity, preexisting }) {
    return severity === 'error' ? 2 : Number(preexisting ?? false);
}
function accountsFor({ cause, effects }, finding, edits) {
    if (finding.preexisting && !cause.preexisting)
        return false;
    return [cause, ...effects].some((each) => explains(each, finding, edits));
}
function withConsequences({ cause, effects }) {
    if (effects.length === 0)
        return cause;
    // Several gates say, each in its words, that a pattern is no longer met.
    const told = (0,group_by/* uniqueBy */.p)(effects, (effect) => (losesPattern(effect) ? (effect.pattern ?? effect) : effect));
    const consequences = told.map(({ rule, message, file, line, job, pattern }) => ({
        rule,
        // The same fault, told for another pattern, has the same words.
        message: message === cause.message && pattern !== undefined ? `the same is true for the required "${pattern}"` : message,
        file,
        line,
        job,
        pattern,
    }));
    return { ...cause, consequences };
}

// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __webpack_require__(9466);
;// CONCATENATED MODULE: ../../actions/check/src/causes/twins.ts

const rank = { note: 0, warning: 1, error: 2 };
/**
 * The findings of several gates, with a fault that two of them report told once. The first gate's words and remedies
 * stay, and the worse severity.
 */
function withoutTwins(byGate) {
    const kept = [];
    const positions = new Map();
    for (const findings of byGate) {
        const earlier = new Map(positions);
        for (const finding of findings) {
            const signs = signsOf(finding);
            const position = signs.map((sign) => earlier.get(sign)).find((known) => known !== undefined) ?? kept.length;
            const twin = kept[position];
            kept[position] = twin ? joined(twin, finding) : finding;
            for (const sign of signs)
                if (!positions.has(sign))
                    positions.set(sign, position);
        }
    }
    return kept;
}
function signsOf(finding) {
    const { rule, file, line, pattern } = finding;
    const isOfPattern = rule === 'required-context-missing' || rule === 'pattern-invalid';
    if (isOfPattern || file === undefined)
        return [(0,finding_key/* keyOf */.T)(finding)];
    // The lint gates call a hidden file ignored.
    const isOfFile = rule === 'workflow-ignored' || rule === 'workflow-hidden';
    const place = isOfFile ? `file ${file}` : `${rule} ${file}:${line}`;
    return [`${place} ${pattern}`, place];
}
function joined(first, second) {
    const isWorse = rank[second.severity] > rank[first.severity];
    if (!isWorse && !(second.preexisting && first.severity !== 'error'))
        return first;
    const told = first.remedies || first.preexisting ? first : second;
    return first.preexisting && second.severity === 'error'
        ? { ...second, remedies: first.remedies }
        : { ...told, severity: second.severity, preexisting: second.preexisting };
}

// EXTERNAL MODULE: ../core/src/audit/known/our-steps.ts
var our_steps = __webpack_require__(1191);
;// CONCATENATED MODULE: ../../actions/check/src/first-pull.ts


const isNotRequired = ({ rule, severity }) => rule === 'directive-not-required' && severity === 'error';
/**
 * `gates protect` requires this job only once a pull request posts it. So the pull request that brings the job in runs
 * before that, and must not fail for it.
 */
async function excuseFirstPull(findings, subject) {
    if (!findings.some(isNotRequired))
        return findings;
    const { before, after } = await (0,changed_workflows/* readSides */.h)(subject, await subject.revisions.change());
    if (checkJobsIn(before).length > 0)
        return findings;
    const jobs = checkJobsIn(after);
    const number = (await subject.pull())?.number;
    const command = `\`gates protect --pull ${number ?? 'N'}\``;
    const fix = number ? `run ${command}` : `open the pull request, and run ${command} with its number`;
    return findings.map((finding) => isNotRequired(finding) && jobs.some(({ file, key }) => file === finding.file && key === finding.job)
        ? { ...finding, severity: 'warning', fix, remedies: undefined }
        : finding);
}
function checkJobsIn({ workflows }) {
    const runsCheck = (workflow) => (0,our_steps/* ourStepsIn */.d)([workflow], homesIn(workflow)).some(({ action }) => action === 'check');
    return workflows.flatMap((workflow) => workflow.jobs
        .filter((job) => runsCheck({ ...workflow, jobs: [job] }))
        .map(({ key }) => ({ file: workflow.file, key })));
}
/** The actions can be published under any organisation. A job that `gates init` wrote has this one step. */
function homesIn({ jobs }) {
    return jobs.flatMap(({ key, steps }) => key === 'check' && steps.length === 1 ? (/^(.*\/)check@/.exec(steps[0]?.uses ?? '')?.[1] ?? []) : []);
}

// EXTERNAL MODULE: ../core/src/audit/same-finding.ts
var same_finding = __webpack_require__(6665);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/read/config/config.ts + 3 modules
var config = __webpack_require__(7233);
// EXTERNAL MODULE: ../../actions/lint-pre-flip/src/gate.ts + 17 modules
var gate = __webpack_require__(2282);
// EXTERNAL MODULE: ../../actions/lint-required-context-exists-in-bp/src/gate.ts + 4 modules
var src_gate = __webpack_require__(3797);
// EXTERNAL MODULE: ../../actions/lint-required-no-paths/src/gate.ts
var lint_required_no_paths_src_gate = __webpack_require__(5098);
// EXTERNAL MODULE: ../../actions/protection-audit/src/repository.ts + 1 modules
var repository = __webpack_require__(2927);
;// CONCATENATED MODULE: ../../actions/check/src/parts.ts








const parts = [
    // Proofs take most of an audit's time, and a pull request should not wait for those of problems that do not block it.
    { name: 'audit', run: ({ subject }, isChange) => (0,repository/* auditRepository */.Q)(subject, { provesOnlyErrors: isChange }) },
    { name: lint_required_no_paths_src_gate.gate.name, run: pathFilters },
    { name: src_gate.gate.name, run: async (run, isChange) => (isChange ? src_gate.gate.run(run) : undefined) },
    { name: gate.gate.name, run: async (run, isChange) => (isChange ? gate.gate.run(run) : undefined) },
    { name: 'forbidden-patterns', run: forbiddenPatterns },
];
function partsWithout(skip) {
    const names = parts.map(({ name }) => name);
    const skipped = skip.map((name) => (name === 'protection-audit' ? 'audit' : name));
    const unknown = skipped.find((name) => !names.includes(name));
    if (unknown !== undefined) {
        const known = `Did you mean "${(0,nearest/* nearest */.p)(unknown, names)}"? The gates are ${names.join(', ')}.`;
        throw new errors/* UsageError */.eb(`"skip" names "${unknown}", which is not a gate that \`check\` runs. ${known}`);
    }
    return parts.filter(({ name }) => !skipped.includes(name));
}
/** Alone, this gate also blocks for a filter that the target has. Here only the change's own filters block. */
async function pathFilters(run, isChange) {
    const { subject, inputs } = run;
    const [outcome, config] = await Promise.all([lint_required_no_paths_src_gate.gate.run(run), subject.config()]);
    const findings = (0,rule_levels/* withLevels */.S)(outcome.findings, config.value.rules);
    if (!isChange || !findings.some(({ severity }) => severity === 'error'))
        return outcome;
    const { base } = await subject.revisions.change();
    const [head, before] = await Promise.all([
        (0,read_branch/* readWorkflowsAndPatterns */.n)(subject),
        (0,read_branch/* readWorkflowsAndPatterns */.n)(subject, { snapshot: base }),
    ]);
    const earlier = (0,rule_levels/* withLevels */.S)((0,lint_required_no_paths_src_gate.filterFindings)((0,analyse/* analyse */.K)(before), inputs.strict), config.value.rules);
    return { ...outcome, findings: (0,same_finding/* excuseOld */.D)(findings, earlier, head) };
}
async function forbiddenPatterns({ subject }, isChange) {
    // In a folder with no commit to compare with, every file is new.
    const isFolder = (await subject.revisions.files()).commit === undefined;
    if (!isChange && !isFolder)
        return undefined;
    if (!hasRules((await subject.config()).value) && !(isChange && (await bringsRulesOrBreaksConfig(subject))))
        return undefined;
    // Loaded on demand, so that a repository without rules does not pay for the library of expressions.
    const { checkPatterns } = await Promise.all(/* import() */[__webpack_require__.e(8293), __webpack_require__.e(6956)]).then(__webpack_require__.bind(__webpack_require__, 6956));
    const outcome = await checkPatterns(subject, isChange ? 'change' : 'all');
    // Here it is usual to run before anything is changed or committed.
    return { ...outcome, findings: outcome.findings.filter(({ rule }) => rule !== 'no-change') };
}
function hasRules(config) {
    return !!config['forbidden-patterns']?.rules.length;
}
/** A config that cannot be read would fail this job for every later pull request, with rules or without. */
async function bringsRulesOrBreaksConfig(subject) {
    const { base, head } = await subject.revisions.change();
    const [old, proposed] = await Promise.all([base.find(config_path/* configPath */.e), head.find(config_path/* configPath */.e)]);
    if (proposed?.id !== undefined && proposed.id === old?.id)
        return false;
    try {
        return hasRules((await (0,config/* loadConfig */.Z)(head)).value);
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: ../../actions/check/src/judge.ts






/** Runs the gates on one subject, which reads each fact once, and joins what they find. */
async function judge(run) {
    const { subject, inputs } = run;
    const parts = partsWithout(inputs.skip);
    const [target, config] = await Promise.all([subject.revisions.target(), subject.config()]);
    const problems = new base_problems/* Problems */.Z();
    const ended = await Promise.all(parts.map((part) => problems.unlessUnchecked(part.run(run, !!target))));
    const outcomes = ended.filter((outcome) => outcome !== undefined);
    const gates = parts.filter((_, index) => ended[index]).map(({ name }) => name);
    if (gates.length === 0 && problems.reasons.length === 0)
        throw new errors/* UsageError */.eb('"skip" leaves no gate that has anything to check here. Leave out fewer gates.');
    const joined = withoutTwins(outcomes.map(({ findings }) => (0,rule_levels/* withLevels */.S)(findings, config.value.rules)));
    const found = (target && (await problems.unlessUnchecked(excuseFirstPull(joined, subject)))) ?? joined;
    const mayFold = found.length > 1 && found.some(({ severity }) => severity === 'error');
    const edits = target && mayFold ? await problems.unlessUnchecked(readEdits(subject)) : undefined;
    const [first] = outcomes;
    const others = gates.length > 1 ? `, and ran ${(0,wording/* listed */.KE)(gates.slice(1), Infinity)}` : '';
    return {
        findings: foldIntoCauses(withBrokenNeedsRaised(found, edits, config.value.rules), edits),
        foldsNotes: true,
        caveats: outcomes.flatMap(({ caveats = [] }) => caveats),
        unverified: [...new Set([...problems.reasons, ...outcomes.flatMap(({ unverified = [] }) => unverified)])],
        requirements: first?.requirements,
        lines: outcomes.flatMap(({ lines = [] }) => lines),
        details: outcomes.reduce((all, { details }) => ({ ...details, ...all }), { gates }),
        checked: outcomes.reduce((all, { checked }) => ({ ...checked, ...all }), {}),
        summary: first ? first.summary + others : 'The check could not be finished',
    };
}

// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
// EXTERNAL MODULE: ../core/src/tell/render-markdown.ts
var render_markdown = __webpack_require__(2281);
// EXTERNAL MODULE: ../core/src/tell/render-text.ts + 2 modules
var render_text = __webpack_require__(8981);
;// CONCATENATED MODULE: ../../actions/check/src/comment/text.ts


const mostErrors = 10;
const mostConsequences = 6;
const mostOldProblems = 10;
/** Some databases keep no more than 65,535 bytes of a comment. */
const mostBytes = 50_000;
/** The comment, without its marker. */
function commentText(outcome, { pull, head }) {
    const errors = outcome.findings.filter(({ severity }) => severity === 'error');
    const unchecked = (0,base_outcome/* unverifiedOf */.t)(outcome).slice(0, mostErrors);
    const commit = (0,markdown_text/* markdownCode */.D9)(head.slice(0, 10));
    if (errors.length === 0 && unchecked.length === 0)
        return `## Molecule Gates: fixed\n\nThe errors that this comment listed are fixed. Commit ${commit} has no errors.`;
    const shown = thatFit(errors.slice(0, mostErrors).map((error) => errorMarkdown(error, pull)));
    const hidden = errors.length - shown.length;
    return [
        errors.length > 0
            ? `## Molecule Gates found ${(0,wording/* counted */.hS)(errors.length, 'error')} in commit ${commit}`
            : `## Molecule Gates could not check commit ${commit}`,
        ...shown,
        hidden > 0 && `The job's log has ${(0,wording/* counted */.hS)(hidden, 'error')} more.`,
        ...unchecked.map((reason) => `**Could not check:** ${(0,markdown_text/* markdownSentence */.nv)(reason)}`),
        oldProblems(outcome.findings.filter(({ preexisting }) => preexisting)),
        'Run `gates check` in your clone to see the result before you push.',
    ]
        .filter(Boolean)
        .join('\n\n');
}
function thatFit(sections) {
    let room = mostBytes;
    return sections.filter((section) => {
        const size = Buffer.byteLength(section);
        if (size > room)
            return false;
        room -= size;
        return true;
    });
}
/** Only the best remedy is spelt out, since that is the one which the commands apply. */
function errorMarkdown(found, pull) {
    const error = { ...found, consequences: found.consequences?.slice(0, mostConsequences) };
    const [best] = error.remedies ?? [];
    if (!best)
        return (0,render_markdown/* findingMarkdown */.X)(error);
    const commands = commandsFor(best, pull);
    const how = best.edits?.length
        ? 'To apply it, run this on your branch, then commit and push:'
        : 'To apply it, an administrator runs this, and then starts this job again:';
    return [(0,render_markdown/* findingMarkdown */.X)({ ...error, remedies: [best] }), how, (0,markdown_text/* markdownBlock */.dI)(commands, 'sh')].join('\n\n');
}
function commandsFor({ safe, edits = [], patterns }, pull) {
    const protect = `gates protect --pull ${pull}${!safe && edits.length === 0 ? ' --prune' : ''}`;
    if (edits.length === 0)
        return [protect];
    const fix = safe ? 'gates fix' : 'gates fix --unsafe';
    return patterns ? [fix, '# After the push, as an administrator:', protect] : [fix];
}
function oldProblems(findings) {
    if (findings.length === 0)
        return '';
    const rows = findings
        .slice(0, mostOldProblems)
        .map(({ rule, message }) => `- ${(0,markdown_text/* markdownCode */.D9)(rule)}: ${(0,markdown_text/* markdownSentence */.nv)(message)}`);
    const rest = findings.length - rows.length;
    return [
        `### ${render_text/* oldProblemsTitle */.sR}`,
        'These problems were there before this pull request, and do not block it.',
        [...rows, ...(rest > 0 ? [`- The job's log has ${rest} more.`] : [])].join('\n'),
    ].join('\n\n');
}

// EXTERNAL MODULE: ../core/src/read/gitea/comments.ts
var comments = __webpack_require__(3147);
// EXTERNAL MODULE: ../core/src/tell/keep-issue.ts
var keep_issue = __webpack_require__(756);
// EXTERNAL MODULE: ../core/src/tell/issue-marker.ts
var issue_marker = __webpack_require__(6543);
;// CONCATENATED MODULE: ../../actions/check/src/comment/stamp.ts

const start = (0,issue_marker/* markerStart */.Rs)('check');
/** The comment's first line. Users' pull requests hold it, so its format must stay readable. */
function markerOf({ head, run, startedAt }) {
    return `${start}${head} ${run} ${startedAt} -->`;
}
/** `undefined` for a comment that does not begin with our marker. */
function stampIn(body) {
    const text = body.trimStart();
    if (!text.startsWith(start))
        return undefined;
    const [, head = '', run = 0, startedAt = 0] = /^(\w+) (\d+) (\d+) /.exec(text.slice(start.length)) ?? [];
    return { head, run: Number(run), startedAt: Number(startedAt) };
}
function isNewer(one, other) {
    return one.run > 0 && other.run > 0 && one.run !== other.run ? one.run > other.run : one.startedAt > other.startedAt;
}

;// CONCATENATED MODULE: ../../actions/check/src/comment/write.ts



/** Gitea cannot make a write depend on what was read, so each write is followed by another look. */
const mostLooks = 3;
/**
 * Leaves one comment of ours, the oldest, with the text of the newest run. Every run follows this rule, so two that
 * post at once agree on which comment goes.
 */
async function writeComment(repo, pull, draft) {
    const mine = { stamp: draft.stamp, body: `${markerOf(draft.stamp)}\n\n${draft.text}` };
    let written;
    for (let look = 0; look < mostLooks; look++) {
        const posted = await ownComments(repo, pull);
        const [oldest, ...surplus] = posted;
        if (!oldest) {
            if (written || !draft.mayCreate)
                break;
            await (0,comments/* createComment */.eT)(repo, pull, mine.body);
            written = 'created';
            continue;
        }
        const newest = posted.reduce((best, each) => (isNewer(each.stamp, best.stamp) ? each : best), mine);
        const isDue = newest.body !== oldest.body && !(newest === mine && isRepeat(oldest, draft));
        if (isDue)
            await (0,comments/* editComment */.QA)(repo, oldest.id, newest.body);
        for (const { id } of surplus)
            await (0,refusal/* unlessRefused */.J0)([404], (0,comments/* deleteComment */.Tu)(repo, id));
        if (isDue && newest === mine)
            written ??= 'updated';
        if (!isDue)
            return written ?? (newest === mine ? 'unchanged' : 'outdated');
    }
    return written ?? 'none';
}
function isRepeat({ stamp, body }, draft) {
    return draft.stamp.run <= stamp.run && body === `${markerOf(stamp)}\n\n${draft.text}`;
}
async function ownComments(repo, pull) {
    const marked = (await (0,comments/* listComments */.fg)(repo, pull)).flatMap(({ id, user, body }) => {
        const stamp = stampIn(body);
        return stamp ? [{ id, user, stamp, body: body.replaceAll('\r\n', '\n').trim() }] : [];
    });
    return (await (0,keep_issue/* writtenByUs */.bZ)(repo.gitea, marked, ({ user }) => user)).sort((a, b) => a.id - b.id);
}

;// CONCATENATED MODULE: ../../actions/check/src/comment/keep.ts







const reasons = {
    created: 'A comment on the pull request has this result.',
    updated: 'The comment on the pull request was updated.',
    outdated: 'The comment was left alone, since the pull request has a newer commit or a newer run.',
};
/** How many pushes in a row a late run catches up with. */
const mostCatchUps = 2;
/** A comment that cannot be written never changes the verdict. */
async function keepComment(run, outcome, startedAt) {
    const { subject, job, dryRun } = run;
    try {
        const [pull, repo] = await Promise.all([subject.pull(), subject.repo()]);
        if (!pull || !repo)
            return { action: 'none', reason: job ? undefined : 'To keep a comment, name the pull request with --pull.' };
        if (dryRun)
            return { action: 'none', reason: 'This is a dry run, so no comment was written.' };
        const action = await keepOn(repo, pull, run, outcome, startedAt);
        return { action, reason: reasons[action] };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        const reason = `The comment could not be written. That does not change the verdict. ${error.message}`;
        return { action: 'failed', reason };
    }
}
async function keepOn(repo, pull, run, outcome, startedAt) {
    const { subject, job } = run;
    const current = async () => (await (0,refusal/* unlessRefused */.J0)([403], (0,pulls/* getPull */.Cs)(repo, pull.number))) ?? pull;
    const write = (result, head) => writeComment(repo, pull.number, {
        stamp: { head, run: job?.runId || 0, startedAt },
        text: (0,redact/* redacted */.p)(commentText(result, { pull: pull.number, head }), subject.settings.token),
        mayCreate: (0,base_outcome/* verdictOf */.V)(result) === 'fail',
    });
    let head = (await subject.revisions.files()).commit ?? pull.head.sha;
    if ((await current()).head.sha !== head)
        return 'outdated';
    const written = await write(outcome, head);
    if (written !== 'created' && written !== 'updated')
        return written;
    // A slow write can land on top of a newer run's text, which is then lost. So this run works that text out again.
    for (let round = 0; round < mostCatchUps; round++) {
        const now = await current();
        if (now.head.sha === head)
            break;
        head = now.head.sha;
        const settings = { ...subject.settings, base: undefined, head: undefined, job: job && { ...job, pull: now } };
        const later = { ...run, subject: new subject_subject/* Subject */.B(settings, repo.gitea), inputs: { ...run.inputs, wait: 0 } };
        await write(await judge(later), head);
    }
    return written;
}

// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
;// CONCATENATED MODULE: ../../actions/check/src/inputs.ts



const inputs_inputs = {
    comment: (0,inputs/* flag */.Jt)({ about: 'Keep one comment on the pull request, with each error and its repair.' }),
    skip: (0,inputs/* list */.p_)({
        about: 'A gate to leave out: `audit`, `lint-required-no-paths`, `lint-required-context-exists-in-bp`, `lint-pre-flip` or `forbidden-patterns`.',
        placeholder: 'GATE',
        words: true,
    }),
    'tracked-only': (0,inputs/* flag */.Jt)({ about: 'Leave out the files that git does not track yet.', only: 'terminal' }),
    ...lint_required_no_paths_src_gate.gate.inputs,
    ...gate.gate.inputs,
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/sources/repository-root.ts
var repository_root = __webpack_require__(3558);
// EXTERNAL MODULE: ../core/src/read/sources/checkout.ts
var checkout = __webpack_require__(2709);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
// EXTERNAL MODULE: ../core/src/read/sources/folder-snapshot.ts
var folder_snapshot = __webpack_require__(2410);
// EXTERNAL MODULE: ../core/src/read/sources/snapshot.ts
var snapshot = __webpack_require__(5549);
// EXTERNAL MODULE: ../core/src/read/subject/revisions.ts + 1 modules
var revisions = __webpack_require__(4816);
;// CONCATENATED MODULE: ../../actions/check/src/working-tree.ts




/** A larger file gets no id, which only costs the notice that it was moved. */
const mostHashedBytes = 16 * 2 ** 20;
/** In a terminal, where no commit is named, the change is the working tree against the target. */
async function withWorkingTree(subject, withUntracked) {
    const { settings, revisions } = subject;
    const { dir, job, base } = settings;
    if (job || dir === undefined || (settings.head ?? settings.pull) !== undefined || (0,repository_root/* isBareRepository */.R)(dir))
        return subject;
    // `--repo` can name a repository of which the folder is no checkout.
    if (base === undefined && (await revisions.files()).commit !== undefined)
        return subject;
    const head = await revisions.commits.openLocal('HEAD');
    if (head)
        return new WorkingTreeSubject(settings, await subject.gitea(), { dir, head, withUntracked });
    if (base === undefined)
        await (0,checkout/* requireOpenCheckout */.ym)(dir);
    return subject;
}
class WorkingTreeSubject extends subject_subject/* Subject */.B {
    revisions;
    constructor(settings, gitea, checkout) {
        super({ ...settings, offline: gitea === undefined }, gitea);
        this.revisions = new WorkingTreeRevisions(this, checkout);
    }
}
class WorkingTreeRevisions extends revisions/* Revisions */.h {
    owner;
    checkout;
    constructor(owner, checkout) {
        super(owner);
        this.owner = owner;
        this.checkout = checkout;
    }
    /** Commits that are not pushed yet can be compared only with a commit that the checkout has. */
    target = (0,once/* once */.Oo)(async () => {
        const { base } = this.owner.settings;
        if (base !== undefined)
            return this.commits.open(base);
        const tip = await this.branchTip();
        const branch = await this.owner.branch();
        for (const ref of [tip.commit, `origin/${branch}`, branch]) {
            const local = await this.commits.openLocal(ref);
            if (local)
                return local;
        }
        return tip;
    });
    files = (0,once/* once */.Oo)(async () => (await this.change()).head);
    change = (0,once/* once */.Oo)(async () => {
        const { dir, head } = this.checkout;
        const [target, edited] = await Promise.all([this.target(), editedPaths(this.checkout)]);
        // In the middle of a merge, the files already hold what the other side brought.
        const merging = await (0,git/* askGit */.gG)(dir, ['merge-base', target.commit, head.commit, 'MERGE_HEAD']);
        const base = await (merging ? this.commits.open(merging) : this.commits.mergeBase(target.commit, head.commit));
        if (edited.size === 0)
            return { base, target, head };
        return { base, target, head: await withEdits(this.checkout, edited), isUncommitted: true };
    });
}
async function editedPaths({ dir, withUntracked }) {
    const names = async (...args) => (await (0,git/* git */.$Y)(dir, args, { env: { GIT_OPTIONAL_LOCKS: '0' } })).toString().split('\0').slice(0, -1);
    const lists = await Promise.all([
        names('diff', '--name-only', '--no-renames', '--relative', '--ignore-submodules', '-z', 'HEAD', '--'),
        withUntracked ? names('ls-files', '--others', '--exclude-standard', '-z') : [],
    ]);
    return new Set(lists.flat());
}
/** The commit's files, with these paths as they are in the folder. */
async function withEdits({ dir, head }, paths) {
    const folder = (0,folder_snapshot/* folderSnapshot */.D)(dir);
    const edited = [];
    for (const path of paths) {
        const file = await folder.find(path);
        if (file)
            edited.push(file.size > mostHashedBytes ? file : { ...file, id: blobId(await file.read(), head.commit) });
    }
    return {
        origin: 'the working tree',
        commit: head.commit,
        async list(below) {
            const kept = ((await head.list(below)) ?? []).filter(({ path }) => !paths.has(path));
            return (0,snapshot/* filesBelow */.D)(below, [...kept, ...edited].sort((a, b) => (a.path < b.path ? -1 : 1)));
        },
        find: async (path) => (paths.has(path) ? edited.find((file) => file.path === path) : head.find(path)),
    };
}
function blobId(content, commit) {
    const hash = (0,external_node_crypto_.createHash)(commit.length === 40 ? 'sha1' : 'sha256');
    return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
}

;// CONCATENATED MODULE: ../../actions/check/src/gate.ts





const gate_gate = (0,define_gate/* defineGate */.p)({
    name: 'check',
    summary: 'Runs every gate that judges a pull request from its files, and reports each mistake once, at its cause.',
    example: 'gates check',
    reads: ['server', 'branch', 'change', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
    inputs: inputs_inputs,
    async run(given) {
        const startedAt = given.clock.now().getTime();
        const subject = await withWorkingTree(given.subject, !given.inputs['tracked-only']);
        const run = { ...given, subject };
        const judged = await judge(run);
        // The report tells how the run's own subject was read, and the working tree's is another.
        const account = subject.account();
        const outcome = { ...account, ...judged, caveats: [account.caveats ?? [], judged.caveats ?? []].flat() };
        if (!run.inputs.comment)
            return outcome;
        const comment = await keepComment(run, outcome, startedAt);
        const lines = [outcome.lines ?? [], comment.reason ?? []].flat();
        return { ...outcome, lines, details: { ...outcome.details, comment } };
    },
});


/***/ }),

/***/ 3797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/audit/ignored-by-change.ts
var ignored_by_change = __webpack_require__(2876);
// EXTERNAL MODULE: ../core/src/audit/analysis/behind-summary.ts
var behind_summary = __webpack_require__(4829);
// EXTERNAL MODULE: ../core/src/audit/analysis/define-rule.ts
var define_rule = __webpack_require__(506);
// EXTERNAL MODULE: ../core/src/audit/analysis/directive-jobs.ts
var directive_jobs = __webpack_require__(2492);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var requirements = __webpack_require__(9424);
;// CONCATENATED MODULE: ../core/src/audit/rules/directive-missing.ts




const directiveMissing = (0,define_rule/* defineRule */.Km)({
    id: 'directive-missing',
    about: 'A job posts a new context, and does not say whether it is required.',
    severity: 'error',
    judges: 'change',
    check: (analysis, among) => (0,directive_jobs/* directiveJobs */.e)(analysis, among)
        .filter(({ job }) => !job.directive)
        .map(({ job, posters }) => ({ job, posters, context: among?.jobs.get(job) ?? posters[0].context }))
        .filter(({ posters, context }) => !isAlreadyRequired(context, posters, analysis, among?.before))
        .map(({ job, posters, context }) => ({
        severity: 'error',
        message: `\`${job.key}\` posts the new context "${context}", and does not say whether it is required`,
        explanation: posters.every((poster) => analysis.requirementsOf(poster).length > 0) &&
            posters.some((poster) => poster.context === context)
            ? 'Only a wildcard requires it, so nothing would notice if a later change removed it.'
            : 'A check that is not required cannot stop a merge.',
        quote: directive_jobs/* directiveForms */.V,
        fix: "put one of these three comments above the job's key",
        ...job.place,
        job: job.key,
        context,
    })),
});
/** A pattern for any job, such as `*`, is no decision about a job that is new. It does cover a new leg of an old one. */
function isAlreadyRequired(context, posters, analysis, before) {
    const isOld = ({ job }) => !!before?.contexts.some((old) => old.job.key === job.key && old.job.place.file === job.place.file);
    const isCovered = (poster) => analysis.requirementsOf(poster).some((requirement) => !(0,requirements/* isCatchAll */.HE)(requirement, poster) || isOld(poster)) ||
        (0,behind_summary/* summaryOver */.B)(poster.caller ?? poster.job, analysis)?.isSure === true;
    return posters.some((poster) => poster.context === context) && posters.every(isCovered);
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
// EXTERNAL MODULE: ../core/src/audit/analysis/changed-contexts.ts
var changed_contexts = __webpack_require__(8715);
// EXTERNAL MODULE: ../core/src/audit/analysis/successors.ts
var successors = __webpack_require__(1179);
// EXTERNAL MODULE: ../core/src/audit/analysis/unread-calls.ts
var unread_calls = __webpack_require__(1447);
// EXTERNAL MODULE: ../core/src/audit/analysis/witnesses.ts
var witnesses = __webpack_require__(1761);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-context-removed.ts








const requiredContextRemoved = (0,define_rule/* defineRule */.Km)({
    id: 'required-context-removed',
    about: 'A change removes the last job that posts a required context.',
    severity: 'error',
    judges: 'change',
    check: (after, { before } = { before: after }) => after.protection
        ? after.requirements.filter(requirements/* isUnmet */._i).flatMap((requirement) => judge(requirement, before, after))
        : unknownWhetherRequired(before, after),
});
function judge(requirement, before, after) {
    const { pattern, dormant } = requirement;
    const earlier = before.requirements.find((other) => other.pattern === pattern) ?? requirement;
    const [old] = earlier.posters;
    // What an unread call posts, or a job whose name is made at run time, is open on either side.
    const [doubt] = old
        ? callsOnlyIn(after, before, requirement)
        : [...callsOnlyIn(before, after, earlier), ...earlier.doubtful.map(doubtOf)];
    if (doubt) {
        const message = `whether this change takes away the last job that posts "${pattern}" is undecided: ${doubt.reason}`;
        return [{ severity: 'note', message, ...doubt.place, pattern }];
    }
    if (earlier.external) {
        return [
            {
                severity: 'error',
                message: `this change takes away the last workflow that posts "${pattern}", which ${after.branch} requires`,
                explanation: 'Every pull request would wait for it for ever.',
                fix: 'keep the workflow, or stop requiring the pattern first',
                pattern,
                ...(0,witnesses/* wedge */.JF)(after, 'can never merge after this change'),
            },
        ];
    }
    if (!old)
        return [];
    const removed = {
        severity: 'error',
        message: `this change takes away the last job that posts "${pattern}", which ${after.branch} requires`,
        job: old.job.key,
        context: old.context,
        pattern,
        ...(0,witnesses/* wedge */.JF)(after, 'can never merge after this change'),
    };
    const mistake = dormant.find(({ place }) => place.file === old.workflow.file);
    if (mistake)
        return [{ ...removed, explanation: `Here is why: ${mistake.problem}.`, fix: mistake.fix, ...mistake.place }];
    const renamed = (0,successors/* renamesBetween */.a)(before, after).get(old.context)?.context;
    const successor = after.contexts.find(({ context }) => context === renamed);
    const instead = successor ? (0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(successor.context)) : 'the new context';
    return [
        {
            ...removed,
            explanation: 'Every pull request would wait for it for ever.',
            fix: `to rename it: first add the new job beside the old one and merge that, then require ${instead} in place of "${pattern}", then remove the old job. To drop it: stop requiring it first`,
            ...(successor ?? old).place,
        },
    ];
}
function unknownWhetherRequired(before, after) {
    const lost = new Set((0,changed_contexts/* contextsOnlyIn */.E)(before, after).map(({ context }) => (0,wording/* quoted */.TL)(context)));
    if (lost.size === 0)
        return [];
    return [
        {
            severity: 'note',
            message: `whether ${after.branch} requires what this change takes away was not checked: ${(0,wording/* listed */.KE)([...lost])}`,
            explanation: `The run is offline, so it cannot see what ${after.branch} requires.`,
        },
    ];
}
function callsOnlyIn(side, other, requirement) {
    const shared = new Set(other.workflows.undecided.map(({ uses }) => uses));
    return (0,unread_calls/* unreadCallsFor */.M)(requirement, side).filter(({ uses }) => !shared.has(uses));
}
function doubtOf({ place, undecided = '' }) {
    return { place, reason: undecided };
}

// EXTERNAL MODULE: ../core/src/audit/waivers.ts
var waivers = __webpack_require__(7150);
// EXTERNAL MODULE: ../core/src/audit/analysis/issue-references.ts
var issue_references = __webpack_require__(2020);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/read/workflows/changed-workflows.ts
var changed_workflows = __webpack_require__(8478);
// EXTERNAL MODULE: ../core/src/read/workflows/issue-states.ts + 1 modules
var issue_states = __webpack_require__(6544);
// EXTERNAL MODULE: ../core/src/audit/analysis/analyse.ts + 5 modules
var analyse = __webpack_require__(7174);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-malformed.ts
var directive_malformed = __webpack_require__(1198);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-not-required.ts
var directive_not_required = __webpack_require__(1966);
// EXTERNAL MODULE: ../core/src/audit/rules/directive-issue-not-open.ts
var directive_issue_not_open = __webpack_require__(6153);
// EXTERNAL MODULE: ../core/src/audit/rules/undecided.ts
var undecided = __webpack_require__(8542);
// EXTERNAL MODULE: ../core/src/base/config-path.ts
var config_path = __webpack_require__(8279);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/audit/analysis/likely-rename.ts
var likely_rename = __webpack_require__(1819);
;// CONCATENATED MODULE: ../core/src/audit/rules/required-check-removed.ts







const requiredCheckRemoved = (0,define_rule/* defineRule */.Km)({
    id: 'required-check-removed',
    about: 'A change removes a job that only a wildcard requires, so nothing will notice that it is gone.',
    severity: 'error',
    judges: 'change',
    check: (after, { before, listed = [] } = { before: after }) => {
        const added = (0,changed_contexts/* contextsOnlyIn */.E)(after, before);
        const dormantFiles = new Set(after.dormant.map(({ place }) => place.file));
        const lost = (0,changed_contexts/* contextsOnlyIn */.E)(before, after).filter((old) => !old.caller && !dormantFiles.has(old.workflow.file));
        return [...(0,group_by/* groupBy */.$)(lost, ({ job }) => job)].flatMap(([job, posters]) => {
            const old = posters.find((poster) => poster.event !== 'push' && before.requiredPostersOf(job).includes(poster));
            if (!old || job.directive?.kind === 'exempt' || livesOn(old, added, after))
                return [];
            const patterns = before.requirementsOf(old).map(({ pattern }) => pattern);
            // A pattern that nothing meets any more blocks the change, and `required-context-removed` says so.
            if (after.requirements.some((each) => patterns.includes(each.pattern) && (0,requirements/* isUnmet */._i)(each)))
                return [];
            const kept = after.live.find(({ file }) => file === job.place.file)?.jobs.find(({ key }) => key === job.key);
            const isMarked = job.directive?.kind === 'required';
            const isListed = listed.includes(old.context) || listed.includes((0,contexts/* patternOf */.Id)(old));
            const mark = isMarked ? 'is marked "bp-required: yes"' : `is listed under "required" in ${config_path/* configPath */.e}`;
            return [
                {
                    severity: isMarked || isListed ? 'error' : 'warning',
                    message: `this change takes the check \`${job.key}\` away from pull requests${isMarked || isListed ? `, and it ${mark}` : ''}`,
                    explanation: `"${patterns[0]}" asks only that the jobs which run pass, so nothing will notice that this one is gone.`,
                    fix: isMarked
                        ? 'keep the job. To drop it, first mark it "# bp-exempt: <reason>" and merge that'
                        : `keep the job${isListed ? '. To drop it, first take it out of that list and merge that' : ', unless you want to remove it'}`,
                    ...(kept ?? job).place,
                    job: job.key,
                    context: old.context,
                    pattern: patterns[0],
                },
            ];
        });
    },
});
/** Whether the job still runs for pull requests, perhaps under another name or in another file. */
function livesOn(old, added, after) {
    const workOf = ({ steps, uses }) => JSON.stringify([uses?.text, steps.map((step) => [step.run, step.uses])]);
    const isRequired = (poster) => after.requiredPostersOf(poster.job).includes(poster);
    const successors = added.filter(isRequired);
    return (after.contexts.some((now) => now.workflow.file === old.workflow.file && now.job.key === old.job.key && isRequired(now)) ||
        successors.some(({ job }) => workOf(job) === workOf(old.job)) ||
        (0,likely_rename/* likelyRename */.$)(old.context, successors, after.contexts) !== undefined);
}

// EXTERNAL MODULE: ../core/src/audit/rules/summary-need-removed.ts
var summary_need_removed = __webpack_require__(5829);
// EXTERNAL MODULE: ../core/src/base/finding-key.ts
var finding_key = __webpack_require__(9466);
;// CONCATENATED MODULE: ../../actions/lint-required-context-exists-in-bp/src/judge-change.ts


function compareSides(sides, facts) {
    const before = (0,analyse/* analyse */.K)({ ...facts, workflows: sides.before });
    const after = (0,analyse/* analyse */.K)({ ...facts, workflows: sides.after });
    const pullsFirst = (0,changed_contexts/* contextsOnlyIn */.E)(after, before).sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
    const added = (0,group_by/* uniqueBy */.p)(pullsFirst, jobAnsweringFor);
    return { before, after, newJobs: new Map(added.map((posted) => [jobAnsweringFor(posted), posted.context])) };
}
/** A called job goes by its caller's directive, unless it has its own and lies in this repository. */
function jobAnsweringFor({ job, caller }) {
    return !caller || (job.directive && caller.uses?.text.startsWith('./')) ? job : caller;
}
function judgeChange({ before, after, newJobs }, issues, listed) {
    const rules = [directiveMissing, directive_malformed/* directiveMalformed */.h, directive_not_required/* directiveNotRequired */.i, directive_issue_not_open/* directiveIssueNotOpen */.u];
    const oldDoubts = new Set(undecided/* undecidedContexts */.m.check(before).map(finding_key/* keyOf */.T));
    return [
        ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs, before })),
        ...requiredContextRemoved.check(after, { before }),
        ...requiredCheckRemoved.check(after, { before, listed }),
        ...summary_need_removed/* summaryNeedRemoved */.f.check(after, { before }),
        ...undecided/* undecidedContexts */.m.check(after).filter((doubt) => !oldDoubts.has((0,finding_key/* keyOf */.T)(doubt))),
    ];
}

;// CONCATENATED MODULE: ../../actions/lint-required-context-exists-in-bp/src/gate.ts





const gate = (0,define_gate/* defineGate */.p)({
    name: 'lint-required-context-exists-in-bp',
    summary: 'Makes each new check say whether it is required, and blocks the removal of one that is.',
    example: 'gates lint-required-context-exists-in-bp --base origin/main',
    reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
    inputs: {},
    async run({ subject }) {
        const changed = await (0,changed_workflows/* changedWorkflows */.H)(subject);
        if (changed.paths.size === 0)
            return outcome([], changed, 0);
        const [profile, branch, protection, config] = await Promise.all([
            subject.profile(),
            subject.branch(),
            subject.protection(),
            subject.config(),
        ]);
        const facts = { profile, branch, protection, external: config.value.external };
        let judged = await gate_judge(subject, changed, facts);
        // An unchanged file can only remove a finding, by posting the same context. So without findings, no other file is read.
        if (judged.findings.some(({ severity }) => severity !== 'note'))
            judged = await gate_judge(subject, await (0,changed_workflows/* readSides */.h)(subject, await subject.revisions.change()), facts);
        const findings = [...(0,ignored_by_change/* ignoredByChange */.y)(changed.after, changed.before, profile), ...judged.findings];
        // A waiver of any other rule may be meant for the audit.
        const ownRules = [directiveMissing.id, ...(protection ? [requiredContextRemoved.id] : [])];
        return outcome((0,waivers/* applyWaivers */.K)(findings, changed.after, ownRules), changed, judged.newJobs.size);
    },
});
async function gate_judge(subject, sides, facts) {
    const comparison = compareSides(sides, facts);
    const pending = [...comparison.newJobs.keys()].flatMap(({ directive }) => directive?.kind === 'pending' ? [(0,issue_references/* referenceOf */.Bz)(directive)] : []);
    const [{ issues }, config] = await Promise.all([(0,issue_states/* readIssues */.x)(subject, pending), subject.config()]);
    return { ...comparison, findings: judgeChange(comparison, issues, config.value.required) };
}
function outcome(findings, { paths, caveats }, newJobs) {
    const workflows = paths.size;
    const summary = workflows === 0
        ? 'The change touches no workflow'
        : `Checked ${(0,wording/* counted */.hS)(newJobs, 'job')} with new contexts in ${(0,wording/* counted */.hS)(workflows, 'changed workflow')}`;
    return { findings, caveats, summary, checked: { workflows, newJobs } };
}


/***/ }),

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


/***/ })

};
