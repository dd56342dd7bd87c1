import type { Expr } from '@actions/expressions/ast';
import { Lexer, TokenType } from '@actions/expressions/lexer';
import { Parser } from '@actions/expressions/parser';
import { messageOf } from '../errors';

/** Raised where Gitea's evaluator gives an error. */
export class InvalidExpression extends Error {}

/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
export function parseExpression(source: string): Expr {
  try {
    const { tokens } = new Lexer(source).lex();
    const names = tokens.filter(({ type }) => type === TokenType.IDENTIFIER).map(({ lexeme }) => lexeme);
    const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
    if (tokens.length > 1) return new Parser(tokens, names, functions).parse();
  } catch (error) {
    throw new InvalidExpression(messageOf(error));
  }
  throw new InvalidExpression('the expression is empty');
}
