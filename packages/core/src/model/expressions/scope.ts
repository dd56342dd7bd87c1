/** A value of the expression language. */
export type Value = string | number | boolean | null | readonly Value[] | { readonly [key: string]: Value };

/** What is known of a value. An object's other keys are unknown, unless it is wrapped in `complete`. */
export type Known = Value | Complete | { readonly [key: string]: Known | undefined };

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

/**
 * What an expression may rely on; whatever is not given is unknown. `github` also serves `gitea`, `matrix` is always
 * complete, and `needs.*` goes over the jobs that are given.
 */
export interface Scope extends Readonly<Partial<Record<(typeof contextNames)[number], Known>>> {
  /** The results of the status functions. `always()` is true. */
  readonly status?: Readonly<Partial<Record<'success' | 'failure' | 'cancelled' | 'always', boolean>>>;
  /** As on runners 0.2.12 and 3.3, and on the server: `.*` does nothing to an object, so `needs.*.result` is null. */
  readonly starSkipsObjects?: boolean;
}
