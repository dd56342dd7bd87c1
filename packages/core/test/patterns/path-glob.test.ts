import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compilePathGlob, fixedStartOf, selectPaths } from '../../src/model/patterns/path-glob';

describe('a glob', () => {
  test.each([
    ['/notes', ['notes', 'notes/a/b'], ['a/notes']],
    ['./notes/', ['notes/a'], ['a/notes/b', 'notes']],
    ['docs/*.md', ['docs/a.md'], ['docs/a/b.md', 'a/docs/b.md']],
    ['docs/*', ['docs/a', 'docs/a/b'], ['docs', 'docs2/a']],
    ['docs/**', ['docs/a', 'docs/a/b'], ['docs', 'docs2/a']],
    ['a/**/b.go', ['a/b.go', 'a/x/y/b.go'], ['a/xb.go']],
    ['**/*.{js,ts}', ['a.js', 'a/b.ts'], ['a.json']],
    ['v?/[a-c]+.\\[x\\]', ['v1/b+.[x]'], ['v/b+.[x]', 'v1/bb.x']],
    ['pages/[id]', ['pages/[id]/a.ts', 'pages/i'], ['pages/id']],
    ['*a*a*a*a*a*a*a*a*a*b', ['aaaaaaaaab'], ['a'.repeat(4000)]],
  ])('%s', (glob, matched, others) => {
    for (const namesAtAnyDepth of [false, true]) {
      expect([...matched, ...others].filter(compilePathGlob(glob, { namesAtAnyDepth }))).toEqual(matched);
    }
  });

  test.each([
    ['*.pem', ['a.pem'], ['a/b/.c.pem', 'a\nb/c.pem'], ['a.pem.txt', 'apem']],
    ['notes', ['notes', 'notes/a'], ['a/notes/b'], ['notes.md', 'mynotes/a']],
    ['notes/', ['notes/a'], ['a/notes/b'], ['notes']],
  ])('%s is found below the root only where that is asked for', (glob, atRoot, below, others) => {
    const paths = [...atRoot, ...below, ...others];
    expect(paths.filter(compilePathGlob(glob))).toEqual(atRoot);
    expect(paths.filter(compilePathGlob(glob, { namesAtAnyDepth: true }))).toEqual([...atRoot, ...below]);
  });

  test('is compiled or refused, and never throws', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab/*?[]{},!\\.^-\né') });
    const property = fc.property(text, text, fc.boolean(), (glob, path, namesAtAnyDepth) => {
      const compiled = compilePathGlob(glob, { namesAtAnyDepth });
      return 'invalid' in compiled || typeof compiled(path) === 'boolean';
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test.each([
    ['a/b.txt', 'a/b.txt'],
    ['a/b*/c', 'a'],
    ['{a,b/c}/d', ''],
  ])('%s starts at %j', (glob, start) => {
    expect(fixedStartOf(glob)).toBe(start);
  });
});

describe('a list of paths', () => {
  const files = ['README.md', 'app/a.ts', 'app/docs/b.md', 'apple/c.ts', 'c++/d.cc'];

  test.each([
    [['app'], ['app/a.ts', 'app/docs/b.md']],
    [[' ./app/ '], ['app/a.ts', 'app/docs/b.md']],
    [['app/*.*'], ['app/a.ts']],
    [['**/*.md'], ['README.md', 'app/docs/b.md']],
    [['app/**', '!app/docs'], ['app/a.ts']],
    [['app', '!app/*', 'app/docs'], ['app/docs/b.md']],
    [['!**/*.md'], ['app/a.ts', 'apple/c.ts', 'c++/d.cc']],
    [['c++'], ['c++/d.cc']],
    [['c++/*.{cc,h}'], ['c++/d.cc']],
    [['.'], files],
  ])('%j selects %j', (entries, selected) => {
    expect(files.filter(selectPaths(entries))).toEqual(selected);
  });

  test('names an entry that is no glob', () => {
    expect(() => selectPaths(['app', '!a/{b'])).toThrow('"!a/{b" in paths is not a valid glob: a { is not closed.');
  });
});
