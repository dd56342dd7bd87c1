import pLimit from 'p-limit';
import type { Progress } from './define-gate';

/** Works on a few items at a time and reports the progress. The results keep the order of the items. */
export function eachItem<Item, Result>(
  items: readonly Item[],
  { atOnce, progress }: { readonly atOnce: number; readonly progress: Progress },
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  let done = 0;
  progress(done, items.length);
  return pLimit(atOnce).map(items, (item) => work(item).finally(() => progress(++done, items.length)));
}
