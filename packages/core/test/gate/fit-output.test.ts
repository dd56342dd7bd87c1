import { expect, test } from '@jest/globals';
import { fitOutput } from '../../src/gate/fit-output';

const longestLine = (text) => Math.max(...text.split('\n').map((line) => Buffer.byteLength(line)));

test('a short output stays as it is', () => {
  expect(fitOutput('{"a":[1,2]}')).toEqual({ text: '{"a":[1,2]}', isCut: false });
});

test('long JSON keeps its value', () => {
  const value = { findings: Array(3000).fill({ message: 'ü'.repeat(20) }), long: 'a'.repeat(60_000) };
  const { text, isCut } = fitOutput(JSON.stringify(value));
  expect([JSON.parse(text), isCut, longestLine(text) < 65_535]).toEqual([value, false, true]);
});

test.each(['a', '😀', '\u0001'])('one text of 70,000 times %j is cut, in JSON and outside it', (character) => {
  const long = character.repeat(70_000);
  const [json, plain] = [fitOutput(JSON.stringify({ long, short: 'kept' })), fitOutput(`kept\n${long}`)];
  expect(JSON.parse(json.text)).toEqual({ long: expect.stringMatching(/…$/), short: 'kept' });
  expect(plain.text).toMatch(/^kept\n.*…$/);
  for (const { text, isCut } of [json, plain]) expect([isCut, longestLine(text) < 65_535]).toEqual([true, true]);
});
