/** A function that computes its value on the first call and repeats it after. */
export function once<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => (computed ??= { value: compute() }).value;
}

/** `once`, for each key. */
export function oncePerKey<Key, T>(compute: (key: Key) => T): (key: Key) => T {
  const computed = new Map<Key, T>();
  return (key) => {
    const known = computed.get(key);
    if (known !== undefined || computed.has(key)) return known as T;
    const value = compute(key);
    computed.set(key, value);
    return value;
  };
}

/** `once`, for each object, as long as that object lives. The further arguments must follow from the object. */
export function oncePerObject<Key extends object, Rest extends unknown[], T>(
  compute: (key: Key, ...rest: Rest) => T,
): (key: Key, ...rest: Rest) => T {
  const computed = new WeakMap<Key, T>();
  return (key, ...rest) => {
    const known = computed.get(key);
    if (known !== undefined || computed.has(key)) return known as T;
    const value = compute(key, ...rest);
    computed.set(key, value);
    return value;
  };
}

/** `once`, for each of the latest texts. A part of a text keeps its whole file in memory, so older ones are forgotten. */
export function oncePerText<T>(compute: (text: string) => T, mostKept = 50_000): (text: string) => T {
  const computed = new Map<string, T>();
  return (text) => {
    const known = computed.get(text);
    if (known !== undefined) return known;
    if (computed.size >= mostKept) computed.clear();
    const value = compute(text);
    computed.set(text, value);
    return value;
  };
}

/** `once`, for each of the latest values of plain data. */
export function oncePerValue<Data, T>(compute: (data: Data) => T): (data: Data) => T {
  const computeFrom = oncePerText((json) => compute(JSON.parse(json) as Data));
  return (data) => computeFrom(JSON.stringify(data));
}

/** `once` for a read. `known` gives the value if it has arrived, and never starts the read. */
export function readOnce<T>(read: () => Promise<T>): (() => Promise<T>) & { known(): T | undefined } {
  let known: T | undefined;
  return Object.assign(
    once(async () => (known = await read())),
    { known: () => known },
  );
}
