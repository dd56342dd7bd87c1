import { forEachChild, parse, type Command, type ParsedScript, type SyntaxNode } from 'unbash';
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
}

export interface Script {
  readonly tree: ParsedScript;
  /** In the order of the text, also those inside functions and substitutions. */
  readonly commands: readonly SimpleCommand[];
  /** The names of the functions that it defines. */
  readonly functions: ReadonlySet<string>;
  /** Present if it is not valid shell. The rest is then only what could be read. */
  readonly error?: { readonly message: string; readonly offset: number };
}

const mostKeptScripts = 2000;
const parsed = new Map<string, Script>();

/** Reads a script as shell. Each `${{ }}` is read as a part of a word, and every offset stays as it is. */
export function parseScript(text: string): Script {
  if (parsed.size > mostKeptScripts) parsed.clear();
  const script = parsed.get(text) ?? readScript(text);
  parsed.set(text, script);
  return script;
}

/** As `parseScript`, for a text that will not come again. */
export function readScript(text: string): Script {
  const parts = splitTemplate(text) ?? [text];
  const code = parts
    .map((part) => (typeof part === 'string' ? part : unknownText.repeat(part.written.length)))
    .join('');
  const tree = parse(code);
  const commands: SimpleCommand[] = [];
  const functions = new Set<string>();
  let error: Script['error'];

  const wordOf = ({ pos: start, end }: { pos: number; end: number }, value: string): ScriptWord => {
    let from = start;
    const restored = value.replace(/\uE000+/g, (run) => {
      const at = code.indexOf(run, from);
      if (at < 0) return run;
      from = at + run.length;
      return text.slice(at, from);
    });
    return { value: restored, start, end };
  };
  const visit = (node: SyntaxNode): void => {
    if (node.type === 'Script' && node.errors?.[0])
      error ??= { message: node.errors[0].message, offset: node.errors[0].pos };
    if (node.type === 'Function') functions.add(node.name.value);
    if (node.type === 'Command' && node.name) {
      const words = [node.name, ...node.args].map((each) =>
        wordOf(each, each.type === 'Word' ? each.value : each.text),
      );
      commands.push({ words, start: node.pos, end: node.end, node });
    }
    forEachChild(node, visit);
  };
  visit(tree);
  return { tree, commands, functions, error };
}
