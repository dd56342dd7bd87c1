export const id = 21;
export const ids = [21,825];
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

/***/ 4021:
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
// EXTERNAL MODULE: ../core/src/gitea/pulls.ts
var pulls = __webpack_require__(5678);
// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var refusal = __webpack_require__(6006);
// EXTERNAL MODULE: ../core/src/gitea/users.ts
var users = __webpack_require__(8714);
// EXTERNAL MODULE: ../core/src/once.ts
var once = __webpack_require__(66);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/rules/checklist-context.ts
var checklist_context = __webpack_require__(2729);
// EXTERNAL MODULE: ../core/src/gitea/api.ts
var api = __webpack_require__(9934);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/text/folded.ts
var folded = __webpack_require__(3496);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gitea/teams.ts






const team = dist/* object */.Ikc({ id: dist/* number */.aig(), name: dist/* string */.YjP() });
const member = dist/* object */.Ikc({ login: dist/* string */.YjP() });
/**
 * Reads each team of the repository's owner once. The whole list is read because the route for one member answers 404
 * both for a stranger to the team and to a token that may not see the team.
 */
function rosterReader({ gitea, owner }) {
    // Up to 1.26 `teams/search` shows even an owner only their own teams.
    const teams = (0,once/* once */.O)(() => gitea.api.list(['orgs', owner, 'teams'], (0,api/* rowsOf */.RO)(team)));
    const read = (0,once/* oncePerKey */.G)(async (name) => {
        try {
            const found = (await teams()).find((other) => (0,folded/* sameName */.q)(other.name, name));
            // From 1.27 the list leaves out private teams of other people, so this proves no absence.
            if (!found)
                return { unreadable: `${owner} has no team of that name that the token can see.` };
            const members = await gitea.api.list(['teams', found.id, 'members'], (0,api/* rowsOf */.RO)(member));
            return { members: new Set(members.map(({ login }) => login.toLowerCase())) };
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            const hidden = error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status);
            return { unreadable: hidden ? `${error.request} was answered with ${error.status}.` : error.message };
        }
    });
    return (name) => read(name.toLowerCase());
}

// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/read/checklist-source.ts + 1 modules
var checklist_source = __webpack_require__(1088);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gitea/comments.ts


/** A user's login; empty where the server names none. */
const login = dist/* pipe */.FsL(dist/* nullish */.cl6(dist/* object */.Ikc({ login: dist/* string */.YjP() }), { login: '' }), dist/* transform */.pdi((user) => user.login));
/** Milliseconds, though Gitea keeps whole seconds. */
const time = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi(Date.parse), dist/* number */.aig());
const commentShape = dist/* object */.Ikc({
    id: dist/* number */.aig(),
    user: login,
    body: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    html_url: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    /** Set on a comment that was migrated from another forge; `user` is then whoever ran the migration. */
    original_author: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    created_at: time,
    updated_at: time,
});
/** Oldest first. No release pages this route: each page would be the whole list again. */
function listComments(repo, number) {
    return repo.api.get(['issues', number, 'comments'], (0,api/* rowsOf */.RO)(commentShape));
}
function createComment(repo, number, body) {
    return repo.api.write('POST', ['issues', number, 'comments'], { body }, commentShape);
}
function editComment(repo, id, body) {
    return repo.api.write('PATCH', ['issues', 'comments', id], { body }, commentShape);
}
function deleteComment(repo, id) {
    return repo.api.write('DELETE', ['issues', 'comments', id], undefined, dist/* null */.chJ());
}

// EXTERNAL MODULE: ../core/src/gitea/statuses.ts
var statuses = __webpack_require__(5710);
// EXTERNAL MODULE: ../core/src/report/problems.ts
var problems = __webpack_require__(3976);
// EXTERNAL MODULE: ../core/src/report/inert-text.ts
var inert_text = __webpack_require__(9696);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/status.ts


const longestDescription = 140;
const longestLabel = 30;
/** The server's own link comes first, since a runner may know the server by an internal address. */
function pullUrl(repo, pull) {
    return pull.html_url || `${repo.gitea.url}/${repo.fullName}/pulls/${pull.number}`;
}
/** `acked: 2/7 — missing: a, b, c, +2 — body-unfilled: 3`. Names give way to the limit, and the counts never do. */
function statusDescription({ items, state, softened, tier, unreadableTeams }) {
    const missing = items.filter(({ standing }) => standing !== 'acknowledged').map(({ item }) => item.slug);
    const unanswered = items.filter(({ answered }) => !answered).length;
    const label = tier.label === undefined ? '' : ` ${(0,wording/* shortened */.vI)((0,inert_text/* printable */.g$)(tier.label), longestLabel)}`;
    const start = `${softened ? `[soft-fail${label}] ` : ''}acked: ${items.length - missing.length}/${items.length}`;
    if (state === 'error') {
        const teams = unreadableTeams.map(({ team }) => team);
        return fitted(`${start} — cannot read team: `, teams, " — needs a member's or an owner's token with read:organization");
    }
    const end = unanswered > 0 ? ` — body-unfilled: ${unanswered}` : '';
    return missing.length > 0 ? fitted(`${start} — missing: `, missing, end) : start + end;
}
function fitted(start, names, end) {
    for (let count = 3;; count--) {
        const more = names.length > count ? `, +${names.length - count}` : '';
        const room = longestDescription - (start + more + end).length;
        const shown = (0,inert_text/* printable */.g$)(names.slice(0, count).join(', '));
        if (shown.length <= room || count === 1)
            return start + (0,wording/* shortened */.vI)(shown, room) + more + end;
    }
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/status-writer.ts






class MayNotPost extends errors/* CouldNotCheck */.xy {
}
/** Keeps the status of one pull request, for one run. */
class StatusWriter {
    repo;
    context;
    /** Another open pull request with the same head, whose blocking verdict was left on top. */
    heldBy;
    lastPosted;
    constructor(repo, context) {
        this.repo = repo;
        this.context = context;
    }
    get hasPosted() {
        return this.lastPosted !== undefined;
    }
    /** Posts the verdict unless it already stands, and says whether it did. */
    async keep(judgement) {
        const { pull, state } = judgement;
        const description = statusDescription(judgement);
        if (this.lastPosted === [pull.head.sha, state, description].join())
            return false;
        const standing = await this.standing(pull).catch(async (error) => {
            // What stands may be a green that is no longer true.
            if (state !== 'success')
                await this.post(pull, state, description);
            throw error;
        });
        if (standing?.state === state && standing.description === description)
            return false;
        this.heldBy = standing && state === 'success' ? await this.blockedTwin(pull, standing) : undefined;
        if (this.heldBy === undefined)
            await this.post(pull, state, description);
        return this.heldBy === undefined;
    }
    /** A run that could not judge may be the one for a revoke, so it leaves no green behind if it can help it. */
    async withdrawSuccess(pull) {
        const withdraw = async () => {
            if ((await this.standing(pull))?.state !== 'success')
                return;
            await this.post(pull, 'error', "the checklist could not be checked: see the job's log, then run it again");
        };
        // The failure that led here is the one to report.
        await new problems/* Problems */.Z().unlessUnchecked(withdraw());
    }
    async standing(pull) {
        return (await (0,statuses/* listLatestStatuses */.m6)(this.repo, pull.head.sha)).findLast(({ context }) => context === this.context);
    }
    /** A status belongs to the commit, so a green for this pull request would open another with the same head too. */
    async blockedTwin(pull, { state, targetUrl }) {
        const number = Number(/\/pulls\/(\d+)$/.exec(targetUrl)?.[1] ?? pull.number);
        if (state === 'success' || number === pull.number)
            return undefined;
        const twin = await (0,pulls/* getPull */.Cs)(this.repo, number);
        return twin.state === 'open' && twin.head.sha === pull.head.sha ? number : undefined;
    }
    async post(pull, state, description) {
        const { repo, context } = this;
        try {
            await (0,statuses/* postStatus */.jV)(repo, pull.head.sha, { context, state, description, targetUrl: pullUrl(repo, pull) });
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_) || error.status !== 403)
                throw error;
            const needs = 'A status takes `contents: write` in a job, or a token with the scope write:repository.';
            throw new MayNotPost(`${error.message} ${needs}`);
        }
        this.lastPosted = [pull.head.sha, state, description].join();
    }
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/fork-run.ts





/** The event's pull request as it stands now, unless the run is a fork's and so has no token that can post. */
async function readEventPull({ repo, tokenOwner }, number, { job, token }) {
    const hasNoSecret = async () => token === undefined || (await tokenOwner()) === users/* actionsUser */.F;
    if (job.pull && runsAsFork(job.pull) && (await hasNoSecret()))
        return 'fork';
    try {
        const pull = await (0,pulls/* getPull */.Cs)(repo, number);
        return runsAsFork(pull) && (await hasNoSecret()) ? 'fork' : pull;
    }
    catch (error) {
        // From 1.26 a fork's run cannot read its pull request in a private repository, and a comment's event does not say
        // where the head lives. One 404 may be a stray one; such a run is refused the comments too.
        const mayBeHidden = !job.pull && error instanceof refusal/* Refusal */.P_ && error.status === 404 && (await hasNoSecret());
        if (mayBeHidden && !(await (0,refusal/* unlessRefused */.J0)([404], listComments(repo, number))))
            return 'fork';
        throw error;
    }
}
/** Where the server does not say whose the token is, only the refusal of the status shows that it is a fork's. */
async function isRefusedAsFork(error, pull, { tokenOwner }) {
    return error instanceof MayNotPost && runsAsFork(pull) && (await tokenOwner()) === undefined;
}
/** Actions treats an AGit pull request, which has no branch, as a fork's. */
function runsAsFork(pull) {
    return (0,pulls/* isFromFork */.ty)(pull) || (pull.state === 'open' && pull.head.ref.startsWith('refs/pull/'));
}

// EXTERNAL MODULE: ../core/src/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(1650);
// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(8018);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/own-context.ts



/** The job succeeds whatever the verdict, so under one context its green would overwrite a red verdict. */
async function refuseOwnContext(context, job, subject) {
    // Most contexts are told apart by the workflow's name, at no request's cost. A nameless one may go by its file.
    const suitsNameless = /^\/ |\.ya?ml \/ /.test(context);
    if (!suitsNameless && !context.startsWith(`${job.workflow} / `))
        return;
    if (!(await ownContexts(job, subject)).includes(context))
        return;
    throw new errors/* UsageError */.eb(`The status-context "${context}" is this job's own context, so the job's green would overwrite the verdict. ` +
        'Rename the workflow or the job, or choose another status-context.');
}
async function ownContexts(job, subject) {
    const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
    // The runner tells the job's key, but the context is made from its `name`.
    const workflows = job.sha ? (await subject.workflows((0,api_snapshot/* apiSnapshots */.U)(repo)(job.sha))).workflows : [];
    const own = workflows
        .filter(({ name, id }) => name === job.workflow || (name === '' && id === job.workflow))
        .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
        .filter((posted) => posted.job.key === job.key);
    if (own.length > 0)
        return own.map(({ context }) => context);
    const postsAsPullRequest = job.event === 'pull_request' || profile.pullRequestTargetPostsAsPullRequest;
    return [`${job.workflow} / ${job.key} (${postsAsPullRequest ? 'pull_request' : 'pull_request_target'})`.trim()];
}

// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/checklist-shape.ts
var checklist_shape = __webpack_require__(1802);
// EXTERNAL MODULE: ../../node_modules/.pnpm/markdown-it@15.0.3/node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(2360);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/text/shown-lines.ts


/** For one comment or description. */
const markdownLimits = {
    characters: 256 * 1024,
    /** How often the parser may look at a line. Ordinary text takes two or three looks a line. */
    steps: 50_000,
    /** A quotation takes one level and a list two. */
    levels: 16,
};
/** Stands for a picture in a line's text. */
const picture = '\ufffc';
class TooManySteps extends Error {
}
/** Asked first about each line, also while the parser looks ahead, which a run of quotations makes it do again and again. */
function keepLimits(state, line, _endLine, looksAhead) {
    const steps = Number(state.env.steps ?? 0) + 1;
    if (steps > markdownLimits.steps)
        throw new TooManySteps();
    state.env.steps = steps;
    if (looksAhead || state.level < markdownLimits.levels)
        return false;
    // At its own limit of nesting the parser would drop the rest of the text. This drops the one line.
    state.line = line + 1;
    return true;
}
const parser = (0,once/* once */.O)(() => {
    // A table pads each short row with cells, so a small one can fill the heap. Its rows read as well as plain lines.
    const markdown = (0,markdown_it/* default */.A)({ html: true }).disable('table');
    markdown.block.ruler.before('code', 'limits', keepLimits, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
    // Without their addresses, which a reference would repeat at each use.
    markdown.renderer.rules.link_open = () => '<a>';
    markdown.renderer.rules.image = () => '<img>';
    return markdown;
});
// A comment, a tag or text. What is left open runs to the end, as in a browser, so nothing is scanned twice.
const htmlPiece = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][a-z\d-]*)[^>]*>?|(\n|[^\n][^<\n]*)/gi;
/** Reads the rendered page, since Markdown and the HTML within it can each hide or quote a line of the other. */
function shownLines(markdown) {
    if (markdown.length > markdownLimits.characters)
        return 'too-long';
    try {
        return linesOf(parser().render(markdown.replace(/^\ufeff/, '')));
    }
    catch (error) {
        if (error instanceof TooManySteps)
            return 'too-long';
        throw error;
    }
}
function linesOf(html) {
    const blank = () => ({ text: '', prose: '', startsHeading: false, inCodeBlock: false });
    const open = { pre: 0, code: 0, blockquote: 0 };
    let line = blank();
    const lines = [line];
    for (const [, closes, name, text] of html.matchAll(htmlPiece)) {
        const tag = name?.toLowerCase() ?? '';
        if (text === '\n' || tag === 'br')
            lines.push((line = blank()));
        else if (text !== undefined) {
            const shown = text.replace(/&#?\w+;/g, (entity) => parser().utils.unescapeAll(entity));
            line.text += shown;
            if (open.pre + open.code + open.blockquote === 0)
                line.prose += shown;
            line.inCodeBlock ||= open.pre > 0;
        }
        else if (tag === 'pre' || tag === 'code' || tag === 'blockquote') {
            open[tag] = Math.max(0, open[tag] + (closes ? -1 : 1));
        }
        else if (tag === 'p')
            open.code = 0;
        else if (tag === 'img')
            line.text += picture;
        else if (/^h[1-6]$/.test(tag) && !closes)
            line.startsHeading = true;
    }
    return lines;
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/text/commands.ts



const commandLine = /^([\t\p{Zs}\p{Cf}]*)\/sop[\p{Pd}−](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const tag = '\ue000';
const taggedNumber = /\ue000(\d+)\ue000/g;
/** The commands of a comment, in order: those that begin a line and are shown as prose. */
function commandsIn(comment) {
    const candidates = [];
    // The rendered page has no line numbers, so each candidate carries its own through the parser.
    const tagged = comment.replaceAll(tag, '').replace(commandLine, (_, blanks, verb, rest) => {
        const count = candidates.push({ verb: verb.toLowerCase() === 'ack' ? 'ack' : 'revoke', argument: rest.trim() });
        return `${blanks}${tag}${count - 1}${tag}${rest}`;
    });
    if (candidates.length === 0)
        return [];
    const lines = shownLines(tagged);
    if (lines === 'too-long')
        return lines;
    const shown = lines.flatMap(({ prose }) => [...prose.matchAll(taggedNumber)]);
    return shown.flatMap(([, index]) => candidates[Number(index)] ?? []);
}
// Where an item's name may end. `root-cause-x`, `1-3`, `1,2` and `1.5` name no item that they merely begin with.
const endOfName = /$|[\s(:—―]|[.。](?![\p{L}\p{N}])|(?<!\d)[,;!–]|[,;!–](?!\d)|[\p{Pd}−](?![\p{L}\p{N}])/gu;
/** Finds the item that a command names: the longest slug or the number that fits. */
function itemFinder(items) {
    const byName = new Map(items.map((item) => [(0,folded/* folded */.T)(item.slug), item]));
    for (const item of items)
        if (item.number !== undefined)
            byName.set(String(item.number), item);
    return (argument) => {
        const start = argument
            .replace(/[`*]/g, '')
            .slice(0, checklist_shape/* longestSlug */.e * 2)
            .normalize('NFKC');
        const names = [...start.matchAll(endOfName)].map(({ index }) => (0,folded/* folded */.T)(start.slice(0, index)));
        return names.map((name) => byName.get(name) ?? byName.get(name.replace(/^0+(?=\d+$)/, ''))).findLast(Boolean);
    };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/acknowledgements.ts


function compare(a, b) {
    return a.time - b.time || a.id - b.id;
}
/** Replays the commands in order: for each person and item, the latest wins. */
function readAcknowledgements(statements, items, { author, lastPush }) {
    const findItem = itemFinder(items);
    const byUser = new Map();
    const unknownItems = [];
    const tooLong = [];
    const objectionTo = ({ user, edited, at }) => {
        if ((0,folded/* sameName */.q)(user, author))
            return 'author';
        if (edited)
            return 'edited';
        return lastPush && compare(at, lastPush) < 0 ? 'before-push' : undefined;
    };
    for (const statement of statements.toSorted((a, b) => compare(a.at, b.at))) {
        const { user, url, body, edited } = statement;
        const own = byUser.get(user.toLowerCase()) ?? new Map();
        byUser.set(user.toLowerCase(), own);
        const commands = commandsIn(body);
        if (commands === 'too-long')
            tooLong.push(statement);
        for (const command of commands === 'too-long' ? [] : commands) {
            const item = findItem(command.argument);
            const earlier = item && own.get(item);
            if (!item)
                unknownItems.push({ ...command, user, url });
            else if (command.verb === 'ack')
                own.set(item, { item, user, url, objection: objectionTo(statement) });
            else if (earlier)
                earlier.objection = 'revoked';
        }
        // What this statement said cannot be known, and it may have been a revoke of anything.
        if (edited || commands === 'too-long') {
            for (const earlier of own.values())
                earlier.objection ??= edited ? 'later-edit' : 'later-too-long';
        }
    }
    const acknowledgements = [...byUser.values()].flatMap((own) => [...own.values()]);
    return { statements: statements.length, acknowledgements, unknownItems, tooLong };
}
function isByListedUser({ item, user }) {
    return item.users.some((listed) => (0,folded/* sameName */.q)(listed, user));
}
/** The teams on which it depends whether one of the acknowledgements counts. */
function teamsToLookUp(acknowledgements) {
    const undecided = acknowledgements.filter((given) => !given.objection && !isByListedUser(given));
    return [...new Set(undecided.flatMap(({ item }) => item.teams))];
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/text/answers.ts


const answers_checkbox = /\[[ x]?\]|[☐☑☒]\ufe0f?/gu;
const substance = new RegExp(`[\\p{L}\\p{N}\\p{Extended_Pictographic}✓✗${picture}]`, 'u');
const restOfWord = /\p{LC}{0,40}/uy;
/** The items for which text follows the marker, before the next marker or heading. */
function answeredItems(description, items) {
    const shown = shownLines(description);
    if (shown === 'too-long')
        return shown;
    const lines = shown
        .map((line) => ({ ...line, text: (0,folded/* folded */.T)(line.text).replace(answers_checkbox, '') }))
        .filter(({ text, startsHeading }) => text !== '' || startsHeading);
    const spellings = new Map(items.map(({ marker }) => [(0,folded/* folded */.T)(marker), spellingsOf(marker)]));
    const sightings = mostProminent(lines.flatMap((line, index) => sightingsIn(line, index, spellings)));
    const answered = sightings.filter((sighting, index) => substance.test(textAfter(sighting, sightings[index + 1], lines)));
    const markers = new Set(answered.map(({ marker }) => marker));
    return new Set(items.filter(({ marker }) => markers.has((0,folded/* folded */.T)(marker))));
}
/** A marker may be plain words, or Markdown such as `## Root cause`. */
function spellingsOf(marker) {
    const lines = shownLines(marker);
    const rendered = lines === 'too-long' ? [] : lines.map(({ text }) => text);
    const spellings = [marker, rendered.join(' ')].map((text) => (0,folded/* folded */.T)(text).replace(answers_checkbox, '').trim());
    return [...new Set(spellings)].filter(Boolean);
}
function sightingsIn(shown, line, spellings) {
    const { text, startsHeading, inCodeBlock } = shown;
    if (inCodeBlock)
        return [];
    const firstLetter = text.search(/\p{L}|$/u);
    const found = [];
    for (const [marker, ofMarker] of spellings) {
        for (const spelling of ofMarker) {
            for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) {
                if (/\p{LC}/u.test(text.charAt(start - 1)))
                    continue;
                // The last letter of "Root causes:" is no answer.
                restOfWord.lastIndex = start + spelling.length;
                const end = start + spelling.length + (/\p{LC}$/u.test(spelling) ? (restOfWord.exec(text)?.[0].length ?? 0) : 0);
                const isLabel = startsHeading || /^ ?(?:[:?]|$)/.test(text.slice(end, end + 2));
                found.push({ marker, line, start, end, prominence: start > firstLetter ? 0 : isLabel ? 2 : 1 });
            }
        }
    }
    // A marker within a longer one is part of that one.
    let reached = 0;
    return found
        .sort((a, b) => a.start - b.start || b.end - a.end)
        .filter(({ start, end }) => start >= reached && (reached = end));
}
/** A marker's words within someone's answer are not the marker, where it also stands as a label. */
function mostProminent(sightings) {
    const best = new Map();
    for (const { marker, prominence } of sightings)
        best.set(marker, Math.max(prominence, best.get(marker) ?? 0));
    return sightings.filter(({ marker, prominence }) => prominence === best.get(marker));
}
function textAfter({ line, end }, next, lines) {
    const rest = lines[line]?.text.slice(end, next?.line === line ? next.start : undefined) ?? '';
    // A symbol beside the marker in its heading is the template's ornament.
    const beside = lines[line]?.startsHeading ? rest.replace(/\p{Extended_Pictographic}/gu, '') : rest;
    const below = lines.slice(line + 1, next?.line);
    const heading = below.findIndex(({ startsHeading }) => startsHeading);
    return [beside, ...below.slice(0, heading < 0 ? undefined : heading).map(({ text }) => text)].join('\n');
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/judgement.ts


function judge(evidence) {
    const { pull, checklist, rosters } = evidence;
    const answered = answeredItems(pull.body, checklist.items);
    const items = checklist.items.map((item) => judgeItem(item, answered !== 'too-long' && answered.has(item), evidence));
    const decidingTeams = new Set(items.flatMap(({ item, standing }) => (standing === 'unknown' ? item.teams : [])));
    const unreadableTeams = [...rosters].flatMap(([team, roster]) => decidingTeams.has(team) && 'unreadable' in roster ? [{ team, why: roster.unreadable }] : []);
    const state = stateOf(items, evidence);
    const isComplete = items.every(({ standing, answered }) => standing === 'acknowledged' && (answered || !checklist.requireAnswers));
    return {
        ...evidence,
        items,
        state,
        softened: !isComplete && state !== 'failure' && state !== 'error',
        descriptionTooLong: answered === 'too-long',
        unreadableTeams,
    };
}
function judgeItem(item, answered, { said, rosters }) {
    const given = said.acknowledgements
        .filter((acknowledgement) => acknowledgement.item === item)
        .map((acknowledgement) => ({ ...acknowledgement, reason: reasonAgainst(acknowledgement, rosters) }));
    const acknowledgedBy = given.filter(({ reason }) => !reason).map(({ user }) => user);
    const notCounted = given.flatMap(({ reason, ...rest }) => (reason ? [{ ...rest, reason }] : []));
    const otherwise = notCounted.some(({ reason }) => reason === 'membership-unknown') ? 'unknown' : 'missing';
    return {
        item,
        answered,
        standing: acknowledgedBy.length > 0 ? 'acknowledged' : otherwise,
        acknowledgedBy,
        notCounted,
    };
}
function reasonAgainst(given, rosters) {
    if (given.objection || isByListedUser(given))
        return given.objection;
    const memberships = given.item.teams.map((team) => {
        const roster = rosters.get(team);
        return roster && 'members' in roster ? roster.members.has(given.user.toLowerCase()) : undefined;
    });
    if (memberships.includes(true))
        return undefined;
    return memberships.includes(undefined) ? 'membership-unknown' : 'outsider';
}
/** `error` exactly where the state would depend on what an unreadable team holds. */
function stateOf(items, { checklist, tier, softState }) {
    const incomplete = tier.mode === 'soft' ? softState : 'failure';
    if (items.some(({ standing, answered }) => standing === 'missing' || (checklist.requireAnswers && !answered))) {
        return incomplete;
    }
    return incomplete !== 'success' && items.some(({ standing }) => standing === 'unknown') ? 'error' : 'success';
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/tier.ts

/** The pull request's labels to which the checklist gives this mode. */
function labelsIn(mode, { labels }, { tiers }) {
    return labels
        .map(({ name }) => name)
        .filter((name) => tiers.some((tier) => tier.mode === mode && (0,folded/* sameName */.q)(tier.label, name)));
}
function tierOf(pull, checklist, softLabels) {
    const ignored = softLabels.filter(({ addedBy }) => !addedBy || (0,folded/* sameName */.q)(addedBy, pull.user?.login ?? ''));
    const [hard] = labelsIn('hard', pull, checklist);
    if (hard !== undefined)
        return { mode: 'hard', label: hard, ignored };
    const soft = softLabels.find((label) => !ignored.includes(label));
    return { mode: soft ? 'soft' : checklist.defaultMode, label: soft?.name, ignored };
}

// EXTERNAL MODULE: ../core/src/gitea/second-look.ts
var second_look = __webpack_require__(1034);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gitea/reviews.ts



const review = dist/* object */.Ikc({
    id: dist/* number */.aig(),
    user: login,
    state: dist/* string */.YjP(),
    /** As it was submitted. Editing or deleting the text changes the timeline alone. */
    body: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    submitted_at: time,
});
/** Without drafts and requests for a review. */
async function listSubmittedReviews(repo, number) {
    const reviews = await repo.api.list(['pulls', number, 'reviews'], (0,api/* rowsOf */.RO)(review));
    return reviews.filter(({ state }) => state !== 'PENDING' && state !== 'REQUEST_REVIEW');
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gitea/timeline.ts



const entry = dist/* object */.Ikc({
    ...commentShape.entries,
    type: dist/* string */.YjP(),
    review_id: dist/* optional */.lqM(dist/* number */.aig()),
    label: dist/* nullish */.cl6(dist/* object */.Ikc({ name: dist/* string */.YjP() })),
});
const emptyPagesToEnd = { atFirst: 3, whileIncomplete: 40 };
/**
 * Oldest first. Comments on lines of code, drafts included, and references from hidden repositories are taken out after
 * paging, so any number of pages can be empty and nothing marks the end. `isComplete` looks for what must be there.
 */
async function listTimeline(repo, number, isComplete) {
    const read = async (patience) => {
        // An entry that the server fails to load is sent as null.
        const page = (0,api/* rowsOf */.RO)(dist/* nullable */.mee(entry));
        const rows = await repo.api.list(['issues', number, 'timeline'], page, { emptyPagesToEnd: patience });
        return rows.filter((row) => row !== null);
    };
    const timeline = await read(emptyPagesToEnd.atFirst);
    return isComplete(timeline) ? timeline : read(emptyPagesToEnd.whileIncomplete);
}
/** Who put the label on last; `undefined` if the timeline does not show it as on. */
function labelledBy(timeline, name) {
    const last = timeline.findLast(({ type, label }) => type === 'label' && label?.name === name);
    return last?.body === '1' ? last.user : undefined;
}
const push = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* parseJson */.qFJ(), dist/* object */.Ikc({ commit_ids: (0,api/* rowsOf */.RO)(dist/* string */.YjP()) }));
/** The commits that a `pull_push` entry names: the new ones, or the old and the new head of a forced push. */
function pushedCommits({ body }) {
    return dist/* parse */.qgA(dist/* fallback */.NpB(push, { commit_ids: [] }), body).commit_ids;
}

// EXTERNAL MODULE: ../core/src/report/keep-issue.ts
var keep_issue = __webpack_require__(6499);
// EXTERNAL MODULE: ../core/src/report/markdown-text.ts
var markdown_text = __webpack_require__(665);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/findings.ts



const sizeLimit = `the limit of ${markdownLimits.characters} characters or ${markdownLimits.steps} parsing steps`;
function ackCommand({ slug }) {
    return `/sop-ack ${slug}`;
}
/** "team managers, team leads or dana". */
function whoMay({ teams, users }) {
    const all = [...teams.map((team) => `team ${team}`), ...users];
    return [all.slice(0, -1).join(', '), all.at(-1)].filter(Boolean).join(' or ');
}
/** Why an unreadable team matters, and the token that it takes. */
function unreadableTeamText({ team, why }) {
    return (`The members of the team "${team}" cannot be read: ${why} Check the team's name, and give a token with the scope ` +
        "read:organization whose owner is in that team or owns the organisation; the job's own token sees no team. " +
        'Or list people under required_users.');
}
function findingsOf(judgement) {
    const { items, state, unreadableTeams, descriptionTooLong } = judgement;
    const findings = [...items.flatMap((item) => itemFindings(item, judgement)), ...slipsOf(judgement)];
    if (state !== 'error') {
        for (const unreadable of unreadableTeams) {
            const message = `the team "${unreadable.team}" cannot be read, though the verdict does not hang on it yet`;
            findings.push({
                rule: 'team-unreadable',
                severity: 'warning',
                message,
                explanation: unreadableTeamText(unreadable),
            });
        }
    }
    if (descriptionTooLong) {
        const message = `the description is longer than ${sizeLimit}, so its answers were not read`;
        findings.push({ rule: 'text-too-long', severity: 'warning', message, fix: 'move long text into an attachment' });
    }
    return findings;
}
function itemFindings({ item, answered, standing }, { checklist, state, softened }) {
    const severity = state === 'failure' ? 'error' : 'warning';
    const missing = {
        rule: 'item-unacknowledged',
        severity,
        message: `nobody has acknowledged "${item.slug}"`,
        explanation: softened ? 'The tier is soft, so this is no error.' : undefined,
        fix: `ask ${whoMay(item)} to comment: ${ackCommand(item)}`,
    };
    const unanswered = {
        rule: 'item-unanswered',
        severity: checklist.requireAnswers ? severity : 'note',
        message: `the description does not answer "${item.slug}"`,
        fix: `write the answer after "${item.marker}" in the pull request's description`,
    };
    return [...(standing === 'missing' ? [missing] : []), ...(answered ? [] : [unanswered])];
}
/** What people did that had no effect. */
function slipsOf({ items, said, tier }) {
    const slugs = items.map(({ item }) => item.slug);
    const unknown = said.unknownItems.map(({ user, verb, argument, url }) => {
        const written = (0,wording/* shortened */.vI)(argument, 60);
        return {
            rule: 'unknown-item',
            severity: 'warning',
            message: `"${`/sop-${verb} ${written}`.trim()}" by ${user} names no item; the nearest is "${nearestSlug(written, slugs)}"`,
            fix: 'post the command again in a new comment',
            url: url || undefined,
        };
    });
    const tooLong = said.tooLong.map(({ user, url }) => ({
        rule: 'text-too-long',
        severity: 'warning',
        message: `a comment by ${user} is longer than ${sizeLimit}, so its commands were not read`,
        fix: 'post the commands again in a short comment',
        url: url || undefined,
    }));
    const labels = tier.ignored.map(({ name, addedBy }) => ({
        rule: 'soft-label-ignored',
        severity: 'warning',
        message: `the label "${name}" does not count: ${addedBy ? 'the author added it' : 'nothing shows who added it'}`,
        fix: 'ask someone other than the author to remove the label and add it again',
    }));
    const slips = [...items.flatMap(notCountedFindings), ...unknown, ...tooLong, ...labels];
    return [...new Map(slips.map((slip) => [slip.message, slip])).values()];
}
/** The note must not sway the choice, so each run of first words is tried alone. */
function nearestSlug(written, slugs) {
    const words = written.split(/\s+/);
    const starts = words.map((_, index) => words.slice(0, index + 1).join('-'));
    const misspelt = starts.map((start) => (0,nearest/* likelyMeant */.S)(start, slugs)).findLast(Boolean);
    return misspelt ?? slugs.find((slug) => words[0] && slug.startsWith(words[0])) ?? (0,nearest/* nearest */.p)(words[0] ?? '', slugs);
}
function notCountedFindings({ item, notCounted }) {
    const again = `post "${ackCommand(item)}" again in a new comment`;
    const ask = `ask ${whoMay(item)}`;
    const texts = {
        author: { why: 'the author cannot acknowledge their own pull request', fix: ask },
        outsider: { why: `only ${whoMay(item)} may acknowledge it`, fix: ask },
        'membership-unknown': { why: 'their membership of its teams cannot be read' },
        revoked: { why: 'they revoked it' },
        edited: { why: `the comment was edited, and Gitea does not say by whom; ${again}` },
        'later-edit': { why: `a later comment of theirs was edited, and may have held a revoke; ${again}` },
        'later-too-long': { why: `a later comment of theirs is too long to read, and may hold a revoke; ${again}` },
        'before-push': { why: `it is older than the last push; ${again}` },
    };
    return notCounted.map(({ user, reason, url }) => ({
        rule: 'ack-not-counted',
        severity: reason === 'revoked' ? 'note' : 'warning',
        message: `the acknowledgement of "${item.slug}" by ${user} does not count: ${texts[reason].why}`,
        fix: texts[reason].fix,
        url: url || undefined,
    }));
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/table.ts




const mostSlips = 20;
/** The first line of the gate's comment. Two checklists on one pull request each keep their own. */
function tableMarker(context) {
    return (0,keep_issue/* issueMarker */.Q_)('sop-checklist', context);
}
function itemTable({ items }) {
    const rows = items.map(({ item, answered, acknowledgedBy }) => [
        (0,markdown_text/* markdownText */.p7)(item.number === undefined ? item.slug : `${item.slug} (${item.number})`),
        answered ? 'yes' : 'no',
        (0,markdown_text/* markdownText */.p7)(acknowledgedBy.join(', ')) || 'nobody',
        (0,markdown_text/* markdownText */.p7)(whoMay(item)),
        (0,markdown_text/* markdownCode */.D9)(ackCommand(item)),
    ]);
    return (0,markdown_text/* markdownTable */.Qj)(['Item', 'Answered', 'Acknowledged by', 'Who may', 'Command'], rows);
}
/** One state always gives one text, so the run that an edit of this comment starts finds nothing to edit. */
function tableComment(judgement, context) {
    const slips = slipsOf(judgement).map(({ message }) => `- ${(0,markdown_text/* markdownText */.p7)(message)}`);
    const more = slips.length > mostSlips ? [`- and ${slips.length - mostSlips} more, which the job's log lists`] : [];
    const heading = `**Checklist:** ${(0,markdown_text/* markdownText */.p7)(statusDescription(judgement))}`;
    const parts = [
        tableMarker(context),
        heading,
        itemTable(judgement),
        [...slips.slice(0, mostSlips), ...more].join('\n'),
    ];
    return parts.join('\n\n').trim();
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/conversation.ts










async function readConversation(source, pull, checklist) {
    const { repo } = source;
    const [comments, listedReviews] = await Promise.all([
        listComments(repo, pull.number),
        (0,second_look/* unlessRefusedTwice */.T)([404], () => listSubmittedReviews(repo, pull.number)),
    ]);
    const reviews = listedReviews ?? [];
    const softLabels = labelsIn('soft', pull, checklist);
    const newest = comments.at(-1);
    const isComplete = (timeline) => (!newest || timeline.some(({ id }) => id === newest.id)) &&
        withoutEntry(reviews, timeline).length === 0 &&
        softLabels.every((name) => labelledBy(timeline, name) !== undefined);
    // The timeline holds the reviews too; their list spares reading it where there are none.
    const needsTimeline = listedReviews?.length !== 0 || softLabels.length > 0 || checklist.resetOnPush;
    const timeline = needsTimeline ? await listTimeline(repo, pull.number, isComplete) : [];
    const tables = await ownTables(comments, source);
    const written = [...comments, ...timeline.filter(({ type }) => type === 'review')];
    return {
        statements: [
            ...written.filter((comment) => !comment.original_author && !tables.has(comment)).map(statementOf),
            ...withoutEntry(reviews, timeline)
                .filter(({ body }) => body !== '')
                .map(deletedStatementOf),
        ],
        softLabels: softLabels.map((name) => ({ name, addedBy: labelledBy(timeline, name) })),
        lastPush: checklist.resetOnPush ? await lastPush(source, pull, timeline) : undefined,
        tables: [...tables],
    };
}
function statementOf({ id, user, body, html_url: url, created_at: time, updated_at: updated }) {
    // Gitea does not say who edited a comment, and only the time says that anyone did.
    return { user, body, url, at: { time, id }, edited: updated > time };
}
/** A review outlives the deletion of its text, so a revoke in it still stands. */
function deletedStatementOf({ user, body, submitted_at: time }) {
    return { user, body, url: '', at: { time, id: Infinity }, edited: true };
}
/** The reviews that the timeline shows neither by their id nor by their words. */
function withoutEntry(reviews, timeline) {
    const wordsOf = ({ user, body }) => `${user}\n${body}`;
    const entries = timeline.filter(({ type }) => type === 'review');
    const shown = new Set(entries.flatMap((entry) => [entry.review_id, wordsOf(entry)]));
    return reviews.filter((review) => !shown.has(review.id) && !shown.has(wordsOf(review)));
}
/** Anyone can paste the marker, so a comment is the gate's only if a job's token or this token's owner wrote it. */
async function ownTables(comments, source) {
    const marker = tableMarker(source.context);
    const marked = comments.filter(({ body }) => body.startsWith(marker));
    const owner = marked.every(({ user }) => user === users/* actionsUser */.F) ? undefined : await source.tokenOwner();
    // The gate writes no command, so without a known owner a comment that holds one is a person's: it may be a revoke.
    const isOwn = ({ user, body }) => user === users/* actionsUser */.F || (owner === undefined ? commandsIn(body).length === 0 : user === owner);
    return new Set(marked.filter(isOwn));
}
async function lastPush({ repo, context }, pull, timeline) {
    const entry = timeline.findLast(({ type }) => type === 'pull_push');
    if (!entry)
        return undefined;
    const commits = pushedCommits(entry);
    if (commits.length === 0 || commits.includes(pull.head.sha))
        return { time: entry.created_at, id: entry.id };
    // A push shows in the timeline a moment late, and never if the pull request was closed at the time.
    // It came before the gate's first verdict on this head; where there is none, before nothing that is known.
    const first = (await (0,statuses/* listStatusHistory */.j1)(repo, pull.head.sha)).find((status) => status.context === context && status.targetUrl === pullUrl(repo, pull));
    return { time: first ? Math.max(entry.created_at, Date.parse(first.createdAt)) : Infinity, id: Infinity };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/assess.ts




/** Reads what the verdict on a pull request rests on, and judges it. */
async function assess(sources, pull) {
    const checklist = await sources.checklistOf(pull.base.ref);
    const { statements, softLabels, lastPush, tables } = await readConversation(sources, pull, checklist);
    const said = readAcknowledgements(statements, checklist.items, { author: pull.user?.login ?? '', lastPush });
    const lookUp = async (team) => [team, await sources.rosterOf(team)];
    const rosters = new Map(await Promise.all(teamsToLookUp(said.acknowledgements).map(lookUp)));
    const tier = tierOf(pull, checklist, softLabels);
    return { judgement: judge({ pull, checklist, said, rosters, tier, softState: sources.softState }), tables };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/table-writer.ts



/** Keeps the gate's one comment on one pull request, for one run. */
class TableWriter {
    repo;
    number;
    problems = new problems/* Problems */.Z();
    lastWritten;
    constructor(repo, number) {
        this.repo = repo;
        this.number = number;
    }
    /** Why the comment could not be kept. It never stands in the way of the status. */
    get failures() {
        return this.problems.reasons.map((reason) => `The checklist's comment could not be kept: ${reason}`);
    }
    /** Writes the comment unless it already reads so, and says whether it did. */
    async keep(body, tables) {
        return this.failures.length === 0 && ((await this.problems.unlessUnchecked(this.write(body, tables))) ?? false);
    }
    async write(body, [oldest, ...others]) {
        // Two runs at once can each have posted one, and can both come to delete the second.
        for (const { id } of others.filter(({ user }) => user === oldest?.user)) {
            await (0,refusal/* unlessRefused */.J0)([404], deleteComment(this.repo, id));
        }
        if (body === this.lastWritten || body === oldest?.body.replaceAll('\r\n', '\n').trim())
            return false;
        await (oldest ? editComment(this.repo, oldest.id, body) : createComment(this.repo, this.number, body));
        this.lastWritten = body;
        return true;
    }
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/settle.ts






const mostRounds = 5;
/**
 * Judges an open pull request and writes the verdict. Gitea has no conditional write, so a run that wrote reads
 * everything again: of two runs at once, the one that writes last sees what the other saw, and corrects itself.
 */
async function settle(run, opened) {
    const { repo, context } = run;
    if (run.dryRun)
        return { judgement: (await assess(run, opened)).judgement, status: 'dry-run' };
    const status = new StatusWriter(repo, context);
    const table = new TableWriter(repo, opened.number);
    let pull = opened;
    for (let round = 1; round <= mostRounds; round++) {
        const { judgement, tables } = await assess(run, pull).catch(async (error) => {
            if (round === 1)
                await status.withdrawSuccess(pull);
            throw error;
        });
        const posted = await status.keep(judgement);
        const keepsTable = run.comment || judgement.checklist.comment;
        const commented = keepsTable && (await table.keep(tableComment(judgement, context), tables));
        if (posted || commented)
            pull = await (0,pulls/* getPull */.Cs)(repo, pull.number);
        if (!(posted || commented) || pull.state !== 'open') {
            const { heldBy, hasPosted } = status;
            const written = hasPosted ? 'posted' : 'unchanged';
            return { judgement, status: heldBy === undefined ? written : 'held', heldBy, commentFailures: table.failures };
        }
    }
    await status.withdrawSuccess(pull);
    throw new errors/* CouldNotCheck */.xy(`#${pull.number} changed during each of ${mostRounds} readings. Run again once it is quiet.`);
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/sweep.ts



/** Settles every open pull request. One that cannot be judged does not stop the others. */
async function sweep(run, progress) {
    const numbers = [...new Set((await (0,pulls/* listOpenPulls */.jg)(run.repo)).map(({ number }) => number))].sort((a, b) => a - b);
    const settled = [];
    const failed = [];
    for (const [index, number] of numbers.entries()) {
        try {
            // The list is out of date by the time a long sweep reaches its end.
            const pull = await (0,pulls/* getPull */.Cs)(run.repo, number);
            if (pull.state === 'open')
                settled.push(await settle(run, pull));
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy || error instanceof errors/* UsageError */.eb))
                throw error;
            failed.push({ number, error });
        }
        progress(index + 1, numbers.length);
    }
    const [first] = failed;
    if (first && settled.length === 0 && failed.every(({ error }) => error instanceof errors/* UsageError */.eb))
        throw first.error;
    return { settled, failed };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/outcome.ts






const statusWords = {
    posted: 'posted',
    unchanged: 'already posted',
    'dry-run': 'not posted: dry run',
    held: 'not posted',
};
function nothingToJudge(summary, findings = []) {
    return { findings, summary, checked: { pulls: 0 } };
}
function forkOutcome(number) {
    return nothingToJudge(`Left the status of #${number} as it was`, [
        {
            rule: 'fork-run',
            severity: 'warning',
            message: `#${number} comes from a fork, so this run cannot post its status`,
            explanation: "Gitea gives a fork's run a read-only token, and a run for a comment on it no secrets either.",
            fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
        },
    ]);
}
function pullOutcome(settled, context) {
    const { pull, items, said, checklist } = settled.judgement;
    const rows = items.map(({ item, answered, standing, acknowledgedBy }) => [
        item.slug,
        answered ? 'answered' : 'unanswered',
        standing === 'acknowledged' ? `acknowledged by ${acknowledgedBy.join(', ')}` : standing,
    ]);
    return {
        findings: [...pullFindings(settled), ...checklist.warnings],
        unverified: unverifiedOf(settled),
        summary: `Checked ${(0,wording/* counted */.hS)(items.length, 'item')} of #${pull.number} against ${(0,wording/* counted */.hS)(said.statements, 'comment')}`,
        checked: { pulls: 1, items: items.length, comments: said.statements },
        lines: [...(0,wording/* aligned */.b6)(rows), statusLine(settled)],
        markdown: markdownOf(settled),
        details: { context, ...detailsOf(settled) },
        verdictPosted: true,
    };
}
function sweepOutcome({ settled, failed }, context) {
    const skipped = failed
        .filter(({ error }) => error instanceof checklist_source/* NoChecklist */.MQ)
        .map(({ number, error }) => ({
        rule: 'no-checklist',
        severity: 'warning',
        message: `#${number} was not judged: its target branch has no checklist`,
        explanation: error.message,
    }));
    const numbered = ({ judgement }, text) => `#${judgement.pull.number}: ${text}`;
    const findings = settled.flatMap((one) => pullFindings(one).map((finding) => ({ ...finding, message: numbered(one, finding.message) })));
    const configWarnings = new Set(settled.flatMap(({ judgement }) => judgement.checklist.warnings));
    return {
        findings: [...findings, ...skipped, ...configWarnings],
        unverified: [
            ...settled.flatMap((one) => unverifiedOf(one).map((reason) => numbered(one, reason))),
            ...failed.flatMap(({ number, error }) => (error instanceof checklist_source/* NoChecklist */.MQ ? [] : [`#${number}: ${error.message}`])),
        ],
        summary: `Checked ${(0,wording/* counted */.hS)(settled.length, 'open pull request')}`,
        checked: { pulls: settled.length },
        lines: settled.map(statusLine),
        markdown: settled.map(markdownOf).join('\n\n'),
        details: { context, pulls: settled.map(detailsOf) },
        verdictPosted: true,
    };
}
function pullFindings({ judgement, heldBy }) {
    const findings = findingsOf(judgement);
    if (heldBy === undefined)
        return findings;
    return findings.concat({
        rule: 'shared-head',
        severity: 'warning',
        message: `the status stays as it is, because #${heldBy} has the same head commit and is blocked`,
        explanation: 'A status belongs to a commit, so a success here would let that pull request merge too.',
        fix: `complete the checklist of #${heldBy}, close it, or push a commit to one of the two`,
    });
}
function unverifiedOf({ judgement, commentFailures = [] }) {
    const teams = judgement.state === 'error' ? judgement.unreadableTeams.map(unreadableTeamText) : [];
    return [...teams, ...commentFailures];
}
function statusLine({ judgement, status }) {
    const { pull, state } = judgement;
    return `#${pull.number} at ${pull.head.sha.slice(0, 10)}: ${state} (${statusWords[status]}): ${statusDescription(judgement)}`;
}
function markdownOf(settled) {
    return `${(0,markdown_text/* markdownText */.p7)(statusLine(settled))}\n\n${itemTable(settled.judgement)}`;
}
function detailsOf({ judgement, status }) {
    const { pull, state, tier, items } = judgement;
    return {
        pull: pull.number,
        sha: pull.head.sha,
        state,
        description: statusDescription(judgement),
        status,
        mode: tier.mode,
        items: items.map(({ item, answered, standing, acknowledgedBy, notCounted }) => ({
            slug: item.slug,
            answered,
            standing,
            acknowledgedBy,
            notCounted: notCounted.map(({ user, reason }) => ({ user, reason })),
        })),
    };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/template.ts


/** A pull request template. Its guidance stands in HTML comments, which are no answer. */
function templateOf({ items }) {
    const oneLine = (text) => (0,markdown_text/* markdownText */.p7)(text.replace(/\s+/g, ' ').trim());
    const sections = items.map((item) => {
        const guidance = [item.description, `Acknowledged by ${whoMay(item)} with: ${ackCommand(item)}`];
        const comments = guidance.filter(Boolean).map((text) => `<!-- ${oneLine(text)} -->`);
        return [`### ${oneLine(item.marker)}`, '', ...comments].join('\n');
    });
    return `${sections.join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gate.ts

















const gate_inputs = {
    config: (0,inputs/* text */.Qq)({
        about: "The checklist's path on the target branch. In a terminal it names a local file instead.",
        placeholder: 'FILE',
        actionDefault: checklist_source/* defaultChecklistPath */.Tv,
    }),
    'status-context': (0,inputs/* text */.Qq)({
        about: "The context under which the verdict is posted. It must not be the job's own.",
        default: checklist_context/* defaultChecklistContext */.N,
    }),
    'soft-state': (0,inputs/* choice */.Yq)({
        about: 'What a soft tier posts while items are missing. `pending` blocks the merge.',
        of: ['success', 'pending'],
        default: 'success',
    }),
    comment: (0,inputs/* flag */.Jt)({ about: 'Keep one comment with the state of each item.' }),
    all: (0,inputs/* flag */.Jt)({ about: 'Judge every open pull request, as a scheduled run does.', only: 'terminal' }),
    'print-template': (0,inputs/* flag */.Jt)({ about: 'Print the pull request template for the checklist.', only: 'terminal' }),
};
const gate = (0,define_gate/* defineGate */.p)({
    name: 'sop-checklist-gate',
    summary: "Blocks a pull request until a peer from the right team has acknowledged each item of the author's checklist.",
    example: 'gates sop-checklist-gate --repo acme/app --pull 42 --dry-run',
    reads: ['server', 'owner', 'pull'],
    inputs: gate_inputs,
    async run(run) {
        const { inputs, subject, job } = run;
        if (inputs['print-template']) {
            const checklist = await (0,checklist_source/* nearestChecklist */.rC)(subject, inputs.config);
            const template = templateOf(checklist);
            const items = checklist.items.length;
            const summary = `Made the template for ${(0,wording/* counted */.hS)(items, 'item')}`;
            const findings = checklist.warnings;
            return { findings, summary, checked: { items }, document: template, markdown: template, details: { template } };
        }
        const { pull: named, job: ownJob, token } = subject.settings;
        const number = named ?? ownJob?.pullNumber;
        const sweeps = inputs.all || job?.event === 'schedule' || job?.event === 'workflow_dispatch';
        if (number === undefined && job?.event === 'issue_comment') {
            return nothingToJudge('The comment is on an issue, so there is nothing to do');
        }
        const settling = await prepare(run);
        const { repo, context } = settling;
        if (number === undefined && !sweeps)
            throw new errors/* UsageError */.eb(job ? wrongEvent(job.event) : whichPull);
        if (ownJob)
            await refuseOwnContext(context, ownJob, subject);
        if (number === undefined)
            return sweepOutcome(await sweep(settling, run.progress), context);
        const isEvents = ownJob?.pullNumber === number;
        const pull = await (isEvents ? readEventPull(settling, number, { job: ownJob, token }) : (0,pulls/* getPull */.Cs)(repo, number));
        if (pull === 'fork')
            return forkOutcome(number);
        if (pull.state !== 'open')
            return nothingToJudge(`#${number} is closed, so there is nothing to do`);
        try {
            return pullOutcome(await settle(settling, pull), context);
        }
        catch (error) {
            if (isEvents && (await isRefusedAsFork(error, pull, settling)))
                return forkOutcome(number);
            throw error;
        }
    },
});
const whichPull = 'Which pull request? Name it with --pull, or judge every open one with --all.';
function wrongEvent(event) {
    return `A "${event}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`;
}
async function prepare({ inputs: given, subject, job, dryRun }) {
    const local = !job && given.config !== undefined && (await (0,checklist_source/* localChecklist */.Y5)(given.config, subject.settings.dir));
    const repo = await subject.requireRepo();
    return {
        repo,
        context: given['status-context'],
        softState: given['soft-state'],
        comment: given.comment,
        dryRun,
        checklistOf: local ? () => Promise.resolve(local) : (0,checklist_source/* branchChecklists */.e8)(repo, given.config),
        rosterOf: rosterReader(repo),
        tokenOwner: (0,once/* once */.O)(async () => (await (0,refusal/* unlessRefused */.J0)([404], (0,users/* getTokenOwner */.z)(repo.gitea)))?.login),
    };
}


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

/***/ 2592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   Vd: () => (/* binding */ getIssueState),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   ts: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6006);



const issue = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});
/** Issues without pull requests, newest first. */
function listIssues(repo, state, most) {
    return repo.api.list(['issues'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(issue), { query: { state, type: 'issues' }, most });
}
function createIssue(repo, content) {
    return repo.api.write('POST', ['issues'], content, issue);
}
function editIssue(repo, number, changes) {
    return repo.api.write('PATCH', ['issues', number], changes, issue);
}
async function getIssueState(repo, number) {
    const found = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], repo.api.get(['issues', number], issue));
    if (found)
        return found.state === 'open' ? 'open' : 'closed';
    // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
    const open = await (0,_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([403, 404], listIssues(repo, 'open'));
    if (!open)
        return 'unreadable';
    return open.some((candidate) => candidate.number === number) ? 'open' : 'missing';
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

/***/ 6499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ describeKeptIssue),
/* harmony export */   OE: () => (/* binding */ keepAmong),
/* harmony export */   Q_: () => (/* binding */ issueMarker),
/* harmony export */   Qm: () => (/* binding */ findOwnIssues),
/* harmony export */   Rs: () => (/* binding */ markerStart),
/* harmony export */   px: () => (/* binding */ keepIssue),
/* harmony export */   vU: () => (/* binding */ markersIn)
/* harmony export */ });
/* harmony import */ var _gitea_issues__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2592);
/* harmony import */ var _gitea_users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8714);


/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
function issueMarker(topic, subject) {
    return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}
/** What every marker of a topic begins with. */
function markerStart(topic) {
    return `<!-- molecule-gates:v1 ${topic} `;
}
/** The markers of a topic that stand on lines of their own. */
function markersIn(body, topic) {
    return body
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line.startsWith(markerStart(topic)));
}
/**
 * The issues that begin with a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 * `most` limits the search to the newest issues.
 */
async function findOwnIssues(repo, state, marker, most) {
    // An issue that is opened between two pages makes another come twice, and it would be closed as its own double.
    const issues = new Map((await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .listIssues */ .ts)(repo, state, most)).map((issue) => [issue.number, issue]));
    const marked = [...issues.values()].filter(({ body }) => body.trimStart().startsWith(marker));
    const byActions = ({ user }) => user?.login === _gitea_users__WEBPACK_IMPORTED_MODULE_1__/* .actionsUser */ .F;
    const owner = marked.every(byActions) ? undefined : await (0,_gitea_users__WEBPACK_IMPORTED_MODULE_1__/* .getTokenOwner */ .z)(repo.gitea);
    return marked
        .filter((issue) => !owner || byActions(issue) || issue.user?.login === owner.login)
        .sort((a, b) => a.number - b.number);
}
/** Keeps exactly one open issue under a marker while there is `content`, and none once there is not. */
async function keepIssue(repo, marker, content, dryRun) {
    return keepAmong(await findOwnIssues(repo, 'open', marker), repo, marker, content, dryRun);
}
/** `keepIssue`, for a caller that has found the open issues under the marker already. */
async function keepAmong(open, repo, marker, content, dryRun) {
    const [oldest] = open;
    // Two runs at once can each have opened one.
    const surplus = content ? open.slice(1) : open;
    if (!dryRun)
        for (const { number } of surplus)
            await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, number, { state: 'closed' });
    if (!content)
        return oldest ? { action: 'closed', number: oldest.number } : { action: 'none' };
    const wanted = { title: content.title, body: `${marker}\n\n${content.body}`.trim() };
    if (!oldest)
        return { action: 'opened', number: dryRun ? undefined : (await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(repo, wanted)).number };
    const { number, title, body } = oldest;
    if (title === wanted.title && body.replaceAll('\r\n', '\n').trim() === wanted.body)
        return { action: 'unchanged', number };
    if (!dryRun)
        await (0,_gitea_issues__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(repo, number, wanted);
    return { action: 'updated', number };
}
/** For the report; empty when there was nothing to do. */
function describeKeptIssue({ action, number }, dryRun) {
    if (action === 'none')
        return [];
    const issue = number === undefined ? 'An issue' : `Issue #${number}`;
    return [action === 'unchanged' ? `${issue} is up to date.` : `${issue} ${dryRun ? 'would be' : 'was'} ${action}.`];
}


/***/ }),

/***/ 3976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6120);

/** Gathers what could not be checked, for a gate that goes on with the rest and ends as unverified. */
class Problems {
    seen = new Set();
    /** Each reason once. */
    get reasons() {
        return [...this.seen];
    }
    /** The result, or `undefined` with the reason noted. */
    async unlessUnchecked(work) {
        try {
            return await work;
        }
        catch (error) {
            if (!(error instanceof _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))
                throw error;
            this.seen.add(error.message);
            return undefined;
        }
    }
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


/***/ })

};
