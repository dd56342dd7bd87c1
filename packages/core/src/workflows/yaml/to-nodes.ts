import { isAlias, isMap, isPair, isScalar, type ParsedNode, type Pair as ParsedPair } from 'yaml';
import type { Fault } from '../fault';
import { enforceLimit } from '../limits';
import type { Pair, ValueNode, YamlNode } from './nodes';

export function syntaxFault(line: number, problem: string): Fault {
  return { line, reason: `it is not valid YAML: ${problem}`, fix: 'correct the YAML at this line or just above it' };
}

/** What an anchor stands for, and how many nodes and levels each alias of it brings in. */
interface Anchored {
  readonly node: ValueNode;
  readonly size: number;
  readonly height: number;
}

const typedTag = /^tag:yaml.org,2002:(null|bool|int|float|timestamp|merge)$/;
/** An alias of a long text costs as much as one of many short ones. */
const charactersPerValue = 100;

/** The library's tree as plain nodes, within the limits on what aliases may bring in. */
export function toNodes(file: string, root: ParsedNode, lineAt: (offset: number) => number): YamlNode | Fault {
  const anchors = new Map<string, Anchored>();
  let fault: Fault | undefined;
  let [size, aliased, deepest] = [0, 0, 0];

  function convert(parsed: ParsedNode | null, depth: number, nearbyLine: number): YamlNode {
    const line = parsed ? lineAt(parsed.range[0]) : nearbyLine;
    if (!parsed) return { kind: 'scalar', line, text: '', plain: true };
    if (isAlias(parsed)) return alias(parsed.source, depth, line);

    const [sizeBefore, deepestBefore] = [size++, deepest];
    deepest = depth;
    if (parsed.anchor) anchors.delete(parsed.anchor);
    const node = value(parsed, depth, line);
    if (parsed.anchor) anchors.set(parsed.anchor, { node, size: size - sizeBefore, height: deepest - depth });
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  function value(
    parsed: Exclude<ParsedNode, { source: string; resolve: unknown }>,
    depth: number,
    line: number,
  ): ValueNode {
    if (isScalar(parsed)) {
      size += Math.floor(parsed.source.length / charactersPerValue);
      const plain = parsed.tag === undefined ? parsed.type === 'PLAIN' : typedTag.test(parsed.tag);
      return { kind: 'scalar', line, text: parsed.source, plain };
    }
    const pair = (item: ParsedPair<ParsedNode, ParsedNode | null>): Pair => {
      const key = convert(item.key, depth + 1, line);
      return { key, value: convert(item.value, depth + 1, key.line) };
    };
    if (isMap(parsed)) return { kind: 'map', line, pairs: parsed.items.map(pair) };
    const items = parsed.items.map((item): YamlNode =>
      isPair<ParsedNode, ParsedNode>(item)
        ? { kind: 'map', line, pairs: [pair(item)] }
        : convert(item, depth + 1, line),
    );
    return { kind: 'list', line, items };
  }

  function alias(name: string, depth: number, line: number): YamlNode {
    const anchored = anchors.get(name);
    if (!anchored) {
      const fix = 'define the anchor first, or quote a value that starts with *';
      fault ??= { line, reason: `the alias *${name} names no anchor that ends before it`, fix };
      return { kind: 'scalar', line, text: '', plain: true };
    }
    size += anchored.size;
    aliased += anchored.size;
    deepest = Math.max(deepest, depth + anchored.height);
    enforceLimit('aliases', aliased, file);
    enforceLimit('nesting', deepest, file);
    return { kind: 'alias', line, name, target: anchored.node };
  }

  const node = convert(root, 0, 1);
  return fault ?? node;
}
