/** A function that computes its value on the first call and repeats it after. */
export function once<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => (computed ??= { value: compute() }).value;
}

/** `once`, for each key. */
export function oncePerKey<Key, T>(compute: (key: Key) => T): (key: Key) => T {
  const computed = new Map<Key, { value: T }>();
  return (key) => {
    const entry = computed.get(key) ?? { value: compute(key) };
    computed.set(key, entry);
    return entry.value;
  };
}

/** `once` for a read. `known` gives the value if it has arrived, and never starts the read. */
export function readOnce<T>(read: () => Promise<T>): (() => Promise<T>) & { known(): T | undefined } {
  let known: T | undefined;
  return Object.assign(
    once(async () => (known = await read())),
    { known: () => known },
  );
}
