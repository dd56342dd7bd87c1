import * as v from 'valibot';
import { isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { messageOf, UsageError } from '../../base/errors';
import { nearest } from '../../base/nearest';
import type { Place } from '../../base/place';
import { decodeText } from '../sources/decode-text';
import { pasteDamageIn, type PasteDamage } from '../sources/paste-damage';

export type KeyPath = readonly (string | number)[];

export interface ConfigFile<T> {
  readonly value: T;
  /** Keys that the shape does not know, for the caller to refuse or to warn of. */
  readonly unknownKeys: readonly { readonly key: string; readonly place: Place; readonly message: string }[];
  /** Where a key or a list's entry stands, or the nearest thing around it that exists. */
  readonly placeOf: (path: KeyPath) => Place;
}

const largestConfigBytes = 256 * 1024;
const deepestNesting = 100;

export function configError(...problems: readonly { place: Place; message: string }[]): UsageError {
  return new UsageError(problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join('\n'));
}

/** Reads one of our own YAML files. Give it a shape of `strictObject`s, which also makes its JSON Schema. */
export function readYamlConfig<T>(file: string, bytes: Uint8Array, shape: v.GenericSchema<unknown, T>): ConfigFile<T> {
  const fail = (line: number, message: string): UsageError => configError({ place: { file, line }, message });
  if (bytes.length > largestConfigBytes)
    throw fail(1, `the file is larger than the limit of ${largestConfigBytes / 1024} KiB.`);
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const lines = text.split('\n');
  const garbled = lines.findIndex((line) => line.includes('\ufffd') || line.includes('\0'));
  if (garbled >= 0) throw fail(garbled + 1, 'this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.');

  const tooDeep = lineNestedTooDeep(text);
  if (tooDeep) throw fail(tooDeep, `this is nested more than ${deepestNesting} levels deep. Close its brackets.`);

  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
  const [syntax] = document.errors;
  if (syntax) {
    const { line } = lineCounter.linePos(syntax.pos[0]);
    const damage = pasteDamageIn(text, line);
    throw fail(damage?.line ?? line, `not valid YAML: ${damage ? wordsFor(damage) : `${syntax.message}.`}`);
  }
  const placeOf = (path: KeyPath): Place => {
    const { line } = lineCounter.linePos(offsetOf(document.contents, path) ?? 0);
    return { file, line: Math.max(line, 1), excerpt: lines[line - 1] };
  };

  const problemAt = (path: KeyPath, message: string): { place: Place; message: string } => {
    const place = placeOf(path);
    // Where a list or a map is read as text, the damage is in its first line, below the key.
    const line =
      /:\s*$/.test(place.excerpt ?? '') && typeof document.getIn(path) === 'string' ? place.line + 1 : place.line;
    const damage = pasteDamageIn(text, line);
    if (!damage || damage.line < place.line) return { place, message };
    return { place: { file, line: damage.line, excerpt: lines[damage.line - 1] }, message: wordsFor(damage) };
  };

  let data: unknown;
  try {
    data = plainData(document) ?? {};
  } catch (error) {
    throw fail(1, `not valid YAML: ${messageOf(error)}.`);
  }
  if (Array.isArray(data)) throw fail(1, 'the file must be a map of keys, not a list.');
  const unknownKeys = takeUnknownKeys(shape, data, []).map(({ path, message }) => ({
    key: String(path.at(-1)),
    ...problemAt(path, message),
  }));
  const result = v.safeParse(shape, data);
  if (result.success) return { value: result.output, unknownKeys, placeOf };
  const problems = result.issues.map((issue) => {
    const path = issue.path?.map(({ key }) => (typeof key === 'number' ? key : String(key))) ?? [];
    return problemAt(path, describe(issue, path));
  });
  throw configError(...unknownKeys, ...problems);
}

function wordsFor({ reason, fix }: PasteDamage): string {
  return `${reason}. To repair it, ${fix}.`;
}

/** The parser would run out of stack there, and V8 sometimes ends the whole process for that. */
function lineNestedTooDeep(text: string): number | undefined {
  let [line, brackets, marksInLine] = [1, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets++;
    else if (token === ']' || token === '}') brackets--;
    else if (token === '-' || token === '?') marksInLine++;
    else if (token.includes('\n')) [line, marksInLine] = [line + token.split('\n').length - 1, 0];
    if (brackets + marksInLine > deepestNesting) return line;
  }
  return undefined;
}

/** `1.30` stays as it was written, and a key without a value counts as absent. */
function plainData(document: Document): unknown {
  visit(document, {
    Pair: (_key, { value }) => (value === null || (isScalar(value) && value.value === null) ? visit.REMOVE : undefined),
    Scalar(_key, node) {
      if (typeof node.value === 'number' && node.source?.includes('.')) node.value = node.source;
    },
  });
  return document.toJS();
}

function offsetOf(node: unknown, [key, ...rest]: KeyPath): number | undefined {
  const startOf = (part: unknown): number | undefined => (isNode(part) ? part.range?.[0] : undefined);
  if (isSeq(node) && typeof key === 'number') return offsetOf(node.items[key], rest) ?? startOf(node.items[key]);
  if (!isMap(node) || key === undefined) return undefined;
  const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
  return offsetOf(pair?.value, rest) ?? startOf(pair?.key);
}

/** Removes them from `data`, so that the rest can be judged on its own. */
function takeUnknownKeys(shape: object, data: unknown, path: KeyPath): { path: KeyPath; message: string }[] {
  const parts: { wrapped?: object; item?: object; entries?: Record<string, object> } = shape;
  const { wrapped, item, entries } = parts;
  if (wrapped) return takeUnknownKeys(wrapped, data, path);
  if (Array.isArray(data))
    return item ? data.flatMap((entry, index) => takeUnknownKeys(item, entry, [...path, index])) : [];
  if (!entries || typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const known = Object.hasOwn(entries, key) && entries[key];
    if (known) return takeUnknownKeys(known, value, [...path, key]);
    Reflect.deleteProperty(data, key);
    return [
      { path: [...path, key], message: `unknown key "${key}". Did you mean "${nearest(key, Object.keys(entries))}"?` },
    ];
  });
}

const expectations: Readonly<Record<string, string>> = { Array: 'a list', Object: 'a map of keys', string: 'text' };

function describe(issue: v.BaseIssue<unknown>, path: KeyPath): string {
  const name = path.findLast((key) => typeof key === 'string');
  const subject =
    name === undefined ? 'the file' : typeof path.at(-1) === 'number' ? `each entry of "${name}"` : `"${name}"`;
  if (issue.input === undefined) return `${subject} is missing. Add it.`;
  if (isQuotedByMistake(issue)) return `${subject}: ${issue.received} is text. Remove the quotes.`;
  // A message that does not begin as valibot's own do was written for this place.
  if (!issue.message.startsWith('Invalid ') || !issue.expected) return `${subject}: ${issue.message}`;
  const plainly = (word: string): string => expectations[word] ?? word;
  return `${subject} must be ${plainly(issue.expected)}, not ${plainly(issue.received)}.`;
}

function isQuotedByMistake({ input, expected }: v.BaseIssue<unknown>): boolean {
  if (typeof input !== 'string') return false;
  if (expected === 'boolean') return /^(true|false)$/i.test(input);
  return /^\d+$/.test(input) && (expected === 'number' || expected === input);
}
