import type { ApiSample } from '../recordings';

/** The fields and their types. A list is judged by its first row. */
export function shapeOf(value: unknown): unknown {
  if (value === null) return null;
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (typeof value !== 'object') return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, shapeOf(field)]));
}

/** All of a sample that stays the same from one recording to the next, which ids and times do not. */
export function essenceOf({ code, rows, headers, body }: ApiSample): object {
  const steady = (text: unknown): unknown => JSON.parse(JSON.stringify(text).replace(/[0-9a-f]{40}/g, '<sha>'));
  const isWords = code >= 400 || typeof body === 'string';
  return { code, rows, headers: steady(headers), body: isWords ? steady(body) : shapeOf(body) };
}
