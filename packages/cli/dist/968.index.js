export const id = 968;
export const ids = [968];
export const modules = {

/***/ 9968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
// EXTERNAL MODULE: ../core/src/protection/patterns.ts
var patterns = __webpack_require__(7532);
;// CONCATENATED MODULE: ./src/contexts/listing.ts


/** One entry for each job that posts a context. Where a run and a filter both post it, the run's is the one that counts. */
function listContexts(contexts) {
    const entries = new Map();
    for (const { context, event, place, job, filtered, undecided } of contexts) {
        const { file, line } = place;
        const key = JSON.stringify([context, file, job.key]);
        if (entries.has(key) && filtered)
            continue;
        const pattern = (0,patterns/* escapePattern */.M)(context);
        entries.set(key, { context, event, file, line, job: job.key, pattern, filtered: filtered || undefined, undecided });
    }
    return [...entries.values()];
}
function listFile({ file, place, reason, fix }) {
    return { file, line: place.line, reason, fix };
}
function contextLines(contexts) {
    return (0,wording/* aligned */.b6)(contexts.flatMap(({ context, pattern, file, line, filtered }) => [
        [`${file}:${line}`, context],
        ...(pattern === context ? [] : [['  as a pattern', pattern]]),
        ...(filtered ? [['  filtered', 'posted as skipped, without a run']] : []),
    ]));
}

;// CONCATENATED MODULE: ./src/contexts/remarks.ts

function note(rule, message, fix) {
    return { rule, severity: 'note', message, fix };
}
function ignoredWarning({ file, line, reason, fix }, profile) {
    const message = `Gitea ${profile.version} ignores ${file}: ${reason}`;
    return { rule: 'workflow-ignored', severity: 'warning', message, fix, file, line };
}
function undecidedNotes(contexts, calls) {
    const ofCalls = new Map(calls.map((call) => [`${call.place.file}:${call.place.line}`, call]));
    return [
        ...[...ofCalls.values()].map(({ place, reason }) => ({ ...note('undecided', reason), ...place })),
        ...contexts.flatMap(({ context, undecided, file, line, job }) => undecided
            ? [{ ...note('undecided', `${(0,wording/* quoted */.TL)(context)} is a guess: ${undecided}`), file, line, job, context }]
            : []),
    ];
}

// EXTERNAL MODULE: ../core/src/subject/predict-change.ts
var predict_change = __webpack_require__(7946);
// EXTERNAL MODULE: ../core/src/workflows/contexts.ts + 1 modules
var workflows_contexts = __webpack_require__(8018);
// EXTERNAL MODULE: ../core/src/workflows/discovery.ts
var discovery = __webpack_require__(4160);
// EXTERNAL MODULE: ../core/src/workflows/predict.ts
var predict = __webpack_require__(3519);
// EXTERNAL MODULE: ../core/src/sources/git.ts
var git = __webpack_require__(3434);
;// CONCATENATED MODULE: ./src/contexts/branch-names.ts

const ordinaryTopic = 'feature/topic';
const branchPrefix = /^refs\/(heads|remotes\/[^/]+)\//;
/** The two branches of the change, which filters and job names can depend on. */
async function branchNames(subject) {
    const { base, head = 'HEAD', branch, fallbackBranch } = subject.settings;
    const pull = await subject.pull();
    const isTargetNamed = (branch ?? pull ?? fallbackBranch) !== undefined;
    const targetBranch = (isTargetNamed ? undefined : await branchCalled(base, subject)) ?? (await subject.branch());
    const called = await branchCalled(head, subject);
    // No pull request goes from a branch into itself.
    const named = pull?.head.ref ?? (called === targetBranch ? undefined : called);
    const headBranch = named ?? (await branchAtHead(subject, targetBranch));
    return { targetBranch, headBranch: headBranch ?? ordinaryTopic, isGuess: headBranch === undefined };
}
/** The branch that a ref names; `undefined` for a commit or a tag. */
async function branchCalled(ref, subject) {
    if (ref === undefined)
        return undefined;
    for (const candidate of [ref, `origin/${ref}`]) {
        const asked = ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', candidate];
        const fullName = await (0,git/* askGit */.gG)(subject.settings.dir ?? '.', asked);
        if (fullName !== undefined)
            return branchPrefix.test(fullName) ? fullName.replace(branchPrefix, '') : undefined;
    }
    // The checkout does not know it, so the server resolves it.
    return /^([0-9a-f]{7,64}|refs\/(?!heads\/).*)$/.test(ref) ? undefined : ref.replace(/^(refs\/heads|origin)\//, '');
}
/** A branch at the head commit: the checked-out one first, then local ones. */
async function branchAtHead(subject, targetBranch) {
    const { commit } = (await subject.revisions.change()).head;
    const asked = ['for-each-ref', `--points-at=${commit}`, '--sort=refname', '--sort=-HEAD', '--format=%(refname)'];
    const refs = await (0,git/* askGit */.gG)(subject.settings.dir ?? '.', [...asked, 'refs/heads', 'refs/remotes']);
    const names = (refs ?? '').split('\n').map((ref) => ref.replace(branchPrefix, ''));
    return names.find((name) => !['', 'HEAD', targetBranch].includes(name));
}

;// CONCATENATED MODULE: ./src/contexts/survey.ts








/** Every context that the workflows can post. */
async function surveyAll(subject) {
    const [files, profile] = await Promise.all([subject.revisions.files(), subject.profile()]);
    const set = await subject.workflows(files);
    const contexts = listContexts(set.workflows.flatMap((workflow) => (0,workflows_contexts/* contextsOf */.WO)(workflow, profile)));
    const homeless = note('no-workflows', `there is no workflow in ${files.origin}`, 'name the root of a repository');
    return {
        contexts,
        possible: [],
        ignored: await ignoredFiles(files, set),
        notes: [
            ...undecidedNotes(contexts, set.undecided),
            ...(set.workflows.length + set.ignored.length ? [] : [homeless]),
        ],
        workflows: set.workflows.length,
        scope: 'that the workflows can post',
    };
}
/** The contexts on a change's head once its branch is pushed and its pull request is opened. */
async function surveyChange(subject) {
    const [names, profile, change] = await Promise.all([
        branchNames(subject),
        subject.profile(),
        subject.revisions.change(),
    ]);
    const [facts, protection] = await Promise.all([
        (0,predict_change/* readChangeFacts */.kp)(subject, names),
        profile.filteredWorkflowsPostSkipped ? subject.protection() : undefined,
    ]);
    const required = protection?.checksEnabled ? protection.patterns : [];
    const predicted = (0,predict_change/* predictChange */.Ay)({ ...facts, required }, 'opened', profile);
    const contexts = listContexts(predicted.filter((posted) => !(0,predict_change/* hangsOnCall */.FH)(posted, facts)));
    const possible = listContexts(predicted.filter((posted) => (0,predict_change/* hangsOnCall */.FH)(posted, facts)));
    const fromTarget = facts.target.ignored.filter(({ workflow }) => workflow && isReadFromTarget(workflow));
    const ignored = await ignoredFiles(change.head, facts.head);
    const calls = facts.target.undecided.filter(({ place }) => facts.target.workflows.some((workflow) => workflow.file === place.file && isReadFromTarget(workflow)));
    const notes = undecidedNotes(contexts, [...facts.head.undecided, ...calls]);
    const [inMessage, inTitle] = [(0,predict/* skipStringIn */.yi)(facts.message), (0,predict/* skipStringIn */.yi)(facts.title)];
    if (inMessage)
        notes.push(note('skip-string', `${inMessage} in the head commit's message stops every workflow`));
    else if (inTitle)
        notes.push(note('skip-string', `${inTitle} in the title stops the pull request's workflows`));
    if (names.isGuess) {
        const message = `no topic branch points at the head, so its push is taken to go to ${(0,wording/* quoted */.TL)(names.headBranch)}`;
        notes.push(note('undecided', message, "give --head as a branch's name"));
    }
    if (profile.filteredWorkflowsPostSkipped && !protection) {
        const message = 'a filtered workflow posts "skipped" for its required contexts, and none are known';
        notes.push(note('undecided', message, 'give them with --require, or name a server'));
    }
    return {
        contexts,
        possible,
        ignored: [...ignored, ...fromTarget.filter(({ file }) => !ignored.some((own) => own.file === file)).map(listFile)],
        notes,
        workflows: facts.head.workflows.length,
        scope: `for ${facts.push ? `the push of ${names.headBranch} and its` : "a fork's"} pull request into ${names.targetBranch}`,
    };
}
function isReadFromTarget({ triggers }) {
    return triggers.some(({ event }) => event === 'pull_request_target');
}
async function ignoredFiles(files, { ignored, folder }) {
    const hidden = await (0,discovery/* findHiddenWorkflowFiles */.mR)(files, folder);
    const why = { reason: `${folder} exists, and hides this folder`, fix: `move the file to ${folder}, or delete it` };
    return [...ignored.map(listFile), ...hidden.map(({ path }) => ({ file: path, ...why }))];
}

;// CONCATENATED MODULE: ./src/contexts/gate.ts





const ifCallsAreSound = 'Undecided, since Gitea starts no run if it cannot find a called workflow:';
const gate = (0,define_gate/* defineGate */.p)({
    name: 'contexts',
    summary: 'Lists every context that the workflows can post, or with --base those that a change will get.',
    example: 'gates contexts --base main',
    reads: ['server', 'change', 'workflows', 'branch', 'title', 'require', 'offline'],
    inputs: {},
    async run({ subject }) {
        const isChange = (subject.settings.base ?? subject.settings.pull) !== undefined;
        const { contexts, possible, ignored, notes, workflows, scope } = await (isChange ? surveyChange : surveyAll)(subject);
        const profile = await subject.profile();
        return {
            findings: [...ignored.map((file) => ignoredWarning(file, profile)), ...notes],
            lines: [...contextLines(contexts), ...(possible.length > 0 ? [ifCallsAreSound, ...contextLines(possible)] : [])],
            fields: { contexts, ignored, undecided: possible.length > 0 ? possible : undefined },
            checked: { workflows, contexts: contexts.length },
            summary: `Read ${(0,wording/* counted */.hS)(workflows, 'workflow')} and found ${(0,wording/* counted */.hS)(contexts.length, 'context')} ${scope}`,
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

/***/ 7946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ predictChange),
/* harmony export */   FH: () => (/* binding */ hangsOnCall),
/* harmony export */   Nw: () => (/* binding */ certainContexts),
/* harmony export */   kp: () => (/* binding */ readChangeFacts)
/* harmony export */ });
/* harmony import */ var _gitea_commits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8052);
/* harmony import */ var _gitea_pulls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5678);
/* harmony import */ var _sources_changed_files__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7668);
/* harmony import */ var _sources_git__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3434);
/* harmony import */ var _workflows_filters__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4385);
/* harmony import */ var _workflows_predict__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3519);






/** Reads the subject's change. Its push is taken for the branch's first, which filters judge by the tip commit alone. */
async function readChangeFacts(subject, { targetBranch, headBranch }) {
    const { revisions, settings } = subject;
    const [change, profile, pull] = await Promise.all([revisions.change(), subject.profile(), subject.pull()]);
    const isPushed = !pull || !((0,_gitea_pulls__WEBPACK_IMPORTED_MODULE_0__/* .isFromFork */ .ty)(pull) || pull.head.ref.startsWith('refs/pull/'));
    const [head, target, message, pullFiles, pushFiles] = await Promise.all([
        subject.workflows(change.head),
        subject.workflows(change.target),
        revisions.commits.message(change.head),
        changedPaths((0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .pullDiffStart */ .Te)(profile) === 'target-tip' ? change.target : change.base, change.head),
        isPushed ? pathsOfCommit(subject, change.head) : undefined,
    ]);
    return {
        head,
        target,
        targetBranch,
        headBranch,
        message,
        title: settings.title ?? pull?.title,
        changedFiles: pullFiles,
        push: pushFiles && { branch: headBranch, changedFiles: pushFiles },
    };
}
/** The contexts on the head once its branch is pushed and its pull request has had this action. */
function predictChange(facts, action, profile) {
    const { push, head: workflows, message, required } = facts;
    return [
        ...(push ? (0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .predictPush */ .SB)({ ...push, workflows, message, required }, profile) : []),
        ...(0,_workflows_predict__WEBPACK_IMPORTED_MODULE_1__/* .predictPull */ .f9)({ ...facts, action }, profile),
    ];
}
/**
 * The contexts of the runs that must have started on the head of an open pull request, whichever of these actions
 * brought it. A later push is judged by the commits that it held, which nothing records, so a path filter leaves it open.
 */
function certainContexts(facts, actions, profile) {
    const [first = [], ...others] = actions.map((action) => predictChange(facts, action, profile).filter((posted) => !posted.filtered && !hangsOnCall(posted, facts)));
    const startedByOthers = others.map((contexts) => new Set(contexts.map(({ trigger }) => trigger)));
    return first
        .filter(({ trigger }) => startedByOthers.every((started) => started.has(trigger)))
        .filter(({ trigger }) => trigger.event !== 'push' || !trigger.filters.some(_workflows_filters__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV));
}
/** Whether the run that posts a context starts with a call that could not be looked up: if it fails, there is no run. */
function hangsOnCall({ workflow, filtered }, { head, target }) {
    const open = [...head.undecided, ...target.undecided].map(({ place }) => place);
    return !filtered && workflow.jobs.some(({ needs, uses }) => needs.length === 0 && uses && open.includes(uses.place));
}
async function changedPaths(before, after) {
    return (await (0,_sources_changed_files__WEBPACK_IMPORTED_MODULE_3__/* .changedFiles */ .Y)(before, after)).map(({ path }) => path);
}
async function pathsOfCommit(subject, commit) {
    const [parent, ...merged] = await parentsOf(subject, commit);
    if (merged.length > 0)
        return [];
    if (parent === undefined)
        return ((await commit.list('')) ?? []).map(({ path }) => path);
    return changedPaths(await subject.revisions.commits.open(parent), commit);
}
async function parentsOf(subject, { commit }) {
    const { dir } = subject.settings;
    // The object itself names its parents, also where a shallow checkout hides them from the log.
    const header = dir && (await (0,_sources_git__WEBPACK_IMPORTED_MODULE_4__/* .askGit */ .gG)(dir, ['cat-file', 'commit', commit]))?.split('\n\n')[0];
    return (header?.match(/(?<=^parent )\w+$/gm) ??
        (header ? [] : (await (0,_gitea_commits__WEBPACK_IMPORTED_MODULE_5__/* .getCommit */ .kO)(await subject.requireRepo(), commit)).parents));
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
