import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Unary,
  type Expr,
} from '@actions/expressions/ast';
import { oncePerText } from '../../base/once';
import { InvalidExpression, parseExpression } from './parse';
import { splitCondition } from './template';

/** The functions that an `if:`, or the `${{ }}` in any text, call: in lower case, each once. */
export const functionsIn = oncePerText((text): readonly string[] => {
  const names = new Set<string>();
  const collect = (node: Expr): void => {
    if (node instanceof FunctionCall) names.add(node.functionName.lexeme.toLowerCase());
    childrenOf(node).forEach(collect);
  };
  expressionsIn(text).forEach(collect);
  return [...names];
});

/**
 * What an `if:`, or the `${{ }}` in any text, read: whole dotted paths in lower case, such as `needs.a.result`,
 * `needs.*.result` or `needs`. A computed key shows as `*`, and `gitea` as `github`.
 * For a script or an input, where bare text is no expression, ask `hasExpression` first.
 */
export const referencesIn = oncePerText((text): readonly string[] => [
  ...new Set(expressionsIn(text).flatMap(pathsIn)),
]);

/** As `referencesIn`, for a part of an expression. */
export function pathsIn(node: Expr): string[] {
  const path = pathOf(node);
  return path === undefined ? childrenOf(node).flatMap(pathsIn) : [path, ...keysOf(node).flatMap(pathsIn)];
}

function expressionsIn(text: string): Expr[] {
  if (text === '') return [];
  return (splitCondition(text) ?? []).flatMap((part) => {
    try {
      return typeof part === 'string' ? [] : [parseExpression(part.source)];
    } catch (error) {
      if (error instanceof InvalidExpression) return [];
      throw error;
    }
  });
}

function pathOf(node: Expr): string | undefined {
  if (node instanceof ContextAccess) return node.name.lexeme.toLowerCase().replace(/^gitea$/, 'github');
  if (!(node instanceof IndexAccess)) return undefined;
  const owner = pathOf(node.expr);
  const key = node.index instanceof Literal ? node.index.literal.coerceString().toLowerCase() : '*';
  return owner === undefined ? undefined : `${owner}.${key}`;
}

function keysOf(node: Expr): Expr[] {
  return node instanceof IndexAccess ? [...keysOf(node.expr), node.index] : [];
}

export function childrenOf(node: Expr): readonly Expr[] {
  if (node instanceof IndexAccess) return [node.expr, node.index];
  if (node instanceof Literal) return [];
  if (node instanceof FunctionCall || node instanceof Logical) return node.args;
  if (node instanceof Binary) return [node.left, node.right];
  if (node instanceof Unary) return [node.expr];
  return node instanceof Grouping ? [node.group] : [];
}
