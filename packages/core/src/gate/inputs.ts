import { UsageError } from '../base/errors';

export interface InputOptions {
  /** One or two sentences, for `action.yml`, `--help` and the README. */
  readonly about: string;
  /** Stands for the value in `--help`. */
  readonly placeholder?: string;
  /** Environment variables that stand in for the flag in a terminal; the first that is set wins. */
  readonly variables?: readonly string[];
  /** Other names of the flag. */
  readonly aliases?: readonly string[];
  readonly only?: 'terminal' | 'action';
  /** The default in `action.yml`, where that is an expression. */
  readonly actionDefault?: string;
}

/** One input of an action, which is also a flag of its command. */
export interface Input<T> extends InputOptions {
  readonly kind: 'value' | 'switch' | 'list';
  readonly default?: string;
  readonly required?: boolean;
  /** `given` is empty when the input was left out. `name` is the input as the user wrote it, for errors. */
  parse(given: readonly string[], name: string): T;
}

export type Inputs = Readonly<Record<string, Input<unknown>>>;
export type Values<Of extends Inputs> = { readonly [Name in keyof Of]: ReturnType<Of[Name]['parse']> };

interface Presence<T> {
  readonly default?: T;
  readonly required?: true;
}
type Parsed<T, Options> = Options extends { default: unknown } | { required: true } ? T : T | undefined;

/** An input with one value. `read` gives `undefined` for text that is not `expected`. */
export function value<T extends string | number | boolean, Options extends InputOptions & Presence<T>>(
  options: Options,
  expected: string,
  read: (text: string) => T | undefined,
): Input<Parsed<T, Options>> {
  const parse = (given: readonly string[], name: string): T | undefined => {
    const text = given.at(-1)?.trim();
    if (!text && options.required) throw new UsageError(`${name} is required. ${options.about}`);
    if (!text) return options.default;
    const result = read(text);
    if (result === undefined) throw new UsageError(`${name} must be ${expected}, not "${text}".`);
    return result;
  };
  return { ...options, kind: 'value', default: options.default?.toString(), parse } as Input<Parsed<T, Options>>;
}

export function text<Options extends InputOptions & Presence<string>>(
  options: Options,
): Input<Parsed<string, Options>> {
  return value<string, Options>({ placeholder: 'TEXT', ...options }, 'text', (given) => given);
}

export function count<Options extends InputOptions & Presence<number> & { min?: number; max?: number }>(
  options: Options,
): Input<Parsed<number, Options>> {
  const { min = 1, max = Infinity } = options;
  const expected = `a whole number from ${min}${max === Infinity ? ' up' : ` to ${max}`}`;
  return value<number, Options>({ placeholder: 'N', ...options }, expected, (given) =>
    /^\d{1,15}$/.test(given) && Number(given) >= min && Number(given) <= max ? Number(given) : undefined,
  );
}

export function choice<const Choice extends string>(
  options: InputOptions & { readonly of: readonly Choice[]; readonly default: NoInfer<Choice> },
): Input<Choice> {
  return value<Choice, typeof options>(
    { placeholder: options.of.join('|'), ...options },
    options.of.join(' or '),
    (given) => options.of.find((known) => known === given.toLowerCase()),
  );
}

const truths = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export function flag(options: InputOptions & { readonly default?: boolean }): Input<boolean> {
  const given = { default: false, ...options };
  return {
    ...value<boolean, typeof given>(given, 'true or false', (word) => truths.get(word.toLowerCase())),
    kind: 'switch',
  };
}

/** A flag that repeats, and in an action one entry a line. Entries that are `words` may also be set apart by commas or blanks. */
export function list(options: InputOptions & { readonly words?: boolean }): Input<readonly string[]> {
  const parse = (given: readonly string[]): string[] =>
    (options.words ? given.flatMap((entry) => entry.split(/[\s,]+/)) : given).filter((entry) => entry.trim() !== '');
  return { placeholder: 'TEXT', ...options, kind: 'list', parse };
}

/** What the user gave for an input, and under which name. */
export type InputSource = (name: string, input: Input<unknown>) => { given: readonly string[]; as: string };

export function parseInputs<Of extends Inputs>(inputs: Of, source: InputSource): Values<Of> {
  const entries = Object.entries(inputs).map(([name, input]) => {
    const { given, as } = source(name, input);
    return [name, input.parse(given, as)];
  });
  return Object.fromEntries(entries) as Values<Of>;
}
