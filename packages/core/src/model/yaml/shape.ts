import type { Fault } from '../fault';
import { goFlag } from './go-values';
import { entriesOf, isMergeKey, isNull, mergedNodes, resolved, type MapNode, type YamlNode } from './nodes';

/** What Go's yaml is asked to decode a node into. Null fits every shape, and a key that is not listed is not read. */
export type Shape = 'text' | 'flag' | 'any' | { readonly listOf: Shape } | MapShape;

type MapShape =
  | { readonly mapOf: Shape }
  | { readonly fields: Readonly<Record<string, Shape | undefined>>; readonly orText?: boolean };

const kindNames = { scalar: 'a single value', list: 'a list', map: 'a map' };

/** The first place where `node` does not fit `shape`. `path` names the node for the reader, and is empty at the top. */
export function misfit(node: YamlNode, shape: Shape, path: string): Fault | undefined {
  if (isNull(node)) return undefined;
  const value = resolved(node);
  if (shape === 'text') return value.kind === 'scalar' ? undefined : wrongKind(node, 'scalar', path);
  if (shape === 'flag') {
    if (goFlag(value) !== undefined) return undefined;
    const fix = 'write true or false, with no quotes and no expression';
    return { line: node.line, reason: `\`${path}\` is not a plain true or false`, fix };
  }
  if (shape === 'any') {
    if (value.kind === 'scalar') return undefined;
    return misfit(value, value.kind === 'list' ? { listOf: 'any' } : { mapOf: 'any' }, path);
  }
  if ('listOf' in shape) {
    if (value.kind !== 'list') return wrongKind(node, 'list', path);
    return firstFault(value.items, (item, index) => misfit(item, shape.listOf, `${path}[${index}]`));
  }
  if (value.kind === 'scalar' && 'orText' in shape && shape.orText) return undefined;
  if (value.kind !== 'map') return wrongKind(node, 'map', path);
  return keyFault(value) ?? fieldFault(value, shape, path);
}

function wrongKind(node: YamlNode, kind: keyof typeof kindNames, path: string): Fault {
  const actual = kindNames[resolved(node).kind];
  return {
    line: node.line,
    reason: `${path ? `\`${path}\`` : 'the file'} is ${actual}, where the server needs ${kindNames[kind]}`,
    fix: kind === 'scalar' ? 'write it as a single value, in quotes if necessary' : `write it as ${kindNames[kind]}`,
  };
}

function fieldFault(map: MapNode, shape: MapShape, path: string): Fault | undefined {
  for (const { key, line, value } of entriesOf(map).values()) {
    const fieldShape = 'mapOf' in shape ? shape.mapOf : Object.hasOwn(shape.fields, key) && shape.fields[key];
    if (!fieldShape || (fieldShape === 'text' && value.kind === 'scalar')) continue;
    const fault = misfit(value, fieldShape, path ? `${path}.${key}` : key);
    if (fault) return fieldShape === 'text' ? { ...fault, line } : fault;
  }
  return undefined;
}

export function firstFault<Item>(
  items: readonly Item[],
  check: (item: Item, index: number) => Fault | undefined,
): Fault | undefined {
  for (let index = 0; index < items.length; index++) {
    const fault = check(items[index] as Item, index);
    if (fault) return fault;
  }
  return undefined;
}

function keyFault(map: MapNode): Fault | undefined {
  if (entriesOf(map).size === map.pairs.length && !map.pairs.some(({ key }) => isMergeKey(key))) return undefined;
  const lines = new Map<string, number>();
  return firstFault(map.pairs, ({ key, value }) => {
    const [{ line }, name] = [key, resolved(key)];
    if (name.kind !== 'scalar') {
      return { line, reason: `a key is ${kindNames[name.kind]}`, fix: 'quote a value that starts with { or [' };
    }
    const first = lines.get(name.text);
    if (first !== undefined) {
      return {
        line,
        reason: `the key \`${name.text}\` is repeated (first on line ${first})`,
        fix: 'keep one of the two',
      };
    }
    lines.set(name.text, line);
    if (!isMergeKey(key)) return undefined;
    return firstFault(mergedNodes(value).map(resolved), (source) =>
      source.kind === 'map'
        ? keyFault(source)
        : { line, reason: '`<<` merges a value that is not a map', fix: 'give it a map' },
    );
  });
}
