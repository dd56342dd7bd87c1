/** What makes two things the same one, or `undefined` for a thing that has no such mark. */
export type Identity<T> = (item: T) => string | undefined;

/** Each item of `after` with the one of `before` that it continues. The surest identity comes first; twins pair in order. */
export function pairUp<T>(before: readonly T[], after: readonly T[], identities: readonly Identity<T>[]): Map<T, T> {
  const earlier = new Map<T, T>();
  const free = new Set(before);
  for (const identityOf of identities) {
    const waiting = new Map<string | undefined, T[]>();
    for (const old of [...free].reverse()) {
      const identity = identityOf(old);
      const twins = waiting.get(identity) ?? [];
      twins.push(old);
      if (identity) waiting.set(identity, twins);
    }
    for (const item of after) {
      const old = earlier.has(item) ? undefined : waiting.get(identityOf(item))?.pop();
      if (old === undefined) continue;
      earlier.set(item, old);
      free.delete(old);
    }
  }
  return earlier;
}
