import { structuredPatch } from 'diff';

/** The change to one text file, as `git apply` takes it. Line ends and a byte-order mark stay as they are. */
export function unifiedDiff(file: string, before: string, after: string, context = 3): string {
  const { hunks } = structuredPatch(file, file, before, after, undefined, undefined, { context });
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
    ...lines,
  ]);
  // Git reads a name with a blank up to a tab.
  const end = file.includes(' ') ? '\t' : '';
  const [old, now] = [gitName(`a/${file}`), gitName(`b/${file}`)];
  return [diffHeader(file), `--- ${old}${end}`, `+++ ${now}${end}`, ...body, ''].join('\n');
}

export function diffHeader(file: string): string {
  return `diff --git ${gitName(`a/${file}`)} ${gitName(`b/${file}`)}`;
}

function gitName(path: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = path.replace(/["\\\p{Cc}]/gu, octal);
  return escaped === path ? path : `"${escaped}"`;
}
