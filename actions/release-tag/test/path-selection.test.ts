import { expect, test } from '@jest/globals';
import { selectPaths } from '../src/path-selection';

const files = ['README.md', 'app/a.ts', 'app/docs/b.md', 'apple/c.ts', 'c++/d.cc'];

test.each([
  [['app'], ['app/a.ts', 'app/docs/b.md']],
  [[' ./app/ '], ['app/a.ts', 'app/docs/b.md']],
  [['app/*'], ['app/a.ts']],
  [['**/*.md'], ['README.md', 'app/docs/b.md']],
  [['app/**', '!app/docs'], ['app/a.ts']],
  [['!**/*.md'], ['app/a.ts', 'apple/c.ts', 'c++/d.cc']],
  [['c++'], ['c++/d.cc']],
  [['.'], files],
])('%j selects %j', (entries, selected) => {
  expect(files.filter(selectPaths(entries))).toEqual(selected);
});
