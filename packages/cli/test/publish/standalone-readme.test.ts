import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { standaloneReadme } from '../../src/publish/standalone-readme';

const published = new Map([
  ['LICENSE', 'LICENSE'],
  ['actions/one/action.yml', 'action.yml'],
]);
const standalone = (readme: string) => standaloneReadme(readme, 'actions/one', published);

test.each([
  ['[`rule`](../../docs/rules.md#rule "Title").', '`rule`.'],
  ['[two](../two/README.md), [source](src/gate.ts)', 'two, source'],
  ['[../../LICENSE](../../LICENSE#top) [root](/LICENSE)', '[../../LICENSE](LICENSE#top) [root](LICENSE)'],
  ['[![A picture](a.png)](../../README.md)', 'A picture'],
  ['[rules][r], [MIT]\n\n[r]: ../../docs/rules.md\n[mit]: ../../LICENSE', 'rules, [MIT]\n\n\n[mit]: LICENSE'],
  ['| a |\r\n|---|\r\n| 😀 [b](../b) |\r\n', '| a |\r\n|---|\r\n| 😀 b |\r\n'],
  ['\uFEFF[a](../a) b', 'a b'],
])('%j becomes %j', (readme, expected) => {
  expect(standalone(readme)).toBe(expected);
});

test.each([
  '[inputs](#inputs) [manifest](action.yml) [site](https://example.com/a) <https://example.com>',
  '`[a](../a)`\n\n```\n[b](../b)\n```\n',
])('%j stays as it is', (readme) => {
  expect(standalone(readme)).toBe(readme);
});

test('no text makes it throw or grow', () => {
  const piece = fc.constantFrom('[', ']', '(', ')', '!', '../a', '../../LICENSE', ': ', '\n', '`', 'a', '<', '>');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (readme) => standalone(readme).length <= readme.length),
    { seed: 1 },
  );
});
