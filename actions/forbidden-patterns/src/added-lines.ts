import { diffArrays } from 'diff';
import { limits } from './limits';

/** The indexes of the lines of `after` that the change adds. */
export function addedLines(before: readonly string[], after: readonly string[]): Set<number> {
  const parts = diffArrays([...before], [...after], { timeout: limits.diffSeconds * 1000 });
  if (!parts) return surplusLines(before, after);
  const added = new Set<number>();
  let index = 0;
  for (const part of parts.filter(({ removed }) => !removed)) {
    if (part.added) for (let offset = 0; offset < part.count; offset++) added.add(index + offset);
    index += part.count;
  }
  return added;
}

/** The lines that `after` holds more often than `before`. Unlike a diff it takes linear time, and sees no move. */
export function surplusLines(before: readonly string[], after: readonly string[]): Set<number> {
  const unspent = new Map<string, number>();
  for (const line of before) unspent.set(line, (unspent.get(line) ?? 0) + 1);
  const surplus = new Set<number>();
  after.forEach((line, index) => {
    const count = unspent.get(line) ?? 0;
    if (count === 0) surplus.add(index);
    else unspent.set(line, count - 1);
  });
  return surplus;
}
