import type { TestExpression, Word } from 'unbash';
import type { Expansion } from './expansion';
import { unknownText } from './parse-script';
import { findsRegexp, matchesPattern, quotedInRegexp } from './shell-patterns';
import { isKnown, unknownFrom, type State, type Truth } from './shell-state';

const comparisons: Readonly<Record<string, (difference: number) => boolean>> = {
  '-eq': (difference) => difference === 0,
  '-ne': (difference) => difference !== 0,
  '-lt': (difference) => difference < 0,
  '-le': (difference) => difference <= 0,
  '-gt': (difference) => difference > 0,
  '-ge': (difference) => difference >= 0,
};

const isBinary = /^(==?|!=|-(eq|ne|lt|le|gt|ge|nt|ot|ef)|[<>])$/;

function not(truth: Truth): Truth {
  return typeof truth === 'boolean' ? !truth : truth;
}

/** `decisive` is the answer that settles it: true for "or", and false for "and". */
export function combined(truths: readonly Truth[], decisive: boolean): Truth {
  if (truths.includes(decisive)) return decisive;
  const open = truths.filter((truth) => typeof truth === 'string');
  return open.length > 0 ? unknownFrom(...open) : !decisive;
}

/** The answer of `test` or `[ ]`; `undefined` if the words make no test, which is status 2. */
export function testOf(words: readonly string[], state: State): Truth | undefined {
  const [first = '', second = '', third = ''] = words;
  if (words.length < 2) return unary('-n', first, state);
  if (words.length === 3 && isBinary.test(second)) return binary(first, second, third);
  const joint = ['-o', '-a'].find((word) => words.indexOf(word, 1) > 0 && words.length > 2);
  if (first === '!' && (!joint || words.length <= 4)) {
    const inner = testOf(words.slice(1), state);
    return inner === undefined ? undefined : not(inner);
  }
  if (words.includes('(')) return unknownFrom(...words);
  if (joint) {
    const at = words.indexOf(joint, 1);
    const sides = [testOf(words.slice(0, at), state), testOf(words.slice(at + 1), state)];
    return sides.every((side) => side !== undefined) ? combined(sides, joint === '-o') : undefined;
  }
  if (words.length === 2 && /^-[a-zA-Z]$/.test(first)) return unary(first, second, state);
  return words.every(isKnown) ? undefined : unknownFrom(...words);
}

/** The answer of `[[ ]]`. */
export function doubleBracketsOf(node: TestExpression, expansion: Expansion): Truth {
  switch (node.type) {
    case 'TestGroup':
      return doubleBracketsOf(node.expression, expansion);
    case 'TestNot': {
      const inner = doubleBracketsOf(node.operand, expansion);
      return node.negations.length % 2 === 0 ? inner : not(inner);
    }
    case 'TestLogical': {
      const decisive = node.operator === '||';
      return node.operands.reduce<Truth>(
        (soFar, operand) =>
          soFar === decisive ? soFar : combined([soFar, doubleBracketsOf(operand, expansion)], decisive),
        !decisive,
      );
    }
    case 'TestUnary':
      return unary(node.operator, expansion.text(node.operand), expansion.state);
    case 'TestBinary': {
      const left = expansion.text(node.left);
      if (node.operator === '=~') return findsRegexp(left, regexpOf(node.right, expansion));
      if (!node.operator.endsWith('='))
        return binary(left || '0', node.operator, expansion.text(node.right) || '0') ?? unknownText;
      const matches = matchesPattern(left, expansion.segments(node.right));
      return node.operator === '!=' ? not(matches) : matches;
    }
  }
}

function regexpOf({ text, parts }: Word, expansion: Expansion): string {
  const sources = parts?.map((part) => {
    if (part.type === 'Literal' || part.type.endsWith('Glob')) return part.text;
    const value = expansion.text({ value: '', parts: [part] });
    return part.type.endsWith('Quoted') ? quotedInRegexp(value) : value;
  });
  return sources?.join('') ?? text;
}

function unary(operator: string, operand: string, state: State): Truth {
  if (operator === '-z') return not(unary('-n', operand, state));
  if (operator === '-n') return /[^\uE000\uE001]/.test(operand) || (operand !== '' && operand);
  const content = state.files.get(operand);
  if (content === undefined || !/^-[efrs]$/.test(operator)) return unknownFrom(operand);
  return operator === '-s' ? unary('-n', content, state) : true;
}

function binary(left: string, operator: string, right: string): Truth | undefined {
  if (!isKnown(left + right)) return unknownFrom(left, right);
  if (operator.endsWith('=')) return (left === right) === (operator !== '!=');
  const compare = comparisons[operator];
  if (!compare) return unknownText;
  return [left, right].every((side) => /^\s*-?\d+\s*$/.test(side)) ? compare(Number(left) - Number(right)) : undefined;
}
