import { testOf } from './conditions';
import { withOptions } from './effective-shell';
import {
  answered,
  changed,
  isKnown,
  listOf,
  marked,
  plain,
  unknownFrom,
  withVariable,
  type State,
} from './shell-state';
import { textCommands, type Builtin } from './text-commands';

const succeeds: Builtin = (_, state) => [changed(state, { status: 0 })];

/** The commands whose effect is worked out here. */
export const builtins: ReadonlyMap<string, Builtin> = new Map(
  Object.entries<Builtin>({
    ...textCommands,
    ':': succeeds,
    true: succeeds,
    false: (_, state) => [changed(state, { status: 1 })],
    test,
    '[': (args, state) => (args.at(-1) === ']' ? test(args.slice(0, -1), state) : [changed(state, { status: 2 })]),
    exit: (args, state) => leave('exit', args, state),
    return: (args, state) => leave('return', args, state),
    break: ([levels = '1'], state) => [changed(state, { status: 0, leaving: 'break', levels: Number(levels) || 1 })],
    continue: ([levels = '1'], state) => [
      changed(state, { status: 0, leaving: 'continue', levels: Number(levels) || 1 }),
    ],
    shift: ([count = '1'], state) => [changed(state, { status: 0, args: state.args.slice(Number(count) || 1) })],
    unset: (names, state) => [
      changed(
        names.reduce((soFar, name) => withVariable(soFar, name, undefined), state),
        { status: 0 },
      ),
    ],
    set,
    trap,
    read,
    mapfile,
    readarray: mapfile,
    wait,
  }),
);

function test(words: readonly string[], state: State): State[] {
  const truth = testOf(words, state);
  return truth === undefined ? [changed(state, { status: 2 })] : answered(state, truth);
}

function leave(leaving: 'exit' | 'return', [code]: readonly string[], state: State): State[] {
  if (code === undefined) return [changed(state, { leaving })];
  if (!isKnown(code)) return answered(changed(state, { leaving }), code);
  return [changed(state, { leaving, status: /^-?\d+$/.test(code) ? Number(code) & 255 : 2 })];
}

function set(words: readonly string[], state: State): State[] {
  const switches = words.filter((word, index) => /^[-+][a-z]*u/.test(word) || words[index + 1] === 'nounset');
  const nounset = switches.at(-1)?.startsWith('-') ?? state.nounset;
  const args = words.includes('--') ? words.slice(words.indexOf('--') + 1) : state.args;
  return [changed(state, { ...withOptions(state, words), nounset, args, status: 0 })];
}

function trap([command = '-', ...signals]: readonly string[], state: State): State[] {
  const traps = new Map(state.traps);
  for (const signal of signals)
    traps.set(signal === '0' ? 'EXIT' : signal.toUpperCase(), command === '-' ? '' : command);
  return [changed(state, { traps, status: 0 })];
}

function read(args: readonly string[], state: State): State[] {
  const names = args.filter((arg) => /^[a-z_]\w*$/i.test(arg));
  const assigned = (valueOf: (index: number) => string): State =>
    names.reduce((soFar, name, index) => withVariable(soFar, name, plain(valueOf(index))), state);
  const { input } = state;
  const isPlain = args.every((arg) => arg === '-r' || names.includes(arg)) && !state.variables.get('IFS')?.get('0');
  if (!isKnown(input) || !isPlain)
    return answered(
      assigned(() => unknownFrom(input)),
      unknownFrom(input),
    );
  const [line = '', ...rest] = input.split('\n');
  const words = line.trim().split(/\s+/);
  const next = assigned((index) => words.slice(index, index === names.length - 1 ? undefined : index + 1).join(' '));
  return answered(changed(next, { input: rest.join('\n') }), rest.length > 0);
}

function mapfile(args: readonly string[], state: State): State[] {
  const { input } = state;
  const lines = isKnown(input) ? input.split('\n').slice(0, -1) : [unknownFrom(input)];
  return [changed(withVariable(state, args.at(-1) ?? 'MAPFILE', listOf(lines)), { status: 0 })];
}

/** A command in the background has already run, and its process id holds its status. A bare `wait` always succeeds. */
function wait(args: readonly string[], state: State): State[] {
  const id = args.at(-1);
  if (id === undefined) return [changed(state, { status: 0 })];
  const status = /^process-(\d+)$/.exec(id)?.[1];
  if (status !== undefined) return [changed(state, { status: Number(status) })];
  return answered(marked(state, 'informed'), unknownFrom(id));
}
