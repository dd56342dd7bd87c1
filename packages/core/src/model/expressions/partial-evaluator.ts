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
import { Complete, contextNames, type Known, type Scope, type Value } from './scope';

/** A value that the scope does not give, of which it may still be known whether it is true. */
export class Unknown {
  constructor(readonly truthy?: boolean) {}
}

/** An object of which only some keys are known. */
class OpenObject {
  constructor(readonly fields: Readonly<Record<string, Known | undefined>>) {}
}

/** What `.*` makes of an open object. */
class OpenList {
  constructor(readonly items: readonly Operand[]) {}
}

type Operand = Value | Unknown | OpenObject | OpenList;

const unknown = new Unknown();
export const statusFunctions = ['success', 'failure', 'cancelled', 'always'] as const;

/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
export function evaluatePartly(expression: Expr, scope: Scope): Value | Unknown {
  return settle(visit(expression, scope));
}

export function truthOf(value: Value | Unknown): boolean | undefined {
  return value instanceof Unknown ? value.truthy : isTruthy(value);
}

function settle(operand: Operand): Value | Unknown {
  if (operand instanceof OpenObject) return new Unknown(true);
  if (!(operand instanceof OpenList)) return operand;
  return allKnown(operand.items.map(settle)) ?? new Unknown(true);
}

function allKnown(values: readonly (Value | Unknown)[]): readonly Value[] | undefined {
  return values.every((value): value is Value => !(value instanceof Unknown)) ? values : undefined;
}

function visit(node: Expr, scope: Scope): Operand {
  if (node instanceof Literal) return 'value' in node.literal ? node.literal.value : null;
  if (node instanceof Grouping) return visit(node.group, scope);
  if (node instanceof ContextAccess) return context(node.name.lexeme.toLowerCase(), scope);
  if (node instanceof Logical) return logical(node, scope);
  if (node instanceof FunctionCall) return call(node, scope);
  if (node instanceof Unary) {
    const truth = truthOf(evaluatePartly(node.expr, scope));
    return truth === undefined ? unknown : !truth;
  }
  if (node instanceof Binary) {
    const [left, right] = [evaluatePartly(node.left, scope), evaluatePartly(node.right, scope)];
    return left instanceof Unknown || right instanceof Unknown ? unknown : compare(left, node.operator.lexeme, right);
  }
  if (!(node instanceof IndexAccess)) throw new InvalidExpression('a * stands where a value belongs');
  const owner = visit(node.expr, scope);
  if (node.index instanceof Star) return spread(owner, scope);
  const key = evaluatePartly(node.index, scope);
  return key instanceof Unknown ? unknown : member(owner, key);
}

function context(written: string, scope: Scope): Operand {
  const name = contextNames.find(
    (candidate) => candidate === (['gitea', 'forgejo', 'forge'].includes(written) ? 'github' : written),
  );
  if (name === undefined) throw new InvalidExpression(`there is no context \`${written}\``);
  const operand = toOperand(scope[name]);
  return name === 'matrix' && operand instanceof OpenObject ? operand.fields : operand;
}

function toOperand(known: Known | undefined): Operand {
  if (known === undefined) return unknown;
  if (known instanceof Complete) return known.value;
  return known === null || typeof known !== 'object' || isList(known) ? known : new OpenObject(known);
}

function spread(owner: Operand, scope: Scope): Operand {
  if (owner instanceof Unknown) return unknown;
  if (owner instanceof OpenList || isList(owner) || owner === null || typeof owner !== 'object') return owner;
  if (scope.starSkipsObjects) return null;
  return owner instanceof OpenObject ? new OpenList(Object.values(owner.fields).map(toOperand)) : Object.values(owner);
}

function member(owner: Operand, key: Value): Operand {
  if (owner instanceof Unknown) return unknown;
  const items = owner instanceof OpenList ? owner.items : isList(owner) ? owner : undefined;
  if (items && typeof key === 'number') return items[key] ?? null;
  if (owner === null || typeof owner !== 'object' || typeof key !== 'string') return null;
  if (items) return new OpenList(items.map((item) => member(item, key)));

  const find = <Field>(fields: Readonly<Record<string, Field>>): Field | undefined =>
    Object.entries(fields).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  return owner instanceof OpenObject ? toOperand(find(owner.fields)) : (find(owner as Record<string, Value>) ?? null);
}

function logical({ operator, args }: Logical, scope: Scope): Operand {
  const stopsAt = operator.lexeme === '||';
  let mayHaveStopped = false;
  let last: Operand = null;
  for (const argument of args) {
    try {
      last = visit(argument, scope);
    } catch (error) {
      if (mayHaveStopped && error instanceof InvalidExpression) return unknown;
      throw error;
    }
    const truth = truthOf(settle(last));
    if (truth === stopsAt) return mayHaveStopped ? new Unknown(stopsAt) : last;
    mayHaveStopped ||= truth === undefined;
  }
  return mayHaveStopped ? unknown : last;
}

function call({ functionName, args }: FunctionCall, scope: Scope): Operand {
  const name = functionName.lexeme.toLowerCase();
  const status = statusFunctions.find((candidate) => candidate === name);
  if (status) return scope.status?.[status] ?? (status === 'always' || unknown);
  const values = allKnown(args.map((argument) => evaluatePartly(argument, scope)));
  return values && name !== 'hashfiles' ? callFunction(name, values) : unknown;
}
