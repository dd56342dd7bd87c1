import { Help, type HelpConfiguration } from 'commander';
import type { CommandEntry } from './command-entry';

const width = 80;
/** A longer name gets a line of its own, so that the descriptions keep their room. */
const termWidth = 24;

const firstSteps = ['init', 'protect', 'check', 'audit', 'fix', 'explain'];

export const commandGroups = ['Start here:', 'Gates (each is also an action):', 'Other commands:'] as const;

export function groupOf(name: string, { action }: CommandEntry): (typeof commandGroups)[number] {
  return commandGroups[firstSteps.includes(name) ? 0 : action ? 1 : 2];
}

export function wrapped(text: string): string {
  return new Help().boxWrap(text, width);
}

export const helpLayout: HelpConfiguration = {
  helpWidth: width,
  subcommandTerm: (command) => command.name(),
  formatItem(term, _width, description, helper) {
    const indent = ' '.repeat(termWidth + 4);
    const text = helper.boxWrap(description, width - indent.length).replaceAll('\n', `\n${indent}`);
    return term.length > termWidth ? `  ${term}\n${indent}${text}` : `  ${term.padEnd(termWidth)}  ${text}`;
  },
};

/** A command line that can be pasted, broken before a flag where it is too long. */
export function exampleText(commandLine: string): string {
  const lines: string[] = [];
  for (const part of commandLine.match(/(?:'[^']*'|(?! --)[^'])+/g) ?? []) {
    const longer = `${lines.at(-1)} ${part.trim()}`;
    if (lines.length > 0 && longer.length <= width - ' \\'.length) lines[lines.length - 1] = longer;
    else lines.push(`${lines.length === 0 ? '  ' : '    '}${part.trim()}`);
  }
  return `\nExample:\n${lines.join(' \\\n')}`;
}
