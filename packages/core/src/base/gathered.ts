/** Calls that are made in the same turn of the event loop share one run of `work`, and each gets its whole result. */
export function gathered<Item, Result>(work: (items: Item[]) => Promise<Result>): (item: Item) => Promise<Result> {
  let batch: { items: Item[]; result: Promise<Result> } | undefined;
  const begin = (): NonNullable<typeof batch> => {
    const items: Item[] = [];
    const result = new Promise((resolve) => setImmediate(resolve)).then(() => {
      batch = undefined;
      return work(items);
    });
    return { items, result };
  };
  return (item) => {
    batch ??= begin();
    batch.items.push(item);
    return batch.result;
  };
}
