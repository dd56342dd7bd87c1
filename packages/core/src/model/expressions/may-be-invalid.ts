import { Binary, ContextAccess, FunctionCall, IndexAccess, Literal, Star, type Expr } from '@actions/expressions/ast';
import { oncePerText } from '../../base/once';
import { childrenOf } from './inspect';
import { InvalidExpression, parseExpression } from './parse';
import { statusFunctions } from './partial-evaluator';
import { contextNamed } from './scope';
import { splitCondition } from './template';

const takeAnything: readonly string[] = [...statusFunctions, 'startswith', 'endswith', 'hashfiles'];

/** A look at an `if:` alone. If it says no, the condition can be evaluated, whatever its contexts hold. */
export const mayBeInvalid = oncePerText((text): boolean => {
  try {
    return (
      splitCondition(text)?.some((part) => typeof part !== 'string' && mayFail(parseExpression(part.source))) ?? true
    );
  } catch (error) {
    if (error instanceof InvalidExpression) return true;
    throw error;
  }
});

function mayFail(node: Expr): boolean {
  if (node instanceof Star) return true;
  if (node instanceof ContextAccess) return contextNamed(node.name.lexeme) === undefined;
  if (node instanceof IndexAccess && node.index instanceof Star) return mayFail(node.expr);
  // Two lists or two objects cannot be compared, and a literal is neither.
  if (node instanceof Binary && !(node.left instanceof Literal || node.right instanceof Literal)) return true;
  if (node instanceof FunctionCall) {
    const name = node.functionName.lexeme.toLowerCase();
    const looksForLiteral = name === 'contains' && node.args[1] instanceof Literal;
    if (!looksForLiteral && !takeAnything.includes(name)) return true;
  }
  return childrenOf(node).some(mayFail);
}
