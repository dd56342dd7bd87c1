import { sharedInputsFor, type Flags, type Gate, type Input } from '@molecule/gates-core/gate';
import { Option, type Command } from 'commander';
import { exampleText } from './help';
import { inputsOf } from './run-command';

const sharedGroup = 'Flags that the commands share:';

/** Gives a command the arguments, flags and help of a gate. */
export function describeCommand(command: Command, gate: Gate): Command {
  command.description(gate.summary).addHelpText('after', exampleText(gate.example));
  const argument = inputsOf(gate).find(([name]) => name === gate.argument);
  if (argument) {
    const [name, { placeholder, about }] = argument;
    command.argument(`[${(name in gate.inputs && placeholder) || name.toUpperCase()}]`, about);
  }
  if (!gate.withoutDir) command.argument('[DIR]', 'The repository. Default: the current folder.');

  const shown = new Set([
    ...Object.keys(gate.inputs).filter((name) => name !== gate.argument),
    ...sharedInputsFor(gate.reads).map(([name]) => name),
  ]);
  for (const [name, input] of inputsOf(gate)) {
    const group = name in gate.inputs ? 'Flags of this command:' : sharedGroup;
    command.addOption(optionFor(name, input).helpGroup(group).hideHelp(!shown.has(name)));
    for (const alias of input.aliases ?? []) command.addOption(optionFor(alias, input).hideHelp());
    if (input.kind === 'switch')
      command.addOption(
        new Option(`--no-${name}`, `Switches --${name} off.`).helpGroup(group).hideHelp(input.default !== 'true'),
      );
  }
  return command.addHelpOption(new Option('-h, --help', 'Show this help.').helpGroup(sharedGroup));
}

function optionFor(name: string, input: Input<unknown>): Option {
  const remarks = [
    input.about,
    input.kind === 'list' && 'May be repeated.',
    input.default && input.default !== 'false' && `Default: ${input.default}.`,
    input.variables && `[${input.variables.join(', ')}]`,
  ];
  const syntax = input.kind === 'switch' ? `--${name}` : `--${name} <${input.placeholder ?? 'VALUE'}>`;
  const option = new Option(syntax, remarks.filter(Boolean).join(' '));
  return input.kind === 'list' ? option.argParser<string[]>((entry, earlier = []) => [...earlier, entry]) : option;
}

export function flagsOf(command: Command, gate: Gate): Flags {
  const given = command.opts<Flags>();
  const flags = command.options
    .filter(({ negate }) => !negate)
    .map((option) => [option.name(), given[option.attributeName()]] as const);
  const [first] = command.args;
  const argument = gate.argument === 'pull' ? first?.replace(/^#/, '') : first;
  return { ...Object.fromEntries(flags), ...(gate.argument && argument && { [gate.argument]: argument }) };
}

/** `--strict true` and `--strict=false`, as an action's inputs are written, become `--strict` and `--no-strict`. */
export function withPlainSwitches(args: readonly string[], gate: Gate): string[] {
  const switches = new Set(inputsOf(gate).flatMap(([name, { kind }]) => (kind === 'switch' ? [`--${name}`] : [])));
  const plain: string[] = [];
  for (const arg of args) {
    const [, joinedName, truth] = /^(?:(--[\w-]+)=)?(true|false)$/.exec(arg) ?? [];
    const name = joinedName ?? plain.at(-1);
    if (truth === undefined || name === undefined || !switches.has(name)) {
      plain.push(arg);
      continue;
    }
    if (joinedName === undefined) plain.pop();
    plain.push(truth === 'true' ? name : name.replace('--', '--no-'));
  }
  return plain;
}

/** Without the value joined to it, a mistyped flag gets a suggestion, and the error cannot echo a token. */
export function withBareUnknownFlags(args: readonly string[], command: Command): string[] {
  const known = new Set(command.options.map(({ long }) => long));
  return args.map((arg, index) => {
    const name = /^(--[\w-]+)=/.exec(arg)?.[1];
    const isValue = command.options.some(({ long, required }) => required && long === args[index - 1]);
    return name === undefined || known.has(name) || isValue ? arg : name;
  });
}
