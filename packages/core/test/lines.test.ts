import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Lines } from '../src/base/lines';

test('the lines of a text are those between its line breaks', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '—', ' ', '\n'), maxLength: 30 });
  const agrees = (text) => {
    const [lines, expected] = [new Lines(text), text.split('\n')];
    const offsets = [...Array(text.length + 1).keys()];
    expect(lines.count).toBe(expected.length);
    expect(['', ...expected, ''].map((_, line) => lines.textOf(line))).toEqual(['', ...expected, '']);
    expect(offsets.map((at) => lines.lineAt(at))).toEqual(offsets.map((at) => text.slice(0, at).split('\n').length));
  };
  fc.assert(fc.property(texts, agrees), { seed: 1 });
});
