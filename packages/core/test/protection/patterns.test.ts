import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compileFilterPattern } from '../../src/model/patterns/glob';
import { resolveProfile } from '../../src/model/profile/profile';
import { decideMerge } from '../../src/model/protection/merge';
import { compilePattern, escapePattern } from '../../src/model/protection/patterns';

const profiles = ['1.24.7', '1.25.4', '1.27.0'].map((version) => resolveProfile(version).profile);
const anyProfile = fc.constantFrom(...profiles);
const tricky = fc.string({ unit: fc.constantFrom(...'ab/ *?+\\[]{},!-^$.()|\né😀') });

test.each([
  ['CI / * (push)', 'CI / a/b (push)', [true, true, true]],
  ['a?c', 'a😀c', [true, true, true]],
  ['!a+(b)|.', '!a+(b)|.', [true, true, true]],
  ['{a,{b,c}}x', 'cx', [true, true, true]],
  ['[!a-c]', 'd', [true, true, true]],
  ['[a-z0-9]', '5', ['invalid', true, true]],
  ['\\d', '5', [false, true, true]],
  ['a\\', 'a', [true, 'invalid', 'invalid']],
  ['x{a,b', 'xb', [true, true, 'invalid']],
  ['x{a,b', 'b', [false, true, 'invalid']],
  ['[z-a]', 'a', ['invalid', 'invalid', 'invalid']],
  ['[]', 'a', ['invalid', 'invalid', 'invalid']],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(5000), [false, false, false]],
  ['*a*', `${'b'.repeat(5000)}a`, [true, true, true]],
])('pattern %#, %s, on 1.24, 1.25 and 1.27', (pattern, context, expected) => {
  const matchers = profiles.map((profile) => compilePattern(pattern, profile));
  expect(matchers.map((matcher) => (matcher.invalid ? 'invalid' : matcher.matches(context)))).toEqual(expected);
});

test('an escaped context matches itself and nothing else', () => {
  fc.assert(
    fc.property(tricky, tricky, anyProfile, (context, other, profile) => {
      const { matches } = compilePattern(escapePattern(context), profile);
      expect([matches(context), matches(other), matches(`${context}a`)]).toEqual([true, other === context, false]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('no pattern or filter makes a compiler throw', () => {
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: 'binary' })), tricky, anyProfile, (pattern, text, profile) => {
      const filter = compileFilterPattern(pattern, profile);
      for (const result of [compilePattern(pattern, profile), filter.matcher ?? filter]) {
        expect(result.invalid ?? result.matches(text)).toBeDefined();
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a merge decision says how each pattern stands', () => {
  const statuses = ['a:failure', 'b:failure', 'c:pending', 'a:success'].map((row) => ({
    context: row[0],
    state: row.slice(2),
  }));
  const protection = { protected: true, checksEnabled: true, patterns: ['a', '*', 'c', 'd', '['] };
  expect(decideMerge(protection, statuses, profiles[2])).toEqual({
    allowed: false,
    patterns: [
      { pattern: 'a', state: 'passed', matches: [statuses[3]] },
      { pattern: '*', state: 'failed', matches: statuses.slice(1) },
      { pattern: 'c', state: 'pending', matches: [statuses[2]] },
      { pattern: 'd', state: 'missing', matches: [] },
      { pattern: '[', state: 'dropped', matches: [], dropped: 'a [ is not closed' },
    ],
  });
});
