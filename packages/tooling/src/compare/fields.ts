/** The types that each field of a JSON value has, by a path such as `findings[].line`. */
export type Fields = Map<string, Set<string>>;

export const isObject = (value: unknown): value is Record<string, unknown> => typeOf(value) === 'object';

export const pathTo = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : typeof value;
}

export function fieldsOf(value: unknown, fields: Fields = new Map(), path = ''): Fields {
  fields.set(path, (fields.get(path) ?? new Set<string>()).add(typeOf(value)));
  if (Array.isArray(value)) for (const entry of value) fieldsOf(entry, fields, `${path}[]`);
  if (isObject(value)) for (const [key, entry] of Object.entries(value)) fieldsOf(entry, fields, pathTo(path, key));
  return fields;
}

/** The fields that are no longer there, although the object that held them is. An empty list loses none. */
export function goneFields(released: Fields, today: Fields): string[] {
  const holderRemains = (path: string): boolean => today.get(path.replace(/\.?[^.]+$/, ''))?.has('object') ?? false;
  return [...released.keys()].filter((path) => !today.has(path) && !path.endsWith('[]') && holderRemains(path));
}

export function retypedFields(released: Fields, today: Fields): { path: string; was: string; is: string }[] {
  return [...released].flatMap(([path, types]) =>
    [...(today.get(path) ?? [])]
      .filter((type) => !types.has(type))
      .map((type) => ({ path, was: [...types].join(' or '), is: type })),
  );
}
