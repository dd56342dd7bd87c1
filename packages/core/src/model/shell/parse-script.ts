import { forEachChild, parse, type Command, type ParsedScript, type SyntaxNode } from 'unbash';
import { oncePerText } from '../../base/once';
import { splitTemplate } from '../expressions/template';

/** Stands for text that only the run knows. To the shell it is a letter, and no real script holds it. */
export const unknownText = '\uE000';

export interface ScriptWord {
  /** Without its quotes. Variables and `${{ }}` stay as they are written. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** A program and its arguments, without the assignments before it and without redirections. */
export interface SimpleCommand {
  readonly words: readonly ScriptWord[];
  /** Offsets in the script, as `placeInScript` takes them. */
  readonly start: number;
  readonly end: number;
  readonly node: Command;
  /** The nodes around it. */
  readonly within?: Enclosing;
}

export interface Enclosing {
  readonly node: SyntaxNode;
  readonly within?: Enclosing;
}

export interface Script {
  readonly text: string;
  readonly tree: ParsedScript;
  /** In the order of the text, also those inside functions and substitutions. */
  readonly commands: readonly SimpleCommand[];
  /** The names of the functions that it defines. */
  readonly functions: ReadonlySet<string>;
  /** Present if it is not valid shell. The rest is then only what could be read. */
  readonly error?: { readonly message: string; readonly offset: number };
}

const mostKeptScripts = 2000;

/** Reads a script as shell. Each `${{ }}` is read as a part of a word, and every offset stays as it is. */
export const parseScript = oncePerText(readScript, mostKeptScripts);

function readScript(text: string): Script {
  const parts = splitTemplate(text) ?? [text];
  const code = parts
    .map((part) => (typeof part === 'string' ? part : unknownText.repeat(part.written.length)))
    .join('');
  const tree = parse(code);
  const commands: SimpleCommand[] = [];
  const functions = new Set<string>();
  let error: Script['error'];
  let within: Enclosing | undefined;

  const visit = (node: SyntaxNode): void => {
    if (!mayHoldCommands(node)) return;
    const { type } = node;
    if (type === 'Script' && node.errors?.[0])
      error ??= { message: node.errors[0].message, offset: node.errors[0].pos };
    if (type === 'Function') functions.add(node.name.value);
    if (type === 'Command' && node.name) {
      const words = [node.name, ...node.args].map((word) => new WrittenWord(word, text, code));
      commands.push({ words, start: node.pos, end: node.end, node, within });
    }
    within = { node, within };
    forEachChild(node, visit);
    within = within.within;
  };
  visit(tree);
  return { text, tree, commands, functions, error };
}

/** The parser takes a word apart only when it is asked to, and few words hold a substitution. */
export function mayHoldCommands(node: SyntaxNode): boolean {
  return node.type !== 'Word' || /[(`]|\$\{[\s|]/.test(node.text);
}

/** Finds its value when it is read, since most readers look only at the first word of a command. */
class WrittenWord implements ScriptWord {
  constructor(
    private readonly word: Command['args'][number],
    private readonly text: string,
    /** The text as it was parsed, with `unknownText` for each character of an expression. */
    private readonly code: string,
  ) {}

  get start(): number {
    return this.word.pos;
  }

  get end(): number {
    return this.word.end;
  }

  get value(): string {
    const { word, text, code } = this;
    const value = word.type === 'Word' ? word.value : word.text;
    if (!value.includes(unknownText)) return value;
    let from = word.pos;
    return value.replace(/\uE000+/g, (run) => {
      const at = code.indexOf(run, from);
      if (at < 0) return run;
      from = at + run.length;
      return text.slice(at, from);
    });
  }
}
