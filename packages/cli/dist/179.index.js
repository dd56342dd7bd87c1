export const id = 179;
export const ids = [179,825];
export const modules = {

/***/ 8179:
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
// EXTERNAL MODULE: ../core/src/config/config.ts + 2 modules
var config_config = __webpack_require__(2986);
// EXTERNAL MODULE: ../core/src/report/wording.ts
var wording = __webpack_require__(798);
;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/limits.ts
const limits = {
    /** A larger file is not even read to see whether it is text. */
    fileBytes: 64 * 2 ** 20,
    textBytes: 16 * 2 ** 20,
    /** For one rule on one file. RE2 is linear, but a long expression on a long file can still take minutes. */
    matchSeconds: 10,
    diffSeconds: 1,
    /** Removed files that one new file is compared with. */
    renameCandidates: 200,
    findings: 500,
};

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/secrecy.ts

const longestExcerpt = 200;
const mask = '***';
/** Every secret rule counts here, wherever it applies: another rule's finding must not give the secret away. */
function holdsSecret(text, { rules }) {
    return rules.some(({ secret, bans, matches }) => secret && bans === 'lines' && matches(text));
}
function printableLine(line, policy) {
    return holdsSecret(line, policy) ? undefined : (0,wording/* shortened */.vI)(line, longestExcerpt);
}
function printablePath(path, policy) {
    if (!holdsSecret(path, policy))
        return path;
    const names = path.split('/').map((name) => (holdsSecret(name, policy) ? mask : name));
    return holdsSecret(names.join('/'), policy) ? mask : names.join('/');
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/findings.ts




function outcomeOf(scope, scan, unused) {
    const { rules } = scope.policy;
    const { hits, hitCount, judged, binaries, tooLarge } = scan;
    const files = (0,wording/* counted */.hS)(judged.size, scope.earlier ? 'changed file' : 'file');
    const skipped = binaries.length > 0 ? `, and skipped ${(0,wording/* counted */.hS)(binaries.length, 'binary file')}` : '';
    const sizes = `${limits.textBytes / 2 ** 20} MiB for text or ${limits.fileBytes / 2 ** 20} MiB for any file`;
    return {
        findings: [
            ...hits.map(hitFinding),
            ...coverageFindings(scope, scan),
            ...unused.map((exemption) => unusedFinding(exemption, printablePath(exemption.file, scope.policy))),
        ],
        lines: hitCount > hits.length ? [`Only the first ${hits.length} of ${hitCount} matches are shown.`] : [],
        unverified: tooLarge.length > 0 ? [`${(0,wording/* listed */.KE)(tooLarge)}: past the limit of ${sizes}. List it under "exclude".`] : [],
        summary: `Checked ${files} against ${(0,wording/* counted */.hS)(rules.length, 'rule')}${skipped}`,
        checked: { files: judged.size, rules: rules.length, binaryFilesSkipped: binaries.length },
    };
}
function hitFinding({ rule, file, line, excerpt, movedFrom }) {
    const remarks = [
        movedFrom && `The file was ${movedFrom}, where this rule does not apply, so all of its text counts.`,
        line !== undefined && excerpt === undefined && 'The line is not shown, since a secret rule matches it.',
    ];
    const remedy = rule.secret
        ? 'remove it, and treat it as leaked'
        : `remove the ${line === undefined ? 'file' : 'text'}`;
    return {
        rule: rule.id,
        severity: 'error',
        message: rule.message,
        file,
        line: line ?? 1,
        excerpt,
        explanation: remarks.filter(Boolean).join(' ') || undefined,
        fix: `${remedy}, or first exempt the file in ${config_config/* configPath */.e} on the target branch`,
    };
}
function coverageFindings({ policy, files, earlier, isNoChange }, { judged, tooLarge }) {
    if (isNoChange) {
        const message = 'the target branch already holds this commit, so there is no change to look at';
        const fix = 'name the start of the change with "base", or set "scope" to all';
        return [{ rule: 'no-change', severity: 'warning', message, fix }];
    }
    if (earlier || policy.rules.length === 0)
        return [];
    const fix = 'correct "include" and "exclude", and see that the files are tracked';
    if (judged.size + tooLarge.length === 0) {
        const message = 'no rule applies to any tracked text file, so nothing was scanned';
        return [{ rule: 'nothing-scanned', severity: 'error', message, ...policy.rules[0]?.place, fix }];
    }
    const isIdle = (rule) => rule.bans === 'lines' && !files.some(({ path }) => rule.covers(path));
    return policy.rules.filter(isIdle).map(({ id, place }) => ({
        rule: 'idle-rule',
        severity: 'warning',
        message: `the rule "${id}" applies to no file`,
        ...place,
        fix,
    }));
}
function unusedFinding({ rule, place }, file) {
    return {
        rule: 'unused-exemption',
        severity: 'warning',
        message: `the rule "${rule.id}" finds nothing in ${file}, so its exemption is unused`,
        ...place,
        fix: 'remove the exemption, or correct its "file"',
    };
}

// EXTERNAL MODULE: ../core/src/errors.ts
var errors = __webpack_require__(6120);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/config/read-yaml-config.ts
var read_yaml_config = __webpack_require__(2825);
// EXTERNAL MODULE: ../core/src/nearest.ts
var nearest = __webpack_require__(3753);
// EXTERNAL MODULE: ../core/src/patterns/path-glob.ts
var path_glob = __webpack_require__(8531);
// EXTERNAL MODULE: ../../node_modules/.pnpm/re2js@2.10.0/node_modules/re2js/build/index.js
var build = __webpack_require__(8330);
;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/policy.ts






const isEmpty = { invalid: 'it is empty. Fill it in, or remove it' };
function appliesTo(path, rule, { exemptions }) {
    return rule.covers(path) && !exemptions.some((exemption) => exemption.file === path && exemption.rule === rule);
}
/** Throws a config error for whatever would make a rule or an exemption do nothing. */
function policyOf({ value, placeOf }) {
    const { rules: written = [], exemptions = [] } = value['forbidden-patterns'] ?? {};
    // Without the excerpt: the line may spell a secret.
    const at = (...path) => ({ ...placeOf(['forbidden-patterns', ...path]), excerpt: undefined });
    const ids = written.map(({ id }) => id);
    const rules = written.map((rule, index) => {
        if (ids.indexOf(rule.id) < index)
            fail(at('rules', index, 'id'), `two rules have the id "${rule.id}". Rename one.`);
        return compileRule(rule, (...path) => at('rules', index, ...path));
    });
    return {
        rules,
        exemptions: exemptions.map(({ file, rule: id }, index) => {
            const advice = ids.length > 0 ? `Did you mean "${(0,nearest/* nearest */.p)(id, ids)}"?` : 'Remove the exemption.';
            return {
                file: external_node_path_.posix.join('.', file.trim()),
                rule: rules.find((rule) => rule.id === id.trim()) ??
                    fail(at('exemptions', index, 'rule'), `no rule has the id "${id}". ${advice}`),
                place: at('exemptions', index),
            };
        }),
    };
}
function compileRule(rule, at) {
    const { id, message, secret, text, regex, paths, include, 'ignore-case': ignoresCase } = rule;
    const bansLines = text.length + regex.length > 0;
    if (!bansLines && paths.length === 0)
        fail(at(), `the rule "${id}" bans nothing. Give it "text", "regex" or "paths".`);
    if (bansLines && paths.length > 0) {
        fail(at('paths'), '"paths" bans files, and needs a rule of its own. To say where text is banned, write "include".');
    }
    const anyOf = (key, compile) => {
        const tests = rule[key].map((entry, index) => {
            const test = entry === '' ? isEmpty : compile(entry);
            return 'invalid' in test ? fail(at(key, index), `"${key}" of the rule "${id}": ${test.invalid}.`) : test;
        });
        return (candidate) => tests.some((test) => test(candidate));
    };
    const folded = (words) => (ignoresCase ? words.toLowerCase() : words);
    const [isIncluded, isExcluded] = [anyOf('include', compileGlob), anyOf('exclude', compileGlob)];
    const isBannedPath = anyOf('paths', (glob) => compileGlob(folded(glob)));
    const holdsText = anyOf('text', (entry) => onOneLine(folded(entry), (banned) => (line) => line.includes(banned)));
    const fitsRegex = anyOf('regex', (entry) => onOneLine(entry, (source) => compileRegex(source, ignoresCase)));
    return {
        id,
        message: message.trim().replace(/\s+/g, ' '),
        secret,
        place: at(),
        covers: (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path),
        bans: bansLines ? 'lines' : 'paths',
        matches: bansLines ? (line) => holdsText(folded(line)) || fitsRegex(line) : (path) => isBannedPath(folded(path)),
    };
}
function compileGlob(glob) {
    if (glob.trim() === '')
        return isEmpty;
    if (/^\s*!/.test(glob))
        return { invalid: 'a leading ! takes nothing back here; list the files under "exclude"' };
    return (0,path_glob/* compilePathGlob */.x7)(glob, { namesAtAnyDepth: true });
}
/** A YAML block ends in a line break that nobody means. */
function onOneLine(entry, compile) {
    const line = entry.replace(/(?<=.)\n$/, '');
    return line.includes('\n') ? { invalid: 'files are matched line by line. Write one line, or a list' } : compile(line);
}
function compileRegex(source, ignoresCase) {
    try {
        const expression = build/* RE2JS */.L3.compile(source, ignoresCase ? build/* RE2JS */.L3.CASE_INSENSITIVE : 0);
        return (line) => expression.test(line);
    }
    catch (error) {
        // RE2 ends its message with a piece of the expression, which may be a secret.
        const cause = (0,errors/* messageOf */.bD)(error).replace(/^.*?error parsing regexp: |: `.*/gs, '');
        return { invalid: `${cause}. Write it in RE2 syntax, which has no look-around and no back-references` };
    }
}
function fail(place, message) {
    throw (0,read_yaml_config.configError)({ place, message });
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/proposed-config.ts



/**
 * The head's config does not judge the change, but a broken one, once merged, would fail every later pull request,
 * the one that mends it included. Throws where neither side has a rule.
 */
async function judgeProposedConfig({ policy, head, changesConfig }) {
    let proposed = policy;
    try {
        if (changesConfig)
            proposed = policyOf(await (0,config_config/* loadConfig */.Z)(head));
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        return error.message.split('\n').map(invalidConfig);
    }
    if (policy.rules.length > 0)
        return [];
    const [first] = proposed.rules;
    if (!first) {
        throw new errors/* UsageError */.eb(`${config_config/* configPath */.e} has no rules under "forbidden-patterns". Add one on the target branch.`);
    }
    const message = 'the target branch has no rules yet, so nothing was scanned';
    const explanation = 'The rules that this change adds take effect once it is merged.';
    return [{ rule: 'no-rules-yet', severity: 'warning', message, explanation, ...first.place }];
}
function invalidConfig(problem) {
    const [, file = config_config/* configPath */.e, line = 1, explanation = problem] = /^([^:]+):(\d+): (.*)$/.exec(problem) ?? [];
    return {
        rule: 'invalid-config',
        severity: 'error',
        message: 'this config cannot be read, so merging it would fail every later pull request',
        file,
        line: Number(line),
        explanation,
    };
}

;// CONCATENATED MODULE: ../../node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ../../node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/added-lines.ts


/** The indexes of the lines of `after` that the change adds. */
function addedLines(before, after) {
    const parts = diffArrays([...before], [...after], { timeout: limits.diffSeconds * 1000 });
    if (!parts)
        return surplusLines(before, after);
    const added = new Set();
    let index = 0;
    for (const part of parts.filter(({ removed }) => !removed)) {
        if (part.added)
            for (let offset = 0; offset < part.count; offset++)
                added.add(index + offset);
        index += part.count;
    }
    return added;
}
/** The lines that `after` holds more often than `before`. Unlike a diff it takes linear time, and sees no move. */
function surplusLines(before, after) {
    const unspent = new Map();
    for (const line of before)
        unspent.set(line, (unspent.get(line) ?? 0) + 1);
    const surplus = new Set();
    after.forEach((line, index) => {
        const count = unspent.get(line) ?? 0;
        if (count === 0)
            surplus.add(index);
        else
            unspent.set(line, count - 1);
    });
    return surplus;
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/batches.ts
const batchBytes = 8 * 2 ** 20;
const batchFiles = 500;
/** Reads files many at a time, which costs one git process a batch, and never holds more than one batch. */
async function* inBatches(files, read) {
    let batch = [];
    let bytes = 0;
    for (const [index, file] of files.entries()) {
        batch.push(file);
        bytes += file.size;
        if (bytes < batchBytes && batch.length < batchFiles && index < files.length - 1)
            continue;
        yield* await Promise.all(batch.map(async (member) => [member, await read(member)]));
        [batch, bytes] = [[], 0];
    }
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ../core/src/sources/decode-text.ts
var decode_text = __webpack_require__(9044);
;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/text-lines.ts




/** As far as git looks for a zero byte. */
const sniffedBytes = 8000;
/** The lines without their endings, so that a change of encoding or of line endings adds nothing. */
async function readLines(file) {
    if (file.size > limits.fileBytes)
        return 'too large';
    const bytes = await file.read();
    if ((0,decode_text/* decodeText */.g)(bytes.subarray(0, sniffedBytes)).includes('\0'))
        return 'binary';
    if (bytes.length > limits.textBytes)
        return 'too large';
    const lines = (0,decode_text/* decodeText */.g)(bytes).split(/\r?\n/);
    if (lines.at(-1) === '')
        lines.pop();
    return lines;
}
// Running through a script is the one way to put a deadline on code that never yields.
const call = new external_node_vm_.Script('work()');
const context = (0,external_node_vm_.createContext)();
/** The indexes of the lines that the rule bans. */
function bannedLines(rule, lines, seconds = limits.matchSeconds) {
    const banned = [];
    context.work = () => lines.forEach((line, index) => rule.matches(line) && banned.push(index));
    try {
        call.runInContext(context, { timeout: seconds * 1000 });
        return banned;
    }
    catch (error) {
        if (!(0,errors/* messageOf */.bD)(error).includes('timed out'))
            throw error;
        throw new TooSlow(`the rule "${rule.id}" passed the limit of ${seconds} s`);
    }
}
class TooSlow extends errors/* CouldNotCheck */.xy {
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/scan.ts







async function scan(scope) {
    const { policy, files } = scope;
    const result = { hits: [], hitCount: 0, judged: new Set(), binaries: [], tooLarge: [] };
    const record = (hit) => {
        if (result.hitCount++ < limits.findings)
            result.hits.push(hit());
    };
    const rulesFor = (path, bans) => policy.rules.filter((rule) => rule.bans === bans && appliesTo(path, rule, policy));
    const shown = (path) => printablePath(path, policy);
    for (const { path } of files) {
        if (policy.exemptions.some(({ file }) => file === path))
            result.judged.add(path);
        for (const rule of rulesFor(path, 'paths')) {
            result.judged.add(path);
            if (rule.matches(path))
                record(() => ({ rule, file: shown(path) }));
        }
    }
    const toRead = files.filter(({ path }) => rulesFor(path, 'lines').length > 0);
    for await (const [file, lines] of inBatches(toRead, readLines)) {
        if (typeof lines === 'string') {
            (lines === 'binary' ? result.binaries : result.tooLarge).push(shown(file.path));
            continue;
        }
        result.judged.add(file.path);
        const found = rulesFor(file.path, 'lines').map((rule) => ({ rule, indexes: search(rule, file, lines, scope) }));
        // Most files hold nothing banned, and their past need not be read.
        if (found.every(({ indexes }) => indexes.length === 0))
            continue;
        const earlier = await scope.earlier?.(file, lines);
        const added = earlier && (await addedSince(earlier, file, lines));
        for (const { rule, indexes } of found) {
            const movedFrom = earlier && !appliesTo(earlier.path, rule, policy) ? shown(earlier.path) : undefined;
            for (const index of movedFrom || !added ? indexes : indexes.filter((at) => added.has(at))) {
                const excerpt = () => printableLine(lines[index] ?? '', policy);
                record(() => ({ rule, file: shown(file.path), line: index + 1, excerpt: excerpt(), movedFrom }));
            }
        }
    }
    return result;
}
/** Judged on the whole file at the head, so that an exemption is not called unused because a change left it alone. */
async function unusedExemptions(scope) {
    const unused = [];
    for (const exemption of scope.policy.exemptions) {
        const { rule } = exemption;
        const file = rule.covers(exemption.file) ? await scope.head.find(exemption.file) : undefined;
        if (!file || !(await mayBreak(rule, file, scope)))
            unused.push(exemption);
    }
    return unused;
}
async function mayBreak(rule, file, scope) {
    if (rule.bans === 'paths')
        return rule.matches(file.path);
    const lines = await readLines(file);
    return typeof lines === 'string' ? lines === 'too large' : search(rule, file, lines, scope).length > 0;
}
function search(rule, file, lines, { policy }) {
    try {
        return bannedLines(rule, lines);
    }
    catch (error) {
        if (!(error instanceof TooSlow))
            throw error;
        const path = printablePath(file.path, policy);
        throw new errors/* CouldNotCheck */.xy(`In ${path}, ${error.message}. Simplify its expression, or exclude the file.`);
    }
}
async function addedSince(earlier, file, lines) {
    if (earlier.id === file.id)
        return new Set();
    const old = await readLines(earlier);
    return addedLines(typeof old === 'string' ? [] : old, lines);
}

// EXTERNAL MODULE: ../core/src/sources/changed-files.ts
var changed_files = __webpack_require__(7668);
// EXTERNAL MODULE: ../core/src/sources/git.ts
var git = __webpack_require__(3434);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/renames.ts





/** As for git, half of a file has to stay for it to be the same file. */
const leastSimilarity = 0.5;
/** Finds the removed file that a new one was before. Each can have become only one: a copy adds its text anew. */
class Renames {
    unclaimed;
    unchanged = new Map();
    constructor(changes) {
        this.unclaimed = new Set(changes.flatMap(({ before, after }) => (before && !after ? [before] : [])));
        const byContent = new Map();
        for (const file of this.unclaimed)
            byContent.set(file.id, [...(byContent.get(file.id) ?? []), file]);
        for (const { path, before, after } of changes) {
            const source = after && !before && byContent.get(after.id)?.shift();
            if (source && this.unclaimed.delete(source))
                this.unchanged.set(path, source);
        }
    }
    async sourceOf(file, lines) {
        const same = this.unchanged.get(file.path);
        if (same)
            return same;
        const distance = ({ size }) => Math.abs(size - file.size);
        const candidates = [...this.unclaimed].sort((a, b) => distance(a) - distance(b));
        // Namesakes first, so that moving a whole folder does not compare each file with every other.
        const namesakes = candidates.filter(({ path }) => external_node_path_.posix.basename(path) === external_node_path_.posix.basename(file.path));
        const source = (await mostSimilar(namesakes, lines)) ?? (await mostSimilar(candidates, lines));
        if (source)
            this.unclaimed.delete(source);
        return source;
    }
}
async function mostSimilar(files, lines) {
    let best;
    for await (const [file, old] of inBatches(files.slice(0, limits.renameCandidates), readLines)) {
        const similarity = typeof old === 'string' ? 0 : similarityOf(old, lines);
        if (similarity >= leastSimilarity && similarity > (best?.similarity ?? 0))
            best = { file, similarity };
    }
    return best?.file;
}
function similarityOf(before, after) {
    const lengthOf = (lines) => lines.reduce((sum, line) => sum + line.length + 1, 0);
    const surplus = surplusLines(before, after);
    return lengthOf(after.filter((_line, index) => !surplus.has(index))) / Math.max(lengthOf(before), lengthOf(after));
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/scope.ts






const pushShape = dist/* object */.Ikc({ before: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[0-9a-f]{40,64}$/)) });
const isNotConfig = ({ path }) => path !== config_config/* configPath */.e;
async function everyFile(subject) {
    const [config, head, target] = await Promise.all([
        subject.config(),
        subject.revisions.files(),
        subject.revisions.target(),
    ]);
    const policy = policyOf(config);
    const files = await trackedFiles(head, subject.settings.dir);
    const changesConfig = target !== undefined && (await target.find(config_config/* configPath */.e))?.id !== (await head.find(config_config/* configPath */.e))?.id;
    return { policy, head, files: files.filter(isNotConfig), changesConfig };
}
async function addedByChange(subject) {
    const change = await changeOf(subject);
    if (!change)
        return everyFile(subject);
    const { base, head, target } = change;
    const policy = policyOf(await (0,config_config/* loadConfig */.Z)(target));
    const changes = await (0,changed_files/* changedFiles */.Y)(base, head);
    const renames = new Renames(changes);
    const before = new Map(changes.map(({ path, before }) => [path, before]));
    return {
        policy,
        head,
        files: changes.flatMap(({ after }) => after ?? []).filter(isNotConfig),
        changesConfig: before.has(config_config/* configPath */.e),
        earlier: async (file, lines) => before.get(file.path) ?? renames.sourceOf(file, lines),
        isNoChange: base.commit === head.commit,
    };
}
/**
 * A push to the target branch is measured from where the branch stood, since against its tip it adds nothing.
 * `undefined` for the push that creates that branch, which adds every file.
 */
async function changeOf(subject) {
    const { job, base, head, pull } = subject.settings;
    const { commits, change } = subject.revisions;
    const isNamed = (base ?? head ?? pull) !== undefined;
    if (isNamed || job?.event !== 'push' || !job.sha || !dist.is(pushShape, job.payload))
        return change();
    if (job.ref !== `refs/heads/${await subject.branch()}`)
        return change();
    if (/^0+$/.test(job.payload.before))
        return undefined;
    const [target, pushed] = await Promise.all([commits.open(job.payload.before), commits.open(job.sha)]);
    return { target, head: pushed, base: await commits.mergeBase(target.commit, pushed.commit) };
}
/** In a checkout's folder, the files that git tracks; in a folder that is none, all of them. */
async function trackedFiles(snapshot, dir) {
    const listing = snapshot.commit === undefined && dir ? await (0,git/* askGit */.gG)(dir, ['ls-files', '-z']) : undefined;
    if (listing === undefined)
        return (await snapshot.list('')) ?? [];
    const paths = new Set(listing.split('\0').filter(Boolean));
    const files = await Promise.all([...paths].map((path) => snapshot.find(path)));
    return files.filter((file) => file !== undefined);
}

;// CONCATENATED MODULE: ../../actions/forbidden-patterns/src/gate.ts






const gate = (0,define_gate/* defineGate */.p)({
    name: 'forbidden-patterns',
    summary: 'Fails a change that adds text or a path that the config bans.',
    example: 'gates forbidden-patterns --base origin/main',
    reads: ['server', 'change', 'branch', 'offline'],
    inputs: {
        scope: (0,inputs/* choice */.Yq)({
            about: 'Whether to look at what the change adds, or at every tracked file.',
            of: ['change', 'all'],
            default: 'change',
        }),
    },
    async run({ inputs, subject }) {
        const scope = await (inputs.scope === 'all' ? everyFile(subject) : addedByChange(subject));
        const aboutConfig = await judgeProposedConfig(scope);
        const outcome = outcomeOf(scope, await scan(scope), await unusedExemptions(scope));
        return { ...outcome, findings: [...outcome.findings, ...aboutConfig] };
    },
});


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


/***/ })

};
