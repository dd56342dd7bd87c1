import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { compact, edited, lineBreaks, withOnlyExports } from '../src/bundled/compact';
import { importsIn } from '../src/bundled/imports';
import { lazyModule } from '../src/bundled/lazy';
import { excessOf } from '../src/bundled/size-limit';
import { root } from '../src/root';

const folders = ['packages/cli', ...readdirSync(join(root, 'actions')).map((name) => `actions/${name}`)];

test.each(folders)('the bundle of %s names its licences, and leaves out what no gate calls', (folder) => {
  const dist = join(root, folder, 'dist');
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  const code = readdirSync(dist)
    .filter((file) => file.endsWith('.js'))
    .map(read)
    .join('');
  const libraries = [...new Set(code.match(/(?<=MODULE: \.\/libraries\/).+?(?=@\d)/g))];
  const own = folder === 'packages/cli' ? 'commander' : '@actions/core';
  expect(libraries).toEqual(expect.arrayContaining([own, '@actions/github', 'yaml']));
  expect(libraries).not.toContain('undici');
  expect(read('licenses.txt').split('\n')).toEqual(expect.arrayContaining(libraries));
  expect(code.includes('/actions/runner-groups')).toBe(false);
  expect(/[^\0-\x7f]/.exec(code)?.[0]).toBeUndefined();
});

describe('a staged module', () => {
  const staged = (source) => {
    const { code, tree } = compact(source, 'module.ts');
    return edited(code, lineBreaks(tree));
  };

  test('keeps the names of its functions in a stack trace, and shortens the others', () => {
    const code = staged(`
      function outer(longParameter: string) {
        class Reader { read() { throw new Error(longParameter); } }
        function declared() { new Reader().read(); }
        const arrow = (): void => declared();
        const typed: (value: number) => void = (value) => arrow();
        try { typed(1); } catch (error) { return error.stack; }
      }
      outer('x');`);
    expect(
      runInNewContext(code)
        .match(/(?<=at )[\w.]+(?= )/g)
        .slice(0, 5),
    ).toEqual(['Reader.read', 'declared', 'arrow', 'typed', 'outer']);
    expect(code).not.toContain('longParameter');
  });

  test('means the same with escapes and line breaks', () => {
    const source = `
      function texts() {
        if (!texts) return
        const long = [${"'a text that fills the line', ".repeat(20)}];
        return [long, 'é→😀', \`a\n  → \${{ b: long.length }.b}\`, /^[é😀]→$/u.test('😀→'), /😀/.test('😀'), String.raw\`\\→\`];
      }
      JSON.stringify(texts());`;
    expect(runInNewContext(staged(source))).toBe(runInNewContext(source));
    expect(
      Math.max(
        ...staged(source)
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBeLessThan(200);
  });

  test('changes only in the lines of a function that is edited', () => {
    const body = (name, extra = '') => `export function ${name}(first, second) { ${extra} return first + second; }\n`;
    const [before, after] = ['', `const zzz = '${'z'.repeat(50)}'; first(zzz);`].map((extra) =>
      staged(body('one') + body('two', extra) + body('three')).split('\n'),
    );
    expect(after.filter((line) => !before.includes(line))).toEqual([expect.stringContaining('function two')]);
  });

  test('can lose the exports that are not used, with what only they need', () => {
    const source = 'const x = /x/, y = /y/; function a() { return x; } function b() { return y; } export { a, b };';
    expect(withOnlyExports(compact(source, 'library.js'), ['b']).code).toBe(
      'const y=/y/;function b(){return y}export{b};',
    );
  });

  test('may not import a name that is made at run time', () => {
    expect(() => importsIn(compact('import(name);', 'a.ts').tree, 'a.ts')).toThrow('a.ts imports a name');
  });
});

test('a lazy module is loaded once, when an export is first read', () => {
  const [loaded, module] = [[], {}];
  runInNewContext(lazyModule('node:zlib', false), { module, require: (name) => ({ count: loaded.push(name) }) });
  expect([module.exports.__esModule, [...loaded]]).toEqual([false, []]);
  expect([module.exports.count, module.exports.count, loaded]).toEqual([1, 1, ['node:zlib']]);
});

test.each([
  ['tests-ran', 499_999, undefined],
  ['tests-ran', 500_000, expect.stringContaining('has 1000000 bytes')],
  ['a-new-gate', 500_000, expect.stringContaining('has 1000000 bytes')],
  ['check', 500_000, undefined],
])('the size limit counts all files of %s: 500,000 and %d bytes', (name, bytes, excess) => {
  const bundle = new Map([
    ['index.js', Buffer.alloc(500_000)],
    ['licenses.txt', Buffer.alloc(bytes)],
  ]);
  expect(excessOf(name, bundle)).toEqual(excess);
});
