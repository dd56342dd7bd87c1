import { Binary, Grouping, Literal, Logical, Unary, type Expr } from '@actions/expressions/ast';
import { pathsIn } from './inspect';
import { TooLongToEvaluate } from './operations';
import { InvalidExpression, parseExpression } from './parse';
import { evaluatePartly, truthOf } from './partial-evaluator';
import type { Scope, Value } from './scope';
import { splitCondition } from './template';

/** A part of a condition that holds no `&&`, `||` or `!`. */
export interface Test {
  /** What it reads, as `referencesIn` gives it. */
  readonly reads: readonly string[];
  /** For a comparison with a value that is written out. */
  readonly comparedWith?: Value;
  /** It is a value alone, which counts as true unless it is empty. */
  readonly isBare: boolean;
}

/**
 * Why a condition is `always` true or false in all of these scopes. `explain` is asked about each test that
 * makes it so. There is no answer if the condition would be so even without the tests that it explains.
 */
export function blameFor<Cause>(
  always: boolean,
  text: string,
  scopes: readonly Scope[],
  explain: (test: Test) => Cause | undefined,
): Cause | undefined {
  const blame = (node: Expr, truth: boolean): Cause | undefined => {
    if (node instanceof Grouping) return blame(node.group, truth);
    if (node instanceof Unary) return blame(node.expr, !truth);
    // Each part may hold in some leg of a matrix, and all together in none.
    const readsOnlyMatrix = pathsIn(node).length > 1 && pathsIn(node).every((path) => path.startsWith('matrix.'));
    if (!(node instanceof Logical) || readsOnlyMatrix) return explain(testOf(node));
    const deciding = node.args.filter((part) => scopes.every((scope) => truthIn(part, scope) === truth));
    const causes = deciding.map((part) => blame(part, truth));
    const oneDecides = (node.operator.lexeme === '||') === truth;
    return oneDecides && causes.includes(undefined) ? undefined : causes.find((cause) => cause !== undefined);
  };
  const [part, ...rest] = splitCondition(text) ?? [];
  if (typeof part !== 'object' || rest.length > 0) return undefined;
  const root = unlessInvalid(() => parseExpression(part.source));
  return root && scopes.every((scope) => truthIn(root, scope) === always) ? blame(root, always) : undefined;
}

function truthIn(node: Expr, scope: Scope): boolean | undefined {
  return unlessInvalid(() => truthOf(evaluatePartly(node, scope)));
}

function unlessInvalid<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InvalidExpression || error instanceof TooLongToEvaluate) return undefined;
    throw error;
  }
}

function testOf(node: Expr): Test {
  const literal = node instanceof Binary ? [node.left, node.right].find((side) => side instanceof Literal) : undefined;
  return {
    reads: pathsIn(node),
    comparedWith: literal && (evaluatePartly(literal, {}) as Value),
    isBare: !(node instanceof Binary) && !('functionName' in node),
  };
}
