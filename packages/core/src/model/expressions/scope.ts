import { once } from '../../base/once';

/** A value of the expression language. */
export type Value = string | number | boolean | null | readonly Value[] | { readonly [key: string]: Value };

/** What is known of a value. An object's other keys are unknown, unless it is wrapped in `complete`. */
export type Known =
  Value | Complete | Unknown | Fields | Deferred<Fields> | { readonly [key: string]: Known | undefined };

/** A value that is not known in full. Each field that is set says something that is still certain about it. */
export class Unknown {
  constructor(
    readonly truthy?: boolean,
    /** It is one of these. */
    readonly among?: readonly Value[],
    readonly isText = false,
  ) {}
}

/** What an output is when nothing more is known about it. */
export const anyText = new Unknown(undefined, undefined, true);

const mostChoices = 32;

/** One of these values, and it is not known which. */
export function oneOf(choices: readonly (Value | Unknown)[]): Value | Unknown {
  const values = [...new Set(choices.flatMap((choice) => choicesOf(choice) ?? []))];
  const [first = null] = values;
  if (values.length > mostChoices || !choices.every(choicesOf)) {
    const isText = (choice: Value | Unknown): boolean =>
      choice === anyText || !!choicesOf(choice)?.every((value) => value === null || typeof value === 'string');
    return choices.every(isText) ? anyText : new Unknown();
  }
  if (values.length <= 1) return first;
  return new Unknown(values.every((value) => !value === !first) ? !!first : undefined, values);
}

/** Everything that a value can be, if that is a short list. */
export function choicesOf(value: Value | Unknown): readonly Value[] | undefined {
  return value instanceof Unknown ? value.among : [value];
}

/** An object that also says what its other keys hold: `null` if it has no others. */
export class Fields {
  constructor(
    readonly known: Readonly<Record<string, Known | undefined>>,
    readonly others: Known | undefined,
  ) {}
}

/** A value that takes work to find, and that most expressions do not read. */
export class Deferred<Found> {
  readonly read: () => Found;

  constructor(find: () => Found) {
    this.read = once(find);
  }
}

export class Complete {
  constructor(readonly value: Value) {}
}

/** Marks a value as known in full: a key that it lacks, at any depth, is null. */
export function complete(value: Value): Complete {
  return new Complete(value);
}

export const contextNames = [
  'github',
  'env',
  'job',
  'steps',
  'runner',
  'secrets',
  'vars',
  'strategy',
  'matrix',
  'needs',
  'inputs',
] as const;

type ContextName = (typeof contextNames)[number];

const spellings = new Map<string, ContextName>([
  ...contextNames.map((name) => [name, name] as const),
  ...['gitea', 'forgejo', 'forge'].map((name) => [name, 'github'] as const),
]);

export function contextNamed(written: string): ContextName | undefined {
  return spellings.get(written.toLowerCase());
}

/**
 * What an expression may rely on; whatever is not given is unknown. `github` also serves `gitea`, `matrix` is always
 * complete, and `needs.*` goes over the jobs that are given.
 */
export interface Scope extends Readonly<Partial<Record<ContextName, Known>>> {
  /** The results of the status functions. `always()` is true. */
  readonly status?: Readonly<Partial<Record<'success' | 'failure' | 'cancelled' | 'always', boolean>>>;
  /** As on runners 0.2.12 and 3.3, and on the server: `.*` does nothing to an object, so `needs.*.result` is null. */
  readonly starSkipsObjects?: boolean;
}
