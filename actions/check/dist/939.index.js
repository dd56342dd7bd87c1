export const id = 939;
export const ids = [939,461];
export const modules = {

/***/ 6939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkPatterns: () => (/* binding */ checkPatterns)
});

// EXTERNAL MODULE: ../../packages/core/src/base/wording.ts
var wording = __webpack_require__(7294);
// EXTERNAL MODULE: ../../packages/core/src/base/rule-ids.ts
var rule_ids = __webpack_require__(2985);
// EXTERNAL MODULE: ../../packages/core/src/base/config-path.ts
var config_path = __webpack_require__(6904);
;// CONCATENATED MODULE: ../forbidden-patterns/src/limits.ts
const limits = {
    /** A larger file is not even read to see whether it is text. */
    fileBytes: 64 * 2 ** 20,
    textBytes: 16 * 2 ** 20,
    /** For one file. RE2 is linear, but a long expression on a long file can still take minutes. */
    matchSeconds: 10,
    /** Past either of these a file gets no diff, and a line is added if the file now holds it more often. */
    diffBytes: 2 ** 20,
    /** A moved line is two edits. */
    diffEdits: 300,
    /** Removed files that one new file is compared with. */
    renameCandidates: 200,
    findings: 500,
    /** Skipped files that a report names, unless it is verbose. */
    skippedNames: 50,
};

;// CONCATENATED MODULE: ../forbidden-patterns/src/secrecy.ts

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

;// CONCATENATED MODULE: ../forbidden-patterns/src/findings.ts



function outcomeOf(scope, scan, unused, verbose = false) {
    const { rules } = scope.policy;
    const { hits, hitCount, judged, binaries, tooLarge } = scan;
    const files = (0,wording/* counted */.hS)(judged.size, scope.edited ? 'changed file' : 'file');
    const skipped = binaries.length > 0 ? `, and skipped ${(0,wording/* counted */.hS)(binaries.length, 'binary file')}` : '';
    const sizes = `${limits.textBytes / 2 ** 20} MiB for text or ${limits.fileBytes / 2 ** 20} MiB for any file`;
    return {
        findings: [
            ...hits.map(hitFinding),
            ...coverageFindings(scope, scan),
            ...unused.map((exemption) => unusedFinding(exemption, printablePath(exemption.file, scope.policy))),
        ],
        lines: [
            ...(hitCount > hits.length ? [`Only the first ${hits.length} of ${hitCount} matches are shown.`] : []),
            ...skippedLines(binaries, verbose ? Infinity : limits.skippedNames),
        ],
        details: { skippedBinaryFiles: binaries },
        unverified: tooLarge.length > 0 ? [`${(0,wording/* listed */.KE)(tooLarge)}: over the limit of ${sizes}. List it under "exclude".`] : [],
        summary: `Checked ${files} against ${(0,wording/* counted */.hS)(rules.length, 'rule')}${skipped}`,
        checked: { files: judged.size, rules: rules.length, binaryFilesSkipped: binaries.length },
    };
}
function skippedLines(binaries, most) {
    const rest = binaries.length - most;
    return [
        ...binaries.slice(0, most).map((path) => `Skipped the binary file \`${path}\`.`),
        ...(rest > 0 ? [`Skipped ${(0,wording/* counted */.hS)(rest, 'more binary file')}. Set "verbose" to see every name.`] : []),
    ];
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
        rule: (0,rule_ids/* customRuleId */.vh)(rule.id),
        severity: 'error',
        message: rule.message,
        file,
        line: line ?? 1,
        excerpt,
        explanation: remarks.filter(Boolean).join(' ') || undefined,
        fix: `${remedy}, or first exempt the file in ${config_path/* configPath */.e} on the target branch`,
    };
}
function coverageFindings({ policy, files, edited, isNoChange }, { judged, tooLarge }) {
    if (isNoChange) {
        const message = 'the target branch already contains this commit, so there is no change to look at';
        const fix = 'name the start of the change with "base", or set "scope" to all';
        return [{ rule: 'no-change', severity: 'warning', message, fix }];
    }
    if (edited || policy.rules.length === 0)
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

// EXTERNAL MODULE: ../../packages/core/src/base/errors.ts
var errors = __webpack_require__(6499);
// EXTERNAL MODULE: ../../packages/core/src/read/config/config.ts + 3 modules
var config = __webpack_require__(8024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../../packages/core/src/base/nearest.ts
var nearest = __webpack_require__(6700);
// EXTERNAL MODULE: ../../packages/core/src/model/patterns/path-glob.ts
var path_glob = __webpack_require__(4934);
// EXTERNAL MODULE: ../../packages/core/src/read/config/read-yaml-config.ts
var read_yaml_config = __webpack_require__(7461);
;// CONCATENATED MODULE: ../forbidden-patterns/src/line-rule.ts
/** Letters that can be written whole or in parts: accented ones, and Korean syllables. */
const partOfLetter = /[\p{M}\u1100-\u11ff]/u;
// The first combining mark. This is quick for plain text, which the test above is not.
const beyondLatin = /[\u0300-\uffff]/;
/** The text, and the same with whole letters if it has some in parts. `ü` can be one character, or `u` and two dots. */
function spellingsOf(text) {
    const composed = beyondLatin.test(text) && partOfLetter.test(text) ? text.normalize() : text;
    return composed === text ? [text] : [text, composed];
}
function literalTest(banned, ignoresCase) {
    const wanted = ignoresCase ? banned.toLowerCase() : banned;
    const holds = (text) => (ignoresCase ? text.toLowerCase() : text).includes(wanted);
    return { matches: holds, mayMatch: holds };
}
/** Passes if any test does, for any way to read the text. */
function anyLineTest(tests) {
    const matchesPart = (part) => spellingsOf(part).some((text) => tests.some((test) => test.matches(text)));
    return {
        // Many programs start a new line after a CR, even in a file whose other lines end in LF.
        matches: (line) => matchesPart(line) || (line.includes('\r') && line.split('\r').some(matchesPart)),
        mayMatch: (block) => spellingsOf(block).some((text) => tests.some((test) => test.mayMatch(text))),
        flaw: tests.find(({ flaw }) => flaw)?.flaw,
    };
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/re2js@2.10.0/node_modules/re2js/build/index.js
var build = __webpack_require__(8330);
;// CONCATENATED MODULE: ../forbidden-patterns/src/regex/quick-test.ts
const nothing = { runs: [''], rarity: 0 };
const longestRun = 24;
/**
 * A test that passes for all text which holds a match, and for little else. RE2 in JavaScript is slow, and Node's own
 * engine is quick but can backtrack for ever. So that one gets only short runs of a fixed length, where it cannot.
 */
function quickTest(tokens, ignoresCase) {
    const mayIgnoreCase = ignoresCase || tokens.some(({ text }) => /^\(\?[a-zA-Z]*i/.test(text));
    const { runs, rarity } = needsOfGroup(tokens.toReversed());
    if (rarity === 0)
        return () => true;
    const expression = new RegExp(runs.join('|'), mayIgnoreCase ? 'iu' : 'u');
    return (text) => expression.test(text);
}
/** Takes tokens from the end of `rest`, up to and with the group's closing bracket. */
function needsOfGroup(rest) {
    const branches = [needsOfBranch(rest)];
    while (rest.pop()?.kind === 'or')
        branches.push(needsOfBranch(rest));
    return { runs: branches.flatMap(({ runs }) => runs), rarity: Math.min(...branches.map(({ rarity }) => rarity)) };
}
function needsOfBranch(rest) {
    let best = nothing;
    let run = [];
    const offer = (needs) => {
        if (needs.rarity > best.rarity)
            best = needs;
    };
    const endRun = () => {
        const kept = run.slice(0, longestRun);
        offer({ runs: [kept.join('')], rarity: kept.reduce((sum, atom) => sum + (atom.startsWith('[') ? 1 : 8), 0) });
        run = [];
    };
    for (let token = rest.at(-1); token && token.kind !== 'or' && token.kind !== 'close'; token = rest.at(-1)) {
        rest.pop();
        const group = token.kind === 'open' ? needsOfGroup(rest) : nothing;
        const atom = token.kind === 'atom' ? inJavaScript(token.text) : undefined;
        const { least, isFixed } = takeRepeats(rest);
        if (least > 0)
            offer(group);
        if (atom !== undefined)
            run.push(...Array(Math.min(least, longestRun)).fill(atom));
        if (atom === undefined || !isFixed)
            endRun();
    }
    endRun();
    return best;
}
function takeRepeats(rest) {
    let [least, isFixed] = [1, true];
    // RE2 reads `a(?i)*` as `a*`.
    for (let token = rest.at(-1); token?.kind === 'repeat' || token?.kind === 'flags'; token = rest.at(-1)) {
        rest.pop();
        if (token.kind === 'flags')
            continue;
        least *= token.text.startsWith('+') ? 1 : Number(/\d+/.exec(token.text)?.[0] ?? 0);
        isFixed &&= /^\{\d+\}/.test(token.text);
    }
    return { least, isFixed };
}
/** Only the atoms for which JavaScript matches at least what RE2 does. */
function inJavaScript(atom) {
    const escaped = (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`;
    if (/^\\[dws]$/.test(atom))
        return `[${atom}]`;
    const [, literal] = /^(?:\\(?=[!-/:-@[-`{-~])|(?![.\\]))([^])$/u.exec(atom) ?? [];
    if (literal !== undefined)
        return escaped(literal);
    const isPlainClass = /^\[(?!\^)-?(?:a-z|A-Z|0-9|a-f|A-F|\\[dws./-](?!-[^\]])|[\w +/=.:@"'](?!-[^\]]))+-?\]$/.test(atom);
    return isPlainClass ? atom.replace(/^\[-/, '[\\-').replace(/(?<!\\)-\]$/, '\\-]') : undefined;
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/regex/tokens.ts
const syntax = [
    ['flags', /\(\?[a-zA-Z-]*\)/],
    ['open', /\((?:\?(?:[a-zA-Z-]*:|P?<\w+>))?/],
    ['close', /\)/],
    ['or', /\|/],
    ['repeat', /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/],
    ['assertion', /[$^]|\\[bBAz]/],
    ['atom', /\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]])*\]|\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\?[^]/u],
];
const anyToken = new RegExp(syntax.map(([, { source }]) => `(${source})`).join('|'), 'gu');
/** The parts of an expression that RE2 has accepted. Joined, they match what it matches. */
function tokensOf(source) {
    const unquoted = source.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted) => quoted === undefined ? escape : quoted.replace(/[!-/:-@[-^`{-~]/g, '\\$&'));
    return [...unquoted.matchAll(anyToken)].map(([text, ...groups]) => ({
        kind: syntax[groups.findIndex((group) => group !== undefined)]?.[0] ?? 'atom',
        text,
    }));
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/regex/word-edges.ts
const noWordCharacter = '[^\\pL\\pM\\pN_]';
/** Whether the expression names a letter for which RE2's `\b` is wrong, since that knows only ASCII. */
function namesOtherLetters(tokens) {
    return tokens.some(({ kind, text }) => kind === 'atom' && /(?![a-zA-Z])\p{L}|^(?:\[.*)?\\(?:p|x\{\w{3}|x\{?[c-fC-F]\w)/u.test(text));
}
/**
 * Makes a `\b` at the start or the end of the expression know all letters. RE2 has no look-around, so what stands in
 * its place takes up a character, which is harmless only there.
 */
function withWordEdges(tokens) {
    const repeatsGroup = tokens.some(({ kind }, at) => kind === 'close' && tokens[at + 1]?.text.startsWith('{'));
    return tokens.map((token, at) => {
        if (token.text !== '\\b')
            return token;
        const [left, right] = [tokens.slice(0, at).reverse(), tokens.slice(at + 1)];
        const isInGroup = left.filter(({ kind }) => kind === 'open').length > left.filter(({ kind }) => kind === 'close').length;
        if (repeatsGroup && isInGroup)
            return token;
        if (isOutermost(left, 'open') && leadsToWord(right))
            return { ...token, text: `(?:^|${noWordCharacter})` };
        if (isOutermost(right, 'close') && leadsToWord(left))
            return { ...token, text: `(?:$|${noWordCharacter})` };
        return token;
    });
}
/** Whether nothing is matched on one side. `outward` are the tokens there, and `exit` is the bracket that leaves a group. */
function isOutermost(outward, exit) {
    // While another branch is passed over: how deep in its own groups.
    let depth;
    for (const { kind } of outward) {
        if (depth === undefined && kind === 'or')
            depth = 0;
        else if (depth === undefined && kind !== exit && kind !== 'flags')
            return false;
        else if (depth !== undefined && kind === exit)
            depth = depth === 0 ? undefined : depth - 1;
        else if (depth !== undefined && (kind === 'open' || kind === 'close'))
            depth++;
    }
    return true;
}
/** Beside a sign such as `-`, a `\b` asks for a letter on its other side. */
function leadsToWord(inward) {
    const atom = inward.find(({ kind }) => kind === 'atom');
    return atom !== undefined && /^(?:[\p{L}\p{M}\p{N}_]|\[(?!\^)|\\[wdpx])/u.test(atom.text);
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/regex/compile.ts





const lineBreak = /^(?:\\n|\\x0[aA]|\\x\{0*[aA]\}|\\012|\[(?:\\r)?\\n(?:\\r)?\])$/;
function compileRegex(source, ignoresCase) {
    const compile = (text) => build/* RE2JS */.L3.compile(text, ignoresCase ? build/* RE2JS */.L3.CASE_INSENSITIVE : 0);
    let asWritten;
    try {
        asWritten = compile(source);
    }
    catch (error) {
        // RE2 ends its message with a piece of the expression, which may be a secret.
        const cause = (0,errors/* messageOf */.bD)(error).replace(/^.*?error parsing regexp: |: `.*/gs, '');
        return { invalid: `${cause}. Write it in RE2 syntax, which has no look-around and no back-references` };
    }
    const tokens = tokensOf(source);
    const edged = namesOtherLetters(tokens) && tokens.some(isWordEdge) ? withWordEdges(tokens) : undefined;
    const expression = edged ? compile(edged.map(({ text }) => text).join('')) : asWritten;
    const mayMatch = quickTest(tokens, ignoresCase);
    const flaw = needsLineBreak(tokens) ? 'line-break' : edged?.some(isWordEdge) ? 'word-edge' : undefined;
    return { matches: (line) => mayMatch(line) && expression.test(line), mayMatch, flaw };
}
function isWordEdge({ text }) {
    return text === '\\b' || text === '\\B';
}
/** `\n?` and `(\n|$)` do without one. */
function needsLineBreak(tokens) {
    return tokens.some(({ text }, at) => {
        const [previous, next] = [tokens[at - 1]?.kind, tokens[at + 1]];
        const isOneChoice = (previous === 'or' && next?.kind === 'close') || (previous === 'open' && next?.kind === 'or');
        return lineBreak.test(text) && !isOneChoice && !/^(?:[*?]|\{0)/.test(next?.text ?? '');
    });
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/policy.ts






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
    const compiled = (key, compile) => rule[key].flatMap((written, index) => spellingsOf(written).map((entry) => {
        const test = entry === '' ? isEmpty : compile(entry);
        return 'invalid' in test ? fail(at(key, index), `"${key}" of the rule "${id}": ${test.invalid}.`) : test;
    }));
    const anyGlob = (key, folded = (path) => path) => {
        const tests = compiled(key, (glob) => compileGlob(folded(glob)));
        return (path) => spellingsOf(folded(path)).some((spelling) => tests.some((test) => test(spelling)));
    };
    const [isIncluded, isExcluded] = [anyGlob('include'), anyGlob('exclude')];
    const isBannedPath = anyGlob('paths', (path) => (ignoresCase ? path.toLowerCase() : path));
    const lineTest = anyLineTest([
        ...compiled('text', (entry) => onOneLine(entry, (banned) => literalTest(banned, ignoresCase))),
        ...compiled('regex', (entry) => onOneLine(entry, (source) => compileRegex(source, ignoresCase))),
    ]);
    return {
        id,
        message: message.trim().replace(/\s+/g, ' '),
        secret,
        place: at(),
        covers: (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path),
        bans: bansLines ? 'lines' : 'paths',
        ...lineTest,
        ...(!bansLines && { matches: isBannedPath }),
    };
}
function compileGlob(glob) {
    if (glob.trim() === '')
        return isEmpty;
    if (/^\s*!/.test(glob))
        return { invalid: 'a leading ! does not exclude files here; list the files under "exclude"' };
    return (0,path_glob/* compilePathGlob */.x7)(glob, { namesAtAnyDepth: true });
}
/** A YAML block ends in a line break that nobody means. */
function onOneLine(entry, compile) {
    const line = entry.replace(/(?<=.)\n$/, '');
    return line.includes('\n') ? { invalid: 'files are matched line by line. Write one line, or a list' } : compile(line);
}
function fail(place, message) {
    throw (0,read_yaml_config.configError)({ place, message });
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/proposed-config.ts



/**
 * The head's config does not judge the change, but a broken one, once merged, would fail every later pull request,
 * including the one that fixes it. Throws where neither side has a rule.
 */
async function judgeProposedConfig({ policy, head, changesConfig }) {
    let proposed = policy;
    try {
        if (changesConfig)
            proposed = policyOf(await (0,config/* loadConfig */.Z)(head));
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        return error.message.split('\n').map(invalidConfig);
    }
    const flaws = proposed.rules.flatMap(flawFindings);
    if (policy.rules.length > 0)
        return flaws;
    const [first] = proposed.rules;
    if (!first) {
        throw new errors/* UsageError */.eb(`${config_path/* configPath */.e} has no rules under "forbidden-patterns". Add one on the target branch.`);
    }
    const message = 'the target branch has no rules yet, so nothing was scanned';
    const explanation = 'The rules that this change adds take effect once it is merged.';
    return [{ rule: 'no-rules-yet', severity: 'warning', message, explanation, ...first.place }, ...flaws];
}
const flawWording = {
    'line-break': {
        cause: 'asks for a line break, and files are matched one line at a time',
        fix: 'match one of the lines, with `^` and `$` for its ends',
    },
    'word-edge': {
        cause: 'has letters outside ASCII, and a `\\b` or `\\B` that does not count those as letters',
        fix: 'write `[^\\pL\\pN_]` for a character that is not part of a word, or move the `\\b` to an end of the expression',
    },
};
function flawFindings({ id, flaw, place }) {
    if (!flaw)
        return [];
    const { cause, fix } = flawWording[flaw];
    const message = `an expression of the rule "${id}" may never match: it ${cause}`;
    return [{ rule: 'rule-cannot-match', severity: 'warning', message, subject: id, fix, ...place }];
}
function invalidConfig(problem) {
    const [, file = config_path/* configPath */.e, line = 1, explanation = problem] = /^([^:]+):(\d+): (.*)$/.exec(problem) ?? [];
    return {
        rule: 'invalid-config',
        severity: 'error',
        message: 'this config cannot be read, so merging it would fail every later pull request',
        file,
        line: Number(line),
        explanation,
    };
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/batches.ts
const batchBytes = 8 * 2 ** 20;
const batchFiles = 500;
/** Reads files many at a time, which costs one git process a batch, and never holds more than one batch. */
async function* inBatches(files, read, weigh = (file) => file.size) {
    let batch = [];
    let bytes = 0;
    for (const [index, file] of files.entries()) {
        batch.push(file);
        bytes += weigh(file);
        if (bytes < batchBytes && batch.length < batchFiles && index < files.length - 1)
            continue;
        yield* await Promise.all(batch.map(async (member) => [member, await read(member)]));
        [batch, bytes] = [[], 0];
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ../../packages/core/src/read/sources/decode-text.ts
var decode_text = __webpack_require__(5536);
;// CONCATENATED MODULE: ../forbidden-patterns/src/text/content.ts



/** As far as git looks for a zero byte. */
const sniffedBytes = 8000;
const byteOrderMark = Buffer.from('\ufeff');
const lineFeed = 0x0a;
async function readContent(file) {
    if (file.size > limits.fileBytes)
        return 'too large';
    const read = await file.read();
    const bytes = Buffer.from(read.buffer, read.byteOffset, read.length);
    const start = (0,decode_text/* decodeText */.g)(bytes.subarray(0, sniffedBytes));
    if (isBinary(start))
        return 'binary';
    if (bytes.length > limits.textBytes)
        return 'too large';
    const marked = (0,decode_text/* encodingOf */.P)(bytes) === 'utf-8' ? bytes : Buffer.from((0,decode_text/* decodeText */.g)(bytes));
    const text = marked.subarray(0, byteOrderMark.length).equals(byteOrderMark)
        ? marked.subarray(byteOrderMark.length)
        : marked;
    return endsLinesInReturn(start) ? Buffer.from(text.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1') : text;
}
/** For git one zero byte is enough, but source code can hold a few. A tenth of random bytes are control characters. */
function isBinary(start) {
    if (!start.includes('\0'))
        return false;
    // eslint-disable-next-line no-control-regex -- All but blanks, line ends and the start of a colour.
    const controls = start.match(/[\0-\b\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
    // The last character may have been cut in two.
    const looksWritten = /[\r\n]/.test(start) && !start.slice(0, -1).includes('\ufffd');
    return controls === start.length || (controls > 1 && controls / start.length > (looksWritten ? 0.25 : 0.03));
}
/** A stray CR in another file starts no new line, so that the numbers of its lines stay those that the server shows. */
function endsLinesInReturn(start) {
    return start.includes('\r') && start.split(/\r(?!\n)/).length > start.split('\n').length;
}
/** What Windows-1252 has from 0x80 to 0x9f. Some releases of Node 20 decode it as Latin-1. */
const windowsCharacters = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const sequenceOrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
/** UTF-8, and Windows-1252 for each byte that is not. A file that several people edited can hold both. */
function decoded(bytes) {
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(sequenceOrByte, (found) => {
        if (found.length === 1)
            return windowsCharacters.charAt(found.charCodeAt(0) - 0x80);
        return Buffer.from(found, 'latin1').toString();
    });
}
/** The lines without their endings, so that a change of encoding or of line endings adds nothing. */
function linesOf(text) {
    const lines = text.includes('\r') ? text.split(/\r?\n/) : text.split('\n');
    if (lines.at(-1) === '')
        lines.pop();
    return lines;
}
/** The lines in the form in which two versions of a file are compared. */
function comparableLines(bytes) {
    return linesOf(decoded(bytes).normalize());
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(7711);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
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

;// CONCATENATED MODULE: ../forbidden-patterns/src/text/added-lines.ts


/** The indexes of the lines of `after` that the change adds. */
function addedLines(before, after) {
    const most = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < most && before[head] === after[head])
        head++;
    while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const [old, now] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
    // A diff is slow where much differs, and it need not see a line that only one side has.
    const [inOld, inNew] = [new Set(old), new Set(now)];
    const shared = now.flatMap((line, index) => (inOld.has(line) ? [{ line, index: head + index }] : []));
    const kept = keptLines(old.filter((line) => inNew.has(line)), shared.map(({ line }) => line));
    const added = new Set(now.map((_line, index) => head + index));
    shared.forEach(({ index }, at) => kept[at] && added.delete(index));
    return added;
}
/** For each line of `after`, whether it is one of `before`. */
function keptLines(before, after) {
    const parts = diffArrays(before, after, { maxEditLength: limits.diffEdits });
    if (parts)
        return parts.flatMap(({ added, removed, count }) => (removed ? [] : Array(count).fill(!added)));
    const surplus = surplusLines(before, after);
    return after.map((_line, index) => !surplus.has(index));
}
/** The lines that `after` holds more often than `before`. Unlike a diff it takes linear time, and sees no move. */
function surplusLines(before, after) {
    const unmatched = new Map();
    for (const line of before)
        unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
    const surplus = new Set();
    after.forEach((line, index) => {
        const count = unmatched.get(line) ?? 0;
        if (count === 0)
            surplus.add(index);
        else
            unmatched.set(line, count - 1);
    });
    return surplus;
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
;// CONCATENATED MODULE: ../forbidden-patterns/src/text/spans.ts

const blockBytes = 32 * 1024;
const longestAnchor = 256;
const searchedBytes = 4096;
/** A span in pieces that are small enough to decode at once. */
function* blocksOf(text, { start, end }) {
    for (let at = start; at < end;) {
        const next = Math.min(end, nextLineStart(text, at + blockBytes));
        yield { start: at, end: next };
        at = next;
    }
}
/**
 * The spans that are left on each side when lines that both have are taken out in pairs. That is no shortest diff,
 * but it takes linear time and no memory, and leaves little of a large file with a few edits.
 */
function differingSpans(before, after) {
    const spans = { before: [], after: [] };
    let [old, now] = [0, 0];
    while (old < before.length || now < after.length) {
        const same = equalLines(before.subarray(old), after.subarray(now));
        [old, now] = [old + same, now + same];
        const [oldLength, newLength] = distanceToEqualLines(before.subarray(old), after.subarray(now));
        spans.before.push({ start: old, end: (old += oldLength) });
        spans.after.push({ start: now, end: (now += newLength) });
    }
    return spans;
}
/** The length of the whole lines with which both begin. */
function equalLines(left, right) {
    const most = Math.min(left.length, right.length);
    let length = 0;
    for (let step = blockBytes; step >= 1; step /= 8) {
        while (length + step <= most && left.compare(right, length, length + step, length, length + step) === 0)
            length += step;
    }
    return left.subarray(0, length).lastIndexOf(lineFeed) + 1;
}
/** Looks for a line of `after` in `before`, each time twice as far on. */
function distanceToEqualLines(before, after) {
    for (let reach = 0; reach < after.length; reach = reach * 2 + longestAnchor) {
        const start = nextLineStart(after, reach);
        const anchor = after.subarray(start - 1, start + longestAnchor);
        const found = anchor.length > longestAnchor ? before.subarray(0, 4 * reach + searchedBytes).indexOf(anchor) : -1;
        if (found >= 0)
            return [found + 1, start];
    }
    return [before.length, after.length];
}
function nextLineStart(text, from) {
    return text.indexOf(lineFeed, from) + 1 || text.length;
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/text/search.ts





class TooSlow extends errors/* CouldNotCheck */.xy {
}
// Running through a script is the one way to put a deadline on code that never yields.
const call = new external_node_vm_.Script('work()');
const context = (0,external_node_vm_.createContext)();
/** The lines that the rules ban, rule by rule. `spans` are in order, and by default the whole text. */
function bannedLines(rules, text, { spans = [{ start: 0, end: text.length }], seconds = limits.matchSeconds, } = {}) {
    const found = new Map(rules.map((rule) => [rule, []]));
    const indexAt = lineCounter(text);
    let current;
    const searchBlock = ({ start, end }) => {
        const block = decoded(text.subarray(start, end));
        let lines;
        for (const [rule, matches] of found) {
            current = rule;
            if (!rule.mayMatch(block))
                continue;
            (lines ??= linesOf(block)).forEach((line, offset) => {
                if (rule.matches(line))
                    matches.push({ rule, index: indexAt(start) + offset, text: line });
            });
        }
    };
    context.work = () => {
        for (const span of spans)
            for (const block of blocksOf(text, span))
                searchBlock(block);
    };
    try {
        if (rules.length > 0)
            call.runInContext(context, { timeout: seconds * 1000 });
        return [...found.values()].flat();
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new TooSlow(`the rule "${current?.id}" took longer than the limit of ${seconds} s`);
    }
    finally {
        context.work = undefined;
    }
}
/** Gives the index of the line at an offset. The offsets must not go back. */
function lineCounter(text) {
    let [counted, index] = [0, 0];
    return (offset) => {
        for (; counted < offset; index++)
            counted = text.indexOf(lineFeed, counted) + 1;
        return index;
    };
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/text/new-matches.ts




/** Those of a file's matches that stand on lines which a diff shows as added. */
function onAddedLines(matches, before, after) {
    const added = addedLines(comparableLines(before), comparableLines(after));
    return matches.filter(({ index }) => added.has(index));
}
/** For a large file: the banned lines that it now holds more often. Only the parts that differ are searched. */
function surplusMatches(rules, before, after) {
    const spans = differingSpans(before, after);
    const matches = bannedLines(rules, after, { spans: spans.after });
    const broken = rules.filter((rule) => matches.some((match) => match.rule === rule));
    const old = bannedLines(broken, before, { spans: spans.before });
    const keyOf = ({ rule, text }) => `${rule.id} ${text.normalize()}`;
    const surplus = surplusLines(old.map(keyOf), matches.map(keyOf));
    return matches.filter((_match, index) => surplus.has(index));
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/scan.ts








async function scan(scope) {
    const { policy, files } = scope;
    const result = { hits: [], hitCount: 0, judged: new Set(), binaries: [], tooLarge: [] };
    const record = (hit) => {
        if (result.hitCount++ < limits.findings)
            result.hits.push(hit());
    };
    const shown = (path) => printablePath(path, policy);
    for (const file of files) {
        if (policy.exemptions.some((exemption) => exemption.file === file.path))
            result.judged.add(file);
        for (const rule of rulesFor(file, 'paths', policy)) {
            result.judged.add(file);
            if (rule.matches(file.path))
                record(() => ({ rule, file: shown(file.path) }));
        }
    }
    const toRead = files.filter((file) => rulesFor(file, 'lines', policy).length > 0);
    const weigh = (file) => file.size + (scope.edited?.get(file)?.size ?? 0);
    for await (const [file, judgement] of inBatches(toRead, (member) => judge(member, scope), weigh)) {
        if (typeof judgement === 'string') {
            (judgement === 'binary' ? result.binaries : result.tooLarge).push(shown(file.path));
            continue;
        }
        result.judged.add(file);
        const { matches, earlier } = judgement;
        for (const { rule, index, text } of matches) {
            record(() => ({
                rule,
                file: shown(file.path),
                line: index + 1,
                excerpt: printableLine(text, policy),
                movedFrom: earlier && !appliesTo(earlier.path, rule, policy) ? shown(earlier.path) : undefined,
            }));
        }
    }
    return result;
}
function rulesFor({ path }, bans, policy) {
    return policy.rules.filter((rule) => rule.bans === bans && appliesTo(path, rule, policy));
}
async function judge(file, scope) {
    const { policy, edited, renames } = scope;
    const text = await readContent(file);
    if (typeof text === 'string')
        return text;
    const rules = rulesFor(file, 'lines', policy);
    const inTime = (search) => namingFile(file, policy, search);
    const same = edited?.get(file);
    // Most files hold nothing banned, and their past need not be read. In a large one, the past saves most of the search.
    const all = same && text.length > limits.diffBytes ? undefined : inTime(() => bannedLines(rules, text));
    if (all?.length === 0)
        return { matches: [] };
    const earlier = same ?? (await renames?.sourceOf(file, text));
    const old = earlier && (earlier.id === file.id ? text : await readContent(earlier));
    if (!earlier || typeof old !== 'object')
        return { matches: all ?? inTime(() => bannedLines(rules, text)), earlier };
    if (!all)
        return { matches: inTime(() => surplusMatches(rules, old, text)) };
    const applied = rules.filter((rule) => appliesTo(earlier.path, rule, policy));
    const isSmall = Math.max(old.length, text.length) <= limits.diffBytes;
    const added = isSmall ? onAddedLines(all, old, text) : inTime(() => surplusMatches(applied, old, text));
    const ofRule = (rule) => (applied.includes(rule) ? added : all).filter((match) => match.rule === rule);
    return { matches: rules.flatMap(ofRule), earlier };
}
/** Judged on the whole file at the head, so that an exemption is not called unused because a change left it alone. */
async function unusedExemptions({ policy, head }) {
    const unused = [];
    for (const exemption of policy.exemptions) {
        const { rule } = exemption;
        const file = rule.covers(exemption.file) ? await head.find(exemption.file) : undefined;
        if (!file || !(await mayBreak(rule, file, policy)))
            unused.push(exemption);
    }
    return unused;
}
async function mayBreak(rule, file, policy) {
    if (rule.bans === 'paths')
        return rule.matches(file.path);
    const text = await readContent(file);
    if (typeof text === 'string')
        return text === 'too large';
    return namingFile(file, policy, () => bannedLines([rule], text)).length > 0;
}
function namingFile(file, policy, search) {
    try {
        return search();
    }
    catch (error) {
        if (!(error instanceof TooSlow))
            throw error;
        const path = printablePath(file.path, policy);
        throw new errors/* CouldNotCheck */.xy(`In ${path}, ${error.message}. Simplify its expression, or exclude the file.`);
    }
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/changed-files.ts
var changed_files = __webpack_require__(2152);
// EXTERNAL MODULE: ../../packages/core/src/read/sources/folder-snapshot.ts
var folder_snapshot = __webpack_require__(5497);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../forbidden-patterns/src/text/fingerprint.ts


const longestLine = 2 ** 21;
function fingerprintOf(text) {
    const lines = [];
    let total = 0;
    for (const { start, end } of blocksOf(text, { start: 0, end: text.length })) {
        for (const line of comparableLines(text.subarray(start, end))) {
            const length = Math.min(line.length + 1, longestLine - 1);
            lines.push(hashOf(line) * longestLine + length);
            total += length;
        }
    }
    return { lines: Float64Array.from(lines).sort(), length: total };
}
/** The share of the longer text that both hold, or 0 as soon as it is clear that this is below `least`. */
function similarityOf(left, right, least) {
    const longer = Math.max(left.length, right.length);
    let [shared, spare, at] = [0, left.length - least * longer, 0];
    for (const line of left.lines) {
        while ((right.lines[at] ?? Infinity) < line)
            at++;
        const length = line - Math.floor(line / longestLine) * longestLine;
        if (right.lines[at] === line) {
            shared += length;
            at++;
        }
        else if ((spare -= length) < 0) {
            return 0;
        }
    }
    return spare < 0 ? 0 : shared / longer;
}
/** FNV-1a. */
function hashOf(line) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < line.length; at++)
        hash = Math.imul(hash ^ line.charCodeAt(at), 0x01000193);
    return hash >>> 0;
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/renames.ts





/** As for git, half of a file has to stay for it to be the same file. */
const leastSimilarity = 0.5;
/** Finds the removed file that a new one was before. Each can have become only one: a copy adds its text again. */
class Renames {
    unclaimed;
    unchanged = new Map();
    /** Each removed file is read once. One that is no text has no fingerprint. */
    fingerprints = new Map();
    lastSearch = Promise.resolve();
    constructor(changes) {
        this.unclaimed = new Set(changes.flatMap(({ before, after }) => (before && !after ? [before] : [])));
        const byContent = new Map();
        for (const file of this.unclaimed)
            byContent.set(file.id, [...(byContent.get(file.id) ?? []), file]);
        for (const { before, after } of changes) {
            const source = after && !before && byContent.get(after.id)?.shift();
            if (source && this.unclaimed.delete(source))
                this.unchanged.set(after, source);
        }
    }
    /** Searches run one after another, so that two files never claim the same source. */
    async sourceOf(file, text) {
        const same = this.unchanged.get(file);
        if (same || this.unclaimed.size === 0)
            return same;
        const search = this.lastSearch.then(() => this.claimSource(file, fingerprintOf(text)));
        this.lastSearch = search;
        return search;
    }
    async claimSource(file, print) {
        const nearestInSize = (files) => files
            .sort((a, b) => Math.abs(a.size - file.size) - Math.abs(b.size - file.size))
            .slice(0, limits.renameCandidates);
        // Files of the same name come first, so that moving a whole folder does not compare each file with every other.
        const name = `/${external_node_path_.posix.basename(file.path)}`;
        const sameName = [...this.unclaimed].filter(({ path }) => path.endsWith(name) || path === name.slice(1));
        const source = (await this.mostSimilar(nearestInSize(sameName), print)) ??
            (await this.mostSimilar(nearestInSize([...this.unclaimed]), print));
        if (source)
            this.unclaimed.delete(source);
        return source;
    }
    async mostSimilar(files, print) {
        const unread = files.filter((file) => !this.fingerprints.has(file));
        for await (const [file, text] of inBatches(unread, readContent)) {
            this.fingerprints.set(file, typeof text === 'string' ? undefined : fingerprintOf(text));
        }
        let best;
        for (const file of files) {
            const old = this.fingerprints.get(file);
            const similarity = old ? similarityOf(old, print, leastSimilarity) : 0;
            if (similarity > (best?.similarity ?? 0))
                best = { file, similarity };
        }
        return best?.file;
    }
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/scope.ts






const pushShape = dist/* object */.Ikc({ before: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[0-9a-f]{40,64}$/)) });
const isNotConfig = ({ path }) => path !== config_path/* configPath */.e;
async function everyFile(subject) {
    const [config, head, target] = await Promise.all([
        subject.config(),
        subject.revisions.files(),
        subject.revisions.target(),
    ]);
    const policy = policyOf(config);
    const files = await filesToScan(head, subject.settings.dir);
    const changesConfig = target !== undefined && (await target.find(config_path/* configPath */.e))?.id !== (await head.find(config_path/* configPath */.e))?.id;
    return { policy, head, files: files.filter(isNotConfig), changesConfig };
}
async function addedByChange(subject) {
    const change = await changeOf(subject);
    if (!change)
        return everyFile(subject);
    const { base, head, target } = change;
    const policy = policyOf(await (0,config/* loadConfig */.Z)(target));
    const changes = await (0,changed_files/* changedFiles */.Y)(base, head);
    return {
        policy,
        head,
        files: changes.flatMap(({ after }) => after ?? []).filter(isNotConfig),
        changesConfig: changes.some(({ path }) => path === config_path/* configPath */.e),
        edited: new Map(changes.flatMap(({ before, after }) => (before && after ? [[after, before]] : []))),
        renames: new Renames(changes),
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
async function filesToScan(snapshot, dir) {
    const tracked = snapshot.commit === undefined && dir ? await (0,folder_snapshot/* trackedFiles */.O)(dir) : undefined;
    return tracked ?? (await snapshot.list('')) ?? [];
}

;// CONCATENATED MODULE: ../forbidden-patterns/src/check-patterns.ts




/** The gate's whole work. Throws a `UsageError` where the config has no rules. */
async function checkPatterns(subject, which = 'change') {
    const scope = await (which === 'all' ? everyFile(subject) : addedByChange(subject));
    const aboutConfig = await judgeProposedConfig(scope);
    const outcome = outcomeOf(scope, await scan(scope), await unusedExemptions(scope), subject.settings.verbose);
    return { ...outcome, findings: [...outcome.findings, ...aboutConfig] };
}


/***/ }),

/***/ 7461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configError: () => (/* binding */ configError),
/* harmony export */   readYamlConfig: () => (/* binding */ readYamlConfig)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1158);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8293);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6499);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6700);
/* harmony import */ var _sources_decode_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5536);





const largestConfigBytes = 256 * 1024;
const deepestNesting = 100;
function configError(...problems) {
    return new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join('\n'));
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
    const tooDeep = lineNestedTooDeep(text);
    if (tooDeep)
        throw fail(tooDeep, `this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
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
        throw fail(1, `not valid YAML: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
    }
    if (Array.isArray(data))
        throw fail(1, 'the file must be a map of keys, not a list.');
    const unknownKeys = takeUnknownKeys(shape, data, []).map(({ path, message }) => ({
        key: String(path.at(-1)),
        place: placeOf(path),
        message,
    }));
    const result = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(shape, data);
    if (result.success)
        return { value: result.output, unknownKeys, placeOf };
    const problems = result.issues.map((issue) => {
        const path = issue.path?.map(({ key }) => (typeof key === 'number' ? key : String(key))) ?? [];
        return { place: placeOf(path), message: describe(issue, path) };
    });
    throw configError(...unknownKeys, ...problems);
}
/** The parser would run out of stack there, and V8 sometimes ends the whole process for that. */
function lineNestedTooDeep(text) {
    let [line, brackets, marksInLine] = [1, 0, 0];
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        if (token === '[' || token === '{')
            brackets++;
        else if (token === ']' || token === '}')
            brackets--;
        else if (token === '-' || token === '?')
            marksInLine++;
        else if (token.includes('\n'))
            [line, marksInLine] = [line + token.split('\n').length - 1, 0];
        if (brackets + marksInLine > deepestNesting)
            return line;
    }
    return undefined;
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
            { path: [...path, key], message: `unknown key "${key}". Did you mean "${(0,_base_nearest__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(key, Object.keys(entries))}"?` },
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

/***/ 5536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodingOf),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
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
