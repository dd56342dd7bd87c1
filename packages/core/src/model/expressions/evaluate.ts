import { oncePerText } from '../../base/once';
import { functionsIn } from './inspect';
import { TooLongToEvaluate, toText } from './operations';
import { InvalidExpression, parseExpression } from './parse';
import { evaluatePartly, statusFunctions, truthOf } from './partial-evaluator';
import { anyText, choicesOf, oneOf, Unknown, type Scope, type Value } from './scope';
import { splitCondition, splitTemplate, type TemplatePart } from './template';

export type Evaluation =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'unknown'; readonly truthy?: boolean }
  | { readonly kind: 'invalid'; readonly reason: string };

export interface Interpolation {
  /** With each expression that is unknown left as it was written. */
  readonly text: string;
  /** The first unknown expression, the text before it, and the text after the last one. */
  readonly open?: { readonly expression: string; readonly before: string; readonly after: string };
}

/** The value of an expression, with or without `${{ }}`. With text around a `${{ }}`, the value is text. */
export function evaluate(text: string, scope: Scope): Evaluation {
  return evaluateParts(splitCondition(text), scope);
}

/** The value of a field such as `concurrency`, where text with no `${{ }}` stands for itself. */
export function evaluateTemplate(text: string, scope: Scope): Evaluation {
  return evaluateParts(splitTemplate(text), scope);
}

/**
 * Whether an `if:` holds. One that calls no status function also needs `success()`, so give that in the scope.
 * Any text around a `${{ }}`, even the line break that ends a block scalar, makes it text and therefore true.
 */
export function evaluateCondition(text: string, scope: Scope): boolean | 'unknown' | 'invalid' {
  const success = callsStatusFunction(text) || scope.status?.success;
  if (success === false) return false;
  const result = evaluate(text, scope);
  if (result.kind === 'invalid') return 'invalid';
  const truth = result.kind === 'value' ? truthOf(result.value) : result.truthy;
  return truth === false ? false : ((success && truth) ?? 'unknown');
}

export const callsStatusFunction = oncePerText((text): boolean => {
  const called = functionsIn(text);
  return statusFunctions.some((name) => called.includes(name));
});

/** Fills in each `${{ }}` of a name or a concurrency group. As in Gitea, one error makes the whole text empty. */
export function interpolate(text: string, scope: Scope): Interpolation {
  const parts = splitTemplate(text);
  const filled = parts && fill(parts, scope);
  return filled && 'text' in filled ? filled : { text: '' };
}

/** The texts that a field such as an output can end up as. */
export function possibleTexts(text: string, scope: Scope): Value | Unknown {
  const parts = splitTemplate(text) ?? [];
  const [first] = parts;
  if (parts.length !== 1 || typeof first !== 'object') {
    const result = evaluateTemplate(text, scope);
    return result.kind === 'value' ? toText(result.value) : anyText;
  }
  try {
    return oneOf(choicesOf(evaluatePartly(parseExpression(first.source), scope))?.map(toText) ?? [anyText]);
  } catch (error) {
    if (error instanceof InvalidExpression || error instanceof TooLongToEvaluate) return anyText;
    throw error;
  }
}

function evaluateParts(parts: readonly TemplatePart[] | undefined, scope: Scope): Evaluation {
  if (!parts) return { kind: 'invalid', reason: 'a ${{ is not closed' };
  const [first] = parts;
  if (parts.length === 1 && typeof first === 'object') return evaluateSource(first.source, scope);
  const filled = fill(parts, scope);
  if ('kind' in filled) return filled;
  if (!filled.open) return { kind: 'value', value: filled.text };
  const hasText = parts.some((part) => typeof part === 'string') || filled.open.before + filled.open.after !== '';
  return hasText ? { kind: 'unknown', truthy: true } : { kind: 'unknown' };
}

function fill(parts: readonly TemplatePart[], scope: Scope): Interpolation | Extract<Evaluation, { kind: 'invalid' }> {
  let text = '';
  let first: { expression: string; before: string } | undefined;
  let knownFrom = 0;
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const result = evaluateSource(part.source, scope);
    if (result.kind === 'invalid') return result;
    if (result.kind === 'unknown') first ??= { expression: part.written, before: text };
    text += result.kind === 'value' ? toText(result.value) : part.written;
    if (result.kind === 'unknown') knownFrom = text.length;
  }
  return first ? { text, open: { ...first, after: text.slice(knownFrom) } } : { text };
}

function evaluateSource(source: string, scope: Scope): Evaluation {
  try {
    const value = evaluatePartly(parseExpression(source), scope);
    if (!(value instanceof Unknown)) return { kind: 'value', value };
    return value.truthy === undefined ? { kind: 'unknown' } : { kind: 'unknown', truthy: value.truthy };
  } catch (error) {
    if (error instanceof InvalidExpression) return { kind: 'invalid', reason: error.message };
    if (error instanceof TooLongToEvaluate) return { kind: 'unknown' };
    throw error;
  }
}
