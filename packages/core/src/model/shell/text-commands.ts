import { applyJq } from './jq-filter';
import { isTrue, type Json } from './jq-functions';
import { unknownText } from './parse-script';
import { findsRegexp, quotedInRegexp } from './shell-patterns';
import { answered, bounded, changed, isKnown, printed, unknownFrom, type State } from './shell-state';

/** Runs a command. `undefined` if it cannot be worked out here, and must be treated as any other program. */
export type Builtin = (args: readonly string[], state: State) => State[] | undefined;

/** The commands that scripts use to print results and to look for a word in them. */
export const textCommands: Readonly<Record<string, Builtin>> = {
  echo: (args, state) => {
    const options = /^-[neE]+$/.test(args[0] ?? '') ? (args[0] ?? '') : '';
    const text = args.slice(options ? 1 : 0).join(' ');
    // Shells differ in what they make of a backslash.
    return prints(state, (text.includes('\\') ? text + unknownText : text) + (options.includes('n') ? '' : '\n'));
  },
  printf: ([format = '', ...args], state) => (format === '-v' ? undefined : prints(state, formatted(format, args))),
  cat: (args, state) => (args.some((arg) => !state.files.has(arg)) ? undefined : prints(state, contentOf(args, state))),
  tee: (args, state) => {
    const paths = args.filter((arg) => !arg.startsWith('-'));
    const written = paths.reduce((soFar, path) => withFile(soFar, path, state.input, args.includes('-a')), state);
    return prints(written, state.input);
  },
  touch: (args, state) =>
    prints(
      args.reduce((soFar, path) => withFile(soFar, path, '', true), state),
      '',
    ),
  jq,
  grep,
  egrep: (args, state) => grep(['-E', ...args], state),
};

export function withFile(state: State, path: string, text: string, appends: boolean): State {
  if (/^\/dev\/(null|std|tty)/.test(path)) return state;
  return changed(state, {
    files: new Map(state.files).set(path, bounded((appends ? (state.files.get(path) ?? '') : '') + text)),
  });
}

function prints(state: State, text: string): State[] {
  return [changed(printed(state, text), { status: 0 })];
}

function contentOf(paths: readonly string[], { files, input }: State): string {
  return paths.length === 0 ? input : paths.map((path) => files.get(path) ?? unknownText).join('');
}

function formatted(format: string, args: readonly string[]): string {
  const pieces = format.replaceAll('\\n', '\n').split(/%[sd]/);
  if (pieces.some((piece) => /[%\\]/.test(piece))) return unknownFrom(format, ...args);
  const left = [...args];
  let text = '';
  do text += pieces.reduce((soFar, piece) => soFar + (left.shift() ?? '') + piece);
  while (left.length > 0 && pieces.length > 1);
  return text;
}

function grep(args: readonly string[], state: State): State[] | undefined {
  const options = args.filter((arg) => arg.startsWith('-')).join('');
  const [pattern, ...paths] = args.filter((arg) => !arg.startsWith('-'));
  const isReadable = /^[-qvEFxwics]*$/.test(options) && !options.includes('--');
  if (pattern === undefined || !isReadable || paths.length > 1 || /\\[<>]|\n/.test(pattern)) return undefined;
  const text = contentOf(paths, state);
  if (!isKnown(text + pattern)) return undefined;

  const has = (option: string): boolean => options.includes(option);
  // A basic expression writes with a backslash what an extended one writes without, and the other way round.
  const extended = pattern.replace(/\\.|[|(){}+?]/g, (token) =>
    /[^\\|(){}+?]|\\\\/.test(token) ? token : token.length === 1 ? `\\${token}` : token.slice(1),
  );
  const core = has('F') ? quotedInRegexp(pattern) : has('E') ? pattern : extended;
  const whole = has('x') ? `^(?:${core})$` : has('w') ? `(?:^|\\W)(?:${core})(?:\\W|$)` : core;
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const finds = lines.map((line) => findsRegexp(line, has('i') ? `(?i)${whole}` : whole));
  if (finds.some((found) => typeof found === 'string')) return undefined;
  const chosen = lines.filter((_, index) => finds[index] !== has('v'));
  const output = has('c') ? `${chosen.length}\n` : chosen.map((line) => `${line}\n`).join('');
  return answered(printed(state, has('q') ? '' : output), chosen.length > 0);
}

function jq(args: readonly string[], state: State): State[] | undefined {
  const options = args
    .filter((arg) => arg.startsWith('-'))
    .map((arg) => longJqOptions[arg] ?? arg)
    .join('');
  const [filter = '.', ...paths] = args.filter((arg) => !arg.startsWith('-'));
  const text = contentOf(paths, state);
  const input = /^[-erc]*$/.test(options) && isKnown(text + filter) ? jsonOf(text) : undefined;
  const values = input === undefined ? undefined : applyJq(filter, input);
  if (!values) return undefined;
  const lines = values.map((value) =>
    typeof value === 'string' && options.includes('r')
      ? value
      : JSON.stringify(value, null, options.includes('c') ? 0 : 2),
  );
  const last = values.at(-1);
  const status = !options.includes('e') ? 0 : last === undefined ? 4 : isTrue(last) ? 0 : 1;
  return [changed(printed(state, lines.map((line) => `${line}\n`).join('')), { status })];
}

const longJqOptions: Readonly<Record<string, string>> = { '--exit-status': '-e', '--raw-output': '-r' };

function jsonOf(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
