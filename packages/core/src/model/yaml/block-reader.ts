import { readBlockScalar } from './block-scalar';
import { YamlError, type Cursor } from './cursor';
import { emptyNode, type FlowReader } from './flow-reader';
import type { Pair, ValueNode, YamlNode } from './nodes';
import { mergeProperties, readProperties, type Properties } from './properties';

// Nearly all keys and values are of these kinds, which are read in one step.
const simpleKey = /\w[\w-]{0,200}(?=:[ \n])/y;
const simpleValue = / [\w$.][^\t\n:#]*(?::(?![ \t\n])[^\t\n:#]*){0,100}(?<! )(?= +#|\n+( *)[\w-]|\n+ *#)/y;

/** Reads the nodes that indentation shapes. */
export class BlockReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly flow: FlowReader,
  ) {}

  /** The next node of a block that is indented by `indent`. In a map, a list may stand at that same indentation. */
  read(indent: number, inMap: boolean, outer?: Properties): YamlNode {
    const { cursor, flow } = this;
    const { line: lineBefore, position: positionBefore } = cursor;
    cursor.skipToToken();
    const { column, line, position, mayOpenBlock } = cursor;
    const simple = mayOpenBlock && column > indent ? this.simpleKey() : undefined;
    if (simple) return flow.finish(this.map(column, position, simple), outer);
    const { char } = cursor;
    const isAtList = mayOpenBlock && char === '-' && cursor.isBlankAt(1);
    if (column < indent || (column === indent && !(isAtList && inMap) && !this.isAtBlockScalar()))
      return flow.finish(emptyNode(lineBefore, positionBefore), outer);
    if (isAtList) return flow.finish(this.list(column), outer);
    if (mayOpenBlock && char === '?' && cursor.isBlankAt(1)) return flow.finish(this.map(column, position), outer);

    const own = readProperties(cursor);
    if (own && (cursor.isBlankAt(0) || cursor.char === '#' || this.isAtBlockScalar())) {
      return this.read(indent, inMap, mergeProperties(cursor, outer, own));
    }
    if (this.isAtBlockScalar()) {
      const text = readBlockScalar(cursor, indent);
      return flow.finish(flow.delimited(text, line, position, cursor.scalarEnd), outer);
    }
    const node = flow.read(indent);
    if (cursor.position === position) this.failOnStart();
    if (!mayOpenBlock || !flow.endsKey(line, position)) return flow.finish(node, mergeProperties(cursor, outer, own));
    const key = flow.finish(node, own);
    return flow.finish(this.map(column, position, key), outer);
  }

  private list(indent: number): ValueNode {
    const { cursor } = this;
    const { line, position: start } = cursor;
    const items: YamlNode[] = [];
    this.flow.enter();
    do {
      cursor.position++;
      items.push(this.read(indent, false));
    } while (this.continuesAt(indent) && cursor.isAtIndicator('-'));
    this.flow.leave();
    return { kind: 'list', line, start, end: items.at(-1)?.end ?? start, items, flow: false };
  }

  private map(indent: number, start: number, firstKey?: YamlNode): ValueNode {
    const { cursor } = this;
    const line = firstKey?.line ?? cursor.line;
    this.flow.enter();
    const pairs = [this.pair(indent, firstKey)];
    while (this.continuesAt(indent)) pairs.push(this.pair(indent));
    this.flow.leave();
    return { kind: 'map', line, start, end: pairs.at(-1)?.value.end ?? start, pairs, flow: false };
  }

  private pair(indent: number, firstKey?: YamlNode): Pair {
    const { cursor } = this;
    const known = firstKey ?? this.simpleKey();
    if (!known && cursor.isAtIndicator('?')) return this.explicitPair(indent);
    const key = known ?? this.key(indent);
    cursor.position++;
    cursor.mayOpenBlock = false;
    return { key, value: this.simpleValue(indent) ?? this.read(indent, true) };
  }

  private simpleKey(): YamlNode | undefined {
    const { cursor } = this;
    const start = (simpleKey.lastIndex = cursor.position);
    return simpleKey.test(cursor.text) ? this.plain(start, simpleKey.lastIndex) : undefined;
  }

  /** A plain scalar on its key's line that the next line does not go on with. */
  private simpleValue(indent: number): YamlNode | undefined {
    const { cursor } = this;
    const { position } = cursor;
    simpleValue.lastIndex = position;
    const match = simpleValue.exec(cursor.text);
    if (!match || (match[1] ?? '').length > indent) return undefined;
    return this.plain(position + 1, simpleValue.lastIndex);
  }

  private plain(start: number, end: number): YamlNode {
    const { cursor } = this;
    const text = cursor.text.slice(start, end);
    cursor.position = end;
    return this.flow.finish({ kind: 'scalar', line: cursor.line, start, end, text, plain: true });
  }

  private key(indent: number): YamlNode {
    const { cursor, flow } = this;
    const { line, position } = cursor;
    const properties = readProperties(cursor);
    const key = flow.finish(flow.read(indent), properties);
    if (cursor.position === position) this.failOnStart();
    if (flow.endsKey(line, position)) return key;
    throw new YamlError(line, 'this line is not `key: value`', 'add the colon and a space, or indent the line further');
  }

  private explicitPair(indent: number): Pair {
    const { cursor } = this;
    cursor.position++;
    const key = this.read(indent, true);
    if (!this.continuesAt(indent) || !cursor.isAtIndicator(':')) return { key, value: emptyNode(key.line, key.end) };
    cursor.position++;
    return { key, value: this.read(indent, true) };
  }

  /** Whether the block has another entry. What is indented further by now belongs to nothing. */
  private continuesAt(indent: number): boolean {
    const { cursor } = this;
    cursor.skipToToken();
    const { column } = cursor;
    if (column < indent) return false;
    if (column === indent && cursor.mayOpenBlock) return true;
    if (cursor.mayOpenBlock)
      return cursor.fail('the indentation of this line matches no line above it', 'indent it like the lines around it');
    if (cursor.char !== ':') return cursor.fail('text follows a value that has ended', 'quote the whole value');
    return cursor.fail('a value holds `: `', 'quote the value, or correct the indentation if this is a key');
  }

  private isAtBlockScalar(): boolean {
    return this.cursor.char === '|' || this.cursor.char === '>';
  }

  private failOnStart(): never {
    return this.cursor.fail(
      `\`${this.cursor.char}\` cannot start a key or a value here`,
      'quote it, or correct the indentation',
    );
  }
}
