import type { LineTest } from './regex/compile';

/** Letters that can be written whole or in parts: accented ones, and Korean syllables. */
const partOfLetter = /[\p{M}\u1100-\u11ff]/u;
// The first combining mark. This is quick for plain text, which the test above is not.
const beyondLatin = /[\u0300-\uffff]/;

/** The text, and the same with whole letters if it has some in parts. `ü` can be one character, or `u` and two dots. */
export function spellingsOf(text: string): string[] {
  const composed = beyondLatin.test(text) && partOfLetter.test(text) ? text.normalize() : text;
  return composed === text ? [text] : [text, composed];
}

export function literalTest(banned: string, ignoresCase: boolean): LineTest {
  const wanted = ignoresCase ? banned.toLowerCase() : banned;
  const holds = (text: string): boolean => (ignoresCase ? text.toLowerCase() : text).includes(wanted);
  return { matches: holds, mayMatch: holds };
}

/** Passes if any test does, for any way to read the text. */
export function anyLineTest(tests: readonly LineTest[]): LineTest {
  const matchesPart = (part: string): boolean =>
    spellingsOf(part).some((text) => tests.some((test) => test.matches(text)));
  return {
    // Many programs start a new line after a CR, even in a file whose other lines end in LF.
    matches: (line) => matchesPart(line) || (line.includes('\r') && line.split('\r').some(matchesPart)),
    mayMatch: (block) => spellingsOf(block).some((text) => tests.some((test) => test.mayMatch(text))),
    flaw: tests.find(({ flaw }) => flaw)?.flaw,
  };
}
