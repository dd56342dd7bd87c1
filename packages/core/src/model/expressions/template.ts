import { oncePerText } from '../../base/once';

/** Text, or the source of a `${{ }}` and how it was written. */
export type TemplatePart = string | { readonly source: string; readonly written: string };

export function hasExpression(text: string): boolean {
  return text.includes('${{') && text.includes('}}');
}

/** Splits text at its `${{ }}`. A `}}` inside a quoted string ends nothing. `undefined` if one is not closed. */
export function splitTemplate(text: string): readonly TemplatePart[] | undefined {
  return hasExpression(text) ? splitAtExpressions(text) : [text];
}

const splitAtExpressions = oncePerText((text): readonly TemplatePart[] | undefined => {
  const parts: TemplatePart[] = [];
  let position = 0;
  for (let start = text.indexOf('${{'); start >= 0; start = text.indexOf('${{', position)) {
    const end = closingBraces(text, start);
    if (end === undefined) return undefined;
    parts.push(text.slice(position, start), {
      source: text.slice(start + 3, end),
      written: text.slice(start, end + 2),
    });
    position = end + 2;
  }
  return [...parts, text.slice(position)].filter((part) => part !== '');
});

/** The parts of an `if:`, which is an expression even with no `${{ }}`. */
export const splitCondition = oncePerText((text): readonly TemplatePart[] | undefined =>
  // The runner stops reading at a stray `}}`.
  hasExpression(text) ? splitTemplate(text) : [{ source: text.replace(/\}\}\s*$/, '') || 'success()', written: text }],
);

function closingBraces(text: string, start: number): number | undefined {
  const quotesAndBraces = /'[^']*'?|\}\}/g;
  quotesAndBraces.lastIndex = start;
  for (let found = quotesAndBraces.exec(text); found; found = quotesAndBraces.exec(text)) {
    if (found[0] === '}}') return found.index;
  }
  return undefined;
}
