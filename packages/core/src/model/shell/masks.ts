import type { AndOr, SyntaxNode } from 'unbash';
import { oncePerObject } from '../../base/once';
import type { Shell, ShellOptions } from './effective-shell';
import type { Enclosing, Script } from './parse-script';

/** What keeps a command's failure from ending the script at once. The script may still act on the failure later. */
export type Mask =
  | {
      readonly kind: 'or' | 'and-list';
      readonly list: AndOr;
      /** The command's place in the list. */ readonly index: number;
    }
  | { readonly kind: 'pipe' | 'condition' | 'substitution' | 'background' | 'negation' | 'no-errexit' | 'elsewhere' };

/** A cheap look at the text. If it says no, every failure ends the script, and the script need not be parsed. */
export function mayHoldMask(text: string, shell: Shell): boolean {
  if (!shell.errexit || (!shell.pipefail && text.includes('|'))) return true;
  const code = text.replace(/\$\{\{.*?\}\}|[<>]&|&>|\\\n/g, '');
  // An `&&` list that is the whole script ends with the status of the command that failed.
  const hasList = code.includes('&&') && /[\n;]/.test(code.trim());
  return hasList || /\|\||(?<!&)&(?!&)|[$<>]\(|`|\b(if|while|until|trap)[\s(]|\bset\b.*\s\+/.test(code);
}

/** Whether a command can have a mask, whichever of the script's options are in force when it runs. */
export function mayBeMasked(script: Script, command: SyntaxNode, shell: ShellOptions): boolean {
  const options = { ...shell, isTested: false };
  return switchesOptionsOff(script) || isSubstituted(script, command) || maskOf(script, command, options) !== undefined;
}

const switchesOptionsOff = oncePerObject(({ commands }: Script): boolean =>
  commands.some(({ words: [name, ...args] }) => name?.value === 'set' && args.some(({ value }) => /[+$]/.test(value))),
);

/** The innermost mask around a command. `options` are those in force when it runs. */
export function maskOf(
  script: Script,
  command: SyntaxNode,
  options: ShellOptions & { isTested: boolean },
): Mask | undefined {
  const path = pathFrom(command, script);
  let isNegated = false;
  for (const [depth, parent] of path.entries()) {
    const child = path[depth - 1];
    if (!child) continue;
    const mask = maskBetween(parent, child, path.slice(depth + 1), options);
    if (mask) return mask;
    isNegated ||= parent.type === 'Pipeline' && parent.prefixes.some(({ type }) => type === 'Negation');
  }
  if (isNegated) return { kind: 'negation' };
  if (!options.errexit) return { kind: 'no-errexit' };
  const hasTrap = script.commands.some(({ words }) => words[0]?.value === 'trap');
  const isInFunction = path.some(({ type }) => type === 'Function');
  return options.isTested || hasTrap || isInFunction ? { kind: 'elsewhere' } : undefined;
}

function maskBetween(
  parent: SyntaxNode,
  child: SyntaxNode,
  above: readonly SyntaxNode[],
  options: ShellOptions,
): Mask | undefined {
  switch (parent.type) {
    case 'Statement':
      return parent.background ? { kind: 'background' } : undefined;
    case 'Pipeline':
      return !options.pipefail && parent.commands.at(-1) !== child ? { kind: 'pipe' } : undefined;
    case 'AndOr': {
      if (above[1] && above[2] && 'clause' in above[2] && above[2].clause === above[1]) return undefined;
      const index = parent.commands.findIndex((each) => each === child);
      const after = parent.operators.slice(index);
      return after.length === 0 ? undefined : { kind: after.includes('||') ? 'or' : 'and-list', list: parent, index };
    }
    case 'If':
    case 'Elif':
    case 'While':
      return parent.clause === child ? { kind: 'condition' } : undefined;
    case 'ProcessSubstitution':
      return { kind: 'substitution' };
    case 'CommandExpansion': {
      // A command that only assigns ends with the status of its substitution.
      const owner = above.find(({ type }) => /^(Command|For|Case|TestCommand)$/.test(type));
      return owner?.type === 'Command' && !owner.name ? undefined : { kind: 'substitution' };
    }
    default:
      return undefined;
  }
}

/** Whether a command's output is taken as a value. */
export function isSubstituted(script: Script, command: SyntaxNode): boolean {
  return pathFrom(command, script).some((node) => 'script' in node);
}

/** From a command up to the whole script; empty if the script does not hold it. */
function pathFrom(command: SyntaxNode, { commands }: Script): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  let around: Enclosing | undefined = commands.find(({ node }) => node === command);
  for (; around; around = around.within) path.push(around.node);
  return path;
}
