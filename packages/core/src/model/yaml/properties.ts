import { enforceLimit } from '../limits';
import type { Cursor } from './cursor';
import type { AliasNode, ValueNode, YamlNode } from './nodes';

/** What may stand before a node. */
export interface Properties {
  readonly anchor?: string;
  readonly tag?: string;
}

const anchorName = /[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4 = /[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax = /!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt = 'quote a value that starts with !, & or *';

/** The anchor and the tag that stand here on this line, added to those of an earlier line. */
export function readProperties(cursor: Cursor, earlier?: Properties): Properties | undefined {
  let properties = earlier;
  while (cursor.char === '&' || cursor.char === '!') {
    const own = cursor.char === '&' ? { anchor: readName(cursor) } : { tag: cursor.take(tagSyntax) };
    if (own.tag === '') cursor.fail('a value starts with ! but is not a YAML tag', quoteIt);
    properties = mergeProperties(cursor, properties, own);
    cursor.mayOpenBlock = false;
    cursor.skipBlanks();
  }
  return properties;
}

export function mergeProperties(cursor: Cursor, first?: Properties, second?: Properties): Properties | undefined {
  if (!first || !second) return first ?? second;
  if ((first.anchor && second.anchor) || (first.tag && second.tag))
    cursor.fail('a value has two anchors or tags', quoteIt);
  return { ...first, ...second };
}

function readName(cursor: Cursor): string {
  const sign = cursor.char;
  cursor.position++;
  const name = cursor.take(cursor.isVersion4 ? anchorNameOfVersion4 : anchorName);
  return name || cursor.fail(`a value starts with ${sign} but names no anchor`, quoteIt);
}

interface Extent {
  readonly size: number;
  readonly height: number;
}

/** An alias of a long text costs as much as one of many short ones. */
const charactersPerValue = 100;

/** The anchors so far, and the limits on what their aliases may bring in. */
export class Anchors {
  private readonly nodes = new Map<string, ValueNode>();
  private readonly extents = new Map<ValueNode, Extent>();
  private aliased = 0;

  define(name: string, node: ValueNode): void {
    this.nodes.set(name, node);
  }

  readAlias(cursor: Cursor, depth: number): AliasNode {
    const { line, file, position: start } = cursor;
    const name = readName(cursor);
    const target =
      this.nodes.get(name) ?? cursor.fail(`the alias *${name} names no anchor that ends before it`, quoteIt);
    const { size, height } = this.extentOf(target);
    enforceLimit('aliases', (this.aliased += size), file);
    enforceLimit('nesting', depth + height, file);
    cursor.mayOpenBlock = false;
    return { kind: 'alias', line, start, end: cursor.position, name, target };
  }

  private extentOf(node: YamlNode): Extent {
    if (node.kind === 'alias') return this.extentOf(node.target);
    if (node.kind === 'scalar') return { size: 1 + Math.floor(node.text.length / charactersPerValue), height: 0 };
    const children = (): readonly YamlNode[] =>
      node.kind === 'list' ? node.items : node.pairs.flatMap(({ key, value }) => [key, value]);
    const extent =
      this.extents.get(node) ??
      children()
        .map((child) => this.extentOf(child))
        .reduce((sum, { size, height }) => ({ size: sum.size + size, height: Math.max(sum.height, height + 1) }), {
          size: 1,
          height: 0,
        });
    this.extents.set(node, extent);
    return extent;
  }
}
