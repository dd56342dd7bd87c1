import { defineGate, list, text } from '@molecule/gates-core/gate';
import { openCheckout } from './checkout';
import { compareWithCommit } from './compare';
import { outcomeOf } from './findings';
import { namedPaths } from './named-paths';
import { runCommand } from './run-command';

export const gate = defineGate({
  name: 'generated-files',
  summary: 'Runs a generator, and fails if the files that it writes differ from those committed.',
  example: "gates generated-files --command 'make generate' --paths gen --paths docs/api.md",
  reads: [],
  composite: true,
  inputs: {
    command: text({ about: 'The bash command that writes the files.', placeholder: 'COMMAND', required: true }),
    paths: {
      ...list({
        about: 'A generated file, folder or glob. Start an entry with `!` to leave it out.',
        placeholder: 'PATH',
      }),
      required: true,
    },
  },
  async run({ inputs: { command, paths }, subject }) {
    const checkout = await openCheckout(subject.settings.dir ?? '.');
    const named = namedPaths(paths, checkout);
    await runCommand(command, checkout.dir);
    return outcomeOf(await compareWithCommit(checkout, named), command);
  },
});
