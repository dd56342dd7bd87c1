export const id = 2681;
export const ids = [2681];
export const modules = {

/***/ 999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ likelyMeant),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6151);

/** The candidate that is fewest edits from `word`, whatever the letter case. */
function nearest(word, candidates) {
    let best;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (!best || edits < best.edits)
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** The nearest candidate, if it is near enough for `word` to be a typo. */
function likelyMeant(word, candidates) {
    const candidate = nearest(word, candidates);
    if (candidate === undefined)
        return undefined;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
    return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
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

/***/ 9026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ callsStatusFunction),
/* harmony export */   F9: () => (/* binding */ evaluateCondition),
/* harmony export */   GW: () => (/* binding */ interpolate),
/* harmony export */   M1: () => (/* binding */ evaluateTemplate),
/* harmony export */   OV: () => (/* binding */ possibleTexts),
/* harmony export */   _3: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var _inspect__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2957);
/* harmony import */ var _operations__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1295);
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(862);
/* harmony import */ var _partial_evaluator__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2540);
/* harmony import */ var _scope__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1277);
/* harmony import */ var _template__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8235);






/** The value of an expression, with or without `${{ }}`. With text around a `${{ }}`, the value is text. */
function evaluate(text, scope) {
    return evaluateParts((0,_template__WEBPACK_IMPORTED_MODULE_0__/* .splitCondition */ .mi)(text), scope);
}
/** The value of a field such as `concurrency`, where text with no `${{ }}` stands for itself. */
function evaluateTemplate(text, scope) {
    return evaluateParts((0,_template__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text), scope);
}
/**
 * Whether an `if:` holds. One that calls no status function also needs `success()`, so give that in the scope.
 * Any text around a `${{ }}`, even the line break that ends a block scalar, makes it text and therefore true.
 */
function evaluateCondition(text, scope) {
    const success = callsStatusFunction(text) || scope.status?.success;
    if (success === false)
        return false;
    const result = evaluate(text, scope);
    if (result.kind === 'invalid')
        return 'invalid';
    const truth = result.kind === 'value' ? (0,_partial_evaluator__WEBPACK_IMPORTED_MODULE_1__/* .truthOf */ .D)(result.value) : result.truthy;
    return truth === false ? false : ((success && truth) ?? 'unknown');
}
function callsStatusFunction(text) {
    const called = (0,_inspect__WEBPACK_IMPORTED_MODULE_2__/* .functionsIn */ .vn)(text);
    return _partial_evaluator__WEBPACK_IMPORTED_MODULE_1__/* .statusFunctions */ .cp.some((name) => called.includes(name));
}
/** Fills in each `${{ }}` of a name or a concurrency group. As in Gitea, one error makes the whole text empty. */
function interpolate(text, scope) {
    const parts = (0,_template__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text);
    const filled = parts && fill(parts, scope);
    return filled && 'text' in filled ? filled : { text: '' };
}
/** The texts that a field such as an output can end up as. */
function possibleTexts(text, scope) {
    const parts = (0,_template__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text) ?? [];
    const [first] = parts;
    if (parts.length !== 1 || typeof first !== 'object') {
        const result = evaluateTemplate(text, scope);
        return result.kind === 'value' ? (0,_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : _scope__WEBPACK_IMPORTED_MODULE_4__/* .anyText */ .Ae;
    }
    try {
        return (0,_scope__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)((0,_scope__WEBPACK_IMPORTED_MODULE_4__/* .choicesOf */ .cU)((0,_partial_evaluator__WEBPACK_IMPORTED_MODULE_1__/* .evaluatePartly */ .qA)((0,_parse__WEBPACK_IMPORTED_MODULE_5__/* .parseExpression */ .Y)(first.source), scope))?.map(_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE) ?? [_scope__WEBPACK_IMPORTED_MODULE_4__/* .anyText */ .Ae]);
    }
    catch (error) {
        if (error instanceof _parse__WEBPACK_IMPORTED_MODULE_5__/* .InvalidExpression */ .u || error instanceof _operations__WEBPACK_IMPORTED_MODULE_3__/* .TooLongToEvaluate */ .PR)
            return _scope__WEBPACK_IMPORTED_MODULE_4__/* .anyText */ .Ae;
        throw error;
    }
}
function evaluateParts(parts, scope) {
    if (!parts)
        return { kind: 'invalid', reason: 'a ${{ is not closed' };
    const [first] = parts;
    if (parts.length === 1 && typeof first === 'object')
        return evaluateSource(first.source, scope);
    const filled = fill(parts, scope);
    if ('kind' in filled)
        return filled;
    if (!filled.open)
        return { kind: 'value', value: filled.text };
    const hasText = parts.some((part) => typeof part === 'string') || filled.open.before + filled.open.after !== '';
    return hasText ? { kind: 'unknown', truthy: true } : { kind: 'unknown' };
}
function fill(parts, scope) {
    let text = '';
    let first;
    let knownFrom = 0;
    for (const part of parts) {
        if (typeof part === 'string') {
            text += part;
            continue;
        }
        const result = evaluateSource(part.source, scope);
        if (result.kind === 'invalid')
            return result;
        if (result.kind === 'unknown')
            first ??= { expression: part.written, before: text };
        text += result.kind === 'value' ? (0,_operations__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(result.value) : part.written;
        if (result.kind === 'unknown')
            knownFrom = text.length;
    }
    return first ? { text, open: { ...first, after: text.slice(knownFrom) } } : { text };
}
function evaluateSource(source, scope) {
    try {
        const value = (0,_partial_evaluator__WEBPACK_IMPORTED_MODULE_1__/* .evaluatePartly */ .qA)((0,_parse__WEBPACK_IMPORTED_MODULE_5__/* .parseExpression */ .Y)(source), scope);
        if (!(value instanceof _scope__WEBPACK_IMPORTED_MODULE_4__/* .Unknown */ .$r))
            return { kind: 'value', value };
        return value.truthy === undefined ? { kind: 'unknown' } : { kind: 'unknown', truthy: value.truthy };
    }
    catch (error) {
        if (error instanceof _parse__WEBPACK_IMPORTED_MODULE_5__/* .InvalidExpression */ .u)
            return { kind: 'invalid', reason: error.message };
        if (error instanceof _operations__WEBPACK_IMPORTED_MODULE_3__/* .TooLongToEvaluate */ .PR)
            return { kind: 'unknown' };
        throw error;
    }
}


/***/ }),

/***/ 2957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   vn: () => (/* binding */ functionsIn)
/* harmony export */ });
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7069);
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(862);
/* harmony import */ var _template__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8235);



/** The functions that an `if:`, or the `${{ }}` in any text, call: in lower case, each once. */
function functionsIn(text) {
    const names = (node) => [
        ...(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6 ? [node.functionName.lexeme.toLowerCase()] : []),
        ...childrenOf(node).flatMap(names),
    ];
    return [...new Set(expressionsIn(text).flatMap(names))];
}
/**
 * What an `if:`, or the `${{ }}` in any text, read: whole dotted paths in lower case, such as `needs.a.result`,
 * `needs.*.result` or `needs`. A computed key shows as `*`, and `gitea` as `github`.
 * For a script or an input, where bare text is no expression, ask `hasExpression` first.
 */
function referencesIn(text) {
    return [...new Set(expressionsIn(text).flatMap(pathsIn))];
}
/** As `referencesIn`, for a part of an expression. */
function pathsIn(node) {
    const path = pathOf(node);
    return path === undefined ? childrenOf(node).flatMap(pathsIn) : [path, ...keysOf(node).flatMap(pathsIn)];
}
function expressionsIn(text) {
    if (text === '')
        return [];
    return ((0,_template__WEBPACK_IMPORTED_MODULE_1__/* .splitCondition */ .mi)(text) ?? []).flatMap((part) => {
        try {
            return typeof part === 'string' ? [] : [(0,_parse__WEBPACK_IMPORTED_MODULE_2__/* .parseExpression */ .Y)(part.source)];
        }
        catch (error) {
            if (error instanceof _parse__WEBPACK_IMPORTED_MODULE_2__/* .InvalidExpression */ .u)
                return [];
            throw error;
        }
    });
}
function pathOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .ContextAccess */ .QC)
        return node.name.lexeme.toLowerCase().replace(/^gitea$/, 'github');
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_))
        return undefined;
    const owner = pathOf(node.expr);
    const key = node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Literal */ .uS ? node.index.literal.coerceString().toLowerCase() : '*';
    return owner === undefined ? undefined : `${owner}.${key}`;
}
function keysOf(node) {
    return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_ ? [...keysOf(node.expr), node.index] : [];
}
function childrenOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6 || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Logical */ .oD)
        return node.args;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Binary */ .yI)
        return [node.left, node.right];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_)
        return [node.expr, node.index];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Unary */ ._c)
        return [node.expr];
    return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Grouping */ .aU ? [node.group] : [];
}


/***/ }),

/***/ 1295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lv: () => (/* binding */ isList),
/* harmony export */   PR: () => (/* binding */ TooLongToEvaluate),
/* harmony export */   Tx: () => (/* binding */ callFunction),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   zz: () => (/* binding */ isTruthy)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2663);
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(862);


// Gitea's runner and server have an evaluator of their own, which differs from GitHub's in small ways.
function isList(value) {
    return Array.isArray(value);
}
function isTruthy(value) {
    return Boolean(value);
}
function toText(value) {
    if (value === null)
        return '';
    if (typeof value === 'object')
        return isList(value) ? 'Array' : 'Object';
    if (typeof value !== 'number' || !Number.isFinite(value))
        return String(value);
    if (Number.isSafeInteger(value))
        return (0,_go_text__WEBPACK_IMPORTED_MODULE_0__/* .printFloat */ .a5)(value, Infinity);
    return (0,_go_text__WEBPACK_IMPORTED_MODULE_0__/* .printFloat */ .a5)(Number(value.toPrecision(15)), 15).toUpperCase();
}
function compare(left, operator, right) {
    // Two nulls satisfy every operator, `!=` included.
    if (left === null && right === null)
        return true;
    if (left !== null && right !== null && typeof left === 'object' && typeof right === 'object') {
        if (isList(left) === isList(right))
            throw new _parse__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u('lists and objects cannot be compared');
    }
    const [first, second] = typeof left === 'string' && typeof right === 'string'
        ? [(0,_go_text__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(left.toLowerCase(), right.toLowerCase()), 0]
        : [toNumber(left), toNumber(right)];
    if (operator === '!=')
        return first !== second;
    return ((operator.includes('=') && first === second) ||
        (operator.includes('<') && first < second) ||
        (operator.includes('>') && first > second));
}
function callFunction(name, [first = null, ...rest]) {
    const [second = null] = rest;
    const folded = (value) => toText(value).toLowerCase();
    switch (name) {
        case 'contains':
            if (isList(first))
                return first.some((item) => compare(item, '==', second));
            return (first === null || typeof first !== 'object') && folded(first).includes(folded(second));
        case 'startswith':
            return folded(first).startsWith(folded(second));
        case 'endswith':
            return folded(first).endsWith(folded(second));
        case 'format':
            return format(toText(first), rest);
        case 'join':
            return isList(first) ? joinWithin(first.map(toText), rest.length > 0 ? toText(second) : ',') : toText(first);
        case 'tojson':
            return joinWithin([JSON.stringify(first, sortKeys, 2)], '');
        case 'fromjson':
            return fromJson(first);
        default:
            throw new _parse__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u(`there is no function ${name}()`);
    }
}
/** Nested calls can double a text at each level. */
class TooLongToEvaluate extends Error {
}
const longestText = 100_000;
function joinWithin(texts, separator) {
    if (texts.reduce((length, text) => length + text.length + separator.length, 0) > longestText)
        throw new TooLongToEvaluate();
    return texts.join(separator);
}
function toNumber(value) {
    return value !== null && typeof value === 'object' ? NaN : Number(value);
}
function format(template, values) {
    const texts = template.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((token, index) => {
        if (index % 2 === 0)
            return token;
        if (token === '{{' || token === '}}')
            return token.charAt(0);
        const value = token.length > 1 ? values[Number(token.slice(1, -1))] : undefined;
        if (value === undefined)
            throw new _parse__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u(`format() has no value for ${token}`);
        return toText(value);
    });
    return joinWithin(texts, '');
}
function sortKeys(_key, value) {
    if (value === null || typeof value !== 'object' || isList(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (0,_go_text__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(left, right)));
}
function fromJson(text) {
    try {
        if (typeof text === 'string')
            return JSON.parse(text);
    }
    catch {
        // Reported below, like a value that is not text.
    }
    throw new _parse__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u('fromJSON() is given something that is not JSON text');
}


/***/ }),

/***/ 862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ parseExpression),
/* harmony export */   u: () => (/* binding */ InvalidExpression)
/* harmony export */ });
/* harmony import */ var _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(143);
/* harmony import */ var _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(980);




/** Raised where Gitea's evaluator gives an error. */
class InvalidExpression extends Error {
}
/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
function parseExpression(source) {
    const result = parseOnce(source);
    if (result instanceof InvalidExpression)
        throw result;
    return result;
}
// The audit evaluates one `if` for every leg, and for every failure that it tries.
const parseOnce = (0,_base_once__WEBPACK_IMPORTED_MODULE_2__/* .oncePerKey */ .G5)((source) => {
    try {
        const { tokens } = new _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG(source).lex();
        if (tokens.length <= 1)
            return new InvalidExpression('the expression is empty');
        const names = tokens.filter(({ type }) => type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_0__/* .TokenType */ .ks.IDENTIFIER).map(({ lexeme }) => lexeme);
        const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
        return new _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .i(tokens, names, functions).parse();
    }
    catch (error) {
        return new InvalidExpression((0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
    }
});


/***/ }),

/***/ 2540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ truthOf),
/* harmony export */   cp: () => (/* binding */ statusFunctions),
/* harmony export */   qA: () => (/* binding */ evaluatePartly)
/* harmony export */ });
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7069);
/* harmony import */ var _operations__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1295);
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(862);
/* harmony import */ var _scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1277);




/** What `.*` makes of an open object. */
class OpenList {
    items;
    constructor(items) {
        this.items = items;
    }
}
const unknown = new _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r();
const trueOrFalse = (0,_scope__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)([true, false]);
const mostCombinations = 256;
const statusFunctions = ['success', 'failure', 'cancelled', 'always'];
/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
function evaluatePartly(expression, scope) {
    return settle(visit(expression, scope));
}
function truthOf(value) {
    return value instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r ? value.truthy : (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .isTruthy */ .zz)(value);
}
function settle(operand) {
    if (operand instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8)
        return new _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r(true);
    if (!(operand instanceof OpenList))
        return operand;
    return allKnown(operand.items.map(settle)) ?? new _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r(true);
}
function allKnown(values) {
    return values.every((value) => !(value instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r)) ? values : undefined;
}
function visit(node, scope) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Literal */ .uS)
        return 'value' in node.literal ? node.literal.value : null;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Grouping */ .aU)
        return visit(node.group, scope);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .ContextAccess */ .QC)
        return context(node.name.lexeme.toLowerCase(), scope);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Logical */ .oD)
        return logical(node, scope);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6)
        return call(node, scope);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Unary */ ._c) {
        const truth = truthOf(evaluatePartly(node.expr, scope));
        return truth === undefined ? trueOrFalse : !truth;
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Binary */ .yI) {
        const [left, right] = [evaluatePartly(node.left, scope), evaluatePartly(node.right, scope)];
        return comparePartly(left, node.operator.lexeme, right);
    }
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .IndexAccess */ .p_))
        throw new _parse__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u('there is a * where a value is expected');
    const owner = visit(node.expr, scope);
    if (node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Star */ .FE)
        return spread(owner, scope);
    const key = evaluatePartly(node.index, scope);
    return key instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r ? unknown : member(owner, key);
}
function comparePartly(left, operator, right) {
    // Both sides become numbers, and `'true'` is none. Only `'1'` would be equal, and we do not assume that an unknown output is that.
    const isTextAndTrue = (left === _scope__WEBPACK_IMPORTED_MODULE_1__/* .anyText */ .Ae && right === true) || (left === true && right === _scope__WEBPACK_IMPORTED_MODULE_1__/* .anyText */ .Ae);
    if (isTextAndTrue && (operator === '==' || operator === '!='))
        return operator === '!=';
    return (forEachChoice([left, right], ([first = null, second = null]) => (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(first, operator, second)) ?? trueOrFalse);
}
/** Applies an operation to every combination of what its operands can be. `undefined` if they cannot be listed. */
function forEachChoice(operands, operation) {
    const values = allKnown(operands);
    if (values)
        return operation(values);
    let combinations = [[]];
    for (const choices of operands.map(_scope__WEBPACK_IMPORTED_MODULE_1__/* .choicesOf */ .cU)) {
        if (!choices || combinations.length * choices.length > mostCombinations)
            return undefined;
        combinations = combinations.flatMap((start) => choices.map((choice) => [...start, choice]));
    }
    try {
        return (0,_scope__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(combinations.map(operation));
    }
    catch (error) {
        if (error instanceof _parse__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u)
            return undefined;
        throw error;
    }
}
function context(written, scope) {
    const name = _scope__WEBPACK_IMPORTED_MODULE_1__/* .contextNames */ .Mv.find((candidate) => candidate === (['gitea', 'forgejo', 'forge'].includes(written) ? 'github' : written));
    if (name === undefined)
        throw new _parse__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u(`there is no context \`${written}\``);
    const given = scope[name];
    const operand = toOperand(given);
    return name === 'matrix' && operand instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8 && operand !== given ? operand.known : operand;
}
function toOperand(known) {
    if (known === undefined)
        return unknown;
    if (known instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Complete */ .iL)
        return known.value;
    if (known instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r || known instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8)
        return known;
    return known === null || typeof known !== 'object' || (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(known) ? known : new _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8(known, undefined);
}
function spread(owner, scope) {
    if (owner instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r)
        return unknown;
    if (owner instanceof OpenList || (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(owner) || owner === null || typeof owner !== 'object')
        return owner;
    if (scope.starSkipsObjects)
        return null;
    return owner instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8 ? new OpenList(Object.values(owner.known).map(toOperand)) : Object.values(owner);
}
function member(owner, key) {
    if (owner instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r)
        return unknown;
    const items = owner instanceof OpenList ? owner.items : (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(owner) ? owner : undefined;
    if (items && typeof key === 'number')
        return items[key] ?? null;
    if (owner === null || typeof owner !== 'object' || typeof key !== 'string')
        return null;
    if (items)
        return new OpenList(items.map((item) => member(item, key)));
    const find = (fields) => Object.entries(fields).find(([name]) => name.toLowerCase() === key.toLowerCase());
    if (!(owner instanceof _scope__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8))
        return find(owner)?.[1] ?? null;
    const field = find(owner.known);
    return toOperand(field ? field[1] : owner.others);
}
function logical({ operator, args }, scope) {
    const stopsAt = operator.lexeme === '||';
    /** The values at which it may have stopped so far. */
    const stops = [];
    let last = null;
    for (const [index, argument] of args.entries()) {
        try {
            last = visit(argument, scope);
        }
        catch (error) {
            if (stops.length > 0 && error instanceof _parse__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u)
                return unknown;
            throw error;
        }
        const value = settle(last);
        const truth = truthOf(value);
        if (truth === stopsAt || index === args.length - 1)
            break;
        if (truth === undefined)
            stops.push(...((0,_scope__WEBPACK_IMPORTED_MODULE_1__/* .choicesOf */ .cU)(value)?.filter((each) => (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .isTruthy */ .zz)(each) === stopsAt) ?? [value]));
    }
    if (stops.length === 0)
        return last;
    const result = (0,_scope__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)([...stops, settle(last)]);
    return !(0,_scope__WEBPACK_IMPORTED_MODULE_1__/* .choicesOf */ .cU)(result) && truthOf(settle(last)) === stopsAt ? new _scope__WEBPACK_IMPORTED_MODULE_1__/* .Unknown */ .$r(stopsAt) : result;
}
function call({ functionName, args }, scope) {
    const name = functionName.lexeme.toLowerCase();
    const status = statusFunctions.find((candidate) => candidate === name);
    if (status)
        return scope.status?.[status] ?? (status === 'always' || trueOrFalse);
    const operands = args.map((argument) => evaluatePartly(argument, scope));
    if (name === 'hashfiles')
        return unknown;
    const result = forEachChoice(operands, (values) => (0,_operations__WEBPACK_IMPORTED_MODULE_2__/* .callFunction */ .Tx)(name, values));
    if (result !== undefined)
        return result;
    return ['contains', 'startswith', 'endswith'].includes(name) ? trueOrFalse : unknown;
}


/***/ }),

/***/ 1277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ Unknown),
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   C8: () => (/* binding */ Fields),
/* harmony export */   Mv: () => (/* binding */ contextNames),
/* harmony export */   My: () => (/* binding */ complete),
/* harmony export */   cU: () => (/* binding */ choicesOf),
/* harmony export */   iL: () => (/* binding */ Complete),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/** A value that is not known in full. Each field that is set says something that is still certain about it. */
class Unknown {
    truthy;
    among;
    isText;
    constructor(truthy, 
    /** It is one of these. */
    among, isText = false) {
        this.truthy = truthy;
        this.among = among;
        this.isText = isText;
    }
}
/** What an output is when nothing more is known about it. */
const anyText = new Unknown(undefined, undefined, true);
const mostChoices = 32;
/** One of these values, and it is not known which. */
function oneOf(choices) {
    const values = [...new Set(choices.flatMap((choice) => choicesOf(choice) ?? []))];
    const [first = null] = values;
    if (values.length > mostChoices || !choices.every(choicesOf)) {
        const isText = (choice) => choice === anyText || !!choicesOf(choice)?.every((value) => value === null || typeof value === 'string');
        return choices.every(isText) ? anyText : new Unknown();
    }
    if (values.length <= 1)
        return first;
    return new Unknown(values.every((value) => !value === !first) ? !!first : undefined, values);
}
/** Everything that a value can be, if that is a short list. */
function choicesOf(value) {
    return value instanceof Unknown ? value.among : [value];
}
/** An object that also says what its other keys hold: `null` if it has no others. */
class Fields {
    known;
    others;
    constructor(known, others) {
        this.known = known;
        this.others = others;
    }
}
class Complete {
    value;
    constructor(value) {
        this.value = value;
    }
}
/** Marks a value as known in full: a key that it lacks, at any depth, is null. */
function complete(value) {
    return new Complete(value);
}
const contextNames = [
    'github',
    'env',
    'job',
    'steps',
    'runner',
    'secrets',
    'vars',
    'strategy',
    'matrix',
    'needs',
    'inputs',
];


/***/ }),

/***/ 8235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LL: () => (/* binding */ splitTemplate),
/* harmony export */   mi: () => (/* binding */ splitCondition),
/* harmony export */   xS: () => (/* binding */ hasExpression)
/* harmony export */ });
function hasExpression(text) {
    return text.includes('${{') && text.includes('}}');
}
/** Splits text at its `${{ }}`. A `}}` inside a quoted string ends nothing. `undefined` if one is not closed. */
function splitTemplate(text) {
    if (!hasExpression(text))
        return [text];
    const parts = [];
    let position = 0;
    for (let start = text.indexOf('${{'); start >= 0; start = text.indexOf('${{', position)) {
        const end = closingBraces(text, start);
        if (end === undefined)
            return undefined;
        parts.push(text.slice(position, start), {
            source: text.slice(start + 3, end),
            written: text.slice(start, end + 2),
        });
        position = end + 2;
    }
    return [...parts, text.slice(position)].filter((part) => part !== '');
}
/** The parts of an `if:`, which is an expression even with no `${{ }}`. */
function splitCondition(text) {
    // The runner stops reading at a stray `}}`.
    return hasExpression(text)
        ? splitTemplate(text)
        : [{ source: text.replace(/\}\}\s*$/, '') || 'success()', written: text }];
}
function closingBraces(text, start) {
    let quoted = false;
    for (let index = start; index < text.length; index++) {
        if (text[index] === "'")
            quoted = !quoted;
        else if (!quoted && text.startsWith('}}', index))
            return index;
    }
    return undefined;
}


/***/ }),

/***/ 1765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* unused harmony export workflowLimits */
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);

/** What one workflow file may hold, and what all of a commit's may. Each is far above real use. */
const workflowLimits = {
    bytes: { most: 4 * 1024 * 1024, of: 'bytes' },
    values: { most: 200_000, of: 'YAML keys and values' },
    comments: { most: 200_000, of: 'comments' },
    nesting: { most: 100, of: 'levels of nesting' },
    aliases: { most: 100_000, of: 'values reached through aliases' },
    jobs: { most: 1000, of: 'jobs' },
    needs: { most: 10_000, of: 'entries under `needs`' },
    legs: { most: 4096, of: 'matrix legs' },
    legText: { most: 2_000_000, of: 'characters in the names, values and conditions of its matrix legs' },
    triggers: { most: 100, of: 'events' },
    pattern: { most: 2000, of: 'characters in one pattern of a filter' },
    patterns: { most: 2000, of: 'patterns in its filters' },
    patternText: { most: 100_000, of: 'characters in the patterns of its filters' },
    calledLegs: { most: 20_000, of: 'jobs in the workflows that it calls' },
    allBytes: { most: 32 * 1024 * 1024, of: 'bytes in all workflows together' },
    allParts: { most: 50_000, of: 'files, jobs, matrix legs and steps in all workflows together' },
};
function enforceLimit(limit, amount, file) {
    const { most, of } = workflowLimits[limit];
    if (amount <= most)
        return;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy(`${file} is over the limit of ${most.toLocaleString('en')} ${of}, so it was not checked; split or simplify it`);
}


/***/ }),

/***/ 1489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ parseCall),
/* harmony export */   Ow: () => (/* binding */ callInputs),
/* harmony export */   RY: () => (/* binding */ callMismatch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9026);
/* harmony import */ var _folders__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3181);



/** What a job's `uses` names, or nothing if Gitea would refuse it. */
function parseCall(uses, folder) {
    const folders = [...(0,_folders__WEBPACK_IMPORTED_MODULE_1__/* .foldersReadBy */ .fk)({ readsForgejoFolder: false }), '.gitea/scoped_workflows', folder ?? []].flat();
    const isWorkflow = (path) => /^[^@]+\.ya?ml$/.test(path) &&
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path) === path &&
        folders.some((home) => path.startsWith(`${home}/`));
    const text = uses.trim();
    if (text.startsWith('./'))
        return isWorkflow(text.slice(2)) ? { path: text.slice(2) } : undefined;
    const [, address = '', ref = ''] = /^([^@]+)@(.+)$/.exec(text) ?? [];
    const pathStart = folders.map((home) => address.indexOf(`/${home}/`)).find((index) => index > 0);
    if (pathStart === undefined)
        return undefined;
    const path = address.slice(pathStart + 1);
    const segments = address.slice(0, pathStart).split('/');
    const [name, server] = [segments.slice(-2).join('/'), segments.slice(0, -2).join('/')];
    if (!isWorkflow(path) || !/^[-.\w]+\/[-.\w]+$/.test(name))
        return undefined;
    if (segments.length === 2)
        return { path, repository: { name, ref } };
    return /^https?:\/\/./.test(server) ? { path, repository: { name, ref }, server } : undefined;
}
/** How a call breaks what the called workflow declares. */
function callMismatch(job, { inputs, secrets }) {
    for (const { name, type = '', required, default: fallback } of inputs) {
        if (!['string', 'boolean', 'number'].includes(type)) {
            return `its input \`${name}\` needs the \`type\` string, boolean or number`;
        }
        const given = Object.hasOwn(job.with, name) ? job.with[name] : undefined;
        if (required && given === undefined && fallback === undefined)
            return `its required input \`${name}\` is not given`;
        const isExpression = typeof given === 'string' && given.includes('${{');
        const values = [fallback, isExpression ? undefined : given].filter((value) => value !== undefined);
        if (type !== 'string' && values.some((value) => typeof value !== type))
            return `its input \`${name}\` takes a ${type}`;
    }
    if (!job.secrets)
        return undefined;
    const same = (left, right) => left.toUpperCase() === right.toUpperCase();
    for (const [name, value] of Object.entries(job.secrets)) {
        if (!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(value.trim())) {
            return `the secret \`${name}\` must be given as \${{ secrets.NAME }}`;
        }
        if (!secrets.some((secret) => same(secret.name, name)))
            return `it declares no secret \`${name}\``;
    }
    const passed = Object.keys(job.secrets);
    const missing = secrets.find(({ name, required }) => required && !passed.some((given) => same(given, name)));
    return missing && `its required secret \`${missing.name}\` is not given`;
}
/** The `inputs` that the called workflow sees; one that depends on what `scope` does not know is left out. */
function callInputs(job, { inputs }, scope) {
    const known = inputs.flatMap(({ name, default: fallback = null }) => {
        const given = Object.hasOwn(job.with, name) ? (job.with[name] ?? null) : fallback;
        if (typeof given !== 'string')
            return [[name, given]];
        const result = (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_2__/* .evaluateTemplate */ .M1)(given, scope);
        return result.kind === 'value' ? [[name, result.value]] : [];
    });
    return Object.fromEntries(known);
}


/***/ }),

/***/ 8502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zu: () => (/* binding */ readCallable),
/* harmony export */   kb: () => (/* binding */ readTriggers),
/* harmony export */   tc: () => (/* binding */ knownEvents)
/* harmony export */ });
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(999);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1765);
/* harmony import */ var _yaml_go_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3618);
/* harmony import */ var _yaml_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8632);
/* harmony import */ var _source_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7083);





/** The events that some Gitea release fires. */
const knownEvents = [
    'push',
    'pull_request',
    'pull_request_target',
    'pull_request_review',
    'pull_request_review_comment',
    'pull_request_comment',
    'issue_comment',
    'issues',
    'release',
    'schedule',
    'create',
    'delete',
    'fork',
    'gollum',
    'registry_package',
    'workflow_call',
    'workflow_dispatch',
    'workflow_run',
];
function readTriggers(on, source, profile) {
    const events = eventsIn(on);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('triggers', events.length, source.file);
    const triggers = events.map(({ key: event, line, value }) => {
        const entries = profile.readsTriggersAsNodes ? (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(value) : [...(0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value).values()];
        const lastOfEach = new Map(entries.map((entry) => [entry.key, readFilter(entry, source)]));
        const neverFires = whyNeverFires(event, value);
        return {
            event,
            source,
            node: value,
            place: (0,_source_text__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(source, line),
            filters: [...lastOfEach.values()],
            ...(neverFires && { neverFires }),
        };
    });
    const patterns = triggers.flatMap(({ filters }) => filters).flatMap(({ values }) => values);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('patterns', patterns.length, source.file);
    for (const { length } of patterns)
        (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('pattern', length, source.file);
    (0,_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('patternText', patterns.join('').length, source.file);
    return triggers;
}
function readCallable(on) {
    const call = eventsIn(on).find(({ key }) => key === 'workflow_call');
    if (!call)
        return undefined;
    const declared = (key) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(call.value).get(key)?.value).map(({ key: name, value }) => {
        const fields = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value);
        const [required, fallback] = [fields.get('required'), fields.get('default')];
        return {
            name,
            required: required !== undefined && (0,_yaml_go_values__WEBPACK_IMPORTED_MODULE_3__/* .goFlag */ .P5)(required.value) === true,
            type: (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(fields.get('type')?.value),
            default: fallback && (0,_yaml_go_values__WEBPACK_IMPORTED_MODULE_3__/* .goValue */ .Av)(fallback.value).value,
        };
    });
    return { inputs: declared('inputs'), secrets: declared('secrets') };
}
function eventsIn(on) {
    if (!on || (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(on).kind === 'map')
        return (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(on);
    return ((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(on).kind === 'list' ? (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(on) : [on]).flatMap((name) => {
        const key = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(name);
        return key === undefined ? [] : [{ key, line: name.line, value: name }];
    });
}
function readFilter({ key, line, value }, source) {
    const isScalar = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(value).kind === 'scalar';
    const values = isScalar ? [(0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(value) ?? ''] : (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(value).flatMap((item) => (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item) ?? []);
    return { key, values, place: (0,_source_text__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(source, line), source, node: value };
}
function whyNeverFires(event, value) {
    if (!knownEvents.includes(event)) {
        const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_4__/* .likelyMeant */ .S)(event, knownEvents);
        return `the server has no event \`${event}\`${meant ? ` (did you mean \`${meant}\`?)` : ''}`;
    }
    const hasList = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(value).length > 0;
    if (event === 'schedule')
        return hasList ? undefined : '`schedule` holds no list of cron entries';
    return hasList ? `\`${event}\` is given a list, which the server reads as a schedule` : undefined;
}


/***/ }),

/***/ 1019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ readWorkflow)
});

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/model/limits.ts
var limits = __webpack_require__(1765);
// EXTERNAL MODULE: ../core/src/model/yaml/decode.ts
var decode = __webpack_require__(1327);
// EXTERNAL MODULE: ../core/src/model/yaml/nodes.ts
var nodes = __webpack_require__(8632);
// EXTERNAL MODULE: ../core/src/model/yaml/parse.ts + 6 modules
var parse = __webpack_require__(6042);
// EXTERNAL MODULE: ../core/src/model/workflows/source-text.ts
var source_text = __webpack_require__(7083);
;// CONCATENATED MODULE: ../core/src/model/workflows/directives.ts

const nearbyLines = 3;
/**
 * The directive nearest to a job's key: on its line, in the comment block above it, or within three lines above it.
 * The search ends at the previous job's last line, so that no directive serves two jobs.
 */
function findDirective(source, keyLine, isFirstJob) {
    const top = Math.max(1, Math.min((0,source_text/* commentBlockStart */.JC)(source, keyLine), keyLine - nearbyLines));
    for (let line = keyLine; line >= top; line--) {
        if (line < keyLine && !isFirstJob && isCode(source, line))
            break;
        const comment = source.comments.get(line);
        const directive = comment && parseDirective(comment.text, (0,source_text/* placeAt */.BW)(source, line));
        if (directive)
            return directive;
    }
    return undefined;
}
/** The directive that a comment starts with, if it starts with one or with a near miss of one. */
function parseDirective(comment, place) {
    const [head, separator, name = '', colon] = /^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(comment) ?? [];
    if (head === undefined)
        return undefined;
    const rest = comment.slice(head.length).trim();
    // Without a colon, a comment that goes on in other words is prose about directives.
    if (!colon && !/^(yes\b|no\b|pending\b|-|$)/i.test(rest))
        return undefined;
    const malformed = (problem) => ({ kind: 'malformed', problem, place });
    const meant = /^e/i.test(name) ? 'exempt' : 'required';
    if (separator !== '-' || name.toLowerCase() !== meant || colon !== ':') {
        return malformed(`it must start with \`bp-${meant}:\``);
    }
    if (meant === 'exempt')
        return rest ? { kind: 'exempt', reason: rest, place } : malformed('`bp-exempt:` gives no reason');
    if (/^yes\b/i.test(rest))
        return { kind: 'required', place };
    if (!/^pending\b/i.test(rest))
        return malformed('`bp-required:` takes `yes` or `pending #123`');
    const [, repo, number] = /^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(rest) ?? [];
    if (number === undefined)
        return malformed('`pending` must be followed by an issue, as `#123` or `owner/repo#123`');
    return { kind: 'pending', issue: { ...(repo && { repo }), number: Number(number) }, place };
}
function findWaivers(source) {
    const waivers = [];
    let codeLine = 0;
    source.comments.forEach(({ text }, line) => {
        const match = /^[#\s]*gates-ignore:\s*([\w-]*)[\s:,–—-]*/i.exec(text);
        if (!match)
            return;
        const [head, rule = ''] = match;
        codeLine = Math.max(codeLine, line);
        while (codeLine < source.lines.length && !isCode(source, codeLine))
            codeLine++;
        const reason = text.slice(head.length).trim();
        waivers.push({ rule: rule.toLowerCase(), reason, place: (0,source_text/* placeAt */.BW)(source, line), appliesTo: codeLine });
    });
    return waivers;
}
function isCode({ lines, comments }, line) {
    return !comments.get(line)?.alone && /\S/.test(lines[line - 1] ?? '');
}

// EXTERNAL MODULE: ../core/src/model/workflows/folders.ts
var folders = __webpack_require__(3181);
// EXTERNAL MODULE: ../core/src/model/yaml/go-values.ts
var go_values = __webpack_require__(3618);
// EXTERNAL MODULE: ../core/src/model/go-text.ts
var go_text = __webpack_require__(2663);
// EXTERNAL MODULE: ../core/src/model/yaml/shape.ts
var shape = __webpack_require__(5912);
;// CONCATENATED MODULE: ../core/src/model/workflows/leg-labels.ts


/** The label that follows a job's name and, where it is not known how the release makes it, the other one. */
function labelsOf({ printed, own }, profile) {
    const byKey = inBrackets(printed);
    const isUnknown = profile.unknown.includes('matrixSuffixFollowsGitHub');
    if (!isUnknown && !profile.matrixSuffixFollowsGitHub)
        return { label: byKey };
    const asWritten = inBrackets(own.flatMap(flattened));
    const [label, otherLabel] = profile.matrixSuffixFollowsGitHub ? [asWritten, byKey] : [byKey, asWritten];
    return isUnknown && label !== otherLabel ? { label, otherLabel } : { label };
}
function flattened(node) {
    const { kind } = (0,nodes/* resolved */.L$)(node);
    if (kind === 'list')
        return (0,nodes/* itemsOf */.S3)(node).flatMap(flattened);
    if (kind === 'map')
        return [...(0,nodes/* entriesOf */.Mc)(node).values()].flatMap(({ value }) => flattened(value));
    const { type, printed } = (0,go_values/* goValue */.Av)(node);
    return type === 'null' || printed === '' ? [] : [printed];
}
function inBrackets(values) {
    return values.length === 0 ? '' : `(${values.join(', ')})`;
}

;// CONCATENATED MODULE: ../core/src/model/workflows/matrix.ts





const mostCombinations = 256;
/**
 * The legs that Gitea makes of a matrix, in its order. `reserve` is told how many there can be, and about how
 * many characters each, before any is made.
 * A matrix that the release cannot decode is no matrix at all. For older ones that includes an expression or an alias.
 */
function expandMatrix(matrix, profile, reserve) {
    const axes = matrix && readLists(matrix, profile);
    if (!matrix || !axes)
        return { legs: [] };
    const includes = (axes.get('include') ?? [])
        .filter((item) => !(0,nodes/* isNull */.kZ)(item))
        .flatMap((item) => ((0,nodes/* resolved */.L$)(item).kind === 'list' ? (0,nodes/* itemsOf */.S3)(item) : [item]));
    const excludes = axes.get('exclude') ?? [];
    axes.delete('include');
    axes.delete('exclude');
    const fault = axisFault(matrix, profile) ??
        entryFault('include', includes, profile) ??
        entryFault('exclude', excludes, profile) ??
        excludeFault(excludes, axes);
    if (fault)
        return { legs: [], fault };
    const sizes = [...axes.values()].map((values) => values.length);
    const size = sizes.length === 0 || sizes.includes(0) ? 0 : sizes.reduce((left, right) => left * right);
    const isCountedNow = profile.countsMatrixBeforeExclude || excludes.length === 0;
    if (profile.limitsMatrix && isCountedNow && size > mostCombinations)
        return { legs: [], fault: tooLarge(matrix) };
    reserve(size + includes.length + excludes.length, widestLeg(axes, includes));
    const agree = (leg, entry) => [...entry].every(([key, value]) => !axes.has(key) || leg.get(key)?.identity === value.identity);
    const unwanted = excludes.map(combinationOf).filter((entry) => entry.size > 0);
    const legs = (size === 0 ? [] : product(axes)).filter((leg) => !unwanted.some((entry) => agree(leg, entry)));
    const added = [];
    for (const entry of includes.map(combinationOf)) {
        // Unlike GitHub, older releases make an entry that names no axis a leg of its own.
        const canJoin = profile.includeJoinsEveryLeg || [...entry.keys()].some((key) => axes.has(key));
        const extended = canJoin ? legs.filter((leg) => agree(leg, entry)) : [];
        if (extended.length === 0)
            added.push(entry);
        for (const leg of extended)
            entry.forEach((value, key) => leg.set(key, value));
    }
    if (profile.limitsMatrix && legs.length + added.length > mostCombinations)
        return { legs: [], fault: tooLarge(matrix) };
    const all = [
        ...legs.map((leg) => toLeg(leg, (key) => axes.has(key), profile)),
        ...added.map((leg) => toLeg(leg, () => true, profile)),
    ];
    return { legs: all.sort((left, right) => (0,go_text/* compareBytes */.Xo)(left.label, right.label)) };
}
function readLists(matrix, profile) {
    const { kind: ownKind } = profile.resolvesAliases ? (0,nodes/* resolved */.L$)(matrix) : matrix;
    if (ownKind !== 'map' || (0,shape/* misfit */.h)(matrix, 'any', 'matrix'))
        return undefined;
    const lists = new Map();
    for (const { key, value } of (0,nodes/* entriesOf */.Mc)(matrix).values()) {
        const { kind } = (0,nodes/* resolved */.L$)(value);
        if (kind === 'scalar' && profile.scalarMatrixAxisIsOneValue)
            lists.set(key, [value]);
        else if (kind === 'list' || (0,nodes/* isNull */.kZ)(value))
            lists.set(key, (0,nodes/* itemsOf */.S3)(value));
        else
            return undefined;
    }
    return lists;
}
function axisFault(matrix, profile) {
    const axes = [...(0,nodes/* entriesOf */.Mc)(matrix).values()].filter(({ key }) => key !== 'include' && key !== 'exclude');
    return (0,shape/* firstFault */.R)(axes, ({ key, line, value }) => {
        if ((0,nodes/* resolved */.L$)(value).kind === 'scalar') {
            const reason = `the matrix's axis \`${key}\` is not a list`;
            return profile.scalarMatrixAxisIgnoresFile ? { line, reason, fix: 'put its value in [ ]' } : undefined;
        }
        const fault = { line, reason: `the matrix's axis \`${key}\` is empty`, fix: 'give it a value, or remove it' };
        return profile.limitsMatrix && (0,nodes/* itemsOf */.S3)(value).length === 0 ? fault : undefined;
    });
}
function tooLarge({ line }) {
    const reason = `the matrix has more than ${mostCombinations} combinations`;
    return { line, reason, fix: 'take values out, or split the job' };
}
function entryFault(key, entries, profile) {
    const odd = entries.find((entry) => (0,nodes/* resolved */.L$)(entry).kind !== 'map');
    const limit = profile.evaluatesMatrixExpressions ? '' : `; ${profile.product} cannot take it from an expression`;
    const fix = `write \`${key}\` as a list of maps${limit}`;
    return (odd && {
        line: odd.line,
        reason: `the matrix's \`${key}\` contains an entry that is not a map`,
        fix,
        ...(profile.oddMatrixEntryCrashesEvent && { crashesEvent: true }),
    });
}
function excludeFault(excludes, axes) {
    return (0,shape/* firstFault */.R)(excludes, (entry) => {
        const odd = [...(0,nodes/* entriesOf */.Mc)(entry).values()].find(({ key }) => !axes.has(key));
        const fix = 'name only axes of the matrix under `exclude`';
        return (odd && { line: odd.line, reason: `the matrix excludes by \`${odd.key}\`, which is not one of its axes`, fix });
    });
}
function widestLeg(axes, includes) {
    const widths = new Map();
    const widen = (key, { identity }) => widths.set(key, Math.max(widths.get(key) ?? 0, identity.length));
    for (const [key, values] of axes)
        for (const value of values)
            widen(key, (0,go_values/* goValue */.Av)(value));
    for (const [key, value] of includes.flatMap(go_values/* goFields */.sE))
        widen(key, value);
    return [...widths.values()].reduce((sum, width) => sum + width, 0);
}
function product(axes) {
    let legs = [new Map()];
    for (const [key, nodes] of axes) {
        const values = nodes.map((node) => ({ ...(0,go_values/* goValue */.Av)(node), node }));
        legs = legs.flatMap((leg) => values.map((value, index) => (index === 0 ? leg : new Map(leg)).set(key, value)));
    }
    return legs;
}
function combinationOf(entry) {
    return new Map([...(0,nodes/* entriesOf */.Mc)(entry)].map(([key, { value: node }]) => [key, { ...(0,go_values/* goValue */.Av)(node), node }]));
}
function toLeg(combination, isOwn, profile) {
    const fields = [...combination].sort(([left], [right]) => (0,go_text/* compareBytes */.Xo)(left, right));
    // An unquoted date is a time to Go, and this is all that an expression makes of one.
    const seen = ({ type, value }) => (type === 'time' ? '<time.Time Value>' : value);
    return {
        values: Object.fromEntries(fields.map(([key, field]) => [key, seen(field)])),
        ...labelsOf({
            printed: fields.map(([, field]) => field.printed),
            own: [...combination].filter(([key]) => isOwn(key)).map(([, { node }]) => node),
        }, profile),
    };
}

// EXTERNAL MODULE: ../core/src/model/expressions/evaluate.ts
var evaluate = __webpack_require__(9026);
// EXTERNAL MODULE: ../core/src/model/expressions/inspect.ts
var inspect = __webpack_require__(2957);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
// EXTERNAL MODULE: ../core/src/model/workflows/server-expressions.ts
var server_expressions = __webpack_require__(1575);
;// CONCATENATED MODULE: ../core/src/model/workflows/matrix-expressions.ts





/** A job's matrix, as far as the release and the files let its expressions be evaluated. */
function evaluateMatrix(job, profile) {
    const strategy = (0,nodes/* entriesOf */.Mc)(job).get('strategy')?.value;
    const matrixOf = (node) => (0,nodes/* entriesOf */.Mc)(node).get('matrix')?.value;
    const isOneExpression = profile.settingsMayBeExpressions && (0,nodes/* textOf */.b6)(strategy) !== undefined;
    const written = isOneExpression ? strategy : matrixOf(strategy);
    if (!written || !profile.evaluatesMatrixExpressions || expressionsIn(written).length === 0) {
        return { matrix: matrixOf(strategy) };
    }
    let open;
    let fault;
    const fill = (node) => {
        const value = (0,nodes/* resolved */.L$)(node);
        if (value.kind === 'list')
            return { ...value, items: value.items.map(fill) };
        if (value.kind === 'map') {
            const pairs = value.pairs.map((pair) => ({ key: pair.key, value: fill(pair.value) }));
            return { ...value, pairs, entries: undefined };
        }
        if (!(0,template/* hasExpression */.xS)(value.text))
            return value;
        const result = (0,evaluate/* evaluateTemplate */.M1)(value.text, (0,server_expressions/* creationScope */.iS)(undefined, { needs: undefined }));
        if (result.kind === 'value')
            return nodeOf(result.value, value);
        open ??= value.text.trim();
        if (result.kind === 'invalid') {
            const reason = `the server cannot evaluate an expression in the matrix: ${result.reason}`;
            fault ??= { line: value.line, reason, fix: 'correct the expression', refusedAtRun: true };
        }
        return value;
    };
    const filled = fill(written);
    if (open !== undefined)
        return { computed: { open }, fault };
    return { matrix: isOneExpression ? matrixOf(filled) : filled, computed: {} };
}
/** Whether the server makes and names the job's legs only when its needs have ended. */
function isDeferred(job, profile) {
    if (!profile.evaluatesMatrixExpressions)
        return false;
    const fields = (0,nodes/* entriesOf */.Mc)(job);
    const parts = profile.defersJobsThatReadNeeds
        ? ['strategy', 'name', 'runs-on', 'continue-on-error'].map((key) => fields.get(key))
        : [(0,nodes/* entriesOf */.Mc)(fields.get('strategy')?.value).get('matrix')];
    const references = parts.flatMap((part) => (part ? expressionsIn(part.value) : [])).flatMap(inspect/* referencesIn */.ii);
    return fields.has('needs') && references.some((path) => /^needs(\.|$)/.test(path));
}
function expressionsIn(node) {
    const value = (0,nodes/* resolved */.L$)(node);
    if (value.kind === 'scalar')
        return (0,template/* hasExpression */.xS)(value.text) ? [value.text] : [];
    return (value.kind === 'list' ? value.items : value.pairs.map((pair) => pair.value)).flatMap(expressionsIn);
}
/** A value as if it were written in the place of the expression that gave it. */
function nodeOf(value, expression) {
    const at = { line: expression.line, start: expression.start, end: expression.end };
    if (value === null || typeof value !== 'object') {
        return { ...at, kind: 'scalar', text: String(value), plain: typeof value !== 'string' };
    }
    const pairs = Object.entries({ ...value }).map(([key, field]) => ({
        key: nodeOf(key, expression),
        value: nodeOf(field, expression),
    }));
    return Array.isArray(value)
        ? { ...at, kind: 'list', flow: true, items: pairs.map((pair) => pair.value) }
        : { ...at, kind: 'map', flow: true, pairs };
}

;// CONCATENATED MODULE: ../core/src/model/workflows/read-settings.ts


/** One label, a list of labels, or a map with `labels`. */
function readRunsOn(entry, source) {
    if (!entry || (0,nodes/* isNull */.kZ)(entry.value))
        return undefined;
    const fields = (0,nodes/* entriesOf */.Mc)(entry.value);
    const labels = [entry.value, fields.get('labels')?.value]
        .flatMap((node) => [node, ...(0,nodes/* itemsOf */.S3)(node)])
        .flatMap((node) => (0,nodes/* textOf */.b6)(node) ?? []);
    return { labels, hasExpression: labels.some((label) => label.includes('${{')), place: (0,source_text/* placeAt */.BW)(source, entry.line) };
}
/** A setting that is written as a name alone, or as a map that holds the name under `nameKey`. */
function readNamed(entry, nameKey, source) {
    const text = (0,nodes/* textOf */.b6)(entry?.value) ?? (0,nodes/* textOf */.b6)((0,nodes/* entriesOf */.Mc)(entry?.value).get(nameKey)?.value);
    return entry && text ? { text, place: (0,source_text/* placeAt */.BW)(source, entry.line) } : undefined;
}
function readDefaults(node) {
    const run = (0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(node).get('run')?.value);
    return { shell: (0,nodes/* textOf */.b6)(run.get('shell')?.value), workingDirectory: (0,nodes/* textOf */.b6)(run.get('working-directory')?.value) };
}
function readPermissions(entry, source) {
    if (!entry || (0,nodes/* isNull */.kZ)(entry.value))
        return undefined;
    return { all: (0,nodes/* textOf */.b6)(entry.value), scopes: (0,nodes/* textsByKey */.Ri)(entry.value), place: (0,source_text/* placeAt */.BW)(source, entry.line) };
}

;// CONCATENATED MODULE: ../core/src/model/workflows/rewriting.ts


// Gitea writes each job out as YAML twice: alone, and then with the workflow's own keys, to store it for a runner.
// If it cannot read the first back it ignores the file. If it cannot read the second, the job posts under the file's
// name, and no runner can run it.
/** Why the job does not survive being written out alone. */
function rewritingFault(job, profile) {
    const undecoded = [
        ...pick(job, 'needs', 'env', 'if'),
        ...stepsOf(job).flatMap((step) => pick(step, 'if', 'env')),
        ...pick(job, profile.evaluatesJobContinueOnError && 'continue-on-error', 'container', 'secrets'),
        ...pick(job, profile.keepsPermissions && 'permissions'),
    ];
    const lostAlias = profile.resolvesAliases ? undefined : strayAlias(undecoded);
    return lostAlias ?? leadingTab(job) ?? (profile.leadingBlankIgnoresFile ? leadingBlank(job) : undefined);
}
/** A check of why a job of this workflow does not survive being stored. */
function storingCheck(root, profile) {
    const shared = profile.resolvesAliases
        ? undefined
        : strayAlias(pick(root, 'on', profile.keepsPermissions && 'permissions'));
    return (job) => shared ?? (profile.leadingBlankBreaksJob ? leadingBlank(job) : undefined);
}
/** The fields that Gitea does not decode keep their aliases, while every anchor outside them is lost. */
function strayAlias(undecoded) {
    const written = new Set();
    const check = (node) => {
        written.add(node);
        if (node.kind === 'list')
            return (0,shape/* firstFault */.R)(node.items, check);
        if (node.kind === 'map')
            return (0,shape/* firstFault */.R)(node.pairs, (pair) => check(pair.key) ?? check(pair.value));
        if (node.kind === 'scalar' || written.has(node.target))
            return undefined;
        const reason = `the server copies each job out of the file, and there the alias *${node.name} has lost its anchor`;
        return { line: node.line, reason, fix: 'write the value out in place of the alias' };
    };
    return (0,shape/* firstFault */.R)(undecoded, ({ value }) => check(value));
}
/** Go's yaml writes such a text two columns left of where it says that it starts, when it stands in a list item. */
function leadingBlank(job) {
    const breaks = (text) => /^[ \n]/.test(text) && /^ ?[^ \n#]/m.test(text);
    return blockFault(stepsOf(job).flatMap(textFields), breaks, 'an empty line or a space');
}
function leadingTab(job) {
    const inputs = (step) => [...(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(step).get('with')?.value).values()];
    const fields = [...pick(job, 'name'), ...stepsOf(job).flatMap((step) => [...textFields(step), ...inputs(step)])];
    return blockFault(fields, (text) => text.startsWith('\t'), 'a tab');
}
function blockFault(fields, breaks, start) {
    const field = fields.find(({ value }) => {
        const text = (0,nodes/* textOf */.b6)(value) ?? '';
        return breaks(text) && isWrittenAsBlock(text);
    });
    if (!field)
        return undefined;
    const reason = `\`${field.key}\` starts with ${start}, which the server writes out as YAML that it cannot read back`;
    return { line: field.line, reason, fix: 'start the text on its first line, with nothing before it' };
}
/** A text with a space at the end of a line, or with an emoji or a control character, is written in quotes. */
function isWrittenAsBlock(text) {
    return text.includes('\n') && !/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(text);
}
function textFields(step) {
    return pick(step, 'name', 'run', 'uses', 'working-directory', 'shell');
}
function stepsOf(job) {
    return (0,nodes/* itemsOf */.S3)((0,nodes/* entriesOf */.Mc)(job).get('steps')?.value);
}
function pick(node, ...keys) {
    const entries = (0,nodes/* entriesOf */.Mc)(node);
    return keys.map((key) => (key ? entries.get(key) : undefined)).filter((entry) => entry !== undefined);
}

;// CONCATENATED MODULE: ../core/src/model/workflows/read-jobs.ts









/** The jobs, read as far as they can be, and the first matrix that Gitea refuses. */
function readJobs(root, source, profile) {
    const entries = (0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(root).get('jobs')?.value);
    (0,limits/* enforceLimit */.y)('jobs', entries.size, source.file);
    let [allLegs, allCharacters, allNeeds] = [0, 0, 0];
    const storingFault = storingCheck(root, profile);
    let fault;
    let previousLine;
    const jobs = [...entries.values()].map(({ key, line, value }) => {
        const fields = (0,nodes/* entriesOf */.Mc)(value);
        const field = (name) => fields.get(name)?.value;
        const name = (0,nodes/* textOf */.b6)(field('name')) || key;
        const continueOnError = readContinueOnError(fields.get('continue-on-error'), source);
        const concurrency = readConcurrency(fields.get('concurrency'), source);
        const condition = located(fields.get('if'), source);
        const needs = readNeeds(field('needs'), source);
        (0,limits/* enforceLimit */.y)('needs', (allNeeds += needs.length), source.file);
        const evaluatedForEachLeg = [
            name,
            condition?.text,
            continueOnError?.text,
            concurrency?.group,
            concurrency?.cancelInProgress,
        ].join('');
        const evaluated = evaluateMatrix(value, profile);
        const matrix = expandMatrix(evaluated.matrix, profile, (legs, characters) => {
            (0,limits/* enforceLimit */.y)('legs', (allLegs += legs), source.file);
            (0,limits/* enforceLimit */.y)('legText', (allCharacters += legs * (characters + evaluatedForEachLeg.length)), source.file);
        });
        const deferred = isDeferred(value, profile);
        // The matrix of a deferred job is first read when the run exists.
        if (!deferred)
            fault ??= evaluated.fault ?? matrix.fault;
        const directive = line === previousLine ? undefined : findDirective(source, line, previousLine === undefined);
        previousLine = line;
        const garbled = storingFault(value);
        return {
            key,
            source,
            node: value,
            place: (0,source_text/* placeAt */.BW)(source, line),
            name,
            hasName: !!(0,nodes/* textOf */.b6)(field('name')),
            needs,
            condition,
            continueOnError,
            concurrency,
            uses: located(fields.get('uses'), source),
            with: Object.fromEntries([...(0,nodes/* entriesOf */.Mc)(field('with'))].map(([name, input]) => [name, (0,go_values/* goValue */.Av)(input.value).value])),
            secrets: (0,nodes/* textOf */.b6)(field('secrets'))?.trim() === 'inherit' ? undefined : (0,nodes/* textsByKey */.Ri)(field('secrets')),
            env: (0,nodes/* textsByKey */.Ri)(field('env')),
            outputs: (0,nodes/* textsByKey */.Ri)(field('outputs')),
            outputPlaces: Object.fromEntries([...(0,nodes/* entriesOf */.Mc)(field('outputs'))].map(([name, output]) => [name, (0,source_text/* placeAt */.BW)(source, output.line)])),
            runsOn: readRunsOn(fields.get('runs-on'), source),
            container: readNamed(fields.get('container'), 'image', source),
            environment: readNamed(fields.get('environment'), 'name', source),
            defaults: readDefaults(field('defaults')),
            permissions: readPermissions(fields.get('permissions'), source),
            legs: matrix.legs,
            computedMatrix: evaluated.computed,
            ...(deferred && { deferred }),
            steps: (0,nodes/* itemsOf */.S3)(field('steps'))
                .filter((step) => !(0,nodes/* isNull */.kZ)(step))
                .map((step, index) => readStep(step, index, source)),
            directive,
            garbled: garbled && { reason: garbled.reason, fix: garbled.fix, place: (0,source_text/* placeAt */.BW)(source, garbled.line) },
        };
    });
    return { jobs, fault };
}
function readConcurrency(entry, source) {
    if (!entry || (0,nodes/* isNull */.kZ)(entry.value))
        return undefined;
    const { group, 'cancel-in-progress': cancelInProgress = '' } = (0,nodes/* textsByKey */.Ri)(entry.value);
    return { group: (0,nodes/* textOf */.b6)(entry.value) ?? group ?? '', cancelInProgress, place: (0,source_text/* placeAt */.BW)(source, entry.line) };
}
function readStep(node, index, source) {
    const fields = (0,nodes/* entriesOf */.Mc)(node);
    const text = (name) => (0,nodes/* textOf */.b6)(fields.get(name)?.value);
    return {
        index,
        source,
        node,
        id: text('id'),
        name: text('name'),
        uses: text('uses'),
        run: text('run'),
        shell: text('shell'),
        workingDirectory: text('working-directory'),
        with: (0,nodes/* textsByKey */.Ri)(fields.get('with')?.value),
        env: (0,nodes/* textsByKey */.Ri)(fields.get('env')?.value),
        condition: located(fields.get('if'), source),
        continueOnError: readContinueOnError(fields.get('continue-on-error'), source, node.line),
        place: (0,source_text/* placeAt */.BW)(source, node.line),
    };
}
function readNeeds(node, source) {
    if (!node)
        return [];
    return ((0,nodes/* resolved */.L$)(node).kind === 'list' ? (0,nodes/* itemsOf */.S3)(node) : [node]).flatMap((item) => {
        const key = (0,nodes/* textOf */.b6)(item);
        return key === undefined ? [] : [{ key, place: (0,source_text/* placeAt */.BW)(source, item.line) }];
    });
}
function readContinueOnError(entry, source, stepLine) {
    const value = located(entry, source);
    if (!value)
        return undefined;
    const masks = /^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(value.text.trim());
    return { ...value, masks, comments: (0,source_text/* commentsAround */.c_)(source, value.place.line, stepLine) };
}
function located(entry, source) {
    const text = (0,nodes/* textOf */.b6)(entry?.value);
    return entry && text ? { text, place: (0,source_text/* placeAt */.BW)(source, entry.line) } : undefined;
}

// EXTERNAL MODULE: ../core/src/model/workflows/read-triggers.ts
var read_triggers = __webpack_require__(8502);
;// CONCATENATED MODULE: ../core/src/model/workflows/salvage-triggers.ts



/** The triggers of a file that is not YAML, which tell whether it was meant to run for pull requests at all. */
function salvageTriggers(file, all, profile) {
    const start = all.findIndex((line) => /^(['"]?)on\1 *:/.test(line));
    const end = all.findIndex((line, index) => index > start && /^['"]?[\w-]+['"]? *:/.test(line));
    // Without a key after it, the part under `on` may be cut short or hold the rest of the file.
    if (start < 0 || end < 0 || !/^['"]?(jobs|name|run-name|env|defaults|permissions|concurrency)\b/.test(all[end] ?? ''))
        return undefined;
    const lines = all.slice(0, end).map((line, index) => (index < start ? '' : line));
    const text = lines.join('\n');
    const document = (0,parse/* parseYaml */.h)(file, text, profile);
    if ('reason' in document)
        return undefined;
    const source = { ...document, file, lines, text, original: text };
    const triggers = (0,read_triggers/* readTriggers */.kb)((0,nodes/* entriesOf */.Mc)(document.root).get('on')?.value, source, profile);
    return triggers.length > 0 && triggers.every(({ neverFires }) => !neverFires) ? triggers : undefined;
}

;// CONCATENATED MODULE: ../core/src/model/workflows/trigger-shape.ts



const dispatchInput = {
    fields: {
        name: 'text',
        description: 'text',
        required: 'flag',
        default: 'text',
        type: 'text',
        options: { listOf: 'text' },
    },
};
/** What under `on` makes this release ignore the file. */
function triggerFault(on, profile) {
    if (!on || (0,nodes/* isNull */.kZ)(on.value)) {
        const fix = 'name the events under `on:`, in lower case, as in `on: [push, pull_request]`';
        return { line: on?.line ?? 1, reason: on ? '`on` names no event' : 'it has no `on` key', fix };
    }
    if (on.value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault('on', on.line);
    if ((0,nodes/* resolved */.L$)(on.value).kind === 'list') {
        const odd = (0,nodes/* itemsOf */.S3)(on.value).find((item) => !isString(item));
        const fix = 'list event names only, or write `on` as a map to give an event filters';
        return odd && { line: odd.line, reason: 'the list under `on` holds something that is not an event name', fix };
    }
    return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(on.value), (event) => eventFault(event, profile));
}
function eventFault({ key: event, line, value }, profile) {
    if (event === 'workflow_call' && profile.readsWorkflowCallInputs)
        return undefined;
    const path = `on.${event}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault(path, line);
    const body = (0,nodes/* resolved */.L$)(value);
    const undecodable = asNodes && body.kind === 'map' ? undefined : (0,shape/* misfit */.h)(body, 'any', path);
    if (undecodable)
        return undecodable;
    if (body.kind === 'map') {
        const filters = asNodes ? (0,nodes/* writtenEntries */.Mp)(body) : [...(0,nodes/* entriesOf */.Mc)(body).values()];
        return (0,shape/* firstFault */.R)(filters, (filter) => filterFault(event, filter, profile));
    }
    if (body.kind === 'list' && event === 'schedule') {
        const odd = body.items.find((item) => (0,nodes/* resolved */.L$)(item).kind !== 'map' || [...(0,nodes/* entriesOf */.Mc)(item).values()].some((field) => !isString(field.value)));
        return (odd && { line: odd.line, reason: `\`${path}\` holds no cron entry here`, fix: "write `- cron: '0 3 * * *'`" });
    }
    if (asNodes || (0,nodes/* isNull */.kZ)(body) || isString(body))
        return undefined;
    const reason = `\`${path}\` is given ${body.kind === 'list' ? 'a list' : 'a value'}, not filters`;
    return { line, reason, fix: 'leave it empty, or put the values under a key such as `types` or `branches`' };
}
function filterFault(event, { key, line, value }, profile) {
    const path = `on.${event}.${key}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault(path, line);
    const { kind } = (0,nodes/* resolved */.L$)(value);
    if (kind === 'map') {
        if (profile.readsDispatchInputs && path === 'on.workflow_dispatch.inputs') {
            return asNodes ? inputsFault(value, path, profile) : undefined;
        }
        const declares = event === 'workflow_dispatch' || event === 'workflow_call';
        const fix = declares
            ? `remove \`${key}\`, or upgrade ${profile.product}`
            : 'write it as a list, or indent it as an event of its own';
        return { line, reason: `\`${path}\` is a map, which this release cannot read there`, fix };
    }
    if ((0,nodes/* isNull */.kZ)(value)) {
        const fault = { line, reason: `\`${path}\` has no value`, fix: 'give it a list, or remove it' };
        return profile.nullFilterIgnoresFile ? fault : undefined;
    }
    if (kind === 'scalar' && profile.scalarFilterIgnoresFile) {
        return { line, reason: `\`${path}\` is a single value, where this release needs a list`, fix: 'put it in [ ]' };
    }
    if (asNodes)
        return kind === 'list' ? (0,shape/* misfit */.h)(value, { listOf: 'text' }, path) : undefined;
    const odd = (kind === 'list' ? (0,nodes/* itemsOf */.S3)(value) : [value]).find((item) => !isString(item));
    return odd && { line: odd.line, reason: `\`${path}\` holds a value that is not text`, fix: 'put it in quotes' };
}
function inputsFault(inputs, path, profile) {
    return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(inputs), ({ key, line, value }) => {
        const { kind } = profile.resolvesAliases ? (0,nodes/* resolved */.L$)(value) : value;
        if (kind === 'map')
            return (0,shape/* misfit */.h)(value, dispatchInput, `${path}.${key}`);
        return { line, reason: `the input \`${key}\` is not written as a map`, fix: 'give it a `description` or a `type`' };
    });
}
function aliasFault(path, line) {
    const fix = 'write the value out in place of the alias';
    return { line, reason: `\`${path}\` is an alias, which this release cannot read there`, fix };
}
function isString(node) {
    return (0,go_values/* goValue */.Av)(node).type === 'string';
}

// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
;// CONCATENATED MODULE: ../core/src/model/workflows/cron.ts
const fields = [
    { least: 0, most: 59 },
    { least: 0, most: 23 },
    { least: 1, most: 31 },
    { least: 1, most: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
    { least: 0, most: 6, names: 'sun mon tue wed thu fri sat'.split(' ') },
];
/** Whether the server's cron library takes this text. Unlike most, it has no day 7. A time zone's name is not checked. */
function isCron(text) {
    const spec = text.replace(/^(CRON_)?TZ=\S* +/, '');
    if (spec.startsWith('@'))
        return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every \S+)$/.test(spec);
    const written = spec.trim().split(/\s+/);
    return (written.length === fields.length &&
        fields.every((field, index) => written[index]?.split(',').every((range) => range === '' || isRange(range, field))));
}
function isRange(text, { least, most, names = [] }) {
    const [, first, last = first, step = '1'] = /^([^-/]+)(?:-([^-/]+))?(?:\/(\d+))?$/.exec(text) ?? [];
    if (first === undefined || last === undefined || Number(step) === 0)
        return false;
    if (first === '*' || first === '?')
        return true;
    const valueOf = (word) => /^\d+$/.test(word) ? Number(word) : least + names.indexOf(word.toLowerCase());
    return least <= valueOf(first) && valueOf(first) <= valueOf(last) && valueOf(last) <= most;
}

;// CONCATENATED MODULE: ../core/src/model/workflows/validation.ts






const runNameContexts = ['github', 'vars', 'inputs'];
const conditionContexts = [...runNameContexts, 'needs'];
const jobKeys = [
    ...['name', 'needs', 'if', 'permissions', 'strategy', 'concurrency', 'cache-mode', 'uses', 'with', 'secrets'],
    ...['runs-on', 'steps', 'container', 'services', 'env', 'environment', 'defaults', 'outputs', 'snapshot'],
    ...['continue-on-error', 'timeout-minutes', 'cancel-timeout-minutes'],
];
/** What newer servers refuse before they look at the event, and older ones let through. */
function validationFault(workflow, profile) {
    const checks = [
        [profile.mergeKeyIgnoresFile, ({ node }) => mergeKeyFault(node)],
        [profile.checksCron, cronFault],
        [profile.unknownNeedIgnoresFile, unknownNeedFault],
        [profile.cycleIgnoresFile, cycleFault],
        [profile.checksContextNames, contextFault],
        [profile.checksJobKeys, ({ jobs }) => (0,shape/* firstFault */.R)(jobs, jobKeyFault)],
    ];
    return (0,shape/* firstFault */.R)(checks, ([applies, check]) => (applies ? check(workflow) : undefined));
}
function mergeKeyFault(node) {
    if (node.kind === 'list')
        return (0,shape/* firstFault */.R)(node.items, mergeKeyFault);
    if (node.kind !== 'map')
        return undefined;
    const reason = 'it has a merge key (`<<`), which this release refuses';
    const fix = 'write the merged keys out, or use an alias for each whole value';
    return (0,shape/* firstFault */.R)(node.pairs, ({ key, value }) => (0,nodes/* isMergeKey */.yJ)(key) ? { line: key.line, reason, fix } : mergeKeyFault(value));
}
function cronFault({ node }) {
    const schedule = (0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(node).get('on')?.value).get('schedule');
    if (!schedule || (0,nodes/* resolved */.L$)(schedule.value).kind !== 'list')
        return undefined;
    const fix = "write five fields, as in `- cron: '0 3 * * *'`; Sunday is day 0";
    const entries = (0,nodes/* itemsOf */.S3)(schedule.value);
    if (entries.length === 0)
        return { line: schedule.line, reason: '`on.schedule` is empty', fix };
    return (0,shape/* firstFault */.R)(entries, (entry) => {
        const cron = (0,nodes/* textOf */.b6)((0,nodes/* entriesOf */.Mc)(entry).get('cron')?.value) ?? '';
        return isCron(cron) ? undefined : { line: entry.line, reason: `"${cron}" is not a valid cron`, fix };
    });
}
function unknownNeedFault({ jobs }) {
    const keys = new Set(jobs.map(({ key }) => key));
    return (0,shape/* firstFault */.R)(jobs, (job) => {
        const need = job.needs.find(({ key }) => !keys.has(key));
        if (!need)
            return undefined;
        const meant = (0,nearest/* likelyMeant */.S)(need.key, [...keys].filter((key) => key !== job.key));
        return {
            line: need.place.line,
            reason: `the job \`${job.key}\` needs \`${need.key}\`, which is not a job of this workflow`,
            fix: meant ? `write "${meant}"` : 'remove it from `needs`',
        };
    });
}
function cycleFault({ jobs }) {
    const needsOf = new Map(jobs.map(({ key, needs }) => [key, needs]));
    const [onPath, done] = [new Set(), new Set()];
    const visit = (key) => {
        if (done.has(key))
            return undefined;
        onPath.add(key);
        const closes = (need) => ({
            line: need.place.line,
            reason: `the job \`${key}\` needs \`${need.key}\`, so the \`needs\` form a cycle`,
            fix: 'remove one of the `needs` in the cycle',
        });
        const fault = (0,shape/* firstFault */.R)(needsOf.get(key) ?? [], (need) => (onPath.has(need.key) ? closes(need) : visit(need.key)));
        onPath.delete(key);
        done.add(key);
        return fault;
    };
    return (0,shape/* firstFault */.R)(jobs, ({ key }) => visit(key));
}
function contextFault({ node, jobs }) {
    const strangerIn = (text, allowed) => (0,inspect/* referencesIn */.ii)(text)
        .map((path) => path.replace(/\..*/s, ''))
        .find((name) => !allowed.includes(name));
    const runName = (0,nodes/* entriesOf */.Mc)(node).get('run-name');
    const title = (0,nodes/* textOf */.b6)(runName?.value) ?? '';
    const inTitle = (0,template/* hasExpression */.xS)(title) ? strangerIn(title, runNameContexts) : undefined;
    if (runName && inTitle) {
        const reason = `\`run-name\` reads \`${inTitle}\`, which is not known there`;
        return { line: runName.line, reason, fix: 'use only `github`, `vars` and `inputs` there' };
    }
    return (0,shape/* firstFault */.R)(jobs, ({ key, condition }) => {
        const stranger = condition && strangerIn(condition.text, conditionContexts);
        if (!condition || !stranger)
            return undefined;
        return {
            line: condition.place.line,
            reason: `the \`if\` of the job \`${key}\` reads \`${stranger}\`, which is not known there`,
            fix: 'move the condition to the steps, or use only `github`, `needs`, `vars` and `inputs`; put text in single quotes',
        };
    });
}
function jobKeyFault({ key, node, place, uses, runsOn }) {
    const odd = [...(0,nodes/* entriesOf */.Mc)(node).values()].find((entry) => !jobKeys.includes(entry.key));
    if (odd) {
        const reason = `the job \`${key}\` has the unknown key \`${odd.key}\``;
        return { line: odd.line, reason, fix: 'correct the key, or remove it' };
    }
    if (uses ?? runsOn?.labels.length)
        return undefined;
    return { line: place.line, reason: `the job \`${key}\` has no \`runs-on\``, fix: "name a runner's label there" };
}

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
;// CONCATENATED MODULE: ../core/src/model/workflows/workflow-shape.ts




const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, 'text']));
const textMap = { mapOf: 'text' };
const textList = { listOf: 'text' };
const defaults = { fields: { run: { fields: texts('shell', 'working-directory') } } };
const service = {
    fields: {
        ...texts('image', 'options', 'entrypoint', 'args', 'name'),
        env: textMap,
        credentials: textMap,
        ports: textList,
        volumes: textList,
        cmd: textList,
        reuse: 'flag',
    },
};
const workflowShape = (0,once/* oncePerKey */.G5)((profile) => {
    const concurrency = profile.readsConcurrency
        ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
        : undefined;
    const unlessExpression = (shape) => (profile.settingsMayBeExpressions ? 'any' : shape);
    const step = {
        fields: {
            ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
            with: unlessExpression(textMap),
            'continue-on-error': profile.stepMaskMayBeExpression ? 'any' : 'flag',
        },
    };
    const job = {
        fields: {
            ...texts('name', 'timeout-minutes', 'uses', 'result'),
            steps: { listOf: step },
            services: unlessExpression({ mapOf: service }),
            strategy: { fields: texts('fail-fast', 'max-parallel'), orText: profile.settingsMayBeExpressions },
            outputs: textMap,
            with: unlessExpression({ mapOf: 'any' }),
            defaults: unlessExpression(defaults),
            concurrency,
        },
    };
    const runName = profile.readsRunName ? 'text' : undefined;
    return {
        fields: {
            ...texts('name', 'file'),
            'run-name': runName,
            env: unlessExpression(textMap),
            jobs: { mapOf: job },
            defaults,
            concurrency,
        },
    };
});
/** A value of the wrong type or a repeated key, anywhere but under `on`. */
function shapeFault(root, profile) {
    return (0,shape/* misfit */.h)(root, workflowShape(profile), '');
}
/** What stops Gitea from splitting `jobs` into single jobs. */
function jobsFault(root, profile) {
    const jobs = (0,nodes/* entriesOf */.Mc)(root).get('jobs');
    const fix = 'list the jobs by key under `jobs:`';
    if (jobs?.value.kind === 'alias' && !profile.resolvesAliases)
        return { line: jobs.line, reason: '`jobs` is an alias', fix };
    const entries = (0,nodes/* writtenEntries */.Mp)(jobs?.value);
    if (entries.length === 0)
        return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };
    return (0,shape/* firstFault */.R)(entries, ({ key, line, value }) => {
        if (key === '<<')
            return { line, reason: '`<<` is directly under `jobs`', fix, crashesEvent: !profile.mergeKeyIgnoresFile };
        if (!(0,nodes/* isNull */.kZ)(value))
            return rewritingFault(value, profile);
        const reason = `the job \`${key}\` has no body`;
        const fault = { line, reason, fix: 'give the job its steps, or remove it' };
        return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
    });
}

;// CONCATENATED MODULE: ../core/src/model/workflows/read-workflow.ts
















const mebibyte = 1024 * 1024;
const barePath = /^[\w./-][^\n:#]*\.ya?ml$|^\.{0,2}\/[^\n:#]+$/i;
/**
 * A workflow file as one Gitea release reads it, or why that release ignores it.
 * `folder` is the workflows folder, where it is not one of Gitea's own.
 */
function readWorkflow(file, bytes, profile, folder) {
    (0,limits/* enforceLimit */.y)('bytes', bytes.length, file);
    const decoded = (0,decode/* decodeFirstDocument */.q)(profile.cutsFilesAtOneMebibyte ? bytes.subarray(0, mebibyte) : bytes);
    const lines = decoded.text.split('\n');
    const document = (0,parse/* parseYaml */.h)(file, decoded.text, profile);
    if ('reason' in document) {
        const ignored = ignore({ file, lines, comments: guessComments(lines) }, decoded.fault ?? document);
        return { ...ignored, triggers: salvageTriggers(file, lines, profile) };
    }
    const { root, comments } = document;
    const source = { file, lines, comments, root, text: decoded.text, original: decoded.original };
    if ((0,nodes/* isNull */.kZ)(root)) {
        return ignore(source, decoded.fault ?? { line: 1, reason: 'it is empty', fix: 'write a workflow, or delete the file' });
    }
    if (barePath.test(decoded.text))
        return ignore(source, linkFault(decoded.text));
    const top = (0,nodes/* entriesOf */.Mc)(root);
    const on = top.get('on');
    const { jobs, fault: matrixFault } = readJobs(root, source, profile);
    const workflow = {
        file,
        source,
        node: root,
        id: (0,folders/* workflowId */.l_)(file, folder),
        name: (0,nodes/* textOf */.b6)(top.get('name')?.value) ?? '',
        place: (0,source_text/* placeAt */.BW)(source, (top.get('name') ?? on)?.line ?? 1),
        triggers: (0,read_triggers/* readTriggers */.kb)(on?.value, source, profile),
        env: (0,nodes/* textsByKey */.Ri)(top.get('env')?.value),
        jobs,
        defaults: readDefaults(top.get('defaults')?.value),
        permissions: readPermissions(top.get('permissions'), source),
        concurrency: readConcurrency(top.get('concurrency'), source),
        callable: (0,read_triggers/* readCallable */.Zu)(on?.value),
        waivers: findWaivers(source),
    };
    const fault = decoded.fault ??
        shapeFault(root, profile) ??
        triggerFault(on, profile) ??
        jobsFault(root, profile) ??
        validationFault(workflow, profile) ??
        foundLate(matrixFault ?? (0,server_expressions/* expressionFault */.BA)(workflow, profile), decoded.text);
    if (!fault)
        return workflow;
    // Names that could not be decoded tell nothing of the contexts that the file was meant to post.
    const isIllegible = [workflow, ...jobs].some(({ name }) => decoded.fault && name.includes('\ufffd'));
    return isIllegible ? ignore(source, fault) : { ...ignore(source, fault), workflow };
}
/** Git stores a symbolic link as the path of its target, with no line break, and the server reads just that. */
function linkFault(target) {
    const reason = `it is a symbolic link to \`${(0,wording/* shortened */.vI)(target, 200)}\`, and the server follows no link`;
    return { line: 1, reason, fix: 'put a copy of that file in place of the link' };
}
function foundLate(fault, text) {
    return fault && text.includes('${{') ? { ...fault, mayGoUnnoticed: true } : fault;
}
function ignore(source, { line, ...fault }) {
    return { file: source.file, ...fault, place: (0,source_text/* placeAt */.BW)(source, line), waivers: findWaivers(source) };
}
/** In a file that is not YAML, any `#` after a blank may start a comment. */
function guessComments(lines) {
    const comments = new Map();
    lines.forEach((line, index) => {
        const start = line.search(/(?<!\S)#/);
        if (start >= 0)
            comments.set(index + 1, { text: line.slice(start + 1), alone: line.search(/\S/) === start });
    });
    return comments;
}


/***/ }),

/***/ 1575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ expressionFault),
/* harmony export */   iS: () => (/* binding */ creationScope),
/* harmony export */   xi: () => (/* binding */ legsOf)
/* harmony export */ });
/* harmony import */ var _expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9026);
/* harmony import */ var _yaml_shape__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5912);


/** What the server knows when it creates a run: no job has run, and there is no runner. */
function creationScope(leg, known = {}) {
    const absent = { env: null, job: null, steps: null, runner: null, secrets: null, needs: null };
    return { ...absent, matrix: leg?.values ?? null, ...known };
}
function legsOf(job) {
    return job.legs.length > 0 ? job.legs : [undefined];
}
/** An expression that the server must evaluate to create the run, and cannot. */
function expressionFault(workflow, profile) {
    const inMask = (job) => {
        const { continueOnError: mask } = job;
        if (!mask || !profile.evaluatesJobContinueOnError || job.deferred || job.computedMatrix)
            return undefined;
        // The file is first read with no event at all.
        const known = { github: null, vars: null, inputs: null };
        return (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(job), (leg) => failure('continue-on-error', mask.text, mask.place.line, creationScope(leg, known)));
    };
    const inConcurrency = (concurrency, leg) => {
        if (!concurrency || !profile.honoursConcurrency)
            return undefined;
        const fault = (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)([concurrency.group, concurrency.cancelInProgress], (text) => failure('concurrency', text, concurrency.place.line, creationScope(leg)));
        return fault && { ...fault, refusedAtRun: true };
    };
    const inName = (job) => {
        if (!profile.badNameLosesRun || job.deferred || job.computedMatrix?.open !== undefined)
            return undefined;
        const fault = (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(job), (leg) => failure('name', job.name, job.place.line, creationScope(leg)));
        return fault && { ...fault, refusedAtRun: true };
    };
    const firstJobs = workflow.jobs.filter((job) => job.needs.length === 0);
    return ((0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(workflow.jobs, inMask) ??
        (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(workflow.jobs, inName) ??
        inConcurrency(workflow.concurrency) ??
        (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(firstJobs, (job) => (0,_yaml_shape__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(job), (leg) => inConcurrency(job.concurrency, leg))));
}
function failure(key, text, line, scope) {
    const result = (0,_expressions_evaluate__WEBPACK_IMPORTED_MODULE_1__/* .evaluateTemplate */ .M1)(text, scope);
    if (result.kind !== 'invalid')
        return undefined;
    const reason = `the server cannot evaluate the expression in \`${key}\`: ${result.reason}`;
    return { line, reason, fix: 'correct the expression; it is evaluated before any job has run' };
}


/***/ }),

/***/ 7083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   JC: () => (/* binding */ commentBlockStart),
/* harmony export */   c_: () => (/* binding */ commentsAround),
/* harmony export */   kJ: () => (/* binding */ placeInScript)
/* harmony export */ });
/* harmony import */ var _yaml_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);
/* harmony import */ var _yaml_scalar_offsets__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(996);


function placeAt({ file, lines }, line) {
    return { file, line, excerpt: lines[line - 1] ?? '' };
}
/** The line that holds the character at `offset` of a step's `run` script. */
function placeInScript({ source, node }, offset) {
    const script = (0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)((0,_yaml_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(node).get('run')?.value ?? node);
    if (script.kind !== 'scalar')
        return placeAt(source, script.line);
    const { start } = (0,_yaml_scalar_offsets__WEBPACK_IMPORTED_MODULE_1__/* .rangeInScalar */ .v)(source.text, script, { start: offset, end: offset });
    return placeAt(source, script.line + source.text.slice(script.start, start).split('\n').length - 1);
}
/** The first line of the run of comment lines that ends just above `line`; `line` itself if there is none. */
function commentBlockStart({ comments }, line) {
    let start = line;
    while (comments.get(start - 1)?.alone)
        start--;
    return start;
}
/** The comments from the block above `first` down to `line`. */
function commentsAround(source, line, first = line) {
    const texts = [];
    for (let at = commentBlockStart(source, Math.min(first, line)); at <= line; at++) {
        const comment = source.comments.get(at);
        if (comment)
            texts.push(comment.text.trim());
    }
    return texts.join('\n');
}


/***/ }),

/***/ 3747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
function isIgnored(read) {
    return 'reason' in read;
}


/***/ }),

/***/ 1327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ originalOffset),
/* harmony export */   q: () => (/* binding */ decodeFirstDocument)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

// eslint-disable-next-line no-control-regex -- these are what it looks for
const unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
/** A file's text, and the fault that Go's yaml finds in its bytes. */
function decodeFirstDocument(bytes) {
    const encoding = encodingOf(bytes);
    const original = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const text = firstDocument(original.slice(marksBefore(original)).replace(/\r\n?|[\x85\u2028\u2029]/g, '\n'));
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const undecoded = text.indexOf('\ufffd');
    if (undecoded >= 0 && !isWellEncoded(bytes, encoding)) {
        const reason = `it is not valid ${encoding.toUpperCase()}`;
        return { text, original, fault: { line: lineAt(undecoded), reason, fix: 'save the file as UTF-8' } };
    }
    const control = unprintable.exec(text);
    if (!control)
        return { text, original };
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const reason = `it holds the control character U+${code}`;
    return {
        text,
        original,
        fault: { line: lineAt(control.index), reason, fix: 'remove it, and save the file as UTF-8' },
    };
}
/** Where an offset of `text` lies in `original`. */
function originalOffset({ original }, offset) {
    let moved = offset + marksBefore(original);
    for (let at = original.indexOf('\r\n'); at >= 0 && at < moved; at = original.indexOf('\r\n', at + 2))
        moved++;
    return moved;
}
/** Go's yaml drops one byte-order mark when it decodes a file, and another when it starts to read. */
function marksBefore(original) {
    return /^\ufeff{0,2}/.exec(original)?.[0].length ?? 0;
}
function encodingOf([first, second]) {
    if (first === 0xff && second === 0xfe)
        return 'utf-16le';
    return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
function isWellEncoded(bytes, encoding) {
    if (encoding === 'utf-8')
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    try {
        new TextDecoder(encoding, { fatal: true }).decode(bytes);
        return true;
    }
    catch {
        return false;
    }
}
function firstDocument(text) {
    const start = text.search(/^(?!%)[ \t]*[^\s#]/m);
    if (start < 0)
        return text;
    const marker = /\n(---|\.\.\.)(?=[ \t\n]|$)/g;
    marker.lastIndex = start;
    const end = marker.exec(text);
    return end ? text.slice(0, end.index + 1) : text;
}


/***/ }),

/***/ 3618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ goValue),
/* harmony export */   P5: () => (/* binding */ goFlag),
/* harmony export */   sE: () => (/* binding */ goFields)
/* harmony export */ });
/* harmony import */ var _go_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2663);
/* harmony import */ var _nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);


function goValue(node) {
    const target = (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(node);
    if (target.kind === 'scalar') {
        const scalar = scalarValue(target);
        return { ...scalar, identity: scalar.type + JSON.stringify(scalar.printed) };
    }
    if (target.kind === 'list') {
        const items = target.items.map(goValue);
        return {
            type: 'list',
            value: items.map((item) => item.value),
            printed: `[${items.map((item) => item.printed).join(' ')}]`,
            identity: `[${items.map((item) => item.identity).join()}]`,
        };
    }
    const fields = goFields(target);
    return {
        type: 'map',
        value: Object.fromEntries(fields.map(([key, field]) => [key, field.value])),
        printed: `map[${fields.map(([key, field]) => `${key}:${field.printed}`).join(' ')}]`,
        identity: `{${fields.map(([key, field]) => JSON.stringify(key) + field.identity).join()}}`,
    };
}
/** A map's values, ordered by key as Go orders them. */
function goFields(node) {
    return [...(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(node).values()]
        .sort((left, right) => (0,_go_text__WEBPACK_IMPORTED_MODULE_1__/* .compareBytes */ .Xo)(left.key, right.key))
        .map(({ key, value }) => [key, goValue(value)]);
}
/** A node where Go asks for a boolean, which also takes the words of YAML 1.1, quoted or not. */
function goFlag(node) {
    const { type, value } = goValue(node);
    if (type === 'null' || type === 'bool')
        return value === true;
    if (typeof value !== 'string')
        return undefined;
    if (/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(value))
        return true;
    return /^(n|N|no|No|NO|off|Off|OFF)$/.test(value) ? false : undefined;
}
function scalarValue(node) {
    const { text } = node;
    if ((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return { type: 'null', value: null, printed: '<nil>' };
    const typed = node.plain ? (boolean(text) ?? time(text) ?? integer(text) ?? float(text)) : undefined;
    return typed ?? { type: 'string', value: text, printed: text };
}
function boolean(text) {
    if (!/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return undefined;
    return { type: 'bool', value: /^t/i.test(text), printed: text.toLowerCase() };
}
function time(text) {
    const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(text);
    if (!parts)
        return undefined;
    const [year, month, day, hour, minute, second] = parts.slice(1).map((part = '') => part.padStart(2, '0'));
    const [date, clock] = [`${year}-${month}-${day}`, `${hour}:${minute}:${second}`];
    if (new Date(`${date}T${clock}Z`).getUTCDate() !== Number(day))
        return undefined;
    return { type: 'time', value: text, printed: `${date} ${clock} +0000 UTC` };
}
function integer(text) {
    if (!/^[-+\d]/.test(text) || text.length > 80)
        return undefined;
    const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(text.replaceAll('_', '')) ?? [];
    if (digits === undefined)
        return undefined;
    const whole = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
    if (whole >= 2n ** 64n || whole < -(2n ** 63n))
        return undefined;
    return { type: 'int', value: Number(whole), printed: String(whole) };
}
function float(text) {
    if (/^\.(nan|NaN|NAN)$/.test(text))
        return { type: 'float', value: NaN, printed: 'NaN' };
    if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) {
        const negative = text.startsWith('-');
        return { type: 'float', value: negative ? -Infinity : Infinity, printed: negative ? '-Inf' : '+Inf' };
    }
    const digits = /^[-+\d]/.test(text) ? text.replaceAll('_', '') : text;
    if (!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(digits))
        return undefined;
    const value = Number(digits);
    return Number.isFinite(value) ? { type: 'float', value, printed: (0,_go_text__WEBPACK_IMPORTED_MODULE_1__/* .printFloat */ .a5)(value, 6) } : undefined;
}


/***/ }),

/***/ 8632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ resolved),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Mp: () => (/* binding */ writtenEntries),
/* harmony export */   Ri: () => (/* binding */ textsByKey),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   wA: () => (/* binding */ mergedNodes),
/* harmony export */   yJ: () => (/* binding */ isMergeKey)
/* harmony export */ });
function resolved(node) {
    return node.kind === 'alias' ? node.target : node;
}
const nulls = new Set(['', '~', 'null', 'Null', 'NULL']);
function isNull(node) {
    const value = resolved(node);
    return value.kind === 'scalar' && value.plain && value.text.length <= 'null'.length && nulls.has(value.text);
}
/** A scalar as written; nothing for a null, a list or a map. */
function textOf(node) {
    if (node === undefined || isNull(node))
        return undefined;
    const value = resolved(node);
    return value.kind === 'scalar' ? value.text : undefined;
}
function itemsOf(node) {
    const value = node && resolved(node);
    return value?.kind === 'list' ? value.items : [];
}
function isMergeKey(key) {
    return key.kind === 'scalar' && key.plain && key.text === '<<';
}
function mergedNodes(value) {
    return value.kind === 'list' ? value.items : [value];
}
/** A map's keys as they stand, repeats and `<<` included. */
function writtenEntries(node) {
    const map = node && resolved(node);
    if (map?.kind !== 'map')
        return [];
    return map.pairs.map(({ key, value }) => ({ key: textOf(key) ?? '', line: key.line, value }));
}
const noEntries = new Map();
/** A map's keys with `<<` merged in: its own keys win, then the earlier of the merged maps. */
function entriesOf(node) {
    const map = node && resolved(node);
    if (map?.kind !== 'map')
        return noEntries;
    return (map.entries ??= mergeEntries(map));
}
function mergeEntries(map) {
    const entries = new Map();
    const merged = [];
    for (const { key, value } of map.pairs) {
        const name = textOf(key);
        if (isMergeKey(key))
            merged.push(value);
        else if (name !== undefined)
            entries.set(name, { key: name, line: key.line, value });
    }
    for (const source of merged.flatMap(mergedNodes)) {
        for (const [name, entry] of entriesOf(source))
            if (!entries.has(name))
                entries.set(name, entry);
    }
    return entries;
}
function textsByKey(node) {
    if (node === undefined)
        return {};
    return Object.fromEntries([...entriesOf(node).values()].map(({ key, value }) => [key, textOf(value) ?? '']));
}


/***/ }),

/***/ 6042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

;// CONCATENATED MODULE: ../core/src/model/yaml/block-scalar.ts
const headerSyntax = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
/** A `|` or `>` scalar in a block that is indented by `parentIndent`. */
function readBlockScalar(cursor, parentIndent) {
    const header = cursor.take(headerSyntax);
    cursor.scalarEnd = cursor.position;
    cursor.skipBlanks();
    cursor.takeComment();
    if (!cursor.takeLineBreak() && cursor.char !== '') {
        cursor.fail(`text follows \`${header}\` on its line`, 'start the text on the next line, or quote the value');
    }
    const stated = Number(header.replace(/\D/g, ''));
    const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent);
    const folds = header.startsWith('>');
    let text = '';
    let previous;
    let breaks = skipEmptyLines(cursor, indent);
    while (cursor.column === indent) {
        const line = cursor.takeRestOfLine();
        cursor.scalarEnd = cursor.position;
        const isFolded = folds && previous !== undefined && !/^[ \t]/.test(previous) && !/^[ \t]/.test(line);
        text += (isFolded ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
        previous = line;
        breaks = skipEmptyLines(cursor, indent);
    }
    if (header.includes('+'))
        return text + '\n'.repeat(breaks);
    return header.includes('-') || previous === undefined || breaks === 0 ? text : `${text}\n`;
}
/** The deepest indentation up to the first line of text. Go's yaml refuses a tab there, even one that is text. */
function detectIndent(cursor, parentIndent) {
    const { text } = cursor;
    let deepest = Math.max(parentIndent + 1, 1);
    let [position, column] = [cursor.position, 0];
    for (; text[position] === ' ' || text[position] === '\n'; position++) {
        column = text[position] === ' ' ? column + 1 : 0;
        deepest = Math.max(deepest, column);
    }
    return text[position] === '\t' ? Infinity : deepest;
}
/** Moves to the text of the next line that has any, and counts the line breaks on the way. */
function skipEmptyLines(cursor, indent) {
    for (let breaks = 0;; breaks++) {
        cursor.skipSpaces(indent - cursor.column);
        if (cursor.char === '\t' && cursor.column < indent)
            cursor.failOnTab();
        if (!cursor.takeLineBreak())
            return breaks;
    }
}

// EXTERNAL MODULE: ../core/src/model/limits.ts
var limits = __webpack_require__(1765);
;// CONCATENATED MODULE: ../core/src/model/yaml/cursor.ts

class YamlError extends Error {
    line;
    fix;
    constructor(line, problem, fix = 'correct the YAML at this line or just above it') {
        super(problem);
        this.line = line;
        this.fix = fix;
    }
}
/** Go's yaml looks this far for a comment that continues a block of them, over tabs too. */
const nextComment = /[ \t\n]{1,511}(?=#)/y;
const spaces = / +/y;
/** A position in YAML text, which collects the comments that it passes. */
class Cursor {
    file;
    text;
    isVersion4;
    position = 0;
    line = 1;
    /** How many flow collections are open. */
    flowDepth = 0;
    /** Whether a block map or list may start here: at the start of a line, or after `-`, `?` or a lone `:`. */
    mayOpenBlock = true;
    /** Where the text of the last plain or block scalar ended. Its reader moves on over the blanks that follow. */
    scalarEnd = 0;
    comments = new Map();
    lineStart = 0;
    constructor(file, text, 
    /** Version 4 of Go's yaml allows more in anchors and in the plain scalars of a flow collection. */
    isVersion4) {
        this.file = file;
        this.text = text;
        this.isVersion4 = isVersion4;
    }
    /** Empty at the end of the text. */
    get char() {
        return this.text.charAt(this.position);
    }
    /** -1 at the end of the text, which closes every block. */
    get column() {
        return this.position < this.text.length ? this.position - this.lineStart : -1;
    }
    isBlankAt(offset) {
        const char = this.text.charAt(this.position + offset);
        return char === ' ' || char === '\n' || char === '\t' || char === '';
    }
    /** At `char` with a blank after it. */
    isAtIndicator(char) {
        return this.char === char && this.isBlankAt(1);
    }
    /** Takes what a sticky expression matches here, which must not be a line break. */
    take(expression) {
        expression.lastIndex = this.position;
        if (!expression.test(this.text))
            return '';
        const start = this.position;
        this.position = expression.lastIndex;
        return this.text.slice(start, this.position);
    }
    takeRestOfLine() {
        const [start, end] = [this.position, this.text.indexOf('\n', this.position)];
        this.position = end < 0 ? this.text.length : end;
        return this.text.slice(start, this.position);
    }
    takeLineBreak() {
        if (this.char !== '\n')
            return false;
        this.lineStart = ++this.position;
        this.line++;
        this.mayOpenBlock = true;
        return true;
    }
    skipSpaces(most = Infinity) {
        const { text, position } = this;
        if (most <= 0 || text[position] !== ' ')
            return;
        spaces.lastIndex = position;
        spaces.test(text);
        this.position = Math.min(spaces.lastIndex, position + most);
    }
    skipBlanks() {
        while (this.char === ' ' || this.char === '\t')
            this.position++;
    }
    takeComment() {
        if (this.char !== '#')
            return undefined;
        const alone = this.text.slice(this.lineStart, this.position).trim() === '';
        const comment = { text: this.takeRestOfLine().slice(1), alone };
        (0,limits/* enforceLimit */.y)('comments', this.comments.set(this.line, comment).size, this.file);
        return comment;
    }
    /** Moves over blanks, comments and line breaks. */
    skipToToken() {
        let tabsAllowedUpTo = 0;
        do {
            if (this.flowDepth > 0 || !this.mayOpenBlock || this.position < tabsAllowedUpTo)
                this.skipBlanks();
            else
                this.skipSpaces();
            if (this.char === '\t')
                this.failOnTab();
            const continuesBlock = this.mayOpenBlock;
            if (this.takeComment() && continuesBlock) {
                nextComment.lastIndex = this.position;
                if (nextComment.test(this.text))
                    tabsAllowedUpTo = nextComment.lastIndex;
            }
        } while (this.takeLineBreak());
    }
    fail(problem, fix) {
        throw new YamlError(this.line, problem, fix);
    }
    failOnTab() {
        return this.fail('a tab is used to indent', 'indent with spaces, also on lines that are otherwise empty');
    }
}

;// CONCATENATED MODULE: ../core/src/model/yaml/flow-scalars.ts

// One word of a plain scalar. A colon ends it only before a blank.
const blockWord = /(?:[^ \t\n:]+|:(?=[^ \t\n]))+/y;
const flowWord = /(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4 = /(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;
/** An unquoted scalar, which goes on over the lines that are indented more than `indent`. */
function readPlain(cursor, indent) {
    const inFlow = cursor.flowDepth > 0;
    const word = !inFlow ? blockWord : cursor.isVersion4 ? flowWordOfVersion4 : flowWord;
    let [text, gap] = ['', ''];
    for (let next = cursor.take(word); next !== ''; next = cursor.take(word)) {
        text += gap + next;
        cursor.scalarEnd = cursor.position;
        cursor.mayOpenBlock = false;
        gap = readGap(cursor, indent);
        if (cursor.char === '#' || (!inFlow && cursor.mayOpenBlock && cursor.column <= indent))
            break;
    }
    return text;
}
const escapes = {
    ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
    ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', '\t': '\t', ' ': ' ', '"': '"', "'": "'", '\\': '\\' },
};
const codeEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun = /[^' \t\n]+/y;
const doubleQuotedRun = /[^"\\ \t\n]+/y;
/** A scalar in single or double quotes. Go's yaml lets its later lines have any indentation. */
function readQuoted(cursor) {
    const { char: quote, line } = cursor;
    let text = '';
    cursor.position++;
    for (;;) {
        text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun);
        if (cursor.char === '')
            throw new YamlError(line, `the ${quote} that opens here is never closed`, 'close the quote');
        if (cursor.char === '\\') {
            text += readEscape(cursor);
        }
        else if (cursor.char !== quote) {
            text += readGap(cursor, -1);
        }
        else if (cursor.text.startsWith("''", cursor.position)) {
            text += quote;
            cursor.position += 2;
        }
        else {
            cursor.position++;
            cursor.mayOpenBlock = false;
            return text;
        }
    }
}
function readEscape(cursor) {
    cursor.position++;
    if (cursor.char === '\n')
        return readGap(cursor, -1).replace(' ', '');
    const named = escapes[cursor.char];
    if (named !== undefined) {
        cursor.position++;
        return named;
    }
    const written = `\\${cursor.char}`;
    const code = Number.parseInt(cursor.take(codeEscape).slice(1), 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff))
        return String.fromCodePoint(code);
    return cursor.fail(`the escape ${written} is not allowed in double quotes`, 'use single quotes, or double the backslash');
}
/** The blanks between two words, folded: one line break becomes a space, and each further one stays. */
function readGap(cursor, indent) {
    const start = cursor.position;
    cursor.skipBlanks();
    let breaks = 0;
    for (; cursor.takeLineBreak(); breaks++) {
        cursor.skipSpaces();
        if (cursor.char === '\t' && cursor.column <= indent)
            cursor.failOnTab();
        cursor.skipBlanks();
    }
    if (breaks === 0)
        return cursor.text.slice(start, cursor.position);
    return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}

;// CONCATENATED MODULE: ../core/src/model/yaml/properties.ts

const anchorName = /[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4 = /[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax = /!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt = 'quote a value that starts with !, & or *';
/** The anchor and the tag that stand here on this line, added to those of an earlier line. */
function readProperties(cursor, earlier) {
    let properties = earlier;
    while (cursor.char === '&' || cursor.char === '!') {
        const own = cursor.char === '&' ? { anchor: readName(cursor) } : { tag: cursor.take(tagSyntax) };
        if (own.tag === '')
            cursor.fail('a value starts with ! but is not a YAML tag', quoteIt);
        properties = mergeProperties(cursor, properties, own);
        cursor.mayOpenBlock = false;
        cursor.skipBlanks();
    }
    return properties;
}
function mergeProperties(cursor, first, second) {
    if (!first || !second)
        return first ?? second;
    if ((first.anchor && second.anchor) || (first.tag && second.tag))
        cursor.fail('a value has two anchors or tags', quoteIt);
    return { ...first, ...second };
}
function readName(cursor) {
    const sign = cursor.char;
    cursor.position++;
    const name = cursor.take(cursor.isVersion4 ? anchorNameOfVersion4 : anchorName);
    return name || cursor.fail(`a value starts with ${sign} but names no anchor`, quoteIt);
}
/** An alias of a long text costs as much as one of many short ones. */
const charactersPerValue = 100;
/** The anchors so far, and the limits on what their aliases may bring in. */
class Anchors {
    nodes = new Map();
    extents = new Map();
    aliased = 0;
    define(name, node) {
        this.nodes.set(name, node);
    }
    readAlias(cursor, depth) {
        const { line, file, position: start } = cursor;
        const name = readName(cursor);
        const target = this.nodes.get(name) ?? cursor.fail(`the alias *${name} names no anchor that ends before it`, quoteIt);
        const { size, height } = this.extentOf(target);
        (0,limits/* enforceLimit */.y)('aliases', (this.aliased += size), file);
        (0,limits/* enforceLimit */.y)('nesting', depth + height, file);
        cursor.mayOpenBlock = false;
        return { kind: 'alias', line, start, end: cursor.position, name, target };
    }
    extentOf(node) {
        if (node.kind === 'alias')
            return this.extentOf(node.target);
        if (node.kind === 'scalar')
            return { size: 1 + Math.floor(node.text.length / charactersPerValue), height: 0 };
        const children = () => node.kind === 'list' ? node.items : node.pairs.flatMap(({ key, value }) => [key, value]);
        const extent = this.extents.get(node) ??
            children()
                .map((child) => this.extentOf(child))
                .reduce((sum, { size, height }) => ({ size: sum.size + size, height: Math.max(sum.height, height + 1) }), {
                size: 1,
                height: 0,
            });
        this.extents.set(node, extent);
        return extent;
    }
}

;// CONCATENATED MODULE: ../core/src/model/yaml/flow-reader.ts




const typedTag = /^!(!(null|bool|int|float|timestamp|merge))?$/;
const longestKey = 1024;
/** Reads the nodes that need no indentation: aliases, plain and quoted scalars, `[...]` and `{...}`. */
class FlowReader {
    cursor;
    anchors = new Anchors();
    depth = 0;
    count = 0;
    constructor(cursor) {
        this.cursor = cursor;
    }
    /** The node that starts here, in a block that is indented by `indent`. Empty if none does. */
    read(indent) {
        const { cursor } = this;
        const { char, line, position: start } = cursor;
        if (char === '*')
            return this.anchors.readAlias(cursor, this.depth);
        if (char === '"' || char === "'") {
            const text = readQuoted(cursor);
            return { kind: 'scalar', line, start, end: cursor.position, text, plain: false };
        }
        if (char === '[' || char === '{')
            return this.nested(() => this.collection(indent));
        if (!this.startsPlain())
            return emptyNode(line, start);
        const text = readPlain(cursor, indent);
        return { kind: 'scalar', line, start, end: cursor.scalarEnd, text, plain: true };
    }
    /** Gives a node that has been read its anchor and its tag. Every node passes through here. */
    finish(node, properties) {
        (0,limits/* enforceLimit */.y)('values', ++this.count, this.cursor.file);
        if (!properties)
            return node;
        if (node.kind === 'alias')
            return this.cursor.fail('an alias has an anchor or a tag');
        const { anchor, tag } = properties;
        const tagged = tag && node.kind === 'scalar' ? { ...node, plain: typedTag.test(tag) && (node.plain || tag !== '!') } : node;
        if (anchor)
            this.anchors.define(anchor, tagged);
        return tagged;
    }
    nested(read) {
        (0,limits/* enforceLimit */.y)('nesting', ++this.depth, this.cursor.file);
        const node = read();
        this.depth--;
        return node;
    }
    /** Whether what began at `start`, on `line`, is a key: short, on one line, and followed by a colon. */
    endsKey(line, start) {
        const { cursor } = this;
        if (cursor.line !== line)
            return false;
        cursor.skipBlanks();
        const isAtColon = cursor.flowDepth > 0 ? cursor.char === ':' : cursor.isAtIndicator(':');
        return isAtColon && cursor.position > start && cursor.position - start <= longestKey;
    }
    startsPlain() {
        const { cursor } = this;
        const { char, flowDepth } = cursor;
        if (cursor.isBlankAt(0) || ',[]{}#&*!|>%@`'.includes(char))
            return false;
        if (char !== '-' && char !== '?' && char !== ':')
            return true;
        return !cursor.isBlankAt(1) && (char === '-' || flowDepth === 0 || (char === '?' && cursor.isVersion4));
    }
    collection(indent) {
        const { cursor } = this;
        const { char: opener, line, position: start } = cursor;
        const closer = opener === '[' ? ']' : '}';
        const entries = [];
        cursor.flowDepth++;
        do {
            this.pass();
            if (cursor.char === closer)
                break;
            entries.push(this.entry(indent));
        } while (cursor.char === ',');
        if (cursor.char === '')
            throw new YamlError(line, `the ${opener} that opens here is never closed`, `add the ${closer}`);
        if (cursor.char !== closer) {
            const fix = `close the ${opener} of line ${line}, and quote values that hold any of , ? [ ] { }`;
            cursor.fail(`there is a \`${cursor.char}\` where a comma or ${closer} is expected`, fix);
        }
        const end = ++cursor.position;
        cursor.flowDepth--;
        cursor.mayOpenBlock = false;
        const pairOf = ({ key, value = emptyNode(key.line, key.end) }) => ({ key, value });
        if (opener === '{')
            return { kind: 'map', line, start, end, pairs: entries.map(pairOf), flow: true };
        const items = entries.map(({ key, value }) => value
            ? { kind: 'map', line: key.line, start: key.start, end: value.end, pairs: [{ key, value }], flow: true }
            : key);
        return { kind: 'list', line, start, end, items, flow: true };
    }
    entry(indent) {
        const { cursor } = this;
        const { char: first } = cursor;
        const isExplicit = first === '?' && !this.startsPlain();
        if (isExplicit)
            this.pass();
        const { line, position } = cursor;
        const key = this.item(indent);
        if (cursor.position === position && cursor.char !== '') {
            cursor.fail(`a value cannot start with \`${cursor.char}\``, 'quote the value, or remove a stray comma');
        }
        if (isExplicit ? cursor.char !== ':' : !this.endsKey(line, position)) {
            return isExplicit ? { key, value: emptyNode(line, key.end) } : { key };
        }
        this.pass();
        return { key, value: this.item(indent) };
    }
    item(indent) {
        const { cursor } = this;
        let properties;
        while (cursor.char === '&' || cursor.char === '!') {
            properties = readProperties(cursor, properties);
            cursor.skipToToken();
        }
        const node = this.finish(this.read(indent), properties);
        cursor.skipToToken();
        return node;
    }
    /** Moves over one sign and on to what follows it. */
    pass() {
        this.cursor.position++;
        this.cursor.skipToToken();
    }
}
function emptyNode(line, at) {
    return { kind: 'scalar', line, start: at, end: at, text: '', plain: true };
}

;// CONCATENATED MODULE: ../core/src/model/yaml/block-reader.ts




/** Reads the nodes that indentation shapes. */
class BlockReader {
    cursor;
    flow;
    constructor(cursor) {
        this.cursor = cursor;
        this.flow = new FlowReader(cursor);
    }
    /** The next node of a block that is indented by `indent`. In a map, a list may stand at that same indentation. */
    read(indent, inMap, outer) {
        const { cursor, flow } = this;
        const { line: lineBefore, position: positionBefore } = cursor;
        cursor.skipToToken();
        const { column, line, position, mayOpenBlock } = cursor;
        const isAtList = mayOpenBlock && cursor.isAtIndicator('-');
        const maySitAtIndent = (isAtList && inMap) || this.isAtBlockScalar();
        if (column < indent || (column === indent && !maySitAtIndent))
            return flow.finish(emptyNode(lineBefore, positionBefore), outer);
        if (isAtList)
            return flow.finish(flow.nested(() => this.list(column)), outer);
        if (mayOpenBlock && cursor.isAtIndicator('?'))
            return flow.finish(flow.nested(() => this.map(column, position)), outer);
        const own = readProperties(cursor);
        if (own && (cursor.isBlankAt(0) || cursor.char === '#' || this.isAtBlockScalar())) {
            return this.read(indent, inMap, mergeProperties(cursor, outer, own));
        }
        if (this.isAtBlockScalar()) {
            const text = readBlockScalar(cursor, indent);
            return flow.finish({ kind: 'scalar', line, start: position, end: cursor.scalarEnd, text, plain: false }, outer);
        }
        const node = flow.read(indent);
        if (cursor.position === position)
            this.failOnStart();
        if (!mayOpenBlock || !flow.endsKey(line, position))
            return flow.finish(node, mergeProperties(cursor, outer, own));
        const key = flow.finish(node, own);
        return flow.finish(flow.nested(() => this.map(column, position, key)), outer);
    }
    list(indent) {
        const { cursor } = this;
        const { line, position: start } = cursor;
        const items = [];
        do {
            cursor.position++;
            items.push(this.read(indent, false));
        } while (this.continuesAt(indent) && cursor.isAtIndicator('-'));
        return { kind: 'list', line, start, end: items.at(-1)?.end ?? start, items, flow: false };
    }
    map(indent, start, firstKey) {
        const { cursor } = this;
        const line = firstKey?.line ?? cursor.line;
        const pairs = [this.pair(indent, firstKey)];
        while (this.continuesAt(indent))
            pairs.push(this.pair(indent));
        return { kind: 'map', line, start, end: pairs.at(-1)?.value.end ?? start, pairs, flow: false };
    }
    pair(indent, firstKey) {
        const { cursor } = this;
        if (!firstKey && cursor.isAtIndicator('?'))
            return this.explicitPair(indent);
        const key = firstKey ?? this.key(indent);
        cursor.position++;
        cursor.mayOpenBlock = false;
        return { key, value: this.read(indent, true) };
    }
    key(indent) {
        const { cursor, flow } = this;
        const { line, position } = cursor;
        const properties = readProperties(cursor);
        const key = flow.finish(flow.read(indent), properties);
        if (cursor.position === position)
            this.failOnStart();
        if (flow.endsKey(line, position))
            return key;
        throw new YamlError(line, 'this line is not `key: value`', 'add the colon and a space, or indent the line further');
    }
    explicitPair(indent) {
        const { cursor } = this;
        cursor.position++;
        const key = this.read(indent, true);
        if (!this.continuesAt(indent) || !cursor.isAtIndicator(':'))
            return { key, value: emptyNode(key.line, key.end) };
        cursor.position++;
        return { key, value: this.read(indent, true) };
    }
    /** Whether the block has another entry. What is indented further by now belongs to nothing. */
    continuesAt(indent) {
        const { cursor } = this;
        cursor.skipToToken();
        if (cursor.column < indent)
            return false;
        if (cursor.column === indent && cursor.mayOpenBlock)
            return true;
        if (cursor.mayOpenBlock)
            return cursor.fail('the indentation of this line matches no line above it', 'indent it like the lines around it');
        if (cursor.char !== ':')
            return cursor.fail('text follows a value that has ended', 'quote the whole value');
        return cursor.fail('a value holds `: `', 'quote the value, or correct the indentation if this is a key');
    }
    isAtBlockScalar() {
        return this.cursor.char === '|' || this.cursor.char === '>';
    }
    failOnStart() {
        return this.cursor.fail(`\`${this.cursor.char}\` cannot start a key or a value here`, 'quote it, or correct the indentation');
    }
}

;// CONCATENATED MODULE: ../core/src/model/yaml/parse.ts


const documentStart = /---(?=[ \t\n]|$)/y;
/**
 * One YAML document as Go's yaml reads it. A library that follows the standard will not do: Gitea runs files that the
 * standard forbids (a list or a quote that goes on at a lesser indentation) and ignores ones that it allows (a tab on
 * an empty line, `"\/"`), and either mistake would be a wrong verdict.
 */
function parseYaml(file, text, profile) {
    const cursor = new Cursor(file, text, profile.readsYamlWithVersion4);
    try {
        skipPreamble(cursor);
        const root = new BlockReader(cursor).read(-1, false);
        if (cursor.char === ':')
            cursor.fail('the text before this colon is not a key');
        // Whatever else follows the root is never read, such as the rest of a file whose first line is indented.
        return { root, comments: cursor.comments };
    }
    catch (error) {
        if (!(error instanceof YamlError))
            throw error;
        return { line: error.line, reason: `it is not valid YAML: ${error.message}`, fix: error.fix };
    }
}
function skipPreamble(cursor) {
    let hasDirective = false;
    for (cursor.skipToToken(); cursor.column === 0 && cursor.char === '%'; cursor.skipToToken()) {
        hasDirective = true;
        if (!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(cursor.takeRestOfLine())) {
            cursor.fail('the server knows no directive but `%YAML 1.1` and `%TAG`', 'remove the line');
        }
    }
    if (cursor.column === 0 && cursor.take(documentStart))
        cursor.mayOpenBlock = false;
    else if (hasDirective)
        cursor.fail('no `---` follows the directive', 'remove the directive');
}


/***/ }),

/***/ 996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ rangeInScalar)
/* harmony export */ });
// YAML changes the blanks of a scalar when it folds and indents. Every other character keeps its order, so the
// characters that are not blank can be counted off on both sides.
const doubleQuotedUnit = /\\(?:x..|u.{4}|U.{8}|[^])|[^ \t\n]/g;
const singleQuotedUnit = /''|[^ \t\n]/g;
const bareUnit = /[^ \t\n]/g;
const escapedBlank = /^\\(?:[ \t\nnt]|(?:x|u00|U0{6})(?:20|09|0[aA]))$/;
const escapedPair = /^\\U(?!0000)/;
/** Where a range of a scalar's value is written in `text`, the document. Blanks at either end of the range are left out. */
function rangeInScalar(text, scalar, range) {
    const countBefore = (offset) => scalar.text.slice(0, offset).replace(/[ \t\n]+/g, '').length;
    const [first, afterLast] = [countBefore(range.start), countBefore(range.end)];
    const { body, unit } = bodyOf(text, scalar);
    let [count, start] = [0, body.end];
    for (const { 0: written, index } of text.slice(body.start, body.end).matchAll(unit)) {
        if (escapedBlank.test(written))
            continue;
        if (count <= first)
            start = body.start + index;
        count += escapedPair.test(written) ? 2 : 1;
        if (count <= first || count < afterLast)
            continue;
        return { start, end: afterLast > first ? body.start + index + written.length : start };
    }
    return { start: body.end, end: body.end };
}
/** The part of a scalar that is inside its quotes or below its header, and what stands for one character there. */
function bodyOf(text, { start, end }) {
    const opener = start < end ? text[start] : '';
    if (opener === '"' || opener === "'") {
        return { body: { start: start + 1, end: end - 1 }, unit: opener === '"' ? doubleQuotedUnit : singleQuotedUnit };
    }
    if (opener !== '|' && opener !== '>')
        return { body: { start, end }, unit: bareUnit };
    const headerEnd = text.indexOf('\n', start);
    return { body: { start: headerEnd < 0 ? end : Math.min(headerEnd, end), end }, unit: bareUnit };
}


/***/ }),

/***/ 5912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ firstFault),
/* harmony export */   h: () => (/* binding */ misfit)
/* harmony export */ });
/* harmony import */ var _go_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3618);
/* harmony import */ var _nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8632);


const kindNames = { scalar: 'a single value', list: 'a list', map: 'a map' };
/** The first place where `node` does not fit `shape`. `path` names the node for the reader, and is empty at the top. */
function misfit(node, shape, path) {
    if ((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return undefined;
    const value = (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(node);
    const needs = (kind) => ({
        line: node.line,
        reason: `${path ? `\`${path}\`` : 'the file'} is ${kindNames[value.kind]}, where the server needs ${kindNames[kind]}`,
        fix: kind === 'scalar' ? 'write it as a single value, in quotes if necessary' : `write it as ${kindNames[kind]}`,
    });
    if (shape === 'text')
        return value.kind === 'scalar' ? undefined : needs('scalar');
    if (shape === 'flag') {
        if ((0,_go_values__WEBPACK_IMPORTED_MODULE_1__/* .goFlag */ .P5)(value) !== undefined)
            return undefined;
        const fix = 'write true or false, with no quotes and no expression';
        return { line: node.line, reason: `\`${path}\` is not a plain true or false`, fix };
    }
    if (shape === 'any') {
        if (value.kind === 'scalar')
            return undefined;
        return misfit(value, value.kind === 'list' ? { listOf: 'any' } : { mapOf: 'any' }, path);
    }
    if ('listOf' in shape) {
        if (value.kind !== 'list')
            return needs('list');
        return firstFault(value.items, (item, index) => misfit(item, shape.listOf, `${path}[${index}]`));
    }
    if (value.kind === 'scalar' && 'orText' in shape && shape.orText)
        return undefined;
    if (value.kind !== 'map')
        return needs('map');
    return (keyFault(value) ??
        firstFault([...(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(value).values()], ({ key, line, value: field }) => {
            const fieldShape = 'mapOf' in shape ? shape.mapOf : Object.hasOwn(shape.fields, key) && shape.fields[key];
            if (!fieldShape)
                return undefined;
            const fault = misfit(field, fieldShape, path ? `${path}.${key}` : key);
            return fault && fieldShape === 'text' ? { ...fault, line } : fault;
        }));
}
function firstFault(items, check) {
    let fault;
    items.some((item, index) => (fault = check(item, index)));
    return fault;
}
function keyFault(map) {
    const lines = new Map();
    return firstFault(map.pairs, ({ key, value }) => {
        const [{ line }, name] = [key, (0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(key)];
        if (name.kind !== 'scalar') {
            return { line, reason: `a key is ${kindNames[name.kind]}`, fix: 'quote a value that starts with { or [' };
        }
        const first = lines.get(name.text);
        if (first !== undefined) {
            return {
                line,
                reason: `the key \`${name.text}\` is repeated (first on line ${first})`,
                fix: 'keep one of the two',
            };
        }
        lines.set(name.text, line);
        if (!(0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMergeKey */ .yJ)(key))
            return undefined;
        return firstFault((0,_nodes__WEBPACK_IMPORTED_MODULE_0__/* .mergedNodes */ .wA)(value).map(_nodes__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$), (source) => source.kind === 'map'
            ? keyFault(source)
            : { line, reason: '`<<` merges a value that is not a map', fix: 'give it a map' });
    });
}


/***/ }),

/***/ 3532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ loadWorkflows)
});

// EXTERNAL MODULE: ../core/src/model/workflows/workflow.ts
var workflow = __webpack_require__(3747);
// EXTERNAL MODULE: ../core/src/read/sources/workflow-files.ts
var workflow_files = __webpack_require__(9086);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/model/expressions/template.ts
var template = __webpack_require__(8235);
// EXTERNAL MODULE: ../core/src/model/limits.ts
var limits = __webpack_require__(1765);
// EXTERNAL MODULE: ../core/src/model/workflows/calls.ts
var calls = __webpack_require__(1489);
// EXTERNAL MODULE: ../core/src/model/workflows/server-expressions.ts
var server_expressions = __webpack_require__(1575);
;// CONCATENATED MODULE: ../core/src/read/workflows/resolve-calls.ts








const deepestCall = 10;
/** A workflow with `called` filled in, or ignored if Gitea refuses a call that it makes when it creates the run. */
async function resolveCalls(workflow, home, parser, options) {
    const undecided = [];
    let refusal;
    let calledLegs = 0;
    // A plain folder's files have no id to be cached by, and one of them may be called thousands of times.
    const readerOf = (0,once/* oncePerKey */.G5)((snapshot) => (0,once/* oncePerKey */.G5)(async (path) => {
        const file = await snapshot.find(path);
        return file && parser.read(file, options.folder);
    }));
    async function expand(caller, snapshot, chain, copies) {
        const jobs = [];
        for (const job of caller.jobs) {
            const legs = copies * (0,server_expressions/* legsOf */.xi)(job).length;
            if (chain.length > 0)
                (0,limits/* enforceLimit */.y)('calledLegs', (calledLegs += legs), workflow.file);
            jobs.push(await expandJob(job, snapshot, chain, legs));
        }
        return { ...caller, jobs };
    }
    async function expandJob(job, snapshot, chain, legs) {
        if (!job.uses || chain.includes(job.uses.text) || chain.length >= deepestCall)
            return job;
        const { text: uses, place } = job.uses;
        const { expandsCalledWorkflows, callsTakeSelf } = parser.profile;
        const found = await (expandsCalledWorkflows
            ? callsTakeSelf && uses.startsWith('self:')
                ? { undecided: 'and we do not know how `self:` is resolved' }
                : lookUp(job, uses, snapshot, readerOf, options)
            : lookUpAsRunner(uses, snapshot, readerOf));
        if (!found)
            return job;
        if ('called' in found)
            return { ...job, called: await expand(found.called, found.snapshot, [...chain, uses], legs) };
        if ('undecided' in found) {
            undecided.push({
                file: workflow.file,
                uses,
                place,
                reason: `the job \`${job.key}\` calls ${uses}, ${found.undecided}`,
            });
        }
        else if (!expandsCalledWorkflows || chain.length > 0 || job.needs.length > 0) {
            // This call is made later, when the run exists and has posted.
            return { ...job, brokenCall: found.refused };
        }
        else {
            const reason = `the job \`${job.key}\` calls ${uses}, but ${found.refused}`;
            const fix = 'correct the call or the called workflow';
            refusal ??= { file: workflow.file, reason, fix, place, refusedAtRun: true, workflow, waivers: workflow.waivers };
        }
        return job;
    }
    if (!workflow.jobs.some((job) => job.uses))
        return { read: workflow, undecided };
    const expanded = await expand(workflow, home, [], 1);
    return refusal ? { read: refusal, undecided: [] } : { read: expanded, undecided };
}
async function lookUp(job, uses, home, readerOf, options) {
    const target = (0,calls/* parseCall */.Mf)(uses, options.folder);
    if (!target)
        return { refused: 'that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref' };
    const snapshot = await resolve_calls_open(target, home, options);
    if (!('origin' in snapshot))
        return snapshot;
    const read = await readerOf(snapshot)(target.path);
    if (!read)
        return { refused: 'there is no such file' };
    if ((0,workflow/* isIgnored */.p)(read) && !(read.refusedAtRun && read.workflow))
        return { refused: `the server cannot read it: ${read.reason}` };
    const called = (0,workflow/* isIgnored */.p)(read) ? read.workflow : read;
    if (!called?.callable)
        return { refused: 'it has no `workflow_call` trigger' };
    const refused = (0,calls/* callMismatch */.RY)(job, called.callable);
    return refused === undefined ? { called, snapshot } : { refused };
}
/** Where the server does not expand calls, the runner makes them. Only one within the repository is followed. */
async function lookUpAsRunner(uses, home, readerOf) {
    if ((0,template/* hasExpression */.xS)(uses))
        return undefined;
    if (!uses.startsWith('./')) {
        const isRemote = /\.ya?ml@/.test(uses);
        return isRemote ? undefined : { refused: 'the runner takes only ./<file> or owner/repo/<file>@ref' };
    }
    const path = external_node_path_.posix.normalize(uses);
    if (path.startsWith('..'))
        return undefined;
    const read = await readerOf(home)(path);
    if (!read)
        return { refused: 'there is no such file' };
    const called = (0,workflow/* isIgnored */.p)(read) ? read.workflow : read;
    return called?.callable && { called, snapshot: home };
}
async function resolve_calls_open({ repository, server }, home, options) {
    if (!repository)
        return home;
    if (!options.openRepository)
        return { undecided: 'which cannot be looked up without a server' };
    const opened = await options.openRepository(repository.name, repository.ref);
    if (opened === 'missing')
        return { refused: 'this server has no such repository or ref' };
    if (opened === 'private')
        return { refused: 'that repository is private, and this one is public' };
    if (opened === 'unknown')
        return { undecided: 'which this token cannot see' };
    // A job may know the server by an internal address, so a different one proves nothing.
    const isElsewhere = server !== undefined && `${server}/`.toLowerCase() !== options.serverUrl?.toLowerCase().replace(/\/?$/, '/');
    return isElsewhere ? { undecided: 'which the server refuses unless that is its own address' } : opened;
}

// EXTERNAL MODULE: ../core/src/read/workflows/workflow-parser.ts
var workflow_parser = __webpack_require__(1690);
;// CONCATENATED MODULE: ../core/src/read/workflows/load-workflows.ts




/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
async function loadWorkflows(snapshot, profile, options = {}) {
    const { folder, files } = await (0,workflow_files/* findWorkflowFiles */.S)(snapshot, profile, options.folder);
    const { only, parser = new workflow_parser/* WorkflowParser */.B(profile) } = options;
    const readings = await parser.readAll(only ? files.filter(only) : files, folder);
    const loaded = await Promise.all(readings.map(async (read) => {
        if ((0,workflow/* isIgnored */.p)(read))
            return { read: servesRunners(read, profile) ?? read, undecided: [] };
        const resolved = await resolveCalls(read, snapshot, parser, { ...options, folder });
        return profile.expandsCalledWorkflows
            ? resolved
            : { ...resolved, undecided: callsWithUnknownNames(read, profile) };
    }));
    const all = loaded.map(({ read }) => read);
    return {
        folder,
        workflows: all.filter((read) => !(0,workflow/* isIgnored */.p)(read)),
        ignored: all.filter(workflow/* isIgnored */.p),
        undecided: loaded.flatMap(({ undecided }) => undecided),
    };
}
function callsWithUnknownNames({ file, jobs }, profile) {
    return jobs.flatMap(({ key, uses, runsOn }) => {
        if (!profile.calledJobsPostUnknownNames || !uses || runsOn)
            return [];
        const reason = `the job \`${key}\` calls ${uses.text}, and we do not know the names that ${profile.title} gives its jobs`;
        return [{ file, uses: uses.text, place: uses.place, reason }];
    });
}
/** Where the runner reads a called file, it does no harm that the server ignores one which is only ever called. */
function servesRunners({ workflow, crashesEvent }, profile) {
    const isOnlyCalled = workflow?.callable && workflow.triggers.length === 1 && workflow.jobs.length > 0;
    return isOnlyCalled && !crashesEvent && !profile.expandsCalledWorkflows ? workflow : undefined;
}


/***/ }),

/***/ 1690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ WorkflowParser)
/* harmony export */ });
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(980);
/* harmony import */ var _model_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1765);
/* harmony import */ var _model_workflows_read_workflow__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1019);
/* harmony import */ var _model_workflows_workflow__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3747);




/** Reads workflow files as one release does. It parses each content once, so that commits share what they have in common. */
class WorkflowParser {
    profile;
    fetched = new Map();
    constructor(profile) {
        this.profile = profile;
    }
    async read(file, folder) {
        return (await this.fetch(file, folder))();
    }
    /** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
    async readAll(files, folder) {
        let [bytes, parts] = [0, 0];
        for (const { path, size } of files) {
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('bytes', size, path);
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('allBytes', (bytes += size), path);
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('allParts', ++parts, path);
        }
        return Promise.all(files.map(async (file) => {
            const parse = await this.fetch(file, folder);
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('allParts', parts, file.path);
            const reading = parse();
            const { jobs = [] } = ((0,_model_workflows_workflow__WEBPACK_IMPORTED_MODULE_1__/* .isIgnored */ .p)(reading) ? reading.workflow : reading) ?? {};
            for (const { legs, steps } of jobs)
                parts += 1 + legs.length + steps.length;
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('allParts', parts, file.path);
            return reading;
        }));
    }
    fetch(file, folder) {
        const fetch = async () => {
            (0,_model_limits__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)('bytes', file.size, file.path);
            const bytes = await file.read();
            return (0,_base_once__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,_model_workflows_read_workflow__WEBPACK_IMPORTED_MODULE_3__/* .readWorkflow */ .S)(file.path, bytes, this.profile, folder));
        };
        if (file.id === undefined)
            return fetch();
        const key = JSON.stringify([file.id, file.path, folder]);
        const fetching = this.fetched.get(key) ??
            fetch().catch((error) => {
                this.fetched.delete(key);
                throw error;
            });
        this.fetched.set(key, fetching);
        return fetching;
    }
}


/***/ })

};
