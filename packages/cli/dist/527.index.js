export const id = 527;
export const ids = [527];
export const modules = {

/***/ 2908:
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
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
// EXTERNAL MODULE: ../core/src/read/sources/checkout.ts
var checkout = __webpack_require__(2709);
;// CONCATENATED MODULE: ../../actions/generated-files/src/checkout.ts



async function openCheckout(dir) {
    // Git's own words tell a missing checkout from a missing git, or from a folder that it distrusts.
    const wayUp = await (0,git/* git */.$Y)(dir, ['rev-parse', '--show-cdup'], { env: { LC_ALL: 'C' } }).catch((error) => {
        if (!(0,errors/* messageOf */.bD)(error).includes('not a git repository'))
            throw error;
    });
    const commit = wayUp && (await (0,git/* resolveCommit */.WL)(dir, 'HEAD'));
    if (!wayUp || !commit) {
        throw new errors/* UsageError */.eb(`${dir} is not a git checkout with a commit. In a job, check the repository out first.`);
    }
    const root = (0,external_node_path_.join)(dir, wayUp.toString().trim());
    return { root, dir, commit, leftOut: new Set((await (0,checkout/* leftOutFiles */.RD)(root)).map(String)) };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ../../actions/generated-files/src/compare.ts




const mostPatches = 20;
const withoutSparseness = ['-c', 'core.sparseCheckout=false', '-c', 'index.sparse=false'];
const changes = { A: 'new', D: 'deleted' };
/**
 * Stages the named files in an index of its own, so that git's filters and line-ending rules apply as they would to
 * a commit, and the user's index stays as it is.
 */
async function compareWithCommit({ root, commit, leftOut }, named) {
    const scratch = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'gates-index-'));
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(scratch, 'index'), GIT_LITERAL_PATHSPECS: '0' };
    try {
        const atRoot = async (args, input = '') => (await (0,git/* git */.$Y)(root, [...withoutSparseness, ...args], { env, input: Buffer.from(input, 'latin1') })).toString('latin1');
        return await compare(atRoot, commit, named, leftOut);
    }
    finally {
        await (0,promises_.rm)(scratch, { recursive: true, force: true });
    }
}
async function compare(atRoot, commit, named, leftOut) {
    await atRoot(['read-tree', commit]);
    const ignoredByPath = new Map();
    const emptyEntries = [];
    for (const one of named) {
        const { paths, areIgnored } = await filesNamedBy(one, atRoot);
        if (paths.length === 0)
            emptyEntries.push(one.entry);
        for (const path of paths)
            ignoredByPath.set(path, areIgnored);
    }
    // In order, so that a file which became a folder is removed before what is now in it is added.
    const listing = [...ignoredByPath.keys()]
        .sort()
        .map((path) => `${path}\0`)
        .join('');
    await atRoot(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], listing);
    const statuses = await atRoot(['diff-index', '--cached', '--name-status', '-z', commit, '--']);
    const differences = [];
    const unseen = [];
    for (const [, status = '', name = ''] of statuses.matchAll(/(\w)\0([^\0]+)\0/g)) {
        const path = asText(name);
        if (status === 'D' && leftOut.has(path)) {
            unseen.push(path);
            continue;
        }
        // A name that is not UTF-8 cannot be given to git as an argument.
        const showsPatch = differences.length < mostPatches && !path.includes('\ufffd');
        differences.push({
            path,
            change: changes[status] ?? 'changed',
            patch: showsPatch
                ? asText(await atRoot(['diff-index', '--cached', '-p', commit, '--', `:(literal)${path}`]))
                : undefined,
            isIgnored: ignoredByPath.get(name) ?? false,
        });
    }
    return { fileCount: ignoredByPath.size - unseen.length, differences, emptyEntries, unseen };
}
/**
 * Untracked files that git ignores are a generator's temporary files, such as caches. But where an entry names nothing else,
 * as with a `dist` that is ignored and committed by force, they are what it means.
 */
async function filesNamedBy({ start, names }, run) {
    const list = async (...options) => (await run(['ls-files', '-z', '--exclude-standard', ...options, '--', `:(literal)${start}`]))
        .split('\0')
        .filter((name) => name !== '' && names(asText(name)));
    const [visible, forced] = await Promise.all([list('--cached', '--others'), list('--cached', '--ignored')]);
    if (visible.length > forced.length)
        return { paths: visible, areIgnored: false };
    return { paths: [...visible, ...(await list('--others', '--ignored'))], areIgnored: true };
}
function asText(bytes) {
    return Buffer.from(bytes, 'latin1').toString();
}

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
;// CONCATENATED MODULE: ../../actions/generated-files/src/findings.ts

const mostFindings = 200;
const mostPatchLines = 60;
const longestPatchLine = 200;
const findings_wording = {
    changed: { rule: 'generated-file-changed', says: 'differs from what is committed' },
    new: { rule: 'generated-file-new', says: 'is generated but not committed' },
    deleted: { rule: 'generated-file-deleted', says: 'is committed but no longer generated' },
};
function outcomeOf({ fileCount, differences, emptyEntries, unseen }, command) {
    const shown = differences.slice(0, mostFindings);
    const isCut = shown.length < differences.length;
    return {
        findings: [...emptyEntries.map(emptyFinding), ...shown.map((difference) => driftFinding(difference, command))],
        lines: isCut ? [`Only the first ${shown.length} of ${differences.length} files that differ are shown.`] : [],
        unverified: unseen.length > 0 ? [whyUnseen(unseen)] : [],
        summary: `Compared ${(0,wording/* counted */.hS)(fileCount, 'generated file')} with the commit`,
        checked: { files: fileCount, differing: differences.length },
    };
}
function whyUnseen(paths) {
    const cause = `The sparse checkout leaves out ${(0,wording/* listed */.KE)(paths.map(wording/* quoted */.TL))}, which the command did not write`;
    return `${cause}. Check out every file, for example with "git sparse-checkout disable".`;
}
function driftFinding({ path, change, patch, isIgnored }, command) {
    const { rule, says } = findings_wording[change];
    const forced = isIgnored && change === 'new' ? ' with "git add --force", since git ignores this file' : '';
    return {
        rule,
        severity: 'error',
        message: `${path} ${says}`,
        file: path,
        ...(patch !== undefined && excerptOf(patch)),
        fix: `run "${command}" and commit the result${forced}`,
    };
}
/** The patch without its file names, and the committed line at which it first differs. */
function excerptOf(patch) {
    const all = patch.slice(0, -1).split('\n');
    const start = all.findIndex((line) => line.startsWith('@@'));
    const [header, hunks] = start < 0 ? [all, []] : [all.slice(0, start), all.slice(start)];
    const lines = [...header.filter((line) => /^((old|new) mode|Binary files) /.test(line)), ...hunks];
    const context = hunks.findIndex((line) => /^[-+]/.test(line)) - 1;
    const hidden = lines.length - mostPatchLines;
    return {
        line: Math.max(1, Number(/^@@ -(\d+)/.exec(hunks[0] ?? '')?.[1] ?? 0) + context),
        quote: [
            ...lines.slice(0, mostPatchLines).map((line) => (0,wording/* shortened */.vI)(line, longestPatchLine)),
            ...(hidden > 0 ? [`… and ${(0,wording/* counted */.hS)(hidden, 'more line')}`] : []),
        ],
    };
}
function emptyFinding(entry) {
    return {
        rule: 'generated-path-empty',
        severity: 'error',
        message: `"${entry}" names no file, committed or generated`,
        explanation: 'Nothing can be compared there, so nobody would notice an outdated file.',
        fix: 'correct "paths": each entry is one file, folder or glob, and only ** matches inside subfolders',
    };
}

// EXTERNAL MODULE: ../core/src/model/patterns/path-glob.ts
var path_glob = __webpack_require__(3085);
;// CONCATENATED MODULE: ../../actions/generated-files/src/named-paths.ts



/** The entries that name files. Each leaves out what a later entry that begins with `!` excludes. */
function namedPaths(given, { root, dir }) {
    const entries = [...new Set(given.map((entry) => entry.trim()))].map((entry) => {
        const steps = (0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(dir, entry.replace(/^!/, ''))).split(external_node_path_.sep);
        if (steps[0] === '..')
            throw new errors/* UsageError */.eb(`"${entry}" lies outside the checkout. Write it as a path from ${dir}.`);
        return { entry, path: steps.join('/') || '.', takesBack: entry.startsWith('!') };
    });
    const named = entries.flatMap(({ entry, path, takesBack }, index) => {
        const later = entries.slice(index + 1).flatMap((other) => (other.takesBack ? `!${other.path}` : []));
        return takesBack ? [] : [{ entry, start: (0,path_glob/* fixedStartOf */.Iu)(path) || '.', names: (0,path_glob/* selectPaths */.LO)([path, ...later]) }];
    });
    if (named.length === 0)
        throw new errors/* UsageError */.eb('"paths" is required. Name the files or folders that are generated.');
    return named;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __webpack_require__(5691);
;// CONCATENATED MODULE: ../../actions/generated-files/src/run-command.ts





/** A daemon that the command leaves behind may keep its output open for ever. */
const drainMilliseconds = 1000;
/** Runs it as a workflow's bash step would. Its output goes to standard error, since standard output is the report's. */
function runCommand(command, dir) {
    // An action that the command starts must not take this one's inputs for its own.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')));
    const args = ['--noprofile', '--norc', '-e', '-o', 'pipefail', '-c', '--', command];
    const child = (0,external_node_child_process_.spawn)('bash', args, { cwd: dir, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const outputs = [child.stdout, child.stderr];
    for (const input of outputs) {
        (0,external_node_readline_.createInterface)({ input, crlfDelay: Infinity }).on('line', (line) => process.stderr.write(`${(0,inert_text/* inertLine */.Fq)((0,external_node_util_.stripVTControlCharacters)(line))}\n`));
    }
    child.on('exit', () => setTimeout(() => outputs.forEach((output) => output.destroy()), drainMilliseconds).unref());
    return new Promise((resolve, reject) => {
        child.on('error', ({ message }) => reject(new errors/* CouldNotCheck */.xy(`The command needs bash on the PATH: ${message}.`)));
        child.on('close', (code, signal) => {
            if (code === 0)
                return resolve();
            const ending = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
            reject(new errors/* CouldNotCheck */.xy(`The command "${command}" ${ending}, so nothing was compared. Fix the command first.`));
        });
    });
}

;// CONCATENATED MODULE: ../../actions/generated-files/src/gate.ts






const gate = (0,define_gate/* defineGate */.p)({
    name: 'generated-files',
    summary: 'Runs a generator, and fails if the files that it writes differ from those committed.',
    example: "gates generated-files --command 'make generate' --paths gen --paths docs/api.md",
    reads: [],
    composite: true,
    inputs: {
        command: (0,inputs/* text */.Qq)({ about: 'The bash command that writes the files.', placeholder: 'COMMAND', required: true }),
        paths: {
            ...(0,inputs/* list */.p_)({
                about: 'A generated file, folder or glob. Start an entry with `!` to leave it out.',
                placeholder: 'PATH',
            }),
            required: true,
        },
    },
    async run({ inputs: { command, paths }, subject }) {
        const checkout = await openCheckout(subject.settings.dir ?? '.');
        const named = namedPaths(paths, checkout);
        await runCommand(command, checkout.dir);
        return outcomeOf(await compareWithCommit(checkout, named), command);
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

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ fixedStartOf),
/* harmony export */   LO: () => (/* binding */ selectPaths),
/* harmony export */   x7: () => (/* binding */ compilePathGlob)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _regexp_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2219);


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
/** The input `paths`: `!` excludes, and the last entry that matches decides. If all entries exclude, every other path matches. */
function selectPaths(entries) {
    const rules = entries.map((entry) => {
        const written = entry.trim();
        const matches = compilePathGlob(written.replace(/^!/, ''));
        if ('invalid' in matches)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${written}" in paths is not a valid glob: ${matches.invalid}.`);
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


/***/ })

};
