export interface Token {
  /** An `atom` stands for one character, and `flags` is such as `(?i)`. */
  readonly kind: 'open' | 'close' | 'or' | 'flags' | 'repeat' | 'assertion' | 'atom';
  readonly text: string;
}

const syntax: readonly [Token['kind'], RegExp][] = [
  ['flags', /\(\?[a-zA-Z-]*\)/],
  ['open', /\((?:\?(?:[a-zA-Z-]*:|P?<\w+>))?/],
  ['close', /\)/],
  ['or', /\|/],
  ['repeat', /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/],
  ['assertion', /[$^]|\\[bBAz]/],
  ['atom', /\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]])*\]|\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\?[^]/u],
];
const anyToken = new RegExp(syntax.map(([, { source }]) => `(${source})`).join('|'), 'gu');

/** The parts of an expression that RE2 has accepted. Joined, they match what it matches. */
export function tokensOf(source: string): Token[] {
  const unquoted = source.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[!-/:-@[-^`{-~]/g, '\\$&'),
  );
  return [...unquoted.matchAll(anyToken)].map(([text, ...groups]) => ({
    kind: syntax[groups.findIndex((group) => group !== undefined)]?.[0] ?? 'atom',
    text,
  }));
}
