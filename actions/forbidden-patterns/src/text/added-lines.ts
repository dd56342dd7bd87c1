import { diffArrays } from 'diff';
import { limits } from '../limits';

/** The indexes of the lines of `after` that the change adds. */
export function addedLines(before: readonly string[], after: readonly string[]): Set<number> {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [old, now] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];

  // A diff is slow where much differs, and it need not see a line that only one side has.
  const [inOld, inNew] = [new Set(old), new Set(now)];
  const shared = now.flatMap((line, index) => (inOld.has(line) ? [{ line, index: head + index }] : []));
  const kept = keptLines(
    old.filter((line) => inNew.has(line)),
    shared.map(({ line }) => line),
  );
  const added = new Set(now.map((_line, index) => head + index));
  shared.forEach(({ index }, at) => kept[at] && added.delete(index));
  return added;
}

/** For each line of `after`, whether it is one of `before`. */
function keptLines(before: string[], after: string[]): boolean[] {
  const parts = diffArrays(before, after, { maxEditLength: limits.diffEdits });
  if (parts) return parts.flatMap(({ added, removed, count }) => (removed ? [] : Array<boolean>(count).fill(!added)));
  const surplus = surplusLines(before, after);
  return after.map((_line, index) => !surplus.has(index));
}

/** The lines that `after` holds more often than `before`. Unlike a diff it takes linear time, and sees no move. */
export function surplusLines(before: readonly string[], after: readonly string[]): Set<number> {
  const unmatched = new Map<string, number>();
  for (const line of before) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  const surplus = new Set<number>();
  after.forEach((line, index) => {
    const count = unmatched.get(line) ?? 0;
    if (count === 0) surplus.add(index);
    else unmatched.set(line, count - 1);
  });
  return surplus;
}
