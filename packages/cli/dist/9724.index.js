export const id = 9724;
export const ids = [9724];
export const modules = {

/***/ 3777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);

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

/***/ 4286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ defaultChecklistContext),
/* harmony export */   Pv: () => (/* binding */ defaultApprovalsContext),
/* harmony export */   VE: () => (/* binding */ statusGates)
/* harmony export */ });
const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';
const defaultApprovalsContext = 'required-approvals / approved (pull_request)';
const statusGates = [
    {
        action: 'sop-checklist-gate',
        defaultContext: defaultChecklistContext,
        // The script that the gate replaces posts the same status.
        sign: 'sop-checklist',
        remedy: 'ask for the acknowledgements that the status names',
    },
    {
        action: 'required-approvals',
        defaultContext: defaultApprovalsContext,
        sign: 'required-approvals',
        remedy: 'ask for the approvals that the status names. If they are there, comment on the pull request to start a run',
    },
];


/***/ }),

/***/ 3147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QA: () => (/* binding */ editComment),
/* harmony export */   Tu: () => (/* binding */ deleteComment),
/* harmony export */   eT: () => (/* binding */ createComment),
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lG: () => (/* binding */ timeShape),
/* harmony export */   pZ: () => (/* binding */ commentShape),
/* harmony export */   rQ: () => (/* binding */ loginShape)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _users__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1505);



/** A user's login; empty where the server names none. */
const loginShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(_users__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI, { login: '' }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((user) => user.login));
/** Milliseconds, though Gitea keeps whole seconds. */
const timeShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Date.parse), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const commentShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    user: loginShape,
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** Set on a comment that was migrated from another forge; `user` is then whoever ran the migration. */
    original_author: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    created_at: timeShape,
    updated_at: timeShape,
});
/** Oldest first. No release pages this route: each page would be the whole list again. */
function listComments(repo, number) {
    return repo.api.get(['issues', number, 'comments'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(commentShape));
}
function createComment(repo, number, body) {
    return repo.api.write('POST', ['issues', number, 'comments'], { body }, commentShape);
}
function editComment(repo, id, body) {
    return repo.api.write('PATCH', ['issues', 'comments', id], { body }, commentShape);
}
function deleteComment(repo, id) {
    return repo.api.write('DELETE', ['issues', 'comments', id], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
}


/***/ }),

/***/ 796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ listSubmittedReviews),
/* harmony export */   a: () => (/* binding */ listReviews)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3147);



const review = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    user: _comments__WEBPACK_IMPORTED_MODULE_1__/* .loginShape */ .rQ,
    /** Set where a team was asked for a review. */
    team: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** It is the reviewer's latest, and the branch's rule counts this reviewer. */
    official: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** The pull request's diff has changed since. */
    stale: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    dismissed: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** As it was submitted. Editing or deleting the text changes the timeline alone. */
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** The head that was reviewed. */
    commit_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    submitted_at: _comments__WEBPACK_IMPORTED_MODULE_1__/* .timeShape */ .lG,
});
/** Oldest first, with the requests for a review. The drafts of others are taken out after paging. */
function listReviews(repo, number) {
    return repo.api.list(['pulls', number, 'reviews'], (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(review), { hidesRows: true });
}
/** Without drafts and requests for a review. */
async function listSubmittedReviews(repo, number) {
    const reviews = await listReviews(repo, number);
    return reviews.filter(({ state }) => state !== 'PENDING' && state !== 'REQUEST_REVIEW');
}


/***/ }),

/***/ 8635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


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

/***/ 3818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cG: () => (/* binding */ pushedCommits),
/* harmony export */   gO: () => (/* binding */ listTimeline),
/* harmony export */   zu: () => (/* binding */ labelledBy)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4449);
/* harmony import */ var _comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3147);



const entry = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ..._comments__WEBPACK_IMPORTED_MODULE_1__/* .commentShape */ .pZ.entries,
    type: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    review_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    /** The targets before and after a `change_target_branch` entry. */
    old_ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    new_ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    /** The title before a `change_title` entry. */
    old_title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    label: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});
const emptyPagesToEnd = { atFirst: 3, whileIncomplete: 40 };
/**
 * Oldest first. Comments on lines of code, drafts included, and references from hidden repositories are taken out after
 * paging, so any number of pages can be empty and nothing marks the end. `isComplete` looks for what must be there.
 */
async function listTimeline(repo, number, isComplete) {
    const read = async (patience) => {
        // An entry that the server fails to load is sent as null.
        const page = (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(entry));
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
const push = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ commit_ids: (0,_api__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }));
/** The commits that a `pull_push` entry names: the new ones, or the old and the new head of a forced push. */
function pushedCommits({ body }) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qgA(valibot__WEBPACK_IMPORTED_MODULE_0__/* .fallback */ .NpB(push, { commit_ids: [] }), body).commit_ids;
}


/***/ })

};
