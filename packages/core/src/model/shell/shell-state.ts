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

/** The state with some fields changed. A spread gives each copy a new hidden class, which is several times slower. */
export function changed(state: State, change: Partial<State>): State {
  const copy: State = {
    status: state.status,
    errexit: state.errexit,
    pipefail: state.pipefail,
    nounset: state.nounset,
    variables: state.variables,
    shadowed: state.shadowed,
    args: state.args,
    functions: state.functions,
    traps: state.traps,
    files: state.files,
    input: state.input,
    output: state.output,
    leaving: state.leaving,
    levels: state.levels,
    at: state.at,
    marks: state.marks,
  };
  return Object.assign(copy, change);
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
  return new Map<string, string>().set('0', value);
}

export function listOf(values: readonly string[]): Variable {
  return new Map(values.map((value, index) => [String(index), value]));
}

export function withVariable(state: State, name: string, value: Variable | undefined): State {
  return changed(state, { variables: new Map(state.variables).set(name, value) });
}

export function marked(state: State, mark: string | undefined): State {
  return mark === undefined || state.marks.includes(mark)
    ? state
    : changed(state, { marks: [...state.marks, mark].sort() });
}

export function printed(state: State, text: string): State {
  return state.output === undefined ? state : changed(state, { output: bounded(state.output + text) });
}

/** An answer, or the unknown text that it depends on. */
export type Truth = boolean | string;

/** Status 0 for yes and 1 for no. An unknown answer goes both ways. */
export function answered(state: State, truth: Truth): State[] {
  if (typeof truth === 'boolean') return [changed(state, { status: truth ? 0 : 1 })];
  const unsure = truth.includes(watchedText) ? marked(state, 'informed') : state;
  return [0, 1].map((status) => changed(unsure, { status }));
}
