import { fieldOf, replace, setKey, type NodeEdit } from '../../model/edits/node-edits';
import { splitCondition } from '../../model/expressions/template';
import type { Job, Step } from '../../model/workflows/workflow';

/** The expression of an `if`, without `${{ }}`. There is none if the `if` mixes text and expressions. */
export function expressionOf(condition: string): string | undefined {
  const [part, ...rest] = splitCondition(condition) ?? [];
  return typeof part === 'object' && rest.length === 0 ? part.source.trim() : undefined;
}

/** An expression as an `if` is written: YAML would read a `!` at its start as a tag. */
export function asWritten(expression: string): string {
  return expression.startsWith('!') ? `\${{ ${expression} }}` : expression;
}

/** Gives a job or a step this `if`, in `${{ }}` where the old one was. */
export function setCondition(owner: Job | Step, expression: string): NodeEdit | undefined {
  const text = owner.condition?.text.includes('${{') ? `\${{ ${expression} }}` : asWritten(expression);
  if (owner.condition) return replace(fieldOf(owner, 'if'), text);
  return setKey(owner, 'if', text, 'key' in owner ? ['name', 'needs'] : ['name', 'id', 'uses']);
}

export function both(first: string, second: string): string {
  return `${first} && ${second.includes('||') ? `(${second})` : second}`;
}

/** Replaces what matches in an expression. A match that starts inside a string stays. */
export function replaceInCode(expression: string, code: RegExp, replacement: (...groups: string[]) => string): string {
  const orString = new RegExp(`${code.source}|'(?:[^']|'')*'`, 'gi');
  return expression.replace(orString, (match: string, ...groups: string[]) =>
    new RegExp(`^(?:${code.source})$`, 'i').test(match) ? replacement(...groups) : match,
  );
}
