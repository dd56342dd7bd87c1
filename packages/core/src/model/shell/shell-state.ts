import type { Function as FunctionNode } from 'unbash';
import type { ShellOptions } from './effective-shell';
import { unknownText } from './parse-script';

/** Unknown text that comes from the command under watch. A path that depends on it gets the mark `informed`. */
export const watchedText = '\uE001';

/** A plain variable is an array with the one key `0`, as it is in bash. */
export type Variable = ReadonlyMap<string, string>;

/** One way that a script can go, at one moment. Where something is unknown, a script goes several ways. */
export interface State extends ShellOptions {
  readonly status: number;
  readonly nounset: boolean;
  /** `undefined` for one that was unset. */
  readonly variables: ReadonlyMap<string, Variable | undefined>;
  /** What the running function's `local` variables held before. */
  readonly shadowed: ReadonlyMap<string, Variable | undefined>;
  readonly args: readonly string[];
  readonly functions: ReadonlyMap<string, FunctionNode>;
  /** The commands for `EXIT` and `ERR`. */
  readonly traps: ReadonlyMap<string, string>;
  /** What the script has written, by path. */
  readonly files: ReadonlyMap<string, string>;
  readonly input: string;
  /** Absent while the output goes to the log. */
  readonly output?: string;
  /** Set while commands are passed over, until the script, the function or the loop is left. */
  readonly leaving?: 'exit' | 'return' | 'break' | 'continue';
  /** How many loops `break` or `continue` still has to leave. */
  readonly levels?: number;
  /** The offset of the last command. */
  readonly at: number;
  /** What has happened on the way, in the words of the caller. */
  readonly marks: readonly string[];
}

export function isKnown(text: string): boolean {
  return !text.includes(unknownText) && !text.includes(watchedText);
}

/** What stands for a value that is made from these texts, of which some are unknown. */
export function unknownFrom(...texts: readonly string[]): string {
  return texts.some((text) => text.includes(watchedText)) ? watchedText : unknownText;
}

const longestText = 100_000;

/** A script can double a text in each round of a loop, so a very long one becomes unknown. */
export function bounded(text: string): string {
  return text.length > longestText ? unknownFrom(text) : text;
}

export function plain(value: string): Variable {
  return new Map([['0', value]]);
}

export function listOf(values: readonly string[]): Variable {
  return new Map(values.map((value, index) => [String(index), value]));
}

export function withVariable(state: State, name: string, value: Variable | undefined): State {
  return { ...state, variables: new Map(state.variables).set(name, value) };
}

export function marked(state: State, mark: string | undefined): State {
  return mark === undefined || state.marks.includes(mark) ? state : { ...state, marks: [...state.marks, mark].sort() };
}

export function printed(state: State, text: string): State {
  return state.output === undefined ? state : { ...state, output: bounded(state.output + text) };
}

/** An answer, or the unknown text that it depends on. */
export type Truth = boolean | string;

/** Status 0 for yes and 1 for no. An unknown answer goes both ways. */
export function answered(state: State, truth: Truth): State[] {
  if (typeof truth === 'boolean') return [{ ...state, status: truth ? 0 : 1 }];
  const unsure = truth.includes(watchedText) ? marked(state, 'informed') : state;
  return [0, 1].map((status) => ({ ...unsure, status }));
}

const mostStates = 24;

/** Drops the states that repeat. If there are still many, those that differ only in their values become one. */
export function distinct(states: readonly State[]): State[] {
  if (states.length < 2) return [...states];
  const unique = [...new Map(states.map((state) => [keyOf(state), state])).values()];
  if (unique.length <= mostStates) return unique;
  const joined = new Map<string, State>();
  for (const state of unique) {
    const key = controlOf(state);
    joined.set(key, blurred(joined.get(key) ?? state, state));
  }
  return [...joined.values()];
}

export function keyOf(state: State): string {
  const variables = [...state.variables].map(([name, value]) => [name, value && [...value]]);
  return controlOf(state) + JSON.stringify([variables, [...state.files], state.input, state.output]);
}

function controlOf({ status, errexit, pipefail, nounset, leaving, levels, at, marks, args, traps }: State): string {
  return [status, errexit, pipefail, nounset, leaving, levels, at, marks, args, [...traps]].join('|');
}

/** The second state, with every value unknown in which it differs from the first. */
export function blurred(first: State, second: State): State {
  const common = (a: string | undefined, b: string | undefined): string =>
    a === b ? (a ?? '') : unknownFrom(a ?? '', b ?? '');
  const textOf = (value: Variable | undefined): string | undefined => value && [...value].join();
  const variables = new Map(second.variables);
  for (const name of [...first.variables.keys(), ...second.variables.keys()]) {
    const [a, b] = [first, second].map((state) => textOf(state.variables.get(name)));
    if (a !== b) variables.set(name, plain(common(a, b)));
  }
  const paths = [...first.files.keys(), ...second.files.keys()];
  const files = new Map(paths.map((path) => [path, common(first.files.get(path), second.files.get(path))]));
  const output = second.output === undefined ? undefined : common(first.output, second.output);
  return { ...second, variables, files, input: common(first.input, second.input), output };
}
