import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addedLines, surplusLines } from '../src/added-lines';
import { bannedLines } from '../src/text-lines';

const seed = { seed: 7, numRuns: 300 };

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
