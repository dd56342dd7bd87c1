export const id = 446;
export const ids = [446];
export const modules = {

/***/ 7446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gitea/tags.ts
var gitea_tags = __webpack_require__(5937);
// EXTERNAL MODULE: ../core/src/patterns/path-glob.ts
var path_glob = __webpack_require__(8531);
// EXTERNAL MODULE: ../core/src/releases/versions.ts
var releases_versions = __webpack_require__(2097);
// EXTERNAL MODULE: ../core/src/report/problems.ts
var report_problems = __webpack_require__(3976);
// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: ../core/src/gitea/refusal.ts
var refusal = __webpack_require__(6006);
;// CONCATENATED MODULE: ../../actions/release-tag/src/major-tag.ts




/** Where the tag of the highest major version belongs, unless it is there. */
function misplacedMajorTag(tags, stem) {
    const [highest] = (0,releases_versions/* versionTags */.OP)(tags, stem);
    const wanted = highest && { name: `${stem}${highest.version.major}`, commit: highest.commit };
    return tags.some(({ name, commit }) => name === wanted?.name && commit === wanted.commit) ? undefined : wanted;
}
const attempts = 3;
/**
 * The API moves a tag only by deleting and creating it, and in between it is gone. So a step that fails is tried again,
 * each time from a fresh list, which also shows a write whose answer was lost and a version that another run has made.
 */
async function placeMajorTag(repo, stem) {
    let placed;
    let failure;
    for (let attempt = 0;; attempt++) {
        const tags = await (0,gitea_tags/* listTags */.cB)(repo);
        const wanted = misplacedMajorTag(tags, stem);
        if (!wanted)
            return placed;
        const exists = tags.some(({ name }) => name === wanted.name);
        if (attempt === attempts)
            throw new errors/* CouldNotCheck */.xy(explain(wanted, exists, failure));
        placed = wanted;
        try {
            if (exists)
                await (0,gitea_tags/* deleteTag */._R)(repo, wanted.name);
            await (0,gitea_tags/* createTag */.VZ)(repo, wanted);
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            failure = error;
        }
    }
}
function explain({ name }, exists, failure) {
    if (failure instanceof refusal/* Refusal */.P_ && failure.status === 409) {
        return `${name} cannot be moved while a release is attached to it. Delete that release, then run again.`;
    }
    const state = exists ? 'was not moved' : 'is missing until a run succeeds';
    return `${name} ${state}. ${failure?.message ?? 'Something else keeps moving it.'}`;
}

// EXTERNAL MODULE: ../core/src/gitea/commits.ts
var gitea_commits = __webpack_require__(8052);
// EXTERNAL MODULE: ../core/src/sources/changed-files.ts
var changed_files = __webpack_require__(7668);
;// CONCATENATED MODULE: ../../actions/release-tag/src/choose-bump.ts

const skipMarker = '[skip-release]';
/** The title counts too, since a rebase leaves it out of the message. */
function asksToSkip({ commit, pull }) {
    return [commit.message, pull?.title].some((text) => text?.toLowerCase().includes(skipMarker));
}
/**
 * `undefined` if no merge calls for a release. A skipped merge calls for none, but its change goes out with the next,
 * and so its label counts. `matters` costs requests, and is asked no more than it must be.
 */
async function chooseBump(merges, matters) {
    const firstThatMatters = async (candidates) => {
        for (const merge of candidates)
            if (await matters(merge))
                return merge;
        return undefined;
    };
    if (!(await firstThatMatters(merges.filter((merge) => merge.isOnBranch && !asksToSkip(merge)))))
        return undefined;
    for (const bump of releases_versions/* bumps */.kk.filter((size) => size !== 'patch')) {
        const labelled = await firstThatMatters(merges.filter((merge) => hasLabel(merge, `release:${bump}`)));
        if (labelled)
            return { bump, labelledPull: labelled.pull?.number };
    }
    return { bump: 'patch' };
}
function hasLabel({ pull }, label) {
    return pull?.labels.some(({ name }) => name.replace(/\s/g, '').toLowerCase() === label) ?? false;
}

// EXTERNAL MODULE: ../core/src/gitea/pulls.ts
var pulls = __webpack_require__(5678);
;// CONCATENATED MODULE: ../../actions/release-tag/src/merges.ts



const recentPulls = 50;
/**
 * The merges among `commits`, which are those that `head` reaches and the last version does not. Unless its
 * `extentMatters`, a rebased pull request is its last commit alone, and the others count as pushed.
 */
async function readMerges(repo, branch, head, commits, extentMatters) {
    const pulls = await pullsOf(repo, branch, commits);
    const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
    const lineFrom = (start) => {
        const line = [start];
        for (const { parents } of line)
            line.push(...parents.slice(0, 1).flatMap((sha) => bySha.get(sha) ?? []));
        return line;
    };
    const onBranch = new Set(lineFrom(head).map(({ sha }) => sha));
    const landed = await Promise.all(commits.map(async (commit) => {
        const pull = pulls.get(commit.sha);
        const [parent, ...others] = commit.parents;
        const mayBeRebased = pull && parent && others.length === 0 && bySha.has(parent) && !pulls.has(parent);
        return mayBeRebased && extentMatters({ commit, pull }) ? rebasedBelow(repo, pull, lineFrom(commit)) : [];
    }));
    const rebased = new Set(landed.flat());
    return commits.flatMap((commit, index) => {
        const [pull, isOnBranch] = [pulls.get(commit.sha), onBranch.has(commit.sha)];
        if (!pull && (!isOnBranch || rebased.has(commit)))
            return [];
        return [{ commit, pull, isOnBranch, before: (landed[index]?.at(-1) ?? commit).parents[0] }];
    });
}
/** By merge commit. A 404 is also what a failing proxy says, so it counts only if the list of pull requests agrees. */
async function pullsOf(repo, branch, commits) {
    const asked = await Promise.all(commits.map(async ({ sha }) => ({
        sha,
        pull: await (0,refusal/* unlessRefused */.J0)([404], repo.api.get(['commits', sha, 'pull'], pulls/* pullShape */.Br)),
    })));
    const listed = asked.every(({ pull }) => pull) ? [] : await (0,pulls/* listMergedPulls */.hP)(repo, branch, recentPulls);
    return new Map(asked.flatMap(({ sha, pull = listed.find(({ merge_commit_sha: merged }) => merged === sha) }) => pull ? [[sha, pull]] : []));
}
/** Gitea ties only the last commit of a rebase to its pull request. The others are known by their subjects. */
async function rebasedBelow(repo, pull, [last, ...below]) {
    const subjectOf = (commit) => commit?.message.split('\n')[0];
    const own = await (0,gitea_commits/* listCommits */.VE)(repo, `refs/pull/${pull.number}/head`, { not: pull.merge_base });
    const [ownLast, ...ownBelow] = own.filter(({ parents }) => parents.length === 1);
    if (subjectOf(ownLast) !== subjectOf(last))
        return [];
    const end = ownBelow.findIndex((commit, index) => subjectOf(commit) !== subjectOf(below[index]));
    return below.slice(0, end < 0 ? ownBelow.length : end);
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/plan-release.ts






/** What becomes of `head`, given the tags that exist. It only reads. */
async function planRelease(subject, head, tags, line) {
    const { stem, selection } = line;
    const versions = (0,releases_versions/* versionTags */.OP)(tags, stem);
    const [last] = versions;
    const none = (reason) => ({ isNew: false, reason });
    const next = (version, reason) => {
        return { tag: { name: stem + (0,releases_versions/* formatVersion */.qh)(version), commit: head.sha, version }, isNew: true, reason };
    };
    const filesAt = async (commit) => {
        const files = commit === undefined ? [] : await (await subject.revisions.commits.open(commit)).list('');
        return files?.filter(({ path }) => selection?.(path)) ?? [];
    };
    const differ = async (before, after) => !selection || (0,changed_files/* compareFiles */.h)(...(await Promise.all([filesAt(before), filesAt(after)]))).length > 0;
    const own = versions.find(({ commit }) => commit === head.sha);
    if (own)
        return { tag: own, isNew: false, reason: `the commit is ${own.name} already` };
    const [repo, branch] = [await subject.requireRepo(), await subject.branch()];
    const commits = last ? await (0,gitea_commits/* listCommits */.VE)(repo, head.sha, { not: last.commit }) : [head];
    if (last && commits.length === 0)
        return none(`the commit is part of ${last.name} already`);
    if (!(await differ(last?.commit, head.sha))) {
        if (last && (await filesAt(head.sha)).length > 0)
            return none(`no file in paths has changed since ${last.name}`);
        throw new errors/* UsageError */.eb('No file of the repository is in paths. Name files, folders or globs from its root.');
    }
    const merges = await readMerges(repo, branch, head, commits, (merge) => !!selection || asksToSkip(merge));
    if (merges.some((merge) => merge.commit.sha === head.sha && asksToSkip(merge))) {
        return none(`the merge says ${skipMarker}`);
    }
    if (!last)
        return next(releases_versions/* firstVersion */.XO, 'the first version');
    const chosen = await chooseBump(merges, ({ before, commit }) => differ(before, commit.sha));
    if (!chosen)
        return none(`what has changed since ${last.name} was merged with ${skipMarker}`);
    const cause = chosen.labelledPull === undefined ? '' : `, by the label of #${chosen.labelledPull}`;
    return next((0,releases_versions/* bumped */.E5)(last.version, chosen.bump), `a ${chosen.bump} release after ${last.name}${cause}`);
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/released-commit.ts

/** The commit that the run is for; or, as a clause, why it is none to release. */
async function findReleasedCommit(subject) {
    const [repo, branch, pull] = await Promise.all([subject.requireRepo(), subject.branch(), subject.pull()]);
    const { head, job } = subject.settings;
    if (head === undefined && pull && !pull.merged)
        return `#${pull.number} is not merged`;
    const { tip } = await subject.serverBranch();
    const named = head === undefined ? undefined : (await subject.revisions.commits.open(head)).commit;
    const commit = await (0,gitea_commits/* getCommit */.kO)(repo, named ?? (pull?.merge_commit_sha || job?.sha) ?? tip);
    const unmerged = commit.sha === tip ? [] : await (0,gitea_commits/* listCommits */.VE)(repo, commit.sha, { not: tip, most: 1 });
    return unmerged.length === 0 ? commit : `the commit is not on ${branch}`;
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/tag-stem.ts


const refusedByGit = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock\//u;
/** What may stand before the number in the tags of a prefix, the usual form first. */
function stemsOf(prefix) {
    const usual = /(^|[^\p{L}\d])v$/u.test(prefix) ? prefix : `${prefix}${/[\p{L}\d]$/u.test(prefix) ? '/' : ''}v`;
    if (refusedByGit.test(usual)) {
        throw new errors/* UsageError */.eb(`No git tag can begin with "${prefix}". Write the prefix as "app/" or "app-".`);
    }
    return [usual, `${prefix}v`, prefix];
}
/** A line of versions goes on in the form that it has. */
function stemInUse(stems, tags) {
    return stems.find((stem) => (0,releases_versions/* versionTags */.OP)(tags, stem).length > 0) ?? stems[0];
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/gate.ts










const gate = (0,define_gate/* defineGate */.p)({
    name: 'release-tag',
    summary: "Tags the next version after a merge, by the pull request's label.",
    example: 'gates release-tag --prefix app/ --paths app --major-tag --dry-run',
    reads: ['server', 'branch', 'head'],
    inputs: {
        prefix: (0,inputs/* text */.Qq)({ about: 'What the tags begin with: `app/` gives `app/v1.4.0`.', placeholder: 'PREFIX' }),
        paths: (0,inputs/* list */.p_)({
            about: 'A file, folder or glob whose change calls for a version; `!` excludes. Default: any commit does.',
            placeholder: 'PATH',
        }),
        'major-tag': (0,inputs/* flag */.Jt)({
            about: 'Keep the major tag, such as `app/v1`, at the newest version.',
            aliases: ['move-major'],
        }),
    },
    outputs: {
        version: "The commit's version, such as `1.4.0`. Empty if it has none.",
        tag: 'Its tag, such as `app/v1.4.0`.',
        created: '`true` if this run made the tag.',
    },
    async run({ inputs, subject, dryRun }) {
        const stems = stemsOf(inputs.prefix ?? '');
        const selection = inputs.paths.length > 0 ? (0,path_glob/* selectPaths */.LO)(inputs.paths) : undefined;
        const head = await findReleasedCommit(subject);
        if (typeof head === 'string')
            return outcomeOf({ isNew: false, reason: head }, dryRun);
        const repo = await subject.requireRepo();
        const tags = await (0,gitea_tags/* listTags */.cB)(repo);
        const line = { stem: stemInUse(stems, tags), selection };
        const plan = await (dryRun ? planRelease : release)(subject, head, tags, line);
        const outcome = outcomeOf(plan, dryRun);
        if (!inputs['major-tag'])
            return outcome;
        // On every run, so that a move that was cut short is finished.
        const misplaced = misplacedMajorTag([...tags, ...(plan.tag ? [plan.tag] : [])], line.stem);
        const problems = new report_problems/* Problems */.Z();
        const moved = dryRun || !misplaced ? misplaced : await problems.unlessUnchecked(placeMajorTag(repo, line.stem));
        const lines = moved && [`${dryRun ? 'Would move' : 'Moved'} ${moved.name} to ${moved.commit.slice(0, 10)}.`];
        return { ...outcome, lines, unverified: problems.reasons };
    },
});
/** A write that fails may have happened, or another run may have taken the number: the tags tell which. */
async function release(subject, head, tags, line) {
    const plan = await planRelease(subject, head, tags, line);
    if (!plan.tag || !plan.isNew)
        return plan;
    const { name } = plan.tag;
    const repo = await subject.requireRepo();
    try {
        await (0,gitea_tags/* createTag */.VZ)(repo, plan.tag);
        return plan;
    }
    catch (error) {
        const present = await (0,gitea_tags/* listTags */.cB)(repo);
        const taken = present.find((tag) => tag.name === name);
        if (!taken)
            throw error;
        return taken.commit === head.sha ? plan : release(subject, head, present, line);
    }
}
function outcomeOf({ tag, isNew, reason }, dryRun) {
    const deed = tag && isNew && `${dryRun ? 'Would tag' : 'Tagged'} ${tag.commit.slice(0, 10)} as ${tag.name}`;
    const details = { version: tag && (0,releases_versions/* formatVersion */.qh)(tag.version), tag: tag?.name, created: isNew && !dryRun };
    return {
        findings: [],
        checked: {},
        summary: `${deed || 'No new tag'}: ${reason}`,
        details,
        outputs: { version: details.version ?? '', tag: details.tag ?? '', created: String(details.created) },
    };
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

/***/ 8531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ fixedStartOf),
/* harmony export */   LO: () => (/* binding */ selectPaths),
/* harmony export */   x7: () => (/* binding */ compilePathGlob)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6120);
/* harmony import */ var _regexp_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4982);


const special = /[*?[{\\]/;
/**
 * A file, a folder or a glob in a gate's own settings, as `docs/paths.md` describes them. It starts at the root;
 * with `namesAtAnyDepth`, one without a slash starts in any folder.
 */
function compilePathGlob(written, { namesAtAnyDepth = false } = {}) {
    const given = written.trim();
    const glob = given.replace(/^\.?\/|^\.$/, '');
    if (glob === '')
        return () => true;
    const isFolder = glob.endsWith('/');
    // `pages/[id].ts` is a file's name as well as a glob.
    const isNamed = (path) => (isFolder ? path.startsWith(glob) : `${path}/`.startsWith(`${glob}/`));
    const floats = namesAtAnyDepth && glob === given && !glob.slice(0, -1).includes('/');
    if (!floats && !special.test(glob))
        return isNamed;
    const body = (floats ? `**/${glob}` : glob).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
    const matcher = (0,_regexp_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body + (isFolder ? '**' : '{/**,}'), {
        inSegments: true,
        refusesUnclosedBrace: true,
    });
    // `**` stops at a line break, which a file's name may hold.
    return 'invalid' in matcher ? matcher : (path) => isNamed(path) || matcher.matches(path.replaceAll('\n', ' '));
}
/** The input `paths`: `!` takes back, and the last entry that matches decides. Where all take back, the rest is in. */
function selectPaths(entries) {
    const rules = entries.map((entry) => {
        const written = entry.trim();
        const matches = compilePathGlob(written.replace(/^!/, ''));
        if ('invalid' in matches)
            throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${written}" in paths is no valid glob: ${matches.invalid}.`);
        return { matches, selects: !written.startsWith('!') };
    });
    const byDefault = rules.every(({ selects }) => !selects);
    return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}
/** The part of a path before its first name with a wildcard: all that it matches is there. */
function fixedStartOf(glob) {
    const names = glob.split('/');
    const open = names.findIndex((name) => special.test(name));
    return names.slice(0, open < 0 ? undefined : open).join('/');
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


/***/ })

};
