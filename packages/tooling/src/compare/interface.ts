import { EventEmitter } from 'node:events';
import { mock } from 'node:test';
import { parse } from 'yaml';
import type { Difference } from './difference';
import type { LoadedCli } from './loaded-cli';

/** Each thing that users may rely on, by its name in words, with what must stay the same about it. */
export type Interface = Map<string, string>;

interface Manifest {
  inputs?: Record<string, { default?: string; required?: boolean }>;
  outputs?: Record<string, unknown>;
}

/** What we read of a command of `commander`. */
interface Command {
  name(): string;
  aliases(): string[];
  options: { long?: string; required: boolean; description: string; parseArg?: unknown }[];
}

export function actionInterface(action: string, manifest: string): Interface {
  const { inputs = {}, outputs = {} } = parse(manifest) as Manifest;
  const entries: Interface = new Map([[`the action ${action}`, '']]);
  for (const [name, input] of Object.entries(inputs)) {
    const meaning = input.default === undefined ? 'without a default' : `"${input.default}" by default`;
    entries.set(`the input ${name} of ${action}`, input.required ? 'required' : meaning);
  }
  for (const name of Object.keys(outputs)) entries.set(`the output ${name} of ${action}`, '');
  return entries;
}

/** The help hides some flags. A command listens for each of its flags, and that is how we get hold of it. */
async function commandsOf(cli: LoadedCli): Promise<Command[]> {
  const listening = mock.method(EventEmitter.prototype, 'on').mock;
  await cli.run(['--help']);
  const forFlags = listening.calls.filter(({ arguments: [event] }) => String(event).startsWith('option:'));
  listening.restore();
  return [...new Set(forFlags.map((call) => call.this as Command))];
}

export async function cliInterface(cli: LoadedCli): Promise<Interface> {
  const entries: Interface = new Map();
  for (const command of await commandsOf(cli)) {
    for (const name of [command.name(), ...command.aliases()]) entries.set(`the command ${name}`, '');
    for (const { long, required, description, parseArg } of command.options) {
      const flag = `${long} of ${command.name()}`;
      const valued = parseArg ? 'a list' : 'a value';
      entries.set(`the flag ${flag}`, required ? valued : 'a switch');
      const [, fallback] = /Default: (\S+)\.(?: \[.*\])?$/.exec(description) ?? [];
      if (fallback) entries.set(`the default of ${flag}`, fallback);
      const variables = /\[([A-Z_, ]+)\]$/.exec(description)?.[1]?.split(', ') ?? [];
      for (const variable of variables) entries.set(`the variable ${variable} for ${flag}`, '');
    }
  }
  if (entries.size === 0) throw new Error('No command of the CLI could be read.');
  return entries;
}

export function compareInterfaces(released: Interface, today: Interface): Difference[] {
  const gone = [...released].flatMap(([name, was]): Difference[] => {
    const is = today.get(name);
    if (is === was || (was === 'required' && is !== undefined)) return [];
    return [{ sort: 'break', what: is === undefined ? `${name} is gone` : `${name} was ${was} and is ${is}` }];
  });
  const newlyRequired = [...today].filter(
    ([name, is]) => is === 'required' && !released.has(name) && released.has(`the action ${name.split(' ').at(-1)}`),
  );
  return [
    ...gone,
    ...newlyRequired.map(([name]): Difference => ({ sort: 'break', what: `${name} is new and required` })),
  ];
}
