export const id = 488;
export const ids = [488];
export const modules = {

/***/ 8488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configError: () => (/* binding */ configError),
  readYamlConfig: () => (/* binding */ readYamlConfig)
});

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../../node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8293);
// EXTERNAL MODULE: ../../packages/core/src/base/errors.ts
var errors = __webpack_require__(6499);
// EXTERNAL MODULE: ../../packages/core/src/base/nearest.ts
var nearest = __webpack_require__(6700);
;// CONCATENATED MODULE: ../../packages/core/src/read/sources/decode-text.ts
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

;// CONCATENATED MODULE: ../../packages/core/src/read/config/read-yaml-config.ts





const largestConfigBytes = 256 * 1024;
const deepestNesting = 100;
function configError(...problems) {
    return new errors/* UsageError */.eb(problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join('\n'));
}
/** Reads one of our own YAML files. Give it a shape of `strictObject`s, which also makes its JSON Schema. */
function readYamlConfig(file, bytes, shape) {
    const fail = (line, message) => configError({ place: { file, line }, message });
    if (bytes.length > largestConfigBytes)
        throw fail(1, `the file is larger than the limit of ${largestConfigBytes / 1024} KiB.`);
    const text = decodeText(bytes).replace(/\r\n?/g, '\n');
    const lines = text.split('\n');
    const garbled = lines.findIndex((line) => line.includes('\ufffd') || line.includes('\0'));
    if (garbled >= 0)
        throw fail(garbled + 1, 'this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
    const tooDeep = lineNestedTooDeep(text);
    if (tooDeep)
        throw fail(tooDeep, `this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
    const lineCounter = new yaml_dist/* LineCounter */.HN();
    const document = (0,yaml_dist/* parseDocument */.Tp)(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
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
        throw fail(1, `not valid YAML: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
    if (Array.isArray(data))
        throw fail(1, 'the file must be a map of keys, not a list.');
    const unknownKeys = takeUnknownKeys(shape, data, []).map(({ path, message }) => ({
        key: String(path.at(-1)),
        place: placeOf(path),
        message,
    }));
    const result = dist/* safeParse */.xLC(shape, data);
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
    for (const token of new yaml_dist/* Lexer */.JG().lex(text)) {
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
    (0,yaml_dist/* visit */.YR)(document, {
        Pair: (_key, { value }) => (value === null || ((0,yaml_dist/* isScalar */.jn)(value) && value.value === null) ? yaml_dist/* visit */.YR.REMOVE : undefined),
        Scalar(_key, node) {
            if (typeof node.value === 'number' && node.source?.includes('.'))
                node.value = node.source;
        },
    });
    return document.toJS();
}
function offsetOf(node, [key, ...rest]) {
    const startOf = (part) => ((0,yaml_dist/* isNode */.Ll)(part) ? part.range?.[0] : undefined);
    if ((0,yaml_dist/* isSeq */.oP)(node) && typeof key === 'number')
        return offsetOf(node.items[key], rest) ?? startOf(node.items[key]);
    if (!(0,yaml_dist/* isMap */.jh)(node) || key === undefined)
        return undefined;
    const pair = node.items.find((item) => (0,yaml_dist/* isScalar */.jn)(item.key) && String(item.key.value) === key);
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
            { path: [...path, key], message: `unknown key "${key}". Did you mean "${(0,nearest/* nearest */.p)(key, Object.keys(entries))}"?` },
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


/***/ })

};
