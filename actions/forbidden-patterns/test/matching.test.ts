import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addedLines, surplusLines } from '../src/added-lines';
import { compilePathGlob } from '../src/path-glob';
import { bannedLines } from '../src/text-lines';

const seed = { seed: 7, numRuns: 300 };

describe('a glob', () => {
  test.each([
    ['*.pem', ['a.pem', 'a/b/.c.pem', 'a\nb/c.pem'], ['a.pem.txt', 'apem']],
    ['notes', ['notes', 'notes/a', 'a/notes/b'], ['notes.md', 'mynotes/a']],
    ['notes/', ['notes/a', 'a/notes/b'], ['notes']],
    ['/notes', ['notes', 'notes/a/b'], ['a/notes']],
    ['./notes/', ['notes/a'], ['a/notes/b']],
    ['docs/*.md', ['docs/a.md'], ['docs/a/b.md', 'a/docs/b.md']],
    ['docs/**', ['docs/a', 'docs/a/b'], ['docs', 'docs2/a']],
    ['a/**/b.go', ['a/b.go', 'a/x/y/b.go'], ['a/xb.go']],
    ['**/*.{js,ts}', ['a.js', 'a/b.ts'], ['a.json']],
    ['v?/[a-c]+.\\[x\\]', ['v1/b+.[x]'], ['v/b+.[x]', 'v1/bb.x']],
    ['*a*a*a*a*a*a*a*a*a*b', ['aaaaaaaaab'], ['a'.repeat(4000)]],
  ])('%s', (glob, matched, others) => {
    expect([...matched, ...others].filter(compilePathGlob(glob))).toEqual(matched);
  });

  test('is compiled or refused, and never throws', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab/*?[]{},!\\.^-\né') });
    const property = fc.property(text, text, (glob, path) => {
      const compiled = compilePathGlob(glob);
      return 'invalid' in compiled || typeof compiled(path) === 'boolean';
    });
    fc.assert(property, seed);
  });
});

describe.each([addedLines, surplusLines])('%p', (added) => {
  test('finds as many lines as were inserted, and none when lines are only removed', () => {
    const marked = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c', ''), fc.boolean()));
    const property = fc.property(marked, (lines) => {
      const after = lines.map(([line]) => line);
      const before = lines.filter(([, isOld]) => isOld).map(([line]) => line);
      return added(before, after).size === after.length - before.length && added(after, before).size === 0;
    });
    fc.assert(property, seed);
  });
});

test('a file too unlike its past for a diff still has its added lines', () => {
  const numbered = (word: string) => Array.from({ length: 30_000 }, (_, index) => `${word} ${index}`);
  const added = addedLines([...numbered('old'), 'kept'], ['kept', ...numbered('new')]);
  expect([added.size, added.has(0)]).toEqual([30_000, false]);
});

test('a rule that does not end is stopped', () => {
  const matches = () => {
    for (;;);
  };
  expect(() => bannedLines({ id: 'slow', matches }, ['a'], 0.05)).toThrow('the rule "slow" passed the limit of 0.05 s');
});
