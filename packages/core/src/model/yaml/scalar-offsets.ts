import type { Range, ScalarNode } from './nodes';

// YAML changes the blanks of a scalar when it folds and indents. Every other character keeps its order, so the
// characters that are not blank can be counted off on both sides.

const doubleQuotedUnit = /\\(?:x..|u.{4}|U.{8}|[^])|[^ \t\n]/g;
const singleQuotedUnit = /''|[^ \t\n]/g;
const bareUnit = /[^ \t\n]/g;
const escapedBlank = /^\\(?:[ \t\nnt]|(?:x|u00|U0{6})(?:20|09|0[aA]))$/;
const escapedPair = /^\\U(?!0000)/;

/** Where a range of a scalar's value is written in `text`, the document. Blanks at either end of the range are left out. */
export function rangeInScalar(text: string, scalar: ScalarNode, range: Range): Range {
  const countBefore = (offset: number): number => scalar.text.slice(0, offset).replace(/[ \t\n]+/g, '').length;
  const [first, afterLast] = [countBefore(range.start), countBefore(range.end)];
  const { body, unit } = bodyOf(text, scalar);
  let [count, start] = [0, body.end];
  for (const { 0: written, index } of text.slice(body.start, body.end).matchAll(unit)) {
    if (escapedBlank.test(written)) continue;
    if (count <= first) start = body.start + index;
    count += escapedPair.test(written) ? 2 : 1;
    if (count <= first || count < afterLast) continue;
    return { start, end: afterLast > first ? body.start + index + written.length : start };
  }
  return { start: body.end, end: body.end };
}

/** The part of a scalar that is inside its quotes or below its header, and what stands for one character there. */
function bodyOf(text: string, { start, end }: ScalarNode): { body: Range; unit: RegExp } {
  const opener = start < end ? text[start] : '';
  if (opener === '"' || opener === "'") {
    return { body: { start: start + 1, end: end - 1 }, unit: opener === '"' ? doubleQuotedUnit : singleQuotedUnit };
  }
  if (opener !== '|' && opener !== '>') return { body: { start, end }, unit: bareUnit };
  const headerEnd = text.indexOf('\n', start);
  return { body: { start: headerEnd < 0 ? end : Math.min(headerEnd, end), end }, unit: bareUnit };
}
