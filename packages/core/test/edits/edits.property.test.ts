import { isDeepStrictEqual } from 'node:util';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Document, isMap, parse, visit } from 'yaml';
import { applyEdits } from '../../src/base/remedy';
import { insertItem, remove, replace, replaceInText, setKey } from '../../src/model/edits/node-edits';
import { toTextEdits } from '../../src/model/edits/text-edits';
import { goValue } from '../../src/model/yaml/go-values';
import { entriesOf } from '../../src/model/yaml/nodes';
import { profileOf, read } from '../workflows/in-memory';

// The oracle is the `yaml` library: it writes the files and reads the results, and the edits are made on plain values.

const words = [
  'a',
  'b',
  'é',
  '😀',
  ' ',
  ': ',
  ' #',
  '-',
  ',',
  '[',
  '}',
  "'",
  '"',
  '\\',
  '|',
  '*',
  '${{ x }}',
  '\n',
  '\n ',
];
const text = fc
  .string({ unit: fc.constantFrom(...words), maxLength: 8 })
  .map((middle) => `x${middle}x`)
  .filter((drawn) => !/:\n| \n/.test(drawn));
const key = fc.stringMatching(/^k[a-c]{1,2}$/);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.oneof(
      text,
      text.map((lines) => `${lines}\n`),
      fc.constantFrom('true', '1', null),
    ),
    fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(key, tie('tree'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  ),
}));
const styles = fc.record({
  indent: fc.integer({ min: 2, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 24),
  nullStr: fc.constantFrom('', 'null'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  mark: fc.constantFrom('', '\ufeff'),
  endsLine: fc.boolean(),
  dice: fc.array(fc.nat(59), { minLength: 20, maxLength: 20 }),
});
const operations = fc.record({
  kind: fc.constantFrom('replace', 'remove', 'add', 'splice'),
  pick: fc.nat(999),
  at: fc.tuple(fc.nat(999), fc.nat(999)),
  value: tree,
  text: fc.oneof(fc.constant(''), text),
});

function fileOf(value, { lineEnd, mark, endsLine, dice, ...options }) {
  const document = new Document({ on: 'push', jobs: { a: { name: 'a' } }, data: { value } });
  let throws = 0;
  const roll = (sides) => dice[throws++ % dice.length] % sides;
  visit(document.get('data'), {
    Collection(place, node) {
      node.flow = place !== null && roll(4) === 0;
    },
    Scalar(place, node, path) {
      if (node.value === null) return;
      if (place !== 'key')
        node.type = ['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'][roll(5)];
      if (path.some(({ flow }) => flow) && isMap(path.at(-2))) return;
      if (roll(4) === 0) node[place === 'key' ? 'commentBefore' : 'comment'] = ` note${throws}.`;
    },
  });
  const written = document.toString({ ...options, minContentWidth: 0 });
  return mark + (endsLine ? written : written.trimEnd()).replaceAll('\n', lineEnd);
}

function placesIn(node, path) {
  const children = node.kind === 'list' ? [...node.items.entries()] : [...entriesOf(node)];
  return [{ node, path }, ...children.flatMap(([name, child]) => placesIn(child.value ?? child, [...path, name]))];
}

/** The edit, and the same change to a plain value. */
function editOf({ kind, at, value, text: added }, written) {
  const { node } = written;
  if (kind === 'remove') return [remove(written), () => undefined];
  if (kind === 'add' && node.kind === 'map') return [setKey(written, 'new', value), (map) => ({ ...map, new: value })];
  if (kind === 'add' && node.kind === 'list') {
    const index = at[0] % (node.items.length + 1);
    return [insertItem(written, index, value), (list) => list.toSpliced(index, 0, value)];
  }
  if (kind === 'splice' && node.text?.startsWith('x')) {
    const characters = [...node.text];
    const [start, end] = at
      .map((drawn) => characters.slice(0, drawn % (characters.length + 1)).join('').length)
      .sort((a, b) => a - b);
    const spliced = node.text.slice(0, start) + added + node.text.slice(end);
    return [replaceInText(written, { start, end }, added), () => spliced];
  }
  return [replace(written, value), () => value];
}

/** Removed values stay as holes until the end, so that positions keep their meaning. */
function changed(value, [name, ...rest], change) {
  if (name === undefined) return change(value);
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [name]: changed(value[name], rest, change),
  });
}

function tidy(value) {
  if (typeof value === 'string') return value.replace(/\n+$/, '');
  const entries = Object.entries(value ?? {}).flatMap(([name, each]) =>
    each === undefined ? [] : [[name, tidy(each)]],
  );
  if (entries.length === 0) return null;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

test('edits give the value that was asked for, and keep comments, line ends and all other lines', () => {
  const holds = (value, style, drawn) => {
    const before = fileOf(value, style);
    const { source } = read(before).workflow ?? read(before);
    // The library writes a few things that Gitea does not read, or that it cannot read back itself.
    fc.pre(source !== undefined);
    const data = readBack(before);
    const top = entriesOf(source.root).get('data').value;
    fc.pre([data, goValue(top).value].every((each) => isDeepStrictEqual(tidy(each), tidy({ value }))));

    const places = placesIn(top, []).slice(1);
    const chosen = drawn.map((operation) => ({ operation, ...places[operation.pick % places.length] }));
    // An edit inside a value that is replaced or removed has no meaning, but one inside a value that grows has.
    const isInside = (inner, outer) => outer.path.every((name, depth) => inner.path[depth] === name);
    const grows = ({ operation, node }) => operation.kind === 'add' && node.kind !== 'scalar';
    const clash = (a, b) => a !== b && isInside(a, b) && (a.node === b.node || !grows(b));
    fc.pre(!chosen.some((a) => chosen.some((b) => clash(a, b))));

    const made = chosen
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ operation, node, path }) => [path, ...editOf(operation, { source, node })]);
    const edits = toTextEdits(
      made.map(([, edit]) => edit),
      profileOf('1.27.0'),
    );
    expect(edits ? 'made' : `refused in ${before}`).toBe('made');
    const after = applyEdits(before, edits);
    const wanted = made.reduce((result, [path, , change]) => changed(result, path, change), data);
    expect({ after, data: tidy(readBack(after)) }).toEqual({ after, data: tidy(wanted) });
    expect(after.match(/# note\d+\./g)?.sort()).toEqual(before.match(/# note\d+\./g)?.sort());
    expect(after.replaceAll(style.lineEnd, '')).not.toMatch(/[\r\n]/);
    expect(after.startsWith(before.slice(0, before.indexOf('data:')))).toBe(true);
  };
  fc.assert(fc.property(tree, styles, fc.array(operations, { minLength: 1, maxLength: 3 }), holds), {
    seed: 20261224,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
  });
});

function readBack(file) {
  try {
    return parse(file.replaceAll('\r\n', '\n')).data;
  } catch {
    return 'not YAML';
  }
}
