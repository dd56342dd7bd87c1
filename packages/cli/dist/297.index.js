export const id = 297;
export const ids = [297];
export const modules = {

/***/ 297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/rules/waivers.ts + 1 modules
var waivers = __webpack_require__(7588);
// EXTERNAL MODULE: ../core/src/rules/workflow-ignored-by-change.ts
var workflow_ignored_by_change = __webpack_require__(9628);
// EXTERNAL MODULE: ../core/src/subject/changed-workflows.ts
var changed_workflows = __webpack_require__(347);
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
    // Green without the mask outweighs older failures even where the log is hidden, or nothing could ever mend them.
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



const rerun = 'its run on this change is still under way: re-run this gate afterwards, or set "wait"';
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
                fix: 'mend the failure, or keep the mask for now',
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
                ? `${searched} have none, and Gitea ${terms.version} refuses the token of a fork's run the merged pull requests.`
                : `${searched} have none, nor have the last merged pull requests. ${provesNothing}`;
            return gap({ reason: 'there are no runs of it', explanation, fix });
        }
    }
}
const provesNothing = 'Pending, skipped and cancelled runs prove nothing.';
function blocking({ flip, head }, run, more, { branch }) {
    const isRed = run.outcome === 'red';
    const where = run.pull === undefined ? `on ${branch}` : 'in a merged pull request';
    const mend = head.followsGate
        ? 'mend the failure first, and remove the mask in a later change'
        : 'mend the failure in this change, whose own clean run then settles it, or keep the mask for now';
    return {
        rule: isRed ? 'flip-over-red-run' : 'flip-over-masked-failure',
        severity: 'error',
        message: `${nameOf(flip.after)} loses its continue-on-error, but ${isRed ? 'its run is red' : 'a green run hides its failure'} ${where}`,
        explanation: `${ranAt(run)} ${isRed ? 'failed' : 'is green, yet shows a failure'}.${andMore(more)}`,
        ...placeOf(flip),
        ...shown(run),
        fix: isUnderWay(head) ? rerun : mend,
    };
}
function unproven(flip, { reason, ...told }, { requireProof }) {
    return {
        rule: 'flip-unproven',
        severity: requireProof ? 'error' : 'warning',
        message: `${nameOf(flip.after)} loses its continue-on-error without proof: ${reason}`,
        ...placeOf(flip),
        ...told,
    };
}
function whyUnread(outcome, { version }) {
    const readIt = 'read the log in a browser before you merge';
    switch (outcome) {
        case 'hidden':
            return { reason: `Gitea ${version} hides the logs of a private repository from this token`, fix: readIt };
        case 'closed-to-forks':
            return { reason: `Gitea ${version} hides private logs from the token of a fork's run`, fix: readIt };
        case 'unattributed':
            return { reason: 'the log shows a failure, but not of which step', fix: readIt };
        case 'unlinked':
            return { reason: 'its status links to no run, so there is no log', fix: seeItPass };
        default:
            return { reason: 'its log is gone', fix: seeItPass };
    }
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
    return runs === 0 ? '' : ` The same goes for ${(0,wording/* counted */.hS)(runs, 'more run')}.`;
}
function shown({ context, quote, url }) {
    return { context, quote, url };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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
    return isMasked(before.job) && !isMasked(after.job) ? [{ before, after }, ...ofSteps] : ofSteps;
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

// EXTERNAL MODULE: ../core/src/gitea/pulls.ts
var gitea_pulls = __webpack_require__(5678);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/gitea/commits.ts
var commits = __webpack_require__(8052);
// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var refusal = __webpack_require__(6006);
// EXTERNAL MODULE: ../core/src/gitea/run-statuses.ts
var run_statuses = __webpack_require__(3550);
// EXTERNAL MODULE: ../core/src/gitea/second-look.ts
var second_look = __webpack_require__(1034);
// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var gitea_statuses = __webpack_require__(5710);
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

// EXTERNAL MODULE: ../core/src/gitea/gitea.ts + 1 modules
var gitea = __webpack_require__(3513);
// EXTERNAL MODULE: ../core/src/profile.ts
var profile = __webpack_require__(6618);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __webpack_require__(9934);
;// CONCATENATED MODULE: ../core/src/gitea/jobs.ts


const step = dist/* object */.Ikc({ name: dist/* string */.YjP(), conclusion: dist/* nullish */.cl6(dist/* string */.YjP(), '') });
const job = dist/* object */.Ikc({
    id: dist/* number */.aig(),
    run_id: dist/* number */.aig(),
    name: dist/* string */.YjP(),
    html_url: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    steps: (0,api/* rowsOf */.RO)(step),
});
const jobPage = dist/* pipe */.FsL(dist/* object */.Ikc({ jobs: (0,api/* rowsOf */.RO)(job), total_count: dist/* number */.aig() }), dist/* transform */.pdi(({ jobs }) => jobs));
const runPage = dist/* pipe */.FsL(dist/* object */.Ikc({ workflow_runs: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* number */.aig(), run_number: dist/* number */.aig() })), total_count: dist/* number */.aig() }), dist/* transform */.pdi(({ workflow_runs: runs }) => runs));
function getJob(repo, id) {
    return repo.api.get(['actions', 'jobs', id], job);
}
/** The id behind an address that holds a position, as on 1.25, which lists runs to the repository's owner only. */
async function findJobId(repo, sha, address) {
    const runs = await repo.api.list(['actions', 'runs'], runPage, { query: { head_sha: sha } });
    const run = runs.find(({ run_number: number }) => number === address.run);
    const jobs = run ? await repo.api.list(['actions', 'runs', run.id, 'jobs'], jobPage) : [];
    return jobs.find(({ html_url: page }) => page.endsWith(`/runs/${address.run}/jobs/${address.job}`))?.id;
}

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ../core/src/gitea/log-lines.ts

/** Gitea stores 64 KiB of a line, after its timestamp. */
const longestLine = 65 * 1024;
/** Hands over each line of a log as it streams in, and tells whether there was any. A proxy's page throws. */
async function forEachLogLine(body, take) {
    const decoder = new external_node_string_decoder_.StringDecoder('utf8');
    let hasText = false;
    let unfinished = '';
    for await (const chunk of body) {
        const text = decoder.write(chunk);
        if (!hasText && /^\s*[<{]/.test(text))
            throw new Error('the answer is an HTML page or JSON, so not a log');
        hasText ||= text.trim() !== '';
        text.split('\n').forEach((piece, index) => {
            if (index > 0) {
                take(unfinished);
                unfinished = '';
            }
            unfinished += piece.slice(0, longestLine - unfinished.length);
        });
    }
    if (unfinished !== '')
        take(unfinished);
    return hasText;
}

// EXTERNAL MODULE: ../core/src/gitea/repositories.ts
var repositories = __webpack_require__(6480);
;// CONCATENATED MODULE: ../core/src/gitea/job-logs.ts








const redirects = [301, 302, 303, 307, 308];
/** The logs and steps of one repository's jobs, by whichever route the release leaves open. */
class JobLogs {
    access;
    // The routes depend on the server's own release, whichever one is being judged for.
    profile = (0,once/* once */.O)(async () => (0,profile/* resolveProfile */.mC)(await this.access.repo.gitea.version()).profile);
    isHidden = (0,once/* once */.O)(async () => {
        const { repo, asVisitor } = this.access;
        if ((await (0,repositories/* getRepository */.T)(repo)).private)
            return true;
        return !(await (0,second_look/* unlessRefusedTwice */.T)([401, 403, 404], () => (0,repositories/* getRepository */.T)(asVisitor)));
    });
    constructor(access) {
        this.access = access;
    }
    /** Streams the log of the job that posted a status into a reader. Each try starts a new one. */
    async read(sha, status, start) {
        const { repo, hasToken, forFork } = this.access;
        const address = (0,run_statuses/* jobAddressOf */.bj)(status, repo);
        if (!address)
            return { steps: [], log: 'unlinked' };
        const profile = await this.profile();
        if (profile.targetUrlEndsInJobId && hasToken) {
            const byId = () => this.readById(address, status, start);
            const record = await (forFork ? (0,second_look/* unlessRefusedTwice */.T)([403], byId) : byId());
            if (record)
                return record;
            const log = await this.readAsVisitor(address, start);
            return { steps: [], log: log === 'hidden' ? 'closed-to-forks' : log };
        }
        const log = await this.readAsVisitor(address, start);
        if (log !== 'hidden' || !profile.hasRunsApi || !hasToken)
            return { steps: [], log };
        const id = await (0,second_look/* unlessRefusedTwice */.T)([403, 404], () => findJobId(repo, sha, address));
        return { steps: [], log: id === undefined ? log : await this.readFromApi(id, start) };
    }
    async readById(address, { context }, start) {
        const job = await (0,second_look/* unlessRefusedTwice */.T)([404], () => getJob(this.access.repo, address.job));
        // A status from before an upgrade to 1.26 still ends in a position, which as an id names some other job.
        if (job && job.run_id !== address.run && !context.includes(`/ ${job.name} (`))
            return { steps: [], log: 'gone' };
        const steps = job && (await this.profile()).apiShowsRealSteps ? job.steps : [];
        return { steps, log: await this.readFromApi(address.job, start) };
    }
    async readFromApi(id, start) {
        const route = ['actions', 'jobs', id, 'logs'];
        return (await (0,second_look/* unlessRefusedTwice */.T)([404], () => stream(this.access.repo.api, route, start))) ?? 'gone';
    }
    /** The web route ignores tokens. Where visitors may not look it answers 404, or sends them to the login page. */
    async readAsVisitor({ run, job }, start) {
        const { gitea, owner, name } = this.access.repo;
        const route = [owner, name, 'actions', 'runs', run, 'jobs', job, 'logs'];
        try {
            return await stream(gitea.web, route, start);
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ && [404, ...redirects].includes(error.status)))
                throw error;
            if (await this.isHidden())
                return 'hidden';
            return (await (0,refusal/* unlessRefused */.J0)([404], stream(gitea.web, route, start))) ?? 'gone';
        }
    }
}
function stream(api, route, start) {
    const consume = async (body) => {
        const reader = start();
        return (await forEachLogLine(body, (line) => reader.read(line))) ? reader : 'gone';
    };
    return api.read(route, consume, { isLog: true });
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/log/markers.ts

// A carriage return starts a line too, hence the flag `m`. No pattern can try one place of a line more than a few times.
const failureLines = anyOf(/::error::|^[ \t]*::error [^:]*::/, 
// Go, and with its leading blank the coloured badge of jest
/--- FAIL|^ ?FAIL(?:ED|ING|URES?)?(?![\w=])/, 
// jest
/^[ \t]*(?:Tests|Test Suites): +[1-9]\d* failed/, /^[ \t]*(?:✕ |● Test suite failed to run|● [^›\r]+ › )/, 
// pytest
/^=+ (?:FAILURES|ERRORS) =|^ERROR [^\s:]+\.py\b| FAILED +\[ *\d+%\]/, /^(?:=+ )?(?:\d+ \w+, ){0,9}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,9} in \d[\d.]* ?s/, 
// cargo
/^test result: FAILED|^test .* \.\.\. FAILED|^error: (?:test failed|could not compile)/);
const mentions = anyOf(
// Runner 0.2.12 echoes a script, a label or an expression on one line.
/^(?:⭐ Run |Wrote command |evaluating expression '|expression '|Skipping step '|setupEnv => |Exec command '| *[✅🐳🧪] )/u, 
// The name of a test that passed.
/^[ \t]*(?:[✓✔] |--- PASS|=== RUN)/, 
// This gate's own report quotes failures: as text, as an annotation, as JSON.
/^ {2}[ \d]{2,6} \| |\bflip-(?:over-red-run|over-masked-failure|unproven)\b|^ {8}"[^\r]*",?$/);
/** A line without Gitea's timestamp, colours and the carriage return of Windows. */
function plainText(line) {
    const text = line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, '');
    return (text.includes('\u001b') ? (0,external_node_util_.stripVTControlCharacters)(text) : text).trimEnd();
}
/** Whether a line of a step's output reports a failure. `markers` are plain text, found anywhere in it. */
function showsFailure(text, markers) {
    return (failureLines.test(text) || markers.some((marker) => text.includes(marker))) && !mentions.test(text);
}
function anyOf(...patterns) {
    return new RegExp(patterns.map(({ source }) => source).join('|'), 'mu');
}

// EXTERNAL MODULE: ../core/src/expressions/template.ts
var expressions_template = __webpack_require__(7721);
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
    cursor;
    kept = new Map();
    /** Failure lines of which it is not yet known whose output they are, or whether they are output at all. */
    held = [];
    group;
    /** An action's group stays open around the steps of a composite one. */
    depth = 0;
    lastFailed;
    constructor(steps, isGreen, markers) {
        this.markers = markers;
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
        else if (this.held.length < quotedLines && showsFailure(text, this.markers) && !this.held.includes(text)) {
            this.held.push(text);
        }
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

// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(8018);
// EXTERNAL MODULE: ../core/src/workflows/posted-as.ts
var posted_as = __webpack_require__(204);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/job-contexts.ts


/** `callers` are the other workflows of the commit; they matter to a job of a reusable workflow alone. */
function jobContexts({ workflow, job }, callers, profile) {
    const all = [workflow, ...callers.filter(({ file }) => file !== workflow.file)].flatMap((each) => (0,contexts/* contextsOf */.WO)(each, profile));
    const isOwn = (posted) => {
        // A call that the release expands has no log of its own, and its jobs post for themselves.
        if (posted.job.called)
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

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/judge-run.ts



/** What one finished run says about a job, or about one step of it. */
function judgeRun({ job, step }, { isGreen, steps, log }) {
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
    const sure = possible.filter((sign) => !step || sign.steps.length === 1);
    if (sure.length > 0)
        return { outcome: isGreen ? 'masked' : 'red', quote: quoteOf(sure) };
    const conclusion = results.find((result) => step && result.step === step)?.conclusion;
    if (!isGreen) {
        const culprit = signs.find((sign) => sign.isFailedStep && !possible.includes(sign) && mayEndRun(sign));
        if (!culprit)
            return { outcome: 'red', quote: quoteOf(possible) };
        const ranBefore = step && culprit.steps.length > 0 && culprit.steps.every(({ index }) => step.index < index);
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

// EXTERNAL MODULE: ../core/src/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(1650);
;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/sites.ts





/** The flipped job or step as the head has it. */
async function siteAtHead(subject, { after }) {
    const { head } = await subject.revisions.change();
    const callers = after.workflow.callable ? (await subject.workflows(head)).workflows : [];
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
        const set = await (0,refusal/* unlessRefused */.J0)([400, 404], subject.workflows(snapshot, { only }));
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
    return { ...found, step, contexts: jobContexts(found, workflows, await subject.profile()) };
}

;// CONCATENATED MODULE: ../../actions/lint-pre-flip/src/runs/run-reader.ts










/** Finds and judges the runs of flipped jobs. However many flips ask, each log is read once. */
class RunReader {
    subject;
    repo;
    markers;
    logs;
    observations = new Map();
    pastStatuses = (0,once/* oncePerKey */.G)((sha) => (0,gitea_statuses/* listLatestStatuses */.m6)(this.repo, sha));
    constructor(subject, repo, markers, forFork) {
        this.subject = subject;
        this.repo = repo;
        this.markers = markers;
        const { token, silenceSeconds, firstRetrySeconds } = subject.settings;
        const asVisitor = new gitea/* Gitea */.T({ serverUrl: repo.gitea.url, silenceSeconds, firstRetrySeconds }).repo(repo.fullName);
        this.logs = new JobLogs({ repo, asVisitor, hasToken: Boolean(token), forFork });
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
        const key = JSON.stringify([sha, status.context, status.id, site.workflow.file, site.job.key]);
        const observation = this.observations.get(key) ?? this.observe(sha, status, site.job, result === 'success');
        this.observations.set(key, observation);
        return judgeRun(site, await observation);
    }
    async observe(sha, status, job, isGreen) {
        const { steps, log } = await this.logs.read(sha, status, () => new LogScanner(job.steps, isGreen, this.markers));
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
    const commits = (0,once/* once */.O)(() => branchCommits(repo, branch, search.commits));
    const merged = (0,once/* once */.O)(() => mergedHeads(repo, branch, search.commits, forFork));
    const readPast = async (flip) => {
        const runs = await reader.pastRuns(flip, await commits());
        if (runs.some(isConclusive))
            return { runs };
        const heads = await merged();
        return { runs: await reader.pastRuns(flip, heads ?? []), pullsRefused: heads === undefined };
    };
    const lookAtHead = async () => {
        const sha = change.head.commit;
        const statuses = await headStatuses(repo, sha);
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
    summary: 'Blocks the removal of continue-on-error from a job or step that is still failing.',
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
            about: "How many seconds to wait for the job's run on this change, where that could settle a finding.",
            placeholder: 'SECONDS',
            default: 0,
            min: 0,
        }),
        'require-proof': (0,inputs/* flag */.Jt)({ about: 'Make it an error when no run proves the job clean.' }),
    },
    async run({ inputs, subject, clock }) {
        const [{ before, after, paths }, profile, repo] = await Promise.all([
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
        const terms = { branch, commits, version: profile.version, requireProof: inputs['require-proof'] };
        const findings = [
            ...(0,workflow_ignored_by_change/* ignoredByChange */.y)(after, before, profile),
            ...(repo
                ? evidence.flatMap((each) => findingsFor(each, terms))
                : flips.map((flip) => offlineFinding(flip, terms))),
        ];
        const judged = ['workflow-ignored', ...(evidence.length === flips.length ? evidenceRules : [])];
        const read = evidence.flatMap(({ head, past }) => [...head.runs, ...past.runs]).filter(isConclusive);
        const runs = new Set(read.map(({ sha, context, url }) => `${sha} ${context} ${url}`)).size;
        const found = `Found ${(0,wording/* counted */.hS)(flips.length, 'flip')} in ${(0,wording/* counted */.hS)(paths.size, 'changed workflow')}`;
        return {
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

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ defineGate)
/* harmony export */ });
function defineGate(gate) {
    return gate;
}


/***/ }),

/***/ 3550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   bj: () => (/* binding */ jobAddressOf),
/* harmony export */   sL: () => (/* binding */ jobPageUrl)
/* harmony export */ });
/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
function jobAddressOf(status, repo) {
    const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
    return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}
function jobPageUrl(repo, { run, job }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}
/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
function resultOf({ state, description }) {
    if (state === 'skipped' || (state === 'success' && description === 'Has been skipped'))
        return 'skipped';
    if (state === 'success')
        return 'success';
    if (state !== 'failure' && state !== 'error')
        return 'pending';
    return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}


/***/ }),

/***/ 5710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);


const status = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    context: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    target_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    creator: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
})));
// The answer's own `state` and `total_count` describe one page only.
const combined = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), statuses: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ statuses }) => statuses));
/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
async function listLatestStatuses(repo, sha) {
    return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}
/** Every status that was ever posted on the commit, in the order of posting. */
async function listStatusHistory(repo, sha) {
    // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
    const query = { sort: 'highestindex' };
    return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status), { query }));
}
function postStatus(repo, sha, { targetUrl, context, state, description }) {
    return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, status);
}
function inPostingOrder(statuses) {
    return statuses.sort((a, b) => a.id - b.id);
}


/***/ }),

/***/ 40:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   p: () => (/* binding */ uniqueBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


/***/ }),

/***/ 7588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ applyWaivers)
});

// EXTERNAL MODULE: ../core/src/group-by.ts
var group_by = __webpack_require__(40);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
;// CONCATENATED MODULE: ../core/src/rules/rule-ids.ts
/** Every rule that a `# gates-ignore:` comment can name. Each has a section in `docs/rules.md`. */
const ruleIds = [
    'branch-unprotected',
    'protection-unknown',
    'pattern-invalid',
    'required-context-missing',
    'workflow-ignored',
    'workflow-hidden',
    'workflow-disabled',
    'trigger-never-fires',
    'required-path-filter',
    'required-branch-filter',
    'required-types-filter',
    'required-push-context',
    'needs-never-met',
    'job-never-finishes',
    'concurrency-shared',
    'summary-job-always-fails',
    'required-always-skipped',
    'required-job-never-runs',
    'required-job-skipped',
    'summary-job-lies',
    'summary-job-incomplete',
    'pattern-first-match',
    'pattern-weaker-match',
    'context-shared',
    'masked-step',
    'directive-not-required',
    'directive-issue-not-open',
    'directive-malformed',
    'job-gates-nothing',
    'mask-untracked',
    'undecided',
    'directive-missing',
    'required-context-removed',
    'flip-over-red-run',
    'flip-over-masked-failure',
    'flip-unproven',
];

;// CONCATENATED MODULE: ../core/src/rules/waivers.ts



/**
 * The findings without those that a `# gates-ignore:` comment waives. `judged` names the rules that were run on all
 * of these workflows: only their waivers can be known to be unused.
 */
function applyWaivers(findings, set, judged) {
    const waivers = [...set.workflows, ...set.ignored].flatMap((file) => file.waivers);
    const byPlace = (0,group_by/* groupBy */.$)(waivers.filter(({ reason }) => reason), ({ rule, place, appliesTo }) => `${rule} ${place.file}:${appliesTo}`);
    const used = new Set();
    const standing = findings.filter((finding) => {
        const [waiver] = waivablePlacesOf(finding).flatMap(({ file, line }) => byPlace.get(`${finding.rule} ${file}:${line}`) ?? []);
        if (waiver)
            used.add(waiver);
        return !waiver;
    });
    const known = ruleIds;
    const isFaulty = ({ rule, reason }) => !reason || judged.includes(rule) || !known.includes(rule);
    const idle = waivers.filter((waiver) => !used.has(waiver));
    return [...standing, ...idle.filter(isFaulty).map(warningFor)];
}
/** Where a finding has several causes, a waiver at one of them must not hide the others. */
function waivablePlacesOf(finding) {
    const { related = [] } = finding;
    const jobs = related.filter(({ label }) => label === 'the job');
    return [finding, ...(related.length - jobs.length > 1 ? jobs : related)];
}
function warningFor({ rule, reason, place }) {
    const warning = { rule: 'unused-waiver', severity: 'warning', ...place };
    const meant = (0,nearest/* likelyMeant */.S)(rule, ruleIds);
    if (meant !== rule) {
        const fix = meant ? `write "${meant}"` : "write the id that stands in brackets in the finding's first line";
        return { ...warning, message: `this waiver names "${rule}", which is no rule`, fix };
    }
    if (!reason) {
        const fix = `write "# gates-ignore: ${rule} <reason>"`;
        return { ...warning, message: 'this waiver gives no reason, so it waives nothing', fix };
    }
    const fix = 'remove it, or put it on or directly above the line of the finding';
    return { ...warning, message: `no ${rule} finding stands where this waiver does`, fix };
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


/***/ }),

/***/ 6813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ warnOfMissingFolder)
/* harmony export */ });
/** Says so where the workflows folder that the user named was not found: a slip of the pen would pass in silence. */
function warnOfMissingFolder({ settings, notes }, found) {
    const rule = 'no-workflows';
    if (!settings.workflowsDir || found !== undefined || notes.some((note) => note.rule === rule))
        return;
    notes.push({
        rule,
        severity: 'warning',
        message: `there is no folder ${settings.workflowsDir}, so no workflow was checked`,
        fix: 'correct workflows-dir, or leave it out to look where Gitea does',
    });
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

/***/ 204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isPostedAs)
/* harmony export */ });
/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
function isPostedAs({ context, certain }, name) {
    return name === context || (certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end));
}


/***/ })

};
