export interface PasteDamage {
  readonly line: number;
  readonly reason: string;
  readonly fix: string;
}

/** They look like a space, or like nothing, and YAML takes them for text. */
const falseBlank = String.raw`[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000]`;
const key = String.raw`(?:[\w.-]+|"[^"]*"|'[^']*')`;
/** In the indentation, after the dash of a list, or at the colon of a key. */
const falseBlankInSyntax = new RegExp(String.raw`^[ -]*(?:${key}:|${key}(?=${falseBlank}+:))?(${falseBlank})`);
const fullWidthColon = /^[ -]*[\w.-]+\uff1a/;

/**
 * What copying from a web page or a chat has done to a YAML file that is refused at `line`. A parser often notices a
 * broken key only at the next one, so the key before is looked at too.
 */
export function pasteDamageIn(text: string, line: number): PasteDamage | undefined {
  const lines = text.split(/\r\n?|\n/);
  const isContent = (each: string): boolean => !/^ *(#|$)/.test(each);
  const before = lines.slice(0, line - 1).findLastIndex(isContent);
  const depthAt = (index: number): number => (lines[index] ?? '').search(/[^ ]|$/);
  // A deeper line may be the text of a script, where any character is in order.
  const near = before >= 0 && depthAt(before) <= depthAt(line - 1) ? [before, line - 1] : [line - 1];
  const fence = [lines.findIndex(isContent), ...near].find((index) => lines[index]?.startsWith('```'));
  if (fence !== undefined) {
    return { line: fence + 1, reason: 'this line is a code fence from Markdown', fix: 'remove the lines of backticks' };
  }
  for (const index of near) {
    const [content = '', blank] = [lines[index], falseBlankInSyntax.exec(lines[index] ?? '')?.[1]];
    if (blank) {
      const code = `U+${blank.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
      const reason = `this line has a character (${code}) that looks like a space or is invisible, and YAML reads it as text`;
      return { line: index + 1, reason, fix: 'delete it, and type a plain space where one is needed' };
    }
    if (fullWidthColon.test(content)) {
      const reason = 'the colon after this key is a full-width one (U+FF1A), and YAML reads it as text';
      return { line: index + 1, reason, fix: 'type a plain colon and a space in its place' };
    }
  }
  return undefined;
}
