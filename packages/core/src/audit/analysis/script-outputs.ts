import type { Command, Redirection, SyntaxNode, Word, WordPart } from 'unbash';
import { oncePerText } from '../../base/once';
import { anyText, choicesOf, Fields, oneOf, type Unknown, type Value } from '../../model/expressions/scope';
import { parseScript, unknownText } from '../../model/shell/parse-script';
import { chorePrograms, inspectingPrograms } from '../known/command-table';

/** What the variables and the outputs can be at one point of a script. The name of a variable starts with `$`. */
type State = ReadonlyMap<string, Value | Unknown>;

const namesOutputFile = /GIT(HUB|EA)_OUTPUT|::set-output/;
const anyOutputs = new Fields({}, anyText);
const mostTexts = 32;

/** The outputs that a shell script can leave when it succeeds. Every branch is taken to be possible. */
export const outputsOfScript = oncePerText(readOutputs);

function readOutputs(text: string): Fields {
  const { tree, commands, functions, error } = parseScript(text);
  const reader = new OutputReader(text, functions.size === 0);
  const end = merge([reader.walk(tree, new Map(), false), ...reader.exits]);
  if (error || reader.isLost || !end) return anyOutputs;
  // Any program that we do not know may write to the file itself.
  const isClosed = commands.every(({ words: [name] }) =>
    [chorePrograms, inspectingPrograms, functions].some((known) => known.has(name?.value ?? '')),
  );
  const outputs = [...end]
    .filter(([name]) => !name.startsWith('$'))
    .map(([name, value]) => [name, isClosed || !choicesOf(value)?.includes(null) ? value : anyText] as const);
  return new Fields(Object.fromEntries(outputs), isClosed ? null : anyText);
}

/** `undefined` is a path that does not get this far. */
function merge(paths: readonly (State | undefined)[]): State | undefined {
  const states = [...new Set(paths)].filter((state) => state !== undefined);
  if (states.length < 2) return states[0];
  const names = new Set(states.flatMap((state) => [...state.keys()]));
  const valueOf = (name: string): Value | Unknown =>
    oneOf(states.map((state) => state.get(name) ?? (name.startsWith('$') ? anyText : null)));
  return new Map([...names].map((name) => [name, valueOf(name)]));
}

class OutputReader {
  /** The states in which the script ends early, and may succeed. */
  readonly exits: State[] = [];
  /** It writes outputs in a way that is not followed here. */
  isLost = false;

  constructor(
    private readonly text: string,
    private readonly followsVariables: boolean,
  ) {}

  /** `toFile`: what the node prints goes to the file of outputs. */
  walk(node: SyntaxNode, before: State | undefined, toFile: boolean): State | undefined {
    if (!before) return undefined;
    const walk = (inner: SyntaxNode, state: State | undefined = before): State | undefined =>
      this.walk(inner, state, toFile);
    switch (node.type) {
      case 'Script':
      case 'CompoundList':
        return node.commands.reduce<State | undefined>((state, each) => this.walk(each, state, toFile), before);
      case 'Statement':
        return walk(node.command);
      case 'BraceGroup':
        return walk(node.body);
      case 'Redirected':
        return this.walk(node.command, before, toFile || node.redirects.some(goesToFile));
      case 'Command':
        return this.run(node, before, toFile || node.redirects.some(goesToFile));
      case 'If': {
        let untaken: State | undefined = before;
        const ends = [node, ...node.elif].map(({ clause, then }) =>
          this.walk(then, (untaken = this.walk(clause, untaken, toFile)), toFile),
        );
        return merge([...ends, node.else ? this.walk(node.else, untaken, toFile) : untaken]);
      }
      case 'Case': {
        const isComplete = node.items.some(({ pattern }) => pattern.some(({ text }) => text === '*'));
        this.isLost ||= node.items.some(({ terminator }) => terminator?.endsWith('&'));
        return merge([...node.items.map(({ body }) => walk(body)), isComplete ? undefined : before]);
      }
      case 'AndOr': {
        let [passed, failed]: (State | undefined)[] = [before, undefined];
        for (const [index, command] of node.commands.entries()) {
          const isOr = node.operators[index - 1] === '||';
          const after = this.walk(command, isOr ? failed : passed, toFile);
          const afterFailure = command.type === 'Command' && alwaysPasses(command) ? undefined : after;
          [passed, failed] = isOr ? [merge([passed, after]), afterFailure] : [after, merge([failed, afterFailure])];
        }
        return merge([passed, failed]);
      }
      case 'Pipeline': {
        const [first, second] = node.commands;
        const isTee = node.commands.length === 2 && second?.type === 'Command' && second.name?.value === 'tee';
        if (first?.type === 'Command' && isTee && this.namesFile(second)) return this.walk(first, before, true);
        break;
      }
      default:
    }
    // Loops, functions and the like: whatever they name may have any value afterwards.
    this.isLost ||= toFile || this.namesFile(node);
    const code = this.text.slice(node.pos, node.end);
    const after = withoutVariablesIn(code, before);
    if (/\bexit\b/.test(code)) this.exits.push(after);
    return after;
  }

  private namesFile({ pos, end }: SyntaxNode): boolean {
    return namesOutputFile.test(this.text.slice(pos, end));
  }

  private run(command: Command, before: State, toFile: boolean): State | undefined {
    const program = command.name?.value;
    const words = command.args.filter((word) => word.type === 'Word');
    const printed = program === 'echo' && words.length === 1 && words[0] ? this.textsOf(words[0], before) : undefined;
    const isOldStyle = !toFile && !!printed?.every((line) => line.startsWith('::set-output name='));
    if (printed && (toFile || isOldStyle)) {
      const lines = isOldStyle ? printed.map((line) => line.replace(/^::set-output name=(.*?)::/, '$1=')) : printed;
      return merge(lines.map((line) => this.write(line, before)));
    }
    this.isLost ||= toFile || this.namesFile(command);
    if (program === 'exit') {
      if (!/^[1-9]/.test(words[0]?.value ?? '')) this.exits.push(before);
      return undefined;
    }
    if (program !== undefined) {
      const setsVariables = /^(read|export|declare|local|readonly|typeset|unset|let|printf|mapfile)$/.test(program);
      const code = this.text.slice(command.pos, command.end);
      if (setsVariables || /\$\(\(/.test(code)) return withoutVariablesIn(code, before);
      return /^(eval|source|\.)$/.test(program) || /\$\{\w+:?=/.test(code)
        ? withoutVariablesIn(this.text, before)
        : before;
    }
    const after = new Map(before);
    for (const each of command.prefix.filter((part) => part.type === 'Assignment')) {
      const texts = each.value.type === 'Word' && !each.append ? this.textsOf(each.value, after) : [unknownText];
      after.set(`$${each.name}`, oneOf(texts.map(valueOfText)));
    }
    return after;
  }

  private write(line: string, before: State): State {
    const [, name, value = ''] = /^([\w.-]+)=(.*)$/.exec(line) ?? [];
    this.isLost ||= name === undefined;
    return name === undefined ? before : new Map(before).set(name.toLowerCase(), valueOfText(value));
  }

  /** Each text that a word can be, with `unknownText` for the parts that only the run knows. */
  private textsOf(word: Word, state: State): string[] {
    const variable = (name: string): string[] => {
      const value = this.followsVariables ? state.get(`$${name}`) : undefined;
      return (value === undefined ? undefined : choicesOf(value))?.map(String) ?? [unknownText];
    };
    const joined = (parts: readonly WordPart[]): string[] =>
      parts
        .map(textsOfPart)
        .reduce(
          (starts, ends) =>
            starts.flatMap((start) =>
              (starts.length * ends.length > mostTexts ? [unknownText] : ends).map((end) => start + end),
            ),
          [''],
        );
    const textsOfPart = (part: WordPart): string[] => {
      if (part.type === 'Literal' || part.type === 'SingleQuoted') return [part.value];
      if (part.type === 'DoubleQuoted') return joined(part.parts);
      const name = /^\$(\w+)$|^\$\{(\w+)\}$/.exec(part.text);
      return name ? variable(name[1] ?? name[2] ?? '') : [unknownText];
    };
    return word.parts ? joined(word.parts) : [word.value];
  }
}

function goesToFile(redirect: Redirection): boolean {
  return redirect.type === 'Redirect' && /^"?\$\{?GIT(HUB|EA)_OUTPUT\}?"?$/.test(redirect.target?.text ?? '');
}

function alwaysPasses({ name, prefix }: Command): boolean {
  return name ? name.value === 'echo' : prefix.every((part) => part.type === 'Assignment' && !/[(`]/.test(part.text));
}

function valueOfText(text: string): Value | Unknown {
  return text.includes(unknownText) ? anyText : text;
}

/** Forgets each variable that the code may set. Where it is only read, its name follows a `$`. */
function withoutVariablesIn(code: string, state: State): State {
  const named = new Set(code.replace(/\$\{?\w+/g, '').match(/\w+/g));
  return new Map([...state].filter(([name]) => !(name.startsWith('$') && named.has(name.slice(1)))));
}
