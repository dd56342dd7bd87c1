import type { Expr } from '@actions/expressions/ast';
import { Lexer, TokenType } from '@actions/expressions/lexer';
import { Parser } from '@actions/expressions/parser';
import { messageOf } from '../../base/errors';
import { oncePerText } from '../../base/once';

/** Raised where Gitea's evaluator gives an error. */
export class InvalidExpression extends Error {}

/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
export function parseExpression(source: string): Expr {
  const result = parseOnce(source);
  if (result instanceof InvalidExpression) throw result;
  return result;
}

// The audit evaluates one `if` for every leg, and for every failure that it tries.
const parseOnce = oncePerText((source: string): Expr | InvalidExpression => {
  try {
    const { tokens } = new Lexer(source).lex();
    if (tokens.length <= 1) return new InvalidExpression('the expression is empty');
    const names = tokens.filter(({ type }) => type === TokenType.IDENTIFIER).map(({ lexeme }) => lexeme);
    const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
    return new Parser(tokens, names, functions).parse();
  } catch (error) {
    return new InvalidExpression(messageOf(error));
  }
});
