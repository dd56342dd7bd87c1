import type { ArithmeticExpression } from 'unbash';
import { unknownText } from './parse-script';
import { unknownFrom } from './shell-state';

/** A number, or the unknown text that it depends on. */
export type Amount = number | string;

export interface Operands {
  /** The text of a name, a number or an expansion. */
  read(node: Extract<ArithmeticExpression, { type: 'ArithmeticWord' | 'ArithmeticCommandExpansion' }>): string;
  write(name: string, value: string): void;
}

const operations: Readonly<Record<string, (left: number, right: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '&&': (a, b) => a !== 0 && b !== 0,
  '||': (a, b) => a !== 0 || b !== 0,
  ',': (_, b) => b,
};

export function calculate(node: ArithmeticExpression | undefined, operands: Operands): Amount {
  const amountOf = (each: ArithmeticExpression): Amount => calculate(each, operands);
  const store = (target: ArithmeticExpression, value: Amount): Amount => {
    if (target.type === 'ArithmeticWord') operands.write(target.value, String(value));
    return value;
  };
  switch (node?.type) {
    case undefined:
      return 0;
    case 'ArithmeticGroup':
      return amountOf(node.expression);
    case 'ArithmeticTernary': {
      const test = amountOf(node.test);
      return typeof test === 'string' ? test : amountOf(test === 0 ? node.alternate : node.consequent);
    }
    case 'ArithmeticUnary': {
      const value = amountOf(node.operand);
      if (node.operator === '!') return apply('==', value, 0);
      if (node.operator.length === 1) return apply(node.operator, 0, value);
      const changed = store(node.operand, apply(node.operator.slice(1), value, 1));
      return node.prefix ? changed : value;
    }
    case 'ArithmeticBinary': {
      const { operator, left, right } = node;
      if (operator === '=') return store(left, amountOf(right));
      const first = amountOf(left);
      if (operator === '&&' && first === 0) return 0;
      if (operator === '||' && typeof first === 'number' && first !== 0) return 1;
      if (/^[-+*/%|&]=$/.test(operator)) return store(left, apply(operator.slice(0, 1), first, amountOf(right)));
      return apply(operator, first, amountOf(right));
    }
    default: {
      const text = operands.read(node as Parameters<Operands['read']>[0]).trim();
      return /^(-?[1-9]\d*|0|)$/.test(text) ? Number(text) : unknownFrom(text);
    }
  }
}

function apply(operator: string, left: Amount, right: Amount): Amount {
  if (typeof left === 'string' || typeof right === 'string') return unknownFrom(String(left), String(right));
  const result = Number(operations[operator]?.(left, right));
  return Number.isSafeInteger(result) ? result : unknownText;
}
