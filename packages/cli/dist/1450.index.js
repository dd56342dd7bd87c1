export const id = 1450;
export const ids = [1450];
export const modules = {

/***/ 1450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/trees.ts
var gitea_trees = __webpack_require__(3096);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
;// CONCATENATED MODULE: ../../actions/changed-paths/src/changed-names.ts



/**
 * What the server's filter sees: each path that differs between the merge base and the head. A rename gives both names,
 * and a new mode or a submodule's new commit counts too.
 */
async function changedNames(subject) {
    const { base, head } = await subject.revisions.change();
    const { dir } = subject.settings;
    const diff = [
        'diff-tree',
        '-r',
        '-z',
        '--name-only',
        '--no-renames',
        '--ignore-submodules=none',
        base.commit,
        head.commit,
    ];
    const local = dir === undefined ? undefined : await (0,git/* askGit */.gG)(dir, diff);
    if (local !== undefined)
        return local.split('\0').filter(Boolean);
    return (await differences(await subject.requireRepo(), [base.commit, head.commit], '')).sort();
}
/** Only the folders that differ are read, so the cost follows the change and not the repository. */
async function differences(repo, trees, folder) {
    const sides = await Promise.all(trees.map(async (id) => (id === undefined ? [] : (0,gitea_trees/* listTree */.n)(repo, id, false))));
    const byName = sides.map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
    const names = new Set(sides.flat().map(({ path }) => path));
    const found = [...names].map(async (name) => {
        const entries = byName.map((side) => side.get(name));
        const [old, now] = entries;
        if (old?.sha === now?.sha && old?.mode === now?.mode)
            return [];
        const folders = entries.map((entry) => (entry?.type === 'tree' ? entry.sha : undefined));
        const own = entries.some((entry) => entry && entry.type !== 'tree') ? [folder + name] : [];
        return folders.some(Boolean) ? [...own, ...(await differences(repo, folders, `${folder}${name}/`))] : own;
    });
    return (await Promise.all(found)).flat();
}

// EXTERNAL MODULE: ../core/src/model/workflows/filters.ts
var workflows_filters = __webpack_require__(3571);
;// CONCATENATED MODULE: ../../actions/changed-paths/src/first-match.ts


/** A changed file that the filters let through, if together they let the change through. Each judges the files alone. */
function firstMatch(filters, names, profile) {
    const matches = filters
        .filter(({ values }) => values.length > 0)
        .map((filter) => {
        const compiled = (0,workflows_filters/* compileFilter */.gB)(filter, profile);
        if ('invalid' in compiled) {
            throw new errors/* UsageError */.eb(`The pattern "${compiled.pattern}" under "${filter.key}" does not compile: ${compiled.invalid}. Correct it.`);
        }
        return names.find((name) => (0,workflows_filters/* letsThrough */.AT)(filter, [name], profile));
    });
    return matches.includes(undefined) ? undefined : matches[0];
}

;// CONCATENATED MODULE: ../../actions/changed-paths/src/gate.ts




const gate = (0,define_gate/* defineGate */.p)({
    name: 'changed-paths',
    summary: 'Tells a job whether a pull request changes certain paths, so that a required job can skip its steps.',
    example: "gates changed-paths --base origin/main --paths 'src/**'",
    reads: ['server', 'branch', 'change', 'gitea-version', 'offline'],
    inputs: {
        paths: (0,inputs/* list */.p_)({ about: 'A pattern, as in the `paths` filter of a workflow.', placeholder: 'PATTERN' }),
        'paths-ignore': (0,inputs/* list */.p_)({
            about: 'A pattern, as in the `paths-ignore` filter of a workflow.',
            placeholder: 'PATTERN',
        }),
    },
    outputs: { changed: '`false` if the filter would exclude this pull request, and `true` in every other case.' },
    async run({ inputs, subject, job }) {
        const filters = ['paths', 'paths-ignore'].map((key) => ({ key, values: inputs[key] }));
        if (filters.every(({ values }) => values.length === 0)) {
            throw new errors/* UsageError */.eb('Give "paths" or "paths-ignore", with one pattern a line.');
        }
        if (job && job.event !== 'pull_request' && job.event !== 'pull_request_target') {
            return answer(true, `The event \`${job.event}\` is not a pull request, so the steps run`);
        }
        try {
            const [profile, names] = await Promise.all([subject.profile(), changedNames(subject)]);
            const match = firstMatch(filters, names, profile);
            const among = (0,wording/* counted */.hS)(names.length, 'changed file');
            const summary = match === undefined ? `The filter excludes all of ${among}` : `The filter lets ${match} through, of ${among}`;
            return { ...answer(match !== undefined, summary), checked: { files: names.length } };
        }
        catch (error) {
            if (!job || !(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            // A red job would block a good pull request, and skipped steps would pass a bad one.
            const message = `the changed files could not be read: ${error.message}`;
            return {
                ...answer(true, 'The change is not known, so the steps run'),
                findings: [{ rule: 'change-unknown', severity: 'warning', message }],
            };
        }
    },
});
function answer(changed, summary) {
    return {
        findings: [],
        checked: {},
        summary,
        outputs: { changed: String(changed) },
        details: { changed },
        lines: [`changed: ${changed}`],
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


/***/ })

};
