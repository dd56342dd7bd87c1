import { distance } from 'fastest-levenshtein';

/** The candidate that is fewest edits from `word`, whatever the letter case. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (!best || edits < best.edits) best = { candidate, edits };
  }
  return best?.candidate;
}

/** The nearest candidate, if it is near enough for `word` to be a typo. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
  const candidate = nearest(word, candidates);
  if (candidate === undefined) return undefined;
  const edits = distance(word.toLowerCase(), candidate.toLowerCase());
  return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
}
