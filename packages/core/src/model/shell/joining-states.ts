import { changed, plain, unknownFrom, type State, type Variable } from './shell-state';

const mostStates = 24;

/** Drops the states that repeat. If there are still many, those that differ only in their values become one. */
export function distinct(states: State[]): State[] {
  if (states.length < 2) return states;
  const unique: State[] = [];
  for (const state of states) {
    const index = unique.findIndex((other) => isSameState(state, other));
    unique[index < 0 ? unique.length : index] = state;
  }
  if (unique.length <= mostStates) return unique;
  const joined = new Map<string, State>();
  for (const state of unique) {
    const key = controlOf(state);
    joined.set(key, blurred(joined.get(key) ?? state, state));
  }
  return [...joined.values()];
}

const mostHopefulStates = 2;

/** A few of the states that have not ended the shell with a failure, if there are any. */
export function mostHopeful(states: readonly State[]): State[] {
  const hopeful = states.filter(({ leaving, status }) => leaving !== 'exit' || status === 0);
  return (hopeful.length > 0 ? hopeful : states).slice(0, mostHopefulStates);
}

function isSameState(first: State, second: State): boolean {
  return (
    first.at === second.at &&
    first.status === second.status &&
    first.leaving === second.leaving &&
    first.input === second.input &&
    first.output === second.output &&
    areSameMaps(first.variables, second.variables, areSameMaps) &&
    areSameMaps(first.files, second.files, Object.is) &&
    controlOf(first) === controlOf(second)
  );
}

function areSameMaps<Value>(
  first: ReadonlyMap<string, Value> | undefined,
  second: ReadonlyMap<string, Value> | undefined,
  isSame: (first?: Value, second?: Value) => boolean = Object.is,
): boolean {
  if (first === second) return true;
  if (!first || first.size !== second?.size) return false;
  for (const key of first.keys()) if (!second.has(key) || !isSame(first.get(key), second.get(key))) return false;
  return true;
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
    if (first.variables.get(name) === second.variables.get(name)) continue;
    const [a, b] = [first, second].map((state) => textOf(state.variables.get(name)));
    if (a !== b) variables.set(name, plain(common(a, b)));
  }
  const paths = [...first.files.keys(), ...second.files.keys()];
  const files = new Map(paths.map((path) => [path, common(first.files.get(path), second.files.get(path))]));
  const output = second.output === undefined ? undefined : common(first.output, second.output);
  return changed(second, { variables, files, input: common(first.input, second.input), output });
}
