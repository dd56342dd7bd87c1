export const id = 1776;
export const ids = [1776];
export const modules = {

/***/ 6878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ compileFilterPattern),
  S: () => (/* binding */ compileGlob)
});

// EXTERNAL MODULE: ../core/src/model/patterns/matcher.ts
var matcher = __webpack_require__(6939);
;// CONCATENATED MODULE: ../core/src/model/patterns/act-filter.ts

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

;// CONCATENATED MODULE: ../core/src/model/patterns/gobwas-glob.ts

const gobwas_glob_token = /\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
/** The globs of Gitea up to 1.24. With `inSegments`, `*` and `?` stop at any of the `borders`. */
function compileGobwasGlob(pattern, inSegments, borders = '/') {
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
            pieces.push({ wildcard: inSegments && text === '*' ? `[^${borders}]*` : '[\\s\\S]*' });
        }
        else if (text.startsWith('\\')) {
            if (text.length > 1)
                pieces.push({ literal: text.slice(1) });
        }
        else if (text === '?') {
            pieces.push({ wildcard: inSegments ? `[^${borders}]` : '[\\s\\S]' });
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

// EXTERNAL MODULE: ../core/src/model/patterns/regexp-glob.ts
var regexp_glob = __webpack_require__(2219);
;// CONCATENATED MODULE: ../core/src/model/patterns/glob.ts



/** A glob in the dialect of a release. With `inSegments`, `*` and `?` stop at any of the `borders`. */
function compileGlob(pattern, profile, inSegments, borders = '/') {
    if (!profile.patternsAreRegexGlobs)
        return compileGobwasGlob(pattern, inSegments, borders);
    return (0,regexp_glob/* compileRegexpGlob */.x)(pattern, { inSegments, borders, refusesUnclosedBrace: profile.unclosedBraceIsInvalid });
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

/***/ 6939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Y2: () => (/* binding */ anyTextInSegment)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8330);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(980);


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
        const [native, linear] = [(0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => new RegExp(source(), 'u')), (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source()))];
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

/***/ 2219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ compileRegexpGlob)
/* harmony export */ });
/* harmony import */ var _matcher__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6939);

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
function pieceOf(text, { inSegments, asFilter, borders = '/' }) {
    if (text.startsWith('*'))
        return inSegments && text === '*' ? { wildcard: `[^${borders}]*` } : _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
    if (asFilter && (text === '?' || text === '+'))
        return { regexp: text };
    if (text === '?')
        return { wildcard: inSegments ? `[^${borders}]` : '[^\\n]' };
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

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern),
/* harmony export */   M: () => (/* binding */ escapePattern)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6878);

/** A required pattern as a release reads it. Gitea drops one that does not compile, and never falls back to equality. */
function compilePattern(pattern, profile) {
    return (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, profile, false);
}
/** The pattern that matches this context and nothing else, on every release. */
function escapePattern(context) {
    return context.replace(/[*?\\[\]{}]/g, '\\$&');
}


/***/ }),

/***/ 729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ defaultTypes),
/* harmony export */   XF: () => (/* binding */ mainTypes),
/* harmony export */   cS: () => (/* binding */ postsStatuses),
/* harmony export */   fs: () => (/* binding */ pullEvents),
/* harmony export */   ts: () => (/* binding */ knownTypes),
/* harmony export */   u$: () => (/* binding */ bringsHead),
/* harmony export */   uM: () => (/* binding */ headTypes)
/* harmony export */ });
const pullEvents = {
    opened: { type: 'opened', action: 'opened', bringsHead: true },
    synchronized: { type: 'synchronize', action: 'synchronized', bringsHead: true },
    reopened: { type: 'reopened', action: 'reopened' },
    edited: { type: 'edited', action: 'edited' },
    // Taking `WIP:` out of the title makes a draft ready. There is no `ready_for_review`.
    readied: { type: 'edited', action: 'edited' },
    labeled: { type: 'labeled', action: 'label_updated' },
};
function bringsHead(event) {
    return 'bringsHead' in pullEvents[event];
}
/** Whether the runs for an event exist, and post statuses, on this release. */
function postsStatuses(event, profile) {
    if (event === 'readied')
        return profile.titleEditsStartRuns;
    return event !== 'labeled' || profile.labelEventsPostStatuses;
}
/** The words under `types` for the events that can bring a pull request its head. */
const headTypes = [pullEvents.opened.type, pullEvents.synchronized.type];
/** What a trigger without `types` runs for. */
const defaultTypes = [
    pullEvents.opened.type,
    pullEvents.reopened.type,
    pullEvents.synchronized.type,
];
/** The types whose runs post a status on every release, and that a skip string stops. */
const mainTypes = [...defaultTypes, pullEvents.edited.type, 'closed'];
/** Every word that the server matches against `types`. */
const knownTypes = [
    ...mainTypes,
    ...'assigned unassigned review_requested review_request_removed milestoned demilestoned labeled unlabeled'.split(' '),
];


/***/ }),

/***/ 6154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WO: () => (/* binding */ contextsOf),
  qg: () => (/* binding */ contextsOfTrigger),
  $X: () => (/* binding */ mightMatch),
  Id: () => (/* binding */ patternOf),
  Kj: () => (/* binding */ skippedStandInMeets)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
// EXTERNAL MODULE: ../core/src/model/go-text.ts
var go_text = __webpack_require__(2663);
// EXTERNAL MODULE: ../core/src/model/protection/patterns.ts
var patterns = __webpack_require__(9082);
// EXTERNAL MODULE: ../core/src/model/workflows/calls.ts
var calls = __webpack_require__(1489);
// EXTERNAL MODULE: ../core/src/model/expressions/evaluate.ts
var evaluate = __webpack_require__(9026);
// EXTERNAL MODULE: ../core/src/model/expressions/scope.ts
var expressions_scope = __webpack_require__(1277);
// EXTERNAL MODULE: ../core/src/model/workflows/server-expressions.ts
var server_expressions = __webpack_require__(1575);
;// CONCATENATED MODULE: ../core/src/model/workflows/job-names.ts




const longestName = 255;
/** The name under which the server posts a job or one leg of it. `known` is what the event tells. */
function jobName(job, leg, profile, known) {
    const openMatrix = job.computedMatrix?.open;
    const hasMatrix = !!leg?.label || openMatrix !== undefined;
    const isEvaluated = profile.evaluatesEveryJobName || (hasMatrix && profile.interpolatesMatrixNames);
    if (isEvaluated && (0,template/* hasExpression */.xS)(job.name))
        return evaluatedName(job, nameScope(job, leg, profile, known), profile);
    if (!hasMatrix || (job.hasName && profile.namedJobsGetNoMatrixSuffix))
        return { name: shorten(job.name, profile) };
    if (openMatrix === undefined)
        return { name: shorten(`${job.name} ${leg?.label}`, profile) };
    return openName({ expression: openMatrix, before: `${job.name} (`, after: ')' });
}
/** The name of a job whose expressions the server has not evaluated. */
function nameAsWritten(job, profile) {
    return shorten(job.name, profile);
}
function nameScope(job, leg, profile, known) {
    return (0,server_expressions/* creationScope */.iS)(leg, {
        strategy: profile.defersJobsThatReadNeeds ? undefined : { 'job-index': null, 'job-total': null },
        ...known,
        ...(!profile.namesSeeGithubContext && { github: null }),
        ...(job.deferred && { needs: undefined }),
        ...(job.computedMatrix?.open !== undefined && { matrix: undefined }),
    });
}
function evaluatedName(job, scope, profile) {
    const { text, open } = (0,evaluate/* interpolate */.GW)(job.name, scope);
    if (!open)
        return { name: shorten(text, profile) };
    const withNoVariableSet = (0,evaluate/* interpolate */.GW)(job.name, { ...scope, vars: (0,expressions_scope/* complete */.My)({}) });
    // Older releases post an expression as it is written, so a guess that keeps one would meet their patterns.
    if (withNoVariableSet.open && profile.evaluatesEveryJobName)
        return openName(open);
    return { name: shorten(withNoVariableSet.text, profile), open };
}
function openName(open) {
    return { name: `${open.before}…${open.after}`, open };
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

// EXTERNAL MODULE: ../core/src/model/workflows/triggers.ts
var triggers = __webpack_require__(8419);
;// CONCATENATED MODULE: ../core/src/model/workflows/contexts.ts








/** Every context that a workflow can post, by trigger, job and leg. `target` is the branch that pull requests go into. */
function contextsOf(workflow, profile, target) {
    return workflow.triggers.flatMap((trigger) => {
        const facts = target !== undefined && (0,triggers/* isPullTrigger */.Ug)(trigger) ? { base_ref: target } : {};
        return contextsOfTrigger(workflow, trigger, profile, facts);
    });
}
/** The contexts that a run started by one trigger posts. `facts` is `null` for names made with no event at all. */
function contextsOfTrigger(workflow, trigger, profile, facts = {}) {
    const event = postedEvent(trigger, profile);
    if (event === undefined)
        return [];
    const fileName = external_node_path_.posix.basename(workflow.file);
    const postedBy = (owner, known, caller) => {
        const ownTitle = profile.namelessWorkflowUsesFileName ? (0,go_text/* trimSpace */.Pd)(owner.name) || fileName : owner.name;
        return owner.jobs.flatMap((job) => {
            const title = job.garbled && facts !== null ? fileName : ownTitle;
            const contextOf = (name) => (0,go_text/* trimSpace */.Pd)(`${title} / ${name} (${event})`);
            const about = { event, trigger, workflow, job, place: job.place, caller };
            const asWritten = contextOf(nameAsWritten(job, profile));
            if (facts === null && needsEventToBeNamed(job, profile))
                return [{ context: asWritten, ...about }];
            const whenSkipped = job.deferred && profile.defersJobsThatReadNeeds && { whenSkipped: asWritten };
            return (0,server_expressions/* legsOf */.xi)(job).flatMap((leg) => {
                const { name, open } = jobName(job, leg, profile, known);
                const other = leg?.otherLabel === undefined ? name : jobName(job, { ...leg, label: leg.otherLabel }, profile, known).name;
                const doubt = open
                    ? {
                        undecided: `the job's name depends on ${open.expression}`,
                        certain: { start: `${(0,go_text/* trimSpace */.Pd)(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
                    }
                    : other !== name && {
                        undecided: `we do not know whether ${profile.title} names this leg "${name}" or "${other}"`,
                        orElse: contextOf(other),
                    };
                const own = { context: contextOf(name), ...about, leg, ...doubt, ...whenSkipped };
                if (!job.called?.callable || !profile.expandsCalledWorkflows)
                    return [own];
                const inputs = (0,calls/* callInputs */.Ow)(job, job.called.callable, (0,server_expressions/* creationScope */.iS)(leg, { ...known, needs: undefined }));
                const github = { ...facts, event_name: 'workflow_call' };
                return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
            });
        });
    };
    const github = { ...facts, event_name: trigger.event };
    return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}
function needsEventToBeNamed(job, profile) {
    return profile.evaluatesEveryJobName && (job.legs.length === 0 || !!job.deferred || !!job.computedMatrix);
}
/** Whether the `skipped` that stands in for a filtered workflow's job meets a pattern. Its name is made with no event. */
function skippedStandInMeets(matcher, posted, profile) {
    const { workflow, trigger, job, caller } = posted;
    if (caller)
        return false;
    if (!(0,template/* hasExpression */.xS)(job.name) && !job.deferred && !job.computedMatrix)
        return true;
    return contextsOfTrigger(workflow, trigger, profile, null).some((each) => !each.caller && matcher.matches(each.context));
}
/** The pattern that requires a context. It has a `*` for the part of the name that is made at run time. */
function patternOf({ context, certain }) {
    return certain ? `${(0,patterns/* escapePattern */.M)(certain.start)}*${(0,patterns/* escapePattern */.M)(certain.end)}` : (0,patterns/* escapePattern */.M)(context);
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
function mightMatch(matcher, { context, certain, orElse }) {
    if (!certain)
        return matcher.matches(context) || (orElse !== undefined && matcher.matches(orElse));
    const { start, end } = certain;
    if (matcher.literal !== undefined) {
        const { literal } = matcher;
        if ((0,template/* hasExpression */.xS)(literal) && !(0,template/* hasExpression */.xS)(context))
            return false;
        return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
    }
    const { prefix, suffix } = matcher;
    return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}


/***/ }),

/***/ 3571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ letsThrough),
/* harmony export */   MV: () => (/* binding */ isPathFilter),
/* harmony export */   bU: () => (/* binding */ isBranchFilter),
/* harmony export */   gB: () => (/* binding */ compileFilter),
/* harmony export */   tE: () => (/* binding */ isTagFilter)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6878);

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
        // Here `!p` does not undo an earlier entry: it ignores whatever `p` does not match.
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

/***/ 8419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ug: () => (/* binding */ isPullTrigger),
/* harmony export */   X2: () => (/* binding */ filterKeys),
/* harmony export */   YX: () => (/* binding */ judgeTrigger),
/* harmony export */   tE: () => (/* binding */ firesOnAction)
/* harmony export */ });
/* harmony import */ var _patterns_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6878);
/* harmony import */ var _pulls_pull_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(729);
/* harmony import */ var _filters__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3571);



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
/** Whether a pull request trigger's `types` include an action. */
function firesOnAction(trigger, action, profile) {
    if (!isPullTrigger(trigger))
        return false;
    const types = trigger.filters.find(({ key }) => key === 'types');
    if (!types)
        return _pulls_pull_events__WEBPACK_IMPORTED_MODULE_0__/* .defaultTypes */ .JJ.includes(action);
    return types.values.some((type) => {
        const glob = (0,_patterns_glob__WEBPACK_IMPORTED_MODULE_1__/* .compileGlob */ .S)(type, profile, true);
        return !('invalid' in glob) && glob.matches(action);
    });
}
function failingOnPull({ filters }, event, profile) {
    return filters.filter((filter) => {
        if ((0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU)(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(filter, [event.targetBranch], profile);
        if ((0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV)(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(filter, event.changedFiles, profile);
        return filter.key !== 'types';
    });
}
function failingOnPush({ filters }, event, profile) {
    const isTag = event.tag !== undefined;
    const [isOwnKind, isOtherKind] = isTag ? [_filters__WEBPACK_IMPORTED_MODULE_2__/* .isTagFilter */ .tE, _filters__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU] : [_filters__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU, _filters__WEBPACK_IMPORTED_MODULE_2__/* .isTagFilter */ .tE];
    const failing = filters.filter((filter) => {
        if (isOwnKind(filter))
            return !(0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(filter, [event.tag ?? event.branch], profile);
        if (!(0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV)(filter))
            return true;
        return !(isTag && profile.tagPushIgnoresPathFilters) && !(0,_filters__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(filter, event.changedFiles, profile);
    });
    // With filters for both branches and tags, Gitea ignores exactly one failing key, however many the other kind has.
    const ignored = filters.some(isOwnKind) ? failing.find(isOtherKind) : undefined;
    return failing.filter((filter) => filter !== ignored);
}


/***/ }),

/***/ 1505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: () => (/* binding */ actionsUser),
/* harmony export */   bI: () => (/* binding */ userShape),
/* harmony export */   z0: () => (/* binding */ getTokenOwner)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3125);


/** Who writes when a job's token does. */
const actionsUser = 'gitea-actions';
const actionsUserId = -2;
/** Forgejo calls the job's user `forgejo-actions`, a name that anyone may take on Gitea. So its id tells who it is. */
const userShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()), login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), is_admin: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ id, login, is_admin }) => ({ login: id === actionsUserId ? actionsUser : login, is_admin })));
/** `undefined` without a token, or for one without the scope `read:user`. */
function getTokenOwner(gitea) {
    return (0,_refusal__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([401, 403], gitea.api.get(['user'], userShape));
}


/***/ }),

/***/ 5267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ listDisabledWorkflows)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const answer = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ workflows: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })) });
/** The ids of the workflows that someone switched off. From 1.24. */
async function listDisabledWorkflows(repo) {
    const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
    return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}


/***/ }),

/***/ 8047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ workflowsOf)
});

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/workflows.ts
var workflows = __webpack_require__(5267);
;// CONCATENATED MODULE: ../core/src/read/workflows/disabled-workflows.ts





/** `pull` is the one that the running job is for. */
async function readDisabledWorkflows(repo, pull) {
    const { profile } = (0,profile_profile/* resolveProfile */.m)(await repo.gitea.version());
    const asker = repo.gitea.hasToken ? 'this token' : 'a visitor without a token';
    const message = `whether a workflow is disabled was not checked: ${profile.title} does not tell ${asker}`;
    const unknown = {
        ids: [],
        caveats: [{ rule: 'undecided', severity: 'note', message, subject: 'disabled-workflows' }],
    };
    if (!profile.disabledWorkflowsReadable || !repo.gitea.hasToken)
        return unknown;
    try {
        return { ids: await (0,workflows/* listDisabledWorkflows */.D)(repo), caveats: [] };
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status)))
            throw error;
        // From 1.26 the token of a fork's job is refused this list, and no other token is available there.
        if (pull && (0,pulls/* isFromFork */.ty)(pull))
            return unknown;
        if ((await (0,repositories/* getRepository */.TM)(repo)).has_actions)
            throw error;
        const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
        const fix = 'enable Actions under Settings, Repository';
        return {
            ids: [],
            caveats: [{ rule: 'undecided', severity: 'warning', message: switchedOff, fix, subject: repo.fullName }],
        };
    }
}

// EXTERNAL MODULE: ../core/src/read/workflows/load-workflows.ts + 1 modules
var load_workflows = __webpack_require__(3532);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
;// CONCATENATED MODULE: ../core/src/read/workflows/open-repository.ts






/**
 * Another repository of the server, for a workflow that is called from there.
 * A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden.
 */
async function openRepository(gitea, name, ref) {
    if (name.split('/').some((part) => part === '.' || part === '..'))
        return 'missing';
    const repo = gitea.repo(name);
    const commit = await (0,refusal/* unlessRefused */.J0)([403], (0,second_look/* unlessRefusedTwice */.T)([404, 409], () => (0,commits/* getCommit */.kO)(repo, ref)).then((found) => found ?? 'absent'));
    if (commit === undefined)
        return 'unknown';
    if (commit !== 'absent')
        return (0,api_snapshot/* apiSnapshots */.U)(repo)(commit.sha);
    const visible = await (0,refusal/* unlessRefused */.J0)([403, 404], (0,repositories/* getRepository */.TM)(repo));
    return visible || (await (0,users/* getTokenOwner */.z0)(gitea))?.is_admin ? 'missing' : 'unknown';
}

// EXTERNAL MODULE: ../core/src/read/workflows/workflow-parser.ts
var workflow_parser = __webpack_require__(1690);
;// CONCATENATED MODULE: ../core/src/read/workflows/workflow-reader.ts







/** A subject's workflows, at any commit. Each file, and each repository that is called, is read once. */
class WorkflowReader {
    subject;
    parserFor = (0,once/* oncePerKey */.G5)((profile) => new workflow_parser/* WorkflowParser */.B(profile));
    /** Their ids, and a caveat where the server cannot tell. */
    disabled = (0,once/* once */.Oo)(async () => {
        const repo = await this.subject.repo();
        return repo ? readDisabledWorkflows(repo, this.subject.settings.job?.pull) : { ids: [], caveats: [] };
    });
    open = (0,once/* oncePerKey */.G5)((name) => (0,once/* oncePerKey */.G5)(async (ref) => openRepository(await this.subject.requireGitea(), name, ref)));
    /** Whether another repository is private while the subject's is public. */
    isMorePrivate = (0,once/* oncePerKey */.G5)(async (name) => {
        const own = await this.subject.requireRepo();
        return (await (0,repositories/* getRepository */.TM)(own.gitea.repo(name))).private && !(await (0,repositories/* getRepository */.TM)(own)).private;
    });
    constructor(subject) {
        this.subject = subject;
    }
    async at(snapshot, which = {}) {
        const gitea = await this.subject.gitea();
        const profile = which.profile ?? (await this.subject.profile());
        return (0,load_workflows/* loadWorkflows */.N)(snapshot, profile, {
            folder: this.subject.settings.workflowsDir,
            only: which.only,
            parser: this.parserFor(profile),
            serverUrl: gitea?.url,
            openRepository: gitea &&
                (async (name, ref) => {
                    const opened = await this.open(name)(ref);
                    const isClosed = typeof opened !== 'string' && profile.publicCannotCallPrivate && (await this.isMorePrivate(name));
                    return isClosed ? 'private' : opened;
                }),
        });
    }
}
function workflowsOf(subject) {
    return subject.part(WorkflowReader);
}


/***/ })

};
