import { enforceLimit, workflowLimits } from '../limits';
import { YamlError, type Cursor } from './cursor';
import { readPlain, readQuoted } from './flow-scalars';
import type { Pair, ValueNode, YamlNode } from './nodes';
import { Anchors, readProperties, type Properties } from './properties';

const typedTag = /^!(!(null|bool|int|float|timestamp|merge))?$/;
const mostValues = workflowLimits.values.most;
const deepestNesting = workflowLimits.nesting.most;
const longestKey = 1024;

/** Reads the nodes that need no indentation: aliases, plain and quoted scalars, `[...]` and `{...}`. */
export class FlowReader {
  /** Of the nodes so far. */
  count = 0;
  hasAliases = false;
  hasLeadingBlank = false;
  private readonly anchors = new Anchors();
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  /** The node that starts here, in a block that is indented by `indent`. Empty if none does. */
  read(indent: number): YamlNode {
    const { cursor } = this;
    const { char, line, position: start } = cursor;
    if (char === '*') {
      this.hasAliases = true;
      return this.anchors.readAlias(cursor, this.depth);
    }
    if (char === '"' || char === "'") return this.delimited(readQuoted(cursor), line, start, cursor.position);
    if (char === '[' || char === '{') return this.collection(indent);
    if (!this.startsPlain()) return emptyNode(line, start);
    const text = readPlain(cursor, indent);
    return { kind: 'scalar', line, start, end: cursor.scalarEnd, text, plain: true };
  }

  /** The node of a quoted scalar or a block scalar. */
  delimited(text: string, line: number, start: number, end: number): YamlNode {
    this.hasLeadingBlank ||= text !== '' && text.charAt(0) <= ' ';
    return { kind: 'scalar', line, start, end, text, plain: false };
  }

  /** Gives a node that has been read its anchor and its tag. Every node passes through here. */
  finish(node: YamlNode, properties?: Properties): YamlNode {
    if (++this.count > mostValues) enforceLimit('values', this.count, this.cursor.file);
    if (!properties) return node;
    if (node.kind === 'alias') return this.cursor.fail('an alias has an anchor or a tag');
    const { anchor, tag } = properties;
    const tagged =
      tag && node.kind === 'scalar' ? { ...node, plain: typedTag.test(tag) && (node.plain || tag !== '!') } : node;
    if (anchor) this.anchors.define(anchor, tagged);
    return tagged;
  }

  /** Counts a list or a map that starts, until `leave`. */
  enter(): void {
    if (++this.depth > deepestNesting) enforceLimit('nesting', this.depth, this.cursor.file);
  }

  leave(): void {
    this.depth--;
  }

  /** Whether what began at `start`, on `line`, is a key: short, on one line, and followed by a colon. */
  endsKey(line: number, start: number): boolean {
    const { cursor } = this;
    if (cursor.line !== line) return false;
    cursor.skipBlanks();
    const isAtColon = cursor.flowDepth > 0 ? cursor.char === ':' : cursor.isAtIndicator(':');
    return isAtColon && cursor.position > start && cursor.position - start <= longestKey;
  }

  private startsPlain(): boolean {
    const { cursor } = this;
    const { char, flowDepth } = cursor;
    if (cursor.isBlankAt(0) || ',[]{}#&*!|>%@`'.includes(char)) return false;
    if (char !== '-' && char !== '?' && char !== ':') return true;
    return !cursor.isBlankAt(1) && (char === '-' || flowDepth === 0 || (char === '?' && cursor.isVersion4));
  }

  private collection(indent: number): ValueNode {
    const { cursor } = this;
    const { char: opener, line, position: start } = cursor;
    const closer = opener === '[' ? ']' : '}';
    const entries: { key: YamlNode; value?: YamlNode }[] = [];
    this.enter();
    cursor.flowDepth++;
    do {
      this.pass();
      if (cursor.char === closer) break;
      entries.push(this.entry(indent));
    } while (cursor.char === ',');

    if (cursor.char === '')
      throw new YamlError(line, `the ${opener} that opens here is never closed`, `add the ${closer}`);
    if (cursor.char !== closer) {
      const fix = `close the ${opener} of line ${line}, and quote values that hold any of , ? [ ] { }`;
      cursor.fail(`there is a \`${cursor.char}\` where a comma or ${closer} is expected`, fix);
    }
    const end = ++cursor.position;
    cursor.flowDepth--;
    this.leave();
    cursor.mayOpenBlock = false;
    const pairOf = ({ key, value = emptyNode(key.line, key.end) }: (typeof entries)[number]): Pair => ({ key, value });
    if (opener === '{') return { kind: 'map', line, start, end, pairs: entries.map(pairOf), flow: true };
    const items = entries.map(({ key, value }): YamlNode =>
      value
        ? { kind: 'map', line: key.line, start: key.start, end: value.end, pairs: [{ key, value }], flow: true }
        : key,
    );
    return { kind: 'list', line, start, end, items, flow: true };
  }

  private entry(indent: number): { key: YamlNode; value?: YamlNode } {
    const { cursor } = this;
    const { char: first } = cursor;
    const isExplicit = first === '?' && !this.startsPlain();
    if (isExplicit) this.pass();
    const { line, position } = cursor;
    const key = this.item(indent);
    if (cursor.position === position && cursor.char !== '') {
      cursor.fail(`a value cannot start with \`${cursor.char}\``, 'quote the value, or remove a stray comma');
    }
    if (isExplicit ? cursor.char !== ':' : !this.endsKey(line, position)) {
      return isExplicit ? { key, value: emptyNode(line, key.end) } : { key };
    }
    this.pass();
    return { key, value: this.item(indent) };
  }

  private item(indent: number): YamlNode {
    const { cursor } = this;
    let properties: Properties | undefined;
    while (cursor.char === '&' || cursor.char === '!') {
      properties = readProperties(cursor, properties);
      cursor.skipToToken();
    }
    const node = this.finish(this.read(indent), properties);
    cursor.skipToToken();
    return node;
  }

  /** Moves over one sign and on to what follows it. */
  private pass(): void {
    this.cursor.position++;
    this.cursor.skipToToken();
  }
}

export function emptyNode(line: number, at: number): ValueNode {
  return { kind: 'scalar', line, start: at, end: at, text: '', plain: true };
}
