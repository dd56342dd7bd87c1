export const id = 216;
export const ids = [216];
export const modules = {

/***/ 188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ JobGraph)
/* harmony export */ });
/* harmony import */ var _once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66);

/** The `needs` of one workflow. A need that names no job is left out, as Gitea leaves it out. */
class JobGraph {
    workflow;
    /** Each job after those that it needs. A job in or behind a cycle is not among them. */
    order;
    byKey;
    dependants = new Map();
    constructor(workflow) {
        this.workflow = workflow;
        this.byKey = new Map(workflow.jobs.map((job) => [job.key, job]));
        for (const job of workflow.jobs)
            this.dependants.set(job, []);
        for (const job of workflow.jobs)
            for (const need of this.needsOf(job))
                this.dependants.get(need)?.push(job);
        const ready = new Set(workflow.jobs.filter((job) => this.needsOf(job).length === 0));
        // A set's iterator also visits what is added on the way.
        for (const job of ready) {
            for (const next of this.dependants.get(job) ?? []) {
                if (this.needsOf(next).every((need) => ready.has(need)))
                    ready.add(next);
            }
        }
        this.order = [...ready];
    }
    has(key) {
        return this.byKey.has(key);
    }
    needsOf = (0,_once__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G)((job) => job.needs.flatMap(({ key }) => this.byKey.get(key) ?? []));
    /** The jobs that these need, directly or not. */
    before(...jobs) {
        return reachable(jobs, (job) => this.needsOf(job));
    }
    /** The jobs that need these, directly or not. */
    after(...jobs) {
        return reachable(jobs, (job) => this.dependants.get(job) ?? []);
    }
}
function reachable(starts, nextOf) {
    const found = new Set(starts.flatMap(nextOf));
    for (const job of found)
        for (const next of nextOf(job))
            found.add(next);
    return found;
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
