export const id = 2282;
export const ids = [2282];
export const modules = {

/***/ 2282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/audit/ignored-by-change.ts
var ignored_by_change = __webpack_require__(2876);
// EXTERNAL MODULE: ../core/src/audit/waivers.ts
var waivers = __webpack_require__(7150);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/workflows/changed-workflows.ts
var changed_workflows = __webpack_require__(8478);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/flips/pair-up.ts
/** Each item of `after` with the one of `before` that it continues. The surest identity comes first; twins pair in order. */
function pairUp(before, after, identities) {
    const earlier = new Map();
    const free = new Set(before);
    for (const identityOf of identities) {
        const waiting = new Map();
        for (const old of [...free].reverse()) {
            const identity = identityOf(old);
            const twins = waiting.get(identity) ?? [];
            twins.push(old);
            if (identity)
                waiting.set(identity, twins);
        }
        for (const item of after) {
            const old = earlier.has(item) ? undefined : waiting.get(identityOf(item))?.pop();
            if (old === undefined)
                continue;
            earlier.set(item, old);
            free.delete(old);
        }
    }
    return earlier;
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/flips/steps.ts

function isMasked({ continueOnError }) {
    return continueOnError?.masks ?? false;
}
/** A step's script, or its action without the version. */
function commandOf({ run, uses }) {
    return run?.trim() ?? uses?.split('@')[0] ?? '';
}
function firstLineOf(text) {
    return text.trimStart().split('\n', 1).join('').trimEnd();
}
/** What the report calls a step. */
function labelOf(step) {
    return step.name || step.id || step.uses || firstLineOf(step.run ?? '');
}
function runsThisGate(step) {
    const command = commandOf(step);
    if (step.uses !== undefined)
        return /(^|\/)lint-pre-flip\/?$/.test(command);
    return !/[\n;&|]/.test(command) && /\bgates lint-pre-flip\b/.test(command);
}
/** Each step of `after` with the step of `before` that it continues: by id, else by name, else by command. */
function pairSteps(before, after) {
    const whole = (step) => JSON.stringify([step.name, commandOf(step), step.with]);
    const isResized = before.steps.length !== after.steps.length;
    return pairUp(before.steps, after.steps, [
        (step) => step.id,
        // Where one of two equal steps was added or deleted, the one that kept its mask is the one that stayed.
        (step) => (isResized ? whole(step) + isMasked(step) : undefined),
        whole,
        (step) => step.name,
        commandOf,
    ]);
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/proof.ts
function isConclusive({ outcome }) {
    return outcome !== 'idle' && outcome !== 'pending';
}
function isFailing({ outcome }) {
    return outcome === 'red' || outcome === 'masked';
}
function isClean({ outcome }) {
    return outcome === 'clean';
}
function isProvenOnHead(head) {
    return passesOnHead(head, isClean);
}
function isUnderWay({ runs, followsGate }) {
    return !followsGate && !runs.some(isFailing) && runs.some(({ outcome }) => outcome === 'pending');
}
function weigh({ flip, head, past }) {
    if (isProvenOnHead(head))
        return { kind: 'proven' };
    const fromPast = weighPast(flip, past.runs.filter(isConclusive));
    // A green run without the mask counts more than older failures, even if its log is hidden. Otherwise no fix could pass.
    if (fromPast.kind !== 'proven' && passesOnHead(head, isConclusive)) {
        return { kind: 'unread', runs: head.runs.filter((run) => isConclusive(run) && !isClean(run)) };
    }
    const failingOnHead = head.runs.filter(isFailing);
    return fromPast.kind === 'failing' || failingOnHead.length === 0
        ? fromPast
        : { kind: 'failing-on-head', runs: failingOnHead };
}
/** No run on the head fails, and for one event every leg has passed. */
function passesOnHead({ runs, expected }, passed) {
    if (runs.some(isFailing))
        return false;
    const done = new Set(runs.filter(passed).flatMap(({ posters }) => posters));
    const unfinished = new Set(expected.filter((posted) => !done.has(posted)).map(({ trigger }) => trigger));
    return expected.some(({ trigger }) => !unfinished.has(trigger));
}
function weighPast({ before, after }, runs) {
    if (runs.length === 0)
        return { kind: 'no-runs' };
    if (runs.some(isFailing))
        return { kind: 'failing', runs: runs.filter(isFailing) };
    if (!runs.every(isClean))
        return { kind: 'unread', runs: runs.filter((run) => !isClean(run)) };
    const seen = new Set(runs.flatMap(({ posters }) => posters.map(({ leg }) => leg?.label)));
    const kept = new Set(after.job.legs.map(({ label }) => label));
    const legs = before.job.legs
        .map(({ label }) => label)
        .filter((label) => label && kept.has(label) && !seen.has(label));
    return legs.length > 0 && !before.job.uses ? { kind: 'legs-missing', legs } : { kind: 'proven' };
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/findings.ts



const rerun = 'its run on this change has not finished: re-run this gate afterwards, or set "wait"';
const seeItPass = 'see it pass on this change, where the mask is gone, then re-run this gate';
function offlineFinding(flip, terms) {
    const fix = 'name the server with --server-url or GITEA_HOST, and leave out --offline';
    return unproven(flip, { reason: 'no run can be read offline', fix }, terms);
}
function findingsFor(evidence, terms) {
    const { flip, head, past } = evidence;
    const proof = weigh(evidence);
    const fix = isUnderWay(head) ? rerun : seeItPass;
    const gap = (found) => [unproven(flip, found, terms)];
    switch (proof.kind) {
        case 'proven':
            return [];
        case 'failing':
            return ['red', 'masked'].flatMap((outcome) => {
                const runs = proof.runs.filter((run) => run.outcome === outcome);
                return runs[0] ? [blocking(evidence, runs[0], runs.length - 1, terms)] : [];
            });
        case 'failing-on-head':
            return proof.runs.slice(0, 1).flatMap((run) => gap({
                reason: 'it fails on this change',
                explanation: `${ranAt(run)} shows a failure.`,
                ...shown(run),
                fix: 'fix the failure, or keep the mask for now',
            }));
        case 'unread':
            return proof.runs.slice(0, 1).flatMap((run) => gap({
                ...whyUnread(run.outcome, terms),
                explanation: `${ranAt(run)} may hide a failure.${andMore(proof.runs.length - 1)}`,
                ...shown(run),
            }));
        case 'legs-missing':
            return gap({ reason: `there are no runs of ${(0,wording/* listed */.KE)(proof.legs)}`, explanation: provesNothing, fix });
        case 'no-runs': {
            const searched = `The last ${(0,wording/* counted */.hS)(terms.commits, 'commit')} of ${terms.branch}`;
            const explanation = past.pullsRefused
                ? `${searched} have none, and ${terms.server} does not let the token of a fork's run read the merged pull requests.`
                : `${searched} have none, and the last merged pull requests have none either. ${provesNothing}`;
            return gap({ reason: 'there are no runs of it', explanation, fix });
        }
    }
}
const provesNothing = 'Pending, skipped and cancelled runs prove nothing.';
function blocking({ flip, head }, run, more, { branch }) {
    const isRed = run.outcome === 'red';
    const where = run.pull === undefined ? `on ${branch}` : 'in a merged pull request';
    const repair = head.followsGate
        ? 'fix the failure first, and remove the mask in a later change'
        : 'fix the failure in this change, so that its own run passes, or keep the mask for now';
    return {
        rule: isRed ? 'flip-over-red-run' : 'flip-over-masked-failure',
        severity: 'error',
        message: `${lossOf(flip)}, but ${isRed ? 'its run is red' : 'a green run hides its failure'} ${where}`,
        explanation: `${ranAt(run)} ${isRed ? 'failed' : 'is green, but shows a failure'}.${andMore(more)}`,
        ...placeOf(flip),
        ...shown(run),
        fix: isUnderWay(head) ? rerun : repair,
    };
}
function unproven(flip, { reason, ...told }, { requireProof }) {
    return {
        rule: 'flip-unproven',
        severity: requireProof ? 'error' : 'warning',
        message: `${lossOf(flip)} without proof: ${reason}`,
        ...placeOf(flip),
        ...told,
    };
}
function whyUnread(outcome, { server }) {
    const readIt = 'read the log in a browser before you merge';
    switch (outcome) {
        case 'hidden':
            return { reason: `${server} hides the logs of a private repository from this token`, fix: readIt };
        case 'closed-to-forks':
            return { reason: `${server} hides private logs from the token of a fork's run`, fix: readIt };
        case 'unattributed':
            return { reason: 'the log shows a failure, but not of which step', fix: readIt };
        case 'silent':
            return {
                reason: 'the script hid its status, and it may fail without a line that this gate knows',
                fix: seeItPass,
            };
        case 'unlinked':
            return { reason: 'its status links to no run, so there is no log', fix: seeItPass };
        default:
            return { reason: 'its log is gone', fix: seeItPass };
    }
}
function lossOf({ after }) {
    const mask = after.check ? `the mask on \`${(0,wording/* shortened */.vI)(after.check.line, 60)}\`` : 'its continue-on-error';
    return `${nameOf(after)} loses ${mask}`;
}
function nameOf({ job, step }) {
    return `${step ? `step ${(0,wording/* quoted */.TL)((0,wording/* shortened */.vI)(labelOf(step), 80))} of ` : ''}job ${(0,wording/* quoted */.TL)(job.key)}`;
}
/** A waiver may stand at the job or step, or at a `continue-on-error: false`. */
function placeOf({ after: { job, step } }) {
    const { place, continueOnError } = step ?? job;
    const related = continueOnError && [{ ...continueOnError.place, label: 'the mask is off' }];
    return { ...place, job: job.key, related };
}
function ranAt({ context, sha, pull }) {
    return `${(0,wording/* quoted */.TL)(context)} at commit ${sha.slice(0, 10)}${pull === undefined ? '' : ` of #${pull}`}`;
}
function andMore(runs) {
    return runs === 0 ? '' : ` The same is true for ${(0,wording/* counted */.hS)(runs, 'more run')}.`;
}
function shown({ context, quote, url }) {
    return { context, quote, url };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/audit/analysis/lost-failures.ts + 1 modules
var lost_failures = __webpack_require__(2475);
// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/model/shell/parse-script.ts
var parse_script = __webpack_require__(6055);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/failure-lines.ts
/**
 * The lines with which test runners report a failure. A count must be above zero. A carriage return starts a line
 * too, so they are used with the flag `m`. No pattern can try one place of a line more than a few times.
 */
const failureLines = [
    /::error::|^[ \t]*::error [^:]*::/,
    // Go, unittest, Ginkgo and Deno, and with its leading blank the coloured badge of jest and Vitest
    /--- FAIL|^ ?FAIL(?:ED|ING|URES?)?(?![\w=])/,
    // gotestsum, and go test -json
    /^=== (?:FAIL: |Failed$|Errors$)|^DONE (?:\d+ \w+, ){1,4}[1-9]\d* (?:failure|error)s?\b/,
    /^\{(?:"\w+":"[^"\r]*",)?"Action":"(?:build-)?fail"/,
    // jest and Vitest
    /^[ \t]*(?:Tests|Test Suites|Test Files):? +[1-9]\d* failed/,
    /^[ \t]*(?:✕ |● Test suite failed to run|● [^›\r]+ › )/,
    // Mocha and Cypress, Playwright, Bun and AVA; Karma
    /^[ \t]*[1-9]\d* (?:failing|failed|fail|tests? failed)$|: Executed \d+ of \d+ \([1-9]\d* FAILED\)/,
    // Node's own runner, and TAP as Bats and Perl print it. There a test that is marked TODO may fail.
    /^(?:#|ℹ) (?:fail|cancelled) +[1-9]|^[ \t]*not ok \d+\b(?!.*# *(?:TODO|SKIP|todo|skip))|^Result: FAIL$/,
    // pytest
    /^=+ (?:FAILURES|ERRORS) =|^ERROR [^\s:]+\.py\b| FAILED +\[ *\d+%\]/,
    /^(?:=+ )?(?:\d+ \w+, ){0,9}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,9} in \d[\d.]* ?s/,
    // cargo and nextest
    /^test result: FAILED|^test .* \.\.\. FAILED|^error: (?:test failed|test run failed|could not compile)/,
    /^ *Summary \[[ \d.]+s\] [\d/]+ tests? run: .*\b[1-9]\d* failed/,
    // Maven, Gradle and sbt
    /^(?:\[\w+\] )?Tests run: \d+, Failures: (?:[1-9]|0, Errors: [1-9])|^(?:\[\w+\] )?BUILD FAIL(?:URE|ED)\b/,
    /^\d+ tests? completed, [1-9]\d* failed|^> Task \S+ FAILED$|\*\*\* \d+ TESTS? FAILED \*\*\*/,
    // RSpec, Jasmine, ExUnit and Minitest
    /^(?:\d+ (?:examples?|specs?|tests?|doctests?|propert(?:y|ies)|runs|assertions), ){1,3}(?:0 failures, )?[1-9]\d* (?:failure|error)s?\b/,
    // PHPUnit
    /^ERRORS!$|^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/,
    // .NET
    /^Failed! +- Failed: +[1-9]|^Test Run Failed\.|^Test summary: total: \d+, failed: [1-9]/,
    // GoogleTest and CTest
    /^\[ {2}FAILED {2}\] |^\d+% tests passed, [1-9]\d* tests? failed/,
    // XCTest and Dart
    /^[ \t]*Executed \d+ tests?, with (?:\d+ tests? skipped and )?[1-9]\d* failure|: Some tests failed\.$/,
];

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/markers.ts


const failures = anyOf(...failureLines);
// What make, npm, pnpm, yarn and go print when a task fails. Clean-up that is allowed to fail prints the same.
const failedTaskLines = anyOf(/^g?make(?:\[\d+\])?: \*\*\* (?:.* Error \d+$|No rule to make target)/, /^npm (?:ERR!|error) (?:Lifecycle script|Test failed|code ELIFECYCLE|Missing script)/, /^\s?ELIFECYCLE\s|^error Command failed with exit code|^exit status [1-9]/);
/** Whether a task runner says in this line that its task failed. */
function showsFailedTask(text) {
    return failedTaskLines.test(text);
}
/** Whether a failure of this command leaves one of the lines above in the log. */
function isKnownToReportFailure(words) {
    return /(?:^|[ /])(?:g?make|pnpm|pytest|jest|(?:go|cargo|npm|npm run|yarn) test)(?: |$)/.test(words.join(' '));
}
const mentions = anyOf(
// Runner 0.2.12 echoes a script, a label or an expression on one line.
/^(?:⭐ Run |Wrote command |evaluating expression '|expression '|Skipping step '|setupEnv => |Exec command '| *[✅🐳🧪] )/u, 
// The name of a test that passed.
/^[ \t]*(?:[✓✔] |--- PASS|=== RUN|ok \d+ |# Subtest: )/, 
// This gate's own report quotes failures: as text, as an annotation, as JSON.
/^ {2}[ \d]{2,6} \| |\bflip-(?:over-red-run|over-masked-failure|unproven)\b|^ {8}"[^\r]*",?$/);
/** A line without Gitea's timestamp, colours and the carriage return of Windows. */
function plainText(line) {
    const text = line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, '');
    return (text.includes('\u001b') ? (0,external_node_util_.stripVTControlCharacters)(text) : text).trimEnd();
}
/** Whether a line of a step's output reports a failure. `markers` are plain text, found anywhere in it. */
function showsFailure(text, markers) {
    return (failures.test(text) || markers.some((marker) => text.includes(marker))) && !mentions.test(text);
}
function anyOf(...patterns) {
    return new RegExp(patterns.map(({ source }) => source).join('|'), 'mu');
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/flips/script-flips.ts





/** The steps in which the change lets a check fail the job, where the script lost its failure before. */
function scriptFlips(before, after, earlier) {
    if (scriptsOf(before) === scriptsOf(after))
        return [];
    const flips = before.job.steps.flatMap((old) => lostIn(before, old).flatMap(({ command, doubt }) => {
        const runsIt = (step) => (0,parse_script/* parseScript */.tl)(step.run ?? '').commands.some((each) => isSame(each, command));
        // A step without a name is known by its script, so after the edit it no longer matches the old step.
        const step = after.job.steps.find((each) => earlier.get(each) === old && runsIt(each)) ??
            after.job.steps.find((each) => !earlier.has(each) && runsIt(each));
        if (doubt || !step || isMasked(step) || lostIn(after, step).some((lost) => isSame(lost.command, command)))
            return [];
        const words = command.words.map(({ value }) => value);
        const isRedirected = command.node.redirects.some(({ operator }) => !operator.endsWith('&') && operator.includes('>'));
        const check = { line: words.join(' '), mayFailSilently: isRedirected || !isKnownToReportFailure(words) };
        return [
            {
                before: { ...before, step: old, check },
                after: { ...after, step, check: { ...check, mayFailSilently: false } },
            },
        ];
    }));
    const silentFirst = flips.toSorted((a, b) => Number(b.before.check?.mayFailSilently) - Number(a.before.check?.mayFailSilently));
    return (0,group_by/* uniqueBy */.p)(silentFirst, (flip) => flip.after.step);
}
function scriptsOf({ workflow, job }) {
    const steps = job.steps.map(({ run, shell }) => [run, shell]);
    return JSON.stringify([steps, job.defaults, workflow.defaults, job.container?.text]);
}
function lostIn({ workflow, job }, step) {
    return (0,lost_failures/* lostFailuresIn */.L)(step, { workflow, job, scope: {} }).lost;
}
/** The same program with the same task is the same check, whatever its options are. */
function isSame(first, second) {
    const keyOf = ({ words }) => words
        .map(({ value }) => value)
        .filter((word, index) => index === 0 || /^\w[\w:-]*$/.test(word) || (index === 1 && !word.startsWith('-')))
        .slice(0, 3)
        .join(' ');
    return keyOf(first) === keyOf(second);
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/flips/find-flips.ts




function findFlips(before, after) {
    const workflows = readableWorkflows(after);
    const earlier = pairWorkflows(readableWorkflows(before), workflows);
    return workflows.flatMap((workflow) => {
        const old = earlier.get(workflow);
        const oldJobs = new Map(old?.jobs.map((job) => [job.key, job]));
        return workflow.jobs.flatMap((job) => {
            const oldJob = oldJobs.get(job.key);
            return old && oldJob ? flipsOfJob({ workflow: old, job: oldJob }, { workflow, job }) : [];
        });
    });
}
/** Those that Gitea ignores too: an expression as a step's mask is one reason why it does. */
function readableWorkflows({ workflows, ignored }) {
    return [...workflows, ...ignored.flatMap(({ workflow }) => workflow ?? [])];
}
function flipsOfJob(before, after) {
    const earlier = pairSteps(before.job, after.job);
    const ofSteps = after.job.steps.flatMap((step) => {
        const old = earlier.get(step);
        return old && isMasked(old) && !isMasked(step)
            ? [{ before: { ...before, step: old }, after: { ...after, step } }]
            : [];
    });
    const ofJob = isMasked(before.job) && !isMasked(after.job) ? [{ before, after }] : [];
    // Where a step loses both kinds of mask, the one in the script is the harder to prove.
    return [
        ...ofJob,
        ...new Map([...ofSteps, ...scriptFlips(before, after, earlier)].map((flip) => [flip.after.step, flip])).values(),
    ];
}
/** A file that moved is known by what it kept. Job keys alone are too common to tell it from an unrelated new one. */
function pairWorkflows(before, after) {
    return pairUp(before, after, [
        ({ file }) => file,
        ({ id }) => id,
        ({ name }) => name,
        ({ file }) => external_node_path_.posix.parse(file).name,
        ({ jobs }) => JSON.stringify(jobs.map(({ key, steps }) => [key, ...steps.map(commandOf)]).sort()),
    ]);
}

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var gitea_pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var gitea_statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/history.ts

const closedPullsSearched = 50;
/** The branch's own last commits. Gitea's log also holds those of merged branches, which may well have been red. */
async function branchCommits(repo, ref, most) {
    const log = await (0,commits/* listCommits */.VE)(repo, ref, { most });
    const merge = log.findIndex(({ parents }) => parents.length > 1);
    const own = (merge < 0 ? log : log.slice(0, merge + 1)).map(({ sha }) => ({ sha }));
    const next = log[merge]?.parents[0];
    return next === undefined || own.length === most
        ? own
        : [...own, ...(await branchCommits(repo, next, most - own.length))];
}
/** `undefined` where the token is a fork's, to which 1.26 and later do not show a private repository's pull requests. */
async function mergedHeads(repo, branch, most, forFork) {
    const pulls = await (0,second_look/* unlessRefusedTwice */.T)(forFork ? [403, 404] : [], () => (0,gitea_pulls/* listMergedPulls */.hP)(repo, branch, Math.max(closedPullsSearched, most)));
    return pulls?.slice(0, most).map(({ head, number }) => ({ sha: head.sha, pull: number }));
}
/** In a terminal the head may not have been pushed yet. */
async function headStatuses(repo, sha) {
    const statuses = await (0,refusal/* unlessRefused */.J0)([400, 404], (0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha));
    if (statuses)
        return statuses;
    return (await (0,refusal/* unlessRefused */.J0)([404], (0,commits/* getCommit */.kO)(repo, sha))) ? (0,gitea_statuses/* listLatestStatuses */.m6)(repo, sha) : [];
}
/** The last result of each other job of the same run that posted under this status's context, and was overwritten. */
function overwrittenBy(latest, history, repo) {
    const run = (0,run_statuses/* jobAddressOf */.bj)(latest, repo)?.run;
    const ofRun = history.filter((row) => row.context === latest.context && (0,run_statuses/* jobAddressOf */.bj)(row, repo)?.run === run);
    const lastOfJob = new Map(ofRun.map((row) => [row.targetUrl, row]));
    // Gitea writes no row that repeats the context's state, so a leg can seem pending for ever.
    return [...lastOfJob.values()].filter((row) => row.targetUrl !== latest.targetUrl && (0,run_statuses/* resultOf */.Bg)(row) !== 'pending');
}

// EXTERNAL MODULE: ../core/src/read/gitea/gitea.ts
var gitea = __webpack_require__(1427);
// EXTERNAL MODULE: ../core/src/read/gitea/job-logs.ts + 1 modules
var job_logs = __webpack_require__(1119);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var expressions_template = __webpack_require__(8235);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/step-text.ts

/** Whether a runner may have printed `written` as `printed`: an expression can become anything, and so can a secret. */
function mayPrintAs(written, printed) {
    const text = squeezed(printed);
    const parts = (0,expressions_template/* splitTemplate */.LL)(written) ?? [written];
    const template = parts.map((part) => (typeof part === 'string' ? squeezed(part) : '\0')).join('');
    return fits(template.split('\0'), text) || (text.includes('***') && fits(text.split('***'), template));
}
/** Gitea stores a line break as `\n`, and the runners trim in their own ways, so neither is compared. */
function squeezed(text) {
    return text.replace(/\s+|\\n/g, '');
}
/** Whether the text is these pieces in order, with anything between them. */
function fits([first = '', ...others], text) {
    const last = others.pop();
    if (last === undefined)
        return text === first;
    if (!text.startsWith(first))
        return false;
    let position = first.length;
    for (const piece of others) {
        const found = text.indexOf(piece, position);
        if (found < 0)
            return false;
        position = found + piece.length;
    }
    return text.endsWith(last) && text.length - last.length >= position;
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/step-cursor.ts


/** Follows a job's steps through its log, by what the runner says of them. */
class StepCursor {
    steps;
    isGreen;
    /** The steps that the output at this point may come from. */
    current;
    /** The steps that have not been seen to start or to fail. */
    ahead;
    failuresOfTwins = new Map();
    constructor(steps, isGreen) {
        this.steps = steps;
        this.isGreen = isGreen;
        this.current = this.ahead = steps;
    }
    /** Runner 3 titles an action by its step's name. An unknown title may be a group that a script opened. */
    enterAction(title) {
        const step = this.ahead.find(({ name, uses }) => uses !== undefined && mayPrintAs(name || uses, title));
        if (step)
            this.enter(step);
        return step !== undefined;
    }
    /** Runner 3 shows a script and never its step's name. Many scripts share their first line, so the whole decides. */
    enterScript(title, script) {
        const scripts = this.ahead.filter(({ run }) => run !== undefined);
        const step = scripts.find(({ run = '' }) => mayPrintAs(run, script)) ??
            scripts.find(({ run = '' }) => mayPrintAs(firstLineOf(run), title));
        if (step)
            this.enter(step);
        else
            this.current = scripts;
    }
    leaveSteps() {
        this.current = this.ahead = [];
    }
    /**
     * Runner 0.2.12 names a step only once it has failed. Returns each failure that this tells of, as the steps that it
     * may be of: none for a step inside a composite action, several where steps share a name.
     */
    failed(label) {
        const named = this.steps.filter(({ name, uses, run }) => mayPrintAs(name || uses || run || '', label));
        const literal = named.filter(({ name, uses, run }) => !(name || uses || run)?.includes('${{'));
        const likely = literal.length > 0 ? literal : named;
        // In a green run only a masked step can have failed.
        const twins = this.isGreen && likely.some(isMasked) ? likely.filter(isMasked) : likely;
        const failures = (this.failuresOfTwins.get(twins[0]) ?? 0) + 1;
        this.failuresOfTwins.set(twins[0], failures);
        const passed = twins[Math.min(failures, twins.length) - 1];
        if (passed)
            this.current = this.ahead = this.steps.slice(passed.index + 1);
        return passed && failures >= twins.length ? twins.map((step) => [step]) : [twins];
    }
    enter(step) {
        this.current = [step];
        this.ahead = this.steps.slice(step.index + 1);
    }
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/log-scanner.ts



const quotedLines = 5;
const quotedLength = 240;
const longestScript = 64 * 1024;
const groupStart = '::group::Run ';
/** Reads one job's log line by line, and keeps no more than a few lines for each step. */
class LogScanner {
    markers;
    countsFailedTasks;
    cursor;
    kept = new Map();
    /** Failure lines of which it is not yet known whose output they are, or whether they are output at all. */
    held = [];
    group;
    /** An action's group stays open around the steps of a composite one. */
    depth = 0;
    lastFailed;
    constructor(steps, isGreen, markers, 
    /** For a mask in a script, behind which the runner sees no failure. */
    countsFailedTasks = false) {
        this.markers = markers;
        this.countsFailedTasks = countsFailedTasks;
        this.cursor = new StepCursor(steps, isGreen);
    }
    read(line) {
        const text = plainText(line);
        if (text.startsWith(groupStart))
            this.openGroup(text.slice(groupStart.length).replaceAll('%25', '%'));
        else if (text === '::endgroup::')
            this.closeGroup();
        else if (!this.isSetting(text))
            this.readOutput(text);
    }
    /** To be asked once the log has ended. */
    signs() {
        this.release(this.cursor.current);
        return [...this.kept.values()].flat();
    }
    openGroup(title) {
        this.release(this.cursor.current);
        const isNested = this.depth > 0;
        if (isNested || this.cursor.enterAction(title))
            this.depth++;
        this.group = { title, isNested, text: '', afterShell: false, inSettings: false };
    }
    closeGroup() {
        const { group } = this;
        this.depth = Math.max(0, this.depth - 1);
        if (!group || !(group.afterShell || repeatsTitle(group)))
            return;
        this.held = [];
        if (!group.isNested)
            this.cursor.enterScript(group.title, group.text);
        this.group = undefined;
    }
    /** Notes a line of the open group, and tells whether it is one of the `with:`, `shell:` and `env:` of a step. */
    isSetting(text) {
        const { group } = this;
        if (!group)
            return false;
        const opensBlock = (text === 'with:' || text === 'env:') && (group.text === '' || group.afterShell);
        group.inSettings = opensBlock || (group.inSettings && (text === '' || text.startsWith('  ')));
        if (group.inSettings)
            return true;
        group.afterShell = text.startsWith('shell: ');
        if (!group.afterShell && group.text.length < longestScript)
            group.text += `${text}\n`;
        return false;
    }
    readOutput(text) {
        const failure = /^ *(?:❌ +)?Failure - (?:Pre|Main|Post) /.exec(text);
        if (failure) {
            for (const steps of this.cursor.failed(text.slice(failure[0].length)))
                this.stepFailed(text, steps);
        }
        else if (text.startsWith('##[error]')) {
            const isEchoed = this.group !== undefined && repeatsTitle(this.group);
            if (!isEchoed && !text.includes('Error while stop job container'))
                this.stepFailed(text, this.cursor.current);
        }
        else if (/^exitcode '\d+': /.test(text)) {
            // Under Docker, runner 0.2.12 adds this after the line that names the step.
            this.stepFailed(text, this.lastFailed ?? this.cursor.current);
        }
        else if (/^(?:⭐ )?Run Post /.test(text)) {
            this.release(this.cursor.current);
            this.cursor.leaveSteps();
        }
        else if (this.held.length < quotedLines && this.showsFailure(text) && !this.held.includes(text)) {
            this.held.push(text);
        }
    }
    showsFailure(text) {
        return showsFailure(text, this.markers) || (this.countsFailedTasks && showsFailedTask(text));
    }
    stepFailed(text, steps) {
        this.lastFailed = steps;
        this.release(steps);
        this.keep(text, steps, true);
    }
    release(steps) {
        for (const text of this.held.splice(0))
            this.keep(text, steps, false);
    }
    keep(text, steps, isFailedStep) {
        const owner = `${steps.map(({ index }) => index).join()} ${isFailedStep}`;
        const signs = this.kept.get(owner) ?? [];
        this.kept.set(owner, signs);
        if (signs.length < quotedLines)
            signs.push({ line: (0,wording/* shortened */.vI)(text.trim(), quotedLength), steps, isFailedStep });
    }
}
/** An echoed script's title is its first line. */
function repeatsTitle({ title, text }) {
    return text.trimStart().startsWith(`${title}\n`);
}

// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/model/workflows/posted-as.ts
var posted_as = __webpack_require__(4774);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/job-contexts.ts

/** `callers` are the other workflows of the commit; they matter to a job of a reusable workflow alone. */
function jobContexts({ workflow, job }, callers, profile) {
    const all = [workflow, ...callers.filter(({ file }) => file !== workflow.file)].flatMap((each) => (0,contexts/* contextsOf */.WO)(each, profile));
    const isOwn = (posted) => {
        // A call that the release expands has no log of its own, and its jobs post for themselves.
        if (posted.job.called && profile.expandsCalledWorkflows)
            return false;
        if (posted.caller === job || (posted.place.file === workflow.file && posted.job.key === job.key))
            return true;
        // Any other call posts one status for all its jobs, which tells of this one only if it is alone.
        return workflow.jobs.length === 1 && posted.job.uses?.text === `./${workflow.file}`;
    };
    return { own: all.filter(isOwn), others: all.filter((posted) => !isOwn(posted)) };
}
/** The legs that post under a status's name. There are several where the job's name leaves out part of its matrix. */
function postersOf(name, { own, others }) {
    const exact = own.filter(({ context }) => context === name);
    if (exact.length > 0 || others.some(({ context }) => context === name))
        return exact;
    return own.filter((posted) => (0,posted_as/* isPostedAs */.y)(posted, name));
}

// EXTERNAL MODULE: ../core/src/model/shell/masks.ts
var masks = __webpack_require__(8061);
// EXTERNAL MODULE: ../core/src/model/shell/effective-shell.ts
var effective_shell = __webpack_require__(6494);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/judge-run.ts




/** What one finished run says about a job, or about one step of it. */
function judgeRun({ workflow, job, step, check }, { isGreen, steps, log }) {
    const results = steps.map((result, index) => ({ ...result, step: stepOf(job, result, index) }));
    const reported = results
        .filter(({ conclusion }) => conclusion === 'failure')
        .map(({ name, step: own }) => {
        return { line: `the step "${name.slice(0, 200)}" failed`, steps: own ? [own] : [], isFailedStep: true };
    });
    const signs = [...reported, ...(typeof log === 'string' ? [] : log)];
    // That this gate once blocked a change is no failure of the job that runs it.
    const counts = (candidate) => (!step || candidate.index === step.index) && !runsThisGate(candidate);
    const possible = signs.filter((sign) => (sign.steps.length === 0 ? !step : sign.steps.some(counts)));
    // In a green run a failure can come only from a step that hides it.
    const mayHide = (each) => each === step || isMasked(each) || (each.run !== undefined && (0,masks/* mayHoldMask */.XS)(each.run, (0,effective_shell/* shellOf */.of)(each, job, workflow)));
    const sure = possible.filter((sign) => !step || (check && isGreen ? sign.steps.filter(mayHide) : sign.steps).length === 1);
    if (sure.length > 0)
        return { outcome: isGreen ? 'masked' : 'red', quote: quoteOf(sure) };
    const conclusion = results.find((result) => step && result.step === step)?.conclusion;
    if (!isGreen) {
        const cause = signs.find((sign) => sign.isFailedStep && !possible.includes(sign) && mayEndRun(sign));
        if (!cause)
            return { outcome: 'red', quote: quoteOf(possible) };
        const ranBefore = step && cause.steps.length > 0 && cause.steps.every(({ index }) => step.index < index);
        if (!ranBefore && conclusion !== 'success')
            return { outcome: 'idle' };
    }
    if (conclusion === 'skipped' || conclusion === 'cancelled')
        return { outcome: 'idle' };
    if (typeof log === 'string')
        return { outcome: log };
    return possible.length > 0 ? { outcome: 'unattributed', quote: quoteOf(possible) } : { outcome: 'clean' };
}
/** The API lists a job's steps in order, under their names where they have any. */
function stepOf({ steps }, { name }, index) {
    const named = steps.filter((step) => step.name && mayPrintAs(step.name, name));
    const inPlace = steps[index];
    return inPlace && (!inPlace.name || named.includes(inPlace)) ? inPlace : (named[0] ?? inPlace);
}
function mayEndRun({ steps }) {
    return steps.length === 0 || !steps.every(isMasked);
}
/** The first lines, with room kept for the one that says which step failed. */
function quoteOf(signs) {
    const lines = [...new Set(signs.map(({ line }) => line))];
    const failedStep = signs.find(({ isFailedStep }) => isFailedStep)?.line;
    const first = lines.slice(0, quotedLines);
    return failedStep === undefined || first.includes(failedStep) ? first : [...first.slice(0, -1), failedStep];
}

// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/sites.ts






/** The flipped job or step as the head has it. */
async function siteAtHead(subject, { after }) {
    const { head } = await subject.revisions.change();
    const callers = after.workflow.callable ? (await (0,workflow_reader/* workflowsOf */.I)(subject).at(head)).workflows : [];
    const { own, others } = jobContexts(after, callers, await subject.profile());
    // A run for `pull_request_target` comes from the target's file, where the mask still is.
    const fromHead = own.filter(({ trigger }) => trigger.event === 'push' || trigger.event === 'pull_request');
    return { ...after, contexts: { own: fromHead, others } };
}
/**
 * The flipped job or step as an earlier commit had it, since its name, legs and steps may have been others.
 * Where that commit has the job in no file of the same name, the merge base stands in. `undefined` if it lacks the step.
 */
async function siteAt(subject, repo, flip, sha) {
    const { before, after } = flip;
    const isHome = (file) => file === before.workflow.file || file === after.workflow.file;
    const read = async (snapshot) => {
        const only = before.workflow.callable ? undefined : ({ path }) => isHome(path);
        const set = await (0,refusal/* unlessRefused */.J0)([400, 404], (0,workflow_reader/* workflowsOf */.I)(subject).at(snapshot, { only }));
        return set && readableWorkflows(set);
    };
    // A fresh snapshot takes a second look, so that a stray refusal is not taken for a commit that is gone.
    const workflows = (await read(await subject.revisions.commits.open(sha))) ?? (await read((0,api_snapshot/* apiSnapshots */.U)(repo)(sha))) ?? [];
    const [found = before] = workflows
        .filter(({ file }) => isHome(file))
        .flatMap((workflow) => workflow.jobs.filter(({ key }) => key === before.job.key).map((job) => ({ workflow, job })));
    const step = before.step && pairSteps(found.job, before.job).get(before.step);
    if (before.step && !step)
        return undefined;
    return { ...found, step, check: before.check, contexts: jobContexts(found, workflows, await subject.profile()) };
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/run-reader.ts







/** Finds and judges the runs of flipped jobs. However many flips ask, each log is read once. */
class RunReader {
    subject;
    repo;
    markers;
    logs;
    observations = new Map();
    pastStatuses = (0,once/* oncePerKey */.G5)((sha) => (0,gitea_statuses/* listLatestStatuses */.m6)(this.repo, sha));
    constructor(subject, repo, markers, forFork) {
        this.subject = subject;
        this.repo = repo;
        this.markers = markers;
        const { token, silenceSeconds, firstRetrySeconds } = subject.settings;
        const asVisitor = new gitea/* Gitea */.T({ serverUrl: repo.gitea.url, silenceSeconds, firstRetrySeconds }).repo(repo.fullName);
        this.logs = new job_logs/* JobLogs */.D({ repo, asVisitor, hasToken: Boolean(token), forFork });
    }
    async pastRuns(flip, sources) {
        const ofSource = async (source) => {
            const statuses = await this.pastStatuses(source.sha);
            const site = statuses.length > 0 && (await siteAt(this.subject, this.repo, flip, source.sha));
            return site ? this.runsAmong(statuses, site, source) : [];
        };
        return (await Promise.all(sources.map(ofSource))).flat();
    }
    async runsAmong(statuses, site, source) {
        const ofStatus = async (latest) => {
            const posters = postersOf(latest.context, site.contexts);
            if (posters.length === 0)
                return [];
            const isShared = new Set(posters.map(({ leg }) => leg)).size > 1;
            const history = isShared ? await (0,gitea_statuses/* listStatusHistory */.j1)(this.repo, source.sha) : [];
            return Promise.all([latest, ...overwrittenBy(latest, history, this.repo)].map(async (status) => {
                const address = (0,run_statuses/* jobAddressOf */.bj)(status, this.repo);
                const url = address && (0,run_statuses/* jobPageUrl */.sL)(this.repo, address);
                return { ...source, context: status.context, posters, url, ...(await this.judge(status, site, source)) };
            }));
        };
        return (await Promise.all(statuses.map(ofStatus))).flat();
    }
    async judge(status, site, { sha }) {
        const result = (0,run_statuses/* resultOf */.Bg)(status);
        if (result === 'pending')
            return { outcome: 'pending' };
        if (result === 'skipped' || result === 'cancelled')
            return { outcome: 'idle' };
        const key = JSON.stringify([sha, status.context, status.id, site.workflow.file, site.job.key, !site.check]);
        const observation = this.observations.get(key) ?? this.observe(sha, status, site, result === 'success');
        this.observations.set(key, observation);
        const judgement = judgeRun(site, await observation);
        const isSilent = judgement.outcome === 'clean' && site.check?.mayFailSilently && this.markers.length === 0;
        return isSilent ? { outcome: 'silent' } : judgement;
    }
    async observe(sha, status, { job, check }, isGreen) {
        const { steps, log } = await this.logs.read(sha, status, () => new LogScanner(job.steps, isGreen, this.markers, !!check));
        return { isGreen, steps, log: typeof log === 'string' ? log : log.signs() };
    }
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/gather-evidence.ts






const pollMilliseconds = 2000;
/** The runs that speak for or against each flip. Older runs are read only for a flip that the head does not prove. */
async function gatherEvidence(flips, subject, repo, search, clock) {
    const deadline = clock.now().getTime() + search.waitSeconds * 1000;
    const [change, branch] = await Promise.all([subject.revisions.change(), subject.branch()]);
    const { job } = subject.settings;
    const forFork = job?.pullNumber !== undefined && (await subject.pull().then((pull) => !!pull && (0,gitea_pulls/* isFromFork */.ty)(pull)));
    const reader = new RunReader(subject, repo, search.markers, forFork);
    const commits = (0,once/* once */.Oo)(() => branchCommits(repo, branch, search.commits));
    const merged = (0,once/* once */.Oo)(() => mergedHeads(repo, branch, search.commits, forFork));
    const readPast = async (flip) => {
        const runs = await reader.pastRuns(flip, await commits());
        if (runs.some(isConclusive))
            return { runs };
        const heads = await merged();
        return { runs: await reader.pastRuns(flip, heads ?? []), pullsRefused: heads === undefined };
    };
    const lookAtHead = async () => {
        const sha = change.head.commit;
        // No run has seen files that are not committed.
        const statuses = change.isUncommitted ? [] : await headStatuses(repo, sha);
        return async (flip) => {
            const site = await siteAtHead(subject, flip);
            const runs = await reader.runsAmong(statuses, site, { sha });
            return { runs, expected: site.contexts.own, followsGate: job !== undefined && follows(flip.after, job) };
        };
    };
    const readHead = await lookAtHead();
    let evidence = await Promise.all(flips.map(async (flip) => {
        const head = await readHead(flip);
        return { flip, head, past: isProvenOnHead(head) ? { runs: [] } : await readPast(flip) };
    }));
    const isOpen = (each) => isUnderWay(each.head) && weigh(each).kind !== 'proven';
    while (evidence.some(isOpen) && clock.now().getTime() < deadline) {
        await clock.sleep(Math.min(pollMilliseconds, deadline - clock.now().getTime()));
        const readAgain = await lookAtHead();
        evidence = await Promise.all(evidence.map(async (each) => (isOpen(each) ? { ...each, head: await readAgain(each.flip) } : each)));
    }
    return evidence;
}
/** Whether a job is the running one, or needs it. A workflow without a name goes by its file's, or by none. */
function follows({ workflow, job }, running) {
    if (![workflow.name, workflow.id, workflow.file].includes(running.workflow))
        return false;
    const awaited = new Set([job.key]);
    for (const key of awaited) {
        for (const need of workflow.jobs.find((other) => other.key === key)?.needs ?? [])
            awaited.add(need.key);
    }
    return awaited.has(running.key);
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/gate.ts









const evidenceRules = ['flip-over-red-run', 'flip-over-masked-failure', 'flip-unproven'];
const gate = (0,define_gate/* defineGate */.p)({
    name: 'lint-pre-flip',
    summary: 'Blocks the removal of continue-on-error, or of a mask in a script, from a job or step that is still failing.',
    example: 'gates lint-pre-flip --base origin/main',
    reads: ['server', 'branch', 'change', 'workflows', 'offline'],
    inputs: {
        'recent-commits': (0,inputs/* count */.U9)({
            about: 'How many commits of the target branch, or merged pull requests, to read the runs of.',
            default: 5,
            max: 1000,
            variables: ['RECENT_COMMITS_N'],
        }),
        markers: (0,inputs/* list */.p_)({
            about: 'More text that marks a line of a log as a failure. It is plain text, found anywhere in the line.',
            aliases: ['marker'],
        }),
        wait: (0,inputs/* count */.U9)({
            about: "How many seconds to wait for the job's run on this change, if its result could decide a finding.",
            placeholder: 'SECONDS',
            default: 0,
            min: 0,
        }),
        'require-proof': (0,inputs/* flag */.Jt)({ about: 'Report an error when no run proves that the job passes.' }),
    },
    async run({ inputs, subject, clock }) {
        const [{ before, after, paths, caveats }, profile, repo] = await Promise.all([
            (0,changed_workflows/* changedWorkflows */.H)(subject),
            subject.profile(),
            subject.repo(),
        ]);
        const flips = findFlips(before, after);
        const commits = inputs['recent-commits'];
        const unverified = [];
        let evidence = [];
        try {
            const search = { commits, markers: inputs.markers, waitSeconds: inputs.wait };
            if (repo && flips.length > 0)
                evidence = await gatherEvidence(flips, subject, repo, search, clock);
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            unverified.push(error.message);
        }
        const branch = flips.length > 0 ? await subject.branch() : '';
        const terms = { branch, commits, server: profile.title, requireProof: inputs['require-proof'] };
        const findings = [
            ...(0,ignored_by_change/* ignoredByChange */.y)(after, before, profile),
            ...(repo
                ? evidence.flatMap((each) => findingsFor(each, terms))
                : flips.map((flip) => offlineFinding(flip, terms))),
        ];
        // The config's `rules` apply to the findings once it has been read.
        if (findings.length > 0)
            await subject.config();
        const judged = ['workflow-ignored', ...(evidence.length === flips.length ? evidenceRules : [])];
        const read = evidence.flatMap(({ head, past }) => [...head.runs, ...past.runs]).filter(isConclusive);
        const runs = new Set(read.map(({ sha, context, url }) => `${sha} ${context} ${url}`)).size;
        const found = `Found ${(0,wording/* counted */.hS)(flips.length, 'flip')} in ${(0,wording/* counted */.hS)(paths.size, 'changed workflow')}`;
        return {
            caveats,
            findings: (0,waivers/* applyWaivers */.K)(findings, after, judged),
            summary: evidence.length > 0 ? `${found} and checked ${(0,wording/* counted */.hS)(runs, 'run')}` : found,
            checked: { workflows: paths.size, flips: flips.length, runs },
            unverified,
            details: {
                flips: flips.map(({ after: { workflow, job, step } }) => ({
                    file: workflow.file,
                    job: job.key,
                    ...(step && { step: labelOf(step) }),
                })),
            },
        };
    },
});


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
