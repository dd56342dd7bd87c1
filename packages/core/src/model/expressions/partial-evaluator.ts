import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Star,
  Unary,
  type Expr,
} from '@actions/expressions/ast';
import { callFunction, compare, isList, isTruthy } from './operations';
import { InvalidExpression } from './parse';
import {
  anyText,
  choicesOf,
  Complete,
  contextNamed,
  Deferred,
  Fields,
  oneOf,
  Unknown,
  type Known,
  type Scope,
  type Value,
} from './scope';

/** What `.*` makes of an open object. */
class OpenList {
  constructor(readonly items: readonly Operand[]) {}
}

type Operand = Value | Unknown | Fields | OpenList;

const unknown = new Unknown();
const trueOrFalse = oneOf([true, false]);
const mostCombinations = 256;
export const statusFunctions = ['success', 'failure', 'cancelled', 'always'] as const;

/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
export function evaluatePartly(expression: Expr, scope: Scope): Value | Unknown {
  return settle(visit(expression, scope));
}

export function truthOf(value: Value | Unknown): boolean | undefined {
  return value instanceof Unknown ? value.truthy : isTruthy(value);
}

function settle(operand: Operand): Value | Unknown {
  if (typeof operand !== 'object') return operand;
  if (operand instanceof Fields) return new Unknown(true);
  if (!(operand instanceof OpenList)) return operand;
  return allKnown(operand.items.map(settle)) ?? new Unknown(true);
}

function allKnown(values: readonly (Value | Unknown)[]): readonly Value[] | undefined {
  return values.every((value): value is Value => !(value instanceof Unknown)) ? values : undefined;
}

function visit(node: Expr, scope: Scope): Operand {
  if (node instanceof IndexAccess) return indexed(node, scope);
  if (node instanceof Literal) return valueOf(node);
  if (node instanceof ContextAccess) return context(node.name.lexeme, scope);
  if (node instanceof Binary) {
    return comparePartly(evaluatePartly(node.left, scope), node.operator.lexeme, evaluatePartly(node.right, scope));
  }
  if (node instanceof Grouping) return visit(node.group, scope);
  if (node instanceof Logical) return logical(node, scope);
  if (node instanceof FunctionCall) return call(node, scope);
  if (!(node instanceof Unary)) throw new InvalidExpression('there is a * where a value is expected');
  const truth = truthOf(evaluatePartly(node.expr, scope));
  return truth === undefined ? trueOrFalse : !truth;
}

function indexed({ expr, index }: IndexAccess, scope: Scope): Operand {
  const owner = visit(expr, scope);
  if (index instanceof Literal) return member(owner, valueOf(index));
  if (index instanceof Star) return spread(owner, scope);
  const key = evaluatePartly(index, scope);
  return key instanceof Unknown ? unknown : member(owner, key);
}

function valueOf({ literal }: Literal): Value {
  return 'value' in literal ? literal.value : null;
}

function comparePartly(left: Value | Unknown, operator: string, right: Value | Unknown): Value | Unknown {
  if (!(left instanceof Unknown || right instanceof Unknown)) return compare(left, operator, right);
  // Both sides become numbers, and `'true'` is none. Only `'1'` would be equal, and we do not assume that an unknown output is that.
  const isTextAndTrue = (left === anyText && right === true) || (left === true && right === anyText);
  if (isTextAndTrue && (operator === '==' || operator === '!=')) return operator === '!=';
  return (
    forEachChoice([left, right], ([first = null, second = null]) => compare(first, operator, second)) ?? trueOrFalse
  );
}

/** Applies an operation to every combination of what its operands can be. `undefined` if they cannot be listed. */
function forEachChoice(
  operands: readonly (Value | Unknown)[],
  operation: (values: readonly Value[]) => Value,
): Value | Unknown | undefined {
  const values = allKnown(operands);
  if (values) return operation(values);
  let combinations: Value[][] = [[]];
  for (const choices of operands.map(choicesOf)) {
    if (!choices || combinations.length * choices.length > mostCombinations) return undefined;
    combinations = combinations.flatMap((start) => choices.map((choice) => [...start, choice]));
  }
  try {
    return oneOf(combinations.map(operation));
  } catch (error) {
    if (error instanceof InvalidExpression) return undefined;
    throw error;
  }
}

function context(written: string, scope: Scope): Operand {
  const name = contextNamed(written);
  if (name === undefined) throw new InvalidExpression(`there is no context \`${written.toLowerCase()}\``);
  const given = scope[name];
  const operand = toOperand(given);
  return name === 'matrix' && operand instanceof Fields && operand !== given ? (operand.known as Value) : operand;
}

function toOperand(known: Known | undefined): Operand {
  if (known === undefined) return unknown;
  if (known === null || typeof known !== 'object' || known instanceof Fields) return known;
  if (known instanceof Complete) return known.value;
  if (known instanceof Deferred) return toOperand(known.read());
  return known instanceof Unknown || isList(known) ? known : new Fields(known, undefined);
}

function spread(owner: Operand, scope: Scope): Operand {
  if (owner instanceof Unknown) return unknown;
  if (owner instanceof OpenList || isList(owner) || owner === null || typeof owner !== 'object') return owner;
  if (scope.starSkipsObjects) return null;
  return owner instanceof Fields ? new OpenList(Object.values(owner.known).map(toOperand)) : Object.values(owner);
}

function member(owner: Operand, key: Value): Operand {
  if (owner instanceof Fields) {
    if (typeof key !== 'string') return null;
    const name = spellingIn(owner.known, key);
    return toOperand(name === undefined ? owner.others : owner.known[name]);
  }
  if (owner instanceof Unknown) return unknown;
  const items = owner instanceof OpenList ? owner.items : isList(owner) ? owner : undefined;
  if (items && typeof key === 'number') return items[key] ?? null;
  if (owner === null || typeof owner !== 'object' || typeof key !== 'string') return null;
  if (items) return new OpenList(items.map((item) => member(item, key)));
  const name = spellingIn(owner, key);
  return name === undefined ? null : ((owner as Record<string, Value>)[name] ?? null);
}

/** The case of a key does not count. */
function spellingIn(owner: object, key: string): string | undefined {
  if (Object.hasOwn(owner, key)) return key;
  const wanted = key.toLowerCase();
  return Object.keys(owner).find((name) => name.toLowerCase() === wanted);
}

function logical({ operator, args }: Logical, scope: Scope): Operand {
  const stopsAt = operator.lexeme === '||';
  /** The values at which it may have stopped so far. */
  const stops: (Value | Unknown)[] = [];
  let last: Operand = null;
  for (const argument of args) {
    try {
      last = visit(argument, scope);
    } catch (error) {
      if (stops.length > 0 && error instanceof InvalidExpression) return unknown;
      throw error;
    }
    const value = settle(last);
    const truth = truthOf(value);
    if (truth === stopsAt || argument === args.at(-1)) break;
    if (truth === undefined) stops.push(...(choicesOf(value)?.filter((each) => isTruthy(each) === stopsAt) ?? [value]));
  }
  if (stops.length === 0) return last;
  const result = oneOf([...stops, settle(last)]);
  return !choicesOf(result) && truthOf(settle(last)) === stopsAt ? new Unknown(stopsAt) : result;
}

function call({ functionName, args }: FunctionCall, scope: Scope): Operand {
  const name = functionName.lexeme.toLowerCase();
  const status = statusFunctions.find((candidate) => candidate === name);
  if (status) return scope.status?.[status] ?? (status === 'always' || trueOrFalse);
  const operands = args.map((argument) => evaluatePartly(argument, scope));
  if (name === 'hashfiles') return unknown;
  const result = forEachChoice(operands, (values) => callFunction(name, values));
  if (result !== undefined) return result;
  return ['contains', 'startswith', 'endswith'].includes(name) ? trueOrFalse : unknown;
}
