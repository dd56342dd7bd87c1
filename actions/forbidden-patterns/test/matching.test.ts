import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { RE2JS } from 're2js';
import { compileRegex } from '../src/regex/compile';
import { addedLines, surplusLines } from '../src/text/added-lines';
import { bannedLines } from '../src/text/search';
import { differingSpans } from '../src/text/spans';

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
  const search = () =>
    bannedLines([{ id: 'slow', matches, mayMatch: () => true }], Buffer.from('a'), { seconds: 0.05 });
  expect(search).toThrow('the rule "slow" took longer than the limit of 0.05 s');
});

test('the quick test never hides a match of RE2', () => {
  const parts = String.raw`a b A k - . \. \d \w \s \S [a-z] [^a] [ab-] [\w.-] [+-a] []a] [[:digit:]] \x61 \141 \Qa.\E
    ( ( (?: (?i: (?i) ) ) | * + ? +? {2} {0,2} {1,} {0} {01} { } ^ $ \b`.split(/\s+/);
  const joined = (from: string[], maxLength: number) =>
    fc.array(fc.constantFrom(...from), { minLength: 1, maxLength }).map((chosen) => chosen.join(''));
  let matches = 0;
  const lines = fc.array(joined([...'aabAK\u212a1 .-]{}0'], 5), { minLength: 20, maxLength: 20 });
  const property = fc.property(joined(parts, 6), fc.boolean(), lines, (source, ignoresCase, texts) => {
    const compiled = compileRegex(source, ignoresCase);
    if ('invalid' in compiled) return;
    const plain = RE2JS.compile(source, ignoresCase ? RE2JS.CASE_INSENSITIVE : 0);
    const expected = texts.filter((text) => plain.test(text));
    matches += expected.length;
    expect(texts.filter((text) => compiled.matches(text))).toEqual(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
  expect(matches).toBeGreaterThan(1000);
});

test('what lies outside the differing spans is the same on both sides', () => {
  const run = fc.tuple(fc.constantFrom('both', 'both', 'before', 'after'), fc.nat(3), fc.nat(200));
  const property = fc.property(fc.array(run), fc.constantFrom('', 'end'), (runs, end) => {
    const textOf = (side: string) =>
      runs
        .filter(([where]) => where === 'both' || where === side)
        .flatMap(([, word, count]) => Array.from({ length: count }, (_, line) => `row ${word} ${word && line}\n`))
        .join('');
    const texts = { before: textOf('before'), after: textOf('after') + end };
    const spans = differingSpans(Buffer.from(texts.before), Buffer.from(texts.after));
    const outside = (side: string) =>
      spans[side].map(({ start }, at) => texts[side].slice(spans[side][at - 1]?.end ?? 0, start));
    expect(outside('after')).toEqual(outside('before'));
    expect(outside('after').filter((text) => text !== '' && !text.endsWith('\n'))).toEqual([]);
    expect(spans.after.at(-1)?.end ?? 0).toBe(texts.after.length);
  });
  fc.assert(property, seed);
});
