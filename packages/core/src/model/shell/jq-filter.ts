import { isTrue, itemsOf, jqFunctions, NotFollowed, type JqFilter, type Json } from './jq-functions';

/**
 * What a `jq` filter puts out. Only the part of the language that summary jobs use on `toJSON(needs)` is known: paths,
 * pipes, comparisons, and the functions of `jq-functions.ts`. For anything else the answer is `undefined`.
 */
export function applyJq(source: string, input: Json): Json[] | undefined {
  try {
    return new FilterReader(source).whole()(input);
  } catch (thrown) {
    if (thrown instanceof NotFollowed || thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

const longestFilter = 1000;

const comparisons: Readonly<Record<string, (a: Json, b: Json) => boolean>> = {
  '==': (a, b) => JSON.stringify(a) === JSON.stringify(b),
  '!=': (a, b) => JSON.stringify(a) !== JSON.stringify(b),
  '>': (a, b) => numberOf(a) > numberOf(b),
  '<': (a, b) => numberOf(a) < numberOf(b),
};

function numberOf(value: Json): number {
  if (typeof value !== 'number') throw new NotFollowed();
  return value;
}

class FilterReader {
  private readonly tokens: string[];

  constructor(source: string) {
    if (source.length > longestFilter) throw new NotFollowed();
    this.tokens = source.match(/"(?:\\\([^)]*\)|\\.|[^"\\])*"|\.?\w+|[=!<>]=|\S/g) ?? [];
  }

  whole(): JqFilter {
    const filter = this.pipe();
    if (this.tokens.length > 0) throw new NotFollowed();
    return filter;
  }

  private pipe(): JqFilter {
    const first = this.list();
    if (!this.takes('|')) return first;
    const rest = this.pipe();
    return (input) => first(input).flatMap(rest);
  }

  private list(): JqFilter {
    const filters = [this.logical('or')];
    while (this.takes(',')) filters.push(this.logical('or'));
    return (input) => filters.flatMap((filter) => filter(input));
  }

  private logical(word: 'or' | 'and'): JqFilter {
    const left = word === 'or' ? this.logical('and') : this.comparison();
    if (!this.takes(word)) return left;
    const right = this.logical(word);
    return (input) =>
      left(input).flatMap((a) => (isTrue(a) === (word === 'or') ? [isTrue(a)] : right(input).map(isTrue)));
  }

  private comparison(): JqFilter {
    const left = this.path();
    const compare = Object.entries(comparisons).find(([operator]) => this.takes(operator))?.[1];
    if (!compare) return left;
    const right = this.path();
    return (input) => right(input).flatMap((b) => left(input).map((a) => compare(a, b)));
  }

  private path(): JqFilter {
    const steps = [/^\.\w/.test(this.tokens[0] ?? '') ? (input: Json) => [input] : this.term()];
    for (let step = this.step(); step; step = this.step()) steps.push(step);
    return (input) => steps.reduce<Json[]>((values, step) => values.flatMap(step), [input]);
  }

  private step(): JqFilter | undefined {
    if (/^\.\w/.test(this.tokens[0] ?? '')) return fieldNamed(this.next().slice(1));
    if (!this.takes('[')) return undefined;
    if (this.takes(']')) return itemsOf;
    return this.before(']', fieldNamed(JSON.parse(this.next())));
  }

  private term(): JqFilter {
    const token = this.next();
    if (token === '.') return (input) => [input];
    if (token === '(') return this.before(')', this.pipe());
    if (token === '[') {
      const items = this.tokens[0] === ']' ? () => [] : this.pipe();
      return this.before(']', (input) => [items(input)]);
    }
    if (/^("|\d|(true|false|null)$)/.test(token)) return literal(token);
    const args: JqFilter[] = [];
    if (this.takes('(')) {
      do args.push(this.pipe());
      while (this.takes(';'));
      this.before(')', itemsOf);
    }
    const known = jqFunctions.get(`${token}/${args.length}`);
    if (!known) throw new NotFollowed();
    return (input) => known(input, ...args);
  }

  private before(closing: string, filter: JqFilter): JqFilter {
    if (!this.takes(closing)) throw new NotFollowed();
    return filter;
  }

  private takes(token: string): boolean {
    return this.tokens[0] === token && this.next() === token;
  }

  private next(): string {
    return this.tokens.shift() ?? '';
  }
}

function fieldNamed(name: unknown): JqFilter {
  return (input) => {
    if (input === null) return [null];
    if (typeof name !== 'string' || typeof input !== 'object' || Array.isArray(input)) throw new NotFollowed();
    return [Object.hasOwn(input, name) ? (input[name] ?? null) : null];
  };
}

/** A string may hold filters, as in `"\(.key) failed"`. */
function literal(token: string): JqFilter {
  if (!token.includes('\\(')) return () => [JSON.parse(token) as Json];
  const parts = token.slice(1, -1).split(/\\\(([^)]*)\)/);
  return (input) => {
    const texts = parts.map((part, index) =>
      index % 2 === 0 ? (JSON.parse(`"${part}"`) as string) : new FilterReader(part).whole()(input)[0],
    );
    return [texts.map((text: unknown) => (typeof text === 'string' ? text : JSON.stringify(text))).join('')];
  };
}
